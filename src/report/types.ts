import type { Diagnostic } from '../diagnostics/problem.ts';
import type { OldAddress } from '../ledger/types.ts';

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

/** What has become of the addresses of an old site. */
export interface Move {
  /** What to call the old site in a message. */
  readonly from: string;
  readonly kept: number;
  /** Posts first, then feeds. */
  readonly lost: readonly { readonly url: string; readonly kind: OldAddress['kind'] }[];
  /** How many of all its addresses are posts or pages. */
  readonly pages: number;
}

/** The JSON report. Its fields are public: never rename one. */
export interface Report {
  readonly posts: readonly ReportedPost[];
  readonly skipped: readonly SkippedPost[];
  readonly diagnostics: readonly Diagnostic[];
  /** On a first publish over another site: where that was read, how many of its addresses answer, and the other URLs. */
  readonly moved?: { readonly from: string; readonly kept: number; readonly lost: readonly string[] };
}
