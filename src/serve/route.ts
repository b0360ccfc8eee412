import { decodePath, encodePath } from '../urls/address.ts';
import { fileOf } from '../urls/paths.ts';

/** How GitHub Pages answers a request. `outside` is any address that is not under the base path. */
export type Route =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'redirect'; readonly status: 301 | 302; readonly location: string }
  | { readonly kind: 'missing' | 'outside' };

/** Routes a request's target. Only paths of the site are looked up, never the disk, so none can lead out of it. */
export function routeOf(target: string, base: string, files: { has: (path: string) => boolean }): Route {
  const [, typed = '', query = ''] = /^([^?]*)(.*)$/s.exec(target)!;
  const [asked, top] = [decodePath(typed), decodePath(base)];
  if (!asked.startsWith(top)) {
    if (`${asked}/` === top) return { kind: 'redirect', status: 301, location: base + query };
    return asked === '/' ? { kind: 'redirect', status: 302, location: base } : { kind: 'outside' };
  }

  const path = asked.slice(top.length);
  const candidates = fileOf(path) === path ? [path, `${path}.html`] : [fileOf(path)];
  const found = candidates.find((candidate) => files.has(candidate));
  if (found !== undefined) return { kind: 'file', path: found };
  if (files.has(`${path}/index.html`)) {
    return { kind: 'redirect', status: 301, location: `${base}${encodePath(path)}/${query}` };
  }
  return { kind: 'missing' };
}
