export const id = 1165;
export const ids = [1165];
export const modules = {

31954:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
L: () => ( defaultSettings)
});
var _feeds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6823);
var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58217);
var _theme_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3660);
var _taxonomies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9019);
var _pictures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24019);

const defaultSettings = {
	from: 'auto',
	taxonomies: _taxonomies_js__WEBPACK_IMPORTED_MODULE_3__ .k,
	params: {},
	language: 'en',
	languages: [],
	timezone: 'UTC',
	exclude: [],
	pageSize: 10,
	feeds: _feeds_js__WEBPACK_IMPORTED_MODULE_0__ .d,
	rules: {},
	theme: [],
	math: false,
	markdown: _markdown_js__WEBPACK_IMPORTED_MODULE_1__ .q,
	pictures: _pictures_js__WEBPACK_IMPORTED_MODULE_4__ .pl,
	plugins: [],
	..._theme_js__WEBPACK_IMPORTED_MODULE_2__ .C,
};

}),

6823:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( feedDefaults),
q: () => ( feeds)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);
var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);

const feedDefaults = { limit: 20, content: 'full', paths: {} };
const sitePath = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Qq, 'a path', (typed, wrong) => typed.replace(/^\.?\/+/, '') || wrong('Name a file.'));
const feedPaths = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(sitePath, sitePath), 'a map', (entries) => Object.fromEntries(entries));
const feeds = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({
	limit: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .rD)(1), 'The most entries in one feed.'),
	content: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .yL)('full', 'summary'), 'Whether an entry holds the whole post.'),
	paths: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(feedPaths, 'Extra addresses, each with the path of a built feed: `feed.xml: atom.xml`.'),
	drop: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(sitePath), 'Former addresses to stop serving, such as the folder of a tag that is gone.'),
	hub: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_values_js__WEBPACK_IMPORTED_MODULE_2__ .qP, 'A WebSub hub, named in each feed and told of changes.'),
});

}),

51978:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
j: () => ( layerSettings),
s: () => ( readSettings)
});
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80366);
var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76892);

function layerSettings(below, above) {
	return {
		...below,
		...above,
		language: above.languages?.[0]?.code ?? below.languages[0]?.code ?? above.language ?? below.language,
		feeds: { ...below.feeds, ...above.feeds },
		pictures: { ...below.pictures, ...above.pictures },
		markdown: { ...below.markdown, ...above.markdown },
		rules: { ...below.rules, ...above.rules },
		taxonomies: { ...below.taxonomies, ...above.taxonomies },
		params: { ...below.params, ...above.params },
	};
}
function readSettings(values) {
	const settings = {};
	const refusals = [];
	for (const [key, value] of Object.entries(values)) {
		const before = refusals.length;
		const report = ({ message }) => void refusals.push(message);
		const read = _shape_js__WEBPACK_IMPORTED_MODULE_0__ ._.read((0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_1__ .g7)({ [key]: value }), { key: '', report });
		if (refusals.length === before)
			Object.assign(settings, read);
	}
	return { settings, refusals };
}

}),

58217:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
q: () => ( markdownDefaults),
w: () => ( markdown)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80366);
var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);

const markdownDefaults = {
	html: 'allow',
	smartPunctuation: false,
	hardBreaks: false,
	definitionLists: false,
	abbreviations: false,
	attributes: false,
	markdownInHtml: false,
	tocMarker: false,
	emoji: false,
	wikiLinks: false,
	nofollow: false,
	lineNumbers: false,
	pythonSessions: false,
	excerptSeparator: '',
	linkPatterns: [],
};
const patternMap = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(_values_js__WEBPACK_IMPORTED_MODULE_2__ .t0, _values_js__WEBPACK_IMPORTED_MODULE_2__ .Cm), 'a map', (entries) => entries.map(([pattern, url]) => ({ pattern, url })));
const patternRecord = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({ pattern: _values_js__WEBPACK_IMPORTED_MODULE_2__ .t0, url: _values_js__WEBPACK_IMPORTED_MODULE_2__ .Cm }, { required: ['pattern', 'url'], mistaken: { regex: 'pattern', match: 'pattern', link: 'url' } }), 'a map', (pattern) => [pattern]);
const linkPattern = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Yq)('a map', [patternRecord, patternMap], (tree) => (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'pattern') || (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'url') ? patternRecord : patternMap);
const linkPatterns = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(linkPattern), 'a list', (items) => items.flat());
const markdown = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({
	html: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .yL)('allow', 'sanitize'), '`sanitize` cleans raw HTML and `javascript:` links.'),
	smartPunctuation: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Curly quotes, dashes and ellipses.'),
	hardBreaks: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Every line end in a paragraph is a line break.'),
	definitionLists: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'A term, then a line that starts with `:`.'),
	abbreviations: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, '`*[HTML]: Hypertext Markup Language` explains a word.'),
	attributes: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, '`{#id .class}` sets attributes.'),
	markdownInHtml: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Markdown is read inside HTML that has `markdown="1"`.'),
	tocMarker: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, '`[TOC]` becomes the table of contents.'),
	emoji: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, '`:tada:` becomes an emoji.'),
	wikiLinks: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, '`[[Another post]]` links to that post.'),
	nofollow: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Links to other sites get `rel="nofollow"`.'),
	lineNumbers: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Code blocks have line numbers.'),
	pythonSessions: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'A paragraph that starts with `>>>` is a Python session.'),
	excerptSeparator: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Qq, 'What ends the summary of a post, besides `<!--more-->`.'),
	linkPatterns: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(linkPatterns, 'Text that matches a `pattern` links to its `url`, which may use `$1`.'),
}, {
	mistaken: {
		smartypants: 'smart-punctuation',
		typographer: 'smart-punctuation',
		breaks: 'hard-breaks',
		toc: 'toc-marker',
	},
});

}),

94352:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C$: () => ( nav),
OD: () => ( social),
U7: () => ( ruleLevels),
cy: () => ( author),
eo: () => ( languages)
});
var _diagnostics_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17292);
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4962);
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18604);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80366);
var _formats_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26072);
var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73750);

const authorMap = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .zv)({ name: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, email: _values_js__WEBPACK_IMPORTED_MODULE_4__ .Rp, url: _values_js__WEBPACK_IMPORTED_MODULE_4__ .qP }, { required: ['name'] });
const authorText = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, 'text', (typed) => {
	const [, name, address] = /^([^<>]+)<([^\s@<>]+@[^\s@<>]+)>$/.exec(typed) ?? [];
	return name ? { name: name.trim(), email: address } : { name: typed };
});
const author = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Yq)('text or a map', [authorText, authorMap], (tree) => tree.kind === 'map' ? authorMap : authorText);
function linksTo(target) {
	const full = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .zv)({ title: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, name: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, label: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, url: target }, { required: ['url'], mistaken: { href: 'url', link: 'url', path: 'url', text: 'title' } }), 'a link', ({ title, name, label, url }) => [{ title: title ?? name ?? label ?? titleOf(url), url }]);
	const short = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Mc)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, target), 'a map', (entries) => entries.map(([title, url]) => ({ title, url })));
	const bare = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(target, 'a link', (url) => [{ title: titleOf(url), url }]);
	const isFull = (tree) => ['title', 'name', 'label', 'url'].some((key) => (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_5__ .GG)(tree, key));
	const item = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Yq)('a link', [full, short, bare], (tree) => isFull(tree) ? full : tree.kind === 'map' ? short : bare);
	return (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .c3)(item), 'a list or map of links', (items) => items.flat());
}
function titleOf(url) {
	if (URL.canParse(url))
		return new URL(url).hostname.replace(/^www\./, '') || new URL(url).pathname;
	const name = url.split('/').findLast((part) => part !== '' && !part.startsWith('index.')) ?? 'home';
	const words = name.replace(/\.\w+$/, '').replace(/[-_]/g, ' ');
	return words.charAt(0).toUpperCase() + words.slice(1);
}
const nav = linksTo(_values_js__WEBPACK_IMPORTED_MODULE_4__ .Cm);
const social = linksTo((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(_values_js__WEBPACK_IMPORTED_MODULE_4__ .Cm, 'a URL or an e-mail address', (typed, wrong) => {
	if (/^[^\s@/:]+@[^\s@/]+$/.test(typed))
		return `mailto:${typed}`;
	return /^@|^[^/.:]*$/.test(typed) ? wrong('Write the whole URL of the profile, not only a user name.') : typed;
}));
const overrides = { name: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, title: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, description: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, nav };
const overrideMap = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .zv)(overrides);
const nameOnly = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq, 'text', (name) => ({ name }));
const languageValue = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Yq)('a name or a map', [overrideMap, nameOnly], (tree) => tree.kind === 'map' ? overrideMap : nameOnly);
const byCode = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Mc)(_values_js__WEBPACK_IMPORTED_MODULE_4__ .xw, languageValue, {}), 'a map', (entries) => entries.map(([code, rest]) => ({ code, ...rest })));
const withCode = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .zv)({ code: _values_js__WEBPACK_IMPORTED_MODULE_4__ .xw, ...overrides }, { required: ['code'] }), 'a map', (language) => [language]);
const codeOnly = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(_values_js__WEBPACK_IMPORTED_MODULE_4__ .xw, 'a language tag', (code) => [{ code }]);
const language = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Yq)('a language', [codeOnly, withCode, byCode], (tree) => (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_5__ .GG)(tree, 'code') ? withCode : tree.kind === 'map' ? byCode : codeOnly);
const languages = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .c3)(language), 'a list or map of different languages', (items, wrong) => {
	const codes = items.flat().map(({ code }) => code.toLowerCase());
	const repeat = codes.find((code, index) => codes.indexOf(code) < index);
	return repeat ? wrong(`Name ${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_6__ .hD)(repeat)} only once.`) : items.flat();
});
const ruleCodes = Object.keys(_diagnostics_rules_js__WEBPACK_IMPORTED_MODULE_0__ .a);
const levelWord = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .yL)('error', 'warning', 'notice', 'off');
const ruleCode = {
	expects: 'a rule',
	schema: { enum: ruleCodes },
	read(tree, reading) {
		const typed = _formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .Qq.read(tree, reading) ?? '';
		if (Object.hasOwn(_diagnostics_rules_js__WEBPACK_IMPORTED_MODULE_0__ .a, typed))
			return typed;
		const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_1__ .p)(typed, ruleCodes);
		const hint = meant ? `Did you mean "${meant}"?` : 'Use the code that a message shows, such as broken-link.';
		reading.report({ offset: tree.offset, message: `There is no rule ${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_6__ .hD)(typed)}.`, hint });
		return undefined;
	},
};
const levelEntries = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_2__ .Mc)(ruleCode, {
	...levelWord,
	read(tree, reading) {
		const isWarn = tree.kind === 'scalar' && tree.text === 'warn';
		const level = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .D)(tree) === false ? 'off' : isWarn ? 'warning' : levelWord.read(tree, reading);
		const code = ruleCodes.find((each) => reading.key === `rules.${each}`);
		if (!code || !level || !_diagnostics_rules_js__WEBPACK_IMPORTED_MODULE_0__ .a[code].fixed || level === _diagnostics_rules_js__WEBPACK_IMPORTED_MODULE_0__ .a[code].severity)
			return level;
		const message = `The rule "${code}" cannot be changed, because no site can be built past it.`;
		reading.report({ offset: tree.offset, message, hint: 'Remove this line.' });
		return undefined;
	},
});
const ruleLevels = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_3__ .S)(levelEntries, 'a map', (entries) => Object.fromEntries(entries));

}),

24019:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
_M: () => ( longestWebpSide),
mf: () => ( pictures),
pl: () => ( pictureDefaults)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);

const pictureDefaults = { sizes: true, widths: [480, 960, 1600] };
const longestWebpSide = 16_383;
const width = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .rD)(1), `a width of at most ${longestWebpSide} pixels`, (pixels, wrong) => pixels <= longestWebpSide ? pixels : wrong('WebP holds no wider picture. Few screens need more than 2400.'));
const widths = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(width, 'one width or a list');
const risingWidths = {
	...widths,
	read(tree, reading) {
		if (tree.kind === 'list' && tree.items.length === 0) {
			const hint = 'Give a width such as 960. To have no sizes, write `sizes: false`.';
			reading.report({ offset: tree.offset, message: `"${reading.key}" is an empty list.`, hint });
		}
		const typed = [...new Set(widths.read(tree, reading))];
		return typed.length > 0 ? typed.sort((a, b) => a - b) : undefined;
	},
};
const pictures = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({
	sizes: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Whether pictures get smaller WebP copies.'),
	widths: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(risingWidths, 'The widths of those copies, in pixels.'),
});

}),

35947:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  F: () => ( configNames),
  X: () => ( readConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/formats/json-schema.ts
var json_schema = __webpack_require__(9902);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
// EXTERNAL MODULE: ./src/files/repository.ts
var repository = __webpack_require__(65575);
// EXTERNAL MODULE: ./src/config/defaults.ts
var defaults = __webpack_require__(31954);
// EXTERNAL MODULE: ./src/config/shape.ts + 1 modules
var shape = __webpack_require__(76892);
// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./src/formats/read.ts + 4 modules
var read = __webpack_require__(82956);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(53390);
;

// CONCATENATED MODULE: ./src/config/source.ts
const largestBytes = 1024 * 1024;
function readSource(cwd, location, bounds) {
	const file = (0,paths .i)(cwd, location);
	const unread = ({ message, hint }) => ({
		tree: (0,formats_tree .V1)(0),
		problems: [{ code: 'invalid-config', file, ...problem .N, message, hint }],
		placeAt: () => ({ file, ...problem .N }),
	});
	const why = (0,repository .RN)((0,repository .Ye)(location) ?? location, bounds);
	if (why)
		return unread((0,walk .Xi)(why));
	let bytes;
	try {
		if (external_node_fs_default().statSync(location).size > largestBytes) {
			return unread({ message: 'This file is larger than 1 MB.', hint: 'Move large values to data/.' });
		}
		bytes = external_node_fs_default().readFileSync(location);
	}
	catch (error) {
		return unread((0,walk ._p)(error));
	}
	const guess = (0,decode .g)(bytes);
	const named = guess.doubt === undefined ? undefined : /^encoding: *["']?([\w.:-]+)/m.exec(guess.text)?.[1];
	const { text, doubt } = named ? (0,decode .g)(bytes, named) : guess;
	const locate = (0,locator .T)(text);
	const placeAt = (offset) => ({ file, ...locate(offset) });
	const { tree, problems: found } = (0,read ._)(text, 0, /\.json$/i.test(file) ? 'json' : /\.toml$/i.test(file) ? 'toml' : 'yaml');
	const problems = found.map(({ offset, message, hint }) => ({
		code: 'invalid-config',
		...placeAt(offset),
		message,
		hint,
	}));
	if (doubt !== undefined) {
		const message = 'This file is not valid UTF-8, so this character is a guess.';
		problems.push({ code: 'invalid-encoding', ...placeAt(doubt), message, hint: 'Save the file as UTF-8.' });
	}
	return { tree, problems, placeAt };
}
function offsetOf(tree, [key, ...rest]) {
	const child = key === undefined ? undefined : childAt(tree, key);
	return child ? offsetOf(child, rest) : tree.offset;
}
function childAt(tree, key) {
	const isNamed = (name) => name.replace(/^\.?\/+/, '') === key;
	if (tree.kind === 'scalar')
		return undefined;
	if (tree.kind === 'map') {
		return (typeof key === 'number' ? tree.pairs[key] : tree.pairs.find((pair) => isNamed(pair.key)))?.value;
	}
	if (typeof key === 'number')
		return tree.items[key];
	for (const item of tree.items) {
		const code = childAt(item, 'code') ?? item;
		const found = code.kind === 'scalar' && isNamed(code.text) ? item : childAt(item, key);
		if (found)
			return found;
	}
	return undefined;
}

// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(51978);
;

// CONCATENATED MODULE: ./src/config/read.ts
const configNames = ['md-publish.yml', 'md-publish.yaml'];
async function readConfig({ cwd, file }) {
	const inputs = (file === undefined ? configNames : [file]).map((name) => external_node_path_default().resolve(cwd, name));
	const [location, second] = inputs.filter(isFile);
	if (location === undefined && file !== undefined) {
		throw new failure .HR(`The config file ${file} does not exist.`, 'Mend the path, or leave it out to use md-publish.yml.');
	}
	if (location === undefined) {
		const placeOf = () => ({ file: configNames[0], ...problem .N });
		return { config: { settings: defaults .L, placeOf }, own: {}, problems: [], inputs };
	}
	const bounds = (0,repository .Lq)(cwd, location);
	const source = readSource(cwd, location, bounds);
	const problems = [...source.problems];
	const placeOf = (...keys) => source.placeAt(offsetOf(source.tree, keys));
	const refuse = (place, message, hint) => void problems.push({ code: 'invalid-config', ...place, message, hint });
	if (second !== undefined) {
		const message = `There is both an ${configNames[0]} and an ${configNames[1]}.`;
		refuse({ file: configNames[1], ...problem .N }, message, `Merge them into ${configNames[0]}.`);
	}
	async function readSchema(typed) {
		if (typeof typed !== 'string')
			return checkSchema(typed, placeOf('schema'));
		const candidates = [cwd, external_node_path_default().dirname(location)].map((folder) => external_node_path_default().resolve(folder, typed));
		const found = candidates.find(isFile);
		inputs.push(found ?? candidates[0]);
		const schemaBounds = [...bounds, ...(0,repository .Lq)(cwd, external_node_path_default().dirname(location))];
		if (!found || (0,repository .RN)((0,repository .Ye)(found), schemaBounds)) {
			const hint = 'Give the path of a JSON or YAML file from the working folder, or write the schema here.';
			return refuse(placeOf('schema'), `The repository has no file ${(0,wording .hD)(typed)}.`, hint);
		}
		const { tree, problems: own, placeAt } = readSource(cwd, found, schemaBounds);
		problems.push(...own);
		return own.some(({ code }) => code === 'invalid-config') ? undefined : checkSchema(tree, placeAt(tree.offset));
	}
	async function checkSchema(tree, place) {
		const hint = 'Write a JSON Schema, such as `required: [description]`.';
		if (tree.kind !== 'map')
			return refuse(place, 'The schema is not a set of keys and values.', hint);
		const schema = (0,formats_tree .o_)(tree);
		try {
			await (0,json_schema .F)(schema);
			return schema;
		}
		catch (error) {
			const cause = (0,failure .bD)(error).replace(/^schema is invalid: data\/?/, '');
			const keys = /^\S*/.exec(cause)[0].split('/');
			const inner = place.file === placeOf().file && (0,formats_tree .GG)(tree, keys[0]) ? placeOf('schema', ...keys) : place;
			return refuse(inner, `The schema is not valid: ${cause.split(', data')[0]}.`, hint);
		}
	}
	const { schema: typedSchema, ...typed } = readTyped(source, problems);
	const schema = typedSchema === undefined ? undefined : await readSchema(typedSchema);
	const own = { ...typed, ...(schema && { schema }) };
	return { config: { settings: (0,config_layers .j)(defaults .L, own), placeOf }, own, problems, inputs };
}
function readTyped({ tree, placeAt }, problems) {
	const report = ({ code = 'invalid-config', offset, message, hint }) => {
		problems.push({ code, ...placeAt(offset), message, hint });
	};
	if ((0,formats_tree .Im)(tree))
		return {};
	if (tree.kind !== 'map') {
		const hint = 'Write each setting as `key: value`, with a space after the colon.';
		report({ offset: tree.offset, message: 'The config is not a set of keys and values.', hint });
		return {};
	}
	const typed = shape ._.read(tree, { key: '', report }) ?? {};
	const first = typed.languages?.[0]?.code;
	if (first && typed.language && typed.language.toLowerCase() !== first.toLowerCase()) {
		report({
			code: 'ignored-value',
			offset: offsetOf(tree, ['language']),
			message: `"language" has no effect, because the first of "languages", ${(0,wording .hD)(first)}, is at the root.`,
			hint: `Put ${(0,wording .hD)(typed.language)} first in "languages", or remove this line.`,
		});
	}
	return typed;
}
function isFile(location) {
	const real = (0,repository .Ye)(location);
	return real !== undefined && external_node_fs_default().statSync(real).isFile();
}

}),

76892:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  _: () => ( configShape)
});

// EXTERNAL MODULE: ./src/formats/collections.ts
var collections = __webpack_require__(71265);
// EXTERNAL MODULE: ./src/formats/shapes.ts
var shapes = __webpack_require__(18604);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/config/feeds.ts
var feeds = __webpack_require__(6823);
// EXTERNAL MODULE: ./src/config/markdown.ts
var markdown = __webpack_require__(58217);
// EXTERNAL MODULE: ./src/config/parts.ts
var parts = __webpack_require__(94352);
// EXTERNAL MODULE: ./src/config/theme.ts + 1 modules
var theme = __webpack_require__(3660);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/config/taxonomies.ts
var taxonomies = __webpack_require__(9019);
// EXTERNAL MODULE: ./src/config/pictures.ts
var pictures = __webpack_require__(24019);
// EXTERNAL MODULE: ./src/config/social-cards.ts
var social_cards = __webpack_require__(98225);
;

// CONCATENATED MODULE: ./src/config/podcasts.ts
const guid = (0,shapes .S)(shapes .Qq, 'a UUID', (typed, wrong) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(typed) ? typed : wrong("Copy the old feed's <podcast:guid>."));
const path = (0,shapes .S)(shapes .Qq, 'a path', (typed, wrong) => typed.replace(/(?<=^|\/)\.?\//g, '') || wrong('Name a file.'));
const podcast = (0,collections .zv)({
	image: (0,shapes .WY)(values .Cm, 'The artwork: a square JPEG or PNG of 1400 to 3000 pixels.'),
	category: (0,shapes .WY)((0,collections .c3)(shapes .Qq, 'one name or a list'), "Apple's categories or subcategories, the main one first."),
	explicit: (0,shapes .WY)(shapes .zM, 'Whether it is for adults only.'),
	title: (0,shapes .WY)(shapes .Qq, 'The name of the show.'),
	description: (0,shapes .WY)(shapes .Qq, 'What the show is about.'),
	author: (0,shapes .WY)(shapes .Qq, 'Who makes it.'),
	email: (0,shapes .WY)(values .Rp, 'Where directories send the proof of ownership. It is public.'),
	copyright: (0,shapes .WY)(shapes .Qq, 'The copyright line.'),
	type: (0,shapes .WY)((0,shapes .yL)('episodic', 'serial'), 'With `serial`, apps start at the first episode.'),
	complete: (0,shapes .WY)(shapes .zM, 'Whether no episode will ever be added.'),
	locked: (0,shapes .WY)(shapes .zM, 'Whether other hosts are asked not to import the show.'),
	guid: (0,shapes .WY)(guid, 'The id of a show that had another address.'),
	path: (0,shapes .WY)(path, 'The address of the feed, in place of `podcast.xml` beside the other feeds.'),
}, { mistaken: { artwork: 'image', cover: 'image', categories: 'category', owner: 'email', name: 'title' } });
const podcasts = (0,shapes .S)((0,collections .Mc)(shapes .Qq, podcast, {}), 'a map', (entries) => Object.fromEntries(entries));

;

// CONCATENATED MODULE: ./src/config/shape.ts
const paths = (0,collections .c3)(shapes .Qq, 'one path or a list');
const commaList = (0,shapes .S)(shapes .Qq, 'text', (typed) => typed.split(',').flatMap((name) => name.trim() || []));
const nameList = (0,collections .c3)(shapes .Qq);
const inlineSchema = { expects: 'a map', schema: { type: 'object' }, read: (tree) => tree };
const params = {
	expects: 'a map',
	schema: { type: 'object' },
	read: (tree, reading) => tree.kind === 'map'
		? (0,formats_tree .h5)(tree, 'any')
		: (0,shapes .TR)(tree, reading, 'a set of keys and values', 'Write each as `key: value` on an indented line.'),
};
const configShape = (0,collections .zv)({
	title: (0,shapes .WY)(shapes .Qq, 'The name of the site.'),
	description: (0,shapes .WY)(shapes .Qq, 'One sentence about the site, for feeds and search engines.'),
	url: (0,shapes .WY)(values .hX, 'The public address, base path included.'),
	author: (0,shapes .WY)(parts .cy, 'The author of posts that name none: a name, or `name`, `email` and `url`.'),
	content: (0,shapes .WY)(shapes .Qq, 'The Markdown folder. The `content` input and `--content` win over it.'),
	from: (0,shapes .WY)(shapes .Qq, 'The generator that the blog was made for: `auto`, `none` or its name.'),
	exclude: (0,shapes .WY)((0,collections .c3)(shapes .Qq, 'one glob or a list'), 'Files and folders in the content folder to leave out.'),
	encoding: (0,shapes .WY)(values .OK, 'How to read files that are not Unicode, as a WHATWG label.'),
	language: (0,shapes .WY)(values .xw, 'The language of the site.'),
	languages: (0,shapes .WY)(parts .eo, 'The languages of a site that has several. The first is at the root.'),
	timezone: (0,shapes .WY)(values .sg, 'The zone of times that name none, such as `Europe/Berlin`.'),
	dateOrder: (0,shapes .WY)((0,shapes .yL)('dmy', 'mdy'), 'How to read a date such as `7/11/18`.'),
	dateFormat: (0,shapes .WY)(values .i$, 'How pages show dates.'),
	permalink: (0,shapes .WY)(values .eL, 'The address of posts, from `:year`, `:month`, `:day`, `:slug`, `:categories` and `:path`.'),
	pagePermalink: (0,shapes .WY)(values .JN, 'The address of pages, from `:slug` and `:path`.'),
	taxonomies: (0,shapes .WY)(taxonomies .C, 'Front matter keys that get lists and feeds, each with its address pattern.'),
	pageSize: (0,shapes .WY)((0,shapes .rD)(1), 'The posts on one page of a list.'),
	nav: (0,shapes .WY)(parts .C$, 'The navigation. Without it, the pages are listed.'),
	feeds: (0,shapes .WY)(feeds .q, 'What the feeds hold, and where they are.'),
	categories: (0,shapes .WY)((0,collections .Yq)('a list', [nameList], (tree) => (tree.kind === 'scalar' ? commaList : nameList)), 'The only categories that posts may use.'),
	schema: (0,shapes .WY)((0,collections .Yq)('a path or a map', [shapes .Qq, inlineSchema], (tree) => tree.kind === 'map' ? inlineSchema : shapes .Qq), 'A JSON Schema that the front matter of every post must fit.'),
	rules: (0,shapes .WY)(parts .U7, 'Sets rules, by their codes, to `error`, `warning`, `notice` or `off`.'),
	math: (0,shapes .WY)(shapes .zM, 'Whether `$…$` is maths in every post.'),
	markdown: (0,shapes .WY)(markdown .w, 'Additions to GitHub Markdown.'),
	pictures: (0,shapes .WY)(pictures .mf, 'The smaller copies that pictures get.'),
	socialCards: (0,shapes .WY)(social_cards .b, 'Whether a post with no `image` gets a picture for link previews.'),
	podcasts: (0,shapes .WY)(podcasts, 'The categories that are podcasts, each with what directories show of it.'),
	...theme .su,
	params: (0,shapes .WY)(params, 'Values of your own, which templates get as `site.params`.'),
	theme: (0,shapes .WY)(paths, 'Theme folders, the topmost first.'),
	plugins: (0,shapes .WY)(paths, 'Local ES modules that extend the build.'),
}, {
	mistaken: {
		baseurl: 'url',
		siteurl: 'url',
		name: 'title',
		sitename: 'title',
		subtitle: 'description',
		tagline: 'description',
		lang: 'language',
		languagecode: 'language',
		locale: 'language',
		paginate: 'page-size',
		pagination: 'page-size',
		perpage: 'page-size',
		postsperpage: 'page-size',
		menu: 'nav',
		navigation: 'nav',
		rss: 'feeds',
		ignore: 'exclude',
		source: 'content',
		generator: 'from',
		extra: 'params',
		copyright: 'footer',
	},
});

}),

98225:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
a: () => ( cardSize),
b: () => ( socialCards)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);

const cardSize = { width: 1200, height: 630 };
const switched = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'true or false', (isOn) => isOn && {});
const detailed = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({ fonts: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Qq, 'one path or a list'), 'Font files to use before the built-in ones.') }, { mistaken: { font: 'fonts' } });
const socialCards = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Yq)('true, false or a map', [switched, detailed], (tree) => tree.kind === 'map' ? detailed : switched);

}),

9019:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( taxonomies),
k: () => ( taxonomyDefaults)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);

const taxonomyDefaults = {
	categories: usualPattern('categories'),
	tags: usualPattern('tags'),
};
function usualPattern(key) {
	return `/${key}/:slug/`;
}
const key = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Qq, 'a front matter key', (typed, wrong) => {
	const lower = typed.toLowerCase();
	if (lower === 'tag' || lower === 'category')
		return wrong(`Write ${lower === 'tag' ? 'tags' : 'categories'}.`);
	if (['categories', 'tags', 'series', 'authors'].includes(lower))
		return lower;
	return /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(typed) ? typed : wrong('Write one word, such as series.');
});
const pattern = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Qq, 'an address pattern', (typed, wrong) => {
	if (typed.match(/:\w+/g)?.join() !== ':slug')
		return wrong('Put :slug in it, and no other name: /tag/:slug/.');
	if (/[{}?#*"<>|]/.test(typed))
		return wrong('Write a plain path, such as /tag/:slug/.');
	const why = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .HX)(typed));
	return why ? wrong(`Change the part that ${why}.`) : typed;
});
const patternOrUsual = {
	...pattern,
	read: (tree, reading) => ((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .D)(tree) === true ? '' : pattern.read(tree, reading)),
};
const byKey = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(key, patternOrUsual, '');
const keyOnly = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)(key, 'a front matter key', (name) => [[name, '']]);
const item = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .Yq)('a key or a map', [keyOnly, byKey], (tree) => (tree.kind === 'map' ? byKey : keyOnly));
const taxonomies = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(item), 'a list or a map', (items, wrong) => {
	const own = Object.fromEntries(items.flat().map(([name, typed]) => [name, typed || usualPattern(name)]));
	const paths = Object.values({ ...taxonomyDefaults, ...own }).map(_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .HX);
	return new Set(paths).size < paths.length ? wrong('Give each key a pattern of its own.') : own;
});

}),

3660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  kD: () => ( defaultAccent),
  C: () => ( themeDefaults),
  su: () => ( themeKeys)
});

// EXTERNAL MODULE: ./src/formats/collections.ts
var collections = __webpack_require__(71265);
// EXTERNAL MODULE: ./src/formats/shapes.ts
var shapes = __webpack_require__(18604);
;

// CONCATENATED MODULE: ./src/config/comments.ts
const commentMappings = ['id', 'pathname', 'url', 'title', 'og:title'];
const repo = (0,shapes .WY)((0,shapes .S)(shapes .Qq, 'a repository', (typed, wrong) => /^[\w-]+\/[\w.-]+$/.test(typed) ? typed : wrong('Write it as owner/name, such as octocat/blog.')), 'The public repository that holds the threads, as `owner/name`.');
const mapping = (0,shapes .WY)((0,shapes .yL)(...commentMappings), "What ties a thread to its post. The default is the post's id.");
const giscus = (0,collections .zv)({
	repo,
	repoId: (0,shapes .WY)(shapes .Qq, "The repository's id, which giscus.app shows."),
	category: (0,shapes .WY)(shapes .Qq, 'The discussion category to search for threads.'),
	categoryId: (0,shapes .WY)(shapes .Qq, 'The id of the category for new threads, which giscus.app shows.'),
	mapping,
	strict: (0,shapes .WY)(shapes .zM, 'Whether a thread must match exactly. The default is true for the mapping `id`.'),
	reactionsEnabled: (0,shapes .WY)(shapes .zM, 'Whether readers can react to the post.'),
	inputPosition: (0,shapes .WY)((0,shapes .yL)('top', 'bottom'), 'Where the box for a new comment is.'),
}, { required: ['repo', 'repoId', 'categoryId'], mistaken: { reactions: 'reactions-enabled' } });
const utterances = (0,collections .zv)({ repo, mapping, label: (0,shapes .WY)(shapes .Qq, 'The label that new issues get.') }, { required: ['repo'], mistaken: { issueterm: 'mapping' } });
const shortname = (0,shapes .S)(shapes .Qq, 'a Disqus shortname', (typed, wrong) => /^[a-z\d][\w-]*$/i.test(typed) ? typed : wrong('Write only the "name" of name.disqus.com.'));
const disqusMap = (0,collections .zv)({ shortname }, { required: ['shortname'] });
const disqusText = (0,shapes .S)(shortname, 'a Disqus shortname', (typed) => ({ shortname: typed }));
const comments = (0,shapes .S)((0,collections .zv)({
	giscus: (0,shapes .WY)(giscus, 'Threads in GitHub Discussions.'),
	utterances: (0,shapes .WY)(utterances, 'Threads in GitHub issues.'),
	disqus: (0,shapes .WY)((0,collections .Yq)('a shortname', [disqusText, disqusMap], (tree) => (tree.kind === 'map' ? disqusMap : disqusText)), 'Threads at Disqus, by the shortname of the site.'),
}), 'the settings of one service', (services, wrong) => Object.keys(services).length > 1 ? wrong(`Keep only one of ${Object.keys(services).join(' and ')}.`) : services);

// EXTERNAL MODULE: ./src/config/parts.ts
var parts = __webpack_require__(94352);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;

// CONCATENATED MODULE: ./src/config/theme.ts
const defaultAccent = '#0b6a7a';
const themeDefaults = { social: [], css: [], localTimes: true };
const themeKeys = {
	accent: (0,shapes .WY)(values .dU, 'The colour of links and highlights.'),
	logo: (0,shapes .WY)(values .Cm, 'A picture beside the name of the site.'),
	social: (0,shapes .WY)(parts .OD, 'Links to profiles elsewhere.'),
	footer: (0,shapes .WY)(shapes .Qq, 'Markdown for the foot of every page.'),
	editUrl: (0,shapes .WY)(values .qP, "Where to edit a post: the start of a URL, or one with `:path` for the post's file."),
	css: (0,shapes .WY)((0,collections .c3)(shapes .Qq, 'one path or a list'), 'Extra style sheets.'),
	head: (0,shapes .WY)(shapes .Qq, 'HTML for the `<head>` of every page.'),
	comments: (0,shapes .WY)(comments, 'Comments under each post, from giscus, utterances or Disqus.'),
	backlinks: (0,shapes .WY)(shapes .zM, 'Whether a post or page lists those that link to it.'),
	localTimes: (0,shapes .WY)(shapes .zM, "Whether the browser shows times in the reader's zone."),
};

}),

73750:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Cm: () => ( linkTarget),
JN: () => ( pagePermalink),
OK: () => ( encoding),
Rp: () => ( email),
dU: () => ( colour),
eL: () => ( permalink),
hX: () => ( siteUrl),
i$: () => ( dateFormat),
qP: () => ( webUrl),
sg: () => ( timezone),
t0: () => ( regularExpression),
xw: () => ( languageTag)
});
var color_name__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84953);
var color_name__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(color_name__WEBPACK_IMPORTED_MODULE_0__);
var _dates_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29578);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4962);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18604);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73638);

const suggest = (meant, otherwise) => meant ? `Did you mean "${meant}"?` : otherwise;
const siteUrl = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a URL', (typed, wrong) => (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_6__ .or)(typed) ? typed : wrong('Write it like https://example.org/blog/, with no login, ? or #.'));
const webUrl = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a URL', (typed, wrong) => /^https?:\/\/\S+$/i.test(typed) && URL.canParse(typed)
	? typed
	: wrong('Write a whole URL that starts with https://.'));
const linkTarget = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a path or URL', (typed, wrong) => /^(javascript|vbscript|data):/i.test(typed.replace(/[\s\p{Cc}]/gu, '')) ? wrong('Link to a page instead.') : typed);
const email = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'an e-mail address', (typed, wrong) => /^[^\s@<>]+@[^\s@<>]+$/.test(typed) ? typed : wrong('Write it like name@example.org.'));
const bcp47 = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(-([a-z\d]{5,8}|\d[a-z\d]{3}))?(-u(-[a-z]{2}-[a-z\d]{3,8})+)?$/i;
const languageTag = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a language tag', (typed, wrong) => {
	const tag = typed.replaceAll('_', '-');
	return bcp47.test(tag) ? tag : wrong('Write a tag such as en, nl or pt-BR.');
});
const timezone = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a time zone', (typed, wrong) => {
	if (/^(utc|gmt|z|etc\/utc)$/i.test(typed))
		return 'UTC';
	const [, sign, hours, minutes = '00'] = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i.exec(typed) ?? [];
	if (sign)
		return `UTC${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`;
	if (isZoneName(typed))
		return typed;
	const zones = Intl.supportedValuesOf('timeZone');
	const city = `/${typed.replaceAll(' ', '_').toLowerCase()}`;
	const meant = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_3__ .p)(typed, zones, 0.25);
	return wrong(suggest(meant, 'Write a name such as Europe/Berlin, or an offset such as +02:00.'));
});
function isZoneName(timeZone) {
	try {
		return /^[a-z]/i.test(new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone);
	}
	catch {
		return false;
	}
}
const encoding = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'the name of an encoding', (typed, wrong) => (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__ .x)(typed) ?? wrong('Write a WHATWG label such as windows-1252, koi8-r or shift_jis.'));
function addressPattern(known, example) {
	return (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a permalink pattern', (typed, wrong) => {
		const tokens = typed.replaceAll(':title', ':slug').match(/:[a-z]+(?:_(?:ext|[a-z]*day|month|year))?/gi) ?? [];
		const unknown = tokens.find((token) => !known.includes(token));
		if (unknown) {
			const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_3__ .r)(unknown, known, 3);
			return wrong(`There is no ${unknown}. ${suggest(meant, `Use ${known.join(', ')}.`)}`);
		}
		if (!tokens.includes(':slug') && !tokens.includes(':path'))
			return wrong(`Put :slug in it, as in ${example}.`);
		if (/[{}?#]/.test(typed))
			return wrong('Remove the {, }, ? or # from it.');
		const why = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_7__ .TE)((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_7__ .HX)(typed));
		return why ? wrong(`Change the part that ${why}.`) : typed;
	});
}
const permalink = addressPattern([':year', ':month', ':day', ':slug', ':categories', ':path'], '/:year/:month/:slug/, to keep posts apart');
const pagePermalink = addressPattern([':slug', ':path'], '/:slug.html, to keep pages apart');
const dateFormat = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'full, long, medium, short, iso or a pattern', (typed, wrong) => {
	if (/^(full|long|medium|short|iso)$/i.test(typed))
		return typed.toLowerCase();
	const codes = (0,_dates_format_js__WEBPACK_IMPORTED_MODULE_1__ .Od)(typed);
	const unknown = codes.find((code) => !_dates_format_js__WEBPACK_IMPORTED_MODULE_1__ .X3.has(code));
	if (codes.length > 0 && !unknown)
		return typed;
	const advice = "Write a pattern such as %-d %B %Y, or d MMMM yyyy with any other words in 'single quotes'.";
	return wrong(unknown ? `There is no code ${unknown}. ${advice}` : advice);
});
const hexColour = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const colourFunction = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)\((?!.*\/\/)[\w\s.,%/+-]{1,100}\)$/i;
const colour = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a CSS colour', (typed, wrong) => {
	const name = typed.toLowerCase();
	if (hexColour.test(typed) || colourFunction.test(typed) || Object.hasOwn((color_name__WEBPACK_IMPORTED_MODULE_0___default()), name))
		return typed;
	const meant = hexColour.test(`#${typed}`) ? `#${typed}` : (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_3__ .r)(name, Object.keys((color_name__WEBPACK_IMPORTED_MODULE_0___default())), 2);
	return wrong(suggest(meant, 'Write a colour such as "#0b6e4f", teal or rgb(11 110 79).'));
});
const regularExpression = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_4__ .Qq, 'a regular expression', (typed, wrong) => {
	try {
		return new RegExp(typed, 'u').test('') ? wrong('Make it match at least one character.') : typed;
	}
	catch (error) {
		return wrong(`Mend this: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error).split(': ').at(-1).toLowerCase()}.`);
	}
});

}),

70582:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N7: () => ( findContent),
Uh: () => ( findStatic),
rU: () => ( findContentFolder)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29087);
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4962);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65575);
var _files_start_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88103);
var _files_submodules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94076);
var _files_walk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53390);
var _ignored_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(35911);
var _names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7773);
var _read_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16660);
var _frontmatter_split_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(56029);
var _notebook_post_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8617);

const largestNotebook = 100 * 1024 * 1024;
const otherMarkup = /\.(rst|adoc|asciidoc|org|textile)$/i;
const plainData = /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|webm|ogg|pdf|zip|gz|woff2?|ya?ml|patch|diff)$/i;
function findContentFolder(cwd, given) {
	const isFolder = (name) => {
		const real = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_6__ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, name));
		return real !== undefined && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real).isDirectory();
	};
	const found = given === undefined ? (isFolder('content') ? ['content'] : _names_js__WEBPACK_IMPORTED_MODULE_13__ .bM) : [given];
	const [first, ...others] = found.filter(isFolder);
	if (first !== undefined && others.length === 0)
		return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, first);
	const naming = 'with --content, the `content` input or the config key `content`';
	if (first !== undefined) {
		const names = [first, ...others].map((name) => `${name}/`).join(' and ');
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`There are several folders that could hold the content: ${names}.`, `Name one ${naming}.`);
	}
	if (given === undefined) {
		const message = 'There is no content folder: looked for content/, _posts/, posts/ and blog/.';
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(message, `Run \`md-publish init\` to start a blog, or name the folder ${naming}.`);
	}
	if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, given))) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The content folder ${given} is a file.`, 'Name the folder that holds the Markdown files.');
	}
	const missing = (0,_files_submodules_js__WEBPACK_IMPORTED_MODULE_8__ .X)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, given));
	if (missing)
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(missing.message, missing.hint);
	const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_4__ .r)(given, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(cwd).filter(isFolder).sort(), 2);
	const hint = meant ? `Did you mean ${meant}?` : 'Mend the path, or run `md-publish init` to start a blog.';
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The content folder ${given} does not exist.`, hint);
}
function findContent(options) {
	const { cwd, folder, settings, skip, mount } = options;
	const isExcluded = (0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ .Hp)(settings.exclude);
	const holdsProject = mount?.folder === '.';
	const ignores = ({ name, source }) => (mount?.ignores ? (0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ .MU)(baseName(name)) || mount.ignores(name) : (0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ ._H)(baseName(name))) ||
		(0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ .Qn)(source) ||
		(holdsProject && name !== 'CNAME' && (0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ .Qn)(name)) ||
		isExcluded(name, source);
	const { files, problems } = (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_9__ .aI)({ cwd, folder, skip, ignores });
	const documents = [];
	const assets = [];
	for (const found of files) {
		const file = mount?.prefix ? { ...found, name: mount.prefix + found.name } : found;
		try {
			const hasFrontMatter = () => !plainData.test(file.name) && /^(---|\+\+\+)\s*\n/.test(startOf(file));
			const notebook = asNotebookPost(found, mount);
			const role = mount?.roleOf?.(found.name, hasFrontMatter) ?? usualRoleOf(file);
			const copy = notebook ? { ...file, isDocument: true } : file;
			if (role === undefined && !notebook)
				problems.push(unsupported(file));
			else if (role === 'asset' && !notebook?.hidesParts)
				assets.push(copy);
			else if ((role === 'static' || role === 'linked') && !notebook?.hidesParts)
				assets.push({ ...copy, path: mount?.addressOf?.(found.name) ?? file.name, isOnDemand: role === 'linked' });
			if (role === 'document' || notebook) {
				const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file.location);
				if (size > _read_js__WEBPACK_IMPORTED_MODULE_10__ .fp)
					problems.push((0,_read_js__WEBPACK_IMPORTED_MODULE_10__ .cP)(file));
				else
					documents.push({ ...file, size });
			}
		}
		catch (error) {
			problems.push({ file: file.source, ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N, ...(0,_files_walk_js__WEBPACK_IMPORTED_MODULE_9__ ._p)(error) });
		}
	}
	return { folder: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, folder), documents, assets, problems };
}
function asNotebookPost(file, mount) {
	if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_13__ .PO)(file.name))
		return undefined;
	const role = mount?.roleOf?.(file.name.replace(/\.\w+$/, '.md'), () => true) ?? 'document';
	const isRead = role === 'document' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file.location).size <= largestNotebook;
	return isRead ? (0,_notebook_post_js__WEBPACK_IMPORTED_MODULE_12__ .T)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file.location, 'utf8')) : undefined;
}
function usualRoleOf(file) {
	if (otherMarkup.test(file.name) || isForeignSource(file))
		return undefined;
	const isDocument = (0,_names_js__WEBPACK_IMPORTED_MODULE_13__ .Bd)(file.name) && ((0,_names_js__WEBPACK_IMPORTED_MODULE_13__ .be)(file.name) !== 'html' || (0,_frontmatter_split_js__WEBPACK_IMPORTED_MODULE_11__ .v)(startOf(file)));
	return isDocument ? 'document' : 'asset';
}
function findStatic({ cwd, folder }) {
	return (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_9__ .aI)({ cwd, folder, ignores: ({ name }) => (0,_ignored_js__WEBPACK_IMPORTED_MODULE_14__ .V_)(baseName(name)) });
}
function baseName(name) {
	return name.slice(name.lastIndexOf('/') + 1);
}
function isForeignSource(file) {
	if ((0,_names_js__WEBPACK_IMPORTED_MODULE_13__ .be)(file.name) === 'html')
		return /<meta\s+name="status"\s+content="draft"/i.test(startOf(file));
	if ((0,_names_js__WEBPACK_IMPORTED_MODULE_13__ .Bd)(file.name) || plainData.test(file.name))
		return false;
	return /^\s*(---|\+\+\+)\w*[ \t]*\n(?:.*\n)*?\1[ \t]*(?:\n|$)/.test(startOf(file));
}
function startOf({ location }) {
	return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__ .g)((0,_files_start_js__WEBPACK_IMPORTED_MODULE_7__ .H)(location, 16 * 1024)).text;
}
function unsupported({ source }) {
	return {
		code: 'unsupported-format',
		file: source,
		..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N,
		message: 'Only Markdown and HTML are read, so this file is left out.',
		hint: "Convert it to Markdown, move it to static/ to publish it as it is, or add it to the config's `exclude`.",
	};
}

}),

35911:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Hp: () => ( createExcluder),
MU: () => ( isOurs),
Qn: () => ( isProjectFile),
V_: () => ( isLitter),
_H: () => ( isNeverContent)
});
var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
var picomatch__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

const litter = [
	/^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|__MACOSX|\.git|\.gitkeep|\.hg|\.svn)$/i,
	/~$|^~\$|^#.*#$|^\.#|\.(bak|orig|rej|sw[op]|tmp|crswap)$/i,
	/\.(md|markdown|mdown|mdx)[.~_-](old|save|backup|copy|new|draft|\d[\d.~_-]*)$/i,
];
const machinery = /^(node_modules|_(site|layouts|includes|data|sass|plugins|config\.ya?ml)|.*\.11ty(data)?\.\w+)$/;
const projectFiles = [
	/^(md-publish|action|config|hugo|netlify|vercel|pnpm-\w+|tsconfig|package|package-lock|_config.*)\.(ya?ml|toml|json)$/,
	/^(Gemfile|Rakefile|Makefile|Dockerfile|Pipfile|CNAME|vendor|venv|__pycache__|requirements\.txt|pyproject\.toml)$/,
	/^go\.(mod|sum)$|\.(lockb?|gemspec|config\.[cm]?[jt]s)$|^(pelican|publish)conf\.py$/,
	/^(LICEN[CS]E|COPYING|CONTRIBUTING|CODE_OF_CONDUCT|SECURITY|CHANGELOG|AGENTS)(\.\w+)?$/,
];
function isLitter(name) {
	return litter.some((pattern) => pattern.test(name));
}
function isNeverContent(name) {
	return (name.startsWith('.') && name !== '.well-known') || machinery.test(name) || isLitter(name);
}
function isOurs(name) {
	return /^(\.github|\.env(\..*)?|node_modules)$/.test(name) || isLitter(name);
}
function isProjectFile(source) {
	return !source.includes('/') && projectFiles.some((pattern) => pattern.test(source));
}
function createExcluder(globs) {
	const matchers = globs.map((typed) => {
		const isException = typed.startsWith('!');
		const glob = typed.slice(Number(isException)).normalize('NFC').replace(/\/$/, '');
		const pattern = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
		return { isException, matches: picomatch__WEBPACK_IMPORTED_MODULE_0___default()(pattern || '**', { dot: true, nonegate: true, windows: false }) };
	});
	return (...paths) => matchers.findLast(({ matches }) => paths.some((path) => matches(path)))?.isException === false;
}

}),

29578:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Od: () => ( codesIn),
X3: () => ( dateCodes),
Yq: () => ( formatDate)
});
var _locales_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26882);
var _spellings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33411);

const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const dayLength = 86_400_000;
const formatters = new Map();
function formatter(language, options) {
	const key = language + Object.entries(options).join();
	if (!formatters.has(key)) {
		formatters.set(key, new Intl.DateTimeFormat((0,_locales_js__WEBPACK_IMPORTED_MODULE_1__ .v)(language), { ...options, timeZone: 'UTC', calendar: 'gregory' }));
	}
	return formatters.get(key);
}
function name(part, width) {
	return ({ clock, language, hasDay }) => {
		if (language === 'en') {
			const full = part === 'month' ? _spellings_js__WEBPACK_IMPORTED_MODULE_0__ .dF[clock.getUTCMonth()] : weekdays[clock.getUTCDay()];
			return width === 'long' ? full : full.slice(0, 3);
		}
		const parts = hasDay ? formatter(language, { [part]: width, day: 'numeric' }).formatToParts(clock) : [];
		const inflected = parts.find(({ type, value }) => type === part && !/^\d+$/.test(value));
		return inflected?.value ?? formatter(language, { [part]: width }).format(clock);
	};
}
const padded = (field) => (subject) => String(field(subject)).padStart(2, '0');
const day = ({ clock }) => clock.getUTCDate();
const month = ({ clock }) => clock.getUTCMonth() + 1;
const hour = ({ clock }) => clock.getUTCHours();
const hourOfTwelve = ({ clock }) => clock.getUTCHours() % 12 || 12;
const offset = ({ moment }) => /[+-]\d\d:\d\d$/.exec(moment.iso)?.[0] ?? '+00:00';
const dayOfYear = (clock) => Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0, 1)) / dayLength) + 1;
const isoWeekday = (clock) => clock.getUTCDay() || 7;
const thursdayOf = (clock) => new Date(clock.getTime() + (4 - isoWeekday(clock)) * dayLength);
function ordinalDay({ clock, language }) {
	const number = clock.getUTCDate();
	const suffix = (number < 11 || number > 13 ? ['th', 'st', 'nd', 'rd'][number % 10] : undefined) ?? 'th';
	return language.startsWith('en') ? number + suffix : String(number);
}
const table = {
	'%Y yyyy YYYY y': ({ moment }) => moment.day.slice(0, 4),
	'%y yy YY': ({ moment }) => moment.day.slice(2, 4),
	'%B MMMM LLLL': name('month', 'long'),
	'%b %h MMM LLL': name('month', 'short'),
	'%m MM LL': padded(month),
	'%-m M L': month,
	'%d dd DD': padded(day),
	'%-d %e d D': day,
	Do: ordinalDay,
	'%j': ({ clock }) => String(dayOfYear(clock)).padStart(3, '0'),
	'%-j': ({ clock }) => dayOfYear(clock),
	'%u': ({ clock }) => isoWeekday(clock),
	'%w': ({ clock }) => clock.getUTCDay(),
	'%V': padded(({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7)),
	'%G': ({ clock }) => thursdayOf(clock).getUTCFullYear(),
	'%A EEEE cccc dddd': name('weekday', 'long'),
	'%a EEE ccc ddd': name('weekday', 'short'),
	'%H HH': padded(hour),
	'%-H H': hour,
	'%I hh': padded(hourOfTwelve),
	'%-I %l h': hourOfTwelve,
	'%M mm': padded(({ clock }) => clock.getUTCMinutes()),
	'%S ss': padded(({ clock }) => clock.getUTCSeconds()),
	'%p a A': ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
	'%z ZZ': (subject) => offset(subject).replace(':', ''),
	'%:z Z': offset,
	'%Z': (subject) => `UTC${offset(subject).replace('+00:00', '')}`,
	'%F': ({ moment }) => moment.day,
	'%R': ({ moment }) => moment.iso.slice(11, 16),
	'%T': ({ moment }) => moment.iso.slice(11, 19),
	'%s': ({ moment }) => Math.floor(moment.instant / 1000),
	'%%': () => '%',
};
const fields = new Map(Object.entries(table).flatMap(([codes, field]) => codes.split(' ').map((code) => [code, field])));
const styles = new Map([
	['full', '%A, %B %-d, %Y'],
	['long', '%B %-d, %Y'],
	['medium', '%b %-d, %Y'],
	['short', '%-m/%-d/%y'],
]);
function formatDate(moment, format, language) {
	if (format === 'iso')
		return moment.day;
	const clock = new Date(`${moment.iso.slice(0, 19)}Z`);
	if (styles.has(format) && language !== 'en')
		return formatter(language, { dateStyle: format }).format(clock);
	const pattern = styles.get(format) ?? format;
	const subject = { clock, moment, language, hasDay: /%-?[de]|\b(d|dd|D|DD|Do)\b/.test(pattern) };
	return pattern.replace(codePattern(pattern), (code) => String(fields.get(code)?.(subject) ?? code.replace(/^['[]|['\]]$/g, '')));
}
const dateCodes = new Set(fields.keys());
function codesIn(pattern) {
	return (pattern.match(codePattern(pattern)) ?? []).filter((code) => !/^['[]/.test(code));
}
function codePattern(pattern) {
	return pattern.includes('%') ? /%[-:_^#0]?[a-z%]/gi : /'[^']*'|\[[^\]]*\]|Do|([a-zA-Z])\1*/g;
}

}),

26882:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( localesFor)
});
function localesFor(language) {
	try {
		return Intl.getCanonicalLocales([language.replaceAll('_', '-'), 'en']);
	}
	catch {
		return ['en'];
	}
}

}),

68790:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( isCopy)
});
function isCopy(content) {
	return typeof content !== 'string' && !ArrayBuffer.isView(content);
}

}),

23265:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( diskFailure),
F: () => ( onDisk)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const noRoom = { cause: 'the disk is full', hint: 'Free some space, then try again.' };
const noRight = {
	cause: 'permission was denied',
	hint: 'Check that you may write there and in the folder above, and that no other program holds it open.',
};
const mounted = {
	cause: 'it is in use, or is a mount point',
	hint: 'Close the program that holds it open. For a mounted folder, name a folder inside it.',
};
const inTheWay = { cause: 'a file is in the way of a folder', hint: 'Move that file, or choose another path.' };
const explanations = {
	ENOSPC: noRoom,
	EDQUOT: noRoom,
	EFBIG: {
		cause: 'a file is larger than this system allows',
		hint: 'Raise the limit on file size, or shrink the file.',
	},
	EACCES: noRight,
	EPERM: noRight,
	EROFS: { cause: 'the disk is read-only', hint: 'Choose a folder that can be written to.' },
	EBUSY: mounted,
	EXDEV: mounted,
	ENOTDIR: inTheWay,
	EEXIST: inTheWay,
	ELOOP: { cause: 'its links lead in a circle', hint: 'Repair the link, or choose another path.' },
	ENAMETOOLONG: { cause: 'a name is too long', hint: 'Use a shorter name.' },
};
function onDisk(attempt, task) {
	try {
		return task();
	}
	catch (error) {
		throw diskFailure(attempt, error);
	}
}
function diskFailure(attempt, error) {
	if (typeof error !== 'object' || error === null || !('syscall' in error))
		return error;
	const { cause, hint } = explanations[(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .$N)(error) ?? ''] ?? {
		cause: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error),
		hint: 'Check the path and the disk, then try again.',
	};
	return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${attempt}: ${cause}.`, hint, { cause: error });
}

}),

7232:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
t: () => ( readInPieces)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

let buffer;
function readInPieces(location, take) {
	buffer ??= Buffer.allocUnsafe(1 << 18);
	const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(location, 'r');
	try {
		const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(descriptor);
		let done = 0;
		let length;
		do {
			length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, buffer);
			take(buffer.subarray(0, length), size);
			done += length;
		} while (length > 0 && done < size);
	}
	finally {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
	}
}

}),

88103:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
H: () => ( readStart)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function readStart(location, most) {
	const start = Buffer.alloc(most);
	const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(location, 'r');
	try {
		return start.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start));
	}
	finally {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
	}
}

}),

71265:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Mc: () => ( entriesOf),
Yq: () => ( choice),
c3: () => ( listOf),
zv: () => ( recordOf)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);
var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80366);
var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26072);

const mapHint = 'Write each as `key: value` on an indented line of its own.';
function listOf(item, expects = 'a list') {
	return {
		expects,
		schema: { anyOf: [{ type: 'array', items: item.schema }, item.schema] },
		read: (tree, reading) => (tree.kind === 'list' ? tree.items : [tree])
			.map((each) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wK)(item, each, reading))
			.filter((value) => value !== undefined),
	};
}
function entriesOf(key, value, whenEmpty) {
	const values = whenEmpty === undefined ? value.schema : { anyOf: [value.schema, { type: 'null' }] };
	const entryOf = (pair, reading) => {
		const name = key.read({ kind: 'scalar', offset: pair.offset, text: pair.key, value: pair.key }, reading);
		const inner = below(reading, pair.key);
		const read = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(pair.value)
			? (whenEmpty ?? (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(pair.value, inner, value.expects, 'Give it a value, or remove the line.'))
			: value.read(pair.value, inner);
		return name === undefined || read === undefined ? [] : [[name, read]];
	};
	return {
		expects: 'a map',
		schema: {
			type: 'object',
			additionalProperties: values,
			...('enum' in key.schema && { propertyNames: key.schema }),
		},
		read: (tree, reading) => tree.kind === 'map'
			? tree.pairs.flatMap((pair) => entryOf(pair, reading))
			: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(tree, reading, 'a set of keys and values', mapHint),
	};
}
function recordOf(shapes, { required = [], mistaken = {} } = {}) {
	const properties = new Map(Object.keys(shapes).map((property) => [kebabCase(property), property]));
	const keys = Object.fromEntries([...properties].map(([key, property]) => [key, shapes[property]]));
	function read(tree, reading) {
		if (tree.kind !== 'map')
			return (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(tree, reading, 'a set of keys and values', mapHint);
		const record = {};
		let isSound = true;
		for (const pair of tree.pairs) {
			const property = properties.get(pair.key);
			if (property === undefined)
				reportUnknown(pair, keys, mistaken, reading);
			const value = property && (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wK)(keys[pair.key], pair.value, below(reading, pair.key));
			if (property && value !== undefined)
				record[property] = value;
			else if (!property || !(0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(pair.value))
				isSound = false;
		}
		const missing = required.find((property) => record[property] === undefined);
		if (missing === undefined)
			return record;
		const message = `This part of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key)} has no "${kebabCase(missing)}".`;
		const hint = `Give it ${required.map(kebabCase).join(' and ')}.`;
		if (isSound)
			reading.report({ offset: tree.offset, message, hint });
		return undefined;
	}
	const schemas = Object.entries(keys).map(([key, { schema }]) => [key, schema]);
	const schema = { type: 'object', properties: Object.fromEntries(schemas), additionalProperties: false };
	return {
		expects: 'a map',
		schema: required.length > 0 ? { ...schema, required: required.map(kebabCase) } : schema,
		keys,
		read,
	};
}
function choice(expects, ways, pick) {
	return {
		expects,
		schema: { anyOf: ways.map(({ schema }) => schema) },
		read: (tree, reading) => pick(tree).read(tree, reading),
	};
}
function kebabCase(property) {
	return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
function below({ key, report }, child) {
	return { key: key ? `${key}.${child}` : child, report };
}
function reportUnknown({ key, offset }, keys, mistaken, reading) {
	const fold = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
	const names = Object.keys(keys);
	const typed = fold(key);
	const close = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(typed, names.map(fold), typed.length > 5 ? 2 : 1);
	const meant = Object.hasOwn(mistaken, typed) ? mistaken[typed] : names.find((name) => fold(name) === close);
	const parent = names.find((name) => Object.hasOwn(keys[name].keys ?? {}, key));
	let hint = names.length > 12 ? 'Remove it. Values of your own for templates go under "params".' : `Use ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .gP)(names)}.`;
	if (parent)
		hint = `Indent it under "${parent}".`;
	else if (meant)
		hint = `Did you mean "${meant}"?`;
	reading.report({
		offset,
		message: `${reading.key ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key) : 'The config'} has no key ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(key)}.`,
		hint,
	});
}

}),

14959:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( detectGenerator)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _content_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7773);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75544);
var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35339);
var _dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16167);

const likelyFolders = ['docs', 'blog', 'site', 'website', 'www', 'web', 'src'];
const unlikelyFolder = /^([._]|(node_modules|vendor|themes?|tests?|spec|fixtures|samples?|demos?|examples?(.?site)?)$)/i;
async function detectGenerator(cwd, name) {
	const own = name === undefined ? _content_names_js__WEBPACK_IMPORTED_MODULE_4__ .bM.filter((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, folder))) : [];
	const candidates = _registry_js__WEBPACK_IMPORTED_MODULE_2__ .h.filter((one) => name === undefined ? !one.yields || own.length === 0 : one.name === name);
	const atTop = await detectIn(cwd, cwd, candidates);
	if (atTop)
		return atTop;
	const folders = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(cwd, { withFileTypes: true })
		.flatMap((item) => (item.isDirectory() && !unlikelyFolder.test(item.name) ? item.name : []));
	const rank = (folder) => likelyFolders.indexOf(folder) + 1 || Infinity;
	for (const folder of folders.sort((a, b) => rank(a) - rank(b) || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_5__ .n)(a, b))) {
		if (own.some((other) => other !== folder))
			continue;
		const found = await detectIn(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, folder), candidates);
		if (found)
			return found;
	}
	return undefined;
}
async function detectIn(cwd, root, candidates) {
	const names = namesIn(root);
	for (const { name, title, marks, load } of candidates) {
		if (!names.some((each) => marks.test(each)))
			continue;
		const project = (await __webpack_require__.e( 7763).then(__webpack_require__.bind(__webpack_require__, 67763))).openProject(cwd, root);
		const found = (await load()).detect(project);
		const blog = found && (await (0,_dialects_js__WEBPACK_IMPORTED_MODULE_3__ .cO)(name, found));
		if (blog)
			return { generator: { name, title }, root, blog, problems: project.problems, inputs: [...project.inputs] };
	}
	return undefined;
}
function namesIn(folder) {
	try {
		return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder);
	}
	catch {
		return [];
	}
}

}),

90955:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( createFileWriter)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var _files_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68790);
var _files_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23265);
var _files_pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7232);

const leavesFolder = /^[/\\]|(^|[/\\])(\.\.|\.git)([/\\]|$)/i;
function createFileWriter({ location, name }) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	const folders = new Set(['']);
	let buffer = Buffer.allocUnsafe(1 << 18);
	const makeFolderOf = (file) => {
		const parent = file.slice(0, Math.max(0, file.lastIndexOf('/')));
		if (folders.has(parent))
			return;
		makeFolderOf(parent);
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(`${location}/${parent}`);
		}
		catch (error) {
			if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(`${location}/${parent}`))
				throw error;
		}
		folders.add(parent);
	};
	const encode = (text) => {
		if (buffer.length < text.length * 3)
			buffer = Buffer.allocUnsafe(text.length * 3);
		return buffer.subarray(0, buffer.write(text));
	};
	const write = (file, content) => {
		if (leavesFolder.test(file))
			throw new Error(`The path ${file} leads out of the site.`);
		const target = `${location}/${file}`;
		try {
			makeFolderOf(file);
			hash.update(`\0${file}\0`);
			if ((0,_files_content_js__WEBPACK_IMPORTED_MODULE_4__ .s)(content)) {
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(content.copy, target);
				(0,_files_pieces_js__WEBPACK_IMPORTED_MODULE_3__ .t)(target, (piece) => hash.update(piece));
			}
			else {
				const bytes = typeof content === 'string' ? encode(content) : content;
				hash.update(bytes);
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(target, bytes);
			}
		}
		catch (error) {
			throw (0,_files_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ .C)(`${file} cannot be written to ${name}`, error);
		}
	};
	return { write, digest: () => hash.copy().digest('hex') };
}

}),

63420:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Qk: () => ( checkOutputFolder),
  wx: () => ( isOutputFolder),
  E3: () => ( restoreOutput),
  gD: () => ( stageOutput)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/files/disk-failure.ts
var disk_failure = __webpack_require__(23265);
// EXTERNAL MODULE: ./src/output/file-writer.ts
var file_writer = __webpack_require__(90955);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/files/own-files.ts
var own_files = __webpack_require__(6461);
;

// CONCATENATED MODULE: ./src/output/record.ts
const firstLine = 'md-publish files 1';
const litter = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);
function recordOf(paths) {
	return `${firstLine}\n${paths.map(hashOf).sort().join('\n')}\n`;
}
function foreignFiles(folder) {
	for (;;) {
		const identity = identityOf(folder);
		const foreign = walk(folder, '', readRecord(folder));
		if (foreign.length === 0 || identityOf(folder) === identity)
			return foreign.sort(order .n);
	}
}
function hashOf(file) {
	const nameStart = file.lastIndexOf('/') + 1;
	const key = file.slice(0, nameStart).toLowerCase() + file.slice(nameStart);
	return (0,external_node_crypto_.createHash)('sha256').update(key.normalize('NFC')).digest('hex').slice(0, 12);
}
function identityOf(folder) {
	const stats = external_node_fs_default().statSync(folder, { bigint: true, throwIfNoEntry: false });
	return `${stats?.ino} ${stats?.ctimeNs}`;
}
function readRecord(folder) {
	const lines = unlessAbsent(() => external_node_fs_default().readFileSync(external_node_path_default().join(folder, own_files .xD), 'utf8').split(/\r?\n/));
	return new Set(lines?.[0] === firstLine ? [...lines, hashOf(own_files .xD)] : []);
}
function walk(folder, prefix, known, foreign = []) {
	for (const entry of unlessAbsent(() => external_node_fs_default().readdirSync(`${folder}/${prefix}`, { withFileTypes: true })) ?? []) {
		const name = prefix + entry.name;
		if (entry.name === '.git')
			foreign.push(name);
		else if (entry.isDirectory())
			walk(folder, `${name}/`, known, foreign);
		else if (!entry.isFile() || !(litter.has(entry.name) || known.has(hashOf(name))))
			foreign.push(name);
	}
	return foreign;
}
function unlessAbsent(read) {
	try {
		return read();
	}
	catch (error) {
		if ((0,failure .$N)(error) === 'ENOENT')
			return undefined;
		throw error;
	}
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/output/work-folder.ts
var work_folder = __webpack_require__(24289);
;

// CONCATENATED MODULE: ./src/output/swap.ts
const passing = new Set(['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY'] : [])]);
const mostAttempts = 10;
async function swapIn(work, output) {
	external_node_fs_default().mkdirSync(external_node_path_default().dirname(output), { recursive: true });
	for (let attempt = 1;; attempt++) {
		try {
			moveIfPresent(output, work.retired);
			external_node_fs_default().renameSync(work.fresh, output);
			return;
		}
		catch (error) {
			putBack(work, output);
			if (attempt === mostAttempts || !passing.has((0,failure .$N)(error) ?? ''))
				throw error;
			external_node_fs_default().rmSync(work.retired, { recursive: true, force: true });
			await (0,promises_.setTimeout)(attempt * 20);
		}
	}
}
function mendSwap(output) {
	for (const work of (0,work_folder .lr)(output))
		putBack(work, output);
}
function collectAbandoned(work, output) {
	for (const { location } of (0,work_folder .lr)(output)) {
		try {
			external_node_fs_default().renameSync(location, external_node_path_default().join(work.location, external_node_path_default().basename(location)));
		}
		catch (error) {
			if ((0,failure .$N)(error) === undefined)
				throw error;
		}
	}
}
function putBack(work, output) {
	if (!external_node_fs_default().existsSync(work.fresh) || external_node_fs_default().existsSync(output))
		return;
	try {
		moveIfPresent(work.retired, output);
	}
	catch (error) {
		if (!external_node_fs_default().existsSync(output))
			throw error;
	}
}
function moveIfPresent(from, to) {
	try {
		external_node_fs_default().renameSync(from, to);
	}
	catch (error) {
		if ((0,failure .$N)(error) !== 'ENOENT')
			throw error;
	}
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/output/future-path.ts
var future_path = __webpack_require__(23416);
;

// CONCATENATED MODULE: ./src/output/folder.ts
const ownFolderHint = 'Give the site a folder of its own, such as _site.';
function checkOutputFolder(options) {
	const { cwd, inputs } = options;
	const given = external_node_path_default().resolve(cwd, options.folder);
	const name = (0,paths .i)(cwd, given) || '.';
	const refuse = (why) => {
		throw new failure .HR(`The output folder ${name} ${why}.`, ownFolderHint);
	};
	(0,disk_failure .F)(`The output folder ${name} cannot be used`, () => {
		const output = (0,future_path .M)(given);
		for (const location of [cwd, ...inputs.map((input) => external_node_path_default().resolve(cwd, input))]) {
			const real = (0,future_path .M)(location);
			if (!(0,paths .U)(output, real) && !(0,paths .U)(given, location))
				continue;
			const isIt = real === output;
			if (location === cwd)
				refuse(`${isIt ? 'is' : 'holds'} the working folder`);
			refuse(`${isIt ? 'is' : `holds ${(0,paths .i)(cwd, location)},`} a source of the site`);
		}
		if (/(^|\/)\.git(\/|$)/i.test(`${name}/${(0,paths .i)((0,future_path .M)(cwd), output)}`))
			refuse('is in .git');
		if (external_node_fs_default().statSync(output, { throwIfNoEntry: false })?.isDirectory() === false)
			refuse('is a file');
		if (external_node_fs_default().existsSync(external_node_path_default().join(output, '.git')))
			refuse('holds .git');
		refuseForeignFiles(output, name);
	});
}
function isOutputFolder(folder) {
	return own_files .$S.test(external_node_path_default().basename(folder)) || external_node_fs_default().existsSync(external_node_path_default().join(folder, own_files .xD));
}
function restoreOutput(folder) {
	if (!external_node_fs_default().existsSync(folder))
		(0,disk_failure .F)(`The output folder ${folder} cannot be used`, () => mendSwap((0,future_path .M)(folder)));
}
function stageOutput({ folder }) {
	const attempt = `The site cannot be written to ${folder}`;
	restoreOutput(folder);
	const output = (0,disk_failure .F)(attempt, () => (0,future_path .M)(folder));
	const work = (0,disk_failure .F)(attempt, () => (0,work_folder .Qr)(output));
	const destination = { location: work.fresh, name: folder };
	const writer = (0,file_writer .K)(destination);
	const paths = new Set();
	const write = (file, content) => {
		writer.write(file, content);
		paths.add(file);
	};
	const commit = async (others = []) => {
		try {
			for (const file of others)
				paths.add(file);
			paths.delete(own_files .xD);
			write(own_files .xD, recordOf([...paths]));
			refuseForeignFiles(output, folder);
			await swapIn(work, output);
			return [...paths].sort();
		}
		catch (error) {
			throw (0,disk_failure .C)(attempt, error);
		}
		finally {
			(0,work_folder .g_)(work);
		}
	};
	try {
		external_node_fs_default().writeFileSync(external_node_path_default().join(work.location, '.gitignore'), '*\n');
		external_node_fs_default().mkdirSync(work.fresh);
		collectAbandoned(work, output);
	}
	catch (error) {
		(0,work_folder .g_)(work);
		throw (0,disk_failure .C)(attempt, error);
	}
	return { destination, write, commit, discard: () => Promise.resolve((0,work_folder .g_)(work)) };
}
function refuseForeignFiles(output, name) {
	const foreign = foreignFiles(output);
	if (foreign.length === 0)
		return;
	const listed = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : '');
	throw new failure .HR(`The output folder ${name} holds files that md-publish did not write: ${listed}.`, 'A build replaces the whole folder. Move or delete them, or choose another output. Files to publish go in static/.');
}

}),

23416:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( destinationOf),
t: () => ( existingParent)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);

function destinationOf(location) {
	try {
		return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location);
	}
	catch (error) {
		const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location);
		if (!['ENOENT', 'ENOTDIR'].includes((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) ?? '') || parent === location)
			throw error;
		const real = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(destinationOf(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(location));
		const dangles = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'ENOENT' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
		return dangles ? destinationOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(real))) : real;
	}
}
function existingParent(location) {
	const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location);
	return parent === location || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(parent) ? parent : existingParent(parent);
}

}),

24289:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Qr: () => ( openWorkFolder),
g_: () => ( closeWorkFolder),
l$: () => ( closeWorkFolders),
lr: () => ( abandonedWorkFolders)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_own_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6461);
var _future_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23416);

const inUse = new Set();
function openWorkFolder(output) {
	const prefix = `.${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output)}.md-publish-${process.pid}-`;
	const work = workFolderAt(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_future_path_js__WEBPACK_IMPORTED_MODULE_3__ .t)(output), prefix)));
	inUse.add(work.location);
	return work;
}
function closeWorkFolder(work) {
	inUse.delete(work.location);
	try {
		if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(work.fresh))
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(work.fresh, `${work.fresh}-dropped`);
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(work.location, { recursive: true, force: true, maxRetries: 3 });
	}
	catch (error) {
		if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === undefined)
			throw error;
	}
}
function closeWorkFolders() {
	for (const location of inUse)
		closeWorkFolder(workFolderAt(location));
}
function abandonedWorkFolders(output) {
	const parent = (0,_future_path_js__WEBPACK_IMPORTED_MODULE_3__ .t)(output);
	return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(parent)
		.filter((name) => {
		const [, owner, pid] = _files_own_files_js__WEBPACK_IMPORTED_MODULE_4__ .$S.exec(name) ?? [];
		if (owner !== node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output))
			return false;
		return Number(pid) === process.pid ? !inUse.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name)) : !isRunning(Number(pid));
	})
		.map((name) => workFolderAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name)));
}
function workFolderAt(location) {
	return { location, fresh: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(location, 'new'), retired: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(location, 'old') };
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	}
	catch (error) {
		return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'EPERM';
	}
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

})

};
