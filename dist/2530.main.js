export const id = 2530;
export const ids = [2530,1036];
export const modules = {

21036:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
codeOptions: () => ( codeOptions),
createHexoFinder: () => ( createHexoFinder),
hexoTags: () => ( hexoTags),
includeCode: () => ( includeCode)
});
var _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77590);
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5710);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74026);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23007);
var _markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24482);
var _markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22592);
var _markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77771);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53887);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92292);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90660);
var _values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51150);

function byCommas({ rest }) {
	return rest.split(/,|::/).map((part) => part.trim().replace(/^(["'])(.*)\1$/s, '$2'));
}
const quote = (tag) => {
	const [, author = '', url, title] = /^(.*?)(?:\s*(https?:\/\/\S+)\s*(.*))?$/s.exec(tag.rest);
	const source = [(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ .Z)(author), url && (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .eq)(url, title || url.replace(/^https?:\/\//, ''))]
		.filter(Boolean)
		.join(', ');
	return (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote>', `${source && `<p>— <cite>${source}</cite></p>`}</blockquote>`);
};
function codeOptions(words) {
	const option = (name) => words.find((word) => word.startsWith(`${name}:`))?.slice(name.length + 1);
	const title = words.filter((word) => !/^\w+:/.test(word)).join(' ');
	const meta = [(0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .yq)(title), option('line_number') === 'true' ? 'linenos' : '', `{${option('mark') ?? ''}}`];
	return [option('lang') ?? /\.(\w+)$/.exec(title)?.[1], meta.join(' ')];
}
function namedLink(toHtml) {
	return (tag) => {
		const [name, ...words] = tag.positional;
		if (/^(true|false)$/.test(words.at(-1) ?? ''))
			words.pop();
		return name ? tag.scan.insert(tag, { html: toHtml(tag, name, words.join(' ')) }, 'inline') : undefined;
	};
}
const tabs = async (tag) => {
	const { scan } = tag;
	const closer = (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Yi)(tag);
	if (!closer)
		return undefined;
	const inner = scan.text.slice(tag.end, closer.start);
	const marks = inner.matchAll(/\{%\s*(end)?(?:sub)*tabs\b[^%]*%\}|<!--\s*(end)?tab\b(.*?)-->/g);
	const end = (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .Kf)(scan, tag, closer, _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .MZ);
	let [depth, count] = [0, 0];
	for (const { 0: typed, 1: endsGroup, 2: endsTab, 3: label, index } of marks) {
		if (label === undefined)
			depth += endsGroup ? -1 : 1;
		if (label === undefined || depth > 0)
			continue;
		const title = endsTab ? '' : label.replace(/@.*/, '').trim() || `${byCommas(tag)[0]} ${count + 1}`;
		const [before, after] = (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .PR)(await (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .l0)(tag, title));
		const html = (count > 0 ? after : '') + before;
		const span = { start: tag.end + index, end: tag.end + index + typed.length };
		if (endsTab)
			scan.replace(span, '');
		else
			scan.insert(span, { html }, 'block');
		if (!endsTab)
			count++;
	}
	return end;
};
const hexoTags = {
	..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ,
	...(0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .nB)({
		'blockquote quote': quote,
		pullquote: (tag) => (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote class="pullquote">', '</blockquote>'),
		'centerquote cq': (tag) => (0,_markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .LV)(tag, '<blockquote class="center">', '</blockquote>'),
		'codeblock code': (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .DV)(tag, ...codeOptions(tag.positional)),
		gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .gK)(tag, tag.positional[0] ?? '', tag.positional[1]),
		img: (tag) => (tag.named.src ? _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.img(tag) : (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ .Yf)(tag)),
		asset_img: (tag) => (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_6__ .Yf)(tag, (spot, name) => (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(spot, name, 'asset')),
		'fullimage fi inlineImg'(tag) {
			const [src = '', alt, title] = byCommas(tag);
			return _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.img((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: src.replace(/@lazy$| \d+px$/, ''), alt: alt ?? '', title }));
		},
		asset_path: (tag) => tag.positional[0] ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(tag, tag.positional[0], 'asset')) : undefined,
		asset_link: namedLink((tag, name, text) => `<a href="${(0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .uM)(tag, name, 'asset')}">${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_7__ .Z)(text || name)}</a>`),
		post_path: (tag) => (tag.positional[0] ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .EZ)(tag, tag.positional[0])) : undefined),
		post_link: namedLink(_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_4__ .un),
		url_for: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: [tag.positional[0] ?? '', `/${tag.positional[1]?.replace(/^\//, '')}`] }),
		link(tag) {
			const at = tag.positional.findIndex((word) => /^(https?:)?\//.test(word));
			const words = tag.rest.includes(',')
				? byCommas(tag)
				: [tag.positional.slice(0, at).join(' '), tag.positional[at] ?? ''];
			return (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: words });
		},
		'button btn': (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .TV)()({ ...tag, positional: byCommas(tag).slice(0, 2) }),
		label: (tag) => (0,_markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .S0)('mark')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { text: /@(.*)/s.exec(tag.rest)?.[1] ?? tag.positional[0] })),
		hideInline: (tag) => (0,_markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .S0)('span')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { text: byCommas(tag)[0] })),
		'hideToggle hideBlock': (tag) => (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .zH)((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { summary: byCommas(tag)[0] })),
		'fold folding': (tag) => (0,_markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .zH)((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, {
			summary: /[@,](.*)/s.exec(tag.rest)?.[1]?.trim() ?? tag.rest,
			open: String(/^[^@,]*\bopen\b.*[@,]/.test(tag.rest)),
		})),
		'subnote noteblock message': _markdown_tags_boxes_js__WEBPACK_IMPORTED_MODULE_0__ .xl,
		'tabs subtabs subsubtabs': (tag) => /^\s*<!--\s*tab/.test(tag.scan.text.slice(tag.end, tag.end + 500)) ? tabs(tag) : _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ.tabs(tag),
		'grouppicture gp gi btns': _markdown_tags_pairs_js__WEBPACK_IMPORTED_MODULE_5__ .oA,
		dplayer: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .OC)('video')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: /\burl=([^\s"']+)/.exec(tag.rest)?.[1] })),
		aplayer: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_3__ .OC)('audio')((0,_markdown_tags_tag_js__WEBPACK_IMPORTED_MODULE_10__ .$I)(tag, { src: tag.positional[2], caption: tag.positional[0] })),
	}),
};
function includeCode({ readIncluded }, folder) {
	return (tag) => {
		tag.scan.state.uses.add('files');
		const file = tag.positional.find((word) => /^[^:]*\.\w+$/.test(word));
		const text = file && readIncluded(folder, file);
		if (!file || text === undefined)
			return undefined;
		const [, from = 1, to] = /\b(?:from|lines):(\d+)(?:-(\d+))?/.exec(tag.rest) ?? [];
		const last = to ?? /\bto:(\d+)/.exec(tag.rest)?.[1];
		const code = text
			.split('\n')
			.slice(Number(from) - 1, last ? Number(last) : undefined)
			.join('\n');
		const words = tag.positional.filter((word) => word !== file && !word.startsWith(':'));
		const [language, meta] = codeOptions(words.some((word) => !word.includes(':')) ? words : [...words, file]);
		return tag.scan.insert(tag, { html: (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_1__ .v1)(code, language ?? file.replace(/.*\./, ''), meta) }, 'block');
	};
}
function createHexoFinder(context) {
	const { config } = context;
	const folder = `${(0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .$6)(config, 'source_dir') ?? 'source'}/${(0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .$6)(config, 'code_dir') ?? 'downloads/code'}`;
	return (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_8__ .D)({
		statements: { ...hexoTags, raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ .i, include_code: includeCode(context, folder) },
		output: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_11__ .G,
		isNative: true,
	});
}

}),

8389:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bn: () => ( highlightOptions),
SS: () => ( liquidOutput),
nX: () => ( jekyllTags),
uQ: () => ( underBase)
});
var _markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5710);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91149);
var _markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23007);
var _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90660);

const linkByName = (tag) => {
	const name = tag.rest.replace(/^(["'])(.*)\1$/, '$2');
	return name && !name.includes('{{') ? tag.scan.replace(tag, (0,_markdown_tags_markup_js__WEBPACK_IMPORTED_MODULE_2__ .EZ)(tag, name)) : undefined;
};
function highlightOptions({ positional, named }) {
	return [
		positional[0],
		`${positional.includes('linenos') || named.linenos ? 'linenos' : ''} {${named.mark_lines ?? ''}}`,
	];
}
const jekyllTags = {
	raw: _markdown_tags_templates_js__WEBPACK_IMPORTED_MODULE_3__ .i,
	comment(tag) {
		const closer = tag.scan.findCloser(tag.closer, tag.end);
		return closer && tag.scan.replace({ start: tag.start, end: closer.end }, '');
	},
	highlight: (tag) => (0,_markdown_tags_code_js__WEBPACK_IMPORTED_MODULE_0__ .DV)(tag, ...highlightOptions(tag)),
	link: linkByName,
	post_url: linkByName,
	gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ .gK)(tag, tag.positional[0] ?? '', tag.positional[1]),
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
function liquidOutput(expression, scan) {
	const { address } = scan.state.options;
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

}),

72530:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
createPelicanFinder: () => ( createPelicanFinder),
embedNotebooks: () => ( embedNotebooks)
});
var _content_notebook_cells_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90142);
var _content_notebook_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39066);
var _markdown_rewrite_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81609);
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74026);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92292);
var _markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22592);
var _markdown_tags_unknown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3401);
var _hexo_tags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21036);
var _jekyll_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8389);
var _values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51150);

const literalTag = /^\{%\s*literal\s/;
function contentFolder(config) {
	return (0,_values_js__WEBPACK_IMPORTED_MODULE_8__ .$6)(config, 'PATH') ?? 'content';
}
function createPelicanFinder(context) {
	const { config } = context;
	return (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_3__ .D)({
		statements: {
			..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_2__ .vJ,
			img: (tag) => (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_4__ .Yf)(tag),
			b64img: (tag) => (0,_markdown_tags_pictures_js__WEBPACK_IMPORTED_MODULE_4__ .Yf)(tag),
			gist: _jekyll_tags_js__WEBPACK_IMPORTED_MODULE_7__ .nX.gist,
			include_code: (0,_hexo_tags_js__WEBPACK_IMPORTED_MODULE_6__.includeCode)(context, `${contentFolder(config)}/${(0,_values_js__WEBPACK_IMPORTED_MODULE_8__ .$6)(config, 'CODE_DIR') ?? 'code'}`),
			literal: (tag) => (0,_markdown_tags_unknown_js__WEBPACK_IMPORTED_MODULE_5__ .IT)(tag.scan, tag, `{% ${tag.rest.trim()} %}`),
			notebook: () => undefined,
		},
		inCode: (typed) => (literalTag.test(typed) ? typed.replace(literalTag, '{% ') : undefined),
		isNative: true,
	});
}
function embedNotebooks(state, { config, readIncluded }) {
	const { text } = state.source;
	const tags = text.matchAll(/^ {0,3}(```|~~~)[^]*?(?:^ {0,3}\1|$(?![^]))|^ {0,3}\{%\s*notebook\s+(\S+)(.*?)%\}/gm);
	let room = 32 * 1024 * 1024;
	const edits = [...tags].flatMap(({ 0: typed, 2: name, 3: options = '', index }) => {
		if (!name || room < 0)
			return [];
		state.uses.add('files');
		const folders = [
			`${contentFolder(config)}/${(0,_values_js__WEBPACK_IMPORTED_MODULE_8__ .$6)(config, 'NOTEBOOK_DIR') ?? 'notebooks'}`,
			contentFolder(config),
		];
		const json = folders.reduce((found, folder) => found ?? readIncluded(folder, name), undefined) ?? '';
		room -= json.length;
		const notebook = (0,_content_notebook_cells_js__WEBPACK_IMPORTED_MODULE_0__ .c)(json);
		if (!notebook)
			return [];
		const [, from, to] = /cells\[(-?\d*):(-?\d*)\]/.exec(options) ?? [];
		const language = /language\[([\w+-]+)\]/.exec(options)?.[1] ?? notebook.language;
		const cells = notebook.cells.slice(Number(from ?? 0), to ? Number(to) : undefined);
		return {
			start: index,
			end: index + typed.length,
			text: `\n${cells.map((cell) => (0,_content_notebook_markdown_js__WEBPACK_IMPORTED_MODULE_1__ .I)(cell, language)).join('')}`,
		};
	});
	if (edits.length > 0)
		state.expand((0,_markdown_rewrite_js__WEBPACK_IMPORTED_MODULE_9__ .v)(text, { start: 0, end: text.length }, edits), true);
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

90660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( frontMatterValue),
i: () => ( rawText)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89279);

function rawText(tag) {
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
}
function frontMatterValue(expression, scan) {
	const key = /^(?:page\.)?([\w-]+)$/.exec(expression)?.[1];
	const value = key && scan.state.source.meta[key];
	return key && (typeof value === 'string' || typeof value === 'number') ? (0,_extensions_scan_js__WEBPACK_IMPORTED_MODULE_0__ .e)(String(value)) : undefined;
}

})

};
