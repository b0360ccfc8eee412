import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
export const id = 4140;
export const ids = [4140];
export const modules = {

59902:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Y_: () => ( instantiateNapiModuleSync)
});

;
// CONCATENATED MODULE: ./node_modules/@emnapi/wasi-threads/dist/wasi-threads.mjs
const _WebAssembly = typeof WebAssembly !== 'undefined'
	? WebAssembly
	: typeof WXWebAssembly !== 'undefined'
		? WXWebAssembly
		: undefined;
const ENVIRONMENT_IS_NODE = typeof process === 'object' && process !== null &&
	typeof process.versions === 'object' && process.versions !== null &&
	typeof process.versions.node === 'string';
function getPostMessage(options) {
	return typeof (options === null || options === void 0 ? void 0 : options.postMessage) === 'function'
		? options.postMessage
		: typeof postMessage === 'function'
			? postMessage
			: undefined;
}
function serizeErrorToBuffer(sab, code, error) {
	const i32array = new Int32Array(sab);
	Atomics.store(i32array, 0, code);
	if (code > 1 && error) {
		const name = error.name;
		const message = error.message;
		const stack = error.stack;
		const nameBuffer = new TextEncoder().encode(name);
		const messageBuffer = new TextEncoder().encode(message);
		const stackBuffer = new TextEncoder().encode(stack);
		Atomics.store(i32array, 1, nameBuffer.length);
		Atomics.store(i32array, 2, messageBuffer.length);
		Atomics.store(i32array, 3, stackBuffer.length);
		const buffer = new Uint8Array(sab);
		buffer.set(nameBuffer, 16);
		buffer.set(messageBuffer, 16 + nameBuffer.length);
		buffer.set(stackBuffer, 16 + nameBuffer.length + messageBuffer.length);
	}
}
function deserizeErrorFromBuffer(sab) {
	var _a, _b;
	const i32array = new Int32Array(sab);
	const status = Atomics.load(i32array, 0);
	if (status <= 1) {
		return null;
	}
	const nameLength = Atomics.load(i32array, 1);
	const messageLength = Atomics.load(i32array, 2);
	const stackLength = Atomics.load(i32array, 3);
	const buffer = new Uint8Array(sab);
	const nameBuffer = buffer.slice(16, 16 + nameLength);
	const messageBuffer = buffer.slice(16 + nameLength, 16 + nameLength + messageLength);
	const stackBuffer = buffer.slice(16 + nameLength + messageLength, 16 + nameLength + messageLength + stackLength);
	const name = new TextDecoder().decode(nameBuffer);
	const message = new TextDecoder().decode(messageBuffer);
	const stack = new TextDecoder().decode(stackBuffer);
	const ErrorConstructor = (_a = globalThis[name]) !== null && _a !== void 0 ? _a : (name === 'RuntimeError' ? ((_b = _WebAssembly.RuntimeError) !== null && _b !== void 0 ? _b : Error) : Error);
	const error = new ErrorConstructor(message);
	Object.defineProperty(error, 'stack', {
		value: stack,
		writable: true,
		enumerable: false,
		configurable: true
	});
	return error;
}
function isSharedArrayBuffer(value) {
	return ((typeof SharedArrayBuffer === 'function' && value instanceof SharedArrayBuffer) ||
		(Object.prototype.toString.call(value) === '[object SharedArrayBuffer]'));
}
function isTrapError(e) {
	try {
		return e instanceof _WebAssembly.RuntimeError;
	}
	catch (_) {
		return false;
	}
}

function createMessage(type, payload) {
	return {
		__emnapi__: {
			type,
			payload
		}
	};
}

const WASI_THREADS_MAX_TID = 0x1FFFFFFF;
function checkSharedWasmMemory(wasmMemory) {
	if (wasmMemory) {
		if (!isSharedArrayBuffer(wasmMemory.buffer)) {
			throw new Error('Multithread features require shared wasm memory. ' +
				'Try to compile with `-matomics -mbulk-memory` and use `--import-memory --shared-memory` during linking, ' +
				'then create WebAssembly.Memory with `shared: true` option');
		}
	}
	else {
		if (typeof SharedArrayBuffer === 'undefined') {
			throw new Error('Current environment does not support SharedArrayBuffer, threads are not available!');
		}
	}
}
function getReuseWorker(value) {
	var _a;
	if (typeof value === 'boolean') {
		return value ? { size: 0, strict: false } : false;
	}
	if (typeof value === 'number') {
		if (!(value >= 0)) {
			throw new RangeError('reuseWorker: size must be a non-negative integer');
		}
		return { size: value, strict: false };
	}
	if (!value) {
		return false;
	}
	const size = (_a = Number(value.size)) !== null && _a !== void 0 ? _a : 0;
	const strict = Boolean(value.strict);
	if (!(size > 0) && strict) {
		throw new RangeError('reuseWorker: size must be set to positive integer if strict is set to true');
	}
	return { size, strict };
}
let nextWorkerID = 0;
class ThreadManager {
	get nextWorkerID() { return nextWorkerID; }
	constructor(options) {
		var _a;
		this.unusedWorkers = [];
		this.pthreads = Object.create(null);
		this.wasmModule = null;
		this.wasmMemory = null;
		this.messageEvents = new WeakMap();
		if (!options) {
			throw new TypeError('ThreadManager(): options is not provided');
		}
		if ('childThread' in options) {
			this._childThread = Boolean(options.childThread);
		}
		else {
			this._childThread = false;
		}
		if (this._childThread) {
			this._onCreateWorker = undefined;
			this._reuseWorker = false;
			this._beforeLoad = undefined;
		}
		else {
			this._onCreateWorker = options.onCreateWorker;
			this._reuseWorker = getReuseWorker(options.reuseWorker);
			this._beforeLoad = options.beforeLoad;
		}
		this.printErr = (_a = options.printErr) !== null && _a !== void 0 ? _a : console.error.bind(console);
		this.threadSpawn = options.threadSpawn;
	}
	init() {
		if (!this._childThread) {
			this.initMainThread();
		}
	}
	initMainThread() {
		this.preparePool();
	}
	preparePool() {
		if (this._reuseWorker) {
			if (this._reuseWorker.size) {
				let pthreadPoolSize = this._reuseWorker.size;
				while (pthreadPoolSize--) {
					const worker = this.allocateUnusedWorker();
					if (ENVIRONMENT_IS_NODE) {
						worker.once('message', () => { });
						worker.unref();
					}
				}
			}
		}
	}
	shouldPreloadWorkers() {
		return !this._childThread && this._reuseWorker && this._reuseWorker.size > 0;
	}
	loadWasmModuleToAllWorkers() {
		const promises = Array(this.unusedWorkers.length);
		for (let i = 0; i < this.unusedWorkers.length; ++i) {
			const worker = this.unusedWorkers[i];
			if (ENVIRONMENT_IS_NODE)
				worker.ref();
			promises[i] = this.loadWasmModuleToWorker(worker).then((w) => {
				if (ENVIRONMENT_IS_NODE)
					worker.unref();
				return w;
			}, (e) => {
				if (ENVIRONMENT_IS_NODE)
					worker.unref();
				throw e;
			});
		}
		return Promise.all(promises).catch((err) => {
			this.terminateAllThreads();
			throw err;
		});
	}
	preloadWorkers() {
		if (this.shouldPreloadWorkers()) {
			return this.loadWasmModuleToAllWorkers();
		}
		return Promise.resolve([]);
	}
	setup(wasmModule, wasmMemory) {
		this.wasmModule = wasmModule;
		this.wasmMemory = wasmMemory;
	}
	markId(worker) {
		if (worker.__emnapi_tid)
			return worker.__emnapi_tid;
		const tid = nextWorkerID + 43;
		nextWorkerID = (nextWorkerID + 1) % (WASI_THREADS_MAX_TID - 42);
		this.pthreads[tid] = worker;
		worker.__emnapi_tid = tid;
		return tid;
	}
	returnWorkerToPool(worker) {
		var tid = worker.__emnapi_tid;
		if (tid !== undefined) {
			delete this.pthreads[tid];
		}
		this.unusedWorkers.push(worker);
		delete worker.__emnapi_tid;
		if (ENVIRONMENT_IS_NODE) {
			worker.unref();
		}
	}
	loadWasmModuleToWorker(worker, sab) {
		if (worker.whenLoaded)
			return worker.whenLoaded;
		const err = this.printErr;
		const beforeLoad = this._beforeLoad;
		const _this = this;
		worker.whenLoaded = new Promise((resolve, reject) => {
			const handleError = function (e) {
				let message = 'worker sent an error!';
				if (worker.__emnapi_tid !== undefined) {
					message = 'worker (tid = ' + worker.__emnapi_tid + ') sent an error!';
				}
				if ('message' in e) {
					err(message + ' ' + e.message);
					if (e.message.indexOf('RuntimeError') !== -1 || e.message.indexOf('unreachable') !== -1) {
						try {
							_this.terminateAllThreads();
						}
						catch (_) { }
					}
				}
				else {
					err(message);
				}
				reject(e);
				throw e;
			};
			const handleMessage = (data) => {
				if (data.__emnapi__) {
					const type = data.__emnapi__.type;
					const payload = data.__emnapi__.payload;
					if (type === 'loaded') {
						worker.loaded = true;
						if (ENVIRONMENT_IS_NODE && !worker.__emnapi_tid) {
							worker.unref();
						}
						resolve(worker);
					}
					else if (type === 'cleanup-thread') {
						if (payload.tid in this.pthreads) {
							this.cleanThread(worker, payload.tid);
						}
					}
					else if (type === 'spawn-thread') {
						this.threadSpawn(payload.startArg, payload.errorOrTid);
					}
					else if (type === 'terminate-all-threads') {
						this.terminateAllThreads();
					}
				}
			};
			worker.onmessage = (e) => {
				handleMessage(e.data);
				this.fireMessageEvent(worker, e);
			};
			worker.onerror = handleError;
			if (ENVIRONMENT_IS_NODE) {
				worker.on('message', function (data) {
					var _a, _b;
					(_b = (_a = worker).onmessage) === null || _b === void 0 ? void 0 : _b.call(_a, {
						data
					});
				});
				worker.on('error', function (e) {
					var _a, _b;
					(_b = (_a = worker).onerror) === null || _b === void 0 ? void 0 : _b.call(_a, e);
				});
				worker.on('detachedExit', function () { });
			}
			if (typeof beforeLoad === 'function') {
				beforeLoad(worker);
			}
			try {
				worker.postMessage(createMessage('load', {
					wasmModule: this.wasmModule,
					wasmMemory: this.wasmMemory,
					sab
				}));
			}
			catch (err) {
				checkSharedWasmMemory(this.wasmMemory);
				throw err;
			}
		});
		return worker.whenLoaded;
	}
	allocateUnusedWorker() {
		const _onCreateWorker = this._onCreateWorker;
		if (typeof _onCreateWorker !== 'function') {
			throw new TypeError('`options.onCreateWorker` is not provided');
		}
		const worker = _onCreateWorker({ type: 'thread', name: 'emnapi-pthread' });
		this.unusedWorkers.push(worker);
		return worker;
	}
	getNewWorker(sab) {
		if (this._reuseWorker) {
			if (this.unusedWorkers.length === 0) {
				if (this._reuseWorker.strict) {
					if (!ENVIRONMENT_IS_NODE) {
						const err = this.printErr;
						err('Tried to spawn a new thread, but the thread pool is exhausted.\n' +
							'This might result in a deadlock unless some threads eventually exit or the code explicitly breaks out to the event loop.');
						return;
					}
				}
				const worker = this.allocateUnusedWorker();
				this.loadWasmModuleToWorker(worker, sab);
			}
			return this.unusedWorkers.pop();
		}
		const worker = this.allocateUnusedWorker();
		this.loadWasmModuleToWorker(worker, sab);
		return this.unusedWorkers.pop();
	}
	cleanThread(worker, tid, force) {
		if (!force && this._reuseWorker) {
			this.returnWorkerToPool(worker);
		}
		else {
			delete this.pthreads[tid];
			this.terminateWorker(worker);
			delete worker.__emnapi_tid;
		}
	}
	terminateWorker(worker) {
		var _a;
		const tid = worker.__emnapi_tid;
		worker.terminate();
		(_a = this.messageEvents.get(worker)) === null || _a === void 0 ? void 0 : _a.clear();
		this.messageEvents.delete(worker);
		worker.onmessage = (e) => {
			if (e.data.__emnapi__) {
				const err = this.printErr;
				err('received "' + e.data.__emnapi__.type + '" command from terminated worker: ' + tid);
			}
		};
	}
	terminateAllThreads() {
		const runningWorkers = Object.values(this.pthreads);
		for (let i = 0; i < runningWorkers.length; ++i) {
			this.terminateWorker(runningWorkers[i]);
		}
		for (let i = 0; i < this.unusedWorkers.length; ++i) {
			this.terminateWorker(this.unusedWorkers[i]);
		}
		this.unusedWorkers = [];
		this.pthreads = Object.create(null);
		this.preparePool();
	}
	addMessageEventListener(worker, onMessage) {
		let listeners = this.messageEvents.get(worker);
		if (!listeners) {
			listeners = new Set();
			this.messageEvents.set(worker, listeners);
		}
		listeners.add(onMessage);
		return () => {
			listeners === null || listeners === void 0 ? void 0 : listeners.delete(onMessage);
		};
	}
	fireMessageEvent(worker, e) {
		const listeners = this.messageEvents.get(worker);
		if (!listeners)
			return;
		const err = this.printErr;
		listeners.forEach((listener) => {
			try {
				listener(e);
			}
			catch (e) {
				err(e.stack);
			}
		});
	}
}

const kIsProxy = Symbol('kIsProxy');
function createInstanceProxy(instance, memory) {
	if (instance[kIsProxy])
		return instance;
	const originalExports = instance.exports;
	const createHandler = function (target) {
		const handlers = [
			'apply',
			'construct',
			'defineProperty',
			'deleteProperty',
			'get',
			'getOwnPropertyDescriptor',
			'getPrototypeOf',
			'has',
			'isExtensible',
			'ownKeys',
			'preventExtensions',
			'set',
			'setPrototypeOf'
		];
		const handler = {};
		for (let i = 0; i < handlers.length; i++) {
			const name = handlers[i];
			handler[name] = function () {
				const args = Array.prototype.slice.call(arguments, 1);
				args.unshift(target);
				return Reflect[name].apply(Reflect, args);
			};
		}
		return handler;
	};
	const handler = createHandler(originalExports);
	const _initialize = () => { };
	const _start = () => 0;
	handler.get = function (_target, p, receiver) {
		var _a;
		if (p === 'memory') {
			return (_a = (typeof memory === 'function' ? memory() : memory)) !== null && _a !== void 0 ? _a : Reflect.get(originalExports, p, receiver);
		}
		if (p === '_initialize') {
			return p in originalExports ? _initialize : undefined;
		}
		if (p === '_start') {
			return p in originalExports ? _start : undefined;
		}
		return Reflect.get(originalExports, p, receiver);
	};
	handler.has = function (_target, p) {
		if (p === 'memory')
			return true;
		return Reflect.has(originalExports, p);
	};
	const exportsProxy = new Proxy(Object.create(null), handler);
	return new Proxy(instance, {
		get(target, p, receiver) {
			if (p === 'exports') {
				return exportsProxy;
			}
			if (p === kIsProxy) {
				return true;
			}
			return Reflect.get(target, p, receiver);
		}
	});
}

const patchedWasiInstances = new WeakMap();
class WASIThreads {
	constructor(options) {
		if (!options) {
			throw new TypeError('WASIThreads(): options is not provided');
		}
		if (!options.wasi) {
			throw new TypeError('WASIThreads(): options.wasi is not provided');
		}
		patchedWasiInstances.set(this, new WeakSet());
		const wasi = options.wasi;
		patchWasiInstance(this, wasi);
		this.wasi = wasi;
		if ('childThread' in options) {
			this.childThread = Boolean(options.childThread);
		}
		else {
			this.childThread = false;
		}
		this.PThread = undefined;
		if ('threadManager' in options) {
			if (typeof options.threadManager === 'function') {
				this.PThread = options.threadManager();
			}
			else {
				this.PThread = options.threadManager;
			}
		}
		else {
			if (!this.childThread) {
				this.PThread = new ThreadManager(options);
				this.PThread.init();
			}
		}
		let waitThreadStart = false;
		if ('waitThreadStart' in options) {
			waitThreadStart = typeof options.waitThreadStart === 'number' ? options.waitThreadStart : Boolean(options.waitThreadStart);
		}
		const postMessage = getPostMessage(options);
		if (this.childThread && typeof postMessage !== 'function') {
			throw new TypeError('options.postMessage is not a function');
		}
		this.postMessage = postMessage;
		const wasm64 = Boolean(options.wasm64);
		const threadSpawn = (startArg, errorOrTid) => {
			var _a;
			const EAGAIN = 6;
			const isNewABI = errorOrTid !== undefined;
			try {
				checkSharedWasmMemory(this.wasmMemory);
			}
			catch (err) {
				(_a = this.PThread) === null || _a === void 0 ? void 0 : _a.printErr(err.stack);
				if (isNewABI) {
					const struct = new Int32Array(this.wasmMemory.buffer, errorOrTid, 2);
					Atomics.store(struct, 0, 1);
					Atomics.store(struct, 1, EAGAIN);
					Atomics.notify(struct, 1);
					return 1;
				}
				else {
					return -EAGAIN;
				}
			}
			if (!isNewABI) {
				const malloc = this.wasmInstance.exports.malloc;
				errorOrTid = wasm64 ? Number(malloc(BigInt(8))) : (malloc(8) >>> 0);
				if (!errorOrTid) {
					return -48;
				}
			}
			const _free = this.wasmInstance.exports.free;
			const free = wasm64 ? (ptr) => { _free(BigInt(ptr)); } : _free;
			const struct = new Int32Array(this.wasmMemory.buffer, errorOrTid, 2);
			Atomics.store(struct, 0, 0);
			Atomics.store(struct, 1, 0);
			if (this.childThread) {
				postMessage(createMessage('spawn-thread', {
					startArg,
					errorOrTid: errorOrTid
				}));
				Atomics.wait(struct, 1, 0);
				const isError = Atomics.load(struct, 0);
				const result = Atomics.load(struct, 1);
				if (isNewABI) {
					return isError;
				}
				free(errorOrTid);
				return isError ? -result : result;
			}
			const shouldWait = waitThreadStart || (waitThreadStart === 0);
			let sab;
			if (shouldWait) {
				sab = new Int32Array(new SharedArrayBuffer(16 + 8192));
				Atomics.store(sab, 0, 0);
			}
			let worker;
			let tid;
			const PThread = this.PThread;
			try {
				worker = PThread.getNewWorker(sab);
				if (!worker) {
					throw new Error('failed to get new worker');
				}
				tid = PThread.markId(worker);
				if (ENVIRONMENT_IS_NODE) {
					worker.unref();
				}
				worker.postMessage(createMessage('start', {
					tid,
					arg: startArg,
					sab
				}));
				if (shouldWait) {
					if (typeof waitThreadStart === 'number') {
						const waitResult = Atomics.wait(sab, 0, 0, waitThreadStart);
						if (waitResult === 'timed-out') {
							throw new Error('Spawning thread timed out. Please check if the worker is created successfully and if message is handled properly in the worker.');
						}
					}
					else {
						Atomics.wait(sab, 0, 0);
					}
					const r = Atomics.load(sab, 0);
					if (r > 1) {
						throw deserizeErrorFromBuffer(sab.buffer);
					}
				}
			}
			catch (e) {
				if (worker !== undefined && tid !== undefined) {
					try {
						PThread.cleanThread(worker, tid, true);
					}
					catch (_) { }
				}
				Atomics.store(struct, 0, 1);
				Atomics.store(struct, 1, EAGAIN);
				Atomics.notify(struct, 1);
				PThread === null || PThread === void 0 ? void 0 : PThread.printErr(e.stack);
				if (isNewABI) {
					return 1;
				}
				free(errorOrTid);
				return -EAGAIN;
			}
			Atomics.store(struct, 0, 0);
			Atomics.store(struct, 1, tid);
			Atomics.notify(struct, 1);
			if (!shouldWait) {
				worker.whenLoaded.catch((err) => {
					delete worker.whenLoaded;
					PThread.cleanThread(worker, tid, true);
					throw err;
				});
			}
			if (isNewABI) {
				return 0;
			}
			free(errorOrTid);
			return tid;
		};
		this.threadSpawn = threadSpawn;
		if (this.PThread) {
			this.PThread.threadSpawn = threadSpawn;
		}
	}
	getImportObject() {
		return {
			wasi: {
				'thread-spawn': this.threadSpawn
			}
		};
	}
	setup(wasmInstance, wasmModule, wasmMemory) {
		wasmMemory !== null && wasmMemory !== void 0 ? wasmMemory : (wasmMemory = wasmInstance.exports.memory);
		this.wasmInstance = wasmInstance;
		this.wasmMemory = wasmMemory;
		if (this.PThread) {
			this.PThread.setup(wasmModule, wasmMemory);
		}
	}
	preloadWorkers() {
		if (this.PThread) {
			return this.PThread.preloadWorkers();
		}
		return Promise.resolve([]);
	}
	initialize(instance, module, memory) {
		const exports = instance.exports;
		memory !== null && memory !== void 0 ? memory : (memory = exports.memory);
		if (this.childThread) {
			instance = createInstanceProxy(instance, memory);
		}
		this.setup(instance, module, memory);
		const wasi = this.wasi;
		if (('_start' in exports) && (typeof exports._start === 'function')) {
			if (this.childThread) {
				wasi.start(instance);
				try {
					const kStarted = getWasiSymbol(wasi, 'kStarted');
					wasi[kStarted] = false;
				}
				catch (_) { }
			}
			else {
				setupInstance(wasi, instance);
			}
		}
		else {
			wasi.initialize(instance);
		}
		return instance;
	}
	start(instance, module, memory) {
		const exports = instance.exports;
		memory !== null && memory !== void 0 ? memory : (memory = exports.memory);
		if (this.childThread) {
			instance = createInstanceProxy(instance, memory);
		}
		this.setup(instance, module, memory);
		const exitCode = this.wasi.start(instance);
		return { exitCode, instance };
	}
	terminateAllThreads() {
		var _a;
		if (!this.childThread) {
			(_a = this.PThread) === null || _a === void 0 ? void 0 : _a.terminateAllThreads();
		}
		else {
			this.postMessage(createMessage('terminate-all-threads', {}));
		}
	}
}
function patchWasiInstance(wasiThreads, wasi) {
	const patched = patchedWasiInstances.get(wasiThreads);
	if (patched.has(wasi)) {
		return;
	}
	const _this = wasiThreads;
	const wasiImport = wasi.wasiImport;
	if (wasiImport) {
		const proc_exit = wasiImport.proc_exit;
		wasiImport.proc_exit = function (code) {
			_this.terminateAllThreads();
			return proc_exit.call(this, code);
		};
	}
	if (!_this.childThread) {
		const start = wasi.start;
		if (typeof start === 'function') {
			wasi.start = function (instance) {
				try {
					return start.call(this, instance);
				}
				catch (err) {
					if (isTrapError(err)) {
						_this.terminateAllThreads();
					}
					throw err;
				}
			};
		}
	}
	patched.add(wasi);
}
function getWasiSymbol(wasi, description) {
	const symbols = Object.getOwnPropertySymbols(wasi);
	const selectDescription = (description) => (s) => {
		if (s.description) {
			return s.description === description;
		}
		return s.toString() === `Symbol(${description})`;
	};
	if (Array.isArray(description)) {
		return description.map(d => symbols.filter(selectDescription(d))[0]);
	}
	return symbols.filter(selectDescription(description))[0];
}
function setupInstance(wasi, instance) {
	const [kInstance, kSetMemory] = getWasiSymbol(wasi, ['kInstance', 'kSetMemory']);
	wasi[kInstance] = instance;
	wasi[kSetMemory](instance.exports.memory);
}

class ThreadMessageHandler {
	constructor(options) {
		const postMsg = getPostMessage(options);
		if (typeof postMsg !== 'function') {
			throw new TypeError('options.postMessage is not a function');
		}
		this.postMessage = postMsg;
		this.onLoad = options === null || options === void 0 ? void 0 : options.onLoad;
		this.onError = typeof (options === null || options === void 0 ? void 0 : options.onError) === 'function' ? options.onError : (_type, err) => { throw err; };
		this.instance = undefined;
		this.messagesBeforeLoad = [];
	}
	instantiate(data) {
		if (typeof this.onLoad === 'function') {
			return this.onLoad(data);
		}
		throw new Error('ThreadMessageHandler.prototype.instantiate is not implemented');
	}
	handle(e) {
		var _a;
		if ((_a = e === null || e === void 0 ? void 0 : e.data) === null || _a === void 0 ? void 0 : _a.__emnapi__) {
			const type = e.data.__emnapi__.type;
			const payload = e.data.__emnapi__.payload;
			try {
				if (type === 'load') {
					this._load(payload);
				}
				else if (type === 'start') {
					this.handleAfterLoad(e, () => {
						this._start(payload);
					});
				}
			}
			catch (err) {
				this.onError(err, type);
			}
		}
	}
	_load(payload) {
		if (this.instance !== undefined)
			return;
		let source;
		try {
			source = this.instantiate(payload);
		}
		catch (err) {
			this._loaded(err, null, payload);
			return;
		}
		const then = source && 'then' in source ? source.then : undefined;
		if (typeof then === 'function') {
			then.call(source, (source) => { this._loaded(null, source, payload); }, (err) => { this._loaded(err, null, payload); });
		}
		else {
			this._loaded(null, source, payload);
		}
	}
	_start(payload) {
		const wasi_thread_start = this.instance.exports.wasi_thread_start;
		if (typeof wasi_thread_start !== 'function') {
			const err = new TypeError('wasi_thread_start is not exported');
			notifyPthreadCreateResult(payload.sab, 2, err);
			throw err;
		}
		const postMessage = this.postMessage;
		const tid = payload.tid;
		const startArg = payload.arg;
		notifyPthreadCreateResult(payload.sab, 1);
		try {
			wasi_thread_start(tid, startArg);
		}
		catch (err) {
			if (err !== 'unwind') {
				throw err;
			}
			else {
				return;
			}
		}
		postMessage(createMessage('cleanup-thread', { tid }));
	}
	_loaded(err, source, payload) {
		if (err) {
			notifyPthreadCreateResult(payload.sab, 2, err);
			throw err;
		}
		if (source == null) {
			const err = new TypeError('onLoad should return an object');
			notifyPthreadCreateResult(payload.sab, 2, err);
			throw err;
		}
		const instance = source.instance;
		if (!instance) {
			const err = new TypeError('onLoad should return an object which includes "instance"');
			notifyPthreadCreateResult(payload.sab, 2, err);
			throw err;
		}
		this.instance = instance;
		const postMessage = this.postMessage;
		postMessage(createMessage('loaded', {}));
		const messages = this.messagesBeforeLoad;
		this.messagesBeforeLoad = [];
		for (let i = 0; i < messages.length; i++) {
			const data = messages[i];
			this.handle({ data });
		}
	}
	handleAfterLoad(e, f) {
		if (this.instance !== undefined) {
			f.call(this, e);
		}
		else {
			this.messagesBeforeLoad.push(e.data);
		}
	}
}
function notifyPthreadCreateResult(sab, result, error) {
	if (sab) {
		serizeErrorToBuffer(sab.buffer, result, error);
		Atomics.notify(sab, 0);
	}
}

;

// CONCATENATED MODULE: ./node_modules/@emnapi/core/dist/emnapi-core.mjs
const emnapi_core_WebAssembly = typeof WebAssembly !== 'undefined'
	? WebAssembly
	: typeof WXWebAssembly !== 'undefined'
		? WXWebAssembly
		: undefined;
function validateImports(imports) {
	if (imports && typeof imports !== 'object') {
		throw new TypeError('imports must be an object or undefined');
	}
	return true;
}
function load(wasmInput, imports) {
	if (!wasmInput)
		throw new TypeError('Invalid wasm source');
	validateImports(imports);
	imports = imports !== null && imports !== void 0 ? imports : {};
	try {
		const then = typeof wasmInput === 'object' && wasmInput !== null && 'then' in wasmInput ? wasmInput.then : undefined;
		if (typeof then === 'function') {
			return then.call(wasmInput, (input) => load(input, imports));
		}
	}
	catch (_) { }
	if (wasmInput instanceof ArrayBuffer || ArrayBuffer.isView(wasmInput)) {
		return emnapi_core_WebAssembly.instantiate(wasmInput, imports);
	}
	if (wasmInput instanceof emnapi_core_WebAssembly.Module) {
		return emnapi_core_WebAssembly.instantiate(wasmInput, imports).then((instance) => {
			return { instance, module: wasmInput };
		});
	}
	if (typeof Response !== 'undefined' && wasmInput instanceof Response) {
		return wasmInput.arrayBuffer().then(buffer => {
			return emnapi_core_WebAssembly.instantiate(buffer, imports);
		});
	}
	const inputIsString = typeof wasmInput === 'string';
	if (inputIsString || (typeof URL !== 'undefined' && wasmInput instanceof URL)) {
		if (inputIsString && typeof wx !== 'undefined' && typeof __wxConfig !== 'undefined') {
			return emnapi_core_WebAssembly.instantiate(wasmInput, imports);
		}
		if (typeof fetch !== 'function') {
			throw new TypeError('wasm source can not be a string or URL in this environment');
		}
		if (typeof emnapi_core_WebAssembly.instantiateStreaming === 'function') {
			try {
				return emnapi_core_WebAssembly.instantiateStreaming(fetch(wasmInput), imports).catch(() => {
					return load(fetch(wasmInput), imports);
				});
			}
			catch (_) {
				return load(fetch(wasmInput), imports);
			}
		}
		else {
			return load(fetch(wasmInput), imports);
		}
	}
	throw new TypeError('Invalid wasm source');
}
function loadSync(wasmInput, imports) {
	if (!wasmInput)
		throw new TypeError('Invalid wasm source');
	validateImports(imports);
	imports = imports !== null && imports !== void 0 ? imports : {};
	let module;
	if ((wasmInput instanceof ArrayBuffer) || ArrayBuffer.isView(wasmInput)) {
		module = new emnapi_core_WebAssembly.Module(wasmInput);
	}
	else if (wasmInput instanceof WebAssembly.Module) {
		module = wasmInput;
	}
	else {
		throw new TypeError('Invalid wasm source');
	}
	const instance = new emnapi_core_WebAssembly.Instance(module, imports);
	const source = { instance, module };
	return source;
}

function createNapiModule(options) {
	var napiModule = (function () {
		var ENVIRONMENT_IS_NODE = typeof process === 'object' && process !== null && typeof process.versions === 'object' && process.versions !== null && typeof process.versions.node === 'string';
		var ENVIRONMENT_IS_PTHREAD = Boolean(options.childThread);
		var waitThreadStart = typeof options.waitThreadStart === 'number' ? options.waitThreadStart : Boolean(options.waitThreadStart);
		var wasmInstance;
		var wasmMemory;
		var wasmTable;
		var _malloc;
		var _free;
		function abort(msg) {
			if (typeof emnapi_core_WebAssembly.RuntimeError === 'function') {
				throw new emnapi_core_WebAssembly.RuntimeError(msg);
			}
			throw Error(msg);
		}
		var napiModule = {
			imports: {
				env: {},
				napi: {},
				emnapi: {}
			},
			exports: {},
			emnapi: {},
			loaded: false,
			filename: '',
			childThread: ENVIRONMENT_IS_PTHREAD,
			initWorker: undefined,
			waitThreadStart: waitThreadStart,
			PThread: undefined,
			init: function (options) {
				if (napiModule.loaded)
					return napiModule.exports;
				if (!options)
					throw new TypeError('Invalid napi init options');
				var instance = options.instance;
				if (!(instance === null || instance === void 0 ? void 0 : instance.exports))
					throw new TypeError('Invalid wasm instance');
				wasmInstance = instance;
				var exports = instance.exports;
				var module = options.module;
				var memory = options.memory || exports.memory;
				var table = options.table || exports.__indirect_function_table;
				if (!(module instanceof emnapi_core_WebAssembly.Module))
					throw new TypeError('Invalid wasm module');
				if (!(memory instanceof emnapi_core_WebAssembly.Memory))
					throw new TypeError('Invalid wasm memory');
				if (!(table instanceof emnapi_core_WebAssembly.Table))
					throw new TypeError('Invalid wasm table');
				wasmMemory = memory;
				wasmTable = table;
				if (typeof exports.malloc !== 'function')
					throw new TypeError('malloc is not exported');
				if (typeof exports.free !== 'function')
					throw new TypeError('free is not exported');
				_malloc = exports.malloc;
				_free = exports.free;
				if (!napiModule.childThread) {
					var moduleApiVersion = 8;
					var node_api_module_get_api_version_v1 = instance.exports.node_api_module_get_api_version_v1;
					if (typeof node_api_module_get_api_version_v1 === 'function') {
						moduleApiVersion = node_api_module_get_api_version_v1();
					}
					var envObject = napiModule.envObject || (napiModule.envObject = emnapiCtx.createEnv(napiModule.filename, moduleApiVersion, function (cb) { return (wasmTable.get(cb)); }, function (cb) { return (wasmTable.get(cb)); }, abort, emnapiNodeBinding));
					var scope_1 = emnapiCtx.openScope(envObject);
					try {
						envObject.callIntoModule(function (_envObject) {
							var exports = napiModule.exports;
							var exportsHandle = scope_1.add(exports);
							var napi_register_wasm_v1 = instance.exports.napi_register_wasm_v1;
							var napiValue = napi_register_wasm_v1(_envObject.id, exportsHandle.id);
							napiModule.exports = (!napiValue) ? exports : emnapiCtx.handleStore.get(napiValue).value;
						});
					}
					catch (e) {
						if (e !== 'unwind') {
							throw e;
						}
					}
					finally {
						emnapiCtx.closeScope(envObject, scope_1);
					}
					napiModule.loaded = true;
					delete napiModule.envObject;
					return napiModule.exports;
				}
			}
		};
		var emnapiCtx;
		var emnapiNodeBinding;
		var onCreateWorker = undefined;
		var err;
		if (!ENVIRONMENT_IS_PTHREAD) {
			var context = options.context;
			if (typeof context !== 'object' || context === null) {
				throw new TypeError("Invalid `options.context`. Use `import { getDefaultContext } from '@emnapi/runtime'`");
			}
			emnapiCtx = context;
		}
		else {
			emnapiCtx = options === null || options === void 0 ? void 0 : options.context;
			var postMsg = typeof options.postMessage === 'function'
				? options.postMessage
				: typeof postMessage === 'function'
					? postMessage
					: undefined;
			if (typeof postMsg !== 'function') {
				throw new TypeError('No postMessage found');
			}
			napiModule.postMessage = postMsg;
		}
		if (typeof options.filename === 'string') {
			napiModule.filename = options.filename;
		}
		if (typeof options.onCreateWorker === 'function') {
			onCreateWorker = options.onCreateWorker;
		}
		if (typeof options.print === 'function') {
			options.print;
		}
		else {
			console.log.bind(console);
		}
		if (typeof options.printErr === 'function') {
			err = options.printErr;
		}
		else {
			err = console.warn.bind(console);
		}
		if ('nodeBinding' in options) {
			var nodeBinding = options.nodeBinding;
			if (typeof nodeBinding !== 'object' || nodeBinding === null) {
				throw new TypeError('Invalid `options.nodeBinding`. Use @emnapi/node-binding package');
			}
			emnapiNodeBinding = nodeBinding;
		}
		var emnapiAsyncWorkPoolSize = 0;
		if ('asyncWorkPoolSize' in options) {
			if (typeof options.asyncWorkPoolSize !== 'number') {
				throw new TypeError('options.asyncWorkPoolSize must be a integer');
			}
			emnapiAsyncWorkPoolSize = options.asyncWorkPoolSize >> 0;
			if (emnapiAsyncWorkPoolSize > 1024) {
				emnapiAsyncWorkPoolSize = 1024;
			}
			else if (emnapiAsyncWorkPoolSize < -1024) {
				emnapiAsyncWorkPoolSize = -1024;
			}
		}
		var singleThreadAsyncWork = ENVIRONMENT_IS_PTHREAD ? false : (emnapiAsyncWorkPoolSize <= 0);
		function _emnapi_async_work_pool_size() {
			return Math.abs(emnapiAsyncWorkPoolSize);
		}
		napiModule.imports.env._emnapi_async_work_pool_size = _emnapi_async_work_pool_size;
		function emnapiAddSendListener(worker) {
			if (!worker)
				return false;
			if (worker._emnapiSendListener)
				return true;
			var handler = function (e) {
				var data = ENVIRONMENT_IS_NODE ? e : e.data;
				var __emnapi__ = data.__emnapi__;
				if (__emnapi__ && __emnapi__.type === 'async-send') {
					if (ENVIRONMENT_IS_PTHREAD) {
						var postMessage_1 = napiModule.postMessage;
						postMessage_1({ __emnapi__: __emnapi__ });
					}
					else {
						var callback = __emnapi__.payload.callback;
						(wasmTable.get(callback))(__emnapi__.payload.data);
					}
				}
			};
			var dispose = function () {
				if (ENVIRONMENT_IS_NODE) {
					worker.off('message', handler);
				}
				else {
					worker.removeEventListener('message', handler, false);
				}
				delete worker._emnapiSendListener;
			};
			worker._emnapiSendListener = { handler: handler, dispose: dispose };
			if (ENVIRONMENT_IS_NODE) {
				worker.on('message', handler);
			}
			else {
				worker.addEventListener('message', handler, false);
			}
			return true;
		}
		napiModule.emnapi.addSendListener = emnapiAddSendListener;
		var PThread = new ThreadManager(ENVIRONMENT_IS_PTHREAD
			? {
				printErr: err,
				childThread: true
			}
			: {
				printErr: err,
				beforeLoad: function (worker) {
					emnapiAddSendListener(worker);
				},
				reuseWorker: options.reuseWorker,
				onCreateWorker: onCreateWorker
			});
		napiModule.PThread = PThread;
		function napi_set_last_error(env, error_code, engine_error_code, engine_reserved) {
			var envObject = emnapiCtx.envStore.get(env);
			return envObject.setLastError(error_code, engine_error_code, engine_reserved);
		}
		function napi_clear_last_error(env) {
			var envObject = emnapiCtx.envStore.get(env);
			return envObject.clearLastError();
		}
		function _emnapi_get_node_version(major, minor, patch) {
			major >>>= 0;
			minor >>>= 0;
			patch >>>= 0;
			var versions = (typeof process === 'object' && process !== null &&
				typeof process.versions === 'object' && process.versions !== null &&
				typeof process.versions.node === 'string')
				? process.versions.node.split('.').map(function (n) { return Number(n); })
				: [0, 0, 0];
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(major, versions[0], true);
			HEAP_DATA_VIEW.setUint32(minor, versions[1], true);
			HEAP_DATA_VIEW.setUint32(patch, versions[2], true);
		}
		function _emnapi_runtime_keepalive_push() {
		}
		function _emnapi_runtime_keepalive_pop() {
		}
		function _emnapi_set_immediate(callback, data) {
			emnapiCtx.feature.setImmediate(function () {
				(wasmTable.get(callback))(data);
			});
		}
		function _emnapi_next_tick(callback, data) {
			Promise.resolve().then(function () {
				(wasmTable.get(callback))(data);
			});
		}
		function _emnapi_callback_into_module(forceUncaught, env, callback, data, close_scope_if_throw) {
			var envObject = emnapiCtx.envStore.get(env);
			var scope = emnapiCtx.openScope(envObject);
			try {
				envObject.callbackIntoModule(Boolean(forceUncaught), function () {
					(wasmTable.get(callback))(env, data);
				});
			}
			catch (err) {
				emnapiCtx.closeScope(envObject, scope);
				if (close_scope_if_throw) {
					emnapiCtx.closeScope(envObject);
				}
				throw err;
			}
			emnapiCtx.closeScope(envObject, scope);
		}
		function _emnapi_call_finalizer(forceUncaught, env, callback, data, hint) {
			var envObject = emnapiCtx.envStore.get(env);
			callback >>>= 0;
			envObject.callFinalizerInternal(forceUncaught, callback, data, hint);
		}
		function _emnapi_ctx_increase_waiting_request_counter() {
			emnapiCtx.increaseWaitingRequestCounter();
		}
		function _emnapi_ctx_decrease_waiting_request_counter() {
			emnapiCtx.decreaseWaitingRequestCounter();
		}
		function _emnapi_is_main_runtime_thread() {
			return ENVIRONMENT_IS_PTHREAD ? 0 : 1;
		}
		function _emnapi_is_main_browser_thread() {
			return (typeof window !== 'undefined' && typeof document !== 'undefined' && !ENVIRONMENT_IS_NODE) ? 1 : 0;
		}
		function _emnapi_unwind() {
			throw 'unwind';
		}
		function _emnapi_get_now() {
			return performance.timeOrigin + performance.now();
		}
		function $emnapiSetValueI64(result, numberValue) {
			var tempDouble;
			var tempI64 = [
				numberValue >>> 0,
				(tempDouble = numberValue, +Math.abs(tempDouble) >= 1 ? tempDouble > 0 ? (Math.min(+Math.floor(tempDouble / 4294967296), 4294967295) | 0) >>> 0 : ~~+Math.ceil((tempDouble - +(~~tempDouble >>> 0)) / 4294967296) >>> 0 : 0)
			];
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt32(result, tempI64[0], true);
			HEAP_DATA_VIEW.setInt32(result + 4, tempI64[1], true);
		}
		function _emnapi_open_handle_scope() {
			return emnapiCtx.openScope().id;
		}
		function _emnapi_close_handle_scope(_scope) {
			return emnapiCtx.closeScope();
		}
		var utilMod = Object.freeze({
			__proto__: null,
			$emnapiSetValueI64: $emnapiSetValueI64,
			_emnapi_call_finalizer: _emnapi_call_finalizer,
			_emnapi_callback_into_module: _emnapi_callback_into_module,
			_emnapi_close_handle_scope: _emnapi_close_handle_scope,
			_emnapi_ctx_decrease_waiting_request_counter: _emnapi_ctx_decrease_waiting_request_counter,
			_emnapi_ctx_increase_waiting_request_counter: _emnapi_ctx_increase_waiting_request_counter,
			_emnapi_get_node_version: _emnapi_get_node_version,
			_emnapi_get_now: _emnapi_get_now,
			_emnapi_is_main_browser_thread: _emnapi_is_main_browser_thread,
			_emnapi_is_main_runtime_thread: _emnapi_is_main_runtime_thread,
			_emnapi_next_tick: _emnapi_next_tick,
			_emnapi_open_handle_scope: _emnapi_open_handle_scope,
			_emnapi_runtime_keepalive_pop: _emnapi_runtime_keepalive_pop,
			_emnapi_runtime_keepalive_push: _emnapi_runtime_keepalive_push,
			_emnapi_set_immediate: _emnapi_set_immediate,
			_emnapi_unwind: _emnapi_unwind,
			napi_clear_last_error: napi_clear_last_error,
			napi_set_last_error: napi_set_last_error
		});
		function emnapiGetWorkerByPthreadPtr(pthreadPtr) {
			var view = new DataView(wasmMemory.buffer);
			var tidOffset = 20;
			var tid = view.getInt32(pthreadPtr + tidOffset, true);
			var worker = PThread.pthreads[tid];
			return worker;
		}
		function _emnapi_worker_ref(pthreadPtr) {
			if (ENVIRONMENT_IS_PTHREAD)
				return;
			pthreadPtr >>>= 0;
			var worker = emnapiGetWorkerByPthreadPtr(pthreadPtr);
			if (worker && typeof worker.ref === 'function') {
				worker.ref();
			}
		}
		function _emnapi_worker_unref(pthreadPtr) {
			if (ENVIRONMENT_IS_PTHREAD)
				return;
			pthreadPtr >>>= 0;
			var worker = emnapiGetWorkerByPthreadPtr(pthreadPtr);
			if (worker && typeof worker.unref === 'function') {
				worker.unref();
			}
		}
		function _emnapi_async_send_js(type, callback, data) {
			if (ENVIRONMENT_IS_PTHREAD) {
				var postMessage_1 = napiModule.postMessage;
				postMessage_1({
					__emnapi__: {
						type: 'async-send',
						payload: {
							callback: callback,
							data: data
						}
					}
				});
			}
			else {
				switch (type) {
					case 0:
						_emnapi_set_immediate(callback, data);
						break;
					case 1:
						_emnapi_next_tick(callback, data);
						break;
				}
			}
		}
		var uvThreadpoolReadyResolve;
		var uvThreadpoolReady = new Promise(function (resolve) {
			uvThreadpoolReadyResolve = function () {
				uvThreadpoolReady.ready = true;
				resolve();
			};
		});
		uvThreadpoolReady.ready = false;
		function _emnapi_after_uvthreadpool_ready(callback, q, type) {
			if (uvThreadpoolReady.ready) {
				(wasmTable.get(callback))(q, type);
			}
			else {
				uvThreadpoolReady.then(function () {
					(wasmTable.get(callback))(q, type);
				});
			}
		}
		function _emnapi_tell_js_uvthreadpool(threads, size) {
			var p = [];
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			var _loop_1 = function (i) {
				var pthreadPtr = HEAP_DATA_VIEW.getUint32(threads + i * 4, true);
				var worker = emnapiGetWorkerByPthreadPtr(pthreadPtr);
				p.push(new Promise(function (resolve) {
					var handler = function (e) {
						var data = ENVIRONMENT_IS_NODE ? e : e.data;
						var __emnapi__ = data.__emnapi__;
						if (__emnapi__ && __emnapi__.type === 'async-thread-ready') {
							resolve();
							if (worker && typeof worker.unref === 'function') {
								worker.unref();
							}
							if (ENVIRONMENT_IS_NODE) {
								worker.off('message', handler);
							}
							else {
								worker.removeEventListener('message', handler);
							}
						}
					};
					if (ENVIRONMENT_IS_NODE) {
						worker.on('message', handler);
					}
					else {
						worker.addEventListener('message', handler);
					}
				}));
			};
			for (var i = 0; i < size; i++) {
				_loop_1(i);
			}
			Promise.all(p).then(uvThreadpoolReadyResolve);
		}
		function _emnapi_emit_async_thread_ready() {
			if (!ENVIRONMENT_IS_PTHREAD)
				return;
			var postMessage = napiModule.postMessage;
			postMessage({
				__emnapi__: {
					type: 'async-thread-ready',
					payload: {}
				}
			});
		}
		var asyncMod = Object.freeze({
			__proto__: null,
			_emnapi_after_uvthreadpool_ready: _emnapi_after_uvthreadpool_ready,
			_emnapi_async_send_js: _emnapi_async_send_js,
			_emnapi_emit_async_thread_ready: _emnapi_emit_async_thread_ready,
			_emnapi_tell_js_uvthreadpool: _emnapi_tell_js_uvthreadpool,
			_emnapi_worker_ref: _emnapi_worker_ref,
			_emnapi_worker_unref: _emnapi_worker_unref
		});
		function napi_adjust_external_memory(env, change_in_bytes, adjusted_value) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!adjusted_value)
				return envObject.setLastError(1);
			var adjusted_memory = emnapiCtx.adjustAmountOfExternalAllocatedMemory(change_in_bytes);
			adjusted_value >>>= 0;
			if (emnapiCtx.feature.supportBigInt) {
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setBigInt64(adjusted_value, BigInt(adjusted_memory), true);
			}
			else {
				$emnapiSetValueI64(adjusted_value, Number(adjusted_memory));
			}
			return envObject.clearLastError();
		}
		var memoryMod = Object.freeze({
			__proto__: null,
			napi_adjust_external_memory: napi_adjust_external_memory
		});
		var emnapiAWST = {
			idGen: {},
			values: [undefined],
			queued: new Set(),
			pending: [],
			init: function () {
				var idGen = {
					nextId: 1,
					list: [],
					generate: function () {
						var id;
						if (idGen.list.length) {
							id = idGen.list.shift();
						}
						else {
							id = idGen.nextId;
							idGen.nextId++;
						}
						return id;
					},
					reuse: function (id) {
						idGen.list.push(id);
					}
				};
				emnapiAWST.idGen = idGen;
				emnapiAWST.values = [undefined];
				emnapiAWST.queued = new Set();
				emnapiAWST.pending = [];
			},
			create: function (env, resource, resourceName, execute, complete, data) {
				var asyncId = 0;
				var triggerAsyncId = 0;
				if (emnapiNodeBinding) {
					var asyncContext = emnapiNodeBinding.node.emitAsyncInit(resource, resourceName, -1);
					asyncId = asyncContext.asyncId;
					triggerAsyncId = asyncContext.triggerAsyncId;
				}
				var id = emnapiAWST.idGen.generate();
				emnapiAWST.values[id] = {
					env: env,
					id: id,
					resource: resource,
					asyncId: asyncId,
					triggerAsyncId: triggerAsyncId,
					status: 0,
					execute: execute,
					complete: complete,
					data: data
				};
				return id;
			},
			callComplete: function (work, status) {
				var complete = work.complete;
				var env = work.env;
				var data = work.data;
				var callback = function () {
					if (!complete)
						return;
					var envObject = emnapiCtx.envStore.get(env);
					var scope = emnapiCtx.openScope(envObject);
					try {
						envObject.callbackIntoModule(true, function () {
							(wasmTable.get(complete))(env, status, data);
						});
					}
					finally {
						emnapiCtx.closeScope(envObject, scope);
					}
				};
				if (emnapiNodeBinding) {
					emnapiNodeBinding.node.makeCallback(work.resource, callback, [], {
						asyncId: work.asyncId,
						triggerAsyncId: work.triggerAsyncId
					});
				}
				else {
					callback();
				}
			},
			queue: function (id) {
				var work = emnapiAWST.values[id];
				if (!work)
					return;
				if (work.status === 0) {
					work.status = 1;
					if (emnapiAWST.queued.size >= (Math.abs(emnapiAsyncWorkPoolSize) || 4)) {
						emnapiAWST.pending.push(id);
						return;
					}
					emnapiAWST.queued.add(id);
					var env_1 = work.env;
					var data_1 = work.data;
					var execute = work.execute;
					work.status = 2;
					emnapiCtx.feature.setImmediate(function () {
						(wasmTable.get(execute))(env_1, data_1);
						emnapiAWST.queued.delete(id);
						work.status = 3;
						emnapiCtx.feature.setImmediate(function () {
							emnapiAWST.callComplete(work, 0);
						});
						if (emnapiAWST.pending.length > 0) {
							var nextWorkId = emnapiAWST.pending.shift();
							emnapiAWST.values[nextWorkId].status = 0;
							emnapiAWST.queue(nextWorkId);
						}
					});
				}
			},
			cancel: function (id) {
				var index = emnapiAWST.pending.indexOf(id);
				if (index !== -1) {
					var work_1 = emnapiAWST.values[id];
					if (work_1 && (work_1.status === 1)) {
						work_1.status = 4;
						emnapiAWST.pending.splice(index, 1);
						emnapiCtx.feature.setImmediate(function () {
							emnapiAWST.callComplete(work_1, 11);
						});
						return 0;
					}
					else {
						return 9;
					}
				}
				return 9;
			},
			remove: function (id) {
				var work = emnapiAWST.values[id];
				if (!work)
					return;
				if (emnapiNodeBinding) {
					emnapiNodeBinding.node.emitAsyncDestroy({
						asyncId: work.asyncId,
						triggerAsyncId: work.triggerAsyncId
					});
				}
				emnapiAWST.values[id] = undefined;
				emnapiAWST.idGen.reuse(id);
			}
		};
		function _emnapi_node_emit_async_init(async_resource, async_resource_name, trigger_async_id, result) {
			if (!emnapiNodeBinding)
				return;
			var resource = emnapiCtx.handleStore.get(async_resource).value;
			var resource_name = emnapiCtx.handleStore.get(async_resource_name).value;
			var asyncContext = emnapiNodeBinding.node.emitAsyncInit(resource, resource_name, trigger_async_id);
			var asyncId = asyncContext.asyncId;
			var triggerAsyncId = asyncContext.triggerAsyncId;
			if (result) {
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setFloat64(result, asyncId, true);
				HEAP_DATA_VIEW.setFloat64(result + 8, triggerAsyncId, true);
			}
		}
		function _emnapi_node_emit_async_destroy(async_id, trigger_async_id) {
			if (!emnapiNodeBinding)
				return;
			emnapiNodeBinding.node.emitAsyncDestroy({
				asyncId: async_id,
				triggerAsyncId: trigger_async_id
			});
		}
		function _emnapi_node_make_callback(env, async_resource, cb, argv, size, async_id, trigger_async_id, result) {
			var i = 0;
			var v;
			if (!emnapiNodeBinding)
				return;
			var resource = emnapiCtx.handleStore.get(async_resource).value;
			var callback = emnapiCtx.handleStore.get(cb).value;
			argv >>>= 0;
			size >>>= 0;
			size = size >>> 0;
			var arr = Array(size);
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			for (; i < size; i++) {
				var argVal = HEAP_DATA_VIEW.getUint32(argv + i * 4, true);
				arr[i] = emnapiCtx.handleStore.get(argVal).value;
			}
			var ret = emnapiNodeBinding.node.makeCallback(resource, callback, arr, {
				asyncId: async_id,
				triggerAsyncId: trigger_async_id
			});
			if (result) {
				result >>>= 0;
				var envObject = emnapiCtx.envStore.get(env);
				v = envObject.ensureHandleId(ret);
				HEAP_DATA_VIEW.setUint32(result, v, true);
			}
		}
		function _emnapi_async_init_js(async_resource, async_resource_name, result) {
			if (!emnapiNodeBinding) {
				return 9;
			}
			var resource;
			if (async_resource) {
				resource = Object(emnapiCtx.handleStore.get(async_resource).value);
			}
			var name = emnapiCtx.handleStore.get(async_resource_name).value;
			var ret = emnapiNodeBinding.napi.asyncInit(resource, name);
			if (ret.status !== 0)
				return ret.status;
			var numberValue = ret.value;
			if (!((numberValue >= (BigInt(-1) * (BigInt(1) << BigInt(63)))) && (numberValue < (BigInt(1) << BigInt(63))))) {
				numberValue = numberValue & ((BigInt(1) << BigInt(64)) - BigInt(1));
				if (numberValue >= (BigInt(1) << BigInt(63))) {
					numberValue = numberValue - (BigInt(1) << BigInt(64));
				}
			}
			var low = Number(numberValue & BigInt(0xffffffff));
			var high = Number(numberValue >> BigInt(32));
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt32(result, low, true);
			HEAP_DATA_VIEW.setInt32(result + 4, high, true);
			return 0;
		}
		function _emnapi_async_destroy_js(async_context) {
			if (!emnapiNodeBinding) {
				return 9;
			}
			async_context >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			var low = HEAP_DATA_VIEW.getInt32(async_context, true);
			var high = HEAP_DATA_VIEW.getInt32(async_context + 4, true);
			var pointer = BigInt(low >>> 0) | (BigInt(high) << BigInt(32));
			var ret = emnapiNodeBinding.napi.asyncDestroy(pointer);
			if (ret.status !== 0)
				return ret.status;
			return 0;
		}
		function napi_open_callback_scope(env, ignored, async_context_handle, result) {
			throw new Error('napi_open_callback_scope has not been implemented yet');
		}
		function napi_close_callback_scope(env, scope) {
			throw new Error('napi_close_callback_scope has not been implemented yet');
		}
		function napi_make_callback(env, async_context, recv, func, argc, argv, result) {
			var i = 0;
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!emnapiNodeBinding) {
					return envObject.setLastError(9);
				}
				if (!recv)
					return envObject.setLastError(1);
				if (argc > 0) {
					if (!argv)
						return envObject.setLastError(1);
				}
				var v8recv = Object(emnapiCtx.handleStore.get(recv).value);
				var v8func = emnapiCtx.handleStore.get(func).value;
				if (typeof v8func !== 'function') {
					return envObject.setLastError(1);
				}
				async_context >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				var low = HEAP_DATA_VIEW.getInt32(async_context, true);
				var high = HEAP_DATA_VIEW.getInt32(async_context + 4, true);
				var ctx = BigInt(low >>> 0) | (BigInt(high) << BigInt(32));
				argv >>>= 0;
				argc >>>= 0;
				argc = argc >>> 0;
				var arr = Array(argc);
				for (; i < argc; i++) {
					var argVal = HEAP_DATA_VIEW.getUint32(argv + i * 4, true);
					arr[i] = emnapiCtx.handleStore.get(argVal).value;
				}
				var ret = emnapiNodeBinding.napi.makeCallback(ctx, v8recv, v8func, arr);
				if (ret.error) {
					throw ret.error;
				}
				if (ret.status !== 0)
					return envObject.setLastError(ret.status);
				if (result) {
					result >>>= 0;
					v = envObject.ensureHandleId(ret.value);
					HEAP_DATA_VIEW.setUint32(result, v, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function _emnapi_env_check_gc_access(env) {
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
		}
		var nodeMod = Object.freeze({
			__proto__: null,
			_emnapi_async_destroy_js: _emnapi_async_destroy_js,
			_emnapi_async_init_js: _emnapi_async_init_js,
			_emnapi_env_check_gc_access: _emnapi_env_check_gc_access,
			_emnapi_node_emit_async_destroy: _emnapi_node_emit_async_destroy,
			_emnapi_node_emit_async_init: _emnapi_node_emit_async_init,
			_emnapi_node_make_callback: _emnapi_node_make_callback,
			napi_close_callback_scope: napi_close_callback_scope,
			napi_make_callback: napi_make_callback,
			napi_open_callback_scope: napi_open_callback_scope
		});
		var emnapiTSFN = {
			_liveSet: {},
			offset: {
				__size__: 0,
				resource: 0,
				async_id: 0,
				trigger_async_id: 0,
				queue_size: 0,
				is_some: 0,
				queue: 0,
				async_pending: 0,
				async_u_fd: 0,
				thread_count: 0,
				state: 0,
				dispatch_state: 0,
				context: 0,
				max_queue_size: 0,
				ref: 0,
				env: 0,
				finalize_data: 0,
				finalize_cb: 0,
				call_js_cb: 0,
				handles_closing: 0,
				async_ref: 0,
				mutex: 0,
				cond: 0
			},
			init: function () {
				emnapiTSFN._liveSet = new Set();
				emnapiTSFN.offset.__size__ = 184;
				emnapiTSFN.offset.resource = 0;
				emnapiTSFN.offset.async_id = 8;
				emnapiTSFN.offset.trigger_async_id = 16;
				emnapiTSFN.offset.queue_size = 60;
				emnapiTSFN.offset.is_some = 24;
				emnapiTSFN.offset.queue = 64;
				emnapiTSFN.offset.async_pending = 132;
				emnapiTSFN.offset.async_u_fd = 96;
				emnapiTSFN.offset.thread_count = 136;
				emnapiTSFN.offset.state = 140;
				emnapiTSFN.offset.dispatch_state = 144;
				emnapiTSFN.offset.context = 148;
				emnapiTSFN.offset.max_queue_size = 152;
				emnapiTSFN.offset.ref = 156;
				emnapiTSFN.offset.env = 160;
				emnapiTSFN.offset.finalize_data = 164;
				emnapiTSFN.offset.finalize_cb = 168;
				emnapiTSFN.offset.call_js_cb = 172;
				emnapiTSFN.offset.handles_closing = 176;
				emnapiTSFN.offset.async_ref = 180;
				emnapiTSFN.offset.mutex = 32;
				emnapiTSFN.offset.cond = 56;
				emnapiTSFN.offset.mutex = emnapiTSFN.offset.mutex + 4;
				if (typeof PThread !== 'undefined') {
					PThread.unusedWorkers.forEach(emnapiTSFN.addListener);
					Object.values(PThread.pthreads).forEach(emnapiTSFN.addListener);
					var __original_getNewWorker_1 = PThread.getNewWorker;
					PThread.getNewWorker = function () {
						var r = __original_getNewWorker_1.apply(this, arguments);
						emnapiTSFN.addListener(r);
						return r;
					};
				}
			},
			addListener: function (worker) {
				if (!worker)
					return false;
				if (worker._emnapiTSFNListener)
					return true;
				var handler = function (e) {
					var data = ENVIRONMENT_IS_NODE ? e : e.data;
					var __emnapi__ = data.__emnapi__;
					if (__emnapi__) {
						var type = __emnapi__.type;
						var payload = __emnapi__.payload;
						if (type === 'tsfn-send') {
							var pendng = payload.tsfn + emnapiTSFN.offset.async_pending;
							if (Atomics.load(new Int32Array(emnapiTSFN.ensureBufferFor(pendng + 4)), pendng >>> 2) !== 0) {
								emnapiTSFN.enqueue(payload.tsfn);
							}
						}
					}
				};
				var dispose = function () {
					if (ENVIRONMENT_IS_NODE) {
						worker.off('message', handler);
					}
					else {
						worker.removeEventListener('message', handler, false);
					}
					delete worker._emnapiTSFNListener;
				};
				worker._emnapiTSFNListener = { handler: handler, dispose: dispose };
				if (ENVIRONMENT_IS_NODE) {
					worker.on('message', handler);
				}
				else {
					worker.addEventListener('message', handler, false);
				}
				return true;
			},
			ensureBufferFor: function (end) {
				var buffer = wasmMemory.buffer;
				if (end > buffer.byteLength) {
					wasmMemory.grow(0);
					buffer = wasmMemory.buffer;
				}
				return buffer;
			},
			initQueue: function (func) {
				var size = 2 * 4;
				var queue = _malloc(size);
				if (!queue)
					return false;
				queue >>>= 0;
				new Uint8Array(emnapiTSFN.ensureBufferFor(queue + size), queue, size).fill(0);
				emnapiTSFN.storeSizeTypeValue(func + emnapiTSFN.offset.queue, queue, false);
				return true;
			},
			destroyQueue: function (func) {
				var queue = emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.queue, false);
				if (queue) {
					var node = emnapiTSFN.loadSizeTypeValue(queue, false);
					while (node !== 0) {
						var next = emnapiTSFN.loadSizeTypeValue(node + 4, false);
						_free(node);
						node = next;
					}
					_free(queue);
				}
			},
			pushQueue: function (func, data) {
				var queue = emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.queue, false);
				var head = emnapiTSFN.loadSizeTypeValue(queue, false);
				var tail = emnapiTSFN.loadSizeTypeValue(queue + 4, false);
				var size = 2 * 4;
				var node = _malloc(size);
				if (!node)
					throw new Error('OOM');
				node >>>= 0;
				emnapiTSFN.storeSizeTypeValue(node, data, false);
				emnapiTSFN.storeSizeTypeValue(node + 4, 0, false);
				if (head === 0 && tail === 0) {
					emnapiTSFN.storeSizeTypeValue(queue, node, false);
					emnapiTSFN.storeSizeTypeValue(queue + 4, node, false);
				}
				else {
					emnapiTSFN.storeSizeTypeValue(tail + 4, node, false);
					emnapiTSFN.storeSizeTypeValue(queue + 4, node, false);
				}
				emnapiTSFN.addQueueSize(func);
			},
			shiftQueue: function (func) {
				var queue = emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.queue, false);
				var head = emnapiTSFN.loadSizeTypeValue(queue, false);
				if (head === 0)
					return 0;
				var node = head;
				var next = emnapiTSFN.loadSizeTypeValue(head + 4, false);
				emnapiTSFN.storeSizeTypeValue(queue, next, false);
				if (next === 0) {
					emnapiTSFN.storeSizeTypeValue(queue + 4, 0, false);
				}
				emnapiTSFN.storeSizeTypeValue(node + 4, 0, false);
				var value = emnapiTSFN.loadSizeTypeValue(node, false);
				_free(node);
				emnapiTSFN.subQueueSize(func);
				return value;
			},
			push: function (func, data, mode) {
				var mutex = emnapiTSFN.getMutex(func);
				var cond = emnapiTSFN.getCond(func);
				var waitCondition = function () {
					var queueSize = emnapiTSFN.getQueueSize(func);
					var maxSize = emnapiTSFN.getMaxQueueSize(func);
					return queueSize >= maxSize && maxSize > 0 && emnapiTSFN.getState(func) === 0;
				};
				var isBrowserMain = typeof window !== 'undefined' && typeof document !== 'undefined' && !ENVIRONMENT_IS_NODE;
				var shouldDelete = false;
				var ret = mutex.execute(function () {
					while (waitCondition()) {
						if (mode === 0) {
							return 15;
						}
						if (isBrowserMain) {
							return 21;
						}
						cond.wait();
					}
					if (emnapiTSFN.getState(func) === 0) {
						emnapiTSFN.pushQueue(func, data);
						emnapiTSFN.send(func);
						return 0;
					}
					if (emnapiTSFN.getThreadCount(func) === 0) {
						return 1;
					}
					emnapiTSFN.subThreadCount(func);
					if (!(emnapiTSFN.getState(func) === 2 && emnapiTSFN.getThreadCount(func) === 0)) {
						return 16;
					}
					shouldDelete = true;
					return 16;
				});
				if (shouldDelete) {
					emnapiTSFN.destroy(func);
				}
				return ret;
			},
			getMutex: function (func) {
				var index = func + emnapiTSFN.offset.mutex;
				var mutex = {
					lock: function () {
						var isBrowserMain = typeof window !== 'undefined' && typeof document !== 'undefined' && !ENVIRONMENT_IS_NODE;
						var i32a = new Int32Array(emnapiTSFN.ensureBufferFor(index + 4), index, 1);
						if (isBrowserMain) {
							while (true) {
								var oldValue = Atomics.compareExchange(i32a, 0, 0, 10);
								if (oldValue === 0) {
									return;
								}
							}
						}
						else {
							while (true) {
								var oldValue = Atomics.compareExchange(i32a, 0, 0, 10);
								if (oldValue === 0) {
									return;
								}
								Atomics.wait(i32a, 0, 10);
							}
						}
					},
					unlock: function () {
						var i32a = new Int32Array(emnapiTSFN.ensureBufferFor(index + 4), index, 1);
						var oldValue = Atomics.compareExchange(i32a, 0, 10, 0);
						if (oldValue !== 10) {
							throw new Error('Tried to unlock while not holding the mutex');
						}
						Atomics.notify(i32a, 0, 1);
					},
					execute: function (fn) {
						mutex.lock();
						try {
							return fn();
						}
						finally {
							mutex.unlock();
						}
					}
				};
				return mutex;
			},
			getCond: function (func) {
				var index = func + emnapiTSFN.offset.cond;
				var mutex = emnapiTSFN.getMutex(func);
				var cond = {
					wait: function () {
						var i32a = new Int32Array(emnapiTSFN.ensureBufferFor(index + 4), index, 1);
						var value = Atomics.load(i32a, 0);
						mutex.unlock();
						Atomics.wait(i32a, 0, value);
						mutex.lock();
					},
					signal: function () {
						var i32a = new Int32Array(emnapiTSFN.ensureBufferFor(index + 4), index, 1);
						Atomics.add(i32a, 0, 1);
						Atomics.notify(i32a, 0, 1);
					}
				};
				return cond;
			},
			getQueueSize: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.queue_size, true);
			},
			addQueueSize: function (func) {
				var offset = emnapiTSFN.offset.queue_size;
				var arr, index;
				arr = new Uint32Array(emnapiTSFN.ensureBufferFor(func + offset + 4));
				index = (func + offset) >>> 2;
				Atomics.add(arr, index, 1);
			},
			subQueueSize: function (func) {
				var offset = emnapiTSFN.offset.queue_size;
				var arr, index;
				arr = new Uint32Array(emnapiTSFN.ensureBufferFor(func + offset + 4));
				index = (func + offset) >>> 2;
				Atomics.sub(arr, index, 1);
			},
			getThreadCount: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.thread_count, true);
			},
			addThreadCount: function (func) {
				var offset = emnapiTSFN.offset.thread_count;
				var arr, index;
				arr = new Uint32Array(emnapiTSFN.ensureBufferFor(func + offset + 4));
				index = (func + offset) >>> 2;
				Atomics.add(arr, index, 1);
			},
			subThreadCount: function (func) {
				var offset = emnapiTSFN.offset.thread_count;
				var arr, index;
				arr = new Uint32Array(emnapiTSFN.ensureBufferFor(func + offset + 4));
				index = (func + offset) >>> 2;
				Atomics.sub(arr, index, 1);
			},
			getState: function (func) {
				return Atomics.load(new Int32Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.state + 4)), (func + emnapiTSFN.offset.state) >>> 2);
			},
			setState: function (func, value) {
				Atomics.store(new Int32Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.state + 4)), (func + emnapiTSFN.offset.state) >>> 2, value);
			},
			getHandlesClosing: function (func) {
				return Atomics.load(new Int8Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.handles_closing + 1)), (func + emnapiTSFN.offset.handles_closing));
			},
			setHandlesClosing: function (func, value) {
				Atomics.store(new Int8Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.handles_closing + 1)), (func + emnapiTSFN.offset.handles_closing), value);
			},
			getDispatchState: function (func) {
				return Atomics.load(new Uint32Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.dispatch_state + 4)), (func + emnapiTSFN.offset.dispatch_state) >>> 2);
			},
			getContext: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.context, false);
			},
			getMaxQueueSize: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.max_queue_size, true);
			},
			getEnv: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.env, false);
			},
			getCallJSCb: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.call_js_cb, false);
			},
			getRef: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.ref, false);
			},
			getResource: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.resource, false);
			},
			getFinalizeCb: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.finalize_cb, false);
			},
			getFinalizeData: function (func) {
				return emnapiTSFN.loadSizeTypeValue(func + emnapiTSFN.offset.finalize_data, false);
			},
			loadSizeTypeValue: function (offset, unsigned) {
				var ret;
				var arr;
				if (unsigned) {
					arr = new Uint32Array(emnapiTSFN.ensureBufferFor(offset + 4));
					ret = Atomics.load(arr, offset >>> 2);
					return ret;
				}
				else {
					arr = new Int32Array(emnapiTSFN.ensureBufferFor(offset + 4));
					ret = Atomics.load(arr, offset >>> 2);
					return ret;
				}
			},
			storeSizeTypeValue: function (offset, value, unsigned) {
				var arr;
				if (unsigned) {
					arr = new Uint32Array(emnapiTSFN.ensureBufferFor(offset + 4));
					Atomics.store(arr, offset >>> 2, value);
					return undefined;
				}
				else {
					arr = new Int32Array(emnapiTSFN.ensureBufferFor(offset + 4));
					Atomics.store(arr, offset >>> 2, value >>> 0);
					return undefined;
				}
			},
			releaseResources: function (func) {
				if (emnapiTSFN.getState(func) !== 2) {
					emnapiTSFN.setState(func, 2);
					var env = emnapiTSFN.getEnv(func);
					var envObject = emnapiCtx.envStore.get(env);
					var ref = emnapiTSFN.getRef(func);
					if (ref) {
						emnapiCtx.refStore.get(ref).dispose();
					}
					var resource = emnapiTSFN.getResource(func);
					emnapiCtx.refStore.get(resource).dispose();
					emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.is_some + 1);
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setInt8(func + emnapiTSFN.offset.is_some, 0, true);
					emnapiCtx.removeCleanupHook(envObject, emnapiTSFN.cleanup, func);
					envObject.unref();
					var asyncRefAddress = func + emnapiTSFN.offset.async_ref;
					var asyncRefOffset = asyncRefAddress >>> 2;
					var arr = new Uint32Array(emnapiTSFN.ensureBufferFor(asyncRefAddress + 4));
					if (Atomics.load(arr, asyncRefOffset) > 0) {
						Atomics.store(arr, asyncRefOffset, 0);
						emnapiCtx.decreaseWaitingRequestCounter();
					}
					if (emnapiNodeBinding) {
						var view = new DataView(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.trigger_async_id + 8));
						var asyncId = view.getFloat64(func + emnapiTSFN.offset.async_id, true);
						var triggerAsyncId = view.getFloat64(func + emnapiTSFN.offset.trigger_async_id, true);
						_emnapi_node_emit_async_destroy(asyncId, triggerAsyncId);
					}
				}
			},
			destroy: function (func) {
				emnapiTSFN._liveSet.delete(func);
				emnapiTSFN.destroyQueue(func);
				emnapiTSFN.releaseResources(func);
				_free(func);
			},
			emptyQueue: function (func) {
				var drainQueue = [];
				emnapiTSFN.getMutex(func).execute(function () {
					while (emnapiTSFN.getQueueSize(func) > 0) {
						drainQueue.push(emnapiTSFN.shiftQueue(func));
					}
				});
				var callJsCb = emnapiTSFN.getCallJSCb(func);
				var context = emnapiTSFN.getContext(func);
				var data;
				for (var i = 0; i < drainQueue.length; i++) {
					data = drainQueue[i];
					if (callJsCb) {
						(wasmTable.get(callJsCb))(0, 0, context, data);
					}
				}
			},
			maybeDelete: function (func) {
				var shouldDelete = false;
				emnapiTSFN.getMutex(func).execute(function () {
					if (emnapiTSFN.getThreadCount(func) > 0) {
						emnapiTSFN.releaseResources(func);
					}
					else {
						shouldDelete = true;
					}
				});
				if (shouldDelete) {
					emnapiTSFN.destroy(func);
				}
			},
			finalize: function (func) {
				var env = emnapiTSFN.getEnv(func);
				var envObject = emnapiCtx.envStore.get(env);
				emnapiCtx.openScope(envObject);
				var finalize = emnapiTSFN.getFinalizeCb(func);
				var data = emnapiTSFN.getFinalizeData(func);
				var context = emnapiTSFN.getContext(func);
				var f = function () {
					envObject.callFinalizerInternal(0, finalize, data, context);
				};
				try {
					emnapiTSFN.emptyQueue(func);
					if (finalize) {
						if (emnapiNodeBinding) {
							var resource = emnapiTSFN.getResource(func);
							var resource_value = emnapiCtx.refStore.get(resource).get();
							var resourceObject = emnapiCtx.handleStore.get(resource_value).value;
							var view = new DataView(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.trigger_async_id + 8));
							var asyncId = view.getFloat64(func + emnapiTSFN.offset.async_id, true);
							var triggerAsyncId = view.getFloat64(func + emnapiTSFN.offset.trigger_async_id, true);
							emnapiNodeBinding.node.makeCallback(resourceObject, f, [], {
								asyncId: asyncId,
								triggerAsyncId: triggerAsyncId
							});
						}
						else {
							f();
						}
					}
					emnapiTSFN.maybeDelete(func);
				}
				finally {
					emnapiCtx.closeScope(envObject);
				}
			},
			cleanup: function (func) {
				emnapiTSFN.closeHandlesAndMaybeDelete(func, 1);
			},
			closeHandlesAndMaybeDelete: function (func, set_closing) {
				var env = emnapiTSFN.getEnv(func);
				var envObject = emnapiCtx.envStore.get(env);
				emnapiCtx.openScope(envObject);
				try {
					if (set_closing) {
						emnapiTSFN.getMutex(func).execute(function () {
							emnapiTSFN.setState(func, 1);
							if (emnapiTSFN.getMaxQueueSize(func) > 0) {
								emnapiTSFN.getCond(func).signal();
							}
						});
					}
					if (emnapiTSFN.getHandlesClosing(func)) {
						return;
					}
					emnapiTSFN.setHandlesClosing(func, 1);
					Atomics.store(new Int32Array(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.async_pending + 4)), (func + emnapiTSFN.offset.async_pending) >>> 2, 1);
					emnapiCtx.feature.setImmediate(function () {
						emnapiTSFN.finalize(func);
					});
				}
				finally {
					emnapiCtx.closeScope(envObject);
				}
			},
			dispatchOne: function (func) {
				var data = 0;
				var popped_value = false;
				var has_more = false;
				var mutex = emnapiTSFN.getMutex(func);
				var cond = emnapiTSFN.getCond(func);
				mutex.execute(function () {
					if (emnapiTSFN.getState(func) === 0) {
						var size = emnapiTSFN.getQueueSize(func);
						if (size > 0) {
							data = emnapiTSFN.shiftQueue(func);
							popped_value = true;
							var maxQueueSize = emnapiTSFN.getMaxQueueSize(func);
							if (size === maxQueueSize && maxQueueSize > 0) {
								cond.signal();
							}
							size--;
						}
						if (size === 0) {
							if (emnapiTSFN.getThreadCount(func) === 0) {
								emnapiTSFN.setState(func, 1);
								if (emnapiTSFN.getMaxQueueSize(func) > 0) {
									cond.signal();
								}
								emnapiTSFN.closeHandlesAndMaybeDelete(func, 0);
							}
						}
						else {
							has_more = true;
						}
					}
					else {
						emnapiTSFN.closeHandlesAndMaybeDelete(func, 0);
					}
				});
				if (popped_value) {
					var env = emnapiTSFN.getEnv(func);
					var envObject_1 = emnapiCtx.envStore.get(env);
					emnapiCtx.openScope(envObject_1);
					var f = function () {
						envObject_1.callbackIntoModule(false, function () {
							var callJsCb = emnapiTSFN.getCallJSCb(func);
							var ref = emnapiTSFN.getRef(func);
							var js_callback = ref ? emnapiCtx.refStore.get(ref).get() : 0;
							if (callJsCb) {
								var context = emnapiTSFN.getContext(func);
								(wasmTable.get(callJsCb))(env, js_callback, context, data);
							}
							else {
								var jsCallback = js_callback ? emnapiCtx.handleStore.get(js_callback).value : null;
								if (typeof jsCallback === 'function') {
									jsCallback();
								}
							}
						});
					};
					try {
						if (emnapiNodeBinding) {
							var resource = emnapiTSFN.getResource(func);
							var resource_value = emnapiCtx.refStore.get(resource).get();
							var resourceObject = emnapiCtx.handleStore.get(resource_value).value;
							var view = new DataView(emnapiTSFN.ensureBufferFor(func + emnapiTSFN.offset.trigger_async_id + 8));
							emnapiNodeBinding.node.makeCallback(resourceObject, f, [], {
								asyncId: view.getFloat64(func + emnapiTSFN.offset.async_id, true),
								triggerAsyncId: view.getFloat64(func + emnapiTSFN.offset.trigger_async_id, true)
							});
						}
						else {
							f();
						}
					}
					finally {
						emnapiCtx.closeScope(envObject_1);
					}
				}
				return has_more;
			},
			dispatch: function (func) {
				var has_more = true;
				var iterations_left = 1000;
				var dispatchStateAddress = func + emnapiTSFN.offset.dispatch_state;
				var ui32a = new Uint32Array(emnapiTSFN.ensureBufferFor(dispatchStateAddress + 4));
				var index = dispatchStateAddress >>> 2;
				while (has_more && --iterations_left !== 0) {
					Atomics.store(ui32a, index, 1);
					has_more = emnapiTSFN.dispatchOne(func);
					if (Atomics.exchange(ui32a, index, 0) !== 1) {
						has_more = true;
					}
				}
				if (has_more) {
					emnapiTSFN.send(func);
				}
			},
			enqueue: function (func) {
				var pending = func + emnapiTSFN.offset.async_pending;
				var scheduled = func + emnapiTSFN.offset.async_u_fd;
				var i32a = new Int32Array(emnapiTSFN.ensureBufferFor(Math.max(pending, scheduled) + 4));
				if (Atomics.exchange(i32a, scheduled >>> 2, 1) !== 0) {
					return;
				}
				emnapiCtx.feature.setImmediate(function () {
					if (!emnapiTSFN._liveSet.has(func)) {
						return;
					}
					if (Atomics.load(i32a, pending >>> 2) === 0) {
						Atomics.store(i32a, scheduled >>> 2, 0);
						return;
					}
					emnapiCtx.feature.setImmediate(function () {
						try {
							if (Atomics.exchange(i32a, pending >>> 2, 0) === 0) {
								return;
							}
							if (!emnapiTSFN._liveSet.has(func)) {
								return;
							}
							emnapiTSFN.dispatch(func);
						}
						finally {
							if (emnapiTSFN._liveSet.has(func)) {
								Atomics.store(i32a, scheduled >>> 2, 0);
								if (Atomics.load(i32a, pending >>> 2) !== 0) {
									emnapiTSFN.enqueue(func);
								}
							}
						}
					});
				});
			},
			send: function (func) {
				var dispatchStateAddress = func + emnapiTSFN.offset.dispatch_state;
				var current_state = Atomics.or(new Uint32Array(emnapiTSFN.ensureBufferFor(dispatchStateAddress + 4)), dispatchStateAddress >>> 2, 1 << 1);
				if ((current_state & 1) === 1) {
					return;
				}
				var pendng = func + emnapiTSFN.offset.async_pending;
				if (Atomics.load(new Int32Array(emnapiTSFN.ensureBufferFor(pendng + 4)), pendng >>> 2) !== 0) {
					return;
				}
				if (Atomics.exchange(new Int32Array(emnapiTSFN.ensureBufferFor(pendng + 4)), pendng >>> 2, 1) === 0) {
					if ((typeof ENVIRONMENT_IS_PTHREAD !== 'undefined') && ENVIRONMENT_IS_PTHREAD) {
						postMessage({
							__emnapi__: {
								type: 'tsfn-send',
								payload: {
									tsfn: func
								}
							}
						});
					}
					else {
						emnapiTSFN.enqueue(func);
					}
				}
			}
		};
		function napi_create_threadsafe_function(env, func, async_resource, async_resource_name, max_queue_size, initial_thread_count, thread_finalize_data, thread_finalize_cb, context, call_js_cb, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!async_resource_name)
				return envObject.setLastError(1);
			max_queue_size >>>= 0;
			initial_thread_count >>>= 0;
			env >>>= 0;
			thread_finalize_data >>>= 0;
			thread_finalize_cb >>>= 0;
			context >>>= 0;
			call_js_cb >>>= 0;
			max_queue_size = max_queue_size >>> 0;
			initial_thread_count = initial_thread_count >>> 0;
			if (initial_thread_count === 0) {
				return envObject.setLastError(1);
			}
			if (!result)
				return envObject.setLastError(1);
			var ref = 0;
			func >>>= 0;
			if (!func) {
				if (!call_js_cb)
					return envObject.setLastError(1);
			}
			else {
				var funcValue = emnapiCtx.handleStore.get(func).value;
				if (typeof funcValue !== 'function') {
					return envObject.setLastError(1);
				}
				ref = emnapiCtx.createReference(envObject, func, 1, 1).id;
			}
			var asyncResourceObject;
			if (async_resource) {
				asyncResourceObject = emnapiCtx.handleStore.get(async_resource).value;
				if (asyncResourceObject == null) {
					return envObject.setLastError(2);
				}
				asyncResourceObject = Object(asyncResourceObject);
			}
			else {
				asyncResourceObject = {};
			}
			var resource = envObject.ensureHandleId(asyncResourceObject);
			var asyncResourceName = emnapiCtx.handleStore.get(async_resource_name).value;
			if (typeof asyncResourceName === 'symbol') {
				return envObject.setLastError(3);
			}
			asyncResourceName = String(asyncResourceName);
			var resource_name = envObject.ensureHandleId(asyncResourceName);
			var sizeofTSFN = emnapiTSFN.offset.__size__;
			var tsfn = _malloc(sizeofTSFN);
			if (!tsfn)
				return envObject.setLastError(9);
			tsfn >>>= 0;
			new Uint8Array(emnapiTSFN.ensureBufferFor(tsfn + sizeofTSFN)).subarray(tsfn, tsfn + sizeofTSFN).fill(0);
			var resourceRef = emnapiCtx.createReference(envObject, resource, 1, 1);
			var resource_ = resourceRef.id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.resource, resource_, true);
			if (!emnapiTSFN.initQueue(tsfn)) {
				_free(tsfn);
				resourceRef.dispose();
				return envObject.setLastError(9);
			}
			_emnapi_node_emit_async_init(resource, resource_name, -1, tsfn + emnapiTSFN.offset.async_id);
			HEAP_DATA_VIEW.setInt8(tsfn + emnapiTSFN.offset.is_some, 1, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.thread_count, initial_thread_count, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.context, context, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.max_queue_size, max_queue_size, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.ref, ref, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.env, env, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.finalize_data, thread_finalize_data, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.finalize_cb, thread_finalize_cb, true);
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.call_js_cb, call_js_cb, true);
			emnapiCtx.addCleanupHook(envObject, emnapiTSFN.cleanup, tsfn);
			emnapiTSFN._liveSet.add(tsfn);
			envObject.ref();
			emnapiCtx.increaseWaitingRequestCounter();
			HEAP_DATA_VIEW.setUint32(tsfn + emnapiTSFN.offset.async_ref, 1, true);
			result >>>= 0;
			HEAP_DATA_VIEW.setUint32(result, tsfn, true);
			return envObject.clearLastError();
		}
		function napi_get_threadsafe_function_context(func, result) {
			if (!func || !result) {
				abort();
				return 1;
			}
			func >>>= 0;
			result >>>= 0;
			var context = emnapiTSFN.getContext(func);
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, context, true);
			return 0;
		}
		function napi_call_threadsafe_function(func, data, mode) {
			if (!func) {
				abort();
				return 1;
			}
			func >>>= 0;
			data >>>= 0;
			return emnapiTSFN.push(func, data, mode);
		}
		function napi_acquire_threadsafe_function(func) {
			if (!func) {
				abort();
				return 1;
			}
			func >>>= 0;
			var mutex = emnapiTSFN.getMutex(func);
			return mutex.execute(function () {
				if (emnapiTSFN.getState(func) === 0) {
					emnapiTSFN.addThreadCount(func);
					return 0;
				}
				return 16;
			});
		}
		function napi_release_threadsafe_function(func, mode) {
			if (!func) {
				abort();
				return 1;
			}
			func >>>= 0;
			var mutex = emnapiTSFN.getMutex(func);
			var cond = emnapiTSFN.getCond(func);
			var shouldDelete = false;
			var ret = mutex.execute(function () {
				if (emnapiTSFN.getThreadCount(func) === 0) {
					return 1;
				}
				emnapiTSFN.subThreadCount(func);
				if (emnapiTSFN.getThreadCount(func) === 0 || mode === 1) {
					if (emnapiTSFN.getState(func) === 0) {
						if (mode === 1) {
							emnapiTSFN.setState(func, 1);
						}
						if (emnapiTSFN.getState(func) === 1 && emnapiTSFN.getMaxQueueSize(func) > 0) {
							cond.signal();
						}
						emnapiTSFN.send(func);
					}
				}
				if (!(emnapiTSFN.getState(func) === 2 && emnapiTSFN.getThreadCount(func) === 0)) {
					return 0;
				}
				shouldDelete = true;
				return 0;
			});
			if (shouldDelete) {
				emnapiTSFN.destroy(func);
			}
			return ret;
		}
		function napi_unref_threadsafe_function(env, func) {
			if (!func) {
				abort();
				return 1;
			}
			func >>>= 0;
			var asyncRefAddress = func + emnapiTSFN.offset.async_ref;
			var asyncRefOffset = asyncRefAddress >>> 2;
			var arr = new Uint32Array(emnapiTSFN.ensureBufferFor(asyncRefAddress + 4));
			var currentValue = Atomics.load(arr, asyncRefOffset);
			if (currentValue > 0) {
				Atomics.store(arr, asyncRefOffset, currentValue - 1);
				if (currentValue === 1) {
					emnapiCtx.decreaseWaitingRequestCounter();
				}
			}
			return 0;
		}
		function napi_ref_threadsafe_function(env, func) {
			if (!func) {
				abort();
				return 1;
			}
			func >>>= 0;
			var asyncRefAddress = func + emnapiTSFN.offset.async_ref;
			var asyncRefOffset = asyncRefAddress >>> 2;
			var arr = new Uint32Array(emnapiTSFN.ensureBufferFor(asyncRefAddress + 4));
			var currentValue = Atomics.load(arr, asyncRefOffset);
			if (!currentValue) {
				emnapiCtx.increaseWaitingRequestCounter();
			}
			Atomics.store(arr, asyncRefOffset, currentValue + 1);
			return 0;
		}
		var emnapiAWMT = {
			pool: [],
			workerReady: null,
			globalAddress: 0,
			globalOffset: {
				idle_threads: 0,
				q: 1 * 4,
				next: 1 * 4,
				prev: 2 * 4,
				mutex: 3 * 4,
				cond: 4 * 4,
				exit_message: 5 * 4,
				end: 7 * 4
			},
			offset: {
				resource: 0,
				async_id: 8,
				trigger_async_id: 16,
				env: 24,
				status: 1 * 4 + 24,
				queue: 2 * 4 + 24,
				queue_next: 2 * 4 + 24,
				queue_prev: 3 * 4 + 24,
				data: 4 * 4 + 24,
				execute: 5 * 4 + 24,
				complete: 6 * 4 + 24,
				end: 7 * 4 + 24
			},
			ensureBufferFor: function (end) {
				var buffer = wasmMemory.buffer;
				if (end > buffer.byteLength) {
					wasmMemory.grow(0);
					buffer = wasmMemory.buffer;
				}
				return buffer;
			},
			init: function () {
				emnapiAWMT.pool = [];
				emnapiAWMT.workerReady = null;
				if (typeof PThread !== 'undefined') {
					PThread.unusedWorkers.forEach(emnapiAWMT.addListener);
					Object.values(PThread.pthreads).forEach(emnapiAWMT.addListener);
					var __original_getNewWorker_1 = PThread.getNewWorker;
					PThread.getNewWorker = function () {
						var r = __original_getNewWorker_1.apply(this, arguments);
						emnapiAWMT.addListener(r);
						return r;
					};
				}
			},
			addListener: function (worker) {
				if (!worker)
					return false;
				if (worker._emnapiAWMTListener)
					return true;
				var handler = function (e) {
					var data = ENVIRONMENT_IS_NODE ? e : e.data;
					var __emnapi__ = data.__emnapi__;
					if (__emnapi__) {
						var type = __emnapi__.type;
						var payload = __emnapi__.payload;
						if (type === 'async-work-complete') {
							emnapiAWMT.callComplete(payload.work, 0);
						}
					}
				};
				var dispose = function () {
					if (ENVIRONMENT_IS_NODE) {
						worker.off('message', handler);
					}
					else {
						worker.removeEventListener('message', handler, false);
					}
					delete worker._emnapiAWMTListener;
				};
				worker._emnapiAWMTListener = { handler: handler, dispose: dispose };
				if (ENVIRONMENT_IS_NODE) {
					worker.on('message', handler);
				}
				else {
					worker.addEventListener('message', handler, false);
				}
				return true;
			},
			initGlobal: function () {
				if (!emnapiAWMT.globalAddress) {
					emnapiAWMT.globalAddress = _malloc(emnapiAWMT.globalOffset.end);
					emnapiAWMT.globalAddress >>>= 0;
					var size = emnapiAWMT.globalOffset.end;
					var addr = emnapiAWMT.globalAddress;
					new Uint8Array(emnapiAWMT.ensureBufferFor(addr + size), addr, size).fill(0);
					emnapiAWMT.queueInit(emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.q);
					emnapiAWMT.queueInit(emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.exit_message);
				}
			},
			terminateWorkers: function () {
				emnapiAWMT.pool.forEach(function (w) {
					var _a, _b;
					(_a = w._emnapiAWMTListener) === null || _a === void 0 ? void 0 : _a.dispose();
					(_b = w._emnapiTSFNListener) === null || _b === void 0 ? void 0 : _b.dispose();
					w.terminate();
				});
				emnapiAWMT.pool.length = 0;
			},
			initWorkers: function (n) {
				if (ENVIRONMENT_IS_PTHREAD) {
					return emnapiAWMT.workerReady || (emnapiAWMT.workerReady = Promise.resolve());
				}
				if (emnapiAWMT.workerReady)
					return emnapiAWMT.workerReady;
				if (!('emnapi_async_worker_create' in wasmInstance.exports)) {
					throw new TypeError('`emnapi_async_worker_create` is not exported, please try to add `--export=emnapi_async_worker_create` to linker flags');
				}
				var emnapi_async_worker_create = wasmInstance.exports.emnapi_async_worker_create;
				var args = [];
				emnapiAWMT.initGlobal();
				for (var i = 0; i < n; ++i) {
					args.push(emnapi_async_worker_create(1, emnapiAWMT.globalAddress));
				}
				var promises = args.map(function (index) {
					if (index === 0) {
						return Promise.reject(new Error('Failed to create async worker'));
					}
					var worker;
					if (index < 0) {
						worker = emnapiAWMT.pool[-index - 1];
						if (worker)
							return worker.whenLoaded;
					}
					index >>>= 0;
					var tidOffset = 20;
					var view = new DataView(emnapiAWMT.ensureBufferFor(index + tidOffset + 4));
					var tid = view.getInt32(index + tidOffset, true);
					worker = PThread.pthreads[tid];
					return worker.whenLoaded;
				});
				emnapiAWMT.workerReady = Promise.all(promises);
				return emnapiAWMT.workerReady;
			},
			getResource: function (work) {
				emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.resource + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return HEAP_DATA_VIEW.getUint32(work + emnapiAWMT.offset.resource, true);
			},
			getExecute: function (work) {
				emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.execute + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return HEAP_DATA_VIEW.getUint32(work + emnapiAWMT.offset.execute, true);
			},
			getComplete: function (work) {
				emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.complete + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return HEAP_DATA_VIEW.getUint32(work + emnapiAWMT.offset.complete, true);
			},
			getEnv: function (work) {
				emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.env + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return HEAP_DATA_VIEW.getUint32(work + emnapiAWMT.offset.env, true);
			},
			getData: function (work) {
				emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.data + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return HEAP_DATA_VIEW.getUint32(work + emnapiAWMT.offset.data, true);
			},
			getMutex: function () {
				var index = emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.mutex;
				var mutex = {
					lock: function () {
						var isBrowserMain = typeof window !== 'undefined' && typeof document !== 'undefined' && !ENVIRONMENT_IS_NODE;
						var i32a = new Int32Array(emnapiAWMT.ensureBufferFor(index + 4), index, 1);
						if (isBrowserMain) {
							while (true) {
								var oldValue = Atomics.compareExchange(i32a, 0, 0, 10);
								if (oldValue === 0) {
									return;
								}
							}
						}
						else {
							while (true) {
								var oldValue = Atomics.compareExchange(i32a, 0, 0, 10);
								if (oldValue === 0) {
									return;
								}
								Atomics.wait(i32a, 0, 10);
							}
						}
					},
					unlock: function () {
						var i32a = new Int32Array(emnapiAWMT.ensureBufferFor(index + 4), index, 1);
						var oldValue = Atomics.compareExchange(i32a, 0, 10, 0);
						if (oldValue !== 10) {
							throw new Error('Tried to unlock while not holding the mutex');
						}
						Atomics.notify(i32a, 0, 1);
					},
					execute: function (fn) {
						mutex.lock();
						try {
							return fn();
						}
						finally {
							mutex.unlock();
						}
					}
				};
				return mutex;
			},
			getCond: function () {
				var index = emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.cond;
				var mutex = emnapiAWMT.getMutex();
				var cond = {
					wait: function () {
						var i32a = new Int32Array(emnapiAWMT.ensureBufferFor(index + 4), index, 1);
						var value = Atomics.load(i32a, 0);
						mutex.unlock();
						Atomics.wait(i32a, 0, value);
						mutex.lock();
					},
					signal: function () {
						var i32a = new Int32Array(emnapiAWMT.ensureBufferFor(index + 4), index, 1);
						Atomics.add(i32a, 0, 1);
						Atomics.notify(i32a, 0, 1);
					}
				};
				return cond;
			},
			queueInit: function (q) {
				emnapiAWMT.ensureBufferFor(q + 4 + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(q, q, true);
				HEAP_DATA_VIEW.setUint32(q + 4, q, true);
			},
			queueInsertTail: function (h, q) {
				emnapiAWMT.ensureBufferFor(h + 4 + 4);
				emnapiAWMT.ensureBufferFor(q + 4 + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(q, h, true);
				var tempValue = HEAP_DATA_VIEW.getUint32(h + 4, true);
				HEAP_DATA_VIEW.setUint32(q + 4, tempValue, true);
				var qprev = HEAP_DATA_VIEW.getUint32(q + 4, true);
				HEAP_DATA_VIEW.setUint32(qprev, q, true);
				HEAP_DATA_VIEW.setUint32(h + 4, q, true);
			},
			queueRemove: function (q) {
				emnapiAWMT.ensureBufferFor(q + 4 + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				var qprev = HEAP_DATA_VIEW.getUint32(q + 4, true);
				var qnext = HEAP_DATA_VIEW.getUint32(q, true);
				HEAP_DATA_VIEW.setUint32(qprev, qnext, true);
				HEAP_DATA_VIEW.setUint32(qnext + 4, qprev, true);
			},
			queueEmpty: function (q) {
				emnapiAWMT.ensureBufferFor(q + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				return q == HEAP_DATA_VIEW.getUint32(q, true);
			},
			scheduleWork: function (work) {
				var _a;
				if (!((_a = emnapiAWMT.workerReady) === null || _a === void 0 ? void 0 : _a.ready)) {
					emnapiAWMT.initWorkers(_emnapi_async_work_pool_size()).then(function () {
						emnapiAWMT.workerReady.ready = true;
					}).catch(function (err) {
						emnapiAWMT.workerReady = null;
						throw err;
					});
				}
				emnapiCtx.increaseWaitingRequestCounter();
				var statusBuffer = new Int32Array(emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.status + 4), work + emnapiAWMT.offset.status, 1);
				Atomics.store(statusBuffer, 0, 0);
				var mutex = emnapiAWMT.getMutex();
				var cond = emnapiAWMT.getCond();
				mutex.lock();
				try {
					emnapiAWMT.queueInsertTail(emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.q, work + emnapiAWMT.offset.queue);
				}
				catch (err) {
					emnapiCtx.decreaseWaitingRequestCounter();
					mutex.unlock();
					throw err;
				}
				emnapiAWMT.ensureBufferFor(emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.idle_threads + 4);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (HEAP_DATA_VIEW.getUint32(emnapiAWMT.globalAddress + emnapiAWMT.globalOffset.idle_threads, true) > 0) {
					cond.signal();
				}
				mutex.unlock();
			},
			cancelWork: function (work) {
				var cancelled = false;
				emnapiAWMT.getMutex().execute(function () {
					emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.status + 4);
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					cancelled = !emnapiAWMT.queueEmpty(work + emnapiAWMT.offset.queue) && HEAP_DATA_VIEW.getInt32(work + emnapiAWMT.offset.status, true) !== 2;
					if (cancelled) {
						emnapiAWMT.queueRemove(work + emnapiAWMT.offset.queue);
					}
				});
				if (!cancelled) {
					return 9;
				}
				if (Atomics.compareExchange(new Int32Array(emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.status + 4), work + emnapiAWMT.offset.status, 1), 0, 0, 1) !== 0) {
					return 9;
				}
				emnapiCtx.feature.setImmediate(function () {
					emnapiAWMT.callComplete(work, 11);
				});
				return 0;
			},
			callComplete: function (work, status) {
				emnapiCtx.decreaseWaitingRequestCounter();
				var complete = emnapiAWMT.getComplete(work);
				var env = emnapiAWMT.getEnv(work);
				var data = emnapiAWMT.getData(work);
				var envObject = emnapiCtx.envStore.get(env);
				var scope = emnapiCtx.openScope(envObject);
				var callback = function () {
					if (!complete)
						return;
					envObject.callbackIntoModule(true, function () {
						(wasmTable.get(complete))(env, status, data);
					});
				};
				try {
					if (emnapiNodeBinding) {
						var resource = emnapiAWMT.getResource(work);
						var resource_value = emnapiCtx.refStore.get(resource).get();
						var resourceObject = emnapiCtx.handleStore.get(resource_value).value;
						var view = new DataView(emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.trigger_async_id + 8));
						var asyncId = view.getFloat64(work + emnapiAWMT.offset.async_id, true);
						var triggerAsyncId = view.getFloat64(work + emnapiAWMT.offset.trigger_async_id, true);
						emnapiNodeBinding.node.makeCallback(resourceObject, callback, [], {
							asyncId: asyncId,
							triggerAsyncId: triggerAsyncId
						});
					}
					else {
						callback();
					}
				}
				finally {
					emnapiCtx.closeScope(envObject, scope);
				}
			}
		};
		emnapiAWMT.init();
		var napi_create_async_work = singleThreadAsyncWork
			? function (env, resource, resource_name, execute, complete, data, result) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				if (!execute)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var resourceObject;
				if (resource) {
					resourceObject = Object(emnapiCtx.handleStore.get(resource).value);
				}
				else {
					resourceObject = {};
				}
				if (!resource_name)
					return envObject.setLastError(1);
				var resourceName = String(emnapiCtx.handleStore.get(resource_name).value);
				var id = emnapiAWST.create(env, resourceObject, resourceName, execute, complete, data);
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, id, true);
				return envObject.clearLastError();
			}
			: function (env, resource, resource_name, execute, complete, data, result) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				if (!execute)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var resourceObject;
				if (resource) {
					resourceObject = Object(emnapiCtx.handleStore.get(resource).value);
				}
				else {
					resourceObject = {};
				}
				if (!resource_name)
					return envObject.setLastError(1);
				var sizeofAW = emnapiAWMT.offset.end;
				var aw = _malloc(sizeofAW);
				if (!aw)
					return envObject.setLastError(9);
				aw >>>= 0;
				new Uint8Array(emnapiAWMT.ensureBufferFor(aw + sizeofAW)).subarray(aw, aw + sizeofAW).fill(0);
				var s = envObject.ensureHandleId(resourceObject);
				var resourceRef = emnapiCtx.createReference(envObject, s, 1, 1);
				var resource_ = resourceRef.id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(aw, resource_, true);
				_emnapi_node_emit_async_init(s, resource_name, -1, aw + emnapiAWMT.offset.async_id);
				HEAP_DATA_VIEW.setUint32(aw + emnapiAWMT.offset.env, env, true);
				HEAP_DATA_VIEW.setUint32(aw + emnapiAWMT.offset.execute, execute, true);
				HEAP_DATA_VIEW.setUint32(aw + emnapiAWMT.offset.complete, complete, true);
				HEAP_DATA_VIEW.setUint32(aw + emnapiAWMT.offset.data, data, true);
				emnapiAWMT.queueInit(aw + emnapiAWMT.offset.queue);
				result >>>= 0;
				HEAP_DATA_VIEW.setUint32(result, aw, true);
				return envObject.clearLastError();
			};
		var napi_delete_async_work = singleThreadAsyncWork
			? function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				emnapiAWST.remove(work);
				return envObject.clearLastError();
			}
			: function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				var resource = emnapiAWMT.getResource(work);
				emnapiCtx.refStore.get(resource).dispose();
				if (emnapiNodeBinding) {
					var view = new DataView(emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.trigger_async_id + 8));
					var asyncId = view.getFloat64(work + emnapiAWMT.offset.async_id, true);
					var triggerAsyncId = view.getFloat64(work + emnapiAWMT.offset.trigger_async_id, true);
					_emnapi_node_emit_async_destroy(asyncId, triggerAsyncId);
				}
				_free(work);
				return envObject.clearLastError();
			};
		var napi_queue_async_work = singleThreadAsyncWork
			? function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				emnapiAWST.queue(work);
				return envObject.clearLastError();
			}
			: function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				emnapiAWMT.scheduleWork(work);
				return envObject.clearLastError();
			};
		var napi_cancel_async_work = singleThreadAsyncWork
			? function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				var status = emnapiAWST.cancel(work);
				if (status === 0)
					return envObject.clearLastError();
				return envObject.setLastError(status);
			}
			: function (env, work) {
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				if (!work)
					return envObject.setLastError(1);
				work >>>= 0;
				var status = emnapiAWMT.cancelWork(work);
				if (status === 0)
					return envObject.clearLastError();
				return envObject.setLastError(status);
			};
		function _emnapi_async_worker(globalAddress) {
			globalAddress >>>= 0;
			emnapiAWMT.globalAddress = globalAddress;
			var mutex = emnapiAWMT.getMutex();
			var cond = emnapiAWMT.getCond();
			mutex.lock();
			var exitMessageAddr = globalAddress + emnapiAWMT.globalOffset.exit_message;
			var idleThreadsAddr = globalAddress + emnapiAWMT.globalOffset.idle_threads;
			var workerQueueAddr = globalAddress + emnapiAWMT.globalOffset.q;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			for (;;) {
				emnapiAWMT.ensureBufferFor(workerQueueAddr + 4);
				while (emnapiAWMT.queueEmpty(workerQueueAddr)) {
					Atomics.add(new Int32Array(emnapiAWMT.ensureBufferFor(idleThreadsAddr + 4), idleThreadsAddr, 1), 0, 1);
					cond.wait();
					Atomics.sub(new Int32Array(emnapiAWMT.ensureBufferFor(idleThreadsAddr + 4), idleThreadsAddr, 1), 0, 1);
				}
				var q = HEAP_DATA_VIEW.getUint32(workerQueueAddr, true);
				if (q === exitMessageAddr) {
					cond.signal();
					mutex.unlock();
					break;
				}
				var work = q - emnapiAWMT.offset.queue;
				emnapiAWMT.queueRemove(q);
				emnapiAWMT.queueInit(q);
				mutex.unlock();
				var statusBuffer = new Int32Array(emnapiAWMT.ensureBufferFor(work + emnapiAWMT.offset.status + 4), work + emnapiAWMT.offset.status, 1);
				if (Atomics.load(statusBuffer, 0) === 1) {
					abort('unreachable');
				}
				var execute = emnapiAWMT.getExecute(work);
				var env = emnapiAWMT.getEnv(work);
				var data = emnapiAWMT.getData(work);
				(wasmTable.get(execute))(env, data);
				Atomics.store(statusBuffer, 0, 2);
				var postMessage_1 = napiModule.postMessage;
				postMessage_1({
					__emnapi__: {
						type: 'async-work-complete',
						payload: { work: work }
					}
				});
				mutex.lock();
			}
			return 0;
		}
		function _emnapi_spawn_worker(f, globalAddress) {
			if (typeof onCreateWorker !== 'function') {
				throw new TypeError('`options.onCreateWorker` is not a function');
			}
			var promises = [];
			var args = [];
			if (!('emnapi_async_worker_create' in wasmInstance.exports)) {
				throw new TypeError('`emnapi_async_worker_create` is not exported, please try to add `--export=emnapi_async_worker_create` to linker flags');
			}
			args.push(wasmInstance.exports.emnapi_async_worker_create(0, 0));
			var handleError = function (e) {
				if ('message' in e && (e.message.indexOf('RuntimeError') !== -1 || e.message.indexOf('unreachable') !== -1)) {
					emnapiAWMT.terminateWorkers();
				}
			};
			var ret;
			try {
				var worker_1 = onCreateWorker({ type: 'async-work', name: 'emnapi-async-worker' });
				var p = PThread.loadWasmModuleToWorker(worker_1);
				if (ENVIRONMENT_IS_NODE) {
					worker_1.on('error', handleError);
				}
				else {
					worker_1.addEventListener('error', handleError, false);
				}
				emnapiAWMT.addListener(worker_1);
				emnapiTSFN.addListener(worker_1);
				promises.push(p.then(function () {
					if (typeof worker_1.unref === 'function') {
						worker_1.unref();
					}
				}));
				ret = emnapiAWMT.pool.push(worker_1) - 1;
				var arg = args[0];
				worker_1.threadBlockBase = arg;
				worker_1.postMessage({
					__emnapi__: {
						type: 'async-worker-init',
						payload: { arg: arg, func: [f, globalAddress] }
					}
				});
			}
			catch (err) {
				var arg = args[0];
				_free(arg);
				throw err;
			}
			return ret;
		}
		function initWorker(startArg, func) {
			if (napiModule.childThread) {
				if (typeof wasmInstance.exports.emnapi_async_worker_init !== 'function') {
					throw new TypeError('`emnapi_async_worker_init` is not exported, please try to add `--export=emnapi_async_worker_init` to linker flags');
				}
				wasmInstance.exports.emnapi_async_worker_init(startArg);
				(wasmTable.get(func[0]))(func[1]);
			}
			else {
				throw new Error('startThread is only available in child threads');
			}
		}
		napiModule.initWorker = initWorker;
		var asyncWorkMod = Object.freeze({
			__proto__: null,
			_emnapi_async_worker: _emnapi_async_worker,
			_emnapi_spawn_worker: _emnapi_spawn_worker,
			napi_cancel_async_work: napi_cancel_async_work,
			napi_create_async_work: napi_create_async_work,
			napi_delete_async_work: napi_delete_async_work,
			napi_queue_async_work: napi_queue_async_work
		});
		var emnapiExternalMemory = {
			registry: typeof FinalizationRegistry === 'function' ? new FinalizationRegistry(function (_pointer) { _free(_pointer); }) : undefined,
			table: new WeakMap(),
			wasmMemoryViewTable: new WeakMap(),
			init: function () {
				emnapiExternalMemory.registry = typeof FinalizationRegistry === 'function' ? new FinalizationRegistry(function (_pointer) { _free(_pointer); }) : undefined;
				emnapiExternalMemory.table = new WeakMap();
				emnapiExternalMemory.wasmMemoryViewTable = new WeakMap();
			},
			isSharedArrayBuffer: function (value) {
				return ((typeof SharedArrayBuffer === 'function' && value instanceof SharedArrayBuffer) ||
					(Object.prototype.toString.call(value) === '[object SharedArrayBuffer]'));
			},
			isDetachedArrayBuffer: function (arrayBuffer) {
				if (arrayBuffer.byteLength === 0) {
					try {
						new Uint8Array(arrayBuffer);
					}
					catch (_) {
						return true;
					}
				}
				return false;
			},
			getArrayBufferPointer: function (arrayBuffer, shouldCopy) {
				var _a;
				var info = {
					address: 0,
					ownership: 0,
					runtimeAllocated: 0
				};
				if (arrayBuffer === wasmMemory.buffer) {
					return info;
				}
				var isDetached = emnapiExternalMemory.isDetachedArrayBuffer(arrayBuffer);
				if (emnapiExternalMemory.table.has(arrayBuffer)) {
					var cachedInfo = emnapiExternalMemory.table.get(arrayBuffer);
					if (isDetached) {
						cachedInfo.address = 0;
						return cachedInfo;
					}
					if (shouldCopy && cachedInfo.ownership === 0 && cachedInfo.runtimeAllocated === 1) {
						new Uint8Array(wasmMemory.buffer).set(new Uint8Array(arrayBuffer), cachedInfo.address);
					}
					return cachedInfo;
				}
				if (isDetached || (arrayBuffer.byteLength === 0)) {
					return info;
				}
				if (!shouldCopy) {
					return info;
				}
				var pointer = _malloc(arrayBuffer.byteLength);
				if (!pointer)
					throw new Error('Out of memory');
				pointer >>>= 0;
				new Uint8Array(wasmMemory.buffer).set(new Uint8Array(arrayBuffer), pointer);
				info.address = pointer;
				info.ownership = emnapiExternalMemory.registry ? 0 : 1;
				info.runtimeAllocated = 1;
				emnapiExternalMemory.table.set(arrayBuffer, info);
				(_a = emnapiExternalMemory.registry) === null || _a === void 0 ? void 0 : _a.register(arrayBuffer, pointer);
				return info;
			},
			getOrUpdateMemoryView: function (view) {
				if (view.buffer === wasmMemory.buffer) {
					if (!emnapiExternalMemory.wasmMemoryViewTable.has(view)) {
						emnapiExternalMemory.wasmMemoryViewTable.set(view, {
							Ctor: view.constructor,
							address: view.byteOffset,
							length: view instanceof DataView ? view.byteLength : view.length,
							ownership: 1,
							runtimeAllocated: 0
						});
					}
					return view;
				}
				var maybeOldWasmMemory = emnapiExternalMemory.isDetachedArrayBuffer(view.buffer) || emnapiExternalMemory.isSharedArrayBuffer(view.buffer);
				if (maybeOldWasmMemory && emnapiExternalMemory.wasmMemoryViewTable.has(view)) {
					var info = emnapiExternalMemory.wasmMemoryViewTable.get(view);
					var Ctor = info.Ctor;
					var newView = void 0;
					var Buffer_1 = emnapiCtx.feature.Buffer;
					if (typeof Buffer_1 === 'function' && Ctor === Buffer_1) {
						newView = Buffer_1.from(wasmMemory.buffer, info.address, info.length);
					}
					else {
						newView = new Ctor(wasmMemory.buffer, info.address, info.length);
					}
					emnapiExternalMemory.wasmMemoryViewTable.set(newView, info);
					return newView;
				}
				return view;
			},
			getViewPointer: function (view, shouldCopy) {
				view = emnapiExternalMemory.getOrUpdateMemoryView(view);
				if (view.buffer === wasmMemory.buffer) {
					if (emnapiExternalMemory.wasmMemoryViewTable.has(view)) {
						var _a = emnapiExternalMemory.wasmMemoryViewTable.get(view), address_1 = _a.address, ownership_1 = _a.ownership, runtimeAllocated_1 = _a.runtimeAllocated;
						return { address: address_1, ownership: ownership_1, runtimeAllocated: runtimeAllocated_1, view: view };
					}
					return { address: view.byteOffset, ownership: 1, runtimeAllocated: 0, view: view };
				}
				var _b = emnapiExternalMemory.getArrayBufferPointer(view.buffer, shouldCopy), address = _b.address, ownership = _b.ownership, runtimeAllocated = _b.runtimeAllocated;
				return { address: address === 0 ? 0 : (address + view.byteOffset), ownership: ownership, runtimeAllocated: runtimeAllocated, view: view };
			}
		};
		var emnapiExternalSAB = {
			registry: undefined,
			handleTable: new WeakMap(),
			init: function () {
				emnapiExternalSAB.handleTable = new WeakMap();
				emnapiExternalSAB.registry = typeof FinalizationRegistry === 'function'
					? new FinalizationRegistry(function (metaPtr) {
						emnapiExternalSAB.release(metaPtr);
					})
					: undefined;
			},
			allocMeta: function (external_data, byte_length, finalize_cb, finalize_data, finalize_hint) {
				var size = 4 * 6;
				var metaPtr = _malloc(size);
				if (!metaPtr)
					throw new Error('Out of memory');
				metaPtr >>>= 0;
				Atomics.store(new Int32Array(wasmMemory.buffer, metaPtr, 1), 0, 1);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(metaPtr + 4, external_data, true);
				HEAP_DATA_VIEW.setUint32(metaPtr + 8, byte_length, true);
				HEAP_DATA_VIEW.setUint32(metaPtr + 12, finalize_cb, true);
				HEAP_DATA_VIEW.setUint32(metaPtr + 16, finalize_data, true);
				HEAP_DATA_VIEW.setUint32(metaPtr + 20, finalize_hint, true);
				return metaPtr;
			},
			readMeta: function (metaPtr) {
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				var external_data = HEAP_DATA_VIEW.getUint32(metaPtr + 4, true);
				var byte_length = HEAP_DATA_VIEW.getUint32(metaPtr + 8, true);
				var finalize_cb = HEAP_DATA_VIEW.getUint32(metaPtr + 12, true);
				var finalize_data = HEAP_DATA_VIEW.getUint32(metaPtr + 16, true);
				var finalize_hint = HEAP_DATA_VIEW.getUint32(metaPtr + 20, true);
				return { external_data: external_data, byte_length: byte_length, finalize_cb: finalize_cb, finalize_data: finalize_data, finalize_hint: finalize_hint };
			},
			release: function (metaPtr) {
				var oldRefcount = Atomics.sub(new Int32Array(wasmMemory.buffer, metaPtr, 1), 0, 1);
				if (oldRefcount === 1) {
					var info = emnapiExternalSAB.readMeta(metaPtr);
					var finalize_cb = info.finalize_cb;
					if (finalize_cb) {
						var finalize_data = info.finalize_data;
						var finalize_hint = info.finalize_hint;
						(wasmTable.get(finalize_cb))(finalize_data, finalize_hint);
					}
					_free(metaPtr);
				}
			}
		};
		var emnapiString = {
			utf8Decoder: undefined,
			utf16Decoder: undefined,
			init: function () {
				var fallbackDecoder = {
					decode: function (bytes) {
						var inputIndex = 0;
						var pendingSize = Math.min(0x1000, bytes.length + 1);
						var pending = new Uint16Array(pendingSize);
						var chunks = [];
						var pendingIndex = 0;
						for (;;) {
							var more = inputIndex < bytes.length;
							if (!more || (pendingIndex >= pendingSize - 1)) {
								var subarray = pending.subarray(0, pendingIndex);
								var arraylike = subarray;
								chunks.push(String.fromCharCode.apply(null, arraylike));
								if (!more) {
									return chunks.join('');
								}
								bytes = bytes.subarray(inputIndex);
								inputIndex = 0;
								pendingIndex = 0;
							}
							var byte1 = bytes[inputIndex++];
							if ((byte1 & 0x80) === 0) {
								pending[pendingIndex++] = byte1;
							}
							else if ((byte1 & 0xe0) === 0xc0) {
								var byte2 = bytes[inputIndex++] & 0x3f;
								pending[pendingIndex++] = ((byte1 & 0x1f) << 6) | byte2;
							}
							else if ((byte1 & 0xf0) === 0xe0) {
								var byte2 = bytes[inputIndex++] & 0x3f;
								var byte3 = bytes[inputIndex++] & 0x3f;
								pending[pendingIndex++] = ((byte1 & 0x1f) << 12) | (byte2 << 6) | byte3;
							}
							else if ((byte1 & 0xf8) === 0xf0) {
								var byte2 = bytes[inputIndex++] & 0x3f;
								var byte3 = bytes[inputIndex++] & 0x3f;
								var byte4 = bytes[inputIndex++] & 0x3f;
								var codepoint = ((byte1 & 0x07) << 0x12) | (byte2 << 0x0c) | (byte3 << 0x06) | byte4;
								if (codepoint > 0xffff) {
									codepoint -= 0x10000;
									pending[pendingIndex++] = (codepoint >>> 10) & 0x3ff | 0xd800;
									codepoint = 0xdc00 | codepoint & 0x3ff;
								}
								pending[pendingIndex++] = codepoint;
							}
							else ;
						}
					}
				};
				var utf8Decoder;
				utf8Decoder = typeof TextDecoder === 'function' ? new TextDecoder() : fallbackDecoder;
				emnapiString.utf8Decoder = utf8Decoder;
				var fallbackDecoder2 = {
					decode: function (input) {
						var bytes = new Uint16Array(input.buffer, input.byteOffset, input.byteLength / 2);
						if (bytes.length <= 0x1000) {
							return String.fromCharCode.apply(null, bytes);
						}
						var chunks = [];
						var i = 0;
						var len = 0;
						for (; i < bytes.length; i += len) {
							len = Math.min(0x1000, bytes.length - i);
							chunks.push(String.fromCharCode.apply(null, bytes.subarray(i, i + len)));
						}
						return chunks.join('');
					}
				};
				var utf16Decoder;
				utf16Decoder = typeof TextDecoder === 'function' ? new TextDecoder('utf-16le') : fallbackDecoder2;
				emnapiString.utf16Decoder = utf16Decoder;
			},
			lengthBytesUTF8: function (str) {
				var c;
				var len = 0;
				for (var i = 0; i < str.length; ++i) {
					c = str.charCodeAt(i);
					if (c <= 0x7F) {
						len++;
					}
					else if (c <= 0x7FF) {
						len += 2;
					}
					else if (c >= 0xD800 && c <= 0xDFFF) {
						len += 4;
						++i;
					}
					else {
						len += 3;
					}
				}
				return len;
			},
			UTF8ToString: function (ptr, length) {
				if (!ptr || !length)
					return '';
				ptr >>>= 0;
				var HEAPU8 = new Uint8Array(wasmMemory.buffer);
				var end = ptr;
				if (length === -1 || length === 4294967295) {
					for (; HEAPU8[end];)
						++end;
				}
				else {
					end = ptr + (length >>> 0);
				}
				length = end - ptr;
				if (length <= 16) {
					var idx = ptr;
					var str = '';
					while (idx < end) {
						var u0 = HEAPU8[idx++];
						if (!(u0 & 0x80)) {
							str += String.fromCharCode(u0);
							continue;
						}
						var u1 = HEAPU8[idx++] & 63;
						if ((u0 & 0xE0) === 0xC0) {
							str += String.fromCharCode(((u0 & 31) << 6) | u1);
							continue;
						}
						var u2 = HEAPU8[idx++] & 63;
						if ((u0 & 0xF0) === 0xE0) {
							u0 = ((u0 & 15) << 12) | (u1 << 6) | u2;
						}
						else {
							u0 = ((u0 & 7) << 18) | (u1 << 12) | (u2 << 6) | (HEAPU8[idx++] & 63);
						}
						if (u0 < 0x10000) {
							str += String.fromCharCode(u0);
						}
						else {
							var ch = u0 - 0x10000;
							str += String.fromCharCode(0xD800 | (ch >> 10), 0xDC00 | (ch & 0x3FF));
						}
					}
					return str;
				}
				return emnapiString.utf8Decoder.decode(((typeof SharedArrayBuffer === "function" && HEAPU8.buffer instanceof SharedArrayBuffer) || (Object.prototype.toString.call(HEAPU8.buffer) === "[object SharedArrayBuffer]")) ? HEAPU8.slice(ptr, end) : HEAPU8.subarray(ptr, end));
			},
			stringToUTF8: function (str, outPtr, maxBytesToWrite) {
				var HEAPU8 = new Uint8Array(wasmMemory.buffer);
				var outIdx = outPtr;
				outIdx >>>= 0;
				if (!(maxBytesToWrite > 0)) {
					return 0;
				}
				var startIdx = outIdx;
				var endIdx = outIdx + maxBytesToWrite - 1;
				for (var i = 0; i < str.length; ++i) {
					var u = str.charCodeAt(i);
					if (u >= 0xD800 && u <= 0xDFFF) {
						var u1 = str.charCodeAt(++i);
						u = 0x10000 + ((u & 0x3FF) << 10) | (u1 & 0x3FF);
					}
					if (u <= 0x7F) {
						if (outIdx >= endIdx)
							break;
						HEAPU8[outIdx++] = u;
					}
					else if (u <= 0x7FF) {
						if (outIdx + 1 >= endIdx)
							break;
						HEAPU8[outIdx++] = 0xC0 | (u >> 6);
						HEAPU8[outIdx++] = 0x80 | (u & 63);
					}
					else if (u <= 0xFFFF) {
						if (outIdx + 2 >= endIdx)
							break;
						HEAPU8[outIdx++] = 0xE0 | (u >> 12);
						HEAPU8[outIdx++] = 0x80 | ((u >> 6) & 63);
						HEAPU8[outIdx++] = 0x80 | (u & 63);
					}
					else {
						if (outIdx + 3 >= endIdx)
							break;
						HEAPU8[outIdx++] = 0xF0 | (u >> 18);
						HEAPU8[outIdx++] = 0x80 | ((u >> 12) & 63);
						HEAPU8[outIdx++] = 0x80 | ((u >> 6) & 63);
						HEAPU8[outIdx++] = 0x80 | (u & 63);
					}
				}
				HEAPU8[outIdx] = 0;
				return outIdx - startIdx;
			},
			UTF16ToString: function (ptr, length) {
				if (!ptr || !length)
					return '';
				ptr >>>= 0;
				var end = ptr;
				if (length === -1 || length === 4294967295) {
					var idx = end >>> 1;
					var HEAPU16 = new Uint16Array(wasmMemory.buffer);
					while (HEAPU16[idx])
						++idx;
					end = (idx << 1) >>> 0;
				}
				else {
					end = ptr + (length >>> 0) * 2;
				}
				length = end - ptr;
				if (length <= 32) {
					return String.fromCharCode.apply(null, new Uint16Array(wasmMemory.buffer, ptr, length / 2));
				}
				var HEAPU8 = new Uint8Array(wasmMemory.buffer);
				return emnapiString.utf16Decoder.decode(((typeof SharedArrayBuffer === "function" && HEAPU8.buffer instanceof SharedArrayBuffer) || (Object.prototype.toString.call(HEAPU8.buffer) === "[object SharedArrayBuffer]")) ? HEAPU8.slice(ptr, end) : HEAPU8.subarray(ptr, end));
			},
			stringToUTF16: function (str, outPtr, maxBytesToWrite) {
				if (maxBytesToWrite === undefined) {
					maxBytesToWrite = 0x7FFFFFFF;
				}
				if (maxBytesToWrite < 2)
					return 0;
				maxBytesToWrite -= 2;
				var startPtr = outPtr;
				var numCharsToWrite = (maxBytesToWrite < str.length * 2) ? (maxBytesToWrite / 2) : str.length;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				for (var i = 0; i < numCharsToWrite; ++i) {
					var codeUnit = str.charCodeAt(i);
					HEAP_DATA_VIEW.setInt16(outPtr, codeUnit, true);
					outPtr += 2;
				}
				HEAP_DATA_VIEW.setInt16(outPtr, 0, true);
				return outPtr - startPtr;
			},
			newString: function (env, str, length, result, stringMaker) {
				length >>>= 0;
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				var autoLength = length === -1 || length === 4294967295;
				var sizelength = length >>> 0;
				if (length !== 0) {
					if (!str)
						return envObject.setLastError(1);
				}
				if (!result)
					return envObject.setLastError(1);
				if (!(autoLength || (sizelength <= 2147483647)))
					return envObject.setLastError(1);
				str >>>= 0;
				var strValue = stringMaker(str, autoLength, sizelength);
				result >>>= 0;
				var value = emnapiCtx.addToCurrentScope(strValue).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.clearLastError();
			},
			newExternalString: function (env, str, length, finalize_callback, finalize_hint, result, copied, createApi, stringMaker) {
				length >>>= 0;
				if (!env)
					return 1;
				var envObject = emnapiCtx.envStore.get(env);
				envObject.checkGCAccess();
				var autoLength = length === -1 || length === 4294967295;
				var sizelength = length >>> 0;
				if (length !== 0) {
					if (!str)
						return envObject.setLastError(1);
				}
				if (!result)
					return envObject.setLastError(1);
				if (!(autoLength || (sizelength <= 2147483647)))
					return envObject.setLastError(1);
				var status = createApi(env, str, length, result);
				if (status === 0) {
					if (copied) {
						var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
						HEAP_DATA_VIEW.setInt8(copied, 1, true);
					}
					if (finalize_callback) {
						envObject.callFinalizer(finalize_callback, str, finalize_hint);
					}
				}
				return status;
			}
		};
		function napi_get_array_length(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (!handle.isArray()) {
					return envObject.setLastError(8);
				}
				result >>>= 0;
				var v = handle.value.length >>> 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_arraybuffer_info(env, arraybuffer, data, byte_length) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!arraybuffer)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(arraybuffer);
			if (!handle.isArrayBuffer() && !emnapiExternalMemory.isSharedArrayBuffer(handle.value)) {
				return envObject.setLastError(1);
			}
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (data) {
				data >>>= 0;
				var p = emnapiExternalMemory.getArrayBufferPointer(handle.value, true).address;
				HEAP_DATA_VIEW.setUint32(data, p, true);
			}
			if (byte_length) {
				byte_length >>>= 0;
				HEAP_DATA_VIEW.setUint32(byte_length, handle.value.byteLength, true);
			}
			return envObject.clearLastError();
		}
		function node_api_set_prototype(env, object, value) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				var obj = emnapiCtx.handleStore.get(object).value;
				if (obj == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var type = typeof obj;
				var v = void 0;
				try {
					v = (type === 'object' && obj !== null) || type === 'function' ? obj : Object(obj);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				var val = emnapiCtx.handleStore.get(value).value;
				Object.setPrototypeOf(v, val);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_prototype(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (handle.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = handle.isObject() || handle.isFunction() ? handle.value : Object(handle.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				result >>>= 0;
				var p = envObject.ensureHandleId(Object.getPrototypeOf(v));
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, p, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_typedarray_info(env, typedarray, type, length, data, arraybuffer, byte_offset) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!typedarray)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(typedarray);
			if (!handle.isTypedArray()) {
				return envObject.setLastError(1);
			}
			var v = handle.value;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (type) {
				type >>>= 0;
				var t = void 0;
				if (v instanceof Int8Array) {
					t = 0;
				}
				else if (v instanceof Uint8Array) {
					t = 1;
				}
				else if (v instanceof Uint8ClampedArray) {
					t = 2;
				}
				else if (v instanceof Int16Array) {
					t = 3;
				}
				else if (v instanceof Uint16Array) {
					t = 4;
				}
				else if (v instanceof Int32Array) {
					t = 5;
				}
				else if (v instanceof Uint32Array) {
					t = 6;
				}
				else if (typeof Float16Array === 'function' && v instanceof Float16Array) {
					t = 11;
				}
				else if (v instanceof Float32Array) {
					t = 7;
				}
				else if (v instanceof Float64Array) {
					t = 8;
				}
				else if (v instanceof BigInt64Array) {
					t = 9;
				}
				else if (v instanceof BigUint64Array) {
					t = 10;
				}
				else {
					return envObject.setLastError(9);
				}
				HEAP_DATA_VIEW.setInt32(type, t, true);
			}
			v = emnapiExternalMemory.getOrUpdateMemoryView(v);
			if (length) {
				length >>>= 0;
				HEAP_DATA_VIEW.setUint32(length, v.length, true);
			}
			if (data || arraybuffer) {
				if (data) {
					data >>>= 0;
					var p = emnapiExternalMemory.getViewPointer(v, true).address;
					HEAP_DATA_VIEW.setUint32(data, p, true);
				}
				if (arraybuffer) {
					arraybuffer >>>= 0;
					var ab = envObject.ensureHandleId(v.buffer);
					HEAP_DATA_VIEW.setUint32(arraybuffer, ab, true);
				}
			}
			if (byte_offset) {
				byte_offset >>>= 0;
				HEAP_DATA_VIEW.setUint32(byte_offset, v.byteOffset, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_buffer_info(env, buffer, data, length) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!buffer)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(buffer);
			if (!handle.isBuffer(emnapiCtx.feature.Buffer))
				return envObject.setLastError(1);
			if (handle.isDataView()) {
				return napi_get_dataview_info(env, buffer, length, data, 0, 0);
			}
			return napi_get_typedarray_info(env, buffer, 0, length, data, 0, 0);
		}
		function napi_get_dataview_info(env, dataview, byte_length, data, arraybuffer, byte_offset) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!dataview)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(dataview);
			if (!handle.isDataView()) {
				return envObject.setLastError(1);
			}
			var v = emnapiExternalMemory.getOrUpdateMemoryView(handle.value);
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (byte_length) {
				byte_length >>>= 0;
				HEAP_DATA_VIEW.setUint32(byte_length, v.byteLength, true);
			}
			if (data || arraybuffer) {
				if (data) {
					data >>>= 0;
					var p = emnapiExternalMemory.getViewPointer(v, true).address;
					HEAP_DATA_VIEW.setUint32(data, p, true);
				}
				if (arraybuffer) {
					arraybuffer >>>= 0;
					var ab = envObject.ensureHandleId(v.buffer);
					HEAP_DATA_VIEW.setUint32(arraybuffer, ab, true);
				}
			}
			if (byte_offset) {
				byte_offset >>>= 0;
				HEAP_DATA_VIEW.setUint32(byte_offset, v.byteOffset, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_date_value(env, value, result) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (!handle.isDate()) {
					return envObject.setLastError(1);
				}
				result >>>= 0;
				v = handle.value.valueOf();
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setFloat64(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_value_bool(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'boolean') {
				return envObject.setLastError(7);
			}
			result >>>= 0;
			var r = handle.value ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_get_value_double(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'number') {
				return envObject.setLastError(6);
			}
			result >>>= 0;
			var r = handle.value;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setFloat64(result, r, true);
			return envObject.clearLastError();
		}
		function napi_get_value_bigint_int64(env, value, result, lossless) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportBigInt) {
				return envObject.setLastError(9);
			}
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			if (!lossless)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			var numberValue = handle.value;
			if (typeof numberValue !== 'bigint') {
				return envObject.setLastError(6);
			}
			lossless >>>= 0;
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if ((numberValue >= (BigInt(-1) * (BigInt(1) << BigInt(63)))) && (numberValue < (BigInt(1) << BigInt(63)))) {
				HEAP_DATA_VIEW.setInt8(lossless, 1, true);
			}
			else {
				HEAP_DATA_VIEW.setInt8(lossless, 0, true);
				numberValue = numberValue & ((BigInt(1) << BigInt(64)) - BigInt(1));
				if (numberValue >= (BigInt(1) << BigInt(63))) {
					numberValue = numberValue - (BigInt(1) << BigInt(64));
				}
			}
			var low = Number(numberValue & BigInt(0xffffffff));
			var high = Number(numberValue >> BigInt(32));
			HEAP_DATA_VIEW.setInt32(result, low, true);
			HEAP_DATA_VIEW.setInt32(result + 4, high, true);
			return envObject.clearLastError();
		}
		function napi_get_value_bigint_uint64(env, value, result, lossless) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportBigInt) {
				return envObject.setLastError(9);
			}
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			if (!lossless)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			var numberValue = handle.value;
			if (typeof numberValue !== 'bigint') {
				return envObject.setLastError(6);
			}
			lossless >>>= 0;
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if ((numberValue >= BigInt(0)) && (numberValue < (BigInt(1) << BigInt(64)))) {
				HEAP_DATA_VIEW.setInt8(lossless, 1, true);
			}
			else {
				HEAP_DATA_VIEW.setInt8(lossless, 0, true);
				numberValue = numberValue & ((BigInt(1) << BigInt(64)) - BigInt(1));
			}
			var low = Number(numberValue & BigInt(0xffffffff));
			var high = Number(numberValue >> BigInt(32));
			HEAP_DATA_VIEW.setUint32(result, low, true);
			HEAP_DATA_VIEW.setUint32(result + 4, high, true);
			return envObject.clearLastError();
		}
		function napi_get_value_bigint_words(env, value, sign_bit, word_count, words) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportBigInt) {
				return envObject.setLastError(9);
			}
			if (!value)
				return envObject.setLastError(1);
			if (!word_count)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (!handle.isBigInt()) {
				return envObject.setLastError(17);
			}
			var isMinus = handle.value < BigInt(0);
			sign_bit >>>= 0;
			words >>>= 0;
			word_count >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			var word_count_int = HEAP_DATA_VIEW.getUint32(word_count, true);
			word_count_int >>>= 0;
			var wordCount = 0;
			var bigintValue = isMinus ? (handle.value * BigInt(-1)) : handle.value;
			while (bigintValue !== BigInt(0)) {
				wordCount++;
				bigintValue = bigintValue >> BigInt(64);
			}
			bigintValue = isMinus ? (handle.value * BigInt(-1)) : handle.value;
			if (!sign_bit && !words) {
				word_count_int = wordCount;
				HEAP_DATA_VIEW.setUint32(word_count, word_count_int, true);
			}
			else {
				if (!sign_bit)
					return envObject.setLastError(1);
				if (!words)
					return envObject.setLastError(1);
				var wordsArr = [];
				while (bigintValue !== BigInt(0)) {
					var uint64 = bigintValue & ((BigInt(1) << BigInt(64)) - BigInt(1));
					wordsArr.push(uint64);
					bigintValue = bigintValue >> BigInt(64);
				}
				var len = Math.min(word_count_int, wordsArr.length);
				for (var i = 0; i < len; i++) {
					var low = Number(wordsArr[i] & BigInt(0xffffffff));
					var high = Number(wordsArr[i] >> BigInt(32));
					HEAP_DATA_VIEW.setUint32(words + i * 8, low, true);
					HEAP_DATA_VIEW.setUint32(words + (i * 8 + 4), high, true);
				}
				HEAP_DATA_VIEW.setInt32(sign_bit, isMinus ? 1 : 0, true);
				HEAP_DATA_VIEW.setUint32(word_count, len, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_value_external(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (!handle.isExternal()) {
				return envObject.setLastError(1);
			}
			result >>>= 0;
			var p = handle.data();
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, p, true);
			return envObject.clearLastError();
		}
		function napi_get_value_int32(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'number') {
				return envObject.setLastError(6);
			}
			result >>>= 0;
			var v = new Int32Array([handle.value])[0];
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt32(result, v, true);
			return envObject.clearLastError();
		}
		function napi_get_value_int64(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'number') {
				return envObject.setLastError(6);
			}
			var numberValue = handle.value;
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (numberValue === Number.POSITIVE_INFINITY || numberValue === Number.NEGATIVE_INFINITY || isNaN(numberValue)) {
				HEAP_DATA_VIEW.setInt32(result, 0, true);
				HEAP_DATA_VIEW.setInt32(result + 4, 0, true);
			}
			else if (numberValue < -9223372036854776e3) {
				HEAP_DATA_VIEW.setInt32(result, 0, true);
				HEAP_DATA_VIEW.setInt32(result + 4, 2147483648, true);
			}
			else if (numberValue >= 9223372036854776000) {
				HEAP_DATA_VIEW.setUint32(result, 4294967295, true);
				HEAP_DATA_VIEW.setUint32(result + 4, 2147483647, true);
			}
			else {
				$emnapiSetValueI64(result, Math.trunc(numberValue));
			}
			return envObject.clearLastError();
		}
		function napi_get_value_string_latin1(env, value, buf, buf_size, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			result >>>= 0;
			buf >>>= 0;
			buf_size >>>= 0;
			buf_size = buf_size >>> 0;
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'string') {
				return envObject.setLastError(3);
			}
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (!buf) {
				if (!result)
					return envObject.setLastError(1);
				HEAP_DATA_VIEW.setUint32(result, handle.value.length, true);
			}
			else if (buf_size !== 0) {
				var copied = 0;
				var v = void 0;
				for (var i = 0; i < buf_size - 1; ++i) {
					v = handle.value.charCodeAt(i) & 0xff;
					HEAP_DATA_VIEW.setUint8(buf + i, v, true);
					copied++;
				}
				HEAP_DATA_VIEW.setUint8(buf + copied, 0, true);
				if (result) {
					HEAP_DATA_VIEW.setUint32(result, copied, true);
				}
			}
			else if (result) {
				HEAP_DATA_VIEW.setUint32(result, 0, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_value_string_utf8(env, value, buf, buf_size, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			result >>>= 0;
			buf >>>= 0;
			buf_size >>>= 0;
			buf_size = buf_size >>> 0;
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'string') {
				return envObject.setLastError(3);
			}
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (!buf) {
				if (!result)
					return envObject.setLastError(1);
				var strLength = emnapiString.lengthBytesUTF8(handle.value);
				HEAP_DATA_VIEW.setUint32(result, strLength, true);
			}
			else if (buf_size !== 0) {
				var copied = emnapiString.stringToUTF8(handle.value, buf, buf_size);
				if (result) {
					HEAP_DATA_VIEW.setUint32(result, copied, true);
				}
			}
			else if (result) {
				HEAP_DATA_VIEW.setUint32(result, 0, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_value_string_utf16(env, value, buf, buf_size, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			result >>>= 0;
			buf >>>= 0;
			buf_size >>>= 0;
			buf_size = buf_size >>> 0;
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'string') {
				return envObject.setLastError(3);
			}
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (!buf) {
				if (!result)
					return envObject.setLastError(1);
				HEAP_DATA_VIEW.setUint32(result, handle.value.length, true);
			}
			else if (buf_size !== 0) {
				var copied = emnapiString.stringToUTF16(handle.value, buf, buf_size * 2);
				if (result) {
					HEAP_DATA_VIEW.setUint32(result, copied / 2, true);
				}
			}
			else if (result) {
				HEAP_DATA_VIEW.setUint32(result, 0, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_value_uint32(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (typeof handle.value !== 'number') {
				return envObject.setLastError(6);
			}
			result >>>= 0;
			var v = new Uint32Array([handle.value])[0];
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, v, true);
			return envObject.clearLastError();
		}
		var convert2cMod = Object.freeze({
			__proto__: null,
			napi_get_array_length: napi_get_array_length,
			napi_get_arraybuffer_info: napi_get_arraybuffer_info,
			napi_get_buffer_info: napi_get_buffer_info,
			napi_get_dataview_info: napi_get_dataview_info,
			napi_get_date_value: napi_get_date_value,
			napi_get_prototype: napi_get_prototype,
			napi_get_typedarray_info: napi_get_typedarray_info,
			napi_get_value_bigint_int64: napi_get_value_bigint_int64,
			napi_get_value_bigint_uint64: napi_get_value_bigint_uint64,
			napi_get_value_bigint_words: napi_get_value_bigint_words,
			napi_get_value_bool: napi_get_value_bool,
			napi_get_value_double: napi_get_value_double,
			napi_get_value_external: napi_get_value_external,
			napi_get_value_int32: napi_get_value_int32,
			napi_get_value_int64: napi_get_value_int64,
			napi_get_value_string_latin1: napi_get_value_string_latin1,
			napi_get_value_string_utf16: napi_get_value_string_utf16,
			napi_get_value_string_utf8: napi_get_value_string_utf8,
			napi_get_value_uint32: napi_get_value_uint32,
			node_api_set_prototype: node_api_set_prototype
		});
		function napi_create_int32(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var v = emnapiCtx.addToCurrentScope(value).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, v, true);
			return envObject.clearLastError();
		}
		function napi_create_uint32(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var v = emnapiCtx.addToCurrentScope(value >>> 0).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, v, true);
			return envObject.clearLastError();
		}
		function napi_create_int64(env, low, high, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			var value;
			if (!high)
				return envObject.setLastError(1);
			value = Number(low);
			var v1 = emnapiCtx.addToCurrentScope(value).id;
			high >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(high, v1, true);
			return envObject.clearLastError();
		}
		function napi_create_double(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var v = emnapiCtx.addToCurrentScope(value).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, v, true);
			return envObject.clearLastError();
		}
		function napi_create_string_latin1(env, str, length, result) {
			return emnapiString.newString(env, str, length, result, function (str, autoLength, sizeLength) {
				var latin1String = '';
				var len = 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (autoLength) {
					while (true) {
						var ch = HEAP_DATA_VIEW.getUint8(str, true);
						if (!ch)
							break;
						latin1String += String.fromCharCode(ch);
						str++;
					}
				}
				else {
					while (len < sizeLength) {
						var ch = HEAP_DATA_VIEW.getUint8(str, true);
						if (!ch)
							break;
						latin1String += String.fromCharCode(ch);
						len++;
						str++;
					}
				}
				return latin1String;
			});
		}
		function napi_create_string_utf16(env, str, length, result) {
			return emnapiString.newString(env, str, length, result, function (str) {
				return emnapiString.UTF16ToString(str, length);
			});
		}
		function napi_create_string_utf8(env, str, length, result) {
			return emnapiString.newString(env, str, length, result, function (str) {
				return emnapiString.UTF8ToString(str, length);
			});
		}
		function node_api_create_external_string_latin1(env, str, length, finalize_callback, finalize_hint, result, copied) {
			return emnapiString.newExternalString(env, str, length, finalize_callback, finalize_hint, result, copied, napi_create_string_latin1, undefined);
		}
		function node_api_create_external_string_utf16(env, str, length, finalize_callback, finalize_hint, result, copied) {
			return emnapiString.newExternalString(env, str, length, finalize_callback, finalize_hint, result, copied, napi_create_string_utf16, undefined);
		}
		function node_api_create_property_key_latin1(env, str, length, result) {
			return napi_create_string_latin1(env, str, length, result);
		}
		function node_api_create_property_key_utf8(env, str, length, result) {
			return napi_create_string_utf8(env, str, length, result);
		}
		function node_api_create_property_key_utf16(env, str, length, result) {
			return napi_create_string_utf16(env, str, length, result);
		}
		function napi_create_bigint_int64(env, low, high, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportBigInt) {
				return envObject.setLastError(9);
			}
			var value;
			if (!high)
				return envObject.setLastError(1);
			value = low;
			var v1 = emnapiCtx.addToCurrentScope(value).id;
			high >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(high, v1, true);
			return envObject.clearLastError();
		}
		function napi_create_bigint_uint64(env, low, high, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportBigInt) {
				return envObject.setLastError(9);
			}
			var value;
			if (!high)
				return envObject.setLastError(1);
			value = low & ((BigInt(1) << BigInt(64)) - BigInt(1));
			var v1 = emnapiCtx.addToCurrentScope(value).id;
			high >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(high, v1, true);
			return envObject.clearLastError();
		}
		function napi_create_bigint_words(env, sign_bit, word_count, words, result) {
			var v, i;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!emnapiCtx.feature.supportBigInt) {
					return envObject.setLastError(9);
				}
				if (!result)
					return envObject.setLastError(1);
				words >>>= 0;
				word_count >>>= 0;
				word_count = word_count >>> 0;
				if (word_count > 2147483647) {
					return envObject.setLastError(1);
				}
				if (word_count > (1024 * 1024 / (4 * 8) / 2)) {
					throw new RangeError('Maximum BigInt size exceeded');
				}
				var value = BigInt(0);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				for (i = 0; i < word_count; i++) {
					var low = HEAP_DATA_VIEW.getUint32(words + i * 8, true);
					var high = HEAP_DATA_VIEW.getUint32(words + (i * 8 + 4), true);
					var wordi = BigInt(low) | (BigInt(high) << BigInt(32));
					value += wordi << BigInt(64 * i);
				}
				value *= ((BigInt(sign_bit) % BigInt(2) === BigInt(0)) ? BigInt(1) : BigInt(-1));
				result >>>= 0;
				v = emnapiCtx.addToCurrentScope(value).id;
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		var convert2napiMod = Object.freeze({
			__proto__: null,
			napi_create_bigint_int64: napi_create_bigint_int64,
			napi_create_bigint_uint64: napi_create_bigint_uint64,
			napi_create_bigint_words: napi_create_bigint_words,
			napi_create_double: napi_create_double,
			napi_create_int32: napi_create_int32,
			napi_create_int64: napi_create_int64,
			napi_create_string_latin1: napi_create_string_latin1,
			napi_create_string_utf16: napi_create_string_utf16,
			napi_create_string_utf8: napi_create_string_utf8,
			napi_create_uint32: napi_create_uint32,
			node_api_create_external_string_latin1: node_api_create_external_string_latin1,
			node_api_create_external_string_utf16: node_api_create_external_string_utf16,
			node_api_create_property_key_latin1: node_api_create_property_key_latin1,
			node_api_create_property_key_utf16: node_api_create_property_key_utf16,
			node_api_create_property_key_utf8: node_api_create_property_key_utf8
		});
		function emnapiCreateFunction(envObject, utf8name, length, cb, data) {
			utf8name >>>= 0;
			var functionName = (!utf8name || !length) ? '' : (emnapiString.UTF8ToString(utf8name, length));
			var f;
			var napiCallback = (wasmTable.get(cb));
			var callback = function (envObject) {
				return napiCallback(envObject.id, envObject.ctx.scopeStore.currentScope.id);
			};
			var makeFunction = function (envObject, callback) {
				return function () {
					var scope = envObject.ctx.openScope(envObject);
					var callbackInfo = scope.callbackInfo;
					callbackInfo.data = data;
					callbackInfo.args = arguments;
					callbackInfo.thiz = this;
					callbackInfo.fn = f;
					try {
						var napiValue = envObject.callIntoModule(callback);
						return (!napiValue) ? undefined : envObject.ctx.handleStore.get(napiValue).value;
					}
					finally {
						callbackInfo.data = 0;
						callbackInfo.args = undefined;
						callbackInfo.thiz = undefined;
						callbackInfo.fn = undefined;
						envObject.ctx.closeScope(envObject, scope);
					}
				};
			};
			if (functionName === '') {
				f = makeFunction(envObject, callback);
				return { status: 0, f: f };
			}
			if (!(/^[_$a-zA-Z][_$a-zA-Z0-9]*$/.test(functionName))) {
				return { status: 1, f: undefined };
			}
			if (emnapiCtx.feature.supportNewFunction) {
				var _ = makeFunction(envObject, callback);
				try {
					f = (new Function('_', 'return function ' + functionName + '(){' +
						'"use strict";' +
						'return _.apply(this,arguments);' +
						'};'))(_);
				}
				catch (_err) {
					f = makeFunction(envObject, callback);
					if (emnapiCtx.feature.canSetFunctionName)
						Object.defineProperty(f, 'name', { value: functionName });
				}
			}
			else {
				f = makeFunction(envObject, callback);
				if (emnapiCtx.feature.canSetFunctionName)
					Object.defineProperty(f, 'name', { value: functionName });
			}
			return { status: 0, f: f };
		}
		function emnapiDefineProperty(envObject, obj, propertyName, method, getter, setter, value, attributes, data) {
			if (getter || setter) {
				var localGetter = void 0;
				var localSetter = void 0;
				if (getter) {
					localGetter = emnapiCreateFunction(envObject, 0, 0, getter, data).f;
				}
				if (setter) {
					localSetter = emnapiCreateFunction(envObject, 0, 0, setter, data).f;
				}
				var desc = {
					configurable: (attributes & 4) !== 0,
					enumerable: (attributes & 2) !== 0,
					get: localGetter,
					set: localSetter
				};
				Object.defineProperty(obj, propertyName, desc);
			}
			else if (method) {
				var localMethod = emnapiCreateFunction(envObject, 0, 0, method, data).f;
				var desc = {
					configurable: (attributes & 4) !== 0,
					enumerable: (attributes & 2) !== 0,
					writable: (attributes & 1) !== 0,
					value: localMethod
				};
				Object.defineProperty(obj, propertyName, desc);
			}
			else {
				var desc = {
					configurable: (attributes & 4) !== 0,
					enumerable: (attributes & 2) !== 0,
					writable: (attributes & 1) !== 0,
					value: emnapiCtx.handleStore.get(value).value
				};
				Object.defineProperty(obj, propertyName, desc);
			}
		}
		function emnapiGetHandle(js_object) {
			var handle = emnapiCtx.handleStore.get(js_object);
			if (!(handle.isObject() || handle.isFunction())) {
				return { status: 1 };
			}
			if (typeof emnapiExternalMemory !== 'undefined' && ArrayBuffer.isView(handle.value)) {
				if (emnapiExternalMemory.wasmMemoryViewTable.has(handle.value)) {
					handle = emnapiCtx.addToCurrentScope(emnapiExternalMemory.wasmMemoryViewTable.get(handle.value));
				}
			}
			return { status: 0, handle: handle };
		}
		function emnapiWrap(env, js_object, native_object, finalize_cb, finalize_hint, result) {
			var referenceId;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!emnapiCtx.feature.supportFinalizer) {
					if (finalize_cb) {
						throw emnapiCtx.createNotSupportWeakRefError('napi_wrap', 'Parameter "finalize_cb" must be 0(NULL)');
					}
					if (result) {
						throw emnapiCtx.createNotSupportWeakRefError('napi_wrap', 'Parameter "result" must be 0(NULL)');
					}
				}
				if (!js_object)
					return envObject.setLastError(1);
				var handleResult = emnapiGetHandle(js_object);
				if (handleResult.status !== 0) {
					return envObject.setLastError(handleResult.status);
				}
				var handle = handleResult.handle;
				if (envObject.getObjectBinding(handle.value).wrapped !== 0) {
					return envObject.setLastError(1);
				}
				var reference = void 0;
				if (result) {
					if (!finalize_cb)
						return envObject.setLastError(1);
					reference = emnapiCtx.createReferenceWithFinalizer(envObject, handle.id, 0, 1, finalize_cb, native_object, finalize_hint);
					result >>>= 0;
					referenceId = reference.id;
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setUint32(result, referenceId, true);
				}
				else {
					if (finalize_cb) {
						reference = emnapiCtx.createReferenceWithFinalizer(envObject, handle.id, 0, 0, finalize_cb, native_object, finalize_hint);
					}
					else {
						reference = emnapiCtx.createReferenceWithData(envObject, handle.id, 0, 0, native_object);
					}
				}
				envObject.getObjectBinding(handle.value).wrapped = reference.id;
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function emnapiUnwrap(env, js_object, result, action) {
			var data;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!js_object)
					return envObject.setLastError(1);
				if (action === 0) {
					if (!result)
						return envObject.setLastError(1);
				}
				var value = emnapiCtx.handleStore.get(js_object);
				if (!(value.isObject() || value.isFunction())) {
					return envObject.setLastError(1);
				}
				var binding = envObject.getObjectBinding(value.value);
				var referenceId = binding.wrapped;
				var ref = emnapiCtx.refStore.get(referenceId);
				if (!ref)
					return envObject.setLastError(1);
				if (result) {
					result >>>= 0;
					data = ref.data();
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setUint32(result, data, true);
				}
				if (action === 1) {
					binding.wrapped = 0;
					if (ref.ownership() === 1) {
						ref.resetFinalizer();
					}
					else {
						ref.dispose();
					}
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_define_class(env, utf8name, length, constructor, callback_data, property_count, properties, result) {
			var propPtr, valueHandleId, attributes;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!constructor)
					return envObject.setLastError(1);
				length >>>= 0;
				properties >>>= 0;
				property_count >>>= 0;
				property_count = property_count >>> 0;
				if (property_count > 0) {
					if (!properties)
						return envObject.setLastError(1);
				}
				if (!((length >= -1 && length <= 2147483647) || length === 4294967295) || (!utf8name)) {
					return envObject.setLastError(1);
				}
				var fresult = emnapiCreateFunction(envObject, utf8name, length, constructor, callback_data);
				if (fresult.status !== 0)
					return envObject.setLastError(fresult.status);
				var F = fresult.f;
				var propertyName = void 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				for (var i = 0; i < property_count; i++) {
					propPtr = properties + (i * (4 * 8));
					var utf8Name = HEAP_DATA_VIEW.getUint32(propPtr, true);
					var name_1 = HEAP_DATA_VIEW.getUint32(propPtr + 4, true);
					var method = HEAP_DATA_VIEW.getUint32(propPtr + 8, true);
					var getter = HEAP_DATA_VIEW.getUint32(propPtr + 12, true);
					var setter = HEAP_DATA_VIEW.getUint32(propPtr + 16, true);
					var value = HEAP_DATA_VIEW.getUint32(propPtr + 20, true);
					attributes = HEAP_DATA_VIEW.getInt32(propPtr + 24, true);
					attributes >>>= 0;
					var data = HEAP_DATA_VIEW.getUint32(propPtr + 28, true);
					if (utf8Name) {
						propertyName = emnapiString.UTF8ToString(utf8Name, -1);
					}
					else {
						if (!name_1) {
							return envObject.setLastError(4);
						}
						propertyName = emnapiCtx.handleStore.get(name_1).value;
						if (typeof propertyName !== 'string' && typeof propertyName !== 'symbol') {
							return envObject.setLastError(4);
						}
					}
					if ((attributes & 1024) !== 0) {
						emnapiDefineProperty(envObject, F, propertyName, method, getter, setter, value, attributes, data);
						continue;
					}
					emnapiDefineProperty(envObject, F.prototype, propertyName, method, getter, setter, value, attributes, data);
				}
				var valueHandle = emnapiCtx.addToCurrentScope(F);
				valueHandleId = valueHandle.id;
				result >>>= 0;
				HEAP_DATA_VIEW.setUint32(result, valueHandleId, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_wrap(env, js_object, native_object, finalize_cb, finalize_hint, result) {
			return emnapiWrap(env, js_object, native_object, finalize_cb, finalize_hint, result);
		}
		function napi_unwrap(env, js_object, result) {
			return emnapiUnwrap(env, js_object, result, 0);
		}
		function napi_remove_wrap(env, js_object, result) {
			return emnapiUnwrap(env, js_object, result, 1);
		}
		function napi_type_tag_object(env, object, type_tag) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				var value = emnapiCtx.handleStore.get(object);
				if (!(value.isObject() || value.isFunction())) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 2);
				}
				type_tag >>>= 0;
				if (!type_tag) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				var binding = envObject.getObjectBinding(value.value);
				if (binding.tag !== null) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				var tag = new Uint8Array(16);
				tag.set(new Uint8Array(wasmMemory.buffer, type_tag, 16));
				binding.tag = new Uint32Array(tag.buffer);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_check_object_type_tag(env, object, type_tag, result) {
			var ret = true;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				var value = emnapiCtx.handleStore.get(object);
				if (!(value.isObject() || value.isFunction())) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 2);
				}
				if (!type_tag) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				if (!result) {
					return envObject.setLastError(envObject.tryCatch.hasCaught() ? 10 : 1);
				}
				var binding = envObject.getObjectBinding(value.value);
				if (binding.tag !== null) {
					type_tag >>>= 0;
					var tag = binding.tag;
					var typeTag = new Uint32Array(wasmMemory.buffer, type_tag, 4);
					ret = (tag[0] === typeTag[0] &&
						tag[1] === typeTag[1] &&
						tag[2] === typeTag[2] &&
						tag[3] === typeTag[3]);
				}
				else {
					ret = false;
				}
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, ret ? 1 : 0, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_add_finalizer(env, js_object, finalize_data, finalize_cb, finalize_hint, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!emnapiCtx.feature.supportFinalizer) {
				return envObject.setLastError(9);
			}
			if (!js_object)
				return envObject.setLastError(1);
			if (!finalize_cb)
				return envObject.setLastError(1);
			var handleResult = emnapiGetHandle(js_object);
			if (handleResult.status !== 0) {
				return envObject.setLastError(handleResult.status);
			}
			var handle = handleResult.handle;
			var ownership = !result ? 0 : 1;
			finalize_data >>>= 0;
			finalize_cb >>>= 0;
			finalize_hint >>>= 0;
			var reference = emnapiCtx.createReferenceWithFinalizer(envObject, handle.id, 0, ownership, finalize_cb, finalize_data, finalize_hint);
			if (result) {
				result >>>= 0;
				var referenceId = reference.id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, referenceId, true);
			}
			return envObject.clearLastError();
		}
		function node_api_post_finalizer(env, finalize_cb, finalize_data, finalize_hint) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.enqueueFinalizer(emnapiCtx.createTrackedFinalizer(envObject, finalize_cb, finalize_data, finalize_hint));
			return envObject.clearLastError();
		}
		var wrapMod = Object.freeze({
			__proto__: null,
			napi_add_finalizer: napi_add_finalizer,
			napi_check_object_type_tag: napi_check_object_type_tag,
			napi_define_class: napi_define_class,
			napi_remove_wrap: napi_remove_wrap,
			napi_type_tag_object: napi_type_tag_object,
			napi_unwrap: napi_unwrap,
			napi_wrap: napi_wrap,
			node_api_post_finalizer: node_api_post_finalizer
		});
		function emnapi_create_memory_view(env, typedarray_type, external_data, byte_length, finalize_cb, finalize_hint, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				byte_length >>>= 0;
				external_data >>>= 0;
				result >>>= 0;
				byte_length = byte_length >>> 0;
				if (!external_data) {
					byte_length = 0;
				}
				if (byte_length > 2147483647) {
					throw new RangeError('Cannot create a memory view larger than 2147483647 bytes');
				}
				if ((external_data + byte_length) > wasmMemory.buffer.byteLength) {
					throw new RangeError('Memory out of range');
				}
				if (!emnapiCtx.feature.supportFinalizer && finalize_cb) {
					throw emnapiCtx.createNotSupportWeakRefError('emnapi_create_memory_view', 'Parameter "finalize_cb" must be 0(NULL)');
				}
				var viewDescriptor = void 0;
				switch (typedarray_type) {
					case 0:
						viewDescriptor = { Ctor: Int8Array, address: external_data, length: byte_length, ownership: 1, runtimeAllocated: 0 };
						break;
					case 1:
						viewDescriptor = { Ctor: Uint8Array, address: external_data, length: byte_length, ownership: 1, runtimeAllocated: 0 };
						break;
					case 2:
						viewDescriptor = { Ctor: Uint8ClampedArray, address: external_data, length: byte_length, ownership: 1, runtimeAllocated: 0 };
						break;
					case 3:
						viewDescriptor = { Ctor: Int16Array, address: external_data, length: byte_length >> 1, ownership: 1, runtimeAllocated: 0 };
						break;
					case 4:
						viewDescriptor = { Ctor: Uint16Array, address: external_data, length: byte_length >> 1, ownership: 1, runtimeAllocated: 0 };
						break;
					case 5:
						viewDescriptor = { Ctor: Int32Array, address: external_data, length: byte_length >> 2, ownership: 1, runtimeAllocated: 0 };
						break;
					case 6:
						viewDescriptor = { Ctor: Uint32Array, address: external_data, length: byte_length >> 2, ownership: 1, runtimeAllocated: 0 };
						break;
					case 7:
						viewDescriptor = { Ctor: Float32Array, address: external_data, length: byte_length >> 2, ownership: 1, runtimeAllocated: 0 };
						break;
					case 8:
						viewDescriptor = { Ctor: Float64Array, address: external_data, length: byte_length >> 3, ownership: 1, runtimeAllocated: 0 };
						break;
					case 9:
						viewDescriptor = { Ctor: BigInt64Array, address: external_data, length: byte_length >> 3, ownership: 1, runtimeAllocated: 0 };
						break;
					case 10:
						viewDescriptor = { Ctor: BigUint64Array, address: external_data, length: byte_length >> 3, ownership: 1, runtimeAllocated: 0 };
						break;
					case -1:
						viewDescriptor = { Ctor: DataView, address: external_data, length: byte_length, ownership: 1, runtimeAllocated: 0 };
						break;
					case 11:
						if (typeof Float16Array !== 'function') {
							return envObject.setLastError(1);
						}
						viewDescriptor = { Ctor: Float16Array, address: external_data, length: byte_length >> 1, ownership: 1, runtimeAllocated: 0 };
						break;
					case -2: {
						if (!emnapiCtx.feature.Buffer) {
							throw emnapiCtx.createNotSupportBufferError('emnapi_create_memory_view', '');
						}
						viewDescriptor = { Ctor: emnapiCtx.feature.Buffer, address: external_data, length: byte_length, ownership: 1, runtimeAllocated: 0 };
						break;
					}
					default: return envObject.setLastError(1);
				}
				var Ctor = viewDescriptor.Ctor;
				var typedArray = typedarray_type === -2
					? emnapiCtx.feature.Buffer.from(wasmMemory.buffer, viewDescriptor.address, viewDescriptor.length)
					: new Ctor(wasmMemory.buffer, viewDescriptor.address, viewDescriptor.length);
				var handle = emnapiCtx.addToCurrentScope(typedArray);
				emnapiExternalMemory.wasmMemoryViewTable.set(typedArray, viewDescriptor);
				if (finalize_cb) {
					var status_1 = napi_add_finalizer(env, handle.id, external_data, finalize_cb, finalize_hint, 0);
					if (status_1 === 10) {
						var err = envObject.tryCatch.extractException();
						envObject.clearLastError();
						throw err;
					}
					else if (status_1 !== 0) {
						return envObject.setLastError(status_1);
					}
				}
				value = handle.id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function emnapi_is_support_weakref() {
			return emnapiCtx.feature.supportFinalizer ? 1 : 0;
		}
		function emnapi_is_support_bigint() {
			return emnapiCtx.feature.supportBigInt ? 1 : 0;
		}
		function emnapi_is_node_binding_available() {
			return emnapiNodeBinding ? 1 : 0;
		}
		function $emnapiSyncMemory(js_to_wasm, arrayBufferOrView, offset, len) {
			offset = offset !== null && offset !== void 0 ? offset : 0;
			offset = offset >>> 0;
			var view;
			if (arrayBufferOrView instanceof ArrayBuffer || emnapiExternalMemory.isSharedArrayBuffer(arrayBufferOrView)) {
				var pointer = emnapiExternalMemory.getArrayBufferPointer(arrayBufferOrView, false).address;
				if (!pointer)
					throw new Error('Unknown ArrayBuffer address');
				if (typeof len !== 'number' || len === -1 || len === 4294967295) {
					len = arrayBufferOrView.byteLength - offset;
				}
				len = len >>> 0;
				if (len === 0)
					return arrayBufferOrView;
				view = new Uint8Array(arrayBufferOrView, offset, len);
				var wasmMemoryU8 = new Uint8Array(wasmMemory.buffer);
				if (!js_to_wasm) {
					view.set(wasmMemoryU8.subarray(pointer, pointer + len));
				}
				else {
					wasmMemoryU8.set(view, pointer);
				}
				return arrayBufferOrView;
			}
			if (ArrayBuffer.isView(arrayBufferOrView)) {
				var viewPointerInfo = emnapiExternalMemory.getViewPointer(arrayBufferOrView, false);
				var latestView = viewPointerInfo.view;
				var pointer = viewPointerInfo.address;
				if (!pointer)
					throw new Error('Unknown ArrayBuffer address');
				if (typeof len !== 'number' || len === -1 || len === 4294967295) {
					len = latestView.byteLength - offset;
				}
				len = len >>> 0;
				if (len === 0)
					return latestView;
				view = new Uint8Array(latestView.buffer, latestView.byteOffset + offset, len);
				var wasmMemoryU8 = new Uint8Array(wasmMemory.buffer);
				if (!js_to_wasm) {
					view.set(wasmMemoryU8.subarray(pointer, pointer + len));
				}
				else {
					wasmMemoryU8.set(view, pointer);
				}
				return latestView;
			}
			throw new TypeError('emnapiSyncMemory expect ArrayBuffer or ArrayBufferView as first parameter');
		}
		function emnapi_sync_memory(env, js_to_wasm, arraybuffer_or_view, offset, len) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer_or_view)
					return envObject.setLastError(1);
				arraybuffer_or_view >>>= 0;
				offset >>>= 0;
				len >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				var handleId = HEAP_DATA_VIEW.getUint32(arraybuffer_or_view, true);
				var handle = envObject.ctx.handleStore.get(handleId);
				if (!handle.isArrayBuffer() && !handle.isTypedArray() && !handle.isDataView() && !emnapiExternalMemory.isSharedArrayBuffer(handle.value)) {
					return envObject.setLastError(1);
				}
				var ret = $emnapiSyncMemory(Boolean(js_to_wasm), handle.value, offset, len);
				if (handle.value !== ret) {
					arraybuffer_or_view >>>= 0;
					v = envObject.ensureHandleId(ret);
					HEAP_DATA_VIEW.setUint32(arraybuffer_or_view, v, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function $emnapiGetMemoryAddress(arrayBufferOrView) {
			var isArrayBuffer = arrayBufferOrView instanceof ArrayBuffer;
			var isDataView = arrayBufferOrView instanceof DataView;
			var isTypedArray = ArrayBuffer.isView(arrayBufferOrView) && !isDataView;
			if (!isArrayBuffer && !isTypedArray && !isDataView && !emnapiExternalMemory.isSharedArrayBuffer(arrayBufferOrView)) {
				throw new TypeError('emnapiGetMemoryAddress expect ArrayBuffer or ArrayBufferView as first parameter');
			}
			var info;
			if (isArrayBuffer) {
				info = emnapiExternalMemory.getArrayBufferPointer(arrayBufferOrView, false);
			}
			else {
				info = emnapiExternalMemory.getViewPointer(arrayBufferOrView, false);
			}
			return {
				address: info.address,
				ownership: info.ownership,
				runtimeAllocated: info.runtimeAllocated
			};
		}
		function emnapi_get_memory_address(env, arraybuffer_or_view, address, ownership, runtime_allocated) {
			var p, runtimeAllocated, ownershipOut;
			var info;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer_or_view)
					return envObject.setLastError(1);
				if (!address && !ownership && !runtime_allocated) {
					return envObject.setLastError(1);
				}
				var handle = envObject.ctx.handleStore.get(arraybuffer_or_view);
				info = $emnapiGetMemoryAddress(handle.value);
				p = info.address;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (address) {
					address >>>= 0;
					HEAP_DATA_VIEW.setUint32(address, p, true);
				}
				if (ownership) {
					ownership >>>= 0;
					ownershipOut = info.ownership;
					HEAP_DATA_VIEW.setInt32(ownership, ownershipOut, true);
				}
				if (runtime_allocated) {
					runtime_allocated >>>= 0;
					runtimeAllocated = info.runtimeAllocated;
					HEAP_DATA_VIEW.setInt8(runtime_allocated, runtimeAllocated, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function emnapi_get_runtime_version(env, version) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!version)
				return envObject.setLastError(1);
			var runtimeVersion;
			try {
				runtimeVersion = emnapiCtx.getRuntimeVersions().version;
			}
			catch (_) {
				return envObject.setLastError(9);
			}
			var versions = runtimeVersion.split('.')
				.map(function (n) { return Number(n); });
			version >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(version, versions[0], true);
			HEAP_DATA_VIEW.setUint32(version + 4, versions[1], true);
			HEAP_DATA_VIEW.setUint32(version + 8, versions[2], true);
			return envObject.clearLastError();
		}
		function emnapi_get_external_sharedarraybuffer_handle(env, sharedarraybuffer, handle) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!sharedarraybuffer)
					return envObject.setLastError(1);
				if (!handle)
					return envObject.setLastError(1);
				handle >>>= 0;
				var jsValue = emnapiCtx.handleStore.get(sharedarraybuffer).value;
				if (!emnapiExternalMemory.isSharedArrayBuffer(jsValue)) {
					return envObject.setLastError(1);
				}
				var metaPtr = emnapiExternalSAB.handleTable.get(jsValue);
				if (metaPtr === undefined) {
					return envObject.setLastError(1);
				}
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(handle, metaPtr, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function emnapi_acquire_external_sharedarraybuffer(handle) {
			handle >>>= 0;
			Atomics.add(new Int32Array(wasmMemory.buffer, handle, 1), 0, 1);
		}
		function emnapi_release_external_sharedarraybuffer(handle) {
			handle >>>= 0;
			emnapiExternalSAB.release(handle);
		}
		function $emnapiAcquireExternalSharedArrayBuffer(handle, sab) {
			if (sab != null && !emnapiExternalMemory.isSharedArrayBuffer(sab)) {
				throw new TypeError('Expected a SharedArrayBuffer');
			}
			if (!emnapiExternalSAB.registry) {
				throw new Error('FinalizationRegistry is not supported in this environment');
			}
			handle >>>= 0;
			var meta = emnapiExternalSAB.readMeta(handle);
			var external_data = meta.external_data;
			external_data >>>= 0;
			if (sab == null) {
				sab = new SharedArrayBuffer(meta.byte_length);
				new Uint8Array(sab).set(new Uint8Array(wasmMemory.buffer, external_data, meta.byte_length));
			}
			else {
				if (emnapiExternalSAB.handleTable.has(sab)) {
					return sab;
				}
			}
			Atomics.add(new Int32Array(wasmMemory.buffer, handle, 1), 0, 1);
			if (!emnapiExternalMemory.table.has(sab)) {
				if (external_data) {
					emnapiExternalMemory.table.set(sab, {
						address: external_data,
						ownership: 1,
						runtimeAllocated: 0
					});
				}
			}
			emnapiExternalSAB.handleTable.set(sab, handle);
			emnapiExternalSAB.registry.register(sab, handle);
			return sab;
		}
		var emnapiMod = Object.freeze({
			__proto__: null,
			$emnapiAcquireExternalSharedArrayBuffer: $emnapiAcquireExternalSharedArrayBuffer,
			$emnapiGetMemoryAddress: $emnapiGetMemoryAddress,
			$emnapiSyncMemory: $emnapiSyncMemory,
			emnapi_acquire_external_sharedarraybuffer: emnapi_acquire_external_sharedarraybuffer,
			emnapi_create_memory_view: emnapi_create_memory_view,
			emnapi_get_external_sharedarraybuffer_handle: emnapi_get_external_sharedarraybuffer_handle,
			emnapi_get_memory_address: emnapi_get_memory_address,
			emnapi_get_runtime_version: emnapi_get_runtime_version,
			emnapi_is_node_binding_available: emnapi_is_node_binding_available,
			emnapi_is_support_bigint: emnapi_is_support_bigint,
			emnapi_is_support_weakref: emnapi_is_support_weakref,
			emnapi_release_external_sharedarraybuffer: emnapi_release_external_sharedarraybuffer,
			emnapi_sync_memory: emnapi_sync_memory
		});
		function napi_create_array(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope([]).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_create_array_with_length(env, length, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			length >>>= 0;
			result >>>= 0;
			length = length >>> 0;
			var value = emnapiCtx.addToCurrentScope(new Array(length)).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function emnapiCreateArrayBuffer(byte_length, data, shared) {
			byte_length >>>= 0;
			byte_length = byte_length >>> 0;
			var arrayBuffer = shared ? new SharedArrayBuffer(byte_length) : new ArrayBuffer(byte_length);
			if (data) {
				data >>>= 0;
				var p = emnapiExternalMemory.getArrayBufferPointer(arrayBuffer, true).address;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(data, p, true);
			}
			return arrayBuffer;
		}
		function napi_create_arraybuffer(env, byte_length, data, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				result >>>= 0;
				var arrayBuffer = emnapiCreateArrayBuffer(byte_length, data, false);
				value = emnapiCtx.addToCurrentScope(arrayBuffer).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function node_api_create_sharedarraybuffer(env, byte_length, data, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				result >>>= 0;
				var arrayBuffer = emnapiCreateArrayBuffer(byte_length, data, true);
				value = emnapiCtx.addToCurrentScope(arrayBuffer).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_date(env, time, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				result >>>= 0;
				value = emnapiCtx.addToCurrentScope(new Date(time)).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_external(env, data, finalize_cb, finalize_hint, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!emnapiCtx.feature.supportFinalizer && finalize_cb) {
					throw emnapiCtx.createNotSupportWeakRefError('napi_create_external', 'Parameter "finalize_cb" must be 0(NULL)');
				}
				var externalHandle = emnapiCtx.getCurrentScope().addExternal(data);
				if (finalize_cb) {
					emnapiCtx.createReferenceWithFinalizer(envObject, externalHandle.id, 0, 0, finalize_cb, data, finalize_hint);
				}
				result >>>= 0;
				value = externalHandle.id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_external_arraybuffer(env, external_data, byte_length, finalize_cb, finalize_hint, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				byte_length >>>= 0;
				external_data >>>= 0;
				result >>>= 0;
				byte_length = byte_length >>> 0;
				if (!external_data) {
					byte_length = 0;
				}
				if ((external_data + byte_length) > wasmMemory.buffer.byteLength) {
					throw new RangeError('Memory out of range');
				}
				if (!emnapiCtx.feature.supportFinalizer && finalize_cb) {
					throw emnapiCtx.createNotSupportWeakRefError('napi_create_external_arraybuffer', 'Parameter "finalize_cb" must be 0(NULL)');
				}
				var arrayBuffer = new ArrayBuffer(byte_length);
				if (byte_length === 0) {
					try {
						var MessageChannel_1 = emnapiCtx.feature.MessageChannel;
						var messageChannel = new MessageChannel_1();
						messageChannel.port1.postMessage(arrayBuffer, [arrayBuffer]);
					}
					catch (_) { }
				}
				else {
					var u8arr = new Uint8Array(arrayBuffer);
					u8arr.set(new Uint8Array(wasmMemory.buffer).subarray(external_data, external_data + byte_length));
					emnapiExternalMemory.table.set(arrayBuffer, {
						address: external_data,
						ownership: 1,
						runtimeAllocated: 0
					});
				}
				var handle = emnapiCtx.addToCurrentScope(arrayBuffer);
				if (finalize_cb) {
					var status_1 = napi_add_finalizer(env, handle.id, external_data, finalize_cb, finalize_hint, 0);
					if (status_1 === 10) {
						var err = envObject.tryCatch.extractException();
						envObject.clearLastError();
						throw err;
					}
					else if (status_1 !== 0) {
						return envObject.setLastError(status_1);
					}
				}
				value = handle.id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function node_api_create_external_sharedarraybuffer(env, external_data, byte_length, finalize_cb, finalize_hint, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				byte_length >>>= 0;
				external_data >>>= 0;
				result >>>= 0;
				byte_length = byte_length >>> 0;
				if (!external_data) {
					byte_length = 0;
				}
				if ((external_data + byte_length) > wasmMemory.buffer.byteLength) {
					throw new RangeError('Memory out of range');
				}
				if (!emnapiExternalSAB.registry && finalize_cb) {
					throw emnapiCtx.createNotSupportWeakRefError('node_api_create_external_sharedarraybuffer', 'Parameter "finalize_cb" must be 0(NULL)');
				}
				var sharedArrayBuffer = new SharedArrayBuffer(byte_length);
				if (byte_length !== 0) {
					var u8arr = new Uint8Array(sharedArrayBuffer);
					u8arr.set(new Uint8Array(wasmMemory.buffer).subarray(external_data, external_data + byte_length));
					emnapiExternalMemory.table.set(sharedArrayBuffer, {
						address: external_data,
						ownership: 1,
						runtimeAllocated: 0
					});
				}
				value = emnapiCtx.addToCurrentScope(sharedArrayBuffer).id;
				if (finalize_cb) {
					finalize_cb >>>= 0;
					finalize_hint >>>= 0;
					var metaPtr = emnapiExternalSAB.allocMeta(external_data, byte_length, finalize_cb, external_data, finalize_hint);
					emnapiExternalSAB.handleTable.set(sharedArrayBuffer, metaPtr);
					emnapiExternalSAB.registry.register(sharedArrayBuffer, metaPtr);
				}
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_object(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope({}).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function node_api_create_object_with_properties(env, prototype_or_null, property_names, property_values, property_count, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			property_count >>>= 0;
			property_count = property_count >>> 0;
			if (property_count > 0) {
				if (!property_names)
					return envObject.setLastError(1);
				if (!property_values)
					return envObject.setLastError(1);
			}
			var v8_prototype_or_null = prototype_or_null
				? emnapiCtx.handleStore.get(prototype_or_null).value
				: null;
			var properties = {};
			property_names >>>= 0;
			property_values >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			for (var i = 0; i < property_count; i++) {
				var name_value = emnapiCtx.handleStore.get(HEAP_DATA_VIEW.getUint32(property_names + i * 4, true)).value;
				if (!(typeof name_value === "string" || typeof name_value === "symbol"))
					return envObject.setLastError(4);
				properties[name_value] = {
					value: emnapiCtx.handleStore.get(HEAP_DATA_VIEW.getUint32(property_values + i * 4, true)).value,
					writable: true,
					enumerable: true,
					configurable: true
				};
			}
			var obj;
			try {
				obj = Object.defineProperties(Object.create(v8_prototype_or_null), properties);
			}
			catch (_) {
				return envObject.setLastError(9);
			}
			var value = emnapiCtx.addToCurrentScope(obj).id;
			result >>>= 0;
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_create_symbol(env, description, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (!description) {
				var value = emnapiCtx.addToCurrentScope(Symbol()).id;
				HEAP_DATA_VIEW.setUint32(result, value, true);
			}
			else {
				var handle = emnapiCtx.handleStore.get(description);
				var desc = handle.value;
				if (typeof desc !== 'string') {
					return envObject.setLastError(3);
				}
				var v = emnapiCtx.addToCurrentScope(Symbol(desc)).id;
				HEAP_DATA_VIEW.setUint32(result, v, true);
			}
			return envObject.clearLastError();
		}
		function napi_create_typedarray(env, type, length, arraybuffer, byte_offset, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(arraybuffer);
				var buffer = handle.value;
				byte_offset >>>= 0;
				length >>>= 0;
				var createTypedArray = function (envObject, Type, size_of_element, buffer, byte_offset, length) {
					var _a;
					byte_offset = byte_offset >>> 0;
					length = length >>> 0;
					if (size_of_element > 1) {
						if ((byte_offset) % (size_of_element) !== 0) {
							var err = new RangeError("start offset of ".concat((_a = Type.name) !== null && _a !== void 0 ? _a : '', " should be a multiple of ").concat(size_of_element));
							err.code = 'ERR_NAPI_INVALID_TYPEDARRAY_ALIGNMENT';
							envObject.tryCatch.setError(err);
							return envObject.setLastError(9);
						}
					}
					if (((length * size_of_element) + byte_offset) > buffer.byteLength) {
						var err = new RangeError('Invalid typed array length');
						err.code = 'ERR_NAPI_INVALID_TYPEDARRAY_LENGTH';
						envObject.tryCatch.setError(err);
						return envObject.setLastError(9);
					}
					var out = new Type(buffer, byte_offset, length);
					if (buffer === wasmMemory.buffer) {
						if (!emnapiExternalMemory.wasmMemoryViewTable.has(out)) {
							emnapiExternalMemory.wasmMemoryViewTable.set(out, {
								Ctor: Type,
								address: byte_offset,
								length: length,
								ownership: 1,
								runtimeAllocated: 0
							});
						}
					}
					result >>>= 0;
					value = emnapiCtx.addToCurrentScope(out).id;
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setUint32(result, value, true);
					return envObject.getReturnStatus();
				};
				if (buffer instanceof ArrayBuffer || emnapiExternalMemory.isSharedArrayBuffer(buffer)) {
					switch (type) {
						case 0:
							return createTypedArray(envObject, Int8Array, 1, buffer, byte_offset, length);
						case 1:
							return createTypedArray(envObject, Uint8Array, 1, buffer, byte_offset, length);
						case 2:
							return createTypedArray(envObject, Uint8ClampedArray, 1, buffer, byte_offset, length);
						case 3:
							return createTypedArray(envObject, Int16Array, 2, buffer, byte_offset, length);
						case 4:
							return createTypedArray(envObject, Uint16Array, 2, buffer, byte_offset, length);
						case 5:
							return createTypedArray(envObject, Int32Array, 4, buffer, byte_offset, length);
						case 6:
							return createTypedArray(envObject, Uint32Array, 4, buffer, byte_offset, length);
						case 7:
							return createTypedArray(envObject, Float32Array, 4, buffer, byte_offset, length);
						case 8:
							return createTypedArray(envObject, Float64Array, 8, buffer, byte_offset, length);
						case 9:
							return createTypedArray(envObject, BigInt64Array, 8, buffer, byte_offset, length);
						case 10:
							return createTypedArray(envObject, BigUint64Array, 8, buffer, byte_offset, length);
						case 11:
							if (typeof Float16Array !== 'function') {
								return envObject.setLastError(1);
							}
							return createTypedArray(envObject, Float16Array, 2, buffer, byte_offset, length);
						default:
							return envObject.setLastError(1);
					}
				}
				else {
					return envObject.setLastError(1);
				}
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_buffer(env, size, data, result) {
			var _a;
			var value, pointer;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				var Buffer = emnapiCtx.feature.Buffer;
				if (!Buffer) {
					throw emnapiCtx.createNotSupportBufferError('napi_create_buffer', '');
				}
				result >>>= 0;
				var buffer = void 0;
				size >>>= 0;
				size = size >>> 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (!data || (size === 0)) {
					buffer = Buffer.alloc(size);
					value = emnapiCtx.addToCurrentScope(buffer).id;
					HEAP_DATA_VIEW.setUint32(result, value, true);
				}
				else {
					pointer = _malloc(size);
					if (!pointer)
						throw new Error('Out of memory');
					pointer >>>= 0;
					new Uint8Array(wasmMemory.buffer).subarray(pointer, pointer + size).fill(0);
					var buffer_1 = Buffer.from(wasmMemory.buffer, pointer, size);
					var viewDescriptor = {
						Ctor: Buffer,
						address: pointer,
						length: size,
						ownership: emnapiExternalMemory.registry ? 0 : 1,
						runtimeAllocated: 1
					};
					emnapiExternalMemory.wasmMemoryViewTable.set(buffer_1, viewDescriptor);
					(_a = emnapiExternalMemory.registry) === null || _a === void 0 ? void 0 : _a.register(viewDescriptor, pointer);
					value = emnapiCtx.addToCurrentScope(buffer_1).id;
					HEAP_DATA_VIEW.setUint32(result, value, true);
					data >>>= 0;
					HEAP_DATA_VIEW.setUint32(data, pointer, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_buffer_copy(env, length, data, result_data, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				var Buffer = emnapiCtx.feature.Buffer;
				if (!Buffer) {
					throw emnapiCtx.createNotSupportBufferError('napi_create_buffer_copy', '');
				}
				var arrayBuffer = emnapiCreateArrayBuffer(length, result_data, false);
				var buffer = Buffer.from(arrayBuffer);
				data >>>= 0;
				length >>>= 0;
				buffer.set(new Uint8Array(wasmMemory.buffer).subarray(data, data + length));
				value = emnapiCtx.addToCurrentScope(buffer).id;
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_external_buffer(env, length, data, finalize_cb, finalize_hint, result) {
			return emnapi_create_memory_view(env, -2, data, length, finalize_cb, finalize_hint, result);
		}
		function node_api_create_buffer_from_arraybuffer(env, arraybuffer, byte_offset, byte_length, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				byte_offset >>>= 0;
				byte_length >>>= 0;
				byte_offset = byte_offset >>> 0;
				byte_length = byte_length >>> 0;
				var handle = emnapiCtx.handleStore.get(arraybuffer);
				if (!handle.isArrayBuffer()) {
					return envObject.setLastError(1);
				}
				var buffer = handle.value;
				if ((byte_length + byte_offset) > buffer.byteLength) {
					var err = new RangeError('The byte offset + length is out of range');
					err.code = 'ERR_OUT_OF_RANGE';
					throw err;
				}
				var Buffer = emnapiCtx.feature.Buffer;
				if (!Buffer) {
					throw emnapiCtx.createNotSupportBufferError('node_api_create_buffer_from_arraybuffer', '');
				}
				var out = Buffer.from(buffer, byte_offset, byte_length);
				if (buffer === wasmMemory.buffer) {
					if (!emnapiExternalMemory.wasmMemoryViewTable.has(out)) {
						emnapiExternalMemory.wasmMemoryViewTable.set(out, {
							Ctor: Buffer,
							address: byte_offset,
							length: byte_length,
							ownership: 1,
							runtimeAllocated: 0
						});
					}
				}
				result >>>= 0;
				value = emnapiCtx.addToCurrentScope(out).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_create_dataview(env, byte_length, arraybuffer, byte_offset, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				byte_length >>>= 0;
				byte_offset >>>= 0;
				byte_length = byte_length >>> 0;
				byte_offset = byte_offset >>> 0;
				var value = emnapiCtx.handleStore.get(arraybuffer).value;
				var createDataview = function (buffer) {
					if ((byte_length + byte_offset) > buffer.byteLength) {
						var err = new RangeError('byte_offset + byte_length should be less than or equal to the size in bytes of the array passed in');
						err.code = 'ERR_NAPI_INVALID_DATAVIEW_ARGS';
						throw err;
					}
					var dataview = new DataView(buffer, byte_offset, byte_length);
					if (buffer === wasmMemory.buffer) {
						if (!emnapiExternalMemory.wasmMemoryViewTable.has(dataview)) {
							emnapiExternalMemory.wasmMemoryViewTable.set(dataview, {
								Ctor: DataView,
								address: byte_offset,
								length: byte_length,
								ownership: 1,
								runtimeAllocated: 0
							});
						}
					}
					result >>>= 0;
					var v = emnapiCtx.addToCurrentScope(dataview).id;
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setUint32(result, v, true);
					return envObject.getReturnStatus();
				};
				if (value instanceof ArrayBuffer || emnapiExternalMemory.isSharedArrayBuffer(value)) {
					return createDataview(value);
				}
				else {
					return envObject.setLastError(1);
				}
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function node_api_symbol_for(env, utf8description, length, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			length >>>= 0;
			utf8description >>>= 0;
			result >>>= 0;
			var autoLength = length === -1 || length === 4294967295;
			var sizelength = length >>> 0;
			if (length !== 0) {
				if (!utf8description)
					return envObject.setLastError(1);
			}
			if (!(autoLength || (sizelength <= 2147483647))) {
				return envObject.setLastError(1);
			}
			var descriptionString = emnapiString.UTF8ToString(utf8description, length);
			var value = emnapiCtx.addToCurrentScope(Symbol.for(descriptionString)).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		var createMod = Object.freeze({
			__proto__: null,
			napi_create_array: napi_create_array,
			napi_create_array_with_length: napi_create_array_with_length,
			napi_create_arraybuffer: napi_create_arraybuffer,
			napi_create_buffer: napi_create_buffer,
			napi_create_buffer_copy: napi_create_buffer_copy,
			napi_create_dataview: napi_create_dataview,
			napi_create_date: napi_create_date,
			napi_create_external: napi_create_external,
			napi_create_external_arraybuffer: napi_create_external_arraybuffer,
			napi_create_external_buffer: napi_create_external_buffer,
			napi_create_object: napi_create_object,
			napi_create_symbol: napi_create_symbol,
			napi_create_typedarray: napi_create_typedarray,
			node_api_create_buffer_from_arraybuffer: node_api_create_buffer_from_arraybuffer,
			node_api_create_external_sharedarraybuffer: node_api_create_external_sharedarraybuffer,
			node_api_create_object_with_properties: node_api_create_object_with_properties,
			node_api_create_sharedarraybuffer: node_api_create_sharedarraybuffer,
			node_api_symbol_for: node_api_symbol_for
		});
		function napi_get_boolean(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var v = value === 0 ? 3 : 4;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, v, true);
			return envObject.clearLastError();
		}
		function napi_get_global(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var value = 5;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_get_null(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var value = 2;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_get_undefined(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var value = 1;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		var globalMod = Object.freeze({
			__proto__: null,
			napi_get_boolean: napi_get_boolean,
			napi_get_global: napi_get_global,
			napi_get_null: napi_get_null,
			napi_get_undefined: napi_get_undefined
		});
		function napi_set_instance_data(env, data, finalize_cb, finalize_hint) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			data >>>= 0;
			finalize_cb >>>= 0;
			finalize_hint >>>= 0;
			envObject.setInstanceData(data, finalize_cb, finalize_hint);
			return envObject.clearLastError();
		}
		function napi_get_instance_data(env, data) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!data)
				return envObject.setLastError(1);
			data >>>= 0;
			var value = envObject.getInstanceData();
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(data, value, true);
			return envObject.clearLastError();
		}
		var envMod = Object.freeze({
			__proto__: null,
			napi_get_instance_data: napi_get_instance_data,
			napi_set_instance_data: napi_set_instance_data
		});
		function _emnapi_get_last_error_info(env, error_code, engine_error_code, engine_reserved) {
			error_code >>>= 0;
			engine_error_code >>>= 0;
			engine_reserved >>>= 0;
			var envObject = emnapiCtx.envStore.get(env);
			var lastError = envObject.lastError;
			var errorCode = lastError.errorCode;
			var engineErrorCode = lastError.engineErrorCode >>> 0;
			var engineReserved = lastError.engineReserved;
			engineReserved >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt32(error_code, errorCode, true);
			HEAP_DATA_VIEW.setUint32(engine_error_code, engineErrorCode, true);
			HEAP_DATA_VIEW.setUint32(engine_reserved, engineReserved, true);
		}
		function napi_throw(env, error) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!error)
					return envObject.setLastError(1);
				envObject.tryCatch.setError(emnapiCtx.handleStore.get(error).value);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_throw_error(env, code, msg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!msg)
					return envObject.setLastError(1);
				code >>>= 0;
				msg >>>= 0;
				var error = new Error(emnapiString.UTF8ToString(msg, -1));
				if (code)
					error.code = emnapiString.UTF8ToString(code, -1);
				envObject.tryCatch.setError(error);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_throw_type_error(env, code, msg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!msg)
					return envObject.setLastError(1);
				code >>>= 0;
				msg >>>= 0;
				var error = new TypeError(emnapiString.UTF8ToString(msg, -1));
				if (code)
					error.code = emnapiString.UTF8ToString(code, -1);
				envObject.tryCatch.setError(error);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_throw_range_error(env, code, msg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!msg)
					return envObject.setLastError(1);
				code >>>= 0;
				msg >>>= 0;
				var error = new RangeError(emnapiString.UTF8ToString(msg, -1));
				if (code)
					error.code = emnapiString.UTF8ToString(code, -1);
				envObject.tryCatch.setError(error);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function node_api_throw_syntax_error(env, code, msg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!msg)
					return envObject.setLastError(1);
				code >>>= 0;
				msg >>>= 0;
				var error = new SyntaxError(emnapiString.UTF8ToString(msg, -1));
				if (code)
					error.code = emnapiString.UTF8ToString(code, -1);
				envObject.tryCatch.setError(error);
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_is_exception_pending(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			var r = envObject.tryCatch.hasCaught();
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r ? 1 : 0, true);
			return envObject.clearLastError();
		}
		function napi_create_error(env, code, msg, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!msg)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var msgValue = emnapiCtx.handleStore.get(msg).value;
			if (typeof msgValue !== 'string') {
				return envObject.setLastError(3);
			}
			var error = new Error(msgValue);
			if (code) {
				var codeValue = emnapiCtx.handleStore.get(code).value;
				if (typeof codeValue !== 'string') {
					return envObject.setLastError(3);
				}
				error.code = codeValue;
			}
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope(error).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_create_type_error(env, code, msg, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!msg)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var msgValue = emnapiCtx.handleStore.get(msg).value;
			if (typeof msgValue !== 'string') {
				return envObject.setLastError(3);
			}
			var error = new TypeError(msgValue);
			if (code) {
				var codeValue = emnapiCtx.handleStore.get(code).value;
				if (typeof codeValue !== 'string') {
					return envObject.setLastError(3);
				}
				error.code = codeValue;
			}
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope(error).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_create_range_error(env, code, msg, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!msg)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var msgValue = emnapiCtx.handleStore.get(msg).value;
			if (typeof msgValue !== 'string') {
				return envObject.setLastError(3);
			}
			var error = new RangeError(msgValue);
			if (code) {
				var codeValue = emnapiCtx.handleStore.get(code).value;
				if (typeof codeValue !== 'string') {
					return envObject.setLastError(3);
				}
				error.code = codeValue;
			}
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope(error).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function node_api_create_syntax_error(env, code, msg, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!msg)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var msgValue = emnapiCtx.handleStore.get(msg).value;
			if (typeof msgValue !== 'string') {
				return envObject.setLastError(3);
			}
			var error = new SyntaxError(msgValue);
			if (code) {
				var codeValue = emnapiCtx.handleStore.get(code).value;
				if (typeof codeValue !== 'string') {
					return envObject.setLastError(3);
				}
				error.code = codeValue;
			}
			result >>>= 0;
			var value = emnapiCtx.addToCurrentScope(error).id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		function napi_get_and_clear_last_exception(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (!envObject.tryCatch.hasCaught()) {
				HEAP_DATA_VIEW.setUint32(result, 1, true);
				return envObject.clearLastError();
			}
			else {
				var err = envObject.tryCatch.exception();
				var value = envObject.ensureHandleId(err);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				envObject.tryCatch.reset();
			}
			return envObject.clearLastError();
		}
		function napi_fatal_error(location, location_len, message, message_len) {
			location >>>= 0;
			location_len >>>= 0;
			message >>>= 0;
			message_len >>>= 0;
			var locationStr = emnapiString.UTF8ToString(location, location_len);
			var messageStr = emnapiString.UTF8ToString(message, message_len);
			if (emnapiNodeBinding) {
				emnapiNodeBinding.napi.fatalError(locationStr, messageStr);
			}
			else {
				abort('FATAL ERROR: ' + locationStr + ' ' + messageStr);
			}
		}
		function napi_fatal_exception(env, err) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!err)
					return envObject.setLastError(1);
				var error = envObject.ctx.handleStore.get(err);
				try {
					envObject.triggerFatalException(error.value);
				}
				catch (_) {
					return envObject.setLastError(9);
				}
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		var errorMod = Object.freeze({
			__proto__: null,
			_emnapi_get_last_error_info: _emnapi_get_last_error_info,
			napi_create_error: napi_create_error,
			napi_create_range_error: napi_create_range_error,
			napi_create_type_error: napi_create_type_error,
			napi_fatal_error: napi_fatal_error,
			napi_fatal_exception: napi_fatal_exception,
			napi_get_and_clear_last_exception: napi_get_and_clear_last_exception,
			napi_is_exception_pending: napi_is_exception_pending,
			napi_throw: napi_throw,
			napi_throw_error: napi_throw_error,
			napi_throw_range_error: napi_throw_range_error,
			napi_throw_type_error: napi_throw_type_error,
			node_api_create_syntax_error: node_api_create_syntax_error,
			node_api_throw_syntax_error: node_api_throw_syntax_error
		});
		function _emnapi_create_function(env, utf8name, length, cb, data, result) {
			length >>>= 0;
			var envObject = emnapiCtx.envStore.get(env);
			var fresult = emnapiCreateFunction(envObject, utf8name, length, cb, data);
			if (fresult.status !== 0)
				return envObject.setLastError(fresult.status);
			var f = fresult.f;
			var valueHandle = emnapiCtx.addToCurrentScope(f);
			result >>>= 0;
			var value = valueHandle.id;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.getReturnStatus();
		}
		function napi_create_function(env, utf8name, length, cb, data, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!cb)
					return envObject.setLastError(1);
				return _emnapi_create_function(env, utf8name, length, cb, data, result);
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_cb_info(env, cbinfo, argc, argv, this_arg, data) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!cbinfo)
				return envObject.setLastError(1);
			var cbinfoValue = emnapiCtx.scopeStore.get(cbinfo).callbackInfo;
			argc >>>= 0;
			argv >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			if (argv) {
				if (!argc)
					return envObject.setLastError(1);
				var argcValue = HEAP_DATA_VIEW.getUint32(argc, true);
				argcValue >>>= 0;
				var len = cbinfoValue.args.length;
				var arrlen = argcValue < len ? argcValue : len;
				var i = 0;
				for (; i < arrlen; i++) {
					var argVal = envObject.ensureHandleId(cbinfoValue.args[i]);
					HEAP_DATA_VIEW.setUint32(argv + i * 4, argVal, true);
				}
				if (i < argcValue) {
					for (; i < argcValue; i++) {
						HEAP_DATA_VIEW.setUint32(argv + i * 4, 1, true);
					}
				}
			}
			if (argc) {
				HEAP_DATA_VIEW.setUint32(argc, cbinfoValue.args.length, true);
			}
			if (this_arg) {
				this_arg >>>= 0;
				var v = envObject.ensureHandleId(cbinfoValue.thiz);
				HEAP_DATA_VIEW.setUint32(this_arg, v, true);
			}
			if (data) {
				data >>>= 0;
				HEAP_DATA_VIEW.setUint32(data, cbinfoValue.data, true);
			}
			return envObject.clearLastError();
		}
		function napi_call_function(env, recv, func, argc, argv, result) {
			var i = 0;
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!recv)
					return envObject.setLastError(1);
				argc >>>= 0;
				argv >>>= 0;
				result >>>= 0;
				argc = argc >>> 0;
				if (argc > 0) {
					if (!argv)
						return envObject.setLastError(1);
				}
				var v8recv = emnapiCtx.handleStore.get(recv).value;
				if (!func)
					return envObject.setLastError(1);
				var v8func = emnapiCtx.handleStore.get(func).value;
				if (typeof v8func !== 'function')
					return envObject.setLastError(1);
				var args = [];
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				for (; i < argc; i++) {
					var argVal = HEAP_DATA_VIEW.getUint32(argv + i * 4, true);
					args.push(emnapiCtx.handleStore.get(argVal).value);
				}
				var ret = v8func.apply(v8recv, args);
				if (result) {
					v = envObject.ensureHandleId(ret);
					HEAP_DATA_VIEW.setUint32(result, v, true);
				}
				return envObject.clearLastError();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_new_instance(env, constructor, argc, argv, result) {
			var i;
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!constructor)
					return envObject.setLastError(1);
				argc >>>= 0;
				argv >>>= 0;
				result >>>= 0;
				argc = argc >>> 0;
				if (argc > 0) {
					if (!argv)
						return envObject.setLastError(1);
				}
				if (!result)
					return envObject.setLastError(1);
				var Ctor = emnapiCtx.handleStore.get(constructor).value;
				if (typeof Ctor !== 'function')
					return envObject.setLastError(1);
				var ret = void 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (emnapiCtx.feature.supportReflect) {
					var argList = Array(argc);
					for (i = 0; i < argc; i++) {
						var argVal = HEAP_DATA_VIEW.getUint32(argv + i * 4, true);
						argList[i] = emnapiCtx.handleStore.get(argVal).value;
					}
					ret = Reflect.construct(Ctor, argList, Ctor);
				}
				else {
					var args = Array(argc + 1);
					args[0] = undefined;
					for (i = 0; i < argc; i++) {
						var argVal = HEAP_DATA_VIEW.getUint32(argv + i * 4, true);
						args[i + 1] = emnapiCtx.handleStore.get(argVal).value;
					}
					var BoundCtor = Ctor.bind.apply(Ctor, args);
					ret = new BoundCtor();
				}
				if (result) {
					v = envObject.ensureHandleId(ret);
					HEAP_DATA_VIEW.setUint32(result, v, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_new_target(env, cbinfo, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!cbinfo)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			result >>>= 0;
			var cbinfoValue = emnapiCtx.scopeStore.get(cbinfo).callbackInfo;
			var thiz = cbinfoValue.thiz, fn = cbinfoValue.fn;
			var value = thiz == null || thiz.constructor == null
				? 0
				: thiz instanceof fn
					? envObject.ensureHandleId(thiz.constructor)
					: 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, value, true);
			return envObject.clearLastError();
		}
		var functionMod = Object.freeze({
			__proto__: null,
			_emnapi_create_function: _emnapi_create_function,
			napi_call_function: napi_call_function,
			napi_create_function: napi_create_function,
			napi_get_cb_info: napi_get_cb_info,
			napi_get_new_target: napi_get_new_target,
			napi_new_instance: napi_new_instance
		});
		function napi_open_handle_scope(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			var scope = emnapiCtx.openScope(envObject);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, scope.id, true);
			return envObject.clearLastError();
		}
		function napi_close_handle_scope(env, scope) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!scope)
				return envObject.setLastError(1);
			if ((envObject.openHandleScopes === 0)) {
				return 13;
			}
			emnapiCtx.closeScope(envObject);
			return envObject.clearLastError();
		}
		function napi_open_escapable_handle_scope(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!result)
				return envObject.setLastError(1);
			var scope = emnapiCtx.openScope(envObject);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, scope.id, true);
			return envObject.clearLastError();
		}
		function napi_close_escapable_handle_scope(env, scope) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!scope)
				return envObject.setLastError(1);
			if ((envObject.openHandleScopes === 0)) {
				return 13;
			}
			emnapiCtx.closeScope(envObject);
			return envObject.clearLastError();
		}
		function napi_escape_handle(env, scope, escapee, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!scope)
				return envObject.setLastError(1);
			if (!escapee)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var scopeObject = emnapiCtx.scopeStore.get(scope);
			if (!scopeObject.escapeCalled()) {
				escapee >>>= 0;
				result >>>= 0;
				var newHandle = scopeObject.escape(escapee);
				var value = newHandle ? newHandle.id : 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.clearLastError();
			}
			return envObject.setLastError(12);
		}
		function napi_create_reference(env, value, initial_refcount, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var handle = emnapiCtx.handleStore.get(value);
			if (envObject.moduleApiVersion < 10) {
				if (!(handle.isObject() || handle.isFunction() || handle.isSymbol())) {
					return envObject.setLastError(1);
				}
			}
			var ref = emnapiCtx.createReference(envObject, handle.id, initial_refcount >>> 0, 1);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, ref.id, true);
			return envObject.clearLastError();
		}
		function napi_delete_reference(env, ref) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!ref)
				return envObject.setLastError(1);
			emnapiCtx.refStore.get(ref).dispose();
			return envObject.clearLastError();
		}
		function napi_reference_ref(env, ref, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!ref)
				return envObject.setLastError(1);
			var count = emnapiCtx.refStore.get(ref).ref();
			if (result) {
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, count, true);
			}
			return envObject.clearLastError();
		}
		function napi_reference_unref(env, ref, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!ref)
				return envObject.setLastError(1);
			var reference = emnapiCtx.refStore.get(ref);
			var refcount = reference.refcount();
			if (refcount === 0) {
				return envObject.setLastError(9);
			}
			var count = reference.unref();
			if (result) {
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, count, true);
			}
			return envObject.clearLastError();
		}
		function napi_get_reference_value(env, ref, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!ref)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var reference = emnapiCtx.refStore.get(ref);
			var handleId = reference.get(envObject);
			result >>>= 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, handleId, true);
			return envObject.clearLastError();
		}
		function napi_add_env_cleanup_hook(env, fun, arg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!fun)
				return envObject.setLastError(1);
			fun >>>= 0;
			arg >>>= 0;
			emnapiCtx.addCleanupHook(envObject, fun, arg);
			return 0;
		}
		function napi_remove_env_cleanup_hook(env, fun, arg) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!fun)
				return envObject.setLastError(1);
			fun >>>= 0;
			arg >>>= 0;
			emnapiCtx.removeCleanupHook(envObject, fun, arg);
			return 0;
		}
		function _emnapi_env_ref(env) {
			var envObject = emnapiCtx.envStore.get(env);
			envObject.ref();
		}
		function _emnapi_env_unref(env) {
			var envObject = emnapiCtx.envStore.get(env);
			envObject.unref();
		}
		var lifeMod = Object.freeze({
			__proto__: null,
			_emnapi_env_ref: _emnapi_env_ref,
			_emnapi_env_unref: _emnapi_env_unref,
			napi_add_env_cleanup_hook: napi_add_env_cleanup_hook,
			napi_close_escapable_handle_scope: napi_close_escapable_handle_scope,
			napi_close_handle_scope: napi_close_handle_scope,
			napi_create_reference: napi_create_reference,
			napi_delete_reference: napi_delete_reference,
			napi_escape_handle: napi_escape_handle,
			napi_get_reference_value: napi_get_reference_value,
			napi_open_escapable_handle_scope: napi_open_escapable_handle_scope,
			napi_open_handle_scope: napi_open_handle_scope,
			napi_reference_ref: napi_reference_ref,
			napi_reference_unref: napi_reference_unref,
			napi_remove_env_cleanup_hook: napi_remove_env_cleanup_hook
		});
		function _emnapi_get_filename(env, buf, len) {
			var envObject = emnapiCtx.envStore.get(env);
			var filename = envObject.filename;
			if (!buf) {
				return emnapiString.lengthBytesUTF8(filename);
			}
			return emnapiString.stringToUTF8(filename, buf, len);
		}
		var miscellaneousMod = Object.freeze({
			__proto__: null,
			_emnapi_get_filename: _emnapi_get_filename
		});
		function napi_create_promise(env, deferred, promise) {
			var deferredObjectId, value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!deferred)
					return envObject.setLastError(1);
				if (!promise)
					return envObject.setLastError(1);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				var p = new Promise(function (resolve, reject) {
					var deferredObject = emnapiCtx.createDeferred({ resolve: resolve, reject: reject });
					deferredObjectId = deferredObject.id;
					deferred >>>= 0;
					HEAP_DATA_VIEW.setUint32(deferred, deferredObjectId, true);
				});
				promise >>>= 0;
				value = emnapiCtx.addToCurrentScope(p).id;
				HEAP_DATA_VIEW.setUint32(promise, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_resolve_deferred(env, deferred, resolution) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!deferred)
					return envObject.setLastError(1);
				if (!resolution)
					return envObject.setLastError(1);
				var deferredObject = emnapiCtx.deferredStore.get(deferred);
				deferredObject.resolve(emnapiCtx.handleStore.get(resolution).value);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_reject_deferred(env, deferred, resolution) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!deferred)
					return envObject.setLastError(1);
				if (!resolution)
					return envObject.setLastError(1);
				var deferredObject = emnapiCtx.deferredStore.get(deferred);
				deferredObject.reject(emnapiCtx.handleStore.get(resolution).value);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_is_promise(env, value, is_promise) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!is_promise)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			is_promise >>>= 0;
			var r = h.isPromise() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(is_promise, r, true);
			return envObject.clearLastError();
		}
		var promiseMod = Object.freeze({
			__proto__: null,
			napi_create_promise: napi_create_promise,
			napi_is_promise: napi_is_promise,
			napi_reject_deferred: napi_reject_deferred,
			napi_resolve_deferred: napi_resolve_deferred
		});
		function napi_get_all_property_names(env, object, key_mode, key_filter, key_conversion, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var obj = void 0;
				try {
					obj = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				if (key_mode !== 0 && key_mode !== 1) {
					return envObject.setLastError(1);
				}
				if (key_conversion !== 0 && key_conversion !== 1) {
					return envObject.setLastError(1);
				}
				var props = [];
				var names = void 0;
				var symbols = void 0;
				var i = void 0;
				var own = true;
				var integerIndiceRegex = /^(0|[1-9][0-9]*)$/;
				do {
					names = Object.getOwnPropertyNames(obj);
					symbols = Object.getOwnPropertySymbols(obj);
					for (i = 0; i < names.length; i++) {
						props.push({
							name: integerIndiceRegex.test(names[i]) ? Number(names[i]) : names[i],
							desc: Object.getOwnPropertyDescriptor(obj, names[i]),
							own: own
						});
					}
					for (i = 0; i < symbols.length; i++) {
						props.push({
							name: symbols[i],
							desc: Object.getOwnPropertyDescriptor(obj, symbols[i]),
							own: own
						});
					}
					if (key_mode === 1) {
						break;
					}
					obj = Object.getPrototypeOf(obj);
					own = false;
				} while (obj);
				var ret = [];
				var addName = function (ret, name, key_filter, conversion_mode) {
					if (ret.indexOf(name) !== -1)
						return;
					if (conversion_mode === 0) {
						ret.push(name);
					}
					else if (conversion_mode === 1) {
						var realName = typeof name === 'number' ? String(name) : name;
						if (typeof realName === 'string') {
							if (!(key_filter & 8)) {
								ret.push(realName);
							}
						}
						else {
							ret.push(realName);
						}
					}
				};
				for (i = 0; i < props.length; i++) {
					var prop = props[i];
					var name_1 = prop.name;
					var desc = prop.desc;
					if (key_filter === 0) {
						addName(ret, name_1, key_filter, key_conversion);
					}
					else {
						if (key_filter & 8 && typeof name_1 === 'string') {
							continue;
						}
						if (key_filter & 16 && typeof name_1 === 'symbol') {
							continue;
						}
						var shouldAdd = true;
						switch (key_filter & 7) {
							case 1: {
								shouldAdd = Boolean(desc.writable);
								break;
							}
							case 2: {
								shouldAdd = Boolean(desc.enumerable);
								break;
							}
							case (1 | 2): {
								shouldAdd = Boolean(desc.writable && desc.enumerable);
								break;
							}
							case 4: {
								shouldAdd = Boolean(desc.configurable);
								break;
							}
							case (4 | 1): {
								shouldAdd = Boolean(desc.configurable && desc.writable);
								break;
							}
							case (4 | 2): {
								shouldAdd = Boolean(desc.configurable && desc.enumerable);
								break;
							}
							case (4 | 2 | 1): {
								shouldAdd = Boolean(desc.configurable && desc.enumerable && desc.writable);
								break;
							}
						}
						if (shouldAdd) {
							addName(ret, name_1, key_filter, key_conversion);
						}
					}
				}
				result >>>= 0;
				value = emnapiCtx.addToCurrentScope(ret).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_property_names(env, object, result) {
			return napi_get_all_property_names(env, object, 0, 2 | 16, 1, result);
		}
		function napi_set_property(env, object, key, value) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!key)
					return envObject.setLastError(1);
				if (!value)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				h.value[emnapiCtx.handleStore.get(key).value] = emnapiCtx.handleStore.get(value).value;
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_has_property(env, object, key, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!key)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				result >>>= 0;
				r = (emnapiCtx.handleStore.get(key).value in v) ? 1 : 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, r, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_property(env, object, key, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!key)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				result >>>= 0;
				value = envObject.ensureHandleId(v[emnapiCtx.handleStore.get(key).value]);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_delete_property(env, object, key, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!key)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				var propertyKey = emnapiCtx.handleStore.get(key).value;
				if (emnapiCtx.feature.supportReflect) {
					r = Reflect.deleteProperty(h.value, propertyKey);
				}
				else {
					try {
						r = delete h.value[propertyKey];
					}
					catch (_) {
						r = false;
					}
				}
				if (result) {
					result >>>= 0;
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setInt8(result, r ? 1 : 0, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_has_own_property(env, object, key, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!key)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				var prop = emnapiCtx.handleStore.get(key).value;
				if (typeof prop !== 'string' && typeof prop !== 'symbol') {
					return envObject.setLastError(4);
				}
				r = Object.prototype.hasOwnProperty.call(v, emnapiCtx.handleStore.get(key).value);
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, r ? 1 : 0, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_set_named_property(env, object, cname, value) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				if (!cname) {
					return envObject.setLastError(1);
				}
				cname >>>= 0;
				emnapiCtx.handleStore.get(object).value[emnapiString.UTF8ToString(cname, -1)] = emnapiCtx.handleStore.get(value).value;
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_has_named_property(env, object, utf8name, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				if (!utf8name) {
					return envObject.setLastError(1);
				}
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				utf8name >>>= 0;
				result >>>= 0;
				r = emnapiString.UTF8ToString(utf8name, -1) in v;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, r ? 1 : 0, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_named_property(env, object, utf8name, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				if (!utf8name) {
					return envObject.setLastError(1);
				}
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				utf8name >>>= 0;
				result >>>= 0;
				value = envObject.ensureHandleId(v[emnapiString.UTF8ToString(utf8name, -1)]);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_set_element(env, object, index, value) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				h.value[index >>> 0] = emnapiCtx.handleStore.get(value).value;
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_has_element(env, object, index, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				result >>>= 0;
				r = ((index >>> 0) in v) ? 1 : 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, r, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_get_element(env, object, index, result) {
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!result)
					return envObject.setLastError(1);
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (h.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				var v = void 0;
				try {
					v = h.isObject() || h.isFunction() ? h.value : Object(h.value);
				}
				catch (_) {
					return envObject.setLastError(2);
				}
				result >>>= 0;
				value = envObject.ensureHandleId(v[index >>> 0]);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_delete_element(env, object, index, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				if (emnapiCtx.feature.supportReflect) {
					r = Reflect.deleteProperty(h.value, index >>> 0);
				}
				else {
					try {
						r = delete h.value[index >>> 0];
					}
					catch (_) {
						r = false;
					}
				}
				if (result) {
					result >>>= 0;
					var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
					HEAP_DATA_VIEW.setInt8(result, r ? 1 : 0, true);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_define_properties(env, object, property_count, properties) {
			var propPtr, attributes;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				properties >>>= 0;
				property_count >>>= 0;
				property_count = property_count >>> 0;
				if (property_count > 0) {
					if (!properties)
						return envObject.setLastError(1);
				}
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				var maybeObject = h.value;
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				var propertyName = void 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				for (var i = 0; i < property_count; i++) {
					propPtr = properties + (i * (4 * 8));
					var utf8Name = HEAP_DATA_VIEW.getUint32(propPtr, true);
					var name_2 = HEAP_DATA_VIEW.getUint32(propPtr + 4, true);
					var method = HEAP_DATA_VIEW.getUint32(propPtr + 8, true);
					var getter = HEAP_DATA_VIEW.getUint32(propPtr + 12, true);
					var setter = HEAP_DATA_VIEW.getUint32(propPtr + 16, true);
					var value = HEAP_DATA_VIEW.getUint32(propPtr + 20, true);
					attributes = HEAP_DATA_VIEW.getInt32(propPtr + 24, true);
					attributes >>>= 0;
					var data = HEAP_DATA_VIEW.getUint32(propPtr + 28, true);
					if (utf8Name) {
						propertyName = emnapiString.UTF8ToString(utf8Name, -1);
					}
					else {
						if (!name_2) {
							return envObject.setLastError(4);
						}
						propertyName = emnapiCtx.handleStore.get(name_2).value;
						if (typeof propertyName !== 'string' && typeof propertyName !== 'symbol') {
							return envObject.setLastError(4);
						}
					}
					emnapiDefineProperty(envObject, maybeObject, propertyName, method, getter, setter, value, attributes, data);
				}
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_object_freeze(env, object) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				var maybeObject = h.value;
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				Object.freeze(maybeObject);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_object_seal(env, object) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(object);
				var maybeObject = h.value;
				if (!(h.isObject() || h.isFunction())) {
					return envObject.setLastError(2);
				}
				Object.seal(maybeObject);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		var propertyMod = Object.freeze({
			__proto__: null,
			napi_define_properties: napi_define_properties,
			napi_delete_element: napi_delete_element,
			napi_delete_property: napi_delete_property,
			napi_get_all_property_names: napi_get_all_property_names,
			napi_get_element: napi_get_element,
			napi_get_named_property: napi_get_named_property,
			napi_get_property: napi_get_property,
			napi_get_property_names: napi_get_property_names,
			napi_has_element: napi_has_element,
			napi_has_named_property: napi_has_named_property,
			napi_has_own_property: napi_has_own_property,
			napi_has_property: napi_has_property,
			napi_object_freeze: napi_object_freeze,
			napi_object_seal: napi_object_seal,
			napi_set_element: napi_set_element,
			napi_set_named_property: napi_set_named_property,
			napi_set_property: napi_set_property
		});
		function napi_run_script(env, script, result) {
			var status;
			var value;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!script)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var v8Script = emnapiCtx.handleStore.get(script);
				if (!v8Script.isString()) {
					return envObject.setLastError(3);
				}
				var g = emnapiCtx.handleStore.get(5).value;
				var ret = g.eval(v8Script.value);
				result >>>= 0;
				value = envObject.ensureHandleId(ret);
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, value, true);
				status = envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
			return status;
		}
		var scriptMod = Object.freeze({
			__proto__: null,
			napi_run_script: napi_run_script
		});
		function napi_typeof(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var v = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r;
			if (v.isNumber()) {
				r = 3;
			}
			else if (v.isBigInt()) {
				r = 9;
			}
			else if (v.isString()) {
				r = 4;
			}
			else if (v.isFunction()) {
				r = 7;
			}
			else if (v.isExternal()) {
				r = 8;
			}
			else if (v.isObject()) {
				r = 6;
			}
			else if (v.isBoolean()) {
				r = 2;
			}
			else if (v.isUndefined()) {
				r = 0;
			}
			else if (v.isSymbol()) {
				r = 5;
			}
			else if (v.isNull()) {
				r = 1;
			}
			else {
				return envObject.setLastError(1);
			}
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt32(result, r, true);
			return envObject.clearLastError();
		}
		function napi_coerce_to_bool(env, value, result) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				result >>>= 0;
				v = handle.value ? 4 : 3;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_coerce_to_number(env, value, result) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (handle.isBigInt()) {
					throw new TypeError('Cannot convert a BigInt value to a number');
				}
				result >>>= 0;
				v = emnapiCtx.addToCurrentScope(Number(handle.value)).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_coerce_to_object(env, value, result) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (handle.value == null) {
					throw new TypeError('Cannot convert undefined or null to object');
				}
				result >>>= 0;
				v = envObject.ensureHandleId(Object(handle.value));
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_coerce_to_string(env, value, result) {
			var v;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!value)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var handle = emnapiCtx.handleStore.get(value);
				if (handle.isSymbol()) {
					throw new TypeError('Cannot convert a Symbol value to a string');
				}
				result >>>= 0;
				v = emnapiCtx.addToCurrentScope(String(handle.value)).id;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setUint32(result, v, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_instanceof(env, object, constructor, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!object)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				if (!constructor)
					return envObject.setLastError(1);
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, 0, true);
				var ctor = emnapiCtx.handleStore.get(constructor);
				if (!ctor.isFunction()) {
					return envObject.setLastError(5);
				}
				var val = emnapiCtx.handleStore.get(object).value;
				var ret = val instanceof ctor.value;
				r = ret ? 1 : 0;
				HEAP_DATA_VIEW.setInt8(result, r, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_is_array(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isArray() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_arraybuffer(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isArrayBuffer() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function node_api_is_sharedarraybuffer(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = ((typeof SharedArrayBuffer === 'function' && h.value instanceof SharedArrayBuffer) ||
				(Object.prototype.toString.call(h.value) === '[object SharedArrayBuffer]'))
				? 1
				: 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_date(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isDate() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_error(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var val = emnapiCtx.handleStore.get(value).value;
			result >>>= 0;
			var r = (val instanceof Error) ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_typedarray(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isTypedArray() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_buffer(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isBuffer(emnapiCtx.feature.Buffer) ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_is_dataview(env, value, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!value)
				return envObject.setLastError(1);
			if (!result)
				return envObject.setLastError(1);
			var h = emnapiCtx.handleStore.get(value);
			result >>>= 0;
			var r = h.isDataView() ? 1 : 0;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setInt8(result, r, true);
			return envObject.clearLastError();
		}
		function napi_strict_equals(env, lhs, rhs, result) {
			var r;
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!lhs)
					return envObject.setLastError(1);
				if (!rhs)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var lv = emnapiCtx.handleStore.get(lhs).value;
				var rv = emnapiCtx.handleStore.get(rhs).value;
				result >>>= 0;
				r = (lv === rv) ? 1 : 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				HEAP_DATA_VIEW.setInt8(result, r, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		function napi_detach_arraybuffer(env, arraybuffer) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!arraybuffer)
				return envObject.setLastError(1);
			var value = emnapiCtx.handleStore.get(arraybuffer).value;
			if (!(value instanceof ArrayBuffer)) {
				if (typeof SharedArrayBuffer === 'function' && (value instanceof SharedArrayBuffer)) {
					return envObject.setLastError(20);
				}
				return envObject.setLastError(19);
			}
			try {
				var MessageChannel_1 = emnapiCtx.feature.MessageChannel;
				var messageChannel = new MessageChannel_1();
				messageChannel.port1.postMessage(value, [value]);
			}
			catch (_) {
				return envObject.setLastError(9);
			}
			return envObject.clearLastError();
		}
		function napi_is_detached_arraybuffer(env, arraybuffer, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			envObject.checkGCAccess();
			if (!envObject.tryCatch.isEmpty())
				return envObject.setLastError(10);
			if (!envObject.canCallIntoJs())
				return envObject.setLastError(envObject.moduleApiVersion >= 10 ? 23 : 10);
			envObject.clearLastError();
			try {
				if (!arraybuffer)
					return envObject.setLastError(1);
				if (!result)
					return envObject.setLastError(1);
				var h = emnapiCtx.handleStore.get(arraybuffer);
				result >>>= 0;
				var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
				if (h.isArrayBuffer() && h.value.byteLength === 0) {
					try {
						new Uint8Array(h.value);
					}
					catch (_) {
						HEAP_DATA_VIEW.setInt8(result, 1, true);
						return envObject.getReturnStatus();
					}
				}
				HEAP_DATA_VIEW.setInt8(result, 0, true);
				return envObject.getReturnStatus();
			}
			catch (err) {
				envObject.tryCatch.setError(err);
				return envObject.setLastError(10);
			}
		}
		var valueOperationMod = Object.freeze({
			__proto__: null,
			napi_coerce_to_bool: napi_coerce_to_bool,
			napi_coerce_to_number: napi_coerce_to_number,
			napi_coerce_to_object: napi_coerce_to_object,
			napi_coerce_to_string: napi_coerce_to_string,
			napi_detach_arraybuffer: napi_detach_arraybuffer,
			napi_instanceof: napi_instanceof,
			napi_is_array: napi_is_array,
			napi_is_arraybuffer: napi_is_arraybuffer,
			napi_is_buffer: napi_is_buffer,
			napi_is_dataview: napi_is_dataview,
			napi_is_date: napi_is_date,
			napi_is_detached_arraybuffer: napi_is_detached_arraybuffer,
			napi_is_error: napi_is_error,
			napi_is_typedarray: napi_is_typedarray,
			napi_strict_equals: napi_strict_equals,
			napi_typeof: napi_typeof,
			node_api_is_sharedarraybuffer: node_api_is_sharedarraybuffer
		});
		function napi_get_version(env, result) {
			if (!env)
				return 1;
			var envObject = emnapiCtx.envStore.get(env);
			if (!result)
				return envObject.setLastError(1);
			var NODE_API_SUPPORTED_VERSION_MAX = 10;
			var HEAP_DATA_VIEW = new DataView(wasmMemory.buffer);
			HEAP_DATA_VIEW.setUint32(result, NODE_API_SUPPORTED_VERSION_MAX, true);
			return envObject.clearLastError();
		}
		var versionMod = Object.freeze({
			__proto__: null,
			napi_get_version: napi_get_version
		});
		emnapiAWST.init();
		emnapiExternalMemory.init();
		emnapiExternalSAB.init();
		emnapiString.init();
		emnapiTSFN.init();
		PThread.init();
		napiModule.emnapi.syncMemory = $emnapiSyncMemory;
		napiModule.emnapi.getMemoryAddress = $emnapiGetMemoryAddress;
		napiModule.emnapi.acquireExternalSharedArrayBuffer = $emnapiAcquireExternalSharedArrayBuffer;
		function addImports(mod) {
			var keys = Object.keys(mod);
			for (var i = 0; i < keys.length; ++i) {
				var k = keys[i];
				if (k.indexOf('$') === 0)
					continue;
				if (k.indexOf('emnapi_') === 0) {
					napiModule.imports.emnapi[k] = mod[k];
				}
				else if (k.indexOf('_emnapi_') === 0 || k === 'napi_set_last_error' || k === 'napi_clear_last_error') {
					napiModule.imports.env[k] = mod[k];
				}
				else {
					napiModule.imports.napi[k] = mod[k];
				}
			}
		}
		addImports(asyncMod);
		addImports(memoryMod);
		addImports(asyncWorkMod);
		addImports(utilMod);
		addImports(convert2cMod);
		addImports(convert2napiMod);
		addImports(createMod);
		addImports(globalMod);
		addImports(wrapMod);
		addImports(envMod);
		addImports(emnapiMod);
		addImports(errorMod);
		addImports(functionMod);
		addImports(lifeMod);
		addImports(miscellaneousMod);
		addImports(nodeMod);
		addImports(promiseMod);
		addImports(propertyMod);
		addImports(scriptMod);
		addImports(valueOperationMod);
		addImports(versionMod);
		napiModule.imports.napi.napi_create_threadsafe_function = napi_create_threadsafe_function;
		napiModule.imports.napi.napi_get_threadsafe_function_context = napi_get_threadsafe_function_context;
		napiModule.imports.napi.napi_call_threadsafe_function = napi_call_threadsafe_function;
		napiModule.imports.napi.napi_acquire_threadsafe_function = napi_acquire_threadsafe_function;
		napiModule.imports.napi.napi_release_threadsafe_function = napi_release_threadsafe_function;
		napiModule.imports.napi.napi_unref_threadsafe_function = napi_unref_threadsafe_function;
		napiModule.imports.napi.napi_ref_threadsafe_function = napi_ref_threadsafe_function;
		return napiModule;
	})();
	return napiModule;
}

function loadNapiModuleImpl(loadFn, userNapiModule, wasmInput, options) {
	options = options !== null && options !== void 0 ? options : {};
	const getMemory = options.getMemory;
	const getTable = options.getTable;
	const beforeInit = options.beforeInit;
	if (getMemory != null && typeof getMemory !== 'function') {
		throw new TypeError('options.getMemory is not a function');
	}
	if (getTable != null && typeof getTable !== 'function') {
		throw new TypeError('options.getTable is not a function');
	}
	if (beforeInit != null && typeof beforeInit !== 'function') {
		throw new TypeError('options.beforeInit is not a function');
	}
	let napiModule;
	const isLoad = typeof userNapiModule === 'object' && userNapiModule !== null;
	if (isLoad) {
		if (userNapiModule.loaded) {
			throw new Error('napiModule has already loaded');
		}
		napiModule = userNapiModule;
	}
	else {
		napiModule = createNapiModule(options);
	}
	const wasi = options.wasi;
	let wasiThreads;
	let importObject = {
		env: napiModule.imports.env,
		napi: napiModule.imports.napi,
		emnapi: napiModule.imports.emnapi
	};
	if (wasi) {
		wasiThreads = new WASIThreads(napiModule.childThread
			? {
				wasi,
				childThread: true,
				postMessage: napiModule.postMessage
			}
			: {
				wasi,
				threadManager: napiModule.PThread,
				waitThreadStart: napiModule.waitThreadStart
			});
		Object.assign(importObject, typeof wasi.getImportObject === 'function'
			? wasi.getImportObject()
			: { wasi_snapshot_preview1: wasi.wasiImport });
		Object.assign(importObject, wasiThreads.getImportObject());
	}
	const overwriteImports = options.overwriteImports;
	if (typeof overwriteImports === 'function') {
		const newImportObject = overwriteImports(importObject);
		if (typeof newImportObject === 'object' && newImportObject !== null) {
			importObject = newImportObject;
		}
	}
	return loadFn(wasmInput, importObject, (err, source) => {
		if (err) {
			throw err;
		}
		const originalInstance = source.instance;
		let instance = originalInstance;
		const originalExports = originalInstance.exports;
		const exportMemory = 'memory' in originalExports;
		const importMemory = 'memory' in importObject.env;
		const memory = getMemory
			? getMemory(originalExports)
			: exportMemory
				? originalExports.memory
				: importMemory
					? importObject.env.memory
					: undefined;
		if (!memory) {
			throw new Error('memory is neither exported nor imported');
		}
		const table = getTable ? getTable(originalExports) : originalExports.__indirect_function_table;
		if (wasi && !exportMemory) {
			const exports = Object.create(null);
			Object.assign(exports, originalExports, { memory });
			instance = { exports };
		}
		const module = source.module;
		if (wasi) {
			instance = wasiThreads.initialize(instance, module, memory);
		}
		else {
			napiModule.PThread.setup(module, memory);
		}
		const emnapiInit = () => {
			if (beforeInit) {
				beforeInit({
					instance: originalInstance,
					module
				});
			}
			napiModule.init({
				instance,
				module,
				memory,
				table
			});
			const ret = {
				instance: originalInstance,
				module,
				usedInstance: instance
			};
			if (!isLoad) {
				ret.napiModule = napiModule;
			}
			return ret;
		};
		if (napiModule.PThread.shouldPreloadWorkers()) {
			const poolReady = napiModule.PThread.loadWasmModuleToAllWorkers();
			if (loadFn === loadCallback) {
				return poolReady.then(emnapiInit);
			}
			else {
				throw new Error('Synchronous loading is not supported with worker pool (reuseWorker.size > 0)');
			}
		}
		return emnapiInit();
	});
}
function loadCallback(wasmInput, importObject, callback) {
	return load(wasmInput, importObject).then((source) => {
		return callback(null, source);
	}, err => {
		return callback(err);
	});
}
function loadSyncCallback(wasmInput, importObject, callback) {
	let source;
	try {
		source = loadSync(wasmInput, importObject);
	}
	catch (err) {
		return callback(err);
	}
	return callback(null, source);
}
function loadNapiModule(napiModule, wasmInput, options) {
	if (typeof napiModule !== 'object' || napiModule === null) {
		throw new TypeError('Invalid napiModule');
	}
	return loadNapiModuleImpl(loadCallback, napiModule, wasmInput, options);
}
function loadNapiModuleSync(napiModule, wasmInput, options) {
	if (typeof napiModule !== 'object' || napiModule === null) {
		throw new TypeError('Invalid napiModule');
	}
	return loadNapiModuleImpl(loadSyncCallback, napiModule, wasmInput, options);
}
function instantiateNapiModule(wasmInput, options) {
	return loadNapiModuleImpl(loadCallback, undefined, wasmInput, options);
}
function instantiateNapiModuleSync(wasmInput, options) {
	return loadNapiModuleImpl(loadSyncCallback, undefined, wasmInput, options);
}

class MessageHandler extends ThreadMessageHandler {
	constructor(options) {
		if (typeof options.onLoad !== 'function') {
			throw new TypeError('options.onLoad is not a function');
		}
		const userOnError = options.onError;
		super({
			...options,
			onError: (err, type) => {
				var _a;
				const emnapi_thread_crashed = (_a = this.instance) === null || _a === void 0 ? void 0 : _a.exports.emnapi_thread_crashed;
				if (typeof emnapi_thread_crashed === 'function') {
					emnapi_thread_crashed();
				}
				if (typeof userOnError === 'function') {
					userOnError(err, type);
				}
				else {
					throw err;
				}
			}
		});
		this.napiModule = undefined;
	}
	instantiate(data) {
		const source = this.onLoad(data);
		const then = source.then;
		if (typeof then === 'function') {
			return source.then((result) => {
				this.napiModule = result.napiModule;
				return result;
			});
		}
		this.napiModule = source.napiModule;
		return source;
	}
	handle(e) {
		var _a;
		super.handle(e);
		if ((_a = e === null || e === void 0 ? void 0 : e.data) === null || _a === void 0 ? void 0 : _a.__emnapi__) {
			const type = e.data.__emnapi__.type;
			const payload = e.data.__emnapi__.payload;
			try {
				if (type === 'async-worker-init') {
					this.handleAfterLoad(e, () => {
						this.napiModule.initWorker(payload.arg, payload.func);
					});
				}
			}
			catch (err) {
				this.onError(err, type);
			}
		}
	}
}

const version = "1.11.1";

}),

18038:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
TY: () => ( getDefaultContext)
});
const externalValue = new WeakMap();
function isExternal(object) {
	return externalValue.has(object);
}
const External = (() => {
	function External(value) {
		Object.setPrototypeOf(this, null);
		externalValue.set(this, value);
	}
	External.prototype = null;
	return External;
})();
function getExternalValue(external) {
	if (!isExternal(external)) {
		throw new TypeError('not external');
	}
	return externalValue.get(external);
}

const supportNewFunction = (function () {
	let f;
	try {
		f = new Function();
	}
	catch (_) {
		return false;
	}
	return typeof f === 'function';
})();
const _global = (function () {
	if (typeof globalThis !== 'undefined')
		return globalThis;
	let g = (function () { return this; })();
	if (!g && supportNewFunction) {
		try {
			g = new Function('return this')();
		}
		catch (_) { }
	}
	if (!g) {
		if (false) {}
		if (typeof window !== 'undefined')
			return window;
		if (typeof self !== 'undefined')
			return self;
	}
	return g;
})();
class TryCatch {
	constructor() {
		this._exception = undefined;
		this._caught = false;
	}
	isEmpty() {
		return !this._caught;
	}
	hasCaught() {
		return this._caught;
	}
	exception() {
		return this._exception;
	}
	setError(err) {
		this._caught = true;
		this._exception = err;
	}
	reset() {
		this._caught = false;
		this._exception = undefined;
	}
	extractException() {
		const e = this._exception;
		this.reset();
		return e;
	}
}
const canSetFunctionName = (function () {
	var _a;
	try {
		return Boolean((_a = Object.getOwnPropertyDescriptor(Function.prototype, 'name')) === null || _a === void 0 ? void 0 : _a.configurable);
	}
	catch (_) {
		return false;
	}
})();
const supportReflect = typeof Reflect === 'object';
const supportFinalizer = (typeof FinalizationRegistry !== 'undefined') && (typeof WeakRef !== 'undefined');
const supportWeakSymbol = (function () {
	try {
		const sym = Symbol();
		new WeakRef(sym);
		new WeakMap().set(sym, undefined);
	}
	catch (_) {
		return false;
	}
	return true;
})();
const supportBigInt = typeof BigInt !== 'undefined';
function isReferenceType(v) {
	return (typeof v === 'object' && v !== null) || typeof v === 'function';
}
const _require = (function () {
	let nativeRequire;
	if (true) {
		nativeRequire = (function () {
			return typeof __WEBPACK_EXTERNAL_createRequire(import.meta.url) !== 'undefined' ? __WEBPACK_EXTERNAL_createRequire(import.meta.url) : undefined;
		})();
	}
	else {}
	return nativeRequire;
})();
const _MessageChannel = typeof MessageChannel === 'function'
	? MessageChannel
	: (function () {
		try {
			return _require('worker_threads').MessageChannel;
		}
		catch (_) { }
		return undefined;
	})();
const _setImmediate = typeof setImmediate === 'function'
	? setImmediate
	: function (callback) {
		if (typeof callback !== 'function') {
			throw new TypeError('The "callback" argument must be of type function');
		}
		if (_MessageChannel) {
			let channel = new _MessageChannel();
			channel.port1.onmessage = function () {
				channel.port1.onmessage = null;
				channel = undefined;
				callback();
			};
			channel.port2.postMessage(null);
		}
		else {
			setTimeout(callback, 0);
		}
	};
const _Buffer = typeof Buffer === 'function'
	? Buffer
	: (function () {
		try {
			return _require('buffer').Buffer;
		}
		catch (_) { }
		return undefined;
	})();
const version = "1.11.1";
const NODE_API_SUPPORTED_VERSION_MIN = 1;
const NODE_API_SUPPORTED_VERSION_MAX = 10;
const NAPI_VERSION_EXPERIMENTAL = 2147483647;
const NODE_API_DEFAULT_MODULE_API_VERSION = 8;

class Handle {
	constructor(id, value) {
		this.id = id;
		this.value = value;
	}
	data() {
		return getExternalValue(this.value);
	}
	isNumber() {
		return typeof this.value === 'number';
	}
	isBigInt() {
		return typeof this.value === 'bigint';
	}
	isString() {
		return typeof this.value === 'string';
	}
	isFunction() {
		return typeof this.value === 'function';
	}
	isExternal() {
		return isExternal(this.value);
	}
	isObject() {
		return typeof this.value === 'object' && this.value !== null;
	}
	isArray() {
		return Array.isArray(this.value);
	}
	isArrayBuffer() {
		return (this.value instanceof ArrayBuffer);
	}
	isTypedArray() {
		return (ArrayBuffer.isView(this.value)) && !(this.value instanceof DataView);
	}
	isBuffer(BufferConstructor) {
		if (ArrayBuffer.isView(this.value))
			return true;
		BufferConstructor !== null && BufferConstructor !== void 0 ? BufferConstructor : (BufferConstructor = _Buffer);
		return typeof BufferConstructor === 'function' && BufferConstructor.isBuffer(this.value);
	}
	isDataView() {
		return (this.value instanceof DataView);
	}
	isDate() {
		return (this.value instanceof Date);
	}
	isPromise() {
		return (this.value instanceof Promise);
	}
	isBoolean() {
		return typeof this.value === 'boolean';
	}
	isUndefined() {
		return this.value === undefined;
	}
	isSymbol() {
		return typeof this.value === 'symbol';
	}
	isNull() {
		return this.value === null;
	}
	dispose() {
		this.value = undefined;
	}
}
class ConstHandle extends Handle {
	constructor(id, value) {
		super(id, value);
	}
	dispose() { }
}
class HandleStore {
	constructor() {
		this._values = [
			undefined,
			HandleStore.UNDEFINED,
			HandleStore.NULL,
			HandleStore.FALSE,
			HandleStore.TRUE,
			HandleStore.GLOBAL
		];
		this._next = HandleStore.MIN_ID;
	}
	push(value) {
		let h;
		const next = this._next;
		const values = this._values;
		if (next < values.length) {
			h = values[next];
			h.value = value;
		}
		else {
			h = new Handle(next, value);
			values[next] = h;
		}
		this._next++;
		return h;
	}
	erase(start, end) {
		this._next = start;
		const values = this._values;
		for (let i = start; i < end; ++i) {
			values[i].dispose();
		}
	}
	get(id) {
		return this._values[id];
	}
	swap(a, b) {
		const values = this._values;
		const h = values[a];
		values[a] = values[b];
		values[a].id = Number(a);
		values[b] = h;
		h.id = Number(b);
	}
	dispose() {
		this._values.length = HandleStore.MIN_ID;
		this._next = HandleStore.MIN_ID;
	}
}
HandleStore.UNDEFINED = new ConstHandle(1, undefined);
HandleStore.NULL = new ConstHandle(2, null);
HandleStore.FALSE = new ConstHandle(3, false);
HandleStore.TRUE = new ConstHandle(4, true);
HandleStore.GLOBAL = new ConstHandle(5, _global);
HandleStore.MIN_ID = 6;

class HandleScope {
	constructor(handleStore, id, parentScope, start, end = start) {
		this.handleStore = handleStore;
		this.id = id;
		this.parent = parentScope;
		this.child = null;
		if (parentScope !== null)
			parentScope.child = this;
		this.start = start;
		this.end = end;
		this._escapeCalled = false;
		this.callbackInfo = {
			thiz: undefined,
			data: 0,
			args: undefined,
			fn: undefined
		};
	}
	add(value) {
		const h = this.handleStore.push(value);
		this.end++;
		return h;
	}
	addExternal(data) {
		return this.add(new External(data));
	}
	dispose() {
		if (this._escapeCalled)
			this._escapeCalled = false;
		if (this.start === this.end)
			return;
		this.handleStore.erase(this.start, this.end);
	}
	escape(handle) {
		if (this._escapeCalled)
			return null;
		this._escapeCalled = true;
		if (handle < this.start || handle >= this.end) {
			return null;
		}
		this.handleStore.swap(handle, this.start);
		const h = this.handleStore.get(this.start);
		this.start++;
		this.parent.end++;
		return h;
	}
	escapeCalled() {
		return this._escapeCalled;
	}
}

class ScopeStore {
	constructor() {
		this._rootScope = new HandleScope(null, 0, null, 1, HandleStore.MIN_ID);
		this.currentScope = this._rootScope;
		this._values = [undefined];
	}
	get(id) {
		return this._values[id];
	}
	openScope(handleStore) {
		const currentScope = this.currentScope;
		let scope = currentScope.child;
		if (scope !== null) {
			scope.start = scope.end = currentScope.end;
		}
		else {
			const id = currentScope.id + 1;
			scope = new HandleScope(handleStore, id, currentScope, currentScope.end);
			this._values[id] = scope;
		}
		this.currentScope = scope;
		return scope;
	}
	closeScope() {
		const scope = this.currentScope;
		this.currentScope = scope.parent;
		scope.dispose();
	}
	dispose() {
		this.currentScope = this._rootScope;
		this._values.length = 1;
	}
}

class RefTracker {
	constructor() {
		this._next = null;
		this._prev = null;
	}
	dispose() { }
	finalize() { }
	link(list) {
		this._prev = list;
		this._next = list._next;
		if (this._next !== null) {
			this._next._prev = this;
		}
		list._next = this;
	}
	unlink() {
		if (this._prev !== null) {
			this._prev._next = this._next;
		}
		if (this._next !== null) {
			this._next._prev = this._prev;
		}
		this._prev = null;
		this._next = null;
	}
	static finalizeAll(list) {
		while (list._next !== null) {
			list._next.finalize();
		}
	}
}

class Finalizer {
	constructor(envObject, _finalizeCallback = 0, _finalizeData = 0, _finalizeHint = 0) {
		this.envObject = envObject;
		this._finalizeCallback = _finalizeCallback;
		this._finalizeData = _finalizeData;
		this._finalizeHint = _finalizeHint;
		this._makeDynCall_vppp = envObject.makeDynCall_vppp;
	}
	callback() { return this._finalizeCallback; }
	data() { return this._finalizeData; }
	hint() { return this._finalizeHint; }
	resetEnv() {
		this.envObject = undefined;
	}
	resetFinalizer() {
		this._finalizeCallback = 0;
		this._finalizeData = 0;
		this._finalizeHint = 0;
	}
	callFinalizer() {
		const finalize_callback = this._finalizeCallback;
		const finalize_data = this._finalizeData;
		const finalize_hint = this._finalizeHint;
		this.resetFinalizer();
		if (!finalize_callback)
			return;
		const fini = Number(finalize_callback);
		if (!this.envObject) {
			this._makeDynCall_vppp(fini)(0, finalize_data, finalize_hint);
		}
		else {
			this.envObject.callFinalizer(fini, finalize_data, finalize_hint);
		}
	}
	dispose() {
		this.envObject = undefined;
		this._makeDynCall_vppp = undefined;
	}
}

class TrackedFinalizer extends RefTracker {
	static create(envObject, finalize_callback, finalize_data, finalize_hint) {
		const finalizer = new TrackedFinalizer(envObject, finalize_callback, finalize_data, finalize_hint);
		finalizer.link(envObject.finalizing_reflist);
		return finalizer;
	}
	constructor(envObject, finalize_callback, finalize_data, finalize_hint) {
		super();
		this._finalizer = new Finalizer(envObject, finalize_callback, finalize_data, finalize_hint);
	}
	data() {
		return this._finalizer.data();
	}
	dispose() {
		if (!this._finalizer)
			return;
		this.unlink();
		this._finalizer.envObject.dequeueFinalizer(this);
		this._finalizer.dispose();
		this._finalizer = undefined;
		super.dispose();
	}
	finalize() {
		this.unlink();
		let error;
		let caught = false;
		try {
			this._finalizer.callFinalizer();
		}
		catch (err) {
			caught = true;
			error = err;
		}
		this.dispose();
		if (caught) {
			throw error;
		}
	}
}

function throwNodeApiVersionError(moduleName, moduleApiVersion) {
	const errorMessage = `${moduleName} requires Node-API version ${moduleApiVersion}, but this version of Node.js only supports version ${NODE_API_SUPPORTED_VERSION_MAX} add-ons.`;
	throw new Error(errorMessage);
}
function handleThrow(envObject, value) {
	if (envObject.terminatedOrTerminating()) {
		return;
	}
	throw value;
}
class Env {
	constructor(ctx, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort) {
		this.ctx = ctx;
		this.moduleApiVersion = moduleApiVersion;
		this.makeDynCall_vppp = makeDynCall_vppp;
		this.makeDynCall_vp = makeDynCall_vp;
		this.abort = abort;
		this.openHandleScopes = 0;
		this.instanceData = null;
		this.tryCatch = new TryCatch();
		this.refs = 1;
		this.reflist = new RefTracker();
		this.finalizing_reflist = new RefTracker();
		this.pendingFinalizers = [];
		this.lastError = {
			errorCode: 0,
			engineErrorCode: 0,
			engineReserved: 0
		};
		this.inGcFinalizer = false;
		this._bindingMap = new WeakMap();
		this.id = 0;
	}
	canCallIntoJs() {
		return true;
	}
	terminatedOrTerminating() {
		return !this.canCallIntoJs();
	}
	ref() {
		this.refs++;
	}
	unref() {
		this.refs--;
		if (this.refs === 0) {
			this.dispose();
		}
	}
	ensureHandle(value) {
		return this.ctx.ensureHandle(value);
	}
	ensureHandleId(value) {
		return this.ensureHandle(value).id;
	}
	clearLastError() {
		const lastError = this.lastError;
		if (lastError.errorCode !== 0)
			lastError.errorCode = 0;
		if (lastError.engineErrorCode !== 0)
			lastError.engineErrorCode = 0;
		if (lastError.engineReserved !== 0)
			lastError.engineReserved = 0;
		return 0;
	}
	setLastError(error_code, engine_error_code = 0, engine_reserved = 0) {
		const lastError = this.lastError;
		if (lastError.errorCode !== error_code)
			lastError.errorCode = error_code;
		if (lastError.engineErrorCode !== engine_error_code)
			lastError.engineErrorCode = engine_error_code;
		if (lastError.engineReserved !== engine_reserved)
			lastError.engineReserved = engine_reserved;
		return error_code;
	}
	getReturnStatus() {
		return !this.tryCatch.hasCaught() ? 0 : this.setLastError(10);
	}
	callIntoModule(fn, handleException = handleThrow) {
		const openHandleScopesBefore = this.openHandleScopes;
		this.clearLastError();
		const r = fn(this);
		if (openHandleScopesBefore !== this.openHandleScopes) {
			this.abort('open_handle_scopes != open_handle_scopes_before');
		}
		if (this.tryCatch.hasCaught()) {
			const err = this.tryCatch.extractException();
			handleException(this, err);
		}
		return r;
	}
	invokeFinalizerFromGC(finalizer) {
		if (this.moduleApiVersion !== NAPI_VERSION_EXPERIMENTAL) {
			this.enqueueFinalizer(finalizer);
		}
		else {
			const saved = this.inGcFinalizer;
			this.inGcFinalizer = true;
			try {
				finalizer.finalize();
			}
			finally {
				this.inGcFinalizer = saved;
			}
		}
	}
	checkGCAccess() {
		if (this.moduleApiVersion === NAPI_VERSION_EXPERIMENTAL && this.inGcFinalizer) {
			this.abort('Finalizer is calling a function that may affect GC state.\n' +
				'The finalizers are run directly from GC and must not affect GC ' +
				'state.\n' +
				'Use `node_api_post_finalizer` from inside of the finalizer to work ' +
				'around this issue.\n' +
				'It schedules the call as a new task in the event loop.');
		}
	}
	enqueueFinalizer(finalizer) {
		if (this.pendingFinalizers.indexOf(finalizer) === -1) {
			this.pendingFinalizers.push(finalizer);
		}
	}
	dequeueFinalizer(finalizer) {
		const index = this.pendingFinalizers.indexOf(finalizer);
		if (index !== -1) {
			this.pendingFinalizers.splice(index, 1);
		}
	}
	deleteMe() {
		RefTracker.finalizeAll(this.finalizing_reflist);
		RefTracker.finalizeAll(this.reflist);
		this.tryCatch.extractException();
		this.ctx.envStore.remove(this.id);
	}
	dispose() {
		if (this.id === 0)
			return;
		this.deleteMe();
		this.finalizing_reflist.dispose();
		this.reflist.dispose();
		this.id = 0;
	}
	initObjectBinding(value) {
		const binding = {
			wrapped: 0,
			tag: null
		};
		this._bindingMap.set(value, binding);
		return binding;
	}
	getObjectBinding(value) {
		if (this._bindingMap.has(value)) {
			return this._bindingMap.get(value);
		}
		return this.initObjectBinding(value);
	}
	setInstanceData(data, finalize_cb, finalize_hint) {
		if (this.instanceData) {
			this.instanceData.dispose();
		}
		this.instanceData = TrackedFinalizer.create(this, finalize_cb, data, finalize_hint);
	}
	getInstanceData() {
		return this.instanceData ? this.instanceData.data() : 0;
	}
}
class NodeEnv extends Env {
	constructor(ctx, filename, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort, nodeBinding) {
		super(ctx, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort);
		this.filename = filename;
		this.nodeBinding = nodeBinding;
		this.destructing = false;
		this.finalizationScheduled = false;
	}
	deleteMe() {
		this.destructing = true;
		this.drainFinalizerQueue();
		super.deleteMe();
	}
	canCallIntoJs() {
		return super.canCallIntoJs() && this.ctx.canCallIntoJs();
	}
	triggerFatalException(err) {
		if (this.nodeBinding) {
			this.nodeBinding.napi.fatalException(err);
		}
		else {
			if (typeof process === 'object' && process !== null && typeof process._fatalException === 'function') {
				const handled = process._fatalException(err);
				if (!handled) {
					console.error(err);
					process.exit(1);
				}
			}
			else {
				throw err;
			}
		}
	}
	callbackIntoModule(enforceUncaughtExceptionPolicy, fn) {
		return this.callIntoModule(fn, (envObject, err) => {
			if (envObject.terminatedOrTerminating()) {
				return;
			}
			const hasProcess = typeof process === 'object' && process !== null;
			const hasForceFlag = hasProcess ? Boolean(process.execArgv && (process.execArgv.indexOf('--force-node-api-uncaught-exceptions-policy') !== -1)) : false;
			if (envObject.moduleApiVersion < 10 && !hasForceFlag && !enforceUncaughtExceptionPolicy) {
				const warn = hasProcess && typeof process.emitWarning === 'function'
					? process.emitWarning
					: function (warning, type, code) {
						if (warning instanceof Error) {
							console.warn(warning.toString());
						}
						else {
							const prefix = code ? `[${code}] ` : '';
							console.warn(`${prefix}${type || 'Warning'}: ${warning}`);
						}
					};
				warn('Uncaught Node-API callback exception detected, please run node with option --force-node-api-uncaught-exceptions-policy=true to handle those exceptions properly.', 'DeprecationWarning', 'DEP0168');
				return;
			}
			envObject.triggerFatalException(err);
		});
	}
	callFinalizer(cb, data, hint) {
		this.callFinalizerInternal(1, cb, data, hint);
	}
	callFinalizerInternal(forceUncaught, cb, data, hint) {
		const f = this.makeDynCall_vppp(cb);
		const env = this.id;
		const scope = this.ctx.openScope(this);
		try {
			this.callbackIntoModule(Boolean(forceUncaught), () => { f(env, data, hint); });
		}
		finally {
			this.ctx.closeScope(this, scope);
		}
	}
	enqueueFinalizer(finalizer) {
		super.enqueueFinalizer(finalizer);
		if (!this.finalizationScheduled && !this.destructing) {
			this.finalizationScheduled = true;
			this.ref();
			_setImmediate(() => {
				this.finalizationScheduled = false;
				this.unref();
				this.drainFinalizerQueue();
			});
		}
	}
	drainFinalizerQueue() {
		while (this.pendingFinalizers.length > 0) {
			const refTracker = this.pendingFinalizers.shift();
			refTracker.finalize();
		}
	}
}
function newEnv(ctx, filename, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort, nodeBinding) {
	moduleApiVersion = typeof moduleApiVersion !== 'number' ? NODE_API_DEFAULT_MODULE_API_VERSION : moduleApiVersion;
	if (moduleApiVersion < NODE_API_DEFAULT_MODULE_API_VERSION) {
		moduleApiVersion = NODE_API_DEFAULT_MODULE_API_VERSION;
	}
	else if (moduleApiVersion > NODE_API_SUPPORTED_VERSION_MAX && moduleApiVersion !== NAPI_VERSION_EXPERIMENTAL) {
		throwNodeApiVersionError(filename, moduleApiVersion);
	}
	const env = new NodeEnv(ctx, filename, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort, nodeBinding);
	ctx.envStore.add(env);
	ctx.addCleanupHook(env, () => { env.unref(); }, 0);
	return env;
}

class EmnapiError extends Error {
	constructor(message) {
		super(message);
		const ErrorConstructor = new.target;
		const proto = ErrorConstructor.prototype;
		if (!(this instanceof EmnapiError)) {
			const setPrototypeOf = Object.setPrototypeOf;
			if (typeof setPrototypeOf === 'function') {
				setPrototypeOf.call(Object, this, proto);
			}
			else {
				this.__proto__ = proto;
			}
			if (typeof Error.captureStackTrace === 'function') {
				Error.captureStackTrace(this, ErrorConstructor);
			}
		}
	}
}
Object.defineProperty(EmnapiError.prototype, 'name', {
	configurable: true,
	writable: true,
	value: 'EmnapiError'
});
class NotSupportWeakRefError extends EmnapiError {
	constructor(api, message) {
		super(`${api}: The current runtime does not support "FinalizationRegistry" and "WeakRef".${message ? ` ${message}` : ''}`);
	}
}
Object.defineProperty(NotSupportWeakRefError.prototype, 'name', {
	configurable: true,
	writable: true,
	value: 'NotSupportWeakRefError'
});
class NotSupportBufferError extends EmnapiError {
	constructor(api, message) {
		super(`${api}: The current runtime does not support "Buffer". Consider using buffer polyfill to make sure \`globalThis.Buffer\` is defined.${message ? ` ${message}` : ''}`);
	}
}
Object.defineProperty(NotSupportBufferError.prototype, 'name', {
	configurable: true,
	writable: true,
	value: 'NotSupportBufferError'
});

class StrongRef {
	constructor(value) {
		this._value = value;
	}
	deref() {
		return this._value;
	}
	dispose() {
		this._value = undefined;
	}
}
class Persistent {
	constructor(value) {
		this._ref = new StrongRef(value);
	}
	setWeak(param, callback) {
		if (!supportFinalizer || this._ref === undefined || this._ref instanceof WeakRef)
			return;
		const value = this._ref.deref();
		try {
			Persistent._registry.register(value, this, this);
			const weakRef = new WeakRef(value);
			this._ref.dispose();
			this._ref = weakRef;
			this._param = param;
			this._callback = callback;
		}
		catch (err) {
			if (typeof value === 'symbol') ;
			else {
				throw err;
			}
		}
	}
	clearWeak() {
		if (!supportFinalizer || this._ref === undefined)
			return;
		if (this._ref instanceof WeakRef) {
			try {
				Persistent._registry.unregister(this);
			}
			catch (_) { }
			this._param = undefined;
			this._callback = undefined;
			const value = this._ref.deref();
			if (value === undefined) {
				this._ref = value;
			}
			else {
				this._ref = new StrongRef(value);
			}
		}
	}
	reset() {
		if (supportFinalizer) {
			try {
				Persistent._registry.unregister(this);
			}
			catch (_) { }
		}
		this._param = undefined;
		this._callback = undefined;
		if (this._ref instanceof StrongRef) {
			this._ref.dispose();
		}
		this._ref = undefined;
	}
	isEmpty() {
		return this._ref === undefined;
	}
	deref() {
		if (this._ref === undefined)
			return undefined;
		return this._ref.deref();
	}
}
Persistent._registry = supportFinalizer
	? new FinalizationRegistry((value) => {
		value._ref = undefined;
		const callback = value._callback;
		const param = value._param;
		value._callback = undefined;
		value._param = undefined;
		if (typeof callback === 'function') {
			callback(param);
		}
	})
	: undefined;

var ReferenceOwnership;
(function (ReferenceOwnership) {
	ReferenceOwnership[ReferenceOwnership["kRuntime"] = 0] = "kRuntime";
	ReferenceOwnership[ReferenceOwnership["kUserland"] = 1] = "kUserland";
})(ReferenceOwnership || (ReferenceOwnership = {}));
function canBeHeldWeakly(value) {
	return value.isObject() || value.isFunction() || value.isSymbol();
}
class Reference extends RefTracker {
	static weakCallback(ref) {
		ref.persistent.reset();
		ref.invokeFinalizerFromGC();
	}
	static create(envObject, handle_id, initialRefcount, ownership, _unused1, _unused2, _unused3) {
		const ref = new Reference(envObject, handle_id, initialRefcount, ownership);
		envObject.ctx.refStore.add(ref);
		ref.link(envObject.reflist);
		return ref;
	}
	constructor(envObject, handle_id, initialRefcount, ownership) {
		super();
		this.envObject = envObject;
		this._refcount = initialRefcount;
		this._ownership = ownership;
		const handle = envObject.ctx.handleStore.get(handle_id);
		this.canBeWeak = canBeHeldWeakly(handle);
		this.persistent = new Persistent(handle.value);
		this.id = 0;
		if (initialRefcount === 0) {
			this._setWeak();
		}
	}
	ref() {
		if (this.persistent.isEmpty()) {
			return 0;
		}
		if (++this._refcount === 1 && this.canBeWeak) {
			this.persistent.clearWeak();
		}
		return this._refcount;
	}
	unref() {
		if (this.persistent.isEmpty() || this._refcount === 0) {
			return 0;
		}
		if (--this._refcount === 0) {
			this._setWeak();
		}
		return this._refcount;
	}
	get(envObject = this.envObject) {
		if (this.persistent.isEmpty()) {
			return 0;
		}
		const obj = this.persistent.deref();
		const handle = envObject.ensureHandle(obj);
		return handle.id;
	}
	resetFinalizer() { }
	data() { return 0; }
	refcount() { return this._refcount; }
	ownership() { return this._ownership; }
	callUserFinalizer() { }
	invokeFinalizerFromGC() {
		this.finalize();
	}
	_setWeak() {
		if (this.canBeWeak) {
			this.persistent.setWeak(this, Reference.weakCallback);
		}
		else {
			this.persistent.reset();
		}
	}
	finalize() {
		this.persistent.reset();
		const deleteMe = this._ownership === ReferenceOwnership.kRuntime;
		this.unlink();
		this.callUserFinalizer();
		if (deleteMe) {
			this.dispose();
		}
	}
	dispose() {
		if (this.id === 0)
			return;
		this.unlink();
		this.persistent.reset();
		this.envObject.ctx.refStore.remove(this.id);
		super.dispose();
		this.envObject = undefined;
		this.id = 0;
	}
}
class ReferenceWithData extends Reference {
	static create(envObject, value, initialRefcount, ownership, data) {
		const reference = new ReferenceWithData(envObject, value, initialRefcount, ownership, data);
		envObject.ctx.refStore.add(reference);
		reference.link(envObject.reflist);
		return reference;
	}
	constructor(envObject, value, initialRefcount, ownership, _data) {
		super(envObject, value, initialRefcount, ownership);
		this._data = _data;
	}
	data() {
		return this._data;
	}
}
class ReferenceWithFinalizer extends Reference {
	static create(envObject, value, initialRefcount, ownership, finalize_callback, finalize_data, finalize_hint) {
		const reference = new ReferenceWithFinalizer(envObject, value, initialRefcount, ownership, finalize_callback, finalize_data, finalize_hint);
		envObject.ctx.refStore.add(reference);
		reference.link(envObject.finalizing_reflist);
		return reference;
	}
	constructor(envObject, value, initialRefcount, ownership, finalize_callback, finalize_data, finalize_hint) {
		super(envObject, value, initialRefcount, ownership);
		this._finalizer = new Finalizer(envObject, finalize_callback, finalize_data, finalize_hint);
	}
	resetFinalizer() {
		this._finalizer.resetFinalizer();
	}
	data() {
		return this._finalizer.data();
	}
	callUserFinalizer() {
		this._finalizer.callFinalizer();
	}
	invokeFinalizerFromGC() {
		this._finalizer.envObject.invokeFinalizerFromGC(this);
	}
	dispose() {
		if (!this._finalizer)
			return;
		this._finalizer.envObject.dequeueFinalizer(this);
		this._finalizer.dispose();
		super.dispose();
		this._finalizer = undefined;
	}
}

class Deferred {
	static create(ctx, value) {
		const deferred = new Deferred(ctx, value);
		ctx.deferredStore.add(deferred);
		return deferred;
	}
	constructor(ctx, value) {
		this.id = 0;
		this.ctx = ctx;
		this.value = value;
	}
	resolve(value) {
		this.value.resolve(value);
		this.dispose();
	}
	reject(reason) {
		this.value.reject(reason);
		this.dispose();
	}
	dispose() {
		this.ctx.deferredStore.remove(this.id);
		this.id = 0;
		this.value = null;
		this.ctx = null;
	}
}

class Store {
	constructor() {
		this._values = [undefined];
		this._values.length = 4;
		this._size = 1;
		this._freeList = [];
	}
	add(value) {
		let id;
		if (this._freeList.length) {
			id = this._freeList.shift();
		}
		else {
			id = this._size;
			this._size++;
			const capacity = this._values.length;
			if (id >= capacity) {
				this._values.length = capacity + (capacity >> 1) + 16;
			}
		}
		value.id = id;
		this._values[id] = value;
	}
	get(id) {
		return this._values[id];
	}
	has(id) {
		return this._values[id] !== undefined;
	}
	remove(id) {
		const value = this._values[id];
		if (value) {
			value.id = 0;
			this._values[id] = undefined;
			this._freeList.push(Number(id));
		}
	}
	dispose() {
		for (let i = 1; i < this._size; ++i) {
			const value = this._values[i];
			value === null || value === void 0 ? void 0 : value.dispose();
		}
		this._values = [undefined];
		this._size = 1;
		this._freeList = [];
	}
}

const kMaxReasonableBytes = BigInt(1) << BigInt(60);
const kMinReasonableBytes = -kMaxReasonableBytes;
class ExternalMemory {
	constructor(onChange) {
		this.total = BigInt(0);
		this.onChange = onChange !== null && onChange !== void 0 ? onChange : null;
	}
	adjust(changeInBytes) {
		changeInBytes = BigInt(changeInBytes);
		if (!(kMinReasonableBytes <= changeInBytes && changeInBytes < kMaxReasonableBytes)) {
			throw new RangeError(`changeInBytes ${changeInBytes} is out of reasonable range`);
		}
		const old = this.total;
		this.total += changeInBytes;
		const amount = this.total;
		const onChange = this.onChange;
		if (changeInBytes) {
			onChange === null || onChange === void 0 ? void 0 : onChange(amount, old, changeInBytes);
		}
		return amount;
	}
}

class CleanupHookCallback {
	constructor(envObject, fn, arg, order) {
		this.envObject = envObject;
		this.fn = fn;
		this.arg = arg;
		this.order = order;
	}
}
class CleanupQueue {
	constructor() {
		this._cleanupHooks = [];
		this._cleanupHookCounter = 0;
	}
	empty() {
		return this._cleanupHooks.length === 0;
	}
	add(envObject, fn, arg) {
		if (this._cleanupHooks.filter((hook) => (hook.envObject === envObject && hook.fn === fn && hook.arg === arg)).length > 0) {
			throw new Error('Can not add same fn and arg twice');
		}
		this._cleanupHooks.push(new CleanupHookCallback(envObject, fn, arg, this._cleanupHookCounter++));
	}
	remove(envObject, fn, arg) {
		for (let i = 0; i < this._cleanupHooks.length; ++i) {
			const hook = this._cleanupHooks[i];
			if (hook.envObject === envObject && hook.fn === fn && hook.arg === arg) {
				this._cleanupHooks.splice(i, 1);
				return;
			}
		}
	}
	drain() {
		const hooks = this._cleanupHooks.slice();
		hooks.sort((a, b) => (b.order - a.order));
		for (let i = 0; i < hooks.length; ++i) {
			const cb = hooks[i];
			if (typeof cb.fn === 'number') {
				cb.envObject.makeDynCall_vp(cb.fn)(cb.arg);
			}
			else {
				cb.fn(cb.arg);
			}
			this._cleanupHooks.splice(this._cleanupHooks.indexOf(cb), 1);
		}
	}
	dispose() {
		this._cleanupHooks.length = 0;
		this._cleanupHookCounter = 0;
	}
}
class NodejsWaitingRequestCounter {
	constructor() {
		this.refHandle = new _MessageChannel().port1;
		this.count = 0;
	}
	increase() {
		if (this.count === 0) {
			if (this.refHandle.ref) {
				this.refHandle.ref();
			}
		}
		this.count++;
	}
	decrease() {
		if (this.count === 0)
			return;
		if (this.count === 1) {
			if (this.refHandle.unref) {
				this.refHandle.unref();
			}
		}
		this.count--;
	}
}
class Context {
	constructor(options) {
		this._isStopping = false;
		this._canCallIntoJs = true;
		this._suppressDestroy = false;
		this.envStore = new Store();
		this.scopeStore = new ScopeStore();
		this.refStore = new Store();
		this.deferredStore = new Store();
		this.handleStore = new HandleStore();
		this.feature = {
			supportReflect,
			supportFinalizer,
			supportWeakSymbol,
			supportBigInt,
			supportNewFunction,
			canSetFunctionName,
			setImmediate: _setImmediate,
			Buffer: _Buffer,
			MessageChannel: _MessageChannel
		};
		this.cleanupQueue = new CleanupQueue();
		this._externalMemory = new ExternalMemory(options === null || options === void 0 ? void 0 : options.onExternalMemoryChange);
		if (typeof process === 'object' && process !== null && typeof process.once === 'function') {
			this.refCounter = new NodejsWaitingRequestCounter();
			process.once('beforeExit', () => {
				if (!this._suppressDestroy) {
					this.destroy();
				}
			});
		}
	}
	suppressDestroy() {
		this._suppressDestroy = true;
	}
	getRuntimeVersions() {
		return {
			version,
			NODE_API_SUPPORTED_VERSION_MAX,
			NAPI_VERSION_EXPERIMENTAL,
			NODE_API_DEFAULT_MODULE_API_VERSION
		};
	}
	createNotSupportWeakRefError(api, message) {
		return new NotSupportWeakRefError(api, message);
	}
	createNotSupportBufferError(api, message) {
		return new NotSupportBufferError(api, message);
	}
	createReference(envObject, handle_id, initialRefcount, ownership) {
		return Reference.create(envObject, handle_id, initialRefcount, ownership);
	}
	createReferenceWithData(envObject, handle_id, initialRefcount, ownership, data) {
		return ReferenceWithData.create(envObject, handle_id, initialRefcount, ownership, data);
	}
	createReferenceWithFinalizer(envObject, handle_id, initialRefcount, ownership, finalize_callback = 0, finalize_data = 0, finalize_hint = 0) {
		return ReferenceWithFinalizer.create(envObject, handle_id, initialRefcount, ownership, finalize_callback, finalize_data, finalize_hint);
	}
	createDeferred(value) {
		return Deferred.create(this, value);
	}
	adjustAmountOfExternalAllocatedMemory(changeInBytes) {
		return this._externalMemory.adjust(changeInBytes);
	}
	createEnv(filename, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort, nodeBinding) {
		return newEnv(this, filename, moduleApiVersion, makeDynCall_vppp, makeDynCall_vp, abort, nodeBinding);
	}
	createTrackedFinalizer(envObject, finalize_callback, finalize_data, finalize_hint) {
		return TrackedFinalizer.create(envObject, finalize_callback, finalize_data, finalize_hint);
	}
	getCurrentScope() {
		return this.scopeStore.currentScope;
	}
	addToCurrentScope(value) {
		return this.scopeStore.currentScope.add(value);
	}
	openScope(envObject) {
		const scope = this.scopeStore.openScope(this.handleStore);
		if (envObject)
			envObject.openHandleScopes++;
		return scope;
	}
	closeScope(envObject, _scope) {
		if (envObject && envObject.openHandleScopes === 0)
			return;
		this.scopeStore.closeScope();
		if (envObject)
			envObject.openHandleScopes--;
	}
	ensureHandle(value) {
		switch (value) {
			case undefined: return HandleStore.UNDEFINED;
			case null: return HandleStore.NULL;
			case true: return HandleStore.TRUE;
			case false: return HandleStore.FALSE;
			case _global: return HandleStore.GLOBAL;
		}
		return this.addToCurrentScope(value);
	}
	addCleanupHook(envObject, fn, arg) {
		this.cleanupQueue.add(envObject, fn, arg);
	}
	removeCleanupHook(envObject, fn, arg) {
		this.cleanupQueue.remove(envObject, fn, arg);
	}
	runCleanup() {
		while (!this.cleanupQueue.empty()) {
			this.cleanupQueue.drain();
		}
	}
	increaseWaitingRequestCounter() {
		var _a;
		(_a = this.refCounter) === null || _a === void 0 ? void 0 : _a.increase();
	}
	decreaseWaitingRequestCounter() {
		var _a;
		(_a = this.refCounter) === null || _a === void 0 ? void 0 : _a.decrease();
	}
	setCanCallIntoJs(value) {
		this._canCallIntoJs = value;
	}
	setStopping(value) {
		this._isStopping = value;
	}
	canCallIntoJs() {
		return this._canCallIntoJs && !this._isStopping;
	}
	destroy() {
		this.setStopping(true);
		this.setCanCallIntoJs(false);
		this.runCleanup();
	}
}
let defaultContext;
function createContext(options) {
	return new Context(options);
}
function getDefaultContext() {
	if (!defaultContext) {
		defaultContext = createContext();
	}
	return defaultContext;
}

}),

57558:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
bJ: () => ( WASI)
});
var _WebAssembly = typeof WebAssembly !== "undefined" ? WebAssembly : typeof WXWebAssembly !== "undefined" ? WXWebAssembly : void 0;
if (!_WebAssembly) throw new Error("WebAssembly is not supported in this environment");
function validateObject(value, name) {
	if (value === null || typeof value !== "object") throw new TypeError(`${name} must be an object. Received ${value === null ? "null" : typeof value}`);
}
function validateArray(value, name) {
	if (!Array.isArray(value)) throw new TypeError(`${name} must be an array. Received ${value === null ? "null" : typeof value}`);
}
function validateBoolean(value, name) {
	if (typeof value !== "boolean") throw new TypeError(`${name} must be a boolean. Received ${value === null ? "null" : typeof value}`);
}
function validateString(value, name) {
	if (typeof value !== "string") throw new TypeError(`${name} must be a string. Received ${value === null ? "null" : typeof value}`);
}
function validateFunction(value, name) {
	if (typeof value !== "function") throw new TypeError(`${name} must be a function. Received ${value === null ? "null" : typeof value}`);
}
function validateUndefined(value, name) {
	if (value !== void 0) throw new TypeError(`${name} must be undefined. Received ${value === null ? "null" : typeof value}`);
}
function isPromiseLike(obj) {
	return !!(obj && (typeof obj === "object" || typeof obj === "function") && typeof obj.then === "function");
}
function wrapInstanceExports(exports, mapFn) {
	const newExports = Object.create(null);
	Object.keys(exports).forEach((name) => {
		const exportValue = exports[name];
		Object.defineProperty(newExports, name, {
			enumerable: true,
			value: mapFn(exportValue, name)
		});
	});
	return newExports;
}
function sleepBreakIf(delay, breakIf) {
	const end = Date.now() + delay;
	let ret = false;
	while (Date.now() < end) if (breakIf()) {
		ret = true;
		break;
	}
	return ret;
}
function unsharedSlice(view, start, end) {
	return typeof SharedArrayBuffer === "function" && view.buffer instanceof SharedArrayBuffer || Object.prototype.toString.call(view.buffer.constructor) === "[object SharedArrayBuffer]" ? view.slice(start, end) : view.subarray(start, end);
}
var ignoreNames = ( null && ([
	"asyncify_get_state",
	"asyncify_start_rewind",
	"asyncify_start_unwind",
	"asyncify_stop_rewind",
	"asyncify_stop_unwind"
]));
function tryAllocate(instance, wasm64, size, mallocName) {
	if (typeof instance.exports[mallocName] !== "function" || size <= 0) return {
		wasm64,
		dataPtr: 16,
		start: wasm64 ? 32 : 24,
		end: 1024
	};
	const malloc = instance.exports[mallocName];
	const dataPtr = wasm64 ? Number(malloc(BigInt(16) + BigInt(size))) : malloc(8 + size);
	if (dataPtr === 0) throw new Error("Allocate asyncify data failed");
	return wasm64 ? {
		wasm64,
		dataPtr,
		start: dataPtr + 16,
		end: dataPtr + 16 + size
	} : {
		wasm64,
		dataPtr,
		start: dataPtr + 8,
		end: dataPtr + 8 + size
	};
}
var Asyncify = class {
	constructor() {
		this.value = void 0;
		this.exports = void 0;
		this.dataPtr = 0;
	}
	init(memory, instance, options) {
		if (this.exports) throw new Error("Asyncify has been initialized");
		if (!(memory instanceof _WebAssembly.Memory)) throw new TypeError("Require WebAssembly.Memory object");
		const exports = instance.exports;
		for (let i = 0; i < ignoreNames.length; ++i) if (typeof exports[ignoreNames[i]] !== "function") throw new TypeError("Invalid asyncify wasm");
		let address;
		const wasm64 = Boolean(options.wasm64);
		if (!options.tryAllocate) address = {
			wasm64,
			dataPtr: 16,
			start: wasm64 ? 32 : 24,
			end: 1024
		};
		else if (options.tryAllocate === true) address = tryAllocate(instance, wasm64, 4096, "malloc");
		else {
			var _options$tryAllocate$, _options$tryAllocate$2;
			address = tryAllocate(instance, wasm64, (_options$tryAllocate$ = options.tryAllocate.size) !== null && _options$tryAllocate$ !== void 0 ? _options$tryAllocate$ : 4096, (_options$tryAllocate$2 = options.tryAllocate.name) !== null && _options$tryAllocate$2 !== void 0 ? _options$tryAllocate$2 : "malloc");
		}
		this.dataPtr = address.dataPtr;
		if (wasm64) new BigInt64Array(memory.buffer, this.dataPtr).set([BigInt(address.start), BigInt(address.end)]);
		else new Int32Array(memory.buffer, this.dataPtr).set([address.start, address.end]);
		this.exports = this.wrapExports(exports, options.wrapExports);
		const asyncifiedInstance = Object.create(_WebAssembly.Instance.prototype);
		Object.defineProperty(asyncifiedInstance, "exports", { value: this.exports });
		return asyncifiedInstance;
	}
	assertState() {
		if (this.exports.asyncify_get_state() !== 0) throw new Error("Asyncify state error");
	}
	wrapImportFunction(f) {
		const _this = this;
		return (function() {
			while (_this.exports.asyncify_get_state() === 2) {
				_this.exports.asyncify_stop_rewind();
				return _this.value;
			}
			_this.assertState();
			const v = f.apply(this, arguments);
			if (!isPromiseLike(v)) return v;
			_this.exports.asyncify_start_unwind(_this.dataPtr);
			_this.value = v;
		});
	}
	wrapImports(imports) {
		const importObject = {};
		Object.keys(imports).forEach((k) => {
			const mod = imports[k];
			const newModule = {};
			Object.keys(mod).forEach((name) => {
				const importValue = mod[name];
				if (typeof importValue === "function") newModule[name] = this.wrapImportFunction(importValue);
				else newModule[name] = importValue;
			});
			importObject[k] = newModule;
		});
		return importObject;
	}
	wrapExportFunction(f) {
		const _this = this;
		return (async function() {
			_this.assertState();
			let ret = f.apply(this, arguments);
			while (_this.exports.asyncify_get_state() === 1) {
				_this.exports.asyncify_stop_unwind();
				_this.value = await _this.value;
				_this.assertState();
				_this.exports.asyncify_start_rewind(_this.dataPtr);
				ret = f.call(this);
			}
			_this.assertState();
			return ret;
		});
	}
	wrapExports(exports, needWrap) {
		return wrapInstanceExports(exports, (exportValue, name) => {
			let ignore = ignoreNames.indexOf(name) !== -1 || typeof exportValue !== "function";
			if (Array.isArray(needWrap)) ignore = ignore || needWrap.indexOf(name) === -1;
			return ignore ? exportValue : this.wrapExportFunction(exportValue);
		});
	}
};
function validateImports(imports) {
	if (imports && typeof imports !== "object") throw new TypeError("imports must be an object or undefined");
}
function fetchWasm(urlOrBuffer, imports) {
	if (typeof wx !== "undefined" && typeof __wxConfig !== "undefined") return _WebAssembly.instantiate(urlOrBuffer, imports);
	return fetch(urlOrBuffer).then((response) => response.arrayBuffer()).then((buffer) => _WebAssembly.instantiate(buffer, imports));
}
function load(wasmInput, imports) {
	var _imports;
	validateImports(imports);
	imports = (_imports = imports) !== null && _imports !== void 0 ? _imports : {};
	let source;
	if (wasmInput instanceof ArrayBuffer || ArrayBuffer.isView(wasmInput)) return _WebAssembly.instantiate(wasmInput, imports);
	if (wasmInput instanceof _WebAssembly.Module) return _WebAssembly.instantiate(wasmInput, imports).then((instance) => {
		return {
			instance,
			module: wasmInput
		};
	});
	if (typeof wasmInput !== "string" && !(wasmInput instanceof URL)) throw new TypeError("Invalid source");
	if (typeof _WebAssembly.instantiateStreaming === "function") {
		let responsePromise;
		try {
			responsePromise = fetch(wasmInput);
			source = _WebAssembly.instantiateStreaming(responsePromise, imports).catch(() => {
				return fetchWasm(wasmInput, imports);
			});
		} catch (_) {
			source = fetchWasm(wasmInput, imports);
		}
	} else source = fetchWasm(wasmInput, imports);
	return source;
}
function asyncifyLoad(asyncify, urlOrBuffer, imports) {
	var _imports2;
	validateImports(imports);
	imports = (_imports2 = imports) !== null && _imports2 !== void 0 ? _imports2 : {};
	const asyncifyHelper = new Asyncify();
	imports = asyncifyHelper.wrapImports(imports);
	return load(urlOrBuffer, imports).then((source) => {
		var _imports$env;
		const memory = source.instance.exports.memory || ((_imports$env = imports.env) === null || _imports$env === void 0 ? void 0 : _imports$env.memory);
		return {
			module: source.module,
			instance: asyncifyHelper.init(memory, source.instance, asyncify)
		};
	});
}
function loadSync(wasmInput, imports) {
	var _imports3;
	validateImports(imports);
	imports = (_imports3 = imports) !== null && _imports3 !== void 0 ? _imports3 : {};
	let module;
	if (wasmInput instanceof ArrayBuffer || ArrayBuffer.isView(wasmInput)) module = new _WebAssembly.Module(wasmInput);
	else if (wasmInput instanceof WebAssembly.Module) module = wasmInput;
	else throw new TypeError("Invalid source");
	return {
		instance: new _WebAssembly.Instance(module, imports),
		module
	};
}
function asyncifyLoadSync(asyncify, buffer, imports) {
	var _imports4, _imports$env2;
	validateImports(imports);
	imports = (_imports4 = imports) !== null && _imports4 !== void 0 ? _imports4 : {};
	const asyncifyHelper = new Asyncify();
	imports = asyncifyHelper.wrapImports(imports);
	const source = loadSync(buffer, imports);
	const memory = source.instance.exports.memory || ((_imports$env2 = imports.env) === null || _imports$env2 === void 0 ? void 0 : _imports$env2.memory);
	return {
		module: source.module,
		instance: asyncifyHelper.init(memory, source.instance, asyncify)
	};
}
var CHAR_DOT = 46;
var CHAR_FORWARD_SLASH = 47;
var CHAR_BACKWARD_SLASH = 92;
var CHAR_COLON = 58;
var CHAR_UPPERCASE_A = 65;
var CHAR_UPPERCASE_Z = 90;
var CHAR_LOWERCASE_A = 97;
var CHAR_LOWERCASE_Z = 122;
function isPathSeparatorWin(code) {
	return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
}
function isWindowsDeviceRoot(code) {
	return code >= CHAR_UPPERCASE_A && code <= CHAR_UPPERCASE_Z || code >= CHAR_LOWERCASE_A && code <= CHAR_LOWERCASE_Z;
}
var _isWin32 = typeof process !== "undefined" && process.platform === "win32";
function resolveWin32(args) {
	let resolvedDevice = "";
	let resolvedTail = "";
	let resolvedAbsolute = false;
	for (let i = args.length - 1; i >= -1; i--) {
		let path;
		if (i >= 0) {
			path = args[i];
			validateString(path, "path");
			if (path.length === 0) continue;
		} else if (resolvedDevice.length === 0) path = typeof process !== "undefined" && typeof process.cwd === "function" ? process.cwd() : "";
		else {
			const envKey = `=${resolvedDevice}`;
			const env = typeof process !== "undefined" ? process.env : void 0;
			path = env && typeof env[envKey] === "string" ? env[envKey] : typeof process !== "undefined" && typeof process.cwd === "function" ? process.cwd() : "";
			if (path === void 0 || path.slice(0, 2).toLowerCase() !== resolvedDevice.toLowerCase() && path.charCodeAt(2) === CHAR_BACKWARD_SLASH) path = `${resolvedDevice}\\`;
		}
		const len = path.length;
		let rootEnd = 0;
		let device = "";
		let isAbsolute = false;
		const code = path.charCodeAt(0);
		if (len === 1) {
			if (isPathSeparatorWin(code)) {
				rootEnd = 1;
				isAbsolute = true;
			}
		} else if (isPathSeparatorWin(code)) {
			isAbsolute = true;
			if (isPathSeparatorWin(path.charCodeAt(1))) {
				let j = 2;
				let last = j;
				while (j < len && !isPathSeparatorWin(path.charCodeAt(j))) j++;
				if (j < len && j !== last) {
					const firstPart = path.slice(last, j);
					last = j;
					while (j < len && isPathSeparatorWin(path.charCodeAt(j))) j++;
					if (j < len && j !== last) {
						last = j;
						while (j < len && !isPathSeparatorWin(path.charCodeAt(j))) j++;
						if (j === len || j !== last) {
							device = `\\\\${firstPart}\\${path.slice(last, j)}`;
							rootEnd = j;
						}
					}
				}
			} else rootEnd = 1;
		} else if (isWindowsDeviceRoot(code) && path.charCodeAt(1) === CHAR_COLON) {
			device = path.slice(0, 2);
			rootEnd = 2;
			if (len > 2 && isPathSeparatorWin(path.charCodeAt(2))) {
				isAbsolute = true;
				rootEnd = 3;
			}
		}
		if (device.length > 0) {
			if (resolvedDevice.length > 0) {
				if (device.toLowerCase() !== resolvedDevice.toLowerCase()) continue;
			} else resolvedDevice = device;
		}
		if (resolvedAbsolute) {
			if (resolvedDevice.length > 0) break;
		} else {
			resolvedTail = `${path.slice(rootEnd)}\\${resolvedTail}`;
			resolvedAbsolute = isAbsolute;
			if (isAbsolute && resolvedDevice.length > 0) break;
		}
	}
	resolvedTail = normalizeString(resolvedTail, !resolvedAbsolute, "\\", isPathSeparatorWin);
	return resolvedDevice + (resolvedAbsolute ? "\\" : "") + resolvedTail || ".";
}
function isPosixPathSeparator(code) {
	return code === CHAR_FORWARD_SLASH;
}
function normalizeString(path, allowAboveRoot, separator, isPathSeparator) {
	let res = "";
	let lastSegmentLength = 0;
	let lastSlash = -1;
	let dots = 0;
	let code = 0;
	for (let i = 0; i <= path.length; ++i) {
		if (i < path.length) code = path.charCodeAt(i);
		else if (isPathSeparator(code)) break;
		else code = CHAR_FORWARD_SLASH;
		if (isPathSeparator(code)) {
			if (lastSlash === i - 1 || dots === 1) {} else if (dots === 2) {
				if (res.length < 2 || lastSegmentLength !== 2 || res.charCodeAt(res.length - 1) !== CHAR_DOT || res.charCodeAt(res.length - 2) !== CHAR_DOT) {
					if (res.length > 2) {
						const lastSlashIndex = res.indexOf(separator);
						if (lastSlashIndex === -1) {
							res = "";
							lastSegmentLength = 0;
						} else {
							res = res.slice(0, lastSlashIndex);
							lastSegmentLength = res.length - 1 - res.indexOf(separator);
						}
						lastSlash = i;
						dots = 0;
						continue;
					} else if (res.length !== 0) {
						res = "";
						lastSegmentLength = 0;
						lastSlash = i;
						dots = 0;
						continue;
					}
				}
				if (allowAboveRoot) {
					res += res.length > 0 ? `${separator}..` : "..";
					lastSegmentLength = 2;
				}
			} else {
				if (res.length > 0) res += `${separator}${path.slice(lastSlash + 1, i)}`;
				else res = path.slice(lastSlash + 1, i);
				lastSegmentLength = i - lastSlash - 1;
			}
			lastSlash = i;
			dots = 0;
		} else if (code === CHAR_DOT && dots !== -1) ++dots;
		else dots = -1;
	}
	return res;
}
function resolve(...args) {
	if (_isWin32) return resolveWin32(args);
	let resolvedPath = "";
	let resolvedAbsolute = false;
	for (let i = args.length - 1; i >= -1 && !resolvedAbsolute; i--) {
		const path = i >= 0 ? args[i] : "/";
		validateString(path, "path");
		if (path.length === 0) continue;
		resolvedPath = `${path}/${resolvedPath}`;
		resolvedAbsolute = path.charCodeAt(0) === CHAR_FORWARD_SLASH;
	}
	resolvedPath = normalizeString(resolvedPath, !resolvedAbsolute, "/", isPosixPathSeparator);
	if (resolvedAbsolute) return `/${resolvedPath}`;
	return resolvedPath.length > 0 ? resolvedPath : ".";
}
var WasiErrno = function(WasiErrno) {
	WasiErrno[WasiErrno["ESUCCESS"] = 0] = "ESUCCESS";
	WasiErrno[WasiErrno["E2BIG"] = 1] = "E2BIG";
	WasiErrno[WasiErrno["EACCES"] = 2] = "EACCES";
	WasiErrno[WasiErrno["EADDRINUSE"] = 3] = "EADDRINUSE";
	WasiErrno[WasiErrno["EADDRNOTAVAIL"] = 4] = "EADDRNOTAVAIL";
	WasiErrno[WasiErrno["EAFNOSUPPORT"] = 5] = "EAFNOSUPPORT";
	WasiErrno[WasiErrno["EAGAIN"] = 6] = "EAGAIN";
	WasiErrno[WasiErrno["EALREADY"] = 7] = "EALREADY";
	WasiErrno[WasiErrno["EBADF"] = 8] = "EBADF";
	WasiErrno[WasiErrno["EBADMSG"] = 9] = "EBADMSG";
	WasiErrno[WasiErrno["EBUSY"] = 10] = "EBUSY";
	WasiErrno[WasiErrno["ECANCELED"] = 11] = "ECANCELED";
	WasiErrno[WasiErrno["ECHILD"] = 12] = "ECHILD";
	WasiErrno[WasiErrno["ECONNABORTED"] = 13] = "ECONNABORTED";
	WasiErrno[WasiErrno["ECONNREFUSED"] = 14] = "ECONNREFUSED";
	WasiErrno[WasiErrno["ECONNRESET"] = 15] = "ECONNRESET";
	WasiErrno[WasiErrno["EDEADLK"] = 16] = "EDEADLK";
	WasiErrno[WasiErrno["EDESTADDRREQ"] = 17] = "EDESTADDRREQ";
	WasiErrno[WasiErrno["EDOM"] = 18] = "EDOM";
	WasiErrno[WasiErrno["EDQUOT"] = 19] = "EDQUOT";
	WasiErrno[WasiErrno["EEXIST"] = 20] = "EEXIST";
	WasiErrno[WasiErrno["EFAULT"] = 21] = "EFAULT";
	WasiErrno[WasiErrno["EFBIG"] = 22] = "EFBIG";
	WasiErrno[WasiErrno["EHOSTUNREACH"] = 23] = "EHOSTUNREACH";
	WasiErrno[WasiErrno["EIDRM"] = 24] = "EIDRM";
	WasiErrno[WasiErrno["EILSEQ"] = 25] = "EILSEQ";
	WasiErrno[WasiErrno["EINPROGRESS"] = 26] = "EINPROGRESS";
	WasiErrno[WasiErrno["EINTR"] = 27] = "EINTR";
	WasiErrno[WasiErrno["EINVAL"] = 28] = "EINVAL";
	WasiErrno[WasiErrno["EIO"] = 29] = "EIO";
	WasiErrno[WasiErrno["EISCONN"] = 30] = "EISCONN";
	WasiErrno[WasiErrno["EISDIR"] = 31] = "EISDIR";
	WasiErrno[WasiErrno["ELOOP"] = 32] = "ELOOP";
	WasiErrno[WasiErrno["EMFILE"] = 33] = "EMFILE";
	WasiErrno[WasiErrno["EMLINK"] = 34] = "EMLINK";
	WasiErrno[WasiErrno["EMSGSIZE"] = 35] = "EMSGSIZE";
	WasiErrno[WasiErrno["EMULTIHOP"] = 36] = "EMULTIHOP";
	WasiErrno[WasiErrno["ENAMETOOLONG"] = 37] = "ENAMETOOLONG";
	WasiErrno[WasiErrno["ENETDOWN"] = 38] = "ENETDOWN";
	WasiErrno[WasiErrno["ENETRESET"] = 39] = "ENETRESET";
	WasiErrno[WasiErrno["ENETUNREACH"] = 40] = "ENETUNREACH";
	WasiErrno[WasiErrno["ENFILE"] = 41] = "ENFILE";
	WasiErrno[WasiErrno["ENOBUFS"] = 42] = "ENOBUFS";
	WasiErrno[WasiErrno["ENODEV"] = 43] = "ENODEV";
	WasiErrno[WasiErrno["ENOENT"] = 44] = "ENOENT";
	WasiErrno[WasiErrno["ENOEXEC"] = 45] = "ENOEXEC";
	WasiErrno[WasiErrno["ENOLCK"] = 46] = "ENOLCK";
	WasiErrno[WasiErrno["ENOLINK"] = 47] = "ENOLINK";
	WasiErrno[WasiErrno["ENOMEM"] = 48] = "ENOMEM";
	WasiErrno[WasiErrno["ENOMSG"] = 49] = "ENOMSG";
	WasiErrno[WasiErrno["ENOPROTOOPT"] = 50] = "ENOPROTOOPT";
	WasiErrno[WasiErrno["ENOSPC"] = 51] = "ENOSPC";
	WasiErrno[WasiErrno["ENOSYS"] = 52] = "ENOSYS";
	WasiErrno[WasiErrno["ENOTCONN"] = 53] = "ENOTCONN";
	WasiErrno[WasiErrno["ENOTDIR"] = 54] = "ENOTDIR";
	WasiErrno[WasiErrno["ENOTEMPTY"] = 55] = "ENOTEMPTY";
	WasiErrno[WasiErrno["ENOTRECOVERABLE"] = 56] = "ENOTRECOVERABLE";
	WasiErrno[WasiErrno["ENOTSOCK"] = 57] = "ENOTSOCK";
	WasiErrno[WasiErrno["ENOTSUP"] = 58] = "ENOTSUP";
	WasiErrno[WasiErrno["ENOTTY"] = 59] = "ENOTTY";
	WasiErrno[WasiErrno["ENXIO"] = 60] = "ENXIO";
	WasiErrno[WasiErrno["EOVERFLOW"] = 61] = "EOVERFLOW";
	WasiErrno[WasiErrno["EOWNERDEAD"] = 62] = "EOWNERDEAD";
	WasiErrno[WasiErrno["EPERM"] = 63] = "EPERM";
	WasiErrno[WasiErrno["EPIPE"] = 64] = "EPIPE";
	WasiErrno[WasiErrno["EPROTO"] = 65] = "EPROTO";
	WasiErrno[WasiErrno["EPROTONOSUPPORT"] = 66] = "EPROTONOSUPPORT";
	WasiErrno[WasiErrno["EPROTOTYPE"] = 67] = "EPROTOTYPE";
	WasiErrno[WasiErrno["ERANGE"] = 68] = "ERANGE";
	WasiErrno[WasiErrno["EROFS"] = 69] = "EROFS";
	WasiErrno[WasiErrno["ESPIPE"] = 70] = "ESPIPE";
	WasiErrno[WasiErrno["ESRCH"] = 71] = "ESRCH";
	WasiErrno[WasiErrno["ESTALE"] = 72] = "ESTALE";
	WasiErrno[WasiErrno["ETIMEDOUT"] = 73] = "ETIMEDOUT";
	WasiErrno[WasiErrno["ETXTBSY"] = 74] = "ETXTBSY";
	WasiErrno[WasiErrno["EXDEV"] = 75] = "EXDEV";
	WasiErrno[WasiErrno["ENOTCAPABLE"] = 76] = "ENOTCAPABLE";
	return WasiErrno;
}({});
var WasiFileType = function(WasiFileType) {
	WasiFileType[WasiFileType["UNKNOWN"] = 0] = "UNKNOWN";
	WasiFileType[WasiFileType["BLOCK_DEVICE"] = 1] = "BLOCK_DEVICE";
	WasiFileType[WasiFileType["CHARACTER_DEVICE"] = 2] = "CHARACTER_DEVICE";
	WasiFileType[WasiFileType["DIRECTORY"] = 3] = "DIRECTORY";
	WasiFileType[WasiFileType["REGULAR_FILE"] = 4] = "REGULAR_FILE";
	WasiFileType[WasiFileType["SOCKET_DGRAM"] = 5] = "SOCKET_DGRAM";
	WasiFileType[WasiFileType["SOCKET_STREAM"] = 6] = "SOCKET_STREAM";
	WasiFileType[WasiFileType["SYMBOLIC_LINK"] = 7] = "SYMBOLIC_LINK";
	return WasiFileType;
}({});
var WasiRights = {
	FD_DATASYNC: BigInt(1) << BigInt(0),
	FD_READ: BigInt(1) << BigInt(1),
	FD_SEEK: BigInt(1) << BigInt(2),
	FD_FDSTAT_SET_FLAGS: BigInt(1) << BigInt(3),
	FD_SYNC: BigInt(1) << BigInt(4),
	FD_TELL: BigInt(1) << BigInt(5),
	FD_WRITE: BigInt(1) << BigInt(6),
	FD_ADVISE: BigInt(1) << BigInt(7),
	FD_ALLOCATE: BigInt(1) << BigInt(8),
	PATH_CREATE_DIRECTORY: BigInt(1) << BigInt(9),
	PATH_CREATE_FILE: BigInt(1) << BigInt(10),
	PATH_LINK_SOURCE: BigInt(1) << BigInt(11),
	PATH_LINK_TARGET: BigInt(1) << BigInt(12),
	PATH_OPEN: BigInt(1) << BigInt(13),
	FD_READDIR: BigInt(1) << BigInt(14),
	PATH_READLINK: BigInt(1) << BigInt(15),
	PATH_RENAME_SOURCE: BigInt(1) << BigInt(16),
	PATH_RENAME_TARGET: BigInt(1) << BigInt(17),
	PATH_FILESTAT_GET: BigInt(1) << BigInt(18),
	PATH_FILESTAT_SET_SIZE: BigInt(1) << BigInt(19),
	PATH_FILESTAT_SET_TIMES: BigInt(1) << BigInt(20),
	FD_FILESTAT_GET: BigInt(1) << BigInt(21),
	FD_FILESTAT_SET_SIZE: BigInt(1) << BigInt(22),
	FD_FILESTAT_SET_TIMES: BigInt(1) << BigInt(23),
	PATH_SYMLINK: BigInt(1) << BigInt(24),
	PATH_REMOVE_DIRECTORY: BigInt(1) << BigInt(25),
	PATH_UNLINK_FILE: BigInt(1) << BigInt(26),
	POLL_FD_READWRITE: BigInt(1) << BigInt(27),
	SOCK_SHUTDOWN: BigInt(1) << BigInt(28),
	SOCK_ACCEPT: BigInt(1) << BigInt(29)
};
var WasiWhence = function(WasiWhence) {
	WasiWhence[WasiWhence["SET"] = 0] = "SET";
	WasiWhence[WasiWhence["CUR"] = 1] = "CUR";
	WasiWhence[WasiWhence["END"] = 2] = "END";
	return WasiWhence;
}({});
var FileControlFlag = function(FileControlFlag) {
	FileControlFlag[FileControlFlag["O_RDONLY"] = 0] = "O_RDONLY";
	FileControlFlag[FileControlFlag["O_WRONLY"] = 1] = "O_WRONLY";
	FileControlFlag[FileControlFlag["O_RDWR"] = 2] = "O_RDWR";
	FileControlFlag[FileControlFlag["O_CREAT"] = 64] = "O_CREAT";
	FileControlFlag[FileControlFlag["O_EXCL"] = 128] = "O_EXCL";
	FileControlFlag[FileControlFlag["O_NOCTTY"] = 256] = "O_NOCTTY";
	FileControlFlag[FileControlFlag["O_TRUNC"] = 512] = "O_TRUNC";
	FileControlFlag[FileControlFlag["O_APPEND"] = 1024] = "O_APPEND";
	FileControlFlag[FileControlFlag["O_DIRECTORY"] = 65536] = "O_DIRECTORY";
	FileControlFlag[FileControlFlag["O_NOATIME"] = 262144] = "O_NOATIME";
	FileControlFlag[FileControlFlag["O_NOFOLLOW"] = 131072] = "O_NOFOLLOW";
	FileControlFlag[FileControlFlag["O_SYNC"] = 1052672] = "O_SYNC";
	FileControlFlag[FileControlFlag["O_DIRECT"] = 16384] = "O_DIRECT";
	FileControlFlag[FileControlFlag["O_NONBLOCK"] = 2048] = "O_NONBLOCK";
	return FileControlFlag;
}({});
var WasiFileControlFlag = function(WasiFileControlFlag) {
	WasiFileControlFlag[WasiFileControlFlag["O_CREAT"] = 1] = "O_CREAT";
	WasiFileControlFlag[WasiFileControlFlag["O_DIRECTORY"] = 2] = "O_DIRECTORY";
	WasiFileControlFlag[WasiFileControlFlag["O_EXCL"] = 4] = "O_EXCL";
	WasiFileControlFlag[WasiFileControlFlag["O_TRUNC"] = 8] = "O_TRUNC";
	return WasiFileControlFlag;
}({});
var WasiFdFlag = function(WasiFdFlag) {
	WasiFdFlag[WasiFdFlag["APPEND"] = 1] = "APPEND";
	WasiFdFlag[WasiFdFlag["DSYNC"] = 2] = "DSYNC";
	WasiFdFlag[WasiFdFlag["NONBLOCK"] = 4] = "NONBLOCK";
	WasiFdFlag[WasiFdFlag["RSYNC"] = 8] = "RSYNC";
	WasiFdFlag[WasiFdFlag["SYNC"] = 16] = "SYNC";
	return WasiFdFlag;
}({});
var WasiClockid = function(WasiClockid) {
	WasiClockid[WasiClockid["REALTIME"] = 0] = "REALTIME";
	WasiClockid[WasiClockid["MONOTONIC"] = 1] = "MONOTONIC";
	WasiClockid[WasiClockid["PROCESS_CPUTIME_ID"] = 2] = "PROCESS_CPUTIME_ID";
	WasiClockid[WasiClockid["THREAD_CPUTIME_ID"] = 3] = "THREAD_CPUTIME_ID";
	return WasiClockid;
}({});
var WasiFstFlag = function(WasiFstFlag) {
	WasiFstFlag[WasiFstFlag["SET_ATIM"] = 1] = "SET_ATIM";
	WasiFstFlag[WasiFstFlag["SET_ATIM_NOW"] = 2] = "SET_ATIM_NOW";
	WasiFstFlag[WasiFstFlag["SET_MTIM"] = 4] = "SET_MTIM";
	WasiFstFlag[WasiFstFlag["SET_MTIM_NOW"] = 8] = "SET_MTIM_NOW";
	return WasiFstFlag;
}({});
var WasiEventType = function(WasiEventType) {
	WasiEventType[WasiEventType["CLOCK"] = 0] = "CLOCK";
	WasiEventType[WasiEventType["FD_READ"] = 1] = "FD_READ";
	WasiEventType[WasiEventType["FD_WRITE"] = 2] = "FD_WRITE";
	return WasiEventType;
}({});
var WasiSubclockflags = function(WasiSubclockflags) {
	WasiSubclockflags[WasiSubclockflags["ABSTIME"] = 1] = "ABSTIME";
	return WasiSubclockflags;
}({});
function strerror(errno) {
	switch (errno) {
		case WasiErrno.ESUCCESS: return "Success";
		case WasiErrno.E2BIG: return "Argument list too long";
		case WasiErrno.EACCES: return "Permission denied";
		case WasiErrno.EADDRINUSE: return "Address in use";
		case WasiErrno.EADDRNOTAVAIL: return "Address not available";
		case WasiErrno.EAFNOSUPPORT: return "Address family not supported by protocol";
		case WasiErrno.EAGAIN: return "Resource temporarily unavailable";
		case WasiErrno.EALREADY: return "Operation already in progress";
		case WasiErrno.EBADF: return "Bad file descriptor";
		case WasiErrno.EBADMSG: return "Bad message";
		case WasiErrno.EBUSY: return "Resource busy";
		case WasiErrno.ECANCELED: return "Operation canceled";
		case WasiErrno.ECHILD: return "No child process";
		case WasiErrno.ECONNABORTED: return "Connection aborted";
		case WasiErrno.ECONNREFUSED: return "Connection refused";
		case WasiErrno.ECONNRESET: return "Connection reset by peer";
		case WasiErrno.EDEADLK: return "Resource deadlock would occur";
		case WasiErrno.EDESTADDRREQ: return "Destination address required";
		case WasiErrno.EDOM: return "Domain error";
		case WasiErrno.EDQUOT: return "Quota exceeded";
		case WasiErrno.EEXIST: return "File exists";
		case WasiErrno.EFAULT: return "Bad address";
		case WasiErrno.EFBIG: return "File too large";
		case WasiErrno.EHOSTUNREACH: return "Host is unreachable";
		case WasiErrno.EIDRM: return "Identifier removed";
		case WasiErrno.EILSEQ: return "Illegal byte sequence";
		case WasiErrno.EINPROGRESS: return "Operation in progress";
		case WasiErrno.EINTR: return "Interrupted system call";
		case WasiErrno.EINVAL: return "Invalid argument";
		case WasiErrno.EIO: return "I/O error";
		case WasiErrno.EISCONN: return "Socket is connected";
		case WasiErrno.EISDIR: return "Is a directory";
		case WasiErrno.ELOOP: return "Symbolic link loop";
		case WasiErrno.EMFILE: return "No file descriptors available";
		case WasiErrno.EMLINK: return "Too many links";
		case WasiErrno.EMSGSIZE: return "Message too large";
		case WasiErrno.EMULTIHOP: return "Multihop attempted";
		case WasiErrno.ENAMETOOLONG: return "Filename too long";
		case WasiErrno.ENETDOWN: return "Network is down";
		case WasiErrno.ENETRESET: return "Connection reset by network";
		case WasiErrno.ENETUNREACH: return "Network unreachable";
		case WasiErrno.ENFILE: return "Too many files open in system";
		case WasiErrno.ENOBUFS: return "No buffer space available";
		case WasiErrno.ENODEV: return "No such device";
		case WasiErrno.ENOENT: return "No such file or directory";
		case WasiErrno.ENOEXEC: return "Exec format error";
		case WasiErrno.ENOLCK: return "No locks available";
		case WasiErrno.ENOLINK: return "Link has been severed";
		case WasiErrno.ENOMEM: return "Out of memory";
		case WasiErrno.ENOMSG: return "No message of the desired type";
		case WasiErrno.ENOPROTOOPT: return "Protocol not available";
		case WasiErrno.ENOSPC: return "No space left on device";
		case WasiErrno.ENOSYS: return "Function not implemented";
		case WasiErrno.ENOTCONN: return "Socket not connected";
		case WasiErrno.ENOTDIR: return "Not a directory";
		case WasiErrno.ENOTEMPTY: return "Directory not empty";
		case WasiErrno.ENOTRECOVERABLE: return "State not recoverable";
		case WasiErrno.ENOTSOCK: return "Not a socket";
		case WasiErrno.ENOTSUP: return "Not supported";
		case WasiErrno.ENOTTY: return "Not a tty";
		case WasiErrno.ENXIO: return "No such device or address";
		case WasiErrno.EOVERFLOW: return "Value too large for data type";
		case WasiErrno.EOWNERDEAD: return "Previous owner died";
		case WasiErrno.EPERM: return "Operation not permitted";
		case WasiErrno.EPIPE: return "Broken pipe";
		case WasiErrno.EPROTO: return "Protocol error";
		case WasiErrno.EPROTONOSUPPORT: return "Protocol not supported";
		case WasiErrno.EPROTOTYPE: return "Protocol wrong type for socket";
		case WasiErrno.ERANGE: return "Result not representable";
		case WasiErrno.EROFS: return "Read-only file system";
		case WasiErrno.ESPIPE: return "Invalid seek";
		case WasiErrno.ESRCH: return "No such process";
		case WasiErrno.ESTALE: return "Stale file handle";
		case WasiErrno.ETIMEDOUT: return "Operation timed out";
		case WasiErrno.ETXTBSY: return "Text file busy";
		case WasiErrno.EXDEV: return "Cross-device link";
		case WasiErrno.ENOTCAPABLE: return "Capabilities insufficient";
		default: return "Unknown error";
	}
}
var WasiError = class extends Error {
	constructor(message, errno) {
		super(message);
		this.errno = errno;
	}
	getErrorMessage() {
		return strerror(this.errno);
	}
};
Object.defineProperty(WasiError.prototype, "name", {
	configurable: true,
	writable: true,
	value: "WasiError"
});
var RIGHTS_ALL = WasiRights.FD_DATASYNC | WasiRights.FD_READ | WasiRights.FD_SEEK | WasiRights.FD_FDSTAT_SET_FLAGS | WasiRights.FD_SYNC | WasiRights.FD_TELL | WasiRights.FD_WRITE | WasiRights.FD_ADVISE | WasiRights.FD_ALLOCATE | WasiRights.PATH_CREATE_DIRECTORY | WasiRights.PATH_CREATE_FILE | WasiRights.PATH_LINK_SOURCE | WasiRights.PATH_LINK_TARGET | WasiRights.PATH_OPEN | WasiRights.FD_READDIR | WasiRights.PATH_READLINK | WasiRights.PATH_RENAME_SOURCE | WasiRights.PATH_RENAME_TARGET | WasiRights.PATH_FILESTAT_GET | WasiRights.PATH_FILESTAT_SET_SIZE | WasiRights.PATH_FILESTAT_SET_TIMES | WasiRights.FD_FILESTAT_GET | WasiRights.FD_FILESTAT_SET_TIMES | WasiRights.FD_FILESTAT_SET_SIZE | WasiRights.PATH_SYMLINK | WasiRights.PATH_UNLINK_FILE | WasiRights.PATH_REMOVE_DIRECTORY | WasiRights.POLL_FD_READWRITE | WasiRights.SOCK_SHUTDOWN | WasiRights.SOCK_ACCEPT;
var BLOCK_DEVICE_BASE = RIGHTS_ALL;
var BLOCK_DEVICE_INHERITING = RIGHTS_ALL;
var CHARACTER_DEVICE_BASE = RIGHTS_ALL;
var CHARACTER_DEVICE_INHERITING = RIGHTS_ALL;
var REGULAR_FILE_BASE = WasiRights.FD_DATASYNC | WasiRights.FD_READ | WasiRights.FD_SEEK | WasiRights.FD_FDSTAT_SET_FLAGS | WasiRights.FD_SYNC | WasiRights.FD_TELL | WasiRights.FD_WRITE | WasiRights.FD_ADVISE | WasiRights.FD_ALLOCATE | WasiRights.FD_FILESTAT_GET | WasiRights.FD_FILESTAT_SET_SIZE | WasiRights.FD_FILESTAT_SET_TIMES | WasiRights.POLL_FD_READWRITE;
var REGULAR_FILE_INHERITING = BigInt(0);
var DIRECTORY_BASE = WasiRights.FD_FDSTAT_SET_FLAGS | WasiRights.FD_SYNC | WasiRights.FD_ADVISE | WasiRights.PATH_CREATE_DIRECTORY | WasiRights.PATH_CREATE_FILE | WasiRights.PATH_LINK_SOURCE | WasiRights.PATH_LINK_TARGET | WasiRights.PATH_OPEN | WasiRights.FD_READDIR | WasiRights.PATH_READLINK | WasiRights.PATH_RENAME_SOURCE | WasiRights.PATH_RENAME_TARGET | WasiRights.PATH_FILESTAT_GET | WasiRights.PATH_FILESTAT_SET_SIZE | WasiRights.PATH_FILESTAT_SET_TIMES | WasiRights.FD_FILESTAT_GET | WasiRights.FD_FILESTAT_SET_TIMES | WasiRights.PATH_SYMLINK | WasiRights.PATH_UNLINK_FILE | WasiRights.PATH_REMOVE_DIRECTORY | WasiRights.POLL_FD_READWRITE;
var DIRECTORY_INHERITING = DIRECTORY_BASE | REGULAR_FILE_BASE;
var SOCKET_BASE = WasiRights.FD_READ | WasiRights.FD_FDSTAT_SET_FLAGS | WasiRights.FD_WRITE | WasiRights.FD_FILESTAT_GET | WasiRights.POLL_FD_READWRITE | WasiRights.SOCK_SHUTDOWN;
var SOCKET_INHERITING = RIGHTS_ALL;
var TTY_BASE = WasiRights.FD_READ | WasiRights.FD_FDSTAT_SET_FLAGS | WasiRights.FD_WRITE | WasiRights.FD_FILESTAT_GET | WasiRights.POLL_FD_READWRITE;
var TTY_INHERITING = BigInt(0);
function getRights(stdio, fd, flags, type) {
	const ret = {
		base: BigInt(0),
		inheriting: BigInt(0)
	};
	if (type === WasiFileType.UNKNOWN) throw new WasiError("Unknown file type", WasiErrno.EINVAL);
	switch (type) {
		case WasiFileType.REGULAR_FILE:
			ret.base = REGULAR_FILE_BASE;
			ret.inheriting = REGULAR_FILE_INHERITING;
			break;
		case WasiFileType.DIRECTORY:
			ret.base = DIRECTORY_BASE;
			ret.inheriting = DIRECTORY_INHERITING;
			break;
		case WasiFileType.SOCKET_STREAM:
		case WasiFileType.SOCKET_DGRAM:
			ret.base = SOCKET_BASE;
			ret.inheriting = SOCKET_INHERITING;
			break;
		case WasiFileType.CHARACTER_DEVICE:
			if (stdio.indexOf(fd) !== -1) {
				ret.base = TTY_BASE;
				ret.inheriting = TTY_INHERITING;
			} else {
				ret.base = CHARACTER_DEVICE_BASE;
				ret.inheriting = CHARACTER_DEVICE_INHERITING;
			}
			break;
		case WasiFileType.BLOCK_DEVICE:
			ret.base = BLOCK_DEVICE_BASE;
			ret.inheriting = BLOCK_DEVICE_INHERITING;
			break;
		default:
			ret.base = BigInt(0);
			ret.inheriting = BigInt(0);
	}
	const read_or_write_only = flags & 3;
	if (read_or_write_only === 0) ret.base &= ~WasiRights.FD_WRITE;
	else if (read_or_write_only === 1) ret.base &= ~WasiRights.FD_READ;
	return ret;
}
function concatBuffer(buffers, size) {
	let total = 0;
	if (typeof size === "number" && size >= 0) total = size;
	else for (let i = 0; i < buffers.length; i++) {
		const buffer = buffers[i];
		total += buffer.length;
	}
	let pos = 0;
	const ret = new Uint8Array(total);
	for (let i = 0; i < buffers.length; i++) {
		const buffer = buffers[i];
		ret.set(buffer, pos);
		pos += buffer.length;
	}
	return ret;
}
var FileDescriptor = class {
	constructor(id, fd, path, realPath, type, rightsBase, rightsInheriting, preopen) {
		this.id = id;
		this.fd = fd;
		this.path = path;
		this.realPath = realPath;
		this.type = type;
		this.rightsBase = rightsBase;
		this.rightsInheriting = rightsInheriting;
		this.preopen = preopen;
		this.pos = BigInt(0);
		this.size = BigInt(0);
	}
	seek(offset, whence) {
		let seekOffset;
		try {
			seekOffset = BigInt(offset);
		} catch (_) {
			throw new WasiError("Invalid seek offset", WasiErrno.EINVAL);
		}
		let position;
		if (whence === WasiWhence.SET) position = seekOffset;
		else if (whence === WasiWhence.CUR) position = BigInt(this.pos) + seekOffset;
		else if (whence === WasiWhence.END) position = BigInt(this.size) + seekOffset;
		else throw new WasiError("Unknown whence", WasiErrno.EIO);
		if (position < BigInt(0)) throw new WasiError("Invalid seek offset", WasiErrno.EINVAL);
		this.pos = position;
		return position;
	}
};
var StandardOutput = class extends FileDescriptor {
	constructor(log, id, fd, path, realPath, type, rightsBase, rightsInheriting, preopen) {
		super(id, fd, path, realPath, type, rightsBase, rightsInheriting, preopen);
		this._log = log;
		this._buf = null;
	}
	write(buffer) {
		const originalBuffer = buffer;
		if (this._buf) {
			buffer = concatBuffer([this._buf, buffer]);
			this._buf = null;
		}
		if (buffer.indexOf(10) === -1) {
			this._buf = buffer;
			return originalBuffer.byteLength;
		}
		let written = 0;
		let lastBegin = 0;
		let index;
		while ((index = buffer.indexOf(10, written)) !== -1) {
			const str = new TextDecoder().decode(buffer.subarray(lastBegin, index));
			this._log(str);
			written += index - lastBegin + 1;
			lastBegin = index + 1;
		}
		if (written < buffer.length) this._buf = buffer.slice(written);
		return originalBuffer.byteLength;
	}
};
function toFileType(stat) {
	if (stat.isBlockDevice()) return WasiFileType.BLOCK_DEVICE;
	if (stat.isCharacterDevice()) return WasiFileType.CHARACTER_DEVICE;
	if (stat.isDirectory()) return WasiFileType.DIRECTORY;
	if (stat.isSocket()) return WasiFileType.SOCKET_STREAM;
	if (stat.isFile()) return WasiFileType.REGULAR_FILE;
	if (stat.isSymbolicLink()) return WasiFileType.SYMBOLIC_LINK;
	return WasiFileType.UNKNOWN;
}
function toFileStat(view, buf, stat) {
	view.setBigUint64(buf, stat.dev, true);
	view.setBigUint64(buf + 8, stat.ino, true);
	view.setBigUint64(buf + 16, BigInt(toFileType(stat)), true);
	view.setBigUint64(buf + 24, stat.nlink, true);
	view.setBigUint64(buf + 32, stat.size, true);
	view.setBigUint64(buf + 40, stat.atimeMs * BigInt(1e6), true);
	view.setBigUint64(buf + 48, stat.mtimeMs * BigInt(1e6), true);
	view.setBigUint64(buf + 56, stat.ctimeMs * BigInt(1e6), true);
}
var FileDescriptorTable = class {
	constructor(options) {
		this.used = 0;
		this.size = options.size;
		this.fds = Array(options.size);
		this.stdio = [
			options.in,
			options.out,
			options.err
		];
		this.print = options.print;
		this.printErr = options.printErr;
		this.insertStdio(options.in, 0, "<stdin>");
		this.insertStdio(options.out, 1, "<stdout>");
		this.insertStdio(options.err, 2, "<stderr>");
	}
	insertStdio(fd, expected, name) {
		const type = WasiFileType.CHARACTER_DEVICE;
		const { base, inheriting } = getRights(this.stdio, fd, FileControlFlag.O_RDWR, type);
		const wrap = this.insert(fd, name, name, type, base, inheriting, 0);
		if (wrap.id !== expected) throw new WasiError(`id: ${wrap.id} !== expected: ${expected}`, WasiErrno.EBADF);
		return wrap;
	}
	insert(fd, mappedPath, realPath, type, rightsBase, rightsInheriting, preopen) {
		let index = -1;
		if (this.used >= this.size) {
			const newSize = this.size * 2;
			this.fds.length = newSize;
			index = this.size;
			this.size = newSize;
		} else for (let i = 0; i < this.size; ++i) if (this.fds[i] == null) {
			index = i;
			break;
		}
		let entry;
		if (mappedPath === "<stdout>") {
			var _this$print;
			entry = new StandardOutput((_this$print = this.print) !== null && _this$print !== void 0 ? _this$print : console.log, index, fd, mappedPath, realPath, type, rightsBase, rightsInheriting, preopen);
		} else if (mappedPath === "<stderr>") {
			var _this$printErr;
			entry = new StandardOutput((_this$printErr = this.printErr) !== null && _this$printErr !== void 0 ? _this$printErr : console.error, index, fd, mappedPath, realPath, type, rightsBase, rightsInheriting, preopen);
		} else entry = new FileDescriptor(index, fd, mappedPath, realPath, type, rightsBase, rightsInheriting, preopen);
		this.fds[index] = entry;
		this.used++;
		return entry;
	}
	get(id, base, inheriting) {
		if (id >= this.size) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		const entry = this.fds[id];
		if (!entry || entry.id !== id) throw new WasiError("Bad file descriptor", WasiErrno.EBADF);
		if ((~entry.rightsBase & base) !== BigInt(0) || (~entry.rightsInheriting & inheriting) !== BigInt(0)) throw new WasiError("Capabilities insufficient", WasiErrno.ENOTCAPABLE);
		return entry;
	}
	remove(id) {
		if (id >= this.size) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		const entry = this.fds[id];
		if (!entry || entry.id !== id) throw new WasiError("Bad file descriptor", WasiErrno.EBADF);
		this.fds[id] = void 0;
		this.used--;
	}
};
var SyncTable = class extends FileDescriptorTable {
	constructor(options) {
		super(options);
		this.fs = options.fs;
	}
	getFileTypeByFd(fd) {
		return toFileType(this.fs.fstatSync(fd, { bigint: true }));
	}
	insertPreopen(fd, mappedPath, realPath) {
		const type = this.getFileTypeByFd(fd);
		if (type !== WasiFileType.DIRECTORY) throw new WasiError(`Preopen not dir: ["${mappedPath}", "${realPath}"]`, WasiErrno.ENOTDIR);
		const result = getRights(this.stdio, fd, 0, type);
		return this.insert(fd, mappedPath, realPath, type, result.base, result.inheriting, 1);
	}
	renumber(dst, src) {
		if (dst === src) return;
		if (dst >= this.size || src >= this.size) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		const dstEntry = this.fds[dst];
		const srcEntry = this.fds[src];
		if (!dstEntry || !srcEntry || dstEntry.id !== dst || srcEntry.id !== src) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		this.fs.closeSync(dstEntry.fd);
		this.fds[dst] = this.fds[src];
		this.fds[dst].id = dst;
		this.fds[src] = void 0;
		this.used--;
	}
};
var AsyncTable = class extends FileDescriptorTable {
	constructor(options) {
		super(options);
	}
	async getFileTypeByFd(fd) {
		return toFileType(await fd.stat({ bigint: true }));
	}
	async insertPreopen(fd, mappedPath, realPath) {
		const type = await this.getFileTypeByFd(fd);
		if (type !== WasiFileType.DIRECTORY) throw new WasiError(`Preopen not dir: ["${mappedPath}", "${realPath}"]`, WasiErrno.ENOTDIR);
		const result = getRights(this.stdio, fd.fd, 0, type);
		return this.insert(fd, mappedPath, realPath, type, result.base, result.inheriting, 1);
	}
	async renumber(dst, src) {
		if (dst === src) return;
		if (dst >= this.size || src >= this.size) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		const dstEntry = this.fds[dst];
		const srcEntry = this.fds[src];
		if (!dstEntry || !srcEntry || dstEntry.id !== dst || srcEntry.id !== src) throw new WasiError("Invalid fd", WasiErrno.EBADF);
		await dstEntry.fd.close();
		this.fds[dst] = this.fds[src];
		this.fds[dst].id = dst;
		this.fds[src] = void 0;
		this.used--;
	}
};
var WebAssemblyMemory = (function() {
	return _WebAssembly.Memory;
})();
var Memory = class extends WebAssemblyMemory {
	constructor(descriptor) {
		super(descriptor);
	}
	get HEAP8() {
		return new Int8Array(super.buffer);
	}
	get HEAPU8() {
		return new Uint8Array(super.buffer);
	}
	get HEAP16() {
		return new Int16Array(super.buffer);
	}
	get HEAPU16() {
		return new Uint16Array(super.buffer);
	}
	get HEAP32() {
		return new Int32Array(super.buffer);
	}
	get HEAPU32() {
		return new Uint32Array(super.buffer);
	}
	get HEAP64() {
		return new BigInt64Array(super.buffer);
	}
	get HEAPU64() {
		return new BigUint64Array(super.buffer);
	}
	get HEAPF32() {
		return new Float32Array(super.buffer);
	}
	get HEAPF64() {
		return new Float64Array(super.buffer);
	}
	get view() {
		return new DataView(super.buffer);
	}
};
function extendMemory(memory) {
	if (Object.getPrototypeOf(memory) === _WebAssembly.Memory.prototype) Object.setPrototypeOf(memory, Memory.prototype);
	return memory;
}
function checkWebAssemblySuspending() {
	const WebAssemblySuspending = _WebAssembly.Suspending;
	if (typeof WebAssemblySuspending !== "function") throw new Error("WebAssembly.Suspending is not supported in this environment.");
	return WebAssemblySuspending;
}
function checkWebAssemblyPromising() {
	const WebAssemblyPromising = _WebAssembly.promising;
	if (typeof WebAssemblyPromising !== "function") throw new Error("WebAssembly.promising is not supported in this environment.");
	return WebAssemblyPromising;
}
function wrapAsyncImport(f) {
	return new (checkWebAssemblySuspending())(f);
}
function wrapAsyncExport(f) {
	return checkWebAssemblyPromising()(f);
}
function wrapExports(exports, needWrap) {
	return wrapInstanceExports(exports, (exportValue, name) => {
		let ignore = typeof exportValue !== "function";
		if (Array.isArray(needWrap)) ignore = ignore || needWrap.indexOf(name) === -1;
		return ignore ? exportValue : wrapAsyncExport(exportValue);
	});
}
function _toFsOpenFlags(f, fs) {
	var _constants$O_RDONLY, _constants$O_WRONLY, _constants$O_RDWR, _constants$O_CREAT, _constants$O_EXCL, _constants$O_TRUNC, _constants$O_APPEND, _constants$O_DIRECTOR, _constants$O_NONBLOCK, _constants$O_SYNC;
	const constants = fs.constants;
	if (constants == null) {
		if (typeof process === "undefined" || process.platform !== "win32") return f;
		let r = f & 3;
		if ((f & FileControlFlag.O_CREAT) !== 0) r |= 256;
		if ((f & FileControlFlag.O_EXCL) !== 0) r |= 1024;
		if ((f & FileControlFlag.O_TRUNC) !== 0) r |= 512;
		if ((f & FileControlFlag.O_APPEND) !== 0) r |= 8;
		return r;
	}
	let r = (_constants$O_RDONLY = constants.O_RDONLY) !== null && _constants$O_RDONLY !== void 0 ? _constants$O_RDONLY : FileControlFlag.O_RDONLY;
	if ((f & 3) === FileControlFlag.O_WRONLY) r = (_constants$O_WRONLY = constants.O_WRONLY) !== null && _constants$O_WRONLY !== void 0 ? _constants$O_WRONLY : FileControlFlag.O_WRONLY;
	if ((f & 3) === FileControlFlag.O_RDWR) r = (_constants$O_RDWR = constants.O_RDWR) !== null && _constants$O_RDWR !== void 0 ? _constants$O_RDWR : FileControlFlag.O_RDWR;
	if ((f & FileControlFlag.O_CREAT) !== 0) r |= (_constants$O_CREAT = constants.O_CREAT) !== null && _constants$O_CREAT !== void 0 ? _constants$O_CREAT : 0;
	if ((f & FileControlFlag.O_EXCL) !== 0) r |= (_constants$O_EXCL = constants.O_EXCL) !== null && _constants$O_EXCL !== void 0 ? _constants$O_EXCL : 0;
	if ((f & FileControlFlag.O_TRUNC) !== 0) r |= (_constants$O_TRUNC = constants.O_TRUNC) !== null && _constants$O_TRUNC !== void 0 ? _constants$O_TRUNC : 0;
	if ((f & FileControlFlag.O_APPEND) !== 0) r |= (_constants$O_APPEND = constants.O_APPEND) !== null && _constants$O_APPEND !== void 0 ? _constants$O_APPEND : 0;
	if ((f & FileControlFlag.O_DIRECTORY) !== 0) r |= (_constants$O_DIRECTOR = constants.O_DIRECTORY) !== null && _constants$O_DIRECTOR !== void 0 ? _constants$O_DIRECTOR : 0;
	if ((f & FileControlFlag.O_NONBLOCK) !== 0) r |= (_constants$O_NONBLOCK = constants.O_NONBLOCK) !== null && _constants$O_NONBLOCK !== void 0 ? _constants$O_NONBLOCK : 0;
	if ((f & FileControlFlag.O_SYNC) !== 0) r |= (_constants$O_SYNC = constants.O_SYNC) !== null && _constants$O_SYNC !== void 0 ? _constants$O_SYNC : 0;
	return r;
}
function copyMemory(targets, src) {
	if (targets.length === 0 || src.length === 0) return 0;
	let copied = 0;
	let left = src.length - copied;
	for (let i = 0; i < targets.length; ++i) {
		const target = targets[i];
		if (left < target.length) {
			target.set(src.subarray(copied, copied + left), 0);
			copied += left;
			left = 0;
			return copied;
		}
		target.set(src.subarray(copied, copied + target.length), 0);
		copied += target.length;
		left -= target.length;
	}
	return copied;
}
var _memory = new WeakMap();
var _wasi = new WeakMap();
var _fs = new WeakMap();
function ensureMemoryFor(memory, end) {
	let buffer = memory.buffer;
	if (end > buffer.byteLength) {
		memory.grow(0);
		buffer = memory.buffer;
	}
	return buffer;
}
function getMemory(wasi, end = 0) {
	const memory = _memory.get(wasi);
	ensureMemoryFor(memory, end);
	return memory;
}
function getFs(wasi) {
	const fs = _fs.get(wasi);
	if (!fs) throw new Error("filesystem is unavailable");
	return fs;
}
function handleError(err) {
	if (err instanceof WasiError) return err.errno;
	switch (err.code) {
		case "ENOENT": return WasiErrno.ENOENT;
		case "EBADF": return WasiErrno.EBADF;
		case "EINVAL": return WasiErrno.EINVAL;
		case "EPERM": return WasiErrno.EPERM;
		case "EPROTO": return WasiErrno.EPROTO;
		case "EEXIST": return WasiErrno.EEXIST;
		case "ENOTDIR": return WasiErrno.ENOTDIR;
		case "EMFILE": return WasiErrno.EMFILE;
		case "EACCES": return WasiErrno.EACCES;
		case "EISDIR": return WasiErrno.EISDIR;
		case "ENOTEMPTY": return WasiErrno.ENOTEMPTY;
		case "ENOSYS": return WasiErrno.ENOSYS;
	}
	throw err;
}
function defineName(name, f) {
	Object.defineProperty(f, "name", { value: name });
	return f;
}
function tryCall(f, wasi, args) {
	let r;
	try {
		r = f.apply(wasi, args);
	} catch (err) {
		return handleError(err);
	}
	if (isPromiseLike(r)) return r.then((_) => _, handleError);
	return r;
}
function syscallWrap(self, name, f) {
	let debug = false;
	const NODE_DEBUG_NATIVE = (() => {
		try {
			return;
		} catch (_) {
			return;
		}
	})();
	if (typeof NODE_DEBUG_NATIVE === "string" && NODE_DEBUG_NATIVE.split(",").includes("wasi")) debug = true;
	return debug ? defineName(name, function() {
		const args = Array.prototype.slice.call(arguments);
		let debugArgs = [`${name}(${Array.from({ length: arguments.length }).map(() => "%d").join(", ")})`];
		debugArgs = debugArgs.concat(args);
		console.debug.apply(console, debugArgs);
		return tryCall(f, self, args);
	}) : defineName(name, function() {
		return tryCall(f, self, arguments);
	});
}
function resolvePathSync(fs, fileDescriptor, path, flags) {
	let resolvedPath = resolve(fileDescriptor.realPath, path);
	if ((flags & 1) === 1) try {
		resolvedPath = fs.readlinkSync(resolvedPath);
	} catch (err) {
		if (err.code !== "EINVAL" && err.code !== "ENOENT") throw err;
	}
	return resolvedPath;
}
async function resolvePathAsync(fs, fileDescriptor, path, flags) {
	let resolvedPath = resolve(fileDescriptor.realPath, path);
	if ((flags & 1) === 1) try {
		resolvedPath = await fs.promises.readlink(resolvedPath);
	} catch (err) {
		if (err.code !== "EINVAL" && err.code !== "ENOENT") throw err;
	}
	return resolvedPath;
}
var encoder = new TextEncoder();
var decoder = new TextDecoder();
var INT64_MAX = (BigInt(1) << BigInt(63)) - BigInt(1);
var NANOSECONDS_PER_SECOND = BigInt(1e9);
function nanosecondsToSeconds(nanoseconds) {
	const seconds = nanoseconds / NANOSECONDS_PER_SECOND;
	const remainder = nanoseconds % NANOSECONDS_PER_SECOND;
	return Number(seconds) + Number(remainder) / Number(NANOSECONDS_PER_SECOND);
}
function readStdin() {
	const value = window.prompt();
	if (value === null) return new Uint8Array();
	return new TextEncoder().encode(value + "\n");
}
function validateFstFlagsOrReturn(flags) {
	return Boolean(flags & ~(WasiFstFlag.SET_ATIM | WasiFstFlag.SET_ATIM_NOW | WasiFstFlag.SET_MTIM | WasiFstFlag.SET_MTIM_NOW)) || (flags & (WasiFstFlag.SET_ATIM | WasiFstFlag.SET_ATIM_NOW)) === (WasiFstFlag.SET_ATIM | WasiFstFlag.SET_ATIM_NOW) || (flags & (WasiFstFlag.SET_MTIM | WasiFstFlag.SET_MTIM_NOW)) === (WasiFstFlag.SET_MTIM | WasiFstFlag.SET_MTIM_NOW);
}
var WASI$1 = class WASI$1 {
	static createSync(args, env, preopens, stdio, fs, print, printErr) {
		const fds = new SyncTable({
			size: 3,
			in: stdio[0],
			out: stdio[1],
			err: stdio[2],
			fs,
			print,
			printErr
		});
		const _this = new WASI$1(args, env, fds, false, fs);
		if (preopens.length > 0) for (let i = 0; i < preopens.length; ++i) {
			const realPath = fs.realpathSync(preopens[i].realPath, "utf8");
			const fd = fs.openSync(realPath, "r", 438);
			fds.insertPreopen(fd, preopens[i].mappedPath, realPath);
		}
		return _this;
	}
	static async createAsync(args, env, preopens, stdio, fs, print, printErr, asyncify) {
		const fds = new AsyncTable({
			size: 3,
			in: stdio[0],
			out: stdio[1],
			err: stdio[2],
			print,
			printErr
		});
		const _this = new WASI$1(args, env, fds, true, fs, asyncify);
		if (preopens.length > 0) for (let i = 0; i < preopens.length; ++i) {
			const entry = preopens[i];
			const realPath = await fs.promises.realpath(entry.realPath);
			const fd = await fs.promises.open(realPath, "r", 438);
			await fds.insertPreopen(fd, entry.mappedPath, realPath);
		}
		return _this;
	}
	constructor(args, env, fds, asyncFs, fs, asyncify) {
		this.args_get = syscallWrap(this, "args_get", function(argv, argv_buf) {
			argv = Number(argv);
			argv >>>= 0;
			argv_buf = Number(argv_buf);
			argv_buf >>>= 0;
			if (argv === 0 || argv_buf === 0) return WasiErrno.EINVAL;
			const args = _wasi.get(this).args;
			const argsSize = encoder.encode(args.join("\0") + "\0").length;
			const { HEAPU8, view } = getMemory(this, Math.max(argv + args.length * 4, argv_buf + argsSize));
			for (let i = 0; i < args.length; ++i) {
				const arg = args[i];
				view.setInt32(argv, argv_buf, true);
				argv += 4;
				const data = encoder.encode(arg + "\0");
				HEAPU8.set(data, argv_buf);
				argv_buf += data.length;
			}
			return WasiErrno.ESUCCESS;
		});
		this.args_sizes_get = syscallWrap(this, "args_sizes_get", function(argc, argv_buf_size) {
			argc = Number(argc);
			argc >>>= 0;
			argv_buf_size = Number(argv_buf_size);
			argv_buf_size >>>= 0;
			if (argc === 0 || argv_buf_size === 0) return WasiErrno.EINVAL;
			const { view } = getMemory(this, Math.max(argc + 4, argv_buf_size + 4));
			const args = _wasi.get(this).args;
			view.setUint32(argc, args.length, true);
			view.setUint32(argv_buf_size, encoder.encode(args.join("\0") + "\0").length, true);
			return WasiErrno.ESUCCESS;
		});
		this.environ_get = syscallWrap(this, "environ_get", function(environ, environ_buf) {
			environ = Number(environ);
			environ >>>= 0;
			environ_buf = Number(environ_buf);
			environ_buf >>>= 0;
			if (environ === 0 || environ_buf === 0) return WasiErrno.EINVAL;
			const env = _wasi.get(this).env;
			const envSize = encoder.encode(env.join("\0") + "\0").length;
			const { HEAPU8, view } = getMemory(this, Math.max(environ + env.length * 4, environ_buf + envSize));
			for (let i = 0; i < env.length; ++i) {
				const pair = env[i];
				view.setInt32(environ, environ_buf, true);
				environ += 4;
				const data = encoder.encode(pair + "\0");
				HEAPU8.set(data, environ_buf);
				environ_buf += data.length;
			}
			return WasiErrno.ESUCCESS;
		});
		this.environ_sizes_get = syscallWrap(this, "environ_sizes_get", function(len, buflen) {
			len = Number(len);
			len >>>= 0;
			buflen = Number(buflen);
			buflen >>>= 0;
			if (len === 0 || buflen === 0) return WasiErrno.EINVAL;
			const { view } = getMemory(this, Math.max(len + 4, buflen + 4));
			const wasi = _wasi.get(this);
			view.setUint32(len, wasi.env.length, true);
			view.setUint32(buflen, encoder.encode(wasi.env.join("\0") + "\0").length, true);
			return WasiErrno.ESUCCESS;
		});
		this.clock_res_get = syscallWrap(this, "clock_res_get", function(id, resolution) {
			resolution = Number(resolution);
			resolution >>>= 0;
			if (resolution === 0) return WasiErrno.EINVAL;
			const { view } = getMemory(this, resolution + 8);
			switch (id) {
				case WasiClockid.REALTIME:
					view.setBigUint64(resolution, BigInt(1e6), true);
					return WasiErrno.ESUCCESS;
				case WasiClockid.MONOTONIC:
				case WasiClockid.PROCESS_CPUTIME_ID:
				case WasiClockid.THREAD_CPUTIME_ID:
					view.setBigUint64(resolution, BigInt(1e3), true);
					return WasiErrno.ESUCCESS;
				default: return WasiErrno.EINVAL;
			}
		});
		this.clock_time_get = syscallWrap(this, "clock_time_get", function(id, _percision, time) {
			time = Number(time);
			time >>>= 0;
			if (time === 0) return WasiErrno.EINVAL;
			const { view } = getMemory(this, time + 8);
			switch (id) {
				case WasiClockid.REALTIME:
					view.setBigUint64(time, BigInt(Date.now()) * BigInt(1e6), true);
					return WasiErrno.ESUCCESS;
				case WasiClockid.MONOTONIC:
				case WasiClockid.PROCESS_CPUTIME_ID:
				case WasiClockid.THREAD_CPUTIME_ID: {
					const t = performance.now() / 1e3;
					const s = Math.trunc(t);
					const ms = Math.floor((t - s) * 1e3);
					const result = BigInt(s) * BigInt(1e9) + BigInt(ms) * BigInt(1e6);
					view.setBigUint64(time, result, true);
					return WasiErrno.ESUCCESS;
				}
				default: return WasiErrno.EINVAL;
			}
		});
		this.fd_advise = syscallWrap(this, "fd_advise", function(_fd, _offset, _len, _advice) {
			return WasiErrno.ENOSYS;
		});
		this.fd_fdstat_get = syscallWrap(this, "fd_fdstat_get", function(fd, fdstat) {
			fdstat = Number(fdstat);
			fdstat >>>= 0;
			if (fdstat === 0) return WasiErrno.EINVAL;
			const fileDescriptor = _wasi.get(this).fds.get(fd, BigInt(0), BigInt(0));
			const { view } = getMemory(this, fdstat + 24);
			view.setUint16(fdstat, fileDescriptor.type, true);
			view.setUint16(fdstat + 2, 0, true);
			view.setBigUint64(fdstat + 8, fileDescriptor.rightsBase, true);
			view.setBigUint64(fdstat + 16, fileDescriptor.rightsInheriting, true);
			return WasiErrno.ESUCCESS;
		});
		this.fd_fdstat_set_flags = syscallWrap(this, "fd_fdstat_set_flags", function(_fd, _flags) {
			return WasiErrno.ENOSYS;
		});
		this.fd_fdstat_set_rights = syscallWrap(this, "fd_fdstat_set_rights", function(fd, rightsBase, rightsInheriting) {
			const fileDescriptor = _wasi.get(this).fds.get(fd, BigInt(0), BigInt(0));
			if ((rightsBase | fileDescriptor.rightsBase) > fileDescriptor.rightsBase) return WasiErrno.ENOTCAPABLE;
			if ((rightsInheriting | fileDescriptor.rightsInheriting) > fileDescriptor.rightsInheriting) return WasiErrno.ENOTCAPABLE;
			fileDescriptor.rightsBase = rightsBase;
			fileDescriptor.rightsInheriting = rightsInheriting;
			return WasiErrno.ESUCCESS;
		});
		this.fd_prestat_get = syscallWrap(this, "fd_prestat_get", function(fd, prestat) {
			prestat = Number(prestat);
			prestat >>>= 0;
			if (prestat === 0) return WasiErrno.EINVAL;
			const wasi = _wasi.get(this);
			let fileDescriptor;
			try {
				fileDescriptor = wasi.fds.get(fd, BigInt(0), BigInt(0));
			} catch (err) {
				if (err instanceof WasiError) return err.errno;
				throw err;
			}
			if (fileDescriptor.preopen !== 1) return WasiErrno.EINVAL;
			const { view } = getMemory(this, prestat + 8);
			view.setUint32(prestat, 0, true);
			view.setUint32(prestat + 4, encoder.encode(fileDescriptor.path).length, true);
			return WasiErrno.ESUCCESS;
		});
		this.fd_prestat_dir_name = syscallWrap(this, "fd_prestat_dir_name", function(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const fileDescriptor = _wasi.get(this).fds.get(fd, BigInt(0), BigInt(0));
			if (fileDescriptor.preopen !== 1) return WasiErrno.EBADF;
			const buffer = encoder.encode(fileDescriptor.path);
			const size = buffer.length;
			if (size > path_len) return WasiErrno.ENOBUFS;
			const { HEAPU8 } = getMemory(this, path + size);
			HEAPU8.set(buffer, path);
			return WasiErrno.ESUCCESS;
		});
		this.fd_seek = syscallWrap(this, "fd_seek", function(fd, offset, whence, newOffset) {
			newOffset = Number(newOffset);
			newOffset >>>= 0;
			if (newOffset === 0) return WasiErrno.EINVAL;
			if (fd === 0 || fd === 1 || fd === 2) return WasiErrno.ESUCCESS;
			const r = _wasi.get(this).fds.get(fd, WasiRights.FD_SEEK, BigInt(0)).seek(offset, whence);
			const { view } = getMemory(this, newOffset + 8);
			view.setBigUint64(newOffset, r, true);
			return WasiErrno.ESUCCESS;
		});
		this.fd_tell = syscallWrap(this, "fd_tell", function(fd, offset) {
			offset = Number(offset);
			offset >>>= 0;
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_TELL, BigInt(0));
			const pos = BigInt(fileDescriptor.pos);
			const { view } = getMemory(this, Number(offset) + 8);
			view.setBigUint64(Number(offset), pos, true);
			return WasiErrno.ESUCCESS;
		});
		this.poll_oneoff = syscallWrap(this, "poll_oneoff", function(in_ptr, out_ptr, nsubscriptions, nevents) {
			in_ptr = Number(in_ptr);
			in_ptr >>>= 0;
			out_ptr = Number(out_ptr);
			out_ptr >>>= 0;
			nsubscriptions = Number(nsubscriptions);
			nsubscriptions >>>= 0;
			nevents = Number(nevents);
			nevents >>>= 0;
			nsubscriptions = nsubscriptions >>> 0;
			if (in_ptr === 0 || out_ptr === 0 || nsubscriptions === 0 || nevents === 0) return WasiErrno.EINVAL;
			const { view } = getMemory(this, Math.max(in_ptr + nsubscriptions * 48, out_ptr + nsubscriptions * 32, nevents + 4));
			view.setUint32(nevents, 0, true);
			let i = 0;
			let timer_userdata = BigInt(0);
			let cur_timeout = BigInt(0);
			let has_timeout = 0;
			let min_timeout = BigInt(0);
			let sub;
			const subscriptions = Array(nsubscriptions);
			for (i = 0; i < nsubscriptions; i++) {
				sub = in_ptr + i * 48;
				const userdata = view.getBigUint64(sub, true);
				const type = view.getUint8(sub + 8);
				const clockIdOrFd = view.getUint32(sub + 16, true);
				const timeout = view.getBigUint64(sub + 24, true);
				const precision = view.getBigUint64(sub + 32, true);
				const flags = view.getUint16(sub + 40, true);
				subscriptions[i] = {
					userdata,
					type,
					u: {
						clock: {
							clock_id: clockIdOrFd,
							timeout,
							precision,
							flags
						},
						fd_readwrite: { fd: clockIdOrFd }
					}
				};
			}
			const fdevents = [];
			for (i = 0; i < nsubscriptions; i++) {
				sub = subscriptions[i];
				switch (sub.type) {
					case WasiEventType.CLOCK:
						if (sub.u.clock.flags === WasiSubclockflags.ABSTIME) {
							const now = BigInt(Date.now()) * BigInt(1e6);
							cur_timeout = sub.u.clock.timeout - now;
						} else cur_timeout = sub.u.clock.timeout;
						if (has_timeout === 0 || cur_timeout < min_timeout) {
							min_timeout = cur_timeout;
							timer_userdata = sub.userdata;
							has_timeout = 1;
						}
						break;
					case WasiEventType.FD_READ:
					case WasiEventType.FD_WRITE:
						fdevents.push(sub);
						break;
					default: return WasiErrno.EINVAL;
				}
			}
			if (fdevents.length > 0) {
				for (i = 0; i < fdevents.length; i++) {
					const fdevent = fdevents[i];
					const event = out_ptr + 32 * i;
					view.setBigUint64(event, fdevent.userdata, true);
					view.setUint32(event + 8, WasiErrno.ENOSYS, true);
					view.setUint32(event + 12, fdevent.type, true);
					view.setBigUint64(event + 16, BigInt(0), true);
					view.setUint16(event + 24, 0, true);
					view.setUint32(nevents, 1, true);
				}
				view.setUint32(nevents, fdevents.length, true);
				return WasiErrno.ESUCCESS;
			}
			if (has_timeout) {
				sleepBreakIf(Number(min_timeout / BigInt(1e6)), () => false);
				const event = out_ptr;
				view.setBigUint64(event, timer_userdata, true);
				view.setUint32(event + 8, WasiErrno.ESUCCESS, true);
				view.setUint32(event + 12, WasiEventType.CLOCK, true);
				view.setUint32(nevents, 1, true);
			}
			return WasiErrno.ESUCCESS;
		});
		this.proc_exit = syscallWrap(this, "proc_exit", function(rval) {
			if (typeof process === "object" && process !== null && typeof process.exit === "function") process.exit(rval);
			return WasiErrno.ESUCCESS;
		});
		this.proc_raise = syscallWrap(this, "proc_raise", function(_sig) {
			return WasiErrno.ENOSYS;
		});
		this.sched_yield = syscallWrap(this, "sched_yield", function() {
			return WasiErrno.ESUCCESS;
		});
		this.random_get = typeof crypto !== "undefined" && typeof crypto.getRandomValues === "function" ? syscallWrap(this, "random_get", function(buf, buf_len) {
			buf = Number(buf);
			buf >>>= 0;
			if (buf === 0) return WasiErrno.EINVAL;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			const { HEAPU8, view } = getMemory(this, buf + buf_len);
			if (typeof SharedArrayBuffer === "function" && HEAPU8.buffer instanceof SharedArrayBuffer || Object.prototype.toString.call(HEAPU8.buffer) === "[object SharedArrayBuffer]") {
				for (let i = buf; i < buf + buf_len; ++i) view.setUint8(i, Math.floor(Math.random() * 256));
				return WasiErrno.ESUCCESS;
			}
			let pos;
			const stride = 65536;
			for (pos = 0; pos + stride < buf_len; pos += stride) crypto.getRandomValues(HEAPU8.subarray(buf + pos, buf + pos + stride));
			crypto.getRandomValues(HEAPU8.subarray(buf + pos, buf + buf_len));
			return WasiErrno.ESUCCESS;
		}) : syscallWrap(this, "random_get", function(buf, buf_len) {
			buf = Number(buf);
			buf >>>= 0;
			if (buf === 0) return WasiErrno.EINVAL;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			const { view } = getMemory(this, buf + buf_len);
			for (let i = buf; i < buf + buf_len; ++i) view.setUint8(i, Math.floor(Math.random() * 256));
			return WasiErrno.ESUCCESS;
		});
		this.sock_recv = syscallWrap(this, "sock_recv", function() {
			return WasiErrno.ENOTSUP;
		});
		this.sock_send = syscallWrap(this, "sock_send", function() {
			return WasiErrno.ENOTSUP;
		});
		this.sock_shutdown = syscallWrap(this, "sock_shutdown", function() {
			return WasiErrno.ENOTSUP;
		});
		this.sock_accept = syscallWrap(this, "sock_accept", function() {
			return WasiErrno.ENOTSUP;
		});
		_wasi.set(this, {
			fds,
			args,
			env
		});
		if (fs) _fs.set(this, fs);
		const _this = this;
		function defineImport(name, syncVersion, asyncVersion, _parameterType, _returnType) {
			if (asyncFs) {
				if (asyncify) _this[name] = asyncify.wrapImportFunction(syscallWrap(_this, name, asyncVersion));
				else _this[name] = wrapAsyncImport(syscallWrap(_this, name, asyncVersion));
			} else _this[name] = syscallWrap(_this, name, syncVersion);
		}
		defineImport("fd_allocate", function fd_allocate(fd, offset, len) {
			const wasi = _wasi.get(this);
			const fs = getFs(this);
			const fileDescriptor = wasi.fds.get(fd, WasiRights.FD_ALLOCATE, BigInt(0));
			if (fs.fstatSync(fileDescriptor.fd, { bigint: true }).size < offset + len) fs.ftruncateSync(fileDescriptor.fd, Number(offset + len));
			return WasiErrno.ESUCCESS;
		}, async function fd_allocate(fd, offset, len) {
			const h = _wasi.get(this).fds.get(fd, WasiRights.FD_ALLOCATE, BigInt(0)).fd;
			if ((await h.stat({ bigint: true })).size < offset + len) await h.truncate(Number(offset + len));
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i64",
			"f64"
		], ["i32"]);
		defineImport("fd_close", function fd_close(fd) {
			const wasi = _wasi.get(this);
			const fileDescriptor = wasi.fds.get(fd, BigInt(0), BigInt(0));
			getFs(this).closeSync(fileDescriptor.fd);
			wasi.fds.remove(fd);
			return WasiErrno.ESUCCESS;
		}, async function fd_close(fd) {
			const wasi = _wasi.get(this);
			await wasi.fds.get(fd, BigInt(0), BigInt(0)).fd.close();
			wasi.fds.remove(fd);
			return WasiErrno.ESUCCESS;
		}, ["i32"], ["i32"]);
		defineImport("fd_datasync", function fd_datasync(fd) {
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_DATASYNC, BigInt(0));
			getFs(this).fdatasyncSync(fileDescriptor.fd);
			return WasiErrno.ESUCCESS;
		}, async function fd_datasync(fd) {
			await _wasi.get(this).fds.get(fd, WasiRights.FD_DATASYNC, BigInt(0)).fd.datasync();
			return WasiErrno.ESUCCESS;
		}, ["i32"], ["i32"]);
		defineImport("fd_filestat_get", function fd_filestat_get(fd, buf) {
			buf = Number(buf);
			buf >>>= 0;
			if (buf === 0) return WasiErrno.EINVAL;
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_FILESTAT_GET, BigInt(0));
			const stat = getFs(this).fstatSync(fileDescriptor.fd, { bigint: true });
			const { view } = getMemory(this, buf + 64);
			toFileStat(view, buf, stat);
			return WasiErrno.ESUCCESS;
		}, async function fd_filestat_get(fd, buf) {
			buf = Number(buf);
			buf >>>= 0;
			if (buf === 0) return WasiErrno.EINVAL;
			const stat = await _wasi.get(this).fds.get(fd, WasiRights.FD_FILESTAT_GET, BigInt(0)).fd.stat({ bigint: true });
			const { view } = getMemory(this, buf + 64);
			toFileStat(view, buf, stat);
			return WasiErrno.ESUCCESS;
		}, ["i32", "i32"], ["i32"]);
		defineImport("fd_filestat_set_size", function fd_filestat_set_size(fd, size) {
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_FILESTAT_SET_SIZE, BigInt(0));
			getFs(this).ftruncateSync(fileDescriptor.fd, Number(size));
			return WasiErrno.ESUCCESS;
		}, async function fd_filestat_set_size(fd, size) {
			await _wasi.get(this).fds.get(fd, WasiRights.FD_FILESTAT_SET_SIZE, BigInt(0)).fd.truncate(Number(size));
			return WasiErrno.ESUCCESS;
		}, ["i32", "i64"], ["i32"]);
		function fdFilestatGetTimes(fd, atim, mtim, flags) {
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_FILESTAT_SET_TIMES, BigInt(0));
			if ((flags & WasiFstFlag.SET_ATIM_NOW) === WasiFstFlag.SET_ATIM_NOW) atim = BigInt(Date.now()) * BigInt(1e6);
			if ((flags & WasiFstFlag.SET_MTIM_NOW) === WasiFstFlag.SET_MTIM_NOW) mtim = BigInt(Date.now()) * BigInt(1e6);
			return {
				fileDescriptor,
				atim,
				mtim
			};
		}
		defineImport("fd_filestat_set_times", function fd_filestat_set_times(fd, atim, mtim, flags) {
			if (validateFstFlagsOrReturn(flags)) return WasiErrno.EINVAL;
			const { fileDescriptor, atim: atimRes, mtim: mtimRes } = fdFilestatGetTimes.call(this, fd, atim, mtim, flags);
			getFs(this).futimesSync(fileDescriptor.fd, nanosecondsToSeconds(atimRes), nanosecondsToSeconds(mtimRes));
			return WasiErrno.ESUCCESS;
		}, async function fd_filestat_set_times(fd, atim, mtim, flags) {
			if (validateFstFlagsOrReturn(flags)) return WasiErrno.EINVAL;
			const { fileDescriptor, atim: atimRes, mtim: mtimRes } = fdFilestatGetTimes.call(this, fd, atim, mtim, flags);
			await fileDescriptor.fd.utimes(nanosecondsToSeconds(atimRes), nanosecondsToSeconds(mtimRes));
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i64",
			"i64",
			"i32"
		], ["i32"]);
		defineImport("fd_pread", function fd_pread(fd, iovs, iovslen, offset, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0 || offset > INT64_MAX) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READ | WasiRights.FD_SEEK, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			let totalSize = 0;
			const ioVecs = Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				totalSize += bufLen;
				return HEAPU8.subarray(buf, buf + bufLen);
			});
			let nread = 0;
			const buffer = (() => {
				try {
					return new Uint8Array(new SharedArrayBuffer(totalSize));
				} catch (_) {
					return new Uint8Array(totalSize);
				}
			})();
			buffer._isBuffer = true;
			const bytesRead = getFs(this).readSync(fileDescriptor.fd, buffer, 0, buffer.length, Number(offset));
			nread = buffer ? copyMemory(ioVecs, buffer.subarray(0, bytesRead)) : 0;
			view.setUint32(size, nread, true);
			return WasiErrno.ESUCCESS;
		}, async function(fd, iovs, iovslen, offset, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0 || offset > INT64_MAX) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READ | WasiRights.FD_SEEK, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			let totalSize = 0;
			const ioVecs = Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				totalSize += bufLen;
				return HEAPU8.subarray(buf, buf + bufLen);
			});
			let nread = 0;
			const buffer = new Uint8Array(totalSize);
			buffer._isBuffer = true;
			const { bytesRead } = await fileDescriptor.fd.read(buffer, 0, buffer.length, Number(offset));
			nread = buffer ? copyMemory(ioVecs, buffer.subarray(0, bytesRead)) : 0;
			view.setUint32(size, nread, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i64",
			"i32"
		], ["i32"]);
		defineImport("fd_pwrite", function fd_pwrite(fd, iovs, iovslen, offset, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0 || offset > INT64_MAX) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_WRITE | WasiRights.FD_SEEK, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			const buffer = concatBuffer(Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				return HEAPU8.subarray(buf, buf + bufLen);
			}));
			const nwritten = getFs(this).writeSync(fileDescriptor.fd, buffer, 0, buffer.length, Number(offset));
			view.setUint32(size, nwritten, true);
			return WasiErrno.ESUCCESS;
		}, async function fd_pwrite(fd, iovs, iovslen, offset, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0 || offset > INT64_MAX) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_WRITE | WasiRights.FD_SEEK, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			const buffer = concatBuffer(Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				return HEAPU8.subarray(buf, buf + bufLen);
			}));
			const { bytesWritten } = await fileDescriptor.fd.write(buffer, 0, buffer.length, Number(offset));
			view.setUint32(size, bytesWritten, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i64",
			"i32"
		], ["i32"]);
		defineImport("fd_read", function fd_read(fd, iovs, iovslen, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READ, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			let totalSize = 0;
			const ioVecs = Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				totalSize += bufLen;
				return HEAPU8.subarray(buf, buf + bufLen);
			});
			let buffer;
			let nread = 0;
			if (fd === 0) {
				if (typeof window === "undefined" || typeof window.prompt !== "function") return WasiErrno.ENOTSUP;
				buffer = readStdin();
				nread = buffer ? copyMemory(ioVecs, buffer) : 0;
			} else {
				buffer = (() => {
					try {
						return new Uint8Array(new SharedArrayBuffer(totalSize));
					} catch (_) {
						return new Uint8Array(totalSize);
					}
				})();
				buffer._isBuffer = true;
				const bytesRead = getFs(this).readSync(fileDescriptor.fd, buffer, 0, buffer.length, Number(fileDescriptor.pos));
				nread = buffer ? copyMemory(ioVecs, buffer.subarray(0, bytesRead)) : 0;
				fileDescriptor.pos += BigInt(nread);
			}
			view.setUint32(size, nread, true);
			return WasiErrno.ESUCCESS;
		}, async function fd_read(fd, iovs, iovslen, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READ, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			let totalSize = 0;
			const ioVecs = Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				totalSize += bufLen;
				return HEAPU8.subarray(buf, buf + bufLen);
			});
			let buffer;
			let nread = 0;
			if (fd === 0) {
				if (typeof window === "undefined" || typeof window.prompt !== "function") return WasiErrno.ENOTSUP;
				buffer = readStdin();
				nread = buffer ? copyMemory(ioVecs, buffer) : 0;
			} else {
				buffer = new Uint8Array(totalSize);
				buffer._isBuffer = true;
				const { bytesRead } = await fileDescriptor.fd.read(buffer, 0, buffer.length, Number(fileDescriptor.pos));
				nread = buffer ? copyMemory(ioVecs, buffer.subarray(0, bytesRead)) : 0;
				fileDescriptor.pos += BigInt(nread);
			}
			view.setUint32(size, nread, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("fd_readdir", function fd_readdir(fd, buf, buf_len, cookie, bufused) {
			buf = Number(buf);
			buf >>>= 0;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			bufused = Number(bufused);
			bufused >>>= 0;
			if (buf === 0 || bufused === 0) return WasiErrno.ESUCCESS;
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READDIR, BigInt(0));
			const fs = getFs(this);
			const entries = fs.readdirSync(fileDescriptor.realPath, { withFileTypes: true });
			const { HEAPU8, view } = getMemory(this, Math.max(buf + buf_len, bufused + 4));
			let bufferUsed = 0;
			for (let i = Number(cookie); i < entries.length; i++) {
				const nameData = encoder.encode(entries[i].name);
				const entryInfo = fs.statSync(resolve(fileDescriptor.realPath, entries[i].name), { bigint: true });
				const entryData = new Uint8Array(24 + nameData.byteLength);
				const entryView = new DataView(entryData.buffer);
				entryView.setBigUint64(0, BigInt(i + 1), true);
				entryView.setBigUint64(8, BigInt(entryInfo.ino ? entryInfo.ino : 0), true);
				entryView.setUint32(16, nameData.byteLength, true);
				let type;
				if (entries[i].isFile()) type = WasiFileType.REGULAR_FILE;
				else if (entries[i].isDirectory()) type = WasiFileType.DIRECTORY;
				else if (entries[i].isSymbolicLink()) type = WasiFileType.SYMBOLIC_LINK;
				else if (entries[i].isCharacterDevice()) type = WasiFileType.CHARACTER_DEVICE;
				else if (entries[i].isBlockDevice()) type = WasiFileType.BLOCK_DEVICE;
				else if (entries[i].isSocket()) type = WasiFileType.SOCKET_STREAM;
				else type = WasiFileType.UNKNOWN;
				entryView.setUint8(20, type);
				entryData.set(nameData, 24);
				const data = entryData.slice(0, Math.min(entryData.length, buf_len - bufferUsed));
				HEAPU8.set(data, buf + bufferUsed);
				bufferUsed += data.byteLength;
			}
			view.setUint32(bufused, bufferUsed, true);
			return WasiErrno.ESUCCESS;
		}, async function fd_readdir(fd, buf, buf_len, cookie, bufused) {
			buf = Number(buf);
			buf >>>= 0;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			bufused = Number(bufused);
			bufused >>>= 0;
			if (buf === 0 || bufused === 0) return WasiErrno.ESUCCESS;
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_READDIR, BigInt(0));
			const fs = getFs(this);
			const entries = await fs.promises.readdir(fileDescriptor.realPath, { withFileTypes: true });
			const { HEAPU8, view } = getMemory(this, Math.max(buf + buf_len, bufused + 4));
			let bufferUsed = 0;
			for (let i = Number(cookie); i < entries.length; i++) {
				const nameData = encoder.encode(entries[i].name);
				const entryInfo = await fs.promises.stat(resolve(fileDescriptor.realPath, entries[i].name), { bigint: true });
				const entryData = new Uint8Array(24 + nameData.byteLength);
				const entryView = new DataView(entryData.buffer);
				entryView.setBigUint64(0, BigInt(i + 1), true);
				entryView.setBigUint64(8, BigInt(entryInfo.ino ? entryInfo.ino : 0), true);
				entryView.setUint32(16, nameData.byteLength, true);
				let type;
				if (entries[i].isFile()) type = WasiFileType.REGULAR_FILE;
				else if (entries[i].isDirectory()) type = WasiFileType.DIRECTORY;
				else if (entries[i].isSymbolicLink()) type = WasiFileType.SYMBOLIC_LINK;
				else if (entries[i].isCharacterDevice()) type = WasiFileType.CHARACTER_DEVICE;
				else if (entries[i].isBlockDevice()) type = WasiFileType.BLOCK_DEVICE;
				else if (entries[i].isSocket()) type = WasiFileType.SOCKET_STREAM;
				else type = WasiFileType.UNKNOWN;
				entryView.setUint8(20, type);
				entryData.set(nameData, 24);
				const data = entryData.slice(0, Math.min(entryData.length, buf_len - bufferUsed));
				HEAPU8.set(data, buf + bufferUsed);
				bufferUsed += data.byteLength;
			}
			view.setUint32(bufused, bufferUsed, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i64",
			"i32"
		], ["i32"]);
		defineImport("fd_renumber", function fd_renumber(from, to) {
			_wasi.get(this).fds.renumber(to, from);
			return WasiErrno.ESUCCESS;
		}, async function fd_renumber(from, to) {
			await _wasi.get(this).fds.renumber(to, from);
			return WasiErrno.ESUCCESS;
		}, ["i32", "i32"], ["i32"]);
		defineImport("fd_sync", function fd_sync(fd) {
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_SYNC, BigInt(0));
			getFs(this).fsyncSync(fileDescriptor.fd);
			return WasiErrno.ESUCCESS;
		}, async function fd_sync(fd) {
			await _wasi.get(this).fds.get(fd, WasiRights.FD_SYNC, BigInt(0)).fd.sync();
			return WasiErrno.ESUCCESS;
		}, ["i32"], ["i32"]);
		defineImport("fd_write", function fd_write(fd, iovs, iovslen, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_WRITE, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			const buffer = concatBuffer(Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				return HEAPU8.subarray(buf, buf + bufLen);
			}));
			let nwritten;
			if (fd === 1 || fd === 2) nwritten = fileDescriptor.write(buffer);
			else {
				nwritten = getFs(this).writeSync(fileDescriptor.fd, buffer, 0, buffer.length, Number(fileDescriptor.pos));
				fileDescriptor.pos += BigInt(nwritten);
			}
			view.setUint32(size, nwritten, true);
			return WasiErrno.ESUCCESS;
		}, async function fd_write(fd, iovs, iovslen, size) {
			iovs = Number(iovs);
			iovs >>>= 0;
			iovslen = Number(iovslen);
			iovslen >>>= 0;
			size = Number(size);
			size >>>= 0;
			if (iovs === 0 && iovslen || size === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(iovs + Number(iovslen) * 8, size + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.FD_WRITE, BigInt(0));
			if (!iovslen) {
				view.setUint32(size, 0, true);
				return WasiErrno.ESUCCESS;
			}
			const buffer = concatBuffer(Array.from({ length: Number(iovslen) }, (_, i) => {
				const offset = iovs + i * 8;
				const buf = view.getUint32(offset, true);
				const bufLen = view.getUint32(offset + 4, true);
				return HEAPU8.subarray(buf, buf + bufLen);
			}));
			let nwritten;
			if (fd === 1 || fd === 2) nwritten = fileDescriptor.write(buffer);
			else {
				nwritten = await (await fileDescriptor.fd.write(buffer, 0, buffer.length, Number(fileDescriptor.pos))).bytesWritten;
				fileDescriptor.pos += BigInt(nwritten);
			}
			view.setUint32(size, nwritten, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_create_directory", function path_create_directory(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_CREATE_DIRECTORY, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			getFs(this).mkdirSync(pathString);
			return WasiErrno.ESUCCESS;
		}, async function path_create_directory(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_CREATE_DIRECTORY, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			await getFs(this).promises.mkdir(pathString);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_filestat_get", function path_filestat_get(fd, flags, path, path_len, filestat) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			filestat = Number(filestat);
			filestat >>>= 0;
			if (path === 0 || filestat === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(path + path_len, filestat + 64));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_FILESTAT_GET, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			const fs = getFs(this);
			pathString = resolve(fileDescriptor.realPath, pathString);
			let stat;
			if ((flags & 1) === 1) stat = fs.statSync(pathString, { bigint: true });
			else stat = fs.lstatSync(pathString, { bigint: true });
			toFileStat(view, filestat, stat);
			return WasiErrno.ESUCCESS;
		}, async function path_filestat_get(fd, flags, path, path_len, filestat) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			filestat = Number(filestat);
			filestat >>>= 0;
			if (path === 0 || filestat === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(path + path_len, filestat + 64));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_FILESTAT_GET, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			const fs = getFs(this);
			pathString = resolve(fileDescriptor.realPath, pathString);
			let stat;
			if ((flags & 1) === 1) stat = await fs.promises.stat(pathString, { bigint: true });
			else stat = await fs.promises.lstat(pathString, { bigint: true });
			toFileStat(view, filestat, stat);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_filestat_set_times", function path_filestat_set_times(fd, flags, path, path_len, atim, mtim, fst_flags) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_FILESTAT_SET_TIMES, BigInt(0));
			if (validateFstFlagsOrReturn(fst_flags)) return WasiErrno.EINVAL;
			const fs = getFs(this);
			const resolvedPath = resolvePathSync(fs, fileDescriptor, decoder.decode(unsharedSlice(HEAPU8, path, path + path_len)), flags);
			if ((fst_flags & WasiFstFlag.SET_ATIM_NOW) === WasiFstFlag.SET_ATIM_NOW) atim = BigInt(Date.now()) * BigInt(1e6);
			if ((fst_flags & WasiFstFlag.SET_MTIM_NOW) === WasiFstFlag.SET_MTIM_NOW) mtim = BigInt(Date.now()) * BigInt(1e6);
			fs.utimesSync(resolvedPath, nanosecondsToSeconds(atim), nanosecondsToSeconds(mtim));
			return WasiErrno.ESUCCESS;
		}, async function path_filestat_set_times(fd, flags, path, path_len, atim, mtim, fst_flags) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_FILESTAT_SET_TIMES, BigInt(0));
			if (validateFstFlagsOrReturn(fst_flags)) return WasiErrno.EINVAL;
			const fs = getFs(this);
			const resolvedPath = await resolvePathAsync(fs, fileDescriptor, decoder.decode(unsharedSlice(HEAPU8, path, path + path_len)), flags);
			if ((fst_flags & WasiFstFlag.SET_ATIM_NOW) === WasiFstFlag.SET_ATIM_NOW) atim = BigInt(Date.now()) * BigInt(1e6);
			if ((fst_flags & WasiFstFlag.SET_MTIM_NOW) === WasiFstFlag.SET_MTIM_NOW) mtim = BigInt(Date.now()) * BigInt(1e6);
			await fs.promises.utimes(resolvedPath, nanosecondsToSeconds(atim), nanosecondsToSeconds(mtim));
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i64",
			"i64",
			"i32"
		], ["i32"]);
		defineImport("path_link", function path_link(old_fd, old_flags, old_path, old_path_len, new_fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const wasi = _wasi.get(this);
			let oldWrap;
			let newWrap;
			if (old_fd === new_fd) oldWrap = newWrap = wasi.fds.get(old_fd, WasiRights.PATH_LINK_SOURCE | WasiRights.PATH_LINK_TARGET, BigInt(0));
			else {
				oldWrap = wasi.fds.get(old_fd, WasiRights.PATH_LINK_SOURCE, BigInt(0));
				newWrap = wasi.fds.get(new_fd, WasiRights.PATH_LINK_TARGET, BigInt(0));
			}
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const fs = getFs(this);
			const resolvedOldPath = resolvePathSync(fs, oldWrap, decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len)), old_flags);
			const resolvedNewPath = resolve(newWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len)));
			fs.linkSync(resolvedOldPath, resolvedNewPath);
			return WasiErrno.ESUCCESS;
		}, async function path_link(old_fd, old_flags, old_path, old_path_len, new_fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const wasi = _wasi.get(this);
			let oldWrap;
			let newWrap;
			if (old_fd === new_fd) oldWrap = newWrap = wasi.fds.get(old_fd, WasiRights.PATH_LINK_SOURCE | WasiRights.PATH_LINK_TARGET, BigInt(0));
			else {
				oldWrap = wasi.fds.get(old_fd, WasiRights.PATH_LINK_SOURCE, BigInt(0));
				newWrap = wasi.fds.get(new_fd, WasiRights.PATH_LINK_TARGET, BigInt(0));
			}
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const fs = getFs(this);
			const resolvedOldPath = await resolvePathAsync(fs, oldWrap, decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len)), old_flags);
			const resolvedNewPath = resolve(newWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len)));
			await fs.promises.link(resolvedOldPath, resolvedNewPath);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		function pathOpen(o_flags, fs_rights_base, fs_rights_inheriting, fs_flags) {
			const read = (fs_rights_base & (WasiRights.FD_READ | WasiRights.FD_READDIR)) !== BigInt(0);
			const write = (fs_rights_base & (WasiRights.FD_DATASYNC | WasiRights.FD_WRITE | WasiRights.FD_ALLOCATE | WasiRights.FD_FILESTAT_SET_SIZE)) !== BigInt(0);
			let flags = write ? read ? FileControlFlag.O_RDWR : FileControlFlag.O_WRONLY : FileControlFlag.O_RDONLY;
			let needed_base = WasiRights.PATH_OPEN;
			let needed_inheriting = fs_rights_base | fs_rights_inheriting;
			if ((o_flags & WasiFileControlFlag.O_CREAT) !== 0) {
				flags |= FileControlFlag.O_CREAT;
				needed_base |= WasiRights.PATH_CREATE_FILE;
			}
			if ((o_flags & WasiFileControlFlag.O_DIRECTORY) !== 0) flags |= FileControlFlag.O_DIRECTORY;
			if ((o_flags & WasiFileControlFlag.O_EXCL) !== 0) flags |= FileControlFlag.O_EXCL;
			if ((o_flags & WasiFileControlFlag.O_TRUNC) !== 0) {
				flags |= FileControlFlag.O_TRUNC;
				needed_base |= WasiRights.PATH_FILESTAT_SET_SIZE;
			}
			if ((fs_flags & WasiFdFlag.APPEND) !== 0) flags |= FileControlFlag.O_APPEND;
			if ((fs_flags & WasiFdFlag.DSYNC) !== 0) needed_inheriting |= WasiRights.FD_DATASYNC;
			if ((fs_flags & WasiFdFlag.NONBLOCK) !== 0) flags |= FileControlFlag.O_NONBLOCK;
			if ((fs_flags & WasiFdFlag.RSYNC) !== 0) {
				flags |= FileControlFlag.O_SYNC;
				needed_inheriting |= WasiRights.FD_SYNC;
			}
			if ((fs_flags & WasiFdFlag.SYNC) !== 0) {
				flags |= FileControlFlag.O_SYNC;
				needed_inheriting |= WasiRights.FD_SYNC;
			}
			if (write && (flags & (FileControlFlag.O_APPEND | FileControlFlag.O_TRUNC)) === 0) needed_inheriting |= WasiRights.FD_SEEK;
			return {
				flags,
				needed_base,
				needed_inheriting
			};
		}
		defineImport("path_open", function path_open(dirfd, dirflags, path, path_len, o_flags, fs_rights_base, fs_rights_inheriting, fs_flags, fd) {
			path = Number(path);
			path >>>= 0;
			fd = Number(fd);
			fd >>>= 0;
			if (path === 0 || fd === 0) return WasiErrno.EINVAL;
			path_len = Number(path_len);
			path_len >>>= 0;
			fs_rights_base = BigInt(fs_rights_base);
			fs_rights_inheriting = BigInt(fs_rights_inheriting);
			const { flags: flagsRes, needed_base: neededBase, needed_inheriting: neededInheriting } = pathOpen(o_flags, fs_rights_base, fs_rights_inheriting, fs_flags);
			const wasi = _wasi.get(this);
			const fileDescriptor = wasi.fds.get(dirfd, neededBase, neededInheriting);
			const memory = getMemory(this, Math.max(path + path_len, fd + 4));
			const HEAPU8 = memory.HEAPU8;
			const pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			const fs = getFs(this);
			const resolved_path = resolvePathSync(fs, fileDescriptor, pathString, dirflags);
			const r = fs.openSync(resolved_path, _toFsOpenFlags(flagsRes, fs), 438);
			const filetype = wasi.fds.getFileTypeByFd(r);
			if (filetype !== WasiFileType.DIRECTORY && ((o_flags & WasiFileControlFlag.O_DIRECTORY) !== 0 || resolved_path.endsWith("/"))) return WasiErrno.ENOTDIR;
			const { base: max_base, inheriting: max_inheriting } = getRights(wasi.fds.stdio, r, flagsRes, filetype);
			const wrap = wasi.fds.insert(r, resolved_path, resolved_path, filetype, fs_rights_base & max_base, fs_rights_inheriting & max_inheriting, 0);
			const stat = fs.fstatSync(r, { bigint: true });
			if (stat.isFile()) {
				wrap.size = stat.size;
				if ((flagsRes & FileControlFlag.O_APPEND) !== 0) wrap.pos = stat.size;
			}
			memory.view.setInt32(fd, wrap.id, true);
			return WasiErrno.ESUCCESS;
		}, async function path_open(dirfd, dirflags, path, path_len, o_flags, fs_rights_base, fs_rights_inheriting, fs_flags, fd) {
			path = Number(path);
			path >>>= 0;
			fd = Number(fd);
			fd >>>= 0;
			if (path === 0 || fd === 0) return WasiErrno.EINVAL;
			path_len = Number(path_len);
			path_len >>>= 0;
			fs_rights_base = BigInt(fs_rights_base);
			fs_rights_inheriting = BigInt(fs_rights_inheriting);
			const { flags: flagsRes, needed_base: neededBase, needed_inheriting: neededInheriting } = pathOpen(o_flags, fs_rights_base, fs_rights_inheriting, fs_flags);
			const wasi = _wasi.get(this);
			const fileDescriptor = wasi.fds.get(dirfd, neededBase, neededInheriting);
			const memory = getMemory(this, Math.max(path + path_len, fd + 4));
			const HEAPU8 = memory.HEAPU8;
			const pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			const fs = getFs(this);
			const resolved_path = await resolvePathAsync(fs, fileDescriptor, pathString, dirflags);
			const r = await fs.promises.open(resolved_path, _toFsOpenFlags(flagsRes, fs), 438);
			const filetype = await wasi.fds.getFileTypeByFd(r);
			if ((o_flags & WasiFileControlFlag.O_DIRECTORY) !== 0 && filetype !== WasiFileType.DIRECTORY) return WasiErrno.ENOTDIR;
			const { base: max_base, inheriting: max_inheriting } = getRights(wasi.fds.stdio, r.fd, flagsRes, filetype);
			const wrap = wasi.fds.insert(r, resolved_path, resolved_path, filetype, fs_rights_base & max_base, fs_rights_inheriting & max_inheriting, 0);
			const stat = await r.stat({ bigint: true });
			if (stat.isFile()) {
				wrap.size = stat.size;
				if ((flagsRes & FileControlFlag.O_APPEND) !== 0) wrap.pos = stat.size;
			}
			memory.view.setInt32(fd, wrap.id, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32",
			"i64",
			"i64",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_readlink", function path_readlink(fd, path, path_len, buf, buf_len, bufused) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			buf = Number(buf);
			buf >>>= 0;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			bufused = Number(bufused);
			bufused >>>= 0;
			if (path === 0 || buf === 0 || bufused === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(path + path_len, buf + buf_len, bufused + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_READLINK, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			const link = getFs(this).readlinkSync(pathString);
			const linkData = encoder.encode(link);
			const len = Math.min(linkData.length, buf_len);
			if (len >= buf_len) return WasiErrno.ENOBUFS;
			HEAPU8.set(linkData.subarray(0, len), buf);
			HEAPU8[buf + len] = 0;
			view.setUint32(bufused, len, true);
			return WasiErrno.ESUCCESS;
		}, async function path_readlink(fd, path, path_len, buf, buf_len, bufused) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			buf = Number(buf);
			buf >>>= 0;
			buf_len = Number(buf_len);
			buf_len >>>= 0;
			bufused = Number(bufused);
			bufused >>>= 0;
			if (path === 0 || buf === 0 || bufused === 0) return WasiErrno.EINVAL;
			const { HEAPU8, view } = getMemory(this, Math.max(path + path_len, buf + buf_len, bufused + 4));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_READLINK, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			const link = await getFs(this).promises.readlink(pathString);
			const linkData = encoder.encode(link);
			const len = Math.min(linkData.length, buf_len);
			if (len >= buf_len) return WasiErrno.ENOBUFS;
			HEAPU8.set(linkData.subarray(0, len), buf);
			HEAPU8[buf + len] = 0;
			view.setUint32(bufused, len, true);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_remove_directory", function path_remove_directory(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_REMOVE_DIRECTORY, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			getFs(this).rmdirSync(pathString);
			return WasiErrno.ESUCCESS;
		}, async function path_remove_directory(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_REMOVE_DIRECTORY, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			await getFs(this).promises.rmdir(pathString);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_rename", function path_rename(old_fd, old_path, old_path_len, new_fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const wasi = _wasi.get(this);
			let oldWrap;
			let newWrap;
			if (old_fd === new_fd) oldWrap = newWrap = wasi.fds.get(old_fd, WasiRights.PATH_RENAME_SOURCE | WasiRights.PATH_RENAME_TARGET, BigInt(0));
			else {
				oldWrap = wasi.fds.get(old_fd, WasiRights.PATH_RENAME_SOURCE, BigInt(0));
				newWrap = wasi.fds.get(new_fd, WasiRights.PATH_RENAME_TARGET, BigInt(0));
			}
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const resolvedOldPath = resolve(oldWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len)));
			const resolvedNewPath = resolve(newWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len)));
			getFs(this).renameSync(resolvedOldPath, resolvedNewPath);
			return WasiErrno.ESUCCESS;
		}, async function path_rename(old_fd, old_path, old_path_len, new_fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const wasi = _wasi.get(this);
			let oldWrap;
			let newWrap;
			if (old_fd === new_fd) oldWrap = newWrap = wasi.fds.get(old_fd, WasiRights.PATH_RENAME_SOURCE | WasiRights.PATH_RENAME_TARGET, BigInt(0));
			else {
				oldWrap = wasi.fds.get(old_fd, WasiRights.PATH_RENAME_SOURCE, BigInt(0));
				newWrap = wasi.fds.get(new_fd, WasiRights.PATH_RENAME_TARGET, BigInt(0));
			}
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const resolvedOldPath = resolve(oldWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len)));
			const resolvedNewPath = resolve(newWrap.realPath, decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len)));
			await getFs(this).promises.rename(resolvedOldPath, resolvedNewPath);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_symlink", function path_symlink(old_path, old_path_len, fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_SYMLINK, BigInt(0));
			const oldPath = decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len));
			if (oldPath.length > 0 && oldPath[0] === "/") return WasiErrno.EPERM;
			let newPath = decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len));
			newPath = resolve(fileDescriptor.realPath, newPath);
			getFs(this).symlinkSync(oldPath, newPath);
			return WasiErrno.ESUCCESS;
		}, async function path_symlink(old_path, old_path_len, fd, new_path, new_path_len) {
			old_path = Number(old_path);
			old_path >>>= 0;
			old_path_len = Number(old_path_len);
			old_path_len >>>= 0;
			new_path = Number(new_path);
			new_path >>>= 0;
			new_path_len = Number(new_path_len);
			new_path_len >>>= 0;
			if (old_path === 0 || new_path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, Math.max(old_path + old_path_len, new_path + new_path_len));
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_SYMLINK, BigInt(0));
			const oldPath = decoder.decode(unsharedSlice(HEAPU8, old_path, old_path + old_path_len));
			let newPath = decoder.decode(unsharedSlice(HEAPU8, new_path, new_path + new_path_len));
			newPath = resolve(fileDescriptor.realPath, newPath);
			await getFs(this).promises.symlink(oldPath, newPath);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		defineImport("path_unlink_file", function path_unlink_file(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_UNLINK_FILE, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			getFs(this).unlinkSync(pathString);
			return WasiErrno.ESUCCESS;
		}, async function path_unlink_file(fd, path, path_len) {
			path = Number(path);
			path >>>= 0;
			path_len = Number(path_len);
			path_len >>>= 0;
			if (path === 0) return WasiErrno.EINVAL;
			const { HEAPU8 } = getMemory(this, path + path_len);
			const fileDescriptor = _wasi.get(this).fds.get(fd, WasiRights.PATH_UNLINK_FILE, BigInt(0));
			let pathString = decoder.decode(unsharedSlice(HEAPU8, path, path + path_len));
			pathString = resolve(fileDescriptor.realPath, pathString);
			await getFs(this).promises.unlink(pathString);
			return WasiErrno.ESUCCESS;
		}, [
			"i32",
			"i32",
			"i32"
		], ["i32"]);
		this._setMemory = function setMemory(m) {
			if (!(m instanceof _WebAssembly.Memory)) throw new TypeError("\"instance.exports.memory\" property must be a WebAssembly.Memory");
			_memory.set(_this, extendMemory(m));
		};
	}
};
var kEmptyObject = Object.freeze( Object.create(null));
var kExitCode = Symbol("kExitCode");
var kSetMemory = Symbol("kSetMemory");
var kStarted = Symbol("kStarted");
var kInstance = Symbol("kInstance");
var kBindingName = Symbol("kBindingName");
function validateOptions(options) {
	var _options$args;
	validateObject(options, "options");
	let _WASI;
	if (options.version !== void 0) {
		validateString(options.version, "options.version");
		switch (options.version) {
			case "unstable":
				_WASI = WASI$1;
				this[kBindingName] = "wasi_unstable";
				break;
			case "preview1":
				_WASI = WASI$1;
				this[kBindingName] = "wasi_snapshot_preview1";
				break;
			default: throw new TypeError(`unsupported WASI version "${options.version}"`);
		}
	} else {
		_WASI = WASI$1;
		this[kBindingName] = "wasi_snapshot_preview1";
	}
	if (options.args !== void 0) validateArray(options.args, "options.args");
	const args = ((_options$args = options.args) !== null && _options$args !== void 0 ? _options$args : []).map(String);
	const env = [];
	if (options.env !== void 0) {
		validateObject(options.env, "options.env");
		Object.entries(options.env).forEach(({ 0: key, 1: value }) => {
			if (value !== void 0) env.push(`${key}=${value}`);
		});
	}
	const preopens = [];
	if (options.preopens !== void 0) {
		validateObject(options.preopens, "options.preopens");
		Object.entries(options.preopens).forEach(({ 0: key, 1: value }) => preopens.push({
			mappedPath: String(key),
			realPath: String(value)
		}));
	}
	if (preopens.length > 0) {
		if (options.fs === void 0) throw new Error("filesystem is disabled, can not preopen directory");
		try {
			validateObject(options.fs, "options.fs");
		} catch (_) {
			throw new TypeError("Node.js fs like implementation is not provided");
		}
	}
	if (options.print !== void 0) validateFunction(options.print, "options.print");
	if (options.printErr !== void 0) validateFunction(options.printErr, "options.printErr");
	if (options.returnOnExit !== void 0) validateBoolean(options.returnOnExit, "options.returnOnExit");
	return {
		args,
		env,
		preopens,
		stdio: [
			0,
			1,
			2
		],
		_WASI
	};
}
function initWASI(setMemory, wrap) {
	this[kSetMemory] = setMemory;
	this.wasiImport = wrap;
	this[kStarted] = false;
	this[kExitCode] = 0;
	this[kInstance] = void 0;
}
var WASI = class {
	constructor(options = kEmptyObject) {
		const { args, env, preopens, stdio, _WASI } = validateOptions.call(this, options);
		const wrap = _WASI.createSync(args, env, preopens, stdio, options.fs, options.print, options.printErr);
		const setMemory = wrap._setMemory;
		delete wrap._setMemory;
		initWASI.call(this, setMemory, wrap);
		if (options.returnOnExit) wrap.proc_exit = wasiReturnOnProcExit.bind(this);
	}
	finalizeBindings(instance, { memory = (() => {
		var _instance$exports;
		return instance === null || instance === void 0 || (_instance$exports = instance.exports) === null || _instance$exports === void 0 ? void 0 : _instance$exports.memory;
	})() } = {}) {
		if (this[kStarted]) throw new Error("WASI instance has already started");
		validateObject(instance, "instance");
		validateObject(instance.exports, "instance.exports");
		this[kSetMemory](memory);
		this[kInstance] = instance;
		this[kStarted] = true;
	}
	start(instance) {
		this.finalizeBindings(instance);
		const { _start, _initialize } = this[kInstance].exports;
		validateFunction(_start, "instance.exports._start");
		validateUndefined(_initialize, "instance.exports._initialize");
		let ret;
		try {
			ret = _start();
		} catch (err) {
			if (err !== kExitCode) throw err;
		}
		if (ret instanceof Promise) return ret.then(() => this[kExitCode], (err) => {
			if (err !== kExitCode) throw err;
			return this[kExitCode];
		});
		return this[kExitCode];
	}
	initialize(instance) {
		this.finalizeBindings(instance);
		const { _start, _initialize } = this[kInstance].exports;
		validateUndefined(_start, "instance.exports._start");
		if (_initialize !== void 0) {
			validateFunction(_initialize, "instance.exports._initialize");
			return _initialize();
		}
	}
	getImportObject() {
		return { [this[kBindingName]]: this.wasiImport };
	}
};
function wasiReturnOnProcExit(rval) {
	this[kExitCode] = rval;
	throw kExitCode;
}
async function createAsyncWASI(options = kEmptyObject) {
	const _this = Object.create(WASI.prototype);
	const { args, env, preopens, stdio, _WASI } = validateOptions.call(_this, options);
	if (options.asyncify !== void 0) {
		validateObject(options.asyncify, "options.asyncify");
		validateFunction(options.asyncify.wrapImportFunction, "options.asyncify.wrapImportFunction");
	}
	const wrap = await _WASI.createAsync(args, env, preopens, stdio, options.fs, options.print, options.printErr, options.asyncify);
	const setMemory = wrap._setMemory;
	delete wrap._setMemory;
	initWASI.call(_this, setMemory, wrap);
	if (options.returnOnExit) wrap.proc_exit = wasiReturnOnProcExit.bind(_this);
	return _this;
}

}),

42710:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  A: () => ( BananaSlug),
  y: () => ( slug)
});

;
// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;

// CONCATENATED MODULE: ./node_modules/github-slugger/index.js
const own = Object.hasOwnProperty

class BananaSlug {
  constructor () {
	this.occurrences

	this.reset()
  }

  slug (value, maintainCase) {
	const self = this
	let result = slug(value, maintainCase === true)
	const originalSlug = result

	while (own.call(self.occurrences, result)) {
	  self.occurrences[originalSlug]++
	  result = originalSlug + '-' + self.occurrences[originalSlug]
	}

	self.occurrences[result] = 0

	return result
  }

  reset () {
	this.occurrences = Object.create(null)
  }
}

function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}

}),

66854:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
_: () => ( htmlTagNames)
});
const htmlTagNames = [
  'a',
  'abbr',
  'acronym',
  'address',
  'applet',
  'area',
  'article',
  'aside',
  'audio',
  'b',
  'base',
  'basefont',
  'bdi',
  'bdo',
  'bgsound',
  'big',
  'blink',
  'blockquote',
  'body',
  'br',
  'button',
  'canvas',
  'caption',
  'center',
  'cite',
  'code',
  'col',
  'colgroup',
  'command',
  'content',
  'data',
  'datalist',
  'dd',
  'del',
  'details',
  'dfn',
  'dialog',
  'dir',
  'div',
  'dl',
  'dt',
  'element',
  'em',
  'embed',
  'fieldset',
  'figcaption',
  'figure',
  'font',
  'footer',
  'form',
  'frame',
  'frameset',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'head',
  'header',
  'hgroup',
  'hr',
  'html',
  'i',
  'iframe',
  'image',
  'img',
  'input',
  'ins',
  'isindex',
  'kbd',
  'keygen',
  'label',
  'legend',
  'li',
  'link',
  'listing',
  'main',
  'map',
  'mark',
  'marquee',
  'math',
  'menu',
  'menuitem',
  'meta',
  'meter',
  'multicol',
  'nav',
  'nextid',
  'nobr',
  'noembed',
  'noframes',
  'noscript',
  'object',
  'ol',
  'optgroup',
  'option',
  'output',
  'p',
  'param',
  'picture',
  'plaintext',
  'pre',
  'progress',
  'q',
  'rb',
  'rbc',
  'rp',
  'rt',
  'rtc',
  'ruby',
  's',
  'samp',
  'script',
  'search',
  'section',
  'select',
  'shadow',
  'slot',
  'small',
  'source',
  'spacer',
  'span',
  'strike',
  'strong',
  'style',
  'sub',
  'summary',
  'sup',
  'svg',
  'table',
  'tbody',
  'td',
  'template',
  'textarea',
  'tfoot',
  'th',
  'thead',
  'time',
  'title',
  'tr',
  'track',
  'tt',
  'u',
  'ul',
  'var',
  'video',
  'wbr',
  'xmp'
]

}),

91540:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D6: () => ( KIND_MDAST),
DG: () => ( W_DATA_OFFSET),
El: () => ( HEADER),
H3: () => ( ARENA_FORMAT_VERSION),
HC: () => ( W_CHILDREN_START),
Nh: () => ( W_DATA_LEN),
SA: () => ( W_CHILDREN_COUNT),
Tk: () => ( W_PARENT),
b_: () => ( FIELD),
cd: () => ( ARENA_MAGIC),
tk: () => ( W_START_OFFSET),
u6: () => ( OFFSET_UNIT_UTF16)
});
const ARENA_MAGIC = 0x5241444d;
const ARENA_FORMAT_VERSION = 1;
const KIND_MDAST = 1;
const KIND_HAST = 2;
const OFFSET_UNIT_UTF16 = 0;
const OFFSET_UNIT_BYTE = 1;
const FIELD = {
	id: 0,
	node_type: 4,
	parent: 8,
	start_offset: 12,
	end_offset: 16,
	start_line: 20,
	start_column: 24,
	end_line: 28,
	end_column: 32,
	children_start: 36,
	children_count: 40,
	data_offset: 44,
	data_len: 48,
};
const W_PARENT = 2;
const W_START_OFFSET = 3;
const W_CHILDREN_START = 9;
const W_CHILDREN_COUNT = 10;
const W_DATA_OFFSET = 11;
const W_DATA_LEN = 12;
const HEADER = {
	magic: 0,
	kind: 4,
	format_version: 8,
	offset_unit: 12,
	node_struct_size: 16,
	node_count: 20,
	nodes_offset: 24,
	children_count: 28,
	children_offset: 32,
	type_data_len: 36,
	type_data_offset: 40,
	string_pool_len: 44,
	string_pool_offset: 48,
	source_len: 52,
	node_data_count: 56,
	node_data_offset: 60,
};

}),

16259:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( readMdastWireNode)
});
var _phantom_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68681);
var _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91540);

const FUSED_ENUM_0 = ["shortcut", "collapsed", "full"];
function readMdastWireNode(wire, nodeId, nodeType, node) {
	const { u8, u32, pool } = wire;
	const w = wire.nodesW + nodeId * wire.strideW;
	const wp = w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .tk;
	const startLine = u32[wp + 2] ?? 0;
	if (startLine !== 0) {
		node.position = {
			start: { offset: u32[wp] ?? 0, line: startLine, column: u32[wp + 3] ?? 0 },
			end: { offset: u32[wp + 1] ?? 0, line: u32[wp + 4] ?? 0, column: u32[wp + 5] ?? 0 },
		};
	}
	const n = node;
	switch (nodeType) {
		case 7:
		case 10:
		case 13:
		case 25:
		case 26: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.value = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			return true;
		}
		case 2: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			n.depth = dl > 0 ? (u8[(db << 2) + 0] ?? 1) : 1;
			return true;
		}
		case 8: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			const s0 = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			n.lang = s0 === "" ? null : s0;
			const o1 = u32[db + 2] ?? 0;
			const s1 = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			n.meta = s1 === "" ? null : s1;
			const o2 = u32[db + 4] ?? 0;
			n.value = dl >= 24 ? pool.substring(o2, o2 + (u32[db + 5] ?? 0)) : "";
			return true;
		}
		case 9: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.url = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			const s1 = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			n.title = s1 === "" ? null : s1;
			const o2 = u32[db + 4] ?? 0;
			n.identifier = dl >= 24 ? pool.substring(o2, o2 + (u32[db + 5] ?? 0)) : "";
			const o3 = u32[db + 6] ?? 0;
			n.label = dl >= 32 ? pool.substring(o3, o3 + (u32[db + 7] ?? 0)) : "";
			return true;
		}
		case 15: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.url = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			const s1 = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			n.title = s1 === "" ? null : s1;
			return true;
		}
		case 16: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.url = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			n.alt = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			const o2 = u32[db + 4] ?? 0;
			const s2 = dl >= 24 ? pool.substring(o2, o2 + (u32[db + 5] ?? 0)) : "";
			n.title = s2 === "" ? null : s2;
			return true;
		}
		case 17: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.identifier = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			n.label = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			const b2 = dl > 16 ? (u8[(db << 2) + 16] ?? 0) : 0;
			n.referenceType = FUSED_ENUM_0[b2] ?? FUSED_ENUM_0[0];
			return true;
		}
		case 18: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.identifier = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			n.label = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			const b2 = dl > 16 ? (u8[(db << 2) + 16] ?? 0) : 0;
			n.referenceType = FUSED_ENUM_0[b2] ?? FUSED_ENUM_0[0];
			const o3 = u32[db + 5] ?? 0;
			n.alt = dl >= 28 ? pool.substring(o3, o3 + (u32[db + 6] ?? 0)) : "";
			return true;
		}
		case 19: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.identifier = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			n.label = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			return true;
		}
		case 20: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.identifier = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			const o1 = u32[db + 2] ?? 0;
			n.label = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			return true;
		}
		case 27: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			const s0 = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			n.meta = s0 === "" ? null : s0;
			const o1 = u32[db + 2] ?? 0;
			n.value = dl >= 16 ? pool.substring(o1, o1 + (u32[db + 3] ?? 0)) : "";
			return true;
		}
		case 28: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db + 2] ?? 0;
			n.value = dl >= 16 ? pool.substring(o0, o0 + (u32[db + 3] ?? 0)) : "";
			return true;
		}
		case 102:
		case 103:
		case 104: {
			const dl = u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .Nh] ?? 0;
			const db = (wire.typeDataB + (u32[w + _arena_layout_js__WEBPACK_IMPORTED_MODULE_0__ .DG] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.value = (0,_phantom_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "");
			return true;
		}
		case 0:
		case 1:
		case 3:
		case 4:
		case 11:
		case 12:
		case 14:
		case 22:
		case 23:
		case 24:
		case 33:
		case 34:
		case 35:
		case 36:
			return true;
		default:
			return false;
	}
}
function readHastWireNode(wire, nodeId, nodeType, node) {
	const { u8, u32, pool } = wire;
	const w = wire.nodesW + nodeId * wire.strideW;
	const wp = w + W_START_OFFSET;
	const startLine = u32[wp + 2] ?? 0;
	if (startLine !== 0) {
		node.position = {
			start: { offset: u32[wp] ?? 0, line: startLine, column: u32[wp + 3] ?? 0 },
			end: { offset: u32[wp + 1] ?? 0, line: u32[wp + 4] ?? 0, column: u32[wp + 5] ?? 0 },
		};
	}
	const n = node;
	switch (nodeType) {
		case 2:
		case 3:
		case 5:
		case 13: {
			const dl = u32[w + W_DATA_LEN] ?? 0;
			const db = (wire.typeDataB + (u32[w + W_DATA_OFFSET] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.value = dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "";
			return true;
		}
		case 12:
		case 14: {
			const dl = u32[w + W_DATA_LEN] ?? 0;
			const db = (wire.typeDataB + (u32[w + W_DATA_OFFSET] ?? 0)) >> 2;
			const o0 = u32[db] ?? 0;
			n.value = restorePhantomSpaces(dl >= 8 ? pool.substring(o0, o0 + (u32[db + 1] ?? 0)) : "");
			return true;
		}
		case 1: {
			const dl = u32[w + W_DATA_LEN] ?? 0;
			const db = (wire.typeDataB + (u32[w + W_DATA_OFFSET] ?? 0)) >> 2;
			let tagName = "";
			const properties = {};
			if (dl >= 16) {
				const toff = u32[db] ?? 0;
				tagName = pool.substring(toff, toff + (u32[db + 1] ?? 0));
				const count = u32[db + 2] ?? 0;
				for (let i = 0; i < count; i++) {
					const base = db + 4 + i * 5;
					const noff = u32[base] ?? 0;
					const voff = u32[base + 3] ?? 0;
					properties[pool.substring(noff, noff + (u32[base + 1] ?? 0))] = decodeElementProp(u8[(base << 2) + 8] ?? 0, pool.substring(voff, voff + (u32[base + 4] ?? 0)));
				}
			}
			n.tagName = tagName;
			n.properties = properties;
			return true;
		}
		case 0:
		case 4:
			return true;
		default:
			return false;
	}
}

}),

42042:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Pl: () => ( ENABLE_GFM),
Zl: () => ( ENABLE_TASKLISTS),
g7: () => ( ENABLE_FOOTNOTES),
gy: () => ( ENABLE_TABLES),
mr: () => ( ENABLE_STRIKETHROUGH)
});
const ENABLE_TABLES = 1 << 1;
const ENABLE_FOOTNOTES = 1 << 2;
const ENABLE_STRIKETHROUGH = 1 << 3;
const ENABLE_TASKLISTS = 1 << 4;
const ENABLE_SMART_PUNCTUATION = ( null && (1 << 5));
const ENABLE_HEADING_ATTRIBUTES = ( null && (1 << 6));
const ENABLE_YAML_STYLE_METADATA_BLOCKS = ( null && (1 << 7));
const ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS = ( null && (1 << 8));
const ENABLE_MATH = ( null && (1 << 10));
const ENABLE_GFM = 1 << 11;
const ENABLE_DEFINITION_LIST = ( null && (1 << 12));
const ENABLE_SUPERSCRIPT = ( null && (1 << 13));
const ENABLE_SUBSCRIPT = ( null && (1 << 14));
const ENABLE_WIKILINKS = ( null && (1 << 15));
const ENABLE_DIRECTIVE = ( null && (1 << 16));
const ENABLE_SMART_QUOTES = ( null && (1 << 18));
const ENABLE_SMART_DASHES = ( null && (1 << 19));
const ENABLE_SMART_ELLIPSES = ( null && (1 << 20));
const ENABLE_MATH_MULTI_DOLLAR = ( null && (1 << 23));
const ENABLE_ATTRIBUTES = ( null && (1 << 24));

}),

64912:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
et: () => ( TYPE_NAMES),
xf: () => ( LEAF_TYPES),
yp: () => ( NodeTypeName)
});
const TYPE_NAMES = {
	0: "root",
	1: "paragraph",
	2: "heading",
	3: "thematicBreak",
	4: "blockquote",
	5: "list",
	6: "listItem",
	7: "html",
	8: "code",
	9: "definition",
	10: "text",
	11: "emphasis",
	12: "strong",
	13: "inlineCode",
	14: "break",
	15: "link",
	16: "image",
	17: "linkReference",
	18: "imageReference",
	19: "footnoteDefinition",
	20: "footnoteReference",
	21: "table",
	22: "tableRow",
	23: "tableCell",
	24: "delete",
	25: "yaml",
	26: "toml",
	27: "math",
	28: "inlineMath",
	30: "containerDirective",
	31: "leafDirective",
	32: "textDirective",
	33: "superscript",
	34: "subscript",
	35: "descriptionList",
	36: "descriptionTerm",
	37: "descriptionDetails",
	38: "custom",
	100: "mdxJsxFlowElement",
	101: "mdxJsxTextElement",
	102: "mdxFlowExpression",
	103: "mdxTextExpression",
	104: "mdxjsEsm",
};
const NAME_TO_TYPE = {
	root: 0,
	paragraph: 1,
	heading: 2,
	thematicBreak: 3,
	blockquote: 4,
	list: 5,
	listItem: 6,
	html: 7,
	code: 8,
	definition: 9,
	text: 10,
	emphasis: 11,
	strong: 12,
	inlineCode: 13,
	break: 14,
	link: 15,
	image: 16,
	linkReference: 17,
	imageReference: 18,
	footnoteDefinition: 19,
	footnoteReference: 20,
	table: 21,
	tableRow: 22,
	tableCell: 23,
	delete: 24,
	yaml: 25,
	toml: 26,
	math: 27,
	inlineMath: 28,
	containerDirective: 30,
	leafDirective: 31,
	textDirective: 32,
	superscript: 33,
	subscript: 34,
	descriptionList: 35,
	descriptionTerm: 36,
	descriptionDetails: 37,
	custom: 38,
	mdxJsxFlowElement: 100,
	mdxJsxTextElement: 101,
	mdxFlowExpression: 102,
	mdxTextExpression: 103,
	mdxjsEsm: 104,
};
const NodeType = Object.freeze({
	Root: 0,
	Paragraph: 1,
	Heading: 2,
	ThematicBreak: 3,
	Blockquote: 4,
	List: 5,
	ListItem: 6,
	Html: 7,
	Code: 8,
	Definition: 9,
	Text: 10,
	Emphasis: 11,
	Strong: 12,
	InlineCode: 13,
	Break: 14,
	Link: 15,
	Image: 16,
	LinkReference: 17,
	ImageReference: 18,
	FootnoteDefinition: 19,
	FootnoteReference: 20,
	Table: 21,
	TableRow: 22,
	TableCell: 23,
	Delete: 24,
	Yaml: 25,
	Toml: 26,
	Math: 27,
	InlineMath: 28,
	ContainerDirective: 30,
	LeafDirective: 31,
	TextDirective: 32,
	Superscript: 33,
	Subscript: 34,
	DescriptionList: 35,
	DescriptionTerm: 36,
	DescriptionDetails: 37,
	Custom: 38,
	MdxJsxFlowElement: 100,
	MdxJsxTextElement: 101,
	MdxFlowExpression: 102,
	MdxTextExpression: 103,
	MdxjsEsm: 104,
});
const NodeTypeName = {
	0: "Root",
	1: "Paragraph",
	2: "Heading",
	3: "ThematicBreak",
	4: "Blockquote",
	5: "List",
	6: "ListItem",
	7: "Html",
	8: "Code",
	9: "Definition",
	10: "Text",
	11: "Emphasis",
	12: "Strong",
	13: "InlineCode",
	14: "Break",
	15: "Link",
	16: "Image",
	17: "LinkReference",
	18: "ImageReference",
	19: "FootnoteDefinition",
	20: "FootnoteReference",
	21: "Table",
	22: "TableRow",
	23: "TableCell",
	24: "Delete",
	25: "Yaml",
	26: "Toml",
	27: "Math",
	28: "InlineMath",
	30: "ContainerDirective",
	31: "LeafDirective",
	32: "TextDirective",
	33: "Superscript",
	34: "Subscript",
	35: "DescriptionList",
	36: "DescriptionTerm",
	37: "DescriptionDetails",
	38: "Custom",
	100: "MdxJsxFlowElement",
	101: "MdxJsxTextElement",
	102: "MdxFlowExpression",
	103: "MdxTextExpression",
	104: "MdxjsEsm",
};
const VISITOR_KEYS = new Set([
	"paragraph",
	"heading",
	"thematicBreak",
	"blockquote",
	"list",
	"listItem",
	"html",
	"code",
	"definition",
	"text",
	"emphasis",
	"strong",
	"inlineCode",
	"break",
	"link",
	"image",
	"linkReference",
	"imageReference",
	"footnoteDefinition",
	"footnoteReference",
	"table",
	"tableRow",
	"tableCell",
	"delete",
	"yaml",
	"toml",
	"math",
	"inlineMath",
	"containerDirective",
	"leafDirective",
	"textDirective",
	"superscript",
	"subscript",
	"descriptionList",
	"descriptionTerm",
	"descriptionDetails",
	"custom",
	"mdxJsxFlowElement",
	"mdxJsxTextElement",
	"mdxFlowExpression",
	"mdxTextExpression",
	"mdxjsEsm",
]);
const MDAST_OPSTREAM_TYPES = {
	paragraph: 1,
	heading: 2,
	thematicBreak: 3,
	blockquote: 4,
	list: 5,
	listItem: 6,
	html: 7,
	code: 8,
	definition: 9,
	text: 10,
	emphasis: 11,
	strong: 12,
	inlineCode: 13,
	break: 14,
	link: 15,
	image: 16,
	linkReference: 17,
	imageReference: 18,
	footnoteDefinition: 19,
	footnoteReference: 20,
	table: 21,
	tableRow: 22,
	tableCell: 23,
	delete: 24,
	yaml: 25,
	toml: 26,
	math: 27,
	inlineMath: 28,
	containerDirective: 30,
	leafDirective: 31,
	textDirective: 32,
	superscript: 33,
	subscript: 34,
	descriptionList: 35,
	descriptionTerm: 36,
	descriptionDetails: 37,
	custom: 38,
	mdxJsxFlowElement: 100,
	mdxJsxTextElement: 101,
	mdxFlowExpression: 102,
	mdxTextExpression: 103,
	mdxjsEsm: 104,
};
const MDAST_CUSTOM_TYPES = ( null && ([
	"list",
	"listItem",
	"table",
	"containerDirective",
	"leafDirective",
	"textDirective",
	"descriptionDetails",
	"mdxJsxFlowElement",
	"mdxJsxTextElement",
]));
const LEAF_TYPES = new Set([
	3, 7, 8, 9, 10, 13, 14, 16, 18, 20, 25, 26, 27, 28, 102, 103, 104,
]);

}),

52494:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  $_: () => ( MdastReader)
});

// EXTERNAL MODULE: ./node_modules/satteri/dist/generated/arena-layout.js
var arena_layout = __webpack_require__(91540);
;

// CONCATENATED MODULE: ./node_modules/satteri/dist/arena-reader.js
class ArenaReader {
	u8;
	u32;
	#view;
	header;
	#textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
	#stringPoolCache = null;
	constructor(buffer, kind) {
		let u8 = buffer instanceof Uint8Array ? buffer : new Uint8Array(buffer);
		if ((u8.byteOffset & 3) !== 0)
			u8 = u8.slice();
		this.u8 = u8;
		this.u32 = new Uint32Array(u8.buffer, u8.byteOffset, u8.byteLength >> 2);
		this.#view = new DataView(u8.buffer, u8.byteOffset, u8.byteLength);
		this.header = readHeader(this.#view, kind);
	}
	#nodeDataTable = null;
	#wire = null;
	getWire() {
		return (this.#wire ??= {
			u8: this.u8,
			u32: this.u32,
			nodesB: this.header.nodesOffset,
			nodesW: this.header.nodesOffset >> 2,
			strideB: this.header.nodeStructSize,
			strideW: this.header.nodeStructSize >> 2,
			childrenW: this.header.childrenOffset >> 2,
			typeDataB: this.header.typeDataOffset,
			pool: this.getStringPool(),
		});
	}
	getNodeData(nodeId) {
		const table = this.getNodeDataTable();
		if (table === null)
			return null;
		return table.get(nodeId) ?? null;
	}
	getNodeDataTable() {
		if (this.header.nodeDataCount === 0)
			return null;
		if (this.#nodeDataTable === null) {
			this.#nodeDataTable = new Map();
			const v = this.#view;
			let pos = this.header.nodeDataOffset;
			for (let i = 0; i < this.header.nodeDataCount; i++) {
				const id = v.getUint32(pos, true);
				pos += 4;
				const len = v.getUint32(pos, true);
				pos += 4;
				const slice = this.u8.subarray(pos, pos + len);
				this.#nodeDataTable.set(id, this.#textDecoder.decode(slice));
				pos += len;
			}
		}
		return this.#nodeDataTable;
	}
	getStringPool() {
		return this.#stringPoolCache ?? this.#initPool();
	}
	#initPool() {
		const { stringPoolOffset, stringPoolLen } = this.header;
		const pool = this.#textDecoder.decode(this.u8.subarray(stringPoolOffset, stringPoolOffset + stringPoolLen));
		this.#stringPoolCache = pool;
		return pool;
	}
	getString(offset, len) {
		if (len === 0)
			return "";
		const pool = this.#stringPoolCache ?? this.#initPool();
		return pool.substring(offset, offset + len);
	}
}
function readHeader(view, expectedKind) {
	const magic = view.getUint32(arena_layout .El.magic, true);
	if (magic !== arena_layout .cd) {
		throw new Error(expectedKind === arena_layout .D6
			? `Invalid buffer: bad magic 0x${magic.toString(16)}, expected 0x${arena_layout .cd.toString(16)}`
			: `Invalid HAST buffer: bad magic 0x${magic.toString(16)}`);
	}
	const reader = expectedKind === arena_layout .D6 ? "MdastReader" : "HastReader";
	const kind = view.getUint32(arena_layout .El.kind, true);
	if (kind !== expectedKind) {
		throw new Error(`${reader} was handed a buffer of kind ${kind} (expected ${expectedKind}). ` +
			`MDAST and HAST node types overlap; reading the wrong kind decodes garbage.`);
	}
	const version = view.getUint32(arena_layout .El.format_version, true);
	if (version !== arena_layout .H3) {
		throw new Error(`${reader} was handed a buffer in wire format version ${version} (expected ${arena_layout .H3}), written by another satteri version.`);
	}
	if (view.getUint32(arena_layout .El.offset_unit, true) !== arena_layout .u6) {
		throw new Error(`${reader} was handed a buffer serialized with \`byteOffsets\`, which only Rust readers accept.`);
	}
	return {
		nodeStructSize: view.getUint32(arena_layout .El.node_struct_size, true),
		nodeCount: view.getUint32(arena_layout .El.node_count, true),
		nodesOffset: view.getUint32(arena_layout .El.nodes_offset, true),
		childrenCount: view.getUint32(arena_layout .El.children_count, true),
		childrenOffset: view.getUint32(arena_layout .El.children_offset, true),
		typeDataLen: view.getUint32(arena_layout .El.type_data_len, true),
		typeDataOffset: view.getUint32(arena_layout .El.type_data_offset, true),
		stringPoolLen: view.getUint32(arena_layout .El.string_pool_len, true),
		stringPoolOffset: view.getUint32(arena_layout .El.string_pool_offset, true),
		nodeDataCount: view.getUint32(arena_layout .El.node_data_count, true),
		nodeDataOffset: view.getUint32(arena_layout .El.node_data_offset, true),
	};
}

// EXTERNAL MODULE: ./node_modules/satteri/dist/phantom.js
var phantom = __webpack_require__(68681);
;

// CONCATENATED MODULE: ./node_modules/satteri/dist/mdx-attr.js
function decodeMdxJsxAttr(kind, name, value) {
	switch (kind) {
		case 0:
			return { type: "mdxJsxAttribute", name, value: null };
		case 1:
			return { type: "mdxJsxAttribute", name, value };
		case 2:
			return {
				type: "mdxJsxAttribute",
				name,
				value: { type: "mdxJsxAttributeValueExpression", value: (0,phantom .Z)(value) },
			};
		default:
			return { type: "mdxJsxExpressionAttribute", value: (0,phantom .Z)(value) };
	}
}

;
// CONCATENATED MODULE: ./node_modules/satteri/dist/mdast/column-align.js
const ALIGN_NAMES = [null, "left", "right", "center"];
function decodeColumnAlign(byte) {
	return ALIGN_NAMES[byte] ?? null;
}

// EXTERNAL MODULE: ./node_modules/satteri/dist/mdast/generated/node-types.js
var node_types = __webpack_require__(64912);
;

// CONCATENATED MODULE: ./node_modules/satteri/dist/mdast/mdast-reader.js
class MdastReader {
	#arena;
	#u8;
	#u32;
	#nodesB;
	#nodesW;
	#strideB;
	#strideW;
	#childrenW;
	#typeDataB;
	constructor(buffer) {
		const arena = new ArenaReader(buffer, arena_layout .D6);
		this.#arena = arena;
		this.#u8 = arena.u8;
		this.#u32 = arena.u32;
		const header = arena.header;
		this.#nodesB = header.nodesOffset;
		this.#nodesW = header.nodesOffset >> 2;
		this.#strideB = header.nodeStructSize;
		this.#strideW = header.nodeStructSize >> 2;
		this.#childrenW = header.childrenOffset >> 2;
		this.#typeDataB = header.typeDataOffset;
	}
	getWire() {
		return this.#arena.getWire();
	}
	getNodeData(nodeId) {
		return this.#arena.getNodeData(nodeId);
	}
	getNodeDataTable() {
		return this.#arena.getNodeDataTable();
	}
	get nodeCount() {
		return this.#arena.header.nodeCount;
	}
	get header() {
		return { ...this.#arena.header };
	}
	getStringPool() {
		return this.#arena.getStringPool();
	}
	getString(offset, len) {
		return this.#arena.getString(offset, len);
	}
	getNode(nodeId) {
		const nodeCount = this.nodeCount;
		if (nodeId >= nodeCount) {
			throw new RangeError(`Node ID ${nodeId} out of range (count: ${nodeCount})`);
		}
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		const type = this.#u8[this.#nodesB + nodeId * this.#strideB + arena_layout .b_.node_type] ?? 0;
		return {
			id: u32[w] ?? 0,
			type,
			typeName: node_types .yp[type] ?? `Unknown(${type})`,
			parent: u32[w + arena_layout .Tk] ?? 0,
			position: this.getPosition(nodeId),
			childrenStart: u32[w + arena_layout .HC] ?? 0,
			childrenCount: u32[w + arena_layout .SA] ?? 0,
			dataOffset: u32[w + arena_layout .DG] ?? 0,
			dataLen: u32[w + arena_layout .Nh] ?? 0,
		};
	}
	getNodeType(nodeId) {
		return this.#u8[this.#nodesB + nodeId * this.#strideB + arena_layout .b_.node_type] ?? 0;
	}
	getPosition(nodeId) {
		const u32 = this.#u32;
		const b = this.#nodesW + nodeId * this.#strideW + arena_layout .tk;
		const startLine = u32[b + 2] ?? 0;
		if (startLine === 0)
			return undefined;
		return {
			start: { offset: u32[b] ?? 0, line: startLine, column: u32[b + 3] ?? 0 },
			end: { offset: u32[b + 1] ?? 0, line: u32[b + 4] ?? 0, column: u32[b + 5] ?? 0 },
		};
	}
	getParentId(nodeId) {
		return this.#u32[this.#nodesW + nodeId * this.#strideW + arena_layout .Tk] ?? 0;
	}
	getChildrenCount(nodeId) {
		return this.#u32[this.#nodesW + nodeId * this.#strideW + arena_layout .SA] ?? 0;
	}
	getChildIds(nodeId) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		const childrenStart = u32[w + arena_layout .HC] ?? 0;
		const childrenCount = u32[w + arena_layout .SA] ?? 0;
		if (childrenCount === 0)
			return [];
		const base = this.#childrenW + childrenStart;
		const ids = [];
		for (let i = 0; i < childrenCount; i++) {
			ids.push(u32[base + i] ?? 0);
		}
		return ids;
	}
	pushChildIds(nodeId, stack) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		const childrenStart = u32[w + arena_layout .HC] ?? 0;
		const childrenCount = u32[w + arena_layout .SA] ?? 0;
		const base = this.#childrenW + childrenStart;
		for (let i = childrenCount - 1; i >= 0; i--) {
			stack.push(u32[base + i] ?? 0);
		}
	}
	fieldU8(nodeId, offset, fallback) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		if (offset >= (u32[w + arena_layout .Nh] ?? 0))
			return fallback;
		return this.#u8[this.#typeDataB + (u32[w + arena_layout .DG] ?? 0) + offset] ?? fallback;
	}
	fieldU32(nodeId, offset, fallback) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		if (offset + 4 > (u32[w + arena_layout .Nh] ?? 0))
			return fallback;
		return u32[(this.#typeDataB + (u32[w + arena_layout .DG] ?? 0) + offset) >> 2] ?? fallback;
	}
	fieldString(nodeId, offset) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		if (offset + 8 > (u32[w + arena_layout .Nh] ?? 0))
			return "";
		const at = (this.#typeDataB + (u32[w + arena_layout .DG] ?? 0) + offset) >> 2;
		return this.getString(u32[at] ?? 0, u32[at + 1] ?? 0);
	}
	getTypeData(nodeId) {
		const u32 = this.#u32;
		const w = this.#nodesW + nodeId * this.#strideW;
		const dataOffset = u32[w + arena_layout .DG] ?? 0;
		const dataLen = u32[w + arena_layout .Nh] ?? 0;
		if (dataLen === 0)
			return new Uint8Array(0);
		const start = this.#typeDataB + dataOffset;
		return this.#u8.subarray(start, start + dataLen);
	}
	readStringRef(typeData, byteOffset = 0) {
		const at = (typeData.byteOffset - this.#u8.byteOffset + byteOffset) >> 2;
		return {
			offset: this.#u32[at] ?? 0,
			len: this.#u32[at + 1] ?? 0,
		};
	}
	getTableAlign(nodeId) {
		const data = this.getTypeData(nodeId);
		if (data.length < 4)
			return [];
		const count = this.#u32[(data.byteOffset - this.#u8.byteOffset) >> 2] ?? 0;
		const result = [];
		for (let i = 0; i < count; i++) {
			result.push(decodeColumnAlign(data[4 + i] ?? 0));
		}
		return result;
	}
	getMdxJsxElementName(nodeId) {
		const data = this.getTypeData(nodeId);
		const nameRef = this.readStringRef(data, 0);
		return nameRef.len > 0 ? this.getString(nameRef.offset, nameRef.len) : null;
	}
	getMdxJsxElementData(nodeId) {
		const u32 = this.#u32;
		const nw = this.#nodesW + nodeId * this.#strideW;
		const dataLen = u32[nw + arena_layout .Nh] ?? 0;
		if (dataLen < 16) {
			return { name: this.getMdxJsxElementName(nodeId), attributes: [] };
		}
		const w = (this.#typeDataB + (u32[nw + arena_layout .DG] ?? 0)) >> 2;
		const nameLen = u32[w + 1] ?? 0;
		const name = nameLen > 0 ? this.getString(u32[w] ?? 0, nameLen) : null;
		const attrCount = u32[w + 2] ?? 0;
		const attributes = [];
		for (let i = 0; i < attrCount; i++) {
			const base = w + 4 + i * 5;
			attributes.push(decodeMdxJsxAttr(this.#u8[base << 2] ?? 0, this.getString(u32[base + 1] ?? 0, u32[base + 2] ?? 0), this.getString(u32[base + 3] ?? 0, u32[base + 4] ?? 0)));
		}
		return { name, attributes };
	}
	getDirectiveData(nodeId) {
		const u32 = this.#u32;
		const nw = this.#nodesW + nodeId * this.#strideW;
		if ((u32[nw + arena_layout .Nh] ?? 0) < 16) {
			return { name: "", attributes: {} };
		}
		const w = (this.#typeDataB + (u32[nw + arena_layout .DG] ?? 0)) >> 2;
		const name = this.getString(u32[w] ?? 0, u32[w + 1] ?? 0);
		const attrCount = u32[w + 2] ?? 0;
		const attributes = {};
		for (let i = 0; i < attrCount; i++) {
			const base = w + 4 + i * 4;
			const key = this.getString(u32[base] ?? 0, u32[base + 1] ?? 0);
			attributes[key] = this.getString(u32[base + 2] ?? 0, u32[base + 3] ?? 0);
		}
		return { name, attributes };
	}
	walk(visitor, rootId = 0) {
		const stack = [rootId];
		while (stack.length > 0) {
			const nodeId = stack.pop() ?? 0;
			const nodeType = this.getNodeType(nodeId);
			const result = visitor(nodeId, nodeType);
			if (result !== false) {
				this.pushChildIds(nodeId, stack);
			}
		}
	}
	walkFull(visitor, rootId = 0) {
		this.walk((nodeId) => visitor(this.getNode(nodeId)), rootId);
	}
}

}),

68681:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( restorePhantomSpaces)
});
const PHANTOM_SPACE = "\uF002";
function restorePhantomSpaces(value) {
	return value.includes(PHANTOM_SPACE) ? value.replaceAll(PHANTOM_SPACE, " ") : value;
}

})

};
