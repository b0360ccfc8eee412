import { unknownName, withNames, type Callable } from './arguments.ts';
import { listFilters } from './list-filters.ts';
import type { Environment } from './nunjucks.ts';
import { textFilters } from './text-filters.ts';

export type Filters = Readonly<Record<string, Callable>>;

/** The filters that are taken from Nunjucks, with the names of their arguments. `random` would make builds differ. */
const borrowed: Readonly<Record<string, string>> = {
  abs: '',
  center: 'width',
  dump: 'indent',
  indent: 'width first',
  round: 'precision method',
};

/** Makes the function that applies a filter by its name: one of `extra`, else one of Jinja's. */
export function createFilters(env: Environment, extra: Filters): (name: string, ...values: unknown[]) => unknown {
  const filters = new Map([
    ...Object.entries(borrowed).map(([name, names]) => [name, withNames(names, env.getFilter(name))] as const),
    ...Object.entries({ ...textFilters, ...listFilters(apply), ...extra }),
  ]);
  function apply(name: string, ...values: unknown[]): unknown {
    const found = filters.get(name);
    if (!found) throw unknownName('filter', name, [...filters.keys()], 'Check its spelling, or add it with a plugin.');
    return found(...values);
  }
  return apply;
}
