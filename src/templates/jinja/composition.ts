import { unknownName } from './arguments.ts';
import { endless, TemplateError } from './error.ts';
import { runBlock, runForExports, type Block, type Context, type Environment, type Template } from './nunjucks.ts';
import { findOrigin, needOrigin, placeIn, type Origin, type Origins } from './origins.ts';
import type { Override } from './overrides.ts';
import { markup, type Mapping, type Markup } from './values.ts';

/** The built-in partials that depend on nothing but the locale and the language. */
const sameOnEveryPage = new Set(['partials/footer.html', 'partials/search.html']);

/** What compiled templates call for `extends`, `include`, `import` and `super()`, which all work across layers. */
export function composition(
  env: Environment,
  templates: Origins,
  load: (origin: Origin) => Template,
  onOverride: (override: Override) => void,
): Mapping {
  const extending = new WeakMap<Context, Set<Origin>>();
  /** The built-in macros keep nothing from one page to the next, so they are made once. */
  const modules = new Map<Origin, Mapping>();
  const isAllBuiltIn = [...templates.values()].every(([origin]) => !origin!.source);
  const rendered = new WeakMap<object, Map<string, string>>();
  return {
    extend(from: Origin, context: Context, name: unknown): Template {
      const origin = needOrigin(templates, from, name);
      if (origin === from) {
        throw new TemplateError(
          'This template extends itself.',
          `Write {% extends "!${from.name}" %} for the one below.`,
        );
      }
      if (from.source) {
        const chain = extending.get(context) ?? new Set();
        if (chain.has(from)) throw endless();
        extending.set(context, chain.add(from));
      }
      if (!from.source && origin.source && load(from).blocks.content) {
        onOverride({ from, context, name: 'content', offset: 0, parent: origin });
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
      const { site, page } = env.globals as { site: object; page: { language: string } };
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
      if (!block)
        throw new TemplateError(`There is no block "${name}" to print.`, 'Remove the call, or rename the block.');
      if (!child) (context.called ??= new Set()).add(name);
      return markup(runBlock(block, env, context, frame));
    },
  };
}
