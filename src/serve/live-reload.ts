import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';

/** Tells open pages to reload, through server-sent events. */
export interface LiveReload {
  /** The script for a page that is made from the site as it is now. */
  readonly script: () => string;
  readonly subscribe: (response: ServerResponse) => void;
  readonly announce: () => void;
}

export const eventsPath = '/.md-publish/events';

/** Each page knows its version, so it also catches up on a change that came while it loaded or the server was down. */
export function createLiveReload(): LiveReload {
  const subscribers = new Set<ServerResponse>();
  let version = randomUUID();
  const event = (): string => `retry: 500\ndata: ${version}\n\n`;
  return {
    script: () => `<script data-md-publish="live-reload">${listener(version)}</script>`,
    subscribe(response) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).write(event());
      subscribers.add(response.on('close', () => subscribers.delete(response)));
    },
    announce() {
      version = randomUUID();
      for (const response of subscribers) response.write(event());
    },
  };
}

// A browser allows six connections to a host, so a hidden tab lets go of its own.
function listener(version: string): string {
  return `{
  let events;
  const follow = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(location.origin + '${eventsPath}');
    events.onmessage = ({ data }) => data === '${version}' || location.reload();
  };
  document.addEventListener('visibilitychange', follow);
  follow();
}`;
}
