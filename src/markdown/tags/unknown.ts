import type { Span } from '../context.ts';
import { literal, type Scan } from '../extensions/scan.ts';
import { linkInstead } from './embeds.ts';
import { closerOf, omit, unwrap, verbatimOf } from './pairs.ts';
import { figure, pictureIn } from './pictures.ts';
import { withArguments, type Tag } from './tag.ts';

/** A tag as its author typed it, and what to tell them. */
export interface Unknown {
  readonly typed: string;
  readonly hint: string;
  /** It has a handler, which could make no sense of it. */
  readonly isKnown?: boolean;
  /** The blog's old generator ran it, so it is certainly no example. */
  readonly wasRun?: boolean;
}

export const exampleHint = 'Write Markdown in its place, or put it in `backticks` if it is an example.';

/** Dropping the marks of a condition or a loop would show text that was not meant to be shown, or not in that way. */
const logic = /^(if|unless|for|case|capture|block|macro|set|with|tablerow|filter|call)$/;

const secrecy = /encrypt|password|(^|[-_])(secret|private|protect(ed)?)$/i;

/** Saves what can be saved of a tag that has no meaning here, and warns of it. */
export async function salvage(tag: Tag, unknown: Unknown): Promise<number> {
  if (secrecy.test(tag.name) && closerOf(tag)) {
    // Its arguments may be the password.
    warn(tag.scan, tag, { ...unknown, typed: `"${tag.name}"` }, 'the text that it kept from readers is left out');
    return omit(tag);
  }
  if (unknown.wasRun && holdsCode(tag)) {
    warn(tag.scan, tag, unknown, 'the code within it is left out');
    return omit(tag);
  }
  const src = pictureIn(tag);
  const attempts: [string, () => Promise<number | undefined> | number | undefined][] = [
    ['only its picture is shown', () => (src ? figure(asFigure(tag, src)) : undefined)],
    ['only the text within it is shown', () => (logic.test(tag.name) ? undefined : unwrap(tag))],
  ];
  if (unknown.wasRun) {
    const isWidget = !unknown.isKnown && !logic.test(tag.name) && !/^(end|els)/.test(tag.name);
    const words = wordsOf(tag);
    attempts.push(
      ['only a link is shown', () => (/https?:\/\//.test(tag.rest) ? linkInstead()(tag) : undefined)],
      ['only its words are shown', () => (isWidget && words ? tag.scan.replace(tag, literal(words)) : undefined)],
      ['it is left out', () => (isWidget ? tag.scan.replace(tag, '') : undefined)],
    );
  }
  for (const [outcome, attempt] of attempts) {
    const end = await attempt();
    if (end === undefined) continue;
    warn(tag.scan, tag, unknown, outcome);
    return end;
  }
  return showUnknown(tag.scan, tag, unknown);
}

/** A pair that adds to the page's styles or scripts, or a shortcode that is defined in place by a template. */
function holdsCode(tag: Tag): boolean {
  if (tag.name.endsWith('.inline')) return Boolean(verbatimOf(tag)?.text.includes('{{'));
  return /^(css|js)$/.test(tag.name) && Boolean(closerOf(tag));
}

/** What of a tag's arguments was written for readers. Within a sentence, a first argument stands for a word of it. */
function wordsOf(tag: Tag): string | undefined {
  const { scan, named, positional } = tag;
  const isInSentence = !scan.startsLine(tag) || !scan.endsLine(tag);
  const phrases = positional.filter((value) => /\p{L}\s+\p{L}|[^\0-\x7f]/u.test(value));
  const texts = ['title', 'text', 'content', 'caption', 'label'].flatMap((key) => named[key] ?? []);
  return [...texts, ...phrases].join(' ') || (isInSentence ? (named.name ?? positional[0]) : undefined);
}

/** A card, such as one for a friend's blog or a book, keeps its name, its words and its link with its picture. */
function asFigure(tag: Tag, src: string): Tag {
  const other = (...keys: string[]): string | undefined =>
    keys.map((key) => tag.named[key]).find((value) => value && value !== src);
  const title = other('title', 'name');
  return withArguments(tag, {
    src,
    title,
    link: other('link', 'href', 'url'),
    caption: other('caption', 'description', 'desc', 'des'),
  });
}

/** Leaves a tag as text, and warns of it. */
export function showUnknown(scan: Scan, span: Span, unknown: Unknown): number {
  const isClosing = /^\{(\{[<%]\s*\/|%-?\s*(end|els))/.test(unknown.typed);
  // A closing tag has had its warning at the opening one.
  if (!isClosing || !scan.state.problems.some(({ code }) => code === 'unknown-tag'))
    warn(scan, span, unknown, 'it is shown as text');
  return showAsTyped(scan, span, unknown.typed);
}

export function showAsTyped(scan: Scan, span: Span, typed = scan.text.slice(span.start, span.end)): number {
  return scan.replace(span, scan.regionAt(span.start) === 'text' ? literal(typed) : typed);
}

function warn(scan: Scan, { start }: Span, { typed, hint, isKnown }: Unknown, outcome: string): void {
  const line = typed.replace(/\s+/g, ' ');
  const shown = line.length > 60 ? `${line.slice(0, 57).toWellFormed()}…` : line;
  const message = `The tag ${shown} ${isKnown ? 'cannot be read' : 'has no meaning here'}, so ${outcome}.`;
  scan.state.report('unknown-tag', start, message, isKnown ? 'Check its arguments, and that it is closed.' : hint);
}
