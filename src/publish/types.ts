/** A repository on a GitHub server, and the token that opens it. */
export interface Repository {
  /** `owner/name` */
  readonly name: string;
  /** Neither URL has a last slash. */
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly token: string;
}

/** A site that is written to disk. */
export interface SiteFolder {
  readonly folder: string;
  readonly paths: readonly string[];
}

/** What a site was built from. */
export interface SourceCommit {
  readonly repository: string;
  readonly commit: string;
  /** The workflow run. Later events have higher ids, and a re-run keeps its id. */
  readonly run: number;
}

/** What this run builds. */
export interface Source extends SourceCommit {
  /** The branch or tag, as a whole ref. */
  readonly ref: string;
}

/** Takes a message that does not stop the run. */
export type Warn = (message: string) => void;
