import { harmlessLine } from './harmless.ts';
import { countOf } from './text.ts';
import type { Move } from './types.ts';

const mostListed = 30;

/** How many of the old site's addresses answer, as a sentence that the list of the others can follow. */
export function describeMove({ kept, lost }: Move): string {
  const total = kept + lost.length;
  if (lost.length === 0) return total === 1 ? 'The one old address answers.' : `All ${total} old addresses answer.`;
  const rest = lost.length === 1 ? 'this one does not' : `these ${lost.length} do not`;
  return `${kept} of ${total} old ${total === 1 ? 'address answers' : 'addresses answer'}; ${rest}:`;
}

/** The same with the list, for a terminal or a log. */
export function formatMove(move: Move): string {
  const lines = move.lost
    .slice(0, mostListed)
    .map(({ url, kind }) => `  ${harmlessLine(url)}${kind === 'page' ? '' : ` (a ${kind})`}`);
  const more = move.lost.length - lines.length;
  return [
    describeMove(move),
    ...lines,
    ...(more > 0 ? [`  … and ${more} more. The JSON report lists them all.`] : []),
  ].join('\n');
}

/** What a move would lose that stops a publish: `2 posts and 1 feed`. Nothing, if it may go ahead. */
export function graveLossOf({ lost, pages }: Move): string | undefined {
  const count = (...kinds: string[]): number => lost.filter(({ kind }) => kinds.includes(kind)).length;
  const lostPages = count('post', 'page');
  const losses = [
    count('post') > 0 && countOf(count('post'), 'post'),
    count('feed') > 0 && countOf(count('feed'), 'feed'),
    count('page') > 0 && lostPages * 2 >= pages && `${lostPages} of the ${countOf(pages, 'page')}`,
  ].filter((loss) => loss !== false);
  return losses.length > 0 ? new Intl.ListFormat('en-GB').format(losses) : undefined;
}
