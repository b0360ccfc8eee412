export const id = 3092;
export const ids = [3092];
export const modules = {

21395:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Zl: () => ( splitDate),
aQ: () => ( readTime),
dF: () => ( monthNames),
k5: () => ( monthNumber)
});
const monthNames = 'January February March April May June July August September October November December'.split(' ');
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? /i;
const day = String.raw `(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const month = String.raw `(?<month>[a-z]{3,9})\.?`;
const year = String.raw `(?<year>\d{4}|\d\d(?!:))`;
const daySpellings = [
	String.raw `(?<year>\d{4})(?<separator>[-/. ]) ?(?<month>\d\d?)\k<separator> ?(?<day>\d\d?)`,
	String.raw `(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
	String.raw `(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]`,
	String.raw `(?<first>\d\d?)(?<separator>[-/.]) ?(?<second>\d\d?)\k<separator> ?${year}`,
	String.raw `${day}(?: of |[ /-])?${month},?[ /-]?${year}`,
	String.raw `${month}[ -]${day}(?:, ?|[ -])${year}`,
	String.raw `${month} ${day} (?<time>\d\d:[\d:]+(?: [a-z]+| [+-]\d{4})?) (?<year>\d{4})`,
	String.raw `(?<year>\d{4})[ -]${month}[ -]${day}`,
].map((spelling) => new RegExp(String.raw `^${spelling}(?!\d)`, 'i'));
const timeSpelling = new RegExp(String.raw `^(?:(?:t|_|,? ?at |,? ?|- )` +
	String.raw `(?<hour>\d\d?)(?:[:.h](?<minute>\d\d)(?:[:.](?<second>\d\d?)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]))` +
	String.raw ` ?(?:(?<half>[ap])\.?m\.?)?)?` +
	String.raw ` ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?` +
	String.raw `(?: [a-z]{1,5}| [+-]\d+| \(.*\)|\[.*\])?)?$`, 'i');
const zoneNames = new Map(Object.entries({
	...{ z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
	...{ wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
}));
function splitDate(typed) {
	const text = plainText(typed).replace(weekday, '');
	for (const spelling of daySpellings) {
		const match = spelling.exec(text);
		if (!match)
			continue;
		const parts = match.groups;
		return { ...parts, rest: ((parts.time ?? '') + text.slice(match[0].length)).trim() };
	}
	return undefined;
}
function monthNumber(typed) {
	if (/^\d/.test(typed))
		return Number(typed);
	return monthNames.findIndex((name) => name.toLowerCase().startsWith(typed.toLowerCase())) + 1 || undefined;
}
function readTime(rest) {
	if (rest === '')
		return {};
	const parts = timeSpelling.exec(rest.replace(/^t(\d\d)(\d\d)(\d\d)/i, 't$1:$2:$3'))?.groups;
	if (!parts)
		return undefined;
	const { zone, sign, hours, minutes = 0, half, fraction = '' } = parts;
	const named = zone === undefined ? undefined : zoneNames.get(zone.toLowerCase());
	if (zone !== undefined && (named === undefined || (sign && named !== 0)))
		return undefined;
	if (Number(hours) > 14)
		return undefined;
	const size = Number(hours) * 60 + Number(minutes);
	const offset = sign ? (sign === '-' ? 0 - size : size) : named && named * 60;
	if (parts.hour === undefined)
		return { offset };
	const [hour, minute, second] = [Number(parts.hour), Number(parts.minute ?? 0), Number(parts.second ?? 0)];
	const isMorning = half?.toLowerCase() === 'a';
	if (hour > (isMorning ? 12 : 23) || minute > 59 || second > 60 || !(half ?? parts.minute))
		return undefined;
	return {
		hour: half ? (hour % 12) + (isMorning ? 0 : 12) : hour,
		minute,
		second: Math.min(second, 59),
		millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
		offset,
	};
}
function plainText(typed) {
	const text = typed.slice(0, 200).trim();
	const ascii = /^[ -~]*$/.test(text) ? text : text.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-');
	return ascii.replace(/\s+/g, ' ');
}

}),

49312:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AU: () => ( isDateLike),
Dy: () => ( names),
Jg: () => ( isWord),
KH: () => ( isText),
MK: () => ( dateText),
N4: () => ( feature),
h5: () => ( status),
lD: () => ( split),
li: () => ( picture),
lw: () => ( switchedBy),
o0: () => ( looseText),
rq: () => ( enclosure),
vR: () => ( negated),
wb: () => ( onlyIf)
});
var _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57482);
var _documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38528);
var _documents_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28246);
var _date_spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21395);

function onlyIf(shape, fits) {
	return { ...shape, schema: {}, read: (tree, reading) => (fits(tree) ? shape.read(tree, reading) : undefined) };
}
function isText(tree) {
	return tree.kind === 'scalar' && tree.value !== null && typeof tree.value !== 'boolean';
}
function isDateLike(tree) {
	return tree.kind === 'scalar' && (0,_date_spellings_js__WEBPACK_IMPORTED_MODULE_1__ .Zl)(tree.text) !== undefined;
}
const looseText = onlyIf(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, isText);
const dateText = {
	expects: 'a date',
	schema: { type: 'string' },
	read: (tree, reading) => tree.kind === 'scalar'
		? { text: tree.text, offset: tree.offset }
		: (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'a date', 'Write one date, such as 2024-03-01.'),
};
function names({ separator, nameKey } = {}) {
	function collect(tree, reading) {
		if (tree.kind === 'list')
			return tree.items.flatMap((item) => collect(item, reading));
		if (tree.kind === 'scalar') {
			(0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .jf)(tree, reading);
			return (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(tree) ? [] : [{ text: tree.text, offset: tree.offset }];
		}
		if (nameKey === undefined) {
			return ((0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'text or a list of texts', 'Write it like [one, two], and quote an item that has a colon.') ?? []);
		}
		const name = (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, nameKey);
		return name ? collect(name, reading) : [];
	}
	const item = nameKey ? { type: ['string', 'object'] } : _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.schema;
	return {
		expects: 'text or a list',
		schema: { anyOf: [item, { type: 'array' }, { type: 'null' }] },
		read(tree, reading) {
			if (tree.kind === 'scalar' && tree.value === false)
				return [];
			const items = collect(tree, reading);
			return tree.kind === 'scalar' && separator ? items.flatMap((each) => split(each, separator)) : items;
		},
	};
}
function split({ text: whole, offset }, separator) {
	let from = 0;
	return whole.split(separator).map((part) => {
		const start = whole.indexOf(part.trim(), from);
		from = start + part.trim().length;
		return { text: part, offset: offset + start };
	});
}
function firstText(tree, keys) {
	const found = keys.map((key) => (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, key)).find((child) => child && isText(child) && !(0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(child));
	return found?.text.trim();
}
const picture = {
	expects: 'a path, or a map with `src` and `alt`',
	schema: { type: ['string', 'object', 'array', 'boolean'] },
	read(tree, reading) {
		if (tree.kind === 'list')
			return tree.items[0] && picture.read(tree.items[0], reading);
		const src = isText(tree)
			? tree.text.trim()
			: firstText(tree, ['src', 'path', 'url', 'image', 'feature', 'thumbnail']);
		const alt = firstText(tree, ['alt']);
		return src ? { src, ...(alt && { alt }) } : undefined;
	},
};
const enclosure = {
	expects: 'a path, or a map with `url`, `type` and `length`',
	schema: { type: ['string', 'object'] },
	read(tree, reading) {
		const lines = isText(tree)
			? tree.text
				.trim()
				.split('\n', 3)
				.map((line) => line.trim())
			: undefined;
		if (tree.kind === 'list' && tree.items.length === 1)
			return enclosure.read(tree.items[0], reading);
		const [url, size, type] = lines ?? [['url', 'src', 'path', 'file'], ['length', 'size'], ['type']].map((keys) => firstText(tree, keys));
		if (!url)
			return (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'a path, or a map with a url', 'Write it like `enclosure: episode.mp3`.');
		if (size && !/^\d{1,15}$/.test(size)) {
			const at = (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'length') ?? tree;
			return (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(at, { ...reading, key: `${reading.key}.length` }, 'a number of bytes', 'Write it in digits alone.');
		}
		return { url, ...(type && { type }), ...(size && { length: Number(size) }) };
	},
};
const feature = {
	..._documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt,
	read(tree, reading) {
		if (tree.kind === 'scalar')
			return /^(katex|mathjax|left|right|[2-6])$/i.test(tree.text) || _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt.read(tree, reading);
		const enable = (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enable') ?? (0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enabled');
		return !enable || (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(enable) !== false;
	},
};
function negated(shape) {
	return { ...shape, read: (tree, reading) => shape.read(tree, reading) === false };
}
function switchedBy(sets) {
	return { expects: 'anything', schema: {}, read: sets };
}
function isWord(tree, ...words) {
	return tree?.kind === 'scalar' && words.includes(tree.text.trim().toLowerCase());
}
const statuses = ['published', 'publish', 'draft', 'hidden'];
const status = {
	expects: statuses.join(', '),
	schema: { enum: statuses },
	read(tree, reading) {
		if (isWord(tree, ...statuses))
			return isWord(tree, 'draft');
		const typed = _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.read(tree, reading);
		if (typed === undefined)
			return true;
		reading.report({
			code: 'unknown-status',
			offset: tree.offset,
			message: `The status ${(0,_documents_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(typed)} is not known, so this file is held back.`,
			hint: 'Write published, draft or hidden.',
		});
		return true;
	},
};

}),

81312:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Dd: () => ( meanings),
pU: () => ( foldKey)
});
var _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57482);
var _documents_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38528);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);
var _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49312);

const commaList = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ separator: /[,，]/ });
const plainList = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy();
const looseDate = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK, _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .AU);
const isSwitch = (tree) => (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) !== undefined;
const isOff = (tree) => (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) === false;
const isOn = (tree) => (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) === true;
function orNone(shape) {
	return { ...(0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(shape, (tree) => tree.kind !== 'scalar' || tree.value !== false), schema: shape.schema };
}
const path = (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .S)(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, 'a path', (typed, wrong) => /\{[{%]/.test(typed) ? wrong('Write the path itself: template code in a header is not run.') : typed);
const localPath = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(path, (tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .KH)(tree) && !(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .vh)(tree.text));
const published = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .vR({
	...(0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt, (tree) => !_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .AU(tree)),
	schema: { type: ['boolean', 'string'] },
});
const notRendered = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)((0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'render'), 'never', 'link', 'false'));
const notListed = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)((0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'list'), 'never', 'false'));
const fields = {
	title: { description: 'The title. Without it, a leading `# heading` is used.', keys: { title: _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq } },
	subtitle: { description: 'A line under the title.', keys: { subtitle: orNone(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq) } },
	description: {
		description: 'The summary in lists, feeds and search engines.',
		keys: { description: orNone(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq), summary: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0, excerpt: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 },
	},
	date: {
		description: 'When the post is published.',
		keys: {
			date: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			pubDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			pubDatetime: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			publishDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			published: looseDate,
			publishedAt: looseDate,
		},
	},
	updated: {
		description: 'When the post last changed.',
		keys: {
			updated: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			lastmod: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			modified: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			modDatetime: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			updatedDate: looseDate,
			updatedAt: looseDate,
			last_modified_at: looseDate,
		},
	},
	expires: { description: 'When the post is withdrawn.', keys: { expires: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK), expiryDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK } },
	authors: {
		description: 'Who wrote it. Only `authors` is split at commas.',
		keys: { authors: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ separator: /[,;]/, nameKey: 'name' }), author: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ nameKey: 'name' }) },
	},
	categories: { description: 'Each gets a page and feeds.', keys: { categories: commaList, category: commaList } },
	tags: { description: 'Each gets a page and feeds.', keys: { tags: commaList, tag: commaList } },
	slug: { description: 'The last part of the address.', keys: { slug: path } },
	permalink: {
		description: 'The whole address under the site URL.',
		keys: { permalink: orNone(path), path: localPath, url: localPath, save_as: localPath },
	},
	aliases: {
		description: 'Old addresses, which redirect here.',
		keys: { aliases: plainList, redirect_from: plainList, alias: plainList },
	},
	redirect: {
		description: 'In a file with no body: where its address leads.',
		keys: {
			redirect: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0,
			redirect_to: {
				..._documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq,
				read: (tree, reading) => _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.read(tree.kind === 'list' ? (tree.items[0] ?? tree) : tree, reading),
			},
		},
	},
	id: { description: 'Identifies the post to the ledger, whatever else changes.', keys: { id: _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq } },
	image: {
		description: 'The picture for lists, feeds and link previews: a path, or `src` and `alt`.',
		keys: {
			image: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			cover: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			heroImage: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			ogImage: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			featured_image: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
		},
	},
	enclosure: {
		description: 'A file for feed readers: a path, or `url`, `type` and `length`.',
		keys: { enclosure: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .rq },
	},
	gallery: { description: 'A folder of pictures to show as a grid.', keys: { gallery: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 } },
	template: { description: 'The template that renders it.', keys: { template: orNone(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq) } },
	layout: { description: 'As `template`, but only if there is a template of that name.', keys: { layout: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 } },
	lang: {
		description: 'The language of the text.',
		keys: { lang: (0,_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .S)(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, 'text', (typed) => typed.replaceAll('_', '-')) },
	},
	math: {
		description: 'Whether `$…$` is maths.',
		keys: { math: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .N4, mathjax: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt, isSwitch), katex: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt, isSwitch) },
	},
	toc: { description: 'Whether to show a table of contents.', keys: { toc: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .N4 } },
	draft: {
		description: 'Holds the file back.',
		keys: {
			draft: _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt,
			published,
			status: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .h5,
			isDraft: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			isPublished: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			publish: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			permalink: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => tree.kind === 'scalar' && tree.value === false),
			render: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			headless: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			build: notRendered,
		},
	},
	unlisted: {
		description: 'Builds the page, but keeps it out of every list, feed and index.',
		keys: {
			unlisted: _documents_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Jt,
			status: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)(tree, 'hidden')),
			eleventyExcludeFromCollections: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			build: notListed,
		},
	},
};
function foldKey(key) {
	return key.toLowerCase().replace(/[-_\s\u200b\ufeff]/g, '');
}
const meanings = indexKeys();
function indexKeys() {
	const index = new Map();
	for (const [field, { keys }] of Object.entries(fields)) {
		Object.entries(keys).forEach(([key, shape], rank) => {
			index.set(foldKey(key), [...(index.get(foldKey(key)) ?? []), { field, key, rank, shape }]);
		});
	}
	return index;
}

}),

57703:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Cc: () => ( emptyHead),
EC: () => ( largestHeader),
Uo: () => ( headOf),
sq: () => ( isOversized),
wV: () => ( oversizedHead),
ww: () => ( parseHead)
});
var _documents_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85007);
var _documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38528);
var _documents_yaml_faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49797);

const largestHeader = 256 * 1024;
const ruleOfFault = { limit: 'limit-exceeded', code: 'code-in-header', syntax: 'invalid-header' };
function emptyHead(bodyStart, ...findings) {
	return { tree: { kind: 'map', offset: 0, pairs: [] }, bodyStart, findings };
}
function oversizedHead(offset, bodyStart) {
	const hint = 'Move large values into the body, or into a file under data/.';
	return emptyHead(bodyStart, { code: 'limit-exceeded', offset, message: 'The header is larger than 256 KB.', hint });
}
function isOversized(source) {
	return source.length > largestHeader / 3 && Buffer.byteLength(source) > largestHeader;
}
function parseHead(source, base, format, bodyStart) {
	if (isOversized(source))
		return oversizedHead(base, bodyStart);
	return headOf((0,_documents_read_js__WEBPACK_IMPORTED_MODULE_0__ .T)(source, base, format), bodyStart);
}
function headOf({ tree, faults }, bodyStart) {
	const findings = faults.map(({ kind, ...fault }) => ({ ...fault, code: ruleOfFault[kind ?? 'syntax'] }));
	if (tree.kind === 'map')
		return { tree, bodyStart, findings };
	if ((0,_documents_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(tree) || findings.length > 0)
		return emptyHead(bodyStart, ...findings);
	const typed = tree.kind === 'scalar' ? tree.text : '';
	const slip = /^[\w-]+ *=/.test(typed)
		? { message: 'This header is TOML, but --- opens YAML.', hint: 'Write +++ above and below it.' }
		: (0,_documents_yaml_faults_js__WEBPACK_IMPORTED_MODULE_1__ .W8)(typed.split(/ (?=[\w-]+:)/, 1)[0]);
	return emptyHead(bodyStart, {
		code: 'invalid-header',
		offset: tree.offset,
		message: slip?.message ?? 'The header is not a set of keys and values.',
		hint: slip?.hint ?? 'Write each line as `key: value`. For a rule at the top of the text, write *** in place of ---.',
	});
}

}),

7773:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bd: () => ( isDocumentName),
W0: () => ( splitName),
be: () => ( formatOf)
});
const extension = /\.(md|markdown|mdown|mkdn?|mdwn|mdx|html?)$/i;
const datePrefix = /^([12]\d{3})-(\d\d?)-(\d\d?)(?:[-_ ]+|$|(?=\.))/;
function isDocumentName(name) {
	return extension.test(name);
}
function formatOf(name) {
	return /\.html?$/i.test(name) ? 'html' : /\.mdx$/i.test(name) ? 'mdx' : 'markdown';
}
function splitName(name) {
	const stem = name.replace(extension, '');
	const match = datePrefix.exec(stem);
	if (!match)
		return { stem, rest: stem };
	const day = match
		.slice(1)
		.map((part) => part.padStart(2, '0'))
		.join('-');
	return { stem, day, rest: stem.slice(match[0].length) };
}

}),

5767:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Yp: () => ( createEntryReader),
  fp: () => ( largestPost),
  cP: () => ( oversizedPost)
});

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/rules.ts + 5 modules
var rules = __webpack_require__(9376);
// EXTERNAL MODULE: ./src/documents/tree.ts
var documents_tree = __webpack_require__(38528);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/documents/wording.ts
var wording = __webpack_require__(28246);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
;

// CONCATENATED MODULE: ./src/content/checks.ts
function checkUpdated({ header: { date, updated }, offsets }) {
	if (!date || !updated)
		return [];
	const isTimed = date.hasTime && updated.hasTime;
	if (isTimed ? updated.instant >= date.instant : updated.day >= date.day)
		return [];
	const [early, late] = date.day === updated.day ? [updated.iso, date.iso] : [updated.day, date.day];
	const message = `The post is marked as updated on ${early}, which is before its date, ${late}.`;
	return [
		{ code: 'updated-before-date', offset: offsets.get('updated'), message, hint: 'Mend one of the two dates.' },
	];
}
function createCategoryCheck({ categories: allowed }) {
	if (!allowed)
		return () => [];
	const bySlug = new Map(allowed.map((name) => [(0,urls_slug .U)(name), name]));
	const choices = allowed.length > 0 ? `Use ${(0,wording .gP)(allowed.map(wording .hD))}` : 'Remove it';
	return ({ header, offsets }) => header.categories.flatMap((name, index) => {
		const slug = (0,urls_slug .U)(name);
		if (bySlug.has(slug))
			return [];
		const meant = bySlug.get((0,suggest .v)(slug, bySlug.keys(), slug.length > 5 ? 2 : 1) ?? '');
		const message = `The category ${(0,wording .hD)(name)} is not among the config's categories.`;
		const hint = meant ? `Did you mean ${(0,wording .hD)(meant)}?` : `${choices}, or add it to the config.`;
		return [{ code: 'unknown-category', offset: offsets.get(`categories.${index}`), message, hint }];
	});
}

// EXTERNAL MODULE: ./src/content/head.ts
var content_head = __webpack_require__(57703);
// EXTERNAL MODULE: ./src/documents/shapes.ts
var shapes = __webpack_require__(57482);
// EXTERNAL MODULE: ./src/content/date-spellings.ts
var date_spellings = __webpack_require__(21395);
;

// CONCATENATED MODULE: ./src/content/dates.ts
function readDate(typed, calendar) {
	const parts = (0,date_spellings .Zl)(typed);
	const day = parts ? resolveDay(parts, typed, calendar) : unreadable(typed);
	if ('message' in day)
		return { complaint: day };
	const complaint = whyUnreal(day);
	if (complaint)
		return { complaint };
	const time = (0,date_spellings .aQ)(parts.rest);
	const moment = momentOf(day, time ?? {}, calendar.zone);
	if (time)
		return { moment };
	const message = `The time in ${(0,wording .hD)(typed)} cannot be read, so only the day is used.`;
	return { moment, complaint: { code: 'invalid-time', message, hint: `Write it like ${moment.day} 09:30 +02:00.` } };
}
function resolveDay(parts, typed, { dateOrder }) {
	const short = Number(parts.year);
	const year = parts.year.length > 2 ? short : short + (short < 69 ? 2000 : 1900);
	if (year < 1000)
		return unreadable(typed);
	if (parts.month !== undefined) {
		const month = (0,date_spellings .k5)(parts.month);
		return month === undefined ? unreadable(typed) : { year, month, day: Number(parts.day) };
	}
	const dmy = { year, month: Number(parts.second), day: Number(parts.first) };
	const mdy = { year, month: dmy.day, day: dmy.month };
	const isDayFirst = parts.separator === '.' && dmy.day > 12;
	if (dateOrder)
		return dateOrder === 'dmy' || isDayFirst ? dmy : mdy;
	if (parts.year.length > 2) {
		if (parts.separator === '.' && (dmy.month <= 12 || mdy.month > 12))
			return dmy;
		if (dmy.day > 12 || dmy.day === dmy.month)
			return dmy;
		if (mdy.day > 12)
			return mdy;
	}
	const readings = [dmy, mdy].filter(({ month }) => month >= 1 && month <= 12);
	return {
		code: 'ambiguous-date',
		message: `${(0,wording .hD)(typed)} does not say which number is the day and which the month.`,
		hint: `Write it year first, such as ${isoDay(readings[0] ?? { year, month: 3, day: 1 })}, or set date-order to dmy or mdy in the config.`,
	};
}
function momentOf(day, time, zone) {
	const { hour = 0, minute = 0, second = 0, millisecond = 0 } = time;
	const wallTime = Date.UTC(day.year, day.month - 1, day.day, hour, minute, second, millisecond);
	const offset = time.offset ?? zone(wallTime);
	const size = `${twoDigits(Math.floor(Math.abs(offset) / 60))}:${twoDigits(Math.abs(offset) % 60)}`;
	const suffix = offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + size;
	const iso = new Date(wallTime).toISOString().replace(/(\.000)?Z$/, suffix);
	return { instant: wallTime - offset * 60_000, day: iso.slice(0, 10), iso, hasTime: time.hour !== undefined };
}
function twoDigits(number) {
	return String(number).padStart(2, '0');
}
function isoDay({ year, month, day }) {
	return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}
function whyUnreal({ year, month, day }) {
	if (month < 1 || month > 12) {
		const isSwapped = day >= 1 && day <= 12 && month > 12 && month < 29;
		const example = isoDay(isSwapped ? { year, month: day, day: month } : { year, month: 12, day: 1 });
		const hint = `Write the year, the month and then the day, such as ${example}.`;
		return { code: 'invalid-date', message: `There is no month ${month}.`, hint };
	}
	const last = day >= 1 && day <= 28 ? day : new Date(Date.UTC(year, month, 0)).getUTCDate();
	if (day >= 1 && day <= last)
		return undefined;
	return {
		code: 'invalid-date',
		message: `${date_spellings .dF[month - 1]} ${year} has no day ${day}.`,
		hint: `Write a real day, such as ${isoDay({ year, month, day: day === 0 ? 1 : last })}.`,
	};
}
function unreadable(typed) {
	const hint = /^(git )?(last modified|created)$/i.test(typed.trim())
		? 'Write the day itself, such as 2024-03-01: file times differ from one checkout to the next.'
		: 'Write it like 2024-03-01, or 2024-03-01 09:30 +02:00 with a time.';
	return { code: 'invalid-date', message: `${(0,wording .hD)(typed)} cannot be read as a date.`, hint };
}

// EXTERNAL MODULE: ./src/content/field-shapes.ts
var field_shapes = __webpack_require__(49312);
// EXTERNAL MODULE: ./src/content/fields.ts
var fields = __webpack_require__(81312);
;

// CONCATENATED MODULE: ./src/content/header.ts
const longestList = 1000;
const listFields = new Set(['authors', 'categories', 'tags', 'aliases']);
const dateFields = new Set(['date', 'updated', 'expires']);
const holdFields = new Set(['draft', 'unlisted']);
function readHeader(pairs, { calendar, isJekyllPost, report }) {
	const header = {
		authors: [],
		categories: [],
		tags: [],
		aliases: [],
		draft: false,
		unlisted: false,
	};
	const offsets = new Map();
	const seen = new Set();
	function addItems({ field, key, pair }, items) {
		const list = header[field];
		const isSpaced = isJekyllPost && key === field && field !== 'authors' && field !== 'aliases';
		const words = isSpaced && pair.value.kind === 'scalar' && items.length === 1 ? (0,field_shapes .lD)(items[0], /\s+/) : items;
		if (list.length + words.length > longestList) {
			const message = `${(0,wording .hD)(pair.key)} has more than ${longestList} items.`;
			return report({ code: 'limit-exceeded', offset: pair.value.offset, message, hint: 'Keep the ones that matter.' });
		}
		for (const { text, offset } of words) {
			const name = text.trim().replace(/\s+/g, ' ').normalize('NFC');
			const identity = `${field} ${field === 'aliases' ? name : name.toLowerCase()}`;
			if (name === '' || seen.has(identity))
				continue;
			seen.add(identity);
			offsets.set(`${field}.${list.push(name) - 1}`, offset);
		}
	}
	function dateOf({ text, offset }) {
		const { moment, complaint } = readDate(text, calendar);
		if (complaint)
			report({ ...complaint, offset });
		return moment;
	}
	for (const given of meaningsOf(pairs)) {
		const { field, key, shape, pair } = given;
		const isSettled = offsets.has(field);
		const isDue = isSettled && key === 'publishDate';
		if (isSettled && !isDue && !listFields.has(field) && !holdFields.has(field))
			continue;
		const value = (0,shapes .wK)(shape, pair.value, { key: pair.key, report });
		if (value === undefined || (holdFields.has(field) && !value))
			continue;
		if (!isSettled)
			offsets.set(field, pair.value.offset);
		if (listFields.has(field))
			addItems(given, value);
		else if (!dateFields.has(field))
			header[field] = value;
		else {
			const moment = dateOf(value);
			if (moment && !isDue)
				header[field] = moment;
			else if (moment && moment.instant > (header.date?.instant ?? Infinity))
				header.due = moment;
		}
	}
	return { header: header, offsets };
}
function meaningsOf(pairs) {
	const given = [];
	for (const pair of pairs) {
		const folded = (0,fields .pU)(pair.key);
		for (const meaning of fields .Dd.get(folded) ?? [])
			given.push({ ...meaning, pair });
		if (folded !== 'taxonomies' || pair.value.kind !== 'map')
			continue;
		for (const inner of pair.value.pairs) {
			const meaning = fields .Dd.get((0,fields .pU)(inner.key))?.[0];
			if (meaning && listFields.has(meaning.field))
				given.push({ ...meaning, rank: meaning.rank + 10, pair: inner });
		}
	}
	const isInexact = ({ key, pair }) => Number(key !== pair.key);
	return given.sort((a, b) => a.rank - b.rank || isInexact(a) - isInexact(b));
}

;

// CONCATENATED MODULE: ./src/content/kind.ts
const dayInPath = /(?:^|\/)([12]\d{3}\/\d\d?\/\d\d?)(?:\/|$)/;
function withFallbackDate(read, { name, placement, calendar, report }) {
	const { header, offsets } = read;
	if (offsets.has('date') || placement.role === 'section')
		return read;
	const inPermalink = placement.day === undefined ? dayInPath.exec(header.permalink ?? '')?.[1] : undefined;
	const typed = placement.day ?? inPermalink ?? dayInPath.exec(name)?.[1];
	if (typed === undefined)
		return read;
	const offset = inPermalink ? offsets.get('permalink') : 0;
	const { moment, complaint } = readDate(typed, calendar);
	if (complaint) {
		const hint = `${complaint.hint} This date comes from the ${inPermalink ? 'permalink' : "file's path"}.`;
		report({ ...complaint, offset, hint });
	}
	return { header: moment ? { ...header, date: moment } : header, offsets: new Map(offsets).set('date', offset) };
}
function classify({ header: typed, offsets }, { placement, hasBody, isWhole, report }) {
	const { role } = placement;
	let header = placement.isDraft ? { ...typed, draft: true } : typed;
	if (header.redirect !== undefined) {
		if (!hasBody())
			return { kind: 'redirect', header };
		report({
			code: 'ignored-value',
			offset: offsets.get('redirect'),
			message: 'This file has a body, so it is published and does not redirect.',
			hint: 'Remove the body to make it a redirect, or remove this key.',
		});
		header = { ...header, redirect: undefined };
	}
	if (role === 'section' || role === 'page')
		return { kind: role, header };
	if (offsets.has('date'))
		return { kind: 'post', header };
	if (role === 'intro')
		return { kind: role, header };
	const terms = header.categories.length > 0 ? 'categories' : header.tags.length > 0 ? 'tags' : undefined;
	if (header.draft || (role !== 'post' && !terms))
		return { kind: 'page', header };
	if (isWhole) {
		report({
			code: 'missing-date',
			offset: 0,
			message: `This file ${role === 'post' ? 'is in a folder of posts' : `has ${terms}`}, but it has no date.`,
			hint: 'Add one to its header, such as `date: 2024-03-01`, or move the file to pages/ if it is a page.',
		});
	}
	return { kind: 'page', header };
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/documents/json-schema.ts
var json_schema = __webpack_require__(40584);
;

// CONCATENATED MODULE: ./src/documents/schema-faults.ts
const typeNames = {
	string: 'text',
	number: 'a number',
	integer: 'a whole number',
	boolean: 'true or false',
	array: 'a list',
	object: 'a set of keys and values',
	null: 'empty',
};
const show = (value) => (typeof value === 'string' ? (0,wording .hD)(value) : JSON.stringify(value));
const count = (number, noun) => `${String(number)} ${noun}${number === 1 ? '' : 's'}`;
const demands = {
	type: ({ type }) => `be ${(0,wording .gP)([type].flat().map((name) => typeNames[name] ?? name))}`,
	enum: ({ allowedValues }) => `be ${(0,wording .gP)(allowedValues.map(show))}`,
	const: ({ allowedValue }) => `be ${show(allowedValue)}`,
	minimum: ({ limit }) => `be at least ${show(limit)}`,
	maximum: ({ limit }) => `be at most ${show(limit)}`,
	exclusiveMinimum: ({ limit }) => `be more than ${show(limit)}`,
	exclusiveMaximum: ({ limit }) => `be less than ${show(limit)}`,
	multipleOf: ({ multipleOf }) => `be a multiple of ${show(multipleOf)}`,
	minLength: ({ limit }) => `have at least ${count(limit, 'character')}`,
	maxLength: ({ limit }) => `have at most ${count(limit, 'character')}`,
	minItems: ({ limit }) => `have at least ${count(limit, 'item')}`,
	maxItems: ({ limit }) => `have at most ${count(limit, 'item')}`,
	minProperties: ({ limit }) => `have at least ${count(limit, 'key')}`,
	maxProperties: ({ limit }) => `have at most ${count(limit, 'key')}`,
	pattern: ({ pattern }) => `match the pattern ${String(pattern)}`,
	format: ({ format }) => `be a valid ${String(format)}`,
	uniqueItems: () => 'have no item twice',
	contains: () => 'have an item of the kind that the schema asks for',
	anyOf: () => 'have one of the forms that the schema allows',
	oneOf: () => 'have exactly one of the forms that the schema allows',
	not: () => 'not have this value',
	propertyNames: ({ propertyName }) => `not have the key ${show(propertyName)}`,
	'false schema': () => 'be left out',
};
function explainSchemaErrors(errors, tree) {
	const branches = new Set(errors
		.filter(({ keyword }) => ['anyOf', 'oneOf', 'contains', 'propertyNames'].includes(keyword))
		.map(({ schemaPath }) => `${schemaPath}/`));
	return errors
		.filter(({ keyword, schemaPath }) => keyword !== 'if' && ![...branches].some((each) => schemaPath.startsWith(each)))
		.slice(0, 50)
		.map((error) => explain(error, tree));
}
function explain({ keyword, instancePath, params, parentSchema, data, message }, tree) {
	const details = params;
	const { value, name } = follow(tree, instancePath);
	const { description, properties } = (parentSchema ?? {});
	if (typeof details.missingProperty === 'string') {
		const message = `${name} has no ${(0,wording .hD)(details.missingProperty)}, which the schema requires.`;
		return { offset: value.offset, message, hint: `Add ${(0,wording .hD)(details.missingProperty)}.` };
	}
	const extra = details.additionalProperty ?? details.unevaluatedProperty;
	if (typeof extra === 'string') {
		const meant = (0,suggest .v)(extra, Object.keys(properties ?? {}), 2);
		return {
			offset: ((value.kind === 'map' && value.pairs.find(({ key }) => key === extra)) || value).offset,
			message: `The schema does not allow the key ${(0,wording .hD)(extra)}.`,
			hint: meant ? `Did you mean ${(0,wording .hD)(meant)}?` : "Remove it, or add it to the config's schema.",
		};
	}
	const demand = demands[keyword]?.(details) ?? (message ?? 'fit the schema').replace(/^must /, '').replace('NOT', 'not');
	const size = /Length$/.test(keyword) ? [...String(data)].length : /^m..Items$/.test(keyword) && data.length;
	const saysValue = value.kind === 'scalar' || keyword === 'type';
	const fact = size === false ? (saysValue ? `, but it is ${(0,wording .q0)(value)}` : '') : `, but it has ${size}`;
	const allowed = (details.allowedValues ?? []).filter((each) => typeof each === 'string');
	const meant = typeof data === 'string' && (0,suggest .v)(data, allowed, 2);
	let hint = typeof description === 'string' ? `The schema says: ${description}` : "Change it to fit the config's schema.";
	if (meant)
		hint = `Did you mean ${(0,wording .hD)(meant)}?`;
	else if (details.type === 'string' && value.kind === 'scalar' && value.value !== null)
		hint = 'Put it in quotes.';
	return { offset: value.offset, message: `${name} must ${demand}${fact}.`, hint };
}
function follow(tree, pointer) {
	let value = tree;
	let name = 'The header';
	const keys = [];
	for (const step of pointer.split('/').slice(1)) {
		const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
		if (value.kind === 'map')
			keys.push(key);
		name = `${value.kind === 'list' ? `Item ${Number(key) + 1} of ` : ''}${(0,wording .hD)(keys.join('.'))}`;
		value = (value.kind === 'list' ? value.items[Number(key)] : (0,documents_tree .GG)(value, key)) ?? value;
	}
	return { value, name };
}

;

// CONCATENATED MODULE: ./src/content/own-schema.ts
async function loadOwnSchema(schema) {
	const validate = await (0,json_schema .F)(schema);
	const properties = new Map(Object.entries((schema.properties ?? {})));
	const keys = [...new Set([...properties.keys(), ...(schema.required ?? [])])];
	const spellings = new Map(keys.map((key) => [(0,fields .pU)(key), key]));
	function asRead(tree, read) {
		const pairs = new Map();
		for (const pair of tree.pairs) {
			const field = fieldOf(pair.key);
			const key = keys.includes(pair.key)
				? pair.key
				: (spellings.get((0,fields .pU)(pair.key)) ?? spellings.get(field ?? '') ?? pair.key);
			const value = valueAsRead(pair.value, field, properties.get(key) ?? {}, read);
			if (!(0,documents_tree .Im)(value) && (key === pair.key || !pairs.has(key)))
				pairs.set(key, { ...pair, key, value });
		}
		const { date } = read.header;
		const fromName = date && spellings.has('date') && !pairs.has('date') && textAt(date.day, tree.offset);
		if (fromName)
			pairs.set('date', { key: 'date', offset: tree.offset, value: fromName });
		for (const field of ['categories', 'tags', 'authors']) {
			const offset = read.offsets.get(field);
			if (offset === undefined || !spellings.has(field) || pairs.has(field) || read.header[field].length === 0)
				continue;
			pairs.set(field, { key: field, offset, value: listAsRead(field, read) });
		}
		return { ...tree, pairs: [...pairs.values()] };
	}
	function check(typed, read) {
		const tree = asRead(typed, read);
		return explainSchemaErrors(validate((0,documents_tree .o_)(tree)), tree).map((fault) => ({ ...fault, code: 'schema-violation' }));
	}
	return { keys, check };
}
function fieldOf(key) {
	const known = fields .Dd.get((0,fields .pU)(key));
	return known?.length === 1 || known?.[0]?.rank === 0 ? known[0].field : undefined;
}
function valueAsRead(value, field, wanted, read) {
	const meant = field && read.header[field];
	const wantsList = wanted.type === 'array' || Object.keys(wanted).some((keyword) => /items$|^contains$/i.test(keyword));
	const hasMaps = value.kind === 'map' || (value.kind === 'list' && value.items.some(({ kind }) => kind === 'map'));
	if (wantsList && !hasMaps && Array.isArray(meant) && meant.length > 0)
		return listAsRead(field, read);
	if (value.kind !== 'scalar' || value.value === null)
		return value;
	if (wanted.type === 'boolean')
		return { ...value, value: (0,shapes .D)(value) ?? value.value };
	if (wanted.format && typeof meant === 'object' && 'iso' in meant) {
		return { ...value, value: wanted.format === 'date' ? meant.day : meant.iso };
	}
	const isText = typeof meant === 'string' || Array.isArray(meant);
	return isText && wanted.type !== 'integer' && wanted.type !== 'number' ? { ...value, value: value.text } : value;
}
function listAsRead(field, { header, offsets }) {
	const items = header[field].map((name, index) => textAt(name, offsets.get(`${field}.${index}`)));
	return { kind: 'list', offset: offsets.get(field), items };
}
function textAt(text, offset) {
	return { kind: 'scalar', offset, text, value: text };
}

;

// CONCATENATED MODULE: ./src/content/placement.ts
function placementOf(name, contentFolderName, { languages }) {
	const isLanguage = (code) => languages.some((each) => each.code.toLowerCase() === code.toLowerCase());
	const folders = name.split('/');
	const file = (0,names .W0)(folders.pop());
	const stem = file.stem
		.replace(/\.([^.]+)$/, (suffix, code) => (isLanguage(code) ? '' : suffix))
		.toLowerCase();
	const isIndex = /^index(\.[a-z]{2}(-[a-z]{2,4})?)?$/.test(stem);
	const isSection = /^_index(\.|$)/.test(stem);
	const day = file.day ?? (isIndex ? (0,names .W0)(folders.at(-1) ?? '').day : undefined);
	const within = [contentFolderName, ...folders];
	const isDraft = within.some((folder) => /^_(drafts?|discarded|wip|trash|private)$/.test(folder)) ||
		(stem.startsWith('_') && !isSection);
	const isJekyllPost = day !== undefined && within.includes('_posts');
	const parents = isIndex && folders.length > 1 ? folders.slice(0, -1) : folders;
	let role = 'open';
	if (isSection)
		role = 'section';
	else if (/^readme(\.|$)/.test(stem))
		role = 'readme';
	else if (stem === 'index' && folders.length <= 1 && folders.every(isLanguage))
		role = 'intro';
	else if (parents.some((folder) => /^_?pages$/.test(folder)))
		role = 'page';
	else if ((isIndex ? within.slice(0, -1) : within).some((folder) => /^_?posts$/.test(folder)))
		role = 'post';
	return { role, day, isDraft, isJekyllPost };
}

;

// CONCATENATED MODULE: ./src/content/slips.ts
const holdingKeys = ['draft', 'published', 'status', 'unlisted', 'expires'];
const suggestedKeys = holdingKeys.concat(`title subtitle description summary excerpt date pubDate pubDatetime publishDate updated lastmod modified modDatetime
  expiryDate author authors categories category tags taxonomies slug permalink aliases redirect redirect_from
  redirect_to image enclosure gallery template layout lang math`.split(/\s+/));
const innocentKeys = new Set(`bags bath categoryid craft data dated dates delisted descriptions direct drift enlisted expired fate gate graft
  images lags land lane langs late layouts listed long mach match mate maths modifier myth oath payout permalinks plug
  polished publishedby publishedin publishedon publisher publishers pubtime raft rate redirected redirects republished
  slang slugs states stats statue subtitles tabs templated templates titles unlimited unlinked untested update updater
  updates`.split(/\s+/));
function createSlipFinder(ownKeys) {
	const spellings = new Map([...ownKeys, ...suggestedKeys].map((key) => [(0,fields .pU)(key), key]));
	const candidates = [...spellings.keys()].filter((key) => key.length > 3);
	const longOnes = candidates.filter((key) => key.length >= 8);
	const verdicts = new Map();
	function meantBy(key) {
		const folded = (0,fields .pU)(key);
		if (fields .Dd.has(folded) || spellings.has(folded) || innocentKeys.has(folded))
			return undefined;
		const far = (0,suggest .v)(folded, longOnes, 2);
		const isCompound = candidates.some((known) => known !== far && folded.endsWith(known));
		const meant = (0,suggest .v)(folded, candidates, 1) ?? (isCompound ? undefined : far);
		return meant && !isVariant(key, meant) ? spellings.get(meant) : undefined;
	}
	return ({ key, offset, value }) => {
		if (!verdicts.has(key))
			verdicts.set(key, meantBy(key));
		const meant = key === 'data' && !spellings.has(key) && (0,field_shapes .AU)(value) ? 'date' : verdicts.get(key);
		if (meant === undefined)
			return undefined;
		const hint = `Did you mean "${meant}"?`;
		if (!holdingKeys.includes(meant)) {
			return { code: 'misspelled-key', offset, message: `The key ${(0,wording .hD)(key)} is not known.`, hint };
		}
		const message = `The key ${(0,wording .hD)(key)} is not known, so it would not hold this file back.`;
		return { code: 'misspelled-draft-key', offset, message, hint };
	};
}
function isVariant(key, known) {
	const words = key.split(/[-_.: ]|(?<=[a-z])(?=[A-Z\d])/).filter(Boolean);
	return words.length > 1 && [words.slice(1), words.slice(0, -1)].some((rest) => (0,fields .pU)(rest.join('')) === known);
}

// EXTERNAL MODULE: ./src/content/split.ts + 2 modules
var split = __webpack_require__(17284);
;
// CONCATENATED MODULE: ./src/content/zone.ts
async function loadZone(timezone) {
	const [fixed, sign, hours = 0, minutes = 0] = /^UTC(?:([+-])(\d+)(?::(\d+))?)?$/.exec(timezone) ?? [];
	if (fixed)
		return () => (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
	const { DateTime } = await __webpack_require__.e( 8714).then(__webpack_require__.bind(__webpack_require__, 68714));
	const locale = 'en-US';
	return (wallTime) => {
		const zoned = DateTime.fromMillis(wallTime, { zone: 'utc', locale }).setZone(timezone, { keepLocalTime: true });
		const first = DateTime.min(zoned, ...zoned.getPossibleOffsets());
		return Math.round((wallTime - first.toMillis()) / 60_000);
	};
}

;

// CONCATENATED MODULE: ./src/content/read.ts
const largestPost = 8 * 1024 * 1024;
const mostKeysChecked = 500;
const mostProblems = 100;
function oversizedPost({ source }) {
	const hint = 'Split it, or move embedded pictures and data into files of their own.';
	return { code: 'limit-exceeded', file: source, ...problem .N, message: 'This file is larger than 8 MB.', hint };
}
async function createEntryReader(options) {
	const { settings, contentFolderName } = options;
	const ownSchema = settings.schema && (await loadOwnSchema(settings.schema));
	const calendar = { zone: await loadZone(settings.timezone), dateOrder: settings.dateOrder };
	const findSlip = createSlipFinder(ownSchema?.keys ?? []);
	const checkCategories = createCategoryCheck(settings);
	return (file, bytes) => {
		if (bytes.length > largestPost)
			return { problems: [oversizedPost(file)] };
		const decoded = (0,decode .g)(bytes, settings.encoding);
		const { text } = decoded;
		if (decoded.doubt !== undefined && text.includes('\0'))
			return { problems: [notText(file)] };
		const head = (0,split .n)(text) ?? (0,content_head .Cc)(0);
		const findings = [...encodingFindings(decoded, settings), ...head.findings];
		const report = (finding) => void findings.push(finding);
		const placement = placementOf(file.name, contentFolderName, settings);
		const typed = readHeader(head.tree.pairs, { calendar, isJekyllPost: placement.isJekyllPost, report });
		const read = withFallbackDate(typed, { name: file.name, placement, calendar, report });
		if (placement.role === 'readme' && !read.offsets.has('date'))
			return { problems: [] };
		const hasBody = () => text.slice(head.bodyStart).trim() !== '';
		const isWhole = !findings.some(leavesOut);
		const { kind, header } = classify(read, { placement, hasBody, isWhole, report });
		const pairs = head.tree.pairs.slice(0, mostKeysChecked);
		findings.push(...pairs.flatMap((pair) => findSlip(pair) ?? []));
		findings.push(...checkUpdated(read), ...checkCategories(read));
		if (ownSchema && kind === 'post' && !header.draft && head.findings.length === 0) {
			findings.push(...ownSchema.check(head.tree, read));
		}
		const locate = (0,locator .T)(text);
		const problems = findings
			.slice(0, mostProblems)
			.map(({ code = 'invalid-value', offset, message, hint }) => {
			return { code, file: file.source, ...locate(offset), message, hint };
		});
		const places = {};
		for (const [field, offset] of read.offsets)
			places[field] = locate(offset);
		for (const { key, value } of settings.plugins.length > 0 ? pairs : [])
			places[`meta.${key}`] = locate(value.offset);
		const unreadable = findings.some(leavesOut);
		const entry = { file, kind, unreadable, header, meta: (0,documents_tree .qu)(head.tree), places };
		return { found: { entry, text: { text, bodyStart: head.bodyStart, format: (0,names .be)(file.name) } }, problems };
	};
}
function leavesOut({ code = 'invalid-value' }) {
	return rules .a[code].leavesOut === true;
}
function notText({ source }) {
	const hint = 'Save it as plain text in UTF-8, or give it its real extension.';
	return { code: 'unreadable-file', file: source, ...problem .N, message: 'This file is not text.', hint };
}
function encodingFindings({ doubt, encoding }, settings) {
	if (doubt === undefined)
		return [];
	const isGuess = encoding === 'windows-1252' && settings.encoding !== encoding;
	const message = isGuess
		? 'This file has bytes that are not UTF-8, so they were read as Windows-1252.'
		: `The bytes here are not valid ${encoding}.`;
	const hint = 'Save it as UTF-8, or name its encoding with the config key `encoding`, such as `encoding: windows-1252`.';
	return [{ code: 'invalid-encoding', offset: doubt, message, hint }];
}

}),

17284:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  n: () => ( splitHead)
});

// EXTERNAL MODULE: ./src/documents/wording.ts
var wording = __webpack_require__(28246);
// EXTERNAL MODULE: ./node_modules/gray-matter/index.js
var gray_matter = __webpack_require__(19599);
var gray_matter_default = __webpack_require__.n(gray_matter);
// EXTERNAL MODULE: ./src/content/fields.ts
var fields = __webpack_require__(81312);
// EXTERNAL MODULE: ./src/content/head.ts
var content_head = __webpack_require__(57703);
;

// CONCATENATED MODULE: ./src/content/fenced.ts
const openingFence = /^(---|\+\+\+|;;;)[^\S\n]*(?:(ya?ml|toml|json|js|javascript|node|coffee(?:script)?|cson)[^\S\n]*|#.*)?$/i;
const fenceLike = /^[^\S\n]{0,8}(?:[-+=_*.\u2010-\u2015\u2212]{2,80}|- - -|[\u2013\u2014])[^\S\n]*$/m;
const formats = { '---': 'yaml', '+++': 'toml', ';;;': 'json' };
const engines = Object.fromEntries(['yaml', 'toml', 'json', 'javascript', 'node', 'coffee'].map((language) => [language, () => ({ language })]));
function readFenced(text, start) {
	const { end } = (0,wording .mh)(text, start);
	const [, fence, language] = openingFence.exec(text.slice(start, end)) ?? [];
	return fence === undefined ? undefined : readAfter(text, { start, end, fence, language });
}
function readAfter(text, opening) {
	const { start, end, fence } = opening;
	const window = text.slice(end, end + content_head .EC + 6);
	const closer = (fence === '---' && /\n(---|\.\.\.(?=[^\S\n]*$))/m.exec(window)?.[1]) || fence;
	const length = window.indexOf(`\n${closer}`);
	if (length === -1) {
		const far = text.indexOf(`\n${closer}`, end);
		const isLong = far !== -1 && proseStart(window) === undefined;
		return isLong ? (0,content_head .wV)(start, (0,wording .mh)(text, far + 1).end) : unclosed(text, opening, window);
	}
	const closing = (0,wording .mh)(text, end + length + 1);
	const bodyStart = Math.min(closing.end + 1, text.length);
	if (length > 1000 && /^\s{1000}/m.test(window.slice(0, length).replace(/[^\S\n\u2028\u2029]/g, ''))) {
		const message = 'The header has 1,000 blank lines in a row.';
		return (0,content_head .Cc)(bodyStart, { code: 'limit-exceeded', offset: start, message, hint: 'Remove them.' });
	}
	const options = { delimiters: [fence, closer], language: formats[fence], engines };
	const split = gray_matter_default()(`${fence}${opening.language?.toLowerCase() ?? ''}\n${text.slice(end + 1, closing.end)}`, options);
	const { language = 'yaml' } = split.data;
	if (language !== 'yaml' && language !== 'toml' && language !== 'json') {
		const hint = 'Write it as YAML: `---`, then lines such as `title: A post`, then `---`.';
		const message = 'This header is JavaScript, which is never run.';
		return (0,content_head .Cc)(bodyStart, { code: 'code-in-header', offset: start, message, hint });
	}
	const source = split.matter.slice(1);
	const head = fence === ';;;' ? parseBraceless(source, end + 1, bodyStart) : (0,content_head .ww)(source, end + 1, language, bodyStart);
	if (language !== 'json' && runsIntoBody(split.matter, head, end))
		return unclosed(text, opening, split.matter);
	if (/^\s*(#.*)?$/.test(split.content))
		return head;
	return { ...head, findings: [...head.findings, mistypedFence(closing.start, closing.text, fence)] };
}
function runsIntoBody(source, { findings, tree }, base) {
	if (findings.length === 0) {
		const [, after] = /\n\n#{1,6} \p{Lu}[^:\n]*\n((?:\n*\p{Lu}[^:\n]*: .*\n)*)$/u.exec(source.slice(-1000)) ?? [];
		if (after?.split('\n').every((line) => !fields .Dd.has((0,fields .pU)(line.split(':')[0]))))
			return true;
		const last = tree.pairs.at(-1);
		const tail = last && source.endsWith('\n') ? source.slice(last.offset - base - 2) : '';
		return /^\n\n\p{Lu}[^:\n]*: .* .*[.!?]\n/u.test(tail.slice(0, 1000)) && !fields .Dd.has((0,fields .pU)(last.key));
	}
	const early = fenceLike.exec(source)?.index ?? proseStart(source);
	return early !== undefined && findings.every(({ offset }) => offset >= base + source.lastIndexOf('\n', early - 2));
}
function parseBraceless(source, base, bodyStart) {
	if (source.trimStart().startsWith('{'))
		return (0,content_head .ww)(source, base, 'json', bodyStart);
	const head = (0,content_head .ww)(`{${source}}`, base - 1, 'json', bodyStart);
	return { ...head, tree: { ...head.tree, offset: base } };
}
function mistypedFence(offset, line, fence) {
	const message = line.trim() === fence ? 'This fence is indented.' : `${(0,wording .hD)(line.trim())} is not a fence.`;
	return { code: 'invalid-header', offset, message, hint: `Write ${fence} alone at the start of the line.` };
}
function unclosed(text, { start, end, fence }, window) {
	const prose = proseStart(window);
	const mistyped = fenceLike.exec(window.slice(0, prose));
	const length = mistyped?.index ?? prose;
	const message = 'The header that starts here is never closed.';
	const finding = mistyped
		? mistypedFence(end + mistyped.index, mistyped[0], fence)
		: { code: 'invalid-header', offset: start, message, hint: `Add a line with only ${fence} after its last key.` };
	const bodyStart = length === undefined ? text.length : end + length + (mistyped?.[0].length ?? 0);
	return { ...(0,content_head .ww)(window.slice(1, length), end + 1, formats[fence], bodyStart), findings: [finding] };
}
function proseStart(source) {
	return /\n\n(?![\w"'.-]{1,80} ?[:=]|\[+[\w.]{1,80}\]+\n|[\s#-])/.exec(source)?.index;
}

// EXTERNAL MODULE: ./src/documents/shapes.ts
var shapes = __webpack_require__(57482);
// EXTERNAL MODULE: ./src/documents/yaml-tree.ts
var yaml_tree = __webpack_require__(58540);
// EXTERNAL MODULE: ./src/content/field-shapes.ts
var field_shapes = __webpack_require__(49312);
;

// CONCATENATED MODULE: ./src/content/unfenced.ts
const keyLine = /^([\p{L}_][\p{L}\p{N}_-]{0,80}) ?:(?!\/\/)[^\S\n]*/u;
const continuation = /^([^\S\n]+\S|- |#(?!\S)|[\]}]\s*$)/;
const yamlSyntax = /^(?!title)[\w-]+: *["'[{|>]|^ *- /im;
function looksLikeHeader(lines) {
	let known = 0;
	for (const line of lines) {
		const [, key = '', typed = ''] = /^\s{0,8}["']?([\w-]{1,40})["']? ?[:=]\s*["']?([^"']{0,80})/.exec(line) ?? [];
		const meaning = fields .Dd.get((0,fields .pU)(key))?.[0];
		if (!meaning)
			continue;
		const value = (0,yaml_tree .B)(typed.trim(), 0);
		if (meaning.field === 'title' ||
			(meaning.field === 'date' && (0,field_shapes .AU)(value) && !/[a-z]{4} [a-z]+ /i.test(typed)))
			return true;
		if (holdsBack(key) && ((0,shapes .D)(value) !== undefined || (0,field_shapes .Jg)(value, 'draft', 'hidden', 'published')))
			return true;
		known += /^[a-z]/.test(key) ? 2 : 1;
	}
	return known >= 2;
}
function readUnfenced(text, start) {
	if (!keyLine.test(text.slice(start, start + 100)))
		return undefined;
	const { lines, after } = leadingLines(text, start);
	if (!looksLikeHeader(lines.map((line) => line.text).filter((line) => keyLine.test(line))))
		return undefined;
	const last = lines.at(-1);
	const end = last.start + last.text.length;
	const isFenced = after !== undefined && /^(---|\.\.\.)\s*$/.test(after.text);
	const isMistyped = !isFenced && after !== undefined && after.start === end + 1 && fenceLike.test(after.text);
	const runsOn = lines.length === 1 && after?.start === end + 1 && !isFenced && !isMistyped && !after.text.startsWith('#');
	if (runsOn && !holdsBack(keyOf(last.text)))
		return undefined;
	const bodyStart = Math.min((isFenced || isMistyped ? after.start + after.text.length : end) + 1, text.length);
	const source = text.slice(start, end);
	if ((0,content_head .sq)(source))
		return (0,content_head .wV)(start, bodyStart);
	const mayBePelican = !yamlSyntax.test(source) && !/^[\w-]+:\n +[\w-]+:/m.test(source);
	const isQuoted = /^title: *(".*"|'.*') *$/im.test(source);
	const asPelican = () => (0,content_head .Uo)(parseLines(lines), bodyStart);
	let head = mayBePelican && /^\p{Lu}/u.test(source) && !isQuoted ? asPelican() : (0,content_head .ww)(source, start, 'yaml', bodyStart);
	const isBrokenYaml = head.findings.some(({ code }) => code === 'invalid-header');
	if (isBrokenYaml && mayBePelican && !isFenced)
		head = asPelican();
	return isMistyped ? { ...head, findings: [...head.findings, mistypedFence(after.start, after.text, '---')] } : head;
}
function leadingLines(text, start) {
	const lines = [];
	let keys = 0;
	let paragraph;
	for (let at = start; at < text.length && at - start <= content_head .EC + 1;) {
		const end = text.indexOf('\n', at) + 1 || text.length + 1;
		const line = { start: at, text: text.slice(at, end - 1) };
		const isUnbroken = keys === lines.length;
		lines.push(line);
		at = end;
		if (/^(---|\.\.\.)\s*$/.test(line.text) && isUnbroken && keys > 0) {
			const hasMore = paragraph === undefined || lines.slice(paragraph).some(({ text }) => isKnownKey(text));
			if (hasMore)
				return { lines: lines.slice(0, -1), after: line };
			break;
		}
		if (line.text.trim() === '') {
			if (!isUnbroken)
				break;
			paragraph ??= keys;
			keys += 1;
		}
		else if (isUnbroken ? keyLine.test(line.text) || continuation.test(line.text) : isKnownKey(line.text)) {
			keys = lines.length;
		}
		else if (paragraph !== undefined)
			break;
	}
	let count = paragraph ?? keys;
	const held = lines.slice(0, keys).findLastIndex(({ text }) => holdsBack(keyOf(text)) && looksLikeHeader([text]));
	if (held > count)
		count = held + 1 + [...lines.slice(held + 1), { text: '' }].findIndex(({ text }) => !isKnownKey(text));
	while (count > 1 && lines[count - 1].text.startsWith('#'))
		count -= 1;
	const after = lines[count];
	return { lines: lines.slice(0, count), after: after?.text.trim() ? after : undefined };
}
function holdsBack(key) {
	return fields .Dd.get((0,fields .pU)(key))?.some(({ field }) => field === 'draft' || field === 'unlisted') ?? false;
}
function isKnownKey(line) {
	return fields .Dd.has((0,fields .pU)(keyOf(line)));
}
function keyOf(line) {
	return keyLine.exec(line)?.[1] ?? '';
}
function parseLines(lines) {
	const entries = new Map();
	const faults = [];
	let values = [];
	for (const { start, text } of lines) {
		const [before, key] = keyLine.exec(text) ?? /^\s*/.exec(text);
		if (key !== undefined) {
			values = [];
			if (entries.has(key))
				faults.push((0,wording .m$)({ key, offset: start }));
			else
				entries.set(key, { offset: start, values });
		}
		else if (before === '' && text !== '') {
			const hint = 'Write it as `Key: value`, indent it if it continues the line above, or put a blank line before it.';
			if (!text.startsWith('#'))
				faults.push({ offset: start, message: 'This line is not a key and a value.', hint });
			continue;
		}
		const typed = text.slice(before.length).trimEnd();
		if (typed !== '' || key !== undefined)
			values.push((0,yaml_tree .B)(typed, start + before.length));
	}
	const pairs = [...entries].map(([key, { offset, values }]) => ({ key, offset, value: joined(key, values) }));
	return { tree: { kind: 'map', offset: lines[0].start, pairs }, faults };
}
function joined(key, values) {
	const first = values[0];
	if (values.length === 1)
		return first;
	const field = fields .Dd.get((0,fields .pU)(key))?.[0]?.field;
	if (field === undefined || field === 'authors' || field === 'aliases') {
		return { kind: 'list', offset: first.offset, items: values.filter(({ text }) => text !== '') };
	}
	const text = values.map((value) => value.text).join(field === 'tags' || field === 'categories' ? ', ' : ' ');
	return { kind: 'scalar', offset: first.offset, text, value: text };
}

;

// CONCATENATED MODULE: ./src/content/split.ts
const styles = [
	readFenced,
	json,
	mistypedOpening,
	readUnfenced,
	commented,
	closedOnly,
	misplaced,
	garbled,
];
function splitHead(text) {
	const first = text.search(/[^\s\u200b]/);
	if (first === -1)
		return undefined;
	const start = (0,wording .mh)(text, first).start;
	const head = firstStyle(text, start + /^[\ufeff\u200b]*/.exec(text.slice(start, first))[0].length);
	if (!head || head.tree.pairs.length > 0 || head.findings.length > 0)
		return head;
	const rest = text.slice(head.bodyStart, head.bodyStart + content_head .EC);
	const real = /^\w.*(\n.+)*?\n(---|\+\+\+)[^\S\n]*$/my.exec(rest.slice(0, 10_000))?.[0];
	if (!real || !looksLikeHeader(real.split('\n')))
		return head;
	const message = 'This fence closes the header before its first key.';
	const finding = problemAt((0,wording .mh)(text, head.bodyStart - 1).start, message, 'Remove this line.');
	return withFinding(readUnfenced(text, head.bodyStart) ?? (0,content_head .Cc)(head.bodyStart + real.length), finding);
}
function firstStyle(text, start) {
	for (const style of styles) {
		const head = style(text, start);
		if (head)
			return head;
	}
	return undefined;
}
function json(text, start) {
	const window = text.slice(start, start + content_head .EC + 1);
	const opening = /^\s*\{\s*/.exec(window)?.[0];
	if (!opening)
		return undefined;
	const next = window.slice(opening.length, opening.length + 200);
	const isJson = opening.includes('\n') || /^"[^"\n]*"\s*:|^\}\n/.test(next) || looksLikeHeader([next]);
	if (!isJson)
		return undefined;
	let depth = 0;
	let isQuoted = false;
	for (const { 0: token, index } of window.matchAll(/\\.|["{}\n]/g)) {
		if (token === '"' || token === '\n')
			isQuoted = token === '"' && !isQuoted;
		else if (!isQuoted && token === '{')
			depth += 1;
		else if (!isQuoted && token === '}' && --depth === 0) {
			const ending = /^[^\S\n]*(\n(---|;;;)[^\S\n]*(?=\n|$))?\n?/.exec(window.slice(index + 1))[0];
			const head = (0,content_head .ww)(window.slice(0, index + 1), start, 'json', start + index + 1 + ending.length);
			if (!/^[ \t,]*\n?[ \t]*"[\w-]+" *:/.test(window.slice(index + 1, index + 200)))
				return head;
			const hint = 'Move it to after the last key.';
			return withFinding(head, problemAt(start + index, 'This brace closes the header before its last key.', hint));
		}
	}
	const blank = window.indexOf('\n\n');
	return (0,content_head .ww)(blank === -1 ? window : window.slice(0, blank), start, 'json', text.length);
}
function mistypedOpening(text, start) {
	const line = (0,wording .mh)(text, start);
	const glued = /^(?:---|\+\+\+) ?(?=\w)/.exec(line.text)?.[0];
	if (!glued && !fenceLike.test(line.text))
		return undefined;
	const end = glued && /[:=]/.test(line.text) ? line.start + glued.length - 1 : line.end;
	const keys = text.slice(end + 1, end + 10_000).trimStart();
	if (!looksLikeHeader(keys.split('\n\n', 1)[0].split('\n')))
		return undefined;
	const fence = /^\s*\+/.test(line.text) ? '+++' : '---';
	return withFinding(readAfter(text, { start, end, fence }), mistypedFence(line.start, line.text, fence));
}
function commented(text, start) {
	const pattern = /^((?:#.*\n)+)([a-z][\w-]*:.*\n(?:.+\n)*?)---[^\S\n]*(?:\n|$)/;
	const [whole, comments = '', keys = ''] = pattern.exec(text.slice(start, start + 10_000)) ?? [];
	if (!whole || !looksLikeHeader(keys.split('\n')))
		return undefined;
	return (0,content_head .ww)(keys, start + comments.length, 'yaml', start + whole.length);
}
function closedOnly(text, start) {
	const window = text.slice(start, start + content_head .EC);
	const fence = /^[\w-]+ *= *\S/.test(window) ? '+++' : /^"[\w-]+" *:/.test(window) ? ';;;' : undefined;
	const length = fence ? window.indexOf(`\n${fence}`) : -1;
	if (length === -1 || !looksLikeHeader(window.slice(0, length).split('\n')))
		return undefined;
	const bodyStart = Math.min((0,wording .mh)(text, start + length + 1).end + 1, text.length);
	const source = window.slice(0, length);
	return fence === '+++' ? (0,content_head .ww)(source, start, 'toml', bodyStart) : parseBraceless(source, start, bodyStart);
}
function misplaced(text, start) {
	const top = text.slice(start, start + 2000).split(/^ {0,3}(?:```|~~~|<pre|\{[%{])/m, 1)[0];
	const match = /^(?:.*\n){1,6}?(?=(---|\+\+\+)[^\S\n]*\n((?:.+\n)+?)\1[^\S\n]*(?:\n|$))/.exec(top);
	if (!match || !looksLikeHeader(match[2].split('\n')))
		return undefined;
	const offset = start + match[0].length;
	const finding = problemAt(offset, 'This header is not at the top of the file.', 'Move what is above it to below it.');
	return withFinding(readFenced(text, offset), finding);
}
function garbled(text, start) {
	const paragraph = text.slice(start, start + 10_000).split('\n\n', 1)[0];
	if (/^\s*<(?!!--)|^( {4}|\t)|```|~~~|^\{[{%][ <%-]/.test(paragraph))
		return undefined;
	const lines = paragraph.split('\n');
	const fence = lines.findIndex((line, index) => index > 2 && /^(---|\+\+\+)\s*$/.test(line));
	const keys = lines.slice(1, fence === -1 ? undefined : fence);
	const isHeld = keys.some((line) => /^\s*"?(draft"? ?[:=] *true|published: *false),?\s*$/i.test(line) ||
		(/^\s*status: *draft,?\s*$/i.test(line) && !/^\s*#/.test(paragraph)));
	if (!isHeld && (fence === -1 || /^\s*[#<>]/.test(paragraph) || !looksLikeHeader(keys)))
		return undefined;
	const length = (fence === -1 ? lines : lines.slice(0, fence + 1)).join('\n').length;
	const message = 'The lines below this one are a header, but this is neither a fence nor a key.';
	return (0,content_head .Cc)(start + length, problemAt(start, message, 'Start the file with a line that has only ---.'));
}
function problemAt(offset, message, hint) {
	return { code: 'invalid-header', offset, message, hint };
}
function withFinding(head, finding) {
	return { ...head, findings: [finding, ...head.findings] };
}

}),

42178:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( createLocator),
f: () => ( lastAtMost)
});
function createLocator(text) {
	const starts = [0];
	let scanned = 0;
	let pairs;
	return (offset) => {
		while (scanned <= offset) {
			const end = text.indexOf('\n', scanned);
			scanned = end === -1 ? Infinity : end + 1;
			if (end !== -1)
				starts.push(scanned);
		}
		const line = lastAtMost(starts, offset);
		const start = starts[line];
		const column = offset - start + 1;
		if (column < 1000 && !/[\ud800-\udbff]/.test(text.slice(start, offset)))
			return { line: line + 1, column };
		pairs ??= Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index + 1);
		return { line: line + 1, column: column - (lastAtMost(pairs, offset - 1) - lastAtMost(pairs, start)) };
	};
}
function lastAtMost(numbers, limit) {
	let low = -1;
	let high = numbers.length - 1;
	while (low < high) {
		const middle = (low + high + 1) >> 1;
		if (numbers[middle] <= limit)
			low = middle;
		else
			high = middle - 1;
	}
	return low;
}

}),

75544:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( compareText)
});
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}

}),

29087:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( fileStart)
});
const fileStart = { line: 1, column: 1 };

}),

9376:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  a: () => ( rules)
});

;
// CONCATENATED MODULE: ./src/diagnostics/rules/bodies.ts
const bodyRules = {
	'unknown-tag': {
		severity: 'warning',
		summary: 'A Liquid, Hugo, Zola or Hexo tag has no meaning here. It stays visible as text.',
	},
	'unsupported-mdx': { severity: 'warning', summary: 'An `.mdx` file has an import, an export or a component.' },
	'unclosed-html': {
		severity: 'warning',
		summary: 'A comment, script or the like is never closed, and hides the rest of the text.',
	},
	'missing-alt': { severity: 'warning', summary: 'An image has no alt text.' },
	'invalid-math': { severity: 'warning', summary: 'A formula cannot be read as TeX. It is shown as typed.' },
	'invalid-block': {
		severity: 'error',
		leavesOut: true,
		summary: 'A named block is never closed, or has the name of an earlier one.',
	},
	'plugin-error': { severity: 'error', fixed: true, summary: 'A plugin cannot be loaded, or fails on a file.' },
	'plugin-rule': { severity: 'error', summary: 'A header rule from a plugin refuses a value.' },
	'plugin-message': { severity: 'warning', summary: 'A remark or rehype plugin has something to say about a file.' },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/feeds.ts
const feedRules = {
	'duplicate-id': {
		severity: 'warning',
		summary: 'Two posts have the same `id` in their headers. Each still gets a feed entry id of its own.',
	},
	'invalid-picture': {
		severity: 'warning',
		summary: 'A picture cannot be decoded, or has too many pixels. It is copied without smaller sizes.',
	},
	'lfs-pointer': { severity: 'warning', summary: 'A file is a Git LFS pointer, not the picture or download itself.' },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/headers.ts
const headerRules = {
	'invalid-config': {
		severity: 'error',
		fixed: true,
		summary: 'The config cannot be read, or a key or value in it is wrong.',
	},
	'unreadable-file': {
		severity: 'error',
		leavesOut: true,
		summary: 'A file or folder cannot be opened, or a post is not text.',
	},
	'unsafe-link': {
		severity: 'error',
		leavesOut: true,
		summary: 'A link in the file system leads out of the repository, into `.git`, or round in a loop.',
	},
	'limit-exceeded': { severity: 'error', leavesOut: true, summary: 'A file is too large or too deeply nested.' },
	'unsupported-format': {
		severity: 'warning',
		summary: 'A file is the source of another tool, such as reStructuredText or a template with a header. It is neither published nor copied.',
	},
	'invalid-encoding': {
		severity: 'warning',
		summary: "A file is neither Unicode nor in the config's `encoding`, so some of its letters are a guess.",
	},
	'invalid-header': {
		severity: 'error',
		leavesOut: true,
		summary: 'A header has a syntax error, a key given twice, or a fence that is mistyped or never closed.',
	},
	'code-in-header': {
		severity: 'error',
		leavesOut: true,
		summary: 'A header is JavaScript, or has a YAML tag that builds an object. Nothing in a post is ever run.',
	},
	'invalid-value': {
		severity: 'error',
		leavesOut: true,
		summary: 'A header value is of the wrong kind, such as a list for `title` or `draft: maybe`.',
	},
	'cut-value': { severity: 'warning', summary: 'YAML takes part of a value for a comment, as in `title: Issue #5`.' },
	'ignored-value': {
		severity: 'warning',
		summary: 'All or part of a value has no effect, such as the host in a `permalink`.',
	},
	'invalid-date': { severity: 'error', leavesOut: true, summary: 'A date cannot be read, or names no real day.' },
	'ambiguous-date': {
		severity: 'error',
		leavesOut: true,
		summary: 'A date such as `7/11/18` can be read in two ways, and the config has no `date-order`.',
	},
	'invalid-time': { severity: 'warning', summary: 'A date has a clear day but a garbled time. Only the day is used.' },
	'missing-date': { severity: 'error', leavesOut: true, summary: 'A file that looks like a post has no date.' },
	'missing-title': { severity: 'error', summary: 'A post has no `title` and no leading `# heading`.' },
	'updated-before-date': { severity: 'warning', summary: "A post's `updated` is earlier than its `date`." },
	'unknown-status': {
		severity: 'warning',
		summary: 'A `status` is not `published`, `publish`, `draft` or `hidden`. The post is held back.',
	},
	'misspelled-key': {
		severity: 'warning',
		summary: 'A header key is one slip from a known key, or two from a long one, such as `catgories`.',
	},
	'misspelled-draft-key': {
		severity: 'error',
		leavesOut: true,
		summary: 'A header key is a slip for one that holds a post back, such as `darft`.',
	},
	'unknown-category': { severity: 'error', summary: "A category is not among the config's `categories`." },
	'schema-violation': { severity: 'error', summary: "A post's header does not fit the config's `schema`." },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/site.ts
const siteRules = {
	'duplicate-url': {
		severity: 'error',
		summary: 'Two sources give one address, compared without letter case. Where this is lowered, the first one wins.',
	},
	'future-duplicate-url': { severity: 'warning', summary: 'A scheduled post will have the address of something else.' },
	'unsafe-path': {
		severity: 'error',
		leavesOut: true,
		summary: 'A slug, permalink or alias leads out of the site or into `.git`, or cannot be the name of a file.',
	},
	'page-replaced': {
		severity: 'warning',
		summary: "A page made of another generator's template tags gives way to the built-in list at its address.",
	},
	'draft-section': { severity: 'warning', summary: 'An `_index.md` is a draft, which holds back its whole folder.' },
	'redirect-conflict': { severity: 'warning', summary: 'A redirect is dropped because its address is taken.' },
	'invalid-redirect': {
		severity: 'error',
		leavesOut: true,
		summary: 'A redirect leads in a circle, or not to a web address.',
	},
	'unknown-feed': { severity: 'error', summary: '`feeds.paths` names a feed that the site does not have.' },
	'broken-link': { severity: 'warning', summary: 'A link or image points at nothing in the site.' },
	'broken-anchor': { severity: 'warning', summary: 'A link names an `#anchor` that its page does not have.' },
	'link-to-draft': {
		severity: 'warning',
		summary: 'A link points at a draft, or a post that is not due or has expired.',
	},
	'link-case': { severity: 'warning', summary: 'A link differs from its target only in letter case.' },
	'unreadable-ledger': {
		severity: 'warning',
		summary: 'A check cannot read the ledger of the last publish. A build stops instead.',
	},
	'similar-term': { severity: 'warning', summary: 'A category or tag used once is one slip from a much-used one.' },
	'unknown-language': { severity: 'warning', summary: "A header's `lang` is not among the config's `languages`." },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/themes.ts
const themeRules = {
	'template-error': { severity: 'error', fixed: true, summary: 'A template or shortcode cannot be read, or fails.' },
	'template-name': {
		severity: 'warning',
		summary: 'A template names a variable, attribute or block that does not exist, so it prints nothing.',
	},
	'unknown-template': {
		severity: 'warning',
		summary: "A header's `template` names no template. The usual one is used.",
	},
	'invalid-theme': {
		severity: 'error',
		fixed: true,
		summary: 'A theme folder does not exist, is its own ancestor, or has a `theme.yml` that cannot be read.',
	},
	'invalid-data': {
		severity: 'error',
		summary: 'A file in `data/` or `words/` cannot be read, or has the name of another. It is left out.',
	},
	'missing-style': { severity: 'warning', summary: "A file that the config's `css` names or uses does not exist." },
};

;

// CONCATENATED MODULE: ./src/diagnostics/rules.ts
const ruleGroups = {
	'Files, headers and the config': headerRules,
	Bodies: bodyRules,
	'Addresses and links': siteRules,
	'Feeds, the ledger and pictures': feedRules,
	'Themes and data': themeRules,
};
const table = { ...headerRules, ...bodyRules, ...siteRules, ...feedRules, ...themeRules };
const rules = table;

}),

40584:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
F: () => ( compileSchema)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);

async function compileSchema({ $schema: dialect, ...schema }) {
	const { Ajv2019, Ajv2020, fullFormats } = await Promise.all( [__webpack_require__.e(5877), __webpack_require__.e(4601)]).then(__webpack_require__.bind(__webpack_require__, 84601));
	const Ajv = String(dialect).includes('2020') ? Ajv2020 : Ajv2019;
	const remarks = [];
	const note = (remark) => void remarks.push(String(remark));
	const ajv = new Ajv({
		allErrors: true,
		verbose: true,
		ownProperties: true,
		strict: false,
		strictSchema: 'log',
		formats: fullFormats,
		logger: { log: note, warn: note, error: note },
	});
	const validate = ajv.compile({ ...schema, $async: false });
	for (const remark of remarks) {
		const keyword = /unknown keyword: "(.*)"/.exec(remark)?.[1];
		const meant = keyword && (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .v)(keyword, Object.keys(ajv.RULES.keywords), keyword.length > 7 ? 2 : 1);
		if (meant)
			throw new Error(`"${keyword}" is not a keyword, but "${meant}" is`);
	}
	return (value) => (validate(value) ? [] : (validate.errors ?? []));
}

}),

98640:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
DI: () => ( tooDeep),
P_: () => ( Refusal),
Yk: () => ( aliasBudget),
bt: () => ( deepestNesting),
nC: () => ( mostFaults)
});
const deepestNesting = 100;
const aliasBudget = { values: 100_000, characters: 4_000_000 };
const mostFaults = 20;
class Refusal extends Error {
	fault;
	constructor(fault) {
		super(fault.message);
		this.fault = fault;
	}
}
function tooDeep(offset) {
	const message = `Lists and maps are nested more than ${deepestNesting} deep here.`;
	return new Refusal({ kind: 'limit', offset, message, hint: 'Flatten the data.' });
}

}),

85007:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  T: () => ( parseDocument),
  readDocument: () => ( readDocument)
});

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./node_modules/@humanwhocodes/momoa/dist/momoa.js
var momoa = __webpack_require__(93162);
// EXTERNAL MODULE: ./src/documents/limits.ts
var limits = __webpack_require__(98640);
// EXTERNAL MODULE: ./src/documents/tree.ts
var documents_tree = __webpack_require__(38528);
// EXTERNAL MODULE: ./src/documents/wording.ts
var wording = __webpack_require__(28246);
;

// CONCATENATED MODULE: ./src/documents/json.ts
function parseJson(source, base) {
	const faults = [];
	function treeOf(node, depth) {
		const offset = base + node.loc.start.offset;
		if (depth > limits .bt + 1)
			throw (0,limits .DI)(offset);
		if (node.type === 'Array') {
			return { kind: 'list', offset, items: node.elements.map(({ value }) => treeOf(value, depth + 1)) };
		}
		if (node.type === 'Object') {
			const pairs = new Map();
			for (const { name, value } of node.members) {
				const key = name.value;
				const pair = { key, offset: base + name.loc.start.offset, value: treeOf(value, depth + 1) };
				if (!pairs.has(key))
					pairs.set(key, pair);
				else if (faults.length < limits .nC)
					faults.push((0,wording .m$)(pair));
			}
			return { kind: 'map', offset, pairs: [...pairs.values()] };
		}
		const text = node.type === 'String' ? node.value : source.slice(node.loc.start.offset, node.loc.end.offset);
		return { kind: 'scalar', offset, text, value: 'value' in node ? node.value : null };
	}
	if (source.trim() === '')
		return { tree: (0,documents_tree .V1)(base), faults };
	try {
		return { tree: treeOf((0,momoa .qg)(source).body, 0), faults };
	}
	catch (error) {
		if (error instanceof RangeError)
			throw (0,limits .DI)(base);
		if (!(error instanceof Error && 'offset' in error))
			throw error;
		const offset = Number(error.offset);
		const isLast = !/[\s\]}]/.test(source.slice(offset).trimEnd()) && /^\s*[[{]/.test(source);
		const fault = explain(source, isLast || error.message.includes('end of input') ? source.length : offset);
		return { tree: (0,documents_tree .V1)(base), faults: [{ ...fault, offset: base + fault.offset }] };
	}
}
function explain(source, offset) {
	const before = source.slice(0, offset).trimEnd();
	const found = source[offset];
	if (found === undefined) {
		const hint = 'Close every quote, bracket and brace.';
		return { offset: Math.max(before.length - 1, 0), message: 'The JSON ends too early.', hint };
	}
	const comma = /[\]}]/.test(found) && before.endsWith(',') ? before.length - 1 : found === ',' ? offset : -1;
	if (comma !== -1 && /^,\s*[\]}]/.test(source.slice(comma))) {
		return { offset: comma, message: 'JSON allows no comma after the last item.', hint: 'Remove this comma.' };
	}
	if (found === '"' && /["\]}\del]$/.test(before.slice(-1))) {
		return { offset, message: 'A comma or a colon is missing before this.', hint: 'Add it after the item before.' };
	}
	const hint = 'Put keys and text in straight double quotes, with commas between the items and no comments.';
	return { offset, message: 'The JSON cannot be read here.', hint };
}

// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
;

// CONCATENATED MODULE: ./src/documents/toml.ts
const assignment = /^([ \t]*([\w.-]+)[ \t]*=[ \t]*)(\S.*)?$/;
const looseDate = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[\w :.+-]*/;
function parseToml(typed, base) {
	const faults = [];
	const dates = new Map();
	const retries = typed.length > 20_000 ? 2 : limits .nC;
	let source = typed;
	for (;;) {
		try {
			return { tree: treeOf((0,lib .MD)(source, { tomlVersion: '1.1' }), source, base, dates), faults };
		}
		catch (error) {
			if (error instanceof RangeError)
				throw (0,limits .DI)(base);
			if (!(error instanceof lib .mB))
				throw error;
			const line = (0,wording .mh)(source, Math.min(error.index, Math.max(source.trimEnd().length - 1, 0)));
			const [, before = '', , value = ''] = assignment.exec(line.text) ?? [];
			const date = looseDate.exec(value)?.[0].trimEnd();
			const replace = (start, text) => source.slice(0, start) + text + source.slice(start + text.length);
			if (date && dates.size < retries && !error.message.includes('multiple times')) {
				dates.set(line.start + before.length, date);
				source = replace(line.start + before.length, `"${' '.repeat(date.length - 2)}"`);
				continue;
			}
			const fault = toml_explain(error, line);
			faults.push({ ...fault, offset: base + fault.offset });
			const standsAlone = /^[\w.-]+ *[=:]/.test(line.text) && !/("""|'''|[[{,])\s*$/.test(line.text.slice(-80));
			if (!standsAlone || faults.length === retries)
				return { tree: (0,documents_tree .V1)(base), faults };
			source = replace(line.start, ' '.repeat(line.text.length));
		}
	}
}
function toml_explain(error, line) {
	const [, before, key, value = ''] = assignment.exec(line.text.trimEnd()) ?? [];
	const offset = line.start + (before?.length ?? 0);
	if (key && error.message.includes('multiple times'))
		return (0,wording .m$)({ key, offset: line.start });
	const [, yamlKey, yamlValue] = /^([\w-]+): *(.*)$/.exec(line.text) ?? [];
	if (yamlKey) {
		const hint = (0,wording .rd)('Write', `${yamlKey} = ${/^["[]/.test(yamlValue) ? yamlValue : JSON.stringify(yamlValue)}`);
		return { offset: offset + yamlKey.length, message: 'This line is YAML, but TOML puts = after a key.', hint };
	}
	if (before && /^(true|false)$/i.test(value)) {
		const hint = (0,wording .rd)('Write', before + value.toLowerCase());
		return { offset, message: 'TOML writes true and false in lower case.', hint };
	}
	if (before && /^[^"'[{#]/.test(value)) {
		const hint = (0,wording .rd)('Put the value in quotes', before + JSON.stringify(value));
		return { offset, message: 'In TOML, text must be in straight quotes.', hint };
	}
	if (before && /^("[^"]*|'[^']*)$/.test(value)) {
		return { offset, message: 'This quote is never closed.', hint: (0,wording .rd)('Close it', before + value + value[0]) };
	}
	return {
		offset: Math.min(error.index, line.end),
		message: `The TOML cannot be read here: ${error.message.charAt(0).toLowerCase()}${error.message.slice(1)}.`,
		hint: 'Write each line as `key = "value"`, and check the quotes, brackets and commas up to this spot.',
	};
}
function treeOf(program, source, base, dates) {
	const indexes = new Map();
	function reach(parent, path, offset) {
		return path.reduce((above, step, index) => {
			const known = indexes.get(above) ?? new Map();
			indexes.set(above, known);
			if (!known.has(step)) {
				const isList = typeof path[index + 1] === 'number';
				const value = isList ? { kind: 'list', offset, items: [] } : { kind: 'map', offset, pairs: [] };
				known.set(step, value);
				add(above, { key: String(step), offset, value });
			}
			return known.get(step);
		}, parent);
	}
	function fill(table, entries, depth) {
		for (const entry of entries) {
			const offset = base + entry.key.range[0];
			if (entry.type === 'TOMLTable') {
				fill(reach(table, entry.resolvedKey, offset), entry.body, depth + entry.resolvedKey.length);
			}
			else {
				const path = entry.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
				const value = valueOf(entry.value, depth + path.length);
				add(reach(table, path.slice(0, -1), offset), { key: path.at(-1), offset, value });
			}
		}
		return table;
	}
	function valueOf(node, depth) {
		const offset = base + node.range[0];
		if (depth > limits .bt + 1)
			throw (0,limits .DI)(offset);
		if (node.type === 'TOMLInlineTable')
			return fill({ kind: 'map', offset, pairs: [] }, node.body, depth);
		if (node.type === 'TOMLArray') {
			return { kind: 'list', offset, items: node.elements.map((element) => valueOf(element, depth + 1)) };
		}
		const text = dates.get(node.range[0]) ?? (node.kind === 'string' ? node.value : source.slice(...node.range));
		const isTyped = node.kind === 'integer' || node.kind === 'float' || node.kind === 'boolean';
		return { kind: 'scalar', offset, text, value: isTyped ? node.value : text };
	}
	return fill({ kind: 'map', offset: base, pairs: [] }, program.body[0].body, 0);
}
function add(parent, pair) {
	if (parent.kind === 'map')
		parent.pairs.push(pair);
	else
		parent.items.push(pair.value);
}

// EXTERNAL MODULE: ./node_modules/js-yaml/index.js
var js_yaml = __webpack_require__(74281);
var js_yaml_default = __webpack_require__.n(js_yaml);
// EXTERNAL MODULE: ./src/documents/yaml-faults.ts
var yaml_faults = __webpack_require__(49797);
// EXTERNAL MODULE: ./src/documents/yaml-tree.ts
var yaml_tree = __webpack_require__(58540);
;

// CONCATENATED MODULE: ./src/documents/yaml.ts
function parseYaml(source, base) {
	const whole = attempt(source, base);
	if (whole.tree)
		return { tree: whole.tree, faults: whole.faults };
	const faults = [];
	let rest = '';
	const anchors = new Set(source.match(/(?<=&)[\w-]+/g));
	for (const entry of whole.faults[0]?.kind === 'limit' ? [] : source.split(/^(?=[^\s#\]}-])/m)) {
		const apart = entry.replace(/\*([\w-]+)/g, (alias, name) => (anchors.has(name) ? `_${name}` : alias));
		const found = faults.length < limits .nC ? faultsOfEntry(apart, base + rest.length) : [];
		faults.push(...found);
		rest += found.length > 0 ? entry.replace(/[^\n]/g, ' ') : entry;
	}
	if (faults.length === 0)
		return { tree: (0,documents_tree .V1)(base), faults: whole.faults };
	const others = attempt(rest, base);
	return { tree: others.tree ?? (0,documents_tree .V1)(base), faults: [...faults, ...others.faults] };
}
function faultsOfEntry(entry, base) {
	const { tree, faults } = attempt(entry, base);
	if (!tree)
		return faults;
	if (tree.kind !== 'scalar' || tree.value === null)
		return [];
	const { offset, message, hint } = (0,yaml_faults .W8)(entry.split('\n', 1)[0]) ?? {
		offset: 0,
		message: 'This line is not a key and a value.',
		hint: 'Write it as `key: value`, or indent it if it continues the line above.',
	};
	return [{ offset: base + offset, message, hint }];
}
function attempt(source, base) {
	const shift = (fault) => ({ ...fault, offset: base + fault.offset });
	try {
		const built = (0,yaml_tree .A)(source, base);
		const tabs = source.includes('\t') ? tabFaults(source, built.freeform).map(shift) : [];
		const mended = tabs.length > 0 ? attempt(source.replaceAll('\t', ' '), base) : undefined;
		const { tree, faults } = mended?.tree ? mended : built;
		return { tree, faults: [...tabs, ...faults].slice(0, limits .nC) };
	}
	catch (error) {
		if (error instanceof limits .P_)
			return { faults: [error.fault] };
		if (!(error instanceof (js_yaml_default()).YAMLException))
			throw error;
		return { faults: [shift((0,yaml_faults .J1)(source, error, parses))] };
	}
}
function parses(source) {
	try {
		(0,yaml_tree .A)(source, 0);
		return true;
	}
	catch {
		return false;
	}
}
function tabFaults(source, freeform) {
	const isFree = new Uint8Array(source.length);
	for (const [start, end] of freeform)
		isFree.fill(1, start, end);
	const faults = [];
	for (const { index, 0: indent } of source.matchAll(/^ *\t[ \t]*(?=[^\s#])/gm)) {
		if (!isFree[index + indent.length] || !isFree[index])
			faults.push((0,yaml_faults .A1)(source, index));
		if (faults.length === limits .nC)
			break;
	}
	return faults;
}

;

// CONCATENATED MODULE: ./src/documents/read.ts
const parsers = { yaml: parseYaml, toml: parseToml, json: parseJson };
function readDocument({ text, start = 0, end, format, file, code, keyOrder = 'any' }) {
	const { tree, faults } = parseDocument(text.slice(start, end), start, format);
	const locate = (0,locator .T)(text);
	const problems = faults.map(({ offset, message, hint }) => ({ code, file, ...locate(offset), message, hint }));
	return { value: (0,documents_tree .h5)(tree, keyOrder), problems };
}
function parseDocument(source, base, format) {
	try {
		const parsed = parsers[format](source, base);
		checkDepth(parsed.tree, 1);
		return parsed;
	}
	catch (error) {
		if (error instanceof limits .P_)
			return { tree: (0,documents_tree .V1)(base), faults: [error.fault] };
		throw error;
	}
}
function checkDepth(tree, depth) {
	if (tree.kind === 'scalar')
		return;
	if (depth > limits .bt)
		throw (0,limits .DI)(tree.offset);
	if (tree.kind === 'list')
		for (const item of tree.items)
			checkDepth(item, depth + 1);
	else
		for (const { value } of tree.pairs)
			checkDepth(value, depth + 1);
}

}),

57482:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D: () => ( truthOf),
Jt: () => ( flag),
Qq: () => ( text),
S: () => ( refined),
TR: () => ( refuse),
WY: () => ( described),
jf: () => ( checkCut),
rD: () => ( wholeNumber),
wK: () => ( readValue),
yL: () => ( oneOf)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38528);
var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28246);

function readValue(shape, tree, reading) {
	if (!(0,_tree_js__WEBPACK_IMPORTED_MODULE_1__ .Im)(tree))
		return shape.read(tree, reading);
	if (shape.schema.type !== 'boolean' && shape.schema.type !== 'integer')
		checkCut(tree, reading);
	return undefined;
}
function refuse(tree, { key, report }, expects, hint) {
	report({ offset: tree.offset, message: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} must be ${expects}, but it is ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .q0)(tree)}.`, hint });
	return undefined;
}
const text = {
	expects: 'text',
	schema: { type: ['string', 'number', 'boolean'] },
	read(tree, reading) {
		if (tree.kind !== 'scalar') {
			return refuse(tree, reading, 'text', 'Give one value, in quotes if it has a colon or starts with a bracket.');
		}
		checkCut(tree, reading);
		return tree.text.trim();
	},
};
const truthWords = new Map([
	...['true', 'yes', 'on', 'y', '1'].map((word) => [word, true]),
	...['false', 'no', 'off', 'n', '0'].map((word) => [word, false]),
]);
function truthOf(tree) {
	return tree.kind === 'scalar' ? truthWords.get(tree.text.trim().toLowerCase()) : undefined;
}
const flag = {
	expects: 'true or false',
	schema: { type: 'boolean' },
	read: (tree, reading) => truthOf(tree) ?? refuse(tree, reading, 'true or false', 'Write true or false.'),
};
function wholeNumber(least) {
	const expects = `a whole number from ${least} up`;
	return {
		expects,
		schema: { type: 'integer', minimum: least },
		read(tree, reading) {
			const number = tree.kind !== 'scalar' ? NaN : Number(typeof tree.value === 'number' ? tree.value : tree.text);
			if (Number.isSafeInteger(number) && number >= least)
				return number;
			return refuse(tree, reading, expects, 'Write it in digits, such as 10.');
		},
	};
}
function oneOf(...words) {
	const expects = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .gP)(words);
	return {
		expects,
		schema: { enum: words },
		read(tree, reading) {
			const typed = tree.kind === 'scalar' ? tree.text.trim().toLowerCase() : '';
			const word = words.find((each) => each === typed);
			if (word)
				return word;
			const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .v)(typed, words, typed.length > 4 ? 2 : 1);
			return refuse(tree, reading, expects, meant ? `Did you mean "${meant}"?` : `Write ${expects}.`);
		},
	};
}
function refined(shape, expects, convert) {
	return {
		...shape,
		expects,
		read(tree, reading) {
			const value = shape.read(tree, reading);
			return value === undefined ? undefined : convert(value, (hint) => refuse(tree, reading, expects, hint));
		},
	};
}
function described(shape, description) {
	return { ...shape, schema: { description, ...shape.schema } };
}
function checkCut({ comment, text: kept }, { key, report }) {
	if (!comment || !/^#([^\s#]| \d)/.test(comment.text))
		return;
	report({
		code: 'cut-value',
		offset: comment.offset,
		message: `YAML takes ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(comment.text)} for a comment, so ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} is ${kept ? `only ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(kept)}` : 'empty'}.`,
		hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .rd)('Put the value in quotes', `${key.split('.').at(-1)}: ${JSON.stringify(`${kept} ${comment.text}`.trim())}`),
	});
}

}),

38528:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GG: () => ( childOf),
Im: () => ( isEmpty),
V1: () => ( nothingAt),
h5: () => ( figuresOf),
o_: () => ( jsonOf),
qu: () => ( dataOf)
});
function nothingAt(offset) {
	return { kind: 'scalar', offset, text: '', value: null };
}
function isEmpty(tree) {
	return tree.kind === 'scalar' && (tree.value === null || tree.text.trim() === '');
}
function childOf(tree, key) {
	return tree.kind === 'map' ? tree.pairs.find((pair) => pair.key === key)?.value : undefined;
}
function dataOf(tree) {
	return convert(tree, asTyped);
}
function figuresOf(tree, keyOrder) {
	const isDecimal = ({ text, value }) => Number.isFinite(value) && /^[-+]?(0|[1-9]\d*)?[.e]/i.test(text);
	const leaf = (scalar) => (isDecimal(scalar) ? scalar.value : asTyped(scalar));
	return convert(tree, leaf, keyOrder === 'written' ? inOrder : undefined);
}
function asTyped({ bare, text, value }) {
	return bare && typeof value === 'number' && String(value) !== text ? text : value;
}
function inOrder(entries) {
	const mapping = Object.fromEntries(entries);
	const keys = entries.map(([key]) => key);
	if (Object.keys(mapping).every((key, index) => key === keys[index]))
		return mapping;
	return new Proxy(mapping, { ownKeys: (target) => [...new Set([...keys, ...Reflect.ownKeys(target)])] });
}
function jsonOf(tree) {
	return convert(tree, ({ value }) => value);
}
function convert(tree, leaf, gather = Object.fromEntries) {
	if (tree.kind === 'scalar')
		return leaf(tree);
	if (tree.kind === 'list')
		return tree.items.map((item) => convert(item, leaf, gather));
	return gather(tree.pairs.map(({ key, value }) => [key, convert(value, leaf, gather)]));
}

}),

28246:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
gP: () => ( either),
hD: () => ( quote),
m$: () => ( repeatedKey),
mh: () => ( lineAt),
q0: () => ( describe),
rd: () => ( correction)
});
function quote(text) {
	return `"${shorten(text, 60)}"`;
}
function correction(advice, line) {
	return line.length > 300 ? `${advice}.` : `${advice}: ${line}`;
}
function either(words) {
	const shown = words.length > 12 ? [...words.slice(0, 10), `${words.length - 10} more`] : words;
	return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}
function describe(tree) {
	if (tree.kind === 'scalar')
		return tree.value === null ? 'empty' : quote(tree.text);
	return tree.kind === 'list' ? 'a list' : 'a set of keys and values';
}
function repeatedKey({ key, offset }) {
	return { offset, message: `The key ${quote(key)} is given twice.`, hint: 'Remove one of the two, or merge them.' };
}
function lineAt(text, offset) {
	const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
	const next = text.indexOf('\n', offset);
	const end = next === -1 ? text.length : next;
	return { start, end, text: text.slice(start, end) };
}
function shorten(text, longest) {
	const cut = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text;
	return cut.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

}),

49797:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A1: () => ( tabFault),
J1: () => ( explainYaml),
W8: () => ( separatorFault)
});
var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28246);

const keyAndValue = /^([ \t]*(?:- +)?[\p{L}\p{N}_$][\p{L}\p{N}_$ .-]{0,80}:[ \t]+|[ \t]*- +)(\S.*)$/u;
const objectTag = /(?<=^|[\s[{,])!(!(?!(str|seq|map|null|bool|int|float|timestamp)\s)|<|(ruby|python|php|perl|js)\/)\S*/;
const wrongSeparators = [
	{ pattern: /^([ \t]*[\w-]+):(?![ \t]|\/\/)\s?(?=\S)/d, message: 'A plain space must follow the colon after a key.' },
	{ pattern: /^([ \t]*[\w-]+) ?[：;] ?/d, message: 'A key must end in a plain colon.' },
	{ pattern: /^([ \t]*[\w-]+) *= */d, message: 'This line is TOML, but YAML puts a colon after a key.' },
];
function tabFault(source, start) {
	const { text } = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, start);
	const mended = text.replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '  '));
	return {
		offset: start + text.indexOf('\t'),
		message: 'This line is indented with a tab, which YAML does not allow.',
		hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Indent with spaces', mended),
	};
}
function explainYaml(source, error, parses) {
	const noticed = Math.min(error.mark?.position ?? 0, Math.max(source.trimEnd().length - 1, 0));
	const tag = error.reason.includes('tag') ? objectTag.exec(source) : null;
	if (tag) {
		const message = `The YAML tag ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .hD)(tag[0])} would build an object or run code.`;
		return { kind: 'code', offset: tag.index, message, hint: 'Remove the tag, and write the value as plain data.' };
	}
	const tab = /^ *\t[ \t]*(- |[\w-]+:\s)/m.exec(source);
	if (tab && tab.index <= noticed)
		return tabFault(source, tab.index);
	const lines = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, noticed)];
	while (lines.length < 50 && lines.at(-1).start > 0)
		lines.push((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, lines.at(-1).start - 1));
	for (const [distance, { start, text }] of lines.entries()) {
		const fault = (distance < 2 && separatorFault(text)) || valueFault(text, error, parses);
		if (fault)
			return { ...fault, offset: start + fault.offset };
		if (!/end of the stream|missed comma|multiline key/.test(error.reason))
			break;
	}
	const { start, text } = lines[0];
	const offset = start + Math.max(text.search(/\S/), 0);
	const indented = /^\n* +(?=[^\s#])/.exec(source);
	if (indented && /^\w/.test(text)) {
		const message = 'This line is indented, but the keys below it are not.';
		return { offset: indented[0].length, message, hint: 'Start every key at the left edge.' };
	}
	if (/^[ \t-]/.test(text) && /indentation|not allowed|explicit mapping|document separator/.test(error.reason)) {
		const hint = 'Start it in the same column as the keys or items that it belongs with.';
		return { offset, message: 'This line does not line up with those above it.', hint };
	}
	if (error.reason.includes('single document')) {
		const at = /\n(---|\.\.\.)/.exec(source)?.index ?? -1;
		return { offset: at + 1, message: 'A second YAML document starts here.', hint: 'Remove this line.' };
	}
	const hint = 'Write each line as `key: value`, and put text with special signs in quotes.';
	return /mapping (entry|pair)|document separator/.test(error.reason)
		? { offset, message: 'This line is not a key and a value.', hint }
		: { offset: noticed, message: `The YAML cannot be read here: ${error.reason.slice(0, 100)}.`, hint };
}
function separatorFault(line) {
	for (const { pattern, message } of wrongSeparators) {
		const match = pattern.exec(line);
		if (!match)
			continue;
		const hint = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Write', `${match[1]}: ${line.slice(match[0].length)}`);
		return { offset: match[1].length, message, hint };
	}
	return undefined;
}
function valueFault(line, error, parses) {
	const [, key, rest] = keyAndValue.exec(line) ?? [];
	if (key === undefined || rest === undefined)
		return undefined;
	const value = rest.trimEnd();
	const first = value[0];
	const offset = key.length;
	const quoted = (text) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Put the value in quotes', key + JSON.stringify(text));
	if (parses(`key: ${value}`) || (first === '*' && !error.reason.includes('alias')))
		return undefined;
	if (first === '"' || first === "'") {
		if (!value.includes(first, 1)) {
			return { offset, message: 'This quote is never closed.', hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Close it', key + value + first) };
		}
		if (value.includes(',') && /^(tags|categories|authors|aliases):/i.test(key) && parses(`[${value}]`)) {
			return { offset, message: 'This list has no brackets.', hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Write', `${key}[${value}]`) };
		}
		const isWrapped = value.endsWith(first);
		const message = /escape|hexadecimal/.test(error.reason)
			? 'In double quotes, a backslash starts an escape, and YAML does not know this one.'
			: 'The value goes on after its closing quote.';
		return { offset, message, hint: quoted(isWrapped ? value.slice(1, -1) : value) };
	}
	const closer = { '[': ']', '{': '}' }[first];
	if (closer && !value.includes(closer)) {
		if (value.length === 1 && !error.reason.includes('end of the stream'))
			return undefined;
		return { offset, message: `This ${first} is never closed.`, hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Close it', key + value + closer) };
	}
	if (first === '[' && value.endsWith(']')) {
		const hint = 'Put commas between the items, and quotes around any that has a special sign.';
		return { offset, message: 'This list cannot be read.', hint };
	}
	const message = /^[-[\]{},*&!|>%@`?]/.test(value)
		? `YAML gives a special meaning to the ${first} at the start of this value.`
		: 'This value has a colon in it, which YAML takes for the end of another key.';
	return { offset, message, hint: quoted(value) };
}

}),

58540:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( buildYamlTree),
B: () => ( bareScalar)
});
var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74281);
var js_yaml__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(js_yaml__WEBPACK_IMPORTED_MODULE_0__);
var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98640);
var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38528);
var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28246);

const coreTag = 'tag:yaml.org,2002:';
const typedTags = ['null', 'bool', 'int', 'float', 'timestamp'].map((name) => coreTag + name);
const schema = new (js_yaml__WEBPACK_IMPORTED_MODULE_0___default().Schema)({
	include: [(js_yaml__WEBPACK_IMPORTED_MODULE_0___default().FAILSAFE_SCHEMA)],
	explicit: typedTags.map((tag) => new (js_yaml__WEBPACK_IMPORTED_MODULE_0___default().Type)(tag, { kind: 'scalar' })),
});
const controls = /[^\P{Cc}\t\n]/gu;
const masks = /[\uf700-\uf79f]/g;
const maskBase = 0xf700;
function bareScalar(text, offset) {
	let value = text;
	if (/^(|~|null|Null|NULL)$/.test(text))
		value = null;
	else if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
		value = text.length === 4;
	else if (/^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text))
		value = Number(text);
	return { kind: 'scalar', offset, text, value, bare: true };
}
function buildYamlTree(typed, base) {
	const source = typed.replace(controls, (control) => String.fromCharCode(maskBase + control.charCodeAt(0)));
	const trees = [];
	const opened = [];
	const faults = [];
	const freeform = [];
	const anchors = new Map();
	const budget = { ..._limits_js__WEBPACK_IMPORTED_MODULE_1__ .Yk };
	const treeOf = (result, offset) => typeof result === 'number' ? trees[result] : (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .V1)(offset);
	function close(state, from) {
		const start = skipBlanks(source, from);
		const offset = base + start;
		if (state.kind === null && source[start] === '*' && state.position > start) {
			return aliasAt(source.slice(start + 1, state.position).split(/\s/, 1)[0], offset);
		}
		if (typeof state.result === 'number')
			return trees[state.result];
		if (state.kind === null)
			return withComment((0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .V1)(base + from), source, from, base);
		if (state.kind === 'scalar' || source[start] === '[' || source[start] === '{') {
			freeform.push([start, state.position]);
		}
		if (state.kind === 'scalar')
			return scalarAt(state, start);
		if (source.startsWith('{{', start) && state.kind === 'mapping') {
			const text = typed.slice(start, state.position);
			return { kind: 'scalar', offset, text, value: text };
		}
		if (state.kind === 'mapping')
			return mapAt(state.result, offset);
		const items = state.result.map((item) => typeof item === 'object' && item ? mapAt(item) : treeOf(item, offset));
		return { kind: 'list', offset, items };
	}
	function scalarAt({ result, tag }, start) {
		const read = result;
		const text = source === typed ? read : read.replace(masks, (c) => String.fromCharCode(c.charCodeAt(0) - maskBase));
		if (tag !== '?' && !typedTags.includes(tag ?? ''))
			return { kind: 'scalar', offset: base + start, text, value: text };
		return withComment(bareScalar(text, base + start), source, start + text.length, base);
	}
	function mapAt(result, offset) {
		const pairs = new Map();
		const merged = [];
		for (const number in result) {
			const name = trees[Number(number)] ?? (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .V1)(offset ?? base);
			if (name.kind !== 'scalar') {
				const message = 'YAML reads this as a key that is itself a list or a map.';
				throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__ .P_({ offset: offset ?? name.offset, message, hint: 'If it is text, put it in quotes.' });
			}
			const next = trees[Number(number) + 1];
			const empty = next?.kind === 'scalar' && next.value === null && next.text === '' ? next : (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .V1)(name.offset);
			const value = typeof result[number] === 'number' ? trees[result[number]] : empty;
			const pair = { key: name.text, offset: name.offset, value };
			const sources = pair.value.kind === 'list' ? pair.value.items : [pair.value];
			if (name.bare && pair.key === '<<' && sources.every(({ kind }) => kind === 'map'))
				merged.push(sources);
			else if (pairs.has(pair.key))
				faults.push((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .m$)(pair));
			else
				pairs.set(pair.key, pair);
		}
		for (const map of merged.flat()) {
			for (const pair of map.pairs)
				if (!pairs.has(pair.key))
					pairs.set(pair.key, pair);
		}
		const all = [...pairs.values()];
		return { kind: 'map', offset: offset ?? all[0]?.offset ?? base, pairs: all };
	}
	function aliasAt(name, offset) {
		const target = anchors.get(name);
		if (!target) {
			const message = `The alias ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(`*${name}`)} is inside the value that it names.`;
			throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__ .P_({ offset, message, hint: 'Write the value out.' });
		}
		return { ...target, offset };
	}
	function spend(tree, depth, offset) {
		if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__ .bt)
			throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__ .DI)(offset);
		if (tree.kind === 'scalar')
			budget.characters -= tree.text.length;
		if (--budget.values < 0 || budget.characters < 0) {
			const message = 'The YAML aliases here expand to too much data.';
			throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__ .P_({ kind: 'limit', offset, message, hint: 'Use fewer aliases, or write the values out.' });
		}
		if (tree.kind === 'list')
			for (const item of tree.items)
				spend(item, depth + 1, offset);
		if (tree.kind !== 'map')
			return;
		for (const { key, value } of tree.pairs) {
			budget.characters -= key.length;
			spend(value, depth + 1, offset);
		}
	}
	function listener(event, state) {
		if (event === 'open') {
			if (opened.push(state.position) > _limits_js__WEBPACK_IMPORTED_MODULE_1__ .bt + 3)
				throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__ .DI)(base + state.position);
			return;
		}
		const isNew = typeof state.result !== 'number';
		const tree = close(state, opened.pop());
		if (isNew && state.kind === null && source[tree.offset - base] === '*')
			spend(tree, 0, tree.offset);
		if (state.anchor !== null)
			anchors.set(state.anchor, tree);
		if (isNew && state.anchor !== null && tree.kind === 'scalar' && !source.includes(`*${state.anchor}`)) {
			const message = `YAML drops ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(`&${state.anchor}`)}, which it takes for a label.`;
			faults.push({ offset: tree.offset, message, hint: 'If it is part of the text, put the value in quotes.' });
		}
		state.result = trees.push(tree) - 1;
	}
	const result = js_yaml__WEBPACK_IMPORTED_MODULE_0___default().safeLoad(source, { schema, listener });
	return { tree: treeOf(result, base), faults, freeform };
}
function skipBlanks(source, from) {
	let at = from;
	for (;;) {
		const character = source[at];
		if (character === ' ' || character === '\n' || character === '\t')
			at += 1;
		else if (character === '#')
			at = source.indexOf('\n', at) + 1 || source.length;
		else
			return at;
	}
}
const comment = /[ \t]+(#.*)/y;
function withComment(scalar, source, end, base) {
	comment.lastIndex = end;
	const text = comment.exec(source)?.[1];
	return text
		? { ...scalar, comment: { offset: base + comment.lastIndex - text.length, text: text.trimEnd() } }
		: scalar;
}

}),

409:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( decodeText),
x: () => ( encodingName)
});
var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const escapeByte = 0x1b;
const mostStrays = 100;
function decodeText(bytes, encoding) {
	const wide = utf16Order(bytes);
	if (wide)
		return decodeAs(bytes, wide);
	const given = encoding === undefined ? undefined : encodingName(encoding);
	if (given === 'iso-2022-jp' && bytes.includes(escapeByte))
		return decodeAs(bytes, given);
	if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return { text: tidy(asUtf8(bytes)), encoding: 'utf-8' };
	const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
	if (given && !given.startsWith('utf-') && !isMarked)
		return decodeAs(bytes, given);
	const sound = asUtf8(bytes).split('\ufffd', 1)[0];
	const mixed = decodeMixed(bytes);
	const before = mixed === undefined ? decodeAs(Buffer.from(sound), 'windows-1252').text : tidy(sound);
	return { text: mixed ?? decodeAs(bytes, 'windows-1252').text, encoding: 'windows-1252', doubt: before.length };
}
function decodeMixed(bytes) {
	const parts = Buffer.from(bytes)
		.toString('latin1')
		.split(/([\x80-\xff]+)/);
	let lead = 0;
	for (let index = 1; index < parts.length; index += 2) {
		const run = Buffer.from(parts[index], 'latin1');
		const isSound = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(run);
		lead += isSound ? 1 : -1;
		if (lead < -mostStrays)
			return undefined;
		parts[index] = isSound ? run.toString() : decodeAs(run, 'windows-1252').text;
	}
	return lead >= 0 ? tidy(parts.join('')) : undefined;
}
function encodingName(label) {
	try {
		return new TextDecoder(label).encoding;
	}
	catch {
		return undefined;
	}
}
function asUtf8({ buffer, byteOffset, length }) {
	return Buffer.from(buffer, byteOffset, length).toString();
}
function decodeAs(bytes, encoding) {
	const decoder = new TextDecoder(encoding);
	const text = tidy(decoder.decode(bytes, { stream: true }) + decoder.decode());
	const doubt = text.indexOf('\ufffd');
	return doubt === -1 || fits(bytes, encoding) ? { text, encoding } : { text, encoding, doubt };
}
function fits(bytes, encoding) {
	try {
		new TextDecoder(encoding, { fatal: true }).decode(bytes);
		return true;
	}
	catch {
		return false;
	}
}
function utf16Order(bytes) {
	if (bytes[0] === 0xff && bytes[1] === 0xfe)
		return 'utf-16le';
	if (bytes[0] === 0xfe && bytes[1] === 0xff)
		return 'utf-16be';
	if (bytes.length < 4)
		return undefined;
	if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
		return 'utf-16le';
	return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? 'utf-16be' : undefined;
}
function tidy(decoded) {
	let text = decoded.startsWith('\ufeff') ? decoded.replace(/^\ufeff+/, '') : decoded;
	if (text.endsWith('\u001a'))
		text = text.slice(0, -1);
	if (text.includes('\r\r\n') && !/(?<!\r)\r\n|\r(?![\r\n])/.test(text))
		text = text.replaceAll('\r\r\n', '\n');
	return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

}),

84182:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( destinationOf),
t: () => ( existingParent)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);

function destinationOf(location) {
	try {
		return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location);
	}
	catch (error) {
		const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location);
		if (!['ENOENT', 'ENOTDIR'].includes((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) ?? '') || parent === location)
			throw error;
		const real = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(destinationOf(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(location));
		const dangles = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'ENOENT' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
		return dangles ? destinationOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(real))) : real;
	}
}
function existingParent(location) {
	const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location);
	return parent === location || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(parent) ? parent : existingParent(parent);
}

}),

67330:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EG: () => ( foreignFiles),
xD: () => ( recordName),
zv: () => ( recordOf)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75544);

const recordName = '.md-publish-files';
const firstLine = 'md-publish files 1';
const litter = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);
function recordOf(paths) {
	return `${firstLine}\n${paths.map(hashOf).sort().join('\n')}\n`;
}
function foreignFiles(folder) {
	for (;;) {
		const identity = identityOf(folder);
		const foreign = walk(folder, '', readRecord(folder));
		if (foreign.length === 0 || identityOf(folder) === identity)
			return foreign.sort(_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ .n);
	}
}
function hashOf(file) {
	const nameStart = file.lastIndexOf('/') + 1;
	const key = file.slice(0, nameStart).toLowerCase() + file.slice(nameStart);
	return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key.normalize('NFC')).digest('hex').slice(0, 12);
}
function identityOf(folder) {
	const stats = node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(folder, { bigint: true, throwIfNoEntry: false });
	return `${stats?.ino} ${stats?.ctimeNs}`;
}
function readRecord(folder) {
	const lines = unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, recordName), 'utf8').split(/\r?\n/));
	return new Set(lines?.[0] === firstLine ? [...lines, hashOf(recordName)] : []);
}
function walk(folder, prefix, known, foreign = []) {
	for (const entry of unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(`${folder}/${prefix}`, { withFileTypes: true })) ?? []) {
		const name = prefix + entry.name;
		if (entry.name === '.git')
			foreign.push(name);
		else if (entry.isDirectory())
			walk(folder, `${name}/`, known, foreign);
		else if (!entry.isFile() || !(litter.has(entry.name) || known.has(hashOf(name))))
			foreign.push(name);
	}
	return foreign;
}
function unlessAbsent(read) {
	try {
		return read();
	}
	catch (error) {
		if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ .$N)(error) === 'ENOENT')
			return undefined;
		throw error;
	}
}

}),

97099:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( isWithin),
i: () => ( relativePath)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function relativePath(folder, location) {
	return node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, location).split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).join('/');
}
function isWithin(folder, location) {
	const relative = node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, location);
	return relative !== '..' && !relative.startsWith(`..${(node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)}`) && !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(relative);
}

}),

65575:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Lq: () => ( boundsFor),
RN: () => ( whyOutOfBounds),
Ye: () => ( realPath)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);

function repositoryOf(cwd) {
	const start = realPath(cwd) ?? cwd;
	for (let folder = start;; folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
		if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
			return folder;
		if (folder === node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder))
			return start;
	}
}
function boundsFor(cwd, location) {
	const repository = repositoryOf(cwd);
	const named = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(realPath(cwd) ?? cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, location));
	return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(repository, named) ? [repository] : [repository, realPath(location) ?? named];
}
function whyOutOfBounds(real, bounds) {
	const bound = bounds.find((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(folder, real));
	if (bound === undefined)
		return 'leads out of the repository';
	return /(^|[/\\])\.git([/\\]|$)/i.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(bound, real)) ? 'leads into .git' : undefined;
}
function realPath(location) {
	try {
		return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location);
	}
	catch {
		return undefined;
	}
}

}),

53390:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Xi: () => ( linkRefusal),
_p: () => ( whyUnreadable),
aI: () => ( walkFolder)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75544);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29087);
var _output_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67330);
var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97099);
var _repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65575);
var _work_folder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48395);

const mostFolderLinks = 1000;
const loop = {
	code: 'unsafe-link',
	message: 'This link leads round in a loop.',
	hint: 'Remove the link, or point it at a folder that does not hold it.',
};
function walkFolder({ cwd, folder, skip = [], ignores }) {
	const files = [];
	const problems = [];
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, folder);
	const top = (0,_repository_js__WEBPACK_IMPORTED_MODULE_6__ .Ye)(location);
	if (top === undefined)
		return { files, problems };
	const bounds = (0,_repository_js__WEBPACK_IMPORTED_MODULE_6__ .Lq)(cwd, location);
	const skipped = skip.map((each) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_6__ .Ye)(each) ?? each).filter((each) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__ .U)(each, top));
	let folderLinks = 0;
	const report = (file, finding) => {
		problems.push({ file: file.source || '.', ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N, ...finding });
	};
	function enter(parent, real, above) {
		const chain = [...above, real];
		const items = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(real, { withFileTypes: true }).sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ .n)(a.name, b.name));
		if (above.length > 0 && items.some(({ name }) => name === _output_record_js__WEBPACK_IMPORTED_MODULE_4__ .xD))
			return;
		for (const item of items) {
			const file = {
				location: parent.location + (parent.location.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? '' : (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) + item.name,
				source: parent.source ? `${parent.source}/${item.name}` : item.name,
				name: (parent.name ? `${parent.name}/` : '') + item.name.normalize('NFC'),
			};
			if (ignores(file) || (0,_work_folder_js__WEBPACK_IMPORTED_MODULE_7__ .pT)(item.name) || skipped.includes(real + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + item.name))
				continue;
			if (item.isFile())
				files.push(file);
			else if (item.isDirectory())
				attempt(file, () => enter(file, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, item.name), chain));
			else if (item.isSymbolicLink())
				attempt(file, () => follow(file, chain));
		}
	}
	function follow(file, chain) {
		const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file.location);
		const why = (0,_repository_js__WEBPACK_IMPORTED_MODULE_6__ .RN)(real, bounds);
		if (why)
			return report(file, linkRefusal(why));
		if (skipped.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__ .U)(each, real)))
			return;
		const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real);
		if (stats.isFile() && file.name)
			files.push(file);
		if (!stats.isDirectory())
			return;
		if (chain.some((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__ .U)(real, folder)))
			return report(file, loop);
		if (++folderLinks <= mostFolderLinks)
			return enter(file, real, chain);
		if (folderLinks > mostFolderLinks + 1)
			return;
		const message = `More than ${mostFolderLinks} links to folders were followed.`;
		report(file, { code: 'limit-exceeded', message, hint: 'Replace the links with the folders themselves.' });
	}
	function attempt(file, action) {
		try {
			action();
		}
		catch (error) {
			report(file, whyUnreadable(error));
		}
	}
	const root = { location, source: (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__ .i)(cwd, location), name: '' };
	attempt(root, () => follow(root, []));
	return { files: files.sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ .n)(a.name, b.name) || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ .n)(a.source, b.source)), problems };
}
function linkRefusal(why) {
	const hint = 'Put the file or folder itself in the repository, in place of the link.';
	return { code: 'unsafe-link', message: `This link ${why}.`, hint };
}
function whyUnreadable(error) {
	const code = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error);
	if (code === 'ELOOP')
		return loop;
	const [message, hint] = code === 'ENOENT'
		? ['This is a link to nothing, or its name is not valid Unicode.', 'Remove it, or mend the link or the name.']
		: [`This cannot be opened (${code ?? (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error)}).`, 'Check its permissions.'];
	return { code: 'unreadable-file', message, hint };
}

}),

48395:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Qr: () => ( openWorkFolder),
g_: () => ( closeWorkFolder),
l$: () => ( closeWorkFolders),
lr: () => ( abandonedWorkFolders),
pT: () => ( isWorkFolderName)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _future_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84182);

const namePattern = /^\.(.*)\.md-publish-(\d+)-[a-z\d]{6}$/i;
const inUse = new Set();
function isWorkFolderName(name) {
	return namePattern.test(name);
}
function openWorkFolder(output) {
	const prefix = `.${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output)}.md-publish-${process.pid}-`;
	const work = workFolderAt(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_future_path_js__WEBPACK_IMPORTED_MODULE_3__ .t)(output), prefix)));
	inUse.add(work.location);
	return work;
}
function closeWorkFolder(work) {
	inUse.delete(work.location);
	try {
		if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(work.fresh))
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(work.fresh, `${work.fresh}-dropped`);
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(work.location, { recursive: true, force: true, maxRetries: 3 });
	}
	catch (error) {
		if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === undefined)
			throw error;
	}
}
function closeWorkFolders() {
	for (const location of inUse)
		closeWorkFolder(workFolderAt(location));
}
function abandonedWorkFolders(output) {
	const parent = (0,_future_path_js__WEBPACK_IMPORTED_MODULE_3__ .t)(output);
	return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(parent)
		.filter((name) => {
		const [, owner, pid] = namePattern.exec(name) ?? [];
		if (owner !== node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output))
			return false;
		return Number(pid) === process.pid ? !inUse.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name)) : !isRunning(Number(pid));
	})
		.map((name) => workFolderAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name)));
}
function workFolderAt(location) {
	return { location, fresh: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(location, 'new'), retired: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(location, 'old') };
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	}
	catch (error) {
		return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'EPERM';
	}
}

}),

5402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
O0: () => ( encodePath),
hE: () => ( hrefOf),
or: () => ( parseAddress),
q0: () => ( decodePath),
rs: () => ( urlOf),
vh: () => ( isAbsoluteUrl)
});
function parseAddress(text) {
	const typed = text.trim();
	const bareHost = /^(localhost|[^\s/:@.]+(\.[^\s/:@.]+)+)(:\d+)?(\/|$)/.test(typed);
	const full = bareHost ? `https://${typed}` : typed;
	if (!/^https?:\/\/[^/]/i.test(full) || !URL.canParse(full))
		return undefined;
	const { origin, pathname, username, password, search, hash } = new URL(full);
	if (username || password || search || hash)
		return undefined;
	const base = `${pathname}/`.replace(/\/+/g, '/');
	return { url: origin + base, origin, base };
}
function encodePath(path) {
	if (/^[\w./-]*$/.test(path))
		return path;
	return encodeURI(path.toWellFormed()).replace(/[?#']/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function decodePath(text) {
	if (!text.includes('%'))
		return text;
	return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
		try {
			return decodeURIComponent(escapes);
		}
		catch {
			return escapes;
		}
	});
}
function hrefOf(address, path) {
	return address.base + encodePath(path);
}
function urlOf(address, path) {
	return address.url + encodePath(path);
}
function isAbsoluteUrl(link) {
	return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link);
}

}),

55559:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( termSlug),
u: () => ( titleSlug)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const spelled = { '+': 'plus', '#': 'sharp', '*': 'star', '&': 'and', '@': 'at' };
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const longestBytes = 200;
function termSlug(name) {
	const folded = name.normalize('NFKC').trim().toLowerCase();
	const slug = folded
		.replace(/^\.(?=\p{L})/u, 'dot ')
		.replace(/(?<=\p{L})--$/u, ' minus minus')
		.replace(/['’]|\p{Variation_Selector}/gu, '')
		.replace(/[+#*&@\p{So}\p{Sc}]/gu, (sign) => ` ${spelled[sign] ?? codeName(sign)} `)
		.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
		.replace(/^-|-$/g, '');
	return fitName(slug || [...folded].map(codeName).join('-') || 'none');
}
function titleSlug(title) {
	const words = title
		.normalize('NFKC')
		.toLowerCase()
		.replace(/['’]|\p{Variation_Selector}/gu, '');
	return fitName(words.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, ''));
}
function codeName(character) {
	return `u${character.codePointAt(0).toString(16)}`;
}
function fitName(slug) {
	if (windowsDevice.test(slug))
		return `${slug}_`;
	if (Buffer.byteLength(slug) <= longestBytes)
		return slug;
	return `${[...slug].slice(0, 45).join('')}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(slug).digest('hex').slice(0, 10)}`;
}

})

};
