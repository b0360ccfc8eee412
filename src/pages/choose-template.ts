import type { ReportProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { placeOf } from '../site/place.ts';
import type { Article, Listing } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';

/** The template of each kind of page. Where there is none by that name, `list.html` or `terms.html` serves. */
const listTemplates: Readonly<Record<string, readonly string[]>> = {
  home: ['home.html', 'list.html'],
  category: ['category.html', 'list.html'],
  tag: ['tag.html', 'list.html'],
  term: ['term.html', 'list.html'],
  terms: ['terms.html'],
  section: ['section.html', 'list.html'],
  archive: ['archive.html'],
  categories: ['categories.html', 'terms.html'],
  tags: ['tags.html', 'terms.html'],
  feeds: ['feeds.html'],
  'not-found': ['404.html'],
};

export const listTemplateNames = Object.values(listTemplates).flat();

/** The templates that a name in front matter may mean. */
export const spellingsOf = (name: string): string[] => [name, `${name}.html`, name.replace(/\.\w+$/, '.html')];

/** The template that an article's front matter asks for. A `layout` counts only where a layer has such a template. */
export function askedTemplate(article: Article, theme: Theme, report: ReportProblem): string | undefined {
  const { template, layout } = article.frontMatter;
  if (template !== undefined) {
    const name = spellingsOf(template).find((one) => theme.templates.has(one) || theme.ownTemplates.has(one));
    if (name) return theme.templates.has(name) ? name : undefined;
    const meant = withinTypos(template.replace(/(\.html)?$/, '.html'), theme.templates, 2);
    report({
      ...placeOf(article, 'template'),
      code: 'unknown-template',
      message: `There is no template "${template}", so the usual one is used.`,
      hint: meant ? `Did you mean "${meant}"?` : 'Add it to templates/, or remove this line.',
    });
  }
  if (layout === undefined) return undefined;
  return spellingsOf(layout).find((name) => theme.ownTemplates.has(name) && theme.templates.has(name));
}

/** The template of a list that asks for none. */
export function listTemplate({ kind, term }: Listing, theme: Theme): string {
  const given = theme.oldTemplates?.lists ?? {};
  const own = given[term?.kind ?? kind];
  if (own && theme.templates.has(own)) return own;
  const names = listTemplates[term?.kind ?? kind]!;
  // A moved blog may have used one of our names for another kind of list.
  return names.find((name) => theme.templates.has(name) && !Object.values(given).includes(name)) ?? names.at(-1)!;
}
