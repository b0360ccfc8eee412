import { defaultSettings } from '../../src/config/defaults.ts';
import { createEntryReader } from '../../src/content/read.ts';

/** Reads one content file, and gives its entry together with its body and its problems. */
export async function readEntry(content, { name = 'a.md', folder = 'content', ...settings } = {}) {
  const read = await createEntryReader({ settings: { ...defaultSettings, ...settings }, contentFolderName: folder });
  const { found, problems } = read({ name, source: name, location: name }, Buffer.from(content));
  return {
    ...found?.entry,
    format: found?.text.format,
    body: found?.text.text.slice(found.text.bodyStart),
    problems,
    /** Each problem as `line:column code`. */
    spots: problems.map(({ line, column, code }) => `${line}:${column} ${code}`),
  };
}

/** A file with these lines as its YAML front matter. */
export const yaml = (lines, body = 'Body\n') => `---\n${lines}\n---\n${body}`;
