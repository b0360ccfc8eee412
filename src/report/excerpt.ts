import fs from 'node:fs';
import path from 'node:path';
import { eastAsianWidth } from 'get-east-asian-width';
import type { Place } from '../diagnostics/problem.ts';
import { decodeText } from '../files/decode.ts';
import { boundsFor, whyOutOfBounds } from '../files/repository.ts';
import { harmlessLine, showControls } from './harmless.ts';

/** A source line, ready to show. */
export interface Excerpt {
  readonly text: string;
  /** How many terminal columns of `text` come before the spot. */
  readonly indent: number;
}

const largestFile = 16 * 1024 * 1024;
const passwordLine = /\bpas+w[or]*d["']? ?[:=]/i;
const widest = 100;
const widestBefore = 70;

/** Gives the source line of any place, reading each file once. A file that is not text has none, nor has a password. */
export function createExcerpts(cwd: string, encoding?: string): (place: Place) => Excerpt | undefined {
  const files = new Map<string, readonly string[]>();
  return ({ file, line, column }) => {
    if (!files.has(file)) files.set(file, readLines(cwd, file, encoding));
    const source = files.get(file)![line - 1];
    // Logs get copied to places that the source does not reach.
    if (source && passwordLine.test(source)) return undefined;
    return source?.trim() ? excerptOf(source, column) : undefined;
  };
}

/** The part of a line around a column. Tabs become spaces, so the marker lines up whatever the tab stops are. */
export function excerptOf(line: string, column: number): Excerpt {
  const signs = [...line.slice(0, 2 * (column + widest))];
  const show = (sign: string): string => (sign === '\t' ? '    ' : showControls(sign));
  const spot = Math.min(column - 1, signs.length);

  let [start, end, width] = [spot, spot, 0];
  const fits = (index: number, limit: number): boolean => {
    const wider = width + Math.max(1, widthOf(show(signs[index]!)));
    if (wider <= limit) width = wider;
    return wider <= limit;
  };
  while (start > 0 && fits(start - 1, widestBefore)) start--;
  while (end < signs.length && fits(end, widest)) end++;
  while (start > 0 && fits(start - 1, widest)) start--;

  const before = (start > 0 ? '…' : '') + signs.slice(start, spot).map(show).join('');
  const after = signs.slice(spot, end).map(show).join('') + (end < signs.length ? '…' : '');
  // A gutter comes first on the line, so a leading `::` needs no escape.
  const guard = (text: string): string => harmlessLine(`|${text}`).slice(1);
  return { text: guard(before + after).trimEnd(), indent: widthOf(guard(before)) };
}

function widthOf(text: string): number {
  let width = 0;
  for (const sign of text) width += /[\p{Mn}\p{Me}\p{DI}]/u.test(sign) ? 0 : eastAsianWidth(sign.codePointAt(0)!);
  return width;
}

function readLines(cwd: string, file: string, encoding?: string): readonly string[] {
  const location = path.resolve(cwd, file);
  try {
    // A link that was refused for leading out of the repository must not have its target quoted in a public log.
    if (whyOutOfBounds(fs.realpathSync.native(location), boundsFor(cwd, path.dirname(location)))) return [];
    const stats = fs.statSync(location);
    if (!stats.isFile() || stats.size > largestFile) return [];
    const { text } = decodeText(fs.readFileSync(location), encoding);
    return text.slice(0, 1024).includes('\0') ? [] : text.split('\n');
  } catch {
    // The message stands without its source line.
    return [];
  }
}
