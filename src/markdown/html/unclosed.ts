import type { Element, Nodes } from 'hast';

/** A tag in raw HTML that nothing closes. */
export interface OpenTag {
  readonly node: Nodes;
  /** The element around it, if it stands within Markdown. */
  readonly parent?: Element;
  readonly index: number;
}

/** A browser opens these again in each block that follows, so leaving many open nests a flat text ever deeper. */
export const formatting = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u|span|center)$/;

const lineEnd = /<(?:\/(?:p|li|h\d|td|div)|br|p)\b/gi;

/** Closes each tag where its paragraph or line ends, and answers those that are truly within one another. */
export function closeAtLineEnds<Tag extends OpenTag>(name: string, tags: readonly Tag[]): Tag[] {
  return tags
    .toReversed()
    .filter(({ node, parent, index }, order, all) => {
      if (node.type !== 'raw') return true;
      const next = all[order - 1];
      const stretch = node.value.slice(index + 1, next?.node === node ? next.index : undefined);
      const length = stretch.search(lineEnd);
      if (length === -1 && (next?.node === node || (parent && next?.parent === parent))) return true;
      const end = index + 1 + (length === -1 ? stretch.length : length);
      if (length === -1 && parent) parent.children.push({ type: 'raw', value: `</${name}>` });
      else node.value = `${node.value.slice(0, end)}</${name}>${node.value.slice(end)}`;
      return false;
    })
    .reverse();
}
