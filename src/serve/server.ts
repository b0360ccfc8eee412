import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { messageOf } from '../diagnostics/failure.ts';
import { answerFor } from './answer.ts';
import { isLocalHost, listen } from './listen.ts';
import { createLiveReload, eventsPath } from './live-reload.ts';
import type { Diagnosis } from './overlay.ts';
import { createPreview, type Preview, type PreviewOptions, type State } from './preview.ts';
import { startRebuilds, type RebuildOptions } from './rebuilds.ts';
import { plainAnswer, send } from './send.ts';

export interface ServeOptions
  extends Omit<PreviewOptions, 'findSiteUrl'>, Pick<RebuildOptions, 'onRebuilt' | 'onWatchError'> {
  readonly port?: number;
  /** Told of the mistakes that only show when a file is rendered. */
  readonly onRenderProblems: (diagnosis: Diagnosis) => void;
}

export interface Serving {
  /** `http://127.0.0.1:4000` */
  readonly origin: string;
  /** How the first build ended. */
  readonly state: State;
  readonly close: () => Promise<void>;
}

/** Serves a live preview of the site. It throws if there is no site to watch, but not for mistakes in one. */
export async function serve({
  port,
  onRenderProblems,
  onRebuilt,
  onWatchError,
  ...site
}: ServeOptions): Promise<Serving> {
  const server = createServer();
  const origin = await listen(server, port);
  const live = createLiveReload();
  const preview = createPreview({ ...site, findSiteUrl: (cname) => cname ?? `${origin}/` });
  const rebuilds = startRebuilds({
    cwd: site.cwd,
    output: site.output,
    preview,
    onWatchError,
    onRebuilt(state, milliseconds) {
      live.announce();
      onRebuilt(state, milliseconds);
    },
  });

  const render: Preview['render'] = async (snapshot, path) => {
    const rendered = await preview.render(snapshot, path);
    if (rendered.diagnostics.length > 0 || rendered.thrown !== undefined) onRenderProblems(rendered);
    return rendered;
  };

  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isLocalHost(request.headers.host)) {
      return send(request, response, plainAnswer(403, `The preview answers only to localhost. Open ${origin}/.`));
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return send(request, response, plainAnswer(405, 'A static site only answers GET.', { allow: 'GET, HEAD' }));
    }
    if (request.url === eventsPath) return live.subscribe(response);
    const state = await rebuilds.current();
    const answer = await answerFor(request.url ?? '/', { cwd: site.cwd, state, render, script: live.script() });
    return send(request, response, answer);
  };

  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    handle(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else void send(request, response, plainAnswer(500, messageOf(error)));
    });
  });

  const close = async (): Promise<void> => {
    const closed = new Promise((done) => server.close(done));
    server.closeAllConnections();
    await Promise.all([closed, rebuilds.stop()]);
  };

  const state = await rebuilds.current();
  if (state.plan) return { origin, state, close };
  await close();
  throw state.thrown;
}
