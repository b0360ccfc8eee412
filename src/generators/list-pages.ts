import type { Interpretation, ReadFile } from '../content/rules.ts';
import type { GivenRoute } from '../content/types.ts';
import { textAt } from './values.ts';

/** What a page with no text of its own stood for, by the name of its layout, else of its file. */
const listNames: readonly (readonly [RegExp, string])[] = [
  [/^(all[-_]?)?tags([-_]?(index|list|cloud|page))?$|^tag[-_]?(cloud|list)$/, '/tags/'],
  [/^(all[-_]?)?categories([-_]?(index|list|page))?$/, '/categories/'],
  [/archives?$|^(all[-_]?)?posts$|^timeline$/, '/archive/'],
  [/^(home|blog|search)$/, '/'],
];

/** The address of our list that a page of this name stood for. */
export function listFor(name: string): string | undefined {
  return listNames.find(([pattern]) => pattern.test(name))?.[1];
}

/** Whether a body has words of its own, besides markup and template code. */
export function hasProse(body: string): boolean {
  const text = body.replace(
    /<(script|style)\b[^]*?<\/\1>|<!--[^]*?-->|\{%[^]*?%\}|\{\{[^]*?\}\}|<(?!img|iframe|video)[^>]*>/gi,
    '',
  );
  return /[\p{L}\p{N}]/u.test(text);
}

/** A page that was only there for the old theme to draw a list on, as a redirect to our list. */
export function asListPage({ name, meta }: ReadFile, route: GivenRoute): Interpretation | undefined {
  const stem = name.replace(/(\/_?index)?\.\w+$/, '').split('/');
  const layout =
    textAt(meta, 'layout', 'type', 'template')
      ?.replace(/\.\w+$/, '')
      .toLowerCase() ?? '';
  const [, kind] = /(?:^|[-_/])(tag|category)(?:[-_]?(?:page|index|archive))?$/.exec(layout) ?? [];
  const term = kind && (textAt(meta, kind, `${kind}-name`, `${kind}_name`, 'taxonomy', 'term', 'slug') ?? stem.at(-1));
  const isTerm = term && term.toLowerCase() !== kind && !listFor(term.toLowerCase());
  const redirect = isTerm
    ? `{${kind}}${encodeURIComponent(term)}`
    : (listFor(layout) ?? listFor(stem.at(-1)!.toLowerCase()));
  return redirect === undefined
    ? undefined
    : { kind: 'redirect', route: { ...route, isList: true }, frontMatter: { redirect } };
}
