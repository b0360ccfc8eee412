export const id = 8470;
export const ids = [8470];
export const modules = {

78791:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( groupIntoLists),
C: () => ( dateArchives)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

function groupIntoLists(posts, listsOf) {
	const lists = new Map();
	for (const post of posts) {
		for (const list of listsOf(post)) {
			if (!lists.has(list.path))
				lists.set(list.path, { ...list, posts: [] });
			const members = lists.get(list.path).posts;
			if (members.at(-1) !== post)
				members.push(post);
		}
	}
	return [...lists.values()];
}
function dateArchives(posts, patterns) {
	return groupIntoLists(posts, ({ frontMatter }) => {
		const [year, month, day] = frontMatter.date.day.split('-');
		return patterns.map((pattern) => ({
			path: (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .l2)(pattern.replaceAll(':year', year).replaceAll(':month', month).replaceAll(':day', day)),
			title: [year, month, day].slice(0, pattern.includes(':day') ? 3 : pattern.includes(':month') ? 2 : 1).join('-'),
		}));
	});
}

}),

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

51205:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EJ: () => ( readmesAmong),
MX: () => ( datedName),
Zt: () => ( markdownName),
gC: () => ( isTextAsset),
sp: () => ( matcherFor),
vI: () => ( mountOf),
x5: () => ( locate)
});
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);
var _translations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47320);

const markdownName = /\.(markdown|mkdown|mkdn|mkd|md)$/i;
const datedName = /(?:^|\/)(\d{2,4}-\d\d?-\d\d?)-([^/]*)\.[^./]+$/;
const excludedAnyway = [
	'gemfiles',
	'Gemfile',
	'node_modules',
	'vendor/bundle',
	'vendor/cache',
	'vendor/gems',
	'vendor/ruby',
];
const aboutTheProject = /(^|\/)(readme|licen[cs]e|copying|contributing|code_of_conduct|issue_template|pull_request_template)\.\w+$/i;
function isTextAsset(name) {
	return /\.(css|m?js|json|txt|webmanifest|svg|ics|csv)$/i.test(name);
}
function readmesAmong(names, config) {
	const taken = new Set(names.filter((name) => /\/index\.\w+$/i.test(name)).map(_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .yS));
	return names.filter((name) => /\/readme\.(md|markdown)$/i.test(name) && !taken.has((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .yS)(name)) && !locate(name, config).collection);
}
function locate(name, { collections, collectionsFolder, translations }) {
	const [, , folder, ...inner] = name.split('/');
	if (folder && (0,_translations_js__WEBPACK_IMPORTED_MODULE_1__ .e)(name, translations))
		return { collection: 'posts', above: [], inner: inner.join('/') };
	if (!name.startsWith(collectionsFolder))
		return { above: [], inner: name };
	const parts = name.slice(collectionsFolder.length).split('/');
	const label = parts[0].slice(1);
	const isCollection = parts[0].startsWith('_') && label !== 'posts' && Object.hasOwn(collections, label);
	const at = isCollection ? 0 : parts.findIndex((part) => part === '_posts' || part === '_drafts');
	if (at < 0)
		return { above: [], inner: name };
	return { collection: parts[at].slice(1), above: parts.slice(0, at), inner: parts.slice(at + 1).join('/') };
}
function mountOf(config) {
	const isIncluded = matcherFor((0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .i1)(config.site, 'include'));
	const isExcluded = matcherFor([...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .i1)(config.site, 'exclude'), ...excludedAnyway]);
	const destination = String(config.site.destination ?? '_site').replace(/^\.\/|\/$/g, '');
	const ignores = (name) => {
		const base = name.slice(name.lastIndexOf('/') + 1);
		const { collection, inner } = locate(name, config);
		if (config.translations && name === '_posts')
			return true;
		if (config.translations && /^_i18n(\/[^/]+){0,2}$/.test(name))
			return name !== '_i18n' && !(0,_translations_js__WEBPACK_IMPORTED_MODULE_1__ .e)(name, config.translations);
		if (collection && inner === '')
			return !/^(posts|drafts)$/.test(collection) && !config.collections[collection].output;
		if (name === destination)
			return true;
		if (isIncluded(name) || isIncluded(base))
			return false;
		return (/^[._#~]/.test(base) && `${name}/` !== config.collectionsFolder) || isExcluded(name);
	};
	const roleOf = (name, hasFrontMatter) => {
		const { collection } = locate(name, config);
		const isText = markdownName.test(name) || /\.html?$/i.test(name);
		if (collection === 'posts' || collection === 'drafts') {
			if (/\.(textile|rst|adoc|asciidoc|org|ipynb)$/i.test(name))
				return datedName.test(name) ? undefined : 'private';
			return !isText ? 'linked' : collection === 'drafts' || datedName.test(name) ? 'document' : 'private';
		}
		if (hasFrontMatter())
			return isText || isTextAsset(name) ? 'document' : 'private';
		if (config.readmes.includes(name))
			return 'document';
		if (!markdownName.test(name))
			return 'static';
		if (aboutTheProject.test(name))
			return name.includes('/') ? 'linked' : 'private';
		return config.isFrontMatterOptional && !collection ? 'document' : 'static';
	};
	const nameOf = (name) => {
		const { collection, above, inner } = locate(name, config);
		return collection === undefined
			? name
			: [...(above.length > 0 || /^(posts|drafts)$/.test(collection) ? above : [collection]), inner].join('/');
	};
	return { folder: config.source, ignores, roleOf, addressOf: nameOf };
}
function matcherFor(patterns) {
	const tests = patterns.map((typed) => {
		const pattern = typed.replace(/^\.?\//, '');
		const source = pattern
			.replace(/[.+^${}()|[\]\\]/g, '\\$&')
			.replace(/\*+/g, '.*')
			.replaceAll('?', '.');
		const glob = new RegExp(`^${source}$`, 's');
		return (name) => pattern !== '' && (`${name}/`.startsWith(pattern) || glob.test(name));
	});
	return (name) => tests.some((test) => test(name));
}

}),

68470:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  jekyll: () => ( jekyll)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/markdown/standalone.ts
var markdown_standalone = __webpack_require__(57030);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/generators/jekyll/files.ts
var jekyll_files = __webpack_require__(51205);
;

// CONCATENATED MODULE: ./src/generators/jekyll/dates.ts
const namedZone = /(?<=\d:\d\d(?:\.\d+)?(?: ?[ap]m)?) +(?![ap]m$)([a-z]{2,5}(?:[-+][\d:]+)?|[-+]\d(?:\d\d)?)$/i;
const knownZone = /^(UTC?|GMT|[ECMP][SD]T)$/i;
function dateOf({ name, tree, frontMatter, calendar }) {
	const typed = (0,formats_tree .GG)(tree, 'date');
	const isUtc = typed?.kind === 'scalar' && typed.bare && /^\d{4}-\d\d?-\d\d?[Tt ]+\d\d?:\d\d:\d\d(\.\d*)?$/.test(typed.text);
	const given = isUtc ? (0,dates .Et)(`${typed.text}Z`, calendar) : frontMatter.date;
	const dayFirst = typed?.kind === 'scalar' && /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(typed.text)
		? (0,dates .Et)(typed.text, { ...calendar, dateOrder: 'dmy' })
		: undefined;
	const date = given ?? dayFirst ?? dayInName(name, calendar);
	return date && (0,dates .$u)(date, calendar);
}
function addressDateOf(file) {
	const { name, tree, calendar } = file;
	const typed = (0,formats_tree .GG)(tree, 'date');
	if (typed?.kind !== 'scalar')
		return dayInName(name, calendar) ?? dateOf(file);
	const zone = namedZone.exec(typed.text)?.[1];
	const isYamls = typed.bare && /:\d\d:\d\d +[-+]\d$/.test(typed.text);
	if (zone === undefined || isYamls || (knownZone.test(zone) && !/^CST$/i.test(zone)))
		return dateOf(file);
	const date = (0,dates .Et)(typed.text.replace(namedZone, knownZone.test(zone) ? ' -0600' : ''), calendar);
	return date ? (0,dates .$u)(date, calendar) : dateOf(file);
}
function dayInName(name, calendar) {
	return (0,dates .Et)(jekyll_files .MX.exec(name)?.[1].replace(/^\d\d-/, '20$&'), calendar);
}

// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
;

// CONCATENATED MODULE: ./src/generators/jekyll/feeds.ts
const roots = { rss: /<(rss|rdf:RDF)\b/, atom: /<feed\b/, json: /jsonfeed\.org\/version/ };
const marks = {
	origin: 'https://origin.invalid',
	base: '/~base~',
	url: '/~url~',
	id: '/~id~',
	year: '1987',
	month: '06',
	day: '05',
};
const anyMark = new RegExp(Object.values(marks).join('|'), 'g');
const pluginId = '{{ post.id | absolute_url }}';
function findFeeds(project, config) {
	const { site, source } = config;
	const { ignores } = (0,jekyll_files .vI)(config);
	const nameOf = (file) => external_node_path_default().posix.relative(source, file);
	const own = project
		.walk(source, (file) => ignores(nameOf(file)) || (0,jekyll_files .x5)(nameOf(file), config).collection === 'posts')
		.filter((file) => /\.(xml|rss|atom|json)$|(^|\/)(feed|rss|atom)[^/.]*(\/index)?(\.html)?$/i.test(file))
		.flatMap((file) => readTemplate(project, file, nameOf(file), config) ?? []);
	const isChirpy = /chirpy/i.test((0,generators_values .$6)(site, 'theme', 'remote_theme') ?? '');
	const id = idFrom(isChirpy ? '{{ post.url | absolute_url }}' : pluginId, 'post', site);
	const categories = [...(0,generators_values .i1)(site, 'feed.categories'), ...(0,generators_values .i1)(site, 'feed.collections.posts.categories')];
	const plugin = [
		{ path: (0,generators_values .l2)((0,generators_values .$6)(site, 'feed.collections.posts.path', 'feed.path') ?? 'feed.xml') },
		...categories.map((name) => ({ path: `feed/${name}.xml`, term: { taxonomy: 'categories', name } })),
	].map((feed) => ({ ...feed, format: 'atom', id }));
	return [...own, ...plugin.filter((feed) => !own.some(({ path }) => path === feed.path))];
}
function feedsOf({ feeds, site, termPages }, { kind, taxonomy = '', name = '', path, prefix }) {
	const isFor = ({ term }) => term ? term.taxonomy === taxonomy && term.name.toLowerCase() === name.toLowerCase() : kind === 'home';
	const addresses = Object.fromEntries(feeds.filter(isFor).map((feed) => [prefix + feed.path, feed.format]));
	const only = (0,generators_values .i1)(site, 'feed.tags.only');
	const hasTagFeed = taxonomy === 'tags' && (0,generators_values .fK)(site, 'feed.tags') && (only.length === 0 || only.includes(name));
	if (hasTagFeed && !(0,generators_values .i1)(site, 'feed.tags.except').includes(name)) {
		addresses[(0,generators_values .l2)(`${(0,generators_values .$6)(site, 'feed.tags.path') ?? 'feed/by_tag'}/${name}.xml`)] = 'atom';
	}
	if (termPages[taxonomy]?.hasFeeds)
		addresses[`${path}atom.xml`] = 'atom';
	return addresses;
}
function idsOf({ feeds }, post, address) {
	const [year, month, day] = post.day.split('-');
	const values = {
		origin: address.origin,
		base: address.base.slice(0, -1),
		url: (0,urls_address .O0)(post.url),
		id: post.id,
		year,
		month,
		day,
	};
	const byMark = new Map((0,generators_values .Mc)(marks).map(([key, mark]) => [mark, values[key]]));
	const idIn = (format) => {
		const formatOf = (feed) => /^(rss|atom)\.xml$/.exec(feed.path)?.[1] ?? feed.format;
		const found = feeds.filter((feed) => formatOf(feed) === format && feed.id).sort((a, b) => rankOf(a) - rankOf(b))[0];
		return found?.id?.replace(anyMark, (mark) => byMark.get(mark));
	};
	return { atom: idIn('atom'), rss: idIn('rss') };
}
function rankOf({ term, path }) {
	return term ? 2 : /^(feed|atom|rss|index)(\.xml|\/)/.test(path) ? 0 : 1;
}
function readTemplate(project, file, name, { site, source }) {
	const document = project.document(file);
	if (!document)
		return undefined;
	const layout = (0,generators_values .$6)(document.meta, 'layout') ?? '';
	const layouts = external_node_path_default().posix.join(source, '_layouts');
	const layoutFile = project.list(layouts).find((one) => one.replace(/\.\w+$/, '') === layout);
	const text = document.body + (layoutFile ? project.text(`${layouts}/${layoutFile}`) : '');
	const format = Object.keys(roots).find((key) => roots[key].test(text));
	const loop = /\{%-?\s*for\s+(\w+)\s+in\s+[^%]*%\}(?:(?!\{%-?\s*for\s)[^])*?(?:<entry\b|<item\b|"id")[^]*/.exec(text);
	if (!format || !loop)
		return undefined;
	const [, taxonomy, dotted, quoted] = /site\.(categories|tags)(?:\.([\p{L}\p{N}_-]+)|\[["']([^"']+))/u.exec(text) ?? [];
	const [, tested, wanted] = /\.(categories|tags) contains ["']([^"']+)/.exec(text) ?? [];
	const term = taxonomy
		? { taxonomy, name: (dotted ?? quoted) }
		: tested
			? { taxonomy: tested, name: wanted }
			: undefined;
	const [, , element] = /<(id|guid)\b[^>]*>([^]*?)<\/\1>/.exec(loop[0]) ?? /<(link)>([^]*?)<\/link>/.exec(loop[0]) ?? [];
	const before = text.slice(0, text.lastIndexOf(element ?? ''));
	const variables = before.match(/\{%-?\s*assign\s[^]*?%\}|\{%-?\s*capture\s[^]*?endcapture\s*-?%\}/g) ?? [];
	const permalink = (0,generators_values .$6)(document.meta, 'permalink')?.replace(/\/$/, `/index${external_node_path_default().posix.extname(name)}`);
	const id = element && (idFrom(variables.join('') + element, loop[1], site) ?? idFrom(element, loop[1], site));
	return { path: (0,generators_values .l2)(permalink ?? name), format, term, id };
}
function withLeadingSlash(part) {
	return part.replace(/^(?=[^/])/, '/');
}
function idFrom(template, variable, given) {
	const url = (0,generators_values .$6)(given, 'url') ?? marks.origin;
	const isBaseOpen = given.baseurl === undefined && !/\/\/[^/]+\/./.test(url);
	const baseurl = isBaseOpen ? marks.base : ((0,generators_values .$6)(given, 'baseurl') ?? '');
	const site = { ...given, url, baseurl, github: { url: marks.origin + marks.base } };
	const relative = (input) => (0,urls_address .vh)(input) ? input : [baseurl.replace(/\/$/, ''), input].map(withLeadingSlash).join('');
	const top = url.replace(/^\w+:\/\/[^/]*/, (origin) => origin.toLowerCase());
	const liquid = new liquid_node .HX({ templates: {}, timezoneOffset: 0, parseLimit: 1e5, renderLimit: 5000, memoryLimit: 1e6 });
	liquid.registerFilter('relative_url', relative);
	liquid.registerFilter('absolute_url', (input) => ((0,urls_address .vh)(input) ? input : top + relative(input)));
	const post = { url: marks.url, id: marks.id, date: `${marks.year}-${marks.month}-${marks.day}T00:00:00Z` };
	try {
		const id = String(liquid.parseAndRenderSync(template, { site, [variable]: post })).trim();
		return id.includes(marks.url) || id.includes(marks.id) ? id : undefined;
	}
	catch {
		return undefined;
	}
}

;
// CONCATENATED MODULE: ./src/generators/jekyll/post-loops.ts
const lists = String.raw `(?:paginator\.\w+|site\.(?:posts|tags|categories))\b`;
const listing = new RegExp(String.raw `\bpaginator\.posts\b|\{%-?\s*(for\s+\w+\s+in|assign\s+\w+\s*=)\s+site\.(posts|tags|categories)\b|\{%-?\s*capture\s[^]*?site\.(tags|categories)`);
const gap = '\0';
const emptied = /<(ul|ol|dl|div|section|nav|table|tbody|p)\b[^<>]*>\s*\0[\s\0]*<\/\1>/g;
const announced = /(?:<h([1-6])\b[^<>]*>[^<>]*<\/h\1>|^#{1,6} .*)\s*\0/gm;
const fewestWords = { markdown: 8, html: 25 };
function listsPosts(body) {
	return listing.test(body);
}
function withoutLists(body) {
	const sources = [lists];
	const isOfList = (tag) => new RegExp(sources.join('|')).test(tag);
	const blank = (text) => gap + text.replace(/[^\n]/g, '');
	let [kept, from, depth] = ['', 0, 0];
	for (const { 0: tag, 1: name, 2: variable, index } of body.matchAll(/\{%-?\s*(\w+)\s*(\w*)(?:(?!\{%)[^])*?%\}/g)) {
		const opens = /^(for|if|unless)$/.test(name);
		if (name === 'assign' && variable && isOfList(tag))
			sources.push(String.raw `\b${variable}\b`);
		if (depth > 0) {
			depth += opens ? 1 : /^end(for|if|unless)$/.test(name) ? -1 : 0;
			if (depth === 0)
				[kept, from] = [kept + blank(body.slice(from, index + tag.length)), index + tag.length];
		}
		else if (opens && (name === 'for' ? isOfList(tag) : tag.includes('paginator.'))) {
			[kept, from, depth] = [kept + body.slice(from, index), index, 1];
		}
	}
	let text = kept + body.slice(from);
	for (let level = 0; level < 4; level++)
		text = text.replace(emptied, blank).replace(announced, blank);
	return text.replaceAll(gap, '');
}
function hasOwnText(body, format) {
	const text = withoutLists(body).replace(/<(script|style|head|nav|svg)\b[^]*?<\/\1>|<!--[^]*?-->|\{%-?\s*comment\b[^]*?endcomment\s*-?%\}|\{%[^]*?%\}|\{\{[^]*?\}\}|<[^>]*>|\]\([^)]*\)|&#?\w+;/gi, ' ');
	const words = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{M}]+/gu) ?? [];
	return words.length >= fewestWords[format];
}

// EXTERNAL MODULE: ./src/generators/jekyll/translations.ts
var translations = __webpack_require__(47320);
// EXTERNAL MODULE: ./node_modules/luxon/build/es6/luxon.mjs
var luxon = __webpack_require__(68714);
;

// CONCATENATED MODULE: ./src/generators/jekyll/urls.ts
const styles = new Map([
	['date', '/:categories/:year/:month/:day/:title:output_ext'],
	['pretty', '/:categories/:year/:month/:day/:title/'],
	['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
	['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
	['none', '/:categories/:title:output_ext'],
]);
const luxonCodes = {
	short_month: 'LLL',
	long_month: 'LLLL',
	short_day: 'ccc',
	long_day: 'cccc',
	y_day: 'ooo',
	w_year: 'kkkk',
	week: 'WW',
	w_day: 'c',
};
const gaps = {
	default: /[^\p{M}\p{L}\p{Nd}]+/gu,
	pretty: /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu,
	raw: /\s+/g,
	ascii: /[^A-Za-z\d]+/g,
};
function casedSlug(text, mode = 'default') {
	if (mode === 'none')
		return text;
	const plain = mode === 'latin' ? text.normalize('NFD').replace(/\p{M}/gu, '') : text;
	const gap = Object.hasOwn(gaps, mode) ? gaps[mode] : gaps.default;
	return plain.replace(gap, '-').replace(/^-|-$/g, '');
}
function postPattern(permalink = 'date') {
	return styles.get(permalink) ?? permalink;
}
function endingOf(permalink) {
	return /\/$|:output_ext$/.exec(postPattern(permalink))?.[0] ?? '';
}
function expand(pattern, values, date) {
	const valueOf = (key) => Object.hasOwn(values, key) ? values[key] : date && dateValue(key, date);
	const url = (0,urls_address .q0)(pattern).replace(/:([a-z_]+)/g, (typed, key) => {
		const shorter = key.endsWith('_') ? valueOf(key.slice(0, -1)) : undefined;
		return valueOf(key) ?? (shorter === undefined ? typed : `${shorter}_`);
	});
	return `/${url}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/');
}
function pathOf(url) {
	return (0,generators_values .l2)(/(\/|\.html)$/.test(url) ? url : `${url}.html`);
}
function dateValue(key, date) {
	const parts = (0,dates .CI)(date);
	if (Object.hasOwn(parts, key))
		return parts[key];
	if (key === 'i_month' || key === 'i_day')
		return String(Number(parts[key.slice(2)]));
	if (key === 'short_year')
		return parts.year.slice(2);
	if (!Object.hasOwn(luxonCodes, key))
		return undefined;
	return luxon.DateTime.fromISO(date.day, { zone: 'utc', locale: 'en-US' }).toFormat(luxonCodes[key]);
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/documents.ts
const pictureKeys = [
	'header.teaser',
	'header.image',
	'header.overlay_image',
	'header-img',
	'cover-img',
	'thumbnail-img',
	'feature_image',
	'feature-img',
	'thumbnail',
];
function fileRules(config) {
	const scopes = scopesOf(config);
	function defaultsFor(name) {
		const type = (0,jekyll_files .x5)(name, config).collection ?? 'pages';
		const inner = name.startsWith(config.collectionsFolder) ? name.slice(config.collectionsFolder.length) : name;
		const applying = scopes.filter((scope) => [undefined, type, type === 'drafts' && 'posts'].includes(scope.type) && scope.matches(inner));
		return Object.fromEntries(applying.flatMap(({ values }) => (0,generators_values .Mc)(values)));
	}
	return {
		foreignKeys: [
			'url',
			'path',
			'save_as',
			'id',
			'template',
			'expires',
			'render',
			'build',
			'headless',
			'redirect',
			'pubDate',
			'publishDate',
			'hidden',
		],
		hasNoStatus: true,
		splitsAtSpaces: true,
		survivesSyntaxErrors: true,
		defaultsFor,
		interpret(file) {
			const location = (0,jekyll_files .x5)(file.name, config);
			if ((0,jekyll_files .gC)(file.name))
				return readAsset(file, location);
			const isPost = location.collection === 'posts' || location.collection === 'drafts';
			const made = isPost ? readPost(file, location, config, defaultsFor) : readPage(file, location, config);
			const redirect = (0,generators_values .fK)(file.meta, 'redirect_to')
				? file.frontMatter.redirect
				: isPost
					? undefined
					: redirectOf(file);
			return made && redirect !== undefined
				? { ...made, kind: 'redirect', frontMatter: { ...made.frontMatter, redirect } }
				: made;
		},
	};
}
function redirectOf({ meta, body }) {
	const keys = /redirect/i.test((0,generators_values .$6)(meta, 'layout') ?? '') ? ['redirect_url', 'destination', 'target'] : [];
	const target = body.trim() === '' ? (0,generators_values .$6)(meta, 'redirect', ...keys) : undefined;
	return target && ((0,urls_address .vh)(target) ? target : target.replace(/^\/?/, '/'));
}
function scopesOf({ site }) {
	const oldTypes = { post: 'posts', page: 'pages', draft: 'drafts' };
	return (0,generators_values .Mc)((0,generators_values .fK)(site, 'defaults'))
		.map(([, rule]) => {
		const folder = ((0,generators_values .$6)(rule, 'scope.path') ?? '').replace(/^\.?\/|^\.$/, '');
		const type = (0,generators_values .$6)(rule, 'scope.type');
		const isIn = folder.includes('*')
			? (0,jekyll_files .sp)([folder, `${folder}/*`])
			: (name) => name.startsWith(folder);
		return { folder, type: type && (oldTypes[type] ?? type), values: (0,generators_values .fK)(rule, 'values'), matches: isIn };
	})
		.sort((a, b) => a.folder.length - b.folder.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));
}
function postUrl(file, location, config, date = dates .Ql) {
	const meta = exactKeys(file.meta);
	const categories = [...new Set([...location.above, ...wordsAt(meta, 'categories'), ...(0,generators_values .i1)(meta, 'category')])];
	const pattern = (0,generators_values .$6)(meta, 'permalink') ?? config.collections.posts?.permalink ?? postPattern((0,generators_values .$6)(config.site, 'permalink'));
	const { slug, values } = placeholders({ ...file, meta }, location, categories);
	const prefix = config.translations?.[(0,translations .e)(file.name, config.translations) ?? ''] ?? '';
	return { url: expand(`${prefix}/${pattern}`, values, date), slug };
}
function readPost(file, location, config, defaultsFor) {
	const { name, meta, frontMatter, address } = file;
	const isDraft = location.collection === 'drafts';
	const date = dateOf(file);
	const urlDate = addressDateOf(file);
	const { url, slug } = postUrl(file, location, config, urlDate);
	const unread = unreadUrl(file, (own, day) => postUrl({ name, meta: { ...defaultsFor(name), ...own } }, location, config, day).url) ?? url;
	const id = external_node_path_default().posix.join((0,urls_address .O0)(external_node_path_default().posix.dirname(url)), (0,urls_address .O0)(slug));
	const known = new Set(location.above.map((name) => name.toLowerCase()));
	return {
		kind: date ? 'post' : 'page',
		route: {
			path: pathOf(url),
			locale: (0,translations .e)(name, config.translations),
			ids: urlDate && idsOf(config, { url, id, day: urlDate.day }, address),
			mediaFolder: (0,generators_values .$6)(meta, 'media_subpath', 'img_path'),
			isInMenu: false,
			isOffHome: meta.hidden === true,
		},
		frontMatter: {
			date,
			due: config.site.future === true ? dates .Ql : undefined,
			title: (0,generators_values .D4)(frontMatter.title),
			draft: frontMatter.draft || isDraft,
			aliases: [...frontMatter.aliases, ...(unread === url ? [] : [(0,urls_address .O0)(`/${pathOf(unread)}`)])],
			authors: frontMatter.authors.map((key) => (Object.hasOwn(config.authors, key) ? config.authors[key] : key)),
			categories: [...location.above, ...frontMatter.categories.filter((name) => !known.has(name.toLowerCase()))],
			image: frontMatter.image ?? (0,generators_values .w5)(meta, pictureKeys, { isFromRoot: true }),
		},
	};
}
function unreadUrl({ name, beforeBody, calendar }, urlFor) {
	if (!beforeBody)
		return undefined;
	const day = dayInName(name, calendar);
	if (!/^---\s*\n([^]*\n)?(---|\.\.\.)\s*$/.test(beforeBody.text))
		return urlFor({}, day);
	const whole = { slug: external_node_path_default().posix.parse(name).name };
	return beforeBody.hasSyntaxError && urlFor(whole, day) === urlFor(whole) ? urlFor(whole) : undefined;
}
function exactKeys(meta) {
	return Object.fromEntries(Object.entries(meta).filter(([key]) => key === key.toLowerCase()));
}
function pageAddress(name, typed, config, date) {
	const meta = exactKeys(typed);
	const location = (0,jekyll_files .x5)(name, config);
	const { collection } = location;
	const ending = endingOf((0,generators_values .$6)(config.site, 'permalink'));
	const { dir, name: basename } = external_node_path_default().posix.parse(name);
	const usual = collection
		? (config.collections[collection].permalink ?? `/:collection/:path${ending}`)
		: basename === 'index' || config.readmes.includes(name)
			? '/:path/'
			: `/:path/:basename${ending}`;
	const values = collection
		? placeholders({ name, meta }, location, wordsAt(meta, 'categories')).values
		: { path: dir, basename, output_ext: '.html' };
	return pathOf(expand((0,generators_values .$6)(meta, 'permalink') ?? usual, values, date));
}
function readPage(file, { collection }, config) {
	const { name, meta, body } = file;
	const address = pageAddress(name, meta, config, collection ? dateOf(file) : undefined);
	const title = (0,generators_values .D4)(file.frontMatter.title) ??
		(collection === 'tabs' ? (0,generators_values .Iu)(external_node_path_default().posix.parse(name).name) : undefined);
	const isInMenu = (collection === undefined || collection === 'tabs' || collection === 'pages') &&
		title !== undefined &&
		/^[^/]*\/?$/.test(address);
	const format = jekyll_files .Zt.test(name) ? 'markdown' : 'html';
	const loops = listsPosts(body);
	const layout = (0,generators_values .$6)(meta, 'layout');
	const hasNoLayout = layout === undefined ? meta.layout === null : /^(none|null|nil)$/.test(layout);
	const isWhole = format === 'html' && (0,markdown_standalone .V)(body);
	const isList = loops ? !hasOwnText(body, format) : !(0,list_pages .Cd)(body) && !isWhole;
	const standalone = format !== 'html' ? undefined : hasNoLayout && !isList ? 'page' : isWhole || !layout ? 'if-whole' : undefined;
	const route = {
		path: address,
		isInMenu,
		isList,
		standalone,
		mediaFolder: (0,generators_values .$6)(meta, 'media_subpath', 'img_path'),
	};
	if (address === '404.html' || (address === '' && isList))
		return undefined;
	const list = isList ? (0,list_pages .ep)(file, route) : undefined;
	const frontMatter = { title, ...(!collection && { due: dates .Ql }), ...(meta.hidden === true && { unlisted: true }) };
	const isIntro = address === '' && loops && !isWhole && !hasNoLayout;
	return list ?? { kind: 'page', route, frontMatter, body: isIntro ? withoutLists(body) : undefined };
}
function readAsset({ name, meta, body }, { collection }) {
	if (collection || /\bsite\.(posts|\w*pages|documents|collections|tags|categories)\b|\{%-?\s*include/.test(body))
		return undefined;
	const permalink = (0,generators_values .$6)(meta, 'permalink')?.replace(/\/$/, `/index${external_node_path_default().posix.extname(name)}`);
	return {
		kind: 'page',
		route: { path: (0,generators_values .l2)(permalink ?? name), isInMenu: false, standalone: 'text' },
		frontMatter: { due: dates .Ql, unlisted: true },
	};
}
function placeholders({ name, meta }, { collection = '', inner }, categories) {
	const stem = external_node_path_default().posix.parse(name).name;
	const slug = (0,generators_values .$6)(meta, 'slug') ?? (jekyll_files .MX.exec(name)?.[2] ?? stem).replace(/\.+$/, '');
	const joined = (names) => [...new Set(names.map((one) => one.toLowerCase()))].join('/');
	const values = {
		collection,
		path: inner.replace(/\.[^./]+$/, ''),
		name: casedSlug(stem).toLowerCase(),
		title: casedSlug(slug, 'pretty'),
		slug: casedSlug(slug).toLowerCase(),
		categories: joined(categories),
		slugified_categories: joined(categories.map((one) => casedSlug(one))),
		output_ext: '.html',
	};
	return { slug, values };
}
function wordsAt(meta, key) {
	return typeof meta[key] === 'string' ? meta[key].split(/\s+/).filter(Boolean) : (0,generators_values .i1)(meta, key);
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/authors.ts
const authorLayout = /^(archive[-_])?author([-_]?(page|index|archive))?$/i;
function findAuthors(project, config, data) {
	const file = project.list(data).find((name) => /^authors\.(ya?ml|json)$/.test(name));
	const listed = [(0,generators_values .fK)(config.site, 'authors'), file && project.data(`${data}/${file}`)].flatMap((authors) => (0,generators_values .Mc)(authors).map(([key, one]) => [Array.isArray(authors) ? undefined : key, one]));
	const folder = external_node_path_default().posix.join(config.source, config.collectionsFolder, '_authors');
	const collected = project.walk(folder).flatMap((name) => {
		const meta = project.document(name)?.meta;
		return meta && meta.published !== false ? [[external_node_path_default().posix.parse(name).name, meta]] : [];
	});
	return Object.fromEntries([...collected, ...listed].flatMap(([key, one]) => {
		const name = (0,generators_values .wh)((0,generators_values .$6)(one, 'display_name', 'name', 'title'));
		const keys = [key, (0,generators_values .$6)(one, 'short_name', 'username', 'id')];
		return name ? keys.flatMap((each) => (each ? [[each, name]] : [])) : [];
	}));
}
function authorPattern(project, config, names) {
	for (const name of names.filter((one) => /(^|\/)_?authors?\/[^/]+(\/index)?\.(md|markdown|html)$/.test(one))) {
		const meta = project.document(external_node_path_default().posix.join(config.source, name))?.meta;
		const isOwn = (0,jekyll_files .x5)(name, config).collection === 'authors' || authorLayout.test((0,generators_values .$6)(meta, 'layout') ?? '');
		if (!meta || !isOwn || /authors?\/index\.\w+$/.test(name))
			continue;
		const [, folder, ending] = /^(.+\/)[^/]+?(\/|\.html)$/.exec(pageAddress(name, meta, config)) ?? [];
		if (folder)
			return `/${folder}:slug${ending}`;
	}
	const layouts = project.list(external_node_path_default().posix.join(config.source, '_layouts'));
	const isGenerated = layouts.some((name) => authorLayout.test(external_node_path_default().posix.parse(name).name)) &&
		project.list(external_node_path_default().posix.join(config.source, '_plugins')).some((name) => /aut(hor|gen)/i.test(name));
	return isGenerated ? `/${(0,generators_values .$6)(config.site, 'author_dir') ?? 'author'}/:slug/` : undefined;
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/config.ts
function readJekyllConfig(project, file) {
	const site = Object.fromEntries((0,generators_values .Mc)(file && project.data(file)));
	const given = (0,generators_values .fK)(site, 'collections');
	const collections = Array.isArray(given) ? (0,generators_values .i1)(site, 'collections').map((name) => [name, {}]) : (0,generators_values .Mc)(given);
	const folder = external_node_path_default().posix.join((0,generators_values .$6)(site, 'collections_dir') ?? '.', '/').replace(/^\.?\//, '');
	const source = external_node_path_default().posix.normalize((0,generators_values .$6)(site, 'source') ?? '.').replace(/\/$/, '');
	return {
		site,
		source,
		translations: (0,translations .K)(project, site, source),
		collectionsFolder: folder,
		collections: Object.fromEntries(collections.map(([name, own]) => [
			name,
			{ output: (0,generators_values .fK)(own, 'output') === true, permalink: (0,generators_values .$6)(own, 'permalink') },
		])),
		readmes: [],
		pagedLists: [],
		termPages: {},
		isFrontMatterOptional: usesPlugin(site, 'optional-front-matter') ||
			!project.has('Gemfile') ||
			/^\s*gem .github-pages/m.test(project.text('Gemfile')),
	};
}
function usesPlugin(site, name) {
	return [...(0,generators_values .i1)(site, 'plugins'), ...(0,generators_values .i1)(site, 'gems')].includes(`jekyll-${name}`);
}

// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
// EXTERNAL MODULE: ./src/generators/ascii.ts
var ascii = __webpack_require__(13669);
;

// CONCATENATED MODULE: ./src/generators/jekyll/term-plugins.ts
const signWords = {
	'&': 'and',
	'#': 'number',
	'@': 'at',
	'*': 'star',
	'/': 'slash',
	'%': 'percent',
	'=': 'equals',
	'+': 'plus',
	'.': 'dot',
};
function pluginFolders({ site, source }) {
	const named = typeof site.plugins === 'string' ? site.plugins : (0,generators_values .$6)(site, 'plugins_dir');
	return [...new Set([external_node_path_default().posix.join(source, '_plugins'), ...(named ? [external_node_path_default().posix.normalize(named)] : [])])];
}
function pluginsIn(project, folder) {
	return project.walk(folder).filter((name) => name.endsWith('.rb'));
}
function findTermPages(project, config) {
	const plugins = pluginFolders(config)
		.flatMap((folder) => pluginsIn(project, folder))
		.map((name) => project.text(name).replace(/^[ \t]*#.*/gm, ''));
	const find = (kind) => {
		const setting = new RegExp(String.raw `\[['"]${kind}_dir['"]\](?:\s*\|\|\s*['"]([\w/-]+)['"])?`);
		const code = plugins.find((text) => setting.test(text) && /<\s*(Jekyll::)?Generator\b/.test(text));
		const hasLayout = project.has(external_node_path_default().posix.join(config.source, `_layouts/${kind}_index.html`));
		const folder = (0,generators_values .$6)(config.site, `${kind}_dir`) ?? (code && setting.exec(code)[1]);
		if (!folder || !(code ?? hasLayout))
			return undefined;
		const slugs = !code ? 'slug' : code.includes('.to_url') ? 'words' : /downcase|slugify/.test(code) ? 'slug' : 'name';
		return { folder: (0,generators_values .l2)(`${folder}/`), slugs, hasFeeds: Boolean(code?.includes('atom.xml')) };
	};
	return { categories: find('category'), tags: find('tag') };
}
function termFolder(name, { slugs }) {
	if (slugs === 'name')
		return name;
	if (slugs === 'slug')
		return casedSlug(name).toLowerCase();
	const words = (0,ascii .V)(name, 'unidecode')
		.replaceAll("'", '')
		.replace(/[&#@*/%=+]|\.(?=\S)/g, (sign) => ` ${signWords[sign]} `);
	return casedSlug(words).toLowerCase();
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/lists.ts
const archiveDefaults = {
	year: '/:year/',
	month: '/:year/:month/',
	day: '/:year/:month/:day/',
	tag: '/tag/:name/',
	category: '/category/:name/',
};
function archivePattern(site, kind) {
	const enabled = (0,generators_values .i1)(site, 'jekyll-archives.enabled');
	const name = { tag: 'tags', category: 'categories' }[kind] ?? kind;
	if (!enabled.includes('all') && !enabled.includes(name) && (0,generators_values .fK)(site, 'jekyll-archives.enabled') !== true)
		return undefined;
	return pathOf((0,generators_values .$6)(site, `jekyll-archives.permalinks.${kind}`) ?? archiveDefaults[kind]);
}
function taxonomiesOf({ site, termPages, }) {
	const automatic = (key, usual) => (0,generators_values .fK)(site, 'autopages.enabled') === true && (0,generators_values .fK)(site, `autopages.${key}.enabled`) !== false
		? ((0,generators_values .$6)(site, `autopages.${key}.permalink`) ?? usual)
		: undefined;
	const patterns = {
		tags: archivePattern(site, 'tag') ?? automatic('tags', '/tag/:tag/'),
		categories: archivePattern(site, 'category') ?? automatic('categories', '/category/:cat/'),
	};
	return Object.fromEntries(Object.entries(patterns).map(([key, pattern]) => [
		key,
		termPages[key] ? `/${termPages[key].folder}:slug/` : pattern?.replace(/:(name|tag|cat)\b/, ':slug'),
	]));
}
function findPagedLists(project, config, names) {
	if ((0,generators_values .fK)(config.site, 'pagination.enabled') !== true)
		return [];
	const pages = names.filter((name) => /\.(md|markdown|html)$/.test(name) && !(0,jekyll_files .x5)(name, config).collection);
	return pages.flatMap((name) => {
		const meta = project.document(`${config.source}/${name}`)?.meta;
		const own = (0,generators_values .fK)(meta, 'pagination');
		const isOfAll = !['category', 'tag', 'locale'].some((key) => (0,generators_values .fK)(own, key)) &&
			((0,generators_values .$6)(own, 'collection') ?? 'posts') === 'posts';
		if (!meta || meta.published === false || (0,generators_values .fK)(own, 'enabled') !== true || !isOfAll)
			return [];
		return { path: pageAddress(name, meta, config), pattern: (0,generators_values .$6)(own, 'permalink') };
	});
}
function listRules(config) {
	const { site, termPages } = config;
	const octopress = (0,generators_values .$6)(site, 'pagination_dir');
	const isSecondVersion = (0,generators_values .fK)(site, 'pagination.enabled') === true;
	const pattern = (0,generators_values .l2)(isSecondVersion
		? ((0,generators_values .$6)(site, 'pagination.permalink') ?? '/page:num/')
		: ((0,generators_values .$6)(site, 'paginate_path') ?? (octopress ? `${octopress}/page/:num/` : '/page:num')));
	const blog = isSecondVersion ? '' : (0,paths .yS)(pattern.replace(/(pages?\/)?[^/]*:num.*/, ''));
	const taxonomies = taxonomiesOf(config);
	const periods = ['year', 'month', 'day'].flatMap((kind) => archivePattern(site, kind) ?? []);
	return {
		termSlug(name, key) {
			if (key === 'authors')
				return Object.keys(config.authors).find((one) => config.authors[one] === name) ?? '';
			if (termPages[key])
				return termFolder(name, termPages[key]);
			return taxonomies[key] ? casedSlug(name, (0,generators_values .$6)(site, 'jekyll-archives.slug_mode')).toLowerCase() : '';
		},
		pagePath({ path }, number) {
			if (number === 1 || (path !== blog && !(isSecondVersion && /(^|\/)$/.test(path))))
				return undefined;
			const own = config.pagedLists.find((list) => list.path === path)?.pattern;
			const page = (isSecondVersion ? path : '') + (own ? (0,generators_values .l2)(own) : pattern).replace(':num', String(number));
			return /(\/|\.html)$/.test(page) ? page : `${page}/`;
		},
		copiesHome: true,
		feedsOf: (list) => feedsOf(config, list),
		extraLists: (posts) => [
			...[blog, ...config.pagedLists.map(({ path }) => path)]
				.filter((path) => path.endsWith('/'))
				.map((path) => ({ path, title: (0,generators_values .Iu)(path.split('/').at(-2)), posts })),
			...(0,archives .C)(posts, periods),
		],
	};
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/index.ts
const jekyll = {
	detect(project) {
		const configFile = ['_config.yml', '_config.yaml', '_config.toml'].find(project.has);
		const file = configFile ??
			(project.has('_layouts')
				? '_layouts'
				: /jekyll|github-pages/.test(project.text('Gemfile'))
					? 'Gemfile'
					: undefined);
		if (!file)
			return undefined;
		const read = readJekyllConfig(project, configFile);
		const { site, source, translations } = read;
		const mount = (0,jekyll_files .vI)(read);
		const nameOf = (location) => external_node_path_default().posix.relative(source, location);
		const files = project.walk(source, (location) => mount.ignores(nameOf(location)));
		const posts = files
			.filter((location) => jekyll_files .MX.test(location) && (0,jekyll_files .x5)(nameOf(location), read).collection === 'posts')
			.map((location) => location.replace(/(?<=(^|\/)_posts)\/.*/, ''));
		if (posts.length === 0 || (file === 'Gemfile' && !posts.includes('_posts')))
			return undefined;
		const names = files.map(nameOf);
		const hasReadmePages = read.isFrontMatterOptional || usesPlugin(site, 'readme-index');
		const readmes = (hasReadmePages ? (0,jekyll_files .EJ)(names, read) : []).filter((name) => !project.document(external_node_path_default().posix.join(source, name)));
		const data = external_node_path_default().posix.join(source, (0,generators_values .$6)(site, 'data_dir') ?? '_data');
		const termPages = findTermPages(project, read);
		for (const folder of pluginFolders(read).filter((one) => pluginsIn(project, one).length > 0)) {
			const hint = 'Compare the site with the old one: a page or a tag that a plugin made is missing.';
			project.note(folder, "Jekyll's plugins are Ruby code, which is never run.", hint);
		}
		const unread = external_node_path_default().posix.join(source, '_posts');
		if (translations && project.walk(unread).length > 0)
			project.note(unread, 'These posts are left out: the plugin for languages reads only those in _i18n/.', 'Move them to _i18n/<language>/_posts/.');
		return {
			file,
			posts: posts.find((folder) => folder === external_node_path_default().posix.join(source, read.collectionsFolder, '_posts')) ?? posts[0],
			url: (0,generators_values .x6)((0,generators_values .cV)((0,generators_values .$6)(site, 'url'), (0,generators_values .$6)(site, 'baseurl'))),
			settings: {
				title: (0,generators_values .wh)((0,generators_values .$6)(site, 'title', 'name') ?? titleInFeed(project, files)),
				description: (0,generators_values .wh)((0,generators_values .$6)(site, 'description', 'tagline', 'subtitle')),
				author: (0,generators_values .wh)((0,generators_values .$6)(site, 'author', 'author.name', 'social.name', 'owner.name')),
				...(translations
					? { languages: Object.keys(translations).map((code) => ({ code })) }
					: { language: (0,generators_values .xw)((0,generators_values .$6)(site, 'lang', 'locale', 'language')) }),
				timezone: (0,generators_values .$6)(site, 'timezone'),
				'page-size': (0,generators_values .$v)(site, 'paginate', 'pagination.per_page'),
				nav: navOf(project, read, data),
				taxonomies: { ...taxonomiesOf({ site, termPages }), authors: authorPattern(project, read, names) },
				comments: (0,comments .w)(site, () => (0,comments .b)(project, [`${source}/_layouts`, `${source}/_includes`])),
				params: site,
			},
			prefixes: translations,
			content: [(0,jekyll_files .vI)({ ...read, readmes })],
			folders: { static: false, data, words: false, ...(isPublished(project, 'templates') && { templates: false }) },
			config: {
				...read,
				readmes,
				termPages,
				pagedLists: findPagedLists(project, read, names),
				authors: findAuthors(project, read, data),
				feeds: findFeeds(project, read),
			},
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function titleInFeed(project, files) {
	const feeds = files.filter((name) => /(^|\/)(atom|feed|rss)\.xml$/.test(name));
	const titles = feeds.map((name) => /<title\b[^>]*>([^]*?)<\/title>/.exec(project.text(name))?.[1]);
	return titles.find((title) => title && !/[<{]/.test(title));
}
function navOf(project, { site, source }, data) {
	const pages = [...(0,generators_values .i1)(site, 'header_pages'), ...(0,generators_values .i1)(site, 'minima.nav_pages')].flatMap((name) => {
		const title = (0,generators_values .$6)(project.document(external_node_path_default().posix.join(source, name))?.meta, 'title');
		return title ? { title, url: name } : [];
	});
	const keys = ['navbar-links', 'navigation', 'nav', 'navs', 'menu', 'nav_links', 'navbar', 'pages_list'];
	const files = project
		.list(data)
		.filter((name) => /^((main|primary|top)[-_])?(navigation|nav|menus?|navbar)\.(ya?ml|json)$/.test(name));
	const menus = [
		pages,
		...keys.map((key) => (0,generators_values .fK)(site, key)),
		...files
			.map((name) => project.data(`${data}/${name}`))
			.map((menu) => (Array.isArray(menu) ? menu : ((0,generators_values .fK)(menu, 'main') ?? (0,generators_values .fK)(menu, 'header')))),
	];
	const links = (0,generators_values .f6)((0,generators_values .fK)(site, 'links'));
	return (menus.map(generators_values .f6).find(Boolean) ??
		(Array.isArray(site.links) && links?.some(({ url }) => url.startsWith('/')) ? links : undefined));
}
function isPublished(project, folder) {
	const files = project.walk(folder);
	return files.length > 0 && !files.some((name) => !project.document(name) && /\{[%{]/.test(project.text(name)));
}

}),

47320:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( findTranslations),
e: () => ( languageOf)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);

function findTranslations(project, site, source) {
	const codes = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .i1)(site, 'languages');
	const plugins = [...(0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .i1)(site, 'plugins'), ...(0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .i1)(site, 'gems'), ...project.list(`${source}/_plugins`)];
	const isUsed = /multiple-languages/.test([...plugins, project.text('Gemfile')].join('\n')) &&
		!(0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .i1)(site, 'exclude_from_localizations').includes('_posts') &&
		codes.some((code) => project.walk(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(source, '_i18n', code, '_posts')).length > 0);
	const isInFolder = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(site, 'default_locale_in_subfolder') === true;
	return isUsed
		? Object.fromEntries(codes.map((code, at) => [code, at > 0 || isInFolder ? `${code}/` : '']))
		: undefined;
}
function languageOf(name, translations) {
	const [, code = ''] = /^_i18n\/([^/]+)(?:$|\/_posts(?:$|\/))/.exec(name) ?? [];
	return translations && Object.hasOwn(translations, code) ? code : undefined;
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

81609:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( rewrite)
});
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42178);

function rewrite(file, span, edits) {
	const starts = [];
	const pieces = [];
	let text = '';
	let at = span.start;
	const add = (piece, origin, copied) => {
		starts.push(text.length);
		pieces.push({ origin, copied });
		text += piece;
	};
	for (const edit of edits.toSorted((a, b) => a.start - b.start || (a.rank ?? 0) - (b.rank ?? 0))) {
		if (edit.start < at || edit.end > span.end)
			continue;
		add(file.slice(at, edit.start), at, true);
		add(edit.text, edit.start, false);
		at = edit.end;
	}
	add(file.slice(at, span.end), at, true);
	const originOf = (offset) => {
		const index = Math.max(0, (0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ .f)(starts, offset));
		const { origin, copied } = pieces[index];
		return Math.min(span.end, copied ? origin + offset - starts[index] : origin);
	};
	return { text, originOf };
}

}),

57030:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( readStandalone),
V: () => ( isWholeDocument)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89279);
var _regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25348);
var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81609);

function isWholeDocument(html) {
	return /^<(!doctype\s+html|html[\s>])/i.test(html.replace(/<!--[^]*?(-->|$)|<\?xml[^>]*>/g, '').trimStart());
}
async function readStandalone(state, finders, renderMarkdown) {
	const { text, bodyStart, standalone } = state.source;
	if (!standalone || (standalone !== 'text' && state.options.markdown.html === 'sanitize'))
		return undefined;
	if (standalone === 'if-whole' && !isWholeDocument(text.slice(bodyStart)))
		return undefined;
	const scan = new _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ .s(state, (0,_regions_js__WEBPACK_IMPORTED_MODULE_1__ .z)(text, bodyStart, undefined), renderMarkdown);
	await scan.run(finders);
	const htmlOf = (_, inComment, inTag) => {
		const placeholder = scan.placeholders[Number(inComment ?? inTag)];
		return placeholder && 'html' in placeholder ? placeholder.html : '';
	};
	const edits = scan.edits.map((edit) => ({ ...edit, text: edit.text.replace(scan.standIn, htmlOf) }));
	state.expand((0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__ .v)(text, { start: 0, end: text.length }, edits));
	return state.split(state.source.text.slice(bodyStart).trimStart());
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
