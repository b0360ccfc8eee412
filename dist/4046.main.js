export const id = 4046;
export const ids = [4046];
export const modules = {

54046:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
runBuild: () => ( runBuild)
});
var node_console__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37540);
var node_console__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_console__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _pipeline_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71327);
var _pipeline_stopwatch_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70085);
var _output_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63420);
var _report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25875);
var _report_moved_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32705);
var _report_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65655);
var _progress_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9851);
var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71028);
var _values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11030);

const localUrl = 'http://localhost/';
async function runBuild(invocation, purpose) {
	const { cwd, values } = invocation;
	const format = (0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .C$)(values.format);
	if (format === 'json')
		globalThis.console = new node_console__WEBPACK_IMPORTED_MODULE_0__.Console(process.stderr);
	const progress = (0,_progress_js__WEBPACK_IMPORTED_MODULE_7__ .Y)(process.stderr);
	const printLap = (lap) => {
		progress.clear();
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .Vg)((0,_pipeline_stopwatch_js__WEBPACK_IMPORTED_MODULE_10__ .H)(lap));
	};
	let lacksUrl = false;
	const options = {
		...optionsFrom(invocation),
		purpose,
		onProgress: progress.update,
		stopwatch: values.verbose ? new _pipeline_stopwatch_js__WEBPACK_IMPORTED_MODULE_10__ .e(printLap) : undefined,
		onDetect: _terminal_js__WEBPACK_IMPORTED_MODULE_8__ .Vg,
		findSiteUrl: (cname, oldUrl) => {
			const url = cname && !oldUrl?.includes(`//${new URL(cname).host}/`) ? cname : oldUrl;
			lacksUrl = url === undefined;
			return url ?? localUrl;
		},
	};
	const wantsPreview = values.preview !== undefined || values.base !== undefined;
	const writePreview = wantsPreview ? await (await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(5397), __webpack_require__.e(2013), __webpack_require__.e(5237), __webpack_require__.e(3166), __webpack_require__.e(8037), __webpack_require__.e(2342)]).then(__webpack_require__.bind(__webpack_require__, 54586))).preparePreview(invocation) : undefined;
	const { plan, outcome } = await perform(options).finally(progress.clear);
	if (format === 'text') {
		const style = { cwd, colour: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .PG)(process.stderr), encoding: outcome.settings.encoding };
		process.stderr.write((0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .o)(outcome.report.diagnostics, style));
	}
	if (purpose === 'build' && lacksUrl && !outcome.failed) {
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .Vg)(`No site URL is set, so feeds point to ${localUrl}. Set url in the config, or pass --site-url.`);
	}
	if (format === 'text' && outcome.move && !outcome.failed)
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .cv)(...(0,_report_moved_js__WEBPACK_IMPORTED_MODULE_5__ .Fv)(outcome.move).split('\n'));
	if (format === 'json')
		process.stdout.write(`${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .EL)(outcome.report)}\n`);
	else
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .cv)(lastLine(outcome, options));
	if (writePreview)
		(format === 'json' ? _terminal_js__WEBPACK_IMPORTED_MODULE_8__ .Vg : _terminal_js__WEBPACK_IMPORTED_MODULE_8__ .cv)(await writePreview(plan, outcome));
	return outcome.failed ? 1 : 0;
}
function optionsFrom(invocation) {
	const { cwd, values } = invocation;
	const { previous = 'none' } = values;
	return {
		...(0,_values_js__WEBPACK_IMPORTED_MODULE_9__ ._6)(invocation),
		strict: values.strict ?? false,
		drafts: values.drafts ?? false,
		now: (0,_values_js__WEBPACK_IMPORTED_MODULE_9__ .DS)(values.now),
		previous: previous === 'none' ? undefined : async () => (await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 16288))).openSite(previous, cwd),
		userCode: 'run',
	};
}
async function perform(options) {
	if (options.purpose === 'build')
		(0,_output_folder_js__WEBPACK_IMPORTED_MODULE_3__ .E3)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(options.cwd, options.output));
	const finish = options.purpose === 'check'
		? (await __webpack_require__.e( 4994).then(__webpack_require__.bind(__webpack_require__, 44994))).checkSite
		: (await __webpack_require__.e( 5611).then(__webpack_require__.bind(__webpack_require__, 15611))).writeInterruptibly;
	const plan = await (0,_pipeline_plan_js__WEBPACK_IMPORTED_MODULE_2__ .C)(options);
	return { plan, outcome: await finish(plan) };
}
function lastLine({ report, site, failed }, { purpose, output }) {
	const time = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__ .a3)(performance.now());
	const count = (level) => report.diagnostics.filter(({ severity }) => severity === level).length;
	const [errors, warnings, notices] = [count('error'), count('warning'), count('notice')];
	if (failed) {
		const cause = errors > 0 ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(errors, 'error') : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(warnings, 'warning')} under --strict`;
		return `The ${purpose} failed with ${cause} in ${time}.${purpose === 'build' ? ' Nothing was written.' : ''}`;
	}
	const pages = site.locales.reduce((sum, locale) => sum + locale.pages.length, 0);
	const made = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(report.posts.length, 'post') + (pages > 0 ? ` and ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(pages, 'page')}` : '');
	const skipped = (reason) => report.skipped.filter((post) => post.reason === reason).length;
	const asides = [
		skipped('draft') > 0 && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(skipped('draft'), 'draft')} left out`,
		skipped('scheduled') > 0 && `${skipped('scheduled')} not yet due`,
		skipped('expired') > 0 && `${skipped('expired')} expired`,
		warnings > 0 && (0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(warnings, 'warning'),
		notices > 0 && (0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(notices, 'notice'),
	].filter(Boolean);
	const done = purpose === 'build' ? `Built ${made} into ${output}` : `Checked ${made}`;
	return `${done} in ${time}${asides.length > 0 ? ` (${asides.join(', ')})` : ''}.`;
}

}),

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

70085:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
H: () => ( describeLap),
e: () => ( Stopwatch)
});
class Stopwatch {
	#onLap;
	#notes = [];
	#start = performance.now();
	constructor(onLap) {
		this.#onLap = onLap;
	}
	note(...texts) {
		this.#notes.push(...texts);
	}
	lap(stage) {
		const start = this.#start;
		this.#start = performance.now();
		this.#onLap({ stage, milliseconds: this.#start - start, notes: this.#notes.splice(0) });
	}
}
function describeLap({ stage, milliseconds, notes }) {
	return `${stage.padEnd(9)}${String(Math.round(milliseconds)).padStart(7)} ms  ${notes.join('; ')}`.trimEnd();
}

}),

32705:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Fv: () => ( formatMove),
G8: () => ( graveLossOf),
xS: () => ( describeMove)
});
var _harmless_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25875);
var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65655);

const mostListed = 30;
function describeMove({ kept, lost }) {
	const total = kept + lost.length;
	if (lost.length === 0)
		return total === 1 ? 'The one old address answers.' : `All ${total} old addresses answer.`;
	const rest = lost.length === 1 ? 'this one does not' : `these ${lost.length} do not`;
	return `${kept} of ${total} old ${total === 1 ? 'address answers' : 'addresses answer'}; ${rest}:`;
}
function formatMove(move) {
	const lines = move.lost
		.slice(0, mostListed)
		.map(({ url, kind }) => `  ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_0__ .Kw)(url)}${kind === 'page' ? '' : ` (a ${kind})`}`);
	const more = move.lost.length - lines.length;
	return [
		describeMove(move),
		...lines,
		...(more > 0 ? [`  … and ${more} more. The JSON report lists them all.`] : []),
	].join('\n');
}
function graveLossOf({ lost, pages }) {
	const count = (...kinds) => lost.filter(({ kind }) => kinds.includes(kind)).length;
	const lostPages = count('post', 'page');
	const losses = [
		count('post') > 0 && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(count('post'), 'post'),
		count('feed') > 0 && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(count('feed'), 'feed'),
		count('page') > 0 && lostPages * 2 >= pages && `${lostPages} of the ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(pages, 'page')}`,
	].filter((loss) => loss !== false);
	return losses.length > 0 ? new Intl.ListFormat('en-GB').format(losses) : undefined;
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
