import type { Rewritten } from '../rewrite.ts';
import type { Sheet } from '../sheet.ts';
import { offsetOf } from './links.ts';
import { element, type Found } from './survey.ts';

/** Makes images lazy, warns of those with no alt text, and gives a lone image with a title that title as a caption. */
export function finishImages(images: readonly Found[], sheet: Sheet, originOf: Rewritten['originOf']): void {
  for (const { node, parent } of images) {
    const { properties } = node;
    const start = originOf(node.position?.start.offset ?? 0);
    // `alt=""` in HTML marks a picture as decoration on purpose, which Markdown has no way to say.
    if (properties.alt === undefined || (!String(properties.alt).trim() && sheet.source.text[start] === '!')) {
      const offset = /[<!{]/.test(sheet.source.text[start] ?? '')
        ? start
        : offsetOf(node, String(properties.src), sheet, originOf);
      sheet.report(
        'missing-alt',
        offset,
        'This image has no alt text.',
        'Say what it shows, for readers who cannot see it: ![A red kite](kite.jpg).',
      );
    }
    properties.alt = sheet.plain(String(properties.alt ?? ''));
    properties.loading ??= 'lazy';

    const alone = parent.children.every((other) => other === node || (other.type === 'text' && !other.value.trim()));
    if (properties.title && parent.type === 'element' && parent.tagName === 'p' && alone) {
      parent.tagName = 'figure';
      parent.children.push(element('figcaption', {}, String(properties.title)));
      delete properties.title;
    }
  }
}
