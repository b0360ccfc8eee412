import { escapeHtml } from '../../urls/escape.ts';
import { splitArguments } from './arguments.ts';
import { TemplateError } from './error.ts';
import { attributeOf, follow, isMarkup, isMissing, kindOf, markup, textOf, type Markup } from './values.ts';

/** The parts of a spec in Python's format language, such as `>8,.2f`. */
type Spec = Partial<Record<'fill' | 'align' | 'sign' | 'zero' | 'width' | 'grouping' | 'digits' | 'kind', string>>;

const specPattern =
  /^(?:(?<fill>.)?(?<align>[<>^]))?(?<sign>[-+ ])?(?<zero>0)?(?<width>\d+)?(?<grouping>[,_])?(?:\.(?<digits>\d+))?(?<kind>[sdfe%xXob])?$/u;

const whole = (radix: number) => (size: number) => Math.trunc(size).toString(radix);

/** How each kind writes a number that has no sign. */
const notations: Readonly<Record<string, (size: number, digits: number) => string>> = {
  d: whole(10),
  x: whole(16),
  X: (size) => whole(16)(size).toUpperCase(),
  o: whole(8),
  b: whole(2),
  f: (size, digits) => size.toFixed(digits),
  e: (size, digits) => size.toExponential(digits).replace(/(?<=e[-+])\d$/, '0$&'),
  '%': (size, digits) => `${(size * 100).toFixed(digits)}%`,
};

function pad(text: string, { fill = ' ', align, width = '0' }: Spec): string {
  const room = Math.max(0, Number(width) - [...text].length);
  const before = align === '>' ? room : align === '^' ? Math.floor(room / 2) : 0;
  return fill.repeat(before) + text + fill.repeat(room - before);
}

function writeNumber(value: unknown, spec: Spec): string {
  const { kind, digits, grouping, zero, align, width = '0' } = spec;
  const number = isMissing(value) ? NaN : Number(value);
  if (Number.isNaN(number)) {
    throw new TemplateError(`${kindOf(value)} cannot be written as a number.`, 'Give a number, or add | default(0).');
  }
  const size = Math.abs(number);
  const plain = kind
    ? notations[kind]!(size, Number(digits ?? 6))
    : String(digits ? Number(size.toPrecision(Number(digits))) : size);
  const figure = grouping ? plain.replace(/^\d+/, (start) => start.replace(/\B(?=(\d{3})+$)/g, grouping)) : plain;
  const sign = number < 0 ? '-' : (spec.sign ?? '').replace('-', '');
  if (zero && !align) return sign + figure.padStart(Number(width) - sign.length, '0');
  return pad(sign + figure, { ...spec, align: align ?? '>' });
}

function write(value: unknown, spec: Spec): string {
  const isNumeric = spec.kind ? spec.kind !== 's' : typeof value === 'number' || spec.grouping !== undefined;
  if (isNumeric) return writeNumber(value, spec);
  return pad([...textOf(value)].slice(0, Number(spec.digits ?? Infinity)).join(''), spec);
}

/** A pattern that is HTML gives HTML, in which the values are escaped. */
function filling(pattern: unknown) {
  const isHtml = isMarkup(pattern);
  return {
    field: (value: unknown, spec: Spec) =>
      isHtml && !isMarkup(value) ? escapeHtml(write(value, spec)) : write(value, spec),
    finish: (text: string) => (isHtml ? markup(text) : text),
  };
}

/** Fills `%s`, `%03d`, `%.2f` and `%(name)s`, as Python's `%` does. */
export function formatPercent(pattern: unknown, ...values: unknown[]): string | Markup {
  const { field, finish } = filling(pattern);
  const named = values[0];
  const fill = (
    typed: string,
    key: string | undefined,
    flags: string,
    width: string,
    digits: string | undefined,
    letter: string,
  ) => {
    if (letter === '%') return '%';
    if (!/[sdifexXo]/.test(letter)) {
      throw new TemplateError(
        `The format "${typed}" is not known.`,
        'Use one such as %s, %03d or %.2f, or %% for a percent sign.',
      );
    }
    const zero = flags.includes('0') && letter !== 's' ? '0' : undefined;
    const align = flags.includes('-') ? '<' : zero ? undefined : '>';
    const spec = { align, zero, width, digits, sign: /\+/.exec(flags)?.[0], kind: letter.replace('i', 'd') };
    return field(key === undefined ? values.shift() : attributeOf(named, key), spec);
  };
  return finish(textOf(pattern).replace(/%(?:\((\w+)\))?([-+0]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g, fill));
}

/** Fills `{}`, `{0}`, `{post.title}` and `{:,.2f}`, as Python's `str.format` does. */
export function formatBraces(pattern: unknown, ...values: unknown[]): string | Markup {
  const { field, finish } = filling(pattern);
  const { positional, named } = splitArguments(values);
  const given = { ...positional, ...named };
  let next = 0;
  const fill = (typed: string, inside?: string) => {
    if (typed === '{{' || typed === '}}') return typed[0]!;
    const [, path, rest = ''] = /^([\w.]*)(?::(.*))?$/.exec(inside ?? '{') ?? [];
    const spec = specPattern.exec(rest)?.groups;
    if (path === undefined || !spec) {
      throw new TemplateError(
        `The format "${typed}" is not known.`,
        'Use one such as {}, {:>8} or {:,.2f}, or {{ for a brace.',
      );
    }
    return field(follow(given, path || next++), spec);
  };
  return finish(textOf(pattern).replace(/\{\{|\}\}|\{([^{}]*)\}|[{}]/g, fill));
}
