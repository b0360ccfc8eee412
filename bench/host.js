import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Stands in for GitHub on loopback, and waits before each answer. It serves the bare repositories and the files under
 * a folder, and says "not found" to all else, the API included.
 */
export async function startHost(folder, milliseconds) {
  const server = http.createServer(async (request, response) => {
    await sleep(milliseconds);
    const url = new URL(request.url, 'http://localhost');
    if (url.pathname.includes('.git/')) return serveGit(folder, url, request, response);
    fs.readFile(path.join(folder, url.pathname), (error, bytes) => response.writeHead(error ? 404 : 200).end(bytes));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  return { folder, url: `http://127.0.0.1:${server.address().port}` };
}

function serveGit(folder, { pathname, search }, request, response) {
  const env = {
    PATH: process.env.PATH,
    GIT_PROJECT_ROOT: folder,
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
    PATH_INFO: pathname,
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    REMOTE_USER: 'benchmark',
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
  };
  const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  request.pipe(backend.stdin);
  // CGI puts its header lines before the body, which is passed on as it comes.
  let start = Buffer.alloc(0);
  backend.stdout.on('data', function readHeaders(chunk) {
    start = Buffer.concat([start, chunk]);
    const end = start.indexOf('\r\n\r\n');
    if (end === -1) return;
    const lines = start.toString('latin1', 0, end).split('\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
    response.writeHead(parseInt(Status), headers).write(start.subarray(end + 4));
    backend.stdout.off('data', readHeaders).pipe(response);
  });
}
