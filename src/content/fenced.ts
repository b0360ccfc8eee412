import matter from 'gray-matter';
import type { DocumentFormat } from '../documents/read.ts';
import type { Finding } from '../documents/shapes.ts';
import { lineAt, quote } from '../documents/wording.ts';
import { emptyHead, largestHeader, oversizedHead, parseHead, type Head } from './head.ts';

/** The line that opens a header: a fence, and perhaps a language or a comment. */
export const openingFence =
  /^(---|\+\+\+|;;;)[^\S\n]*(?:(ya?ml|toml|json|js|javascript|node|coffee(?:script)?|cson)[^\S\n]*|#.*)?$/i;

/** A line that may be meant as a fence. */
export const fenceLike = /^[^\S\n]*(?:[-+\u2010-\u2015\u2212] ?){1,80}[^\S\n]*$/;

const formats: Readonly<Record<string, DocumentFormat>> = { '---': 'yaml', '+++': 'toml', ';;;': 'json' };

// gray-matter's own engines misread dates and numbers, and pass JavaScript to `eval`. Ours only name the language, and
// the header is parsed once its closing fence is known to be sound. Passing options also switches off its cache.
const engines = Object.fromEntries(
  ['yaml', 'toml', 'json', 'javascript', 'node', 'coffee'].map((language) => [language, () => ({ language })]),
);

/** Splits and parses a header whose opening fence is at `start`. */
export function readFenced(text: string, start: number): Head {
  const opening = lineAt(text, start);
  const [, fence = '', named = ''] = openingFence.exec(opening.text)!;
  const window = text.slice(opening.end, opening.end + largestHeader + 5);
  const closer = (fence === '---' && /\n(---|\.\.\.(?=[^\S\n]*$))/m.exec(window)?.[1]) || fence;
  const length = window.indexOf(`\n${closer}`);
  const base = opening.end + 1;
  if (length === -1) {
    const far = text.indexOf(`\n${closer}`, opening.end);
    const isLong = far !== -1 && !firstProse(window);
    return isLong ? oversizedHead(start, lineAt(text, far + 1).end) : unclosed(text, start, fence, window);
  }
  const closing = lineAt(text, opening.end + length + 1);
  const bodyStart = Math.min(closing.end + 1, text.length);
  // gray-matter takes quadratic time over a run of blank lines.
  if (length > 2000 && /\n\s{1000}/.test(window.slice(0, length).replace(/[^\S\n]/g, ''))) {
    const message = 'The header has more than 1,000 blank lines in a row.';
    return emptyHead(bodyStart, { code: 'limit-exceeded', offset: start, message, hint: 'Remove them.' });
  }

  const options = { delimiters: [fence, closer] as [string, string], language: formats[fence], engines };
  const split = matter(fence + named.toLowerCase() + text.slice(opening.end, closing.end), options);
  const { language = 'yaml' } = split.data as { language?: string };
  if (language !== 'yaml' && language !== 'toml' && language !== 'json') {
    const hint = 'Write it as YAML: `---`, then lines such as `title: A post`, then `---`.';
    const message = 'This header is JavaScript, which is never run.';
    return emptyHead(bodyStart, { code: 'code-in-header', offset: start, message, hint });
  }
  const source = split.matter.slice(1);
  const head = fence === ';;;' ? parseBraceless(source, base, bodyStart) : parseHead(source, base, language, bodyStart);
  const isClosed = /^\s*(#.*)?$/.test(split.content);
  if (isClosed && head.findings.length === 0) return head;
  // A header that lacks its closing fence runs on to the first rule in the body, and fails there.
  const endsEarlier = firstFenceLike(split.matter) ?? firstProse(split.matter);
  const failsPast = (offset: number): boolean =>
    head.findings.every((finding) => finding.offset >= opening.end + offset - 80);
  if (endsEarlier && language !== 'json' && failsPast(endsEarlier.index))
    return unclosed(text, start, fence, split.matter);
  return isClosed ? head : { ...head, findings: [...head.findings, mistypedFence(closing.start, closing.text, fence)] };
}

/** Parses Hexo's JSON, which may leave out the outer braces. */
export function parseBraceless(source: string, base: number, bodyStart: number): Head {
  if (source.trimStart().startsWith('{')) return parseHead(source, base, 'json', bodyStart);
  const head = parseHead(`{${source}}`, base - 1, 'json', bodyStart);
  return { ...head, tree: { ...head.tree, offset: base } };
}

/** The finding for a line that should have been a fence. */
export function mistypedFence(offset: number, line: string, fence: string): Finding {
  const message = line.trim() === fence ? 'This fence is indented.' : `${quote(line.trim())} is not a fence.`;
  return { code: 'invalid-header', offset, message, hint: `Write ${fence} alone at the start of the line.` };
}

/** Reports a header with no sound closing fence, and reads it as far as it seems to go. */
function unclosed(text: string, start: number, fence: string, window: string): Head {
  const from = lineAt(text, start).end;
  const prose = firstProse(window);
  const mistyped = firstFenceLike(window.slice(0, prose?.index));
  const end = from + ((mistyped ?? prose)?.index ?? window.length);
  const line = mistyped && lineAt(text, end + 1);
  const message = `The header that starts here is never closed.`;
  const finding: Finding = line
    ? mistypedFence(line.start, line.text, fence)
    : { code: 'invalid-header', offset: start, message, hint: `Add a line with only ${fence} after its last key.` };
  const bodyStart = mistyped || prose ? (line?.end ?? end) : text.length;
  return { ...parseHead(text.slice(from + 1, end), from + 1, formats[fence]!, bodyStart), findings: [finding] };
}

function firstFenceLike(source: string): RegExpExecArray | undefined {
  return (
    /\n[^\S\n]{0,8}(?:[-+=_*~.\u2010-\u2015\u2212]{2,80}|- - -|[\u2013\u2014])[^\S\n]*(?=\n|$)/.exec(source) ??
    undefined
  );
}

/** The blank line before the first paragraph that is not keys. */
function firstProse(source: string): RegExpExecArray | undefined {
  return /\n\n(?![\w"'.-]{1,80} ?[:=]|\[+[\w.]{1,80}\]+\n|[\s#-])/.exec(source) ?? undefined;
}
