import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { makeFolder } from '../folders.js';
import { makeRemote } from '../git.js';
import { artifactRoutes } from './artifacts.js';
import { buildRoutes } from './builds.js';
import { gitRoutes } from './git-http.js';
import { pagesRoutes } from './pages.js';
import { restRoutes } from './rest.js';
import { createCdn, serveSite, siteRoutes } from './site.js';

const routes = [...gitRoutes, ...restRoutes, ...artifactRoutes, ...pagesRoutes, ...buildRoutes, ...siteRoutes];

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
  const listen = async (createServer) => {
    const server = createServer((incoming, response) => void serve(github, incoming, response));
    servers.push(server.listen(0, '127.0.0.1'));
    await once(server, 'listening');
    return server.address().port;
  };
  const port = await listen(http.createServer);
  const url = `http://127.0.0.1:${port}`;
  const gitRoot = makeFolder();
  const token = makeToken();
  const permissions = { contents: 'write', pages: 'write', 'id-token': 'write', 'pull-requests': 'write' };
  const github = {
    url,
    listen,
    /** Where the action's connections to other hosts arrive, by the port that they ask for. */
    ports: { 80: port },
    gitRoot,
    repository,
    remote: makeRemote(path.join(gitRoot, `${repository}.git`)),
    defaultBranch: 'main',
    /** In a private repository, even the Pages settings need a permission. */
    isPrivate: false,
    token,
    permissions,
    tokens: new Map([[token, { repository, permissions }]]),
    /** What the Pages API says. Set it to `undefined` to switch Pages off. */
    pages: { html_url: `${url}/site/`, build_type: 'legacy', source: { branch: 'gh-pages', path: '/' } },
    /** The job's `environment`. */
    environment: 'github-pages',
    /** What each poll of a deployment is told. The last one repeats. */
    statuses: ['succeed'],
    /** Whether a push starts a Pages build, and the statuses that each coming build goes through, one a poll. */
    buildsOnPush: true,
    nextBuilds: [],
    builds: [],
    /** Domains that another repository holds. */
    takenDomains: [],
    cdn: createCdn(),
    /** How many more times the CDN serves each old answer after a build or a deployment. */
    purgeLag: 1,
    /** The files of the site. A build replaces them, and so does a deployment unless `isStuck`. */
    get live() {
      return this.cdn.files;
    },
    set live(files) {
      this.cdn.deploy(files, 0);
    },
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
  const isGitHub = /^(127\.0\.0\.1|github\.localhost):/.test(request.headers.host);
  if (!isGitHub && request.method === 'GET') return serveSite(github, request);
  for (const [pattern, handle] of routes) {
    const match = pattern.exec(request.line);
    if (match) return handle(github, request, ...match.slice(1));
  }
  return { status: 404, body: { message: 'Not Found' } };
}
