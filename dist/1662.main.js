export const id = 1662;
export const ids = [1662];
export const modules = {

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
