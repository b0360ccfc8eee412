import type { Link, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import type { MarkdownSettings } from '../../config/markdown.ts';

/** `$1` and `$&`, and Python's `\1` and `\g<1>`. */
const groupName = /(?:\$|\\(?=\d))(\d|&)|\\g<(\d+)>/g;

/** Links each piece of text that matches one of the config's patterns. */
export function linkPatterns(settings: MarkdownSettings): () => (tree: Root) => void {
  return () => (tree) => {
    for (const { pattern, url } of settings.linkPatterns) {
      const toLink = (value: string, ...groups: unknown[]): Link | false => {
        const fill = (_: string, ...names: (string | undefined)[]): string => {
          const name = names[0] ?? names[1];
          const group = name === '&' || name === '0' ? value : groups[Number(name) - 1];
          return typeof group === 'string' ? group : '';
        };
        return value !== '' && { type: 'link', url: url.replace(groupName, fill), children: [{ type: 'text', value }] };
      };
      findAndReplace(tree, [new RegExp(pattern, 'gu'), toLink], { ignore: ['link', 'linkReference'] });
    }
  };
}
