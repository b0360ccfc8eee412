export const id = 8193;
export const ids = [8193];
export const modules = {

58193:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  flask: () => ( flask)
});

// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
;
// CONCATENATED MODULE: ./src/generators/flask/addresses.ts
const parameter = /<(path:)?([^>]*)>/g;
const postWords = /post|article|blog|entr|news/i;
function serve(routes, page, day) {
	const [year, month, date] = day?.split('-') ?? [];
	const served = routes.flatMap((route) => {
		const values = route.page === undefined ? undefined : match(route.page, page);
		if (!values)
			return [];
		const given = { year, month, day: date, ...values };
		const path = route.rule.replace(parameter, (typed, _, name) => given[name] ?? typed);
		return path.includes('<') ? [] : { path: path.slice(1), route };
	});
	const rank = ({ route }) => (route.page.includes('<') ? route.page.replace(parameter, '').length * 2 : 1000) +
		Number(postWords.test(route.rule + route.template) === (day !== undefined));
	return served.toSorted((a, b) => rank(b) - rank(a))[0];
}
function match(pattern, page) {
	const names = [...pattern.matchAll(parameter)].map(([, , name]) => name);
	const source = pattern.replace(/<(path:)?[^>]*>|\W/g, (typed, isPath) => typed.length === 1 ? `\\${typed}` : isPath ? '(.*?)' : '([^/]+)');
	const found = new RegExp(`^${source}$`).exec(page);
	return found ? Object.fromEntries(names.map((name, index) => [name, found[index + 1]])) : undefined;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/generators/python.ts + 1 modules
var python = __webpack_require__(85771);
;

// CONCATENATED MODULE: ./src/generators/flask/app.ts
const mostModules = 100;
const deepestName = 5;
const notTheApp = /(^|\/)(\w*env\d*|site-packages|tests?|migrations|build|static|templates|__pycache__)$/;
function readApp(project) {
	const modules = project
		.walk('', (name) => notTheApp.test(name) || name.split('/').length > 3)
		.filter((name) => name.endsWith('.py'))
		.sort((a, b) => a.split('/').length - b.split('/').length)
		.slice(0, mostModules)
		.map((file) => ({ file, text: project.text(file) }));
	if (!modules.some(({ text }) => /^\s*(from|import) +(flask_|flask\.ext\.|flaskext\.)flatpages\b/m.test(text)))
		return undefined;
	const sources = modules.map(({ file, text }) => ({ file, statements: (0,python .GX)(text) }));
	const main = sources.find(({ statements }) => statements.some((one) => /= *(flask\.)?Flask *\(/.test(one)));
	if (!main)
		return undefined;
	const home = external_node_path_default().posix.dirname(main.file);
	const settingsFiles = project.list(home).filter((name) => name.endsWith('.cfg'));
	const everything = [
		...sources.flatMap((source) => (source === main ? [] : source.statements)),
		...settingsFiles.flatMap((name) => (0,python .GX)(project.text(`${home}/${name}`))),
		...main.statements,
	];
	const scopeAt = (depth) => (expression) => {
		if (/__file__|\.root_path$|getcwd\(\)$/.test(expression))
			return '.';
		const name = /^(?:[\w.]*\.|[\w.]*config\[['"])?([A-Za-z_]\w*)(?:['"]\])?$/.exec(expression)?.[1];
		const value = name && depth < deepestName ? (0,python .cR)(everything, name) : undefined;
		return value && (0,python ._3)(value, scopeAt(depth + 1));
	};
	const setting = scopeAt(0);
	const { named } = (0,python .Tz)(main.statements.join('\n'), 'Flask')[0];
	const option = (name) => (0,python ._3)(named.get(name) ?? "''", setting) || undefined;
	const folder = (name) => [home, '.'].map((base) => external_node_path_default().posix.join(base, name, '.')).find(project.has) ?? external_node_path_default().posix.join(home, name);
	if ((0,python .cR)(everything, 'FLATPAGES_ROOT') && !setting('FLATPAGES_ROOT')) {
		project.note(main.file, 'FLATPAGES_ROOT is computed by Python code, which is never run.', 'Write it as a plain string.');
	}
	const extensions = (0,python .QQ)((0,python .cR)(everything, 'FLATPAGES_EXTENSION') ?? '').join() || setting('FLATPAGES_EXTENSION');
	const staticFolder = option('static_folder') ?? 'static';
	return {
		file: main.file,
		pages: folder(setting('FLATPAGES_ROOT') ?? 'pages'),
		extensions: (extensions ?? '.html').split(','),
		markdownExtensions: ['FLATPAGES_MARKDOWN_EXTENSIONS', 'extensions'].flatMap((name) => (0,python .QQ)((0,python .cR)(everything, name) ?? '')),
		templates: folder(option('template_folder') ?? 'templates'),
		static: folder(staticFolder),
		staticPath: (0,values .l2)(`${(0,python ._3)(named.get('static_url_path') ?? '', setting) ?? external_node_path_default().posix.basename(staticFolder)}/`),
		routes: sources.flatMap(({ file, statements }) => routesIn(file, statements, everything, setting)),
		setting,
	};
}
function routesIn(file, statements, everything, setting) {
	const indentOf = (statement) => statement.search(/\S/);
	return statements.flatMap((decorator, index) => {
		const owner = /^\s*@(\w+)\.(route|get) *\(/.exec(decorator)?.[1];
		const start = owner ? statements.findIndex((one, at) => at > index && !/^\s*@/.test(one)) : -1;
		const [, name, parameters = ''] = /^\s*(?:async )?def (\w+) *\((.*)/.exec(statements[start] ?? '') ?? [];
		if (!name)
			return [];
		const { positional, named } = (0,python .Tz)(decorator, 'route|get')[0];
		const typed = (0,python ._3)(positional[0] ?? '', setting);
		if (typed === undefined || !/GET/i.test(named.get('methods') ?? 'GET'))
			return [];
		const end = statements.findIndex((one, at) => at > start && indentOf(one) <= indentOf(statements[start]));
		const body = statements.slice(start + 1, end === -1 ? undefined : end);
		const prefix = prefixOf(owner, everything, setting);
		const rule = (prefix + typed).replace(/<(?!path:)[^:>]*:/g, '<').replace(/\/+/g, '/');
		const endpoint = (0,python ._3)(named.get('endpoint') ?? '', setting) ?? name;
		return { file, endpoint, rule, ...viewOf(body, { rule, parameters, setting }) };
	});
}
function prefixOf(owner, everything, setting) {
	const calls = [
		...(0,python .Tz)(everything.join('\n'), 'register_blueprint').filter(({ positional }) => positional[0] === owner),
		...(0,python .Tz)(everything.join('\n'), `${owner} *= *Blueprint`),
	];
	return (0,python ._3)(calls.map(({ named }) => named.get('url_prefix')).find(Boolean) ?? '', setting) ?? '';
}
function viewOf(body, { rule, parameters, setting }) {
	const code = body.join('\n');
	const inRule = (name) => rule.match(/<[^>]*>/g)?.find((one) => one.replace(/^<(path:)?|>$/g, '') === name);
	const scopeWithout = (seen) => (name) => {
		const assignments = [
			parameters,
			...body.filter((one) => /^\s*\w+ *=/.test(one) && one.split('=')[0].trim() === name),
		];
		const value = /^\w+$/.test(name) && !seen.includes(name)
			? (0,python .cR)(assignments.slice(inRule(name) ? 1 : 0), name)
			: undefined;
		return (value && (0,python ._3)(value, scopeWithout([...seen, name]))) ?? inRule(name) ?? setting(name);
	};
	const scope = scopeWithout([]);
	const lookup = (0,python .Tz)(code, 'get_or_404|(?<!meta\\.)\\w*(?:pages|posts|articles)\\.get')[0]?.positional[0];
	const rendered = (0,python .Tz)(code, 'render_template').at(-1);
	const lastParameter = rule.match(/<[^>]*>/g)?.at(-1);
	const key = /['"](tags|categories|category)['"]/.exec(code)?.[1];
	return {
		template: rendered && (0,python ._3)(rendered.positional[0] ?? '', scope),
		context: [...(rendered?.named.keys() ?? []), ...(rendered?.positional.slice(1) ?? [])],
		title: (0,python ._3)(rendered?.named.get('title') ?? '', setting),
		page: lookup && ((0,python ._3)(lookup, scope) ?? (lastParameter && `<path:folder>${lastParameter}`)),
		needsDate: /['"](date|published)['"]/.test(code),
		taxonomy: !lookup && key && rule.split('<').length === 2 ? key.replace('category', 'categories') : undefined,
	};
}

;

// CONCATENATED MODULE: ./src/generators/flask/index.ts
const ourLists = {
	'': 'home',
	archive: 'archive',
	tags: 'tags',
	categories: 'categories',
	'404.html': 'not-found',
};
const givenToAnyPage = ['pages', 'posts', 'title'];
const feedRule = /^[^<]*(atom|rss|feed)[^</]*\.\w+$|^[^<]*\.(atom|rss)$/;
const onePage = 100_000;
const flask = {
	detect(project) {
		const app = readApp(project);
		const isPage = (name) => app.extensions.some((extension) => name.endsWith(extension));
		if (!app || !project.walk(app.pages).some(isPage))
			return undefined;
		const routes = [...app.routes];
		if (!routes.some(({ page }) => page !== undefined)) {
			const message = 'No route that shows a page can be read without running this, so each page is at /<path>/.';
			project.note(app.file, message, 'If that is wrong, set "permalink" and "page-permalink" in md-publish.yml.');
			routes.push({ file: app.file, endpoint: 'page', rule: '/<path:path>/', page: '<path:path>', context: [] });
		}
		const site = { FLATPAGES_MARKDOWN_EXTENSIONS: app.markdownExtensions };
		const config = { extensions: app.extensions, site, routes, feeds: feedsOf(routes) };
		const files = project.walk(app.pages).filter(isPage);
		const unserved = files.filter((file) => !serve(routes, pathOf(file.slice(app.pages.length + 1), config), '2000-01-01'));
		for (const file of unserved) {
			const hint = 'Move it to a folder that a route shows, or remove it.';
			project.note(file, `No route in ${app.file} shows this file, so it is left out.`, hint);
		}
		const posts = files.find((file) => !unserved.includes(file) && project.document(file)?.meta.date !== undefined);
		const templates = templatesOf(project, app, routes);
		return {
			file: app.file,
			posts: posts?.replace(/\/[^/]*$/, '') ?? app.pages,
			url: (0,values .x6)(app.setting('FREEZER_BASE_URL')),
			settings: {
				title: ['SITE_TITLE', 'SITE_NAME', 'BLOG_TITLE', 'BLOG_NAME'].map(app.setting).find(Boolean),
				'page-size': templates.lists.home ? onePage : undefined,
				taxonomies: Object.fromEntries(routes
					.toReversed()
					.flatMap(({ taxonomy, rule }) => (taxonomy ? [[taxonomy, rule.replace(/<.*>/, ':slug')]] : []))),
			},
			content: [{ folder: app.pages, roleOf: (name) => (isPage(name) ? 'document' : 'linked') }],
			static: [{ folder: app.static, prefix: app.staticPath }],
			folders: { templates: app.templates, static: false },
			templates,
			config,
		};
	},
	rules: (config) => ({
		...fileRules(config),
		termSlug: (name) => name,
		feedsOf: ({ kind }) => (kind === 'home' ? config.feeds : {}),
	}),
};
function pathOf(name, { extensions }) {
	return name.slice(0, -extensions.find((extension) => name.endsWith(extension)).length);
}
function fileRules(config) {
	return {
		foreignKeys: ['path', 'url', 'permalink', 'save_as', 'slug'],
		format: 'markdown',
		interpret({ name, frontMatter }) {
			const { date, template, layout } = frontMatter;
			const served = serve(config.routes, pathOf(name, config), date?.day);
			if (!served)
				return undefined;
			const { path, route } = served;
			const shownWith = template === undefined ? { layout: layout ?? route.template } : {};
			return { kind: path === '' ? 'intro' : date ? 'post' : 'page', route: { path }, frontMatter: shownWith };
		},
	};
}
function feedsOf(routes) {
	const rules = routes.map(({ rule }) => rule).filter((rule) => feedRule.test(rule));
	return Object.fromEntries(rules.map((rule) => [rule.slice(1), /json$/.test(rule) ? 'json' : /rss/.test(rule) ? 'rss' : 'atom']));
}
function templatesOf(project, app, routes) {
	const lists = {};
	const pages = [];
	for (const { file, endpoint, rule, page, taxonomy, context, title, template } of routes) {
		if (page !== undefined || feedRule.test(rule) || /^\/(sitemap\.xml|robots\.txt)$/.test(rule))
			continue;
		const exists = template !== undefined && project.has(`${app.templates}/${template}`);
		const kind = taxonomy ? (taxonomy === 'tags' ? 'tag' : 'category') : ourLists[rule.replace(/^\/|\/$/g, '')];
		if (kind) {
			if (exists)
				lists[kind] ??= template;
		}
		else if (exists && /^[^<.]*(\.html)?$/.test(rule) && context.every((name) => givenToAnyPage.includes(name))) {
			const name = endpoint.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
			pages.push({ file, path: rule.slice(1), title: title ?? name, template });
		}
		else {
			const hint = 'Add it as a static file, or as a page with a "template". Else remove the links to it.';
			project.note(file, `What the route ${rule} shows is made by Python code, which is never run.`, hint);
		}
	}
	return {
		lists,
		listsOnlyPosts: routes.some(({ rule, needsDate }) => rule === '/' && needsDate),
		pages,
		endpoints: [
			{ name: 'static', rule: `/${app.staticPath}<filename>` },
			...routes.map(({ endpoint, rule }) => ({ name: endpoint, rule: rule.replaceAll('<path:', '<') })),
		],
	};
}

}),

85771:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  cR: () => ( assignedTo),
  Tz: () => ( callsIn),
  _3: () => ( evaluate),
  gI: () => ( splitAt),
  GX: () => ( statementsOf),
  QQ: () => ( stringsIn)
});

;
// CONCATENATED MODULE: ./src/generators/literals.ts
function literals_unescape(body) {
	return body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide, narrow, sign = '') => {
		const code = wide ?? narrow;
		return code ? String.fromCharCode(parseInt(code, 16)) : sign.replace(/[nrt]/, ' ');
	});
}

;

// CONCATENATED MODULE: ./src/generators/python.ts
const stringLiteral = /("""|''')[^]*?\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source;
function statementsOf(source) {
	let depth = 0;
	const code = source.replace(new RegExp(`${stringLiteral}|#.*|\\\\\\n|[()[\\]{}\\n]`, 'g'), (token, long) => {
		if (long)
			return "''";
		if (/^[([{]/.test(token))
			depth++;
		if (/^[)\]}]/.test(token))
			depth = Math.max(0, depth - 1);
		return /^[#\\]/.test(token) || (token === '\n' && depth > 0) ? ' ' : token;
	});
	return code.split('\n').filter((line) => line.trim());
}
function splitAt(code, sign) {
	const parts = [];
	let [depth, start, end] = [0, 0, code.length];
	for (const { 0: token, index } of code.matchAll(new RegExp(`${stringLiteral}|[()[\\]{},+%/]`, 'g'))) {
		if ('([{'.includes(token))
			depth++;
		else if (')]}'.includes(token) && depth-- === 0) {
			end = index;
			break;
		}
		else if (token === sign && depth === 0) {
			parts.push(code.slice(start, index));
			start = index + 1;
		}
	}
	return [...parts, code.slice(start, end)].map((part) => part.trim()).filter(Boolean);
}
function callsIn(code, callee) {
	return [...code.matchAll(new RegExp(`(?<!\\w)(?:${callee}) *\\(`, 'g'))].map(({ 0: opening, index }) => {
		const parts = splitAt(code.slice(index + opening.length), ',').map((part) => /^(?:(\w+) *=(?!=) *)?(.*)/s.exec(part));
		return {
			positional: parts.flatMap(([, name, value]) => (name ? [] : value)),
			named: new Map(parts.flatMap(([, name, value]) => (name ? [[name, value]] : []))),
		};
	});
}
function assignedTo(statements, name) {
	const setter = new RegExp(`(?:(?<![\\w'"])${name} *=(?!=)|['"]${name}['"] *(?:\\] *=(?!=)|:)) *(.*)`);
	const rest = statements.map((statement) => setter.exec(statement)?.[1]).findLast(Boolean);
	return rest && splitAt(rest, ',')[0];
}
function evaluate(expression, scope) {
	const all = (parts) => {
		const texts = parts.map((part) => evaluate(part, scope));
		return texts.includes(undefined) ? undefined : texts;
	};
	const fill = (pattern, gap, values) => {
		const [text, ...texts] = all([pattern, ...values]) ?? [];
		let next = 0;
		return text?.replace(gap, (_, place) => texts[place && typeof place === 'string' ? Number(place) : next++] ?? '');
	};
	for (const [sign, joint] of [
		['+', ''],
		['/', '/'],
	]) {
		const parts = splitAt(expression, sign);
		if (parts.length > 1)
			return all(parts)?.join(joint);
	}
	const [pattern, values] = splitAt(expression, '%');
	if (values)
		return fill(pattern, /%s/g, splitAt(values.replace(/^\(/, ''), ','));
	const [, receiver, method, inside = ''] = /^(.*?)\.(format|join)\((.*)\)$/s.exec(expression) ?? [];
	if (method === 'format')
		return fill(receiver, /\{(\d*)\}/g, splitAt(inside, ','));
	if (method === 'join' && /^(os\.|posix)?path$/.test(receiver))
		return all(splitAt(inside, ','))?.join('/');
	const [, prefix, , body] = /^([fru]?)(['"])(.*)\2$/is.exec(expression) ?? [];
	if (body === undefined)
		return scope(expression);
	if (!/f/i.test(prefix))
		return literals_unescape(body);
	return all(body.split(/\{([^{}]*)\}/).map((part, index) => (index % 2 ? part : JSON.stringify(part))))?.join('');
}
function stringsIn(expression) {
	return [...expression.matchAll(new RegExp(stringLiteral, 'g'))].map(([typed]) => literals_unescape(typed.slice(1, -1)));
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
