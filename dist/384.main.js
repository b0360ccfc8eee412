export const id = 384;
export const ids = [384];
export const modules = {

40384:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  runNew: () => ( runNew)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/build/plan.ts + 85 modules
var plan = __webpack_require__(42535);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/content/read.ts + 9 modules
var read = __webpack_require__(5767);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/grade.ts
var grade = __webpack_require__(75539);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(18873);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/scaffold/config-text.ts
var config_text = __webpack_require__(90320);
// EXTERNAL MODULE: ./src/scaffold/generators/values.ts
var values = __webpack_require__(11591);
;

// CONCATENATED MODULE: ./src/scaffold/required-keys.ts
const deepest = 8;
function requiredKeys(schema, day) {
	return objectFor(schema, { root: schema, day, depth: 0 });
}
function objectFor(schema, context) {
	const parts = partsOf(schema, context);
	const names = parts.flatMap(({ required }) => (Array.isArray(required) ? required.map(String) : []));
	return Object.fromEntries(names.map((name) => {
		const allOf = parts.map(({ properties }) => asSchema(properties)[name]);
		return [name, valueFor({ allOf }, { ...context, depth: context.depth + 1 })];
	}));
}
function valueFor(given, context) {
	const schema = Object.assign({}, ...partsOf(given, context));
	const suggested = schema.const ?? schema.default ?? firstOf(schema.examples) ?? firstOf(schema.enum);
	if (suggested !== undefined)
		return suggested;
	const least = (keyword) => Number(schema[keyword] ?? 0);
	switch ([schema.type].flat().find((type) => type !== 'null')) {
		case 'boolean':
			return false;
		case 'integer':
		case 'number':
			return schema.exclusiveMinimum === undefined ? least('minimum') : least('exclusiveMinimum') + 1;
		case 'object':
			return objectFor(given, context);
		case 'array': {
			const item = valueFor(schema.items, { ...context, depth: context.depth + 1 });
			return Array.from({ length: Math.max(1, least('minItems')) }, (_, index) => item === 'TODO' && index > 0 ? `TODO-${index + 1}` : item).slice(0, Number(schema.maxItems ?? Infinity));
		}
		default:
			return textFor(schema, context.day);
	}
}
function textFor(schema, day) {
	const byFormat = new Map([
		['date', day],
		['date-time', `${day}T00:00:00Z`],
		['email', 'name@example.org'],
		['uri', 'https://example.org/'],
		['url', 'https://example.org/'],
	]);
	const filler = 'TODO'.padEnd(Number(schema.minLength ?? 0), '.').slice(0, Number(schema.maxLength ?? Infinity));
	return byFormat.get(String(schema.format)) ?? filler;
}
function partsOf(given, context) {
	if (context.depth > deepest)
		return [];
	const schema = asSchema(given);
	const pointer = typeof schema.$ref === 'string' && schema.$ref.startsWith('#/') ? schema.$ref.slice(2) : undefined;
	const target = pointer?.split('/').reduce((value, key) => asSchema(value)[key], context.root);
	const inner = [target, firstOf(schema.anyOf), firstOf(schema.oneOf), schema.allOf].flat().filter(Boolean);
	return [...inner.flatMap((part) => partsOf(part, { ...context, depth: context.depth + 1 })), schema];
}
function asSchema(value) {
	return Object.fromEntries((0,values .Mc)(value));
}
function firstOf(list) {
	return Array.isArray(list) ? list[0] : undefined;
}

;

// CONCATENATED MODULE: ./src/scaffold/draft-header.ts
function draftHeader(details, settings, day) {
	const title = oneLine(details.title);
	if (title === '')
		throw new failure .HR('The post needs a title.', 'Write md-publish new "A title".');
	const categories = listOf(details.categories).map((name) => allowedCategory(name, settings.categories));
	const tags = listOf(details.tags);
	const required = settings.schema ? requiredKeys(settings.schema, day) : {};
	delete required.date;
	if (settings.categories && Array.isArray(required.categories)) {
		required.categories = settings.categories.slice(0, required.categories.length);
	}
	const [categoryKey, categoryValue] = typeof required.category === 'string' ? ['category', categories.join(', ')] : ['categories', categories];
	if (categoryKey === 'category' && settings.categories)
		required.category = settings.categories[0];
	return {
		...required,
		title,
		...(categories.length > 0 && { [categoryKey]: categoryValue }),
		...(tags.length > 0 && { tags }),
	};
}
function postText({ title, ...rest }, day) {
	return `---\n${(0,config_text .hX)({ title })}date: ${day}\n${(0,config_text .hX)(rest)}---\n\n`;
}
function oneLine(text) {
	return text
		.toWellFormed()
		.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, (gap) => (gap === '\u3000' || gap === '\u00a0' ? gap : ' '))
		.trim();
}
function listOf(values) {
	return [...new Set(values.flatMap((value) => value.split(',')).map(oneLine))].filter(Boolean);
}
function allowedCategory(name, allowed) {
	if (!allowed)
		return name;
	const known = allowed.find((candidate) => (0,urls_slug .U)(candidate) === (0,urls_slug .U)(name));
	if (known !== undefined)
		return known;
	const meant = (0,suggest .v)(name, allowed, 2);
	throw new failure .HR(`The category "${name}" is not among the config's categories.`, meant ? `Did you mean "${meant}"?` : `Add it to the config, or use one of ${allowed.join(', ')}.`);
}

// EXTERNAL MODULE: ./src/scaffold/new-file.ts
var new_file = __webpack_require__(98071);
// EXTERNAL MODULE: ./src/scaffold/today.ts
var today = __webpack_require__(84571);
;

// CONCATENATED MODULE: ./src/scaffold/new-post.ts
const postFolders = ['_posts', 'posts', 'post', 'blog'];
const mostNamesakes = 1000;
async function newPost({ cwd, content, config, now, ...details }) {
	const { site, contentFolder } = await readSite({ cwd, content, config, now });
	const { settings } = site;
	const day = (0,today .l)(settings.timezone, now);
	const header = draftHeader(details, settings, day);
	const readEntry = await (0,read .Yp)({ settings, contentFolderName: external_node_path_default().basename(contentFolder) });
	const folder = postFolders.find((name) => external_node_fs_default().existsSync(external_node_path_default().join(contentFolder, name))) ?? '.';
	const slug = (0,urls_slug .u)(String(header.title)) || 'post';
	const stem = usesDatedNames(site, external_node_path_default().join(contentFolder, folder), slug) ? `${day}-${slug}` : slug;
	const isFree = freePathTest(site);
	for (let number = 1; number <= mostNamesakes; number++) {
		const name = external_node_path_default().posix.join(folder, number === 1 ? `${stem}.md` : `${stem}-${number}.md`);
		const location = external_node_path_default().join(contentFolder, name);
		const source = (0,paths .i)(cwd, location);
		const { found, problems } = readEntry({ location, source, name }, Buffer.from(postText(header, day)));
		if (found && isFree(found.entry) && (0,new_file .x)(cwd, source, postText({ ...header, draft: true }, day))) {
			return { source, unmet: (0,grade .o)(problems, settings.rules) };
		}
	}
	throw new failure .HR(`No free name was found for ${stem}.md.`, "Check that the config's permalink has :slug in it.");
}
async function readSite(where) {
	const { site, contentFolder, report } = await (0,plan .C)({
		...where,
		output: '_site',
		findSiteUrl: (cname) => cname ?? 'http://localhost/',
		strict: false,
		drafts: true,
		purpose: 'check',
		userCode: 'run',
	});
	const mistake = report.diagnostics.find(({ code }) => code === 'invalid-config');
	if (mistake)
		throw new failure .HR(`${mistake.file}:${mistake.line}:${mistake.column}: ${mistake.message}`, mistake.hint);
	return { site, contentFolder };
}
function usesDatedNames({ posts }, folder, slug) {
	if (/^(index$|readme$|\d{4}-\d\d?-\d)/.test(slug) || external_node_path_default().basename(folder) === '_posts')
		return true;
	const dated = posts.filter(({ file }) => file.name.split('/').some((part) => (0,names .W0)(part).day !== undefined));
	return dated.length * 2 > posts.length;
}
function freePathTest(site) {
	const parts = [site.articles, site.listings, site.assets, site.redirects].flat();
	const taken = new Set(parts.map((part) => part.path.toLowerCase().replace(/(^|\/)index\.html$/, '$1')));
	return (entry) => !taken.has((0,routes .Lu)(entry, site.settings, site.address).path.toLowerCase());
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/values.ts
var cli_values = __webpack_require__(11030);
;

// CONCATENATED MODULE: ./src/cli/new.ts
async function runNew({ cwd, values, words }) {
	const { source, unmet } = await newPost({
		cwd,
		content: values.content,
		config: values.config,
		now: (0,cli_values .DS)(values.now),
		title: words.join(' '),
		categories: values.category ?? [],
		tags: values.tag ?? [],
	});
	(0,terminal .cv)(source);
	(0,terminal .Vg)('It is a draft, which md-publish serve shows. To publish it, remove "draft: true".');
	for (const { line, message } of unmet)
		(0,terminal .Vg)(`Before that, see line ${line}: ${message}`);
	return 0;
}

}),

11030:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C$: () => ( readFormat),
DS: () => ( readNow),
_6: () => ( siteOptions),
kz: () => ( readNumber)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;
function readNow(text) {
	if (text === undefined)
		return Date.now();
	const [, day, time = '00:00', zone = 'Z'] = isoTime.exec(text) ?? [];
	const instant = Date.parse(`${day}T${time}${zone.toUpperCase()}`);
	if (day && !Number.isNaN(instant) && new Date(day).toISOString().startsWith(day))
		return instant;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--now "${text}" is not an ISO 8601 time.`, 'Write a real time, such as 2031-01-01T09:00:00Z.');
}
function readNumber(flag, text, least, most) {
	if (text === undefined)
		return undefined;
	if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
		return Number(text);
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--${flag} cannot be "${text}".`, `Write a whole number from ${least} to ${most}.`);
}
function readFormat(text = 'text') {
	if (text === 'text' || text === 'json')
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`There is no format "${text}".`, 'Write --format text or --format json.');
}
function siteOptions({ cwd, values }) {
	return {
		cwd,
		content: values.content,
		output: values.output ?? '_site',
		config: values.config,
		siteUrl: readSiteUrl(values['site-url']),
		threads: readNumber('threads', values.threads, 1, 256),
	};
}
function readSiteUrl(text) {
	if (text === undefined || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .or)(text))
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--site-url "${text}" is not the address of a site.`, 'Write an http or https URL with no query, such as https://example.org/blog/.');
}

}),

90320:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GF: () => ( vetConfig),
Ut: () => ( configText),
hX: () => ( yamlOf)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
var node_os__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var yaml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38815);
var _config_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30382);

const examples = {
	description: 'What this blog is about',
	author: 'Your name',
	url: 'https://example.org/blog/ # The action finds this out by itself on GitHub Pages.',
};
function configText(values) {
	const hints = Object.entries(examples)
		.filter(([key]) => values[key] === undefined)
		.map(([key, example]) => `# ${key}: ${example}\n`);
	return `# Settings for md-publish. Every key is optional.\n${yamlOf(values)}${hints.join('')}`;
}
async function vetConfig(values) {
	const accepted = {};
	const refusals = [];
	const cwd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'md-publish-init-'));
	try {
		for (const [key, value] of Object.entries(values)) {
			if (value === undefined)
				continue;
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(cwd, 'md-publish.yml'), yamlOf({ [key]: value }));
			const [problem] = (await (0,_config_read_js__WEBPACK_IMPORTED_MODULE_4__ .X)({ cwd })).problems;
			if (problem)
				refusals.push(`${key}: ${JSON.stringify(value)} was left out. ${problem.message}`);
			else
				accepted[key] = value;
		}
	}
	finally {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(cwd, { recursive: true, force: true });
	}
	return { accepted, refusals };
}
function yamlOf(values) {
	return Object.keys(values).length === 0
		? ''
		: (0,yaml__WEBPACK_IMPORTED_MODULE_3__ .As)(values, { lineWidth: 0, compat: 'yaml-1.1', blockQuote: false });
}

}),

11591:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$6: () => ( textAt),
$v: () => ( countAt),
Mc: () => ( entriesOf),
TG: () => ( templateAdvice),
cV: () => ( withBase),
cb: () => ( slugFromTitleNote),
e9: () => ( translatePermalink),
eR: () => ( categoryFeedsNote),
fK: () => ( valueAt),
gS: () => ( noteUnread),
i1: () => ( textsAt)
});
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
function translatePermalink(project, pattern, { placeholder, ours }) {
	const unknown = pattern.match(placeholder)?.filter((name) => !Object.hasOwn(ours, name)) ?? [];
	if (unknown.length > 0) {
		project.note(`The permalink ${pattern} uses ${unknown.join(' and ')}, which md-publish lacks. To keep an old URL, give its post a permalink.`);
		return undefined;
	}
	return `/${pattern.replace(placeholder, (name) => ours[name])}`.replace(/\/+/g, '/').replace(/\/index\.html$/, '/');
}
function noteUnread(project, paths, advice) {
	const found = paths.filter(project.has);
	if (found.length > 0)
		project.note(`${found.join(', ')}: ${advice}`);
}
const templateAdvice = 'themes and templates do not carry over, so the built-in theme is used.';
const slugFromTitleNote = "The old URLs could be made from a post's title, where md-publish uses its file name. Give a slug to each post where the two differ.";
const categoryFeedsNote = 'The feeds of categories and tags get new addresses. List each old one that has subscribers under feeds.paths.';
function textOf(value) {
	return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}

}),

98071:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
x: () => ( createFile)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_disk_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23265);

function createFile(cwd, name, text) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, name);
	return (0,_files_disk_failure_js__WEBPACK_IMPORTED_MODULE_3__ .F)(`${name} cannot be written`, () => {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location), { recursive: true });
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(location, text, { flag: 'wx' });
			return true;
		}
		catch (error) {
			if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'EEXIST')
				return false;
			throw error;
		}
	});
}

}),

84571:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
l: () => ( todayIn)
});
var luxon__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68714);

function todayIn(timezone, now) {
	return luxon__WEBPACK_IMPORTED_MODULE_0__.DateTime.fromMillis(now, { zone: timezone }).toISODate();
}

})

};
