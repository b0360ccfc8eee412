import { escapeHtml } from '../../urls/escape.ts';
import {
  attributesHtml,
  codeBlock,
  imageHtml,
  linkTo,
  linkToAnchored,
  wrap,
  youtube,
} from '../../markdown/tags/markup.ts';
import type { Tag, TagHandler, TagTable } from '../../markdown/tags/tag.ts';

const quote: TagHandler = (tag) => {
  const [, author = '', url, title] = /^(.*?)(?:\s*(https?:\/\/\S+)\s*(.*))?$/s.exec(tag.rest)!;
  const link = url && `<a${attributesHtml({ href: url })}>${escapeHtml(title || url.replace(/^https?:\/\//, ''))}</a>`;
  const source = [escapeHtml(author), link].filter(Boolean).join(', ');
  return wrap(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
};

const code: TagHandler = (tag) => {
  const option = (name: string): string | undefined =>
    tag.positional.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
  const title = tag.positional
    .filter((word) => !/^\w+:/.test(word))
    .join(' ')
    .replaceAll('"', "'");
  const meta = [
    title && `title="${title}"`,
    option('line_number') === 'true' ? 'linenos' : '',
    `{${option('mark') ?? ''}}`,
  ];
  return codeBlock(tag, option('lang') ?? /\.(\w+)$/.exec(title)?.[1], meta.join(' '));
};

/** Hexo's built-in tags. */
export const hexoTags: TagTable = {
  blockquote: quote,
  quote,
  pullquote: (tag) => wrap(tag, '<blockquote class="pullquote">', '</blockquote>'),
  codeblock: code,
  code,
  asset_img(tag) {
    const at = Math.max(
      0,
      tag.positional.findIndex((word) => /\.\w+$/.test(word)),
    );
    const [name, ...rest] = tag.positional.slice(at);
    if (!name) return undefined;
    const sizes = rest.slice(0, 2).filter((word, index) => /^\d+$/.test(word) && /^\d+$/.test(rest[0]!) && index < 2);
    const words = rest.slice(sizes.length).join(' ');
    const [, title = words, alt = title] = /^['"](.*?)['"]\s*['"](.*)['"]$/.exec(words) ?? [];
    const src = linkTo(tag, name, 'asset');
    const className = tag.positional.slice(0, at).join(' ') || undefined;
    const html = imageHtml({
      src,
      alt: alt || undefined,
      title: title || undefined,
      width: sizes[0],
      height: sizes[1],
      class: className,
    });
    return tag.scan.insert(tag, { html }, 'inline');
  },
  asset_path: (tag) =>
    tag.positional[0] === undefined ? undefined : tag.scan.replace(tag, linkTo(tag, tag.positional[0], 'asset')),
  asset_link: (tag) => namedLink(tag, (name) => [linkTo(tag, name, 'asset'), escapeHtml(name)]),
  post_path: (tag) =>
    tag.positional[0] === undefined ? undefined : tag.scan.replace(tag, linkToAnchored(tag, tag.positional[0])),
  post_link: (tag) =>
    namedLink(tag, (name) => {
      const { state } = tag.scan;
      return [linkToAnchored(tag, name), state.slot({ kind: 'title', link: state.links.length - 1 })];
    }),
  youtube: (tag) => youtube(tag, tag.positional[0]),
};

/** `name [text] [escape]`. `resolve` gives the address, and the HTML to show where there is no text. */
function namedLink(tag: Tag, resolve: (name: string) => [string, string]): number | undefined {
  const [name, ...words] = tag.positional;
  if (!name) return undefined;
  if (/^(true|false)$/.test(words.at(-1) ?? '')) words.pop();
  const [href, fallback] = resolve(name);
  return tag.scan.insert(tag, { html: `<a href="${href}">${escapeHtml(words.join(' ')) || fallback}</a>` }, 'inline');
}
