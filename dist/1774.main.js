export const id = 1774;
export const ids = [1774];
export const modules = {

91774:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
checkDiagram: () => ( checkDiagram)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
var node_vm__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33588);
var _mermaid_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64685);

const mostCharacters = 50_000;
const leftOut = /^(mindmap|architecture(-beta)?|zenuml)$/;
const shownAsCode = 'Until then, readers see its source.';
let mermaid;
function loadMermaid() {
	const context = node_vm__WEBPACK_IMPORTED_MODULE_1___default().createContext({ structuredClone, setTimeout, clearTimeout, TextEncoder, TextDecoder, URL });
	node_vm__WEBPACK_IMPORTED_MODULE_1___default().runInContext('Object.assign(Function.prototype, { addHook() {}, sanitize: (text) => text })', context);
	node_vm__WEBPACK_IMPORTED_MODULE_1___default().runInContext(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ .k)(_mermaid_file_js__WEBPACK_IMPORTED_MODULE_4__ .U), 'utf8'), context);
	return context.mermaid;
}
async function checkDiagram(state, text, offset) {
	const lines = text.trimEnd().split('\n');
	const parsed = parsedLines(lines);
	const refuse = (line, message, hint) => {
		const at = line === undefined ? offset : offsetOfLine(state.source.text, offset, lines, line);
		state.report('invalid-diagram', at, message, `${hint} ${shownAsCode}`);
		return false;
	};
	if (text.length > mostCharacters) {
		return refuse(undefined, `This diagram has more than ${mostCharacters} characters.`, 'Split it into several.');
	}
	try {
		await (mermaid ??= loadMermaid()).parse(text);
		return true;
	}
	catch (error) {
		const { name, message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error) } = error;
		if (name === 'ReferenceError' || name === 'TypeError')
			return true;
		if (name === 'UnknownDiagramError') {
			const kind = /\S*/.exec(lines[parsed[0]]?.trim() ?? '')[0];
			return leftOut.test(kind)
				? refuse(parsed[0], `Our copy of Mermaid cannot draw a "${kind}".`, 'Use a flowchart, or a picture of it.')
				: refuse(parsed[0], `"${kind}" is no kind of diagram.`, 'Start with one such as flowchart or sequenceDiagram.');
		}
		const number = /\bline (\d+)/.exec(message)?.[1];
		const line = number === undefined ? undefined : (parsed[Number(number) - 1] ?? parsed.at(-1));
		const hint = 'Check its arrows and brackets, and put a label with punctuation in "quotes".';
		return refuse(line, `Mermaid cannot read this diagram: ${causeOf(message)}.`, hint);
	}
}
function parsedLines(lines) {
	const start = lines[0]?.trim() === '---' ? lines.findIndex((line, at) => at > 0 && line.trim() === '---') + 1 : 0;
	const kept = [];
	for (const [index, line] of lines.entries()) {
		if (index < start || (kept.length === 0 && /^\s*(%%|$)/.test(line)))
			continue;
		if (!/^\s*%%[^{]/.test(line))
			kept.push(index);
		else
			while (lines[kept.at(-1)].trim() === '')
				kept.pop();
	}
	return kept;
}
function offsetOfLine(source, start, lines, wanted) {
	let found = start;
	let from = Math.max(start, source.indexOf('\n', start));
	for (const line of lines.slice(0, wanted + 1).map((each) => each.trim())) {
		const at = source.indexOf(line, from);
		if (at < 0)
			return start;
		if (line)
			[found, from] = [at, at + line.length];
	}
	return found;
}
function causeOf(message) {
	const unexpected = /got '(.*)'$|unexpected character: ->(.)<-|but found [`'](.*)[`']/s.exec(message);
	const token = unexpected?.[1];
	if (token !== undefined)
		return /^(1|EOF|NEWLINE|NL)$/.test(token) ? 'a line ends too early' : 'a syntax error';
	const typed = (unexpected?.[2] ?? unexpected?.[3])?.trim();
	if (typed)
		return `it does not expect "${typed.slice(0, 40)}"`;
	return /\bline \d/.test(message) ? 'a syntax error' : message.split('\n', 1)[0].replace(/\.$/, '');
}

}),

64685:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( mermaidFile)
});
const mermaidFile = 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js';

})

};
