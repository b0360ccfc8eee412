import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Preview, State } from './preview.ts';
import { createWatcher } from './watch.ts';

export interface Rebuilds {
  /** The newest state. It waits for a rebuild that is under way, so that a reload after a save is never behind. */
  readonly current: () => Promise<State>;
  readonly stop: () => Promise<void>;
}

export interface RebuildOptions {
  readonly cwd: string;
  readonly output: string;
  readonly preview: Preview;
  readonly onRebuilt: (state: State, milliseconds: number) => void;
  readonly onWatchError: (error: unknown) => void;
}

// One save is several events: an editor may move the file away, write a new one and set its mode.
const settleTime = 15;

/** Builds now, and again after each change to an input, one build at a time. */
export function startRebuilds({ cwd, output, preview, onRebuilt, onWatchError }: RebuildOptions): Rebuilds {
  let queued = false;
  let stopped = false;

  const rebuild = async (): Promise<State> => {
    const state = await preview.rebuild();
    // An input that was not watched yet may have changed since it was read.
    return !stopped && (await watcher.add(state.plan?.inputs ?? [])) ? rebuild() : state;
  };

  const onChange = (): void => {
    if (queued) return;
    queued = true;
    newest = newest.then(async (before) => {
      await sleep(settleTime);
      queued = false;
      if (stopped) return before;
      const start = performance.now();
      const state = await rebuild();
      if (!stopped) onRebuilt(state, performance.now() - start);
      return state;
    });
  };

  const watcher = createWatcher({ cwd, skip: path.resolve(cwd, output), onChange, onError: onWatchError });
  let newest = rebuild();
  return {
    current: () => newest,
    stop: () => {
      stopped = true;
      return watcher.close();
    },
  };
}
