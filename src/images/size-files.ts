import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SourceFile } from '../files/types.ts';
import type { Encoded, Encoding } from './encode.ts';
import { damagedPicture, type InspectOptions, inspectPicture, type Inspection } from './inspect.ts';
import type { FindPublished } from './reuse.ts';
import { stampOf } from '../files/stamp.ts';

export interface SizeOptions extends InspectOptions {
  readonly findPublished: FindPublished;
  readonly encodeAll: (encodings: readonly Encoding[]) => Promise<Encoded[]>;
  readonly cache?: Map<string, unknown>;
}

type Cached = { readonly stamp: string; readonly inspection: Inspection };

/** Inspects pictures, and gets the bytes of their sizes by path: from an earlier build, or else newly encoded. */
export async function prepareSizes(
  files: readonly SourceFile[],
  options: SizeOptions,
): Promise<{ inspections: Inspection[]; sizes: Map<string, Uint8Array> }> {
  const known = options.cache?.get('sizes') as Map<string, Uint8Array> | undefined;
  const found = new Map<string, Uint8Array | Promise<Uint8Array | undefined>>();
  const inspections: Inspection[] = [];
  for (const file of files) {
    const inspection = inspectOnce(file, options);
    inspections.push(inspection);
    for (const path of pathsOf(inspection)) {
      if (!found.has(path)) found.set(path, known?.get(path) ?? options.findPublished(path));
    }
    // Requests for earlier sizes go on while the next files are read.
    await nextTurn();
  }

  const sizes = new Map<string, Uint8Array>();
  for (const [path, pending] of found) {
    const bytes = await pending;
    if (bytes) sizes.set(path, bytes);
  }
  await encodeMissing(files, inspections, sizes, options);
  options.cache?.set('sizes', sizes);

  const settle = (inspection: Inspection, index: number): Inspection =>
    pathsOf(inspection).every((path) => sizes.has(path))
      ? inspection
      : { picture: { ...inspection.picture!, sizes: [] }, problem: damagedPicture(files[index]!) };
  return { inspections: inspections.map(settle), sizes };
}

async function encodeMissing(
  files: readonly SourceFile[],
  inspections: readonly Inspection[],
  sizes: Map<string, Uint8Array>,
  { encodeAll }: SizeOptions,
): Promise<void> {
  // Copies of one picture have the same sizes, so they are keyed by the first.
  const wanted = new Map<string, Encoding & { paths: string[] }>();
  for (const [index, inspection] of inspections.entries()) {
    const { picture, measures } = inspection;
    const paths = pathsOf(inspection);
    if (!picture || !measures || paths.every((path) => sizes.has(path))) continue;
    const widths = picture.sizes.map(({ width }) => width);
    wanted.set(paths[0]!, { location: files[index]!.location, measures, widths, paths });
  }
  if (wanted.size === 0) return;
  const encodings = [...wanted.values()];
  for (const [index, encoded] of (await encodeAll(encodings)).entries()) {
    // A size that is published keeps its bytes, which caches hold under its name.
    encoded?.forEach((bytes, order) => {
      const path = encodings[index]!.paths[order]!;
      if (!sizes.has(path)) sizes.set(path, bytes);
    });
  }
}

function pathsOf({ picture }: Inspection): string[] {
  return picture?.sizes.map(({ path }) => path) ?? [];
}

function inspectOnce(file: SourceFile, { steps, makesSizes, cache }: SizeOptions): Inspection {
  if (!cache) return inspectPicture(file, { steps, makesSizes });
  const key = `picture:${file.location}`;
  const stamp = JSON.stringify([stampOf(file.location), steps, makesSizes]);
  const cached = cache.get(key) as Cached | undefined;
  if (cached?.stamp === stamp) return cached.inspection;
  const inspection = inspectPicture(file, { steps, makesSizes });
  cache.set(key, { stamp, inspection } satisfies Cached);
  return inspection;
}
