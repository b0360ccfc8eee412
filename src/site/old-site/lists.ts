import { looseName } from '../../ledger/likeness.ts';
import type { OldAddress, OldPage } from '../../ledger/types.ts';
import { splitPageNumber } from '../../urls/paths.ts';
import { termSlug } from '../../urls/slug.ts';
import type { Listing, Locale, Taxonomy, Term } from '../types.ts';
import { indexBy, loosePath, onlyOf, segmentsOf } from './paths.ts';

/** The first page of the list that stands for an old address. Without the page, only its path can tell. */
export type ListMatcher = (path: string, page?: OldPage) => Listing | undefined;

/** The folders that blogs keep their terms in, each with the taxonomies that it may mean, the likelier first. */
const termFolders: readonly [RegExp, readonly string[]][] = [
  [/^(tags?|tagged|labels?|topics?|keywords?)$/, ['tags', 'categories']],
  [/^(category|categories|cat)$/, ['categories', 'tags']],
];
const archiveWord = /^(archives?|allposts|yeararchive|postsbyyear)$/;
const authorWord = /^authors?$/;

/** Whether a loose name is one that blogs give the folder of their posts. */
export function isBlogWord(name: string): boolean {
  return /^(blogs?|weblog|posts?|articles?|entry|entries)$/.test(name);
}

/** Whether an address is shaped like that of a list, which may well show the title and the text of a post. */
export function looksLikeList(path: string): boolean {
  const names = segmentsOf(path).map(looseName);
  return (
    splitPageNumber(path) !== undefined ||
    names.every((name) => isBlogWord(name) || archiveWord.test(name) || /^((19|20)\d\d|\d\d?)$/.test(name)) ||
    names.some((name) => authorWord.test(name) || termFolders.some(([folder]) => folder.test(name)))
  );
}

/** Matches the old site's term lists, later pages, date archives and folder lists to ours. In doubt it finds none. */
export function createListMatcher(listings: readonly Listing[], addresses: readonly OldAddress[]): ListMatcher {
  const firsts = listings.filter(({ number, kind }) => number === 1 && kind !== 'not-found');
  const byPath = indexBy(firsts, ({ path }) => [loosePath(path)]);
  const exact = new Map(firsts.map((listing) => [segmentsOf(listing.path).join('/').toLowerCase(), listing]));
  const locales = [...new Set(firsts.map(({ locale }) => locale))].sort((a, b) => b.prefix.length - a.prefix.length);
  const matchers = new Map(locales.map((locale) => [locale, createLocaleMatcher(locale, firsts, addresses)]));
  const old = new Set(addresses.map(({ path }) => loosePath(path)));

  const matchFirst: ListMatcher = (path, page) => {
    const segments = segmentsOf(path);
    const same = exact.get(segments.join('/').toLowerCase()) ?? onlyOf(byPath.get(loosePath(path)));
    if (same) return same;
    // The first language may have had a folder of its own too.
    const named = locales.find(({ language }) => language.toLowerCase() === segments[0]?.toLowerCase());
    const locale = named ?? locales.find(({ prefix }) => path.startsWith(prefix));
    return locale && matchers.get(locale)!(segments.slice(named ? 1 : segmentsOf(locale.prefix).length), page);
  };

  return (path, page) => {
    const later = splitPageNumber(path);
    if (later) return matchFirst(later.first, page);
    // `blog/2/` and `tag/a2.html` are later pages only where the old site had the page before them.
    const [, first = '', number] = /^(.*\D|)(\d{1,3})(?:\/|\.html)?$/.exec(path) ?? [];
    const follows = old.has(loosePath(number === '2' ? first : `${first}${Number(number) - 1}`));
    return matchFirst(path, page) ?? (number && follows ? matchFirst(first.replace(/index$/, '')) : undefined);
  };
}

function createLocaleMatcher(locale: Locale, listings: readonly Listing[], addresses: readonly OldAddress[]) {
  const own = listings.filter((listing) => listing.locale === locale);
  const [home, archive] = ['home', 'archive'].map((kind) => own.find((listing) => listing.kind === kind));
  const pageOf = new Map(own.map((listing) => [listing.term ?? listing.taxonomy, listing]));
  const findTerm = createTermFinder(locale);
  const shareOfPosts = countFolders(locale, addresses);
  const years = new Set(locale.posts.map(({ date }) => date.day.slice(0, 4)));
  const authors = new Set(locale.posts.map(({ frontMatter }) => frontMatter.authors.join()));
  const isOfBlog = (names: readonly string[]) => names.every(isBlogWord) || shareOfPosts(names) > 0;

  const taxonomiesOf = (name: string): Taxonomy[] => {
    const isOwn = (key: string) => [name, `${name}s`].includes(looseName(key));
    const keys = [...locale.taxonomies.keys()].filter(isOwn);
    const usual = termFolders.find(([folder]) => folder.test(name))?.[1] ?? [];
    return (usual.length > 0 ? usual : keys).flatMap((key) => locale.taxonomies.get(key) ?? []);
  };

  return (segments: readonly string[], page?: OldPage): Listing | undefined => {
    const names = segments.map(looseName);
    const at = names.findIndex((name) => taxonomiesOf(name).length > 0);
    if (at >= 0 && isOfBlog(names.slice(0, at))) {
      const taxonomies = taxonomiesOf(names[at]!);
      const rest = segments.slice(at + 1);
      const found = rest.length > 0 ? findTerm(taxonomies, rest, page) : taxonomies.find(({ terms }) => terms.size > 0);
      return found && pageOf.get(found);
    }
    // The list of the only author is that of all posts.
    if (authorWord.test(names.at(-2) ?? '') && isOfBlog(names.slice(0, -2)))
      return authors.size === 1 ? home : undefined;

    const dated = names.findIndex((name) => years.has(name));
    const isDate = dated >= 0 && /^\d{4}(\/\d\d?(\/\d\d?)?|\/[a-z]{3})?$/.test(names.slice(dated).join('/'));
    const undated = isDate ? names.slice(0, dated) : names;
    const isArchive = archiveWord.test(undated.at(-1) ?? '');
    if (isDate || isArchive) return isOfBlog(isArchive ? undated.slice(0, -1) : undated) ? archive : undefined;

    if (names.every(isBlogWord) || shareOfPosts(names) > 0.5) return home;
    const category = isOfBlog(names.slice(0, -1))
      ? findTerm(taxonomiesOf('categories').slice(0, 1), segments.slice(-1))
      : undefined;
    const section = own.find(
      (listing) => listing.section && loosePath(listing.path).split('/').at(-1) === names.at(-1),
    );
    // A page that merely has the name of a category is its list only if it shows one of its posts.
    const showsPost = category?.posts.some(({ title }) => page?.text.includes(title));
    if (shareOfPosts(names) === 0) return category && showsPost ? pageOf.get(category) : undefined;
    return section ?? (category && pageOf.get(category)) ?? archive;
  };
}

/** Finds a term by the end of an old address, or by the title of its page where the slug is a transliteration. */
function createTermFinder({ taxonomies }: Locale) {
  const indexes = new Map(
    [...taxonomies.values()].map((taxonomy) => [
      taxonomy,
      indexBy(taxonomy.terms.values(), ({ name, slug }) => [looseName(name), looseName(slug)]),
    ]),
  );
  return (among: readonly Taxonomy[], segments: readonly string[], page?: OldPage): Term | undefined => {
    const titles = page?.titles.flatMap((title) => [title, /(?:[:：]\s*|[“"#])([^”"]+)[”"]?$/.exec(title)?.[1] ?? '']);
    // A nested category is listed under its own name.
    for (const name of [segments.join('/'), segments.at(-1)!, ...(titles ?? [])]) {
      for (const taxonomy of among) {
        const alike = looseName(name) ? indexes.get(taxonomy)!.get(looseName(name)) : undefined;
        const term = onlyOf(alike) ?? alike?.find((one) => termSlug(one.name) === termSlug(name));
        if (term) return term;
      }
    }
    // The list of `a` also held the posts that were tagged `a/b`.
    const parent = `${segments.join('/').toLowerCase()}/`;
    return onlyOf([...(among[0]?.terms.values() ?? [])].filter(({ name }) => name.toLowerCase().startsWith(parent)));
  };
}

/** Gives the share of the posts that lay under a folder, on the old site or on ours. */
function countFolders(
  { posts, prefix }: Locale,
  addresses: readonly OldAddress[],
): (names: readonly string[]) => number {
  const oldPosts = addresses.filter(({ kind, path }) => kind === 'post' && path.startsWith(prefix));
  const counts = [oldPosts, posts].map((list) => {
    const folders = indexBy<{ path: string }>(list, ({ path }) => {
      const names = loosePath(path.slice(prefix.length)).split('/');
      return names.slice(1).map((_, index) => names.slice(0, index + 1).join('/'));
    });
    return (folder: string) => (folders.get(folder)?.length ?? 0) / (list.length || 1);
  });
  return (names) => Math.max(...counts.map((shareOf) => shareOf(names.join('/'))));
}
