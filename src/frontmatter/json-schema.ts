import type { JsonSchema } from '../formats/shapes.ts';
import { fields, type Field } from './fields.ts';

/** The JSON Schema of front matter, for editors. Other keys are allowed, and any key may be left empty. */
export function frontMatterSchema(): JsonSchema {
  const properties: Record<string, JsonSchema> = {};
  for (const [name, { description, keys }] of Object.entries<Field<unknown>>(fields)) {
    for (const [key, { schema }] of Object.entries(keys)) {
      const isFree = Object.keys(schema).length === 0;
      if (isFree && key in properties) continue;
      const sentence = key === name ? description : `Read as \`${name}\`. ${description}`;
      properties[key] = { description: sentence, ...(!isFree && { anyOf: [schema, { type: 'null' }] }) };
    }
  }
  return { type: 'object', properties };
}
