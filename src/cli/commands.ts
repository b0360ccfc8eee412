/** A flag. One with no `value` is a switch. */
export interface Flag {
  /** What the help calls its value. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: true;
  readonly summary: string;
}

/** Every flag. The names are public: never rename one. */
export const flags = {
  content: { value: 'folder', summary: 'The Markdown folder (default: content, else _posts, posts or blog)' },
  output: { value: 'folder', summary: 'Where the site is written (default: _site)' },
  config: { value: 'file', summary: 'The settings (default: md-publish.yml, if present)' },
  'site-url': { value: 'url', summary: "The public URL, base path included (default: the config's url, else CNAME)" },
  strict: { summary: 'Fail on warnings too' },
  drafts: { summary: 'Include drafts and posts that are not yet due' },
  now: { value: 'time', summary: 'The time that decides what is due, such as 2031-01-01T09:00:00Z' },
  previous: { value: 'site', summary: 'The last published site, as a folder or URL, or none (default: none)' },
  format: { value: 'text|json', summary: 'With json, standard output is only the report (default: text)' },
  threads: { value: 'number', summary: 'The most threads to render on (default: by machine and size of site)' },
  verbose: { summary: 'Say how long each stage took, and which parser and threads did the work' },
  preview: { value: 'file', summary: 'Write an HTML file that shows the posts that changed' },
  base: { value: 'ref', summary: 'The branch, tag or commit that --preview compares with (default: HEAD)' },
  port: { value: 'number', summary: 'The port to listen on, or 0 for any (default: the first free one from 4000)' },
  category: { value: 'name', repeats: true, summary: 'A category for the post; may be repeated' },
  tag: { value: 'name', repeats: true, summary: 'A tag for the post; may be repeated' },
  help: { short: 'h', summary: 'Show the help' },
  version: { short: 'v', summary: 'Show the version' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof flags;

/** The flags that were given. */
export type Values = {
  readonly [Name in FlagName]?: (typeof flags)[Name] extends { repeats: true }
    ? string[]
    : (typeof flags)[Name] extends { value: string }
      ? string
      : boolean;
};

/** What a command is run with. */
export interface Invocation {
  readonly cwd: string;
  readonly values: Values;
  /** The words that are not flags. */
  readonly words: readonly string[];
}

export interface Command {
  readonly summary: string;
  /** What the help calls its words, if it takes any. */
  readonly words?: string;
  readonly flags: readonly FlagName[];
  /** What other generators call it. */
  readonly otherNames: readonly string[];
  /** Gives the exit code. Each loads its own code, so that none waits for another's. */
  readonly run: (invocation: Invocation) => Promise<number>;
}

const siteFlags = ['content', 'output', 'config', 'site-url'] as const;
const buildFlags = [...siteFlags, 'strict', 'drafts', 'now', 'previous', 'format', 'threads', 'verbose'] as const;

/** Every command, in the order of the help. */
export const commands: Readonly<Record<string, Command>> = {
  init: {
    summary: 'Set up a blog in this folder, or adopt the one that is here',
    flags: ['content', 'site-url'],
    otherNames: ['setup', 'quickstart', 'import', 'migrate'],
    run: async (invocation) => (await import('./init.ts')).runInit(invocation),
  },
  new: {
    summary: "Write a draft with today's date",
    words: 'title',
    flags: ['category', 'tag', 'content', 'config', 'now'],
    otherNames: ['post', 'draft', 'add', 'create'],
    run: async (invocation) => (await import('./new.ts')).runNew(invocation),
  },
  serve: {
    summary: 'Preview the site with its drafts, and reload on every change',
    // Other generators need `--drafts` for what is always on here.
    flags: ['port', ...siteFlags, 'threads', 'drafts'],
    otherNames: ['server', 'dev', 'preview', 'watch', 'start'],
    run: async (invocation) => (await import('./serve.ts')).runServe(invocation),
  },
  check: {
    summary: 'Report every problem, and write no site',
    flags: [...buildFlags, 'preview', 'base'],
    otherNames: ['lint', 'validate', 'test', 'doctor'],
    run: async (invocation) => (await import('./build.ts')).runBuild(invocation, 'check'),
  },
  build: {
    summary: 'Write the site to the output folder',
    flags: buildFlags,
    otherNames: ['generate', 'make', 'render'],
    run: async (invocation) => (await import('./build.ts')).runBuild(invocation, 'build'),
  },
};
