import type { Project } from './types.ts';

/** The value at a dotted path. Keys match in any case, as Hugo's do. */
export function valueAt(data: unknown, path: string): unknown {
  return path
    .toLowerCase()
    .split('.')
    .reduce((value, key) => entriesOf(value).find(([name]) => name.toLowerCase() === key)?.[1], data);
}

/** The keys and values of a map or list. Anything else has none. */
export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** The first text at any of the paths. */
export function textAt(data: unknown, ...paths: string[]): string | undefined {
  return paths.map((path) => textOf(valueAt(data, path))).find((text) => text !== undefined);
}

/** The texts of a list, or the one text, at a path. */
export function textsAt(data: unknown, path: string): string[] {
  return [valueAt(data, path)].flat().flatMap((item) => textOf(item) ?? []);
}

/** The first positive whole number at any of the paths. */
export function countAt(data: unknown, ...paths: string[]): number | undefined {
  const count = Number(textAt(data, ...paths));
  return Number.isInteger(count) && count > 0 ? count : undefined;
}

/** A URL with a base path, unless it ends in that path already. */
export function withBase(url: string | undefined, base = ''): string | undefined {
  const path = base.replace(/^\/+|\/+$/g, '');
  const root = url?.replace(/\/+$/, '');
  if (root === undefined || path === '') return url;
  const hasPath = URL.canParse(root) && new URL(root).pathname.endsWith(`/${path}`);
  return hasPath ? `${root}/` : `${root}/${path}/`;
}

/** Rewrites a permalink pattern in our placeholders. One that has no counterpart is noted, and gives no pattern. */
export function translatePermalink(
  project: Project,
  pattern: string,
  { placeholder, ours }: { placeholder: RegExp; ours: Readonly<Record<string, string>> },
): string | undefined {
  const unknown = pattern.match(placeholder)?.filter((name) => !Object.hasOwn(ours, name)) ?? [];
  if (unknown.length > 0) {
    project.note(
      `The permalink ${pattern} uses ${unknown.join(' and ')}, which md-publish lacks. To keep an old URL, give its post a permalink.`,
    );
    return undefined;
  }
  return `/${pattern.replace(placeholder, (name) => ours[name]!)}`.replace(/\/+/g, '/').replace(/\/index\.html$/, '/');
}

/** Notes those of the paths that exist, which md-publish does not read. */
export function noteUnread(project: Project, paths: readonly string[], advice: string): void {
  const found = paths.filter(project.has);
  if (found.length > 0) project.note(`${found.join(', ')}: ${advice}`);
}

export const templateAdvice = 'themes and templates do not carry over, so the built-in theme is used.';
export const slugFromTitleNote =
  "The old URLs could be made from a post's title, where md-publish uses its file name. Give a slug to each post where the two differ.";
export const categoryFeedsNote =
  'The feeds of categories and tags get new addresses. List each old one that has subscribers under feeds.paths.';

function textOf(value: unknown): string | undefined {
  return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}
