import path from 'node:path';
import { build } from 'esbuild';

const entryPoints = [
  { in: 'theme/styles/site.css', out: 'site' },
  { in: 'theme/styles/math.css', out: 'math' },
  { in: 'theme/scripts/site.js', out: 'site' },
  { in: 'theme/scripts/search-engine.js', out: 'search' },
];

/** The built-in theme's styles and scripts, bundled and minified, by file name. */
export async function minifyTheme() {
  const { outputFiles } = await build({
    absWorkingDir: path.join(import.meta.dirname, '..'),
    entryPoints,
    outdir: 'minified',
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    // These have no CSS nesting, so it is written out.
    target: ['chrome111', 'firefox115', 'safari16.4'],
    loader: { '.woff2': 'dataurl' },
  });
  return Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.text]));
}
