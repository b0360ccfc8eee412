import { parseDocument } from 'htmlparser2';
import { entryOf } from '../feeds/entry.ts';
import { localeOf } from '../site/articles.ts';
import { feedHtml } from '../site/html.ts';
import type { Article, Post, Site } from '../site/types.ts';
import { directionOfPost } from '../templates/languages.ts';
import { writeFrame } from './frame.ts';
import { asText, elementsOf, type HtmlDocument } from './markup.ts';
import { embed, omit, type Scope } from './references.ts';
import { readerStyles } from './styles.ts';

/** What the views of one article are made in. */
export interface Setting {
  readonly site: Site;
  readonly scope: Scope;
  readonly word: (key: string) => string;
}

/** What changed since an earlier text, in the front matter and word by word in the body. */
export async function changesView(article: Article, earlier: Article, setting: Setting): Promise<string> {
  const { site, word } = setting;
  const { diffWords } = await import('./word-diff.ts');
  const [before, after] = [factsOf(earlier), factsOf(article)];
  const keys = [...new Set([...after.keys(), ...before.keys()])].filter((key) => before.get(key) !== after.get(key));
  const line = (facts: Map<string, string>, key: string): string =>
    facts.has(key) ? `<b>${asText(key)}:</b> ${asText(facts.get(key)!)}` : '';
  const details = keys.map((key) => diffWords(line(before, key), line(after, key))).join('');
  // At one address, so that a move does not show as a change in every footnote.
  const text = diffWords(
    feedHtml(site, { ...earlier, path: article.path }, { word }),
    feedHtml(site, article, { word }),
  );
  const body = [
    `<h1 dir="auto">${asText(article.title)}</h1>`,
    '<p class="byline"><del>Removed</del> <ins>Added</ins></p>',
    details && `<div class="details">${details}</div>`,
    text || '<p class="gap">The text reads the same as before</p>',
  ];
  return readerFrame(article, body.join(''), setting);
}

/** A post as its feeds carry it, with none of the site's styles. */
export async function feedView(post: Post, setting: Setting): Promise<string> {
  const { site, word } = setting;
  const { title, summary, body, authors, terms, enclosure } = await entryOf(site, post, word);
  const byline = [localeOf(site, post).title, ...authors.map(({ name }) => name), post.date.iso.slice(0, 10), ...terms];
  const parts = [
    `<h1 dir="auto">${asText(title)}</h1><p class="byline">${byline.map(asText).join(' · ')}</p>`,
    `<div dir="${directionOfPost(post.language, title, summary)}">`,
    body ? Buffer.from(body.xml).toString() : `<p>${asText(summary)}</p>`,
    '</div>',
    enclosure ? `<p class="gap">Attached: ${asText(`${enclosure.url} (${enclosure.type})`)}</p>` : '',
  ];
  return readerFrame(post, parts.join(''), setting);
}

/** The card that a chat or a social network makes from the `<meta>` tags of a page. */
export function linkView(page: HtmlDocument, article: Article, scope: Scope): string {
  const tags = elementsOf(page).filter(({ name }) => name === 'meta');
  const read = (key: string): string | undefined =>
    tags.find(({ attribs }) => (attribs.property ?? attribs.name) === key)?.attribs.content;
  const image = read('og:image');
  const embedded = image && embed(scope, image);
  const description = read('og:description') ?? read('description');
  const remark = image
    ? !embedded && `Not in the preview. ${omit(scope, 'Picture', image)}`
    : 'It has no picture. Give the post an "image", or switch on "social-cards" in the config.';
  return [
    `<div class="card${read('twitter:card') === 'summary_large_image' ? ' large' : ''}">`,
    embedded ? `<img src="${embedded.replaceAll('"', '%22')}" alt="${asText(read('og:image:alt') ?? '')}">` : '',
    `<div><small>${asText(new URL(scope.url).host)}</small>`,
    `<b dir="auto">${asText(read('og:title') ?? article.title)}</b>`,
    description ? `<p dir="auto">${asText(description)}</p>` : '',
    '</div></div>',
    remark ? `<p class="aside">${asText(remark)}</p>` : '',
  ].join('');
}

function factsOf({ title, path, meta }: Article): Map<string, string> {
  const show = (value: unknown): string =>
    Array.isArray(value) ? value.map(show).join(', ') : typeof value === 'string' ? value : JSON.stringify(value);
  const facts = Object.entries({ ...meta, title, address: `/${path}` });
  return new Map(facts.map(([key, value]) => [key, show(value ?? '')]));
}

function readerFrame({ language, title }: Article, body: string, { scope }: Setting): Promise<string> {
  const head = `<head><title>${asText(title)}</title><style>${readerStyles}</style></head>`;
  return writeFrame(parseDocument(`<html lang="${asText(language)}">${head}<body><main>${body}</main>`), scope);
}
