import type { EntryText } from './types.ts';

/** The folders in which content is looked for, the first before all others. */
export const usualContentFolders = ['content', '_posts', 'posts', 'blog'];

const extension = /\.(md|markdown|mdown|mkdn?|mdwn|mdx|html?)$/i;
const datePrefix = /^([12]\d{3})-(\d\d?)-(\d\d?)(?:[-_ ]+|$|(?=\.))/;

/** Whether a name has the extension of a post or page. An HTML file is one only if it also has front matter. */
export function isDocumentName(name: string): boolean {
  return extension.test(name);
}

/** A notebook is a post or page only if it has front matter. */
export function isNotebookName(name: string): boolean {
  return /\.ipynb$/i.test(name);
}

/** What the body of a document is written in. */
export function formatOf(name: string): EntryText['format'] {
  return /\.html?$/i.test(name) ? 'html' : /\.mdx$/i.test(name) ? 'mdx' : 'markdown';
}

/** Takes the extension off one file or folder name, and splits off a leading day, which may not be a real one. */
export function splitName(name: string): { stem: string; day?: string; rest: string } {
  const stem = name.replace(isNotebookName(name) ? /\.\w+$/ : extension, '');
  const match = datePrefix.exec(stem);
  if (!match) return { stem, rest: stem };
  const day = match
    .slice(1)
    .map((part) => part.padStart(2, '0'))
    .join('-');
  return { stem, day, rest: stem.slice(match[0].length) };
}
