/** How far a stage of a build is. */
export interface Progress {
  readonly stage: 'reading' | 'pictures' | 'writing';
  readonly done: number;
  readonly total: number;
  /** In milliseconds, where it can be told. */
  readonly timeLeft?: number;
}

const labels = { reading: 'Reading', pictures: 'Sizing pictures', writing: 'Writing' };

/** `Sizing pictures 12/500, about 3 min left` */
export function describeProgress({ stage, done, total, timeLeft }: Progress): string {
  const count = `${labels[stage]} ${done}/${total}`;
  if (!timeLeft || done === total) return count;
  const seconds = Math.ceil(timeLeft / 1000);
  return `${count}, about ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}
