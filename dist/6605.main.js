export const id = 6605;
export const ids = [6605];
export const modules = {

46605:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createRemark: () => ( createRemark),
extendRemark: () => ( extendRemark),
parseWithRemark: () => ( parseWithRemark)
});
var remark__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93652);
var remark_gfm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77738);
var unist_util_visit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73617);

function createRemark() {
	const processor = (0,remark__WEBPACK_IMPORTED_MODULE_0__ .V)();
	processor.data('fromMarkdownExtensions', [{ transforms: [tightenLists] }]).use(remark_gfm__WEBPACK_IMPORTED_MODULE_1__ .A);
	return processor;
}
const plain = createRemark().freeze();
function parseWithRemark(markdown) {
	return plain.parse(markdown);
}
function extendRemark(steps) {
	let ownParser;
	const noteParser = function () {
		ownParser = this.parser;
	};
	const extended = createRemark().use(noteParser).use(steps);
	try {
		extended.freeze();
	}
	catch (error) {
		const fail = () => {
			throw error;
		};
		return { remark: createRemark().use(() => fail), addedSyntax: 0 };
	}
	const count = (data) => (data.micromarkExtensions?.length ?? 0) + (data.fromMarkdownExtensions?.length ?? 0);
	const addedSyntax = extended.parser === ownParser ? count(extended.data()) - count(plain.data()) : Infinity;
	return { remark: extended, addedSyntax };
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
