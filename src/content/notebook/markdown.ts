import { stripVTControlCharacters } from 'node:util';
import { escapeHtml } from '../../urls/escape.ts';
import type { Cell } from './cells.ts';

const pictureTypes = ['image/png', 'image/jpeg', 'image/gif', 'image/svg+xml'];

/** A cell with its saved outputs, as blocks of Markdown that each end in a blank line. Nothing is run. */
export function cellMarkdown({ kind, source, outputs, attachments, hides }: Cell, language: string): string {
  const blocks: string[] = [];
  if (source.trim() && !hides.has('input')) {
    if (kind === 'code')
      blocks.push(fenced(source, /^%%(bash|sh|html|javascript|sql|ruby|perl)\b/.exec(source)?.[1] ?? language));
    else if (kind === 'markdown') blocks.push(withAttachments(withDisplayMath(source), attachments));
    else blocks.push(/^\s*</.test(source) ? asOneBlock(source) : fenced(source, ''));
  }
  if (!hides.has('output')) blocks.push(...joinStreams(outputs).map(outputMarkdown));
  return blocks.map((block) => (block ? `${block}\n\n` : '')).join('');
}

function fenced(code: string, language: string): string {
  const longest = (code.match(/`{3,}/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

/** Jupyter takes an environment of TeX for a formula without any dollar signs. */
function withDisplayMath(markdown: string): string {
  return markdown.replace(
    /```[^]*?(?:```|$(?![^]))|\$\$[^]*?(?:\$\$|$(?![^]))|^\\begin\{(\w+\*?)\}[^]{0,20000}?\\end\{\1\}/gm,
    (found, environment?: string) => (environment ? `$$\n${found}\n$$` : found),
  );
}

function withAttachments(markdown: string, attachments: Cell['attachments']): string {
  return markdown.replace(
    /!\[([^\]\n]*)\]\(attachment:([^)\n]+)\)|(?<=src=["'])attachment:([^"'\n]+)/g,
    (typed, alt: string, name?: string, inHtml?: string) => {
      const data = attachments.get(name ?? inHtml!) ?? attachments.get((name ?? inHtml!).replaceAll('%20', ' ')) ?? {};
      return (name ? pictureHtml(data, alt) : dataUrl(data)) ?? typed;
    },
  );
}

/** A program's prints are saved in the pieces in which they arrived. */
function joinStreams(outputs: Cell['outputs']): Cell['outputs'] {
  const joined: Readonly<Record<string, string>>[] = [];
  const printed = (output?: Readonly<Record<string, string>>): string | undefined =>
    output?.output_type === 'stream' ? output['text/plain'] : undefined;
  for (const output of outputs) {
    const [before, text] = [printed(joined.at(-1)), printed(output)];
    joined.push(before !== undefined && text !== undefined ? { ...joined.pop(), 'text/plain': before + text } : output);
  }
  return joined;
}

function outputMarkdown(data: Readonly<Record<string, string>>): string {
  const box = (html: string, more = ''): string => `<div class="cell-output${more}">${html}</div>`;
  if (data.error) return box(printedHtml(data.error), ' cell-error');
  const picture = pictureHtml(data, '');
  // A player or a plot that needs scripts has a picture beside it for where they do not run.
  if (picture) return box(picture);
  if (data['text/html']?.trim()) return box(`\n${asOneBlock(data['text/html'])}\n`);
  const markdown =
    data['text/markdown'] ?? data['text/latex']?.trim().replace(/^\$(?!\$)(.*)\$$/s, (_, tex: string) => `$$${tex}$$`);
  if (markdown) return box(`\n\n${withDisplayMath(markdown)}\n\n`);
  return data['text/plain']?.trim() ? box(printedHtml(data['text/plain'])) : '';
}

/** What a terminal would show in the end, on one line of HTML. */
function printedHtml(text: string): string {
  const lines = stripVTControlCharacters(text).trimEnd().split('\n');
  return `<pre>${lines.map((line) => escapeHtml(line.slice(line.trimEnd().lastIndexOf('\r') + 1))).join('&#10;')}</pre>`;
}

/** A blank line would end the HTML, and the rest would be read as Markdown. */
function asOneBlock(html: string): string {
  return html
    .trim()
    .replace(/<pre\b[^]*?(?:<\/pre>|$)/gi, (code) => code.replaceAll('\n', '&#10;'))
    .replace(/\n\s*\n/g, '\n');
}

function dataUrl(data: Readonly<Record<string, string>>): string | undefined {
  const type = pictureTypes.find((each) => data[each]);
  if (!type) return undefined;
  const base64 =
    type === 'image/svg+xml' ? Buffer.from(data[type]!).toString('base64') : data[type]!.replace(/[^\w+/=]/g, '');
  return `data:${type};base64,${base64}`;
}

/** `markdown/embedded-pictures.ts` gives a picture in this form a file of its own. */
function pictureHtml(data: Readonly<Record<string, string>>, alt: string): string | undefined {
  const src = dataUrl(data);
  return src && `<img data-embedded src="${src}" alt="${escapeHtml(alt)}">`;
}
