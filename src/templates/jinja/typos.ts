import { withinTypos } from '../../diagnostics/suggest.ts';
import { TemplateError } from './error.ts';
import type { Frame } from './nunjucks.ts';
import type { Mapping, View } from './values.ts';

type Scope = Pick<Frame, 'variables' | 'parent'>;

/** The mistake of asking a view for an attribute that it never has. */
export function unknownAttribute(view: View, key: string): TemplateError {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(view)));
  const known = [...Object.keys(view), ...members.flatMap(([name, member]) => ('get' in member ? [name] : []))].sort();
  const meant = withinTypos(key, known, key.length > 5 ? 2 : 1);
  const hint = meant ? `Did you mean "${meant}"?` : (view.advise?.(key) ?? `It has ${known.join(', ')}.`);
  return new TemplateError(`${view.describe()} has no "${key}".`, hint);
}

/** The mistake of a variable that is set nowhere and is one typo from one that pages have. */
export function mistypedVariable(name: string, given: Mapping, scope: Scope): TemplateError | undefined {
  if (name in scope.variables || name in given) return undefined;
  if (scope.parent) return mistypedVariable(name, given, scope.parent);
  const meant = withinTypos(name, Object.keys(given), 1);
  return meant ? new TemplateError(`There is no variable "${name}".`, `Did you mean "${meant}"?`) : undefined;
}
