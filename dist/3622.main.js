export const id = 3622;
export const ids = [3622,2686,305,8024];
export const modules = {

73342:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$N: () => ( codeOf),
HR: () => ( Failure),
bD: () => ( messageOf)
});
class Failure extends Error {
	hint;
	constructor(message, hint, options) {
		super(message, options);
		this.name = 'Failure';
		this.hint = hint;
	}
}
function messageOf(error) {
	return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
function codeOf(error) {
	return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

}),

20804:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( invert)
});
var _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);
var _markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50056);
var _search_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4362);

function invert(articles, shards) {
	const vocabulary = new _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
	const postings = [];
	const lastNumbers = [];
	articles.forEach(([heading, terms, description], number) => {
		const marked = (0,_markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ .u)(heading).terms.replace(/\S+/g, `${_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or}$&`);
		for (const term of vocabulary.numbersOf(`${marked} ${terms} ${description ? (0,_markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ .u)(description).terms : ''}`)) {
			if (term === postings.length) {
				postings.push([number]);
				lastNumbers.push(number);
			}
			else if (lastNumbers[term] !== number) {
				postings[term].push(number - lastNumbers[term]);
				lastNumbers[term] = number;
			}
		}
	});
	const members = Array.from({ length: shards }, () => []);
	const keys = vocabulary.toString().split(' ', postings.length);
	keys.forEach((key, term) => {
		const shard = (0,_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .IS)(key.startsWith(_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or) ? key.slice(1) : key, shards);
		members[shard].push(`"${key}":${JSON.stringify(postings[term])}`);
	});
	return members.map((shard) => `{${shard.join(',')}}`);
}

}),

4362:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IS: () => ( shardOf),
l0: () => ( rowsPerFile),
or: () => ( titleMark)
});
const titleMark = '^';
const rowsPerFile = 50;
function shardOf(term, shards) {
	const first = term.charCodeAt(0);
	return (first * 31 + (first < 0x0e00 ? term.charCodeAt(1) || 0 : 0)) % shards;
}

}),

68790:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( isCopy)
});
function isCopy(content) {
	return typeof content !== 'string' && !ArrayBuffer.isView(content);
}

}),

23265:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( diskFailure),
F: () => ( onDisk)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const noRoom = { cause: 'the disk is full', hint: 'Free some space, then try again.' };
const noRight = {
	cause: 'permission was denied',
	hint: 'Check that you may write there and in the folder above, and that no other program holds it open.',
};
const mounted = {
	cause: 'it is in use, or is a mount point',
	hint: 'Close the program that holds it open. For a mounted folder, name a folder inside it.',
};
const inTheWay = { cause: 'a file is in the way of a folder', hint: 'Move that file, or choose another path.' };
const explanations = {
	ENOSPC: noRoom,
	EDQUOT: noRoom,
	EFBIG: {
		cause: 'a file is larger than this system allows',
		hint: 'Raise the limit on file size, or shrink the file.',
	},
	EACCES: noRight,
	EPERM: noRight,
	EROFS: { cause: 'the disk is read-only', hint: 'Choose a folder that can be written to.' },
	EBUSY: mounted,
	EXDEV: mounted,
	ENOTDIR: inTheWay,
	EEXIST: inTheWay,
	ELOOP: { cause: 'its links lead in a circle', hint: 'Repair the link, or choose another path.' },
	ENAMETOOLONG: { cause: 'a name is too long', hint: 'Use a shorter name.' },
};
function onDisk(attempt, task) {
	try {
		return task();
	}
	catch (error) {
		throw diskFailure(attempt, error);
	}
}
function diskFailure(attempt, error) {
	if (typeof error !== 'object' || error === null || !('syscall' in error))
		return error;
	const { cause, hint } = explanations[(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .$N)(error) ?? ''] ?? {
		cause: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error),
		hint: 'Check the path and the disk, then try again.',
	};
	return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${attempt}: ${cause}.`, hint, { cause: error });
}

}),

7232:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
t: () => ( readInPieces)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

let buffer;
function readInPieces(location, take) {
	buffer ??= Buffer.allocUnsafe(1 << 18);
	const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(location, 'r');
	try {
		const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(descriptor);
		let done = 0;
		let length;
		do {
			length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, buffer);
			take(buffer.subarray(0, length), size);
			done += length;
		} while (length > 0 && done < size);
	}
	finally {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
	}
}

}),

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

92686:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
writeCodeBlocks: () => ( writeCodeBlocks)
});
var _element_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16694);
var _highlight_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28024);
var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3236);
var _stringify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40542);

async function writeCodeBlocks(codeBlocks) {
	const written = [];
	for (const { text, className, language, lines } of codeBlocks) {
		const code = (0,_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .ND)('code', className.length > 0 ? { className: [...className] } : {}, text);
		if (language)
			await (0,_highlight_js__WEBPACK_IMPORTED_MODULE_1__.highlight)(code, language);
		if (lines)
			code.children = (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__ .M)(code, lines);
		written.push((0,_stringify_js__WEBPACK_IMPORTED_MODULE_3__ .As)({ type: 'root', children: [code] }));
	}
	return written;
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

28024:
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
// CONCATENATED MODULE: ./src/markdown/prompts.ts
const environment = String.raw `(?:\([\w./ -]{1,60}\) ?){0,3}`;
const place = String.raw `(?:\[[\w.-]{1,60}@[^\]\n]{1,200}\]|[\w.-]{1,60}@[\w.-]{1,60}(?:[: ][\w./~-]{0,200} ?)?|(?:ba|z)?sh-[\d.]{1,9})`;
const shellPrompt = String.raw `^(?:${environment}(?:${place}[$#%]|(?:[~/][\w./-]{0,200} ?)?\$|[❯➜])|PS [^>\n]{1,200}>)(?: |$)`;
const sessions = /^(console|terminal|(shell|sh|bash|zsh)-?(session|prompt))$/i;
function withoutPrompts(code, language = '') {
	const lines = code.replace(/\n$/, '').split('\n');
	const prompt = new RegExp(shellPrompt);
	const isPython = lines.some((line) => line.startsWith('>>> '));
	const isSession = sessions.test(language) ||
		(/^(shell|sh|bash|zsh|)$/i.test(language) && lines.every((line) => /^(# [a-z./]|$)/.test(line)));
	return lines
		.map((line, index) => {
		if (isPython && /^(>>>|\.\.\.)( |$)/.test(line))
			return line.slice(4);
		if (prompt.test(line))
			return line.replace(prompt, '');
		const isComment = /^\$ /.test(lines[index + 1] ?? '') && !/^# exit$/.test(line);
		return isSession && !isComment ? line.replace(/^(\([\w.-]+\) )?(#(?= [a-z./~]| [A-Z_]+=)|%) /, '') : line;
	})
		.join('\n');
}

;
// CONCATENATED MODULE: ./src/markdown/html/grammars.json
const grammars_namespaceObject = JSON.parse('{"s":{"arduino":["ino",""],"bash":["sh zsh shellscript shell-script ksh csh tcsh ash dash nu nushell bashrc zshrc crontab gitignore dockerignore",""],"c":["h opencl",""],"cpp":["cc c++ h++ hpp hh hxx cxx cuda cu metal",""],"csharp":["cs c#",""],"css":["postcss pcss",""],"diff":["patch udiff diff-js diff-javascript diff-ts diff-css diff-html",""],"go":["golang",""],"graphql":["gql",""],"ini":["toml cfg conf config cnf dosini editorconfig gitconfig systemd env dotenv .env",""],"java":["jsp",""],"javascript":["js jsx mjs cjs node nodejs es6 react","xml css graphql"],"json":["jsonc json5 jsonl ndjson geojson jsonld",""],"kotlin":["kt kts",""],"less":["",""],"lua":["pluto",""],"makefile":["mk mak make just justfile",""],"markdown":["md mkdown mkd mdx rmd","xml css javascript graphql"],"objectivec":["mm objc obj-c obj-c++ objective-c++ objective-c",""],"perl":["pl pm",""],"php":["",""],"php-template":["","xml php css javascript graphql"],"plaintext":["text txt",""],"python":["py gyp ipython python2 python3 py2 py3 ipython3 cython pyx starlark bazel gdscript mojo",""],"python-repl":["pycon","python"],"r":["",""],"ruby":["rb gemspec podspec thor irb",""],"rust":["rs",""],"scss":["sass",""],"shell":["console shellsession shell-session sh-session bash-session bash-prompt terminal","bash"],"sql":["mysql mariadb sqlite sqlite3 plsql tsql t-sql mssql hql",""],"swift":["",""],"typescript":["ts tsx mts cts","xml css graphql javascript"],"vbnet":["vb",""],"wasm":["",""],"xml":["html xhtml rss atom xjb xsd xsl plist wsf svg vue svelte astro htm xaml razor cshtml html5","css javascript graphql"],"yaml":["yml docker-compose ansible helm","ruby"]},"h":{"1c":["",""],"abnf":["",""],"accesslog":["",""],"actionscript":["as",""],"ada":["",""],"angelscript":["asc",""],"apache":["apacheconf",""],"applescript":["osascript",""],"arcade":["",""],"armasm":["arm",""],"asciidoc":["adoc","xml css javascript handlebars graphql"],"aspectj":["",""],"autohotkey":["ahk",""],"autoit":["",""],"avrasm":["",""],"awk":["",""],"axapta":["x++",""],"basic":["",""],"bnf":["",""],"brainfuck":["bf",""],"cal":["",""],"capnproto":["capnp",""],"ceylon":["",""],"clean":["icl dcl",""],"clojure":["clj edn cljs cljc",""],"clojure-repl":["","clojure"],"cmake":["cmake.in",""],"coffeescript":["coffee cson iced","javascript xml css graphql handlebars"],"coq":["",""],"cos":["cls","sql javascript xml css graphql handlebars"],"crmsh":["crm pcmk",""],"crystal":["cr",""],"csp":["",""],"d":["",""],"dart":["","markdown xml css javascript handlebars graphql"],"delphi":["dpr dfm pas pascal",""],"django":["jinja jinja2 j2 liquid nunjucks njk tera jekyll html+django html+jinja html+liquid htmldjango swig","xml css javascript handlebars graphql"],"dns":["bind zone",""],"dockerfile":["docker containerfile","bash"],"dos":["bat cmd batch batchfile winbatch cmd-prompt doscon",""],"dsconfig":["",""],"dts":["",""],"dust":["dst","xml css javascript handlebars graphql"],"ebnf":["",""],"elixir":["ex exs",""],"elm":["",""],"erb":["eruby ejs html+erb","xml ruby css javascript handlebars graphql"],"erlang":["erl",""],"erlang-repl":["",""],"excel":["xlsx xls",""],"fix":["",""],"flix":["",""],"fortran":["f90 f95",""],"fsharp":["fs f#",""],"gams":["gms",""],"gauss":["gss",""],"gcode":["nc",""],"gherkin":["feature",""],"glsl":["hlsl wgsl",""],"gml":["",""],"golo":["",""],"gradle":["",""],"groovy":["",""],"haml":["","ruby"],"handlebars":["hbs html.hbs html.handlebars htmlbars mustache gotemplate go-template go-html-template go-text-template gotmpl","xml css javascript graphql"],"haskell":["hs",""],"haxe":["hx",""],"hsp":["",""],"http":["https","*"],"hy":["hylang",""],"inform7":["i7",""],"irpf90":["",""],"isbl":["",""],"jboss-cli":["wildfly-cli",""],"julia":["",""],"julia-repl":["jldoctest","julia"],"lasso":["lassoscript",""],"latex":["tex bibtex",""],"ldif":["",""],"leaf":["",""],"lisp":["elisp emacs-lisp common-lisp cl",""],"livecodeserver":["",""],"livescript":["ls","javascript xml css graphql handlebars"],"llvm":["",""],"lsl":["",""],"mathematica":["mma wl",""],"matlab":["",""],"maxima":["",""],"mel":["",""],"mercury":["m moo",""],"mipsasm":["mips",""],"mizar":["",""],"mojolicious":["","xml perl css javascript handlebars graphql"],"monkey":["",""],"moonscript":["moon",""],"n1ql":["",""],"nestedtext":["nt",""],"nginx":["nginxconf",""],"nim":["",""],"nix":["nixos","markdown xml css javascript handlebars graphql"],"node-repl":["","javascript xml css graphql handlebars"],"nsis":["",""],"ocaml":["",""],"openscad":["scad",""],"oxygene":["",""],"parser3":["","xml css javascript handlebars graphql"],"pf":["pf.conf",""],"pgsql":["postgres postgresql psql plpgsql","perl python tcl r lua java php ruby bash scheme xml json mojolicious css javascript handlebars graphql"],"pony":["",""],"powershell":["pwsh ps ps1 posh",""],"processing":["pde",""],"profile":["",""],"prolog":["",""],"properties":["",""],"protobuf":["proto",""],"puppet":["pp",""],"purebasic":["pb pbi",""],"q":["k kdb",""],"qml":["qt","xml css javascript handlebars graphql"],"reasonml":["re",""],"rib":["",""],"roboconf":["graph instances",""],"routeros":["mikrotik",""],"rsl":["",""],"ruleslanguage":["",""],"sas":["",""],"scala":["",""],"scheme":["scm racket rkt guile",""],"scilab":["sci",""],"smali":["",""],"smalltalk":["st",""],"sml":["ml",""],"sqf":["",""],"stan":["stanfuncs",""],"stata":["do ado",""],"step21":["p21 step stp",""],"stylus":["styl",""],"subunit":["",""],"taggerscript":["",""],"tap":["","yaml ruby"],"tcl":["tk",""],"thrift":["",""],"tp":["",""],"twig":["craftcms","xml css javascript handlebars graphql"],"vala":["",""],"vbscript":["vbs",""],"vbscript-html":["","xml vbscript css javascript handlebars graphql"],"verilog":["v sv svh",""],"vhdl":["",""],"vim":["viml vimscript",""],"wren":["",""],"x86asm":["asm nasm masm assembly",""],"xl":["tao",""],"xquery":["xpath xq xqm","xml css javascript handlebars graphql"],"zephir":["zep",""],"hcl":["terraform tf tfvars opentofu nomad packer",""],"zig":["zon",""],"fish":["",""],"solidity":["sol",""],"prisma":["",""]}}');
// EXTERNAL MODULE: ./src/markdown/html/element-index.ts
var element_index = __webpack_require__(16694);
;

// CONCATENATED MODULE: ./src/markdown/html/highlight-cost.ts
const allowance = { block: 25_000_000, character: 500 };
const declares = new Set(['c', 'cpp', 'arduino', 'csharp']);
function isQuickToHighlight(text, grammar) {
	if (text.length > context .F.highlightedCharacters)
		return false;
	if (text.length < 1000)
		return true;
	const workIn = (stretches, weightOf = () => 1) => (text.match(stretches) ?? []).reduce((sum, stretch) => sum + stretch.length ** 2 * weightOf(stretch), 0);
	const work = Math.max(
	workIn(grammar === 'json' ? /[^\n,]+/g : /.+/g), workIn(/[\w\s.$@-]+/g), workIn(/[^\w\u0080-\uffff]+/g) / 4,
	((text.match(/<<[-~]?['"]?[A-Z]/g)?.length ?? 0) * text.length) / 3,
	declares.has(grammar)
		? workIn(/(?:[^;{}=,<]|<[^;{}=<>]{0,200}>|<)+/g, (stretch) => 1 + stretch.split('<').length / 20)
		: 0);
	return work <= allowance.block + allowance.character * text.length;
}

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
	if (grammar && isQuickToHighlight((0,element_index .b6)(code), grammar.name))
		addSpans(code, (grammar.highlighter ??= await start(grammar)));
}
async function start({ name, aliases, embeds, isRare }) {
	const known = isRare ? (await Promise.all( [__webpack_require__.e(4479), __webpack_require__.e(2365)]).then(__webpack_require__.bind(__webpack_require__, 52365))).all : common .l;
	const needed = Object.entries(known).filter(([each]) => each === name || embeds[0] === '*' || embeds.includes(each));
	const languages = Object.fromEntries(needed);
	if (name === 'shell')
		languages.shell = withMorePrompts(known.shell);
	return (0,lib .A)({ languages, aliases: { [name]: aliases } });
}
function withMorePrompts(shell) {
	return (hljs) => {
		const grammar = shell(hljs);
		const [prompt] = grammar.contains;
		return { ...grammar, contains: [...grammar.contains, { ...prompt, begin: shellPrompt }] };
	};
}
function addSpans(code, highlighter) {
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

3236:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( wrapLines)
});
var _element_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16694);

function wrapLines(code, marked) {
	const lines = splitLines(code.children);
	if (lines.at(-1).every((node) => (0,_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .b6)(node) === ''))
		lines.pop();
	return lines.map((children, index) => {
		const isMarked = marked.some(([from, to]) => from <= index + 1 && index + 1 <= to);
		return {
			...(0,_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .ND)('span', { className: isMarked ? ['line', 'marked'] : ['line'] }),
			children: [...children, { type: 'text', value: '\n' }],
		};
	});
}
function splitLines(nodes) {
	const lines = [[]];
	for (const node of nodes) {
		const pieces = node.type === 'element'
			? splitLines(node.children).map((children) => ({ ...node, children }))
			: (0,_element_index_js__WEBPACK_IMPORTED_MODULE_0__ .b6)(node)
				.split('\n')
				.map((value) => ({ type: 'text', value }));
		pieces.forEach((piece, index) => (index === 0 ? lines.at(-1).push(piece) : lines.push([piece])));
	}
	return lines;
}

}),

40542:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
As: () => ( stringify),
X1: () => ( escapeText)
});
var rehype_stringify__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43073);
var unified__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8717);

const processor = (0,unified__WEBPACK_IMPORTED_MODULE_0__ .l)()
	.use(rehype_stringify__WEBPACK_IMPORTED_MODULE_1__ .A, { characterReferences: { useNamedReferences: true } })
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
		dataCallout: 'data-callout',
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
		else
			html += (node.type === 'element' && stringifyPlain(node)) || stringifyFully(node);
	}
	return html;
}
function stringifyFully(node) {
	return processor.stringify(node);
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

38205:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$$: () => ( bytesOf),
$6: () => ( textAt),
VI: () => ( Vocabulary),
Yr: () => ( hashed)
});
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const fewestPlaces = 1 << 12;
let scratch = new Uint8Array(1 << 16);
function bytesOf(text) {
	if (scratch.length <= text.length * 3)
		scratch = new Uint8Array(text.length * 3 + 1);
	const { written } = encoder.encodeInto(text, scratch);
	scratch[written] = 32;
	return scratch.subarray(0, written + 1);
}
function textAt(bytes, start, end) {
	return decoder.decode(bytes.subarray(start, end));
}
function hashed(hash, byte) {
	return Math.imul(hash ^ byte, 0x01000193);
}
class Vocabulary {
	size = 0;
	#spellings = new Uint8Array(1 << 16);
	#starts = new Int32Array(fewestPlaces);
	#places = new Int32Array(fewestPlaces);
	numberOf(bytes, start, end, hash) {
		const places = this.#places;
		const spellings = this.#spellings;
		for (let place = hash ^ (hash >>> 15);; place++) {
			place &= places.length - 1;
			const number = places[place] - 1;
			if (number === -1)
				return this.#add(bytes, start, end, place);
			let at = this.#starts[number];
			let index = start;
			for (; index < end && spellings[at] === bytes[index]; index++)
				at++;
			if (index === end && spellings[at] === 32)
				return number;
		}
	}
	numbersOf(text) {
		return this.#numbersIn(bytesOf(text));
	}
	toString() {
		return textAt(this.#spellings, 0, Math.max(0, this.#starts[this.size] - 1));
	}
	clear() {
		this.size = 0;
		if (this.#places.length > fewestPlaces)
			this.#places = new Int32Array(fewestPlaces);
		else
			this.#places.fill(0);
	}
	#numbersIn(bytes) {
		const numbers = [];
		for (let index = 0, start = 0, hash = 0; index < bytes.length; index++) {
			if (bytes[index] !== 32)
				hash = hashed(hash, bytes[index]);
			else {
				if (index > start)
					numbers.push(this.numberOf(bytes, start, index, hash));
				start = index + 1;
				hash = 0;
			}
		}
		return numbers;
	}
	#add(bytes, start, end, place) {
		const number = this.size++;
		let at = this.#starts[number];
		if (this.#spellings.length <= at + end - start)
			this.#spellings = larger(this.#spellings);
		for (let index = start; index < end; index++)
			this.#spellings[at++] = bytes[index];
		this.#spellings[at] = 32;
		this.#starts[this.size] = at + 1;
		this.#places[place] = this.size;
		if (this.size * 2 > this.#places.length)
			this.#grow();
		return number;
	}
	#grow() {
		const all = this.#spellings.slice(0, this.#starts[this.size]);
		this.#places = new Int32Array(this.#places.length * 4);
		this.#starts = new Int32Array(this.#places.length);
		this.size = 0;
		this.#numbersIn(all);
	}
}
function larger(bytes) {
	const copy = new Uint8Array(bytes.length * 4);
	copy.set(bytes);
	return copy;
}

}),

50056:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( readWords)
});
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;
const letters = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return byte > 127 ? 1 : /[a-z\d]/i.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const vocabulary = new _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
function readWords(text) {
	const odd = [];
	vocabulary.clear();
	const plain = readPlainWords((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$$)(text), odd);
	if (odd.length === 0)
		return { terms: vocabulary.toString(), words: plain, characters: 0 };
	let words = plain;
	let characters = 0;
	const folded = fold(odd.join(' '));
	const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
		const signs = [...word];
		if (run)
			characters += signs.length;
		else
			words++;
		return run
			? signs.map((sign, index) => sign + (signs[index + 1] ?? '')).join(' ')
			: signs.slice(0, longestTerm).join('');
	});
	vocabulary.numbersOf(others.join(' '));
	return { terms: vocabulary.toString(), words, characters };
}
const plainLetters = new Map('øo łl đd ðd ħh ŧt ŋn ıi ŀl ƒf əe ɛe ɔo ɓb ɗd ƙk ßss æae œoe þth ςσ ґг ךכ םמ ןנ ףפ ץצ ٱا ةه ىي یي کك'
	.split(' ')
	.map((pair) => [pair[0], pair.slice(1)]));
const variants = new RegExp(`[${[...plainLetters.keys()].join('')}]`, 'g');
const optionalMarks = /(?=\p{M})(?:[\u0300-\u08ff]|[\u1ab0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe2f])|\u093c|\u09bc|\u0a3c|\u0640|\u00ad/gu;
function fold(text) {
	return text
		.normalize('NFKD')
		.toLowerCase()
		.replace(optionalMarks, '')
		.normalize('NFC')
		.replace(variants, (letter) => plainLetters.get(letter))
		.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
		.replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}
function readPlainWords(bytes, odd) {
	let count = 0;
	for (let index = 0, start = 0, hash = 0, isPlain = true; index < bytes.length; index++) {
		const letter = letters[bytes[index]];
		if (letter > 1) {
			bytes[index] = letter;
			hash = (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .Yr)(hash, letter);
		}
		else if (letter === 1 && !isMarkAt(bytes, index))
			isPlain = false;
		else {
			if (!isPlain || index - start > longestTerm)
				odd.push((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(bytes, start, index));
			else if (index > start) {
				vocabulary.numberOf(bytes, start, index, hash);
				count++;
			}
			index += 2 * letter;
			start = index + 1;
			hash = 0;
			isPlain = true;
		}
	}
	return count;
}
function isMarkAt(bytes, index) {
	return bytes[index] === 0xe2 && bytes[index + 1] === 0x80;
}

}),

90955:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( createFileWriter)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var _files_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68790);
var _files_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23265);
var _files_pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7232);

const leavesFolder = /^[/\\]|(^|[/\\])(\.\.|\.git)([/\\]|$)/i;
function createFileWriter({ location, name }) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	const folders = new Set(['']);
	let buffer = Buffer.allocUnsafe(1 << 18);
	const makeFolderOf = (file) => {
		const parent = file.slice(0, Math.max(0, file.lastIndexOf('/')));
		if (folders.has(parent))
			return;
		makeFolderOf(parent);
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(`${location}/${parent}`);
		}
		catch (error) {
			if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(`${location}/${parent}`))
				throw error;
		}
		folders.add(parent);
	};
	const encode = (text) => {
		if (buffer.length < text.length * 3)
			buffer = Buffer.allocUnsafe(text.length * 3);
		return buffer.subarray(0, buffer.write(text));
	};
	const write = (file, content) => {
		if (leavesFolder.test(file))
			throw new Error(`The path ${file} leads out of the site.`);
		const target = `${location}/${file}`;
		try {
			makeFolderOf(file);
			hash.update(`\0${file}\0`);
			if ((0,_files_content_js__WEBPACK_IMPORTED_MODULE_4__ .s)(content)) {
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(content.copy, target);
				(0,_files_pieces_js__WEBPACK_IMPORTED_MODULE_3__ .t)(target, (piece) => hash.update(piece));
			}
			else {
				const bytes = typeof content === 'string' ? encode(content) : content;
				hash.update(bytes);
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(target, bytes);
			}
		}
		catch (error) {
			throw (0,_files_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ .C)(`${file} cannot be written to ${name}`, error);
		}
	};
	return { write, digest: () => hash.copy().digest('hex') };
}

}),

93622:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
serveTasks: () => ( serveTasks)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _discovery_invert_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20804);
var _output_file_writer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90955);
var _markdown_html_code_block_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92686);

let writer;
const tasks = {
	writeCodeBlocks: _markdown_html_code_block_js__WEBPACK_IMPORTED_MODULE_3__.writeCodeBlocks,
	invert: _discovery_invert_js__WEBPACK_IMPORTED_MODULE_1__ .B,
	async encodeSizes(encoding) {
		return (await Promise.all( [__webpack_require__.e(3110), __webpack_require__.e(2559)]).then(__webpack_require__.bind(__webpack_require__, 12559))).encodeSizes(encoding);
	},
	startWriting(destination) {
		writer = (0,_output_file_writer_js__WEBPACK_IMPORTED_MODULE_2__ .K)(destination);
	},
	write(files) {
		for (const [path, content] of files)
			writer.write(path, content);
		return writer.digest();
	},
};
function serveTasks(port) {
	const answer = async ([id, name, values]) => {
		try {
			port.postMessage([id, await tasks[name](...values)]);
		}
		catch (error) {
			if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR))
				throw error;
			port.postMessage([id, undefined, { message: error.message, hint: error.hint }]);
		}
	};
	port.on('message', (request) => void answer(request));
}

})

};
