import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { fileStart, type Place, type Problem, type TextProblem } from '../diagnostics/problem.ts';
import { compileSchema } from '../formats/json-schema.ts';
import type { JsonSchema } from '../formats/shapes.ts';
import { childOf, isEmpty, jsonOf, type DataTree } from '../formats/tree.ts';
import { quote } from '../formats/wording.ts';
import { boundsFor, realPath, whyOutOfBounds } from '../files/repository.ts';
import { defaultSettings } from './defaults.ts';
import type { Config } from './settings.ts';
import { configShape, type TypedSettings } from './shape.ts';
import { offsetOf, readSource, type Source } from './source.ts';
import { layerSettings, type OwnSettings } from './layers.ts';

export interface ReadConfig {
  /** Usable even where there are problems: a wrong value gives way to its default. */
  readonly config: Config;
  /** What the file itself sets. */
  readonly own: OwnSettings;
  readonly problems: Problem[];
  /** The absolute paths that were read or looked for. */
  readonly inputs: string[];
}

/** The names that the config is looked for under. */
export const configNames = ['md-publish.yml', 'md-publish.yaml'] as const;

/** Reads the config: `file` if given, which must exist, else the one in the working folder, if any. */
export async function readConfig({ cwd, file }: { cwd: string; file?: string }): Promise<ReadConfig> {
  const inputs = (file === undefined ? configNames : [file]).map((name) => path.resolve(cwd, name));
  const [location, second] = inputs.filter(isFile);
  if (location === undefined && file !== undefined) {
    throw new Failure(
      `The config file ${file} does not exist.`,
      'Mend the path, or leave it out to use md-publish.yml.',
    );
  }
  if (location === undefined) {
    const placeOf = (): Place => ({ file: configNames[0], ...fileStart });
    return { config: { settings: defaultSettings, placeOf }, own: {}, problems: [], inputs };
  }

  const bounds = boundsFor(cwd, location);
  const source = readSource(cwd, location, bounds);
  const problems = [...source.problems];
  const placeOf: Config['placeOf'] = (...keys) => source.placeAt(offsetOf(source.tree, keys));
  const refuse = (place: Place, message: string, hint: string): undefined =>
    void problems.push({ code: 'invalid-config', ...place, message, hint });
  if (second !== undefined) {
    const message = `There is both an ${configNames[0]} and an ${configNames[1]}.`;
    refuse({ file: configNames[1], ...fileStart }, message, `Merge them into ${configNames[0]}.`);
  }

  async function readSchema(typed: string | DataTree): Promise<JsonSchema | undefined> {
    if (typeof typed !== 'string') return checkSchema(typed, placeOf('schema'));
    const candidates = [cwd, path.dirname(location!)].map((folder) => path.resolve(folder, typed));
    const found = candidates.find(isFile);
    inputs.push(found ?? candidates[0]!);
    const schemaBounds = [...bounds, ...boundsFor(cwd, path.dirname(location!))];
    if (!found || whyOutOfBounds(realPath(found)!, schemaBounds)) {
      const hint = 'Give the path of a JSON or YAML file from the working folder, or write the schema here.';
      return refuse(placeOf('schema'), `The repository has no file ${quote(typed)}.`, hint);
    }
    const { tree, problems: own, placeAt } = readSource(cwd, found, schemaBounds);
    problems.push(...own);
    return own.some(({ code }) => code === 'invalid-config') ? undefined : checkSchema(tree, placeAt(tree.offset));
  }

  async function checkSchema(tree: DataTree, place: Place): Promise<JsonSchema | undefined> {
    const hint = 'Write a JSON Schema, such as `required: [description]`.';
    if (tree.kind !== 'map') return refuse(place, 'The schema is not a set of keys and values.', hint);
    const schema = jsonOf(tree) as JsonSchema;
    try {
      await compileSchema(schema);
      return schema;
    } catch (error) {
      const cause = messageOf(error).replace(/^schema is invalid: data\/?/, '');
      const keys = /^\S*/.exec(cause)![0].split('/');
      const inner = place.file === placeOf().file && childOf(tree, keys[0]!) ? placeOf('schema', ...keys) : place;
      return refuse(inner, `The schema is not valid: ${cause.split(', data')[0]}.`, hint);
    }
  }

  const { schema: typedSchema, ...typed } = readTyped(source, problems);
  const schema = typedSchema === undefined ? undefined : await readSchema(typedSchema);
  const own = { ...typed, ...(schema && { schema }) };
  return { config: { settings: layerSettings(defaultSettings, own), placeOf }, own, problems, inputs };
}

function readTyped({ tree, placeAt }: Source, problems: Problem[]): Partial<TypedSettings> {
  const report = ({ code = 'invalid-config', offset, message, hint }: TextProblem): void => {
    problems.push({ code, ...placeAt(offset), message, hint });
  };
  if (isEmpty(tree)) return {};
  if (tree.kind !== 'map') {
    const hint = 'Write each setting as `key: value`, with a space after the colon.';
    report({ offset: tree.offset, message: 'The config is not a set of keys and values.', hint });
    return {};
  }
  const typed = configShape.read(tree, { key: '', report }) ?? {};
  const first = typed.languages?.[0]?.code;
  if (first && typed.language && typed.language.toLowerCase() !== first.toLowerCase()) {
    report({
      code: 'ignored-value',
      offset: offsetOf(tree, ['language']),
      message: `"language" has no effect, because the first of "languages", ${quote(first)}, is at the root.`,
      hint: `Put ${quote(typed.language)} first in "languages", or remove this line.`,
    });
  }
  return typed;
}

function isFile(location: string): boolean {
  const real = realPath(location);
  return real !== undefined && fs.statSync(real).isFile();
}
