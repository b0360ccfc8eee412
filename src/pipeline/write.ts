import path from 'node:path';
import type { Problem } from '../diagnostics/problem.ts';
import { checkOutputFolder, stageOutput } from '../output/folder.ts';
import { ledgerPath } from '../ledger/format.ts';
import { checkSite } from './check.ts';
import { outcomeOf } from './outcome.ts';
import type { Plan, WrittenSite } from './types.ts';
import { writeAside, writeHere } from './threads/writer.ts';

/** Renders a plan into the output folder, one file at a time. If anything fails, the folder stays as it was. */
export async function writeSite(plan: Plan): Promise<WrittenSite> {
  const { files, side, options } = plan;
  const { cwd, output, onProgress, stopwatch } = options;
  const folder = path.resolve(cwd, output);
  checkOutputFolder({ cwd, folder, inputs: plan.inputs });
  if (plan.failed) return { ...(await checkSite(plan)), folder, paths: [] };

  const problems: Problem[] = [];
  const stage = stageOutput({ folder });
  const writer = side && !side.hasFailed ? writeAside(stage.destination, side) : writeHere(stage.destination);
  try {
    for (const [index, file] of files.entries()) {
      await writer.write(file.path, await file.render((problem) => problems.push(problem)));
      onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
    }
    const digest = await writer.finish();
    const outcome =
      problems.length > 0 ? outcomeOf(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
    if (outcome.failed) return { ...outcome, folder, paths: [] };
    stage.write(ledgerPath, plan.ledger(digest));
    const paths = await stage.commit(files.map((file) => file.path));
    stopwatch?.note(`${paths.length} files`, ...(side?.describe() ?? ['no side thread']));
    stopwatch?.lap('writing');
    return { ...outcome, folder, paths };
  } finally {
    await side?.stop();
    await stage.discard();
  }
}
