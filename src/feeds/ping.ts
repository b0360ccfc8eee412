import { messageOf } from '../diagnostics/failure.ts';
import { request } from '../http/client.ts';

const timeout = 10_000;

/** Tells a WebSub hub that feeds have changed, and gives a message for each failure. */
export async function pingHub(options: { readonly hub: string; readonly urls: readonly string[] }): Promise<string[]> {
  const { hub, urls } = options;
  const failures: string[] = [];
  for (const [index, url] of urls.entries()) {
    try {
      // WebSub leaves this request to the hub. Hubs take the form of PubSubHubbub 0.3, section 7.1.
      const { status } = await request(hub, { form: { 'hub.mode': 'publish', 'hub.url': url }, timeout });
      if (status >= 300) failures.push(`The hub ${hub} answered ${status} to the ping for ${url}.`);
    } catch (error) {
      // A hub that is down would cost the whole timeout again for every feed.
      const left = urls.length - index;
      const feeds = left === 1 ? url : `${left} feeds`;
      return [...failures, `The hub ${hub} could not be told about ${feeds}: ${messageOf(error)}.`];
    }
  }
  return failures;
}
