import type { ReadableStream as NodeStream } from 'node:stream/web';
import { codeOf, messageOf } from '../diagnostics/failure.ts';
import { fetchVia } from './proxy.ts';

export interface RequestOptions {
  /** Milliseconds for the whole request, redirects and body included. */
  readonly timeout: number;
  /** Makes the request a POST. */
  readonly form?: Readonly<Record<string, string>>;
  /** Whether to follow a redirect to this URL. One that is not followed is the response. */
  readonly follows?: (location: URL) => boolean;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: Headers;
  /** Where a redirect that was not followed leads. */
  readonly location?: URL;
  /** Only a success has one. */
  readonly body?: Uint8Array;
}

/** A request that got no usable response. The message is a clause, such as "the server did not answer in time". */
export class HttpError extends Error {
  /** Another try may succeed. */
  readonly isTransient: boolean;

  constructor(message: string, options: ErrorOptions & { readonly isTransient?: boolean } = {}) {
    super(message, options);
    this.isTransient = options.isTransient ?? false;
  }
}

const redirectStatuses = new Set([301, 302, 303, 307, 308]);
const mostRedirects = 10;
// No file on GitHub Pages is larger.
const largestBody = 100 * 1024 * 1024;

/** Makes one request, through the environment's proxy if it has one. All but GitHub's own clients go through here. */
export async function request(url: string, options: RequestOptions): Promise<HttpResponse> {
  try {
    return await followRedirects(new URL(url), options);
  } catch (error) {
    if (error instanceof HttpError) throw error;
    const { name, cause } = error as Error;
    if (name === 'TimeoutError') throw new HttpError('the server did not answer in time', { cause: error });
    // `fetch` itself says only "fetch failed".
    const reason = messageOf(cause ?? error) || (codeOf(cause) ?? 'the connection failed');
    throw new HttpError(reason, { cause: error, isTransient: true });
  }
}

/** `fetch` would turn a POST into a GET after a 301, and would keep one proxy for every host. */
async function followRedirects(url: URL, { timeout, form, follows }: RequestOptions): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(timeout);
  for (let count = 0; count <= mostRedirects; count++) {
    const response = await fetchVia(url, {
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      headers: { 'cache-control': 'no-cache', 'user-agent': 'md-publish' },
      redirect: 'manual',
      signal,
    });
    const { status, headers } = response;
    if (response.ok) return { status, headers, body: await readBody(response) };
    await response.body?.cancel();
    const target = redirectStatuses.has(status) && headers.get('location');
    if (!target || !URL.canParse(target, url.href)) return { status, headers };
    const location = new URL(target, url);
    if (!/^https?:$/.test(location.protocol) || follows?.(location) === false) return { status, headers, location };
    // A 303 says that the POST was taken, and where to read about it (RFC 9110, section 15.4.4).
    if (status === 303) form = undefined;
    url = location;
  }
  throw new HttpError('the server redirects in a loop');
}

async function readBody({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body as NodeStream<Uint8Array> | null) ?? []) {
    length += chunk.length;
    if (length > largestBody) throw new HttpError('the file is larger than 100 MB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
