export const id = 5395;
export const ids = [5395];
export const modules = {

55395:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
addOwnStyles: () => ( addOwnStyles)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42178);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
var _files_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18388);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5402);
var _minify_css_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53166);

const publishable = /\.(avif|css|cur|eot|gif|ico|jpe?g|otf|png|svg|ttf|webp|woff2?)$/i;
function addOwnStyles({ site, theme: { cwd }, href }, add, report) {
	const published = new Map(site.assets.map((asset) => [asset.file.location, asset]));
	const { file } = site.articles[0] ?? site.held[0] ?? {};
	const contentFolder = file && node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file.location, ...file.name.split('/').map(() => '..'));
	const find = (name, folder) => {
		const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
		if (published.has(location))
			return location;
		if (contentFolder && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(contentFolder, location) && !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(contentFolder, cwd))
			return undefined;
		const isFile = publishable.test(name) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(location) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location).isFile();
		if (isFile && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(cwd), node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(location)))
			return location;
		return site.resolve(name).asset?.file.location;
	};
	const link = (url, folder, place, parents) => {
		const [, name = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url);
		if (name === '' || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_5__ .vh)(url))
			return url;
		const location = find((0,_urls_address_js__WEBPACK_IMPORTED_MODULE_5__ .q0)(name), name.startsWith('/') ? cwd : folder);
		if (location === undefined) {
			const hint = 'Give its path from this file, or put it in static/.';
			report({ ...place, code: 'missing-style', message: `The file "${name}" does not exist in the site.`, hint });
			return parents ? '' : site.resolve(url).href;
		}
		if (parents)
			return parents.includes(location) ? '' : addSheet(location, parents);
		const asset = published.get(location);
		return (asset ? href(asset.path) : add(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(location), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(location))) + suffix;
	};
	const addSheet = (location, parents) => {
		const source = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .i)(cwd, location);
		const text = (0,_files_text_js__WEBPACK_IMPORTED_MODULE_3__ .y)({ location, source }, { encoding: site.settings.encoding, report }).replace(/^@charset "(?!utf-8)[\w-]+";/i, '@charset "utf-8";');
		const locate = (0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_6__ .T)(text);
		const css = (0,_minify_css_js__WEBPACK_IMPORTED_MODULE_4__ ._)(text, (url, { offset, isImport }) => {
			const place = { file: source, ...locate(offset) };
			return link(url, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location), place, isImport ? [...parents, location] : undefined);
		});
		return add(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(location), css);
	};
	return site.settings.css
		.map((entry, index) => {
		const place = site.config.placeOf('css', index);
		if (!entry.includes('{'))
			return link(entry, cwd, place, []);
		return add('custom.css', (0,_minify_css_js__WEBPACK_IMPORTED_MODULE_4__ ._)(entry, (url, { isImport }) => link(url, cwd, place, isImport ? [] : undefined)));
	})
		.filter((url) => url !== '');
}

})

};
