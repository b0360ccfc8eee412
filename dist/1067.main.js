export const id = 1067;
export const ids = [1067];
export const modules = {

29578:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Od: () => ( codesIn),
X3: () => ( dateCodes),
Yq: () => ( formatDate)
});
var _locales_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26882);
var _spellings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33411);

const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const dayLength = 86_400_000;
const formatters = new Map();
function formatter(language, options) {
	const key = language + Object.entries(options).join();
	if (!formatters.has(key)) {
		formatters.set(key, new Intl.DateTimeFormat((0,_locales_js__WEBPACK_IMPORTED_MODULE_1__ .v)(language), { ...options, timeZone: 'UTC', calendar: 'gregory' }));
	}
	return formatters.get(key);
}
function name(part, width) {
	return ({ clock, language, hasDay }) => {
		if (language === 'en') {
			const full = part === 'month' ? _spellings_js__WEBPACK_IMPORTED_MODULE_0__ .dF[clock.getUTCMonth()] : weekdays[clock.getUTCDay()];
			return width === 'long' ? full : full.slice(0, 3);
		}
		const parts = hasDay ? formatter(language, { [part]: width, day: 'numeric' }).formatToParts(clock) : [];
		const inflected = parts.find(({ type, value }) => type === part && !/^\d+$/.test(value));
		return inflected?.value ?? formatter(language, { [part]: width }).format(clock);
	};
}
const padded = (field) => (subject) => String(field(subject)).padStart(2, '0');
const day = ({ clock }) => clock.getUTCDate();
const month = ({ clock }) => clock.getUTCMonth() + 1;
const hour = ({ clock }) => clock.getUTCHours();
const hourOfTwelve = ({ clock }) => clock.getUTCHours() % 12 || 12;
const offset = ({ moment }) => /[+-]\d\d:\d\d$/.exec(moment.iso)?.[0] ?? '+00:00';
const dayOfYear = (clock) => Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0, 1)) / dayLength) + 1;
const isoWeekday = (clock) => clock.getUTCDay() || 7;
const thursdayOf = (clock) => new Date(clock.getTime() + (4 - isoWeekday(clock)) * dayLength);
function ordinalDay({ clock, language }) {
	const number = clock.getUTCDate();
	const suffix = (number < 11 || number > 13 ? ['th', 'st', 'nd', 'rd'][number % 10] : undefined) ?? 'th';
	return language.startsWith('en') ? number + suffix : String(number);
}
const table = {
	'%Y yyyy YYYY y': ({ moment }) => moment.day.slice(0, 4),
	'%y yy YY': ({ moment }) => moment.day.slice(2, 4),
	'%B MMMM LLLL': name('month', 'long'),
	'%b %h MMM LLL': name('month', 'short'),
	'%m MM LL': padded(month),
	'%-m M L': month,
	'%d dd DD': padded(day),
	'%-d %e d D': day,
	Do: ordinalDay,
	'%j': ({ clock }) => String(dayOfYear(clock)).padStart(3, '0'),
	'%-j': ({ clock }) => dayOfYear(clock),
	'%u': ({ clock }) => isoWeekday(clock),
	'%w': ({ clock }) => clock.getUTCDay(),
	'%V': padded(({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7)),
	'%G': ({ clock }) => thursdayOf(clock).getUTCFullYear(),
	'%A EEEE cccc dddd': name('weekday', 'long'),
	'%a EEE ccc ddd': name('weekday', 'short'),
	'%H HH': padded(hour),
	'%-H H': hour,
	'%I hh': padded(hourOfTwelve),
	'%-I %l h': hourOfTwelve,
	'%M mm': padded(({ clock }) => clock.getUTCMinutes()),
	'%S ss': padded(({ clock }) => clock.getUTCSeconds()),
	'%p a A': ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
	'%z ZZ': (subject) => offset(subject).replace(':', ''),
	'%:z Z': offset,
	'%Z': (subject) => `UTC${offset(subject).replace('+00:00', '')}`,
	'%F': ({ moment }) => moment.day,
	'%R': ({ moment }) => moment.iso.slice(11, 16),
	'%T': ({ moment }) => moment.iso.slice(11, 19),
	'%s': ({ moment }) => Math.floor(moment.instant / 1000),
	'%%': () => '%',
};
const fields = new Map(Object.entries(table).flatMap(([codes, field]) => codes.split(' ').map((code) => [code, field])));
const styles = new Map([
	['full', '%A, %B %-d, %Y'],
	['long', '%B %-d, %Y'],
	['medium', '%b %-d, %Y'],
	['short', '%-m/%-d/%y'],
]);
function formatDate(moment, format, language) {
	if (format === 'iso')
		return moment.day;
	const clock = new Date(`${moment.iso.slice(0, 19)}Z`);
	if (styles.has(format) && language !== 'en')
		return formatter(language, { dateStyle: format }).format(clock);
	const pattern = styles.get(format) ?? format;
	const subject = { clock, moment, language, hasDay: /%-?[de]|\b(d|dd|D|DD|Do)\b/.test(pattern) };
	return pattern.replace(codePattern(pattern), (code) => String(fields.get(code)?.(subject) ?? code.replace(/^['[]|['\]]$/g, '')));
}
const dateCodes = new Set(fields.keys());
function codesIn(pattern) {
	return (pattern.match(codePattern(pattern)) ?? []).filter((code) => !/^['[]/.test(code));
}
function codePattern(pattern) {
	return pattern.includes('%') ? /%[-:_^#0]?[a-z%]/gi : /'[^']*'|\[[^\]]*\]|Do|([a-zA-Z])\1*/g;
}

}),

26882:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( localesFor)
});
function localesFor(language) {
	try {
		return Intl.getCanonicalLocales([language.replaceAll('_', '-'), 'en']);
	}
	catch {
		return ['en'];
	}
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

91067:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  pelican: () => ( pelican)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/generators/comments.ts
var comments = __webpack_require__(85402);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/generators/python.ts + 1 modules
var python = __webpack_require__(85771);
;

// CONCATENATED MODULE: ./src/generators/pelican/config.ts
const defaults = {
	ARTICLE_PATHS: [''],
	PAGE_PATHS: ['pages'],
	STATIC_PATHS: ['images'],
	OUTPUT_PATH: 'output',
	DEFAULT_LANG: 'en',
	DEFAULT_CATEGORY: 'misc',
	FILENAME_METADATA: '(?P<date>\\d{4}-\\d{2}-\\d{2}).*',
	FEED_ALL_ATOM: 'feeds/all.atom.xml',
	CATEGORY_FEED_ATOM: 'feeds/{slug}.atom.xml',
	AUTHOR_FEED_ATOM: 'feeds/{slug}.atom.xml',
	AUTHOR_FEED_RSS: 'feeds/{slug}.rss.xml',
	TRANSLATION_FEED_ATOM: 'feeds/all-{lang}.atom.xml',
	...Object.fromEntries(Object.entries({
		ARTICLE: '{slug}.html',
		ARTICLE_LANG: '{slug}-{lang}.html',
		PAGE: 'pages/{slug}.html',
		PAGE_LANG: 'pages/{slug}-{lang}.html',
		CATEGORY: 'category/{slug}.html',
		TAG: 'tag/{slug}.html',
		AUTHOR: 'author/{slug}.html',
	}).flatMap(([kind, pattern]) => [`${kind}_URL`, `${kind}_SAVE_AS`].map((name) => [name, pattern]))),
	...Object.fromEntries(['index', 'archives', 'tags', 'categories', 'authors'].map((name) => [
		`${name.toUpperCase()}_SAVE_AS`,
		`${name}.html`,
	])),
};
const matters = /^PATH$|_(URL|SAVE_AS|PATHS|EXCLUDES|METADATA|ATOM|RSS)$|^(IGNORE_FILES|SITENAME|TIMEZONE)$/;
const constants = new Map([
	['True', true],
	['False', false],
	['None', null],
]);
function readSettings(project) {
	const settings = { ...defaults, PATH: project.has('content') ? 'content' : '.' };
	for (const file of ['pelicanconf.py', 'publishconf.py']) {
		for (const statement of (0,python .GX)(project.text(file))) {
			const [, targets, sign, expression] = /^((?:\w+ *= *(?=\w+ *=[^=]))*\w+) *(\+?)= *(.*)/s.exec(statement) ?? [];
			if (targets === undefined)
				continue;
			const value = literalOf(expression.trim(), settings);
			for (const name of targets.split(/ *= */)) {
				const before = settings[name];
				if (value !== undefined)
					settings[name] = sign && Array.isArray(before) ? before.concat(value) : value;
				else if (matters.test(name) && !/^(PLUGIN|THEME)/.test(name)) {
					project.note(file, `${name} is computed by Python code, which is never run.`, 'Write its value out.');
				}
			}
		}
	}
	return { ...settings, FEED_ALL_ATOM: settings.FEED_ALL_ATOM ?? defaults.FEED_ALL_ATOM };
}
function literalOf(expression, known) {
	if (constants.has(expression))
		return constants.get(expression);
	if (/^-?\d+$/.test(expression))
		return Number(expression);
	if (Object.hasOwn(known, expression))
		return known[expression];
	const [, , pattern] = /^[uU]?[rR]?(["'])(.*\\[dws.].*|.*\(\?P<.*)\1$/s.exec(expression) ?? [];
	if (pattern !== undefined)
		return /^[uU]?[rR]/.test(expression) ? pattern : pattern.replaceAll('\\\\', '\\');
	const parts = /^[[({]/.test(expression) && (0,python .gI)(expression, '+').length === 1 ? (0,python .gI)(expression.slice(1), ',') : undefined;
	if (!parts)
		return (0,python ._3)(expression, (name) => (typeof known[name] === 'string' ? known[name] : undefined));
	if (!expression.startsWith('{')) {
		const isGroup = expression.startsWith('(') && parts.length === 1 && !/,\s*\)$/.test(expression);
		return isGroup ? literalOf(parts[0], known) : parts.map((part) => literalOf(part, known) ?? null);
	}
	return Object.fromEntries(parts.flatMap((part) => {
		const [, , key, value] = /^[uU]?(["'])(.*?)\1\s*:\s*(.*)/s.exec(part) ?? [];
		return key === undefined ? [] : [[key, literalOf(value.trim(), known) ?? null]];
	}));
}

// EXTERNAL MODULE: ./src/dates/format.ts
var dates_format = __webpack_require__(29578);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/ascii.ts
var ascii = __webpack_require__(13669);
// EXTERNAL MODULE: ./src/generators/archives.ts
var archives = __webpack_require__(78791);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
;

// CONCATENATED MODULE: ./src/generators/pelican/rules.ts
const termKinds = { categories: 'CATEGORY', tags: 'TAG', authors: 'AUTHOR' };
function isUnder(site, setting, name) {
	return [site[setting] ?? []].flat().some((typed) => {
		const folder = typeof typed === 'string' ? external_node_path_default().posix.join(typed, '/') : undefined;
		return folder !== undefined && (/^\.?\/$/.test(folder) || `${name}/`.startsWith(folder));
	});
}
function fileRules(config) {
	const { site } = config;
	const groupsIn = (setting, text) => (0,generators_values .nv)(`^(?:${(0,generators_values .$6)(site, setting) ?? ''})`)?.exec(text)?.groups ?? {};
	return {
		foreignKeys: ['permalink', 'path', 'id', 'template', 'expires', 'redirect'],
		defaultsFor(name, own) {
			const extra = (0,generators_values .Mc)(site.EXTRA_PATH_METADATA).filter(([key]) => `${name}/`.startsWith(external_node_path_default().posix.join(key, '/')));
			const layers = [
				site.DEFAULT_METADATA,
				...extra.map(([, values]) => values),
				groupsIn('PATH_METADATA', name),
				groupsIn('FILENAME_METADATA', external_node_path_default().posix.parse(name).name),
			];
			return Object.fromEntries(layers.flatMap(generators_values .Mc).filter(([key, value]) => value !== undefined && (0,generators_values .fK)(own, key) === undefined));
		},
		interpret: (file) => interpret(file, config),
	};
}
function interpret({ name, meta, frontMatter, address }, config) {
	const { site } = config;
	const { title, date } = frontMatter;
	if (!title && !date)
		return undefined;
	const isPage = isUnder(site, 'PAGE_PATHS', name);
	const { dir, name: stem } = external_node_path_default().posix.parse(name);
	const folder = site.USE_FOLDER_AS_CATEGORY === false ? '' : external_node_path_default().posix.basename(dir);
	const category = (0,generators_values .$6)(meta, 'category') ?? (folder || (0,generators_values .$6)(site, 'DEFAULT_CATEGORY') || 'misc');
	const authors = frontMatter.authors.length > 0 ? frontMatter.authors : (0,generators_values .i1)(site, 'AUTHOR');
	const lang = ((0,generators_values .$6)(meta, 'lang') ?? (0,generators_values .$6)(site, 'DEFAULT_LANG') ?? '').toLowerCase();
	const values = {
		...Object.fromEntries((0,generators_values .Mc)(meta).map(([key, value]) => [key.toLowerCase(), value])),
		slug: (0,generators_values .$6)(meta, 'slug') ?? slugify(site.SLUGIFY_SOURCE === 'basename' ? stem : (title ?? stem), site),
		lang,
		path: name,
		category: slugify(category, site),
		author: slugify(authors[0] ?? '', site),
	};
	const kind = (isPage ? 'PAGE' : 'ARTICLE') + (lang === (0,generators_values .$6)(site, 'DEFAULT_LANG')?.toLowerCase() ? '' : '_LANG');
	const [url, saveAs] = ['URL', 'SAVE_AS'].map((key) => (0,generators_values .$6)(meta, key) ?? fill((0,generators_values .$6)(site, `${kind}_${key}`) ?? '', values, date));
	const isSkipped = !title || saveAs === '' || (0,generators_values .fK)(meta, 'save_as') === '' || (!isPage && !date && !site.DEFAULT_DATE);
	return {
		kind: isPage ? 'page' : 'post',
		route: {
			path: (0,generators_values .l2)(saveAs || `${values.slug}.html`),
			ids: date && { atom: idOf(url, date, config, address) },
			isInMenu: isPage,
		},
		frontMatter: {
			draft: frontMatter.draft || isSkipped,
			due: site.WITH_FUTURE_DATES === false && !isPage ? undefined : dates .Ql,
			...(!isPage && { categories: [category], authors }),
		},
	};
}
function idOf(url, { day }, { site, hasRelativeIds }, address) {
	const { hostname, pathname } = new URL((0,generators_values .x6)((0,generators_values .$6)(site, 'SITEURL')) ?? address.url);
	return `tag:${hostname},${day}:${hasRelativeIds ? pathname.slice(1) : pathname}${(0,urls_address .O0)(url.replace(/^\//, ''))}`;
}
function listRules({ site }) {
	const feedsAt = (stems, values) => Object.fromEntries(stems.flatMap((stem) => ['atom', 'rss'].flatMap((format) => {
		const pattern = (0,generators_values .$6)(site, `${stem}_${format}`)?.replace('%s', `{${Object.keys(values)[0]}}`);
		return pattern ? [[(0,generators_values .l2)(fill(pattern, values)), format]] : [];
	})));
	const saved = (name) => (0,generators_values .$6)(site, `${name}_SAVE_AS`);
	const index = (0,generators_values .l2)(saved('INDEX') ?? '');
	const lists = { ARCHIVES: 'archive/', TAGS: 'tags/', CATEGORIES: 'categories/', AUTHORS: 'authors/' };
	const periods = ['YEAR', 'MONTH', 'DAY'].map((period) => saved(`${period}_ARCHIVE`));
	return {
		termSlug: (name) => slugify(name, site),
		pagePath: (list, number) => (number === 1 ? undefined : laterPage(site, list, number)),
		feedsOf: ({ kind, taxonomy = '', slug }) => kind === 'home'
			? feedsAt(['FEED', 'FEED_ALL', 'TRANSLATION_FEED'], { lang: site.DEFAULT_LANG })
			: feedsAt(Object.hasOwn(termKinds, taxonomy) ? [`${termKinds[taxonomy]}_FEED`] : [], { slug }),
		extraLists: (posts) => [
			...(index ? [{ path: index, title: 'Blog', posts }] : []),
			...(0,archives .$)(posts, ({ frontMatter: { date } }) => periods.flatMap((pattern, depth) => pattern ? { path: (0,generators_values .l2)(fill(pattern, {}, date)), title: date.day.slice(0, 4 + 3 * depth) } : [])),
		],
		redirects: Object.fromEntries(Object.entries(lists).flatMap(([name, ours]) => (saved(name) ? [[(0,generators_values .l2)(saved(name)), ours]] : []))),
	};
}
function laterPage(site, { path: first }, number) {
	const file = first.endsWith('.html') ? first : `${first}index.html`;
	const rule = (0,generators_values .Mc)(site.PAGINATION_PATTERNS).findLast(([, own]) => Number((0,generators_values .$6)(own, '0')) > 0 && Number((0,generators_values .$6)(own, '0')) <= number);
	const name = file.slice(0, -'.html'.length);
	const values = {
		name,
		base_name: name.replace(/(^|\/)index$/, ''),
		extension: '.html',
		number,
		save_as: file,
		url: first,
	};
	return (0,generators_values .l2)(fill((0,generators_values .$6)(rule?.[1], '2') ?? '{name}{number}{extension}', values));
}
function fill(pattern, values, date) {
	return pattern.replace(/\{(\w+)(?:\.\w+)?(?::([^}]*))?\}/g, (_, key, format) => {
		const moment = key === 'date' ? date : undefined;
		return moment && format ? (0,dates_format .Yq)(moment, format, 'en') : ((0,generators_values .$6)(values, key) ?? '');
	});
}
function slugify(text, site) {
	const plain = (0,generators_values .wh)(text).normalize('NFKC');
	let slug = site.SLUGIFY_USE_UNICODE === true ? plain : (0,ascii .V)(plain, 'unidecode');
	const given = (0,generators_values .Mc)(site.SLUG_REGEX_SUBSTITUTIONS).map(([, pair]) => pair);
	for (const [pattern, replacement] of given.filter(Array.isArray)) {
		const source = String(pattern).replace('(?u)', '').replace('\\A', '^').replace('\\Z', '$');
		slug = slug.replace(new RegExp((0,generators_values .nv)(source) ?? '$^', 'gi'), String(replacement));
	}
	if (given.length === 0)
		slug = slug
			.replace(/[^\p{L}\p{N}_\s-]/gu, '')
			.trim()
			.replace(/[-\s]+/g, '-');
	return site.SLUGIFY_PRESERVE_CASE === true ? slug.trim() : slug.trim().toLowerCase();
}

;

// CONCATENATED MODULE: ./src/generators/pelican/index.ts
const markdownName = /\.(md|markdown|mkd|mdown)$/i;
const sourceName = /\.(md|markdown|mkd|mdown|rst|adoc|asciidoc|org|ipynb)$/i;
const pelican = {
	detect(project) {
		const site = readSettings(project);
		const mount = mountOf(site);
		const nameOf = (file) => external_node_path_default().posix.relative(mount.folder, file);
		const sources = project
			.walk(mount.folder, (file) => mount.ignores(nameOf(file)))
			.filter((file) => isRead(site, nameOf(file)));
		const articles = sources.filter((file) => !isUnder(site, 'PAGE_PATHS', nameOf(file)));
		if (articles.length === 0)
			return undefined;
		const plugins = (0,generators_values .i1)(site, 'PLUGINS');
		const folders = new Set(articles.map((file) => external_node_path_default().posix.dirname(file)));
		const taxonomies = Object.entries(termKinds).map(([key, kind]) => {
			const pattern = (0,generators_values .$6)(site, `${kind}_SAVE_AS`)
				?.replace(/\{(slug|name)\}/, ':slug')
				.replace(/index\.html$/, '');
			return [key, pattern];
		});
		return {
			file: 'pelicanconf.py',
			posts: folders.size === 1 ? [...folders][0] : external_node_path_default().posix.join(mount.folder, (0,generators_values .$6)(site, 'ARTICLE_PATHS.0') ?? '.'),
			url: (0,generators_values .x6)((0,generators_values .$6)(site, 'SITEURL')),
			settings: {
				title: (0,generators_values .wh)((0,generators_values .$6)(site, 'SITENAME')),
				description: (0,generators_values .wh)((0,generators_values .$6)(site, 'SITEDESCRIPTION', 'SITESUBTITLE')),
				author: (0,generators_values .wh)((0,generators_values .$6)(site, 'AUTHOR')),
				language: (0,generators_values .xw)((0,generators_values .$6)(site, 'DEFAULT_LANG')),
				timezone: (0,generators_values .$6)(site, 'TIMEZONE'),
				'page-size': (0,generators_values .$v)(site, 'DEFAULT_PAGINATION'),
				nav: navOf(project, site, sources.filter((file) => !articles.includes(file))),
				taxonomies: Object.fromEntries(taxonomies),
				comments: (0,comments .w)(site),
				math: plugins.some((name) => /math/.test(name)) ||
					(0,generators_values .Mc)(site).some(([key, value]) => /MATHJAX|KATEX/.test(key) && value === true) ||
					undefined,
				params: site,
			},
			content: [mount],
			folders: { templates: false, ...(mount.folder === '.' && { static: false }) },
			config: {
				site,
				hasRelativeIds: plugins.includes('feed_summary') || /^pelican==(2|3\.[0-6])\b/im.test(project.text('requirements.txt')),
			},
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function isRead(site, name) {
	if (!sourceName.test(name) || (name.endsWith('.ipynb') && !(0,generators_values .i1)(site, 'MARKUP').includes('ipynb')))
		return false;
	const kind = isUnder(site, 'PAGE_PATHS', name) ? 'PAGE' : 'ARTICLE';
	return isUnder(site, `${kind}_PATHS`, name) && !isUnder(site, `${kind}_EXCLUDES`, name);
}
function mountOf(site) {
	const folder = external_node_path_default().posix.join((0,generators_values .$6)(site, 'PATH') ?? '.', '.').replace(/(?<=.)\/$/, '');
	const isIgnored = picomatch_default()(['.#*', '.ipynb_checkpoints', ...(0,generators_values .i1)(site, 'IGNORE_FILES')], { dot: true });
	const isProjects = (name) => folder === '.' &&
		(name.startsWith('.') || isUnder(site, 'OUTPUT_PATH', name) || /^(themes?|(pelican-)?plugins)$/.test(name));
	const moves = (0,generators_values .Mc)(site.EXTRA_PATH_METADATA);
	const roleOf = (name) => {
		if (isRead(site, name))
			return markdownName.test(name) ? 'document' : undefined;
		return isUnder(site, 'STATIC_PATHS', name) && !isUnder(site, 'STATIC_EXCLUDES', name) ? 'static' : 'linked';
	};
	return {
		folder,
		ignores: (name) => isIgnored(external_node_path_default().posix.basename(name)) || isProjects(name),
		roleOf,
		addressOf: (name) => (0,generators_values .$6)(moves.find(([key]) => key === name)?.[1], 'path', 'save_as')?.replace(/^\/+/, '') ?? name,
	};
}
function navOf(project, site, pages) {
	const items = (0,generators_values .f6)((0,generators_values .Mc)(site.MENUITEMS).map(([, item]) => ({ title: (0,generators_values .$6)(item, '0'), url: (0,generators_values .$6)(item, '1') })));
	if (!items || site.DISPLAY_PAGES_ON_MENU === false)
		return items;
	const own = pages.flatMap((file) => {
		const { meta } = project.document(file) ?? {};
		const title = (0,generators_values .$6)(meta, 'title');
		const isShown = markdownName.test(file) && ((0,generators_values .$6)(meta, 'status') ?? 'published').toLowerCase() === 'published';
		return title && isShown && !items.some((item) => item.title === title)
			? { title, url: external_node_path_default().posix.relative((0,generators_values .$6)(site, 'PATH') ?? '.', file) }
			: [];
	});
	return [...items, ...own];
}

}),

85771:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  cR: () => ( assignedTo),
  Tz: () => ( callsIn),
  _3: () => ( evaluate),
  gI: () => ( splitAt),
  GX: () => ( statementsOf),
  QQ: () => ( stringsIn)
});

;
// CONCATENATED MODULE: ./src/generators/literals.ts
function literals_unescape(body) {
	return body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide, narrow, sign = '') => {
		const code = wide ?? narrow;
		return code ? String.fromCharCode(parseInt(code, 16)) : sign.replace(/[nrt]/, ' ');
	});
}

;

// CONCATENATED MODULE: ./src/generators/python.ts
const stringLiteral = /("""|''')[^]*?\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source;
function statementsOf(source) {
	let depth = 0;
	const code = source.replace(new RegExp(`${stringLiteral}|#.*|\\\\\\n|[()[\\]{}\\n]`, 'g'), (token, long) => {
		if (long)
			return "''";
		if (/^[([{]/.test(token))
			depth++;
		if (/^[)\]}]/.test(token))
			depth = Math.max(0, depth - 1);
		return /^[#\\]/.test(token) || (token === '\n' && depth > 0) ? ' ' : token;
	});
	return code.split('\n').filter((line) => line.trim());
}
function splitAt(code, sign) {
	const parts = [];
	let [depth, start, end] = [0, 0, code.length];
	for (const { 0: token, index } of code.matchAll(new RegExp(`${stringLiteral}|[()[\\]{},+%/]`, 'g'))) {
		if ('([{'.includes(token))
			depth++;
		else if (')]}'.includes(token) && depth-- === 0) {
			end = index;
			break;
		}
		else if (token === sign && depth === 0) {
			parts.push(code.slice(start, index));
			start = index + 1;
		}
	}
	return [...parts, code.slice(start, end)].map((part) => part.trim()).filter(Boolean);
}
function callsIn(code, callee) {
	return [...code.matchAll(new RegExp(`(?<!\\w)(?:${callee}) *\\(`, 'g'))].map(({ 0: opening, index }) => {
		const parts = splitAt(code.slice(index + opening.length), ',').map((part) => /^(?:(\w+) *=(?!=) *)?(.*)/s.exec(part));
		return {
			positional: parts.flatMap(([, name, value]) => (name ? [] : value)),
			named: new Map(parts.flatMap(([, name, value]) => (name ? [[name, value]] : []))),
		};
	});
}
function assignedTo(statements, name) {
	const setter = new RegExp(`(?:(?<![\\w'"])${name} *=(?!=)|['"]${name}['"] *(?:\\] *=(?!=)|:)) *(.*)`);
	const rest = statements.map((statement) => setter.exec(statement)?.[1]).findLast(Boolean);
	return rest && splitAt(rest, ',')[0];
}
function evaluate(expression, scope) {
	const all = (parts) => {
		const texts = parts.map((part) => evaluate(part, scope));
		return texts.includes(undefined) ? undefined : texts;
	};
	const fill = (pattern, gap, values) => {
		const [text, ...texts] = all([pattern, ...values]) ?? [];
		let next = 0;
		return text?.replace(gap, (_, place) => texts[place && typeof place === 'string' ? Number(place) : next++] ?? '');
	};
	for (const [sign, joint] of [
		['+', ''],
		['/', '/'],
	]) {
		const parts = splitAt(expression, sign);
		if (parts.length > 1)
			return all(parts)?.join(joint);
	}
	const [pattern, values] = splitAt(expression, '%');
	if (values)
		return fill(pattern, /%s/g, splitAt(values.replace(/^\(/, ''), ','));
	const [, receiver, method, inside = ''] = /^(.*?)\.(format|join)\((.*)\)$/s.exec(expression) ?? [];
	if (method === 'format')
		return fill(receiver, /\{(\d*)\}/g, splitAt(inside, ','));
	if (method === 'join' && /^(os\.|posix)?path$/.test(receiver))
		return all(splitAt(inside, ','))?.join('/');
	const [, prefix, , body] = /^([fru]?)(['"])(.*)\2$/is.exec(expression) ?? [];
	if (body === undefined)
		return scope(expression);
	if (!/f/i.test(prefix))
		return literals_unescape(body);
	return all(body.split(/\{([^{}]*)\}/).map((part, index) => (index % 2 ? part : JSON.stringify(part))))?.join('');
}
function stringsIn(expression) {
	return [...expression.matchAll(new RegExp(stringLiteral, 'g'))].map(([typed]) => literals_unescape(typed.slice(1, -1)));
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

})

};
