import type { Settings } from '../config/settings.ts';
import type { ListName, ListRules } from '../generators/types.ts';
import { folderOf, whyUnsafe } from '../urls/paths.ts';
import { postsInOrder } from './series.ts';
import { folderFor } from './terms.ts';
import type { Article, Locale, Listing, Post, Term } from './types.ts';

type Subject = Pick<Listing, 'kind' | 'locale' | 'term' | 'section' | 'taxonomy'>;

interface Context {
  readonly settings: Settings;
  readonly rules: ListRules;
}

/** The lists that every locale has, and those that the site has once. Each is all its pages, in order. */
export function planListings(locales: readonly Locale[], context: Context): Listing[][] {
  const first = locales[0]!;
  return [
    ...locales.flatMap((locale) => [
      paginate({ kind: 'home', locale }, locale.prefix, onHome(locale.posts), context),
      [single({ kind: 'archive', locale }, `${locale.prefix}archive/`, locale.posts)],
      ...[...locale.taxonomies.values()].map((taxonomy) => {
        const kind = taxonomy.key === 'categories' || taxonomy.key === 'tags' ? taxonomy.key : 'terms';
        return [single({ kind, locale, taxonomy }, taxonomy.path)];
      }),
      ...[...allTerms(locale), ...locale.extraLists.filter(({ hasPage }) => hasPage)].map((term) =>
        paginate({ kind: 'term', locale, term }, term.path, postsInOrder(term), context),
      ),
    ]),
    [single({ kind: 'feeds', locale: first }, 'feeds/')],
  ];
}

/** The terms of all of a locale's taxonomies. */
export function allTerms({ taxonomies }: Locale): Term[] {
  return [...taxonomies.values()].flatMap(({ terms }) => [...terms.values()]);
}

/** The page for an address that does not exist. */
export function planNotFound(locale: Locale): Listing {
  return single({ kind: 'not-found', locale }, '404.html');
}

/** The list of the posts in the folder of an `_index.md`. With neither posts nor text, there is none. */
export function planSection(section: Article, locale: Locale, context: Context): Listing[] {
  const folder = folderOf(section.file.name);
  const posts = locale.posts.filter(({ file }) => file.name.startsWith(folder));
  if (!section.path.endsWith('/') || (posts.length === 0 && !section.body.fingerprint && !section.route)) return [];
  return paginate({ kind: 'section', locale, section }, section.path, posts, context);
}

/** A list as the rules of a generator know it. */
export function listNameOf({ locale: { prefix }, term }: { locale: Locale; term?: Term }, path: string): ListName {
  if (term && term.kind !== 'section') return { ...term, kind: 'term', path, prefix };
  return { kind: path === prefix ? 'home' : 'section', path, prefix };
}

/** What to call a list in a message. */
export function labelOf({ kind, term, taxonomy, section, number }: Listing): string {
  const names = {
    home: 'the home page',
    archive: 'the archive',
    categories: 'the list of categories',
    tags: 'the list of tags',
    terms: `the list of ${taxonomy?.key}`,
    feeds: 'the list of feeds',
    'not-found': 'the 404 page',
    term: `the ${term?.kind} "${term?.name}"`,
    section: section?.file.source ?? '',
  };
  return number > 1 ? `page ${number} of ${names[kind]}` : names[kind];
}

/** The posts of the home page, the pinned ones first. */
function onHome(all: readonly Post[]): readonly Post[] {
  const posts = all.filter(({ route }) => !route?.isOffHome);
  const rank = ({ frontMatter }: Post): number => frontMatter.pinned ?? 0;
  return posts.some(rank) ? posts.toSorted((a, b) => rank(b) - rank(a)) : posts;
}

function single(subject: Subject, path: string, posts: readonly Post[] = []): Listing {
  return { ...subject, path, posts, number: 1, pages: [path] };
}

function paginate(subject: Subject, first: string, posts: readonly Post[], { settings, rules }: Context): Listing[] {
  const { pageSize } = settings;
  const count = Math.max(1, Math.ceil(posts.length / pageSize));
  const pathOf = (number: number): string => {
    const theirs = rules.pagePath?.(listNameOf(subject, first), number);
    return theirs && !whyUnsafe(theirs) ? theirs : `${folderFor(first)}page/${number}/`;
  };
  const pages = Array.from({ length: count }, (_, index) => (index === 0 ? first : pathOf(index + 1)));
  return pages.map((path, index) => ({
    ...subject,
    path,
    posts: posts.slice(index * pageSize, (index + 1) * pageSize),
    number: index + 1,
    pages,
  }));
}
