export const id = 4141;
export const ids = [4141];
export const modules = {

7773:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bd: () => ( isDocumentName),
PO: () => ( isNotebookName),
W0: () => ( splitName),
bM: () => ( usualContentFolders),
be: () => ( formatOf)
});
const usualContentFolders = ['content', '_posts', 'posts', 'blog'];
const extension = /\.(md|markdown|mdown|mkdn?|mdwn|mdx|html?)$/i;
const datePrefix = /^([12]\d{3})-(\d\d?)-(\d\d?)(?:[-_ ]+|$|(?=\.))/;
function isDocumentName(name) {
	return extension.test(name);
}
function isNotebookName(name) {
	return /\.ipynb$/i.test(name);
}
function formatOf(name) {
	return /\.html?$/i.test(name) ? 'html' : /\.mdx$/i.test(name) ? 'mdx' : 'markdown';
}
function splitName(name) {
	const stem = name.replace(isNotebookName(name) ? /\.\w+$/ : extension, '');
	const match = datePrefix.exec(stem);
	if (!match)
		return { stem, rest: stem };
	const day = match
		.slice(1)
		.map((part) => part.padStart(2, '0'))
		.join('-');
	return { stem, day, rest: stem.slice(match[0].length) };
}

}),

90142:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
c: () => ( readNotebook)
});
const mediaTypes = {
	text: 'text/plain',
	html: 'text/html',
	latex: 'text/latex',
	markdown: 'text/markdown',
	png: 'image/png',
	jpeg: 'image/jpeg',
	svg: 'image/svg+xml',
};
const hiding = {
	cell: /^((remove|hide)[-_]cell|hide|include:\s*false|ignore)$/,
	input: /^((remove|hide)[-_]input|echo:\s*false)$/,
	output: /^((remove|hide)[-_]output|output:\s*false)$/,
};
const directive = /^#(?:\|.*|\s*(?:hide(?:[-_](?:in|out)put)?|collapse[\w-]*))[ \t]*(?:\n|$)/;
function readNotebook(text) {
	let json;
	try {
		json = mapOf(JSON.parse(text));
	}
	catch {
		return undefined;
	}
	const cells = json.cells ?? mapOf(listOf(json.worksheets)[0]).cells;
	if (!Array.isArray(cells))
		return undefined;
	const { kernelspec, language_info: about } = mapOf(json.metadata);
	const language = textOf(mapOf(about).name ?? mapOf(kernelspec).language).toLowerCase();
	return { language: /^[\w+#-]+$/.test(language) ? language : 'python', cells: cells.map(mapOf).map(readCell) };
}
function readCell(cell) {
	const type = cell.cell_type;
	let source = textOf(cell.source ?? cell.input);
	if (type === 'heading')
		source = `${'#'.repeat(Math.min(Math.max(Number(cell.level) || 1, 1), 6))} ${source}`;
	const wishes = listOf(mapOf(cell.metadata).tags).map(textOf);
	for (let line; type === 'code' && (line = directive.exec(source)?.[0]); source = source.slice(line.length))
		wishes.push(line.replace(/^#\|?/, '').trim());
	const isHidden = (part) => wishes.some((wish) => hiding.cell.test(wish) || hiding[part].test(wish));
	return {
		kind: type === 'code' || type === 'raw' ? type : 'markdown',
		source,
		outputs: listOf(cell.outputs).map(mapOf).map(readOutput),
		attachments: new Map(Object.entries(mapOf(cell.attachments)).map(([name, data]) => [name, readData(mapOf(data))])),
		hides: new Set(['input', 'output'].filter(isHidden)),
	};
}
function readOutput(output) {
	if (output.traceback)
		return { error: listOf(output.traceback).map(textOf).join('\n') };
	if ((output.name ?? output.stream) === 'stderr')
		return { error: textOf(output.text) };
	return readData(mapOf(output.data ?? output));
}
function readData(data) {
	return Object.fromEntries(Object.entries(data).map(([key, value]) => [
		Object.hasOwn(mediaTypes, key) ? mediaTypes[key] : key,
		textOf(value),
	]));
}
function mapOf(value) {
	return typeof value === 'object' && value !== null ? value : {};
}
function listOf(value) {
	return Array.isArray(value) ? value : [];
}
function textOf(value) {
	return [value]
		.flat()
		.filter((line) => typeof line === 'string')
		.join('')
		.replaceAll('\r\n', '\n');
}

}),

39066:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
I: () => ( cellMarkdown)
});
var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
var node_util__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53887);

const pictureTypes = ['image/png', 'image/jpeg', 'image/gif', 'image/svg+xml'];
function cellMarkdown({ kind, source, outputs, attachments, hides }, language) {
	const blocks = [];
	if (source.trim() && !hides.has('input')) {
		if (kind === 'code')
			blocks.push(fenced(source, /^%%(bash|sh|html|javascript|sql|ruby|perl)\b/.exec(source)?.[1] ?? language));
		else if (kind === 'markdown')
			blocks.push(withAttachments(withDisplayMath(source), attachments));
		else
			blocks.push(/^\s*</.test(source) ? asOneBlock(source) : fenced(source, ''));
	}
	if (!hides.has('output'))
		blocks.push(...joinStreams(outputs).map(outputMarkdown));
	return blocks.map((block) => (block ? `${block}\n\n` : '')).join('');
}
function fenced(code, language) {
	const longest = (code.match(/`{3,}/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
	const fence = '`'.repeat(longest + 1);
	return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}
function withDisplayMath(markdown) {
	return markdown.replace(/```[^]*?(?:```|$(?![^]))|\$\$[^]*?(?:\$\$|$(?![^]))|^\\begin\{(\w+\*?)\}[^]{0,20000}?\\end\{\1\}/gm, (found, environment) => (environment ? `$$\n${found}\n$$` : found));
}
function withAttachments(markdown, attachments) {
	return markdown.replace(/!\[([^\]\n]*)\]\(attachment:([^)\n]+)\)|(?<=src=["'])attachment:([^"'\n]+)/g, (typed, alt, name, inHtml) => {
		const data = attachments.get(name ?? inHtml) ?? attachments.get((name ?? inHtml).replaceAll('%20', ' ')) ?? {};
		return (name ? pictureHtml(data, alt) : dataUrl(data)) ?? typed;
	});
}
function joinStreams(outputs) {
	const joined = [];
	const printed = (output) => output?.output_type === 'stream' ? output['text/plain'] : undefined;
	for (const output of outputs) {
		const [before, text] = [printed(joined.at(-1)), printed(output)];
		joined.push(before !== undefined && text !== undefined ? { ...joined.pop(), 'text/plain': before + text } : output);
	}
	return joined;
}
function outputMarkdown(data) {
	const box = (html, more = '') => `<div class="cell-output${more}">${html}</div>`;
	if (data.error)
		return box(printedHtml(data.error), ' cell-error');
	const picture = pictureHtml(data, '');
	if (picture)
		return box(picture);
	if (data['text/html']?.trim())
		return box(`\n${asOneBlock(data['text/html'])}\n`);
	const markdown = data['text/markdown'] ?? data['text/latex']?.trim().replace(/^\$(?!\$)(.*)\$$/s, (_, tex) => `$$${tex}$$`);
	if (markdown)
		return box(`\n\n${withDisplayMath(markdown)}\n\n`);
	return data['text/plain']?.trim() ? box(printedHtml(data['text/plain'])) : '';
}
function printedHtml(text) {
	const lines = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).trimEnd().split('\n');
	return `<pre>${lines.map((line) => (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(line.slice(line.trimEnd().lastIndexOf('\r') + 1))).join('&#10;')}</pre>`;
}
function asOneBlock(html) {
	return html
		.trim()
		.replace(/<pre\b[^]*?(?:<\/pre>|$)/gi, (code) => code.replaceAll('\n', '&#10;'))
		.replace(/\n\s*\n/g, '\n');
}
function dataUrl(data) {
	const type = pictureTypes.find((each) => data[each]);
	if (!type)
		return undefined;
	const base64 = type === 'image/svg+xml' ? Buffer.from(data[type]).toString('base64') : data[type].replace(/[^\w+/=]/g, '');
	return `data:${type};base64,${base64}`;
}
function pictureHtml(data, alt) {
	const src = dataUrl(data);
	return src && `<img data-embedded src="${src}" alt="${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(alt)}">`;
}

}),

8617:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( inspectPost),
e: () => ( notebookAsPost)
});
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42178);
var _frontmatter_split_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56029);
var _cells_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90142);
var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39066);

function frontMatterOf({ cells: [first] }) {
	if (!first || first.kind === 'code')
		return undefined;
	const source = first.source.trim();
	if (/^(---|\+\+\+)/.test(source))
		return (0,_frontmatter_split_js__WEBPACK_IMPORTED_MODULE_0__ .v)(`${source}\n`)?.tree.pairs.length ? source : undefined;
	const [, title, summary, rest = ''] = /^(?:# +(.*)\n+)?(?:> *(.*)\n+)?([^]*)$/.exec(source);
	const lines = rest.split('\n').map((line) => /^(?:[-*] +)?([\w-]+): *(.*)$/.exec(line.trim()));
	const keys = lines.map((line) => line?.[1].toLowerCase());
	const isKnown = title
		? keys.some((key) => /^(toc|badges|comments|categories|layout)$/.test(key ?? ''))
		: keys.includes('title');
	if (!isKnown || lines.includes(null))
		return undefined;
	const quoted = (value) => (/^["'[]|^(true|false)$/.test(value) ? value : JSON.stringify(value));
	const pairs = [['title', title], ['description', summary], ...lines.map((line) => line.slice(1))];
	return `---\n${pairs.map(([key, value]) => (value ? `${key.toLowerCase()}: ${quoted(value)}\n` : '')).join('')}---`;
}
function inspectPost(json) {
	const notebook = (0,_cells_js__WEBPACK_IMPORTED_MODULE_1__ .c)(json);
	if (!notebook || frontMatterOf(notebook) === undefined)
		return undefined;
	return { hidesParts: notebook.cells.some(({ hides }) => hides.size > 0) };
}
function notebookAsPost(json) {
	const notebook = (0,_cells_js__WEBPACK_IMPORTED_MODULE_1__ .c)(json) ?? { language: '', cells: [] };
	const frontMatter = frontMatterOf(notebook);
	const parts = notebook.cells.map((cell, index) => index === 0 && frontMatter ? `${frontMatter}\n\n` : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__ .I)(cell, notebook.language));
	const starts = [];
	parts.reduce((at, part) => (starts.push(at), at + part.length), 0);
	const cellStarts = Array.from(json.matchAll(/(?<!\\)"cell_type"\s*:/g), ({ index }) => index);
	const text = parts.join('');
	const locate = (0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_3__ .T)(json);
	const originOf = (offset) => {
		const cell = Math.max(0, (0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_3__ .f)(starts, offset));
		const [from = 0, to] = [cellStarts[cell], cellStarts[cell + 1]];
		const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
		const saved = (end) => JSON.stringify(text.slice(lineStart, end)).slice(0, -1);
		const at = json.slice(from, to).indexOf(saved(text.indexOf('\n', offset)));
		return at === -1 ? from : from + at + saved(offset).length;
	};
	return { text, locate: (offset) => locate(originOf(offset)) };
}

}),

16660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Yp: () => ( createEntryReader),
  fp: () => ( largestPost),
  cP: () => ( oversizedPost)
});

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/rules.ts + 9 modules
var diagnostics_rules = __webpack_require__(17292);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/text.ts
var files_text = __webpack_require__(18388);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
;

// CONCATENATED MODULE: ./src/frontmatter/checks.ts
function checkUpdated({ frontMatter: { date, updated }, offsets }) {
	if (!date || !updated)
		return [];
	const isTimed = date.hasTime && updated.hasTime;
	if (isTimed ? updated.instant >= date.instant : updated.day >= date.day)
		return [];
	const [early, late] = date.day === updated.day ? [updated.iso, date.iso] : [updated.day, date.day];
	const message = `The post is marked as updated on ${early}, which is before its date, ${late}.`;
	return [
		{ code: 'updated-before-date', offset: offsets.get('updated'), message, hint: 'Mend one of the two dates.' },
	];
}
function createCategoryCheck({ categories: allowed }) {
	if (!allowed)
		return () => [];
	const bySlug = new Map(allowed.map((name) => [(0,urls_slug .U)(name), name]));
	const choices = allowed.length > 0 ? `Use ${(0,wording .gP)(allowed.map(wording .hD))}` : 'Remove it';
	return ({ frontMatter, offsets }) => frontMatter.categories.flatMap((name, index) => {
		const slug = (0,urls_slug .U)(name);
		if (bySlug.has(slug))
			return [];
		const meant = bySlug.get((0,suggest .r)(slug, bySlug.keys(), slug.length > 5 ? 2 : 1) ?? '');
		const message = `The category ${(0,wording .hD)(name)} is not among the config's categories.`;
		const hint = meant ? `Did you mean ${(0,wording .hD)(meant)}?` : `${choices}, or add it to the config.`;
		return [{ code: 'unknown-category', offset: offsets.get(`categories.${index}`), message, hint }];
	});
}

// EXTERNAL MODULE: ./src/formats/shapes.ts
var shapes = __webpack_require__(18604);
// EXTERNAL MODULE: ./src/dates/read.ts
var dates_read = __webpack_require__(65813);
// EXTERNAL MODULE: ./src/frontmatter/field-shapes.ts
var field_shapes = __webpack_require__(3561);
// EXTERNAL MODULE: ./src/frontmatter/fields.ts
var fields = __webpack_require__(26637);
;

// CONCATENATED MODULE: ./src/frontmatter/read.ts
const longestList = 1000;
const listFields = new Set(['authors', 'categories', 'tags', 'aliases']);
const dateFields = new Set(['date', 'updated', 'expires']);
const holdFields = new Set(['draft', 'unlisted']);
const nestedKeys = new Map([
	['taxonomies', ({ field }) => listFields.has(field)],
	['extra', ({ isBorrowed }) => isBorrowed],
	['params', ({ isBorrowed }) => isBorrowed],
]);
function readFrontMatter(pairs, { calendar, splitsAtSpaces, report }) {
	const frontMatter = {
		authors: [],
		categories: [],
		tags: [],
		aliases: [],
		draft: false,
		unlisted: false,
	};
	const offsets = new Map();
	const seen = new Set();
	function addItems({ field, key, pair }, items) {
		const list = frontMatter[field];
		const isSpaced = splitsAtSpaces && key === field && field !== 'authors' && field !== 'aliases';
		const words = isSpaced && pair.value.kind === 'scalar' && items.length === 1 ? (0,field_shapes .lD)(items[0], /\s+/) : items;
		if (list.length + words.length > longestList) {
			const message = `${(0,wording .hD)(pair.key)} has more than ${longestList} items.`;
			return report({ code: 'limit-exceeded', offset: pair.value.offset, message, hint: 'Keep the ones that matter.' });
		}
		for (const { text, offset } of words) {
			const name = text.trim().replace(/\s+/g, ' ').normalize('NFC');
			const identity = `${field} ${field === 'aliases' ? name : name.toLowerCase()}`;
			if (name === '' || seen.has(identity))
				continue;
			seen.add(identity);
			offsets.set(`${field}.${list.push(name) - 1}`, offset);
		}
	}
	function dateOf({ text, offset }) {
		const { moment, problem } = (0,dates_read .h)(text, calendar);
		if (problem)
			report({ ...problem, offset });
		return moment;
	}
	for (const given of meaningsOf(pairs)) {
		const { field, key, shape, pair } = given;
		const isSettled = offsets.has(field);
		const isDue = isSettled && key === 'publishDate';
		if (isSettled && !isDue && !listFields.has(field) && !holdFields.has(field))
			continue;
		if (given.isBorrowed && (0,formats_tree .Im)(pair.value))
			continue;
		const value = (0,shapes .wK)(shape, pair.value, { key: pair.key, report });
		if (value === undefined || (holdFields.has(field) && !value))
			continue;
		if (!isSettled)
			offsets.set(field, pair.value.offset);
		if (listFields.has(field))
			addItems(given, value);
		else if (!dateFields.has(field))
			frontMatter[field] = value;
		else {
			const moment = dateOf(value);
			if (moment && !isDue)
				frontMatter[field] = moment;
			else if (moment && moment.instant > (frontMatter.date?.instant ?? Infinity))
				frontMatter.due = moment;
		}
	}
	if (frontMatter.private) {
		frontMatter.draft = true;
		if (!offsets.has('draft'))
			offsets.set('draft', offsets.get('private'));
	}
	return { frontMatter: frontMatter, offsets };
}
function meaningsOf(pairs) {
	const given = [];
	for (const pair of pairs) {
		const folded = (0,fields .pU)(pair.key);
		for (const meaning of fields .Dd.get(folded) ?? [])
			given.push({ ...meaning, pair });
		const belongs = nestedKeys.get(folded);
		if (!belongs || pair.value.kind !== 'map')
			continue;
		for (const inner of pair.value.pairs) {
			const meaning = fields .Dd.get((0,fields .pU)(inner.key))?.[0];
			if (meaning && belongs(meaning))
				given.push({ ...meaning, rank: meaning.rank + 10, pair: inner });
		}
	}
	const isInexact = ({ key, pair }) => Number(key !== pair.key);
	return given.sort((a, b) => a.rank - b.rank || isInexact(a) - isInexact(b));
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
;

// CONCATENATED MODULE: ./src/content/body-format.ts
const fence = /^\s*(---|\+\+\+|;;;|\{)/;
const literalElement = /<(pre|script|style|textarea)\b[^]*?<\/\1>|<!--[^]*?-->/gi;
const blockTag = /<(address|article|aside|blockquote|br|center|details|div|dl|figure|footer|form|h[1-6]|header|hr|main|nav|[ou]l|p|pre|script|section|style|table)\b/i;
const markdownBlock = /\n[ \t]*\n(#{1,6} \S|```|~~~)/;
const markdownSpan = /\[[^\]\n]+\]\([^)\s]+\)|\*\*\w[^*\n]*\*\*/;
function bodyFormatOf(name, text, bodyStart) {
	const format = (0,names .be)(name);
	if (format !== 'html' || bodyStart === 0 || fence.test(text))
		return format;
	const body = text.slice(bodyStart).trim();
	const outside = `\n\n${body.replace(literalElement, '')}`;
	if (markdownBlock.test(outside))
		return 'markdown';
	if (body.startsWith('<'))
		return 'html';
	return markdownSpan.test(outside) || !blockTag.test(body.replace(/`[^`\n]*`|^( {4}|\t).*/gm, ''))
		? 'markdown'
		: 'html';
}

;

// CONCATENATED MODULE: ./src/content/kind.ts
const dayInPath = /(?:^|\/)([12]\d{3}\/\d\d?\/\d\d?)(?:\/|$)/;
function withFallbackDate(read, { name, sourcePath, calendar, report }) {
	const { frontMatter, offsets } = read;
	if (offsets.has('date') || sourcePath.role === 'section')
		return read;
	const inPermalink = sourcePath.day === undefined ? dayInPath.exec(frontMatter.permalink ?? '')?.[1] : undefined;
	const typed = sourcePath.day ?? inPermalink ?? dayInPath.exec(name)?.[1];
	if (typed === undefined)
		return read;
	const offset = inPermalink ? offsets.get('permalink') : 0;
	const { moment, problem } = (0,dates_read .h)(typed, calendar);
	if (problem) {
		const hint = `${problem.hint} This date comes from the ${inPermalink ? 'permalink' : "file's path"}.`;
		report({ ...problem, offset, hint });
	}
	return {
		frontMatter: moment ? { ...frontMatter, date: moment } : frontMatter,
		offsets: new Map(offsets).set('date', offset),
	};
}
function classify({ frontMatter: typed, offsets }, { sourcePath, hasBody, isWhole, report }) {
	const { role } = sourcePath;
	let frontMatter = sourcePath.isDraft ? { ...typed, draft: true } : typed;
	if (frontMatter.redirect !== undefined) {
		if (!hasBody())
			return { kind: 'redirect', frontMatter };
		report({
			code: 'ignored-value',
			offset: offsets.get('redirect'),
			message: 'This file has a body, so it is published and does not redirect.',
			hint: 'Remove the body to make it a redirect, or remove this key.',
		});
		frontMatter = { ...frontMatter, redirect: undefined };
	}
	if (role === 'section' || role === 'page')
		return { kind: role, frontMatter };
	if (offsets.has('date'))
		return { kind: 'post', frontMatter };
	if (role === 'intro')
		return { kind: role, frontMatter };
	const terms = frontMatter.categories.length > 0 ? 'categories' : frontMatter.tags.length > 0 ? 'tags' : undefined;
	if (frontMatter.draft || (role !== 'post' && !terms))
		return { kind: 'page', frontMatter };
	if (isWhole) {
		report({
			code: 'missing-date',
			offset: 0,
			message: `This file ${role === 'post' ? 'is in a folder of posts' : `has ${terms}`}, but it has no date.`,
			hint: 'Add one to its front matter, such as `date: 2024-03-01`, or move the file to pages/ if it is a page.',
		});
	}
	return { kind: 'page', frontMatter };
}

// EXTERNAL MODULE: ./src/formats/json-schema.ts
var json_schema = __webpack_require__(9902);
;

// CONCATENATED MODULE: ./src/formats/schema-problems.ts
const typeNames = {
	string: 'text',
	number: 'a number',
	integer: 'a whole number',
	boolean: 'true or false',
	array: 'a list',
	object: 'a set of keys and values',
	null: 'empty',
};
const show = (value) => (typeof value === 'string' ? (0,wording .hD)(value) : JSON.stringify(value));
const count = (number, noun) => `${String(number)} ${noun}${number === 1 ? '' : 's'}`;
const demands = {
	type: ({ type }) => `be ${(0,wording .gP)([type].flat().map((name) => typeNames[name] ?? name))}`,
	enum: ({ allowedValues }) => `be ${(0,wording .gP)(allowedValues.map(show))}`,
	const: ({ allowedValue }) => `be ${show(allowedValue)}`,
	minimum: ({ limit }) => `be at least ${show(limit)}`,
	maximum: ({ limit }) => `be at most ${show(limit)}`,
	exclusiveMinimum: ({ limit }) => `be more than ${show(limit)}`,
	exclusiveMaximum: ({ limit }) => `be less than ${show(limit)}`,
	multipleOf: ({ multipleOf }) => `be a multiple of ${show(multipleOf)}`,
	minLength: ({ limit }) => `have at least ${count(limit, 'character')}`,
	maxLength: ({ limit }) => `have at most ${count(limit, 'character')}`,
	minItems: ({ limit }) => `have at least ${count(limit, 'item')}`,
	maxItems: ({ limit }) => `have at most ${count(limit, 'item')}`,
	minProperties: ({ limit }) => `have at least ${count(limit, 'key')}`,
	maxProperties: ({ limit }) => `have at most ${count(limit, 'key')}`,
	pattern: ({ pattern }) => `match the pattern ${String(pattern)}`,
	format: ({ format }) => `be a valid ${String(format)}`,
	uniqueItems: () => 'have no item twice',
	contains: () => 'have an item of the kind that the schema asks for',
	anyOf: () => 'have one of the forms that the schema allows',
	oneOf: () => 'have exactly one of the forms that the schema allows',
	not: () => 'not have this value',
	propertyNames: ({ propertyName }) => `not have the key ${show(propertyName)}`,
	'false schema': () => 'be left out',
};
function explainSchemaErrors(errors, tree) {
	const branches = new Set(errors
		.filter(({ keyword }) => ['anyOf', 'oneOf', 'contains', 'propertyNames'].includes(keyword))
		.map(({ schemaPath }) => `${schemaPath}/`));
	return errors
		.filter(({ keyword, schemaPath }) => keyword !== 'if' && ![...branches].some((each) => schemaPath.startsWith(each)))
		.slice(0, 50)
		.map((error) => explain(error, tree));
}
function explain({ keyword, instancePath, params, parentSchema, data, message }, tree) {
	const details = params;
	const { value, name } = follow(tree, instancePath);
	const { description, properties } = (parentSchema ?? {});
	if (typeof details.missingProperty === 'string') {
		const message = `${name} has no ${(0,wording .hD)(details.missingProperty)}, which the schema requires.`;
		return { offset: value.offset, message, hint: `Add ${(0,wording .hD)(details.missingProperty)}.` };
	}
	const extra = details.additionalProperty ?? details.unevaluatedProperty;
	if (typeof extra === 'string') {
		const meant = (0,suggest .r)(extra, Object.keys(properties ?? {}), 2);
		return {
			offset: ((value.kind === 'map' && value.pairs.find(({ key }) => key === extra)) || value).offset,
			message: `The schema does not allow the key ${(0,wording .hD)(extra)}.`,
			hint: meant ? `Did you mean ${(0,wording .hD)(meant)}?` : "Remove it, or add it to the config's schema.",
		};
	}
	const demand = demands[keyword]?.(details) ?? (message ?? 'fit the schema').replace(/^must /, '').replace('NOT', 'not');
	const size = /Length$/.test(keyword) ? [...String(data)].length : /^m..Items$/.test(keyword) && data.length;
	const saysValue = value.kind === 'scalar' || keyword === 'type';
	const fact = size === false ? (saysValue ? `, but it is ${(0,wording .q0)(value)}` : '') : `, but it has ${size}`;
	const allowed = (details.allowedValues ?? []).filter((each) => typeof each === 'string');
	const meant = typeof data === 'string' && (0,suggest .r)(data, allowed, 2);
	let hint = typeof description === 'string' ? `The schema says: ${description}` : "Change it to fit the config's schema.";
	if (meant)
		hint = `Did you mean ${(0,wording .hD)(meant)}?`;
	else if (details.type === 'string' && value.kind === 'scalar' && value.value !== null)
		hint = 'Put it in quotes.';
	return { offset: value.offset, message: `${name} must ${demand}${fact}.`, hint };
}
function follow(tree, pointer) {
	let value = tree;
	let name = 'The front matter';
	const keys = [];
	for (const step of pointer.split('/').slice(1)) {
		const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
		if (value.kind === 'map')
			keys.push(key);
		name = `${value.kind === 'list' ? `Item ${Number(key) + 1} of ` : ''}${(0,wording .hD)(keys.join('.'))}`;
		value = (value.kind === 'list' ? value.items[Number(key)] : (0,formats_tree .GG)(value, key)) ?? value;
	}
	return { value, name };
}

;

// CONCATENATED MODULE: ./src/frontmatter/own-schema.ts
async function loadOwnSchema(schema) {
	const validate = await (0,json_schema .F)(schema);
	const properties = new Map(Object.entries((schema.properties ?? {})));
	const keys = [...new Set([...properties.keys(), ...(schema.required ?? [])])];
	const spellings = new Map(keys.map((key) => [(0,fields .pU)(key), key]));
	function asRead(tree, read) {
		const pairs = new Map();
		for (const pair of tree.pairs) {
			const field = fieldOf(pair.key);
			const key = keys.includes(pair.key)
				? pair.key
				: (spellings.get((0,fields .pU)(pair.key)) ?? spellings.get(field ?? '') ?? pair.key);
			const value = valueAsRead(pair.value, field, properties.get(key) ?? {}, read);
			if (!(0,formats_tree .Im)(value) && (key === pair.key || !pairs.has(key)))
				pairs.set(key, { ...pair, key, value });
		}
		const { date } = read.frontMatter;
		const fromName = date && spellings.has('date') && !pairs.has('date') && textAt(date.day, tree.offset);
		if (fromName)
			pairs.set('date', { key: 'date', offset: tree.offset, value: fromName });
		for (const field of ['categories', 'tags', 'authors']) {
			const offset = read.offsets.get(field);
			if (offset === undefined || !spellings.has(field) || pairs.has(field) || read.frontMatter[field].length === 0)
				continue;
			pairs.set(field, { key: field, offset, value: listAsRead(field, read) });
		}
		return { ...tree, pairs: [...pairs.values()] };
	}
	function check(typed, read) {
		const tree = asRead(typed, read);
		return explainSchemaErrors(validate((0,formats_tree .o_)(tree)), tree).map((problem) => ({
			...problem,
			code: 'schema-violation',
		}));
	}
	return { keys, check };
}
function fieldOf(key) {
	const known = (0,fields .az)(key);
	return known?.length === 1 || known?.[0]?.rank === 0 ? known[0].field : undefined;
}
function valueAsRead(value, field, wanted, read) {
	const meant = field && read.frontMatter[field];
	const wantsList = wanted.type === 'array' || Object.keys(wanted).some((keyword) => /items$|^contains$/i.test(keyword));
	const hasMaps = value.kind === 'map' || (value.kind === 'list' && value.items.some(({ kind }) => kind === 'map'));
	if (wantsList && !hasMaps && Array.isArray(meant) && meant.length > 0)
		return listAsRead(field, read);
	if (value.kind !== 'scalar' || value.value === null)
		return value;
	if (wanted.type === 'boolean')
		return { ...value, value: (0,shapes .D)(value) ?? value.value };
	if (wanted.format && typeof meant === 'object' && 'iso' in meant) {
		return { ...value, value: wanted.format === 'date' ? meant.day : meant.iso };
	}
	const isText = typeof meant === 'string' || Array.isArray(meant);
	return isText && wanted.type !== 'integer' && wanted.type !== 'number' ? { ...value, value: value.text } : value;
}
function listAsRead(field, { frontMatter, offsets }) {
	const items = frontMatter[field].map((name, index) => textAt(name, offsets.get(`${field}.${index}`)));
	return { kind: 'list', offset: offsets.get(field), items };
}
function textAt(text, offset) {
	return { kind: 'scalar', offset, text, value: text };
}

;

// CONCATENATED MODULE: ./src/content/source-path.ts
function parseSourcePath(name, contentFolderName, { languages }) {
	const isLanguage = (code) => languages.some((each) => each.code.toLowerCase() === code.toLowerCase());
	const folders = name.split('/');
	const file = (0,names .W0)(folders.pop());
	const stem = file.stem
		.replace(/\.([^.]+)$/, (suffix, code) => (isLanguage(code) ? '' : suffix))
		.toLowerCase();
	const isIndex = /^index(\.[a-z]{2}(-[a-z]{2,4})?)?$/.test(stem);
	const isSection = /^_index(\.|$)/.test(stem);
	const day = file.day ?? (isIndex ? (0,names .W0)(folders.at(-1) ?? '').day : undefined);
	const within = [contentFolderName, ...folders];
	const isDraft = within.some((folder) => /^_(drafts?|discarded|wip|trash|private)$/.test(folder)) ||
		(stem.startsWith('_') && !isSection);
	const splitsAtSpaces = day !== undefined && within.includes('_posts');
	const parents = isIndex && folders.length > 1 ? folders.slice(0, -1) : folders;
	let role = 'open';
	if (isSection)
		role = 'section';
	else if (/^readme(\.|$)/.test(stem))
		role = 'readme';
	else if (stem === 'index' && folders.length <= 1 && folders.every(isLanguage))
		role = 'intro';
	else if (parents.some((folder) => /^_?pages$/.test(folder)))
		role = 'page';
	else if ((isIndex ? within.slice(0, -1) : within).some((folder) => /^_?posts$/.test(folder)))
		role = 'post';
	return { role, day, isDraft, splitsAtSpaces };
}

;

// CONCATENATED MODULE: ./src/frontmatter/typos.ts
const holdingKeys = ['draft', 'published', 'status', 'unlisted', 'expires'];
const suggestedKeys = holdingKeys.concat(`title subtitle description summary excerpt date pubDate pubDatetime publishDate updated lastmod modified modDatetime
  expiryDate author authors categories category tags taxonomies slug permalink aliases redirect redirect_from
  redirect_to image enclosure gallery template layout lang math`.split(/\s+/));
const privacyKeys = ['private', 'password', 'protected'];
const innocentKeys = new Set(`bags bath categoryid craft data dated dates delisted descriptions direct drift enlisted expired fate gate graft
  images lags land lane langs late layouts listed long mach match mate maths modifier myth oath passwords payout permalinks
  plug polished primate projected publishedby publishedin publishedon publisher publishers pubtime raft rate redirected redirects republished
  slang slugs states stats statue subtitles tabs templated templates titles unlimited unlinked untested update updater
  updates`.split(/\s+/));
function createTypoFinder(ownKeys) {
	const spellings = new Map([...ownKeys, ...suggestedKeys].map((key) => [(0,fields .pU)(key), key]));
	const candidates = [...spellings.keys()].filter((key) => key.length > 3);
	const longOnes = candidates.filter((key) => key.length >= 8);
	const verdicts = new Map();
	function meantBy(key) {
		const folded = (0,fields .pU)(key);
		if (fields .Dd.has(folded) || spellings.has(folded) || innocentKeys.has(folded))
			return undefined;
		const far = (0,suggest .r)(folded, longOnes, 2);
		const isCompound = candidates.some((known) => known !== far && folded.endsWith(known));
		const meant = (0,suggest .r)(folded, candidates, 1) ?? (isCompound ? undefined : far);
		return meant && !isVariant(key, meant) ? spellings.get(meant) : undefined;
	}
	return ({ key, offset, value }) => {
		if (!verdicts.has(key))
			verdicts.set(key, meantBy(key));
		const meant = key === 'data' && !spellings.has(key) && (0,field_shapes .AU)(value) ? 'date' : verdicts.get(key);
		if (meant === undefined)
			return spellings.has((0,fields .pU)(key)) ? undefined : checkPrivacyTypo(key, offset);
		const hint = `Did you mean "${meant}"?`;
		if (!holdingKeys.includes(meant)) {
			return { code: 'misspelled-key', offset, message: `The key ${(0,wording .hD)(key)} is not known.`, hint };
		}
		const message = `The key ${(0,wording .hD)(key)} is not known, so it would not hold this file back.`;
		return { code: 'misspelled-draft-key', offset, message, hint };
	};
}
function checkPrivacyTypo(key, offset) {
	const folded = (0,fields .pU)(key);
	const meant = fields .Dd.has(folded) || innocentKeys.has(folded) ? undefined : (0,suggest .r)(folded, privacyKeys, 1);
	if (!meant)
		return undefined;
	const message = `The key ${(0,wording .hD)(key)} is not known, so it does not hold this file back.`;
	return { code: 'misspelled-private-key', offset, message, hint: `Did you mean "${meant}"?` };
}
function isVariant(key, known) {
	const words = key.split(/[-_.: ]|(?<=[a-z])(?=[A-Z\d])/).filter(Boolean);
	return words.length > 1 && [words.slice(1), words.slice(0, -1)].some((rest) => (0,fields .pU)(rest.join('')) === known);
}

// EXTERNAL MODULE: ./src/dates/zone.ts
var zone = __webpack_require__(15615);
// EXTERNAL MODULE: ./src/frontmatter/block.ts
var block = __webpack_require__(25899);
// EXTERNAL MODULE: ./src/frontmatter/split.ts + 2 modules
var split = __webpack_require__(56029);
;

// CONCATENATED MODULE: ./src/content/moved.ts
const heldStatus = /draft|privat|pending|hidden|trash|future|unpublish|unlisted/i;
function interpretFile(block, { name, text, rules, calendar, address, report }) {
	const own = (0,formats_tree .qu)(block.tree);
	const defaults = Object.entries(rules.defaultsFor?.(name, own) ?? {}).filter(([key]) => !Object.hasOwn(own, key));
	const tree = {
		...block.tree,
		pairs: [...block.tree.pairs, ...(0,formats_tree .g7)(Object.fromEntries(defaults)).pairs],
	};
	const meta = { ...Object.fromEntries(defaults), ...own };
	const foreign = new Set(rules.foreignKeys?.map(fields .pU));
	if (rules.hasNoStatus && !heldStatus.test(JSON.stringify(meta.status ?? meta.Status ?? '')))
		foreign.add('status');
	const pairs = tree.pairs.filter(({ key }) => !foreign.has((0,fields .pU)(key)));
	const typed = readFrontMatter(pairs, { calendar, splitsAtSpaces: rules.splitsAtSpaces ?? false, report });
	const body = text.slice(block.bodyStart);
	const hasSyntaxError = block.problems.some(({ message }) => !message.endsWith('is given twice.'));
	const beforeBody = block.bodyStart > 0 ? { text: text.slice(0, block.bodyStart), hasSyntaxError } : undefined;
	const made = rules.interpret({
		name,
		meta,
		tree,
		frontMatter: typed.frontMatter,
		beforeBody,
		body,
		calendar,
		address,
	});
	if (!made)
		return undefined;
	const read = { ...typed, frontMatter: { ...typed.frontMatter, ...made.frontMatter } };
	const isUndated = made.kind === 'post' && !read.frontMatter.date;
	if (isUndated && !read.frontMatter.draft && !typed.offsets.has('date')) {
		const message = 'This post has no date, so it is published as a page, and is in no list or feed.';
		report({ code: 'tolerated', offset: 0, message, hint: 'Add one to its front matter, such as `date: 2024-03-01`.' });
	}
	return { kind: isUndated ? 'page' : made.kind, route: made.route, read, meta, body: made.body };
}
function blockOf(text, rules) {
	const spaced = rules?.allowsTabs ? text.replace(/^\t+/gm, (tabs) => ' '.repeat(tabs.length)) : text;
	return withCodeRead((0,split .v)(spaced) ?? (0,block .Vl)(0), text, rules);
}
function withCodeRead(block, text, rules) {
	if (!rules?.readCode || !block.problems.some(({ code }) => code === 'code-in-header'))
		return block;
	const meta = rules.readCode(text.slice(0, block.bodyStart).trim().split('\n').slice(1, -1).join('\n'));
	return meta ? { ...block, tree: (0,formats_tree .g7)(meta), problems: [] } : block;
}

;

// CONCATENATED MODULE: ./src/content/tolerate.ts
const mayHoldBack = /draft|publish|private|password|protected|encrypt|status|expir|headless/i;
const keyThatHoldsBack = new RegExp(String.raw `^[^\p{L}\n]{0,20}[\w-]{0,20}(${mayHoldBack.source})[\w-]{0,20}["']? *[:=]`, 'imu');
const holdsNothingBack = /^(published: *true|draft: *false|status: *publish(ed)?|password: *(''|"")?) *$/gm;
function applyLeniency(problems, leniency) {
	const graded = problems.map((problem) => tolerate(problem, leniency));
	const holds = ({ code = 'invalid-value' }) => leniency.rules.survivesSyntaxErrors
		? /^(invalid-header|code-in-header|invalid-value)$/.test(code)
		: Boolean(leniency.rules.skipsSyntaxErrors) && code === 'invalid-header';
	const asHold = (problem) => ({
		...problem,
		code: 'tolerated',
		message: `${problem.message} The file is held back until that is mended.`,
	});
	return { graded: graded.map((problem) => (holds(problem) ? asHold(problem) : problem)), heldBy: graded.find(holds) };
}
function tolerate(problem, leniency) {
	const { frontMatterText, hasDate, isDraft, rules } = leniency;
	const { code = 'invalid-value', message, offset } = problem;
	const line = frontMatterText.slice(frontMatterText.lastIndexOf('\n', offset) + 1).split('\n', 1)[0];
	const isKeySafe = !mayHoldBack.test(line.split(/[:=]/, 1)[0]);
	const isSafe = code === 'invalid-header' || (code === 'code-in-header' && rules.survivesSyntaxErrors)
		? isSoundEnough({ message, line, isKeySafe }, leniency)
		: code === 'invalid-date' || code === 'ambiguous-date'
			? hasDate && !/expir/i.test(line)
			: code === 'invalid-value' && isKeySafe;
	return isSafe || (isDraft && diagnostics_rules .a[code].leavesOut) ? { ...problem, code: 'tolerated' } : problem;
}
function isSoundEnough({ message, line, isKeySafe }, { frontMatterText, body, rules }) {
	const keys = frontMatterText
		.replace(holdsNothingBack, '')
		.replace(/^(title|description|summary|excerpt): .*/gm, (typed) => typed.match(/\S+(?=:)/g).join(' '));
	const holdsBack = mayHoldBack.test(keys);
	if (message.endsWith('is given twice.'))
		return isKeySafe || !holdsBack;
	if (message.endsWith('is not a fence.') && /^(---|\+\+\+)/.test(line))
		return true;
	const isClosed = /(^|\n) *---\s*\n[^]*\n(---|\.\.\.)\s*$/.test(frontMatterText);
	const isAllSeen = isClosed || (body.trim() !== '' && !keyThatHoldsBack.test(body.replace(holdsNothingBack, '')));
	return Boolean(rules.survivesSyntaxErrors) && isAllSeen && !holdsBack;
}

// EXTERNAL MODULE: ./src/content/notebook/post.ts
var post = __webpack_require__(8617);
;

// CONCATENATED MODULE: ./src/content/read.ts
const largestPost = 8 * 1024 * 1024;
const mostKeysChecked = 500;
const mostProblems = 100;
function oversizedPost({ source }) {
	const hint = 'Split it, or move embedded pictures and data into files of their own.';
	return { code: 'limit-exceeded', file: source, ...problem .N, message: 'This file is larger than 8 MB.', hint };
}
async function createEntryReader(options) {
	const { settings, contentFolderName } = options;
	const ownSchema = settings.schema && (await loadOwnSchema(settings.schema));
	const calendar = { zone: await (0,zone .l)(settings.timezone), dateOrder: settings.dateOrder };
	const findTypo = createTypoFinder(ownSchema?.keys ?? []);
	const checkCategories = createCategoryCheck(settings);
	function classifyOwn(block, name, text, findings) {
		const report = (problem) => void findings.push(problem);
		const sourcePath = parseSourcePath(name, contentFolderName, settings);
		const typed = readFrontMatter(block.tree.pairs, { calendar, splitsAtSpaces: sourcePath.splitsAtSpaces, report });
		const read = withFallbackDate(typed, { name, sourcePath, calendar, report });
		if (sourcePath.role === 'readme' && !read.offsets.has('date'))
			return undefined;
		const hasBody = () => text.slice(block.bodyStart).trim() !== '';
		const { kind, frontMatter } = classify(read, { sourcePath, hasBody, isWhole: !findings.some(leavesOut), report });
		return { kind, read: { ...read, frontMatter }, meta: (0,formats_tree .qu)(block.tree) };
	}
	return (file, bytes) => {
		if (bytes.length > largestPost)
			return { problems: [oversizedPost(file)] };
		const decoded = (0,decode .g)(bytes, settings.encoding);
		const notebook = (0,names .PO)(file.name) ? (0,post .e)(decoded.text) : undefined;
		const { text } = notebook ?? decoded;
		if (decoded.doubt !== undefined && text.includes('\0'))
			return { problems: [notText(file)] };
		const block = blockOf(text, options.moved?.rules);
		const findings = [...(0,files_text .S)(decoded, settings.encoding), ...block.problems];
		const report = (problem) => void findings.push(problem);
		const name = notebook ? file.name.replace(/\.\w+$/, '.md') : file.name;
		const classified = options.moved
			? interpretFile(block, { name, text, calendar, report, ...options.moved })
			: classifyOwn(block, name, text, findings);
		if (!classified || (classified.route?.standalone === 'text' && block.problems.length > 0))
			return { problems: [] };
		const { kind, route, meta, read } = classified;
		const { frontMatter } = read;
		const pairs = block.tree.pairs.slice(0, mostKeysChecked);
		findings.push(...pairs.flatMap((pair) => findTypo(pair) ?? []));
		findings.push(...checkUpdated(read), ...checkCategories(read));
		if (ownSchema && kind === 'post' && !frontMatter.draft && block.problems.length === 0) {
			findings.push(...ownSchema.check(block.tree, read));
		}
		const locate = notebook?.locate ?? (0,locator .T)(text);
		const leniency = options.moved && {
			...options.moved,
			frontMatterText: text.slice(0, block.bodyStart),
			body: text.slice(block.bodyStart),
			isDraft: frontMatter.draft && /(^|\/)_drafts\//.test(name),
			hasDate: kind !== 'post' || frontMatter.date !== undefined,
		};
		const { graded, heldBy } = leniency ? applyLeniency(findings, leniency) : { graded: findings };
		const problems = graded.slice(0, mostProblems).map(({ code = 'invalid-value', offset, message, hint }) => {
			return { code, file: file.source, ...locate(offset), message, hint };
		});
		const places = {};
		for (const [field, offset] of read.offsets)
			places[field] = locate(offset);
		for (const { key, value } of settings.plugins.length > 0 || settings.podcasts ? pairs : [])
			places[`meta.${key}`] = locate(value.offset);
		const unreadable = graded.some(leavesOut);
		const entry = {
			file,
			kind,
			unreadable,
			frontMatter: heldBy ? { ...frontMatter, draft: true } : frontMatter,
			...(heldBy && !frontMatter.draft && { mistake: locate(heldBy.offset) }),
			route,
			meta,
			places,
		};
		const { bodyStart } = block;
		const format = options.moved ? (options.moved.rules.format ?? (0,names .be)(name)) : bodyFormatOf(name, text, bodyStart);
		const shown = classified.body === undefined ? text : text.slice(0, bodyStart) + classified.body;
		return { found: { entry, text: { text: shown, bodyStart, format, locate: notebook?.locate } }, problems };
	};
}
function leavesOut({ code = 'invalid-value' }) {
	return diagnostics_rules .a[code].leavesOut === true;
}
function notText({ source }) {
	const hint = 'Save it as plain text in UTF-8, or give it its real extension.';
	return { code: 'unreadable-file', file: source, ...problem .N, message: 'This file is not text.', hint };
}

}),

65813:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
P: () => ( readPlainDate),
h: () => ( readDate)
});
var _formats_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26072);
var _spellings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33411);
var _zone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15615);

function readDate(typed, calendar) {
	const parts = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__ .Zl)(typed);
	const day = parts ? resolveDay(parts, typed, calendar) : unreadable(typed);
	if ('message' in day)
		return { problem: day };
	const problem = whyUnreal(day);
	if (problem)
		return { problem };
	const time = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__ .aQ)(parts.rest, calendar.zone.name);
	const moment = momentOf(day, time ?? {}, calendar.zone);
	if (time)
		return { moment };
	const message = `The time in ${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(typed)} cannot be read, so only the day is used.`;
	return { moment, problem: { code: 'invalid-time', message, hint: `Write it like ${moment.day} 09:30 +02:00.` } };
}
function readPlainDate(typed) {
	const { moment, problem } = readDate(typed, { zone: _zone_js__WEBPACK_IMPORTED_MODULE_1__ .n });
	return problem ? undefined : moment;
}
function resolveDay(parts, typed, { dateOrder }) {
	const short = Number(parts.year);
	const year = parts.year.length > 2 ? short : short + (short < 69 ? 2000 : 1900);
	if (year < 1000)
		return unreadable(typed);
	if (parts.month !== undefined) {
		const month = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__ .k5)(parts.month);
		return month === undefined ? unreadable(typed) : { year, month, day: Number(parts.day) };
	}
	const dmy = { year, month: Number(parts.second), day: Number(parts.first) };
	const mdy = { year, month: dmy.day, day: dmy.month };
	const isDayFirst = parts.separator === '.' && dmy.day > 12;
	if (dateOrder)
		return dateOrder === 'dmy' || isDayFirst ? dmy : mdy;
	if (parts.year.length > 2) {
		if (parts.separator === '.' && (dmy.month <= 12 || mdy.month > 12))
			return dmy;
		if (dmy.day > 12 || dmy.day === dmy.month)
			return dmy;
		if (mdy.day > 12)
			return mdy;
	}
	const readings = [dmy, mdy].filter(({ month }) => month >= 1 && month <= 12);
	return {
		code: 'ambiguous-date',
		message: `${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(typed)} does not say which number is the day and which the month.`,
		hint: `Write it year first, such as ${isoDay(readings[0] ?? { year, month: 3, day: 1 })}, or set date-order to dmy or mdy in the config.`,
	};
}
function momentOf(day, time, zone) {
	const { hour = 0, minute = 0, second = 0, millisecond = 0 } = time;
	const wallTime = Date.UTC(day.year, day.month - 1, day.day, hour, minute, second, millisecond);
	const offset = time.offset ?? zone.offsetAt(wallTime);
	const size = `${twoDigits(Math.floor(Math.abs(offset) / 60))}:${twoDigits(Math.abs(offset) % 60)}`;
	const suffix = offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + size;
	const iso = new Date(wallTime).toISOString().replace(/(\.000)?Z$/, suffix);
	return { instant: wallTime - offset * 60_000, day: iso.slice(0, 10), iso, hasTime: time.hour !== undefined };
}
function twoDigits(number) {
	return String(number).padStart(2, '0');
}
function isoDay({ year, month, day }) {
	return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}
function whyUnreal({ year, month, day }) {
	if (month < 1 || month > 12) {
		const isSwapped = day >= 1 && day <= 12 && month > 12 && month < 29;
		const example = isoDay(isSwapped ? { year, month: day, day: month } : { year, month: 12, day: 1 });
		const hint = `Write the year, the month and then the day, such as ${example}.`;
		return { code: 'invalid-date', message: `There is no month ${month}.`, hint };
	}
	const last = day >= 1 && day <= 28 ? day : new Date(Date.UTC(year, month, 0)).getUTCDate();
	if (day >= 1 && day <= last)
		return undefined;
	return {
		code: 'invalid-date',
		message: `${_spellings_js__WEBPACK_IMPORTED_MODULE_0__ .dF[month - 1]} ${year} has no day ${day}.`,
		hint: `Write a real day, such as ${isoDay({ year, month, day: day === 0 ? 1 : last })}.`,
	};
}
function unreadable(typed) {
	const hint = /^(git )?(last modified|created)$/i.test(typed.trim())
		? 'Write the day itself, such as 2024-03-01: file times differ from one checkout to the next.'
		: 'Write it like 2024-03-01, or 2024-03-01 09:30 +02:00 with a time.';
	return { code: 'invalid-date', message: `${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(typed)} cannot be read as a date.`, hint };
}

}),

33411:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  dF: () => ( monthNames),
  k5: () => ( monthNumber),
  aQ: () => ( readTime),
  Zl: () => ( splitDate)
});

;
// CONCATENATED MODULE: ./src/dates/zone-names.ts
const commonNames = new Map(Object.entries({
	...{ z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
	...{ akst: -9, akdt: -8, hst: -10, brt: -3, art: -3 },
	...{ wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 3, wat: 1, sast: 2, eat: 3 },
	...{ pkt: 5, ict: 7, wib: 7, hkt: 8, sgt: 8, myt: 8, pht: 8, jst: 9, kst: 9 },
	...{ awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
}));
const localNames = [
	[/^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Urumqi|Taipei|Maca[ou]|Hong_Kong)|Hongkong|PRC|ROC)$/i, { cst: 8 }],
	[/^(UTC\+8|Etc\/GMT-8)$/i, { cst: 8 }],
	[/^(America\/Havana|Cuba)$/i, { cst: -5, cdt: -4 }],
	[/^Asia\/Manila$/i, { pst: 8 }],
	[/^Asia\/Karachi$/i, { pst: 5 }],
	[/^Asia\/(Kuala_Lumpur|Kuching)$/i, { mst: 8 }],
	[/^(Asia\/(Kolkata|Calcutta|Colombo)|UTC\+5:30)$/i, { ist: 5.5 }],
	[/^(Asia\/(Jerusalem|Tel_Aviv)|Israel)$/i, { ist: 2, idt: 3 }],
	[/^(Europe\/(London|Belfast|Dublin|Guernsey|Jersey|Isle_of_Man)|GB|Eire)$/i, { bst: 1, ist: 1 }],
	[/^Asia\/(Dhaka|Dacca)$/i, { bst: 6 }],
	[/^Asia\/(Riyadh|Baghdad|Kuwait|Qatar|Bahrain|Aden)$/i, { ast: 3 }],
	[/^Asia\/(Dubai|Muscat)$/i, { gst: 4 }],
	[/^(America|Atlantic|Canada)\//i, { ast: -4, adt: -3, nst: -3.5, ndt: -2.5 }],
	[/^Australia\//i, { est: 10, edt: 11, cst: 9.5, cdt: 10.5, wst: 8 }],
];
function offsetOfName(typed, siteZone) {
	const name = typed.toLowerCase();
	const local = localNames.find(([zones]) => zones.test(siteZone))?.[1][name];
	const hours = local ?? commonNames.get(name);
	return hours === undefined ? undefined : hours * 60;
}

;

// CONCATENATED MODULE: ./src/dates/spellings.ts
const monthNames = 'January February March April May June July August September October November December'.split(' ');
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? /i;
const day = String.raw `(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const month = String.raw `(?<month>[a-z]{3,9})\.?`;
const year = String.raw `(?<year>\d{4}|\d\d(?!:))`;
const daySpellings = [
	String.raw `(?<year>\d{4})(?<separator>[-/. ]) ?(?<month>\d\d?)\k<separator> ?(?<day>\d\d?)`,
	String.raw `(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
	String.raw `(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]`,
	String.raw `(?<first>\d\d?)(?<separator>[-/.]) ?(?<second>\d\d?)\k<separator> ?${year}`,
	String.raw `${day}(?: of |[ /-])?${month},?[ /-]?${year}`,
	String.raw `${month}[ -]${day}(?:, ?|[ -])${year}`,
	String.raw `${month} ${day} (?<time>\d\d:[\d:]+(?: [a-z]+| [+-]\d{4})?) (?<year>\d{4})`,
	String.raw `(?<year>\d{4})[ -]${month}[ -]${day}`,
].map((spelling) => new RegExp(String.raw `^${spelling}(?!\d)`, 'i'));
const timeSpelling = new RegExp(String.raw `^(?:(?:t|_|,? ?at |,? ?|- )` +
	String.raw `(?<hour>\d\d?)(?:[:.h](?<minute>\d\d)(?:[:.](?<second>\d\d?)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]))` +
	String.raw ` ?(?:(?<half>[ap])\.?m\.?)?)?` +
	String.raw ` ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?` +
	String.raw `(?: [a-z]{1,5}| [+-]\d+| \(.*\)|\[.*\])?)?$`, 'i');
function splitDate(typed) {
	const text = plainText(typed).replace(weekday, '');
	for (const spelling of daySpellings) {
		const match = spelling.exec(text);
		if (!match)
			continue;
		const parts = match.groups;
		return { ...parts, rest: ((parts.time ?? '') + text.slice(match[0].length)).trim() };
	}
	return undefined;
}
function monthNumber(typed) {
	if (/^\d/.test(typed))
		return Number(typed);
	return monthNames.findIndex((name) => name.toLowerCase().startsWith(typed.toLowerCase())) + 1 || undefined;
}
function readTime(rest, siteZone) {
	if (rest === '')
		return {};
	const parts = timeSpelling.exec(rest.replace(/^t(\d\d)(\d\d)(\d\d)/i, 't$1:$2:$3'))?.groups;
	if (!parts)
		return undefined;
	const { zone, sign, hours, minutes = 0, half, fraction = '' } = parts;
	const named = zone === undefined ? undefined : offsetOfName(zone, siteZone);
	if (zone !== undefined && (named === undefined || (sign && named !== 0)))
		return undefined;
	if (Number(hours) > 14)
		return undefined;
	const size = Number(hours) * 60 + Number(minutes);
	const offset = sign ? (sign === '-' ? 0 - size : size) : named;
	if (parts.hour === undefined)
		return { offset };
	const [hour, minute, second] = [Number(parts.hour), Number(parts.minute ?? 0), Number(parts.second ?? 0)];
	const isMorning = half?.toLowerCase() === 'a';
	if (hour > (isMorning ? 12 : 23) || minute > 59 || second > 60 || !(half ?? parts.minute))
		return undefined;
	return {
		hour: half ? (hour % 12) + (isMorning ? 0 : 12) : hour,
		minute,
		second: Math.min(second, 59),
		millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
		offset,
	};
}
function plainText(typed) {
	const text = typed.slice(0, 200).trim();
	const ascii = /^[ -~]*$/.test(text) ? text : text.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-');
	return ascii.replace(/\s+/g, ' ');
}

}),

15615:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
l: () => ( loadZone),
n: () => ( utc)
});
const utc = { name: 'UTC', offsetAt: () => 0 };
async function loadZone(timezone) {
	const [fixed, sign, hours = 0, minutes = 0] = /^UTC(?:([+-])(\d+)(?::(\d+))?)?$/.exec(timezone) ?? [];
	if (fixed)
		return { name: timezone, offsetAt: () => (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
	const { DateTime } = await __webpack_require__.e( 8714).then(__webpack_require__.bind(__webpack_require__, 68714));
	const locale = 'en-US';
	const offsetAt = (wallTime) => {
		const zoned = DateTime.fromMillis(wallTime, { zone: 'utc', locale }).setZone(timezone, { keepLocalTime: true });
		const first = DateTime.min(zoned, ...zoned.getPossibleOffsets());
		return Math.round((wallTime - first.toMillis()) / 60_000);
	};
	return { name: timezone, offsetAt };
}

}),

42178:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( createLocator),
f: () => ( lastAtMost)
});
function createLocator(text) {
	const starts = [0];
	let scanned = 0;
	let pairs;
	return (offset) => {
		while (scanned <= offset) {
			const end = text.indexOf('\n', scanned);
			scanned = end === -1 ? Infinity : end + 1;
			if (end !== -1)
				starts.push(scanned);
		}
		const line = lastAtMost(starts, offset);
		const start = starts[line];
		const column = offset - start + 1;
		if (column < 1000 && !/[\ud800-\udbff]/.test(text.slice(start, offset)))
			return { line: line + 1, column };
		pairs ??= Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index + 1);
		return { line: line + 1, column: column - (lastAtMost(pairs, offset - 1) - lastAtMost(pairs, start)) };
	};
}
function lastAtMost(numbers, limit) {
	let low = -1;
	let high = numbers.length - 1;
	while (low < high) {
		const middle = (low + high + 1) >> 1;
		if (numbers[middle] <= limit)
			low = middle;
		else
			high = middle - 1;
	}
	return low;
}

}),

75544:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( compareText)
});
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}

}),

29087:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( fileStart)
});
const fileStart = { line: 1, column: 1 };

}),

17292:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  a: () => ( rules)
});

;
// CONCATENATED MODULE: ./src/diagnostics/rules/bodies.ts
const bodyRules = {
	'unclosed-html': {
		severity: 'warning',
		summary: 'A comment, script or the like is never closed, and hides the rest of the text.',
	},
	'unclosed-comment': {
		severity: 'notice',
		summary: 'A `%%` comment is never closed, and hides the rest of the text.',
	},
	'empty-link': { severity: 'notice', summary: 'A link or image has no address.' },
	'local-link': { severity: 'notice', summary: "A link or image leads to the author's own computer." },
	'undefined-reference': { severity: 'notice', summary: 'A reference link or a footnote has no definition.' },
	'unused-footnote': { severity: 'notice', summary: 'Nothing refers to a footnote, so it is left out.' },
	'surplus-cell': { severity: 'notice', summary: 'A row has more cells than its table has columns, and loses them.' },
	'unread-link': {
		severity: 'notice',
		summary: 'An address with a space in it names no file, so its link stays text.',
	},
	'long-formula': { severity: 'notice', summary: 'A formula is past the size limit. It is shown as typed.' },
	'lost-content': { severity: 'error', summary: 'A formula or a tag could not be put back in its place.' },
	'missing-alt': { severity: 'warning', summary: 'An image has no alt text.' },
	'invalid-math': { severity: 'warning', summary: 'A formula cannot be read as TeX. It is shown as typed.' },
	'invalid-diagram': { severity: 'notice', summary: 'A `mermaid` block cannot be drawn. It is shown as code.' },
	'invalid-block': {
		severity: 'error',
		leavesOut: true,
		summary: 'A named block is never closed, or has the name of an earlier one.',
	},
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/feeds.ts
const feedRules = {
	'duplicate-id': {
		severity: 'warning',
		summary: 'Two posts have the same `id` in their front matter. Each still gets a feed entry id of its own.',
	},
	'large-feed': {
		severity: 'notice',
		summary: 'A feed is over 1 MB, which some readers refuse. Only a build finds this.',
	},
	'podcast-requirement': {
		severity: 'notice',
		summary: 'A podcast or an episode lacks something that Apple Podcasts and other directories require.',
	},
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/front-matter.ts
const frontMatterRules = {
	'invalid-config': {
		severity: 'error',
		fixed: true,
		summary: 'The config cannot be read, or a key or value in it is wrong.',
	},
	'unreadable-file': {
		severity: 'error',
		leavesOut: true,
		summary: 'A file or folder cannot be opened, or a post is not text.',
	},
	'unsafe-link': {
		severity: 'error',
		leavesOut: true,
		summary: 'A link in the file system leads out of the repository, into `.git`, or round in a loop.',
	},
	'limit-exceeded': { severity: 'error', leavesOut: true, summary: 'A file is too large or too deeply nested.' },
	'unsupported-format': {
		severity: 'warning',
		summary: 'A file is the source of another tool, such as reStructuredText or a template with front matter. It is neither published nor copied.',
	},
	'invalid-encoding': {
		severity: 'warning',
		summary: "A file is neither Unicode nor in the config's `encoding`, so some of its letters are a guess.",
	},
	'guessed-encoding': {
		severity: 'notice',
		summary: 'As `invalid-encoding`, for a data file, a template or a style sheet.',
	},
	'missing-submodule': {
		severity: 'notice',
		summary: 'A folder of the site is a git submodule that is not checked out.',
	},
	'invalid-header': {
		severity: 'error',
		leavesOut: true,
		summary: 'Front matter has a syntax error, a key given twice, or a fence that is mistyped or never closed.',
	},
	'code-in-header': {
		severity: 'error',
		leavesOut: true,
		summary: 'Front matter is JavaScript, or has a YAML tag that builds an object. Nothing in a post is ever run.',
	},
	'invalid-value': {
		severity: 'error',
		leavesOut: true,
		summary: 'A front matter value is of the wrong kind, such as a list for `title` or `draft: maybe`.',
	},
	'cut-value': { severity: 'warning', summary: 'YAML takes part of a value for a comment, as in `title: Issue #5`.' },
	'ignored-value': {
		severity: 'warning',
		summary: 'A value has no effect, such as `redirect` in a file that has a body.',
	},
	'invalid-date': { severity: 'error', leavesOut: true, summary: 'A date cannot be read, or names no real day.' },
	'ambiguous-date': {
		severity: 'error',
		leavesOut: true,
		summary: 'A date such as `7/11/18` can be read in two ways, and the config has no `date-order`.',
	},
	'invalid-time': { severity: 'warning', summary: 'A date has a clear day but a garbled time. Only the day is used.' },
	'missing-date': { severity: 'error', leavesOut: true, summary: 'A file that looks like a post has no date.' },
	'missing-title': { severity: 'error', summary: 'A post has no `title` and no leading `# heading`.' },
	'updated-before-date': { severity: 'warning', summary: "A post's `updated` is earlier than its `date`." },
	'unknown-status': {
		severity: 'warning',
		summary: 'A `status` is not `published`, `publish`, `draft` or `hidden`. The post is held back.',
	},
	'private-post': {
		severity: 'notice',
		summary: 'A file has a `password` or is marked `private`. Pages are not encrypted, so it is held back.',
	},
	'misspelled-private-key': {
		severity: 'notice',
		summary: 'A front matter key is one typo from `private`, `password` or `protected`. The file is published.',
	},
	'misspelled-key': {
		severity: 'warning',
		summary: 'A front matter key is one typo from a known key, or two from a long one, such as `catgories`.',
	},
	'misspelled-draft-key': {
		severity: 'error',
		leavesOut: true,
		summary: 'A front matter key is a typo for one that holds a post back, such as `darft`.',
	},
	'unknown-category': { severity: 'error', summary: "A category is not among the config's `categories`." },
	'schema-violation': { severity: 'error', summary: "A post's front matter does not fit the config's `schema`." },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/pages.ts
const pageRules = {
	'missing-style': { severity: 'warning', summary: "A file that the config's `css` names or uses does not exist." },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/pictures.ts
const pictureRules = {
	'invalid-picture': {
		severity: 'warning',
		summary: 'A picture cannot be decoded, or has too many pixels. It is copied without smaller sizes.',
	},
	'lfs-pointer': { severity: 'warning', summary: 'A file is a Git LFS pointer, not the picture or download itself.' },
	'missing-glyph': {
		severity: 'notice',
		summary: 'No font has a character of a title, so the post gets no social card, or cards lack the name of the site.',
	},
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/site.ts
const siteRules = {
	'duplicate-url': {
		severity: 'error',
		summary: 'Two sources give one address, compared without letter case. Where this is lowered, the first one wins.',
	},
	'future-duplicate-url': { severity: 'warning', summary: 'A scheduled post will have the address of something else.' },
	'unsafe-path': {
		severity: 'error',
		leavesOut: true,
		summary: 'A slug, permalink or alias leads out of the site or into `.git`, or cannot be the name of a file.',
	},
	'unportable-path': {
		severity: 'notice',
		summary: 'An address cannot be the name of a file on Windows, such as `/a*b/`, `/aux/` or `/dot./`.',
	},
	'feed-served-as-html': {
		severity: 'notice',
		summary: '`feeds.paths` has an address such as `feed/`, which a host serves as HTML.',
	},
	'distant-schedule': {
		severity: 'notice',
		summary: 'A post is due in more than 60 days, by when GitHub may have switched off an idle schedule.',
	},
	'page-replaced': {
		severity: 'warning',
		summary: "A page made of another generator's template tags gives way to the built-in list at its address.",
	},
	'draft-section': { severity: 'warning', summary: 'An `_index.md` is a draft, which holds back its whole folder.' },
	'redirect-conflict': { severity: 'warning', summary: 'A redirect is dropped because its address is taken.' },
	'invalid-redirect': {
		severity: 'error',
		leavesOut: true,
		summary: 'A redirect leads in a circle, or not to a web address.',
	},
	'unknown-feed': { severity: 'error', summary: '`feeds.paths` names a feed that the site does not have.' },
	'broken-link': { severity: 'warning', summary: 'A link or image points at nothing in the site.' },
	'broken-resource': {
		severity: 'notice',
		summary: "An address in a style, in an attribute such as `data-src`, or in a term's profile points at nothing public.",
	},
	'broken-anchor': { severity: 'warning', summary: 'A link names an `#anchor` that its page does not have.' },
	'link-to-draft': {
		severity: 'warning',
		summary: 'A link points at a draft, or a post that is not due or has expired.',
	},
	'link-case': { severity: 'warning', summary: 'A link differs from its target only in letter case.' },
	'unreadable-ledger': {
		severity: 'warning',
		summary: 'A check cannot read the ledger of the last publish. A build stops instead.',
	},
	'missing-ledger': {
		severity: 'notice',
		summary: 'md-publish built the last site, but its ledger is gone. On a branch, a build stops instead.',
	},
	'doubtful-match': {
		severity: 'notice',
		summary: 'A post may or may not be one that was published before. The message says what it was taken for.',
	},
	'renamed-term': {
		severity: 'notice',
		summary: 'A term has a new name or address, so its old feeds follow the new ones.',
	},
	'retired-feed': { severity: 'notice', summary: 'A term has lost its last post. Its feeds stay, empty.' },
	'similar-term': { severity: 'warning', summary: 'A category or tag used once is one typo from a much-used one.' },
	'unknown-language': {
		severity: 'warning',
		summary: "The front matter's `lang` is not among the config's `languages`.",
	},
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/tags.ts
const tagRules = {
	'unknown-tag': {
		severity: 'warning',
		summary: 'A template tag or shortcode has no meaning here. Its inner text or its picture is shown, or else the tag itself.',
	},
	'invalid-liquid': {
		severity: 'notice',
		summary: 'Liquid in a moved blog has a mistake, or uses a variable, filter or data file that cannot be had.',
	},
	'unsupported-mdx': { severity: 'warning', summary: 'An `.mdx` file has an import, an export or a component.' },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/themes.ts
const themeRules = {
	'template-error': { severity: 'error', fixed: true, summary: 'A template or shortcode cannot be read, or fails.' },
	'template-name': {
		severity: 'warning',
		summary: 'A template names a variable, attribute or block that does not exist, so it prints nothing.',
	},
	'undefined-name': { severity: 'notice', summary: 'A template prints or loops over a name that does not exist.' },
	'missing-block': {
		severity: 'notice',
		summary: 'A `base.html` has no `content` block, so built-in pages are empty.',
	},
	'unused-template': { severity: 'notice', summary: 'No page and no other template uses a file in `templates/`.' },
	'broken-head-link': { severity: 'notice', summary: "A link in the config's `head` points at nothing in the site." },
	'unknown-template': {
		severity: 'warning',
		summary: "The front matter's `template` names no template. The usual one is used.",
	},
	'invalid-theme': {
		severity: 'error',
		fixed: true,
		summary: 'A theme folder does not exist, is its own ancestor, or has a `theme.yml` that cannot be read.',
	},
	'invalid-data': {
		severity: 'error',
		summary: 'A file in `data/` or `words/` cannot be read, or has the name of another. It is left out.',
	},
	'plugin-error': { severity: 'error', fixed: true, summary: 'A plugin cannot be loaded, or fails on a file.' },
	'plugin-rule': { severity: 'error', summary: 'A front matter rule from a plugin refuses a value.' },
	'plugin-message': { severity: 'warning', summary: 'A remark or rehype plugin has something to say about a file.' },
};

;
// CONCATENATED MODULE: ./src/diagnostics/rules/generators.ts
const generatorRules = {
	'old-config': {
		severity: 'notice',
		summary: 'Part of the config of a moved blog cannot be read, or does not carry over.',
	},
	'unused-generator': {
		severity: 'notice',
		summary: "The blog is another generator's, but its rules are off, so that a published site does not change.",
	},
	'empty-page': {
		severity: 'notice',
		summary: 'A page of a moved blog has no text, because a layout of the old theme made all of it.',
	},
	tolerated: {
		severity: 'notice',
		summary: 'Front matter in a moved blog has a mistake that its generator built past. What can be read is used.',
	},
};

;

// CONCATENATED MODULE: ./src/diagnostics/rules.ts
const ruleGroups = {
	'Files, front matter and the config': frontMatterRules,
	Bodies: bodyRules,
	'Template tags and shortcodes': tagRules,
	'Addresses and links': siteRules,
	'Moved blogs': generatorRules,
	'Feeds and the ledger': feedRules,
	Pictures: pictureRules,
	'The built-in theme': pageRules,
	'Templates, data and plugins': themeRules,
};
const table = {
	...frontMatterRules,
	...bodyRules,
	...tagRules,
	...siteRules,
	...generatorRules,
	...feedRules,
	...pictureRules,
	...pageRules,
	...themeRules,
};
const rules = table;

}),

409:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( decodeText),
x: () => ( encodingName)
});
var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const escapeByte = 0x1b;
const mostStrays = 100;
function decodeText(bytes, encoding) {
	const wide = utf16Order(bytes);
	if (wide)
		return decodeAs(bytes, wide);
	const given = encoding === undefined ? undefined : encodingName(encoding);
	if (given === 'iso-2022-jp' && bytes.includes(escapeByte))
		return decodeAs(bytes, given);
	if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return { text: tidy(asUtf8(bytes)), encoding: 'utf-8' };
	const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
	if (given && !given.startsWith('utf-') && !isMarked)
		return decodeAs(bytes, given);
	const sound = asUtf8(bytes).split('\ufffd', 1)[0];
	const mixed = decodeMixed(bytes);
	const before = mixed === undefined ? decodeAs(Buffer.from(sound), 'windows-1252').text : tidy(sound);
	return { text: mixed ?? decodeAs(bytes, 'windows-1252').text, encoding: 'windows-1252', doubt: before.length };
}
function decodeMixed(bytes) {
	const parts = Buffer.from(bytes)
		.toString('latin1')
		.split(/([\x80-\xff]+)/);
	let lead = 0;
	for (let index = 1; index < parts.length; index += 2) {
		const run = Buffer.from(parts[index], 'latin1');
		const isSound = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(run);
		lead += isSound ? 1 : -1;
		if (lead < -mostStrays)
			return undefined;
		parts[index] = isSound ? run.toString() : decodeAs(run, 'windows-1252').text;
	}
	return lead >= 0 ? tidy(parts.join('')) : undefined;
}
function encodingName(label) {
	try {
		return new TextDecoder(label).encoding;
	}
	catch {
		return undefined;
	}
}
function asUtf8({ buffer, byteOffset, length }) {
	return Buffer.from(buffer, byteOffset, length).toString();
}
function decodeAs(bytes, encoding) {
	const decoder = new TextDecoder(encoding);
	const text = tidy(decoder.decode(bytes, { stream: true }) + decoder.decode());
	const doubt = text.indexOf('\ufffd');
	return doubt === -1 || fits(bytes, encoding) ? { text, encoding } : { text, encoding, doubt };
}
function fits(bytes, encoding) {
	try {
		new TextDecoder(encoding, { fatal: true }).decode(bytes);
		return true;
	}
	catch {
		return false;
	}
}
function utf16Order(bytes) {
	if (bytes[0] === 0xff && bytes[1] === 0xfe)
		return 'utf-16le';
	if (bytes[0] === 0xfe && bytes[1] === 0xff)
		return 'utf-16be';
	if (bytes.length < 4)
		return undefined;
	if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
		return 'utf-16le';
	return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? 'utf-16be' : undefined;
}
function tidy(decoded) {
	let text = decoded.startsWith('\ufeff') ? decoded.replace(/^\ufeff+/, '') : decoded;
	if (text.endsWith('\u001a'))
		text = text.slice(0, -1);
	if (text.includes('\r\r\n') && !/(?<!\r)\r\n|\r(?![\r\n])/.test(text))
		text = text.replaceAll('\r\r\n', '\n');
	return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

}),

6461:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$S: () => ( workFolderName),
eA: () => ( cardsFolder),
k: () => ( picturesFolder),
xD: () => ( recordName)
});
const recordName = '.md-publish-files';
const workFolderName = /^\.(.*)\.md-publish-(\d+)-[a-z\d]{6}$/i;
const picturesFolder = 'assets/md-publish/pictures/';
const cardsFolder = 'assets/md-publish/cards/';

}),

97099:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( isWithin),
i: () => ( relativePath)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function relativePath(folder, location) {
	return node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, location).split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).join('/');
}
function isWithin(folder, location) {
	const relative = node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, location);
	return relative !== '..' && !relative.startsWith(`..${(node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)}`) && !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(relative);
}

}),

65575:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Lq: () => ( boundsFor),
RN: () => ( whyOutOfBounds),
Ye: () => ( realPath),
_M: () => ( repositoryOf)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);

function repositoryOf(cwd) {
	const start = realPath(cwd) ?? cwd;
	for (let folder = start;; folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
		if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
			return folder;
		if (folder === node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder))
			return start;
	}
}
function boundsFor(cwd, location) {
	const repository = repositoryOf(cwd);
	const named = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(realPath(cwd) ?? cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, location));
	return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(repository, named) ? [repository] : [repository, realPath(location) ?? named];
}
function whyOutOfBounds(real, bounds) {
	const bound = bounds.find((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__ .U)(folder, real));
	if (bound === undefined)
		return 'leads out of the repository';
	return /(^|[/\\])\.git([/\\]|$)/i.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(bound, real)) ? 'leads into .git' : undefined;
}
function realPath(location) {
	try {
		return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location);
	}
	catch {
		return undefined;
	}
}

}),

94076:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
X: () => ( checkSubmodule)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29087);
var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65575);

function checkSubmodule(cwd, folder) {
	const start = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(cwd) ?? cwd;
	const location = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(folder) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(start, node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, folder));
	const missing = [(0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ ._M)(start), (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ ._M)(location)]
		.flatMap(submodulesOf)
		.find((one) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .U)(one, location) && isEmpty(one));
	if (missing === undefined)
		return undefined;
	return {
		code: 'missing-submodule',
		file: (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(start, missing),
		..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ .N,
		message: `${(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(start, missing)} is a git submodule that is not checked out, so nothing in it is on the site.`,
		hint: 'Give actions/checkout `submodules: true`, or run `git submodule update --init --recursive`.',
	};
}
function submodulesOf(repository) {
	const list = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.gitmodules');
	if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(list, { throwIfNoEntry: false })?.isFile())
		return [];
	const paths = (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(list)).text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\n]*[^"\s])/gim);
	return [...paths].map(([, name]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, name));
}
function isEmpty(folder) {
	const real = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(folder);
	return real === undefined || (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real).isDirectory() && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(real).length === 0);
}

}),

18388:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S: () => ( checkEncoding),
y: () => ( readText)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var _diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42178);
var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(409);

function readText({ location, source }, { encoding, report }) {
	const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(location);
	const declared = /^@charset "([\w-]+)";/.exec(bytes.toString('latin1', 0, 60))?.[1];
	const named = declared && !/^utf/i.test(declared) ? declared : encoding;
	const decoded = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__ .g)(bytes, named);
	for (const { offset, message, hint } of decoded.doubt === undefined || bytes.includes(0)
		? []
		: checkEncoding(decoded, named)) {
		report({ code: 'guessed-encoding', file: source, ...(0,_diagnostics_locator_js__WEBPACK_IMPORTED_MODULE_2__ .T)(decoded.text)(offset), message, hint });
	}
	return decoded.text;
}
function checkEncoding({ doubt, encoding }, named) {
	if (doubt === undefined)
		return [];
	const isGuess = encoding === 'windows-1252' && named !== encoding;
	const message = isGuess
		? 'This file has bytes that are not UTF-8, so they were read as Windows-1252.'
		: `The bytes here are not valid ${encoding}.`;
	const hint = 'Save it as UTF-8, or name its encoding with the config key `encoding`, such as `encoding: windows-1252`.';
	return [{ code: 'invalid-encoding', offset: doubt, message, hint }];
}

}),

53390:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Xi: () => ( linkRefusal),
_p: () => ( whyUnreadable),
aI: () => ( walkFolder)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75544);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29087);
var _own_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6461);
var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65575);
var _submodules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94076);

const mostFolderLinks = 1000;
const loop = {
	code: 'unsafe-link',
	message: 'This link leads round in a loop.',
	hint: 'Remove the link, or point it at a folder that does not hold it.',
};
function walkFolder({ cwd, folder, skip = [], ignores }) {
	const files = [];
	const problems = [];
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, folder);
	const top = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(location);
	if (top === undefined)
		return { files, problems };
	const bounds = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Lq)(cwd, location);
	const skipped = skip.map((each) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(each) ?? each).filter((each) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .U)(each, top));
	let folderLinks = 0;
	const report = (file, problem) => {
		problems.push({ file: file.source || '.', ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N, ...problem });
	};
	function enter(parent, real, above) {
		const chain = [...above, real];
		const items = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(real, { withFileTypes: true }).sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_7__ .n)(a.name, b.name));
		const missing = items.length === 0 && (0,_submodules_js__WEBPACK_IMPORTED_MODULE_6__ .X)(cwd, real);
		if (missing)
			problems.push(missing);
		if (above.length > 0 && items.some(({ name }) => name === _own_files_js__WEBPACK_IMPORTED_MODULE_8__ .xD))
			return;
		for (const item of items) {
			const file = {
				location: parent.location + (parent.location.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? '' : (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) + item.name,
				source: parent.source ? `${parent.source}/${item.name}` : item.name,
				name: (parent.name ? `${parent.name}/` : '') + item.name.normalize('NFC'),
			};
			if (ignores(file) || _own_files_js__WEBPACK_IMPORTED_MODULE_8__ .$S.test(item.name) || skipped.includes(real + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + item.name))
				continue;
			if (item.isFile())
				files.push(file);
			else if (item.isDirectory())
				attempt(file, () => enter(file, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, item.name), chain));
			else if (item.isSymbolicLink())
				attempt(file, () => follow(file, chain));
		}
	}
	function follow(file, chain) {
		const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file.location);
		const why = (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__ .RN)(real, bounds);
		if (why)
			return report(file, linkRefusal(why));
		if (skipped.some((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .U)(each, real)))
			return;
		const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real);
		if (stats.isFile() && file.name)
			files.push(file);
		if (!stats.isDirectory())
			return;
		if (chain.some((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .U)(real, folder)))
			return report(file, loop);
		if (++folderLinks <= mostFolderLinks)
			return enter(file, real, chain);
		if (folderLinks > mostFolderLinks + 1)
			return;
		const message = `More than ${mostFolderLinks} links to folders were followed.`;
		report(file, { code: 'limit-exceeded', message, hint: 'Replace the links with the folders themselves.' });
	}
	function attempt(file, action) {
		try {
			action();
		}
		catch (error) {
			report(file, whyUnreadable(error));
		}
	}
	const root = { location, source: (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(cwd, location), name: '' };
	attempt(root, () => follow(root, []));
	return { files: files.sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_7__ .n)(a.name, b.name) || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_7__ .n)(a.source, b.source)), problems };
}
function linkRefusal(why) {
	const hint = 'Put the file or folder itself in the repository, in place of the link.';
	return { code: 'unsafe-link', message: `This link ${why}.`, hint };
}
function whyUnreadable(error) {
	const code = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error);
	if (code === 'ELOOP')
		return loop;
	const [message, hint] = code === 'ENOENT'
		? ['This is a link to nothing, or its name is not valid Unicode.', 'Remove it, or mend the link or the name.']
		: [`This cannot be opened (${code ?? (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error)}).`, 'Check its permissions.'];
	return { code: 'unreadable-file', message, hint };
}

}),

9902:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
F: () => ( compileSchema)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);

async function compileSchema({ $schema: dialect, ...schema }) {
	const { Ajv2019, Ajv2020, fullFormats } = await Promise.all( [__webpack_require__.e(5877), __webpack_require__.e(8343)]).then(__webpack_require__.bind(__webpack_require__, 48343));
	const Ajv = String(dialect).includes('2020') ? Ajv2020 : Ajv2019;
	const remarks = [];
	const note = (remark) => void remarks.push(String(remark));
	const ajv = new Ajv({
		allErrors: true,
		verbose: true,
		ownProperties: true,
		strict: false,
		strictSchema: 'log',
		formats: fullFormats,
		logger: { log: note, warn: note, error: note },
	});
	const validate = ajv.compile({ ...schema, $async: false });
	for (const remark of remarks) {
		const keyword = /unknown keyword: "(.*)"/.exec(remark)?.[1];
		const meant = keyword && (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(keyword, Object.keys(ajv.RULES.keywords), keyword.length > 7 ? 2 : 1);
		if (meant)
			throw new Error(`"${keyword}" is not a keyword, but "${meant}" is`);
	}
	return (value) => (validate(value) ? [] : (validate.errors ?? []));
}

}),

75094:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
DI: () => ( tooDeep),
P_: () => ( Refusal),
Yk: () => ( aliasBudget),
bt: () => ( deepestNesting),
yp: () => ( mostProblems)
});
const deepestNesting = 100;
const aliasBudget = { values: 100_000, characters: 4_000_000 };
const mostProblems = 20;
class Refusal extends Error {
	problem;
	constructor(problem) {
		super(problem.message);
		this.problem = problem;
	}
}
function tooDeep(offset) {
	const message = `Lists and maps are nested more than ${deepestNesting} deep here.`;
	return new Refusal({ code: 'limit-exceeded', offset, message, hint: 'Flatten the data.' });
}

}),

82956:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  _: () => ( parseData),
  readData: () => ( readData)
});

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./node_modules/@humanwhocodes/momoa/dist/momoa.js
var momoa = __webpack_require__(93162);
// EXTERNAL MODULE: ./src/formats/limits.ts
var limits = __webpack_require__(75094);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
;

// CONCATENATED MODULE: ./src/formats/json.ts
function parseJson(source, base) {
	const problems = [];
	function treeOf(node, depth) {
		const offset = base + node.loc.start.offset;
		if (depth > limits .bt + 1)
			throw (0,limits .DI)(offset);
		if (node.type === 'Array') {
			return { kind: 'list', offset, items: node.elements.map(({ value }) => treeOf(value, depth + 1)) };
		}
		if (node.type === 'Object') {
			const pairs = new Map();
			for (const { name, value } of node.members) {
				const key = name.value;
				const pair = { key, offset: base + name.loc.start.offset, value: treeOf(value, depth + 1) };
				if (!pairs.has(key))
					pairs.set(key, pair);
				else if (problems.length < limits .yp)
					problems.push((0,wording .m$)(pair));
			}
			return { kind: 'map', offset, pairs: [...pairs.values()] };
		}
		const text = node.type === 'String' ? node.value : source.slice(node.loc.start.offset, node.loc.end.offset);
		return { kind: 'scalar', offset, text, value: 'value' in node ? node.value : null };
	}
	if (source.trim() === '')
		return { tree: (0,formats_tree .V1)(base), problems };
	try {
		return { tree: treeOf((0,momoa .qg)(source).body, 0), problems };
	}
	catch (error) {
		if (error instanceof RangeError)
			throw (0,limits .DI)(base);
		if (!(error instanceof Error && 'offset' in error))
			throw error;
		const offset = Number(error.offset);
		const isLast = !/[\s\]}]/.test(source.slice(offset).trimEnd()) && /^\s*[[{]/.test(source);
		const problem = explain(source, isLast || error.message.includes('end of input') ? source.length : offset);
		return { tree: (0,formats_tree .V1)(base), problems: [{ ...problem, offset: base + problem.offset }] };
	}
}
function explain(source, offset) {
	const before = source.slice(0, offset).trimEnd();
	const found = source[offset];
	if (found === undefined) {
		const hint = 'Close every quote, bracket and brace.';
		return { offset: Math.max(before.length - 1, 0), message: 'The JSON ends too early.', hint };
	}
	const comma = /[\]}]/.test(found) && before.endsWith(',') ? before.length - 1 : found === ',' ? offset : -1;
	if (comma !== -1 && /^,\s*[\]}]/.test(source.slice(comma))) {
		return { offset: comma, message: 'JSON allows no comma after the last item.', hint: 'Remove this comma.' };
	}
	if (/^\/[/*]|^#/.test(source.slice(offset, offset + 2))) {
		return { offset, message: 'JSON allows no comments.', hint: 'Remove this one.' };
	}
	const word = /^-?(NaN|Infinity|None|True|False|undefined)\b/.exec(source.slice(offset, offset + 12))?.[0];
	if (word)
		return { offset, message: `JSON has no value ${word}.`, hint: 'Write a number, true, false or null.' };
	if (found === '"' && /["\]}\del]$/.test(before.slice(-1))) {
		return { offset, message: 'A comma or a colon is missing before this.', hint: 'Add it after the item before.' };
	}
	const hint = 'Put keys and text in straight double quotes, with commas between the items and no comments.';
	return { offset, message: 'The JSON cannot be read here.', hint };
}

;

// CONCATENATED MODULE: ./src/formats/pasted.ts
const leftovers = [
	{
		pattern: /^(?=```|~~~)/,
		message: 'This line is the fence of a Markdown code block.',
		hint: 'Remove it, and the other fence.',
	},
	{
		pattern: /^[ \t-]*(?:["']?[\w.-]+["']? ?[:=]?)?(?=[\u00a0\u2007\u202f\u3000])/,
		message: 'This looks like a space, but it is a no-break or wide one.',
		hint: 'Type a plain space in its place.',
	},
];
function blamePasting(problem, source, base) {
	if (problem.code !== undefined || /^(Write|Put the value in quotes): [^\u00a0]*$/.test(problem.hint))
		return problem;
	const line = (0,wording .mh)(source, Math.max(problem.offset - base, 0));
	for (const { start, text } of line.start > 0 ? [line, (0,wording .mh)(source, line.start - 1)] : [line]) {
		for (const { pattern, message, hint } of leftovers) {
			const before = pattern.exec(text)?.[0];
			if (before !== undefined)
				return { offset: base + start + before.length, message, hint };
		}
	}
	return problem;
}

// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
;

// CONCATENATED MODULE: ./src/formats/toml.ts
const assignment = /^([ \t]*([\w.-]+)[ \t]*=[ \t]*)(\S.*)?$/;
const looseDate = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[\w :.+-]*/;
function parseToml(typed, base) {
	const problems = [];
	const dates = new Map();
	const retries = typed.length > 20_000 ? 2 : limits .yp;
	let source = typed;
	for (;;) {
		try {
			return { tree: treeOf((0,lib .MD)(source, { tomlVersion: '1.1' }), source, base, dates), problems };
		}
		catch (error) {
			if (error instanceof RangeError)
				throw (0,limits .DI)(base);
			if (!(error instanceof lib .mB))
				throw error;
			const line = (0,wording .mh)(source, Math.min(error.index, Math.max(source.trimEnd().length - 1, 0)));
			const [, before = '', , value = ''] = assignment.exec(line.text) ?? [];
			const date = looseDate.exec(value)?.[0].trimEnd();
			const replace = (start, text) => source.slice(0, start) + text + source.slice(start + text.length);
			if (date && dates.size < retries && !error.message.includes('multiple times')) {
				dates.set(line.start + before.length, date);
				source = replace(line.start + before.length, `"${' '.repeat(date.length - 2)}"`);
				continue;
			}
			const problem = toml_explain(error, line);
			problems.push({ ...problem, offset: base + problem.offset });
			const standsAlone = /^[\w.-]+ *[=:]/.test(line.text) && !/("""|'''|[[{,])\s*$/.test(line.text.slice(-80));
			if (!standsAlone || problems.length === retries)
				return { tree: (0,formats_tree .V1)(base), problems };
			source = replace(line.start, ' '.repeat(line.text.length));
		}
	}
}
function toml_explain(error, line) {
	const [, before, key, value = ''] = assignment.exec(line.text.trimEnd()) ?? [];
	const offset = line.start + (before?.length ?? 0);
	if (key && error.message.includes('multiple times'))
		return (0,wording .m$)({ key, offset: line.start });
	const [, yamlKey, yamlValue] = /^([\w-]+): *(.*)$/.exec(line.text) ?? [];
	if (yamlKey) {
		const hint = (0,wording .rd)('Write', `${yamlKey} = ${/^["[]/.test(yamlValue) ? yamlValue : JSON.stringify(yamlValue)}`);
		return { offset: offset + yamlKey.length, message: 'This line is YAML, but TOML puts = after a key.', hint };
	}
	if (before && /^(true|false)$/i.test(value)) {
		const hint = (0,wording .rd)('Write', before + value.toLowerCase());
		return { offset, message: 'TOML writes true and false in lower case.', hint };
	}
	if (before && /^[^"'[{#]/.test(value)) {
		const hint = (0,wording .rd)('Put the value in quotes', before + JSON.stringify(value));
		return { offset, message: 'In TOML, text must be in straight quotes.', hint };
	}
	if (before && /^("[^"]*|'[^']*)$/.test(value)) {
		return { offset, message: 'This quote is never closed.', hint: (0,wording .rd)('Close it', before + value + value[0]) };
	}
	return {
		offset: Math.min(error.index, line.end),
		message: `The TOML cannot be read here: ${error.message.charAt(0).toLowerCase()}${error.message.slice(1)}.`,
		hint: 'Write each line as `key = "value"`, and check the quotes, brackets and commas up to this spot.',
	};
}
function treeOf(program, source, base, dates) {
	const indexes = new Map();
	function reach(parent, path, offset) {
		return path.reduce((above, step, index) => {
			const known = indexes.get(above) ?? new Map();
			indexes.set(above, known);
			if (!known.has(step)) {
				const isList = typeof path[index + 1] === 'number';
				const value = isList ? { kind: 'list', offset, items: [] } : { kind: 'map', offset, pairs: [] };
				known.set(step, value);
				add(above, { key: String(step), offset, value });
			}
			return known.get(step);
		}, parent);
	}
	function fill(table, entries, depth) {
		for (const entry of entries) {
			const offset = base + entry.key.range[0];
			if (entry.type === 'TOMLTable') {
				fill(reach(table, entry.resolvedKey, offset), entry.body, depth + entry.resolvedKey.length);
			}
			else {
				const path = entry.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
				const value = valueOf(entry.value, depth + path.length);
				add(reach(table, path.slice(0, -1), offset), { key: path.at(-1), offset, value });
			}
		}
		return table;
	}
	function valueOf(node, depth) {
		const offset = base + node.range[0];
		if (depth > limits .bt + 1)
			throw (0,limits .DI)(offset);
		if (node.type === 'TOMLInlineTable')
			return fill({ kind: 'map', offset, pairs: [] }, node.body, depth);
		if (node.type === 'TOMLArray') {
			return { kind: 'list', offset, items: node.elements.map((element) => valueOf(element, depth + 1)) };
		}
		const text = dates.get(node.range[0]) ?? (node.kind === 'string' ? node.value : source.slice(...node.range));
		const isTyped = node.kind === 'integer' || node.kind === 'float' || node.kind === 'boolean';
		return { kind: 'scalar', offset, text, value: isTyped ? node.value : text };
	}
	return fill({ kind: 'map', offset: base, pairs: [] }, program.body[0].body, 0);
}
function add(parent, pair) {
	if (parent.kind === 'map')
		parent.pairs.push(pair);
	else
		parent.items.push(pair.value);
}

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(55624);
// EXTERNAL MODULE: ./src/formats/yaml-problems.ts
var yaml_problems = __webpack_require__(12330);
// EXTERNAL MODULE: ./src/formats/yaml-tree.ts + 1 modules
var yaml_tree = __webpack_require__(60946);
;

// CONCATENATED MODULE: ./src/formats/yaml.ts
function parseYaml(source, base) {
	const whole = attempt(source, base);
	if (whole.tree)
		return { tree: whole.tree, problems: whole.problems };
	const problems = [];
	let rest = '';
	const anchors = new Set(source.match(/(?<=&)[\w-]+/g));
	for (const entry of whole.problems[0]?.code === 'limit-exceeded' ? [] : source.split(/^(?=[^\s#\]}-])/m)) {
		const apart = entry.replace(/\*([\w-]+)/g, (alias, name) => (anchors.has(name) ? `_${name}` : alias));
		const found = problems.length < limits .yp ? problemsOfEntry(apart, base + rest.length) : [];
		problems.push(...found);
		rest += found.length > 0 ? entry.replace(/[^\n]/g, ' ') : entry;
	}
	if (problems.length === 0)
		return { tree: (0,formats_tree .V1)(base), problems: whole.problems };
	const others = attempt(rest, base);
	return { tree: others.tree ?? (0,formats_tree .V1)(base), problems: [...problems, ...others.problems] };
}
function problemsOfEntry(entry, base) {
	const { tree, problems } = attempt(entry, base);
	if (!tree)
		return problems;
	if (tree.kind !== 'scalar' || tree.value === null)
		return [];
	const { offset, message, hint } = (0,yaml_problems .a)(entry.split('\n', 1)[0]) ?? {
		offset: 0,
		message: 'This line is not a key and a value.',
		hint: 'Write it as `key: value`, or indent it if it continues the line above.',
	};
	return [{ offset: base + offset, message, hint }];
}
function attempt(source, base) {
	try {
		const { tree, problems } = (0,yaml_tree .A)(source, base);
		return { tree, problems: problems.slice(0, limits .yp) };
	}
	catch (error) {
		if (error instanceof limits .P_)
			return { problems: [error.problem] };
		if (!(error instanceof js_yaml .tB))
			throw error;
		const problem = (0,yaml_problems .J)(source, error, parses);
		return { problems: [{ ...problem, offset: base + problem.offset }] };
	}
}
function parses(source) {
	try {
		(0,yaml_tree .A)(source, 0);
		return true;
	}
	catch {
		return false;
	}
}

;

// CONCATENATED MODULE: ./src/formats/read.ts
const parsers = { yaml: parseYaml, toml: parseToml, json: parseJson };
function readData({ text, start = 0, end, format, file, code, keyOrder = 'any' }) {
	const { tree, problems: found } = parseData(text.slice(start, end), start, format);
	const locate = (0,locator .T)(text);
	const problems = found.map(({ offset, message, hint }) => ({ code, file, ...locate(offset), message, hint }));
	return { value: (0,formats_tree .h5)(tree, keyOrder), problems };
}
function parseData(source, base, format) {
	try {
		const parsed = parsers[format](source, base);
		checkDepth(parsed.tree, 1);
		return { ...parsed, problems: parsed.problems.map((problem) => blamePasting(problem, source, base)) };
	}
	catch (error) {
		if (error instanceof limits .P_)
			return { tree: (0,formats_tree .V1)(base), problems: [error.problem] };
		throw error;
	}
}
function checkDepth(tree, depth) {
	if (tree.kind === 'scalar')
		return;
	if (depth > limits .bt)
		throw (0,limits .DI)(tree.offset);
	if (tree.kind === 'list')
		for (const item of tree.items)
			checkDepth(item, depth + 1);
	else
		for (const { value } of tree.pairs)
			checkDepth(value, depth + 1);
}

}),

18604:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D: () => ( truthOf),
Qq: () => ( text),
S: () => ( refined),
TR: () => ( refuse),
WY: () => ( described),
jf: () => ( checkCut),
rD: () => ( wholeNumber),
wK: () => ( readValue),
yL: () => ( oneOf),
zM: () => ( boolean)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80366);
var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26072);

function readValue(shape, tree, reading) {
	if (!(0,_tree_js__WEBPACK_IMPORTED_MODULE_1__ .Im)(tree))
		return shape.read(tree, reading);
	if (shape.schema.type !== 'boolean' && shape.schema.type !== 'integer')
		checkCut(tree, reading);
	return undefined;
}
function refuse(tree, { key, report }, expects, hint) {
	report({ offset: tree.offset, message: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} must be ${expects}, but it is ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .q0)(tree)}.`, hint });
	return undefined;
}
const text = {
	expects: 'text',
	schema: { type: ['string', 'number', 'boolean'] },
	read(tree, reading) {
		if (tree.kind !== 'scalar') {
			return refuse(tree, reading, 'text', 'Give one value, in quotes if it has a colon or starts with a bracket.');
		}
		checkCut(tree, reading);
		return tree.text.trim();
	},
};
const truthWords = new Map([
	...['true', 'yes', 'on', 'y', '1'].map((word) => [word, true]),
	...['false', 'no', 'off', 'n', '0'].map((word) => [word, false]),
]);
function truthOf(tree) {
	return tree.kind === 'scalar' ? truthWords.get(tree.text.trim().toLowerCase()) : undefined;
}
const boolean = {
	expects: 'true or false',
	schema: { type: 'boolean' },
	read: (tree, reading) => truthOf(tree) ?? refuse(tree, reading, 'true or false', 'Write true or false.'),
};
function wholeNumber(least) {
	const expects = `a whole number from ${least} up`;
	return {
		expects,
		schema: { type: 'integer', minimum: least },
		read(tree, reading) {
			const number = tree.kind !== 'scalar' ? NaN : Number(typeof tree.value === 'number' ? tree.value : tree.text);
			if (Number.isSafeInteger(number) && number >= least)
				return number;
			return refuse(tree, reading, expects, 'Write it in digits, such as 10.');
		},
	};
}
function oneOf(...words) {
	const expects = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .gP)(words);
	return {
		expects,
		schema: { enum: words },
		read(tree, reading) {
			const typed = tree.kind === 'scalar' ? tree.text.trim().toLowerCase() : '';
			const word = words.find((each) => each === typed);
			if (word)
				return word;
			const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(typed, words, typed.length > 4 ? 2 : 1);
			return refuse(tree, reading, expects, meant ? `Did you mean "${meant}"?` : `Write ${expects}.`);
		},
	};
}
function refined(shape, expects, convert) {
	return {
		...shape,
		expects,
		read(tree, reading) {
			const value = shape.read(tree, reading);
			return value === undefined ? undefined : convert(value, (hint) => refuse(tree, reading, expects, hint));
		},
	};
}
function described(shape, description) {
	return { ...shape, schema: { description, ...shape.schema } };
}
function checkCut({ comment, text: kept }, { key, report }) {
	if (!comment || !/^#([^\s#]| \d)/.test(comment.text))
		return;
	report({
		code: 'cut-value',
		offset: comment.offset,
		message: `YAML takes ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(comment.text)} for a comment, so ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} is ${kept ? `only ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(kept)}` : 'empty'}.`,
		hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .rd)('Put the value in quotes', `${key.split('.').at(-1)}: ${JSON.stringify(`${kept} ${comment.text}`.trim())}`),
	});
}

}),

80366:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GG: () => ( childOf),
Im: () => ( isEmpty),
V1: () => ( nothingAt),
g7: () => ( treeOf),
h5: () => ( figuresOf),
o_: () => ( jsonOf),
qu: () => ( dataOf)
});
function nothingAt(offset) {
	return { kind: 'scalar', offset, text: '', value: null };
}
function treeOf(value, offset = 0) {
	if (Array.isArray(value))
		return { kind: 'list', offset, items: value.map((item) => treeOf(item, offset)) };
	if (value === null || value === undefined)
		return nothingAt(offset);
	if (typeof value === 'object') {
		const given = Object.entries(value).filter(([, item]) => item !== undefined);
		return { kind: 'map', offset, pairs: given.map(([key, item]) => ({ key, offset, value: treeOf(item, offset) })) };
	}
	const scalar = value;
	return { kind: 'scalar', offset, text: String(scalar), value: scalar };
}
function isEmpty(tree) {
	return tree.kind === 'scalar' && (tree.value === null || tree.text.trim() === '');
}
function childOf(tree, key) {
	return tree.kind === 'map' ? tree.pairs.find((pair) => pair.key === key)?.value : undefined;
}
function dataOf(tree) {
	return convert(tree, asTyped);
}
function figuresOf(tree, keyOrder) {
	const isDecimal = ({ text, value }) => Number.isFinite(value) && /^[-+]?(0|[1-9]\d*)?[.e]/i.test(text);
	const leaf = (scalar) => (isDecimal(scalar) ? scalar.value : asTyped(scalar));
	return convert(tree, leaf, keyOrder === 'written' ? inOrder : undefined);
}
function asTyped({ bare, text, value }) {
	const isNumber = String(value) === text || (/e[-+]/i.test(text) && Number.isFinite(value));
	return bare && typeof value === 'number' && !isNumber ? text : value;
}
function inOrder(entries) {
	const mapping = Object.fromEntries(entries);
	const keys = entries.map(([key]) => key);
	if (Object.keys(mapping).every((key, index) => key === keys[index]))
		return mapping;
	return new Proxy(mapping, { ownKeys: (target) => [...new Set([...keys, ...Reflect.ownKeys(target)])] });
}
function jsonOf(tree) {
	return convert(tree, ({ value }) => value);
}
function convert(tree, leaf, gather = Object.fromEntries) {
	if (tree.kind === 'scalar')
		return leaf(tree);
	if (tree.kind === 'list')
		return tree.items.map((item) => convert(item, leaf, gather));
	return gather(tree.pairs.map(({ key, value }) => [key, convert(value, leaf, gather)]));
}

}),

26072:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
gP: () => ( either),
hD: () => ( quote),
m$: () => ( repeatedKey),
mh: () => ( lineAt),
q0: () => ( describe),
rd: () => ( correction)
});
function quote(text) {
	return `"${shorten(text, 60)}"`;
}
function correction(advice, line) {
	return line.length > 300 ? `${advice}.` : `${advice}: ${line}`;
}
function either(words) {
	const shown = words.length > 12 ? [...words.slice(0, 10), `${words.length - 10} more`] : words;
	return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}
function describe(tree) {
	if (tree.kind === 'scalar')
		return tree.value === null ? 'empty' : quote(tree.text);
	return tree.kind === 'list' ? 'a list' : 'a set of keys and values';
}
function repeatedKey({ key, offset }) {
	return { offset, message: `The key ${quote(key)} is given twice.`, hint: 'Remove one of the two, or merge them.' };
}
function lineAt(text, offset) {
	const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
	const next = text.indexOf('\n', offset);
	const end = next === -1 ? text.length : next;
	return { start, end, text: text.slice(start, end) };
}
function shorten(text, longest) {
	const cut = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text;
	return cut.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

}),

12330:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
J: () => ( explainYaml),
a: () => ( separatorProblem)
});
var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26072);

const keyAndValue = /^([ \t]*(?:- +)?[\p{L}\p{N}_$][\p{L}\p{N}_$ .-]{0,80}:[ \t]+|[ \t]*- +)(\S.*)$/u;
const objectTag = /(?<=^|[\s[{,])!(!(?!(str|seq|map|set|omap|pairs|binary|null|bool|int|float|timestamp)\s)|<|(ruby|python|php|perl|js)\/)\S*/;
const wrongSeparators = [
	{ pattern: /^([ \t]*[\w-]+):(?![ \t]|\/\/)\s?(?=\S)/d, message: 'A plain space must follow the colon after a key.' },
	{ pattern: /^([ \t]*[\w-]+) ?[：;] ?/d, message: 'A key must end in a plain colon.' },
	{ pattern: /^([ \t]*[\w-]+) *= */d, message: 'This line is TOML, but YAML puts a colon after a key.' },
];
function tabProblem(source, start) {
	const { text } = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, start);
	const mended = text.replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '  '));
	return {
		offset: start + text.indexOf('\t'),
		message: 'This line is indented with a tab, which YAML does not allow.',
		hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Indent with spaces', mended),
	};
}
function explainYaml(source, error, parses) {
	const noticed = Math.min(error.mark?.position ?? 0, Math.max(source.trimEnd().length - 1, 0));
	const tag = error.reason.includes('tag') ? objectTag.exec(source) : null;
	if (tag) {
		const message = `The YAML tag ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .hD)(tag[0])} would build an object or run code.`;
		return {
			code: 'code-in-header',
			offset: tag.index,
			message,
			hint: 'Remove the tag, and write the value as plain data.',
		};
	}
	const tab = /^ *\t[ \t]*(- |[\w-]+:\s)/m.exec(source) ??
		(error.reason.startsWith('tab') ? /^ *\t[ \t]*[^\s#]/m.exec(source) : null);
	if (tab && tab.index <= noticed)
		return tabProblem(source, tab.index);
	const lines = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, noticed)];
	while (lines.length < 50 && lines.at(-1).start > 0)
		lines.push((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .mh)(source, lines.at(-1).start - 1));
	for (const [distance, { start, text }] of lines.entries()) {
		const problem = (distance < 2 && separatorProblem(text)) || valueProblem(text, error, parses);
		if (problem)
			return { ...problem, offset: start + problem.offset };
		if (!/end of the stream|deficient|missed comma|multiline key/.test(error.reason))
			break;
	}
	const { start, text } = lines[0];
	const offset = start + Math.max(text.search(/\S/), 0);
	const indented = /^\n* +(?=[^\s#])/.exec(source);
	if (indented && /^\w/.test(text)) {
		const message = 'This line is indented, but the keys below it are not.';
		return { offset: indented[0].length, message, hint: 'Start every key at the left edge.' };
	}
	if (/^[ \t-]/.test(text) && /bad indentation|after a mapping key|document separator/.test(error.reason)) {
		const hint = 'Start it in the same column as the keys or items that it belongs with.';
		return { offset, message: 'This line does not line up with those above it.', hint };
	}
	if (error.reason.includes('single document')) {
		const at = /\n(---|\.\.\.)/.exec(source)?.index ?? -1;
		return { offset: at + 1, message: 'A second YAML document starts here.', hint: 'Remove this line.' };
	}
	if (error.reason.includes('deficient')) {
		return { offset, message: 'A quote or a bracket above this line is never closed.', hint: 'Close it.' };
	}
	const hint = 'Write each line as `key: value`, and put text with special signs in quotes.';
	return /mapping (entry|key)|document separator/.test(error.reason)
		? { offset, message: 'This line is not a key and a value.', hint }
		: { offset: noticed, message: `The YAML cannot be read here: ${error.reason.slice(0, 100)}.`, hint };
}
function separatorProblem(line) {
	for (const { pattern, message } of wrongSeparators) {
		const match = pattern.exec(line);
		if (!match)
			continue;
		const hint = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Write', `${match[1]}: ${line.slice(match[0].length)}`);
		return { offset: match[1].length, message, hint };
	}
	return undefined;
}
function valueProblem(line, error, parses) {
	const [, key, rest] = keyAndValue.exec(line) ?? [];
	if (key === undefined || rest === undefined)
		return undefined;
	const value = rest.trimEnd();
	const first = value[0];
	const offset = key.length;
	const quoted = (text) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Put the value in quotes', key + JSON.stringify(text));
	if (parses(`key: ${value}`) || (/^\*\S+( +#.*)?$/.test(value) && !error.reason.includes('alias')))
		return undefined;
	if (first === '"' || first === "'") {
		if (!value.includes(first, 1)) {
			return { offset, message: 'This quote is never closed.', hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Close it', key + value + first) };
		}
		if (value.includes(',') && /^(tags|categories|authors|aliases):/i.test(key) && parses(`[${value}]`)) {
			return { offset, message: 'This list has no brackets.', hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Write', `${key}[${value}]`) };
		}
		const isWrapped = value.endsWith(first);
		const message = /escape|hexadecimal/.test(error.reason)
			? 'In double quotes, a backslash starts an escape, and YAML does not know this one.'
			: 'The value goes on after its closing quote.';
		return { offset, message, hint: quoted(isWrapped ? value.slice(1, -1) : value) };
	}
	const closer = { '[': ']', '{': '}' }[first];
	if (closer && !value.includes(closer)) {
		if (value.length === 1 && !/end of the stream|deficient/.test(error.reason))
			return undefined;
		return { offset, message: `This ${first} is never closed.`, hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__ .rd)('Close it', key + value + closer) };
	}
	if (first === '[' && value.endsWith(']')) {
		const hint = 'Put commas between the items, and quotes around any that has a special sign.';
		return { offset, message: 'This list cannot be read.', hint };
	}
	const message = /^[-[\]{},*&!|>%@`?]/.test(value)
		? `YAML gives a special meaning to the ${first} at the start of this value.`
		: 'This value has a colon in it, which YAML takes for the end of another key.';
	return { offset, message, hint: quoted(value) };
}

}),

60946:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  B: () => ( bareScalar),
  A: () => ( buildYamlTree)
});

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(55624);
// EXTERNAL MODULE: ./src/formats/limits.ts
var limits = __webpack_require__(75094);
// EXTERNAL MODULE: ./src/formats/tree.ts
var formats_tree = __webpack_require__(80366);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
;
// CONCATENATED MODULE: ./src/formats/yaml-flow.ts
const lineHead = /( *(?:[-?:][ \t]+)*)((?:(?:"[^"\n]*"|'[^'\n]*')[ \t]*|[^\s"'[{#][^\n]*?):(?:[ \t]+|$))?(?:[&!]\S*(?:[ \t]+|$))*/my;
const flowToken = /(?<=\s)#.*|,(?<=[[{,]\s{0,200},)|(?=["'])(?<=(?:^|[[{,]|:\s|["']:|[&!]\S{0,80}\s)\s{0,200})(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')|[[\]{}]/gm;
function unwrapFlowValues(source) {
	const pieces = [];
	let copied = 0;
	let textIndent = Infinity;
	let parentIndent = -1;
	for (let at = 0; at < source.length; at = source.indexOf('\n', at) + 1 || source.length) {
		lineHead.lastIndex = at;
		const [head, lead = '', key] = lineHead.exec(source);
		const indent = lead.search(/[^ ]|$/);
		const first = source[at + head.length] ?? '\n';
		if (indent > textIndent || (head.length === indent && /[\n#]/.test(first)))
			continue;
		if (key !== undefined)
			parentIndent = lead.length;
		else if (indent < lead.length)
			parentIndent = lead.trimEnd().length - 1;
		textIndent = /["'[{\n#]/.test(first) ? Infinity : parentIndent;
		if (!/["'[{]/.test(first))
			continue;
		const value = flowValueAt(source, at + head.length);
		if (value === undefined)
			break;
		const end = at + head.length + value.length;
		const comment = source[end] === '#' ? /.*/.exec(source.slice(end))[0] : '';
		pieces.push(source.slice(copied, at), (head + value).replace(/[\n\t]/g, ' '), ' '.repeat(comment.length));
		at = copied = end + comment.length;
	}
	return pieces.join('') + source.slice(copied);
}
function flowValueAt(source, start) {
	const rest = source.slice(start);
	let value = '';
	let depth = 0;
	for (const { 0: token, index } of rest.matchAll(flowToken)) {
		if (depth === 0 && index > 0)
			break;
		value += rest.slice(value.length, index) + (/^[#,]/.test(token) ? ' '.repeat(token.length) : token);
		if (token === '[' || token === '{')
			depth += 1;
		else if (token === ']' || token === '}')
			depth -= 1;
		if (depth === 0)
			return value;
	}
	return undefined;
}

;

// CONCATENATED MODULE: ./src/formats/yaml-tree.ts
const absent = -1;
const typedTag = /^!!(null|bool|int|float|timestamp)$/;
const dataTag = /^(!|!!?binary|!!(str|seq|map|set|omap|pairs))?$/;
const unprintable = /[^\P{Cc}\t\n]/gu;
function bareScalar(text, offset) {
	let value = text;
	if (/^(|~|null|Null|NULL)$/.test(text))
		value = null;
	else if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
		value = text.length === 4;
	else if (/^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(text))
		value = Number(text);
	return { kind: 'scalar', offset, text, value, bare: true };
}
function buildYamlTree(source, base) {
	const events = eventsOf(source.replace(unprintable, '\ufffd'), base);
	const problems = [];
	const anchors = new Map();
	const budget = { ...limits .Yk };
	const hasAliases = events.some(({ type }) => type === js_yaml .hy.ALIAS);
	let next = 1;
	let cursor = 0;
	function readNode() {
		const event = events[next++];
		if (event.type === js_yaml .hy.ALIAS)
			return readAlias(event.anchorStart, (cursor = event.anchorEnd));
		const node = event;
		const anchor = source.slice(node.anchorStart, node.anchorEnd);
		const tag = node.tagStart === absent
			? ''
			: source.slice(node.tagStart, node.tagEnd).replace(/^!<tag:yaml\.org,2002:(.*)>$/, '!!$1');
		if (tag && !dataTag.test(tag) && !typedTag.test(tag))
			js_yaml .tB.throwAt(source, node.tagStart, `unknown tag ${tag}`);
		if (anchor)
			anchors.set(anchor, undefined);
		const tree = node.type === js_yaml .hy.SCALAR ? readScalar(node, tag) : readCollection(node);
		if (anchor)
			anchors.set(anchor, tree);
		if (anchor && tree.kind === 'scalar' && !hasAliases) {
			const message = `YAML drops ${(0,wording .hD)(`&${anchor}`)}, which it takes for a label.`;
			problems.push({ offset: tree.offset, message, hint: 'If it is part of the text, put the value in quotes.' });
		}
		return tree;
	}
	function readScalar(event, tag) {
		const { style, valueStart, valueEnd } = event;
		if (valueStart === absent) {
			const start = startOf(event, skip(indicator, source, cursor));
			cursor = Math.max(start, event.anchorEnd, event.tagEnd);
			if (tag === '!!str')
				return { kind: 'scalar', offset: base + start, text: '', value: '' };
			return withComment((0,formats_tree .V1)(base + start), source, cursor, base);
		}
		const quotes = Number(style === js_yaml .jK.SINGLE_QUOTED || style === js_yaml .jK.DOUBLE_QUOTED);
		const isBlock = !quotes && style !== js_yaml .jK.PLAIN;
		const offset = base + startOf(event, isBlock ? skip(toBlockText, source, cursor) : valueStart - quotes);
		cursor = valueEnd + quotes;
		const isWrapped = event.fast && source.slice(valueStart, valueEnd).includes('\n');
		const typed = (0,js_yaml .KE)(source, isWrapped ? { ...event, fast: false } : event);
		const text = tag.endsWith('binary') ? Buffer.from(typed, 'base64').toString() : typed;
		const isBare = tag ? typedTag.test(tag) : style === js_yaml .jK.PLAIN;
		return isBare
			? withComment(bareScalar(text, offset), source, cursor, base)
			: { kind: 'scalar', offset, text, value: text };
	}
	function readCollection(event) {
		const offset = base + startOf(event, event.start);
		const text = source.startsWith('{{', event.start) ? flowValueAt(source, event.start) : undefined;
		if (text !== undefined) {
			for (let depth = 1; depth > 0; next += 1)
				depth += depthChange(events[next]);
			cursor = event.start + text.length;
			return { kind: 'scalar', offset, text, value: text };
		}
		cursor = event.start;
		const items = [];
		while (events[next].type !== js_yaml .hy.POP)
			items.push(readNode());
		next += 1;
		return event.type === js_yaml .hy.SEQUENCE ? { kind: 'list', offset, items } : mapOf(items, offset);
	}
	function mapOf(nodes, offset) {
		const pairs = new Map();
		const merged = [];
		for (let index = 0; index < nodes.length; index += 2) {
			const [name, value] = [nodes[index], nodes[index + 1]];
			const pair = { key: keyOf(name, offset), offset: name.offset, value };
			const sources = value.kind === 'list' ? value.items : [value];
			const isMerge = pair.key === '<<' && name.bare && sources.every(({ kind }) => kind === 'map');
			if (isMerge)
				for (const map of sources)
					merged.push(map);
			else {
				if (pairs.has(pair.key))
					problems.push((0,wording .m$)(pair));
				pairs.set(pair.key, pair);
			}
		}
		for (const map of merged) {
			for (const pair of map.pairs)
				if (!pairs.has(pair.key))
					pairs.set(pair.key, pair);
		}
		return { kind: 'map', offset, pairs: [...pairs.values()] };
	}
	function keyOf(name, offset) {
		const start = name.offset - base;
		if (name.kind === 'scalar') {
			if (name.text === '' && name.value === null)
				js_yaml .tB.throwAt(source, start, 'a mapping key is missing');
			return name.text;
		}
		if (/\?\s+$/.test(source.slice(Math.max(start - 200, 0), start)))
			return JSON.stringify((0,formats_tree .o_)(name));
		const message = 'YAML reads this as a key that is itself a list or a map.';
		throw new limits .P_({ offset, message, hint: 'If it is text, put it in quotes.' });
	}
	function readAlias(start, end) {
		const name = source.slice(start, end);
		const offset = base + start - 1;
		if (!anchors.has(name))
			js_yaml .tB.throwAt(source, start, `unidentified alias "${name}"`);
		const target = anchors.get(name);
		if (!target) {
			const message = `The alias ${(0,wording .hD)(`*${name}`)} is inside the value that it names.`;
			throw new limits .P_({ offset, message, hint: 'Write the value out.' });
		}
		spend(target, 0, offset);
		return { ...target, offset };
	}
	function spend(tree, depth, offset) {
		if (depth > limits .bt)
			throw (0,limits .DI)(offset);
		if (tree.kind === 'scalar')
			budget.characters -= tree.text.length;
		if (--budget.values < 0 || budget.characters < 0) {
			const message = 'The YAML aliases here expand to too much data.';
			throw new limits .P_({
				code: 'limit-exceeded',
				offset,
				message,
				hint: 'Use fewer aliases, or write the values out.',
			});
		}
		if (tree.kind === 'list')
			for (const item of tree.items)
				spend(item, depth + 1, offset);
		if (tree.kind !== 'map')
			return;
		for (const { key, value } of tree.pairs) {
			budget.characters -= key.length;
			spend(value, depth + 1, offset);
		}
	}
	const tree = events.length > 0 ? readNode() : (0,formats_tree .V1)(base);
	if (events.length > next + 1)
		js_yaml .tB.throwAt(source, cursor, 'expected a single document');
	return { tree, problems };
}
function eventsOf(source, base, isUnwrapped = false) {
	try {
		return (0,js_yaml .PH)(source, { maxDepth: limits .bt + 3 });
	}
	catch (error) {
		if (!(error instanceof js_yaml .tB))
			throw error;
		if (error.reason.includes('maxDepth'))
			throw (0,limits .DI)(base + (error.mark?.position ?? 0));
		if (isUnwrapped)
			throw error;
		return eventsOf(unwrapFlowValues(source), base, true);
	}
}
function depthChange({ type }) {
	return type === js_yaml .hy.POP ? -1 : Number(type === js_yaml .hy.MAPPING || type === js_yaml .hy.SEQUENCE);
}
function startOf({ anchorStart, tagStart }, content) {
	return Math.min(content, anchorStart === absent ? content : anchorStart - 1, tagStart === absent ? content : tagStart);
}
const indicator = /(?:(?:[\s\]}]|#.*$)*[:-])?/my;
const toBlockText = /(?:[^|>#]|#.*$)*/my;
function skip(pattern, source, from) {
	pattern.lastIndex = from;
	return from + pattern.exec(source)[0].length;
}
const comment = /[ \t]+(#.*)/y;
function withComment(scalar, source, end, base) {
	comment.lastIndex = end;
	const text = comment.exec(source)?.[1];
	return text
		? { ...scalar, comment: { offset: base + comment.lastIndex - text.length, text: text.trimEnd() } }
		: scalar;
}

}),

25899:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$E: () => ( oversizedBlock),
Jf: () => ( largestFrontMatter),
VN: () => ( blockOf),
Vl: () => ( emptyBlock),
rT: () => ( parseBlock),
sq: () => ( isOversized)
});
var _formats_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82956);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80366);
var _formats_yaml_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12330);

const largestFrontMatter = 256 * 1024;
function emptyBlock(bodyStart, ...problems) {
	return { tree: { kind: 'map', offset: 0, pairs: [] }, bodyStart, problems };
}
function oversizedBlock(offset, bodyStart) {
	const hint = 'Move large values into the body, or into a file under data/.';
	return emptyBlock(bodyStart, {
		code: 'limit-exceeded',
		offset,
		message: 'The front matter is larger than 256 KB.',
		hint,
	});
}
function isOversized(source) {
	return source.length > largestFrontMatter / 3 && Buffer.byteLength(source) > largestFrontMatter;
}
function parseBlock(source, base, format, bodyStart) {
	if (isOversized(source))
		return oversizedBlock(base, bodyStart);
	return blockOf((0,_formats_read_js__WEBPACK_IMPORTED_MODULE_0__ ._)(source, base, format), bodyStart);
}
function blockOf({ tree, problems: found }, bodyStart) {
	const problems = found.map((problem) => ({ code: 'invalid-header', ...problem }));
	if (tree.kind === 'map')
		return { tree, bodyStart, problems };
	if ((0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(tree) || problems.length > 0)
		return emptyBlock(bodyStart, ...problems);
	const typed = tree.kind === 'scalar' ? tree.text : '';
	const typo = /^[\w-]+ *=/.test(typed)
		? { message: 'This front matter is TOML, but --- opens YAML.', hint: 'Write +++ above and below it.' }
		: (0,_formats_yaml_problems_js__WEBPACK_IMPORTED_MODULE_1__ .a)(typed.split(/ (?=[\w-]+:)/, 1)[0]);
	return emptyBlock(bodyStart, {
		code: 'invalid-header',
		offset: tree.offset,
		message: typo?.message ?? 'The front matter is not a set of keys and values.',
		hint: typo?.hint ?? 'Write each line as `key: value`. For a rule at the top of the text, write *** in place of ---.',
	});
}

}),

3561:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$N: () => ( canonical),
AU: () => ( isDateLike),
Dy: () => ( names),
Jg: () => ( isWord),
KH: () => ( isText),
MK: () => ( dateText),
N4: () => ( feature),
Tm: () => ( rank),
WI: () => ( looseOpposite),
bi: () => ( looseBoolean),
h5: () => ( status),
lD: () => ( split),
li: () => ( picture),
lw: () => ( switchedBy),
o0: () => ( looseText),
p0: () => ( duration),
rq: () => ( enclosure),
vR: () => ( negated),
vy: () => ( secrecy),
wb: () => ( onlyIf)
});
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18604);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80366);
var _formats_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26072);
var _dates_spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33411);

function onlyIf(shape, fits) {
	return { ...shape, schema: {}, read: (tree, reading) => (fits(tree) ? shape.read(tree, reading) : undefined) };
}
function isText(tree) {
	return tree.kind === 'scalar' && tree.value !== null && typeof tree.value !== 'boolean';
}
function isDateLike(tree) {
	return tree.kind === 'scalar' && (0,_dates_spellings_js__WEBPACK_IMPORTED_MODULE_1__ .Zl)(tree.text) !== undefined;
}
const looseText = onlyIf(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, isText);
const dateText = {
	expects: 'a date',
	schema: { type: 'string' },
	read: (tree, reading) => tree.kind === 'scalar'
		? { text: tree.text, offset: tree.offset }
		: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'a date', 'Write one date, such as 2024-03-01.'),
};
function names({ separator, nameKey } = {}) {
	function collect(tree, reading) {
		if (tree.kind === 'list')
			return tree.items.flatMap((item) => collect(item, reading));
		if (tree.kind === 'scalar') {
			(0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .jf)(tree, reading);
			return (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(tree) ? [] : [{ text: tree.text, offset: tree.offset }];
		}
		if (nameKey === undefined) {
			return ((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'text or a list of texts', 'Write it like [one, two], and quote an item that has a colon.') ?? []);
		}
		const name = (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, nameKey);
		return name ? collect(name, reading) : [];
	}
	const item = nameKey ? { type: ['string', 'object'] } : _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.schema;
	return {
		expects: 'text or a list',
		schema: { anyOf: [item, { type: 'array' }, { type: 'null' }] },
		read(tree, reading) {
			if (tree.kind === 'scalar' && tree.value === false)
				return [];
			const items = collect(tree, reading);
			return tree.kind === 'scalar' && separator ? items.flatMap((each) => split(each, separator)) : items;
		},
	};
}
function split({ text: whole, offset }, separator) {
	let from = 0;
	return whole.split(separator).map((part) => {
		const start = whole.indexOf(part.trim(), from);
		from = start + part.trim().length;
		return { text: part, offset: offset + start };
	});
}
function firstText(tree, keys) {
	const found = keys.map((key) => (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, key)).find((child) => child && isText(child) && !(0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(child));
	return found?.text.trim();
}
const picture = {
	expects: 'a path, or a map with `src` and `alt`',
	schema: { type: ['string', 'object', 'array', 'boolean'] },
	read(tree, reading) {
		if (tree.kind === 'list')
			return tree.items[0] && picture.read(tree.items[0], reading);
		const src = isText(tree)
			? tree.text.trim()
			: firstText(tree, ['src', 'path', 'url', 'image', 'feature', 'thumbnail']);
		const alt = firstText(tree, ['alt']);
		return src ? { src, ...(alt && { alt }) } : undefined;
	},
};
const enclosure = {
	expects: 'a path, or a map with `url`, `type` and `length`',
	schema: { type: ['string', 'object'] },
	read(tree, reading) {
		const lines = isText(tree)
			? tree.text
				.trim()
				.split('\n', 3)
				.map((line) => line.trim())
			: undefined;
		if (tree.kind === 'list' && tree.items.length === 1)
			return enclosure.read(tree.items[0], reading);
		const [url, size, type] = lines ?? [['url', 'src', 'path', 'file'], ['length', 'size'], ['type']].map((keys) => firstText(tree, keys));
		if (!url)
			return (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(tree, reading, 'a path, or a map with a url', 'Write it like `enclosure: episode.mp3`.');
		if (size && !/^\d{1,15}$/.test(size)) {
			const at = (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'length') ?? tree;
			return (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .TR)(at, { ...reading, key: `${reading.key}.length` }, 'a number of bytes', 'Write it in digits alone.');
		}
		return { url, ...(type && { type }), ...(size && { length: Number(size) }) };
	},
};
const feature = {
	..._formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM,
	read(tree, reading) {
		if (tree.kind === 'scalar')
			return /^(katex|mathjax|left|right|[2-6])$/i.test(tree.text) || _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM.read(tree, reading);
		const enable = (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enable') ?? (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enabled');
		return !enable || (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(enable) !== false;
	},
};
function negated(shape) {
	return { ...shape, read: (tree, reading) => shape.read(tree, reading) === false };
}
function switchedBy(sets) {
	return { expects: 'anything', schema: {}, read: sets };
}
function isWord(tree, ...words) {
	return tree?.kind === 'scalar' && words.includes(tree.text.trim().toLowerCase());
}
const looseBoolean = {
	expects: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM.expects,
	schema: {},
	read: (tree) => (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)((0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enable') ?? (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_2__ .GG)(tree, 'enabled') ?? tree),
};
const looseOpposite = {
	...looseBoolean,
	read(tree, reading) {
		const truth = looseBoolean.read(tree, reading);
		return truth === undefined ? undefined : !truth;
	},
};
function secrecy(isOff) {
	return {
		expects: 'anything',
		schema: {},
		read(tree, reading) {
			if (isOff(tree, reading) || (tree.kind === 'list' && tree.items.length === 0))
				return undefined;
			reading.report({
				code: 'private-post',
				offset: tree.offset,
				message: `${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key)} asks to keep this file from the public. Pages are not encrypted, so it is held back as a draft.`,
				hint: `To publish it for everyone, remove ${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key)}.`,
			});
			return true;
		},
	};
}
const rank = {
	expects: 'true or a number',
	schema: {},
	read(tree) {
		const number = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) ? 1 : tree.kind === 'scalar' ? Number(tree.text) : NaN;
		return Number.isFinite(number) && number > 0 ? number : undefined;
	},
};
const clockTime = /^(?:(?:(\d+):)?(\d+):)?(\d+(?:\.\d+)?)$/;
const timeInUnits = /^(?:PT)?(?:(\d+) ?h(?:ours?|rs?)? ?)?(?:(\d+) ?m(?:in(?:ute)?s?)? ?)?(?:(\d+) ?s(?:ec(?:ond)?s?)?)?$/i;
const duration = {
	expects: 'seconds, or a time such as 1:02:03',
	schema: {},
	read(tree) {
		const typed = isText(tree) ? tree.text.trim() : '';
		const [, hours = 0, minutes = 0, seconds = 0] = clockTime.exec(typed) ?? timeInUnits.exec(typed) ?? [];
		const total = Math.round(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
		return Number.isSafeInteger(total) && total > 0 ? total : undefined;
	},
};
const canonical = {
	expects: 'a URL',
	schema: {},
	read(tree) {
		const typed = isText(tree) ? tree.text.trim() : '';
		return /^\/(?![/\\])/.test(typed) || (/^https?:\/\//i.test(typed) && URL.canParse(typed)) ? typed : undefined;
	},
};
const statuses = ['published', 'publish', 'draft', 'hidden'];
const status = {
	expects: statuses.join(', '),
	schema: { enum: statuses },
	read(tree, reading) {
		if (isWord(tree, ...statuses))
			return isWord(tree, 'draft');
		const typed = _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.read(tree, reading);
		if (typed === undefined)
			return true;
		reading.report({
			code: 'unknown-status',
			offset: tree.offset,
			message: `The status ${(0,_formats_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(typed)} is not known, so this file is held back.`,
			hint: 'Write published, draft or hidden.',
		});
		return true;
	},
};

}),

26637:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Dd: () => ( meanings),
az: () => ( coreMeanings),
pU: () => ( foldKey)
});
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18604);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80366);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);
var _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3561);

const commaList = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ separator: /[,，]/ });
const plainList = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy();
const looseDate = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK, _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .AU);
const isSwitch = (tree) => (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) !== undefined;
const isOff = (tree) => (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) === false;
const isOn = (tree) => (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .D)(tree) === true;
function orNone(shape) {
	return { ...(0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(shape, (tree) => tree.kind !== 'scalar' || tree.value !== false), schema: shape.schema };
}
const path = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, 'a path', (typed, wrong) => /\{[{%]/.test(typed) ? wrong('Write the path itself: template code in front matter is not run.') : typed);
const localPath = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(path, (tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .KH)(tree) && !(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .vh)(tree.text));
const published = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .vR({
	...(0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM, (tree) => !_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .AU(tree)),
	schema: { type: ['boolean', 'string'] },
});
const notRendered = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)((0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'render'), 'never', 'link', 'false'));
const notListed = (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)((0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'list'), 'never', 'false'));
const secret = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .vy((tree, reading) => _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi.read(tree, reading) === false);
const password = _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .vy((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)(tree, 'false'));
const robots = {
	..._field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi,
	read: (tree) => (tree.kind === 'list' ? tree.items : [tree]).some((item) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .KH)(item) && /\b(noindex|none)\b/i.test(item.text)),
};
const inSitemap = {
	..._field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi,
	read(tree, reading) {
		const exclusion = (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'disable') ?? (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_3__ .GG)(tree, 'exclude');
		return exclusion ? _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WI.read(exclusion, reading) : _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi.read(tree, reading);
	},
};
const fields = {
	title: { description: 'The title. Without it, a leading `# heading` is used.', keys: { title: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq } },
	subtitle: { description: 'A line under the title.', keys: { subtitle: orNone(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq) } },
	description: {
		description: 'The summary in lists, feeds and search engines.',
		keys: { description: orNone(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq), summary: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0, excerpt: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 },
	},
	date: {
		description: 'When the post is published.',
		keys: {
			date: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			pubDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			pubDatetime: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			publishDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			published: looseDate,
			publishedAt: looseDate,
		},
	},
	updated: {
		description: 'When the post last changed.',
		keys: {
			updated: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			lastmod: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			modified: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK),
			modDatetime: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK,
			updatedDate: looseDate,
			updatedAt: looseDate,
			last_modified_at: looseDate,
		},
	},
	expires: { description: 'When the post is withdrawn.', keys: { expires: orNone(_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK), expiryDate: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .MK } },
	authors: {
		description: 'Who wrote it. Only `authors` is split at commas.',
		keys: { authors: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ separator: /[,;]/, nameKey: 'name' }), author: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Dy({ nameKey: 'name' }) },
	},
	categories: { description: 'Each gets a page and feeds.', keys: { categories: commaList, category: commaList } },
	tags: { description: 'Each gets a page and feeds.', keys: { tags: commaList, tag: commaList } },
	slug: { description: 'The last part of the address.', keys: { slug: path } },
	permalink: {
		description: 'The whole address under the site URL.',
		keys: { permalink: orNone(path), path: localPath, url: localPath, save_as: localPath },
	},
	aliases: {
		description: 'Old addresses, which redirect here.',
		keys: { aliases: plainList, redirect_from: plainList, alias: plainList },
	},
	redirect: {
		description: 'In a file with no body: where its address leads.',
		keys: {
			redirect: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0,
			redirect_to: {
				..._formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq,
				read: (tree, reading) => _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq.read(tree.kind === 'list' ? (tree.items[0] ?? tree) : tree, reading),
			},
		},
	},
	id: { description: 'Identifies the post to the ledger, whatever else changes.', keys: { id: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq } },
	image: {
		description: 'The picture for lists, feeds and link previews: a path, or `src` and `alt`.',
		keys: {
			image: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			cover: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			heroImage: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			ogImage: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
			featured_image: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .li,
		},
	},
	enclosure: {
		description: 'A file for feed readers: a path, or `url`, `type` and `length`.',
		keys: { enclosure: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .rq },
	},
	gallery: { description: 'A folder of pictures to show as a grid.', keys: { gallery: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 } },
	template: { description: 'The template that renders it.', keys: { template: orNone(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq) } },
	layout: { description: 'As `template`, but only if there is a template of that name.', keys: { layout: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .o0 } },
	lang: {
		description: 'The language of the text.',
		keys: { lang: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .S)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .Qq, 'text', (typed) => typed.replaceAll('_', '-')) },
	},
	math: {
		description: 'Whether `$…$` is maths.',
		keys: { math: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .N4, mathjax: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM, isSwitch), katex: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wb)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM, isSwitch) },
	},
	toc: { description: 'Whether to show a table of contents.', keys: { toc: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .N4 } },
	draft: {
		description: 'Holds the file back.',
		keys: {
			draft: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM,
			published,
			status: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .h5,
			isDraft: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			isPublished: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			publish: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			permalink: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => tree.kind === 'scalar' && tree.value === false),
			render: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOff),
			headless: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			build: notRendered,
		},
	},
	unlisted: {
		description: 'Builds the page, but keeps it out of every list, feed and index.',
		keys: {
			unlisted: _formats_shapes_js__WEBPACK_IMPORTED_MODULE_0__ .zM,
			status: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)((tree) => (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Jg)(tree, 'hidden')),
			eleventyExcludeFromCollections: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
			build: notListed,
			hidden: (0,_field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .lw)(isOn),
		},
	},
	private: {
		description: 'Holds the file back with a notice, since pages are not encrypted.',
		keys: { private: secret, password, protected: secret, encrypt: secret, encrypted: secret },
	},
	noindex: {
		description: 'Asks search engines to leave the page out, and keeps it out of the sitemap.',
		keys: { noindex: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi, robotsNoIndex: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi, robots },
	},
	sitemap: {
		description: '`false` keeps the page out of the sitemap.',
		keys: { sitemap: inSitemap, sitemap_exclude: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WI },
	},
	canonical: {
		description: 'The URL of the original, where the text was first published elsewhere.',
		keys: { canonical: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .$N, canonical_url: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .$N },
	},
	pinned: {
		description: 'Puts the post first on the home page: `true`, or a number, of which the highest leads.',
		keys: { pinned: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Tm, pin: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Tm, sticky: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .Tm },
	},
	comments: {
		description: '`false` leaves out the comments.',
		keys: { comments: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi, comment: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .bi, disableComments: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WI },
	},
	duration: {
		description: 'How long the enclosure plays: seconds, or a time such as `1:02:03`.',
		keys: { duration: _field_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .p0 },
	},
};
const borrowedFields = new Set([
	'private',
	'noindex',
	'sitemap',
	'canonical',
	'pinned',
	'comments',
	'duration',
]);
function foldKey(key) {
	return key.toLowerCase().replace(/[-_\s\u200b\ufeff]/g, '');
}
const meanings = indexKeys();
function coreMeanings(key) {
	const known = meanings.get(foldKey(key));
	return known?.[0]?.isBorrowed ? undefined : known;
}
function indexKeys() {
	const index = new Map();
	for (const [field, { keys }] of Object.entries(fields)) {
		Object.entries(keys).forEach(([key, shape], rank) => {
			const isBorrowed = borrowedFields.has(field) || key === 'hidden';
			index.set(foldKey(key), [...(index.get(foldKey(key)) ?? []), { field, key, rank, shape, isBorrowed }]);
		});
	}
	return index;
}

}),

56029:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  v: () => ( splitFrontMatter)
});

// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
// EXTERNAL MODULE: ./node_modules/gray-matter/index.js
var gray_matter = __webpack_require__(19599);
var gray_matter_default = __webpack_require__.n(gray_matter);
// EXTERNAL MODULE: ./src/frontmatter/fields.ts
var fields = __webpack_require__(26637);
// EXTERNAL MODULE: ./src/frontmatter/block.ts
var frontmatter_block = __webpack_require__(25899);
;

// CONCATENATED MODULE: ./src/frontmatter/fenced.ts
const openingFence = /^(---|\+\+\+|;;;)[^\S\n]*(?:(ya?ml|toml|json|js|javascript|node|coffee(?:script)?|cson)[^\S\n]*|#.*)?$/i;
const fenceLike = /^[^\S\n]{0,8}(?:[-+=_*.\u2010-\u2015\u2212]{2,80}|- - -|[\u2013\u2014])[^\S\n]*$/m;
const formats = { '---': 'yaml', '+++': 'toml', ';;;': 'json' };
const engines = {
	yaml: engine((source, { end }, bodyStart) => (0,frontmatter_block .rT)(source, end + 1, 'yaml', bodyStart)),
	toml: engine((source, { end }, bodyStart) => (0,frontmatter_block .rT)(source, end + 1, 'toml', bodyStart)),
	json: engine((source, { end }, bodyStart) => (0,frontmatter_block .rT)(source, end + 1, 'json', bodyStart)),
	braceless: engine((source, { end }, bodyStart) => parseBraceless(source, end + 1, bodyStart)),
	javascript: engine(refuseCode),
	node: engine(refuseCode),
	coffee: engine(refuseCode),
};
const blankRun = /[\n\u2028\u2029]\s{999}/;
const usualLength = 800;
function engine(parse) {
	return (text) => ({ read: (opening, bodyStart) => parse(text.slice(1), opening, bodyStart) });
}
function readFenced(text, start) {
	const { end } = (0,wording .mh)(text, start);
	const [, fence, language] = openingFence.exec(text.slice(start, end)) ?? [];
	return fence === undefined ? undefined : readAfter(text, { start, end, fence, language });
}
function readAfter(text, opening) {
	const { end, fence } = opening;
	const window = text.slice(end, end + frontmatter_block .Jf + 6);
	const firstLines = window.slice(0, window.lastIndexOf('\n', usualLength) + 1);
	const file = splitClosed(firstLines, opening) ?? splitClosed(window, opening);
	if (!file)
		return withoutClosing(text, opening, window);
	const closing = (0,wording .mh)(text, end + file.matter.length + 1);
	const bodyStart = Math.min(closing.end + 1, text.length);
	const block = file.data.read?.(opening, bodyStart) ?? (0,frontmatter_block .Vl)(bodyStart);
	if (/^(ya?ml|toml)$/.test(file.language) && runsIntoBody(file.matter, block, end)) {
		return unclosed(text, opening, file.matter);
	}
	if (/^\s*(#.*)?$/.test(closing.text.slice(fence.length)))
		return block;
	return { ...block, problems: [...block.problems, mistypedFence(closing.start, closing.text, fence)] };
}
function splitClosed(window, opening) {
	const shown = window.slice(1, blankRun.exec(window)?.index);
	const file = split(shown, opening);
	return file.matter.length > shown.length ? undefined : file;
}
function split(rest, { fence, language = '' }) {
	const options = { delimiters: fence, language: fence === ';;;' ? 'braceless' : formats[fence], engines };
	const opening = `${fence}${language.toLowerCase()}`;
	const file = gray_matter_default()(`${opening}\n${rest}`, options);
	const dots = fence === '---' ? file.matter.search(/\n\.\.\.[^\S\n]*$/m) : -1;
	return dots === -1 ? file : gray_matter_default()(`${opening}${file.matter.slice(0, dots)}\n${fence}`, options);
}
function refuseCode(_source, { start }, bodyStart) {
	const hint = 'Write it as YAML: `---`, then lines such as `title: A post`, then `---`.';
	const message = 'This front matter is JavaScript, which is never run.';
	return (0,frontmatter_block .Vl)(bodyStart, { code: 'code-in-header', offset: start, message, hint });
}
function withoutClosing(text, opening, window) {
	const { start, end, fence } = opening;
	const far = text.indexOf(`\n${fence}`, end);
	if (far === -1 || proseStart(window) !== undefined)
		return unclosed(text, opening, window);
	const bodyStart = Math.min((0,wording .mh)(text, far + 1).end + 1, text.length);
	if (far - end > frontmatter_block .Jf)
		return (0,frontmatter_block .$E)(start, bodyStart);
	const message = 'The front matter has 1,000 blank lines or spaces in a row.';
	return (0,frontmatter_block .Vl)(bodyStart, { code: 'limit-exceeded', offset: start, message, hint: 'Remove them.' });
}
function runsIntoBody(source, { problems, tree }, base) {
	if (problems.length === 0) {
		const [, after] = /\n\n#{1,6} \p{Lu}[^:\n]*\n((?:\n*\p{Lu}[^:\n]*: .*\n)*)$/u.exec(source.slice(-1000)) ?? [];
		if (after?.split('\n').every((line) => !(0,fields .az)(line.split(':')[0])))
			return true;
		const last = tree.pairs.at(-1);
		const tail = last && source.endsWith('\n') ? source.slice(last.offset - base - 2) : '';
		return /^\n\n\p{Lu}[^:\n]*: .* .*[.!?]\n/u.test(tail.slice(0, 1000)) && !(0,fields .az)(last.key);
	}
	const early = fenceLike.exec(source)?.index ?? proseStart(source);
	return early !== undefined && problems.every(({ offset }) => offset >= base + source.lastIndexOf('\n', early - 2));
}
function parseBraceless(source, base, bodyStart) {
	if (source.trimStart().startsWith('{'))
		return (0,frontmatter_block .rT)(source, base, 'json', bodyStart);
	const block = (0,frontmatter_block .rT)(`{${source}}`, base - 1, 'json', bodyStart);
	return { ...block, tree: { ...block.tree, offset: base } };
}
function mistypedFence(offset, line, fence) {
	const message = line.trim() === fence ? 'This fence is indented.' : `${(0,wording .hD)(line.trim())} is not a fence.`;
	return { code: 'invalid-header', offset, message, hint: `Write ${fence} alone at the start of the line.` };
}
function unclosed(text, { start, end, fence }, window) {
	const prose = proseStart(window);
	const mistyped = fenceLike.exec(window.slice(0, prose));
	const length = mistyped?.index ?? prose;
	const message = 'The front matter that starts here is never closed.';
	const problem = mistyped
		? mistypedFence(end + mistyped.index, mistyped[0], fence)
		: { code: 'invalid-header', offset: start, message, hint: `Add a line with only ${fence} after its last key.` };
	const bodyStart = length === undefined ? text.length : end + length + (mistyped?.[0].length ?? 0);
	return { ...(0,frontmatter_block .rT)(window.slice(1, length), end + 1, formats[fence], bodyStart), problems: [problem] };
}
function proseStart(source) {
	return /\n\n(?![\w"'.-]{1,80} ?[:=]|\[+[\w.]{1,80}\]+\n|[\s#-])/.exec(source)?.index;
}

// EXTERNAL MODULE: ./src/formats/shapes.ts
var shapes = __webpack_require__(18604);
// EXTERNAL MODULE: ./src/formats/yaml-tree.ts + 1 modules
var yaml_tree = __webpack_require__(60946);
// EXTERNAL MODULE: ./src/frontmatter/field-shapes.ts
var field_shapes = __webpack_require__(3561);
;

// CONCATENATED MODULE: ./src/frontmatter/unfenced.ts
const keyLine = /^([\p{L}_][\p{L}\p{N}_-]{0,80}) ?:(?!\/\/)[^\S\n]*/u;
const continuation = /^([^\S\n]+\S|- |#(?!\S)|[\]}]\s*$)/;
const yamlSyntax = /^(?!title)[\w-]+: *["'[{|>]|^ *- /im;
function looksLikeFrontMatter(lines) {
	let known = 0;
	for (const line of lines) {
		const [, key = '', typed = ''] = /^\s{0,8}["']?([\w-]{1,40})["']? ?[:=]\s*["']?([^"']{0,80})/.exec(line) ?? [];
		const meaning = (0,fields .az)(key)?.[0];
		if (!meaning)
			continue;
		const value = (0,yaml_tree .B)(typed.trim(), 0);
		if (meaning.field === 'title' ||
			(meaning.field === 'date' && (0,field_shapes .AU)(value) && !/[a-z]{4} [a-z]+ /i.test(typed)))
			return true;
		if (holdsBack(key) && ((0,shapes .D)(value) !== undefined || (0,field_shapes .Jg)(value, 'draft', 'hidden', 'published')))
			return true;
		known += /^[a-z]/.test(key) ? 2 : 1;
	}
	return known >= 2;
}
function readUnfenced(text, start) {
	if (!keyLine.test(text.slice(start, start + 100)))
		return undefined;
	const { lines, after } = leadingLines(text, start);
	if (!looksLikeFrontMatter(lines.map((line) => line.text).filter((line) => keyLine.test(line))))
		return undefined;
	const last = lines.at(-1);
	const end = last.start + last.text.length;
	const isFenced = after !== undefined && /^(---|\.\.\.)\s*$/.test(after.text);
	const isMistyped = !isFenced && after !== undefined && after.start === end + 1 && fenceLike.test(after.text);
	const runsOn = lines.length === 1 && after?.start === end + 1 && !isFenced && !isMistyped && !after.text.startsWith('#');
	if (runsOn && !holdsBack(keyOf(last.text)))
		return undefined;
	const bodyStart = Math.min((isFenced || isMistyped ? after.start + after.text.length : end) + 1, text.length);
	const source = text.slice(start, end);
	if ((0,frontmatter_block .sq)(source))
		return (0,frontmatter_block .$E)(start, bodyStart);
	const mayBeMetadata = !yamlSyntax.test(source) && !/^[\w-]+:\n +[\w-]+:/m.test(source);
	const isQuoted = /^title: *(".*"|'.*') *$/im.test(source);
	const asMetadata = () => (0,frontmatter_block .VN)(parseLines(lines), bodyStart);
	let block = mayBeMetadata && /^\p{Lu}/u.test(source) && !isQuoted ? asMetadata() : (0,frontmatter_block .rT)(source, start, 'yaml', bodyStart);
	const isBrokenYaml = block.problems.some(({ code }) => code === 'invalid-header');
	if (isBrokenYaml && mayBeMetadata && !isFenced)
		block = asMetadata();
	return isMistyped
		? { ...block, problems: [...block.problems, mistypedFence(after.start, after.text, '---')] }
		: block;
}
function leadingLines(text, start) {
	const lines = [];
	let keys = 0;
	let paragraph;
	for (let at = start; at < text.length && at - start <= frontmatter_block .Jf + 1;) {
		const end = text.indexOf('\n', at) + 1 || text.length + 1;
		const line = { start: at, text: text.slice(at, end - 1) };
		const isUnbroken = keys === lines.length;
		lines.push(line);
		at = end;
		if (/^(---|\.\.\.)\s*$/.test(line.text) && isUnbroken && keys > 0) {
			const hasMore = paragraph === undefined || lines.slice(paragraph).some(({ text }) => isKnownKey(text));
			if (hasMore)
				return { lines: lines.slice(0, -1), after: line };
			break;
		}
		if (line.text.trim() === '') {
			if (!isUnbroken)
				break;
			paragraph ??= keys;
			keys += 1;
		}
		else if (isUnbroken ? keyLine.test(line.text) || continuation.test(line.text) : isKnownKey(line.text)) {
			keys = lines.length;
		}
		else if (paragraph !== undefined)
			break;
	}
	let count = paragraph ?? keys;
	const held = lines.slice(0, keys).findLastIndex(({ text }) => holdsBack(keyOf(text)) && looksLikeFrontMatter([text]));
	if (held > count)
		count = held + 1 + [...lines.slice(held + 1), { text: '' }].findIndex(({ text }) => !isKnownKey(text));
	while (count > 1 && lines[count - 1].text.startsWith('#'))
		count -= 1;
	const after = lines[count];
	return { lines: lines.slice(0, count), after: after?.text.trim() ? after : undefined };
}
function holdsBack(key) {
	return (0,fields .az)(key)?.some(({ field }) => field === 'draft' || field === 'unlisted') ?? false;
}
function isKnownKey(line) {
	return (0,fields .az)(keyOf(line)) !== undefined;
}
function keyOf(line) {
	return keyLine.exec(line)?.[1] ?? '';
}
function parseLines(lines) {
	const entries = new Map();
	const problems = [];
	let values = [];
	for (const { start, text } of lines) {
		const [before, key] = keyLine.exec(text) ?? /^\s*/.exec(text);
		if (key !== undefined) {
			values = [];
			if (entries.has(key))
				problems.push((0,wording .m$)({ key, offset: start }));
			else
				entries.set(key, { offset: start, values });
		}
		else if (before === '' && text !== '') {
			const hint = 'Write it as `Key: value`, indent it if it continues the line above, or put a blank line before it.';
			if (!text.startsWith('#'))
				problems.push({ offset: start, message: 'This line is not a key and a value.', hint });
			continue;
		}
		const typed = text.slice(before.length).trimEnd();
		if (typed !== '' || key !== undefined)
			values.push((0,yaml_tree .B)(typed, start + before.length));
	}
	const pairs = [...entries].map(([key, { offset, values }]) => ({ key, offset, value: joined(key, values) }));
	return { tree: { kind: 'map', offset: lines[0].start, pairs }, problems };
}
function joined(key, values) {
	const first = values[0];
	if (values.length === 1)
		return first;
	const field = (0,fields .az)(key)?.[0]?.field;
	if (field === undefined || field === 'authors' || field === 'aliases') {
		return { kind: 'list', offset: first.offset, items: values.filter(({ text }) => text !== '') };
	}
	const text = values.map((value) => value.text).join(field === 'tags' || field === 'categories' ? ', ' : ' ');
	return { kind: 'scalar', offset: first.offset, text, value: text };
}

;

// CONCATENATED MODULE: ./src/frontmatter/split.ts
const styles = [
	readFenced,
	json,
	mistypedOpening,
	readUnfenced,
	commented,
	closedOnly,
	misplaced,
	garbled,
];
function splitFrontMatter(text) {
	const first = text.search(/[^\s\u200b]/);
	if (first === -1)
		return undefined;
	const start = (0,wording .mh)(text, first).start;
	const block = firstStyle(text, start + /^[\ufeff\u200b]*/.exec(text.slice(start, first))[0].length);
	if (!block || block.tree.pairs.length > 0 || block.problems.length > 0)
		return block;
	const rest = text.slice(block.bodyStart, block.bodyStart + frontmatter_block .Jf);
	const real = /^\w.*(\n.+)*?\n(---|\+\+\+)[^\S\n]*$/my.exec(rest.slice(0, 10_000))?.[0];
	if (!real || !looksLikeFrontMatter(real.split('\n')))
		return block;
	const message = 'This fence closes the front matter before its first key.';
	const problem = problemAt((0,wording .mh)(text, block.bodyStart - 1).start, message, 'Remove this line.');
	return withProblem(readUnfenced(text, block.bodyStart) ?? (0,frontmatter_block .Vl)(block.bodyStart + real.length), problem);
}
function firstStyle(text, start) {
	for (const style of styles) {
		const block = style(text, start);
		if (block)
			return block;
	}
	return undefined;
}
function json(text, start) {
	const window = text.slice(start, start + frontmatter_block .Jf + 1);
	const opening = /^\s*\{\s*/.exec(window)?.[0];
	if (!opening)
		return undefined;
	const next = window.slice(opening.length, opening.length + 200);
	const isJson = opening.includes('\n') || /^"[^"\n]*"\s*:|^\}\n/.test(next) || looksLikeFrontMatter([next]);
	if (!isJson)
		return undefined;
	let depth = 0;
	let isQuoted = false;
	for (const { 0: token, index } of window.matchAll(/\\.|["{}\n]/g)) {
		if (token === '"' || token === '\n')
			isQuoted = token === '"' && !isQuoted;
		else if (!isQuoted && token === '{')
			depth += 1;
		else if (!isQuoted && token === '}' && --depth === 0) {
			const ending = /^[^\S\n]*(\n(---|;;;)[^\S\n]*(?=\n|$))?\n?/.exec(window.slice(index + 1))[0];
			const block = (0,frontmatter_block .rT)(window.slice(0, index + 1), start, 'json', start + index + 1 + ending.length);
			if (!/^[ \t,]*\n?[ \t]*"[\w-]+" *:/.test(window.slice(index + 1, index + 200)))
				return block;
			const hint = 'Move it to after the last key.';
			return withProblem(block, problemAt(start + index, 'This brace closes the front matter before its last key.', hint));
		}
	}
	const blank = window.indexOf('\n\n');
	return (0,frontmatter_block .rT)(blank === -1 ? window : window.slice(0, blank), start, 'json', text.length);
}
function mistypedOpening(text, start) {
	const line = (0,wording .mh)(text, start);
	const glued = /^(?:---|\+\+\+) ?(?=\w)/.exec(line.text)?.[0];
	if (!glued && !fenceLike.test(line.text))
		return undefined;
	const end = glued && /[:=]/.test(line.text) ? line.start + glued.length - 1 : line.end;
	const keys = text.slice(end + 1, end + 10_000).trimStart();
	if (!looksLikeFrontMatter(keys.split('\n\n', 1)[0].split('\n')))
		return undefined;
	const fence = /^\s*\+/.test(line.text) ? '+++' : '---';
	return withProblem(readAfter(text, { start, end, fence }), mistypedFence(line.start, line.text, fence));
}
function commented(text, start) {
	const pattern = /^((?:#.*\n)+)([a-z][\w-]*:.*\n(?:.+\n)*?)---[^\S\n]*(?:\n|$)/;
	const [whole, comments = '', keys = ''] = pattern.exec(text.slice(start, start + 10_000)) ?? [];
	if (!whole || !looksLikeFrontMatter(keys.split('\n')))
		return undefined;
	return (0,frontmatter_block .rT)(keys, start + comments.length, 'yaml', start + whole.length);
}
function closedOnly(text, start) {
	const window = text.slice(start, start + frontmatter_block .Jf);
	const fence = /^[\w-]+ *= *\S/.test(window) ? '+++' : /^"[\w-]+" *:/.test(window) ? ';;;' : undefined;
	const length = fence ? window.indexOf(`\n${fence}`) : -1;
	if (length === -1 || !looksLikeFrontMatter(window.slice(0, length).split('\n')))
		return undefined;
	const bodyStart = Math.min((0,wording .mh)(text, start + length + 1).end + 1, text.length);
	const source = window.slice(0, length);
	return fence === '+++' ? (0,frontmatter_block .rT)(source, start, 'toml', bodyStart) : parseBraceless(source, start, bodyStart);
}
function misplaced(text, start) {
	const top = text.slice(start, start + 2000).split(/^ {0,3}(?:```|~~~|<pre|\{[%{])/m, 1)[0];
	const match = /^(?:.*\n){1,6}?(?=(---|\+\+\+)[^\S\n]*\n((?:.+\n)+?)\1[^\S\n]*(?:\n|$))/.exec(top);
	if (!match || !looksLikeFrontMatter(match[2].split('\n')))
		return undefined;
	const offset = start + match[0].length;
	const problem = problemAt(offset, 'This front matter is not at the top of the file.', 'Move what is above it to below it.');
	return withProblem(readFenced(text, offset), problem);
}
function garbled(text, start) {
	const paragraph = text.slice(start, start + 10_000).split('\n\n', 1)[0];
	if (/^\s*<(?!!--)|^( {4}|\t)|```|~~~|^\{[{%][ <%-]/.test(paragraph))
		return undefined;
	const lines = paragraph.split('\n');
	const fence = lines.findIndex((line, index) => index > 2 && /^(---|\+\+\+)\s*$/.test(line));
	const keys = lines.slice(1, fence === -1 ? undefined : fence);
	const isHeld = keys.some((line) => /^\s*"?(draft"? ?[:=] *true|published: *false),?\s*$/i.test(line) ||
		(/^\s*status: *draft,?\s*$/i.test(line) && !/^\s*#/.test(paragraph)));
	if (!isHeld && (fence === -1 || /^\s*[#<>]/.test(paragraph) || !looksLikeFrontMatter(keys)))
		return undefined;
	const length = (fence === -1 ? lines : lines.slice(0, fence + 1)).join('\n').length;
	const message = 'The lines below this one are front matter, but this is neither a fence nor a key.';
	return (0,frontmatter_block .Vl)(start + length, problemAt(start, message, 'Start the file with a line that has only ---.'));
}
function problemAt(offset, message, hint) {
	return { code: 'invalid-header', offset, message, hint };
}
function withProblem(block, problem) {
	return { ...block, problems: [problem, ...block.problems] };
}

}),

16167:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
PN: () => ( loadDialect),
cO: () => ( withMarkdownOptions)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _dates_zone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15615);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
var _markdown_dialect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45155);

const plainDialect = {
	finders: async (source) => ((0,_markdown_dialect_js__WEBPACK_IMPORTED_MODULE_3__ .k)(source) ? [(await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(3357), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(9676)]).then(__webpack_require__.bind(__webpack_require__, 39676))).anyTags] : []),
};
const modules = {
	jekyll: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(5627), __webpack_require__.e(7668)]).then(__webpack_require__.bind(__webpack_require__, 87668)),
	hugo: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(5627), __webpack_require__.e(284)]).then(__webpack_require__.bind(__webpack_require__, 10284)),
	hexo: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(5627), __webpack_require__.e(4527)]).then(__webpack_require__.bind(__webpack_require__, 44527)),
	zola: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(9245)]).then(__webpack_require__.bind(__webpack_require__, 89245)),
	pelican: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(5627), __webpack_require__.e(9309)]).then(__webpack_require__.bind(__webpack_require__, 19309)),
	eleventy: () => __webpack_require__.e( 5303).then(__webpack_require__.bind(__webpack_require__, 65303)),
	astro: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(772)]).then(__webpack_require__.bind(__webpack_require__, 90772)),
	docusaurus: () => Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(7590), __webpack_require__.e(8725), __webpack_require__.e(5613)]).then(__webpack_require__.bind(__webpack_require__, 49247)),
	mkdocs: () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(7590), __webpack_require__.e(5627), __webpack_require__.e(5422)]).then(__webpack_require__.bind(__webpack_require__, 55422)),
	'flask-flatpages': () => Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(5627), __webpack_require__.e(6478)]).then(__webpack_require__.bind(__webpack_require__, 26478)),
};
function siteOf(config) {
	return config?.site ?? {};
}
async function withMarkdownOptions(generator, blog) {
	const options = (await modules[generator]?.())?.markdownOptions?.(siteOf(blog.config));
	return { ...blog, settings: { ...blog.settings, markdown: { ...options, ...blog.settings.markdown } } };
}
async function loadDialect(conventions, { cwd, settings, index }) {
	const module = conventions && (await modules[conventions.generator]?.());
	if (!conventions || !module)
		return plainDialect;
	const { root, config } = conventions;
	return module.createDialect({
		config: siteOf(config),
		project: (await __webpack_require__.e( 7763).then(__webpack_require__.bind(__webpack_require__, 67763))).openProject(cwd, root),
		readIncluded: (await __webpack_require__.e( 2270).then(__webpack_require__.bind(__webpack_require__, 22270))).createIncludedReader(cwd, root),
		pathOf: (source) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .i)(root, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, source)),
		sourceOf: (name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__ .i)(cwd, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(root, name)),
		calendar: { zone: await (0,_dates_zone_js__WEBPACK_IMPORTED_MODULE_1__ .l)(settings.timezone), dateOrder: settings.dateOrder },
		index,
	});
}

}),

35339:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( loadRules),
h: () => ( generators)
});
const generators = [
	{
		name: 'astro',
		title: 'Astro',
		marks: /^astro\.config\./,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(366), __webpack_require__.e(7684), __webpack_require__.e(8588)]).then(__webpack_require__.bind(__webpack_require__, 48588))).astro,
	},
	{
		name: 'eleventy',
		title: 'Eleventy',
		marks: /^(\.eleventy|eleventy\.config)\./,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(366), __webpack_require__.e(8694), __webpack_require__.e(614), __webpack_require__.e(7684), __webpack_require__.e(6174)]).then(__webpack_require__.bind(__webpack_require__, 66174))).eleventy,
	},
	{
		name: 'quartz',
		title: 'Quartz',
		marks: /^quartz\.config\.(ts|yaml)$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(366), __webpack_require__.e(7684), __webpack_require__.e(7036)]).then(__webpack_require__.bind(__webpack_require__, 87036))).quartz,
	},
	{
		name: 'docusaurus',
		title: 'Docusaurus',
		marks: /^docusaurus\.config\./,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(366), __webpack_require__.e(7684), __webpack_require__.e(5640)]).then(__webpack_require__.bind(__webpack_require__, 35640))).docusaurus,
	},
	{
		name: 'mkdocs',
		title: 'MkDocs',
		marks: /^mkdocs\.ya?ml$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5003)]).then(__webpack_require__.bind(__webpack_require__, 15003))).mkdocs,
	},
	{
		name: 'pelican',
		title: 'Pelican',
		marks: /^pelicanconf\.py$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(1360), __webpack_require__.e(1067)]).then(__webpack_require__.bind(__webpack_require__, 91067))).pelican,
	},
	{
		name: 'zola',
		title: 'Zola',
		marks: /^(config|zola)\.toml$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(1360), __webpack_require__.e(8718)]).then(__webpack_require__.bind(__webpack_require__, 68718))).zola,
	},
	{
		name: 'hugo',
		title: 'Hugo',
		marks: /^(config|(hugo|config)\.(toml|ya?ml|json))$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(8714), __webpack_require__.e(6104)]).then(__webpack_require__.bind(__webpack_require__, 46104))).hugo,
	},
	{ name: 'hexo', title: 'Hexo', marks: /^_config\.yml$/, load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(3576)]).then(__webpack_require__.bind(__webpack_require__, 33576))).hexo },
	{
		name: 'jekyll',
		title: 'Jekyll',
		marks: /^(_config\.(ya?ml|toml)|_layouts|Gemfile)$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(8714), __webpack_require__.e(1360), __webpack_require__.e(8694), __webpack_require__.e(8470)]).then(__webpack_require__.bind(__webpack_require__, 68470))).jekyll,
	},
	{
		name: 'flask-flatpages',
		title: 'Flask-FlatPages',
		marks: /\.py$|^(requirements\.txt|Pipfile|pyproject\.toml)$/,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(8193)]).then(__webpack_require__.bind(__webpack_require__, 58193))).flask,
	},
	{
		name: 'obsidian',
		title: 'Obsidian',
		marks: /^\.obsidian$/,
		yields: true,
		load: async () => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(1246)]).then(__webpack_require__.bind(__webpack_require__, 51246))).obsidian,
	},
];
async function loadRules({ generator, config }) {
	return (await generators.find(({ name }) => name === generator).load()).rules(config);
}

}),

45155:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
k: () => ( hasTags)
});
function hasTags({ text, bodyStart }) {
	return text.includes('{{', bodyStart) || text.includes('{%', bodyStart);
}

}),

5402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
O0: () => ( encodePath),
hE: () => ( hrefOf),
or: () => ( parseAddress),
q0: () => ( decodePath),
rs: () => ( urlOf),
vh: () => ( isAbsoluteUrl)
});
function parseAddress(text) {
	const typed = text.trim();
	const bareHost = /^(localhost|[^\s/:@.]+(\.[^\s/:@.]+)+)(:\d+)?(\/|$)/.test(typed);
	const full = bareHost ? `https://${typed}` : typed;
	if (!/^https?:\/\/[^/]/i.test(full) || !URL.canParse(full))
		return undefined;
	const { origin, pathname, username, password, search, hash } = new URL(full);
	if (username || password || search || hash)
		return undefined;
	const base = `${pathname}/`.replace(/\/+/g, '/');
	return { url: origin + base, origin, base };
}
function encodePath(path) {
	if (/^[\w./-]*$/.test(path))
		return path;
	return encodeURI(path.toWellFormed()).replace(/[?#']/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function decodePath(text) {
	if (!text.includes('%'))
		return text;
	return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
		try {
			return decodeURIComponent(escapes);
		}
		catch {
			return escapes;
		}
	});
}
function hrefOf(address, path) {
	return address.base + encodePath(path);
}
function urlOf(address, path) {
	return address.url + encodePath(path);
}
function isAbsoluteUrl(link) {
	return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link);
}

}),

53887:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( escapeHtml)
});
const entities = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	"'": '&#39;',
};
function escapeHtml(text) {
	return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (sign) => entities[sign]) : text;
}

}),

55559:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( termSlug),
u: () => ( titleSlug)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const spelled = { '+': 'plus', '#': 'sharp', '*': 'star', '&': 'and', '@': 'at' };
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const longestBytes = 200;
function termSlug(name) {
	const folded = name.normalize('NFKC').trim().toLowerCase();
	const slug = folded
		.replace(/^\.(?=\p{L})/u, 'dot ')
		.replace(/(?<=\p{L})--$/u, ' minus minus')
		.replace(/['’]|\p{Variation_Selector}/gu, '')
		.replace(/[+#*&@\p{So}\p{Sc}]/gu, (sign) => ` ${spelled[sign] ?? codeName(sign)} `)
		.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
		.replace(/^-|-$/g, '');
	return fitName(slug || [...folded].map(codeName).join('-') || 'none');
}
function titleSlug(title) {
	const words = title
		.normalize('NFKC')
		.toLowerCase()
		.replace(/['’]|\p{Variation_Selector}/gu, '');
	return fitName(words.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, ''));
}
function codeName(character) {
	return `u${character.codePointAt(0).toString(16)}`;
}
function fitName(slug) {
	if (windowsDevice.test(slug))
		return `${slug}_`;
	if (Buffer.byteLength(slug) <= longestBytes)
		return slug;
	return `${[...slug].slice(0, 45).join('')}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(slug).digest('hex').slice(0, 10)}`;
}

})

};
