import { entriesOf, textAt, valueAt } from '../values.ts';

const unaccented: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  ø: 'o',
  Ø: 'O',
  đ: 'd',
  Đ: 'D',
  ł: 'l',
  Ł: 'L',
  œ: 'oe',
  Œ: 'OE',
};

/** Hexo's `slugize`, which keeps the letters' case. */
export function slugize(text: string): string {
  return text
    .replace(/\p{sc=Latin}/gu, (letter) => unaccented[letter] ?? letter.normalize('NFD')[0]!)
    .replace(/[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'<>,.?/]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** The slug of a tag or a category, by the config's `tag_map` or `category_map`, and its `filename_case`. */
export function termSlug(name: string, map: 'tag_map' | 'category_map', site: unknown): string {
  const mapped = entriesOf(valueAt(site, map)).find(([key]) => key === name)?.[1];
  const slug = slugize(typeof mapped === 'string' ? mapped : name);
  const letterCase = textAt(site, 'filename_case');
  return letterCase === '1' ? slug.toLowerCase() : letterCase === '2' ? slug.toUpperCase() : slug;
}

/** Each category of a post with those above it. A list is one line of descent, and a list of lists is several. */
export function categoryPaths(meta: unknown, site: unknown): { names: string[]; slug: string }[] {
  const given = [valueAt(meta, 'categories') ?? valueAt(meta, 'category') ?? []].flat();
  const lines = given.some(Array.isArray) ? given.map((line) => [line].flat()) : [given];
  return lines.flatMap((line) => {
    const names = line.filter((name) => typeof name === 'string' || typeof name === 'number').map(String);
    return names.map((_, index) => {
      const above = names.slice(0, index + 1);
      return { names: above, slug: above.map((name) => termSlug(name, 'category_map', site)).join('/') };
    });
  });
}
