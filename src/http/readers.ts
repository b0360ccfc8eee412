import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, Failure } from '../diagnostics/failure.ts';
import { isWithin } from '../files/paths.ts';
import type { SiteReader } from '../files/types.ts';
import { HttpError, request, type HttpResponse } from './client.ts';
import { withRetries } from './retry.ts';

/** How long to wait for a live site, in milliseconds. */
export interface ReadLimits {
  readonly timeout: number;
  /** The pause before each new try. */
  readonly pauses: readonly number[];
}

const usualLimits: ReadLimits = { timeout: 30_000, pauses: [250, 750, 2000] };
/** For a look that a run can do without. */
export const singleTry: ReadLimits = { timeout: 5000, pauses: [] };
const longestPause = 10_000;
// A private Pages site sends visitors to /pages/auth, and from there to /login.
const signInPath = /\/(o?auth2?|authorize|log-?in|sign[-_]?in|sso|saml)(\/|$)/i;

/** Opens an earlier build of the site, in a folder or at a URL. */
export function openSite(folderOrUrl: string, cwd: string, limits = usualLimits): SiteReader {
  return /^https?:\/\//i.test(folderOrUrl) ? openUrl(folderOrUrl, limits) : openFolder(folderOrUrl, cwd);
}

function openFolder(given: string, cwd: string): SiteReader {
  const location = path.resolve(cwd, given);
  if (!fs.existsSync(location) || !fs.statSync(location).isDirectory()) {
    throw new Failure(
      `The previous site ${given} is not a folder that exists.`,
      'Give the folder of the last build, or its URL with https://. For a first run, set `previous: none` (on the command line, leave out --previous).',
    );
  }
  const folder = fs.realpathSync.native(location);
  return {
    label: `the folder ${given}`,
    list: () => listFiles(folder),
    async read(name) {
      try {
        const file = await fs.promises.realpath(path.join(folder, name));
        if (!isWithin(folder, file)) throw new Error(`${name} leads out of the folder`);
        return await fs.promises.readFile(file);
      } catch (error) {
        if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return undefined;
        throw error;
      }
    },
  };
}

async function listFiles(folder: string, prefix = ''): Promise<string[]> {
  const entries = await fs.promises.readdir(path.join(folder, prefix), { withFileTypes: true });
  const lists = entries.map(async (entry) => {
    if (entry.isFile()) return [prefix + entry.name];
    const isSearched = entry.isDirectory() && !/^(\.git|node_modules)$/.test(entry.name);
    return isSearched ? listFiles(folder, `${prefix}${entry.name}/`) : [];
  });
  return (await Promise.all(lists)).flat();
}

function openUrl(given: string, { timeout, pauses }: ReadLimits): SiteReader {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.username || url.password) {
    throw new Failure(
      'The URL of the previous site cannot be read, or holds a user name or password.',
      'Write it like https://example.org/blog/.',
    );
  }
  // The ledger's own URL is taken for that of its site: a 404 below it would pass for a first run.
  const site = url.origin + url.pathname.replace(/(\/md-publish\.json|\/index\.html|\/)?$/, '/');
  return {
    label: site,
    async read(name) {
      const file = site + name.toWellFormed().split('/').map(encodeURIComponent).join('/');
      // The query gets past some caches. That of GitHub Pages ignores it.
      const attempt = () => readFile(`${file}?fresh=${randomUUID()}`, timeout);
      return withRetries(
        { attempts: pauses.length + 1, shouldRetry: (error, count) => pauseAfter(error, pauses[count - 1]) },
        attempt,
      );
    },
  };
}

/** A site that shows its files only to those who sign in. */
export class PrivateSiteError extends Error {}

/** What works for a site whose ledger is behind a sign-in page. */
export const privateSiteHint =
  'Publish with `target: branch`, which reads the ledger from the branch. Or keep a copy of the last build, and give ' +
  'its folder as `previous` (on the command line, --previous). If there is no earlier build, set `previous: none` for one run.';

class StatusError extends HttpError {
  readonly retryAfter: number;

  constructor({ status, headers }: HttpResponse) {
    super(`the server answered ${status}`, { isTransient: status === 408 || status === 429 || status >= 500 });
    this.retryAfter = Number(headers.get('retry-after')) * 1000 || 0;
  }
}

function pauseAfter(error: unknown, pause = 0): number | false {
  if (!(error instanceof HttpError) || !error.isTransient) return false;
  return Math.min(Math.max(pause, error instanceof StatusError ? error.retryAfter : 0), longestPause);
}

async function readFile(url: string, timeout: number): Promise<Uint8Array | undefined> {
  const response = await request(url, { timeout, follows: (location) => !isSignIn(location, url) });
  const { status, location, body } = response;
  if (status === 401 || (location && isSignIn(location, url)))
    throw new PrivateSiteError('the site is private, and asks its visitors to sign in');
  if (!body && status !== 404 && status !== 410) throw new StatusError(response);
  return body;
}

/** Whether a redirect leads to a sign-in page, and not to the same file at another address. */
function isSignIn({ pathname }: URL, from: string): boolean {
  const name = new URL(from).pathname.replace(/\/index\.html$/, '/').match(/\/[^/]+\/?$/)?.[0];
  return signInPath.test(pathname) && !(name && pathname.endsWith(name));
}
