import { whyFetchFailed } from '../http/readers.ts';

const timeout = 10_000;

/** Tells a WebSub hub that feeds have changed, and gives a message for each failure. */
export async function pingHub(options: { readonly hub: string; readonly urls: readonly string[] }): Promise<string[]> {
  const { hub, urls } = options;
  const failures: string[] = [];
  for (const [index, url] of urls.entries()) {
    try {
      // WebSub leaves this request to the hub. Hubs take the form of PubSubHubbub 0.3, section 7.1.
      const response = await fetch(hub, {
        method: 'POST',
        body: new URLSearchParams({ 'hub.mode': 'publish', 'hub.url': url }),
        signal: AbortSignal.timeout(timeout),
      });
      await response.body?.cancel();
      if (!response.ok) failures.push(`The hub ${hub} answered ${response.status} to the ping for ${url}.`);
    } catch (error) {
      // A hub that is down would cost the whole timeout again for every feed.
      const left = urls.length - index;
      const feeds = left === 1 ? url : `${left} feeds`;
      return [...failures, `The hub ${hub} could not be told about ${feeds}: ${whyFetchFailed(error)}.`];
    }
  }
  return failures;
}
