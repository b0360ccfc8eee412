export const id = 5640;
export const ids = [5640];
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

35640:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  docusaurus: () => ( docusaurus)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/code-pages.ts
var code_pages = __webpack_require__(9884);
// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/javascript/literals.ts
var literals = __webpack_require__(27730);
// EXTERNAL MODULE: ./src/generators/javascript/module.ts
var javascript_module = __webpack_require__(75726);
// EXTERNAL MODULE: ./src/generators/mounts.ts
var generators_mounts = __webpack_require__(31670);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/slugs.ts
var slugs = __webpack_require__(88874);
;

// CONCATENATED MODULE: ./src/generators/docusaurus/rules.ts
const datedName = /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/s;
const numberPrefix = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
function folderAt({ route, options }, option, usual) {
	return (0,values .l2)(`${route}${(0,values .$6)(options, option) ?? usual}/`);
}
function fileRules({ site, instances, hasSlugIds }) {
	const trailingSlash = (0,values .fK)(site, 'trailingSlash');
	function readPost(blog, stem, { meta, frontMatter, calendar, address }) {
		const name = stem.replace(/\/index$/, '');
		const [, folder = '', day, text = name] = datedName.exec(name) ?? [];
		const slug = (0,values .$6)(meta, 'slug') ?? (day ? `/${day.replaceAll('-', '/')}/${folder}${text}` : `/${name}`);
		const typed = (0,values .l2)(blog.route + slug);
		const url = address.url + (0,urls_address .O0)(trailingSlash === true ? (0,values .l2)(`${typed}/`) : typed);
		const id = hasSlugIds ? slug : url;
		return {
			kind: 'post',
			route: { path: addressOf(site, typed), ids: { atom: id, rss: id }, isInMenu: false },
			frontMatter: {
				date: frontMatter.date ?? (0,dates .Et)(day?.replaceAll('/', '-'), calendar),
				due: dates .Ql,
				updated: frontMatter.updated ?? (0,dates .Et)((0,values .$6)(meta, 'last_update.date'), calendar),
				authors: authorKeysOf(meta).flatMap((author) => nameOf(author, blog.authors) ?? []),
				tags: [meta.tags ?? []].flat().flatMap((tag) => nameOf(tag, blog.tags) ?? []),
				image: frontMatter.image && { ...frontMatter.image, src: linkFor(frontMatter.image.src) },
			},
		};
	}
	return {
		foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires', 'authors', 'tags'],
		linkFor,
		interpret(file) {
			const instance = instances
				.filter(({ folder }) => file.name.startsWith(`${folder}/`))
				.reduce((a, b) => (b.folder.length > a.folder.length ? b : a));
			const stem = file.name.slice(instance.folder.length + 1).replace(/\.\w+$/, '');
			if (instance.kind === 'blog')
				return readPost(instance, stem, file);
			const own = instance.kind === 'docs' ? docPath(stem, file.meta) : ((0,values .$6)(file.meta, 'slug') ?? stem);
			return {
				kind: 'page',
				route: {
					path: addressOf(site, instance.route + own.replace(/(^|\/)index$/, '$1')),
					isInMenu: instance.kind === 'pages' && !stem.includes('/'),
				},
				frontMatter: { due: dates .Ql },
			};
		},
	};
}
function listRules({ site, instances, redirects }) {
	const blogs = instances.filter(({ kind }) => kind === 'blog');
	const main = blogs[0];
	const feedsIn = (folder) => ({ [`${folder}rss.xml`]: 'rss', [`${folder}atom.xml`]: 'atom', [`${folder}feed.json`]: 'json' });
	return {
		termSlug(name, taxonomy) {
			const [key = name, tag] = (0,values .Mc)(main.tags).find(([, one]) => (0,values .$6)(one, 'label') === name) ?? [];
			return (taxonomy === 'tags' && (0,values .$6)(tag, 'permalink')?.replace(/^\/|\/$/g, '')) || (0,slugs .k)(key);
		},
		pagePath: ({ path: first }, number) => number === 1
			? undefined
			: addressOf(site, `${first.replace(/\.html$/, '/')}${(0,values .$6)(main.options, 'pageBasePath') ?? 'page'}/${number}`),
		extraLists: (posts) => (0,archives .$)(posts, ({ file, meta }) => {
			const blog = blogs.find(({ folder }) => file.name.startsWith(`${folder}/`));
			const title = (0,values .$6)(blog.options, 'blogTitle') ?? 'Blog';
			const authors = (0,values .Mc)(blog.authors).filter(([key, author]) => (0,values .fK)(author, 'page') && authorKeysOf(meta).includes(key));
			return [
				...(blog.route ? [{ path: blog.route, title, feeds: feedsIn(blog.route) }] : []),
				...authors.map(([key, author]) => ({
					path: addressOf(site, folderAt(blog, 'authorsBasePath', 'authors') + ((0,values .$6)(author, 'page.permalink') ?? (0,slugs .k)(key))),
					title: (0,values .$6)(author, 'name') ?? key,
				})),
			];
		}),
		redirects: Object.fromEntries([
			...blogs.flatMap((blog) => [
				[addressOf(site, folderAt(blog, 'archiveBasePath', 'archive')), 'archive/'],
				[addressOf(site, folderAt(blog, 'tagsBasePath', 'tags')), 'tags/'],
			]),
			...((0,values .fK)(site, 'themeConfig.algolia') ? [[addressOf(site, 'search'), '']] : []),
			...redirects.map(([from, to]) => [(0,paths .HX)(from), addressOf(site, to)]),
		]),
	};
}
function addressOf(site, typed) {
	const folder = (0,paths .HX)(typed);
	return (0,values .fK)(site, 'trailingSlash') === false ? folder.replace(/\/$/, '.html') : folder;
}
function docPath(stem, meta) {
	const folders = stem.split('/').map((part) => part.replace(numberPrefix, ''));
	const name = folders.pop();
	const isIndex = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase());
	const slug = (0,values .$6)(meta, 'slug') ?? (isIndex ? '.' : ((0,values .$6)(meta, 'id') ?? name));
	return external_node_path_default().posix.resolve(`/${folders.join('/')}`, slug).slice(1);
}
function authorKeysOf(meta) {
	return [meta.authors ?? meta.author ?? []].flat().map((author) => (0,values .$6)(author, 'key') ?? author);
}
function nameOf(typed, known) {
	const key = (0,values .$6)([typed], '0');
	return (0,values .$6)((0,values .Mc)(known).find(([name]) => name === key)?.[1] ?? typed, 'name', 'label') ?? key;
}
function linkFor(url) {
	return url.replace(/^(@site(\/static)?|pathname:\/\/)(?=\/)/, '');
}

;

// CONCATENATED MODULE: ./src/generators/docusaurus/index.ts
const configName = /^docusaurus\.config\.[cm]?[jt]s$/;
const markdownName = /\.mdx?$/;
const usualExclusions = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**'];
const usualPlaces = {
	blog: { folder: 'blog', route: 'blog' },
	docs: { folder: 'docs', route: 'docs' },
	pages: { folder: 'src/pages', route: '' },
};
const docusaurus = {
	detect(project) {
		const file = project.list('.').find((name) => configName.test(name));
		if (!file)
			return undefined;
		const script = (0,javascript_module .FR)(project, (0,javascript_module .hq)(project), file);
		const site = (0,literals .MK)(script.exported());
		const instances = instancesOf(project, site);
		const documentsOf = (instance) => project.walk(instance.folder).filter((name) => isPublished(instance)(external_node_path_default().posix.relative(instance.folder, name)));
		const blog = instances.find((one) => one.kind === 'blog' && documentsOf(one).some((n) => markdownName.test(n)));
		if (!blog)
			return undefined;
		const pages = instances.filter(({ kind }) => kind === 'pages').flatMap(documentsOf);
		(0,code_pages .g)(project, pages.filter((name) => /\.[jt]sx?$/.test(name)));
		for (const folder of ['i18n', 'versioned_docs'].filter((name) => project.walk(name).some((n) => /\.md/.test(n)))) {
			const message = `The translations and versions in ${folder}/ are not built.`;
			project.note(file, message, 'Move what you want to keep beside the other posts and pages.');
		}
		const statics = (0,values .i1)(site, 'staticDirectories');
		const mounts = [blog, ...instances.filter((one) => one !== blog && project.has(one.folder))];
		const version = /"@docusaurus\/core"\s*:\s*"\D*(\d+)\.(\d+)/.exec(project.text('package.json'));
		const isFile = (0,values .fK)(site, 'trailingSlash') === false;
		return {
			file,
			posts: blog.folder,
			url: (0,values .x6)((0,values .cV)((0,values .$6)(site, 'url'), (0,values .$6)(site, 'baseUrl'))),
			settings: {
				title: (0,values .wh)((0,values .$6)(site, 'title')),
				description: (0,values .wh)((0,values .$6)(site, 'tagline') ?? (0,values .$6)(blog.options, 'blogDescription')),
				language: (0,values .$6)(site, 'i18n.defaultLocale'),
				'page-size': (0,values .$v)(blog.options, 'postsPerPage') ?? 10,
				nav: (0,values .f6)(navbarOf((0,values .fK)(site, 'themeConfig.navbar.items'), (0,values .$6)(site, 'baseUrl') ?? '/')),
				taxonomies: { tags: `/${folderAt(blog, 'tagsBasePath', 'tags')}:slug${isFile ? '.html' : '/'}` },
				comments: (0,comments .w)(site),
				math: script.source.includes('remark-math') || undefined,
			},
			content: [mountOf(blog), ...mounts.slice(1).map(mountOf), (0,generators_mounts .h)('src', 'src/')],
			static: (statics.length > 0 ? statics : ['static']).map((folder) => ({ folder })),
			folders: { static: false },
			config: {
				site,
				instances: mounts,
				hasSlugIds: version !== null && Number(version[1]) === 2 && Number(version[2]) < 3,
				redirects: redirectsOf(site),
			},
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function optionsOf(list, name) {
	return (0,values .Mc)(list).flatMap(([, item]) => {
		const [typed, options] = [item].flat();
		return typeof typed === 'string' && name.test(typed) ? [options ?? {}] : [];
	});
}
function instancesOf(project, site) {
	const [preset] = optionsOf((0,values .fK)(site, 'presets'), /classic/);
	return ['blog', 'docs', 'pages'].flatMap((kind) => {
		const own = optionsOf((0,values .fK)(site, 'plugins'), new RegExp(`content-${kind}|^\\..*\\b${kind}(-plugin)?$`));
		const isInPreset = (0,values .fK)(preset, kind) !== false && (preset !== undefined || own.length === 0);
		return [...(isInPreset ? [(0,values .fK)(preset, kind) ?? {}] : []), ...own].map((options) => {
			const folder = external_node_path_default().posix.join((0,values .$6)(options, 'path') ?? usualPlaces[kind].folder, '.').replace(/\/$/, '');
			const typed = (0,values .fK)(options, 'routeBasePath');
			const route = (typeof typed === 'string' ? typed : usualPlaces[kind].route).replace(/^\/|\/$/g, '');
			const dataAt = (name) => project.data(external_node_path_default().posix.join(folder, name));
			return {
				kind,
				folder,
				route: route && `${route}/`,
				options,
				authors: kind === 'blog' ? dataAt((0,values .$6)(options, 'authorsMapPath') ?? 'authors.yml') : undefined,
				tags: kind === 'blog' ? dataAt((0,values .$6)(options, 'tags') ?? 'tags.yml') : undefined,
			};
		});
	});
}
function isPublished({ options }) {
	const [included, excluded] = [(0,values .i1)(options, 'include'), (0,values .i1)(options, 'exclude')];
	const isIncluded = picomatch_default()(included.length > 0 ? included : '**');
	const isExcluded = picomatch_default()((0,values .fK)(options, 'exclude') ? excluded : usualExclusions);
	return (name) => isIncluded(name) && !isExcluded(name);
}
function mountOf(instance) {
	const isPage = isPublished(instance);
	return {
		folder: instance.folder,
		prefix: `${instance.folder}/`,
		roleOf: (name) => (!markdownName.test(name) ? 'linked' : isPage(name) ? 'document' : 'private'),
		addressOf: (name) => instance.route + name,
	};
}
function navbarOf(items, base) {
	return (0,values .Mc)(items).flatMap(([, item]) => {
		const typed = (0,values .$6)(item, 'to', 'href');
		if (typed === undefined)
			return navbarOf((0,values .fK)(item, 'items'), base);
		const url = !(0,urls_address .vh)(typed) && `${typed}/`.startsWith(base) ? `/${typed.slice(base.length)}` : typed;
		return { label: (0,values .$6)(item, 'label'), url };
	});
}
function redirectsOf(site) {
	return optionsOf((0,values .fK)(site, 'plugins'), /client-redirects/)
		.flatMap((options) => (0,values .Mc)((0,values .fK)(options, 'redirects')))
		.flatMap(([, one]) => (0,values .i1)(one, 'from').map((from) => [from, (0,values .$6)(one, 'to') ?? '']));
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

88874:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
k: () => ( kebabCase)
});
function kebabCase(text) {
	const plain = text.replace(/[\u00c0-\u017f]/g, (letter) => letter.normalize('NFD')[0]).replace(/['’]/g, '');
	const words = plain.match(/\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|[A-Z]+(?![a-z\P{ASCII}])|[A-Z]?[^\0-`{-\xbf\u2000-\u206f\s]+|[A-Z]+|\d+/gu);
	return (words ?? []).join('-').toLowerCase();
}

})

};
