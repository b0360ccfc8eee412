export const id = 2709;
export const ids = [2709];
export const modules = {

62709:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
encodeInPool: () => ( encodeInPool),
poolLimits: () => ( poolLimits)
});
var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
var node_os__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33588);
var _side_thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52922);

const megabyte = 2 ** 20;
const bytesPerThread = 160 * megabyte;
const bytesPerPixel = 16;
function poolLimits(asked) {
	const memory = Math.min(node_os__WEBPACK_IMPORTED_MODULE_0___default().totalmem(), process.constrainedMemory() || Infinity) / 8;
	const threads = Math.min(asked ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(), Math.floor(memory / bytesPerThread));
	return { threads: _files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ .N ? Math.max(1, threads) : 1, memory };
}
async function encodeInPool(encodings, limits, onProgress) {
	const results = new Map();
	const queue = encodings.toSorted((a, b) => effortOf(b) - effortOf(a));
	const count = Math.min(limits.threads, queue.length);
	const inHand = new Map();
	const busy = new Set();
	let onMain = 0;
	const advance = trackProgress(encodings, onProgress);
	async function encode(encoding, thread) {
		const answer = await thread?.run('encodeSizes', encoding).then((encoded) => ({ encoded }), () => undefined);
		if (thread && answer)
			busy.add(thread);
		else
			onMain++;
		results.set(encoding, answer ? answer.encoded : await encodeHere(encoding));
		if (memoryFor(encoding) > bytesPerThread)
			await thread?.stop();
		inHand.delete(encoding);
		advance(encoding);
	}
	async function work(thread) {
		while (queue.length > 0) {
			const room = limits.memory - sum([...inHand.keys()].map(memoryFor));
			const next = inHand.size === 0 ? 0 : queue.findIndex((encoding) => memoryFor(encoding) <= room);
			if (next === -1) {
				await Promise.race(inHand.values());
				continue;
			}
			const [encoding] = queue.splice(next, 1);
			const done = encode(encoding, thread);
			inHand.set(encoding, done);
			await done;
		}
	}
	const threads = count > 1 ? Array.from({ length: count }, () => new _side_thread_js__WEBPACK_IMPORTED_MODULE_3__ .k()) : [undefined];
	try {
		await Promise.all(threads.map(work));
	}
	finally {
		queue.length = 0;
		for (const thread of threads)
			await thread?.stop();
	}
	return { results: encodings.map((encoding) => results.get(encoding)), workers: busy.size, onMain };
}
async function encodeHere(encoding) {
	await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
	return (await Promise.all( [__webpack_require__.e(3110), __webpack_require__.e(7797)]).then(__webpack_require__.bind(__webpack_require__, 12559))).encodeSizes(encoding);
}
function trackProgress(all, onProgress) {
	const start = performance.now();
	const counts = { stage: 'pictures', total: all.length };
	const effort = sum(all.map(effortOf));
	let done = 0;
	let spent = 0;
	onProgress?.({ ...counts, done });
	return (one) => {
		spent += effortOf(one);
		onProgress?.({ ...counts, done: ++done, timeLeft: ((performance.now() - start) * (effort - spent)) / spent });
	};
}
function effortOf({ measures: { width, height }, widths }) {
	return width * height + 8 * sum(widths.map((size) => (size * size * height) / width));
}
function memoryFor({ measures: { width, height } }) {
	return width * height * bytesPerPixel;
}
function sum(numbers) {
	return numbers.reduce((total, number) => total + number, 0);
}

})

};
