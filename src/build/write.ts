import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../diagnostics/problem.ts';
import { isCopy } from '../files/content.ts';
import { checkOutputFolder, stageOutput } from '../files/output-folder.ts';
import type { Content } from '../files/types.ts';
import { checkSite } from './check.ts';
import { outcomeOf } from './outcome.ts';
import type { Plan, Written } from './types.ts';

/** Renders a plan into the output folder, one file at a time. If anything fails, the folder stays as it was. */
export async function writeSite(plan: Plan): Promise<Written> {
  const { cwd, output, onProgress } = plan.options;
  const folder = path.resolve(cwd, output);
  checkOutputFolder({ cwd, folder, inputs: [...plan.inputs] });
  if (plan.failed) return { ...(await checkSite(plan)), folder, paths: [] };

  const files = await plan.files();
  const problems: Problem[] = [];
  const digest = createHash('sha256');
  const stage = stageOutput({ folder });
  try {
    for (const [index, file] of files.entries()) {
      const rendered = await file.render((problem) => problems.push(problem));
      const content = typeof rendered === 'string' ? Buffer.from(rendered) : rendered;
      digest.update(`\0${file.path}\0`);
      for (const chunk of chunksOf(content)) digest.update(chunk);
      stage.write(file.path, content);
      onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
    }
    const outcome =
      problems.length > 0 ? outcomeOf(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
    if (outcome.failed) {
      await stage.discard();
      return { ...outcome, folder, paths: [] };
    }
    stage.write('md-publish.json', plan.ledger(digest.digest('hex')));
    return { ...outcome, folder, paths: await stage.commit() };
  } catch (error) {
    await stage.discard();
    throw error;
  }
}

/** The bytes of a file, in pieces, so that a long video is never held whole. */
function* chunksOf(content: Exclude<Content, string>): Generator<Uint8Array> {
  if (!isCopy(content)) {
    yield content;
    return;
  }
  const handle = fs.openSync(content.copy, 'r');
  try {
    const buffer = Buffer.allocUnsafe(1 << 18);
    for (let length = fs.readSync(handle, buffer); length > 0; length = fs.readSync(handle, buffer))
      yield buffer.subarray(0, length);
  } finally {
    fs.closeSync(handle);
  }
}
