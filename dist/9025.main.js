export const id = 9025;
export const ids = [9025];
export const modules = {

29025:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  planPodcasts: () => ( planPodcasts)
});

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
// EXTERNAL MODULE: ./src/site/podcasts.ts
var site_podcasts = __webpack_require__(76014);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/feeds/channel.ts
var channel = __webpack_require__(25702);
// EXTERNAL MODULE: ./src/feeds/entry.ts
var entry = __webpack_require__(87281);
// EXTERNAL MODULE: ./src/feeds/rss.ts
var rss = __webpack_require__(41705);
// EXTERNAL MODULE: ./src/feeds/text.ts
var feeds_text = __webpack_require__(85874);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/images/measure.ts
var measure = __webpack_require__(63730);
;

// CONCATENATED MODULE: ./src/feeds/podcasts/artwork.ts
const sides = { least: 1400, most: 3000 };
const withAlpha = [4, 6];
const artworkHint = `Use a square JPEG or PNG of ${sides.least} to ${sides.most} pixels, with no alpha channel.`;
function findArtwork(site, src, from) {
	const { href, asset } = site.resolve(src, from, (0,address .vh)(src) ? undefined : 'asset');
	const url = (0,feeds_text .qP)(href, site.address.url);
	if (!url || !(asset || (0,address .vh)(src)))
		return { fault: 'is not a file of the site' };
	if (!/\.(jpe?g|png)$/i.test(new URL(url).pathname))
		return { url, fault: 'does not end in .jpg or .png' };
	return { url, fault: asset && faultOf(external_node_fs_default().readFileSync(asset.file.location)) };
}
function faultOf(file) {
	const { format, width = 0, height } = (0,measure .x)(file) ?? {};
	if (format !== 'jpeg' && format !== 'png')
		return 'is not a JPEG or a PNG';
	if (width !== height || width < sides.least || width > sides.most)
		return `has ${width} × ${height} pixels`;
	return format === 'png' && withAlpha.includes(file[25]) ? 'has an alpha channel' : undefined;
}

// EXTERNAL MODULE: ./node_modules/music-metadata/lib/index.js + 40 modules
var lib = __webpack_require__(64831);
;

// CONCATENATED MODULE: ./src/feeds/podcasts/duration.ts
const quick = { skipCovers: true, skipPostHeaders: true };
async function isPlayable(location) {
	const found = await (0,lib .CJ)(location, quick).catch(() => undefined);
	return Boolean(found?.format.codec ?? found?.format.duration);
}
async function durationOf(location) {
	try {
		const seconds = await secondsOf(location);
		return seconds && Number.isFinite(seconds) ? Math.max(1, Math.round(seconds)) : undefined;
	}
	catch {
		return undefined;
	}
}
async function secondsOf(location) {
	const { format } = await (0,lib .CJ)(location, { ...quick, duration: true });
	if (format.container !== 'MPEG' || format.codecProfile !== 'CBR')
		return format.duration;
	return (await parseUnsized(location, false)).format.duration ?? (await parseUnsized(location, true)).format.duration;
}
async function parseUnsized(location, duration) {
	const stream = external_node_fs_default().createReadStream('', { fd: external_node_fs_default().openSync(location, 'r'), highWaterMark: 2 ** 20 });
	return (0,lib .em)(stream, { mimeType: 'audio/mpeg' }, { ...quick, duration }).finally(() => stream.destroy());
}

// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/feeds/podcasts/elements.ts
const podcastNamespaces = {
	itunes: 'http://www.itunes.com/dtds/podcast-1.0.dtd',
	podcast: 'https://podcastindex.org/namespace/1.0',
	content: 'http://purl.org/rss/1.0/modules/content/',
};
function showElements(show, settings, author, movedTo) {
	const { email, explicit = false, type = 'episodic', locked = false } = settings;
	return {
		copyright: textOf(settings.copyright),
		'itunes:image': imageOf(show.image),
		'itunes:category': show.categories.map(categoryOf),
		'itunes:explicit': textOf(explicit),
		'itunes:author': textOf(author),
		'itunes:owner': email ? { 'itunes:name': textOf(author), 'itunes:email': textOf(email) } : [],
		'itunes:type': textOf(type),
		'itunes:complete': textOf(settings.complete ? 'Yes' : undefined),
		'itunes:new-feed-url': textOf(movedTo),
		'podcast:locked': textOf(locked ? 'yes' : 'no'),
		'podcast:guid': textOf(show.guid),
	};
}
function episodeElements(episode, duration, image) {
	return {
		'itunes:duration': textOf(duration),
		'itunes:image': imageOf(image),
		'itunes:episode': textOf(episode.number),
		'itunes:season': textOf(episode.season),
		'itunes:explicit': textOf(episode.explicit),
	};
}
function textOf(value) {
	return value === undefined ? [] : { _text: (0,feeds_text .oB)((0,feeds_text .f2)(String(value))) };
}
function imageOf(url) {
	return url === undefined ? [] : { _attributes: { href: (0,urls_escape .Z)(url) } };
}
function categoryOf([name, ...inner]) {
	const own = { _attributes: { text: (0,urls_escape .Z)((0,feeds_text .f2)(name)) } };
	return inner.length > 0 ? { ...own, 'itunes:category': categoryOf(inner) } : own;
}

// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
;

// CONCATENATED MODULE: ./src/feeds/podcasts/episodes.ts
const accepted = /\.(mp3|m4a|mp4|m4v|mov|pdf)$/i;
async function findEpisodes(site, posts, { type }, report) {
	const episodes = [];
	const byUrl = new Map();
	for (const post of posts.toReversed()) {
		const notice = (field, message, hint) => void report({ ...(0,place .$)(post, `meta.${field}`, field), code: 'podcast-requirement', message, hint });
		const given = post.frontMatter.enclosure;
		if (!given) {
			notice('categories', 'This post has no enclosure, so the podcast leaves it out.', 'Add `enclosure: episode.mp3`.');
			continue;
		}
		const enclosure = await (0,entry .r3)(site, post, given, 'application/octet-stream');
		if (!enclosure)
			continue;
		const location = site.resolve(given.url, post).asset?.file.location;
		const fault = await episodes_faultOf(enclosure, location, byUrl.get(enclosure.url));
		if (fault)
			notice('enclosure', `The enclosure ${(0,wording .hD)(given.url)} ${fault.why}.`, fault.hint);
		byUrl.set(enclosure.url, post);
		const { meta } = post;
		const count = (key) => meta[key] === undefined || meta[key] === null
			? undefined
			: (positiveOf(meta[key]) ?? notice(key, `"${key}" is not a whole number from 1 up.`, `Write \`${key}: 1\`.`));
		if (type === 'serial' && (meta.episode ?? null) === null) {
			notice('episode', 'An episode of a serial needs its number.', 'Add `episode: 1`.');
		}
		const explicit = meta.explicit ?? undefined;
		const isClear = explicit === undefined || typeof explicit === 'boolean';
		if (!isClear)
			notice('explicit', '"explicit" is not true or false, so the show\'s value holds.', 'Write true or false.');
		const numbers = { number: count('episode'), season: count('season') };
		episodes.unshift({ post, enclosure, location, ...numbers, explicit: isClear ? explicit : undefined });
	}
	return episodes;
}
async function episodes_faultOf({ url, length }, location, rival) {
	const { pathname } = new URL(url);
	if (!accepted.test(pathname)) {
		return { why: 'is of a kind that Apple Podcasts refuses', hint: 'Use an .mp3, .m4a, .mp4, .m4v or .mov file.' };
	}
	if (rival) {
		return { why: `is also that of ${rival.file.source}, so directories ignore it`, hint: 'Name another file.' };
	}
	if (location && !/\.pdf$/i.test(pathname) && !(await isPlayable(location))) {
		return { why: 'holds no sound that can be read', hint: 'Export it again from your editor.' };
	}
	if (length)
		return undefined;
	return {
		why: 'has no length, which directories need',
		hint: 'Give its bytes: `enclosure: { url: …, length: 24986239 }`.',
	};
}
function positiveOf(value) {
	const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
	return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}

;

// CONCATENATED MODULE: ./src/feeds/podcasts/categories.ts
const lists = {
	Arts: 'Books, Design, Fashion & Beauty, Food, Performing Arts, Visual Arts',
	Business: 'Careers, Entrepreneurship, Investing, Management, Marketing, Non-Profit',
	Comedy: 'Comedy Interviews, Improv, Stand-Up',
	Education: 'Courses, How To, Language Learning, Self-Improvement',
	Fiction: 'Comedy Fiction, Drama, Science Fiction',
	Government: '',
	'Health & Fitness': 'Alternative Health, Fitness, Medicine, Mental Health, Nutrition, Sexuality',
	History: '',
	'Kids & Family': 'Education for Kids, Parenting, Pets & Animals, Stories for Kids',
	Leisure: 'Animation & Manga, Automotive, Aviation, Crafts, Games, Hobbies, Home & Garden, Video Games',
	Music: 'Music Commentary, Music History, Music Interviews',
	News: 'Business News, Daily News, Entertainment News, News Commentary, Politics, Sports News, Tech News',
	'Religion & Spirituality': 'Buddhism, Christianity, Hinduism, Islam, Judaism, Religion, Spirituality',
	Science: 'Astronomy, Chemistry, Earth Sciences, Life Sciences, Mathematics, Natural Sciences, Nature, Physics, Social Sciences',
	'Society & Culture': 'Documentary, Personal Journals, Philosophy, Places & Travel, Relationships',
	Sports: 'Baseball, Basketball, Cricket, Fantasy Sports, Football, Golf, Hockey, Rugby, Running, Soccer, Swimming, Tennis, Volleyball, Wilderness, Wrestling',
	Technology: '',
	'True Crime': '',
	'TV & Film': 'After Shows, Film History, Film Interviews, Film Reviews, TV Reviews',
};
const known = Object.entries(lists).flatMap(([main, list]) => [
	[main],
	...(list.match(/\w[^,]+/g) ?? []).map((name) => [main, name]),
]);
function readCategory(typed) {
	const parts = typed.split(/\s*[>/]\s*/);
	const fold = (name) => name.toLowerCase().replace(' and ', ' & ');
	const found = known.find((category) => fold(category.slice(-parts.length).join('>')) === fold(parts.join('>')));
	if (found)
		return { category: found, isKnown: true };
	const names = known.map((category) => category.at(-1));
	return { category: parts.slice(0, 2), suggestion: (0,suggest .p)(parts.at(-1), names), isKnown: false };
}

;

// CONCATENATED MODULE: ./src/feeds/podcasts/show.ts
const longestDescription = 4000;
function describeShow(site, { key, settings, guid }, ownDescription, report) {
	const notice = (keys, message, hint) => report({ ...site.config.placeOf('podcasts', key, ...keys), code: 'podcast-requirement', message, hint });
	const lacks = (what, hint) => notice([], `The podcast ${(0,wording .hD)(key)} has no ${what}, which directories need.`, hint);
	const artwork = settings.image === undefined ? undefined : findArtwork(site, settings.image);
	if (!artwork)
		lacks('"image"', artworkHint);
	else if (artwork.fault)
		notice(['image'], `The artwork ${(0,wording .hD)(settings.image)} ${artwork.fault}.`, artworkHint);
	const categories = (settings.category ?? []).map((typed, index) => {
		const { category, isKnown, suggestion } = readCategory(typed);
		const hint = suggestion ? `Did you mean "${suggestion}"?` : "Use one of Apple's, such as Technology or Books.";
		if (!isKnown)
			notice(['category', index], `Apple Podcasts has no category ${(0,wording .hD)(typed)}.`, hint);
		return category;
	});
	if (categories.length === 0)
		lacks('"category"', "Add one of Apple's, such as `category: Technology`.");
	const description = settings.description ?? ownDescription;
	if (!description)
		lacks('"description"', 'Add a few sentences on what the show is about.');
	else if (Buffer.byteLength(description) > longestDescription) {
		notice(['description'], `The podcast's description has more than ${longestDescription} bytes.`, 'Shorten it.');
	}
	return { image: artwork?.url, categories, description, guid };
}

;

// CONCATENATED MODULE: ./src/feeds/podcasts/plan.ts
async function planPodcasts(options, report) {
	const { site, claims } = options;
	const podcasts = (0,site_podcasts .r)(site);
	for (const key of Object.keys(site.settings.podcasts ?? {})) {
		if (!podcasts.some((podcast) => podcast.key === key))
			reportNoCategory(site, key, report);
	}
	const files = [];
	for (const podcast of podcasts.filter((one) => claimAddress(site, one, claims, report))) {
		files.push(...(await planPodcast(podcast, options, report)));
	}
	return files;
}
async function planPodcast(podcast, options, report) {
	const { site, claims, wordsFor } = options;
	const { key, set, settings, path } = podcast;
	const plain = (0,channel .ts)(site, set, path, []);
	const show = describeShow(site, podcast, plain.description === plain.title ? undefined : plain.description, report);
	const episodes = await findEpisodes(site, set.posts, settings, report);
	if (episodes.length === 0) {
		report({
			...site.config.placeOf('podcasts', key),
			code: 'podcast-requirement',
			message: `The podcast ${(0,wording .hD)(key)} has no episode, which directories need.`,
			hint: 'Give a post of its category an `enclosure`.',
		});
	}
	const itemOf = async (episode) => {
		const { post, enclosure, location } = episode;
		const { image, duration } = post.frontMatter;
		const artwork = image && findArtwork(site, image.src, post);
		const seconds = duration ?? (location === undefined ? undefined : await durationOf(location));
		const type = enclosure.type === 'audio/mp4' ? 'audio/x-m4a' : enclosure.type;
		return {
			...(await (0,entry .Ms)(site, post, wordsFor(post.language))),
			enclosure: { ...enclosure, type },
			elements: episodeElements(episode, seconds, artwork?.fault ? undefined : artwork?.url),
		};
	};
	const free = podcast.formerPaths.filter((former) => !claims.claim({ path: former, label: `the former feed ${former}`, givesWay: true }));
	return [path, ...free].map((at) => ({
		path: (0,paths .W7)(at),
		async render() {
			const entries = [];
			for (const episode of episodes)
				entries.push(await itemOf(episode));
			const title = (0,feeds_text .f2)(settings.title ?? plain.title);
			return (0,rss .U)({
				...(0,channel .ts)(site, set, at, entries),
				title,
				description: (0,feeds_text .f2)(show.description ?? title),
				hub: undefined,
				namespaces: podcastNamespaces,
				elements: showElements(show, settings, settings.author ?? plain.author.name, at === path ? undefined : (0,address .rs)(site.address, path)),
			});
		},
	}));
}
function claimAddress(site, { key, settings, path }, claims, report) {
	const place = site.config.placeOf('podcasts', key, 'path');
	const unsafe = (0,paths .TE)(path);
	if (unsafe) {
		const hint = 'Write a path inside the site, such as podcast.xml.';
		report({ ...place, code: 'unsafe-path', message: `The podcast's address ${(0,wording .hD)(path)} ${unsafe}.`, hint });
		return false;
	}
	const rival = claims.claim({ path, label: `the podcast "${key}"` });
	if (rival) {
		report({
			...place,
			code: settings.path === undefined ? 'podcast-requirement' : 'duplicate-url',
			message: `The podcast ${(0,wording .hD)(key)} gets no feed, because ${rival.label} is at /${path}.`,
			hint: 'Give the podcast another "path", or remove the other file.',
		});
	}
	return !rival;
}
function reportNoCategory(site, key, report) {
	const names = site.locales.flatMap(({ categories }) => [...categories.values()].map(({ name }) => name));
	const meant = (0,suggest .p)(key, names);
	report({
		...site.config.placeOf('podcasts', key),
		code: 'podcast-requirement',
		message: `No published post is in the category ${(0,wording .hD)(key)}, so the podcast has no feed.`,
		hint: meant ? `Did you mean "${meant}"?` : `Give a post \`categories: [${key}]\` and an \`enclosure\`.`,
	});
}

}),

41705:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( writeRss)
});
var feed__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40971);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);
var _bodies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37117);
var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85874);

const namespaces = {
	dc: 'http://purl.org/dc/elements/1.1/',
	media: 'http://search.yahoo.com/mrss/',
};
function writeRss(channel) {
	const feed = new feed__WEBPACK_IMPORTED_MODULE_1__ .J({
		title: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(channel.title),
		description: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(channel.description),
		language: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(channel.language),
		link: channel.home,
		feed: channel.self,
		hub: channel.hub,
		updated: channel.updated,
		generator: 'md-publish',
	});
	for (const entry of channel.entries)
		feed.addItem(itemOf(entry));
	for (const extension of extensionsOf(channel.elements ?? {}))
		feed.addExtension(extension);
	const text = feed.rss2().replace(/<rss [^>]*/, (tag) => declareNamespaces(tag, channel.namespaces));
	return (0,_bodies_js__WEBPACK_IMPORTED_MODULE_3__ .py)(channel.elements ? withItemsLast(text) : text, channel.entries, 'xml');
}
function itemOf(entry) {
	const { image, enclosure, authors } = entry;
	const attached = enclosure ?? image;
	const elements = {
		title: { _text: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(entry.title) },
		'dc:creator': authors.map(({ name }) => ({ _text: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(name) })),
		'media:content': enclosure && image ? mediaOf(image) : [],
	};
	return {
		title: entry.title,
		link: entry.url,
		guid: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(entry.ids.rss),
		date: entry.published,
		description: (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(entry.summary),
		content: entry.body && _bodies_js__WEBPACK_IMPORTED_MODULE_3__ .Az,
		category: entry.terms.map((name) => ({ name: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__ .oB)(name) })),
		enclosure: attached && { url: attached.url, type: (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(attached.type), length: attached.length ?? 0 },
		extensions: extensionsOf({ ...elements, ...entry.elements }),
	};
}
function extensionsOf(elements) {
	return Object.entries(elements).map(([name, objects]) => ({ name, objects }));
}
function withItemsLast(text) {
	const [start, end] = [text.search(/\n *<item>/), text.lastIndexOf('</item>') + '</item>'.length];
	if (start === -1)
		return text;
	const close = text.lastIndexOf('\n', text.lastIndexOf('</channel>'));
	return text.slice(0, start) + text.slice(end, close) + text.slice(start, end) + text.slice(close);
}
function mediaOf({ url, type, length }) {
	return { _attributes: { url: (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(url), type: (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(type), fileSize: length, medium: 'image' } };
}
function declareNamespaces(tag, more) {
	const missing = Object.entries({ ...namespaces, ...more }).filter(([prefix]) => !tag.includes(`xmlns:${prefix}=`));
	return tag + missing.map(([prefix, name]) => ` xmlns:${prefix}="${name}"`).join('');
}

}),

28442:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( orientationOf),
S: () => ( eraseExifLocation)
});
const tags = { orientation: 0x0112, exif: 0x8769, gps: 0x8825 };
const types = { short: 3, long: 4, directory: 13 };
const valueSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const entrySize = 12;
const mostEntries = 1000;
const mostDirectories = 64;
const longestGpsValue = 4096;
function orientationOf(file) {
	const tiff = tiffsIn(file).find(({ isLabelled }) => isLabelled);
	const entry = tiff && entriesOf(tiff, tiff.long(4)).find((at) => tiff.short(at) === tags.orientation);
	const value = tiff && entry && tiff.short(entry + 2) === types.short ? tiff.short(entry + 8) : 1;
	return value >= 1 && value <= 8 ? value : 1;
}
function eraseExifLocation(file) {
	let found = false;
	for (const tiff of tiffsIn(file)) {
		const directories = new Set([tiff.long(4)]);
		for (const directory of directories) {
			if (directories.size > mostDirectories)
				break;
			const entries = entriesOf(tiff, directory);
			if (entries.length === 0)
				continue;
			directories.add(tiff.long(entries.at(-1) + entrySize));
			for (const entry of entries.reverse()) {
				if (isPointer(tiff, entry, tags.exif))
					directories.add(tiff.long(entry + 8));
				if (!isPointer(tiff, entry, tags.gps))
					continue;
				eraseDirectory(tiff, tiff.long(entry + 8));
				removeEntry(tiff, directory, entry);
				found = true;
			}
		}
	}
	return found;
}
function tiffsIn(file) {
	const starts = [];
	for (const magic of ['II*\0', 'MM\0*']) {
		for (let at = file.indexOf(magic); at !== -1; at = file.indexOf(magic, at + 4))
			starts.push(at);
	}
	return starts
		.sort((a, b) => a - b)
		.map((start) => {
		const end = labelledEnd(file, start);
		const bytes = file.subarray(start, end);
		const isLittle = bytes[0] === 0x49;
		const number = (size) => (at) => {
			if (at + size > bytes.length)
				return 0;
			return isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
		};
		return { bytes, isLabelled: end !== undefined, short: number(2), long: number(4) };
	});
}
function labelledEnd(file, start) {
	const before = (from, length) => start < from ? '' : file.toString('latin1', start - from, start - from + length);
	const prefix = before(6, 4) === 'Exif' ? 6 : 0;
	const data = start - prefix;
	if (prefix && before(10, 2) === '\xff\xe1')
		return data - 2 + file.readUInt16BE(data - 2);
	if (data >= 8 && before(prefix + 4, 4) === 'eXIf')
		return data + file.readUInt32BE(data - 8);
	if (before(prefix + 8, 4) === 'EXIF')
		return data + file.readUInt32LE(data - 4);
	return undefined;
}
function entriesOf(tiff, directory) {
	const count = directory < 8 ? 0 : tiff.short(directory);
	if (count > mostEntries)
		return [];
	const entries = Array.from({ length: count }, (_, index) => directory + 2 + index * entrySize);
	return entries.filter((at) => at + entrySize <= tiff.bytes.length);
}
function isPointer(tiff, entry, tag) {
	const type = tiff.short(entry + 2);
	return tiff.short(entry) === tag && (type === types.long || type === types.directory) && tiff.long(entry + 4) === 1;
}
function eraseDirectory(tiff, directory) {
	const entries = entriesOf(tiff, directory);
	for (const entry of entries) {
		const size = (valueSizes[tiff.short(entry + 2)] ?? 0) * tiff.long(entry + 4);
		const value = tiff.long(entry + 8);
		if (size > 4 && size <= longestGpsValue && value >= 8)
			tiff.bytes.subarray(value, value + size).fill(0);
	}
	if (entries.length > 0)
		tiff.bytes.subarray(directory, entries.at(-1) + entrySize).fill(0);
}
function removeEntry({ bytes, short }, directory, entry) {
	const count = short(directory);
	if (count === 0)
		return;
	const rest = bytes.subarray(entry, directory + 2 + count * entrySize + 4);
	rest.copyWithin(0, entrySize).subarray(-entrySize).fill(0);
	if (bytes[0] === 0x49)
		bytes.writeUInt16LE(count - 1, directory);
	else
		bytes.writeUInt16BE(count - 1, directory);
}

}),

63730:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
x: () => ( measure)
});
var image_size__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72013);
var _exif_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28442);
var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94367);
var _png_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20713);

function measure(file) {
	const format = (0,_format_js__WEBPACK_IMPORTED_MODULE_2__ .b)(file);
	const size = sizeOf(format ? file : file.subarray(Math.max(0, file.indexOf('<svg'))));
	if (!size)
		return undefined;
	const orientation = format === 'heif' ? heifOrientationOf(file) : (0,_exif_js__WEBPACK_IMPORTED_MODULE_1__ .M)(file);
	const [width, height] = orientation > 4 ? [size.height, size.width] : [size.width, size.height];
	return { format, width, height, orientation, isAnimated: isAnimated(file, format) };
}
function sizeOf(file) {
	try {
		const size = (0,image_size__WEBPACK_IMPORTED_MODULE_0__ .R9)(file);
		return [size.width, size.height].every((side) => Number.isInteger(side) && side > 0) ? size : undefined;
	}
	catch {
		return undefined;
	}
}
function heifOrientationOf(file) {
	const box = file.subarray(0, 65_536).indexOf('\0\0\0\x09irot');
	return box === -1 ? 1 : [1, 8, 3, 6][(file[box + 8] ?? 0) & 3];
}
function isAnimated(file, format) {
	if (format === 'webp')
		return file.toString('latin1', 12, 16) === 'VP8X' && (file[20] & 0x02) !== 0;
	if (format === 'png')
		for (const { type } of (0,_png_js__WEBPACK_IMPORTED_MODULE_3__ .U_)(file))
			if (type === 'acTL')
				return true;
	return false;
}

}),

20713:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bl: () => ( updateChecksum),
H8: () => ( keyedValueOf),
U_: () => ( chunksOf)
});
var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

const longestInflated = 8 * 1024 * 1024;
function* chunksOf(file) {
	for (let at = 8; at + 12 <= file.length;) {
		const end = at + 12 + file.readUInt32BE(at);
		if (end > file.length)
			return;
		const type = file.toString('latin1', at + 4, at + 8);
		yield { type, data: file.subarray(at + 8, end - 4), body: file.subarray(at + 4, end) };
		at = end;
	}
}
function updateChecksum({ body }) {
	const zipped = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(body.subarray(0, -4), { level: 0 });
	body.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), body.length - 4);
}
function keyedValueOf({ type, data }) {
	const afterKeyword = data.indexOf(0) + 1;
	const keyword = data.toString('latin1', 0, afterKeyword - 1);
	if (type === 'tEXt')
		return { keyword, value: data.subarray(afterKeyword) };
	if (type !== 'iTXt')
		return { keyword, value: inflate(data.subarray(afterKeyword + 1)) };
	const text = data.subarray(data.indexOf(0, data.indexOf(0, afterKeyword + 2) + 1) + 1);
	return { keyword, value: data[afterKeyword] ? inflate(text) : text };
}
function inflate(bytes) {
	try {
		return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(bytes, { maxOutputLength: longestInflated });
	}
	catch {
		return undefined;
	}
}

})

};
