import { getInput } from '@actions/core';
import { Failure } from '../diagnostics/failure.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { parseAddress } from '../urls/address.ts';

const targets = ['branch', 'pages', 'artifact', 'build', 'check'] as const;

export type Target = (typeof targets)[number];

/** The inputs of `action.yml`. An empty input takes its default, since that is what an unset expression gives. */
export interface Inputs {
  readonly content: string | undefined;
  readonly output: string;
  readonly config: string | undefined;
  readonly workingDirectory: string;
  readonly siteUrl: string | undefined;
  readonly target: Target;
  readonly branch: string;
  readonly sourceBranch: string | undefined;
  readonly sourceTags: readonly string[];
  readonly repository: string | undefined;
  readonly keep: readonly string[];
  readonly allowRemoval: boolean;
  readonly previous: string | undefined;
  readonly strict: boolean;
  readonly drafts: boolean;
  readonly comment: boolean;
  readonly preview: 'true' | 'false' | 'site';
  readonly artifactName: string;
  readonly retentionDays: number | undefined;
  readonly previewDays: number;
  readonly timeout: number;
}

export interface Tokens {
  readonly token: string;
  readonly sourceToken: string;
}

// The rules of git-check-ref-format.
const notInBranchName = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|^[-/]|\/\/|(^|\/)\.|\.lock(\/|$)|[./]$|^(@|HEAD)$/u;

/** Reads the tokens and takes them out of the environment, so that no plugin or child process inherits them. */
export function takeTokens(): Tokens {
  const tokens = { token: getInput('token'), sourceToken: getInput('source-token') };
  delete process.env.INPUT_TOKEN;
  delete process.env['INPUT_SOURCE-TOKEN'];
  return tokens;
}

/** Reads all other inputs, or throws `Failure`. */
export function readInputs(): Inputs {
  const target = readTarget();
  // As in actions/upload-artifact, 0 stands for the default.
  const days = Number(
    checked('retention-days', (days) => /^\d{1,4}$/.test(days), 'Write a whole number of days, such as 7.'),
  );
  return {
    content: text('content'),
    output: text('output') ?? '_site',
    config: text('config'),
    workingDirectory: text('working-directory') ?? '.',
    siteUrl: checked('site-url', (url) => !!parseAddress(url), 'Write a whole URL, such as https://example.org/blog/.'),
    target,
    branch: branchName('branch') ?? 'gh-pages',
    sourceBranch: branchName('source-branch'),
    sourceTags: globs('source-tags').map((glob) => glob.replace(/^(!?)refs\/tags\//, '$1')),
    repository: checked(
      'repository',
      (name) => /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(name),
      'Write it as owner/name.',
    )?.replace(/\.git$/, ''),
    keep: globs('keep').map(checkGlob),
    allowRemoval: flag('allow-removal'),
    previous: text('previous'),
    strict: flag('strict'),
    drafts: flag('drafts'),
    comment: flag('comment'),
    preview: readPreview(target),
    artifactName:
      checked('artifact-name', (name) => !/["<>:|*?/\\\p{Cc}]/u.test(name), 'Leave out " < > : | * ? / and \\.') ??
      (target === 'pages' ? 'github-pages' : 'site'),
    retentionDays: days || (target === 'pages' ? 1 : undefined),
    previewDays: days || 7,
    timeout: Number(
      checked('timeout', (time) => /^[1-9]\d{0,5}$/.test(time), 'Write a whole number of seconds, such as 600.') ?? 600,
    ),
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function checked(name: string, isValid: (value: string) => boolean, hint: string): string | undefined {
  const value = text(name);
  if (value === undefined || isValid(value)) return value;
  throw new Failure(`The input "${name}" cannot be "${value}".`, hint);
}

function flag(name: string): boolean {
  return checked(name, (value) => /^(true|false)$/i.test(value), 'Write true or false.')?.toLowerCase() === 'true';
}

/** A comma separates globs as a line break does, except between braces. */
function globs(name: string): string[] {
  return getInput(name)
    .split(/[\r\n]|,(?![^{\n]*\})/)
    .map((glob) => glob.trim())
    .filter(Boolean);
}

function branchName(name: string): string | undefined {
  const isValid = (value: string): boolean => !notInBranchName.test(value) && !/^refs\/(?!heads\/)/.test(value);
  return checked(name, isValid, 'Write the name of a branch.')?.replace(/^refs\/heads\//, '');
}

function checkGlob(glob: string): string {
  if (!glob.startsWith('!')) return glob;
  throw new Failure(
    `The input "keep" cannot have "${glob}", which would keep all other files.`,
    'List only what stays.',
  );
}

/** The `check` target promises to write nothing, so it makes a preview only when asked. */
function readPreview(target: Target): Inputs['preview'] {
  const value = checked('preview', (typed) => /^(true|false|site)$/i.test(typed), 'Write true, false or site.');
  return (value?.toLowerCase() as Inputs['preview'] | undefined) ?? (target === 'check' ? 'false' : 'true');
}

function readTarget(): Target {
  const value = text('target') ?? 'branch';
  const target = targets.find((name) => name === value.toLowerCase());
  if (target) return target;
  const meant = withinTypos(value, targets, 2);
  const hint = `${meant ? `Did you mean "${meant}"? ` : ''}Write one of ${targets.join(', ')}.`;
  throw new Failure(`The input "target" cannot be "${value}".`, hint);
}
