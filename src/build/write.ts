import path from 'node:path';
import type { Problem } from '../diagnostics/problem.ts';
import { checkOutputFolder, stageOutput } from '../files/output-folder.ts';
import { ledgerPath } from '../ledger/format.ts';
import { checkSite } from './check.ts';
import { outcomeOf } from './outcome.ts';
import { helpersFor } from './threads.ts';
import type { Plan, Written } from './types.ts';
import { writeHere, writeOnThread } from './writer.ts';

/** Renders a plan into the output folder, one file at a time. If anything fails, the folder stays as it was. */
export async function writeSite(plan: Plan): Promise<Written> {
  const { cwd, output, threads, onProgress } = plan.options;
  const folder = path.resolve(cwd, output);
  checkOutputFolder({ cwd, folder, inputs: plan.inputs });
  if (plan.failed) return { ...(await checkSite(plan)), folder, paths: [] };

  const files = await plan.files();
  const problems: Problem[] = [];
  const stage = stageOutput({ folder });
  const writer = (helpersFor(files.length, threads) > 0 ? writeOnThread : writeHere)(stage.destination);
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
    return { ...outcome, folder, paths: await stage.commit(files.map((file) => file.path)) };
  } finally {
    await writer.stop();
    await stage.discard();
  }
}
