import { pingHub } from '../../src/feeds/ping.ts';
import { answerWith } from '../support/answering.js';

const urls = ['https://example.org/a&b/rss.xml', 'https://example.org/atom.xml'];

test('the hub is told of each feed, even after it refuses one', async () => {
  const { url: hub, requests } = await answerWith((response, _, count) =>
    response.writeHead(count === 1 ? 400 : 204).end(),
  );
  expect(await pingHub({ hub, urls })).toEqual([`The hub ${hub} answered 400 to the ping for ${urls[0]}.`]);
  expect(requests.map(({ body }) => Object.fromEntries(new URLSearchParams(body)))).toEqual(
    urls.map((url) => ({ 'hub.mode': 'publish', 'hub.url': url })),
  );
});

test('a hub that is down is tried once', async () => {
  const { url: hub, requests } = await answerWith((response) => response.destroy());
  expect(await pingHub({ hub, urls })).toEqual([expect.stringContaining('could not be told about 2 feeds')]);
  expect(requests).toHaveLength(1);
});
