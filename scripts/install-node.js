// Prints the path of a Node of the given major version. One that is not running is installed from npm into .cache/.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export function installNode(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const name = `node-${process.platform}-${process.arch}`;
  const folder = path.join(import.meta.dirname, '..', '.cache', `node-${major}`);
  const binary = path.join(folder, 'node_modules', name, 'bin', 'node');
  if (!fs.existsSync(binary)) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    execSync(`npm install --ignore-scripts ${name}@${Number(major)}`, {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return binary;
}

if (process.argv[1] === import.meta.filename) console.log(installNode(process.argv[2]));
