// The JSON Schemas, and the tables of keys in the docs, from the tables that the readers use.
import fs from 'node:fs';
import { defaultSettings } from '../../src/config/defaults.ts';
import { configShape } from '../../src/config/shape.ts';
import { fields } from '../../src/frontmatter/fields.ts';
import { frontMatterSchema } from '../../src/frontmatter/json-schema.ts';
import { kebabCase } from '../../src/formats/collections.ts';

const code = (text) => `\`${text}\``;
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function schemaFile(title, schema) {
  return JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', title, ...schema }, null, 2);
}

function configRows(shape, defaults = {}, prefix = '') {
  const byKey = new Map(Object.entries(defaults).map(([property, value]) => [kebabCase(property), value]));
  return Object.entries(shape.keys).flatMap(([key, child]) => {
    const value = byKey.get(key);
    if (child.keys) return configRows(child, value, `${prefix}${key}.`);
    const shown = value === undefined || typeof value === 'object' ? '' : code(value);
    return [[code(prefix + key), child.expects, shown, child.schema.description]];
  });
}

function frontMatterRows() {
  return Object.entries(fields).map(([name, { description, keys }]) => {
    // The keys that hold a post back do so in different ways, which the page explains in a table of their own.
    const others = name === 'draft' || name === 'unlisted' ? [] : Object.keys(keys).filter((key) => key !== name);
    return [code(name), others.map(code).join(', '), description];
  });
}

function withTable(page, text) {
  const marked = /(<!-- generated: keys -->)[^]*?(<!-- end generated -->)/;
  return fs.readFileSync(page, 'utf8').replace(marked, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
}

export default async () => ({
  'schemas/config.schema.json': schemaFile('md-publish.yml', configShape.schema),
  'schemas/header.schema.json': schemaFile('The front matter of an md-publish post or page', frontMatterSchema()),
  'docs/config.md': withTable(
    'docs/config.md',
    table(['Key', 'Value', 'Default', 'Meaning'], configRows(configShape, defaultSettings)),
  ),
  'docs/posts.md': withTable('docs/posts.md', table(['Key', 'Also read from', 'Meaning'], frontMatterRows())),
});
