import fs from 'node:fs';
import path from 'node:path';
import { isBundled, shippedFile } from '../files/shipped.ts';

type Compiled = Record<string, string>;

let compiled: Promise<Compiled> | undefined;

/** The code of each built-in template, by name. The bundle ships it ready, which spares every run the compiler. */
export async function builtInTemplates(): Promise<Compiled> {
  if (isBundled) return JSON.parse(fs.readFileSync(shippedFile('theme/templates.json'), 'utf8')) as Compiled;
  return (compiled ??= compileAll());
}

async function compileAll(): Promise<Compiled> {
  const { compileTemplate } = await import('./jinja/compiler.ts');
  const folder = shippedFile('theme/templates');
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.html'));
  return Object.fromEntries(
    names
      .map((name) => name.split(path.sep).join('/'))
      .sort()
      .map((name) => [
        name,
        compileTemplate(fs.readFileSync(path.join(folder, name), 'utf8'), { isBuiltIn: true }).code,
      ]),
  );
}
