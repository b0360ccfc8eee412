import { decodeHTML } from 'entities/decode';
import { escapeHtml } from '../../urls/escape.ts';
import { withNames, type Callable } from './arguments.ts';
import { formatPercent } from './format.ts';
import { textMethods } from './methods.ts';
import { isMapping, isMarkup, isMissing, markup, print, textOf, truthy, type Markup } from './values.ts';

/** JSON that can stand in a `<script>` or between single quotes, since it has no `<`, `>`, `&` or `'`. */
export function toJson(value: unknown, indent?: unknown): Markup {
  const json = JSON.stringify(value ?? null, (_, one: unknown) => (isMarkup(one) ? one.val : one), Number(indent ?? 0));
  return markup(
    json.replace(/[<>&'\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

function stripTags(value: unknown): string {
  const text = textOf(value).replace(/<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<\/?[a-z][^>]*>/gi, '');
  return decodeHTML(text).replace(/\s+/g, ' ').trim();
}

/** HTML loses its tags first, because a cut could leave one open. */
function truncate(
  value: unknown,
  length: unknown = 255,
  killWords?: unknown,
  end: unknown = '...',
  leeway: unknown = 0,
) {
  const letters = [...(isMarkup(value) ? stripTags(value) : textOf(value))];
  if (letters.length <= Number(length) + Number(leeway)) return letters.join('');
  const room = Math.max(0, Number(length) - textOf(end).length);
  const lastSpace = truthy(killWords) ? -1 : letters.lastIndexOf(' ', room);
  return letters.slice(0, lastSpace > 0 ? lastSpace : room).join('') + textOf(end);
}

function replace(value: unknown, old: unknown, replacement: unknown, most?: unknown): unknown {
  if (!isMarkup(value) && !isMarkup(replacement)) return textMethods.replace(textOf(value), old, replacement, most);
  return markup(textMethods.replace(print(value), old, print(replacement), most));
}

function urlEncode(value: unknown): string {
  const encode = (part: unknown) => encodeURIComponent(textOf(part).toWellFormed());
  if (!isMapping(value)) return encode(value);
  return Object.entries(value)
    .map((pair) => pair.map(encode).join('='))
    .join('&');
}

const keepingMarkup =
  (change: (text: string, argument?: unknown) => string): Callable =>
  (value, argument) =>
    isMarkup(value) ? markup(change(value.val, argument)) : change(textOf(value), argument);

const toNumber = (parse: (text: string) => number): Callable =>
  withNames('default', (value, fallback = 0) => (Number.isNaN(parse(textOf(value))) ? fallback : parse(textOf(value))));

const fallBack = withNames('default_value boolean', (value, fallback = '', whenFalse) =>
  isMissing(value) || (truthy(whenFalse) && !truthy(value)) ? fallback : value,
);

/** Jinja's filters for text, where Nunjucks lacks one or has it differ. */
export const textFilters: Readonly<Record<string, Callable>> = {
  safe: (value) => markup(textOf(value)),
  escape: (value) => markup(print(value)),
  e: (value) => markup(print(value)),
  forceescape: (value) => markup(escapeHtml(textOf(value))),
  string: keepingMarkup((text) => text),
  upper: keepingMarkup(textMethods.upper),
  lower: keepingMarkup(textMethods.lower),
  capitalize: keepingMarkup(textMethods.capitalize),
  title: keepingMarkup(textMethods.title),
  trim: keepingMarkup(textMethods.strip),
  default: fallBack,
  d: fallBack,
  int: toNumber(parseInt),
  float: toNumber(parseFloat),
  format: formatPercent,
  striptags: stripTags,
  urlencode: urlEncode,
  replace: withNames('old new count', replace),
  truncate: withNames('length killwords end leeway', truncate),
  tojson: withNames('indent', toJson),
  json: withNames('indent', toJson),
  nl2br: (value) => markup(print(value).replaceAll('\n', '<br>\n')),
  wordcount: (value) => stripTags(value).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0,
};
