import { DomUtils, parseDocument } from 'htmlparser2';
import { decodePath } from '../urls/address.ts';
import { asText, type HtmlElement, type HtmlNode } from './markup.ts';

/** The least that can differ between two texts: a word, a sign, a picture or a formula. */
export interface Word {
  /** The same for two words that look the same. */
  readonly key: string;
  readonly html: string;
  /** The white space before it. */
  readonly space: string;
  /** It is worth showing only where it differs, as the address of a link is. */
  readonly isQuiet?: boolean;
}

/** A paragraph, heading, item, row or block of code. `kind` is the name of its element. */
export interface Block {
  readonly kind: string;
  readonly words: Word[];
}

const kinds = /^(h[1-6]|pre|li|tr|blockquote)$/;
const breaking = /^(p|div|ul|ol|dl|dt|dd|table|caption|figure|figcaption|details|summary|section|aside|nav|hr)$/;
const media = new Map(Object.entries({ img: 'Picture', video: 'Video', audio: 'Audio', iframe: 'Embedded page' }));
/** The element that shows each kind of emphasis. `<del>` and `<ins>` are needed for the changes. */
const emphases = new Map(
  Object.entries({
    a: 'u',
    b: 'b',
    strong: 'b',
    i: 'i',
    em: 'i',
    code: 'code',
    del: 's',
    s: 's',
    sub: 'sub',
    sup: 'sup',
  }),
);
// These scripts put no spaces between words, so each character counts as one.
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const wordPattern = new RegExp(String.raw`\s+|(?:(?![${unspaced}])[\p{L}\p{N}]\p{M}*)+|.\p{M}*`, 'gsu');

/** Reads rendered HTML as a flat list of blocks of words. */
export function readBlocks(html: string): Block[] {
  const blocks: Block[] = [];
  let current: Block | undefined;
  let space = '';

  const add = (kind: string, markup: string, isQuiet?: boolean): void => {
    if (!current) blocks.push((current = { kind, words: [] }));
    // A first word is still the same word when another is put before it.
    const gap = current.words.length > 0 ? space : ' ';
    current.words.push({ key: gap + markup, html: markup, space, isQuiet });
    space = '';
  };
  const visit = (node: HtmlNode, kind: string, tags: readonly string[]): void => {
    if (DomUtils.isText(node)) {
      for (const [word] of node.data.matchAll(wordPattern)) {
        if (word.trim() === '') space = kind === 'pre' ? space + word : ' ';
        else
          add(
            kind,
            tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, asText(word)),
          );
      }
    }
    if (!DomUtils.isTag(node)) return;
    const { name, attribs, children } = node;
    const whole = wholeOf(node);
    if (whole) return add(kind, whole);
    const isBlock = kinds.test(name) || breaking.test(name);
    if (isBlock) [current, space] = [undefined, ''];
    if (name === 'br') space = kind === 'pre' ? `${space}\n` : ' ';
    if ((name === 'td' || name === 'th') && current) add(kind, ' <small>|</small> ');
    const tag = kind === 'pre' ? undefined : emphases.get(name);
    const inner = tag && !tags.includes(tag) ? [...tags, tag] : tags;
    for (const child of children) visit(child, kinds.test(name) ? name : kind, inner);
    if (name === 'a' && attribs.href) add(kind, ` <small>(${asText(attribs.href)})</small>`, true);
    if (isBlock) [current, space] = [undefined, ''];
  };
  for (const node of parseDocument(html).children) visit(node, 'p', []);
  return blocks;
}

/** The markup for an element that changes only as a whole. */
function wholeOf(element: HtmlElement): string | undefined {
  const { name, attribs } = element;
  if (name === 'math' || name === 'svg') return DomUtils.getOuterHTML(element);
  if (name === 'input' && attribs.type === 'checkbox') return 'checked' in attribs ? '☑' : '☐';
  if (!media.has(name)) return undefined;
  const file = decodePath(attribs.src?.startsWith('data:') ? '' : (attribs.src ?? '').replace(/^.*\/(?=.)/, ''));
  return `<small>[${media.get(name)}: ${asText([file, attribs.alt].filter(Boolean).join(', '))}]</small>`;
}
