import { isBundled } from '../../files/shipped.ts';

/** What to call as the files are read. */
export interface Tuning {
  readonly afterTurn: () => void;
  readonly afterReading: () => void;
}

/**
 * Sets V8, which expects to run for hours, for a run of seconds. No setting changes a result.
 *
 * - The young heap stays small. It would grow to 100 MB on each thread, and in a virtual machine a page that is touched
 *   for the first time costs more than a collection does.
 * - While files are read, the top compiler is off: its threads crowd out the build's own, and cost more than its code
 *   saves. The picture codecs, which do need it, start later.
 */
export async function tuneEngine(files: number): Promise<Tuning | undefined> {
  const major = parseInt(process.versions.node);
  // V8 prints an error for a flag that it does not know. These are known in Node 20 to 24.
  if (!isBundled || major > 24) return undefined;
  const { getHeapSpaceStatistics, setFlagsFromString } = await import('node:v8');
  // Before Node 24, JavaScript has no middle compiler to fall back on.
  const compilers = ['wasm-dynamic-tiering', 'wasm-tier-up', ...(major === 24 ? ['turbofan'] : [])];
  const megabytes = files < 2000 ? 8 : 16;
  // The size holds for threads that start later. This one's limits are fixed, so its growth is stopped on the way.
  setFlagsFromString(`--min-semi-space-size=${megabytes} ${compilers.map((flag) => `--no-${flag}`).join(' ')}`);
  let isGrowing = true;
  return {
    afterTurn() {
      const young = isGrowing && getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
      if (!young || young.space_used_size + young.space_available_size < 0.9 * megabytes * 2 ** 20) return;
      setFlagsFromString('--semi-space-growth-factor=1');
      isGrowing = false;
    },
    afterReading: () => setFlagsFromString(compilers.map((flag) => `--${flag}`).join(' ')),
  };
}
