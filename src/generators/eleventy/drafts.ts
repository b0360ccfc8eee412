import path from 'node:path';
import { recordName } from '../../files/own-files.ts';
import { encodePath } from '../../urls/address.ts';
import { fileOf } from '../../urls/paths.ts';
import type { Project } from '../types.ts';

/** Whether a file is in a folder of drafts. */
export function isAmongDrafts(name: string): boolean {
  return /(^|\/)_?drafts\//.test(name);
}

/**
 * The drafts that are public already, each with whether it is listed. Eleventy itself has no drafts, so a blog with no
 * code to leave them out has published them. That is believed only where its built site is kept in the repository and
 * holds the page, so a draft that is written later stays private.
 */
export function findPublicDrafts(
  project: Project,
  drafts: readonly { file: string; address: string }[],
  { output, feeds, code }: { output?: string; feeds: readonly string[]; code: readonly string[] },
): Record<string, boolean> {
  const leavesThemOut = code.some((text) => /draft/i.test(text) && /addPreprocessor|permalink|ignores/.test(text));
  if (output === undefined || leavesThemOut || project.has(`${output}/${recordName}`)) return {};
  const listed = feeds.map((feed) => project.text(`${output}/${feed}`)).join('\n');
  const built = drafts.filter(({ address }) => project.has(path.posix.join(output, fileOf(address))));
  for (const { file } of built) {
    const message = `This is marked as a draft, but Eleventy published it in ${output}/, so it stays public.`;
    project.note(file, message, 'To withdraw it, add `permalink: false`.');
  }
  return Object.fromEntries(built.map(({ file, address }) => [file, listed.includes(`/${encodePath(address)}`)]));
}
