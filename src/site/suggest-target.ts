import path from 'node:path';
import { isDocumentName } from '../content/names.ts';
import { nearest } from '../diagnostics/suggest.ts';
import type { Link } from '../markdown/types.ts';
import { decodePath, isAbsoluteUrl } from '../urls/address.ts';
import { folderOf } from '../urls/paths.ts';
import type { Model } from './build-site.ts';
import type { Article } from './types.ts';

/** A hint that says what to write in place of a link that asks for the site path `wanted` and finds nothing. */
export type Suggest = (
  link: Pick<Link, 'url' | 'lookup' | 'isImage'>,
  wanted: string,
  from?: Article,
) => string | undefined;

/** Each search looks at every candidate, so a site with thousands of dead links gets hints for its first ones only. */
const mostComparisons = 300_000;

const bareDomain = /^[\w-]+(\.[\w-]+)*\.(com|org|net|io|dev|edu|gov)(\/|$)|^www\./i;
const bareMail = /^[^/@\s]+@[^/@\s]+\.(com|org|net|io|dev|edu|gov|[a-z]{2})$/i;

/** Makes the function that finds the nearest real target, written in the way that the link was. */
export function createSuggester({ claims, sources }: Model): Suggest {
  const byName = createSearch(() => sources.present().map(({ file }) => file.name));
  const byPath = createSearch(() =>
    [...claims.owners()].flatMap(({ article, path: own }) => (article && article.path !== own ? [] : `/${own}`)),
  );

  const nearestTo: Suggest = ({ url, lookup, isImage }, wanted, from) => {
    const typed = decodePath(url.replace(/[?#].*/s, ''));
    if (bareDomain.test(typed)) return `https://${url}`;
    if (bareMail.test(typed) && !isDocumentName(typed)) return `mailto:${url}`;
    if (isImage && kindOf(typed) === 'page') return undefined;
    if (from && !typed.startsWith('/') && !isAbsoluteUrl(typed) && (lookup || kindOf(typed) !== 'page')) {
      const folder = folderOf(from.file.name);
      const asked = typed.startsWith('@/') ? typed.slice(2) : path.posix.join(folder, typed);
      const name = byName(lookup === 'post' && kindOf(asked) === 'page' ? `${asked}.md` : asked);
      // The same name in a static folder is a better guess than another name in the content.
      const isElsewhere =
        name &&
        nameOf(name) !== nameOf(asked) &&
        kindOf(asked) === 'file' &&
        nameOf(byPath(`/${wanted}`) ?? '') === nameOf(asked);
      if (name && !isElsewhere) return path.posix.relative(`/${folder}`, `/${name}`).replaceAll(' ', '%20');
    }
    return byPath(`/${wanted}`)?.replaceAll(' ', '%20');
  };

  return (link, wanted, from) => {
    const meant = nearestTo(link, wanted, from);
    const asset =
      meant?.startsWith('/') && !link.url.startsWith('/')
        ? claims.ownerOf(decodePath(meant.slice(1)))?.asset
        : undefined;
    return meant && `Did you mean ${meant}?${asset?.origin === 'static' ? ` That is ${asset.file.source}.` : ''}`;
  };
}

/** A search among candidates of the same kind: one of the same name elsewhere, else one with a typo in its name. */
function createSearch(list: () => string[]): (text: string) => string | undefined {
  let kinds: Map<string, string[]> | undefined;
  const namesakes = new Map<string, string[]>();
  const answers = new Map<string, string | undefined>();
  let comparisons = 0;

  return (text) => {
    if (!kinds) {
      kinds = new Map();
      for (const candidate of list()) {
        append(kinds, kindOf(candidate), candidate);
        append(namesakes, nameOf(candidate), candidate);
      }
    }
    if (!answers.has(text) && comparisons < mostComparisons) {
      const name = nameOf(text);
      const candidates = namesakes.get(name) ?? kinds.get(kindOf(text)) ?? [];
      comparisons += candidates.length;
      answers.set(text, nearest(text, candidates, namesakes.has(name) ? Infinity : (0.4 * name.length) / text.length));
    }
    return answers.get(text);
  };
}

function append(groups: Map<string, string[]>, key: string, value: string): void {
  if (!groups.get(key)?.push(value)) groups.set(key, [value]);
}

function nameOf(text: string): string {
  return (
    path.posix.basename(text.replace(/\/index\.\w+$/, '')).replace(/\.(html|md|markdown)$/i, '') +
    (kindOf(text) === 'source' ? '.md' : '')
  );
}

function kindOf(text: string): 'page' | 'source' | 'file' {
  if (!/\.[a-z]\w{0,7}$/i.test(text) || text.endsWith('.html')) return 'page';
  return isDocumentName(text) ? 'source' : 'file';
}
