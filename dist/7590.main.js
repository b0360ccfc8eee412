export const id = 7590;
export const ids = [7590];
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

77590:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
MZ: () => ( tabsHtml),
Mf: () => ( tab),
PR: () => ( tabHtml),
WT: () => ( tabTitle),
fh: () => ( quotation),
vR: () => ( tabs),
xl: () => ( callout),
zH: () => ( details)
});
var _html_callouts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28382);
var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23007);
var _pairs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24482);
var _tag_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77771);

const kinds = /^(note|tip|important|warn(ing)?|caution|danger|error|info|success|question|abstract|summary|failure|bug|example|quote|hint|attention|default|primary|secondary|light|dark|blue|green|yellow|orange|red|pink|purple|cyan|gr[ae]y)$/i;
const colours = {
	green: 'tip',
	yellow: 'warning',
	orange: 'warning',
	red: 'caution',
};
const looks = /^(no-icon|flat|modern|simple|disabled|true|false|open|(fa[bsr]?|fa-\w+) .*|fa[bsr]?|fa-[\w-]+)$/;
const tabsHtml = ['<div class="tabs">', '</div>'];
function tabHtml(titleHtml) {
	return [`<section class="tab"><p class="tab-title">${titleHtml}</p>`, '</section>'];
}
async function callout(tag) {
	const words = tag.positional.filter((word) => !looks.test(word));
	const given = kinds.test(words[0] ?? '') ? words.shift() : undefined;
	const named = ['type', 'kind', 'style', 'color', 'context', 'level', 'class'].map((key) => tag.named[key]);
	const kind = ([...named, given, tag.name].find((word) => word && kinds.test(word)) ?? 'note').toLowerCase();
	const closer = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .Yi)(tag);
	const url = closer && /^https?:/.test(words.at(-1) ?? '') ? words.pop() : undefined;
	const title = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'title', 'header', 'heading', 'caption') ?? (closer && words.join(' '));
	const titleHtml = url ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .eq)(url, title) : title && (await (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .l0)(tag, title));
	const open = tag.named.open ?? tag.positional.find((word) => /^(true|false)$/.test(word));
	const fold = open === undefined ? undefined : open === 'false' ? 'closed' : 'open';
	const gap = `${tag.scan.state.mark}title`;
	const [start, after] = (0,_html_callouts_js__WEBPACK_IMPORTED_MODULE_0__ .iB)({ kind: colours[kind] ?? kind, title: titleHtml ? gap : undefined, fold });
	const before = start.replace(gap, () => titleHtml ?? '');
	if (closer)
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .LV)(tag, before, after);
	const text = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'text', 'content', 'message', 'body') ?? words.join(' ');
	if (!text)
		return undefined;
	return tag.scan.insert(tag, { html: before + (await tag.scan.renderMarkdown(text, tag.start)) + after }, 'block');
}
async function details(tag) {
	const words = tag.positional.filter((word) => !looks.test(word) && word !== '...');
	const summary = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'summary', 'title', 'text', 'label', 'name', 'header') ?? words.join(' ');
	const { open, openByDefault, expanded, closed } = tag.named;
	const isOpen = [open, openByDefault, expanded].includes('true') || closed === 'false' || tag.positional[1] === 'open';
	const summaryHtml = summary && `<summary>${await (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .l0)(tag, summary)}</summary>`;
	return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .LV)(tag, `<details${isOpen ? ' open' : ''}>${summaryHtml}`, '</details>');
}
const titlesLeft = new WeakMap();
function tabs(tag) {
	titlesLeft.set(tag.scan, tag.named.items?.split(',') ?? []);
	return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .LV)(tag, ...tabsHtml);
}
function tabTitle(tag) {
	const listed = titlesLeft.get(tag.scan)?.shift();
	const title = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'label', 'title', 'name', 'tabName', 'header', 'value') ?? tag.positional.join(' ');
	return (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .l0)(tag, (title || listed || '…').trim());
}
async function tab(tag) {
	return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .LV)(tag, ...tabHtml(await tabTitle(tag)));
}
async function quotation(tag) {
	const url = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'link', 'url', 'cite', 'src') ?? tag.positional.find((word) => /^https?:/.test(word));
	const author = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'author', 'by') ?? tag.positional.filter((word) => word !== url).join(' ');
	const work = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .Nf)(tag, 'source', 'title');
	const parts = [
		author && (await (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .l0)(tag, author)),
		url ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .eq)(url, work) : work && (await (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .l0)(tag, work)),
	];
	const source = parts.filter(Boolean).join(', ');
	return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .LV)(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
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

24482:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ev: () => ( wrapInline),
Kf: () => ( wrapSpans),
LV: () => ( wrap),
Yi: () => ( closerOf),
cJ: () => ( omit),
it: () => ( verbatimOf),
oA: () => ( unwrap)
});
var _context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50930);

function closerOf({ scan, opener, closer, end }) {
	if (!closer || !scan.findCloser(closer, end))
		return undefined;
	const either = new RegExp(`(${opener})|${closer}`, 'g');
	either.lastIndex = end;
	let open = 1;
	let inCode;
	for (const match of scan.text.matchAll(either)) {
		const span = { start: match.index, end: match.index + match[0].length };
		if (scan.regionAt(span.start) === 'code') {
			if (!match[1])
				inCode ??= span;
			continue;
		}
		open += match[1] ? 1 : -1;
		if (open === 0)
			return span;
		if (open > _context_js__WEBPACK_IMPORTED_MODULE_0__ .F.depth)
			return undefined;
	}
	return inCode && open === 1 && scan.startsLine(inCode) && scan.endsLine(inCode) ? inCode : undefined;
}
function wrap(tag, before, after) {
	const closer = closerOf(tag);
	return closer && wrapSpans(tag.scan, tag, closer, [before, after]);
}
function wrapSpans(scan, opener, closer, [before, after]) {
	const margin = marginOf(scan, opener);
	const newline = margin === undefined ? '' : `\n${margin}`;
	const block = (span, html, isAtMargin) => scan.replace(span, (isAtMargin ? '' : newline) + scan.comment({ html }) + (scan.endsLine(span) ? '' : newline));
	dedent(scan, opener, closer);
	block(closer, after, scan.startsLine(closer));
	return block(opener, before, scan.startsLine(opener));
}
function wrapInline(tag, before, after) {
	const closer = closerOf(tag);
	if (!closer)
		return undefined;
	tag.scan.insert(closer, { html: after }, 'inline');
	return tag.scan.insert(tag, { html: before }, 'inline');
}
function unwrap(tag) {
	const { scan } = tag;
	const closer = closerOf(tag);
	if (!closer)
		return undefined;
	if (scan.startsLine(tag) && scan.endsLine(tag))
		dedent(scan, tag, closer);
	scan.replace(closer, '');
	return scan.replace(tag, '');
}
function omit(tag) {
	return tag.scan.replace({ start: tag.start, end: closerOf(tag)?.end ?? tag.end }, '');
}
function verbatimOf(tag) {
	const closer = tag.closer ? tag.scan.findCloser(tag.closer, tag.end) : undefined;
	if (!closer)
		return undefined;
	const text = tag.scan.contentOf(tag, { start: tag.end, end: closer.start });
	return { text, span: { start: tag.start, end: closer.end } };
}
function lineBefore({ text }, offset) {
	const before = text.slice(Math.max(0, offset - 2000), offset);
	return before.slice(before.lastIndexOf('\n') + 1);
}
function marginOf(scan, { start }) {
	const line = lineBefore(scan, start);
	if (/^\s*\|/.test(line))
		return undefined;
	const marks = /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t])*/.exec(line)[0];
	return marks.slice(scan.removedIndentAt(start)).replace(/[^>\t]/g, ' ');
}
function dedent(scan, opener, closer) {
	const own = /^(?:[ \t]|[-+*][ \t]|\d+[.)][ \t])*/.exec(lineBefore(scan, opener.start))[0].length;
	const lines = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
	const least = lines.reduce((width, [, indent]) => Math.min(width, indent.length), Infinity);
	if (lines.length > 0 && least > own)
		scan.dedent({ start: opener.end, end: closer.start + 1 }, own, least);
}

}),

77771:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$I: () => ( withArguments),
A0: () => ( handlerOf),
Nf: () => ( argumentOf),
lR: () => ( readArguments),
nB: () => ( tagTable)
});
const argument = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|(\S+))/gs;
function readArguments(rest) {
	const positional = [];
	const named = [];
	for (const [, key, double, single, backtick, bare] of rest.matchAll(argument)) {
		const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? backtick ?? bare;
		if (key)
			named.push([key, bare?.replace(/,$/, '') ?? value]);
		else if (bare !== ',')
			positional.push(value);
	}
	return { positional, named: Object.fromEntries(named) };
}
function argumentOf({ named, positional }, ...keys) {
	return keys.map((key) => (typeof key === 'number' ? positional[key] : named[key])).find((value) => value?.trim());
}
function withArguments(tag, named) {
	const given = Object.entries(named).filter((entry) => entry[1] !== undefined);
	return { ...tag, positional: [], named: { ...tag.named, ...Object.fromEntries(given) } };
}
function tagTable(rows) {
	return Object.fromEntries(Object.entries(rows).flatMap(([names, handler]) => names.split(' ').map((name) => [name, handler])));
}
function handlerOf(table, name) {
	return Object.hasOwn(table, name) ? table[name] : undefined;
}

})

};
