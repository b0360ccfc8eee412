import { setTimeout as sleep } from 'node:timers/promises';

export interface RetryPolicy {
  readonly attempts: number;
  /** Whether a fault may pass. A number is the milliseconds to wait. */
  readonly shouldRetry: (error: unknown, attempt: number) => boolean | number;
  readonly signal?: AbortSignal;
}

const firstWait = 400;
const longestWait = 120_000;

/** Tries again after a fault that may pass, waiting twice as long each time. */
export async function withRetries<T>(policy: RetryPolicy, work: (attempt: number) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work(attempt);
    } catch (error) {
      const verdict = policy.shouldRetry(error, attempt);
      const wait = typeof verdict === 'number' ? verdict : firstWait * 2 ** (attempt - 1);
      if (verdict === false || attempt >= policy.attempts || wait > longestWait) throw error;
      await sleep(wait, undefined, { signal: policy.signal });
    }
  }
}
