import fs from 'node:fs';
import path from 'node:path';
import { post } from '../support/folders.js';
import { git } from '../support/git.js';
import { openPullRequest, itemsOf } from '../support/pull-request.js';
import { saying } from '../support/runner.js';

const before = { 'content/a.md': post({ title: 'Tea' }, 'The kettle is cold.') };
const after = { 'content/a.md': post({ title: 'Tea' }, 'The kettle is warm.') };
const kettle = '<del>cold</del> <ins>warm</ins>';
const daysUntil = (time) => Math.round((Date.parse(time) - Date.now()) / 86_400_000);

test('a pull request gets one unzipped file, which the summary, the comment and an output link to', async () => {
  const { github, server, run } = await openPullRequest(
    { ...before, 'content/secret.md': post({ title: 'Untouched plans', draft: true }) },
    {
      'content/a.md': null,
      'content/b.md': after['content/a.md'],
      'content/new.md': post({ title: 'Fresh', draft: true }),
    },
    { renamed: { 'content/b.md': 'content/a.md' } },
  );
  github.permissions['pull-requests'] = 'write';
  const result = await run({ runId: 77, inputs: { comment: true, drafts: true } });
  const url = `${server}/octo/blog/actions/runs/77/artifacts/1`;
  expect(result).toMatchObject({
    exitCode: 0,
    notices: [],
    warnings: [],
    outputs: { status: 'checked', 'preview-url': url, 'artifact-id': '', path: '' },
    artifact: { type: 'text/html', name: expect.stringMatching(/^preview-\w+\.html$/) },
  });
  expect(daysUntil(result.artifact.expires)).toBe(7);
  expect(result.summary.split('\n')[0]).toBe(`**[Open the preview](${url})** of 2 pages.`);
  expect(github.comments[0].body.split('\n')[1]).toContain(url);
  const [fresh, tea] = itemsOf(result.html);
  expect([fresh.title, tea.title]).toEqual(['Fresh', 'Tea']);
  expect(tea.views.Changes).toContain(kettle);
  expect(result.html).not.toContain('Untouched');
  expect(git(result.workspace, 'status', '--porcelain') + git(result.workspace, 'rev-list', '--count', '--all')).toBe(
    '1',
  );
});

test('git tells the changes where the API may not, and the preview goes on where git may not', async () => {
  const { blog, github, base, run } = await openPullRequest(before, after);
  // The base branch has moved on from the commit that the event names, and the checkout is the merge of the two.
  const { head } = blog;
  git(blog.clone, 'reset', '--quiet', '--hard', base);
  blog.commit({ 'content/other.md': post({ draft: true }) });
  git(blog.clone, 'merge', '--quiet', '--no-edit', head);
  blog.push();
  github.permissions['pull-requests'] = 'none';
  expect(itemsOf((await run()).html)).toMatchObject([{ views: { Changes: expect.stringContaining(kettle) } }]);

  Object.assign(github.permissions, { 'pull-requests': 'read', contents: 'none' });
  const result = await run({ inputs: { 'retention-days': 30, previous: 'none' }, env: { GITHUB_RETENTION_DAYS: '3' } });
  const [{ views, beside }] = itemsOf(result.html);
  expect([views.Page.includes('is warm'), views.Changes, beside]).toEqual([
    true,
    undefined,
    expect.stringContaining('earlier text'),
  ]);
  expect([result.notices, result.warnings, daysUntil(result.artifact.expires)]).toEqual([[], [], 3]);
});

test('a second step shares the file, and a failed upload or another kind of server leaves the check as it is', async () => {
  const { github, run } = await openPullRequest(before, after);
  const first = await run({ runId: 9 });
  const second = await run({ runId: 9 });
  expect(second).toMatchObject({ notices: [], warnings: [], outputs: { 'preview-url': first.outputs['preview-url'] } });
  expect(github.artifacts).toHaveLength(1);

  const unharmed = { exitCode: 0, errors: [], warnings: [], outputs: { status: 'checked', 'preview-url': '' } };
  expect(await run({ env: { GITHUB_SERVER_URL: github.url } })).toMatchObject({ ...unharmed, notices: [] });
  github.intercept = ({ line }) =>
    line.endsWith('CreateArtifact') ? { status: 403, body: { msg: 'insufficient usage' } } : undefined;
  expect(await run()).toMatchObject({ ...unharmed, notices: saying(/no preview.*quota/s) });
  github.intercept = ({ line }) => (line.endsWith('FinalizeArtifact') ? 'before' : undefined);
  expect(await run()).toMatchObject({ ...unharmed, notices: saying('no preview') });
});

test('the check target makes none unless it is asked, and "site" also writes the site', async () => {
  const { run } = await openPullRequest(before, { ...after, 'content/new.md': post({ draft: true }) });
  expect(await run({ inputs: { target: 'check' } })).toMatchObject({ exitCode: 0, artifact: undefined });
  expect((await run({ inputs: { preview: 'yes' } })).errors).toMatchObject(saying('Write true, false or site.'));

  const { outputs, workspace, html } = await run({ inputs: { target: 'check', preview: 'site' } });
  expect(outputs).toMatchObject({ status: 'checked', path: path.join(workspace, '_site'), 'new-posts': '[]' });
  expect(fs.readFileSync(path.join(outputs.path, 'a/index.html'), 'utf8')).toContain('is warm');
  expect([fs.existsSync(path.join(outputs.path, 'new')), itemsOf(html).length]).toEqual([false, 2]);
});

test('a privileged run uses the built-in theme, and shows nothing of a checkout that is not the pull request', async () => {
  const template = '{% extends "base.html" %}{% block content %}Made by {{ "the" ~ " template" }}{% endblock %}';
  const { blog, base, run } = await openPullRequest(before, { ...after, 'templates/post.html': template });
  const privileged = { event: 'pull_request_target', ref: 'refs/heads/main', sha: base };
  const { html } = await run({ ...privileged, workspace: blog.checkout() });
  expect([html.includes('Made by'), html.includes('built-in theme stands in')]).toEqual([false, true]);
  expect(itemsOf(html)[0].views.Page).toContain('is warm');
  expect(await run(privileged)).toMatchObject({
    exitCode: 0,
    artifact: undefined,
    log: expect.stringContaining('not the pull request'),
  });
});
