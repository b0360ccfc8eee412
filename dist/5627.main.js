export const id = 5627;
export const ids = [5627];
export const modules = {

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

54864:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AZ: () => ( unevenDefinitions),
EZ: () => ( tightHeadings),
IB: () => ( deepLists),
Mo: () => ( spacedDestinations),
OF: () => ( htmlEndsWithElement),
Re: () => ( signPairs),
tj: () => ( isInHtml),
wA: () => ( makeGuillemets)
});

const spacedDestinations = {
	opener: /\]\( *(?!<)((?:[^\s()"']|\([^\s()]*\))+(?: +(?!["'])(?:[^\s()"]|\([^()\n]*\))+){1,30})(?= *(?:"[^"\n]*" *|'[^'\n]*' *)?\))/g,
	take({ 0: typed, 1: url = '', index }, scan) {
		const isLink = /(?:^|[^\\\w\]])\[(?:[^[\]]|\[[^[\]]*\])*$/.test(scan.text.slice(Math.max(0, index - 1000), index));
		if (scan.regionAt(index) !== 'text' || !isLink || !/[./]/.test(url) || /\{[{%]/.test(url))
			return undefined;
		const end = index + typed.length;
		return scan.replace({ start: end - url.length, end }, url.replaceAll(' ', '%20'));
	},
};
const unevenDefinitions = {
	opener: /^ {0,3}\[(?!\^)[^[\]\n]{1,300}\]: *((?:https?:)?\/[^\s<>]{1,2000})[ \t]*$/gm,
	take({ 0: typed, 1: url = '', index }, scan) {
		if (scan.regionAt(index) === 'code' || url.split('(').length === url.split(')').length)
			return undefined;
		const start = index + typed.lastIndexOf(url);
		return scan.replace({ start, end: start + url.length }, `<${url}>`);
	},
};
const deepLists = {
	opener: /^( *(?:[-+*]|\d+\.) +)\S.*\n( {4,}|\t{2,})(?=(?:[-+*]|\d+\.) )/gm,
	take({ 0: typed, 1: marker = '', 2: indent = '', index }, scan) {
		const hasTabs = indent.startsWith('\t');
		if (indent.length * (hasTabs ? 4 : 1) < marker.length + 4 || scan.regionAt(index + marker.length) === 'code')
			return undefined;
		const lines = new RegExp(`(?:\\n${indent}.*)+`, 'y');
		const start = (lines.lastIndex = index + typed.length - indent.length - 1);
		const end = start + lines.exec(scan.text)[0].length;
		scan.dedent({ start, end }, hasTabs ? Math.ceil(marker.length / 4) : marker.length, indent.length);
		return undefined;
	},
};
const tightHeadings = {
	opener: /^#{1,6}(?=[^\s#!])/gm,
	take: ({ 0: marks, index }, scan) => scan.regionAt(index) === 'text' && !isInHtml(scan, index)
		? scan.replace({ start: index, end: index + marks.length }, `${marks} `)
		: undefined,
};
function isInHtml({ text }, offset) {
	const before = text.slice(Math.max(0, offset - 2000), offset);
	return before
		.slice(before.lastIndexOf('\n\n') + 1)
		.trimStart()
		.startsWith('<');
}
const inlineTags = /^(a|abbr|b|big|br|button|cite|code|del|em|font|i|img|input|ins|kbd|label|mark|q|s|samp|small|span|strike|strong|sub|sup|tt|u|var)$/i;
const voidTags = /^(area|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const startTag = /<[\w-]+(?:"[^"<]*"|'[^'<]*'|[^<>"']){0,2000}>/y;
const htmlEndsWithElement = {
	opener: /<(?<=^ {0,3}<)([a-z][\w-]*)(?=[\s/>])/gim,
	take({ 1: name = '', index }, scan) {
		if (index < (covered.get(scan) ?? 0) || /^(pre|script|style|textarea)$/i.test(name))
			return undefined;
		const isInline = inlineTags.test(name);
		startTag.lastIndex = index;
		const tag = startTag.exec(scan.text)?.[0];
		const isWhole = isInline || voidTags.test(name) || tag?.endsWith('/>');
		const end = tag && isWhole ? index + tag.length : scan.closingTag(name, index + 1)?.end;
		if (end === undefined)
			return undefined;
		covered.set(scan, end);
		const [, rest = '', next = ''] = /^(.*)\n?(.*)/.exec(scan.text.slice(end, end + 2000));
		if (isInline) {
			if (!rest.trim() && next.trim() && !/^\s*</.test(next))
				scan.insert({ start: end, end }, { html: '' }, 'inline');
		}
		else if (/^\s*[^\s<]/.test(rest))
			scan.edits.push({ start: end, end, text: '\n\n' });
		else if (/^ {0,3}[^\s<]/.test(next))
			scan.edits.push({ start: end + rest.length, end: end + rest.length, text: '\n' });
		return undefined;
	},
};
const covered = new WeakMap();
function signPairs(sign, element) {
	const escaped = sign.replace(/./g, '\\$&');
	const first = `\\${sign[0]}`;
	const inner = sign.length === 1 ? `[^\\s${first}[\\]]{1,100}` : `[^\\s${first}](?:[^\\n]{0,500}?[^\\s${first}])??`;
	const before = sign.length === 1 ? `(?<![\\\\[${first}])` : `(?<![\\w\\\\${first}])`;
	return {
		opener: new RegExp(`${before}${escaped}(${inner})${escaped}(?!${first})`, 'g'),
		take({ 0: typed, index }, scan) {
			const end = index + typed.length;
			if (scan.regionAt(index) !== 'text' || scan.regionAt(end - 1) !== 'text')
				return undefined;
			scan.replace({ start: end - sign.length, end }, `</${element}>`);
			return scan.replace({ start: index, end: index + sign.length }, `<${element}>`);
		},
	};
}
function makeGuillemets(tree) {
	const visit = (node) => {
		if (node.type === 'text' && /<<|>>/.test(node.value))
			node.value = node.value.replaceAll('<<', '«').replaceAll('>>', '»');
		else if ('children' in node)
			node.children.forEach(visit);
	};
	visit(tree);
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
