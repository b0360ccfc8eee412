import { formatOf } from './names.ts';
import type { EntryText } from './types.ts';

const fence = /^\s*(---|\+\+\+|;;;|\{)/;
const literalElement = /<(pre|script|style|textarea)\b[^]*?<\/\1>|<!--[^]*?-->/gi;
const blockTag =
  /<(address|article|aside|blockquote|br|center|details|div|dl|figure|footer|form|h[1-6]|header|hr|main|nav|[ou]l|p|pre|script|section|style|table)\b/i;
const markdownBlock = /\n[ \t]*\n(#{1,6} \S|```|~~~)/;
const markdownSpan = /\[[^\]\n]+\]\([^)\s]+\)|\*\*\w[^*\n]*\*\*/;

/**
 * What a body is written in. Some programs keep Markdown in `.html` files, under front matter with no opening fence, so
 * such a file is Markdown unless its body is laid out with tags.
 */
export function bodyFormatOf(name: string, text: string, bodyStart: number): EntryText['format'] {
  const format = formatOf(name);
  if (format !== 'html' || bodyStart === 0 || fence.test(text)) return format;
  const body = text.slice(bodyStart).trim();
  const outside = `\n\n${body.replace(literalElement, '')}`;
  if (markdownBlock.test(outside)) return 'markdown';
  if (body.startsWith('<')) return 'html';
  return markdownSpan.test(outside) || !blockTag.test(body.replace(/`[^`\n]*`|^( {4}|\t).*/gm, ''))
    ? 'markdown'
    : 'html';
}
