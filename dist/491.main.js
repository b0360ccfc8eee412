export const id = 491;
export const ids = [491];
export const modules = {

10491:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  createDocumentReader: () => ( createDocumentReader)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/content/read.ts + 9 modules
var read = __webpack_require__(5767);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/rules.ts + 5 modules
var rules = __webpack_require__(9376);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(53390);
// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
;
// CONCATENATED MODULE: ./src/markdown/blocks.ts
const marker = /^ {0,3}@[ \t]+([\p{L}_][\p{L}\p{N}_-]*)[ \t]*$/gmu;
const header = /^\s*?^ {0,3}(---|\+\+\+)[ \t]*\n(.*?)^ {0,3}\1[ \t]*$/dms;
function mayHaveBlocks(text) {
	return (text.includes('@ ') || text.includes('@\t')) && /^ {0,3}@[ \t]+end[ \t]*$/m.test(text);
}
async function findBlocks(sheet, regionAt) {
	const { text, bodyStart } = sheet.source;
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
		const refuse = (message, hint) => sheet.report('invalid-block', opener.at, message, hint);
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
			const { meta, body } = await readHeader(sheet, { start: opener.end, end: closer.start });
			blocks.set(opener.name, { name: opener.name, start: opener.start, end: closer.end, meta, body });
		}
	}
	return [...blocks.values()];
}
async function readHeader(sheet, inside) {
	const { text, file } = sheet.source;
	const match = header.exec(text.slice(inside.start, inside.end));
	if (match?.index !== 0)
		return { meta: {}, body: inside };
	const [from, to] = match.indices[2];
	const { readDocument } = await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 85007));
	const format = match[1] === '---' ? 'yaml' : 'toml';
	const { value, problems } = readDocument({
		text,
		start: inside.start + from,
		end: inside.start + to,
		format,
		file,
		code: 'invalid-block',
	});
	sheet.problems.push(...problems);
	const isMap = typeof value === 'object' && !Array.isArray(value);
	if (!isMap && value !== undefined) {
		sheet.report('invalid-block', inside.start + from, "This block's header is not a list of keys and values.", 'Write lines such as "price: 12".');
	}
	return { meta: isMap ? { ...value } : {}, body: { start: inside.start + match[0].length, end: inside.end } };
}

// EXTERNAL MODULE: ./src/markdown/context.ts
var context = __webpack_require__(50930);
;
// CONCATENATED MODULE: ./src/markdown/detached.ts
function detached(value) {
	return JSON.parse(JSON.stringify(value));
}

// EXTERNAL MODULE: ./src/markdown/html/survey.ts
var survey = __webpack_require__(63857);
;

// CONCATENATED MODULE: ./src/markdown/html/boxes.ts
function makeAlerts(quotes, sheet) {
	for (const { node } of quotes) {
		const paragraph = node.children.find((child) => child.type === 'element');
		const first = paragraph?.tagName === 'p' ? paragraph.children[0] : undefined;
		const marker = first?.type === 'text' && /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i.exec(first.value);
		if (!paragraph || !marker)
			continue;
		const second = paragraph.children[1];
		const breaks = second?.type === 'element' && second.tagName === 'br';
		if (!marker[2] && second && !breaks)
			continue;
		first.value = first.value.slice(marker[0].length);
		if (!first.value && breaks)
			Object.assign(second, { type: 'text', value: '' });
		const word = marker[1].toLowerCase();
		const title = (0,survey .ND)('p', { className: ['alert-title'] }, sheet.slot({ kind: 'word', word }));
		const index = node.children.indexOf(paragraph);
		if (!first.value && !second)
			node.children[index] = title;
		else if (index > 0)
			node.children[0] = title;
		else
			paragraph.children.unshift(Object.assign(title, { tagName: 'strong' }));
		node.tagName = 'div';
		node.properties.className = ['alert', `alert-${word}`, ...(0,survey .OX)(node)];
	}
}
function boxTables(tables) {
	for (const table of tables) {
		(0,survey .HC)(table, (0,survey .ND)('div', { className: ['table-box'], tabIndex: 0 }, table.node));
		const head = table.node.children.find((child) => child.type === 'element');
		for (const cell of head?.children.flatMap((row) => (row.type === 'element' ? row.children : [])) ?? []) {
			if (cell.type === 'element' && cell.tagName === 'th' && cell.children.length === 0)
				cell.tagName = 'td';
		}
	}
}
function labelTasks(checkboxes, sheet) {
	for (const { properties } of checkboxes.map(({ node }) => node)) {
		if (properties.type !== 'checkbox' || !properties.disabled)
			continue;
		properties.ariaLabel ??= sheet.slot({ kind: 'word', word: properties.checked ? 'task-done' : 'task-open' });
	}
}

;

// CONCATENATED MODULE: ./src/markdown/formula.ts
async function renderFormula(sheet, tex, offset, flow) {
	const { default: temml } = await __webpack_require__.e( 6631).then(__webpack_require__.bind(__webpack_require__, 26631));
	try {
		const math = asMeant(tex.trim(), (source) => temml.renderToString(source, { displayMode: flow === 'block', throwOnError: true, xml: true }));
		sheet.hasMath = true;
		const html = flow === 'block' ? `<div class="math" tabindex="0">${math}</div>` : math;
		return sheet.slot({ kind: 'verbatim', html, text: flow === 'block' ? '' : tex });
	}
	catch (error) {
		const cause = (0,failure .bD)(error)
			.trim()
			.split('\n')[0]
			.replace(/\s+at (position \d+|end of input).*|\.$/s, '');
		sheet.report('invalid-math', offset, `This formula cannot be read: ${cause}.`, 'Correct the TeX, or write \\$ for a dollar sign.');
		return undefined;
	}
}
function asMeant(tex, render) {
	const subscripted = tex.replace(/(?<=[})]|(?<![a-z])[a-z]|\\[a-z]+)\\_|\\_(?=\{)/gi, '_');
	try {
		return render(/\\(text|math(rm|tt|it)|operatorname)\w*\{[^}]*\\_/.test(tex) ? tex : subscripted);
	}
	catch (error) {
		try {
			return render(tex.replace(/\\([\\*_()[\]])/g, '$1'));
		}
		catch {
			throw error;
		}
	}
}

;

// CONCATENATED MODULE: ./src/markdown/html/lines.ts
function wrapLines(code, marked) {
	const lines = splitLines(code.children);
	if (lines.at(-1).every((node) => (0,survey .b6)(node) === ''))
		lines.pop();
	return lines.map((children, index) => {
		const isMarked = marked.some(([from, to]) => from <= index + 1 && index + 1 <= to);
		return {
			...(0,survey .ND)('span', { className: isMarked ? ['line', 'marked'] : ['line'] }),
			children: [...children, { type: 'text', value: '\n' }],
		};
	});
}
function splitLines(nodes) {
	const lines = [[]];
	for (const node of nodes) {
		const pieces = node.type === 'element'
			? splitLines(node.children).map((children) => ({ ...node, children }))
			: (0,survey .b6)(node)
				.split('\n')
				.map((value) => ({ type: 'text', value }));
		pieces.forEach((piece, index) => (index === 0 ? lines.at(-1).push(piece) : lines.push([piece])));
	}
	return lines;
}

;

// CONCATENATED MODULE: ./src/markdown/html/code.ts
async function finishCode(blocks, sheet, originOf) {
	for (const found of blocks) {
		const pre = found.node;
		const code = pre.children[0];
		pre.properties.tabIndex ??= 0;
		if (code?.type !== 'element' || code.tagName !== 'code' || pre.children.length > 1)
			continue;
		const language = (0,survey .OX)(code)
			.find((name) => name.startsWith('language-'))
			?.slice('language-'.length);
		const text = (0,survey .b6)(code);
		const formula = language === 'math' && (await renderFormula(sheet, text, originOf(pre.position?.start.offset ?? 0), 'block'));
		if (formula)
			(0,survey .HC)(found, { type: 'text', value: formula });
		if (formula || sheet.options.purpose === 'check')
			continue;
		if (language)
			pre.properties.dataLanguage = language;
		const { title, marked, numbered = sheet.options.markdown.lineNumbers } = readOptions(code);
		const hasLines = numbered || marked.length > 0;
		if (language && text.length <= context .F.highlightedCharacters && code.children.every(({ type }) => type === 'text')) {
			const isOrdinary = !hasLines && Object.keys(code.properties).length === 1 && !text.includes(sheet.mark);
			if (isOrdinary && sheet.options.defersListings) {
				const listing = detached({ text, className: (0,survey .OX)(code), language });
				pre.children = [{ type: 'text', value: sheet.slot({ kind: 'listing', listing }) }];
			}
			else
				await (await Promise.all( [__webpack_require__.e(3267), __webpack_require__.e(3415)]).then(__webpack_require__.bind(__webpack_require__, 93415))).highlight(code, language);
		}
		if (numbered)
			pre.properties.className = [...(0,survey .OX)(pre), 'numbered'];
		if (hasLines)
			code.children = wrapLines(code, marked);
		if (title)
			(0,survey .HC)(found, (0,survey .ND)('figure', { className: ['code'] }, (0,survey .ND)('figcaption', {}, title), pre));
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
function assignIds({ found, ids }, slugger, sheet) {
	for (const id of ids)
		slugger.occurrences[id] ??= 0;
	for (const { node } of found.heading) {
		if (node.properties.id)
			continue;
		const text = headingText(node, sheet);
		node.properties.id = slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : 'section');
		ids.push(node.properties.id);
	}
}
function takeTitle(tree, sheet) {
	const index = tree.children.findIndex((node) => node.type === 'element' || (node.type === 'text' && node.value.trim()));
	const first = tree.children[index];
	if (first?.type !== 'element' || first.tagName !== 'h1')
		return undefined;
	const text = headingText(first, sheet);
	const { title = text } = sheet.source;
	if (!text || title.trim() !== text)
		return undefined;
	tree.children.splice(index, 1);
	return { depth: 1, id: String(first.properties.id ?? new github_slugger .A().slug(text)), text };
}
function linkHeadings(headings, sheet) {
	const open = [1];
	return headings.flatMap(({ node }) => {
		const id = String(node.properties.id);
		if (id === 'footnote-label') {
			node.children = [{ type: 'text', value: sheet.slot({ kind: 'word', word: 'footnotes' }) }];
			return [];
		}
		const text = headingText(node, sheet);
		node.children.push({ type: 'text', value: sheet.slot({ kind: 'heading-link', id }) });
		const depth = Number(node.tagName[1]);
		while ((open.at(-1) ?? 0) >= depth)
			open.pop();
		if (open.push(depth) !== depth)
			node.properties.ariaLevel ??= open.length;
		return text ? [{ depth, id, text }] : [];
	});
}
function fillContents(tree, marked, headings, sheet) {
	const markers = sheet.options.markdown.tocMarker
		? tree.children.flatMap((node, index) => node.type === 'element' &&
			node.tagName === 'p' &&
			/^\s*(\[toc\]|\[\[_?toc_?\]\])\s*$/i.test((0,survey .b6)(node)) &&
			node.children.length === 1 &&
			node.children[0].type === 'text'
			? [{ node, parent: tree, index }]
			: [])
		: [];
	for (const place of [...marked, ...markers])
		(0,survey .HC)(place, (0,survey .ND)('nav', { className: ['toc'] }, outline(headings, sheet)));
}
function outline(headings, sheet) {
	const top = (0,survey .ND)('ul', {});
	const open = [];
	for (const { depth, id, text } of headings) {
		while ((open.at(-1)?.depth ?? 0) >= depth)
			open.pop();
		const above = open.at(-1)?.item;
		if (above?.children.length === 1)
			above.children.push((0,survey .ND)('ul', {}));
		const href = sheet.slot({
			kind: 'url',
			link: sheet.addLink({ url: `#${encodeURIComponent(id)}` }, sheet.source.bodyStart),
		});
		const item = (0,survey .ND)('li', {}, (0,survey .ND)('a', { href }, text));
		(above?.children[1] ?? top).children.push(item);
		open.push({ depth, item });
	}
	return top;
}
function headingText(node, sheet) {
	return sheet.plain((0,survey .b6)(node)).replace(/\s+/g, ' ').trim();
}

// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/markdown/html/links.ts
const urlAttributes = ['href', 'src', 'poster', 'data', 'action', 'cite'];
function collectLinks(links, sheet, originOf) {
	const { address, markdown } = sheet.options;
	for (const { node } of links) {
		const { properties, tagName } = node;
		const note = (typed, isImage) => {
			const url = typed.trim();
			const tagged = url.includes(sheet.mark) ? sheet.linkIn(url) : undefined;
			if (tagged) {
				const link = sheet.links[tagged.link];
				sheet.links[tagged.link] = { ...link, url: link.url + tagged.rest, ...(isImage && { isImage }) };
				return tagged.link;
			}
			const leadsOut = (0,urls_address .vh)(url) && !url.startsWith(address.url) && !url.startsWith('//');
			if (leadsOut || /(\{|%7B)(\{|%7B|%25|%\s)/i.test(url))
				return undefined;
			return sheet.addLink({ url, ...(isImage && { isImage }) }, offsetOf(node, url, sheet, originOf));
		};
		for (const name of urlAttributes) {
			const url = properties[name];
			if (typeof url !== 'string')
				continue;
			const link = note(url, tagName === 'img' || name === 'poster');
			if (markdown.nofollow && tagName === 'a' && /^(https?:)?\/\//i.test(url) && !url.startsWith(address.url)) {
				properties.rel = [properties.rel ?? [], 'nofollow'].flat().map(String);
			}
			if (link === undefined)
				continue;
			properties[name] = sheet.slot({ kind: 'url', link });
			if (tagName !== 'img')
				continue;
			const given = {
				width: properties.width?.toString(),
				height: properties.height?.toString(),
				hasSrcset: Boolean(properties.srcSet),
			};
			properties[sheet.slot({ kind: 'picture', link, given })] = true;
		}
		if (properties.srcSet) {
			properties.srcSet = String(properties.srcSet).replace(/([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g, (whole, url, rest) => {
				const link = note(url, true);
				return link === undefined ? whole : sheet.slot({ kind: 'url', link }) + rest;
			});
		}
		if (properties.dataFootnoteBackref !== undefined)
			properties.ariaLabel =
				`${sheet.slot({ kind: 'word', word: 'back-to-text' })} ${(0,survey .b6)(node).replace(/\D/g, '')}`.trim();
	}
}
function leavesAlone(url, { options, mark }) {
	return !options.markdown.nofollow && !url.startsWith(options.address.url) && !url.includes(mark);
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

;

// CONCATENATED MODULE: ./src/markdown/html/images.ts
function finishImages(images, sheet, originOf) {
	for (const { node, parent } of images) {
		const { properties } = node;
		const start = originOf(node.position?.start.offset ?? 0);
		if (properties.alt === undefined || (!String(properties.alt).trim() && sheet.source.text[start] === '!')) {
			const offset = /[<!{]/.test(sheet.source.text[start] ?? '')
				? start
				: offsetOf(node, String(properties.src), sheet, originOf);
			sheet.report('missing-alt', offset, 'This image has no alt text.', 'Say what it shows, for readers who cannot see it: ![A red kite](kite.jpg).');
		}
		properties.alt = sheet.plain(String(properties.alt ?? ''));
		properties.loading ??= 'lazy';
		const alone = parent.children.every((other) => other === node || (other.type === 'text' && !other.value.trim()));
		if (properties.title && parent.type === 'element' && parent.tagName === 'p' && alone) {
			parent.tagName = 'figure';
			parent.children.push((0,survey .ND)('figcaption', {}, String(properties.title)));
			delete properties.title;
		}
	}
}

;

// CONCATENATED MODULE: ./src/markdown/html/page-only.ts
const wholeElements = /^(script|style|link|embed|object|form|meta|base|template|button)$/;
function markPageOnly(active, sheet) {
	for (const found of active) {
		const { node } = found;
		const start = sheet.slot({ kind: 'page-only' });
		const end = sheet.slot({ kind: 'end-page-only' });
		if (wholeElements.test(node.tagName)) {
			const group = {
				type: 'root',
				children: [{ type: 'text', value: start }, node, { type: 'text', value: end }],
			};
			(0,survey .HC)(found, group);
			continue;
		}
		const attributes = Object.entries(node.properties);
		node.properties = Object.fromEntries([
			...attributes.filter(([name, value]) => !(0,survey .ut)(name, value)),
			[start, true],
			...attributes.filter(([name, value]) => (0,survey .ut)(name, value)),
			[end, true],
		]);
	}
}

// EXTERNAL MODULE: ./src/markdown/html/stringify.ts
var stringify = __webpack_require__(40542);
;
// CONCATENATED MODULE: ./src/markdown/islands/scan.ts
class Scan {
	sheet;
	text;
	regionAt;
	edits = [];
	islands = [];
	abbreviations = new Map();
	literalUntil = 0;
	#taken = new Map();
	#missing = new Map();
	constructor(sheet, regionAt) {
		this.sheet = sheet;
		this.text = sheet.source.text;
		this.regionAt = regionAt;
	}
	async run(finders) {
		let at = this.sheet.source.bodyStart;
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
				if (end === undefined && match?.index === start && this.regionAt(start) !== 'code')
					end = await finder.take(match, this);
			}
			at = Math.max(end ?? 0, start + 1);
		}
	}
	replace({ start, end }, text) {
		this.edits.push({ start, end, text });
		this.#taken.set(start, end);
		return end;
	}
	insert(span, island, flow) {
		const name = `${this.sheet.mark}-${this.islands.push(island) - 1}`;
		const asComment = flow === 'block' ? this.endsLine(span) || !this.startsLine(span) : !this.startsLine(span);
		return this.replace(span, asComment ? `<!--${name}-->` : `<${name}></${name}>`);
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
		const { mark } = this.sheet;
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

// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/markdown/tags/markup.ts
function linkTo({ scan, start }, name, lookup, anchor) {
	const url = (0,urls_address .O0)(name) + (anchor ? `#${anchor}` : '');
	return scan.sheet.slot({ kind: 'url', link: scan.sheet.addLink({ url, lookup }, start) });
}
function linkToAnchored(spot, typed) {
	const [name = '', anchor] = typed.split('#');
	return linkTo(spot, name, 'post', anchor);
}
function attributesHtml(attributes) {
	return Object.entries(attributes)
		.map(([name, value]) => (value === undefined ? '' : ` ${name}="${(0,urls_escape .Z)(value)}"`))
		.join('');
}
function imageHtml(attributes) {
	return `<img${attributesHtml(attributes)}>`;
}
function codeBlock(tag, language, meta) {
	const { scan } = tag;
	const closer = scan.findCloser(tag.closer, tag.end);
	if (!closer)
		return undefined;
	const code = scan
		.contentOf(tag, { start: tag.end, end: closer.start })
		.replace(/^\s*\{%-?\s*raw\s*-?%\}(.*)\{%-?\s*endraw\s*-?%\}\s*$/s, '$1')
		.replace(/^[ \t]*\n/, '')
		.trimEnd();
	const attributes = attributesHtml({
		class: language && `language-${language}`,
		'data-meta': meta.trim() || undefined,
	});
	const html = `<pre><code${attributes}>${(0,urls_escape .Z)(code)}\n</code></pre>`;
	return scan.insert({ start: tag.start, end: closer.end }, { html }, 'block');
}
function wrap(tag, before, after) {
	const closer = tag.scan.findCloser(tag.closer, tag.end);
	if (!closer)
		return undefined;
	tag.scan.insert(closer, { html: after }, 'block');
	return tag.scan.insert(tag, { html: before }, 'block');
}
function youtube(tag, id, title = 'YouTube video') {
	if (!id || !/^[\w-]+$/.test(id))
		return undefined;
	const player = attributesHtml({ src: `https://www.youtube-nocookie.com/embed/${id}`, title, loading: 'lazy' });
	const html = tag.scan.sheet.options.markdown.html === 'sanitize'
		? `<p><a href="https://www.youtube.com/watch?v=${id}">${(0,urls_escape .Z)(title)}</a></p>`
		: `<div class="embed"><iframe${player} allowfullscreen></iframe></div>`;
	return tag.scan.insert(tag, { html }, 'block');
}
function gist(tag, path, file) {
	if (!/^([\w-]+\/)?\w+$/.test(path))
		return undefined;
	const url = `https://gist.github.com/${path}`;
	const src = `${url}.js${file ? `?file=${encodeURIComponent(file.toWellFormed())}` : ''}`;
	const html = `<script${attributesHtml({ src })}></script><p><a href="${url}">gist.github.com/${path}</a></p>`;
	return tag.scan.insert(tag, { html }, 'block');
}

;

// CONCATENATED MODULE: ./src/markdown/tags/hexo.ts
const quote = (tag) => {
	const [, author = '', url, title] = /^(.*?)(?:\s*(https?:\/\/\S+)\s*(.*))?$/s.exec(tag.rest);
	const link = url && `<a${attributesHtml({ href: url })}>${(0,urls_escape .Z)(title || url.replace(/^https?:\/\//, ''))}</a>`;
	const source = [(0,urls_escape .Z)(author), link].filter(Boolean).join(', ');
	return wrap(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
};
const code = (tag) => {
	const option = (name) => tag.positional.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
	const title = tag.positional
		.filter((word) => !/^\w+:/.test(word))
		.join(' ')
		.replaceAll('"', "'");
	const meta = [
		title && `title="${title}"`,
		option('line_number') === 'true' ? 'linenos' : '',
		`{${option('mark') ?? ''}}`,
	];
	return codeBlock(tag, option('lang') ?? /\.(\w+)$/.exec(title)?.[1], meta.join(' '));
};
const hexoTags = {
	blockquote: quote,
	quote,
	pullquote: (tag) => wrap(tag, '<blockquote class="pullquote">', '</blockquote>'),
	codeblock: code,
	code,
	asset_img(tag) {
		const at = Math.max(0, tag.positional.findIndex((word) => /\.\w+$/.test(word)));
		const [name, ...rest] = tag.positional.slice(at);
		if (!name)
			return undefined;
		const sizes = rest.slice(0, 2).filter((word, index) => /^\d+$/.test(word) && /^\d+$/.test(rest[0]) && index < 2);
		const words = rest.slice(sizes.length).join(' ');
		const [, title = words, alt = title] = /^['"](.*?)['"]\s*['"](.*)['"]$/.exec(words) ?? [];
		const src = linkTo(tag, name, 'asset');
		const className = tag.positional.slice(0, at).join(' ') || undefined;
		const html = imageHtml({
			src,
			alt: alt || undefined,
			title: title || undefined,
			width: sizes[0],
			height: sizes[1],
			class: className,
		});
		return tag.scan.insert(tag, { html }, 'inline');
	},
	asset_path: (tag) => tag.positional[0] === undefined ? undefined : tag.scan.replace(tag, linkTo(tag, tag.positional[0], 'asset')),
	asset_link: (tag) => namedLink(tag, (name) => [linkTo(tag, name, 'asset'), (0,urls_escape .Z)(name)]),
	post_path: (tag) => tag.positional[0] === undefined ? undefined : tag.scan.replace(tag, linkToAnchored(tag, tag.positional[0])),
	post_link: (tag) => namedLink(tag, (name) => {
		const { sheet } = tag.scan;
		return [linkToAnchored(tag, name), sheet.slot({ kind: 'title', link: sheet.links.length - 1 })];
	}),
	youtube: (tag) => youtube(tag, tag.positional[0]),
};
function namedLink(tag, resolve) {
	const [name, ...words] = tag.positional;
	if (!name)
		return undefined;
	if (/^(true|false)$/.test(words.at(-1) ?? ''))
		words.pop();
	const [href, fallback] = resolve(name);
	return tag.scan.insert(tag, { html: `<a href="${href}">${(0,urls_escape .Z)(words.join(' ')) || fallback}</a>` }, 'inline');
}

;

// CONCATENATED MODULE: ./src/markdown/tags/hugo.ts
const reference = (tag) => {
	const name = tag.positional[0] ?? tag.named.path;
	return name ? tag.scan.replace(tag, linkToAnchored(tag, name)) : undefined;
};
const hugoTags = {
	ref: reference,
	relref: reference,
	figure(tag) {
		const { src = tag.positional[0], link, title, caption, attr, attrlink, width, height } = tag.named;
		if (!src)
			return undefined;
		const image = imageHtml({ src, alt: tag.named.alt ?? caption ?? title, width, height });
		const credit = attr && (attrlink ? `<a${attributesHtml({ href: attrlink })}>${(0,urls_escape .Z)(attr)}</a>` : (0,urls_escape .Z)(attr));
		const words = [title && `<strong>${(0,urls_escape .Z)(title)}</strong>`, caption && (0,urls_escape .Z)(caption), credit].filter(Boolean);
		const html = [
			`<figure${attributesHtml({ class: tag.named.class })}>`,
			link ? `<a${attributesHtml({ href: link })}>${image}</a>` : image,
			words.length > 0 ? `<figcaption>${words.join(' ')}</figcaption>` : '',
			'</figure>',
		];
		return tag.scan.insert(tag, { html: html.join('') }, 'block');
	},
	highlight(tag) {
		const options = tag.positional[1] ?? '';
		const marked = /hl_lines=([\d -]+)/i.exec(options)?.[1] ?? '';
		return codeBlock(tag, tag.positional[0], `${/linenos=(?!false)/i.test(options) ? 'linenos' : ''} {${marked}}`);
	},
	youtube: (tag) => youtube(tag, tag.positional[0] ?? tag.named.id, tag.named.title),
	gist: (tag) => gist(tag, tag.positional.slice(0, 2).join('/'), tag.positional[2]),
};

;

// CONCATENATED MODULE: ./src/markdown/tags/jekyll.ts
const linkByName = (tag) => {
	const name = tag.rest.replace(/^(["'])(.*)\1$/, '$2');
	return name && !name.includes('{{') ? tag.scan.replace(tag, linkToAnchored(tag, name)) : undefined;
};
const jekyllTags = {
	raw(tag) {
		const { scan } = tag;
		const first = scan.findCloser(tag.closer, tag.end);
		if (!first)
			return undefined;
		let closer = first;
		while (closer && scan.regionAt(closer.start) === 'code')
			closer = scan.findCloser(tag.closer, closer.end);
		scan.literalUntil = (closer ?? first).start;
		scan.replace(closer ?? first, '');
		return scan.replace(tag, '');
	},
	comment(tag) {
		const closer = tag.scan.findCloser(tag.closer, tag.end);
		return closer && tag.scan.replace({ start: tag.start, end: closer.end }, '');
	},
	highlight: (tag) => codeBlock(tag, tag.positional[0], `${tag.positional.includes('linenos') ? 'linenos' : ''} {${tag.named.mark_lines ?? ''}}`),
	link: linkByName,
	post_url: linkByName,
	gist: (tag) => gist(tag, tag.positional[0] ?? '', tag.positional[1]),
};
const variables = {
	'site.url': ({ origin }) => origin,
	'site.baseurl': ({ base }) => base.slice(0, -1),
	'site.github.url': ({ url }) => url.slice(0, -1),
};
const filters = {
	relative_url: underBase,
	absolute_url: (value, address) => (/^\w+:/.test(value) ? value : address.origin + underBase(value, address)),
	prepend: (value, _, argument) => (argument === undefined ? undefined : argument + value),
	append: (value, _, argument) => (argument === undefined ? undefined : value + argument),
	url: underBase,
};
function liquidOutput(expression, { scan }) {
	const { address } = scan.sheet.options;
	const valueOf = (typed = '') => /^(["'])(.*)\1$/s.exec(typed.trim())?.[2] ??
		(Object.hasOwn(variables, typed.trim()) ? variables[typed.trim()](address) : undefined);
	const [first, ...steps] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
	return steps.reduce((value, step) => {
		const [, name = '', argument] = /^\s*(\w+)\s*(?::(.*))?$/s.exec(step) ?? [];
		return value === undefined || !Object.hasOwn(filters, name)
			? undefined
			: filters[name](value, address, valueOf(argument));
	}, valueOf(first));
}
function underBase(value, { base }) {
	return /^(\w+:|\/\/)/.test(value) ? value : base + value.replace(/^\//, '').replaceAll(' ', '%20');
}

;
// CONCATENATED MODULE: ./src/markdown/tags/shortcodes.ts
const blockStart = /^\s*<(address|article|aside|blockquote|details|div|dl|figure|footer|form|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)\b/i;
function runShortcode(tag, shortcodes) {
	const { scan, name, named, positional } = tag;
	const { sheet } = scan;
	const closer = tag.closer ? matchingCloser(tag) : undefined;
	const inner = closer && `${sheet.mark}inner`;
	const html = shortcodes
		.render({
		name,
		named,
		positional,
		inner,
		source: closer && scan.contentOf(tag, { start: tag.end, end: closer.start }),
		file: sheet.source.file,
		meta: sheet.source.meta,
		report: (problem) => sheet.problems.push(problem),
	})
		.trim();
	if (!closer && !/[<\n]/.test(html)) {
		return scan.replace(tag, html.replace(/[*_[\]`\\~$|()]|^[#+>=-]|(?<=^\d+)\./g, (sign) => `&#${sign.charCodeAt(0)};`));
	}
	const flow = blockStart.test(html) || (closer && scan.startsLine(tag) && scan.endsLine(tag)) ? 'block' : 'inline';
	const [before = '', ...after] = inner ? html.split(inner) : [html];
	if (!closer || after.length === 0)
		return scan.insert({ start: tag.start, end: closer?.end ?? tag.end }, { html }, flow);
	scan.insert(closer, { html: after.join('') }, flow);
	return scan.insert(tag, { html: before }, flow);
}
function matchingCloser({ scan, name, closer, end }) {
	if (!scan.findCloser(closer, end))
		return undefined;
	const either = new RegExp(`${closer}|(\\{\\{[<%]\\s*${name.replaceAll('.', '\\.')}(?![\\w/.-])(?![^}]*/\\s*[>%]\\}\\}))`, 'g');
	either.lastIndex = end;
	let open = 1;
	for (const match of scan.text.matchAll(either)) {
		if (scan.regionAt(match.index) === 'code')
			continue;
		open += match[1] ? 1 : -1;
		if (open === 0)
			return { start: match.index, end: match.index + match[0].length };
	}
	return undefined;
}

;
// CONCATENATED MODULE: ./src/markdown/tags/tag.ts
const argument = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|(\S+))/gs;
function readArguments(rest) {
	const positional = [];
	const named = [];
	for (const [, key, double, single, backtick, bare] of rest.matchAll(argument)) {
		const value = double?.replace(/\\(["\\])/g, '$1') ?? single ?? backtick ?? bare;
		if (key)
			named.push([key, value]);
		else
			positional.push(value);
	}
	return { positional, named: Object.fromEntries(named) };
}

;

// CONCATENATED MODULE: ./src/markdown/tags/zola.ts
const zolaTags = {
	youtube: (tag) => youtube(tag, tag.named.id),
	gist: (tag) => gist(tag, tag.named.url?.replace('https://gist.github.com/', '') ?? '', tag.named.file),
};

;

// CONCATENATED MODULE: ./src/markdown/tags/find.ts
const liquidTags = { ...hexoTags, ...jekyllTags };
const longest = 4000;
const syntaxes = [
	{ pattern: /^\{\{[<%](\/\*.*?\*\/|(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?)[>%]\}\}/s, take: takeShortcode },
	{ pattern: /^\{%-?(\s*[a-z_]\w*(?:[^\n]|\n(?!\s*\n))*?)-?%\}/i, take: takeStatement },
	{ pattern: /^\{\{-?(\s*["'a-z_](?:[^\n{}]|\n(?!\s*\n))*?)-?\}\}/i, take: takeOutput },
];
const templateTags = {
	opener: /(?<![\\${])\{[{%]/g,
	take({ index }, scan) {
		const ahead = scan.text.slice(index, index + longest);
		if (!ahead.includes('}'))
			return undefined;
		for (const { pattern, take } of syntaxes) {
			const match = pattern.exec(ahead);
			if (!match)
				continue;
			const span = { start: index, end: index + match[0].length };
			const isText = index < scan.literalUntil || (take !== takeShortcode && scan.sheet.source.meta.render_with_liquid === false);
			if (isText)
				return span.end > scan.literalUntil && index < scan.literalUntil ? undefined : keep(span, scan);
			return take(match[1].trim(), span, scan) ?? warn(match[1].trim(), span, scan);
		}
		return undefined;
	},
};
function takeShortcode(inside, span, scan) {
	if (inside.startsWith('/*'))
		return scan.replace(span, literal(scan.text.slice(span.start, span.end).replace(/\/\*|\*\/(?=.\}\}$)/g, '')));
	const [, name, rest = '', selfClosing] = /^(\w[\w/.-]*?)(?:\s+(.*?))?\s*(\/)?$/s.exec(inside) ?? [];
	if (!name)
		return undefined;
	const closer = selfClosing ? '' : `\\{\\{[<%]\\s*/\\s*${name.replaceAll('.', '\\.')}\\s*[>%]\\}\\}`;
	const tag = { ...span, scan, name, rest, closer, ...readArguments(rest) };
	const { shortcodes } = scan.sheet.options;
	return shortcodes?.names.has(name) ? runShortcode(tag, shortcodes) : handle(hugoTags, tag);
}
function takeStatement(inside, span, scan) {
	const [, name = '', rest = ''] = /^(\w+)\s*(.*)$/s.exec(inside);
	return handle(liquidTags, {
		...span,
		scan,
		name,
		rest,
		closer: `\\{%-?\\s*end${name}\\s*-?%\\}`,
		...readArguments(rest),
	});
}
function takeOutput(inside, span, scan) {
	const [, name, rest = ''] = /^(\w+)\((.*)\)$/s.exec(inside) ?? [];
	if (name)
		return handle(zolaTags, { ...span, scan, name, rest, closer: '', ...readArguments(rest) });
	const text = liquidOutput(inside, { scan });
	return text === undefined ? undefined : scan.replace(span, text);
}
function handle(table, tag) {
	return Object.hasOwn(table, tag.name) ? table[tag.name](tag) : undefined;
}
function keep(span, scan) {
	return scan.regionAt(span.start) === 'markup'
		? span.end
		: scan.replace(span, literal(scan.text.slice(span.start, span.end)));
}
function warn(inside, span, scan) {
	const typed = scan.text.slice(span.start, span.end).replace(/\s+/g, ' ');
	const name = /^[\w/.-]*/.exec(inside)[0];
	const isShortcode = /^\{\{[<%]/.test(typed);
	const opener = isShortcode
		? /^\/(.+)/.exec(name)?.[1]
		: /^(?:end|els)/.test(name) && typed.startsWith('{%')
			? '{%'
			: undefined;
	if (!opener || !scan.sheet.problems.some(({ code }) => code === 'unknown-tag')) {
		const known = Object.hasOwn(isShortcode ? hugoTags : typed.startsWith('{%') ? liquidTags : {}, name);
		const shown = typed.length > 60 ? `${typed.slice(0, 57).toWellFormed()}…` : typed;
		const hint = known
			? 'Check its arguments, and that it is closed.'
			: isShortcode
				? `Define it in templates/shortcodes/${name}.html, or write Markdown in its place.`
				: 'Write Markdown in its place, or put it in `backticks` if it is an example.';
		scan.sheet.report('unknown-tag', span.start, `The tag ${shown} ${known ? 'cannot be read' : 'has no meaning here'}, so it is shown as text.`, hint);
	}
	return keep(span, scan);
}

;
// CONCATENATED MODULE: ./src/markdown/islands/abbreviations.ts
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

;
// CONCATENATED MODULE: ./src/markdown/islands/attributes.ts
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
	const islandOf = (node) => {
		if (node.type !== 'html')
			return undefined;
		const [match] = node.value.matchAll(scan.standIn);
		const island = match?.[0] === node.value.trim() ? scan.islands[Number(match[1] ?? match[2])] : undefined;
		return island && 'attributes' in island ? island : undefined;
	};
	const visit = (parent, above) => {
		const kept = [];
		parent.children.forEach((node, index) => {
			const island = islandOf(node);
			const target = island && targetOf(node, parent, above, kept.at(-1), parent.children[index + 1]);
			if (island && target) {
				const before = kept.at(-1);
				if (before?.type === 'text' && index === parent.children.length - 1)
					before.value = before.value.trimEnd();
				const { hProperties: given = {} } = { ...target.data };
				const className = [given.className, island.attributes.className].flat().filter(Boolean);
				target.data = {
					...target.data,
					hProperties: { ...given, ...island.attributes, ...(className.length > 0 && { className }) },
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

;
// CONCATENATED MODULE: ./src/markdown/islands/markdown-in-html.ts
const attribute = /\s+markdown(?:=(["']?)(?:1|block|span)\1)?(?=[\s>])/;
const wholeElement = /^[ \t]*(?:<(summary|h[1-6]|figcaption|p|div)\b.*<\/\1>|<(?:img|hr|br)\b[^<>]*>)$/gm;
const markdownInHtml = {
	opener: new RegExp(`<([a-z][a-z\\d]*)(?=[^<>]*?${attribute.source.replace('\\1', '\\2')})[^<>]*>`, 'g'),
	take(match, scan) {
		const opener = { start: match.index, end: match.index + match[0].length };
		const closer = markdown_in_html_matchingCloser(scan, match[1], opener.end);
		if (!closer)
			return undefined;
		const tag = match[0].replace(attribute, '');
		if (/^(span|a|em|strong|b|i|small|mark)$/.test(match[1]))
			return scan.replace(opener, tag);
		const indents = [...scan.text.slice(opener.end, closer.start).matchAll(/\n([ \t]*)(?=\S)/g)];
		const least = indents.reduce((width, [, indent]) => Math.min(width, indent.length), Infinity);
		for (const { index } of least > 0 ? indents : []) {
			scan.edits.push({ start: opener.end + index + 1, end: opener.end + index + 1 + least, text: '' });
		}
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
function markdown_in_html_matchingCloser(scan, name, from) {
	if (!scan.findCloser(`</${name}>`, from))
		return undefined;
	const tags = new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*>`, 'g');
	tags.lastIndex = from;
	let open = 1;
	for (const match of scan.text.matchAll(tags)) {
		open += match[1] ? -1 : 1;
		if (open === 0)
			return { start: match.index, end: match.index + match[0].length };
	}
	return undefined;
}

;

// CONCATENATED MODULE: ./src/markdown/islands/math.ts
const math_longest = 20_000;
const displayMath = {
	opener: /(?<![\\$])\$\$(?!\$)/g,
	take({ index }, scan) {
		const opener = { start: index, end: index + 2 };
		const closer = scan.findCloser('(?<![\\\\$])\\$\\$(?!\\$)', opener.end);
		if (!closer || closer.start - index > math_longest || !bothInText(scan, opener, closer))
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
		if (!closer || closer.start - index > math_longest || !bothInText(scan, opener, closer))
			return undefined;
		const tex = scan.contentOf(opener, { start: opener.end, end: closer.start });
		if (/\s$|\n\s*\n/.test(tex) ||
			/\d/.test(scan.text[closer.end] ?? '') ||
			/^[\d.,]+\w?[-–/ ,]+(\p{L}{2,}.*)?$/su.test(tex))
			return undefined;
		return insertMath(scan, { start: index, end: closer.end }, tex.replace(/^`(.+)`$/s, '$1'), 'inline');
	},
};
async function insertMath(scan, span, tex, flow) {
	const slot = await renderFormula(scan.sheet, tex, span.start, flow);
	if (flow === 'inline')
		return scan.replace(span, slot ?? literal(scan.text.slice(span.start, span.end)));
	return scan.insert(span, { html: slot ?? `<p>${(0,urls_escape .Z)(`$$${tex}$$`)}</p>` }, flow);
}
function bothInText(scan, opener, closer) {
	return scan.regionAt(opener.start) === 'text' && scan.regionAt(closer.start) === 'text';
}
function looksLikeProse(tex) {
	return (/^[),.;:!?]/.test(tex) ||
		(!/[\\^_=+<>{]/.test(tex) && /\s/.test(tex) && /\p{L}{2,}\s+\p{L}{2,}|^\s+\p{L}{2,}\s+$/u.test(tex)));
}

;

// CONCATENATED MODULE: ./src/markdown/islands/mdx.ts
const hint = 'Nothing in a post is run. Write Markdown or HTML, or a shortcode, in its place.';
const mdxSyntax = {
	opener: /(?<=^|\n\n|---\n)(import|export)\s(?:.|\n(?!\n))*|\{\/\*.*?\*\/\}|<(\/?)([A-Z][\w.]*)(?:\s(?:[^<>{}]|\{[^{}]*\}){0,2000})?\/?>/g,
	take(match, scan) {
		const [typed, statement, closing, component] = match;
		const span = { start: match.index, end: match.index + typed.length };
		if (statement) {
			for (const line of typed.matchAll(/^(import|export)\s/gm)) {
				scan.sheet.report('unsupported-mdx', span.start + line.index, `This ${line[1]} is left out.`, hint);
			}
		}
		else if (component && !closing) {
			scan.sheet.report('unsupported-mdx', span.start, `The component <${component}> is shown as text.`, hint);
		}
		return scan.replace(span, component ? literal(typed) : '');
	},
};

;

// CONCATENATED MODULE: ./src/markdown/islands/wiki-links.ts
const wikiLinks = {
	opener: /(?<!\\)(!?)\[\[([^[\]|#\n]*?)(?:#([^[\]|\n]+?))?(?:\\?\|([^[\]\n]+))?\]\](?![([])/g,
	take(match, scan) {
		const [typed, bang, target = '', heading, label] = match;
		const span = { start: match.index, end: match.index + typed.length };
		const name = target.trim();
		if (scan.regionAt(span.start) !== 'text' || (!name && !heading))
			return undefined;
		const at = { scan, ...span };
		const isFile = /\.(?!md$)[a-z][a-z\d]{1,3}$/i.test(name) && Boolean(bang);
		if (isFile)
			return scan.insert(span, { html: imageHtml({ src: linkTo(at, name, 'asset'), alt: label ?? name }) }, 'inline');
		const href = linkTo(at, name, 'post', heading && (0,github_slugger .y)(heading.trim()));
		const text = label ?? [name, heading].filter(Boolean).join(' › ');
		return scan.insert(span, { html: `<a href="${href}">${(0,urls_escape .Z)(text.trim())}</a>` }, 'inline');
	},
};

;

// CONCATENATED MODULE: ./src/markdown/islands/find.ts
function findersFor({ text, bodyStart, format, math }, { markdown }) {
	const isMarkdown = format !== 'html';
	const has = (signs) => text.includes(signs, bodyStart);
	const wanted = [
		[has('{{') || has('{%'), templateTags],
		[has('$$'), displayMath],
		[math, inlineMath],
		[isMarkdown && has('{:'), kramdownAttributes],
		[isMarkdown && has('{::'), kramdownComments],
		[isMarkdown && markdown.attributes, plainAttributes],
		[isMarkdown && markdown.wikiLinks, wikiLinks],
		[isMarkdown && markdown.abbreviations, abbreviationLines],
		[isMarkdown && markdown.markdownInHtml, markdownInHtml],
		[format === 'mdx', mdxSyntax],
	];
	return wanted.flatMap(([applies, finder]) => {
		finder.opener.lastIndex = bodyStart;
		return applies && finder.opener.test(text) ? [finder] : [];
	});
}

// EXTERNAL MODULE: ./node_modules/unified/lib/index.js + 4 modules
var lib = __webpack_require__(8717);
// EXTERNAL MODULE: ./node_modules/vfile/lib/index.js + 2 modules
var vfile_lib = __webpack_require__(88411);
// EXTERNAL MODULE: ./src/plugins/settled.ts
var settled = __webpack_require__(95269);
// EXTERNAL MODULE: ./node_modules/html-tag-names/index.js
var html_tag_names = __webpack_require__(66854);
;

// CONCATENATED MODULE: ./src/markdown/html/raw.ts
const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const swallowing = /^(iframe|noembed|noframes|noscript|object|plaintext|script|select|style|template|textarea|title|xmp)$/;
const htmlTags = new Set(html_tag_names ._);
const selfEnding = /^(p|li|dt|dd|tr|td|th|thead|tbody|option)$/;
async function readRawHtml(tree, context = {}) {
	const runs = findRuns(tree, context);
	if (runs.length === 0)
		return tree;
	const quick = context.takesShortCuts ? await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4247)]).then(__webpack_require__.bind(__webpack_require__, 4247)) : undefined;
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
function findRuns(tree, { scan, onHiding }) {
	const ends = new Map();
	const open = new Map();
	const visit = (node, top, isBlock) => {
		if (node.type === 'element')
			for (const child of node.children)
				visit(child, top, false);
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
			onHiding?.((node.position?.start.offset ?? 0) + lastComment, '-->');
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
				stack.push({ node, top, isBlock, offset: (node.position?.start.offset ?? 0) + index });
				if (stack.length > 20 * context .F.depth && !selfEnding.test(name))
					throw new context .v(stack[context .F.depth].offset);
			}
		}
	};
	tree.children.forEach((child, top) => visit(child, top, true));
	for (const [name, unclosed] of open) {
		for (const { node, top, isBlock, offset } of unclosed) {
			if (isBlock && swallowing.test(name) && !mentionsOnly(node, name))
				onHiding?.(offset, `</${name}>`);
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
	if (!html.includes(scan.sheet.mark))
		return html;
	return html.replace(scan.standIn, (_, comment, tag) => {
		const island = scan.islands[Number(comment ?? tag)];
		return !island ? '' : 'html' in island ? island.html : (0,urls_escape .Z)(island.typed);
	});
}

;

// CONCATENATED MODULE: ./src/markdown/depth.ts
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

// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/parse-options.js
var parse_options = __webpack_require__(42042);
// EXTERNAL MODULE: ./node_modules/@emnapi/core/dist/emnapi-core.mjs + 1 modules
var emnapi_core = __webpack_require__(59902);
// EXTERNAL MODULE: ./node_modules/@emnapi/runtime/dist/emnapi.mjs
var emnapi = __webpack_require__(18038);
// EXTERNAL MODULE: ./node_modules/@tybys/wasm-util/dist/wasm-util.js
var wasm_util = __webpack_require__(57558);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;

// CONCATENATED MODULE: ./src/markdown/fast/satteri.ts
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
	return (markdown, options) => {
		const wire = parseMdastWire(markdown, options, false, true);
		for (const [finalizer, ...values] of leftovers.splice(0))
			functions.get(finalizer)(...values);
		return wire;
	};
}

// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/generated/node-types.js
var node_types = __webpack_require__(64912);
// EXTERNAL MODULE: ./node_modules/trim-lines/index.js
var trim_lines = __webpack_require__(53849);
// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/arena-layout.js
var arena_layout = __webpack_require__(91540);
// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/fused-wire.js
var fused_wire = __webpack_require__(16259);
// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/mdast-reader.js + 3 modules
var mdast_reader = __webpack_require__(52494);
;

// CONCATENATED MODULE: ./src/markdown/fast/wire.ts
class Wire {
	size;
	#reader;
	#arena;
	constructor(bytes, markdown) {
		this.#reader = new mdast_reader .$_(bytes);
		const { nodeCount, nodesOffset, nodeStructSize, childrenOffset, typeDataOffset, stringPoolOffset, stringPoolLen } = this.#reader.header;
		const u32 = new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
		const source = markdown.slice(markdown.length - u32[arena_layout .El.source_len >> 2]);
		const pool = Buffer.from(bytes.buffer, bytes.byteOffset + stringPoolOffset, stringPoolLen);
		this.size = nodeCount;
		this.#arena = {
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
	}
	type(node) {
		const { u8, nodesB, strideB } = this.#arena;
		return u8[nodesB + node * strideB + arena_layout .b_.node_type];
	}
	childCount(node) {
		const { u32, nodesW, strideW } = this.#arena;
		return u32[nodesW + node * strideW + arena_layout .SA];
	}
	child(node, index) {
		const { u32, nodesW, strideW, childrenW } = this.#arena;
		return u32[childrenW + u32[nodesW + node * strideW + arena_layout .HC] + index];
	}
	string(node, which) {
		const { u32, nodesW, strideW, typeDataB, pool } = this.#arena;
		const at = ((typeDataB + u32[nodesW + node * strideW + arena_layout .DG]) >> 2) + 2 * which;
		return pool.substring(u32[at], u32[at] + u32[at + 1]);
	}
	startOf(list) {
		return this.#reader.fieldU8(list, 4, 0) ? this.#reader.fieldU32(list, 0, 0) : null;
	}
	isSpread(node) {
		return this.#reader.fieldU8(node, this.type(node) === node_types .Z6.List ? 5 : 1, 0) !== 0;
	}
	checkedOf(item) {
		const state = this.#reader.fieldU8(item, 0, 2);
		return state === 2 ? null : state === 1;
	}
	read(node) {
		const type = this.type(node);
		const read = { type: node_types .et[type] };
		(0,fused_wire .n)(this.#arena, node, type, read);
		if (read.type === 'list') {
			read.start = this.startOf(node);
			read.ordered = read.start !== null;
			read.spread = this.isSpread(node);
		}
		else if (read.type === 'listItem') {
			read.checked = this.checkedOf(node);
			read.spread = this.isSpread(node);
		}
		else if (read.type === 'table')
			read.align = this.#reader.getTableAlign(node);
		return read;
	}
}

;

// CONCATENATED MODULE: ./src/markdown/fast/prose.ts
const { Paragraph, Blockquote, List, ListItem, FootnoteDefinition, Definition } = node_types .Z6;
const { Text, InlineCode, Emphasis, Strong, Delete, Link, LinkReference } = node_types .Z6;
const plainUrl = /^https?:\/\/[\w!#$&-/:;=?@~]*(?:%(?!7[bB])[\da-fA-F]{2}[\w!#$&-/:;=?@~]*){0,500}$/;
const needsCare = /[&<\r\t]| \n|\n /;
const deepest = 16;
class Prose {
	#wire;
	#rules;
	#definitions = new Map();
	#verdicts;
	#looseLists = new Map();
	#html = '';
	#text = '';
	constructor(wire, rules) {
		this.#wire = wire;
		this.#rules = rules;
		this.#verdicts = new Int8Array(wire.size);
		this.#findDefinitions(0, 0);
	}
	definitionOf(reference) {
		return this.#definitions.get(this.#wire.string(reference, 0).toUpperCase());
	}
	block(node, parent, depth) {
		const wire = this.#wire;
		const type = wire.type(node);
		const isBlock = type === Paragraph || type === List || type === ListItem || type === Blockquote;
		if (!isBlock || !this.#isPlain(node, depth))
			return undefined;
		if (this.#rules.isWanted)
			this.#writeContent(node, type === ListItem && this.#isLoose(parent));
		const start = type === List ? (wire.startOf(node) ?? 1) : 1;
		const properties = start === 1 ? {} : { start };
		return { type: 'element', tagName: this.#tagOf(node), properties, children: [this.#take()] };
	}
	content(node, depth) {
		if (this.#wire.childCount(node) === 0 || !this.#holdsPlain(node, depth))
			return undefined;
		this.#writeSpans(node);
		return this.#take();
	}
	#findDefinitions(parent, depth) {
		const wire = this.#wire;
		for (let index = 0, count = wire.childCount(parent); index < count && depth <= 2 * context .F.depth; index++) {
			const node = wire.child(parent, index);
			const type = wire.type(node);
			if (type === Definition) {
				const name = wire.string(node, 2).toUpperCase();
				if (!this.#definitions.has(name))
					this.#definitions.set(name, node);
			}
			else if (type === List || type === ListItem || type === Blockquote || type === FootnoteDefinition) {
				this.#findDefinitions(node, depth + 1);
			}
		}
	}
	#isPlain(node, depth) {
		const type = this.#wire.type(node);
		if (type === Text || type === InlineCode || type === Definition)
			return true;
		this.#verdicts[node] ||= this.#mayBePlain(node, type) && this.#holdsPlain(node, depth) ? 1 : -1;
		return this.#verdicts[node] === 1;
	}
	#holdsPlain(node, depth) {
		for (let index = 0, count = this.#wire.childCount(node); index < count; index++) {
			if (depth > deepest || !this.#isPlain(this.#wire.child(node, index), depth + 1))
				return false;
		}
		return true;
	}
	#mayBePlain(node, type) {
		const wire = this.#wire;
		if (type === Paragraph) {
			const first = wire.childCount(node) > 0 ? wire.child(node, 0) : node;
			return wire.type(first) !== Text || !/^\s*\[/.test(wire.string(first, 0));
		}
		if (type === Link || type === LinkReference) {
			const target = type === Link ? node : this.definitionOf(node);
			const url = target === undefined ? '' : wire.string(target, 0);
			return plainUrl.test(url) && this.#rules.leavesAlone(url);
		}
		if (type === ListItem)
			return wire.checkedOf(node) === null;
		return type === Emphasis || type === Strong || type === Delete || type === List || type === Blockquote;
	}
	#tagOf(node) {
		const type = this.#wire.type(node);
		if (type === List)
			return this.#wire.startOf(node) === null ? 'ul' : 'ol';
		return type === Paragraph ? 'p' : type === ListItem ? 'li' : 'blockquote';
	}
	#isLoose(list) {
		const wire = this.#wire;
		let isLoose = this.#looseLists.get(list);
		if (isLoose !== undefined)
			return isLoose;
		isLoose = wire.isSpread(list);
		for (let index = wire.childCount(list); !isLoose && index > 0;)
			isLoose = wire.isSpread(wire.child(list, --index));
		this.#looseLists.set(list, isLoose);
		return isLoose;
	}
	#take() {
		const written = { type: 'written', html: this.#html, text: this.#text };
		this.#html = this.#text = '';
		return written;
	}
	#writeContent(node, isLoose) {
		const wire = this.#wire;
		const type = wire.type(node);
		if (type === Paragraph)
			return this.#writeSpans(node);
		const isTight = type === ListItem && !isLoose;
		const hasLooseItems = type === List && this.#isLoose(node);
		let endsInBlock = type !== ListItem;
		for (let index = 0, count = wire.childCount(node), isFirst = true; index < count; index++) {
			const child = wire.child(node, index);
			if (wire.type(child) === Definition)
				continue;
			endsInBlock = !isTight || wire.type(child) !== Paragraph;
			if (endsInBlock || !isFirst)
				this.#writeText('\n', '\n');
			if (endsInBlock)
				this.#writeBlock(child, hasLooseItems);
			else
				this.#writeSpans(child);
			isFirst = false;
		}
		if (endsInBlock)
			this.#writeText('\n', '\n');
	}
	#writeBlock(node, isLoose) {
		const tag = this.#tagOf(node);
		const start = tag === 'ol' ? this.#wire.startOf(node) : 1;
		if (tag === 'p' || tag === 'li')
			this.#writeText(tag === 'p' ? '<p>' : '<li>', ' ');
		else
			this.#html += start === 1 ? `<${tag}>` : `<ol start="${start}">`;
		this.#writeContent(node, isLoose);
		this.#html += `</${tag}>`;
	}
	#writeSpans(parent) {
		const wire = this.#wire;
		for (let index = 0, count = wire.childCount(parent); index < count; index++) {
			const node = wire.child(parent, index);
			const type = wire.type(node);
			if (type === Text) {
				const value = wire.string(node, 0);
				if (needsCare.test(value)) {
					const text = (0,trim_lines .E)(value);
					this.#writeText((0,stringify .X1)(text), text);
				}
				else
					this.#writeText(value, value);
			}
			else if (type === InlineCode) {
				const text = wire.string(node, 0).replace(/\r?\n|\r/g, ' ');
				this.#writeText(`<code>${(0,stringify .X1)(text)}</code>`, text);
			}
			else if (type === Link || type === LinkReference) {
				const target = type === Link ? node : this.definitionOf(node);
				const title = wire.string(target, 1);
				this.#html += `<a href="${(0,stringify .Gj)(wire.string(target, 0))}`;
				this.#html += title ? `" title="${(0,stringify .Gj)(title)}">` : '">';
				this.#writeSpans(node);
				this.#html += '</a>';
			}
			else {
				const tag = type === Emphasis ? 'em' : type === Strong ? 'strong' : 'del';
				this.#html += `<${tag}>`;
				this.#writeSpans(node);
				this.#html += `</${tag}>`;
			}
		}
	}
	#writeText(html, text) {
		this.#html += html;
		this.#text += text;
	}
}

;

// CONCATENATED MODULE: ./src/markdown/fast/tree.ts
const { Paragraph: tree_Paragraph, Heading, TableCell, ListItem: tree_ListItem, Definition: tree_Definition, LinkReference: tree_LinkReference, ImageReference } = node_types .Z6;
function readTree(wire, rules) {
	const prose = rules && new Prose(wire, rules);
	const definitions = new Set();
	const read = (id, depth) => {
		const node = wire.read(id);
		const type = wire.type(id);
		if (type === tree_LinkReference || type === ImageReference)
			definitions.add(prose?.definitionOf(id));
		if (node_types .xf.has(type))
			return node;
		const level = levelOf(node, depth);
		const hast = type === Heading || type === TableCell ? prose?.content(id, level) : undefined;
		node.children = hast ? [{ type: 'converted', hast }] : readChildren(id, level);
		return node;
	};
	const readChildren = (parent, level) => {
		const children = [];
		for (let index = 0, count = wire.childCount(parent); index < count; index++) {
			const id = wire.child(parent, index);
			const type = wire.type(id);
			if (prose && type === tree_Definition)
				continue;
			const hast = type === tree_Paragraph && wire.type(parent) === tree_ListItem ? undefined : prose?.block(id, parent, level);
			if (hast)
				children.push({ type: 'converted', hast, spread: type === tree_ListItem && wire.isSpread(id) });
			else
				children.push(read(id, level));
		}
		return children;
	};
	const root = read(0, 0);
	for (const id of definitions)
		if (id !== undefined)
			root.children.push(wire.read(id));
	return root;
}

;

// CONCATENATED MODULE: ./src/markdown/fast/parser.ts
const gfm = parse_options .Pl |
	parse_options .gy |
	parse_options .mr |
	parse_options .Zl |
	parse_options .g7;
let parse;
function parseFast(markdown, rules) {
	try {
		parse ??= startSatteri();
	}
	catch {
		parse = 'unavailable';
	}
	if (parse === 'unavailable')
		return undefined;
	try {
		return readTree(new Wire(parse(markdown, gfm), markdown), rules);
	}
	catch (error) {
		if (error instanceof context .v)
			throw error;
		parse = undefined;
		if (/call stack|out of bounds/.test((0,failure .bD)(error)))
			throw new context .v(0);
		return undefined;
	}
}

;

// CONCATENATED MODULE: ./src/markdown/parse.ts
async function loadReferenceParser() {
	const processor = (await Promise.all( [__webpack_require__.e(2127), __webpack_require__.e(8981)]).then(__webpack_require__.bind(__webpack_require__, 98981))).createRemark();
	return (markdown) => processor.parse(markdown);
}
function createParser(slow) {
	let fallback = slow;
	return async (markdown, rules) => {
		checkMarkers(markdown);
		const tree = parseFast(markdown, rules);
		if (tree && !slow)
			return tree;
		fallback ??= await loadReferenceParser();
		return checkDepth(fallback(markdown));
	};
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

// EXTERNAL MODULE: ./node_modules/remark-rehype/lib/index.js + 3 modules
var remark_rehype_lib = __webpack_require__(57907);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/index.js + 24 modules
var handlers = __webpack_require__(1933);
;
// CONCATENATED MODULE: ./src/markdown/shield.ts
const shielded = new WeakMap();
function sparingLiterals(steps) {
	return steps.length === 0 ? [] : [() => shield, ...steps, () => unshield];
}
function shield(tree) {
	const nodes = [];
	const visit = (parent, isInside) => {
		let open = 0;
		for (const node of parent.children) {
			const tag = node.type === 'html' ? /^<(\/?)(code|kbd|samp|tt|var)\b[^>]*>$/i.exec(node.value) : null;
			if (tag)
				open = Math.max(0, open + (tag[1] ? -1 : 1));
			const isUrl = node.type === 'text' && parent.type === 'link' && parent.url.endsWith(node.value);
			if (node.type === 'text' && (isInside || open > 0 || isUrl))
				nodes.push(Object.assign(node, { type: 'inlineCode' }));
			else if ('children' in node)
				visit(node, isInside || open > 0);
		}
	};
	visit(tree, false);
	shielded.set(tree, nodes);
}
function unshield(tree) {
	for (const node of shielded.get(tree) ?? [])
		Object.assign(node, { type: 'text' });
}

;

// CONCATENATED MODULE: ./src/markdown/to-hast.ts
async function createMarkdownStage(settings, plugins) {
	const steps = [];
	let handlers = { code: to_hast_code, link: to_hast_link, linkReference };
	if (settings.definitionLists) {
		const { remarkDefinitionList, defListHastHandlers } = await __webpack_require__.e( 2098).then(__webpack_require__.bind(__webpack_require__, 92098));
		steps.push(remarkDefinitionList);
		handlers = { ...handlers, ...defListHastHandlers };
	}
	if (settings.linkPatterns.length > 0)
		steps.push(await linkPatterns(settings));
	const prose = [];
	if (settings.emoji)
		prose.push((await __webpack_require__.e( 2392).then(__webpack_require__.bind(__webpack_require__, 72392))).default);
	if (settings.smartPunctuation)
		prose.push([(await __webpack_require__.e( 292).then(__webpack_require__.bind(__webpack_require__, 90292))).default, { dashes: 'oldschool' }]);
	steps.push(...sparingLiterals(prose));
	if (settings.hardBreaks)
		steps.push((await __webpack_require__.e( 391).then(__webpack_require__.bind(__webpack_require__, 70391))).default);
	const own = guarded(plugins, 'remarkPlugins');
	const needsRemark = settings.definitionLists || own.length > 0;
	const processor = needsRemark ? (await Promise.all( [__webpack_require__.e(2127), __webpack_require__.e(8981)]).then(__webpack_require__.bind(__webpack_require__, 98981))).createRemark() : (0,lib .l)();
	processor.use([...steps, ...own]);
	const convert = (0,remark_rehype_lib .A)({
		allowDangerousHtml: true,
		handlers: { ...handlers, root, converted: (_, { hast }) => hast, ...(plugins.length === 0 && { text: to_hast_text }) },
	});
	const hasSteps = steps.length + own.length > 0;
	return {
		hasSteps,
		slowParse: needsRemark ? (markdown) => processor.parse(markdown) : undefined,
		async toHast(tree, file) {
			const changed = hasSteps ? (await processor.run(tree, file)) : tree;
			const cover = { type: 'root', children: definitionsIn(changed, []), covered: changed };
			return convert(cover, file);
		},
	};
}
function root(state, node) {
	return handlers .Y.root(state, 'covered' in node ? node.covered : node);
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
function to_hast_text(state, node) {
	const isPlain = !node.data && !/[ \t]\n|\n[ \t]|\r/.test(node.value);
	return isPlain ? { type: 'text', value: node.value } : handlers .Y.text(state, node);
}
function to_hast_code(state, node) {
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
async function linkPatterns(settings) {
	const { findAndReplace } = await __webpack_require__.e( 1354).then(__webpack_require__.bind(__webpack_require__, 31354));
	return () => (tree) => {
		for (const { pattern, url } of settings.linkPatterns) {
			const toLink = (value, ...groups) => {
				const fill = (_, name) => {
					const group = name === '&' || name === '0' ? value : groups[Number(name) - 1];
					return typeof group === 'string' ? group : '';
				};
				return (value !== '' && { type: 'link', url: url.replace(/\$(\d|&)/g, fill), children: [{ type: 'text', value }] });
			};
			findAndReplace(tree, [new RegExp(pattern, 'gu'), toLink], { ignore: ['link', 'linkReference'] });
		}
	};
}

;

// CONCATENATED MODULE: ./src/markdown/pipeline.ts
async function createPipeline(options) {
	const { markdown, plugins } = options;
	const { slowParse, hasSteps, toHast } = await createMarkdownStage(markdown, plugins);
	const parse = createParser(slowParse ?? (options.parser === 'reference' ? await loadReferenceParser() : undefined));
	const sanitize = markdown.html === 'sanitize' ? (await __webpack_require__.e( 7530).then(__webpack_require__.bind(__webpack_require__, 87530))).sanitizeTree : undefined;
	const replacement = plugins.findLast(({ renderMarkdown }) => renderMarkdown);
	const rehypePlugins = guarded(plugins, 'rehypePlugins');
	const rehype = (0,lib .l)().use(rehypePlugins);
	const takesShortCuts = plugins.length === 0 && options.parser !== 'reference';
	const seesAllProse = hasSteps || sanitize || !takesShortCuts;
	const fromMarkdown = async ({ text, sheet, scan }, file) => {
		const { format, file: source, meta } = sheet.source;
		if (format === 'html')
			return rawTree(text);
		if (replacement) {
			noteTurn(file, replacement.name);
			return rawTree(String(await replacement.renderMarkdown(text, { source, meta })));
		}
		const hasAttributes = scan?.islands.some((island) => 'attributes' in island);
		const rules = { leavesAlone: (url) => leavesAlone(url, sheet), isWanted: options.purpose === 'build' };
		const tree = await parse(text, seesAllProse || hasAttributes || scan?.abbreviations.size ? undefined : rules);
		if (scan && hasAttributes)
			applyAttributes(tree, scan);
		if (scan?.abbreviations.size)
			await applyAbbreviations(tree, scan);
		return toHast(tree, file);
	};
	const toTree = async (job) => {
		const { sheet, originOf } = job;
		const file = new vfile_lib .T({ path: sheet.source.file, value: job.text, data: { meta: sheet.source.meta } });
		try {
			const onHiding = (offset, closer) => sheet.report('unclosed-html', originOf(offset), 'This is never closed, so the rest of the text is hidden.', `Close it with ${closer}, or put it in \`backticks\` if it is an example.`);
			const converted = fromMarkdown(job, file);
			let tree = await readRawHtml(await (plugins.length > 0 ? (0,settled .g)(converted) : converted), {
				scan: job.scan,
				onHiding,
				takesShortCuts,
			});
			if (sanitize)
				tree = sanitize(tree);
			if (rehypePlugins.length === 0)
				return tree;
			assignIds((0,survey .Fr)(tree), job.slugger, sheet);
			return await readRawHtml((await (0,settled .g)(rehype.run(tree, file))));
		}
		catch (error) {
			if (error instanceof context .v || plugins.length === 0)
				throw error;
			const culprit = lastPluginOn(file) ?? plugins.map(({ name }) => name).join(' or ');
			const message = `The plugin ${culprit} failed on this file: ${(0,failure .bD)(error)}`;
			sheet.report('plugin-error', originOf(0), message, 'Mend the plugin, or take it out of "plugins" in the config.');
			return rawTree('');
		}
		finally {
			for (const { reason, place, fatal } of file.messages) {
				const offset = (place && ('start' in place ? place.start : place).offset) ?? 0;
				if (!fatal)
					sheet.report('plugin-message', originOf(offset), reason, 'This comes from one of the "plugins" in the config.');
			}
		}
	};
	return { parse, toTree };
}
function rawTree(value) {
	const start = { line: 1, column: 1, offset: 0 };
	return { type: 'root', children: value ? [{ type: 'raw', value, position: { start, end: start } }] : [] };
}

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
;

// CONCATENATED MODULE: ./src/markdown/regions.ts
const literalOpener = /<!--|<(pre|code|textarea|script|style)(?=[\s>])/gi;
function findRegions(file, bodyStart, tree) {
	const code = [];
	const markup = [];
	const html = tree ? [] : [{ start: bodyStart, end: file.length }];
	const spanOf = ({ position }) => ({
		start: bodyStart + (position?.start.offset ?? 0),
		end: bodyStart + (position?.end.offset ?? 0),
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
	return (offset) => offset < (ends[(0,locator .f)(starts, offset)] ?? 0);
}

;

// CONCATENATED MODULE: ./src/markdown/rewrite.ts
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
	for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
		if (edit.start < at || edit.end > span.end)
			continue;
		add(file.slice(at, edit.start), at, true);
		add(edit.text, edit.start, false);
		at = edit.end;
	}
	add(file.slice(at, span.end), at, true);
	const originOf = (offset) => {
		const index = Math.max(0, (0,locator .f)(starts, offset));
		const { origin, copied } = pieces[index];
		return Math.min(span.end, copied ? origin + offset - starts[index] : origin);
	};
	return { text, originOf };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;

// CONCATENATED MODULE: ./src/markdown/sheet.ts
class Sheet {
	source;
	options;
	problems = [];
	links = [];
	fingerprint;
	mark;
	hasMath = false;
	#slots = [];
	#locate;
	constructor(source, options) {
		this.source = source;
		this.options = options;
		const body = source.text.slice(source.bodyStart).trim();
		const hash = (0,external_node_crypto_.createHash)('sha256').update(body).digest('hex');
		this.fingerprint = body ? hash.slice(0, 16) : '';
		this.mark = `z${hash.slice(16, 32)}`;
		this.#locate = (0,locator .T)(source.text);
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
			parts.push(slot && slot.kind === 'verbatim' ? slot.html : slot, piece.slice(end + 1));
		}
		return parts.filter((part) => part !== '');
	}
}

;

// CONCATENATED MODULE: ./src/markdown/summary.ts
const wanted = 120;
const summary_longest = 280;
const longestChosen = 1200;
function summarize(tree, allText, sheet) {
	const tidy = (text) => sheet.plain(text).replace(/\s+/g, ' ').trim();
	const chosen = /<!--\s*more\s*-->/i.test(sheet.source.text) ? textBeforeMore(tree) : undefined;
	if (chosen?.trim())
		return shorten(tidy(chosen), longestChosen);
	let text = '';
	for (const node of tree.children) {
		if (node.type === 'element' && node.tagName === 'p')
			text = tidy(`${text} ${(0,survey .b6)(node).slice(0, 4 * summary_longest)}`);
		if (text.length >= wanted)
			break;
	}
	return shorten(text || tidy(allText.slice(0, 8 * summary_longest)), summary_longest);
}
function textBeforeMore(tree) {
	let text = '';
	const reaches = (node) => {
		if (node.type === 'comment')
			return /^\s*more\s*$/i.test(node.value);
		if (node.type === 'text')
			text += node.value;
		if (node.type === 'written')
			text += node.text;
		const skipped = node.type === 'element' &&
			(/^(script|style|pre|h\d)$/.test(node.tagName) || node.properties.dataFootnoteRef !== undefined);
		return 'children' in node && !skipped && node.children.some(reaches);
	};
	return reaches(tree) ? text : undefined;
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

// CONCATENATED MODULE: ./src/markdown/render.ts
const emptyPart = { html: [], headings: [], anchors: [], summary: '', text: '' };
async function createRenderer(options) {
	const pipeline = await createPipeline(options);
	return async (source) => {
		const sheet = new Sheet(source, options);
		const slugger = new github_slugger .A();
		const whole = { start: source.bodyStart, end: source.text.length };
		const { scan, blocks = [] } = (await withinLimits(sheet, (at) => whole.start + at, () => search(sheet, pipeline))) ?? {};
		const render = async (span, cuts, role) => {
			const job = { sheet, scan, slugger, ...rewrite(source.text, span, [...cuts, ...(scan?.edits ?? [])]) };
			return (await withinLimits(sheet, job.originOf, () => renderPart(job, pipeline, role))) ?? emptyPart;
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
		const notes = { title, headings, anchors: parts.flatMap(({ anchors }) => anchors), links: sheet.links, summary };
		const body = {
			html: main.html,
			blocks: Object.fromEntries(named),
			...(options.purpose === 'check' ? notes : detached(notes)),
			length: { words, characters },
			terms,
			fingerprint: sheet.fingerprint,
			hasMath: sheet.hasMath,
			hasUnknownTags: sheet.problems.some(({ code }) => code === 'unknown-tag'),
		};
		return { body, problems: sheet.problems };
	};
}
async function search(sheet, { parse }) {
	const { text, bodyStart, format } = sheet.source;
	const finders = findersFor(sheet.source, sheet.options);
	const hasMarkers = mayHaveBlocks(text);
	if (finders.length === 0 && !hasMarkers)
		return {};
	const regions = findRegions(text, bodyStart, format === 'html' ? undefined : await parse(text.slice(bodyStart)));
	const blocks = hasMarkers ? await findBlocks(sheet, regions) : [];
	const scan = new Scan(sheet, (offset) => blocks.some(({ start, body }) => start <= offset && offset < body.start) ? 'code' : regions(offset));
	await scan.run(finders);
	return { scan, blocks };
}
async function renderPart(job, pipeline, role) {
	const { sheet, originOf, slugger } = job;
	const tree = await pipeline.toTree(job);
	const title = role === 'body' ? takeTitle(tree, sheet) : undefined;
	const surveyed = (0,survey .Fr)(tree);
	const { found, ids, text } = surveyed;
	if (title)
		ids.push(title.id);
	const isBuild = sheet.options.purpose === 'build';
	assignIds(surveyed, slugger, sheet);
	const headings = linkHeadings(found.heading, sheet);
	fillContents(tree, found.toc, headings, sheet);
	const summary = isBuild ? summarize(tree, text, sheet) : '';
	finishImages(found.image, sheet, originOf);
	collectLinks(found.link, sheet, originOf);
	await finishCode(found.pre, sheet, originOf);
	makeAlerts(found.quote, sheet);
	boxTables(found.table);
	labelTasks(found.checkbox, sheet);
	markPageOnly(found.active, sheet);
	const html = isBuild ? sheet.split((0,stringify .As)(tree).trim()) : [];
	return {
		html,
		title,
		headings,
		anchors: ids,
		summary,
		text: isBuild ? sheet.plain(text) : '',
	};
}
async function withinLimits(sheet, originOf, work) {
	try {
		return await work();
	}
	catch (error) {
		if (!(error instanceof context .v) && !(error instanceof RangeError && /call stack/.test(error.message)))
			throw error;
		if (sheet.problems.some(({ code }) => code === 'limit-exceeded'))
			return undefined;
		const message = `The text is nested more than ${context .F.depth} levels deep.`;
		const hint = 'Use fewer levels of quotes, lists or HTML, and close every tag.';
		sheet.report('limit-exceeded', originOf(error instanceof context .v ? error.offset : 0), message, hint);
		return undefined;
	}
}

// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
;

// CONCATENATED MODULE: ./src/build/document-reader.ts
async function createDocumentReader(setup, userCode) {
	const { settings, contentFolderName, address, purpose, defersListings } = setup;
	const readEntry = await (0,read .Yp)({ settings, contentFolderName });
	const renderBody = await createRenderer({
		markdown: settings.markdown,
		address,
		purpose,
		defersListings,
		...userCode,
	});
	return async (file) => {
		let bytes;
		try {
			bytes = external_node_fs_default().readFileSync(file.location);
		}
		catch (error) {
			return { problems: [{ file: file.source, ...problem .N, ...(0,walk ._p)(error) }] };
		}
		const { found, problems } = readEntry(file, bytes);
		if (!found)
			return { problems };
		const { entry, text } = found;
		const { title, math = settings.math } = entry.header;
		const rendered = await renderBody({ ...text, file: file.source, meta: entry.meta, title, math });
		const unreadable = entry.unreadable || rendered.problems.some(({ code }) => rules .a[code].leavesOut);
		const isHidden = entry.header.draft && !setup.drafts;
		const ofBody = rendered.problems.filter(({ code }) => !isHidden || rules .a[code].severity === 'error');
		const refusals = [];
		for (const plugin of entry.unreadable ? [] : userCode.plugins)
			refusals.push(...(await checkHeader(plugin, entry)));
		return {
			document: { ...entry, unreadable, body: rendered.body },
			problems: [...problems, ...refusals, ...ofBody],
		};
	};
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
		const message = `The plugin ${name} failed on this file's header: ${(0,failure .bD)(error)}`;
		return [{ file: entry.file.source, ...problem .N, code: 'plugin-error', message, hint: 'Mend its "checkHeader".' }];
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
