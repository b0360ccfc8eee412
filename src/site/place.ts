import type { Entry } from '../content/types.ts';
import { fileStart, type Place } from '../diagnostics/problem.ts';

/** Where the first of some front matter fields was written, else the top of the file. */
export function placeOf(entry: Entry, ...fields: string[]): Place {
  const position = fields.map((field) => entry.places[field]).find(Boolean) ?? fileStart;
  return { file: entry.file.source, line: position.line, column: position.column };
}
