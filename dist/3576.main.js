export const id = 3576;
export const ids = [3576];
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

33576:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  hexo: () => ( hexo)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/mounts.ts
var mounts = __webpack_require__(31670);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/dates/zone.ts
var zone = __webpack_require__(15615);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
;

// CONCATENATED MODULE: ./src/generators/hexo/terms.ts
const unaccented = {
	ß: 'ss',
	æ: 'ae',
	Æ: 'AE',
	ø: 'o',
	Ø: 'O',
	đ: 'd',
	Đ: 'D',
	ł: 'l',
	Ł: 'L',
	œ: 'oe',
	Œ: 'OE',
};
function slugize(text) {
	return text
		.replace(/\p{sc=Latin}/gu, (letter) => unaccented[letter] ?? letter.normalize('NFD')[0])
		.replace(/[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'<>,.?/]+/g, '-')
		.replace(/^-|-$/g, '');
}
function termSlug(name, map, site) {
	const mapped = (0,generators_values .Mc)((0,generators_values .fK)(site, map)).find(([key]) => key === name)?.[1];
	const slug = slugize(typeof mapped === 'string' ? mapped : name);
	const letterCase = (0,generators_values .$6)(site, 'filename_case');
	return letterCase === '1' ? slug.toLowerCase() : letterCase === '2' ? slug.toUpperCase() : slug;
}
function categoryPaths(meta, site) {
	const given = [(0,generators_values .fK)(meta, 'categories') ?? (0,generators_values .fK)(meta, 'category') ?? []].flat();
	const lines = given.some(Array.isArray) ? given.map((line) => [line].flat()) : [given];
	return lines.flatMap((line) => {
		const names = line.filter((name) => typeof name === 'string' || typeof name === 'number').map(String);
		return names.map((_, index) => {
			const above = names.slice(0, index + 1);
			return { names: above, slug: above.map((name) => termSlug(name, 'category_map', site)).join('/') };
		});
	});
}

;

// CONCATENATED MODULE: ./src/generators/hexo/documents.ts
const pictureKeys = ['thumbnail', 'index_img', 'cover_image', 'banner', 'banner_img', 'top_img'];
const nameParts = new Map([
	['year', '\\d{4}'],
	['month', '\\d\\d'],
	['day', '\\d\\d'],
	['i_month', '\\d\\d?'],
	['i_day', '\\d\\d?'],
	['hash', '[\\da-f]{12}'],
]);
function fileRules({ site, isPermalinkSlug }) {
	const readName = createNameReader((0,generators_values .$6)(site, 'new_post_name') ?? ':title.md');
	function readPost(file, name, isDraft) {
		const { meta, frontMatter, address } = file;
		const { title, year, month, day } = readName(name);
		const own = (0,generators_values .$6)(meta, 'permalink');
		const slug = (isPermalinkSlug && own) || title;
		const date = frontMatter.date ?? (0,dates .Et)(day && `${year}-${month}-${day}`, file.calendar);
		const urlAt = (clock) => {
			const parts = clock && (0,dates .CI)(clock);
			const values = {
				...Object.fromEntries([...(0,generators_values .Mc)((0,generators_values .fK)(site, 'permalink_defaults')), ...(0,generators_values .Mc)(meta)]),
				...parts,
				i_month: parts && Number(parts.month),
				i_day: parts && Number(parts.day),
				timestamp: date && date.instant / 1000,
				hash: date &&
					(0,external_node_crypto_.createHash)('sha1')
						.update(slug + String(Math.floor(date.instant / 1000)))
						.digest('hex')
						.slice(0, 12),
				title: slug,
				name: external_node_path_default().posix.basename(slug),
				post_title: slugize((0,generators_values .$6)(meta, 'title') ?? '').toLowerCase(),
				category: categoryPaths(meta, site).at(-1)?.slug ?? (0,generators_values .$6)(site, 'default_category') ?? 'uncategorized',
			};
			const pattern = (0,generators_values .$6)(site, 'permalink') ?? ':year/:month/:day/:title/';
			const valueOf = (key) => (0,generators_values .$6)(values, key) ?? (/^(i_)?(year|month|day|hour|minute|second)$/.test(key) ? '' : slug);
			const typed = (!isPermalinkSlug && own) || pattern.replace(/:(\w*[^_\W])/g, (_, key) => valueOf(key));
			return (0,generators_values .l2)((0,urls_address .q0)(typed));
		};
		const url = urlAt(date && inUtcIfTyped(date, file));
		const others = [
			urlAt(date && (0,dates .$u)({ ...date, hasTime: true }, { zone: zone .n })),
			...(isPermalinkSlug && own ? [(0,generators_values .l2)((0,urls_address .q0)(own))] : []),
		].flatMap((other) => (other === url ? [] : (0,urls_address .O0)(`/${other}`)));
		const id = address.url + linkOf(url, site);
		return {
			kind: 'post',
			route: { path: url, ids: { atom: id, rss: id }, isInMenu: false },
			frontMatter: {
				date,
				draft: frontMatter.draft || isDraft,
				aliases: [...frontMatter.aliases, ...others],
				due: (0,generators_values .fK)(site, 'future') === false ? undefined : dates .Ql,
				image: frontMatter.image ?? (0,generators_values .w5)(meta, pictureKeys),
			},
		};
	}
	return {
		foreignKeys: ['url', 'path', 'save_as', 'id', 'template', 'expires', 'render', 'build', 'headless', 'slug'],
		hasNoStatus: true,
		skipsSyntaxErrors: true,
		allowsTabs: true,
		interpret(file) {
			const [, folder, name] = /^_(posts|drafts)\/(.*)/s.exec(file.name) ?? [];
			if (name)
				return readPost(file, name, folder === 'drafts');
			const own = (0,urls_address .q0)((0,generators_values .$6)(file.meta, 'permalink') ?? file.name.replace(/\.\w+$/, ''));
			const route = {
				path: (0,generators_values .l2)(/(\/|\.html)$/.test(own) ? own : `${own}.html`),
				isInMenu: /^[^/]+(\/index\.\w+)?$/.test(file.name),
			};
			const list = (0,list_pages .Cd)(file.body) || file.body.includes('{%') ? undefined : (0,list_pages .ep)(file, route);
			return list ?? { kind: 'page', route, frontMatter: { due: dates .Ql } };
		},
	};
}
function inUtcIfTyped(date, { tree }) {
	const typed = (0,formats_tree .GG)(tree, 'date');
	const hasOffset = typed?.kind === 'scalar' && typed.bare && /:\d\d:\d\d(\.\d*)? *[-+]\d\d?(:\d\d)?$/.test(typed.text);
	return hasOffset ? (0,dates .$u)(date, { zone: zone .n }) : date;
}
function linkOf(url, site) {
	const isOff = (key) => (0,generators_values .fK)(site, `pretty_urls.${key}`) === false;
	const short = isOff('trailing_index') ? url.replace(/(^|\/)index\.html$/, '$1') : url;
	const needsSlash = (0,generators_values .fK)(site, 'post_asset_folder') === true && !/(\/|\.html)$/.test(short);
	const link = needsSlash ? `${short}/` : isOff('trailing_html') ? short.replace(/(?<!index)\.html$/, '') : short;
	return (0,urls_address .O0)(link).replace(/%5[BD]/g, decodeURIComponent);
}
function createNameReader(pattern) {
	const source = pattern
		.replace(/\.\w+$/, '')
		.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
		.replace(/:(\w*[^_\W])/g, (_, key, at, whole) => {
		const name = whole.indexOf(`:${key}`) === at ? `?<${key.replace(/^i_|^\d+/, '')}>` : '';
		return `(${name}${nameParts.get(key) ?? '.+?'})`;
	});
	const reader = new RegExp(`^${source}$`, 's');
	return (name) => {
		const stem = name.replace(/\.\w+$/, '');
		return { title: slugize(stem), ...reader.exec(stem)?.groups };
	};
}

;

// CONCATENATED MODULE: ./src/generators/hexo/index.ts
const file = '_config.yml';
const markdownName = /\.(md|markdown|mkdn?|mdwn)$/i;
const hexo = {
	detect(project) {
		const text = project.text(file);
		const isHexos = /"hexo"\s*:/.test(project.text('package.json')) ||
			/^(source_dir|public_dir|new_post_name)\s*:/m.test(text) ||
			(project.has('source/_posts') && !/^source\s*:/m.test(text));
		if (!isHexos)
			return undefined;
		const site = (0,generators_values .h1)(project.data(file));
		const source = external_node_path_default().posix.join((0,generators_values .$6)(site, 'source_dir') ?? 'source', '.').replace(/\/$/, '');
		if (project.walk(`${source}/_posts`).length === 0)
			return undefined;
		const name = (0,generators_values .$6)(site, 'theme') ?? 'landscape';
		const theme = themeSettings(project, name, source, site);
		const folderOf = (key, usual) => `/${(0,generators_values .l2)((0,generators_values .$6)(site, key) ?? usual).replace(/\/$/, '')}/:slug/`;
		return {
			file,
			posts: `${source}/_posts`,
			url: (0,generators_values .x6)((0,generators_values .cV)((0,generators_values .$6)(site, 'url'), (0,generators_values .$6)(site, 'root'))),
			settings: {
				title: (0,generators_values .wh)((0,generators_values .$6)(site, 'title')),
				description: (0,generators_values .wh)((0,generators_values .$6)(site, 'description', 'subtitle')),
				author: (0,generators_values .wh)((0,generators_values .$6)(site, 'author')),
				language: (0,generators_values .xw)((0,generators_values .i1)(site, 'language').find((code) => code !== 'default')),
				timezone: (0,generators_values .$6)(site, 'timezone'),
				'page-size': (0,generators_values .$v)(site, 'index_generator.per_page', 'per_page'),
				nav: (0,generators_values .f6)(menuItems((0,generators_values .fK)(theme, 'menu'))),
				taxonomies: { tags: folderOf('tag_dir', 'tags'), categories: folderOf('category_dir', 'categories') },
				comments: (0,comments .w)((0,generators_values .h1)(site, theme)),
				math: (0,generators_values .Cp)(theme),
				params: site,
			},
			content: [mountOf(source, site), (0,mounts .h)(`themes/${name}/source`)],
			config: { site, isPermalinkSlug: /"hexo"\s*:\s*"[~^]?[2-4]\./.test(project.text('package.json')) },
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config.site) }),
};
function themeSettings(project, name, source, site) {
	const files = [`themes/${name}/_config.yml`, `${source}/_data/${name}.yml`, `_config.${name}.yml`].filter(project.has);
	const layers = [...files.map(project.data), (0,generators_values .fK)(site, 'theme_config')];
	return {
		...(0,generators_values .h1)(...layers),
		menu: layers.map((layer) => (0,generators_values .fK)(layer, 'menu') ?? (0,generators_values .fK)(layer, 'navbar.menu')).findLast(Boolean),
	};
}
function menuItems(menu) {
	const beforeIcon = (text) => text.split('||')[0].trim();
	return (0,generators_values .Mc)(menu).flatMap(([key, item]) => {
		const title = (0,generators_values .Iu)(beforeIcon((0,generators_values .$6)(item, 'title', 'name', 'key') ?? (Array.isArray(menu) ? '' : key)));
		const own = typeof item === 'string' ? item : (0,generators_values .$6)(item, 'url', 'href', 'link', 'path', 'default');
		const group = (0,generators_values .fK)(item, 'submenu') ?? (0,generators_values .fK)(item, 'children');
		if (own !== undefined && !(group && /^[/#]?$/.test(own)))
			return { title, url: beforeIcon(own) };
		const isLink = ([, value]) => typeof value !== 'string' || value.includes('/');
		return menuItems(group ?? Object.fromEntries((0,generators_values .Mc)(item).filter(isLink)));
	});
}
function mountOf(folder, site) {
	const matcherAt = (...keys) => picomatch_default()(keys.flatMap((key) => (0,generators_values .i1)(site, key)), { dot: true });
	const [isIncluded, isExcluded, isUnrendered] = [
		matcherAt('include'),
		matcherAt('exclude', 'ignore'),
		matcherAt('skip_render'),
	];
	const roleOf = (name, hasFrontMatter) => {
		const isPost = /^_(posts|drafts)\//.test(name);
		if (!isUnrendered(name) && (markdownName.test(name) || (/\.html?$/i.test(name) && hasFrontMatter())))
			return 'document';
		if (isPost)
			return /\.(adoc|asciidoc|org|rst)$/i.test(name)
				? undefined
				: (0,generators_values .fK)(site, 'post_asset_folder') === true
					? 'asset'
					: 'linked';
		return /\.(styl|s[ac]ss|less|ejs|pug|njk|swig)$/i.test(name) && !isUnrendered(name) ? 'private' : 'static';
	};
	const ignores = (name) => isExcluded(name) ||
		(/(^|\/)[._][^/]*$/.test(name) && !/^_(posts|drafts)$/.test(name) && !isIncluded(name) && !isIncluded(`${name}/*`));
	return { folder, ignores, roleOf, addressOf: (name) => name.replace(/^_(posts|drafts)\//, '') };
}
function listRules(site) {
	const folderOf = (key, usual) => (0,generators_values .l2)(`${(0,generators_values .$6)(site, key) ?? usual}/`);
	const [archive, blog, categories] = [
		folderOf('archive_dir', 'archives'),
		folderOf('index_generator.path', ''),
		folderOf('category_dir', 'categories'),
	];
	const periods = [
		...((0,generators_values .fK)(site, 'archive_generator.yearly') === false ? [] : [':year/']),
		...((0,generators_values .fK)(site, 'archive_generator.monthly') === false ? [] : [':year/:month/']),
		...((0,generators_values .fK)(site, 'archive_generator.daily') === true ? [':year/:month/:day/'] : []),
	];
	return {
		termSlug: (name, key) => termSlug(name, key === 'tags' ? 'tag_map' : 'category_map', site),
		pagePath: ({ path }, number) => number === 1 ? undefined : `${path}${folderOf('pagination_dir', 'page')}${number}/`,
		pageSizeOf({ kind, taxonomy, path }) {
			if (kind === 'terms' || path === blog)
				return undefined;
			const generator = taxonomy === 'tags' ? 'tag' : path.startsWith(archive) ? 'archive' : 'category';
			return Number((0,generators_values .$6)(site, `${generator}_generator.per_page`, 'per_page') ?? 10);
		},
		feedsOf: ({ kind }) => (kind === 'home' ? feedsOf(site) : {}),
		extraLists: (posts) => [
			...[archive, blog]
				.filter(Boolean)
				.map((folder) => ({ path: folder, title: (0,generators_values .Iu)(folder.split('/').at(-2)), posts })),
			...(0,archives .C)(posts, periods.map((period) => archive + period)),
			...(0,archives .$)(posts, ({ meta }) => categoryPaths(meta, site).flatMap(({ names, slug }) => names.length > 1 ? { path: `${categories}${slug}/`, title: names.join(' › ') } : [])),
		],
	};
}
function feedsOf(site) {
	const [types, paths] = [(0,generators_values .i1)(site, 'feed.type'), (0,generators_values .i1)(site, 'feed.path')];
	return Object.fromEntries((types.length > 0 ? types : ['atom']).map((type, index) => [
		(0,generators_values .l2)(paths[index] ?? `${type}.xml`),
		type === 'atom' ? 'atom' : 'rss',
	]));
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

31670:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
h: () => ( linkedMount)
});
function linkedMount(folder, prefix = '') {
	return { folder, prefix, roleOf: () => 'linked' };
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
