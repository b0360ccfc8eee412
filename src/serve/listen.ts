import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, Failure, messageOf } from '../diagnostics/failure.ts';

// An address, not `localhost`, which a browser may take for `::1` and so reach another program on the same port.
const loopback = '127.0.0.1';
const defaultPort = 4000;
const portsTried = 100;

/** Listens on loopback and gives the origin. With no port, it takes the first free one from the default up. */
export async function listen(server: Server, port?: number): Promise<string> {
  for (let trying = port ?? defaultPort; ; trying++) {
    try {
      await once(server.listen(trying, loopback), 'listening');
      return `http://${loopback}:${(server.address() as AddressInfo).port}`;
    } catch (error) {
      // Windows answers EACCES for the ports that it reserves.
      const isTaken = ['EADDRINUSE', 'EACCES'].includes(codeOf(error) ?? '');
      if (isTaken && port === undefined && trying < defaultPort + portsTried) continue;
      const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`;
      throw new Failure(`Port ${trying} ${cause}.`, 'Name another with --port, or pass --port 0 for any free one.', {
        cause: error,
      });
    }
  }
}

/** Whether a `Host` header names this machine. Any other name could be a web page's, pointed here to read drafts. */
export function isLocalHost(host: string | undefined): boolean {
  return /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost\.?)(:\d+)?$/i.test(host ?? '');
}
