import { execFile } from 'node:child_process';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { relativePath } from '../files/paths.ts';
import { createBlobReader } from '../publish/blobs.ts';
import type { Git } from '../publish/git.ts';
import { readTree, type GitTree } from '../publish/tree.ts';
import type { Change, Comparison } from './types.ts';

/** The files of a commit, by their paths from the repository root. */
export interface BaseCommit {
  readonly tree: GitTree;
  readonly read: (file: string) => Promise<Buffer | undefined>;
}

/** Runs git in a repository that exists already. `options` go before each command. */
export function gitIn(cwd: string, ...options: string[]): Git {
  const settings = { cwd, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
  return {
    run: (args, input = []) =>
      new Promise((resolve, reject) => {
        const { stdin } = execFile('git', [...options, ...args], settings, (error, stdout, stderr) =>
          error ? reject(new Error(String(stderr).trim() || error.message, { cause: error })) : resolve(stdout),
        );
        // A git that stops early has its own message.
        stdin?.on('error', () => undefined).end([...input].join(''));
      }),
  };
}

/** Opens a commit that a repository has. */
export async function openCommit(git: Git, commit: string): Promise<BaseCommit> {
  const tree = await readTree(git, commit);
  return { tree, read: createBlobReader(git, commit, tree) };
}

/** The files that differ between two commits. A rename is seen only if the content is the same. */
export function compareTrees(before: GitTree, after: GitTree): Map<string, Change> {
  const gone = [...before].filter(([file]) => !after.has(file));
  const byContent = new Map(gone.map(([file, { id }]) => [id, file]));
  const changes = new Map<string, Change>(gone.map(([file]) => [file, { status: 'removed' }]));
  for (const [file, { id }] of after) {
    if (before.get(file)?.id === id) continue;
    const formerly = before.has(file) ? undefined : byContent.get(id);
    changes.set(file, { status: before.has(file) || formerly ? 'changed' : 'added', formerly });
  }
  return changes;
}

/** Gives a comparison whose paths start at the repository root the paths that a site knows its files by. */
export function fromWorkingFolder({ changes, readBase }: Comparison, root: string, cwd: string): Comparison {
  const sourceOf = (file: string): string => relativePath(cwd, path.join(root, file));
  return {
    changes: new Map(
      [...changes].map(([file, { status, formerly }]) => [
        sourceOf(file),
        { status, formerly: formerly && sourceOf(formerly) },
      ]),
    ),
    readBase: (source) => readBase(relativePath(root, path.resolve(cwd, source))),
  };
}

/** Compares the files on disk, committed or not, with the commit at which they parted from a ref. */
export async function compareWorkingTree(cwd: string, ref: string): Promise<Comparison> {
  const { root, git, commit } = await findBase(cwd, ref);
  const [listing, untracked] = await Promise.all([
    git.run(['diff', '--name-status', '--find-renames', '--no-ext-diff', '-z', commit, '--']),
    git.run(['ls-files', '--others', '--exclude-standard', '-z']),
  ]);
  const changes = new Map<string, Change>();
  for (const [, formerly, letter, file] of String(listing).matchAll(/(?:R\d+\0([^\0]+)|(\w))\0([^\0]+)\0/g)) {
    changes.set(file!, { status: letter === 'A' ? 'added' : letter === 'D' ? 'removed' : 'changed', formerly });
  }
  for (const file of String(untracked).split('\0').filter(Boolean)) {
    changes.set(file, { status: changes.has(file) ? 'changed' : 'added' });
  }
  let base: Promise<BaseCommit> | undefined;
  const readBase = async (file: string) => (await (base ??= openCommit(git, commit))).read(file);
  return fromWorkingFolder({ changes, readBase }, root, cwd);
}

async function findBase(cwd: string, ref: string): Promise<{ root: string; git: Git; commit: string }> {
  const ask = async (git: Git, ...args: string[]): Promise<string> => String(await git.run(args)).trim();
  const up = await ask(gitIn(cwd), 'rev-parse', '--show-cdup').catch((cause: unknown) => {
    const message = `A preview shows what changed since a commit, but git cannot read this folder: ${messageOf(cause)}`;
    throw new Failure(message, 'Run it in a git repository, with git installed.', { cause });
  });
  const root = path.resolve(cwd, up);
  const git = gitIn(root);
  const named = await ask(git, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).catch(
    (cause: unknown) => {
      const hint = 'Name a branch, tag or commit that it has, such as origin/main, or fetch that first.';
      throw new Failure(`The repository has no commit "${ref}" to compare with.`, hint, { cause });
    },
  );
  // A shallow clone may not reach back to where the two parted.
  return { root, git, commit: await ask(git, 'merge-base', named, 'HEAD').catch(() => named) };
}
