import type { FileRole } from '../../content/rules.ts';
import { pagePath } from '../../urls/paths.ts';
import { titleSlug } from '../../urls/slug.ts';
import type { Generator } from '../types.ts';
import { textAt, textsAt, valueAt } from '../values.ts';
import { createLinkFinder, readNote, vaultKeys, vaultSettings } from './notes.ts';

/** What the rules of a vault depend on: the notes that ask to be published, and the files that are not notes. */
export interface ObsidianConfig {
  readonly files: readonly string[];
}

/** A bare vault was never public, so a note is published only if it says so, and a file only if such a note uses it. */
export const obsidian: Generator<ObsidianConfig> = {
  detect(project) {
    const templates = textAt(project.data('.obsidian/templates.json'), 'folder')?.replace(/^\/|\/$/g, '');
    const ignores = (name: string): boolean => /(^|\/)\./.test(name) || name === templates || name === '_site';
    const names = project.walk('.', ignores).map((name) => name.normalize('NFC'));
    const notes = names.filter((name) => name.endsWith('.md'));
    if (notes.length === 0) return undefined;
    const published = new Set(
      notes.filter((name) => /publish/i.test(project.text(name)) && asksToBePublished(project.document(name)?.meta)),
    );
    if (published.size === 0) {
      const message = 'No note of this vault asks to be published, so the site is empty.';
      project.note('.obsidian', message, 'Add `publish: true` to the properties of each note that may be public.');
    }
    const roleOf = (name: string): FileRole =>
      published.has(name) ? 'document' : /\.(md|canvas|base)$/i.test(name) ? 'private' : 'linked';
    const hasStrictBreaks = valueAt(project.data('.obsidian/app.json'), 'strictLineBreaks') === true;
    return {
      file: '.obsidian',
      posts: '.',
      settings: { ...vaultSettings, markdown: { ...vaultSettings.markdown, 'hard-breaks': !hasStrictBreaks } },
      content: [{ folder: '.', ignores, roleOf }],
      // In a vault, these are folders of notes like any other.
      folders: Object.fromEntries(
        ['templates', 'static', 'data', 'words'].flatMap((folder) =>
          folder === templates || notes.some((name) => name.toLowerCase().startsWith(`${folder}/`))
            ? [[folder, false]]
            : [],
        ),
      ),
      config: { files: names.filter((name) => roleOf(name) !== 'private') },
    };
  },
  rules: ({ files }) => ({
    foreignKeys: vaultKeys,
    linkFor: createLinkFinder(files),
    interpret(file) {
      const note = readNote(file);
      const parts = file.name.replace(/(^|\/)index\.md$|\.md$/, '').split('/');
      const path = pagePath(textAt(file.meta, 'permalink') ?? parts.map((part) => titleSlug(part) || part).join('/'));
      return {
        kind: note.date && path !== '' ? 'post' : 'page',
        route: { path, isInMenu: parts.length === 1 },
        frontMatter: note,
      };
    },
  }),
};

function asksToBePublished(meta: unknown): boolean {
  return ['publish', 'dg-publish'].some((key) => valueAt(meta, key) === true || textsAt(meta, key)[0] === 'true');
}
