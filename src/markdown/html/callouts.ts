import type { Element, ElementContent, Parents, Root } from 'hast';
import { escapeHtml } from '../../urls/escape.ts';
import type { RenderState } from '../render-state.ts';
import type { BodyWord } from '../types.ts';
import { classesOf, element, textOf } from './element-index.ts';

export interface Callout {
  /** Any word. The five kinds that themes style are GitHub's, and the others are shown as the nearest of those. */
  readonly kind: string;
  readonly title?: string;
  readonly fold?: 'open' | 'closed';
}

const styles = new Map<string, BodyWord>();
for (const [style, kinds] of Object.entries({
  note: 'note info information todo abstract summary tldr quote cite seealso message default primary secondary details',
  tip: 'tip tips hint success check done',
  important: 'important example question help faq',
  warning: 'warning warn attention',
  caution: 'caution danger error failure fail missing bug alert',
})) {
  for (const kind of kinds.split(' ')) styles.set(kind, style as BodyWord);
}

/** Whether a word is a usual kind of callout. */
export function isCalloutKind(word: string): boolean {
  return styles.has(word.toLowerCase());
}

/** What a quote starts with to be a callout. */
export function calloutMarker({ kind, fold }: Callout): string {
  return `[!${kind.replace(/[^\p{L}\p{N}-]+/gu, '-') || 'note'}]${fold === 'open' ? '+' : fold ? '-' : ''}`;
}

/** The HTML before and after a callout's content. It is a marked quote, so it also outlasts sanitizing. */
export function calloutHtml(callout: Callout): [before: string, after: string] {
  const title = escapeHtml(callout.title ?? '').replace(/\s+/g, ' ');
  return [`<blockquote><p>${calloutMarker(callout)} ${title}</p>`, '</blockquote>'];
}

/** Turns each quote that starts with `[!NOTE]`, `[!tip] A title` or the folding `[!faq]-` into a callout. */
export function makeCallouts(parent: Root | Element, state: RenderState): void {
  for (const node of parent.children) {
    if (node.type !== 'element' || node.tagName === 'p' || node.tagName === 'pre') continue;
    if (node.tagName === 'blockquote') makeCallout(node, state);
    makeCallouts(node, state);
  }
}

function makeCallout(quote: Element, state: RenderState): void {
  const paragraph = quote.children.find((child) => child.type === 'element');
  const first = paragraph?.tagName === 'p' ? paragraph.children[0] : undefined;
  const marker = first?.type === 'text' && /^\[!([\p{L}\p{N}-]+)(?:\|[^\]\n]*)?\]([+-]?)[ \t]*/u.exec(first.value);
  if (!paragraph || !marker) return;
  first.value = first.value.slice(marker[0].length);
  const [, typed = '', fold] = marker;
  const kind = typed.toLowerCase();
  const style = styles.get(kind) ?? 'note';

  const given = takeFirstLine(paragraph);
  const name =
    kind === style ? state.slot({ kind: 'word', word: style }) : kind.replace(/^./u, (sign) => sign.toUpperCase());
  const title = element(
    fold ? 'summary' : 'p',
    { className: ['alert-title'] },
    ...(isBlank({ children: given }) ? [name] : given),
  );
  const index = quote.children.indexOf(paragraph);
  if (isBlank(paragraph)) quote.children[index] = title;
  else quote.children.splice(0, index, title);
  quote.tagName = fold ? 'details' : 'div';
  quote.properties.className = ['alert', `alert-${style}`, ...classesOf(quote)];
  if (kind !== style) quote.properties.dataCallout = kind;
  if (fold === '+') quote.properties.open = true;
}

function takeFirstLine({ children }: Element): ElementContent[] {
  const index = children.findIndex((node) =>
    node.type === 'text' ? node.value.includes('\n') : node.type === 'element' && node.tagName === 'br',
  );
  if (index === -1) return children.splice(0);
  const line = children.splice(0, index);
  const last = children[0]!;
  if (last.type !== 'text') children.shift();
  else {
    const end = last.value.indexOf('\n');
    line.push({ type: 'text', value: last.value.slice(0, end) });
    last.value = last.value.slice(end + 1);
  }
  return line;
}

function isBlank({ children }: Pick<Parents, 'children'>): boolean {
  return children.every((node) => node.type !== 'element' && !textOf(node).trim());
}
