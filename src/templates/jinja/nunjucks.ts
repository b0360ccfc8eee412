import nunjucks from 'nunjucks';

// The only file that imports Nunjucks. It exports its lexer, parser and compiler for extension, but documents none of
// them, so its version is pinned and every part of it that we rely on is declared here.

type Variables = Readonly<Record<string, unknown>>;

/** Here `lineno` holds an offset into the source: Nunjucks loses count of lines after a `raw` block. */
export interface Token {
  readonly type: string;
  readonly value: string;
  lineno: number;
}

/** A node of the syntax tree. Which of the fields it has depends on `typename`. */
export interface Node {
  readonly typename: string;
  readonly lineno: number;
  value: unknown;
  children: Node[];
  name: Node;
  args: Node;
  target: Node;
  targets: Node[];
  val: Node;
  left: Node;
  right: Node;
  expr: Node;
  ops: Node[];
  type: string;
  cond: Node;
  body: Node;
  else_: Node | null;
  arr: Node;
  key: Node;
  names: Node;
  template: Node;
  ignoreMissing?: boolean;
  withContext?: boolean;
}

export interface Lexer {
  readonly index: number;
  readonly str: string;
  readonly in_code: boolean;
  forwardN(count: number): void;
  nextToken: () => Token | null;
}

/** The variables of a loop, macro or block. The compiler has frames too, which hold the name of each in the code. */
export interface Frame {
  readonly variables: Variables;
  readonly parent?: Frame;
  push(isolateWrites?: boolean): Frame;
  set(name: string, value: unknown): void;
}

export declare class ParserShape {
  constructor(tokens: Lexer);
  readonly tokens: Lexer;
  dropLeadingWhitespace: boolean;
  peekToken(): Token | null;
  nextToken(): Token | null;
  skip(type: string): boolean;
  skipValue(type: string, value: string): boolean;
  skipSymbol(name: string): boolean;
  error(message: string, offset?: number): Error;
  advanceAfterBlockEnd(tag?: string): Token;
  parseAsRoot(): Node;
  parseStatement(): Node | null;
  parseUntilBlocks(...tags: string[]): Node;
  parseWithContext(): boolean | null;
  parseExpression(): Node;
  parseInlineIf(): Node;
  parseOr(): Node;
  parseIs(): Node;
  parseCompare(): Node;
  parseAdd(): Node;
  parseMul(): Node;
  parsePow(): Node;
  parsePrimary(noPostfix?: boolean): Node;
  parsePostfix(node: Node | null): Node;
  parseAggregate(): Node | null;
  parseSignature(tolerant?: boolean, noParentheses?: boolean): Node;
  parseBlock(): Node;
  parseInclude(): Node;
  parseRaw(tag?: string): Node;
  parseSet(): Node;
}

export declare class CompilerShape {
  constructor(name: string);
  buffer: string | null;
  inBlock: boolean;
  _scopeClosers: string;
  _emit(code: string): void;
  _emitLine(code: string): void;
  _tmpid(): string;
  _emitFuncBegin(node: Node, name: string): void;
  _emitFuncEnd(noReturn?: boolean): void;
  _closeScopeLevels(): void;
  _withScopedSyntax(emit: () => void): void;
  _compileExpression(node: Node, frame: Frame): void;
  _compileMacro(node: Node, frame?: Frame): string;
  fail(message: string, offset?: number): never;
  compile(node: Node, frame?: Frame): void;
  compileOutput(node: Node, frame: Frame): void;
  compileCapture(node: Node, frame: Frame): void;
  compileBlock(node: Node, frame: Frame): void;
  compileIf(node: Node, frame: Frame): void;
  compileSymbol(node: Node, frame: Frame): void;
  compileSet(node: Node, frame: Frame): void;
  getCode(): string;
}

type Done<Result> = (error: null, result: Result) => void;
export type Block = (env: unknown, context: Context, frame: unknown, runtime: unknown, done: Done<string>) => void;

/** What Nunjucks keeps while a template and those that it extends are rendered. */
export interface Context {
  readonly blocks: Readonly<Record<string, readonly Block[] | undefined>>;
  /** Added here: the blocks that were printed with `self.name()`. */
  called?: Set<string>;
  getVariables(): Variables;
  addBlock(name: string, block: Block): void;
}

export interface Template {
  readonly blocks: Readonly<Record<string, Block>>;
  render(variables: Variables, frame?: unknown): string;
  getExported(variables: Variables, frame: unknown, done: Done<Variables>): void;
}

/** The `env` of compiled code. */
export interface Environment {
  globals: Variables;
  getFilter(name: string): (...values: unknown[]) => unknown;
}

interface Internals {
  Environment: new (loaders: []) => Environment;
  Template: new (code: { type: 'code'; obj: unknown }, env: Environment, name: string, isEager: true) => Template;
  lexer: { lex(source: string, options: { trimBlocks: boolean }): Lexer };
  parser: { Parser: typeof ParserShape };
  compiler: { Compiler: typeof CompilerShape };
  nodes: Record<string, new (offset: number, column: number) => Node>;
}

const internals = nunjucks as unknown as Internals;
const { lexer, parser, compiler, nodes } = internals;

export const { Parser } = parser;
export const { SafeString } = nunjucks.runtime;
export type SafeString = nunjucks.runtime.SafeString;

/** The key that marks the last value of a call as its named arguments. */
export const namedArgumentsKey = '__keywords';

/** Nunjucks' compiler, writing code that throws its errors and does not pass them to callbacks. */
export abstract class Compiler extends compiler.Compiler {
  /** The block whose function is being written. */
  protected block?: string;

  protected emit(code: string): void {
    this._emit(code);
  }

  protected emitLine(code: string): void {
    this._emitLine(code);
  }

  /** A name for a variable of the code. */
  protected newId(): string {
    return this._tmpid();
  }

  /** Compiles statements, and closes the callbacks that the blocks among them open. */
  protected compileBody(node: Node, frame: Frame): void {
    this._withScopedSyntax(() => this.compile(node, frame));
  }

  /** Writes the function of a macro or a `call`, and gives its name in the code. */
  protected abstract compileFunction(node: Node, compile: () => string): string;

  override _compileMacro(node: Node, frame?: Frame): string {
    return this.compileFunction(node, () => super._compileMacro(node, frame));
  }

  /** Nunjucks would refuse a node that `operation` made. */
  override _compileExpression(node: Node, frame: Frame): void {
    this.compile(node, frame);
  }

  override _emitFuncBegin(_node: Node, name: string): void {
    this.block = name.startsWith('b_') ? name.slice(2) : undefined;
    this.buffer = 'output';
    this._scopeClosers = '';
    this._emitLine(`function ${name}(env, context, frame, runtime, cb) {\nvar output = "";`);
  }

  override _emitFuncEnd(noReturn?: boolean): void {
    if (!noReturn) this._emitLine('cb(null, output);');
    this._closeScopeLevels();
    this._emitLine('}');
  }
}

/** An environment that loads no file. */
export function createEnvironment(): Environment {
  return new internals.Environment([]);
}

/** Makes a template from the render functions of compiled code. */
export function createTemplate(functions: unknown, env: Environment, name: string): Template {
  return new internals.Template({ type: 'code', obj: functions }, env, name, true);
}

/** The text of one block. */
export function runBlock(block: Block, env: Environment, context: Context, frame: unknown): string {
  let html = '';
  block(env, context, frame, nunjucks.runtime, (_, text) => (html = text));
  return html;
}

/** Runs a template for the macros and variables that it defines. */
export function runForExports(template: Template, context: Context | undefined, frame: unknown): Variables {
  let exported: Variables = {};
  template.getExported(context?.getVariables() ?? {}, frame, (_, found) => (exported = found));
  return exported;
}

/** A lexer whose tokens carry their offset. `onToken` is told where each starts, before reading it can fail. */
export function createLexer(source: string, options: { trimBlocks: boolean; onToken(offset: number): void }): Lexer {
  const tokens = lexer.lex(source, options);
  const next = tokens.nextToken.bind(tokens);
  let braces = 0;
  tokens.nextToken = () => {
    const offset = tokens.index;
    // Nunjucks would take the last braces of `{"a": {"b": 1}}` for the end of an expression.
    if (braces > 0 && source[offset] === '}') {
      braces--;
      tokens.forwardN(1);
      return { type: 'right-curly', value: '}', lineno: offset };
    }
    options.onToken(offset);
    const token = (tokens.in_code && readNumber(tokens)) || next();
    if (token?.type === 'left-curly') braces++;
    if (token) token.lineno = offset;
    return token;
  };
  return tokens;
}

/** Reads the numbers that Nunjucks does not know: `1e3`, `1_000`, and the index in `list.0`, which is a name to it. */
function readNumber(tokens: Lexer): Token | undefined {
  const { str, index } = tokens;
  const isIndex = str[index - 1] === '.';
  const pattern = isIndex ? /\d+\b/y : /\d+(_\d+)*(\.\d+(_\d+)*)?(e[-+]?\d+)?(?![\w.])/iy;
  pattern.lastIndex = index;
  const typed = pattern.exec(str)?.[0];
  if (typed === undefined) return undefined;
  tokens.forwardN(typed.length);
  return { type: isIndex ? 'symbol' : 'float', value: typed.replaceAll('_', ''), lineno: index };
}

/** Makes a node of one of Nunjucks' own types. */
export function makeNode(type: string, offset: number, fields: Partial<Node>): Node {
  return Object.assign(new nodes[type]!(offset, 0), fields);
}

/** Makes a node that calls one of the `operations` with the values of other nodes. */
export function operation(name: string, offset: number, ...children: Node[]): Node {
  return Object.defineProperty(makeNode('NodeList', offset, { type: name, children }), 'typename', {
    value: 'Operation',
  });
}

/** Makes a node for a constant. */
export function literal(value: unknown, offset = 0): Node {
  return makeNode('Literal', offset, { value });
}

// Nunjucks derives SafeString from `String.prototype`, which on Node 20 leaves every method of every string on a slow
// path. Reading a property through such an object a few times makes V8 put it back.
const derived = Object.create(String.prototype) as { readonly charCodeAt: unknown };
const readThrough = (): unknown => derived.charCodeAt;
for (let turn = 0; turn < 30; turn++) readThrough();
