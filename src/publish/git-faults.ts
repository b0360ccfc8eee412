import { Failure, messageOf } from '../diagnostics/failure.ts';
import { GitError } from './git.ts';

// The first match wins.
const patterns = [
  // GH001 also comes as a warning, with a file over 50 MB, whatever else made the push fail.
  ['large-file', /error: GH001|exceeds GitHub's file size limit/],
  ['secret', /cannot contain secrets/i],
  ['name-clash', /exists; cannot create|directory.file conflict/],
  ['protected', /GH006|GH013|protected branch|rule violations/i],
  [
    'race',
    /\[rejected\]|cannot lock ref|failed to (update|lock)|incorrect old value|reference already exists|atomic transaction failed/,
  ],
  ['declined', /\[remote rejected\](?!.*(internal server error|unpacker error|\(failure\)))/i],
  ['forbidden', /(error:|HTTP) 403|Permission to .* denied|Write access to repository not granted/],
  ['bad-token', /(error:|HTTP) 401|Authentication failed|could not read (Username|Password)/],
  ['not-found', /repository .*not found|does not appear to be a git repository/i],
  ['no-such-ref', /couldn't find remote ref|not our ref|unadvertised object/],
] as const;

export type GitFault = (typeof patterns)[number][0] | 'connection';

/** Why git could not talk to a remote, or nothing if the error is not git's. */
export function faultOf(error: unknown): GitFault | undefined {
  if (!(error instanceof GitError)) return undefined;
  return patterns.find(([, pattern]) => pattern.test(error.message))?.[0] ?? 'connection';
}

export interface SiteBranch {
  readonly repository: string;
  readonly branch: string;
  /** It is not the repository that the workflow runs in. */
  readonly isOtherRepository: boolean;
}

/** Turns a git error into a failure that names the line or setting to change. Other errors pass through. */
export function explainGitError(error: unknown, { repository, branch, isOtherRepository }: SiteBranch): unknown {
  const fault = faultOf(error);
  if (!fault) return error;
  const grant = isOtherRepository
    ? `The workflow's own token covers only its own repository. Set "token" to a secret with write access to the contents of ${repository}.`
    : 'Add this to the job:\npermissions:\n  contents: write';
  const unprotect = `In ${repository}, open Settings > Rules > Rulesets and Settings > Branches, and leave ${branch} out of the rule. Or use "target: pages", which needs no branch.`;
  const again = 'Run the job again. The branch holds a whole site, either the old one or the new one.';
  const explanations: Record<GitFault, [string, string]> = {
    'large-file': ['GitHub refused a file of more than 100 MB.', 'Host the file elsewhere, or use "target: pages".'],
    secret: ['GitHub found a secret in the site.', 'Revoke the secret and remove it from the file named below.'],
    'name-clash': [
      `The branch ${branch} cannot be made, because its name clashes with another's.`,
      'Set "branch" to a different name, or remove the branch that git names.',
    ],
    protected: [`The branch ${branch} is protected, so the site cannot be pushed.`, unprotect],
    declined: [`The server declined the push to ${branch}, as it does for a protected branch.`, unprotect],
    forbidden: [`The token has no permission to write to ${repository}.`, grant],
    'bad-token': [`${repository} did not accept the token.`, `Check that "token" is set and has not expired. ${grant}`],
    'not-found': [`The repository ${repository} does not exist, or the token cannot see it.`, grant],
    'no-such-ref': [`The branch ${branch} was removed while it was being read.`, again],
    race: [`Other runs kept changing ${branch}.`, again],
    connection: [`git could not finish talking to ${repository}, even after several tries.`, again],
  };
  const [message, hint] = explanations[fault];
  return new Failure(message, `${hint}\n\ngit said:\n${messageOf(error)}`, { cause: error });
}
