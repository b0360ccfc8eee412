import { escapeHtml } from '../../urls/escape.ts';
import { attributesHtml, codeBlock, gist, imageHtml, linkToAnchored, youtube } from '../../markdown/tags/markup.ts';
import type { TagHandler, TagTable } from '../../markdown/tags/tag.ts';

const reference: TagHandler = (tag) => {
  const name = tag.positional[0] ?? tag.named.path;
  return name ? tag.scan.replace(tag, linkToAnchored(tag, name)) : undefined;
};

/** Hugo's built-in shortcodes. */
export const hugoTags: TagTable = {
  ref: reference,
  relref: reference,
  figure(tag) {
    const { src = tag.positional[0], link, title, caption, attr, attrlink, width, height } = tag.named;
    if (!src) return undefined;
    const image = imageHtml({ src, alt: tag.named.alt ?? caption ?? title, width, height });
    const credit =
      attr && (attrlink ? `<a${attributesHtml({ href: attrlink })}>${escapeHtml(attr)}</a>` : escapeHtml(attr));
    const words = [title && `<strong>${escapeHtml(title)}</strong>`, caption && escapeHtml(caption), credit].filter(
      Boolean,
    );
    const html = [
      `<figure${attributesHtml({ class: tag.named.class })}>`,
      link ? `<a${attributesHtml({ href: link })}>${image}</a>` : image,
      words.length > 0 ? `<figcaption>${words.join(' ')}</figcaption>` : '',
      '</figure>',
    ];
    return tag.scan.insert(tag, { html: html.join('') }, 'block');
  },
  highlight(tag) {
    const options = tag.positional[1] ?? '';
    const marked = /hl_lines=([\d -]+)/i.exec(options)?.[1] ?? '';
    return codeBlock(tag, tag.positional[0], `${/linenos=(?!false)/i.test(options) ? 'linenos' : ''} {${marked}}`);
  },
  youtube: (tag) => youtube(tag, tag.positional[0] ?? tag.named.id, tag.named.title),
  gist: (tag) => gist(tag, tag.positional.slice(0, 2).join('/'), tag.positional[2]),
};
