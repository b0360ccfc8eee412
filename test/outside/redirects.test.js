import { launchBrowser } from '../support/browser.js';
import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';
import { serveFolders } from '../support/static-server.js';

let browser, server, siteUrl;

beforeAll(async () => {
  const folders = {};
  [browser, server] = await Promise.all([launchBrowser(), serveFolders(folders)]);
  siteUrl = `${server.origin}/blog/`;
  const files = {
    'content/new.md': post({ aliases: '[/old/, /NEW/]' }, '## Part\n\n## Own'),
    'content/short.md': '---\nredirect: /new/#own\n---\n',
  };
  folders.blog = (await buildFiles(files, { siteUrl })).folder;
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

test.each([
  ['old/#part', 'new/#part', { javaScriptEnabled: true }],
  ['old/', 'new/', { javaScriptEnabled: true }],
  ['NEW/#part', 'new/#part', { javaScriptEnabled: true }],
  ['short/#part', 'new/#own', { javaScriptEnabled: true }],
  ['old/', 'new/', { javaScriptEnabled: false }],
])('%s ends at %s with %j', async (from, to, options) => {
  const page = await browser.newPage(options);
  await page.goto(siteUrl + from, { waitUntil: 'commit' });
  await page.waitForURL(/\/new\//);
  expect(page.url()).toBe(siteUrl + to);
});
