export const id = 20;
export const ids = [20,6605];
export const modules = {

50930:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
F: () => ( limits),
v: () => ( TooDeep)
});
const limits = { depth: 100, highlightedCharacters: 200_000 };
class TooDeep extends Error {
	offset;
	constructor(offset) {
		super(`The text is nested more than ${limits.depth} levels deep.`);
		this.offset = offset;
	}
}

}),

16694:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
HC: () => ( replace),
ND: () => ( element),
OX: () => ( classesOf),
b6: () => ( textOf),
cI: () => ( indexElements),
re: () => ( isSpaced),
ut: () => ( runsCode)
});
var _context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50930);

const groups = new Map([
	...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, ['heading']]),
	...[
		'a',
		'area',
		'audio',
		'video',
		'source',
		'track',
		'iframe',
		'q',
		'ins',
		'del',
		'use',
		'image',
		'feImage',
		'param',
	].map((name) => [name, ['link']]),
	...['script', 'link', 'embed', 'object', 'form', 'style', 'meta', 'button'].map((name) => [
		name,
		['link', 'active'],
	]),
	...['base', 'template'].map((name) => [name, ['active']]),
	['img', ['link', 'image']],
	['pre', ['pre']],
	['table', ['table']],
	['blockquote', ['link']],
	['input', ['checkbox', 'link']],
]);
const noLevel = new Set(['p', 'li', 'tbody', 'thead', 'tr', 'td', 'th']);
const unseen = new Set(['script', 'style']);
const spaced = new Set([
	'p',
	'div',
	'li',
	'td',
	'th',
	'br',
	'dt',
	'dd',
	'figcaption',
	'summary',
	'pre',
	'h1',
	'h2',
	'h3',
	'h4',
	'h5',
	'h6',
	'hr',
]);
function indexElements(tree) {
	const found = {
		heading: [],
		link: [],
		image: [],
		pre: [],
		table: [],
		checkbox: [],
		active: [],
		toc: [],
	};
	const ids = [];
	let text = '';
	const visit = (parent, depth) => {
		for (let index = 0; index < parent.children.length; index++) {
			const node = parent.children[index];
			if (node.type === 'text')
				text += node.value;
			if (node.type !== 'element')
				continue;
			const { tagName, properties } = node;
			const own = groups.get(tagName);
			if (own)
				for (const group of own)
					found[group].push({ node, parent, index });
			let active = own?.includes('active');
			let links = own?.includes('link');
			for (const name in properties) {
				if (!links && mayHoldAddress(name))
					links = found.link.push({ node, parent, index }) > 0;
				if (name === 'id' || (name === 'name' && tagName === 'a'))
					ids.push(String(properties[name]));
				else if (name === 'dataToc')
					found.toc.push({ node, parent, index });
				else if (!active && name !== 'className' && runsCode(name, properties[name]))
					active = found.active.push({ node, parent, index }) > 0;
			}
			const level = noLevel.has(tagName) || node.children.every(isLeaf) ? depth : depth + 1;
			if (level > _context_js__WEBPACK_IMPORTED_MODULE_0__ .F.depth)
				throw new _context_js__WEBPACK_IMPORTED_MODULE_0__ .v(node.position?.start.offset ?? 0);
			if (spaced.has(tagName) || properties.dataFootnoteRef !== undefined)
				text += ' ';
			if (!unseen.has(tagName))
				visit(node, level);
		}
	};
	visit(tree, 0);
	return { found, ids, text };
}
function isSpaced({ tagName }) {
	return spaced.has(tagName);
}
function mayHoldAddress(name) {
	return (name === 'style' || name === 'background' || name === 'href' || name === 'xLinkHref' || name.startsWith('data'));
}
function runsCode(name, value) {
	if (/^(on|srcdoc$)/i.test(name))
		return true;
	if (typeof value !== 'string' || value.startsWith('http') || /^(title|alt|style)$/.test(name))
		return false;
	return /^((java|vb)script:|data:text\/html)/i.test(value.slice(0, 400).replace(/[\0- ]/g, ''));
}
function textOf(node) {
	if (node.type === 'text')
		return node.value;
	if (node.type === 'element' && (unseen.has(node.tagName) || node.properties.dataFootnoteRef !== undefined))
		return '';
	const text = 'children' in node ? node.children.map(textOf).join('') : '';
	return node.type === 'element' && spaced.has(node.tagName) && node.tagName !== 'pre' ? ` ${text}` : text;
}
function element(tagName, properties, ...children) {
	const nodes = children.map((child) => typeof child === 'string' ? { type: 'text', value: child } : child);
	return { type: 'element', tagName, properties, children: nodes };
}
function replace({ parent, index }, node) {
	parent.children[index] = node;
}
function classesOf({ properties }) {
	return Array.isArray(properties.className) ? properties.className.map(String) : [];
}
function isLeaf(node) {
	return node.type !== 'element';
}

}),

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

}),

70020:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
renderOwnSnippet: () => ( renderOwnSnippet),
renderSnippet: () => ( renderSnippet)
});
var rehype_stringify__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43073);
var remark_rehype__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57907);
var _html_element_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16694);
var _parser_remark_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46605);

const processor = (0,_parser_remark_js__WEBPACK_IMPORTED_MODULE_1__.createRemark)()
	.use(remark_rehype__WEBPACK_IMPORTED_MODULE_2__ .A, {
	handlers: { html: (_, { value }) => ({ type: 'text', value }) },
})
	.use(() => dropUnsafeLinks)
	.use(rehype_stringify__WEBPACK_IMPORTED_MODULE_3__ .A);
const ownProcessor = (0,_parser_remark_js__WEBPACK_IMPORTED_MODULE_1__.createRemark)()
	.use(remark_rehype__WEBPACK_IMPORTED_MODULE_2__ .A, { allowDangerousHtml: true })
	.use(() => dropUnsafeLinks)
	.use(rehype_stringify__WEBPACK_IMPORTED_MODULE_3__ .A, { allowDangerousHtml: true });
function renderSnippet(text) {
	return String(processor.processSync(text));
}
function renderOwnSnippet(text) {
	return String(ownProcessor.processSync(text));
}
function dropUnsafeLinks(tree) {
	for (const { node } of (0,_html_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .cI)(tree).found.active) {
		node.properties = Object.fromEntries(Object.entries(node.properties).filter(([name, value]) => !(0,_html_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .ut)(name, value)));
	}
}

})

};
