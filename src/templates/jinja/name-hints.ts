import { withinTypos } from '../../diagnostics/suggest.ts';
import { extraAttributes, follow, hasAttribute, isMapping, View, type Extended, type Mapping } from './values.ts';

/** Names that other programs give their templates, and ours for the same thing. */
const counterparts: readonly (readonly [theirs: RegExp, hint: string])[] = [
  [/^(articles|entries|items|flatpages|\w+_(posts|pages|articles)|(post|page)_list)$/, 'Did you mean "posts"?'],
  [/^(article|entry|flatpage)$/, 'Did you mean "post"?'],
  [/^(body|text)$/, 'Did you mean "post.html"?'],
  [/^content$/, 'A list has none. Fill it with a {% block content %} around this, or test it with {% if content %}.'],
  [/^(tag|category)$/, 'Only its own page has one. A post has "post.tags" and "post.categories".'],
  [/^config$/, 'Put your own settings under "params" in the config, and use "site.params".'],
  [/^request$/, 'The address of this page is "page.url".'],
  [/^paginator$/, 'Did you mean "pagination"?'],
  [/^(now|today|(current_)?year)$/, 'Templates have no clock. The date of the newest post is "site.posts[0].date".'],
];

/** Where a name that is no variable may be an attribute. */
const owners = ['site.params', 'post.meta', 'post', 'page', 'site', 'data'];

/** The nearest of some names, if it is no more than a typo or two away. */
export function nearName(name: string, known: Iterable<string>): string | undefined {
  return withinTypos(name, known, name.length > 5 ? 2 : 1);
}

/** The attributes of a view, or the keys of a mapping. */
export function attributeNames(value: View | Mapping): string[] {
  const members = value instanceof View ? Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)) : {};
  const getters = Object.entries(members).flatMap(([name, member]) => ('get' in member ? [name] : []));
  const extra = (value as Extended)[extraAttributes]?.names() ?? [];
  return [...new Set([...Object.keys(value), ...getters, ...extra])].sort();
}

/** What to write in place of an undefined variable, given the page's variables and the names of the others in reach. */
export function adviseOnName(name: string, given: Mapping, others: readonly string[]): string {
  const places = owners.flatMap((path) => {
    const value = follow(given, path);
    return value instanceof View || isMapping(value) ? [{ path, value }] : [];
  });
  const holders = places.filter(({ value }) => hasAttribute(value, name));
  // A post's own attribute, such as `date`, is more use than the front matter key as typed.
  const holder = holders.find(({ value }) => value instanceof View && name in value) ?? holders[0];
  if (holder) return `Did you mean "${holder.path}.${name}"?`;
  const counterpart = counterparts.find(([theirs]) => theirs.test(name));
  if (counterpart) return counterpart[1];

  const paths = new Map([...Object.keys(given), ...others].map((one) => [one, one]));
  for (const { path, value } of places) {
    for (const key of attributeNames(value)) {
      for (const spelling of [key, `${path}_${key}`, path + key]) {
        if (!paths.has(spelling)) paths.set(spelling, `${path}.${key}`);
      }
    }
  }
  const meant = nearName(name.toLowerCase(), paths.keys());
  if (meant) return `Did you mean "${paths.get(meant)}"?`;
  return 'args' in given
    ? `If this argument is optional, write "${name} | default".`
    : `Put it under "params" in the config and write "site.params.${name}", or test it with {% if %} first.`;
}
