import { YAMLException } from 'js-yaml-5';
import { mostFaults, Refusal } from './limits.ts';
import { nothingAt, type Fault, type Parsed } from './tree.ts';
import { explainYaml, separatorFault } from './yaml-faults.ts';
import { buildYamlTree } from './yaml-tree.ts';

/** Parses YAML that starts at offset `base` of its file. A broken key is left out, so that the others are still read. */
export function parseYaml(source: string, base: number): Parsed {
  const whole = attempt(source, base);
  if (whole.tree) return { tree: whole.tree, faults: whole.faults };
  const faults: Fault[] = [];
  let rest = '';
  const anchors = new Set(source.match(/(?<=&)[\w-]+/g));
  for (const entry of whole.faults[0]?.kind === 'limit' ? [] : source.split(/^(?=[^\s#\]}-])/m)) {
    // An alias whose anchor is in another entry would fail here for no fault of its own.
    const apart = entry.replace(/\*([\w-]+)/g, (alias, name: string) => (anchors.has(name) ? `_${name}` : alias));
    const found = faults.length < mostFaults ? faultsOfEntry(apart, base + rest.length) : [];
    faults.push(...found);
    rest += found.length > 0 ? entry.replace(/[^\n]/g, ' ') : entry;
  }
  if (faults.length === 0) return { tree: nothingAt(base), faults: whole.faults };
  const others = attempt(rest, base);
  return { tree: others.tree ?? nothingAt(base), faults: [...faults, ...others.faults] };
}

/** The faults of one top-level key with its value, read apart from the others. */
function faultsOfEntry(entry: string, base: number): readonly Fault[] {
  const { tree, faults } = attempt(entry, base);
  if (!tree) return faults;
  if (tree.kind !== 'scalar' || tree.value === null) return [];
  const { offset, message, hint } = separatorFault(entry.split('\n', 1)[0]!) ?? {
    offset: 0,
    message: 'This line is not a key and a value.',
    hint: 'Write it as `key: value`, or indent it if it continues the line above.',
  };
  return [{ offset: base + offset, message, hint }];
}

function attempt(source: string, base: number): Partial<Parsed> & Pick<Parsed, 'faults'> {
  try {
    const { tree, faults } = buildYamlTree(source, base);
    return { tree, faults: faults.slice(0, mostFaults) };
  } catch (error) {
    if (error instanceof Refusal) return { faults: [error.fault] };
    if (!(error instanceof YAMLException)) throw error;
    const fault = explainYaml(source, error, parses);
    return { faults: [{ ...fault, offset: base + fault.offset }] };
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
