import type { CodeBlock, HighlightedCode } from '../../markdown/types.ts';
import type { Document } from '../../site/types.ts';
import type { SideThread } from './side-thread.ts';

const batchSize = 32;

/** Has the side thread highlight the code blocks of documents. */
export class Highlighter {
  readonly #side: SideThread;
  readonly #batch: CodeBlock[] = [];
  readonly #sent: { blocks: CodeBlock[]; written: Promise<string[] | undefined> }[] = [];

  constructor(side: SideThread) {
    this.#side = side;
  }

  add(document: Document | undefined): void {
    for (const { html } of document ? [document.body, ...Object.values(document.body.blocks)] : []) {
      for (const part of html)
        if (typeof part !== 'string' && part.kind === 'code-block') this.#batch.push(part.codeBlock);
    }
    if (this.#batch.length >= batchSize) this.flush();
  }

  flush(): void {
    const blocks = this.#batch.splice(0);
    if (blocks.length === 0) return;
    this.#sent.push({ blocks, written: this.#side.run('writeCodeBlocks', blocks).catch(() => undefined) });
  }

  /** Waits for all blocks. What the side thread fails on is done here. */
  async finish(): Promise<HighlightedCode> {
    const highlighted = new Map<CodeBlock, string>();
    for (const { blocks, written } of this.#sent.splice(0)) {
      const html =
        (await written) ?? (await (await import('../../markdown/html/code-block.ts')).writeCodeBlocks(blocks));
      blocks.forEach((block, index) => highlighted.set(block, html[index]!));
    }
    return highlighted;
  }
}
