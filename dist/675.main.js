export const id = 675;
export const ids = [675];
export const modules = {

675:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
highlight: () => ( highlight)
});
var lowlight__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31100);
var rehype_highlight__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93267);
var vfile__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88411);

const aliases = {
	bash: ['shellscript'],
	json: ['json5', 'jsonl'],
	shell: ['shell-session', 'sh-session'],
	xml: ['vue', 'svelte', 'astro'],
};
const notALanguage = /^(text|txt|plain|plaintext|none|nohighlight|output|mermaid)$/i;
let commonLanguages;
let allLanguages;
async function highlight(code, language) {
	if (notALanguage.test(language))
		return;
	if (colour(code, (commonLanguages ??= (0,rehype_highlight__WEBPACK_IMPORTED_MODULE_0__ .A)({ languages: lowlight__WEBPACK_IMPORTED_MODULE_1__ .l, aliases }))))
		return;
	const languages = (await Promise.all( [__webpack_require__.e(4479), __webpack_require__.e(3402)]).then(__webpack_require__.bind(__webpack_require__, 13402))).all;
	colour(code, (allLanguages ??= (0,rehype_highlight__WEBPACK_IMPORTED_MODULE_0__ .A)({ languages })));
}
function colour(code, highlighter) {
	const { children } = code;
	const standIn = {
		...code,
		get children() {
			return children;
		},
		set children(spans) {
			code.children = spans;
		},
	};
	const tree = {
		type: 'root',
		children: [{ type: 'element', tagName: 'pre', properties: {}, children: [standIn] }],
	};
	const file = new vfile__WEBPACK_IMPORTED_MODULE_2__ .T();
	highlighter(tree, file);
	return file.messages.length === 0;
}

})

};
