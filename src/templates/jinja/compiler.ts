import { analyse, descendants, pathOf, type Analysis } from './analysis.ts';
import type { Mention } from './names.ts';
import { Compiler, literal, makeNode, operation, type Frame, type Node } from './nunjucks.ts';
import { parseTemplate } from './parser.ts';
import { explainSyntax } from './syntax-messages.ts';

type Part = string | Node;

/** The built-in templates read these straight from the page, so a `set` of the same name cannot break them. */
const pageNames = new Set(['site', 'page', 'theme', 't']);

const quote = (value: unknown): string => JSON.stringify(value);
const truthy = (node: Node): Node => operation('truthy', node.lineno, node);
const separated = (nodes: readonly Part[]): Part[] => nodes.flatMap((node, index) => (index ? [', ', node] : [node]));

/**
 * Compiles so that values behave as in Jinja, through the `operations`, and so that `env.at` can give an error the
 * place of the expression that failed. In the code that it writes, `self` is the template's `Origin`.
 */
class JinjaCompiler extends Compiler {
  /** Given for a template whose places are tracked and whose names are checked. The built-in ones do without, for speed. */
  analysis?: Analysis;
  private readonly subjects = new Set<Node>();

  private get isTraced(): boolean {
    return this.analysis !== undefined;
  }

  /** The first arguments of a method of `Names`. */
  private mention(node: Node, more?: Partial<Mention>): string {
    const mention: Mention = { offset: startOf(node), path: pathOf(node), use: this.analysis!.uses.get(node), ...more };
    return `self, context, frame, ${quote(mention)}`;
  }

  private write(frame: Frame, ...parts: Part[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.emit(part);
      else this.compile(part, frame);
    }
  }

  private traced(offset: number, ...parts: Part[]): Part[] {
    return this.isTraced ? [`env.at(self, ${offset}, () => `, ...parts, ')'] : parts;
  }

  private call(name: string, offset: number, args: readonly Part[]): Part[] {
    return this.traced(offset, `env.${name}(`, ...separated(args), ')');
  }

  private bind(name: unknown, value: readonly Part[], frame: Frame): void {
    const id = this.newId();
    this.write(frame, `var ${id} = `, ...value, `;\nframe.set(${quote(name)}, ${id});\n`);
    frame.set(String(name), id);
  }

  override fail(message: string, offset = 0): never {
    throw explainSyntax(message, offset);
  }

  compileOperation(node: Node, frame: Frame): void {
    this.write(frame, ...this.call(node.type, node.lineno, node.children));
  }

  override compileOutput(node: Node, frame: Frame): void {
    for (const child of node.children) {
      const isText = child.typename === 'TemplateData';
      if (isText && child.value === '') continue;
      this.write(frame, `${this.buffer} += `, isText ? child : operation('print', startOf(child), child), ';\n');
    }
  }

  override compileCapture(node: Node, frame: Frame): void {
    this.emit('runtime.markSafe(');
    super.compileCapture(node, frame);
    this.emit(')');
  }

  override compileIf(node: Node, frame: Frame): void {
    super.compileIf(Object.assign(node, { cond: truthy(node.cond) }), frame);
  }

  compileInlineIf(node: Node, frame: Frame): void {
    this.write(frame, '(', truthy(node.cond), ' ? ', node.body, ' : ', node.else_ ?? 'undefined', ')');
  }

  compileNot(node: Node, frame: Frame): void {
    this.write(frame, '!', truthy(node.target));
  }

  compileAnd(node: Node, frame: Frame): void {
    this.write(frame, '(env.truthy(env.held = ', node.left, ') ? ', node.right, ' : env.held)');
  }

  compileOr(node: Node, frame: Frame): void {
    this.write(frame, '(env.truthy(env.held = ', node.left, ') ? env.held : ', node.right, ')');
  }

  compileCompare(node: Node, frame: Frame): void {
    const chain = node.ops.flatMap((step) => [quote(step.type), step.expr]);
    this.write(frame, ...this.call('compare', node.lineno, [node.expr, ...chain]));
  }

  compileIn(node: Node, frame: Frame): void {
    this.write(frame, operation('contains', node.lineno, node.right, node.left));
  }

  compileConcat(node: Node, frame: Frame): void {
    this.write(frame, operation('concat', node.lineno, node.left, node.right));
  }

  compileGroup(node: Node, frame: Frame): void {
    const [start, end] = node.children.length === 1 ? '()' : '[]';
    this.write(frame, start!, ...separated(node.children), end!);
  }

  compileDict(node: Node, frame: Frame): void {
    this.write(frame, '({', ...separated(node.children), '})');
  }

  override compileSymbol(node: Node, frame: Frame): void {
    const name = String(node.value);
    if (!this.analysis)
      return pageNames.has(name) ? this.emit(`env.globals.${name}`) : super.compileSymbol(node, frame);
    const mention = this.mention(node, {
      isSubject: this.subjects.has(node),
      isAssigned: this.analysis.assigned.has(name),
    });
    this.emit('((env.held = ');
    super.compileSymbol(node, frame);
    this.emit(`) !== undefined ? env.held : env.names.missing(${mention}))`);
  }

  compileLookupVal(node: Node, frame: Frame): void {
    const { target, val = literal(null) } = node;
    if (!this.isTraced) {
      // A plain property access is several times quicker, and the built-in templates ask for nothing that needs more.
      const isName = val.typename === 'Literal' && typeof val.value === 'string';
      return this.write(frame, ...(isName ? [target, '?.[', val, ']'] : [operation('lookup', 0, target, val)]));
    }
    this.subjects.add(target);
    this.write(frame, ...this.call('names.lookup', startOf(node), [this.mention(node), target, val]));
  }

  compileFilter(node: Node, frame: Frame): void {
    const helper = this.isTraced ? 'filter' : 'builtInFilter';
    this.write(frame, ...this.call(helper, node.lineno, [quote(node.name.value), ...node.args.children]));
  }

  compileFunCall(node: Node, frame: Frame): void {
    const { name, args } = node;
    const call = (helper: string, ...parts: Part[]) => this.write(frame, ...this.call(helper, startOf(name), parts));
    if (name.value === 'super' && this.block) call('block', 'context, frame', quote(this.block), `b_${this.block}`);
    else if (name.typename === 'Symbol' && !this.isTraced)
      this.write(frame, name, '(', ...separated(args.children), ')');
    else if (name.typename !== 'LookupVal') call('invoke', name, quote(name.value ?? 'this'), ...args.children);
    else if (name.target.value === 'self') call('block', 'context, frame', name.val);
    else call('method', name.target, name.val, ...args.children);
  }

  /** As in Jinja, a macro that names `varargs` or `kwargs` gets there the arguments that it does not declare. */
  protected override compileFunction(node: Node, compile: () => string): string {
    const parameters = node.args.children;
    const declared = parameters.flatMap((one) => one.children?.map(({ key }) => key.value) ?? [one.value]);
    const named = new Set(descendants(node.body).map(({ typename, value }) => typename === 'Symbol' && value));
    const rest = ['varargs', 'kwargs'].filter((name) => named.has(name) && !declared.includes(name));
    if (rest.length === 0) return compile();
    if (!parameters.at(-1)?.children) parameters.push(makeNode('KeywordArgs', node.lineno, {}));
    parameters
      .at(-1)!
      .children.push(...rest.map((name) => makeNode('Pair', 0, { key: literal(name), value: literal(null) })));
    const id = compile();
    this.emitLine(`${id} = env.withRest(${id}, ${quote(declared)});`);
    return id;
  }

  override compileSet(node: Node, frame: Frame): void {
    const [target, ...others] = node.targets as [Node, ...Node[]];
    const value = (node.value as Node | null) ?? node.body;
    if (target.typename === 'LookupVal') {
      this.write(frame, operation('assign', node.lineno, target.target, target.val, value), ';\n');
    } else if (others.length === 0) {
      super.compileSet(node, frame);
    } else {
      const values = makeNode('Symbol', node.lineno, { value: this.newId() });
      this.bind(values.value, [value], frame);
      node.targets.forEach((one, index) => {
        const item = operation('lookup', node.lineno, values, literal(index));
        super.compileSet(makeNode('Set', node.lineno, { targets: [one], value: item }), frame);
      });
    }
  }

  compileFor(node: Node, outer: Frame): void {
    const frame = outer.push();
    this.emitLine('frame = frame.push();');
    if (node.arr) {
      this.loop(node, frame);
    } else {
      for (const { key, value } of node.args.children) this.bind(key.value, [value as Node], frame);
      this.compileBody(node.body, frame);
    }
    this.emitLine('frame = frame.pop();');
    if (node.else_) {
      this.emitLine(`if (t_list_${node.lineno}.length === 0) {`);
      this.compileBody(node.else_, outer);
      this.emitLine('}');
    }
  }

  private loop(node: Node, frame: Frame): void {
    const [list, index, memory] = [`t_list_${node.lineno}`, this.newId(), this.newId()];
    const names = node.name.typename === 'Array' ? node.name.children : undefined;
    const bindItem = (item: string) => {
      if (!names) return this.bind(node.name.value, [item], frame);
      names.forEach((name, place) => this.bind(name.value, [`${item}?.[${place}]`], frame));
    };
    // The parser reads `for a in b if c` as a loop over the expression `b if c`.
    const isFiltered = node.arr.typename === 'InlineIf' && !node.arr.else_;
    const source = isFiltered ? node.arr.body : node.arr;
    this.write(frame, `var ${list} = `, operation(names ? 'pairs' : 'items', startOf(source), source));
    if (isFiltered) {
      this.emitLine('.filter((item) => {');
      bindItem('item');
      this.write(frame, 'return ', truthy(node.arr.cond), ';\n})');
    }
    this.emitLine(`;\nfor (var ${index} = 0, ${memory} = {}; ${index} < ${list}.length; ${index}++) {`);
    bindItem(`${list}[${index}]`);
    this.bind('loop', [`env.loop(${list}, ${index}, ${memory})`], frame);
    this.compileBody(node.body, frame);
    this.emitLine('}');
  }

  override compileBlock(node: Node, frame: Frame): void {
    if (this.isTraced && !this.inBlock) {
      this.emitLine(`if (parentTemplate) env.override(self, context, ${quote(node.name.value)}, ${node.lineno});`);
    }
    super.compileBlock(node, frame);
  }

  compileExtends(node: Node, frame: Frame): void {
    this.write(
      frame,
      'parentTemplate = ',
      ...this.call('extend', node.lineno, ['self, context', node.template]),
      ';\n',
    );
  }

  compileInclude(node: Node, frame: Frame): void {
    const args = ['self, context, frame', node.template, quote({ isOptional: node.ignoreMissing })];
    this.write(frame, `${this.buffer} += `, ...this.call('include', node.lineno, args), ';\n');
  }

  compileImport(node: Node, frame: Frame): void {
    this.export(node.target.value, this.exportsOf(node, []), frame);
  }

  compileFromImport(node: Node, frame: Frame): void {
    const names = node.names.children.map((name) =>
      name.typename === 'Pair' ? [name.key.value, (name.value as Node).value] : [name.value, name.value],
    );
    const id = this.newId();
    this.write(frame, `var ${id} = `, ...this.exportsOf(node, names), ';\n');
    for (const [name, alias] of names) this.export(alias, [`${id}[${quote(name)}]`], frame);
  }

  private exportsOf(node: Node, names: readonly unknown[][]): Part[] {
    const scope = node.withContext ? ['context, frame'] : [];
    const needed = quote(names.map(([name]) => name));
    return this.call('exportsOf', node.lineno, ['self', node.template, needed, ...scope]);
  }

  /** Macros and blocks have frames of their own, so they see a top-level import only through the context. */
  private export(name: unknown, value: readonly Part[], frame: Frame): void {
    this.bind(name, value, frame);
    if (!frame.parent) this.emitLine(`context.setVariable(${quote(name)}, frame.get(${quote(name)}));`);
  }
}

function startOf(node: Node): number {
  if (node.typename === 'LookupVal') return startOf(node.target);
  return node.typename === 'FunCall' ? startOf(node.name) : node.lineno;
}

/** A compiled template. */
export interface Compiled extends Pick<Analysis, 'references'> {
  /** The body of a function of `self` that gives its render functions. */
  readonly code: string;
}

/** Throws a `TemplateError` with an offset. */
export function compileTemplate(source: string, { isBuiltIn }: { isBuiltIn: boolean }): Compiled {
  const compiler = new JinjaCompiler('');
  const text = isBuiltIn ? source.replace(/^ +/gm, '') : source.replace(/\n$/, '');
  const tree = parseTemplate(text, { trimBlocks: isBuiltIn });
  compiler.analysis = isBuiltIn ? undefined : analyse(tree);
  compiler.compile(tree);
  return { code: compiler.getCode(), references: compiler.analysis?.references ?? [] };
}
