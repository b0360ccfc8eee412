import fs from 'node:fs';
import path from 'node:path';
import { root } from './folders.js';

/** Real blogs, which are other people's work and so are kept beside the repository. */
export const corpora = process.env.MD_PUBLISH_CORPORA ?? path.join(root, '..', 'shared', 'corpora');

export const postCounts = {
  'rust-blog': 750,
  'jekyll-news': 102,
  chirpy: 4,
  'hugo-scipy': 81,
  'hexo-ja': 44,
  'pelican-twir': 41,
  'dahlitz-sample': 2,
  'eleventy-base': 4,
};

/** `describe` for tests that read the corpora. Without them it skips and says so, or fails where they are required. */
export function describeCorpora(name, tests) {
  if (fs.existsSync(corpora)) return describe(name, tests);
  if (process.env.MD_PUBLISH_REQUIRE_CORPORA) throw new Error(`The corpora are required, but ${corpora} is absent.`);
  process.stderr.write(`Skipped "${name}": ../shared/corpora is absent.\n`);
  return describe.skip(name, tests);
}
