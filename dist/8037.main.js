export const id = 8037;
export const ids = [8037,7681];
export const modules = {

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

}),

39064:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Me: () => ( wantsSizes),
PQ: () => ( heightAt),
WE: () => ( nameSizes),
fS: () => ( mostPixels)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var _config_pictures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24019);
var _files_own_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6461);

const mostPixels = 64_000_000;
const salt = '{"revision":1,"widths":[480,960,1600],"options":{"jpeg":{"quality":78},"webp":{"quality":80},"png":{"quality":88,"use_sharp_yuv":1}}}';
function wantsSizes(measures, steps) {
	const { format = '', isAnimated, width } = measures;
	if (!['jpeg', 'png', 'webp'].includes(format) || isAnimated || width <= steps[0])
		return false;
	return heightAt(measures, widthsFor(measures, steps).at(-1)) <= _config_pictures_js__WEBPACK_IMPORTED_MODULE_1__ ._M;
}
function heightAt(measures, width) {
	return Math.max(1, Math.round((measures.height * width) / measures.width));
}
function nameSizes(file, measures, steps) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(salt).update(file).digest('hex').slice(0, 20);
	return widthsFor(measures, steps).map((width) => ({ path: `${_files_own_files_js__WEBPACK_IMPORTED_MODULE_2__ .k}${hash}-${width}.webp`, width }));
}
function widthsFor({ width }, steps) {
	const widest = Math.min(width, steps.at(-1));
	return [...steps.filter((step) => step < widest * 0.9), widest];
}

}),

37681:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
indexOf: () => ( indexOf),
rereadWithSite: () => ( rereadWithSite)
});
var _site_html_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35436);
var _site_visibility_articles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12141);
var _document_reader_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25237);
var _read_documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52339);

async function rereadWithSite(read, site, setup, userCode) {
	const readAgain = await (0,_document_reader_js__WEBPACK_IMPORTED_MODULE_2__.createDocumentReader)({ ...setup, defersHighlighting: false }, userCode, indexOf(site));
	const results = [];
	for (const result of read)
		results.push((0,_read_documents_js__WEBPACK_IMPORTED_MODULE_3__ .b)(result) ? await readAgain(result.document.file) : result);
	return results;
}
function indexOf(site) {
	const pageOf = (article) => {
		const { file, path, title, date, frontMatter, meta, body } = article;
		const { categories, tags } = frontMatter;
		const html = () => (0,_site_html_js__WEBPACK_IMPORTED_MODULE_0__ .q)(site, article, { word: () => '' });
		return { source: file.source, path, title, date, categories, tags, meta, summary: body.summary, html };
	};
	const isPublic = (article) => !article.hold && (0,_site_visibility_articles_js__WEBPACK_IMPORTED_MODULE_1__ .yy)(article);
	const all = [...site.articles, ...site.held, ...site.locales.flatMap(({ intro }) => intro ?? [])];
	const bySource = new Map(all.map((article) => [article.file.source, article]));
	return {
		posts: site.posts.filter(isPublic).map(pageOf),
		pages: site.articles.filter((article) => article.kind === 'page' && isPublic(article)).map(pageOf),
		own: (source) => (bySource.has(source) ? pageOf(bySource.get(source)) : undefined),
	};
}

}),

38037:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  makePreview: () => ( makePreview)
});

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./src/images/measure.ts
var measure = __webpack_require__(63730);
// EXTERNAL MODULE: ./src/images/sizes.ts
var sizes = __webpack_require__(39064);
// EXTERNAL MODULE: ./src/preview/site-files.ts
var site_files = __webpack_require__(97503);
;

// CONCATENATED MODULE: ./src/preview/fit.ts
const widths = { most: 1440, least: 160 };
const smallEnough = 150_000;
const leftOutPicture = dataUrl('image/svg+xml', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="360" height="90" style="background:#eee"><text x="50%" y="50%" dy=".3em" text-anchor="middle" font-family="sans-serif" font-size="15" fill="#444">Too large for this preview</text></svg>'));
async function fitFiles(html, marked, room) {
	const uses = new Map();
	for (const [, number] of html.matchAll(site_files .EU))
		uses.set(Number(number), (uses.get(Number(number)) ?? 0) + 1);
	const wanted = [];
	for (const [number, count] of uses) {
		wanted.push({ ...marked[number], number, count, size: (await (0,site_files .$$)(marked[number].file)).length });
	}
	let waiting = wanted.reduce((sum, { count }) => sum + count, 0);
	room -= waiting * leftOutPicture.length;
	const urls = new Map();
	const leftOut = [];
	for (const { file, type, number, count } of wanted.sort((a, b) => a.size - b.size || a.number - b.number)) {
		const bytes = await (0,site_files .$$)(file);
		const scaled = await scaleDown(bytes, (room / waiting) * 0.74);
		const url = scaled ? dataUrl('image/webp', scaled) : bytes.length * count < room && dataUrl(type, bytes);
		if (url && url.length * count <= room) {
			urls.set(number, url);
			room -= url.length * count;
		}
		else {
			leftOut.push(file.path);
		}
		waiting -= count;
	}
	const fill = (text) => text.replace(site_files .EU, (_, number) => urls.get(Number(number)) ?? leftOutPicture);
	return { fill, leftOut };
}
async function scaleDown(bytes, share) {
	if (bytes.length <= Math.min(share, smallEnough))
		return undefined;
	const measures = (0,measure .x)(bytes);
	if (!measures || !(0,sizes .Me)(measures, [widths.least, widths.most]))
		return undefined;
	if (measures.width * measures.height > sizes .fS)
		return undefined;
	const { encodeBytes } = await Promise.all( [__webpack_require__.e(3110), __webpack_require__.e(4940)]).then(__webpack_require__.bind(__webpack_require__, 12559));
	let width = Math.min(measures.width, widths.most);
	for (;;) {
		const [webp] = (await encodeBytes(bytes, { measures, widths: [width] })) ?? [];
		if (!webp)
			return undefined;
		if (webp.length <= share || width === widths.least)
			return webp.length < bytes.length ? Buffer.from(webp) : undefined;
		width = Math.max(widths.least, Math.floor(width * 0.9 * Math.sqrt(Math.max(share, 0) / webp.length)));
	}
}
function dataUrl(type, bytes) {
	return `data:${type};base64,${bytes.toString('base64')}`;
}

// EXTERNAL MODULE: ./src/pages/files.ts + 17 modules
var pages_files = __webpack_require__(27194);
// EXTERNAL MODULE: ./src/pipeline/media.ts + 2 modules
var pipeline_media = __webpack_require__(86894);
// EXTERNAL MODULE: ./src/pipeline/outputs.ts + 8 modules
var outputs = __webpack_require__(50091);
// EXTERNAL MODULE: ./src/site/articles.ts
var articles = __webpack_require__(86864);
// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var visibility_articles = __webpack_require__(12141);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
;

// CONCATENATED MODULE: ./src/preview/pages.ts
async function planShownPages(plan, site, shown) {
	const entries = new Map();
	for (const post of shown.filter(articles .tl).filter(visibility_articles .yy)) {
		const path = `md-publish-entry-${entries.size}.html`;
		const locale = { ...(0,articles .q9)(site, post), intro: undefined };
		entries.set(post, { kind: 'home', path, locale, posts: [post], number: 1, pages: [path] });
	}
	const options = { ...plan.options, stopwatch: undefined, onProgress: undefined };
	const media = await (0,pipeline_media .i)({ ...site, articles: shown }, options, undefined);
	const { theme } = plan.ingredients;
	const pages = await (0,pages_files .k)({
		...media,
		theme,
		site: { ...site, listings: [...site.listings, ...entries.values()] },
	});
	const files = new Map([...plan.files, ...(0,outputs .E)(shown), ...media.files, ...pages.files].map((one) => [one.path, one]));
	const byPath = new Map(pages.files.map((file) => [file.path, file]));
	const render = async (path) => {
		const content = await byPath.get((0,paths .W7)(path))?.render(() => { });
		return typeof content === 'string' ? content : '';
	};
	return { files, render, renderEntry: async (post) => (entries.has(post) ? render(entries.get(post).path) : '') };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/ledger/history.ts
var ledger_history = __webpack_require__(66757);
// EXTERNAL MODULE: ./src/pipeline/document-reader.ts + 39 modules
var document_reader = __webpack_require__(25237);
// EXTERNAL MODULE: ./src/pipeline/reread.ts
var reread = __webpack_require__(37681);
// EXTERNAL MODULE: ./src/site/build-site.ts + 20 modules
var build_site = __webpack_require__(284);
// EXTERNAL MODULE: ./src/preview/select.ts
var preview_select = __webpack_require__(97946);
;

// CONCATENATED MODULE: ./src/preview/partial-site.ts
const ignore = () => { };
async function buildPartialSite(plan, selection) {
	const { setup, userCode, siteInput } = plan.ingredients;
	const known = (0,preview_select .DG)(plan.site);
	const chosen = selection.subjects.flatMap(({ source }) => known.get(source) ?? []);
	const admitted = new Set(chosen.filter((one) => !(0,preview_select .Gw)(one, plan)).map(({ file }) => file.source));
	const documents = new Map(siteInput.documents.map((document) => [document.file.source, document]));
	const build = async () => {
		const input = { ...siteInput, documents: [...documents.values()], history: ledger_history .Gf, drafts: false, admitted };
		return (await (0,build_site .S)(input, ignore)).site;
	};
	const readerFor = (site) => (0,document_reader.createDocumentReader)({ ...setup, purpose: 'build', defersHighlighting: false }, userCode, (0,reread.indexOf)(site));
	let read = await readerFor(plan.site);
	const render = async ({ file, isGenerated }) => {
		const document = isGenerated ? undefined : (await read(file)).document;
		if (document)
			documents.set(file.source, document);
	};
	if (setup.purpose === 'check') {
		const needed = new Set([...chosen, ...listedWith(plan.site, chosen, selection)]);
		if ([...needed].some(({ body }) => body.uses?.includes('lists'))) {
			for (const document of siteInput.documents)
				await render(document);
			read = await readerFor(await build());
		}
		for (const article of needed) {
			await render(article);
			const { html, links } = documents.get(article.file.source).body;
			for (const part of html) {
				if (typeof part === 'string' || part.kind !== 'embed')
					continue;
				const embedded = plan.site.resolveLink(links[part.link], article).article;
				if (embedded)
					needed.add(embedded);
			}
		}
	}
	const site = await build();
	return {
		site,
		async readEarlier(article, source, bytes) {
			const { document } = await read(fileAt(source, article.file), bytes);
			return document && !document.unreadable ? (0,articles .il)(document, site, ignore) : undefined;
		},
	};
}
function listedWith({ listings, locales }, chosen, { showsHome }) {
	const paths = new Set([...chosen.map((article) => article.path), ...(showsHome ? [locales[0].prefix] : [])]);
	return listings
		.filter((listing) => paths.has(listing.path))
		.flatMap(({ kind, posts, locale }) => [...posts, ...(kind === 'home' && locale.intro ? [locale.intro] : [])]);
}
function fileAt(source, current) {
	const step = external_node_path_default().posix.relative(`/${current.source}`, `/${source}`);
	return { source, name: external_node_path_default().posix.join(current.name, step), location: external_node_path_default().join(current.location, step) };
}

// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/esm/index.js + 23 modules
var esm = __webpack_require__(85397);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/feeds/channel.ts
var channel = __webpack_require__(25702);
// EXTERNAL MODULE: ./src/report/merge-preview.ts
var merge_preview = __webpack_require__(11723);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
// EXTERNAL MODULE: ./node_modules/@csstools/css-tokenizer/dist/index.mjs
var dist = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/pages/minify-css.ts
var minify_css = __webpack_require__(53166);
;

// CONCATENATED MODULE: ./src/preview/references.ts
function urlIn({ url }, address) {
	return address.trim() !== '' && URL.canParse(address, url) ? new URL(address, url) : undefined;
}
function references_embed(scope, address) {
	const url = urlIn(scope, address);
	if (url?.protocol !== 'data:')
		return url && scope.files.mark(url);
	return /^data:(image\/|font\/|application\/(x-)?font)/i.test(url.href) ? (0,site_files .zw)(url.href) : undefined;
}
function omit(scope, what, address = '') {
	const url = urlIn(scope, address);
	const label = url ? `${what}: ${scope.files.nameOf(url)}` : what;
	scope.omitted.add(label);
	return label;
}

;

// CONCATENATED MODULE: ./src/preview/css.ts
const { OpenCurly, CloseCurly, OpenParen, CloseParen, OpenSquare, CloseSquare, Semicolon, Comma, Delim } = dist .ks;
const opening = new Set([OpenCurly, OpenParen, OpenSquare, dist .ks.Function]);
const closing = new Set([CloseCurly, CloseParen, CloseSquare]);
const groups = new Set(['media', 'supports', 'layer', 'container']);
const importConditions = /^(layer(?:\((.*?)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?\s*(.*)$/is;
function embedInCss(css, scope) {
	return (0,minify_css ._)((0,site_files .zw)(css), (address) => {
		const embedded = address.startsWith('#') ? (0,site_files .zw)(address) : references_embed(scope, address);
		if (!embedded)
			omit(scope, 'File in a style', address);
		return embedded ?? 'data:,';
	});
}
async function inlineStyles(css, scope, page) {
	let result = '';
	for (const rule of splitRules((0,dist .qw)({ css }))) {
		const isImport = keywordOf(rule) === 'import';
		result += isImport ? await inlineImport(rule, scope, page) : embedInCss(usedPart(rule, page), scope);
	}
	return result;
}
async function inlineStyleSheet(address, scope, page) {
	const url = urlIn(scope, address);
	if (!url || page.taken.has(url.href))
		return '';
	page.taken.add(url.href);
	const css = await scope.files.readStyleSheet(url);
	if (css === undefined)
		omit(scope, 'Style sheet', address);
	return css === undefined ? '' : inlineStyles(css, { ...scope, url: url.href }, page);
}
async function inlineImport({ prelude }, scope, page) {
	const target = prelude.find((token) => (0,dist .Dw)(token) || (0,dist .tT)(token));
	if (!target)
		return '';
	let css = await inlineStyleSheet(target[4].value, scope, page);
	const rest = textOf(prelude.slice(prelude.indexOf(target) + 1)).replace(/^\s*\)/, '');
	const [, layer, name = '', supports, media] = importConditions.exec(embedInCss(rest, scope));
	if (layer)
		css = `@layer ${name}{${css}}`;
	if (supports)
		css = `@supports ${supports}{${css}}`;
	return media ? `@media ${media}{${css}}` : css;
}
function usedPart(rule, page) {
	const { prelude, block } = rule;
	const keyword = keywordOf(rule);
	if (!block)
		return keyword === 'layer' ? `${textOf(prelude)};` : '';
	if (!keyword && !mayMatch(prelude, page))
		return '';
	const inner = groups.has(keyword)
		? splitRules(block)
			.map((one) => usedPart(one, page))
			.join('')
		: textOf(block);
	return inner || keyword === 'layer' ? `${textOf(prelude)}{${inner}}` : '';
}
function mayMatch(selectors, { classes }) {
	let depth = 0;
	let isPossible = true;
	for (const [index, [type, text]] of selectors.entries()) {
		depth += Number(opening.has(type)) - Number(closing.has(type));
		if (depth > 0)
			continue;
		if (type === Comma && isPossible)
			return true;
		const next = selectors[index + 1];
		if (type === Comma)
			isPossible = true;
		else if (type === Delim && text === '.' && (0,dist .cl)(next) && !classes.has(next[4].value))
			isPossible = false;
	}
	return isPossible;
}
function splitRules(tokens) {
	const rules = [];
	let [start, blockStart, depth] = [0, 0, 0];
	for (const [index, [type]] of tokens.entries()) {
		if (type === OpenCurly && depth === 0)
			blockStart = index;
		depth = Math.max(0, depth + Number(opening.has(type)) - Number(closing.has(type)));
		const isLast = index === tokens.length - 1;
		if (!isLast && (depth > 0 || (type !== Semicolon && type !== CloseCurly)))
			continue;
		if (blockStart <= start)
			rules.push({ prelude: tokens.slice(start, index) });
		else
			rules.push({ prelude: tokens.slice(start, blockStart), block: tokens.slice(blockStart + 1, index) });
		start = index + 1;
	}
	return rules;
}
function keywordOf({ prelude }) {
	const first = prelude.find(([type]) => type !== dist .ks.Whitespace && type !== dist .ks.Comment);
	return (0,dist .OP)(first) ? first[4].value.toLowerCase() : '';
}
function textOf(tokens) {
	return tokens.map(([, text]) => text).join('');
}

;

// CONCATENATED MODULE: ./src/preview/attributes.ts
const dropped = /^(on.*|(.*:)?href|.*src|.*srcset|srcdoc|sizes|(form)?action|(form)?target|archive|autofocus|background|code(base)?|data|download|is|loading|longdesc|manifest|ping|poster|profile|xml:base)$/;
const styling = /^(style|fill|stroke|filter|mask|clip-path|cursor|marker(-\w+)?)$/;
function safeAttributes(element, scope) {
	const kept = {};
	for (const [name, value] of Object.entries(element.attribs)) {
		if (dropped.test(name) || !/^[a-z][\w:.-]*$/.test(name))
			continue;
		kept[name] = styling.test(name) && value.includes('(') ? embedInCss(value, scope) : (0,site_files .zw)(value);
	}
	return Object.entries({ ...kept, ...addressesOf(element, scope) })
		.map(([name, value]) => (value === undefined ? '' : ` ${name}="${(0,urls_escape .Z)(value)}"`))
		.join('');
}
function pictureOf({ attribs: { src, srcset = '' } }) {
	return src || srcset.trim().split(/\s/)[0].replace(/,$/, '');
}
function addressesOf(element, scope) {
	const { name, attribs } = element;
	const href = attribs.href ?? attribs['xlink:href'];
	if (name === 'img' || name === 'source')
		return { [name === 'img' ? 'src' : 'srcset']: references_embed(scope, pictureOf(element)) };
	if (attribs.background)
		return { background: embedOrOmit(scope, attribs.background) };
	if (href === undefined)
		return {};
	if (name === 'a' || name === 'area')
		return linkTo(href, scope);
	if (href.startsWith('#') && name !== 'image')
		return { href: (0,site_files .zw)(href) };
	if (name === 'image' || name === 'feimage')
		return { href: embedOrOmit(scope, href) };
	omit(scope, 'Part of a drawing', href);
	return {};
}
function embedOrOmit(scope, address) {
	const embedded = references_embed(scope, address);
	if (!embedded)
		omit(scope, 'Picture', address);
	return embedded;
}
function linkTo(address, scope) {
	const url = urlIn(scope, address);
	if (!url || !['http:', 'https:', 'mailto:'].includes(url.protocol))
		return {};
	if (url.href.startsWith(`${scope.url}#`))
		return { href: `about:srcdoc${url.hash || '#'}` };
	return { href: url.href, target: '_blank', rel: 'noopener noreferrer' };
}

// EXTERNAL MODULE: ./src/preview/markup.ts
var markup = __webpack_require__(51714);
;

// CONCATENATED MODULE: ./src/preview/frame.ts
const replaced = new Map([
	...['iframe', 'frame', 'fencedframe', 'portal'].map((name) => [name, 'Embedded page']),
	...['object', 'embed', 'applet'].map((name) => [name, 'Embedded file']),
	['video', 'Video'],
	['audio', 'Audio'],
]);
const removed = /^(base|bgsound|link|meta|param|track|template|noembed|noframes|set|animate\w*|discard)$/;
const unwrapped = /^(noscript|frameset|plaintext|xmp)$|[^\w:-]/;
const empty = /^(area|br|col|hr|img|input|source|wbr)$/;
const placeholderStyle = 'display:inline-block;box-sizing:border-box;max-width:100%;padding:.6em .9em;border:1px dashed;border-radius:6px;' +
	'font:13px/1.4 system-ui,sans-serif;overflow-wrap:anywhere';
async function writeFrame(document, scope) {
	const elements = (0,markup .Z)(document);
	const classes = new Set(elements.flatMap(({ attribs }) => attribs.class?.split(/\s+/) ?? []));
	const page = { classes, taken: new Set() };
	const styles = new Map();
	for (const element of elements) {
		const { name, attribs } = element;
		if (name === 'style')
			styles.set(element, await inlineStyles(esm .ED.textContent(element), scope, page));
		else if (name === 'link' && /^\s*stylesheet\s*$/i.test(attribs.rel ?? ''))
			styles.set(element, await inlineStyleSheet(attribs.href ?? '', scope, page));
		else if (name === 'meta' && /refresh/i.test(attribs['http-equiv'] ?? ''))
			omit(scope, 'Redirect');
	}
	return `<!doctype html>${writeAll(document.children, { ...scope, styles })}`;
}
function writeAll(nodes, context) {
	let html = '';
	for (const node of nodes) {
		if (esm .ED.isText(node))
			html += (0,markup .e)(node.data);
		else if (esm .ED.isTag(node))
			html += writeElement(node, context);
	}
	return html;
}
function writeElement(element, context) {
	const { name, attribs, children } = element;
	const css = context.styles.get(element);
	if (css !== undefined) {
		const media = attribs.media ? ` media="${(0,markup .e)(attribs.media)}"` : '';
		return css && `<style${media}>${css.replace(/<(?=[a-z/!?])/gi, '< ')}</style>`;
	}
	if (removed.test(name))
		return '';
	if (unwrapped.test(name))
		return writeAll(children, context);
	if (name === 'script')
		return scriptPlaceholder(element, context);
	if (replaced.has(name)) {
		const source = esm .ED.findOne((child) => child.name === 'source', children);
		return placeholder(omit(context, replaced.get(name), attribs.src ?? attribs.data ?? source?.attribs.src));
	}
	if ((name === 'img' || name === 'source') && !references_embed(context, pictureOf(element))) {
		const label = omit(context, 'Picture', pictureOf(element));
		return name === 'img' ? placeholder(label + (attribs.alt ? ` (${attribs.alt})` : '')) : '';
	}
	const start = `<${name}${safeAttributes(element, context)}>`;
	if (empty.test(name))
		return start;
	const notice = name === 'form' && attribs.action ? placeholder(omit(context, 'Sending this form', attribs.action)) : '';
	return `${start}${notice}${writeAll(children, context)}</${name}>`;
}
function scriptPlaceholder(script, context) {
	if (/json/i.test(script.attribs.type ?? ''))
		return '';
	for (let parent = script.parent; parent; parent = parent.parent) {
		if (esm .ED.isTag(parent) && ['main', 'article'].includes(parent.name))
			return placeholder(omit(context, 'Script', script.attribs.src));
	}
	return '';
}
function placeholder(label) {
	return `<span data-left-out style="${placeholderStyle}"><b>Not in the preview.</b> ${(0,markup .e)(label)}</span>`;
}

// EXTERNAL MODULE: ./src/feeds/entry.ts
var entry = __webpack_require__(87281);
// EXTERNAL MODULE: ./src/site/html.ts + 1 modules
var html = __webpack_require__(35436);
// EXTERNAL MODULE: ./src/templates/languages.ts
var languages = __webpack_require__(26772);
;
// CONCATENATED MODULE: ./src/preview/styles.ts
const mostViews = 5;
const chosenPanel = Array.from({ length: mostViews }, (_, index) => `.tabs:has(label:nth-child(${index + 1}) :checked) + .stage > :nth-child(${index + 1})`).join(',\n');
const shellStyles = `
:root {
  color-scheme: light dark;
  --paper: light-dark(#fff, #1c1f24);
  --desk: light-dark(#eceef1, #0f1114);
  --line: light-dark(#d5d9df, #383d45);
  --ink: light-dark(#1b1f24, #e9ebee);
  --muted: light-dark(#555d68, #a5adb8);
  --accent: light-dark(#0b5cad, #8dbdff);
  --tint: light-dark(#eef5fd, #1f2a3a);
}
:root:has([name=mode][value=Light]:checked) { color-scheme: light }
:root:has([name=mode][value=Dark]:checked) { color-scheme: dark }
* { box-sizing: border-box }
body { display: grid; grid-template: 100dvh / 19rem minmax(0, 1fr); margin: 0; background: var(--desk);
  color: var(--ink); font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0 0 1rem; font-size: 1.15rem; line-height: 1.3 }
h1 small, h2 { display: block; color: var(--muted); font-size: .75rem; font-weight: 600 }
h1 small { letter-spacing: .06em; text-transform: uppercase }
h2 { margin: .9rem 0 .2rem }
p, ul { margin: .3rem 0; padding: 0; list-style: none }
li { margin: .3rem 0 }
code { color: var(--muted); font: .75rem/1.4 ui-monospace, Menlo, Consolas, monospace }
li code { display: block }
label { position: relative; cursor: pointer }
input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit }
label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: -2px }
.aside { color: var(--muted) }
.error { color: light-dark(#b3202c, #ff9c9a) }
.warning { color: light-dark(#8a4b00, #f0b673) }

aside { padding: 1rem; overflow-y: auto; border-right: 1px solid var(--line); background: var(--paper) }
aside > .aside { margin-top: 1.5rem; font-size: .75rem }
.choice { margin: .25rem -.5rem; border: 1px solid transparent; border-radius: 8px }
.choice:hover { border-color: var(--line) }
.choice:has(:checked) { border-color: var(--accent); background: var(--tint) }
.choice label { display: block; padding: .5rem .65rem; border-radius: 8px }
.choice label b { display: block }
.badges { display: flex; flex-wrap: wrap; gap: .3rem; margin-top: .3rem; color: var(--accent); font-size: .75rem }
.badges span { padding: 0 .5em; border: 1px solid; border-radius: 1em }
.facts { display: none; padding: 0 .65rem .4rem; font-size: .8125rem }
.choice:has(:checked) .facts { display: block }

main { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto }
section { display: none; grid-area: 1 / 1 / 3 / 3; flex-direction: column; min-height: 0 }
.tabs, .switches { display: flex; align-items: center; gap: .6rem; min-height: 3.25rem; padding: .5rem .75rem }
.tabs { border-bottom: 1px solid var(--line); background: var(--paper) }
.switches { z-index: 1; grid-area: 1 / 2 }
.switch { display: flex; flex-wrap: wrap; padding: 2px; border-radius: 8px; background: var(--desk) }
.switch label { padding: .3rem .65rem; border: 1px solid transparent; border-radius: 6px; color: var(--muted) }
.switch label:has(:checked) { border-color: var(--muted); background: var(--paper); color: var(--ink) }
.stage { display: flex; flex: 1; justify-content: center; min-height: 0 }
.panel { display: none; width: 100%; border: 0 }
iframe.panel { background: Canvas }
div.panel { padding: 3rem 1rem; overflow-y: auto }
${chosenPanel} { display: block }
body:has([name=width][value=Phone]:checked) .panel { max-width: 390px; margin-block: 1rem; border-radius: 14px;
  box-shadow: 0 0 0 1px var(--line), 0 4px 20px #0002 }
.absent { margin: 4rem 1rem; font-size: 1rem }

.card, .card + .aside { max-width: 32rem; margin: 0 auto 1rem }
.card { display: flex; overflow: hidden; border: 1px solid var(--line); border-radius: 12px; background: var(--paper) }
.card img { flex: none; width: 7rem; object-fit: cover }
.card.large { display: block }
.card.large img { display: block; width: 100%; aspect-ratio: 1.91 }
.card div { padding: .75rem 1rem }
.card b { display: block; font-size: 1rem }
.card small, .card p { color: var(--muted) }

@media (max-width: 66rem) {
  main { display: flex; flex-direction: column }
  section { flex: 1 }
  .switches { min-height: 0; padding-bottom: 0; background: var(--paper) }
}
@media (max-width: 46rem) {
  body { grid-template: auto 100dvh / minmax(0, 1fr) }
  aside { border-right: 0; border-bottom: 1px solid var(--line) }
  .switch label { padding-inline: .4rem; font-size: .8125rem }
}
`;
const readerStyles = `
:root { color-scheme: light dark; --muted: light-dark(#555d68, #a5adb8); --panel: light-dark(#f2f3f5, #24282e) }
body { max-width: 42rem; margin: 0 auto; padding: 2rem 1.25rem; background: light-dark(#fff, #16181b);
  font: 1rem/1.65 system-ui, sans-serif; overflow-wrap: break-word }
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25 }
img, svg { max-width: 100%; height: auto }
pre, .pre { padding: .75rem; background: var(--panel); font: .85rem/1.5 ui-monospace, Menlo, Consolas, monospace;
  white-space: pre-wrap }
blockquote, .blockquote { margin-inline: 0; padding-inline-start: 1rem; border-inline-start: 3px solid #8886 }
table { border-collapse: collapse }
td, th { padding: .25rem .6rem; border: 1px solid #8886 }
.byline { margin: .5rem 0 1.5rem; color: var(--muted); font-size: .875rem }
.p, .pre, .blockquote, .h1, .h2, .h3, .h4, .h5, .h6 { margin-block: .9rem }
.h1, .h2 { font-size: 1.3rem; font-weight: 700 }
.h3, .h4, .h5, .h6 { font-size: 1.1rem; font-weight: 700 }
.li { display: list-item; margin: .3rem 0; margin-inline-start: 1.5rem }
.tr { padding: .25rem 0; border-bottom: 1px solid #8886 }
.details { padding: .1rem 1rem; border-radius: 8px; background: var(--panel); font-size: .9rem }
.details .p { margin-block: .5rem }
.gap { display: flex; align-items: center; gap: 1rem; margin: 1.5rem 0; color: var(--muted); font-size: .8125rem }
.gap::before, .gap::after { content: ''; flex: 1; border-top: 1px dashed #8888 }
.changed del, .byline del { background: light-dark(#ffdcdc, #5a2226); color: light-dark(#82121b, #ffd0d0) }
.changed ins, .byline ins { border-bottom: 2px solid; background: light-dark(#d2f5d9, #17482a);
  color: light-dark(#0d4f21, #c5f5d0); text-decoration: none }
`;

;

// CONCATENATED MODULE: ./src/preview/views.ts
async function changesView(article, earlier, setting) {
	const { site, word } = setting;
	const { diffWords } = await __webpack_require__.e( 5082).then(__webpack_require__.bind(__webpack_require__, 65082));
	const [before, after] = [factsOf(earlier), factsOf(article)];
	const keys = [...new Set([...after.keys(), ...before.keys()])].filter((key) => before.get(key) !== after.get(key));
	const line = (facts, key) => facts.has(key) ? `<b>${(0,markup .e)(key)}:</b> ${(0,markup .e)(facts.get(key))}` : '';
	const details = keys.map((key) => diffWords(line(before, key), line(after, key))).join('');
	const text = diffWords((0,html .q)(site, { ...earlier, path: article.path }, { word }), (0,html .q)(site, article, { word }));
	const body = [
		`<h1 dir="auto">${(0,markup .e)(article.title)}</h1>`,
		'<p class="byline"><del>Removed</del> <ins>Added</ins></p>',
		details && `<div class="details">${details}</div>`,
		text || '<p class="gap">The text reads the same as before</p>',
	];
	return readerFrame(article, body.join(''), setting);
}
async function feedView(post, setting) {
	const { site, word } = setting;
	const { title, summary, body, authors, terms, enclosure } = await (0,entry .Ms)(site, post, word);
	const byline = [(0,articles .q9)(site, post).title, ...authors.map(({ name }) => name), post.date.iso.slice(0, 10), ...terms];
	const parts = [
		`<h1 dir="auto">${(0,markup .e)(title)}</h1><p class="byline">${byline.map(markup .e).join(' · ')}</p>`,
		`<div dir="${(0,languages .D$)(post.language, title, summary)}">`,
		body ? Buffer.from(body.xml).toString() : `<p>${(0,markup .e)(summary)}</p>`,
		'</div>',
		enclosure ? `<p class="gap">Attached: ${(0,markup .e)(`${enclosure.url} (${enclosure.type})`)}</p>` : '',
	];
	return readerFrame(post, parts.join(''), setting);
}
function linkView(page, article, scope) {
	const tags = (0,markup .Z)(page).filter(({ name }) => name === 'meta');
	const read = (key) => tags.find(({ attribs }) => (attribs.property ?? attribs.name) === key)?.attribs.content;
	const image = read('og:image');
	const embedded = image && references_embed(scope, image);
	const description = read('og:description') ?? read('description');
	const remark = image
		? !embedded && `Not in the preview. ${omit(scope, 'Picture', image)}`
		: 'It has no picture. Give the post an "image", or switch on "social-cards" in the config.';
	return [
		`<div class="card${read('twitter:card') === 'summary_large_image' ? ' large' : ''}">`,
		embedded ? `<img src="${embedded.replaceAll('"', '%22')}" alt="${(0,markup .e)(read('og:image:alt') ?? '')}">` : '',
		`<div><small>${(0,markup .e)(new URL(scope.url).host)}</small>`,
		`<b dir="auto">${(0,markup .e)(read('og:title') ?? article.title)}</b>`,
		description ? `<p dir="auto">${(0,markup .e)(description)}</p>` : '',
		'</div></div>',
		remark ? `<p class="aside">${(0,markup .e)(remark)}</p>` : '',
	].join('');
}
function factsOf({ title, path, meta }) {
	const show = (value) => Array.isArray(value) ? value.map(show).join(', ') : typeof value === 'string' ? value : JSON.stringify(value);
	const facts = Object.entries({ ...meta, title, address: `/${path}` });
	return new Map(facts.map(([key, value]) => [key, show(value ?? '')]));
}
function readerFrame({ language, title }, body, { scope }) {
	const head = `<head><title>${(0,markup .e)(title)}</title><style>${readerStyles}</style></head>`;
	return writeFrame((0,esm .Tp)(`<html lang="${(0,markup .e)(language)}">${head}<body><main>${body}</main>`), scope);
}

;

// CONCATENATED MODULE: ./src/preview/items.ts
const failedTemplate = 'It cannot be built, because a template fails on it.';
async function homeItem({ site, pages, files }) {
	const { prefix, title } = site.locales[0];
	const scope = { url: (0,address .rs)(site.address, prefix), files, omitted: new Set() };
	const html = await pages.render(prefix);
	const views = html ? [{ name: 'Page', frame: await writeFrame((0,esm .Tp)(html), scope) }] : [];
	const notes = html ? [] : [failedTemplate];
	return { title, url: scope.url, reason: 'Home page', views, problems: [], notes, omitted: [...scope.omitted] };
}
async function itemOf(subject, context) {
	const { source, reason } = subject;
	const { plan, site, articles } = context;
	const problems = plan.report.diagnostics.filter(({ file }) => file === source);
	const unshown = (why) => ({
		title: source,
		reason,
		views: [],
		problems,
		notes: [why],
		omitted: [],
	});
	const article = articles.get(source);
	if (!article) {
		const hasError = problems.some(({ severity }) => severity === 'error');
		return unshown(hasError ? 'It cannot be built until its errors are fixed.' : 'It has no page of its own.');
	}
	if ((0,preview_select .Gw)(article, plan))
		return unshown('It is private, so it is not shown.');
	if (site.held.includes(article))
		return unshown('It has expired, so it is not shown.');
	try {
		const shown = await showArticle(article, subject, context);
		return shown
			? { title: article.title, source, reason, hold: article.hold, problems, ...shown }
			: unshown(failedTemplate);
	}
	catch (error) {
		return unshown(`It cannot be shown: ${(0,failure .bD)(error)}`);
	}
}
async function showArticle(article, { source, change }, { plan, site, pages, files, readBase, readEarlier }) {
	const html = await pages.render(article.path);
	if (!html)
		return undefined;
	const scope = { url: (0,address .rs)(site.address, article.path), files, omitted: new Set() };
	const setting = { site, scope, word: plan.ingredients.theme.wordsFor(article.language) };
	const page = (0,esm .Tp)(html);
	const views = [{ name: 'Page', frame: await writeFrame(page, scope) }];
	const notes = notesOn(article);
	if (change?.status === 'changed') {
		const former = change.formerly ?? source;
		const bytes = await readBase(former).catch(() => undefined);
		const earlier = bytes && (await readEarlier(article, former, bytes));
		if (earlier)
			views.push({ name: 'Changes', frame: await changesView(article, earlier, setting) });
		else
			notes.push('The earlier text could not be read, so the changes are not marked.');
	}
	const entry = await pages.renderEntry(article);
	if (entry) {
		const url = (0,address .rs)(site.address, site.locales.find(({ language }) => language === article.locale).prefix);
		views.push({ name: 'In the list', frame: await writeFrame((0,esm .Tp)(entry), { ...scope, url }) });
	}
	if ((0,articles .tl)(article) && (0,visibility_articles .yy)(article))
		views.push({ name: 'In a feed', frame: await feedView(article, setting) });
	views.push({ name: 'As a link', html: linkView(page, article, scope) });
	const sets = (0,merge_preview .V)(site, new Set([article])).get(article) ?? [];
	const feeds = (0,articles .tl)(article) ? sets.map((set) => ({ title: (0,channel .Gg)(set), path: set.paths.rss })) : undefined;
	return { url: scope.url, views, feeds, notes, omitted: [...scope.omitted] };
}
function notesOn(article) {
	const { hold, body } = article;
	return [
		hold === 'draft' && 'It is a draft, so merging does not publish it.',
		hold === 'scheduled' && `It is published by the first run after ${(0,visibility_articles .IH)(article).iso}.`,
		hold === 'draft' && !article.date && 'It has no date yet, so it is in no list or feed, and its address may change.',
		!(0,visibility_articles .yy)(article) && 'It is unlisted, so it is in no list or feed.',
		body.hasDiagrams && 'A script draws its diagrams, so they show as their source here.',
	].filter((note) => note !== false);
}

;

// CONCATENATED MODULE: ./src/preview/shell.ts
const policy = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
const sandbox = 'allow-popups allow-popups-to-escape-sandbox';
const mostListed = 20;
const longestText = 400;
function writeShell({ title, hasOwnTheme, items, remarks }) {
	const chosen = items.map((_, index) => `body:has(#pick-${index}:checked) #item-${index}`).join(',');
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview: ${brief(items.length === 1 ? items[0].title : title)}</title>
<link rel="icon" href="data:,">
<style>${shellStyles}${chosen && `${chosen}{display:flex}`}</style>
</head>
<body>
<aside aria-label="What is in this preview">
<h1><small>Preview</small> <bdi>${brief(title)}</bdi></h1>
${items.map(writeChoice).join('\n')}
${remarks.map(({ heading, items }) => writeList(heading, items.map(brief))).join('')}
<p class="aside">${hasOwnTheme ? '' : 'This run may not use the templates of the site, so the built-in theme stands in. '}No script runs here, and nothing is loaded from the web.</p>
</aside>
<main>
<div class="switches">
${writeSwitch('width', 'Width', ['Desktop', 'Phone'])}
${writeSwitch('mode', 'Colours', ['Auto', 'Light', 'Dark'])}
</div>
${items.map(writeStage).join('\n')}
</main>
</body>
</html>
`;
}
function writeItem(item, index) {
	return writeChoice(item, index) + writeStage(item, index);
}
function writeChoice(item, index) {
	const { title, source, url, reason, hold, views, feeds, problems, notes, omitted } = item;
	const hasError = problems.some(({ severity }) => severity === 'error');
	const badges = [
		`<span>${reason}</span>`,
		hold && `<span class="warning">${hold === 'draft' ? 'Draft' : 'Scheduled'}</span>`,
		views.length === 0 && '<span class="warning">Not shown</span>',
		problems.length > 0 &&
			`<span class="${hasError ? 'error' : 'warning'}">${(0,report_text .p)(problems.length, 'problem')}</span>`,
	];
	const feedItems = feeds?.map((feed) => `<bdi>${brief(feed.title)}</bdi> <code>${brief(feed.path)}</code>`);
	const details = [
		source && `<p><code>${brief(source)}</code></p>`,
		url && `<p><code>${brief((0,address .q0)(url))}</code></p>`,
		...(views.length > 0 ? notes : []).map((note) => `<p>${brief(note)}</p>`),
		writeList('Problems', writeProblems(problems)),
		feedItems && writeList(hold ? 'Feeds, once it is published' : 'Feeds', feedItems.length > 0 ? feedItems : ['None']),
		writeList('Not in the preview', omitted.map(brief)),
	];
	return `<div class="choice"><label><input type="radio" name="pick" id="pick-${index}"${index === 0 ? ' checked' : ''}>
<b dir="auto">${brief(title)}</b> <span class="badges">${badges.filter(Boolean).join(' ')}</span></label>
<div class="facts">${details.filter(Boolean).join('')}</div></div>`;
}
function writeProblems(problems) {
	const alike = new Map();
	for (const problem of problems) {
		const key = JSON.stringify([problem.severity, problem.message, problem.hint]);
		if (!alike.has(key))
			alike.set(key, { problem, lines: new Set() });
		alike.get(key).lines.add(problem.line);
	}
	return [...alike.values()].map(({ problem: { severity, message, hint }, lines }) => {
		const label = { error: 'Error', warning: 'Warning', notice: 'Notice' }[severity];
		const place = brief(`${lines.size > 1 ? 'lines' : 'line'} ${[...lines].join(', ')}`);
		return `<b class="${severity}">${label}, ${place}.</b> ${brief(message)} <span class="aside">${brief(hint)}</span>`;
	});
}
function writeStage({ title, views, notes }, index) {
	const tabs = views.length > 0
		? writeSwitch(`view-${index}`, 'View', views.map(({ name }) => name))
		: '';
	const panels = views.map((view) => writePanel(view, title)).join('\n');
	return `<section id="item-${index}" aria-label="${index + 1}. ${brief(title)}"><div class="tabs">${tabs}</div>
<div class="stage">${panels || `<p class="absent">${notes.map(brief).join(' ')}</p>`}</div></section>`;
}
function writePanel(view, title) {
	if ('html' in view)
		return `<div class="panel">${view.html}</div>`;
	const page = view.frame.replaceAll('&', '&amp;').replaceAll("'", '&#39;');
	return `<iframe class="panel" title="${view.name}: ${brief(title)}" loading="lazy" sandbox="${sandbox}" srcdoc='${page}'></iframe>`;
}
function writeSwitch(name, label, choices) {
	const buttons = choices.map((choice, index) => `<label><input type="radio" name="${name}" value="${choice}"${index === 0 ? ' checked' : ''}>${choice}</label>`);
	return `<div class="switch" role="radiogroup" aria-label="${label}">${buttons.join('')}</div>`;
}
function writeList(heading, items) {
	if (items.length === 0)
		return '';
	const shown = items.length > mostListed ? [...items.slice(0, mostListed), `… and ${items.length - mostListed} more`] : items;
	return `<h2>${heading}</h2><ul>${shown.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}
function brief(text) {
	return (0,markup .e)(text.length > longestText ? `${text.slice(0, longestText).toWellFormed()}…` : text);
}

;

// CONCATENATED MODULE: ./src/preview/make.ts
const mostPosts = 50;
const megabyte = 1_000_000;
const mostBytes = 20 * megabyte;
const mostTextBytes = 14 * megabyte;
const reserved = 100_000;
async function makePreview(options) {
	const { subjects, showsHome, removed } = options.selection;
	const selection = { ...options.selection, subjects: subjects.slice(0, mostPosts) };
	const plan = { ...options.plan, report: options.outcome.report };
	const partial = await buildPartialSite(plan, selection);
	const { site } = partial;
	const articles = (0,preview_select .DG)(site);
	const shown = selection.subjects.flatMap(({ source }) => articles.get(source) ?? []);
	const pages = await planShownPages(plan, site, shown.filter((article) => !site.held.includes(article)));
	const files = (0,site_files .H1)(pages.files, site.address);
	const context = { ...partial, plan, articles, pages, files, readBase: options.readBase };
	const items = [];
	const tooLarge = [];
	let room = mostTextBytes;
	const add = (item) => {
		const size = Buffer.byteLength(writeItem(item, items.length));
		if (size > room)
			return void tooLarge.push(item.source ?? item.title);
		items.push(item);
		room -= size;
	};
	if (showsHome)
		add(await homeItem(context));
	for (const subject of selection.subjects)
		add(await itemOf(subject, context));
	const remarks = [
		{ heading: 'Errors in other files', items: otherErrors(plan.report.diagnostics, selection) },
		{ heading: 'Removed', items: removed },
		{
			heading: `Left out: a preview holds ${(0,report_text .p)(mostPosts, 'post')}`,
			items: subjects.slice(mostPosts).map(({ source }) => source),
		},
	];
	const write = (leftOut) => writeShell({
		title: site.locales[0].title,
		hasOwnTheme: plan.options.userCode === 'run' || plan.ingredients.theme.ownTemplates.size === 0,
		items: items.toSorted((a, b) => Number(a.views.length === 0) - Number(b.views.length === 0)),
		remarks: [...remarks, { heading: `Left out: a preview holds ${mostBytes / megabyte} MB`, items: leftOut }],
	});
	const text = write(tooLarge);
	const { fill, leftOut } = await fitFiles(text, files.marked, mostBytes - reserved - Buffer.byteLength(text));
	return {
		html: fill(leftOut.length > 0 ? write([...tooLarge, ...leftOut]) : text),
		count: items.filter(({ views }) => views.length > 0).length,
	};
}
function otherErrors(diagnostics, { subjects }) {
	return diagnostics
		.filter(({ severity, file }) => severity === 'error' && !subjects.some(({ source }) => source === file))
		.map(({ file, line, message }) => `${file}:${line}: ${message}`);
}

}),

51714:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( elementsOf),
e: () => ( asText)
});
var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85397);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53887);
var _site_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97503);

function asText(text) {
	return (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)((0,_site_files_js__WEBPACK_IMPORTED_MODULE_2__ .zw)(text));
}
function elementsOf(document) {
	return htmlparser2__WEBPACK_IMPORTED_MODULE_0__ .ED.findAll(() => true, document.children);
}

}),

97503:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$$: () => ( bytesOf),
EU: () => ( fileMark),
H1: () => ( openSiteFiles),
zw: () => ( withoutMarks)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _files_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68790);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);

const mediaTypes = new Map([
	...['apng', 'avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'].map((name) => [name, `image/${name}`]),
	...['otf', 'ttf', 'woff', 'woff2'].map((name) => [name, `font/${name}`]),
	['ico', 'image/x-icon'],
	['jfif', 'image/jpeg'],
	['jpg', 'image/jpeg'],
	['svg', 'image/svg+xml'],
]);
const fileMark = /\ufdd0(\d+)\ufdd1/g;
function withoutMarks(text) {
	return text.replace(/[\ufdd0\ufdd1]/g, '\ufffd');
}
function openSiteFiles(files, address) {
	const marked = [];
	const numbers = new Map();
	const pathOf = ({ origin, pathname }) => origin === address.origin && pathname.startsWith(address.base)
		? (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .q0)(pathname.slice(address.base.length))
		: undefined;
	const find = (url) => files.get(pathOf(url)?.normalize('NFC') ?? '');
	return {
		marked,
		mark(url) {
			const file = find(url);
			const type = file && mediaTypes.get(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.extname(file.path).slice(1).toLowerCase());
			if (!type)
				return undefined;
			if (!numbers.has(file))
				numbers.set(file, marked.push({ file, type }) - 1);
			return `\ufdd0${numbers.get(file)}\ufdd1`;
		},
		async readStyleSheet(url) {
			const file = find(url);
			return file && /\.css$/i.test(file.path) ? new TextDecoder().decode(await bytesOf(file)) : undefined;
		},
		nameOf(url) {
			const name = withoutMarks(pathOf(url) ?? (url.host ? url.host + (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .q0)(url.pathname) : url.protocol));
			return name.length > 80 ? `${name.slice(0, 79).toWellFormed()}…` : name;
		},
	};
}
async function bytesOf(file) {
	const content = await file.render(() => { });
	return (0,_files_content_js__WEBPACK_IMPORTED_MODULE_3__ .s)(content) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(content.copy) : Buffer.from(content);
}

})

};
