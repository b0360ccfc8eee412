import { withinTypos } from '../../diagnostics/suggest.ts';
import type { Use } from './analysis.ts';
import { TemplateError, type Warn } from './error.ts';
import { adviseOnName, attributeNames, nearName } from './name-hints.ts';
import type { Context, Frame } from './nunjucks.ts';
import { operations } from './operations.ts';
import { placeIn, type Origin } from './origins.ts';
import { hasAttribute, isMapping, View, type Mapping } from './values.ts';

/** Names that a template gets only if nothing else has given them a meaning. Each is worked out when it is used. */
export type Fallbacks = Readonly<Record<string, (warn: Warn) => unknown>>;

/** A name or attribute in a template, as the compiler saw it. */
export interface Mention {
  readonly offset: number;
  /** `site.params.motto` as its names. */
  readonly path?: readonly string[];
  readonly use?: Use;
  /** An attribute of the variable is asked for. */
  readonly isSubject?: boolean;
  /** The template sets the variable somewhere. */
  readonly isAssigned?: boolean;
}

type Scope = Pick<Frame, 'variables' | 'parent'>;

/** Keys under these vary from one post or call to the next, so one that is missing is no mistake. */
const openMappings = new Set(['post', 'meta', 'args']);

/** Looks names up for the site's own templates while one page is rendered, and tells of those that do not exist. */
export class Names {
  readonly #given: Mapping;
  readonly #fallbacks: Fallbacks;
  readonly #warn: Warn;
  /** Undefined names that were copied to a variable, which are told of if that variable is shown. */
  readonly #copied = new Map<string, TemplateError>();

  constructor(given: Mapping, fallbacks: Fallbacks, warn: Warn) {
    this.#given = given;
    this.#fallbacks = fallbacks;
    this.#warn = warn;
  }

  /** The value of a variable that Nunjucks found none for. */
  missing(origin: Origin, context: Context, frame: Scope, mention: Mention): unknown {
    const name = mention.path![0]!;
    if (isSet(name, context, frame)) {
      const copied = this.#copied.get(name);
      return void (copied && this.#tell(copied, mention.use));
    }
    if (name in this.#given) return undefined;
    const value = Object.hasOwn(this.#fallbacks, name) ? this.#fallbacks[name]!(this.#warn) : undefined;
    if (value !== undefined) return value;

    const message = `There is no variable "${name}".`;
    const meant = mention.isSubject ? withinTypos(name, Object.keys(this.#given), 1) : undefined;
    if (meant) this.#warn(errorAt(origin, mention, message, `Did you mean "${meant}"?`), 'template-name');
    else if (mention.use && !mention.isAssigned) {
      const hint = adviseOnName(name, this.#given, [...namesIn(context, frame), ...Object.keys(this.#fallbacks)]);
      this.#tell(errorAt(origin, mention, message, hint), mention.use);
    }
    return undefined;
  }

  /** An attribute, a key or an index of a value. */
  lookup(origin: Origin, context: Context, frame: Scope, mention: Mention, value: unknown, key: unknown): unknown {
    const found = operations.lookup(value, key);
    if (found !== undefined || typeof key !== 'string') return found;
    if (value instanceof View && !hasAttribute(value, key)) {
      const known = attributeNames(value);
      const meant = nearName(key, known);
      const hint = meant ? `Did you mean "${meant}"?` : (value.advise?.(key) ?? `It has ${known.join(', ')}.`);
      this.#warn(errorAt(origin, mention, `${value.describe()} has no "${key}".`, hint), 'template-name');
    } else if (mention.use && mention.path && isMapping(value) && !hasAttribute(value, key)) {
      const owner = mention.path.slice(0, -1);
      const isFixed = !isSet(owner[0]!, context, frame) && !owner.some((name) => openMappings.has(name));
      const known = attributeNames(value);
      const meant = isFixed ? nearName(key, known) : key.length > 3 && withinTypos(key, known, 1);
      if (!meant && !isFixed) return undefined;
      const hint = meant ? `Did you mean "${meant}"?` : `It has ${known.join(', ') || 'no keys'}.`;
      this.#tell(errorAt(origin, mention, `"${owner.join('.')}" has no "${key}".`, hint), mention.use);
    }
    return undefined;
  }

  #tell(error: TemplateError, use: Use | undefined): void {
    if (use && 'copiedTo' in use) this.#copied.set(use.copiedTo, error);
    else if (use) this.#warn(error, 'undefined-name');
  }
}

function errorAt(origin: Origin, { offset }: Mention, message: string, hint: string): TemplateError {
  return Object.assign(new TemplateError(message, hint), { place: placeIn(origin, offset) });
}

function isSet(name: string, context: Context, frame: Scope | undefined): boolean {
  return frame ? name in frame.variables || isSet(name, context, frame.parent) : name in context.getVariables();
}

function namesIn(context: Context, frame: Scope | undefined): string[] {
  return frame
    ? [...Object.keys(frame.variables), ...namesIn(context, frame.parent)]
    : Object.keys(context.getVariables());
}
