import { isBundled } from '../files/shipped.ts';

/** In a smaller site V8 never gets as far as what is held back here, and in a larger one both pay for themselves. */
const middling = { fewest: 30, most: 3000 };
const semiSpaceMegabytes = 8;

/** What to call as the files are read. */
export interface Tuning {
  readonly afterFile: () => void;
  readonly afterReading: () => void;
}

/**
 * Sets V8 for a run of a few seconds. Neither setting changes a result.
 *
 * - The young heap stays small. It would grow to 100 MB, and in a virtual machine a page that is touched for the first
 *   time costs more than a collection does.
 * - The parser's WebAssembly is not optimised, which would take four threads that crowd out the build's own. The
 *   picture codecs start after the reading, and are optimised.
 */
export async function tuneEngine(files: number): Promise<Tuning | undefined> {
  // V8 prints an error for a flag that it does not know. These are known in Node 20 to 24.
  if (files < middling.fewest || files > middling.most || !isBundled || parseInt(process.versions.node) > 24) return undefined;
  const { getHeapSpaceStatistics, setFlagsFromString } = await import('node:v8');
  // The size holds for threads that start later. This one's limits are fixed, so its growth is stopped on the way.
  setFlagsFromString(`--min-semi-space-size=${semiSpaceMegabytes} --no-wasm-dynamic-tiering --no-wasm-tier-up`);
  let isGrowing = true;
  return {
    afterFile() {
      const young = isGrowing && getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
      if (!young || young.space_used_size + young.space_available_size < 0.9 * semiSpaceMegabytes * 2 ** 20) return;
      setFlagsFromString('--semi-space-growth-factor=1');
      isGrowing = false;
    },
    afterReading: () => setFlagsFromString('--wasm-dynamic-tiering --wasm-tier-up'),
  };
}
