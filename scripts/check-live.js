// Checks that a URL serves a built site: node scripts/check-live.js <folder> <url> [seconds to wait]. It needs no package.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [folder, site, seconds = '720'] = process.argv.slice(2);
const deadline = Date.now() + Number(seconds) * 1000;
const ledgerName = 'md-publish.json';
const read = (name) => fs.readFileSync(path.join(folder, name));
const types = { '.html': /^text\/html/, '.xml': /xml/, '.json': /json/, '.css': /^text\/css/, '.js': /javascript/ };

/** What is wrong with the answer at a URL, which has to be that file. */
async function faultAt(url, name, status = 200) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
    const body = Buffer.from(await response.arrayBuffer());
    const type = response.headers.get('content-type') ?? '';
    if (response.status !== status) return `${url} answers ${response.status}.`;
    if (!body.equals(read(name))) return `${url} is not the ${name} that was built.`;
    return types[path.extname(name)]?.test(type) === false ? `${url} is served as "${type}".` : undefined;
  } catch (error) {
    return `${url} cannot be fetched: ${error.cause?.message ?? error.message}`;
  }
}

/** The CDN drops each file on its own, so each gets until the deadline. */
async function settle(...check) {
  for (;;) {
    const fault = await faultAt(...check);
    if (!fault || Date.now() >= deadline) return fault;
    await sleep(5000);
  }
}

function checksOfSite() {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.split(path.sep).join('/'))
    .filter((name) => name !== 'CNAME' && !path.basename(name).startsWith('.'));
  const urlOf = (name) =>
    site +
    name
      .replace(/(^|\/)index\.html$/, '$1')
      .split('/')
      .map(encodeURIComponent)
      .join('/');
  // The ledger has the addresses that feeds and readers are given.
  const { posts, feeds } = JSON.parse(read(ledgerName));
  const given = [...posts.map(({ url }) => url), ...feeds.flatMap(({ urls }) => urls)];
  const checks = new Map(files.map((name) => [urlOf(name), name]));
  for (const url of given) checks.set(url, decodeURIComponent(url.slice(site.length)).replace(/\/$/, '/index.html'));
  return [...checks, [`${site}no/such/page/`, '404.html', 404]];
}

const notLive = await settle(site + ledgerName, ledgerName);
const checks = notLive ? [] : checksOfSite();
const faults = notLive ? [notLive] : [];
for (const check of checks) faults.push(...[await settle(...check)].filter(Boolean));
console.log(faults.join('\n') || `${site} serves all ${checks.length} addresses as they were built.`);
process.exitCode = faults.length > 0 ? 1 : 0;
