export const id = 6217;
export const ids = [6217];
export const modules = {

96217:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
parseOldFeed: () => ( parseOldFeed),
parseSitemap: () => ( parseSitemap)
});
var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85397);
var _old_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70994);

function parseOldFeed(bytes) {
	const text = (0,_old_text_js__WEBPACK_IMPORTED_MODULE_1__ .y)(bytes);
	if (text.trimStart().startsWith('{'))
		return parseJsonFeed(text);
	const root = (0,htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .Tp)(text, { xmlMode: true }).children.find(htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.isTag);
	if (root?.name === 'feed')
		return parseAtom(root);
	if (root?.name === 'rss' || root?.name === 'rdf:RDF')
		return parseRss(root);
	return undefined;
}
function parseSitemap(bytes) {
	const root = (0,htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .Tp)((0,_old_text_js__WEBPACK_IMPORTED_MODULE_1__ .y)(bytes), { xmlMode: true }).children.find(htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.isTag);
	const locations = (name) => (root ? childrenOf(root, name).flatMap((item) => textOf(item, 'loc') ?? []) : []);
	return { pages: locations('url'), parts: locations('sitemap') };
}
function parseAtom(root) {
	const linkOf = (parent) => childrenOf(parent, 'link').find(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate')?.attribs.href;
	const entries = childrenOf(root, 'entry').flatMap((entry) => entryOf({
		id: textOf(entry, 'id'),
		link: linkOf(entry),
		title: textOf(entry, 'title'),
		date: textOf(entry, 'published') ?? textOf(entry, 'updated'),
		terms: childrenOf(entry, 'category').flatMap(({ attribs }) => attribs.term ?? []),
	}));
	return { format: 'atom', home: linkOf(root), generator: textOf(root, 'generator'), entries };
}
function parseRss(root) {
	const channel = childrenOf(root, 'channel')[0] ?? root;
	const entries = childrenOf(root.name === 'rss' ? channel : root, 'item').flatMap((item) => entryOf({
		id: textOf(item, 'guid') ?? item.attribs['rdf:about'],
		link: textOf(item, 'link'),
		title: textOf(item, 'title'),
		date: textOf(item, 'pubDate') ?? textOf(item, 'dc:date'),
		terms: childrenOf(item, 'category').map((category) => htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.textContent(category).trim()),
	}));
	return { format: 'rss', home: textOf(channel, 'link'), generator: textOf(channel, 'generator'), entries };
}
function parseJsonFeed(text) {
	let feed;
	try {
		feed = JSON.parse(text);
	}
	catch {
		return undefined;
	}
	if (!Array.isArray(feed.items))
		return undefined;
	const field = (value) => (typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined);
	const entries = feed.items.flatMap((item) => entryOf({
		id: field(item?.id),
		link: field(item?.url),
		title: field(item?.title),
		date: field(item?.date_published),
		terms: Array.isArray(item?.tags) ? item.tags.flatMap((tag) => field(tag) ?? []) : [],
	}));
	return { format: 'json', home: field(feed.home_page_url), entries };
}
function entryOf({ id, link, title, date, terms = [] }) {
	const either = id || link;
	return either ? [{ id: either, link: link || either, title, date, terms }] : [];
}
function childrenOf(parent, name) {
	return parent.children.filter(htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.isTag).filter((child) => child.name === name);
}
function textOf(parent, name) {
	const [child] = childrenOf(parent, name);
	return (child && htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.textContent(child).trim()) || undefined;
}

}),

70994:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
y: () => ( decodeOld)
});
function decodeOld(bytes) {
	const start = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
	const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[start.slice(0, 2)];
	try {
		return new TextDecoder(marked ?? /(?:^<\?xml[^>]*encoding|<meta[^>]*charset)=["']?([\w-]+)/i.exec(start)?.[1]).decode(bytes);
	}
	catch {
		return new TextDecoder().decode(bytes);
	}
}

})

};
