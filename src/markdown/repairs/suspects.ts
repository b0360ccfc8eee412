import type {
  Delete,
  FootnoteDefinition,
  Heading,
  Link,
  Nodes,
  Paragraph,
  Parents,
  Root,
  Table,
  TableCell,
} from 'mdast';
import type { Span } from '../context.ts';

export type Prose = Paragraph | Heading | TableCell;

/** The nodes that may not be what their author meant, gathered in one walk. */
export interface Suspects {
  /** Prose whose text still has marks of emphasis, of a link or of a table. */
  readonly prose: Prose[];
  readonly struck: Delete[];
  /** Links whose text has East Asian characters. */
  readonly links: { readonly link: Link; readonly prose: Prose }[];
  readonly tables: Table[];
  readonly headings: Heading[];
  readonly footnotes: FootnoteDefinition[];
  readonly usedFootnotes: Set<string>;
}

const leftOver = /\*|~~|\][([]|\[\^|-[ :]*\|/;
const wide = /[\u2014\u2018-\u2026\u3000-\uffef]/;

export function findSuspects(tree: Root): Suspects {
  const found: Suspects = {
    prose: [],
    struck: [],
    links: [],
    tables: [],
    headings: [],
    footnotes: [],
    usedFootnotes: new Set(),
  };
  const visit = (parent: Parents, prose?: Prose): void => {
    for (const node of parent.children) {
      if (node.type === 'text') {
        if (prose && leftOver.test(node.value) && found.prose.at(-1) !== prose) found.prose.push(prose);
        if (prose && parent.type === 'link' && wide.test(node.value)) found.links.push({ link: parent, prose });
      } else if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
        if (node.type === 'heading') found.headings.push(node);
        visit(node, node);
      } else if ('children' in node) {
        if (node.type === 'delete') found.struck.push(node);
        else if (node.type === 'table') found.tables.push(node);
        else if (node.type === 'footnoteDefinition') found.footnotes.push(node);
        visit(node, prose);
      } else if (node.type === 'footnoteReference') found.usedFootnotes.add(node.identifier);
    }
  };
  visit(tree);
  return found;
}

/** 1 for a tag that starts literal text, such as `<code>`, -1 for one that ends it, and else 0. */
export function codeTagStep(html: string): number {
  const tag = /^<(\/?)(code|kbd|samp|tt|var)\b[^>]*>$/i.exec(html);
  return tag ? (tag[1] ? -1 : 1) : 0;
}

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/**
 * Prose as typed, less what holds no marks: escapes, code, HTML, addresses and what was read as a link or a footnote.
 * Each such character becomes a backtick, so offsets stay.
 */
export function marksOf(prose: Prose, text: string): string {
  const { start, end } = spanOf(prose);
  let marks = '';
  let inCode = 0;
  const blank = (span: Span): void => {
    const from = start + marks.length;
    if (span.start >= from) marks += text.slice(from, span.start) + '`'.repeat(Math.max(0, span.end - span.start));
  };
  const visit = (node: Nodes): void => {
    const span = spanOf(node);
    if (!node.position) return;
    if (node.type === 'html') inCode = Math.max(0, inCode + codeTagStep(node.value));
    if (node.type === 'text') return inCode > 0 ? blank(span) : undefined;
    const isLink = node.type === 'link' || node.type === 'linkReference';
    if (!('children' in node) || (isLink && (text[span.start] !== '[' || node.children.length === 0)))
      return blank(span);
    if (isLink) blank({ start: span.start, end: span.start + 1 });
    node.children.forEach(visit);
    if (isLink) blank({ start: spanOf(node.children.at(-1)!).end, end: span.end });
  };
  visit(prose);
  marks += text.slice(start + marks.length, end);
  return marks.replace(/\\[!-~]/g, '``');
}
