import { messageOf } from '../../diagnostics/failure.ts';
import { createLexer, literal, makeNode, operation, Parser, type Node } from './nunjucks.ts';
import { TemplateError } from './error.ts';
import { explainSyntax, strayTag, unclosedBrace, type OpenTag } from './syntax-messages.ts';

const constants: Readonly<Record<string, unknown>> = { True: true, False: false, None: null };
const sums = { '+': 'add', '-': 'subtract' };
const products = { '*': 'multiply', '/': 'divide', '//': 'floorDivide', '%': 'modulo' };
const keywords = new Set(['and', 'or', 'not', 'if', 'else', 'in', 'is']);

/** Nunjucks' parser, with the parts of Jinja's grammar that it lacks or reads differently. */
class JinjaParser extends Parser {
  private readonly open: OpenTag[] = [];
  private readonly blocks = new Set<string>();

  private get offset(): number {
    return this.peekToken()?.lineno ?? Infinity;
  }

  override error(message: string, offset = this.offset): Error {
    const tag = /^unknown block tag: (.*)/.exec(message)?.[1];
    return tag ? strayTag(tag, offset, this.open.at(-2)) : explainSyntax(message, offset);
  }

  override parseStatement(): Node | null {
    const tag = { name: this.peekToken()?.value ?? '', offset: this.offset };
    this.open.push(tag);
    let node: Node | null;
    if (this.skipSymbol('with')) node = this.parseWith(tag.offset);
    else if (this.skipSymbol('do')) node = this.parseDo(tag.offset);
    else node = super.parseStatement();
    this.open.pop();
    return node;
  }

  override parseUntilBlocks(...tags: string[]): Node {
    const body = super.parseUntilBlocks(...tags);
    if (this.peekToken()) return body;
    throw this.unclosed();
  }

  private unclosed(): TemplateError {
    const { name, offset } = this.open.at(-1)!;
    return new TemplateError(`This {% ${name} %} is never closed.`, `End it with {% end${name} %}.`, offset);
  }

  /** Nunjucks finds no end tag that has a `-` in it. */
  override parseRaw(tag = 'raw'): Node {
    const { lineno } = this.advanceAfterBlockEnd();
    const rest = this.tokens.str.slice(this.tokens.index);
    const end = new RegExp(`\\{%(-?)\\s*end${tag}\\s*(-?)%\\}`).exec(rest);
    if (!end) throw this.unclosed();
    let value = rest.slice(0, end.index);
    if (this.dropLeadingWhitespace) value = value.trimStart();
    if (end[1]) value = value.trimEnd();
    this.dropLeadingWhitespace = end[2] === '-';
    this.tokens.forwardN(end.index + end[0].length);
    return makeNode('Output', lineno, { children: [makeNode('TemplateData', lineno, { value })] });
  }

  /** Several values after the `=` are a tuple. */
  override parseSet(): Node {
    const { lineno } = this.nextToken()!;
    const targets = this.parseSeveral(() => this.parsePrimary());
    if (this.skipValue('operator', '=')) {
      const children = this.parseSeveral(() => this.parseExpression());
      this.advanceAfterBlockEnd('set');
      return makeNode('Set', lineno, { targets, value: makeNode('Group', lineno, { children }) });
    }
    if (this.peekToken()?.type !== 'block-end') throw this.error('parseSet', lineno);
    this.advanceAfterBlockEnd('set');
    const body = makeNode('Capture', lineno, { body: this.parseUntilBlocks('endset') });
    this.advanceAfterBlockEnd();
    return makeNode('Set', lineno, { targets, value: null, body });
  }

  private parseSeveral(parseOne: () => Node): Node[] {
    const nodes = [parseOne()];
    while (this.skip('comma')) nodes.push(parseOne());
    return nodes;
  }

  override advanceAfterBlockEnd(tag?: string) {
    // Blocks always see the variables around them, and included templates the context.
    if (tag === 'block') this.skipSymbol('scoped');
    if (tag === 'include') this.parseWithContext();
    return super.advanceAfterBlockEnd(tag);
  }

  override parseBlock(): Node {
    const node = super.parseBlock();
    const name = String(node.name.value);
    if (this.blocks.has(name)) {
      throw new TemplateError(
        `The block "${name}" is defined twice.`,
        `Print it again with {{ self.${name}() }}.`,
        node.lineno,
      );
    }
    this.blocks.add(name);
    return node;
  }

  /** `with` is a scope of its own. Nunjucks has no node for that, so it is a loop with no list. */
  private parseWith(offset: number): Node {
    const args = this.parseSignature(true, true).children[0] ?? makeNode('Dict', offset, {});
    this.advanceAfterBlockEnd('with');
    const body = this.parseUntilBlocks('endwith');
    this.advanceAfterBlockEnd();
    return makeNode('For', offset, { args, body });
  }

  private parseDo(offset: number): Node {
    const children = [operation('discard', offset, this.parseExpression())];
    this.advanceAfterBlockEnd('do');
    return makeNode('Output', offset, { children });
  }

  override parseInlineIf(): Node {
    const body = this.parseOr();
    if (!this.skipSymbol('if')) return body;
    const cond = this.parseOr();
    const else_ = this.skipSymbol('else') ? this.parseInlineIf() : null;
    return makeNode('InlineIf', body.lineno, { body, cond, else_ });
  }

  override parseIs(): Node {
    const value = this.parseCompare();
    if (!this.skipSymbol('is')) return value;
    const isNegated = this.skipSymbol('not');
    const name = this.nextToken()!;
    const next = this.peekToken()!;
    const isBare = ['int', 'float', 'string', 'symbol', 'boolean', 'none', 'left-bracket'].includes(next.type);
    let args: Node[] = [];
    if (next.type === 'left-paren') args = this.parseSignature().children;
    else if (isBare && !(next.type === 'symbol' && keywords.has(next.value))) args = [this.parsePrimary()];
    const test = operation('test', name.lineno, literal(name.value), value, ...args);
    return isNegated ? makeNode('Not', value.lineno, { target: test }) : test;
  }

  override parseAdd(): Node {
    return this.parseChain(sums, () => this.parseMul());
  }

  override parseMul(): Node {
    return this.parseChain(products, () => this.parsePow());
  }

  private parseChain(operators: Readonly<Record<string, string>>, parseOperand: () => Node): Node {
    let left = parseOperand();
    for (let token = this.peekToken(); token?.type === 'operator'; token = this.peekToken()) {
      const name = operators[token.value];
      if (!name) break;
      this.nextToken();
      left = operation(name, token.lineno, left, parseOperand());
    }
    return left;
  }

  override parsePrimary(noPostfix?: boolean): Node {
    const token = this.peekToken();
    if (token?.type === 'symbol' && Object.hasOwn(constants, token.value)) {
      this.nextToken();
      return literal(constants[token.value], token.lineno);
    }
    if (token?.type === 'symbol' && !/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(token.value)) {
      throw new TemplateError(`"${token.value}" is not a name.`, 'Put text in straight quotes.', token.lineno);
    }
    return super.parsePrimary(noPostfix);
  }

  /** Reads `[1:3]` as a list that holds one slice, which is what Nunjucks takes for a subscript. */
  override parseAggregate(): Node | null {
    const { offset } = this;
    if (!this.skip('left-bracket')) return super.parseAggregate();
    const children: Node[] = [];
    while (!this.skip('right-bracket')) {
      const bounds = [this.parseBound()];
      while (this.skip('colon')) bounds.push(this.parseBound());
      children.push(bounds.length > 1 ? operation('range', offset, ...bounds) : bounds[0]!);
      if (!this.skip('comma') && this.peekToken()?.type !== 'right-bracket') throw this.error('expected comma');
    }
    return makeNode('Array', offset, { children });
  }

  private parseBound(): Node {
    const type = this.peekToken()?.type;
    return type === 'colon' || type === 'right-bracket' ? literal(null) : this.parseExpression();
  }
}

/** The syntax tree of a template. Throws a `TemplateError` with an offset. */
export function parseTemplate(source: string, { trimBlocks }: { trimBlocks: boolean }): Node {
  let last = 0;
  let opener: number | undefined;
  const onToken = (offset: number) => {
    last = offset;
    if (source.startsWith('{{', offset) || source.startsWith('{%', offset)) opener ??= offset;
    else if (/^-?[}%]\}/.test(source.slice(offset, offset + 3))) opener = undefined;
  };
  try {
    return new JinjaParser(createLexer(source, { trimBlocks, onToken })).parseAsRoot();
  } catch (error) {
    const mistake = error instanceof TemplateError ? error : explainSyntax(messageOf(error), last);
    if (mistake.offset === Infinity) mistake.offset = opener ?? last;
    throw (opener === undefined ? undefined : unclosedBrace(source, opener)) ?? mistake;
  }
}
