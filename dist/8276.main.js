export const id = 8276;
export const ids = [8276];
export const modules = {

17154:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  createShortcodeFinder: () => ( createShortcodeFinder)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/markdown/tags/code.ts
var code = __webpack_require__(5710);
// EXTERNAL MODULE: ./src/markdown/tags/find.ts
var find = __webpack_require__(92292);
// EXTERNAL MODULE: ./src/markdown/tags/pictures.ts
var pictures = __webpack_require__(22592);
// EXTERNAL MODULE: ./src/markdown/tags/shortcodes.ts
var shortcodes = __webpack_require__(2423);
// EXTERNAL MODULE: ./src/markdown/tags/tag.ts
var tags_tag = __webpack_require__(77771);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
// EXTERNAL MODULE: ./src/markdown/tags/markup.ts
var markup = __webpack_require__(23007);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/generators/hugo/simple-template.ts
const filters = /^(safe(HTML|HTMLAttr|URL|CSS)|markdownify|\$?\.Page\.RenderString|rel(Lang)?URL|abs(Lang)?URL|default (".*"|\d+))$/;
function readValue(typed) {
	const text = typed
		.trim()
		.replace(/^\((.*)\)$/, '$1')
		.replace(/^\$\./, '.');
	const [, name, position] = /^\.Get\s+(?:["`]([\w-]+)["`]|(\d+))$/.exec(text) ?? [];
	const [, owner, key] = /^(?:\.Page)?\.?(Site\.|site\.)?Params\.([\w.]+)$/.exec(text) ?? [];
	if (name ?? position)
		return ({ tag }) => (name ? tag.named[name] : tag.positional[Number(position)]) ?? '';
	if (key)
		return ({ tag, siteParams }) => (0,values .$6)(owner ? siteParams : text.startsWith('.Page') ? tag.scan.state.source.meta : tag.named, key) ?? '';
	if (/^(\.|\$\w+)$/.test(text))
		return ({ variables }) => variables.get(text) ?? '';
	if (/^"[^"\\]*"$/.test(text))
		return () => text.slice(1, -1);
	if (/^\.Inner(Deindent)?$/.test(text))
		return ({ inner }) => inner ?? '';
	if (text === '.IsNamedParams')
		return ({ tag }) => Object.keys(tag.named).join();
	if (text === '.Page.Title')
		return ({ tag }) => tag.scan.state.source.title ?? '';
	if (text === '.Page.File.BaseFileName')
		return ({ tag }) => external_node_path_default().posix.parse(tag.scan.state.source.file).name;
	if (/^\.?site\.BaseURL$/i.test(text))
		return ({ tag }) => tag.scan.state.options.address.url;
	return undefined;
}
function readPipeline(typed) {
	const [first = '', ...steps] = typed.split('|').map((step) => step.trim());
	const value = readValue(first);
	if (!value || !steps.every((step) => filters.test(step)))
		return undefined;
	const fallback = steps.find((step) => step.startsWith('default'))?.replace(/^default "?|"$/g, '') ?? '';
	const isAddress = steps.some((step) => /^(rel|abs)/.test(step));
	return (scope) => {
		const text = value(scope) || fallback;
		return isAddress && !/^(\/|\w+:)/.test(text) ? `/${text}` : text;
	};
}
function readPieces(parts, depth) {
	const pieces = [];
	while (parts.length > 0 && depth < 20) {
		const [text = '', action] = parts.splice(0, 2);
		pieces.push(() => text);
		if (action === undefined || action.startsWith('/*'))
			continue;
		if (action === 'else' || action === 'end')
			return { pieces, ending: action };
		const [, keyword, variable, expression = ''] = /^(?:(if|with)\s|(\$\w+)\s*:?=)?(.*)$/s.exec(action);
		const value = readPipeline(expression);
		if (!value)
			return undefined;
		if (variable)
			pieces.push((scope) => (scope.variables.set(variable, value(scope)), ''));
		else if (/markdownify|RenderString/.test(action) && !keyword)
			pieces.push((scope) => (0,markup .l0)(scope.tag, value(scope)));
		else if (!keyword)
			pieces.push((scope) => (action.includes('safeHTML') ? value(scope) : (0,urls_escape .Z)(value(scope))));
		else {
			const then = readPieces(parts, depth + 1);
			const otherwise = then?.ending === 'else' ? readPieces(parts, depth + 1) : { ...then, pieces: [] };
			if (!then || otherwise?.ending !== 'end')
				return undefined;
			pieces.push((scope) => {
				const found = value(scope);
				if (found && keyword === 'with')
					scope.variables.set('.', found);
				return fill(found ? then.pieces : otherwise.pieces, scope);
			});
		}
	}
	return depth < 20 ? { pieces } : undefined;
}
async function fill(pieces, scope) {
	let html = '';
	for (const piece of pieces)
		html += await piece(scope);
	return html;
}
function compileTemplate(text) {
	if (text.length > 20_000)
		return undefined;
	const parts = text
		.replace(/\s*\{\{-/g, '{{')
		.replace(/-\}\}\s*/g, '}}')
		.split(/\{\{\s*(.*?)\s*\}\}/s);
	const read = readPieces(parts, 0);
	if (!read || read.ending)
		return undefined;
	return (tag, inner, siteParams) => fill(read.pieces, { tag, inner, siteParams, variables: new Map() });
}

// EXTERNAL MODULE: ./src/generators/hugo/tags.ts
var tags = __webpack_require__(28193);
// EXTERNAL MODULE: ./src/markdown/tags/pairs.ts
var pairs = __webpack_require__(24482);
;

// CONCATENATED MODULE: ./src/generators/hugo/shortcodes.ts
function createShortcodeFinder({ config, project, readIncluded, pathOf }) {
	const themes = (0,values .i1)(config, 'theme').map((theme) => `themes/${theme}/`);
	const folders = ['', ...themes].flatMap((top) => [`${top}layouts/_shortcodes`, `${top}layouts/shortcodes`]);
	const own = new Map();
	const params = (0,values .fK)(config, 'params');
	for (const folder of folders) {
		for (const file of project.walk(folder)) {
			const name = /^(.*)\.(html|md)$/.exec(file.slice(folder.length + 1))?.[1];
			if (!name || own.has(name))
				continue;
			const text = readIncluded(folder, file.slice(folder.length + 1)) ?? '';
			const template = compileTemplate(text);
			const builtIn = (0,tags_tag .A0)(tags .Z, name);
			const preferred = /\bsrc="[^"{]+\{\{/.test(text) ? undefined : builtIn;
			const fill = template &&
				(async (tag) => {
					tag.scan.state.uses.add('files');
					const closer = (0,pairs .Yi)(tag);
					return ((await preferred?.(tag)) ?? (0,shortcodes .Bo)(tag, closer, await template(tag, closer && (0,shortcodes .a5)(tag), params)));
				});
			own.set(name, fill ?? builtIn);
		}
	}
	return (0,find .D)({
		shortcodes: {
			...tags .Z,
			param: (0,tags .u)(params),
			carousel: (tag) => (0,pictures .nV)(withBundleFiles(tag, { project, pathOf })),
			...Object.fromEntries([...own].flatMap(([name, handler]) => (handler ? [[name, handler]] : []))),
		},
		inCode: (typed) => (/^\{\{[<%]\s*\/\*/.test(typed) ? (0,code .hG)(typed) : undefined),
		isNative: true,
	});
}
function withBundleFiles(tag, { project, pathOf }) {
	const { images = '' } = tag.named;
	const { dir, name } = external_node_path_default().posix.parse(pathOf(tag.scan.state.source.file));
	if (!/[*{]/.test(images))
		return tag;
	tag.scan.state.uses.add('files');
	const files = /^index\b/.test(name) ? project.walk(dir).map((file) => external_node_path_default().posix.relative(dir, file)) : [];
	const isMatch = picomatch_default()(images, { nocase: true });
	const found = files.filter((file) => isMatch(file));
	return (0,tags_tag .$I)(tag, { images: found.length > 0 ? found.join(',') : images.replace(/^\{|\}$/g, '') });
}

}),

28193:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( hugoTags),
u: () => ( param)
});
var _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77590);
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5710);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74026);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23007);
var _markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24482);
var _markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77771);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53887);

const reference = (tag) => {
	const name = (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 0, 'path');
	return name ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .EZ)(tag, name, tag.named.lang)) : undefined;
};
function param(siteParams) {
	const valueAt = (data, key) => Object.entries(data ?? {}).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
	return (tag) => {
		const { meta } = tag.scan.state.source;
		const keys = tag.positional[0]?.split('.') ?? [];
		const value = [meta, meta.params, siteParams]
			.map((data) => keys.reduce(valueAt, data))
			.find((each) => each != null);
		const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
		return isScalar ? tag.scan.replace(tag, (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_6__ .Z)(String(value))) : undefined;
	};
}
const hugoTags = {
	..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ,
	...(0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .nB)({
		'ref relref': reference,
		param: param(undefined),
		highlight(tag) {
			const options = tag.positional[1] ?? '';
			const marked = /hl_lines=([\d -]+)/i.exec(options)?.[1] ?? '';
			return (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .DV)(tag, tag.positional[0], `${/linenos=(?!false)/i.test(options) ? 'linenos' : ''} {${marked}}`);
		},
		'code prismjs'(tag) {
			if (/^\s*(```|~~~)/.test((0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .it)(tag)?.text ?? ''))
				return (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '', '');
			return (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .DV)(tag, (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 'language', 'lang', 'type', 0), (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .yq)((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 'title', 'file')));
		},
		gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .gK)(tag, tag.positional.slice(0, 2).join('/'), tag.positional[2]),
		async tab(tag) {
			const [before, after] = (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .PR)(await (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .WT)(tag));
			const language = (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 'lang', 'codelang');
			const pair = language && tag.named.text !== 'true' ? (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .it)(tag) : undefined;
			if (pair)
				return tag.scan.insert(pair.span, { html: before + (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .v1)(pair.text, language) + after }, 'block');
			return (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Yi)(tag) ? (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, before, after) : (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .cJ)(tag);
		},
		alert: (tag) => (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .xl)(/^[a-z-]+$/.test(tag.rest.replaceAll('"', '')) ? (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .$I)(tag, { type: tag.positional[0] }) : tag),
		'pageinfo panel box aside': _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .xl,
		'article innerlink'(tag) {
			const name = (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 'link', 'src', 'path', 0);
			return name ? tag.scan.insert(tag, { html: (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .un)(tag, name) }, 'inline') : undefined;
		},
		async card(tag) {
			if (!(0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Yi)(tag))
				return (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()(tag);
			const title = (0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_7__ .Nf)(tag, 'title', 'header');
			return (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, title ? `<p><strong>${await (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .l0)(tag, title)}</strong></p>` : '', '');
		},
		icon: (tag) => tag.scan.replace(tag, ''),
	}),
};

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
