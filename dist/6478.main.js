export const id = 6478;
export const ids = [6478];
export const modules = {

26478:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect),
markdownOptions: () => ( markdownOptions),
optionsOfExtensions: () => ( optionsOfExtensions),
pythonMarkdownFinders: () => ( pythonMarkdownFinders)
});
var _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54864);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);

function pythonMarkdownFinders({ format }) {
	return format === 'html'
		? []
		: [_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .IB, _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .OF, _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Mo, _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .EZ, _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .AZ];
}
function optionsOfExtensions(extensions) {
	const text = JSON.stringify(extensions);
	const has = (names) => new RegExp(`\\b(${names})\\b`).test(text);
	return {
		abbreviations: has('extra|abbr'),
		attributes: has('extra|attr_list'),
		'definition-lists': has('extra|def_list'),
		'markdown-in-html': has('extra|md_in_html'),
		'toc-marker': has('toc'),
		'hard-breaks': has('nl2br'),
		'smart-punctuation': has('smarty'),
		emoji: has('emoji'),
	};
}
const createDialect = () => ({ finders: pythonMarkdownFinders });
const markdownOptions = (config) => optionsOfExtensions([(0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'FLATPAGES_MARKDOWN_EXTENSIONS')]);

})

};
