import type { Diagnostic } from '../diagnostics/problem.ts';

export interface ReportedPost {
  readonly source: string;
  readonly url: string;
  readonly title: string;
  readonly date: string;
  readonly categories: readonly string[];
  readonly tags: readonly string[];
}

export interface SkippedPost {
  readonly source: string;
  readonly reason: 'draft' | 'scheduled' | 'expired';
  readonly due?: string;
}

/** The JSON report. Its fields are public: never rename one. */
export interface Report {
  readonly posts: readonly ReportedPost[];
  readonly skipped: readonly SkippedPost[];
  readonly diagnostics: readonly Diagnostic[];
}
