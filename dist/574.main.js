export const id = 574;
export const ids = [574,6217,1662];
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

31662:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
feedLinksOf: () => ( feedLinksOf),
parseOldPage: () => ( parseOldPage)
});
var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85397);
var _old_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70994);

const unread = new Set(['script', 'style', 'svg', 'template', 'title']);
const inline = new Set([
	'a',
	'abbr',
	'b',
	'code',
	'del',
	'em',
	'i',
	'kbd',
	'mark',
	's',
	'span',
	'strong',
	'sub',
	'sup',
]);
function parseOldPage(bytes) {
	const metas = new Map();
	const open = [];
	const headings = [];
	let [text, title] = ['', ''];
	const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .iX({
		onopentag(name, { property, name: key, itemprop, 'http-equiv': header, content }) {
			if (name === 'meta' && content)
				metas.set((property ?? key ?? itemprop ?? header ?? '').toLowerCase(), content);
			if (name === 'h1')
				headings.push('');
			if (name === 'h1' || unread.has(name))
				open.push(name);
			if (!inline.has(name))
				text += ' ';
		},
		onclosetag(name) {
			if (open.at(-1) === name)
				open.pop();
			if (!inline.has(name))
				text += ' ';
		},
		ontext(piece) {
			if (open.length === 1 && open[0] === 'title')
				title += piece;
			if (open.some((name) => unread.has(name)))
				return;
			if (open.length > 0)
				headings[headings.length - 1] += piece;
			text += piece;
		},
	});
	parser.end((0,_old_text_js__WEBPACK_IMPORTED_MODULE_1__ .y)(bytes));
	const titles = [metas.get('og:title') ?? '', title].flatMap((whole) => {
		const parts = whole.split(/\s[|·•»«–—:/-]+\s/);
		return [whole, parts[0], parts.at(-1), parts.slice(0, -1).join(' ')];
	});
	return {
		titles: [...new Set([...headings.slice(0, 2), ...titles].map((one) => one.trim()).filter(Boolean))],
		text,
		isPost: /^(19[7-9]|2)/.test(metas.get('article:published_time') ?? metas.get('datepublished') ?? ''),
		redirect: /^\s*[0-5]\s*;\s*url\s*=\s*['"]?([^'"]+)/i.exec(metas.get('refresh') ?? '')?.[1]?.trim(),
	};
}
function feedLinksOf(page) {
	const links = htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.getElementsByTagName('link', (0,htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .Tp)((0,_old_text_js__WEBPACK_IMPORTED_MODULE_1__ .y)(page)));
	return links.flatMap(({ attribs: { type = '', href } }) => (/(rss|atom|feed)\+/i.test(type) && href) || []);
}

}),

40574:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
readOldSite: () => ( readOldSite)
});
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75544);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73638);
var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66757);
var _locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(751);
var _old_feed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96217);
var _old_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31662);

const mostAdvertised = 10;
const mostSitemaps = 50;
const usualSitemaps = ['sitemap.xml', 'sitemap-index.xml', 'sitemap_index.xml'];
const maybeFeed = /\.(xml|atom|rss|rdf)$|(^|\/)(feed|atom|rss|index)[^/]*\.json$|(^|\/)(feed|atom|rss)$/i;
const fileEnding = /\.(pdf|xml|json|txt|zip|gz|png|jpe?g|gif|svg|webp|mp[34]|docx?|xlsx?|pptx?|epub|csv)$/i;
async function readOldSite(options) {
	const { reader, address } = options;
	const listed = (await reader.list?.())?.filter((path) => isUsable(path) && !/(^|\/)\./.test(path)).sort(_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_3__ .n);
	const home = await reader.read('index.html');
	const feeds = await findFeeds(options, home, listed ?? []);
	const sitemap = await readSitemaps(options);
	const mainHome = feeds.find(({ isMain, home }) => isMain && home)?.home;
	const locate = (0,_locate_js__WEBPACK_IMPORTED_MODULE_4__ .T)(address, [mainHome, reader.list ? undefined : reader.label, commonFolder(sitemap)]);
	const known = new Map();
	const add = (path, kind) => {
		if (path === undefined || !isUsable(path) || /(^|\/)404(\.html|\/)?$/.test(path))
			return;
		if ((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_5__ .nV)(path).some((file) => reader.keeps?.(file)))
			return;
		const plain = path.replace(/(^|\/)index\.html$/, '$1');
		const same = [plain, `${plain}.html`, `${plain}/`, plain.replace(/\/$/, '')].find((one) => known.has(one));
		if (same === undefined || (kind === 'post' && known.get(same) === 'page'))
			known.set(same ?? plain, kind);
	};
	for (const { path } of feeds)
		add(path, 'feed');
	for (const path of listed ?? [])
		if (/\.html?$/.test(path))
			add(path, 'page');
	if (home)
		add('', 'page');
	for (const link of sitemap)
		add(locate(link), fileEnding.test(link) ? 'file' : 'page');
	for (const { entries } of feeds.filter(({ isMain }) => isMain)) {
		for (const { link, date = '' } of entries)
			add(locate(link), /\b0001\b/.test(date) ? 'page' : 'post');
	}
	if (known.size === 0)
		return undefined;
	return {
		label: reader.label,
		feeds,
		addresses: [...known].map(([path, kind]) => ({ path, kind })).sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_3__ .n)(a.path, b.path)),
		isListed: listed !== undefined,
		files: listed?.filter((path) => !/\.html?$/.test(path) && !known.has(path) && !reader.keeps?.(path)) ?? [],
		idSchemes: options.feeds.idSchemes,
		isOurs: feeds.some(({ generator }) => generator === 'md-publish'),
	};
}
function isUsable(path) {
	return !(0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_5__ .TE)(path) && !/(^|\/)\.?\/|\\/.test(path);
}
async function findFeeds({ reader, address, settings, feeds }, home, listed) {
	const advertised = home ? (0,_old_page_js__WEBPACK_IMPORTED_MODULE_2__.feedLinksOf)(home).slice(0, mostAdvertised) : [];
	const main = new Set([
		...Object.keys(settings.feeds.paths).map(_urls_paths_js__WEBPACK_IMPORTED_MODULE_5__ .W7),
		...advertised.flatMap((link) => pathsFor(link, address)),
		...feeds.paths,
		...settings.languages.flatMap(({ code }) => feeds.languagePaths.map((path) => `${code}/${path}`)),
	]);
	const paths = new Set([...main, ...listed.filter((path) => maybeFeed.test(path))]);
	const found = await (0,_history_js__WEBPACK_IMPORTED_MODULE_0__ .oq)([...paths], async (path) => {
		const bytes = await reader.read(path);
		const feed = bytes && (0,_old_feed_js__WEBPACK_IMPORTED_MODULE_1__.parseOldFeed)(bytes);
		return feed ? [{ ...feed, path, isMain: main.has(path) || !path.includes('/') }] : [];
	});
	return found.flat();
}
async function readSitemaps({ reader, address }) {
	const robots = new TextDecoder().decode(await reader.read('robots.txt'));
	const named = [...robots.matchAll(/^sitemap:\s*(\S+)/gim)].flatMap(([, link]) => pathsFor(link, address));
	const paths = new Set([...usualSitemaps, ...named]);
	const links = [];
	for (const path of paths) {
		if (links.length >= mostSitemaps)
			break;
		const bytes = await reader.read(path);
		const { pages = [], parts = [] } = bytes ? (0,_old_feed_js__WEBPACK_IMPORTED_MODULE_1__.parseSitemap)(bytes) : {};
		for (const part of parts)
			for (const other of pathsFor(part, address))
				paths.add(other);
		links.push(pages);
	}
	return links.flat();
}
function pathsFor(link, address) {
	if (!URL.canParse(link, address.url))
		return [];
	const { pathname } = new URL(link, address.url);
	const tails = pathname.startsWith(address.base)
		? [pathname.slice(address.base.length)]
		: [pathname.slice(1), pathname.replace(/^\/([^/]*\/)?/, '')];
	return tails
		.map(_urls_address_js__WEBPACK_IMPORTED_MODULE_6__ .q0)
		.filter(isUsable)
		.flatMap((path) => (path.endsWith('/') ? [`${path}index.xml`, `${path}index.html`] : path || []));
}
function commonFolder(links) {
	const [shortest] = links.filter((link) => URL.canParse(link)).sort((a, b) => a.length - b.length);
	if (!shortest)
		return undefined;
	const folder = shortest.replace(/(\/index\.html|\/)?$/, '/');
	const isHome = links.length > 1 && links.every((link) => link === shortest || link.startsWith(folder));
	return isHome ? folder : `${new URL(shortest).origin}/`;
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
