export const id = 284;
export const ids = [284];
export const modules = {

10284:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
createDialect: () => ( createDialect),
markdownOptions: () => ( markdownOptions)
});
var _markdown_dialect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45155);
var _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54864);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);
var _markdown_extensions_loose_tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43854);

const extras = [
	['mark', '==', 'mark'],
	['insert', '++', 'ins'],
	['superscript', '^', 'sup'],
	['subscript', '~', 'sub'],
];
const createDialect = (context) => {
	const pairs = extras.flatMap(([name, sign, element]) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(context.config, `markup.goldmark.extensions.extras.${name}.enable`) === true
		? (0,_markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .Re)(sign, element)
		: []);
	let finder;
	return {
		async finders(source) {
			const own = source.format !== 'html' && source.text.includes('|', source.bodyStart) ? [_markdown_extensions_loose_tables_js__WEBPACK_IMPORTED_MODULE_2__ .P, ...pairs] : pairs;
			if (!(0,_markdown_dialect_js__WEBPACK_IMPORTED_MODULE_3__ .k)(source))
				return own;
			return [
				await (finder ??= Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(4006), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(8276)]).then(__webpack_require__.bind(__webpack_require__, 17154)).then(({ createShortcodeFinder }) => createShortcodeFinder(context))),
				...own,
			];
		},
		transform: hasTypographer(context.config) ? _markdown_extensions_classic_js__WEBPACK_IMPORTED_MODULE_0__ .wA : undefined,
	};
};
const markdownOptions = (config) => {
	const isOn = (key) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, `markup.goldmark.${key}`) !== false;
	return {
		'smart-punctuation': hasTypographer(config),
		'definition-lists': isOn('extensions.definitionList'),
		attributes: isOn('parser.attribute.title'),
		'hard-breaks': (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'markup.goldmark.renderer.hardWraps') === true,
		'line-numbers': Boolean((0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'markup.highlight.lineNos')),
		emoji: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'enableEmoji') === true,
	};
};
function hasTypographer(config) {
	const typographer = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(config, 'markup.goldmark.extensions.typographer');
	return typographer !== false && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(typographer, 'disable') !== true;
}

}),

43854:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( looseTables),
P: () => ( unevenTables)
});
const rule = /^[ \t:|+]*[-=][-=+:| \t]*$/;
const wholeTable = /(?:(?:[^|\n]*\|.*|[ \t]*\+[-=+: \t]+)(?:\n|$))+/y;
const looseTables = {
	opener: /^ {0,3}(?:\|[^|\n]*\||[^|\n]*\|.*\n[ \t:+=-]*\|[ \t:|+=-]*$)/gm,
	take({ index }, scan) {
		const above = scan.text.slice(Math.max(scan.state.source.bodyStart, index - 200), index);
		if (scan.regionAt(index) !== 'text' || !/(^|\n[ \t]*|\}|(^|\n)#.*)\n$|^$/.test(above))
			return undefined;
		wholeTable.lastIndex = index;
		const lines = wholeTable.exec(scan.text)[0].replace(/\n$/, '').split('\n');
		const [first = '', second = ''] = lines;
		const rules = lines.filter((line) => rule.test(line));
		const isUsual = rules[0] === second &&
			!/[+=]/.test(second) &&
			widthOf(first) === widthOf(second) &&
			rules.slice(1).every((line) => !/[-=]{2}/.test(line));
		const isSentence = rules.length === 0 && !lines.every((line) => /^\s*\|/.test(line));
		if (!isUsual && !isSentence && rules.length < lines.length)
			asCommonTable(scan, index, lines);
		return undefined;
	},
};
const unevenTables = { ...looseTables, opener: /^[^|\n]*\|.*\n[ \t:-]*\|[ \t:|-]*$/gm };
function widthOf(row) {
	return row
		.trim()
		.replace(/\\\||`[^`]*`/g, 'x')
		.replace(/^\||\|$/g, '')
		.split('|').length;
}
function asCommonTable(scan, offset, lines) {
	const width = lines.reduce((most, line) => Math.max(most, rule.test(line) ? 0 : widthOf(line)), 0);
	const top = lines.findIndex((line) => !rule.test(line));
	const below = lines[top + 1] ?? '';
	const hasHeader = rule.test(below) && lines.length > top + 2;
	const alignments = hasHeader
		? below
			.trim()
			.replace(/^[|+]|[|+]$/g, '')
			.split(/[|+]/)
		: [];
	const cells = Array.from({ length: width }, (_, column) => alignments[column]?.trim().replace(/[^:]+/, '-') || '-');
	const ownRule = `|${cells.join('|')}|`;
	let start = offset;
	lines.forEach((line, number) => {
		const end = start + line.length;
		if (rule.test(line))
			scan.edits.push({ start, end: Math.min(end + 1, scan.text.length), text: '' });
		else if (number === top && !hasHeader)
			scan.edits.push({ start, end: start, text: `${'| '.repeat(width)}|\n${ownRule}\n` });
		else if (number === top) {
			const padding = `${line.trimEnd().endsWith('|') ? '' : '|'}${' |'.repeat(width - widthOf(line))}`;
			scan.edits.push({ start: end, end, text: `${padding}\n${ownRule}` });
		}
		start = end + 1;
	});
}

})

};
