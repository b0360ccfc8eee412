import type { Element } from 'hast';
import { trimLines } from 'trim-lines';
import { limits } from '../context.ts';
import { escapeAttribute, escapeText, type Written } from '../html/stringify.ts';
import { NodeType, type Wire } from './wire.ts';

/** What decides whether a block is plain, and what is wanted of one that is. */
export interface ProseRules {
  /** Whether a link to this web address needs no check and nothing added. */
  readonly leavesAlone: (url: string) => boolean;
  /** A check needs only to know that a block is plain. */
  readonly isWanted: boolean;
}

const { Paragraph, Blockquote, List, ListItem, FootnoteDefinition, Definition } = NodeType;
const { Text, InlineCode, Emphasis, Strong, Delete, Link, LinkReference } = NodeType;

/** A web address with nothing to encode, and no encoded brace, which may be part of a template tag. */
const plainUrl = /^https?:\/\/[\w!#$&-/:;=?@~]*(?:%(?!7[bB])[\da-fA-F]{2}[\w!#$&-/:;=?@~]*){0,500}$/;
const needsCare = /[&<\r\t]| \n|\n /;
/** Deeper prose takes the long way, which counts its levels. */
const deepest = 16;

/**
 * Most of a post is paragraphs, lists and quotes that hold only emphasis, code spans and links to other sites. No later
 * step changes such plain prose, so it is written at once, as remark-rehype and rehype-stringify would write it.
 */
export class Prose {
  readonly #wire: Wire;
  readonly #rules: ProseRules;
  readonly #definitions = new Map<string, number>();
  /** For each node: 1 if it is plain, -1 if not, and 0 until it is looked at. */
  readonly #verdicts: Int8Array;
  readonly #looseLists = new Map<number, boolean>();
  #html = '';
  #text = '';

  constructor(wire: Wire, rules: ProseRules) {
    this.#wire = wire;
    this.#rules = rules;
    this.#verdicts = new Int8Array(wire.size);
    this.#findDefinitions(0, 0);
  }

  /** The definition that a reference names. */
  definitionOf(reference: number): number | undefined {
    return this.#definitions.get(this.#wire.string(reference, 0).toUpperCase());
  }

  /** The element for a paragraph, list, item or quote, if it is plain. */
  block(node: number, parent: number, depth: number): Element | undefined {
    const wire = this.#wire;
    const type = wire.type(node);
    const isBlock = type === Paragraph || type === List || type === ListItem || type === Blockquote;
    if (!isBlock || !this.#isPlain(node, depth)) return undefined;
    if (this.#rules.isWanted) this.#writeContent(node, type === ListItem && this.#isLoose(parent));
    const start = type === List ? (wire.startOf(node) ?? 1) : 1;
    const properties = start === 1 ? {} : { start };
    return { type: 'element', tagName: this.#tagOf(node), properties, children: [this.#take()] };
  }

  /** What a heading or a cell holds, if it is plain. */
  content(node: number, depth: number): Written | undefined {
    if (this.#wire.childCount(node) === 0 || !this.#holdsPlain(node, depth)) return undefined;
    this.#writeSpans(node);
    return this.#take();
  }

  #findDefinitions(parent: number, depth: number): void {
    const wire = this.#wire;
    for (let index = 0, count = wire.childCount(parent); index < count && depth <= 2 * limits.depth; index++) {
      const node = wire.child(parent, index);
      const type = wire.type(node);
      if (type === Definition) {
        const name = wire.string(node, 2).toUpperCase();
        if (!this.#definitions.has(name)) this.#definitions.set(name, node);
      } else if (type === List || type === ListItem || type === Blockquote || type === FootnoteDefinition) {
        this.#findDefinitions(node, depth + 1);
      }
    }
  }

  #isPlain(node: number, depth: number): boolean {
    const type = this.#wire.type(node);
    if (type === Text || type === InlineCode || type === Definition) return true;
    this.#verdicts[node] ||= this.#mayBePlain(node, type) && this.#holdsPlain(node, depth) ? 1 : -1;
    return this.#verdicts[node] === 1;
  }

  #holdsPlain(node: number, depth: number): boolean {
    for (let index = 0, count = this.#wire.childCount(node); index < count; index++) {
      if (depth > deepest || !this.#isPlain(this.#wire.child(node, index), depth + 1)) return false;
    }
    return true;
  }

  #mayBePlain(node: number, type: number): boolean {
    const wire = this.#wire;
    if (type === Paragraph) {
      // It may be the mark of an alert or of the table of contents.
      const first = wire.childCount(node) > 0 ? wire.child(node, 0) : node;
      return wire.type(first) !== Text || !/^\s*\[/.test(wire.string(first, 0));
    }
    if (type === Link || type === LinkReference) {
      const target = type === Link ? node : this.definitionOf(node);
      const url = target === undefined ? '' : wire.string(target, 0);
      return plainUrl.test(url) && this.#rules.leavesAlone(url);
    }
    if (type === ListItem) return wire.checkedOf(node) === null;
    return type === Emphasis || type === Strong || type === Delete || type === List || type === Blockquote;
  }

  #tagOf(node: number): string {
    const type = this.#wire.type(node);
    if (type === List) return this.#wire.startOf(node) === null ? 'ul' : 'ol';
    return type === Paragraph ? 'p' : type === ListItem ? 'li' : 'blockquote';
  }

  #isLoose(list: number): boolean {
    const wire = this.#wire;
    let isLoose = this.#looseLists.get(list);
    if (isLoose !== undefined) return isLoose;
    isLoose = wire.isSpread(list);
    for (let index = wire.childCount(list); !isLoose && index > 0;) isLoose = wire.isSpread(wire.child(list, --index));
    this.#looseLists.set(list, isLoose);
    return isLoose;
  }

  #take(): Written {
    const written: Written = { type: 'written', html: this.#html, text: this.#text };
    this.#html = this.#text = '';
    return written;
  }

  /** Writes what is between a block's tags. In an item of a tight list, paragraphs have no tags of their own. */
  #writeContent(node: number, isLoose: boolean): void {
    const wire = this.#wire;
    const type = wire.type(node);
    if (type === Paragraph) return this.#writeSpans(node);
    const isTight = type === ListItem && !isLoose;
    const hasLooseItems = type === List && this.#isLoose(node);
    let endsInBlock = type !== ListItem;
    for (let index = 0, count = wire.childCount(node), isFirst = true; index < count; index++) {
      const child = wire.child(node, index);
      if (wire.type(child) === Definition) continue;
      endsInBlock = !isTight || wire.type(child) !== Paragraph;
      if (endsInBlock || !isFirst) this.#writeText('\n', '\n');
      if (endsInBlock) this.#writeBlock(child, hasLooseItems);
      else this.#writeSpans(child);
      isFirst = false;
    }
    if (endsInBlock) this.#writeText('\n', '\n');
  }

  #writeBlock(node: number, isLoose: boolean): void {
    const tag = this.#tagOf(node);
    const start = tag === 'ol' ? this.#wire.startOf(node) : 1;
    if (tag === 'p' || tag === 'li') this.#writeText(tag === 'p' ? '<p>' : '<li>', ' ');
    else this.#html += start === 1 ? `<${tag}>` : `<ol start="${start}">`;
    this.#writeContent(node, isLoose);
    this.#html += `</${tag}>`;
  }

  #writeSpans(parent: number): void {
    const wire = this.#wire;
    for (let index = 0, count = wire.childCount(parent); index < count; index++) {
      const node = wire.child(parent, index);
      const type = wire.type(node);
      if (type === Text) {
        const value = wire.string(node, 0);
        if (needsCare.test(value)) {
          const text = trimLines(value);
          this.#writeText(escapeText(text), text);
        } else this.#writeText(value, value);
      } else if (type === InlineCode) {
        const text = wire.string(node, 0).replace(/\r?\n|\r/g, ' ');
        this.#writeText(`<code>${escapeText(text)}</code>`, text);
      } else if (type === Link || type === LinkReference) {
        const target = type === Link ? node : this.definitionOf(node)!;
        const title = wire.string(target, 1);
        this.#html += `<a href="${escapeAttribute(wire.string(target, 0))}`;
        this.#html += title ? `" title="${escapeAttribute(title)}">` : '">';
        this.#writeSpans(node);
        this.#html += '</a>';
      } else {
        const tag = type === Emphasis ? 'em' : type === Strong ? 'strong' : 'del';
        this.#html += `<${tag}>`;
        this.#writeSpans(node);
        this.#html += `</${tag}>`;
      }
    }
  }

  #writeText(html: string, text: string): void {
    this.#html += html;
    this.#text += text;
  }
}
