export const id = 4029;
export const ids = [4029];
export const modules = {

21916:
((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
	var n = a.length;
	var m = b.length;
	var lst = 1 << (n - 1);
	var pv = -1;
	var mv = 0;
	var sc = n;
	var i = n;
	while (i--) {
		peq[a.charCodeAt(i)] |= 1 << i;
	}
	for (i = 0; i < m; i++) {
		var eq = peq[b.charCodeAt(i)];
		var xv = eq | mv;
		eq |= ((eq & pv) + pv) ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) {
			sc++;
		}
		if (pv & lst) {
			sc--;
		}
		mv = (mv << 1) | 1;
		pv = (pv << 1) | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) {
		peq[a.charCodeAt(i)] = 0;
	}
	return sc;
};
var myers_x = function (b, a) {
	var n = a.length;
	var m = b.length;
	var mhc = [];
	var phc = [];
	var hsize = Math.ceil(n / 32);
	var vsize = Math.ceil(m / 32);
	for (var i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	var j = 0;
	for (; j < vsize - 1; j++) {
		var mv_1 = 0;
		var pv_1 = -1;
		var start_1 = j * 32;
		var vlen_1 = Math.min(32, m) + start_1;
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] |= 1 << k;
		}
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = (phc[(i / 32) | 0] >>> i) & 1;
			var mb = (mhc[(i / 32) | 0] >>> i) & 1;
			var xv = eq | mv_1;
			var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
			var ph = mv_1 | ~(xh | pv_1);
			var mh = pv_1 & xh;
			if ((ph >>> 31) ^ pb) {
				phc[(i / 32) | 0] ^= 1 << i;
			}
			if ((mh >>> 31) ^ mb) {
				mhc[(i / 32) | 0] ^= 1 << i;
			}
			ph = (ph << 1) | pb;
			mh = (mh << 1) | mb;
			pv_1 = mh | ~(xv | ph);
			mv_1 = ph & xv;
		}
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] = 0;
		}
	}
	var mv = 0;
	var pv = -1;
	var start = j * 32;
	var vlen = Math.min(32, m - start) + start;
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] |= 1 << k;
	}
	var score = m;
	for (var i = 0; i < n; i++) {
		var eq = peq[a.charCodeAt(i)];
		var pb = (phc[(i / 32) | 0] >>> i) & 1;
		var mb = (mhc[(i / 32) | 0] >>> i) & 1;
		var xv = eq | mv;
		var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
		var ph = mv | ~(xh | pv);
		var mh = pv & xh;
		score += (ph >>> (m - 1)) & 1;
		score -= (mh >>> (m - 1)) & 1;
		if ((ph >>> 31) ^ pb) {
			phc[(i / 32) | 0] ^= 1 << i;
		}
		if ((mh >>> 31) ^ mb) {
			mhc[(i / 32) | 0] ^= 1 << i;
		}
		ph = (ph << 1) | pb;
		mh = (mh << 1) | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] = 0;
	}
	return score;
};
var distance = function (a, b) {
	if (a.length < b.length) {
		var tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) {
		return a.length;
	}
	if (a.length <= 32) {
		return myers_32(a, b);
	}
	return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
	var min_distance = Infinity;
	var min_index = 0;
	for (var i = 0; i < arr.length; i++) {
		var dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};
__webpack_unused_export__ = closest;

}),

22827:
((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53236);

for (const stream of [process.stdout, process.stderr]) {
	stream.on('error', (error) => {
		if (error.code !== 'EPIPE')
			process.exit(2);
	});
}
const exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__ .a)(process.argv.slice(2));
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit(exitCode);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

}),

53236:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  a: () => ( runCli)
});

// EXTERNAL MODULE: ./package.json
var package_0 = __webpack_require__(8330);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
;
// CONCATENATED MODULE: ./src/cli/commands.ts
const flags = {
	content: { value: 'folder', summary: 'The Markdown folder (default: content, else _posts, posts or blog)' },
	output: { value: 'folder', summary: 'Where the site is written (default: _site)' },
	config: { value: 'file', summary: 'The settings (default: md-publish.yml, if present)' },
	'site-url': { value: 'url', summary: "The public URL, base path included (default: the config's url, else CNAME)" },
	strict: { summary: 'Fail on warnings too' },
	drafts: { summary: 'Include drafts and posts that are not yet due' },
	now: { value: 'time', summary: 'The time that decides what is due, such as 2031-01-01T09:00:00Z' },
	previous: { value: 'site', summary: 'The last published site, as a folder or URL, or none (default: none)' },
	format: { value: 'text|json', summary: 'With json, standard output is only the report (default: text)' },
	threads: { value: 'number', summary: 'The most threads to render on (default: by machine and size of site)' },
	verbose: { summary: 'Say how long each stage took, and which parser and threads did the work' },
	preview: { value: 'file', summary: 'Write an HTML file that shows the posts that changed' },
	base: { value: 'ref', summary: 'The branch, tag or commit that --preview compares with (default: HEAD)' },
	port: { value: 'number', summary: 'The port to listen on, or 0 for any (default: the first free one from 4000)' },
	category: { value: 'name', repeats: true, summary: 'A category for the post; may be repeated' },
	tag: { value: 'name', repeats: true, summary: 'A tag for the post; may be repeated' },
	help: { short: 'h', summary: 'Show the help' },
	version: { short: 'v', summary: 'Show the version' },
};
const siteFlags = ['content', 'output', 'config', 'site-url'];
const buildFlags = [...siteFlags, 'strict', 'drafts', 'now', 'previous', 'format', 'threads', 'verbose'];
const commands = {
	init: {
		summary: 'Set up a blog in this folder, or adopt the one that is here',
		flags: ['content', 'site-url'],
		otherNames: ['setup', 'quickstart', 'import', 'migrate'],
		run: async (invocation) => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5724), __webpack_require__.e(8714), __webpack_require__.e(4141), __webpack_require__.e(1165), __webpack_require__.e(7638), __webpack_require__.e(6906)]).then(__webpack_require__.bind(__webpack_require__, 62642))).runInit(invocation),
	},
	new: {
		summary: "Write a draft with today's date",
		words: 'title',
		flags: ['category', 'tag', 'content', 'config', 'now'],
		otherNames: ['post', 'draft', 'add', 'create'],
		run: async (invocation) => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5724), __webpack_require__.e(8714), __webpack_require__.e(4540), __webpack_require__.e(4141), __webpack_require__.e(1165), __webpack_require__.e(1327), __webpack_require__.e(7638), __webpack_require__.e(8531)]).then(__webpack_require__.bind(__webpack_require__, 78531))).runNew(invocation),
	},
	serve: {
		summary: 'Preview the site with its drafts, and reload on every change',
		flags: ['port', ...siteFlags, 'threads', 'drafts'],
		otherNames: ['server', 'dev', 'preview', 'watch', 'start'],
		run: async (invocation) => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5724), __webpack_require__.e(4540), __webpack_require__.e(4096), __webpack_require__.e(9518), __webpack_require__.e(4141), __webpack_require__.e(1165), __webpack_require__.e(1327), __webpack_require__.e(7794)]).then(__webpack_require__.bind(__webpack_require__, 37794))).runServe(invocation),
	},
	check: {
		summary: 'Report every problem, and write no site',
		flags: [...buildFlags, 'preview', 'base'],
		otherNames: ['lint', 'validate', 'test', 'doctor'],
		run: async (invocation) => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5724), __webpack_require__.e(4540), __webpack_require__.e(4141), __webpack_require__.e(1165), __webpack_require__.e(1327), __webpack_require__.e(4046)]).then(__webpack_require__.bind(__webpack_require__, 54046))).runBuild(invocation, 'check'),
	},
	build: {
		summary: 'Write the site to the output folder',
		flags: buildFlags,
		otherNames: ['generate', 'make', 'render'],
		run: async (invocation) => (await Promise.all( [__webpack_require__.e(8514), __webpack_require__.e(4006), __webpack_require__.e(5724), __webpack_require__.e(4540), __webpack_require__.e(4141), __webpack_require__.e(1165), __webpack_require__.e(1327), __webpack_require__.e(4046)]).then(__webpack_require__.bind(__webpack_require__, 54046))).runBuild(invocation, 'build'),
	},
};

;

// CONCATENATED MODULE: ./src/cli/arguments.ts
const table = flags;
const options = Object.fromEntries(Object.entries(table).map(([name, { value, short, repeats }]) => [
	name,
	{ type: value ? 'string' : 'boolean', multiple: repeats === true, ...(short && { short }) },
]));
const otherFlagNames = new Map([
	...['source', 'src', 'input', 'contentdir'].map((name) => [name, 'content']),
	...['destination', 'dest', 'out', 'o', 'output-dir'].map((name) => [name, 'output']),
	...['url', 'baseurl', 'base-url', 'pathprefix'].map((name) => [name, 'site-url']),
	...['builddrafts', 'future', 'd'].map((name) => [name, 'drafts']),
	['json', 'format'],
	['categories', 'category'],
	['p', 'port'],
]);
function readArguments(argv) {
	const { values, positionals, tokens } = (0,external_node_util_.parseArgs)({ args: [...argv], options, strict: false, tokens: true });
	if (positionals[0] === 'help')
		return { command: knownCommand(positionals[1]), values: { help: true }, words: [] };
	const [first, ...words] = positionals;
	const command = knownCommand(first);
	const allowed = command ? [...commands[command].flags, 'help', 'version'] : Object.keys(flags);
	for (const token of tokens) {
		if (token.kind !== 'option')
			continue;
		if (!allowed.includes(token.name))
			throw unknownFlag(token, allowed, command);
		const { value } = table[token.name];
		if (!value && token.value !== undefined) {
			throw new failure .HR(`${token.rawName} takes no value.`, `Write ${token.rawName} alone, or leave it out.`);
		}
		if (value && (!token.value || (!token.inlineValue && /^-\D/.test(token.value)))) {
			throw new failure .HR(`${token.rawName} needs a value.`, `Write ${token.rawName} <${value}>.`);
		}
	}
	if (command && words.length > 0 && !commands[command].words) {
		throw new failure .HR(`md-publish ${command} takes only flags, but was given "${words[0]}".`, `To name the Markdown folder, write --content ${words[0]}. ${helpHint(command)}`);
	}
	return { command, values, words };
}
function knownCommand(name) {
	if (name === undefined || Object.hasOwn(commands, name))
		return name;
	const names = Object.keys(commands);
	const typed = name.toLowerCase();
	const meant = names.find((known) => commands[known].otherNames.includes(typed)) ??
		(typed === 'version' ? '--version' : (0,suggest .r)(typed, [...names, 'help'], 2));
	throw new failure .HR(`There is no command "${name}".`, meant ? `Did you mean md-publish ${meant}?` : `The commands are ${names.join(', ')}. ${helpHint()}`);
}
function unknownFlag(token, allowed, command) {
	const typed = token.name.toLowerCase();
	const owners = Object.keys(commands).filter((name) => commands[name].flags.some((flag) => flag === token.name));
	if (owners.length > 0) {
		return new failure .HR(`md-publish ${command} has no flag ${token.rawName}.`, `It is a flag of ${owners.join(' and ')}. ${helpHint(command)}`);
	}
	const meant = allowed.find((name) => name === otherFlagNames.get(typed)) ??
		(0,suggest .r)(typed, allowed, typed.length > 4 ? 2 : 1) ??
		allowed.find((name) => typed.length > 2 && name.startsWith(typed));
	const words = command && commands[command].words;
	const advice = words ? `Put -- before a ${words} that starts with a dash. ${helpHint(command)}` : helpHint(command);
	return new failure .HR(`There is no flag ${token.rawName}.`, meant ? `Did you mean --${meant}?` : advice);
}
function helpHint(command) {
	return `Run md-publish ${command ? `${command} ` : ''}--help for the usage.`;
}

;

// CONCATENATED MODULE: ./src/cli/help.ts
const exitCodes = 'Exit codes: 0 fine, 1 problems in the content, 2 wrong usage or a failed environment.';
function helpText(name) {
	const command = name === undefined ? undefined : commands[name];
	const sections = command
		? [
			`Usage: md-publish ${name}${command.words ? ` <${command.words}>` : ''} [flags]`,
			`${command.summary}.`,
			flagList('Flags', [...command.flags, 'help']),
		]
		: [
			'Usage: md-publish <command> [flags]',
			'Turns a folder of Markdown into a blog with a feed for every category.',
			list('Commands', Object.entries(commands).map(([known, { summary }]) => [known, summary])),
			flagList('Flags of build and check', commands.build.flags),
			flagList('Other flags', ['help', 'version']),
			'Run md-publish <command> --help for the flags of a command.',
		];
	return `${[...sections, exitCodes].join('\n\n')}\n`;
}
function flagList(heading, names) {
	return list(heading, names.map((name) => {
		const { short, value, summary } = flags[name];
		return [`${short ? `-${short}, ` : ''}--${name}${value ? ` <${value}>` : ''}`, summary];
	}));
}
function list(heading, rows) {
	const width = Math.max(...rows.map(([term]) => term.length));
	return [`${heading}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n');
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;

// CONCATENATED MODULE: ./src/cli/main.ts
async function runCli(argv) {
	try {
		const { command, values, words } = readArguments(argv);
		if (values.version) {
			(0,terminal .cv)(package_0 .rE);
			return 0;
		}
		if (values.help) {
			process.stdout.write(helpText(command));
			return 0;
		}
		if (command === undefined) {
			process.stderr.write(helpText());
			return 2;
		}
		return await commands[command].run({ cwd: process.cwd(), values, words });
	}
	catch (error) {
		(0,terminal .eV)(error);
		return 2;
	}
}

}),

71028:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Hd: () => ( isTerminal),
PG: () => ( hasColour),
Vg: () => ( remark),
a3: () => ( formatDuration),
cv: () => ( say),
eV: () => ( printFailure)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25875);
var _report_paint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9066);

function isTerminal(stream) {
	return stream.isTTY === true && process.env.TERM !== 'dumb';
}
function hasColour(stream) {
	return isTerminal(stream) && !process.env.NO_COLOR;
}
function say(...lines) {
	process.stdout.write(lines.map((line) => `${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(line)}\n`).join(''));
}
function remark(line) {
	process.stderr.write(`${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(line)}\n`);
}
function printFailure(error) {
	const paint = (0,_report_paint_js__WEBPACK_IMPORTED_MODULE_2__ .X)({ colour: hasColour(process.stderr) });
	const lines = [`${paint('error', 'error:')} ${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error))}`];
	if (error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR) {
		lines.push(`  ${paint('hint', 'hint:')} ${(0,_report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(error.hint)}`);
	}
	else if (error instanceof Error && !('syscall' in error)) {
		lines.push('This is a bug in md-publish. Please report it with these lines:');
		lines.push(...(error.stack ?? '').split('\n').map(_report_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw));
	}
	process.stderr.write(`${lines.join('\n')}\n`);
}
function formatDuration(milliseconds) {
	return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

}),

73342:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$N: () => ( codeOf),
HR: () => ( Failure),
bD: () => ( messageOf)
});
class Failure extends Error {
	hint;
	constructor(message, hint, options) {
		super(message, options);
		this.name = 'Failure';
		this.hint = hint;
	}
}
function messageOf(error) {
	return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
function codeOf(error) {
	return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

}),

4962:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
p: () => ( nearest),
r: () => ( withinTypos)
});
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function withinTypos(word, candidates, most) {
	let best;
	let fewest = most + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= fewest)
			continue;
		const steps = countTypos(word, candidate, fewest - 1);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}
function countTypos(word, meant, most, from = 0) {
	let fewest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(word, meant);
	if (fewest < 2 || fewest > 2 * most)
		return fewest;
	for (let at = from; at < word.length - 1; at += 1) {
		const pair = word[at + 1] + word[at];
		if (!meant.includes(pair))
			continue;
		const swapped = word.slice(0, at) + pair + word.slice(at + 2);
		fewest = Math.min(fewest, 1 + countTypos(swapped, meant, most - 1, at + 2));
	}
	return fewest;
}
function nearest(text, candidates, share = 0.4) {
	let best;
	let fewest = Math.max(2, Math.floor(text.length * share)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - text.length) >= fewest)
			continue;
		const steps = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(text, candidate);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}

}),

25875:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EL: () => ( harmlessJson),
Kw: () => ( harmlessLine),
mz: () => ( showControls)
});
const controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const unescapedInJson = new RegExp(`(?!\\n)${controls.source}`, 'gu');
const legacyCommand = /(#\p{DI}*#\p{DI}*)\[/gu;
const command = /^([\s\p{DI}]*:\p{DI}*):/u;
function showControls(text) {
	return text.replace(controls, (control) => {
		const code = control.charCodeAt(0);
		return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
	});
}
function harmlessLine(text) {
	return showControls(text.replace(/\r?\n|\t/g, ' '))
		.replace(legacyCommand, '$1\\[')
		.replace(command, '$1\\:');
}
function harmlessJson(value) {
	return JSON.stringify(value, undefined, 2)
		.replace(unescapedInJson, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`)
		.replace(legacyCommand, '$1\\u005b');
}

}),

9066:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
X: () => ( createPaint)
});
const codes = { error: '1;31', warning: '1;33', notice: '1;34', good: '1;32', strong: '1', faint: '2', hint: '36' };
function createPaint({ colour }) {
	return (style, text) => (colour ? `\u001b[${codes[style]}m${text}\u001b[0m` : text);
}

}),

8330:
((module) => {

module.exports = JSON.parse('{"rE":"1.0.0","Jk":"github:org/md-publish"}');

})

};
