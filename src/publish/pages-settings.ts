import { messageOf } from '../diagnostics/failure.ts';
import { callApi, isRefusal, statusOf } from './api.ts';
import { domainOf } from './cname.ts';
import type { Repository } from './types.ts';

/** A repository's Pages settings, as far as the token may see them. */
export type PagesSettings =
  | { readonly state: 'off' }
  | { readonly state: 'hidden' }
  | { readonly state: 'unreachable'; readonly cause: string }
  | {
      readonly state: 'on';
      readonly url: string | undefined;
      /** The site's own custom domain. One that it inherits from its owner shows only in `url`. */
      readonly domain: string | undefined;
      /** Only those who sign in can see the site. */
      readonly isPrivate: boolean;
      /** How the last build went, such as `built` or `errored`. */
      readonly status: string | undefined;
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
    return {
      state: 'on',
      url,
      domain: domainOf(data.cname ?? ''),
      isPrivate: data.public === false,
      status: data.status ?? undefined,
      source: data.build_type === 'workflow' ? undefined : data.source,
    };
  } catch (error) {
    if (statusOf(error) === 404) return { state: 'off' };
    return isRefusal(error) ? { state: 'hidden' } : { state: 'unreachable', cause: messageOf(error) };
  }
}

/** Switches Pages on, and gives whether it could. A workflow's own token never can, and no token changes a source here. */
export function enablePages(repository: Repository, branch?: string): Promise<boolean> {
  const site = branch
    ? ({ build_type: 'legacy', source: { branch, path: '/' } } as const)
    : ({ build_type: 'workflow' } as const);
  return callApi(repository, { need: 'optional' }, (octokit, where) =>
    octokit.rest.repos.createPagesSite({ ...where, ...site }),
  ).then(
    () => true,
    () => false,
  );
}

/** Whether Pages is known to serve the root of a branch. */
export function servesBranch(settings: PagesSettings, branch: string): boolean {
  return settings.state === 'on' && settings.source?.branch === branch && settings.source.path === '/';
}

/** The page of a repository's Pages settings. */
export function settingsUrl({ name, serverUrl }: Repository): string {
  return `${serverUrl}/${name}/settings/pages`;
}

/** The Source that makes Pages serve a branch, or with no branch, what a workflow deploys. */
export function setupChoice(branch?: string): string {
  return branch ? `"Deploy from a branch", then choose ${branch} and "/ (root)"` : '"GitHub Actions"';
}

/** The step that sets that Source, as a sentence. */
export function setupStep(repository: Repository, branch?: string): string {
  return `Open Settings > Pages (${settingsUrl(repository)}) and set Source to ${setupChoice(branch)}.`;
}
