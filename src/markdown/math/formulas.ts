import { messageOf } from '../../diagnostics/failure.ts';
import { escapeHtml } from '../../urls/escape.ts';
import type { RenderState } from '../render-state.ts';

export interface Formula {
  readonly tex: string;
  readonly offset: number;
  readonly flow: 'block' | 'inline';
  /** The HTML to show if it is not TeX. */
  readonly fallback: string;
}

/** The formulas of one body. They are rendered together and in order, since they share commands and numbers. */
export class Formulas {
  readonly #state: RenderState;
  readonly #waiting: (Formula & { readonly slot: { html: string } })[] = [];
  readonly #numbers = new Map<string, string>();
  #macros?: Record<string, string>;
  #count = 0;

  constructor(state: RenderState) {
    this.#state = state;
  }

  /** Answers the word that stands for a formula. */
  add(formula: Formula): string {
    const slot = { kind: 'verbatim' as const, html: '', text: formula.flow === 'block' ? '' : formula.tex };
    this.#waiting.push({ ...formula, slot });
    return this.#state.slot(slot);
  }

  /** Turns those that were added into MathML, and answers the ids of their labels. */
  async render(): Promise<string[]> {
    if (this.#waiting.length === 0) return [];
    const [{ default: temml }, { asMeant, extraMacros, forTemml }] = await Promise.all([
      import('temml'),
      import('./tex.ts'),
    ]);
    const macros = (this.#macros ??= { ...extraMacros });
    const formulas = this.#waiting.splice(0).sort((a, b) => a.offset - b.offset);
    const known = this.#numbers.size;
    for (const { tex: typed, offset, flow, fallback, slot } of formulas) {
      try {
        const math = asMeant(typed.trim(), (source) => {
          const { tex, needsDisplay } = forTemml(source);
          return temml.renderToString(tex, {
            displayMode: flow === 'block' || needsDisplay,
            throwOnError: true,
            xml: true,
            macros,
          });
        });
        this.#state.hasMath = true;
        const onlyDefines =
          /\\(\w*newcommand|g?def|let|DeclareMathOperator|require)\b/.test(typed) && !/>[^<]|<mspace/.test(math);
        const html = this.#number(math);
        slot.html = onlyDefines ? '' : flow === 'block' ? `<div class="math" tabindex="0">${html}</div>` : html;
      } catch (error) {
        const cause = messageOf(error)
          .trim()
          .split('\n')[0]!
          .replace(/\s+at (position \d+|end of input).*|\.$/s, '');
        const hint = 'Correct the TeX, or write \\$ for a dollar sign.';
        this.#state.report('invalid-math', offset, `This formula cannot be read: ${cause}.`, hint);
        slot.html = fallback;
      }
    }
    for (const { slot, offset } of formulas) slot.html = this.#fillReferences(slot.html, offset);
    return [...this.#numbers.keys()].slice(known);
  }

  /** Temml leaves numbers to a style sheet and references to a script, and a feed has neither. */
  #number(math: string): string {
    let labels: string[] = [];
    const marks = /<mtr id="([^"]*)"|<span class="tml-eqn"><\/span>|class="tml-tag">(?:<[^>]*>)*([^<]*)/g;
    return math.replace(marks, (mark, label?: string, tag?: string) => {
      if (label !== undefined) {
        labels.push(label);
        this.#numbers.set(label, '??');
        return mark;
      }
      const number = tag?.replace(/^\(|\)$/g, '') ?? String(++this.#count);
      for (const each of labels) this.#numbers.set(each, number);
      labels = [];
      return tag === undefined ? `(${number})` : mark;
    });
  }

  #fillReferences(html: string, offset: number): string {
    const state = this.#state;
    return html.replace(
      /<a href=['"]#([^'"]*)['"] class="tml-ref( tml-eqref)?"><\/a>/g,
      (_, id: string, inBrackets?: string) => {
        const number = this.#numbers.get(id);
        const text = inBrackets ? `(${number ?? '??'})` : (number ?? '??');
        if (!number) {
          const hint = 'Correct its name, or put a \\label in the formula that is meant.';
          state.report('undefined-reference', offset, 'This refers to a label that no formula has.', hint);
        }
        const href = number && state.slot({ kind: 'url', link: state.addLink({ url: `#${id}` }, offset) });
        const link = href ? `<a href="${escapeHtml(href)}">${text}</a>` : text;
        return html.includes('<math') ? `<mtext>${link}</mtext>` : link;
      },
    );
  }
}
