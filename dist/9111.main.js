export const id = 9111;
export const ids = [9111,3415];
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

93415:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  highlight: () => ( highlight)
});

// EXTERNAL MODULE: ./node_modules/lowlight/lib/common.js + 37 modules
var common = __webpack_require__(31100);
// EXTERNAL MODULE: ./node_modules/rehype-highlight/lib/index.js + 3 modules
var lib = __webpack_require__(93267);
// EXTERNAL MODULE: ./node_modules/vfile/lib/index.js + 2 modules
var vfile_lib = __webpack_require__(88411);
// EXTERNAL MODULE: ./src/markdown/context.ts
var context = __webpack_require__(50930);
;
// CONCATENATED MODULE: ./src/markdown/html/grammars.json
const grammars_namespaceObject = JSON.parse('{"s":{"arduino":["ino",""],"bash":["sh zsh shellscript",""],"c":["h",""],"cpp":["cc c++ h++ hpp hh hxx cxx",""],"csharp":["cs c#",""],"css":["",""],"diff":["patch",""],"go":["golang",""],"graphql":["gql",""],"ini":["toml",""],"java":["jsp",""],"javascript":["js jsx mjs cjs","xml css graphql"],"json":["jsonc json5 jsonl",""],"kotlin":["kt kts",""],"less":["",""],"lua":["pluto",""],"makefile":["mk mak make",""],"markdown":["md mkdown mkd","xml css javascript graphql"],"objectivec":["mm objc obj-c obj-c++ objective-c++",""],"perl":["pl pm",""],"php":["",""],"php-template":["","xml php css javascript graphql"],"plaintext":["text txt",""],"python":["py gyp ipython",""],"python-repl":["pycon","python"],"r":["",""],"ruby":["rb gemspec podspec thor irb",""],"rust":["rs",""],"scss":["",""],"shell":["console shellsession shell-session sh-session","bash"],"sql":["",""],"swift":["",""],"typescript":["ts tsx mts cts","xml css graphql javascript"],"vbnet":["vb",""],"wasm":["",""],"xml":["html xhtml rss atom xjb xsd xsl plist wsf svg vue svelte astro","css javascript graphql"],"yaml":["yml","ruby"]},"h":{"1c":["",""],"abnf":["",""],"accesslog":["",""],"actionscript":["as",""],"ada":["",""],"angelscript":["asc",""],"apache":["apacheconf",""],"applescript":["osascript",""],"arcade":["",""],"armasm":["arm",""],"asciidoc":["adoc","xml css javascript handlebars graphql"],"aspectj":["",""],"autohotkey":["ahk",""],"autoit":["",""],"avrasm":["",""],"awk":["",""],"axapta":["x++",""],"basic":["",""],"bnf":["",""],"brainfuck":["bf",""],"cal":["",""],"capnproto":["capnp",""],"ceylon":["",""],"clean":["icl dcl",""],"clojure":["clj edn",""],"clojure-repl":["","clojure"],"cmake":["cmake.in",""],"coffeescript":["coffee cson iced","javascript xml css graphql handlebars"],"coq":["",""],"cos":["cls","sql javascript xml css graphql handlebars"],"crmsh":["crm pcmk",""],"crystal":["cr",""],"csp":["",""],"d":["",""],"dart":["","markdown xml css javascript handlebars graphql"],"delphi":["dpr dfm pas pascal",""],"django":["jinja","xml css javascript handlebars graphql"],"dns":["bind zone",""],"dockerfile":["docker","bash"],"dos":["bat cmd",""],"dsconfig":["",""],"dts":["",""],"dust":["dst","xml css javascript handlebars graphql"],"ebnf":["",""],"elixir":["ex exs",""],"elm":["",""],"erb":["","xml ruby css javascript handlebars graphql"],"erlang":["erl",""],"erlang-repl":["",""],"excel":["xlsx xls",""],"fix":["",""],"flix":["",""],"fortran":["f90 f95",""],"fsharp":["fs f#",""],"gams":["gms",""],"gauss":["gss",""],"gcode":["nc",""],"gherkin":["feature",""],"glsl":["",""],"gml":["",""],"golo":["",""],"gradle":["",""],"groovy":["",""],"haml":["","ruby"],"handlebars":["hbs html.hbs html.handlebars htmlbars","xml css javascript graphql"],"haskell":["hs",""],"haxe":["hx",""],"hsp":["",""],"http":["https","*"],"hy":["hylang",""],"inform7":["i7",""],"irpf90":["",""],"isbl":["",""],"jboss-cli":["wildfly-cli",""],"julia":["",""],"julia-repl":["jldoctest","julia"],"lasso":["lassoscript",""],"latex":["tex",""],"ldif":["",""],"leaf":["",""],"lisp":["",""],"livecodeserver":["",""],"livescript":["ls","javascript xml css graphql handlebars"],"llvm":["",""],"lsl":["",""],"mathematica":["mma wl",""],"matlab":["",""],"maxima":["",""],"mel":["",""],"mercury":["m moo",""],"mipsasm":["mips",""],"mizar":["",""],"mojolicious":["","xml perl css javascript handlebars graphql"],"monkey":["",""],"moonscript":["moon",""],"n1ql":["",""],"nestedtext":["nt",""],"nginx":["nginxconf",""],"nim":["",""],"nix":["nixos","markdown xml css javascript handlebars graphql"],"node-repl":["","javascript xml css graphql handlebars"],"nsis":["",""],"ocaml":["",""],"openscad":["scad",""],"oxygene":["",""],"parser3":["","xml css javascript handlebars graphql"],"pf":["pf.conf",""],"pgsql":["postgres postgresql","perl python tcl r lua java php ruby bash scheme xml json mojolicious css javascript handlebars graphql"],"pony":["",""],"powershell":["pwsh ps ps1",""],"processing":["pde",""],"profile":["",""],"prolog":["",""],"properties":["",""],"protobuf":["proto",""],"puppet":["pp",""],"purebasic":["pb pbi",""],"q":["k kdb",""],"qml":["qt","xml css javascript handlebars graphql"],"reasonml":["re",""],"rib":["",""],"roboconf":["graph instances",""],"routeros":["mikrotik",""],"rsl":["",""],"ruleslanguage":["",""],"sas":["",""],"scala":["",""],"scheme":["scm",""],"scilab":["sci",""],"smali":["",""],"smalltalk":["st",""],"sml":["ml",""],"sqf":["",""],"stan":["stanfuncs",""],"stata":["do ado",""],"step21":["p21 step stp",""],"stylus":["styl",""],"subunit":["",""],"taggerscript":["",""],"tap":["","yaml ruby"],"tcl":["tk",""],"thrift":["",""],"tp":["",""],"twig":["craftcms","xml css javascript handlebars graphql"],"vala":["",""],"vbscript":["vbs",""],"vbscript-html":["","xml vbscript css javascript handlebars graphql"],"verilog":["v sv svh",""],"vhdl":["",""],"vim":["",""],"wren":["",""],"x86asm":["",""],"xl":["tao",""],"xquery":["xpath xq xqm","xml css javascript handlebars graphql"],"zephir":["zep",""]}}');
;

// CONCATENATED MODULE: ./src/markdown/html/highlight.ts
const byName = new Map();
for (const table of [grammars_namespaceObject.h, grammars_namespaceObject.s]) {
	for (const [name, lists] of Object.entries(table)) {
		const [aliases = [], embeds = []] = lists.map((list) => list.match(/\S+/g) ?? []);
		const grammar = { name, aliases, embeds, isRare: table === grammars_namespaceObject.h };
		for (const alias of [name, ...aliases])
			byName.set(alias, grammar);
	}
}
const notALanguage = /^(text|txt|plain|plaintext|none|nohighlight|output|mermaid)$/i;
async function highlight(code, language) {
	const grammar = notALanguage.test(language) ? undefined : byName.get(language.toLowerCase());
	if (grammar)
		colour(code, (grammar.highlighter ??= await start(grammar)));
}
async function start({ name, aliases, embeds, isRare }) {
	const known = isRare ? (await Promise.all( [__webpack_require__.e(4479), __webpack_require__.e(3402)]).then(__webpack_require__.bind(__webpack_require__, 13402))).all : common .l;
	const needed = Object.entries(known).filter(([each]) => each === name || embeds[0] === '*' || embeds.includes(each));
	return (0,lib .A)({ languages: Object.fromEntries(needed), aliases: { [name]: aliases } });
}
function colour(code, highlighter) {
	const { children } = code;
	const standIn = {
		...code,
		get children() {
			return children;
		},
		set children(spans) {
			if (!isDeeperThan(context .F.depth, spans))
				code.children = spans;
		},
	};
	const tree = {
		type: 'root',
		children: [{ type: 'element', tagName: 'pre', properties: {}, children: [standIn] }],
	};
	highlighter(tree, new vfile_lib .T());
}
function isDeeperThan(levels, nodes) {
	return levels < 0 || nodes.some((node) => node.type === 'element' && isDeeperThan(levels - 1, node.children));
}

}),

59111:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
writeListings: () => ( writeListings)
});
var _highlight_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93415);
var _stringify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40542);
var _survey_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63857);

async function writeListings(listings) {
	const written = [];
	for (const { text, className, language } of listings) {
		const code = (0,_survey_js__WEBPACK_IMPORTED_MODULE_2__ .ND)('code', { className: [...className] }, text);
		await (0,_highlight_js__WEBPACK_IMPORTED_MODULE_0__.highlight)(code, language);
		written.push((0,_stringify_js__WEBPACK_IMPORTED_MODULE_1__ .As)({ type: 'root', children: [code] }));
	}
	return written;
}

}),

40542:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
As: () => ( stringify),
Gj: () => ( escapeAttribute),
X1: () => ( escapeText)
});
var rehype_stringify__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43073);
var unified__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8717);

const processor = (0,unified__WEBPACK_IMPORTED_MODULE_0__ .l)()
	.use(rehype_stringify__WEBPACK_IMPORTED_MODULE_1__ .A, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
	.freeze();
const plainTags = new Set(`a b blockquote br code del details div em figcaption figure h1 h2 h3 h4 h5 h6 hr i img kbd li ol p pre span strong sub
  summary sup table tbody td th thead tr ul aside center noscript progress section small u`.split(/\s+/));
const voidTags = new Set(['br', 'hr', 'img']);
const plainAttributes = new Map([
	...'align alt height href id loading max rel src start style target title value width'
		.split(' ')
		.map((name) => [name, name]),
	...Object.entries({
		ariaDescribedBy: 'aria-describedby',
		ariaLabel: 'aria-label',
		ariaLevel: 'aria-level',
		className: 'class',
		dataFootnoteBackref: 'data-footnote-backref',
		dataFootnoteRef: 'data-footnote-ref',
		dataFootnotes: 'data-footnotes',
		dataLanguage: 'data-language',
		tabIndex: 'tabindex',
	}),
]);
const references = {
	'\0': '&#x0;',
	'"': '&quot;',
	'&': '&amp;',
	"'": '&#x27;',
	'`': '&#x60;',
};
function stringify(parent) {
	let html = '';
	for (const node of parent.children) {
		if (node.type === 'text')
			html += escapeText(node.value);
		else if (node.type === 'written')
			html += node.html;
		else
			html += (node.type === 'element' && stringifyPlain(node)) || stringifyFully(node);
	}
	return html;
}
function stringifyFully(node) {
	return processor.stringify(forLibrary(node));
}
function forLibrary(node) {
	if (node.type === 'written')
		return { type: 'raw', value: node.html };
	if (node.type === 'raw')
		return { type: 'text', value: node.value };
	if (!('children' in node))
		return node;
	const content = node.type === 'element' && node.content && { content: forLibrary(node.content) };
	return { ...node, ...content, children: node.children.map(forLibrary) };
}
function stringifyPlain(node) {
	const { tagName, properties } = node;
	if (!plainTags.has(tagName))
		return undefined;
	let tag = `<${tagName}`;
	for (const key in properties) {
		const name = plainAttributes.get(key);
		const value = properties[key];
		if (!name || value === undefined || value === null || value === false || Number.isNaN(value))
			return undefined;
		const text = Array.isArray(value) ? value.join(' ').trim() : String(value);
		tag += value === true ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`;
	}
	return voidTags.has(tagName) && node.children.length === 0 ? `${tag}>` : `${tag}>${stringify(node)}</${tagName}>`;
}
function escapeAttribute(text) {
	return /[\0"&'`]/.test(text) ? text.replace(/[\0"&'`]/g, (sign) => references[sign]) : text;
}
function escapeText(text) {
	return text.includes('&') || text.includes('<') ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;
}

}),

63857:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Fr: () => ( survey),
HC: () => ( replace),
ND: () => ( element),
OX: () => ( classesOf),
b6: () => ( textOf),
ut: () => ( runsCode)
});
var _context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50930);

const groups = new Map([
	...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, ['heading']]),
	...['a', 'area', 'audio', 'video', 'source', 'track', 'iframe', 'q', 'ins', 'del'].map((name) => [
		name,
		['link'],
	]),
	...['script', 'link', 'embed', 'object', 'form'].map((name) => [name, ['link', 'active']]),
	...['style', 'meta', 'base', 'template', 'button'].map((name) => [name, ['active']]),
	['img', ['link', 'image']],
	['pre', ['pre']],
	['table', ['table']],
	['blockquote', ['quote', 'link']],
	['input', ['checkbox']],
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
]);
function survey(tree) {
	const found = {
		heading: [],
		link: [],
		image: [],
		pre: [],
		table: [],
		quote: [],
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
			else if (node.type === 'written')
				text += node.text;
			if (node.type !== 'element')
				continue;
			const { tagName, properties } = node;
			const own = groups.get(tagName);
			if (own)
				for (const group of own)
					found[group].push({ node, parent, index });
			let active = own?.includes('active');
			for (const name in properties) {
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
	if (node.type === 'written')
		return node.text;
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

})

};
