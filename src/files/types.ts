import type { ReportProblem } from '../diagnostics/problem.ts';

/** A file of the user's. */
export interface SourceFile {
  /** The absolute path on disk. */
  readonly location: string;
  /** The path from the working folder with forward slashes, as diagnostics and the report give it. */
  readonly source: string;
  /** The path from the folder that it was found in (content or static), with forward slashes, in NFC. */
  readonly name: string;
}

/** Text, bytes, or the absolute path of a file to copy. */
export type Content = string | Uint8Array | { readonly copy: string };

/** A file of the site. It is rendered only when asked for, so that a build streams and a preview renders one page. */
export interface OutputFile {
  /** The path from the output folder, with forward slashes. */
  readonly path: string;
  readonly render: (report: ReportProblem) => Content | Promise<Content>;
}

/** An earlier build of the site: in a folder, on a branch or live. */
export interface SiteReader {
  /** What to call it in a message, such as `the gh-pages branch` or a URL. */
  readonly label: string;
  /** A file's bytes, or nothing if it has no such file. Any other fault is thrown. */
  readonly read: (path: string) => Promise<Uint8Array | undefined>;
  /** The paths of all its files. A live site cannot say. */
  readonly list?: () => Promise<readonly string[]>;
  /** It is the branch that a publish will replace. */
  readonly isBranch?: boolean;
  /** Whether one of its files stays through the publish. */
  readonly keeps?: (path: string) => boolean;
  /** A site that has this is only a guess. Where a new blog cannot read it, this is told why, and the run goes on. */
  readonly onSkip?: (cause: string) => void;
}
