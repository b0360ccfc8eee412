export const id = 3683;
export const ids = [3683];
export const modules = {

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

21492:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
runWorker: () => ( runWorker)
});
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
var _work_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66777);

async function runWorker() {
	if (!node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData)
		return (await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(3267), __webpack_require__.e(3622)]).then(__webpack_require__.bind(__webpack_require__, 93622))).serveTasks(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort);
	const { queue, number } = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
	const { createDocumentReader } = await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(5724), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(4141), __webpack_require__.e(5237), __webpack_require__.e(7938)]).then(__webpack_require__.bind(__webpack_require__, 25237));
	const read = await createDocumentReader(queue.setup, { plugins: [] });
	for await (const batch of (0,_work_queue_js__WEBPACK_IMPORTED_MODULE_1__ .W)(queue, number, read))
		node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort.postMessage(batch);
}

})

};
