import path from 'node:path';
import { LiquidError, type Context, type Emitter, type Liquid, type Template } from 'liquidjs';
import { createLocator } from '../../../diagnostics/locator.ts';
import { splitFrontMatter } from '../../../frontmatter/split.ts';
import { handlerOf } from '../../../markdown/tags/tag.ts';
import type { DialectContext } from '../../dialect-types.ts';
import { textAt } from '../../values.ts';
import { markdownName } from '../files.ts';
import { themeIncludes } from '../theme-includes.ts';
import { liquidLimits, OverBudget } from './budget.ts';
import { limitIn, offsetOf, parseLiquid, reasonOf } from './parse.ts';
import { runOf, textOf } from './run.ts';

/** Runs `include`, `include_relative` or `translate_file`, given the file's name and what follows it. */
export type Include = (
  tag: string,
  name: string,
  parameters: string,
  context: Context,
  emitter: Emitter,
) => Generator<unknown, void>;

const parameter = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.[\]-]+))/gs;
/** What lies beside a page and is not for the public: settings, drafts and packages. */
const secret = /(^|\/)(_config|_drafts|node_modules|md-publish)\b/i;

/** Makes the function that runs includes. Each file is parsed once. */
export function createInclude(liquid: Liquid, { config, readIncluded, pathOf }: DialectContext): Include {
  const includes = path.posix.join(textAt(config, 'source') ?? '.', textAt(config, 'includes_dir') ?? '_includes');
  const parsed = new Map<string, Template[]>();

  const readBeside = (folder: string, name: string): string | undefined => {
    // The root also holds whatever else a workflow has put there.
    const isAllowed = !secret.test(name) && (folder !== '.' || /\.(md|markdown|html|svg)$/i.test(name));
    const text = isAllowed ? readIncluded(folder, name) : undefined;
    // A file with front matter is a post or page of its own, and may be a draft.
    return text !== undefined && /^\s*(---|\+\+\+)/.test(text) && splitFrontMatter(text) ? undefined : text;
  };

  return function* (tag, name, parameters, context, emitter) {
    const run = runOf(context);
    run.state.uses.add('files');
    const isRelative = tag === 'include_relative';
    const own = pathOf(run.state.source.file);
    const isTranslated = !tag.startsWith('include');
    const language = /(?:^|\/)_i18n\/([^/]+)\//.exec(own)?.[1] ?? textAt(config, 'languages.0') ?? '';
    const translated = path.posix.join(textAt(config, 'source') ?? '.', '_i18n', language);
    const folder = isRelative ? path.posix.dirname(own) : isTranslated ? translated : includes;
    const file = path.posix.join(folder, name);
    const values: [string, unknown][] = [];
    for (const [, key, double, single, variable] of parameters.matchAll(parameter)) {
      const quoted = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'");
      values.push([key!, quoted ?? (yield liquid._evalValue(variable!, context))]);
    }

    const key = `${folder}\n${name}`;
    const text = parsed.has(key) ? '' : tag !== 'include' ? readBeside(folder, name) : readIncluded(folder, name);
    if (text === undefined) {
      const stem = name.replace(/\.(html|liquid|md)$/, '');
      const typed = `{% ${tag} ${name} %}`;
      const named = Object.fromEntries(values.map(([each, value]) => [each, textOf(value)]));
      if (handlerOf(themeIncludes, stem))
        return emitter.write(run.deferred.add({ name: stem, rest: parameters, named, typed, table: themeIncludes }));
      const hint = isRelative
        ? `Only a file beside this one or below it can be included, and none with front matter. Move it to ${includes}/.`
        : `If it was part of the old theme, copy it to ${includes}/, or write Markdown in its place.`;
      const picture = Object.values(named).some((value) => /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(value));
      if (picture)
        emitter.write(run.deferred.add({ name: 'figure', rest: parameters, named, typed, table: themeIncludes }));
      const outcome = picture ? 'only its picture is shown' : 'it is left out';
      return run.report('unknown-tag', `The tag ${typed} names no file that can be included, so ${outcome}.`, hint);
    }

    if (run.includes.length >= liquidLimits.includeDepth)
      throw new OverBudget(`nests includes more than ${liquidLimits.includeDepth} deep`);
    run.includes.push(file);
    context.push({ include: Object.fromEntries(values) });
    try {
      run.budget.make(text.length);
      if (!parsed.has(key)) parsed.set(key, parseLiquid(liquid, text, 0, 'include'));
      if (isTranslated && markdownName.test(name)) {
        context.push({ part: textOf(yield liquid.renderer.renderTemplates(parsed.get(key)!, context)) });
        emitter.write(yield liquid._evalValue('part | markdownify', context));
        context.pop();
      } else yield liquid.renderer.renderTemplates(parsed.get(key)!, context, emitter);
    } catch (error) {
      if (limitIn(error) || !(error instanceof LiquidError)) throw error;
      const { line } = createLocator(text || error.token.input)(offsetOf(error.token));
      run.report(
        'invalid-liquid',
        `Liquid fails at line ${line}: ${reasonOf(error)}.`,
        'Mend the include. The rest of it is left out.',
      );
    } finally {
      context.pop();
      run.includes.pop();
    }
  };
}
