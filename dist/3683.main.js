export const id = 3683;
export const ids = [3683];
export const modules = {

25244:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
W: () => ( takeTurns)
});
const overhead = 1000;
async function* takeTurns({ counters, files, bytesPerTurn }, thread, read) {
	for (let own = 0;;) {
		const turn = [];
		for (let bytes = 0; bytes <= bytesPerTurn && Atomics.add(counters, 0, 1) < files.length;) {
			const index = thread === 'main' ? own++ : files.length - 1 - Atomics.add(counters, 1, 1);
			turn.push(index);
			bytes += files[index].size + overhead;
		}
		if (turn.length === 0)
			return;
		yield await Promise.all(turn.map(async (index) => [index, await read(files[index])]));
	}
}

}),

57364:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
runWorker: () => ( runWorker)
});
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
var _shift_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25244);

async function runWorker() {
	const shift = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
	if (!shift)
		return (await Promise.all( [__webpack_require__.e(4637), __webpack_require__.e(3267), __webpack_require__.e(3564)]).then(__webpack_require__.bind(__webpack_require__, 33564))).serveChores(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort);
	const { createDocumentReader } = await Promise.all( [__webpack_require__.e(7778), __webpack_require__.e(4637), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(3092), __webpack_require__.e(491), __webpack_require__.e(1580)]).then(__webpack_require__.bind(__webpack_require__, 10491));
	const read = await createDocumentReader(shift.setup, { plugins: [] });
	for await (const batch of (0,_shift_js__WEBPACK_IMPORTED_MODULE_1__ .W)(shift, 'helper', read))
		node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort.postMessage(batch);
}

})

};
