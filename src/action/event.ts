import fs from 'node:fs';

/** What started the run. */
export interface Event {
  readonly name: string;
  readonly ref: string;
  readonly commit: string;
  /** For a push, the commit that the branch had before. */
  readonly before: string | undefined;
  readonly defaultBranch: string | undefined;
  readonly isPrivateRepository: boolean;
  /** The checkout may hold changes that have not been merged. */
  readonly isUnmerged: boolean;
  /** It is unmerged, but runs with the repository's secrets and a token that can write. */
  readonly isPrivileged: boolean;
  readonly pullRequest: { readonly number: number; readonly head: string | undefined } | undefined;
  /** The commit that a pull request is to be merged into. */
  readonly baseCommit: string | undefined;
  /** For `workflow_run`, the branch that the first workflow ran on. */
  readonly upstreamBranch: string | undefined;
}

/** Any field may be missing: a schedule's payload, for one, is not documented. */
interface Payload {
  readonly before?: string;
  readonly number?: number;
  readonly repository?: { readonly default_branch?: string; readonly private?: boolean };
  readonly pull_request?: { readonly number?: number; readonly head?: Tip; readonly base?: Tip };
  readonly issue?: { readonly number?: number; readonly pull_request?: unknown };
  readonly workflow_run?: {
    readonly event?: string;
    readonly head_branch?: string;
    readonly head_sha?: string;
    readonly head_repository?: { readonly full_name?: string };
    readonly pull_requests?: readonly { readonly number?: number; readonly base?: Tip }[];
  };
}

interface Tip {
  readonly sha?: string;
}

/** The events for which only someone with write access can choose the code. */
const trustedEvents = new Set(['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'release']);

/** Reads the event from the runner's variables and the payload. */
export function readEvent(env: NodeJS.ProcessEnv): Event {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REF: ref = '', GITHUB_SHA: commit = '' } = env;
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const upstream = name === 'workflow_run' ? payload.workflow_run : undefined;
  const isUpstreamTrusted =
    trustedEvents.has(upstream?.event ?? '') && upstream?.head_repository?.full_name === env.GITHUB_REPOSITORY;
  const isOnPullRequest = name === 'issue_comment' && payload.issue?.pull_request !== undefined;
  const isPrivileged =
    name === 'pull_request_target' || isOnPullRequest || (name === 'workflow_run' && !isUpstreamTrusted);
  const isUnmerged = isPrivileged || name.startsWith('pull_request') || name === 'merge_group';
  const number =
    payload.pull_request?.number ??
    payload.number ??
    upstream?.pull_requests?.[0]?.number ??
    (isOnPullRequest ? payload.issue?.number : Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1]));
  return {
    name,
    ref,
    commit,
    before: payload.before,
    // A schedule runs only on the default branch.
    defaultBranch: payload.repository?.default_branch ?? (name === 'schedule' ? branchOf(ref) : undefined),
    isPrivateRepository: payload.repository?.private === true,
    isUnmerged,
    isPrivileged,
    pullRequest:
      isUnmerged && number ? { number, head: payload.pull_request?.head?.sha ?? upstream?.head_sha } : undefined,
    baseCommit: (payload.pull_request ?? upstream?.pull_requests?.[0])?.base?.sha,
    upstreamBranch: upstream?.head_branch,
  };
}

/** The branch that a ref names, if it is not a tag or a pull request. */
export function branchOf(ref: string): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref)?.[1];
}

function readPayload(file: string | undefined): Payload {
  try {
    return (JSON.parse(fs.readFileSync(file ?? '', 'utf8')) as Payload | null) ?? {};
  } catch {
    // @actions/github reads the same file as it loads, and would throw.
    delete process.env.GITHUB_EVENT_PATH;
    return {};
  }
}
