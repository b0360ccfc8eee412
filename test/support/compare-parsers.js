import fs from 'node:fs';
import path from 'node:path';
import { plainDialect } from '../../src/generators/dialects.ts';
import { makeRenderer, sourceOf } from './markdown.js';

/** The nodes whose positions the product reads. */
const placed = new Set([
  'link',
  'image',
  'linkReference',
  'imageReference',
  'definition',
  'html',
  'code',
  'inlineCode',
  'heading',
]);

function spansOf(node, text) {
  const { start, end } = node.position ?? {};
  // The parsers differ in whether the spaces around a block are part of it, which changes nothing.
  const typed = text.slice(start?.offset, end?.offset);
  // remark finds some bare URLs only after parsing, and gives those no position. They never lead within the site.
  const isBareUrl = node.type === 'link' && !/^[[<]/.test(typed);
  const own =
    placed.has(node.type) && start && !isBareUrl
      ? [`${node.type} ${start.offset + typed.search(/\S/)}-${start.offset + typed.trimEnd().length}`]
      : [];
  return [...own, ...(node.children ?? []).flatMap((child) => spansOf(child, text))];
}

/** Makes the function that gives, as JSON, what a text renders to and the positions in the trees that were parsed for it. */
async function readerWith(parser) {
  let spans;
  const transform = (tree, { text }) => void spans.push(spansOf(tree, text));
  const render = await makeRenderer({ parser, dialect: { ...plainDialect, transform } });
  return async (text) => {
    spans = [];
    const { parser: used, ...result } = await render(sourceOf(text));
    if (used !== (parser ?? 'satteri') || spans.length === 0) throw new Error(`${used} parsed ${text.slice(0, 80)}`);
    return JSON.stringify([result, spans]);
  };
}

/** Where the fast parser and remark's own give another body, other messages or other positions. */
export async function compareParsers(texts) {
  const fast = await readerWith(undefined);
  const reference = await readerWith('remark');
  const differences = [];
  for (const text of texts) {
    const [ours, theirs] = [await fast(text), await reference(text)];
    if (ours === theirs) continue;
    const at = Math.max(0, ours.split('').findIndex((unit, index) => unit !== theirs[index]) - 60);
    differences.push({
      text: text.slice(0, 80),
      fast: ours.slice(at, at + 160),
      reference: theirs.slice(at, at + 160),
    });
  }
  return differences;
}

if (process.argv[1] === import.meta.filename) {
  const folder = process.argv[2];
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(md|markdown)$/.test(name));
  const texts = names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8').replace(/\r\n?/g, '\n'));
  console.log(JSON.stringify({ compared: texts.length, differences: await compareParsers(texts) }));
}
