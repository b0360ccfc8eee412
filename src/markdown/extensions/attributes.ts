import type { Properties } from 'hast';
import type { Data, Nodes, Parents, Root, RootContent } from 'mdast';
import type { Finder, Scan } from './scan.ts';

const item = String.raw`(?:[.#][\p{L}\p{N}_:-]+|[a-zA-Z][\w:-]*=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'{}]+))`;
const items = new RegExp(item, 'gu');
const list = String.raw`[ \t]*${item}(?:[ \t]*(?=[.#])${item}|[ \t]+${item}){0,30}[ \t]*\}`;

const take: Finder['take'] = (match, scan) => {
  const span = { start: match.index, end: match.index + match[0].length };
  if (scan.regionAt(span.start) !== 'text') return undefined;
  if (/^\{:\s*no_toc/.test(match[0])) return scan.replace(span, '');
  const attributes = /^\{:\s*toc\s*\}/.test(match[0]) ? { dataToc: '' } : readAttributes(match[0]);
  return scan.insert(span, { attributes, typed: match[0] }, 'block');
};

/** kramdown's `{: .class}`, which is always read. */
export const kramdownAttributes: Finder = {
  opener: new RegExp(String.raw`(?<!\\)\{:(?:${list}|[ \t]*(?:no_)?toc[ \t]*\})`, 'gu'),
  take,
};

/** kramdown's `{::comment}…{:/comment}`. */
export const kramdownComments: Finder = {
  opener: /\{::comment\}/g,
  take({ index }, scan) {
    const closer = scan.findCloser('\\{:/(?:comment)?\\}', index);
    return closer && scan.replace({ start: index, end: closer.end }, '');
  },
};

/** `{#id .class}` after a heading, link, image or other span, or on the line below a block. */
export const plainAttributes: Finder = { opener: new RegExp(String.raw`(?<![\\{])\{${list}`, 'gu'), take };

/** Moves each list of attributes onto the node that it follows. One that follows nothing becomes text again. */
export function applyAttributes(tree: Root, scan: Scan): void {
  const placeholderOf = (node: Nodes): Extract<Scan['placeholders'][number], { typed: string }> | undefined => {
    if (node.type !== 'html') return undefined;
    const [match] = node.value.matchAll(scan.standIn);
    const placeholder = match?.[0] === node.value.trim() ? scan.placeholders[Number(match[1] ?? match[2])] : undefined;
    return placeholder && 'attributes' in placeholder ? placeholder : undefined;
  };
  const visit = (parent: Parents, above?: Parents): void => {
    const kept: RootContent[] = [];
    parent.children.forEach((node, index) => {
      const placeholder = placeholderOf(node);
      const target = placeholder && targetOf(node, parent, above, kept.at(-1), parent.children[index + 1]);
      if (placeholder && target) {
        const before = kept.at(-1);
        if (before?.type === 'text' && index === parent.children.length - 1) before.value = before.value.trimEnd();
        const { hProperties: given = {} }: Data = { ...target.data };
        const className = [given.className, placeholder.attributes.className].flat().filter(Boolean) as string[];
        target.data = {
          ...target.data,
          hProperties: { ...given, ...placeholder.attributes, ...(className.length > 0 && { className }) },
        };
      } else {
        kept.push(node);
        if ('children' in node) visit(node, parent);
      }
    });
    parent.children = kept;
  };
  visit(tree);
}

function targetOf(node: Nodes, parent: Parents, above?: Parents, before?: Nodes, after?: Nodes): Nodes | undefined {
  if (['root', 'blockquote', 'listItem', 'footnoteDefinition'].includes(parent.type)) {
    const touches = before && (node.position?.start.line ?? 0) - (before.position?.end.line ?? 0) <= 1;
    return touches ? before : (after ?? before);
  }
  if (before && before.type !== 'text') return before;
  if (parent.type === 'paragraph' && above?.type === 'listItem') return !before || !after ? above : undefined;
  // At the end of a line of prose, as in "the set {x=1}", it is part of the sentence.
  const isInProse = parent.type === 'paragraph' && before && !before.value.endsWith('\n');
  return (after && before) || isInProse ? undefined : parent;
}

/** The classes, id and attributes in a list. Anything else in it is passed over. */
export function readAttributes(typed: string): Properties {
  const attributes: Properties = {};
  const className: string[] = [];
  for (const [text] of typed.matchAll(items)) {
    const [, name = '', value = ''] = /^([^=]*)=["']?(.*?)["']?$/.exec(text) ?? [];
    if (text.startsWith('.')) className.push(text.slice(1));
    else if (text.startsWith('#')) attributes.id = text.slice(1);
    else if (name === 'class') className.push(...value.split(/\s+/));
    else attributes[name] = value;
  }
  return className.length > 0 ? { ...attributes, className } : attributes;
}
