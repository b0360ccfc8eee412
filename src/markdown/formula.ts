import { messageOf } from '../diagnostics/failure.ts';
import type { Sheet } from './sheet.ts';

/** The slot for a formula's MathML, or nothing, with a warning, where it is not TeX. */
export async function renderFormula(
  sheet: Sheet,
  tex: string,
  offset: number,
  flow: 'block' | 'inline',
): Promise<string | undefined> {
  const { default: temml } = await import('temml');
  try {
    const math = temml.renderToString(tex.trim(), { displayMode: flow === 'block', throwOnError: true, xml: true });
    sheet.hasMath = true;
    const html = flow === 'block' ? `<div class="math" tabindex="0">${math}</div>` : math;
    return sheet.slot({ kind: 'verbatim', html, text: flow === 'block' ? '' : tex });
  } catch (error) {
    const cause = messageOf(error)
      .trim()
      .split('\n')[0]!
      .replace(/\s+at (position \d+|end of input).*|\.$/s, '');
    sheet.report(
      'invalid-math',
      offset,
      `This formula cannot be read: ${cause}.`,
      'Correct the TeX, or write \\$ for a dollar sign.',
    );
    return undefined;
  }
}
