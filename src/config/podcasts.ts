import { entriesOf, listOf, recordOf } from '../formats/collections.ts';
import { boolean, described, oneOf, refined, text } from '../formats/shapes.ts';
import { email, linkTarget } from './values.ts';

/** One of the config's `podcasts`. What a directory needs and is missing here is a notice, not a mistake. */
export interface PodcastSettings {
  readonly image?: string;
  readonly category?: readonly string[];
  readonly explicit?: boolean;
  readonly title?: string;
  readonly description?: string;
  readonly author?: string;
  readonly email?: string;
  readonly copyright?: string;
  readonly type?: 'episodic' | 'serial';
  readonly complete?: boolean;
  readonly locked?: boolean;
  readonly guid?: string;
  readonly path?: string;
}

const guid = refined(text, 'a UUID', (typed, wrong) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(typed) ? typed : wrong("Copy the old feed's <podcast:guid>."),
);

const path = refined(text, 'a path', (typed, wrong) => typed.replace(/(?<=^|\/)\.?\//g, '') || wrong('Name a file.'));

const podcast = recordOf<PodcastSettings>(
  {
    image: described(linkTarget, 'The artwork: a square JPEG or PNG of 1400 to 3000 pixels.'),
    category: described(listOf(text, 'one name or a list'), "Apple's categories or subcategories, the main one first."),
    explicit: described(boolean, 'Whether it is for adults only.'),
    title: described(text, 'The name of the show.'),
    description: described(text, 'What the show is about.'),
    author: described(text, 'Who makes it.'),
    email: described(email, 'Where directories send the proof of ownership. It is public.'),
    copyright: described(text, 'The copyright line.'),
    type: described(oneOf('episodic', 'serial'), 'With `serial`, apps start at the first episode.'),
    complete: described(boolean, 'Whether no episode will ever be added.'),
    locked: described(boolean, 'Whether other hosts are asked not to import the show.'),
    guid: described(guid, 'The id of a show that had another address.'),
    path: described(path, 'The address of the feed, in place of `podcast.xml` beside the other feeds.'),
  },
  { mistaken: { artwork: 'image', cover: 'image', categories: 'category', owner: 'email', name: 'title' } },
);

export const podcasts = refined(entriesOf(text, podcast, {}), 'a map', (entries) => Object.fromEntries(entries));
