import { entriesOf, textAt } from './values.ts';

const deepest = 3;

/** The comment service that a theme's settings name, as our `comments`. Themes agree on its keys, but not on their place. */
export function commentsIn(settings: unknown): Record<string, unknown> | undefined {
  const chosen = textAt(
    settings,
    'comments.provider',
    'comments.active',
    'comments.use',
    'comment.provider',
  )?.toLowerCase();
  const services = { giscus: giscusIn(settings), utterances: utterancesIn(settings), disqus: disqusIn(settings) };
  const found = Object.entries(services).find(([name, keys]) => keys && (chosen ?? name) === name);
  return found && Object.fromEntries([found]);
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
  const read = readerOf(find(settings, /^utterances$/));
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
  const isOff = values.get('enable') === false || values.get('enabled') === false;
  return (...keys) => {
    const value = isOff ? undefined : keys.map((key) => values.get(key)).find(Boolean);
    return typeof value === 'string' || typeof value === 'number' || value === true ? String(value) : undefined;
  };
}
