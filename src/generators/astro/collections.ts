import path from 'node:path';
import picomatch from 'picomatch';
import { asCode } from '../javascript/literals.ts';
import type { OpenScript } from '../javascript/module.ts';
import type { Project } from '../types.ts';
import { entriesOf, textAt, textsAt, valueAt } from '../values.ts';

/** A content collection of Markdown files. */
export interface Collection {
  readonly name: string;
  readonly folder: string;
  /** The paths of its entries in its folder. */
  readonly entries: readonly string[];
  /** Its schema makes an entry a draft unless the entry says otherwise. */
  readonly defaults?: Readonly<Record<string, boolean>>;
}

export const markdownName = /\.(mdx?|markdown|mdoc)$/;
const configNames = ['content.config', 'content/config'].flatMap((stem) =>
  ['ts', 'mts', 'js', 'mjs'].map((ending) => `${stem}.${ending}`),
);

/** The collections that the content config defines, and the folders of `src/content/` that are one without it. */
export function findCollections(project: Project, open: OpenScript, source: string): Collection[] {
  const file = configNames.map((name) => `${source}/${name}`).find(project.has);
  const defined = entriesOf(file && open(file).exported('collections')).filter(([name]) => !name.startsWith('$'));
  const loaded = defined.flatMap(([name, definition]) => {
    const loader = asCode(valueAt(definition, 'loader'));
    const [options] = loader?.$call === 'glob' ? loader.$arguments! : [];
    const base = valueAt(options, 'base');
    if (!options || asCode(base)) return [];
    const folder = path.posix.join(textAt(options, 'base') ?? '.', '.').replace(/\/$/, '');
    return collect(project, name, folder, textsAt(options, 'pattern'));
  });
  const others = project
    .list(`${source}/content`)
    .filter((name) => !loaded.some((one) => one.name === name || one.folder === `${source}/content/${name}`))
    .filter((name) => !name.startsWith('_'))
    .map((name) => collect(project, name, `${source}/content/${name}`, []));
  return [...loaded, ...others]
    .filter(({ entries }) => entries.length > 0)
    .map((one) => ({ ...one, defaults: defaultsIn(defined.find(([name]) => name === one.name)?.[1]) }));
}

function defaultsIn(definition: unknown): Collection['defaults'] {
  const schema = asCode(valueAt(definition, 'schema'))?.$code ?? '';
  const found = schema.matchAll(/\b(draft|isDraft|publish|published|isPublished)\s*:[^,]*\.default\((true|false)\)/g);
  return Object.fromEntries([...found].map(([, key, value]) => [key!, value === 'true']));
}

/** Without a pattern, what starts with `_` is left out. */
function collect(project: Project, name: string, folder: string, patterns: readonly string[]): Collection {
  const globs = patterns.map((glob) => glob.replace(/^(!?)\.\//, '$1'));
  const ignore = globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const matches = wanted.length > 0 ? picomatch(wanted, { ignore }) : (entry: string) => !/(^|\/)_/.test(entry);
  const entries = project
    .walk(folder)
    .map((file) => path.posix.relative(folder, file).normalize('NFC'))
    .filter((entry) => markdownName.test(entry) && matches(entry));
  return { name, folder, entries };
}
