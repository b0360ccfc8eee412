import { messageOf } from '../diagnostics/failure.ts';
import type { Diagnostic } from '../diagnostics/problem.ts';
import { countOf, formatDiagnostics } from '../report/text.ts';
import type { Diagnosis } from '../serve/overlay.ts';
import type { State } from '../serve/preview.ts';
import { serve } from '../serve/server.ts';
import type { Invocation } from './commands.ts';
import { createProgressLine } from './progress.ts';
import { formatDuration, hasColour, printFailure, remark, say } from './terminal.ts';
import { readNumber, siteOptions } from './values.ts';

/** Runs `serve` until it is interrupted. */
export async function runServe(invocation: Invocation): Promise<number> {
  const progress = createProgressLine(process.stderr);
  const log = createLog(invocation.cwd);
  const serving = await serve({
    ...siteOptions(invocation),
    port: readNumber('port', invocation.values.port, 0, 65535),
    onProgress: progress.update,
    onRenderProblems: log.add,
    onRebuilt(state, milliseconds) {
      progress.clear();
      log.replace(state);
      say(state.stale ? 'The site has errors. Waiting for a change.' : `Rebuilt in ${formatDuration(milliseconds)}.`);
    },
    onWatchError: once((error) => remark(`Some changes will be missed, as watching failed: ${messageOf(error)}`)),
  }).finally(progress.clear);

  const interrupted = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  const { plan, stale } = serving.state;
  log.replace(serving.state);
  const subject = stale ? 'the errors' : countOf(plan?.report.posts.length ?? 0, 'post');
  say(`Serving ${subject} at ${serving.origin}${plan?.site.address.base ?? '/'}`, 'Drafts are shown. Ctrl-C stops.');
  await interrupted;
  await serving.close();
  return 0;
}

/** Prints only what is new since the last rebuild, so that old warnings do not bury the mistake just made. */
function createLog(cwd: string): { add: (diagnosis: Diagnosis) => void; replace: (state: State) => void } {
  let printed = new Set<string>();
  let encoding: string | undefined;
  // A warning is the same one when lines are added above it.
  const keyOf = ({ severity, code, file, line, message }: Diagnostic): string =>
    [code, file, severity === 'error' ? line : '', message].join('\n');

  const add = ({ diagnostics, thrown }: Diagnosis): void => {
    const fresh = diagnostics.filter((diagnostic) => !printed.has(keyOf(diagnostic)));
    for (const diagnostic of fresh) printed.add(keyOf(diagnostic));
    process.stderr.write(formatDiagnostics(fresh, { cwd, colour: hasColour(process.stderr), encoding }));
    if (thrown !== undefined) printFailure(thrown);
  };
  const replace = (state: State): void => {
    encoding = state.plan?.settings.encoding;
    add(state);
    printed = new Set(state.diagnostics.map(keyOf));
  };
  return { add, replace };
}

function once(action: (error: unknown) => void): (error: unknown) => void {
  let done = false;
  return (error) => {
    if (!done) action(error);
    done = true;
  };
}
