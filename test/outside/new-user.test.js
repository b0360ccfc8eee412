import fs from 'node:fs';
import path from 'node:path';
import { launchBrowser } from '../support/browser.js';
import { node, run } from '../support/bundle.js';
import { makeFolder } from '../support/folders.js';
import { pack, shell } from '../support/package.js';
import { startPreview } from '../support/preview.js';
import { startBlog } from '../support/runner.js';
import { ourSteps } from '../support/workflows.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

test('from an empty repository to a published blog', async () => {
  const tools = makeFolder({ 'package.json': '{}' });
  shell(tools, `npm install "${pack()}"`);
  const cli = path.join(tools, 'node_modules', '.bin', 'md-publish');
  const blog = await startBlog({});
  const cwd = blog.clone;
  const mdPublish = (...args) => run(node, [cli, ...args], { cwd });

  expect(await mdPublish('init')).toMatchObject({ status: 0, stderr: '' });
  const { stdout } = await mdPublish('new', 'Rust: a tale', '--category', 'Stories');
  const file = path.join(cwd, stdout.trim());
  const edit = (from, to) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));

  const preview = await startPreview(cwd, ['--port', '0'], cli);
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(preview.url);
  await page.getByRole('link', { name: 'Rust: a tale' }).click();
  await page.waitForURL('**/rust-a-tale/');
  const banner = page.getByText(/\bdraft\b/i).first();
  await banner.waitFor();

  edit(/$/, 'Once upon a time.\n');
  await page.getByText('Once upon a time.').waitFor();

  edit('draft: true', 'draft: maybe');
  await page.getByRole('alert').locator('pre', { hasText: 'draft: maybe' }).waitFor();
  expect(await page.getByText('Once upon a time.').isVisible()).toBe(true);
  expect((await mdPublish('check')).status).toBe(1);

  edit('draft: maybe\n', '');
  await banner.waitFor({ state: 'detached' });
  expect(complaints).toEqual([]);
  await page.close();
  expect(await preview.stop()).toBe(0);
  expect(await mdPublish('check', '--strict')).toMatchObject({ status: 0, stderr: '' });

  blog.commit();
  const runWorkflow = (name, options) => {
    const [step] = ourSteps(fs.readFileSync(path.join(cwd, '.github', 'workflows', name), 'utf8'));
    return blog.run({ inputs: step.with, ...options });
  };
  expect(await runWorkflow('publish.yml')).toMatchObject({ exitCode: 0, outputs: { status: 'published', posts: '2' } });
  const site = blog.published();
  expect(String(site['rust-a-tale/index.html'])).toContain('Once upon a time.');
  expect(String(site['categories/stories/rss.xml'])).toContain('Rust: a tale');
  expect((await runWorkflow('schedule.yml', { event: 'schedule', payload: {} })).outputs.status).toBe('unchanged');
});
