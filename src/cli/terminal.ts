import { Failure, messageOf } from '../diagnostics/failure.ts';
import { harmlessLine } from '../report/harmless.ts';
import { createPaint } from '../report/paint.ts';

/** Whether a stream is a terminal that understands escape sequences. */
export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

/** Whether to colour a stream. See https://no-color.org. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

/** Prints lines of a result on standard output. */
export function say(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${harmlessLine(line)}\n`).join(''));
}

/** Prints a remark on standard error. */
export function remark(line: string): void {
  process.stderr.write(`${harmlessLine(line)}\n`);
}

/** Prints why a run stopped: the cause and the fix, or for a bug, the stack. */
export function printFailure(error: unknown): void {
  const paint = createPaint({ colour: hasColour(process.stderr) });
  const lines = [`${paint('error', 'error:')} ${harmlessLine(messageOf(error))}`];
  if (error instanceof Failure) {
    lines.push(`  ${paint('hint', 'hint:')} ${harmlessLine(error.hint)}`);
  } else if (error instanceof Error && !('syscall' in error)) {
    lines.push('This is a bug in md-publish. Please report it with these lines:');
    lines.push(...(error.stack ?? '').split('\n').map(harmlessLine));
  }
  process.stderr.write(`${lines.join('\n')}\n`);
}

/** A length of time in milliseconds, as people read it. */
export function formatDuration(milliseconds: number): string {
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
