import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DocumentFile } from '../content/types.ts';
import type { Highlighter } from './threads/highlighter.ts';
import type { ReadDocument, ReaderSetup, UserCode } from './document-reader.ts';
import type { Tuning } from './threads/v8-flags.ts';
import { takeTurns, type Batch, type WorkQueue } from './threads/work-queue.ts';
import { helpersFor, startHelpers, type HelperWork } from './threads/pool.ts';
import type { BuildOptions } from './types.ts';
import { stampOf } from '../files/stamp.ts';
import { countOf } from '../report/text.ts';

interface Options extends Pick<BuildOptions, 'threads' | 'cache' | 'onProgress' | 'stopwatch'> {
  readonly highlighter?: Highlighter;
  readonly tuning?: Tuning;
}

const bytesPerTurn = 128_000;

interface Remembered {
  readonly key: string;
  readonly documents: ReadonlyMap<string, ReadDocument>;
}

/** Reads and renders the files that the cache does not have. The result is in the order of `files`. */
export async function readDocuments(
  files: readonly DocumentFile[],
  setup: ReaderSetup,
  userCode: UserCode & { readonly version: string },
  options: Options,
): Promise<ReadDocument[]> {
  const { cache } = options;
  if (!cache) return readAll(files, setup, userCode, options);
  const key = JSON.stringify([setup, userCode.version]);
  const before = cache.get('documents') as Remembered | undefined;
  const known = new Map(before?.key === key ? before.documents : []);
  const stamps = files.map(({ location, source }) => `${source}\n${stampOf(location)}`);
  const missing = [...files.keys()].filter((index) => !known.has(stamps[index]!));
  const fresh = await readAll(
    missing.map((index) => files[index]!),
    setup,
    userCode,
    options,
  );
  missing.forEach((index, order) => known.set(stamps[index]!, fresh[order]!));
  cache.set('documents', {
    key,
    documents: new Map(
      stamps
        .map((stamp) => [stamp, known.get(stamp)!] as const)
        .filter(([, { document }]) => !document?.body.uses?.includes('files')),
    ),
  } satisfies Remembered);
  return stamps.map((stamp) => known.get(stamp)!);
}

/** Whether a body asked for its own address or for other posts. */
export function needsSite({ document }: ReadDocument): boolean {
  return Boolean(document?.body.uses?.some((use) => use !== 'files'));
}

async function readAll(
  files: readonly DocumentFile[],
  setup: ReaderSetup,
  userCode: UserCode,
  { threads, onProgress, highlighter, tuning, stopwatch }: Options,
): Promise<ReadDocument[]> {
  const results = new Map<number, ReadDocument>();
  let whenComplete = (): void => {};
  const complete = new Promise<void>((resolve) => (whenComplete = resolve));
  const hasUserCode = userCode.plugins.length > 0 || Boolean(userCode.shortcodes?.names.size);
  const count = hasUserCode ? 0 : helpersFor(files.length, threads);
  const heldBack: ReadDocument[] = [];
  const take = (batch: Batch): void => {
    for (const [index, result] of batch) {
      results.set(index, result);
      // Where every core is reading, half the code is coloured during the next stages, which leave a core free.
      if (count > 0 && results.size > files.length / 2) heldBack.push(result);
      else highlighter?.add(result.document);
    }
    if (results.size === files.length) whenComplete();
  };

  const queue: WorkQueue = {
    setup,
    files: count > 0 ? files.toSorted((a, b) => a.size - b.size) : files,
    // The site's own code meets one file at a time.
    bytesPerTurn: hasUserCode ? 0 : bytesPerTurn,
    counters: new Int32Array(new SharedArrayBuffer(8)).fill(count),
  };
  const helpers = startHelpers(count, queue, take);
  try {
    // Loaded only now, so that the helpers start up meanwhile.
    const { createDocumentReader } = await import('./document-reader.ts');
    const read = await createDocumentReader(setup, userCode);
    for await (const batch of takeTurns(queue, 'main', read)) {
      take(batch);
      tuning?.afterTurn();
      // What the helpers send is only taken in when the event loop turns.
      if (count > 0) await nextTurn();
      onProgress?.({
        stage: 'reading',
        done: Math.min(Atomics.load(queue.counters, 0), files.length),
        total: files.length,
      });
    }
    await Promise.race([complete, helpers.ended]);
    for (const [index, file] of queue.files.entries()) if (!results.has(index)) take([[index, await read(file)]]);
  } finally {
    helpers.stop();
    tuning?.afterReading();
  }
  for (const { document } of heldBack) highlighter?.add(document);
  highlighter?.flush();
  stopwatch?.note(...describeReading([...results.values()], helpers.work));
  const byFile = new Map(queue.files.map((file, index) => [file, results.get(index)!]));
  return files.map((file) => byFile.get(file)!);
}

function describeReading(read: readonly ReadDocument[], { files, faults }: HelperWork): string[] {
  const parsers = read.flatMap(({ parser }) => parser ?? []).sort();
  const byHelpers = [...files.values()].reduce((sum, count) => sum + count, 0);
  return [
    ...[...new Set(parsers)].map((name) => `${parsers.filter((other) => other === name).length} parsed by ${name}`),
    `${read.length - byHelpers} read on the main thread`,
    ...(files.size > 0 ? [`${byHelpers} read on ${countOf(files.size, 'worker')}`] : []),
    ...[...new Set(faults)].map((fault) => `a worker failed: ${fault}`),
  ];
}
