export const id = 2270;
export const ids = [2270];
export const modules = {

22270:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createIncludedReader: () => ( createIncludedReader)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65575);

const largestBytes = 32 * 1024 * 1024;
function createIncludedReader(cwd, root) {
	const bounds = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_4__ .Lq)(cwd, root);
	return (folder, name) => {
		const top = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_4__ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, folder));
		const real = top && (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_4__ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(top, name));
		if (!top || !real || !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__ .U)(top, real) || (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_4__ .RN)(real, bounds))
			return undefined;
		if (/(^|[/\\])\.(?!\.[/\\])/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative((0,_files_repository_js__WEBPACK_IMPORTED_MODULE_4__ .Ye)(root) ?? root, real)))
			return undefined;
		try {
			const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real);
			return stats.isFile() && stats.size <= largestBytes ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(real)).text : undefined;
		}
		catch {
			return undefined;
		}
	};
}

})

};
