import type { Settings } from '../config/settings.ts';
import { compareText } from '../diagnostics/order.ts';
import { foldKey } from '../frontmatter/fields.ts';
import type { ListRules } from '../generators/types.ts';
import { pagePath, whyUnsafe } from '../urls/paths.ts';
import { termSlug } from '../urls/slug.ts';
import { localeOf } from './articles.ts';
import { readProfiles, type Profile } from './profiles.ts';
import type { Article, Locale, Post, Site, Taxonomy, Term } from './types.ts';

interface Context {
  readonly settings: Settings;
  readonly rules: ListRules;
  readonly data: Readonly<Record<string, unknown>>;
}

const kinds: Readonly<Record<string, Term['kind']>> = { categories: 'category', tags: 'tag' };

/** The taxonomies of a locale's posts, by their front matter keys: categories, tags, then those of the config. */
export function buildTaxonomies(
  posts: readonly Post[],
  { language, prefix, sections }: Pick<Locale, 'language' | 'prefix'> & { readonly sections: readonly Article[] },
  { settings, rules, data }: Context,
): Map<string, Taxonomy> {
  const descriptions = new Map(sections.map(({ path, frontMatter }) => [path.toLowerCase(), frontMatter.description]));
  const taxonomies = Object.entries(settings.taxonomies).map(([key, pattern]): [string, Taxonomy] => {
    const spellings = (key === 'categories' && settings.categories) || [];
    const kind = Object.hasOwn(kinds, key) ? kinds[key]! : 'term';
    const profileOf = readProfiles(data[key], key);
    // A category or tag is named by its posts alone, whatever a data file of the site's own calls it.
    const slugOf = createSlugger(key, rules, kind === 'term' ? profileOf : undefined);
    const terms = groupByName(posts, (post) => namesFor(post, key, settings), slugOf).map(
      ({ name: commonest, posts }): Term => {
        const found = profileOf(commonest);
        const profile = kind === 'term' ? found : undefined;
        const name =
          profile?.name ?? spellings.find((spelling) => sameSlug(slugOf(spelling), slugOf(commonest))) ?? commonest;
        const slug = slugOf(commonest);
        const path = prefix + pagePath(pattern.replace(':slug', () => slug));
        const description = descriptions.get(path.toLowerCase()) ?? found?.description;
        return { kind, taxonomy: key, name, slug, path, posts, description, profile };
      },
    );
    const bySlug = new Map(inOrder(terms, language).map((term) => [term.slug.toLowerCase(), term]));
    const find = (name: string): Term | undefined => bySlug.get(slugOf(name).toLowerCase());
    return [key, { key, path: `${prefix}${key}/`, terms: bySlug, find, profileOf }];
  });
  return new Map(taxonomies);
}

/** The names that an article gives under a front matter key. */
export function namesOf({ frontMatter, meta }: Pick<Article, 'frontMatter' | 'meta'>, key: string): readonly string[] {
  if (key === 'categories' || key === 'tags' || key === 'authors') return frontMatter[key];
  const typed = valueOf(meta, key) ?? valueOf(valueOf(meta, 'taxonomies'), key);
  return [typed]
    .flat()
    .map((item) => valueOf(item, 'name') ?? valueOf(item, 'title') ?? item)
    .flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? String(item).trim() || [] : []))
    .map((name) => name.replace(/\s+/g, ' ').normalize('NFC'));
}

/** Who wrote an article, each by the name in their profile, and with their term where authors have pages. */
export function authorsOf(site: Site, article: Article): { name: string; term?: Term; profile?: Profile }[] {
  const taxonomy = localeOf(site, article).taxonomies.get('authors');
  return namesFor(article, 'authors', site.settings).map((typed) => {
    const term = taxonomy?.find(typed);
    // The author of an unlisted post may have no page.
    const profile = term?.profile ?? taxonomy?.profileOf(typed);
    return { name: profile?.name ?? typed, term, profile };
  });
}

/** An article's terms of one taxonomy that have a page, in the order of its front matter. */
export function termsIn(site: Site, article: Article, key: string): Term[] {
  const taxonomy = localeOf(site, article).taxonomies.get(key);
  return taxonomy
    ? [...new Set(namesFor(article, key, site.settings).flatMap((name) => taxonomy.find(name) ?? []))]
    : [];
}

/** An article's categories and tags that have a page. */
export function termsOf(site: Site, article: Article): { categories: Term[]; tags: Term[] } {
  return { categories: termsIn(site, article, 'categories'), tags: termsIn(site, article, 'tags') };
}

/** The folder that holds the feeds and later pages of a list, whose own page may be a file such as `tag/a.html`. */
export function folderFor(path: string): string {
  return path.replace(/\.html$/, '/');
}

/** A post that names no author has the config's. */
function namesFor(article: Article, key: string, { author }: Settings): readonly string[] {
  const names = namesOf(article, key);
  return key === 'authors' && names.length === 0 && author && article.kind === 'post' ? [author.name] : names;
}

/** The value of a key of a map, which matches as a key of front matter does. */
export function valueOf(map: unknown, key: string): unknown {
  if (typeof map !== 'object' || map === null) return undefined;
  return Object.entries(map).find(([name]) => foldKey(name) === foldKey(key))?.[1];
}

/** Each term is named as most of its posts spell it. */
function groupByName(
  posts: readonly Post[],
  namesIn: (post: Post) => readonly string[],
  slugOf: (name: string) => string,
): { name: string; posts: Post[] }[] {
  const groups = new Map<string, { posts: Post[]; uses: Map<string, number> }>();
  for (const post of posts) {
    for (const name of namesIn(post)) {
      const slug = slugOf(name).toLowerCase();
      const group = groups.get(slug) ?? { posts: [], uses: new Map<string, number>() };
      groups.set(slug, group);
      if (group.posts.at(-1) !== post) group.posts.push(post);
      group.uses.set(name, (group.uses.get(name) ?? 0) + 1);
    }
  }
  return [...groups.values()].map(({ posts, uses }) => {
    const [name] = [...uses].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0]!;
    return { name, posts };
  });
}

function createSlugger(
  key: string,
  rules: ListRules,
  profileOf?: (name: string) => Profile | undefined,
): (name: string) => string {
  const slugs = new Map<string, string>();
  return (name) => {
    let slug = slugs.get(name);
    if (slug !== undefined) return slug;
    const known = profileOf?.(name)?.key ?? name;
    const theirs = rules.termSlug?.(known, key);
    // Neither Windows nor an artifact can hold a name with one of these signs.
    slug = theirs && !whyUnsafe(theirs) && !/[?"*:<>|\\]|^[./]*$/.test(theirs) ? theirs : termSlug(known);
    slugs.set(name, slug);
    return slug;
  };
}

function sameSlug(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** In the order of the language's dictionary. A collator is slow to start, so slugs in plain ASCII do without. */
function inOrder(terms: Term[], language: string): Term[] {
  const byCode = (a: Term, b: Term): number => compareText(a.slug.toLowerCase(), b.slug.toLowerCase());
  if (terms.every(({ slug }) => /^[ -~]*$/.test(slug))) return terms.sort(byCode);
  // The last choice keeps the machine's own locale out of it.
  const { compare } = new Intl.Collator([language, 'en']);
  return terms.sort((a, b) => compare(a.slug, b.slug) || byCode(a, b));
}
