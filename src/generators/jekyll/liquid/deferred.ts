import type { Finder } from '../../../markdown/extensions/scan.ts';
import { handleTag } from '../../../markdown/tags/find.ts';
import { readArguments, type Tag, type TagTable } from '../../../markdown/tags/tag.ts';
import { exampleHint, showAsTyped } from '../../../markdown/tags/unknown.ts';
import { liquidLimits, reportLimit } from './budget.ts';
import type { RenderState } from '../../../markdown/render-state.ts';

/** A tag that makes a link or markup, with its arguments filled in. */
export interface DeferredTag extends Pick<Tag, 'name' | 'rest'>, Partial<Pick<Tag, 'named'>> {
  readonly typed: string;
  readonly table: TagTable;
  /** What it leaves within code. */
  readonly inCode?: string;
}

/**
 * The tags that are handled after Liquid, with the Markdown. Each is printed as a plain word, which survives captures
 * and filters, and which nothing within `raw` can be taken for.
 */
export class DeferredTags {
  readonly #tags: DeferredTag[] = [];
  readonly #prefix: string;
  readonly #bodyLength: number;

  constructor({ fingerprint, source }: RenderState) {
    this.#bodyLength = source.text.length;
    this.#prefix = `q${fingerprint}n`;
  }

  /** Gives the word to print. */
  add(tag: DeferredTag): string {
    return `${this.#prefix}${this.#tags.push(tag) - 1}n${wordOf(tag.name)}q0`;
  }

  /** Whether a text starts with such a word. */
  starts(text: string): boolean {
    return text.startsWith(this.#prefix);
  }

  finders(): Finder[] {
    if (this.#tags.length === 0) return [];
    const patternOf = (name: string): string => `${this.#prefix}\\d+n${wordOf(name)}q0`;
    let room = liquidLimits.value + 2 * this.#bodyLength;
    const handle: Finder['take'] = ({ 0: word, 1: number, index }, scan) => {
      const span = { start: index, end: index + word.length };
      const found = this.#tags[Number(number)];
      if (!found) return scan.replace(span, '');
      const { name, rest, named, typed, table, inCode } = found;
      if (scan.regionAt(index) === 'code' && !/^(link|post_url)$/.test(name))
        return showAsTyped(scan, span, inCode ?? typed);
      const pair = { opener: patternOf(name), closer: patternOf(`end${name}`) };
      const given = named ? { named, positional: [] } : readArguments(rest);
      return handleTag({ ...span, scan, name, rest, ...pair, ...given }, table, {
        typed,
        hint: exampleHint,
        wasRun: true,
      });
    };
    // A loop can print one short word for much markup many times over.
    const take: Finder['take'] = async (match, scan) => {
      if (room < 0) return scan.replace({ start: match.index, end: match.index + match[0].length }, '');
      const [edits, placeholders] = [scan.edits.length, scan.placeholders.length];
      const end = await handle(match, scan);
      room -= liquidLimits.value / liquidLimits.tags;
      for (const { text } of scan.edits.slice(edits)) room -= text.length;
      for (const made of scan.placeholders.slice(placeholders)) room -= 'html' in made ? made.html.length : 0;
      if (room < 0) reportLimit(scan.state, match.index, 'makes too much markup');
      return end;
    };
    return [{ opener: new RegExp(`${this.#prefix}(\\d+)n[a-z]*q0`, 'g'), readsCode: true, take }];
  }
}

function wordOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}
