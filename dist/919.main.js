export const id = 919;
export const ids = [919];
export const modules = {

90919:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  writers: () => ( writers)
});

// EXTERNAL MODULE: ./node_modules/feed/lib/feed.js
var lib_feed = __webpack_require__(40971);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
// EXTERNAL MODULE: ./src/feeds/bodies.ts
var bodies = __webpack_require__(37117);
// EXTERNAL MODULE: ./src/feeds/text.ts
var feeds_text = __webpack_require__(85874);
;

// CONCATENATED MODULE: ./src/feeds/atom.ts
const entryMark = '\u0000';
const lessThanMark = '\u0001';
const entryStart = new RegExp(String.raw `<title type="html"><!\[CDATA\[${entryMark}\]\]></title>(\s*)<id>[^<]*</id>\s*(<link [^>]*>)`, 'g');
function writeAtom(channel) {
	const feed = new lib_feed .J({
		id: (0,feeds_text .oB)(channel.id),
		title: (0,feeds_text .oB)(channel.title),
		description: channel.description === channel.title ? undefined : (0,feeds_text .oB)(channel.description),
		link: channel.home,
		feed: channel.self,
		hub: channel.hub,
		author: authorOf(channel.author),
		updated: channel.updated,
		generator: 'md-publish',
	});
	for (const entry of channel.entries)
		feed.addItem(itemOf(entry));
	let index = 0;
	const text = feed
		.atom1()
		.replace(entryStart, (_, gap, link) => startOf(channel.entries[index++], link).join(gap))
		.replace(/<feed [^>]*/, (tag) => `${tag} xml:lang="${(0,urls_escape .Z)(channel.language)}"`)
		.replaceAll(lessThanMark, '&lt;');
	return (0,bodies .py)(text, channel.entries, 'xml');
}
function itemOf(entry) {
	return {
		title: entryMark,
		link: entry.url,
		date: entry.updated,
		published: entry.published,
		description: (0,urls_escape .Z)(entry.summary),
		content: entry.body && bodies .Az,
		author: entry.authors.map(authorOf),
		category: entry.terms.map((name) => ({ term: name.replaceAll('<', lessThanMark) })),
	};
}
function startOf({ title, ids, enclosure, image }, link) {
	const attachments = [enclosure, image].filter((attachment) => attachment !== undefined);
	return [
		`<title type="text">${(0,urls_escape .Z)(title)}</title>`,
		`<id>${(0,urls_escape .Z)(ids.atom)}</id>`,
		link,
		...attachments.map(enclosureOf),
	];
}
function enclosureOf({ url, type, length }) {
	const size = length === undefined ? '' : ` length="${length}"`;
	return `<link rel="enclosure" href="${(0,urls_escape .Z)(url)}" type="${(0,urls_escape .Z)(type)}"${size}/>`;
}
function authorOf({ name, email, url }) {
	return { name: (0,feeds_text .oB)(name), email: email && (0,feeds_text .oB)(email), link: url };
}

;

// CONCATENATED MODULE: ./src/feeds/json.ts
function writeJson(channel) {
	const feed = new lib_feed .J({
		title: channel.title,
		description: channel.description === channel.title ? undefined : channel.description,
		link: channel.home,
		feedLinks: { json: channel.self },
	});
	const fields = extensionsOf({
		version: 'https://jsonfeed.org/version/1.1',
		language: channel.language,
		authors: [json_authorOf(channel.author)],
		hubs: channel.hub && [{ type: 'WebSub', url: channel.hub }],
	});
	for (const field of fields)
		feed.addExtension(field);
	for (const entry of channel.entries)
		feed.addItem(json_itemOf(entry));
	return (0,bodies .py)(feed.json1(), channel.entries, 'json');
}
function json_itemOf(entry) {
	const { enclosure, authors, terms } = entry;
	return {
		id: entry.ids.json,
		title: entry.title,
		link: entry.url,
		date: entry.updated,
		published: entry.published,
		content: entry.body ? bodies .Az : (0,urls_escape .Z)(entry.summary),
		image: entry.image?.url,
		extensions: extensionsOf({
			summary: entry.summary || undefined,
			authors: authors.length > 0 ? authors.map(json_authorOf) : undefined,
			tags: terms.length > 0 ? terms : undefined,
			attachments: enclosure && [{ url: enclosure.url, mime_type: enclosure.type, size_in_bytes: enclosure.length }],
		}),
	};
}
function json_authorOf({ name, url }) {
	return { name, url };
}
function extensionsOf(fields) {
	return Object.entries(fields).map(([name, objects]) => ({ name, objects }));
}

// EXTERNAL MODULE: ./src/feeds/rss.ts
var rss = __webpack_require__(41705);
;

// CONCATENATED MODULE: ./src/feeds/formats.ts
const writers = {
	rss: rss .U,
	atom: writeAtom,
	json: writeJson,
};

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

})

};
