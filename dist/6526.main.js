export const id = 6526;
export const ids = [6526];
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

21036:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
codeOptions: () => ( codeOptions),
createHexoFinder: () => ( createHexoFinder),
hexoTags: () => ( hexoTags),
includeCode: () => ( includeCode)
});
var _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77590);
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5710);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74026);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23007);
var _markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24482);
var _markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22592);
var _markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77771);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53887);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92292);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90660);
var _values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51150);

function byCommas({ rest }) {
	return rest.split(/,|::/).map((part) => part.trim().replace(/^(["'])(.*)\1$/s, '$2'));
}
const quote = (tag) => {
	const [, author = '', url, title] = /^(.*?)(?:\s*(https?:\/\/\S+)\s*(.*))?$/s.exec(tag.rest);
	const source = [(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ .Z)(author), url && (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .eq)(url, title || url.replace(/^https?:\/\//, ''))]
		.filter(Boolean)
		.join(', ');
	return (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
};
function codeOptions(words) {
	const option = (name) => words.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
	const title = words.filter((word) => !/^\w+:/.test(word)).join(' ');
	const meta = [(0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .yq)(title), option('line_number') === 'true' ? 'linenos' : '', `{${option('mark') ?? ''}}`];
	return [option('lang') ?? /\.(\w+)$/.exec(title)?.[1], meta.join(' ')];
}
function namedLink(toHtml) {
	return (tag) => {
		const [name, ...words] = tag.positional;
		if (/^(true|false)$/.test(words.at(-1) ?? ''))
			words.pop();
		return name ? tag.scan.insert(tag, { html: toHtml(tag, name, words.join(' ')) }, 'inline') : undefined;
	};
}
const tabs = async (tag) => {
	const { scan } = tag;
	const closer = (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Yi)(tag);
	if (!closer)
		return undefined;
	const inner = scan.text.slice(tag.end, closer.start);
	const marks = inner.matchAll(/\{%\s*(end)?(?:sub)*tabs\b[^%]*%\}|<!--\s*(end)?tab\b(.*?)-->/g);
	const end = (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Kf)(scan, tag, closer, _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .MZ);
	let [depth, count] = [0, 0];
	for (const { 0: typed, 1: endsGroup, 2: endsTab, 3: label, index } of marks) {
		if (label === undefined)
			depth += endsGroup ? -1 : 1;
		if (label === undefined || depth > 0)
			continue;
		const title = endsTab ? '' : label.replace(/@.*/, '').trim() || `${byCommas(tag)[0]} ${count + 1}`;
		const [before, after] = (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .PR)(await (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .l0)(tag, title));
		const html = (count > 0 ? after : '') + before;
		const span = { start: tag.end + index, end: tag.end + index + typed.length };
		if (endsTab)
			scan.replace(span, '');
		else
			scan.insert(span, { html }, 'block');
		if (!endsTab)
			count++;
	}
	return end;
};
const hexoTags = {
	..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ,
	...(0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .nB)({
		'blockquote quote': quote,
		pullquote: (tag) => (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote class="pullquote">', '</blockquote>'),
		'centerquote cq': (tag) => (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote class="center">', '</blockquote>'),
		'codeblock code': (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .DV)(tag, ...codeOptions(tag.positional)),
		gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .gK)(tag, tag.positional[0] ?? '', tag.positional[1]),
		img: (tag) => (tag.named.src ? _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.img(tag) : (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ .Yf)(tag)),
		asset_img: (tag) => (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ .Yf)(tag, (spot, name) => (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(spot, name, 'asset')),
		'fullimage fi inlineImg'(tag) {
			const [src = '', alt, title] = byCommas(tag);
			return _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.img((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: src.replace(/@lazy$| \d+px$/, ''), alt: alt ?? '', title }));
		},
		asset_path: (tag) => tag.positional[0] ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(tag, tag.positional[0], 'asset')) : undefined,
		asset_link: namedLink((tag, name, text) => `<a href="${(0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(tag, name, 'asset')}">${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ .Z)(text || name)}</a>`),
		post_path: (tag) => (tag.positional[0] ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .EZ)(tag, tag.positional[0])) : undefined),
		post_link: namedLink(_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .un),
		url_for: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: [tag.positional[0] ?? '', `/${tag.positional[1]?.replace(/^\//, '')}`] }),
		link(tag) {
			const at = tag.positional.findIndex((word) => /^(https?:)?\//.test(word));
			const words = tag.rest.includes(',')
				? byCommas(tag)
				: [tag.positional.slice(0, at).join(' '), tag.positional[at] ?? ''];
			return (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: words });
		},
		'button btn': (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: byCommas(tag).slice(0, 2) }),
		label: (tag) => (0,_markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .S0)('mark')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { text: /@(.*)/s.exec(tag.rest)?.[1] ?? tag.positional[0] })),
		hideInline: (tag) => (0,_markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .S0)('span')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { text: byCommas(tag)[0] })),
		'hideToggle hideBlock': (tag) => (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .zH)((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { summary: byCommas(tag)[0] })),
		'fold folding': (tag) => (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .zH)((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, {
			summary: /[@,](.*)/s.exec(tag.rest)?.[1]?.trim() ?? tag.rest,
			open: String(/^[^@,]*\bopen\b.*[@,]/.test(tag.rest)),
		})),
		'subnote noteblock message': _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .xl,
		'tabs subtabs subsubtabs': (tag) => /^\s*<!--\s*tab/.test(tag.scan.text.slice(tag.end, tag.end + 500)) ? tabs(tag) : _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.tabs(tag),
		'grouppicture gp gi btns': _markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .oA,
		dplayer: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .OC)('video')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: /\burl=([^\s"']+)/.exec(tag.rest)?.[1] })),
		aplayer: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .OC)('audio')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: tag.positional[2], caption: tag.positional[0] })),
	}),
};
function includeCode({ readIncluded }, folder) {
	return (tag) => {
		tag.scan.state.uses.add('files');
		const file = tag.positional.find((word) => /^[^:]*\.\w+$/.test(word));
		const text = file && readIncluded(folder, file);
		if (!file || text === undefined)
			return undefined;
		const [, from = 1, to] = /\b(?:from|lines):(\d+)(?:-(\d+))?/.exec(tag.rest) ?? [];
		const last = to ?? /\bto:(\d+)/.exec(tag.rest)?.[1];
		const code = text
			.split('\n')
			.slice(Number(from) - 1, last ? Number(last) : undefined)
			.join('\n');
		const words = tag.positional.filter((word) => word !== file && !word.startsWith(':'));
		const [language, meta] = codeOptions(words.some((word) => !word.includes(':')) ? words : [...words, file]);
		return tag.scan.insert(tag, { html: (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .v1)(code, language ?? file.replace(/.*\./, ''), meta) }, 'block');
	};
}
function createHexoFinder(context) {
	const { config } = context;
	const folder = `${(0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .$6)(config, 'source_dir') ?? 'source'}/${(0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .$6)(config, 'code_dir') ?? 'downloads/code'}`;
	return (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_8__ .D)({
		statements: { ...hexoTags, raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ .i, include_code: includeCode(context, folder) },
		output: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ .G,
		isNative: true,
	});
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

36526:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  createLiquid: () => ( createLiquid)
});

// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
// EXTERNAL MODULE: ./src/markdown/tags/code.ts
var tags_code = __webpack_require__(5710);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/markdown/tags/boxes.ts
var boxes = __webpack_require__(77590);
// EXTERNAL MODULE: ./src/markdown/tags/common.ts
var common = __webpack_require__(74026);
// EXTERNAL MODULE: ./src/markdown/tags/markup.ts
var markup = __webpack_require__(23007);
// EXTERNAL MODULE: ./src/markdown/tags/pairs.ts
var pairs = __webpack_require__(24482);
// EXTERNAL MODULE: ./src/markdown/tags/pictures.ts
var pictures = __webpack_require__(22592);
// EXTERNAL MODULE: ./src/markdown/tags/tag.ts
var tags_tag = __webpack_require__(77771);
// EXTERNAL MODULE: ./src/generators/hexo/tags.ts
var tags = __webpack_require__(21036);
// EXTERNAL MODULE: ./src/generators/jekyll/tags.ts
var jekyll_tags = __webpack_require__(8389);
;

// CONCATENATED MODULE: ./src/generators/jekyll/plugin-tags.ts
const pluginTags = {
	...common .vJ,
	...(0,tags_tag .nB)({
		link: jekyll_tags .nX.link,
		post_url: jekyll_tags .nX.post_url,
		gist: jekyll_tags .nX.gist,
		codeblock: tags.hexoTags.codeblock,
		blockquote: tags.hexoTags.blockquote,
		img: (tag) => (tag.named.src ? common .vJ.img(tag) : (0,pictures .Yf)(tag)),
		picture: (tag) => common .vJ.img({ ...tag, named: { alt: /--alt\s+(.*?)(?:\s+--|$)/s.exec(tag.rest)?.[1] ?? '', ...tag.named } }),
		tab: async (tag) => (0,pairs .LV)(tag, ...(0,boxes .PR)(await (0,markup .l0)(tag, tag.positional.slice(1).join(' ') || tag.rest))),
		'prism code': (tag) => (0,tags_code .DV)(tag, tag.positional[0], (0,tags_code .yq)(tag.named.title)),
		avatar: (tag) => common .vJ.img((0,tags_tag .$I)(tag, {
			src: `https://avatars.githubusercontent.com/${tag.positional[0]}?s=80`,
			alt: tag.positional[0],
			width: '40',
		})),
		'seo feed_meta': (tag) => tag.scan.replace(tag, ''),
	}),
};

// EXTERNAL MODULE: ./src/dates/format.ts
var format = __webpack_require__(29578);
// EXTERNAL MODULE: ./src/dates/read.ts
var read = __webpack_require__(65813);
// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
;
// CONCATENATED MODULE: ./src/generators/jekyll/liquid/budget.ts
class OverBudget extends Error {
}
function reportLimit(state, offset, reason) {
	state.report('limit-exceeded', offset, `The Liquid here ${reason}.`, 'Look for a loop or an include that never ends.');
}
const liquidLimits = {
	steps: 1_000_000,
	seconds: 10,
	includeDepth: 30,
	tags: 20_000,
	value: 2_000_000,
	variables: 20_000_000,
	made: 100_000_000,
};
class Budget {
	#steps = 0;
	#made = 0;
	#held = 0;
	#variables = new Map();
	#sizes = new WeakMap();
	#deadline = performance.now() + liquidLimits.seconds * 1000;
	#largest;
	constructor(bodyLength) {
		this.#largest = liquidLimits.value + bodyLength;
	}
	step(count = 1) {
		if ((this.#steps += count) > liquidLimits.steps)
			throw new OverBudget('takes more than a million steps');
		if (performance.now() > this.#deadline)
			throw new OverBudget(`takes more than ${liquidLimits.seconds} seconds`);
	}
	fit(size) {
		if (size > this.#largest)
			throw new OverBudget('makes a text or list that is too long');
	}
	make(size) {
		if (!(size > 0))
			return;
		this.fit(size);
		this.step();
		if ((this.#made += size) > liquidLimits.made)
			throw new OverBudget('uses too much memory');
	}
	hold(name, value) {
		const size = this.sizeOf(value);
		this.#held += size - (this.#variables.get(name) ?? 0);
		this.#variables.set(name, size);
		if (this.#held > liquidLimits.variables)
			throw new OverBudget('uses too much memory');
	}
	sizeOf(value) {
		if (typeof value === 'string')
			return value.length + 1;
		if (typeof value !== 'object' || value === null)
			return 1;
		if (!this.#sizes.has(value)) {
			const items = Array.isArray(value)
				? value
				: Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value);
			this.#sizes.set(value, 1);
			this.#sizes.set(value, items.reduce((sum, item) => sum + this.sizeOf(item), 1));
		}
		return this.#sizes.get(value);
	}
}

// EXTERNAL MODULE: ./src/markdown/tags/find.ts
var find = __webpack_require__(92292);
// EXTERNAL MODULE: ./src/markdown/tags/unknown.ts
var unknown = __webpack_require__(3401);
;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/deferred.ts
class DeferredTags {
	#tags = [];
	#prefix;
	#bodyLength;
	constructor({ fingerprint, source }) {
		this.#bodyLength = source.text.length;
		this.#prefix = `q${fingerprint}n`;
	}
	add(tag) {
		return `${this.#prefix}${this.#tags.push(tag) - 1}n${wordOf(tag.name)}q0`;
	}
	starts(text) {
		return text.startsWith(this.#prefix);
	}
	finders() {
		if (this.#tags.length === 0)
			return [];
		const patternOf = (name) => `${this.#prefix}\\d+n${wordOf(name)}q0`;
		let room = liquidLimits.value + 2 * this.#bodyLength;
		const handle = ({ 0: word, 1: number, index }, scan) => {
			const span = { start: index, end: index + word.length };
			const found = this.#tags[Number(number)];
			if (!found)
				return scan.replace(span, '');
			const { name, rest, named, typed, table, inCode } = found;
			if (scan.regionAt(index) === 'code' && !/^(link|post_url)$/.test(name))
				return (0,unknown .IT)(scan, span, inCode ?? typed);
			const pair = { opener: patternOf(name), closer: patternOf(`end${name}`) };
			const given = named ? { named, positional: [] } : (0,tags_tag .lR)(rest);
			return (0,find .Z)({ ...span, scan, name, rest, ...pair, ...given }, table, {
				typed,
				hint: unknown .uC,
				wasRun: true,
			});
		};
		const take = async (match, scan) => {
			if (room < 0)
				return scan.replace({ start: match.index, end: match.index + match[0].length }, '');
			const [edits, placeholders] = [scan.edits.length, scan.placeholders.length];
			const end = await handle(match, scan);
			room -= liquidLimits.value / liquidLimits.tags;
			for (const { text } of scan.edits.slice(edits))
				room -= text.length;
			for (const made of scan.placeholders.slice(placeholders))
				room -= 'html' in made ? made.html.length : 0;
			if (room < 0)
				reportLimit(scan.state, match.index, 'makes too much markup');
			return end;
		};
		return [{ opener: new RegExp(`${this.#prefix}(\\d+)n[a-z]*q0`, 'g'), readsCode: true, take }];
	}
}
function wordOf(name) {
	return name.toLowerCase().replace(/[^a-z]/g, '');
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/run.ts
const mostProblems = 100;
class Printer {
	buffer = '';
	#budget;
	constructor(budget) {
		this.#budget = budget;
	}
	write(value) {
		const plain = (0,liquid_node .BA)(value);
		if (Array.isArray(plain)) {
			this.#budget.step();
			for (const item of plain)
				this.write(item);
		}
		else
			this.buffer += textOf(plain);
		this.#budget.fit(this.buffer.length);
	}
}
function textOf(value) {
	const plain = (0,liquid_node .BA)(value);
	if (Array.isArray(plain))
		return plain.map(textOf).join('');
	return typeof plain === 'string'
		? plain
		: typeof plain === 'number' || typeof plain === 'boolean'
			? String(plain)
			: '';
}
class Run {
	state;
	budget;
	printer;
	deferred;
	markdownify;
	at;
	includes = [];
	#starts = [];
	#origins = [];
	#said = new Set();
	constructor(state, renderMarkdown) {
		const { text, bodyStart } = state.source;
		this.state = state;
		this.at = bodyStart;
		this.budget = new Budget(text.length);
		this.printer = new Printer(this.budget);
		this.deferred = new DeferredTags(state);
		this.markdownify = (markdown) => renderMarkdown(markdown, this.at);
	}
	reach(offset, emitter, isCopy) {
		this.at = offset;
		if (emitter !== this.printer)
			return;
		if (this.#starts.at(-1) === emitter.buffer.length)
			this.#origins.pop();
		else
			this.#starts.push(emitter.buffer.length);
		this.#origins.push({ offset, isCopy });
	}
	originOf(printed) {
		const index = (0,locator .f)(this.#starts, printed);
		const { offset = 0, isCopy = false } = this.#origins[index] ?? {};
		return isCopy ? offset + printed - this.#starts[index] : offset;
	}
	report(code, message, hint) {
		const include = this.includes.at(-1);
		const whole = include ? `In ${include}: ${message}` : message;
		if (this.#said.size >= mostProblems || this.#said.has(this.at + whole))
			return;
		this.#said.add(this.at + whole);
		this.state.report(code, this.at, whole, hint);
	}
}
const runs = new WeakMap();
function attachRun(context, run) {
	runs.set(context.renderLimit, run);
}
function runOf(context) {
	return runs.get(context.renderLimit);
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/filters.ts
function timeText(moment) {
	return (0,format .Yq)(moment, '%F %T %z', 'en');
}
const shorthands = {
	'%D': '%m/%d/%y',
	'%x': '%m/%d/%y',
	'%X': '%T',
	'%c': '%a %b %e %T %Y',
	'%r': '%I:%M:%S %p',
	'%k': '%-H',
	'%-e': '%-d',
	'%-l': '%-I',
	'%L': '000',
	'%n': '\n',
	'%t': '\t',
};
function strftime(moment, pattern) {
	return pattern.replace(/%[-:_^0]?[a-z%]/gi, (code) => {
		if (code === '%P')
			return (0,format .Yq)(moment, '%p', 'en').toLowerCase();
		const text = (0,format .Yq)(moment, shorthands[code] ?? code.replace(/[_^0]/, ''), 'en');
		return code.includes('^') ? text.toUpperCase() : text;
	});
}
function dateFilters(calendar) {
	const momentOf = (value, context) => {
		const text = textOf(value).trim();
		if (/^(now|today)$/i.test(text))
			return momentOf(context.getSync(['site', 'time']), context);
		if (/^\d{1,11}$/.test(text))
			return (0,read .P)(new Date(Number(text) * 1000).toISOString());
		return text.length < 100 ? (0,read .h)(text, calendar).moment : undefined;
	};
	const dateFilter = (write) => function (value, ...options) {
		const moment = momentOf(value, this.context);
		return (moment && write(moment, ...options.map(textOf))) ?? value;
	};
	const inWords = (month) => dateFilter((moment, type, style) => (0,format .Yq)(moment, type !== 'ordinal' ? `dd ${month} yyyy` : style === 'US' ? `${month} Do, yyyy` : `Do ${month} yyyy`, 'en'));
	return {
		date: dateFilter((moment, pattern) => (pattern ? strftime(moment, pattern) : undefined)),
		date_to_xmlschema: dateFilter((moment) => strftime(moment, '%FT%T%:z')),
		date_to_rfc822: dateFilter((moment) => strftime(moment, '%a, %d %b %Y %T %z')),
		date_to_string: inWords('MMM'),
		date_to_long_string: inWords('MMMM'),
	};
}
function addressFilter(kind) {
	return function (value) {
		const { state, deferred } = runOf(this.context);
		const { address } = state.options;
		const text = textOf(typeof value === 'object' && value && 'url' in value ? value.url : value);
		if (value == null || deferred.starts(text) || /^(\w+:|\/\/)/.test(text))
			return value;
		return (kind === 'absolute' ? address.origin : '') + (0,jekyll_tags .uQ)(text, address);
	};
}
function measured(name) {
	return function* (value, ...options) {
		const result = yield liquid_node .rb[name].call(this, value, ...options);
		const { budget } = runOf(this.context);
		budget.hold(`|${name}`, result);
		return result;
	};
}
function jekyllFilters(calendar) {
	return {
		...dateFilters(calendar),
		...Object.fromEntries(['push', 'unshift', 'concat', 'map', 'group_by', 'group_by_exp'].map((name) => [name, measured(name)])),
		relative_url: addressFilter('relative'),
		absolute_url: addressFilter('absolute'),
		strip_index: (value) => textOf(value).replace(/\/index\.html?$/, '/'),
		async markdownify(value) {
			const run = runOf(this.context);
			const text = textOf(value);
			run.budget.step(200 + text.length / 10);
			return `${(await run.markdownify(text)).replace(/<pre\b.*?<\/pre>/gs, (code) => code.replaceAll('\n', '&#10;'))}\n`;
		},
		smartify: (value) => textOf(value)
			.replace(/---?|\.\.\./g, (signs) => (signs === '--' ? '–' : signs === '---' ? '—' : '…'))
			.replace(/(?<=^|[\s([])["']/g, (sign) => (sign === '"' ? '“' : '‘'))
			.replace(/["']/g, (sign) => (sign === '"' ? '”' : '’')),
		sample: (value, count = 1) => !Array.isArray(value) ? value : Number(count) === 1 ? value[0] : value.slice(0, Number(count)),
		divided_by(value, divisor) {
			const [left, right] = [Number((0,liquid_node .BA)(value)) || 0, Number((0,liquid_node .BA)(divisor)) || 0];
			const { input, begin, end } = this.token;
			const typed = input.slice(Math.max(0, input.lastIndexOf('{', begin)), end);
			const isWhole = Number.isInteger(left) && Number.isInteger(right) && !/\d\.\d/.test(typed);
			return right === 0 ? '' : isWhole ? Math.floor(left / right) : left / right;
		},
	};
}
function unknownFilter(name) {
	return function (value) {
		const hint = 'Plugins are not run. Take the filter out, or write its result in its place.';
		runOf(this.context).report('invalid-liquid', `There is no filter "${name}", so the value is left as it is.`, hint);
		return value;
	};
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/frontmatter/split.ts + 2 modules
var split = __webpack_require__(56029);
// EXTERNAL MODULE: ./src/generators/jekyll/files.ts
var files = __webpack_require__(51205);
// EXTERNAL MODULE: ./src/markdown/tags/embeds.ts
var tags_embeds = __webpack_require__(91149);
;

// CONCATENATED MODULE: ./src/generators/jekyll/theme-includes.ts
function fromRoot(path) {
	return /^(\w+:|\/)/.test(path) ? path : `/${path}`;
}
function itemsOf({ scan, named, name }) {
	const items = scan.state.source.meta[named.id ?? name];
	return Array.isArray(items) ? items : [];
}
function linkedPicture(item) {
	const [src, href] = [(0,generators_values .$6)(item, 'image_path'), (0,generators_values .$6)(item, 'url')];
	if (!src)
		return '';
	const image = (0,markup .xT)({ src: fromRoot(src), alt: (0,generators_values .$6)(item, 'alt', 'title') });
	return href ? `<a${(0,markup .vf)({ href: fromRoot(href), title: (0,generators_values .$6)(item, 'title') })}>${image}</a>` : image;
}
const themeIncludes = (0,tags_tag .nB)({
	'figure image img picture'(tag) {
		const src = Object.values(tag.named).find((value) => /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(value));
		const path = (0,tags_tag .Nf)(tag, 'image_path', 'path', 'src', 'image', 'img', 'file') ?? src ?? tag.named.url;
		return path
			? (0,pictures .vP)((0,tags_tag .$I)(tag, { src: fromRoot(path), caption: (0,tags_tag .Nf)(tag, 'caption', 'description') }))
			: undefined;
	},
	async gallery(tag) {
		const { caption } = tag.named;
		const words = caption ? `<figcaption>${await (0,markup .l0)(tag, caption)}</figcaption>` : '';
		const pictures = itemsOf(tag).map(linkedPicture).join('');
		return pictures ? tag.scan.insert(tag, { html: `<figure>${pictures}${words}</figure>` }, 'block') : undefined;
	},
	async feature_row(tag) {
		let html = '';
		for (const item of itemsOf(tag)) {
			const [title, href] = [(0,generators_values .$6)(item, 'title'), (0,generators_values .$6)(item, 'url')];
			const name = title && (await (0,markup .l0)(tag, title));
			const heading = name && href ? `<a${(0,markup .vf)({ href: fromRoot(href) })}>${name}</a>` : name;
			const excerpt = await tag.scan.renderMarkdown((0,generators_values .$6)(item, 'excerpt') ?? '', tag.start);
			html += `<section>${linkedPicture(item)}${heading ? `<h2>${heading}</h2>` : ''}${excerpt}</section>`;
		}
		return tag.scan.insert(tag, { html }, 'block');
	},
	'video embed/video': common .vJ.video,
	'audio embed/audio': common .vJ.audio,
	'youtube youtubePlayer embed/youtube extensions/youtube': (tag) => (0,tags_embeds .dm)(tag, 'youtube'),
	'vimeo embed/vimeo embed/twitch embed/bilibili embed/spotify extensions/bilibili extensions/codepen': (tag) => (0,tags_embeds .dm)(tag, tag.name.replace(/.*\//, '')),
	'note tip warning important alert callout notification': boxes .xl,
	toc: common .vJ.toc,
	base_path: (tag) => tag.scan.replace(tag, ''),
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/parse.ts
const typedAt = new WeakMap();
const rawHint = 'If it is an example, put it between {% raw %} and {% endraw %}.';
class LaxTokenizer extends liquid_node ._F {
	#opener = /\{[{%]/g;
	readHTMLToken(stops) {
		const begin = (this.#opener.lastIndex = this.p);
		this.p = this.#opener.exec(this.input)?.index ?? this.N;
		return Object.assign(super.readHTMLToken(stops), { begin });
	}
	readToDelimiter(delimiter) {
		return super.readToDelimiter(delimiter, false);
	}
	readTagToken(options) {
		const token = super.readTagToken(options);
		const args = /^(else|end\w+)$/.test(token.name)
			? ''
			: /^(assign|if|elsif|unless|for|case|when)$/.test(token.name)
				? token.args.replace(/("[^"]*"|'[^']*')|\{\{|\}\}|(&&|\|\|).*/gs, '$1')
				: token.args;
		if (args === token.args)
			return token;
		const text = `{%${token.trimLeft ? '-' : ''} ${token.name} ${args} ${token.trimRight ? '-' : ''}%}`;
		const rewritten = new liquid_node .ie(text, 0, text.length, options);
		typedAt.set(rewritten, token.begin);
		return rewritten;
	}
}
function offsetOf(token) {
	return typedAt.get(token) ?? token.begin;
}
class LaxParser extends liquid_node .iX {
	#liquid;
	#isBody;
	constructor(liquid, isBody) {
		super(liquid);
		this.#liquid = liquid;
		this.#isBody = isBody;
	}
	parseToken(token, rest) {
		const template = liquid_node .TG.isOutputToken(token) ? this.#parseOutput(token) : super.parseToken(token, rest);
		const render = template.render.bind(template);
		const isText = liquid_node .TG.isHTMLToken(token);
		const offset = offsetOf(token) + (isText ? token.trimLeft : 0);
		const isRaw = token instanceof liquid_node .ie && token.name === 'raw';
		if (this.#isBody)
			template.render = (context, emitter) => {
				runOf(context).reach(isRaw ? token.end : offset, emitter, isText || isRaw);
				return render(context, emitter);
			};
		return template;
	}
	#parseOutput(token) {
		const value = readValue(token.content, this.#liquid);
		const root = /^[a-z_][\w-]*/i.exec(token.content)?.[0] ?? '';
		const isBody = this.#isBody;
		return {
			token,
			*render(context, emitter) {
				const result = value && (yield value.value(context, false));
				emitter.write(result);
				if (!isBody || result != null || (value && (!root || root in context.getAll())))
					return;
				const typed = token.getText().replace(/\s+/g, ' ');
				const shown = typed.length > 60 ? `${typed.slice(0, 57).toWellFormed()}…` : typed;
				runOf(context).report('invalid-liquid', `Liquid knows no ${shown}, so it prints nothing, as in Jekyll.`, rawHint);
			},
		};
	}
}
function readValue(expression, liquid) {
	const attempt = (text) => {
		try {
			return new liquid_node .WT(text, liquid);
		}
		catch (error) {
			if (error instanceof liquid_node .HN)
				return undefined;
			throw error;
		}
	};
	const whole = attempt(expression);
	if (whole || expression.length > 1000)
		return whole;
	const [first = '', ...filters] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
	const start = /^\s*(?:"[^"]*"|'[^']*'|[\w.[\]-]+)/.exec(first)?.[0];
	return start ? attempt([start, ...filters.filter((filter) => attempt(`a | ${filter}`))].join('|')) : undefined;
}
function parseLiquid(liquid, text, start, role) {
	const tokenizer = new LaxTokenizer(text, liquid.options.operators, undefined, [start, text.length]);
	const tokens = tokenizer.readTopLevelTokens(liquid.options);
	if (tokens.length > 2 * liquidLimits.tags)
		throw new OverBudget(`has more than ${liquidLimits.tags} tags`);
	return new LaxParser(liquid, role === 'body').parseTokens(tokens);
}
function reasonOf(error) {
	return error.message
		.replace(/, line:\d+, col:\d+$/, '')
		.replace(/\s+/g, ' ')
		.slice(0, 200)
		.toWellFormed();
}
function limitIn(error) {
	if (/Maximum call stack/.test((0,failure .bD)(error)))
		return new OverBudget('is nested too deeply');
	return error instanceof OverBudget ? error : error instanceof liquid_node .HN ? limitIn(error.originalError) : undefined;
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/include.ts
const parameter = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.[\]-]+))/gs;
const secret = /(^|\/)(_config|_drafts|node_modules|md-publish)\b/i;
function createInclude(liquid, { config, readIncluded, pathOf }) {
	const includes = external_node_path_default().posix.join((0,generators_values .$6)(config, 'source') ?? '.', (0,generators_values .$6)(config, 'includes_dir') ?? '_includes');
	const parsed = new Map();
	const readBeside = (folder, name) => {
		const isAllowed = !secret.test(name) && (folder !== '.' || /\.(md|markdown|html|svg)$/i.test(name));
		const text = isAllowed ? readIncluded(folder, name) : undefined;
		return text !== undefined && /^\s*(---|\+\+\+)/.test(text) && (0,split .v)(text) ? undefined : text;
	};
	return function* (tag, name, parameters, context, emitter) {
		const run = runOf(context);
		run.state.uses.add('files');
		const isRelative = tag === 'include_relative';
		const own = pathOf(run.state.source.file);
		const isTranslated = !tag.startsWith('include');
		const language = /(?:^|\/)_i18n\/([^/]+)\//.exec(own)?.[1] ?? (0,generators_values .$6)(config, 'languages.0') ?? '';
		const translated = external_node_path_default().posix.join((0,generators_values .$6)(config, 'source') ?? '.', '_i18n', language);
		const folder = isRelative ? external_node_path_default().posix.dirname(own) : isTranslated ? translated : includes;
		const file = external_node_path_default().posix.join(folder, name);
		const values = [];
		for (const [, key, double, single, variable] of parameters.matchAll(parameter)) {
			const quoted = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'");
			values.push([key, quoted ?? (yield liquid._evalValue(variable, context))]);
		}
		const key = `${folder}\n${name}`;
		const text = parsed.has(key) ? '' : tag !== 'include' ? readBeside(folder, name) : readIncluded(folder, name);
		if (text === undefined) {
			const stem = name.replace(/\.(html|liquid|md)$/, '');
			const typed = `{% ${tag} ${name} %}`;
			const named = Object.fromEntries(values.map(([each, value]) => [each, textOf(value)]));
			if ((0,tags_tag .A0)(themeIncludes, stem))
				return emitter.write(run.deferred.add({ name: stem, rest: parameters, named, typed, table: themeIncludes }));
			const hint = isRelative
				? `Only a file beside this one or below it can be included, and none with front matter. Move it to ${includes}/.`
				: `If it was part of the old theme, copy it to ${includes}/, or write Markdown in its place.`;
			const picture = Object.values(named).some((value) => /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(value));
			if (picture)
				emitter.write(run.deferred.add({ name: 'figure', rest: parameters, named, typed, table: themeIncludes }));
			const outcome = picture ? 'only its picture is shown' : 'it is left out';
			return run.report('unknown-tag', `The tag ${typed} names no file that can be included, so ${outcome}.`, hint);
		}
		if (run.includes.length >= liquidLimits.includeDepth)
			throw new OverBudget(`nests includes more than ${liquidLimits.includeDepth} deep`);
		run.includes.push(file);
		context.push({ include: Object.fromEntries(values) });
		try {
			run.budget.make(text.length);
			if (!parsed.has(key))
				parsed.set(key, parseLiquid(liquid, text, 0, 'include'));
			if (isTranslated && files .Zt.test(name)) {
				context.push({ part: textOf(yield liquid.renderer.renderTemplates(parsed.get(key), context)) });
				emitter.write(yield liquid._evalValue('part | markdownify', context));
				context.pop();
			}
			else
				yield liquid.renderer.renderTemplates(parsed.get(key), context, emitter);
		}
		catch (error) {
			if (limitIn(error) || !(error instanceof liquid_node .HN))
				throw error;
			const { line } = (0,locator .T)(text || error.token.input)(offsetOf(error.token));
			run.report('invalid-liquid', `Liquid fails at line ${line}: ${reasonOf(error)}.`, 'Mend the include. The rest of it is left out.');
		}
		finally {
			context.pop();
			run.includes.pop();
		}
	};
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
// EXTERNAL MODULE: ./src/formats/read.ts + 4 modules
var formats_read = __webpack_require__(82956);
;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/data.ts
function folderAt(config, key, fallback) {
	return external_node_path_default().posix.join((0,generators_values .$6)(config, 'source') ?? '.', (0,generators_values .$6)(config, key) ?? fallback);
}
async function readSiteData({ config, project, readIncluded, sourceOf, }) {
	const folder = folderAt(config, 'data_dir', '_data');
	const value = Object.create(null);
	const problems = [];
	for (const file of project.walk(folder)) {
		const [, name, extension] = /^(.*)\.(ya?ml|json|csv|tsv)$/i.exec(external_node_path_default().posix.relative(folder, file)) ?? [];
		const text = name && readIncluded(folder, `${name}.${extension}`);
		if (!name || text === undefined)
			continue;
		const keys = name.split('/').map((key) => key
			.replace(/[^\p{L}\p{N}_\s-]/gu, '')
			.trim()
			.replace(/\s+/g, '_'));
		const last = keys.pop();
		let parent = value;
		for (const key of keys)
			parent = parent[key] = Object.assign(Object.create(null), parent[key]);
		if (/sv$/i.test(extension)) {
			const { parse } = await __webpack_require__.e( 5175).then(__webpack_require__.bind(__webpack_require__, 25175));
			const delimiter = /^c/i.test(extension) ? ',' : '\t';
			const lax = {
				relax_column_count: true,
				relax_quotes: true,
				skip_empty_lines: true,
				skip_records_with_error: true,
			};
			parent[last] = parse(text, { columns: true, delimiter, ...lax });
			continue;
		}
		const format = /json/i.test(extension) ? 'json' : 'yaml';
		const read = (0,formats_read.readData)({ text, format, file: sourceOf(file), code: 'invalid-liquid', keyOrder: 'written' });
		problems.push(...read.problems);
		parent[last] = read.value;
	}
	return { value, problems };
}
function collectionLabels(config) {
	const given = (0,generators_values .fK)(config, 'collections');
	return (Array.isArray(given) ? given.map(String) : Object.keys(given ?? {})).filter((label) => label !== 'posts');
}
function readCollection({ config, project }, label) {
	const folder = external_node_path_default().posix.join(folderAt(config, 'collections_dir', '.'), `_${label}`);
	const files = project.walk(folder, (name) => external_node_path_default().posix.basename(name).startsWith('_')).filter(names .Bd);
	return files.flatMap((file) => {
		const { meta, body } = project.document(file) ?? {};
		if (!meta || meta.published === false || meta.draft === true)
			return [];
		return { slug: (0,names .W0)(external_node_path_default().posix.basename(file)).rest, ...meta, collection: label, path: file, content: body };
	});
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/variables.ts
function withLazy(target, makers, kind = 'shown') {
	for (const [name, make] of Object.entries(makers))
		Object.defineProperty(target, name, { get: once(make), enumerable: kind === 'shown', configurable: true });
	return target;
}
function once(make) {
	let made;
	return () => (made ??= { value: make() }).value;
}
function createVariables(dialect) {
	const { config, index, calendar, pathOf } = dialect;
	const settings = typeof config === 'object' && !Array.isArray(config) ? config : {};
	const pathInSource = (source) => external_node_path_default().posix.relative((0,generators_values .$6)(config, 'source') ?? '.', pathOf(source));
	const collectionOf = (source) => {
		const label = /(?:^|\/)_(\w+)\//.exec(pathInSource(source))?.[1];
		return label === 'posts' || collectionLabels(config).includes(label ?? '') ? label : undefined;
	};
	const aboutFile = (source) => ({
		slug: (0,names .W0)(external_node_path_default().posix.basename(source)).rest,
		name: external_node_path_default().posix.basename(source),
		path: pathInSource(source),
		collection: collectionOf(source),
	});
	const made = new Map();
	const variablesOf = (page) => {
		if (made.has(page.source))
			return made.get(page.source);
		const { source, meta, date, categories, tags } = page;
		const url = `/${(0,address .O0)(page.path)}`;
		const title = meta.title ?? (date && page.title);
		const known = { ...aboutFile(source), ...meta, title, url, categories, tags, date: date && timeText(date) };
		const neighbour = (step) => () => {
			const at = index.posts.findIndex((post) => post.source === source);
			const other = at === -1 ? undefined : index.posts[at + step];
			return other && variablesOf(other);
		};
		const variables = withLazy({ ...known, id: url.replace(/(\.html|\/)$/, ''), dir: url.replace(/[^/]*$/, '') }, {
			content: page.html,
			output: page.html,
			excerpt: () => meta.excerpt ?? excerptOf(page, config),
			next: neighbour(-1),
			previous: neighbour(1),
		}, 'hidden');
		made.set(source, variables);
		return variables;
	};
	const posts = once(() => (index?.posts ?? []).map(variablesOf));
	const others = once(() => (index?.pages ?? []).map(variablesOf));
	const pages = once(() => others().filter(({ collection }) => !collection));
	const byTerm = (key) => once(() => {
		const terms = new Map();
		for (const post of posts().toReversed())
			for (const name of post[key])
				if (!terms.get(name)?.push(post))
					terms.set(name, [post]);
		return Object.fromEntries([...terms].map(([name, list]) => [name, list.reverse()]));
	});
	const collections = collectionLabels(config).map((label) => {
		const docs = once(() => {
			if ((0,generators_values .fK)(config, `collections.${label}.output`) !== true)
				return readCollection(dialect, label);
			return [...posts().toReversed(), ...others()].filter(({ collection }) => collection === label);
		});
		return [label, docs];
	});
	const lists = {
		...Object.fromEntries(collections),
		posts: once(() => posts().filter(({ collection }) => collection === 'posts')),
		pages,
		html_pages: pages,
		documents: () => [...posts(), ...others().filter(({ collection }) => collection)],
		related_posts: () => posts().slice(0, 10),
		categories: byTerm('categories'),
		tags: byTerm('tags'),
		collections: () => [...collections, ['posts', posts]].map(([label, docs]) => ({ label, docs: docs() })),
	};
	const data = once(() => readSiteData(dialect));
	return (state) => {
		const { file, meta, title } = state.source;
		const { address } = state.options;
		const using = (use, make) => () => (state.uses.add(use), make());
		const own = once(() => {
			const page = index?.own(file);
			return page && variablesOf(page);
		});
		const fromSite = ['url', 'id', 'dir', 'date', 'categories', 'tags', 'excerpt', 'next', 'previous'];
		const page = withLazy({ title, ...aboutFile(file), ...meta, content: state.source.text.slice(state.source.bodyStart) }, Object.fromEntries(fromSite.map((key) => [key, using('page', () => own()?.[key] ?? meta[key])])), 'hidden');
		const url = address.url.slice(0, -1);
		const site = withLazy({
			...settings,
			imagemagick: { enabled: false },
			url: address.origin,
			baseurl: address.base.slice(0, -1),
			github: { ...(0,generators_values .fK)(config, 'github'), url },
		}, {
			...Object.fromEntries(Object.entries(lists).map(([key, make]) => [key, using('lists', make)])),
			data: using('files', async () => {
				const { value, problems } = await data();
				state.problems.push(...problems);
				return value;
			}),
			time: using('page', () => timeText(index?.posts[0]?.date ?? (0,read .h)('1970-01-01', calendar).moment)),
		}, 'hidden');
		const paginator = using('lists', () => ({
			posts: lists.posts(),
			page: 1,
			total_pages: 1,
			total_posts: posts().length,
		}));
		return withLazy({ page, site, layout: {}, jekyll: { environment: 'production' } }, { paginator });
	};
}
function excerptOf({ html, summary, meta }, config) {
	const hasSeparator = Boolean(meta.excerpt_separator ?? (0,generators_values .fK)(config, 'excerpt_separator'));
	return (hasSeparator ? undefined : /^<p>.*?<\/p>/s.exec(html())?.[0]) ?? `<p>${(0,urls_escape .Z)(summary)}</p>`;
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/liquid/engine.ts
function createLiquid(dialect) {
	const liquid = new liquid_node .HX({ templates: {}, ownPropertyOnly: true, jekyllWhere: true, locale: 'en-US' });
	for (const name of ['layout', 'block', 'render', 'liquid'])
		delete liquid.tags[name];
	Object.assign(liquid.filters, jekyllFilters(dialect.calendar));
	const include = includeTag(createInclude(liquid, dialect));
	Object.assign(liquid.tags, {
		include,
		include_relative: include,
		...((0,generators_values .$6)(dialect.config, 'languages.0') !== undefined && { translate_file: include, tf: include }),
		highlight: Highlight,
		assign: Assign,
		capture: Capture,
	});
	Object.assign(liquid, {
		tags: withFallback(liquid.tags, () => Deferred),
		filters: withFallback(liquid.filters, unknownFilter),
	});
	const render = liquid.renderer.renderTemplates.bind(liquid.renderer);
	liquid.renderer.renderTemplates = (templates, context, emitter = new Printer(runOf(context).budget)) => render(templates, context, emitter);
	const variablesOf = createVariables(dialect);
	return async (state, renderMarkdown) => {
		const { text, bodyStart } = state.source;
		const run = new Run(state, renderMarkdown);
		const context = contextFor(liquid, run, variablesOf(state));
		try {
			await (0,liquid_node .hq)(render(parseLiquid(liquid, text, bodyStart, 'body'), context, run.printer));
		}
		catch (error) {
			const limit = limitIn(error);
			if (limit)
				reportLimit(state, run.at, limit.message);
			else if (error instanceof liquid_node .HN) {
				const offset = run.at > bodyStart ? run.at : Math.max(bodyStart, offsetOf(error.token));
				state.report('invalid-liquid', offset, `Liquid cannot run this file: ${reasonOf(error)}.`, `Mend the tag. ${rawHint}`);
			}
			else
				throw error;
			return undefined;
		}
		state.expand({
			text: text.slice(0, bodyStart) + run.printer.buffer,
			originOf: (offset) => (offset < bodyStart ? offset : Math.min(run.originOf(offset - bodyStart), text.length)),
		});
		return run.deferred.finders();
	};
}
function contextFor(liquid, run, variables) {
	const { budget } = run;
	const limiters = {
		renderLimit: { check: () => budget.step() },
		memoryLimit: { use: (size) => budget.make(size), check: (size) => budget.fit(size) },
	};
	const context = new liquid_node .ob({}, liquid.options, { globals: variables }, { ...limiters, liquid });
	attachRun(context, run);
	return context;
}
function withFallback(known, fallback) {
	return new Proxy(known, { get: (_, name) => known[name] ?? fallback(name) });
}
function* filledIn(text, liquid, context) {
	if (!/\{\{.*\}\}/s.test(text))
		return text;
	return yield liquid.renderer.renderTemplates(parseLiquid(liquid, text, 0, 'include'), context);
}
class Deferred extends liquid_node .vw {
	*render(context, emitter) {
		const rest = (yield* filledIn(this.token.args, this.liquid, context)).trim();
		emitter.write(runOf(context).deferred.add({ name: this.name, rest, typed: this.token.getText(), table: pluginTags }));
	}
}
class Highlight extends liquid_node .vw {
	#templates = [];
	constructor(token, rest, liquid, parser) {
		super(token, rest, liquid);
		for (let next = rest.shift(); !(next instanceof liquid_node .ie && next.name === 'endhighlight'); next = rest.shift()) {
			if (!next)
				throw new Error(`tag ${token.getText()} not closed`);
			this.#templates.push(parser.parseToken(next, rest));
		}
	}
	*render(context, emitter) {
		const code = yield this.liquid.renderer.renderTemplates(this.#templates, context);
		const { input, begin, args } = this.token;
		const margin = /(?:^|\n)([ \t>]*)$/.exec(input.slice(Math.max(0, begin - 100), begin))?.[1] ?? '';
		const text = code.replaceAll(`\n${margin}`, '\n');
		const table = {
			highlight: (tag) => tag.scan.insert(tag, { html: (0,tags_code .v1)(text, ...(0,jekyll_tags .Bn)(tag)) }, 'block'),
		};
		const run = runOf(context);
		run.budget.make(code.length);
		emitter.write(run.deferred.add({ name: 'highlight', rest: args, typed: this.token.getText(), table, inCode: code.trim() }));
	}
}
function includeTag(include) {
	return class extends liquid_node .vw {
		*render(context, emitter) {
			const [, typed = '', parameters = ''] = /^((?:\{\{.*?\}\}|\S)*)(.*)$/s.exec(this.token.args);
			const name = (yield* filledIn(typed, this.liquid, context)).replace(/^(["'])(.*)\1$/, '$2');
			yield include(this.name, name, parameters, context, emitter);
		}
	};
}
class Assign extends liquid_node .ED {
	*render(context) {
		yield* super.render(context);
		const name = /^[^\s=]*/.exec(this.token.args)[0];
		runOf(context).budget.hold(name, context.getSync([name]));
	}
}
class Capture extends liquid_node .XU {
	*render(context) {
		yield* super.render(context);
		runOf(context).budget.hold(this.variable, context.getSync([this.variable]));
	}
}

}),

8389:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bn: () => ( highlightOptions),
SS: () => ( liquidOutput),
nX: () => ( jekyllTags),
uQ: () => ( underBase)
});
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5710);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23007);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90660);

const linkByName = (tag) => {
	const name = tag.rest.replace(/^(["'])(.*)\1$/, '$2');
	return name && !name.includes('{{') ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ .EZ)(tag, name)) : undefined;
};
function highlightOptions({ positional, named }) {
	return [
		positional[0],
		`${positional.includes('linenos') || named.linenos ? 'linenos' : ''} {${named.mark_lines ?? ''}}`,
	];
}
const jekyllTags = {
	raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ .i,
	comment(tag) {
		const closer = tag.scan.findCloser(tag.closer, tag.end);
		return closer && tag.scan.replace({ start: tag.start, end: closer.end }, '');
	},
	highlight: (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ .DV)(tag, ...highlightOptions(tag)),
	link: linkByName,
	post_url: linkByName,
	gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ .gK)(tag, tag.positional[0] ?? '', tag.positional[1]),
};
const variables = {
	'site.url': ({ origin }) => origin,
	'site.baseurl': ({ base }) => base.slice(0, -1),
	'site.github.url': ({ url }) => url.slice(0, -1),
};
const filters = {
	relative_url: underBase,
	absolute_url: (value, address) => (/^\w+:/.test(value) ? value : address.origin + underBase(value, address)),
	prepend: (value, _, argument) => (argument === undefined ? undefined : argument + value),
	append: (value, _, argument) => (argument === undefined ? undefined : value + argument),
	url: underBase,
};
function liquidOutput(expression, scan) {
	const { address } = scan.state.options;
	const valueOf = (typed = '') => /^(["'])(.*)\1$/s.exec(typed.trim())?.[2] ??
		(Object.hasOwn(variables, typed.trim()) ? variables[typed.trim()](address) : undefined);
	const [first, ...steps] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
	return steps.reduce((value, step) => {
		const [, name = '', argument] = /^\s*(\w+)\s*(?::(.*))?$/s.exec(step) ?? [];
		return value === undefined || !Object.hasOwn(filters, name)
			? undefined
			: filters[name](value, address, valueOf(argument));
	}, valueOf(first));
}
function underBase(value, { base }) {
	return /^(\w+:|\/\/)/.test(value) ? value : base + value.replace(/^\//, '').replaceAll(' ', '%20');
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

90660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( frontMatterValue),
i: () => ( rawText)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89279);

function rawText(tag) {
	const { scan } = tag;
	const first = scan.findCloser(tag.closer, tag.end);
	if (!first)
		return undefined;
	let closer = first;
	while (closer && scan.regionAt(closer.start) === 'code')
		closer = scan.findCloser(tag.closer, closer.end);
	scan.literalUntil = (closer ?? first).start;
	scan.replace(closer ?? first, '');
	return scan.replace(tag, '');
}
function frontMatterValue(expression, scan) {
	const key = /^(?:page\.)?([\w-]+)$/.exec(expression)?.[1];
	const value = key && scan.state.source.meta[key];
	return key && (typeof value === 'string' || typeof value === 'number') ? (0,_extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ .e)(String(value)) : undefined;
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
