import path from 'node:path';
import { makeFolder, post, root } from '../support/folders.js';
import { recipe } from '../support/recipes.js';
import { setUpVisits, violations } from '../support/visitor.js';

const long = { 'content/long.md': post({ title: 'Long', id: 'urn:long' }, 'A paragraph.\n\n'.repeat(80)) };
const commented = (service) => makeFolder({ ...long, 'md-publish.yml': `comments: { ${service} }` });
const diagram = (text) => `\`\`\`mermaid\n${text}\n\`\`\`\n\n`;

const { visit, faults } = setUpVisits(() => ({
  example: path.join(root, 'example'),
  giscus: makeFolder({
    ...long,
    'md-publish.yml': `${recipe('Comments').files['md-publish.yml']}date-format: dd.MM.yyyy HH:mm\n`,
    'content/timed.md': post({ date: '2024-03-02 23:30 -0800' }, 'Timed.'),
    'content/faulty.md': post({}, diagram('flowchart TD\n  A -> B') + diagram('flowchart TD\n  A --> B')),
  }),
  utterances: commented('utterances: { repo: me/blog }'),
  disqus: commented('disqus: mine'),
}));

const article = 'example/2024/10/07/what-a-post-can-hold/';
const drawn = 'example/2024/08/05/what-a-push-sets-off/';
const toEnd = (page) => page.locator('section.comments').scrollIntoViewIfNeeded();
const switchMode = (page) => page.getByRole('button', { name: 'Dark theme' }).click();

// Like the real scripts, this reads its own attributes and adds a frame from its host.
const client = `
  const script = document.currentScript;
  window.given = Object.fromEntries([...script.attributes].map(({ name, value }) => [name, value]));
  script.after(Object.assign(document.createElement('iframe'), { title: 'Comments', src: new URL('widget', script.src) }));`;
const widget =
  '<body><script>onmessage = ({ data }) => document.body.append(JSON.stringify(data))</script><p>Ready</p>';

test.each([
  [
    'giscus',
    'https://giscus.app/',
    { 'data-repo-id': 'R_kgDOAAAAAA', 'data-term': 'urn:long', 'data-theme': 'light' },
    '{"giscus":{"setConfig":{"theme":"dark"}}}',
  ],
  [
    'utterances',
    'https://utteranc.es/',
    { repo: 'me/blog', 'issue-term': 'urn:long', theme: 'github-light' },
    '{"type":"set-theme","theme":"github-dark"}',
  ],
])('%s loads when the reader gets there, and follows the mode', async (name, host, attributes, message) => {
  const page = await visit(`${name}/long/`, { standIns: { [`${host}client.js`]: client, [`${host}widget`]: widget } });
  expect(await violations(page)).toEqual([]);
  expect(await page.locator('section.comments script').count()).toBe(0);
  await toEnd(page);
  const frame = page.frameLocator('section.comments iframe');
  await frame.getByText('Ready').waitFor();
  expect(await page.evaluate(() => window.given)).toMatchObject(attributes);
  await switchMode(page);
  await frame.getByText(message).waitFor();
});

test('Disqus gets the id, and is loaded again in the other mode', async () => {
  const embed = `
    const show = (config, note) => {
      const thread = { page: {} };
      config.call(thread);
      document.getElementById('disqus_thread').textContent = note + thread.page.identifier;
    };
    window.DISQUS = { reset: ({ config }) => show(config, 'Again ') };
    show(window.disqus_config, 'First ');`;
  const page = await visit('disqus/long/', { standIns: { 'https://mine.disqus.com/embed.js': embed } });
  await toEnd(page);
  await page.getByText('First urn:long').waitFor();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByText('Again urn:long').waitFor();
});

test('a reader is told where the comments are blocked', async () => {
  const page = await visit('disqus/long/');
  await page.route('https://mine.disqus.com/**', (route) => route.abort());
  await toEnd(page);
  await page.getByText('The comments could not be loaded.').waitFor();
  expect(faults.splice(0)).toContain('https://mine.disqus.com/embed.js');
});

test("a diagram is drawn from the site's own copy, and again in the dark", async () => {
  const page = await visit(drawn, { colorScheme: 'light' });
  const label = page.locator('.diagram .nodeLabel', { hasText: 'Feeds' });
  expect(await label.innerText()).toBe('Feeds');
  expect(await violations(page)).toEqual([]);
  const colour = () => label.evaluate((node) => getComputedStyle(node).color);
  const light = await colour();
  await switchMode(page);
  await page.locator('#Diagram-2:is(.diagram *)').waitFor();
  expect(await colour()).not.toBe(light);
});

test('a faulty diagram stays as its source', async () => {
  const page = await visit('giscus/faulty/', { standIns: { 'https://giscus.app/client.js': '0' } });
  await page.locator('.diagram svg').waitFor();
  expect(await page.locator('pre:visible').allTextContents()).toEqual(['flowchart TD\n  A -> B\n']);
  expect(await page.getByText('Syntax error').count()).toBe(0);
});

test('without scripts, a diagram shows its source and every tab its text', async () => {
  const page = await visit(drawn, { javaScriptEnabled: false });
  expect(await page.textContent('pre:visible')).toContain('flowchart LR');
  await page.goto(article);
  expect(await page.locator('.tab-title:visible').allTextContents()).toEqual(['YAML', 'TOML']);
});

test('tabs work from the keyboard', async () => {
  const page = await visit(article);
  const shown = () => page.locator('.tab:not([hidden]) code').allTextContents();
  expect(await shown()).toEqual(['tags: [markdown, code]\n']);
  await page.getByRole('tab', { name: 'YAML' }).press('ArrowLeft');
  expect(await page.textContent('[role=tab][aria-selected=true]:focus')).toBe('TOML');
  expect(await shown()).toEqual(['tags = ["markdown", "code"]\n']);
});

test('a picture in a post opens in the viewer', async () => {
  const page = await visit(article);
  await page.getByRole('button', { name: /^Rings/ }).press('Enter');
  expect(await page.textContent('.viewer[open] [role=status]')).toBe('A title becomes the caption.');
  expect(await page.getAttribute('.viewer img', 'src')).toMatch(/rings\.svg$/);
  await page.keyboard.press('Escape');
  await page.locator('.prose img:focus').waitFor();
});

test('the top of a page leads to the feeds, whose buttons copy a whole URL', async () => {
  const page = await visit(article, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('banner').getByRole('link', { name: 'Subscribe' }).click();
  await page.getByTitle('Writing: RSS').click();
  await page.getByText('Copied').waitFor();
  const feed = new URL('../categories/writing/rss.xml', page.url()).href;
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(feed);
});

test('a reader finds the pinned post, its backlinks, a series and an author', async () => {
  const page = await visit('example/');
  await page.click('.entry:first-of-type:has(.pinned) h2 a');
  await page.click('.prose >> text=the one on feeds');
  await page.click('.backlinks >> text=What a push sets off');
  expect(await page.innerText('.series summary')).toBe('Part 2 of 3 · From file to feed');
  await page.click('.authors >> text=The picture desk');
  expect(await page.textContent('.list-header .subtitle')).toMatch(/draws the patterns/);
});

test('English words keep their order in a post that runs from the right', async () => {
  const page = await visit('example/');
  const entry = page.locator('.entry[dir=rtl]');
  const numberIsFirst = await entry.getByText('1 min read').evaluate(({ firstChild }) => {
    const leftOf = (index) => {
      const range = new Range();
      range.setStart(firstChild, index);
      range.setEnd(firstChild, index + 1);
      return range.getBoundingClientRect().left;
    };
    return leftOf(0) < leftOf(2);
  });
  expect([numberIsFirst, await entry.locator('.summary').getAttribute('dir')]).toEqual([true, 'rtl']);
});

test("a list has one date format, in which only a time moves to the reader's zone", async () => {
  const page = await visit('giscus/', { timezoneId: 'Asia/Kolkata' });
  const dates = await page.locator('.entry time').allTextContents();
  expect(dates).toEqual(['03.03.2024 13:00', '01.03.2024 00:00', '01.03.2024 00:00']);
});

test('a post is an h-entry', async () => {
  const page = await visit(drawn);
  const values = await page
    .locator('.h-entry data')
    .evaluateAll((all) => all.map((one) => `${one.className}=${one.value}`));
  expect(values).toEqual(
    expect.arrayContaining(['p-name=What a push sets off', `u-url=${page.url()}`, 'dt-published=2024-08-05']),
  );
  expect(await page.textContent('.h-entry .e-content')).toContain('ready to go out');
});
