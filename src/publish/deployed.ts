import { Failure } from '../diagnostics/failure.ts';
import { callApi, statusOf } from './api.ts';
import { createGit, type Git } from './git.ts';
import { recentCommits } from './source-order.ts';
import type { Stamp } from './stamp.ts';
import type { Repository, Source } from './types.ts';

/** Which commits of the source Pages has deployed. The API answers for one commit at a time, and git names them. */
export interface Deployments {
  /** A commit that is newer than ours and is deployed or on its way. `live` is the stamp of the live site. */
  readonly findNewer: (live: Stamp | undefined) => Promise<string | undefined>;
  /** A recent commit that was deployed after the given one, or with none given, at all. */
  readonly findSince: (commit: string | undefined) => Promise<string | undefined>;
}

const historyDepth = 100;
/** A cache keeps a copy for ten minutes, so only the last few commits can have made one stale. */
const recentDepth = 10;
const onItsWay =
  /^(succeed|deployment_(queued|in_progress)|syncing_files|finished_file_sync|updating_pages|purging_cdn)$/;

/** Opens the record for a source ref. Where git or the API cannot say, nothing is found. */
export function openDeployments(repository: Repository, source: Source, temp: string): Deployments {
  let git: Promise<Git | undefined> | undefined;

  async function history(): Promise<string[]> {
    const opened = await (git ??= createGit(repository, temp).catch(withoutGit));
    return opened ? recentCommits({ git: opened, ref: source.ref }, historyDepth) : [];
  }

  async function firstWith(status: RegExp, commits: readonly string[]): Promise<string | undefined> {
    try {
      for (const commit of commits) if (status.test(await readStatus(repository, commit))) return commit;
    } catch {
      // The deployment itself explains a missing permission or an outage.
    }
    return undefined;
  }

  return {
    async findNewer(live) {
      const commits = await history();
      if (commits.length === 0)
        return live && live.run > source.run && live.commit !== source.commit ? live.commit : undefined;
      // A commit that the branch lacks is very old or was rewritten away, so any other is newer.
      const newer = before(commits, source.commit) ?? commits;
      return newer.find((commit) => commit === live?.commit) ?? firstWith(onItsWay, newer);
    },
    async findSince(commit) {
      const commits = await history();
      // After a forced push back, the branch lacks the live commit, and the others were deployed before it.
      const later = commit ? (before(commits, commit) ?? []) : commits;
      return firstWith(/^succeed$/, later.slice(0, recentDepth));
    },
  };
}

function before(commits: readonly string[], commit: string): string[] | undefined {
  return commits.includes(commit) ? commits.slice(0, commits.indexOf(commit)) : undefined;
}

async function readStatus(repository: Repository, commit: string): Promise<string> {
  try {
    const { data } = await callApi(repository, { need: 'optional' }, (octokit, where) =>
      octokit.rest.repos.getPagesDeployment({ ...where, pages_deployment_id: commit }),
    );
    return data.status ?? '';
  } catch (error) {
    if (statusOf(error) === 404) return '';
    throw error;
  }
}

/** A deployment needs no git. */
function withoutGit(error: unknown): undefined {
  if (!(error instanceof Failure)) throw error;
  return undefined;
}
