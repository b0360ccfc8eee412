export const id = 8725;
export const ids = [8725];
export const modules = {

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

5710:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
DV: () => ( codeBlock),
hG: () => ( unescapeShortcodes),
v1: () => ( codeHtml),
yq: () => ( titleOption)
});
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);
var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23007);
var _pairs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24482);

function codeHtml(code, language, meta = '') {
	const attributes = (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__ .vf)({
		class: language && `language-${language}`,
		'data-meta': meta.trim() || undefined,
	});
	return `<pre><code${attributes}>${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(code.replace(/^[ \t]*\n/, '').trimEnd())}\n</code></pre>`;
}
function titleOption(title) {
	return title ? `title="${title.replaceAll('"', "'")}"` : '';
}
function codeBlock(tag, language, meta = '') {
	const pair = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_2__ .it)(tag);
	if (!pair)
		return undefined;
	const code = unescapeShortcodes(pair.text.replace(/^\s*\{%-?\s*raw\s*-?%\}(.*)\{%-?\s*endraw\s*-?%\}\s*$/s, '$1'));
	return tag.scan.insert(pair.span, { html: codeHtml(code, language, meta) }, 'block');
}
function unescapeShortcodes(text) {
	return text.replace(/(\{\{[<%]\s*)\/\*(.{0,4000}?)\*\/(\s*[>%]\}\})/gs, '$1$2$3');
}

}),

74026:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S0: () => ( inlineElement),
vJ: () => ( commonTags)
});
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);
var _extensions_math_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64096);
var _boxes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77590);
var _code_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5710);
var _embeds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91149);
var _markup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23007);
var _pairs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24482);
var _pictures_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22592);
var _tag_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77771);

function inlineElement(name) {
	return async (tag) => {
		const text = (0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'text', 'content') ?? tag.positional.join(' ');
		return ((0,_pairs_js__WEBPACK_IMPORTED_MODULE_6__ .Ev)(tag, `<${name}>`, `</${name}>`) ??
			(text ? tag.scan.insert(tag, { html: `<${name}>${await (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__ .l0)(tag, text)}</${name}>` }, 'inline') : undefined));
	};
}
function rawHtml(tag) {
	const pair = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_6__ .it)(tag);
	return pair && tag.scan.insert(pair.span, { html: pair.text }, tag.scan.startsLine(tag) ? 'block' : 'inline');
}
function formula(tag) {
	const pair = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_6__ .it)(tag);
	if (!pair)
		return tag.scan.replace(tag, '');
	const typed = pair.text.trim();
	const isAlone = tag.scan.startsLine(tag) && tag.scan.endsLine(pair.span);
	const isDisplay = /^(\$\$|\\\[)/.test(typed) || (isAlone && !/^(\$|\\\()/.test(typed));
	const tex = typed.replace(/^(?:\$\$?|\\[([])(.*?)(?:\$\$?|\\[)\]])$/s, '$1');
	return (0,_extensions_math_js__WEBPACK_IMPORTED_MODULE_1__ .at)(tag.scan, pair.span, tex, isDisplay ? 'block' : 'inline');
}
const commonTags = (0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .nB)({
	'figure fig imgcap bigimg lightbox fancybox': _pictures_js__WEBPACK_IMPORTED_MODULE_7__ .vP,
	'img image picture responsive-image responsive_image imgproc resize_image': _pictures_js__WEBPACK_IMPORTED_MODULE_7__ .Sl,
	'gallery carousel': _pictures_js__WEBPACK_IMPORTED_MODULE_7__ .nV,
	'admonition alert callout notice hint note tip info warning caution danger important success error question': _boxes_js__WEBPACK_IMPORTED_MODULE_2__ .xl,
	'details detail collapse collapsible expand fold folding spoiler accordion toggle': _boxes_js__WEBPACK_IMPORTED_MODULE_2__ .zH,
	'tabs tabpane tabgroup code-tabs codetabs': _boxes_js__WEBPACK_IMPORTED_MODULE_2__ .vR,
	'tab codetab': _boxes_js__WEBPACK_IMPORTED_MODULE_2__ .Mf,
	'blockquote quote epigraph pullquote': _boxes_js__WEBPACK_IMPORTED_MODULE_2__ .fh,
	video: (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .OC)('video'),
	audio: (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .OC)('audio'),
	[_embeds_js__WEBPACK_IMPORTED_MODULE_4__ ._m.join(' ')]: (tag) => (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .dm)(tag),
	'youtubeLite youtube-lite lite-youtube yt': (tag) => (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .dm)(tag, 'youtube'),
	'iframe pdf embed-pdf'(tag) {
		const src = (0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'src', 'url', 0);
		return src ? (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .Gt)(tag, src, (0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'title') ?? src) : undefined;
	},
	'rawhtml raw_html raw-html html unsafe': rawHtml,
	mermaid: (tag) => (0,_code_js__WEBPACK_IMPORTED_MODULE_3__ .DV)(tag, 'mermaid'),
	'math katex mathjax': formula,
	'markdown md center align columns column row col cards steps lead style timeline': _pairs_js__WEBPACK_IMPORTED_MODULE_6__ .oA,
	comment: _pairs_js__WEBPACK_IMPORTED_MODULE_6__ .cJ,
	kbd: inlineElement('kbd'),
	'mark hl': inlineElement('mark'),
	'badge sidenote marginnote': inlineElement('small'),
	sup: inlineElement('sup'),
	sub: inlineElement('sub'),
	abbr(tag) {
		const [text, title] = [(0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'text', 'abbr', 0), (0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'title', 1)];
		return text
			? tag.scan.insert(tag, { html: `<abbr${(0,_markup_js__WEBPACK_IMPORTED_MODULE_5__ .vf)({ title })}>${(0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(text)}</abbr>` }, 'inline')
			: undefined;
	},
	'rating stars'(tag) {
		const count = Number((0,_tag_js__WEBPACK_IMPORTED_MODULE_8__ .Nf)(tag, 'value', 'rating', 0));
		const sign = /^\D+$/.exec(tag.positional[1] ?? '')?.[0] ?? '★';
		return Number.isInteger(count) && count >= 0 && count <= 10
			? tag.scan.insert(tag, { html: (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(sign.repeat(count)) }, 'inline')
			: undefined;
	},
	'toc table_of_contents table-of-contents': (tag) => tag.scan.insert(tag, { html: '<ul data-toc></ul>' }, 'block'),
	'link button btn linkcard link-card bookmark mastodon toot bluesky': (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .TV)(),
	'tweet twitter x twitter_simple x_simple'(tag) {
		const id = [tag.named.id, ...tag.positional].find((word) => word && /^\d+$/.test(word));
		if (!id)
			return (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .TV)()(tag);
		const user = tag.named.user ?? tag.positional.find((word) => word !== id) ?? 'i';
		return tag.scan.insert(tag, { html: (0,_markup_js__WEBPACK_IMPORTED_MODULE_5__ .eq)(`https://x.com/${user}/status/${id}`) }, 'inline');
	},
	instagram: (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .TV)((id) => `https://www.instagram.com/p/${id}/`),
	github: (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .TV)((id) => `https://github.com/${id}`),
	caniuse: (0,_embeds_js__WEBPACK_IMPORTED_MODULE_4__ .TV)((id) => `https://caniuse.com/${id}`),
});

}),

91149:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Gt: () => ( frame),
OC: () => ( player),
TV: () => ( linkInstead),
_m: () => ( serviceNames),
dm: () => ( servicePlayer),
gK: () => ( gist)
});
var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23007);
var _pairs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24482);
var _tag_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77771);

function frame(tag, src, title, page = src) {
	const html = tag.scan.state.options.markdown.html === 'sanitize'
		? `<p>${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .eq)(page, title)}</p>`
		: `<div class="embed"><iframe${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ src, title, loading: 'lazy' })} allowfullscreen></iframe></div>`;
	return tag.scan.insert(tag, { html }, 'block');
}
const services = {
	youtube: {
		title: 'YouTube video',
		id: /(?:^|[?&]v=|youtu\.be\/|\/(?:embed|shorts|live)\/)([\w-]+)(?:$|[?&#])/,
		player: (id, { named: { start } }) => `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${Number.parseInt(start) || 0}` : ''}`,
		page: (id) => `https://www.youtube.com/watch?v=${id}`,
	},
	vimeo: {
		title: 'Vimeo video',
		id: /(?:^|vimeo\.com\/(?:video\/)?)(\d+)/,
		player: (id) => `https://player.vimeo.com/video/${id}?dnt=1`,
		page: (id) => `https://vimeo.com/${id}`,
	},
	bilibili: {
		title: 'Bilibili video',
		id: /\b(BV\w+|(?:av)?\d+)\b/,
		player: (id) => `https://player.bilibili.com/player.html?${id.startsWith('BV') ? `bvid=${id}` : `aid=${id.replace('av', '')}`}&autoplay=0`,
		page: (id) => `https://www.bilibili.com/video/${id.replace(/^(?=\d)/, 'av')}`,
	},
	dailymotion: {
		title: 'Dailymotion video',
		id: /(?:^|\/video\/)(\w+)$/,
		player: (id) => `https://www.dailymotion.com/embed/video/${id}`,
		page: (id) => `https://www.dailymotion.com/video/${id}`,
	},
	twitch: {
		title: 'Twitch video',
		id: /(?:^|\/videos\/)(\d+)/,
		player: (id, { scan }) => `https://player.twitch.tv/?video=${id}&autoplay=false&parent=${new URL(scan.state.options.address.url).hostname}`,
		page: (id) => `https://www.twitch.tv/videos/${id}`,
	},
	loom: {
		title: 'Loom video',
		id: /(?:^|\/share\/)(\w+)(?:$|\?)/,
		player: (id) => `https://www.loom.com/embed/${id}`,
		page: (id) => `https://www.loom.com/share/${id}`,
	},
	'google-drive': {
		title: 'Google Drive video',
		id: /(?:^|\/d\/)([\w-]+)(?:$|\/)/,
		player: (id) => `https://drive.google.com/file/d/${id}/preview`,
		page: (id) => `https://drive.google.com/file/d/${id}/view`,
	},
	spotify: {
		title: 'Spotify player',
		id: /(?:^|spotify\.com\/)((?:\w+\/)?\w+)(?:$|\?)/,
		player: (id, { named }) => `https://open.spotify.com/embed/${id.includes('/') ? id : `${named.type ?? 'track'}/${id}`}`,
		page: (id) => `https://open.spotify.com/${id.includes('/') ? id : `track/${id}`}`,
	},
	asciinema: {
		title: 'Terminal recording',
		id: /(?:^|\/a\/)(\w+)$/,
		player: (id) => `https://asciinema.org/a/${id}/iframe`,
		page: (id) => `https://asciinema.org/a/${id}`,
	},
	codepen: {
		title: 'CodePen example',
		id: /(?:^|\/(?:pen|embed|full)\/)(\w+)\/?(?:$|\?)/,
		player: (id) => `https://codepen.io/anon/embed/${id}?default-tab=result`,
		page: (id) => `https://codepen.io/anon/pen/${id}`,
	},
	jsfiddle: {
		title: 'JSFiddle example',
		id: /(?:^|jsfiddle\.net\/)([\w/-]+?)\/?$/,
		player: (id) => `https://jsfiddle.net/${id}/embedded/`,
		page: (id) => `https://jsfiddle.net/${id}/`,
	},
	speakerdeck: {
		title: 'Slides',
		id: /^([\da-f]{20,})$/,
		player: (id) => `https://speakerdeck.com/player/${id}`,
		page: (id) => `https://speakerdeck.com/player/${id}`,
	},
};
const serviceNames = Object.keys(services);
function servicePlayer(tag, name = tag.name) {
	const service = Object.hasOwn(services, name) ? services[name] : undefined;
	const id = service?.id.exec((0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'id', 'videoid', 'videoId', 'bvid', 'hash', 'slug', 'url', 'src', 0) ?? '')?.[1];
	if (!service || !id)
		return undefined;
	return frame(tag, service.player(id, tag), (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'title', 'label') ?? service.title, service.page(id));
}
function player(element) {
	return (tag) => {
		const src = (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'src', 'url', 'path', 'file', 'mp4', 'webm', 'mp3', 0);
		const host = /^(?:https?:)?\/\/[^/]*/.exec(src ?? '')?.[0].replace('youtu.be', 'youtube');
		const service = tag.named.provider ?? serviceNames.find((name) => host?.includes(name));
		if (service)
			return servicePlayer({ ...tag, named: { ...tag.named, ...(src && { id: src }) } }, service);
		if (!src)
			return undefined;
		const poster = (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'poster') ?? tag.positional.find((word) => /\.(jpe?g|png|webp|gif)$/i.test(word));
		const width = tag.named.width ?? tag.positional.find((word) => /^\d+$/.test(word));
		const attributes = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({
			src: (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ)(tag, src),
			...(element === 'video' && { poster: poster && (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ)(tag, poster), width }),
			preload: 'metadata',
		});
		const media = `<${element}${attributes} controls></${element}>`;
		const caption = (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'caption', 'title');
		return caption ? captioned(tag, media, caption) : tag.scan.insert(tag, { html: media }, 'block');
	};
}
async function captioned(tag, media, caption) {
	return tag.scan.insert(tag, { html: `<figure>${media}<figcaption>${await (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .l0)(tag, caption)}</figcaption></figure>` }, 'block');
}
function gist(tag, path, file) {
	if (!/^([\w-]+\/)?\w+$/.test(path))
		return undefined;
	const url = `https://gist.github.com/${path}`;
	const src = `${url}.js${file ? `?file=${encodeURIComponent(file.toWellFormed())}` : ''}`;
	const html = `<script${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ src })}></script><p><a href="${url}">gist.github.com/${path}</a></p>`;
	return tag.scan.insert(tag, { html }, 'block');
}
function linkInstead(addressOf = () => undefined) {
	return (tag) => {
		const values = [...['href', 'url', 'link', 'src'].flatMap((key) => tag.named[key] ?? []), ...tag.positional];
		const given = values.find((value) => /^(https?:\/\/|mailto:|\.{0,2}\/|#)/.test(value));
		const id = (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'id', 'repo', 'link', 'title', 'name', 0);
		const href = given ?? (id && addressOf(id, tag));
		if (!href)
			return undefined;
		const pair = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Yi)(tag);
		if (pair)
			return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Ev)(tag, `<a${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ href })}>`, '</a>');
		const text = given &&
			((0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'text', 'content', 'title', 'name', 'label') ?? tag.positional.find((word) => word !== given));
		return tag.scan.insert(tag, { html: (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .eq)(href, text) }, 'inline');
	};
}

}),

92292:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D: () => ( createTagFinder),
Z: () => ( handleTag)
});
var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5710);
var _shortcodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2423);
var _tag_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77771);
var _unknown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3401);

const longest = 4000;
const spellings = [
	{ pattern: /^\{\{[<%](\s*\/\*.*?\*\/\s*|(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?)[>%]\}\}/s, take: takeShortcode },
	{ pattern: /^\{%-?(\s*(?:\/\*\s*)?[a-z_]\w*(?:[^\n]|\n(?!\s*\n))*?)-?%\}/i, take: takeStatement },
	{ pattern: /^\{\{-?(\s*(?:\/\*\s*)?["'a-z_](?:[^\n{}]|\n(?!\s*\n))*?)-?\}\}/i, take: takeOutput },
];
function createTagFinder(syntax) {
	return {
		opener: /(?<![\\${])\{[{%]/g,
		readsCode: Boolean(syntax.inCode),
		take({ index }, scan) {
			const ahead = scan.text.slice(index, index + longest);
			if (!ahead.includes('}'))
				return undefined;
			for (const { pattern, take } of spellings) {
				const [typed, inside] = pattern.exec(ahead) ?? [];
				if (!typed)
					continue;
				const span = { start: index, end: index + typed.length };
				if (index < scan.literalUntil)
					return span.end > scan.literalUntil ? undefined : (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .IT)(scan, span);
				if (scan.regionAt(index) === 'code') {
					const text = syntax.inCode?.(typed, scan, span);
					return text === undefined ? undefined : scan.replace(span, text);
				}
				if (take !== takeShortcode && syntax.hasOnlyShortcodes?.(scan.state.source.meta))
					return (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .IT)(scan, span);
				return take({ ...span, scan, typed, inside: inside.trim(), syntax });
			}
			return undefined;
		},
	};
}
function takeShortcode(found) {
	const { scan, inside, typed, syntax } = found;
	if (inside.startsWith('/*'))
		return (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .IT)(scan, found, (0,_code_js__WEBPACK_IMPORTED_MODULE_0__ .hG)(typed));
	const [, name, rest = '', selfClosing] = /^(\w[\w/.-]*?)(?:\s+(.*?))?\s*(\/)?$/s.exec(inside) ?? [];
	const hint = `Define it in templates/shortcodes/${name ?? /[\w.-]+/.exec(inside)?.[0]}.html, or write Markdown in its place.`;
	if (!name)
		return (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .Ec)(scan, found, { typed, hint });
	const escaped = name.replaceAll('.', '\\.');
	const tag = tagOf(found, name, rest, {
		opener: `\\{\\{[<%]\\s*${escaped}(?![\\w/.-])(?![^}]*/\\s*[>%]\\}\\})`,
		closer: selfClosing ? '' : `\\{\\{[<%]\\s*/\\s*${escaped}\\s*[>%]\\}\\}`,
	});
	const { shortcodes } = scan.state.options;
	if (shortcodes?.names.has(name))
		return (0,_shortcodes_js__WEBPACK_IMPORTED_MODULE_1__ .nT)(tag, shortcodes);
	return handleTag(tag, syntax.shortcodes ?? {}, {
		typed,
		hint,
		wasRun: syntax.isNative && Boolean(syntax.shortcodes),
	});
}
function takeStatement(found) {
	const { inside, typed, syntax } = found;
	const [, name, rest = ''] = /^(\w[\w-]*)\s*(.*)$/s.exec(inside) ?? [];
	if (!name)
		return takeEscapedCall(found);
	const unknown = { typed, hint: _unknown_js__WEBPACK_IMPORTED_MODULE_2__ .uC, wasRun: syntax.isNative };
	if (syntax.calls && /^\(.*\)$/s.test(rest)) {
		const pair = { opener: '\\{%-?\\s*\\w+\\(', closer: '\\{%-?\\s*end\\s*-?%\\}' };
		return handleTag(tagOf(found, name, rest.slice(1, -1), pair), syntax.calls, unknown);
	}
	const pair = { opener: `\\{%-?\\s*${name}(?![\\w-])`, closer: `\\{%-?\\s*end${name}\\s*-?%\\}` };
	return syntax.statements && handleTag(tagOf(found, name, rest, pair), syntax.statements, unknown);
}
function takeOutput(found) {
	const { scan, inside, typed, syntax } = found;
	if (inside.startsWith('/*'))
		return takeEscapedCall(found);
	const unknown = { typed, hint: _unknown_js__WEBPACK_IMPORTED_MODULE_2__ .uC, wasRun: syntax.isNative };
	const [, name, rest = ''] = /^(\w+)\((.*)\)$/s.exec(inside) ?? [];
	if (name && syntax.calls)
		return handleTag(tagOf(found, name, rest, { opener: '', closer: '' }), syntax.calls, unknown);
	if (!syntax.output)
		return undefined;
	const text = syntax.output(inside, scan);
	return text === undefined ? (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .Ec)(scan, found, unknown) : scan.replace(found, text);
}
function takeEscapedCall(found) {
	const text = found.syntax.inCode?.(found.typed, found.scan, found);
	return text === undefined ? undefined : (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .IT)(found.scan, found, text);
}
function tagOf({ start, end, scan }, name, rest, pair) {
	return { start, end, scan, name, rest, ...pair, ...(0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .lR)(rest) };
}
async function handleTag(tag, table, unknown) {
	const handler = (0,_tag_js__WEBPACK_IMPORTED_MODULE_3__ .A0)(table, tag.name);
	return (await handler?.(tag)) ?? (0,_unknown_js__WEBPACK_IMPORTED_MODULE_2__ .av)(tag, { ...unknown, isKnown: Boolean(handler) });
}

}),

22592:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A_: () => ( pictureIn),
Sl: () => ( image),
Yf: () => ( imageByPosition),
nV: () => ( gallery),
vP: () => ( figure)
});
var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23007);
var _pairs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24482);
var _tag_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77771);

const pictureName = /\.(a?png|avif|gif|jpe?g|svg|webp)([?#].*)?$/i;
const sourceKeys = ['src', 'image', 'img', 'path', 'image_path', 'file', 'url', 'name'];
function pictureIn({ named, positional }) {
	return [...sourceKeys.map((key) => named[key]), ...positional, ...Object.values(named)].find((value) => value && pictureName.test(value));
}
async function figure(tag) {
	const src = tag.named.src ?? pictureIn(tag) ?? (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, ...sourceKeys, 0);
	if (!src)
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .LV)(tag, '<figure>', '</figure>');
	const { link = tag.named.href, title, attr, attrlink, width, height } = tag.named;
	const [label, description] = tag.positional.slice(tag.positional.indexOf(src) + 1).filter((word) => word.trim());
	const caption = (0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'caption') ?? label;
	const captionHtml = caption && (await (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .l0)(tag, caption));
	const alt = tag.named.alt ?? description ?? (captionHtml === undefined ? title : textOf(captionHtml));
	const image = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xT)({ src: (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ)(tag, src), alt, width, height });
	const attrHtml = attr && (await (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .l0)(tag, attr));
	const credit = attrHtml && attrlink ? `<a${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ href: attrlink })}>${attrHtml}</a>` : attrHtml;
	const words = [title && `<strong>${await (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .l0)(tag, title)}</strong>`, captionHtml, credit]
		.filter(Boolean)
		.join(' ');
	const start = `<figure${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ class: tag.named.class })}>${link ? `<a${(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .vf)({ href: link })}>${image}</a>` : image}`;
	if ((0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Yi)(tag))
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .LV)(tag, `${start}<figcaption>${words}`, '</figcaption></figure>');
	return tag.scan.insert(tag, { html: `${start}${words && `<figcaption>${words}</figcaption>`}</figure>` }, 'block');
}
function image(tag) {
	const src = tag.named.src ?? pictureIn(tag) ?? tag.positional.find((word) => /^(https?:)?\//.test(word));
	if (!src)
		return undefined;
	const { title, width, height, class: className } = tag.named;
	const alt = tag.named.alt ?? tag.positional[tag.positional.indexOf(src) + 1] ?? title;
	if ((0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .Nf)(tag, 'caption', 'link', 'href') || (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Yi)(tag))
		return figure((0,_tag_js__WEBPACK_IMPORTED_MODULE_2__ .$I)(tag, { src, alt }));
	const html = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xT)({ src: (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ)(tag, src), alt, title, width, height, class: className });
	return tag.scan.insert(tag, { html }, 'inline');
}
function imageByPosition(tag, addressOf = _markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ) {
	const { positional } = tag;
	const at = Math.max(0, positional.findIndex((word) => /\.\w+([?#].*)?$|\//.test(word)));
	const [name, ...rest] = positional.slice(at);
	if (!name)
		return undefined;
	const sizes = rest.slice(0, 2).filter((word) => /^\d+(%|px)?$/.test(word) && /^\d+(%|px)?$/.test(rest[0]));
	const texts = rest.slice(sizes.length);
	const words = texts.join(' ');
	const areQuoted = texts.length === 2 && /["']\s+["']/.test(tag.rest);
	const [title = words, alt = title] = areQuoted
		? texts
		: (/^['"](.*?)['"]\s*['"](.*)['"]$/.exec(words)?.slice(1) ?? []);
	const html = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xT)({
		src: addressOf(tag, name),
		alt: alt || undefined,
		title: title || undefined,
		width: sizes[0],
		height: sizes[1],
		class: positional.slice(0, at).join(' ') || undefined,
	});
	return tag.scan.insert(tag, { html }, 'inline');
}
function gallery(tag) {
	const names = [...tag.positional, ...Object.values(tag.named)].flatMap((value) => value.split(/[,"]\s*/));
	const images = names
		.filter((name) => pictureName.test(name))
		.map((name) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xT)({ src: (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__ .xQ)(tag, name.trim()), alt: '' }));
	if (images.length === 0)
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .oA)(tag);
	return tag.scan.insert(tag, { html: `<figure>${images.join('')}</figure>` }, 'block');
}
function textOf(html) {
	const signs = { lt: '<', gt: '>', quot: '"', amp: '&' };
	return html
		.replace(/<[^<>]*>/g, '')
		.replace(/&(?:(lt|gt|quot|amp)|#(x[\da-f]{2}|\d\d));/gi, (_, name, code) => name ? (signs[name] ?? '') : String.fromCharCode(Number(`0${code}`)));
}

}),

2423:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bo: () => ( insertOutput),
a5: () => ( innerMark),
nT: () => ( runShortcode)
});
var _pairs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24482);

const blockStart = /^\s*<(address|article|aside|blockquote|details|div|dl|figure|footer|form|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)\b/i;
function runShortcode(tag, shortcodes) {
	const { scan, name, named, positional } = tag;
	const { state } = scan;
	const closer = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_0__ .Yi)(tag);
	const inner = closer && innerMark(tag);
	const html = shortcodes.render({
		name,
		named,
		positional,
		inner,
		source: closer && scan.contentOf(tag, { start: tag.end, end: closer.start }),
		file: state.source.file,
		meta: state.source.meta,
		report: (problem) => state.problems.push(problem),
		reportHere: ({ code, message, hint }) => state.report(code, tag.start, message, hint),
	});
	return insertOutput(tag, closer, html);
}
function innerMark({ scan }) {
	return `${scan.state.mark}inner`;
}
function insertOutput(tag, closer, output) {
	const { scan } = tag;
	const html = output.trim();
	if (!closer && !/[<\n]/.test(html)) {
		return scan.replace(tag, html.replace(/[*_[\]`\\~$|()]|^[#+>=-]|(?<=^\d+)\./g, (sign) => `&#${sign.charCodeAt(0)};`));
	}
	const flow = blockStart.test(html) || (closer && scan.startsLine(tag) && scan.endsLine(tag)) ? 'block' : 'inline';
	const [before = '', ...after] = closer ? html.split(innerMark(tag)) : [html];
	if (!closer || after.length === 0)
		return scan.insert({ start: tag.start, end: closer?.end ?? tag.end }, { html }, flow);
	scan.insert(closer, { html: after.join('') }, flow);
	return scan.insert(tag, { html: before }, flow);
}

}),

3401:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ec: () => ( showUnknown),
IT: () => ( showAsTyped),
av: () => ( salvage),
uC: () => ( exampleHint)
});
var _extensions_scan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89279);
var _embeds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91149);
var _pairs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24482);
var _pictures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22592);
var _tag_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77771);

const exampleHint = 'Write Markdown in its place, or put it in `backticks` if it is an example.';
const logic = /^(if|unless|for|case|capture|block|macro|set|with|tablerow|filter|call)$/;
const secrecy = /encrypt|password|(^|[-_])(secret|private|protect(ed)?)$/i;
async function salvage(tag, unknown) {
	if (secrecy.test(tag.name) && (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Yi)(tag)) {
		warn(tag.scan, tag, { ...unknown, typed: `"${tag.name}"` }, 'the text that it kept from readers is left out');
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .cJ)(tag);
	}
	if (unknown.wasRun && holdsCode(tag)) {
		warn(tag.scan, tag, unknown, 'the code within it is left out');
		return (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .cJ)(tag);
	}
	const src = (0,_pictures_js__WEBPACK_IMPORTED_MODULE_2__ .A_)(tag);
	const attempts = [
		['only its picture is shown', () => (src ? (0,_pictures_js__WEBPACK_IMPORTED_MODULE_2__ .vP)(asFigure(tag, src)) : undefined)],
		['only the text within it is shown', () => (logic.test(tag.name) ? undefined : (0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .oA)(tag))],
	];
	if (unknown.wasRun) {
		const isWidget = !unknown.isKnown && !logic.test(tag.name) && !/^(end|els)/.test(tag.name);
		const words = wordsOf(tag);
		attempts.push(['only a link is shown', () => (/https?:\/\//.test(tag.rest) ? (0,_embeds_js__WEBPACK_IMPORTED_MODULE_0__ .TV)()(tag) : undefined)], ['only its words are shown', () => (isWidget && words ? tag.scan.replace(tag, (0,_extensions_scan_js__WEBPACK_IMPORTED_MODULE_3__ .e)(words)) : undefined)], ['it is left out', () => (isWidget ? tag.scan.replace(tag, '') : undefined)]);
	}
	for (const [outcome, attempt] of attempts) {
		const end = await attempt();
		if (end === undefined)
			continue;
		warn(tag.scan, tag, unknown, outcome);
		return end;
	}
	return showUnknown(tag.scan, tag, unknown);
}
function holdsCode(tag) {
	if (tag.name.endsWith('.inline'))
		return Boolean((0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .it)(tag)?.text.includes('{{'));
	return /^(css|js)$/.test(tag.name) && Boolean((0,_pairs_js__WEBPACK_IMPORTED_MODULE_1__ .Yi)(tag));
}
function wordsOf(tag) {
	const { scan, named, positional } = tag;
	const isInSentence = !scan.startsLine(tag) || !scan.endsLine(tag);
	const phrases = positional.filter((value) => /\p{L}\s+\p{L}|[^\0-\x7f]/u.test(value));
	const texts = ['title', 'text', 'content', 'caption', 'label'].flatMap((key) => named[key] ?? []);
	return [...texts, ...phrases].join(' ') || (isInSentence ? (named.name ?? positional[0]) : undefined);
}
function asFigure(tag, src) {
	const other = (...keys) => keys.map((key) => tag.named[key]).find((value) => value && value !== src);
	const title = other('title', 'name');
	return (0,_tag_js__WEBPACK_IMPORTED_MODULE_4__ .$I)(tag, {
		src,
		title,
		link: other('link', 'href', 'url'),
		caption: other('caption', 'description', 'desc', 'des'),
	});
}
function showUnknown(scan, span, unknown) {
	const isClosing = /^\{(\{[<%]\s*\/|%-?\s*(end|els))/.test(unknown.typed);
	if (!isClosing || !scan.state.problems.some(({ code }) => code === 'unknown-tag'))
		warn(scan, span, unknown, 'it is shown as text');
	return showAsTyped(scan, span, unknown.typed);
}
function showAsTyped(scan, span, typed = scan.text.slice(span.start, span.end)) {
	return scan.replace(span, scan.regionAt(span.start) === 'text' ? (0,_extensions_scan_js__WEBPACK_IMPORTED_MODULE_3__ .e)(typed) : typed);
}
function warn(scan, { start }, { typed, hint, isKnown }, outcome) {
	const line = typed.replace(/\s+/g, ' ');
	const shown = line.length > 60 ? `${line.slice(0, 57).toWellFormed()}…` : line;
	const message = `The tag ${shown} ${isKnown ? 'cannot be read' : 'has no meaning here'}, so ${outcome}.`;
	scan.state.report('unknown-tag', start, message, isKnown ? 'Check its arguments, and that it is closed.' : hint);
}

})

};
