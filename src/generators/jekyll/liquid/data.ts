import path from 'node:path';
import type { Problem } from '../../../diagnostics/problem.ts';
import { isDocumentName, splitName } from '../../../content/names.ts';
import { readData } from '../../../formats/read.ts';
import type { DialectContext } from '../../dialect-types.ts';
import { textAt, valueAt } from '../../values.ts';

type Data = Record<string, unknown>;

function folderAt(config: unknown, key: string, fallback: string): string {
  return path.posix.join(textAt(config, 'source') ?? '.', textAt(config, key) ?? fallback);
}

/** `site.data`: `_data/team/docs.yml` is `team.docs`. */
export async function readSiteData({
  config,
  project,
  readIncluded,
  sourceOf,
}: DialectContext): Promise<{ value: Data; problems: Problem[] }> {
  const folder = folderAt(config, 'data_dir', '_data');
  const value = Object.create(null) as Data;
  const problems: Problem[] = [];
  for (const file of project.walk(folder)) {
    const [, name, extension] = /^(.*)\.(ya?ml|json|csv|tsv)$/i.exec(path.posix.relative(folder, file)) ?? [];
    const text = name && readIncluded(folder, `${name}.${extension}`);
    if (!name || text === undefined) continue;
    const keys = name.split('/').map((key) =>
      key
        .replace(/[^\p{L}\p{N}_\s-]/gu, '')
        .trim()
        .replace(/\s+/g, '_'),
    );
    const last = keys.pop()!;
    let parent = value;
    for (const key of keys) parent = parent[key] = Object.assign(Object.create(null) as Data, parent[key]);
    if (/sv$/i.test(extension!)) {
      const { parse } = await import('csv-parse/sync');
      const delimiter = /^c/i.test(extension!) ? ',' : '\t';
      const lax = {
        relax_column_count: true,
        relax_quotes: true,
        skip_empty_lines: true,
        skip_records_with_error: true,
      };
      parent[last] = parse(text, { columns: true, delimiter, ...lax });
      continue;
    }
    const format = /json/i.test(extension!) ? 'json' : 'yaml';
    const read = readData({ text, format, file: sourceOf(file), code: 'invalid-liquid', keyOrder: 'written' });
    problems.push(...read.problems);
    parent[last] = read.value;
  }
  return { value, problems };
}

/** The names of the collections besides `posts`. */
export function collectionLabels(config: unknown): string[] {
  const given = valueAt(config, 'collections');
  return (Array.isArray(given) ? given.map(String) : Object.keys(given ?? {})).filter((label) => label !== 'posts');
}

/** The documents of a collection that has no pages, and is there for other pages to list. */
export function readCollection({ config, project }: DialectContext, label: string): Data[] {
  const folder = path.posix.join(folderAt(config, 'collections_dir', '.'), `_${label}`);
  const files = project.walk(folder, (name) => path.posix.basename(name).startsWith('_')).filter(isDocumentName);
  return files.flatMap((file) => {
    const { meta, body } = project.document(file) ?? {};
    if (!meta || meta.published === false || meta.draft === true) return [];
    return { slug: splitName(path.posix.basename(file)).rest, ...meta, collection: label, path: file, content: body };
  });
}
