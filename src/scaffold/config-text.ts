import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { dump } from 'js-yaml';
import { readConfig } from '../config/read.ts';

/** Keys and values of `md-publish.yml`. */
export type ConfigValues = Readonly<Record<string, unknown>>;

// Shown as comments where they have no value.
const examples = {
  description: 'What this blog is about',
  author: 'Your name',
  url: 'https://example.org/blog/ # The action finds this out by itself on GitHub Pages.',
};

/** The text of a config, with an example for each common key that is missing. */
export function configText(values: ConfigValues): string {
  const hints = Object.entries(examples)
    .filter(([key]) => values[key] === undefined)
    .map(([key, example]) => `# ${key}: ${example}\n`);
  return `# Settings for md-publish. Every key is optional.\n${yamlOf(values)}${hints.join('')}`;
}

/** Splits values into those that the config's own reader accepts, and a sentence on each of the others. */
export async function vetConfig(values: ConfigValues): Promise<{ accepted: ConfigValues; refusals: string[] }> {
  const accepted: Record<string, unknown> = {};
  const refusals: string[] = [];
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'md-publish-init-'));
  try {
    for (const [key, value] of Object.entries(values)) {
      if (value === undefined) continue;
      fs.writeFileSync(path.join(cwd, 'md-publish.yml'), yamlOf({ [key]: value }));
      const [problem] = (await readConfig({ cwd })).problems;
      if (problem) refusals.push(`${key}: ${JSON.stringify(value)} was left out. ${problem.message}`);
      else accepted[key] = value;
    }
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
  return { accepted, refusals };
}

/** YAML that reads back the same under both versions of the language, with no line folded. */
export function yamlOf(values: ConfigValues): string {
  return Object.keys(values).length === 0
    ? ''
    : dump(values, { lineWidth: -1, quoteStyle: 'double', noRefs: true, skipInvalid: true });
}
