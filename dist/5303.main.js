export const id = 5303;
export const ids = [5303];
export const modules = {

65303:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect)
});
var _markdown_dialect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45155);

const createDialect = ({ config }) => ({
	async finders(source) {
		const engines = source.meta.templateEngineOverride;
		return (0,_markdown_dialect_js__WEBPACK_IMPORTED_MODULE_0__ .k)(source) && engines !== 'md' && engines !== false
			? [(await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(3357), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(7364)]).then(__webpack_require__.bind(__webpack_require__, 47364))).createFinder(config)]
			: [];
	},
});

})

};
