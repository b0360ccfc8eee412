import type { Project } from './types.ts';
import { entriesOf, textAt, valueAt } from './values.ts';

const deepest = 3;

/**
 * The comment service that a theme's settings name, as our `comments`. Themes agree on its keys, but not on their place.
 * Where the settings know of no service, it is the one whose code was pasted into a template.
 */
export function commentsIn(settings: unknown, templates?: () => string[]): Record<string, unknown> | undefined {
  if (['comments.provider', 'comments.enable', 'comments.enabled'].some((key) => valueAt(settings, key) === false))
    return undefined;
  const chosen = textAt(
    settings,
    'comments.provider',
    'comments_provider',
    'comments.active',
    'comments.use',
    'comment.provider',
  )?.toLowerCase();
  const pick = (from: unknown): Record<string, unknown> | undefined => {
    const services = { giscus: giscusIn(from), utterances: utterancesIn(from), disqus: disqusIn(from) };
    const found = Object.entries(services).find(([name, keys]) => keys && (chosen ?? name) === name);
    return found && Object.fromEntries([found]);
  };
  return pick(settings) ?? (templates && pick(pastedIn(templates().join('\n'), settings)));
}

/** The texts of the templates in some folders. */
export function templatesIn(project: Project, folders: readonly string[]): string[] {
  return folders
    .flatMap((folder) => project.walk(folder))
    .flatMap((name) => (/\.(html?|liquid)$/.test(name) ? project.text(name) : []));
}

/** The settings in the services' own snippets, but for a service that the config switches off. */
function pastedIn(templates: string, settings: unknown): object {
  const text = templates.replace(/<!--[^]*?-->|\{%-?\s*comment\b[^]*?endcomment\s*-?%\}/g, '');
  const attributesOf = (host: string): object => {
    const script = text.match(/<script\b[^>]*>/g)?.find((tag) => tag.includes(`//${host}/client.js`)) ?? '';
    return Object.fromEntries(
      [...script.matchAll(/([\w-]+)=(["'])([^"'{]*)\2/g)].map(([, key, , value]) => [key!, value]),
    );
  };
  const [, named, inHost] =
    /disqus_shortname\s*=\s*["']([\w-]+)["']|\/\/([\w-]+)\.disqus\.com\/embed\.js/.exec(text) ?? [];
  const pasted = {
    giscus: attributesOf('giscus.app'),
    utterances: attributesOf('utteranc.es'),
    disqus: named ?? inHost,
  };
  return Object.fromEntries(Object.entries(pasted).filter(([name]) => !isOff(find(settings, new RegExp(`^${name}$`)))));
}

function isOff(service: unknown): boolean {
  return valueAt(service, 'enable') === false || valueAt(service, 'enabled') === false;
}

function giscusIn(settings: unknown): object | undefined {
  const read = readerOf(find(settings, /^giscus$/));
  const [repo, repoId, categoryId] = [read('repo', 'repository'), read('repoid', 'repositoryid'), read('categoryid')];
  if (!repo || !repoId || !categoryId) return undefined;
  const mapping = read('mapping', 'discussionterm') ?? 'pathname';
  const strict = /^(1|true)$/.test(read('strict') ?? '') || undefined;
  return {
    repo,
    'repo-id': repoId,
    category: read('category', 'categoryname'),
    'category-id': categoryId,
    mapping,
    strict,
  };
}

function utterancesIn(settings: unknown): object | undefined {
  const read = readerOf(find(settings, /^utteranc(es?)?$/));
  const repo = read('repo', 'repository');
  return repo ? { repo, mapping: read('issueterm', 'mapping') ?? 'pathname', label: read('label') } : undefined;
}

function disqusIn(settings: unknown): object | undefined {
  const found = find(settings, /^disqus(shortname|username|sitename|id)?$/);
  const shortname = typeof found === 'string' ? found : readerOf(found)('shortname', 'username');
  return shortname && /^[\w-]+$/.test(shortname) ? { shortname } : undefined;
}

function fold(key: string): string {
  return key.toLowerCase().replace(/^data-|[-_]/g, '');
}

function find(data: unknown, key: RegExp, depth = 1): unknown {
  const entries = entriesOf(data);
  const own = entries.find(([name, value]) => key.test(fold(name)) && value && value !== true)?.[1];
  if (own !== undefined || depth === deepest) return own;
  return entries.map(([, value]) => find(value, key, depth + 1)).find(Boolean);
}

/** Reads the keys of one service, unless it is switched off. */
function readerOf(service: unknown): (...keys: string[]) => string | undefined {
  const values = new Map(entriesOf(service).map(([key, value]) => [fold(key), value]));
  return (...keys) => {
    const value = isOff(service) ? undefined : keys.map((key) => values.get(key)).find(Boolean);
    return typeof value === 'string' || typeof value === 'number' || value === true ? String(value) : undefined;
  };
}
