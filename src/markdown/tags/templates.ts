import { literal, type Scan } from '../extensions/scan.ts';
import type { Tag } from './tag.ts';

// What all template languages have, as far as it can be read without running one.

/** `{% raw %}`, within which tags are text. */
export function rawText(tag: Tag): number | undefined {
  const { scan } = tag;
  const first = scan.findCloser(tag.closer, tag.end);
  if (!first) return undefined;
  // One that stands in code is part of the example, unless there is no other.
  let closer = first as typeof first | undefined;
  while (closer && scan.regionAt(closer.start) === 'code') closer = scan.findCloser(tag.closer, closer.end);
  scan.literalUntil = (closer ?? first).start;
  scan.replace(closer ?? first, '');
  return scan.replace(tag, '');
}

/** `{{ title }}`, for a key of the front matter. */
export function frontMatterValue(expression: string, scan: Scan): string | undefined {
  const key = /^(?:page\.)?([\w-]+)$/.exec(expression)?.[1];
  const value = key && scan.state.source.meta[key];
  return key && (typeof value === 'string' || typeof value === 'number') ? literal(String(value)) : undefined;
}
