import fs from 'node:fs/promises';
import path from 'node:path';

const packages = path.join(import.meta.dirname, '..', '..', 'node_modules', '@jsquash');

// The files that src/images/codec-files.ts names, and their licences.
const files = {
  jpeg: ['LICENSE', 'codec/LICENSE.codec.md', 'codec/dec/mozjpeg_dec.js', 'codec/dec/mozjpeg_dec.wasm'],
  png: ['LICENSE', 'codec/LICENSE.codec.md', 'codec/pkg/squoosh_png.js', 'codec/pkg/squoosh_png_bg.wasm'],
  resize: [
    'LICENSE',
    'lib/resize/LICENSE.codec.md',
    'lib/resize/pkg/squoosh_resize.js',
    'lib/resize/pkg/squoosh_resize_bg.wasm',
  ],
  webp: [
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
  const vendor = path.join(dist, 'vendor', '@jsquash');
  for (const [name, paths] of Object.entries(files)) {
    for (const file of paths) {
      const target = path.join(vendor, name, file);
      await fs.mkdir(path.dirname(target), { recursive: true });
      await fs.writeFile(target, await fs.readFile(path.join(packages, name, file)));
    }
  }
  await fs.writeFile(path.join(vendor, 'package.json'), '{ "type": "module" }\n');
}
