import nunjucks from 'nunjucks';
import { unknownName } from './arguments.ts';
import { endless, Mistake } from './mistake.ts';
import { findOrigin, needOrigin, placeIn, type Origin, type Origins } from './origins.ts';
import { markup, type Mapping, type Markup } from './values.ts';

type Done<Result> = (error: null, result: Result) => void;
type Block = (env: unknown, context: Context, frame: unknown, runtime: unknown, done: Done<string>) => void;

/** What Nunjucks keeps while a template and those that it extends are rendered. */
export interface Context {
  readonly blocks: Readonly<Record<string, readonly Block[] | undefined>>;
  /** Added here: the blocks that were printed with `self.name()`. */
  called?: Set<string>;
  getVariables(): Mapping;
  addBlock(name: string, block: Block): void;
}

export interface Template {
  readonly blocks: Readonly<Record<string, Block>>;
  render(variables: Mapping, frame?: unknown): string;
  getExported(variables: Mapping, frame: unknown, done: Done<Mapping>): void;
}

/** The built-in partials that depend on nothing but the locale and the language. */
const sameOnEveryPage = new Set(['partials/footer.html', 'partials/search.html']);

function runForExports(template: Template, context: Context | undefined, frame: unknown): Mapping {
  let exported: Mapping = {};
  template.getExported(context?.getVariables() ?? {}, frame, (_, found) => (exported = found));
  return exported;
}

/** What compiled templates call for `extends`, `include`, `import` and `super()`, which all work across layers. */
export function composition(env: unknown, templates: Origins, load: (origin: Origin) => Template): Mapping {
  const extending = new WeakMap<Context, Set<Origin>>();
  /** The built-in macros keep nothing from one page to the next, so they are made once. */
  const modules = new Map<Origin, Mapping>();
  const isAllBuiltIn = [...templates.values()].every(([origin]) => !origin!.source);
  const rendered = new WeakMap<object, Map<string, string>>();
  return {
    extend(from: Origin, context: Context, name: unknown): Template {
      const origin = needOrigin(templates, from, name);
      if (origin === from) {
        throw new Mistake('This template extends itself.', `Write {% extends "!${from.name}" %} for the one below.`);
      }
      if (from.source) {
        const chain = extending.get(context) ?? new Set();
        if (chain.has(from)) throw endless();
        extending.set(context, chain.add(from));
      }
      const parent = load(origin);
      for (const block in parent.blocks) context.addBlock(block, parent.blocks[block]!);
      return parent;
    },

    include(from: Origin, context: Context, frame: unknown, name: unknown, { isOptional = false }): string {
      const origin = (isOptional ? findOrigin : needOrigin)(templates, from, name);
      if (!origin) return '';
      const render = (): string => load(origin).render(context.getVariables(), frame);
      if (!isAllBuiltIn || !sameOnEveryPage.has(origin.name)) return render();
      const { site, page } = (env as { globals: { site: object; page: { language: string } } }).globals;
      const known = rendered.get(site) ?? new Map<string, string>();
      const key = origin.name + page.language;
      if (!known.has(key)) rendered.set(site, known.set(key, render()));
      return known.get(key)!;
    },

    exportsOf(from: Origin, name: unknown, needed: readonly string[], context?: Context, frame?: unknown): Mapping {
      const origin = needOrigin(templates, from, name);
      const exported = (!context && modules.get(origin)) || runForExports(load(origin), context, frame);
      if (!context && !origin.source) modules.set(origin, exported);
      const absent = needed.find((macro) => !(macro in exported));
      if (absent === undefined) return exported;
      const mistake = unknownName(`macro in ${origin.name} named`, absent, Object.keys(exported), 'Define it there.');
      throw Object.assign(mistake, { place: from.source ? undefined : placeIn(origin, 0) });
    },

    /** The text of a block, or with `child`, of the one that it overrides. */
    block(context: Context, frame: unknown, name: string, child?: Block): Markup {
      const stack = context.blocks[name] ?? [];
      const block = stack[child ? stack.indexOf(child) + 1 : 0];
      if (!block) throw new Mistake(`There is no block "${name}" to print.`, 'Remove the call, or rename the block.');
      if (!child) (context.called ??= new Set()).add(name);
      let html = '';
      block(env, context, frame, nunjucks.runtime, (_, text) => (html = text));
      return markup(html);
    },
  };
}
