import fs from 'node:fs/promises';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..', '..');

/** Ships the renderer and the fonts of social cards. */
export default async function shipSocialCards(dist) {
  const fonts = JSON.parse(await fs.readFile(path.join(root, 'src/images/cards/font-files.json'), 'utf8'));
  const renderer = ['package.json', 'pkg/takumi_wasm_bg.wasm'].map((name) => `@takumi-rs/wasm/${name}`);
  const licences = new Set(fonts.map((name) => name.replace(/files\/.*/, 'LICENSE')));
  for (const name of [...renderer, ...fonts, ...licences]) {
    await fs.cp(path.join(root, 'node_modules', name), path.join(dist, 'vendor', name));
  }
}
