import type { Emphasis, Root } from 'mdast';
import type { Finder, Scan } from './scan.ts';

/** `*[HTML]: HyperText Markup Language`, as PHP Markdown Extra has it. */
export const abbreviationLines: Finder = {
  opener: /(?<=^ {0,3})\*\[([^\]\n]{1,100})\] ?:[ \t]*(.*)$/gm,
  take(match, scan) {
    if (match[1]!.trim()) scan.abbreviations.set(match[1]!.trim(), match[2]!.trim());
    return scan.replace({ start: match.index, end: match.index + match[0].length }, '');
  },
};

/** Wraps each use of an abbreviation in `<abbr>`. */
export async function applyAbbreviations(tree: Root, { abbreviations }: Scan): Promise<void> {
  const { findAndReplace } = await import('mdast-util-find-and-replace');
  const words = [...abbreviations.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&'));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${words.join('|')})(?![\\p{L}\\p{N}])`, 'gu');
  const wrap = (value: string): Emphasis => ({
    type: 'emphasis',
    children: [{ type: 'text', value }],
    data: { hName: 'abbr', hProperties: { title: abbreviations.get(value) || undefined } },
  });
  findAndReplace(tree, [pattern, wrap]);
}
