import { callApi } from './api.ts';
import type { Repository } from './types.ts';

export interface PullRequest {
  readonly repository: Repository;
  readonly number: number;
}

export interface ChangedFile {
  /** GitHub's word for it, such as `added` or `modified`. */
  readonly status: string;
  /** The path that it was renamed or copied from. */
  readonly formerly?: string;
}

/** What a pull request does to each file, by its path from the repository root. */
export type ChangedFiles = ReadonlyMap<string, ChangedFile>;

/** Lists up to 3,000 files, which is all that GitHub gives. */
export async function listChangedFiles({ repository, number }: PullRequest): Promise<ChangedFiles> {
  const files = await callApi(repository, { need: 'optional' }, (octokit, where) =>
    octokit.paginate(octokit.rest.pulls.listFiles, { ...where, pull_number: number, per_page: 100 }),
  );
  return new Map(files.map((file) => [file.filename, { status: file.status, formerly: file.previous_filename }]));
}

/** Keeps one comment on a pull request up to date. It is known by the marker that it starts with. */
export async function upsertComment({ repository, number }: PullRequest, marker: string, text: string): Promise<void> {
  const body = `${marker}\n${text}`;
  // Listing is tried again with the writing, so a comment whose answer was lost is not posted twice.
  await callApi(repository, { need: 'optional' }, async (octokit, where) => {
    const { issues, users } = octokit.rest;
    const comments = await octokit.paginate(issues.listComments, { ...where, issue_number: number, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    // Anyone can type the marker. A workflow's token comments as a bot, and a personal token as its owner.
    let ours = marked.find(({ user }) => user?.type === 'Bot' || user?.login.endsWith('[bot]'));
    if (!ours && marked.length > 0) {
      const self = await users.getAuthenticated().catch(() => undefined);
      ours = marked.find(({ user }) => user?.login === self?.data.login);
    }
    if (!ours) await issues.createComment({ ...where, issue_number: number, body });
    else if (ours.body !== body) await issues.updateComment({ ...where, comment_id: ours.id, body });
  });
}
