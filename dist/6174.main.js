export const id = 6174;
export const ids = [6174];
export const modules = {

9884:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( noteCodePages)
});
const mostNamed = 30;
function noteCodePages(project, files) {
	if (files.length === 0)
		return;
	const more = files.length > mostNamed ? `, and ${files.length - mostNamed} more` : '';
	project.note(files[0], files.length === 1
		? 'This page is code, which is not run, so it is not built.'
		: `These pages are code, which is not run, so they are not built: ${files.slice(0, mostNamed).join(', ')}${more}.`, 'To keep such a page, write it as a Markdown file of the same name.');
}

}),

66174:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  eleventy: () => ( eleventy)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/generators/code-pages.ts
var code_pages = __webpack_require__(9884);
// EXTERNAL MODULE: ./src/generators/javascript/literals.ts
var literals = __webpack_require__(27730);
// EXTERNAL MODULE: ./src/generators/javascript/module.ts
var javascript_module = __webpack_require__(75726);
// EXTERNAL MODULE: ./src/generators/site-details.ts
var site_details = __webpack_require__(83228);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/generators/javascript/script.ts
var javascript_script = __webpack_require__(82301);
// EXTERNAL MODULE: ./node_modules/@sindresorhus/slugify/index.js + 5 modules
var slugify = __webpack_require__(41345);
// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
// EXTERNAL MODULE: ./node_modules/slugify/slugify.js
var slugify_slugify = __webpack_require__(14952);
var slugify_default = __webpack_require__.n(slugify_slugify);
;

// CONCATENATED MODULE: ./src/generators/eleventy/permalinks.ts
const dateTokens = {
	...{ yyyy: '%Y', YYYY: '%Y', y: '%Y', yy: '%y', YY: '%y' },
	...{ MM: '%m', LL: '%m', M: '%-m', L: '%-m', dd: '%d', DD: '%d', d: '%-d', D: '%-d' },
};
const dateMethods = { FullYear: '%Y', Month: '%m', Date: '%d' };
const dateFilters = { year: '%Y', month: '%m', day: '%d', htmlDateString: '%Y-%m-%d', dateToPath: '%Y/%m/%d' };
function slugOf(text) {
	return (0,slugify .A)(String(text), { decamelize: false });
}
function oldSlugOf(text) {
	return slugify_default()(String(text), { lower: true });
}
let engine;
function createEngine() {
	const liquid = new liquid_node .HX({
		templates: {},
		ownPropertyOnly: true,
		strictFilters: true,
		strictVariables: true,
		lenientIf: true,
		timezoneOffset: 0,
		locale: 'en-US',
		parseLimit: 2000,
		memoryLimit: 100_000,
	});
	for (const name of Object.keys(liquid.tags))
		if (!/^(if|unless|case|assign)$/.test(name))
			delete liquid.tags[name];
	const format = liquid.filters.date;
	const own = {
		slugify: slugOf,
		slug: oldSlugOf,
		lower: (text) => String(text).toLowerCase(),
		safe: (text) => text,
		url: (text) => text,
		date(value, pattern = '%Y-%m-%d') {
			const tokens = pattern.includes('%')
				? pattern
				: pattern.replace(/(\w)\1*/g, (token) => dateTokens[token] ?? token);
			return /^\d{4}-/.test(String(value)) ? format.call(this, value, tokens) : '';
		},
	};
	for (const [name, filter] of Object.entries(own))
		liquid.registerFilter(name, filter);
	for (const [name, pattern] of Object.entries(dateFilters)) {
		liquid.registerFilter(name, function (value) {
			return own.date.call(this, value, pattern);
		});
	}
	return liquid;
}
function renderPermalink(template, data) {
	if (!/\{[{%]/.test(template))
		return template;
	return attempt((liquid) => String(liquid.parseAndRenderSync(asLiquid(template), data)).trim());
}
function isRenderable(template) {
	return !/\{[{%]/.test(template) || attempt((liquid) => liquid.parse(asLiquid(template))) !== undefined;
}
function attempt(use) {
	try {
		return use((engine ??= createEngine()));
	}
	catch (error) {
		if (error instanceof liquid_node .HN || error instanceof liquid_node .pf)
			return undefined;
		throw error;
	}
}
function asLiquid(template) {
	return template
		.replace(/(\|\s*\w+)\s*\(([^()]*)\)/g, (_, filter, given) => filter + (given && `: ${given}`))
		.replace(/(\{\{-?\s*)\(?([\w.]+) or ([\w.]+)\)?/g, '$1$2 | default: $3')
		.replace(/(\{\{-?\s*[\w.]+)\s*\+\s*(\d+)/g, '$1 | plus: $2')
		.replace(/(\{%-?\s*)elif\b/g, '$1elsif');
}
function templateOf(permalink) {
	const given = (permalink.$returns ?? [permalink]).findLast((one) => typeof one === 'string' || (0,literals .qM)(one)?.$parts);
	if (typeof given === 'string')
		return given;
	const parts = (0,literals .qM)(given)?.$parts?.map((part) => {
		const expression = typeof part === 'string' ? undefined : expressionOf(part);
		return typeof part === 'string' ? part : expression && `{{ ${expression} }}`;
	});
	return parts?.includes(undefined) ? undefined : parts?.join('');
}
function expressionOf({ $code, $call, $arguments = [] }) {
	const names = $code
		.split(/\|\||\?\?/)
		.map((name) => /^(?:data\.)?([\w.]+)$/.exec(name.trim().replaceAll('?.', '.'))?.[1]);
	if (!names.includes(undefined))
		return names.join(' | default: ');
	const [first] = $arguments;
	const method = /\.get(?:UTC)?(FullYear|Month|Date)\(\)/.exec($code)?.[1];
	if (method && (method === 'FullYear' || $code.includes('padStart')))
		return `page.date | date: "${dateMethods[method]}"`;
	if (/^(toFormat|format)$/.test($call ?? '') && typeof first === 'string')
		return `page.date | date: "${first}"`;
	const inner = /^slug(ify)?$/.test($call ?? '') && (0,literals .qM)(first) ? expressionOf((0,literals .qM)(first)) : undefined;
	return inner && `${inner} | ${$call}`;
}

;

// CONCATENATED MODULE: ./src/generators/eleventy/data.ts
const dataName = /\.(11tydata\.(json|[cm]?js|ya?ml)|json)$/;
function readDataFile(project, open, file) {
	if (/\.ya?ml$/.test(file))
		return project.data(file);
	const script = open(file);
	return script.exported() ?? script.variables();
}
function findLocalData(project, open, files) {
	const stems = new Set(files.flatMap((file) => (dataName.test(file) ? [] : file.replace(/\.\w+$/, ''))));
	const found = files.flatMap((file) => {
		const stem = file.replace(dataName, '');
		const folder = external_node_path_default().posix.dirname(file);
		const start = external_node_path_default().posix.basename(stem) === external_node_path_default().posix.basename(folder) ? `${folder}/` : stems.has(stem) && `${stem}.`;
		if (stem === file || !start)
			return [];
		const data = readDataFile(project, open, file);
		if (open(file).error !== undefined && !/\.ya?ml$/.test(file)) {
			project.note(file, 'This file cannot be parsed, so what it applies to is held back.', 'Mend it.');
			return [[start, { draft: true }]];
		}
		return [[start, plainData(data, () => noteComputed(project, file))]];
	});
	return found.sort(([a], [b]) => a.length - b.length);
}
function noteComputed(project, file) {
	project.note(file, 'This permalink is computed by code, which is not run, so its pages are at the addresses of their files.', 'Write it as a template, such as "/blog/{{ page.fileSlug }}/". A first publish redirects from the old addresses.');
}
function readCode(source) {
	const isObject = source.trimStart().startsWith('{');
	const script = (0,javascript_script .t)(isObject ? `export default ${source}` : source);
	const data = isObject ? script.exported() : script.variables();
	return script.error !== undefined || (0,literals .qM)((0,values .fK)(data, 'draft')) ? undefined : plainData(data);
}
function plainData(data, onUnread) {
	const typed = (0,values .fK)(data, 'eleventyComputed.permalink') ?? (0,values .fK)(data, 'permalink');
	const code = (0,literals .qM)(typed);
	const template = code && templateOf(code);
	const isNeutral = code?.$returns?.every((one) => !one || /^(data\.)?permalink$/.test((0,literals .qM)(one)?.$code ?? ''));
	if (code && template === undefined && !isNeutral)
		onUnread?.();
	const isNever = code?.$returns?.length === 1 && code.$returns[0] === false && !/\bif\b/.test(code.$code);
	const permalink = isNever ? false : code ? template : typed;
	const plain = (0,values .h1)((0,literals .MK)(data));
	if (permalink === undefined)
		return plain;
	const wins = (0,values .fK)(data, 'eleventyComputed.permalink') !== undefined && !/\.permalink\b/.test(code?.$code ?? '');
	return (0,values .h1)(plain, wins ? { eleventyComputed: { permalink } } : { permalink });
}
function cascadeFor(local, name) {
	const layers = local.flatMap(([start, data]) => (name.startsWith(start) ? [data] : []));
	const tags = layers.flatMap(({ tags: own }) => own ?? []);
	return { ...(0,values .h1)(...layers), ...(tags.length > 0 && { tags }) };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
;

// CONCATENATED MODULE: ./src/generators/eleventy/files.ts
const templateName = /\.(njk|liquid|webc|hbs|mustache|ejs|haml|pug|11ty\.[cm]?[jt]sx?)$/;
const mediaName = /\.(jpe?g|png|gif|webp|avif|svg|ico|mp[34]|m4a|webm|ogg|mov|pdf|zip)$/i;
function readLayout(project, scripts) {
	const calls = (name) => scripts.flatMap((script) => script.calls(name));
	const dirs = scripts.flatMap((script) => script.properties('dir'));
	const commands = project.text('package.json');
	const folderOf = (key, method, usual) => new RegExp(`eleventy[^"&]* --${key}[= ]([\\w./-]+)`).exec(commands)?.[1] ??
		(0,values .$6)(calls(method), '0.0') ??
		dirs.map((dir) => (0,values .$6)(dir, key)).find(Boolean) ??
		usual;
	const input = tidy(folderOf('input', 'setInputDirectory', '.'));
	const [data, includes, layouts] = [
		folderOf('data', 'setDataDirectory', '_data'),
		folderOf('includes', 'setIncludesDirectory', '_includes'),
		folderOf('layouts', 'setLayoutsDirectory', '_includes'),
	].map((folder) => tidy(external_node_path_default().posix.join(input, folder)));
	const outputs = ['_site', tidy(folderOf('output', 'setOutputDirectory', '_site'))].filter(Boolean);
	const linesOf = (folder, name) => project
		.text(external_node_path_default().posix.join(folder, name))
		.split('\n')
		.flatMap((line) => (/^\s*([#!]|$)/.test(line) ? [] : external_node_path_default().posix.join(folder, line.trim())));
	const added = scripts.flatMap(({ source }) => [...source.matchAll(/^[^/\n]*\bignores\.add\(\s*["'`]([^"'`]+)/gm)]);
	const ignored = [
		...(calls('setUseGitIgnore')[0]?.[0] === false ? [] : linesOf('', '.gitignore')),
		...linesOf('', '.eleventyignore'),
		...linesOf(input, '.eleventyignore'),
		...added.map(([, glob]) => glob),
		...[data, includes, layouts].filter((folder) => folder !== input),
	];
	const isIgnored = picomatch_default()(ignored.map(tidy).flatMap((glob) => (glob ? [glob, `${glob}/**`] : [])), { dot: true });
	const start = input && `${input}/`;
	const isInput = (name) => name.startsWith(start) && !isIgnored(name) && !/(^|\/)\./.test(name);
	const copies = calls('addPassthroughCopy').flatMap(([given]) => copiesOf(given, start));
	const formats = [...calls('setTemplateFormats'), ...calls('addTemplateFormats')].flat();
	const endings = [...formats, ...scripts.flatMap((script) => script.properties('templateFormats'))]
		.flatMap((list) => (0,values .i1)([list], '0'))
		.flatMap((list) => list.split(/\s*,\s*/))
		.filter((ending) => ending !== 'md' && ending !== 'html' && !templateName.test(`.${ending}`) && !/s[ac]ss|js$/.test(ending));
	const copyOf = (name) => copies.map((copy) => copy(name)).find((to) => to !== undefined);
	const roleOf = (name, hasFrontMatter) => {
		if (isInput(name) && (name.endsWith('.md') || (name.endsWith('.html') && hasFrontMatter())))
			return 'document';
		if (copyOf(name) !== undefined)
			return /\.(md|11tydata\.\w+)$/.test(name) ? 'private' : 'static';
		if (!isInput(name))
			return mediaName.test(name) && !isIgnored(name) ? 'linked' : 'private';
		if (endings.some((ending) => name.endsWith(`.${ending}`)))
			return 'static';
		if (name.endsWith('.html'))
			return /\{[{%]/.test(project.text(name)) ? 'private' : 'static';
		if (mediaName.test(name) && isBundle(project, external_node_path_default().posix.dirname(name), input))
			return 'asset';
		return templateName.test(name) || /\.(11tydata\.\w+|json)$/.test(name) ? 'private' : 'linked';
	};
	const ignores = (name) => outputs.includes(name) || /(^|\/)\.(?!well-known)[^/]*$/.test(name);
	const addressOf = (name) => copyOf(name) ?? (name.startsWith(start) ? name.slice(start.length) : name);
	const isKept = (folder) => folder !== '_site' && !isIgnored(folder) && !isIgnored(`${folder}/index.html`);
	return {
		input: start,
		data,
		output: outputs.find(isKept),
		isInput,
		mount: { folder: '.', ignores, roleOf, addressOf },
	};
}
function isBundle(project, folder, input) {
	return folder !== (input || '.') && project.has(`${folder}/index.md`);
}
function tidy(typed) {
	return external_node_path_default().posix.join('/', typed).replace(/^\/|\/$/g, '');
}
function copiesOf(given, input) {
	const pairs = typeof given === 'string' ? [[given, true]] : (0,literals .qM)(given) ? [] : (0,values .Mc)(given);
	return pairs.flatMap(([typed, target]) => {
		const from = tidy(typed);
		if (from === '' || (target !== true && typeof target !== 'string'))
			return [];
		const { isGlob } = picomatch_default().scan(from);
		const matches = isGlob ? picomatch_default()(from) : (name) => name === from || name.startsWith(`${from}/`);
		return (name) => {
			if (!matches(name))
				return undefined;
			if (target === true)
				return name.startsWith(input) ? name.slice(input.length) : name;
			const isIntoFolder = isGlob || (name === from && /(^|\/)\.?$/.test(target));
			return tidy(`${target}/${isIntoFolder ? external_node_path_default().posix.basename(name) : name.slice(from.length)}`);
		};
	});
}

// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
;

// CONCATENATED MODULE: ./src/generators/eleventy/templates.ts
function readTemplate(project, file) {
	const text = project.text(file);
	const [whole, code] = /^---(?:js|javascript|node)\s*\n([^]*?)\n---/.exec(text) ?? [];
	if (whole)
		return { file, data: readCode(code) ?? {}, body: text.slice(whole.length) };
	const { meta = {}, body = text } = (text.startsWith('---') && project.document(file)) || {};
	return { file, data: plainData(meta), body };
}
function permalinkOf(data) {
	return (0,values .fK)(data, 'eleventyComputed.permalink') ?? data.permalink;
}
function usualPath(name) {
	const folder = (0,paths .yS)(name);
	const stem = name.slice(folder.length).replace(/(\.11ty)?\.\w+$/, '');
	return stem === 'index' || stem === external_node_path_default().posix.basename(folder) ? folder : `${folder}${stem}/`;
}
function readLists(templates, { input, global }) {
	const feeds = {};
	const terms = {};
	const pages = {};
	const redirects = {};
	const [hiddenTags, unread, feedTemplates, sizes] = [[], [], [], []];
	for (const template of templates) {
		const { file, data, body } = template;
		const typed = permalinkOf(data);
		if (typed === false || data.draft === true)
			continue;
		const usual = usualPath(file.slice(input.length));
		const permalink = typeof typed === 'string' ? typed : usual;
		const [paged = '', size = 1] = [(0,values .$6)(data, 'pagination.data'), (0,values .$v)(data, 'pagination.size')];
		const taxonomy = /categor/i.test(paged) ? 'categories' : /^collections$|tag/i.test(paged) ? 'tags' : undefined;
		if (taxonomy && size === 1) {
			const [, before, expression = '', after = ''] = /^([^{]*)\{\{(.*?)\}\}([^{]*)/s.exec(permalink) ?? [];
			const pattern = before === undefined ? `${taxonomy}/:slug/` : (0,paths .HX)(`${before}:slug${after}`);
			terms[taxonomy] ??= {
				pattern,
				filter: before === undefined ? 'slugify' : /slug(ify)?|lower/.exec(expression)?.[0],
			};
			hiddenTags.push(...(0,values .i1)(data, 'pagination.filter'));
			continue;
		}
		const address = renderPermalink(permalink, (0,values .h1)(global, data, { pagination: { pageNumber: 0 } }));
		const site = address === undefined ? undefined : (0,values .l2)(address);
		const format = /<feed\b/.test(body) ? 'atom' : /<rss\b/.test(body) ? 'rss' : /jsonfeed\.org/.test(body) && 'json';
		const name = external_node_path_default().posix.basename(site ?? '', '.html');
		const list = (0,list_pages .qs)(name.toLowerCase());
		if (site === undefined)
			unread.push(file);
		else if (format) {
			feeds[site] = format;
			feedTemplates.push(template);
		}
		else if (paged.startsWith('collections.') && paged !== 'collections.all' && size > 1) {
			pages[(0,paths .HX)(site)] = typeof typed === 'string' ? typed : `${usual}{{ pagination.pageNumber }}/`;
			sizes.push(size);
		}
		else if (/^(blog|posts?|articles?|writing)$/.test(name))
			pages[(0,paths .HX)(site)] ??= undefined;
		else if (list)
			redirects[(0,paths .HX)(site)] = list.slice(1);
		else if (/(\/|\.html)$/.test(site) && name !== '404')
			unread.push(file);
	}
	return { lists: { feeds, terms, hiddenTags, pages, redirects }, unread, feeds: feedTemplates, pageSize: sizes[0] };
}

;

// CONCATENATED MODULE: ./src/generators/eleventy/rules.ts
const day = /\d{4}-\d\d-\d\d/;
const collectionTag = /^(all|nav|posts?|pages?)$/;
function fileRules({ input, global, local, posts, lists, files, publicDrafts }) {
	const known = new Set(files);
	return {
		foreignKeys: ['permalink', 'url', 'path', 'slug', 'id', 'template', 'expires', 'date'],
		readCode: readCode,
		linkFor: (url, from) => url.replace(/^[^#?:]+\.(md|njk|liquid|webc)(?=$|#)/, (name) => {
			const starts = name.startsWith('/') ? [input] : [external_node_path_default().posix.dirname(from), input];
			const file = starts.map((start) => external_node_path_default().posix.join('.', start, name)).find((one) => known.has(one));
			return file === undefined ? name : `/${file.endsWith('.md') ? file : usualPath(file.slice(input.length))}`;
		}),
		defaultsFor: (name) => cascadeFor(local, name),
		interpret(file) {
			const { name, meta, frontMatter, calendar } = file;
			if ((0,values .$6)(meta, 'pagination.data') !== undefined)
				return undefined;
			const date = (0,dates .Et)((0,values .$6)(meta, 'date') ?? day.exec(name)?.[0], calendar) ?? frontMatter.date;
			const own = name.slice(input.length);
			const iso = date && new Date(date.hasTime ? date.instant : date.day).toISOString();
			const given = addressOf({ input, global }, { name, meta, date: iso });
			const address = given ?? usualPath(own);
			const isPublic = Object.hasOwn(publicDrafts, name);
			const inherited = (0,values .i1)(cascadeFor(local, name), 'tags');
			const tags = [...new Set([...inherited, ...frontMatter.tags])];
			const isPost = posts.tags.length + posts.folders.length === 0
				? usualPath(own).slice(0, -1).includes('/') || (date && tags.length > 0)
				: posts.tags.some((tag) => tags.includes(tag)) || posts.folders.some((folder) => name.startsWith(folder));
			const route = { path: address, isInMenu: !address.slice(0, -1).includes('/') };
			const isEmpty = !isPost && address !== '' && (!(0,list_pages .Cd)(file.body) || /\bin collections\b/.test(file.body));
			const isHidden = (tag) => lists.hiddenTags.includes(tag) || (lists.terms.tags === undefined && collectionTag.test(tag));
			return ((isEmpty && given !== undefined && (0,list_pages .ep)(file, route)) || {
				kind: isPost && address !== '' && (date || posts.tags.length + posts.folders.length > 0) ? 'post' : 'page',
				route,
				frontMatter: {
					date,
					due: (0,dates .Et)((0,values .$6)(meta, 'scheduled'), calendar) ?? frontMatter.due,
					draft: given === undefined || (!isPublic && (frontMatter.draft || isAmongDrafts(own))),
					unlisted: frontMatter.unlisted || (isPublic && !publicDrafts[name]),
					tags: tags.filter((tag) => !isHidden(tag)),
					title: frontMatter.title ?? (isPost ? undefined : (0,values .$6)(meta, 'eleventyNavigation.key')),
					image: frontMatter.image ?? (0,values .w5)(meta, ['thumbnail', 'featuredImage', 'coverImage', 'hero']),
				},
			});
		},
	};
}
function isAmongDrafts(name) {
	return /(^|\/)_?drafts\//.test(name);
}
function addressOf({ input, global }, { name, meta, date }) {
	const own = name.slice(input.length);
	const parts = own.replace(/\.\w+$/, '').split('/');
	const undated = (stem) => stem.replace(/^.*?\d{4}-\d\d-\d\d-/, '');
	const stem = undated(parts.pop());
	const fileSlug = stem === 'index' ? undated(parts.at(-1) ?? '') : stem;
	const page = { date, fileSlug, filePathStem: `/${[...parts, stem].join('/')}`, inputPath: `./${name}` };
	const typed = meta.permalink === false ? false : permalinkOf(meta);
	const rendered = typeof typed === 'string' ? renderPermalink(typed, { ...global, ...meta, date, page }) : undefined;
	if (typed === false || rendered === 'false')
		return undefined;
	return (0,paths .HX)(rendered ? (0,urls_address .q0)(rendered) : usualPath(own));
}
function listRules({ lists }) {
	return {
		termSlug(name, taxonomy) {
			const filter = Object.hasOwn(lists.terms, taxonomy) ? lists.terms[taxonomy].filter : 'slugify';
			return filter === 'slugify'
				? slugOf(name)
				: filter === 'slug'
					? oldSlugOf(name)
					: filter
						? name.toLowerCase()
						: name;
		},
		pagePath({ path: first }, number) {
			const template = number > 1 && Object.hasOwn(lists.pages, first) ? lists.pages[first] : undefined;
			const typed = template && renderPermalink(template, { pagination: { pageNumber: number - 1 } });
			return typed && (0,paths .HX)(typed);
		},
		feedsOf: ({ kind }) => (kind === 'home' ? lists.feeds : {}),
		extraLists: (posts) => Object.keys(lists.pages).flatMap((list) => list === '' ? [] : { path: list, title: (0,values .Iu)(external_node_path_default().posix.basename(list, '.html')), posts }),
		copiesHome: true,
		redirects: lists.redirects,
	};
}

// EXTERNAL MODULE: ./src/files/own-files.ts
var own_files = __webpack_require__(6461);
;

// CONCATENATED MODULE: ./src/generators/eleventy/drafts.ts
function findPublicDrafts(project, notes, blog) {
	const { output, feeds, scripts, dataFiles } = blog;
	const code = [
		...scripts.map(({ source }) => source),
		...dataFiles.filter((name) => /[jt]s$/.test(name)).map(project.text),
	];
	const leavesThemOut = code.some((text) => /draft/i.test(text) && /addPreprocessor|permalink|ignores/.test(text));
	if (output === undefined || leavesThemOut || project.has(`${output}/${own_files .xD}`))
		return {};
	const listed = feeds.map((feed) => project.text(`${output}/${feed}`)).join('\n');
	const built = notes.flatMap(({ file, data: meta }) => {
		const date = /\d{4}-\d\d-\d\d/.exec((0,values .$6)(meta, 'date') ?? file)?.[0];
		const address = (meta.draft === true || isAmongDrafts(file)) && addressOf(blog, { name: file, meta, date });
		return address && project.has(external_node_path_default().posix.join(output, (0,paths .W7)(address))) ? { file, address } : [];
	});
	for (const { file } of built) {
		const message = `This is marked as a draft, but Eleventy published it in ${output}/, so it stays public.`;
		project.note(file, message, 'To withdraw it, add `permalink: false`.');
	}
	return Object.fromEntries(built.map(({ file, address }) => [file, listed.includes(`/${(0,urls_address .O0)(address)}`)]));
}

;

// CONCATENATED MODULE: ./src/generators/eleventy/feeds.ts
function readFeeds(scripts, templates) {
	const plugins = scripts
		.flatMap(({ calls }) => calls('addPlugin').map(([, options]) => (0,literals .MK)(options)))
		.filter((options) => (0,values .fK)(options, 'collection'));
	const addresses = plugins.map((options) => {
		const [type, address = 'feed.xml'] = [(0,values .$6)(options, 'type'), (0,values .$6)(options, 'outputPath')];
		return [(0,values .l2)(address), type === 'rss' || type === 'json' ? type : 'atom'];
	});
	return {
		addresses: Object.fromEntries(addresses),
		collections: [
			...plugins.flatMap((options) => (0,values .$6)(options, 'collection.name') ?? []),
			...templates.flatMap(({ body }) => /\bcollections\.(\w+)/.exec(body)?.[1] ?? []),
		],
		metadata: [...plugins, ...templates.map(({ data }) => data)].map((own) => (0,values .fK)(own, 'metadata')),
	};
}
function postsOf(collections, { project, scripts, tags }) {
	const defined = new Map(scripts.flatMap(({ calls }) => calls('addCollection')).map(([name, code]) => [name, (0,literals .qM)(code)]));
	const quoted = collections.flatMap((name) => defined.has(name)
		? [...(defined.get(name)?.$code ?? '').matchAll(/["'`](?:\.\/)?([^"'`*{\n]*)[^"'`\n]*["'`]/g)].map(([, text]) => text)
		: name);
	const folders = quoted.filter((text) => text.includes('/') && /\w/.test(text) && project.list(text).length > 0);
	return {
		tags: quoted.filter((text) => tags.has(text)),
		folders: folders.map((folder) => folder.replace(/\/?$/, '/')),
	};
}

;

// CONCATENATED MODULE: ./src/generators/eleventy/index.ts
const configName = /^(\.eleventy|eleventy\.config)\.[cm]?[jt]s$/;
const detailsName = /^(metadata|site|meta|config|settings|global|siteconfig|sitedata|navigation|nav|menu|author)$/i;
const eleventy = {
	detect(project) {
		const file = project.list('.').find((name) => configName.test(name));
		if (!file)
			return undefined;
		const open = (0,javascript_module .hq)(project);
		const config = (0,javascript_module .FR)(project, open, file);
		const scripts = [config, ...config.imported()];
		const { input, data, output, isInput, mount } = readLayout(project, scripts);
		const files = project.walk(input || '.', mount.ignores).filter(isInput);
		const notes = files.filter((name) => name.endsWith('.md')).map((name) => readTemplate(project, name));
		const inFolders = notes.filter(({ file: name, data: own }) => name.includes('/', input.length) || own.date);
		if (inFolders.length === 0) {
			const pages = files.filter((name) => name.endsWith('.html')).map((name) => readTemplate(project, name));
			inFolders.push(...pages.filter(({ data: own }) => own.date));
		}
		if (inFolders.length === 0)
			return undefined;
		const global = globalDataOf(project, open, data);
		const local = [
			['', plainData({ eleventyComputed: global.eleventyComputed })],
			...findLocalData(project, open, files),
		];
		const withCascade = (one) => ({ ...one, data: (0,values .h1)(cascadeFor(local, one.file), one.data) });
		const code = files.filter((name) => templateName.test(name) ||
			(name.endsWith('.html') && /\{[{%]/.test(project.text(name)) && !project.text(name).startsWith('---')));
		const templates = [
			...code.map((name) => readTemplate(project, name)),
			...notes.filter(({ data: own }) => own.pagination),
		].map(withCascade);
		const plain = (0,values .h1)((0,literals .MK)(global));
		const read = readLists(templates, { input, global: plain });
		(0,code_pages .g)(project, read.unread);
		const permalinks = new Map(notes.map(withCascade).map((one) => [permalinkOf(one.data), one.file]));
		for (const [typed, name] of permalinks)
			if (typeof typed === 'string' && !isRenderable(typed))
				noteComputed(project, name);
		const feeds = readFeeds(scripts, read.feeds);
		const tags = new Set(notes.flatMap((one) => [cascadeFor(local, one.file), one.data]).flatMap((own) => (0,values .i1)(own, 'tags')));
		const posts = postsOf(feeds.collections, { project, scripts, tags });
		const lists = { ...read.lists, feeds: { ...read.lists.feeds, ...feeds.addresses } };
		const publicDrafts = findPublicDrafts(project, notes.map(withCascade), {
			input,
			global: plain,
			output,
			scripts,
			feeds: Object.keys(lists.feeds),
			dataFiles: [...files.filter((name) => name.includes('.11tydata.')), ...project.walk(data)],
		});
		const details = (0,site_details .d)([
			...Object.entries(plain).flatMap(([name, value]) => (detailsName.test(name) ? { [name]: value } : [])),
			...feeds.metadata,
		]);
		const prefix = (0,values .$6)(scripts.flatMap((script) => script.properties('pathPrefix')), '0');
		const isTheirs = (folder) => project.walk(folder).length > 0 && (input === '' || folder === 'static' || data === folder);
		return {
			file,
			posts: posts.folders.toSorted()[0]?.slice(0, -1) ?? busiestFolder(inFolders),
			url: (0,values .x6)((0,values .cV)(details.url, prefix)),
			settings: {
				...details.settings,
				'page-size': read.pageSize,
				nav: menuOf([...templates, ...notes], input) ?? details.settings.nav,
				taxonomies: Object.fromEntries(Object.entries(read.lists.terms).map(([key, { pattern }]) => [key, `/${pattern}`])),
			},
			content: [mount],
			folders: Object.fromEntries(['templates', 'static', 'data', 'words'].filter(isTheirs).map((folder) => [folder, false])),
			config: {
				input,
				global: plain,
				site: plain,
				local,
				posts,
				lists,
				files: [...code, ...notes.map((one) => one.file)],
				publicDrafts,
			},
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function globalDataOf(project, open, folder) {
	return Object.fromEntries(project.list(folder).flatMap((name) => {
		const [, stem = ''] = /^(.+)\.(json|[cm]?js|ya?ml)$/.exec(name) ?? [];
		const isWanted = detailsName.test(stem) || stem === 'eleventyComputed';
		return isWanted ? [[stem, readDataFile(project, open, `${folder}/${name}`)]] : [];
	}));
}
function busiestFolder(notes) {
	const dated = notes.filter(({ data }) => data.date);
	const folders = (dated.length > 0 ? dated : notes).map(({ file }) => external_node_path_default().posix.dirname(file.replace(/\/index\.md$/, '')).replace(/\/\d.*/, ''));
	const counts = new Map();
	for (const folder of folders)
		counts.set(folder, (counts.get(folder) ?? 0) + 1);
	return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}
function menuOf(templates, input) {
	const items = templates.flatMap(({ file, data }) => {
		const entry = (0,values .fK)(data, 'eleventyNavigation');
		const title = (0,values .$6)(entry, 'title', 'key');
		const url = (0,values .$6)(entry, 'url') ?? `/${(0,values .l2)((0,values .$6)(data, 'permalink') ?? usualPath(file.slice(input.length)))}`;
		const isShown = title !== undefined &&
			!(0,values .fK)(entry, 'parent') &&
			!url.includes('{') &&
			data.draft !== true &&
			data.permalink !== false;
		return isShown ? { title, url, order: Number((0,values .$6)(entry, 'order')) || 0 } : [];
	});
	return items.length > 0
		? items.sort((a, b) => a.order - b.order).map(({ title, url }) => ({ title, url }))
		: undefined;
}

}),

86089:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Cd: () => ( hasProse),
ep: () => ( asListPage),
qs: () => ( listFor)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

const listNames = [
	[/^(all[-_]?)?tags([-_]?(index|list|cloud|page))?$|^tag[-_]?(cloud|list)$/, '/tags/'],
	[/^(all[-_]?)?categories([-_]?(index|list|page))?$/, '/categories/'],
	[/archives?$|^(all[-_]?)?posts$|^timeline$/, '/archive/'],
	[/^(home|blog|search)$/, '/'],
];
function listFor(name) {
	return listNames.find(([pattern]) => pattern.test(name))?.[1];
}
function hasProse(body) {
	const text = body.replace(/<(script|style)\b[^]*?<\/\1>|<!--[^]*?-->|\{%[^]*?%\}|\{\{[^]*?\}\}|<(?!img|iframe|video)[^>]*>/gi, '');
	return /[\p{L}\p{N}]/u.test(text);
}
function asListPage({ name, meta }, route) {
	const stem = name.replace(/(\/_?index)?\.\w+$/, '').split('/');
	const layout = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(meta, 'layout', 'type', 'template')
		?.replace(/\.\w+$/, '')
		.toLowerCase() ?? '';
	const [, kind] = /(?:^|[-_/])(tag|category)(?:[-_]?(?:page|index|archive))?$/.exec(layout) ?? [];
	const term = kind && ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(meta, kind, `${kind}-name`, `${kind}_name`, 'taxonomy', 'term', 'slug') ?? stem.at(-1));
	const isTerm = term && term.toLowerCase() !== kind && !listFor(term.toLowerCase());
	const redirect = isTerm
		? `{${kind}}${encodeURIComponent(term)}`
		: (listFor(layout) ?? listFor(stem.at(-1).toLowerCase()));
	return redirect === undefined
		? undefined
		: { kind: 'redirect', route: { ...route, isList: true }, frontMatter: { redirect } };
}

}),

83228:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( siteDetailsIn)
});
var _comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85402);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);

const holders = /^(default|(site|blog|theme|app)?(config|meta(data)?|info|data|settings|details)?|seo|locale|i18n|profile(config)?)$/;
function siteDetailsIn(files) {
	const maps = files.flatMap((file) => mapsIn(file, 3));
	const first = (...keys) => maps.map(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(map, ...keys)).find((text) => text !== undefined && !text.includes('{{'));
	const profile = maps.find(({ name }) => name.startsWith('profile'))?.map;
	const site = maps.find(({ name, map }) => map !== profile && name.startsWith('site') && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(map, 'name'))?.map;
	const language = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .xw)(first('language', 'lang', 'locale', 'sitelang', 'sitelanguage', 'locale.0'));
	return {
		url: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .x6)(first('siteurl', 'website', 'url', 'base', 'baseurl')),
		settings: {
			title: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(site, 'title', 'name') ?? first('sitetitle', 'sitename', 'title') ?? first('name')),
			description: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)(first('sitedescription', 'description', 'desc', 'subtitle', 'tagline')),
			author: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)(first('author', 'author.name', 'authorname', 'siteauthor') ?? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(profile, 'name')),
			language,
			timezone: first('timezone'),
			'page-size': maps.map(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$v)(map, 'postperpage', 'postsperpage', 'pagesize')).find(Boolean),
			nav: maps
				.flatMap(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .Mc)(map))
				.filter(([key]) => /^(main|header|site)?(nav(bar|igation)?|menu|header)(links|items|config|data)?$/.test(key))
				.map(([, menu]) => [menu, (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(menu, 'links'), (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(menu, 'items')].find(Array.isArray))
				.map(_values_js__WEBPACK_IMPORTED_MODULE_1__ .f6)
				.find((items) => items?.some(({ url }) => url.startsWith('/'))),
			comments: files.map((file) => (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__ .w)(file)).find(Boolean),
		},
	};
}
function mapsIn(value, depth, name = '') {
	if (depth === 0 || Array.isArray(value))
		return [];
	const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .Mc)(value).map(([key, item]) => [key.toLowerCase().replace(/[-_]/g, ''), item]);
	const inner = entries.flatMap(([key, item]) => (holders.test(key) ? mapsIn(item, depth - 1, key) : []));
	const own = { name, map: Object.fromEntries(entries) };
	const [sites, others] = [inner.filter((one) => one.name === 'site'), inner.filter((one) => one.name !== 'site')];
	return entries.length === 0 ? [] : [...sites, own, ...others];
}

})

};
