import {
  LiquidError,
  Output,
  Parser,
  TagToken,
  Tokenizer,
  TypeGuards,
  Value,
  type Context,
  type Emitter,
  type Liquid,
  type Template,
  type Token,
  type TopLevelToken,
} from 'liquidjs';
import { messageOf } from '../../../diagnostics/failure.ts';
import { liquidLimits, OverBudget } from './budget.ts';
import { runOf } from './run.ts';

// liquidjs is strict where Jekyll's Liquid is lax. What Jekyll let pass is in real posts, so it passes here too.

type Options = Parameters<Tokenizer['readTagToken']>[0];

/** Where a tag that had to be rewritten was typed. */
const typedAt = new WeakMap<Token, number>();

export const rawHint = 'If it is an example, put it between {% raw %} and {% endraw %}.';

class LaxTokenizer extends Tokenizer {
  readonly #opener = /\{[{%]/g;

  /** Finds the next tag with one search, where liquidjs makes a closure for each character. */
  override readHTMLToken(stops: string[]): ReturnType<Tokenizer['readHTMLToken']> {
    const begin = (this.#opener.lastIndex = this.p);
    this.p = this.#opener.exec(this.input)?.index ?? this.N;
    return Object.assign(super.readHTMLToken(stops), { begin });
  }

  /** A quote, as in `{{ it's }}`, does not hide the end of a tag. */
  override readToDelimiter(delimiter: string): number {
    return super.readToDelimiter(delimiter, false);
  }

  override readTagToken(options: Options): TagToken {
    const token = super.readTagToken(options);
    const args = /^(else|end\w+)$/.test(token.name)
      ? ''
      : /^(assign|if|elsif|unless|for|case|when)$/.test(token.name)
        ? token.args.replace(/("[^"]*"|'[^']*')|\{\{|\}\}|(&&|\|\|).*/gs, '$1')
        : token.args;
    if (args === token.args) return token;
    const text = `{%${token.trimLeft ? '-' : ''} ${token.name} ${args} ${token.trimRight ? '-' : ''}%}`;
    const rewritten = new TagToken(text, 0, text.length, options);
    typedAt.set(rewritten, token.begin);
    return rewritten;
  }
}

/** The offset of a token in its file. */
export function offsetOf(token: Token): number {
  return typedAt.get(token) ?? token.begin;
}

class LaxParser extends Parser {
  readonly #liquid: Liquid;
  readonly #isBody: boolean;

  constructor(liquid: Liquid, isBody: boolean) {
    super(liquid);
    this.#liquid = liquid;
    this.#isBody = isBody;
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): ReturnType<Parser['parseToken']> {
    const template = TypeGuards.isOutputToken(token) ? this.#parseOutput(token) : super.parseToken(token, rest);
    const render = (template as Template).render.bind(template);
    const isText = TypeGuards.isHTMLToken(token);
    const offset = offsetOf(token) + (isText ? token.trimLeft : 0);
    const isRaw = token instanceof TagToken && token.name === 'raw';
    if (this.#isBody)
      (template as Template).render = (context: Context, emitter: Emitter): unknown => {
        runOf(context).reach(isRaw ? token.end : offset, emitter, isText || isRaw);
        return render(context, emitter);
      };
    return template as Output;
  }

  #parseOutput(token: ConstructorParameters<typeof Output>[0]): Template {
    const value = readValue(token.content, this.#liquid);
    const root = /^[a-z_][\w-]*/i.exec(token.content)?.[0] ?? '';
    const isBody = this.#isBody;
    return {
      token,
      *render(context, emitter) {
        const result: unknown = value && (yield value.value(context, false));
        emitter.write(result);
        if (!isBody || result != null || (value && (!root || root in context.getAll()))) return;
        const typed = token.getText().replace(/\s+/g, ' ');
        const shown = typed.length > 60 ? `${typed.slice(0, 57).toWellFormed()}…` : typed;
        runOf(context).report(
          'invalid-liquid',
          `Liquid knows no ${shown}, so it prints nothing, as in Jekyll.`,
          rawHint,
        );
      },
    };
  }
}

/** An expression with its filters. Of one that is malformed, the parts that make sense count. */
function readValue(expression: string, liquid: Liquid): Value | undefined {
  const attempt = (text: string): Value | undefined => {
    try {
      return new Value(text, liquid);
    } catch (error) {
      if (error instanceof LiquidError) return undefined;
      throw error;
    }
  };
  const whole = attempt(expression);
  if (whole || expression.length > 1000) return whole;
  const [first = '', ...filters] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
  const start = /^\s*(?:"[^"]*"|'[^']*'|[\w.[\]-]+)/.exec(first)?.[0];
  return start ? attempt([start, ...filters.filter((filter) => attempt(`a | ${filter}`))].join('|')) : undefined;
}

/** Parses a text from an offset. The templates of a body tell the run where they are. */
export function parseLiquid(liquid: Liquid, text: string, start: number, role: 'body' | 'include'): Template[] {
  const tokenizer = new LaxTokenizer(text, liquid.options.operators, undefined, [start, text.length]);
  const tokens = tokenizer.readTopLevelTokens(liquid.options);
  if (tokens.length > 2 * liquidLimits.tags) throw new OverBudget(`has more than ${liquidLimits.tags} tags`);
  return new LaxParser(liquid, role === 'body').parseTokens(tokens);
}

/** What went wrong, without the place that liquidjs adds. */
export function reasonOf(error: LiquidError): string {
  return error.message
    .replace(/, line:\d+, col:\d+$/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 200)
    .toWellFormed();
}

/** The limit that stopped a template, under the errors that liquidjs wraps around it. */
export function limitIn(error: unknown): OverBudget | undefined {
  if (/Maximum call stack/.test(messageOf(error))) return new OverBudget('is nested too deeply');
  return error instanceof OverBudget ? error : error instanceof LiquidError ? limitIn(error.originalError) : undefined;
}
