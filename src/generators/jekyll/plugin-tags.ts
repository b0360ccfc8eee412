import { tabHtml } from '../../markdown/tags/boxes.ts';
import { codeBlock, titleOption } from '../../markdown/tags/code.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { inlineHtml } from '../../markdown/tags/markup.ts';
import { wrap } from '../../markdown/tags/pairs.ts';
import { imageByPosition } from '../../markdown/tags/pictures.ts';
import { tagTable, withArguments, type TagTable } from '../../markdown/tags/tag.ts';
import { hexoTags } from '../hexo/tags.ts';
import { jekyllTags } from './tags.ts';

/** Jekyll's tags that Liquid leaves to the Markdown, and those of its usual plugins. */
export const pluginTags: TagTable = {
  ...commonTags,
  ...tagTable({
    link: jekyllTags.link!,
    post_url: jekyllTags.post_url!,
    gist: jekyllTags.gist!,
    // Hexo took these from Octopress.
    codeblock: hexoTags.codeblock!,
    blockquote: hexoTags.blockquote!,
    img: (tag) => (tag.named.src ? commonTags.img!(tag) : imageByPosition(tag)),
    // jekyll-picture-tag: `[preset] file --alt text`.
    picture: (tag) =>
      commonTags.img!({ ...tag, named: { alt: /--alt\s+(.*?)(?:\s+--|$)/s.exec(tag.rest)?.[1] ?? '', ...tag.named } }),
    // jekyll-tabs: `group title`.
    tab: async (tag) => wrap(tag, ...tabHtml(await inlineHtml(tag, tag.positional.slice(1).join(' ') || tag.rest))),
    'prism code': (tag) => codeBlock(tag, tag.positional[0], titleOption(tag.named.title)),
    avatar: (tag) =>
      commonTags.img!(
        withArguments(tag, {
          src: `https://avatars.githubusercontent.com/${tag.positional[0]}?s=80`,
          alt: tag.positional[0],
          width: '40',
        }),
      ),
    // They fill a page's head, which is ours to write.
    'seo feed_meta': (tag) => tag.scan.replace(tag, ''),
  }),
};
