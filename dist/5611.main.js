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
	for (const file of plan.files) {
		if (file.path.endsWith('.html'))
			await file.render((problem) => problems.push(problem));
	}
	return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__ .s)(plan, problems, plan.options);
}

}),

32483:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  b: () => ( writeSite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/output-folder.ts + 1 modules
var output_folder = __webpack_require__(12537);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/build/check.ts
var check = __webpack_require__(49704);
// EXTERNAL MODULE: ./src/build/outcome.ts
var build_outcome = __webpack_require__(80684);
// EXTERNAL MODULE: ./src/files/file-writer.ts
var file_writer = __webpack_require__(60273);
;

// CONCATENATED MODULE: ./src/build/writer.ts
const batchSize = 16;
const mostWaiting = 64;
function writeHere(destination) {
	const { write, digest } = (0,file_writer .K)(destination);
	return { write, finish: digest };
}
function writeAside(destination, side) {
	const batch = [];
	const waiting = [];
	const track = (chore) => {
		chore.catch(() => { });
		waiting.push(chore);
		return chore;
	};
	void track(side.run('startWriting', destination));
	return {
		async write(path, content) {
			if (batch.push([path, content]) === batchSize)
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

;

// CONCATENATED MODULE: ./src/build/write.ts
async function writeSite(plan) {
	const { files, side, options } = plan;
	const { cwd, output, onProgress } = options;
	const folder = external_node_path_default().resolve(cwd, output);
	(0,output_folder .Qk)({ cwd, folder, inputs: plan.inputs });
	if (plan.failed)
		return { ...(await (0,check.checkSite)(plan)), folder, paths: [] };
	const problems = [];
	const stage = (0,output_folder .gD)({ folder });
	const writer = side ? writeAside(stage.destination, side) : writeHere(stage.destination);
	try {
		for (const [index, file] of files.entries()) {
			await writer.write(file.path, await file.render((problem) => problems.push(problem)));
			onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
		}
		const digest = await writer.finish();
		const outcome = problems.length > 0 ? (0,build_outcome .s)(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
		if (outcome.failed)
			return { ...outcome, folder, paths: [] };
		stage.write(format .tf, plan.ledger(digest));
		return { ...outcome, folder, paths: await stage.commit(files.map((file) => file.path)) };
	}
	finally {
		await side?.stop();
		await stage.discard();
	}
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
var _build_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32483);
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
		return await (0,_build_write_js__WEBPACK_IMPORTED_MODULE_1__ .b)({ ...plan, files: plan.files.map(withPauses) });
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
