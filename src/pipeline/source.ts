import fs from 'node:fs';
import path from 'node:path';
import { readConfig, type ReadConfig } from '../config/read.ts';
import type { Config } from '../config/settings.ts';
import { findContentFolder } from '../content/find.ts';
import { Failure } from '../diagnostics/failure.ts';
import { fileStart, type Problem, type ReportProblem } from '../diagnostics/problem.ts';
import { nearest } from '../diagnostics/suggest.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import type { SiteReader } from '../files/types.ts';
import { detectGenerator, type Detected } from '../generators/detect.ts';
import { generators } from '../generators/registry.ts';
import type { Conventions } from '../generators/types.ts';
import type { History } from '../ledger/types.ts';
import type { Address } from '../urls/address.ts';
import { lastGenerator, openHistory } from './history.ts';
import { findAddress } from './site-url.ts';
import type { BuildOptions } from './types.ts';

/** The blog of another generator, which is built by that generator's rules. */
export interface MovedBlog extends Detected {
  readonly conventions: Conventions;
  /** What was detected, and by what, as a sentence for the log. */
  readonly announcement: string;
}

/** What is settled before any post is read. */
export interface Source {
  readonly config: Config;
  /** The absolute paths at which our config and its schema were looked for. */
  readonly configFiles: readonly string[];
  readonly contentFolder: string;
  readonly moved?: MovedBlog;
  readonly address: Address;
  readonly history: History;
  readonly reader?: SiteReader;
}

/** Settles the rules that a site follows, its settings, its address and what was published there before. */
export async function openSource(options: BuildOptions, report: ReportProblem): Promise<Source> {
  const read = await readConfig({ cwd: options.cwd, file: options.config });
  read.problems.forEach(report);
  const { from } = read.config.settings;
  const detected = await detect(options.cwd, read.config, report);
  const problems: Problem[] = [];
  let source = await open(options, read, detected, (problem) => problems.push(problem));

  const last = await lastGenerator(options, source.history);
  const reason = detected && from === 'auto' && !last?.name ? whyOff(options, read, last !== undefined) : undefined;
  if (detected && reason) {
    report(unusedGenerator(options.cwd, detected, reason));
    source = await open(options, read, undefined, report, source);
  } else {
    problems.forEach(report);
  }
  if (last?.name && !detected && from === 'auto') throw vanished(last.name);
  if (source.moved) options.onDetect?.(source.moved.announcement);
  return source;
}

async function detect(
  cwd: string,
  { settings, placeOf }: Config,
  report: ReportProblem,
): Promise<Detected | undefined> {
  const { from } = settings;
  if (from === 'none') return undefined;
  if (from === 'auto') return detectGenerator(cwd);
  const named = generators.find(({ name }) => name === from.toLowerCase());
  if (!named) {
    const names = ['auto', 'none', ...generators.map(({ name }) => name)];
    const meant = nearest(from, names);
    const hint = meant ? `Did you mean "${meant}"?` : `Write one of ${names.join(', ')}.`;
    report({ ...placeOf('from'), code: 'invalid-config', message: `There is no generator "${from}".`, hint });
    return detectGenerator(cwd);
  }
  const detected = await detectGenerator(cwd, named.name);
  if (detected) return detected;
  throw new Failure(
    `${placeOf('from').file} says "from: ${from}", but there is no ${named.title} config with posts here, or one folder down.`,
    'Put the old config back: it decides every address. To build by our own rules, write "from: none".',
  );
}

async function open(
  options: BuildOptions,
  read: ReadConfig,
  detected: Detected | undefined,
  report: ReportProblem,
  earlier?: Source,
): Promise<Source> {
  const { cwd } = options;
  const moved = detected && describe(cwd, withContent(detected, cwd, options.content ?? read.own.content));
  moved?.problems.forEach(report);
  const config = moved
    ? (await import('../generators/settings.ts')).movedConfig({ cwd, ...read }, moved, report)
    : read.config;
  const contentFolder = moved
    ? path.join(moved.root, moved.blog.content[0].folder)
    : await contentFolderOf(options, read);
  const address = await findAddress(options, config.settings, contentFolder, moved);
  const known = earlier?.address.url === address.url && earlier.history.ledger ? earlier : undefined;
  const { history, reader } =
    known ?? (await openHistory(options, { address, settings: config.settings, hasGenerator: Boolean(moved) }, report));
  return { config, configFiles: read.inputs, contentFolder, moved, address, history, reader };
}

async function contentFolderOf(options: BuildOptions, { config }: ReadConfig): Promise<string> {
  try {
    return findContentFolder(options.cwd, options.content ?? config.settings.content);
  } catch (error) {
    // With the old config gone, its posts may lie where we do not look.
    const last = config.settings.from === 'auto' ? await lastGenerator(options) : undefined;
    throw last?.name ? vanished(last.name) : error;
  }
}

/** A content folder that the user names takes the place of the generator's, unless that one holds it anyway. */
function withContent(detected: Detected, cwd: string, given: string | undefined): Detected {
  const { root, blog } = detected;
  const location = given === undefined ? undefined : findContentFolder(cwd, given);
  if (
    !location ||
    isWithin(location, root) ||
    blog.content.some(({ folder }) => isWithin(path.join(root, folder), location))
  )
    return detected;
  const [first, ...others] = blog.content;
  return { ...detected, blog: { ...blog, content: [{ ...first, folder: relativePath(root, location) }, ...others] } };
}

function describe(cwd: string, detected: Detected): MovedBlog {
  const { generator, root, blog } = detected;
  const [file, posts] = [blog.file, blog.posts].map((name) => relativePath(cwd, path.join(root, name)) || '.');
  const mark = fs.statSync(path.join(root, blog.file)).isDirectory() ? `${file}/` : file;
  return {
    ...detected,
    conventions: { generator: generator.name, root, config: blog.config },
    announcement: `Detected ${generator.title}, by ${mark} and the posts in ${posts}/.`,
  };
}

/** An upgrade must not move a site that is already built by our own rules. */
function whyOff({ content }: BuildOptions, { own }: ReadConfig, wasPublished: boolean): string | undefined {
  if ((content ?? own.content) !== undefined) return '"content" is set';
  if (own.permalink !== undefined) return '"permalink" is set';
  return wasPublished ? 'the site was last built without them' : undefined;
}

function unusedGenerator(cwd: string, { generator, root, blog }: Detected, reason: string): Problem {
  return {
    file: relativePath(cwd, path.join(root, blog.file)),
    ...fileStart,
    code: 'unused-generator',
    message: `This blog was made for ${generator.title}, but its rules are not used, because ${reason}.`,
    hint: `To keep its pages, files and addresses, add "from: ${generator.name}" to md-publish.yml. To silence this, add "from: none".`,
  };
}

function vanished(name: string): Failure {
  const title = generators.find((one) => one.name === name)?.title ?? name;
  return new Failure(
    `This site was last built by the rules of ${title}, but its config is gone, so addresses would change and files would be lost.`,
    'Put the old config back. To build by our own rules from now on, add "from: none" to md-publish.yml.',
  );
}
