import { callApi } from './api.ts';
import { createGit } from './git.ts';
import { readHead } from './remote.ts';
import type { Repository } from './types.ts';

/** Asks the API for a repository's default branch, and then git. It gives nothing if neither says. */
export async function askDefaultBranch(repository: Repository, temp: string): Promise<string | undefined> {
  const answer = await callApi(repository, { need: 'optional' }, (octokit, where) =>
    octokit.rest.repos.get(where),
  ).catch(() => undefined);
  return answer?.data.default_branch ?? readHead(await createGit(repository, temp)).catch(() => undefined);
}
