import fs from 'node:fs';
import path from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { minifyTheme } from '../minify-theme.js';

const source = path.join(import.meta.dirname, '..', '..', 'theme');

/** The built-in theme: its words, its compiled templates, and its minified styles and scripts. */
export default async function shipTheme(dist) {
  const target = path.join(dist, 'theme');
  const { builtInTemplates } = await tsImport('../../src/templates/built-in.ts', import.meta.url);
  // The templates' sources are there for people to read and copy.
  for (const name of ['words', 'templates']) {
    fs.cpSync(path.join(source, name), path.join(target, name), { recursive: true });
  }
  // ncc lists the licences of what it bundles. MiniSearch is bundled into the theme's script.
  const licence = fs.readFileSync(path.join(source, '..', 'node_modules', 'minisearch', 'LICENSE.txt'), 'utf8');
  fs.appendFileSync(path.join(dist, 'licenses.txt'), `\nminisearch\nMIT\n${licence}`);
  const made = { 'templates.json': await builtInTemplates(), 'assets.json': await minifyTheme() };
  for (const [name, value] of Object.entries(made)) {
    fs.writeFileSync(path.join(target, name), `${JSON.stringify(value, null, 2)}\n`);
  }
}
