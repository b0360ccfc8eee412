export const id = 6104;
export const ids = [6104];
export const modules = {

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

46104:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  hugo: () => ( hugo)
});

// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
;

// CONCATENATED MODULE: ./src/generators/hugo/config.ts
const withExtensions = (stem) => ['toml', 'yaml', 'yml', 'json'].map((end) => `${stem}.${end}`);
function findConfigFile(project) {
	const isHugos = (name) => name.startsWith('config.') ? /^\W*(baseurl|languagecode|theme)\W/im.test(project.text(name)) : project.has(name);
	return ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap(withExtensions).find(isHugos);
}
function readSite(project) {
	const top = ['hugo', 'config'].flatMap(withExtensions).find(project.has);
	const parts = ['config/_default', 'config/production'].flatMap((folder) => project
		.list(folder)
		.filter((name) => /\.(toml|ya?ml|json)$/.test(name))
		.map((name) => {
		const [key, language] = name.split('.').slice(0, -1);
		const read = project.data(`${folder}/${name}`);
		const data = ((0,generators_values .Mc)(read).length === 1 && (0,generators_values .fK)(read, key)) || read;
		const isRoot = /^(hugo|config)$/.test(key) || (key === 'languages' && language !== undefined);
		const part = isRoot ? data : { [key]: data };
		return language === undefined ? part : { languages: { [language]: part } };
	}));
	return (0,generators_values .h1)(top && project.data(top), ...parts);
}
function languagesOf(site) {
	const main = ((0,generators_values .$6)(site, 'defaultContentLanguage') ?? 'en').toLowerCase();
	const disabled = (0,generators_values .i1)(site, 'disableLanguages');
	const rank = ([code, own]) => code.toLowerCase() === main ? -Infinity : Number((0,generators_values .$6)(own, 'weight') ?? 0);
	const given = (0,generators_values .Mc)((0,generators_values .fK)(site, 'languages'))
		.filter(([code, own]) => !disabled.includes(code) && (0,generators_values .fK)(own, 'disabled') !== true)
		.sort((a, b) => rank(a) - rank(b));
	const isInFolder = (0,generators_values .fK)(site, 'defaultContentLanguageInSubdir') === true;
	const hasFolders = new Set(given.map(([code]) => contentFolderOf(site, code))).size > 1;
	return (given.length > 0 ? given.map(([code]) => code.toLowerCase()) : [main]).map((code, index) => ({
		code,
		prefix: index > 0 || isInFolder ? `${code}/` : '',
		folder: hasFolders ? contentFolderOf(site, code) : undefined,
	}));
}
function contentFolderOf(site, language) {
	const mounts = mountsOf(site, 'content').filter(({ prefix }) => prefix === '');
	const mounted = mounts.find((mount) => mount.language === language) ?? mounts.find((mount) => !mount.language);
	const folder = (0,generators_values .$6)(site, `languages.${language}.contentDir`) ?? mounted?.folder ?? (0,generators_values .$6)(site, 'contentDir');
	return external_node_path_default().posix.join(folder ?? 'content', '.').replace(/\/$/, '');
}
function mountsOf(site, target) {
	return (0,generators_values .Mc)((0,generators_values .fK)(site, 'module.mounts')).flatMap(([, mount]) => {
		const [top, ...rest] = ((0,generators_values .$6)(mount, 'target') ?? '').split('/').filter(Boolean);
		const folder = (0,generators_values .$6)(mount, 'source');
		return top === target && folder
			? { folder, prefix: rest.map((part) => `${part}/`).join(''), language: (0,generators_values .$6)(mount, 'lang') }
			: [];
	});
}
function settingOf(site, language, key) {
	return (0,generators_values .fK)(site, `languages.${language}.${key}`) ?? (0,generators_values .fK)(site, key);
}
function taxonomyKeys(site) {
	const given = (0,generators_values .fK)(site, 'taxonomies');
	return given === undefined
		? ['categories', 'tags']
		: (0,generators_values .Mc)(given).flatMap(([, plural]) => (typeof plural === 'string' && plural) || []);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/mounts.ts
var mounts = __webpack_require__(31670);
;

// CONCATENATED MODULE: ./src/generators/hugo/files.ts
const contentName = /\.(md|markdown|mdown|html?)$/i;
function readName(name, languages) {
	const ofFolder = languages.find(({ code, folder }) => folder !== undefined && name.startsWith(`${code}/`));
	const inner = ofFolder ? name.slice(ofFolder.code.length + 1) : name;
	const base = external_node_path_default().posix.parse(inner).name;
	const ofSuffix = languages.find(({ code }) => base.toLowerCase().endsWith(`.${code}`));
	const stem = ofSuffix ? base.slice(0, -ofSuffix.code.length - 1) : base;
	return { language: ofSuffix ?? ofFolder ?? languages[0], folder: (0,paths .yS)(inner), stem };
}
function findContent(project, site, languages) {
	const own = languages.flatMap(({ code, prefix, folder }) => folder === undefined ? [] : { folder, prefix: `${code}/`, address: prefix });
	const folders = own.length > 0 ? own : [{ folder: contentFolderOf(site, languages[0].code), prefix: '', address: '' }];
	const mounted = mountsOf(site, 'content').flatMap((mount) => mount.prefix && own.length === 0 ? { ...mount, address: mount.prefix } : []);
	const ignored = (0,generators_values .i1)(site, 'ignoreFiles').map((typed) => (0,generators_values .nv)(typed) ?? new RegExp(typed.replace(/[^\w/]+/g, '.*')));
	const disabled = (0,generators_values .i1)(site, 'disableLanguages').map((code) => `.${code.toLowerCase()}.`);
	return [...folders, ...mounted].map(({ folder, prefix, address }) => {
		const isAnothers = (name) => folders.some((other) => other.folder === `${folder}/${name}`);
		const ignores = (name) => /(^|\/)[.#][^/]*$/.test(name) ||
			isAnothers(name) ||
			disabled.some((mark) => name.toLowerCase().includes(mark)) ||
			ignored.some((pattern) => pattern.test(`/${folder}/${name}`));
		const nameOf = (file) => external_node_path_default().posix.relative(folder, file).normalize('NFC');
		const files = project.walk(folder, (file) => ignores(nameOf(file))).filter((file) => contentName.test(file));
		const isIndex = (name) => contentName.test(name) && readName(prefix + name, languages).stem === 'index';
		const bundles = new Set(files
			.filter((file) => isIndex(nameOf(file)) && (!/\.html?$/i.test(file) || project.document(file)))
			.map((file) => (0,paths .yS)(nameOf(file))));
		const bundleOf = (name) => {
			const above = (0,paths .yS)(name.replace(/\/$/, ''));
			return above === '' ? undefined : (bundleOf(above) ?? (bundles.has(above) ? above : undefined));
		};
		const isResource = (name) => bundleOf(name) !== undefined && !(isIndex(name) && bundleOf(name) === (0,paths .yS)(name));
		const roleOf = (name, hasFrontMatter) => {
			if (/\.(rst|adoc|asciidoc|ad|org|pdc|pandoc|rmd|rmarkdown)$/i.test(name))
				return isResource(name) ? 'private' : undefined;
			if (name.endsWith('.gotmpl'))
				return undefined;
			const isText = contentName.test(name) && (!/\.html?$/i.test(name) || hasFrontMatter());
			if (isText)
				return isResource(name) ? 'private' : 'document';
			return bundleOf(name) === undefined ? 'static' : 'asset';
		};
		return {
			mount: { folder, prefix, ignores, roleOf, addressOf: (name) => address + name },
			documents: files
				.filter((file) => !isResource(nameOf(file)))
				.map((file) => ({ name: prefix + nameOf(file), path: file })),
		};
	});
}
function findSections(project, content, languages) {
	const sections = new Map();
	for (const document of content.flatMap(({ documents }) => documents)) {
		const { language, folder, stem } = readName(document.name, languages);
		const add = (own, meta) => {
			const key = `${language.code}/${own}`;
			if (meta || !sections.has(key))
				sections.set(key, { folder: own, language: language.code, meta: meta ?? {} });
		};
		const top = folder.slice(0, folder.indexOf('/') + 1);
		if (stem === '_index')
			add(folder, project.document(document.path)?.meta ?? {});
		if (top !== '' && !(stem === 'index' && top === folder))
			add(top);
	}
	return [...sections.values()];
}
function staticMounts(site, [first]) {
	const mounted = mountsOf(site, 'static');
	const named = [...(0,generators_values .i1)(site, 'staticDir'), ...(0,generators_values .i1)(site, `languages.${first.code}.staticDir`)];
	return mounted.length > 0
		? mounted
		: (named.length > 0 ? named : ['static']).toReversed().map((folder) => ({ folder }));
}
function linkedMounts(site) {
	const themes = (0,generators_values .i1)(site, 'theme').map((name) => `${(0,generators_values .$6)(site, 'themesDir') ?? 'themes'}/${name}/static`);
	return [(0,generators_values .$6)(site, 'assetDir') ?? 'assets', ...themes.filter((folder) => !folder.includes('..'))].map((folder) => (0,mounts .h)(folder));
}

// EXTERNAL MODULE: ./node_modules/luxon/build/es6/luxon.mjs
var luxon = __webpack_require__(68714);
;

// CONCATENATED MODULE: ./src/generators/hugo/urls.ts
const dateTokens = new Map(Object.entries({
	...{ year: 'yyyy', month: 'LL', monthname: 'LLLL', day: 'dd', weekdayname: 'cccc' },
	...{ 2006: 'yyyy', '06': 'yy', '01': 'LL', 1: 'L', '02': 'dd', 2: 'd', 15: 'HH', '04': 'mm', '05': 'ss' },
	...{ jan: 'LLL', january: 'LLLL', mon: 'ccc', monday: 'cccc' },
}));
function sanitize(text, site) {
	const plain = (0,generators_values .fK)(site, 'removePathAccents') === true ? text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC') : text;
	const path = plain
		.replace(/[^\p{L}\p{Nd}\p{M}\s./_#+~@-]/gu, '')
		.trim()
		.replace(/-\s+|\s+(-\s*)?/g, '-');
	return (0,generators_values .fK)(site, 'disablePathToLower') === true ? path : path.toLowerCase();
}
function withoutOuterSigns(title) {
	return /[\p{L}\p{Nd}\p{M}./_#+~@-](?:[^]*[\p{L}\p{Nd}\p{M}./_#+~@-])?/u.exec(title)?.[0] ?? '';
}
function patternFor(site, language, kind, section) {
	const permalinks = settingOf(site, language, 'permalinks');
	const find = (patterns) => (0,generators_values .Mc)(patterns).find(([key]) => key.toLowerCase() === (section || '/').toLowerCase())?.[1];
	const pattern = find((0,generators_values .fK)(permalinks, kind)) ?? (kind === 'section' ? undefined : find(permalinks));
	return typeof pattern === 'string' ? pattern : undefined;
}
function expand(pattern, { sections, filename, slug, title = '', date }) {
	const values = new Map(Object.entries({
		section: sections[0] ?? '',
		sectionslug: sections[0] ?? '',
		title,
		slug: slug ?? title,
		filename,
		contentbasename: filename,
		slugorfilename: slug ?? filename,
		slugorcontentbasename: slug ?? filename,
	}));
	return pattern.replace(/:(\w+)(?:\[([^\]]*)\])?/g, (typed, name, range) => {
		const token = name.toLowerCase();
		if (token === 'sections' || token === 'sectionslugs')
			return slice(sections, range).join('/');
		return values.get(token)?.replaceAll('+', ' ') ?? dateValue(token, date) ?? typed;
	});
}
function finish(path, site, section) {
	const folder = sanitize(path, site).split('/').filter(Boolean).join('/');
	const ugly = (0,generators_values .fK)(site, 'uglyURLs');
	if (folder === '')
		return folder;
	return ugly === true || (0,generators_values .fK)(ugly, section) === true ? `${folder}.html` : `${folder}/`;
}
function slice(sections, range = ':') {
	const [from, to] = range
		.split(':')
		.map((end) => (end === 'last' ? sections.length - 1 : end === '' ? undefined : Number(end)));
	return range.includes(':') ? sections.slice(from, to) : sections.slice(from, (from ?? 0) + 1);
}
function dateValue(token, date) {
	const time = luxon.DateTime.fromISO(date?.iso ?? '0001-01-01T00:00:00Z', { setZone: true, locale: 'en-US' });
	if (token === 'weekday')
		return String(time.weekday % 7);
	if (token === 'yearday')
		return String(date ? (0,dates .vb)(date) : 1);
	const parts = dateTokens.has(token) ? [token] : token.match(/2006|0[1-6]|15|_/g);
	return parts?.join('') === token
		? parts.map((part) => (part === '_' ? part : time.toFormat(dateTokens.get(part) ?? 'hh'))).join('')
		: undefined;
}

;

// CONCATENATED MODULE: ./src/generators/hugo/documents.ts
const usualDates = ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'];
const pictureKeys = ['featuredImage', 'featureImage', 'images.0', 'thumbnail', 'banner'];
function fileRules(config) {
	const cascades = cascadesOf(config);
	return {
		foreignKeys: [
			'permalink',
			'path',
			'save_as',
			'id',
			'template',
			'lang',
			'render',
			'expires',
			'redirect',
			'redirect_to',
		],
		hasNoStatus: true,
		defaultsFor(name) {
			const { language, folder, stem } = readName(name, config.languages);
			const page = {
				path: `/${folder}${/^_?index$/.test(stem) ? '' : stem}`.replace(/(?<=.)\/$/, ''),
				kind: stem !== '_index' ? 'page' : folder === '' ? 'home' : 'section',
				lang: language.code,
			};
			const applying = cascades.filter((one) => (one.language ?? page.lang) === page.lang && folder.startsWith(one.folder) && one.targets(page));
			return Object.fromEntries(applying.flatMap(({ values }) => values));
		},
		interpret(file) {
			const name = readName(file.name, config.languages);
			return name.stem === '_index' ? readSection(file, name, config) : readPage(file, name, config);
		},
	};
}
function sectionPath({ folder, language, meta }, { site, languages }) {
	const { prefix } = languages.find(({ code }) => code === language);
	const parts = folder.split('/').slice(0, -1);
	const [top = ''] = parts;
	const isTerm = parts.length > 1 && taxonomyKeys(site).includes(top);
	const pattern = top && patternFor(site, language, isTerm ? 'term' : 'section', top);
	const filename = parts.at(-1) ?? '';
	const subject = {
		sections: parts,
		filename,
		slug: (0,generators_values .$6)(meta, 'slug'),
		title: isTerm ? filename : ((0,generators_values .$6)(meta, 'title') ?? filename),
	};
	const own = finish(pattern ? expand(pattern, subject) : folder, isTerm ? site : { ...site, uglyurls: false }, top);
	return (folder !== '' && givenPath(meta, prefix)) || prefix + own;
}
function readSection({ meta }, { language, folder }, config) {
	const route = {
		path: sectionPath({ folder, language: language.code, meta }, config),
		locale: language.code,
		translationKey: folder,
	};
	return { kind: 'section', route, frontMatter: { due: dates .Ql } };
}
function readPage(file, { language, folder, stem }, config) {
	const { meta, body } = file;
	const { site } = config;
	const folders = folder.split('/').slice(0, -1);
	const filename = stem === 'index' ? (folders.pop() ?? '') : stem;
	const [section = ''] = folders;
	const { date, slugOfName } = dateOf(file, filename, site);
	const slug = (0,generators_values .$6)(meta, 'slug') ?? slugOfName;
	const isSection = (depth) => config.sections.some((one) => one.folder === `${folders.slice(0, depth).join('/')}/`);
	const sections = folders.slice(0, folders.findLastIndex((_, index) => isSection(index + 1)) + 1);
	const pattern = filename && patternFor(site, language.code, 'page', section);
	const pathFor = (title) => {
		const typed = pattern
			? expand(pattern, { sections, filename, slug, title: title && withoutOuterSigns(title), date })
			: [...folders, slug ?? filename].join('/');
		return givenPath(meta, language.prefix) ?? language.prefix + finish(typed, site, section);
	};
	const title = (0,generators_values .$6)(meta, 'title');
	const address = pathFor(title?.replace(/[\s/+]+/g, ' ').trim());
	const earlier = new Set([
		pathFor(title),
		pathFor(title?.replaceAll(' - ', '---')),
		meta.url === undefined ? address.replace(/-+/g, '-') : address,
	]);
	earlier.delete(address);
	const terms = termsOf(file, site);
	const isPage = /^pages?$/i.test((0,generators_values .$6)(meta, 'type') ?? section) || filename === '';
	const hasTerms = terms.tags.length + terms.categories.length > 0;
	const day = date ?? (0,dates .Et)((0,names .W0)(`${filename}.md`).day, file.calendar);
	const isPost = day !== undefined && !isPage && (section !== '' || hasTerms || (config.isFlat && !(0,generators_values .fK)(meta, 'menu')));
	const route = {
		path: address,
		locale: language.code,
		translationKey: (0,generators_values .$6)(meta, 'translationKey') ?? [...folders, filename].join('/'),
		isOffHome: ['hiddenInHomeList', 'hiddenFromHomePage'].some((key) => (0,generators_values .fK)(meta, key) === true),
		isInMenu: section === '' || isPage,
	};
	const frontMatter = {
		...terms,
		date: day,
		...((0,generators_values .fK)(site, 'buildFuture') === true && { due: dates .Ql }),
		aliases: file.frontMatter.aliases.map((alias) => /^(\/|https?:)/.test(alias) ? alias : external_node_path_default().posix.join('/', external_node_path_default().posix.dirname(address), alias)),
		image: file.frontMatter.image ?? (0,generators_values .w5)(meta, pictureKeys),
	};
	const list = isPost || (0,list_pages .Cd)(body) || body.includes('{{') ? undefined : (0,list_pages .ep)(file, route);
	return (list ?? {
		kind: isPost ? 'post' : 'page',
		route,
		frontMatter: {
			...frontMatter,
			aliases: [...frontMatter.aliases, ...[...earlier].map((path) => (0,urls_address .O0)(`/${path}`))],
		},
	});
}
function givenPath(meta, prefix) {
	const url = (0,generators_values .$6)(meta, 'url');
	if (url === undefined || url.includes('://'))
		return undefined;
	return (0,generators_values .l2)((0,urls_address .q0)(url.startsWith('/') ? url : prefix + url).replace(/(?<!\/|\.html)$/, '/'));
}
function dateOf({ meta, calendar }, filename, site) {
	const given = (0,generators_values .i1)(site, 'frontmatter.date').flatMap((key) => key === ':default' ? usualDates : key.toLowerCase());
	const { day, rest } = (0,names .W0)(`${filename}.md`);
	for (const key of given.length > 0 ? given : usualDates) {
		const date = (0,dates .Et)(key === ':filename' ? day : (0,generators_values .$6)(meta, key), calendar);
		if (date)
			return { date, slugOfName: key === ':filename' ? rest || undefined : undefined };
	}
	return { date: usualDates.map((key) => (0,dates .Et)((0,generators_values .$6)(meta, key), calendar)).find(Boolean) };
}
function termsOf({ meta, frontMatter }, site) {
	const namesAt = (key) => typeof (0,generators_values .fK)(meta, key) === 'string' && taxonomyKeys(site).includes(key) ? (0,generators_values .i1)(meta, key) : frontMatter[key];
	return { tags: namesAt('tags'), categories: namesAt('categories') };
}
function cascadesOf({ site, sections, languages }) {
	const ofConfig = languages.map(({ code }) => ({
		folder: '',
		language: code,
		meta: { cascade: settingOf(site, code, 'cascade') },
	}));
	return [...ofConfig, ...sections.toSorted((a, b) => a.folder.length - b.folder.length)].flatMap(({ folder, language, meta }) => [(0,generators_values .fK)(meta, 'cascade') ?? []]
		.flat()
		.toReversed()
		.map((rule) => {
		const target = (0,generators_values .Mc)((0,generators_values .fK)(rule, '_target') ?? (0,generators_values .fK)(rule, 'target'));
		const tests = target.map(([key, glob]) => [key, picomatch_default()(String(glob) || '*', { nocase: true })]);
		const values = [...(0,generators_values .Mc)(rule), ...(0,generators_values .Mc)((0,generators_values .fK)(rule, 'params'))].filter(([key]) => !/^(_?target|params)$/.test(key));
		const targets = (page) => tests.every(([key, matches]) => matches(key === 'environment' ? 'production' : (page[key] ?? '')));
		return { folder, language, values, targets };
	}));
}

;

// CONCATENATED MODULE: ./src/generators/hugo/lists.ts
function taxonomiesOf({ site, languages }) {
	const patternOf = (key) => {
		const given = patternFor(site, languages[0].code, 'term', key) ?? `/${sanitize(key, site)}/:slug/`;
		const pattern = expand(given, { sections: [key], filename: ':slug', title: ':slug' }).replace(/\/$/, '');
		return (0,generators_values .fK)(site, 'uglyURLs') === true ? `${pattern}.html` : pattern;
	};
	return Object.fromEntries(taxonomyKeys(site).map((key) => [key, patternOf(key)]));
}
function listRules(config) {
	const { site, languages } = config;
	const names = feedNames(site);
	const folderOf = (path) => path.replace(/\.html$/, '/');
	const feedsIn = (path) => Object.fromEntries(names.map(([name, format]) => [folderOf(path) + name, format]));
	const paging = (0,generators_values .$6)(site, 'pagination.path', 'paginatePath') ?? 'page';
	const ending = (0,generators_values .fK)(site, 'uglyURLs') === true ? '.html' : '/';
	const { code, prefix: home } = languages[0];
	const keys = taxonomyKeys(site);
	function extraLists(posts, prefix, pages) {
		const language = languages.find((one) => one.prefix === prefix)?.code ?? code;
		const folders = posts.map(({ file }) => readName(file.name, languages).folder);
		const hasPages = (folder) => pages.some(({ file }) => readName(file.name, languages).folder.startsWith(folder));
		const sections = config.sections
			.filter((one) => one.language === language && one.folder !== '' && !keys.includes(one.folder.split('/')[0]))
			.map((section) => ({ section, posts: posts.filter((_, index) => folders[index].startsWith(section.folder)) }))
			.filter(({ section: { meta, folder }, posts }) => posts.length > 0 || ((Object.keys(meta).length > 0 || hasPages(folder)) && !isHeldBack(meta)))
			.map(({ section, posts }) => {
			const path = sectionPath(section, config);
			return { path, title: (0,generators_values .Iu)(section.folder.split('/').at(-2)), posts, feeds: feedsIn(path) };
		});
		const taxonomies = keys.map((key) => {
			const path = `${prefix}${sanitize(key, site)}/`;
			const tagged = posts.filter(({ meta }) => (0,generators_values .i1)(meta, key).length > 0);
			return { path, title: (0,generators_values .Iu)(key), posts: tagged, feeds: feedsIn(path), hasPage: false };
		});
		return [...sections, ...taxonomies];
	}
	return {
		termSlug: (name, key) => sanitize(patternFor(site, code, 'term', key) ? expand(':slug/', { sections: [], filename: name, title: name }) : name, site).replace(/^\/+|\/+$/g, ''),
		pagePath: ({ path }, number) => `${folderOf(path)}${paging}/${number}${ending}`,
		pageSizeOf: ({ kind }) => kind === 'terms' ? ((0,generators_values .$v)(site, 'pagination.pagerSize', 'paginate') ?? 10) : undefined,
		feedsOf: ({ path }) => feedsIn(path),
		extraLists,
		redirects: home !== '' ? { '': home } : languages.length > 1 ? { [`${code}/`]: '' } : {},
	};
}
function isHeldBack(meta) {
	const isOff = (key) => (0,generators_values .fK)(meta, key) === false || /^(never|link)$/.test((0,generators_values .$6)(meta, key) ?? '');
	return ([(0,generators_values .fK)(meta, 'draft'), (0,generators_values .fK)(meta, 'cascade.draft'), (0,generators_values .fK)(meta, 'private')].includes(true) ||
		['build.render', '_build.render'].some(isOff));
}
function feedNames(site) {
	const formats = new Map([
		['rss', undefined],
		...(0,generators_values .Mc)((0,generators_values .fK)(site, 'outputFormats')).map(([name, own]) => [name.toLowerCase(), own]),
	]);
	return [...formats].flatMap(([name, own]) => {
		const type = (0,generators_values .$6)(own, 'mediaType') ?? (name === 'rss' ? 'application/rss+xml' : '');
		const format = /atom/.test(type + name)
			? 'atom'
			: /rss/.test(type + name)
				? 'rss'
				: /feed/.test(type + name) && /json/.test(type)
					? 'json'
					: undefined;
		if (!format)
			return [];
		const described = (0,generators_values .Mc)((0,generators_values .fK)(site, 'mediaTypes')).find(([key]) => key === type)?.[1];
		const suffix = (0,generators_values .$6)(described, 'suffixes.0', 'suffix') ?? (format === 'json' ? 'json' : 'xml');
		return [[(0,generators_values .l2)(`${(0,generators_values .$6)(own, 'path') ?? ''}/${(0,generators_values .$6)(own, 'baseName') ?? 'index'}.${suffix}`), format]];
	});
}

;

// CONCATENATED MODULE: ./src/generators/hugo/index.ts
const hugo = {
	detect(project) {
		const file = findConfigFile(project);
		if (!file)
			return undefined;
		const site = readSite(project);
		const languages = languagesOf(site);
		const content = findContent(project, site, languages);
		const [first, ...others] = content.map(({ mount }) => mount);
		const posts = busiestSection(content[0], languages, taxonomyKeys(site));
		if (posts === undefined)
			return undefined;
		const sections = findSections(project, content, languages);
		const config = { site, languages, sections, isFlat: sections.every(({ folder }) => folder === '') };
		const [main, ...translations] = languages.map(({ code }) => {
			const own = (0,generators_values .h1)(site, (0,generators_values .fK)(site, `languages.${code}`));
			const menus = (0,generators_values .fK)(site, `languages.${code}.menus`) ?? (0,generators_values .fK)(site, `languages.${code}.menu`);
			const description = (0,generators_values .wh)((0,generators_values .$6)(own, 'params.description', 'description', 'params.subtitle'));
			const nav = navOf(project, menus ?? (0,generators_values .fK)(site, 'menus') ?? (0,generators_values .fK)(site, 'menu'), { content, config, code });
			return {
				own,
				language: {
					code,
					name: (0,generators_values .$6)(own, 'languageName', 'label'),
					title: (0,generators_values .wh)((0,generators_values .$6)(own, 'title')),
					description,
					nav,
				},
			};
		});
		const { own, language } = main;
		const isMultilingual = translations.length > 0 || languages[0].prefix !== '';
		return {
			file,
			posts,
			url: (0,generators_values .x6)((0,generators_values .$6)(own, 'baseURL')),
			settings: {
				title: language.title,
				description: language.description,
				author: (0,generators_values .wh)((0,generators_values .$6)(own, 'params.author', 'params.author.name', 'params.author.0', 'author.name', 'author')),
				...(isMultilingual
					? { languages: [main, ...translations].map((one) => one.language) }
					: { language: (0,generators_values .xw)((0,generators_values .$6)(own, 'locale', 'languageCode') ?? language.code), nav: language.nav }),
				timezone: (0,generators_values .$6)(own, 'timeZone'),
				'page-size': (0,generators_values .$v)(own, 'pagination.pagerSize', 'paginate'),
				taxonomies: taxonomiesOf(config),
				comments: (0,comments .w)(own, () => (0,comments .b)(project, ['layouts'])),
				math: (0,generators_values .Cp)((0,generators_values .fK)(own, 'params')),
				params: (0,generators_values .fK)(own, 'params'),
			},
			prefixes: Object.fromEntries(languages.map(({ code, prefix }) => [code, prefix])),
			content: [first, ...others, ...linkedMounts(site)],
			static: staticMounts(site, languages),
			folders: { static: false, data: (0,generators_values .$6)(site, 'dataDir') ?? 'data' },
			config,
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function busiestSection({ mount, documents }, languages, taxonomies) {
	const counts = new Map();
	for (const { name } of documents) {
		const { folder, stem } = readName(name, languages);
		const [top, ...rest] = folder.split('/').slice(0, stem === 'index' ? -2 : -1);
		const section = top === undefined ? mount.folder : `${mount.folder}/${top}`;
		if (stem !== '_index' || (rest.length > 0 && !taxonomies.includes(top)))
			counts.set(section, (counts.get(section) ?? 0) + (top === undefined || /^pages?$/i.test(top) ? 0.1 : 1));
	}
	return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
function navOf(project, menus, { content, config, code }) {
	const { prefix } = config.languages.find((one) => one.code === code);
	const given = (0,generators_values .Mc)((0,generators_values .fK)(menus, 'main') ?? (0,generators_values .Mc)(menus).find(([name]) => !/social|footer/i.test(name))?.[1]).map(([, item]) => {
		const reference = (0,generators_values .$6)(item, 'pageRef');
		const url = (0,generators_values .$6)(item, 'url') ?? reference;
		const isInLanguage = url !== undefined && (url === reference || !/^(\/|\w+:)/.test(url));
		return {
			title: (0,generators_values .$6)(item, 'name', 'title'),
			url: isInLanguage ? `/${prefix}${url.replace(/^\//, '')}` : url,
			weight: (0,generators_values .$6)(item, 'weight'),
		};
	});
	const near = content
		.flatMap(({ documents }) => documents)
		.filter(({ name }) => {
		const { language, folder, stem } = readName(name, config.languages);
		return (language.code === code &&
			(/^(pages?\/)?$/.test(folder) || (/^_?index$/.test(stem) && /^(pages?\/)?[^/]+\/$/.test(folder))));
	});
	const own = near.flatMap(({ name, path }) => {
		const { meta } = project.document(path) ?? {};
		const menu = (0,generators_values .fK)(meta, 'menu') ?? (0,generators_values .fK)(meta, 'menus');
		if ((0,generators_values .fK)(meta, 'draft') === true ||
			!([menu].flat().includes('main') || (0,generators_values .Mc)(menu).some(([key]) => key === 'main')))
			return [];
		return {
			title: (0,generators_values .$6)(menu, 'main.name') ?? (0,generators_values .$6)(meta, 'linkTitle', 'title'),
			url: name,
			weight: (0,generators_values .$6)(menu, 'main.weight') ?? (0,generators_values .$6)(meta, 'weight'),
		};
	});
	const weightOf = ({ weight }) => Number(weight) || Number.MAX_SAFE_INTEGER;
	return (0,generators_values .f6)([...given, ...own].sort((a, b) => weightOf(a) - weightOf(b)));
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
