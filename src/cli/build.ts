import { Console } from 'node:console';
import path from 'node:path';
import { planBuild } from '../pipeline/plan.ts';
import { describeLap, type Lap, Stopwatch } from '../pipeline/stopwatch.ts';
import type { BuildOptions, Outcome, Plan } from '../pipeline/types.ts';
import { restoreOutput } from '../output/folder.ts';
import { harmlessJson } from '../report/harmless.ts';
import { formatMove } from '../report/moved.ts';
import { countOf, formatDiagnostics } from '../report/text.ts';
import type { Invocation } from './commands.ts';
import { createProgressLine } from './progress.ts';
import { formatDuration, hasColour, remark, say } from './terminal.ts';
import { readFormat, readNow, siteOptions } from './values.ts';
import type { Severity } from '../diagnostics/rule.ts';

const localUrl = 'http://localhost/';

/** Runs `build` or `check`, which is a build without the writing. */
export async function runBuild(invocation: Invocation, purpose: BuildOptions['purpose']): Promise<number> {
  const { cwd, values } = invocation;
  const format = readFormat(values.format);
  // Standard output is for the report alone, whatever a plugin logs.
  if (format === 'json') globalThis.console = new Console(process.stderr);
  const progress = createProgressLine(process.stderr);
  const printLap = (lap: Lap): void => {
    progress.clear();
    remark(describeLap(lap));
  };
  let lacksUrl = false;
  const options: BuildOptions = {
    ...optionsFrom(invocation),
    purpose,
    onProgress: progress.update,
    stopwatch: values.verbose ? new Stopwatch(printLap) : undefined,
    onDetect: remark,
    findSiteUrl: (cname, oldUrl) => {
      // The old config also knows the base path.
      const url = cname && !oldUrl?.includes(`//${new URL(cname).host}/`) ? cname : oldUrl;
      lacksUrl = url === undefined;
      return url ?? localUrl;
    },
  };
  const wantsPreview = values.preview !== undefined || values.base !== undefined;
  const writePreview = wantsPreview ? await (await import('./preview.ts')).preparePreview(invocation) : undefined;
  const { plan, outcome } = await perform(options).finally(progress.clear);

  if (format === 'text') {
    const style = { cwd, colour: hasColour(process.stderr), encoding: outcome.settings.encoding };
    process.stderr.write(formatDiagnostics(outcome.report.diagnostics, style));
  }
  if (purpose === 'build' && lacksUrl && !outcome.failed) {
    remark(`No site URL is set, so feeds point to ${localUrl}. Set url in the config, or pass --site-url.`);
  }
  if (format === 'text' && outcome.move && !outcome.failed) say(...formatMove(outcome.move).split('\n'));
  if (format === 'json') process.stdout.write(`${harmlessJson(outcome.report)}\n`);
  else say(lastLine(outcome, options));
  if (writePreview) (format === 'json' ? remark : say)(await writePreview(plan, outcome));
  return outcome.failed ? 1 : 0;
}

function optionsFrom(invocation: Invocation): Omit<BuildOptions, 'purpose' | 'findSiteUrl'> {
  const { cwd, values } = invocation;
  const { previous = 'none' } = values;
  return {
    ...siteOptions(invocation),
    strict: values.strict ?? false,
    drafts: values.drafts ?? false,
    now: readNow(values.now),
    previous:
      previous === 'none' ? undefined : async () => (await import('../http/readers.ts')).openSite(previous, cwd),
    userCode: 'run',
  };
}

async function perform(options: BuildOptions): Promise<{ plan: Plan; outcome: Outcome }> {
  // `--previous` may name the output folder, so it has to be back before the plan is made.
  if (options.purpose === 'build') restoreOutput(path.resolve(options.cwd, options.output));
  const finish =
    options.purpose === 'check'
      ? (await import('../pipeline/check.ts')).checkSite
      : (await import('./interruption.ts')).writeInterruptibly;
  const plan = await planBuild(options);
  return { plan, outcome: await finish(plan) };
}

function lastLine({ report, site, failed }: Outcome, { purpose, output }: BuildOptions): string {
  const time = formatDuration(performance.now());
  const count = (level: Severity): number => report.diagnostics.filter(({ severity }) => severity === level).length;
  const [errors, warnings, notices] = [count('error'), count('warning'), count('notice')];
  if (failed) {
    const cause = errors > 0 ? countOf(errors, 'error') : `${countOf(warnings, 'warning')} under --strict`;
    return `The ${purpose} failed with ${cause} in ${time}.${purpose === 'build' ? ' Nothing was written.' : ''}`;
  }

  const pages = site.locales.reduce((sum, locale) => sum + locale.pages.length, 0);
  const made = countOf(report.posts.length, 'post') + (pages > 0 ? ` and ${countOf(pages, 'page')}` : '');
  const skipped = (reason: string): number => report.skipped.filter((post) => post.reason === reason).length;
  const asides = [
    skipped('draft') > 0 && `${countOf(skipped('draft'), 'draft')} left out`,
    skipped('scheduled') > 0 && `${skipped('scheduled')} not yet due`,
    skipped('expired') > 0 && `${skipped('expired')} expired`,
    warnings > 0 && countOf(warnings, 'warning'),
    notices > 0 && countOf(notices, 'notice'),
  ].filter(Boolean);
  const done = purpose === 'build' ? `Built ${made} into ${output}` : `Checked ${made}`;
  return `${done} in ${time}${asides.length > 0 ? ` (${asides.join(', ')})` : ''}.`;
}
