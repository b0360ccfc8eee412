import { createLocator, lastAtMost, type Locator } from '../../diagnostics/locator.ts';
import { splitFrontMatter } from '../../frontmatter/split.ts';
import { readNotebook, type Notebook } from './cells.ts';
import { cellMarkdown } from './markdown.ts';

/** The front matter in a notebook's first cell, with fences, and any text below it. */
function frontMatterOf({ cells: [first] }: Notebook): string | undefined {
  if (!first || first.kind === 'code') return undefined;
  const source = first.source.trim();
  if (/^(---|\+\+\+)/.test(source)) return splitFrontMatter(`${source}\n`)?.tree.pairs.length ? source : undefined;
  // Plugins for notebooks have it as a list or as plain lines, which may follow a heading and a quoted summary.
  const [, title, summary, rest = ''] = /^(?:# +(.*)\n+)?(?:> *(.*)\n+)?([^]*)$/.exec(source)!;
  const lines = rest.split('\n').map((line) => /^(?:[-*] +)?([\w-]+): *(.*)$/.exec(line.trim()));
  const keys = lines.map((line) => line?.[1]!.toLowerCase());
  const isKnown = title
    ? keys.some((key) => /^(toc|badges|comments|categories|layout)$/.test(key ?? ''))
    : keys.includes('title');
  if (!isKnown || lines.includes(null)) return undefined;
  const quoted = (value: string): string => (/^["'[]|^(true|false)$/.test(value) ? value : JSON.stringify(value));
  const pairs = [['title', title], ['description', summary], ...lines.map((line) => line!.slice(1))];
  return `---\n${pairs.map(([key, value]) => (value ? `${key!.toLowerCase()}: ${quoted(value)}\n` : '')).join('')}---`;
}

/** Says of a notebook that is a post or page whether its page leaves a part out. Gives nothing for a mere download. */
export function inspectPost(json: string): { hidesParts: boolean } | undefined {
  const notebook = readNotebook(json);
  if (!notebook || frontMatterOf(notebook) === undefined) return undefined;
  return { hidesParts: notebook.cells.some(({ hides }) => hides.size > 0) };
}

/** A notebook as a Markdown file, and where each offset of that lies in the file as saved. */
export function notebookAsPost(json: string): { text: string; locate: Locator } {
  const notebook = readNotebook(json) ?? { language: '', cells: [] };
  const frontMatter = frontMatterOf(notebook);
  const parts = notebook.cells.map((cell, index) =>
    index === 0 && frontMatter ? `${frontMatter}\n\n` : cellMarkdown(cell, notebook.language),
  );
  const starts: number[] = [];
  parts.reduce((at, part) => (starts.push(at), at + part.length), 0);
  const cellStarts = Array.from(json.matchAll(/(?<!\\)"cell_type"\s*:/g), ({ index }) => index);
  const text = parts.join('');
  const locate = createLocator(json);

  /** Jupyter saves each line of a cell as a string on a line of its own. */
  const originOf = (offset: number): number => {
    const cell = Math.max(0, lastAtMost(starts, offset));
    const [from = 0, to] = [cellStarts[cell], cellStarts[cell + 1]];
    const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    const saved = (end: number): string => JSON.stringify(text.slice(lineStart, end)).slice(0, -1);
    const at = json.slice(from, to).indexOf(saved(text.indexOf('\n', offset)));
    return at === -1 ? from : from + at + saved(offset).length;
  };
  return { text, locate: (offset) => locate(originOf(offset)) };
}
