import type { TextProblem } from '../diagnostics/problem.ts';
import type { Settings } from '../config/settings.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { either, quote } from '../formats/wording.ts';
import { termSlug } from '../urls/slug.ts';
import type { ReadFrontMatter } from './read.ts';

/** Finds an `updated` that is earlier than the `date`. Where either has no time, only the days are compared. */
export function checkUpdated({ frontMatter: { date, updated }, offsets }: ReadFrontMatter): TextProblem[] {
  if (!date || !updated) return [];
  const isTimed = date.hasTime && updated.hasTime;
  if (isTimed ? updated.instant >= date.instant : updated.day >= date.day) return [];
  const [early, late] = date.day === updated.day ? [updated.iso, date.iso] : [updated.day, date.day];
  const message = `The post is marked as updated on ${early}, which is before its date, ${late}.`;
  return [
    { code: 'updated-before-date', offset: offsets.get('updated')!, message, hint: 'Mend one of the two dates.' },
  ];
}

/** Makes the check of categories against the config's list, which compares them as their addresses do. */
export function createCategoryCheck({ categories: allowed }: Settings): (read: ReadFrontMatter) => TextProblem[] {
  if (!allowed) return () => [];
  const bySlug = new Map(allowed.map((name) => [termSlug(name), name]));
  const choices = allowed.length > 0 ? `Use ${either(allowed.map(quote))}` : 'Remove it';
  return ({ frontMatter, offsets }) =>
    frontMatter.categories.flatMap((name, index): TextProblem[] => {
      const slug = termSlug(name);
      if (bySlug.has(slug)) return [];
      const meant = bySlug.get(withinTypos(slug, bySlug.keys(), slug.length > 5 ? 2 : 1) ?? '');
      const message = `The category ${quote(name)} is not among the config's categories.`;
      const hint = meant ? `Did you mean ${quote(meant)}?` : `${choices}, or add it to the config.`;
      return [{ code: 'unknown-category', offset: offsets.get(`categories.${index}`)!, message, hint }];
    });
}
