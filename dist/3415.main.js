export const id = 3415;
export const ids = [3415];
export const modules = {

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

})

};
