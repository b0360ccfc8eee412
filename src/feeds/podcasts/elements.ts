import type { PodcastSettings } from '../../config/podcasts.ts';
import { escapeHtml } from '../../urls/escape.ts';
import { elementText, xmlSafe } from '../text.ts';
import type { Elements } from '../types.ts';
import type { Category } from './categories.ts';
import type { Episode } from './episodes.ts';
import type { Show } from './show.ts';

/** PSP-1 asks for these, and for Atom's, which every feed has. */
export const podcastNamespaces = {
  itunes: 'http://www.itunes.com/dtds/podcast-1.0.dtd',
  podcast: 'https://podcastindex.org/namespace/1.0',
  content: 'http://purl.org/rss/1.0/modules/content/',
};

/** What a podcast's channel has beyond RSS. At a former address it names the URL that it has `movedTo`. */
export function showElements(show: Show, settings: PodcastSettings, author: string, movedTo?: string): Elements {
  const { email, explicit = false, type = 'episodic', locked = false } = settings;
  return {
    copyright: textOf(settings.copyright),
    'itunes:image': imageOf(show.image),
    'itunes:category': show.categories.map(categoryOf),
    'itunes:explicit': textOf(explicit),
    'itunes:author': textOf(author),
    'itunes:owner': email ? { 'itunes:name': textOf(author), 'itunes:email': textOf(email) } : [],
    'itunes:type': textOf(type),
    'itunes:complete': textOf(settings.complete ? 'Yes' : undefined),
    'itunes:new-feed-url': textOf(movedTo),
    'podcast:locked': textOf(locked ? 'yes' : 'no'),
    'podcast:guid': textOf(show.guid),
  };
}

/** What an episode's item has beyond RSS. */
export function episodeElements(episode: Episode, duration?: number, image?: string): Elements {
  return {
    'itunes:duration': textOf(duration),
    'itunes:image': imageOf(image),
    'itunes:episode': textOf(episode.number),
    'itunes:season': textOf(episode.season),
    'itunes:explicit': textOf(episode.explicit),
  };
}

/** An empty list gives no element. */
function textOf(value: string | number | boolean | undefined): object {
  return value === undefined ? [] : { _text: elementText(xmlSafe(String(value))) };
}

function imageOf(url: string | undefined): object {
  return url === undefined ? [] : { _attributes: { href: escapeHtml(url) } };
}

function categoryOf([name, ...inner]: Category): object {
  const own = { _attributes: { text: escapeHtml(xmlSafe(name!)) } };
  return inner.length > 0 ? { ...own, 'itunes:category': categoryOf(inner) } : own;
}
