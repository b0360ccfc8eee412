import fs from 'node:fs/promises';
import path from 'node:path';

const packages = path.join(import.meta.dirname, '..', '..', 'node_modules');

// The files that src/images/codec-files.ts names, and their licences.
const files = {
  '@cwasm/jpeg-turbo': ['package.json', 'jpeg-turbo.wasm'],
  // The package above leaves out the licence of libjpeg-turbo, and this one has it.
  '@jsquash/jpeg': ['codec/LICENSE.codec.md'],
  '@jsquash/png': ['LICENSE', 'codec/LICENSE.codec.md', 'codec/pkg/squoosh_png.js', 'codec/pkg/squoosh_png_bg.wasm'],
  '@jsquash/webp': [
    'LICENSE',
    'codec/LICENSE.codec.md',
    'codec/dec/webp_dec.js',
    'codec/dec/webp_dec.wasm',
    'codec/enc/webp_enc_simd.js',
    'codec/enc/webp_enc_simd.wasm',
  ],
};

/** Ships the picture codecs. */
export default async function shipCodecs(dist) {
  const vendor = path.join(dist, 'vendor');
  for (const [name, paths] of Object.entries(files)) {
    for (const file of paths) {
      const target = path.join(vendor, name, file);
      await fs.mkdir(path.dirname(target), { recursive: true });
      await fs.writeFile(target, await fs.readFile(path.join(packages, name, file)));
    }
  }
  await fs.writeFile(path.join(vendor, '@jsquash', 'package.json'), '{ "type": "module" }\n');
}
