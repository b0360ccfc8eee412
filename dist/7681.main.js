export const id = 7681;
export const ids = [7681];
export const modules = {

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

})

};
