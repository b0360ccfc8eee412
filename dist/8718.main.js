export const id = 8718;
export const ids = [8718];
export const modules = {

13669:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
V: () => ( toAscii)
});
var transliteration__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13559);
var transliteration__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(transliteration__WEBPACK_IMPORTED_MODULE_0__);

const shared = `й:i х:kh ц:ts ъ:' ь:' ю:iu я:ia ѐ:ie ё:io ý:y β:b η:e ή:e υ:u ύ:u ϋ:u ΰ:u φ:ph χ:kh
癌:Yan 触:Hong 广:Yan 汉:Yi 宁:Zhu 沈:Chen 万:Mo 叶:Xie 种:Chong 重:Zhong`;
const tables = {
	unidecode: tableOf(`${shared} 么:Yao 术:Zhu し:shi シ:shi ち:chi チ:chi つ:tsu ツ:tsu っ:tsu ッ:tsu`),
	deunicode: tableOf(`${shared} 价:Jia 旅:Lv 什:Shen`),
};
function toAscii(text, library) {
	const respelled = text.replace(/\P{ASCII}/gu, (letter) => {
		const lower = letter.toLowerCase();
		const spelling = tables[library].get(lower);
		if (spelling === undefined)
			return letter;
		if (/\p{sc=Han}/u.test(letter))
			return `${spelling} `;
		return letter === lower ? spelling : spelling[0].toUpperCase() + spelling.slice(1);
	});
	return (0,transliteration__WEBPACK_IMPORTED_MODULE_0__.transliterate)(respelled);
}
function tableOf(pairs) {
	return new Map(pairs.split(/\s+/).map((pair) => pair.split(':')));
}

}),

85402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( templatesIn),
w: () => ( commentsIn)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

const deepest = 3;
function commentsIn(settings, templates) {
	if (['comments.provider', 'comments.enable', 'comments.enabled'].some((key) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(settings, key) === false))
		return undefined;
	const chosen = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(settings, 'comments.provider', 'comments_provider', 'comments.active', 'comments.use', 'comment.provider')?.toLowerCase();
	const pick = (from) => {
		const services = { giscus: giscusIn(from), utterances: utterancesIn(from), disqus: disqusIn(from) };
		const found = Object.entries(services).find(([name, keys]) => keys && (chosen ?? name) === name);
		return found && Object.fromEntries([found]);
	};
	return pick(settings) ?? (templates && pick(pastedIn(templates().join('\n'), settings)));
}
function templatesIn(project, folders) {
	return folders
		.flatMap((folder) => project.walk(folder))
		.flatMap((name) => (/\.(html?|liquid)$/.test(name) ? project.text(name) : []));
}
function pastedIn(templates, settings) {
	const text = templates.replace(/<!--[^]*?-->|\{%-?\s*comment\b[^]*?endcomment\s*-?%\}/g, '');
	const attributesOf = (host) => {
		const script = text.match(/<script\b[^>]*>/g)?.find((tag) => tag.includes(`//${host}/client.js`)) ?? '';
		return Object.fromEntries([...script.matchAll(/([\w-]+)=(["'])([^"'{]*)\2/g)].map(([, key, , value]) => [key, value]));
	};
	const [, named, inHost] = /disqus_shortname\s*=\s*["']([\w-]+)["']|\/\/([\w-]+)\.disqus\.com\/embed\.js/.exec(text) ?? [];
	const pasted = {
		giscus: attributesOf('giscus.app'),
		utterances: attributesOf('utteranc.es'),
		disqus: named ?? inHost,
	};
	return Object.fromEntries(Object.entries(pasted).filter(([name]) => !isOff(find(settings, new RegExp(`^${name}$`)))));
}
function isOff(service) {
	return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(service, 'enable') === false || (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(service, 'enabled') === false;
}
function giscusIn(settings) {
	const read = readerOf(find(settings, /^giscus$/));
	const [repo, repoId, categoryId] = [read('repo', 'repository'), read('repoid', 'repositoryid'), read('categoryid')];
	if (!repo || !repoId || !categoryId)
		return undefined;
	const mapping = read('mapping', 'discussionterm') ?? 'pathname';
	const strict = /^(1|true)$/.test(read('strict') ?? '') || undefined;
	return {
		repo,
		'repo-id': repoId,
		category: read('category', 'categoryname'),
		'category-id': categoryId,
		mapping,
		strict,
	};
}
function utterancesIn(settings) {
	const read = readerOf(find(settings, /^utteranc(es?)?$/));
	const repo = read('repo', 'repository');
	return repo ? { repo, mapping: read('issueterm', 'mapping') ?? 'pathname', label: read('label') } : undefined;
}
function disqusIn(settings) {
	const found = find(settings, /^disqus(shortname|username|sitename|id)?$/);
	const shortname = typeof found === 'string' ? found : readerOf(found)('shortname', 'username');
	return shortname && /^[\w-]+$/.test(shortname) ? { shortname } : undefined;
}
function fold(key) {
	return key.toLowerCase().replace(/^data-|[-_]/g, '');
}
function find(data, key, depth = 1) {
	const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(data);
	const own = entries.find(([name, value]) => key.test(fold(name)) && value && value !== true)?.[1];
	if (own !== undefined || depth === deepest)
		return own;
	return entries.map(([, value]) => find(value, key, depth + 1)).find(Boolean);
}
function readerOf(service) {
	const values = new Map((0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(service).map(([key, value]) => [fold(key), value]));
	return (...keys) => {
		const value = isOff(service) ? undefined : keys.map((key) => values.get(key)).find(Boolean);
		return typeof value === 'string' || typeof value === 'number' || value === true ? String(value) : undefined;
	};
}

}),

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

68718:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  zola: () => ( zola)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/generators/ascii.ts
var ascii = __webpack_require__(13669);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
;

// CONCATENATED MODULE: ./src/generators/zola/rules.ts
const datedStem = /^(\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+))?)\s*[_-]\s*(.+)/s;
function readName(name, languages) {
	const folder = (0,paths .yS)(name);
	const base = name.slice(folder.length, -'.md'.length);
	const language = languages.find((code) => base.endsWith(`.${code}`));
	return { folder, stem: language ? base.slice(0, -language.length - 1) : base, language: language ?? languages[0] };
}
function fileRules({ site, languages }) {
	return {
		foreignKeys: ['permalink', 'url', 'save_as', 'id', 'template', 'lang', 'expires'],
		hasNoStatus: true,
		interpret(file) {
			const { meta, frontMatter } = file;
			const { folder, stem, language } = readName(file.name, languages);
			const prefix = language === languages[0] ? '' : `${language}/`;
			if (stem === '_index') {
				const route = { path: prefix + folder, locale: language, translationKey: folder };
				const to = (0,values .$6)(meta, 'redirect_to');
				const redirect = to !== undefined && !to.includes('://') ? `/${(0,values .l2)(to)}` : to;
				return redirect && folder !== ''
					? { kind: 'redirect', route, frontMatter: { redirect } }
					: { kind: 'section', route };
			}
			const folders = folder.split('/').slice(0, -1);
			const name = stem === 'index' ? (folders.pop() ?? stem) : stem;
			const [, day, rest] = datedStem.exec(name) ?? [];
			const kept = (0,values .fK)(site, 'slugify.paths_keep_dates') === true ? name : (rest ?? name);
			const slug = slugify((0,values .$6)(meta, 'slug') ?? kept, (0,values .$6)(site, 'slugify.paths'));
			const own = (0,values .$6)(meta, 'path');
			const date = frontMatter.date ?? (0,dates .Et)(day, file.calendar);
			const route = {
				path: (0,values .l2)(`${own ?? prefix + [...folders, slug].join('/')}/`),
				locale: language,
				translationKey: [...folders, name].join('/'),
				isInMenu: folders.length === 0 || folders.join() === 'pages',
			};
			const list = date || (0,list_pages .Cd)(file.body) || /\{[{%]/.test(file.body) ? undefined : (0,list_pages .ep)(file, route);
			return (list ?? { kind: date && folders[0] !== 'pages' ? 'post' : 'page', route, frontMatter: { date, due: dates .Ql } });
		},
	};
}
function listRules({ site, languages, sections, feeds }) {
	const feedsIn = (path) => Object.fromEntries(feeds.map(([name, format]) => [path + name, format]));
	const prefixOf = (language) => (language === languages[0] ? '' : `${language}/`);
	return {
		termSlug: (name) => slugify(name, (0,values .$6)(site, 'slugify.taxonomies')),
		pagePath({ path }, number) {
			const section = sections.find(({ folder, language }) => prefixOf(language) + folder === path);
			return (0,values .l2)(`${path}${(0,values .$6)(section?.meta, 'paginate_path') ?? 'page'}/${number}/`);
		},
		feedsOf: ({ path }) => feedsIn(path),
		extraLists: (posts, prefix) => sections
			.filter(({ folder, language, meta }) => folder !== '' &&
			prefixOf(language) === prefix &&
			meta.draft !== true &&
			(meta.generate_feeds ?? meta.generate_feed) === true)
			.map(({ folder, meta }) => ({
			path: prefix + folder,
			title: (0,values .Iu)(folder.split('/').at(-2)),
			posts: posts.filter(({ file }) => file.name.startsWith(folder)),
			feeds: feedsIn(prefix + folder),
			hasPage: meta.render !== false && meta.redirect_to === undefined,
		})),
	};
}
function slugify(text, strategy = 'on') {
	if (strategy === 'off')
		return text;
	if (strategy === 'safe')
		return text.replace(/[ .]+$/, '').replace(/[<>:"/\\|?*]/g, '');
	return (0,ascii .V)(text, 'deunicode')
		.toLowerCase()
		.replace(/[^a-z\d]+/g, '-')
		.replace(/^-|-$/g, '');
}

;

// CONCATENATED MODULE: ./src/generators/zola/index.ts
const zola = {
	detect(project) {
		const file = ['zola.toml', 'config.toml'].find((name) => /^\s*base_url\s*=/m.test(project.text(name)));
		if (!file)
			return undefined;
		const site = (0,values .h1)(project.data(file));
		const isIgnored = picomatch_default()((0,values .i1)(site, 'ignored_content'), { dot: true, bash: true });
		const ignores = (name) => /(^|\/)\.[^/]*$/.test(name) || isIgnored(name) || isIgnored(`/content/${name}`);
		const names = project
			.walk('content', (name) => ignores(external_node_path_default().posix.relative('content', name)))
			.flatMap((name) => (name.endsWith('.md') ? external_node_path_default().posix.relative('content', name).normalize('NFC') : []));
		if (names.length === 0)
			return undefined;
		const main = (0,values .$6)(site, 'default_language') ?? 'en';
		const languages = [...new Set([main, ...(0,values .Mc)((0,values .fK)(site, 'languages')).map(([code]) => code)])];
		const read = names.map((name) => ({ name, ...readName(name, languages) }));
		const sections = read
			.filter(({ stem }) => stem === '_index')
			.map(({ name, folder, language }) => ({
			folder,
			language,
			meta: project.document(`content/${name}`)?.meta ?? {},
		}));
		const bundles = read.filter(({ stem, folder }) => stem === 'index' && folder !== '').map(({ folder }) => folder);
		const roleOf = (name) => name.endsWith('.md')
			? 'document'
			: bundles.some((folder) => name.startsWith(folder))
				? 'asset'
				: sections.some(({ folder }) => folder === (0,paths .yS)(name))
					? 'static'
					: 'linked';
		const feedNames = [...(0,values .i1)(site, 'feed_filenames'), ...(0,values .i1)(site, 'feed_filename')];
		const feeds = (feedNames.length > 0 ? feedNames : ['atom.xml']).map((name) => {
			const isRss = /<rss\b/.test(project.text(`templates/${name}`)) ||
				(name.includes('rss') && !/<feed\b/.test(project.text(`templates/${name}`)));
			return [name, name.endsWith('.json') ? 'json' : isRss ? 'rss' : 'atom'];
		});
		const sizes = (folder) => read.filter((one) => one.folder.startsWith(folder)).length;
		const [busiest] = sections.filter(({ folder }) => folder !== '').sort((a, b) => sizes(b.folder) - sizes(a.folder));
		const taxonomies = [site, ...(0,values .Mc)((0,values .fK)(site, 'languages')).map(([, own]) => own)].flatMap((own) => (0,values .Mc)((0,values .fK)(own, 'taxonomies')).flatMap(([, taxonomy]) => (0,values .$6)(taxonomy, 'name') ?? []));
		const extra = (0,values .fK)(site, 'extra');
		const menu = (0,values .Mc)(extra).find(([key, value]) => /(^|_)(menu|nav)/.test(key) && !/footer/.test(key) && Array.isArray(value))?.[1];
		const describe = (own) => ({
			title: (0,values .wh)((0,values .$6)(own, 'title')),
			description: (0,values .wh)((0,values .$6)(own, 'description')),
		});
		return {
			file,
			posts: `content/${busiest?.folder ?? ''}`.slice(0, -1),
			url: (0,values .x6)((0,values .$6)(site, 'base_url')),
			settings: {
				...describe((0,values .h1)(site, (0,values .fK)(site, `languages.${main}`))),
				author: (0,values .wh)((0,values .$6)(site, 'author', 'extra.author', 'extra.author.name')),
				...(languages.length > 1
					? { languages: languages.map((code) => ({ code, ...describe((0,values .fK)(site, `languages.${code}`)) })) }
					: { language: main }),
				'page-size': sections.map(({ meta }) => (0,values .$v)(meta, 'paginate_by')).find(Boolean),
				nav: (0,values .f6)(menu)?.map(({ title, url }) => ({ title, url: url.replace(/^\/?(\$BASE_URL|@)\/?/, '/') })),
				taxonomies: Object.fromEntries(taxonomies.map((name) => [name, `/${(0,values .$6)(site, 'taxonomy_root') ?? ''}/${name.toLowerCase()}/:slug/`])),
				comments: (0,comments .w)(extra),
				math: (0,values .Cp)(extra),
				params: extra,
			},
			content: [{ folder: 'content', ignores, roleOf }],
			static: [{ folder: 'static' }],
			folders: { templates: false, static: false },
			config: { site, languages, sections, feeds },
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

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
