import type { Span } from '../context.ts';
import { literal, type Finder, type Scan } from '../extensions/scan.ts';
import { hexoTags } from '../../generators/hexo/tags.ts';
import { hugoTags } from '../../generators/hugo/tags.ts';
import { jekyllTags, liquidOutput } from '../../generators/jekyll/tags.ts';
import { runShortcode } from './shortcodes.ts';
import { readArguments, type Tag, type TagTable } from './tag.ts';
import { zolaTags } from '../../generators/zola/tags.ts';

const liquidTags: TagTable = { ...hexoTags, ...jekyllTags };
const longest = 4000;

/** The three spellings of a tag. Each pattern is tried at the opening brace, and gives what stands within the marks. */
const syntaxes: readonly { pattern: RegExp; take: (inside: string, span: Span, scan: Scan) => number | undefined }[] = [
  { pattern: /^\{\{[<%](\/\*.*?\*\/|(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?)[>%]\}\}/s, take: takeShortcode },
  { pattern: /^\{%-?(\s*[a-z_]\w*(?:[^\n]|\n(?!\s*\n))*?)-?%\}/i, take: takeStatement },
  { pattern: /^\{\{-?(\s*["'a-z_](?:[^\n{}]|\n(?!\s*\n))*?)-?\}\}/i, take: takeOutput },
];

/** The tags of Liquid, Hugo, Zola and Hexo, and the site's own shortcodes. */
export const templateTags: Finder = {
  // `${{ … }}` is an expression of a GitHub workflow.
  opener: /(?<![\\${])\{[{%]/g,
  take({ index }, scan) {
    const ahead = scan.text.slice(index, index + longest);
    if (!ahead.includes('}')) return undefined;
    for (const { pattern, take } of syntaxes) {
      const match = pattern.exec(ahead);
      if (!match) continue;
      const span = { start: index, end: index + match[0].length };
      const isText =
        index < scan.literalUntil || (take !== takeShortcode && scan.state.source.meta.render_with_liquid === false);
      if (isText) return span.end > scan.literalUntil && index < scan.literalUntil ? undefined : keep(span, scan);
      return take(match[1]!.trim(), span, scan) ?? warn(match[1]!.trim(), span, scan);
    }
    return undefined;
  },
};

function takeShortcode(inside: string, span: Span, scan: Scan): number | undefined {
  // Hugo's way to show a shortcode without running it.
  if (inside.startsWith('/*'))
    return scan.replace(span, literal(scan.text.slice(span.start, span.end).replace(/\/\*|\*\/(?=.\}\}$)/g, '')));
  const [, name, rest = '', selfClosing] = /^(\w[\w/.-]*?)(?:\s+(.*?))?\s*(\/)?$/s.exec(inside) ?? [];
  if (!name) return undefined;
  const closer = selfClosing ? '' : `\\{\\{[<%]\\s*/\\s*${name.replaceAll('.', '\\.')}\\s*[>%]\\}\\}`;
  const tag = { ...span, scan, name, rest, closer, ...readArguments(rest) };
  const { shortcodes } = scan.state.options;
  return shortcodes?.names.has(name) ? runShortcode(tag, shortcodes) : handle(hugoTags, tag);
}

function takeStatement(inside: string, span: Span, scan: Scan): number | undefined {
  const [, name = '', rest = ''] = /^(\w+)\s*(.*)$/s.exec(inside)!;
  return handle(liquidTags, {
    ...span,
    scan,
    name,
    rest,
    closer: `\\{%-?\\s*end${name}\\s*-?%\\}`,
    ...readArguments(rest),
  });
}

function takeOutput(inside: string, span: Span, scan: Scan): number | undefined {
  const [, name, rest = ''] = /^(\w+)\((.*)\)$/s.exec(inside) ?? [];
  if (name) return handle(zolaTags, { ...span, scan, name, rest, closer: '', ...readArguments(rest) });
  const text = liquidOutput(inside, { scan });
  return text === undefined ? undefined : scan.replace(span, text);
}

function handle(table: TagTable, tag: Tag): number | undefined {
  return Object.hasOwn(table, tag.name) ? table[tag.name]!(tag) : undefined;
}

function keep(span: Span, scan: Scan): number {
  return scan.regionAt(span.start) === 'markup'
    ? span.end
    : scan.replace(span, literal(scan.text.slice(span.start, span.end)));
}

function warn(inside: string, span: Span, scan: Scan): number {
  const typed = scan.text.slice(span.start, span.end).replace(/\s+/g, ' ');
  const name = /^[\w/.-]*/.exec(inside)![0];
  const isShortcode = /^\{\{[<%]/.test(typed);
  // A closing tag has had its warning at the opening one.
  const opener = isShortcode
    ? /^\/(.+)/.exec(name)?.[1]
    : /^(?:end|els)/.test(name) && typed.startsWith('{%')
      ? '{%'
      : undefined;
  if (!opener || !scan.state.problems.some(({ code }) => code === 'unknown-tag')) {
    const known = Object.hasOwn(isShortcode ? hugoTags : typed.startsWith('{%') ? liquidTags : {}, name);
    const shown = typed.length > 60 ? `${typed.slice(0, 57).toWellFormed()}…` : typed;
    const hint = known
      ? 'Check its arguments, and that it is closed.'
      : isShortcode
        ? `Define it in templates/shortcodes/${name}.html, or write Markdown in its place.`
        : 'Write Markdown in its place, or put it in `backticks` if it is an example.';
    scan.state.report(
      'unknown-tag',
      span.start,
      `The tag ${shown} ${known ? 'cannot be read' : 'has no meaning here'}, so it is shown as text.`,
      hint,
    );
  }
  return keep(span, scan);
}
