import { parseDocument, type DocumentFormat } from '../documents/read.ts';
import type { Finding } from '../documents/shapes.ts';
import { isEmpty, type Mapping, type Parsed } from '../documents/tree.ts';
import { separatorFault } from '../documents/yaml-faults.ts';

/** The header of a file, split from its body. */
export interface Head {
  /** What could be read. Empty where the file has no header. */
  readonly tree: Mapping;
  /** Where the body starts. No header text lies past it, even where the header is broken. */
  readonly bodyStart: number;
  readonly findings: readonly Finding[];
}

/** The most bytes in a header. */
export const largestHeader = 256 * 1024;

const ruleOfFault = { limit: 'limit-exceeded', code: 'code-in-header', syntax: 'invalid-header' } as const;

/** A head with no keys. */
export function emptyHead(bodyStart: number, ...findings: Finding[]): Head {
  return { tree: { kind: 'map', offset: 0, pairs: [] }, bodyStart, findings };
}

/** The head of a file whose header is past the limit. */
export function oversizedHead(offset: number, bodyStart: number): Head {
  const hint = 'Move large values into the body, or into a file under data/.';
  return emptyHead(bodyStart, { code: 'limit-exceeded', offset, message: 'The header is larger than 256 KB.', hint });
}

/** Whether a header's text is past the limit. */
export function isOversized(source: string): boolean {
  return source.length > largestHeader / 3 && Buffer.byteLength(source) > largestHeader;
}

/** Parses the text of a header that starts at offset `base`. */
export function parseHead(source: string, base: number, format: DocumentFormat, bodyStart: number): Head {
  if (isOversized(source)) return oversizedHead(base, bodyStart);
  return headOf(parseDocument(source, base, format), bodyStart);
}

/** The head for a parsed header, which must be a map. */
export function headOf({ tree, faults }: Parsed, bodyStart: number): Head {
  const findings = faults.map(({ kind, ...fault }): Finding => ({ ...fault, code: ruleOfFault[kind ?? 'syntax'] }));
  if (tree.kind === 'map') return { tree, bodyStart, findings };
  if (isEmpty(tree) || findings.length > 0) return emptyHead(bodyStart, ...findings);
  const typed = tree.kind === 'scalar' ? tree.text : '';
  const slip = /^[\w-]+ *=/.test(typed)
    ? { message: 'This header is TOML, but --- opens YAML.', hint: 'Write +++ above and below it.' }
    : separatorFault(typed.split(/ (?=[\w-]+:)/, 1)[0]!);
  return emptyHead(bodyStart, {
    code: 'invalid-header',
    offset: tree.offset,
    message: slip?.message ?? 'The header is not a set of keys and values.',
    hint:
      slip?.hint ?? 'Write each line as `key: value`. For a rule at the top of the text, write *** in place of ---.',
  });
}
