import type { Severity } from './rule.ts';
import type { RuleCode } from './rules.ts';

/** A spot in a file as saved. Both count from 1, and columns count characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A spot in a file, whose path is relative to the working folder and has forward slashes. */
export interface Place extends Position {
  readonly file: string;
}

/** A spot in a text, for code that reads the text and knows neither its file nor its lines. */
export interface Offset {
  readonly offset: number;
}

/** An author's mistake, before the config's `rules` have given it a severity. `Where` says how it is located. */
export type Problem<Where = Place> = Where & {
  readonly code: RuleCode;
  /** The cause, as a whole sentence. */
  readonly message: string;
  /** The fix, as a whole sentence. */
  readonly hint: string;
};

/** A problem that its caller still has to locate. */
export type Unplaced = Problem<unknown>;

/** A problem in a text whose reader may not know what the text is for. With no `code`, the rule for its kind of file applies. */
export type TextProblem = Omit<Problem<Offset>, 'code'> & Partial<Pick<Problem, 'code'>>;

/** A problem as the report gives it. */
export interface Diagnostic extends Problem {
  readonly severity: Severity;
}

export type ReportProblem = (problem: Problem) => void;

/** Where a problem with a whole file is reported. */
export const fileStart: Position = { line: 1, column: 1 };
