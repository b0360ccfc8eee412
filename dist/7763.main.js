export const id = 7763;
export const ids = [7763];
export const modules = {

67763:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
openProject: () => ( openProject)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75544);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29087);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65575);
var _formats_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82956);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80366);
var _frontmatter_split_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56029);

const largestBytes = 2 * 1024 * 1024;
function openProject(cwd, root) {
	const bounds = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Lq)(cwd, root);
	const problems = [];
	const inputs = new Set();
	const sourceOf = (name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
	const statOf = (name) => {
		const real = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
		return real === undefined || (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .RN)(real, bounds) ? undefined : node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real);
	};
	const itemsOf = (folder) => statOf(folder)?.isDirectory()
		? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder), { withFileTypes: true }).sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ .n)(a.name, b.name))
		: [];
	const walk = (folder, skips) => itemsOf(folder).flatMap((item) => {
		const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, item.name);
		if (item.name.startsWith('.') || item.name === 'node_modules' || skips?.(name))
			return [];
		return item.isDirectory() ? walk(name, skips) : name;
	});
	const text = (name) => {
		const stats = statOf(name);
		if (!stats?.isFile() || stats.size > largestBytes)
			return '';
		inputs.add(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
		return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name))).text;
	};
	const data = (name) => {
		const format = name.endsWith('.toml') ? 'toml' : name.endsWith('.json') ? 'json' : 'yaml';
		const read = (0,_formats_read_js__WEBPACK_IMPORTED_MODULE_6__.readData)({ text: text(name), format, file: sourceOf(name), code: 'old-config' });
		problems.push(...read.problems);
		return read.value ?? undefined;
	};
	const document = (name) => {
		const whole = text(name);
		const block = (0,_frontmatter_split_js__WEBPACK_IMPORTED_MODULE_7__ .v)(whole);
		return block && { meta: (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_9__ .qu)(block.tree), body: whole.slice(block.bodyStart) };
	};
	return {
		has: (name) => statOf(name) !== undefined,
		list: (folder) => itemsOf(folder).map(({ name }) => name),
		walk,
		text,
		data,
		document,
		note: (name, message, hint) => void problems.push({ code: 'old-config', file: sourceOf(name), ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ .N, message, hint }),
		problems,
		inputs,
	};
}

})

};
