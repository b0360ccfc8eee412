import fs from 'node:fs';
import path from 'node:path';
import { root } from './folders.js';

/** The text under a heading of `docs/recipes.md`, and the files that it shows, by name. */
export function recipe(heading) {
  const sections = fs.readFileSync(path.join(root, 'docs', 'recipes.md'), 'utf8').split(/^## /m);
  const text = sections.find((section) => section.startsWith(`${heading}\n`));
  const files = [...text.matchAll(/^`(.+)`:\n\n```\w+\n([^]*?)^```/gm)].map(([, name, content]) => [name, content]);
  return { text, files: Object.fromEntries(files) };
}
