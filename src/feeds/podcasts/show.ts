import type { ReportProblem } from '../../diagnostics/problem.ts';
import { quote } from '../../formats/wording.ts';
import type { Podcast } from '../../site/podcasts.ts';
import type { Site } from '../../site/types.ts';
import { artworkHint, findArtwork } from './artwork.ts';
import { type Category, readCategory } from './categories.ts';

/** What a podcast says of itself, where that is more than its settings. */
export interface Show {
  readonly image?: string;
  readonly categories: readonly Category[];
  readonly description?: string;
  readonly guid: string;
}

const longestDescription = 4000;

/** Reads a podcast's settings, and reports what a directory would refuse the show for. */
export function describeShow(
  site: Site,
  { key, settings, guid }: Podcast,
  ownDescription: string | undefined,
  report: ReportProblem,
): Show {
  const notice = (keys: (string | number)[], message: string, hint: string): void =>
    report({ ...site.config.placeOf('podcasts', key, ...keys), code: 'podcast-requirement', message, hint });
  const lacks = (what: string, hint: string): void =>
    notice([], `The podcast ${quote(key)} has no ${what}, which directories need.`, hint);

  const artwork = settings.image === undefined ? undefined : findArtwork(site, settings.image);
  if (!artwork) lacks('"image"', artworkHint);
  else if (artwork.fault) notice(['image'], `The artwork ${quote(settings.image!)} ${artwork.fault}.`, artworkHint);

  const categories = (settings.category ?? []).map((typed, index) => {
    const { category, isKnown, suggestion } = readCategory(typed);
    const hint = suggestion ? `Did you mean "${suggestion}"?` : "Use one of Apple's, such as Technology or Books.";
    if (!isKnown) notice(['category', index], `Apple Podcasts has no category ${quote(typed)}.`, hint);
    return category;
  });
  if (categories.length === 0) lacks('"category"', "Add one of Apple's, such as `category: Technology`.");

  const description = settings.description ?? ownDescription;
  if (!description) lacks('"description"', 'Add a few sentences on what the show is about.');
  else if (Buffer.byteLength(description) > longestDescription) {
    notice(['description'], `The podcast's description has more than ${longestDescription} bytes.`, 'Shorten it.');
  }
  return { image: artwork?.url, categories, description, guid };
}
