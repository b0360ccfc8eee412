import { calloutHtml } from '../html/callouts.ts';
import { inlineHtml, linkHtml } from './markup.ts';
import { closerOf, wrap } from './pairs.ts';
import { argumentOf, type Tag } from './tag.ts';

/** The words that themes have for a kind of callout, colours included. */
const kinds =
  /^(note|tip|important|warn(ing)?|caution|danger|error|info|success|question|abstract|summary|failure|bug|example|quote|hint|attention|default|primary|secondary|light|dark|blue|green|yellow|orange|red|pink|purple|cyan|gr[ae]y)$/i;
const colours: Readonly<Record<string, string>> = {
  green: 'tip',
  yellow: 'warning',
  orange: 'warning',
  red: 'caution',
};
/** Arguments that choose a look, and are no part of a title. */
const looks = /^(no-icon|flat|modern|simple|disabled|true|false|open|(fa[bsr]?|fa-\w+) .*|fa[bsr]?|fa-[\w-]+)$/;

export const tabsHtml = ['<div class="tabs">', '</div>'] as const;

export function tabHtml(titleHtml: string): [string, string] {
  return [`<section class="tab"><p class="tab-title">${titleHtml}</p>`, '</section>'];
}

/** A box with a kind and perhaps a title. Its text is between a pair of tags, or else in an argument. */
export async function callout(tag: Tag): Promise<number | undefined> {
  const words = tag.positional.filter((word) => !looks.test(word));
  const given = kinds.test(words[0] ?? '') ? words.shift() : undefined;
  const named = ['type', 'kind', 'style', 'color', 'context', 'level', 'class'].map((key) => tag.named[key]);
  const kind = ([...named, given, tag.name].find((word) => word && kinds.test(word)) ?? 'note').toLowerCase();
  const closer = closerOf(tag);
  const url = closer && /^https?:/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  const title = argumentOf(tag, 'title', 'header', 'heading', 'caption') ?? (closer && words.join(' '));
  const titleHtml = url ? linkHtml(url, title) : title && (await inlineHtml(tag, title));
  const open = tag.named.open ?? tag.positional.find((word) => /^(true|false)$/.test(word));
  const fold = open === undefined ? undefined : open === 'false' ? 'closed' : 'open';
  const gap = `${tag.scan.state.mark}title`;
  const [start, after] = calloutHtml({ kind: colours[kind] ?? kind, title: titleHtml ? gap : undefined, fold });
  const before = start.replace(gap, () => titleHtml ?? '');
  if (closer) return wrap(tag, before, after);
  const text = argumentOf(tag, 'text', 'content', 'message', 'body') ?? words.join(' ');
  if (!text) return undefined;
  return tag.scan.insert(tag, { html: before + (await tag.scan.renderMarkdown(text, tag.start)) + after }, 'block');
}

/** Text that is folded away under a summary. */
export async function details(tag: Tag): Promise<number | undefined> {
  const words = tag.positional.filter((word) => !looks.test(word) && word !== '...');
  const summary = argumentOf(tag, 'summary', 'title', 'text', 'label', 'name', 'header') ?? words.join(' ');
  const { open, openByDefault, expanded, closed } = tag.named;
  const isOpen = [open, openByDefault, expanded].includes('true') || closed === 'false' || tag.positional[1] === 'open';
  // A browser gives a <details> with no summary one in the reader's language.
  const summaryHtml = summary && `<summary>${await inlineHtml(tag, summary)}</summary>`;
  return wrap(tag, `<details${isOpen ? ' open' : ''}>${summaryHtml}`, '</details>');
}

/** The titles that a group of tabs gives for those within it. */
const titlesLeft = new WeakMap<Tag['scan'], string[]>();

export function tabs(tag: Tag): number | undefined {
  titlesLeft.set(tag.scan, tag.named.items?.split(',') ?? []);
  return wrap(tag, ...tabsHtml);
}

export function tabTitle(tag: Tag): Promise<string> {
  const listed = titlesLeft.get(tag.scan)?.shift();
  const title = argumentOf(tag, 'label', 'title', 'name', 'tabName', 'header', 'value') ?? tag.positional.join(' ');
  return inlineHtml(tag, (title || listed || '…').trim());
}

export async function tab(tag: Tag): Promise<number | undefined> {
  return wrap(tag, ...tabHtml(await tabTitle(tag)));
}

/** A quotation with its source. */
export async function quotation(tag: Tag): Promise<number | undefined> {
  const url = argumentOf(tag, 'link', 'url', 'cite', 'src') ?? tag.positional.find((word) => /^https?:/.test(word));
  const author = argumentOf(tag, 'author', 'by') ?? tag.positional.filter((word) => word !== url).join(' ');
  const work = argumentOf(tag, 'source', 'title');
  const parts = [
    author && (await inlineHtml(tag, author)),
    url ? linkHtml(url, work) : work && (await inlineHtml(tag, work)),
  ];
  const source = parts.filter(Boolean).join(', ');
  return wrap(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
}
