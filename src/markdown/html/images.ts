import type { Rewritten } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import { offsetOf } from './links.ts';
import { element, type Found } from './element-index.ts';

/** Makes images lazy, warns of those with no alt text, and gives a lone image with a title that title as a caption. */
export function finishImages(images: readonly Found[], state: RenderState, originOf: Rewritten['originOf']): void {
  for (const { node, parent } of images) {
    const { properties } = node;
    const start = originOf(node.position?.start.offset ?? 0);
    // `alt=""` in HTML marks a picture as decoration on purpose, which Markdown has no way to say.
    if (properties.alt === undefined || (!String(properties.alt).trim() && state.source.text[start] === '!')) {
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
