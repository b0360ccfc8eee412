export const id = 7998;
export const ids = [7998];
export const modules = {

27998:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  compileTemplate: () => ( compileTemplate)
});

;
// CONCATENATED MODULE: ./src/templates/jinja/analysis.ts
const isNode = (value) => typeof value === 'object' && value !== null && 'typename' in value;
function descendants(node) {
	return [node, ...Object.values(node).flat().filter(isNode).flatMap(descendants)];
}
function analyse(tree) {
	const uses = new Map();
	const assigned = new Set();
	const references = [];
	const mark = (value, use) => sourcesOf(value).forEach((source) => uses.set(source, use));
	for (const node of descendants(tree)) {
		if (node.typename === 'Output')
			for (const child of node.children)
				mark(child, { isShown: true });
		if (node.typename === 'For' && node.arr)
			mark(node.arr, { isShown: true });
		for (const [name, value] of assignmentsOf(node)) {
			assigned.add(name.value);
			if (value && name.typename === 'Symbol')
				mark(value, { copiedTo: String(name.value) });
		}
		if (node.template)
			references.push(...patternsOf(node.template));
	}
	return { uses, assigned, references };
}
function assignmentsOf(node) {
	if (node.typename === 'Set')
		return node.targets.map((target) => [target, node.value]);
	return node.typename === 'For' && !node.arr ? node.args.children.map(({ key, value }) => [key, value]) : [];
}
function sourcesOf(node) {
	switch (node.typename) {
		case 'Symbol':
			return [node];
		case 'LookupVal':
			return [node, ...sourcesOf(node.target)];
		case 'Filter':
			return ['default', 'd'].includes(String(node.name.value)) ? [] : sourcesOf(node.args.children[0]);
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
function patternsOf(node) {
	if (node.typename === 'Literal')
		return [String(node.value)];
	if (node.typename === 'Array' || node.typename === 'Group')
		return node.children.flatMap(patternsOf);
	if (node.typename === 'InlineIf')
		return [node.body, node.else_ ?? []].flat().flatMap(patternsOf);
	const [left, right] = node.typename === 'Concat' ? [node.left, node.right] : node.type === 'add' ? node.children : [];
	return left && right ? patternsOf(left).flatMap((start) => patternsOf(right).map((end) => start + end)) : ['*'];
}
function pathOf(node) {
	if (node.typename === 'Symbol')
		return [String(node.value)];
	const start = node.typename === 'LookupVal' && node.val?.typename === 'Literal' ? pathOf(node.target) : undefined;
	return start && [...start, String(node.val.value)];
}

// EXTERNAL MODULE: ./src/templates/jinja/nunjucks.ts
var nunjucks = __webpack_require__(96613);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/templates/jinja/error.ts
var jinja_error = __webpack_require__(69058);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
;

// CONCATENATED MODULE: ./src/templates/jinja/syntax-messages.ts
const tags = 'block call do elif else extends filter for from if import include macro raw set with'.split(' ');
const closers = ['block', 'call', 'filter', 'for', 'if', 'macro', 'raw', 'set', 'with'].map((tag) => `end${tag}`);
const meanings = [
	[
		/expected variable end/,
		'The expression should end here.',
		'Put }} here, or an operator such as ~ or | before this.',
	],
	[/expected block end in (\w+)/, 'The tag {% $1 %} should end here.', 'Put %} here, or an operator before this.'],
	[/^unexpected token: (\S+)/, 'A value is missing before $1.', 'Write a name, a number or a text in quotes here.'],
	[
		/expected comma/,
		'A comma or a closing bracket is missing.',
		'Put commas between the values, and close each bracket.',
	],
	[/expected colon/, 'A key has no colon after it.', 'Write a mapping as {"key": value}.'],
	[/parseFor|"in" keyword/, 'This loop cannot be read.', 'Write it as {% for item in list %}.'],
	[/parseSet/, 'This assignment cannot be read.', 'Write it as {% set name = value %}.'],
	[/parseImport/, 'This import cannot be read.', 'Write it as {% import "file.html" as name %}.'],
	[/parseFrom/, 'This import cannot be read.', 'Write it as {% from "file.html" import name %}.'],
	[/parseBlock/, 'This block has no name.', 'Write it as {% block name %}.'],
	[/tag name expected/, 'This tag has no name.', 'Start it with a word such as if or for.'],
	[/lookup value|expected symbol/, 'A name is missing here.', 'Write a name after each dot and each |.'],
	[/expected end of comment/, 'This comment is never closed.', 'End it with #}.'],
	[/unexpected end of comment/, 'The text here has a #} that ends no comment.', 'Print it as {{ "#}" }}.'],
	[/Dict keys/, 'The key of a mapping must be a name or a text.', 'Put the key in quotes.'],
];
function explainSyntax(message, offset) {
	for (const [pattern, meaning, hint] of meanings) {
		const found = pattern.exec(message);
		if (found)
			return new jinja_error .$w(meaning.replace('$1', found[1] ?? ''), hint, offset);
	}
	return new jinja_error .$w('This cannot be read as Jinja.', 'Check the brackets, quotes and operators here.', offset);
}
function strayTag(name, offset, open) {
	if (closers.includes(name) || name === 'else' || name === 'elif') {
		const hint = open ? `End the {% ${open.name} %} before it with {% end${open.name} %}.` : 'Remove it.';
		return new jinja_error .$w(`The tag {% ${name} %} belongs to nothing that is open here.`, hint, offset);
	}
	const meant = (0,suggest .r)(name, [...tags, ...closers], 2);
	const hint = meant ? `Did you mean {% ${meant} %}?` : `The tags are ${tags.join(', ')}.`;
	return new jinja_error .$w(`There is no tag {% ${name} %}.`, hint, offset);
}
function unclosedBrace(source, opener) {
	const start = source.slice(opener, opener + 2);
	const end = start === '{{' ? '}}' : '%}';
	const inside = source.slice(opener + 2).split(/\{[{%]/, 1)[0];
	if (!inside.includes(end))
		return new jinja_error .$w(`This ${start} is never closed.`, `End it with ${end}.`, opener);
	const unquoted = inside.slice(0, inside.indexOf(end)).replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '');
	if (/["']/.test(unquoted))
		return new jinja_error .$w('A quote here is never closed.', 'Add the closing quote.', opener);
	return undefined;
}

;

// CONCATENATED MODULE: ./src/templates/jinja/parser.ts
const constants = { True: true, False: false, None: null };
const sums = { '+': 'add', '-': 'subtract' };
const products = { '*': 'multiply', '/': 'divide', '//': 'floorDivide', '%': 'modulo' };
const keywords = new Set(['and', 'or', 'not', 'if', 'else', 'in', 'is']);
class JinjaParser extends nunjucks .iX {
	open = [];
	blocks = new Set();
	get offset() {
		return this.peekToken()?.lineno ?? Infinity;
	}
	error(message, offset = this.offset) {
		const tag = /^unknown block tag: (.*)/.exec(message)?.[1];
		return tag ? strayTag(tag, offset, this.open.at(-2)) : explainSyntax(message, offset);
	}
	parseStatement() {
		const tag = { name: this.peekToken()?.value ?? '', offset: this.offset };
		this.open.push(tag);
		let node;
		if (this.skipSymbol('with'))
			node = this.parseWith(tag.offset);
		else if (this.skipSymbol('do'))
			node = this.parseDo(tag.offset);
		else
			node = super.parseStatement();
		this.open.pop();
		return node;
	}
	parseUntilBlocks(...tags) {
		const body = super.parseUntilBlocks(...tags);
		if (this.peekToken())
			return body;
		throw this.unclosed();
	}
	unclosed() {
		const { name, offset } = this.open.at(-1);
		return new jinja_error .$w(`This {% ${name} %} is never closed.`, `End it with {% end${name} %}.`, offset);
	}
	parseRaw(tag = 'raw') {
		const { lineno } = this.advanceAfterBlockEnd();
		const rest = this.tokens.str.slice(this.tokens.index);
		const end = new RegExp(`\\{%(-?)\\s*end${tag}\\s*(-?)%\\}`).exec(rest);
		if (!end)
			throw this.unclosed();
		let value = rest.slice(0, end.index);
		if (this.dropLeadingWhitespace)
			value = value.trimStart();
		if (end[1])
			value = value.trimEnd();
		this.dropLeadingWhitespace = end[2] === '-';
		this.tokens.forwardN(end.index + end[0].length);
		return (0,nunjucks .HI)('Output', lineno, { children: [(0,nunjucks .HI)('TemplateData', lineno, { value })] });
	}
	parseSet() {
		const { lineno } = this.nextToken();
		const targets = this.parseSeveral(() => this.parsePrimary());
		if (this.skipValue('operator', '=')) {
			const children = this.parseSeveral(() => this.parseExpression());
			this.advanceAfterBlockEnd('set');
			return (0,nunjucks .HI)('Set', lineno, { targets, value: (0,nunjucks .HI)('Group', lineno, { children }) });
		}
		if (this.peekToken()?.type !== 'block-end')
			throw this.error('parseSet', lineno);
		this.advanceAfterBlockEnd('set');
		const body = (0,nunjucks .HI)('Capture', lineno, { body: this.parseUntilBlocks('endset') });
		this.advanceAfterBlockEnd();
		return (0,nunjucks .HI)('Set', lineno, { targets, value: null, body });
	}
	parseSeveral(parseOne) {
		const nodes = [parseOne()];
		while (this.skip('comma'))
			nodes.push(parseOne());
		return nodes;
	}
	advanceAfterBlockEnd(tag) {
		if (tag === 'block')
			this.skipSymbol('scoped');
		if (tag === 'include')
			this.parseWithContext();
		return super.advanceAfterBlockEnd(tag);
	}
	parseBlock() {
		const node = super.parseBlock();
		const name = String(node.name.value);
		if (this.blocks.has(name)) {
			throw new jinja_error .$w(`The block "${name}" is defined twice.`, `Print it again with {{ self.${name}() }}.`, node.lineno);
		}
		this.blocks.add(name);
		return node;
	}
	parseWith(offset) {
		const args = this.parseSignature(true, true).children[0] ?? (0,nunjucks .HI)('Dict', offset, {});
		this.advanceAfterBlockEnd('with');
		const body = this.parseUntilBlocks('endwith');
		this.advanceAfterBlockEnd();
		return (0,nunjucks .HI)('For', offset, { args, body });
	}
	parseDo(offset) {
		const children = [(0,nunjucks .MQ)('discard', offset, this.parseExpression())];
		this.advanceAfterBlockEnd('do');
		return (0,nunjucks .HI)('Output', offset, { children });
	}
	parseInlineIf() {
		const body = this.parseOr();
		if (!this.skipSymbol('if'))
			return body;
		const cond = this.parseOr();
		const else_ = this.skipSymbol('else') ? this.parseInlineIf() : null;
		return (0,nunjucks .HI)('InlineIf', body.lineno, { body, cond, else_ });
	}
	parseIs() {
		const value = this.parseCompare();
		if (!this.skipSymbol('is'))
			return value;
		const isNegated = this.skipSymbol('not');
		const name = this.nextToken();
		const next = this.peekToken();
		const isBare = ['int', 'float', 'string', 'symbol', 'boolean', 'none', 'left-bracket'].includes(next.type);
		let args = [];
		if (next.type === 'left-paren')
			args = this.parseSignature().children;
		else if (isBare && !(next.type === 'symbol' && keywords.has(next.value)))
			args = [this.parsePrimary()];
		const test = (0,nunjucks .MQ)('test', name.lineno, (0,nunjucks .eu)(name.value), value, ...args);
		return isNegated ? (0,nunjucks .HI)('Not', value.lineno, { target: test }) : test;
	}
	parseAdd() {
		return this.parseChain(sums, () => this.parseMul());
	}
	parseMul() {
		return this.parseChain(products, () => this.parsePow());
	}
	parseChain(operators, parseOperand) {
		let left = parseOperand();
		for (let token = this.peekToken(); token?.type === 'operator'; token = this.peekToken()) {
			const name = operators[token.value];
			if (!name)
				break;
			this.nextToken();
			left = (0,nunjucks .MQ)(name, token.lineno, left, parseOperand());
		}
		return left;
	}
	parsePrimary(noPostfix) {
		const token = this.peekToken();
		if (token?.type === 'symbol' && Object.hasOwn(constants, token.value)) {
			this.nextToken();
			return (0,nunjucks .eu)(constants[token.value], token.lineno);
		}
		if (token?.type === 'symbol' && !/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(token.value)) {
			throw new jinja_error .$w(`"${token.value}" is not a name.`, 'Put text in straight quotes.', token.lineno);
		}
		return super.parsePrimary(noPostfix);
	}
	parseAggregate() {
		const { offset } = this;
		if (!this.skip('left-bracket'))
			return super.parseAggregate();
		const children = [];
		while (!this.skip('right-bracket')) {
			const bounds = [this.parseBound()];
			while (this.skip('colon'))
				bounds.push(this.parseBound());
			children.push(bounds.length > 1 ? (0,nunjucks .MQ)('range', offset, ...bounds) : bounds[0]);
			if (!this.skip('comma') && this.peekToken()?.type !== 'right-bracket')
				throw this.error('expected comma');
		}
		return (0,nunjucks .HI)('Array', offset, { children });
	}
	parseBound() {
		const type = this.peekToken()?.type;
		return type === 'colon' || type === 'right-bracket' ? (0,nunjucks .eu)(null) : this.parseExpression();
	}
}
function parseTemplate(source, { trimBlocks }) {
	let last = 0;
	let opener;
	const onToken = (offset) => {
		last = offset;
		if (source.startsWith('{{', offset) || source.startsWith('{%', offset))
			opener ??= offset;
		else if (/^-?[}%]\}/.test(source.slice(offset, offset + 3)))
			opener = undefined;
	};
	try {
		return new JinjaParser((0,nunjucks .$P)(source, { trimBlocks, onToken })).parseAsRoot();
	}
	catch (error) {
		const mistake = error instanceof jinja_error .$w ? error : explainSyntax((0,failure .bD)(error), last);
		if (mistake.offset === Infinity)
			mistake.offset = opener ?? last;
		throw (opener === undefined ? undefined : unclosedBrace(source, opener)) ?? mistake;
	}
}

;

// CONCATENATED MODULE: ./src/templates/jinja/compiler.ts
const pageNames = new Set(['site', 'page', 'theme', 't']);
const quote = (value) => JSON.stringify(value);
const truthy = (node) => (0,nunjucks .MQ)('truthy', node.lineno, node);
const separated = (nodes) => nodes.flatMap((node, index) => (index ? [', ', node] : [node]));
class JinjaCompiler extends nunjucks .Ql {
	analysis;
	subjects = new Set();
	get isTraced() {
		return this.analysis !== undefined;
	}
	mention(node, more) {
		const mention = { offset: startOf(node), path: pathOf(node), use: this.analysis.uses.get(node), ...more };
		return `self, context, frame, ${quote(mention)}`;
	}
	write(frame, ...parts) {
		for (const part of parts) {
			if (typeof part === 'string')
				this.emit(part);
			else
				this.compile(part, frame);
		}
	}
	traced(offset, ...parts) {
		return this.isTraced ? [`env.at(self, ${offset}, () => `, ...parts, ')'] : parts;
	}
	call(name, offset, args) {
		return this.traced(offset, `env.${name}(`, ...separated(args), ')');
	}
	bind(name, value, frame) {
		const id = this.newId();
		this.write(frame, `var ${id} = `, ...value, `;\nframe.set(${quote(name)}, ${id});\n`);
		frame.set(String(name), id);
	}
	fail(message, offset = 0) {
		throw explainSyntax(message, offset);
	}
	compileOperation(node, frame) {
		this.write(frame, ...this.call(node.type, node.lineno, node.children));
	}
	compileOutput(node, frame) {
		for (const child of node.children) {
			const isText = child.typename === 'TemplateData';
			if (isText && child.value === '')
				continue;
			this.write(frame, `${this.buffer} += `, isText ? child : (0,nunjucks .MQ)('print', startOf(child), child), ';\n');
		}
	}
	compileCapture(node, frame) {
		this.emit('runtime.markSafe(');
		super.compileCapture(node, frame);
		this.emit(')');
	}
	compileIf(node, frame) {
		super.compileIf(Object.assign(node, { cond: truthy(node.cond) }), frame);
	}
	compileInlineIf(node, frame) {
		this.write(frame, '(', truthy(node.cond), ' ? ', node.body, ' : ', node.else_ ?? 'undefined', ')');
	}
	compileNot(node, frame) {
		this.write(frame, '!', truthy(node.target));
	}
	compileAnd(node, frame) {
		this.write(frame, '(env.truthy(env.held = ', node.left, ') ? ', node.right, ' : env.held)');
	}
	compileOr(node, frame) {
		this.write(frame, '(env.truthy(env.held = ', node.left, ') ? env.held : ', node.right, ')');
	}
	compileCompare(node, frame) {
		const chain = node.ops.flatMap((step) => [quote(step.type), step.expr]);
		this.write(frame, ...this.call('compare', node.lineno, [node.expr, ...chain]));
	}
	compileIn(node, frame) {
		this.write(frame, (0,nunjucks .MQ)('contains', node.lineno, node.right, node.left));
	}
	compileConcat(node, frame) {
		this.write(frame, (0,nunjucks .MQ)('concat', node.lineno, node.left, node.right));
	}
	compileGroup(node, frame) {
		const [start, end] = node.children.length === 1 ? '()' : '[]';
		this.write(frame, start, ...separated(node.children), end);
	}
	compileDict(node, frame) {
		this.write(frame, '({', ...separated(node.children), '})');
	}
	compileSymbol(node, frame) {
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
	compileLookupVal(node, frame) {
		const { target, val = (0,nunjucks .eu)(null) } = node;
		if (!this.isTraced) {
			const isName = val.typename === 'Literal' && typeof val.value === 'string';
			return this.write(frame, ...(isName ? [target, '?.[', val, ']'] : [(0,nunjucks .MQ)('lookup', 0, target, val)]));
		}
		this.subjects.add(target);
		this.write(frame, ...this.call('names.lookup', startOf(node), [this.mention(node), target, val]));
	}
	compileFilter(node, frame) {
		const helper = this.isTraced ? 'filter' : 'builtInFilter';
		this.write(frame, ...this.call(helper, node.lineno, [quote(node.name.value), ...node.args.children]));
	}
	compileFunCall(node, frame) {
		const { name, args } = node;
		const call = (helper, ...parts) => this.write(frame, ...this.call(helper, startOf(name), parts));
		if (name.value === 'super' && this.block)
			call('block', 'context, frame', quote(this.block), `b_${this.block}`);
		else if (name.typename === 'Symbol' && !this.isTraced)
			this.write(frame, name, '(', ...separated(args.children), ')');
		else if (name.typename !== 'LookupVal')
			call('invoke', name, quote(name.value ?? 'this'), ...args.children);
		else if (name.target.value === 'self')
			call('block', 'context, frame', name.val);
		else
			call('method', name.target, name.val, ...args.children);
	}
	compileFunction(node, compile) {
		const parameters = node.args.children;
		const declared = parameters.flatMap((one) => one.children?.map(({ key }) => key.value) ?? [one.value]);
		const named = new Set(descendants(node.body).map(({ typename, value }) => typename === 'Symbol' && value));
		const rest = ['varargs', 'kwargs'].filter((name) => named.has(name) && !declared.includes(name));
		if (rest.length === 0)
			return compile();
		if (!parameters.at(-1)?.children)
			parameters.push((0,nunjucks .HI)('KeywordArgs', node.lineno, {}));
		parameters
			.at(-1)
			.children.push(...rest.map((name) => (0,nunjucks .HI)('Pair', 0, { key: (0,nunjucks .eu)(name), value: (0,nunjucks .eu)(null) })));
		const id = compile();
		this.emitLine(`${id} = env.withRest(${id}, ${quote(declared)});`);
		return id;
	}
	compileSet(node, frame) {
		const [target, ...others] = node.targets;
		const value = node.value ?? node.body;
		if (target.typename === 'LookupVal') {
			this.write(frame, (0,nunjucks .MQ)('assign', node.lineno, target.target, target.val, value), ';\n');
		}
		else if (others.length === 0) {
			super.compileSet(node, frame);
		}
		else {
			const values = (0,nunjucks .HI)('Symbol', node.lineno, { value: this.newId() });
			this.bind(values.value, [value], frame);
			node.targets.forEach((one, index) => {
				const item = (0,nunjucks .MQ)('lookup', node.lineno, values, (0,nunjucks .eu)(index));
				super.compileSet((0,nunjucks .HI)('Set', node.lineno, { targets: [one], value: item }), frame);
			});
		}
	}
	compileFor(node, outer) {
		const frame = outer.push();
		this.emitLine('frame = frame.push();');
		if (node.arr) {
			this.loop(node, frame);
		}
		else {
			for (const { key, value } of node.args.children)
				this.bind(key.value, [value], frame);
			this.compileBody(node.body, frame);
		}
		this.emitLine('frame = frame.pop();');
		if (node.else_) {
			this.emitLine(`if (t_list_${node.lineno}.length === 0) {`);
			this.compileBody(node.else_, outer);
			this.emitLine('}');
		}
	}
	loop(node, frame) {
		const [list, index, memory] = [`t_list_${node.lineno}`, this.newId(), this.newId()];
		const names = node.name.typename === 'Array' ? node.name.children : undefined;
		const bindItem = (item) => {
			if (!names)
				return this.bind(node.name.value, [item], frame);
			names.forEach((name, place) => this.bind(name.value, [`${item}?.[${place}]`], frame));
		};
		const isFiltered = node.arr.typename === 'InlineIf' && !node.arr.else_;
		const source = isFiltered ? node.arr.body : node.arr;
		this.write(frame, `var ${list} = `, (0,nunjucks .MQ)(names ? 'pairs' : 'items', startOf(source), source));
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
	compileBlock(node, frame) {
		if (this.isTraced && !this.inBlock) {
			this.emitLine(`if (parentTemplate) env.override(self, context, ${quote(node.name.value)}, ${node.lineno});`);
		}
		super.compileBlock(node, frame);
	}
	compileExtends(node, frame) {
		this.write(frame, 'parentTemplate = ', ...this.call('extend', node.lineno, ['self, context', node.template]), ';\n');
	}
	compileInclude(node, frame) {
		const args = ['self, context, frame', node.template, quote({ isOptional: node.ignoreMissing })];
		this.write(frame, `${this.buffer} += `, ...this.call('include', node.lineno, args), ';\n');
	}
	compileImport(node, frame) {
		this.export(node.target.value, this.exportsOf(node, []), frame);
	}
	compileFromImport(node, frame) {
		const names = node.names.children.map((name) => name.typename === 'Pair' ? [name.key.value, name.value.value] : [name.value, name.value]);
		const id = this.newId();
		this.write(frame, `var ${id} = `, ...this.exportsOf(node, names), ';\n');
		for (const [name, alias] of names)
			this.export(alias, [`${id}[${quote(name)}]`], frame);
	}
	exportsOf(node, names) {
		const scope = node.withContext ? ['context, frame'] : [];
		const needed = quote(names.map(([name]) => name));
		return this.call('exportsOf', node.lineno, ['self', node.template, needed, ...scope]);
	}
	export(name, value, frame) {
		this.bind(name, value, frame);
		if (!frame.parent)
			this.emitLine(`context.setVariable(${quote(name)}, frame.get(${quote(name)}));`);
	}
}
function startOf(node) {
	if (node.typename === 'LookupVal')
		return startOf(node.target);
	return node.typename === 'FunCall' ? startOf(node.name) : node.lineno;
}
function compileTemplate(source, { isBuiltIn }) {
	const compiler = new JinjaCompiler('');
	const text = isBuiltIn ? source.replace(/^ +/gm, '') : source.replace(/\n$/, '');
	const tree = parseTemplate(text, { trimBlocks: isBuiltIn });
	compiler.analysis = isBuiltIn ? undefined : analyse(tree);
	compiler.compile(tree);
	return { code: compiler.getCode(), references: compiler.analysis?.references ?? [] };
}

})

};
