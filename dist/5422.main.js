export const id = 5422;
export const ids = [5422,6478];
export const modules = {

55422:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect),
markdownOptions: () => ( markdownOptions)
});
var _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54864);
var _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77590);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23007);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53887);
var _python_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26478);
var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51150);

const nextTabs = new WeakMap();
const tabs = {
	opener: /(?<=^([ \t]*))===[!+]{0,2} +"(.*)"[ \t]*$/gm,
	async take({ 0: typed, 1: indent = '', 2: title = '', index }, scan) {
		const opener = { start: index, end: index + typed.length };
		const content = new RegExp(`(?:(?:\\n[ \\t]*)*?\\n${indent}(?: {4}|\\t).*)*`, 'y');
		content.lastIndex = opener.end;
		const end = opener.end + content.exec(scan.text)[0].length;
		const gap = new RegExp(`^\\s*\\n${indent}(?====\\+? +")`).exec(scan.text.slice(end, end + 500))?.[0];
		const open = nextTabs.get(scan) ?? new Set();
		if (gap)
			nextTabs.set(scan, open.add(end + gap.length));
		const [before, after] = (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_1__ .PR)(await (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ .l0)({ scan, ...opener }, title));
		const margin = indent.slice(scan.removedIndentAt(index));
		scan.dedent({ start: opener.end, end }, indent.length, indent.length + 4);
		scan.edits.unshift({
			start: end,
			end,
			text: `\n\n${margin}${scan.comment({ html: after + (gap ? '' : _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_1__ .MZ[1]) })}`,
		});
		return scan.insert(opener, { html: (open.has(index) ? '' : _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_1__ .MZ[0]) + before }, 'block');
	},
};
const keys = {
	opener: /(?<![\w+])\+\+([\w-]+(?:\+[\w-]+){0,5})\+\+/g,
	take({ 0: typed, 1: names = '', index }, scan) {
		const html = names
			.split('+')
			.map((name) => `<kbd>${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_3__ .Z)(name[0].toUpperCase() + name.slice(1))}</kbd>`)
			.join('+');
		return scan.regionAt(index) === 'text'
			? scan.insert({ start: index, end: index + typed.length }, { html }, 'inline')
			: undefined;
	},
};
const icons = {
	opener: /:(?:material|fontawesome|octicons|simple)-[\w-]+:(?:\{[^{}\n]*\})?/g,
	take: ({ 0: typed, index }, scan) => scan.replace({ start: index, end: index + typed.length }, ''),
};
const byExtension = {
	tabbed: [tabs],
	keys: [keys],
	emoji: [icons],
	mark: [(0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)('==', 'mark')],
	caret: [(0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)('^^', 'ins'), (0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)('^', 'sup')],
	tilde: [(0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)('~', 'sub')],
};
const createDialect = ({ config }) => {
	const extensions = JSON.stringify((0,_values_js__WEBPACK_IMPORTED_MODULE_5__ .fK)(config, 'markdown_extensions') ?? []);
	const own = Object.entries(byExtension).flatMap(([name, finders]) => extensions.includes(`"pymdownx.${name}"`) ? finders : []);
	return { finders: (source) => [...own, ...(0,_python_markdown_js__WEBPACK_IMPORTED_MODULE_4__.pythonMarkdownFinders)(source)] };
};
const markdownOptions = (config) => (0,_python_markdown_js__WEBPACK_IMPORTED_MODULE_4__.optionsOfExtensions)(['toc', (0,_values_js__WEBPACK_IMPORTED_MODULE_5__ .fK)(config, 'markdown_extensions')]);

}),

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
