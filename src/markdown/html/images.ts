import { decodePath } from '../../urls/address.ts';
import type { Rewritten } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import { offsetOf } from './links.ts';
import { element, type Found } from './element-index.ts';
import { playerFor } from './players.ts';

/** A size after a bar, as in `![A kite|300](kite.jpg)` and `![[kite.jpg|300x200]]`, and the text before it. */
export function sizeIn(text: string): { rest: string; width?: string; height?: string } {
  const match = /\| *(\d{1,5})(?:x(\d{1,5}))? *$/.exec(text);
  return match ? { rest: text.slice(0, match.index), width: match[1], height: match[2] } : { rest: text };
}

/** Gives each image that has become a player a link to its file, for feed readers that leave players out. */
export function addPlayerLinks(images: readonly Found[]): void {
  for (const { node } of images) {
    const { src, ariaLabel } = node.properties;
    if (node.tagName !== 'img') node.children = [element('a', { href: String(src) }, String(ariaLabel))];
  }
}

/**
 * Makes images lazy, warns of those with no alt text, and gives a lone image with a title that title as a caption. One
 * that is a film or a sound becomes a player.
 */
export function finishImages(images: readonly Found[], state: RenderState, originOf: Rewritten['originOf']): void {
  for (const { node, parent } of images) {
    const { properties } = node;
    const start = originOf(node.position?.start.offset ?? 0);
    const isMarkdown = state.source.text[start] === '!';
    const { url, isGuess } = state.links[state.linkIn(String(properties.src))?.link ?? -1] ?? {
      url: String(properties.src),
    };
    if (isMarkdown && state.options.markdown.wikiLinks) {
      const { rest, width, height } = sizeIn(String(properties.alt));
      if (width) Object.assign(properties, { alt: rest, width }, height && { height });
    }
    const player = isMarkdown && playerFor(url);
    if (player) {
      const { alt, ...rest } = properties;
      const ariaLabel = state.plain(String(alt ?? '')) || decodePath(url.replace(/[?#].*|.*\//gs, ''));
      Object.assign(node, element(player, { ...rest, controls: true, preload: 'metadata', ariaLabel }));
      continue;
    }
    // `alt=""` in HTML marks a picture as decoration on purpose, which Markdown has no way to say.
    if (properties.alt === undefined || (!String(properties.alt).trim() && isMarkdown && !isGuess)) {
      const offset = /[<!{]/.test(state.source.text[start] ?? '')
        ? start
        : offsetOf(node, String(properties.src), state, originOf);
      state.report(
        'missing-alt',
        offset,
        'This image has no alt text.',
        'Say what it shows, for readers who cannot see it: ![A red kite](kite.jpg).',
      );
    }
    properties.alt = state.plain(String(properties.alt ?? ''));
    properties.loading ??= 'lazy';

    const alone = parent.children.every((other) => other === node || (other.type === 'text' && !other.value.trim()));
    if (properties.title && parent.type === 'element' && parent.tagName === 'p' && alone) {
      parent.tagName = 'figure';
      parent.children.push(element('figcaption', {}, String(properties.title)));
      delete properties.title;
    }
  }
}
