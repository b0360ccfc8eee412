import type { ReportProblem } from '../../diagnostics/problem.ts';
import { nearest } from '../../diagnostics/suggest.ts';
import type { OutputFile } from '../../files/types.ts';
import { quote } from '../../formats/wording.ts';
import type { Claims } from '../../site/claims.ts';
import { type Podcast, podcastsOf } from '../../site/podcasts.ts';
import type { Site } from '../../site/types.ts';
import { urlOf } from '../../urls/address.ts';
import { fileOf, whyUnsafe } from '../../urls/paths.ts';
import { channelOf } from '../channel.ts';
import { entryOf } from '../entry.ts';
import { writeRss } from '../rss.ts';
import { xmlSafe } from '../text.ts';
import { findArtwork } from './artwork.ts';
import { durationOf } from './duration.ts';
import { episodeElements, podcastNamespaces, showElements } from './elements.ts';
import { type Episode, findEpisodes } from './episodes.ts';
import { describeShow } from './show.ts';

export interface PodcastOptions {
  readonly site: Site;
  readonly claims: Claims;
  readonly wordsFor: (language: string) => (key: string) => string;
}

/** The feed of each of the config's `podcasts`, with every episode, whatever `feeds.limit` says. */
export async function planPodcasts(options: PodcastOptions, report: ReportProblem): Promise<OutputFile[]> {
  const { site, claims } = options;
  const podcasts = podcastsOf(site);
  for (const key of Object.keys(site.settings.podcasts ?? {})) {
    if (!podcasts.some((podcast) => podcast.key === key)) reportNoCategory(site, key, report);
  }
  const files: OutputFile[] = [];
  for (const podcast of podcasts.filter((one) => claimAddress(site, one, claims, report))) {
    files.push(...(await planPodcast(podcast, options, report)));
  }
  return files;
}

async function planPodcast(podcast: Podcast, options: PodcastOptions, report: ReportProblem): Promise<OutputFile[]> {
  const { site, claims, wordsFor } = options;
  const { key, set, settings, path } = podcast;
  const plain = channelOf(site, set, path, []);
  const show = describeShow(site, podcast, plain.description === plain.title ? undefined : plain.description, report);
  const episodes = await findEpisodes(site, set.posts, settings, report);
  if (episodes.length === 0) {
    report({
      ...site.config.placeOf('podcasts', key),
      code: 'podcast-requirement',
      message: `The podcast ${quote(key)} has no episode, which directories need.`,
      hint: 'Give a post of its category an `enclosure`.',
    });
  }

  const itemOf = async (episode: Episode) => {
    const { post, enclosure, location } = episode;
    const { image, duration } = post.frontMatter;
    // A post's picture is for its page. One that is not fit to be artwork gives way to the show's.
    const artwork = image && findArtwork(site, image.src, post);
    const seconds = duration ?? (location === undefined ? undefined : await durationOf(location));
    const type = enclosure.type === 'audio/mp4' ? 'audio/x-m4a' : enclosure.type;
    return {
      ...(await entryOf(site, post, wordsFor(post.language))),
      enclosure: { ...enclosure, type },
      elements: episodeElements(episode, seconds, artwork?.fault ? undefined : artwork?.url),
    };
  };
  const free = podcast.formerPaths.filter(
    (former) => !claims.claim({ path: former, label: `the former feed ${former}`, givesWay: true }),
  );
  return [path, ...free].map((at) => ({
    path: fileOf(at),
    async render() {
      const entries = [];
      for (const episode of episodes) entries.push(await itemOf(episode));
      const title = xmlSafe(settings.title ?? plain.title);
      return writeRss({
        ...channelOf(site, set, at, entries),
        title,
        description: xmlSafe(show.description ?? title),
        // No hub is told when this feed changes.
        hub: undefined,
        namespaces: podcastNamespaces,
        elements: showElements(
          show,
          settings,
          settings.author ?? plain.author.name,
          at === path ? undefined : urlOf(site.address, path),
        ),
      });
    },
  }));
}

/** The usual address gives way to a file of the user's. One that the config names has to be free. */
function claimAddress(site: Site, { key, settings, path }: Podcast, claims: Claims, report: ReportProblem): boolean {
  const place = site.config.placeOf('podcasts', key, 'path');
  const unsafe = whyUnsafe(path);
  if (unsafe) {
    const hint = 'Write a path inside the site, such as podcast.xml.';
    report({ ...place, code: 'unsafe-path', message: `The podcast's address ${quote(path)} ${unsafe}.`, hint });
    return false;
  }
  const rival = claims.claim({ path, label: `the podcast "${key}"` });
  if (rival) {
    report({
      ...place,
      code: settings.path === undefined ? 'podcast-requirement' : 'duplicate-url',
      message: `The podcast ${quote(key)} gets no feed, because ${rival.label} is at /${path}.`,
      hint: 'Give the podcast another "path", or remove the other file.',
    });
  }
  return !rival;
}

function reportNoCategory(site: Site, key: string, report: ReportProblem): void {
  const names = site.locales.flatMap(({ categories }) => [...categories.values()].map(({ name }) => name));
  const meant = nearest(key, names);
  report({
    ...site.config.placeOf('podcasts', key),
    code: 'podcast-requirement',
    message: `No published post is in the category ${quote(key)}, so the podcast has no feed.`,
    hint: meant ? `Did you mean "${meant}"?` : `Give a post \`categories: [${key}]\` and an \`enclosure\`.`,
  });
}
