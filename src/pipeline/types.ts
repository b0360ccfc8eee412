import type { Settings } from '../config/settings.ts';
import type { OutputFile, SiteReader } from '../files/types.ts';
import type { Move, Report, ReportedPost } from '../report/types.ts';
import type { SiteInput } from '../site/build-site.ts';
import type { Site } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';
import type { ReaderSetup, UserCode } from './document-reader.ts';
import type { SideThread } from './threads/side-thread.ts';
import type { Progress } from '../report/progress.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { MovedBlog } from './source.ts';

/** What a build keeps for the next one in the same process. Start with `new Map()` and never look inside. */
export type BuildCache = Map<string, unknown>;

/** All that a build takes from outside. Paths are absolute or relative to `cwd`. */
export interface BuildOptions {
  readonly cwd: string;
  readonly content?: string;
  readonly output: string;
  readonly config?: string;
  /** Wins over the config's `url`. */
  readonly siteUrl?: string;
  /** Asked when neither gives a URL. It is passed those from a `CNAME` file and from a moved blog's config, if any. */
  readonly findSiteUrl: (cname: string | undefined, oldUrl?: string) => string | Promise<string>;
  readonly strict: boolean;
  readonly drafts: boolean;
  /** Milliseconds since 1970. */
  readonly now: number;
  /** Opens the last published site, given the site URL. What it throws stops a build and is a warning in a check. */
  readonly previous?: (siteUrl: string) => SiteReader | undefined | Promise<SiteReader | undefined>;
  /** `check` skips the work that can find no problem, such as highlighting and picture sizes. */
  readonly purpose: 'build' | 'check';
  /** With `refuse`, no plugin and no template of the site's own is run. */
  readonly userCode: 'run' | 'refuse';
  /** The most threads to render on. The default goes by the machine and the size of the site. */
  readonly threads?: number;
  readonly cache?: BuildCache;
  /** The process will run for long, and render only the files that are asked for. */
  readonly isPreview?: boolean;
  /** Told, in a sentence, which generator's rules the site follows. */
  readonly onDetect?: (announcement: string) => void;
  readonly onProgress?: (progress: Progress) => void;
  readonly stopwatch?: Stopwatch;
}

/** How a stage of a build ended. */
export interface Outcome {
  readonly report: Report;
  /** There is an error, or a warning under `strict`. */
  readonly failed: boolean;
  readonly settings: Settings;
  readonly site: Site;
  /** How much is left of the site that was here before, if that has no ledger. */
  readonly move?: Move;
  readonly newPosts: readonly ReportedPost[];
  /** When the next scheduled post is due, in RFC 3339. */
  readonly nextDue?: string;
}

/** A site that is read and checked, but not written. */
export interface Plan extends Outcome {
  readonly options: BuildOptions;
  /** The site has templates, data or plugins of its own. */
  readonly hasUserCode: boolean;
  /** Its side thread, if it has one. */
  readonly side?: SideThread;
  /** The blog of another generator, if it is built by that generator's rules. */
  readonly moved?: MovedBlog;
  /** The absolute path of the content folder. */
  readonly contentFolder: string;
  /** The absolute paths of all files and folders that the site is, or would be, made from. */
  readonly inputs: readonly string[];
  /** Every file of the site but the ledger, each rendered on demand. */
  readonly files: readonly OutputFile[];
  /** What it was made from, so that a part of it can be made again in another way. */
  readonly ingredients: {
    readonly setup: ReaderSetup;
    readonly userCode: UserCode;
    readonly theme: Theme;
    readonly siteInput: SiteInput;
  };
  /** The text of the ledger, which holds a digest of all other files. */
  readonly ledger: (digest: string) => string;
}

export interface WrittenSite extends Outcome {
  /** The absolute path of the output folder, which is untouched if the build failed. */
  readonly folder: string;
  /** The path of every file in it, sorted. */
  readonly paths: readonly string[];
}
