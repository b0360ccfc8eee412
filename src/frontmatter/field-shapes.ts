import { checkCut, boolean, refuse, text, truthOf, type Reading, type Shape } from '../formats/shapes.ts';
import { childOf, isEmpty, type Scalar, type DataTree } from '../formats/tree.ts';
import { quote } from '../formats/wording.ts';
import { splitDate } from '../dates/spellings.ts';
import type { FrontMatter } from './types.ts';

/** A piece of the front matter's text, and where it was written. */
export interface Located {
  readonly text: string;
  readonly offset: number;
}

/** Takes a value only where `fits`. Themes use some keys in ways of their own, which are then left to templates. */
export function onlyIf<T>(shape: Shape<T>, fits: (tree: DataTree) => boolean): Shape<T> {
  return { ...shape, schema: {}, read: (tree, reading) => (fits(tree) ? shape.read(tree, reading) : undefined) };
}

/** Whether a value is text, and not a switch such as `false`. */
export function isText(tree: DataTree): tree is Scalar {
  return tree.kind === 'scalar' && tree.value !== null && typeof tree.value !== 'boolean';
}

/** Whether a value starts like a date, real or not. */
export function isDateLike(tree: DataTree): boolean {
  return tree.kind === 'scalar' && splitDate(tree.text) !== undefined;
}

export const looseText = onlyIf(text, isText);

/** The text of a date, which is read once the time zone is at hand. */
export const dateText: Shape<Located> = {
  expects: 'a date',
  schema: { type: 'string' },
  read: (tree, reading) =>
    tree.kind === 'scalar'
      ? { text: tree.text, offset: tree.offset }
      : refuse(tree, reading, 'a date', 'Write one date, such as 2024-03-01.'),
};

/** A list, or one text that is split at `separator`. `nameKey` lets an item be a map that has its name under that key. */
export function names({ separator, nameKey }: { separator?: RegExp; nameKey?: string } = {}): Shape<Located[]> {
  function collect(tree: DataTree, reading: Reading): Located[] {
    if (tree.kind === 'list') return tree.items.flatMap((item) => collect(item, reading));
    if (tree.kind === 'scalar') {
      checkCut(tree, reading);
      return isEmpty(tree) ? [] : [{ text: tree.text, offset: tree.offset }];
    }
    if (nameKey === undefined) {
      return (
        refuse(
          tree,
          reading,
          'text or a list of texts',
          'Write it like [one, two], and quote an item that has a colon.',
        ) ?? []
      );
    }
    const name = childOf(tree, nameKey);
    return name ? collect(name, reading) : [];
  }

  const item = nameKey ? { type: ['string', 'object'] } : text.schema;
  return {
    expects: 'text or a list',
    schema: { anyOf: [item, { type: 'array' }, { type: 'null' }] },
    read(tree, reading) {
      if (tree.kind === 'scalar' && tree.value === false) return [];
      const items = collect(tree, reading);
      return tree.kind === 'scalar' && separator ? items.flatMap((each) => split(each, separator)) : items;
    },
  };
}

/** Splits a text into parts that each know their place. */
export function split({ text: whole, offset }: Located, separator: RegExp): Located[] {
  let from = 0;
  return whole.split(separator).map((part) => {
    const start = whole.indexOf(part.trim(), from);
    from = start + part.trim().length;
    return { text: part, offset: offset + start };
  });
}

function firstText(tree: DataTree, keys: readonly string[]): string | undefined {
  const found = keys.map((key) => childOf(tree, key)).find((child) => child && isText(child) && !isEmpty(child));
  return (found as Scalar | undefined)?.text.trim();
}

export const picture: Shape<NonNullable<FrontMatter['image']>> = {
  expects: 'a path, or a map with `src` and `alt`',
  schema: { type: ['string', 'object', 'array', 'boolean'] },
  read(tree, reading) {
    if (tree.kind === 'list') return tree.items[0] && picture.read(tree.items[0], reading);
    const src = isText(tree)
      ? tree.text.trim()
      : firstText(tree, ['src', 'path', 'url', 'image', 'feature', 'thumbnail']);
    const alt = firstText(tree, ['alt']);
    return src ? { src, ...(alt && { alt }) } : undefined;
  },
};

export const enclosure: Shape<NonNullable<FrontMatter['enclosure']>> = {
  expects: 'a path, or a map with `url`, `type` and `length`',
  schema: { type: ['string', 'object'] },
  read(tree, reading) {
    // WordPress exports the URL, the length and the type as three lines.
    const lines = isText(tree)
      ? tree.text
          .trim()
          .split('\n', 3)
          .map((line) => line.trim())
      : undefined;
    if (tree.kind === 'list' && tree.items.length === 1) return enclosure.read(tree.items[0]!, reading);
    const [url, size, type] =
      lines ?? [['url', 'src', 'path', 'file'], ['length', 'size'], ['type']].map((keys) => firstText(tree, keys));
    if (!url) return refuse(tree, reading, 'a path, or a map with a url', 'Write it like `enclosure: episode.mp3`.');
    if (size && !/^\d{1,15}$/.test(size)) {
      const at = childOf(tree, 'length') ?? tree;
      return refuse(at, { ...reading, key: `${reading.key}.length` }, 'a number of bytes', 'Write it in digits alone.');
    }
    return { url, ...(type && { type }), ...(size && { length: Number(size) }) };
  },
};

/** A switch, for which themes also take the name of a library or a map of options. */
export const feature: Shape<boolean> = {
  ...boolean,
  read(tree, reading) {
    if (tree.kind === 'scalar')
      return /^(katex|mathjax|left|right|[2-6])$/i.test(tree.text) || boolean.read(tree, reading);
    const enable = childOf(tree, 'enable') ?? childOf(tree, 'enabled');
    return !enable || truthOf(enable) !== false;
  },
};

/** A switch whose `false` sets the field, such as `published: false` for a draft. */
export function negated(shape: Shape<boolean>): Shape<boolean> {
  return { ...shape, read: (tree, reading) => shape.read(tree, reading) === false };
}

/** A value that sets a switch where `sets` holds, and is never wrong. */
export function switchedBy(sets: (tree: DataTree) => boolean): Shape<boolean> {
  return { expects: 'anything', schema: {}, read: sets };
}

/** Whether a value is one of some words, in any letter case. */
export function isWord(tree: DataTree | undefined, ...words: string[]): boolean {
  return tree?.kind === 'scalar' && words.includes(tree.text.trim().toLowerCase());
}

/** A boolean, or a map of a theme's options that has one under `enable`. Any other value is left to templates. */
export const looseBoolean: Shape<boolean> = {
  expects: boolean.expects,
  schema: {},
  read: (tree) => truthOf(childOf(tree, 'enable') ?? childOf(tree, 'enabled') ?? tree),
};

/** A loose boolean that says the opposite of its field, such as `disableComments`. */
export const looseOpposite: Shape<boolean> = {
  ...looseBoolean,
  read(tree, reading) {
    const truth = looseBoolean.read(tree, reading);
    return truth === undefined ? undefined : !truth;
  },
};

/** Asks for secrecy with any value but one that `isOff` knows. The message never repeats the value, which may be a password. */
export function secrecy(isOff: (tree: DataTree, reading: Reading) => boolean): Shape<true> {
  return {
    expects: 'anything',
    schema: {},
    read(tree, reading) {
      if (isOff(tree, reading) || (tree.kind === 'list' && tree.items.length === 0)) return undefined;
      reading.report({
        code: 'private-post',
        offset: tree.offset,
        message: `${quote(reading.key)} asks to keep this file from the public. Pages are not encrypted, so it is held back as a draft.`,
        hint: `To publish it for everyone, remove ${quote(reading.key)}.`,
      });
      return true;
    },
  };
}

/** `true`, or a number that ranks pinned posts. */
export const rank: Shape<number> = {
  expects: 'true or a number',
  schema: {},
  read(tree) {
    const number = truthOf(tree) ? 1 : tree.kind === 'scalar' ? Number(tree.text) : NaN;
    return Number.isFinite(number) && number > 0 ? number : undefined;
  },
};

const clockTime = /^(?:(?:(\d+):)?(\d+):)?(\d+(?:\.\d+)?)$/;
const timeInUnits =
  /^(?:PT)?(?:(\d+) ?h(?:ours?|rs?)? ?)?(?:(\d+) ?m(?:in(?:ute)?s?)? ?)?(?:(\d+) ?s(?:ec(?:ond)?s?)?)?$/i;

/** Seconds, from `3723`, `62:03`, `1:02:03`, `1h 2m 3s` or `PT1H2M3S`. */
export const duration: Shape<number> = {
  expects: 'seconds, or a time such as 1:02:03',
  schema: {},
  read(tree) {
    const typed = isText(tree) ? tree.text.trim() : '';
    const [, hours = 0, minutes = 0, seconds = 0] = clockTime.exec(typed) ?? timeInUnits.exec(typed) ?? [];
    const total = Math.round(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
    return Number.isSafeInteger(total) && total > 0 ? total : undefined;
  },
};

/** The address of an original. Themes also keep booleans and names under such keys. */
export const canonical: Shape<string> = {
  expects: 'a URL',
  schema: {},
  read(tree) {
    const typed = isText(tree) ? tree.text.trim() : '';
    return /^\/(?![/\\])/.test(typed) || (/^https?:\/\//i.test(typed) && URL.canParse(typed)) ? typed : undefined;
  },
};

const statuses = ['published', 'publish', 'draft', 'hidden'];

/** Whether a `status` holds its post back. */
export const status: Shape<boolean> = {
  expects: statuses.join(', '),
  schema: { enum: statuses },
  read(tree, reading) {
    if (isWord(tree, ...statuses)) return isWord(tree, 'draft');
    const typed = text.read(tree, reading);
    if (typed === undefined) return true;
    reading.report({
      code: 'unknown-status',
      offset: tree.offset,
      message: `The status ${quote(typed)} is not known, so this file is held back.`,
      hint: 'Write published, draft or hidden.',
    });
    return true;
  },
};
