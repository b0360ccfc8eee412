export const id = 1246;
export const ids = [1246];
export const modules = {

79923:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$u: () => ( inSiteZone),
CI: () => ( partsOf),
Et: () => ( momentOf),
Ql: () => ( longAgo),
vb: () => ( dayOfYear)
});
var _dates_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65813);

const longAgo = { instant: 0, day: '1970-01-01', iso: '1970-01-01T00:00:00Z', hasTime: false };
function momentOf(typed, calendar) {
	return typed === undefined ? undefined : (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .h)(typed, calendar).moment;
}
function inSiteZone(moment, { zone }) {
	const { instant, hasTime } = moment;
	if (!hasTime)
		return moment;
	const offset = zone.offsetAt(instant + zone.offsetAt(instant) * 60_000);
	const wall = new Date(instant + offset * 60_000).toISOString().slice(0, 19);
	return { ...(0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .h)(wall, { zone: { ...zone, offsetAt: () => offset } }).moment, instant };
}
function partsOf({ iso }) {
	const [year, month, day, hour, minute, second] = iso.split(/\D/);
	return { year, month, day, hour, minute, second };
}
function dayOfYear({ day }) {
	return (Date.parse(day) - Date.parse(day.slice(0, 4))) / 86_400_000 + 1;
}

}),

51246:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
obsidian: () => ( obsidian)
});
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73638);
var _urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55559);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);
var _notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11143);

const obsidian = {
	detect(project) {
		const templates = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(project.data('.obsidian/templates.json'), 'folder')?.replace(/^\/|\/$/g, '');
		const ignores = (name) => /(^|\/)\./.test(name) || name === templates || name === '_site';
		const names = project.walk('.', ignores).map((name) => name.normalize('NFC'));
		const notes = names.filter((name) => name.endsWith('.md'));
		if (notes.length === 0)
			return undefined;
		const published = new Set(notes.filter((name) => /publish/i.test(project.text(name)) && asksToBePublished(project.document(name)?.meta)));
		if (published.size === 0) {
			const message = 'No note of this vault asks to be published, so the site is empty.';
			project.note('.obsidian', message, 'Add `publish: true` to the properties of each note that may be public.');
		}
		const roleOf = (name) => published.has(name) ? 'document' : /\.(md|canvas|base)$/i.test(name) ? 'private' : 'linked';
		const hasStrictBreaks = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(project.data('.obsidian/app.json'), 'strictLineBreaks') === true;
		return {
			file: '.obsidian',
			posts: '.',
			settings: { ..._notes_js__WEBPACK_IMPORTED_MODULE_2__ .GH, markdown: { ..._notes_js__WEBPACK_IMPORTED_MODULE_2__ .GH.markdown, 'hard-breaks': !hasStrictBreaks } },
			content: [{ folder: '.', ignores, roleOf }],
			folders: Object.fromEntries(['templates', 'static', 'data', 'words'].flatMap((folder) => folder === templates || notes.some((name) => name.toLowerCase().startsWith(`${folder}/`))
				? [[folder, false]]
				: [])),
			config: { files: names.filter((name) => roleOf(name) !== 'private') },
		};
	},
	rules: ({ files }) => ({
		foreignKeys: _notes_js__WEBPACK_IMPORTED_MODULE_2__ .rs,
		linkFor: (0,_notes_js__WEBPACK_IMPORTED_MODULE_2__ .nn)(files),
		interpret(file) {
			const note = (0,_notes_js__WEBPACK_IMPORTED_MODULE_2__ .VC)(file);
			const parts = file.name.replace(/(^|\/)index\.md$|\.md$/, '').split('/');
			const path = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .HX)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(file.meta, 'permalink') ?? parts.map((part) => (0,_urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ .u)(part) || part).join('/'));
			return {
				kind: note.date && path !== '' ? 'post' : 'page',
				route: { path, isInMenu: parts.length === 1 },
				frontMatter: note,
			};
		},
	}),
};
function asksToBePublished(meta) {
	return ['publish', 'dg-publish'].some((key) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(meta, key) === true || (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .i1)(meta, key)[0] === 'true');
}

}),

11143:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GH: () => ( vaultSettings),
VC: () => ( readNote),
nn: () => ( createLinkFinder),
rs: () => ( vaultKeys)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79923);
var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51150);

const vaultSettings = { backlinks: true, math: true, markdown: { 'wiki-links': true } };
const vaultKeys = [
	...['permalink', 'url', 'path', 'slug', 'id', 'template', 'expires', 'status', 'redirect'],
	...['aliases', 'alias', 'date', 'updated', 'modified'],
];
function readNote({ name, meta, body, frontMatter, calendar }) {
	const momentAt = (...keys) => keys.map((key) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_1__ .Et)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__ .$6)(meta, key), calendar)).find(Boolean);
	const prose = body.replace(/^\s*(```|~~~)[^]*?^\s*\1|`[^`\n]*`|%%[^]*?%%|\$\$[^]*?\$\$|<!--[^]*?-->|<[^<>]*>/gm, '.');
	const inline = prose.match(/(?<=^| )#[-_\p{L}\p{M}\d]+(?:\/[-_\p{L}\p{M}\d]+)*/gmu) ?? [];
	const tags = [...frontMatter.tags, ...inline.filter((tag) => /[^#\d/]/.test(tag))].flatMap((tag) => tag
		.replace(/^#/, '')
		.split('/')
		.map((_, index, parts) => parts.slice(0, index + 1).join('/')));
	const stem = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(name.replace(/(\/_?index)?\.md$/, ''));
	return {
		title: frontMatter.title ?? (stem === 'index' || /^\s*# /.test(body) ? undefined : stem),
		date: momentAt('date', 'created', 'date created') ?? frontMatter.date,
		updated: momentAt('updated', 'modified', 'last-modified', 'date modified') ?? frontMatter.updated,
		tags: [...new Set(tags.filter(Boolean))],
		image: frontMatter.image ?? (0,_values_js__WEBPACK_IMPORTED_MODULE_2__ .w5)(meta, ['socialImage']),
	};
}
function createLinkFinder(files) {
	const keyOf = (name) => name.normalize('NFC').toLowerCase().replace(/\s/g, '-');
	const byName = new Map();
	for (const file of files) {
		const key = keyOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
		if (!byName.get(key)?.push(file))
			byName.set(key, [file]);
	}
	return (url, from) => {
		const [, typed = '', rest = ''] = /^([^#]*)(.*)$/s.exec(url);
		if (/^(\w+:|\/\/|$)/.test(typed))
			return url;
		const name = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed);
		const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(from);
		const names = name.endsWith('/') ? [`${name}index.md`] : [name, `${name}.md`, `${name}/index.md`];
		for (const wanted of names.map(keyOf)) {
			const namesakes = byName.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(wanted)) ?? [];
			const exact = [wanted.startsWith('/') ? '' : keyOf(folder), ''].map((start) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join('/', start, wanted));
			const found = exact.map((whole) => namesakes.find((file) => keyOf(`/${file}`) === whole)).find(Boolean) ??
				namesakes.find((file) => keyOf(`/${file}`).endsWith(`/${wanted}`));
			if (found)
				return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .O0)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${folder}`, `/${found}`)) + rest;
		}
		return url;
	};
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

73638:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
HX: () => ( pagePath),
M5: () => ( filesFolder),
Oc: () => ( whyNotOnWindows),
TE: () => ( whyUnsafe),
W7: () => ( fileOf),
du: () => ( splitPageNumber),
nV: () => ( servedBy),
yS: () => ( folderOf)
});
function fileOf(path) {
	return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}
function folderOf(path) {
	return path.slice(0, path.lastIndexOf('/') + 1);
}
function filesFolder(path) {
	return path.replace(/\.html$/, '/');
}
function servedBy(path) {
	return fileOf(path) === path ? [path, `${path}.html`, `${path}/index.html`] : [fileOf(path)];
}
function splitPageNumber(path) {
	const [, first, number] = /^(.*\/|)(?:page[/_-]?|index)(\d+)(?:\/|\.html)?$/i.exec(path) ?? [];
	return first === undefined ? undefined : { first, number: Number(number) };
}
function pagePath(typed) {
	const path = typed
		.normalize('NFC')
		.trim()
		.split(/[/\\]/)
		.filter((segment) => segment !== '' && segment !== '.')
		.join('/')
		.replace(/(^|\/)index\.html$/, '');
	return path === '' || path.endsWith('.html') ? path : `${path}/`;
}
function whyUnsafe(path) {
	if (/[\u0000-\u001f\u007f]/.test(path))
		return 'holds a control character';
	if (/^([/\\]|[a-z]:[/\\])/i.test(path))
		return 'leads out of the site';
	for (const segment of path.split(/[/\\]/)) {
		if (/^\.\.[. ]*$/.test(segment))
			return 'leads out of the site';
		const plain = segment.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, '');
		if (/^(\.git|git~1)[. ]*(:|$)/i.test(plain))
			return 'leads into .git';
		if (segment.length > 63 && Buffer.byteLength(segment) > 255)
			return 'has a part longer than 255 bytes';
	}
	return path.length > 900 ? 'is longer than 900 characters' : undefined;
}
function whyNotOnWindows(path) {
	const [sign] = /[<>:"|?*\\]/.exec(path) ?? [];
	if (sign)
		return `holds the sign ${sign}`;
	if (/[. ](\/|$)/.test(path))
		return 'has a part that ends in a dot or a space';
	const [, device] = /(?:^|\/)(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?:[./]|$)/i.exec(path) ?? [];
	return device && `has the reserved name "${device}"`;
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
