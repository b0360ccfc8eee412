export const id = 6393;
export const ids = [6393];
export const modules = {

56393:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  encodeSizes: () => ( encodeSizes)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;
// CONCATENATED MODULE: ./node_modules/@jsquash/webp/meta.js
const label = 'WebP';
const mimeType = 'image/webp';
const extension = 'webp';
const defaultOptions = {
	quality: 75,
	target_size: 0,
	target_PSNR: 0,
	method: 4,
	sns_strength: 50,
	filter_strength: 60,
	filter_sharpness: 0,
	filter_type: 1,
	partitions: 0,
	segments: 4,
	pass: 1,
	show_compressed: 0,
	preprocessing: 0,
	autofilter: 0,
	partition_limit: 0,
	alpha_compression: 1,
	alpha_filtering: 1,
	alpha_quality: 100,
	lossless: 0,
	exact: 0,
	image_hint: 0,
	emulate_jpeg_size: 0,
	thread_level: 0,
	low_memory: 0,
	near_lossless: 100,
	use_delta_palette: 0,
	use_sharp_yuv: 0,
};

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;
// CONCATENATED MODULE: ./src/images/codec-files.ts
function filesOf(stem, wasmSuffix = '') {
	return { script: `node_modules/@jsquash/${stem}.js`, wasm: `node_modules/@jsquash/${stem}${wasmSuffix}.wasm` };
}
const codecFiles = {
	jpeg: filesOf('jpeg/codec/dec/mozjpeg_dec'),
	png: filesOf('png/codec/pkg/squoosh_png', '_bg'),
	webp: filesOf('webp/codec/dec/webp_dec'),
	resize: filesOf('resize/lib/resize/pkg/squoosh_resize', '_bg'),
	encoder: filesOf('webp/codec/enc/webp_enc_simd'),
};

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

const lanczos3 = 3;
const compiled = new Map();
let failedPngs = 0;
const decoders = {
	async jpeg(bytes) {
		const complaints = [];
		const decoder = await startEmscripten('jpeg', (line) => complaints.push(line));
		const pixels = decoder.decode(bytes, false);
		return required(complaints.some((line) => /premature end/i.test(line)) ? null : pixels);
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
	const resizer = await startBindgen('resize');
	const premultiply = hasTransparency(pixels);
	const data = resizer.resize(pixels.data, pixels.width, pixels.height, width, height, lanczos3, premultiply, false);
	return { data, width, height };
}
async function encodeWebp({ data, width, height }, options) {
	const encoder = await startEmscripten('encoder');
	return Buffer.from(required(encoder.encode(data, width, height, { ...defaultOptions, ...options })));
}
function hasTransparency({ data }) {
	for (let at = 3; at < data.length; at += 4)
		if (data[at] !== 255)
			return true;
	return false;
}
function required(result) {
	if (!result)
		throw new Error('The codec gave no result.');
	return result;
}
async function startEmscripten(codec, printErr = () => { }) {
	const { bindings, module } = await load(codec);
	return bindings.default({
		print: printErr,
		printErr,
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
async function load(codec, copy = 0) {
	const { script, wasm } = codecFiles[codec];
	try {
		const url = (0,external_node_url_.pathToFileURL)((0,shipped .k)(script)).href + (copy ? `?copy=${copy}` : '');
		const bindings = (await import(__rewriteRelativeImportExtension( url, true)));
		const module = compiled.get(codec) ?? new WebAssembly.Module(external_node_fs_default().readFileSync((0,shipped .k)(wasm)));
		compiled.set(codec, module);
		return { bindings, module };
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
async function encodeSizes(file, measures, widths) {
	const profile = profileOf(file, measures.format);
	const files = [];
	let pixels = await decodeUpright(file, measures, widths.at(-1));
	for (const width of widths.toReversed()) {
		pixels = await resize(pixels, width, (0,sizes .PQ)(measures, width));
		const webp = await encodeWebp(pixels, sizes .D4.options[measures.format]);
		files.unshift(profile ? withProfile(webp, profile, pixels) : webp);
	}
	return files;
}
async function decodeUpright(file, measures, widest) {
	const stored = await decoders[measures.format](file);
	const factor = Math.min(Math.floor(measures.width / widest), measures.height);
	return turnUpright(shrinkBy(stored, factor), measures.orientation);
}

})

};
