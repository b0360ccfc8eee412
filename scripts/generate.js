// Writes the docs and schemas that are made from the source. With --check, it fails where one is stale.
import fs from 'node:fs';
import path from 'node:path';
import prettier from 'prettier';

const root = path.join(import.meta.dirname, '..');
process.chdir(root);

for (const script of fs.readdirSync(path.join(root, 'scripts', 'generated')).sort()) {
  const files = await (await import(`./generated/${script}`)).default();
  for (const [filepath, text] of Object.entries(files)) {
    const formatted = await prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath });
    if (fs.existsSync(filepath) && fs.readFileSync(filepath, 'utf8') === formatted) continue;
    if (process.argv.includes('--check')) {
      console.error(`${filepath} is stale. Run "npm run generate".`);
      process.exitCode = 1;
    } else {
      fs.mkdirSync(path.dirname(filepath), { recursive: true });
      fs.writeFileSync(filepath, formatted);
    }
  }
}
