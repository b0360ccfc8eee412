import type { Link, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import type { MarkdownSettings } from '../../config/markdown.ts';

/** Links each piece of text that matches one of the config's patterns. */
export function linkPatterns(settings: MarkdownSettings): () => (tree: Root) => void {
  return () => (tree) => {
    for (const { pattern, url } of settings.linkPatterns) {
      const toLink = (value: string, ...groups: unknown[]): Link | false => {
        const fill = (_: string, name: string): string => {
          const group = name === '&' || name === '0' ? value : groups[Number(name) - 1];
          return typeof group === 'string' ? group : '';
        };
        return (
          value !== '' && { type: 'link', url: url.replace(/\$(\d|&)/g, fill), children: [{ type: 'text', value }] }
        );
      };
      findAndReplace(tree, [new RegExp(pattern, 'gu'), toLink], { ignore: ['link', 'linkReference'] });
    }
  };
}
