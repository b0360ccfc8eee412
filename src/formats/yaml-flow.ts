// Version 5 of js-yaml holds to YAML's rule that a value in brackets or quotes is indented on every line. The parsers
// that other generators use do not, and writers do put a closing `]` at the left edge. They also leave a comma too many.

/** What stands before a line's value: its indent and dashes, then perhaps a key, an anchor and a tag. */
const lineHead =
  /( *(?:[-?:][ \t]+)*)((?:(?:"[^"\n]*"|'[^'\n]*')[ \t]*|[^\s"'[{#][^\n]*?):(?:[ \t]+|$))?(?:[&!]\S*(?:[ \t]+|$))*/my;

/** A comment, a spare comma, a quoted text or a bracket. A quote opens a text only at the start of an item. */
const flowToken =
  /(?<=\s)#.*|,(?<=[[{,]\s{0,200},)|(?=["'])(?<=(?:^|[[{,]|:\s|["']:|[&!]\S{0,80}\s)\s{0,200})(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|[[\]{}]/gm;

/** Puts each value in brackets or quotes on one line, without its comments. Nothing changes its offset. */
export function unwrapFlowValues(source: string): string {
  const pieces: string[] = [];
  let copied = 0;
  // Lines that are indented past this belong to a text that started above them.
  let textIndent = Infinity;
  let parentIndent = -1;
  for (let at = 0; at < source.length; at = source.indexOf('\n', at) + 1 || source.length) {
    lineHead.lastIndex = at;
    const [head, lead = '', key] = lineHead.exec(source)!;
    const indent = lead.search(/[^ ]|$/);
    const first = source[at + head.length] ?? '\n';
    if (indent > textIndent || (head.length === indent && /[\n#]/.test(first))) continue;
    if (key !== undefined) parentIndent = lead.length;
    else if (indent < lead.length) parentIndent = lead.trimEnd().length - 1;
    textIndent = /["'[{\n#]/.test(first) ? Infinity : parentIndent;
    if (!/["'[{]/.test(first)) continue;
    const value = flowValueAt(source, at + head.length);
    if (value === undefined) break;
    const end = at + head.length + value.length;
    const comment = source[end] === '#' ? /.*/.exec(source.slice(end))![0] : '';
    pieces.push(source.slice(copied, at), (head + value).replace(/[\n\t]/g, ' '), ' '.repeat(comment.length));
    at = copied = end + comment.length;
  }
  return pieces.join('') + source.slice(copied);
}

/** The value that opens with a bracket or a quote at `start`, with spaces for its comments and spare commas, unless it is never closed. */
export function flowValueAt(source: string, start: number): string | undefined {
  const rest = source.slice(start);
  let value = '';
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(flowToken)) {
    if (depth === 0 && index > 0) break;
    value += rest.slice(value.length, index) + (/^[#,]/.test(token) ? ' '.repeat(token.length) : token);
    if (token === '[' || token === '{') depth += 1;
    else if (token === ']' || token === '}') depth -= 1;
    if (depth === 0) return value;
  }
  return undefined;
}
