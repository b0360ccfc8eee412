import { splitArguments, type Callable } from './arguments.ts';
import { formatBraces } from './format.ts';
import { TemplateError } from './error.ts';
import { attributeOf, equal, isMapping, isMissing, isText, itemsOf, joinValues, kindOf, textOf } from './values.ts';

type Methods<Subject> = Readonly<Record<string, (subject: Subject, ...values: unknown[]) => unknown>>;

const choices = (value: unknown): string[] => (Array.isArray(value) ? value : [value]).map(textOf);

function strip(text: string, characters: unknown, sides: 'start' | 'end' | 'both'): string {
  const isStripped = (one: string) => (isMissing(characters) ? /\s/.test(one) : textOf(characters).includes(one));
  const letters = [...text];
  const start = sides === 'end' ? 0 : letters.findIndex((one) => !isStripped(one));
  const end = sides === 'start' ? letters.length : letters.findLastIndex((one) => !isStripped(one)) + 1;
  return start === -1 ? '' : letters.slice(start, end).join('');
}

/** Python's methods of a string. */
export const textMethods = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  capitalize: (text) => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase()),
  title: (text) => text.toLowerCase().replace(/(?<=^|[\s([{<-])\p{L}/gu, (first) => first.toUpperCase()),
  strip: (text, characters?) => strip(text, characters, 'both'),
  lstrip: (text, characters) => strip(text, characters, 'start'),
  rstrip: (text, characters) => strip(text, characters, 'end'),
  startswith: (text, start) => choices(start).some((one) => text.startsWith(one)),
  endswith: (text, end) => choices(end).some((one) => text.endsWith(one)),
  find: (text, part) => text.indexOf(textOf(part)),
  count: (text, part) => text.split(textOf(part)).length - 1,
  zfill: (text, width) => text.padStart(Number(width), '0'),
  splitlines: (text) => text.replace(/\n$/, '').split('\n'),
  join: (text, list) => joinValues(itemsOf(list), text),
  split(text, separator, most) {
    const parts = isMissing(separator) ? (text.match(/\S+/g) ?? []) : text.split(textOf(separator));
    if (typeof most !== 'number' || most < 0 || parts.length <= most) return parts;
    return [...parts.slice(0, most), parts.slice(most).join(textOf(separator ?? ' '))];
  },
  replace(text, old, replacement, most?) {
    if (old instanceof RegExp) return text.replace(old, textOf(replacement));
    let left = Number(most ?? Infinity);
    return text.replaceAll(textOf(old), (found) => (left-- > 0 ? textOf(replacement) : found));
  },
} satisfies Methods<string>;

const listMethods: Methods<unknown[]> = {
  append: (list, item) => void list.push(item),
  extend: (list, items) => void list.push(...itemsOf(items)),
  insert: (list, index, item) => void list.splice(Number(index), 0, item),
  pop: (list, index = -1) => list.splice(Number(index), 1)[0],
  index: (list, item) => list.findIndex((one) => equal(one, item)),
  count: (list, item) => list.filter((one) => equal(one, item)).length,
};

const mappingMethods: Methods<Record<string, unknown>> = {
  items: (mapping) => Object.entries(mapping),
  keys: (mapping) => Object.keys(mapping),
  values: (mapping) => Object.values(mapping),
  get: (mapping, key, fallback) => attributeOf(mapping, key) ?? fallback,
  update(mapping, ...values) {
    const { positional, named } = splitArguments(values);
    Object.assign(mapping, ...positional, named);
  },
};

/** Calls a value's own function, Python's method of that name, or JavaScript's. */
export function callMethod(subject: unknown, key: unknown, ...values: unknown[]): unknown {
  const name = textOf(key);
  if (isText(subject) && name === 'format') return formatBraces(subject, ...values);
  const own = attributeOf(isText(subject) ? textOf(subject) : subject, name);
  if (isText(subject) && Object.hasOwn(textMethods, name)) {
    return (textMethods as Methods<string>)[name]!(textOf(subject), ...values);
  }
  if (Array.isArray(subject) && Object.hasOwn(listMethods, name)) return listMethods[name]!(subject, ...values);
  if (typeof own === 'function') return (own as Callable).apply(subject, values);
  if (isMapping(subject) && Object.hasOwn(mappingMethods, name)) return mappingMethods[name]!(subject, ...values);
  const hint = isMissing(subject) ? 'Check the name before the dot, or test it with {% if %}.' : 'Check its spelling.';
  throw new TemplateError(`${kindOf(subject)} has no method "${name}".`, hint);
}
