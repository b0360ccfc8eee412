import path from 'node:path';
import { recordName } from '../../files/own-files.ts';
import { encodePath } from '../../urls/address.ts';
import { fileOf } from '../../urls/paths.ts';
import type { Project } from '../types.ts';
import type { Script } from '../javascript/script.ts';
import { textAt } from '../values.ts';
import { addressOf, isAmongDrafts, type EleventyConfig } from './rules.ts';
import type { Template } from './templates.ts';

interface Blog extends Pick<EleventyConfig, 'input' | 'global'> {
  readonly output?: string;
  /** The site paths of its feeds. */
  readonly feeds: readonly string[];
  readonly scripts: readonly Script[];
  readonly dataFiles: readonly string[];
}

/**
 * The drafts that are public already, each with whether it is listed. Eleventy itself has no drafts, so a blog with no
 * code to leave them out has published them. That is believed only where its built site is kept in the repository and
 * holds the page, so a draft that is written later stays private.
 */
export function findPublicDrafts(project: Project, notes: readonly Template[], blog: Blog): Record<string, boolean> {
  const { output, feeds, scripts, dataFiles } = blog;
  const code = [
    ...scripts.map(({ source }) => source),
    ...dataFiles.filter((name) => /[jt]s$/.test(name)).map(project.text),
  ];
  const leavesThemOut = code.some((text) => /draft/i.test(text) && /addPreprocessor|permalink|ignores/.test(text));
  if (output === undefined || leavesThemOut || project.has(`${output}/${recordName}`)) return {};
  const listed = feeds.map((feed) => project.text(`${output}/${feed}`)).join('\n');
  const built = notes.flatMap(({ file, data: meta }) => {
    const date = /\d{4}-\d\d-\d\d/.exec(textAt(meta, 'date') ?? file)?.[0];
    const address = (meta.draft === true || isAmongDrafts(file)) && addressOf(blog, { name: file, meta, date });
    return address && project.has(path.posix.join(output, fileOf(address))) ? { file, address } : [];
  });
  for (const { file } of built) {
    const message = `This is marked as a draft, but Eleventy published it in ${output}/, so it stays public.`;
    project.note(file, message, 'To withdraw it, add `permalink: false`.');
  }
  return Object.fromEntries(built.map(({ file, address }) => [file, listed.includes(`/${encodePath(address)}`)]));
}
