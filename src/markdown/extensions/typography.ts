import type { Parents, Root, Text } from 'mdast';
import type { MarkdownSettings } from '../../config/markdown.ts';
import { codeTagStep } from '../repairs/suspects.ts';

type Library = (tree: Root) => unknown;

/** A text node, or what counts as so many letters or as a space between those. */
type Piece = Text | string;

const blocks = new Set(['paragraph', 'heading', 'tableCell', 'defListTerm']);
const runs: Readonly<Record<string, string>> = { '--': '–', '---': '—', '–-': '—', '``': '“', "''": '”' };
const answers = new Map<string, string>();
const libraries: Partial<Record<'emoji' | 'quotes' | 'dots', Library>> = {};

/**
 * Emoji and smart punctuation, as remark-gemoji and remark-smartypants give them. The latter parses all prose into
 * sentences twice, so it is asked only about the few words around a mark that is in doubt. A test holds the result to its.
 */
export async function applyTypography(tree: Root, { emoji, smartPunctuation }: MarkdownSettings): Promise<void> {
  const pieces: Piece[] = [];
  gather(tree, pieces, false);
  const texts = pieces.filter((piece) => typeof piece !== 'string');
  for (const node of emoji ? texts : []) {
    if (!/:(\+1|[-\w]+):/.test(node.value)) continue;
    node.value = ask((libraries.emoji ??= (await import('remark-gemoji')).default()), node.value);
  }
  if (!smartPunctuation) return;

  const all = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('');
  let offset = 0;
  for (const piece of pieces) {
    const start = offset;
    offset += (typeof piece === 'string' ? piece : piece.value).length;
    if (typeof piece === 'string' || !/["'`]|--|–-|\.[.\s]+\./.test(piece.value)) continue;
    let curled = '';
    for (const { index } of piece.value.matchAll(/["']/g)) {
      const quote = plainQuote(all, start + index) ?? (await doubtfulQuote(all, start + index));
      curled += piece.value.slice(curled.length, index) + quote;
    }
    curled += piece.value.slice(curled.length);
    piece.value = /\.\s+\.+\s+\./.test(curled)
      ? ask(
          (libraries.dots ??= await smartypants({ quotes: false, dashes: 'oldschool' })),
          curled.replace(/–-(?!-)/g, '—'),
        )
      : curled.replace(/-{2,}|(?<!–)–-(?!-)|\.{3,}|`{2,}|'{2,}/g, (run) => (run[0] === '.' ? '…' : (runs[run] ?? run)));
  }
}

/** Bare URLs and the text in `<code>` and `<kbd>` are spared. */
function gather(parent: Parents, pieces: Piece[], isLiteral: boolean): void {
  let open = 0;
  for (const node of parent.children) {
    if (node.type === 'text') {
      const isSpared = isLiteral || open > 0 || (parent.type === 'link' && parent.url.endsWith(node.value));
      pieces.push(isSpared ? 'A'.repeat(node.value.length) : node);
    } else if (node.type === 'inlineCode') pieces.push('A'.repeat(node.value.length));
    else if (node.type === 'standIn') pieces.push('aa');
    else if (node.type === 'html') open = Math.max(0, open + codeTagStep(node.value));
    else if ('children' in node) {
      if (blocks.has(node.type)) pieces.push(' ');
      gather(node, pieces, isLiteral || open > 0);
    }
  }
}

/** The quote for the usual places: within a word, before one, and after one. */
function plainQuote(text: string, at: number): string | undefined {
  const isDouble = text[at] === '"';
  const before = text.slice(Math.max(0, at - 2), at);
  const after = text.slice(at + 1, at + 3);
  if (/[a-z\d]$/i.test(before) && /^([a-z\s]|[.,;:)!?](\s|$)|$)/i.test(after)) return isDouble ? '”' : '’';
  if (isDouble && /[\s(]$/.test(before) && /^[a-z]/i.test(after)) return '“';
  return isDouble && /[a-z\d][.,!?]$/i.test(before) && /^(\s|$)/.test(after) ? '”' : undefined;
}

async function doubtfulQuote(text: string, at: number): Promise<string> {
  const before = /(?:\S+\s+){0,2}\S*$/.exec(text.slice(Math.max(0, at - 60), at))![0];
  const after = /^\S*(?:\s+\S+){0,2}\s?/.exec(text.slice(at + 1, at + 60))![0];
  // Of a long word, only its case matters.
  const [head, tail] = [before, after].map((words) =>
    words.replace(/(?<![a-z])([a-z])[a-z]{5,}/gi, (_, first: string) => (first < 'a' ? 'Wordy' : 'wordy')),
  );
  const words = `${head}${text[at]}${tail}`;
  if (answers.size > 20_000) answers.clear();
  if (!answers.has(words)) {
    libraries.quotes ??= await smartypants({ dashes: false, ellipses: false, backticks: false });
    answers.set(words, ask(libraries.quotes, words));
  }
  return answers.get(words)![head!.length]!;
}

async function smartypants(options: object): Promise<Library> {
  return ((await import('remark-smartypants')).default as unknown as (options: object) => Library)(options);
}

function ask(library: Library, value: string): string {
  const tree: Root = { type: 'root', children: [{ type: 'text', value }] };
  library(tree);
  return tree.children.map((node) => (node as Text).value).join('');
}
