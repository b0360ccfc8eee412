import { DomUtils, Parser, parseDocument } from 'htmlparser2';
import { decodeOld } from './old-text.ts';
import type { OldPage } from './types.ts';

const unread = new Set(['script', 'style', 'svg', 'template', 'title']);
const inline = new Set([
  'a',
  'abbr',
  'b',
  'code',
  'del',
  'em',
  'i',
  'kbd',
  'mark',
  's',
  'span',
  'strong',
  'sub',
  'sup',
]);

/** Reads a page of the last site. */
export function parseOldPage(bytes: Uint8Array): OldPage {
  const metas = new Map<string, string>();
  const open: string[] = [];
  const headings: string[] = [];
  let [text, title] = ['', ''];
  const parser = new Parser({
    onopentag(name, { property, name: key, itemprop, 'http-equiv': header, content }) {
      if (name === 'meta' && content) metas.set((property ?? key ?? itemprop ?? header ?? '').toLowerCase(), content);
      if (name === 'h1') headings.push('');
      if (name === 'h1' || unread.has(name)) open.push(name);
      if (!inline.has(name)) text += ' ';
    },
    onclosetag(name) {
      if (open.at(-1) === name) open.pop();
      if (!inline.has(name)) text += ' ';
    },
    ontext(piece) {
      if (open.length === 1 && open[0] === 'title') title += piece;
      if (open.some((name) => unread.has(name))) return;
      if (open.length > 0) headings[headings.length - 1] += piece;
      text += piece;
    },
  });
  parser.end(decodeOld(bytes));

  // A title often has the site's name before or after it, and the first heading may be that name.
  const titles = [metas.get('og:title') ?? '', title].flatMap((whole) => {
    const parts = whole.split(/\s[|·•»«–—:/-]+\s/);
    return [whole, parts[0]!, parts.at(-1)!, parts.slice(0, -1).join(' ')];
  });
  return {
    titles: [...new Set([...headings.slice(0, 2), ...titles].map((one) => one.trim()).filter(Boolean))],
    text,
    isPost: /^(19[7-9]|2)/.test(metas.get('article:published_time') ?? metas.get('datepublished') ?? ''),
    redirect: /^\s*[0-5]\s*;\s*url\s*=\s*['"]?([^'"]+)/i.exec(metas.get('refresh') ?? '')?.[1]?.trim(),
  };
}

/** The addresses that a page gives for its feeds. */
export function feedLinksOf(page: Uint8Array): string[] {
  const links = DomUtils.getElementsByTagName('link', parseDocument(decodeOld(page)));
  return links.flatMap(({ attribs: { type = '', href } }) => (/(rss|atom|feed)\+/i.test(type) && href) || []);
}
