import { escapeHtml } from '../../urls/escape.ts';
import { attributesHtml } from './markup.ts';
import { verbatimOf } from './pairs.ts';
import type { Tag } from './tag.ts';

/** A block of code. `meta` is what a fence would have after its language. */
export function codeHtml(code: string, language: string | undefined, meta = ''): string {
  const attributes = attributesHtml({
    class: language && `language-${language}`,
    'data-meta': meta.trim() || undefined,
  });
  return `<pre><code${attributes}>${escapeHtml(code.replace(/^[ \t]*\n/, '').trimEnd())}\n</code></pre>`;
}

/** The part of a fence's first line that gives a title. */
export function titleOption(title: string | undefined): string {
  return title ? `title="${title.replaceAll('"', "'")}"` : '';
}

/** Turns all up to the closing tag into a block of code. */
export function codeBlock(tag: Tag, language: string | undefined, meta = ''): number | undefined {
  const pair = verbatimOf(tag);
  if (!pair) return undefined;
  const code = unescapeShortcodes(pair.text.replace(/^\s*\{%-?\s*raw\s*-?%\}(.*)\{%-?\s*endraw\s*-?%\}\s*$/s, '$1'));
  return tag.scan.insert(pair.span, { html: codeHtml(code, language, meta) }, 'block');
}

/** A shortcode whose inside is a comment is shown without the comment's marks, and is not run. */
export function unescapeShortcodes(text: string): string {
  return text.replace(/(\{\{[<%]\s*)\/\*(.{0,4000}?)\*\/(\s*[>%]\}\})/gs, '$1$2$3');
}
