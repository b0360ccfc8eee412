import type { ErrorObject } from 'ajv';
import { withinTypos } from '../diagnostics/suggest.ts';
import type { JsonSchema } from './shapes.ts';

/** Gives what is wrong with a value. */
export type Validator = (value: unknown) => readonly ErrorObject[];

/** Compiles a user's JSON Schema, and throws if it is not valid. Ajv is loaded only now, since few sites need it. */
export async function compileSchema({ $schema: dialect, ...schema }: JsonSchema): Promise<Validator> {
  const { Ajv2019, Ajv2020, fullFormats } = await import('./ajv.ts');
  // The 2019 dialect also reads what was written for drafts 6 and 7.
  const Ajv = String(dialect).includes('2020') ? Ajv2020 : Ajv2019;
  const remarks: string[] = [];
  const note = (remark: unknown): void => void remarks.push(String(remark));
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    strictSchema: 'log',
    formats: fullFormats,
    logger: { log: note, warn: note, error: note },
  });
  const validate = ajv.compile({ ...schema, $async: false });
  // Unknown keywords are allowed, but a mistyped one would silently check nothing.
  for (const remark of remarks) {
    const keyword = /unknown keyword: "(.*)"/.exec(remark)?.[1];
    const meant = keyword && withinTypos(keyword, Object.keys(ajv.RULES.keywords), keyword.length > 7 ? 2 : 1);
    if (meant) throw new Error(`"${keyword}" is not a keyword, but "${meant}" is`);
  }
  return (value) => (validate(value) ? [] : (validate.errors ?? []));
}
