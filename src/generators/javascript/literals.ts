import type * as Babel from '@babel/types';

/** What stands in the place of a value that only running the code would give. */
export interface Code {
  /** Its source. */
  readonly $code: string;
  /** For a call: the name of the function, and its arguments. */
  readonly $call?: string;
  readonly $arguments?: readonly unknown[];
  /** For a function: the value of each of its `return`s. */
  readonly $returns?: readonly unknown[];
  /** For a text that is put together: its pieces. */
  readonly $parts?: readonly (string | Code)[];
}

/** Where the names of a script are looked up. */
export interface Scope {
  readonly source: string;
  readonly resolve: (name: string, budget: Budget) => unknown;
  /** An export of the script that a specifier names. */
  readonly member: (specifier: string, name: string, budget: Budget) => unknown;
}

/** Ends the reading of names that stand for each other, or that double a value again and again. */
export interface Budget {
  steps: number;
  readonly descend: (read: () => unknown) => unknown;
}

const longestText = 100_000;

export function createBudget(): Budget {
  let depth = 0;
  const budget: Budget = {
    steps: 50_000,
    descend(read) {
      if (budget.steps-- < 0 || depth > 40) return undefined;
      depth++;
      const value = read();
      depth--;
      return value;
    },
  };
  return budget;
}

/** A value, if it is code. */
export function asCode(value: unknown): Code | undefined {
  return typeof value === 'object' && value !== null && '$code' in value ? (value as Code) : undefined;
}

/** A value without the code in it. */
export function withoutCode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutCode).filter((item) => item !== undefined);
  if (asCode(value)) return undefined;
  const entries = Object.entries(value).map(([key, item]) => [key, withoutCode(item)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** The value of an expression as far as it is made of literals, and of names for them. The rest is `Code`. */
export function literalOf(node: Babel.Node, scope: Scope, budget: Budget): unknown {
  const value = budget.descend(() => read(node, scope, budget));
  return value === undefined ? { $code: scope.source.slice(node.start!, node.end!) } : value;
}

function read(node: Babel.Node, scope: Scope, budget: Budget): unknown {
  const valueOf = (inner: Babel.Node): unknown => literalOf(inner, scope, budget);
  const $code = scope.source.slice(node.start!, node.end!);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'Identifier':
      return node.name === 'undefined' ? null : scope.resolve(node.name, budget);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return valueOf(node.expression);
    case 'AwaitExpression':
      return valueOf(node.argument);
    case 'TemplateLiteral':
      return joined(
        $code,
        node.quasis.flatMap(({ value }, at) => [value.cooked, ...node.expressions.slice(at, at + 1).map(valueOf)]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? joined($code, [node.left, node.right].map(valueOf)) : undefined;
    case 'LogicalExpression': {
      // `process.env.URL || 'https://…'` is its fallback wherever the variable is not set.
      const left = node.operator === '&&' ? undefined : valueOf(node.left);
      if (left === undefined) return undefined;
      return !left || /^(process|import\.meta)\.env\b/.test(asCode(left)?.$code ?? '') ? valueOf(node.right) : left;
    }
    case 'ConditionalExpression': {
      const test = valueOf(node.test);
      const isTrue = asCode(test) ? holdsInProduction(asCode(test)!.$code) : Boolean(test);
      return isTrue === undefined ? undefined : valueOf(isTrue ? node.consequent : node.alternate);
    }
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? valueOf(item.argument) : item ? [valueOf(item)] : [],
      );
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((item): [string, unknown][] => {
          if (item.type !== 'SpreadElement')
            return [[keyOf(item) ?? '', valueOf(item.type === 'ObjectMethod' ? item : item.value)]];
          const spread = valueOf(item.argument);
          return isData(spread) ? Object.entries(spread) : [];
        }),
      );
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const [owner, key] = [valueOf(node.object), nameOf(node)];
      return key !== undefined && isData(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined;
    }
    case 'CallExpression': {
      const [$call, $arguments] = [nameOf(node.callee), node.arguments.map(valueOf)];
      const [first] = $arguments;
      if ($call === 'require' && typeof first === 'string') return scope.member(first, 'default', budget);
      // These give back what they are given, and are only there for its type.
      return /^(define[A-Z]\w*|freeze)$/.test($call ?? '') ? first : { $code, $call, $arguments };
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return {
        $code,
        $returns: returnsOf(node.body).flatMap((one) => {
          const value = valueOf(one);
          return one.type === 'ConditionalExpression' && asCode(value)
            ? [one.consequent, one.alternate].map(valueOf)
            : [value];
        }),
      };
    default:
      return undefined;
  }
}

function isData(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !asCode(value);
}

function joined($code: string, pieces: readonly unknown[]): string | Code | undefined {
  const $parts = pieces.flatMap((piece) => asCode(piece)?.$parts ?? asCode(piece) ?? String(piece));
  const texts = $parts.filter((part) => typeof part === 'string');
  if (pieces.some(isData) || texts.reduce((sum, { length }) => sum + length, $parts.length) > longestText)
    return undefined;
  return texts.length === $parts.length ? texts.join('') : { $code, $parts };
}

/** Whether a test such as `NODE_ENV === 'production'` or `isDev` holds when the site is published. */
function holdsInProduction(test: string): boolean | undefined {
  const [isProduction, isLocal] = [/prod|\bCI\b|GITHUB_ACTIONS/i.test(test), /dev|serve|local/i.test(test)];
  return isProduction === isLocal || /&&|\|\|/.test(test) ? undefined : isProduction !== test.includes('!');
}

function returnsOf(body: Babel.Node): Babel.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  return nodesIn(body, ({ type }) => !/Function|Method/.test(type)).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument ? node.argument : [],
  );
}

/** A node and those under it, in the order of the source. */
export function nodesIn(root: Babel.Node, enters: (node: Babel.Node) => boolean = () => true): Babel.Node[] {
  const [found, waiting] = [[] as Babel.Node[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (!enters(node)) continue;
    const children = Object.values(node).flat() as (Partial<Babel.Node> | null | undefined)[];
    for (const child of children.reverse()) if (typeof child?.type === 'string') waiting.push(child as Babel.Node);
  }
  return found;
}

/** The last name in `a` or `a.b`. */
export function nameOf(node: Babel.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'StringLiteral') return node.value;
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  return isMember && (!node.computed || node.property.type === 'StringLiteral') ? nameOf(node.property) : undefined;
}

/** The key of a property, unless it is computed. */
export function keyOf({ key, computed }: Babel.ObjectProperty | Babel.ObjectMethod): string | undefined {
  return computed ? undefined : nameOf(key);
}
