export const id = 4527;
export const ids = [4527];
export const modules = {

44527:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect),
markdownOptions: () => ( markdownOptions)
});
var _markdown_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45155);
var _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54864);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);

const signs = { mark: '==', ins: '++', sup: '^', sub: '~' };
const createDialect = (context) => {
	const pairs = Object.entries(signs).flatMap(([name, sign]) => hasPlugin(context.config, name) ? (0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)(sign, name) : []);
	let finder;
	return {
		async finders(source) {
			if (!(0,_markdown_dialect_js__WEBPACK_IMPORTED_MODULE_2__ .k)(source) || source.meta.disableNunjucks === true)
				return pairs;
			return [
				await (finder ??= Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(1036)]).then(__webpack_require__.bind(__webpack_require__, 21036)).then(({ createHexoFinder }) => createHexoFinder(context))),
				...pairs,
			];
		},
	};
};
const markdownOptions = (config) => {
	const isOn = (...keys) => keys.every((key) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, key) !== false);
	return {
		'hard-breaks': isOn('marked.breaks', 'markdown.render.breaks', 'kramed.breaks'),
		'smart-punctuation': isOn('marked.smartypants', 'markdown.render.typographer', 'kramed.smartypants'),
		'definition-lists': hasPlugin(config, 'deflist'),
		abbreviations: hasPlugin(config, 'abbr'),
		attributes: hasPlugin(config, 'attrs'),
		emoji: hasPlugin(config, 'emoji'),
	};
};
function hasPlugin(config, name) {
	return JSON.stringify((0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'markdown.plugins') ?? []).includes(`markdown-it-${name}"`);
}

})

};
