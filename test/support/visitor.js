import path from 'node:path';
import axe from 'axe-core';
import { launchBrowser } from './browser.js';
import { runCli } from './bundle.js';
import { makeFolder } from './folders.js';
import { serveFolders } from './static-server.js';

/**
 * Builds some sites before a file's tests, and serves each on loopback under its name. In a page that `visit` opens,
 * any console error, failed request or request to another host fails the test afterwards. `standIns` maps the start of
 * an outside URL to the body that answers in its place.
 */
export function setUpVisits(findSources) {
  const folders = {};
  const faults = [];
  let server;
  let browser;
  let context;

  beforeAll(async () => {
    server = await serveFolders(folders);
    for (const [name, cwd] of Object.entries(findSources())) {
      folders[name] = path.join(makeFolder(), 'site');
      const args = ['--output', folders[name], '--site-url', `${server.origin}/${name}/`];
      const { status, stderr } = await runCli(cwd, ['build', '--drafts', '--strict', ...args]);
      if (status !== 0) throw new Error(stderr);
    }
    browser = await launchBrowser();
  });

  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  afterEach(async () => {
    await context?.close();
    expect(faults.splice(0)).toEqual([]);
  });

  async function visit(address, { standIns = {}, ...options } = {}) {
    context = await browser.newContext({ baseURL: `${server.origin}/`, ...options });
    const known = [server.origin, ...Object.keys(standIns)];
    for (const [start, body] of Object.entries(standIns)) {
      const contentType = body.startsWith('<') ? 'text/html' : 'text/javascript';
      await context.route(`${start}**`, (route) => route.fulfill({ contentType, body }));
    }
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('response', (response) => response.ok() || faults.push(response.url()));
    page.on('request', (request) => known.some((url) => request.url().startsWith(url)) || faults.push(request.url()));
    await page.goto(address);
    return page;
  }

  return { folders, faults, visit };
}

/** What axe finds wrong in a page. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'], iframes: false }));
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${page.url()} ${id} ${html}`));
}
