export const id = 9197;
export const ids = [9197];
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

85402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
w: () => ( commentsIn)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

const deepest = 3;
function commentsIn(settings) {
	const chosen = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(settings, 'comments.provider', 'comments.active', 'comments.use', 'comment.provider')?.toLowerCase();
	const services = { giscus: giscusIn(settings), utterances: utterancesIn(settings), disqus: disqusIn(settings) };
	const found = Object.entries(services).find(([name, keys]) => keys && (chosen ?? name) === name);
	return found && Object.fromEntries([found]);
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
	const read = readerOf(find(settings, /^utterances$/));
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
	const isOff = values.get('enable') === false || values.get('enabled') === false;
	return (...keys) => {
		const value = isOff ? undefined : keys.map((key) => values.get(key)).find(Boolean);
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

79197:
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
;

// CONCATENATED MODULE: ./src/generators/jekyll/config.ts
function readJekyllConfig(project, file) {
	const site = Object.fromEntries((0,generators_values .Mc)(file && project.data(file)));
	const given = (0,generators_values .fK)(site, 'collections');
	const collections = Array.isArray(given) ? (0,generators_values .i1)(site, 'collections').map((name) => [name, {}]) : (0,generators_values .Mc)(given);
	const folder = external_node_path_default().posix.join((0,generators_values .$6)(site, 'collections_dir') ?? '.', '/').replace(/^\.?\//, '');
	return {
		site,
		source: external_node_path_default().posix.normalize((0,generators_values .$6)(site, 'source') ?? '.').replace(/\/$/, ''),
		collectionsFolder: folder,
		collections: Object.fromEntries(collections.map(([name, own]) => [
			name,
			{ output: (0,generators_values .fK)(own, 'output') === true, permalink: (0,generators_values .$6)(own, 'permalink') },
		])),
		isFrontMatterOptional: usesPlugin(site, 'optional-front-matter') ||
			!project.has('Gemfile') ||
			/^\s*gem .github-pages/m.test(project.text('Gemfile')),
	};
}
function usesPlugin(site, name) {
	return [...(0,generators_values .i1)(site, 'plugins'), ...(0,generators_values .i1)(site, 'gems')].includes(`jekyll-${name}`);
}

// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
;

// CONCATENATED MODULE: ./src/generators/jekyll/files.ts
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
function locate(name, { collections, collectionsFolder }) {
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
	const isIncluded = matcherFor((0,generators_values .i1)(config.site, 'include'));
	const isExcluded = matcherFor([...(0,generators_values .i1)(config.site, 'exclude'), ...excludedAnyway]);
	const destination = String(config.site.destination ?? '_site').replace(/^\.\/|\/$/g, '');
	const ignores = (name) => {
		const base = name.slice(name.lastIndexOf('/') + 1);
		const { collection, inner } = locate(name, config);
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
			return isText ? 'document' : 'private';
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
	const { ignores } = mountOf(config);
	const nameOf = (file) => external_node_path_default().posix.relative(source, file);
	const own = project
		.walk(source, (file) => ignores(nameOf(file)) || locate(nameOf(file), config).collection === 'posts')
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
function feedsOf({ feeds, site }, { kind, taxonomy, name = '' }) {
	const isFor = ({ term }) => term ? term.taxonomy === taxonomy && term.name.toLowerCase() === name.toLowerCase() : kind === 'home';
	const addresses = Object.fromEntries(feeds.filter(isFor).map((feed) => [feed.path, feed.format]));
	const only = (0,generators_values .i1)(site, 'feed.tags.only');
	const hasTagFeed = taxonomy === 'tags' && (0,generators_values .fK)(site, 'feed.tags') && (only.length === 0 || only.includes(name));
	if (hasTagFeed && !(0,generators_values .i1)(site, 'feed.tags.except').includes(name)) {
		addresses[(0,generators_values .l2)(`${(0,generators_values .$6)(site, 'feed.tags.path') ?? 'feed/by_tag'}/${name}.xml`)] = 'atom';
	}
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
function idFrom(template, variable, given) {
	const url = (0,generators_values .$6)(given, 'url') ?? marks.origin;
	const isBaseOpen = given.baseurl === undefined && !/\/\/[^/]+\/./.test(url);
	const baseurl = isBaseOpen ? marks.base : ((0,generators_values .$6)(given, 'baseurl') ?? '');
	const site = { ...given, url, baseurl, github: { url: marks.origin + marks.base } };
	const relative = (input) => `/${baseurl}/${input}`.replace(/\/+/g, '/');
	const liquid = new liquid_node .HX({ templates: {}, timezoneOffset: 0, parseLimit: 1e5, renderLimit: 5000, memoryLimit: 1e6 });
	liquid.registerFilter('relative_url', relative);
	liquid.registerFilter('absolute_url', (input) => url.replace(/\/$/, '') + relative(input));
	const post = { url: marks.url, id: marks.id, date: `${marks.year}-${marks.month}-${marks.day}T00:00:00Z` };
	try {
		const id = String(liquid.parseAndRenderSync(template, { site, [variable]: post })).trim();
		return id.includes(marks.url) || id.includes(marks.id) ? id : undefined;
	}
	catch {
		return undefined;
	}
}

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
const listsPosts = /\bpaginator\.posts\b|\{%-?\s*(for\s+\w+\s+in|assign\s+\w+\s*=)\s+site\.(posts|tags|categories)\b|\{%-?\s*capture\s[^]*?site\.(tags|categories)/;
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
		splitsAtSpaces: true,
		survivesSyntaxErrors: true,
		defaultsFor(name) {
			const type = locate(name, config).collection ?? 'pages';
			const inner = name.startsWith(config.collectionsFolder) ? name.slice(config.collectionsFolder.length) : name;
			const applying = scopes.filter((scope) => [undefined, type, type === 'drafts' && 'posts'].includes(scope.type) && scope.matches(inner));
			return Object.fromEntries(applying.flatMap(({ values }) => (0,generators_values .Mc)(values)));
		},
		interpret(file) {
			const location = locate(file.name, config);
			const isPost = location.collection === 'posts' || location.collection === 'drafts';
			const made = isPost ? readPost(file, location, config) : readPage(file, location, config);
			const redirect = (0,generators_values .fK)(file.meta, 'redirect_to') ? file.frontMatter.redirect : undefined;
			return made && redirect !== undefined
				? { ...made, kind: 'redirect', frontMatter: { ...made.frontMatter, redirect } }
				: made;
		},
	};
}
function scopesOf({ site }) {
	const oldTypes = { post: 'posts', page: 'pages', draft: 'drafts' };
	return (0,generators_values .Mc)((0,generators_values .fK)(site, 'defaults'))
		.map(([, rule]) => {
		const folder = ((0,generators_values .$6)(rule, 'scope.path') ?? '').replace(/^\.?\/|^\.$/, '');
		const type = (0,generators_values .$6)(rule, 'scope.type');
		const isIn = folder.includes('*')
			? matcherFor([folder, `${folder}/*`])
			: (name) => name.startsWith(folder);
		return { folder, type: type && (oldTypes[type] ?? type), values: (0,generators_values .fK)(rule, 'values'), matches: isIn };
	})
		.sort((a, b) => a.folder.length - b.folder.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));
}
function readPost(file, location, config) {
	const { meta, frontMatter, address } = file;
	const isDraft = location.collection === 'drafts';
	const date = dateOf(file);
	const categories = [...new Set([...location.above, ...wordsAt(meta, 'categories'), ...(0,generators_values .i1)(meta, 'category')])];
	const pattern = (0,generators_values .$6)(meta, 'permalink') ?? config.collections.posts?.permalink ?? postPattern((0,generators_values .$6)(config.site, 'permalink'));
	const { slug, values } = placeholders(file, location, categories);
	const url = expand(pattern, values, date ?? dates .Ql);
	const id = external_node_path_default().posix.join((0,urls_address .O0)(external_node_path_default().posix.dirname(url)), (0,urls_address .O0)(slug));
	const known = new Set(location.above.map((name) => name.toLowerCase()));
	return {
		kind: date ? 'post' : 'page',
		route: {
			path: pathOf(url),
			ids: date && idsOf(config, { url, id, day: date.day }, address),
			mediaFolder: (0,generators_values .$6)(meta, 'media_subpath', 'img_path'),
			isInMenu: false,
			isOffHome: meta.hidden === true,
		},
		frontMatter: {
			date,
			due: config.site.future === true ? dates .Ql : undefined,
			draft: frontMatter.draft || isDraft,
			categories: [...location.above, ...frontMatter.categories.filter((name) => !known.has(name.toLowerCase()))],
			image: frontMatter.image ?? (0,generators_values .w5)(meta, pictureKeys, { isFromRoot: true }),
		},
	};
}
function readPage(file, location, config) {
	const { name, meta, body } = file;
	const { collection } = location;
	const ending = endingOf((0,generators_values .$6)(config.site, 'permalink'));
	const { dir, name: basename } = external_node_path_default().posix.parse(name);
	const usual = collection
		? (config.collections[collection].permalink ?? `/:collection/:path${ending}`)
		: basename === 'index'
			? '/:path/'
			: `/:path/:basename${ending}`;
	const values = collection
		? placeholders(file, location, wordsAt(meta, 'categories')).values
		: { path: dir, basename, output_ext: '.html' };
	const address = pathOf(expand((0,generators_values .$6)(meta, 'permalink') ?? usual, values, collection ? dateOf(file) : undefined));
	const isInMenu = (collection === undefined || collection === 'tabs' || collection === 'pages') &&
		meta.title !== undefined &&
		/^[^/]*\/?$/.test(address);
	const route = {
		path: address,
		isInMenu,
		isList: listsPosts.test(body) || !(0,list_pages .Cd)(body),
		mediaFolder: (0,generators_values .$6)(meta, 'media_subpath', 'img_path'),
	};
	if (address === '404.html' || (address === '' && route.isList))
		return undefined;
	const list = route.isList ? (0,list_pages .ep)(file, route) : undefined;
	return (list ?? {
		kind: 'page',
		route,
		frontMatter: { ...(!collection && { due: dates .Ql }), ...(meta.hidden === true && { unlisted: true }) },
	});
}
function placeholders({ name, meta }, { collection = '', inner }, categories) {
	const stem = external_node_path_default().posix.parse(name).name;
	const slug = (0,generators_values .$6)(meta, 'slug') ?? (datedName.exec(name)?.[2] ?? stem).replace(/\.+$/, '');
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
function dateOf({ name, tree, frontMatter, calendar }) {
	const typed = (0,formats_tree .GG)(tree, 'date');
	const isUtc = typed?.kind === 'scalar' && typed.bare && /^\d{4}-\d\d?-\d\d?[Tt ]+\d\d?:\d\d:\d\d(\.\d*)?$/.test(typed.text);
	const given = isUtc ? (0,dates .Et)(`${typed.text}Z`, calendar) : frontMatter.date;
	const dayFirst = typed?.kind === 'scalar' && /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(typed.text)
		? (0,dates .Et)(typed.text, { ...calendar, dateOrder: 'dmy' })
		: undefined;
	const date = given ?? dayFirst ?? (0,dates .Et)(datedName.exec(name)?.[1].replace(/^\d\d-/, '20$&'), calendar);
	return date && (0,dates .$u)(date, calendar);
}
function wordsAt(meta, key) {
	return typeof meta[key] === 'string' ? meta[key].split(/\s+/).filter(Boolean) : (0,generators_values .i1)(meta, key);
}

// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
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
function taxonomiesOf(site) {
	const automatic = (key, usual) => (0,generators_values .fK)(site, 'autopages.enabled') === true && (0,generators_values .fK)(site, `autopages.${key}.enabled`) !== false
		? ((0,generators_values .$6)(site, `autopages.${key}.permalink`) ?? usual)
		: undefined;
	const patterns = {
		tags: archivePattern(site, 'tag') ?? automatic('tags', '/tag/:tag/'),
		categories: archivePattern(site, 'category') ?? automatic('categories', '/category/:cat/'),
	};
	return Object.fromEntries(Object.entries(patterns).map(([key, pattern]) => [key, pattern?.replace(/:(name|tag|cat)\b/, ':slug')]));
}
function listRules(config) {
	const { site } = config;
	const isSecondVersion = (0,generators_values .fK)(site, 'pagination.enabled') === true;
	const pattern = (0,generators_values .l2)(isSecondVersion
		? ((0,generators_values .$6)(site, 'pagination.permalink') ?? '/page:num/')
		: ((0,generators_values .$6)(site, 'paginate_path') ?? '/page:num'));
	const blog = isSecondVersion ? '' : (0,paths .yS)(pattern.replace(/(pages?\/)?[^/]*:num.*/, ''));
	const taxonomies = taxonomiesOf(site);
	const periods = ['year', 'month', 'day'].flatMap((kind) => archivePattern(site, kind) ?? []);
	return {
		termSlug: (name, key) => taxonomies[key] ? casedSlug(name, (0,generators_values .$6)(site, 'jekyll-archives.slug_mode')).toLowerCase() : '',
		pagePath({ path }, number) {
			if (number === 1 || (path !== blog && !(isSecondVersion && /(^|\/)$/.test(path))))
				return undefined;
			const page = (isSecondVersion ? path : '') + pattern.replace(':num', String(number));
			return /(\/|\.html)$/.test(page) ? page : `${page}/`;
		},
		feedsOf: (list) => feedsOf(config, list),
		extraLists: (posts) => [
			...(blog ? [{ path: blog, title: (0,generators_values .Iu)(blog.split('/').at(-2)), posts }] : []),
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
		const { site, source } = read;
		const mount = mountOf(read);
		const nameOf = (location) => external_node_path_default().posix.relative(source, location);
		const posts = project
			.walk(source, (location) => mount.ignores(nameOf(location)))
			.filter((location) => datedName.test(location) && locate(nameOf(location), read).collection === 'posts')
			.map((location) => location.replace(/(?<=(^|\/)_posts)\/.*/, ''));
		if (posts.length === 0)
			return undefined;
		const data = external_node_path_default().posix.join(source, (0,generators_values .$6)(site, 'data_dir') ?? '_data');
		if (project.walk(external_node_path_default().posix.join(source, '_plugins')).some((name) => name.endsWith('.rb'))) {
			const hint = 'Compare the site with the old one: a page or a tag that a plugin made is missing.';
			project.note(external_node_path_default().posix.join(source, '_plugins'), "Jekyll's plugins are Ruby code, which is never run.", hint);
		}
		return {
			file,
			posts: posts.find((folder) => folder === external_node_path_default().posix.join(source, read.collectionsFolder, '_posts')) ?? posts[0],
			url: (0,generators_values .x6)((0,generators_values .cV)((0,generators_values .$6)(site, 'url'), (0,generators_values .$6)(site, 'baseurl'))),
			settings: {
				title: (0,generators_values .wh)((0,generators_values .$6)(site, 'title', 'name')),
				description: (0,generators_values .wh)((0,generators_values .$6)(site, 'description', 'tagline', 'subtitle')),
				author: (0,generators_values .wh)((0,generators_values .$6)(site, 'author', 'author.name', 'social.name', 'owner.name')),
				language: (0,generators_values .xw)((0,generators_values .$6)(site, 'lang', 'locale', 'language')),
				timezone: (0,generators_values .$6)(site, 'timezone'),
				'page-size': (0,generators_values .$v)(site, 'paginate', 'pagination.per_page'),
				nav: navOf(project, read, data),
				taxonomies: taxonomiesOf(site),
				comments: (0,comments .w)(site),
				params: site,
			},
			content: [mount],
			folders: { static: false, data, words: false, ...(isPublished(project, 'templates') && { templates: false }) },
			config: { ...read, feeds: findFeeds(project, read) },
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function navOf(project, { site, source }, data) {
	const pages = [...(0,generators_values .i1)(site, 'header_pages'), ...(0,generators_values .i1)(site, 'minima.nav_pages')].flatMap((name) => {
		const title = (0,generators_values .$6)(project.document(external_node_path_default().posix.join(source, name))?.meta, 'title');
		return title ? { title, url: name } : [];
	});
	const keys = ['navbar-links', 'navigation', 'nav', 'menu', 'nav_links', 'navbar', 'pages_list'];
	const files = project.list(data).filter((name) => /^(navigation|nav|menus?|navbar)\.(ya?ml|json)$/.test(name));
	const menus = [
		pages,
		...keys.map((key) => (0,generators_values .fK)(site, key)),
		...files
			.map((name) => project.data(`${data}/${name}`))
			.map((menu) => (Array.isArray(menu) ? menu : ((0,generators_values .fK)(menu, 'main') ?? (0,generators_values .fK)(menu, 'header')))),
	];
	return menus.map(generators_values .f6).find(Boolean);
}
function isPublished(project, folder) {
	const files = project.walk(folder);
	return files.length > 0 && !files.some((name) => !project.document(name) && /\{[%{]/.test(project.text(name)));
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
  Gz: () => ( decode .Gz)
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
