import path from 'node:path';
import nunjucks from 'nunjucks';
import { messageOf } from '../../diagnostics/failure.ts';
import type { Locator } from '../../diagnostics/locator.ts';
import { fileStart, type Place } from '../../diagnostics/problem.ts';
import { withinSlips } from '../../diagnostics/suggest.ts';
import { unknownName, withNames, type Callable } from './arguments.ts';
import { listFilters } from './list-filters.ts';
import { Mistake } from './mistake.ts';
import { functions, operations } from './operations.ts';
import { borrowedFilters, textFilters } from './text-filters.ts';
import { isMissing, markup, textOf, View, type Mapping } from './values.ts';

/** A compiled template, and where it came from. */
export interface Origin {
  readonly name: string;
  /** Counts from 0 at the top. */
  readonly layer: number;
  readonly code: string;
  /** It has a mistake that is reported already, so a page that needs it is given up. */
  readonly isBroken?: true;
  /** Missing for a built-in template. */
  readonly source?: { readonly file: string; readonly locate: Locator };
}

export interface EngineOptions {
  /** All templates of each name, the topmost first. */
  readonly templates: ReadonlyMap<string, readonly Origin[]>;
  readonly filters: Readonly<Record<string, Callable>>;
  readonly globals: Mapping;
  /** From plugins. These filters win in the site's own templates, and leave the built-in ones as they are. */
  readonly added: Pick<EngineOptions, 'filters' | 'globals'>;
}

/** Renders a template. It throws a `Mistake`, and passes those that need not stop it to `warn`. */
export type Engine = (name: string, variables: Mapping, warn: (mistake: Mistake) => void) => string;

type Done<Result> = (error: null, result: Result) => void;
type BlockFunction = (env: unknown, context: Context, frame: unknown, runtime: unknown, done: Done<string>) => void;

interface Context {
  readonly blocks: Readonly<Record<string, readonly BlockFunction[] | undefined>>;
  getVariables(): Mapping;
  addBlock(name: string, block: BlockFunction): void;
}

interface Scope {
  readonly variables: Mapping;
  readonly parent?: Scope;
}

interface Template {
  readonly blocks: Readonly<Record<string, BlockFunction>>;
  render(variables: Mapping, frame?: unknown): string;
  getExported(variables: Mapping, frame: unknown, done: Done<Mapping>): void;
}

/** How far calls and includes may nest. Near the end of its stack V8 can abort the process, so it is never reached. */
const deepest = 300;

const endless = () =>
  new Mistake('Templates or macros use each other without end.', 'Break the circle, or add a condition.');

const brokenTemplate = new Mistake('A template cannot be compiled.', 'Fix it.');

/** The render functions of compiled code. */
export function evaluate(origin: Origin): unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Nunjucks compiles templates to JavaScript.
  return (new Function('self', origin.code) as (self: Origin) => unknown)(origin);
}

/** Makes the renderer for a stack of layers. */
export function createEngine({ templates, filters: extraFilters, globals, added }: EngineOptions): Engine {
  const env = new nunjucks.Environment([]) as nunjucks.Environment & { globals: Mapping };
  const shared = { ...env.globals, ...functions, ...added.globals, ...globals };
  const loaded = new Map<Origin, Template>();
  let warn: (mistake: Mistake) => void;
  let current: { origin: Origin; offset: number; depth: number } | undefined;
  const extended = new WeakMap<Context, Set<Origin>>();

  const borrowed = Object.entries(borrowedFilters).map(
    ([name, names]) => [name, withNames(names, env.getFilter(name))] as const,
  );
  const filters = new Map([
    ...borrowed,
    ...Object.entries({ ...textFilters, ...listFilters(filter), ...extraFilters }),
  ]);

  function filter(name: string, ...values: unknown[]): unknown {
    const found = Object.hasOwn(added.filters, name) ? added.filters[name] : filters.get(name);
    if (found) return found(...values);
    const known = [...filters.keys(), ...Object.keys(added.filters)];
    throw unknownName('filter', name, known, 'Check its spelling, or add it with a plugin.');
  }

  function load(origin: Origin): Template {
    if (origin.isBroken) throw brokenTemplate;
    if (!loaded.has(origin)) {
      const code = { type: 'code', obj: evaluate(origin) } as unknown as string;
      loaded.set(origin, new nunjucks.Template(code, env, origin.name, true) as unknown as Template);
    }
    return loaded.get(origin)!;
  }

  /** Finds the first of one or more names. A `!` before a name looks only in the layers below. */
  function find(from: Origin, names: unknown): Origin | undefined {
    if (Array.isArray(names)) return names.map((name) => find(from, name)).find(Boolean);
    const typed = textOf(names);
    if (typed.startsWith('!')) return templates.get(typed.slice(1))?.find(({ layer }) => layer > from.layer);
    return templates.get(typed.startsWith('.') ? path.posix.join(from.name, '..', typed) : typed)?.[0];
  }

  function need(from: Origin, names: unknown): Origin {
    const found = find(from, names);
    if (found) return found;
    const name = textOf(names).replace(/^!/, '');
    if (templates.has(name)) throw new Mistake(`No layer below this one has "${name}".`, 'Remove the "!".');
    const hint = templates.has(`${name}.html`) ? `Did you mean "${name}.html"?` : `Create templates/${name}.`;
    throw unknownName('template', name, [...templates.keys()], hint);
  }

  function warnHere(message: string, hint: string): void {
    warn(Object.assign(new Mistake(message, hint), { place: current && placeOf(current.origin, current.offset) }));
  }

  Object.assign(env, operations, {
    filter,
    builtInFilter: (name: string, ...values: unknown[]): unknown => filters.get(name)!(...values),
    at(origin: Origin, offset: number, run: () => unknown): unknown {
      const outer = current;
      current = { origin, offset, depth: (outer?.depth ?? 0) + 1 };
      try {
        if (current.depth > deepest) throw endless();
        return run();
      } catch (error) {
        const mistake = asMistake(error);
        mistake.place ??= placeOf(origin, offset);
        throw mistake;
      } finally {
        current = outer;
      }
    },
    checkedLookup(value: unknown, key: unknown, variable?: string, context?: Context, frame?: Scope): unknown {
      if (value instanceof View && typeof key === 'string' && !(key in value)) {
        const meant = withinSlips(key, attributesOf(value), key.length > 5 ? 2 : 1);
        const hint = value.advise?.(key) ?? `It has ${attributesOf(value).join(', ')}.`;
        warnHere(`${value.describe()} has no "${key}".`, meant ? `Did you mean "${meant}"?` : hint);
      } else if (isMissing(value) && variable && !isSet(variable, [env.globals, context!.getVariables()], frame)) {
        const meant = withinSlips(variable, Object.keys(env.globals), 1);
        if (meant) warnHere(`There is no variable "${variable}".`, `Did you mean "${meant}"?`);
      }
      return operations.lookup(value, key);
    },
    extend(from: Origin, context: Context, name: unknown): Template {
      const origin = need(from, name);
      if (origin === from) {
        throw new Mistake('This template extends itself.', `Write {% extends "!${from.name}" %} for the one below.`);
      }
      if (from.source) {
        const chain = extended.get(context) ?? new Set();
        if (chain.has(from)) throw endless();
        extended.set(context, chain.add(from));
      }
      const parent = load(origin);
      for (const block in parent.blocks) context.addBlock(block, parent.blocks[block]!);
      return parent;
    },
    include(from: Origin, context: Context, frame: unknown, name: unknown, { isOptional = false }): string {
      const origin = isOptional ? find(from, name) : need(from, name);
      return origin ? load(origin).render(context.getVariables(), frame) : '';
    },
    exportsOf(from: Origin, name: unknown, needed: readonly string[], context?: Context, frame?: unknown): Mapping {
      const origin = need(from, name);
      let exported: Mapping = {};
      load(origin).getExported(context?.getVariables() ?? {}, frame, (_, found) => (exported = found));
      const absent = needed.find((macro) => !(macro in exported));
      if (absent === undefined) return exported;
      const mistake = unknownName(`macro in ${origin.name} named`, absent, Object.keys(exported), 'Define it there.');
      throw Object.assign(mistake, { place: from.source ? undefined : placeOf(origin, 0) });
    },
    /** The text of a block, or with `child`, of the one that it overrides. */
    block(context: Context, frame: unknown, name: string, child?: BlockFunction): unknown {
      const stack = context.blocks[name] ?? [];
      const block = stack[child ? stack.indexOf(child) + 1 : 0];
      if (!block)
        throw new Mistake(`No template above has a block "${name}".`, 'Remove the call, or rename the block.');
      let html = '';
      block(env, context, frame, nunjucks.runtime, (_, text) => (html = text));
      return markup(html);
    },
  });

  return (name, variables, onWarning) => {
    warn = onWarning;
    // As globals they reach imported macros too, and are not copied for every include.
    env.globals = Object.assign(Object.create(shared) as Mapping, variables);
    const origin = templates.get(name)![0]!;
    try {
      return load(origin).render({});
    } catch (error) {
      if (error === brokenTemplate) return '';
      const mistake = asMistake(error);
      // A built-in template fails only where one of the site's own has changed what it relies on.
      mistake.place ??= placeOf([origin, ...loaded.keys()].find(({ source }) => source) ?? origin, 0);
      throw mistake;
    }
  };
}

function isSet(name: string, tables: readonly Mapping[], frame?: Scope): boolean {
  return frame ? name in frame.variables || isSet(name, tables, frame.parent) : tables.some((table) => name in table);
}

function placeOf({ source }: Origin, offset: number): Place | undefined {
  return source && { file: source.file, ...(offset ? source.locate(offset) : fileStart) };
}

function attributesOf(view: View): string[] {
  const getters = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(view)));
  return [...Object.keys(view), ...getters.filter(([, found]) => 'get' in found).map(([name]) => name)].sort();
}

function asMistake(error: unknown): Mistake {
  if (error instanceof Mistake) return error;
  const message = messageOf(error).replace(/\.$/, '');
  return new Mistake(`This expression fails: ${message}.`, 'Check the values that it is given.');
}
