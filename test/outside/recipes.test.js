import { execFile } from 'node:child_process';
import http from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { makeFolder, post } from '../support/folders.js';
import { recipe } from '../support/recipes.js';
import { startBlog } from '../support/runner.js';
import { setUpVisits, violations } from '../support/visitor.js';

const files = Object.assign({}, ...['Analytics', 'Newsletter', 'Writing from a phone'].map((one) => recipe(one).files));
const { visit } = setUpVisits(() => ({ blog: makeFolder(files) }));

test('a post from a phone has the analytics snippet, and its form signs a reader up', async () => {
  const standIns = {
    'https://gc.zgo.at/count.js': 'window.counter = document.currentScript.dataset.goatcounter',
    'https://letters.example/subscribe': '<p>Thanks',
  };
  const page = await visit('blog/2024/05/06/on-the-train/', { standIns });
  expect(await page.textContent('h1')).toBe('On the train');
  expect(await page.evaluate(() => window.counter)).toBe('https://NAME.goatcounter.com/count');
  expect(await violations(page)).toEqual([]);
  await page.fill('[name=email]', 'a@example.org');
  const [request] = await Promise.all([page.waitForRequest(/letters/), page.keyboard.press('Enter')]);
  expect(request.postData()).toBe('email=a%40example.org');
});

test('the step that announces posts sends each new one, with its title as text', async () => {
  const title = `It's $(new) \\ "here"`;
  const blog = await startBlog({ 'content/old.md': post({ title: 'Old' }, 'Old.') });
  await blog.run();
  blog.commit({ 'content/new.md': post({ title: JSON.stringify(title) }, 'New.') });
  const { outputs } = await blog.run();

  const received = [];
  const server = http.createServer(async (request, response) => {
    received.push([request.url, request.headers.authorization, JSON.parse(await textOf(request))]);
    response.end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const [workflow] = Object.values(recipe('Announcing new posts').files);
  const SERVER = `http://127.0.0.1:${server.address().port}`;
  const env = { PATH: process.env.PATH, POSTS: outputs['new-posts'], SERVER, TOKEN: 'secret' };
  const { run } = parse(workflow).jobs.publish.steps.at(-1);
  await promisify(execFile)('bash', ['-e', '-c', run], { env }).finally(() => server.close());
  const status = `${title}\n\n${blog.github.pages.html_url}new/`;
  expect(received).toEqual([['/api/v1/statuses', 'Bearer secret', { status }]]);
});
