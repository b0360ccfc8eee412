// Changes the repository's name, which package.json holds, there and in every file that shows it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

const [name = '', ...others] = process.argv.slice(2);
if (others.length > 0 || !/^[a-z\d][a-z\d-]*\/[\w.-]*\w$/i.test(name)) {
  console.error('Give the repository as owner/name: npm run set-repository -- my-name/md-publish');
  process.exit(2);
}

const old = JSON.parse(fs.readFileSync('package.json', 'utf8')).repository.replace('github:', '');
// The end of a host name or the start of a longer name is not a mention.
const mention = new RegExp(`(?<![\\w.-])${old.replaceAll('.', '\\.')}(?![\\w-]|\\.(?!git\\b)\\w)`, 'g');
const candidates = ['grep', '-lzIF', old, '--', '.', ':!dist', ':!test'];
for (const file of execFileSync('git', candidates, { encoding: 'utf8' }).split('\0').filter(Boolean)) {
  const text = fs.readFileSync(file, 'utf8');
  const changed = text.replace(mention, name);
  if (changed === text) continue;
  fs.writeFileSync(file, changed);
  console.log(file);
}
