import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { cleanEnv } from '../git.js';
import { refusal } from './access.js';
import { buildAfterPush } from './builds.js';

export const gitRoutes = [[/^\w+ \/([^/]+\/[^/]+)\.git\/(.+)$/, serveGit]];

async function serveGit(github, request, repository, rest) {
  const { method, query, headers, rawHeaders, body } = request;
  if (rawHeaders.filter((name) => /^authorization$/i.test(name)).length > 1) return { status: 400 };
  const login = Buffer.from(/^basic (.+)/i.exec(headers.authorization ?? '')?.[1] ?? '', 'base64').toString();
  const level = (query.get('service') ?? rest) === 'git-receive-pack' ? 'write' : 'read';
  const status = refusal(github, login.split(':')[1], { repository, scope: 'contents', level });
  if (status) {
    const text = status === 401 ? 'Invalid username or token.' : `Permission to ${repository}.git denied.`;
    return {
      status,
      headers: { 'content-type': 'text/plain', 'www-authenticate': 'Basic realm="GitHub"' },
      body: text,
    };
  }

  const env = {
    ...cleanEnv,
    GIT_PROJECT_ROOT: github.gitRoot,
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROTOCOL: headers['git-protocol'] ?? '',
    PATH_INFO: `/${repository}.git/${rest}`,
    QUERY_STRING: String(query),
    REQUEST_METHOD: method,
    REMOTE_USER: 'x-access-token',
    CONTENT_TYPE: headers['content-type'] ?? '',
    CONTENT_LENGTH: String(body.length),
    HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
  };
  const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  backend.stdin.on('error', () => undefined).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const fields = output.toString('latin1', 0, end).split('\r\n');
  const { Status = '200', ...others } = Object.fromEntries(fields.map((field) => field.split(': ')));
  if (rest === 'git-receive-pack' && repository === github.repository) buildAfterPush(github);
  request.answerSize = output.length - end - 4;
  return { status: parseInt(Status), headers: others, body: output.subarray(end + 4) };
}
