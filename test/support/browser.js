import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

// Chromium calls home at every start unless it is told not to. Only loopback names resolve.
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Starts the Chromium that `MD_PUBLISH_CHROMIUM` names, else the one on the PATH. */
export function launchBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.MD_PUBLISH_CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error('Chromium is not on the PATH. Install it, or set MD_PUBLISH_CHROMIUM.');
  return chromium.launch({ executablePath, args });
}
