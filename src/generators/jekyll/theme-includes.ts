import { callout } from '../../markdown/tags/boxes.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { servicePlayer } from '../../markdown/tags/embeds.ts';
import { attributesHtml, imageHtml, inlineHtml } from '../../markdown/tags/markup.ts';
import { figure } from '../../markdown/tags/pictures.ts';
import { argumentOf, tagTable, withArguments, type Tag, type TagTable } from '../../markdown/tags/tag.ts';
import { textAt } from '../values.ts';

/** Themes pass an include's paths through `relative_url`. */
function fromRoot(path: string): string {
  return /^(\w+:|\/)/.test(path) ? path : `/${path}`;
}

/** The list in the front matter that an include's `id` names. */
function itemsOf({ scan, named, name }: Tag): unknown[] {
  const items = scan.state.source.meta[named.id ?? name];
  return Array.isArray(items) ? items : [];
}

function linkedPicture(item: unknown): string {
  const [src, href] = [textAt(item, 'image_path'), textAt(item, 'url')];
  if (!src) return '';
  const image = imageHtml({ src: fromRoot(src), alt: textAt(item, 'alt', 'title') });
  return href ? `<a${attributesHtml({ href: fromRoot(href), title: textAt(item, 'title') })}>${image}</a>` : image;
}

/** The includes that posts take from the most used theme gems, by their path with no extension. */
export const themeIncludes: TagTable = tagTable({
  'figure image img picture'(tag) {
    const src = Object.values(tag.named).find((value) => /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(value));
    const path = argumentOf(tag, 'image_path', 'path', 'src', 'image', 'img', 'file') ?? src ?? tag.named.url;
    return path
      ? figure(withArguments(tag, { src: fromRoot(path), caption: argumentOf(tag, 'caption', 'description') }))
      : undefined;
  },
  async gallery(tag) {
    const { caption } = tag.named;
    const words = caption ? `<figcaption>${await inlineHtml(tag, caption)}</figcaption>` : '';
    const pictures = itemsOf(tag).map(linkedPicture).join('');
    return pictures ? tag.scan.insert(tag, { html: `<figure>${pictures}${words}</figure>` }, 'block') : undefined;
  },
  async feature_row(tag) {
    let html = '';
    for (const item of itemsOf(tag)) {
      const [title, href] = [textAt(item, 'title'), textAt(item, 'url')];
      const name = title && (await inlineHtml(tag, title));
      const heading = name && href ? `<a${attributesHtml({ href: fromRoot(href) })}>${name}</a>` : name;
      const excerpt = await tag.scan.renderMarkdown(textAt(item, 'excerpt') ?? '', tag.start);
      html += `<section>${linkedPicture(item)}${heading ? `<h2>${heading}</h2>` : ''}${excerpt}</section>`;
    }
    return tag.scan.insert(tag, { html }, 'block');
  },
  'video embed/video': commonTags.video!,
  'audio embed/audio': commonTags.audio!,
  'youtube youtubePlayer embed/youtube extensions/youtube': (tag) => servicePlayer(tag, 'youtube'),
  'vimeo embed/vimeo embed/twitch embed/bilibili embed/spotify extensions/bilibili extensions/codepen': (tag) =>
    servicePlayer(tag, tag.name.replace(/.*\//, '')),
  'note tip warning important alert callout notification': callout,
  toc: commonTags.toc!,
  // It only sets a variable for the theme's own use.
  base_path: (tag) => tag.scan.replace(tag, ''),
});
