export const id = 4940;
export const ids = [4940];
export const modules = {

12559:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  encodeBytes: () => ( encodeBytes),
  encodeSizes: () => ( encodeSizes)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/@jsquash/webp/meta.js
var meta = __webpack_require__(8810);
// EXTERNAL MODULE: ./node_modules/pica/dist/pica_main.mjs
var pica_main = __webpack_require__(52275);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;
// CONCATENATED MODULE: ./src/images/codec-files.ts
function filesOf(stem, wasmSuffix = '') {
	return { script: `node_modules/@jsquash/${stem}.js`, wasm: `node_modules/@jsquash/${stem}${wasmSuffix}.wasm` };
}
const codecFiles = {
	png: filesOf('png/codec/pkg/squoosh_png', '_bg'),
	webp: filesOf('webp/codec/dec/webp_dec'),
	encoder: filesOf('webp/codec/enc/webp_enc_simd'),
};
const jpegFile = 'node_modules/@cwasm/jpeg-turbo/jpeg-turbo.wasm';

;
// CONCATENATED MODULE: ./src/images/jpeg.ts
const rgba = 7;
const startOfScan = Buffer.of(0xff, 0xda);
const endOfImage = Buffer.of(0xff, 0xd9);
function decodeJpeg(module, file, shrink) {
	const turbo = start(module);
	const handle = turbo.tjInitDecompress();
	const input = turbo.malloc(file.length);
	const header = turbo.malloc(16);
	new Uint8Array(turbo.memory.buffer).set(file, input);
	turbo.tjDecompressHeader3(handle, input, file.length, header, header + 4, header + 8, header + 12);
	const divisor = [8, 4, 2].find((step) => step <= shrink) ?? 1;
	const stored = new Uint32Array(turbo.memory.buffer, header, 2);
	const [width, height] = [Math.ceil(stored[0] / divisor), Math.ceil(stored[1] / divisor)];
	const output = turbo.malloc(width * height * 4) || fail();
	const hasWarned = turbo.tjDecompress2(handle, input, file.length, output, width, 0, height, rgba, 0) !== 0;
	const data = new Uint8ClampedArray(turbo.memory.buffer, output, width * height * 4).slice();
	const isCut = hasWarned && file.lastIndexOf(endOfImage) < file.lastIndexOf(startOfScan);
	return isCut || data.at(-1) !== 255 ? fail() : { data, width, height };
}
function start(module) {
	const succeed = () => 0;
	const { exports } = new WebAssembly.Instance(module, {
		env: { setjmp: succeed, longjmp: fail },
		wasi_snapshot_preview1: {
			environ_sizes_get: succeed,
			environ_get: fail,
			proc_exit: fail,
			fd_close: fail,
			fd_seek: fail,
			fd_write: fail,
		},
	});
	return exports;
}
function fail() {
	throw new Error('The JPEG cannot be decoded.');
}

;
// CONCATENATED MODULE: ./src/images/codecs.ts
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) {
		return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
			return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
		});
	}
	return path;
};

const compiled = new Map();
const resampler = new pica_main .m({ features: ['wasm'] });
let failedPngs = 0;
const decoders = {
	async jpeg(bytes, shrink = 1) {
		return decodeJpeg(await loading(() => compile(jpegFile)), bytes, shrink);
	},
	async webp(bytes) {
		return required((await startEmscripten('webp')).decode(bytes));
	},
	async png(bytes) {
		const decoder = await startBindgen('png', failedPngs);
		try {
			return required(decoder.decode(bytes));
		}
		catch (error) {
			failedPngs++;
			throw error;
		}
	},
};
async function resize(pixels, width, height) {
	if (width === pixels.width && height === pixels.height)
		return pixels;
	const { data } = pixels;
	const src = data.byteLength === data.buffer.byteLength ? data : data.slice();
	const from = { src, width: pixels.width, height: pixels.height };
	const scaled = await resampler.resizeBuffer({ ...from, toWidth: width, toHeight: height, filter: 'lanczos2' });
	return { data: new Uint8ClampedArray(scaled.buffer), width, height };
}
async function encodeWebp({ data, width, height }, options) {
	const encoder = await startEmscripten('encoder');
	return Buffer.from(required(encoder.encode(data, width, height, { ...meta .KQ, ...options })));
}
function required(result) {
	if (!result)
		throw new Error('The codec gave no result.');
	return result;
}
async function startEmscripten(codec) {
	const { bindings, module } = await load(codec);
	return bindings.default({
		print() { },
		printErr() { },
		instantiateWasm(imports, done) {
			const instance = new WebAssembly.Instance(module, imports);
			done(instance);
			return instance.exports;
		},
	});
}
async function startBindgen(codec, copy = 0) {
	const { bindings, module } = await load(codec, copy);
	bindings.initSync(module);
	return bindings;
}
function load(codec, copy = 0) {
	const { script, wasm } = codecFiles[codec];
	const url = (0,external_node_url_.pathToFileURL)((0,shipped .k)(script)).href + (copy ? `?copy=${copy}` : '');
	return loading(async () => ({
		bindings: (await import(__rewriteRelativeImportExtension( url, true))),
		module: compile(wasm),
	}));
}
function compile(wasm) {
	const module = compiled.get(wasm) ?? new WebAssembly.Module(external_node_fs_default().readFileSync((0,shipped .k)(wasm)));
	compiled.set(wasm, module);
	return module;
}
async function loading(start) {
	try {
		return await start();
	}
	catch (cause) {
		const hint = 'Install md-publish again, and run it on a Node that has WebAssembly with SIMD.';
		throw new failure .HR(`A picture codec cannot be loaded: ${(0,failure .bD)(cause)}`, hint, { cause });
	}
}

// EXTERNAL MODULE: ./src/images/png.ts
var png = __webpack_require__(20713);
;

// CONCATENATED MODULE: ./src/images/colour-profile.ts
const riffHeader = 12;
const extendedHeader = 18;
const hasProfileFlag = 0x20;
function profileOf(file, format) {
	const profile = format === 'jpeg' ? jpegProfile(file) : format === 'png' ? pngProfile(file) : webpProfile(file);
	const isWhole = profile && profile.length >= 128 && profile.readUInt32BE(0) <= profile.length;
	return isWhole && profile.toString('latin1', 16, 20) === 'RGB ' ? profile : undefined;
}
function withProfile(webp, profile, { width, height }) {
	const isExtended = webp.toString('latin1', riffHeader, riffHeader + 4) === 'VP8X';
	const canvas = Buffer.alloc(10);
	canvas[0] = (isExtended ? webp[riffHeader + 8] : 0) | hasProfileFlag;
	canvas.writeUIntLE(width - 1, 4, 3);
	canvas.writeUIntLE(height - 1, 7, 3);
	const picture = webp.subarray(riffHeader + (isExtended ? extendedHeader : 0));
	return chunk('RIFF', Buffer.concat([Buffer.from('WEBP'), chunk('VP8X', canvas), chunk('ICCP', profile), picture]));
}
function chunk(type, data) {
	const header = Buffer.alloc(8, type);
	header.writeUInt32LE(data.length, 4);
	return Buffer.concat([header, data, Buffer.alloc(data.length % 2)]);
}
function jpegProfile(file) {
	const label = 'ICC_PROFILE\0';
	const startOfScan = 0xda;
	const parts = [];
	for (let at = 2; at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== startOfScan;) {
		const end = at + 2 + file.readUInt16BE(at + 2);
		const data = file.subarray(at + 4, end);
		if (data.toString('latin1', 0, label.length) === label)
			parts.push(data.subarray(label.length + 2));
		at = end;
	}
	return Buffer.concat(parts);
}
function pngProfile(file) {
	for (const found of (0,png .U_)(file))
		if (found.type === 'iCCP')
			return (0,png .H8)(found).value;
	return undefined;
}
function webpProfile(file) {
	const at = riffHeader + extendedHeader;
	if (file.toString('latin1', at, at + 4) !== 'ICCP' || file.length < at + 8)
		return undefined;
	return file.subarray(at + 8, at + 8 + file.readUInt32LE(at + 4));
}

;
// CONCATENATED MODULE: ./src/images/pixels.ts
const reversals = {
	2: [true, false],
	3: [true, true],
	4: [false, true],
	5: [false, false],
	6: [false, true],
	7: [true, true],
	8: [true, false],
};
function turnUpright(pixels, orientation) {
	const reversal = reversals[orientation];
	if (!reversal)
		return pixels;
	const [columns, rows] = reversal;
	const first = (columns ? pixels.width - 1 : 0) + (rows ? (pixels.height - 1) * pixels.width : 0);
	const across = columns ? -1 : 1;
	const down = rows ? -pixels.width : pixels.width;
	const isSideways = orientation > 4;
	const [width, height] = isSideways ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
	const [stepX, stepY] = isSideways ? [down, across] : [across, down];
	const from = new Uint32Array(pixels.data.buffer, pixels.data.byteOffset, width * height);
	const to = new Uint32Array(width * height);
	for (let y = 0; y < height; y++) {
		for (let x = 0; x < width; x++)
			to[y * width + x] = from[first + x * stepX + y * stepY];
	}
	return { data: new Uint8ClampedArray(to.buffer), width, height };
}
function shrinkBy(pixels, factor) {
	if (factor < 2)
		return pixels;
	const from = pixels.data;
	const width = Math.floor(pixels.width / factor);
	const height = Math.floor(pixels.height / factor);
	const data = new Uint8ClampedArray(width * height * 4);
	for (let to = 0, y = 0; y < height; y++) {
		for (let x = 0; x < width; x++) {
			let red = 0;
			let green = 0;
			let blue = 0;
			let opacity = 0;
			for (let row = y * factor; row < (y + 1) * factor; row++) {
				const start = (row * pixels.width + x * factor) * 4;
				for (let at = start; at < start + factor * 4; at += 4) {
					const alpha = from[at + 3];
					red += from[at] * alpha;
					green += from[at + 1] * alpha;
					blue += from[at + 2] * alpha;
					opacity += alpha;
				}
			}
			data[to++] = red / opacity;
			data[to++] = green / opacity;
			data[to++] = blue / opacity;
			data[to++] = opacity / (factor * factor);
		}
	}
	return { data, width, height };
}

// EXTERNAL MODULE: ./src/images/sizes.ts
var sizes = __webpack_require__(39064);
;

// CONCATENATED MODULE: ./src/images/encode.ts
const method = 2;
const options = { jpeg: { quality: 78 }, webp: { quality: 80 }, png: { quality: 88, use_sharp_yuv: 1 } };
async function encodeSizes(encoding) {
	return encodeBytes(external_node_fs_default().readFileSync(encoding.location), encoding);
}
async function encodeBytes(file, { measures, widths }) {
	try {
		const profile = profileOf(file, measures.format);
		const files = [];
		let pixels = await decodeUpright(file, measures, widths.at(-1));
		for (const width of widths.toReversed()) {
			pixels = await resize(pixels, width, (0,sizes .PQ)(measures, width));
			const webp = await encodeWebp(pixels, { ...options[measures.format], method });
			files.unshift(profile ? withProfile(webp, profile, pixels) : webp);
		}
		return files;
	}
	catch (error) {
		if (error instanceof failure .HR)
			throw error;
		return undefined;
	}
}
async function decodeUpright(file, measures, widest) {
	const { format, width, height, orientation } = measures;
	const stored = await decoders[format](file, Math.min(width / widest, height));
	const [across, down] = orientation > 4 ? [stored.height, stored.width] : [stored.width, stored.height];
	return turnUpright(shrinkBy(stored, Math.min(Math.floor(across / widest), down)), orientation);
}

})

};
