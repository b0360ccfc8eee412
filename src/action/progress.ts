import { describeProgress, type Progress } from '../report/progress.ts';

const interval = 10_000;

/** Logs the sizing of pictures, the one stage that can take minutes: at its start, now and then, and at its end. */
export function logProgress(info: (text: string) => void): (progress: Progress) => void {
  let nextAt = 0;
  return (progress) => {
    const { stage, done, total } = progress;
    if (stage !== 'pictures' || (done > 0 && done < total && performance.now() < nextAt)) return;
    nextAt = performance.now() + interval;
    info(describeProgress(progress));
  };
}
