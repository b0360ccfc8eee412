import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { termSlug } from '../urls/slug.ts';
import { yamlOf } from './config-text.ts';
import { requiredKeys } from './required-keys.ts';

/** What the writer said of a new post. */
export interface DraftDetails {
  readonly title: string;
  readonly categories: readonly string[];
  readonly tags: readonly string[];
}

/** The keys of a draft's front matter but its date, with whatever else the site's schema requires. */
export function draftFrontMatter(details: DraftDetails, settings: Settings, day: string): Record<string, unknown> {
  const title = oneLine(details.title);
  if (title === '') throw new Failure('The post needs a title.', 'Write md-publish new "A title".');
  const categories = listOf(details.categories).map((name) => allowedCategory(name, settings.categories));
  const tags = listOf(details.tags);

  const required = settings.schema ? requiredKeys(settings.schema, day) : {};
  delete required.date;
  if (settings.categories && Array.isArray(required.categories)) {
    required.categories = settings.categories.slice(0, required.categories.length);
  }
  // A schema may ask for `category`, which means the same as `categories`.
  const [categoryKey, categoryValue] =
    typeof required.category === 'string' ? ['category', categories.join(', ')] : ['categories', categories];
  if (categoryKey === 'category' && settings.categories) required.category = settings.categories[0];
  return {
    ...required,
    title,
    ...(categories.length > 0 && { [categoryKey]: categoryValue }),
    ...(tags.length > 0 && { tags }),
  };
}

/** The text of a post with an empty body. */
export function postText({ title, ...rest }: Record<string, unknown>, day: string): string {
  return `---\n${yamlOf({ title })}date: ${day}\n${yamlOf(rest)}---\n\n`;
}

function oneLine(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\s\p{Cc}\ufffe\uffff]+/gu, (gap) => (gap === '\u3000' || gap === '\u00a0' ? gap : ' '))
    .trim();
}

function listOf(values: readonly string[]): string[] {
  return [...new Set(values.flatMap((value) => value.split(',')).map(oneLine))].filter(Boolean);
}

function allowedCategory(name: string, allowed: readonly string[] | undefined): string {
  if (!allowed) return name;
  const known = allowed.find((candidate) => termSlug(candidate) === termSlug(name));
  if (known !== undefined) return known;
  const meant = withinTypos(name, allowed, 2);
  throw new Failure(
    `The category "${name}" is not among the config's categories.`,
    meant ? `Did you mean "${meant}"?` : `Add it to the config, or use one of ${allowed.join(', ')}.`,
  );
}
