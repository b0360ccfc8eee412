import type { Finder, Scan } from './scan.ts';

const rule = /^[ \t:|+]*[-=][-=+:| \t]*$/;
const wholeTable = /(?:(?:[^|\n]*\|.*|[ \t]*\+[-=+: \t]+)(?:\n|$))+/y;

/** A table needs no header, and its rules may have `+` and `=`, stand anywhere and have any number of columns. */
export const looseTables: Finder = {
  // kramdown takes any line with a bar for a table, which authors seldom mean. These two starts are certain.
  opener: /^ {0,3}(?:\|[^|\n]*\||[^|\n]*\|.*\n[ \t:+=-]*\|[ \t:|+=-]*$)/gm,
  take({ index }, scan) {
    const above = scan.text.slice(Math.max(scan.state.source.bodyStart, index - 200), index);
    if (scan.regionAt(index) !== 'text' || !/(^|\n[ \t]*|\}|(^|\n)#.*)\n$|^$/.test(above)) return undefined;
    wholeTable.lastIndex = index;
    const lines = wholeTable.exec(scan.text)![0].replace(/\n$/, '').split('\n');
    const [first = '', second = ''] = lines;
    const rules = lines.filter((line) => rule.test(line));
    // Below the header, a row of single dashes is one of empty cells.
    const isUsual =
      rules[0] === second &&
      !/[+=]/.test(second) &&
      widthOf(first) === widthOf(second) &&
      rules.slice(1).every((line) => !/[-=]{2}/.test(line));
    const isSentence = rules.length === 0 && !lines.every((line) => /^\s*\|/.test(line));
    if (!isUsual && !isSentence && rules.length < lines.length) asCommonTable(scan, index, lines);
    return undefined;
  },
};

/** The same, only for a table with a header. */
export const unevenTables: Finder = { ...looseTables, opener: /^[^|\n]*\|.*\n[ \t:-]*\|[ \t:|-]*$/gm };

function widthOf(row: string): number {
  return row
    .trim()
    .replace(/\\\||`[^`]*`/g, 'x')
    .replace(/^\||\|$/g, '')
    .split('|').length;
}

/** Leaves one rule, below a header that is as wide as the widest row. */
function asCommonTable(scan: Scan, offset: number, lines: readonly string[]): void {
  const width = lines.reduce((most, line) => Math.max(most, rule.test(line) ? 0 : widthOf(line)), 0);
  const top = lines.findIndex((line) => !rule.test(line));
  const below = lines[top + 1] ?? '';
  const hasHeader = rule.test(below) && lines.length > top + 2;
  const alignments = hasHeader
    ? below
        .trim()
        .replace(/^[|+]|[|+]$/g, '')
        .split(/[|+]/)
    : [];
  const cells = Array.from({ length: width }, (_, column) => alignments[column]?.trim().replace(/[^:]+/, '-') || '-');
  const ownRule = `|${cells.join('|')}|`;
  let start = offset;
  lines.forEach((line, number) => {
    const end = start + line.length;
    if (rule.test(line)) scan.edits.push({ start, end: Math.min(end + 1, scan.text.length), text: '' });
    else if (number === top && !hasHeader)
      scan.edits.push({ start, end: start, text: `${'| '.repeat(width)}|\n${ownRule}\n` });
    else if (number === top) {
      const padding = `${line.trimEnd().endsWith('|') ? '' : '|'}${' |'.repeat(width - widthOf(line))}`;
      scan.edits.push({ start: end, end, text: `${padding}\n${ownRule}` });
    }
    start = end + 1;
  });
}
