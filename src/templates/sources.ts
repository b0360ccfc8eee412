import { messageOf } from '../diagnostics/failure.ts';
import { createLocator } from '../diagnostics/locator.ts';
import { readText } from '../files/text.ts';
import type { SourceFile } from '../files/types.ts';
import { builtInTemplates } from './built-in.ts';
import type { Compiled } from './jinja/compiler.ts';
import { TemplateError } from './jinja/error.ts';
import { evaluate, type Origin } from './jinja/origins.ts';
import { filesOf, type Reading } from './layers.ts';

/** Files that are meant as templates for certain, so that their mistakes count even where nothing uses them. */
const templateName = /\.(html?|njk|j2|jinja2?)$/i;

/** The templates of the layers' own, which are not run yet, by layer. */
export function findTemplates(layers: readonly string[], reading: Reading): SourceFile[][] {
  return layers.map((layer) => filesOf(layer, 'templates', reading));
}

/** Every template by its name, the topmost first. One that cannot be compiled is reported. */
export async function compileTemplates(own: SourceFile[][], reading: Reading): Promise<Map<string, Origin[]>> {
  const origins: Origin[] = [];
  if (own.some((files) => files.length > 0)) {
    const { compileTemplate } = await import('./jinja/compiler.ts');
    const compile = (text: string) => compileTemplate(text, { isBuiltIn: false });
    own.forEach((files, layer) => origins.push(...files.map((file) => originOf(file, layer, compile, reading))));
  }
  for (const [name, code] of Object.entries(await builtInTemplates())) origins.push({ name, layer: own.length, code });

  const templates = new Map<string, Origin[]>();
  for (const origin of origins) templates.set(origin.name, [...(templates.get(origin.name) ?? []), origin]);
  return templates;
}

function originOf(file: SourceFile, layer: number, compile: (text: string) => Compiled, reading: Reading): Origin {
  const text = readText(file, reading);
  const source = { file: file.source, locate: createLocator(text) };
  const origin = { name: file.name, layer, source };
  try {
    const compiled = { ...origin, ...compile(text) };
    evaluate(compiled);
    return compiled;
  } catch (error) {
    const { message, hint, offset } =
      error instanceof TemplateError
        ? error
        : new TemplateError(
            `This template cannot be compiled: ${messageOf(error)}.`,
            'Check the names of its macros and blocks.',
          );
    // Anything else, such as a picture or a script, may be there only to be included as it is.
    if (!templateName.test(file.name)) return { ...origin, ...compile(`{{ ${JSON.stringify(text)} | safe }}`) };
    reading.report({ file: file.source, ...source.locate(offset ?? 0), code: 'template-error', message, hint });
    return { ...origin, code: '', references: ['*'], isBroken: true };
  }
}
