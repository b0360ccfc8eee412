export const id = 7668;
export const ids = [7668];
export const modules = {

87668:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  createDialect: () => ( createDialect),
  markdownOptions: () => ( markdownOptions)
});

// EXTERNAL MODULE: ./src/markdown/dialect.ts
var dialect = __webpack_require__(45155);
// EXTERNAL MODULE: ./src/markdown/extensions/attributes.ts
var extensions_attributes = __webpack_require__(81603);
// EXTERNAL MODULE: ./src/markdown/extensions/classic.ts
var classic = __webpack_require__(54864);
// EXTERNAL MODULE: ./src/markdown/extensions/markdown-in-html.ts
var markdown_in_html = __webpack_require__(96429);
// EXTERNAL MODULE: ./src/markdown/extensions/scan.ts + 1 modules
var extensions_scan = __webpack_require__(89279);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/markdown/extensions/loose-tables.ts
var loose_tables = __webpack_require__(43854);
;

// CONCATENATED MODULE: ./src/generators/jekyll/kramdown.ts
const definition = /^ {0,3}\{:(\w[\w-]*):((?:\\\}|[^}\n])+)\}[ \t]*$/gm;
const definitions = new WeakMap();
const attributeDefinitions = {
	opener: definition,
	take: ({ 0: typed, index }, scan) => scan.replace({ start: index, end: index + typed.length }, ''),
};
const attributeLists = {
	opener: /(?<!\\)\{:(?![:/])((?:\\\}|[^}\n]){1,1000})\}/g,
	take({ 0: typed, 1: inside = '', index }, scan) {
		if (scan.regionAt(index) !== 'text')
			return undefined;
		if (!definitions.has(scan))
			definitions.set(scan, new Map(Array.from(scan.text.matchAll(new RegExp(definition)), ([, name, list]) => [name, list])));
		const names = [];
		const list = inside.replace(/"[^"]*"|'[^']*'|(?<=^|\s)(\w[\w-]*)(?=\s|$)/g, (found, name) => {
			if (name)
				names.push(name);
			return name ? (definitions.get(scan).get(name) ?? '') : found;
		});
		const attributes = {
			...(0,extensions_attributes .wb)(list.replaceAll('\\}', '}')),
			...(names.includes('toc') && { dataToc: '' }),
		};
		const span = { start: index, end: index + typed.length };
		if (names.includes('footnotes'))
			return scan.insert(span, { attributes: { hidden: true }, typed }, 'block');
		return scan.insert(span, { attributes, typed }, 'block');
	},
};
const extensions = {
	opener: /\{::(options|nomarkdown|comment)\b(?:\\\}|[^}]){0,1000}?(\/)?\}/g,
	take({ 0: typed, 1: name, 2: selfClosing, index }, scan) {
		const opener = { start: index, end: index + typed.length };
		const closer = selfClosing ? undefined : scan.findCloser(`\\{:/(?:${name})?\\}`, opener.end);
		if (!closer)
			return selfClosing || name === 'options' ? scan.replace(opener, '') : undefined;
		const span = { start: index, end: closer.end };
		if (name !== 'nomarkdown')
			return scan.replace(span, '');
		return scan.insert(span, { html: scan.text.slice(opener.end, closer.start) }, scan.startsLine(span) && scan.endsLine(span) ? 'block' : 'inline');
	},
};
const breaks = {
	opener: /^\^[ \t]*$|(?<!\\)\\\\(?=\n[ \t]*\S)/gm,
	take({ 0: typed, index }, scan) {
		if (scan.regionAt(index) !== 'text')
			return undefined;
		const span = { start: index, end: index + typed.length };
		return typed.startsWith('^') ? scan.insert(span, { html: '' }, 'block') : scan.replace(span, '\\');
	},
};
const mentionedTags = {
	opener: /<(?<=[\p{L},] \(?<)(article|aside|body|div|footer|form|h[1-6]|head|header|html|li|main|nav|ol|p|section|table|ul)>/gu,
	take: ({ 0: typed, 1: name = '', index }, scan) => scan.closingTag(name, index + 1) || (0,classic .tj)(scan, index)
		? undefined
		: scan.replace({ start: index, end: index + typed.length }, (0,extensions_scan .e)(typed)),
};
function kramdownFinders({ text, bodyStart, format }, config) {
	if (format === 'html')
		return [];
	const has = (signs) => text.includes(signs, bodyStart);
	const readsAllHtml = (0,values .fK)(config, 'kramdown.parse_block_html') === true ||
		(has('{::options') && /parse_block_html=["']true/.test(text));
	const wanted = [
		[has('{:'), [attributeDefinitions, attributeLists, extensions]],
		[readsAllHtml, [markdown_in_html .c]],
		[has('\n<') || text[bodyStart] === '<', [classic .OF]],
		[has('\n^') || has('\\\\\n'), [breaks]],
		[has('|'), [loose_tables .A]],
		[has(' <'), [mentionedTags]],
		[has('\n     ') || has('\n\t\t'), [classic .IB]],
		[has(']('), [classic .Mo]],
		[has(']:'), [classic .AZ]],
	];
	return wanted.flatMap(([applies, finders]) => (applies ? finders : []));
}

;

// CONCATENATED MODULE: ./src/generators/jekyll/dialect.ts
const createDialect = (context) => {
	let liquid;
	return {
		finders: (source) => (usesKramdown(context.config) ? kramdownFinders(source, context.config) : []),
		transform: usesKramdown(context.config) ? classic .wA : undefined,
		async expand(state, renderMarkdown) {
			if (!(0,dialect .k)(state.source) || state.source.meta.render_with_liquid === false)
				return [];
			liquid ??= Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(8694), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(6526)]).then(__webpack_require__.bind(__webpack_require__, 36526)).then(({ createLiquid }) => createLiquid(context));
			return (await (await liquid)(state, renderMarkdown)) ?? [(await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(7295)]).then(__webpack_require__.bind(__webpack_require__, 39676))).anyTags];
		},
	};
};
const markdownOptions = (config) => {
	const isKramdown = usesKramdown(config);
	const options = (0,values .i1)(config, 'commonmark.options').map((name) => name.toUpperCase());
	const separator = (0,values .fK)(config, 'excerpt_separator');
	const keepsQuotes = /^apos,\s*apos/.test((0,values .i1)(config, 'kramdown.smart_quotes').join());
	return {
		'smart-punctuation': isKramdown ? !keepsQuotes : options.includes('SMART'),
		'hard-breaks': isKramdown ? (0,values .fK)(config, 'kramdown.hard_wrap') === true : options.includes('HARDBREAKS'),
		'definition-lists': isKramdown,
		abbreviations: isKramdown,
		...(typeof separator === 'string' && separator.trim() && { 'excerpt-separator': separator }),
		'markdown-in-html': isKramdown,
		emoji: [...(0,values .i1)(config, 'plugins'), ...(0,values .i1)(config, 'gems')].includes('jemoji'),
	};
};
function usesKramdown(config) {
	return !/^(commonmark|gfm)/i.test((0,values .$6)(config, 'markdown') ?? '');
}

}),

81603:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C0: () => ( kramdownComments),
D: () => ( kramdownAttributes),
IO: () => ( applyAttributes),
kg: () => ( plainAttributes),
wb: () => ( readAttributes)
});
const item = String.raw `(?:[.#][\p{L}\p{N}_:-]+|[a-zA-Z][\w:-]*=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'{}]+))`;
const items = new RegExp(item, 'gu');
const list = String.raw `[ \t]*${item}(?:[ \t]*(?=[.#])${item}|[ \t]+${item}){0,30}[ \t]*\}`;
const take = (match, scan) => {
	const span = { start: match.index, end: match.index + match[0].length };
	if (scan.regionAt(span.start) !== 'text')
		return undefined;
	if (/^\{:\s*no_toc/.test(match[0]))
		return scan.replace(span, '');
	const attributes = /^\{:\s*toc\s*\}/.test(match[0]) ? { dataToc: '' } : readAttributes(match[0]);
	return scan.insert(span, { attributes, typed: match[0] }, 'block');
};
const kramdownAttributes = {
	opener: new RegExp(String.raw `(?<!\\)\{:(?:${list}|[ \t]*(?:no_)?toc[ \t]*\})`, 'gu'),
	take,
};
const kramdownComments = {
	opener: /\{::comment\}/g,
	take({ index }, scan) {
		const closer = scan.findCloser('\\{:/(?:comment)?\\}', index);
		return closer && scan.replace({ start: index, end: closer.end }, '');
	},
};
const plainAttributes = { opener: new RegExp(String.raw `(?<![\\{])\{${list}`, 'gu'), take };
function applyAttributes(tree, scan) {
	const placeholderOf = (node) => {
		if (node.type !== 'html')
			return undefined;
		const [match] = node.value.matchAll(scan.standIn);
		const placeholder = match?.[0] === node.value.trim() ? scan.placeholders[Number(match[1] ?? match[2])] : undefined;
		return placeholder && 'attributes' in placeholder ? placeholder : undefined;
	};
	const visit = (parent, above) => {
		const kept = [];
		parent.children.forEach((node, index) => {
			const placeholder = placeholderOf(node);
			const target = placeholder && targetOf(node, parent, above, kept.at(-1), parent.children[index + 1]);
			if (placeholder && target) {
				const before = kept.at(-1);
				if (before?.type === 'text' && index === parent.children.length - 1)
					before.value = before.value.trimEnd();
				const { hProperties: given = {} } = { ...target.data };
				const className = [given.className, placeholder.attributes.className].flat().filter(Boolean);
				target.data = {
					...target.data,
					hProperties: { ...given, ...placeholder.attributes, ...(className.length > 0 && { className }) },
				};
			}
			else {
				kept.push(node);
				if ('children' in node)
					visit(node, parent);
			}
		});
		parent.children = kept;
	};
	visit(tree);
}
function targetOf(node, parent, above, before, after) {
	if (['root', 'blockquote', 'listItem', 'footnoteDefinition'].includes(parent.type)) {
		const touches = before && (node.position?.start.line ?? 0) - (before.position?.end.line ?? 0) <= 1;
		return touches ? before : (after ?? before);
	}
	if (before && before.type !== 'text')
		return before;
	if (parent.type === 'paragraph' && above?.type === 'listItem')
		return !before || !after ? above : undefined;
	const isInProse = parent.type === 'paragraph' && before && !before.value.endsWith('\n');
	return (after && before) || isInProse ? undefined : parent;
}
function readAttributes(typed) {
	const attributes = {};
	const className = [];
	for (const [text] of typed.matchAll(items)) {
		const [, name = '', value = ''] = /^([^=]*)=["']?(.*?)["']?$/.exec(text) ?? [];
		if (text.startsWith('.'))
			className.push(text.slice(1));
		else if (text.startsWith('#'))
			attributes.id = text.slice(1);
		else if (name === 'class')
			className.push(...value.split(/\s+/));
		else
			attributes[name] = value;
	}
	return className.length > 0 ? { ...attributes, className } : attributes;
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

}),

96429:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( markdownInHtml),
c: () => ( markdownInElements)
});
const attribute = /\s+markdown(?:=(["']?)(?:1|block|span)\1)?(?=[\s>])/;
const wholeElement = /^[ \t]*(?:<(summary|h[1-6]|figcaption|p|div)\b.*<\/\1>|.*<\/(?:summary|figcaption)>|<(?:img|hr|br)\b[^<>]*>)$/gm;
const markdownInHtml = {
	opener: new RegExp(`<([a-z][a-z\\d]*)(?=[^<>]*?${attribute.source.replace('\\1', '\\2')})[^<>]*>`, 'g'),
	take(match, scan) {
		const opener = { start: match.index, end: match.index + match[0].length };
		const closer = scan.closingTag(match[1], opener.start + 1);
		if (!closer)
			return undefined;
		const tag = match[0].replace(attribute, '');
		if (/^(span|a|em|strong|b|i|small|mark)$/.test(match[1]))
			return scan.replace(opener, tag);
		const indents = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
		const least = indents.reduce((width, [, indent]) => Math.min(width, indent.length), Infinity);
		const removed = scan.removedIndentAt(opener.start);
		if (indents.length > 0 && least > removed)
			scan.dedent({ start: opener.end, end: closer.start }, removed, least);
		for (const { index, 0: line } of scan.text.slice(opener.end, closer.start).matchAll(wholeElement)) {
			const end = opener.end + index + line.length;
			if (scan.regionAt(end - 1) !== 'code')
				scan.edits.push({ start: end, end, text: '\n' });
		}
		const name = match[1] === 'p' ? 'div' : match[1];
		scan.replace(closer, `\n\n</${name}>`);
		return scan.replace(opener, `<${name}${tag.slice(match[1].length + 1)}\n\n`);
	},
};
const markdownInElements = {
	opener: /<(div|section|article|aside|details|blockquote|center)(?=[\s>])[^<>]*>/g,
	take(match, scan) {
		if (match.index < (rawUntil.get(scan) ?? 0))
			return undefined;
		if (!/\smarkdown=["']?0/.test(match[0]))
			return markdownInHtml.take(match, scan);
		rawUntil.set(scan, scan.closingTag(match[1], match.index + 1)?.end ?? 0);
		return undefined;
	},
};
const rawUntil = new WeakMap();

}),

89279:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  s: () => ( Scan),
  e: () => ( literal)
});

// EXTERNAL MODULE: ./src/markdown/regions.ts
var regions = __webpack_require__(25348);
;

// CONCATENATED MODULE: ./src/markdown/extensions/dedent.ts
const code = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|`[^`\n]+`|<(pre|code)\b[^]*?(?:<\/\2>|$(?![^]))/gm;
class Dedents {
	#text;
	#open = [];
	#isCode;
	constructor(text) {
		this.#text = text;
	}
	add(span, from, to) {
		this.#open = this.#open.filter(({ end }) => span.start < end);
		const text = this.#text.slice(span.start, span.end);
		if (this.#open.push({ ...span, width: to - from }) === 1) {
			const spans = [...text.matchAll(code)].map(({ index, 0: found }) => ({
				start: span.start + index,
				end: span.start + index + found.length,
			}));
			this.#isCode = (0,regions .u)(spans);
		}
		return [...text.matchAll(/(?<=\n)[ \t]+/g)].flatMap(({ index, 0: indent }) => {
			const start = span.start + index;
			return indent.length > from ? [{ start: start + from, end: start + Math.min(to, indent.length), text: '' }] : [];
		});
	}
	widthAt(offset) {
		return this.#open.reduce((sum, { start, end, width }) => sum + (start <= offset && offset < end ? width : 0), 0);
	}
	isText(offset) {
		return this.widthAt(offset) > 0 && !this.#isCode(offset);
	}
}

;

// CONCATENATED MODULE: ./src/markdown/extensions/scan.ts
class Scan {
	state;
	text;
	regionAt;
	renderMarkdown;
	edits = [];
	placeholders = [];
	hidden = [];
	abbreviations = new Map();
	literalUntil = 0;
	#taken = new Map();
	#closingTags = new Map();
	#missing = new Map();
	#dedents;
	#belowBlock = -1;
	constructor(state, regionAt, renderMarkdown) {
		this.state = state;
		this.text = state.source.text;
		this.#dedents = new Dedents(this.text);
		this.regionAt = (offset) => {
			const kind = regionAt(offset);
			return kind === 'code' && this.#dedents.isText(offset) ? 'text' : kind;
		};
		this.renderMarkdown = renderMarkdown;
	}
	async run(finders) {
		let at = this.state.source.bodyStart;
		const next = finders.map((finder) => ({ finder, match: this.#search(finder.opener, at) }));
		for (;;) {
			for (const entry of next)
				if (entry.match && entry.match.index < at)
					entry.match = this.#search(entry.finder.opener, at);
			const start = Math.min(...next.map(({ match }) => match?.index ?? Infinity));
			if (start === Infinity)
				return;
			let end = this.#taken.get(start);
			for (const { finder, match } of next) {
				if (end === undefined && match?.index === start && (finder.readsCode || this.regionAt(start) !== 'code'))
					end = await finder.take(match, this);
			}
			at = Math.max(end ?? 0, start + 1);
		}
	}
	replace({ start, end }, text) {
		if (end > start && this.#taken.get(start) === end)
			return end;
		this.edits.push({ start, end, text });
		this.#taken.set(start, end);
		return end;
	}
	insert(span, placeholder, flow) {
		const name = `${this.state.mark}-${this.placeholders.push(placeholder) - 1}`;
		const asComment = flow === 'block' ? this.endsLine(span) || !this.startsLine(span) : !this.startsLine(span);
		const indent = { start: this.#belowBlock, end: span.start };
		const isIndented = indent.start >= 0 &&
			indent.end - indent.start < 200 &&
			/^( {4}| {0,3}\t)[ \t]*$/.test(this.text.slice(indent.start, indent.end));
		const movesUp = isIndented && this.removedIndentAt(span.start) === 0 && this.regionAt(span.start) === 'text';
		if (movesUp)
			this.replace(indent, '');
		if (flow === 'block' && this.endsLine(span) && (movesUp || (this.text[span.start - 1] ?? '\n') === '\n'))
			this.#belowBlock = this.text.indexOf('\n', span.end) + 1 || -1;
		return this.replace(span, asComment ? `<!--${name}-->` : `<${name}></${name}>`);
	}
	comment(placeholder) {
		return `<!--${this.state.mark}-${this.placeholders.push(placeholder) - 1}-->`;
	}
	dedent(span, from, to) {
		for (const edit of this.#dedents.add(span, from, to))
			this.edits.push(edit);
	}
	removedIndentAt(offset) {
		return this.#dedents.widthAt(offset);
	}
	htmlBlockStart() {
		return `<${this.state.mark}-${this.placeholders.push({ html: '' }) - 1}>`;
	}
	hide(span) {
		this.hidden.push(span);
		return this.replace(span, '');
	}
	prefixOf({ start }) {
		const marks = this.text.slice(this.text.lastIndexOf('\n', start - 1) + 1, start);
		return marks.slice(this.removedIndentAt(start)).replace(/[^>\t]/g, ' ');
	}
	closingTag(name, offset) {
		let closers = this.#closingTags.get(name);
		if (!closers) {
			this.#closingTags.set(name, (closers = new Map()));
			const open = [];
			for (const { index, 0: tag, 1: closes } of this.text.matchAll(new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*>`, 'g'))) {
				if (!closes)
					open.push(index + 1);
				else if (open.length > 0)
					closers.set(open.pop(), { start: index, end: index + tag.length });
			}
		}
		return closers.get(offset);
	}
	startsLine({ start }) {
		const before = this.text.slice(Math.max(0, start - 200), start);
		return /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t]|\[\^[^\]]*\]:)*$/.test(before.slice(before.lastIndexOf('\n') + 1));
	}
	endsLine({ end }) {
		return /^[ \t]*(\n|$)/.test(this.text.slice(end, end + 200));
	}
	findCloser(source, from) {
		if (from >= (this.#missing.get(source) ?? Infinity))
			return undefined;
		const match = this.#search(new RegExp(source, 'g'), from);
		if (!match)
			this.#missing.set(source, from);
		return match ? { start: match.index, end: match.index + match[0].length } : undefined;
	}
	contentOf(opener, { start, end }) {
		const before = this.text.slice(Math.max(0, opener.start - 200), opener.start);
		const prefix = /^[ \t>]*/.exec(before.slice(before.lastIndexOf('\n') + 1))[0];
		const strip = (line) => line.startsWith(prefix) ? line.slice(prefix.length) : line === prefix.trimEnd() ? '' : line;
		return this.text
			.slice(start, end)
			.split('\n')
			.map((line, index) => (index === 0 ? line : strip(line)))
			.join('\n');
	}
	get standIn() {
		const { mark } = this.state;
		return new RegExp(`<!--${mark}-(\\d+)-->|<${mark}-(\\d+)>|</${mark}-\\d+>`, 'g');
	}
	#search(pattern, from) {
		pattern.lastIndex = from;
		return pattern.exec(this.text);
	}
}
function literal(text) {
	return text.replace(/[<>&*_[\]`\\~$|]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

}),

25348:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( within),
z: () => ( findRegions)
});
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42178);

const literalOpener = /<!--|<(pre|code|textarea|script|style)(?=[\s>])/gi;
function findRegions(file, bodyStart, tree, originOf = (offset) => bodyStart + offset) {
	const code = [];
	const markup = [];
	const html = tree ? [] : [{ start: bodyStart, end: file.length }];
	const spanOf = ({ position }) => ({
		start: originOf(position?.start.offset ?? 0),
		end: position?.end.offset ? originOf(position.end.offset - 1) + 1 : bodyStart,
	});
	const visit = (node) => {
		const span = spanOf(node);
		if (node.type === 'code' || node.type === 'inlineCode')
			code.push(span);
		else if (node.type === 'html')
			html.push(span);
		else if (node.type === 'definition' || node.type === 'image')
			markup.push(span);
		else if (node.type === 'link') {
			const last = file[span.start] === '[' ? node.children.at(-1) : undefined;
			markup.push({ start: last ? spanOf(last).end : span.start, end: span.end });
		}
		if ('children' in node)
			node.children.forEach(visit);
	};
	if (tree)
		visit(tree);
	let covered = 0;
	const unclosed = new Set();
	for (const { start, end } of html) {
		const text = file.slice(start, end);
		for (const tag of text.matchAll(/<[a-z][^<>]*>/gi))
			markup.push({ start: start + tag.index, end: start + tag.index + tag[0].length });
		for (const opener of text.matchAll(literalOpener)) {
			const name = opener[1]?.toLowerCase();
			const closer = name ? `</${name}` : '-->';
			if (start + opener.index < covered || unclosed.has(closer))
				continue;
			const pattern = new RegExp(closer, 'gi');
			pattern.lastIndex = start + opener.index;
			if (!pattern.test(file)) {
				unclosed.add(closer);
				continue;
			}
			covered = pattern.lastIndex;
			(name === 'script' || name === 'style' ? markup : code).push({ start: start + opener.index + 1, end: covered });
		}
	}
	const inCode = within(code);
	const inMarkup = within(markup);
	return (offset) => (inCode(offset) ? 'code' : inMarkup(offset) ? 'markup' : 'text');
}
function within(spans) {
	spans.sort((a, b) => a.start - b.start);
	const starts = spans.map(({ start }) => start);
	let furthest = 0;
	const ends = spans.map(({ end }) => (furthest = Math.max(furthest, end)));
	return (offset) => offset < (ends[(0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ .f)(starts, offset)] ?? 0);
}

})

};
