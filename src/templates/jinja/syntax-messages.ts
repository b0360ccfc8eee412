import { withinTypos } from '../../diagnostics/suggest.ts';
import { TemplateError } from './error.ts';

const tags = 'block call do elif else extends filter for from if import include macro raw set with'.split(' ');
const closers = ['block', 'call', 'filter', 'for', 'if', 'macro', 'raw', 'set', 'with'].map((tag) => `end${tag}`);

/** A tag whose end has not been read yet. */
export interface OpenTag {
  readonly name: string;
  readonly offset: number;
}

/** Nunjucks' messages, and what each means. */
const meanings: readonly (readonly [RegExp, string, string])[] = [
  [
    /expected variable end/,
    'The expression should end here.',
    'Put }} here, or an operator such as ~ or | before this.',
  ],
  [/expected block end in (\w+)/, 'The tag {% $1 %} should end here.', 'Put %} here, or an operator before this.'],
  [/^unexpected token: (\S+)/, 'A value is missing before $1.', 'Write a name, a number or a text in quotes here.'],
  [
    /expected comma/,
    'A comma or a closing bracket is missing.',
    'Put commas between the values, and close each bracket.',
  ],
  [/expected colon/, 'A key has no colon after it.', 'Write a mapping as {"key": value}.'],
  [/parseFor|"in" keyword/, 'This loop cannot be read.', 'Write it as {% for item in list %}.'],
  [/parseSet/, 'This assignment cannot be read.', 'Write it as {% set name = value %}.'],
  [/parseImport/, 'This import cannot be read.', 'Write it as {% import "file.html" as name %}.'],
  [/parseFrom/, 'This import cannot be read.', 'Write it as {% from "file.html" import name %}.'],
  [/parseBlock/, 'This block has no name.', 'Write it as {% block name %}.'],
  [/tag name expected/, 'This tag has no name.', 'Start it with a word such as if or for.'],
  [/lookup value|expected symbol/, 'A name is missing here.', 'Write a name after each dot and each |.'],
  [/expected end of comment/, 'This comment is never closed.', 'End it with #}.'],
  [/unexpected end of comment/, 'The text here has a #} that ends no comment.', 'Print it as {{ "#}" }}.'],
  [/Dict keys/, 'The key of a mapping must be a name or a text.', 'Put the key in quotes.'],
];

/** Puts a message of Nunjucks' lexer, parser or compiler into plain words. */
export function explainSyntax(message: string, offset: number): TemplateError {
  for (const [pattern, meaning, hint] of meanings) {
    const found = pattern.exec(message);
    if (found) return new TemplateError(meaning.replace('$1', found[1] ?? ''), hint, offset);
  }
  return new TemplateError('This cannot be read as Jinja.', 'Check the brackets, quotes and operators here.', offset);
}

/** The mistake of a tag that does not exist, or that ends something other than the open tag. */
export function strayTag(name: string, offset: number, open: OpenTag | undefined): TemplateError {
  if (closers.includes(name) || name === 'else' || name === 'elif') {
    const hint = open ? `End the {% ${open.name} %} before it with {% end${open.name} %}.` : 'Remove it.';
    return new TemplateError(`The tag {% ${name} %} belongs to nothing that is open here.`, hint, offset);
  }
  const meant = withinTypos(name, [...tags, ...closers], 2);
  const hint = meant ? `Did you mean {% ${meant} %}?` : `The tags are ${tags.join(', ')}.`;
  return new TemplateError(`There is no tag {% ${name} %}.`, hint, offset);
}

/** The mistake of the last `{{` or `{%` before an offset, if it has no end before the next one starts. */
export function unclosedBrace(source: string, opener: number): TemplateError | undefined {
  const start = source.slice(opener, opener + 2);
  const end = start === '{{' ? '}}' : '%}';
  const inside = source.slice(opener + 2).split(/\{[{%]/, 1)[0]!;
  if (!inside.includes(end)) return new TemplateError(`This ${start} is never closed.`, `End it with ${end}.`, opener);
  const unquoted = inside.slice(0, inside.indexOf(end)).replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '');
  if (/["']/.test(unquoted))
    return new TemplateError('A quote here is never closed.', 'Add the closing quote.', opener);
  return undefined;
}
