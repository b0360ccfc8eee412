export const id = 651;
export const ids = [651];
export const modules = {

50651:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
applyTypography: () => ( applyTypography)
});
var _repairs_suspects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66544);

const blocks = new Set(['paragraph', 'heading', 'tableCell', 'defListTerm']);
const runs = { '--': '–', '---': '—', '–-': '—', '``': '“', "''": '”' };
const answers = new Map();
const libraries = {};
async function applyTypography(tree, { emoji, smartPunctuation }) {
	const pieces = [];
	gather(tree, pieces, false);
	const texts = pieces.filter((piece) => typeof piece !== 'string');
	for (const node of emoji ? texts : []) {
		if (!/:(\+1|[-\w]+):/.test(node.value))
			continue;
		node.value = ask((libraries.emoji ??= (await __webpack_require__.e( 2392).then(__webpack_require__.bind(__webpack_require__, 72392))).default()), node.value);
	}
	if (!smartPunctuation)
		return;
	const all = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('');
	let offset = 0;
	for (const piece of pieces) {
		const start = offset;
		offset += (typeof piece === 'string' ? piece : piece.value).length;
		if (typeof piece === 'string' || !/["'`]|--|–-|\.[.\s]+\./.test(piece.value))
			continue;
		let curled = '';
		for (const { index } of piece.value.matchAll(/["']/g)) {
			const quote = plainQuote(all, start + index) ?? (await doubtfulQuote(all, start + index));
			curled += piece.value.slice(curled.length, index) + quote;
		}
		curled += piece.value.slice(curled.length);
		piece.value = /\.\s+\.+\s+\./.test(curled)
			? ask((libraries.dots ??= await smartypants({ quotes: false, dashes: 'oldschool' })), curled.replace(/–-(?!-)/g, '—'))
			: curled.replace(/-{2,}|(?<!–)–-(?!-)|\.{3,}|`{2,}|'{2,}/g, (run) => (run[0] === '.' ? '…' : (runs[run] ?? run)));
	}
}
function gather(parent, pieces, isLiteral) {
	let open = 0;
	for (const node of parent.children) {
		if (node.type === 'text') {
			const isSpared = isLiteral || open > 0 || (parent.type === 'link' && parent.url.endsWith(node.value));
			pieces.push(isSpared ? 'A'.repeat(node.value.length) : node);
		}
		else if (node.type === 'inlineCode')
			pieces.push('A'.repeat(node.value.length));
		else if (node.type === 'standIn')
			pieces.push('aa');
		else if (node.type === 'html')
			open = Math.max(0, open + (0,_repairs_suspects_js__WEBPACK_IMPORTED_MODULE_0__ .Sf)(node.value));
		else if ('children' in node) {
			if (blocks.has(node.type))
				pieces.push(' ');
			gather(node, pieces, isLiteral || open > 0);
		}
	}
}
function plainQuote(text, at) {
	const isDouble = text[at] === '"';
	const before = text.slice(Math.max(0, at - 2), at);
	const after = text.slice(at + 1, at + 3);
	if (/[a-z\d]$/i.test(before) && /^([a-z\s]|[.,;:)!?](\s|$)|$)/i.test(after))
		return isDouble ? '”' : '’';
	if (isDouble && /[\s(]$/.test(before) && /^[a-z]/i.test(after))
		return '“';
	return isDouble && /[a-z\d][.,!?]$/i.test(before) && /^(\s|$)/.test(after) ? '”' : undefined;
}
async function doubtfulQuote(text, at) {
	const before = /(?:\S+\s+){0,2}\S*$/.exec(text.slice(Math.max(0, at - 60), at))[0];
	const after = /^\S*(?:\s+\S+){0,2}\s?/.exec(text.slice(at + 1, at + 60))[0];
	const [head, tail] = [before, after].map((words) => words.replace(/(?<![a-z])([a-z])[a-z]{5,}/gi, (_, first) => (first < 'a' ? 'Wordy' : 'wordy')));
	const words = `${head}${text[at]}${tail}`;
	if (answers.size > 20_000)
		answers.clear();
	if (!answers.has(words)) {
		libraries.quotes ??= await smartypants({ dashes: false, ellipses: false, backticks: false });
		answers.set(words, ask(libraries.quotes, words));
	}
	return answers.get(words)[head.length];
}
async function smartypants(options) {
	return (await __webpack_require__.e( 292).then(__webpack_require__.bind(__webpack_require__, 90292))).default(options);
}
function ask(library, value) {
	const tree = { type: 'root', children: [{ type: 'text', value }] };
	library(tree);
	return tree.children.map((node) => node.value).join('');
}

})

};
