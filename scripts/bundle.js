// Builds dist/, or the folder that MD_PUBLISH_DIST names.
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { parse } from 'acorn';

const root = path.join(import.meta.dirname, '..');
const dist = path.resolve(root, process.env.MD_PUBLISH_DIST ?? 'dist');
const launchers = { 'index.js': 'action', 'cli.js': 'cli', 'worker.js': 'worker' };

process.chdir(root);
const { code, assets } = await ncc(path.join(root, 'src', 'main.ts'), {
  filename: 'main.js',
  cache: false,
  license: 'licenses.txt',
  target: 'es2022',
  transpileOnly: true,
  quiet: true,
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
  write(name, name.endsWith('.js') ? withoutComments(String(source)) : source);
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

/** The libraries' comments are a third of what every run would download. Their licences are in licenses.txt. */
function withoutComments(code) {
  if (code.includes('eval("require")'))
    console.warn('ncc could not resolve', code.match(/(?<=eval\("require"\))\(.*?\)/g));
  const comments = [];
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  let kept = '';
  let at = 0;
  for (const { start, end, value } of comments) {
    const before = code.slice(at, start);
    // The names of the modules stay, as signposts.
    if (/^ (CONCATENATED|EXTERNAL) MODULE/.test(value)) continue;
    const isAlone = /\n[ \t]*$/.test(before.slice(-200)) && code[end] === '\n';
    kept += isAlone ? before.slice(0, before.lastIndexOf('\n')) : before + (value.includes('\n') ? '\n' : ' ');
    at = end;
  }
  return kept + code.slice(at);
}
