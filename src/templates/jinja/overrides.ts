import { unknownName } from './arguments.ts';
import { TemplateError, type Warn } from './error.ts';
import type { Context, Template } from './nunjucks.ts';
import { placeIn, type Origin } from './origins.ts';

/** A top-level block of a template that extends another. */
export interface Override {
  readonly from: Origin;
  readonly context: Context;
  readonly name: string;
  readonly offset: number;
  /** Given where `from` is built in: the template of the site's own that it extends. */
  readonly parent?: Origin;
}

/** Tells of blocks that nothing prints. Ancestors are known only after rendering, since `extends` takes any expression. */
export function checkBlocks(overrides: readonly Override[], load: (origin: Origin) => Template, warn: Warn): void {
  const strays = overrides.filter(
    ({ from, context, name }) => context.blocks[name]!.at(-1) === load(from).blocks[name] && !context.called?.has(name),
  );
  for (const { from, context, name, offset, parent } of strays) {
    if (parent) {
      const message = `This has no block "${name}", so what the built-in templates put there is lost.`;
      const hint = `Put {% block ${name} %}{% endblock %} where the text of a page belongs.`;
      warn(Object.assign(new TemplateError(message, hint), { place: placeIn(parent, 0) }), 'missing-block');
      continue;
    }
    const known = Object.keys(context.blocks).filter((one) => !strays.some((stray) => stray.name === one));
    const fallback = known.length > 0 ? undefined : 'Add the block to the template that this one extends.';
    const error = unknownName('inherited block', name, known, fallback);
    warn(Object.assign(error, { place: placeIn(from, offset) }), 'template-name');
  }
}
