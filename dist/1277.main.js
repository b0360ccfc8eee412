export const id = 1277;
export const ids = [1277];
export const modules = {

71277:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
movedConfig: () => ( movedConfig)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _config_defaults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31954);
var _config_layers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51978);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29087);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);

const lenient = {
	rules: {
		'missing-title': 'notice',
		'duplicate-url': 'notice',
		'redirect-conflict': 'notice',
		'duplicate-id': 'notice',
		'updated-before-date': 'notice',
		'invalid-data': 'notice',
		'link-case': 'notice',
		'invalid-time': 'notice',
	},
};
function movedConfig({ cwd, config, own }, { blog, root }, report) {
	const place = { file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(cwd, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, blog.file)), ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N };
	const values = Object.entries(blog.settings).filter(([key]) => !(camelCase(key) in own) || isGroup(key));
	const old = (0,_config_layers_js__WEBPACK_IMPORTED_MODULE_2__ .s)(Object.fromEntries(values));
	for (const refusal of old.refusals) {
		const hint = 'Give the setting in md-publish.yml.';
		report({ ...place, code: 'old-config', message: `A setting does not carry over: ${refusal}`, hint });
	}
	const settings = [lenient, old.settings, own].reduce(_config_layers_js__WEBPACK_IMPORTED_MODULE_2__ .j, _config_defaults_js__WEBPACK_IMPORTED_MODULE_1__ .L);
	const languages = settings.languages.map((one) => ({ ...one, prefix: blog.prefixes?.[one.code] }));
	return {
		settings: own.languages ? settings : { ...settings, languages },
		placeOf: (...keys) => (camelCase(String(keys[0])) in own ? config.placeOf(...keys) : place),
	};
}
function isGroup(key) {
	return ['feeds', 'markdown', 'rules', 'taxonomies', 'params'].includes(key);
}
function camelCase(key) {
	return key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

})

};
