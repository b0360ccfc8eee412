import { compareText } from '../diagnostics/order.ts';
import { valueOf } from './terms.ts';
import type { Post, Term } from './types.ts';

const orderKeys = ['series-order', 'series-weight', 'series-index'];

/** A term's posts as its page lists them: a series in reading order, and any other newest first. */
export function postsInOrder({ taxonomy, posts }: Term): readonly Post[] {
  if (taxonomy !== 'series') return posts;
  return posts.toSorted(
    (a, b) => orderOf(a) - orderOf(b) || a.date.instant - b.date.instant || compareText(padded(a), padded(b)),
  );
}

function orderOf({ meta }: Post): number {
  const typed = [...orderKeys.map((key) => valueOf(meta, key)), valueOf(valueOf(meta, 'series'), 'order')];
  const given = typed.map((value) => (value === '' ? NaN : Number(value ?? NaN))).find(Number.isFinite);
  return given ?? Number.MAX_SAFE_INTEGER;
}

/** On one day, `part-2` comes before `part-10`. */
function padded({ file }: Post): string {
  return file.name.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
}
