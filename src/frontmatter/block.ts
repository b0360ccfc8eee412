import type { TextProblem } from '../diagnostics/problem.ts';
import { parseData, type DataFormat } from '../formats/read.ts';
import { isEmpty, type Mapping, type Parsed } from '../formats/tree.ts';
import { separatorProblem } from '../formats/yaml-problems.ts';

/** The front matter of a file, split from its body. */
export interface Block {
  /** What could be read. Empty where the file has no front matter. */
  readonly tree: Mapping;
  /** Where the body starts. No front matter text lies past it, even where the front matter is broken. */
  readonly bodyStart: number;
  readonly problems: readonly TextProblem[];
}

/** The most bytes in front matter. */
export const largestFrontMatter = 256 * 1024;

/** A block with no keys. */
export function emptyBlock(bodyStart: number, ...problems: TextProblem[]): Block {
  return { tree: { kind: 'map', offset: 0, pairs: [] }, bodyStart, problems };
}

/** The block of a file whose front matter is past the limit. */
export function oversizedBlock(offset: number, bodyStart: number): Block {
  const hint = 'Move large values into the body, or into a file under data/.';
  return emptyBlock(bodyStart, {
    code: 'limit-exceeded',
    offset,
    message: 'The front matter is larger than 256 KB.',
    hint,
  });
}

/** Whether the front matter's text is past the limit. */
export function isOversized(source: string): boolean {
  return source.length > largestFrontMatter / 3 && Buffer.byteLength(source) > largestFrontMatter;
}

/** Parses the text of front matter that starts at offset `base`. */
export function parseBlock(source: string, base: number, format: DataFormat, bodyStart: number): Block {
  if (isOversized(source)) return oversizedBlock(base, bodyStart);
  return blockOf(parseData(source, base, format), bodyStart);
}

/** The block for a parsed front matter, which must be a map. */
export function blockOf({ tree, problems: found }: Parsed, bodyStart: number): Block {
  const problems = found.map((problem): TextProblem => ({ code: 'invalid-header', ...problem }));
  if (tree.kind === 'map') return { tree, bodyStart, problems };
  if (isEmpty(tree) || problems.length > 0) return emptyBlock(bodyStart, ...problems);
  const typed = tree.kind === 'scalar' ? tree.text : '';
  const typo = /^[\w-]+ *=/.test(typed)
    ? { message: 'This front matter is TOML, but --- opens YAML.', hint: 'Write +++ above and below it.' }
    : separatorProblem(typed.split(/ (?=[\w-]+:)/, 1)[0]!);
  return emptyBlock(bodyStart, {
    code: 'invalid-header',
    offset: tree.offset,
    message: typo?.message ?? 'The front matter is not a set of keys and values.',
    hint:
      typo?.hint ?? 'Write each line as `key: value`. For a rule at the top of the text, write *** in place of ---.',
  });
}
