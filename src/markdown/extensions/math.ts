import type { Span } from '../context.ts';
import { escapeText } from '../html/stringify.ts';
import { type Finder, type Scan } from './scan.ts';

const longest = 20_000;

/** `$$…$$`. It may hold blank lines only where each `$$` has a line to itself. */
export const displayMath: Finder = {
  opener: /(?<![\\$])\$\$(?!\$)/g,
  take({ index }, scan) {
    const opener = { start: index, end: index + 2 };
    const closer = scan.findCloser('(?<![\\\\$])\\$\\$(?!\\$)', opener.end);
    if (!closer || !bothInText(scan, opener, closer)) return undefined;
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
    if (!closer || !bothInText(scan, opener, closer)) return undefined;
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

/** `\(…\)` and `\[…\]`, also with the backslashes doubled, as authors did to get them through Markdown. */
export const bracketedMath: Finder = {
  opener: /(?<!\\)(\\{1,2})([([])/g,
  take({ index, 0: typed, 1: slashes = '', 2: bracket }, scan) {
    const opener = { start: index, end: index + typed.length };
    const closer = scan.findCloser(
      `(?<!\\\\)\\\\{${slashes.length}}${bracket === '(' ? '[()]' : '[[\\]]'}`,
      opener.end,
    );
    if (!closer || scan.text[closer.end - 1] === bracket || !bothInText(scan, opener, closer)) return undefined;
    const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
    const alone = bracket === '[' && scan.startsLine(opener) && scan.endsLine(closer);
    if (!tex.trim() || (/\n\s*\n/.test(tex.trim()) && !(alone && scan.endsLine(opener)))) return undefined;
    // `\[1\]` and `\[sic\]` are only brackets that must not become a link.
    const isText = bracket === '[' && !/[\\^_=+<>{]/.test(tex) && !(alone && /\s/.test(tex));
    if (isText || (!(alone && scan.endsLine(opener)) && looksLikeProse(tex))) return undefined;
    return insertMath(scan, { start: index, end: closer.end }, tex, alone ? 'block' : 'inline');
  },
};

/** An equation's environment, and a reference to one, which need no other marks. */
export const bareMath: Finder = {
  opener:
    /(?<!\\)\\(?:begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?)\}|(?:eq)?ref\{[^{}\n]+\})/g,
  take({ index, 0: typed, 1: name }, scan) {
    const opener = { start: index, end: index + typed.length };
    const closer = name ? scan.findCloser(`\\\\(?:begin|end)\\{${name.replace('*', '\\*')}\\}`, opener.end) : opener;
    if (!closer || scan.text.startsWith('\\begin', closer.start) || !bothInText(scan, opener, closer)) return undefined;
    const span = { start: index, end: closer.end };
    const alone = name && scan.startsLine(span) && scan.endsLine(span);
    return insertMath(scan, span, scan.contentOf(opener, span), alone ? 'block' : 'inline');
  },
};

/** Puts a formula in the place of a span. */
export function insertMath(scan: Scan, span: Span, tex: string, flow: 'block' | 'inline'): number {
  const typed = scan.text.slice(span.start, span.end);
  if (tex.length > longest) {
    const message = `This formula has more than ${longest} characters, so it is shown as typed.`;
    scan.state.report('long-formula', span.start, message, 'Split it into several, or write \\$ for a dollar sign.');
    return span.end;
  }
  const fallback = flow === 'block' ? `<p>${escapeText(scan.contentOf(span, span))}</p>` : escapeText(typed);
  const word = scan.state.formulas.add({ tex, offset: span.start, flow, fallback });
  return flow === 'inline' ? scan.replace(span, word) : scan.insert(span, { html: word }, flow);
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
