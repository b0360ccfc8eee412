// Installs the majors of npm that the docs' install lines are tested with, into .cache/.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const npmMajors = [10, 11, 12];

const folderOf = (major) => path.join(import.meta.dirname, '..', '.cache', `npm-${major}`);

/** The script that starts an installed npm. */
export function npmScript(major) {
  return path.join(folderOf(major), 'node_modules', 'npm', 'bin', 'npm-cli.js');
}

if (process.argv[1] === import.meta.filename) {
  for (const major of npmMajors.filter((one) => !fs.existsSync(npmScript(one)))) {
    const cwd = folderOf(major);
    fs.mkdirSync(cwd, { recursive: true });
    fs.writeFileSync(path.join(cwd, 'package.json'), '{}');
    // npm 12 warns that it needs a newer Node, which the tests give it.
    execSync(`npm install --ignore-scripts --loglevel=error npm@${major}`, {
      cwd,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
}
