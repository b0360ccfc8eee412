export const id = 5611;
export const ids = [5611,9704];
export const modules = {

49704:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
checkSite: () => ( checkSite)
});
var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80684);

async function checkSite(plan) {
	if (!plan.hasUserCode)
		return plan;
	const problems = [...plan.report.diagnostics];
	for (const file of await plan.files()) {
		if (file.path.endsWith('.html'))
			await file.render((problem) => problems.push(problem));
	}
	return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__ .s)(plan, problems, plan.options);
}

}),

31035:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( writeSite)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _files_output_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12537);
var _ledger_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17486);
var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49704);
var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80684);
var _threads_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20581);
var _writer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6497);

async function writeSite(plan) {
	const { cwd, output, threads, onProgress } = plan.options;
	const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, output);
	(0,_files_output_folder_js__WEBPACK_IMPORTED_MODULE_1__ .Qk)({ cwd, folder, inputs: plan.inputs });
	if (plan.failed)
		return { ...(await (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.checkSite)(plan)), folder, paths: [] };
	const files = await plan.files();
	const problems = [];
	const stage = (0,_files_output_folder_js__WEBPACK_IMPORTED_MODULE_1__ .gD)({ folder });
	const writer = ((0,_threads_js__WEBPACK_IMPORTED_MODULE_4__ .Fk)(files.length, threads) > 0 ? _writer_js__WEBPACK_IMPORTED_MODULE_5__ .Jy : _writer_js__WEBPACK_IMPORTED_MODULE_5__ ._N)(stage.destination);
	try {
		for (const [index, file] of files.entries()) {
			await writer.write(file.path, await file.render((problem) => problems.push(problem)));
			onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
		}
		const digest = await writer.finish();
		const outcome = problems.length > 0 ? (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__ .s)(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
		if (outcome.failed)
			return { ...outcome, folder, paths: [] };
		stage.write(_ledger_format_js__WEBPACK_IMPORTED_MODULE_6__ .tf, plan.ledger(digest));
		return { ...outcome, folder, paths: await stage.commit(files.map((file) => file.path)) };
	}
	finally {
		await writer.stop();
		await stage.discard();
	}
}

}),

6497:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Jy: () => ( writeOnThread),
_N: () => ( writeHere),
cT: () => ( serveWrites)
});
var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
var node_events__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_file_writer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60273);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33588);

const batchSize = 32;
const mostWaiting = 12;
function writeHere(destination) {
	const { write, digest } = (0,_files_file_writer_js__WEBPACK_IMPORTED_MODULE_3__ .K)(destination);
	return { write, finish: digest, stop: () => { } };
}
function writeOnThread(destination) {
	const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker((0,_files_shipped_js__WEBPACK_IMPORTED_MODULE_4__ .k)('worker.js'), { workerData: { destination } });
	const batch = [];
	let waiting = 0;
	let latest = { digest: '' };
	let crash;
	worker.on('error', (error) => (crash = error));
	worker.on('message', (answer) => {
		waiting--;
		if ('digest' in latest)
			latest = answer;
	});
	const send = async (leftWaiting) => {
		worker.postMessage(batch.splice(0));
		waiting++;
		while (waiting > leftWaiting && !crash)
			await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(worker, 'message');
		if (crash)
			throw crash;
		if ('digest' in latest)
			return latest.digest;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(latest.message, latest.hint);
	};
	return {
		async write(path, content) {
			if (batch.push([path, content]) === batchSize)
				await send(mostWaiting);
		},
		finish: () => send(0),
		stop: () => worker.terminate(),
	};
}
function serveWrites(destination) {
	const { write, digest } = (0,_files_file_writer_js__WEBPACK_IMPORTED_MODULE_3__ .K)(destination);
	node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort.on('message', (batch) => {
		try {
			for (const [path, content] of batch)
				write(path, content);
			node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort.postMessage({ digest: digest() });
		}
		catch (error) {
			if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR))
				throw error;
			node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort.postMessage({ message: error.message, hint: error.hint });
		}
	});
}

}),

15611:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
writeInterruptibly: () => ( writeInterruptibly)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
var _build_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31035);
var _files_work_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48395);

const signals = ['SIGINT', 'SIGTERM'];
const filesPerTurn = 64;
async function writeInterruptibly(plan) {
	const stopListening = () => signals.forEach((signal) => process.off(signal, stop));
	const stop = (signal) => {
		(0,_files_work_folder_js__WEBPACK_IMPORTED_MODULE_2__ .l$)();
		stopListening();
		process.kill(process.pid, signal);
	};
	signals.forEach((signal) => process.on(signal, stop));
	try {
		return await (0,_build_write_js__WEBPACK_IMPORTED_MODULE_1__ .b)({ ...plan, files: async () => (await plan.files()).map(withPauses) });
	}
	finally {
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
		stopListening();
	}
}
function withPauses(file, index) {
	if (index % filesPerTurn > 0)
		return file;
	return { ...file, render: (report) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(() => file.render(report)) };
}

})

};
