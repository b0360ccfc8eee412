import type { Element, Root, Text } from 'hast';

/** Korean has spaces between its words, so it is not among these. */
const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303fー・\uff01-\uff9f]`;
const mayEnd = String.raw`${unspaced}[”’…—]{0,3}`;
const mayStart = String.raw`[“‘…—]{0,3}${unspaced}`;
const between = new RegExp(String.raw`(?<=${mayEnd})[ \t]*\n[ \t]*(?=${mayStart})`, 'gu');
const inline = /^(a|abbr|b|cite|del|em|i|ins|mark|q|s|small|span|strong|u)$/;
const literal = /^(pre|code|textarea|script|style|svg|math)$/;

/** Whether a text is worth a look. */
export function hasUnspacedScript(text: string): boolean {
  return /[\u3040-\u9fff]/.test(text);
}

/** Takes out each line break between two Chinese or Japanese characters, which most browsers would show as a space. */
export function joinUnspacedLines(block: Root | Element): void {
  let run: Text[] = [];
  const visit = (parent: Root | Element): void => {
    for (const node of parent.children) {
      if (node.type === 'text') run.push(node);
      else if (node.type === 'element' && inline.test(node.tagName)) visit(node);
      else if (node.type === 'element') {
        join(run);
        run = [];
        if (!literal.test(node.tagName) && !/white-space/.test(String(node.properties.style))) joinUnspacedLines(node);
      }
    }
  };
  visit(block);
  join(run);
}

function join(run: readonly Text[]): void {
  run.forEach((node, index) => {
    // A line break between two elements, as in a row of links, is all that keeps them apart.
    if (!node.value.includes('\n') || !node.value.trim()) return;
    const before = run[index - 1]?.value.trimEnd().slice(-5) ?? '';
    const after = run[index + 1]?.value.trimStart().slice(0, 5) ?? '';
    const [from, to] = [before.length, before.length + node.value.length];
    const joined = (before + node.value + after).replace(between, (gap, at: number) =>
      at >= from && at < to ? '' : gap,
    );
    node.value = joined.slice(from, joined.length - after.length);
  });
}
