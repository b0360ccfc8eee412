import { callout, tabHtml, tabTitle } from '../../markdown/tags/boxes.ts';
import { codeBlock, codeHtml, titleOption } from '../../markdown/tags/code.ts';
import { commonTags } from '../../markdown/tags/common.ts';
import { gist, linkInstead } from '../../markdown/tags/embeds.ts';
import { inlineHtml, linkToAnchored, postLinkHtml } from '../../markdown/tags/markup.ts';
import { closerOf, omit, verbatimOf, wrap } from '../../markdown/tags/pairs.ts';
import { argumentOf, tagTable, withArguments, type TagHandler, type TagTable } from '../../markdown/tags/tag.ts';
import { escapeHtml } from '../../urls/escape.ts';

const reference: TagHandler = (tag) => {
  const name = argumentOf(tag, 0, 'path');
  return name ? tag.scan.replace(tag, linkToAnchored(tag, name, tag.named.lang)) : undefined;
};

/** `param`, which looks in the front matter and then in the site's own parameters. */
export function param(siteParams: unknown): TagHandler {
  const valueAt = (data: unknown, key: string): unknown =>
    Object.entries(data ?? {}).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  return (tag) => {
    const { meta } = tag.scan.state.source;
    const keys = tag.positional[0]?.split('.') ?? [];
    const value = [meta, meta.params, siteParams]
      .map((data) => keys.reduce(valueAt, data))
      .find((each) => each != null);
    const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return isScalar ? tag.scan.replace(tag, escapeHtml(String(value))) : undefined;
  };
}

/** Hugo's built-in shortcodes, and those of its most used themes. */
export const hugoTags: TagTable = {
  ...commonTags,
  ...tagTable({
    'ref relref': reference,
    param: param(undefined),
    highlight(tag) {
      const options = tag.positional[1] ?? '';
      const marked = /hl_lines=([\d -]+)/i.exec(options)?.[1] ?? '';
      return codeBlock(tag, tag.positional[0], `${/linenos=(?!false)/i.test(options) ? 'linenos' : ''} {${marked}}`);
    },
    'code prismjs'(tag) {
      // Some themes put a fence within the pair.
      if (/^\s*(```|~~~)/.test(verbatimOf(tag)?.text ?? '')) return wrap(tag, '', '');
      return codeBlock(
        tag,
        argumentOf(tag, 'language', 'lang', 'type', 0),
        titleOption(argumentOf(tag, 'title', 'file')),
      );
    },
    gist: (tag) => gist(tag, tag.positional.slice(0, 2).join('/'), tag.positional[2]),
    // Docsy's tabs hold code unless they say otherwise.
    async tab(tag) {
      const [before, after] = tabHtml(await tabTitle(tag));
      const language = argumentOf(tag, 'lang', 'codelang');
      const pair = language && tag.named.text !== 'true' ? verbatimOf(tag) : undefined;
      if (pair) return tag.scan.insert(pair.span, { html: before + codeHtml(pair.text, language) + after }, 'block');
      return closerOf(tag) ? wrap(tag, before, after) : omit(tag);
    },
    // Blowfish and Congo take an icon's name where others take a title.
    alert: (tag) =>
      callout(/^[a-z-]+$/.test(tag.rest.replaceAll('"', '')) ? withArguments(tag, { type: tag.positional[0] }) : tag),
    'pageinfo panel box aside': callout,
    'article innerlink'(tag) {
      const name = argumentOf(tag, 'link', 'src', 'path', 0);
      return name ? tag.scan.insert(tag, { html: postLinkHtml(tag, name) }, 'inline') : undefined;
    },
    async card(tag) {
      if (!closerOf(tag)) return linkInstead()(tag);
      const title = argumentOf(tag, 'title', 'header');
      return wrap(tag, title ? `<p><strong>${await inlineHtml(tag, title)}</strong></p>` : '', '');
    },
    // They are decoration, from the theme's own set.
    icon: (tag) => tag.scan.replace(tag, ''),
  }),
};
