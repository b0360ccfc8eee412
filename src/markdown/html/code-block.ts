import type { CodeBlock } from '../types.ts';
import { element } from './element-index.ts';
import { highlight } from './highlight.ts';
import { wrapLines } from './lines.ts';
import { stringify } from './stringify.ts';

/** The highlighted `<code>` element of each block. */
export async function writeCodeBlocks(codeBlocks: readonly CodeBlock[]): Promise<string[]> {
  const written: string[] = [];
  for (const { text, className, language, lines } of codeBlocks) {
    const code = element('code', className.length > 0 ? { className: [...className] } : {}, text);
    if (language) await highlight(code, language);
    if (lines) code.children = wrapLines(code, lines);
    written.push(stringify({ type: 'root', children: [code] }));
  }
  return written;
}
