import path from 'node:path';
import { createLocator } from '../diagnostics/locator.ts';
import { fileStart, type Place } from '../diagnostics/problem.ts';
import { readData } from '../formats/read.ts';
import { readText } from '../files/text.ts';
import type { SourceFile } from '../files/types.ts';
import { isMapping } from './jinja/values.ts';
import { filesOf, type Reading } from './layers.ts';

const formats: Readonly<Record<string, 'yaml' | 'toml' | 'json'>> = {
  '.yml': 'yaml',
  '.yaml': 'yaml',
  '.json': 'json',
  '.toml': 'toml',
};

/** A data file that was read. `name` is its path in its folder, with no extension. */
export interface DataFile {
  readonly name: string;
  readonly file: SourceFile;
  readonly text: string;
  readonly value: unknown;
}

/** The YAML, JSON and TOML files in one folder of every layer, the lowest layer first. */
export function readDataFiles(layers: readonly string[], folder: string, reading: Reading): DataFile[] {
  return layers.toReversed().flatMap((layer) => {
    const found = new Map<string, DataFile>();
    for (const file of filesOf(layer, folder, reading)) {
      const extension = path.extname(file.name);
      const format = formats[extension.toLowerCase()];
      if (!format) continue;
      const name = file.name.slice(0, -extension.length);
      const rival = found.get(name);
      if (rival) {
        const message = `This file and ${rival.file.source} both have the name "${name}".`;
        reading.report({ file: file.source, ...fileStart, code: 'invalid-data', message, hint: 'Rename one of them.' });
        continue;
      }
      const text = readText(file, reading);
      const read = readData({ text, format, file: file.source, code: 'invalid-data', keyOrder: 'written' });
      read.problems.forEach(reading.report);
      found.set(name, { name, file, text, value: read.value });
    }
    return [...found.values()];
  });
}

/** Where a value is first written in the data of one name, which is a file or a folder. */
export function placeInData(files: readonly DataFile[], name: string, value: string): Place {
  const candidates = files.filter((one) => `${one.name}/`.startsWith(`${name}/`));
  const { file, text } = candidates.findLast((one) => one.text.includes(value)) ?? candidates.at(-1)!;
  return { file: file.source, ...createLocator(text)(Math.max(0, text.indexOf(value))) };
}

/** The `data` of templates. `team/docs.yml` is `data.team.docs`, and a higher layer's file replaces a lower one's. */
export function gatherData(files: readonly DataFile[]): Record<string, unknown> {
  const data = Object.create(null) as Record<string, unknown>;
  for (const { name, value } of files) {
    const keys = name.split('/');
    const last = keys.pop()!;
    let folder = data;
    for (const key of keys) {
      const existing = folder[key];
      folder = folder[key] = Object.assign(Object.create(null) as typeof data, isMapping(existing) ? existing : {});
    }
    folder[last] = value;
  }
  return data;
}
