import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

const servers = [];
const tunnels = [];
afterAll(() => {
  servers.forEach((server) => server.close().closeAllConnections());
  tunnels.forEach((socket) => socket.destroy());
});

/** A proxy on loopback that takes every host to be on loopback too, at `ports[80]` and `ports[443]`. */
export async function startProxy(ports) {
  const asked = new Set();
  const server = http.createServer((request, response) => {
    const { host, pathname, search } = new URL(request.url);
    const { method, headers } = request;
    asked.add(`${method} ${host}`);
    const options = { host: '127.0.0.1', port: ports[80], path: pathname + search, method, headers, agent: false };
    const onward = http.request(options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', (request, socket) => {
    asked.add(`CONNECT ${request.url}`);
    const onward = net.connect({ host: '127.0.0.1', port: ports[443] });
    tunnels.push(socket, onward);
    socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
    socket
      .on('error', () => onward.destroy())
      .pipe(onward)
      .on('error', () => socket.destroy())
      .pipe(socket);
  });
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}
