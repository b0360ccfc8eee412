import { compareText } from '../diagnostics/order.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { termSlug } from '../urls/slug.ts';
import { localeOf } from './articles.ts';
import { placeOf } from './place.ts';
import type { Article, Locale, Post, Site, Term } from './types.ts';

const fields = { category: 'categories', tag: 'tags' } as const;
const muchUsed = 3;

/** The categories or tags of some posts, by slug. Each is named as the config spells it, else as most posts do. */
export function groupTerms(
  posts: readonly Post[],
  { kind, prefix, spellings = [] }: { kind: Term['kind']; prefix: string; spellings?: readonly string[] },
): Map<string, Term> {
  const groups = new Map<string, { posts: Post[]; uses: Map<string, number> }>();
  for (const post of posts) {
    for (const name of post.frontMatter[fields[kind]]) {
      const slug = slugOf(name);
      const group = groups.get(slug) ?? { posts: [], uses: new Map<string, number>() };
      groups.set(slug, group);
      if (group.posts.at(-1) !== post) group.posts.push(post);
      group.uses.set(name, (group.uses.get(name) ?? 0) + 1);
    }
  }
  const terms = [...groups].map(([slug, group]): [string, Term] => {
    const [commonest] = [...group.uses].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0]!;
    const name = spellings.find((spelling) => slugOf(spelling) === slug) ?? commonest;
    return [slug, { kind, name, slug, path: `${prefix}${fields[kind]}/${slug}/`, posts: group.posts }];
  });
  return new Map(terms.sort((a, b) => compareText(a[0], b[0])));
}

/** An article's categories and tags that have a page, in the order of its front matter. */
export function termsOf(site: Site, article: Article): { categories: Term[]; tags: Term[] } {
  const locale = localeOf(site, article);
  const find = (field: 'categories' | 'tags'): Term[] => {
    const terms = new Set<Term>();
    for (const name of article.frontMatter[field]) {
      const term = locale[field].get(slugOf(name));
      if (term) terms.add(term);
    }
    return [...terms];
  };
  return { categories: find('categories'), tags: find('tags') };
}

/** Warns of a category or tag that is used once and is one typo from a much-used one. */
export function checkTerms(locale: Locale, report: ReportProblem): void {
  for (const field of Object.values(fields)) {
    const terms = locale[field];
    const common = [...terms.values()].filter(({ posts }) => posts.length >= muchUsed).map(({ slug }) => slug);
    for (const { kind, name, slug, posts } of terms.values()) {
      // Short names such as `css` and `js`, and numbered ones such as `python2`, are often one typo apart on purpose.
      if (posts.length > 1 || slug.length < 4) continue;
      const match = withinTypos(slug, common, 1);
      if (!match || match.length < 4 || match.replace(/\d/g, '') === slug.replace(/\d/g, '')) continue;
      const post = posts[0]!;
      const meant = terms.get(match)!;
      if (meant.posts.includes(post)) continue;
      report({
        ...placeOf(post, `${field}.${post.frontMatter[field].findIndex((typed) => slugOf(typed) === slug)}`, field),
        code: 'similar-term',
        message: `The ${kind} "${name}" is used only here, and "${meant.name}" is on ${meant.posts.length} posts.`,
        hint: `Did you mean "${meant.name}"?`,
      });
    }
  }
}

const slugs = new Map<string, string>();

function slugOf(name: string): string {
  let slug = slugs.get(name);
  if (slug === undefined) slugs.set(name, (slug = termSlug(name)));
  return slug;
}
