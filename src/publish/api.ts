import type { getOctokit } from '@actions/github';
import { messageOf } from '../diagnostics/failure.ts';
import { withRetries } from '../http/retry.ts';
import type { Repository } from './types.ts';

type Octokit = ReturnType<typeof getOctokit>;

export interface CallOptions {
  /** An optional call gives up sooner, so that an outage does not hold up a run that can do without it. */
  readonly need: 'required' | 'optional';
  readonly signal?: AbortSignal;
}

const attempts = { required: 6, optional: 3 };
const requestTimeout = 30_000;
/** GitHub asks for a minute's pause after a rate limit that names no time. */
const unstatedWait = 60_000;

/** Calls the REST API for a repository, and tries again after a cut connection, a rate limit or a server error. */
export async function callApi<T>(
  { name, apiUrl, token }: Repository,
  { need, signal }: CallOptions,
  call: (octokit: Octokit, where: { owner: string; repo: string }) => Promise<T>,
): Promise<T> {
  const { getOctokit } = await import('@actions/github');
  const [owner = '', repo = ''] = name.split('/');
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'md-publish' });
  octokit.hook.before('request', (options) => {
    const signals = [AbortSignal.timeout(requestTimeout), ...(signal ? [signal] : [])];
    options.request = { ...options.request, signal: AbortSignal.any(signals) };
  });
  return withRetries({ attempts: attempts[need], shouldRetry: (error) => shouldRetry(error, need), signal }, () =>
    call(octokit, { owner, repo }),
  );
}

interface RequestError {
  readonly status?: number;
  readonly response?: { readonly headers: Readonly<Record<string, string | undefined>> };
}

/** The HTTP status of a failed call. Octokit gives 500 for a connection that failed. */
export function statusOf(error: unknown): number | undefined {
  return (error as RequestError | undefined)?.status;
}

/** Whether GitHub turned a call away for being one too many. That is a 403 as often as a 429. */
export function isRateLimit(error: unknown): boolean {
  const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining } = headersOf(error);
  if (statusOf(error) !== 403) return statusOf(error) === 429;
  return retryAfter !== undefined || remaining === '0' || /rate limit/i.test(messageOf(error));
}

/** Whether the token may not make a call. GitHub answers 404 for what a token may not even see. */
export function isRefusal(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && !isRateLimit(error);
}

/** What to do about a rate limit that outlasted our waiting. */
export function rateLimitHint(error: unknown): string {
  const reset = resetOf(error);
  const when = reset ? `after ${new Date(reset).toISOString().slice(11, 16)} UTC` : 'in a few minutes';
  return `The token has reached GitHub's rate limit. Run the job again ${when}.`;
}

function headersOf(error: unknown): Readonly<Record<string, string | undefined>> {
  return (error as RequestError | undefined)?.response?.headers ?? {};
}

/** When the hourly limit ends, if that is the one that was reached. */
function resetOf(error: unknown): number | undefined {
  const { 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headersOf(error);
  return (remaining === '0' && Number(reset) * 1000) || undefined;
}

function shouldRetry(error: unknown, need: CallOptions['need']): boolean | number {
  if (!isRateLimit(error) && (statusOf(error) ?? 0) < 500) return false;
  const asked = headersOf(error)['retry-after'] ?? '';
  const wait = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  if (wait > 0) return wait;
  if (asked || statusOf(error) !== 403) return true;
  if (need === 'optional') return false;
  const reset = resetOf(error);
  return reset ? Math.max(reset - Date.now(), 0) + 1000 : unstatedWait;
}
