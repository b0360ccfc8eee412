import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const source = 'deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] http://deb.debian.org/debian sid main';

/** Unpacks the Hugo of Debian's sid suite into .cache/, with lists of its own, so that the system stays as it is. */
export function installHugo() {
  const folder = path.join(import.meta.dirname, '..', '.cache', 'hugo');
  const binary = path.join(folder, 'usr', 'bin', 'hugo');
  if (fs.existsSync(binary)) return binary;
  fs.mkdirSync(path.join(folder, 'lists', 'partial'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'sources.list'), `${source}\n`);
  const settings = [
    `Dir::Etc::sourcelist=${folder}/sources.list`,
    'Dir::Etc::sourceparts=-',
    `Dir::State::lists=${folder}/lists`,
    `Dir::Cache=${folder}`,
  ];
  const run = (...command) => execFileSync(command[0], command.slice(1), { cwd: folder, stdio: 'pipe' });
  for (const step of [['update'], ['download', 'hugo']]) {
    run('apt-get', ...settings.flatMap((setting) => ['-o', setting]), ...step);
  }
  const archive = fs.readdirSync(folder).find((name) => name.endsWith('.deb'));
  run('dpkg-deb', '-x', archive, '.');
  return binary;
}
