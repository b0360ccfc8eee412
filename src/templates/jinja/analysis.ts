import type { Node } from './nunjucks.ts';

/** What is done with a name's value, where an undefined one would be a mistake. */
export type Use = { readonly isShown: true } | { readonly copiedTo: string };

/** What can be told of a template without running it. */
export interface Analysis {
  /** The names and attributes that are printed, looped over or copied, as opposed to tested. */
  readonly uses: ReadonlyMap<Node, Use>;
  /** The variables that it sets somewhere, if only under a condition. */
  readonly assigned: ReadonlySet<unknown>;
  /** The names of the templates that it extends, includes or imports. A `*` stands for a part that is computed. */
  readonly references: readonly string[];
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'typename' in value;

/** A node and all that are below it. */
export function descendants(node: Node): Node[] {
  return [node, ...Object.values(node).flat().filter(isNode).flatMap(descendants)];
}

export function analyse(tree: Node): Analysis {
  const uses = new Map<Node, Use>();
  const assigned = new Set<unknown>();
  const references: string[] = [];
  const mark = (value: Node, use: Use): void => sourcesOf(value).forEach((source) => uses.set(source, use));
  for (const node of descendants(tree)) {
    if (node.typename === 'Output') for (const child of node.children) mark(child, { isShown: true });
    if (node.typename === 'For' && node.arr) mark(node.arr, { isShown: true });
    for (const [name, value] of assignmentsOf(node)) {
      assigned.add(name.value);
      if (value && name.typename === 'Symbol') mark(value, { copiedTo: String(name.value) });
    }
    if (node.template) references.push(...patternsOf(node.template));
  }
  return { uses, assigned, references };
}

/** A `with` is a `For` that has no list. */
function assignmentsOf(node: Node): [name: Node, value: Node | null][] {
  if (node.typename === 'Set') return node.targets.map((target) => [target, node.value as Node | null]);
  return node.typename === 'For' && !node.arr ? node.args.children.map(({ key, value }) => [key, value as Node]) : [];
}

/** The names and attributes that an expression's value is made from, with nothing to fall back on. */
function sourcesOf(node: Node): Node[] {
  switch (node.typename) {
    case 'Symbol':
      return [node];
    case 'LookupVal':
      return [node, ...sourcesOf(node.target)];
    case 'Filter':
      return ['default', 'd'].includes(String(node.name.value)) ? [] : sourcesOf(node.args.children[0]!);
    case 'InlineIf':
      return [node.body, node.else_ ?? []].flat().flatMap(sourcesOf);
    case 'And':
    case 'Or':
      return sourcesOf(node.right);
    case 'Concat':
      return [node.left, node.right].flatMap(sourcesOf);
    case 'Group':
      return node.children.flatMap(sourcesOf);
    case 'Operation':
      return ['add', 'modulo'].includes(node.type) ? node.children.flatMap(sourcesOf) : [];
    default:
      return [];
  }
}

function patternsOf(node: Node): string[] {
  if (node.typename === 'Literal') return [String(node.value)];
  if (node.typename === 'Array' || node.typename === 'Group') return node.children.flatMap(patternsOf);
  if (node.typename === 'InlineIf') return [node.body, node.else_ ?? []].flat().flatMap(patternsOf);
  const [left, right] = node.typename === 'Concat' ? [node.left, node.right] : node.type === 'add' ? node.children : [];
  return left && right ? patternsOf(left).flatMap((start) => patternsOf(right).map((end) => start + end)) : ['*'];
}

/** A chain such as `site.params.motto` as its names. A key that is computed ends it. */
export function pathOf(node: Node): string[] | undefined {
  if (node.typename === 'Symbol') return [String(node.value)];
  const start = node.typename === 'LookupVal' && node.val?.typename === 'Literal' ? pathOf(node.target) : undefined;
  return start && [...start, String(node.val.value)];
}
