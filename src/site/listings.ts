import type { Settings } from '../config/settings.ts';
import { folderOf } from '../urls/paths.ts';
import type { Article, Edition, Listing, Post } from './types.ts';

type Subject = Pick<Listing, 'kind' | 'edition' | 'term' | 'section'>;

/** The lists that every edition has, and those that the site has once. */
export function planListings(editions: readonly Edition[], settings: Settings): Listing[] {
  const first = editions[0]!;
  return [
    ...editions.flatMap((edition) => [
      ...paginate({ kind: 'home', edition }, edition.prefix, edition.posts, settings),
      single({ kind: 'archive', edition }, `${edition.prefix}archive/`, edition.posts),
      single({ kind: 'categories', edition }, `${edition.prefix}categories/`),
      single({ kind: 'tags', edition }, `${edition.prefix}tags/`),
      ...[...edition.categories.values(), ...edition.tags.values()].flatMap((term) =>
        paginate({ kind: 'term', edition, term }, term.path, term.posts, settings),
      ),
    ]),
    single({ kind: 'feeds', edition: first }, 'feeds/'),
  ];
}

/** The page for an address that does not exist. */
export function planNotFound(edition: Edition): Listing {
  return single({ kind: 'not-found', edition }, '404.html');
}

/** The list of the posts in the folder of an `_index.md`. With neither posts nor text, there is none. */
export function planSection(section: Article, edition: Edition, settings: Settings): Listing[] {
  const folder = folderOf(section.file.name);
  const posts = edition.posts.filter(({ file }) => file.name.startsWith(folder));
  if (!section.path.endsWith('/') || (posts.length === 0 && !section.body.fingerprint)) return [];
  return paginate({ kind: 'section', edition, section }, section.path, posts, settings);
}

/** What to call a list in a message. */
export function labelOf({ kind, term, section, number }: Listing): string {
  const names = {
    home: 'the home page',
    archive: 'the archive',
    categories: 'the list of categories',
    tags: 'the list of tags',
    feeds: 'the list of feeds',
    'not-found': 'the 404 page',
    term: `the ${term?.kind} "${term?.name}"`,
    section: section?.file.source ?? '',
  };
  return number > 1 ? `page ${number} of ${names[kind]}` : names[kind];
}

function single(subject: Subject, path: string, posts: readonly Post[] = []): Listing {
  return { ...subject, path, posts, number: 1, pages: [path] };
}

function paginate(subject: Subject, folder: string, posts: readonly Post[], { pageSize }: Settings): Listing[] {
  const count = Math.max(1, Math.ceil(posts.length / pageSize));
  const pages = Array.from({ length: count }, (_, index) => (index === 0 ? folder : `${folder}page/${index + 1}/`));
  return pages.map((path, index) => ({
    ...subject,
    path,
    posts: posts.slice(index * pageSize, (index + 1) * pageSize),
    number: index + 1,
    pages,
  }));
}
