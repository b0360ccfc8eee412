export const id = 7036;
export const ids = [7036];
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

11143:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GH: () => ( vaultSettings),
VC: () => ( readNote),
nn: () => ( createLinkFinder),
rs: () => ( vaultKeys)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79923);
var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51150);

const vaultSettings = { backlinks: true, math: true, markdown: { 'wiki-links': true } };
const vaultKeys = [
	...['permalink', 'url', 'path', 'slug', 'id', 'template', 'expires', 'status', 'redirect'],
	...['aliases', 'alias', 'date', 'updated', 'modified'],
];
function readNote({ name, meta, body, frontMatter, calendar }) {
	const momentAt = (...keys) => keys.map((key) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_1__ .Et)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__ .$6)(meta, key), calendar)).find(Boolean);
	const prose = body.replace(/^\s*(```|~~~)[^]*?^\s*\1|`[^`\n]*`|%%[^]*?%%|\$\$[^]*?\$\$|<!--[^]*?-->|<[^<>]*>/gm, '.');
	const inline = prose.match(/(?<=^| )#[-_\p{L}\p{M}\d]+(?:\/[-_\p{L}\p{M}\d]+)*/gmu) ?? [];
	const tags = [...frontMatter.tags, ...inline.filter((tag) => /[^#\d/]/.test(tag))].flatMap((tag) => tag
		.replace(/^#/, '')
		.split('/')
		.map((_, index, parts) => parts.slice(0, index + 1).join('/')));
	const stem = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(name.replace(/(\/_?index)?\.md$/, ''));
	return {
		title: frontMatter.title ?? (stem === 'index' || /^\s*# /.test(body) ? undefined : stem),
		date: momentAt('date', 'created', 'date created') ?? frontMatter.date,
		updated: momentAt('updated', 'modified', 'last-modified', 'date modified') ?? frontMatter.updated,
		tags: [...new Set(tags.filter(Boolean))],
		image: frontMatter.image ?? (0,_values_js__WEBPACK_IMPORTED_MODULE_2__ .w5)(meta, ['socialImage']),
	};
}
function createLinkFinder(files) {
	const keyOf = (name) => name.normalize('NFC').toLowerCase().replace(/\s/g, '-');
	const byName = new Map();
	for (const file of files) {
		const key = keyOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
		if (!byName.get(key)?.push(file))
			byName.set(key, [file]);
	}
	return (url, from) => {
		const [, typed = '', rest = ''] = /^([^#]*)(.*)$/s.exec(url);
		if (/^(\w+:|\/\/|$)/.test(typed))
			return url;
		const name = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed);
		const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(from);
		const names = name.endsWith('/') ? [`${name}index.md`] : [name, `${name}.md`, `${name}/index.md`];
		for (const wanted of names.map(keyOf)) {
			const namesakes = byName.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(wanted)) ?? [];
			const exact = [wanted.startsWith('/') ? '' : keyOf(folder), ''].map((start) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join('/', start, wanted));
			const found = exact.map((whole) => namesakes.find((file) => keyOf(`/${file}`) === whole)).find(Boolean) ??
				namesakes.find((file) => keyOf(`/${file}`).endsWith(`/${wanted}`));
			if (found)
				return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .O0)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${folder}`, `/${found}`)) + rest;
		}
		return url;
	};
}

}),

87036:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
quartz: () => ( quartz)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var picomatch__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14006);
var picomatch__WEBPACK_IMPORTED_MODULE_8___default = __webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_8__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(73638);
var _archives_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78791);
var _comments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85402);
var _dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79923);
var _javascript_literals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(27730);
var _javascript_module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75726);
var _obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11143);
var _values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51150);

const quartz = {
	detect(project) {
		const file = ['quartz.config.yaml', 'quartz.config.ts'].find(project.has);
		if (!file || !project.has('content'))
			return undefined;
		const { site, optionsOf } = file.endsWith('.ts') ? readCode(project, file) : readYaml(project, file);
		const patterns = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(site, 'ignorePatterns') ? (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .i1)(site, 'ignorePatterns') : ['private', 'templates'];
		const isIgnored = picomatch__WEBPACK_IMPORTED_MODULE_8___default()(patterns.map((glob) => glob.replace(/^\.?\/|\/$/g, '')).filter(Boolean));
		const ignores = (name) => /(^|\/)\./.test(name) || isIgnored(name);
		const files = project
			.walk('content', (name) => ignores(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative('content', name)))
			.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative('content', name));
		if (!files.some((name) => name.endsWith('.md')))
			return undefined;
		const isExplicit = optionsOf('ExplicitPublish') !== undefined;
		const roleOf = (name) => (name.endsWith('.md') ? 'document' : isExplicit ? 'linked' : 'static');
		noteUndated(project, files, isExplicit);
		const host = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(site, 'baseUrl');
		return {
			file,
			posts: 'content',
			url: host === 'quartz.jzhao.xyz' ? undefined : (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .x6)(host?.replace(/^(https?:\/\/)?/, 'https://')),
			settings: {
				..._obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ .GH,
				title: (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .wh)((0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(site, 'pageTitle')),
				language: (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(site, 'locale'),
				math: optionsOf('Latex') !== undefined,
				markdown: {
					..._obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ .GH.markdown,
					'hard-breaks': optionsOf('HardLineBreaks') !== undefined,
					'smart-punctuation': (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(optionsOf('GitHubFlavoredMarkdown'), 'enableSmartyPants') !== false,
				},
				taxonomies: { tags: '/tags/:slug.html' },
				comments: (0,_comments_js__WEBPACK_IMPORTED_MODULE_3__ .w)({ giscus: { mapping: 'url', ...(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(optionsOf('Comments'), 'options') } }),
			},
			content: [{ folder: 'content', ignores, roleOf, addressOf: slugOf }],
			static: [{ folder: 'quartz/static', prefix: 'static/' }],
			config: { files, isExplicit, feed: `${(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(optionsOf('ContentIndex'), 'rssSlug') ?? 'index'}.xml` },
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function noteUndated(project, files, isExplicit) {
	const notes = files
		.filter((name) => name.endsWith('.md') && !/(^|\/)_?index\.md$/.test(name))
		.flatMap((name) => {
		const meta = project.document(`content/${name}`)?.meta;
		const isPublic = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(meta, 'draft') !== 'true' && (!isExplicit || (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(meta, 'publish') === 'true');
		return isPublic ? { name, meta } : [];
	});
	const [first] = notes;
	if (!first || notes.some(({ meta }) => Object.keys(meta ?? {}).some((key) => /date|created|published/i.test(key))))
		return;
	project.note(`content/${first.name}`, 'No note has a date, so all are pages, and the feed is empty. The dates of git and of files are not read.', 'Add one to each note that belongs in the feed, such as `date: 2024-03-01`.');
}
function readCode(project, file) {
	const open = (0,_javascript_module_js__WEBPACK_IMPORTED_MODULE_5__ .hq)(project);
	const config = (0,_javascript_module_js__WEBPACK_IMPORTED_MODULE_5__ .FR)(project, open, file);
	const site = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(config.exported(), 'configuration');
	const ignored = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(site, 'ignorePatterns') ?? [];
	if (!site || JSON.stringify((0,_javascript_literals_js__WEBPACK_IMPORTED_MODULE_9__ .MK)(ignored)) !== JSON.stringify(ignored))
		throw unreadable(file);
	const scripts = [config, open('quartz.layout.ts')];
	return {
		site: (0,_javascript_literals_js__WEBPACK_IMPORTED_MODULE_9__ .MK)(site),
		optionsOf: (plugin) => scripts.flatMap(({ calls }) => calls(plugin)).map(([one]) => (0,_javascript_literals_js__WEBPACK_IMPORTED_MODULE_9__ .MK)(one) ?? {})[0],
	};
}
function readYaml(project, file) {
	const config = project.data(file);
	const site = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(config, 'configuration');
	if (!site)
		throw unreadable(file);
	const plugins = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .Mc)((0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(config, 'plugins')).filter(([, one]) => (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(one, 'enabled') !== false);
	const nameOf = (one) => (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .$6)(one, 'source')?.replace(/.*\/|#.*|-/g, '');
	return {
		site,
		optionsOf: (plugin) => plugins.flatMap(([, one]) => (nameOf(one) === plugin.toLowerCase() ? [(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .fK)(one, 'options') ?? {}] : []))[0],
	};
}
function unreadable(file) {
	return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`The "ignorePatterns" of ${file} cannot be read without running it, so private notes cannot be told from public ones.`, 'Mend the file, and write "configuration" and its "ignorePatterns" as plain values.');
}
function fileRules({ files, isExplicit }) {
	return {
		foreignKeys: _obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ .rs,
		linkFor: (0,_obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ .nn)(files),
		interpret(file) {
			const { name, meta, address } = file;
			if (isExplicit && meta.publish !== true && meta.publish !== 'true')
				return undefined;
			const slug = slugOf(name.replace(/\.md$/, '')).replace(/(^|\/)_index$/, '$1index');
			const page = (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .l2)(`${slug}.html`);
			const note = (0,_obsidian_notes_js__WEBPACK_IMPORTED_MODULE_6__ .VC)(file);
			const stem = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(name, '.md');
			const aliases = [...(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .i1)(meta, 'aliases'), ...(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .i1)(meta, 'alias'), ...(0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .i1)(meta, 'permalink')]
				.map((alias) => (0,_values_js__WEBPACK_IMPORTED_MODULE_7__ .l2)(/\/$/.test(alias) ? slugOf(alias) : `${slugOf(alias)}.html`))
				.filter((alias) => alias.toLowerCase() !== page.toLowerCase() && !/["*:<>|\\]/.test(alias));
			const isList = page.endsWith('/') || page.startsWith('tags/');
			const id = address.url + (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_10__ .O0)(page.replace(/\.html$/, ''));
			return {
				kind: isList ? 'section' : note.date && page !== '' ? 'post' : 'page',
				route: { path: page, ids: { atom: id, rss: id }, isInMenu: !name.includes('/') },
				frontMatter: {
					...note,
					title: file.frontMatter.title ?? (stem === 'index' ? note.title : stem),
					aliases: aliases.map((alias) => `/${alias}`),
					due: _dates_js__WEBPACK_IMPORTED_MODULE_4__ .Ql,
				},
			};
		},
	};
}
function listRules({ feed }) {
	const foldersOf = (name) => {
		const folder = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_11__ .yS)(name);
		return folder ? [folder, ...foldersOf(folder.slice(0, -1))] : [];
	};
	return {
		termSlug: slugOf,
		feedsOf: ({ kind }) => (kind === 'home' ? { [feed]: 'rss' } : {}),
		extraLists: (posts) => (0,_archives_js__WEBPACK_IMPORTED_MODULE_2__ .$)(posts, ({ file }) => foldersOf(file.name).map((folder) => ({ path: slugOf(folder), title: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder) }))),
	};
}
function slugOf(name) {
	return name.replace(/\s/g, '-').replaceAll('&', '-and-').replaceAll('%', '-percent').replace(/[?#]/g, '');
}

})

};
