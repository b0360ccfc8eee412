import path from 'node:path';
import picomatch from 'picomatch';
import type { FileRole, Mount } from '../../content/rules.ts';
import { asCode } from '../javascript/literals.ts';
import type { Script } from '../javascript/script.ts';
import type { Project } from '../types.ts';
import { entriesOf, textAt, textsAt } from '../values.ts';

/** Where things are in a project. */
export interface Layout {
  /** With its last slash, or empty. */
  readonly input: string;
  readonly data: string;
  /** The folder of the built site, where that is kept in the repository. */
  readonly output?: string;
  /** Whether a file is one that Eleventy would look at for a page or its data. */
  readonly isInput: (name: string) => boolean;
  readonly mount: Mount;
}

export const templateName = /\.(njk|liquid|webc|hbs|mustache|ejs|haml|pug|11ty\.[cm]?[jt]sx?)$/;
const mediaName = /\.(jpe?g|png|gif|webp|avif|svg|ico|mp[34]|m4a|webm|ogg|mov|pdf|zip)$/i;

/** Reads the folders, the ignores and the passthrough copies from a config and the scripts that it imports. */
export function readLayout(project: Project, scripts: readonly Script[]): Layout {
  const calls = (name: string): unknown[][] => scripts.flatMap((script) => script.calls(name));
  const dirs = scripts.flatMap((script) => script.properties('dir'));
  const commands = project.text('package.json');
  const folderOf = (key: string, method: string, usual: string): string =>
    new RegExp(`eleventy[^"&]* --${key}[= ]([\\w./-]+)`).exec(commands)?.[1] ??
    textAt(calls(method), '0.0') ??
    dirs.map((dir) => textAt(dir, key)).find(Boolean) ??
    usual;
  const input = tidy(folderOf('input', 'setInputDirectory', '.'));
  const [data, includes, layouts] = [
    folderOf('data', 'setDataDirectory', '_data'),
    folderOf('includes', 'setIncludesDirectory', '_includes'),
    folderOf('layouts', 'setLayoutsDirectory', '_includes'),
  ].map((folder) => tidy(path.posix.join(input, folder))) as [string, string, string];
  const outputs = ['_site', tidy(folderOf('output', 'setOutputDirectory', '_site'))].filter(Boolean);

  const linesOf = (folder: string, name: string): string[] =>
    project
      .text(path.posix.join(folder, name))
      .split('\n')
      .flatMap((line) => (/^\s*([#!]|$)/.test(line) ? [] : path.posix.join(folder, line.trim())));
  const added = scripts.flatMap(({ source }) => [...source.matchAll(/^[^/\n]*\bignores\.add\(\s*["'`]([^"'`]+)/gm)]);
  const ignored = [
    ...(calls('setUseGitIgnore')[0]?.[0] === false ? [] : linesOf('', '.gitignore')),
    ...linesOf('', '.eleventyignore'),
    ...linesOf(input, '.eleventyignore'),
    ...added.map(([, glob]) => glob!),
    ...[data, includes, layouts].filter((folder) => folder !== input),
  ];
  const isIgnored = picomatch(
    ignored.map(tidy).flatMap((glob) => (glob ? [glob, `${glob}/**`] : [])),
    { dot: true },
  );
  const start = input && `${input}/`;
  const isInput = (name: string): boolean => name.startsWith(start) && !isIgnored(name) && !/(^|\/)\./.test(name);

  const copies = calls('addPassthroughCopy').flatMap(([given]) => copiesOf(given, start));
  const formats = [...calls('setTemplateFormats'), ...calls('addTemplateFormats')].flat();
  const endings = [...formats, ...scripts.flatMap((script) => script.properties('templateFormats'))]
    .flatMap((list) => textsAt([list], '0'))
    .flatMap((list) => list.split(/\s*,\s*/))
    .filter(
      (ending) =>
        ending !== 'md' && ending !== 'html' && !templateName.test(`.${ending}`) && !/s[ac]ss|js$/.test(ending),
    );
  const copyOf = (name: string): string | undefined => copies.map((copy) => copy(name)).find((to) => to !== undefined);
  const roleOf = (name: string, hasFrontMatter: () => boolean): FileRole => {
    if (isInput(name) && (name.endsWith('.md') || (name.endsWith('.html') && hasFrontMatter()))) return 'document';
    if (copyOf(name) !== undefined) return /\.(md|11tydata\.\w+)$/.test(name) ? 'private' : 'static';
    if (!isInput(name)) return mediaName.test(name) && !isIgnored(name) ? 'linked' : 'private';
    if (endings.some((ending) => name.endsWith(`.${ending}`))) return 'static';
    if (name.endsWith('.html')) return /\{[{%]/.test(project.text(name)) ? 'private' : 'static';
    // Plugins copy the pictures in a post's own folder to its address.
    if (mediaName.test(name) && isBundle(project, path.posix.dirname(name), input)) return 'asset';
    return templateName.test(name) || /\.(11tydata\.\w+|json)$/.test(name) ? 'private' : 'linked';
  };
  const ignores = (name: string): boolean => outputs.includes(name) || /(^|\/)\.(?!well-known)[^/]*$/.test(name);
  const addressOf = (name: string): string =>
    copyOf(name) ?? (name.startsWith(start) ? name.slice(start.length) : name);
  const isKept = (folder: string): boolean =>
    folder !== '_site' && !isIgnored(folder) && !isIgnored(`${folder}/index.html`);
  return {
    input: start,
    data,
    output: outputs.find(isKept),
    isInput,
    mount: { folder: '.', ignores, roleOf, addressOf },
  };
}

function isBundle(project: Project, folder: string, input: string): boolean {
  return folder !== (input || '.') && project.has(`${folder}/index.md`);
}

/** A path with no dot before it and no slash at either end. The root is empty. */
function tidy(typed: string): string {
  return path.posix.join('/', typed).replace(/^\/|\/$/g, '');
}

/** For each part of a passthrough copy, the function that gives the site path of a file that it copies. */
function copiesOf(given: unknown, input: string): ((name: string) => string | undefined)[] {
  const pairs = typeof given === 'string' ? [[given, true] as const] : asCode(given) ? [] : entriesOf(given);
  return pairs.flatMap(([typed, target]) => {
    const from = tidy(typed);
    if (from === '' || (target !== true && typeof target !== 'string')) return [];
    const { isGlob } = picomatch.scan(from);
    const matches = isGlob ? picomatch(from) : (name: string) => name === from || name.startsWith(`${from}/`);
    return (name: string) => {
      if (!matches(name)) return undefined;
      if (target === true) return name.startsWith(input) ? name.slice(input.length) : name;
      // A glob puts all its files into one folder.
      const isIntoFolder = isGlob || (name === from && /(^|\/)\.?$/.test(target));
      return tidy(`${target}/${isIntoFolder ? path.posix.basename(name) : name.slice(from.length)}`);
    };
  });
}
