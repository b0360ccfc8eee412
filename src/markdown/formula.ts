import { messageOf } from '../diagnostics/failure.ts';
import type { RenderState } from './render-state.ts';

/** The slot for a formula's MathML, or nothing, with a warning, where it is not TeX. */
export async function renderFormula(
  state: RenderState,
  tex: string,
  offset: number,
  flow: 'block' | 'inline',
): Promise<string | undefined> {
  const { default: temml } = await import('temml');
  try {
    const math = asMeant(tex.trim(), (source) =>
      temml.renderToString(source, { displayMode: flow === 'block', throwOnError: true, xml: true }),
    );
    state.hasMath = true;
    const html = flow === 'block' ? `<div class="math" tabindex="0">${math}</div>` : math;
    return state.slot({ kind: 'verbatim', html, text: flow === 'block' ? '' : tex });
  } catch (error) {
    const cause = messageOf(error)
      .trim()
      .split('\n')[0]!
      .replace(/\s+at (position \d+|end of input).*|\.$/s, '');
    state.report(
      'invalid-math',
      offset,
      `This formula cannot be read: ${cause}.`,
      'Correct the TeX, or write \\$ for a dollar sign.',
    );
    return undefined;
  }
}

/** Where Markdown was read before the maths, as in Hugo, authors wrote `x\_i`, `a\*b` and `\\{` to get TeX through it. */
function asMeant(tex: string, render: (tex: string) => string): string {
  const subscripted = tex.replace(/(?<=[})]|(?<![a-z])[a-z]|\\[a-z]+)\\_|\\_(?=\{)/gi, '_');
  try {
    return render(/\\(text|math(rm|tt|it)|operatorname)\w*\{[^}]*\\_/.test(tex) ? tex : subscripted);
  } catch (error) {
    try {
      return render(tex.replace(/\\([\\*_()[\]])/g, '$1'));
    } catch {
      throw error;
    }
  }
}
