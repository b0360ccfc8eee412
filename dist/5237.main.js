export const id = 5237;
export const ids = [5237];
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

64096:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$S: () => ( displayMath),
As: () => ( inlineMath),
Rx: () => ( bareMath),
YH: () => ( bracketedMath),
at: () => ( insertMath)
});
var _html_stringify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40542);

const longest = 20_000;
const displayMath = {
	opener: /(?<![\\$])\$\$(?!\$)/g,
	take({ index }, scan) {
		const opener = { start: index, end: index + 2 };
		const closer = scan.findCloser('(?<![\\\\$])\\$\\$(?!\\$)', opener.end);
		if (!closer || !bothInText(scan, opener, closer))
			return undefined;
		const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
		const alone = scan.startsLine(opener) && scan.endsLine(closer);
		if (!tex.trim() || (/\n\s*\n/.test(tex.trim()) && !(alone && scan.endsLine(opener))))
			return undefined;
		if (!alone && looksLikeProse(tex))
			return undefined;
		return insertMath(scan, { start: index, end: closer.end }, tex, alone ? 'block' : 'inline');
	},
};
const inlineMath = {
	opener: /(?<![\\$])\$(?![\s$])/g,
	take({ index }, scan) {
		const opener = { start: index, end: index + 1 };
		const closer = scan.findCloser('(?<!\\\\)\\$', opener.end);
		if (!closer || !bothInText(scan, opener, closer))
			return undefined;
		const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
		if (/\s$|\n\s*\n/.test(tex) ||
			/\d/.test(scan.text[closer.end] ?? '') ||
			/^[\d.,]+\w?[-–/ ,]+(\p{L}{2,}.*)?$/su.test(tex))
			return undefined;
		return insertMath(scan, { start: index, end: closer.end }, tex.replace(/^`(.+)`$/s, '$1'), 'inline');
	},
};
const bracketedMath = {
	opener: /(?<!\\)(\\{1,2})([([])/g,
	take({ index, 0: typed, 1: slashes = '', 2: bracket }, scan) {
		const opener = { start: index, end: index + typed.length };
		const closer = scan.findCloser(`(?<!\\\\)\\\\{${slashes.length}}${bracket === '(' ? '[()]' : '[[\\]]'}`, opener.end);
		if (!closer || scan.text[closer.end - 1] === bracket || !bothInText(scan, opener, closer))
			return undefined;
		const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
		const alone = bracket === '[' && scan.startsLine(opener) && scan.endsLine(closer);
		if (!tex.trim() || (/\n\s*\n/.test(tex.trim()) && !(alone && scan.endsLine(opener))))
			return undefined;
		const isText = bracket === '[' && !/[\\^_=+<>{]/.test(tex) && !(alone && /\s/.test(tex));
		if (isText || (!(alone && scan.endsLine(opener)) && looksLikeProse(tex)))
			return undefined;
		return insertMath(scan, { start: index, end: closer.end }, tex, alone ? 'block' : 'inline');
	},
};
const bareMath = {
	opener: /(?<!\\)\\(?:begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?)\}|(?:eq)?ref\{[^{}\n]+\})/g,
	take({ index, 0: typed, 1: name }, scan) {
		const opener = { start: index, end: index + typed.length };
		const closer = name ? scan.findCloser(`\\\\(?:begin|end)\\{${name.replace('*', '\\*')}\\}`, opener.end) : opener;
		if (!closer || scan.text.startsWith('\\begin', closer.start) || !bothInText(scan, opener, closer))
			return undefined;
		const span = { start: index, end: closer.end };
		const alone = name && scan.startsLine(span) && scan.endsLine(span);
		return insertMath(scan, span, scan.contentOf(opener, span), alone ? 'block' : 'inline');
	},
};
function insertMath(scan, span, tex, flow) {
	const typed = scan.text.slice(span.start, span.end);
	if (tex.length > longest) {
		const message = `This formula has more than ${longest} characters, so it is shown as typed.`;
		scan.state.report('long-formula', span.start, message, 'Split it into several, or write \\$ for a dollar sign.');
		return span.end;
	}
	const fallback = flow === 'block' ? `<p>${(0,_html_stringify_js__WEBPACK_IMPORTED_MODULE_0__ .X1)(scan.contentOf(span, span))}</p>` : (0,_html_stringify_js__WEBPACK_IMPORTED_MODULE_0__ .X1)(typed);
	const word = scan.state.formulas.add({ tex, offset: span.start, flow, fallback });
	return flow === 'inline' ? scan.replace(span, word) : scan.insert(span, { html: word }, flow);
}
function bothInText(scan, opener, closer) {
	return scan.regionAt(opener.start) === 'text' && scan.regionAt(closer.start) === 'text';
}
function looksLikeProse(tex) {
	return (/^[),.;:!?]/.test(tex) ||
		(!/[\\^_=+<>{]/.test(tex) && /\s/.test(tex) && /\p{L}{2,}\s+\p{L}{2,}|^\s+\p{L}{2,}\s+$/u.test(tex)));
}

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

28382:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ze: () => ( isCalloutKind),
iB: () => ( calloutHtml),
nX: () => ( calloutMarker),
sO: () => ( makeCallouts)
});
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);
var _element_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16694);

const styles = new Map();
for (const [style, kinds] of Object.entries({
	note: 'note info information todo abstract summary tldr quote cite seealso message default primary secondary details',
	tip: 'tip tips hint success check done',
	important: 'important example question help faq',
	warning: 'warning warn attention',
	caution: 'caution danger error failure fail missing bug alert',
})) {
	for (const kind of kinds.split(' '))
		styles.set(kind, style);
}
function isCalloutKind(word) {
	return styles.has(word.toLowerCase());
}
function calloutMarker({ kind, fold }) {
	return `[!${kind.replace(/[^\p{L}\p{N}-]+/gu, '-') || 'note'}]${fold === 'open' ? '+' : fold ? '-' : ''}`;
}
function calloutHtml(callout) {
	const title = (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(callout.title ?? '').replace(/\s+/g, ' ');
	return [`<blockquote><p>${calloutMarker(callout)} ${title}</p>`, '</blockquote>'];
}
function makeCallouts(parent, state) {
	for (const node of parent.children) {
		if (node.type !== 'element' || node.tagName === 'p' || node.tagName === 'pre')
			continue;
		if (node.tagName === 'blockquote')
			makeCallout(node, state);
		makeCallouts(node, state);
	}
}
function makeCallout(quote, state) {
	const paragraph = quote.children.find((child) => child.type === 'element');
	const first = paragraph?.tagName === 'p' ? paragraph.children[0] : undefined;
	const marker = first?.type === 'text' && /^\[!([\p{L}\p{N}-]+)(?:\|[^\]\n]*)?\]([+-]?)[ \t]*/u.exec(first.value);
	if (!paragraph || !marker)
		return;
	first.value = first.value.slice(marker[0].length);
	const [, typed = '', fold] = marker;
	const kind = typed.toLowerCase();
	const style = styles.get(kind) ?? 'note';
	const given = takeFirstLine(paragraph);
	const name = kind === style ? state.slot({ kind: 'word', word: style }) : kind.replace(/^./u, (sign) => sign.toUpperCase());
	const title = (0,_element_index_js__WEBPACK_IMPORTED_MODULE_1__ .ND)(fold ? 'summary' : 'p', { className: ['alert-title'] }, ...(isBlank({ children: given }) ? [name] : given));
	const index = quote.children.indexOf(paragraph);
	if (isBlank(paragraph))
		quote.children[index] = title;
	else
		quote.children.splice(0, index, title);
	quote.tagName = fold ? 'details' : 'div';
	quote.properties.className = ['alert', `alert-${style}`, ...(0,_element_index_js__WEBPACK_IMPORTED_MODULE_1__ .OX)(quote)];
	if (kind !== style)
		quote.properties.dataCallout = kind;
	if (fold === '+')
		quote.properties.open = true;
}
function takeFirstLine({ children }) {
	const index = children.findIndex((node) => node.type === 'text' ? node.value.includes('\n') : node.type === 'element' && node.tagName === 'br');
	if (index === -1)
		return children.splice(0);
	const line = children.splice(0, index);
	const last = children[0];
	if (last.type !== 'text')
		children.shift();
	else {
		const end = last.value.indexOf('\n');
		line.push({ type: 'text', value: last.value.slice(0, end) });
		last.value = last.value.slice(end + 1);
	}
	return line;
}
function isBlank({ children }) {
	return children.every((node) => node.type !== 'element' && !(0,_element_index_js__WEBPACK_IMPORTED_MODULE_1__ .b6)(node).trim());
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

}),

66544:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ok: () => ( marksOf),
Sf: () => ( codeTagStep),
YX: () => ( findSuspects),
ee: () => ( spanOf)
});
const leftOver = /\*|~~|\][([]|\[\^|-[ :]*\|/;
const wide = /[\u2014\u2018-\u2026\u3000-\uffef]/;
function findSuspects(tree) {
	const found = {
		prose: [],
		struck: [],
		links: [],
		tables: [],
		headings: [],
		footnotes: [],
		usedFootnotes: new Set(),
	};
	const visit = (parent, prose) => {
		for (const node of parent.children) {
			if (node.type === 'text') {
				if (prose && leftOver.test(node.value) && found.prose.at(-1) !== prose)
					found.prose.push(prose);
				if (prose && parent.type === 'link' && wide.test(node.value))
					found.links.push({ link: parent, prose });
			}
			else if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
				if (node.type === 'heading')
					found.headings.push(node);
				visit(node, node);
			}
			else if ('children' in node) {
				if (node.type === 'delete')
					found.struck.push(node);
				else if (node.type === 'table')
					found.tables.push(node);
				else if (node.type === 'footnoteDefinition')
					found.footnotes.push(node);
				visit(node, prose);
			}
			else if (node.type === 'footnoteReference')
				found.usedFootnotes.add(node.identifier);
		}
	};
	visit(tree);
	return found;
}
function codeTagStep(html) {
	const tag = /^<(\/?)(code|kbd|samp|tt|var)\b[^>]*>$/i.exec(html);
	return tag ? (tag[1] ? -1 : 1) : 0;
}
function spanOf({ position }) {
	return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
function marksOf(prose, text) {
	const { start, end } = spanOf(prose);
	let marks = '';
	let inCode = 0;
	const blank = (span) => {
		const from = start + marks.length;
		if (span.start >= from)
			marks += text.slice(from, span.start) + '`'.repeat(Math.max(0, span.end - span.start));
	};
	const visit = (node) => {
		const span = spanOf(node);
		if (!node.position)
			return;
		if (node.type === 'html')
			inCode = Math.max(0, inCode + codeTagStep(node.value));
		if (node.type === 'text')
			return inCode > 0 ? blank(span) : undefined;
		const isLink = node.type === 'link' || node.type === 'linkReference';
		if (!('children' in node) || (isLink && (text[span.start] !== '[' || node.children.length === 0)))
			return blank(span);
		if (isLink)
			blank({ start: span.start, end: span.start + 1 });
		node.children.forEach(visit);
		if (isLink)
			blank({ start: spanOf(node.children.at(-1)).end, end: span.end });
	};
	visit(prose);
	marks += text.slice(start + marks.length, end);
	return marks.replace(/\\[!-~]/g, '``');
}

}),

81609:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( rewrite)
});
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42178);

function rewrite(file, span, edits) {
	const starts = [];
	const pieces = [];
	let text = '';
	let at = span.start;
	const add = (piece, origin, copied) => {
		starts.push(text.length);
		pieces.push({ origin, copied });
		text += piece;
	};
	for (const edit of edits.toSorted((a, b) => a.start - b.start || (a.rank ?? 0) - (b.rank ?? 0))) {
		if (edit.start < at || edit.end > span.end)
			continue;
		add(file.slice(at, edit.start), at, true);
		add(edit.text, edit.start, false);
		at = edit.end;
	}
	add(file.slice(at, span.end), at, true);
	const originOf = (offset) => {
		const index = Math.max(0, (0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_0__ .f)(starts, offset));
		const { origin, copied } = pieces[index];
		return Math.min(span.end, copied ? origin + offset - starts[index] : origin);
	};
	return { text, originOf };
}

}),

57030:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( readStandalone),
V: () => ( isWholeDocument)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89279);
var _regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25348);
var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81609);

function isWholeDocument(html) {
	return /^<(!doctype\s+html|html[\s>])/i.test(html.replace(/<!--[^]*?(-->|$)|<\?xml[^>]*>/g, '').trimStart());
}
async function readStandalone(state, finders, renderMarkdown) {
	const { text, bodyStart, standalone } = state.source;
	if (!standalone || (standalone !== 'text' && state.options.markdown.html === 'sanitize'))
		return undefined;
	if (standalone === 'if-whole' && !isWholeDocument(text.slice(bodyStart)))
		return undefined;
	const scan = new _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ .s(state, (0,_regions_js__WEBPACK_IMPORTED_MODULE_1__ .z)(text, bodyStart, undefined), renderMarkdown);
	await scan.run(finders);
	const htmlOf = (_, inComment, inTag) => {
		const placeholder = scan.placeholders[Number(inComment ?? inTag)];
		return placeholder && 'html' in placeholder ? placeholder.html : '';
	};
	const edits = scan.edits.map((edit) => ({ ...edit, text: edit.text.replace(scan.standIn, htmlOf) }));
	state.expand((0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__ .v)(text, { start: 0, end: text.length }, edits));
	return state.split(state.source.text.slice(bodyStart).trimStart());
}

}),

23007:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EZ: () => ( linkToAnchored),
eq: () => ( linkHtml),
l0: () => ( inlineHtml),
uM: () => ( linkTo),
un: () => ( postLinkHtml),
vf: () => ( attributesHtml),
xQ: () => ( fileAddress),
xT: () => ( imageHtml)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);

function linkTo({ scan, start }, name, lookup, anchor, language) {
	const url = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .O0)(name) + (language ? `?lang=${language}` : '') + (anchor ? `#${anchor}` : '');
	return scan.state.slot({ kind: 'url', link: scan.state.addLink({ url, lookup }, start) });
}
function linkToAnchored(spot, typed, language) {
	const [name = '', anchor] = typed.split('#');
	return linkTo(spot, name, 'post', anchor, language);
}
function postLinkHtml(spot, name, text) {
	const { state } = spot.scan;
	const href = linkToAnchored(spot, name);
	return `<a href="${href}">${text ? (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(text) : state.slot({ kind: 'title', link: state.links.length - 1 })}</a>`;
}
function fileAddress(spot, typed) {
	const isName = !/^(\/|[a-z][\w+.-]*:)|[?#%]/i.test(typed) && !typed.includes(spot.scan.state.mark);
	return isName ? linkTo(spot, typed, 'asset') : typed;
}
function attributesHtml(attributes) {
	return Object.entries(attributes)
		.map(([name, value]) => (value === undefined ? '' : ` ${name}="${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(value)}"`))
		.join('');
}
function imageHtml(attributes) {
	return `<img${attributesHtml(attributes)}>`;
}
function linkHtml(href, text) {
	return `<a${attributesHtml({ href })}>${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(text || href.replace(/^https?:\/\/(www\.)?/, ''))}</a>`;
}
async function inlineHtml({ scan, start }, markdown) {
	if (!/[*_`[<&~$\\]|:\/\//.test(markdown))
		return (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(markdown);
	return (await scan.renderMarkdown(markdown, start)).trim().replace(/^<p>((?:(?!<p>).)*)<\/p>$/s, '$1');
}

}),

25237:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  createDocumentReader: () => ( createDocumentReader)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/content/read.ts + 10 modules
var read = __webpack_require__(16660);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/rules.ts + 9 modules
var rules = __webpack_require__(17292);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(53390);
// EXTERNAL MODULE: ./node_modules/html-tag-names/index.js
var html_tag_names = __webpack_require__(66854);
// EXTERNAL MODULE: ./src/markdown/context.ts
var context = __webpack_require__(50930);
;

// CONCATENATED MODULE: ./src/markdown/parser/depth.ts
const noLevel = new Set(['root', 'listItem', 'paragraph', 'tableRow', 'tableCell']);
const mostMarkers = 20 * context .F.depth;
const manyMarkers = new RegExp(String.raw `(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${mostMarkers}}`, 'y');
function checkMarkers(markdown) {
	for (let start = 0, end; start + mostMarkers < markdown.length; start = end + 1) {
		end = markdown.lastIndexOf('\n', start + mostMarkers);
		if (end >= start)
			continue;
		manyMarkers.lastIndex = start;
		if (manyMarkers.test(markdown))
			throw new context .v(start);
		end = markdown.indexOf('\n', start);
		if (end === -1)
			return;
	}
}
function looksDeep(markdown) {
	let open = 0;
	for (const { 0: run, 1: indent, 2: gap, index } of markdown.matchAll(/^([ \t>]{400,})|(\n\s*\n)|[*_~]+|[[\]]/gm)) {
		const opens = run === '[' || (run !== ']' && !/[\p{L}\p{N}]/u.test(markdown[index - 1] ?? ''));
		open = gap ? 0 : Math.max(0, open + (opens ? run.length : -run.length));
		if (indent || open > 5 * context .F.depth)
			return true;
	}
	return false;
}
function levelOf(node, depth) {
	const level = noLevel.has(node.type) ? depth : depth + 1;
	if (level > context .F.depth)
		throw new context .v(node.position?.start.offset ?? 0);
	return level;
}
function checkDepth(tree) {
	const visit = (node, depth) => {
		if (!('children' in node))
			return;
		const level = levelOf(node, depth);
		for (const child of node.children)
			visit(child, level);
	};
	visit(tree, 0);
	return tree;
}

// EXTERNAL MODULE: ./node_modules/@emnapi/core/dist/emnapi-core.mjs + 1 modules
var emnapi_core = __webpack_require__(59902);
// EXTERNAL MODULE: ./node_modules/@emnapi/runtime/dist/emnapi.mjs
var emnapi = __webpack_require__(18038);
// EXTERNAL MODULE: ./node_modules/@tybys/wasm-util/dist/wasm-util.js
var wasm_util = __webpack_require__(57558);
// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/arena-layout.js
var arena_layout = __webpack_require__(91540);
// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/fused-wire.js
var fused_wire = __webpack_require__(16259);
// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/parse-options.js
var parse_options = __webpack_require__(42042);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/generated/node-types.js
var node_types = __webpack_require__(64912);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/mdast-reader.js + 3 modules
var mdast_reader = __webpack_require__(52494);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;

// CONCATENATED MODULE: ./src/markdown/parser/satteri.ts
const gfm = parse_options .Pl |
	parse_options .gy |
	parse_options .mr |
	parse_options .Zl |
	parse_options .g7;
function startSatteri() {
	const wasm = external_node_fs_default().readFileSync((0,shipped .k)(shipped .N ? 'vendor/satteri.wasm' : 'dist/vendor/satteri.wasm'));
	const memory = new WebAssembly.Memory({ initial: 4000, maximum: 65536, shared: true });
	const context = (0,emnapi .TY)();
	const leftovers = [];
	const silent = () => { };
	const replacements = (original) => ({
		napi_create_external_arraybuffer(env = 0, data = 0, length = 0, finalizer = 0, hint = 0, result = 0) {
			if (finalizer)
				leftovers.push([finalizer, env, data, hint]);
			return original.napi_create_external_arraybuffer(env, data, length, 0, 0, result);
		},
		napi_get_value_string_utf8(env = 0, handle = 0, target = 0, size = 0, result = 0) {
			const text = context.handleStore.get(handle)?.value;
			if (typeof text !== 'string' || !result || (target && !size)) {
				return original.napi_get_value_string_utf8(env, handle, target, size, result);
			}
			const heap = Buffer.from(memory.buffer);
			const length = target ? heap.write(text, target >>> 0, size - 1) : Buffer.byteLength(text);
			if (target)
				heap[(target >>> 0) + length] = 0;
			heap.writeUInt32LE(length, result >>> 0);
			return 0;
		},
	});
	const { napiModule, instance } = (0,emnapi_core .Y_)(wasm, {
		context,
		wasi: new wasm_util .bJ({ print: silent, printErr: silent }),
		asyncWorkPoolSize: 0,
		overwriteImports(imports) {
			const env = { ...imports.env, ...imports.napi, ...imports.emnapi };
			return { ...imports, env: { ...env, ...replacements(env), memory } };
		},
		beforeInit({ instance }) {
			for (const [name, register] of Object.entries(instance.exports)) {
				if (name.startsWith('__napi_register__'))
					register();
			}
		},
	});
	const functions = instance.exports.__indirect_function_table;
	const { parseMdastWire } = napiModule.exports;
	return (markdown) => {
		const wire = parseMdastWire(markdown, gfm, false, true);
		for (const [finalizer, ...values] of leftovers.splice(0))
			functions.get(finalizer)(...values);
		return readTree(wire, markdown);
	};
}
function readTree(bytes, markdown) {
	const reader = new mdast_reader .$_(bytes);
	const { nodesOffset, nodeStructSize, childrenOffset, typeDataOffset, stringPoolOffset, stringPoolLen } = reader.header;
	const u32 = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
	const source = markdown.slice(markdown.length - u32[arena_layout .El.source_len >> 2]);
	const pool = Buffer.from(bytes.buffer, bytes.byteOffset + stringPoolOffset, stringPoolLen);
	const arena = {
		u8: bytes,
		u32,
		nodesB: nodesOffset,
		nodesW: nodesOffset >> 2,
		strideB: nodeStructSize,
		strideW: nodeStructSize >> 2,
		childrenW: childrenOffset >> 2,
		typeDataB: typeDataOffset,
		pool: source + pool.toString('utf8', Buffer.byteLength(source)),
	};
	const read = (id, depth) => {
		const type = bytes[nodesOffset + id * nodeStructSize + arena_layout .b_.node_type];
		const node = { type: node_types .et[type] };
		(0,fused_wire .n)(arena, id, type, node);
		if (node_types .xf.has(type))
			return node;
		if (node.type === 'list') {
			node.ordered = reader.fieldU8(id, 4, 0) !== 0;
			node.start = node.ordered ? reader.fieldU32(id, 0, 0) : null;
			node.spread = reader.fieldU8(id, 5, 0) !== 0;
		}
		else if (node.type === 'listItem') {
			node.checked = [false, true, null][reader.fieldU8(id, 0, 2)];
			node.spread = reader.fieldU8(id, 1, 0) !== 0;
		}
		else if (node.type === 'table')
			node.align = reader.getTableAlign(id);
		const level = levelOf(node, depth);
		const at = arena.nodesW + id * arena.strideW;
		const first = arena.childrenW + u32[at + arena_layout .HC];
		const children = new Array(u32[at + arena_layout .SA]);
		for (let index = 0; index < children.length; index++)
			children[index] = read(u32[first + index], level);
		node.children = children;
		return node;
	};
	return read(0, 0);
}

;

// CONCATENATED MODULE: ./src/markdown/parser/parse.ts
function createParser({ remark, needsRemark, satteri = parseWithSatteri } = {}) {
	return async (markdown) => {
		checkMarkers(markdown);
		const tree = satteri(markdown);
		if (tree && !needsRemark?.(markdown, tree))
			return { tree, parser: 'satteri' };
		remark ??= (await Promise.all( [__webpack_require__.e(2127), __webpack_require__.e(6605)]).then(__webpack_require__.bind(__webpack_require__, 46605))).parseWithRemark;
		return { tree: checkDepth(remark(markdown)), parser: 'remark' };
	};
}
function recovering(start) {
	let parse;
	return (markdown) => {
		try {
			parse ??= start();
		}
		catch {
			parse = 'unavailable';
		}
		if (parse === 'unavailable')
			return undefined;
		try {
			return parse(markdown);
		}
		catch (error) {
			if (error instanceof context .v)
				throw error;
			parse = undefined;
			if (looksDeep(markdown))
				throw new context .v(0);
			return undefined;
		}
	};
}
const parseWithSatteri = recovering(startSatteri);

;

// CONCATENATED MODULE: ./src/markdown/plain-text.ts
const parse = createParser();
const inlineTags = /^(a|abbr|b|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/;
async function plainTextOf(markdown, { readsHtml }) {
	if (!/[*`]|\b_|~~|\]\(/.test(markdown) && !(readsHtml && /<[a-z!]|&#?\w+;|^[#>]/im.test(markdown)))
		return markdown;
	const textOf = (node) => {
		const start = node.position?.start.offset ?? 0;
		const typed = markdown.slice(start, node.position?.end.offset);
		if (node.type === 'html')
			return readsHtml ? withoutTags(node.value, markdown) : node.value;
		if ('value' in node)
			return node.type === 'code' ? ` ${node.value} ` : node.value;
		if (!('children' in node))
			return node.type === 'break' ? ' ' : '';
		const inner = node.children.map(textOf).join('');
		if (!/^(emphasis|strong|delete|link|linkReference)$/.test(node.type))
			return ` ${inner} `;
		const isWord = /^__[a-z]+__$/.test(typed) || (/^([*~])(?!\1)/.test(typed) && /\w/.test(markdown[start - 1] ?? ''));
		return isWord ? typed : inner;
	};
	try {
		const text = textOf((await parse(markdown)).tree);
		return (text
			.replace(/\*\*([^\s*][^*]{0,200}[:：。！？」）])\*\*/g, '$1')
			.replace(/^\s*\[!\w+\][+-]?/, '')
			.replace(/\s+/g, ' ')
			.trim() || markdown);
	}
	catch (error) {
		if (error instanceof context .v)
			return markdown;
		throw error;
	}
}
function withoutTags(html, whole) {
	return html.replace(/<!--.*?-->|<\/?([a-z][a-z\d]*)\b[^<>]*>/gis, (tag, typed) => {
		const name = typed?.toLowerCase() ?? '';
		const isMarkup = !name || /^(br|hr|img|p)$/.test(name) || (html_tag_names ._.includes(name) && whole.includes(`</${typed}`));
		return !isMarkup || /^(script|style)$/.test(name) ? tag : inlineTags.test(name) ? '' : ' ';
	});
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
;
// CONCATENATED MODULE: ./src/markdown/detached.ts
function detached(value) {
	return JSON.parse(JSON.stringify(value));
}

// EXTERNAL MODULE: ./src/markdown/html/element-index.ts
var element_index = __webpack_require__(16694);
;

// CONCATENATED MODULE: ./src/markdown/html/boxes.ts
function boxTables(tables) {
	for (const table of tables) {
		(0,element_index .HC)(table, (0,element_index .ND)('div', { className: ['table-box'], tabIndex: 0 }, table.node));
		const head = table.node.children.find((child) => child.type === 'element');
		for (const cell of head?.children.flatMap((row) => (row.type === 'element' ? row.children : [])) ?? []) {
			if (cell.type === 'element' && cell.tagName === 'th' && cell.children.length === 0)
				cell.tagName = 'td';
		}
	}
}
function labelTasks(checkboxes, state) {
	for (const { properties } of checkboxes.map(({ node }) => node)) {
		if (properties.type !== 'checkbox' || !properties.disabled)
			continue;
		properties.ariaLabel ??= state.slot({ kind: 'word', word: properties.checked ? 'task-done' : 'task-open' });
	}
}

// EXTERNAL MODULE: ./src/markdown/html/lines.ts
var html_lines = __webpack_require__(3236);
// EXTERNAL MODULE: ./src/markdown/html/stringify.ts
var stringify = __webpack_require__(40542);
;

// CONCATENATED MODULE: ./src/markdown/html/code.ts
async function finishCode(blocks, state, originOf) {
	for (const found of blocks) {
		const pre = found.node;
		const code = pre.children[0];
		pre.properties.tabIndex ??= 0;
		if (code?.type !== 'element' || code.tagName !== 'code' || pre.children.length > 1)
			continue;
		const language = (0,element_index .OX)(code)
			.find((name) => name.startsWith('language-'))
			?.slice('language-'.length);
		const text = (0,element_index .b6)(code);
		const formula = language === 'math';
		if (formula) {
			const offset = originOf(pre.position?.start.offset ?? 0);
			const fallback = `<pre tabindex="0" data-language="math"><code class="language-math">${(0,stringify .X1)(text)}</code></pre>`;
			(0,element_index .HC)(found, { type: 'text', value: state.formulas.add({ tex: text, offset, flow: 'block', fallback }) });
		}
		if (language === 'mermaid') {
			const { checkDiagram } = await __webpack_require__.e( 1774).then(__webpack_require__.bind(__webpack_require__, 91774));
			if (await checkDiagram(state, text, originOf(pre.position?.start.offset ?? 0)))
				state.hasDiagrams = true;
		}
		if (formula || state.options.purpose === 'check')
			continue;
		if (language)
			pre.properties.dataLanguage = language;
		const { title, marked, numbered = state.options.markdown.lineNumbers } = readOptions(code);
		const lines = numbered || marked.length > 0 ? marked : undefined;
		if (numbered)
			pre.properties.className = [...(0,element_index .OX)(pre), 'numbered'];
		const isText = code.children.every(({ type }) => type === 'text');
		const isOrdinary = isText && !text.includes(state.mark) && Object.keys(code.properties).every((name) => name === 'className');
		if (isOrdinary && (language || lines)) {
			const codeBlock = detached({ text, className: (0,element_index .OX)(code), language, lines });
			const [html] = state.options.defersHighlighting
				? []
				: await (await Promise.all( [__webpack_require__.e(3267), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 92686))).writeCodeBlocks([codeBlock]);
			pre.children = [{ type: 'text', value: state.slot({ kind: 'code-block', codeBlock, html }) }];
		}
		else {
			if (language && isText)
				await (await Promise.all( [__webpack_require__.e(3267), __webpack_require__.e(8024)]).then(__webpack_require__.bind(__webpack_require__, 28024))).highlight(code, language);
			if (lines)
				code.children = (0,html_lines .M)(code, lines);
		}
		if (title)
			(0,element_index .HC)(found, (0,element_index .ND)('figure', { className: ['code'] }, (0,element_index .ND)('figcaption', {}, title), pre));
	}
}
function readOptions({ properties }) {
	const meta = String(properties.dataMeta ?? '');
	const file = properties.file === undefined ? undefined : String(properties.file);
	delete properties.dataMeta;
	delete properties.file;
	if (!meta)
		return { title: file, marked: [] };
	const title = /\b(?:title|filename|name)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|^:(\S+)/.exec(meta);
	const rest = title ? meta.replace(title[0], '') : meta;
	const lines = /\{([\d\s,-]+)\}|\bhl_lines=(\[[^\]]*\]|"[^"]*"|[\d -]+)/.exec(rest);
	const numbers = /\b(?:linenos|linenums|showLineNumbers|line-numbers)\b(=["']?false)?/.exec(rest);
	return {
		title: title?.slice(1).find(Boolean) ?? file,
		numbered: numbers ? !numbers[1] : undefined,
		marked: [...(lines?.[1] ?? lines?.[2] ?? '').matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to]) => [
			Number(from),
			Number(to ?? from),
		]),
	};
}

;

// CONCATENATED MODULE: ./src/markdown/html/headings.ts
function assignIds({ found, ids }, slugger, state) {
	for (const id of ids)
		slugger.occurrences[id] ??= 0;
	for (const { node } of found.heading) {
		if (node.properties.id)
			continue;
		const text = headingText(node, state);
		node.properties.id = slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : 'section');
		ids.push(node.properties.id);
	}
}
function takeTitle(tree, state) {
	const index = tree.children.findIndex((node) => node.type === 'element' || (node.type === 'text' && node.value.trim()));
	const first = tree.children[index];
	if (first?.type !== 'element' || first.tagName !== 'h1')
		return undefined;
	const text = headingText(first, state);
	const { title = text } = state.source;
	if (!text || title.trim() !== text)
		return undefined;
	tree.children.splice(index, 1);
	return { depth: 1, id: String(first.properties.id ?? new github_slugger .A().slug(text)), text };
}
function linkHeadings(headings, state) {
	const open = [1];
	return headings.flatMap(({ node }) => {
		const id = String(node.properties.id);
		if (id === 'footnote-label') {
			node.children = [{ type: 'text', value: state.slot({ kind: 'word', word: 'footnotes' }) }];
			return [];
		}
		const text = headingText(node, state);
		node.children.push({ type: 'text', value: state.slot({ kind: 'heading-link', id }) });
		const depth = Number(node.tagName[1]);
		while ((open.at(-1) ?? 0) >= depth)
			open.pop();
		if (open.push(depth) !== depth)
			node.properties.ariaLevel ??= open.length;
		return text && !(0,element_index .OX)(node).includes('no_toc') ? [{ depth, id, text }] : [];
	});
}
function fillContents(tree, marked, headings, state) {
	const markers = state.options.markdown.tocMarker
		? tree.children.flatMap((node, index) => node.type === 'element' &&
			node.tagName === 'p' &&
			/^\s*(\[toc\]|\[\[_?toc_?\]\])\s*$/i.test((0,element_index .b6)(node)) &&
			node.children.length === 1 &&
			node.children[0].type === 'text'
			? [{ node, parent: tree, index }]
			: [])
		: [];
	for (const place of [...marked, ...markers])
		(0,element_index .HC)(place, (0,element_index .ND)('nav', { className: ['toc'] }, outline(headings, state)));
}
function outline(headings, state) {
	const top = (0,element_index .ND)('ul', {});
	const open = [];
	for (const { depth, id, text } of headings) {
		while ((open.at(-1)?.depth ?? 0) >= depth)
			open.pop();
		const above = open.at(-1)?.item;
		if (above?.children.length === 1)
			above.children.push((0,element_index .ND)('ul', {}));
		const href = state.slot({
			kind: 'url',
			link: state.addLink({ url: `#${encodeURIComponent(id)}` }, state.source.bodyStart),
		});
		const item = (0,element_index .ND)('li', {}, (0,element_index .ND)('a', { href }, text));
		(above?.children[1] ?? top).children.push(item);
		open.push({ depth, item });
	}
	return top;
}
function headingText(node, state) {
	return state.plain((0,element_index .b6)(node)).replace(/\s+/g, ' ').trim();
}

// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/markdown/html/links.ts
const urlAttributes = [
	'href',
	'src',
	'poster',
	'data',
	'action',
	'cite',
	'xLinkHref',
	'formAction',
	'background',
	'longDesc',
];
const usualTag = /^(a|area|audio|blockquote|del|embed|form|iframe|img|ins|link|object|q|script|source|track|video)$/;
const usualAttribute = /^(href|src|srcSet|poster|data|action|cite)$/;
const lateAttribute = /^data(Src|Original|LazySrc|Bg|Background(Image)?|Poster|Href|Thumb|Full)$/;
const srcsetAttribute = /^(srcSet|imageSrcSet|dataSrcset)$/;
const cssAddress = /(url\(\s*|@import\s+(?=["']))(?:(["'])([^"'\n]+)\2|([^\s"'()]+))|\/\*[^]*?(?:\*\/|$)/gi;
const ownComputer = /^(file:|[a-z]:(\\|%5C|\/(?!\/))|(https?:)?\/\/(localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\]|%5B::1%5D)(?![\w.-]))/i;
function collectLinks(links, state, originOf) {
	const { address, markdown } = state.options;
	for (const { node } of links) {
		const { properties, tagName } = node;
		const note = (typed, isImage, attribute = '') => {
			const url = typed.trim();
			const tagged = url.includes(state.mark) ? state.linkIn(url) : undefined;
			if (tagged) {
				const link = state.links[tagged.link];
				state.links[tagged.link] = { ...link, url: link.url + tagged.rest, ...(isImage && { isImage }) };
				return tagged.link;
			}
			if (!url || ownComputer.test(url))
				noteUseless(node, url, state, originOf);
			const leadsOut = (0,urls_address .vh)(url) && !url.startsWith(address.url) && !url.startsWith('//');
			if (leadsOut || url.includes(state.mark) || /(\{|%7B)(\{|%7B|%25|%\s)/i.test(url))
				return undefined;
			const isName = markdown.wikiLinks && isImage && !/^[/.]|:/.test(url);
			return state.addLink({
				url,
				...(isImage && { isImage }),
				...(isName && { lookup: 'asset' }),
				...(!(usualTag.test(tagName) && usualAttribute.test(attribute)) && { isIncidental: true }),
			}, offsetOf(node, url, state, originOf));
		};
		const inCss = (css) => css.replace(cssAddress, (whole, before, quote = '', quoted, bare) => {
			const [, path, rest] = /^([^?#]*)(.*)$/s.exec(quoted ?? bare ?? '');
			const link = path && !/^var\b|[\\$]/.test(path) ? note(path, /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(path)) : undefined;
			return link === undefined ? whole : `${before}${quote}${state.slot({ kind: 'url', link })}${rest}${quote}`;
		});
		const inSrcset = (srcset, attribute) => srcset.replace(/([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g, (whole, url, rest) => {
			const link = note(url, true, attribute);
			return link === undefined ? whole : state.slot({ kind: 'url', link }) + rest;
		});
		for (const name of urlAttributes) {
			const url = properties[name];
			if (typeof url !== 'string' ||
				(url.startsWith('#') && (name === 'xLinkHref' || !/^(a|area|form|iframe|img)$/.test(tagName))))
				continue;
			const link = note(url, tagName === 'img' || tagName === 'image' || name === 'poster', name);
			if (markdown.nofollow && tagName === 'a' && /^(https?:)?\/\//i.test(url) && !url.startsWith(address.url)) {
				properties.rel = [properties.rel ?? [], 'nofollow'].flat().map(String);
			}
			if (link === undefined)
				continue;
			properties[name] = state.slot({ kind: 'url', link });
			if (tagName !== 'img' || name !== 'src')
				continue;
			const given = {
				width: properties.width?.toString(),
				height: properties.height?.toString(),
				hasSrcset: Boolean(properties.srcSet),
			};
			properties[state.slot({ kind: 'picture', link, given })] = true;
		}
		for (const name in properties) {
			const value = properties[name];
			if (!value || value === true || name === 'href')
				continue;
			const text = String(value);
			if (name === 'style')
				properties.style = inCss(text);
			else if (srcsetAttribute.test(name))
				properties[name] = inSrcset(text, name);
			else if (lateAttribute.test(name) ||
				(name === 'value' && tagName === 'param') ||
				(name === 'content' && tagName === 'meta')) {
				const [, before, url] = /^((?:[\d\s]+;\s*url=)?)(\/(?!\/)\S*)$/i.exec(text) ?? [];
				const link = url === undefined ? undefined : note(url, false);
				if (link !== undefined)
					properties[name] = before + state.slot({ kind: 'url', link });
			}
		}
		if (tagName === 'style')
			for (const text of node.children)
				if (text.type === 'text')
					text.value = inCss(text.value);
		if (properties.dataFootnoteBackref !== undefined)
			properties.ariaLabel =
				`${state.slot({ kind: 'word', word: 'back-to-text' })} ${(0,element_index .b6)(node).replace(/\D/g, '')}`.trim();
	}
}
function noteUseless(node, url, state, originOf) {
	const offset = offsetOf(node, url, state, originOf);
	const subject = node.tagName === 'img' ? 'image' : 'link';
	if (!url) {
		if (/[[!]/.test(state.source.text[offset] ?? ''))
			state.report('empty-link', offset, `This ${subject} has no address.`, 'Put one between its round brackets.');
		return;
	}
	const isShown = /^(http|\/\/)/i.test(url) && /localhost|127\.0\.0\.1|0\.0\.0\.0|::1/i.test((0,element_index .b6)(node));
	if (isShown || url.startsWith(state.options.address.url))
		return;
	const message = `The ${subject} "${(0,urls_address .q0)(url)}" works only on your own computer.`;
	state.report('local-link', offset, message, 'Put the file beside the post, or write the address from the root of the site: /a/.');
}
function offsetOf(node, url, { source }, originOf) {
	const start = originOf(node.position?.start.offset ?? 0);
	if (!url || /[[!]/.test(source.text[start] ?? ''))
		return start;
	const ahead = source.text.slice(start, start + 2000).indexOf(url);
	if (ahead !== -1)
		return start + ahead;
	const from = Math.max(source.bodyStart, start - 5000);
	const behind = source.text.slice(from, start + url.length).lastIndexOf(url);
	return behind === -1 ? start : from + behind;
}

// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/markdown/html/players.ts
function playerFor(url) {
	const path = url.replace(/[?#].*/s, '');
	if (/\.(mp4|m4v|webm|ogv|mov|mkv)$/i.test(path))
		return 'video';
	return /\.(mp3|m4a|aac|wav|oga|ogg|opus|flac|weba)$/i.test(path) ? 'audio' : undefined;
}
function playerHtml(tagName, src, label, size = '') {
	const text = (0,urls_escape .Z)(label);
	return `<${tagName} src="${src}" controls preload="metadata" aria-label="${text}"${size}><a href="${src}">${text}</a></${tagName}>`;
}

;

// CONCATENATED MODULE: ./src/markdown/html/images.ts
function sizeIn(text) {
	const match = /\| *(\d{1,5})(?:x(\d{1,5}))? *$/.exec(text);
	return match ? { rest: text.slice(0, match.index), width: match[1], height: match[2] } : { rest: text };
}
function addPlayerLinks(images) {
	for (const { node } of images) {
		const { src, ariaLabel } = node.properties;
		if (node.tagName !== 'img')
			node.children = [(0,element_index .ND)('a', { href: String(src) }, String(ariaLabel))];
	}
}
function finishImages(images, state, originOf) {
	for (const { node, parent } of images) {
		const { properties } = node;
		const start = originOf(node.position?.start.offset ?? 0);
		const isMarkdown = state.source.text[start] === '!';
		const { url, isGuess } = state.links[state.linkIn(String(properties.src))?.link ?? -1] ?? {
			url: String(properties.src),
		};
		if (isMarkdown && state.options.markdown.wikiLinks) {
			const { rest, width, height } = sizeIn(String(properties.alt));
			if (width)
				Object.assign(properties, { alt: rest, width }, height && { height });
		}
		const player = isMarkdown && playerFor(url);
		if (player) {
			const { alt, ...rest } = properties;
			const ariaLabel = state.plain(String(alt ?? '')) || (0,urls_address .q0)(url.replace(/[?#].*|.*\//gs, ''));
			Object.assign(node, (0,element_index .ND)(player, { ...rest, controls: true, preload: 'metadata', ariaLabel }));
			continue;
		}
		if (properties.alt === undefined || (!String(properties.alt).trim() && isMarkdown && !isGuess)) {
			const offset = /[<!{]/.test(state.source.text[start] ?? '')
				? start
				: offsetOf(node, String(properties.src), state, originOf);
			state.report('missing-alt', offset, 'This image has no alt text.', 'Say what it shows, for readers who cannot see it: ![A red kite](kite.jpg).');
		}
		properties.alt = state.plain(String(properties.alt ?? ''));
		properties.loading ??= 'lazy';
		const alone = parent.children.every((other) => other === node || (other.type === 'text' && !other.value.trim()));
		if (properties.title && parent.type === 'element' && parent.tagName === 'p' && alone) {
			parent.tagName = 'figure';
			parent.children.push((0,element_index .ND)('figcaption', {}, String(properties.title)));
			delete properties.title;
		}
	}
}

;

// CONCATENATED MODULE: ./src/markdown/html/page-only.ts
const wholeElements = /^(script|style|link|embed|object|form|meta|base|template|button)$/;
function markPageOnly(active, state) {
	for (const found of active) {
		const { node } = found;
		const start = state.slot({ kind: 'page-only' });
		const end = state.slot({ kind: 'end-page-only' });
		if (wholeElements.test(node.tagName)) {
			const group = {
				type: 'root',
				children: [{ type: 'text', value: start }, node, { type: 'text', value: end }],
			};
			(0,element_index .HC)(found, group);
			continue;
		}
		const attributes = Object.entries(node.properties);
		node.properties = Object.fromEntries([
			...attributes.filter(([name, value]) => !(0,element_index .ut)(name, value)),
			[start, true],
			...attributes.filter(([name, value]) => (0,element_index .ut)(name, value)),
			[end, true],
		]);
	}
}

// EXTERNAL MODULE: ./node_modules/unified/lib/index.js + 4 modules
var lib = __webpack_require__(8717);
// EXTERNAL MODULE: ./node_modules/vfile/lib/index.js + 2 modules
var vfile_lib = __webpack_require__(88411);
// EXTERNAL MODULE: ./src/plugins/settled.ts
var settled = __webpack_require__(95269);
;
// CONCATENATED MODULE: ./src/markdown/extensions/abbreviations.ts
const abbreviationLines = {
	opener: /(?<=^ {0,3})\*\[([^\]\n]{1,100})\] ?:[ \t]*(.*)$/gm,
	take(match, scan) {
		if (match[1].trim())
			scan.abbreviations.set(match[1].trim(), match[2].trim());
		return scan.replace({ start: match.index, end: match.index + match[0].length }, '');
	},
};
async function applyAbbreviations(tree, { abbreviations }) {
	const { findAndReplace } = await __webpack_require__.e( 1354).then(__webpack_require__.bind(__webpack_require__, 31354));
	const words = [...abbreviations.keys()]
		.sort((a, b) => b.length - a.length)
		.map((word) => word.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&'));
	const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${words.join('|')})(?![\\p{L}\\p{N}])`, 'gu');
	const wrap = (value) => ({
		type: 'emphasis',
		children: [{ type: 'text', value }],
		data: { hName: 'abbr', hProperties: { title: abbreviations.get(value) || undefined } },
	});
	findAndReplace(tree, [pattern, wrap]);
}

// EXTERNAL MODULE: ./src/markdown/extensions/attributes.ts
var attributes = __webpack_require__(81603);
// EXTERNAL MODULE: ./src/markdown/html/callouts.ts
var callouts = __webpack_require__(28382);
;
// CONCATENATED MODULE: ./src/markdown/html/line-breaks.ts
const unspaced = String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303fー・\uff01-\uff9f]`;
const mayEnd = String.raw `${unspaced}[”’…—]{0,3}`;
const mayStart = String.raw `[“‘…—]{0,3}${unspaced}`;
const between = new RegExp(String.raw `(?<=${mayEnd})[ \t]*\n[ \t]*(?=${mayStart})`, 'gu');
const inline = /^(a|abbr|b|cite|del|em|i|ins|mark|q|s|small|span|strong|u)$/;
const literal = /^(pre|code|textarea|script|style|svg|math)$/;
function hasUnspacedScript(text) {
	return /[\u3040-\u9fff]/.test(text);
}
function joinUnspacedLines(block) {
	let run = [];
	const visit = (parent) => {
		for (const node of parent.children) {
			if (node.type === 'text')
				run.push(node);
			else if (node.type === 'element' && inline.test(node.tagName))
				visit(node);
			else if (node.type === 'element') {
				join(run);
				run = [];
				if (!literal.test(node.tagName) && !/white-space/.test(String(node.properties.style)))
					joinUnspacedLines(node);
			}
		}
	};
	visit(block);
	join(run);
}
function join(run) {
	run.forEach((node, index) => {
		if (!node.value.includes('\n') || !node.value.trim())
			return;
		const before = run[index - 1]?.value.trimEnd().slice(-5) ?? '';
		const after = run[index + 1]?.value.trimStart().slice(0, 5) ?? '';
		const [from, to] = [before.length, before.length + node.value.length];
		const joined = (before + node.value + after).replace(between, (gap, at) => at >= from && at < to ? '' : gap);
		node.value = joined.slice(from, joined.length - after.length);
	});
}

;
// CONCATENATED MODULE: ./src/markdown/html/unclosed.ts
const formatting = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u|span|center)$/;
const lineEnd = /<(?:\/(?:p|li|h\d|td|div)|br|p)\b/gi;
function closeAtLineEnds(name, tags) {
	return tags
		.toReversed()
		.filter(({ node, parent, index }, order, all) => {
		if (node.type !== 'raw')
			return true;
		const next = all[order - 1];
		const stretch = node.value.slice(index + 1, next?.node === node ? next.index : undefined);
		const length = stretch.search(lineEnd);
		if (length === -1 && (next?.node === node || (parent && next?.parent === parent)))
			return true;
		const end = index + 1 + (length === -1 ? stretch.length : length);
		if (length === -1 && parent)
			parent.children.push({ type: 'raw', value: `</${name}>` });
		else
			node.value = `${node.value.slice(0, end)}</${name}>${node.value.slice(end)}`;
		return false;
	})
		.reverse();
}

;

// CONCATENATED MODULE: ./src/markdown/html/raw.ts
const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const swallowing = /^(iframe|noembed|noframes|noscript|object|plaintext|script|select|style|template|textarea|title|xmp)$/;
const htmlTags = new Set(html_tag_names ._);
const selfEnding = /^(p|li|dt|dd|tr|td|th|thead|tbody|option)$/;
const mostLeftOpen = 20;
async function readRawHtml(tree, context = {}) {
	const runs = findRuns(tree, context);
	if (runs.length === 0)
		return tree;
	const quick = context.keepsPositions ? undefined : await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4247)]).then(__webpack_require__.bind(__webpack_require__, 4247));
	const pieces = [];
	let at = 0;
	for (const { start, end } of runs) {
		const kept = [];
		const run = tree.children.slice(start, end).map((node) => hollow(node, kept));
		const children = quick?.readWellFormed(run) ?? (await readAnyHtml(run));
		pieces.push(tree.children.slice(at, start), refill({ type: 'root', children }, kept).children);
		at = end;
	}
	return { type: 'root', children: [...pieces.flat(), ...tree.children.slice(at)] };
}
async function readAnyHtml(children) {
	const { raw } = await __webpack_require__.e( 8912).then(__webpack_require__.bind(__webpack_require__, 48912));
	return raw({ type: 'root', children }, { file: new vfile_lib .T() }).children;
}
const keptAt = 'Kept';
function hollow(node, kept) {
	if (node.type !== 'element')
		return node;
	if (holdsRaw(node))
		return { ...node, children: node.children.map((child) => hollow(child, kept)) };
	return { ...node, properties: { [keptAt]: String(kept.push(node) - 1) }, children: [] };
}
function holdsRaw(node) {
	return node.type === 'raw' || (node.type === 'element' && node.children.some(holdsRaw));
}
function refill(parent, kept) {
	parent.children.forEach((node, index) => {
		if (node.type !== 'element')
			return;
		if (node.content)
			refill(node.content, kept);
		parent.children[index] = kept[Number(node.properties[keptAt])] ?? refill(node, kept);
	});
	return parent;
}
function findRuns(tree, { part }) {
	const scan = part?.scan;
	const onHiding = (offset, closer) => part?.state.report('unclosed-html', part.originOf(offset), 'This is never closed, so the rest of the text is hidden.', `Close it with ${closer}, or put it in \`backticks\` if it is an example.`);
	const deepest = new Map();
	const ends = new Map();
	const open = new Map();
	const visit = (node, top, parent) => {
		if (node.type === 'element')
			for (const child of node.children)
				visit(child, top, node);
		if (node.type !== 'raw')
			return;
		if (scan)
			node.value = restore(node.value, scan);
		const comment = /^<!--(?!-?>)((?:(?!--!?>).)*)-->\s*$/s.exec(node.value.length < 10_000 ? node.value : '');
		if (comment || !/[<&]/.test(node.value)) {
			Object.assign(node, comment ? { type: 'comment', value: comment[1] } : { type: 'text' });
			return;
		}
		const lastComment = node.value.lastIndexOf('<!--');
		if (lastComment !== -1 && !node.value.includes('-->', lastComment + 2))
			onHiding((node.position?.start.offset ?? 0) + lastComment, '-->');
		if (!ends.has(top))
			ends.set(top, top + 1);
		for (const { 1: closing, 2: typed, 3: selfClosing, index } of node.value.matchAll(/<(\/?)([a-z][\w:-]*)(?:[^<>]*?(\/?)>)?/gi)) {
			const name = typed.toLowerCase();
			const stack = open.get(name) ?? [];
			open.set(name, stack);
			if (closing) {
				const opener = stack.pop();
				if (opener)
					ends.set(opener.top, top + 1);
			}
			else if (!voidTags.test(name) && (!selfClosing || swallowing.test(name))) {
				stack.push({ node, top, parent, index, offset: (node.position?.start.offset ?? 0) + index });
				if (stack.length > (deepest.get(name)?.length ?? 20 * context .F.depth))
					deepest.set(name, { length: stack.length, offset: stack[context .F.depth].offset });
			}
		}
	};
	tree.children.forEach((child, top) => visit(child, top));
	for (const [name, tags] of open) {
		const unclosed = tags.length > mostLeftOpen && formatting.test(name) ? closeAtLineEnds(name, tags) : tags;
		const { length = 0, offset: deepAt = 0 } = (!selfEnding.test(name) && deepest.get(name)) || {};
		if (length - (tags.length - unclosed.length) > 20 * context .F.depth)
			throw new context .v(deepAt);
		for (const { node, top, parent, offset } of unclosed) {
			const isBlock = !parent;
			if (isBlock && swallowing.test(name) && !mentionsOnly(node, name))
				onHiding(offset, `</${name}>`);
			if (isBlock)
				ends.set(top, tree.children.length);
			else if (swallowing.test(name) || !(name.includes('-') || htmlTags.has(name)))
				Object.assign(node, { type: 'text' });
		}
	}
	const runs = [];
	for (const [start, end] of ends) {
		const last = runs.at(-1);
		if (last && start < last.end)
			last.end = Math.max(last.end, end);
		else
			runs.push({ start, end });
	}
	return runs;
}
function mentionsOnly(node, name) {
	const html = node.type === 'raw' ? node.value : '';
	return !new RegExp(`<${name}\\b`, 'i').test(html.replace(/<!--.*?-->|<(script|svg)\b.*?<\/\1>/gis, ''));
}
function restore(html, scan) {
	if (!html.includes(scan.state.mark))
		return html;
	return html.replace(scan.standIn, (_, comment, tag) => {
		const placeholder = scan.placeholders[Number(comment ?? tag)];
		return !placeholder ? '' : 'html' in placeholder ? placeholder.html : (0,urls_escape .Z)(placeholder.typed);
	});
}

;
// CONCATENATED MODULE: ./src/markdown/plugin-fault.ts
const running = new WeakMap();
function guarded(plugins, kind) {
	return plugins.flatMap(({ name, [kind]: steps = [] }) => steps.length === 0 ? [] : [() => (_, file) => noteTurn(file, name), ...steps]);
}
function noteTurn(file, plugin) {
	running.set(file, plugin);
}
function lastPluginOn(file) {
	return running.get(file);
}

// EXTERNAL MODULE: ./src/markdown/rewrite.ts
var rewrite = __webpack_require__(81609);
// EXTERNAL MODULE: ./src/markdown/repairs/suspects.ts
var repairs_suspects = __webpack_require__(66544);
;

// CONCATENATED MODULE: ./src/markdown/repairs/emphasis.ts
const eastAsian = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\u3001-\u303f\uff01-\uffef]/u;
const punctuation = /[\p{P}\p{S}]/u;
const letter = /[^\s\p{P}\p{S}]/u;
function keepTildes(node, text) {
	const { start, end } = (0,repairs_suspects .ee)(node);
	if (text[start] !== '~' || text[start + 1] === '~' || text[end - 1] !== '~')
		return [];
	const opens = /^[\s\p{Ps}\p{Pi}*_"'>|:—–]?$/u.test(before(text, start));
	const closes = /^[\s\p{Pe}\p{Pf}*_"'<|.,;:!?—–…。，、；：！？\\]?$/u.test(after(text, end));
	return opens && closes ? [] : [start, end - 1].map((at) => ({ start: at, end: at + 1, text: '\\~' }));
}
function closeEmphasis(prose, text) {
	const { start } = (0,repairs_suspects .ee)(prose);
	const edits = [];
	const encode = (at, sign) => edits.push({ start: at, end: at + sign.length, text: `&#${sign.codePointAt(0)};` });
	const open = new Map();
	for (const { index, 0: run } of (0,repairs_suspects .Ok)(prose, text).matchAll(/\*+|~{2,}/g)) {
		const at = start + index;
		const from = open.get(run);
		if (from === undefined || !/\S/.test(before(text, at))) {
			if (/\S/.test(after(text, at + run.length)))
				open.set(run, at);
			continue;
		}
		open.delete(run);
		const end = at + run.length;
		const [outerLeft, innerLeft] = [before(text, from), after(text, from + run.length)];
		const [innerRight, outerRight] = [before(text, at), after(text, end)];
		const cannotOpen = letter.test(outerLeft) && punctuation.test(innerLeft);
		const cannotClose = letter.test(outerRight) && punctuation.test(innerRight);
		const isProduct = run === '*' && (/\w/.test(outerLeft) || /[（(]/.test(innerLeft + outerRight));
		const isLabel = run.length > 1 &&
			!letter.test(outerLeft) &&
			/^([:.!?,;"”'’]\*+\p{L}|[:?!]\*+\p{N}|[)`]\*+\p{L}{2})/u.test(text.slice(at - 1, end + 2));
		if (isProduct || (cannotOpen && !eastAsian.test(outerLeft + innerLeft)))
			continue;
		if (cannotClose && !eastAsian.test(innerRight + outerRight) && !isLabel)
			continue;
		if (cannotOpen)
			encode(from - outerLeft.length, outerLeft);
		if (cannotClose)
			encode(end, outerRight);
	}
	return edits;
}
function before(text, offset) {
	return [...text.slice(Math.max(0, offset - 2), offset)].at(-1) ?? '';
}
function after(text, offset) {
	return [...text.slice(offset, offset + 2)][0] ?? '';
}

// EXTERNAL MODULE: ./src/markdown/extensions/scan.ts + 1 modules
var extensions_scan = __webpack_require__(89279);
;

// CONCATENATED MODULE: ./src/markdown/repairs/links.ts
const stops = String.raw `\u3000-\u3004\u3008-\u3020\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65“”‘…`;
const bareUrl = new RegExp(String.raw `(?:https?://|www\.)(?:[\w.:@-]+\.[a-z]{2,}(?::\d+)?(?=[\u3040-\u9fff\uac00-\ud7af])|(?:(?!——)[^\s<${stops}])+)`, 'gi');
function endBareUrl({ link, prose }, text) {
	const [only] = link.children;
	if (only?.type !== 'text' || !/^(https?:\/\/|www\.)/i.test(only.value))
		return [];
	const start = link.position?.start.offset ?? text.indexOf(only.value, (0,repairs_suspects .ee)(prose).start);
	if (start === -1 || !text.startsWith(only.value, start))
		return [];
	return [...only.value.matchAll(bareUrl)].flatMap(({ index, 0: found }) => {
		if (found === only.value)
			return [];
		let url = found.replace(/[?!.,:;*_~'"]{1,20}$/, '');
		if (url.endsWith(')') && !url.includes('('))
			url = url.slice(0, -1);
		const target = `${/^www/i.test(url) ? 'http://' : ''}${url}`.replace(/[\\>]/g, '\\$&');
		return [{ start: start + index, end: start + index + url.length, text: `[${(0,extensions_scan .e)(url)}](<${target}>)` }];
	});
}
const spacedTarget = /(!?)\[([^[\]\n]{0,500})\]\([ \t]*((?:[^()\n"<>]|\([^()\n]{0,50}\)){1,500}?\.[a-zA-Z][a-zA-Z\d]{1,7})(#[^()\n"]{0,200}?)?([ \t]+"[^"\n]{0,500}")?[ \t]*\)/dg;
function allowSpaces(prose, { text, state, originOf }) {
	const { start, end } = (0,repairs_suspects .ee)(prose);
	const typed = text.slice(start, end);
	if (!typed.includes(']('))
		return [];
	const marks = (0,repairs_suspects .Ok)(prose, text);
	return [...typed.matchAll(spacedTarget)].flatMap((match) => {
		const { index, 0: whole, 1: bang = '', 3: path = '', 4: hash = '' } = match;
		const [from] = match.indices[3];
		const isText = marks[index + bang.length] === '[' && marks[match.indices[2][1]] === ']';
		if (!isText || !/[ \t]/.test(path) || path.includes(state.mark))
			return [];
		const target = { start: start + from, end: start + from + path.length + hash.length };
		if ((0,urls_address .vh)(path))
			return [{ ...target, text: `<${path}${hash}>` }];
		const url = path
			.split(/(%[\da-f]{2})/i)
			.map((piece, at) => (at % 2 ? piece : (0,urls_address .O0)(piece)))
			.join('') + hash;
		const link = state.addLink({ url, isGuess: true, ...(bang && { isImage: true }) }, originOf(start + index));
		const around = { start: start + index, end: start + index + whole.length };
		const otherwise = state.plain(whole);
		return [
			{ start: around.start, end: around.start, text: state.slot({ kind: 'if-found', link, otherwise }) },
			{ ...target, text: state.slot({ kind: 'url', link }) },
			{ start: around.end, end: around.end, text: state.slot({ kind: 'end-if-found' }), rank: -1 },
		];
	});
}

;

// CONCATENATED MODULE: ./src/markdown/repairs/notices.ts
const reference = /(?<![\w\])`])!?\[([^[\]^][^[\]]{0,200})\]\[([^[\]^]{0,200})\](?![[+*{])/dg;
const footnote = /\[\^([\p{L}\p{N}_-]{1,50})\](?![+{]|\*(?!\*))/gu;
const notALabel = /^(\w|\d+|(\w-\w)+\W?|\W+|)$/;
function noteLosses(suspects, { text, state, originOf }) {
	for (const prose of suspects.prose) {
		const { start, end } = (0,repairs_suspects .ee)(prose);
		if (!/\]\[|\[\^/.test(text.slice(start, end)))
			continue;
		const marks = (0,repairs_suspects .Ok)(prose, text);
		for (const { index, indices } of marks.matchAll(reference)) {
			const [shown = '', given] = indices.slice(1).map(([from, to] = [0, 0]) => text.slice(start + from, start + to));
			if (notALabel.test(shown) && notALabel.test(given))
				continue;
			const label = state.plain(given || shown).replace(/\s+/g, ' ');
			const message = `The link [${label}] has no definition, so it is shown as text.`;
			state.report('undefined-reference', originOf(start + index), message, `Add a line "[${label}]: address".`);
		}
		for (const { index, 1: label = '' } of marks.matchAll(footnote)) {
			if (/^(\w-\w)+_?$/.test(label))
				continue;
			const message = `The footnote [^${label}] has no definition, so it is shown as text.`;
			state.report('undefined-reference', originOf(start + index), message, `Add a line "[^${label}]: The note."`);
		}
	}
	for (const node of suspects.footnotes) {
		if (suspects.usedFootnotes.has(node.identifier))
			continue;
		const mark = `[^${node.label ?? node.identifier}]`;
		const message = `Nothing refers to the footnote ${mark}, so it is left out.`;
		state.report('unused-footnote', originOf((0,repairs_suspects .ee)(node).start), message, `Put ${mark} in the text, or remove the note.`);
	}
	for (const { children: rows } of suspects.tables) {
		const columns = rows[0].children.length;
		for (const row of rows) {
			const lost = row.children
				.slice(columns)
				.find(({ children }) => children.some((node) => node.type !== 'html' || !node.value.startsWith('<!--')));
			if (!lost)
				continue;
			const message = `This row has ${row.children.length} cells and its table has ${columns}, so the rest is left out.`;
			const hint = 'Write \\| for a bar within a cell, or add a column to the first two rows.';
			state.report('surplus-cell', originOf((0,repairs_suspects .ee)(lost.children[0]).start), message, hint);
		}
	}
}

;

// CONCATENATED MODULE: ./src/markdown/repairs/tables.ts
const codeSpan = /(?<![`\\])(`+)(?!`)(.{1,500}?)(?<!`)\1(?!`)/g;
function keepCodeInCells({ children: [head, ...rows] }, text) {
	return rows.flatMap((row) => (row.children.length > head.children.length ? escapeBars((0,repairs_suspects .ee)(row), text) : []));
}
function keepCodeInHeader(prose, text) {
	const { start, end } = (0,repairs_suspects .ee)(prose);
	const lines = /^(.*`.*)\n[ \t>]*(?=.*\|)(?=.*-)[ \t:|-]+(?:\n|$)/.exec(text.slice(start, Math.min(end, start + 2000)));
	return lines ? escapeBars({ start, end: start + lines[1].length }, text) : [];
}
function escapeBars({ start, end }, text) {
	return [...text.slice(start, end).matchAll(codeSpan)].flatMap(({ index, 0: code }) => [...code.matchAll(/(?<!\\)\|/g)].map((bar) => {
		const at = start + index + bar.index;
		return { start: at, end: at + 1, text: '\\|' };
	}));
}

;

// CONCATENATED MODULE: ./src/markdown/repairs/repair.ts
const mostRounds = 4;
async function parseAsMeant(part, parse) {
	for (let round = 0;; round++) {
		const { text, originOf } = part;
		const parsed = part.parsed ?? (await parse(text));
		const suspects = (0,repairs_suspects .YX)(parsed.tree);
		const bounds = [
			...suspects.tables.flatMap((table) => keepCodeInCells(table, text)),
			...suspects.prose.flatMap((prose) => keepCodeInHeader(prose, text)),
			...suspects.links.flatMap((link) => endBareUrl(link, text)),
		];
		const edits = round === mostRounds
			? []
			: bounds.length > 0
				? bounds
				: [
					...suspects.struck.flatMap((node) => keepTildes(node, text)),
					...suspects.prose.flatMap((prose) => [...closeEmphasis(prose, text), ...allowSpaces(prose, part)]),
				];
		if (edits.length === 0) {
			for (const heading of suspects.headings)
				takeId(heading, text);
			noteLosses(suspects, part);
			return { ...part, parsed };
		}
		const next = (0,rewrite .v)(text, { start: 0, end: text.length }, edits);
		part = { ...part, text: next.text, originOf: (offset) => originOf(next.originOf(offset)), parsed: undefined };
	}
}
function takeId(heading, text) {
	const last = heading.children.at(-1);
	if (last?.type !== 'text' || !last.value.endsWith('}'))
		return;
	const match = /\{ *#([\p{L}\p{N}_:.-]+)((?: +\.[\w-]+)*) *\}$/u.exec(last.value);
	const { start, end } = (0,repairs_suspects .ee)(heading);
	const isAll = match?.index === 0 && heading.children.length === 1;
	if (!match || isAll || text.slice(start, end).includes(`\\${match[0]}`))
		return;
	last.value = last.value.slice(0, match.index).trimEnd();
	const className = match[2].match(/[\w-]+/g);
	heading.data = { ...heading.data, hProperties: { id: match[1], ...(className && { className }) } };
}

;
// CONCATENATED MODULE: ./src/markdown/stand-ins.ts
function hideStandIns(tree, state) {
	hide(tree, state, (word) => ({ type: 'standIn', word }));
}
function hideStandInsInHtml(tree, state) {
	hide(tree, state, (value) => ({ type: 'comment', value }));
}
function showStandInsInHtml(node, state) {
	if (node.type === 'comment' && node.value.startsWith(`${state.mark}s`))
		node.type = 'text';
	node.children?.forEach((child) => showStandInsInHtml(child, state));
}
function checkRestored(pieces, state) {
	const trace = new RegExp(`${state.mark.slice(0, 9)}|${state.mark.slice(9)}`, 'i');
	if (!pieces.some((piece) => typeof piece === 'string' && trace.test(piece)))
		return;
	state.report('lost-content', state.source.bodyStart, 'A formula or a tag of this text could not be put back in its place.', state.options.plugins.length > 0
		? 'A plugin has changed its stand-in. Have that plugin leave comments and unknown tags as they are.'
		: 'Move it out of the code, the address or the title that it stands in.');
}
function hide(parent, state, nodeFor) {
	parent.children &&= parent.children.flatMap((node) => {
		hide(node, state, nodeFor);
		if (node.type !== 'text' || !node.value.includes(state.mark))
			return node;
		const pieces = node.value.split(new RegExp(`(${state.mark}s\\d+z)`));
		return pieces.flatMap((value, index) => (index % 2 ? nodeFor(value) : value ? { ...node, value } : []));
	});
}

// EXTERNAL MODULE: ./node_modules/remark-rehype/lib/index.js + 3 modules
var remark_rehype_lib = __webpack_require__(57907);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/index.js + 25 modules
var handlers = __webpack_require__(39644);
;

// CONCATENATED MODULE: ./src/markdown/to-hast.ts
function toHast({ handlers, keepsPositions } = {}) {
	const convert = (0,remark_rehype_lib .A)({
		allowDangerousHtml: true,
		handlers: {
			root: keepsPositions ? root : rootSharingPositions,
			code,
			link: to_hast_link,
			linkReference,
			standIn,
			...(!keepsPositions && { text: to_hast_text }),
			...handlers,
		},
	});
	return () => (tree, file) => {
		const cover = { type: 'root', children: definitionsIn(tree, []), covered: tree };
		return convert(cover, file);
	};
}
function root(state, node) {
	return handlers .Y.root(state, 'covered' in node ? node.covered : node);
}
function rootSharingPositions(state, node) {
	state.patch = (from, to) => void (to.position = from.position);
	return root(state, node);
}
function definitionsIn(parent, found) {
	for (const node of parent.children) {
		if (node.type === 'definition' || node.type === 'footnoteDefinition')
			found.push(node);
		else if ('children' in node && node.type !== 'paragraph')
			definitionsIn(node, found);
	}
	return found;
}
function standIn(_, { word }) {
	return { type: 'text', value: word };
}
function to_hast_text(state, node) {
	const isPlain = !node.data && !/[ \t]\n|\n[ \t]|\r/.test(node.value);
	return isPlain ? { type: 'text', value: node.value } : handlers .Y.text(state, node);
}
function code(state, node) {
	let { value } = node;
	let info = [node.lang, node.meta].filter(Boolean).join(' ');
	const named = info ? null : /^(?::::|(#!))([\w+#-]+)(.*)\n/.exec(value);
	if (named && node.position.end.line - node.position.start.line < value.split('\n').length) {
		value = value.slice(named[0].length);
		info = `${named[2]} ${named[1] ? 'linenos' : ''} ${named[3]}`;
	}
	const [, language, meta = ''] = /^(?:\{\s*\.?(?=[a-z]))?([^\s,{}:=]+(?![^\s,{}:]))?(.*)$/is.exec(info);
	const pre = handlers .Y.code(state, { ...node, value, lang: language });
	const { properties } = pre.children[0];
	const className = new Set([language && `language-${language}`, properties.className].flat().filter(Boolean));
	if (className.size > 0)
		properties.className = [...className];
	if (meta.trim())
		properties.dataMeta = meta.trim();
	return pre;
}
function to_hast_link(state, node) {
	if (!/^[\w!#$&-/:;=?@~]*$/.test(node.url))
		return handlers .Y.link(state, node);
	const element = handlers .Y.link(state, { ...node, url: '' });
	element.properties.href ||= node.url;
	return element;
}
function linkReference(state, node) {
	const definition = state.definitionById.get(node.identifier.toUpperCase());
	if (!definition)
		return handlers .Y.linkReference(state, node);
	const { url, title, position } = definition;
	return to_hast_link(state, { type: 'link', url, title, position, children: node.children, data: node.data });
}

;

// CONCATENATED MODULE: ./src/markdown/processor.ts
class BodyFile extends vfile_lib .T {
	part;
	constructor(part) {
		super({ path: part.state.source.file, value: part.text, data: { meta: part.state.source.meta } });
		this.part = part;
	}
}
async function listSteps({ markdown, plugins, dialect, }) {
	const definitionLists = markdown.definitionLists ? await __webpack_require__.e( 7820).then(__webpack_require__.bind(__webpack_require__, 37820)) : undefined;
	const typography = (markdown.emoji || markdown.smartPunctuation) && (await __webpack_require__.e( 651).then(__webpack_require__.bind(__webpack_require__, 50651)));
	const rehypePlugins = guarded(plugins, 'rehypePlugins');
	const keepsPositions = rehypePlugins.length > 0;
	const remark = [
		step((tree, { state, text }) => text.includes(`${state.mark}s`) ? hideStandIns(tree, state) : undefined),
		dialect?.transform && step(dialect.transform),
		step((tree, { scan }) => scan?.placeholders.some((each) => 'attributes' in each) ? (0,attributes .IO)(tree, scan) : undefined),
		step((tree, { scan }) => (scan?.abbreviations.size ? applyAbbreviations(tree, scan) : undefined)),
		definitionLists?.remarkDefinitionList,
		markdown.linkPatterns.length > 0 && (await __webpack_require__.e( 5352).then(__webpack_require__.bind(__webpack_require__, 45352))).linkPatterns(markdown),
		typography && step((tree) => typography.applyTypography(tree, markdown)),
		markdown.hardBreaks && (await __webpack_require__.e( 391).then(__webpack_require__.bind(__webpack_require__, 70391))).default,
		...guarded(plugins, 'remarkPlugins'),
		toHast({ handlers: definitionLists?.defListHastHandlers, keepsPositions }),
	];
	const rehype = [
		step((tree, part) => readRawHtml(tree, { part, keepsPositions })),
		markdown.html === 'sanitize' && step((await __webpack_require__.e( 7530).then(__webpack_require__.bind(__webpack_require__, 87530))).sanitizeTree),
		keepsPositions && step((tree, { slugger, state }) => assignIds((0,element_index .cI)(tree), slugger, state)),
		keepsPositions && step((tree, { state }) => hideStandInsInHtml(tree, state)),
		...rehypePlugins,
		keepsPositions && step((tree, { state }) => showStandInsInHtml(tree, state)),
		keepsPositions && step((tree) => readRawHtml(tree, { keepsPositions })),
		step((tree, { state }) => (0,callouts .sO)(tree, state)),
		step((tree, { text }) => (hasUnspacedScript(text) ? joinUnspacedLines(tree) : undefined)),
	];
	return {
		remark: remark.flatMap((each) => (each ? [each] : [])),
		rehype: rehype.flatMap((each) => (each ? [each] : [])),
	};
}
async function createProcessor(options) {
	const { plugins } = options;
	const steps = await listSteps(options);
	const { remark, parse } = await setUpRemark(steps.remark, options);
	const rehype = (0,lib .l)().use(steps.rehype);
	const replacement = plugins.findLast(({ renderMarkdown }) => renderMarkdown);
	const convert = async (typed, file) => {
		const { text, state } = typed;
		const { format, file: source, meta } = state.source;
		if (format === 'html')
			return rawTree(text);
		if (replacement) {
			noteTurn(file, replacement.name);
			return rawTree(String(await replacement.renderMarkdown(text, { source, meta })));
		}
		const part = await parseAsMeant(typed, parse);
		file.part = part;
		file.value = part.text;
		state.parser = part.parsed.parser;
		return (await remark.run(part.parsed.tree, file));
	};
	const toTree = async (part) => {
		const { state } = part;
		const originOf = (offset) => file.part.originOf(offset);
		const file = new BodyFile(part);
		try {
			const tree = convert(part, file).then((converted) => rehype.run(converted, file));
			return { tree: await (plugins.length > 0 ? (0,settled .g)(tree) : tree), part: file.part };
		}
		catch (error) {
			if (error instanceof context .v || plugins.length === 0)
				throw error;
			const culprit = lastPluginOn(file) ?? plugins.map(({ name }) => name).join(' or ');
			const message = `The plugin ${culprit} failed on this file: ${(0,failure .bD)(error)}`;
			state.report('plugin-error', originOf(0), message, 'Mend the plugin, or take it out of "plugins" in the config.');
			return { tree: rawTree(''), part };
		}
		finally {
			for (const { reason, place, fatal } of file.messages) {
				const offset = (place && ('start' in place ? place.start : place).offset) ?? 0;
				const hint = 'This comes from one of the "plugins" in the config.';
				if (!fatal)
					state.report('plugin-message', originOf(offset), reason, hint);
			}
		}
	};
	const syntax = remark.data('micromarkExtensions') ?? [];
	const readsDirectives = Boolean(replacement) || syntax.some(({ flow }) => flow?.[':'.charCodeAt(0)]);
	return { parse, readsDirectives, toTree };
}
async function setUpRemark(steps, { markdown, plugins, parser }) {
	const mayAddSyntax = markdown.definitionLists || plugins.some(({ remarkPlugins }) => remarkPlugins?.length);
	if (!mayAddSyntax)
		return { remark: (0,lib .l)().use(steps), parse: createParser({ needsRemark: () => parser === 'remark' }) };
	const { remark, addedSyntax } = (await Promise.all( [__webpack_require__.e(2127), __webpack_require__.e(6605)]).then(__webpack_require__.bind(__webpack_require__, 46605))).extendRemark(steps);
	const isForeign = parser === 'remark' || addedSyntax > (markdown.definitionLists ? 2 : 0);
	const needsRemark = (text, tree) => isForeign || (markdown.definitionLists && /^[ \t>*+\d.)-]*:(\s|$)/m.test(text) && mayDefine(tree, text));
	return { remark, parse: createParser({ remark: (text) => remark.parse(text), needsRemark }) };
}
function mayDefine(node, text) {
	if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table')
		return 'children' in node && node.children.some((child) => mayDefine(child, text));
	return /^[ \t>]*:(\s|$)/m.test(text.slice(node.position?.start.offset, node.position?.end.offset));
}
function step(transform) {
	return () => (tree, file) => transform(tree, file.part);
}
function rawTree(value) {
	const start = { line: 1, column: 1, offset: 0 };
	return { type: 'root', children: value ? [{ type: 'raw', value, position: { start, end: start } }] : [] };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
;

// CONCATENATED MODULE: ./src/markdown/math/formulas.ts
class Formulas {
	#state;
	#waiting = [];
	#numbers = new Map();
	#macros;
	#count = 0;
	constructor(state) {
		this.#state = state;
	}
	add(formula) {
		const slot = { kind: 'verbatim', html: '', text: formula.flow === 'block' ? '' : formula.tex };
		this.#waiting.push({ ...formula, slot });
		return this.#state.slot(slot);
	}
	async render() {
		if (this.#waiting.length === 0)
			return [];
		const [{ default: temml }, { asMeant, extraMacros, forTemml }] = await Promise.all([
			__webpack_require__.e( 6631).then(__webpack_require__.bind(__webpack_require__, 26631)),
			__webpack_require__.e( 5393).then(__webpack_require__.bind(__webpack_require__, 95393)),
		]);
		const macros = (this.#macros ??= { ...extraMacros });
		const formulas = this.#waiting.splice(0).sort((a, b) => a.offset - b.offset);
		const known = this.#numbers.size;
		for (const { tex: typed, offset, flow, fallback, slot } of formulas) {
			try {
				const math = asMeant(typed.trim(), (source) => {
					const { tex, needsDisplay } = forTemml(source);
					return temml.renderToString(tex, {
						displayMode: flow === 'block' || needsDisplay,
						throwOnError: true,
						xml: true,
						macros,
					});
				});
				this.#state.hasMath = true;
				const onlyDefines = /\\(\w*newcommand|g?def|let|DeclareMathOperator|require)\b/.test(typed) && !/>[^<]|<mspace/.test(math);
				const html = this.#number(math);
				slot.html = onlyDefines ? '' : flow === 'block' ? `<div class="math" tabindex="0">${html}</div>` : html;
			}
			catch (error) {
				const cause = (0,failure .bD)(error)
					.trim()
					.split('\n')[0]
					.replace(/\s+at (position \d+|end of input).*|\.$/s, '');
				const hint = 'Correct the TeX, or write \\$ for a dollar sign.';
				this.#state.report('invalid-math', offset, `This formula cannot be read: ${cause}.`, hint);
				slot.html = fallback;
			}
		}
		for (const { slot, offset } of formulas)
			slot.html = this.#fillReferences(slot.html, offset);
		return [...this.#numbers.keys()].slice(known);
	}
	#number(math) {
		let labels = [];
		const marks = /<mtr id="([^"]*)"|<span class="tml-eqn"><\/span>|class="tml-tag">(?:<[^>]*>)*([^<]*)/g;
		return math.replace(marks, (mark, label, tag) => {
			if (label !== undefined) {
				labels.push(label);
				this.#numbers.set(label, '??');
				return mark;
			}
			const number = tag?.replace(/^\(|\)$/g, '') ?? String(++this.#count);
			for (const each of labels)
				this.#numbers.set(each, number);
			labels = [];
			return tag === undefined ? `(${number})` : mark;
		});
	}
	#fillReferences(html, offset) {
		const state = this.#state;
		return html.replace(/<a href=['"]#([^'"]*)['"] class="tml-ref( tml-eqref)?"><\/a>/g, (_, id, inBrackets) => {
			const number = this.#numbers.get(id);
			const text = inBrackets ? `(${number ?? '??'})` : (number ?? '??');
			if (!number) {
				const hint = 'Correct its name, or put a \\label in the formula that is meant.';
				state.report('undefined-reference', offset, 'This refers to a label that no formula has.', hint);
			}
			const href = number && state.slot({ kind: 'url', link: state.addLink({ url: `#${id}` }, offset) });
			const link = href ? `<a href="${(0,urls_escape .Z)(href)}">${text}</a>` : text;
			return html.includes('<math') ? `<mtext>${link}</mtext>` : link;
		});
	}
}

;

// CONCATENATED MODULE: ./src/markdown/render-state.ts
class RenderState {
	source;
	options;
	problems = [];
	links = [];
	uses = new Set();
	formulas = new Formulas(this);
	fingerprint;
	mark;
	hasMath = false;
	hasDiagrams = false;
	parser;
	#slots = [];
	#locate;
	constructor(source, options) {
		this.source = source;
		this.options = options;
		const body = source.text.slice(source.bodyStart).trim();
		const hash = (0,external_node_crypto_.createHash)('sha256').update(body).digest('hex');
		this.fingerprint = body ? hash.slice(0, 16) : '';
		this.mark = `z${hash.slice(16, 32)}`;
		this.#locate = source.locate ?? (0,locator .T)(source.text);
	}
	expand({ text, originOf }, math = this.source.math) {
		const locate = this.#locate;
		this.#locate = (offset) => locate(originOf(offset));
		this.source = { ...this.source, text, math };
	}
	forPiece(text, offset) {
		const place = this.#locate(offset);
		return new RenderState({ ...this.source, text, bodyStart: 0, format: 'markdown', locate: () => place }, this.options);
	}
	report(code, offset, message, hint) {
		this.problems.push({ code, file: this.source.file, ...this.#locate(offset), message, hint });
	}
	addLink(link, offset) {
		return this.links.push({ ...link, ...this.#locate(offset) }) - 1;
	}
	slot(slot) {
		return `${this.mark}s${this.#slots.push(slot) - 1}z`;
	}
	linkIn(text) {
		const [, index, rest = ''] = /^s(\d+)z(.*)/s.exec(text.split(this.mark)[1] ?? '') ?? [];
		const slot = this.#slots[Number(index)];
		return slot?.kind === 'url' ? { link: slot.link, rest } : undefined;
	}
	plain(text) {
		if (!text.includes(this.mark))
			return text;
		return text.replace(new RegExp(`${this.mark}s(\\d+)z`, 'g'), (_, index) => {
			const slot = this.#slots[Number(index)];
			if (slot?.kind === 'verbatim')
				return slot.text;
			return slot?.kind === 'title' ? (0,urls_address .q0)(this.links[slot.link].url) : '';
		});
	}
	split(html) {
		const [first = '', ...rest] = html.split(`${this.mark}s`);
		const parts = [first];
		for (const piece of rest) {
			const end = piece.indexOf('z');
			const slot = this.#slots[Number(piece.slice(0, end))] ?? '';
			if (slot && slot.kind === 'picture')
				parts.push(parts.pop().trimEnd());
			parts.push(...(slot && slot.kind === 'verbatim' ? this.split(slot.html) : [slot]), piece.slice(end + 1));
		}
		return parts.filter((part) => part !== '');
	}
}

;
// CONCATENATED MODULE: ./src/markdown/blocks.ts
const marker = /^ {0,3}@[ \t]+([\p{L}_][\p{L}\p{N}_-]*)[ \t]*$/gmu;
const frontMatter = /^\s*?^ {0,3}(---|\+\+\+)[ \t]*\n(.*?)^ {0,3}\1[ \t]*$/dms;
function mayHaveBlocks(text) {
	return (text.includes('@ ') || text.includes('@\t')) && /^ {0,3}@[ \t]+end[ \t]*$/m.test(text);
}
async function findBlocks(state, regionAt) {
	const { text, bodyStart } = state.source;
	const markers = [...text.matchAll(marker)]
		.filter((match) => match.index >= bodyStart && regionAt(match.index + match[0].indexOf('@')) !== 'code')
		.map((match) => ({
		name: match[1],
		start: match.index,
		end: match.index + match[0].length,
		at: match.index + match[0].indexOf('@'),
	}));
	if (!markers.some(({ name }, index) => name === 'end' && index > 0))
		return [];
	const blocks = new Map();
	for (const [index, opener] of markers.entries()) {
		const closer = markers[index + 1];
		const refuse = (message, hint) => state.report('invalid-block', opener.at, message, hint);
		if (opener.name === 'end') {
			if ((markers[index - 1]?.name ?? 'end') === 'end')
				refuse('This "@ end" closes no block.', 'Remove it, or open a block above it with "@ name".');
		}
		else if (closer?.name !== 'end') {
			refuse(`The block "${opener.name}" is never closed.`, `Add a line "@ end", or write "\\@ ${opener.name}" if this is text.`);
		}
		else if (blocks.has(opener.name)) {
			refuse(`There is already a block named "${opener.name}".`, 'Give each block its own name.');
		}
		else {
			const { meta, body } = await readFrontMatter(state, { start: opener.end, end: closer.start });
			blocks.set(opener.name, { name: opener.name, start: opener.start, end: closer.end, meta, body });
		}
	}
	return [...blocks.values()];
}
async function readFrontMatter(state, inside) {
	const { text, file } = state.source;
	const match = frontMatter.exec(text.slice(inside.start, inside.end));
	if (match?.index !== 0)
		return { meta: {}, body: inside };
	const [from, to] = match.indices[2];
	const { readData } = await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 82956));
	const format = match[1] === '---' ? 'yaml' : 'toml';
	const { value, problems } = readData({
		text,
		start: inside.start + from,
		end: inside.start + to,
		format,
		file,
		code: 'invalid-block',
	});
	state.problems.push(...problems);
	const isMap = typeof value === 'object' && !Array.isArray(value);
	if (!isMap && value !== undefined) {
		state.report('invalid-block', inside.start + from, "This block's front matter is not a list of keys and values.", 'Write lines such as "price: 12".');
	}
	return { meta: isMap ? { ...value } : {}, body: { start: inside.start + match[0].length, end: inside.end } };
}

// EXTERNAL MODULE: ./src/markdown/extensions/markdown-in-html.ts
var markdown_in_html = __webpack_require__(96429);
// EXTERNAL MODULE: ./src/markdown/extensions/math.ts
var extensions_math = __webpack_require__(64096);
;

// CONCATENATED MODULE: ./src/markdown/extensions/mdx.ts
const hint = 'Nothing in a post is run. Write Markdown or HTML, or a shortcode, in its place.';
const mdxSyntax = {
	opener: /(?<=^|\n\n|---\n)(import|export)\s(?:.|\n(?!\n))*|\{\/\*.*?\*\/\}|<(\/?)([A-Z][\w.]*)(?:\s(?:[^<>{}]|\{[^{}]*\}){0,2000})?\/?>/g,
	take(match, scan) {
		const [typed, statement, closing, component] = match;
		const span = { start: match.index, end: match.index + typed.length };
		if (statement) {
			for (const line of typed.matchAll(/^(import|export)\s/gm)) {
				scan.state.report('unsupported-mdx', span.start + line.index, `This ${line[1]} is left out.`, hint);
			}
		}
		else if (component && !closing) {
			scan.state.report('unsupported-mdx', span.start, `The component <${component}> is shown as text.`, hint);
		}
		return scan.replace(span, component ? (0,extensions_scan .e)(typed) : '');
	},
};

;

// CONCATENATED MODULE: ./src/markdown/extensions/python-sessions.ts
const pythonSessions = {
	opener: />(?<=^[ \t]*>)>> .*(?:\n[ \t]*\S.*)*/gm,
	take({ index, 0: typed }, scan) {
		const span = { start: index, end: index + typed.length };
		const above = scan.text
			.slice(Math.max(0, index - 500), index)
			.split('\n')
			.at(-2) ?? '';
		if (scan.regionAt(index) !== 'text' || /^\s*>/.test(above))
			return undefined;
		const html = `<pre><code class="language-pycon">${(0,urls_escape .Z)(scan.contentOf(span, span))}\n</code></pre>`;
		return scan.insert(span, { html }, 'block');
	},
};

// EXTERNAL MODULE: ./src/markdown/tags/markup.ts
var markup = __webpack_require__(23007);
;

// CONCATENATED MODULE: ./src/markdown/extensions/wiki-links.ts
const wikiLinks = {
	opener: /(?<!\\)(!?)\[\[([^[\]|#\n]*?)(?:#([^[\]|\n]+?))?(?:\\?\|([^[\]\n]+))?\]\](?![([])/g,
	take(match, scan) {
		const [typed, bang, target = '', part, given] = match;
		const span = { start: match.index, end: match.index + typed.length };
		const name = target.trim();
		if (scan.regionAt(span.start) !== 'text' || (!name && !part))
			return undefined;
		const at = { scan, ...span };
		const { state } = scan;
		const inline = (html) => scan.insert(span, { html }, 'inline');
		const { rest, ...size } = sizeIn(`|${given?.replaceAll('\\|', '|') ?? ''}`);
		const label = rest.slice(1) || name;
		const player = playerFor(name);
		if (bang && player)
			return inline(playerHtml(player, (0,markup .uM)(at, name, 'asset', part), label, (0,markup .vf)(size)));
		if (bang && /\.(a?png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico|tiff?|heic|jxl)$/i.test(name))
			return inline((0,markup .xT)({ src: (0,markup .uM)(at, name, 'asset'), alt: label, ...size }));
		if (/\.pdf$/i.test(name)) {
			const src = (0,markup .uM)(at, name, 'asset', part);
			const link = `<a href="${src}">${(0,urls_escape .Z)(label)}</a>`;
			const isShown = bang && state.options.markdown.html !== 'sanitize';
			return inline(isShown
				? `<iframe class="pdf"${(0,markup .vf)({ src, title: label, loading: 'lazy' })}></iframe> ${link}`
				: link);
		}
		const heading = part?.split('#').at(-1).trim();
		const anchor = heading && (0,github_slugger .y)(heading);
		const text = (given ?? [name, !heading?.startsWith('^') && heading].filter(Boolean).join(' › ')).trim() || anchor;
		if (!bang || !scan.startsLine(span) || !scan.endsLine(span))
			return inline(`<a href="${(0,markup .uM)(at, name, 'post', anchor)}">${(0,urls_escape .Z)(text)}</a>`);
		const link = state.addLink({ url: (0,urls_address .O0)(name) + (anchor ? `#${anchor}` : ''), lookup: 'post' }, span.start);
		return scan.insert(span, { html: state.slot({ kind: 'embed', link, text }) }, 'block');
	},
};
const paragraphNames = {
	opener: /\^(?<=(?:^|[ \t])\^)([a-zA-Z\d][a-zA-Z\d-]{2,})[ \t]*$/gm,
	take({ index, 0: typed, 1: name = '' }, scan) {
		if (scan.regionAt(index) !== 'text')
			return undefined;
		return scan.insert({ start: index, end: index + typed.length }, { html: `<span id="${(0,github_slugger .y)(name)}"></span>` }, 'inline');
	},
};
const markedText = {
	opener: /(?<![=\\\w])==(?![\s=])(?:[^=\n]|=(?!=)){1,1000}(?<![\s=])==(?![=\w])/g,
	take({ index, 0: typed }, scan) {
		const end = index + typed.length;
		if (scan.regionAt(index) !== 'text' || scan.regionAt(end - 1) !== 'text')
			return undefined;
		scan.replace({ start: end - 2, end }, '</mark>');
		return scan.replace({ start: index, end: index + 2 }, '<mark>');
	},
};

;

// CONCATENATED MODULE: ./src/markdown/extensions/callouts.ts
const fencedCallouts = {
	opener: /(?<!:):{3,}[ \t]*(?:\{[ \t]*\.?(?:callout-)?)?([a-zA-Z]+)(?![\w-])(.*)/g,
	isDirective: true,
	take({ index, 0: line, 1: word = '', 2: rest = '' }, scan) {
		const opener = { start: index, end: index + line.length };
		if (!(0,callouts .Ze)(word) || !scan.startsLine(opener) || scan.regionAt(index) !== 'text')
			return undefined;
		const second = /^(message|note)$/.test(word) ? /^ +(alert|warn|info) *$/.exec(rest)?.[1] : undefined;
		const named = /\btitle=(["'])(.*?)\1/.exec(rest)?.[2] ?? /^\[(.*)\]/.exec(rest)?.[1];
		const title = second ? '' : (named ?? rest.replace(/^[^{]*\}|\{[^{}]*\}\s*$/, '').trim());
		const isFolded = word === 'details' || /\bcollapse=["']?true/.test(rest);
		const closer = closingFence(scan, opener.end);
		if (closer)
			scan.insert(closer, { html: '</blockquote>' }, 'block');
		return callouts_open(scan, opener, { kind: second ?? word, title, fold: isFolded ? 'closed' : undefined });
	},
};
const indentedCallouts = {
	opener: /(!!!|\?\?\?\+?)[ \t]*([a-zA-Z][\w-]*)(.*)/g,
	take({ index, 0: line, 1: sign, 2: kind = '', 3: rest = '' }, scan) {
		const opener = { start: index, end: index + line.length };
		if (!scan.startsLine(opener) || scan.regionAt(index) !== 'text')
			return undefined;
		const quoted = /^[\w \t-]*(["'])(.*)\1\s*$/.exec(rest)?.[2];
		const content = indentedBelow(scan, opener);
		const isPlain = quoted !== undefined || /^[ \t]*(inline( end)?)?\s*$/.test(rest);
		if ((0,callouts .Ze)(kind) ? !content && !isPlain : !content || !isPlain)
			return undefined;
		const title = quoted ?? (isPlain ? '' : rest.trim());
		const fold = sign === '!!!' ? undefined : sign === '???' ? 'closed' : 'open';
		const end = content?.end ?? scan.findCloser('\\n[ \\t>]*(?:\\n|$)|$', opener.end)?.start ?? opener.end;
		const closer = `\n${scan.prefixOf(opener)}${scan.comment({ html: '</blockquote>' })}`;
		scan.edits.push({ start: end, end, text: closer, rank: -index });
		if (content)
			scan.dedent({ start: opener.end, end }, content.from, content.to);
		return callouts_open(scan, opener, { kind, title, fold });
	},
};
function callouts_open(scan, span, callout) {
	const lines = [
		scan.comment({ html: '<blockquote>' }),
		`${(0,callouts .nX)(callout)} ${callout.title}`,
		scan.comment({ html: '' }),
	];
	return scan.replace(span, lines.join(`\n${scan.prefixOf(span)}`));
}
function indentedBelow({ text }, opener) {
	const from = opener.start - text.lastIndexOf('\n', opener.start - 1) - 1;
	const lines = /(?:\n[ \t]*)*\n([ \t]*)\S.*/y;
	let end = (lines.lastIndex = opener.end);
	let to = Infinity;
	for (let line; (line = lines.exec(text)) && line[1].length > from; end = lines.lastIndex)
		to = Math.min(to, line[1].length);
	return end > opener.end ? { end, from, to: Math.min(to, from + 4) } : undefined;
}
function closingFence(scan, from) {
	if (!scan.findCloser(':::[ \\t]*(?:\\n|$)', from))
		return undefined;
	const fences = /(?<!:):{3,}[ \t]*(\S?)/g;
	fences.lastIndex = from;
	let depth = 1;
	for (const { index, 0: fence, 1: opens } of scan.text.matchAll(fences)) {
		const span = { start: index, end: index + fence.length };
		if (!scan.startsLine(span) || scan.regionAt(index) === 'code')
			continue;
		depth += opens ? 1 : -1;
		if (depth === 0)
			return span;
		if (depth > 20)
			break;
	}
	return undefined;
}

;
// CONCATENATED MODULE: ./src/markdown/extensions/comments.ts
const definitionComments = {
	opener: /\[(?:(?:\/\/|comment)\]:(?=[ \t]*(?:#|<>))|[^[\]^\n]{1,40}\]:[ \t]*(?:#|<>)(?=[ \t]+\S))/gi,
	reshapes: true,
	take({ index, 0: marker }, scan) {
		const span = { start: index, end: index + marker.length };
		if (!scan.startsLine(span) || scan.regionAt(index) !== 'text')
			return undefined;
		const note = /(?:[ \t#<>]*(?:\((?:[^()\n]|\n(?!\s*\n)|\([^()\n]*\)){0,5000}\)|"(?:[^"\n]|\n(?!\s*\n)){0,5000}")[ \t]*$)|.*/my;
		note.lastIndex = span.end;
		return hideLines(scan, { start: index, end: span.end + note.exec(scan.text)[0].length });
	},
};
const percentComments = {
	opener: /(?<!\\)%%/g,
	reshapes: true,
	take({ index }, scan) {
		const first = scan.findCloser('%%', index + 2);
		if (scan.regionAt(index) === 'markup' && (!first || scan.text.slice(index, first.start).includes('\n')))
			return undefined;
		let closer = first;
		while (closer && scan.regionAt(closer.start) === 'code')
			closer = scan.findCloser('%%', closer.end);
		closer ??= first;
		if (!closer) {
			const hint = 'Close it with %%, or write \\%% if it is no comment.';
			scan.state.report('unclosed-comment', index, 'This comment is never closed, so the rest of the text is hidden.', hint);
		}
		return hideLines(scan, { start: index, end: closer?.end ?? scan.text.length });
	},
};
function hideLines(scan, span) {
	const start = scan.text.lastIndexOf('\n', span.start);
	const isAlone = span.start - start < 200 && /^\n[ \t>]*$/.test(scan.text.slice(start, span.start)) && scan.endsLine(span);
	return scan.hide(isAlone && start >= scan.state.source.bodyStart ? { start, end: span.end } : span);
}

;
// CONCATENATED MODULE: ./src/markdown/extensions/html-blocks.ts
const neverMarkdown = /^(svg|math|select|picture|video|audio|object)$/;
const containers = 'div|section|article|aside|nav|header|footer|main|figure|center|details|blockquote|form|table|ul|ol|dl|p';
const htmlWithBlankLines = {
	opener: new RegExp(`<(?<=^[ \\t]*<)(svg|math|select|picture|video|audio|object|${containers})(?=[\\s>])(?![^<>]*\\smarkdown\\b(?!=["']?0))`, 'gm'),
	reshapes: true,
	take({ index, 1: name = '' }, scan) {
		const closer = scan.closingTag(name, index + 1);
		if (!closer)
			return undefined;
		const opener = { start: index, end: index + 1 };
		const prefix = scan.prefixOf(opener);
		const isPure = neverMarkdown.test(name);
		const gaps = gapsIn(scan, { start: index, end: closer.start + 1 }, isPure ? undefined : widthOf(prefix));
		for (const gap of gaps)
			scan.replace(gap, `\n${prefix}${scan.comment({ html: '' })}\n`);
		if (isPure && gaps.length > 0)
			scan.replace(opener, `${scan.htmlBlockStart()}\n${prefix}<`);
		return gaps.length > 0 || isPure ? closer.end : undefined;
	},
};
function mayHaveGaps(text) {
	return /<(?:svg|math|select|picture|video|audio|object)\b|\n[ \t]*\n(?: {4}| {0,3}\t)/.test(text);
}
function gapsIn(scan, { start, end }, indent) {
	const gaps = [];
	const text = scan.text.slice(start, end);
	let isInHtml = true;
	for (const { index, 1: blank = '', 2: spaces = '', 3: sign } of text.matchAll(/(\n(?:[ \t]*\n)+)([ \t]*)(\S)/g)) {
		const isCode = scan.regionAt(start + index + blank.length + spaces.length) === 'code';
		const above = text.slice(text.lastIndexOf('\n', index - 1) + 1, index);
		const isIndented = (line) => widthOf(/^[ \t]*/.exec(line)[0]) >= indent + 4;
		const introduces = /(<\/summary|<details[^<>]*|<blockquote[^<>]*)>\s*$/.test(above.slice(-200));
		const goesOn = sign === '<' ? !introduces || isIndented(above) : !introduces && isIndented(above);
		const bridges = indent === undefined || (isInHtml && isCode && isIndented(spaces) && goesOn);
		if (bridges)
			gaps.push({ start: start + index, end: start + index + blank.length });
		isInHtml = bridges || (sign === '<' && !isCode);
	}
	return gaps;
}
function widthOf(indent) {
	return indent.replaceAll('\t', '    ').length;
}

;

// CONCATENATED MODULE: ./src/markdown/extensions/find.ts
function findersFor({ text, bodyStart, format, math }, { markdown }, ofDialect) {
	const isMarkdown = format !== 'html';
	const has = (signs) => text.includes(signs, bodyStart);
	const wanted = [
		[isMarkdown && markdown.wikiLinks, percentComments],
		[isMarkdown && (has(']: #') || has(']:#') || has('<>')), definitionComments],
		[isMarkdown && has(':::'), fencedCallouts],
		[isMarkdown && (has('!!!') || has('???')), indentedCallouts],
		[isMarkdown && has('</') && mayHaveGaps(text), htmlWithBlankLines],
		...ofDialect.map((finder) => [true, finder]),
		[has('$$'), extensions_math .$S],
		[math, extensions_math .As],
		[math, extensions_math .YH],
		[math, extensions_math .Rx],
		[isMarkdown && markdown.pythonSessions, pythonSessions],
		[isMarkdown && has('{:'), attributes .D],
		[isMarkdown && has('{::'), attributes .C0],
		[isMarkdown && markdown.attributes, attributes .kg],
		[isMarkdown && markdown.wikiLinks, wikiLinks],
		[isMarkdown && markdown.wikiLinks, paragraphNames],
		[isMarkdown && markdown.wikiLinks, markedText],
		[isMarkdown && markdown.abbreviations, abbreviationLines],
		[isMarkdown && markdown.markdownInHtml, markdown_in_html .G],
		[format === 'mdx', mdxSyntax],
	];
	return wanted.flatMap(([applies, finder]) => {
		finder.opener.lastIndex = bodyStart;
		return applies && finder.opener.test(text) ? [finder] : [];
	});
}

// EXTERNAL MODULE: ./src/markdown/regions.ts
var markdown_regions = __webpack_require__(25348);
;

// CONCATENATED MODULE: ./src/markdown/search.ts
const search_mostRounds = 8;
async function search(state, { parse, readsDirectives }, renderMarkdown, expanded = []) {
	const { text, bodyStart, format } = state.source;
	const ofDialect = [...expanded, ...((await state.options.dialect?.finders(state.source)) ?? [])];
	const finders = findersFor(state.source, state.options, ofDialect).filter((finder) => !finder.isDirective || !readsDirectives);
	const hasMarkers = mayHaveBlocks(text);
	if (finders.length === 0 && !hasMarkers)
		return {};
	const parsed = format === 'html' ? undefined : await parse(text.slice(bodyStart));
	let regions = (0,markdown_regions .z)(text, bodyStart, parsed?.tree);
	let isLeftOut = (0,markdown_regions .u)([]);
	const scan = new extensions_scan .s(state, (offset) => (isLeftOut(offset) ? 'code' : regions(offset)), renderMarkdown);
	const reshaping = finders.filter((finder) => finder.reshapes);
	for (let round = 0; parsed && round < search_mostRounds; round++) {
		const before = scan.edits.length;
		await scan.run(reshaping);
		if (scan.edits.length === before)
			break;
		const reshaped = (0,rewrite .v)(text, { start: bodyStart, end: text.length }, scan.edits);
		regions = (0,markdown_regions .z)(text, bodyStart, (await parse(reshaped.text)).tree, reshaped.originOf);
		isLeftOut = (0,markdown_regions .u)(scan.hidden);
	}
	const blocks = hasMarkers ? await findBlocks(state, scan.regionAt) : [];
	isLeftOut = (0,markdown_regions .u)([...scan.hidden, ...blocks.map(({ start, body }) => ({ start, end: body.start }))]);
	await scan.run(finders);
	return { scan, blocks, parsed: scan.edits.length + blocks.length === 0 ? parsed : undefined };
}

// EXTERNAL MODULE: ./src/markdown/standalone.ts
var markdown_standalone = __webpack_require__(57030);
;

// CONCATENATED MODULE: ./src/markdown/summary.ts
const wanted = 120;
const longest = 280;
const longestChosen = 1200;
const usualMarks = /^(more|truncate|excerpt|break|pagebreak|end[-_ ]?(?:excerpt|summary)|\w+_end_summary)$/i;
function summarize(tree, allText, part) {
	const tidy = (text) => part.state.plain(text).replace(/\s+/g, ' ').trim();
	const chosen = tidy(chosenText(tree, part) ?? '');
	if (chosen)
		return shorten(chosen, longestChosen);
	let text = '';
	for (const node of tree.children) {
		if (node.type === 'element' && node.tagName === 'p')
			text = tidy(`${text} ${(0,element_index .b6)(node).slice(0, 4 * longest)}`);
		if (text.length >= wanted)
			break;
	}
	return shorten(text || tidy(allText.slice(0, 8 * longest)), longest);
}
function chosenText(tree, { text, state }) {
	const own = state.source.meta.excerpt_separator ?? state.source.meta['excerpt-separator'];
	const separator = typeof own === 'string' ? own : state.options.markdown.excerptSeparator;
	const comment = /^\s*<!--(.*)-->\s*$/s.exec(separator)?.[1].trim();
	const before = (isMark) => text.includes('<!--')
		? textBefore(tree, (node) => node.type === 'comment' && isMark(node.value.trim()))
		: undefined;
	const marked = (comment && before((value) => value === comment)) || before((value) => usualMarks.test(value));
	const end = separator && comment === undefined ? text.indexOf(separator, text.search(/\S/)) : -1;
	if (end === -1 || (marked && !separator.trim()))
		return marked;
	const blocks = tree.children.filter(({ position }) => (position?.start.offset ?? Infinity) < end);
	const whole = blocks
		.map((block) => textBefore({ type: 'root', children: [block, stop] }, (node) => node === stop))
		.join(' ');
	return separator.trim() ? whole.split(separator.trim())[0] : whole;
}
const stop = { type: 'comment', value: '' };
function textBefore(tree, isEnd) {
	let text = '';
	const reaches = (node) => {
		if (isEnd(node))
			return true;
		if (node.type === 'text')
			text += node.value;
		if (!('children' in node) || (node.type === 'element' && isLeftOut(node)))
			return false;
		if (node.type === 'element' && (0,element_index .re)(node))
			text += ' ';
		return node.children.some(reaches);
	};
	return reaches(tree) ? text : undefined;
}
function isLeftOut(node) {
	return (/^(script|style|pre|h\d|video|audio)$/.test(node.tagName) ||
		node.properties.dataFootnoteRef !== undefined ||
		(0,element_index .OX)(node).includes('alert-title'));
}
function shorten(text, most) {
	if (text.length <= most)
		return text;
	const space = text.lastIndexOf(' ', most);
	return `${text.slice(0, space > most * 0.7 ? space : most).replace(/[\s,;:.\ud800-\udbff]+$/, '')}…`;
}

// EXTERNAL MODULE: ./src/markdown/words.ts
var markdown_words = __webpack_require__(50056);
;

// CONCATENATED MODULE: ./src/markdown/embedded-pictures.ts
const embedded = /<img data-embedded src="data:image\/(png|jpeg|gif);base64,([^"]*)"/g;
function extractPictures(state) {
	const { text } = state.source;
	if (!text.includes('<img data-embedded'))
		return [];
	const files = [];
	const edits = Array.from(text.matchAll(embedded), ({ 0: found, 1: type, 2: base64 = '', index }) => {
		const path = `notebook-pictures/${(0,external_node_crypto_.createHash)('sha256').update(base64).digest('hex').slice(0, 16)}.${type}`;
		files.push({ path, base64 });
		const src = state.slot({ kind: 'verbatim', html: (0,urls_escape .Z)(state.options.address.url + path), text: '' });
		return { start: index, end: index + found.length, text: `<img src="${src}"` };
	});
	state.expand((0,rewrite .v)(text, { start: 0, end: text.length }, edits));
	return files;
}

;

// CONCATENATED MODULE: ./src/markdown/render.ts
const emptyPart = { html: [], headings: [], anchors: [], summary: '', text: '' };
async function createRenderer(options) {
	const processor = await createProcessor(options);
	return async (source) => {
		const state = new RenderState(source, options);
		const slugger = new github_slugger .A();
		const renderMarkdown = (text, offset) => renderPiece(state, processor, text, offset);
		const expanded = await options.dialect?.expand?.(state, renderMarkdown);
		const standalone = await (0,markdown_standalone .C)(state, expanded ?? [], renderMarkdown);
		if (source.standalone === 'text')
			state.expand((0,rewrite .v)(state.source.text, { start: 0, end: source.bodyStart }, []));
		const files = extractPictures(state);
		const whole = { start: source.bodyStart, end: state.source.text.length };
		const { scan, blocks = [], parsed, } = (await withinLimits(state, (at) => whole.start + at, () => search(state, processor, renderMarkdown, standalone ? [] : expanded))) ?? {};
		const render = async (span, cuts, role) => {
			const part = {
				state,
				scan,
				slugger,
				parsed,
				...(0,rewrite .v)(state.source.text, span, [...cuts, ...(scan?.edits ?? [])]),
			};
			return (await withinLimits(state, part.originOf, () => renderPart(part, processor, role))) ?? emptyPart;
		};
		const main = await render(whole, blocks.map(({ start, end }) => ({ start, end, text: '' })), 'body');
		const parts = [main];
		const named = [];
		for (const { name, meta, body } of blocks) {
			parts.push(await render(body, [], 'block'));
			named.push([name, { meta, html: parts.at(-1).html }]);
		}
		const { terms, words, characters } = (0,markdown_words .u)(options.purpose === 'check' ? '' : parts.map(({ text }) => text).join(' '));
		const { title, headings, summary } = main;
		const notes = { title, headings, anchors: parts.flatMap(({ anchors }) => anchors), links: state.links, summary };
		const body = {
			html: main.html,
			...(standalone && { standalone }),
			blocks: Object.fromEntries(named),
			...(options.purpose === 'check' ? notes : detached(notes)),
			length: { words, characters },
			terms,
			fingerprint: state.fingerprint,
			hasMath: state.hasMath,
			hasDiagrams: state.hasDiagrams,
			hasUnknownTags: state.problems.some(({ code }) => code === 'unknown-tag'),
			...(files.length > 0 && { files: detached(files) }),
			...(state.uses.size > 0 && { uses: [...state.uses] }),
		};
		return { body, problems: state.problems, parser: state.parser };
	};
}
async function renderPiece(body, processor, text, offset) {
	const state = body.forPiece(text, offset);
	const html = await withinLimits(state, () => 0, async () => {
		const { scan } = await search(state, processor, (piece, at) => renderPiece(state, processor, piece, at));
		const rewritten = (0,rewrite .v)(text, { start: 0, end: text.length }, scan?.edits ?? []);
		const { tree } = await processor.toTree({ state, scan, slugger: new github_slugger .A(), ...rewritten });
		await state.formulas.render();
		return (0,stringify .As)(tree);
	});
	body.problems.push(...state.problems);
	body.hasMath ||= state.hasMath;
	return state
		.split(html ?? '')
		.map((part) => typeof part === 'string'
		? part
		: body.slot('link' in part ? { ...part, link: body.links.push(state.links[part.link]) - 1 } : part))
		.join('');
}
async function renderPart(typed, processor, role) {
	const { tree, part } = await processor.toTree(typed);
	const { state, originOf, slugger } = part;
	const title = role === 'body' ? takeTitle(tree, state) : undefined;
	const indexed = (0,element_index .cI)(tree);
	const { found, ids, text } = indexed;
	if (title)
		ids.push(title.id);
	const isBuild = state.options.purpose === 'build';
	assignIds(indexed, slugger, state);
	const headings = linkHeadings(found.heading, state);
	fillContents(tree, found.toc, headings, state);
	const summary = isBuild ? summarize(tree, text, part) : '';
	finishImages(found.image, state, originOf);
	collectLinks(found.link, state, originOf);
	await finishCode(found.pre, state, originOf);
	for (const id of await state.formulas.render())
		ids.push(id);
	addPlayerLinks(found.image);
	boxTables(found.table);
	labelTasks(found.checkbox, state);
	markPageOnly(found.active, state);
	const html = isBuild ? state.split((0,stringify .As)(tree).trim()) : [];
	const plain = state.plain(text);
	if (part.text.includes(state.mark))
		checkRestored([plain, ...html], state);
	return {
		html,
		title,
		headings,
		anchors: ids,
		summary,
		text: isBuild ? plain : '',
	};
}
async function withinLimits(state, originOf, work) {
	try {
		return await work();
	}
	catch (error) {
		if (!(error instanceof context .v) && !(error instanceof RangeError && /call stack/.test(error.message)))
			throw error;
		if (state.problems.some(({ code }) => code === 'limit-exceeded'))
			return undefined;
		const message = `The text is nested more than ${context .F.depth} levels deep.`;
		const hint = 'Use fewer levels of quotes, lists or HTML, and close every tag.';
		state.report('limit-exceeded', originOf(error instanceof context .v ? error.offset : 0), message, hint);
		return undefined;
	}
}

// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
// EXTERNAL MODULE: ./src/generators/dialects.ts
var dialects = __webpack_require__(16167);
// EXTERNAL MODULE: ./src/generators/registry.ts
var registry = __webpack_require__(35339);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
;

// CONCATENATED MODULE: ./src/pipeline/document-reader.ts
async function createDocumentReader(setup, userCode, index) {
	const { settings, contentFolderName, address, purpose, defersHighlighting } = setup;
	const moved = setup.conventions && { rules: await (0,registry .A)(setup.conventions), address };
	const readEntry = await (0,read .Yp)({ settings, contentFolderName, moved });
	const renderBody = await createRenderer({
		markdown: settings.markdown,
		address,
		purpose,
		defersHighlighting,
		dialect: await (0,dialects .PN)(setup.conventions, { cwd: setup.cwd, settings, index }),
		...userCode,
	});
	return async (file, bytes) => {
		try {
			bytes ??= external_node_fs_default().readFileSync(file.location);
		}
		catch (error) {
			return { problems: [{ file: file.source, ...problem .N, ...(0,walk ._p)(error) }] };
		}
		const { found, problems } = readEntry(file, bytes);
		if (!found)
			return { problems };
		const { entry, text } = found;
		const { title, math = settings.math || (0,names .PO)(file.name) } = entry.frontMatter;
		const standalone = entry.route?.standalone;
		const rendered = await renderBody({ ...text, file: file.source, meta: entry.meta, title, math, standalone });
		const unreadable = entry.unreadable || rendered.problems.some(({ code }) => rules .a[code].leavesOut);
		const isHidden = entry.frontMatter.draft && !setup.drafts;
		const ofBody = rendered.problems.filter(({ code }) => !isHidden || rules .a[code].severity === 'error');
		const linkFor = moved?.rules.linkFor;
		const links = linkFor && rendered.body.links.map((link) => ({ ...link, url: linkFor(link.url, file.name) }));
		const body = links ? { ...rendered.body, links } : rendered.body;
		const refusals = [];
		for (const plugin of entry.unreadable ? [] : userCode.plugins)
			refusals.push(...(await checkHeader(plugin, entry)));
		return {
			document: { ...entry, frontMatter: await withPlainSummary(entry), unreadable, body },
			parser: rendered.parser,
			problems: [...problems, ...refusals, ...ofBody],
		};
	};
}
async function withPlainSummary({ frontMatter, meta }) {
	if (!frontMatter.description)
		return frontMatter;
	return { ...frontMatter, description: await plainTextOf(frontMatter.description, { readsHtml: !meta.description }) };
}
async function checkHeader({ name, checkHeader }, entry) {
	try {
		return ((await (0,settled .g)(checkHeader?.({ source: entry.file.source, meta: entry.meta }))) ?? []).map(({ key, message, hint }) => ({
			...(0,place .$)(entry, `meta.${key}`, key ?? ''),
			code: 'plugin-rule',
			message: String(message),
			hint: hint ?? `This rule comes from ${name}.`,
		}));
	}
	catch (error) {
		const message = `The plugin ${name} failed on this file's front matter: ${(0,failure .bD)(error)}`;
		return [{ file: entry.file.source, ...problem .N, code: 'plugin-error', message, hint: 'Mend its "checkHeader".' }];
	}
}

})

};
