import path from 'node:path';
import type { Locator } from '../../diagnostics/locator.ts';
import type { Place } from '../../diagnostics/problem.ts';
import { unknownName } from './arguments.ts';
import { TemplateError } from './error.ts';
import { textOf } from './values.ts';

/** A compiled template, and where it came from. */
export interface Origin {
  readonly name: string;
  /** Counts from 0 at the top. */
  readonly layer: number;
  readonly code: string;
  /** For one of the site's own: the templates that it names, with a `*` for what it computes. */
  readonly references?: readonly string[];
  /** It has a mistake that is reported already, so a page that needs it is given up. */
  readonly isBroken?: true;
  /** Missing for a built-in template. */
  readonly source?: { readonly file: string; readonly locate: Locator };
}

/** All templates of each name, the topmost first. */
export type Origins = ReadonlyMap<string, readonly Origin[]>;

/** The render functions of compiled code. */
export function evaluate(origin: Origin): unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Nunjucks compiles templates to JavaScript.
  return (new Function('self', origin.code) as (self: Origin) => unknown)(origin);
}

/** Finds the first of one or more names. A `!` before a name looks only in the layers below. */
export function findOrigin(templates: Origins, from: Origin, names: unknown): Origin | undefined {
  if (Array.isArray(names)) return names.map((name) => findOrigin(templates, from, name)).find(Boolean);
  const typed = textOf(names);
  if (typed.startsWith('!')) return templates.get(typed.slice(1))?.find(({ layer }) => layer > from.layer);
  return templates.get(typed.startsWith('.') ? path.posix.join(from.name, '..', typed) : typed)?.[0];
}

/** As `findOrigin`, where finding none is a mistake. */
export function needOrigin(templates: Origins, from: Origin, names: unknown): Origin {
  const found = findOrigin(templates, from, names);
  if (found) return found;
  const name = textOf(names).replace(/^!/, '');
  if (templates.has(name)) throw new TemplateError(`No layer below this one has "${name}".`, 'Remove the "!".');
  const hint = templates.has(`${name}.html`) ? `Did you mean "${name}.html"?` : 'Add it to templates/.';
  throw unknownName('template', name, [...templates.keys()], hint);
}

/** The place of an offset, unless the template is built in. */
export function placeIn({ source }: Origin, offset: number): Place | undefined {
  return source && { file: source.file, ...source.locate(offset) };
}
