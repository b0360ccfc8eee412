export const id = 7794;
export const ids = [7794];
export const modules = {

9851:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Y: () => ( createProgressLine)
});
var _report_progress_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18991);
var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71028);

const quietStart = 300;
const interval = 80;
const eraseLine = '\r\u001b[K';
function createProgressLine(stream, clock = () => performance.now()) {
	let nextAt = clock() + quietStart;
	let shown = false;
	const update = (progress) => {
		if (clock() < nextAt)
			return;
		nextAt = clock() + interval;
		shown = true;
		stream.write(eraseLine + (0,_report_progress_js__WEBPACK_IMPORTED_MODULE_0__ .v)(progress));
	};
	const clear = () => {
		if (shown)
			stream.write(eraseLine);
		shown = false;
	};
	return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__ .Hd)(stream) ? { update, clear } : { clear };
}

}),

37794:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  runServe: () => ( runServe)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/content.ts
var files_content = __webpack_require__(68790);
// EXTERNAL MODULE: ./src/files/repository.ts
var repository = __webpack_require__(65575);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/report/excerpt.ts
var excerpt = __webpack_require__(89191);
;

// CONCATENATED MODULE: ./src/serve/overlay.ts
const mostShown = 20;
const style = `
:host { all: initial; }
details { position: fixed; z-index: 2147483647; inset: auto 1rem 1rem; max-width: 60rem; max-height: 80vh;
  margin: auto; overflow: auto; direction: ltr; color: #f4f4f5; background: #1c1c21; font: 15px/1.5 system-ui, sans-serif;
  border-top: 4px solid #fbbf24; border-radius: 8px; box-shadow: 0 4px 24px #0008; }
details:not([open]) { left: auto; }
.error { border-color: #f87171; }
.error[open] { top: 10vh; bottom: auto; box-shadow: 0 0 0 100vmax #0009; }
summary { padding: 0.6rem 1.2rem; font-weight: 600; cursor: pointer; }
section { padding: 0.6rem 1.2rem; border-top: 1px solid #3f3f46; overflow-wrap: anywhere; }
p { margin: 0.4rem 0; }
pre, code { font: 14px/1.5 ui-monospace, monospace; }
pre { margin: 0.4rem 0; padding: 0.6rem; overflow: auto; background: #09090b; border-radius: 4px; }
code { color: #a1a1aa; }
.hint { color: #7dd3fc; }
@media print { details { display: none; } }`;
function overlayOf({ diagnostics, thrown }, source) {
	const errors = diagnostics.filter(({ severity }) => severity === 'error');
	const listed = errors.length > 0 || thrown !== undefined ? errors : diagnostics;
	const excerptAt = (0,excerpt .n)(source.cwd, source.encoding);
	const sections = listed.slice(0, mostShown).map((diagnostic) => describe(diagnostic, excerptAt(diagnostic)));
	if (thrown !== undefined)
		sections.unshift(explain((0,failure .bD)(thrown), thrown instanceof failure .HR ? thrown.hint : ''));
	if (sections.length === 0)
		return '';
	if (listed.length > mostShown)
		sections.push(`<p>… and ${listed.length - mostShown} more.</p>`);
	const errorCount = errors.length + (thrown === undefined ? 0 : 1);
	const counts = ['warning', 'notice'].flatMap((level) => {
		const { length } = listed.filter(({ severity }) => severity === level);
		return length > 0 ? (0,report_text .p)(length, level) : [];
	});
	const opening = errorCount > 0
		? `<details class="error" open role="alert"><summary>The site cannot be built: ${(0,report_text .p)(errorCount, 'error')}`
		: `<details><summary>${counts.join(' and ')} on this page`;
	const panel = `${opening}</summary>${sections.map((section) => `<section>${section}</section>`).join('')}</details>`;
	return `<md-publish-overlay><template shadowrootmode="open"><style>${style}</style>${panel}</template></md-publish-overlay>`;
}
function describe({ file, line, column, code, message, hint }, excerpt) {
	const place = `<p><code>${(0,urls_escape .Z)(`${file}:${line}:${column}`)} [${code}]</code></p>`;
	const source = excerpt ? `<pre>${(0,urls_escape .Z)(excerpt.text)}\n${' '.repeat(excerpt.indent)}^</pre>` : '';
	return place + explain(message, hint, source);
}
function explain(message, hint, source = '') {
	return `<p>${(0,urls_escape .Z)(message)}</p>${source}<p class="hint">${(0,urls_escape .Z)(hint)}</p>`;
}

// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/serve/route.ts
function routeOf(target, base, files) {
	const [, typed = '', query = ''] = /^([^?]*)(.*)$/s.exec(target);
	const [asked, top] = [(0,address .q0)(typed), (0,address .q0)(base)];
	if (!asked.startsWith(top)) {
		if (`${asked}/` === top)
			return { kind: 'redirect', status: 301, location: base + query };
		return asked === '/' ? { kind: 'redirect', status: 302, location: base } : { kind: 'outside' };
	}
	const path = asked.slice(top.length);
	const candidates = (0,paths .W7)(path) === path ? [path, `${path}.html`] : [(0,paths .W7)(path)];
	const found = candidates.find((candidate) => files.has(candidate));
	if (found !== undefined)
		return { kind: 'file', path: found };
	if (files.has(`${path}/index.html`)) {
		return { kind: 'redirect', status: 301, location: `${base}${(0,address .O0)(path)}/${query}` };
	}
	return { kind: 'missing' };
}

// EXTERNAL MODULE: ./node_modules/mime-types/index.js
var mime_types = __webpack_require__(14096);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;

// CONCATENATED MODULE: ./src/serve/send.ts
function plainAnswer(status, text, headers) {
	return { status, file: 'answer.txt', content: `${text}\n`, headers };
}
async function send(request, response, answer) {
	const body = typeof answer.content === 'string' ? Buffer.from(answer.content) : answer.content;
	const size = (0,files_content .s)(body) ? external_node_fs_default().statSync(body.copy).size : body.length;
	const range = answer.status === 200 ? rangeOf(request.headers.range, size) : undefined;
	const { start, end } = range ?? { start: 0, end: size - 1 };
	response.writeHead(range ? 206 : answer.status, {
		'content-type': (0,mime_types.contentType)(external_node_path_default().posix.extname(answer.file)) || 'application/octet-stream',
		'content-length': end - start + 1,
		'accept-ranges': 'bytes',
		'cache-control': 'no-store',
		...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
		...answer.headers,
	});
	if (request.method === 'HEAD' || size === 0)
		response.end();
	else if ((0,files_content .s)(body))
		await (0,promises_.pipeline)(external_node_fs_default().createReadStream(body.copy, { start, end }), response);
	else
		response.end(body.subarray(start, end + 1));
}
function rangeOf(header, size) {
	const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
	if (!first && !last)
		return undefined;
	const start = first ? Number(first) : Math.max(0, size - Number(last));
	const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
	return start <= end ? { start, end } : undefined;
}

// EXTERNAL MODULE: ./src/diagnostics/grade.ts
var grade = __webpack_require__(75539);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
;

// CONCATENATED MODULE: ./src/serve/snapshot.ts
function takeSnapshot(plan) {
	const files = new Map(plan.files.map((file) => [file.path, file]));
	files.set(format .tf, { path: format .tf, render: () => plan.ledger('') });
	return { site: plan.site, files };
}
async function renderFile({ site, files }, path) {
	const problems = [];
	try {
		const content = await files.get(path)?.render((problem) => problems.push(problem));
		const diagnostics = (0,grade .o)(problems, site.settings.rules);
		return diagnostics.some(({ severity }) => severity === 'error') ? { diagnostics } : { diagnostics, content };
	}
	catch (thrown) {
		return { diagnostics: (0,grade .o)(problems, site.settings.rules), thrown };
	}
}
function sourceOf({ site }, path) {
	const intros = site.locales.flatMap(({ intro }) => intro ?? []);
	return [...site.articles, ...intros].find((article) => (0,paths .W7)(article.path) === path)?.file.source;
}

;

// CONCATENATED MODULE: ./src/serve/answer.ts
async function answerFor(target, { cwd, state, render, script }) {
	const { snapshot } = state;
	const page = (status, html, diagnosis) => {
		const overlay = overlayOf(diagnosis, { cwd, encoding: state.plan?.settings.encoding });
		return { status, file: 'page.html', content: addToPage(html, overlay + script) };
	};
	if (!snapshot)
		return page(500, barePage(''), state);
	const { base } = snapshot.site.address;
	const errors = state.diagnostics.filter(({ severity }) => severity === 'error');
	const route = routeOf(target, base, snapshot.files);
	if (route.kind === 'redirect')
		return plainAnswer(route.status, route.location, { location: route.location });
	if (route.kind === 'outside' || (route.kind === 'missing' && !snapshot.files.has('404.html'))) {
		const link = `<a href="${(0,urls_escape .Z)(base)}">${(0,urls_escape .Z)(base)}</a>`;
		return page(404, barePage(`Nothing is here. The site is at ${link}.`), { ...state, diagnostics: errors });
	}
	const [status, file] = route.kind === 'file' ? [200, route.path] : [404, '404.html'];
	const { content, diagnostics, thrown = state.thrown } = await render(snapshot, file);
	if (content !== undefined && isGone(content, cwd, state))
		return plainAnswer(404, 'This file is no longer in the site.');
	if (content !== undefined && !/\.html?$/i.test(file))
		return { status, file, content };
	const source = sourceOf(snapshot, file);
	const ofPage = state.diagnostics.filter((found) => found.severity !== 'error' && found.file === source);
	const diagnosis = { diagnostics: [...errors, ...ofPage, ...diagnostics], thrown };
	if (content === undefined)
		return page(500, barePage(''), diagnosis);
	return page(status, keepLocal(textOf(content), snapshot, file), diagnosis);
}
function isGone(content, cwd, { stale }) {
	if (!(0,files_content .s)(content))
		return false;
	const real = (0,repository .Ye)(content.copy);
	if (real === undefined)
		return true;
	return stale && (0,repository .RN)(real, (0,repository .Lq)(cwd, external_node_path_default().dirname(content.copy))) !== undefined;
}
function textOf(content) {
	if (typeof content === 'string')
		return content;
	return new TextDecoder().decode((0,files_content .s)(content) ? external_node_fs_default().readFileSync(content.copy) : content);
}
function keepLocal(html, { site }, file) {
	const { url, base } = site.address;
	return site.redirects.some((redirect) => (0,paths .W7)(redirect.path) === file) ? html.replaceAll(url, () => base) : html;
}
function barePage(body) {
	return `<!doctype html><html lang="en"><meta charset="utf-8"><title>md-publish</title><body>${body}</body></html>`;
}
function addToPage(html, addition) {
	const end = html.lastIndexOf('</body>');
	return end === -1 ? html + addition : html.slice(0, end) + addition + html.slice(end);
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;

// CONCATENATED MODULE: ./src/serve/listen.ts
const loopback = '127.0.0.1';
const defaultPort = 4000;
const portsTried = 100;
async function listen(server, port) {
	for (let trying = port ?? defaultPort;; trying++) {
		try {
			await (0,external_node_events_.once)(server.listen(trying, loopback), 'listening');
			return `http://${loopback}:${server.address().port}`;
		}
		catch (error) {
			const isTaken = ['EADDRINUSE', 'EACCES'].includes((0,failure .$N)(error) ?? '');
			if (isTaken && port === undefined && trying < defaultPort + portsTried)
				continue;
			const cause = (0,failure .$N)(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${(0,failure .bD)(error)})`;
			throw new failure .HR(`Port ${trying} ${cause}.`, 'Name another with --port, or pass --port 0 for any free one.', {
				cause: error,
			});
		}
	}
}
function isLocalHost(host) {
	return /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost\.?)(:\d+)?$/i.test(host ?? '');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;

// CONCATENATED MODULE: ./src/serve/live-reload.ts
const eventsPath = '/.md-publish/events';
function createLiveReload() {
	const subscribers = new Set();
	let version = (0,external_node_crypto_.randomUUID)();
	const event = () => `retry: 500\ndata: ${version}\n\n`;
	return {
		script: () => `<script data-md-publish="live-reload">${listener(version)}</script>`,
		subscribe(response) {
			response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).write(event());
			subscribers.add(response.on('close', () => subscribers.delete(response)));
		},
		announce() {
			version = (0,external_node_crypto_.randomUUID)();
			for (const response of subscribers)
				response.write(event());
		},
	};
}
function listener(version) {
	return `{
  let events;
  const follow = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(location.origin + '${eventsPath}');
    events.onmessage = ({ data }) => data === '${version}' || location.reload();
  };
  document.addEventListener('visibilitychange', follow);
  follow();
}`;
}

// EXTERNAL MODULE: ./src/pipeline/plan.ts + 37 modules
var pipeline_plan = __webpack_require__(71327);
;

// CONCATENATED MODULE: ./src/serve/preview.ts
function createPreview(options) {
	const cache = new Map();
	let snapshot;
	let sound;
	let soundBefore;
	const rebuild = async () => {
		let plan;
		try {
			const fixed = { strict: false, drafts: true, purpose: 'build', userCode: 'run', isPreview: true };
			plan = await (0,pipeline_plan .C)({ ...options, ...fixed, now: Date.now(), cache });
			if (!plan.failed)
				snapshot = takeSnapshot(plan);
			return { plan, snapshot, stale: plan.failed, diagnostics: plan.report.diagnostics };
		}
		catch (thrown) {
			return { plan, snapshot, stale: true, diagnostics: [], thrown };
		}
	};
	const broken = new WeakSet();
	const render = async (from, path) => {
		const rendered = await renderFile(from, path);
		if (rendered.content !== undefined) {
			if (path.endsWith('.html') && from !== sound && !broken.has(from))
				[soundBefore, sound] = [sound, from];
			return rendered;
		}
		broken.add(from);
		if (from === sound)
			[sound, soundBefore] = [soundBefore, undefined];
		return { ...rendered, content: sound && (await renderFile(sound, path)).content };
	};
	return { rebuild, render };
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/chokidar/esm/index.js + 2 modules
var esm = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/output/future-path.ts
var future_path = __webpack_require__(23416);
;

// CONCATENATED MODULE: ./src/serve/watch.ts
const noise = /(^|[/\\])(\.git|node_modules|\..*\.md-publish-[^/\\]*)([/\\]|$)|(~|\.sw[a-p]|\.DS_Store)$/;
function createWatcher({ cwd, skip, onChange, onError }) {
	const inputs = new Set();
	let watcher;
	let closed = false;
	let hasNewFolder = false;
	const matters = (reported) => {
		const location = external_node_path_default().resolve(reported);
		if (holds(skip, location))
			return false;
		return [...inputs].some((input) => holds(location, input) || (holds(input, location) && !noise.test(location.slice(input.length))));
	};
	const add = async (more) => {
		if (!hasNewFolder && more.every((input) => inputs.has(input)))
			return false;
		hasNewFolder = false;
		for (const input of more)
			inputs.add(input);
		await watcher?.close();
		if (closed)
			return false;
		const roots = new Set([...inputs].map((input) => ((0,files_paths .U)(cwd, input) ? cwd : (0,future_path .t)(input))));
		const started = (0,esm .wB)([...roots], { ignoreInitial: true, ignored: (location) => !matters(location) });
		watcher = started;
		started.on('error', onError).on('add', onChange).on('addDir', onChange);
		started.on('raw', (event, name, details) => {
			const { watchedPath = '' } = details;
			const location = external_node_path_default().resolve(watchedPath, name ?? '');
			if (!matters(location))
				return;
			hasNewFolder ||= event === 'rename' && isFolder(location);
			onChange();
		});
		await new Promise((ready) => started.once('ready', ready));
		return true;
	};
	const close = async () => {
		closed = true;
		await watcher?.close();
	};
	return { add, close };
}
function isFolder(location) {
	try {
		return external_node_fs_default().statSync(location).isDirectory();
	}
	catch {
		return false;
	}
}
function holds(folder, location) {
	return location === folder || location.startsWith(folder.endsWith((external_node_path_default()).sep) ? folder : folder + (external_node_path_default()).sep);
}

;

// CONCATENATED MODULE: ./src/serve/rebuilds.ts
const settleTime = 15;
function startRebuilds({ cwd, output, preview, onRebuilt, onWatchError }) {
	let queued = false;
	let stopped = false;
	const rebuild = async () => {
		const state = await preview.rebuild();
		return !stopped && (await watcher.add(state.plan?.inputs ?? [])) ? rebuild() : state;
	};
	const onChange = () => {
		if (queued)
			return;
		queued = true;
		newest = newest.then(async (before) => {
			await (0,external_node_timers_promises_.setTimeout)(settleTime);
			queued = false;
			if (stopped)
				return before;
			const start = performance.now();
			const state = await rebuild();
			if (!stopped)
				onRebuilt(state, performance.now() - start);
			return state;
		});
	};
	const watcher = createWatcher({ cwd, skip: external_node_path_default().resolve(cwd, output), onChange, onError: onWatchError });
	let newest = rebuild();
	return {
		current: () => newest,
		stop: () => {
			stopped = true;
			return watcher.close();
		},
	};
}

;

// CONCATENATED MODULE: ./src/serve/server.ts
async function serve({ port, onRenderProblems, onRebuilt, onWatchError, ...site }) {
	const server = (0,external_node_http_.createServer)();
	const origin = await listen(server, port);
	const live = createLiveReload();
	const preview = createPreview({ ...site, findSiteUrl: (cname) => cname ?? `${origin}/` });
	const rebuilds = startRebuilds({
		cwd: site.cwd,
		output: site.output,
		preview,
		onWatchError,
		onRebuilt(state, milliseconds) {
			live.announce();
			onRebuilt(state, milliseconds);
		},
	});
	const render = async (snapshot, path) => {
		const rendered = await preview.render(snapshot, path);
		if (rendered.diagnostics.length > 0 || rendered.thrown !== undefined)
			onRenderProblems(rendered);
		return rendered;
	};
	const handle = async (request, response) => {
		if (!isLocalHost(request.headers.host)) {
			return send(request, response, plainAnswer(403, `The preview answers only to localhost. Open ${origin}/.`));
		}
		if (request.method !== 'GET' && request.method !== 'HEAD') {
			return send(request, response, plainAnswer(405, 'A static site only answers GET.', { allow: 'GET, HEAD' }));
		}
		if (request.url === eventsPath)
			return live.subscribe(response);
		const state = await rebuilds.current();
		const answer = await answerFor(request.url ?? '/', { cwd: site.cwd, state, render, script: live.script() });
		return send(request, response, answer);
	};
	server.on('request', (request, response) => {
		handle(request, response).catch((error) => {
			if (response.headersSent)
				response.destroy();
			else
				void send(request, response, plainAnswer(500, (0,failure .bD)(error)));
		});
	});
	const close = async () => {
		const closed = new Promise((done) => server.close(done));
		server.closeAllConnections();
		await Promise.all([closed, rebuilds.stop()]);
	};
	const state = await rebuilds.current();
	if (state.plan)
		return { origin, state, close };
	await close();
	throw state.thrown;
}

// EXTERNAL MODULE: ./src/cli/progress.ts
var cli_progress = __webpack_require__(9851);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/values.ts
var values = __webpack_require__(11030);
;

// CONCATENATED MODULE: ./src/cli/serve.ts
async function runServe(invocation) {
	const progress = (0,cli_progress .Y)(process.stderr);
	const log = createLog(invocation.cwd);
	const serving = await serve({
		...(0,values ._6)(invocation),
		port: (0,values .kz)('port', invocation.values.port, 0, 65535),
		onProgress: progress.update,
		onRenderProblems: log.add,
		onRebuilt(state, milliseconds) {
			progress.clear();
			log.replace(state);
			(0,terminal .cv)(state.stale ? 'The site has errors. Waiting for a change.' : `Rebuilt in ${(0,terminal .a3)(milliseconds)}.`);
		},
		onWatchError: once((error) => (0,terminal .Vg)(`Some changes will be missed, as watching failed: ${(0,failure .bD)(error)}`)),
	}).finally(progress.clear);
	const interrupted = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
	const { plan, stale } = serving.state;
	log.replace(serving.state);
	const subject = stale ? 'the errors' : (0,report_text .p)(plan?.report.posts.length ?? 0, 'post');
	(0,terminal .cv)(`Serving ${subject} at ${serving.origin}${plan?.site.address.base ?? '/'}`, 'Drafts are shown. Ctrl-C stops.');
	await interrupted;
	await serving.close();
	return 0;
}
function createLog(cwd) {
	let printed = new Set();
	let encoding;
	const keyOf = ({ severity, code, file, line, message }) => [code, file, severity === 'error' ? line : '', message].join('\n');
	const add = ({ diagnostics, thrown }) => {
		const fresh = diagnostics.filter((diagnostic) => !printed.has(keyOf(diagnostic)));
		for (const diagnostic of fresh)
			printed.add(keyOf(diagnostic));
		process.stderr.write((0,report_text .o)(fresh, { cwd, colour: (0,terminal .PG)(process.stderr), encoding }));
		if (thrown !== undefined)
			(0,terminal .eV)(thrown);
	};
	const replace = (state) => {
		encoding = state.plan?.settings.encoding;
		add(state);
		printed = new Set(state.diagnostics.map(keyOf));
	};
	return { add, replace };
}
function once(action) {
	let done = false;
	return (error) => {
		if (!done)
			action(error);
		done = true;
	};
}

}),

11030:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C$: () => ( readFormat),
DS: () => ( readNow),
_6: () => ( siteOptions),
kz: () => ( readNumber)
});
var _dates_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65813);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);

function readNow(text) {
	if (text === undefined)
		return Date.now();
	const moment = (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .P)(text);
	if (moment)
		return moment.instant;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`--now "${text}" is not an ISO 8601 time.`, 'Write a real time, such as 2031-01-01T09:00:00Z.');
}
function readNumber(flag, text, least, most) {
	if (text === undefined)
		return undefined;
	if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
		return Number(text);
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`--${flag} cannot be "${text}".`, `Write a whole number from ${least} to ${most}.`);
}
function readFormat(text = 'text') {
	if (text === 'text' || text === 'json')
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`There is no format "${text}".`, 'Write --format text or --format json.');
}
function siteOptions({ cwd, values }) {
	return {
		cwd,
		content: values.content,
		output: values.output ?? '_site',
		config: values.config,
		siteUrl: readSiteUrl(values['site-url']),
		threads: readNumber('threads', values.threads, 1, 256),
	};
}
function readSiteUrl(text) {
	if (text === undefined || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .or)(text))
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`--site-url "${text}" is not the address of a site.`, 'Write an http or https URL with no query, such as https://example.org/blog/.');
}

}),

18991:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( describeProgress)
});
const labels = { reading: 'Reading', pictures: 'Sizing pictures', writing: 'Writing' };
function describeProgress({ stage, done, total, timeLeft }) {
	const count = `${labels[stage]} ${done}/${total}`;
	if (!timeLeft || done === total)
		return count;
	const seconds = Math.ceil(timeLeft / 1000);
	return `${count}, about ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

})

};
