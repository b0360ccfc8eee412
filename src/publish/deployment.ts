import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { callApi, isRateLimit, rateLimitHint, statusOf } from './api.ts';
import { pagesLimitSeconds } from './pages-build.ts';
import { setupStep } from './pages-settings.ts';
import { withRetries } from '../http/retry.ts';
import type { Repository } from './types.ts';

export interface Deployment {
  readonly repository: Repository;
  readonly artifactId: number;
  readonly commit: string;
  readonly oidcToken: string;
  readonly timeoutSeconds: number;
  /** Aborts when the run is cancelled. */
  readonly cancelled: AbortSignal;
  /** Asked before each try to start, since another deployment may have come first. */
  readonly isOutdated: () => Promise<boolean>;
  readonly onStatus: (status: string) => void;
}

/** The `permissions` of a job that deploys. */
export const pagesPermissions =
  'Add this to the job:\npermissions:\n  contents: read\n  pages: write\n  id-token: write';

const tryAgain = 'Run the job again. If it keeps failing, see https://www.githubstatus.com.';

/** The statuses that end a deployment badly. GitHub adds others without notice, so all the rest mean "wait". */
const failedStatuses = new Map([
  ['deployment_failed', tryAgain],
  ['deployment_content_failed', 'Pages refused the files. Check that the site is smaller than 1 GB.'],
  ['deployment_cancelled', 'Run the job again, or push a new commit if it is cancelled at once.'],
  ['deployment_lost', tryAgain],
]);

const mostFailedPolls = 10;
const longestPause = 5000;
/** The runner kills a cancelled step after 7.5 s. */
const cancelTimeout = 5000;

/** Deploys an uploaded artifact, waits for the result and gives whether it did. One that is given up on is cancelled. */
export async function deployArtifact(deployment: Deployment): Promise<boolean> {
  const { repository, cancelled, timeoutSeconds } = deployment;
  const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
  const signal = AbortSignal.any([cancelled, timeout]);
  // A deployment's id is its commit, so it can be cancelled even if the answer that names it never came.
  let id = deployment.commit;
  let status: string;
  try {
    const created = await create(deployment, signal);
    if (!created) return false;
    id = created;
    status = await waitForEnd(deployment, id, signal);
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const ending = (await cancel(repository, id)) ? 'so it was cancelled.' : 'and it could not be cancelled.';
    if (cancelled.aborted)
      throw new Failure(`The run was stopped during the deployment, ${ending}`, 'Run the job again.');
    if (timeout.aborted) {
      throw new Failure(
        `The deployment timed out after ${timeoutSeconds} s, ${ending}`,
        timeoutSeconds < pagesLimitSeconds
          ? `Run the job again, or remove the input "timeout" to wait the ${pagesLimitSeconds} s that Pages allows.`
          : `Pages itself stops at ten minutes, so a large site may have to shrink. ${tryAgain}`,
      );
    }
    throw new Failure(
      `The status of the deployment cannot be read (${messageOf(cause)}), ${ending}`,
      isRateLimit(cause) ? rateLimitHint(cause) : tryAgain,
      {
        cause,
      },
    );
  }
  const hint = failedStatuses.get(status);
  if (hint) throw new Failure(`The deployment ended as ${status}.`, hint);
  return true;
}

async function create(deployment: Deployment, signal: AbortSignal): Promise<string | undefined> {
  const { repository, artifactId, commit, oidcToken, isOutdated } = deployment;
  const request = { artifact_id: artifactId, pages_build_version: commit, oidc_token: oidcToken };
  try {
    return await withRetries({ attempts: 7, shouldRetry: isBusy, signal }, async () => {
      if (await isOutdated()) return undefined;
      const { data } = await callApi(repository, { need: 'required', signal }, (octokit, where) =>
        octokit.rest.repos.createPagesDeployment({ ...where, ...request }),
      );
      return String(data.id || data.status_url?.split('/').pop() || commit);
    });
  } catch (cause) {
    if (signal.aborted) throw cause;
    throw new Failure(`GitHub refused the deployment: ${messageOf(cause)}`, hintFor(cause, repository), { cause });
  }
}

function isBusy(error: unknown): boolean {
  return statusOf(error) === 400 && /in progress deployment/i.test(messageOf(error));
}

function hintFor(error: unknown, repository: Repository): string {
  const [status, message] = [statusOf(error), messageOf(error)];
  if (isRateLimit(error)) return rateLimitHint(error);
  if (status === 401 || status === 403) return pagesPermissions;
  if (status === 404) return `GitHub Pages is probably switched off. ${setupStep(repository)}`;
  if (/Missing environment/i.test(message)) return 'Add this to the job:\nenvironment: github-pages';
  if (/Invalid deployment branch/i.test(message))
    return `Pages is set to serve another branch. ${setupStep(repository)}`;
  if (isBusy(error)) return 'Let one deployment run at a time. Add this to the job:\nconcurrency: pages';
  return tryAgain;
}

async function waitForEnd({ repository, onStatus }: Deployment, id: string, signal: AbortSignal): Promise<string> {
  let last: string | undefined;
  let failedPolls = 0;
  for (let pause = 200; ; pause = Math.min(pause * 1.5, longestPause)) {
    await sleep(pause, undefined, { signal });
    try {
      const { data } = await callApi(repository, { need: 'optional', signal }, (octokit, where) =>
        octokit.rest.repos.getPagesDeployment({ ...where, pages_deployment_id: id }),
      );
      const status = String(data.status);
      if (status !== last) onStatus((last = status));
      if (status === 'succeed' || failedStatuses.has(status)) return status;
    } catch (error) {
      if (++failedPolls >= mostFailedPolls) throw error;
    }
  }
}

function cancel(repository: Repository, id: string): Promise<boolean> {
  return callApi(repository, { need: 'optional', signal: AbortSignal.timeout(cancelTimeout) }, (octokit, where) =>
    octokit.rest.repos.cancelPagesDeployment({ ...where, pages_deployment_id: id }),
  ).then(
    () => true,
    () => false,
  );
}
