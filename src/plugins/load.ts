import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, messageOf } from '../diagnostics/failure.ts';
import type { Place, ReportProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { settled } from './settled.ts';
import type { LoadedPlugin, Plugin } from './types.ts';

const shapes: Readonly<Record<keyof Plugin, 'list' | 'object' | 'function'>> = {
  remarkPlugins: 'list',
  rehypePlugins: 'list',
  filters: 'object',
  globals: 'object',
  shortcodes: 'object',
  checkHeader: 'function',
  files: 'function',
  pages: 'function',
  renderMarkdown: 'function',
};

interface Request {
  readonly cwd: string;
  readonly names: readonly string[];
  readonly placeOf: (index: number) => Place;
}

/** Imports the config's `plugins`, in order. */
export async function loadPlugins({ cwd, names, placeOf }: Request, report: ReportProblem): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = [];
  for (const [index, name] of names.entries()) {
    const refuse = (message: string, hint: string): void =>
      report({ ...placeOf(index), code: 'plugin-error', message, hint });
    const location = path.resolve(cwd, name);
    if (!fs.statSync(location, { throwIfNoEntry: false })?.isFile()) {
      refuse(`The plugin ${name} does not exist.`, 'Write the path of an .mjs file, from the working folder.');
      continue;
    }
    try {
      const plugin = await settled(importPlugin(location));
      const fault = faultOf(plugin);
      if (fault)
        refuse(`The plugin ${name} ${fault}.`, `Export an object with any of ${Object.keys(shapes).join(', ')}.`);
      else plugins.push({ ...(plugin as Plugin), name });
    } catch (error) {
      const hint =
        codeOf(error) === 'ERR_MODULE_NOT_FOUND'
          ? 'Install what it imports, with "npm ci" before the build.'
          : name.endsWith('.mjs')
            ? `Run "node ${name}" to see the line at fault.`
            : 'It must be an ES module: name it .mjs, and use "export default".';
      refuse(`The plugin ${name} cannot be loaded: ${messageOf(error).replaceAll(cwd + path.sep, '')}`, hint);
    }
  }
  return plugins;
}

async function importPlugin(location: string): Promise<unknown> {
  // Node keeps a module for each URL, so a preview sees an edited plugin only under a new one.
  const version = createHash('sha256').update(fs.readFileSync(location)).digest('hex').slice(0, 12);
  const module = (await import(/* webpackIgnore: true */ `${pathToFileURL(location).href}?v=${version}`)) as {
    default?: unknown;
  };
  return typeof module.default === 'function' ? (module.default as () => unknown)() : module.default;
}

function faultOf(plugin: unknown): string | undefined {
  if (typeof plugin !== 'object' || plugin === null) return 'has no object as its default export';
  for (const [key, value] of Object.entries(plugin)) {
    const shape = Object.hasOwn(shapes, key) ? shapes[key as keyof Plugin] : undefined;
    const meant = shape ? undefined : withinTypos(key, Object.keys(shapes), 2);
    if (!shape && key !== 'name') return `has the unknown key "${key}"${meant ? ` (did you mean "${meant}"?)` : ''}`;
    if (shape && value !== undefined && (Array.isArray(value) ? 'list' : typeof value) !== shape) {
      return `needs ${shape === 'object' ? 'an' : 'a'} ${shape} as "${key}"`;
    }
  }
  return undefined;
}
