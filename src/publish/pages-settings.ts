import { messageOf } from '../diagnostics/failure.ts';
import { callApi, statusOf } from './api.ts';
import type { Repository } from './types.ts';

/** A repository's Pages settings, as far as the token may see them. */
export type PagesSettings =
  | { readonly state: 'off' | 'hidden' }
  | { readonly state: 'unreachable'; readonly cause: string }
  | {
      readonly state: 'on';
      readonly url: string | undefined;
      /** Missing where Pages is deployed by a workflow. */
      readonly source: { readonly branch: string; readonly path: string } | undefined;
    };

/** Reads the settings. It never throws, since a site can be published without them. */
export async function readPagesSettings(repository: Repository): Promise<PagesSettings> {
  if (!repository.token) return { state: 'hidden' };
  try {
    const { data } = await callApi(repository, { need: 'optional' }, (octokit, where) =>
      octokit.rest.repos.getPages(where),
    );
    const url = data.html_url || (data.cname ? `https://${data.cname}/` : undefined);
    return { state: 'on', url, source: data.build_type === 'workflow' ? undefined : data.source };
  } catch (error) {
    const status = statusOf(error);
    if (status === 404) return { state: 'off' };
    return status === 401 || status === 403 ? { state: 'hidden' } : { state: 'unreachable', cause: messageOf(error) };
  }
}

/** The address that GitHub gives a repository's site when it has no domain of its own. */
export function defaultSiteUrl({ name }: Repository): string {
  const [owner = '', repo = ''] = name.split('/');
  const host = `${owner.toLowerCase()}.github.io`;
  return repo.toLowerCase() === host ? `https://${host}/` : `https://${host}/${repo}/`;
}

/** The step that makes Pages serve a branch, or with no branch, what a workflow deploys. */
export function setupStep({ name, serverUrl }: Repository, branch?: string): string {
  const choice = branch ? `"Deploy from a branch", then choose ${branch} and "/ (root)"` : '"GitHub Actions"';
  return `Open Settings > Pages (${serverUrl}/${name}/settings/pages) and set Source to ${choice}.`;
}
