import { post, readFiles } from '../support/folders.js';
import { startBlog } from '../support/runner.js';

const files = {
  'content/a.md': post(),
  [`content/${'長い名前'.repeat(12)}.md`]: post({ title: 'A long name' }, 'Other text.'),
  'static/.well-known/security.txt': 'Contact: a\r\n',
};
const pages = { inputs: { target: 'pages' } };
const artifact = { inputs: { target: 'artifact' } };

async function startPagesBlog(settings) {
  const blog = await startBlog(files);
  blog.github.pages.build_type = 'workflow';
  Object.assign(blog.github, settings);
  return blog;
}

/** Gives each of the answers once, to the requests that match. */
function answering(pattern, ...answers) {
  return ({ line }) => (pattern.test(line) ? answers.shift() : undefined);
}

test.concurrent('artifact uploads the files as they are, from any branch, and again in a re-run', async () => {
  const blog = await startBlog(files);
  const { artifacts } = blog.github;
  const run = await blog.run({ ...artifact, ref: 'refs/heads/topic', runId: 7 });
  expect(run).toMatchObject({ exitCode: 0, warnings: [], outputs: { status: 'built', 'artifact-id': '1' } });
  expect(artifacts).toMatchObject([{ name: 'site', expires: undefined }]);
  expect(artifacts[0].files).toEqual(readFiles(run.outputs.path));

  const clash = await blog.run({ ...artifact, runId: 7 });
  expect(clash.errors).toMatchObject([{ message: expect.stringContaining('Set "artifact-name"') }]);

  // The first CreateArtifact takes effect, but its answer is lost.
  blog.github.intercept = answering(/CreateArtifact/, 'after', {
    status: 429,
    headers: { 'retry-after': '1' },
    body: {},
  });
  const rerun = await blog.run({ inputs: { target: 'artifact', 'retention-days': 3 }, runId: 7, attempt: 2 });
  const uploaded = artifacts[rerun.outputs['artifact-id'] - 1];
  expect(uploaded.files).toEqual(artifacts[0].files);
  expect(Math.round((Date.parse(uploaded.expires) - Date.now()) / 86_400_000)).toBe(3);
  expect([artifacts[0].isDeleted, blog.tip()]).toEqual([undefined, undefined]);
});

test.concurrent('pages deploys by artifact id through unknown statuses, and skips a site that is live', async () => {
  const blog = await startPagesBlog({ statuses: ['deployment_queued', 'some_new_status', 'succeed'] });
  const { github } = blog;
  const run = await blog.run({ ...pages, runId: 7 });
  expect(run).toMatchObject({ exitCode: 0, warnings: [], outputs: { status: 'published', 'artifact-id': '1' } });
  expect(run.log).toContain('The site is live.');
  expect(github.live).toEqual(readFiles(run.outputs.path));
  expect(github.artifacts).toMatchObject([{ name: 'github-pages' }]);

  expect((await blog.run(pages)).outputs).toMatchObject({ status: 'unchanged', 'artifact-id': '' });
  Object.assign(github, { live: {}, statuses: ['succeed'] });
  await blog.run({ ...pages, runId: 7, attempt: 2 });
  expect(github.deployments).toMatchObject([1, 2].map((artifactId) => ({ id: blog.head, artifactId })));
});

test.concurrent('pages waits out rate limits, server errors, cuts and another deployment', async () => {
  const blog = await startPagesBlog();
  const busy = { status: 400, body: { message: 'Deployment request failed due to in progress deployment.' } };
  const pollFaults = answering(/GET .*deployments/, 'before', { status: 404 });
  const faults = [
    answering(/PUT .*container/, 'before'),
    answering(/oidc/, 'before'),
    answering(/POST .*deployments$/, { status: 429, headers: { 'retry-after': '1' } }, busy, { status: 502 }),
    (request) => (blog.github.deployments.length > 0 ? pollFaults(request) : undefined),
  ];
  blog.github.intercept = (request) => faults.map((fault) => fault(request)).find(Boolean);
  const run = await blog.run(pages);
  expect(run).toMatchObject({ errors: [], outputs: { status: 'published' } });
  expect(run.waits).toContain(1000);
});

test.concurrent('pages warns when the old site is still served', async () => {
  const blog = await startPagesBlog();
  await blog.run(pages);
  blog.github.isStuck = true;
  blog.commit({ 'content/a.md': post({ title: 'Edited' }) });
  const run = await blog.run({ inputs: { target: 'pages', timeout: 3 } });
  expect(run.warnings).toMatchObject([{ message: expect.stringContaining('still serves the old site') }]);
  expect(run.log).not.toContain('The site is live.');
});

test.concurrent('pages cancels a deployment that times out', async () => {
  const blog = await startPagesBlog({ statuses: ['deployment_queued'] });
  const run = await blog.run({ inputs: { target: 'pages', timeout: 2 } });
  expect(run.errors).toMatchObject([{ message: expect.stringMatching(/timed out after 2 s.*"timeout"/) }]);
  expect([run.exitCode, blog.github.deployments[0].isCancelled]).toEqual([1, true]);
});

test.concurrent('pages advises no longer timeout than the ten minutes that Pages allows', async () => {
  const blog = await startPagesBlog({ statuses: ['deployment_queued'] });
  const [{ message }] = (await blog.run(pages)).errors;
  expect(message).toMatch(/timed out after 600 s.*Pages itself stops at ten minutes/);
  expect(message).not.toContain('"timeout"');
});

// Windows ends a process that is sent a signal before it can act.
const withSignals = process.platform === 'win32' ? test.skip : test.concurrent;
withSignals.each(['SIGINT', 'SIGTERM'])('pages cancels the deployment on %s', async (signal) => {
  const blog = await startPagesBlog({ statuses: ['deployment_in_progress'] });
  const onStart = (child) => {
    blog.github.intercept = ({ line }) =>
      void (/^GET .*deployments/.test(line) && blog.github.deployments.length > 0 && child.kill(signal));
  };
  const run = await blog.run({ ...pages, onStart });
  expect([run.exitCode, blog.github.deployments[0].isCancelled]).toEqual([1, true]);
});

test.concurrent.each([
  ['no id-token permission', ({ permissions }) => delete permissions['id-token'], 'id-token: write'],
  ['no pages permission', ({ permissions }) => delete permissions.pages, 'pages: write'],
  ['no environment', (github) => delete github.environment, 'environment: github-pages'],
  ['Pages switched off', (github) => delete github.pages, 'switched off. Open Settings > Pages'],
  ['Pages on a branch', (github) => (github.pages.build_type = 'legacy'), 'set Source to "GitHub Actions"'],
  ['a failed deployment', (github) => (github.statuses = ['deployment_failed']), 'ended as deployment_failed'],
])('pages names the fix for %s', async (_, spoil, fix) => {
  const blog = await startPagesBlog();
  const inputs = { target: 'pages', 'site-url': blog.github.pages.html_url };
  spoil(blog.github);
  const run = await blog.run({ inputs });
  expect(run.errors).toMatchObject([{ message: expect.stringContaining(fix) }]);
  expect([run.exitCode, run.outputs.status, blog.github.live]).toEqual([1, '', {}]);
});
