import fs from 'node:fs';
import path from 'node:path';
import { run } from './bundle.js';
import { makeFolder, readFiles } from './folders.js';
import { buildFiles } from './site.js';

const idsIn = (feed) =>
  [...feed.matchAll(/<(?:entry|item)\b[^]*?<(?:id|guid)\b[^>]*>([^<]*)/g)].map(([, id]) => id.trim()).sort();

/**
 * Builds a blog with its real generator and with ours. `args` gives the command's arguments for an output folder.
 * A word such as `MARK1` in a body tells whose text is on a page, and `SECRET` must be in no file of ours.
 */
export async function compare(files, { command, args, url, env }) {
  const output = makeFolder();
  const real = await run(command, args(output), {
    cwd: makeFolder(files),
    env: { ...process.env, TZ: 'UTC', LC_ALL: 'C.UTF-8', ...env },
  });
  if (real.status !== 0) throw new Error(`${command} failed: ${real.stderr}${real.stdout}`);
  const theirs = Object.entries(readFiles(output)).map(([name, bytes]) => [name, String(bytes)]);
  const built = await buildFiles(files, { siteUrl: url });
  const has = (name) => fs.existsSync(path.join(built.folder, name));
  // Pages answers `a` with `a/` too.
  const answers = (name) =>
    has(name) || (/Redirecting/.test(String(readFiles(output)[name])) && has(name.replace(/\.html$/, '/index.html')));
  const feeds = theirs.filter(([name, text]) => /<(feed|rss)\b/.test(text) && has(name));
  return {
    built,
    count: theirs.length,
    lost: theirs.map(([name]) => name).filter((name) => !answers(name)),
    wrong: theirs.flatMap(([name, text]) => {
      const marks = name.endsWith('.html') && has(name) ? new Set(text.match(/MARK\d+/g)) : [];
      return marks.size === 1 && !built.read(name).includes([...marks][0]) ? name : [];
    }),
    leaks: built.paths.filter((name) => /SECRET/i.test(name + built.read(name))),
    idsOf: (name) => ({ theirs: idsIn(feeds.find(([one]) => one === name)[1]), ours: idsIn(built.read(name)) }),
  };
}
