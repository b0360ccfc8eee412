import { buildSync } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parse } from 'yaml';
import { makeFolder, root } from './folders.js';

// GitHub's parser imports JSON in a way that only a bundler accepts.
const outfile = path.join(makeFolder(), 'parser.cjs');
const stdin = { contents: "export * from '@actions/workflow-parser'", resolveDir: root };
buildSync({ stdin, outfile, bundle: true, platform: 'node' });
const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = createRequire(import.meta.url)(outfile);

const action = parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'));
const isOurs = ({ uses }) => uses === './' || /\/md-publish@/.test(uses);

/** What GitHub's own parser finds wrong in a workflow, and each input or output that the action does not have. */
export async function mistakesIn(text) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content: text }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const mistakes = context.errors.getErrors().map(({ message }) => message);
  if (mistakes.length > 0) return mistakes;

  for (const step of ourSteps(text)) {
    const outputs = [...text.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].filter(([, id]) => id === step.id);
    for (const name of Object.keys(step.with ?? {})) if (!action.inputs[name]) mistakes.push(`No input ${name}`);
    for (const [, , name] of outputs) if (!action.outputs[name]) mistakes.push(`No output ${name}`);
  }
  return mistakes;
}

/** The steps of a workflow that run this action. */
export function ourSteps(text) {
  return Object.values(parse(text).jobs).flatMap(({ steps = [] }) => steps.filter(isOurs));
}
