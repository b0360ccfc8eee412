import type { TextProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { isEmpty, type Scalar, type DataTree } from './tree.ts';
import { correction, describe, either, quote } from './wording.ts';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** The value being read: its name for messages, and where its mistakes go. */
export interface Reading {
  readonly key: string;
  readonly report: (problem: TextProblem) => void;
}

/** A kind of value. One definition gives its type, its JSON Schema, its line in the docs and its reader. */
export interface Shape<T> {
  /** What it must be, such as `a whole number`. */
  readonly expects: string;
  readonly schema: JsonSchema;
  /** The shapes of its keys, where it has fixed ones. */
  readonly keys?: Readonly<Record<string, Shape<unknown>>>;
  /** Reads a value that is not empty. Gives nothing for a wrong one, after reporting it. */
  readonly read: (tree: DataTree, reading: Reading) => T | undefined;
}

/** Reads a value that may be empty, which counts as not given. */
export function readValue<T>(shape: Shape<T>, tree: DataTree, reading: Reading): T | undefined {
  if (!isEmpty(tree)) return shape.read(tree, reading);
  if (shape.schema.type !== 'boolean' && shape.schema.type !== 'integer') checkCut(tree as Scalar, reading);
  return undefined;
}

/** Reports a value of the wrong kind. */
export function refuse(tree: DataTree, { key, report }: Reading, expects: string, hint: string): undefined {
  report({ offset: tree.offset, message: `${quote(key)} must be ${expects}, but it is ${describe(tree)}.`, hint });
  return undefined;
}

/** Text as typed, so that `2024` and `no` are text too. */
export const text: Shape<string> = {
  expects: 'text',
  schema: { type: ['string', 'number', 'boolean'] },
  read(tree, reading) {
    if (tree.kind !== 'scalar') {
      return refuse(tree, reading, 'text', 'Give one value, in quotes if it has a colon or starts with a bracket.');
    }
    checkCut(tree, reading);
    return tree.text.trim();
  },
};

const truthWords = new Map([
  ...['true', 'yes', 'on', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', 'n', '0'].map((word) => [word, false] as const),
]);

/** What a value such as `yes` or `"False"` means, or nothing if it is no such word. */
export function truthOf(tree: DataTree): boolean | undefined {
  return tree.kind === 'scalar' ? truthWords.get(tree.text.trim().toLowerCase()) : undefined;
}

export const boolean: Shape<boolean> = {
  expects: 'true or false',
  schema: { type: 'boolean' },
  read: (tree, reading) => truthOf(tree) ?? refuse(tree, reading, 'true or false', 'Write true or false.'),
};

/** A whole number from `least` up. */
export function wholeNumber(least: number): Shape<number> {
  const expects = `a whole number from ${least} up`;
  return {
    expects,
    schema: { type: 'integer', minimum: least },
    read(tree, reading) {
      const number = tree.kind !== 'scalar' ? NaN : Number(typeof tree.value === 'number' ? tree.value : tree.text);
      if (Number.isSafeInteger(number) && number >= least) return number;
      return refuse(tree, reading, expects, 'Write it in digits, such as 10.');
    },
  };
}

/** One of a few words, in any letter case. */
export function oneOf<const Word extends string>(...words: Word[]): Shape<Word> {
  const expects = either(words);
  return {
    expects,
    schema: { enum: words },
    read(tree, reading) {
      const typed = tree.kind === 'scalar' ? tree.text.trim().toLowerCase() : '';
      const word = words.find((each) => each === typed);
      if (word) return word;
      const meant = withinTypos(typed, words, typed.length > 4 ? 2 : 1);
      return refuse(tree, reading, expects, meant ? `Did you mean "${meant}"?` : `Write ${expects}.`);
    },
  };
}

/** Narrows a shape. `convert` calls `wrong` with the fix for a value that is not `expects`. */
export function refined<From, To>(
  shape: Shape<From>,
  expects: string,
  convert: (value: From, wrong: (hint: string) => undefined) => To | undefined,
): Shape<To> {
  return {
    ...shape,
    expects,
    read(tree, reading) {
      const value = shape.read(tree, reading);
      return value === undefined ? undefined : convert(value, (hint) => refuse(tree, reading, expects, hint));
    },
  };
}

/** Gives a shape its sentence for editors and the docs. */
export function described<T>(shape: Shape<T>, description: string): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema } };
}

/** Warns where `#` is probably part of the value: a comment on purpose has a space and a word after it. */
export function checkCut({ comment, text: kept }: Scalar, { key, report }: Reading): void {
  if (!comment || !/^#([^\s#]| \d)/.test(comment.text)) return;
  report({
    code: 'cut-value',
    offset: comment.offset,
    message: `YAML takes ${quote(comment.text)} for a comment, so ${quote(key)} is ${kept ? `only ${quote(kept)}` : 'empty'}.`,
    hint: correction(
      'Put the value in quotes',
      `${key.split('.').at(-1)}: ${JSON.stringify(`${kept} ${comment.text}`.trim())}`,
    ),
  });
}
