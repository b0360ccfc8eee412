import { attributesHtml, fileAddress, imageHtml, inlineHtml } from './markup.ts';
import { closerOf, unwrap, wrap } from './pairs.ts';
import { argumentOf, withArguments, type Tag } from './tag.ts';

const pictureName = /\.(a?png|avif|gif|jpe?g|svg|webp)([?#].*)?$/i;
const sourceKeys = ['src', 'image', 'img', 'path', 'image_path', 'file', 'url', 'name'];

/** The argument of a tag that names a picture. */
export function pictureIn({ named, positional }: Tag): string | undefined {
  return [...sourceKeys.map((key) => named[key]), ...positional, ...Object.values(named)].find(
    (value) => value && pictureName.test(value),
  );
}

/** A picture with its title, caption and credit. The caption is Markdown, in an argument or between a pair of tags. */
export async function figure(tag: Tag): Promise<number | undefined> {
  const src = tag.named.src ?? pictureIn(tag) ?? argumentOf(tag, ...sourceKeys, 0);
  if (!src) return wrap(tag, '<figure>', '</figure>');
  const { link = tag.named.href, title, attr, attrlink, width, height } = tag.named;
  const [label, description] = tag.positional.slice(tag.positional.indexOf(src) + 1).filter((word) => word.trim());
  const caption = argumentOf(tag, 'caption') ?? label;
  const captionHtml = caption && (await inlineHtml(tag, caption));
  const alt = tag.named.alt ?? description ?? (captionHtml === undefined ? title : textOf(captionHtml));
  const image = imageHtml({ src: fileAddress(tag, src), alt, width, height });
  const attrHtml = attr && (await inlineHtml(tag, attr));
  const credit = attrHtml && attrlink ? `<a${attributesHtml({ href: attrlink })}>${attrHtml}</a>` : attrHtml;
  const words = [title && `<strong>${await inlineHtml(tag, title)}</strong>`, captionHtml, credit]
    .filter(Boolean)
    .join(' ');
  const start = `<figure${attributesHtml({ class: tag.named.class })}>${link ? `<a${attributesHtml({ href: link })}>${image}</a>` : image}`;
  if (closerOf(tag)) return wrap(tag, `${start}<figcaption>${words}`, '</figcaption></figure>');
  return tag.scan.insert(tag, { html: `${start}${words && `<figcaption>${words}</figcaption>`}</figure>` }, 'block');
}

/** A picture within its line, or a figure if it has a caption. */
export function image(tag: Tag): Promise<number | undefined> | number | undefined {
  const src = tag.named.src ?? pictureIn(tag) ?? tag.positional.find((word) => /^(https?:)?\//.test(word));
  if (!src) return undefined;
  const { title, width, height, class: className } = tag.named;
  const alt = tag.named.alt ?? tag.positional[tag.positional.indexOf(src) + 1] ?? title;
  if (argumentOf(tag, 'caption', 'link', 'href') || closerOf(tag)) return figure(withArguments(tag, { src, alt }));
  const html = imageHtml({ src: fileAddress(tag, src), alt, title, width, height, class: className });
  return tag.scan.insert(tag, { html }, 'inline');
}

/** `[classes] file [width [height]] [title | "title" "alt"]`, with spaces between. */
export function imageByPosition(tag: Tag, addressOf = fileAddress): number | undefined {
  const { positional } = tag;
  const at = Math.max(
    0,
    positional.findIndex((word) => /\.\w+([?#].*)?$|\//.test(word)),
  );
  const [name, ...rest] = positional.slice(at);
  if (!name) return undefined;
  const sizes = rest.slice(0, 2).filter((word) => /^\d+(%|px)?$/.test(word) && /^\d+(%|px)?$/.test(rest[0]!));
  const texts = rest.slice(sizes.length);
  const words = texts.join(' ');
  const areQuoted = texts.length === 2 && /["']\s+["']/.test(tag.rest);
  const [title = words, alt = title] = areQuoted
    ? texts
    : (/^['"](.*?)['"]\s*['"](.*)['"]$/.exec(words)?.slice(1) ?? []);
  const html = imageHtml({
    src: addressOf(tag, name),
    alt: alt || undefined,
    title: title || undefined,
    width: sizes[0],
    height: sizes[1],
    class: positional.slice(0, at).join(' ') || undefined,
  });
  return tag.scan.insert(tag, { html }, 'inline');
}

/** Pictures between a pair of tags, or listed in an argument. */
export function gallery(tag: Tag): number | undefined {
  const names = [...tag.positional, ...Object.values(tag.named)].flatMap((value) => value.split(/[,"]\s*/));
  const images = names
    .filter((name) => pictureName.test(name))
    .map((name) => imageHtml({ src: fileAddress(tag, name.trim()), alt: '' }));
  if (images.length === 0) return unwrap(tag);
  return tag.scan.insert(tag, { html: `<figure>${images.join('')}</figure>` }, 'block');
}

function textOf(html: string): string {
  const signs: Readonly<Record<string, string>> = { lt: '<', gt: '>', quot: '"', amp: '&' };
  return html
    .replace(/<[^<>]*>/g, '')
    .replace(/&(?:(lt|gt|quot|amp)|#(x[\da-f]{2}|\d\d));/gi, (_, name?: string, code?: string) =>
      name ? (signs[name] ?? '') : String.fromCharCode(Number(`0${code}`)),
    );
}
