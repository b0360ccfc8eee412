import type { FeedFormat } from '../site/types.ts';
import { writeAtom } from './atom.ts';
import { writeJson } from './json.ts';
import { writeRss } from './rss.ts';
import type { Channel } from './types.ts';

/** The writer of each format. A check needs none of them, so this file is loaded on demand. */
export const writers: Readonly<Record<FeedFormat, (channel: Channel) => Uint8Array>> = {
  rss: writeRss,
  atom: writeAtom,
  json: writeJson,
};
