import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import mime from 'mime-types';

/** Serves built sites on loopback as Pages does, each under `/<name>/`. `folders` may be filled in later. */
export async function serveFolders(folders) {
  const server = http.createServer((request, response) => {
    const [, name, ...rest] = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).split('/');
    if (!folders[name]) return response.writeHead(404).end();
    const asked = path.join(folders[name], rest.join('/').replace(/(^|\/)$/, '$1index.html'));
    const isFound = fs.statSync(asked, { throwIfNoEntry: false })?.isFile();
    const file = isFound ? asked : path.join(folders[name], '404.html');
    response.writeHead(isFound ? 200 : 404, { 'content-type': mime.contentType(path.extname(file)) });
    response.end(fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
