import type { Route } from './app.ts';

const parameter = /<(path:)?([^>]*)>/g;
const postWords = /post|article|blog|entr|news/i;

/** Where FlatPages serves a page, and the route that does. */
export interface Served {
  readonly path: string;
  readonly route: Route;
}

/**
 * Finds the route for a page, given its path in FlatPages and, for a post, its day. A route that names more of the path
 * wins. Where several show any page, posts go to the one that is named for them, and pages to another.
 */
export function serve(routes: readonly Route[], page: string, day: string | undefined): Served | undefined {
  const [year, month, date] = day?.split('-') ?? [];
  const served = routes.flatMap((route) => {
    const values = route.page === undefined ? undefined : match(route.page, page);
    if (!values) return [];
    const given: Record<string, string | undefined> = { year, month, day: date, ...values };
    const path = route.rule.replace(parameter, (typed, _, name: string) => given[name] ?? typed);
    return path.includes('<') ? [] : { path: path.slice(1), route };
  });
  const rank = ({ route }: Served): number =>
    (route.page!.includes('<') ? route.page!.replace(parameter, '').length * 2 : 1000) +
    Number(postWords.test(route.rule + route.template) === (day !== undefined));
  return served.toSorted((a, b) => rank(b) - rank(a))[0];
}

function match(pattern: string, page: string): Record<string, string> | undefined {
  const names = [...pattern.matchAll(parameter)].map(([, , name]) => name!);
  const source = pattern.replace(/<(path:)?[^>]*>|\W/g, (typed, isPath?: string) =>
    typed.length === 1 ? `\\${typed}` : isPath ? '(.*?)' : '([^/]+)',
  );
  const found = new RegExp(`^${source}$`).exec(page);
  return found ? Object.fromEntries(names.map((name, index) => [name, found[index + 1]!])) : undefined;
}
