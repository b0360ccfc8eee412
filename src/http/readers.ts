import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, Failure, messageOf } from '../diagnostics/failure.ts';
import { isWithin } from '../files/paths.ts';
import type { SiteReader } from '../files/types.ts';

/** How long to wait for a live site, in milliseconds. */
export interface Patience {
  readonly timeout: number;
  /** The pause before each new try. */
  readonly pauses: readonly number[];
}

const usualPatience: Patience = { timeout: 30_000, pauses: [250, 750, 2000] };
const longestPause = 10_000;
// No file on GitHub Pages is larger.
const largestFile = 100 * 1024 * 1024;

/** Opens an earlier build of the site, in a folder or at a URL. */
export function openSite(folderOrUrl: string, cwd: string, patience = usualPatience): SiteReader {
  return /^https?:\/\//i.test(folderOrUrl) ? openUrl(folderOrUrl, patience) : openFolder(folderOrUrl, cwd);
}

/** Why a request failed. `fetch` itself says only "fetch failed". */
export function whyFetchFailed(error: unknown): string {
  if (isTimeout(error)) return 'the server did not answer in time';
  const { cause } = error as Error;
  return messageOf(cause ?? error) || (codeOf(cause) ?? 'the connection failed');
}

function isTimeout(error: unknown): boolean {
  return (error as Error).name === 'TimeoutError';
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

function openUrl(given: string, { timeout, pauses }: Patience): SiteReader {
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
      for (let tries = 0; ; tries++) {
        const answer = await request(file, timeout);
        if (!('fault' in answer)) return answer.bytes;
        const pause = pauses[tries];
        if (answer.retryAfter === undefined || pause === undefined) throw new Error(answer.fault);
        await sleep(Math.min(Math.max(pause, answer.retryAfter), longestPause));
      }
    },
  };
}

/** A file, no file, or a fault, which may pass if it has `retryAfter`. */
type Answer = { readonly bytes?: Uint8Array } | { readonly fault: string; readonly retryAfter?: number };

async function request(url: string, timeout: number): Promise<Answer> {
  try {
    // Pages lets its CDN keep a file for ten minutes, so ask for an address that no cache has seen.
    const response = await fetch(`${url}?fresh=${randomUUID()}`, {
      headers: { 'cache-control': 'no-cache', 'user-agent': 'md-publish' },
      signal: AbortSignal.timeout(timeout),
    });
    if (response.ok) return await readBody(response);
    await response.body?.cancel();
    const { status, headers } = response;
    if (status === 404 || status === 410) return {};
    const fault = `the server answered ${status}`;
    if (status !== 408 && status !== 429 && status < 500) return { fault };
    return { fault, retryAfter: Number(headers.get('retry-after')) * 1000 || 0 };
  } catch (error) {
    return { fault: whyFetchFailed(error), retryAfter: isTimeout(error) ? undefined : 0 };
  }
}

async function readBody({ body }: Response): Promise<Answer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body as NodeStream<Uint8Array> | null) ?? []) {
    length += chunk.length;
    if (length > largestFile) return { fault: 'the file is larger than 100 MB' };
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks) };
}
