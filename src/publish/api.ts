import type { getOctokit } from '@actions/github';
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
  return withRetries({ attempts: attempts[need], shouldRetry, signal }, () => call(octokit, { owner, repo }));
}

interface RequestError {
  readonly status?: number;
  readonly response?: { readonly headers: Readonly<Record<string, string | undefined>> };
}

/** The HTTP status of a failed call. Octokit gives 500 for a connection that failed. */
export function statusOf(error: unknown): number | undefined {
  return (error as RequestError | undefined)?.status;
}

function shouldRetry(error: unknown): boolean | number {
  const status = statusOf(error) ?? 0;
  const asked = (error as RequestError | undefined)?.response?.headers['retry-after'];
  // GitHub's secondary rate limit is a 403 with Retry-After.
  if (status !== 429 && status < 500 && !(status === 403 && asked)) return false;
  const wait = /^\d+$/.test(asked ?? '') ? Number(asked) * 1000 : Date.parse(asked ?? '') - Date.now();
  return wait > 0 ? wait : true;
}
