export const id = 305;
export const ids = [305,8024];
export const modules = {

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

})

};
