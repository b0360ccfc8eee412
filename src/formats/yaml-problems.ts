import type { YAMLException } from 'js-yaml';
import type { TextProblem } from '../diagnostics/problem.ts';
import { correction, lineAt, quote } from './wording.ts';

const keyAndValue = /^([ \t]*(?:- +)?[\p{L}\p{N}_$][\p{L}\p{N}_$ .-]{0,80}:[ \t]+|[ \t]*- +)(\S.*)$/u;
const objectTag =
  /(?<=^|[\s[{,])!(!(?!(str|seq|map|set|omap|pairs|binary|null|bool|int|float|timestamp)\s)|<|(ruby|python|php|perl|js)\/)\S*/;

/** Lines that are not a key and a value at all, each with the line that was probably meant. */
const wrongSeparators: readonly { pattern: RegExp; message: string }[] = [
  { pattern: /^([ \t]*[\w-]+):(?![ \t]|\/\/)\s?(?=\S)/d, message: 'A plain space must follow the colon after a key.' },
  { pattern: /^([ \t]*[\w-]+) ?[：;] ?/d, message: 'A key must end in a plain colon.' },
  { pattern: /^([ \t]*[\w-]+) *= */d, message: 'This line is TOML, but YAML puts a colon after a key.' },
];

/** The problem of a line, at `start` in `source`, that is indented with a tab. */
function tabProblem(source: string, start: number): TextProblem {
  const { text } = lineAt(source, start);
  const mended = text.replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '  '));
  return {
    offset: start + text.indexOf('\t'),
    message: 'This line is indented with a tab, which YAML does not allow.',
    hint: correction('Indent with spaces', mended),
  };
}

/**
 * Puts an error into a writer's words. js-yaml often notices a mistake only lines later, so this looks back from there
 * for the line that `parses` refuses on its own.
 */
export function explainYaml(source: string, error: YAMLException, parses: (source: string) => boolean): TextProblem {
  const noticed = Math.min(error.mark?.position ?? 0, Math.max(source.trimEnd().length - 1, 0));
  const tag = error.reason.includes('tag') ? objectTag.exec(source) : null;
  if (tag) {
    const message = `The YAML tag ${quote(tag[0])} would build an object or run code.`;
    return {
      code: 'code-in-header',
      offset: tag.index,
      message,
      hint: 'Remove the tag, and write the value as plain data.',
    };
  }
  const tab =
    /^ *\t[ \t]*(- |[\w-]+:\s)/m.exec(source) ??
    (error.reason.startsWith('tab') ? /^ *\t[ \t]*[^\s#]/m.exec(source) : null);
  if (tab && tab.index <= noticed) return tabProblem(source, tab.index);
  const lines = [lineAt(source, noticed)];
  while (lines.length < 50 && lines.at(-1)!.start > 0) lines.push(lineAt(source, lines.at(-1)!.start - 1));
  for (const [distance, { start, text }] of lines.entries()) {
    const problem = (distance < 2 && separatorProblem(text)) || valueProblem(text, error, parses);
    if (problem) return { ...problem, offset: start + problem.offset };
    if (!/end of the stream|deficient|missed comma|multiline key/.test(error.reason)) break;
  }
  const { start, text } = lines[0]!;
  const offset = start + Math.max(text.search(/\S/), 0);
  const indented = /^\n* +(?=[^\s#])/.exec(source);
  if (indented && /^\w/.test(text)) {
    const message = 'This line is indented, but the keys below it are not.';
    return { offset: indented[0].length, message, hint: 'Start every key at the left edge.' };
  }
  if (/^[ \t-]/.test(text) && /bad indentation|after a mapping key|document separator/.test(error.reason)) {
    const hint = 'Start it in the same column as the keys or items that it belongs with.';
    return { offset, message: 'This line does not line up with those above it.', hint };
  }
  if (error.reason.includes('single document')) {
    const at = /\n(---|\.\.\.)/.exec(source)?.index ?? -1;
    return { offset: at + 1, message: 'A second YAML document starts here.', hint: 'Remove this line.' };
  }
  if (error.reason.includes('deficient')) {
    return { offset, message: 'A quote or a bracket above this line is never closed.', hint: 'Close it.' };
  }
  const hint = 'Write each line as `key: value`, and put text with special signs in quotes.';
  return /mapping (entry|key)|document separator/.test(error.reason)
    ? { offset, message: 'This line is not a key and a value.', hint }
    : { offset: noticed, message: `The YAML cannot be read here: ${error.reason.slice(0, 100)}.`, hint };
}

/** The problem of a line whose key is not followed by a colon and a space. Its offset counts in the line. */
export function separatorProblem(line: string): TextProblem | undefined {
  for (const { pattern, message } of wrongSeparators) {
    const match = pattern.exec(line);
    if (!match) continue;
    const hint = correction('Write', `${match[1]}: ${line.slice(match[0].length)}`);
    return { offset: match[1]!.length, message, hint };
  }
  return undefined;
}

function valueProblem(
  line: string,
  error: YAMLException,
  parses: (source: string) => boolean,
): TextProblem | undefined {
  const [, key, rest] = keyAndValue.exec(line) ?? [];
  if (key === undefined || rest === undefined) return undefined;
  const value = rest.trimEnd();
  const first = value[0]!;
  const offset = key.length;
  const quoted = (text: string): string => correction('Put the value in quotes', key + JSON.stringify(text));
  if (parses(`key: ${value}`) || (/^\*\S+( +#.*)?$/.test(value) && !error.reason.includes('alias'))) return undefined;
  if (first === '"' || first === "'") {
    if (!value.includes(first, 1)) {
      return { offset, message: 'This quote is never closed.', hint: correction('Close it', key + value + first) };
    }
    if (value.includes(',') && /^(tags|categories|authors|aliases):/i.test(key) && parses(`[${value}]`)) {
      return { offset, message: 'This list has no brackets.', hint: correction('Write', `${key}[${value}]`) };
    }
    const isWrapped = value.endsWith(first);
    const message = /escape|hexadecimal/.test(error.reason)
      ? 'In double quotes, a backslash starts an escape, and YAML does not know this one.'
      : 'The value goes on after its closing quote.';
    return { offset, message, hint: quoted(isWrapped ? value.slice(1, -1) : value) };
  }
  const closer = { '[': ']', '{': '}' }[first];
  if (closer && !value.includes(closer)) {
    if (value.length === 1 && !/end of the stream|deficient/.test(error.reason)) return undefined;
    return { offset, message: `This ${first} is never closed.`, hint: correction('Close it', key + value + closer) };
  }
  if (first === '[' && value.endsWith(']')) {
    const hint = 'Put commas between the items, and quotes around any that has a special sign.';
    return { offset, message: 'This list cannot be read.', hint };
  }
  const message = /^[-[\]{},*&!|>%@`?]/.test(value)
    ? `YAML gives a special meaning to the ${first} at the start of this value.`
    : 'This value has a colon in it, which YAML takes for the end of another key.';
  return { offset, message, hint: quoted(value) };
}
