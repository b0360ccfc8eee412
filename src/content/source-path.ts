import type { Settings } from '../config/settings.ts';
import { splitName } from './names.ts';

/** What a file's path says about it. */
export interface SourcePath {
  /** `intro` is an `index.md` at the root or in a language's folder, and `section` an `_index.md`. */
  readonly role: 'intro' | 'section' | 'readme' | 'page' | 'post' | 'open';
  /** The day in the name of the file or its bundle, which may not be a real one. */
  readonly day?: string;
  readonly isDraft: boolean;
  /** A dated file in `_posts/` comes from a tool for which `tags: a b` is two tags. */
  readonly splitsAtSpaces: boolean;
}

/** Reads a path in the content folder. `open` is the role of a file that only its front matter makes a post or a page. */
export function parseSourcePath(name: string, contentFolderName: string, { languages }: Settings): SourcePath {
  const isLanguage = (code: string): boolean =>
    languages.some((each) => each.code.toLowerCase() === code.toLowerCase());
  const folders = name.split('/');
  const file = splitName(folders.pop()!);
  const stem = file.stem
    .replace(/\.([^.]+)$/, (suffix, code: string) => (isLanguage(code) ? '' : suffix))
    .toLowerCase();
  const isIndex = /^index(\.[a-z]{2}(-[a-z]{2,4})?)?$/.test(stem);
  const isSection = /^_index(\.|$)/.test(stem);
  const day = file.day ?? (isIndex ? splitName(folders.at(-1) ?? '').day : undefined);
  const within = [contentFolderName, ...folders];
  // Most generators keep back a file whose name starts with an underscore.
  const isDraft =
    within.some((folder) => /^_(drafts?|discarded|wip|trash|private)$/.test(folder)) ||
    (stem.startsWith('_') && !isSection);
  const splitsAtSpaces = day !== undefined && within.includes('_posts');

  // The folder of a bundle is its name, so `notes/pages/index.md` is not under `pages/`.
  const parents = isIndex && folders.length > 1 ? folders.slice(0, -1) : folders;
  let role: SourcePath['role'] = 'open';
  if (isSection) role = 'section';
  else if (/^readme(\.|$)/.test(stem)) role = 'readme';
  else if (stem === 'index' && folders.length <= 1 && folders.every(isLanguage)) role = 'intro';
  else if (parents.some((folder) => /^_?pages$/.test(folder))) role = 'page';
  else if ((isIndex ? within.slice(0, -1) : within).some((folder) => /^_?posts$/.test(folder))) role = 'post';
  return { role, day, isDraft, splitsAtSpaces };
}
