import path from 'node:path';
import { readEvent } from '../../src/action/event.ts';
import { makeFolder } from '../support/folders.js';

function read(name, payload, ref = 'refs/heads/main') {
  const file = path.join(makeFolder({ event: JSON.stringify(payload) }), 'event');
  return readEvent({
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: file,
    GITHUB_REF: ref,
    GITHUB_REPOSITORY: 'octo/blog',
  });
}

const after = (event, from) => ({ workflow_run: { event, head_repository: { full_name: from } } });

test.each([
  ['push', {}, 'trusted'],
  ['schedule', null, 'trusted'],
  ['workflow_dispatch', {}, 'trusted'],
  ['issue_comment', { issue: { number: 1 } }, 'trusted'],
  ['workflow_run', after('push', 'octo/blog'), 'trusted'],
  ['pull_request', {}, 'unmerged'],
  ['pull_request_review', {}, 'unmerged'],
  ['merge_group', {}, 'unmerged'],
  ['pull_request_target', {}, 'privileged'],
  ['issue_comment', { issue: { number: 1, pull_request: {} } }, 'privileged'],
  ['workflow_run', {}, 'privileged'],
  ['workflow_run', after('pull_request', 'octo/blog'), 'privileged'],
  ['workflow_run', after('push', 'stranger/blog'), 'privileged'],
])('%s with %j is %s', (name, payload, kind) => {
  expect(read(name, payload)).toMatchObject({ isUnmerged: kind !== 'trusted', isPrivileged: kind === 'privileged' });
});

test('a bare payload still gives the pull request, and for a schedule the default branch', () => {
  expect(read('pull_request', {}, 'refs/pull/12/merge').pullRequest.number).toBe(12);
  expect(read('schedule', {}, 'refs/heads/trunk').defaultBranch).toBe('trunk');
  expect(read('workflow_dispatch', {}, 'refs/heads/topic').defaultBranch).toBeUndefined();
});
