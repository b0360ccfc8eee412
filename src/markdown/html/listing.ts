import type { Listing } from '../types.ts';
import { highlight } from './highlight.ts';
import { stringify } from './stringify.ts';
import { element } from './survey.ts';

/** The coloured `<code>` element of each listing. */
export async function writeListings(listings: readonly Listing[]): Promise<string[]> {
  const written: string[] = [];
  for (const { text, className, language } of listings) {
    const code = element('code', { className: [...className] }, text);
    await highlight(code, language);
    written.push(stringify({ type: 'root', children: [code] }));
  }
  return written;
}
