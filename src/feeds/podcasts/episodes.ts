import type { PodcastSettings } from '../../config/podcasts.ts';
import type { ReportProblem } from '../../diagnostics/problem.ts';
import { quote } from '../../formats/wording.ts';
import { placeOf } from '../../site/place.ts';
import type { Post, Site } from '../../site/types.ts';
import { attachmentOf } from '../entry.ts';
import type { Attachment } from '../types.ts';
import { isPlayable } from './duration.ts';

/** A post as a podcast needs it, beside its feed entry. */
export interface Episode {
  readonly post: Post;
  readonly enclosure: Attachment;
  /** Where the enclosure is on disk, if it is in the site. */
  readonly location?: string;
  readonly number?: number;
  readonly season?: number;
  readonly explicit?: boolean;
}

/** Apple goes by the extension. */
const accepted = /\.(mp3|m4a|mp4|m4v|mov|pdf)$/i;

/** The posts that have an enclosure, and what a directory would have against each. */
export async function findEpisodes(
  site: Site,
  posts: readonly Post[],
  { type }: PodcastSettings,
  report: ReportProblem,
): Promise<Episode[]> {
  const episodes: Episode[] = [];
  const byUrl = new Map<string, Post>();
  // The oldest first, since it is the newer of two posts that repeats a file.
  for (const post of posts.toReversed()) {
    const notice = (field: string, message: string, hint: string): undefined =>
      void report({ ...placeOf(post, `meta.${field}`, field), code: 'podcast-requirement', message, hint });
    const given = post.frontMatter.enclosure;
    if (!given) {
      notice(
        'categories',
        'This post has no enclosure, so the podcast leaves it out.',
        'Add `enclosure: episode.mp3`.',
      );
      continue;
    }
    const enclosure = await attachmentOf(site, post, given, 'application/octet-stream');
    if (!enclosure) continue;
    const location = site.resolve(given.url, post).asset?.file.location;

    const fault = await faultOf(enclosure, location, byUrl.get(enclosure.url));
    if (fault) notice('enclosure', `The enclosure ${quote(given.url)} ${fault.why}.`, fault.hint);
    byUrl.set(enclosure.url, post);

    const { meta } = post;
    const count = (key: string): number | undefined =>
      meta[key] === undefined || meta[key] === null
        ? undefined
        : (positiveOf(meta[key]) ?? notice(key, `"${key}" is not a whole number from 1 up.`, `Write \`${key}: 1\`.`));
    if (type === 'serial' && (meta.episode ?? null) === null) {
      notice('episode', 'An episode of a serial needs its number.', 'Add `episode: 1`.');
    }
    const explicit = meta.explicit ?? undefined;
    const isClear = explicit === undefined || typeof explicit === 'boolean';
    if (!isClear)
      notice('explicit', '"explicit" is not true or false, so the show\'s value holds.', 'Write true or false.');
    const numbers = { number: count('episode'), season: count('season') };
    episodes.unshift({ post, enclosure, location, ...numbers, explicit: isClear ? explicit : undefined });
  }
  return episodes;
}

async function faultOf(
  { url, length }: Attachment,
  location: string | undefined,
  rival: Post | undefined,
): Promise<{ why: string; hint: string } | undefined> {
  const { pathname } = new URL(url);
  if (!accepted.test(pathname)) {
    return { why: 'is of a kind that Apple Podcasts refuses', hint: 'Use an .mp3, .m4a, .mp4, .m4v or .mov file.' };
  }
  if (rival) {
    return { why: `is also that of ${rival.file.source}, so directories ignore it`, hint: 'Name another file.' };
  }
  if (location && !/\.pdf$/i.test(pathname) && !(await isPlayable(location))) {
    return { why: 'holds no sound that can be read', hint: 'Export it again from your editor.' };
  }
  if (length) return undefined;
  return {
    why: 'has no length, which directories need',
    hint: 'Give its bytes: `enclosure: { url: …, length: 24986239 }`.',
  };
}

function positiveOf(value: unknown): number | undefined {
  const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}
