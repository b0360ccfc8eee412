export const id = 8981;
export const ids = [8981];
export const modules = {

98981:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createRemark: () => ( createRemark)
});
var remark__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93652);
var remark_gfm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77738);
var unist_util_visit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73617);

function createRemark() {
	const processor = (0,remark__WEBPACK_IMPORTED_MODULE_0__ .V)();
	processor.data('fromMarkdownExtensions', [{ transforms: [tightenLists] }]).use(remark_gfm__WEBPACK_IMPORTED_MODULE_1__ .A);
	return processor;
}
function tightenLists(tree) {
	const lastLine = (node) => {
		const last = node.type === 'list' || node.type === 'listItem' ? node.children.at(-1) : undefined;
		return last ? lastLine(last) : node.position.end.line;
	};
	(0,unist_util_visit__WEBPACK_IMPORTED_MODULE_2__ .YR)(tree, 'list', (list) => {
		list.spread &&= list.children.some((item, index) => index > 0 && item.position.start.line > lastLine(list.children[index - 1]) + 1);
	});
}

})

};
