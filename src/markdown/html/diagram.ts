import fs from 'node:fs';
import vm from 'node:vm';
import { messageOf } from '../../diagnostics/failure.ts';
import { shippedFile } from '../../files/shipped.ts';
import { mermaidFile } from '../mermaid-file.ts';
import type { RenderState } from '../render-state.ts';

interface Mermaid {
  readonly parse: (text: string) => Promise<unknown>;
}

/** Mermaid's own `maxTextSize`. */
const mostCharacters = 50_000;
const leftOut = /^(mindmap|architecture(-beta)?|zenuml)$/;
const shownAsCode = 'Until then, readers see its source.';

let mermaid: Mermaid | undefined;

/** Runs the copy that pages load, in a context of its own. */
function loadMermaid(): Mermaid {
  const context = vm.createContext({ structuredClone, setTimeout, clearTimeout, TextEncoder, TextDecoder, URL });
  // With no DOM, Mermaid's DOMPurify is a function without these methods. Nothing is drawn here, so none is needed.
  vm.runInContext('Object.assign(Function.prototype, { addHook() {}, sanitize: (text) => text })', context);
  vm.runInContext(fs.readFileSync(shippedFile(mermaidFile), 'utf8'), context);
  return context.mermaid as Mermaid;
}

/** Whether a browser can draw a `mermaid` block. If not, it is reported. `offset` is where the block starts in the file. */
export async function checkDiagram(state: RenderState, text: string, offset: number): Promise<boolean> {
  const lines = text.trimEnd().split('\n');
  const parsed = parsedLines(lines);
  const refuse = (line: number | undefined, message: string, hint: string): false => {
    const at = line === undefined ? offset : offsetOfLine(state.source.text, offset, lines, line);
    state.report('invalid-diagram', at, message, `${hint} ${shownAsCode}`);
    return false;
  };
  if (text.length > mostCharacters) {
    return refuse(undefined, `This diagram has more than ${mostCharacters} characters.`, 'Split it into several.');
  }
  try {
    await (mermaid ??= loadMermaid()).parse(text);
    return true;
  } catch (error) {
    const { name, message = messageOf(error) } = error as Partial<Error>;
    // Some sound diagrams ask the browser about a colour, and there is none here.
    if (name === 'ReferenceError' || name === 'TypeError') return true;
    if (name === 'UnknownDiagramError') {
      const kind = /\S*/.exec(lines[parsed[0]!]?.trim() ?? '')![0];
      return leftOut.test(kind)
        ? refuse(parsed[0], `Our copy of Mermaid cannot draw a "${kind}".`, 'Use a flowchart, or a picture of it.')
        : refuse(parsed[0], `"${kind}" is no kind of diagram.`, 'Start with one such as flowchart or sequenceDiagram.');
    }
    const number = /\bline (\d+)/.exec(message)?.[1];
    const line = number === undefined ? undefined : (parsed[Number(number) - 1] ?? parsed.at(-1));
    const hint = 'Check its arrows and brackets, and put a label with punctuation in "quotes".';
    return refuse(line, `Mermaid cannot read this diagram: ${causeOf(message)}.`, hint);
  }
}

/** The index of each line that Mermaid counts. It first drops front matter, comments and what is blank before them. */
function parsedLines(lines: readonly string[]): number[] {
  const start = lines[0]?.trim() === '---' ? lines.findIndex((line, at) => at > 0 && line.trim() === '---') + 1 : 0;
  const kept: number[] = [];
  for (const [index, line] of lines.entries()) {
    if (index < start || (kept.length === 0 && /^\s*(%%|$)/.test(line))) continue;
    if (!/^\s*%%[^{]/.test(line)) kept.push(index);
    else while (lines[kept.at(-1)!]!.trim() === '') kept.pop();
  }
  return kept;
}

/** Follows the block's lines through the file, where they may be indented or quoted. */
function offsetOfLine(source: string, start: number, lines: readonly string[], wanted: number): number {
  let found = start;
  let from = Math.max(start, source.indexOf('\n', start));
  for (const line of lines.slice(0, wanted + 1).map((each) => each.trim())) {
    const at = source.indexOf(line, from);
    if (at < 0) return start;
    if (line) [found, from] = [at, at + line.length];
  }
  return found;
}

/** Mermaid's message, less its excerpt, its own line numbers and its list of token names. */
function causeOf(message: string): string {
  const unexpected = /got '(.*)'$|unexpected character: ->(.)<-|but found [`'](.*)[`']/s.exec(message);
  const token = unexpected?.[1];
  if (token !== undefined) return /^(1|EOF|NEWLINE|NL)$/.test(token) ? 'a line ends too early' : 'a syntax error';
  const typed = (unexpected?.[2] ?? unexpected?.[3])?.trim();
  if (typed) return `it does not expect "${typed.slice(0, 40)}"`;
  return /\bline \d/.test(message) ? 'a syntax error' : message.split('\n', 1)[0]!.replace(/\.$/, '');
}
