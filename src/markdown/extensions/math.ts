import { escapeHtml } from '../../urls/escape.ts';
import type { Span } from '../context.ts';
import { renderFormula } from '../formula.ts';
import { literal, type Finder, type Scan } from './scan.ts';

const longest = 20_000;

/** `$$…$$`. It may hold blank lines only where each `$$` has a line to itself. */
export const displayMath: Finder = {
  opener: /(?<![\\$])\$\$(?!\$)/g,
  take({ index }, scan) {
    const opener = { start: index, end: index + 2 };
    const closer = scan.findCloser('(?<![\\\\$])\\$\\$(?!\\$)', opener.end);
    if (!closer || closer.start - index > longest || !bothInText(scan, opener, closer)) return undefined;
    const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
    const alone = scan.startsLine(opener) && scan.endsLine(closer);
    if (!tex.trim() || (/\n\s*\n/.test(tex.trim()) && !(alone && scan.endsLine(opener)))) return undefined;
    if (!alone && looksLikeProse(tex)) return undefined;
    return insertMath(scan, { start: index, end: closer.end }, tex, alone ? 'block' : 'inline');
  },
};

/** `$…$` by Pandoc's rule, which leaves "$5 and $10" alone: no space inside either sign, and no digit after the last. */
export const inlineMath: Finder = {
  opener: /(?<![\\$])\$(?![\s$])/g,
  take({ index }, scan) {
    const opener = { start: index, end: index + 1 };
    const closer = scan.findCloser('(?<!\\\\)\\$', opener.end);
    if (!closer || closer.start - index > longest || !bothInText(scan, opener, closer)) return undefined;
    const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
    if (
      /\s$|\n\s*\n/.test(tex) ||
      /\d/.test(scan.text[closer.end] ?? '') ||
      /^[\d.,]+\w?[-–/ ,]+(\p{L}{2,}.*)?$/su.test(tex)
    )
      return undefined;
    // GitHub also has $`…`$.
    return insertMath(scan, { start: index, end: closer.end }, tex.replace(/^`(.+)`$/s, '$1'), 'inline');
  },
};

/** Puts a formula in the place of a span. */
export async function insertMath(scan: Scan, span: Span, tex: string, flow: 'block' | 'inline'): Promise<number> {
  const slot = await renderFormula(scan.state, tex, span.start, flow);
  if (flow === 'inline') return scan.replace(span, slot ?? literal(scan.text.slice(span.start, span.end)));
  return scan.insert(span, { html: slot ?? `<p>${escapeHtml(`$$${tex}$$`)}</p>` }, flow);
}

function bothInText(scan: Scan, opener: Span, closer: Span): boolean {
  return scan.regionAt(opener.start) === 'text' && scan.regionAt(closer.start) === 'text';
}

// "Cheap ($$) or not ($$)" and "from $$ up to $$" are prices.
function looksLikeProse(tex: string): boolean {
  return (
    /^[),.;:!?]/.test(tex) ||
    (!/[\\^_=+<>{]/.test(tex) && /\s/.test(tex) && /\p{L}{2,}\s+\p{L}{2,}|^\s+\p{L}{2,}\s+$/u.test(tex))
  );
}
