import path from 'node:path';
import { isDocumentName, splitName } from '../content/names.ts';
import { openProject } from '../generators/project.ts';
import { textAt } from '../generators/values.ts';

const mostRead = 2000;

/** The folder with the most dated posts, for a blog whose generator we do not know. */
export function findStrayPosts(cwd: string): string | undefined {
  const project = openProject(cwd, cwd);
  const isElses = (name: string): boolean =>
    /(^|\/)(vendor|themes?|tests?|fixtures|examples?|archetypes|scaffolds)$/.test(name);
  const counts = new Map<string, number>();
  for (const name of project.walk('.', isElses).filter(isDocumentName).slice(0, mostRead)) {
    const isDated =
      splitName(path.posix.basename(name)).day ??
      textAt(project.document(name)?.meta, 'date', 'pubDate', 'publishDate');
    const folder = path.posix.dirname(name.replace(/\/index\.\w+$/, ''));
    if (isDated) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  // Posts are often sorted by year.
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0].replace(/(\/\d+)+$/, '');
}
