import fs from 'node:fs';
import path from 'node:path';
import { readData } from '../formats/read.ts';
import { decodeText } from '../files/decode.ts';
import { readEleventy } from '../generators/eleventy/config.ts';
import { readHexo } from '../generators/hexo/config.ts';
import { readHugo } from '../generators/hugo/config.ts';
import { readJekyll } from '../generators/jekyll/config.ts';
import { readPelican } from '../generators/pelican/config.ts';
import type { OldBlog, Project, ReadBlog } from '../generators/types.ts';
import { readZola } from '../generators/zola/config.ts';

export interface FoundBlog extends OldBlog {
  readonly generator: string;
  /** What does not carry over. */
  readonly notes: readonly string[];
}

// Zola comes before Hugo, and Hexo before Jekyll, as each pair shares a file name.
const readers: Readonly<Record<string, ReadBlog>> = {
  Pelican: readPelican,
  Eleventy: readEleventy,
  Zola: readZola,
  Hugo: readHugo,
  Hexo: readHexo,
  Jekyll: readJekyll,
};

/** The blog of another generator in a folder, if there is one. */
export function findOldBlog(cwd: string): FoundBlog | undefined {
  for (const [generator, read] of Object.entries(readers)) {
    const notes: string[] = [];
    const blog = read(openProject(cwd, notes));
    if (blog) return { ...blog, generator, notes };
  }
  return undefined;
}

function openProject(cwd: string, notes: string[]): Project {
  const has = (name: string): boolean => fs.existsSync(path.resolve(cwd, name));
  const text = (name: string): string => {
    const location = path.resolve(cwd, name);
    return has(name) && fs.statSync(location).isFile() ? decodeText(fs.readFileSync(location)).text : '';
  };
  const data = (file: string): unknown => {
    const source = text(file);
    const format = file.endsWith('.toml') ? 'toml' : file.endsWith('.json') ? 'json' : 'yaml';
    const read = readData({ text: source, start: 0, end: source.length, format, file, code: 'invalid-config' });
    for (const { line, column, message } of read.problems) {
      notes.push(`${file}:${line}:${column} could not be read: ${message}`);
    }
    return read.value;
  };
  return { has, text, data, note: (sentence) => notes.push(sentence) };
}
