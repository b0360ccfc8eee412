import type { ReportProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { placeOf } from './place.ts';
import { namesOf } from './terms.ts';
import type { Locale } from './types.ts';

const muchUsed = 3;

/** Warns of a category or tag that is used once and looks like a typo for a much-used one. */
export function checkTerms(locale: Locale, report: ReportProblem): void {
  for (const key of ['categories', 'tags']) {
    const { terms, find } = locale.taxonomies.get(key)!;
    const common = [...terms].filter(([, { posts }]) => posts.length >= muchUsed).map(([slug]) => slug);
    for (const [slug, term] of terms) {
      const [post, second] = term.posts;
      if (!post || second) continue;
      const meant = terms.get(common.find((other) => isTypoFor(slug, other)) ?? '');
      if (!meant || meant.posts.includes(post)) continue;
      report({
        ...placeOf(post, `${key}.${namesOf(post, key).findIndex((typed) => find(typed) === term)}`, key),
        code: 'similar-term',
        message: `The ${term.kind} "${term.name}" is used only here, and "${meant.name}" is on ${meant.posts.length} posts.`,
        hint: `Did you mean "${meant.name}"?`,
      });
    }
  }
}

/** Many names are one letter apart on purpose, so this takes only the slips that seldom make another word. */
function isTypoFor(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 1 || Math.min(typed.length, known.length) < 4) return false;
  // `ipython` and `python`; `python2` and `python3`; words in a script where each sign is one.
  if (typed[0] !== known[0] || typed.replace(/\d/g, '') === known.replace(/\d/g, '')) return false;
  if (/[\p{sc=Han}\p{sc=Hangul}]/u.test(typed) || !withinTypos(typed, [known], 1)) return false;
  const lettersOf = (slug: string): string => [...slug].sort().join('');
  const bare = (slug: string): string => slug.replace(/[-_]|s$/g, '').replace(/(.)\1/g, '$1');
  if (lettersOf(typed) === lettersOf(known) || bare(typed) === bare(known)) return true;
  // `rest` and `rust`; `react` and `reactx`.
  return (
    known.length >= (typed.length === known.length ? 7 : 6) && !typed.startsWith(known) && !known.startsWith(typed)
  );
}
