import { setTimeout as sleep } from 'node:timers/promises';
import { callApi, isRefusal, statusOf } from './api.ts';
import type { Repository } from './types.ts';

/** What became of the Pages build of a commit on the branch that Pages serves. */
export interface BuildReport {
  /** `superseded`: the branch has moved on. `unknown`: the builds cannot be read. */
  readonly state: 'built' | 'building' | 'errored' | 'missing' | 'superseded' | 'unknown';
  /** GitHub's words on a build that failed. */
  readonly error?: string;
  /** The answer to our request for a build, if one was needed. */
  readonly request?: 'accepted' | 'refused' | 'failed';
}

export interface BuildQuery {
  readonly repository: Repository;
  readonly commit: string;
  /** Whether to wait for a build that is found running. */
  readonly followsRunning: boolean;
  readonly timeoutSeconds: number;
  /** Whether the commit is still the branch's last. Pages builds no other. */
  readonly isTip: () => Promise<boolean>;
}

interface Build extends BuildReport {
  readonly id?: string;
}

/** Pages gives a build or a deployment this long. */
export const pagesLimitSeconds = 600;
const secondsToStart = 60;
const longestPause = 5000;

/**
 * Finds how the build of a commit went, and asks once for one that is missing or failed. It waits only for a build
 * that is running or that GitHub has promised.
 */
export async function ensureBuild(query: BuildQuery): Promise<BuildReport> {
  const deadline = Date.now() + Math.min(query.timeoutSeconds, pagesLimitSeconds) * 1000;
  let build = await readBuild(query);
  if (build.state === 'building' && query.followsRunning) build = await waitForBuild(query, deadline);
  if (build.state !== 'missing' && build.state !== 'errored') return build;
  if (!(await query.isTip())) return { state: 'superseded' };
  const request = await requestBuild(query.repository);
  return { ...(request === 'accepted' ? await waitForBuild(query, deadline, build) : build), request };
}

async function waitForBuild(query: BuildQuery, deadline: number, earlier?: Build): Promise<Build> {
  const startDeadline = Math.min(deadline, Date.now() + secondsToStart * 1000);
  for (let pause = 500; ; pause = Math.min(pause * 2, longestPause)) {
    await sleep(pause);
    const build = await readBuild(query);
    const hasEnded = build.state === 'built' || (build.state === 'errored' && build.id !== earlier?.id);
    if (hasEnded || build.state === 'unknown') return build;
    if (build.state === 'missing' && !(await query.isTip())) return { state: 'superseded' };
    if (Date.now() >= (build.state === 'building' ? deadline : startDeadline)) return build;
  }
}

async function readBuild({ repository, commit }: BuildQuery): Promise<Build> {
  try {
    const { data } = await callApi(repository, { need: 'optional' }, (octokit, where) =>
      octokit.rest.repos.getLatestPagesBuild(where),
    );
    if (data.commit !== commit) return { state: 'missing' };
    const state = data.status === 'built' || data.status === 'errored' ? data.status : 'building';
    return { state, id: `${data.url} ${data.created_at}`, error: data.error?.message ?? undefined };
  } catch (error) {
    return { state: statusOf(error) === 404 ? 'missing' : 'unknown' };
  }
}

function requestBuild(repository: Repository): Promise<BuildReport['request']> {
  return callApi(repository, { need: 'optional' }, (octokit, where) =>
    octokit.rest.repos.requestPagesBuild(where),
  ).then(
    () => 'accepted',
    (error) => (isRefusal(error) ? 'refused' : 'failed'),
  );
}
