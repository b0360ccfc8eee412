import fs from 'node:fs';
import { createLocator } from '../diagnostics/locator.ts';
import type { Offset, Problem, ReportProblem } from '../diagnostics/problem.ts';
import { decodeText, type DecodedText } from './decode.ts';
import type { SourceFile } from './types.ts';

export interface TextOptions {
  /** The config's `encoding`. */
  readonly encoding?: string;
  readonly report: ReportProblem;
}

/** Reads a data file, a template or a style sheet as posts are read, and says so where its encoding is a guess. */
export function readText(
  { location, source }: Pick<SourceFile, 'location' | 'source'>,
  { encoding, report }: TextOptions,
): string {
  const bytes = fs.readFileSync(location);
  const declared = /^@charset "([\w-]+)";/.exec(bytes.toString('latin1', 0, 60))?.[1];
  const named = declared && !/^utf/i.test(declared) ? declared : encoding;
  const decoded = decodeText(bytes, named);
  // A picture may lie among the templates.
  for (const { offset, message, hint } of decoded.doubt === undefined || bytes.includes(0)
    ? []
    : checkEncoding(decoded, named)) {
    report({ code: 'guessed-encoding', file: source, ...createLocator(decoded.text)(offset), message, hint });
  }
  return decoded.text;
}

/** The problem of a text that is neither Unicode nor in the encoding that was `named`. */
export function checkEncoding({ doubt, encoding }: DecodedText, named: string | undefined): Problem<Offset>[] {
  if (doubt === undefined) return [];
  const isGuess = encoding === 'windows-1252' && named !== encoding;
  const message = isGuess
    ? 'This file has bytes that are not UTF-8, so they were read as Windows-1252.'
    : `The bytes here are not valid ${encoding}.`;
  const hint =
    'Save it as UTF-8, or name its encoding with the config key `encoding`, such as `encoding: windows-1252`.';
  return [{ code: 'invalid-encoding', offset: doubt, message, hint }];
}
