import fs from 'node:fs';
import { load } from 'js-yaml';

const page = 'docs/action.md';
const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** Fills the tables of inputs and outputs, which stand between marker comments in a page that is otherwise written. */
export default async () => {
  const { inputs, outputs } = load(fs.readFileSync('action.yml', 'utf8'));
  const tables = {
    inputs: [
      row('Input', 'Default', 'Meaning'),
      row('-', '-', '-'),
      ...Object.entries(inputs).map(([name, input]) =>
        row(`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description),
      ),
    ],
    outputs: [
      row('Output', 'Meaning'),
      row('-', '-'),
      ...Object.entries(outputs).map(([name, { description }]) => row(`\`${name}\``, description)),
    ],
  };
  const text = fs
    .readFileSync(page, 'utf8')
    .replace(
      /(<!-- (inputs|outputs): generated from action\.yml -->)[^]*?(<!-- end -->)/g,
      (_, start, name, end) => `${start}\n\n${tables[name].join('\n')}\n\n${end}`,
    );
  return { [page]: text };
};
