export const id = 5611;
export const ids = [5611,4994];
export const modules = {

15611:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
writeInterruptibly: () => ( writeInterruptibly)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
var _pipeline_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93593);
var _output_work_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24289);

const signals = ['SIGINT', 'SIGTERM'];
const filesPerTurn = 64;
async function writeInterruptibly(plan) {
	const stopListening = () => signals.forEach((signal) => process.off(signal, stop));
	const stop = (signal) => {
		(0,_output_work_folder_js__WEBPACK_IMPORTED_MODULE_2__ .l$)();
		stopListening();
		process.kill(process.pid, signal);
	};
	signals.forEach((signal) => process.on(signal, stop));
	try {
		return await (0,_pipeline_write_js__WEBPACK_IMPORTED_MODULE_1__ .b)({ ...plan, files: plan.files.map(withPauses) });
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

}),

44994:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
checkSite: () => ( checkSite)
});
var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94150);

async function checkSite(plan) {
	if (!plan.hasUserCode)
		return plan;
	const problems = [...plan.report.diagnostics];
	for (const file of plan.files) {
		if (file.path.endsWith('.html'))
			await file.render((problem) => problems.push(problem));
	}
	return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__ .s)(plan, problems, plan.options);
}

}),

93593:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  b: () => ( writeSite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var output_folder = __webpack_require__(63420);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/pipeline/check.ts
var check = __webpack_require__(44994);
// EXTERNAL MODULE: ./src/pipeline/outcome.ts
var pipeline_outcome = __webpack_require__(94150);
// EXTERNAL MODULE: ./src/output/file-writer.ts
var file_writer = __webpack_require__(90955);
;

// CONCATENATED MODULE: ./src/pipeline/threads/writer.ts
const batchSize = 16;
const mostWaiting = 64;
function writeHere(destination) {
	const { write, digest } = (0,file_writer .K)(destination);
	return { write, finish: digest };
}
function writeAside(destination, side) {
	const batch = [];
	const waiting = [];
	const track = (task) => {
		task.catch(() => { });
		waiting.push(task);
		return task;
	};
	void track(side.run('startWriting', destination));
	return {
		async write(path, content) {
			if (batch.push([path, trimmed(content)]) === batchSize)
				void track(side.run('write', batch.splice(0)));
			if (waiting.length > mostWaiting)
				await waiting.shift();
		},
		async finish() {
			const digest = track(side.run('write', batch.splice(0)));
			await Promise.all(waiting);
			return digest;
		},
	};
}
function trimmed(content) {
	const isPart = ArrayBuffer.isView(content) && content.byteLength < content.buffer.byteLength;
	return isPart ? new Uint8Array(content) : content;
}

;

// CONCATENATED MODULE: ./src/pipeline/write.ts
async function writeSite(plan) {
	const { files, side, options } = plan;
	const { cwd, output, onProgress, stopwatch } = options;
	const folder = external_node_path_default().resolve(cwd, output);
	(0,output_folder .Qk)({ cwd, folder, inputs: plan.inputs });
	if (plan.failed)
		return { ...(await (0,check.checkSite)(plan)), folder, paths: [] };
	const problems = [];
	const stage = (0,output_folder .gD)({ folder });
	const writer = side && !side.hasFailed ? writeAside(stage.destination, side) : writeHere(stage.destination);
	try {
		for (const [index, file] of files.entries()) {
			await writer.write(file.path, await file.render((problem) => problems.push(problem)));
			onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
		}
		const digest = await writer.finish();
		const outcome = problems.length > 0 ? (0,pipeline_outcome .s)(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
		if (outcome.failed)
			return { ...outcome, folder, paths: [] };
		stage.write(format .tf, plan.ledger(digest));
		const paths = await stage.commit(files.map((file) => file.path));
		stopwatch?.note(`${paths.length} files`, ...(side?.describe() ?? ['no side thread']));
		stopwatch?.lap('writing');
		return { ...outcome, folder, paths };
	}
	finally {
		await side?.stop();
		await stage.discard();
	}
}

})

};
