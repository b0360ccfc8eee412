import { withinTypos } from '../../diagnostics/suggest.ts';
import { TemplateError } from './error.ts';
import { namedArgumentsKey } from './nunjucks.ts';
import { isMapping, type Mapping } from './values.ts';

export type Callable = (...values: unknown[]) => unknown;

/** Takes a call's named arguments off the end of its values, where Nunjucks puts them. */
export function splitArguments(values: readonly unknown[]): { positional: unknown[]; named: Mapping } {
  const last = values.at(-1);
  if (!isMapping(last) || !Object.hasOwn(last, namedArgumentsKey)) return { positional: [...values], named: {} };
  const named = Object.fromEntries(Object.entries(last).filter(([key]) => key !== namedArgumentsKey));
  return { positional: values.slice(0, -1), named };
}

/** Lets a filter take the arguments after its value by name too. `parameters` has their names between spaces. */
export function withNames(parameters: string, filter: Callable): Callable {
  const names = parameters.split(' ');
  return (...values) => {
    const { positional, named } = splitArguments(values);
    for (const [name, value] of Object.entries(named)) {
      if (!names.includes(name)) throw unknownName('argument', name, names);
      positional[names.indexOf(name) + 1] = value;
    }
    return filter(...positional);
  };
}

/** Gives a macro the arguments beyond those that it declares, as the named arguments `varargs` and `kwargs`. */
export function withRest(macro: Callable, declared: readonly string[]): Callable {
  return (...values) => {
    const { positional, named } = splitArguments(values);
    const others = Object.entries(named).filter(([name]) => name !== 'caller' && !declared.includes(name));
    const rest = { varargs: positional.splice(declared.length), kwargs: Object.fromEntries(others) };
    const byName = Object.fromEntries(positional.map((value, index) => [declared[index]!, value]));
    return macro({ ...rest, ...named, ...byName, [namedArgumentsKey]: true });
  };
}

/** The mistake of a name that does not exist, with the nearest one that does. */
export function unknownName(kind: string, name: string, known: readonly string[], fallback?: string): TemplateError {
  const meant = withinTypos(name, known, name.length > 4 ? 2 : 1);
  const hint = meant ? `Did you mean "${meant}"?` : (fallback ?? `Use one of: ${[...known].sort().join(', ')}.`);
  return new TemplateError(`There is no ${kind} "${name}".`, hint);
}
