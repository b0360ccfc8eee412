import type { CodeBlock } from '../types.ts';
import { highlight } from './highlight.ts';
import { stringify } from './stringify.ts';
import { element } from './element-index.ts';

/** The coloured `<code>` element of each listing. */
export async function writeCodeBlocks(codeBlocks: readonly CodeBlock[]): Promise<string[]> {
  const written: string[] = [];
  for (const { text, className, language } of codeBlocks) {
    const code = element('code', { className: [...className] }, text);
    await highlight(code, language);
    written.push(stringify({ type: 'root', children: [code] }));
  }
  return written;
}
