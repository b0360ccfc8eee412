import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, root, writeFiles } from '../support/folders.js';

// The script only ever runs on Linux.
(process.platform === 'win32' ? test.skip : test)('a release tags its version once, and moves the major tag', () => {
  const [cwd, remote] = [makeFolder(), makeFolder()];
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, encoding: 'utf8' }).trim();
  git('init', '-q');
  git('init', '-q', '--bare', remote);
  git('remote', 'add', 'origin', remote);

  const env = {
    ...process.env,
    GITHUB_REPOSITORY: 'octo/md-publish',
    GITHUB_OUTPUT: path.join(makeFolder(), 'output'),
  };
  let said;
  const release = (version, bundled = version, repository = 'github:octo/md-publish') => {
    writeFiles(cwd, {
      'package.json': JSON.stringify({ version, repository }),
      'dist/cli.js': `console.log('${bundled}')`,
    });
    git('commit', '-q', '--allow-empty', '-m', version);
    const { status, stderr } = spawnSync('bash', [path.join(root, '.github', 'tag-release.sh')], { cwd, env });
    said = String(stderr);
    return status === 0 ? git('rev-parse', 'HEAD') : 'refused';
  };

  const [first, second, candidate] = [release('1.0.0'), release('1.1.0'), release('1.2.0-rc.1')];
  expect([release('1.1.0'), release('1.3.0', '1.1.0')]).toEqual(['refused', 'refused']);
  expect([release('1.3.0', '1.3.0', 'github:org/placeholder'), said]).toEqual([
    'refused',
    expect.stringContaining('set-repository'),
  ]);
  const refusal = 'refusing to allow a GitHub App to create or update workflow without workflows permission';
  fs.mkdirSync(path.join(remote, 'hooks'), { recursive: true });
  fs.writeFileSync(path.join(remote, 'hooks', 'pre-receive'), `#!/bin/sh\necho "${refusal}"\nexit 1\n`, {
    mode: 0o755,
  });
  expect([release('1.3.0'), said]).toEqual(['refused', expect.stringContaining('RELEASE_TOKEN')]);
  expect(git('ls-remote', '--tags', 'origin').replaceAll('\trefs/tags/', ' ').split('\n')).toEqual([
    `${second} v1`,
    `${first} v1.0.0`,
    `${second} v1.1.0`,
    `${candidate} v1.2.0-rc.1`,
  ]);
  expect(fs.readFileSync(env.GITHUB_OUTPUT, 'utf8')).toBe('tag=v1.0.0\ntag=v1.1.0\ntag=v1.2.0-rc.1\n');
});
