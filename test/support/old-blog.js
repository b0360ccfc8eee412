import fs from 'node:fs';
import path from 'node:path';
import { buildFiles } from './site.js';

/** A Markdown file with the given lines of front matter. */
export function note(frontMatter, body = 'Some text.') {
  return `---\n${frontMatter}\n---\n\n${body}\n`;
}

/** Builds a blog of another generator. `paths` are the files of the site, and `everything` is all their text. */
export async function buildOldBlog(files, options) {
  const site = await buildFiles(files, options);
  const paths = fs
    .readdirSync(site.folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(site.folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'));
  return { ...site, paths, everything: [...paths, ...paths.map(site.read)].join('\n') };
}
