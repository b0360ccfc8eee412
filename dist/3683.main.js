export const id = 3683;
export const ids = [3683];
export const modules = {

20581:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Fk: () => ( helpersFor),
UV: () => ( startHelpers),
WD: () => ( takeTurns)
});
var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
var node_os__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
var _files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33588);

const filesPerThread = 450;
const mostThreads = 8;
function helpersFor(files, asked) {
	if (!_files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ .N)
		return 0;
	const threads = asked ?? Math.min(node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(), mostThreads, Math.floor(files / filesPerThread));
	return Math.max(0, Math.min(threads, files) - 1);
}
function startHelpers(count, shift, onBatch) {
	const workers = Array.from({ length: count }, () => new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker((0,_files_shipped_js__WEBPACK_IMPORTED_MODULE_2__ .k)('worker.js'), { workerData: shift }));
	const ends = workers.map((worker) => new Promise((resolve) => worker.on('message', onBatch).on('error', resolve).on('exit', resolve)));
	return { ended: Promise.all(ends), stop: () => workers.forEach((worker) => void worker.terminate()) };
}
function* takeTurns({ counters, files }, thread) {
	for (let own = 0; Atomics.add(counters, 0, 1) < files.length; own++) {
		yield thread === 'main' ? own : files.length - 1 - Atomics.add(counters, 1, 1);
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
var _threads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20581);
var _writer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6497);

const batchSize = 16;
async function runWorker() {
	const task = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
	if ('destination' in task)
		return (0,_writer_js__WEBPACK_IMPORTED_MODULE_2__ .cT)(task.destination);
	const { createDocumentReader } = await Promise.all( [__webpack_require__.e(7778), __webpack_require__.e(2915), __webpack_require__.e(6566), __webpack_require__.e(3092), __webpack_require__.e(8766), __webpack_require__.e(2002)]).then(__webpack_require__.bind(__webpack_require__, 68766));
	const read = await createDocumentReader(task.setup, { plugins: [] });
	const batch = [];
	for (const index of (0,_threads_js__WEBPACK_IMPORTED_MODULE_1__ .WD)(task, 'helper')) {
		if (batch.push([index, await read(task.files[index])]) === batchSize)
			node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort.postMessage(batch.splice(0));
	}
	node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort.postMessage(batch);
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

68790:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( isCopy)
});
function isCopy(content) {
	return typeof content !== 'string' && !ArrayBuffer.isView(content);
}

}),

23265:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( diskFailure),
F: () => ( onDisk)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const noRoom = { cause: 'the disk is full', hint: 'Free some space, then try again.' };
const noRight = {
	cause: 'permission was denied',
	hint: 'Check that you may write there and in the folder above, and that no other program holds it open.',
};
const mounted = {
	cause: 'it is in use, or is a mount point',
	hint: 'Close the program that holds it open. For a mounted folder, name a folder inside it.',
};
const inTheWay = { cause: 'a file is in the way of a folder', hint: 'Move that file, or choose another path.' };
const explanations = {
	ENOSPC: noRoom,
	EDQUOT: noRoom,
	EFBIG: {
		cause: 'a file is larger than this system allows',
		hint: 'Raise the limit on file size, or shrink the file.',
	},
	EACCES: noRight,
	EPERM: noRight,
	EROFS: { cause: 'the disk is read-only', hint: 'Choose a folder that can be written to.' },
	EBUSY: mounted,
	EXDEV: mounted,
	ENOTDIR: inTheWay,
	EEXIST: inTheWay,
	ELOOP: { cause: 'its links lead in a circle', hint: 'Repair the link, or choose another path.' },
	ENAMETOOLONG: { cause: 'a name is too long', hint: 'Use a shorter name.' },
};
function onDisk(attempt, task) {
	try {
		return task();
	}
	catch (error) {
		throw diskFailure(attempt, error);
	}
}
function diskFailure(attempt, error) {
	if (typeof error !== 'object' || error === null || !('syscall' in error))
		return error;
	const { cause, hint } = explanations[(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .$N)(error) ?? ''] ?? {
		cause: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error),
		hint: 'Check the path and the disk, then try again.',
	};
	return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${attempt}: ${cause}.`, hint, { cause: error });
}

}),

60273:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( createFileWriter)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var _content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68790);
var _disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23265);

const leavesFolder = /^[/\\]|(^|[/\\])(\.\.|\.git)([/\\]|$)/i;
function createFileWriter({ location, name }) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	const folders = new Set(['']);
	let buffer = Buffer.allocUnsafe(1 << 18);
	const makeFolderOf = (file) => {
		const parent = file.slice(0, Math.max(0, file.lastIndexOf('/')));
		if (folders.has(parent))
			return;
		makeFolderOf(parent);
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(`${location}/${parent}`);
		}
		catch (error) {
			if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(`${location}/${parent}`))
				throw error;
		}
		folders.add(parent);
	};
	const encode = (text) => {
		if (buffer.length < text.length * 3)
			buffer = Buffer.allocUnsafe(text.length * 3);
		return buffer.subarray(0, buffer.write(text));
	};
	const hashFile = (file) => {
		const handle = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r');
		try {
			for (let length = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(handle, buffer); length > 0; length = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(handle, buffer)) {
				hash.update(buffer.subarray(0, length));
			}
		}
		finally {
			node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(handle);
		}
	};
	const write = (file, content) => {
		if (leavesFolder.test(file))
			throw new Error(`The path ${file} leads out of the site.`);
		const target = `${location}/${file}`;
		try {
			makeFolderOf(file);
			hash.update(`\0${file}\0`);
			if ((0,_content_js__WEBPACK_IMPORTED_MODULE_3__ .s)(content)) {
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(content.copy, target);
				hashFile(target);
			}
			else {
				const bytes = typeof content === 'string' ? encode(content) : content;
				hash.update(bytes);
				node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(target, bytes);
			}
		}
		catch (error) {
			throw (0,_disk_failure_js__WEBPACK_IMPORTED_MODULE_2__ .C)(`${file} cannot be written to ${name}`, error);
		}
	};
	return { write, digest: () => hash.copy().digest('hex') };
}

}),

33588:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( isBundled),
k: () => ( shippedFile)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
var node_url__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);

const here = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url);
const isBundled = !here.endsWith('.ts');
const root = isBundled ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here) : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here)));
function shippedFile(name) {
	return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, isBundled ? name.replace('node_modules/', 'vendor/') : name);
}

})

};
