// Runs the first release's bundle, and records what it makes for test/e2e/upgrade.test.js. It needs the history.
import fs from 'node:fs';
import path from 'node:path';

// The tests' support clears up through Jest's hook.
const cleanUps = [];
globalThis.afterAll = (cleanUp) => cleanUps.push(cleanUp);
const { abridge, buildOwnSite, installFirstRelease, publishPushes, recordFile } =
  await import('../test/support/first-release.js');

try {
  const release = installFirstRelease();
  if (!release) throw new Error('This checkout lacks the first release. Run "git fetch --unshallow".');
  const branch = abridge((await publishPushes(release)).published());
  const site = await buildOwnSite(path.join(release, 'dist'));
  fs.writeFileSync(recordFile, `${JSON.stringify({ branch, site }, null, 2)}\n`);
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
