export const id = 7295;
export const ids = [7295];
export const modules = {

39676:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
anyTags: () => ( anyTags)
});
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92292);
var _hexo_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21036);
var _hugo_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28193);
var _jekyll_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8389);
var _zola_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97058);

const anyTags = (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_0__ .D)({
	shortcodes: _hugo_tags_js__WEBPACK_IMPORTED_MODULE_2__ .Z,
	statements: { ..._hexo_tags_js__WEBPACK_IMPORTED_MODULE_1__.hexoTags, ..._jekyll_tags_js__WEBPACK_IMPORTED_MODULE_3__ .nX },
	calls: _zola_tags_js__WEBPACK_IMPORTED_MODULE_4__.zolaTags,
	output: _jekyll_tags_js__WEBPACK_IMPORTED_MODULE_3__ .SS,
	hasOnlyShortcodes: (meta) => meta.render_with_liquid === false,
});

}),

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

97058:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
zolaFinder: () => ( zolaFinder),
zolaTags: () => ( zolaTags)
});
var _markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74026);
var _markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91149);
var _markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92292);

const zolaTags = {
	..._markdown_tags_common_js__WEBPACK_IMPORTED_MODULE_0__ .vJ,
	gist: (tag) => (0,_markdown_tags_embeds_js__WEBPACK_IMPORTED_MODULE_1__ .gK)(tag, tag.named.url?.replace('https://gist.github.com/', '') ?? '', tag.named.file),
};
const zolaFinder = (0,_markdown_tags_find_js__WEBPACK_IMPORTED_MODULE_2__ .D)({
	calls: zolaTags,
	inCode: (typed) => /^\{[{%]\s*\/\*/.test(typed) ? typed.replace(/^(..\s*)\/\*(.*)\*\/(\s*..)$/s, '$1$2$3') : undefined,
	isNative: true,
});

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
