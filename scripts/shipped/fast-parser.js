import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const folder = path.join(import.meta.dirname, '..', 'satteri-wasm');
const installed = path.join(folder, 'node_modules', '@bruits', 'satteri-wasm32-wasi');
const versionOf = (location) =>
  fs.existsSync(location) && JSON.parse(fs.readFileSync(path.join(location, 'package.json'))).version;

/** satteri's WebAssembly, at the version of the modules that read its output. */
export default async function ship(dist) {
  const wanted = versionOf(path.join(import.meta.dirname, '..', '..', 'node_modules', 'satteri'));
  if (versionOf(installed) !== wanted)
    execSync('npm ci --force --ignore-scripts --loglevel=error', { cwd: folder, stdio: 'inherit' });
  if (versionOf(installed) !== wanted)
    throw new Error(`Set scripts/satteri-wasm/package.json to satteri's version, ${wanted}.`);
  fs.mkdirSync(path.join(dist, 'vendor'), { recursive: true });
  fs.writeFileSync(
    path.join(dist, 'vendor', 'satteri.wasm'),
    fs.readFileSync(path.join(installed, 'satteri_napi.wasm32-wasi.wasm')),
  );
}
