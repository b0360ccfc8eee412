import {
  AssignTag,
  CaptureTag,
  Context,
  Liquid,
  LiquidError,
  Tag,
  TagToken,
  toPromise,
  type Emitter,
  type Parser,
  type Template,
  type TopLevelToken,
} from 'liquidjs';
import type { RenderMarkdown } from '../../../markdown/dialect.ts';
import type { Finder } from '../../../markdown/extensions/scan.ts';
import type { RenderState } from '../../../markdown/render-state.ts';
import { codeHtml } from '../../../markdown/tags/code.ts';
import type { TagTable } from '../../../markdown/tags/tag.ts';
import type { DialectContext } from '../../dialect-types.ts';
import { textAt } from '../../values.ts';
import { pluginTags } from '../plugin-tags.ts';
import { highlightOptions } from '../tags.ts';
import { jekyllFilters, unknownFilter } from './filters.ts';
import { createInclude, type Include } from './include.ts';
import { limitIn, offsetOf, parseLiquid, rawHint, reasonOf } from './parse.ts';
import { attachRun, Printer, Run, runOf } from './run.ts';
import { createVariables } from './variables.ts';
import { reportLimit } from './budget.ts';

/** Runs a body through Liquid, and gives the finders of the tags that are left. Gives nothing if it failed. */
export type RunLiquid = (state: RenderState, renderMarkdown: RenderMarkdown) => Promise<Finder[] | undefined>;

type Rendering = Generator<unknown, void, string>;

/** Sets up Liquid as Jekyll has it, with no way to the file system but our own `include`. */
export function createLiquid(dialect: DialectContext): RunLiquid {
  const liquid = new Liquid({ templates: {}, ownPropertyOnly: true, jekyllWhere: true, locale: 'en-US' });
  for (const name of ['layout', 'block', 'render', 'liquid']) delete liquid.tags[name];
  Object.assign(liquid.filters, jekyllFilters(dialect.calendar));
  const include = includeTag(createInclude(liquid, dialect));
  Object.assign(liquid.tags, {
    include,
    include_relative: include,
    ...(textAt(dialect.config, 'languages.0') !== undefined && { translate_file: include, tf: include }),
    highlight: Highlight,
    assign: Assign,
    capture: Capture,
  });
  Object.assign(liquid, {
    tags: withFallback<unknown>(liquid.tags, () => Deferred),
    filters: withFallback(liquid.filters, unknownFilter),
  });
  const render = liquid.renderer.renderTemplates.bind(liquid.renderer);
  // What `capture` collects counts against the budget too.
  liquid.renderer.renderTemplates = (templates, context, emitter = new Printer(runOf(context).budget)) =>
    render(templates, context, emitter);
  const variablesOf = createVariables(dialect);

  return async (state, renderMarkdown) => {
    const { text, bodyStart } = state.source;
    const run = new Run(state, renderMarkdown);
    const context = contextFor(liquid, run, variablesOf(state));
    try {
      await toPromise(render(parseLiquid(liquid, text, bodyStart, 'body'), context, run.printer));
    } catch (error) {
      const limit = limitIn(error);
      if (limit) reportLimit(state, run.at, limit.message);
      else if (error instanceof LiquidError) {
        const offset = run.at > bodyStart ? run.at : Math.max(bodyStart, offsetOf(error.token));
        state.report(
          'invalid-liquid',
          offset,
          `Liquid cannot run this file: ${reasonOf(error)}.`,
          `Mend the tag. ${rawHint}`,
        );
      } else throw error;
      return undefined;
    }
    state.expand({
      text: text.slice(0, bodyStart) + run.printer.buffer,
      originOf: (offset) => (offset < bodyStart ? offset : Math.min(run.originOf(offset - bodyStart), text.length)),
    });
    return run.deferred.finders();
  };
}

function contextFor(liquid: Liquid, run: Run, variables: object): Context {
  const { budget } = run;
  const limiters = {
    renderLimit: { check: () => budget.step() },
    memoryLimit: { use: (size: number) => budget.make(size), check: (size: number) => budget.fit(size) },
  } as unknown as Pick<Context, 'renderLimit' | 'memoryLimit'>;
  const context = new Context({}, liquid.options, { globals: variables }, { ...limiters, liquid });
  attachRun(context, run);
  return context;
}

function withFallback<Value>(known: Record<string, Value>, fallback: (name: string) => Value): Record<string, Value> {
  return new Proxy(known, { get: (_, name: string) => known[name] ?? fallback(name) });
}

/** A tag's arguments, with each `{{ … }}` in them filled in. */
function* filledIn(text: string, liquid: Liquid, context: Context): Generator<unknown, string, string> {
  if (!/\{\{.*\}\}/s.test(text)) return text;
  return yield liquid.renderer.renderTemplates(parseLiquid(liquid, text, 0, 'include'), context);
}

/** Any tag that Liquid does not have: Jekyll's links, and the tags of plugins. */
class Deferred extends Tag {
  *render(context: Context, emitter: Emitter): Rendering {
    const rest = (yield* filledIn(this.token.args, this.liquid, context)).trim();
    emitter.write(
      runOf(context).deferred.add({ name: this.name, rest, typed: this.token.getText(), table: pluginTags }),
    );
  }
}

class Highlight extends Tag {
  readonly #templates: Template[] = [];

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, rest, liquid);
    for (let next = rest.shift(); !(next instanceof TagToken && next.name === 'endhighlight'); next = rest.shift()) {
      if (!next) throw new Error(`tag ${token.getText()} not closed`);
      this.#templates.push(parser.parseToken(next, rest));
    }
  }

  *render(context: Context, emitter: Emitter): Rendering {
    const code = yield this.liquid.renderer.renderTemplates(this.#templates, context);
    const { input, begin, args } = this.token;
    // Within a list or a quote, the code has the margin of its tag.
    const margin = /(?:^|\n)([ \t>]*)$/.exec(input.slice(Math.max(0, begin - 100), begin))?.[1] ?? '';
    const text = code.replaceAll(`\n${margin}`, '\n');
    const table: TagTable = {
      highlight: (tag) => tag.scan.insert(tag, { html: codeHtml(text, ...highlightOptions(tag)) }, 'block'),
    };
    const run = runOf(context);
    run.budget.make(code.length);
    emitter.write(
      run.deferred.add({ name: 'highlight', rest: args, typed: this.token.getText(), table, inCode: code.trim() }),
    );
  }
}

function includeTag(include: Include): unknown {
  return class extends Tag {
    *render(context: Context, emitter: Emitter): Rendering {
      const [, typed = '', parameters = ''] = /^((?:\{\{.*?\}\}|\S)*)(.*)$/s.exec(this.token.args)!;
      const name = (yield* filledIn(typed, this.liquid, context)).replace(/^(["'])(.*)\1$/, '$2');
      yield include(this.name, name, parameters, context, emitter);
    }
  };
}

class Assign extends AssignTag {
  override *render(context: Context): ReturnType<AssignTag['render']> {
    yield* super.render(context);
    const name = /^[^\s=]*/.exec(this.token.args)![0];
    runOf(context).budget.hold(name, context.getSync([name]));
  }
}

class Capture extends CaptureTag {
  override *render(context: Context): ReturnType<CaptureTag['render']> {
    yield* super.render(context);
    runOf(context).budget.hold(this.variable, context.getSync([this.variable]));
  }
}
