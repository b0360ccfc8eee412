import { slug } from 'github-slugger';
import { escapeHtml } from '../../urls/escape.ts';
import { imageHtml, linkTo } from '../tags/markup.ts';
import type { Finder } from './scan.ts';

/** `[[Post]]`, `[[Post#Heading|text]]` and `![[picture.png]]`, as Obsidian writes them. */
export const wikiLinks: Finder = {
  opener: /(?<!\\)(!?)\[\[([^[\]|#\n]*?)(?:#([^[\]|\n]+?))?(?:\\?\|([^[\]\n]+))?\]\](?![([])/g,
  take(match, scan) {
    const [typed, bang, target = '', heading, label] = match;
    const span = { start: match.index, end: match.index + typed.length };
    const name = target.trim();
    if (scan.regionAt(span.start) !== 'text' || (!name && !heading)) return undefined;
    const at = { scan, ...span };
    const isFile = /\.(?!md$)[a-z][a-z\d]{1,3}$/i.test(name) && Boolean(bang);
    if (isFile)
      return scan.insert(span, { html: imageHtml({ src: linkTo(at, name, 'asset'), alt: label ?? name }) }, 'inline');
    const href = linkTo(at, name, 'post', heading && slug(heading.trim()));
    const text = label ?? [name, heading].filter(Boolean).join(' › ');
    return scan.insert(span, { html: `<a href="${href}">${escapeHtml(text.trim())}</a>` }, 'inline');
  },
};
