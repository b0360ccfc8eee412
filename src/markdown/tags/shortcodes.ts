import type { Shortcodes } from '../types.ts';
import { closerOf } from './pairs.ts';
import type { Tag } from './tag.ts';
import type { Span } from '../context.ts';

const blockStart =
  /^\s*<(address|article|aside|blockquote|details|div|dl|figure|footer|form|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)\b/i;

/** Runs a shortcode of the site's own. What a paired one holds stays Markdown, and is rendered with the rest. */
export function runShortcode(tag: Tag, shortcodes: Shortcodes): number {
  const { scan, name, named, positional } = tag;
  const { state } = scan;
  const closer = closerOf(tag);
  const inner = closer && innerMark(tag);
  const html = shortcodes.render({
    name,
    named,
    positional,
    inner,
    source: closer && scan.contentOf(tag, { start: tag.end, end: closer.start }),
    file: state.source.file,
    meta: state.source.meta,
    report: (problem) => state.problems.push(problem),
    reportHere: ({ code, message, hint }) => state.report(code, tag.start, message, hint),
  });
  return insertOutput(tag, closer, html);
}

/** The word that stands for what a pair holds, in a template's output. */
export function innerMark({ scan }: Tag): string {
  return `${scan.state.mark}inner`;
}

/** Puts a template's output in the place of its tag, or around what lies between that and its closing tag. */
export function insertOutput(tag: Tag, closer: Span | undefined, output: string): number {
  const { scan } = tag;
  const html = output.trim();
  // Plain text can stand where HTML cannot, as the address of a link does.
  if (!closer && !/[<\n]/.test(html)) {
    return scan.replace(
      tag,
      html.replace(/[*_[\]`\\~$|()]|^[#+>=-]|(?<=^\d+)\./g, (sign) => `&#${sign.charCodeAt(0)};`),
    );
  }
  const flow = blockStart.test(html) || (closer && scan.startsLine(tag) && scan.endsLine(tag)) ? 'block' : 'inline';
  const [before = '', ...after] = closer ? html.split(innerMark(tag)) : [html];
  if (!closer || after.length === 0)
    return scan.insert({ start: tag.start, end: closer?.end ?? tag.end }, { html }, flow);
  scan.insert(closer, { html: after.join('') }, flow);
  return scan.insert(tag, { html: before }, flow);
}
