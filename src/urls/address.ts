/**
 * Where a site is served. Everything inside it is named by a *site path*: not percent-encoded, with no leading slash,
 * and with a last slash for a folder. The home page is the empty path.
 */
export interface Address {
  /** `https://example.org/blog/` */
  readonly url: string;
  /** `https://example.org` */
  readonly origin: string;
  /** `/blog/` */
  readonly base: string;
}

/** Reads a site URL, in which the scheme and the last slash may be missing. */
export function parseAddress(text: string): Address | undefined {
  const typed = text.trim();
  const bareHost = /^(localhost|[^\s/:@.]+(\.[^\s/:@.]+)+)(:\d+)?(\/|$)/.test(typed);
  const full = bareHost ? `https://${typed}` : typed;
  if (!/^https?:\/\/[^/]/i.test(full) || !URL.canParse(full)) return undefined;
  const { origin, pathname, username, password, search, hash } = new URL(full);
  if (username || password || search || hash) return undefined;
  const base = `${pathname}/`.replace(/\/+/g, '/');
  return { url: origin + base, origin, base };
}

/** Percent-encodes a site path. */
export function encodePath(path: string): string {
  if (/^[\w./-]*$/.test(path)) return path;
  return encodeURI(path.toWellFormed()).replace(
    /[?#']/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Undoes percent-encoding, and leaves a `%` that starts no escape as it is. */
export function decodePath(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The link to a site path from any page of the site: `/blog/a/`. */
export function hrefOf(address: Address, path: string): string {
  return address.base + encodePath(path);
}

/** The whole URL of a site path: `https://example.org/blog/a/`. */
export function urlOf(address: Address, path: string): string {
  return address.url + encodePath(path);
}

/** Whether a link names its own scheme or host. */
export function isAbsoluteUrl(link: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link);
}
