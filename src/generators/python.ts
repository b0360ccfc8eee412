import { unescape } from './literals.ts';

// Python is never run. These read the few forms in which an app spells out a name or a path.

/** Gives the text of a name, if it is known. */
export type Scope = (name: string) => string | undefined;

const stringLiteral = /("""|''')[^]*?\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source;

/** Source without its comments and long strings, and with each statement on one line. */
export function statementsOf(source: string): string[] {
  let depth = 0;
  const code = source.replace(new RegExp(`${stringLiteral}|#.*|\\\\\\n|[()[\\]{}\\n]`, 'g'), (token, long?: string) => {
    if (long) return "''";
    if (/^[([{]/.test(token)) depth++;
    if (/^[)\]}]/.test(token)) depth = Math.max(0, depth - 1);
    return /^[#\\]/.test(token) || (token === '\n' && depth > 0) ? ' ' : token;
  });
  return code.split('\n').filter((line) => line.trim());
}

/** Splits at a sign that is outside strings and brackets, and stops at a bracket that closes nothing. */
export function splitAt(code: string, sign: string): string[] {
  const parts: string[] = [];
  let [depth, start, end] = [0, 0, code.length];
  for (const { 0: token, index } of code.matchAll(new RegExp(`${stringLiteral}|[()[\\]{},+%/]`, 'g'))) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && depth-- === 0) {
      end = index;
      break;
    } else if (token === sign && depth === 0) {
      parts.push(code.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, code.slice(start, end)].map((part) => part.trim()).filter(Boolean);
}

export interface Call {
  readonly positional: readonly string[];
  readonly named: ReadonlyMap<string, string>;
}

/** The arguments, as source, of each call whose function matches a pattern. */
export function callsIn(code: string, callee: string): Call[] {
  return [...code.matchAll(new RegExp(`(?<!\\w)(?:${callee}) *\\(`, 'g'))].map(({ 0: opening, index }) => {
    const parts = splitAt(code.slice(index + opening.length), ',').map((part) =>
      /^(?:(\w+) *=(?!=) *)?(.*)/s.exec(part)!,
    );
    return {
      positional: parts.flatMap(([, name, value]) => (name ? [] : value!)),
      named: new Map(parts.flatMap(([, name, value]) => (name ? [[name, value!]] : []))),
    };
  });
}

/** What a name is last set to, as source: by an assignment, as a key or as a named argument. */
export function assignedTo(statements: readonly string[], name: string): string | undefined {
  const setter = new RegExp(`(?:(?<![\\w'"])${name} *=(?!=)|['"]${name}['"] *(?:\\] *=(?!=)|:)) *(.*)`);
  const rest = statements.map((statement) => setter.exec(statement)?.[1]).findLast(Boolean);
  return rest && splitAt(rest, ',')[0];
}

/** The text of an expression that is made of strings and known names by `+`, `/`, `%`, `format`, `f''` or a path's `join`. */
export function evaluate(expression: string, scope: Scope): string | undefined {
  const all = (parts: readonly string[]): string[] | undefined => {
    const texts = parts.map((part) => evaluate(part, scope));
    return texts.includes(undefined) ? undefined : (texts as string[]);
  };
  const fill = (pattern: string, gap: RegExp, values: readonly string[]): string | undefined => {
    const [text, ...texts] = all([pattern, ...values]) ?? [];
    let next = 0;
    return text?.replace(
      gap,
      (_, place: unknown) => texts[place && typeof place === 'string' ? Number(place) : next++] ?? '',
    );
  };
  for (const [sign, joint] of [
    ['+', ''],
    ['/', '/'],
  ] as const) {
    const parts = splitAt(expression, sign);
    if (parts.length > 1) return all(parts)?.join(joint);
  }
  const [pattern, values] = splitAt(expression, '%');
  if (values) return fill(pattern!, /%s/g, splitAt(values.replace(/^\(/, ''), ','));
  const [, receiver, method, inside = ''] = /^(.*?)\.(format|join)\((.*)\)$/s.exec(expression) ?? [];
  if (method === 'format') return fill(receiver!, /\{(\d*)\}/g, splitAt(inside, ','));
  if (method === 'join' && /^(os\.|posix)?path$/.test(receiver!)) return all(splitAt(inside, ','))?.join('/');

  const [, prefix, , body] = /^([fru]?)(['"])(.*)\2$/is.exec(expression) ?? [];
  if (body === undefined) return scope(expression);
  if (!/f/i.test(prefix!)) return unescape(body);
  return all(body.split(/\{([^{}]*)\}/).map((part, index) => (index % 2 ? part : JSON.stringify(part))))?.join('');
}

/** The strings in a list, a tuple or a call. */
export function stringsIn(expression: string): string[] {
  return [...expression.matchAll(new RegExp(stringLiteral, 'g'))].map(([typed]) => unescape(typed.slice(1, -1)));
}
