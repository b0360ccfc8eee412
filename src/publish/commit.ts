import fs from 'node:fs';
import path from 'node:path';
import type { Git } from './git.ts';
import { plainFile, type Changes } from './tree.ts';
import type { SourceCommit } from './types.ts';

export interface NewCommit {
  readonly parent: string | undefined;
  readonly subject: string;
  readonly source: SourceCommit;
  /** `added` holds the text of files that are not in the folder. */
  readonly files?: Changes & { readonly folder: string; readonly added: ReadonlyMap<string, string> };
}

const committer = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const trailers = /^Source: (\S+)@(\w+)\nSource-Run: (\d+)$/m;

/** Writes a commit with `git fast-import`, which takes bytes as they are, and gives its id. */
export async function writeCommit(git: Git, commit: NewCommit): Promise<string> {
  return String(await git.run(['fast-import', '--quiet', '--done', '--force'], commands(commit))).trim();
}

/** The source that the latest of our commits names, in as much of a commit's history as has been fetched. */
export async function readSource(git: Git, commit: string): Promise<SourceCommit | undefined> {
  const match = trailers.exec(String(await git.run(['rev-list', '--format=%B', '--encoding=UTF-8', commit])));
  return match ? { repository: match[1]!, commit: match[2]!, run: Number(match[3]) } : undefined;
}

function* commands({ parent, subject, source, files }: NewCommit): Iterable<string | Uint8Array> {
  const message = `${subject}\n\nSource: ${source.repository}@${source.commit}\nSource-Run: ${source.run}\n`;
  yield `commit refs/new\nmark :1\ncommitter ${committer} ${Math.floor(Date.now() / 1000)} +0000\n`;
  yield* data(Buffer.from(message));
  if (parent) yield `from ${parent}\n`;
  if (files) {
    for (const { rawPath } of files.removed.values()) yield Buffer.from(`D ${quote(rawPath)}\n`, 'latin1');
    for (const name of files.written) {
      yield `M ${plainFile} inline ${quote(name)}\n`;
      yield* data(fs.readFileSync(path.join(files.folder, name)));
    }
    for (const [name, text] of files.added)
      yield* [`M ${plainFile} inline ${quote(name)}\n`, ...data(Buffer.from(text))];
  }
  yield '\nget-mark :1\ndone\n';
}

function data(bytes: Uint8Array): (string | Uint8Array)[] {
  return [`data ${bytes.length}\n`, bytes, '\n'];
}

function quote(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
