export const id = 5613;
export const ids = [5613,3257];
export const modules = {

49247:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect),
markdownOptions: () => ( markdownOptions)
});
var _jsx_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33475);

const createDialect = () => ({ finders: ({ format }) => (format === 'html' ? [] : _jsx_js__WEBPACK_IMPORTED_MODULE_0__.jsxFinders) });
const markdownOptions = () => ({ emoji: true });

}),

33475:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
jsxFinders: () => ( jsxFinders)
});
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23007);
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5710);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74026);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91149);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92292);
var _markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77771);

const components = {
	..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ,
	...(0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_5__ .nB)({
		tabitem: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.tab,
		aside: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.admonition,
		'themedimage idealimage zoom': _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.img,
		reactplayer: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.video,
		liteyoutubeembed: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .dm)(tag, 'youtube'),
		codeblock: (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .DV)(tag, (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_5__ .Nf)(tag, 'language'), (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .yq)(tag.named.title)),
		tocinline: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.toc,
		cardgrid: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.cards,
		head: _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.comment,
	}),
};
const braces = String.raw `\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const attribute = new RegExp(String.raw `([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'|(${braces})))?`, 'g');
const hint = 'Nothing in a post is run. Write Markdown or HTML in its place.';
const importsOf = new WeakMap();
function valueOf(expression, scan) {
	const inside = expression.slice(1, -1).trim();
	const quoted = /^(?:\{\s*\w+:\s*)?(?:(?:require|useBaseUrl)\(\s*)?(["'`])((?:(?!\1|\$\{).)*)\1(?:\s*\)|$)/s.exec(inside)?.[2];
	const value = quoted ?? importsOf.get(scan)?.get(inside.replace(/\.src$/, '')) ?? /^([\d.]+|true|false)$/.exec(inside)?.[0];
	return value?.replace(/^@site\/static\//, '/');
}
function styleOf(expression) {
	return Array.from(expression.matchAll(/([\w-]+)["']?\s*:\s*(?:(["'])(.*?)\2|([\d.]+))/g), ([, name, , text, number]) => {
		const unit = /^(opacity|zIndex|fontWeight|lineHeight|flex)/.test(name) ? '' : 'px';
		return `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${text ?? number + unit}`;
	}).join('; ');
}
function readProps(typed, scan) {
	const props = Array.from(typed.matchAll(attribute), ([, name, double, single, expression]) => {
		const value = !expression
			? (double ?? single ?? 'true')
			: name === 'style'
				? styleOf(expression)
				: valueOf(expression, scan);
		return [name === 'className' ? 'class' : name === 'sources' ? 'src' : name, value];
	});
	return Object.fromEntries(props.filter((prop) => prop[1] !== undefined));
}
const imports = {
	opener: /(?<=^|\n\n|---\n)(?:import\s+(?:[\w*{][^'"]{0,500}?\sfrom\s+)?['"][^'"\n]+['"];?[ \t]*(?:\n|$))+/g,
	take({ 0: typed, index }, scan) {
		const names = importsOf.get(scan) ?? new Map();
		for (const [, name, file] of typed.matchAll(/import\s+(\w+)\s+from\s+['"](.+?)['"]/g))
			names.set(name, file);
		importsOf.set(scan, names);
		return scan.replace({ start: index, end: index + typed.length }, '');
	},
};
const elements = {
	opener: new RegExp(String.raw `<([a-zA-Z][\w.]*)((?:\s+[\w:-]+(?:=(?:"[^"]*"|'[^']*'|${braces}))?){0,50})\s*(/)?>`, 'g'),
	take({ 0: typed, 1: name = '', 2: rest = '', 3: selfClosing, index }, scan) {
		const span = { start: index, end: index + typed.length };
		if (/^[a-z]/.test(name)) {
			const isOpen = selfClosing && /^(div|span|iframe|video|audio|script|p|a|i)$/.test(name);
			if (!isOpen && !/=\{|className=/.test(rest))
				return undefined;
			return scan.replace(span, `<${name}${(0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)(readProps(rest, scan))}${isOpen ? `></${name}>` : selfClosing ? ' />' : '>'}`);
		}
		const escaped = name.replaceAll('.', '\\.');
		const closer = selfClosing ? '' : `</${escaped}\\s*>`;
		if (!selfClosing && !scan.findCloser(closer, span.end))
			return undefined;
		const tag = {
			...span,
			scan,
			name: name.toLowerCase(),
			rest,
			positional: [],
			named: readProps(rest, scan),
			opener: `<${escaped}(?=[\\s>])(?![^<>]*/>)`,
			closer,
		};
		return (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_4__ .Z)(tag, components, { typed, hint, wasRun: true });
	},
};
const expressions = {
	opener: /\{\/\*[^]{0,5000}?\*\/\}|\{(["'])([^"'\n]*)\1\}/g,
	take: ({ 0: typed, 2: text = '', index }, scan) => scan.regionAt(index) === 'text' && !/truncate/.test(typed)
		? scan.replace({ start: index, end: index + typed.length }, text)
		: undefined,
};
const fencesBelowTags = {
	opener: /^([ \t]*)(`{3,}|~{3,})[^`\n]*$/gm,
	reshapes: true,
	readsCode: true,
	take({ 0: typed, 1: indent = '', 2: fence, index }, scan) {
		if (index < (fencedUntil.get(scan) ?? 0))
			return undefined;
		const closer = scan.findCloser(`\\n[ \\t]*${fence}+[ \\t]*(?=\\n|$)`, index + typed.length);
		if (!closer)
			return undefined;
		fencedUntil.set(scan, closer.end);
		const above = scan.text.slice(scan.text.lastIndexOf('\n', index - 2) + 1, index).trim();
		if (/^ {0,3}$/.test(indent) && /^<(?!(pre|script|style|textarea)\b)[A-Za-z].*>$/.test(above))
			scan.edits.push({ start: index, end: index, text: '\n' });
		return undefined;
	},
};
const fencedUntil = new WeakMap();
const jsxFinders = [fencesBelowTags, imports, elements, expressions];

}),

89279:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  s: () => ( Scan),
  e: () => ( literal)
});

// EXTERNAL MODULE: ./src/markdown/regions.ts
var regions = __webpack_require__(25348);
;

// CONCATENATED MODULE: ./src/markdown/extensions/dedent.ts
const code = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|`[^`\n]+`|<(pre|code)\b[^]*?(?:<\/\2>|$(?![^]))/gm;
class Dedents {
	#text;
	#open = [];
	#isCode;
	constructor(text) {
		this.#text = text;
	}
	add(span, from, to) {
		this.#open = this.#open.filter(({ end }) => span.start < end);
		const text = this.#text.slice(span.start, span.end);
		if (this.#open.push({ ...span, width: to - from }) === 1) {
			const spans = [...text.matchAll(code)].map(({ index, 0: found }) => ({
				start: span.start + index,
				end: span.start + index + found.length,
			}));
			this.#isCode = (0,regions .u)(spans);
		}
		return [...text.matchAll(/(?<=\n)[ \t]+/g)].flatMap(({ index, 0: indent }) => {
			const start = span.start + index;
			return indent.length > from ? [{ start: start + from, end: start + Math.min(to, indent.length), text: '' }] : [];
		});
	}
	widthAt(offset) {
		return this.#open.reduce((sum, { start, end, width }) => sum + (start <= offset && offset < end ? width : 0), 0);
	}
	isText(offset) {
		return this.widthAt(offset) > 0 && !this.#isCode(offset);
	}
}

;

// CONCATENATED MODULE: ./src/markdown/extensions/scan.ts
class Scan {
	state;
	text;
	regionAt;
	renderMarkdown;
	edits = [];
	placeholders = [];
	hidden = [];
	abbreviations = new Map();
	literalUntil = 0;
	#taken = new Map();
	#closingTags = new Map();
	#missing = new Map();
	#dedents;
	#belowBlock = -1;
	constructor(state, regionAt, renderMarkdown) {
		this.state = state;
		this.text = state.source.text;
		this.#dedents = new Dedents(this.text);
		this.regionAt = (offset) => {
			const kind = regionAt(offset);
			return kind === 'code' && this.#dedents.isText(offset) ? 'text' : kind;
		};
		this.renderMarkdown = renderMarkdown;
	}
	async run(finders) {
		let at = this.state.source.bodyStart;
		const next = finders.map((finder) => ({ finder, match: this.#search(finder.opener, at) }));
		for (;;) {
			for (const entry of next)
				if (entry.match && entry.match.index < at)
					entry.match = this.#search(entry.finder.opener, at);
			const start = Math.min(...next.map(({ match }) => match?.index ?? Infinity));
			if (start === Infinity)
				return;
			let end = this.#taken.get(start);
			for (const { finder, match } of next) {
				if (end === undefined && match?.index === start && (finder.readsCode || this.regionAt(start) !== 'code'))
					end = await finder.take(match, this);
			}
			at = Math.max(end ?? 0, start + 1);
		}
	}
	replace({ start, end }, text) {
		if (end > start && this.#taken.get(start) === end)
			return end;
		this.edits.push({ start, end, text });
		this.#taken.set(start, end);
		return end;
	}
	insert(span, placeholder, flow) {
		const name = `${this.state.mark}-${this.placeholders.push(placeholder) - 1}`;
		const asComment = flow === 'block' ? this.endsLine(span) || !this.startsLine(span) : !this.startsLine(span);
		const indent = { start: this.#belowBlock, end: span.start };
		const isIndented = indent.start >= 0 &&
			indent.end - indent.start < 200 &&
			/^( {4}| {0,3}\t)[ \t]*$/.test(this.text.slice(indent.start, indent.end));
		const movesUp = isIndented && this.removedIndentAt(span.start) === 0 && this.regionAt(span.start) === 'text';
		if (movesUp)
			this.replace(indent, '');
		if (flow === 'block' && this.endsLine(span) && (movesUp || (this.text[span.start - 1] ?? '\n') === '\n'))
			this.#belowBlock = this.text.indexOf('\n', span.end) + 1 || -1;
		return this.replace(span, asComment ? `<!--${name}-->` : `<${name}></${name}>`);
	}
	comment(placeholder) {
		return `<!--${this.state.mark}-${this.placeholders.push(placeholder) - 1}-->`;
	}
	dedent(span, from, to) {
		for (const edit of this.#dedents.add(span, from, to))
			this.edits.push(edit);
	}
	removedIndentAt(offset) {
		return this.#dedents.widthAt(offset);
	}
	htmlBlockStart() {
		return `<${this.state.mark}-${this.placeholders.push({ html: '' }) - 1}>`;
	}
	hide(span) {
		this.hidden.push(span);
		return this.replace(span, '');
	}
	prefixOf({ start }) {
		const marks = this.text.slice(this.text.lastIndexOf('\n', start - 1) + 1, start);
		return marks.slice(this.removedIndentAt(start)).replace(/[^>\t]/g, ' ');
	}
	closingTag(name, offset) {
		let closers = this.#closingTags.get(name);
		if (!closers) {
			this.#closingTags.set(name, (closers = new Map()));
			const open = [];
			for (const { index, 0: tag, 1: closes } of this.text.matchAll(new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*>`, 'g'))) {
				if (!closes)
					open.push(index + 1);
				else if (open.length > 0)
					closers.set(open.pop(), { start: index, end: index + tag.length });
			}
		}
		return closers.get(offset);
	}
	startsLine({ start }) {
		const before = this.text.slice(Math.max(0, start - 200), start);
		return /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t]|\[\^[^\]]*\]:)*$/.test(before.slice(before.lastIndexOf('\n') + 1));
	}
	endsLine({ end }) {
		return /^[ \t]*(\n|$)/.test(this.text.slice(end, end + 200));
	}
	findCloser(source, from) {
		if (from >= (this.#missing.get(source) ?? Infinity))
			return undefined;
		const match = this.#search(new RegExp(source, 'g'), from);
		if (!match)
			this.#missing.set(source, from);
		return match ? { start: match.index, end: match.index + match[0].length } : undefined;
	}
	contentOf(opener, { start, end }) {
		const before = this.text.slice(Math.max(0, opener.start - 200), opener.start);
		const prefix = /^[ \t>]*/.exec(before.slice(before.lastIndexOf('\n') + 1))[0];
		const strip = (line) => line.startsWith(prefix) ? line.slice(prefix.length) : line === prefix.trimEnd() ? '' : line;
		return this.text
			.slice(start, end)
			.split('\n')
			.map((line, index) => (index === 0 ? line : strip(line)))
			.join('\n');
	}
	get standIn() {
		const { mark } = this.state;
		return new RegExp(`<!--${mark}-(\\d+)-->|<${mark}-(\\d+)>|</${mark}-\\d+>`, 'g');
	}
	#search(pattern, from) {
		pattern.lastIndex = from;
		return pattern.exec(this.text);
	}
}
function literal(text) {
	return text.replace(/[<>&*_[\]`\\~$|]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

}),

25348:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( within),
z: () => ( findRegions)
});
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42178);

const literalOpener = /<!--|<(pre|code|textarea|script|style)(?=[\s>])/gi;
function findRegions(file, bodyStart, tree, originOf = (offset) => bodyStart + offset) {
	const code = [];
	const markup = [];
	const html = tree ? [] : [{ start: bodyStart, end: file.length }];
	const spanOf = ({ position }) => ({
		start: originOf(position?.start.offset ?? 0),
		end: position?.end.offset ? originOf(position.end.offset - 1) + 1 : bodyStart,
	});
	const visit = (node) => {
		const span = spanOf(node);
		if (node.type === 'code' || node.type === 'inlineCode')
			code.push(span);
		else if (node.type === 'html')
			html.push(span);
		else if (node.type === 'definition' || node.type === 'image')
			markup.push(span);
		else if (node.type === 'link') {
			const last = file[span.start] === '[' ? node.children.at(-1) : undefined;
			markup.push({ start: last ? spanOf(last).end : span.start, end: span.end });
		}
		if ('children' in node)
			node.children.forEach(visit);
	};
	if (tree)
		visit(tree);
	let covered = 0;
	const unclosed = new Set();
	for (const { start, end } of html) {
		const text = file.slice(start, end);
		for (const tag of text.matchAll(/<[a-z][^<>]*>/gi))
			markup.push({ start: start + tag.index, end: start + tag.index + tag[0].length });
		for (const opener of text.matchAll(literalOpener)) {
			const name = opener[1]?.toLowerCase();
			const closer = name ? `</${name}` : '-->';
			if (start + opener.index < covered || unclosed.has(closer))
				continue;
			const pattern = new RegExp(closer, 'gi');
			pattern.lastIndex = start + opener.index;
			if (!pattern.test(file)) {
				unclosed.add(closer);
				continue;
			}
			covered = pattern.lastIndex;
			(name === 'script' || name === 'style' ? markup : code).push({ start: start + opener.index + 1, end: covered });
		}
	}
	const inCode = within(code);
	const inMarkup = within(markup);
	return (offset) => (inCode(offset) ? 'code' : inMarkup(offset) ? 'markup' : 'text');
}
function within(spans) {
	spans.sort((a, b) => a.start - b.start);
	const starts = spans.map(({ start }) => start);
	let furthest = 0;
	const ends = spans.map(({ end }) => (furthest = Math.max(furthest, end)));
	return (offset) => offset < (ends[(0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ .f)(starts, offset)] ?? 0);
}

})

};
