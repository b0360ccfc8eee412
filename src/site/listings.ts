import type { Settings } from '../config/settings.ts';
import { folderOf } from '../urls/paths.ts';
import type { Article, Locale, Listing, Post } from './types.ts';

type Subject = Pick<Listing, 'kind' | 'locale' | 'term' | 'section'>;

/** The lists that every locale has, and those that the site has once. */
export function planListings(locales: readonly Locale[], settings: Settings): Listing[] {
  const first = locales[0]!;
  return [
    ...locales.flatMap((locale) => [
      ...paginate({ kind: 'home', locale }, locale.prefix, locale.posts, settings),
      single({ kind: 'archive', locale }, `${locale.prefix}archive/`, locale.posts),
      single({ kind: 'categories', locale }, `${locale.prefix}categories/`),
      single({ kind: 'tags', locale }, `${locale.prefix}tags/`),
      ...[...locale.categories.values(), ...locale.tags.values()].flatMap((term) =>
        paginate({ kind: 'term', locale, term }, term.path, term.posts, settings),
      ),
    ]),
    single({ kind: 'feeds', locale: first }, 'feeds/'),
  ];
}

/** The page for an address that does not exist. */
export function planNotFound(locale: Locale): Listing {
  return single({ kind: 'not-found', locale }, '404.html');
}

/** The list of the posts in the folder of an `_index.md`. With neither posts nor text, there is none. */
export function planSection(section: Article, locale: Locale, settings: Settings): Listing[] {
  const folder = folderOf(section.file.name);
  const posts = locale.posts.filter(({ file }) => file.name.startsWith(folder));
  if (!section.path.endsWith('/') || (posts.length === 0 && !section.body.fingerprint)) return [];
  return paginate({ kind: 'section', locale, section }, section.path, posts, settings);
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
