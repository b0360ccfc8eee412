import type { CodeBlockSlot } from '../../markdown/types.ts';
import type { Document } from '../../site/types.ts';
import type { SideThread } from './side-thread.ts';

const batchSize = 32;

/** Has the side thread fill the `code-block` slots of documents. */
export class Highlighter {
  readonly #side: SideThread;
  readonly #batch: CodeBlockSlot[] = [];
  readonly #sent: { slots: CodeBlockSlot[]; written: Promise<string[] | undefined> }[] = [];

  constructor(side: SideThread) {
    this.#side = side;
  }

  add(document: Document | undefined): void {
    for (const { html } of document ? [document.body, ...Object.values(document.body.blocks)] : []) {
      for (const part of html) if (typeof part !== 'string' && part.kind === 'code-block') this.#batch.push(part);
    }
    if (this.#batch.length >= batchSize) this.flush();
  }

  flush(): void {
    const slots = this.#batch.splice(0);
    if (slots.length === 0) return;
    this.#sent.push({ slots, written: this.#side.run('writeCodeBlocks', codeBlocksOf(slots)).catch(() => undefined) });
  }

  /** Waits until all slots are filled. What the side thread fails on is done here. */
  async finish(): Promise<void> {
    for (const { slots, written } of this.#sent.splice(0)) {
      const html =
        (await written) ??
        (await (await import('../../markdown/html/code-block.ts')).writeCodeBlocks(codeBlocksOf(slots)));
      slots.forEach((slot, index) => (slot.html = html[index]));
    }
  }
}

function codeBlocksOf(slots: readonly CodeBlockSlot[]): CodeBlockSlot['codeBlock'][] {
  return slots.map(({ codeBlock }) => codeBlock);
}
