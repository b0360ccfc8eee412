import { encodePath } from '../../urls/address.ts';
import { escapeHtml } from '../../urls/escape.ts';
import type { Span } from '../context.ts';
import type { Scan } from '../extensions/scan.ts';
import type { Link } from '../types.ts';
import type { Tag } from './tag.ts';

type Spot = Span & { readonly scan: Scan };

/** The slot for the address of a post or file that a tag names. */
export function linkTo({ scan, start }: Spot, name: string, lookup: Link['lookup'], anchor?: string): string {
  const url = encodePath(name) + (anchor ? `#${anchor}` : '');
  return scan.state.slot({ kind: 'url', link: scan.state.addLink({ url, lookup }, start) });
}

/** As `linkTo`, for a name that may end in an `#anchor`. */
export function linkToAnchored(spot: Spot, typed: string): string {
  const [name = '', anchor] = typed.split('#');
  return linkTo(spot, name, 'post', anchor);
}

/** The attributes that have a value, each after a space. */
export function attributesHtml(attributes: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}

export function imageHtml(attributes: Readonly<Record<string, string | undefined>>): string {
  return `<img${attributesHtml(attributes)}>`;
}

/** Turns all up to the closing tag into a block of code. `meta` is what a fence would have after its language. */
export function codeBlock(tag: Tag, language: string | undefined, meta: string): number | undefined {
  const { scan } = tag;
  const closer = scan.findCloser(tag.closer, tag.end);
  if (!closer) return undefined;
  const code = scan
    .contentOf(tag, { start: tag.end, end: closer.start })
    .replace(/^\s*\{%-?\s*raw\s*-?%\}(.*)\{%-?\s*endraw\s*-?%\}\s*$/s, '$1')
    .replace(/^[ \t]*\n/, '')
    .trimEnd();
  const attributes = attributesHtml({
    class: language && `language-${language}`,
    'data-meta': meta.trim() || undefined,
  });
  const html = `<pre><code${attributes}>${escapeHtml(code)}\n</code></pre>`;
  return scan.insert({ start: tag.start, end: closer.end }, { html }, 'block');
}

/** Puts HTML around the Markdown between a tag and its closing tag. */
export function wrap(tag: Tag, before: string, after: string): number | undefined {
  const closer = tag.scan.findCloser(tag.closer, tag.end);
  if (!closer) return undefined;
  tag.scan.insert(closer, { html: after }, 'block');
  return tag.scan.insert(tag, { html: before }, 'block');
}

/** A YouTube player, or a link to it where raw HTML is sanitized. */
export function youtube(tag: Tag, id: string | undefined, title = 'YouTube video'): number | undefined {
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  const player = attributesHtml({ src: `https://www.youtube-nocookie.com/embed/${id}`, title, loading: 'lazy' });
  const html =
    tag.scan.state.options.markdown.html === 'sanitize'
      ? `<p><a href="https://www.youtube.com/watch?v=${id}">${escapeHtml(title)}</a></p>`
      : `<div class="embed"><iframe${player} allowfullscreen></iframe></div>`;
  return tag.scan.insert(tag, { html }, 'block');
}

/** A gist. The link is for feeds and for readers with no scripts. */
export function gist(tag: Tag, path: string, file?: string): number | undefined {
  if (!/^([\w-]+\/)?\w+$/.test(path)) return undefined;
  const url = `https://gist.github.com/${path}`;
  const src = `${url}.js${file ? `?file=${encodeURIComponent(file.toWellFormed())}` : ''}`;
  const html = `<script${attributesHtml({ src })}></script><p><a href="${url}">gist.github.com/${path}</a></p>`;
  return tag.scan.insert(tag, { html }, 'block');
}
