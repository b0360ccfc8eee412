export const id = 4930;
export const ids = [4930];
export const modules = {

30382:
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
// EXTERNAL MODULE: ./src/documents/json-schema.ts
var json_schema = __webpack_require__(40584);
// EXTERNAL MODULE: ./src/documents/tree.ts
var documents_tree = __webpack_require__(38528);
// EXTERNAL MODULE: ./src/documents/wording.ts
var wording = __webpack_require__(28246);
// EXTERNAL MODULE: ./src/files/repository.ts
var repository = __webpack_require__(65575);
;
// CONCATENATED MODULE: ./src/config/defaults.ts
const defaultSettings = {
	language: 'en',
	languages: [],
	timezone: 'UTC',
	exclude: [],
	pageSize: 10,
	feeds: { limit: 20, content: 'full', paths: {} },
	rules: {},
	theme: [],
	math: false,
	markdown: {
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
		linkPatterns: [],
	},
	plugins: [],
	social: [],
	css: [],
};

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/documents/shapes.ts
var documents_shapes = __webpack_require__(57482);
;

// CONCATENATED MODULE: ./src/documents/collections.ts
const mapHint = 'Write each as `key: value` on an indented line of its own.';
function listOf(item, expects = 'a list') {
	return {
		expects,
		schema: { anyOf: [{ type: 'array', items: item.schema }, item.schema] },
		read: (tree, reading) => (tree.kind === 'list' ? tree.items : [tree])
			.map((each) => (0,documents_shapes .wK)(item, each, reading))
			.filter((value) => value !== undefined),
	};
}
function entriesOf(key, value, whenEmpty) {
	const values = whenEmpty === undefined ? value.schema : { anyOf: [value.schema, { type: 'null' }] };
	const entryOf = (pair, reading) => {
		const name = key.read({ kind: 'scalar', offset: pair.offset, text: pair.key, value: pair.key }, reading);
		const inner = below(reading, pair.key);
		const read = (0,documents_tree .Im)(pair.value)
			? (whenEmpty ?? (0,documents_shapes .TR)(pair.value, inner, value.expects, 'Give it a value, or remove the line.'))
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
			: (0,documents_shapes .TR)(tree, reading, 'a set of keys and values', mapHint),
	};
}
function recordOf(shapes, { required = [], mistaken = {} } = {}) {
	const properties = new Map(Object.keys(shapes).map((property) => [kebabCase(property), property]));
	const keys = Object.fromEntries([...properties].map(([key, property]) => [key, shapes[property]]));
	function read(tree, reading) {
		if (tree.kind !== 'map')
			return (0,documents_shapes .TR)(tree, reading, 'a set of keys and values', mapHint);
		const record = {};
		let isSound = true;
		for (const pair of tree.pairs) {
			const property = properties.get(pair.key);
			if (property === undefined)
				reportUnknown(pair, keys, mistaken, reading);
			const value = property && (0,documents_shapes .wK)(keys[pair.key], pair.value, below(reading, pair.key));
			if (property && value !== undefined)
				record[property] = value;
			else if (!property || !(0,documents_tree .Im)(pair.value))
				isSound = false;
		}
		const missing = required.find((property) => record[property] === undefined);
		if (missing === undefined)
			return record;
		const message = `This part of ${(0,wording .hD)(reading.key)} has no "${missing}".`;
		if (isSound)
			reading.report({ offset: tree.offset, message, hint: `Give it ${required.join(' and ')}.` });
		return undefined;
	}
	const schemas = Object.entries(keys).map(([key, { schema }]) => [key, schema]);
	const schema = { type: 'object', properties: Object.fromEntries(schemas), additionalProperties: false };
	return { expects: 'a map', schema: required.length > 0 ? { ...schema, required } : schema, keys, read };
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
	const close = (0,suggest .v)(typed, names.map(fold), typed.length > 5 ? 2 : 1);
	const meant = Object.hasOwn(mistaken, typed) ? mistaken[typed] : names.find((name) => fold(name) === close);
	const parent = names.find((name) => Object.hasOwn(keys[name].keys ?? {}, key));
	let hint = names.length > 12 ? 'Remove it. Values of your own for templates go in data/.' : `Use ${(0,wording .gP)(names)}.`;
	if (parent)
		hint = `Indent it under "${parent}".`;
	else if (meant)
		hint = `Did you mean "${meant}"?`;
	reading.report({
		offset,
		message: `${reading.key ? (0,wording .hD)(reading.key) : 'The config'} has no key ${(0,wording .hD)(key)}.`,
		hint,
	});
}

// EXTERNAL MODULE: ./src/diagnostics/rules.ts + 5 modules
var rules = __webpack_require__(9376);
// EXTERNAL MODULE: ./node_modules/color-name/index.js
var color_name = __webpack_require__(84953);
var color_name_default = __webpack_require__.n(color_name);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
;

// CONCATENATED MODULE: ./src/config/values.ts
const values_suggest = (meant, otherwise) => meant ? `Did you mean "${meant}"?` : otherwise;
const siteUrl = (0,documents_shapes .S)(documents_shapes .Qq, 'a URL', (typed, wrong) => (0,address .or)(typed) ? typed : wrong('Write it like https://example.org/blog/, with no login, ? or #.'));
const webUrl = (0,documents_shapes .S)(documents_shapes .Qq, 'a URL', (typed, wrong) => /^https?:\/\/\S+$/i.test(typed) && URL.canParse(typed)
	? typed
	: wrong('Write a whole URL that starts with https://.'));
const linkTarget = (0,documents_shapes .S)(documents_shapes .Qq, 'a path or URL', (typed, wrong) => /^(javascript|vbscript|data):/i.test(typed.replace(/[\s\p{Cc}]/gu, '')) ? wrong('Link to a page instead.') : typed);
const email = (0,documents_shapes .S)(documents_shapes .Qq, 'an e-mail address', (typed, wrong) => /^[^\s@<>]+@[^\s@<>]+$/.test(typed) ? typed : wrong('Write it like name@example.org.'));
const bcp47 = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(-([a-z\d]{5,8}|\d[a-z\d]{3}))?(-u(-[a-z]{2}-[a-z\d]{3,8})+)?$/i;
const languageTag = (0,documents_shapes .S)(documents_shapes .Qq, 'a language tag', (typed, wrong) => {
	const tag = typed.replaceAll('_', '-');
	return bcp47.test(tag) ? tag : wrong('Write a tag such as en, nl or pt-BR.');
});
const timezone = (0,documents_shapes .S)(documents_shapes .Qq, 'a time zone', (typed, wrong) => {
	if (/^(utc|gmt|z|etc\/utc)$/i.test(typed))
		return 'UTC';
	const [, sign, hours, minutes = '00'] = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i.exec(typed) ?? [];
	if (sign)
		return `UTC${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`;
	if (isZoneName(typed))
		return typed;
	const zones = Intl.supportedValuesOf('timeZone');
	const city = `/${typed.replaceAll(' ', '_').toLowerCase()}`;
	const meant = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? (0,suggest .p)(typed, zones, 0.25);
	return wrong(values_suggest(meant, 'Write a name such as Europe/Berlin, or an offset such as +02:00.'));
});
function isZoneName(timeZone) {
	try {
		return /^[a-z]/i.test(new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone);
	}
	catch {
		return false;
	}
}
const encoding = (0,documents_shapes .S)(documents_shapes .Qq, 'the name of an encoding', (typed, wrong) => (0,decode .x)(typed) ?? wrong('Write a WHATWG label such as windows-1252, koi8-r or shift_jis.'));
const permalinkTokens = [':year', ':month', ':day', ':slug', ':categories'];
const permalink = (0,documents_shapes .S)(documents_shapes .Qq, 'a permalink pattern', (typed, wrong) => {
	const tokens = typed.replaceAll(':title', ':slug').match(/:[a-z]+(?:_(?:ext|[a-z]*day|month|year))?/gi) ?? [];
	const unknown = tokens.find((token) => !permalinkTokens.includes(token));
	if (unknown) {
		const meant = (0,suggest .v)(unknown, permalinkTokens, 3);
		return wrong(`There is no ${unknown}. ${values_suggest(meant, `Use ${permalinkTokens.join(', ')}.`)}`);
	}
	if (!tokens.includes(':slug'))
		return wrong('Put :slug in it, as in /:year/:month/:slug/, to keep posts apart.');
	if (/[{}?#]/.test(typed))
		return wrong('Remove the {, }, ? or # from it.');
	const why = (0,paths .TE)((0,paths .HX)(typed));
	return why ? wrong(`Change the part that ${why}.`) : typed;
});
const strftimeCode = /^%([YyBbhmdeAaHIlMSpzZFTsjuwVGR%]|-[mdHI]|:z)$/;
const letterCode = /^(y|yy|yyyy|YY|YYYY|[MLd]{1,4}|DD?|Do|[Ec]{3,4}|HH?|hh?|mm|ss|a|A|ZZ?)$/;
const dateFormat = (0,documents_shapes .S)(documents_shapes .Qq, 'full, long, medium, short, iso or a pattern', (typed, wrong) => {
	if (/^(full|long|medium|short|iso)$/i.test(typed))
		return typed.toLowerCase();
	const isStrftime = typed.includes('%');
	const codes = isStrftime
		? typed.match(/%[-:]?.?/g)
		: typed.replace(/'[^']*'|\[[^\]]*\]/g, ' ').match(/Do|([a-zA-Z])\1*/g);
	const unknown = codes?.find((code) => !(isStrftime ? strftimeCode : letterCode).test(code));
	if (codes && !unknown)
		return typed;
	const advice = "Write a pattern such as %-d %B %Y, or d MMMM yyyy with any other words in 'single quotes'.";
	return wrong(unknown ? `There is no code ${unknown}. ${advice}` : advice);
});
const hexColour = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const colourFunction = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)\((?!.*\/\/)[\w\s.,%/+-]{1,100}\)$/i;
const colour = (0,documents_shapes .S)(documents_shapes .Qq, 'a CSS colour', (typed, wrong) => {
	const name = typed.toLowerCase();
	if (hexColour.test(typed) || colourFunction.test(typed) || Object.hasOwn((color_name_default()), name))
		return typed;
	const meant = hexColour.test(`#${typed}`) ? `#${typed}` : (0,suggest .v)(name, Object.keys((color_name_default())), 2);
	return wrong(values_suggest(meant, 'Write a colour such as "#0b6e4f", teal or rgb(11 110 79).'));
});
const regularExpression = (0,documents_shapes .S)(documents_shapes .Qq, 'a regular expression', (typed, wrong) => {
	try {
		return new RegExp(typed, 'u').test('') ? wrong('Make it match at least one character.') : typed;
	}
	catch (error) {
		return wrong(`Mend this: ${(0,failure .bD)(error).split(': ').at(-1).toLowerCase()}.`);
	}
});

;

// CONCATENATED MODULE: ./src/config/parts.ts
const authorMap = recordOf({ name: documents_shapes .Qq, email: email, url: webUrl }, { required: ['name'] });
const authorText = (0,documents_shapes .S)(documents_shapes .Qq, 'text', (typed) => {
	const [, name, address] = /^([^<>]+)<([^\s@<>]+@[^\s@<>]+)>$/.exec(typed) ?? [];
	return name ? { name: name.trim(), email: address } : { name: typed };
});
const author = choice('text or a map', [authorText, authorMap], (tree) => tree.kind === 'map' ? authorMap : authorText);
function linksTo(target) {
	const full = (0,documents_shapes .S)(recordOf({ title: documents_shapes .Qq, name: documents_shapes .Qq, label: documents_shapes .Qq, url: target }, { required: ['url'], mistaken: { href: 'url', link: 'url', path: 'url', text: 'title' } }), 'a link', ({ title, name, label, url }) => [{ title: title ?? name ?? label ?? titleOf(url), url }]);
	const short = (0,documents_shapes .S)(entriesOf(documents_shapes .Qq, target), 'a map', (entries) => entries.map(([title, url]) => ({ title, url })));
	const bare = (0,documents_shapes .S)(target, 'a link', (url) => [{ title: titleOf(url), url }]);
	const isFull = (tree) => ['title', 'name', 'label', 'url'].some((key) => (0,documents_tree .GG)(tree, key));
	const item = choice('a link', [full, short, bare], (tree) => isFull(tree) ? full : tree.kind === 'map' ? short : bare);
	return (0,documents_shapes .S)(listOf(item), 'a list or map of links', (items) => items.flat());
}
function titleOf(url) {
	if (URL.canParse(url))
		return new URL(url).hostname.replace(/^www\./, '') || new URL(url).pathname;
	const name = url.split('/').findLast((part) => part !== '' && !part.startsWith('index.')) ?? 'home';
	const words = name.replace(/\.\w+$/, '').replace(/[-_]/g, ' ');
	return words.charAt(0).toUpperCase() + words.slice(1);
}
const nav = linksTo(linkTarget);
const social = linksTo((0,documents_shapes .S)(linkTarget, 'a URL or an e-mail address', (typed, wrong) => {
	if (/^[^\s@/:]+@[^\s@/]+$/.test(typed))
		return `mailto:${typed}`;
	return /^@|^[^/.:]*$/.test(typed) ? wrong('Write the whole URL of the profile, not only a user name.') : typed;
}));
const overrides = { name: documents_shapes .Qq, title: documents_shapes .Qq, description: documents_shapes .Qq, nav };
const overrideMap = recordOf(overrides);
const nameOnly = (0,documents_shapes .S)(documents_shapes .Qq, 'text', (name) => ({ name }));
const languageValue = choice('a name or a map', [overrideMap, nameOnly], (tree) => tree.kind === 'map' ? overrideMap : nameOnly);
const byCode = (0,documents_shapes .S)(entriesOf(languageTag, languageValue, {}), 'a map', (entries) => entries.map(([code, rest]) => ({ code, ...rest })));
const withCode = (0,documents_shapes .S)(recordOf({ code: languageTag, ...overrides }, { required: ['code'] }), 'a map', (language) => [language]);
const codeOnly = (0,documents_shapes .S)(languageTag, 'a language tag', (code) => [{ code }]);
const language = choice('a language', [codeOnly, withCode, byCode], (tree) => (0,documents_tree .GG)(tree, 'code') ? withCode : tree.kind === 'map' ? byCode : codeOnly);
const languages = (0,documents_shapes .S)(listOf(language), 'a list or map of different languages', (items, wrong) => {
	const codes = items.flat().map(({ code }) => code.toLowerCase());
	const repeat = codes.find((code, index) => codes.indexOf(code) < index);
	return repeat ? wrong(`Name ${(0,wording .hD)(repeat)} only once.`) : items.flat();
});
const ruleCodes = Object.keys(rules .a);
const levelWord = (0,documents_shapes .yL)('error', 'warning', 'off');
const ruleCode = {
	expects: 'a rule',
	schema: { enum: ruleCodes },
	read(tree, reading) {
		const typed = documents_shapes .Qq.read(tree, reading) ?? '';
		if (Object.hasOwn(rules .a, typed))
			return typed;
		const meant = (0,suggest .p)(typed, ruleCodes);
		const hint = meant ? `Did you mean "${meant}"?` : 'Use the code that a message shows, such as broken-link.';
		reading.report({ offset: tree.offset, message: `There is no rule ${(0,wording .hD)(typed)}.`, hint });
		return undefined;
	},
};
const levelEntries = entriesOf(ruleCode, {
	...levelWord,
	read(tree, reading) {
		const isWarn = tree.kind === 'scalar' && tree.text === 'warn';
		const level = (0,documents_shapes .D)(tree) === false ? 'off' : isWarn ? 'warning' : levelWord.read(tree, reading);
		const code = ruleCodes.find((each) => reading.key === `rules.${each}`);
		if (!code || !level || !rules .a[code].fixed || level === rules .a[code].severity)
			return level;
		const message = `The rule "${code}" cannot be changed, because no site can be built past it.`;
		reading.report({ offset: tree.offset, message, hint: 'Remove this line.' });
		return undefined;
	},
});
const ruleLevels = (0,documents_shapes .S)(levelEntries, 'a map', (entries) => Object.fromEntries(entries));
const sitePath = (0,documents_shapes .S)(documents_shapes .Qq, 'a path', (typed, wrong) => typed.replace(/^\.?\/+/, '') || wrong('Name a file.'));
const feedPaths = (0,documents_shapes .S)(entriesOf(sitePath, sitePath), 'a map', (entries) => Object.fromEntries(entries));
const patternMap = (0,documents_shapes .S)(entriesOf(regularExpression, linkTarget), 'a map', (entries) => entries.map(([pattern, url]) => ({ pattern, url })));
const patternRecord = (0,documents_shapes .S)(recordOf({ pattern: regularExpression, url: linkTarget }, { required: ['pattern', 'url'], mistaken: { regex: 'pattern', match: 'pattern', link: 'url' } }), 'a map', (pattern) => [pattern]);
const linkPattern = choice('a map', [patternRecord, patternMap], (tree) => (0,documents_tree .GG)(tree, 'pattern') || (0,documents_tree .GG)(tree, 'url') ? patternRecord : patternMap);
const linkPatterns = (0,documents_shapes .S)(listOf(linkPattern), 'a list', (items) => items.flat());

;

// CONCATENATED MODULE: ./src/config/shape.ts
const shape_paths = listOf(documents_shapes .Qq, 'one path or a list');
const commaList = (0,documents_shapes .S)(documents_shapes .Qq, 'text', (typed) => typed.split(',').flatMap((name) => name.trim() || []));
const nameList = listOf(documents_shapes .Qq);
const inlineSchema = { expects: 'a map', schema: { type: 'object' }, read: (tree) => tree };
const feeds = recordOf({
	limit: (0,documents_shapes .WY)((0,documents_shapes .rD)(1), 'The most entries in one feed.'),
	content: (0,documents_shapes .WY)((0,documents_shapes .yL)('full', 'summary'), 'Whether an entry holds the whole post.'),
	paths: (0,documents_shapes .WY)(feedPaths, 'Extra addresses, each with the path of a built feed: `feed.xml: atom.xml`.'),
	hub: (0,documents_shapes .WY)(webUrl, 'A WebSub hub, named in each feed and told of changes.'),
});
const markdown = recordOf({
	html: (0,documents_shapes .WY)((0,documents_shapes .yL)('allow', 'sanitize'), '`sanitize` cleans raw HTML and `javascript:` links.'),
	smartPunctuation: (0,documents_shapes .WY)(documents_shapes .Jt, 'Curly quotes, dashes and ellipses.'),
	hardBreaks: (0,documents_shapes .WY)(documents_shapes .Jt, 'Every line end in a paragraph is a line break.'),
	definitionLists: (0,documents_shapes .WY)(documents_shapes .Jt, 'A term, then a line that starts with `:`.'),
	abbreviations: (0,documents_shapes .WY)(documents_shapes .Jt, '`*[HTML]: Hypertext Markup Language` explains a word.'),
	attributes: (0,documents_shapes .WY)(documents_shapes .Jt, '`{#id .class}` sets attributes.'),
	markdownInHtml: (0,documents_shapes .WY)(documents_shapes .Jt, 'Markdown is read inside HTML that has `markdown="1"`.'),
	tocMarker: (0,documents_shapes .WY)(documents_shapes .Jt, '`[TOC]` becomes the table of contents.'),
	emoji: (0,documents_shapes .WY)(documents_shapes .Jt, '`:tada:` becomes an emoji.'),
	wikiLinks: (0,documents_shapes .WY)(documents_shapes .Jt, '`[[Another post]]` links to that post.'),
	nofollow: (0,documents_shapes .WY)(documents_shapes .Jt, 'Links to other sites get `rel="nofollow"`.'),
	lineNumbers: (0,documents_shapes .WY)(documents_shapes .Jt, 'Code blocks have line numbers.'),
	linkPatterns: (0,documents_shapes .WY)(linkPatterns, 'Text that matches a `pattern` links to its `url`, which may use `$1`.'),
}, {
	mistaken: {
		smartypants: 'smart-punctuation',
		typographer: 'smart-punctuation',
		breaks: 'hard-breaks',
		toc: 'toc-marker',
	},
});
const configShape = recordOf({
	title: (0,documents_shapes .WY)(documents_shapes .Qq, 'The name of the site.'),
	description: (0,documents_shapes .WY)(documents_shapes .Qq, 'One sentence about the site, for feeds and search engines.'),
	url: (0,documents_shapes .WY)(siteUrl, 'The public address, base path included.'),
	author: (0,documents_shapes .WY)(author, 'The author of posts that name none: a name, or `name`, `email` and `url`.'),
	content: (0,documents_shapes .WY)(documents_shapes .Qq, 'The Markdown folder. The `content` input and `--content` win over it.'),
	exclude: (0,documents_shapes .WY)(listOf(documents_shapes .Qq, 'one glob or a list'), 'Files and folders in the content folder to leave out.'),
	encoding: (0,documents_shapes .WY)(encoding, 'How to read files that are not Unicode, as a WHATWG label.'),
	language: (0,documents_shapes .WY)(languageTag, 'The language of the site.'),
	languages: (0,documents_shapes .WY)(languages, 'The languages of a site that has several. The first is at the root.'),
	timezone: (0,documents_shapes .WY)(timezone, 'The zone of times that name none, such as `Europe/Berlin`.'),
	dateOrder: (0,documents_shapes .WY)((0,documents_shapes .yL)('dmy', 'mdy'), 'How to read a date such as `7/11/18`.'),
	dateFormat: (0,documents_shapes .WY)(dateFormat, 'How pages show dates.'),
	permalink: (0,documents_shapes .WY)(permalink, 'The address of posts, from `:year`, `:month`, `:day`, `:slug` and `:categories`.'),
	pageSize: (0,documents_shapes .WY)((0,documents_shapes .rD)(1), 'The posts on one page of a list.'),
	nav: (0,documents_shapes .WY)(nav, 'The navigation. Without it, the pages are listed.'),
	feeds: (0,documents_shapes .WY)(feeds, 'What the feeds hold, and where they are.'),
	categories: (0,documents_shapes .WY)(choice('a list', [nameList], (tree) => (tree.kind === 'scalar' ? commaList : nameList)), 'The only categories that posts may use.'),
	schema: (0,documents_shapes .WY)(choice('a path or a map', [documents_shapes .Qq, inlineSchema], (tree) => tree.kind === 'map' ? inlineSchema : documents_shapes .Qq), 'A JSON Schema that the header of every post must fit.'),
	rules: (0,documents_shapes .WY)(ruleLevels, 'Sets rules, by their codes, to `error`, `warning` or `off`.'),
	math: (0,documents_shapes .WY)(documents_shapes .Jt, 'Whether `$…$` is maths in every post.'),
	markdown: (0,documents_shapes .WY)(markdown, 'Additions to GitHub Markdown.'),
	accent: (0,documents_shapes .WY)(colour, 'The colour of links and highlights.'),
	logo: (0,documents_shapes .WY)(linkTarget, 'A picture beside the name of the site.'),
	social: (0,documents_shapes .WY)(social, 'Links to profiles elsewhere.'),
	footer: (0,documents_shapes .WY)(documents_shapes .Qq, 'Markdown for the foot of every page.'),
	editUrl: (0,documents_shapes .WY)(webUrl, "Where to edit a post: the start of a URL, or one with `:path` for the post's file."),
	css: (0,documents_shapes .WY)(shape_paths, 'Extra style sheets.'),
	head: (0,documents_shapes .WY)(documents_shapes .Qq, 'HTML for the `<head>` of every page.'),
	theme: (0,documents_shapes .WY)(shape_paths, 'Theme folders, the topmost first.'),
	plugins: (0,documents_shapes .WY)(shape_paths, 'Local ES modules that extend the build.'),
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
		copyright: 'footer',
	},
});

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./src/documents/read.ts + 3 modules
var read = __webpack_require__(85007);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(53390);
;

// CONCATENATED MODULE: ./src/config/source.ts
const largestBytes = 1024 * 1024;
function readSource(cwd, location, bounds) {
	const file = (0,files_paths .i)(cwd, location);
	const unread = ({ message, hint }) => ({
		tree: (0,documents_tree .V1)(0),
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
	const { tree, faults } = (0,read .T)(text, 0, /\.json$/i.test(file) ? 'json' : /\.toml$/i.test(file) ? 'toml' : 'yaml');
	const problems = faults.map(({ offset, message, hint }) => ({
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
		return { config: { settings: defaultSettings, placeOf }, problems: [], inputs };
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
		const schema = (0,documents_tree .o_)(tree);
		try {
			await (0,json_schema .F)(schema);
			return schema;
		}
		catch (error) {
			const cause = (0,failure .bD)(error).replace(/^schema is invalid: data\/?/, '');
			const keys = /^\S*/.exec(cause)[0].split('/');
			const inner = place.file === placeOf().file && (0,documents_tree .GG)(tree, keys[0]) ? placeOf('schema', ...keys) : place;
			return refuse(inner, `The schema is not valid: ${cause.split(', data')[0]}.`, hint);
		}
	}
	const { schema: typedSchema, ...typed } = readTyped(source, problems);
	const schema = typedSchema === undefined ? undefined : await readSchema(typedSchema);
	return { config: { settings: { ...withDefaults(typed), ...(schema && { schema }) }, placeOf }, problems, inputs };
}
function readTyped({ tree, placeAt }, problems) {
	const report = ({ code = 'invalid-config', offset, message, hint }) => {
		problems.push({ code, ...placeAt(offset), message, hint });
	};
	if ((0,documents_tree .Im)(tree))
		return {};
	if (tree.kind !== 'map') {
		const hint = 'Write each setting as `key: value`, with a space after the colon.';
		report({ offset: tree.offset, message: 'The config is not a set of keys and values.', hint });
		return {};
	}
	const typed = configShape.read(tree, { key: '', report }) ?? {};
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
function withDefaults(typed) {
	return {
		...defaultSettings,
		...typed,
		language: typed.languages?.[0]?.code ?? typed.language ?? defaultSettings.language,
		feeds: { ...defaultSettings.feeds, ...typed.feeds },
		markdown: { ...defaultSettings.markdown, ...typed.markdown },
	};
}
function isFile(location) {
	const real = (0,repository .Ye)(location);
	return real !== undefined && external_node_fs_default().statSync(real).isFile();
}

}),

10007:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  N7: () => ( findContent),
  rU: () => ( findContentFolder),
  Uh: () => ( findStatic)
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
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/repository.ts
var repository = __webpack_require__(65575);
// EXTERNAL MODULE: ./src/files/start.ts
var start = __webpack_require__(88103);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(53390);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
;

// CONCATENATED MODULE: ./src/content/ignored.ts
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
function isProjectFile(source) {
	return !source.includes('/') && projectFiles.some((pattern) => pattern.test(source));
}
function createExcluder(globs) {
	const matchers = globs.map((typed) => {
		const isException = typed.startsWith('!');
		const glob = typed.slice(Number(isException)).normalize('NFC').replace(/\/$/, '');
		const pattern = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
		return { isException, matches: picomatch_default()(pattern || '**', { dot: true, nonegate: true, windows: false }) };
	});
	return (...paths) => matchers.findLast(({ matches }) => paths.some((path) => matches(path)))?.isException === false;
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/content/read.ts + 9 modules
var read = __webpack_require__(5767);
// EXTERNAL MODULE: ./src/content/split.ts + 2 modules
var split = __webpack_require__(17284);
;

// CONCATENATED MODULE: ./src/content/find.ts
const otherFolders = ['_posts', 'posts', 'blog'];
const otherMarkup = /\.(rst|adoc|asciidoc|org|textile)$/i;
const plainData = /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|webm|ogg|pdf|zip|gz|woff2?|ya?ml|patch|diff)$/i;
function findContentFolder(cwd, given) {
	const isFolder = (name) => {
		const real = (0,repository .Ye)(external_node_path_default().resolve(cwd, name));
		return real !== undefined && external_node_fs_default().statSync(real).isDirectory();
	};
	const found = given === undefined ? (isFolder('content') ? ['content'] : otherFolders) : [given];
	const [first, ...others] = found.filter(isFolder);
	if (first !== undefined && others.length === 0)
		return external_node_path_default().resolve(cwd, first);
	const naming = 'with --content, the `content` input or the config key `content`';
	if (first !== undefined) {
		const names = [first, ...others].map((name) => `${name}/`).join(' and ');
		throw new failure .HR(`There are several folders that could hold the content: ${names}.`, `Name one ${naming}.`);
	}
	if (given === undefined) {
		const message = 'There is no content folder: looked for content/, _posts/, posts/ and blog/.';
		throw new failure .HR(message, `Run \`md-publish init\` to start a blog, or name the folder ${naming}.`);
	}
	if (external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, given))) {
		throw new failure .HR(`The content folder ${given} is a file.`, 'Name the folder that holds the Markdown files.');
	}
	const meant = (0,suggest .v)(given, external_node_fs_default().readdirSync(cwd).filter(isFolder).sort(), 2);
	const hint = meant ? `Did you mean ${meant}?` : 'Mend the path, or run `md-publish init` to start a blog.';
	throw new failure .HR(`The content folder ${given} does not exist.`, hint);
}
function findContent(options) {
	const { cwd, folder, settings, skip } = options;
	const isExcluded = createExcluder(settings.exclude);
	const ignores = ({ name, source }) => isNeverContent(baseName(name)) || isProjectFile(source) || isExcluded(name, source);
	const { files, problems } = (0,walk .aI)({ cwd, folder, skip, ignores });
	const documents = [];
	const assets = [];
	for (const file of files) {
		try {
			if (otherMarkup.test(file.name) || isForeignSource(file))
				problems.push(unsupported(file));
			else if (!(0,names .Bd)(file.name) || ((0,names .be)(file.name) === 'html' && !(0,split .n)(startOf(file))))
				assets.push(file);
			else {
				const { size } = external_node_fs_default().statSync(file.location);
				if (size > read .fp)
					problems.push((0,read .cP)(file));
				else
					documents.push({ ...file, size });
			}
		}
		catch (error) {
			problems.push({ file: file.source, ...problem .N, ...(0,walk ._p)(error) });
		}
	}
	return { folder: external_node_path_default().resolve(cwd, folder), documents, assets, problems };
}
function findStatic({ cwd, folder }) {
	return (0,walk .aI)({ cwd, folder, ignores: ({ name }) => isLitter(baseName(name)) });
}
function baseName(name) {
	return name.slice(name.lastIndexOf('/') + 1);
}
function isForeignSource(file) {
	if ((0,names .be)(file.name) === 'html')
		return /<meta\s+name="status"\s+content="draft"/i.test(startOf(file));
	if ((0,names .Bd)(file.name) || plainData.test(file.name))
		return false;
	return /^\s*(---|\+\+\+)\w*[ \t]*\n(?:.*\n)*?\1[ \t]*(?:\n|$)/.test(startOf(file));
}
function startOf({ location }) {
	return (0,decode .g)((0,start .H)(location, 16 * 1024)).text;
}
function unsupported({ source }) {
	return {
		code: 'unsupported-format',
		file: source,
		...problem .N,
		message: 'Only Markdown and HTML are read, so this file is left out.',
		hint: "Convert it to Markdown, move it to static/ to publish it as it is, or add it to the config's `exclude`.",
	};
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

60273:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( createFileWriter)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68790);
var _disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23265);
var _pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7232);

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
			if ((0,_content_js__WEBPACK_IMPORTED_MODULE_4__ .s)(content)) {
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(content.copy, target);
				(0,_pieces_js__WEBPACK_IMPORTED_MODULE_3__ .t)(target, (piece) => hash.update(piece));
			}
			else {
				const bytes = typeof content === 'string' ? encode(content) : content;
				hash.update(bytes);
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(target, bytes);
			}
		}
		catch (error) {
			throw (0,_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ .C)(`${file} cannot be written to ${name}`, error);
		}
	};
	return { write, digest: () => hash.copy().digest('hex') };
}

}),

12537:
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
// EXTERNAL MODULE: ./src/files/file-writer.ts
var file_writer = __webpack_require__(60273);
// EXTERNAL MODULE: ./src/files/output-record.ts
var output_record = __webpack_require__(67330);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/files/work-folder.ts
var work_folder = __webpack_require__(48395);
;

// CONCATENATED MODULE: ./src/files/output-swap.ts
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
// EXTERNAL MODULE: ./src/files/future-path.ts
var future_path = __webpack_require__(84182);
;

// CONCATENATED MODULE: ./src/files/output-folder.ts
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
	return (0,work_folder .pT)(external_node_path_default().basename(folder)) || external_node_fs_default().existsSync(external_node_path_default().join(folder, output_record .xD));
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
			paths.delete(output_record .xD);
			write(output_record .xD, (0,output_record .zv)([...paths]));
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
	const foreign = (0,output_record .EG)(output);
	if (foreign.length === 0)
		return;
	const listed = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : '');
	throw new failure .HR(`The output folder ${name} holds files that md-publish did not write: ${listed}.`, 'A build replaces the whole folder. Move or delete them, or choose another output. Files to publish go in static/.');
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

73638:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
HX: () => ( pagePath),
TE: () => ( whyUnsafe),
W7: () => ( fileOf),
yS: () => ( folderOf)
});
function fileOf(path) {
	return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}
function folderOf(path) {
	return path.slice(0, path.lastIndexOf('/') + 1);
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

})

};
