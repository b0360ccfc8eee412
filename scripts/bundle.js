// Builds dist/, or the folder that MD_PUBLISH_DIST names.
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { tidyCode } from './tidy-code.js';

const root = path.join(import.meta.dirname, '..');
const dist = path.resolve(root, process.env.MD_PUBLISH_DIST ?? 'dist');
const launchers = { 'index.js': 'action', 'cli.js': 'cli', 'worker.js': 'worker' };
const noEngines = 'gray-matter-engines';

process.chdir(root);
const { code, assets } = await ncc(path.join(root, 'src', 'main.ts'), {
  filename: 'main.js',
  cache: false,
  license: 'licenses.txt',
  target: 'es2022',
  transpileOnly: true,
  quiet: true,
  // We give gray-matter our own engines. Its own would bring in an old js-yaml and an `eval`.
  externals: { './engines': noEngines, './lib/engines': noEngines },
  // Nothing is copied on a guess: scripts/shipped/ lists every file that ships.
  filterAssetBase: path.join(root, 'no-assets'),
});

// The folder is made beside the old one, because the scripts below run source that reads dist/.
const fresh = path.join(root, '.cache', `bundle-${process.pid}`);
const write = (name, content, mode) => {
  fs.mkdirSync(path.dirname(path.join(fresh, name)), { recursive: true });
  fs.writeFileSync(path.join(fresh, name), content, { mode });
};
for (const [name, { source }] of Object.entries({ ...assets, 'main.js': { source: code } })) {
  write(name, name.endsWith('.js') ? tidyCode(selfContained(String(source), name)) : source);
}
write('package.json', '{ "type": "module" }\n');
for (const [name, entry] of Object.entries(launchers)) {
  const text = `import { ${entry} } from './main.js';\n\nawait ${entry}();\n`;
  write(name, entry === 'cli' ? `#!/usr/bin/env node\n${text}` : text, entry === 'cli' ? 0o755 : 0o644);
}
for (const name of fs.readdirSync(path.join(root, 'scripts', 'shipped')).sort()) {
  await (await import(`./shipped/${name}`)).default(fresh);
}

fs.rmSync(dist, { recursive: true, force: true });
fs.cpSync(fresh, dist, { recursive: true });
fs.rmSync(fresh, { recursive: true });

/** Code that looks for no package at run time, so that it behaves the same wherever it is. */
function selfContained(code, name) {
  const mended = code.replace(new RegExp(`\\w+\\(import\\.meta\\.url\\)\\("${noEngines}"\\)`, 'g'), '{}');
  if (mended.includes(`("${noEngines}")`)) throw new Error(`${name} still asks for the engines of gray-matter.`);
  // This is what ncc makes of an import that it cannot resolve, and it does not fail.
  const missing = /eval\("require"\)\(.*?\)/.exec(mended);
  if (missing) throw new Error(`${name} needs a module that was not found: ${missing[0]}`);
  return mended;
}
