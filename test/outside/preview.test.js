import { once } from 'node:events';
import http from 'node:http';
import { png } from '../images/samples.js';
import { launchBrowser } from '../support/browser.js';
import { post } from '../support/folders.js';
import { openPullRequest } from '../support/pull-request.js';
import { violations } from '../support/visitor.js';

const run = 'console.log("A script ran")';

/** Every way that a page has to run a script, or to reach the host at `far`. */
const activeMarkup = (far) => `
<script>${run}</script><script src="${far}/script.js"></script>
<link rel="stylesheet" href="${far}/sheet.css"><link rel="prefetch" href="${far}/next"><link rel="preconnect" href="${far}">
<meta http-equiv="refresh" content="0; url=${far}/moved"><base href="${far}/">
<style>@import "${far}/import.css"; @font-face { font-family: Far; src: url(${far}/font.woff2) }
h1 { font-family: Far; background: image-set("${far}/1x.png" 2x, "${far}/2x.png" 1x) }</style>
<div style="background: u\\72l(${far}/inline.png)">Styled</div>
<div><img src="${far}/picture.png" alt="Far away" onerror='${run}'><img srcset="${far}/set.png 1x" alt="A set"></div>
<div><picture><source srcset="${far}/source.png"><img src="/dot.png" alt="Near" onload='${run}'></picture></div>
<div><iframe src="${far}/frame"></iframe><iframe srcdoc='<script>${run}</script>'></iframe></div>
<div><video src="${far}/film.mp4" poster="${far}/poster.png"></video><audio autoplay><source src="${far}/a.mp3"></audio></div>
<div><object data="${far}/object"></object><embed src="${far}/embed"></div>
<div><svg onload='${run}'><image href="${far}/svg.png"/><use href="${far}/use.svg#a"/><rect fill="url(${far}/fill.svg#a)"/></svg></div>
<table background="${far}/table.png"><tr><td>Cell</td></tr></table>
<form action="${far}/form"><input type="image" src="${far}/input.png" alt="Send"><button>Submit</button></form>
<div><noscript><img src="${far}/noscript.png" alt=""></noscript><img src="/active.svg" alt="Drawing"><a href='javascript:${run}'>Run</a></div>
`;

const hosts = { 'no policy': undefined, 'a ban on scripts': "sandbox; script-src 'none'" };
const servers = [];
const uploaded = {};
let browser;
let farConnections = 0;
let origin;

async function listen(server) {
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

beforeAll(async () => {
  const far = await listen(http.createServer((_, response) => response.end()).on('connection', () => farConnections++));
  const active = await openPullRequest(
    { 'content/a.md': post({ title: 'Active' }) },
    {
      'content/a.md': post(
        { title: JSON.stringify(`'"><script>${run}</script>`), image: `${far}/cover.png` },
        activeMarkup(far),
      ),
      'static/dot.png': png(8, 8),
      'static/active.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>${run}</script><image href="${far}/inner.png"/></svg>`,
      'templates/partials/footer.html': `<footer>Own footer${activeMarkup(far)}</footer>`,
    },
  );
  const text = (word) =>
    `The kettle is ${word}.[^1]\n\n![Steam](steam.png)\n\n${'More.\n\n'.repeat(60)}[Lost](/nowhere/)\n\n[^1]: At last.`;
  const plain = await openPullRequest(
    { 'content/tea.md': post({ title: 'Tea' }, text('cold')), 'content/steam.png': png(40, 30) },
    {
      'content/tea.md': post({ title: 'Tea' }, text('warm')),
      'content/idea.md': post({ title: 'Idea', draft: true }),
      'content/bad.md': post({ date: '2023-02-30' }),
    },
  );
  Object.assign(uploaded, { active: (await active.run()).html, plain: (await plain.run()).html });
  origin = await listen(
    http.createServer((request, response) => {
      const [, name, host] = decodeURIComponent(request.url).split('/');
      const policy = hosts[host] && { 'content-security-policy': hosts[host] };
      response.writeHead(200, { 'content-type': 'text/html', ...policy }).end(uploaded[name]);
    }),
  );
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close().closeAllConnections();
});

/** Opens a preview. `events` lists every request and every line of the console, where a refused request shows too. */
async function open(name, host = 'no policy', options = {}) {
  // An emulated colour scheme would override the one that a frame inherits.
  const page = await browser.newPage({ colorScheme: null, viewport: { width: 1280, height: 720 }, ...options });
  const events = [];
  page.on('request', (request) => request.url().startsWith('data:') || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  await page.goto(`${origin}/${name}/${host}`);
  const choose = (label) => page.getByRole('radio', { name: label }).press('Space');
  return { page, events, choose, frame: page.locator('iframe:visible').contentFrame() };
}

test('nothing in a post or a template runs or makes a request, in any view', async () => {
  const { page, events, choose, frame } = await open('active');
  for (const view of ['Changes', 'In the list', 'In a feed', 'Page']) {
    await choose(view);
    await frame.locator('h1').first().waitFor({ state: 'attached' });
  }
  const text = await frame.locator('body').innerText();
  for (const kind of ['Script', 'Picture', 'Embedded page', 'Video', 'Audio', 'Embedded file', 'Sending this form']) {
    expect(text).toContain(`Not in the preview. ${kind}: 127.0.0.1`);
  }
  expect(text).toContain('Own footer');
  await frame.getByText('Run', { exact: true }).first().click();
  await choose('As a link');
  await page.waitForTimeout(1000);
  expect(await page.locator('.card b').innerText()).toContain('<script>');
  // A font that is left out has an empty file in its place.
  const others = events.filter((event) => event !== 'Failed to decode downloaded font: data:,');
  expect([others, farConnections]).toEqual([[page.url()], 0]);
  await page.close();
});

test('the sandbox and the policy would also stop what the rewriting missed', async () => {
  const missed = `<script>${run}</script><img src="${origin}/missed.png" alt="Missed">`;
  uploaded.missed = uploaded.plain.replace("srcdoc='<!doctype html>", (start) => start + missed);
  const { page, events, frame } = await open('missed');
  await frame.getByAltText('Missed').waitFor();
  await page.waitForTimeout(500);
  expect(events).not.toContain('A script ran');
  expect(events.join('\n')).toMatch(/Blocked script execution/);
  expect(events.join('\n')).toMatch(/missed\.png.*Content Security Policy/);
  await page.close();
});

test.each(Object.keys(hosts))('every switch works on a host with %s', async (host) => {
  const { page, choose, frame } = await open('plain', host);
  expect(await frame.locator('.banner').innerText()).toContain('Draft');
  await choose('Tea');
  expect(await frame.getByAltText('Steam').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(40);
  expect(await page.getByText('points at nothing').isVisible()).toBe(true);

  const look = () =>
    frame.locator('body').evaluate((body) => [innerWidth, getComputedStyle(body).backgroundColor, scrollY > 0]);
  expect(await look()).toEqual([976, 'rgb(253, 252, 250)', false]);
  await choose('Phone');
  await choose('Dark');
  await frame.locator('[data-footnote-ref]').press('Enter');
  await page.waitForTimeout(1000);
  expect(await look()).toEqual([390, 'rgb(22, 24, 27)', true]);

  await choose('Changes');
  expect(await frame.locator('.changed').innerHTML()).toContain('<del>cold</del> <ins>warm</ins>');
  await page.close();
});

test.each([
  ['Light', 1280],
  ['Dark', 360],
])('axe finds nothing and nothing overflows, in %s at %i px', async (mode, width) => {
  const { page, choose, frame } = await open('plain', 'no policy', { viewport: { width, height: 720 } });
  await choose(mode);
  await choose('bad.md');
  const found = await violations(page);
  await choose('Tea');
  const readers = [];
  for (const view of ['Changes', 'In a feed']) {
    await choose(view);
    await frame.locator('.byline').waitFor();
    readers.push(await page.locator('iframe:visible').getAttribute('srcdoc'));
  }
  await choose('As a link');
  found.push(...(await violations(page)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  // Axe is a script, so it cannot work within a frame.
  await page.goto('about:blank');
  await page.emulateMedia({ colorScheme: mode.toLowerCase() });
  for (const html of readers) {
    await page.setContent(html);
    found.push(...(await violations(page)));
  }
  expect(found).toEqual([]);
  await page.close();
});
