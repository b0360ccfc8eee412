export const id = 7364;
export const ids = [7364];
export const modules = {

47364:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createFinder: () => ( createFinder)
});
var _markdown_extensions_scan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89279);
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5710);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74026);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92292);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90660);
var _jekyll_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8389);
var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51150);

function createFinder(globalData) {
	return (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_2__ .D)({
		statements: { ..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_1__ .vJ, raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_5__ .i, highlight: (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ .DV)(tag, tag.positional[0]?.split('/')[0]) },
		output: (expression, scan) => (0,_jekyll_tags_js__WEBPACK_IMPORTED_MODULE_3__ .SS)(expression, scan) ?? (0,_markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_5__ .G)(expression, scan) ?? dataValue(expression, scan, globalData),
		inCode: (typed) => (/^\{%-?\s*(end)?raw\s*-?%\}$/.test(typed) ? '' : undefined),
		isNative: true,
	});
}
function dataValue(expression, { state }, globalData) {
	if (!/^[\w-]+(\.[\w-]+)+$/.test(expression))
		return undefined;
	const text = (0,_values_js__WEBPACK_IMPORTED_MODULE_4__ .$6)(state.source.meta, expression) ?? (0,_values_js__WEBPACK_IMPORTED_MODULE_4__ .$6)(globalData, expression);
	return text && (/^(https?:|\/)[^\s<>]*$/.test(text) ? text : (0,_markdown_extensions_scan_js__WEBPACK_IMPORTED_MODULE_6__ .e)(text));
}

}),

8389:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bn: () => ( highlightOptions),
SS: () => ( liquidOutput),
nX: () => ( jekyllTags),
uQ: () => ( underBase)
});
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5710);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23007);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90660);

const linkByName = (tag) => {
	const name = tag.rest.replace(/^(["'])(.*)\1$/, '$2');
	return name && !name.includes('{{') ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ .EZ)(tag, name)) : undefined;
};
function highlightOptions({ positional, named }) {
	return [
		positional[0],
		`${positional.includes('linenos') || named.linenos ? 'linenos' : ''} {${named.mark_lines ?? ''}}`,
	];
}
const jekyllTags = {
	raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ .i,
	comment(tag) {
		const closer = tag.scan.findCloser(tag.closer, tag.end);
		return closer && tag.scan.replace({ start: tag.start, end: closer.end }, '');
	},
	highlight: (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ .DV)(tag, ...highlightOptions(tag)),
	link: linkByName,
	post_url: linkByName,
	gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ .gK)(tag, tag.positional[0] ?? '', tag.positional[1]),
};
const variables = {
	'site.url': ({ origin }) => origin,
	'site.baseurl': ({ base }) => base.slice(0, -1),
	'site.github.url': ({ url }) => url.slice(0, -1),
};
const filters = {
	relative_url: underBase,
	absolute_url: (value, address) => (/^\w+:/.test(value) ? value : address.origin + underBase(value, address)),
	prepend: (value, _, argument) => (argument === undefined ? undefined : argument + value),
	append: (value, _, argument) => (argument === undefined ? undefined : value + argument),
	url: underBase,
};
function liquidOutput(expression, scan) {
	const { address } = scan.state.options;
	const valueOf = (typed = '') => /^(["'])(.*)\1$/s.exec(typed.trim())?.[2] ??
		(Object.hasOwn(variables, typed.trim()) ? variables[typed.trim()](address) : undefined);
	const [first, ...steps] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
	return steps.reduce((value, step) => {
		const [, name = '', argument] = /^\s*(\w+)\s*(?::(.*))?$/s.exec(step) ?? [];
		return value === undefined || !Object.hasOwn(filters, name)
			? undefined
			: filters[name](value, address, valueOf(argument));
	}, valueOf(first));
}
function underBase(value, { base }) {
	return /^(\w+:|\/\/)/.test(value) ? value : base + value.replace(/^\//, '').replaceAll(' ', '%20');
}

}),

51150:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$6: () => ( textAt),
$v: () => ( countAt),
Cp: () => ( wantsMath),
D4: () => ( plainTitle),
Iu: () => ( capitalised),
Mc: () => ( entriesOf),
cV: () => ( withBase),
f6: () => ( menuOf),
fK: () => ( valueAt),
h1: () => ( merge),
i1: () => ( textsAt),
l2: () => ( sitePath),
nv: () => ( regExpOf),
w5: () => ( pictureAt),
wh: () => ( plainText),
x6: () => ( publicUrl),
xw: () => ( languageTag)
});
var entities__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12658);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);

function valueAt(data, path) {
	return path
		.toLowerCase()
		.split('.')
		.reduce((value, key) => entriesOf(value).find(([name]) => name.toLowerCase() === key)?.[1], data);
}
function entriesOf(value) {
	return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}
function textAt(data, ...paths) {
	return paths.map((path) => textOf(valueAt(data, path))).find((text) => text !== undefined);
}
function textsAt(data, path) {
	return [valueAt(data, path)].flat().flatMap((item) => textOf(item) ?? []);
}
function countAt(data, ...paths) {
	const count = Number(textAt(data, ...paths));
	return Number.isInteger(count) && count > 0 ? count : undefined;
}
function withBase(url, base = '') {
	const path = base.replace(/^\/+|\/+$/g, '');
	const root = url?.replace(/\/+$/, '');
	if (root === undefined || path === '')
		return url;
	const hasPath = URL.canParse(root) && new URL(root).pathname.endsWith(`/${path}`);
	return hasPath ? `${root}/` : `${root}/${path}/`;
}
function merge(...maps) {
	const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
	const merged = new Map();
	for (const [key, value] of maps.flatMap(entriesOf)) {
		const [name = key, below] = merged.get(key.toLowerCase()) ?? [];
		merged.set(key.toLowerCase(), [name, isMap(value) && isMap(below) ? merge(below, value) : value]);
	}
	return Object.fromEntries(merged.values());
}
function pictureAt(meta, paths, { isFromRoot = false } = {}) {
	const src = textAt(meta, ...paths);
	if (!src || !/\.(jpe?g|png|gif|webp|avif|svg)($|\?)/i.test(src))
		return undefined;
	return { src: isFromRoot && !(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .vh)(src) ? src.replace(/^\/?/, '/') : src };
}
function wantsMath(settings) {
	const switches = ['math', 'mathjax', 'katex'].flatMap((key) => [key, `${key}.enable`, `${key}.enabled`]);
	return switches.some((key) => valueAt(settings, key) === true) || undefined;
}
function capitalised(name) {
	return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}
function regExpOf(pattern) {
	try {
		return new RegExp(pattern.replace('(?i)', '').replaceAll('(?P<', '(?<'), pattern.includes('(?i)') ? 'i' : '');
	}
	catch {
		return undefined;
	}
}
function publicUrl(url) {
	const address = url === undefined ? undefined : (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .or)(url);
	return address && !/^(localhost|127\.|0\.0\.0\.0)/.test(new URL(address.url).hostname) ? address.url : undefined;
}
function languageTag(locale) {
	return locale?.replace(/\..*/, '').replaceAll('_', '-');
}
function menuOf(menu) {
	const items = entriesOf(menu).flatMap(([key, item]) => {
		const url = textOf(item) ?? textAt(item, 'url', 'href', 'link', 'path', 'to', 'permalink');
		const title = textAt(item, 'title', 'name', 'label', 'text') ?? (Array.isArray(menu) ? undefined : key);
		if (url === undefined || url === '#')
			return (typeof item === 'object' && menuOf(valueAt(item, 'children') ?? (Array.isArray(item) ? item : []))) || [];
		return title === undefined
			? []
			: { title: plainText(title), url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .vh)(url) ? url : url.replace(/^\/?/, '/') };
	});
	const titled = items.filter(({ title }) => title);
	return titled.length > 0 ? titled : undefined;
}
function plainText(html) {
	return (html &&
		(0,entities__WEBPACK_IMPORTED_MODULE_0__ .Gz)(html.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^>]*>/gi, ''))
			.replace(/\s+/g, ' ')
			.trim());
}
function plainTitle(html) {
	const words = html?.replace(/<(b|code|em|i|small|span|strong|sub|sup)>([^<]*)<\/\1>/gi, '$2');
	return words && (0,entities__WEBPACK_IMPORTED_MODULE_0__ .hl)(words.replace(/(?<=\S)<br ?\/?> ?| <br ?\/?>(?=\S)/gi, ' '));
}
function sitePath(path) {
	return path
		.replace(/\/+/g, '/')
		.replace(/^\//, '')
		.replace(/(^|\/)index\.html$/, '$1');
}
function textOf(value) {
	return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}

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

}),

90660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( frontMatterValue),
i: () => ( rawText)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89279);

function rawText(tag) {
	const { scan } = tag;
	const first = scan.findCloser(tag.closer, tag.end);
	if (!first)
		return undefined;
	let closer = first;
	while (closer && scan.regionAt(closer.start) === 'code')
		closer = scan.findCloser(tag.closer, closer.end);
	scan.literalUntil = (closer ?? first).start;
	scan.replace(closer ?? first, '');
	return scan.replace(tag, '');
}
function frontMatterValue(expression, scan) {
	const key = /^(?:page\.)?([\w-]+)$/.exec(expression)?.[1];
	const value = key && scan.state.source.meta[key];
	return key && (typeof value === 'string' || typeof value === 'number') ? (0,_extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ .e)(String(value)) : undefined;
}

}),

12658:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Gz: () => ( decode .Gz),
  hl: () => ( decode .hl)
});

// EXTERNAL MODULE: ./node_modules/entities/dist/esm/decode.js + 5 modules
var decode = __webpack_require__(98514);
;
// CONCATENATED MODULE: ./node_modules/entities/dist/esm/escape.js
const xmlCodeMap = new Map([
	[34, "&quot;"],
	[38, "&amp;"],
	[39, "&apos;"],
	[60, "&lt;"],
	[62, "&gt;"],
]);
const escape_getCodePoint =
String.prototype.codePointAt == null
	? (c, index) => (c.charCodeAt(index) & 64512) === 55296
		? (c.charCodeAt(index) - 55296) * 1024 +
			c.charCodeAt(index + 1) -
			56320 +
			65536
		: c.charCodeAt(index)
	:
		(input, index) => input.codePointAt(index);
const XML_BITSET_VALUE = 1342177476;
function escape_encodeXML(input) {
	let out;
	let last = 0;
	const { length } = input;
	for (let index = 0; index < length; index++) {
		const char = input.charCodeAt(index);
		if (char < 0x80 &&
			(((XML_BITSET_VALUE >>> char) & 1) === 0 || char >= 64 || char < 32)) {
			continue;
		}
		if (out === undefined)
			out = input.substring(0, index);
		else if (last !== index)
			out += input.substring(last, index);
		if (char < 64) {
			out += xmlCodeMap.get(char);
			last = index + 1;
			continue;
		}
		const cp = escape_getCodePoint(input, index);
		out += `&#x${cp.toString(16)};`;
		if (cp !== char)
			index++;
		last = index + 1;
	}
	if (out === undefined)
		return input;
	if (last < length)
		out += input.substr(last);
	return out;
}
const escape_escape = ( null && (escape_encodeXML));
function getEscaper(regex, map) {
	return function escape(data) {
		let match;
		let lastIndex = 0;
		let result = "";
		while ((match = regex.exec(data))) {
			if (lastIndex !== match.index) {
				result += data.substring(lastIndex, match.index);
			}
			result += map.get(match[0].charCodeAt(0));
			lastIndex = match.index + 1;
		}
		return result + data.substring(lastIndex);
	};
}
const escape_escapeUTF8 = ( null && (getEscaper(/["&'<>]/g, xmlCodeMap)));
const escape_escapeAttribute =
getEscaper(/["&\u00A0]/g, new Map([
	[34, "&quot;"],
	[38, "&amp;"],
	[160, "&nbsp;"],
]));
const escape_escapeText = getEscaper(/[&<>\u00A0]/g, new Map([
	[38, "&amp;"],
	[60, "&lt;"],
	[62, "&gt;"],
	[160, "&nbsp;"],
]));
;

// CONCATENATED MODULE: ./node_modules/entities/dist/esm/encode.js
const HTML_BITSET = new Uint32Array([
	5632,
	4227923966,
	4160749569,
	939524097,
]);
const XML_BITSET = new Uint32Array([0, XML_BITSET_VALUE, 0, 0]);
function encode_encodeHTML(input) {
	return encodeHTMLTrieRe(HTML_BITSET, input);
}
function encode_encodeNonAsciiHTML(input) {
	return encodeHTMLTrieRe(XML_BITSET, input);
}
function encodeHTMLTrieRe(bitset, input) {
	let out;
	let last = 0;
	const { length } = input;
	for (let index = 0; index < length; index++) {
		const char = input.charCodeAt(index);
		if (char < 0x80 && !((bitset[char >>> 5] >>> char) & 1)) {
			continue;
		}
		if (out === undefined)
			out = input.substring(0, index);
		else if (last !== index)
			out += input.substring(last, index);
		let node = htmlTrie.get(char);
		if (typeof node === "object") {
			if (index + 1 < length) {
				const nextChar = input.charCodeAt(index + 1);
				const value = typeof node.next === "number"
					? node.next === nextChar
						? node.nextValue
						: undefined
					: node.next.get(nextChar);
				if (value !== undefined) {
					out += value;
					index++;
					last = index + 1;
					continue;
				}
			}
			node = node.value;
		}
		if (node === undefined) {
			const cp = getCodePoint(input, index);
			out += `&#x${cp.toString(16)};`;
			if (cp !== char)
				index++;
			last = index + 1;
		}
		else {
			out += node;
			last = index + 1;
		}
	}
	if (out === undefined)
		return input;
	if (last < length)
		out += input.substr(last);
	return out;
}
;

// CONCATENATED MODULE: ./node_modules/entities/dist/esm/index.js
var EntityLevel;
(function (EntityLevel) {
	EntityLevel[EntityLevel["XML"] = 0] = "XML";
	EntityLevel[EntityLevel["HTML"] = 1] = "HTML";
})(EntityLevel || (EntityLevel = {}));
var EncodingMode;
(function (EncodingMode) {
	EncodingMode[EncodingMode["UTF8"] = 0] = "UTF8";
	EncodingMode[EncodingMode["ASCII"] = 1] = "ASCII";
	EncodingMode[EncodingMode["Extensive"] = 2] = "Extensive";
	EncodingMode[EncodingMode["Attribute"] = 3] = "Attribute";
	EncodingMode[EncodingMode["Text"] = 4] = "Text";
})(EncodingMode || (EncodingMode = {}));
function esm_decode(input, options = EntityLevel.XML) {
	const level = typeof options === "number" ? options : options.level;
	if (level === EntityLevel.HTML) {
		const mode = typeof options === "object" ? options.mode : undefined;
		return decodeHTML(input, mode);
	}
	return decodeXML(input);
}
function decodeStrict(input, options = EntityLevel.XML) {
	var _a;
	const normalizedOptions = typeof options === "number" ? { level: options } : options;
	(_a = normalizedOptions.mode) !== null && _a !== void 0 ? _a : (normalizedOptions.mode = DecodingMode.Strict);
	return esm_decode(input, normalizedOptions);
}
function encode(input, options = EntityLevel.XML) {
	const { mode = EncodingMode.Extensive, level = EntityLevel.XML } = typeof options === "number" ? { level: options } : options;
	switch (mode) {
		case EncodingMode.UTF8: {
			return escapeUTF8(input);
		}
		case EncodingMode.Attribute: {
			return escapeAttribute(input);
		}
		case EncodingMode.Text: {
			return escapeText(input);
		}
		case EncodingMode.ASCII: {
			return level === EntityLevel.HTML
				? encodeNonAsciiHTML(input)
				: encodeXML(input);
		}
		case EncodingMode.Extensive:
		default: {
			return level === EntityLevel.HTML
				? encodeHTML(input)
				: encodeXML(input);
		}
	}
}

})

};
