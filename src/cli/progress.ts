import { describeProgress, type Progress } from '../report/progress.ts';
import { isTerminal } from './terminal.ts';

export interface ProgressLine {
  /** Missing where nobody is watching, so that the build need not count. */
  readonly update?: (progress: Progress) => void;
  readonly clear: () => void;
}

const quietStart = 300;
const interval = 80;
const eraseLine = '\r\u001b[K';

/** One line on a terminal that follows a long build. A short build shows none. */
export function createProgressLine(stream: NodeJS.WriteStream, clock = (): number => performance.now()): ProgressLine {
  let nextAt = clock() + quietStart;
  let shown = false;
  const update = (progress: Progress): void => {
    if (clock() < nextAt) return;
    nextAt = clock() + interval;
    shown = true;
    stream.write(eraseLine + describeProgress(progress));
  };
  const clear = (): void => {
    if (shown) stream.write(eraseLine);
    shown = false;
  };
  return isTerminal(stream) ? { update, clear } : { clear };
}
