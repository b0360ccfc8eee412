import { composition } from './composition.ts';
import { createFilters, type Filters } from './filter-table.ts';
import { asTemplateError, endless, TemplateError, type Warn } from './error.ts';
import { Names, type Fallbacks } from './names.ts';
import { createEnvironment, createTemplate, type Context, type Environment, type Template } from './nunjucks.ts';
import { functions, operations } from './operations.ts';
import { evaluate, placeIn, type Origin, type Origins } from './origins.ts';
import { checkBlocks, type Override } from './overrides.ts';
import type { Mapping } from './values.ts';

export interface Helpers {
  readonly filters: Filters;
  readonly globals: Mapping;
}

export interface EngineOptions extends Helpers {
  readonly templates: Origins;
  /** From plugins. These filters win in the site's own templates, and leave the built-in ones as they are. */
  readonly added: Helpers;
}

/** Renders a template. It throws a `TemplateError`, and passes those that need not stop it to `warn`. */
export type Engine = (name: string, variables: Mapping, warn: Warn, fallbacks?: Fallbacks) => string;

/** How far calls and includes may nest. Near the end of its stack V8 can abort the process, so it is never reached. */
const deepest = 300;

const brokenTemplate = new TemplateError('A template cannot be compiled.', 'Fix it.');

/** Makes the renderer for a stack of layers. */
export function createEngine({ templates, filters, globals, added }: EngineOptions): Engine {
  const env = createEnvironment() as Environment & { names: Names };
  const shared = { ...env.globals, ...functions, ...added.globals, ...globals };
  const loaded = new Map<Origin, Template>();
  let overrides: Override[];
  let current: { origin: Origin; offset: number; depth: number } | undefined;

  function load(origin: Origin): Template {
    if (origin.isBroken) throw brokenTemplate;
    if (!loaded.has(origin)) loaded.set(origin, createTemplate(evaluate(origin), env, origin.name));
    return loaded.get(origin)!;
  }

  /** Runs one expression of a template of the site's own, and gives what goes wrong in it that place. */
  function at(origin: Origin, offset: number, run: () => unknown): unknown {
    const outer = current;
    current = { origin, offset, depth: (outer?.depth ?? 0) + 1 };
    try {
      if (current.depth > deepest) throw endless();
      return run();
    } catch (error) {
      throw asTemplateError(error, placeIn(origin, offset));
    } finally {
      current = outer;
    }
  }

  const builtInFilter = createFilters(env, filters);

  /** A date in a data file or a custom front matter key is text, and only the filter knows the page's language. */
  function method(subject: unknown, key: unknown, ...values: unknown[]): unknown {
    const isDateText = key === 'strftime' && typeof subject === 'string';
    return isDateText ? builtInFilter(key, subject, ...values) : operations.method(subject, key, ...values);
  }

  Object.assign(
    env,
    operations,
    composition(env, templates, load, (override) => overrides.push(override)),
    {
      at,
      method,
      override: (from: Origin, context: Context, name: string, offset: number) =>
        overrides.push({ from, context, name, offset }),
      builtInFilter,
      filter: createFilters(env, { ...filters, ...added.filters }),
    },
  );

  return (name, variables, onWarning, fallbacks = {}) => {
    const warn: Warn = (error, code) =>
      onWarning(asTemplateError(error, current && placeIn(current.origin, current.offset)), code);
    overrides = [];
    // As globals they reach imported macros too, and are not copied for every include.
    env.globals = { ...shared, ...variables };
    env.names = new Names(env.globals, fallbacks, warn);
    const origin = templates.get(name)![0]!;
    try {
      const html = load(origin).render({});
      checkBlocks(overrides, load, warn);
      return html;
    } catch (error) {
      if (error === brokenTemplate) return '';
      // A built-in template fails only where one of the site's own has changed what it relies on.
      throw asTemplateError(error, placeIn([origin, ...loaded.keys()].find(({ source }) => source) ?? origin, 0));
    }
  };
}
