import { withoutMarks, type SiteFiles } from './site-files.ts';

/** What a page or a style sheet is read in. */
export interface Scope {
  /** Its own URL, which its addresses start from. */
  readonly url: string;
  readonly files: SiteFiles;
  /** Collects what is left out. */
  readonly omitted: Set<string>;
}

/** An address as a whole URL, unless it is none. */
export function urlIn({ url }: Scope, address: string): URL | undefined {
  return address.trim() !== '' && URL.canParse(address, url) ? new URL(address, url) : undefined;
}

/** What to write for a picture or font so that it needs no request, or nothing if that cannot be. */
export function embed(scope: Scope, address: string): string | undefined {
  const url = urlIn(scope, address);
  if (url?.protocol !== 'data:') return url && scope.files.mark(url);
  return /^data:(image\/|font\/|application\/(x-)?font)/i.test(url.href) ? withoutMarks(url.href) : undefined;
}

/** Notes that something is left out, and gives the words for it. */
export function omit(scope: Scope, what: string, address = ''): string {
  const url = urlIn(scope, address);
  const label = url ? `${what}: ${scope.files.nameOf(url)}` : what;
  scope.omitted.add(label);
  return label;
}
