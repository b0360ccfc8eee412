export const id = 5003;
export const ids = [5003];
export const modules = {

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

15003:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  mkdocs: () => ( mkdocs)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/content/ignored.ts
var ignored = __webpack_require__(35911);
// EXTERNAL MODULE: ./src/formats/read.ts + 4 modules
var read = __webpack_require__(82956);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/comments.ts
var generators_comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
;

// CONCATENATED MODULE: ./src/generators/mkdocs/rules.ts
const feeds = { rss_created: 'xml', rss_updated: 'xml', json_created: 'json', json_updated: 'json' };
function addressOf(site, typed) {
	const folder = (0,paths .HX)(typed);
	return (0,generators_values .fK)(site, 'use_directory_urls') === false ? folder.replace(/\/$/, '.html') : folder;
}
function pageOf(site, name) {
	const [, folder] = /^(.*\/|)(?:index|README)\.\w+$/.exec(name) ?? [];
	return folder ?? addressOf(site, name.replace(/\.(md|markdown|mdown|mkdn?)$/, ''));
}
function fileRules({ site, blogs, defaults, tagsFile }) {
	return {
		foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires', 'status', 'date'],
		defaultsFor: (name) => (0,generators_values .h1)(...defaults.flatMap(([folder, meta]) => (name.startsWith(folder) ? [meta] : []))),
		interpret(file) {
			const { name, body } = file;
			const blog = blogs.find(({ posts }) => name.startsWith(posts));
			if (blog)
				return readPost(site, blog, file);
			const route = { path: pageOf(site, name), isInMenu: /^[^/]+(\/index\.md)?$/.test(name) };
			if (name === tagsFile || /^(\[TAGS\]|<!-- material\/tags\b.*-->)\s*$/m.test(body))
				return { kind: 'redirect', route: { ...route, isList: true }, frontMatter: { redirect: '/tags/' } };
			const isList = route.path !== '' && blogs.some((one) => one.route === route.path);
			return { kind: isList ? 'section' : 'page', route };
		},
	};
}
function readPost(site, { options, route, authors }, file) {
	const { name, meta, frontMatter, calendar } = file;
	const date = (0,dates .Et)((0,generators_values .$6)(meta, 'date', 'date.created'), calendar);
	const stem = external_node_path_default().posix.parse(name).name;
	const heading = /^\s*# +(.+?)[ #]*$/m.exec(file.body.replace(/^(```|~~~)[^]*?^\1/gm, ''))?.[1];
	const title = frontMatter.title ?? heading ?? (0,generators_values .Iu)(stem);
	const values = {
		date: date ? formatDate(date, (0,generators_values .$6)(options, 'post_url_date_format') ?? 'yyyy/MM/dd') : '',
		slug: (0,generators_values .$6)(meta, 'slug') ?? slugify(title, (0,generators_values .$6)(options, 'post_slugify_separator')),
		file: stem,
		categories: frontMatter.categories
			.slice(0, (0,generators_values .$v)(options, 'post_url_max_categories') ?? 1)
			.map((category) => slugify(category, (0,generators_values .$6)(options, 'categories_slugify_separator')))
			.join('/'),
	};
	const pattern = (0,generators_values .$6)(options, 'post_url_format') ?? '{date}/{slug}';
	const typed = pattern.replace(/\{(date|slug|file|categories)\}/g, (_, key) => values[key]);
	return {
		kind: 'post',
		route: { path: addressOf(site, route + typed), isInMenu: false },
		frontMatter: {
			title: heading === undefined ? title : frontMatter.title,
			date,
			updated: (0,dates .Et)((0,generators_values .$6)(meta, 'date.updated'), calendar) ?? frontMatter.updated,
			due: (0,generators_values .fK)(options, 'draft_if_future_date') === true ? undefined : dates .Ql,
			authors: frontMatter.authors.map((key) => (0,generators_values .$6)(entryOf(authors, key), 'name') ?? key),
		},
	};
}
function listRules({ site, blogs, rss, redirects }) {
	const main = blogs[0].options;
	const feedAddresses = Object.fromEntries(Object.entries(rss ? feeds : {}).map(([key, ending]) => [
		(0,generators_values .$6)(rss, `feeds_filenames.${key}`) ?? `feed_${key}.${ending}`,
		ending === 'json' ? 'json' : 'rss',
	]));
	return {
		termSlug: (name) => slugify(name, (0,generators_values .$6)(main, 'categories_slugify_separator')),
		pagePath(list, number) {
			const page = ((0,generators_values .$6)(main, 'pagination_url_format') ?? 'page/{page}').replace('{page}', String(number));
			return number === 1 ? undefined : addressOf(site, list.path.replace(/\.html$/, '/') + page);
		},
		feedsOf: ({ kind }) => (kind === 'home' ? feedAddresses : {}),
		extraLists: (posts) => (0,archives .$)(posts, ({ file, meta, frontMatter }) => {
			const { options, route, authors } = blogs.find((blog) => file.name.startsWith(blog.posts));
			const at = (option, usual, value) => addressOf(site, route + ((0,generators_values .$6)(options, option) ?? usual).replace(/\{\w+\}/, value));
			const period = formatDate(frontMatter.date, (0,generators_values .$6)(options, 'archive_url_date_format') ?? 'yyyy');
			const archive = { path: at('archive_url_format', 'archive/{date}', period), title: period };
			const profiles = ((0,generators_values .fK)(options, 'authors_profiles') === true ? (0,generators_values .i1)(meta, 'authors') : []).map((key) => ({
				path: at('authors_profiles_url_format', 'author/{slug}', (0,generators_values .$6)(entryOf(authors, key), 'slug') ?? key),
				title: (0,generators_values .$6)(entryOf(authors, key), 'name') ?? key,
			}));
			return [
				...(route ? [{ path: route, title: (0,generators_values .Iu)(external_node_path_default().posix.basename(route)) }] : []),
				...((0,generators_values .fK)(options, 'archive') === false ? [] : [archive]),
				...profiles,
			];
		}),
		redirects: Object.fromEntries((0,generators_values .Mc)(redirects).map(([from, to]) => [pageOf(site, from), pageOf(site, String(to))])),
	};
}
function entryOf(map, key) {
	return (0,generators_values .Mc)(map).find(([name]) => name === key)?.[1];
}
function slugify(text, separator = '-') {
	return text
		.normalize('NFC')
		.replace(/<\/?[^>]*>/g, '')
		.trim()
		.toLowerCase()
		.replace(/[^\p{L}\p{N}_\- ]/gu, '')
		.replaceAll(' ', separator);
}
function formatDate(date, pattern) {
	const { year, month, day } = (0,dates .CI)(date);
	return pattern.replace(/y+|Y+|M+|d+/g, (field) => {
		if (/y/i.test(field))
			return field.length === 2 ? year.slice(2) : year;
		const digits = field.startsWith('M') ? month : day;
		return field.length === 1 ? String(Number(digits)) : digits;
	});
}

;

// CONCATENATED MODULE: ./src/generators/mkdocs/index.ts
const markdownName = /\.(md|markdown|mdown|mkdn?)$/;
const mkdocs = {
	detect(project) {
		const file = ['mkdocs.yml', 'mkdocs.yaml'].find(project.has);
		if (!file)
			return undefined;
		const own = readConfig(project, file);
		const parent = (0,generators_values .$6)(own, 'INHERIT');
		const site = (0,generators_values .h1)(parent && readConfig(project, parent), own);
		const folder = external_node_path_default().posix.join((0,generators_values .$6)(site, 'docs_dir') ?? 'docs', '.').replace(/\/$/, '');
		const blogs = optionsOf(site, 'blog').map((options) => {
			const typed = (0,generators_values .$6)(options, 'blog_dir') ?? 'blog';
			const inBlog = (key, usual) => external_node_path_default().posix.join(((0,generators_values .$6)(options, key) ?? usual).replace('{blog}', typed), '.');
			return {
				options,
				route: (0,generators_values .l2)(external_node_path_default().posix.join('/', typed, '/')),
				posts: (0,generators_values .l2)(`${inBlog('post_dir', '{blog}/posts')}/`),
				authors: (0,generators_values .fK)(project.data(`${folder}/${inBlog('authors_file', '{blog}/.authors.yml')}`), 'authors'),
			};
		});
		const names = project.walk(folder).map((name) => external_node_path_default().posix.relative(folder, name));
		const blog = blogs.find(({ posts }) => names.some((name) => name.startsWith(posts) && markdownName.test(name)));
		if (!blog)
			return undefined;
		const globs = ['exclude_docs', 'draft_docs'].flatMap((key) => (0,generators_values .$6)(site, key)?.split('\n') ?? []);
		const isExcluded = (0,ignored .Hp)(['.*', '/templates/', ...globs].map((glob) => glob.replace(/(^|\s)#.*/, '').trim()).filter(Boolean));
		const roleOf = (name) => !markdownName.test(name)
			? 'static'
			: /(^|\/)README\.md$/.test(name) && names.includes(name.replace(/README\.md$/, 'index.md'))
				? 'private'
				: 'document';
		const config = {
			site,
			blogs: [blog, ...blogs.filter((other) => other !== blog)],
			defaults: optionsOf(site, 'meta').length > 0 ? defaultsIn(project, folder, names) : [],
			tagsFile: (0,generators_values .$6)(optionsOf(site, 'tags')[0], 'tags_file'),
			rss: optionsOf(site, 'rss')[0],
			redirects: (0,generators_values .fK)(optionsOf(site, 'redirects')[0], 'redirect_maps'),
		};
		const categories = ((0,generators_values .$6)(blog.options, 'categories_url_format') ?? 'category/{slug}').replace('{slug}', ':slug');
		const comments = project.text(`${(0,generators_values .$6)(site, 'theme.custom_dir') ?? 'overrides'}/partials/comments.html`);
		const attributes = [...comments.matchAll(/(data-[\w-]+)="([^"{]*)"/g)].map(([, key, value]) => [key, value]);
		return {
			file,
			posts: `${folder}/${blog.posts.slice(0, -1)}`,
			url: (0,generators_values .x6)((0,generators_values .$6)(site, 'site_url')),
			settings: {
				title: (0,generators_values .wh)((0,generators_values .$6)(site, 'site_name')),
				description: (0,generators_values .wh)((0,generators_values .$6)(site, 'site_description')),
				author: (0,generators_values .wh)((0,generators_values .$6)(site, 'site_author')),
				language: (0,generators_values .$6)(site, 'theme.language'),
				'page-size': (0,generators_values .$v)(blog.options, 'pagination_per_page') ?? 10,
				nav: navOf(site),
				taxonomies: { categories: `/${addressOf(site, blog.route + categories)}` },
				comments: (0,generators_comments .w)({ giscus: Object.fromEntries(attributes) }),
				math: JSON.stringify((0,generators_values .fK)(site, 'markdown_extensions') ?? '').includes('arithmatex') || undefined,
				params: (0,generators_values .fK)(site, 'extra') ?? undefined,
			},
			content: [
				{
					folder,
					ignores: isExcluded,
					roleOf,
					addressOf(name) {
						const owner = blogs.find(({ posts }) => name.startsWith(posts));
						return owner ? owner.route + name.slice(owner.posts.length) : name;
					},
				},
			],
			config,
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function readConfig(project, file) {
	const text = project
		.text(file)
		.replace(/!ENV\s*\[([^\]\n]*)\]/g, (_, list) => (list.includes(',') ? list.split(',').at(-1) : 'null'))
		.replace(/!ENV\s+\w+|!relative\b.*/g, 'null')
		.replace(/!!python\/\S+/g, '');
	const { value, problems } = (0,read.readData)({ text, format: 'yaml', file, code: 'old-config' });
	for (const { line, message, hint } of problems)
		project.note(file, `Line ${line}: ${message}`, hint ?? 'Mend it.');
	return value;
}
function optionsOf(site, plugin) {
	const plugins = (0,generators_values .fK)(site, 'plugins');
	const uses = Array.isArray(plugins)
		? plugins.flatMap((item) => (0,generators_values .Mc)(typeof item === 'string' ? { [item]: {} } : item))
		: (0,generators_values .Mc)(plugins);
	return uses.flatMap(([name, options]) => (name.replace('material/', '') === plugin ? [options ?? {}] : []));
}
function defaultsIn(project, root, names) {
	const folders = names.flatMap((name) => name.split('/').map((_, at, parts) => parts.slice(0, at).join('/')));
	return [...new Set(folders)]
		.filter((folder) => project.has(external_node_path_default().posix.join(root, folder, '.meta.yml')))
		.map((folder) => [folder && `${folder}/`, project.data(external_node_path_default().posix.join(root, folder, '.meta.yml'))]);
}
function navOf(site) {
	const firstOf = (item) => typeof item === 'string' ? item : (0,generators_values .Mc)(item).flatMap(([, inner]) => firstOf(inner) ?? [])[0];
	const items = (0,generators_values .Mc)((0,generators_values .fK)(site, 'nav')).flatMap(([, item]) => {
		const target = firstOf(item);
		if (target === undefined)
			return [];
		const stem = external_node_path_default().posix.basename(target.replace(/\/?(index|README)?\.md$/, ''));
		const title = (0,generators_values .wh)((0,generators_values .Mc)(item)[0]?.[0]) ?? ((0,generators_values .Iu)(stem) || 'Home');
		return { title, url: (0,address .vh)(target) ? target : `/${pageOf(site, target)}` };
	});
	return items.length > 0 ? items : undefined;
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
