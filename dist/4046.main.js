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
var _build_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42535);
var _files_output_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12537);
var _report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25875);
var _report_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65655);
var _progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9851);
var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71028);
var _values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(11030);

const localUrl = 'http://localhost/';
async function runBuild(invocation, purpose) {
	const { cwd, values } = invocation;
	const format = (0,_values_js__WEBPACK_IMPORTED_MODULE_8__ .C$)(values.format);
	if (format === 'json')
		globalThis.console = new node_console__WEBPACK_IMPORTED_MODULE_0__.Console(process.stderr);
	const progress = (0,_progress_js__WEBPACK_IMPORTED_MODULE_6__ .Y)(process.stderr);
	let lacksUrl = false;
	const options = {
		...optionsFrom(invocation),
		purpose,
		onProgress: progress.update,
		findSiteUrl: (cname) => {
			lacksUrl = cname === undefined;
			return cname ?? localUrl;
		},
	};
	const outcome = await perform(options).finally(progress.clear);
	if (format === 'text') {
		const style = { cwd, colour: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__ .PG)(process.stderr), encoding: outcome.settings.encoding };
		process.stderr.write((0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .o)(outcome.report.diagnostics, style));
	}
	if (purpose === 'build' && lacksUrl && !outcome.failed) {
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__ .Vg)(`No site URL is set, so feeds point to ${localUrl}. Set url in the config, or pass --site-url.`);
	}
	if (format === 'json')
		process.stdout.write(`${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .EL)(outcome.report)}\n`);
	else
		(0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__ .cv)(lastLine(outcome, options));
	return outcome.failed ? 1 : 0;
}
function optionsFrom(invocation) {
	const { cwd, values } = invocation;
	const { previous = 'none' } = values;
	return {
		...(0,_values_js__WEBPACK_IMPORTED_MODULE_8__ ._6)(invocation),
		strict: values.strict ?? false,
		drafts: values.drafts ?? false,
		now: (0,_values_js__WEBPACK_IMPORTED_MODULE_8__ .DS)(values.now),
		previous: previous === 'none' ? undefined : async () => (await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 96319))).openSite(previous, cwd),
		userCode: 'run',
	};
}
async function perform(options) {
	if (options.purpose === 'check')
		return (await __webpack_require__.e( 9704).then(__webpack_require__.bind(__webpack_require__, 49704))).checkSite(await (0,_build_plan_js__WEBPACK_IMPORTED_MODULE_2__ .C)(options));
	(0,_files_output_folder_js__WEBPACK_IMPORTED_MODULE_3__ .E3)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(options.cwd, options.output));
	return (await __webpack_require__.e( 5611).then(__webpack_require__.bind(__webpack_require__, 15611))).writeInterruptibly(await (0,_build_plan_js__WEBPACK_IMPORTED_MODULE_2__ .C)(options));
}
function lastLine({ report, site, failed }, { purpose, output }) {
	const time = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__ .a3)(performance.now());
	const errors = report.diagnostics.filter(({ severity }) => severity === 'error').length;
	const warnings = report.diagnostics.length - errors;
	if (failed) {
		const cause = errors > 0 ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(errors, 'error') : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(warnings, 'warning')} under --strict`;
		return `The ${purpose} failed with ${cause} in ${time}.${purpose === 'build' ? ' Nothing was written.' : ''}`;
	}
	const pages = site.editions.reduce((sum, edition) => sum + edition.pages.length, 0);
	const made = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(report.posts.length, 'post') + (pages > 0 ? ` and ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(pages, 'page')}` : '');
	const skipped = (reason) => report.skipped.filter((post) => post.reason === reason).length;
	const asides = [
		skipped('draft') > 0 && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(skipped('draft'), 'draft')} left out`,
		skipped('scheduled') > 0 && `${skipped('scheduled')} not yet due`,
		skipped('expired') > 0 && `${skipped('expired')} expired`,
		warnings > 0 && (0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(warnings, 'warning'),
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
var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71028);

const labels = { reading: 'Reading', pictures: 'Sizing pictures', writing: 'Writing' };
const quietStart = 300;
const interval = 80;
const eraseLine = '\r\u001b[K';
function createProgressLine(stream, clock = () => performance.now()) {
	let nextAt = clock() + quietStart;
	let shown = false;
	const update = ({ stage, done, total }) => {
		if (clock() < nextAt)
			return;
		nextAt = clock() + interval;
		shown = true;
		stream.write(`${eraseLine}${labels[stage]} ${done}/${total}`);
	};
	const clear = () => {
		if (shown)
			stream.write(eraseLine);
		shown = false;
	};
	return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__ .Hd)(stream) ? { update, clear } : { clear };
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
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;
function readNow(text) {
	if (text === undefined)
		return Date.now();
	const [, day, time = '00:00', zone = 'Z'] = isoTime.exec(text) ?? [];
	const instant = Date.parse(`${day}T${time}${zone.toUpperCase()}`);
	if (day && !Number.isNaN(instant) && new Date(day).toISOString().startsWith(day))
		return instant;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--now "${text}" is not an ISO 8601 time.`, 'Write a real time, such as 2031-01-01T09:00:00Z.');
}
function readNumber(flag, text, least, most) {
	if (text === undefined)
		return undefined;
	if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
		return Number(text);
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--${flag} cannot be "${text}".`, `Write a whole number from ${least} to ${most}.`);
}
function readFormat(text = 'text') {
	if (text === 'text' || text === 'json')
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`There is no format "${text}".`, 'Write --format text or --format json.');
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
	if (text === undefined || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .or)(text))
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--site-url "${text}" is not the address of a site.`, 'Write an http or https URL with no query, such as https://example.org/blog/.');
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
const widest = 100;
const widestBefore = 70;
function createExcerpts(cwd, encoding) {
	const files = new Map();
	return ({ file, line, column }) => {
		if (!files.has(file))
			files.set(file, readLines(cwd, file, encoding));
		const source = files.get(file)[line - 1];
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
	const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
	const errors = diagnostics.filter(({ severity }) => severity === 'error');
	const seen = new Map();
	const blocks = [];
	for (const diagnostic of [...warnings, ...errors]) {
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

55322:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Q1: () => ( eastAsianWidth)
});

;

// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup-data.js
const ambiguousMinimalCodePoint = 161;
const ambiguousMaximumCodePoint = 1114109;
const ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];

const fullwidthMinimalCodePoint = 12288;
const fullwidthMaximumCodePoint = 65510;
const fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];

const lookup_data_halfwidthMinimalCodePoint = 8361;
const lookup_data_halfwidthMaximumCodePoint = 65518;
const lookup_data_halfwidthRanges = ( null && ([8361, 8361, 65377, 65470, 65474, 65479, 65482, 65487, 65490, 65495, 65498, 65500, 65512, 65518]));

const lookup_data_narrowMinimalCodePoint = 32;
const lookup_data_narrowMaximumCodePoint = 10630;
const lookup_data_narrowRanges = ( null && ([32, 126, 162, 163, 165, 166, 172, 172, 175, 175, 10214, 10221, 10629, 10630]));

const wideMinimalCodePoint = 4352;
const wideMaximumCodePoint = 262141;
const wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

;

// CONCATENATED MODULE: ./node_modules/get-east-asian-width/utilities.js
const utilities_isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) {
			high = mid - 1;
		} else if (codePoint > ranges[i + 1]) {
			low = mid + 1;
		} else {
			return true;
		}
	}

	return false;
};

;

// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup.js
const commonCjkCodePoint = 0x4E_00;
const [wideFastPathStart, wideFastPathEnd] = findWideFastPathRange(wideRanges);

function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];

	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];

		if (
			commonCjkCodePoint >= start
			&& commonCjkCodePoint <= end
		) {
			return [start, end];
		}

		if ((end - start) > (fastPathEnd - fastPathStart)) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}

	return [fastPathStart, fastPathEnd];
}

const isAmbiguous = codePoint => {
	if (
		codePoint < ambiguousMinimalCodePoint
		|| codePoint > ambiguousMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(ambiguousRanges, codePoint);
};

const isFullwidth = codePoint => {
	if (
		codePoint < fullwidthMinimalCodePoint
		|| codePoint > fullwidthMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(fullwidthRanges, codePoint);
};

const isHalfwidth = codePoint => {
	if (
		codePoint < halfwidthMinimalCodePoint
		|| codePoint > halfwidthMaximumCodePoint
	) {
		return false;
	}

	return isInRange(halfwidthRanges, codePoint);
};

const isNarrow = codePoint => {
	if (
		codePoint < narrowMinimalCodePoint
		|| codePoint > narrowMaximumCodePoint
	) {
		return false;
	}

	return isInRange(narrowRanges, codePoint);
};

const isWide = codePoint => {
	if (
		codePoint >= wideFastPathStart
		&& codePoint <= wideFastPathEnd
	) {
		return true;
	}

	if (
		codePoint < wideMinimalCodePoint
		|| codePoint > wideMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(wideRanges, codePoint);
};

function lookup_getCategory(codePoint) {
	if (isAmbiguous(codePoint)) {
		return 'ambiguous';
	}

	if (isFullwidth(codePoint)) {
		return 'fullwidth';
	}

	if (isHalfwidth(codePoint)) {
		return 'halfwidth';
	}

	if (isNarrow(codePoint)) {
		return 'narrow';
	}

	if (isWide(codePoint)) {
		return 'wide';
	}

	return 'neutral';
}

;

// CONCATENATED MODULE: ./node_modules/get-east-asian-width/index.js
function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) {
		throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
	}
}

function eastAsianWidthType(codePoint) {
	validate(codePoint);

	return getCategory(codePoint);
}

function eastAsianWidth(codePoint, {ambiguousAsWide = false} = {}) {
	validate(codePoint);

	if (
		isFullwidth(codePoint)
		|| isWide(codePoint)
		|| (ambiguousAsWide && isAmbiguous(codePoint))
	) {
		return 2;
	}

	return 1;
}

})

};
