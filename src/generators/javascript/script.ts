import { parse } from '@babel/parser';
import type * as Babel from '@babel/types';
import { createBudget, keyOf, literalOf, nameOf, nodesIn, type Budget, type Scope } from './literals.ts';

/** A piece of JavaScript or TypeScript that has been parsed. It is never run: each value is what `literalOf` gives. */
export interface Script extends Scope {
  /** Why it could not be parsed. */
  readonly error?: string;
  /** The scripts of the project that it imports. */
  readonly imported: () => Script[];
  /** The variables at its top level, whether exported or not. */
  readonly variables: () => Record<string, unknown>;
  /** The value of an export: `default` is also `module.exports`. For a function, what it returns. */
  readonly exported: (name?: string) => unknown;
  /** The arguments of each call of a function or method of this name. */
  readonly calls: (name: string) => unknown[][];
  /** Each value that an object gives this key, wherever it is. */
  readonly properties: (key: string) => unknown[];
  /** The source of what a name stands for, here or in the script that it is imported from. */
  readonly definitionOf: (name: string, options?: { isOwn: boolean }) => string | undefined;
}

/** Parses a script. `load` gives the script that an import names, if it is the project's. */
export function parseScript(source: string, load: (specifier: string) => Script | undefined = () => undefined): Script {
  const { program, error } = parseProgram(source);
  const top = program?.body ?? [];
  const nodes = program ? nodesIn(program) : [];
  const ownNames = top.flatMap((node) => bindingsOf(node.type === 'ExportNamedDeclaration' ? node.declaration : node));
  // Scopes are not told apart, but a name at the top level wins.
  const bindings = new Map([...nodes.flatMap(bindingsOf).reverse(), ...ownNames, ...nodes.flatMap(exportsOf)]);
  const imports = new Map(top.flatMap(importsOf));
  const specifiers = new Set([...[...imports.values()].map(({ from }) => from), ...nodes.flatMap(requiredBy)]);

  const resolve = (name: string, budget: Budget): unknown => {
    const node = bindings.get(name);
    if (node) return literalOf(node, script, budget);
    const { from, original } = imports.get(name) ?? {};
    return from === undefined || budget.steps-- < 0 ? undefined : script.member(from, original!, budget);
  };
  const valueOf = (node: Babel.Node): unknown => literalOf(node, script, createBudget());

  const script: Script = {
    source,
    error,
    resolve,
    member: (from, name, budget) =>
      budget.descend(() => {
        const other = load(from);
        return other?.resolve(name, budget) ?? (name === 'default' ? undefined : fieldOf(other, name, budget));
      }),
    imported: () => [...specifiers].flatMap((from) => load(from) ?? []),
    variables: () => Object.fromEntries(ownNames.map(([name, node]) => [name, valueOf(node)])),
    exported(name = 'default') {
      const value = resolve(name, createBudget()) ?? fieldOf(script, name, createBudget());
      return (value as { $returns?: unknown[] } | undefined)?.$returns?.at(-1) ?? value;
    },
    calls: (name) =>
      nodes.flatMap((node) =>
        node.type === 'CallExpression' && nameOf(node.callee) === name ? [node.arguments.map(valueOf)] : [],
      ),
    properties: (key) =>
      nodes.flatMap((node) => (node.type === 'ObjectProperty' && keyOf(node) === key ? [valueOf(node.value)] : [])),
    definitionOf(name, { isOwn } = { isOwn: false }) {
      const { from, original } = imports.get(name) ?? {};
      const node = bindings.get(name);
      if (node) return source.slice(node.start!, node.end!);
      const other = from === undefined || isOwn ? undefined : load(from);
      return original === 'default' ? other?.source : other?.definitionOf(original!, { isOwn: true });
    },
  };
  return script;
}

/** A named export may be a key of `module.exports`. */
function fieldOf(script: Script | undefined, name: string, budget: Budget): unknown {
  const whole = script?.resolve('default', budget);
  return typeof whole === 'object' && whole !== null && Object.hasOwn(whole, name)
    ? (whole as Record<string, unknown>)[name]
    : undefined;
}

function parseProgram(source: string): { program?: Babel.Program; error?: string } {
  try {
    const options = { errorRecovery: true, allowReturnOutsideFunction: true, attachComment: false };
    return { program: parse(source, { ...options, sourceType: 'module', plugins: ['typescript'] }).program };
  } catch (error) {
    // Nesting without end overflows the parser's stack.
    if (error instanceof SyntaxError || error instanceof RangeError) return { error: error.message };
    throw error;
  }
}

function bindingsOf(node: Babel.Node | null | undefined): [string, Babel.Node][] {
  if (node?.type === 'FunctionDeclaration') return node.id ? [[node.id.name, node]] : [];
  if (node?.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id, init }) => (id.type === 'Identifier' && init ? [[id.name, init]] : []));
}

function exportsOf(node: Babel.Node): [string, Babel.Node][] {
  if (node.type === 'ExportDefaultDeclaration') return [['default', node.declaration]];
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  const [owner, name] = [nameOf(node.left.object), nameOf(node.left)];
  if (owner === 'module' && name === 'exports') return [['default', node.right]];
  return owner === 'exports' && name ? [[name, node.right]] : [];
}

function requiredBy(node: Babel.Node): string[] {
  const [first] = node.type === 'CallExpression' && nameOf(node.callee) === 'require' ? node.arguments : [];
  return first?.type === 'StringLiteral' ? [first.value] : [];
}

function importsOf(node: Babel.Node): [string, { from: string; original: string }][] {
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers.map((one) => [
    one.local.name,
    { from: node.source.value, original: (one.type === 'ImportSpecifier' && nameOf(one.imported)) || 'default' },
  ]);
}
