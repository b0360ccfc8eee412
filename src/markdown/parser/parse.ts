import type { Root } from 'mdast';
import { TooDeep } from '../context.ts';
import { checkDepth, checkMarkers, looksDeep } from './depth.ts';
import { startSatteri } from './satteri.ts';

export type ParserName = 'satteri' | 'remark';

export interface Parsed {
  readonly tree: Root;
  readonly parser: ParserName;
}

export type Parse = (markdown: string) => Promise<Parsed>;

type ParseText = (markdown: string) => Root;

export interface ParserOptions {
  /** remark's own parser with the site's syntax added. Without it, a plain one is loaded when a text needs it. */
  readonly remark?: ParseText;
  /** Whether a text may hold syntax that only remark's parser knows. */
  readonly needsRemark?: (markdown: string, tree: Root) => boolean;
  readonly satteri?: (markdown: string) => Root | undefined;
}

/**
 * Makes the parser. satteri gives remark's tree in a twentieth of the time, so remark reads only what satteri cannot.
 * Even that goes to satteri first, which takes linear time to find that a text is nested too deeply.
 */
export function createParser({ remark, needsRemark, satteri = parseWithSatteri }: ParserOptions = {}): Parse {
  return async (markdown) => {
    checkMarkers(markdown);
    const tree = satteri(markdown);
    if (tree && !needsRemark?.(markdown, tree)) return { tree, parser: 'satteri' };
    remark ??= (await import('./remark.ts')).parseWithRemark;
    return { tree: checkDepth(remark(markdown)), parser: 'remark' };
  };
}

/** A parser that answers nothing for a text that it fails on, and for every text on a machine that cannot start it. */
export function recovering(start: () => ParseText): (markdown: string) => Root | undefined {
  let parse: ParseText | 'unavailable' | undefined;
  return (markdown) => {
    try {
      parse ??= start();
    } catch {
      parse = 'unavailable';
    }
    if (parse === 'unavailable') return undefined;
    try {
      return parse(markdown);
    } catch (error) {
      if (error instanceof TooDeep) throw error;
      // After a trap its memory cannot be trusted.
      parse = undefined;
      // Its stack gives out at thousands of levels, where remark would take minutes.
      if (looksDeep(markdown)) throw new TooDeep(0);
      return undefined;
    }
  };
}

export const parseWithSatteri = recovering(startSatteri);
