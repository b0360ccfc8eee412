import path from 'node:path';
import type { SourceFile } from '../../files/types.ts';
import { decodePath } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';

/** Finds the files that a text names. `from` is the text's own path in the content folder. */
export interface MentionFinder {
  /** By their names alone. Of several with one name, the likeliest. */
  readonly byName: (text: string, from: string) => SourceFile[];
  /** By their paths, from the content folder or from the text. */
  readonly byPath: (text: string, from?: string) => SourceFile[];
}

const tag = /\{\{.*?\}\}|\{%.*?%\}|\[\[.*?\]\]/gs;

/**
 * Finds files by their names in any text, whatever syntax is around them. The links of a body are not enough, since a
 * wiki link, a path with a space or an unknown shortcode makes none.
 */
export function createMentionFinder(files: readonly SourceFile[]): MentionFinder {
  const byName = new Map<string, SourceFile[]>();
  const lengthsByEnding = new Map<string, Set<number>>();
  for (const file of files) {
    const name = file.name.slice(folderOf(file.name).length).toLowerCase();
    if (!byName.get(name)?.push(file)) byName.set(name, [file]);
    const ending = name.slice(name.lastIndexOf('.'));
    lengthsByEnding.set(ending, (lengthsByEnding.get(ending) ?? new Set<number>()).add(name.length));
  }

  /** Each file name in a text, with the text that ends in it and the files that have it. */
  const mentionsIn = (written: string) =>
    [...spellingsOf(written)].flatMap((text) =>
      [...text.matchAll(/\.[\p{L}\p{N}]+/gu)].flatMap(({ 0: ending, index }) => {
        const end = index + ending.length;
        const isName = (length: number): boolean =>
          length <= end && byName.has(text.slice(end - length, end)) && !/[a-z\d_-]/.test(text[end - length - 1] ?? '');
        const length = Math.max(0, ...[...(lengthsByEnding.get(ending) ?? [])].filter(isName));
        const named = byName.get(text.slice(end - length, end));
        return named ? { mention: text.slice(Math.max(0, end - 300), end), named } : [];
      }),
    );

  return {
    byName: (text, from) =>
      mentionsIn(text)
        // A whole URL may well be another site's. Where it is a link, the links of the body have it.
        .filter(({ mention }) => !/:\/\/[^\s"'<>()]*$/.test(mention))
        .flatMap(({ mention, named }) => likeliest(named, mention, from)),
    byPath: (text, from = '') =>
      mentionsIn(text).flatMap(({ mention, named }) =>
        named.filter(({ name }) =>
          [name, path.posix.relative(`/${folderOf(from)}`, `/${name}`)].some((one) =>
            mention.endsWith(one.toLowerCase()),
          ),
        ),
      ),
  };
}

/** The template tags and wiki links in a text. */
export function tagsIn(text: string): string {
  return text.match(tag)?.join('\n') ?? '';
}

/** The files that a tag names by their folder, or without their ending: `{{< gallery "trip" >}}`. */
export function findInTags(text: string, files: readonly SourceFile[]): SourceFile[] {
  const values = tagsIn(text)
    .normalize('NFC')
    .matchAll(/"([^"]+)"|'([^']+)'|\[\[([^\]|#]+)/g);
  const names = new Set([...values].map((match) => (match[1] ?? match[2] ?? match[3]!).replace(/^[./]+|\/$/g, '')));
  if (names.size === 0) return [];
  const isNamed = (name: string): boolean => names.has(name) || names.has(name.slice(folderOf(name).length));
  return files.filter(({ name }) => isNamed(folderOf(name).slice(0, -1)) || isNamed(name.replace(/\.[^./]+$/, '')));
}

function spellingsOf(text: string): Set<string> {
  const unescaped = decodePath(text)
    .replace(/\\([ _()[\]*#&])/g, '$1')
    .replaceAll('&amp;', '&');
  return new Set([text, unescaped].map((one) => one.normalize('NFC').toLowerCase()));
}

/** Of the files with one name, those whose folders the text names too, and then those nearest to the text. */
function likeliest(files: readonly SourceFile[], mention: string, from: string): readonly SourceFile[] {
  const rank = ({ source, name }: SourceFile): number => {
    const parts = source.normalize('NFC').toLowerCase().split('/');
    const named = parts.filter((_, index) => mention.endsWith(parts.slice(index).join('/'))).length;
    const folders = name.split('/').slice(0, -1);
    const shared = folders.filter((_, index) => from.startsWith(`${folders.slice(0, index + 1).join('/')}/`)).length;
    return named * 1000 + shared * 2 + Number(folderOf(name) === folderOf(from));
  };
  const ranks = files.map(rank);
  const best = Math.max(...ranks);
  return files.filter((_, index) => ranks[index] === best);
}
