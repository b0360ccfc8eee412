// Loaded into the action's process. A pause takes no time, but moves the clock on and is listed in TEST_WAITS.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

const { setTimeout: sleep } = timers;
const { now } = Date;
const { timeout } = AbortSignal;
const deadlines = [];
let skipped = 0;

Date.now = () => now() + skipped;

AbortSignal.timeout = (milliseconds) => {
  const controller = new AbortController();
  const abort = () => controller.abort(new DOMException('The operation timed out', 'TimeoutError'));
  // Only pauses count towards a short timeout, so that a slow machine does not reach it.
  const backstop = timeout.call(AbortSignal, Math.max(milliseconds, 60_000));
  backstop.addEventListener('abort', abort);
  deadlines.push({ at: skipped + milliseconds, abort, backstop });
  return controller.signal;
};

timers.setTimeout = (milliseconds, value, options) => {
  fs.appendFileSync(process.env.TEST_WAITS, `${milliseconds}\n`);
  skipped += milliseconds;
  for (const { at, abort } of deadlines) if (at <= skipped) abort();
  return sleep(0, value, options);
};
syncBuiltinESMExports();
