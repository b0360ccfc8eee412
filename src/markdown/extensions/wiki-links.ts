import { slug } from 'github-slugger';
import { encodePath } from '../../urls/address.ts';
import { escapeHtml } from '../../urls/escape.ts';
import { sizeIn } from '../html/images.ts';
import { playerFor, playerHtml } from '../html/players.ts';
import { attributesHtml, imageHtml, linkTo } from '../tags/markup.ts';
import type { Finder } from './scan.ts';

/** `[[Post]]`, `[[Post#Heading|text]]`, and with a `!` before it, the picture, film, sound, PDF or post itself. */
export const wikiLinks: Finder = {
  opener: /(?<!\\)(!?)\[\[([^[\]|#\n]*?)(?:#([^[\]|\n]+?))?(?:\\?\|([^[\]\n]+))?\]\](?![([])/g,
  take(match, scan) {
    const [typed, bang, target = '', part, given] = match;
    const span = { start: match.index, end: match.index + typed.length };
    const name = target.trim();
    if (scan.regionAt(span.start) !== 'text' || (!name && !part)) return undefined;
    const at = { scan, ...span };
    const { state } = scan;
    const inline = (html: string): number => scan.insert(span, { html }, 'inline');
    const { rest, ...size } = sizeIn(`|${given?.replaceAll('\\|', '|') ?? ''}`);
    const label = rest.slice(1) || name;

    const player = playerFor(name);
    if (bang && player) return inline(playerHtml(player, linkTo(at, name, 'asset', part), label, attributesHtml(size)));
    if (bang && /\.(a?png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico|tiff?|heic|jxl)$/i.test(name))
      return inline(imageHtml({ src: linkTo(at, name, 'asset'), alt: label, ...size }));
    if (/\.pdf$/i.test(name)) {
      const src = linkTo(at, name, 'asset', part);
      const link = `<a href="${src}">${escapeHtml(label)}</a>`;
      const isShown = bang && state.options.markdown.html !== 'sanitize';
      return inline(
        isShown
          ? `<iframe class="pdf"${attributesHtml({ src, title: label, loading: 'lazy' })}></iframe> ${link}`
          : link,
      );
    }

    // `Post#Heading#Subheading` names the last, and `Post#^name` a paragraph.
    const heading = part?.split('#').at(-1)!.trim();
    const anchor = heading && slug(heading);
    const text = (given ?? [name, !heading?.startsWith('^') && heading].filter(Boolean).join(' › ')).trim() || anchor!;
    if (!bang || !scan.startsLine(span) || !scan.endsLine(span))
      return inline(`<a href="${linkTo(at, name, 'post', anchor)}">${escapeHtml(text)}</a>`);
    const link = state.addLink({ url: encodePath(name) + (anchor ? `#${anchor}` : ''), lookup: 'post' }, span.start);
    return scan.insert(span, { html: state.slot({ kind: 'embed', link, text }) }, 'block');
  },
};

/** `^name` at the end of a paragraph, which `[[Post#^name]]` leads to. */
export const paragraphNames: Finder = {
  opener: /\^(?<=(?:^|[ \t])\^)([a-zA-Z\d][a-zA-Z\d-]{2,})[ \t]*$/gm,
  take({ index, 0: typed, 1: name = '' }, scan) {
    if (scan.regionAt(index) !== 'text') return undefined;
    return scan.insert(
      { start: index, end: index + typed.length },
      { html: `<span id="${slug(name)}"></span>` },
      'inline',
    );
  },
};

/** `==marked text==`. */
export const markedText: Finder = {
  opener: /(?<![=\\\w])==(?![\s=])(?:[^=\n]|=(?!=)){1,1000}(?<![\s=])==(?![=\w])/g,
  take({ index, 0: typed }, scan) {
    const end = index + typed.length;
    if (scan.regionAt(index) !== 'text' || scan.regionAt(end - 1) !== 'text') return undefined;
    scan.replace({ start: end - 2, end }, '</mark>');
    return scan.replace({ start: index, end: index + 2 }, '<mark>');
  },
};
