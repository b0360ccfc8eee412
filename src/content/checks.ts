import type { Settings } from '../config/settings.ts';
import { withinSlips } from '../diagnostics/suggest.ts';
import type { Finding } from '../documents/shapes.ts';
import { either, quote } from '../documents/wording.ts';
import { termSlug } from '../urls/slug.ts';
import type { ReadHeader } from './header.ts';

/** Finds an `updated` that is earlier than the `date`. Where either has no time, only the days are compared. */
export function checkUpdated({ header: { date, updated }, offsets }: ReadHeader): Finding[] {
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
export function createCategoryCheck({ categories: allowed }: Settings): (read: ReadHeader) => Finding[] {
  if (!allowed) return () => [];
  const bySlug = new Map(allowed.map((name) => [termSlug(name), name]));
  const choices = allowed.length > 0 ? `Use ${either(allowed.map(quote))}` : 'Remove it';
  return ({ header, offsets }) =>
    header.categories.flatMap((name, index): Finding[] => {
      const slug = termSlug(name);
      if (bySlug.has(slug)) return [];
      const meant = bySlug.get(withinSlips(slug, bySlug.keys(), slug.length > 5 ? 2 : 1) ?? '');
      const message = `The category ${quote(name)} is not among the config's categories.`;
      const hint = meant ? `Did you mean ${quote(meant)}?` : `${choices}, or add it to the config.`;
      return [{ code: 'unknown-category', offset: offsets.get(`categories.${index}`)!, message, hint }];
    });
}
