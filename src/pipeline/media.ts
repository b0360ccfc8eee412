import path from 'node:path';
import type { Problem } from '../diagnostics/problem.ts';
import type { OutputFile, SiteReader } from '../files/types.ts';
import { openSite } from '../http/readers.ts';
import type { Encoded, Encoding } from '../images/encode.ts';
import { planPictures } from '../images/plan.ts';
import { createFinder } from '../images/reuse.ts';
import { isOutputFolder } from '../output/folder.ts';
import { countOf } from '../report/text.ts';
import type { Article, Pictures, Site } from '../site/types.ts';
import { directionOfPost } from '../templates/languages.ts';
import type { BuildOptions } from './types.ts';
import type { Cards } from '../images/cards/types.ts';

/** The site's assets, and the pictures that are made for it or taken from an earlier build. */
export async function planMedia(
  site: Site,
  options: BuildOptions,
  previous: SiteReader | undefined,
): Promise<{ pictures: Pictures; cards: Cards; files: OutputFile[]; problems: Problem[] }> {
  const { cwd, purpose, isPreview, cache, stopwatch } = options;
  const output = path.resolve(cwd, options.output);
  const earlier = [...(isOutputFolder(output) ? [openSite(output, cwd)] : []), ...(previous ? [previous] : [])];
  const findPublished = createFinder(earlier, (fault) => stopwatch?.note(fault));

  const encodeAll = async (encodings: readonly Encoding[]): Promise<Encoded[]> => {
    const { encodeInPool, poolLimits } = await import('./threads/picture-pool.ts');
    const { results, workers, onMain } = await encodeInPool(encodings, poolLimits(options.threads), options.onProgress);
    if (workers > 0) stopwatch?.note(`${results.length - onMain} encoded on ${countOf(workers, 'worker')}`);
    if (onMain > 0) stopwatch?.note(`${onMain} encoded on the main thread`);
    return results;
  };
  // A preview shows the originals, so that it never waits for a picture.
  const makesSizes = purpose === 'build' && !isPreview;
  const planned = await planPictures({ site, makesSizes, findPublished, encodeAll, cache });
  stopwatch?.note(`${planned.pictures.size} shown`);

  const { socialCards } = site.settings;
  const cardOptions = { site, cwd, directionOfPost, findPublished: makesSizes ? findPublished : undefined };
  const drawn = socialCards
    ? await (await import('../images/cards/plan.ts')).planCards({ ...cardOptions, ...socialCards })
    : { cards: new Map<Article, string>(), files: [], problems: [] };
  stopwatch?.lap('pictures');
  return {
    pictures: planned.pictures,
    cards: drawn.cards,
    files: [...planned.files, ...drawn.files],
    problems: [...planned.problems, ...drawn.problems],
  };
}
