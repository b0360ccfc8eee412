import type { SourceFile } from '../../files/types.ts';
import { decodePath } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';

/** The files that a text names. `from` is the text's own path in the content folder, which settles a shared name. */
export type FindMentions = (text: string, from?: string) => SourceFile[];

const tag = /\{\{.*?\}\}|\{%.*?%\}|\[\[.*?\]\]/gs;

/**
 * Finds files by their names in any text, whatever syntax is around them. The links of a body are not enough, since a
 * wiki link, a path with a space or an unknown shortcode makes none.
 */
export function createMentionFinder(files: readonly SourceFile[]): FindMentions {
  const byName = new Map<string, SourceFile[]>();
  const lengthsByEnding = new Map<string, Set<number>>();
  for (const file of files) {
    const name = file.name.slice(folderOf(file.name).length).toLowerCase();
    if (!byName.get(name)?.push(file)) byName.set(name, [file]);
    const ending = name.slice(name.lastIndexOf('.'));
    lengthsByEnding.set(ending, (lengthsByEnding.get(ending) ?? new Set<number>()).add(name.length));
  }

  return (written, from = '') => {
    const found = new Set<SourceFile>();
    for (const text of spellingsOf(written)) {
      for (const { 0: ending, index } of text.matchAll(/\.[\p{L}\p{N}]+/gu)) {
        const end = index + ending.length;
        const isName = (length: number): boolean =>
          length <= end && byName.has(text.slice(end - length, end)) && !/[a-z\d_-]/.test(text[end - length - 1] ?? '');
        const length = Math.max(0, ...[...(lengthsByEnding.get(ending) ?? [])].filter(isName));
        const mention = text.slice(Math.max(0, end - 300), end);
        // A whole URL may well be another site's. Where it is a link, the links of the body have it.
        if (length === 0 || (from && /:\/\/[^\s"'<>()]*$/.test(mention))) continue;
        for (const file of likeliest(byName.get(text.slice(end - length, end))!, mention, from)) found.add(file);
      }
    }
    return [...found];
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
  const isNamed = (path: string): boolean => names.has(path) || names.has(path.slice(folderOf(path).length));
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
    return named * 1000 + shared * 2 + Number(from !== '' && folderOf(name) === folderOf(from));
  };
  const ranks = files.map(rank);
  const best = Math.max(...ranks);
  return files.filter((_, index) => ranks[index] === best);
}
