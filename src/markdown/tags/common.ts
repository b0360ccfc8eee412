import { escapeHtml } from '../../urls/escape.ts';
import { insertMath } from '../extensions/math.ts';
import { callout, details, quotation, tab, tabs } from './boxes.ts';
import { codeBlock } from './code.ts';
import { frame, linkInstead, player, serviceNames, servicePlayer } from './embeds.ts';
import { attributesHtml, inlineHtml, linkHtml } from './markup.ts';
import { omit, unwrap, verbatimOf, wrapInline } from './pairs.ts';
import { figure, gallery, image } from './pictures.ts';
import { argumentOf, tagTable, type Tag, type TagHandler } from './tag.ts';

/** An inline element around a pair's text, or around an argument. */
export function inlineElement(name: string): TagHandler {
  return async (tag) => {
    const text = argumentOf(tag, 'text', 'content') ?? tag.positional.join(' ');
    return (
      wrapInline(tag, `<${name}>`, `</${name}>`) ??
      (text ? tag.scan.insert(tag, { html: `<${name}>${await inlineHtml(tag, text)}</${name}>` }, 'inline') : undefined)
    );
  };
}

/** What a pair holds is HTML, and not Markdown. */
export function rawHtml(tag: Tag): number | undefined {
  const pair = verbatimOf(tag);
  return pair && tag.scan.insert(pair.span, { html: pair.text }, tag.scan.startsLine(tag) ? 'block' : 'inline');
}

/** A formula between a pair of tags. Alone, such a tag only loads a script, which is not needed. */
function formula(tag: Tag): number | Promise<number> {
  const pair = verbatimOf(tag);
  if (!pair) return tag.scan.replace(tag, '');
  const typed = pair.text.trim();
  const isAlone = tag.scan.startsLine(tag) && tag.scan.endsLine(pair.span);
  const isDisplay = /^(\$\$|\\\[)/.test(typed) || (isAlone && !/^(\$|\\\()/.test(typed));
  const tex = typed.replace(/^(?:\$\$?|\\[([])(.*?)(?:\$\$?|\\[)\]])$/s, '$1');
  return insertMath(tag.scan, pair.span, tex, isDisplay ? 'block' : 'inline');
}

/** The tags that themes and plugins of every generator have, under the names that they most often have. */
export const commonTags = tagTable({
  'figure fig imgcap bigimg lightbox fancybox': figure,
  'img image picture responsive-image responsive_image imgproc resize_image': image,
  'gallery carousel': gallery,
  'admonition alert callout notice hint note tip info warning caution danger important success error question': callout,
  'details detail collapse collapsible expand fold folding spoiler accordion toggle': details,
  'tabs tabpane tabgroup code-tabs codetabs': tabs,
  'tab codetab': tab,
  'blockquote quote epigraph pullquote': quotation,
  video: player('video'),
  audio: player('audio'),
  [serviceNames.join(' ')]: (tag) => servicePlayer(tag),
  'youtubeLite youtube-lite lite-youtube yt': (tag) => servicePlayer(tag, 'youtube'),
  'iframe pdf embed-pdf'(tag) {
    const src = argumentOf(tag, 'src', 'url', 0);
    return src ? frame(tag, src, argumentOf(tag, 'title') ?? src) : undefined;
  },
  'rawhtml raw_html raw-html html unsafe': rawHtml,
  mermaid: (tag) => codeBlock(tag, 'mermaid'),
  'math katex mathjax': formula,
  'markdown md center align columns column row col cards steps lead style timeline': unwrap,
  comment: omit,
  kbd: inlineElement('kbd'),
  'mark hl': inlineElement('mark'),
  'badge sidenote marginnote': inlineElement('small'),
  sup: inlineElement('sup'),
  sub: inlineElement('sub'),
  abbr(tag) {
    const [text, title] = [argumentOf(tag, 'text', 'abbr', 0), argumentOf(tag, 'title', 1)];
    return text
      ? tag.scan.insert(tag, { html: `<abbr${attributesHtml({ title })}>${escapeHtml(text)}</abbr>` }, 'inline')
      : undefined;
  },
  'rating stars'(tag) {
    const count = Number(argumentOf(tag, 'value', 'rating', 0));
    const sign = /^\D+$/.exec(tag.positional[1] ?? '')?.[0] ?? '★';
    return Number.isInteger(count) && count >= 0 && count <= 10
      ? tag.scan.insert(tag, { html: escapeHtml(sign.repeat(count)) }, 'inline')
      : undefined;
  },
  'toc table_of_contents table-of-contents': (tag) => tag.scan.insert(tag, { html: '<ul data-toc></ul>' }, 'block'),
  'link button btn linkcard link-card bookmark mastodon toot bluesky': linkInstead(),
  'tweet twitter x twitter_simple x_simple'(tag) {
    const id = [tag.named.id, ...tag.positional].find((word) => word && /^\d+$/.test(word));
    if (!id) return linkInstead()(tag);
    const user = tag.named.user ?? tag.positional.find((word) => word !== id) ?? 'i';
    return tag.scan.insert(tag, { html: linkHtml(`https://x.com/${user}/status/${id}`) }, 'inline');
  },
  instagram: linkInstead((id) => `https://www.instagram.com/p/${id}/`),
  github: linkInstead((id) => `https://github.com/${id}`),
  caniuse: linkInstead((id) => `https://caniuse.com/${id}`),
});
