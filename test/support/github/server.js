import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { makeFolder } from '../folders.js';
import { makeRemote } from '../git.js';
import { artifactRoutes } from './artifacts.js';
import { gitRoutes } from './git-http.js';
import { pagesRoutes } from './pages.js';
import { restRoutes } from './rest.js';

const routes = [...gitRoutes, ...restRoutes, ...artifactRoutes, ...pagesRoutes];

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A token in the form of GitHub's. */
export function makeToken() {
  return `ghs_${randomBytes(18).toString('hex')}`;
}

/**
 * Starts a GitHub on loopback with one empty repository: git, the REST API, artifacts, OIDC, Pages and a WebSub hub.
 * A test reads and changes the object that it gets. `intercept` sees each request first, and may answer
 * `{ status, headers, body }`, or cut the connection `'before'` or `'after'` the request has had its effect.
 */
export async function startGitHub({ repository = 'octo/blog' } = {}) {
  const server = http.createServer((incoming, response) => void serve(github, incoming, response));
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const gitRoot = makeFolder();
  const token = makeToken();
  const permissions = { contents: 'write', pages: 'write', 'id-token': 'write', 'pull-requests': 'write' };
  const github = {
    url,
    gitRoot,
    repository,
    remote: makeRemote(path.join(gitRoot, `${repository}.git`)),
    defaultBranch: 'main',
    token,
    permissions,
    tokens: new Map([[token, { repository, permissions }]]),
    /** What the Pages API says. Set it to `undefined` to switch Pages off. */
    pages: { html_url: `${url}/site/`, build_type: 'legacy', source: { branch: 'gh-pages', path: '/' } },
    /** The job's `environment`. */
    environment: 'github-pages',
    /** What each poll of a deployment is told. The last one repeats. */
    statuses: ['succeed'],
    /** The files that are served under `/site/`. A deployment replaces them unless `isStuck`. */
    live: {},
    isStuck: false,
    pullFiles: [],
    comments: [],
    artifacts: [],
    deployments: [],
    pings: [],
    requests: [],
    intercept: () => undefined,
  };
  return github;
}

async function serve(github, incoming, response) {
  const { pathname, searchParams: query } = new URL(incoming.url, github.url);
  const { method, headers, rawHeaders } = incoming;
  const body = await buffer(incoming).catch(() => undefined);
  if (!body) return;
  const line = `${method} ${decodeURIComponent(pathname)}`;
  const request = { line, url: incoming.url, method, query, headers, rawHeaders, body };
  github.requests.push(request);

  const intercepted = await github.intercept(request);
  if (intercepted === 'before') return response.destroy();
  const answer = typeof intercepted === 'object' ? intercepted : await route(github, request);
  if (intercepted === 'after') return response.destroy();
  const isJson = answer.body !== undefined && typeof answer.body !== 'string' && !ArrayBuffer.isView(answer.body);
  response.writeHead(answer.status ?? 200, {
    ...(isJson && { 'content-type': 'application/json' }),
    ...answer.headers,
  });
  response.end(isJson ? JSON.stringify(answer.body) : answer.body);
}

function route(github, request) {
  for (const [pattern, handle] of routes) {
    const match = pattern.exec(request.line);
    if (match) return handle(github, request, ...match.slice(1));
  }
  return { status: 404, body: { message: 'Not Found' } };
}
