export const id = 1327;
export const ids = [1327];
export const modules = {

75539:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
o: () => ( grade)
});
var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75544);
var _rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17292);

function levelOf(code, levels) {
	const rule = _rules_js__WEBPACK_IMPORTED_MODULE_0__ .a[code];
	return rule.fixed ? rule.severity : (levels[code] ?? rule.severity);
}
function grade(problems, levels) {
	const diagnostics = new Map();
	for (const { code, file, line, column, message, hint } of problems) {
		const severity = levelOf(code, levels);
		if (severity === 'off')
			continue;
		const key = [code, file, line, column, message].join('\n');
		if (!diagnostics.has(key))
			diagnostics.set(key, { severity, code, file, line, column, message, hint });
	}
	return [...diagnostics.values()].sort((a, b) => (0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.file, b.file) ||
		a.line - b.line ||
		a.column - b.column ||
		(0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.code, b.code) ||
		(0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.message, b.message));
}

}),

20804:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( invert)
});
var _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);
var _markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50056);
var _search_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4362);

function invert(articles, shards) {
	const vocabulary = new _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
	const postings = [];
	const lastNumbers = [];
	articles.forEach(([heading, terms, description], number) => {
		const marked = (0,_markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ .u)(heading).terms.replace(/\S+/g, `${_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or}$&`);
		for (const term of vocabulary.numbersOf(`${marked} ${terms} ${description ? (0,_markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ .u)(description).terms : ''}`)) {
			if (term === postings.length) {
				postings.push([number]);
				lastNumbers.push(number);
			}
			else if (lastNumbers[term] !== number) {
				postings[term].push(number - lastNumbers[term]);
				lastNumbers[term] = number;
			}
		}
	});
	const members = Array.from({ length: shards }, () => []);
	const keys = vocabulary.toString().split(' ', postings.length);
	keys.forEach((key, term) => {
		const shard = (0,_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .IS)(key.startsWith(_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or) ? key.slice(1) : key, shards);
		members[shard].push(`"${key}":${JSON.stringify(postings[term])}`);
	});
	return members.map((shard) => `{${shard.join(',')}}`);
}

}),

4362:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IS: () => ( shardOf),
l0: () => ( rowsPerFile),
or: () => ( titleMark)
});
const titleMark = '^';
const rowsPerFile = 50;
function shardOf(term, shards) {
	const first = term.charCodeAt(0);
	return (first * 31 + (first < 0x0e00 ? term.charCodeAt(1) || 0 : 0)) % shards;
}

}),

37117:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Az: () => ( bodyMark),
FT: () => ( encodeBody),
py: () => ( withBodies)
});
var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85874);

const bodyMark = '\u0002';
function encodeBody(html) {
	if (html === '')
		return undefined;
	const xml = Buffer.from((0,_text_js__WEBPACK_IMPORTED_MODULE_0__ .f2)(html).replaceAll(']]>', ']]&gt;'));
	return { xml, json: Buffer.from(JSON.stringify(xml.toString('latin1')), 'latin1') };
}
function withBodies(text, entries, syntax) {
	const bodies = entries.flatMap(({ body }) => (body ? [body[syntax]] : []));
	const pieces = text.split(syntax === 'xml' ? bodyMark : /(?<="content_html": )"\\u0002"/);
	return Buffer.concat(pieces.flatMap((piece, index) => [Buffer.from(piece), ...bodies.slice(index, index + 1)]));
}

}),

25702:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Gg: () => ( titleOf),
lt: () => ( homeOf),
ts: () => ( channelOf)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);
var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87281);
var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85874);

function titleOf({ locale, term }) {
	return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .f2)(term ? `${locale.title}: ${term.name}` : locale.title);
}
function homeOf(site, set) {
	return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .rs)(site.address, set.retired ? set.locale.prefix : (set.term?.path ?? set.folder));
}
function channelOf(site, set, path, entries) {
	const { locale } = set;
	const title = titleOf(set);
	const times = entries.map(({ updated }) => updated.getTime());
	return {
		id: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .rs)(site.address, set.paths.atom),
		title,
		description: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .f2)(set.term?.description ?? locale.description ?? '') || title,
		language: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .f2)(locale.language),
		home: homeOf(site, set),
		self: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .rs)(site.address, path),
		hub: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .qP)(site.settings.feeds.hub),
		author: (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__ .uq)(site) ?? { name: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .f2)(locale.title) },
		updated: new Date(times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : 0),
		entries,
	};
}

}),

87281:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ms: () => ( entryOf),
r3: () => ( attachmentOf),
uq: () => ( siteAuthorOf)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var _site_html_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35436);
var _site_resolve_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80573);
var _site_terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62340);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5402);
var _bodies_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37117);
var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85874);

async function entryOf(site, post, word) {
	const { frontMatter, date, file } = post;
	const url = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_4__ .rs)(site.address, post.path);
	const id = site.memory.ids.get(file.source) ?? url;
	const { rss = id, json = id } = site.memory.formatIds.get(file.source) ?? {};
	const { categories, tags } = (0,_site_terms_js__WEBPACK_IMPORTED_MODULE_3__ .fd)(site, post);
	const isFull = site.settings.feeds.content === 'full';
	return {
		ids: { atom: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(id), rss: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(rss), json: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(json) },
		url,
		title: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(post.title),
		summary: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(frontMatter.description ?? post.body.summary),
		body: isFull ? (0,_bodies_js__WEBPACK_IMPORTED_MODULE_6__ .FT)((0,_site_html_js__WEBPACK_IMPORTED_MODULE_1__ .q)(site, post, { word })) : undefined,
		published: new Date(date.instant),
		updated: new Date(Math.max(date.instant, frontMatter.updated?.instant ?? -Infinity)),
		authors: peopleOf(site, post),
		terms: [...new Set([...categories, ...tags].map(({ name }) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(name)))],
		image: frontMatter.image && (await attachmentOf(site, post, (0,_site_resolve_js__WEBPACK_IMPORTED_MODULE_2__ .t)(post), 'image/jpeg')),
		enclosure: frontMatter.enclosure && (await attachmentOf(site, post, frontMatter.enclosure, 'application/octet-stream')),
	};
}
function siteAuthorOf({ settings: { author }, address }) {
	if (!author)
		return undefined;
	return {
		name: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(author.name),
		email: author.email && (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(author.email),
		url: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .qP)(author.url, address.url),
	};
}
function peopleOf(site, post) {
	const owner = siteAuthorOf(site);
	return (0,_site_terms_js__WEBPACK_IMPORTED_MODULE_3__ .EK)(site, post).map(({ name, term }) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(name) === owner?.name ? owner : { name: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(name), url: term && (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_4__ .rs)(site.address, term.path) });
}
async function attachmentOf(site, post, given, unknownType) {
	const { href, asset } = site.resolve(given.url, post, given.lookup);
	const url = (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .qP)(href, (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_4__ .rs)(site.address, post.path));
	if (!url || !(asset || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_4__ .vh)(given.url) || given.length))
		return undefined;
	const { lookup } = (await __webpack_require__.e( 4096).then(__webpack_require__.t.bind(__webpack_require__, 14096, 19))).default;
	return {
		url,
		type: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__ .f2)(given.type ?? (lookup(new URL(url).pathname) || unknownType)),
		length: asset ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(asset.file.location).size : given.length,
	};
}

}),

85874:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
f2: () => ( xmlSafe),
oB: () => ( elementText),
qP: () => ( webUrl)
});
const forbidden = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
function xmlSafe(text) {
	return text.toWellFormed().replace(forbidden, (character) => ('\v\f'.includes(character) ? ' ' : ''));
}
function elementText(text) {
	return text.replaceAll('&', '&amp;');
}
function webUrl(link, base) {
	if (!link || !URL.canParse(link, base))
		return undefined;
	const { protocol, href } = new URL(link, base);
	return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}

}),

33588:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( isBundled),
k: () => ( shippedFile)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
var node_url__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);

const here = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url);
const isBundled = !here.endsWith('.ts');
const root = isBundled ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here) : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here)));
function shippedFile(name) {
	return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, isBundled ? name.replace('node_modules/', 'vendor/') : name);
}

}),

61588:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( stampOf)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

function stampOf(location) {
	const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location, { bigint: true, throwIfNoEntry: false });
	return [stats?.ino, stats?.size, stats?.mtimeNs, stats?.ctimeNs].join();
}

}),

33243:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  j: () => ( HttpError),
  E: () => ( request)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
;
// CONCATENATED MODULE: ./src/http/proxy.ts
async function fetchVia(url, init) {
	const proxy = await proxyFor(url);
	return proxy ? (await Promise.all( [__webpack_require__.e(6752), __webpack_require__.e(7772)]).then(__webpack_require__.bind(__webpack_require__, 87772))).fetchThrough(proxy, url, init) : fetch(url, init);
}
async function proxyFor(url) {
	if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name)))
		return undefined;
	const { getProxyUrl } = await Promise.all( [__webpack_require__.e(6752), __webpack_require__.e(4942)]).then(__webpack_require__.bind(__webpack_require__, 44942));
	return getProxyUrl(url.href) || undefined;
}

;

// CONCATENATED MODULE: ./src/http/client.ts
class HttpError extends Error {
	isTransient;
	constructor(message, options = {}) {
		super(message, options);
		this.isTransient = options.isTransient ?? false;
	}
}
const redirectStatuses = new Set([301, 302, 303, 307, 308]);
const mostRedirects = 10;
const largestBody = 100 * 1024 * 1024;
async function request(url, options) {
	try {
		return await followRedirects(new URL(url), options);
	}
	catch (error) {
		if (error instanceof HttpError)
			throw error;
		const { name, cause } = error;
		if (name === 'TimeoutError')
			throw new HttpError('the server did not answer in time', { cause: error });
		const reason = (0,failure .bD)(cause ?? error) || ((0,failure .$N)(cause) ?? 'the connection failed');
		throw new HttpError(reason, { cause: error, isTransient: true });
	}
}
async function followRedirects(url, { timeout, form, follows }) {
	const signal = AbortSignal.timeout(timeout);
	for (let count = 0; count <= mostRedirects; count++) {
		const response = await fetchVia(url, {
			...(form && { method: 'POST', body: new URLSearchParams(form) }),
			headers: { 'cache-control': 'no-cache', 'user-agent': 'md-publish' },
			redirect: 'manual',
			signal,
		});
		const { status, headers } = response;
		if (response.ok)
			return { status, headers, body: await readBody(response) };
		await response.body?.cancel();
		const target = redirectStatuses.has(status) && headers.get('location');
		if (!target || !URL.canParse(target, url.href))
			return { status, headers };
		const location = new URL(target, url);
		if (!/^https?:$/.test(location.protocol) || follows?.(location) === false)
			return { status, headers, location };
		if (status === 303)
			form = undefined;
		url = location;
	}
	throw new HttpError('the server redirects in a loop');
}
async function readBody({ body }) {
	const chunks = [];
	let length = 0;
	for await (const chunk of body ?? []) {
		length += chunk.length;
		if (length > largestBody)
			throw new HttpError('the file is larger than 100 MB');
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}

}),

16288:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
PrivateSiteError: () => ( PrivateSiteError),
openSite: () => ( openSite),
privateSiteHint: () => ( privateSiteHint),
singleTry: () => ( singleTry)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33243);
var _retry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28902);

const usualLimits = { timeout: 30_000, pauses: [250, 750, 2000] };
const singleTry = { timeout: 5000, pauses: [] };
const longestPause = 10_000;
const signInPath = /\/(o?auth2?|authorize|log-?in|sign[-_]?in|sso|saml)(\/|$)/i;
function openSite(folderOrUrl, cwd, limits = usualLimits) {
	return /^https?:\/\//i.test(folderOrUrl) ? openUrl(folderOrUrl, limits) : openFolder(folderOrUrl, cwd);
}
function openFolder(given, cwd) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(cwd, given);
	if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(location) || !node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(location).isDirectory()) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ .HR(`The previous site ${given} is not a folder that exists.`, 'Give the folder of the last build, or its URL with https://. For a first run, set `previous: none` (on the command line, leave out --previous).');
	}
	const folder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(location);
	return {
		label: `the folder ${given}`,
		list: () => listFiles(folder),
		async read(name) {
			try {
				const file = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.realpath(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
				if (!(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__ .U)(folder, file))
					throw new Error(`${name} leads out of the folder`);
				return await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.readFile(file);
			}
			catch (error) {
				if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ .$N)(error) ?? ''))
					return undefined;
				throw error;
			}
		},
	};
}
async function listFiles(folder, prefix = '') {
	const entries = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.readdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, prefix), { withFileTypes: true });
	const lists = entries.map(async (entry) => {
		if (entry.isFile())
			return [prefix + entry.name];
		const isSearched = entry.isDirectory() && !/^(\.git|node_modules)$/.test(entry.name);
		return isSearched ? listFiles(folder, `${prefix}${entry.name}/`) : [];
	});
	return (await Promise.all(lists)).flat();
}
function openUrl(given, { timeout, pauses }) {
	const url = URL.canParse(given) ? new URL(given) : undefined;
	if (!url || url.username || url.password) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ .HR('The URL of the previous site cannot be read, or holds a user name or password.', 'Write it like https://example.org/blog/.');
	}
	const site = url.origin + url.pathname.replace(/(\/md-publish\.json|\/index\.html|\/)?$/, '/');
	return {
		label: site,
		async read(name) {
			const file = site + name.toWellFormed().split('/').map(encodeURIComponent).join('/');
			const attempt = () => readFile(`${file}?fresh=${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`, timeout);
			return (0,_retry_js__WEBPACK_IMPORTED_MODULE_6__ .L)({ attempts: pauses.length + 1, shouldRetry: (error, count) => pauseAfter(error, pauses[count - 1]) }, attempt);
		},
	};
}
class PrivateSiteError extends Error {
}
const privateSiteHint = 'Publish with `target: branch`, which reads the ledger from the branch. Or keep a copy of the last build, and give ' +
	'its folder as `previous` (on the command line, --previous). If there is no earlier build, set `previous: none` for one run.';
class StatusError extends _client_js__WEBPACK_IMPORTED_MODULE_5__ .j {
	retryAfter;
	constructor({ status, headers }) {
		super(`the server answered ${status}`, { isTransient: status === 408 || status === 429 || status >= 500 });
		this.retryAfter = Number(headers.get('retry-after')) * 1000 || 0;
	}
}
function pauseAfter(error, pause = 0) {
	if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_5__ .j) || !error.isTransient)
		return false;
	return Math.min(Math.max(pause, error instanceof StatusError ? error.retryAfter : 0), longestPause);
}
async function readFile(url, timeout) {
	const response = await (0,_client_js__WEBPACK_IMPORTED_MODULE_5__ .E)(url, { timeout, follows: (location) => !isSignIn(location, url) });
	const { status, location, body } = response;
	if (status === 401 || (location && isSignIn(location, url)))
		throw new PrivateSiteError('the site is private, and asks its visitors to sign in');
	if (!body && status !== 404 && status !== 410)
		throw new StatusError(response);
	return body;
}
function isSignIn({ pathname }, from) {
	const name = new URL(from).pathname.replace(/\/index\.html$/, '/').match(/\/[^/]+\/?$/)?.[0];
	return signInPath.test(pathname) && !(name && pathname.endsWith(name));
}

}),

28902:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
L: () => ( withRetries)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const firstWait = 400;
const longestWait = 120_000;
async function withRetries(policy, work) {
	for (let attempt = 1;; attempt++) {
		try {
			return await work(attempt);
		}
		catch (error) {
			const verdict = policy.shouldRetry(error, attempt);
			const wait = typeof verdict === 'number' ? verdict : firstWait * 2 ** (attempt - 1);
			if (verdict === false || attempt >= policy.attempts || wait > longestWait)
				throw error;
			await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait, undefined, { signal: policy.signal });
		}
	}
}

}),

94367:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( isLfsPointer),
b: () => ( formatOf)
});
const signatures = {
	jpeg: /^\xff\xd8\xff/,
	png: /^\x89PNG\r\n/,
	gif: /^GIF8[79]a/,
	webp: /^RIFF[^]{4}WEBP/,
	heif: /^[^]{4}ftyp(avi[fs]|hei[cxms]|hev[cx]|m[is]f1)/,
	tiff: /^(II\*\0|MM\0\*)/,
	jxl: /^[^]{4}JXL /,
};
function formatOf(bytes) {
	const start = bytes.toString('latin1', 0, 12);
	return Object.keys(signatures).find((format) => signatures[format].test(start));
}
function isLfsPointer(bytes) {
	return /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(bytes.toString('latin1', 0, 60));
}

}),

17486:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IL: () => ( ledgerVersion),
VP: () => ( encodeInherited),
Ym: () => ( encodeRecord),
cv: () => ( Damage),
eT: () => ( decodeRecord),
iN: () => ( decodeLedger),
tf: () => ( ledgerPath)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73638);

const ledgerPath = 'md-publish.json';
const ledgerVersion = 1;
const formats = ['rss', 'atom', 'json'];
class Damage extends Error {
}
function encodeRecord(record, address) {
	const { id, formatIds, source, path, formerPaths, enclosures, givenId, title, day, fingerprint } = record;
	return {
		id,
		rssId: formatIds?.rss,
		jsonId: formatIds?.json,
		source,
		url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, path),
		formerUrls: formerPaths.map((former) => (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, former)),
		enclosures: enclosures?.map((file) => (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, file)),
		headerId: givenId,
		title,
		day,
		fingerprint,
	};
}
function decodeRecord(value, where, site, kind) {
	const stored = object(value, where);
	const optional = (key) => (stored[key] === undefined ? undefined : text(stored[key], `${where}.${key}`));
	const rss = optional('rssId');
	const json = optional('jsonId');
	return {
		kind,
		id: optional('id'),
		formatIds: rss || json ? { rss, json } : undefined,
		source: text(stored.source, `${where}.source`),
		path: sitePath(stored.url, `${where}.url`, site),
		formerPaths: list(stored.formerUrls, `${where}.formerUrls`, (url, at) => sitePath(url, at, site)),
		enclosures: stored.enclosures === undefined
			? undefined
			: list(stored.enclosures, `${where}.enclosures`, (url, at) => filePath(url, at, site)),
		givenId: optional('headerId'),
		title: optional('title') ?? '',
		day: optional('day'),
		fingerprint: optional('fingerprint') ?? '',
	};
}
function decodeLedger(value) {
	const stored = object(value, 'the file');
	if (stored.version !== ledgerVersion)
		throw new Damage(`version is not ${ledgerVersion}`);
	const site = text(stored.site, 'site');
	if (!/^https?:\/\/.+\/$/.test(site))
		throw new Damage('site is not a site URL');
	const posts = list(stored.posts, 'posts', (post, where) => {
		const record = decodeRecord(post, where, site, 'post');
		if (!record.id)
			throw new Damage(`${where} has no id`);
		return { ...record, id: record.id, url: text(object(post, where).url, `${where}.url`) };
	});
	const pages = list(stored.pages, 'pages', (page, where) => decodeRecord(page, where, site, 'page'));
	const ids = [...posts, ...pages].flatMap(({ id }) => id ?? []);
	if (new Set(ids).size < ids.length)
		throw new Damage('two posts have one id');
	return {
		site,
		digest: text(stored.digest, 'digest'),
		from: stored.from === undefined ? undefined : text(stored.from, 'from'),
		posts,
		pages,
		withdrawn: list(stored.withdrawn, 'withdrawn', decodeSealed),
		feeds: list(stored.feeds, 'feeds', (feed, where) => decodeFeeds(feed, where, site)),
		inherited: decodeInherited(stored, site),
	};
}
function decodeSealed(value, where) {
	const stored = object(value, where);
	const keys = Object.entries(object(stored.keys, `${where}.keys`));
	return {
		ids: list(stored.ids, `${where}.ids`, text),
		keys: Object.fromEntries(keys.map(([clue, key]) => [clue, text(key, `${where}.keys`)])),
		record: text(stored.record, `${where}.record`),
	};
}
function decodeFeeds(value, where, site) {
	const { folder, name, urls = [], podcast } = object(value, where);
	const show = podcast === undefined ? undefined : object(podcast, `${where}.podcast`);
	return {
		folder: folderPath(folder, `${where}.folder`, site),
		name: name === undefined ? undefined : text(name, `${where}.name`),
		paths: list(urls, `${where}.urls`, (url, at) => filePath(url, at, site)),
		podcast: show && {
			guid: text(show.guid, `${where}.podcast.guid`),
			paths: list(show.urls, `${where}.podcast.urls`, (url, at) => filePath(url, at, site)),
		},
	};
}
function encodeInherited({ lists, feeds, files }, address) {
	const link = ({ path, to }) => ({ url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, path), to: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, to) });
	const stored = {
		formerLists: lists.map(link),
		formerFeeds: feeds.map(({ path, folder, format }) => ({ ...link({ path, to: folder }), format })),
		formerFiles: files.map(link),
	};
	return Object.fromEntries(Object.entries(stored).filter(([, items]) => items.length > 0));
}
function decodeInherited(stored, site) {
	const links = (key, from, to) => list(stored[key] ?? [], key, (value, where) => {
		const item = object(value, where);
		return { path: from(item.url, `${where}.url`, site), to: to(item.to, `${where}.to`, site), item, where };
	});
	return {
		lists: links('formerLists', sitePath, sitePath).map(({ path, to }) => ({ path, to })),
		feeds: links('formerFeeds', filePath, folderPath).map(({ path, to, item, where }) => {
			const format = formats.find((one) => one === item.format);
			if (!format)
				throw new Damage(`${where}.format is not that of a feed`);
			return { path, folder: to, format };
		}),
		files: links('formerFiles', filePath, filePath).map(({ path, to }) => ({ path, to })),
	};
}
function filePath(value, where, site) {
	const url = text(value, where);
	if (!url.startsWith(site))
		throw new Damage(`${where} is not within the site`);
	const path = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .q0)(url.slice(site.length));
	const reason = /(^|\/)\.?\//.test(path) ? 'has an empty part' : (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ .TE)(path);
	if (reason)
		throw new Damage(`${where} ${reason}`);
	return path;
}
function sitePath(value, where, site) {
	const path = filePath(value, where, site);
	if (!/(^|\/|\.html)$/.test(path))
		throw new Damage(`${where} is not the URL of a page`);
	return path;
}
function folderPath(value, where, site) {
	const path = sitePath(value, where, site);
	if (path !== '' && !path.endsWith('/'))
		throw new Damage(`${where} is not a folder`);
	return path;
}
function object(value, where) {
	if (typeof value !== 'object' || value === null || Array.isArray(value))
		throw new Damage(`${where} is not an object`);
	return value;
}
function text(value, where) {
	if (typeof value !== 'string')
		throw new Damage(`${where} is not text`);
	return value;
}
function list(value, where, decode) {
	if (!Array.isArray(value))
		throw new Damage(`${where} is not a list`);
	return value.map((item, index) => decode(item, `${where}[${index}]`));
}

}),

66757:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
FB: () => ( loadHistory),
Gf: () => ( noHistory),
fl: () => ( readOldPage),
oq: () => ( inBatches)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73638);
var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17486);
var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89257);

const noHistory = { read: () => Promise.resolve(undefined) };
async function loadHistory(options) {
	const { reader } = options;
	if (!reader)
		return noHistory;
	const read = (path) => reader.read(path).catch((cause) => {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${path} from ${reader.label} cannot be fetched, so the site's addresses and feed entry ids are unknown: ${(0,_read_js__WEBPACK_IMPORTED_MODULE_1__ .eI)(cause)}.`, `Run again once it can be reached. ${_read_js__WEBPACK_IMPORTED_MODULE_1__ .EA}`, { cause });
	});
	const ledger = await (0,_read_js__WEBPACK_IMPORTED_MODULE_1__ .SC)(reader);
	if (ledger)
		return { ledger, read };
	const oldSite = await (await Promise.all( [__webpack_require__.e(5397), __webpack_require__.e(574)]).then(__webpack_require__.bind(__webpack_require__, 40574))).readOldSite({ ...options, reader: { ...reader, read } });
	if (oldSite?.isOurs && reader.isBranch) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`md-publish built the site on ${reader.label}, but its ledger ${_format_js__WEBPACK_IMPORTED_MODULE_2__ .tf} is gone.`, _read_js__WEBPACK_IMPORTED_MODULE_1__ .So);
	}
	return { oldSite, read };
}
async function readOldPage({ read }, path) {
	const isBare = !/(^|\/|\.html?)$/.test(path);
	const bytes = isBare
		? ((await read(`${path}.html`)) ?? (await read(`${path}/index.html`)))
		: await read((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .W7)(path));
	return bytes && (await Promise.all( [__webpack_require__.e(5397), __webpack_require__.e(1662)]).then(__webpack_require__.bind(__webpack_require__, 31662))).parseOldPage(bytes);
}
async function inBatches(items, work) {
	const results = [];
	for (let start = 0; start < items.length; start += 8) {
		results.push(...(await Promise.all(items.slice(start, start + 8).map(work))));
	}
	return results;
}

}),

29897:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
XB: () => ( slugIn),
_V: () => ( looseName),
_k: () => ( isSeries),
dZ: () => ( shareIn),
fq: () => ( pairsOf),
jh: () => ( isDistinctive)
});
const word = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;
const distinctive = 15;
function pairsOf(text) {
	const words = text.normalize('NFKC').toLowerCase().match(word) ?? [];
	return new Set(words.slice(1).map((second, index) => `${words[index]} ${second}`));
}
function isDistinctive(pairs) {
	return pairs.size >= distinctive;
}
function shareIn(pairs, other) {
	let found = 0;
	for (const pair of pairs)
		if (other.has(pair))
			found++;
	return found / (pairs.size || 1);
}
function isSeries(a, b) {
	return a !== b && a.replace(/\p{N}+/gu, '0') === b.replace(/\p{N}+/gu, '0');
}
function looseName(name) {
	return name
		.normalize('NFKD')
		.toLowerCase()
		.replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}
function slugIn(path) {
	const last = path.replace(/(\/_?index(\.[\w-]+)*|\/|\.(html?|php|md|markdown|mdx))$/i, '').replace(/.*\//s, '');
	return looseName(last.replace(/^\d{4}-\d\d?-\d\d?[-_ ](?=.)/, ''));
}

}),

751:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( createLocator)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5402);

function createLocator(address, homes) {
	const urls = homes.flatMap((home) => home && URL.canParse(home, address.url) ? new URL(home, address.url).href : []);
	const bases = [address.url, ...urls].map((url) => plainly(url.replace(/(\/index\.html|\/)?$/, '/')));
	const home = urls[0] ?? address.url;
	return (link) => {
		if (!URL.canParse(link, home))
			return undefined;
		const { host, pathname, search } = new URL(link, home);
		const whole = plainly(host + pathname.replace(/\/{2,}/g, '/'));
		const base = bases.find((candidate) => `${whole}/`.startsWith(candidate));
		return base && !search ? (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .q0)(whole.slice(base.length)).normalize('NFC') : undefined;
	};
}
function plainly(url) {
	return url.replace(/^(https?:\/\/)?(www\.)?/, '');
}

}),

92485:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
H: () => ( createEntryMatcher)
});
var _dates_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65813);
var _dates_zone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15615);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73638);
var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(751);

function createEntryMatcher(posts, address) {
	const byPath = new Map(posts.map((post) => [post.path, post]));
	const byLoosePath = indexOnce(posts, ({ path, aliases, oldPaths = [] }) => [path, ...aliases, ...oldPaths].map(loosely));
	const byTitle = indexOnce(posts, ({ title }) => [wordsOf(title)]);
	const ways = [
		({ path }) => (path === undefined ? undefined : byPath.get(path)),
		({ path }) => (path === undefined ? undefined : byLoosePath.get(loosely(path))),
		({ entry }) => [byTitle.get(wordsOf(entry.title))].find((post) => post && isSameDay(entry, post)),
		({ entry, whole }) => tailsOf(whole)
			.map((tail) => byLoosePath.get(loosely(tail)))
			.find((post) => post && (wordsOf(entry.title) === wordsOf(post.title) || isSameDay(entry, post) !== false)),
	];
	return (feed) => {
		const matches = new Map();
		const left = new Set(locate(feed, address));
		for (const way of ways) {
			for (const located of left) {
				const post = way(located);
				if (!post || matches.has(post))
					continue;
				matches.set(post, { entry: located.entry, post, path: located.path });
				left.delete(located);
			}
		}
		return [...matches.values()];
	};
}
function locate({ home, entries }, address) {
	const pathOf = (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__ .T)(address, [home]);
	return entries.flatMap((entry) => {
		if (!URL.canParse(entry.link, address.url))
			return [];
		const path = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .HX)(pathOf(entry.link) ?? '');
		const whole = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_4__ .q0)(new URL(entry.link, address.url).pathname);
		return { entry, whole, path: path && !(0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .TE)(path) ? path : undefined };
	});
}
function loosely(path) {
	return path
		.normalize('NFC')
		.toLowerCase()
		.replace(/(\/index\.html|\.html|\/)$/, '');
}
function tailsOf(whole) {
	const segments = whole.split('/', 20);
	return segments.map((_, index) => segments.slice(index + 1).join('/')).filter(Boolean);
}
function isSameDay({ date = '' }, { day }) {
	const [written, own] = [date, day ?? ''].map((text) => (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .h)(text, { zone: _dates_zone_js__WEBPACK_IMPORTED_MODULE_1__ .n }).moment?.day);
	return written && own ? Math.abs(Date.parse(written) - Date.parse(own)) <= 86_400_000 : undefined;
}
function indexOnce(posts, keysOf) {
	const index = new Map();
	for (const post of posts) {
		for (const key of new Set(keysOf(post)))
			index.set(key, index.has(key) ? undefined : post);
	}
	return index;
}
function wordsOf(title = '') {
	return title.replace(/['"‘’“”…–—-]|\.{3}/g, '');
}

}),

89257:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EA: () => ( startAfresh),
SC: () => ( readLedger),
So: () => ( restoreLedger),
eI: () => ( asClause)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _http_readers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16288);
var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17486);

const startAfresh = 'To start afresh, set `previous: none` (on the command line, leave out --previous): moved posts then lose their ' +
	'redirects, and feed readers may show old posts as new.';
const restoreLedger = `Restore the file from an earlier publish. ${startAfresh}`;
async function readLedger(reader) {
	const name = `The ledger ${_format_js__WEBPACK_IMPORTED_MODULE_2__ .tf} from ${reader.label}`;
	const bytes = await reader.read(_format_js__WEBPACK_IMPORTED_MODULE_2__ .tf).catch((cause) => {
		const hint = cause instanceof _http_readers_js__WEBPACK_IMPORTED_MODULE_1__.PrivateSiteError ? _http_readers_js__WEBPACK_IMPORTED_MODULE_1__.privateSiteHint : `Run again once it can be reached. ${startAfresh}`;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} cannot be fetched: ${asClause(cause)}.`, hint, { cause });
	});
	if (!bytes)
		return undefined;
	try {
		const value = parseJson(bytes);
		const version = value?.version;
		if (typeof version === 'number' && version > _format_js__WEBPACK_IMPORTED_MODULE_2__ .IL) {
			throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} has version ${version}, and this release reads version ${_format_js__WEBPACK_IMPORTED_MODULE_2__ .IL}.`, `Use a newer release of md-publish. ${startAfresh}`);
		}
		return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__ .iN)(value);
	}
	catch (cause) {
		if (!(cause instanceof _format_js__WEBPACK_IMPORTED_MODULE_2__ .cv))
			throw cause;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} is damaged: ${cause.message}.`, restoreLedger, { cause });
	}
}
function asClause(error) {
	return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error).replace(/\.$/, '');
}
function parseJson(bytes) {
	try {
		return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
	}
	catch {
		throw new _format_js__WEBPACK_IMPORTED_MODULE_2__ .cv('it is not JSON');
	}
}

}),

64685:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( mermaidFile)
});
const mermaidFile = 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js';

}),

38205:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$$: () => ( bytesOf),
$6: () => ( textAt),
VI: () => ( Vocabulary),
Yr: () => ( hashed)
});
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const fewestPlaces = 1 << 12;
let scratch = new Uint8Array(1 << 16);
function bytesOf(text) {
	if (scratch.length <= text.length * 3)
		scratch = new Uint8Array(text.length * 3 + 1);
	const { written } = encoder.encodeInto(text, scratch);
	scratch[written] = 32;
	return scratch.subarray(0, written + 1);
}
function textAt(bytes, start, end) {
	return decoder.decode(bytes.subarray(start, end));
}
function hashed(hash, byte) {
	return Math.imul(hash ^ byte, 0x01000193);
}
class Vocabulary {
	size = 0;
	#spellings = new Uint8Array(1 << 16);
	#starts = new Int32Array(fewestPlaces);
	#places = new Int32Array(fewestPlaces);
	numberOf(bytes, start, end, hash) {
		const places = this.#places;
		const spellings = this.#spellings;
		for (let place = hash ^ (hash >>> 15);; place++) {
			place &= places.length - 1;
			const number = places[place] - 1;
			if (number === -1)
				return this.#add(bytes, start, end, place);
			let at = this.#starts[number];
			let index = start;
			for (; index < end && spellings[at] === bytes[index]; index++)
				at++;
			if (index === end && spellings[at] === 32)
				return number;
		}
	}
	numbersOf(text) {
		return this.#numbersIn(bytesOf(text));
	}
	toString() {
		return textAt(this.#spellings, 0, Math.max(0, this.#starts[this.size] - 1));
	}
	clear() {
		this.size = 0;
		if (this.#places.length > fewestPlaces)
			this.#places = new Int32Array(fewestPlaces);
		else
			this.#places.fill(0);
	}
	#numbersIn(bytes) {
		const numbers = [];
		for (let index = 0, start = 0, hash = 0; index < bytes.length; index++) {
			if (bytes[index] !== 32)
				hash = hashed(hash, bytes[index]);
			else {
				if (index > start)
					numbers.push(this.numberOf(bytes, start, index, hash));
				start = index + 1;
				hash = 0;
			}
		}
		return numbers;
	}
	#add(bytes, start, end, place) {
		const number = this.size++;
		let at = this.#starts[number];
		if (this.#spellings.length <= at + end - start)
			this.#spellings = larger(this.#spellings);
		for (let index = start; index < end; index++)
			this.#spellings[at++] = bytes[index];
		this.#spellings[at] = 32;
		this.#starts[this.size] = at + 1;
		this.#places[place] = this.size;
		if (this.size * 2 > this.#places.length)
			this.#grow();
		return number;
	}
	#grow() {
		const all = this.#spellings.slice(0, this.#starts[this.size]);
		this.#places = new Int32Array(this.#places.length * 4);
		this.#starts = new Int32Array(this.#places.length);
		this.size = 0;
		this.#numbersIn(all);
	}
}
function larger(bytes) {
	const copy = new Uint8Array(bytes.length * 4);
	copy.set(bytes);
	return copy;
}

}),

50056:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( readWords)
});
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;
const letters = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return byte > 127 ? 1 : /[a-z\d]/i.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const vocabulary = new _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
function readWords(text) {
	const odd = [];
	vocabulary.clear();
	const plain = readPlainWords((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$$)(text), odd);
	if (odd.length === 0)
		return { terms: vocabulary.toString(), words: plain, characters: 0 };
	let words = plain;
	let characters = 0;
	const folded = fold(odd.join(' '));
	const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
		const signs = [...word];
		if (run)
			characters += signs.length;
		else
			words++;
		return run
			? signs.map((sign, index) => sign + (signs[index + 1] ?? '')).join(' ')
			: signs.slice(0, longestTerm).join('');
	});
	vocabulary.numbersOf(others.join(' '));
	return { terms: vocabulary.toString(), words, characters };
}
const plainLetters = new Map('øo łl đd ðd ħh ŧt ŋn ıi ŀl ƒf əe ɛe ɔo ɓb ɗd ƙk ßss æae œoe þth ςσ ґг ךכ םמ ןנ ףפ ץצ ٱا ةه ىي یي کك'
	.split(' ')
	.map((pair) => [pair[0], pair.slice(1)]));
const variants = new RegExp(`[${[...plainLetters.keys()].join('')}]`, 'g');
const optionalMarks = /(?=\p{M})(?:[\u0300-\u08ff]|[\u1ab0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe2f])|\u093c|\u09bc|\u0a3c|\u0640|\u00ad/gu;
function fold(text) {
	return text
		.normalize('NFKD')
		.toLowerCase()
		.replace(optionalMarks, '')
		.normalize('NFC')
		.replace(variants, (letter) => plainLetters.get(letter))
		.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
		.replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}
function readPlainWords(bytes, odd) {
	let count = 0;
	for (let index = 0, start = 0, hash = 0, isPlain = true; index < bytes.length; index++) {
		const letter = letters[bytes[index]];
		if (letter > 1) {
			bytes[index] = letter;
			hash = (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .Yr)(hash, letter);
		}
		else if (letter === 1 && !isMarkAt(bytes, index))
			isPlain = false;
		else {
			if (!isPlain || index - start > longestTerm)
				odd.push((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(bytes, start, index));
			else if (index > start) {
				vocabulary.numberOf(bytes, start, index, hash);
				count++;
			}
			index += 2 * letter;
			start = index + 1;
			hash = 0;
			isPlain = true;
		}
	}
	return count;
}
function isMarkAt(bytes, index) {
	return bytes[index] === 0xe2 && bytes[index + 1] === 0x80;
}

}),

27194:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  k: () => ( planPages)
});

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/site/html.ts + 1 modules
var html = __webpack_require__(35436);
// EXTERNAL MODULE: ./src/site/listings.ts
var site_listings = __webpack_require__(82098);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
// EXTERNAL MODULE: ./src/markdown/mermaid-file.ts
var mermaid_file = __webpack_require__(64685);
// EXTERNAL MODULE: ./src/site/head.ts
var site_head = __webpack_require__(12869);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
// EXTERNAL MODULE: ./src/templates/jinja/values.ts
var jinja_values = __webpack_require__(99072);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/pages/images.ts
const pictureName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;
const pictureUrl = /^(https?:|\/\/|data:image\/)/i;
function findImage(views, { src, alt = '' }, from) {
	const { href, asset } = views.site.resolve(src, from, (0,urls_address .vh)(src) ? undefined : 'asset');
	if (asset)
		return imageOf(views, asset, alt);
	return pictureUrl.test(href) ? { url: href, alt, [jinja_values .xA]: href } : undefined;
}
function galleryOf(views, article) {
	if (article.frontMatter.gallery === undefined)
		return [];
	return views.site
		.galleryOf(article)
		.filter(({ path }) => pictureName.test(path))
		.map((asset) => {
		const stem = asset.file.name.replace(/^.*\//, '').replace(pictureName, '');
		return imageOf(views, asset, stem.replace(/^\d+[-_ ]+(?=\D)/, '').replace(/[-_]+/g, ' '));
	});
}
function imageOf({ href, pictures }, { path }, alt) {
	const { width, height, sizes = [] } = pictures.get(path) ?? {};
	const srcset = sizes.map((size) => `${href(size.path).replaceAll(',', '%2C')} ${size.width}w`).join(', ');
	return { url: href(path), alt, width, height, srcset: srcset || undefined, [jinja_values .xA]: href(path) };
}

// EXTERNAL MODULE: ./src/config/theme.ts + 1 modules
var theme = __webpack_require__(3660);
;

// CONCATENATED MODULE: ./src/pages/icon.ts
const iconNames = ['favicon.svg', 'favicon.png', 'favicon.ico'];
function findIcon(views, add) {
	const { assets, settings, locales } = views.site;
	const own = iconNames.find((name) => assets.some(({ path }) => path === name));
	if (own)
		return views.href(own);
	const logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
	if (logo)
		return logo.url;
	const letter = /[\p{L}\p{N}]/u.exec(locales[0].title)?.[0].toUpperCase() ?? '';
	return add('favicon.svg', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">' +
		`<rect width="32" height="32" rx="7" fill="${settings.accent ?? theme .kD}"/>` +
		'<text x="16" y="23.5" fill="#fff" font-family="Georgia,serif" font-size="21" font-weight="700" ' +
		`text-anchor="middle">${(0,urls_escape .Z)(letter)}</text></svg>\n`);
}

;
// CONCATENATED MODULE: ./src/pages/assets.ts
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) {
		return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
			return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
		});
	}
	return path;
};

let minified;
async function loadMinified() {
	if (shipped .N)
		return JSON.parse(external_node_fs_default().readFileSync((0,shipped .k)('theme/assets.json'), 'utf8'));
	const script = (0,external_node_url_.pathToFileURL)((0,shipped .k)('scripts/minify-theme.js')).href;
	const { minifyTheme } = (await import(__rewriteRelativeImportExtension( script, true)));
	return minifyTheme();
}
function mermaidModule() {
	const [licence, code] = [external_node_path_default().posix.join(mermaid_file .U, '../../LICENSE'), mermaid_file .U].map((name) => external_node_fs_default().readFileSync((0,shipped .k)(name), 'utf8'));
	return `/*! Mermaid\n${licence}*/\n${code.replace('globalThis["mermaid"] = globalThis.', 'export default ')}`;
}
async function planAssets(views, report) {
	const { settings, articles, listings } = views.site;
	const files = new Map();
	const add = (name, content) => {
		const hash = (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex').slice(0, 10);
		const { name: stem, ext } = external_node_path_default().parse(name);
		const hashed = `assets/md-publish/${stem.replace(/[^\w-]+/g, '-')}.${hash}${ext}`;
		files.set(hashed, { path: hashed, render: () => content });
		return views.href(hashed);
	};
	const builtIn = await (minified ??= loadMinified());
	const addBuiltIn = (name) => add(name, builtIn[name]);
	const main = addBuiltIn('site.css');
	const own = settings.css.length > 0 ? (await Promise.all( [__webpack_require__.e(3166), __webpack_require__.e(5395)]).then(__webpack_require__.bind(__webpack_require__, 55395))).addOwnStyles(views, add, report) : [];
	const texts = [...articles, ...listings.flatMap(({ section, locale }) => section ?? locale.intro ?? [])];
	const math = texts.some(({ body }) => body.hasMath) ? [addBuiltIn('math.css')] : [];
	const diagramScript = texts.some(({ body }) => body.hasDiagrams) ? add('mermaid.js', mermaidModule()) : '';
	const dateFormat = settings.localTimes ? (settings.dateFormat ?? 'long') : undefined;
	let head;
	const links = {
		script: add('site.js', `const siteSettings=${JSON.stringify({ diagramScript, dateFormat })};${builtIn['site.js']}`),
		search_script: addBuiltIn('search.js'),
		search_index: views.href('search/'),
		icon: findIcon(views, add),
		accent: settings.accent,
		get head() {
			return (head ??= (0,site_head .U)(views.site));
		},
	};
	return { files: [...files.values()], styles: [main, ...own], stylesWithMath: [main, ...math, ...own], links };
}

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
;

// CONCATENATED MODULE: ./src/pages/choose-template.ts
const listTemplates = {
	home: ['home.html', 'list.html'],
	category: ['category.html', 'list.html'],
	tag: ['tag.html', 'list.html'],
	term: ['term.html', 'list.html'],
	terms: ['terms.html'],
	section: ['section.html', 'list.html'],
	archive: ['archive.html'],
	categories: ['categories.html', 'terms.html'],
	tags: ['tags.html', 'terms.html'],
	feeds: ['feeds.html'],
	'not-found': ['404.html'],
};
const listTemplateNames = Object.values(listTemplates).flat();
const spellingsOf = (name) => [name, `${name}.html`, name.replace(/\.\w+$/, '.html')];
function askedTemplate(article, theme, report) {
	const { template, layout } = article.frontMatter;
	if (template !== undefined) {
		const name = spellingsOf(template).find((one) => theme.templates.has(one) || theme.ownTemplates.has(one));
		if (name)
			return theme.templates.has(name) ? name : undefined;
		const meant = (0,suggest .r)(template.replace(/(\.html)?$/, '.html'), theme.templates, 2);
		report({
			...(0,place .$)(article, 'template'),
			code: 'unknown-template',
			message: `There is no template "${template}", so the usual one is used.`,
			hint: meant ? `Did you mean "${meant}"?` : 'Add it to templates/, or remove this line.',
		});
	}
	if (layout === undefined)
		return undefined;
	return spellingsOf(layout).find((name) => theme.ownTemplates.has(name) && theme.templates.has(name));
}
function listTemplate({ kind, term }, theme) {
	const given = theme.oldTemplates?.lists ?? {};
	const own = given[term?.kind ?? kind];
	if (own && theme.templates.has(own))
		return own;
	const names = listTemplates[term?.kind ?? kind];
	return names.find((name) => theme.templates.has(name) && !Object.values(given).includes(name)) ?? names.at(-1);
}

// EXTERNAL MODULE: ./src/templates/jinja/name-hints.ts
var name_hints = __webpack_require__(57406);
// EXTERNAL MODULE: ./src/templates/url-for.ts
var url_for = __webpack_require__(12660);
// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var articles = __webpack_require__(12141);
;

// CONCATENATED MODULE: ./src/site/backlinks.ts
const indexes = new WeakMap();
function backlinksOf(site, article) {
	if (!indexes.has(site))
		indexes.set(site, indexLinks(site));
	const instant = ({ kind, date }) => (kind === 'post' ? date.instant : Number.MIN_SAFE_INTEGER);
	return [...(indexes.get(site).get(article) ?? [])].sort((a, b) => instant(b) - instant(a) || (0,order .n)(a.path, b.path));
}
function indexLinks(site) {
	const index = new Map();
	for (const source of site.articles.filter(articles .Ul)) {
		for (const link of source.body.links) {
			const { article, asset } = site.resolveLink(link, source);
			if (article && !asset && article !== source)
				index.set(article, (index.get(article) ?? new Set()).add(source));
		}
	}
	return index;
}

// EXTERNAL MODULE: ./src/site/relations.ts
var relations = __webpack_require__(41586);
// EXTERNAL MODULE: ./src/site/terms.ts + 1 modules
var terms = __webpack_require__(62340);
// EXTERNAL MODULE: ./src/templates/dates.ts
var dates = __webpack_require__(14466);
// EXTERNAL MODULE: ./src/templates/languages.ts
var languages = __webpack_require__(26772);
;

// CONCATENATED MODULE: ./src/pages/player.ts
const extensions = { audio: /\.(aac|flac|m4[ab]|mp3|og[ag]|opus|wav)$/i, video: /\.(m4v|mov|mp4|ogv|webm)$/i };
function playerOf(site, article) {
	const { enclosure } = article.frontMatter;
	if (!enclosure)
		return undefined;
	const { href: url, asset } = site.resolve(enclosure.url, article);
	const kind = ['audio', 'video'].find((each) => enclosure.type ? enclosure.type.startsWith(`${each}/`) : extensions[each].test(url.replace(/[?#].*/s, '')));
	if (!kind || !(asset || /^(https?:)?\/\//i.test(url)))
		return undefined;
	const { html, links } = article.body;
	const texts = html.filter((part) => typeof part === 'string').join('');
	const isInText = texts.includes(`<${kind}`) &&
		(texts.includes((0,urls_escape .Z)(url)) || links.some((link) => site.resolveLink(link, article).href === url));
	return isInText ? undefined : { kind, url };
}

;

// CONCATENATED MODULE: ./src/pages/toc.ts
function tocOf(headings) {
	const depths = [...new Set(headings.map(({ depth }) => depth))].sort();
	const top = [];
	for (const heading of headings) {
		if (heading.depth > (depths[1] ?? Infinity) || heading.text.trim() === '')
			continue;
		const last = top.at(-1);
		const siblings = last && last.depth < heading.depth ? last.children : top;
		siblings.push({ ...heading, url: `#${heading.id}`, children: [] });
	}
	return Object.defineProperty(top, 'toHtml', { value: () => listHtml(top) });
}
function listHtml(entries) {
	const items = entries.map(({ url, text, children }) => `<li><a href="${(0,urls_escape .Z)(url)}">${(0,urls_escape .Z)(text)}</a>${listHtml(children)}</li>`);
	return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

// EXTERNAL MODULE: ./src/config/social-cards.ts
var social_cards = __webpack_require__(98225);
;

// CONCATENATED MODULE: ./src/pages/post-view.ts
const wordsPerMinute = 220;
const cjkCharactersPerMinute = 500;
const longText = { headings: 3, minutes: 3 };
class PostView extends jinja_values .Ss {
	title;
	subtitle;
	url;
	date;
	updated;
	summary;
	language;
	meta;
	#views;
	#article;
	#direction;
	#terms;
	constructor(views, article) {
		super();
		const { frontMatter, language } = article;
		const { date, updated } = frontMatter;
		this.#views = views;
		this.#article = article;
		this.title = article.title;
		this.subtitle = frontMatter.subtitle;
		this.url = views.href(article.path);
		this.date = date && new dates .M(date, language);
		this.updated = updated && (!date || updated.instant > date.instant) ? new dates .M(updated, language) : undefined;
		this.summary = frontMatter.description ?? article.body.summary;
		this.language = language;
		this.meta = article.meta;
	}
	get permalink() {
		return (0,urls_address .rs)(this.#views.site.address, this.#article.path);
	}
	get id() {
		return this.#views.site.memory.ids.get(this.source) ?? this.permalink;
	}
	get path() {
		return this.#article.file.name.replace(/\.[^./]+$/, '');
	}
	get source() {
		return this.#article.file.source;
	}
	get html() {
		return this.#render(this.#article.body.html);
	}
	get blocks() {
		const blocks = Object.entries(this.#article.body.blocks);
		return Object.fromEntries(blocks.map(([name, { meta, html }]) => [name, { meta, html: this.#render(html) }]));
	}
	get has_title() {
		return this.#article.frontMatter.title !== undefined || this.#article.body.title !== undefined;
	}
	get title_id() {
		return this.#article.body.title?.id;
	}
	get direction() {
		return (this.#direction ??= (0,languages .D$)(this.language, this.title, this.#article.body.summary));
	}
	get authors() {
		return (0,terms .EK)(this.#views.site, this.#article).map(({ name }) => name);
	}
	get terms() {
		const { site, term } = this.#views;
		return (this.#terms ??= Object.freeze(Object.fromEntries(Object.keys(site.settings.taxonomies).map((key) => [
			key,
			Object.freeze((0,terms .L2)(site, this.#article, key).map(term)),
		]))));
	}
	get categories() {
		return [...this.terms.categories];
	}
	get tags() {
		return [...this.terms.tags];
	}
	get image() {
		const { image } = this.#article.frontMatter;
		return image && findImage(this.#views, image, this.#article);
	}
	get card() {
		const path = this.#views.cards.get(this.#article);
		const url = path && this.#views.href(path);
		return url ? { url, alt: this.title, ...social_cards .a, [jinja_values .xA]: url } : undefined;
	}
	get cover() {
		const { image } = this;
		if (!image)
			return undefined;
		const { resolve } = this.#views.site;
		const { links } = this.#article.body;
		const isShown = links.some((link) => link.isImage && resolve(link.url, this.#article, link.lookup).href === image.url);
		return isShown ? undefined : image;
	}
	get gallery() {
		return galleryOf(this.#views, this.#article);
	}
	get reading_time() {
		const { words, characters } = this.#article.body.length;
		return Math.max(1, Math.round(words / wordsPerMinute + characters / cjkCharactersPerMinute));
	}
	get toc() {
		return tocOf(this.#article.body.headings);
	}
	get show_toc() {
		const { frontMatter, body } = this.#article;
		const count = body.headings.length;
		if (frontMatter.toc !== undefined)
			return frontMatter.toc && count > 0;
		const isLong = count >= longText.headings * 2 || (count >= longText.headings && this.reading_time >= longText.minutes);
		return isLong && !body.html.some((part) => typeof part === 'string' && part.includes('<nav class="toc"'));
	}
	get previous() {
		return this.#neighbour('older');
	}
	get next() {
		return this.#neighbour('newer');
	}
	get related() {
		return this.#isPost ? (0,relations .vn)(this.#views.site, this.#article).map(this.#views.post) : [];
	}
	get backlinks() {
		const { site, post } = this.#views;
		return site.settings.backlinks ? backlinksOf(site, this.#article).map(post) : [];
	}
	get pinned() {
		return Boolean(this.#article.frontMatter.pinned);
	}
	get player() {
		return playerOf(this.#views.site, this.#article);
	}
	get translations() {
		return (0,relations .eY)(this.#views.site, this.#article).map(this.#views.post);
	}
	get status() {
		return this.#article.hold;
	}
	get edit_url() {
		const pattern = this.#views.site.settings.editUrl;
		if (pattern === undefined || this.#article.isGenerated)
			return undefined;
		const { source, name } = this.#article.file;
		const path = (0,urls_address .O0)(source.startsWith('../') ? name : source);
		const gap = /\{path\}|:path\b/;
		return gap.test(pattern) ? pattern.replace(gap, () => path) : pattern.replace(/\/?$/, '/') + path;
	}
	get [jinja_values .kX]() {
		return { names: () => this.#views.frontMatterKeys(), get: (name) => (0,jinja_values .w4)(this.meta, name) };
	}
	get #isPost() {
		return this.#article.kind === 'post';
	}
	#neighbour(side) {
		const found = this.#isPost ? (0,relations .YV)(this.#views.site, this.#article)[side] : undefined;
		return found && this.#views.post(found);
	}
	#render(fragment) {
		const { site, pictures, highlighted, theme } = this.#views;
		return (0,jinja_values .PT)((0,html .z)(site, this.#article, fragment, { pictures, highlighted, word: theme.wordsFor(this.language) }));
	}
	describe() {
		return 'A post';
	}
	advise(key) {
		return key === 'content' || key === 'body'
			? 'Its text is in "html".'
			: `A front matter key is under "meta.${key}".`;
	}
	compareAs() {
		return this.url;
	}
	toString() {
		return this.title;
	}
	toJSON() {
		const { title, url, date, summary, authors, categories, tags } = this;
		return { title, url, date, summary, authors, categories, tags };
	}
}

// EXTERNAL MODULE: ./src/urls/html-links.ts
var html_links = __webpack_require__(11625);
// EXTERNAL MODULE: ./src/site/nav.ts
var site_nav = __webpack_require__(13050);
;

// CONCATENATED MODULE: ./src/pages/site-view.ts
class AuthorView extends jinja_values .Ss {
	name;
	email;
	url;
	constructor({ name, email, url }) {
		super();
		this.name = name;
		this.email = email;
		this.url = url;
	}
	describe() {
		return 'The author';
	}
	toString() {
		return this.name;
	}
}
class SiteView extends jinja_values .Ss {
	title;
	description;
	language;
	url;
	home;
	author;
	nav;
	social;
	logo;
	footer;
	categories;
	tags;
	taxonomies;
	feeds;
	lists;
	#views;
	#locale;
	#languageName;
	#settings;
	constructor(views, locale) {
		super();
		const { settings, address, resolve } = views.site;
		const { footer } = views.theme;
		const terms = (found) => Object.freeze([...found.values()].map(views.term));
		this.#views = views;
		this.#locale = locale;
		this.title = locale.title;
		this.description = locale.description;
		this.language = locale.language;
		this.url = address.url;
		this.home = views.href(locale.prefix);
		this.author = settings.author && new AuthorView(settings.author);
		this.social = settings.social.map(({ title, url }) => ({ title, url: resolve(url).href }));
		this.logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
		this.footer = footer ? (0,jinja_values .PT)((0,html_links .A)(footer, (url) => resolve(url).href)) : undefined;
		this.categories = terms(locale.categories);
		this.tags = terms(locale.tags);
		const word = views.theme.wordsFor(locale.language);
		this.taxonomies = Object.fromEntries([...locale.taxonomies].map(([key, taxonomy]) => {
			const title = word(key).replace(/^./u, (first) => first.toUpperCase());
			return [key, { title, url: views.href(taxonomy.path), terms: terms(taxonomy.terms) }];
		}));
		this.feeds = views.feeds(locale.prefix);
		this.lists = {
			archive: `${this.home}archive/`,
			categories: `${this.home}categories/`,
			tags: `${this.home}tags/`,
			feeds: views.href('feeds/'),
		};
		this.nav = this.#navigation();
	}
	get posts() {
		return this.#views.posts(this.#locale.posts);
	}
	get pages() {
		return this.#views.posts(this.#locale.pages);
	}
	get languages() {
		return this.#views.site.locales.map(this.#views.locale);
	}
	get language_name() {
		const own = this.#views.site.settings.languages.find(({ code }) => code === this.language);
		return (this.#languageName ??= own?.name ?? (0,languages .PZ)(this.language));
	}
	get params() {
		return this.#views.site.settings.params;
	}
	get settings() {
		return (this.#settings ??= snakeCase(this.#views.site.settings));
	}
	#navigation() {
		const { site, theme, href } = this.#views;
		const { language, prefix } = this.#locale;
		const nav = (0,site_nav .X)(site, this.#locale);
		if (site.settings.languages.find(({ code }) => code === language)?.nav ?? site.settings.nav)
			return nav;
		const sections = site.listings
			.filter(({ section, locale, path }) => section && (0,articles .yy)(section) && locale === this.#locale && /^[^/]+\/$/.test(path.slice(prefix.length)))
			.map(({ section, path }) => ({ title: section.title, url: href(path) }));
		const grouping = this.categories.length > 0 ? ['categories'] : this.tags.length > 0 ? ['tags'] : [];
		const lists = [...(this.#locale.posts.length > 0 ? ['archive'] : []), ...grouping]
			.map((kind) => ({ title: theme.wordsFor(language)(kind), url: this.lists[kind] }))
			.filter(({ url }) => !nav.some((item) => item.url === url));
		return [...nav, ...sections, ...lists];
	}
	describe() {
		return 'The site';
	}
	advise(key) {
		return key in this.params
			? `Did you mean "params.${key}"?`
			: 'Your own values go under "params" in the config, and are in "site.params". Its other keys are in "site.settings".';
	}
	toString() {
		return this.title;
	}
}
const asTyped = new Set(['params', 'taxonomies', 'schema', 'rules', 'paths']);
function snakeCase(settings) {
	return Object.fromEntries(Object.entries(settings).map(([key, value]) => [
		key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
		value && typeof value === 'object' && !Array.isArray(value) && !asTyped.has(key) ? snakeCase(value) : value,
	]));
}

// EXTERNAL MODULE: ./src/site/series.ts
var series = __webpack_require__(17178);
// EXTERNAL MODULE: ./src/urls/slug.ts
var slug = __webpack_require__(55559);
// EXTERNAL MODULE: ./src/site/podcasts.ts
var podcasts = __webpack_require__(76014);
;

// CONCATENATED MODULE: ./src/pages/term-view.ts
class TermView extends jinja_values .Ss {
	name;
	slug;
	url;
	count;
	taxonomy;
	description;
	#views;
	#term;
	#posts;
	constructor(views, term) {
		super();
		this.#views = views;
		this.#term = term;
		this.name = term.name;
		this.slug = term.slug;
		this.url = views.href(term.path);
		this.taxonomy = term.taxonomy;
		this.description = term.description;
		this.count = term.posts.length;
	}
	get posts() {
		return (this.#posts ??= this.#views.posts((0,series .d)(this.#term)));
	}
	get image() {
		const src = this.#term.profile?.image;
		return src === undefined ? undefined : findImage(this.#views, { src });
	}
	get links() {
		const { links = [] } = this.#term.profile ?? {};
		return links.map(({ title, url }) => ({ title, url: this.#views.site.resolve(url).href }));
	}
	get feeds() {
		return this.#views.feeds((0,terms .Af)(this.#term.path));
	}
	get podcast() {
		const found = (0,podcasts .r)(this.#views.site).find(({ set }) => set.term === this.#term);
		return found && this.#views.href(found.path);
	}
	describe() {
		return `A ${this.#term.kind}`;
	}
	compareAs(other) {
		return (0,jinja_values .KH)(other) && (0,slug .U)((0,jinja_values .b6)(other)) === (0,slug .U)(this.name) ? (0,jinja_values .b6)(other) : this.name;
	}
	unpack() {
		return [this, this.posts];
	}
	toString() {
		return this.name;
	}
	toJSON() {
		return this.name;
	}
}

;

// CONCATENATED MODULE: ./src/pages/views.ts
function once(make) {
	const made = new Map();
	return (key) => {
		if (!made.has(key))
			made.set(key, make(key));
		return made.get(key);
	};
}
function createViews({ site, theme, pictures, cards, highlighted, }) {
	const href = (path) => (0,urls_address .hE)(site.address, path);
	const feeds = new Map(site.feeds.map(({ folder, paths }) => [folder, paths]));
	const views = {
		site,
		theme,
		pictures,
		cards,
		highlighted,
		href,
		locale: once((locale) => new SiteView(views, locale)),
		post: once((article) => new PostView(views, article)),
		posts: once((articles) => Object.freeze(articles.map(views.post))),
		term: once((term) => new TermView(views, term)),
		frontMatterKeys: once(() => [...new Set(site.articles.flatMap(({ meta }) => Object.keys(meta)))]),
		feeds: once((folder) => {
			const paths = feeds.get(folder);
			return paths && { rss: href(paths.rss), atom: href(paths.atom), json: href(paths.json) };
		}),
	};
	return views;
}

;

// CONCATENATED MODULE: ./src/pages/common-names.ts
function createCommonNames(views) {
	const { site } = views;
	const [sample] = site.articles;
	const postNames = sample ? (0,name_hints .Lt)(views.post(sample)) : [];
	const everything = once((language) => {
		const { posts, pages } = site.locales.find((locale) => locale.language === language);
		return views.posts(views.theme.oldTemplates?.listsOnlyPosts ? posts : [...posts, ...pages.filter((one) => !one.isGenerated)]);
	});
	const wholeList = once((paths) => views.posts(site.listings.filter(({ pages }) => pages === paths).flatMap(({ posts }) => posts)));
	const endpoints = {
		origin: site.address.origin,
		staticFile: (name) => staticFile(views, name),
		route: (name, values) => routeOf(views, name, values),
	};
	return (variables, listing) => {
		const { page, term } = variables;
		const post = variables.post;
		const extra = { names: () => postNames, get: (name) => (0,jinja_values .w4)(post, name) };
		Object.defineProperties(page, { [jinja_values .kX]: { value: extra }, [jinja_values .xA]: { get: () => post?.html } });
		const kind = (0,jinja_values .w4)(page, 'kind');
		return {
			title: () => (0,jinja_values .w4)(page, 'title'),
			content: () => post?.html,
			tag: () => (kind === 'tag' ? term : undefined),
			category: () => (kind === 'category' ? term : undefined),
			pages: () => listing?.term || listing?.section
				? wholeList(listing.pages)
				: everything((0,jinja_values .w4)(variables.site, 'language')),
			url_for: (warn) => (0,url_for .b)(endpoints, warn),
		};
	};
}
function staticFile(views, name) {
	const url = routeOf(views, 'static', new Map([['filename', name]])) ?? (0,urls_address .O0)(`/${name}`);
	const { asset, href } = views.site.resolve(url);
	return asset && href;
}
function routeOf({ site, theme }, endpoint, values) {
	const parameter = /<(\w+)>/g;
	const namesIn = (rule) => [...rule.matchAll(parameter)].map(([, name]) => name);
	const [rule] = (theme.oldTemplates?.endpoints ?? [])
		.flatMap(({ name, rule }) => (name === endpoint && namesIn(rule).every((one) => values.has(one)) ? rule : []))
		.sort((a, b) => namesIn(b).length - namesIn(a).length);
	if (rule === undefined)
		return undefined;
	const url = rule.replace(parameter, (_, name) => (0,urls_address .O0)((0,jinja_values .b6)(values.get(name))));
	const texts = namesIn(rule).map((name) => (0,jinja_values .b6)(values.get(name)));
	for (const name of namesIn(rule))
		values.delete(name);
	const { found, href } = site.resolve(url);
	const page = found ? undefined : site.articles.find(({ file }) => texts.includes(file.name.replace(/\.[^./]+$/, '')));
	return page ? (0,urls_address .hE)(site.address, page.path) : href;
}

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
;

// CONCATENATED MODULE: ./src/pages/unused-templates.ts
const ourNames = [
	[/^(index|posts|blog|front|frontpage|homepage)$/, 'home.html'],
	[/^(article|single|entry|blog[-_]?post|post[-_]detail)$/, 'post.html'],
	[/^(flatpage|static[-_]page)$/, 'page.html'],
	[/^(layout|default|main|baseof)$/, 'base.html'],
	[/^archives$/, 'archive.html'],
	[/^(tagged|tag[-_]page)$/, 'tag.html'],
	[/^(error|not[-_]?found)$/, '404.html'],
];
function checkUnused(site, theme, chosen, report) {
	const builtIn = [...theme.builtInTemplates, ...listTemplateNames];
	const waiting = site.held.flatMap(({ frontMatter }) => spellingsOf(frontMatter.template ?? frontMatter.layout ?? ''));
	const used = new Set([...builtIn, ...chosen, ...waiting]);
	const tell = ({ source }, message, hint) => report({ file: source.file, ...problem .N, code: 'unused-template', message, hint });
	for (const origin of theme.origins) {
		const { name, layer } = origin;
		if (used.has(name) || origin.isBroken || name.startsWith('shortcodes/'))
			continue;
		const stem = name.replace(/(\.\w+)+$/, '');
		const ours = ourNames.find(([theirs]) => theirs.test(stem))?.[1];
		const meant = ours ?? (0,suggest .r)(`${stem.toLowerCase()}.html`, builtIn, 1);
		const isNamed = (from) => from.name !== name && from.references?.some((typed) => !(meant && typed === '*') && refersTo(typed, from, name));
		if (theme.origins.some(isNamed) || (layer > 0 && !meant))
			continue;
		tell(origin, `Nothing uses the template "${name}".`, hintFor(name, meant, theme));
	}
	const page = theme.origins.find(({ name }) => name === 'page.html');
	const isWhole = page?.references?.every((name) => !/^!|^layouts\/article\.html$/.test(name));
	if (page && isWhole && chosen.has('post.html') && !theme.ownTemplates.has('post.html')) {
		const message = 'Posts do not use this template: a file with a date is rendered with the built-in "post.html".';
		tell(page, message, 'To use it for posts too, add templates/post.html with the one line {% extends "page.html" %}.');
	}
}
function refersTo(typed, from, name) {
	const whole = typed.startsWith('.') ? external_node_path_default().posix.join(from.name, '..', typed) : typed.replace(/^!/, '');
	const parts = whole.split('*').map((part) => part.replace(/[^\w/]/g, '\\$&'));
	return new RegExp(`^${parts.join('.*')}$`).test(name);
}
function hintFor(name, meant, theme) {
	const isTaken = meant && (theme.ownTemplates.has(meant) || theme.oldTemplates?.lists[meant.replace('.html', '')]);
	if (meant && !isTaken)
		return `Rename it to ${meant}.`;
	if (/(feed|rss|atom|sitemap).*\.xml$/.test(name))
		return 'Feeds and the sitemap are built for you. Remove it.';
	return `Write "template: ${name}" in the front matter of a page, include it from another template, or remove it.`;
}

// EXTERNAL MODULE: ./src/site/articles.ts
var site_articles = __webpack_require__(86864);
;

// CONCATENATED MODULE: ./src/pages/comments.ts
const giscusLanguages = 'ar be bg ca cs da de en eo es eu fa fr gsw he hu id it ja ko nl pl pt ro ru th tr uk uz vi'.split(' ');
function commentThreadOf(site, article) {
	const { frontMatter, kind, file, meta, title } = article;
	const { giscus, utterances, disqus } = site.settings.comments ?? {};
	if (!site.settings.comments || !(frontMatter.comments ?? kind === 'post') || (0,articles .bU)(article))
		return undefined;
	const url = (0,urls_address .rs)(site.address, article.path);
	const id = site.memory.ids.get(file.source) ?? url;
	if (giscus) {
		const { repo, category, mapping = 'id', strict = mapping === 'id', reactionsEnabled = true } = giscus;
		const settings = {
			repo,
			'repo-id': giscus.repoId,
			category,
			'category-id': giscus.categoryId,
			...(mapping === 'id' ? { mapping: 'specific', term: id } : { mapping }),
			strict: strict ? '1' : '0',
			'reactions-enabled': reactionsEnabled ? '1' : '0',
			'input-position': giscus.inputPosition,
			lang: giscusLanguage(article.language),
		};
		return { service: 'giscus', script: 'https://giscus.app/client.js', settings };
	}
	if (utterances) {
		const { repo, label, mapping = 'id' } = utterances;
		const settings = { repo, label, 'issue-term': mapping === 'id' ? id : mapping };
		return { service: 'utterances', script: 'https://utteranc.es/client.js', settings };
	}
	const own = (key) => typeof meta[key] === 'string' || typeof meta[key] === 'number' ? String(meta[key]) : undefined;
	const settings = { identifier: own('disqus_identifier') ?? id, url: own('disqus_url') ?? url, title };
	return disqus && { service: 'disqus', script: `https://${disqus.shortname}.disqus.com/embed.js`, settings };
}
function giscusLanguage(language) {
	if (/^zh\b/i.test(language))
		return /-(hant|tw|hk|mo)\b/i.test(language) ? 'zh-TW' : 'zh-CN';
	const code = language.toLowerCase().split('-', 1)[0];
	return giscusLanguages.includes(code) ? code : 'en';
}

;

// CONCATENATED MODULE: ./src/pages/fediverse.ts
const otherHosts = /(^|\.)(youtube\.com|tiktok\.com|medium\.com|substack\.com|threads\.(net|com)|hashnode\.com|hackmd\.io|observablehq\.com|replit\.com|unsplash\.com|velog\.io|odysee\.com|matters\.town|lichess\.org)$/;
const serverNames = /fediverse|mastodon|pleroma|akkoma|misskey|gotosocial|pixelfed|friendica/i;
function creatorOf(site, post) {
	const { social, author } = site.settings;
	const [first] = post ? (0,terms .EK)(site, post) : [];
	const profile = first?.profile;
	const isOwner = author && [first?.name, profile?.key].some((name) => name && (0,slug .U)(name) === (0,slug .U)(author.name));
	const isGuest = first && (author ? !isOwner : profile !== undefined);
	return handleAmong(profile?.links ?? []) ?? (isGuest ? undefined : handleAmong(social));
}
function handleAmong(links) {
	for (const { title, url } of links) {
		const [, host, mark, name, home] = /^https:\/\/([^/@]+)\/(@|users\/|profile\/|)([\w.-]+)(?:@([\w.-]+))?\/?$/.exec(url) ?? [];
		if (!host || otherHosts.test(host))
			continue;
		if (mark === '@' || serverNames.test(title))
			return `@${name}@${home ?? host}`;
	}
	return undefined;
}

;
// CONCATENATED MODULE: ./src/pages/structured-data.ts
const types = { post: 'BlogPosting', page: 'WebPage', home: 'WebSite' };
function structuredData(page, site, post) {
	if (page.kind === 'not-found')
		return undefined;
	const common = {
		'@context': 'https://schema.org',
		'@type': types[page.kind] ?? 'CollectionPage',
		[page.kind === 'post' ? 'headline' : 'name']: page.title,
		description: page.description,
		url: page.permalink,
		inLanguage: page.language,
		image: page.image,
	};
	if (page.kind !== 'post' || !post)
		return common;
	const { authors, tags } = post;
	const urlOf = (name) => (name === site.author?.name ? site.author.url : undefined);
	return {
		...common,
		datePublished: post.date?.iso,
		dateModified: (post.updated ?? post.date)?.iso,
		author: authors.length > 0 ? authors.map((name) => ({ '@type': 'Person', name, url: urlOf(name) })) : undefined,
		keywords: tags.length > 0 ? tags.map(({ name }) => name) : undefined,
	};
}

;

// CONCATENATED MODULE: ./src/pages/variables.ts
function articleVariables(views, assets, article) {
	const { kind, path, language, title } = article;
	const locale = (0,site_articles .q9)(views.site, article);
	const post = views.post(article);
	const pathIn = (other) => (0,relations .eY)(views.site, article).find((one) => one.locale === other.language)?.path;
	const subject = { kind, path, locale, language, title, article, terms: post.categories, pathIn };
	return { ...commonVariables(views, assets, subject), posts: views.posts(locale.posts) };
}
function listingVariables(views, assets, listing) {
	const { locale, term, taxonomy, section, number, pages } = listing;
	const { language } = locale;
	const kind = term?.kind ?? listing.kind;
	const ownTitle = kind === 'home'
		? locale.title
		: kind === 'terms'
			? views.locale(locale).taxonomies[taxonomy.key].title
			: undefined;
	const title = term?.name ?? section?.title ?? ownTitle ?? views.theme.wordsFor(language)(kind);
	const subject = {
		kind,
		path: listing.path,
		locale,
		language,
		title,
		article: articleOn(listing),
		section,
		term: term && views.term(term),
		terms: term ? [views.term(term)] : [],
		pathIn: (other) => (number === 1 ? listPathIn(listing, other) : undefined),
	};
	const posts = views.posts(listing.posts);
	const link = (index) => (pages[index] === undefined ? undefined : views.href(pages[index]));
	const pagination = {
		number,
		count: pages.length,
		posts,
		previous: link(number - 2),
		next: link(number),
		get pages() {
			return pages.map((_, index) => ({ number: index + 1, url: link(index) }));
		},
	};
	const terms = taxonomy && [...taxonomy.terms.values()].map(views.term);
	const own = {
		posts,
		pagination,
		term: term && views.term(term),
		terms,
		subpages: subpagesOf(listing).map(views.post),
	};
	return { ...commonVariables(views, assets, subject), ...own };
}
function subpagesOf({ kind, term, section, locale, path, number }) {
	if ((term?.kind ?? kind) !== 'section' || number > 1)
		return [];
	const folder = section && (0,paths .yS)(section.file.name);
	return locale.pages.filter((page) => page.route && (page.path.startsWith((0,terms .Af)(path)) || (folder && page.file.name.startsWith(folder))));
}
function articleOn({ kind, locale, section, number }) {
	if (number > 1)
		return undefined;
	return kind === 'home' ? locale.intro : section;
}
function listPathIn({ kind, term, path, locale }, other) {
	if (term)
		return other.taxonomies.get(term.taxonomy ?? '')?.find(term.name)?.path;
	const isEverywhere = ['home', 'archive', 'categories', 'tags', 'terms'].includes(kind);
	return isEverywhere ? other.prefix + path.slice(locale.prefix.length) : undefined;
}
function canonicalOf({ address, resolve }, path, article) {
	const typed = article?.frontMatter.canonical;
	if (typed === undefined)
		return (0,urls_address .rs)(address, path);
	return (0,urls_address .vh)(typed) ? typed : address.origin + resolve(typed).href;
}
function commonVariables(views, assets, subject) {
	const { kind, path, locale, language, title, article, terms } = subject;
	const { address, locales } = views.site;
	const site = views.locale(locale);
	const post = article && views.post(article);
	const image = post?.image ?? post?.card ?? site.logo;
	const ownFeeds = terms.map(({ name, feeds }) => ({ title: `${name} · ${site.title}`, ...feeds }));
	const siteFeeds = { title: site.title, ...site.feeds };
	const page = {
		kind,
		title,
		language,
		direction: (0,languages .FR)(language),
		description: subject.term?.description ||
			(kind === 'home' ? site.description || post?.summary : post?.summary) ||
			site.description,
		url: views.href(path),
		permalink: (0,urls_address .rs)(address, path),
		image: image && ((0,urls_address .vh)(image.url) ? image.url : address.origin + image.url),
		canonical: canonicalOf(views.site, path, article),
		noindex: Boolean((article ?? subject.section)?.frontMatter.noindex) ||
			path === '404.html' ||
			(article ? !(0,articles .Ul)(article) : Boolean(subject.section && !(0,articles .yy)(subject.section))),
		feeds: (article ? [siteFeeds, ...ownFeeds] : [...ownFeeds, siteFeeds]).filter(({ rss }) => rss),
		languages: (locales.length > 1 ? locales : []).map((other) => {
			const found = other === locale ? path : subject.pathIn(other);
			return {
				code: other.language,
				name: views.locale(other).language_name,
				url: views.href(found ?? other.prefix),
				permalink: found === undefined ? undefined : (0,urls_address .rs)(address, found),
				current: other === locale,
			};
		}),
		styles: article?.body.hasMath ? assets.stylesWithMath : assets.styles,
		comments: kind === 'post' || kind === 'page' ? commentThreadOf(views.site, article) : undefined,
		fediverse_creator: creatorOf(views.site, kind === 'post' ? article : undefined),
		get structured_data() {
			return structuredData(page, site, post);
		},
	};
	return {
		site,
		page,
		post,
		posts: undefined,
		pagination: undefined,
		term: undefined,
		terms: undefined,
		subpages: undefined,
		theme: assets.links,
		data: views.theme.data,
	};
}

;

// CONCATENATED MODULE: ./src/pages/files.ts
async function planPages(options) {
	const { site, theme } = options;
	const problems = [];
	const report = (problem) => void problems.push(problem);
	const views = createViews(options);
	const assets = await planAssets(views, report);
	const addCommonNames = theme.origins.length > 0 ? createCommonNames(views) : undefined;
	const fromRoot = once((url) => site.resolve(url === '' ? '/' : url));
	const page = (path, template, subject, make, from, listing) => ({
		template,
		path: (0,paths .W7)(path),
		render(onProblem) {
			const variables = make();
			const resolve = (url) => {
				const beside = from && !url.startsWith('/') ? site.resolve(url, from) : undefined;
				const rooted = fromRoot(url);
				const isBeside = beside?.asset ?? ((0,names .Bd)(url.replace(/[?#].*/s, '')) && !rooted.article && beside?.article);
				return (beside && isBeside ? beside : rooted).href;
			};
			const surroundings = { language: variables.page.language, origin: site.address.origin, resolve };
			const fallbacks = addCommonNames?.(variables, listing);
			return theme.render(template, { variables, fallbacks, surroundings, subject, report: onProblem });
		},
	});
	const standalone = site.articles.flatMap((article) => {
		const fragment = article.body.standalone;
		const word = theme.wordsFor(article.language);
		return fragment
			? { path: (0,paths .W7)(article.path), render: () => (0,html .z)(site, article, fragment, { ...options, word }) }
			: [];
	});
	const themed = site.articles.filter(({ body }) => !body.standalone);
	const articles = themed.map((article) => {
		const template = askedTemplate(article, theme, report) ?? (article.kind === 'post' ? 'post.html' : 'page.html');
		return page(article.path, template, article.file.source, () => articleVariables(views, assets, article), article);
	});
	const listings = site.listings.map((listing) => {
		const article = articleOn(listing);
		const asked = article && askedTemplate(article, theme, report);
		const subject = asked ? article.file.source : (0,site_listings .Wy)(listing);
		const make = () => listingVariables(views, assets, listing);
		return page(listing.path, asked ?? listTemplate(listing, theme), subject, make, article, listing);
	});
	if (addCommonNames)
		checkUnused(site, theme, new Set([...articles, ...listings].map(({ template }) => template)), report);
	return { files: [...articles, ...standalone, ...listings, ...assets.files], problems };
}

}),

86894:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  i: () => ( planMedia)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/http/readers.ts
var readers = __webpack_require__(16288);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/files/start.ts
var start = __webpack_require__(88103);
// EXTERNAL MODULE: ./src/images/format.ts
var images_format = __webpack_require__(94367);
;

// CONCATENATED MODULE: ./src/images/plan.ts
async function planPictures(options) {
	const { site } = options;
	const shown = shownAssets(site);
	const files = new Map();
	const problems = [];
	const toPrepare = [];
	for (const asset of site.assets) {
		const { path, file } = asset;
		const start = startOf(file);
		files.set(path, { path, render: () => ((0,images_format .b)(start) ? withoutLocation(file) : { copy: file.location }) });
		if ((0,images_format .N)(start))
			problems.push(lfsProblem(file));
		else if (shown.has(path) && ((0,images_format .b)(start) || /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i.test(path))) {
			toPrepare.push(asset);
		}
	}
	const pictures = new Map();
	if (toPrepare.length > 0) {
		const { prepareSizes } = await Promise.all( [__webpack_require__.e(2013), __webpack_require__.e(4070)]).then(__webpack_require__.bind(__webpack_require__, 94070));
		const { sizes: hasSizes, widths } = site.settings.pictures;
		const sources = toPrepare.map(({ file }) => file);
		const { inspections, sizes } = await prepareSizes(sources, { ...options, steps: hasSizes ? widths : undefined });
		for (const [index, { path, file }] of toPrepare.entries()) {
			const { picture, problem, isClean } = inspections[index];
			if (problem)
				problems.push(problem);
			if (picture)
				pictures.set(path, picture);
			if (isClean)
				files.set(path, { path, render: () => ({ copy: file.location }) });
			for (const { path } of picture?.sizes ?? [])
				files.set(path, { path, render: () => sizes.get(path) });
		}
	}
	return { pictures, files: [...files.values()], problems };
}
function shownAssets(site) {
	const paths = new Set();
	if (site.assets.length === 0)
		return paths;
	const intros = site.locales.flatMap(({ intro }) => intro ?? []);
	const sections = site.listings.flatMap(({ section }) => section ?? []);
	for (const article of new Set([...site.articles, ...intros, ...sections])) {
		const { image, gallery } = article.frontMatter;
		const links = article.body.links.filter(({ isImage }) => isImage);
		const assets = [
			...links.map(({ url, lookup }) => site.resolve(url, article, lookup).asset),
			image && site.resolve(image.src, article).asset,
			...(gallery ? site.galleryOf(article) : []),
		];
		for (const asset of assets)
			if (asset)
				paths.add(asset.path);
	}
	return paths;
}
async function withoutLocation(file) {
	const { eraseLocation } = await __webpack_require__.e( 4971).then(__webpack_require__.bind(__webpack_require__, 24971));
	const bytes = external_node_fs_default().readFileSync(file.location);
	eraseLocation(bytes);
	return bytes;
}
function startOf({ location, source }) {
	try {
		return (0,start .H)(location, 64);
	}
	catch (cause) {
		const hint = 'Check that the file exists and that its permissions let it be read.';
		throw new failure .HR(`${source} cannot be read: ${(0,failure .bD)(cause)}`, hint, { cause });
	}
}
function lfsProblem({ source }) {
	return {
		code: 'lfs-pointer',
		file: source,
		...problem .N,
		message: 'This file is a Git LFS pointer, so the site would serve a few lines of text in its place.',
		hint: 'Add `lfs: true` under `with:` in the actions/checkout step, or run `git lfs pull` on your own machine.',
	};
}

;

// CONCATENATED MODULE: ./src/images/reuse.ts
const readsAtOnce = 64;
function createFinder(earlier, onFault) {
	const readers = new Set(earlier);
	const lanes = [];
	let asked = 0;
	async function find(path) {
		for (const reader of readers) {
			try {
				const bytes = await reader.read(path);
				if (bytes && isWhole(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)))
					return bytes;
			}
			catch (error) {
				if (readers.delete(reader))
					onFault(`nothing more is reused from ${reader.label}: ${(0,failure .bD)(error)}`);
			}
		}
		return undefined;
	}
	return (path) => {
		const lane = asked++ % readsAtOnce;
		return (lanes[lane] = Promise.resolve(lanes[lane]).then(() => find(path)));
	};
}
function isWhole(file) {
	const format = (0,images_format .b)(file);
	if (format === 'png')
		return file.toString('latin1', file.length - 8, file.length - 4) === 'IEND';
	return format === 'webp' && file.readUInt32LE(4) + 8 <= file.length;
}

// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var folder = __webpack_require__(63420);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./src/templates/languages.ts
var languages = __webpack_require__(26772);
;

// CONCATENATED MODULE: ./src/pipeline/media.ts
async function planMedia(site, options, previous) {
	const { cwd, purpose, isPreview, cache, stopwatch } = options;
	const output = external_node_path_default().resolve(cwd, options.output);
	const earlier = [...((0,folder .wx)(output) ? [(0,readers.openSite)(output, cwd)] : []), ...(previous ? [previous] : [])];
	const findPublished = createFinder(earlier, (fault) => stopwatch?.note(fault));
	const encodeAll = async (encodings) => {
		const { encodeInPool, poolLimits } = await __webpack_require__.e( 2709).then(__webpack_require__.bind(__webpack_require__, 62709));
		const { results, workers, onMain } = await encodeInPool(encodings, poolLimits(options.threads), options.onProgress);
		if (workers > 0)
			stopwatch?.note(`${results.length - onMain} encoded on ${(0,report_text .p)(workers, 'worker')}`);
		if (onMain > 0)
			stopwatch?.note(`${onMain} encoded on the main thread`);
		return results;
	};
	const makesSizes = purpose === 'build' && !isPreview;
	const planned = await planPictures({ site, makesSizes, findPublished, encodeAll, cache });
	stopwatch?.note(`${planned.pictures.size} shown`);
	const { socialCards } = site.settings;
	const cardOptions = { site, cwd, directionOfPost: languages .D$, findPublished: makesSizes ? findPublished : undefined };
	const drawn = socialCards
		? await (await Promise.all( [__webpack_require__.e(3998), __webpack_require__.e(9905)]).then(__webpack_require__.bind(__webpack_require__, 9905))).planCards({ ...cardOptions, ...socialCards })
		: { cards: new Map(), files: [], problems: [] };
	stopwatch?.lap('pictures');
	return {
		pictures: planned.pictures,
		cards: drawn.cards,
		files: [...planned.files, ...drawn.files],
		problems: [...planned.problems, ...drawn.problems],
	};
}

}),

94150:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( outcomeOf)
});
var _diagnostics_grade_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75539);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);
var _site_visibility_articles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12141);

function outcomeOf({ site, settings, move }, problems, { strict }) {
	const diagnostics = (0,_diagnostics_grade_js__WEBPACK_IMPORTED_MODULE_0__ .o)(problems, settings.rules);
	const failed = diagnostics.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
	const posts = site.posts.map((post) => describe(post, site));
	const { held } = site;
	return {
		report: {
			posts,
			skipped: held.map(skip),
			diagnostics,
			...(move && { moved: { from: move.from, kept: move.kept, lost: move.lost.map(({ url }) => url) } }),
		},
		failed,
		settings,
		site,
		move,
		newPosts: posts.filter(({ source }) => site.memory.added.has(source)),
		nextDue: (0,_site_visibility_articles_js__WEBPACK_IMPORTED_MODULE_1__ .m3)(held)?.iso,
	};
}
function describe({ file, path, title, date, frontMatter }, { address }) {
	return {
		source: file.source,
		url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .rs)(address, path),
		title,
		date: date.iso,
		categories: frontMatter.categories,
		tags: frontMatter.tags,
	};
}
function skip({ file, hold = 'draft', frontMatter }) {
	return { source: file.source, reason: hold, ...(hold === 'scheduled' && { due: (0,_site_visibility_articles_js__WEBPACK_IMPORTED_MODULE_1__ .IH)({ frontMatter })?.iso }) };
}

}),

50091:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  E: () => ( embeddedFiles),
  i: () => ( planOutputs)
});

// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/discovery/redirect.ts
const script = 'var to=new URL(document.querySelector("link").href);to.hash=to.hash||location.hash;location.replace(to)';
function writeRedirect(options) {
	const { to, address, language } = options;
	const url = (0,urls_escape .Z)(/^https?:\/\//i.test(to) && URL.canParse(to) ? new URL(to).href : address.url);
	return `<!doctype html>
<html lang="${(0,urls_escape .Z)(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${url}</title>
<link rel="canonical" href="${url}">
<script>${script}</script>
<meta http-equiv="refresh" content="0; url=${url}">
</head>
<body><main><a href="${url}">${url}</a></main></body>
</html>
`;
}

// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/site/relations.ts
var relations = __webpack_require__(41586);
// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var visibility_articles = __webpack_require__(12141);
;

// CONCATENATED MODULE: ./src/discovery/sitemap.ts
const sitemapPath = 'sitemap.xml';
const mostUrls = 50_000;
const namespace = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
function planSitemap(site, most = mostUrls) {
	const pages = pagesOf(site);
	if (pages.length <= most)
		return [{ path: sitemapPath, render: () => writeUrls(site, pages) }];
	const parts = Array.from({ length: Math.ceil(pages.length / most) }, (_, index) => ({
		path: `sitemap-${index + 1}.xml`,
		render: () => writeUrls(site, pages.slice(index * most, (index + 1) * most)),
	}));
	const lines = parts.map(({ path }) => `<sitemap><loc>${(0,urls_escape .Z)((0,urls_address .rs)(site.address, path))}</loc></sitemap>`);
	return [{ path: sitemapPath, render: () => writeXml('sitemapindex', namespace, lines) }, ...parts];
}
function pagesOf(site) {
	const homes = site.locales.map(({ language, prefix }) => ({ language, path: prefix }));
	const isMapped = (article) => (0,visibility_articles .Ul)(article) && !optsOut(site, article);
	const isIndexed = ({ kind, section, locale }) => kind !== 'not-found' &&
		(!section || isMapped(section)) &&
		!(kind === 'home' && locale.intro && optsOut(site, locale.intro));
	const listings = site.listings.filter(isIndexed).map((listing) => {
		const { path, kind, number, posts } = listing;
		return { path, changed: latestOf(posts), versions: () => (kind === 'home' && number === 1 ? homes : []) };
	});
	const articles = site.articles.filter(isMapped).map((article) => {
		const versions = () => [article, ...(0,relations .eY)(site, article).filter(isMapped)];
		return { path: article.path, changed: latestOf([article]), versions };
	});
	const byPath = new Map([...articles, ...listings].map((page) => [page.path, page]));
	return [...byPath.values()].sort((a, b) => (0,order .n)(a.path, b.path));
}
function optsOut({ address }, { frontMatter: { noindex, sitemap, canonical }, path }) {
	if (noindex || sitemap === false)
		return true;
	if (canonical === undefined)
		return false;
	const own = (0,urls_address .rs)(address, path);
	const named = canonical.startsWith('/')
		? [address.url + canonical.slice(1), address.origin + canonical]
		: [canonical];
	const plain = (url) => (0,urls_address .q0)(url)
		.replace(/^https?:|\/(index\.html)?$/gi, '')
		.toLowerCase();
	return !named.some((url) => plain(url) === plain(own));
}
function latestOf(articles) {
	let latest;
	for (const { frontMatter } of articles) {
		for (const moment of [frontMatter.date, frontMatter.updated]) {
			if (moment && (!latest || moment.instant > latest.instant))
				latest = moment;
		}
	}
	return latest;
}
function writeUrls(site, pages) {
	const locate = (path) => (0,urls_escape .Z)((0,urls_address .rs)(site.address, path));
	const hasLanguages = site.locales.length > 1;
	const lines = pages.map(({ path, changed, versions }) => {
		const lastmod = changed ? `<lastmod>${changed.hasTime ? changed.iso : changed.day}</lastmod>` : '';
		const links = (hasLanguages ? versions() : []).map((version) => `<xhtml:link rel="alternate" hreflang="${(0,urls_escape .Z)(version.language)}" href="${locate(version.path)}"/>`);
		return `<url><loc>${locate(path)}</loc>${lastmod}${links.length > 1 ? links.join('') : ''}</url>`;
	});
	return writeXml('urlset', hasLanguages ? `${namespace} xmlns:xhtml="http://www.w3.org/1999/xhtml"` : namespace, lines);
}
function writeXml(root, attributes, lines) {
	return `<?xml version="1.0" encoding="utf-8"?>\n<${root} ${attributes}>\n${lines.join('\n')}\n</${root}>\n`;
}

;

// CONCATENATED MODULE: ./src/discovery/files.ts
function planDiscovery(site) {
	const robots = `User-agent: *\nAllow: /\n\nSitemap: ${(0,urls_address .rs)(site.address, sitemapPath)}\n`;
	return [
		...planSitemap(site),
		{ path: 'robots.txt', render: () => robots },
		...site.redirects
			.filter(({ hasNoPage }) => !hasNoPage)
			.map(({ path, to }) => ({
			path: (0,paths .W7)(path),
			render: () => writeRedirect({ to, address: site.address, language: site.settings.language }),
		})),
	];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/discovery/invert.ts
var invert = __webpack_require__(20804);
// EXTERNAL MODULE: ./src/discovery/search-format.ts
var search_format = __webpack_require__(4362);
;

// CONCATENATED MODULE: ./src/discovery/search.ts
const shardCounts = [
	{ most: 30, shards: 1 },
	{ most: 200, shards: 13 },
	{ most: 2000, shards: 61 },
	{ most: Infinity, shards: 251 },
];
function planSearch(site, invertMeanwhile) {
	const locales = {};
	let articles = [];
	for (const { language, pages, posts } of site.locales) {
		locales[language] = [articles.length, articles.length + pages.length + posts.length];
		articles = [...articles, ...pages, ...posts.toReversed()];
	}
	const { shards } = shardCounts.find(({ most }) => articles.length <= most);
	const searchables = () => articles.map(({ title, frontMatter, body }) => [
		[title, frontMatter.subtitle ?? '', ...frontMatter.categories, ...frontMatter.tags].join(' '),
		body.terms,
		frontMatter.description,
	]);
	const ahead = invertMeanwhile?.(searchables(), shards);
	let index;
	const rowOf = ({ path, title, date, frontMatter, body }) => [
		(0,urls_address .hE)(site.address, path),
		title,
		date?.day ?? '',
		frontMatter.description ?? body.summary,
	];
	const manifest = () => {
		const hash = (0,external_node_crypto_.createHash)('sha256');
		for (const { path, title, frontMatter, body } of articles)
			hash.update(path + title + (frontMatter.description ?? '') + body.fingerprint);
		return { shards, editions: locales, version: hash.digest('hex').slice(0, 10) };
	};
	return [
		{ path: 'search/index.json', render: () => JSON.stringify(manifest()) },
		...Array.from({ length: shards }, (_, shard) => ({
			path: `search/terms-${shard}.json`,
			render: async () => (index ??= (await ahead) ?? (0,invert .B)(searchables(), shards))[shard],
		})),
		...Array.from({ length: Math.ceil(articles.length / search_format .l0) }, (_, file) => ({
			path: `search/posts-${file}.json`,
			render: () => JSON.stringify(articles.slice(file * search_format .l0, (file + 1) * search_format .l0).map(rowOf)),
		})),
	];
}

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/feeds/channel.ts
var channel = __webpack_require__(25702);
// EXTERNAL MODULE: ./src/feeds/entry.ts
var entry = __webpack_require__(87281);
// EXTERNAL MODULE: ./src/feeds/text.ts
var feeds_text = __webpack_require__(85874);
;

// CONCATENATED MODULE: ./src/feeds/opml.ts
function writeOpml(site) {
	return [
		'<?xml version="1.0" encoding="utf-8"?>',
		'<opml version="2.0">',
		`  <head><title>${(0,urls_escape .Z)((0,feeds_text .f2)(site.locales[0].title))}</title></head>`,
		'  <body>',
		...site.feeds.filter(({ retired }) => !retired).map((set) => `    ${outlineOf(site, set)}`),
		'  </body>',
		'</opml>\n',
	].join('\n');
}
function outlineOf(site, set) {
	const attributes = {
		type: 'rss',
		text: (0,channel .Gg)(set),
		title: (0,channel .Gg)(set),
		xmlUrl: (0,urls_address .rs)(site.address, set.paths.rss),
		htmlUrl: (0,channel .lt)(site, set),
		language: (0,feeds_text .f2)(set.locale.language),
	};
	const written = Object.entries(attributes).map(([name, value]) => `${name}="${(0,urls_escape .Z)(value)}"`);
	return `<outline ${written.join(' ')}/>`;
}

;
// CONCATENATED MODULE: ./src/feeds/size.ts
const largest = 1_000_000;
function checkSize({ config }, feed, posts, entries) {
	if (feed.bytes <= largest)
		return undefined;
	const sizes = entries.map(({ body }) => body?.xml.length ?? 0);
	const most = sizes.reduce((a, b) => Math.max(a, b), 0);
	const culprit = most * 3 > feed.bytes ? ` ${posts[sizes.indexOf(most)].file.source} alone is ${megabytes(most)}.` : '';
	return {
		...config.placeOf('feeds', 'limit'),
		code: 'large-feed',
		message: `The feed ${feed.path} is ${megabytes(feed.bytes)}, and some readers refuse one over 1 MB.${culprit}`,
		hint: most > 0 ? 'Set "feeds.content" to summary, or lower "feeds.limit".' : 'Lower "feeds.limit".',
	};
}
function megabytes(bytes) {
	return `${(Math.ceil(bytes / 100_000) / 10).toFixed(1)} MB`;
}

;

// CONCATENATED MODULE: ./src/feeds/files.ts
const formats = ['rss', 'atom', 'json'];
function planFeeds(options) {
	const { site, wordsFor } = options;
	const entries = shareEntries((post) => (0,entry .Ms)(site, post, wordsFor(post.language)));
	const files = site.feeds.flatMap((set) => {
		const posts = set.posts.slice(0, site.settings.feeds.limit);
		let isReported = false;
		return addressesOf(set).map(({ path, format }) => {
			posts.forEach(entries.reserve);
			return {
				path: (0,paths .W7)(path),
				async render(report) {
					const { writers } = await Promise.all( [__webpack_require__.e(971), __webpack_require__.e(919)]).then(__webpack_require__.bind(__webpack_require__, 90919));
					const taken = await Promise.all(posts.map(entries.take));
					const bytes = writers[format]((0,channel .ts)(site, set, path, taken));
					const problem = isReported ? undefined : checkSize(site, { path, bytes: bytes.length }, posts, taken);
					if (problem)
						report(problem);
					isReported ||= Boolean(problem);
					return bytes;
				},
			};
		});
	});
	return { files: [...files, { path: 'feeds.opml', render: () => writeOpml(site) }], problems: repeatedIds(site) };
}
function addressesOf(set) {
	return [...formats.map((format) => ({ path: set.paths[format], format })), ...set.copies];
}
function shareEntries(make) {
	const shares = new Map();
	return {
		reserve: (post) => {
			shares.set(post, { waiting: (shares.get(post)?.waiting ?? 0) + 1 });
		},
		take: (post) => {
			const share = shares.get(post);
			const entry = share.entry ?? make(post);
			share.entry = --share.waiting > 0 ? entry : undefined;
			return entry;
		},
	};
}
function repeatedIds(site) {
	return site.locales.flatMap(({ posts }) => {
		const oldest = new Map(posts.map((post) => [post.frontMatter.id, post]));
		return posts.flatMap((post) => {
			const { id } = post.frontMatter;
			const first = oldest.get(id);
			if (!id || first === post)
				return [];
			return [
				{
					code: 'duplicate-id',
					file: post.file.source,
					...(post.places.id ?? problem .N),
					message: `${first.file.source} also has the id "${id}", so it identifies neither post.`,
					hint: 'Give this post an id of its own, or remove the line.',
				},
			];
		});
	});
}

// EXTERNAL MODULE: ./src/pages/files.ts + 17 modules
var files = __webpack_require__(27194);
// EXTERNAL MODULE: ./src/site/claims.ts
var site_claims = __webpack_require__(83942);
// EXTERNAL MODULE: ./src/pipeline/media.ts + 2 modules
var pipeline_media = __webpack_require__(86894);
// EXTERNAL MODULE: ./src/pipeline/plugin-files.ts
var plugin_files = __webpack_require__(5765);
;

// CONCATENATED MODULE: ./src/discovery/case-redirects.ts
const ending = /(\/index\.html|\.html|\/)$/;
const case_redirects_script = `try{var to=JSON.parse(document.currentScript.dataset.moved)[decodeURIComponent(location.pathname).normalize().toLowerCase().replace(${ending},"")];if(to&&(to=new URL(to,location)).pathname!=location.pathname){to.hash=to.hash||location.hash;location.replace(to)}}catch(e){}`;
function withCaseRedirects(file, { redirects, address }) {
	const moved = file.path === '404.html' ? redirects.filter(({ hasNoPage }) => hasNoPage) : [];
	if (moved.length === 0)
		return file;
	const targets = moved.map(({ path, to }) => [
		((0,urls_address .q0)(address.base) + path).toLowerCase().replace(ending, ''),
		to.startsWith(address.url) ? to.slice(address.origin.length) : to,
	]);
	const element = `<script data-moved="${(0,urls_escape .Z)(JSON.stringify(Object.fromEntries(targets)))}">${case_redirects_script}</script>\n`;
	return {
		path: file.path,
		async render(report) {
			const html = await file.render(report);
			return typeof html === 'string' ? html.replace(/<\/head>|$/i, (end) => element + end) : html;
		},
	};
}

;

// CONCATENATED MODULE: ./src/pipeline/outputs.ts
async function planOutputs(model, { theme, plugins }, options, previous, report) {
	const { site, claims } = model;
	const { side } = options;
	const search = planSearch(site, side && ((...values) => side.run('invert', ...values).catch(() => undefined)));
	const media = await (0,pipeline_media .i)(site, options, previous);
	const highlighted = await options.highlighter?.finish();
	const pages = await (0,files .k)({ site, highlighted, theme, pictures: media.pictures, cards: media.cards });
	const feeds = planFeeds({ site, wordsFor: theme.wordsFor });
	const podcasts = site.settings.podcasts
		? await (await Promise.all( [__webpack_require__.e(2013), __webpack_require__.e(971), __webpack_require__.e(2830), __webpack_require__.e(4831), __webpack_require__.e(9025)]).then(__webpack_require__.bind(__webpack_require__, 29025))).planPodcasts({ site, claims, wordsFor: theme.wordsFor }, report)
		: [];
	for (const { problems } of [media, pages, feeds])
		problems.forEach(report);
	const noJekyll = { path: '.nojekyll', render: () => '' };
	const yielding = [...planDiscovery(site), noJekyll].filter((file) => {
		const owner = claims.ownerOf(file.path);
		return !owner?.asset && !(owner?.article?.body.standalone && (0,paths .W7)(owner.article.path) === file.path);
	});
	const extras = [...pages.files, ...search].filter((file) => {
		const owner = { path: file.path, label: 'a file of the theme' };
		const rival = claims.claim(owner);
		if (rival?.asset)
			report((0,site_claims .G)({ file: rival.asset.file.source, ...problem .N }, rival, owner, 'Rename or remove this file.'));
		return !rival?.asset;
	});
	const ofPlugins = await (0,plugin_files .A)(plugins, model, theme, report);
	const replaced = new Set(ofPlugins.map(({ path }) => path));
	const articles = [...site.articles, ...site.locales.flatMap(({ intro }) => intro ?? [])];
	const own = [
		...media.files,
		...extras.map((file) => withCaseRedirects(file, site)),
		...embeddedFiles(articles).filter(({ path }) => !claims.ownerOf(path)),
		...feeds.files,
		...podcasts,
		...yielding,
	];
	return [...own.filter(({ path }) => !replaced.has(path)), ...ofPlugins];
}
function embeddedFiles(articles) {
	const files = new Map(articles.flatMap(({ body }) => body.files ?? []).map(({ path, base64 }) => [path, base64]));
	return [...files].map(([path, base64]) => ({ path, render: () => Buffer.from(base64, 'base64') }));
}

}),

71327:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  C: () => ( planBuild)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
;

// CONCATENATED MODULE: ./src/ledger/write.ts
function writeLedger({ address, memory, feeds, digest, from }) {
	const recordsOf = (kind) => memory.records.filter((record) => record.kind === kind).map((record) => (0,format .Ym)(record, address));
	const fields = {
		version: format .IL,
		site: address.url,
		digest,
		...(from && { from }),
		posts: recordsOf('post'),
		pages: recordsOf('page'),
		feeds: feeds
			.toSorted((a, b) => (0,order .n)(a.folder, b.folder))
			.map(({ folder, name, paths, podcast }) => ({
			folder: (0,urls_address .rs)(address, folder),
			name,
			urls: paths.map((path) => (0,urls_address .rs)(address, path)),
			podcast: podcast && { guid: podcast.guid, urls: podcast.paths.map((path) => (0,urls_address .rs)(address, path)) },
		})),
		...(0,format .VP)(memory.inherited, address),
		withdrawn: memory.withdrawn,
	};
	const lines = Object.entries(fields).map(([key, value]) => `  "${key}": ${layOut(value)}`);
	return `{\n${lines.join(',\n')}\n}\n`;
}
function layOut(value) {
	if (!Array.isArray(value) || value.length === 0)
		return JSON.stringify(value);
	return `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
}

// EXTERNAL MODULE: ./src/site/build-site.ts + 20 modules
var build_site = __webpack_require__(284);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var diagnostics_problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
// EXTERNAL MODULE: ./src/site/redirects.ts
var redirects = __webpack_require__(45486);
// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var visibility_articles = __webpack_require__(12141);
;

// CONCATENATED MODULE: ./src/site/check-hosting.ts
const day = 86_400_000;
const longestIdle = 60 * day;
function checkHosting(site, now, report) {
	checkWindowsPaths(site, report);
	checkFeedPaths(site, report);
	checkDistantPosts(site, now, report);
}
function checkWindowsPaths({ address, articles, assets, listings }, report) {
	const check = (path, place) => {
		const why = (0,paths .Oc)(path);
		if (!why || (0,paths .TE)(path))
			return;
		report({
			...place(),
			code: 'unportable-path',
			message: `The address /${path} ${why}, so the site cannot be built or checked out on Windows.`,
			hint: 'Change it, unless old links need it and nobody works on Windows.',
		});
	};
	for (const article of articles) {
		check(article.path, () => (0,place .$)(article, 'permalink', 'slug'));
		(0,redirects .QI)(article, address).forEach((path, index) => check(path, () => (0,place .$)(article, `aliases.${index}`)));
	}
	for (const { path, file } of assets)
		check(path, () => ({ file: file.source, ...diagnostics_problem .N }));
	for (const { path, number, posts } of listings) {
		if (number === 1 && posts[0])
			check(path, () => (0,place .$)(posts[0]));
	}
}
function checkFeedPaths({ settings, config }, report) {
	for (const path of Object.keys(settings.feeds.paths)) {
		if (!/\.html?$/i.test((0,paths .W7)(path)))
			continue;
		report({
			...config.placeOf('feeds', 'paths', path),
			code: 'feed-served-as-html',
			message: `The feed at ${path} is the file ${(0,paths .W7)(path)}, which a host serves as HTML. Most feed readers accept that, but not all.`,
			hint: 'Keep it for those who already subscribe there, and give new readers an address that ends in .xml or .json.',
		});
	}
}
function checkDistantPosts({ articles, held }, now, report) {
	for (const article of [...articles, ...held].filter(visibility_articles .mQ)) {
		const due = (0,visibility_articles .IH)(article);
		if (due.instant - now <= longestIdle)
			continue;
		report({
			...(0,place .$)(article, 'date'),
			code: 'distant-schedule',
			message: `This post is due on ${due.day}, more than 60 days ahead. GitHub switches off the schedule of a public repository after 60 days without activity, so it may not appear.`,
			hint: 'Push something in the 60 days before it is due, and check in the Actions tab that the schedule is still on.',
		});
	}
}

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var diagnostics_suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/site/head.ts
var head = __webpack_require__(12869);
// EXTERNAL MODULE: ./src/site/nav.ts
var nav = __webpack_require__(13050);
// EXTERNAL MODULE: ./src/site/resolve.ts + 1 modules
var resolve = __webpack_require__(80573);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
;

// CONCATENATED MODULE: ./src/site/suggest-target.ts
const mostComparisons = 300_000;
const bareDomain = /^[\w-]+(\.[\w-]+)*\.(com|org|net|io|dev|edu|gov)(\/|$)|^www\./i;
const bareMail = /^[^/@\s]+@[^/@\s]+\.(com|org|net|io|dev|edu|gov|[a-z]{2})$/i;
function createSuggester({ claims, sources }) {
	const byName = createSearch(() => sources.present().map(({ file }) => file.name));
	const byPath = createSearch(() => [...claims.owners()].flatMap(({ article, path: own }) => (article && article.path !== own ? [] : `/${own}`)));
	const nearestTo = ({ url, lookup, isImage }, wanted, from) => {
		const typed = (0,urls_address .q0)(url.replace(/[?#].*/s, ''));
		if (bareDomain.test(typed))
			return `https://${url}`;
		if (bareMail.test(typed) && !(0,names .Bd)(typed))
			return `mailto:${url}`;
		if (isImage && kindOf(typed) === 'page')
			return undefined;
		if (from && !typed.startsWith('/') && !(0,urls_address .vh)(typed) && (lookup || kindOf(typed) !== 'page')) {
			const folder = (0,paths .yS)(from.file.name);
			const asked = typed.startsWith('@/') ? typed.slice(2) : external_node_path_default().posix.join(folder, typed);
			const name = byName(lookup === 'post' && kindOf(asked) === 'page' ? `${asked}.md` : asked);
			const isElsewhere = name &&
				nameOf(name) !== nameOf(asked) &&
				kindOf(asked) === 'file' &&
				nameOf(byPath(`/${wanted}`) ?? '') === nameOf(asked);
			if (name && !isElsewhere)
				return external_node_path_default().posix.relative(`/${folder}`, `/${name}`).replaceAll(' ', '%20');
		}
		return byPath(`/${wanted}`)?.replaceAll(' ', '%20');
	};
	return (link, wanted, from) => {
		const meant = nearestTo(link, wanted, from);
		const asset = meant?.startsWith('/') && !link.url.startsWith('/')
			? claims.ownerOf((0,urls_address .q0)(meant.slice(1)))?.asset
			: undefined;
		return meant && `Did you mean ${meant}?${asset?.origin === 'static' ? ` That is ${asset.file.source}.` : ''}`;
	};
}
function createSearch(list) {
	let kinds;
	const namesakes = new Map();
	const answers = new Map();
	let comparisons = 0;
	return (text) => {
		if (!kinds) {
			kinds = new Map();
			for (const candidate of list()) {
				append(kinds, kindOf(candidate), candidate);
				append(namesakes, nameOf(candidate), candidate);
			}
		}
		if (!answers.has(text) && comparisons < mostComparisons) {
			const name = nameOf(text);
			const candidates = namesakes.get(name) ?? kinds.get(kindOf(text)) ?? [];
			comparisons += candidates.length;
			answers.set(text, (0,diagnostics_suggest .p)(text, candidates, namesakes.has(name) ? Infinity : (0.4 * name.length) / text.length));
		}
		return answers.get(text);
	};
}
function append(groups, key, value) {
	if (!groups.get(key)?.push(value))
		groups.set(key, [value]);
}
function nameOf(text) {
	return (external_node_path_default().posix.basename(text.replace(/\/index\.\w+$/, '')).replace(/\.(html|md|markdown)$/i, '') +
		(kindOf(text) === 'source' ? '.md' : ''));
}
function kindOf(text) {
	if (!/\.[a-z]\w{0,7}$/i.test(text) || text.endsWith('.html'))
		return 'page';
	return (0,names .Bd)(text) ? 'source' : 'file';
}

// EXTERNAL MODULE: ./src/site/listings.ts
var listings = __webpack_require__(82098);
;

// CONCATENATED MODULE: ./src/site/check-links.ts
const mostSuggestions = 100;
const whyAbsent = { draft: 'is a draft', scheduled: 'is not due yet', expired: 'has expired' };
function checkLinks(model, placeInData, report) {
	const { site, resolveLink } = model;
	const suggest = createSuggester(model);
	const suggestions = new Map();
	const nearestAnchor = (anchor, article) => {
		const made = suggestions.get(article) ?? 0;
		suggestions.set(article, made + 1);
		return made < mostSuggestions ? (0,diagnostics_suggest .p)(anchor, article.body.anchors.slice(0, 1000)) : undefined;
	};
	let folders;
	const isElsewhere = (url, { wanted = '' }) => {
		folders ??= new Set([...model.claims.owners()].map(({ path }) => path.split('/')[0]));
		return (0,urls_address .vh)(url) && site.address.base === '/' && !folders.has(wanted.split('/')[0]);
	};
	const check = (link, place, from) => {
		const resolution = resolveLink(link, from);
		if (from?.route && !resolution.found && isElsewhere(link.url, resolution))
			return;
		const problem = link.isGuess
			? checkGuess(link, resolution)
			: (checkTarget(link, resolution, from, suggest) ?? checkAnchor(resolution, from, nearestAnchor));
		if (problem)
			report({ ...place, ...problem, ...(link.isIncidental && { code: 'broken-resource' }) });
	};
	for (const article of model.checked) {
		const { frontMatter, file } = article;
		for (const link of article.body.links) {
			check(link, { file: file.source, line: link.line, column: link.column }, article);
		}
		if (frontMatter.image)
			check({ ...(0,resolve .t)(article), isImage: true }, (0,place .$)(article, 'image'), article);
		if (frontMatter.enclosure)
			check({ url: frontMatter.enclosure.url }, (0,place .$)(article, 'enclosure'), article);
		if (frontMatter.redirect && article.kind === 'redirect')
			check({ url: frontMatter.redirect }, (0,place .$)(article, 'redirect'), article);
		if (frontMatter.gallery && site.galleryOf(article).length === 0 && site.articles.includes(article)) {
			report({
				...(0,place .$)(article, 'gallery'),
				code: 'broken-link',
				message: `The gallery folder "${frontMatter.gallery}" has no files, or does not exist.`,
				hint: 'Write its path from this file, or from the root of the site.',
			});
		}
	}
	const { settings, config } = site;
	settings.nav?.forEach(({ url }, index) => check({ url }, config.placeOf('nav', index, 'url')));
	for (const locale of site.locales) {
		(0,nav .h)(site, locale)?.forEach(({ url }, index) => check({ url }, config.placeOf('languages', locale.language, 'nav', index, 'url')));
	}
	const terms = new Map(site.locales.flatMap(listings .$O).map((term) => [`${term.taxonomy}/${term.slug}`, term]));
	for (const { profile, taxonomy } of terms.values()) {
		if (profile?.image)
			check({ url: profile.image, isImage: true, isIncidental: true }, placeInData(taxonomy, profile.image));
		for (const { url } of profile?.links ?? [])
			check({ url, isIncidental: true }, placeInData(taxonomy, url));
	}
	(0,head .X)(model, suggest, report);
	if (settings.logo)
		check({ url: settings.logo, isImage: true }, config.placeOf('logo'));
}
function checkTarget(link, resolution, from, suggest) {
	const { wanted, found, spelling } = resolution;
	if (wanted === undefined)
		return undefined;
	const subject = `The ${link.isImage ? 'image' : 'link'} "${(0,urls_address .q0)(link.url)}"`;
	if (!found) {
		const fallback = link.isImage
			? 'Add the file beside the post or under static/, or correct the path.'
			: 'Correct the address, or add the page.';
		return {
			code: 'broken-link',
			message: `${subject} points at nothing in the site.`,
			hint: suggest(link, wanted, from) ?? fallback,
		};
	}
	if (found.absent) {
		const { article, asset } = found;
		if (article?.unreadable || (from && (0,visibility_articles .kd)(article, from)))
			return undefined;
		const state = article ? `${article.file.source}, which ${whyAbsent[article.hold ?? 'draft']}` : 'a draft';
		const message = `${subject} points at ${asset ? 'a file of ' : ''}${state}.`;
		return { code: 'link-to-draft', message, hint: 'Publish that post first, or take the link out until then.' };
	}
	if (!spelling)
		return undefined;
	return {
		code: 'link-case',
		message: `${subject} differs from ${spelling} only in letter case.`,
		hint: `Write it as ${spelling} is written.`,
	};
}
function checkGuess({ url }, { article, asset }) {
	if (article || asset)
		return undefined;
	const message = `"${(0,urls_address .q0)(url)}" has a space in it and names nothing in the site, so its link is shown as text.`;
	return { code: 'unread-link', message, hint: 'Add the file, or correct its path.' };
}
function checkAnchor({ article, anchor, id }, from, nearestAnchor) {
	if (!article || !anchor || /^(top$|:~:|[/!])/i.test(anchor))
		return undefined;
	if (!from?.route && id !== anchor && id?.toLowerCase() === anchor.toLowerCase()) {
		return {
			code: 'link-case',
			message: `The anchor "#${anchor}" differs from #${id} only in letter case.`,
			hint: `Write #${id}.`,
		};
	}
	if (id || article.kind === 'redirect' || article.frontMatter.template)
		return undefined;
	const meant = nearestAnchor(anchor, article);
	return {
		code: 'broken-anchor',
		message: `${article === from ? 'This page' : article.file.source} has no heading or id "#${anchor}".`,
		hint: meant
			? `Did you mean #${meant}?`
			: 'Link to the id of a heading: its text in lower case, with "-" for spaces.',
	};
}

;
// CONCATENATED MODULE: ./src/pipeline/threads/highlighter.ts
const batchSize = 32;
class Highlighter {
	#side;
	#batch = [];
	#sent = [];
	constructor(side) {
		this.#side = side;
	}
	add(document) {
		for (const { html } of document ? [document.body, ...Object.values(document.body.blocks)] : []) {
			for (const part of html)
				if (typeof part !== 'string' && part.kind === 'code-block')
					this.#batch.push(part.codeBlock);
		}
		if (this.#batch.length >= batchSize)
			this.flush();
	}
	flush() {
		const blocks = this.#batch.splice(0);
		if (blocks.length === 0)
			return;
		this.#sent.push({ blocks, written: this.#side.run('writeCodeBlocks', blocks).catch(() => undefined) });
	}
	async finish() {
		const highlighted = new Map();
		for (const { blocks, written } of this.#sent.splice(0)) {
			const html = (await written) ?? (await (await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(3267), __webpack_require__.e(2686)]).then(__webpack_require__.bind(__webpack_require__, 92686))).writeCodeBlocks(blocks));
			blocks.forEach((block, index) => highlighted.set(block, html[index]));
		}
		return highlighted;
	}
}

// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;

// CONCATENATED MODULE: ./src/pipeline/threads/v8-flags.ts
async function tuneEngine(files) {
	const major = parseInt(process.versions.node);
	if (!shipped .N || major > 24)
		return undefined;
	const { getHeapSpaceStatistics, setFlagsFromString } = await Promise.resolve( ).then(__webpack_require__.t.bind(__webpack_require__, 78877, 23));
	const compilers = ['wasm-dynamic-tiering', 'wasm-tier-up', ...(major === 24 ? ['turbofan'] : [])];
	const megabytes = files < 2000 ? 8 : 16;
	setFlagsFromString(`--min-semi-space-size=${megabytes} ${compilers.map((flag) => `--no-${flag}`).join(' ')}`);
	let isGrowing = true;
	return {
		afterTurn() {
			const young = isGrowing && getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
			if (!young || young.space_used_size + young.space_available_size < 0.9 * megabytes * 2 ** 20)
				return;
			setFlagsFromString('--semi-space-growth-factor=1');
			isGrowing = false;
		},
		afterReading: () => setFlagsFromString(compilers.map((flag) => `--${flag}`).join(' ')),
	};
}

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/plugins/settled.ts
var settled = __webpack_require__(95269);
// EXTERNAL MODULE: ./src/site/languages.ts
var languages = __webpack_require__(22392);
// EXTERNAL MODULE: ./src/pipeline/plugin-files.ts
var plugin_files = __webpack_require__(5765);
;

// CONCATENATED MODULE: ./src/pipeline/generated-pages.ts
const generatedSource = /^(.*?\.(?:[cm]?js|py))#(\/.*)$/s;
async function readGeneratedPages({ moved, theme, preview }, setup, userCode, report) {
	const { cwd, settings } = setup;
	const pages = (moved?.blog.templates?.pages ?? []).map(({ file, template, ...page }) => ({
		...page,
		owner: (0,files_paths .i)(cwd, external_node_path_default().join(moved.root, file)),
		meta: { layout: template },
	}));
	const makers = userCode.plugins.filter((plugin) => plugin.pages);
	const site = makers.length > 0 ? (0,plugin_files .u)(await preview(), theme) : undefined;
	for (const plugin of makers)
		pages.push(...(await pagesOf(plugin, site, report)));
	if (pages.length === 0)
		return [];
	const { createDocumentReader } = await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(5237)]).then(__webpack_require__.bind(__webpack_require__, 25237));
	const read = await createDocumentReader({ ...setup, conventions: undefined, contentFolderName: '' }, userCode);
	const results = [];
	for (const { owner, path: typed, title, markdown, html, meta } of pages) {
		const sitePath = (0,paths .HX)(typed);
		const extension = html === undefined ? '.md' : '.html';
		const file = {
			location: external_node_path_default().resolve(cwd, owner),
			source: `${owner}#/${sitePath}`,
			name: `pages/page${extension}`,
		};
		const text = `---\n${JSON.stringify({ ...meta, title })}\n---\n${html ?? markdown ?? ''}`;
		const { document, problems } = await read(file, Buffer.from(text));
		const locale = settings.languages.findLast(({ code }) => sitePath.startsWith((0,languages .MT)(settings, code)))?.code;
		const stem = sitePath.replace(/\/$|\.html$/, '');
		const placed = document && {
			...document,
			isGenerated: true,
			file: { ...file, name: (stem || 'index') + extension },
			frontMatter: { ...document.frontMatter, permalink: `/${sitePath}` },
			route: { path: sitePath, locale },
		};
		results.push({ document: placed, problems });
	}
	return results;
}
async function pagesOf(plugin, site, report) {
	const owner = external_node_path_default().posix.normalize(plugin.name.replaceAll('\\', '/'));
	const refuse = (cause) => {
		const hint = 'Its "pages" must return { title, markdown } or { title, html } by an address inside the site.';
		report({ file: owner, ...diagnostics_problem .N, code: 'plugin-error', message: `The plugin ${plugin.name} ${cause}`, hint });
		return [];
	};
	try {
		const made = await (0,settled .g)(plugin.pages(site));
		if (typeof made !== 'object' || made === null || Array.isArray(made))
			return refuse('gives no object as its pages.');
		return Object.entries(made).flatMap(([typed, page]) => {
			const fault = (0,paths .TE)(typed.replace(/^\/+/, '')) ?? faultOf(page);
			return fault
				? refuse(`makes the page ${JSON.stringify(typed)}, which ${fault}.`)
				: { ...page, owner, path: typed };
		});
	}
	catch (error) {
		return refuse(`failed while making its pages: ${(0,failure .bD)(error)}`);
	}
}
function faultOf(page) {
	if (typeof page?.title !== 'string')
		return 'has no title';
	const unknown = Object.keys(page).find((key) => !['title', 'markdown', 'html', 'meta'].includes(key));
	if (unknown)
		return `has the unknown key "${unknown}" (front matter goes under "meta")`;
	const bodies = [page.markdown, page.html].filter((body) => body !== undefined);
	return bodies.length > 1 || bodies.some((body) => typeof body !== 'string')
		? 'needs one text as its body'
		: undefined;
}
function atOwner(problem) {
	const [, file, address] = generatedSource.exec(problem.file) ?? [];
	return file
		? { ...problem, file, ...diagnostics_problem .N, message: `${problem.message} Found in its page ${address}.` }
		: problem;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/content/find.ts
var find = __webpack_require__(70582);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;
// CONCATENATED MODULE: ./src/plugins/load.ts
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) {
		return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
			return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
		});
	}
	return path;
};

const shapes = {
	remarkPlugins: 'list',
	rehypePlugins: 'list',
	filters: 'object',
	globals: 'object',
	shortcodes: 'object',
	checkHeader: 'function',
	files: 'function',
	pages: 'function',
	renderMarkdown: 'function',
};
async function loadPlugins({ cwd, names, placeOf }, report) {
	const plugins = [];
	for (const [index, name] of names.entries()) {
		const refuse = (message, hint) => report({ ...placeOf(index), code: 'plugin-error', message, hint });
		const location = external_node_path_default().resolve(cwd, name);
		if (!external_node_fs_default().statSync(location, { throwIfNoEntry: false })?.isFile()) {
			refuse(`The plugin ${name} does not exist.`, 'Write the path of an .mjs file, from the working folder.');
			continue;
		}
		try {
			const plugin = await (0,settled .g)(importPlugin(location));
			const fault = load_faultOf(plugin);
			if (fault)
				refuse(`The plugin ${name} ${fault}.`, `Export an object with any of ${Object.keys(shapes).join(', ')}.`);
			else
				plugins.push({ ...plugin, name });
		}
		catch (error) {
			const hint = (0,failure .$N)(error) === 'ERR_MODULE_NOT_FOUND'
				? 'Install what it imports, with "npm ci" before the build.'
				: name.endsWith('.mjs')
					? `Run "node ${name}" to see the line at fault.`
					: 'It must be an ES module: name it .mjs, and use "export default".';
			refuse(`The plugin ${name} cannot be loaded: ${(0,failure .bD)(error).replaceAll(cwd + (external_node_path_default()).sep, '')}`, hint);
		}
	}
	return plugins;
}
async function importPlugin(location) {
	const version = (0,external_node_crypto_.createHash)('sha256').update(external_node_fs_default().readFileSync(location)).digest('hex').slice(0, 12);
	const module = (await import(__rewriteRelativeImportExtension( `${(0,external_node_url_.pathToFileURL)(location).href}?v=${version}`, true)));
	return typeof module.default === 'function' ? module.default() : module.default;
}
function load_faultOf(plugin) {
	if (typeof plugin !== 'object' || plugin === null)
		return 'has no object as its default export';
	for (const [key, value] of Object.entries(plugin)) {
		const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
		const meant = shape ? undefined : (0,diagnostics_suggest .r)(key, Object.keys(shapes), 2);
		if (!shape && key !== 'name')
			return `has the unknown key "${key}"${meant ? ` (did you mean "${meant}"?)` : ''}`;
		if (shape && value !== undefined && (Array.isArray(value) ? 'list' : typeof value) !== shape) {
			return `needs ${shape === 'object' ? 'an' : 'a'} ${shape} as "${key}"`;
		}
	}
	return undefined;
}

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
// EXTERNAL MODULE: ./src/formats/read.ts + 4 modules
var formats_read = __webpack_require__(82956);
// EXTERNAL MODULE: ./src/files/text.ts
var files_text = __webpack_require__(18388);
// EXTERNAL MODULE: ./src/templates/jinja/values.ts
var jinja_values = __webpack_require__(99072);
// EXTERNAL MODULE: ./src/files/submodules.ts
var submodules = __webpack_require__(94076);
;

// CONCATENATED MODULE: ./src/templates/layers.ts
function findLayers(config, reading) {
	const { cwd, report } = reading;
	const layers = new Set([cwd]);
	const add = (typed, bases, place, children) => {
		const refuse = (message, hint) => report({ ...place, code: 'invalid-theme', message, hint });
		const folder = bases.map((base) => external_node_path_default().resolve(base, typed)).find(isFolder);
		if (!folder) {
			return refuse(`The theme folder "${typed}" does not exist.`, 'Give its path from the working folder. If it is a submodule, check out with "submodules: true".');
		}
		if (children.includes(folder))
			return refuse(`The theme "${typed}" is its own ancestor.`, 'Remove this parent.');
		if (folder === cwd)
			return;
		const missing = (0,submodules .X)(cwd, folder);
		if (missing)
			report(missing);
		layers.delete(folder);
		layers.add(folder);
		const { names, place: parentPlace } = parentsOf(folder, reading);
		for (const name of names)
			add(name, [folder, external_node_path_default().dirname(folder), cwd], parentPlace, [...children, folder]);
	};
	config.settings.theme.forEach((name, index) => add(name, [cwd, external_node_path_default().join(cwd, 'themes')], config.placeOf('theme', index), []));
	return [...layers];
}
function parentsOf(folder, reading) {
	const { cwd, report } = reading;
	const location = ['theme.yml', 'theme.yaml'].map((name) => external_node_path_default().join(folder, name)).find((external_node_fs_default()).existsSync);
	const file = (0,files_paths .i)(cwd, location ?? folder);
	if (!location || !(0,files_paths .U)(external_node_fs_default().realpathSync(folder), external_node_fs_default().realpathSync(location))) {
		return { names: [], place: { file, ...diagnostics_problem .N } };
	}
	const text = (0,files_text .y)({ location, source: file }, reading);
	const read = (0,formats_read.readData)({ text, start: 0, end: text.length, format: 'yaml', file, code: 'invalid-theme' });
	read.problems.forEach(report);
	const line = Math.max(0, text.split('\n').findIndex((one) => /^parent\s*:/.test(one))) + 1;
	const place = { file, line, column: 1 };
	const names = [((0,jinja_values .pi)(read.value) ? read.value.parent : undefined) ?? []].flat();
	if (names.every((name) => typeof name === 'string'))
		return { names, place };
	const hint = 'Write it as "parent: ../other-theme".';
	report({ ...place, code: 'invalid-theme', message: 'The parent must be the path of a folder.', hint });
	return { names: [], place };
}
function isFolder(location) {
	return external_node_fs_default().existsSync(location) && external_node_fs_default().statSync(location).isDirectory();
}
function folderIn(layer, name, { cwd, folders }) {
	return ((layer === cwd ? folders?.[name] : undefined) ?? external_node_path_default().join(layer, name)) || undefined;
}
function filesOf(layer, name, reading) {
	const folder = folderIn(layer, name, reading);
	if (folder === undefined)
		return [];
	const { files, problems } = (0,find .Uh)({ cwd: reading.cwd, folder });
	problems.forEach(reading.report);
	return files.filter((file) => !/(^|\/)\./.test(file.name));
}

;

// CONCATENATED MODULE: ./src/templates/data.ts
const formats = {
	'.yml': 'yaml',
	'.yaml': 'yaml',
	'.json': 'json',
	'.toml': 'toml',
};
function readDataFiles(layers, folder, reading) {
	return layers.toReversed().flatMap((layer) => {
		const found = new Map();
		for (const file of filesOf(layer, folder, reading)) {
			const extension = external_node_path_default().extname(file.name);
			const format = formats[extension.toLowerCase()];
			if (!format)
				continue;
			const name = file.name.slice(0, -extension.length);
			const rival = found.get(name);
			if (rival) {
				const message = `This file and ${rival.file.source} both have the name "${name}".`;
				reading.report({ file: file.source, ...diagnostics_problem .N, code: 'invalid-data', message, hint: 'Rename one of them.' });
				continue;
			}
			const text = (0,files_text .y)(file, reading);
			const read = (0,formats_read.readData)({ text, format, file: file.source, code: 'invalid-data', keyOrder: 'written' });
			read.problems.forEach(reading.report);
			found.set(name, { name, file, text, value: read.value });
		}
		return [...found.values()];
	});
}
function placeInData(files, name, value) {
	const candidates = files.filter((one) => `${one.name}/`.startsWith(`${name}/`));
	const { file, text } = candidates.findLast((one) => one.text.includes(value)) ?? candidates.at(-1);
	return { file: file.source, ...(0,locator .T)(text)(Math.max(0, text.indexOf(value))) };
}
function gatherData(files) {
	const data = Object.create(null);
	for (const { name, value } of files) {
		const keys = name.split('/');
		const last = keys.pop();
		let folder = data;
		for (const key of keys) {
			const existing = folder[key];
			folder = folder[key] = Object.assign(Object.create(null), (0,jinja_values .pi)(existing) ? existing : {});
		}
		folder[last] = value;
	}
	return data;
}

// EXTERNAL MODULE: ./src/urls/html-links.ts
var html_links = __webpack_require__(11625);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
// EXTERNAL MODULE: ./src/templates/dates.ts
var dates = __webpack_require__(14466);
// EXTERNAL MODULE: ./src/templates/jinja/arguments.ts
var jinja_arguments = __webpack_require__(71488);
// EXTERNAL MODULE: ./src/templates/jinja/error.ts
var jinja_error = __webpack_require__(69058);
// EXTERNAL MODULE: ./src/templates/languages.ts
var templates_languages = __webpack_require__(26772);
;

// CONCATENATED MODULE: ./src/templates/filters.ts
function siteHelpers({ settings, wordsFor, renderMarkdown }, here) {
	const url = (value) => here().resolve((0,jinja_values .b6)(value instanceof jinja_values .Ss ? (0,jinja_values .w4)(value, 'url') : value));
	const absoluteUrl = (value) => {
		const href = url(value);
		return (0,urls_address .vh)(href) ? href : here().origin + href;
	};
	const date = (0,jinja_arguments .B1)('format language', (value, format, given) => {
		if ((0,jinja_values .b2)(value) || value === '')
			return '';
		const language = (0,jinja_values .b6)(given ?? here().language);
		const found = (0,dates .a)(value, language);
		if (!found)
			throw new jinja_error .$w(`"${(0,jinja_values .b6)(value)}" is not a date.`, 'Give a date such as post.date or 2024-03-01.');
		return found.strftime(format ?? settings.dateFormat ?? 'long', language);
	});
	const markdown = (0,jinja_arguments .B1)('inline', (value, inline) => {
		const html = (0,html_links .A)(renderMarkdown(dedent((0,jinja_values .b6)(value))).trim(), here().resolve);
		return (0,jinja_values .PT)(inline ? html.replace(/^<p>((?:(?!<p>)[^])*)<\/p>$/, '$1') : html);
	});
	const slug = (value) => (0,urls_slug .u)((0,jinja_values .b6)(value));
	return {
		filters: {
			url,
			absolute_url: absoluteUrl,
			date,
			strftime: date,
			markdown,
			slug,
			slugify: slug,
			direction: (value, around) => (0,templates_languages .a2)((0,jinja_values .b6)(value), around === 'rtl' ? 'rtl' : 'ltr'),
			term_slug: (value) => (0,urls_slug .U)((0,jinja_values .b6)(value)),
		},
		globals: { t: (key, values) => wordsFor(here().language)((0,jinja_values .b6)(key), values) },
	};
}
function dedent(text) {
	const width = Math.min(...(text.match(/^[ \t]*(?=\S)/gm) ?? ['']).map((indent) => indent.length));
	return text.replace(new RegExp(`^[ \\t]{0,${width}}`, 'gm'), '');
}
function pluginHelpers(plugins) {
	const gather = (part) => Object.fromEntries(plugins.flatMap((plugin) => Object.entries(plugin[part] ?? {}).map(([name, value]) => [
		name,
		typeof value === 'function' ? guard(value, `"${name}" of the plugin ${plugin.name}`) : value,
	])));
	return { filters: gather('filters'), globals: gather('globals') };
}
function guard(run, label) {
	return (...values) => {
		const { positional, named } = (0,jinja_arguments .vj)(values);
		const plain = positional.map((value) => ((0,jinja_values .RY)(value) ? value.val : value));
		let result;
		try {
			result = Object.keys(named).length > 0 ? run(...plain, named) : run(...plain);
		}
		catch (error) {
			const message = `The function ${label} fails: ${(0,failure .bD)(error).replace(/\.$/, '')}.`;
			throw new jinja_error .$w(message, 'Check the values that it is given, or fix the plugin.');
		}
		if (!(result instanceof Promise))
			return result;
		result.catch(() => undefined);
		throw new jinja_error .$w(`The function ${label} is async.`, 'Templates cannot wait: return the value itself.');
	};
}

// EXTERNAL MODULE: ./src/templates/jinja/nunjucks.ts
var nunjucks = __webpack_require__(96613);
;

// CONCATENATED MODULE: ./src/templates/jinja/origins.ts
function evaluate(origin) {
	return new Function('self', origin.code)(origin);
}
function findOrigin(templates, from, names) {
	if (Array.isArray(names))
		return names.map((name) => findOrigin(templates, from, name)).find(Boolean);
	const typed = (0,jinja_values .b6)(names);
	if (typed.startsWith('!'))
		return templates.get(typed.slice(1))?.find(({ layer }) => layer > from.layer);
	return templates.get(typed.startsWith('.') ? external_node_path_default().posix.join(from.name, '..', typed) : typed)?.[0];
}
function needOrigin(templates, from, names) {
	const found = findOrigin(templates, from, names);
	if (found)
		return found;
	const name = (0,jinja_values .b6)(names).replace(/^!/, '');
	if (templates.has(name))
		throw new jinja_error .$w(`No layer below this one has "${name}".`, 'Remove the "!".');
	const hint = templates.has(`${name}.html`) ? `Did you mean "${name}.html"?` : 'Add it to templates/.';
	throw (0,jinja_arguments .U0)('template', name, [...templates.keys()], hint);
}
function placeIn({ source }, offset) {
	return source && { file: source.file, ...source.locate(offset) };
}

;

// CONCATENATED MODULE: ./src/templates/jinja/composition.ts
const sameOnEveryPage = new Set(['partials/footer.html', 'partials/search.html']);
function composition(env, templates, load, onOverride) {
	const extending = new WeakMap();
	const modules = new Map();
	const isAllBuiltIn = [...templates.values()].every(([origin]) => !origin.source);
	const rendered = new WeakMap();
	return {
		extend(from, context, name) {
			const origin = needOrigin(templates, from, name);
			if (origin === from) {
				throw new jinja_error .$w('This template extends itself.', `Write {% extends "!${from.name}" %} for the one below.`);
			}
			if (from.source) {
				const chain = extending.get(context) ?? new Set();
				if (chain.has(from))
					throw (0,jinja_error .bK)();
				extending.set(context, chain.add(from));
			}
			if (!from.source && origin.source && load(from).blocks.content) {
				onOverride({ from, context, name: 'content', offset: 0, parent: origin });
			}
			const parent = load(origin);
			for (const block in parent.blocks)
				context.addBlock(block, parent.blocks[block]);
			return parent;
		},
		include(from, context, frame, name, { isOptional = false }) {
			const origin = (isOptional ? findOrigin : needOrigin)(templates, from, name);
			if (!origin)
				return '';
			const render = () => load(origin).render(context.getVariables(), frame);
			if (!isAllBuiltIn || !sameOnEveryPage.has(origin.name))
				return render();
			const { site, page } = env.globals;
			const known = rendered.get(site) ?? new Map();
			const key = origin.name + page.language;
			if (!known.has(key))
				rendered.set(site, known.set(key, render()));
			return known.get(key);
		},
		exportsOf(from, name, needed, context, frame) {
			const origin = needOrigin(templates, from, name);
			const exported = (!context && modules.get(origin)) || (0,nunjucks .Ow)(load(origin), context, frame);
			if (!context && !origin.source)
				modules.set(origin, exported);
			const absent = needed.find((macro) => !(macro in exported));
			if (absent === undefined)
				return exported;
			const mistake = (0,jinja_arguments .U0)(`macro in ${origin.name} named`, absent, Object.keys(exported), 'Define it there.');
			throw Object.assign(mistake, { place: from.source ? undefined : placeIn(origin, 0) });
		},
		block(context, frame, name, child) {
			const stack = context.blocks[name] ?? [];
			const block = stack[child ? stack.indexOf(child) + 1 : 0];
			if (!block)
				throw new jinja_error .$w(`There is no block "${name}" to print.`, 'Remove the call, or rename the block.');
			if (!child)
				(context.called ??= new Set()).add(name);
			return (0,jinja_values .PT)((0,nunjucks .rA)(block, env, context, frame));
		},
	};
}

;

// CONCATENATED MODULE: ./src/templates/jinja/tests.ts
const ordered = (accept) => (value, other) => !(0,jinja_values .b2)(value) && accept((0,jinja_values .fq)(value, other));
const table = {
	defined: (value) => value !== undefined,
	undefined: (value) => value === undefined,
	'none None null': jinja_values .b2,
	true: (value) => value === true,
	false: (value) => value === false,
	truthy: jinja_values .vN,
	falsy: (value) => !(0,jinja_values .vN)(value),
	boolean: (value) => typeof value === 'boolean',
	number: (value) => typeof value === 'number',
	integer: (value) => Number.isInteger(value),
	float: (value) => typeof value === 'number' && !Number.isInteger(value),
	string: jinja_values .KH,
	escaped: jinja_values .RY,
	mapping: jinja_values .pi,
	callable: (value) => typeof value === 'function',
	'iterable sequence': (value) => Array.isArray(value) || (0,jinja_values .KH)(value) || (0,jinja_values .pi)(value),
	lower: (value) => (0,jinja_values .b6)(value) === (0,jinja_values .b6)(value).toLowerCase(),
	upper: (value) => (0,jinja_values .b6)(value) === (0,jinja_values .b6)(value).toUpperCase(),
	even: (value) => Number(value) % 2 === 0,
	odd: (value) => Math.abs(Number(value) % 2) === 1,
	divisibleby: (value, divisor) => Number(value) % Number(divisor) === 0,
	sameas: (value, other) => value === other,
	in: (value, container) => (0,jinja_values .gR)(container, value),
	contains: jinja_values .gR,
	'eq equalto ==': jinja_values .LC,
	'ne !=': (value, other) => !(0,jinja_values .LC)(value, other),
	'lt lessthan <': ordered((sign) => sign < 0),
	'le <=': ordered((sign) => sign <= 0),
	'gt greaterthan >': ordered((sign) => sign > 0),
	'ge >=': ordered((sign) => sign >= 0),
};
const tests = new Map(Object.entries(table).flatMap(([names, test]) => names.split(' ').map((name) => [name, test])));
function runTest(name, value, argument) {
	const test = tests.get((0,jinja_values .b6)(name));
	if (!test)
		throw (0,jinja_arguments .U0)('test', (0,jinja_values .b6)(name), [...tests.keys()]);
	return test(value, argument);
}

;

// CONCATENATED MODULE: ./src/templates/jinja/list-filters.ts
function keyOf(item, attribute, caseSensitive) {
	if (typeof attribute === 'string' && attribute.includes(',')) {
		return attribute.split(',').map((one) => keyOf(item, one.trim(), caseSensitive));
	}
	const key = (0,jinja_values .oi)((0,jinja_values .e6)(item, attribute));
	return typeof key === 'string' && !(0,jinja_values .vN)(caseSensitive) ? key.toLowerCase() : key;
}
function sort(list, reverse, caseSensitive, attribute) {
	const sign = (0,jinja_values .vN)(reverse) ? -1 : 1;
	return (0,jinja_values .S3)(list)
		.map((item) => ({ item, key: keyOf(item, attribute, caseSensitive) }))
		.sort((a, b) => ((0,jinja_values .b2)(a.key) || (0,jinja_values .b2)(b.key) ? 1 : sign) * (0,jinja_values .fq)(a.key, b.key))
		.map(({ item }) => item);
}
function groupBy(list, attribute, fallback, caseSensitive) {
	const groups = new Map();
	for (const item of (0,jinja_values .S3)(list)) {
		for (const grouper of [(0,jinja_values .e6)(item, attribute) ?? fallback].flat()) {
			const key = keyOf(grouper, undefined, caseSensitive);
			if (!groups.has(key))
				groups.set(key, [grouper, []]);
			groups.get(key)[1].push(item);
		}
	}
	const named = [...groups.values()].map((group) => Object.assign(group, { grouper: group[0], list: group[1] }));
	return sort(named, false, caseSensitive, 'grouper');
}
function unique(list, caseSensitive, attribute) {
	const seen = new Set();
	return (0,jinja_values .S3)(list).filter((item) => seen.size < seen.add(keyOf(item, attribute, caseSensitive)).size);
}
function choose(list, wanted, attribute, [test = 'truthy', argument]) {
	return (0,jinja_values .S3)(list).filter((item) => runTest(test, (0,jinja_values .e6)(item, attribute), argument) === wanted);
}
function countOf(value) {
	if (Number.isInteger(Number(value)) && Number(value) > 0)
		return Number(value);
	throw new jinja_error .$w(`A list cannot be split by "${(0,jinja_values .b6)(value)}".`, 'Give a whole number from 1 up.');
}
function batch(list, length, filler) {
	const [items, size] = [(0,jinja_values .S3)(list), countOf(length)];
	return Array.from({ length: Math.ceil(items.length / size) }, (_, row) => {
		const found = items.slice(row * size, (row + 1) * size);
		return (0,jinja_values .b2)(filler) ? found : [...found, ...Array(size - found.length).fill(filler)];
	});
}
function slice(list, columns, filler) {
	const [items, count] = [[...(0,jinja_values .S3)(list)], countOf(columns)];
	const [size, longer] = [Math.floor(items.length / count), items.length % count];
	return Array.from({ length: count }, (_, column) => column < longer ? items.splice(0, size + 1) : [...items.splice(0, size), ...((0,jinja_values .b2)(filler) ? [] : [filler])]);
}
const entriesOf = (value) => ((0,jinja_values .pi)(value) ? Object.entries(value) : []);
const list_filters_length = (value) => (0,jinja_values .S3)(value).length;
function listFilters(applyFilter) {
	return {
		length: list_filters_length,
		count: list_filters_length,
		list: (value) => [...(0,jinja_values .S3)(value)],
		first: (value) => (0,jinja_values .S3)(value)[0],
		last: (value) => (0,jinja_values .S3)(value).at(-1),
		items: entriesOf,
		attr: jinja_values .w4,
		reverse: (value) => ((0,jinja_values .KH)(value) ? (0,jinja_values .S3)(value).toReversed().join('') : (0,jinja_values .S3)(value).toReversed()),
		sort: (0,jinja_arguments .B1)('reverse case_sensitive attribute', sort),
		batch: (0,jinja_arguments .B1)('linecount fill_with', batch),
		slice: (0,jinja_arguments .B1)('slices fill_with', slice),
		groupby: (0,jinja_arguments .B1)('attribute default case_sensitive', groupBy),
		unique: (0,jinja_arguments .B1)('case_sensitive attribute', unique),
		min: (0,jinja_arguments .B1)('case_sensitive attribute', (list, exact, attribute) => sort(list, false, exact, attribute)[0]),
		max: (0,jinja_arguments .B1)('case_sensitive attribute', (list, exact, attribute) => sort(list, true, exact, attribute)[0]),
		dictsort: (0,jinja_arguments .B1)('case_sensitive by reverse', (mapping, exact, by, reverse) => sort(entriesOf(mapping), reverse, exact, by === 'value' ? 1 : 0)),
		sum: (0,jinja_arguments .B1)('attribute start', (list, attribute, start = 0) => (0,jinja_values .S3)(list).reduce((total, item) => total + Number((0,jinja_values .e6)(item, attribute) ?? 0), Number(start))),
		join: (0,jinja_arguments .B1)('d attribute', (list, separator, attribute) => (0,jinja_values .jw)((0,jinja_values .S3)(list).map((item) => (0,jinja_values .e6)(item, attribute)), separator)),
		select: (list, ...test) => choose(list, true, undefined, test),
		reject: (list, ...test) => choose(list, false, undefined, test),
		selectattr: (list, attribute, ...test) => choose(list, true, attribute, test),
		rejectattr: (list, attribute, ...test) => choose(list, false, attribute, test),
		map(list, ...values) {
			const { named } = (0,jinja_arguments .vj)(values);
			if ('attribute' in named)
				return (0,jinja_values .S3)(list).map((item) => (0,jinja_values .e6)(item, named.attribute) ?? named.default);
			return (0,jinja_values .S3)(list).map((item) => applyFilter((0,jinja_values .b6)(values[0]), item, ...values.slice(1)));
		},
	};
}

// EXTERNAL MODULE: ./node_modules/entities/dist/esm/decode.js + 5 modules
var decode = __webpack_require__(98514);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/templates/jinja/format.ts
const specPattern = /^(?:(?<fill>.)?(?<align>[<>^]))?(?<sign>[-+ ])?(?<zero>0)?(?<width>\d+)?(?<grouping>[,_])?(?:\.(?<digits>\d+))?(?<kind>[sdfe%xXob])?$/u;
const whole = (radix) => (size) => Math.trunc(size).toString(radix);
const notations = {
	d: whole(10),
	x: whole(16),
	X: (size) => whole(16)(size).toUpperCase(),
	o: whole(8),
	b: whole(2),
	f: (size, digits) => size.toFixed(digits),
	e: (size, digits) => size.toExponential(digits).replace(/(?<=e[-+])\d$/, '0$&'),
	'%': (size, digits) => `${(size * 100).toFixed(digits)}%`,
};
function pad(text, { fill = ' ', align, width = '0' }) {
	const room = Math.max(0, Number(width) - [...text].length);
	const before = align === '>' ? room : align === '^' ? Math.floor(room / 2) : 0;
	return fill.repeat(before) + text + fill.repeat(room - before);
}
function writeNumber(value, spec) {
	const { kind, digits, grouping, zero, align, width = '0' } = spec;
	const number = (0,jinja_values .b2)(value) ? NaN : Number(value);
	if (Number.isNaN(number)) {
		throw new jinja_error .$w(`${(0,jinja_values .I)(value)} cannot be written as a number.`, 'Give a number, or add | default(0).');
	}
	const size = Math.abs(number);
	const plain = kind
		? notations[kind](size, Number(digits ?? 6))
		: String(digits ? Number(size.toPrecision(Number(digits))) : size);
	const figure = grouping ? plain.replace(/^\d+/, (start) => start.replace(/\B(?=(\d{3})+$)/g, grouping)) : plain;
	const sign = number < 0 ? '-' : (spec.sign ?? '').replace('-', '');
	if (zero && !align)
		return sign + figure.padStart(Number(width) - sign.length, '0');
	return pad(sign + figure, { ...spec, align: align ?? '>' });
}
function write(value, spec) {
	const isNumeric = spec.kind ? spec.kind !== 's' : typeof value === 'number' || spec.grouping !== undefined;
	if (isNumeric)
		return writeNumber(value, spec);
	return pad([...(0,jinja_values .b6)(value)].slice(0, Number(spec.digits ?? Infinity)).join(''), spec);
}
function filling(pattern) {
	const isHtml = (0,jinja_values .RY)(pattern);
	return {
		field: (value, spec) => isHtml && !(0,jinja_values .RY)(value) ? (0,urls_escape .Z)(write(value, spec)) : write(value, spec),
		finish: (text) => (isHtml ? (0,jinja_values .PT)(text) : text),
	};
}
function formatPercent(pattern, ...values) {
	const { field, finish } = filling(pattern);
	const named = values[0];
	const fill = (typed, key, flags, width, digits, letter) => {
		if (letter === '%')
			return '%';
		if (!/[sdifexXo]/.test(letter)) {
			throw new jinja_error .$w(`The format "${typed}" is not known.`, 'Use one such as %s, %03d or %.2f, or %% for a percent sign.');
		}
		const zero = flags.includes('0') && letter !== 's' ? '0' : undefined;
		const align = flags.includes('-') ? '<' : zero ? undefined : '>';
		const spec = { align, zero, width, digits, sign: /\+/.exec(flags)?.[0], kind: letter.replace('i', 'd') };
		return field(key === undefined ? values.shift() : (0,jinja_values .w4)(named, key), spec);
	};
	return finish((0,jinja_values .b6)(pattern).replace(/%(?:\((\w+)\))?([-+0]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g, fill));
}
function formatBraces(pattern, ...values) {
	const { field, finish } = filling(pattern);
	const { positional, named } = (0,jinja_arguments .vj)(values);
	const given = { ...positional, ...named };
	let next = 0;
	const fill = (typed, inside) => {
		if (typed === '{{' || typed === '}}')
			return typed[0];
		const [, path, rest = ''] = /^([\w.]*)(?::(.*))?$/.exec(inside ?? '{') ?? [];
		const spec = specPattern.exec(rest)?.groups;
		if (path === undefined || !spec) {
			throw new jinja_error .$w(`The format "${typed}" is not known.`, 'Use one such as {}, {:>8} or {:,.2f}, or {{ for a brace.');
		}
		return field((0,jinja_values .e6)(given, path || next++), spec);
	};
	return finish((0,jinja_values .b6)(pattern).replace(/\{\{|\}\}|\{([^{}]*)\}|[{}]/g, fill));
}

;

// CONCATENATED MODULE: ./src/templates/jinja/methods.ts
const choices = (value) => (Array.isArray(value) ? value : [value]).map(jinja_values .b6);
function strip(text, characters, sides) {
	const isStripped = (one) => ((0,jinja_values .b2)(characters) ? /\s/.test(one) : (0,jinja_values .b6)(characters).includes(one));
	const letters = [...text];
	const start = sides === 'end' ? 0 : letters.findIndex((one) => !isStripped(one));
	const end = sides === 'start' ? letters.length : letters.findLastIndex((one) => !isStripped(one)) + 1;
	return start === -1 ? '' : letters.slice(start, end).join('');
}
const textMethods = {
	upper: (text) => text.toUpperCase(),
	lower: (text) => text.toLowerCase(),
	capitalize: (text) => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase()),
	title: (text) => text.toLowerCase().replace(/(?<=^|[\s([{<-])\p{L}/gu, (first) => first.toUpperCase()),
	strip: (text, characters) => strip(text, characters, 'both'),
	lstrip: (text, characters) => strip(text, characters, 'start'),
	rstrip: (text, characters) => strip(text, characters, 'end'),
	startswith: (text, start) => choices(start).some((one) => text.startsWith(one)),
	endswith: (text, end) => choices(end).some((one) => text.endsWith(one)),
	find: (text, part) => text.indexOf((0,jinja_values .b6)(part)),
	count: (text, part) => text.split((0,jinja_values .b6)(part)).length - 1,
	zfill: (text, width) => text.padStart(Number(width), '0'),
	splitlines: (text) => text.replace(/\n$/, '').split('\n'),
	join: (text, list) => (0,jinja_values .jw)((0,jinja_values .S3)(list), text),
	split(text, separator, most) {
		const parts = (0,jinja_values .b2)(separator) ? (text.match(/\S+/g) ?? []) : text.split((0,jinja_values .b6)(separator));
		if (typeof most !== 'number' || most < 0 || parts.length <= most)
			return parts;
		return [...parts.slice(0, most), parts.slice(most).join((0,jinja_values .b6)(separator ?? ' '))];
	},
	replace(text, old, replacement, most) {
		if (old instanceof RegExp)
			return text.replace(old, (0,jinja_values .b6)(replacement));
		let left = Number(most ?? Infinity);
		return text.replaceAll((0,jinja_values .b6)(old), (found) => (left-- > 0 ? (0,jinja_values .b6)(replacement) : found));
	},
};
const listMethods = {
	append: (list, item) => void list.push(item),
	extend: (list, items) => void list.push(...(0,jinja_values .S3)(items)),
	insert: (list, index, item) => void list.splice(Number(index), 0, item),
	pop: (list, index = -1) => list.splice(Number(index), 1)[0],
	index: (list, item) => list.findIndex((one) => (0,jinja_values .LC)(one, item)),
	count: (list, item) => list.filter((one) => (0,jinja_values .LC)(one, item)).length,
};
const mappingMethods = {
	items: (mapping) => Object.entries(mapping),
	keys: (mapping) => Object.keys(mapping),
	values: (mapping) => Object.values(mapping),
	get: (mapping, key, fallback) => (0,jinja_values .w4)(mapping, key) ?? fallback,
	update(mapping, ...values) {
		const { positional, named } = (0,jinja_arguments .vj)(values);
		Object.assign(mapping, ...positional, named);
	},
};
function callMethod(subject, key, ...values) {
	const name = (0,jinja_values .b6)(key);
	if ((0,jinja_values .KH)(subject) && name === 'format')
		return formatBraces(subject, ...values);
	const own = (0,jinja_values .w4)((0,jinja_values .KH)(subject) ? (0,jinja_values .b6)(subject) : subject, name);
	if ((0,jinja_values .KH)(subject) && Object.hasOwn(textMethods, name)) {
		return textMethods[name]((0,jinja_values .b6)(subject), ...values);
	}
	if (Array.isArray(subject) && Object.hasOwn(listMethods, name))
		return listMethods[name](subject, ...values);
	if (typeof own === 'function')
		return own.apply(subject, values);
	if ((0,jinja_values .pi)(subject) && Object.hasOwn(mappingMethods, name))
		return mappingMethods[name](subject, ...values);
	const hint = (0,jinja_values .b2)(subject) ? 'Check the name before the dot, or test it with {% if %}.' : 'Check its spelling.';
	throw new jinja_error .$w(`${(0,jinja_values .I)(subject)} has no method "${name}".`, hint);
}

;

// CONCATENATED MODULE: ./src/templates/jinja/text-filters.ts
function toJson(value, indent) {
	const json = JSON.stringify(value ?? null, (_, one) => ((0,jinja_values .RY)(one) ? one.val : one), Number(indent ?? 0));
	return (0,jinja_values .PT)(json.replace(/[<>&'\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`));
}
function stripTags(value) {
	const text = (0,jinja_values .b6)(value).replace(/<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<\/?[a-z][^>]*>/gi, '');
	return (0,decode .Gz)(text).replace(/\s+/g, ' ').trim();
}
function truncate(value, length = 255, killWords, end = '...', leeway = 0) {
	const letters = [...((0,jinja_values .RY)(value) ? stripTags(value) : (0,jinja_values .b6)(value))];
	if (letters.length <= Number(length) + Number(leeway))
		return letters.join('');
	const room = Math.max(0, Number(length) - (0,jinja_values .b6)(end).length);
	const lastSpace = (0,jinja_values .vN)(killWords) ? -1 : letters.lastIndexOf(' ', room);
	return letters.slice(0, lastSpace > 0 ? lastSpace : room).join('') + (0,jinja_values .b6)(end);
}
function replace(value, old, replacement, most) {
	if (!(0,jinja_values .RY)(value) && !(0,jinja_values .RY)(replacement))
		return textMethods.replace((0,jinja_values .b6)(value), old, replacement, most);
	return (0,jinja_values .PT)(textMethods.replace((0,jinja_values .yy)(value), old, (0,jinja_values .yy)(replacement), most));
}
function urlEncode(value) {
	const encode = (part) => encodeURIComponent((0,jinja_values .b6)(part).toWellFormed());
	if (!(0,jinja_values .pi)(value))
		return encode(value);
	return Object.entries(value)
		.map((pair) => pair.map(encode).join('='))
		.join('&');
}
const keepingMarkup = (change) => (value, argument) => (0,jinja_values .RY)(value) ? (0,jinja_values .PT)(change(value.val, argument)) : change((0,jinja_values .b6)(value), argument);
const toNumber = (parse) => (0,jinja_arguments .B1)('default', (value, fallback = 0) => (Number.isNaN(parse((0,jinja_values .b6)(value))) ? fallback : parse((0,jinja_values .b6)(value))));
const fallBack = (0,jinja_arguments .B1)('default_value boolean', (value, fallback = '', whenFalse) => (0,jinja_values .b2)(value) || ((0,jinja_values .vN)(whenFalse) && !(0,jinja_values .vN)(value)) ? fallback : value);
const textFilters = {
	safe: (value) => (0,jinja_values .PT)((0,jinja_values .b6)(value)),
	escape: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value)),
	e: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value)),
	forceescape: (value) => (0,jinja_values .PT)((0,urls_escape .Z)((0,jinja_values .b6)(value))),
	string: keepingMarkup((text) => text),
	upper: keepingMarkup(textMethods.upper),
	lower: keepingMarkup(textMethods.lower),
	capitalize: keepingMarkup(textMethods.capitalize),
	title: keepingMarkup(textMethods.title),
	trim: keepingMarkup(textMethods.strip),
	default: fallBack,
	d: fallBack,
	int: toNumber(parseInt),
	float: toNumber(parseFloat),
	format: formatPercent,
	striptags: stripTags,
	urlencode: urlEncode,
	replace: (0,jinja_arguments .B1)('old new count', replace),
	truncate: (0,jinja_arguments .B1)('length killwords end leeway', truncate),
	tojson: (0,jinja_arguments .B1)('indent', toJson),
	json: (0,jinja_arguments .B1)('indent', toJson),
	nl2br: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value).replaceAll('\n', '<br>\n')),
	wordcount: (value) => stripTags(value).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0,
};

;

// CONCATENATED MODULE: ./src/templates/jinja/filter-table.ts
const borrowed = {
	abs: '',
	center: 'width',
	dump: 'indent',
	indent: 'width first',
	round: 'precision method',
};
function createFilters(env, extra) {
	const filters = new Map([
		...Object.entries(borrowed).map(([name, names]) => [name, (0,jinja_arguments .B1)(names, env.getFilter(name))]),
		...Object.entries({ ...textFilters, ...listFilters(apply), ...extra }),
	]);
	function apply(name, ...values) {
		const found = filters.get(name);
		if (!found)
			throw (0,jinja_arguments .U0)('filter', name, [...filters.keys()], 'Check its spelling, or add it with a plugin.');
		return found(...values);
	}
	return apply;
}

// EXTERNAL MODULE: ./src/templates/jinja/name-hints.ts
var name_hints = __webpack_require__(57406);
;

// CONCATENATED MODULE: ./src/templates/jinja/operations.ts
const { "w4": attributeOf, "LC": equal, "pi": isMapping, "b2": isMissing, "KH": isText, "S3": itemsOf, "jw": joinValues, "I": operations_kindOf, "fq": operations_order, "b6": textOf } = jinja_values;
class Loop {
	index0;
	#items;
	#memory;
	constructor(items, index, memory) {
		this.#memory = memory;
		this.#items = items;
		this.index0 = index;
	}
	get index() {
		return this.index0 + 1;
	}
	get length() {
		return this.#items.length;
	}
	get revindex() {
		return this.length - this.index0;
	}
	get revindex0() {
		return this.length - this.index;
	}
	get first() {
		return this.index0 === 0;
	}
	get last() {
		return this.index === this.length;
	}
	get previtem() {
		return this.#items[this.index0 - 1];
	}
	get nextitem() {
		return this.#items[this.index];
	}
	cycle(...choices) {
		return choices[this.index0 % choices.length];
	}
	changed(...current) {
		const { last } = this.#memory;
		this.#memory.last = current;
		return !equal(last, current);
	}
}
class Range {
	bounds;
	constructor(bounds) {
		this.bounds = bounds.map((bound) => (isMissing(bound) ? undefined : Number(bound)));
	}
	of(value) {
		const [start, stop, step = 1] = this.bounds;
		const items = itemsOf(value);
		const mirror = (bound) => (bound === undefined ? undefined : -bound - 1);
		const part = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirror(start), mirror(stop));
		const kept = part.filter((_, index) => index % step === 0);
		return isText(value) ? kept.join('') : kept;
	}
}
const comparisons = {
	'==': equal,
	'===': equal,
	'!=': (left, right) => !equal(left, right),
	'!==': (left, right) => !equal(left, right),
	'<': (left, right) => areOrdered(left, right) && operations_order(left, right) < 0,
	'>': (left, right) => areOrdered(left, right) && operations_order(left, right) > 0,
	'<=': (left, right) => areOrdered(left, right) && operations_order(left, right) <= 0,
	'>=': (left, right) => areOrdered(left, right) && operations_order(left, right) >= 0,
};
function areOrdered(left, right) {
	return !isMissing(left) && !isMissing(right);
}
function number(value) {
	const result = isMissing(value) || Array.isArray(value) ? NaN : Number(value);
	if (!Number.isNaN(result))
		return result;
	throw new jinja_error .$w(`${operations_kindOf(value)} cannot be used in a sum.`, 'Join text with ~, or give a number with | default(0).');
}
function isFigure(value, other) {
	return typeof other === 'number' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
}
function unpack(item) {
	if (Array.isArray(item))
		return item;
	if (item instanceof jinja_values .Ss && item.unpack)
		return item.unpack();
	throw new jinja_error .$w(`${operations_kindOf(item)} cannot be split between the names of this loop.`, 'Loop with one name.');
}
function divide(left, right) {
	if (number(right) === 0)
		throw new jinja_error .$w('This divides by zero.', 'Test the divisor with {% if %} first.');
	return number(left) / number(right);
}
const operations = {
	print: jinja_values .yy,
	truthy: jinja_values .vN,
	contains: jinja_values .gR,
	items: itemsOf,
	method: callMethod,
	test: runTest,
	divide,
	withRest: jinja_arguments .Hy,
	discard: () => '',
	loop: (items, index, memory) => new Loop(items, index, memory),
	range: (...bounds) => new Range(bounds),
	pairs: (value) => isMapping(value) ? Object.entries(value) : itemsOf(value).map(unpack),
	lookup: (value, key) => (key instanceof Range ? key.of(value) : attributeOf(value, key)),
	concat: (left, right) => joinValues([left, right]),
	subtract: (left, right) => number(left) - number(right),
	floorDivide: (left, right) => Math.floor(divide(left, right)),
	add(left, right) {
		if (Array.isArray(left) && Array.isArray(right))
			return [...itemsOf(left), ...itemsOf(right)];
		if (isFigure(left, right) || isFigure(right, left))
			return number(left) + number(right);
		return isText(left) || isText(right) ? joinValues([left, right]) : number(left) + number(right);
	},
	multiply(left, right) {
		const isRepeat = isText(left) && Number.isNaN(parseFloat(textOf(left)));
		return isRepeat ? textOf(left).repeat(Math.max(0, number(right))) : number(left) * number(right);
	},
	modulo(left, right) {
		if (isText(left) && textOf(left).includes('%'))
			return formatPercent(left, ...[right].flat());
		return number(left) - number(right) * Math.floor(divide(left, right));
	},
	compare(...chain) {
		for (let index = 1; index < chain.length; index += 2) {
			if (!comparisons[chain[index]](chain[index - 1], chain[index + 1]))
				return false;
		}
		return true;
	},
	assign(target, key, value) {
		if (!isMapping(target))
			throw new jinja_error .$w(`${operations_kindOf(target)} cannot be changed.`, 'Make a namespace() to set.');
		Object.assign(target, { [textOf(key)]: value });
	},
	invoke(callee, name, ...args) {
		if (typeof callee === 'function')
			return callee(...args);
		throw new jinja_error .$w(`There is no macro or function "${name}".`, 'Check its spelling, and that it is imported.');
	},
};
function mappingFrom(...args) {
	const { positional, named } = (0,jinja_arguments .vj)(args);
	return Object.assign({}, ...positional, named);
}
const functions = { namespace: mappingFrom, dict: mappingFrom };

;

// CONCATENATED MODULE: ./src/templates/jinja/names.ts
const openMappings = new Set(['post', 'meta', 'args']);
class Names {
	#given;
	#fallbacks;
	#warn;
	#copied = new Map();
	constructor(given, fallbacks, warn) {
		this.#given = given;
		this.#fallbacks = fallbacks;
		this.#warn = warn;
	}
	missing(origin, context, frame, mention) {
		const name = mention.path[0];
		if (isSet(name, context, frame)) {
			const copied = this.#copied.get(name);
			return void (copied && this.#tell(copied, mention.use));
		}
		if (name in this.#given)
			return undefined;
		const value = Object.hasOwn(this.#fallbacks, name) ? this.#fallbacks[name](this.#warn) : undefined;
		if (value !== undefined)
			return value;
		const message = `There is no variable "${name}".`;
		const meant = mention.isSubject ? (0,diagnostics_suggest .r)(name, Object.keys(this.#given), 1) : undefined;
		if (meant)
			this.#warn(errorAt(origin, mention, message, `Did you mean "${meant}"?`), 'template-name');
		else if (mention.use && !mention.isAssigned) {
			const hint = (0,name_hints .hL)(name, this.#given, [...namesIn(context, frame), ...Object.keys(this.#fallbacks)]);
			this.#tell(errorAt(origin, mention, message, hint), mention.use);
		}
		return undefined;
	}
	lookup(origin, context, frame, mention, value, key) {
		const found = operations.lookup(value, key);
		if (found !== undefined || typeof key !== 'string')
			return found;
		if (value instanceof jinja_values .Ss && !(0,jinja_values .P7)(value, key)) {
			const known = (0,name_hints .Lt)(value);
			const meant = (0,name_hints .cR)(key, known);
			const hint = meant ? `Did you mean "${meant}"?` : (value.advise?.(key) ?? `It has ${known.join(', ')}.`);
			this.#warn(errorAt(origin, mention, `${value.describe()} has no "${key}".`, hint), 'template-name');
		}
		else if (mention.use && mention.path && (0,jinja_values .pi)(value) && !(0,jinja_values .P7)(value, key)) {
			const owner = mention.path.slice(0, -1);
			const isFixed = !isSet(owner[0], context, frame) && !owner.some((name) => openMappings.has(name));
			const known = (0,name_hints .Lt)(value);
			const meant = isFixed ? (0,name_hints .cR)(key, known) : key.length > 3 && (0,diagnostics_suggest .r)(key, known, 1);
			if (!meant && !isFixed)
				return undefined;
			const hint = meant ? `Did you mean "${meant}"?` : `It has ${known.join(', ') || 'no keys'}.`;
			this.#tell(errorAt(origin, mention, `"${owner.join('.')}" has no "${key}".`, hint), mention.use);
		}
		return undefined;
	}
	#tell(error, use) {
		if (use && 'copiedTo' in use)
			this.#copied.set(use.copiedTo, error);
		else if (use)
			this.#warn(error, 'undefined-name');
	}
}
function errorAt(origin, { offset }, message, hint) {
	return Object.assign(new jinja_error .$w(message, hint), { place: placeIn(origin, offset) });
}
function isSet(name, context, frame) {
	return frame ? name in frame.variables || isSet(name, context, frame.parent) : name in context.getVariables();
}
function namesIn(context, frame) {
	return frame
		? [...Object.keys(frame.variables), ...namesIn(context, frame.parent)]
		: Object.keys(context.getVariables());
}

;

// CONCATENATED MODULE: ./src/templates/jinja/overrides.ts
function checkBlocks(overrides, load, warn) {
	const strays = overrides.filter(({ from, context, name }) => context.blocks[name].at(-1) === load(from).blocks[name] && !context.called?.has(name));
	for (const { from, context, name, offset, parent } of strays) {
		if (parent) {
			const message = `This has no block "${name}", so what the built-in templates put there is lost.`;
			const hint = `Put {% block ${name} %}{% endblock %} where the text of a page belongs.`;
			warn(Object.assign(new jinja_error .$w(message, hint), { place: placeIn(parent, 0) }), 'missing-block');
			continue;
		}
		const known = Object.keys(context.blocks).filter((one) => !strays.some((stray) => stray.name === one));
		const fallback = known.length > 0 ? undefined : 'Add the block to the template that this one extends.';
		const error = (0,jinja_arguments .U0)('inherited block', name, known, fallback);
		warn(Object.assign(error, { place: placeIn(from, offset) }), 'template-name');
	}
}

;

// CONCATENATED MODULE: ./src/templates/jinja/engine.ts
const deepest = 300;
const brokenTemplate = new jinja_error .$w('A template cannot be compiled.', 'Fix it.');
function createEngine({ templates, filters, globals, added }) {
	const env = (0,nunjucks .MO)();
	const shared = { ...env.globals, ...functions, ...added.globals, ...globals };
	const loaded = new Map();
	let overrides;
	let current;
	function load(origin) {
		if (origin.isBroken)
			throw brokenTemplate;
		if (!loaded.has(origin))
			loaded.set(origin, (0,nunjucks .Xu)(evaluate(origin), env, origin.name));
		return loaded.get(origin);
	}
	function at(origin, offset, run) {
		const outer = current;
		current = { origin, offset, depth: (outer?.depth ?? 0) + 1 };
		try {
			if (current.depth > deepest)
				throw (0,jinja_error .bK)();
			return run();
		}
		catch (error) {
			throw (0,jinja_error .F7)(error, placeIn(origin, offset));
		}
		finally {
			current = outer;
		}
	}
	const builtInFilter = createFilters(env, filters);
	function method(subject, key, ...values) {
		const isDateText = key === 'strftime' && typeof subject === 'string';
		return isDateText ? builtInFilter(key, subject, ...values) : operations.method(subject, key, ...values);
	}
	Object.assign(env, operations, composition(env, templates, load, (override) => overrides.push(override)), {
		at,
		method,
		override: (from, context, name, offset) => overrides.push({ from, context, name, offset }),
		builtInFilter,
		filter: createFilters(env, { ...filters, ...added.filters }),
	});
	return (name, variables, onWarning, fallbacks = {}) => {
		const warn = (error, code) => onWarning((0,jinja_error .F7)(error, current && placeIn(current.origin, current.offset)), code);
		overrides = [];
		env.globals = { ...shared, ...variables };
		env.names = new Names(env.globals, fallbacks, warn);
		const origin = templates.get(name)[0];
		try {
			const html = load(origin).render({});
			checkBlocks(overrides, load, warn);
			return html;
		}
		catch (error) {
			if (error === brokenTemplate)
				return '';
			throw (0,jinja_error .F7)(error, placeIn([origin, ...loaded.keys()].find(({ source }) => source) ?? origin, 0));
		}
	};
}

;

// CONCATENATED MODULE: ./src/templates/render.ts
function createRender(optionsFor) {
	let surroundings;
	const engine = createEngine(optionsFor(() => surroundings));
	const told = new Map();
	return (name, options) => {
		const tell = (error, code) => {
			const { place, message, hint } = error;
			if (!place)
				throw new Error(`The built-in theme fails on ${options.subject}: ${message}`, { cause: error });
			const key = JSON.stringify([place, message]);
			if (!told.has(key))
				told.set(key, { ...place, code, message: `${message} Found in rendering ${options.subject}.`, hint });
			options.report(told.get(key));
		};
		({ surroundings } = options);
		try {
			return engine(name, options.variables, tell, options.fallbacks);
		}
		catch (error) {
			if (!(error instanceof jinja_error .$w))
				throw error;
			tell(error, 'template-error');
			return '';
		}
	};
}

// EXTERNAL MODULE: ./src/templates/url-for.ts
var url_for = __webpack_require__(12660);
;

// CONCATENATED MODULE: ./src/templates/shortcodes.ts
const staticFile = (name) => `/static/${(0,urls_address .O0)(name)}`;
function createShortcodes(templates, { settings, data, plugins, render }) {
	const site = { title: settings.title, description: settings.description, author: settings.author };
	const inTemplates = new Set(templates.flatMap((name) => /^shortcodes\/(.+)\.html$/.exec(name)?.[1] ?? []));
	const inPlugins = new Map(plugins.flatMap((plugin) => Object.keys(plugin.shortcodes ?? {}).map((name) => [name, plugin])));
	return {
		names: new Set([...inTemplates, ...inPlugins.keys()]),
		render(call) {
			const { name, named, positional, inner, source, file, meta, report } = call;
			const args = Object.assign(Object.create(null), positional, named);
			if (!inTemplates.has(name))
				return runInPlugin(inPlugins.get(name), call, args);
			if (!render)
				return inner ?? '';
			const post = { title: meta.title, source: file, meta };
			const content = inner === undefined ? undefined : (0,jinja_values .PT)(inner);
			return render(`shortcodes/${name}.html`, {
				variables: { site, data, post, source, ...named, args, inner: content },
				fallbacks: { url_for: (warn) => (0,url_for .b)({ origin: '', staticFile }, warn) },
				surroundings: { language: settings.language, origin: '', resolve: (url) => url },
				subject: file,
				report,
			});
		},
	};
}
function runInPlugin(plugin, call, args) {
	const { name, inner, source, file, meta, reportHere } = call;
	const fail = (cause, hint) => {
		const message = `The shortcode "${name}" of the plugin ${plugin.name} ${cause}.`;
		reportHere({ code: 'plugin-error', message, hint });
		return '';
	};
	try {
		const escape = (text) => (0,urls_escape .Z)((0,jinja_values .b6)(text));
		const html = plugin.shortcodes[name]({ args, inner, source, post: { source: file, meta }, escape });
		if (html instanceof Promise)
			html.catch(() => undefined);
		return typeof html === 'string'
			? html
			: fail('gives no text', 'Have it return its HTML as a string, and not be async.');
	}
	catch (error) {
		return fail(`fails: ${(0,failure .bD)(error).replace(/\.$/, '')}`, 'Check its arguments here, or fix the plugin.');
	}
}

;

// CONCATENATED MODULE: ./src/templates/built-in.ts
let compiled;
async function builtInTemplates() {
	if (shipped .N)
		return JSON.parse(external_node_fs_default().readFileSync((0,shipped .k)('theme/templates.json'), 'utf8'));
	return (compiled ??= compileAll());
}
async function compileAll() {
	const { compileTemplate } = await __webpack_require__.e( 7998).then(__webpack_require__.bind(__webpack_require__, 27998));
	const folder = (0,shipped .k)('theme/templates');
	const names = external_node_fs_default().readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.html'));
	return Object.fromEntries(names
		.map((name) => name.split((external_node_path_default()).sep).join('/'))
		.sort()
		.map((name) => [
		name,
		compileTemplate(external_node_fs_default().readFileSync(external_node_path_default().join(folder, name), 'utf8'), { isBuiltIn: true }).code,
	]));
}

;

// CONCATENATED MODULE: ./src/templates/sources.ts
const templateName = /\.(html?|njk|j2|jinja2?)$/i;
function findTemplates(layers, reading) {
	return layers.map((layer) => filesOf(layer, 'templates', reading));
}
async function compileTemplates(own, reading) {
	const origins = [];
	if (own.some((files) => files.length > 0)) {
		const { compileTemplate } = await __webpack_require__.e( 7998).then(__webpack_require__.bind(__webpack_require__, 27998));
		const compile = (text) => compileTemplate(text, { isBuiltIn: false });
		own.forEach((files, layer) => origins.push(...files.map((file) => originOf(file, layer, compile, reading))));
	}
	for (const [name, code] of Object.entries(await builtInTemplates()))
		origins.push({ name, layer: own.length, code });
	const templates = new Map();
	for (const origin of origins)
		templates.set(origin.name, [...(templates.get(origin.name) ?? []), origin]);
	return templates;
}
function originOf(file, layer, compile, reading) {
	const text = (0,files_text .y)(file, reading);
	const source = { file: file.source, locate: (0,locator .T)(text) };
	const origin = { name: file.name, layer, source };
	try {
		const compiled = { ...origin, ...compile(text) };
		evaluate(compiled);
		return compiled;
	}
	catch (error) {
		const { message, hint, offset } = error instanceof jinja_error .$w
			? error
			: new jinja_error .$w(`This template cannot be compiled: ${(0,failure .bD)(error)}.`, 'Check the names of its macros and blocks.');
		if (!templateName.test(file.name))
			return { ...origin, ...compile(`{{ ${JSON.stringify(text)} | safe }}`) };
		reading.report({ file: file.source, ...source.locate(offset ?? 0), code: 'template-error', message, hint });
		return { ...origin, code: '', references: ['*'], isBroken: true };
	}
}

// EXTERNAL MODULE: ./src/dates/locales.ts
var locales = __webpack_require__(26882);
;

// CONCATENATED MODULE: ./src/templates/words.ts
const isWord = (value) => typeof value !== 'object' || value === null;
function createWords(files, report) {
	const usable = files.filter((file) => checkWords(file, report));
	const made = new Map();
	return (language) => {
		if (!made.has(language)) {
			const parts = language.toLowerCase().split(/[-_]/);
			const codes = new Set(['en', ...parts.map((_, index) => parts.slice(0, index + 1).join('-'))]);
			const tables = [...codes].flatMap((code) => [
				builtInWords(code),
				...usable.filter(({ name }) => name.toLowerCase() === code).map(({ value }) => value),
			]);
			made.set(language, translator(language, Object.assign(Object.create(null), ...tables)));
		}
		return made.get(language);
	};
}
function checkWords({ file, value }, report) {
	const isPlural = (word) => (0,jinja_values .pi)(word) && 'other' in word && Object.values(word).every(isWord);
	const wrong = Object.entries(value ?? {}).find(([, word]) => !isWord(word) && !isPlural(word));
	if ((0,jinja_values .pi)(value ?? {}) && !wrong)
		return true;
	report({
		file: file.source,
		...diagnostics_problem .N,
		code: 'invalid-data',
		message: (0,jinja_values .pi)(value) ? `The word "${wrong?.[0]}" is not text.` : 'This file does not hold keys and words.',
		hint: 'Write "key: text" lines. For a plural, write "key: { one: …, other: … }".',
	});
	return false;
}
function builtInWords(code) {
	const location = (0,shipped .k)(`theme/words/${code}.json`);
	return /^[a-z]+$/.test(code) && external_node_fs_default().existsSync(location) ? JSON.parse(external_node_fs_default().readFileSync(location, 'utf8')) : {};
}
function translator(language, words) {
	let rules;
	const formOf = (count) => {
		if (language === 'en')
			return count === 1 ? 'one' : 'other';
		return (rules ??= new Intl.PluralRules((0,locales .v)(language))).select(count);
	};
	return (key, values) => {
		const word = words[key] ?? key;
		if (typeof word === 'string' && !values)
			return word;
		const text = (0,jinja_values .b6)((0,jinja_values .pi)(word) ? (word[formOf(Number(values?.count))] ?? word.other) : word);
		return values ? text.replace(/\{(\w+)\}/g, (gap, name) => (0,jinja_values .b6)(values[name] ?? gap)) : text;
	};
}

;

// CONCATENATED MODULE: ./src/templates/theme.ts
async function loadTheme({ cwd, config, plugins, userCode, folders, oldTemplates, }) {
	const { settings } = config;
	const problems = [];
	const reading = {
		cwd,
		folders,
		encoding: settings.encoding,
		report: (problem) => void problems.push(problem),
	};
	const layers = findLayers(config, reading);
	const dataFiles = readDataFiles(layers, 'data', reading);
	const wordFiles = readDataFiles(layers, 'words', reading);
	const data = gatherData(dataFiles);
	const wordsFor = createWords(wordFiles, reading.report);
	const own = findTemplates(layers, reading);
	const ownNames = own.flat().map(({ name }) => name);
	const templates = await compileTemplates(userCode === 'run' ? own : [], reading);
	const snippets = ownNames.length > 0 || settings.footer ? await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(2127), __webpack_require__.e(20)]).then(__webpack_require__.bind(__webpack_require__, 70020)) : undefined;
	const renderMarkdown = (text) => snippets?.renderSnippet(text) ?? '';
	const added = pluginHelpers(plugins);
	const render = createRender((here) => {
		const { filters, globals } = siteHelpers({ settings, wordsFor, renderMarkdown }, here);
		return { templates, filters, globals, added };
	});
	const inLayers = (name) => layers.flatMap((layer) => folderIn(layer, name, reading) ?? []);
	const styles = settings.css.filter((name) => !/[{:]|^\//.test(name)).map((name) => external_node_path_default().resolve(cwd, name));
	const extras = [ownNames, dataFiles, wordFiles, Object.keys(added.filters), Object.keys(added.globals)];
	return {
		cwd,
		problems,
		oldTemplates,
		staticFolders: inLayers('static'),
		inputs: [
			...['templates', 'data', 'words', 'static'].flatMap(inLayers),
			...inLayers('theme.yml').slice(1),
			...styles,
		],
		isCustom: extras.some((list) => list.length > 0),
		templates: new Set(templates.keys()),
		ownTemplates: new Set(ownNames),
		builtInTemplates: [...templates].flatMap(([name, origins]) => (origins.at(-1).source ? [] : name)),
		origins: [...templates.values()].flat().filter(({ source }) => source),
		data,
		placeInData: (name, value) => placeInData(dataFiles, name, value),
		shortcodes: createShortcodes(ownNames, {
			settings,
			data,
			plugins,
			render: userCode === 'run' ? render : undefined,
		}),
		wordsFor,
		footer: settings.footer && snippets?.renderOwnSnippet(settings.footer),
		render,
	};
}

// EXTERNAL MODULE: ./src/files/stamp.ts
var stamp = __webpack_require__(61588);
// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var output_folder = __webpack_require__(63420);
;

// CONCATENATED MODULE: ./src/pipeline/source-files.ts
function findAllContent(cwd, { config, contentFolder, moved }, skip) {
	const { settings } = config;
	if (!moved)
		return (0,find .N7)({ cwd, folder: contentFolder, settings, skip });
	const { content, static: copied = [] } = moved.blog;
	const folderOf = (mount) => external_node_path_default().join(moved.root, mount.folder);
	const others = [...content, ...copied].map(folderOf);
	const found = content.map((mount) => (0,find .N7)({ cwd, folder: folderOf(mount), settings, skip: [...skip, ...others], mount }));
	return {
		folder: contentFolder,
		documents: found.flatMap(({ documents }) => documents),
		assets: found.flatMap(({ assets }) => assets),
		problems: found.flatMap(({ problems }) => problems),
	};
}
function findMovedStatic(cwd, { moved }, report) {
	return (moved?.blog.static ?? []).map(({ folder, prefix = '', ignores }) => {
		const { files, problems } = (0,find .Uh)({ cwd, folder: external_node_path_default().join(moved.root, folder) });
		problems.forEach(report);
		return files.filter(({ name }) => !ignores?.(name)).map((file) => ({ ...file, name: prefix + file.name }));
	});
}
function ownFolders(cwd, { moved }) {
	const given = Object.entries(moved?.blog.folders ?? {});
	const claimed = given.filter(([, folder]) => folder !== false || moved.root === cwd);
	return Object.fromEntries(claimed.map(([name, folder]) => [name, folder && external_node_path_default().join(moved.root, folder)]));
}
function locationsOf(moved) {
	if (!moved)
		return [];
	const mounts = [...moved.blog.content, ...(moved.blog.static ?? [])];
	return [...mounts.map(({ folder }) => external_node_path_default().join(moved.root, folder)), ...moved.inputs];
}
function besideOldOutput(options) {
	const folder = external_node_path_default().resolve(options.cwd, options.output);
	const isTheirs = options.output === '_site' && external_node_fs_default().existsSync(folder) && !(0,output_folder .wx)(folder) && external_node_fs_default().readdirSync(folder).length > 0;
	return isTheirs ? { ...options, output: '_md-publish' } : options;
}

;

// CONCATENATED MODULE: ./src/pipeline/inputs.ts
async function gatherInputs(options, source, report) {
	const { cwd, userCode } = options;
	const { config, configFiles } = source;
	const { settings } = config;
	const names = userCode === 'run' ? settings.plugins : [];
	const plugins = await loadPlugins({ cwd, names, placeOf: (index) => config.placeOf('plugins', index) }, report);
	const theme = await loadTheme({
		cwd,
		config,
		plugins,
		userCode,
		folders: ownFolders(cwd, source),
		oldTemplates: source.moved?.blog.templates,
	});
	const locations = [
		...theme.inputs,
		...theme.staticFolders,
		...settings.plugins.map((name) => external_node_path_default().resolve(cwd, name)),
	];
	const content = findAllContent(cwd, source, [external_node_path_default().resolve(cwd, options.output), ...configFiles, ...locations]);
	const layers = theme.staticFolders.map((staticFolder) => (0,find .Uh)({ cwd, folder: staticFolder }));
	for (const { problems } of [theme, content, ...layers])
		problems.forEach(report);
	const staticFiles = [
		...layers.map(({ files }) => files),
		...findMovedStatic(cwd, source, report),
		rootCname(cwd, content),
	];
	return { plugins, theme, content, staticFiles, locations };
}
function versionOf({ plugins, theme, locations }) {
	if (plugins.length === 0 && theme.shortcodes.names.size === 0)
		return '';
	return locations
		.flatMap(filesAt)
		.map((location) => location + (0,stamp .Z)(location))
		.join();
}
function rootCname(cwd, { assets }) {
	const location = external_node_path_default().join(cwd, 'CNAME');
	const isWanted = external_node_fs_default().lstatSync(location, { throwIfNoEntry: false })?.isFile() && !assets.some(({ name }) => name === 'CNAME');
	return isWanted ? [{ location, source: 'CNAME', name: 'CNAME' }] : [];
}
function filesAt(location) {
	if (!external_node_fs_default().statSync(location, { throwIfNoEntry: false })?.isDirectory())
		return [location];
	return external_node_fs_default().readdirSync(location, { recursive: true, encoding: 'utf8' }).map((name) => external_node_path_default().join(location, name));
}

;

// CONCATENATED MODULE: ./src/pipeline/move.ts
const gravestFirst = ['post', 'feed', 'page', 'file'];
function measureMove({ oldSite, address, redirects, assets }, files) {
	if (!oldSite)
		return undefined;
	const written = new Set(files.map(({ path }) => path));
	if (!assets.some(({ path }) => path === '404.html'))
		for (const { path } of redirects)
			written.add((0,paths .W7)(path));
	const lost = oldSite.addresses
		.filter(({ path }) => !(0,paths .nV)(path).some((file) => written.has(file)))
		.sort((a, b) => gravestFirst.indexOf(a.kind) - gravestFirst.indexOf(b.kind));
	return {
		from: oldSite.label,
		kept: oldSite.addresses.length - lost.length,
		lost: lost.map(({ path, kind }) => ({ url: (0,urls_address .rs)(address, path), kind })),
		pages: oldSite.addresses.filter(({ kind }) => kind === 'post' || kind === 'page').length,
	};
}

// EXTERNAL MODULE: ./src/pipeline/outcome.ts
var outcome = __webpack_require__(94150);
// EXTERNAL MODULE: ./src/pipeline/outputs.ts + 8 modules
var outputs = __webpack_require__(50091);
// EXTERNAL MODULE: ./src/pipeline/read-documents.ts
var read_documents = __webpack_require__(52339);
// EXTERNAL MODULE: ./src/pipeline/threads/pool.ts
var pool = __webpack_require__(5884);
// EXTERNAL MODULE: ./src/site/published.ts
var published = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/generators/registry.ts
var registry = __webpack_require__(35339);
// EXTERNAL MODULE: ./src/config/read.ts + 1 modules
var config_read = __webpack_require__(35947);
// EXTERNAL MODULE: ./src/generators/detect.ts
var detect = __webpack_require__(14959);
;
// CONCATENATED MODULE: ./src/generators/feeds.ts
const languagePaths = [
	'feed.xml',
	'atom.xml',
	'rss.xml',
	'index.xml',
];
const idSchemes = [
	(link) => link.href,
	(link) => link.href.replace(/(\.html|\/)$/, ''),
	(link, day) => `tag:${link.hostname},${day}:${link.pathname}`,
];
const knownFeeds = {
	paths: [
		...languagePaths,
		'rss2.xml',
		'feed.json',
		'feed/feed.xml',
		'feed/feed.json',
		'feed/index.xml',
		'feeds/all.atom.xml',
		'feeds/all.rss.xml',
		'feed_rss_created.xml',
	],
	languagePaths,
	idSchemes,
};

// EXTERNAL MODULE: ./src/ledger/history.ts
var ledger_history = __webpack_require__(66757);
// EXTERNAL MODULE: ./src/ledger/read.ts
var read = __webpack_require__(89257);
;

// CONCATENATED MODULE: ./src/pipeline/history.ts
async function openHistory(options, { address, settings, hasGenerator }, report) {
	let reader;
	const excuse = (error) => {
		if (!(error instanceof failure .HR))
			throw error;
		if (reader?.onSkip && !hasGenerator)
			return void reader.onSkip(error.message);
		if (options.purpose === 'build')
			throw error;
		report({ file: format .tf, ...diagnostics_problem .N, code: 'unreadable-ledger', message: error.message, hint: error.hint });
	};
	try {
		reader = await options.previous?.(address.url);
		const history = await (0,ledger_history .FB)({ reader, address, settings, feeds: knownFeeds });
		let isDown = false;
		const read = async (file) => {
			try {
				return isDown ? undefined : await history.read(file);
			}
			catch (error) {
				if (isDown)
					return undefined;
				excuse(error);
				isDown = true;
			}
		};
		return { history: { ...history, read }, reader };
	}
	catch (error) {
		excuse(error);
		return { history: ledger_history .Gf };
	}
}
async function lastGenerator(options, history) {
	if (history?.ledger)
		return { name: history.ledger.from };
	const output = external_node_path_default().resolve(options.cwd, options.output);
	if (options.previous || !(0,output_folder .wx)(output))
		return undefined;
	const { openSite } = await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 16288));
	const ledger = await (0,read .SC)(openSite(output, options.cwd)).catch(() => undefined);
	return ledger && { name: ledger.from };
}

// EXTERNAL MODULE: ./src/files/decode.ts
var files_decode = __webpack_require__(409);
;

// CONCATENATED MODULE: ./src/pipeline/site-url.ts
async function findAddress(options, settings, contentFolder, moved) {
	const copied = (moved?.blog.static ?? []).map(({ folder }) => external_node_path_default().join(moved.root, folder));
	const folders = [contentFolder, external_node_path_default().join(options.cwd, 'static'), ...copied, options.cwd];
	const url = options.siteUrl ?? settings.url ?? (await options.findSiteUrl(readCname(folders), moved?.blog.url));
	const address = (0,urls_address .or)(url);
	if (address)
		return address;
	throw new failure .HR(`The site URL ${JSON.stringify(url)} is not a web address.`, 'Write it whole, with no "?" or "#": https://example.org/blog/.');
}
function readCname(folders) {
	for (const folder of folders) {
		const location = external_node_path_default().join(folder, 'CNAME');
		if (!external_node_fs_default().lstatSync(location, { throwIfNoEntry: false })?.isFile())
			continue;
		const [domain] = (0,files_decode .g)(external_node_fs_default().readFileSync(location)).text.trim().split(/\s/);
		if (domain)
			return (0,urls_address .or)(domain)?.url;
	}
	return undefined;
}

;

// CONCATENATED MODULE: ./src/pipeline/source.ts
async function openSource(options, report) {
	const read = await (0,config_read .X)({ cwd: options.cwd, file: options.config });
	read.problems.forEach(report);
	const { from } = read.config.settings;
	const detected = await source_detect(options.cwd, read.config, report);
	const problems = [];
	let source = await source_open(options, read, detected, (problem) => problems.push(problem));
	const last = await lastGenerator(options, source.history);
	const reason = detected && from === 'auto' && !last?.name ? whyOff(options, read, last !== undefined) : undefined;
	if (detected && reason) {
		report(unusedGenerator(options.cwd, detected, reason));
		source = await source_open(options, read, undefined, report, source);
	}
	else {
		problems.forEach(report);
	}
	if (last?.name && !detected && from === 'auto')
		throw vanished(last.name);
	if (source.moved)
		options.onDetect?.(source.moved.announcement);
	return source;
}
async function source_detect(cwd, { settings, placeOf }, report) {
	const { from } = settings;
	if (from === 'none')
		return undefined;
	if (from === 'auto')
		return (0,detect .T)(cwd);
	const named = registry .h.find(({ name }) => name === from.toLowerCase());
	if (!named) {
		const names = ['auto', 'none', ...registry .h.map(({ name }) => name)];
		const meant = (0,diagnostics_suggest .p)(from, names);
		const hint = meant ? `Did you mean "${meant}"?` : `Write one of ${names.join(', ')}.`;
		report({ ...placeOf('from'), code: 'invalid-config', message: `There is no generator "${from}".`, hint });
		return (0,detect .T)(cwd);
	}
	const detected = await (0,detect .T)(cwd, named.name);
	if (detected)
		return detected;
	throw new failure .HR(`${placeOf('from').file} says "from: ${from}", but there is no ${named.title} config with posts here, or one folder down.`, 'Put the old config back: it decides every address. To build by our own rules, write "from: none".');
}
async function source_open(options, read, detected, report, earlier) {
	const { cwd } = options;
	const moved = detected && describe(cwd, withContent(detected, cwd, options.content ?? read.own.content));
	moved?.problems.forEach(report);
	const config = moved
		? (await __webpack_require__.e( 1277).then(__webpack_require__.bind(__webpack_require__, 71277))).movedConfig({ cwd, ...read }, moved, report)
		: read.config;
	const contentFolder = moved
		? external_node_path_default().join(moved.root, moved.blog.content[0].folder)
		: await contentFolderOf(options, read);
	const address = await findAddress(options, config.settings, contentFolder, moved);
	const known = earlier?.address.url === address.url && earlier.history.ledger ? earlier : undefined;
	const { history, reader } = known ?? (await openHistory(options, { address, settings: config.settings, hasGenerator: Boolean(moved) }, report));
	return { config, configFiles: read.inputs, contentFolder, moved, address, history, reader };
}
async function contentFolderOf(options, { config }) {
	try {
		return (0,find .rU)(options.cwd, options.content ?? config.settings.content);
	}
	catch (error) {
		const last = config.settings.from === 'auto' ? await lastGenerator(options) : undefined;
		throw last?.name ? vanished(last.name) : error;
	}
}
function withContent(detected, cwd, given) {
	const { root, blog } = detected;
	const location = given === undefined ? undefined : (0,find .rU)(cwd, given);
	if (!location ||
		(0,files_paths .U)(location, root) ||
		blog.content.some(({ folder }) => (0,files_paths .U)(external_node_path_default().join(root, folder), location)))
		return detected;
	const [first, ...others] = blog.content;
	return { ...detected, blog: { ...blog, content: [{ ...first, folder: (0,files_paths .i)(root, location) }, ...others] } };
}
function describe(cwd, detected) {
	const { generator, root, blog } = detected;
	const [file, posts] = [blog.file, blog.posts].map((name) => (0,files_paths .i)(cwd, external_node_path_default().join(root, name)) || '.');
	const mark = external_node_fs_default().statSync(external_node_path_default().join(root, blog.file)).isDirectory() ? `${file}/` : file;
	return {
		...detected,
		conventions: { generator: generator.name, root, config: blog.config },
		announcement: `Detected ${generator.title}, by ${mark} and the posts in ${posts}/.`,
	};
}
function whyOff({ content }, { own }, wasPublished) {
	if ((content ?? own.content) !== undefined)
		return '"content" is set';
	if (own.permalink !== undefined)
		return '"permalink" is set';
	return wasPublished ? 'the site was last built without them' : undefined;
}
function unusedGenerator(cwd, { generator, root, blog }, reason) {
	return {
		file: (0,files_paths .i)(cwd, external_node_path_default().join(root, blog.file)),
		...diagnostics_problem .N,
		code: 'unused-generator',
		message: `This blog was made for ${generator.title}, but its rules are not used, because ${reason}.`,
		hint: `To keep its pages, files and addresses, add "from: ${generator.name}" to md-publish.yml. To silence this, add "from: none".`,
	};
}
function vanished(name) {
	const title = registry .h.find((one) => one.name === name)?.title ?? name;
	return new failure .HR(`This site was last built by the rules of ${title}, but its config is gone, so addresses would change and files would be lost.`, 'Put the old config back. To build by our own rules from now on, add "from: none" to md-publish.yml.');
}

;

// CONCATENATED MODULE: ./src/pipeline/texts.ts
const textFile = /\.(html?|njk|j2|jinja2?|css|[cm]?js|svg|xml|json|webmanifest|ya?ml|toml|csv|tsv|txt)$/i;
const largest = 8 * 1024 * 1024;
function openTexts(cwd, settings, { locations, staticFiles }) {
	const read = (location) => {
		try {
			return external_node_fs_default().statSync(location).size > largest ? '' : (0,files_decode .g)(external_node_fs_default().readFileSync(location), settings.encoding).text;
		}
		catch {
			return '';
		}
	};
	return {
		of: ({ location }) => read(location),
		*ofSite() {
			yield JSON.stringify({ ...settings, exclude: undefined });
			const styles = settings.css.map((name) => external_node_path_default().resolve(cwd, name));
			const statics = staticFiles.flat().map(({ location }) => location);
			for (const location of new Set([...locations.flatMap(filesAt), ...styles, ...statics])) {
				if (textFile.test(location))
					yield read(location);
			}
		},
	};
}

;

// CONCATENATED MODULE: ./src/pipeline/plan.ts
async function planBuild(given) {
	const problems = [];
	const report = (problem) => void problems.push(atOwner(problem));
	const source = await openSource(given, report);
	const { config, configFiles, contentFolder, moved, address, history, reader } = source;
	const { settings } = config;
	const options = moved ? besideOldOutput(given) : given;
	const { cwd, now, drafts, stopwatch } = options;
	const inputs = await gatherInputs(options, source, report);
	const { theme, plugins, content, staticFiles } = inputs;
	stopwatch?.lap('setup');
	const hasUserCode = theme.isCustom || plugins.length > 0;
	const tuning = options.isPreview ? undefined : await tuneEngine(content.documents.length);
	const side = (0,pool .$r)(content.documents.length, options);
	const highlighter = side && plugins.length === 0 ? new Highlighter(side) : undefined;
	const setup = {
		cwd,
		settings,
		address,
		drafts,
		purpose: hasUserCode ? 'build' : options.purpose,
		defersHighlighting: Boolean(highlighter),
		contentFolderName: external_node_path_default().basename(contentFolder),
		conventions: moved?.conventions,
	};
	const userCode = { plugins, shortcodes: theme.shortcodes, version: options.cache ? versionOf(inputs) : '' };
	let read = await (0,read_documents .r)(content.documents, setup, userCode, { ...options, highlighter, tuning });
	const rules = moved && (await (0,registry .A)(moved.conventions));
	const texts = openTexts(cwd, settings, inputs);
	const siteInput = () => ({
		config,
		address,
		documents: read.flatMap(({ document }) => document ?? []),
		data: theme.data,
		contentFiles: content.assets,
		staticFiles,
		texts,
		history,
		now,
		drafts,
		rules,
	});
	const preview = async () => (await (0,build_site .S)(siteInput(), () => { })).site;
	if (read.some(read_documents .b)) {
		read = await (await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(5237), __webpack_require__.e(7681)]).then(__webpack_require__.bind(__webpack_require__, 37681))).rereadWithSite(read, await preview(), setup, userCode);
	}
	read = [...read, ...(await readGeneratedPages({ moved, theme, preview }, setup, userCode, report))];
	for (const result of read)
		result.problems.forEach(report);
	stopwatch?.lap('reading');
	const model = await (0,build_site .S)(siteInput(), report);
	stopwatch?.lap('site');
	const files = await (0,outputs .i)(model, inputs, { ...options, side, highlighter }, reader, report);
	checkLinks(model, theme.placeInData, report);
	checkHosting(model.site, now, report);
	stopwatch?.lap('checks');
	const { site } = model;
	const fonts = ((settings.socialCards && settings.socialCards.fonts) || []).map((name) => external_node_path_default().join(cwd, name));
	return {
		...(0,outcome .s)({ site, settings, move: measureMove(site, files) }, problems, options),
		options,
		side,
		moved,
		contentFolder,
		hasUserCode,
		inputs: [
			...new Set([
				contentFolder,
				...configFiles,
				...locationsOf(moved),
				...inputs.locations,
				...fonts,
				external_node_path_default().join(cwd, 'CNAME'),
			]),
		],
		files,
		ingredients: { setup, userCode, theme, siteInput: siteInput() },
		ledger: (digest) => writeLedger({ address, from: moved?.generator.name, memory: site.memory, feeds: (0,published ._5)(site), digest }),
	};
}

}),

5765:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( planPluginFiles),
u: () => ( pluginSiteOf)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _plugins_settled_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95269);
var _site_claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83942);
var _site_html_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35436);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73638);

async function planPluginFiles(plugins, { site, claims }, theme, report) {
	const files = [];
	for (const { name, files: generate } of plugins) {
		if (!generate)
			continue;
		const place = site.config.placeOf('plugins', site.settings.plugins.indexOf(name));
		const refuse = (cause) => report({
			...place,
			code: 'plugin-error',
			message: `The plugin ${name} ${cause}`,
			hint: 'Its "files" must return text or bytes by a path inside the site.',
		});
		try {
			for (const [typed, content] of Object.entries(await (0,_plugins_settled_js__WEBPACK_IMPORTED_MODULE_2__ .g)(generate(pluginSiteOf(site, theme))))) {
				const owner = { path: (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .W7)(typed.replace(/^\.?\/+/, '')), label: `the plugin ${name}` };
				const unsafe = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .TE)(owner.path);
				if (unsafe)
					refuse(`makes the file ${JSON.stringify(typed)}, which ${unsafe}.`);
				else if (typeof content !== 'string' && !ArrayBuffer.isView(content))
					refuse(`gives neither text nor bytes for ${typed}.`);
				else {
					const rival = claims.claim(owner);
					if (rival)
						report((0,_site_claims_js__WEBPACK_IMPORTED_MODULE_4__ .G)(place, owner, rival, 'Have the plugin write to another path.'));
					else
						files.push({ path: owner.path, render: () => content });
				}
			}
		}
		catch (error) {
			refuse(`failed while making its files: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error)}`);
		}
	}
	return files;
}
function pluginSiteOf(site, theme) {
	const view = (article) => ({
		source: article.file.source,
		meta: article.meta,
		title: article.title,
		url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_5__ .rs)(site.address, article.path),
		date: article.date?.iso,
		categories: article.frontMatter.categories,
		tags: article.frontMatter.tags,
		get html() {
			return (0,_site_html_js__WEBPACK_IMPORTED_MODULE_1__ .q)(site, article, { word: theme.wordsFor(article.locale), keepsHighlighting: true });
		},
	});
	const { locales, address, posts } = site;
	return {
		title: locales[0].title,
		url: address.url,
		posts: posts.map(view),
		pages: locales.flatMap(({ pages }) => pages.map(view)),
	};
}

}),

52339:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( needsSite),
r: () => ( readDocuments)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
var _threads_work_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66777);
var _threads_pool_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5884);
var _files_stamp_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61588);
var _report_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65655);

const bytesPerTurn = 128_000;
async function readDocuments(files, setup, userCode, options) {
	const { cache } = options;
	if (!cache)
		return readAll(files, setup, userCode, options);
	const key = JSON.stringify([setup, userCode.version]);
	const before = cache.get('documents');
	const known = new Map(before?.key === key ? before.documents : []);
	const stamps = files.map(({ location, source }) => `${source}\n${(0,_files_stamp_js__WEBPACK_IMPORTED_MODULE_2__ .Z)(location)}`);
	const missing = [...files.keys()].filter((index) => !known.has(stamps[index]));
	const fresh = await readAll(missing.map((index) => files[index]), setup, userCode, options);
	missing.forEach((index, order) => known.set(stamps[index], fresh[order]));
	cache.set('documents', {
		key,
		documents: new Map(stamps
			.map((stamp) => [stamp, known.get(stamp)])
			.filter(([, { document }]) => !document?.body.uses?.includes('files'))),
	});
	return stamps.map((stamp) => known.get(stamp));
}
function needsSite({ document }) {
	return Boolean(document?.body.uses?.some((use) => use !== 'files'));
}
async function readAll(files, setup, userCode, { threads, onProgress, highlighter, tuning, stopwatch }) {
	const results = new Map();
	let whenComplete = () => { };
	const complete = new Promise((resolve) => (whenComplete = resolve));
	const hasUserCode = userCode.plugins.length > 0 || Boolean(userCode.shortcodes?.names.size);
	const count = hasUserCode ? 0 : (0,_threads_pool_js__WEBPACK_IMPORTED_MODULE_1__ .Fk)(files.length, threads);
	const heldBack = [];
	const take = (batch) => {
		for (const [index, result] of batch) {
			results.set(index, result);
			if (count > 0 && results.size > files.length / 2)
				heldBack.push(result);
			else
				highlighter?.add(result.document);
		}
		if (results.size === files.length)
			whenComplete();
	};
	const queue = {
		setup,
		files: count > 0 ? files.toSorted((a, b) => a.size - b.size) : files,
		bytesPerTurn: hasUserCode ? 0 : bytesPerTurn,
		counters: new Int32Array(new SharedArrayBuffer(8)).fill(count),
	};
	const helpers = (0,_threads_pool_js__WEBPACK_IMPORTED_MODULE_1__ .UV)(count, queue, take);
	try {
		const { createDocumentReader } = await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(5237)]).then(__webpack_require__.bind(__webpack_require__, 25237));
		const read = await createDocumentReader(setup, userCode);
		for await (const batch of (0,_threads_work_queue_js__WEBPACK_IMPORTED_MODULE_4__ .W)(queue, 'main', read)) {
			take(batch);
			tuning?.afterTurn();
			if (count > 0)
				await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
			onProgress?.({
				stage: 'reading',
				done: Math.min(Atomics.load(queue.counters, 0), files.length),
				total: files.length,
			});
		}
		await Promise.race([complete, helpers.ended]);
		for (const [index, file] of queue.files.entries())
			if (!results.has(index))
				take([[index, await read(file)]]);
	}
	finally {
		helpers.stop();
		tuning?.afterReading();
	}
	for (const { document } of heldBack)
		highlighter?.add(document);
	highlighter?.flush();
	stopwatch?.note(...describeReading([...results.values()], helpers.work));
	const byFile = new Map(queue.files.map((file, index) => [file, results.get(index)]));
	return files.map((file) => byFile.get(file));
}
function describeReading(read, { files, faults }) {
	const parsers = read.flatMap(({ parser }) => parser ?? []).sort();
	const byHelpers = [...files.values()].reduce((sum, count) => sum + count, 0);
	return [
		...[...new Set(parsers)].map((name) => `${parsers.filter((other) => other === name).length} parsed by ${name}`),
		`${read.length - byHelpers} read on the main thread`,
		...(files.size > 0 ? [`${byHelpers} read on ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__ .p)(files.size, 'worker')}`] : []),
		...[...new Set(faults)].map((fault) => `a worker failed: ${fault}`),
	];
}

}),

5884:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$r: () => ( sideThreadFor),
Fk: () => ( helpersFor),
UV: () => ( startHelpers)
});
var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
var node_os__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33588);
var _side_thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52922);

const filesPerThread = 450;
const mostThreads = 8;
const filesForSideThread = 100;
function sideThreadFor(files, { threads, purpose, isPreview }) {
	const pays = threads === undefined ? files >= filesForSideThread && node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism() > 1 : threads > 1;
	if (!_files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ .N || !pays || purpose === 'check' || isPreview)
		return undefined;
	const side = new _side_thread_js__WEBPACK_IMPORTED_MODULE_4__ .k();
	side.start();
	return side;
}
function helpersFor(files, asked) {
	if (!_files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ .N)
		return 0;
	const threads = asked ?? Math.min(node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(), mostThreads, Math.floor(files / filesPerThread));
	return Math.max(0, Math.min(threads, files) - 1);
}
function startHelpers(count, queue, onBatch) {
	const work = { files: new Map(), faults: [] };
	const workers = Array.from({ length: count }, (_, number) => {
		const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker((0,_files_shipped_js__WEBPACK_IMPORTED_MODULE_3__ .k)('worker.js'), { workerData: { queue, number } });
		worker.on('message', (batch) => {
			work.files.set(number, (work.files.get(number) ?? 0) + batch.length);
			onBatch(batch);
		});
		return worker.on('error', (error) => work.faults.push((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error)));
	});
	const ended = Promise.all(workers.map((worker) => new Promise((resolve) => worker.on('exit', resolve))));
	return { ended, work, stop: () => workers.forEach((worker) => void worker.terminate()) };
}

}),

52922:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
k: () => ( SideThread)
});
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33588);

const taskNames = {
	writeCodeBlocks: 'syntax highlighting',
	invert: 'the search index',
	write: 'writing',
};
class SideThread {
	#worker;
	#waiting = new Map();
	#done = new Set();
	#fault;
	#requests = 0;
	get hasFailed() {
		return this.#fault !== undefined;
	}
	start() {
		if (this.#worker)
			return this.#worker;
		const worker = (this.#worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker((0,_files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ .k)('worker.js')));
		worker.on('message', ([id, result, failure]) => {
			const waiting = this.#waiting.get(id);
			this.#waiting.delete(id);
			if (this.#waiting.size === 0)
				worker.unref();
			if (waiting && !failure)
				this.#done.add(waiting.name);
			if (failure)
				waiting?.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(failure.message, failure.hint));
			else
				waiting?.resolve(result);
		});
		worker.on('error', (error) => {
			this.#fault = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .bD)(error);
			this.#end(worker, error);
		});
		worker.on('exit', () => this.#end(worker, new Error('The side thread has stopped.')));
		worker.unref();
		return worker;
	}
	run(name, ...values) {
		return new Promise((resolve, reject) => {
			const worker = this.start();
			worker.postMessage([++this.#requests, name, values]);
			this.#waiting.set(this.#requests, { name, resolve, reject });
			worker.ref();
		});
	}
	async stop() {
		await this.#worker?.removeAllListeners('message').terminate();
	}
	describe() {
		const done = Object.entries(taskNames).flatMap(([task, name]) => (this.#done.has(task) ? name : []));
		return [
			...(done.length > 0 ? [`the side thread did ${done.join(', ')}`] : []),
			...(this.#fault ? [`the side thread failed: ${this.#fault}`] : []),
		];
	}
	#end(worker, error) {
		if (worker !== this.#worker)
			return;
		this.#worker = undefined;
		for (const { reject } of this.#waiting.values())
			reject(error);
		this.#waiting.clear();
	}
}

}),

66777:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
W: () => ( takeTurns)
});
const overhead = 1000;
async function* takeTurns({ counters, files, bytesPerTurn }, thread, read) {
	const readTurn = (turn) => Promise.all(turn.map(async (index) => [index, await read(files[index])]));
	if (thread !== 'main')
		yield await readTurn([files.length - 1 - thread]);
	for (let own = 0;;) {
		const turn = [];
		for (let bytes = 0; bytes <= bytesPerTurn && Atomics.add(counters, 0, 1) < files.length;) {
			const index = thread === 'main' ? own++ : files.length - 1 - Atomics.add(counters, 1, 1);
			turn.push(index);
			bytes += files[index].size + overhead;
		}
		if (turn.length === 0)
			return;
		yield await readTurn(turn);
	}
}

}),

95269:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( settled)
});
async function settled(answer) {
	let giveUp = () => { };
	const stalled = new Promise((_, reject) => {
		giveUp = () => void setImmediate(() => reject(new Error('It gave a promise that never settles.')));
	});
	process.once('beforeExit', giveUp);
	try {
		return await Promise.race([answer, stalled]);
	}
	finally {
		process.off('beforeExit', giveUp);
	}
}

}),

89191:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( createExcerpts)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var get_east_asian_width__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55322);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65575);
var _harmless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25875);

const largestFile = 16 * 1024 * 1024;
const passwordLine = /\bpas+w[or]*d["']? ?[:=]/i;
const widest = 100;
const widestBefore = 70;
function createExcerpts(cwd, encoding) {
	const files = new Map();
	return ({ file, line, column }) => {
		if (!files.has(file))
			files.set(file, readLines(cwd, file, encoding));
		const source = files.get(file)[line - 1];
		if (source && passwordLine.test(source))
			return undefined;
		return source?.trim() ? excerptOf(source, column) : undefined;
	};
}
function excerptOf(line, column) {
	const signs = [...line.slice(0, 2 * (column + widest))];
	const show = (sign) => (sign === '\t' ? '    ' : (0,_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .mz)(sign));
	const spot = Math.min(column - 1, signs.length);
	let [start, end, width] = [spot, spot, 0];
	const fits = (index, limit) => {
		const wider = width + Math.max(1, widthOf(show(signs[index])));
		if (wider <= limit)
			width = wider;
		return wider <= limit;
	};
	while (start > 0 && fits(start - 1, widestBefore))
		start--;
	while (end < signs.length && fits(end, widest))
		end++;
	while (start > 0 && fits(start - 1, widest))
		start--;
	const before = (start > 0 ? '…' : '') + signs.slice(start, spot).map(show).join('');
	const after = signs.slice(spot, end).map(show).join('') + (end < signs.length ? '…' : '');
	const guard = (text) => (0,_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .Kw)(`|${text}`).slice(1);
	return { text: guard(before + after).trimEnd(), indent: widthOf(guard(before)) };
}
function widthOf(text) {
	let width = 0;
	for (const sign of text)
		width += /[\p{Mn}\p{Me}\p{DI}]/u.test(sign) ? 0 : (0,get_east_asian_width__WEBPACK_IMPORTED_MODULE_5__ .Q1)(sign.codePointAt(0));
	return width;
}
function readLines(cwd, file, encoding) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, file);
	try {
		if ((0,_files_repository_js__WEBPACK_IMPORTED_MODULE_3__ .RN)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location), (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_3__ .Lq)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location))))
			return [];
		const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location);
		if (!stats.isFile() || stats.size > largestFile)
			return [];
		const { text } = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(location), encoding);
		return text.slice(0, 1024).includes('\0') ? [] : text.split('\n');
	}
	catch {
		return [];
	}
}

}),

65655:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
o: () => ( formatDiagnostics),
p: () => ( countOf)
});
var _excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89191);
var _harmless_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25875);
var _paint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9066);

const foldAbove = 25;
const shownWhenFolded = 5;
function formatDiagnostics(diagnostics, { cwd, colour, encoding }) {
	if (diagnostics.length === 0)
		return '';
	const paint = (0,_paint_js__WEBPACK_IMPORTED_MODULE_2__ .X)({ colour });
	const excerptAt = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ .n)(cwd, encoding);
	const totals = new Map();
	for (const { code } of diagnostics)
		totals.set(code, (totals.get(code) ?? 0) + 1);
	const notices = diagnostics.filter(({ severity }) => severity === 'notice');
	const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
	const errors = diagnostics.filter(({ severity }) => severity === 'error');
	const seen = new Map();
	const blocks = [];
	for (const diagnostic of [...notices, ...warnings, ...errors]) {
		const { code, severity } = diagnostic;
		const [number, total] = [(seen.get(code) ?? 0) + 1, totals.get(code)];
		seen.set(code, number);
		if (total > foldAbove && number > shownWhenFolded)
			continue;
		blocks.push(formatOne(diagnostic, excerptAt(diagnostic), paint));
		if (total > foldAbove && number === shownWhenFolded) {
			const more = countOf(total - number, `more ${code} ${severity}`);
			blocks.push(paint('faint', `… and ${more}. The JSON report (--format json) lists them all.`));
		}
	}
	const counts = [
		errors.length > 0 && paint('error', countOf(errors.length, 'error')),
		warnings.length > 0 && paint('warning', countOf(warnings.length, 'warning')),
		notices.length > 0 && paint('notice', countOf(notices.length, 'notice')),
	];
	return `${blocks.join('\n\n')}\n\n${counts.filter(Boolean).join(', ')}\n`;
}
function countOf(number, noun) {
	return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function formatOne(diagnostic, excerpt, paint) {
	const { file, line, column, severity, code, message, hint } = diagnostic;
	const place = paint('strong', (0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(`${file}:${line}:${column}:`));
	const lines = [`${place} ${paint(severity, `${severity}:`)} ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(message)} ${paint('faint', `[${code}]`)}`];
	if (excerpt) {
		const gutter = (label) => paint('faint', `  ${label.padStart(String(line).length)} |`);
		lines.push(`${gutter(String(line))} ${excerpt.text}`);
		lines.push(`${gutter('')} ${' '.repeat(excerpt.indent)}${paint(severity, '^')}`);
	}
	lines.push(`  ${paint('hint', 'hint:')} ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(hint)}`);
	return lines.join('\n');
}

}),

86864:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
il: () => ( toArticle),
ll: () => ( newestFirst),
q9: () => ( localeOf),
tl: () => ( isPost)
});
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75544);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);
var _languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22392);
var _place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25708);
var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18873);

function toArticle(document, { settings, address }, report) {
	const { frontMatter } = document;
	const { path, locale, translationKey, name } = (0,_routes_js__WEBPACK_IMPORTED_MODULE_1__ .Lu)(document, settings, address);
	const title = frontMatter.title ?? document.body.title?.text;
	const unsafe = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)(path);
	if (unsafe) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'permalink', 'slug'),
			code: 'unsafe-path',
			message: `The address ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
			hint: 'Write a short path inside the site, such as notes/my-post.',
		});
	}
	if (!title && document.kind === 'post' && !frontMatter.draft && !document.unreadable) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'title'),
			code: 'missing-title',
			message: 'This post has no title.',
			hint: 'Add a title to the front matter, or start the text with a "# Heading".',
		});
	}
	if (frontMatter.lang && settings.languages.length > 0 && !(0,_languages_js__WEBPACK_IMPORTED_MODULE_3__ .KL)(settings, frontMatter.lang)) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'lang'),
			code: 'unknown-language',
			message: `The language "${frontMatter.lang}" is not among the config's languages, so this is listed under "${locale}".`,
			hint: `Use one of ${settings.languages.map(({ code }) => code).join(', ')}, or add it to "languages".`,
		});
	}
	const isHome = document.kind === 'page' && !document.body.standalone && path === (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__ .MT)(settings, locale);
	return {
		...document,
		kind: isHome ? 'intro' : document.kind,
		frontMatter: path === '404.html' ? { ...frontMatter, unlisted: true } : frontMatter,
		unreadable: document.unreadable || unsafe !== undefined,
		title: title || name,
		path,
		language: frontMatter.lang ?? locale,
		locale,
		translationKey,
		date: frontMatter.date,
	};
}
function isPost(article) {
	return article.kind === 'post' && article.date !== undefined;
}
function newestFirst(a, b) {
	return b.date.instant - a.date.instant || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ .n)(a.file.name, b.file.name);
}
function localeOf({ locales }, article) {
	return locales.find(({ language }) => language === article.locale);
}

}),

284:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  S: () => ( buildSite)
});

// EXTERNAL MODULE: ./src/site/articles.ts
var site_articles = __webpack_require__(86864);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/urls/paths.ts
var urls_paths = __webpack_require__(73638);
;

// CONCATENATED MODULE: ./src/site/assets.ts
function layerStatic(folders) {
	const above = new Set();
	return folders.flatMap((files) => {
		const shown = files.filter(({ name }) => !above.has(name));
		for (const { name } of shown)
			above.add(name);
		return shown.map((file) => ({ path: file.name, file, origin: 'static' }));
	});
}
function galleryOf(article, assets) {
	const typed = article.frontMatter.gallery?.normalize('NFC');
	if (typed === undefined)
		return [];
	const under = (base) => external_node_path_default().posix.join('/', typed.startsWith('/') ? '' : base, typed, '/').slice(1);
	const matchers = [
		[under((0,urls_paths .yS)(article.file.name)), ({ file, origin }) => (origin === 'content' ? file.name : undefined)],
		[under((0,urls_paths .yS)(article.path)), (asset) => asset.path],
		[under(''), (asset) => asset.path],
		[under(''), ({ file }) => file.source],
	];
	for (const [folder, nameOf] of matchers) {
		const found = assets.filter((asset) => (0,urls_paths .yS)(nameOf(asset) ?? '/') === folder);
		if (found.length > 0)
			return [...new Map(found.map((asset) => [asset.file, asset])).values()];
	}
	return [];
}

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/files/own-files.ts
var own_files = __webpack_require__(6461);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/site/claims.ts
var site_claims = __webpack_require__(83942);
;

// CONCATENATED MODULE: ./src/site/empty-pages.ts
function checkEmptyPages(articles, report) {
	const byLayout = new Map();
	for (const article of articles) {
		const { kind, route, body, frontMatter } = article;
		if (kind !== 'page' || !route || article.isGenerated)
			continue;
		if (body.fingerprint || body.standalone || frontMatter.template)
			continue;
		if (!byLayout.get(frontMatter.layout)?.push(article))
			byLayout.set(frontMatter.layout, [article]);
	}
	for (const [layout, pages] of byLayout) {
		const subject = pages.length === 1 ? 'This page has' : `This page and ${pages.length - 1} more like it have`;
		const drawer = layout === undefined ? 'the old theme' : `the old layout "${layout}"`;
		report({
			file: pages[0].file.source,
			...problem .N,
			code: 'empty-page',
			message: `${subject} no text, and what ${drawer} showed there does not carry over.`,
			hint: 'Write its text in the file, name a "template" of your own, or add the file to "exclude".',
		});
	}
}

// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/site/languages.ts
var languages = __webpack_require__(22392);
// EXTERNAL MODULE: ./src/site/terms.ts + 1 modules
var site_terms = __webpack_require__(62340);
// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var visibility_articles = __webpack_require__(12141);
// EXTERNAL MODULE: ./src/urls/slug.ts
var slug = __webpack_require__(55559);
;

// CONCATENATED MODULE: ./src/site/locales.ts
function buildLocales(articles, context) {
	const { languages, language } = context.settings;
	return (languages.length > 0 ? languages : [{ code: language }]).map((own) => buildLocale(own, articles.filter(({ locale }) => locale === own.code), context));
}
function buildLocale(own, articles, context) {
	const { settings, address, rules } = context;
	const prefix = (0,languages .MT)(settings, own.code);
	const listed = articles.filter(visibility_articles .yy);
	const posts = listed.filter(site_articles .tl).sort(site_articles .ll);
	const pages = listed.filter(({ kind }) => kind === 'page').sort(menuOrder);
	const top = articles.find(({ kind, path }) => kind === 'section' && path === prefix);
	const intro = articles.find(({ kind }) => kind === 'intro') ?? (top?.body.fingerprint ? top : undefined);
	const sections = articles.filter(({ kind }) => kind === 'section');
	const taxonomies = (0,site_terms .kt)(posts, { language: own.code, prefix, sections }, context);
	const extraLists = (rules.extraLists?.(posts, prefix, pages) ?? [])
		.filter(({ path }) => !(0,urls_paths .TE)(path))
		.map(({ title, hasPage = true, ...list }) => {
		const name = articles.find(({ kind, path }) => kind === 'section' && path === list.path)?.frontMatter.title ?? title;
		return { ...list, kind: 'section', name, slug: (0,slug .U)(title), hasPage };
	});
	return {
		language: own.code,
		prefix,
		title: own.title ?? settings.title ?? top?.frontMatter.title ?? titleFrom(address),
		description: own.description ?? settings.description ?? top?.frontMatter.description,
		intro,
		posts,
		pages,
		taxonomies,
		extraLists,
		categories: taxonomies.get('categories').terms,
		tags: taxonomies.get('tags').terms,
	};
}
function menuOrder(a, b) {
	const weight = ({ meta }) => {
		const given = Number(meta.weight ?? meta.order ?? meta.nav_order ?? NaN);
		return Number.isFinite(given) ? given : Number.MAX_SAFE_INTEGER;
	};
	return (weight(a) - weight(b) || (0,order .n)(a.title.toLowerCase(), b.title.toLowerCase()) || (0,order .n)(a.path, b.path));
}
function titleFrom({ url, base }) {
	const { hostname } = new URL(url);
	return ((0,urls_address .q0)(base.split('/').at(-2) ?? '') || (hostname === 'localhost' ? 'Blog' : hostname.replace(/^www\./, '')));
}

// EXTERNAL MODULE: ./src/site/feed-sets.ts
var feed_sets = __webpack_require__(73193);
// EXTERNAL MODULE: ./src/site/listings.ts
var site_listings = __webpack_require__(82098);
// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
;

// CONCATENATED MODULE: ./src/site/placement.ts
const reserved = {
	[format .tf]: 'the ledger',
	[own_files .xD]: 'the record of written files',
	'feeds.opml': 'the list of feeds',
};
function placeArticles(articles, context, report) {
	const claims = new site_claims .U();
	const locales = buildLocales(articles, context);
	const isOccupied = findOccupied(articles, context);
	for (const [path, label] of Object.entries(reserved))
		claims.claim({ path, label });
	const feedSets = (0,feed_sets .Bz)(locales).filter((set) => {
		if (Object.values(set.paths).some((path) => claims.rivalOf(path)))
			return false;
		(0,feed_sets .q8)(set, claims);
		return true;
	});
	const sections = new Map(articles.flatMap((one) => (one.kind === 'section' ? [[one.path.toLowerCase(), one]] : [])));
	const listings = (0,site_listings .jG)(locales, context).flatMap((pages) => {
		const first = pages[0];
		if (isOccupied(first) || claims.rivalOf(first.path))
			return [];
		const found = first.kind === 'home' ? undefined : sections.get(first.path.toLowerCase());
		const section = first.term || found?.route ? found : undefined;
		return pages.flatMap((page) => {
			const article = page !== first ? undefined : page.kind === 'home' ? page.locale.intro : section;
			const rival = claims.claim({ path: page.path, label: article?.file.source ?? (0,site_listings .Wy)(page), article });
			return rival ? [] : { ...page, section };
		});
	});
	const lists = new Set(listings.map(({ path }) => path.toLowerCase()));
	const placed = articles.filter((article) => {
		if (article.route?.isList && article.kind !== 'intro' && lists.has(article.path.toLowerCase()))
			return false;
		if (article.kind === 'section' || article.kind === 'redirect')
			return true;
		const owner = ownerFor(article);
		const rival = claims.claim(owner);
		if (!rival || rival.article === article)
			return true;
		if (!rival.article &&
			lists.has(article.path.toLowerCase()) &&
			(article.body.hasUnknownTags || article.body.uses?.includes('lists') || !article.body.fingerprint)) {
			const message = `This page is left out, because ${rival.label} is built at its address.`;
			const hint = 'Remove the file, or give it another "permalink".';
			if (article.body.fingerprint)
				report({ ...(0,place .$)(article, 'permalink'), code: 'page-replaced', message, hint });
			return false;
		}
		const hint = `Rename ${rival.article ? 'one of them' : 'the file'}, or give it another "slug" or "permalink".`;
		const blamed = rival.article && isTyped(rival.article) && !isTyped(article) ? rival.article : article;
		report((0,site_claims .G)((0,place .$)(blamed, 'permalink', 'slug'), owner, rival, hint));
		return false;
	});
	if (placed.length < articles.length)
		return placeArticles(placed, context, report);
	checkEmptyPages(placed, report);
	return { claims, placed, locales, listings, feedSets };
}
function findOccupied(articles, { copied, rules }) {
	const pages = articles.filter(({ kind, route }) => (kind === 'post' || kind === 'page') && !route?.isList);
	const keyOf = (path) => (0,urls_paths .W7)(path).toLowerCase();
	const taken = new Set([...pages.map(({ path }) => path), ...copied].map(keyOf));
	const hasOwnHome = rules.copiesHome === true && copied.includes('index.html');
	const isMoved = articles.some(({ route }) => route);
	return ({ kind, term, path }) => kind === 'home'
		? (hasOwnHome && path === '') || pages.some((page) => page.path === path && page.body.standalone)
		: (isMoved || kind === 'terms' || term?.kind === 'term') && taken.has(keyOf(path));
}
function placeAssets(assets, claims, report) {
	return assets.filter((asset) => {
		const place = { file: asset.file.source, ...problem .N };
		const unsafe = (0,urls_paths .TE)(asset.path);
		if (unsafe) {
			report({ ...place, code: 'unsafe-path', message: `The name of this file ${unsafe}.`, hint: 'Rename the file.' });
			return false;
		}
		const owner = { path: asset.path, label: asset.file.source, asset };
		const rival = claims.claim(owner);
		if (rival)
			report((0,site_claims .G)(place, owner, rival, 'Rename or remove this file.'));
		return !rival;
	});
}
function placeYielding({ claims, placed, locales }, context) {
	const listings = placed.flatMap((section) => {
		if (section.kind !== 'section')
			return [];
		const pages = (0,site_listings .lA)(section, (0,site_articles .q9)({ locales }, section), context);
		if (pages.some(({ path }) => claims.rivalOf(path)))
			return [];
		for (const page of pages) {
			claims.claim({ path: page.path, label: (0,site_listings .Wy)(page), article: page.number === 1 ? section : undefined });
		}
		return pages;
	});
	for (const path of ['sitemap.xml', 'robots.txt'])
		claims.claim({ path, label: path });
	const notFound = (0,site_listings .rt)(locales[0]);
	return claims.claim({ path: notFound.path, label: (0,site_listings .Wy)(notFound) }) ? listings : [...listings, notFound];
}
function checkScheduled(held, claims, report) {
	const later = new site_claims .U();
	for (const article of held.filter(visibility_articles .mQ)) {
		const owner = ownerFor(article);
		const rival = claims.rivalOf(article.path) ?? later.claim(owner);
		if (!rival || (rival.article?.frontMatter.expires?.instant ?? Infinity) <= article.date.instant)
			continue;
		const hint = 'Give it another "slug" or "permalink" before it is due.';
		report({ ...(0,site_claims .G)((0,place .$)(article, 'permalink', 'slug'), owner, rival, hint), code: 'future-duplicate-url' });
	}
}
function ownerFor(article) {
	return { path: article.path, label: article.file.source, article };
}
function isTyped({ frontMatter }) {
	return frontMatter.slug !== undefined || frontMatter.permalink !== undefined;
}

// EXTERNAL MODULE: ./src/site/published.ts
var site_published = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/site/resolve.ts + 1 modules
var site_resolve = __webpack_require__(80573);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
;

// CONCATENATED MODULE: ./src/site/sources.ts
class Sources {
	#byName = new Map();
	#bySource = new Map();
	#absentByPath = new Map();
	#documents = [];
	#byFileName;
	#byShortName;
	add(destination) {
		const { file } = destination.asset ?? destination.article;
		if (destination.asset && this.#bySource.get(file.source.normalize('NFC'))?.article)
			return;
		const put = (map, key) => {
			map.set(key, destination);
			if (!map.has(`/${key.toLowerCase()}`))
				map.set(`/${key.toLowerCase()}`, destination);
		};
		if (destination.asset?.origin !== 'static')
			put(this.#byName, file.name);
		put(this.#bySource, file.source.normalize('NFC'));
		if (destination.absent)
			put(this.#absentByPath, destination.path);
		if (!destination.asset)
			this.#documents.push(destination);
	}
	byName(name) {
		return find(this.#byName, name);
	}
	bySource(source) {
		return find(this.#bySource, source);
	}
	absentAt(path) {
		return find(this.#absentByPath, path);
	}
	byShortName(name, from) {
		this.#byShortName ??= this.#indexShortNames();
		const matches = this.#byShortName.get(shortKey(name.split('/').at(-1))) ?? this.#byShortName.get(shortKey(name));
		const rank = ({ article, absent }) => (absent ? 0 : 4) + (article.file.name.includes(name) ? 2 : 0) + (article.locale === from?.locale ? 1 : 0);
		return matches?.reduce((best, match) => (rank(match) > rank(best) ? match : best));
	}
	translationOf({ translationKey }, locale) {
		this.#byShortName ??= this.#indexShortNames();
		return this.#byShortName
			.get(shortKey(translationKey.split('/').at(-1)))
			?.find(({ article, absent }) => !absent && article.translationKey === translationKey && article.locale === locale);
	}
	byFileName(name, from) {
		const sourceOf = ({ asset }) => `/${asset.file.source.normalize('NFC').toLowerCase()}`;
		if (!this.#byFileName) {
			this.#byFileName = new Map();
			for (const each of new Set(this.#bySource.values())) {
				const key = each.asset && sourceOf(each).split('/').at(-1);
				if (key && !this.#byFileName.get(key)?.push(each))
					this.#byFileName.set(key, [each]);
			}
		}
		const wanted = `/${name.toLowerCase()}`;
		const folders = `/${from?.file.source.toLowerCase() ?? ''}`.split('/');
		const rank = (each) => {
			const own = sourceOf(each).split('/');
			return (each.absent ? 0 : 1e6) + 1e3 * own.findIndex((folder, index) => folder !== folders[index]) - own.length;
		};
		const matches = this.#byFileName.get(wanted.split('/').at(-1))?.filter((each) => sourceOf(each).endsWith(wanted));
		return matches?.sort((a, b) => rank(b) - rank(a))[0];
	}
	present() {
		return [...new Set(this.#byName.values())].flatMap(({ absent, asset, article }) => absent ? [] : (asset ?? article));
	}
	#indexShortNames() {
		const index = new Map();
		for (const destination of this.#documents) {
			const { translationKey, frontMatter, title } = destination.article;
			const stem = translationKey.split('/').at(-1);
			for (const name of new Set([stem, (0,names .W0)(`${stem}.md`).rest, frontMatter.slug ?? '', title].map(shortKey))) {
				if (!index.get(name)?.push(destination) && name)
					index.set(name, [destination]);
			}
		}
		return index;
	}
}
function find(map, key) {
	return map.get(key) ?? map.get(`/${key.toLowerCase()}`);
}
function shortKey(name) {
	return name.toLowerCase().replace(/\s+/g, '-');
}

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
;

// CONCATENATED MODULE: ./src/site/similar-terms.ts
const muchUsed = 3;
function checkTerms(locale, report) {
	for (const key of ['categories', 'tags']) {
		const { terms, find } = locale.taxonomies.get(key);
		const common = [...terms].filter(([, { posts }]) => posts.length >= muchUsed).map(([slug]) => slug);
		for (const [slug, term] of terms) {
			const [post, second] = term.posts;
			if (!post || second)
				continue;
			const meant = terms.get(common.find((other) => isTypoFor(slug, other)) ?? '');
			if (!meant || meant.posts.includes(post))
				continue;
			report({
				...(0,place .$)(post, `${key}.${(0,site_terms .eZ)(post, key).findIndex((typed) => find(typed) === term)}`, key),
				code: 'similar-term',
				message: `The ${term.kind} "${term.name}" is used only here, and "${meant.name}" is on ${meant.posts.length} posts.`,
				hint: `Did you mean "${meant.name}"?`,
			});
		}
	}
}
function isTypoFor(typed, known) {
	if (Math.abs(typed.length - known.length) > 1 || Math.min(typed.length, known.length) < 4)
		return false;
	if (typed[0] !== known[0] || typed.replace(/\d/g, '') === known.replace(/\d/g, ''))
		return false;
	if (/[\p{sc=Han}\p{sc=Hangul}]/u.test(typed) || !(0,suggest .r)(typed, [known], 1))
		return false;
	const lettersOf = (slug) => [...slug].sort().join('');
	const bare = (slug) => slug.replace(/[-_]|s$/g, '').replace(/(.)\1/g, '$1');
	if (lettersOf(typed) === lettersOf(known) || bare(typed) === bare(known))
		return true;
	return (known.length >= (typed.length === known.length ? 7 : 6) && !typed.startsWith(known) && !known.startsWith(typed));
}

// EXTERNAL MODULE: ./src/ledger/history.ts
var ledger_history = __webpack_require__(66757);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(18873);
;

// CONCATENATED MODULE: ./src/site/visibility/mentions.ts
const tag = /\{\{.*?\}\}|\{%.*?%\}|\[\[.*?\]\]/gs;
function createMentionFinder(files) {
	const byName = new Map();
	const lengthsByEnding = new Map();
	for (const file of files) {
		const name = file.name.slice((0,urls_paths .yS)(file.name).length).toLowerCase();
		if (!byName.get(name)?.push(file))
			byName.set(name, [file]);
		const ending = name.slice(name.lastIndexOf('.'));
		lengthsByEnding.set(ending, (lengthsByEnding.get(ending) ?? new Set()).add(name.length));
	}
	const mentionsIn = (written) => [...spellingsOf(written)].flatMap((text) => [...text.matchAll(/\.[\p{L}\p{N}]+/gu)].flatMap(({ 0: ending, index }) => {
		const end = index + ending.length;
		const isName = (length) => length <= end && byName.has(text.slice(end - length, end)) && !/[a-z\d_-]/.test(text[end - length - 1] ?? '');
		const length = Math.max(0, ...[...(lengthsByEnding.get(ending) ?? [])].filter(isName));
		const named = byName.get(text.slice(end - length, end));
		return named ? { mention: text.slice(Math.max(0, end - 300), end), named } : [];
	}));
	return {
		byName: (text, from) => mentionsIn(text)
			.filter(({ mention }) => !/:\/\/[^\s"'<>()]*$/.test(mention))
			.flatMap(({ mention, named }) => likeliest(named, mention, from)),
		byPath: (text, from = '') => mentionsIn(text).flatMap(({ mention, named }) => named.filter(({ name }) => [name, external_node_path_default().posix.relative(`/${(0,urls_paths .yS)(from)}`, `/${name}`)].some((one) => mention.endsWith(one.toLowerCase())))),
	};
}
function tagsIn(text) {
	return text.match(tag)?.join('\n') ?? '';
}
function findInTags(text, files) {
	const values = tagsIn(text)
		.normalize('NFC')
		.matchAll(/"([^"]+)"|'([^']+)'|\[\[([^\]|#]+)/g);
	const names = new Set([...values].map((match) => (match[1] ?? match[2] ?? match[3]).replace(/^[./]+|\/$/g, '')));
	if (names.size === 0)
		return [];
	const isNamed = (name) => names.has(name) || names.has(name.slice((0,urls_paths .yS)(name).length));
	return files.filter(({ name }) => isNamed((0,urls_paths .yS)(name).slice(0, -1)) || isNamed(name.replace(/\.[^./]+$/, '')));
}
function spellingsOf(text) {
	const unescaped = (0,urls_address .q0)(text)
		.replace(/\\([ _()[\]*#&])/g, '$1')
		.replaceAll('&amp;', '&');
	return new Set([text, unescaped].map((one) => one.normalize('NFC').toLowerCase()));
}
function likeliest(files, mention, from) {
	const rank = ({ source, name }) => {
		const parts = source.normalize('NFC').toLowerCase().split('/');
		const named = parts.filter((_, index) => mention.endsWith(parts.slice(index).join('/'))).length;
		const folders = name.split('/').slice(0, -1);
		const shared = folders.filter((_, index) => from.startsWith(`${folders.slice(0, index + 1).join('/')}/`)).length;
		return named * 1000 + shared * 2 + Number((0,urls_paths .yS)(name) === (0,urls_paths .yS)(from));
	};
	const ranks = files.map(rank);
	const best = Math.max(...ranks);
	return files.filter((_, index) => ranks[index] === best);
}

;

// CONCATENATED MODULE: ./src/site/visibility/uses.ts
const wellKnown = /^(CNAME|robots\.txt|(fav)?icon\.\w+|apple-touch-icon[^/]*|\.well-known\/.*)$/;
const markup = /<(style|script)\b.*?<\/\1>|<[^>]+>/gs;
function stemOf(name) {
	return name.replace(/\.[^./]+$/, '');
}
function usesOf(articles) {
	const uses = new Map();
	for (const article of articles) {
		const { image, enclosure, gallery } = article.frontMatter;
		const stem = stemOf(article.file.name);
		for (const key of [`${stem}.*`, `${stem}_files/`, `${stem}.assets/`])
			uses.set(key, article);
		const urls = [...article.body.links.map(({ url }) => url), image?.src, enclosure?.url, gallery && `${gallery}/`];
		for (const url of urls) {
			if (!url)
				continue;
			const local = (0,urls_address .vh)(url) ? url.replace(/^.*?\/\/[^/]*/, '') : url;
			const name = (0,urls_address .q0)(local.replace(/[?#].*/s, ''))
				.normalize('NFC')
				.replace(/^(@|\{\w+\})/, '');
			if (!/[^./]/.test(name) || (name.endsWith('/') && url !== `${gallery}/`))
				continue;
			const bases = [(0,urls_paths .yS)(article.file.name), (0,urls_paths .yS)(article.file.source), (0,urls_paths .yS)(article.path), ''];
			const tails = name.split('/').map((_, index, parts) => parts.slice(index).join('/'));
			const names = name.startsWith('/') ? tails : bases.map((base) => external_node_path_default().posix.join(base, name));
			for (const key of names)
				uses.set(key, article);
			const media = article.route?.mediaFolder;
			if (media !== undefined)
				uses.set(external_node_path_default().posix.join('/', media, name).slice(1), article);
		}
	}
	return uses;
}
function findNamed(articles, files, texts) {
	const [byName, byFolder] = [new Map(), new Map()];
	if (articles.length === 0)
		return { byName, byFolder };
	const mentions = createMentionFinder(files);
	for (const article of articles) {
		const text = texts.of(article.file);
		for (const file of mentions.byName(text, article.file.name))
			byName.set(file, article);
		for (const file of findInTags(text, files))
			byFolder.set(file, article);
	}
	return { byName, byFolder };
}
function findPublicUses({ live, files, copied }, texts) {
	const mentions = createMentionFinder(files);
	const used = new Set(files.filter(({ name }) => wellKnown.test(name)));
	for (const text of texts.ofSite())
		for (const file of mentions.byPath(text))
			used.add(file);
	for (const { file, body, meta } of live) {
		const html = body.html.filter((part) => typeof part === 'string').join('');
		const names = body.links.flatMap(({ url, lookup }) => (lookup ? url : []));
		const tags = body.hasUnknownTags ? tagsIn(texts.of(file)) : '';
		const paths = [JSON.stringify(meta), ...(html.match(markup) ?? [])].join('\n');
		for (const named of mentions.byName([...names, tags].join('\n'), file.name))
			used.add(named);
		for (const named of mentions.byPath(paths, file.name))
			used.add(named);
	}
	const published = new Set([...copied, ...used]);
	for (const file of published) {
		if (!/\.(html?|css|m?js|svg|xml|json|webmanifest)$/i.test(file.name))
			continue;
		for (const named of mentions.byPath(texts.of(file), file.name).filter((other) => other !== file)) {
			used.add(named);
			published.add(named);
		}
	}
	return used;
}

;

// CONCATENATED MODULE: ./src/site/visibility/files.ts
const inDrafts = /(^|\/)_drafts\//;
async function sortAssets(files, { live, held, language }, { texts, history }) {
	if (files.length === 0)
		return { copied: [], withheld: [] };
	const liveFolders = new Set(live.flatMap(({ kind, file }) => (kind === 'section' ? [] : foldersAbove(file.name))));
	const heldFolders = new Map(held.flatMap((article) => foldersAbove(article.file.name).map((f) => [f, article])));
	const owners = new Map();
	for (const article of [...originalsFirst(live, language), ...held]) {
		const folder = ownFolder(article, liveFolders);
		if (folder && !owners.has(folder))
			owners.set(folder, article);
	}
	const isHeld = new Set(held);
	const [usedByLive, usedByHeld] = [usesOf(live), usesOf(held)];
	const named = findNamed(held, files, texts);
	const covers = new Set(live.flatMap(({ route, frontMatter }) => (route && frontMatter.image?.src) ?? []));
	const showsDrafts = live.some(({ file }) => inDrafts.test(file.name));
	const published = new Set(live.map(({ file }) => file.source));
	const fixed = new Set(files.flatMap(({ path, isOnDemand }) => (isOnDemand ? [] : (path ?? []))));
	const judged = files.flatMap((file) => {
		if ((file.isDocument && !published.has(file.source)) || (file.isOnDemand && fixed.has(file.path)))
			return [];
		if (file.isOnDemand && inDrafts.test(file.name) && !showsDrafts)
			return [];
		const folders = foldersAbove(file.name);
		const home = file.path !== undefined ? undefined : folders.find((folder) => owners.has(folder));
		const owner = home === undefined ? undefined : owners.get(home);
		const moves = owner && !(isHeld.has(owner) && liveFolders.has(home));
		const ownPath = file.path ?? (0,routes .px)(file.name);
		const sitePath = moves ? (0,urls_paths .M5)(owner.path) + file.name.slice(home.length) : ownPath;
		const asset = { path: sitePath, file, origin: 'content' };
		const keys = [file.name, file.source, sitePath, `${stemOf(file.name)}.*`, ...folders];
		const isCover = fixed.has(sitePath) && covers.has(file.name.slice((0,urls_paths .yS)(file.name).length));
		const isLinked = isCover || keys.some((key) => usedByLive.has(key));
		if (file.isOnDemand && !isLinked)
			return [];
		if (moves && isHeld.has(owner))
			return { asset, isLinked, owner, earlierPaths: [...new Set([sitePath, ownPath])] };
		const nearest = folders.find((folder) => liveFolders.has(folder) || heldFolders.has(folder));
		const isAmongLive = liveFolders.has(nearest ?? '');
		const neighbour = file.path !== undefined || isAmongLive ? undefined : heldFolders.get(nearest ?? '');
		const user = keys.map((key) => usedByHeld.get(key)).find(Boolean) ?? named.byName.get(file);
		const suspect = user ?? neighbour ?? (liveFolders.has((0,urls_paths .yS)(file.name)) ? undefined : named.byFolder.get(file));
		const isAmongDrafts = inDrafts.test(file.name) && !isAmongLive;
		return { asset, isLinked, owner: suspect, isFree: !suspect && !isAmongDrafts };
	});
	const isClear = ({ isFree, isLinked, earlierPaths }) => isFree === true || (isLinked && !earlierPaths);
	const doubtful = judged.filter((one) => !isClear(one));
	const copied = judged.filter(isClear).map(({ asset }) => asset.file);
	const used = doubtful.length > 0 ? findPublicUses({ live, files, copied }, texts) : new Set();
	const staying = new Map();
	await (0,ledger_history .oq)(doubtful, async (one) => {
		if (one.isLinked || used.has(one.asset.file))
			staying.set(one, await asPublished(one, history));
	});
	const kept = judged.flatMap((one) => (isClear(one) ? one.asset : (staying.get(one) ?? [])));
	return {
		copied: [...translatedCopies(kept, live, owners), ...kept],
		withheld: doubtful.filter((one) => !staying.get(one)).map(({ asset, owner }) => ({ asset, owner })),
	};
}
function translatedCopies(assets, live, owners) {
	const taken = new Set(assets.map(({ path }) => path));
	return live.flatMap((article) => {
		const home = (0,urls_paths .yS)(article.file.name);
		const owner = owners.get(home);
		if (!article.route || !isBundle(article) || !owner || owner.locale === article.locale)
			return [];
		const used = usesOf([article]);
		return assets.flatMap(({ file, origin }) => {
			if (!file.name.startsWith(home) || !used.has(file.name))
				return [];
			const path = (0,urls_paths .M5)(article.path) + file.name.slice(home.length);
			return taken.has(path) ? [] : { path, file, origin };
		});
	});
}
async function asPublished({ asset, earlierPaths }, history) {
	for (const path of earlierPaths ?? [])
		if (await history.read(path))
			return { ...asset, path };
	return earlierPaths ? undefined : asset;
}
function originalsFirst(articles, language) {
	const rank = ({ locale, file }) => (locale === language ? 0 : 2) + Number(/\.[\w-]+\.\w+$/.test(file.name));
	return articles.toSorted((a, b) => rank(a) - rank(b));
}
function isBundle({ file }) {
	return /(^|\/)index\.[^/]+$/i.test(file.name);
}
function ownFolder(article, liveFolders) {
	const { file, kind } = article;
	if (kind !== 'post' && kind !== 'page')
		return undefined;
	if (isBundle(article))
		return (0,urls_paths .yS)(file.name);
	const namesake = `${stemOf(file.name)}/`;
	return liveFolders.has(namesake) ? undefined : namesake;
}
function foldersAbove(name) {
	const folder = (0,urls_paths .yS)(name.replace(/\/$/, ''));
	return folder ? [folder, ...foldersAbove(folder)] : [];
}

;

// CONCATENATED MODULE: ./src/ledger/id-schemes.ts
function guessOlderIds(matches, posts, schemes) {
	const [first] = matches;
	if (!first || matches.length < 2)
		return new Map();
	const pathOf = ({ path, oldPaths }) => (0,urls_address .O0)(oldPaths?.[0] ?? path);
	const site = withoutEnding(first.entry.link).slice(0, -withoutEnding(pathOf(first.post)).length);
	if (!site.endsWith('/') || !URL.canParse(site))
		return new Map();
	const idOf = (scheme, post) => scheme(new URL(site + pathOf(post)), post.day);
	const scheme = schemes.find((one) => matches.every(({ entry, post }) => idOf(one, post) === entry.id));
	if (!scheme)
		return new Map();
	const oldest = matches.map(({ post }) => post.day ?? '').reduce((a, b) => (a < b ? a : b));
	const older = posts.filter(({ day }) => day !== undefined && day <= oldest);
	return new Map(older.map((post) => [post, idOf(scheme, post)]));
}
function withoutEnding(link) {
	return link.replace(/(\.html|\/)$/, '');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;

// CONCATENATED MODULE: ./src/ledger/ids.ts
function idsOf({ id, formatIds }) {
	return [id, formatIds?.rss, formatIds?.json].filter((one) => one !== undefined);
}
function hashId(id) {
	return (0,external_node_crypto_.createHash)('sha256').update(id).digest('hex').slice(0, 16);
}
function isIri(text) {
	return /^[a-z][a-z\d+.-]*:[^\s\p{Cc}<>"{}|\\^`]+$/iu.test(text);
}
function createIdMaker(options) {
	const { address, published, withdrawn } = options;
	const taken = new Set(options.taken);
	const retired = new Set(withdrawn.flatMap(({ ids }) => ids));
	const isFree = (id) => !taken.has(id) && (retired.size === 0 || !retired.has(hashId(id)));
	const uses = new Map();
	for (const { givenId } of published)
		if (givenId)
			uses.set(givenId, (uses.get(givenId) ?? 0) + 1);
	return ({ givenId, usualIds, path }) => {
		const url = (0,urls_address .rs)(address, path);
		const { atom = url, rss = url } = usualIds ?? {};
		const usual = isIri(atom) ? atom : url;
		let id = givenId && uses.get(givenId) === 1 ? fromFrontMatter(givenId, address) : usual;
		for (let count = 2; !isFree(id); count++)
			id = `${url}#${count}`;
		const formatIds = id === usual && rss !== id && isFree(rss) ? { rss } : undefined;
		for (const one of idsOf({ id, formatIds }))
			taken.add(one);
		return { id, formatIds };
	};
}
function fromFrontMatter(givenId, address) {
	const text = givenId.toWellFormed();
	return isIri(text) ? text : `${address.url}#id=${encodeURIComponent(text)}`;
}

// EXTERNAL MODULE: ./src/ledger/old-entries.ts
var old_entries = __webpack_require__(92485);
;

// CONCATENATED MODULE: ./src/ledger/adopt.ts
function adopt({ feeds, idSchemes }, published, address) {
	const posts = published.filter(({ kind }) => kind === 'post');
	const match = (0,old_entries .H)(posts, address);
	const matched = feeds.map((feed) => ({ ...feed, matches: match(feed) }));
	const found = new Map();
	const owners = new Map();
	const give = (post, format, id) => {
		if ((owners.get(id) ?? post) !== post)
			return;
		owners.set(id, post);
		found.set(post, { [format]: id, ...found.get(post) });
	};
	for (const { format, matches } of matched)
		for (const { post, entry } of matches)
			give(post, format, entry.id);
	for (const { format, matches } of matched.filter(({ isMain }) => isMain)) {
		for (const [post, id] of guessOlderIds(matches, posts, idSchemes))
			give(post, format, id);
	}
	const links = matched.flatMap(({ isMain, matches }) => (isMain ? matches : []));
	const linked = new Map(links.map(({ post, path }) => [post, path]));
	return new Map(published
		.filter((item) => found.has(item) || item.oldPaths)
		.map((item) => {
		const formerPaths = item.oldPaths ?? [];
		const link = linked.get(item);
		const path = link === undefined || formerPaths.some((old) => (0,urls_paths .M5)(old) === link) ? item.path : link;
		return [item, { ...item, ...settleIds(found.get(item) ?? {}), path, formerPaths }];
	}));
}
function settleIds({ atom, rss, json }) {
	const id = atom ?? [rss, json].find((other) => other !== undefined && isIri(other));
	const formatIds = { rss: rss === id ? undefined : rss, json: json === id ? undefined : json };
	return { id, formatIds: formatIds.rss || formatIds.json ? formatIds : undefined };
}

;

// CONCATENATED MODULE: ./src/ledger/former-paths.ts
function assignFormerPaths(earlier, oldFolder) {
	const owners = new Map();
	const give = (path, item) => {
		if (path !== item.path)
			owners.set(path, item);
		if (oldFolder && oldFolder + path !== item.path && !(0,urls_paths .TE)(oldFolder + path))
			owners.set(oldFolder + path, item);
	};
	for (const [item, record] of earlier)
		for (const path of record.formerPaths)
			give(path, item);
	for (const [item, record] of earlier)
		give(record.path, item);
	const paths = new Map([...earlier.keys()].map((item) => [item, []]));
	for (const [path, item] of owners)
		paths.get(item).push(path);
	for (const list of paths.values())
		list.sort(order .n);
	return paths;
}
function redirectsOf(records, published) {
	const inUse = new Set(published.flatMap(({ path, aliases }) => [path, ...aliases]));
	const redirects = new Map();
	for (const { source, formerPaths } of records) {
		const free = formerPaths.filter((path) => !inUse.has(path));
		if (free.length > 0)
			redirects.set(source, free);
	}
	return redirects;
}
function enclosuresOf({ path, enclosure }, record) {
	const paths = new Set([...(record?.enclosures ?? []), ...(enclosure === undefined ? [] : [enclosure])]);
	if (record && !record.enclosures && enclosure?.startsWith((0,urls_paths .M5)(path))) {
		paths.add((0,urls_paths .M5)(record.path) + enclosure.slice((0,urls_paths .M5)(path).length));
	}
	return paths.size > 0 ? [...paths].sort(order .n) : undefined;
}

// EXTERNAL MODULE: ./src/ledger/likeness.ts
var likeness = __webpack_require__(29897);
;

// CONCATENATED MODULE: ./src/ledger/match.ts
const clues = {
	id: (item) => item.givenId,
	source: (item) => item.source,
	url: (item) => `/${item.path}`,
	body: (item) => item.fingerprint,
	title: (item) => item.title,
	day: (item) => item.day ?? 'undated',
};
const always = () => true;
const hasOwnText = ({ text }) => !text || (0,likeness .jh)((0,likeness .fq)(text()));
const steps = [
	{ by: ['id'] },
	{ by: ['source', 'body', 'title', 'day'] },
	{ by: ['body', 'title', 'day'] },
	{ by: ['source', 'title', 'day'] },
	{ by: ['source', 'body'] },
	{ by: ['url', 'title', 'day'] },
	{ by: ['title', 'day'] },
	{ by: ['source', 'title'] },
	{ by: ['body', 'title'] },
	{ by: ['source', 'day'] },
	{ by: ['url', 'day'] },
	{ by: ['body', 'day'], decide: (item, record) => !(0,likeness ._k)(item.title, record.title) || hasOwnText(item) },
	{ by: ['source'], notWithdrawn: true, decide: always },
	{ by: ['url'], notWithdrawn: true, decide: always },
	{ by: ['body', 'title', 'day'], ties: true },
	{ by: ['body'], amongAll: true, decide: (item, record) => !(0,likeness ._k)(item.title, record.title) && hasOwnText(item) },
];
function clueOf(item, by) {
	const values = by.map((clue) => clues[clue](item));
	return values.every(Boolean) ? values.join('\n') : undefined;
}
function matchRecords(published, records, from, onDoubt) {
	const matches = new Map();
	const items = new Set(published);
	const free = new Set(records);
	const pair = (item, record, decide) => {
		if (!record || !items.has(item) || !free.has(record))
			return;
		if (decide && !item.aliases.includes(record.path)) {
			if (isDisowned(item, record))
				return;
			const isSame = decide(item, record);
			onDoubt(item, record, isSame);
			if (!isSame)
				return;
		}
		free.delete(record);
		items.delete(item);
		matches.set(item, record);
	};
	for (const { by, ties, amongAll, notWithdrawn, decide } of steps) {
		if (items.size === 0 || free.size === 0)
			return matches;
		if (notWithdrawn && from === 'withdrawn')
			continue;
		const recordsByClue = groupByClue(amongAll ? records : free, by);
		for (const [clue, group] of groupByClue(amongAll ? published : items, by)) {
			const candidates = recordsByClue.get(clue) ?? [];
			if (ties || (group.length === 1 && candidates.length === 1)) {
				group.forEach((item, index) => pair(item, candidates[index], decide));
			}
		}
	}
	const byPath = new Map([...free].map((record) => [record.path, record]));
	for (const item of items)
		for (const alias of item.aliases)
			pair(item, byPath.get(alias));
	return matches;
}
function isDisowned(item, record) {
	return item.givenId !== undefined && item.givenId !== record.givenId;
}
function groupByClue(items, by) {
	const groups = new Map();
	for (const item of items) {
		const clue = clueOf(item, by);
		if (clue === undefined)
			continue;
		const group = groups.get(clue);
		if (group)
			group.push(item);
		else
			groups.set(clue, [item]);
	}
	return groups;
}

;

// CONCATENATED MODULE: ./src/ledger/near-match.ts
const mostCompared = 200;
async function matchNearly(items, records, history, onDoubt) {
	const matches = new Map();
	if (items.length === 0 || records.length === 0)
		return matches;
	const pages = await (0,ledger_history .oq)(records.slice(0, mostCompared), async ({ path }) => {
		const page = await (0,ledger_history .fl)(history, path);
		return page && (0,likeness .fq)(page.text);
	});
	const candidates = items.flatMap((item) => {
		const pairs = (0,likeness .fq)(item.text?.() ?? '');
		return records.flatMap((record, index) => {
			if (record.kind !== item.kind || isDisowned(item, record))
				return [];
			const share = pages[index] && (0,likeness .jh)(pairs) ? (0,likeness .dZ)(pairs, pages[index]) : undefined;
			const isSame = judge(item, record, share);
			return isSame === undefined ? [] : { item, record, isSame, share: share ?? 0 };
		});
	});
	const taken = new Set();
	candidates.sort((a, b) => Number(b.isSame) - Number(a.isSame) || b.share - a.share);
	for (const { item, record, isSame } of candidates) {
		if (matches.has(item) || taken.has(record))
			continue;
		onDoubt(item, record, isSame);
		if (!isSame)
			continue;
		matches.set(item, record);
		taken.add(record);
	}
	return matches;
}
function judge(item, record, share) {
	const hasTitle = item.title === record.title;
	const hasName = (0,likeness .XB)(item.source) === (0,likeness .XB)(record.source) || (0,likeness .XB)(item.path) === (0,likeness .XB)(record.path);
	if (share === undefined)
		return hasTitle && hasName ? true : undefined;
	if (share >= 0.8)
		return !(0,likeness ._k)(item.title, record.title);
	if (share >= 0.5 && (hasTitle || hasName))
		return !(0,likeness ._k)(item.title, record.title);
	return hasTitle && hasName ? false : undefined;
}

;

// CONCATENATED MODULE: ./src/ledger/seal.ts
const locks = [['id'], ['source'], ['url', 'day'], ['body'], ['title', 'day']];
const anywhere = { url: 'https://site.invalid/', origin: 'https://site.invalid', base: '/' };
function seal(record) {
	const plain = Buffer.from(JSON.stringify((0,format .Ym)(record, anywhere)));
	const key = sha256(plain);
	const stored = crypt(key, plain).toString('base64');
	const keys = secretsOf(record).map((secret) => [
		labelOf(secret),
		crypt(lockKey(secret, stored), key).toString('base64'),
	]);
	return { ids: idsOf(record).map(hashId), keys: Object.fromEntries(keys), record: stored };
}
function unseal(withdrawn, published) {
	const opened = new Map();
	if (withdrawn.length === 0)
		return opened;
	const secrets = new Map(published.flatMap(secretsOf).map((secret) => [labelOf(secret), secret]));
	for (const sealed of withdrawn) {
		const label = Object.keys(sealed.keys).find((candidate) => secrets.has(candidate));
		const record = label === undefined ? undefined : seal_open(sealed, secrets.get(label), sealed.keys[label]);
		if (record)
			opened.set(record, sealed);
	}
	return opened;
}
function seal_open(sealed, secret, lockedKey) {
	try {
		const key = crypt(lockKey(secret, sealed.record), Buffer.from(lockedKey, 'base64'));
		const plain = crypt(key, Buffer.from(sealed.record, 'base64'));
		if (!sha256(plain).equals(key))
			return undefined;
		return (0,format .eT)(JSON.parse(plain.toString()), 'withdrawn', anywhere.url, 'post');
	}
	catch {
		return undefined;
	}
}
function secretsOf(item) {
	return locks.flatMap((by) => {
		const clue = clueOf(item, by);
		return clue === undefined ? [] : `${by.join('+')}\n${clue}`;
	});
}
function labelOf(secret) {
	return sha256(`label\n${secret}`).toString('hex', 0, 8);
}
function lockKey(secret, record) {
	return sha256(`key\n${secret}\n${record}`);
}
function crypt(key, bytes) {
	return (0,external_node_crypto_.createCipheriv)('aes-256-ctr', key, Buffer.alloc(16)).update(bytes);
}
function sha256(data) {
	return (0,external_node_crypto_.createHash)('sha256').update(data).digest();
}

;

// CONCATENATED MODULE: ./src/ledger/recall.ts
async function recall(options) {
	const { address, history } = options;
	const { ledger, oldSite } = history;
	const published = options.published
		.map((item) => ({ ...item, source: storedSourceOf(item) }))
		.sort((a, b) => (0,order .n)(a.source, b.source));
	const sources = new Map(options.published.map((item) => [storedSourceOf(item), item.source]));
	const doubts = new Map();
	const onDoubt = (item, record, isSame) => {
		if (item.kind === 'post' && record.id)
			doubts.set(item, { source: sources.get(item.source), earlier: record, isSame });
	};
	const { earlier, withdrawn, removedPosts } = ledger
		? await recognise(ledger, published, history, onDoubt)
		: { earlier: oldSite ? adopt(oldSite, published, address) : new Map(), withdrawn: [], removedPosts: 0 };
	const oldIds = (oldSite?.feeds ?? []).flatMap(({ entries }) => entries.map(({ id }) => id));
	const taken = [...earlier.values()].flatMap(idsOf).concat(oldIds);
	const makeId = createIdMaker({ address, published, taken, withdrawn });
	const formerPaths = assignFormerPaths(earlier, ledger && oldFolderOf(ledger, address));
	const added = new Set();
	const records = published.map((item) => {
		const { kind, source, path, givenId, title, day, fingerprint } = item;
		const { id: oldId, formatIds: oldFormatIds } = earlier.get(item) ?? {};
		if (ledger && kind === 'post' && !oldId)
			added.add(sources.get(source));
		const made = oldId === undefined && kind === 'post' ? makeId(item) : undefined;
		const [id, formatIds] = [oldId ?? made?.id, oldFormatIds ?? made?.formatIds];
		const former = formerPaths.get(item) ?? [];
		const enclosures = enclosuresOf(item, earlier.get(item));
		return { kind, id, formatIds, source, path, formerPaths: former, enclosures, givenId, title, day, fingerprint };
	});
	const bySource = records.map((record) => ({ ...record, source: sources.get(record.source) }));
	return {
		ids: new Map(bySource.flatMap(({ kind, source, id }) => (kind === 'post' && id ? [[source, id]] : []))),
		formatIds: new Map(bySource.flatMap(({ source, formatIds }) => (formatIds ? [[source, formatIds]] : []))),
		formerPaths: redirectsOf(bySource, published),
		added,
		formerEnclosures: new Map(bySource.flatMap(({ source, enclosures }, index) => {
			const former = enclosures?.filter((path) => path !== published[index].enclosure) ?? [];
			return former.length > 0 ? [[source, former]] : [];
		})),
		doubts: [...doubts].flatMap(([item, doubt]) => (doubt.isSame === earlier.has(item) ? doubt : [])),
		feedFolders: ledger?.feeds ?? [],
		inherited: ledger?.inherited ?? { lists: [], feeds: [], files: [] },
		before: { posts: ledger?.posts.length ?? 0, removed: removedPosts },
		records,
		withdrawn,
	};
}
function storedSourceOf({ source, name }) {
	return /^(\.\.\/|\/|[a-z]:\/)/i.test(source) ? name : source.normalize('NFC');
}
async function recognise(ledger, published, history, onDoubt) {
	const live = [...ledger.posts, ...ledger.pages];
	const earlier = matchRecords(published, live, 'live', onDoubt);
	const strangers = published.filter((item) => !earlier.has(item));
	const opened = unseal(ledger.withdrawn, strangers);
	const taken = new Set(live.flatMap(idsOf));
	const withdrawn = new Set(ledger.withdrawn);
	for (const [item, record] of matchRecords(strangers, [...opened.keys()], 'withdrawn', onDoubt)) {
		const ids = idsOf(record);
		if (ids.some((id) => taken.has(id)))
			continue;
		ids.forEach((id) => taken.add(id));
		earlier.set(item, record);
		withdrawn.delete(opened.get(record));
	}
	const unmatched = () => {
		const kept = new Set(earlier.values());
		return live.filter((record) => !kept.has(record));
	};
	const left = strangers.filter((item) => !earlier.has(item));
	for (const [item, record] of await matchNearly(left, unmatched(), history, onDoubt))
		earlier.set(item, record);
	const stillPosts = new Set([...earlier].flatMap(([item, record]) => (item.kind === 'post' ? record : [])));
	const gone = unmatched().map(seal);
	return {
		earlier,
		withdrawn: [...withdrawn, ...gone].sort((a, b) => (0,order .n)(a.record, b.record)),
		removedPosts: ledger.posts.filter((post) => !stillPosts.has(post)).length,
	};
}
function oldFolderOf({ site }, address) {
	return site !== address.url && site.startsWith(address.url) ? (0,urls_address .q0)(site.slice(address.url.length)) : undefined;
}

;

// CONCATENATED MODULE: ./src/site/old-addresses.ts
function addOldFeeds(sets, rules, claims) {
	return sets.map((set) => {
		const { locale, term } = set;
		if (set.retired)
			return set;
		const addresses = term?.kind === 'section'
			? locale.extraLists.find((list) => list === term)?.feeds
			: rules.feedsOf?.((0,site_listings .hx)(set, term?.path ?? locale.prefix));
		const copies = Object.entries(addresses ?? {})
			.map(([path, format]) => ({ path: (0,urls_paths .W7)(path), format }))
			.filter(({ path }) => !(0,urls_paths .TE)(path) && !claims.claim({ path, label: `the feed address ${path}` }));
		return copies.length > 0 ? { ...set, copies: [...set.copies, ...copies] } : set;
	});
}
function planOldRedirects(listings, { rules, claims, address }) {
	const firstPages = listings
		.filter(({ kind, number }) => number === 1 && (kind === 'home' || kind === 'term' || kind === 'section'))
		.map((listing) => [rules.pagePath?.((0,site_listings .hx)(listing, listing.path), 1), listing.path]);
	return [...Object.entries(rules.redirects ?? {}), ...firstPages, ...surplusPages(listings, rules)].flatMap(([path, to]) => path === undefined ||
		(0,urls_paths .TE)(path) ||
		!claims.ownerOf(to) ||
		claims.claim({ path, label: `a redirect to /${to}` })
		? []
		: { path, to: (0,urls_address .rs)(address, to) });
}
function surplusPages(listings, rules) {
	const sizes = new Map();
	for (const { pages, posts, taxonomy } of listings)
		sizes.set(pages[0], (sizes.get(pages[0]) ?? 0) + (taxonomy?.terms.size ?? posts.length));
	return listings.flatMap((listing) => {
		const { kind, number, pages, taxonomy, path } = listing;
		if (number < pages.length || !(taxonomy || kind === 'term' || kind === 'section'))
			return [];
		const list = { ...(0,site_listings .hx)(listing, pages[0]), ...(taxonomy && { kind: 'terms' }) };
		const size = rules.pageSizeOf?.(list);
		const count = size ? Math.ceil(sizes.get(list.path) / size) : 0;
		return Array.from({ length: count }, (_, index) => [rules.pagePath?.(list, index + 1), path]).slice(taxonomy ? 0 : number);
	});
}

// EXTERNAL MODULE: ./src/site/redirects.ts
var redirects = __webpack_require__(45486);
// EXTERNAL MODULE: ./src/site/former/terms.ts
var terms = __webpack_require__(78470);
;

// CONCATENATED MODULE: ./src/site/former/inherited.ts
function updateInherited(before, vacated, targets) {
	const { config, claims, listings, sets, assets } = targets;
	const successors = new Map(vacated.map(({ folder, successor }) => [folder, successor]));
	const pageOf = ({ term, locale }) => term?.path ?? locale.prefix;
	const followPage = (to) => {
		const successor = successors.get((0,urls_paths .M5)(to));
		return successor ? pageOf(successor) : to;
	};
	const lists = vacated.flatMap(({ page, folder, successor }) => {
		const count = successor && listings.find(({ path }) => path === pageOf(successor))?.pages.length;
		const paths = Array.from({ length: count ?? 0 }, (_, index) => index === 0 ? page : `${folder}page/${index + 1}/`);
		return paths.map((path) => ({ path, to: page }));
	});
	const feeds = vacated.flatMap(({ folder, copies, successor }) => {
		const own = Object.entries((0,feed_sets .Nr)(folder)).map(([format, path]) => ({ path, format: format }));
		return [...(successor ? own : []), ...copies].map((copy) => ({ ...copy, folder }));
	});
	const folders = new Set(sets.map(({ folder }) => folder));
	const files = new Set(before.files.length > 0 ? assets.map(({ path }) => path) : []);
	const settle = (items, leadsOn) => [...new Map(items.map((item) => [item.path, item])).values()]
		.filter((item) => leadsOn(item) && !(0,terms .h)(item.path, config))
		.sort((a, b) => (0,order .n)(a.path, b.path));
	return {
		lists: settle([...before.lists, ...lists].map(({ path, to }) => ({ path, to: followPage(to) })), ({ path, to }) => path !== to && (claims.ownerOf(to)?.path === to || folders.has((0,urls_paths .M5)(to)))),
		feeds: settle([...before.feeds, ...feeds].map((feed) => ({
			...feed,
			folder: successors.get(feed.folder)?.folder ?? feed.folder,
		})), ({ path, folder, format }) => folders.has(folder) && path !== (0,feed_sets .Nr)(folder)[format]),
		files: settle(before.files, ({ to }) => files.has(to)),
	};
}
function addInheritedFeeds(sets, { feeds }, claims) {
	const free = feeds.filter(({ path }) => !claims.claim({ path, label: `the former feed ${path}`, givesWay: true }));
	return sets.map((set) => {
		const copies = free.filter(({ folder }) => folder === set.folder).map(({ path, format }) => ({ path, format }));
		return copies.length > 0 ? { ...set, copies: [...set.copies, ...copies] } : set;
	});
}
function planListRedirects({ lists }, { listings, claims, address }) {
	const byPath = new Map(lists.length > 0 ? listings.map((listing) => [listing.path, listing]) : []);
	return lists.flatMap(({ path, to }) => {
		const listing = byPath.get(to);
		if (!listing && claims.ownerOf(to)?.path !== to)
			return [];
		const page = listing?.pages.slice(0, (0,urls_paths .du)(path)?.number || 1).at(-1) ?? to;
		const year = listing?.kind === 'archive' ? /(?:^|\/)(\d{4})(?=[/.])/.exec(path)?.[1] : undefined;
		const url = (0,urls_address .rs)(address, page) + (year ? `#year-${year}` : '');
		return (0,redirects .xz)({ path, label: `a redirect to /${to}`, givesWay: true }, url, claims) ?? [];
	});
}
function copyToFormer(former, assets, claims) {
	const byPath = new Map(former.length > 0 ? assets.map((asset) => [asset.path, asset]) : []);
	return former.flatMap(({ path, to }) => {
		const original = byPath.get(to);
		const asset = original && { ...original, path };
		return asset && !claims.claim({ path, label: asset.file.source, asset, givesWay: true }) ? asset : [];
	});
}

;

// CONCATENATED MODULE: ./src/site/former/index.ts
async function honourHistory(context, report) {
	const { config, rules, history, address, claims, locales, articles, listings, assets } = context;
	const { oldSite } = history;
	if (oldSite?.isOurs)
		report(missingLedger(oldSite.label));
	const match = oldSite && (await (await __webpack_require__.e( 6945).then(__webpack_require__.bind(__webpack_require__, 6945))).matchOldSite(oldSite, context));
	const published = match?.published ?? context.published;
	const recalled = await recall({ history, address, published });
	for (const doubt of recalled.doubts)
		report(doubtful(doubt, articles));
	const vacated = await (0,terms .O)({ ...context, memory: recalled }, report);
	const retired = (0,feed_sets .Zx)(vacated.flatMap(({ folder, successor }) => (successor ? [] : folder)), { config, locales, claims });
	const own = [...context.sets, ...retired];
	const updated = updateInherited(match?.inherited ?? recalled.inherited, vacated, { ...context, sets: own });
	const sets = addOldFeeds((0,feed_sets .Dd)(own, { config, claims, former: updated.feeds }, report), rules, claims);
	const ownRedirects = [
		...(0,redirects .v8)(context.reachable, { ...context, memory: recalled }, report),
		...planOldRedirects(listings, context),
	];
	const inherited = match ? stillUnanswered(updated, context) : updated;
	return {
		memory: { ...recalled, ids: withPreviewIds(recalled, articles, address), inherited },
		feeds: addInheritedFeeds(sets, inherited, claims),
		assets: [
			...assets,
			...copyToFormer([...formerEnclosures(recalled, published), ...inherited.files], assets, claims),
		],
		redirects: [...ownRedirects, ...planListRedirects(inherited, context)],
		oldSite: match?.oldSite,
	};
}
function stillUnanswered(inherited, { claims }) {
	const isOpen = ({ path }) => claims.ownerOf(path)?.path !== path;
	return { ...inherited, lists: inherited.lists.filter(isOpen), feeds: inherited.feeds.filter(isOpen) };
}
function formerEnclosures(memory, published) {
	const endingOf = (path) => path.slice(path.lastIndexOf('.')).toLowerCase();
	return published.flatMap(({ source, enclosure: to }) => (memory.formerEnclosures.get(source) ?? []).flatMap((path) => to && endingOf(to) === endingOf(path) ? { path, to } : []));
}
function withPreviewIds({ ids }, articles, address) {
	const previews = articles.filter(visibility_articles .bU);
	return new Map([
		...previews.map(({ file, path }) => [file.source, `${(0,urls_address .rs)(address, path)}#preview`]),
		...ids,
	]);
}
function doubtful({ source, earlier, isSame }, articles) {
	return {
		...(0,place .$)(articles.find(({ file }) => file.source === source), 'title'),
		code: 'doubtful-match',
		message: isSame
			? `This is taken for the post that was at /${earlier.path}, so it keeps that post's id, and subscribers do not see it as new.`
			: `This resembles the post that was at /${earlier.path}, but is taken for a new one, so subscribers see it as new.`,
		hint: isSame
			? 'If it is a new post, give it an "id" of its own in the front matter before it is published.'
			: `If it is the same post, add "aliases: [/${earlier.path}]" to the front matter before it is published.`,
	};
}
function missingLedger(label) {
	return {
		file: format .tf,
		...problem .N,
		code: 'missing-ledger',
		message: `md-publish built the last site (${label}), but its ledger is gone. Ids and addresses are recovered from its feeds and pages, as far as those go.`,
		hint: `Publish ${format .tf} with the other files of the site. If an earlier publish still has it, put it back.`,
	};
}

;

// CONCATENATED MODULE: ./src/site/build-site.ts
async function buildSite(input, report) {
	const { config, address, history, rules = {}, data = {} } = input;
	const { settings } = config;
	const all = input.documents.map((document) => (0,site_articles .il)(document, { settings, address }, report));
	const { built, absent, held, checked } = (0,visibility_articles .JK)(all, input, report);
	(0,visibility_articles .$L)(held, history.ledger, report);
	const fixed = input.contentFiles.flatMap(({ path, isOnDemand }) => (path === undefined || isOnDemand ? [] : path));
	const context = {
		settings,
		address,
		rules,
		data,
		copied: [...input.staticFiles.flat().map(({ name }) => name), ...fixed],
	};
	const placement = placeArticles(input.rules ? built.toSorted(laterFirst) : built, context, report);
	const { claims, placed, locales } = placement;
	const articles = placed.filter(({ kind }) => kind === 'post' || kind === 'page');
	const language = locales[0].language;
	const { copied, withheld } = await sortAssets(input.contentFiles, { live: placed, held: absent, language }, input);
	const assets = placeAssets([...copied, ...layerStatic(input.staticFiles)], claims, report);
	const listings = [...placement.listings, ...placeYielding(placement, context)];
	checkScheduled(held, claims, report);
	for (const locale of locales)
		checkTerms(locale, report);
	const sources = new Sources();
	const reachable = placed.filter(({ kind, path }) => kind === 'redirect' || claims.ownerOf(path));
	for (const article of reachable)
		sources.add({ path: article.path, article });
	for (const asset of assets)
		sources.add({ path: asset.path, asset });
	const lost = built.filter((one) => !sources.byName(one.file.name) && claims.ownerOf(one.path));
	for (const article of lost)
		sources.add({ path: article.path, article });
	for (const article of absent)
		sources.add({ path: article.path, article, absent: true });
	for (const { asset, owner } of withheld)
		sources.add({ path: asset.path, asset, article: owner, absent: true });
	const resolve = (0,site_resolve .Tw)(address, claims, sources, locales);
	const resolveLink = (0,site_resolve .uu)(resolve);
	const published = (0,site_published .KG)(articles, address, resolve);
	const sets = placement.feedSets;
	const past = await honourHistory({
		config,
		rules,
		history,
		address,
		claims,
		locales,
		articles,
		reachable,
		published,
		listings,
		sets,
		assets,
		resolve,
	}, report);
	const posts = articles.filter(site_articles .tl).filter(visibility_articles .yy).sort(site_articles .ll);
	const site = {
		config,
		settings,
		address,
		locales,
		articles,
		posts,
		held,
		listings,
		...past,
		resolve,
		resolveLink,
		galleryOf: (article) => galleryOf(article, assets),
	};
	return { site, claims, sources, resolve, resolveLink, checked };
}
function laterFirst(a, b) {
	return (b.date?.instant ?? 0) - (a.date?.instant ?? 0);
}

}),

83942:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( clash),
U: () => ( Claims)
});
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73638);

class Claims {
	#files = new Map();
	#folders = new Map();
	claim(owner) {
		const rival = this.rivalOf(owner.path);
		if (rival && !(rival.givesWay && !owner.givesWay && (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .W7)(rival.path) === (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .W7)(owner.path)))
			return rival;
		const key = keyOf(owner.path);
		this.#files.set(key, owner);
		for (let folder = parentOf(key); folder && !this.#folders.has(folder); folder = parentOf(folder)) {
			this.#folders.set(folder, owner);
		}
		return undefined;
	}
	rivalOf(path) {
		const key = keyOf(path);
		let rival = this.#files.get(key) ?? this.#folders.get(key);
		for (let folder = parentOf(key); !rival && folder && !this.#folders.has(folder); folder = parentOf(folder)) {
			rival = this.#files.get(folder);
		}
		return rival;
	}
	ownerOf(path) {
		return this.#files.get(keyOf(path));
	}
	owners() {
		return this.#files.values();
	}
}
function clash(place, loser, winner, hint) {
	const same = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .W7)(loser.path) === (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .W7)(winner.path);
	const message = same
		? `${loser.label} and ${winner.label} both have the address /${loser.path}.`
		: keyOf(loser.path) === keyOf(winner.path)
			? `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) have addresses that differ only in letter case.`
			: `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) need one name for both a file and a folder.`;
	return { ...place, code: 'duplicate-url', message, hint };
}
function keyOf(path) {
	return (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .W7)(path).toLowerCase();
}
function parentOf(path) {
	return (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_0__ .yS)(path).slice(0, -1);
}

}),

73193:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bz: () => ( planFeedSets),
Dd: () => ( addCopies),
Nr: () => ( feedPaths),
Zx: () => ( planRetired),
q8: () => ( claimFeeds)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73638);
var _claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83942);
var _listings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82098);
var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62340);

const fileNames = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' };
const formats = Object.keys(fileNames);
function planFeedSets(locales) {
	return locales.flatMap((locale) => [
		feedSet(locale.prefix, locale),
		...[...(0,_listings_js__WEBPACK_IMPORTED_MODULE_1__ .$O)(locale), ...locale.extraLists.filter(({ feeds }) => feeds)].map((term) => feedSet((0,_terms_js__WEBPACK_IMPORTED_MODULE_2__ .Af)(term.path), locale, term)),
	]);
}
function planRetired(folders, { config, locales, claims }) {
	const mapped = new Set(Object.keys(config.settings.feeds.paths));
	return folders.flatMap((folder) => {
		const locale = locales.findLast(({ prefix }) => folder.startsWith(prefix)) ?? locales[0];
		const set = { ...feedSet(folder, locale), posts: [], retired: true };
		if (Object.values(set.paths).some((path) => mapped.has(path) || (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .TE)(path) || claims.rivalOf(path)))
			return [];
		claimFeeds(set, claims);
		return [set];
	});
}
function feedPaths(folder) {
	return { rss: folder + fileNames.rss, atom: folder + fileNames.atom, json: folder + fileNames.json };
}
function claimFeeds({ paths, term }, claims) {
	const label = term ? `the feed of the ${term.kind} "${term.name}"` : "the site's feed";
	for (const path of Object.values(paths))
		claims.claim({ path, label });
}
function addCopies(sets, { config, claims, former }, report) {
	const built = new Set(sets.flatMap(({ paths }) => Object.values(paths)));
	const follow = (original) => {
		const feed = built.has(original) ? undefined : former.find(({ path }) => path === original);
		return feed ? feedPaths(feed.folder)[feed.format] : original;
	};
	const wanted = Object.entries(config.settings.feeds.paths).map(([extra, original]) => [extra, follow(original)]);
	const copies = wanted.filter(([extra, original]) => {
		const place = config.placeOf('feeds', 'paths', extra);
		const unsafe = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .TE)(extra);
		if (unsafe) {
			const hint = 'Write a path inside the site, such as feed.xml.';
			report({ ...place, code: 'unsafe-path', message: `The feed address "${extra}" ${unsafe}.`, hint });
			return false;
		}
		if (!built.has(original)) {
			const hint = `Did you mean ${(0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .p)(original, built) ?? fileNames.rss}?`;
			report({ ...place, code: 'unknown-feed', message: `The site has no feed at ${original}.`, hint });
			return false;
		}
		if (extra === original)
			return false;
		const owner = { path: extra, label: `the feed address ${extra}` };
		const rival = claims.claim(owner);
		if (rival)
			report((0,_claims_js__WEBPACK_IMPORTED_MODULE_4__ .G)(place, owner, rival, 'Choose another address in "feeds.paths", or remove the other file.'));
		return !rival;
	});
	return sets.map((set) => ({
		...set,
		copies: copies.flatMap(([extra, original]) => formats.filter((format) => set.paths[format] === original).map((format) => ({ path: (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_3__ .W7)(extra), format }))),
	}));
}
function feedSet(folder, locale, term) {
	return { folder, locale, term, retired: false, posts: (term ?? locale).posts, paths: feedPaths(folder), copies: [] };
}

}),

78470:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
O: () => ( findVacated),
h: () => ( isDropped)
});
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29087);
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4962);
var _ledger_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17486);
var _ledger_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66757);
var _ledger_likeness_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29897);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73638);
var _feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73193);
var _place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25708);
var _visibility_articles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12141);

function findVacated(context, report) {
	const { config, history, memory, sets } = context;
	const inUse = new Set(sets.map(({ folder }) => folder));
	const gone = memory.feedFolders.filter(({ folder }) => !inUse.has(folder) && !isDropped(folder, config));
	return (0,_ledger_history_js__WEBPACK_IMPORTED_MODULE_2__ .oq)(gone, async (record) => {
		const { folder, name, paths } = record;
		const told = toldSuccessor(folder, context);
		if (name === undefined)
			return { folder, page: folder, copies: [], successor: told };
		const feed = await readFeed(history, (0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ .Nr)(folder).atom);
		const { successor, post } = (feed && findSuccessor(record, feed, context)) ?? {};
		if (!told)
			report(successor && post ? renamed(record, successor, post) : emptied(folder));
		const copies = await (0,_ledger_history_js__WEBPACK_IMPORTED_MODULE_2__ .oq)(paths.slice(3), async (path) => {
			const format = (await readFeed(history, path))?.format;
			return format && !(path in config.settings.feeds.paths) ? [{ path, format }] : [];
		});
		const page = feed?.home?.endsWith('.html') ? folder.replace(/\/$/, '.html') : folder;
		return { folder, page, copies: copies.flat(), successor: told ?? successor };
	});
}
function isDropped(path, { settings }) {
	return (settings.feeds.drop ?? []).some((dropped) => {
		const folder = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_6__ .M5)(dropped).replace(/\/?$/, '/');
		return path === dropped || (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_6__ .M5)(path).startsWith(folder) || Object.values((0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ .Nr)(path)).includes(dropped);
	});
}
async function readFeed(history, path) {
	const bytes = await history.read(path);
	return bytes && (await Promise.all( [__webpack_require__.e(5397), __webpack_require__.e(6217)]).then(__webpack_require__.bind(__webpack_require__, 96217))).parseOldFeed(bytes);
}
function toldSuccessor(folder, { config, sets }) {
	const own = Object.values((0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ .Nr)(folder));
	const [, original] = Object.entries(config.settings.feeds.paths).find(([path]) => own.includes((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_6__ .W7)(path))) ?? [];
	return original === undefined ? undefined : sets.find(({ paths }) => Object.values(paths).includes(original));
}
function findSuccessor({ folder, name = '' }, { entries }, { memory, sets }) {
	const formerTerms = new Map(entries.map(({ id, terms }) => [id, terms.map(_ledger_likeness_js__WEBPACK_IMPORTED_MODULE_7__ ._V)]));
	const termsBefore = ({ file }) => formerTerms.get(memory.ids.get(file.source) ?? '');
	const wasListed = (post) => (0,_visibility_articles_js__WEBPACK_IMPORTED_MODULE_5__ .Ul)(post) && termsBefore(post) !== undefined;
	const total = sets.reduce((sum, { term, posts }) => sum + (term ? 0 : posts.filter(wasListed).length), 0);
	const known = new Set(memory.feedFolders.flatMap((one) => (one.name === undefined ? [] : one.folder)));
	const parentOf = (path) => (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_6__ .yS)(path.slice(0, -1));
	const ranked = sets.flatMap((set) => {
		const { term } = set;
		const posts = term ? set.posts.filter(wasListed) : [];
		if (!term || posts.length * 2 <= total)
			return [];
		const [before, now] = [(0,_ledger_likeness_js__WEBPACK_IMPORTED_MODULE_7__ ._V)(name), (0,_ledger_likeness_js__WEBPACK_IMPORTED_MODULE_7__ ._V)(term.name)];
		const isNew = !known.has(set.folder);
		const isAlike = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_1__ .r)(before, [now], 1) !== undefined;
		const gained = posts.filter((post) => !termsBefore(post).includes(now)).length;
		const isMerge = /^(category|tag)$/.test(term.kind) && gained * 2 > total && (gained > 1 || isAlike);
		if (!isMerge && !(isNew && (gained > 0 || before === now)))
			return [];
		const signs = [before === now, parentOf(folder) === parentOf(set.folder), isNew, isAlike];
		const rank = signs.reduce((sum, sign) => sum * 2 + Number(sign), 0) + posts.length / (total + 1);
		return { successor: set, post: posts[0], rank };
	});
	const [best, next] = ranked.sort((a, b) => b.rank - a.rank);
	return best?.rank === next?.rank ? undefined : best;
}
function renamed({ folder, name }, { term }, post) {
	const change = name === term.name ? `"${name}" has moved` : `The posts of "${name}" are now under "${term.name}"`;
	return {
		...(0,_place_js__WEBPACK_IMPORTED_MODULE_4__ .$)(post, term.taxonomy ?? 'title'),
		code: 'renamed-term',
		message: `${change}, so the feeds in /${folder} follow those of /${term.path}, and its page redirects there.`,
		hint: `If that is wrong, map ${(0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ .Nr)(folder).rss} to another feed in "feeds.paths", or add ${folder} to "feeds.drop".`,
	};
}
function emptied(folder) {
	return {
		file: _ledger_format_js__WEBPACK_IMPORTED_MODULE_8__ .tf,
		..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ .N,
		code: 'retired-feed',
		message: `/${folder} has no posts left. Its feeds stay at that address, empty, so that no subscriber meets an error.`,
		hint: `To have them follow another feed, map ${(0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_3__ .Nr)(folder).rss} to it in "feeds.paths". To remove them, add ${folder} to "feeds.drop".`,
	};
}

}),

12869:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
U: () => ( headOf),
X: () => ( checkHead)
});
var _urls_html_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11625);

function headOf({ settings, resolve }) {
	return (settings.head &&
		(0,_urls_html_links_js__WEBPACK_IMPORTED_MODULE_0__ .A)(settings.head, (url) => {
			const { found, href } = resolve(url);
			return found && !found.absent ? href : undefined;
		}));
}
function checkHead({ site, resolve }, suggest, report) {
	(0,_urls_html_links_js__WEBPACK_IMPORTED_MODULE_0__ .A)(site.settings.head ?? '', (url) => {
		const { wanted, found } = resolve(url);
		if (wanted === undefined || (found && !found.absent))
			return undefined;
		report({
			...site.config.placeOf('head'),
			code: 'broken-head-link',
			message: `The link "${url}" in "head" points at nothing in the site, so it is left as written.`,
			hint: suggest({ url }, wanted) ?? 'Add the file under static/, or write its whole URL.',
		});
		return undefined;
	});
}

}),

35436:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  q: () => ( feedHtml),
  z: () => ( pageHtml)
});

// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;
// CONCATENATED MODULE: ./src/site/embeds.ts
function embeddedPart(html, id) {
	const part = id === undefined
		? html
		: partAt(html, html.search(new RegExp(`<[^<>]* id="${id.replace(/[^\p{L}\p{N}]/gu, '.')}"`, 'u')));
	return part
		?.replace(/<a class="heading-link"[^<>]*><\/a>/g, '')
		.replace(/<(?:h\d|a|li|span)\b[^<>]*>/g, (tag) => tag.replace(/ (id|aria-describedby)="[^"]*"/g, ''));
}
function partAt(html, at) {
	if (at === -1)
		return undefined;
	const level = /^<h([1-6])/.exec(html.slice(at, at + 3))?.[1];
	if (level) {
		const length = html.slice(at + 1).search(new RegExp(`<h[1-${level}]|<section data-footnotes|$`));
		return balanced(html.slice(at, at + 1 + length));
	}
	const start = Math.max(html.lastIndexOf('<p>', at), html.lastIndexOf('<li>', at));
	const text = start === -1 ? undefined : /^<\w+>([^]*?)(?:<\/p>|<\/li>|<[ou]l)/.exec(html.slice(start))?.[1];
	return text?.replace(/<[^<>]*>/g, '').trim() ? `<p>${text}</p>` : undefined;
}
function balanced(html) {
	const open = [];
	for (const { index, 1: closes } of html.matchAll(/<(\/?)(?:div|section|details|blockquote|[ou]l|li|table|aside)\b/g)) {
		if (!closes)
			open.push(index);
		else if (open.pop() === undefined)
			return html.slice(0, index);
	}
	return html.slice(0, open[0]);
}

;

// CONCATENATED MODULE: ./src/site/html.ts
const columnWidth = 720;
const deepestEmbed = 2;
function pageHtml(site, article, fragment, { pictures, highlighted, word }) {
	const fill = (slot, from) => {
		if (slot.kind === 'heading-link')
			return `<a class="heading-link" href="#${(0,urls_escape .Z)(slot.id)}" aria-label="${(0,urls_escape .Z)(word('heading-link'))}"></a>`;
		if (slot.kind === 'code-block')
			return slot.html ?? highlighted.get(slot.codeBlock);
		if (slot.kind !== 'picture')
			return '';
		const { asset } = targetOf(site, from, slot);
		return pictureAttributes(site, asset && pictures.get(asset.path), slot.given);
	};
	const adapt = (href, from) => from !== article && href.startsWith('#') ? (0,address .hE)(site.address, from.path) + href : href;
	return write(fragment, [article], { site, word, showsPageOnly: true, adapt, fill });
}
function feedHtml(site, article, { word, keepsHighlighting }) {
	const adapt = (href, from) => {
		const { origin } = site.address;
		if (href.startsWith('//'))
			return origin.slice(0, origin.indexOf('//')) + href;
		return (0,address .vh)(href) ? href : (href.startsWith('/') ? origin : (0,address .rs)(site.address, from.path)) + href;
	};
	const fill = (slot) => slot.kind === 'code-block' ? ((keepsHighlighting && slot.html) ?? plainCode(slot.codeBlock)) : '';
	return write(article.body.html, [article], { site, word, showsPageOnly: false, adapt, fill });
}
function write(fragment, articles, medium) {
	const { site, showsPageOnly } = medium;
	const article = articles[0];
	let html = '';
	let hidden = 0;
	let isUnfound = false;
	for (const part of fragment) {
		if (typeof part === 'string')
			html += hidden > 0 || isUnfound ? '' : part;
		else if (part.kind === 'page-only')
			hidden += showsPageOnly ? 0 : 1;
		else if (part.kind === 'end-page-only')
			hidden -= showsPageOnly ? 0 : 1;
		else if (part.kind === 'end-if-found')
			isUnfound = false;
		else if (hidden > 0 || isUnfound)
			continue;
		else if (part.kind === 'if-found') {
			const target = targetOf(site, article, part);
			isUnfound = !target.article && !target.asset;
			if (isUnfound)
				html += (0,urls_escape .Z)(part.otherwise);
		}
		else if (part.kind === 'url')
			html += (0,urls_escape .Z)(medium.adapt(targetOf(site, article, part).href, article));
		else if (part.kind === 'title')
			html += (0,urls_escape .Z)(targetOf(site, article, part).article?.title ?? linkOf(article, part).url);
		else if (part.kind === 'word')
			html += (0,urls_escape .Z)(medium.word(part.word));
		else if (part.kind === 'embed')
			html += html_embed(part, articles, medium);
		else
			html += medium.fill(part, article);
	}
	return html;
}
function html_embed(slot, articles, medium) {
	const { href, article } = targetOf(medium.site, articles[0], slot);
	const link = `<p><a href="${(0,urls_escape .Z)(medium.adapt(href, articles[0]))}">${(0,urls_escape .Z)(slot.text)}</a></p>`;
	if (!article || articles.includes(article) || articles.length > deepestEmbed)
		return link;
	const anchor = href.split('#')[1];
	const html = embeddedPart(write(article.body.html, [article, ...articles], medium), anchor && (0,address .q0)(anchor));
	return html ? `<blockquote class="transclusion">${html}${link}</blockquote>` : link;
}
function plainCode({ text, className }) {
	const classes = className.length > 0 ? ` class="${(0,urls_escape .Z)(className.join(' '))}"` : '';
	return `<code${classes}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code>`;
}
function linkOf({ body }, slot) {
	return body.links[slot.link];
}
function targetOf(site, article, slot) {
	return site.resolveLink(linkOf(article, slot), article);
}
function pictureAttributes(site, picture, given) {
	if (!picture)
		return '';
	const { width, height, sizes } = picture;
	const scale = given.width ? Number(given.width) / width : given.height ? Number(given.height) / height : 1;
	const missing = Object.entries({ width, height }).filter(([name]) => scale > 0 && given[name] === undefined);
	let attributes = missing.map(([name, pixels]) => ` ${name}="${Math.round(pixels * scale)}"`).join('');
	if (sizes.length > 0 && !given.hasSrcset) {
		const srcset = sizes
			.map((size) => `${(0,address .hE)(site.address, size.path).replaceAll(',', '%2C')} ${size.width}w`)
			.join(', ');
		const shown = Math.min(Math.round(width * (scale || 1)), columnWidth);
		attributes += ` srcset="${(0,urls_escape .Z)(srcset)}" sizes="(max-width: ${shown}px) 100vw, ${shown}px"`;
	}
	return attributes;
}

}),

22392:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
KL: () => ( closestLanguage),
MT: () => ( prefixOf),
ks: () => ( listedLanguage)
});
function listedLanguage(settings, typed) {
	const wanted = typed?.toLowerCase().replace('_', '-');
	return settings.languages.find(({ code }) => code.toLowerCase() === wanted)?.code;
}
function closestLanguage(settings, typed) {
	const primary = (code) => code.toLowerCase().split(/[-_]/)[0];
	return (listedLanguage(settings, typed) ?? settings.languages.find(({ code }) => primary(code) === primary(typed))?.code);
}
function prefixOf(settings, language) {
	const given = settings.languages.find(({ code }) => code === language)?.prefix;
	return given ?? (language === settings.language ? '' : `${language}/`);
}

}),

82098:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$O: () => ( allTerms),
Wy: () => ( labelOf),
hx: () => ( listNameOf),
jG: () => ( planListings),
lA: () => ( planSection),
rt: () => ( planNotFound)
});
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);
var _series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17178);
var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62340);

function planListings(locales, context) {
	const first = locales[0];
	return [
		...locales.flatMap((locale) => [
			paginate({ kind: 'home', locale }, locale.prefix, onHome(locale.posts), context),
			[single({ kind: 'archive', locale }, `${locale.prefix}archive/`, locale.posts)],
			...[...locale.taxonomies.values()].map((taxonomy) => {
				const kind = taxonomy.key === 'categories' || taxonomy.key === 'tags' ? taxonomy.key : 'terms';
				return [single({ kind, locale, taxonomy }, taxonomy.path)];
			}),
			...[...allTerms(locale), ...locale.extraLists.filter(({ hasPage }) => hasPage)].map((term) => paginate({ kind: 'term', locale, term }, term.path, (0,_series_js__WEBPACK_IMPORTED_MODULE_0__ .d)(term), context)),
		]),
		[single({ kind: 'feeds', locale: first }, 'feeds/')],
	];
}
function allTerms({ taxonomies }) {
	return [...taxonomies.values()].flatMap(({ terms }) => [...terms.values()]);
}
function planNotFound(locale) {
	return single({ kind: 'not-found', locale }, '404.html');
}
function planSection(section, locale, context) {
	const folder = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .yS)(section.file.name);
	const posts = locale.posts.filter(({ file }) => file.name.startsWith(folder));
	if (!section.path.endsWith('/') || (posts.length === 0 && !section.body.fingerprint && !section.route))
		return [];
	return paginate({ kind: 'section', locale, section }, section.path, posts, context);
}
function listNameOf({ locale: { prefix }, term }, path) {
	if (term && term.kind !== 'section')
		return { ...term, kind: 'term', path, prefix };
	return { kind: path === prefix ? 'home' : 'section', path, prefix };
}
function labelOf({ kind, term, taxonomy, section, number }) {
	const names = {
		home: 'the home page',
		archive: 'the archive',
		categories: 'the list of categories',
		tags: 'the list of tags',
		terms: `the list of ${taxonomy?.key}`,
		feeds: 'the list of feeds',
		'not-found': 'the 404 page',
		term: `the ${term?.kind} "${term?.name}"`,
		section: section?.file.source ?? '',
	};
	return number > 1 ? `page ${number} of ${names[kind]}` : names[kind];
}
function onHome(all) {
	const posts = all.filter(({ route }) => !route?.isOffHome);
	const rank = ({ frontMatter }) => frontMatter.pinned ?? 0;
	return posts.some(rank) ? posts.toSorted((a, b) => rank(b) - rank(a)) : posts;
}
function single(subject, path, posts = []) {
	return { ...subject, path, posts, number: 1, pages: [path] };
}
function paginate(subject, first, posts, { settings, rules }) {
	const { pageSize } = settings;
	const count = Math.max(1, Math.ceil(posts.length / pageSize));
	const pathOf = (number) => {
		const theirs = rules.pagePath?.(listNameOf(subject, first), number);
		return theirs && !(0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)(theirs) ? theirs : `${(0,_terms_js__WEBPACK_IMPORTED_MODULE_1__ .Af)(first)}page/${number}/`;
	};
	const pages = Array.from({ length: count }, (_, index) => (index === 0 ? first : pathOf(index + 1)));
	return pages.map((path, index) => ({
		...subject,
		path,
		posts: posts.slice(index * pageSize, (index + 1) * pageSize),
		number: index + 1,
		pages,
	}));
}

}),

13050:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
X: () => ( navOf),
h: () => ( ownNavOf)
});
var _content_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7773);
var _dates_locales_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26882);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);
var _visibility_articles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12141);

const everyLocale = /^(|(archive|categories|tags)\/|rss\.xml|atom\.xml|feed\.json)$/;
function navOf(site, locale) {
	const { settings, address } = site;
	const own = ownNavOf(site, locale);
	const items = own ?? settings.nav;
	if (!items)
		return locale.pages.filter(isTopLevel).map(({ title, path }) => ({ title, url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .hE)(address, path) }));
	return items.map(({ title, url }) => {
		const isAsWritten = locale.prefix === '' || (own && !(0,_content_names_js__WEBPACK_IMPORTED_MODULE_2__ .Bd)(url));
		return { title, url: isAsWritten ? site.resolve(url).href : translatedHref(site, locale, url) };
	});
}
function ownNavOf({ settings, resolve }, { language, prefix }) {
	const items = settings.languages.find(({ code }) => code === language)?.nav;
	if (!items || prefix === '')
		return items;
	const [first] = settings.languages;
	const names = [first.code, language].flatMap((reader) => new Intl.DisplayNames((0,_dates_locales_js__WEBPACK_IMPORTED_MODULE_3__ .v)(reader), { type: 'language' }).of((0,_dates_locales_js__WEBPACK_IMPORTED_MODULE_3__ .v)(first.code)[0].split('-')[0]));
	const switches = [first.code, first.name, ...names].map((name) => name?.toLowerCase());
	const hrefs = items.map(({ url }) => resolve(url).href);
	return items.map((item) => {
		if (!/^\/(?!\/)/.test(item.url) || switches.includes(item.title.toLowerCase()))
			return item;
		const url = `/${prefix}${item.url.slice(1)}`;
		const { found, href } = resolve(url);
		return found && !found.absent && !hrefs.includes(href) ? { ...item, url } : item;
	});
}
function translatedHref(site, { language, prefix, intro }, url) {
	const { address } = site;
	const { href, article } = site.resolve(url);
	const path = href.startsWith(address.base) ? href.slice(address.base.length) : undefined;
	if (path !== undefined && everyLocale.test(path))
		return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .hE)(address, prefix + path);
	const sections = site.listings.flatMap(({ section }) => section ?? []);
	const translation = [...site.articles, ...sections, ...(intro ? [intro] : [])].find((other) => other.locale === language && other.translationKey === article?.translationKey && (0,_visibility_articles_js__WEBPACK_IMPORTED_MODULE_0__ .yy)(other));
	return translation ? (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .hE)(address, translation.path) : href;
}
function isTopLevel({ translationKey, route }) {
	return route?.isInMenu ?? /^(_?pages\/)?[^/]*$/.test(translationKey);
}

}),

25708:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( placeOf)
});
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29087);

function placeOf(entry, ...fields) {
	const position = fields.map((field) => entry.places[field]).find(Boolean) ?? _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ .N;
	return { file: entry.file.source, line: position.line, column: position.column };
}

}),

76014:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
r: () => ( podcastsOf)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75544);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73638);
var _urls_slug_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55559);
var _feed_sets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73193);
var _former_terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78470);
var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62340);

const guidNamespace = Buffer.from('ead4c236bf5858c6a2c6a6b28d128cb6', 'hex');
const bySite = new WeakMap();
function podcastsOf(site) {
	if (!bySite.has(site))
		bySite.set(site, findPodcasts(site));
	return bySite.get(site);
}
function guidOf(url) {
	const name = url.replace(/^https?:\/\/|\/+$/g, '');
	const bytes = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(guidNamespace).update(name).digest();
	bytes[6] = (bytes[6] & 0x0f) | 0x50;
	bytes[8] = (bytes[8] & 0x3f) | 0x80;
	return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
function findPodcasts(site) {
	const shows = Object.entries(site.settings.podcasts ?? {});
	const slugs = shows.map(([key]) => (0,_urls_slug_js__WEBPACK_IMPORTED_MODULE_1__ .U)(key));
	return shows.flatMap(([key, own]) => setsOf(site, (0,_urls_slug_js__WEBPACK_IMPORTED_MODULE_1__ .U)(key), slugs).map((set, index) => {
		const settings = index === 0 ? own : { ...own, path: undefined, guid: undefined };
		const path = settings.path ?? `${set.folder}podcast.xml`;
		const before = site.memory.feedFolders
			.filter(({ folder, podcast }) => podcast && leadsTo(site, folder, set))
			.sort((a, b) => Number(b.folder === set.folder) - Number(a.folder === set.folder))
			.map(({ podcast }) => podcast);
		const formerPaths = [...new Set(before.flatMap(({ paths }) => paths))]
			.filter((former) => former !== path && !(0,_former_terms_js__WEBPACK_IMPORTED_MODULE_3__ .h)(former, site.config))
			.sort(_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_5__ .n);
		const guid = settings.guid ?? before[0]?.guid ?? guidOf((0,_urls_address_js__WEBPACK_IMPORTED_MODULE_6__ .rs)(site.address, path));
		return { key, settings, set, path, formerPaths, guid };
	}));
}
function setsOf(site, slug, slugsOfShows) {
	const slugOf = ({ term }) => (term?.taxonomy === 'categories' ? (0,_urls_slug_js__WEBPACK_IMPORTED_MODULE_1__ .U)(term.name) : '');
	const usual = (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__ .Af)((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_7__ .HX)(site.settings.taxonomies.categories.replace(':slug', () => slug)));
	return site.locales.flatMap((locale) => {
		const sets = site.feeds.filter((set) => set.locale.prefix === locale.prefix);
		const isHeir = (set) => !slugsOfShows.includes(slugOf(set)) && leadsTo(site, locale.prefix + usual, set);
		return sets.find((set) => slugOf(set) === slug) ?? sets.find(isHeir) ?? [];
	});
}
function leadsTo({ memory }, folder, set) {
	const { rss } = (0,_feed_sets_js__WEBPACK_IMPORTED_MODULE_2__ .Nr)(folder);
	return folder === set.folder || memory.inherited.feeds.some((one) => one.path === rss && one.folder === set.folder);
}

}),

1705:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
KG: () => ( publishedOf),
Z9: () => ( wordsOf),
_5: () => ( publishedFeeds)
});
var _podcasts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76014);
var _redirects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45486);
var _visibility_articles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12141);

function publishedOf(articles, address, resolve) {
	return articles.filter(_visibility_articles_js__WEBPACK_IMPORTED_MODULE_2__ .Ul).map((article) => ({
		kind: article.kind === 'post' ? 'post' : 'page',
		source: article.file.source,
		name: article.file.name,
		path: article.path,
		givenId: article.frontMatter.id,
		title: article.title,
		day: article.date?.day,
		fingerprint: article.body.fingerprint,
		aliases: (0,_redirects_js__WEBPACK_IMPORTED_MODULE_1__ .QI)(article, address),
		usualIds: article.route?.ids,
		enclosure: article.frontMatter.enclosure && resolve(article.frontMatter.enclosure.url, article).asset?.path,
		text: () => wordsOf(article),
	}));
}
function wordsOf({ body }) {
	const html = body.html.filter((part) => typeof part === 'string').join('');
	return html
		.replace(/<\/?(?:a|abbr|b|code|del|em|i|kbd|mark|s|span|strong|sub|sup)\b[^>]*>/g, '')
		.replace(/<[^>]*>|&#?\w+;/g, ' ');
}
function publishedFeeds(site) {
	const { feeds, memory } = site;
	const known = new Set(memory.feedFolders.map(({ folder }) => folder));
	return feeds.flatMap(({ folder, term, posts, paths, copies }) => {
		const isOfPreviews = term && posts.length > 0 && posts.every(_visibility_articles_js__WEBPACK_IMPORTED_MODULE_2__ .bU);
		if (isOfPreviews && !known.has(folder))
			return [];
		const name = isOfPreviews ? undefined : term?.name;
		const show = (0,_podcasts_js__WEBPACK_IMPORTED_MODULE_0__ .r)(site).find(({ set }) => set.folder === folder);
		const podcast = show && { guid: show.guid, paths: [show.path, ...show.formerPaths] };
		return { folder, name, paths: [...Object.values(paths), ...copies.map((copy) => copy.path)], podcast };
	});
}

}),

45486:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
QI: () => ( aliasesOf),
v8: () => ( planRedirects),
xz: () => ( claimRedirect)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);
var _place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25708);
var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18873);

function aliasesOf({ frontMatter, path }, address) {
	const hasBase = (alias) => alias.startsWith(address.base) && !`/${path}`.startsWith(address.base);
	return frontMatter.aliases.map((alias) => {
		const typed = hasBase(alias) ? alias.slice(address.base.length) : alias;
		return (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .HX)((0,_routes_js__WEBPACK_IMPORTED_MODULE_1__ .or)(typed.replace(/[?#].*/s, ''), address));
	});
}
function planRedirects(articles, context, report) {
	const { address, claims, memory } = context;
	const redirects = [];
	const planned = [];
	const add = (path, article, fields) => {
		const owner = { path, article, label: `a redirect from ${article.file.source}`, givesWay: !fields };
		const rival = claims.claim(owner);
		if (!rival)
			planned.push({ path, article });
		else if (article.kind !== 'redirect' && differInCase(path, rival.path) && (!fields || rival.article === article)) {
			redirects.push({ path, to: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .rs)(address, article.path), hasNoPage: true });
			if ((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .M5)(path) !== path && !claims.rivalOf((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .M5)(path)))
				add((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .M5)(path), article);
		}
		else if (fields && (rival.article !== article || rival.path !== path)) {
			report({
				...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(article, ...fields),
				code: 'redirect-conflict',
				message: `The redirect from /${path} is dropped, because ${rival.label} has that address.`,
				hint: 'Remove the redirect, or move what is in its way.',
			});
		}
	};
	for (const article of articles)
		if (article.kind === 'redirect')
			add(article.path, article, ['permalink', 'redirect']);
	for (const article of articles) {
		aliasesOf(article, address).forEach((path, index) => {
			const fields = [`aliases.${index}`, 'aliases'];
			const unsafe = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)(path);
			if (!unsafe)
				return add(path, article, fields);
			report({
				...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(article, ...fields),
				code: 'unsafe-path',
				message: `The alias ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
				hint: 'Write the old address from the root of the site, such as /2020/old-name/.',
			});
		});
	}
	for (const article of articles) {
		for (const path of memory.formerPaths.get(article.file.source) ?? [])
			if (!(0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)(path))
				add(path, article);
	}
	for (const { path, article } of planned) {
		const to = article.kind === 'redirect' ? follow(article, context, report) : (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .rs)(address, article.path);
		if (to)
			redirects.push({ path, to });
	}
	return redirects;
}
function claimRedirect(owner, to, claims) {
	const { path } = owner;
	const rival = claims.claim(owner);
	if (!rival)
		return { path, to };
	return differInCase(path, rival.path) ? { path, to, hasNoPage: true } : undefined;
}
function differInCase(a, b) {
	return (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .W7)(a) !== (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .W7)(b) && (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .W7)(a).toLowerCase() === (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .W7)(b).toLowerCase();
}
function follow(start, { address, resolve }, report) {
	const refuse = (message) => {
		const hint = 'Write the path of a page, or a URL that starts with https://.';
		report({ ...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(start, 'redirect'), code: 'invalid-redirect', message, hint });
	};
	const seen = new Set();
	for (let step = start; !seen.has(step);) {
		seen.add(step);
		const { href, article } = resolve(step.frontMatter.redirect ?? '', step);
		if (article?.kind === 'redirect') {
			step = article;
			continue;
		}
		const url = URL.canParse(href, address.url) ? new URL(href, address.url) : undefined;
		if (!url || ((0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .vh)(href) && !/^https?:$/.test(url.protocol)))
			return refuse(`"${href}" is not a web address.`);
		return article ? (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .rs)(address, article.path) + url.search + url.hash : url.href;
	}
	return refuse('This redirect leads in a circle.');
}

}),

41586:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
YV: () => ( neighboursOf),
eY: () => ( translationsOf),
vn: () => ( relatedTo)
});
var _articles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86864);
var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62340);

const mostRelated = 3;
const reach = 8;
function neighboursOf(site, post) {
	const { posts } = (0,_articles_js__WEBPACK_IMPORTED_MODULE_0__ .q9)(site, post);
	const index = indexIn(posts, post);
	return posts[index] === post ? { newer: posts[index - 1], older: posts[index + 1] } : {};
}
function relatedTo(site, post) {
	const { categories, tags } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__ .fd)(site, post);
	const scores = new Map();
	for (const { posts } of [...categories, ...tags]) {
		const index = indexIn(posts, post);
		const weight = 1 / Math.ceil(Math.log2(posts.length + 1));
		for (const other of posts.slice(Math.max(0, index - reach), index + reach + 1)) {
			if (other !== post)
				scores.set(other, (scores.get(other) ?? 0) + weight);
		}
	}
	return Array.from(scores, ([other, score]) => ({
		other,
		score,
		gap: Math.abs(other.date.instant - post.date.instant),
	}))
		.sort((a, b) => b.score - a.score || a.gap - b.gap || (0,_articles_js__WEBPACK_IMPORTED_MODULE_0__ .ll)(a.other, b.other))
		.slice(0, mostRelated)
		.map(({ other }) => other);
}
const translations = new WeakMap();
function translationsOf(site, article) {
	if (site.locales.length === 1)
		return [];
	let groups = translations.get(site);
	if (!groups) {
		translations.set(site, (groups = new Map()));
		for (const other of site.locales.flatMap(({ posts, pages }) => [...posts, ...pages])) {
			groups.set(other.translationKey, [...(groups.get(other.translationKey) ?? []), other]);
		}
	}
	return groups.get(article.translationKey)?.filter(({ locale }) => locale !== article.locale) ?? [];
}
function indexIn(posts, post) {
	let low = 0;
	let high = posts.length;
	while (low < high) {
		const middle = (low + high) >> 1;
		if ((0,_articles_js__WEBPACK_IMPORTED_MODULE_0__ .ll)(posts[middle], post) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

}),

80573:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  t: () => ( coverLinkOf),
  Tw: () => ( createResolver),
  uu: () => ( memoizeLinks)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/urls/slug.ts
var slug = __webpack_require__(55559);
;
// CONCATENATED MODULE: ./src/site/anchors.ts
const indexes = new WeakMap();
function findAnchor(anchor, ids) {
	if (ids.length < 100 && ids.includes(anchor))
		return anchor;
	let index = indexes.get(ids);
	if (!index) {
		const loose = ids
			.toReversed()
			.map((id) => [`~${lettersOf(id)}${endsInEmoji(id) ? '…' : ''}`, id]);
		indexes.set(ids, (index = new Map([...loose, ...ids.map((id) => [`=${id}`, id])])));
	}
	let found = index.get(`=${anchor}`) ?? index.get(`~${lettersOf(anchor)}`);
	for (let words = anchor.split('-', 40); !found && words.length > 0; words = words.slice(0, -1)) {
		found = index.get(`~${lettersOf(words.join(''))}…`);
	}
	return found;
}
function lettersOf(text) {
	return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || text;
}
function endsInEmoji(id) {
	return /-\p{Variation_Selector}?$/u.test(id);
}

;

// CONCATENATED MODULE: ./src/site/resolve.ts
const sourcePrefix = /^(@(?=\/)|[{|](filename|static|attach)[}|])/;
const listPrefix = /^\{(category|tag|author|index)\}(.*)/s;
function createResolver(address, claims, sources, locales) {
	const base = (0,urls_address .q0)(address.base);
	const atPath = (sitePath) => {
		const candidates = sitePath === '' || sitePath.endsWith('/') ? [sitePath] : [sitePath, `${sitePath}/`, `${sitePath}.html`];
		for (const candidate of candidates) {
			const found = claims.ownerOf(candidate) ?? sources.absentAt(candidate);
			if (found)
				return { found, spelling: (0,paths .W7)(found.path) === (0,paths .W7)(candidate) ? undefined : `/${found.path}` };
		}
		return undefined;
	};
	const asFile = (name, by = 'name') => {
		const found = by === 'name' ? sources.byName(name) : sources.bySource(name);
		const actual = (found?.asset ?? found?.article)?.file[by].normalize('NFC');
		return found && { found, spelling: actual === name ? undefined : actual };
	};
	const byShortName = (name, from) => {
		const stem = (0,names .Bd)(name) ? name.replace(/\.[^.]+$/, '') : name;
		const found = sources.byShortName(stem.replace(/(\/_?index|\/)$/, ''), from);
		return found && { found };
	};
	const inAnyFolder = (name, from) => {
		const found = sources.byFileName(name, from);
		return found && { found };
	};
	const fromRoot = (name) => {
		const plain = external_node_path_default().posix.normalize(name).slice(1);
		const wanted = `/${plain}/`.startsWith(base) ? plain.slice(base.length - 1) : plain;
		const match = atPath(wanted) ?? atPath(plain) ?? asFile(wanted) ?? asFile(plain, 'source');
		return { wanted, match };
	};
	const fromArticle = (name, from) => {
		const wanted = join((0,paths .yS)(from?.path ?? ''), name);
		const beside = join((0,paths .yS)(from?.file.name ?? ''), name);
		const match = asFile(beside) ??
			atPath(wanted) ??
			asFile(join((0,paths .yS)(from?.file.source.normalize('NFC') ?? ''), name), 'source') ??
			asFile(`${beside.replace(/(\.html|\/)$/, '')}.md`) ??
			asFile(join(beside, 'index.md'));
		return { wanted, match };
	};
	const find = (typed, from, lookup) => {
		const [, list, term = ''] = listPrefix.exec(typed) ?? [];
		if (list === 'index')
			return fromRoot('/');
		if (list) {
			const key = list === 'tag' ? 'tags' : list === 'author' ? 'authors' : 'categories';
			const { taxonomies } = locales.find(({ language }) => language === from?.locale) ?? locales[0];
			const missing = from?.route?.isList ? `${key}/` : `${key}/${(0,slug .U)(term)}/`;
			return fromRoot(`/${taxonomies.get(key)?.find(term)?.path ?? missing}`);
		}
		const name = typed.replace(sourcePrefix, '');
		const media = from?.route?.mediaFolder === undefined ? undefined : fromRoot(`/${from.route.mediaFolder}/${name}`);
		if (media?.match?.found.asset)
			return media;
		const { wanted, match } = name.startsWith('/') ? fromRoot(name) : fromArticle(name, from);
		if (match)
			return { wanted, match };
		const top = name.replace(/^\/+/, '');
		const ownFolder = from?.file.name.replace(/\.[^./]+$/, '/') ?? '';
		const namesake = from?.route && name === top ? asFile(join(ownFolder, top)) : undefined;
		if (namesake)
			return { wanted, match: namesake };
		const slashed = name.replaceAll('\\', '/');
		const meant = from?.route && (fromArticle(slashed, from).match ?? fromRoot(`/${slashed}`).match);
		if (meant?.found.asset)
			return { wanted, match: meant };
		if (lookup === 'asset' || name !== typed)
			return {
				wanted,
				match: asFile(join(ownFolder, top)) ?? asFile(top) ?? atPath(top) ?? (lookup && inAnyFolder(top, from)),
			};
		if (lookup === 'post')
			return {
				wanted,
				match: asFile(top) ?? asFile(top, 'source') ?? byShortName(top, from) ?? atPath(top) ?? inAnyFolder(top, from),
			};
		const shorter = top.slice(top.indexOf('/') + 1);
		return { wanted, match: (0,names .Bd)(name) ? (asFile(top) ?? asFile(shorter)) : undefined };
	};
	const inLocale = (match, name, locale) => {
		const article = match?.found.article;
		if (!article || !locale || article.locale === locale || name.split(/[./]/).includes(article.locale))
			return match;
		return { found: sources.translationOf(article, locale) ?? match.found };
	};
	return (url, from, lookup) => {
		const own = url.startsWith(address.url) && !lookup;
		if ((0,urls_address .vh)(url) && !own && !lookup)
			return { href: url };
		const [, typed = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(own ? url.slice(address.origin.length) : url);
		if (typed === '')
			return withAnchor({ href: query, article: from }, hash);
		const { wanted, match: named } = find((0,urls_address .q0)(typed).normalize('NFC'), from, lookup);
		const locale = lookup === 'post' ? /^\?lang=(.+)/.exec(query)?.[1] : undefined;
		const match = lookup === 'post' ? inLocale(named, typed, locale ?? from?.locale) : named;
		const spelling = lookup === 'post' ? undefined : match?.spelling;
		const present = match && !match.found.absent ? match.found : undefined;
		const href = present ? (0,urls_address .hE)(address, present.path) : external_node_path_default().posix.normalize(address.base + (0,urls_address .O0)(wanted));
		const target = { article: present?.article, asset: present?.asset };
		return withAnchor({
			href: (own ? address.origin : '') + href + (locale ? '' : query),
			...target,
			found: match?.found,
			spelling,
			wanted,
		}, hash);
	};
}
function coverLinkOf({ frontMatter, route }) {
	const url = frontMatter.image.src;
	return { url, lookup: route && !(0,urls_address .vh)(url) ? 'asset' : undefined };
}
function memoizeLinks(resolve) {
	const known = new WeakMap();
	return (link, from) => {
		const resolution = known.get(link) ?? resolve(link.url, from, link.lookup);
		if (resolution.found || resolution.wanted === undefined)
			known.set(link, resolution);
		return resolution;
	};
}
function withAnchor(resolution, hash) {
	const anchor = (0,urls_address .q0)(hash.slice(1)) || undefined;
	const id = anchor && resolution.article && findAnchor(anchor, resolution.article.body.anchors);
	return { ...resolution, href: resolution.href + (id && id !== anchor ? `#${(0,urls_address .O0)(id)}` : hash), anchor, id };
}
function join(folder, name) {
	const joined = external_node_path_default().posix.join(folder, /(^|\/)\.\.?$/.test(name) ? `${name}/` : name);
	return joined === './' ? '' : joined;
}

}),

18873:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Lu: () => ( routeOf),
or: () => ( typedPath),
px: () => ( publicName)
});
var _content_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7773);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73638);
var _urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55559);
var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22392);

function publicName(name) {
	return name.replace(/(?<=^|\/)_(posts|drafts)\//g, '');
}
function routeOf(entry, settings, address) {
	const { folders, stem, language } = readName(entry.file.name, settings);
	const { frontMatter } = entry;
	const { route } = entry;
	const typedLanguage = route?.locale ?? frontMatter.lang;
	const locale = (typedLanguage && (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .KL)(settings, typedLanguage)) ?? language ?? settings.language;
	const { day, rest } = (0,_content_names_js__WEBPACK_IMPORTED_MODULE_2__ .W0)(`${stem}.md`);
	const name = day ? rest : stem;
	const slug = frontMatter.slug === undefined ? name : (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(frontMatter.slug);
	const prefix = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .MT)(settings, locale);
	const translationKey = route?.translationKey ?? [...folders, stem].join('/');
	const isNotFound = entry.kind === 'page' && slug === '404' && prefix === '' && folders.length === 0;
	const pattern = entry.kind === 'post'
		? settings.permalink
		: entry.kind === 'page' && !isNotFound
			? settings.pagePermalink
			: undefined;
	if (route?.standalone === 'text')
		return { path: withoutForbidden(route.path), locale, translationKey, name };
	if (route && (pattern === undefined || frontMatter.permalink !== undefined)) {
		const path = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_4__ .HX)(withoutForbidden(route.path));
		return {
			path: route.path.endsWith('.html/') && path.endsWith('.html') ? `${path}/` : path,
			locale,
			translationKey,
			name,
		};
	}
	let typed;
	if (frontMatter.permalink !== undefined && entry.kind !== 'intro') {
		typed = expand(typedPath(frontMatter.permalink, address), entry, { slug, folders });
	}
	else if (entry.kind === 'intro') {
		typed = prefix;
	}
	else if (pattern !== undefined) {
		typed = prefix + expand(pattern, entry, { slug: slug || 'index', folders });
	}
	else if (isNotFound) {
		typed = '404.html';
	}
	else {
		const dayFolders = day ? (frontMatter.date?.day ?? day).split('-') : [];
		typed = [prefix, ...folders, ...dayFolders, slug].join('/');
	}
	return { path: (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_4__ .HX)(tidy(typed)), locale, translationKey, name };
}
function typedPath(typed, address) {
	if (typed.startsWith(address.url))
		return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed.slice(address.url.length));
	return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed.replace(/^https?:\/\/[^/]+/i, ''));
}
function readName(name, settings) {
	const folders = publicName(name).split('/');
	let stem = folders.pop().replace(/\.[^.]+$/, '');
	const depth = /^(_?pages|posts|blog)$/.test(folders[0] ?? '') ? 1 : 0;
	const fromFolder = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .ks)(settings, folders[depth]);
	if (fromFolder)
		folders.splice(depth, 1);
	const fromSuffix = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .ks)(settings, /.\.([^.]+)$/.exec(stem)?.[1]);
	if (fromSuffix)
		stem = stem.slice(0, stem.lastIndexOf('.'));
	if (/^_?index$/i.test(stem))
		stem = folders.pop() ?? '';
	return { folders, stem, language: fromSuffix ?? fromFolder };
}
function expand(pattern, { frontMatter }, { slug, folders }) {
	if (!pattern.includes(':'))
		return pattern;
	const [year = '', month = '', day = ''] = frontMatter.date?.day.split('-') ?? [];
	const categories = frontMatter.categories.map(_urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ .U).join('/');
	const path = [...folders, slug].join('/').replace(/^_?pages\//, '');
	const values = { year, month, day, slug, title: slug, categories, path };
	return pattern.replace(/:(year|month|day|slug|title|categories|path\b)/g, (_, token) => values[token]);
}
function tidy(path) {
	return withoutForbidden(path).trim().replace(/\s+/g, '-');
}
function withoutForbidden(path) {
	return path.replace(/[?"*:<>|]/g, '');
}

}),

17178:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( postsInOrder)
});
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75544);
var _terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62340);

const orderKeys = ['series-order', 'series-weight', 'series-index'];
function postsInOrder({ taxonomy, posts }) {
	if (taxonomy !== 'series')
		return posts;
	return posts.toSorted((a, b) => orderOf(a) - orderOf(b) || a.date.instant - b.date.instant || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(padded(a), padded(b)));
}
function orderOf({ meta }) {
	const typed = [...orderKeys.map((key) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__ .RP)(meta, key)), (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__ .RP)((0,_terms_js__WEBPACK_IMPORTED_MODULE_0__ .RP)(meta, 'series'), 'order')];
	const given = typed.map((value) => (value === '' ? NaN : Number(value ?? NaN))).find(Number.isFinite);
	return given ?? Number.MAX_SAFE_INTEGER;
}
function padded({ file }) {
	return file.name.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
}

}),

62340:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  EK: () => ( authorsOf),
  kt: () => ( buildTaxonomies),
  Af: () => ( folderFor),
  eZ: () => ( namesOf),
  L2: () => ( termsIn),
  fd: () => ( termsOf),
  RP: () => ( terms_valueOf)
});

// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/frontmatter/fields.ts
var frontmatter_fields = __webpack_require__(26637);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
// EXTERNAL MODULE: ./src/site/articles.ts
var articles = __webpack_require__(86864);
;

// CONCATENATED MODULE: ./src/site/profiles.ts
const services = {
	github: ['GitHub', 'https://github.com/'],
	gitlab: ['GitLab', 'https://gitlab.com/'],
	bluesky: ['Bluesky', 'https://bsky.app/profile/'],
	linkedin: ['LinkedIn', 'https://www.linkedin.com/in/'],
	instagram: ['Instagram', 'https://www.instagram.com/'],
	twitter: ['Twitter', 'https://twitter.com/'],
	x: ['X', 'https://x.com/'],
	mastodon: ['Mastodon', ''],
};
const fileName = /^[^/]+\.(md|html?|pdf|docx?|txt|asc|gpg|vcf|xml|json|png|jpe?g|svg)$/i;
function readProfiles(value, taxonomy) {
	const profiles = entriesOf(unwrapped(value, taxonomy)).flatMap(([key, fields]) => profileOf(key, fields) ?? []);
	const byName = profiles.flatMap((profile) => (profile.name ? [[(0,urls_slug .U)(profile.name), profile]] : []));
	const bySlug = new Map([...byName, ...profiles.map((profile) => [(0,urls_slug .U)(profile.key), profile])]);
	return (name) => (bySlug.size > 0 ? bySlug.get((0,urls_slug .U)(name)) : undefined);
}
function unwrapped(value, taxonomy) {
	const [[key, inner] = [], ...others] = entriesOf(value);
	const items = entriesOf(inner);
	const isWrapper = key !== undefined && key.toLowerCase() === taxonomy && others.length === 0 && items.length > 0;
	return isWrapper && items.every(([, item]) => isFields(item)) ? inner : value;
}
function profileOf(given, value) {
	const fields = isFields(value) ? folded(value) : { description: value };
	const name = firstText(fields, 'name', 'displayname');
	const key = given ?? firstText(fields, 'id', 'slug') ?? name;
	if (key === undefined)
		return undefined;
	const listed = [fields.links, fields.social, fields.socials].flatMap(entriesOf).flatMap(([title, item]) => {
		if (!isFields(item))
			return [[title, item]];
		const link = folded(item);
		return 'url' in link ? [[firstText(link, 'title', 'label', 'name') ?? title, link.url]] : entriesOf(item);
	});
	const links = [
		[undefined, firstText(fields, 'url', 'website', 'web', 'uri', 'blog')],
		...listed,
		...Object.entries(fields).filter(([field]) => Object.hasOwn(services, field)),
	];
	return {
		key,
		name,
		description: firstText(fields, 'description', 'bio', 'about')?.replace(/\s+/g, ' '),
		image: firstText(fields, 'image', 'avatar', 'picture', 'imageurl'),
		links: links.flatMap(([title, url]) => (isWritten(url) && linkOf(title, String(url).trim())) || []),
	};
}
function linkOf(title, typed) {
	const key = (0,frontmatter_fields .pU)(title ?? '');
	const [service, start] = Object.hasOwn(services, key) ? services[key] : [];
	const [, user, host] = /^@?([\w.+-]+)(?:@([\w.-]+))?$/.exec(typed) ?? [];
	let url = typed;
	if (host)
		url = typed.startsWith('@') || service ? `https://${host}/@${user}` : `mailto:${typed}`;
	else if (user && start)
		url = start + user;
	else if (/^[\w-]+(\.[\w-]+)+(\/|$)/.test(typed) && !fileName.test(typed))
		url = `https://${typed}`;
	if (!/^((https?|mailto|tel|xmpp|matrix):.|[^:]+$)/i.test(url))
		return undefined;
	return { title: service ?? title ?? url.replace(/^(https?:\/\/(www\.)?|mailto:)|\/$/gi, ''), url };
}
function entriesOf(value) {
	if (Array.isArray(value))
		return value.map((item) => [undefined, item]);
	return isFields(value) ? Object.entries(value) : [];
}
function isFields(value) {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function folded(fields) {
	return Object.fromEntries(Object.entries(fields).map(([key, value]) => [(0,frontmatter_fields .pU)(key), value]));
}
function isWritten(value) {
	return typeof value === 'string' || typeof value === 'number';
}
function firstText(fields, ...keys) {
	const texts = keys.map((key) => fields[key]).filter(isWritten);
	return texts.map((text) => String(text).trim()).find(Boolean);
}

;

// CONCATENATED MODULE: ./src/site/terms.ts
const kinds = { categories: 'category', tags: 'tag' };
function buildTaxonomies(posts, { language, prefix, sections }, { settings, rules, data }) {
	const descriptions = new Map(sections.map(({ path, frontMatter }) => [path.toLowerCase(), frontMatter.description]));
	const taxonomies = Object.entries(settings.taxonomies).map(([key, pattern]) => {
		const spellings = (key === 'categories' && settings.categories) || [];
		const kind = Object.hasOwn(kinds, key) ? kinds[key] : 'term';
		const profileOf = readProfiles(data[key], key);
		const slugOf = createSlugger(key, rules, kind === 'term' ? profileOf : undefined);
		const terms = groupByName(posts, (post) => namesFor(post, key, settings), slugOf).map(({ name: commonest, posts }) => {
			const found = profileOf(commonest);
			const profile = kind === 'term' ? found : undefined;
			const name = profile?.name ?? spellings.find((spelling) => sameSlug(slugOf(spelling), slugOf(commonest))) ?? commonest;
			const slug = slugOf(commonest);
			const path = prefix + (0,paths .HX)(pattern.replace(':slug', () => slug));
			const description = descriptions.get(path.toLowerCase()) ?? found?.description;
			return { kind, taxonomy: key, name, slug, path, posts, description, profile };
		});
		const bySlug = new Map(inOrder(terms, language).map((term) => [term.slug.toLowerCase(), term]));
		const find = (name) => bySlug.get(slugOf(name).toLowerCase());
		return [key, { key, path: `${prefix}${key}/`, terms: bySlug, find, profileOf }];
	});
	return new Map(taxonomies);
}
function namesOf({ frontMatter, meta }, key) {
	if (key === 'categories' || key === 'tags' || key === 'authors')
		return frontMatter[key];
	const typed = terms_valueOf(meta, key) ?? terms_valueOf(terms_valueOf(meta, 'taxonomies'), key);
	return [typed]
		.flat()
		.map((item) => terms_valueOf(item, 'name') ?? terms_valueOf(item, 'title') ?? item)
		.flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? String(item).trim() || [] : []))
		.map((name) => name.replace(/\s+/g, ' ').normalize('NFC'));
}
function authorsOf(site, article) {
	const taxonomy = (0,articles .q9)(site, article).taxonomies.get('authors');
	return namesFor(article, 'authors', site.settings).map((typed) => {
		const term = taxonomy?.find(typed);
		const profile = term?.profile ?? taxonomy?.profileOf(typed);
		return { name: profile?.name ?? typed, term, profile };
	});
}
function termsIn(site, article, key) {
	const taxonomy = (0,articles .q9)(site, article).taxonomies.get(key);
	return taxonomy
		? [...new Set(namesFor(article, key, site.settings).flatMap((name) => taxonomy.find(name) ?? []))]
		: [];
}
function termsOf(site, article) {
	return { categories: termsIn(site, article, 'categories'), tags: termsIn(site, article, 'tags') };
}
function folderFor(path) {
	return path.replace(/\.html$/, '/');
}
function namesFor(article, key, { author }) {
	const names = namesOf(article, key);
	return key === 'authors' && names.length === 0 && author && article.kind === 'post' ? [author.name] : names;
}
function terms_valueOf(map, key) {
	if (typeof map !== 'object' || map === null)
		return undefined;
	return Object.entries(map).find(([name]) => (0,frontmatter_fields .pU)(name) === (0,frontmatter_fields .pU)(key))?.[1];
}
function groupByName(posts, namesIn, slugOf) {
	const groups = new Map();
	for (const post of posts) {
		for (const name of namesIn(post)) {
			const slug = slugOf(name).toLowerCase();
			const group = groups.get(slug) ?? { posts: [], uses: new Map() };
			groups.set(slug, group);
			if (group.posts.at(-1) !== post)
				group.posts.push(post);
			group.uses.set(name, (group.uses.get(name) ?? 0) + 1);
		}
	}
	return [...groups.values()].map(({ posts, uses }) => {
		const [name] = [...uses].sort((a, b) => b[1] - a[1] || (0,order .n)(a[0], b[0]))[0];
		return { name, posts };
	});
}
function createSlugger(key, rules, profileOf) {
	const slugs = new Map();
	return (name) => {
		let slug = slugs.get(name);
		if (slug !== undefined)
			return slug;
		const known = profileOf?.(name)?.key ?? name;
		const theirs = rules.termSlug?.(known, key);
		slug = theirs && !(0,paths .TE)(theirs) && !/[?"*:<>|\\]|^[./]*$/.test(theirs) ? theirs : (0,urls_slug .U)(known);
		slugs.set(name, slug);
		return slug;
	};
}
function sameSlug(a, b) {
	return a.toLowerCase() === b.toLowerCase();
}
function inOrder(terms, language) {
	const byCode = (a, b) => (0,order .n)(a.slug.toLowerCase(), b.slug.toLowerCase());
	if (terms.every(({ slug }) => /^[ -~]*$/.test(slug)))
		return terms.sort(byCode);
	const { compare } = new Intl.Collator([language, 'en']);
	return terms.sort((a, b) => compare(a.slug, b.slug) || byCode(a, b));
}

}),

12141:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$L: () => ( checkMistakenHolds),
IH: () => ( dueOf),
JK: () => ( decideVisibility),
Ul: () => ( isPublic),
bU: () => ( isPreview),
kd: () => ( isDueBy),
m3: () => ( nextDue),
mQ: () => ( isScheduled),
yy: () => ( isListed)
});
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73638);
var _place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25708);

function decideVisibility(articles, { now, drafts, admitted, }, report) {
	const all = inheritHolds(articles.map((article) => ({ ...article, hold: holdOf(article, now) })), report);
	const isBuilt = ({ unreadable, hold, file }) => !unreadable && (!hold || (hold !== 'expired' && (drafts || Boolean(admitted?.has(file.source)))));
	const absent = all.filter((article) => !isBuilt(article));
	return {
		built: all.filter(isBuilt),
		absent,
		held: absent.filter(({ unreadable }) => !unreadable),
		checked: all.filter((article) => isBuilt(article) || !article.hold || isScheduled(article)),
	};
}
function checkMistakenHolds(held, ledger, report) {
	for (const { file, mistake } of held) {
		if (!mistake || !ledger || ![...ledger.posts, ...ledger.pages].some(({ source }) => source === file.source))
			continue;
		const message = 'This file is on the live site, and the mistake in its front matter would take it off.';
		const hint = 'Mend the front matter. To withdraw the file, make it a draft.';
		report({ file: file.source, ...mistake, code: 'invalid-header', message, hint });
	}
}
function isListed({ frontMatter }) {
	return !frontMatter.unlisted;
}
function isPreview({ hold }) {
	return hold !== undefined;
}
function isPublic(article) {
	return isListed(article) && !isPreview(article) && article.path !== '404.html';
}
function isScheduled({ hold }) {
	return hold === 'scheduled';
}
function dueOf({ frontMatter }) {
	return frontMatter.due ?? frontMatter.date;
}
function nextDue(articles) {
	const moments = articles.filter(isScheduled).map((article) => dueOf(article));
	return moments.sort((a, b) => a.instant - b.instant)[0];
}
function isDueBy(target, other) {
	if (!other.hold || !target)
		return false;
	return target === other || (isScheduled(target) && dueOf(target).instant <= (dueOf(other)?.instant ?? -Infinity));
}
function holdOf({ frontMatter }, now) {
	if (frontMatter.draft)
		return 'draft';
	if (frontMatter.expires && frontMatter.expires.instant <= now)
		return 'expired';
	return (dueOf({ frontMatter })?.instant ?? now) > now ? 'scheduled' : undefined;
}
function inheritHolds(articles, report) {
	const isIndex = ({ file }) => /(^|\/)_?index\.[^/]+$/i.test(file.name);
	const heads = articles.filter(isIndex);
	const open = new Set(heads.filter(({ hold }) => !hold).map(({ file }) => (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ .yS)(file.name)));
	const holders = new Map();
	for (const head of heads) {
		const folder = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ .yS)(head.file.name);
		if (cascadesDraft(head) || (head.hold && folder !== '' && !open.has(folder)))
			holders.set(folder, head);
	}
	if (holders.size === 0)
		return [...articles];
	return articles.map((article) => {
		let folder = `${article.file.name}/`;
		while (!article.hold && folder !== '') {
			folder = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ .yS)(folder.slice(0, -1));
			const holder = holders.get(folder);
			if (!holder || holder === article || !reaches(holder, article))
				continue;
			if (holder.kind === 'section' && !cascadesDraft(holder) && !holder.frontMatter.private)
				report(sectionWarning(holder));
			return { ...article, hold: 'draft' };
		}
		return article;
	});
}
function reaches(holder, article) {
	if (holder.kind !== 'section') {
		return article.kind === 'page' && (holder.kind === 'post' || Object.keys(article.meta).length === 0);
	}
	if (holder.frontMatter.private)
		return true;
	return (holder.meta.draft === true || cascadesDraft(holder)) && article.meta.draft !== false;
}
function cascadesDraft({ kind, meta }) {
	return kind === 'section' && meta.cascade?.draft === true;
}
function sectionWarning(section) {
	return {
		...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(section, 'draft'),
		code: 'draft-section',
		message: 'This section is a draft, so the posts and pages in its folder are held back too.',
		hint: 'Remove "draft" to publish them, or add "cascade: { draft: true }" to say that this is meant.',
	};
}

}),

14466:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( DateView),
a: () => ( toDate)
});
var _dates_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29578);
var _dates_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65813);
var _jinja_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69058);
var _jinja_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99072);
var _moments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24314);

class DateView extends _jinja_values_js__WEBPACK_IMPORTED_MODULE_3__ .Ss {
	#moment;
	#language;
	#last;
	constructor(moment, language) {
		super();
		this.#moment = moment;
		this.#language = language;
	}
	get year() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.year(this.#moment);
	}
	get month() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.month(this.#moment);
	}
	get day() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.day(this.#moment);
	}
	get hour() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.hour(this.#moment);
	}
	get minute() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.minute(this.#moment);
	}
	get second() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.second(this.#moment);
	}
	get has_time() {
		return this.#moment.hasTime;
	}
	get iso() {
		return this.#moment.iso;
	}
	get timestamp() {
		return _moments_js__WEBPACK_IMPORTED_MODULE_4__ .b.timestamp(this.#moment);
	}
	strftime(format, language = this.#language) {
		const pattern = (0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_3__ .b6)(format);
		if (this.#last?.[0] !== pattern || this.#last[1] !== language) {
			checkCodes(pattern);
			this.#last = [pattern, language, (0,_dates_format_js__WEBPACK_IMPORTED_MODULE_0__ .Yq)(this.#moment, pattern, language)];
		}
		return this.#last[2];
	}
	isoformat() {
		return this.toString();
	}
	describe() {
		return 'A date';
	}
	compareAs(other) {
		return (0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_3__ .KH)(other) ? this.iso.slice(0, other.length) : this.#moment.instant;
	}
	toString() {
		return this.#moment.hasTime ? this.#moment.iso : this.#moment.day;
	}
	toJSON() {
		return this.toString();
	}
}
function checkCodes(pattern) {
	const unknown = (0,_dates_format_js__WEBPACK_IMPORTED_MODULE_0__ .Od)(pattern).find((code) => code.startsWith('%') && !_dates_format_js__WEBPACK_IMPORTED_MODULE_0__ .X3.has(code));
	if (!unknown)
		return;
	const known = [..._dates_format_js__WEBPACK_IMPORTED_MODULE_0__ .X3].filter((code) => code.startsWith('%'));
	throw new _jinja_error_js__WEBPACK_IMPORTED_MODULE_2__ .$w(`There is no date code "${unknown}".`, `Use one of: ${known.join(' ')}.`);
}
function toDate(value, language) {
	if (value instanceof DateView)
		return value;
	const moment = (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_1__ .P)((0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_3__ .b6)(value));
	return moment && new DateView(moment, language);
}

}),

71488:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B1: () => ( withNames),
Hy: () => ( withRest),
U0: () => ( unknownName),
vj: () => ( splitArguments)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69058);
var _nunjucks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96613);
var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99072);

function splitArguments(values) {
	const last = values.at(-1);
	if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_3__ .pi)(last) || !Object.hasOwn(last, _nunjucks_js__WEBPACK_IMPORTED_MODULE_2__ .RQ))
		return { positional: [...values], named: {} };
	const named = Object.fromEntries(Object.entries(last).filter(([key]) => key !== _nunjucks_js__WEBPACK_IMPORTED_MODULE_2__ .RQ));
	return { positional: values.slice(0, -1), named };
}
function withNames(parameters, filter) {
	const names = parameters.split(' ');
	return (...values) => {
		const { positional, named } = splitArguments(values);
		for (const [name, value] of Object.entries(named)) {
			if (!names.includes(name))
				throw unknownName('argument', name, names);
			positional[names.indexOf(name) + 1] = value;
		}
		return filter(...positional);
	};
}
function withRest(macro, declared) {
	return (...values) => {
		const { positional, named } = splitArguments(values);
		const others = Object.entries(named).filter(([name]) => name !== 'caller' && !declared.includes(name));
		const rest = { varargs: positional.splice(declared.length), kwargs: Object.fromEntries(others) };
		const byName = Object.fromEntries(positional.map((value, index) => [declared[index], value]));
		return macro({ ...rest, ...named, ...byName, [_nunjucks_js__WEBPACK_IMPORTED_MODULE_2__ .RQ]: true });
	};
}
function unknownName(kind, name, known, fallback) {
	const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(name, known, name.length > 4 ? 2 : 1);
	const hint = meant ? `Did you mean "${meant}"?` : (fallback ?? `Use one of: ${[...known].sort().join(', ')}.`);
	return new _error_js__WEBPACK_IMPORTED_MODULE_1__ .$w(`There is no ${kind} "${name}".`, hint);
}

}),

69058:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$w: () => ( TemplateError),
F7: () => ( asTemplateError),
bK: () => ( endless)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

class TemplateError extends Error {
	hint;
	offset;
	place;
	constructor(message, hint, offset) {
		super(message);
		this.hint = hint;
		this.offset = offset;
	}
}
function endless() {
	return new TemplateError('Templates or macros use each other without end.', 'Break the circle, or add a condition.');
}
function asTemplateError(error, place) {
	const mistake = error instanceof TemplateError
		? error
		: new TemplateError(`This expression fails: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error).replace(/\.$/, '')}.`, 'Check the values that it is given.');
	mistake.place ??= place;
	return mistake;
}

}),

57406:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Lt: () => ( attributeNames),
cR: () => ( nearName),
hL: () => ( adviseOnName)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99072);

const counterparts = [
	[/^(articles|entries|items|flatpages|\w+_(posts|pages|articles)|(post|page)_list)$/, 'Did you mean "posts"?'],
	[/^(article|entry|flatpage)$/, 'Did you mean "post"?'],
	[/^(body|text)$/, 'Did you mean "post.html"?'],
	[/^content$/, 'A list has none. Fill it with a {% block content %} around this, or test it with {% if content %}.'],
	[/^(tag|category)$/, 'Only its own page has one. A post has "post.tags" and "post.categories".'],
	[/^config$/, 'Put your own settings under "params" in the config, and use "site.params".'],
	[/^request$/, 'The address of this page is "page.url".'],
	[/^paginator$/, 'Did you mean "pagination"?'],
	[/^(now|today|(current_)?year)$/, 'Templates have no clock. The date of the newest post is "site.posts[0].date".'],
];
const owners = ['site.params', 'post.meta', 'post', 'page', 'site', 'data'];
function nearName(name, known) {
	return (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(name, known, name.length > 5 ? 2 : 1);
}
function attributeNames(value) {
	const members = value instanceof _values_js__WEBPACK_IMPORTED_MODULE_1__ .Ss ? Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)) : {};
	const getters = Object.entries(members).flatMap(([name, member]) => ('get' in member ? [name] : []));
	const extra = value[_values_js__WEBPACK_IMPORTED_MODULE_1__ .kX]?.names() ?? [];
	return [...new Set([...Object.keys(value), ...getters, ...extra])].sort();
}
function adviseOnName(name, given, others) {
	const places = owners.flatMap((path) => {
		const value = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .e6)(given, path);
		return value instanceof _values_js__WEBPACK_IMPORTED_MODULE_1__ .Ss || (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .pi)(value) ? [{ path, value }] : [];
	});
	const holders = places.filter(({ value }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .P7)(value, name));
	const holder = holders.find(({ value }) => value instanceof _values_js__WEBPACK_IMPORTED_MODULE_1__ .Ss && name in value) ?? holders[0];
	if (holder)
		return `Did you mean "${holder.path}.${name}"?`;
	const counterpart = counterparts.find(([theirs]) => theirs.test(name));
	if (counterpart)
		return counterpart[1];
	const paths = new Map([...Object.keys(given), ...others].map((one) => [one, one]));
	for (const { path, value } of places) {
		for (const key of attributeNames(value)) {
			for (const spelling of [key, `${path}_${key}`, path + key]) {
				if (!paths.has(spelling))
					paths.set(spelling, `${path}.${key}`);
			}
		}
	}
	const meant = nearName(name.toLowerCase(), paths.keys());
	if (meant)
		return `Did you mean "${paths.get(meant)}"?`;
	return 'args' in given
		? `If this argument is optional, write "${name} | default".`
		: `Put it under "params" in the config and write "site.params.${name}", or test it with {% if %} first.`;
}

}),

96613:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$P: () => ( createLexer),
HI: () => ( makeNode),
MO: () => ( createEnvironment),
MQ: () => ( operation),
NQ: () => ( SafeString),
Ow: () => ( runForExports),
Ql: () => ( Compiler),
RQ: () => ( namedArgumentsKey),
Xu: () => ( createTemplate),
eu: () => ( literal),
iX: () => ( Parser),
rA: () => ( runBlock)
});
var nunjucks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18115);
var nunjucks__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(nunjucks__WEBPACK_IMPORTED_MODULE_0__);

const internals = (nunjucks__WEBPACK_IMPORTED_MODULE_0___default());
const { lexer, parser, compiler, nodes } = internals;
const { Parser } = parser;
const { SafeString } = (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime);
const namedArgumentsKey = '__keywords';
class Compiler extends compiler.Compiler {
	block;
	emit(code) {
		this._emit(code);
	}
	emitLine(code) {
		this._emitLine(code);
	}
	newId() {
		return this._tmpid();
	}
	compileBody(node, frame) {
		this._withScopedSyntax(() => this.compile(node, frame));
	}
	_compileMacro(node, frame) {
		return this.compileFunction(node, () => super._compileMacro(node, frame));
	}
	_compileExpression(node, frame) {
		this.compile(node, frame);
	}
	_emitFuncBegin(_node, name) {
		this.block = name.startsWith('b_') ? name.slice(2) : undefined;
		this.buffer = 'output';
		this._scopeClosers = '';
		this._emitLine(`function ${name}(env, context, frame, runtime, cb) {\nvar output = "";`);
	}
	_emitFuncEnd(noReturn) {
		if (!noReturn)
			this._emitLine('cb(null, output);');
		this._closeScopeLevels();
		this._emitLine('}');
	}
}
function createEnvironment() {
	return new internals.Environment([]);
}
function createTemplate(functions, env, name) {
	return new internals.Template({ type: 'code', obj: functions }, env, name, true);
}
function runBlock(block, env, context, frame) {
	let html = '';
	block(env, context, frame, (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime), (_, text) => (html = text));
	return html;
}
function runForExports(template, context, frame) {
	let exported = {};
	template.getExported(context?.getVariables() ?? {}, frame, (_, found) => (exported = found));
	return exported;
}
function createLexer(source, options) {
	const tokens = lexer.lex(source, options);
	const next = tokens.nextToken.bind(tokens);
	let braces = 0;
	tokens.nextToken = () => {
		const offset = tokens.index;
		if (braces > 0 && source[offset] === '}') {
			braces--;
			tokens.forwardN(1);
			return { type: 'right-curly', value: '}', lineno: offset };
		}
		options.onToken(offset);
		const token = (tokens.in_code && readNumber(tokens)) || next();
		if (token?.type === 'left-curly')
			braces++;
		if (token)
			token.lineno = offset;
		return token;
	};
	return tokens;
}
function readNumber(tokens) {
	const { str, index } = tokens;
	const isIndex = str[index - 1] === '.';
	const pattern = isIndex ? /\d+\b/y : /\d+(_\d+)*(\.\d+(_\d+)*)?(e[-+]?\d+)?(?![\w.])/iy;
	pattern.lastIndex = index;
	const typed = pattern.exec(str)?.[0];
	if (typed === undefined)
		return undefined;
	tokens.forwardN(typed.length);
	return { type: isIndex ? 'symbol' : 'float', value: typed.replaceAll('_', ''), lineno: index };
}
function makeNode(type, offset, fields) {
	return Object.assign(new nodes[type](offset, 0), fields);
}
function operation(name, offset, ...children) {
	return Object.defineProperty(makeNode('NodeList', offset, { type: name, children }), 'typename', {
		value: 'Operation',
	});
}
function literal(value, offset = 0) {
	return makeNode('Literal', offset, { value });
}
const derived = Object.create(String.prototype);
const readThrough = () => derived.charCodeAt;
for (let turn = 0; turn < 30; turn++)
	readThrough();

}),

99072:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
I: () => ( kindOf),
KH: () => ( isText),
LC: () => ( equal),
P7: () => ( hasAttribute),
PT: () => ( markup),
RY: () => ( isMarkup),
S3: () => ( itemsOf),
Ss: () => ( View),
b2: () => ( isMissing),
b6: () => ( textOf),
e6: () => ( follow),
fq: () => ( order),
gR: () => ( contains),
jw: () => ( joinValues),
kX: () => ( extraAttributes),
oi: () => ( plainOf),
pi: () => ( isMapping),
vN: () => ( truthy),
w4: () => ( attributeOf),
xA: () => ( printedAs),
yy: () => ( print)
});
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75544);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53887);
var _moments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24314);
var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69058);
var _nunjucks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96613);

class View {
}
const extraAttributes = Symbol('extraAttributes');
const printedAs = Symbol('printedAs');
function hasAttribute(value, name) {
	return name in value || Boolean(value[extraAttributes]?.names().includes(name));
}
function markup(html) {
	return new _nunjucks_js__WEBPACK_IMPORTED_MODULE_3__ .NQ(html);
}
function isMarkup(value) {
	return value instanceof _nunjucks_js__WEBPACK_IMPORTED_MODULE_3__ .NQ;
}
function isText(value) {
	return typeof value === 'string' || isMarkup(value);
}
function isMissing(value) {
	return value === undefined || value === null;
}
function isMapping(value) {
	if (typeof value !== 'object' || value === null)
		return false;
	const prototype = Object.getPrototypeOf(value);
	return prototype === null || prototype === Object.prototype;
}
function truthy(value) {
	if (typeof value !== 'object' || value === null)
		return Boolean(value);
	if (Array.isArray(value) || isMarkup(value))
		return value.length > 0;
	return !isMapping(value) || Object.keys(value).length > 0;
}
function textOf(value) {
	if (typeof value === 'string')
		return value;
	if (isMissing(value))
		return '';
	if (typeof value === 'function')
		throw new _error_js__WEBPACK_IMPORTED_MODULE_2__ .$w('A function or macro cannot be printed.', 'Call it with ().');
	if (value instanceof Date)
		return value.toISOString();
	if (Array.isArray(value))
		return Object.hasOwn(value, 'toHtml') ? print(value) : value.map(textOf).join(', ');
	if (isMapping(value))
		return value[printedAs]?.toString() ?? JSON.stringify(value);
	return value.toString();
}
function print(value) {
	if (typeof value === 'string')
		return (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(value);
	if (isMarkup(value))
		return value.val;
	if (Array.isArray(value) && 'toHtml' in value)
		return value.toHtml();
	const printed = isMapping(value) ? value[printedAs] : undefined;
	return printed === undefined ? (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_0__ .Z)(textOf(value)) : print(printed);
}
function joinValues(values, separator = '') {
	if (!isMarkup(separator) && !values.some(isMarkup))
		return values.map(textOf).join(textOf(separator));
	return markup(values.map(print).join(print(separator)));
}
function itemsOf(value) {
	if (Array.isArray(value))
		return value;
	if (isMissing(value) || value === false)
		return [];
	if (isText(value))
		return [...textOf(value)];
	if (isMapping(value))
		return Object.keys(value);
	if (typeof value === 'object' && Symbol.iterator in value)
		return [...value];
	throw new _error_js__WEBPACK_IMPORTED_MODULE_2__ .$w(`${kindOf(value)} is not a list.`, 'Give a list, a mapping or a text here.');
}
function kindOf(value) {
	if (isMissing(value))
		return 'A missing value';
	if (value instanceof View)
		return value.describe();
	if (isText(value))
		return 'A text';
	if (Array.isArray(value))
		return 'A list';
	return typeof value === 'object' ? 'A mapping' : `A ${typeof value}`;
}
function plainOf(value, other) {
	if (isMarkup(value))
		return value.val;
	return value instanceof View && value.compareAs ? value.compareAs(other) : (value ?? null);
}
function equal(left, right) {
	if (left === right)
		return true;
	if (typeof left === 'string' && typeof right === 'string')
		return false;
	if (Array.isArray(left) && Array.isArray(right)) {
		return left.length === right.length && left.every((item, index) => equal(item, right[index]));
	}
	if (isMapping(left) && isMapping(right)) {
		const keys = Object.keys(left);
		return keys.length === Object.keys(right).length && keys.every((key) => equal(left[key], right[key]));
	}
	const [a, b] = [plainOf(left, right), plainOf(right, left)];
	return typeof a === 'number' && typeof b === 'string'
		? String(a) === b
		: a === (typeof b === 'number' && typeof a === 'string' ? String(b) : b);
}
const typedDecimal = /^-?\d+\.\d*0$/;
function order(left, right) {
	if (Array.isArray(left) && Array.isArray(right)) {
		const index = left.findIndex((item, place) => place < right.length && order(item, right[place]) !== 0);
		return index === -1 ? left.length - right.length : order(left[index], right[index]);
	}
	const [a, b] = [plainOf(left, right), plainOf(right, left)];
	if (a === null || b === null)
		return Number(a === null) - Number(b === null);
	const areTexts = typeof a === 'string' && typeof b === 'string' && !(typedDecimal.test(a) && typedDecimal.test(b));
	const difference = areTexts ? NaN : Number(a) - Number(b);
	return Number.isNaN(difference) ? (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ .n)(textOf(a), textOf(b)) : difference;
}
function contains(container, item) {
	if (isText(container))
		return textOf(container).includes(textOf(item));
	if (container instanceof View)
		return textOf(item) in container;
	return itemsOf(container).some((one) => equal(one, item));
}
function attributeOf(value, key) {
	if (isMissing(value))
		return undefined;
	if (typeof key === 'number' && (Array.isArray(value) || isText(value)))
		return itemsOf(value).at(key);
	const name = typeof key === 'string' ? key : textOf(key);
	if (typeof value === 'string' && Object.hasOwn(_moments_js__WEBPACK_IMPORTED_MODULE_1__ .b, name))
		return (0,_moments_js__WEBPACK_IMPORTED_MODULE_1__ .B)(value, name);
	if (name in Object.prototype && !Object.hasOwn(value, name))
		return undefined;
	const found = value[name];
	const extra = found === undefined ? value[extraAttributes] : undefined;
	return extra && !Reflect.has(value, name) ? extra.get(name) : found;
}
function follow(value, path) {
	if (isMissing(path))
		return value;
	return textOf(path).split('.').reduce(attributeOf, value);
}

}),

26772:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D$: () => ( directionOfPost),
FR: () => ( directionOf),
PZ: () => ( nameOfLanguage),
a2: () => ( directionOfRun)
});
var _dates_locales_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26882);

const rightToLeft = /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)($|[-_](?!latn|deva))|-(arab|hebr|thaa|nkoo|adlm)\b/i;
const rightToLeftLetter = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
function directionOf(language) {
	return rightToLeft.test(language) ? 'rtl' : 'ltr';
}
function directionOfPost(language, title, summary) {
	const text = `${title} ${summary}`;
	if (!rightToLeftLetter.test(text))
		return /[a-z]/i.test(text) ? 'ltr' : directionOf(language);
	if (directionOf(language) === 'rtl')
		return 'rtl';
	const isLedByTitle = rightToLeftShare(title) >= 1 / 2 && rightToLeftLetter.test(summary);
	return isLedByTitle || rightToLeftShare(text) > 1 / 3 ? 'rtl' : 'ltr';
}
function directionOfRun(text, around) {
	if (!rightToLeftLetter.test(text))
		return 'auto';
	return around === 'rtl' || rightToLeftShare(text) >= 1 / 2 ? 'rtl' : 'ltr';
}
function rightToLeftShare(text) {
	const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
	return words.filter((word) => rightToLeftLetter.test(word)).length / words.length;
}
function nameOfLanguage(language) {
	const locales = (0,_dates_locales_js__WEBPACK_IMPORTED_MODULE_0__ .v)(language);
	if (locales.length === 1 && language !== 'en')
		return language;
	const name = new Intl.DisplayNames(locales, { type: 'language' }).of(locales[0]) ?? language;
	return name.replace(/^./u, (first) => first.toUpperCase());
}

}),

24314:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( partOfDate),
b: () => ( dateParts)
});
var _dates_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65813);

const digits = (start, end) => (moment) => Number(moment.iso.slice(start, end));
const dateParts = {
	year: digits(0, 4),
	month: digits(5, 7),
	day: digits(8, 10),
	hour: digits(11, 13),
	minute: digits(14, 16),
	second: digits(17, 19),
	has_time: ({ hasTime }) => hasTime,
	iso: ({ iso }) => iso,
	timestamp: ({ instant }) => Math.floor(instant / 1000),
};
function partOfDate(text, part) {
	const moment = (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .P)(text);
	return moment && dateParts[part](moment);
}

}),

12660:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( createUrlFor)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _jinja_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71488);
var _jinja_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69058);
var _jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99072);

const ourWays = [
	[/feed|rss|atom/, 'Write {{ site.feeds.atom }} or {{ site.feeds.rss }}.'],
	[
		/\((\w+ )*(tag|category)|(tag|categor).*\(\w/,
		'Write {{ tag.url }}, where tag is one of "post.tags" or "site.tags".',
	],
	[/\(\w/, 'Write {{ post.url }}, with your own name for the post.'],
	[/^(index|home|main|root|blog)/, 'Write {{ site.home }}.'],
	[/^(tags|categories|archive)/, 'Write {{ site.lists.$1 }}.'],
	[/^(.*)\(/s, 'Write the address with the "url" filter, as in {{ "/$1/" | url }}.'],
];
function createUrlFor({ origin, staticFile, route }, warn) {
	return (...given) => {
		const { positional, named } = (0,_jinja_arguments_js__WEBPACK_IMPORTED_MODULE_0__ .vj)(given);
		const endpoint = (0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .b6)(positional[0]).replace(/^.*\./, '');
		const values = new Map(Object.entries(named).filter(([name]) => !name.startsWith('_')));
		let href;
		if (endpoint === 'static') {
			const name = (0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .b6)(values.get('filename')).replace(/^\/+/, '');
			values.delete('filename');
			href = staticFile(name);
			if (!href)
				warn(new _jinja_error_js__WEBPACK_IMPORTED_MODULE_1__ .$w(`There is no static file "${name}".`, 'Add it to static/.'), 'broken-link');
			href ??= (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .O0)(name);
		}
		else {
			href = route?.(endpoint, values);
			if (!href)
				warn(unknownEndpoint(endpoint, [...values.keys()]), 'template-error');
		}
		return href ? ((0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .vN)(named._external) && !(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .vh)(href) ? origin : '') + href + suffixOf(values, named) : '';
	};
}
function suffixOf(values, { _anchor: anchor }) {
	const query = new URLSearchParams([...values].map(([name, value]) => [name, (0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .b6)(value)]));
	return (values.size > 0 ? `?${query.toString()}` : '') + ((0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .vN)(anchor) ? `#${(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .O0)((0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_2__ .b6)(anchor))}` : '');
}
function unknownEndpoint(endpoint, names) {
	const call = `${endpoint}(${names.join(' ')})`;
	const [pattern, hint] = ourWays.find(([one]) => one.test(call));
	const filled = hint.replace('$1', () => pattern.exec(call)[1]);
	return new _jinja_error_js__WEBPACK_IMPORTED_MODULE_1__ .$w(`url_for() does not know the endpoint "${endpoint}".`, filled);
}

}),

11625:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( resolveLinks)
});
var entities_decode__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98514);
var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53887);

const tagRest = /(?:"[^"]*"|'[^']*'|[^<>"'])*>/.source;
const openingTag = new RegExp(`<!--[^]*?-->|(<(script|style)\\b${tagRest})[^]*?</\\2|(<[a-z]${tagRest})`, 'gi');
const attribute = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
function resolveLinks(html, resolve) {
	const inAttribute = (typed, name, double, single, bare) => {
		const url = /^(href|src)$/i.test(name) && (0,entities_decode__WEBPACK_IMPORTED_MODULE_0__ .Im)(double ?? single ?? bare ?? '');
		const resolved = url && resolve(url);
		return resolved ? `${name}="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(resolved)}"` : typed;
	};
	return html.replace(openingTag, (whole, beforeText, _name, alone) => {
		const tag = beforeText ?? alone ?? '';
		return tag.replace(attribute, inAttribute) + whole.slice(tag.length);
	});
}

})

};
