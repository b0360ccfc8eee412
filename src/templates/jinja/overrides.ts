import { unknownName } from './arguments.ts';
import type { TemplateError } from './error.ts';
import type { Context, Template } from './nunjucks.ts';
import { placeIn, type Origin } from './origins.ts';

/** A top-level block of a template that extends another. */
export interface Override {
  readonly from: Origin;
  readonly context: Context;
  readonly name: string;
  readonly offset: number;
}

/** The mistakes of blocks that nothing prints. Ancestors are known only after rendering, since `extends` takes any expression. */
export function strayBlocks(overrides: readonly Override[], load: (origin: Origin) => Template): TemplateError[] {
  const strays = overrides.filter(
    ({ from, context, name }) => context.blocks[name]!.at(-1) === load(from).blocks[name] && !context.called?.has(name),
  );
  return strays.map(({ from, context, name, offset }) => {
    const known = Object.keys(context.blocks).filter((one) => !strays.some((stray) => stray.name === one));
    const fallback = known.length > 0 ? undefined : 'Add the block to the template that this one extends.';
    return Object.assign(unknownName('inherited block', name, known, fallback), { place: placeIn(from, offset) });
  });
}
