import fs from 'node:fs';
import path from 'node:path';
import { compareText } from '../diagnostics/order.ts';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import { decodeText } from '../files/decode.ts';
import { relativePath } from '../files/paths.ts';
import { boundsFor, realPath, whyOutOfBounds } from '../files/repository.ts';
import { readData } from '../formats/read.ts';
import { dataOf } from '../formats/tree.ts';
import { splitFrontMatter } from '../frontmatter/split.ts';
import type { Project } from './types.ts';

const largestBytes = 2 * 1024 * 1024;

/** A project, with the problems that reading it has found, and the absolute paths of the files that were read. */
export interface OpenProject extends Project {
  readonly problems: readonly Problem[];
  readonly inputs: ReadonlySet<string>;
}

/** Opens a folder for a generator to look at. Nothing outside the repository can be read through it. */
export function openProject(cwd: string, root: string): OpenProject {
  const bounds = boundsFor(cwd, root);
  const problems: Problem[] = [];
  const inputs = new Set<string>();
  const sourceOf = (name: string): string => relativePath(cwd, path.join(root, name));
  const statOf = (name: string): fs.Stats | undefined => {
    const real = realPath(path.join(root, name));
    return real === undefined || whyOutOfBounds(real, bounds) ? undefined : fs.statSync(real);
  };
  const itemsOf = (folder: string): fs.Dirent[] =>
    statOf(folder)?.isDirectory()
      ? fs.readdirSync(path.join(root, folder), { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))
      : [];

  const walk: Project['walk'] = (folder, skips) =>
    itemsOf(folder).flatMap((item) => {
      const name = path.posix.join(folder, item.name);
      if (item.name.startsWith('.') || item.name === 'node_modules' || skips?.(name)) return [];
      return item.isDirectory() ? walk(name, skips) : name;
    });

  const text: Project['text'] = (name) => {
    const stats = statOf(name);
    if (!stats?.isFile() || stats.size > largestBytes) return '';
    inputs.add(path.join(root, name));
    return decodeText(fs.readFileSync(path.join(root, name))).text;
  };

  const data: Project['data'] = (name) => {
    const format = name.endsWith('.toml') ? 'toml' : name.endsWith('.json') ? 'json' : 'yaml';
    const read = readData({ text: text(name), format, file: sourceOf(name), code: 'old-config' });
    problems.push(...read.problems);
    return read.value ?? undefined;
  };

  const document: Project['document'] = (name) => {
    const whole = text(name);
    const block = splitFrontMatter(whole);
    return block && { meta: dataOf(block.tree) as Record<string, unknown>, body: whole.slice(block.bodyStart) };
  };

  return {
    has: (name) => statOf(name) !== undefined,
    list: (folder) => itemsOf(folder).map(({ name }) => name),
    walk,
    text,
    data,
    document,
    note: (name, message, hint) =>
      void problems.push({ code: 'old-config', file: sourceOf(name), ...fileStart, message, hint }),
    problems,
    inputs,
  };
}
