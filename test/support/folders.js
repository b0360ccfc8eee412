import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.join(import.meta.dirname, '..', '..');

const made = [];
afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));

/** A temporary folder that holds the given files, and is removed after the test file. */
export function makeFolder(files = {}) {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'md-publish-test-')));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Writes files by their paths. `null` removes one. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const location = path.join(folder, name);
    if (content === null) {
      fs.rmSync(location, { recursive: true });
    } else {
      fs.mkdirSync(path.dirname(location), { recursive: true });
      fs.writeFileSync(location, content);
    }
  }
}

/** Every file under a folder, as bytes by its path with forward slashes. */
export function readFiles(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name.split(path.sep).join('/'), fs.readFileSync(path.join(folder, name))]),
  );
}

/** The text of a post. Front matter values are YAML as typed, and `undefined` leaves a default out. */
export function post(frontMatter = {}, body = 'Some text.') {
  const lines = Object.entries({ title: 'A post', date: '2024-03-01', ...frontMatter })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${value}\n`);
  return `---\n${lines.join('')}---\n${body}\n`;
}
