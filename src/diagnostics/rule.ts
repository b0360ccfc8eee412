/** A notice is shown like the others, but never fails a run, so that a new rule cannot stop a site that builds today. */
export type Severity = 'error' | 'warning' | 'notice';

/** One row of the table of rules. */
export interface Rule {
  readonly severity: Severity;
  /** What the rule finds, as one or two sentences of Markdown for the docs. */
  readonly summary: string;
  /** The file cannot be read as meant, so it is left out of the site even where `rules` lowers the severity. */
  readonly leavesOut?: true;
  /** No site can be built past this, so `rules` cannot lower it. */
  readonly fixed?: true;
}
