import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { dist, node } from './bundle.js';

const running = new Set();
afterAll(() => Promise.all([...running].map((preview) => preview.stop())));

/** Tries an assertion until it holds. */
export async function eventually(assertion) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await assertion();
    } catch (error) {
      if (attempt === 600) throw error;
      await sleep(25);
    }
  }
}

/** Starts `md-publish serve`, and waits until it has said where. */
export async function startPreview(cwd, args = ['--port', '0'], cli = path.join(dist, 'cli.js')) {
  const child = spawn(node, [cli, 'serve', ...args], { cwd });
  const closed = once(child, 'close');
  let log = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (more) => {
        const [, found] = /^Serving .* at (\S+)\n/m.exec((log += more)) ?? [];
        if (found) resolve(found);
      });
    }
    closed.then(([status]) => reject(new Error(`serve ended with ${status}: ${log}`)), reject);
  });

  const preview = {
    url,
    log: () => log,
    /** Sends the target exactly as given, which `fetch` would not. */
    async get(target, options) {
      const request = http.request(url, { path: target, agent: false, ...options }).end();
      const [response] = await once(request, 'response');
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
    async stop() {
      running.delete(preview);
      child.kill('SIGINT');
      return (await closed)[0];
    },
  };
  running.add(preview);
  return preview;
}
