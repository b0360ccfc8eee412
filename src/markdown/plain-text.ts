import { htmlTagNames } from 'html-tag-names';
import type { Nodes } from 'mdast';
import { TooDeep } from './context.ts';
import { createParser } from './parser/parse.ts';

const parse = createParser();
const inlineTags = /^(a|abbr|b|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/;

/** A summary from front matter as a reader should see it, with no marks of Markdown and, if asked, no tags. */
export async function plainTextOf(markdown: string, { readsHtml }: { readonly readsHtml: boolean }): Promise<string> {
  if (!/[*`]|\b_|~~|\]\(/.test(markdown) && !(readsHtml && /<[a-z!]|&#?\w+;|^[#>]/im.test(markdown))) return markdown;
  const textOf = (node: Nodes): string => {
    const start = node.position?.start.offset ?? 0;
    const typed = markdown.slice(start, node.position?.end.offset);
    if (node.type === 'html') return readsHtml ? withoutTags(node.value, markdown) : node.value;
    if ('value' in node) return node.type === 'code' ? ` ${node.value} ` : node.value;
    if (!('children' in node)) return node.type === 'break' ? ' ' : '';
    const inner = node.children.map(textOf).join('');
    if (!/^(emphasis|strong|delete|link|linkReference)$/.test(node.type)) return ` ${inner} `;
    // `2*3*4`, `5~10 or 20~30` and `__init__` have no emphasis.
    const isWord = /^__[a-z]+__$/.test(typed) || (/^([*~])(?!\1)/.test(typed) && /\w/.test(markdown[start - 1] ?? ''));
    return isWord ? typed : inner;
  };
  try {
    const text = textOf((await parse(markdown)).tree);
    return (
      text
        .replace(/\*\*([^\s*][^*]{0,200}[:：。！？」）])\*\*/g, '$1')
        .replace(/^\s*\[!\w+\][+-]?/, '')
        .replace(/\s+/g, ' ')
        .trim() || markdown
    );
  } catch (error) {
    if (error instanceof TooDeep) return markdown;
    throw error;
  }
}

/** A tag that is never closed is a word, as in "the <title> tag". */
function withoutTags(html: string, whole: string): string {
  return html.replace(/<!--.*?-->|<\/?([a-z][a-z\d]*)\b[^<>]*>/gis, (tag, typed?: string) => {
    const name = typed?.toLowerCase() ?? '';
    const isMarkup =
      !name || /^(br|hr|img|p)$/.test(name) || (htmlTagNames.includes(name) && whole.includes(`</${typed}`));
    return !isMarkup || /^(script|style)$/.test(name) ? tag : inlineTags.test(name) ? '' : ' ';
  });
}
