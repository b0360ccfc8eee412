import { choice, entriesOf, listOf } from '../formats/collections.ts';
import { refined, text, truthOf, type Shape } from '../formats/shapes.ts';
import { pagePath, whyUnsafe } from '../urls/paths.ts';

/** Front matter keys, each with the address pattern of its lists. */
export type TaxonomySettings = Readonly<Record<string, string>>;

export const taxonomyDefaults: TaxonomySettings = {
  categories: usualPattern('categories'),
  tags: usualPattern('tags'),
};

function usualPattern(key: string): string {
  return `/${key}/:slug/`;
}

const key = refined(text, 'a front matter key', (typed, wrong) => {
  const lower = typed.toLowerCase();
  if (lower === 'tag' || lower === 'category') return wrong(`Write ${lower === 'tag' ? 'tags' : 'categories'}.`);
  // Front matter keys match in any letter case, and the theme knows these by name.
  if (['categories', 'tags', 'series', 'authors'].includes(lower)) return lower;
  return /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(typed) ? typed : wrong('Write one word, such as series.');
});

const pattern = refined(text, 'an address pattern', (typed, wrong) => {
  if (typed.match(/:\w+/g)?.join() !== ':slug') return wrong('Put :slug in it, and no other name: /tag/:slug/.');
  if (/[{}?#*"<>|]/.test(typed)) return wrong('Write a plain path, such as /tag/:slug/.');
  const why = whyUnsafe(pagePath(typed));
  return why ? wrong(`Change the part that ${why}.`) : typed;
});

const patternOrUsual: Shape<string> = {
  ...pattern,
  read: (tree, reading) => (truthOf(tree) === true ? '' : pattern.read(tree, reading)),
};
const byKey = entriesOf(key, patternOrUsual, '');
const keyOnly = refined(key, 'a front matter key', (name): [string, string][] => [[name, '']]);
const item = choice('a key or a map', [keyOnly, byKey], (tree) => (tree.kind === 'map' ? byKey : keyOnly));

export const taxonomies = refined(listOf(item), 'a list or a map', (items, wrong): TaxonomySettings | undefined => {
  const own = Object.fromEntries(items.flat().map(([name, typed]) => [name, typed || usualPattern(name)]));
  const paths = Object.values({ ...taxonomyDefaults, ...own }).map(pagePath);
  return new Set(paths).size < paths.length ? wrong('Give each key a pattern of its own.') : own;
});
