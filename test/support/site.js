import fs from 'node:fs';
import path from 'node:path';
import { planBuild } from '../../src/pipeline/plan.ts';
import { writeSite } from '../../src/pipeline/write.ts';
import { makeFolder } from './folders.js';

export const siteUrl = 'https://example.org/blog/';

/** Builds a folder from source, in this process. */
export async function buildFolder(cwd, options = {}) {
  const plan = await planBuild({
    cwd,
    output: '_site',
    findSiteUrl: () => siteUrl,
    strict: false,
    drafts: false,
    now: Date.parse('2025-01-01T00:00:00Z'),
    purpose: 'build',
    userCode: 'run',
    ...options,
  });
  const written = await writeSite(plan);
  const { diagnostics } = written.report;
  return {
    ...written,
    cwd,
    diagnostics,
    /** Each diagnostic as `file:line:column code`. */
    spots: diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    read: (name) => fs.readFileSync(path.join(written.folder, name), 'utf8'),
  };
}

/** Builds a site from the given files. */
export function buildFiles(files, options) {
  return buildFolder(makeFolder(files), options);
}
