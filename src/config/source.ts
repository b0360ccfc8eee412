import fs from 'node:fs';
import { createLocator } from '../diagnostics/locator.ts';
import { fileStart, type Place, type Problem } from '../diagnostics/problem.ts';
import { parseData } from '../formats/read.ts';
import { nothingAt, type DataTree } from '../formats/tree.ts';
import { decodeText } from '../files/decode.ts';
import { relativePath } from '../files/paths.ts';
import { realPath, whyOutOfBounds } from '../files/repository.ts';
import { linkRefusal, whyUnreadable } from '../files/walk.ts';

/** A parsed file of settings. */
export interface Source {
  readonly tree: DataTree;
  readonly problems: readonly Problem[];
  readonly placeAt: (offset: number) => Place;
}

const largestBytes = 1024 * 1024;

/** Reads the config or its schema, in the format that its name gives, if it lies within `bounds`. */
export function readSource(cwd: string, location: string, bounds: readonly string[]): Source {
  const file = relativePath(cwd, location);
  const unread = ({ message, hint }: Pick<Problem, 'message' | 'hint'>): Source => ({
    tree: nothingAt(0),
    problems: [{ code: 'invalid-config', file, ...fileStart, message, hint }],
    placeAt: () => ({ file, ...fileStart }),
  });

  const why = whyOutOfBounds(realPath(location) ?? location, bounds);
  if (why) return unread(linkRefusal(why));
  let bytes: Uint8Array;
  try {
    if (fs.statSync(location).size > largestBytes) {
      return unread({ message: 'This file is larger than 1 MB.', hint: 'Move large values to data/.' });
    }
    bytes = fs.readFileSync(location);
  } catch (error) {
    return unread(whyUnreadable(error));
  }

  const guess = decodeText(bytes);
  const named = guess.doubt === undefined ? undefined : /^encoding: *["']?([\w.:-]+)/m.exec(guess.text)?.[1];
  const { text, doubt } = named ? decodeText(bytes, named) : guess;
  const locate = createLocator(text);
  const placeAt = (offset: number): Place => ({ file, ...locate(offset) });
  const { tree, problems: found } = parseData(
    text,
    0,
    /\.json$/i.test(file) ? 'json' : /\.toml$/i.test(file) ? 'toml' : 'yaml',
  );
  const problems = found.map(({ offset, message, hint }): Problem => ({
    code: 'invalid-config',
    ...placeAt(offset),
    message,
    hint,
  }));
  if (doubt !== undefined) {
    const message = 'This file is not valid UTF-8, so this character is a guess.';
    problems.push({ code: 'invalid-encoding', ...placeAt(doubt), message, hint: 'Save the file as UTF-8.' });
  }
  return { tree, problems, placeAt };
}

/** The offset of the value at some keys, else of its nearest parent. A list and a map may stand for each other. */
export function offsetOf(tree: DataTree, [key, ...rest]: readonly (string | number)[]): number {
  const child = key === undefined ? undefined : childAt(tree, key);
  return child ? offsetOf(child, rest) : tree.offset;
}

function childAt(tree: DataTree, key: string | number): DataTree | undefined {
  const isNamed = (name: string): boolean => name.replace(/^\.?\/+/, '') === key;
  if (tree.kind === 'scalar') return undefined;
  if (tree.kind === 'map') {
    return (typeof key === 'number' ? tree.pairs[key] : tree.pairs.find((pair) => isNamed(pair.key)))?.value;
  }
  if (typeof key === 'number') return tree.items[key];
  for (const item of tree.items) {
    const code = childAt(item, 'code') ?? item;
    const found = code.kind === 'scalar' && isNamed(code.text) ? item : childAt(item, key);
    if (found) return found;
  }
  return undefined;
}
