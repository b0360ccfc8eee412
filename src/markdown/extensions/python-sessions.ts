import { escapeHtml } from '../../urls/escape.ts';
import type { Finder } from './scan.ts';

/** A line that starts with `>>> `, and the lines below it up to a blank one. Markdown would read three quotes. */
export const pythonSessions: Finder = {
  opener: />(?<=^[ \t]*>)>> .*(?:\n[ \t]*\S.*)*/gm,
  take({ index, 0: typed }, scan) {
    const span = { start: index, end: index + typed.length };
    const above =
      scan.text
        .slice(Math.max(0, index - 500), index)
        .split('\n')
        .at(-2) ?? '';
    if (scan.regionAt(index) !== 'text' || /^\s*>/.test(above)) return undefined;
    const html = `<pre><code class="language-pycon">${escapeHtml(scan.contentOf(span, span))}\n</code></pre>`;
    return scan.insert(span, { html }, 'block');
  },
};
