import { callout, details, tabHtml, tabsHtml } from '../../markdown/tags/boxes.ts';
import { codeBlock, codeHtml, titleOption } from '../../markdown/tags/code.ts';
import { commonTags, inlineElement } from '../../markdown/tags/common.ts';
import { gist, linkInstead, player } from '../../markdown/tags/embeds.ts';
import { inlineHtml, linkHtml, linkTo, linkToAnchored, postLinkHtml } from '../../markdown/tags/markup.ts';
import { closerOf, unwrap, wrap, wrapSpans } from '../../markdown/tags/pairs.ts';
import { imageByPosition } from '../../markdown/tags/pictures.ts';
import { tagTable, withArguments, type Tag, type TagHandler, type TagTable } from '../../markdown/tags/tag.ts';
import { escapeHtml } from '../../urls/escape.ts';
import type { Finder } from '../../markdown/extensions/scan.ts';
import { createTagFinder } from '../../markdown/tags/find.ts';
import { frontMatterValue, rawText } from '../../markdown/tags/templates.ts';
import type { DialectContext } from '../dialect-types.ts';
import { textAt } from '../values.ts';

/** Most themes' tags take their arguments with commas between. */
function byCommas({ rest }: Tag): string[] {
  return rest.split(/,|::/).map((part) => part.trim().replace(/^(["'])(.*)\1$/s, '$2'));
}

const quote: TagHandler = (tag) => {
  const [, author = '', url, title] = /^(.*?)(?:\s*(https?:\/\/\S+)\s*(.*))?$/s.exec(tag.rest)!;
  const source = [escapeHtml(author), url && linkHtml(url, title || url.replace(/^https?:\/\//, ''))]
    .filter(Boolean)
    .join(', ');
  return wrap(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
};

/** The language and the fence's options that `[title] [lang:js] [line_number:true] [mark:1,3-4]` stands for. */
export function codeOptions(words: readonly string[]): [language: string | undefined, meta: string] {
  const option = (name: string): string | undefined =>
    words.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
  const title = words.filter((word) => !/^\w+:/.test(word)).join(' ');
  const meta = [titleOption(title), option('line_number') === 'true' ? 'linenos' : '', `{${option('mark') ?? ''}}`];
  return [option('lang') ?? /\.(\w+)$/.exec(title)?.[1], meta.join(' ')];
}

/** `name [text] [escape]`. */
function namedLink(toHtml: (tag: Tag, name: string, text: string) => string): TagHandler {
  return (tag) => {
    const [name, ...words] = tag.positional;
    if (/^(true|false)$/.test(words.at(-1) ?? '')) words.pop();
    return name ? tag.scan.insert(tag, { html: toHtml(tag, name, words.join(' ')) }, 'inline') : undefined;
  };
}

/** NexT and Butterfly mark each tab with comments: `<!-- tab Title@icon -->` to `<!-- endtab -->`. */
const tabs: TagHandler = async (tag) => {
  const { scan } = tag;
  const closer = closerOf(tag);
  if (!closer) return undefined;
  const inner = scan.text.slice(tag.end, closer.start);
  const marks = inner.matchAll(/\{%\s*(end)?(?:sub)*tabs\b[^%]*%\}|<!--\s*(end)?tab\b(.*?)-->/g);
  const end = wrapSpans(scan, tag, closer, tabsHtml);
  let [depth, count] = [0, 0];
  for (const { 0: typed, 1: endsGroup, 2: endsTab, 3: label, index } of marks) {
    if (label === undefined) depth += endsGroup ? -1 : 1;
    if (label === undefined || depth > 0) continue;
    const title = endsTab ? '' : label.replace(/@.*/, '').trim() || `${byCommas(tag)[0]} ${count + 1}`;
    const [before, after] = tabHtml(await inlineHtml(tag, title));
    // Volantis and Stellar leave a tab open until the next.
    const html = (count > 0 ? after : '') + before;
    const span = { start: tag.end + index, end: tag.end + index + typed.length };
    if (endsTab) scan.replace(span, '');
    else scan.insert(span, { html }, 'block');
    if (!endsTab) count++;
  }
  return end;
};

/** Hexo's built-in tags, and those of its most used themes. */
export const hexoTags: TagTable = {
  ...commonTags,
  ...tagTable({
    'blockquote quote': quote,
    pullquote: (tag) => wrap(tag, '<blockquote class="pullquote">', '</blockquote>'),
    'centerquote cq': (tag) => wrap(tag, '<blockquote class="center">', '</blockquote>'),
    'codeblock code': (tag) => codeBlock(tag, ...codeOptions(tag.positional)),
    gist: (tag) => gist(tag, tag.positional[0] ?? '', tag.positional[1]),
    img: (tag) => (tag.named.src ? commonTags.img!(tag) : imageByPosition(tag)),
    asset_img: (tag) => imageByPosition(tag, (spot, name) => linkTo(spot, name, 'asset')),
    'fullimage fi inlineImg'(tag) {
      const [src = '', alt, title] = byCommas(tag);
      return commonTags.img!(withArguments(tag, { src: src.replace(/@lazy$| \d+px$/, ''), alt: alt ?? '', title }));
    },
    asset_path: (tag) =>
      tag.positional[0] ? tag.scan.replace(tag, linkTo(tag, tag.positional[0], 'asset')) : undefined,
    asset_link: namedLink(
      (tag, name, text) => `<a href="${linkTo(tag, name, 'asset')}">${escapeHtml(text || name)}</a>`,
    ),
    post_path: (tag) => (tag.positional[0] ? tag.scan.replace(tag, linkToAnchored(tag, tag.positional[0])) : undefined),
    post_link: namedLink(postLinkHtml),
    url_for: (tag) =>
      linkInstead()({ ...tag, positional: [tag.positional[0] ?? '', `/${tag.positional[1]?.replace(/^\//, '')}`] }),
    link(tag) {
      const at = tag.positional.findIndex((word) => /^(https?:)?\//.test(word));
      const words = tag.rest.includes(',')
        ? byCommas(tag)
        : [tag.positional.slice(0, at).join(' '), tag.positional[at] ?? ''];
      return linkInstead()({ ...tag, positional: words });
    },
    'button btn': (tag) => linkInstead()({ ...tag, positional: byCommas(tag).slice(0, 2) }),
    // Fluid has `label kind @text`, NexT `label kind@text` and Butterfly `label text colour`.
    label: (tag) =>
      inlineElement('mark')(withArguments(tag, { text: /@(.*)/s.exec(tag.rest)?.[1] ?? tag.positional[0] })),
    hideInline: (tag) => inlineElement('span')(withArguments(tag, { text: byCommas(tag)[0] })),
    'hideToggle hideBlock': (tag) => details(withArguments(tag, { summary: byCommas(tag)[0] })),
    'fold folding': (tag) =>
      details(
        withArguments(tag, {
          summary: /[@,](.*)/s.exec(tag.rest)?.[1]?.trim() ?? tag.rest,
          open: String(/^[^@,]*\bopen\b.*[@,]/.test(tag.rest)),
        }),
      ),
    'subnote noteblock message': callout,
    'tabs subtabs subsubtabs': (tag) =>
      /^\s*<!--\s*tab/.test(tag.scan.text.slice(tag.end, tag.end + 500)) ? tabs(tag) : commonTags.tabs!(tag),
    'grouppicture gp gi btns': unwrap,
    dplayer: (tag) => player('video')(withArguments(tag, { src: /\burl=([^\s"']+)/.exec(tag.rest)?.[1] })),
    aplayer: (tag) => player('audio')(withArguments(tag, { src: tag.positional[2], caption: tag.positional[0] })),
  }),
};

/** `include_code [options] file`, from a folder that is published anyway. The file is the word with an extension. */
export function includeCode({ readIncluded }: DialectContext, folder: string): TagHandler {
  return (tag) => {
    tag.scan.state.uses.add('files');
    const file = tag.positional.find((word) => /^[^:]*\.\w+$/.test(word));
    const text = file && readIncluded(folder, file);
    if (!file || text === undefined) return undefined;
    const [, from = 1, to] = /\b(?:from|lines):(\d+)(?:-(\d+))?/.exec(tag.rest) ?? [];
    const last = to ?? /\bto:(\d+)/.exec(tag.rest)?.[1];
    const code = text
      .split('\n')
      .slice(Number(from) - 1, last ? Number(last) : undefined)
      .join('\n');
    const words = tag.positional.filter((word) => word !== file && !word.startsWith(':'));
    const [language, meta] = codeOptions(words.some((word) => !word.includes(':')) ? words : [...words, file]);
    return tag.scan.insert(tag, { html: codeHtml(code, language ?? file.replace(/.*\./, ''), meta) }, 'block');
  };
}

/** The finder of a Hexo blog's tags. */
export function createHexoFinder(context: DialectContext): Finder {
  const { config } = context;
  const folder = `${textAt(config, 'source_dir') ?? 'source'}/${textAt(config, 'code_dir') ?? 'downloads/code'}`;
  return createTagFinder({
    statements: { ...hexoTags, raw: rawText, include_code: includeCode(context, folder) },
    output: frontMatterValue,
    isNative: true,
  });
}
