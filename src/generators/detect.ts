import fs from 'node:fs';
import path from 'node:path';
import { usualContentFolders } from '../content/names.ts';
import { compareText } from '../diagnostics/order.ts';
import type { Problem } from '../diagnostics/problem.ts';
import { generators, type Registered } from './registry.ts';
import type { OldBlog } from './types.ts';
import { withMarkdownOptions } from './dialects.ts';

/** The blog of another generator. */
export interface Detected {
  readonly generator: Pick<Registered, 'name' | 'title'>;
  /** The absolute path of the folder that the blog's own paths start from. */
  readonly root: string;
  readonly blog: OldBlog;
  readonly problems: readonly Problem[];
  /** The absolute paths of the files that were read. */
  readonly inputs: readonly string[];
}

const likelyFolders = ['docs', 'blog', 'site', 'website', 'www', 'web', 'src'];
/** These hold other people's blogs, or samples. */
const unlikelyFolder =
  /^([._]|(node_modules|vendor|themes?|tests?|spec|fixtures|samples?|demos?|examples?(.?site)?)$)/i;

/** Looks for a generator's blog in the working folder, then one folder down. `name` limits it to one generator. */
export async function detectGenerator(cwd: string, name?: string): Promise<Detected | undefined> {
  const own = name === undefined ? usualContentFolders.filter((folder) => fs.existsSync(path.join(cwd, folder))) : [];
  const candidates = generators.filter((one) =>
    name === undefined ? !one.yields || own.length === 0 : one.name === name,
  );
  const atTop = await detectIn(cwd, cwd, candidates);
  if (atTop) return atTop;

  const folders = fs
    .readdirSync(cwd, { withFileTypes: true })
    .flatMap((item) => (item.isDirectory() && !unlikelyFolder.test(item.name) ? item.name : []));
  // Beside a content folder of our own, a generator's site is something else, such as the docs.
  const rank = (folder: string): number => likelyFolders.indexOf(folder) + 1 || Infinity;
  for (const folder of folders.sort((a, b) => rank(a) - rank(b) || compareText(a, b))) {
    if (own.some((other) => other !== folder)) continue;
    const found = await detectIn(cwd, path.join(cwd, folder), candidates);
    if (found) return found;
  }
  return undefined;
}

async function detectIn(cwd: string, root: string, candidates: readonly Registered[]): Promise<Detected | undefined> {
  const names = namesIn(root);
  for (const { name, title, marks, load } of candidates) {
    if (!names.some((each) => marks.test(each))) continue;
    const project = (await import('./project.ts')).openProject(cwd, root);
    const found = (await load()).detect(project);
    const blog = found && (await withMarkdownOptions(name, found));
    if (blog)
      return { generator: { name, title }, root, blog, problems: project.problems, inputs: [...project.inputs] };
  }
  return undefined;
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // A folder that cannot be opened holds no blog that we could build.
    return [];
  }
}
