import { YAMLException } from 'js-yaml';
import type { TextProblem } from '../diagnostics/problem.ts';
import { mostProblems, Refusal } from './limits.ts';
import { nothingAt, type Parsed } from './tree.ts';
import { explainYaml, separatorProblem } from './yaml-problems.ts';
import { buildYamlTree } from './yaml-tree.ts';

/** Parses YAML that starts at offset `base` of its file. A broken key is left out, so that the others are still read. */
export function parseYaml(source: string, base: number): Parsed {
  const whole = attempt(source, base);
  if (whole.tree) return { tree: whole.tree, problems: whole.problems };
  const problems: TextProblem[] = [];
  let rest = '';
  const anchors = new Set(source.match(/(?<=&)[\w-]+/g));
  for (const entry of whole.problems[0]?.code === 'limit-exceeded' ? [] : source.split(/^(?=[^\s#\]}-])/m)) {
    // An alias whose anchor is in another entry would fail here for no problem of its own.
    const apart = entry.replace(/\*([\w-]+)/g, (alias, name: string) => (anchors.has(name) ? `_${name}` : alias));
    const found = problems.length < mostProblems ? problemsOfEntry(apart, base + rest.length) : [];
    problems.push(...found);
    rest += found.length > 0 ? entry.replace(/[^\n]/g, ' ') : entry;
  }
  if (problems.length === 0) return { tree: nothingAt(base), problems: whole.problems };
  const others = attempt(rest, base);
  return { tree: others.tree ?? nothingAt(base), problems: [...problems, ...others.problems] };
}

/** The problems of one top-level key with its value, read apart from the others. */
function problemsOfEntry(entry: string, base: number): readonly TextProblem[] {
  const { tree, problems } = attempt(entry, base);
  if (!tree) return problems;
  if (tree.kind !== 'scalar' || tree.value === null) return [];
  const { offset, message, hint } = separatorProblem(entry.split('\n', 1)[0]!) ?? {
    offset: 0,
    message: 'This line is not a key and a value.',
    hint: 'Write it as `key: value`, or indent it if it continues the line above.',
  };
  return [{ offset: base + offset, message, hint }];
}

function attempt(source: string, base: number): Partial<Parsed> & Pick<Parsed, 'problems'> {
  try {
    const { tree, problems } = buildYamlTree(source, base);
    return { tree, problems: problems.slice(0, mostProblems) };
  } catch (error) {
    if (error instanceof Refusal) return { problems: [error.problem] };
    if (!(error instanceof YAMLException)) throw error;
    const problem = explainYaml(source, error, parses);
    return { problems: [{ ...problem, offset: base + problem.offset }] };
  }
}

function parses(source: string): boolean {
  try {
    buildYamlTree(source, 0);
    return true;
  } catch {
    return false;
  }
}
