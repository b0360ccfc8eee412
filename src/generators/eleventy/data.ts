import path from 'node:path';
import { asCode, withoutCode } from '../javascript/literals.ts';
import type { OpenScript } from '../javascript/module.ts';
import { parseScript } from '../javascript/script.ts';
import type { Project } from '../types.ts';
import { merge, valueAt } from '../values.ts';
import { templateOf } from './permalinks.ts';

export type Data = Readonly<Record<string, unknown>>;

const dataName = /\.(11tydata\.(json|[cm]?js|ya?ml)|json)$/;

/** The literals of a data file. */
export function readDataFile(project: Project, open: OpenScript, file: string): unknown {
  if (/\.ya?ml$/.test(file)) return project.data(file);
  const script = open(file);
  return script.exported() ?? script.variables();
}

/** The data of each folder and template, by the path that it applies to: `posts/` or `posts/a.`. The nearest is last. */
export function findLocalData(project: Project, open: OpenScript, files: readonly string[]): [string, Data][] {
  const stems = new Set(files.flatMap((file) => (dataName.test(file) ? [] : file.replace(/\.\w+$/, ''))));
  const found = files.flatMap((file): [string, Data][] => {
    const stem = file.replace(dataName, '');
    const folder = path.posix.dirname(file);
    const start =
      path.posix.basename(stem) === path.posix.basename(folder) ? `${folder}/` : stems.has(stem) && `${stem}.`;
    if (stem === file || !start) return [];
    const data = readDataFile(project, open, file);
    // What cannot be read may be what holds a post back.
    if (open(file).error !== undefined && !/\.ya?ml$/.test(file)) {
      project.note(file, 'This file cannot be parsed, so what it applies to is held back.', 'Mend it.');
      return [[start, { draft: true }]];
    }
    return [[start, plainData(data, () => noteComputed(project, file))]];
  });
  return found.sort(([a], [b]) => a.length - b.length);
}

/** Says that the addresses of some pages are not known. */
export function noteComputed(project: Project, file: string): void {
  project.note(
    file,
    'This permalink is computed by code, which is not run, so its pages are at the addresses of their files.',
    'Write it as a template, such as "/blog/{{ page.fileSlug }}/". A first publish redirects from the old addresses.',
  );
}

/** Front matter that is JavaScript: an object, or variables. Gives nothing if code decides whether it is published. */
export function readCode(source: string): Data | undefined {
  const isObject = source.trimStart().startsWith('{');
  const script = parseScript(isObject ? `export default ${source}` : source);
  const data = isObject ? script.exported() : script.variables();
  return script.error !== undefined || asCode(valueAt(data, 'draft')) ? undefined : plainData(data);
}

/** Data without its code. A computed permalink becomes a template, where it can. */
export function plainData(data: unknown, onUnread?: () => void): Data {
  const typed = valueAt(data, 'eleventyComputed.permalink') ?? valueAt(data, 'permalink');
  const code = asCode(typed);
  const template = code && templateOf(code);
  // Most such functions only leave out drafts, and otherwise give back the page's own permalink.
  const isNeutral = code?.$returns?.every((one) => !one || /^(data\.)?permalink$/.test(asCode(one)?.$code ?? ''));
  if (code && template === undefined && !isNeutral) onUnread?.();
  const isNever = code?.$returns?.length === 1 && code.$returns[0] === false && !/\bif\b/.test(code.$code);
  const permalink = isNever ? false : code ? template : typed;
  const plain = merge(withoutCode(data));
  if (permalink === undefined) return plain;
  // A computed value wins over front matter, unless it looks there first.
  const wins = valueAt(data, 'eleventyComputed.permalink') !== undefined && !/\.permalink\b/.test(code?.$code ?? '');
  return merge(plain, wins ? { eleventyComputed: { permalink } } : { permalink });
}

/** The data that applies to a file, besides its front matter. Tags add up. */
export function cascadeFor(local: readonly (readonly [string, Data])[], name: string): Data {
  const layers = local.flatMap(([start, data]) => (name.startsWith(start) ? [data] : []));
  const tags = layers.flatMap(({ tags: own }) => own ?? []);
  return { ...merge(...layers), ...(tags.length > 0 && { tags }) };
}
