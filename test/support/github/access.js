const ranks = { read: 1, write: 2 };

/** The status with which GitHub refuses a token for a scope of a repository, or nothing if it lets it in. */
export function refusal(github, token, { repository, scope, level }) {
  const grant = github.tokens.get(token);
  if (!grant) return 401;
  if (grant.repository !== repository) return 403;
  return !scope || ranks[grant.permissions[scope]] >= ranks[level] ? undefined : 403;
}

/** Wraps the handler of a REST route whose first capture is the repository. */
export function needing(scope, level, handle) {
  return (github, request, repository, ...rest) => {
    const token = /^(?:token|bearer) (.+)/i.exec(request.headers.authorization ?? '')?.[1];
    const status = refusal(github, token, { repository, scope, level });
    if (!status) return handle(github, request, ...rest);
    return { status, body: { message: status === 401 ? 'Bad credentials' : 'Resource not accessible by integration' } };
  };
}
