export const id = 4070;
export const ids = [4070,4971];
export const modules = {

28442:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
M: () => ( orientationOf),
S: () => ( eraseExifLocation)
});
const tags = { orientation: 0x0112, exif: 0x8769, gps: 0x8825 };
const types = { short: 3, long: 4, directory: 13 };
const valueSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const entrySize = 12;
const mostEntries = 1000;
const mostDirectories = 64;
const longestGpsValue = 4096;
function orientationOf(file) {
	const tiff = tiffsIn(file).find(({ isLabelled }) => isLabelled);
	const entry = tiff && entriesOf(tiff, tiff.long(4)).find((at) => tiff.short(at) === tags.orientation);
	const value = tiff && entry && tiff.short(entry + 2) === types.short ? tiff.short(entry + 8) : 1;
	return value >= 1 && value <= 8 ? value : 1;
}
function eraseExifLocation(file) {
	let found = false;
	for (const tiff of tiffsIn(file)) {
		const directories = new Set([tiff.long(4)]);
		for (const directory of directories) {
			if (directories.size > mostDirectories)
				break;
			const entries = entriesOf(tiff, directory);
			if (entries.length === 0)
				continue;
			directories.add(tiff.long(entries.at(-1) + entrySize));
			for (const entry of entries.reverse()) {
				if (isPointer(tiff, entry, tags.exif))
					directories.add(tiff.long(entry + 8));
				if (!isPointer(tiff, entry, tags.gps))
					continue;
				eraseDirectory(tiff, tiff.long(entry + 8));
				removeEntry(tiff, directory, entry);
				found = true;
			}
		}
	}
	return found;
}
function tiffsIn(file) {
	const starts = [];
	for (const magic of ['II*\0', 'MM\0*']) {
		for (let at = file.indexOf(magic); at !== -1; at = file.indexOf(magic, at + 4))
			starts.push(at);
	}
	return starts
		.sort((a, b) => a - b)
		.map((start) => {
		const end = labelledEnd(file, start);
		const bytes = file.subarray(start, end);
		const isLittle = bytes[0] === 0x49;
		const number = (size) => (at) => {
			if (at + size > bytes.length)
				return 0;
			return isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
		};
		return { bytes, isLabelled: end !== undefined, short: number(2), long: number(4) };
	});
}
function labelledEnd(file, start) {
	const before = (from, length) => start < from ? '' : file.toString('latin1', start - from, start - from + length);
	const prefix = before(6, 4) === 'Exif' ? 6 : 0;
	const data = start - prefix;
	if (prefix && before(10, 2) === '\xff\xe1')
		return data - 2 + file.readUInt16BE(data - 2);
	if (data >= 8 && before(prefix + 4, 4) === 'eXIf')
		return data + file.readUInt32BE(data - 8);
	if (before(prefix + 8, 4) === 'EXIF')
		return data + file.readUInt32LE(data - 4);
	return undefined;
}
function entriesOf(tiff, directory) {
	const count = directory < 8 ? 0 : tiff.short(directory);
	if (count > mostEntries)
		return [];
	const entries = Array.from({ length: count }, (_, index) => directory + 2 + index * entrySize);
	return entries.filter((at) => at + entrySize <= tiff.bytes.length);
}
function isPointer(tiff, entry, tag) {
	const type = tiff.short(entry + 2);
	return tiff.short(entry) === tag && (type === types.long || type === types.directory) && tiff.long(entry + 4) === 1;
}
function eraseDirectory(tiff, directory) {
	const entries = entriesOf(tiff, directory);
	for (const entry of entries) {
		const size = (valueSizes[tiff.short(entry + 2)] ?? 0) * tiff.long(entry + 4);
		const value = tiff.long(entry + 8);
		if (size > 4 && size <= longestGpsValue && value >= 8)
			tiff.bytes.subarray(value, value + size).fill(0);
	}
	if (entries.length > 0)
		tiff.bytes.subarray(directory, entries.at(-1) + entrySize).fill(0);
}
function removeEntry({ bytes, short }, directory, entry) {
	const count = short(directory);
	if (count === 0)
		return;
	const rest = bytes.subarray(entry, directory + 2 + count * entrySize + 4);
	rest.copyWithin(0, entrySize).subarray(-entrySize).fill(0);
	if (bytes[0] === 0x49)
		bytes.writeUInt16LE(count - 1, directory);
	else
		bytes.writeUInt16BE(count - 1, directory);
}

}),

24971:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  eraseLocation: () => ( eraseLocation)
});

// EXTERNAL MODULE: ./src/images/exif.ts
var exif = __webpack_require__(28442);
// EXTERNAL MODULE: ./src/images/format.ts
var format = __webpack_require__(94367);
// EXTERNAL MODULE: ./src/images/png.ts
var png = __webpack_require__(20713);
;
// CONCATENATED MODULE: ./src/images/xmp.ts
const xmp_name = String.raw `[\w.-]{1,40}:(?:gps[\w.-]{0,40}|[\w.-]{0,40}(?:latitude|longt?itude|altitude))`;
const property = new RegExp(String.raw `\s${xmp_name}\s*=\s*(?:"[^"<]*"|'[^'<]*')|<(${xmp_name})(?:\s[^<>]*)?(?:/>|(?<!/)>[^]{0,2000}?</\1\s*>)`, 'gi');
const segmentHeader = /\xff\xe1[^]{2}http:\/\/ns\.adobe\.com\/xmp\/extension\/\0[^]{40}/g;
function eraseXmpLocation(file) {
	let found = false;
	let start = file.indexOf('<rdf:RDF');
	while (start !== -1) {
		const end = file.indexOf('</rdf:RDF>', start);
		if (erasePacket(file.subarray(start, end === -1 ? undefined : end)))
			found = true;
		start = end === -1 ? -1 : file.indexOf('<rdf:RDF', end);
	}
	return found;
}
function erasePacket(packet) {
	const pieces = [];
	let from = 0;
	for (const header of packet.toString('latin1').matchAll(segmentHeader)) {
		pieces.push(packet.subarray(from, header.index));
		from = header.index + header[0].length;
	}
	pieces.push(packet.subarray(from));
	const text = Buffer.concat(pieces).toString('latin1');
	const erased = text.replace(property, (match) => ' '.repeat(match.length));
	if (erased === text)
		return false;
	let done = 0;
	for (const piece of pieces)
		done += piece.write(erased.slice(done, done + piece.length), 'latin1');
	return true;
}

;

// CONCATENATED MODULE: ./src/images/location.ts
const textChunks = ['tEXt', 'zTXt', 'iTXt'];
function eraseLocation(file) {
	if ((0,format .b)(file) !== 'png')
		return eraseAnywhere(file);
	let found = false;
	for (const chunk of (0,png .U_)(file)) {
		if (chunk.type === 'IDAT' || chunk.type === 'fdAT')
			continue;
		if (!eraseFromChunk(chunk))
			continue;
		(0,png .Bl)(chunk);
		found = true;
	}
	return found;
}
function eraseAnywhere(bytes) {
	return [exif .S, eraseXmpLocation, eraseClipLocation].map((erase) => erase(bytes)).includes(true);
}
function eraseFromChunk(chunk) {
	if (eraseAnywhere(chunk.data))
		return true;
	if (!textChunks.includes(chunk.type) || !hidesLocation(chunk))
		return false;
	chunk.body.write('voId');
	chunk.data.fill(0);
	return true;
}
function hidesLocation(chunk) {
	const { keyword, value } = (0,png .H8)(chunk);
	if (/(^|:)gps/i.test(keyword))
		return true;
	const isProfile = keyword.startsWith('Raw profile type');
	if (!value)
		return isProfile || keyword === 'XML:com.adobe.xmp';
	if (!isProfile)
		return eraseAnywhere(value);
	const digits = value.toString('latin1').replace(/^\s*\S+\s+\d+\s|\s/g, '');
	return eraseAnywhere(Buffer.from(digits, 'hex'));
}
function eraseClipLocation(bytes) {
	let found = false;
	const box = Buffer.from('©xyz', 'latin1');
	for (let at = bytes.indexOf(box); at !== -1; at = bytes.indexOf(box, at + 4)) {
		const position = /^[+-][\d.]+[+-][\d.+-]+/.exec(bytes.toString('latin1', at + 8, at + 72))?.[0];
		if (!position)
			continue;
		bytes.write('free', at);
		bytes.fill(0, at + 4, at + 8 + position.length);
		found = true;
	}
	return found;
}

}),

63730:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
x: () => ( measure)
});
var image_size__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72013);
var _exif_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28442);
var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94367);
var _png_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20713);

function measure(file) {
	const format = (0,_format_js__WEBPACK_IMPORTED_MODULE_2__ .b)(file);
	const size = sizeOf(format ? file : file.subarray(Math.max(0, file.indexOf('<svg'))));
	if (!size)
		return undefined;
	const orientation = format === 'heif' ? heifOrientationOf(file) : (0,_exif_js__WEBPACK_IMPORTED_MODULE_1__ .M)(file);
	const [width, height] = orientation > 4 ? [size.height, size.width] : [size.width, size.height];
	return { format, width, height, orientation, isAnimated: isAnimated(file, format) };
}
function sizeOf(file) {
	try {
		const size = (0,image_size__WEBPACK_IMPORTED_MODULE_0__ .R9)(file);
		return [size.width, size.height].every((side) => Number.isInteger(side) && side > 0) ? size : undefined;
	}
	catch {
		return undefined;
	}
}
function heifOrientationOf(file) {
	const box = file.subarray(0, 65_536).indexOf('\0\0\0\x09irot');
	return box === -1 ? 1 : [1, 8, 3, 6][(file[box + 8] ?? 0) & 3];
}
function isAnimated(file, format) {
	if (format === 'webp')
		return file.toString('latin1', 12, 16) === 'VP8X' && (file[20] & 0x02) !== 0;
	if (format === 'png')
		for (const { type } of (0,_png_js__WEBPACK_IMPORTED_MODULE_3__ .U_)(file))
			if (type === 'acTL')
				return true;
	return false;
}

}),

20713:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bl: () => ( updateChecksum),
H8: () => ( keyedValueOf),
U_: () => ( chunksOf)
});
var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

const longestInflated = 8 * 1024 * 1024;
function* chunksOf(file) {
	for (let at = 8; at + 12 <= file.length;) {
		const end = at + 12 + file.readUInt32BE(at);
		if (end > file.length)
			return;
		const type = file.toString('latin1', at + 4, at + 8);
		yield { type, data: file.subarray(at + 8, end - 4), body: file.subarray(at + 4, end) };
		at = end;
	}
}
function updateChecksum({ body }) {
	const zipped = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(body.subarray(0, -4), { level: 0 });
	body.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), body.length - 4);
}
function keyedValueOf({ type, data }) {
	const afterKeyword = data.indexOf(0) + 1;
	const keyword = data.toString('latin1', 0, afterKeyword - 1);
	if (type === 'tEXt')
		return { keyword, value: data.subarray(afterKeyword) };
	if (type !== 'iTXt')
		return { keyword, value: inflate(data.subarray(afterKeyword + 1)) };
	const text = data.subarray(data.indexOf(0, data.indexOf(0, afterKeyword + 2) + 1) + 1);
	return { keyword, value: data[afterKeyword] ? inflate(text) : text };
}
function inflate(bytes) {
	try {
		return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(bytes, { maxOutputLength: longestInflated });
	}
	catch {
		return undefined;
	}
}

}),

94070:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  prepareSizes: () => ( prepareSizes)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/images/location.ts + 1 modules
var images_location = __webpack_require__(24971);
// EXTERNAL MODULE: ./src/images/measure.ts
var measure = __webpack_require__(63730);
// EXTERNAL MODULE: ./src/images/sizes.ts
var sizes = __webpack_require__(39064);
;

// CONCATENATED MODULE: ./src/images/inspect.ts
const measurable = /\.(png|jpe?g|gif|webp|avif)$/i;
function inspectPicture(file, { steps, makesSizes }) {
	const bytes = external_node_fs_default().readFileSync(file.location);
	const measures = (0,measure .x)(bytes);
	if (!measures)
		return measurable.test(file.name) ? { problem: damagedPicture(file) } : {};
	const { width, height } = measures;
	const picture = { width, height, sizes: [] };
	if (!steps || !(0,sizes .Me)(measures, steps))
		return { picture };
	if (width * height > sizes .fS) {
		const message = `This picture has ${width} × ${height} pixels, too many to decode, so it is copied without smaller sizes.`;
		return { picture, problem: invalid(file, message, `Scale it down to ${sizes .fS / 1e6} megapixels or fewer.`) };
	}
	if (!makesSizes)
		return { picture };
	const isClean = !(0,images_location.eraseLocation)(bytes);
	return { picture: { width, height, sizes: (0,sizes .WE)(bytes, measures, steps) }, measures, isClean };
}
function damagedPicture(file) {
	const message = 'This picture cannot be decoded, so it is copied without smaller sizes.';
	return invalid(file, message, 'Open it in an image editor and save it again, in RGB.');
}
function invalid({ source }, message, hint) {
	return { code: 'invalid-picture', file: source, ...problem .N, message, hint };
}

// EXTERNAL MODULE: ./src/files/stamp.ts
var files_stamp = __webpack_require__(61588);
;

// CONCATENATED MODULE: ./src/images/size-files.ts
async function prepareSizes(files, options) {
	const known = options.cache?.get('sizes');
	const found = new Map();
	const inspections = [];
	for (const file of files) {
		const inspection = inspectOnce(file, options);
		inspections.push(inspection);
		for (const path of pathsOf(inspection)) {
			if (!found.has(path))
				found.set(path, known?.get(path) ?? options.findPublished(path));
		}
		await (0,promises_.setImmediate)();
	}
	const sizes = new Map();
	for (const [path, pending] of found) {
		const bytes = await pending;
		if (bytes)
			sizes.set(path, bytes);
	}
	await encodeMissing(files, inspections, sizes, options);
	options.cache?.set('sizes', sizes);
	const settle = (inspection, index) => pathsOf(inspection).every((path) => sizes.has(path))
		? inspection
		: { picture: { ...inspection.picture, sizes: [] }, problem: damagedPicture(files[index]) };
	return { inspections: inspections.map(settle), sizes };
}
async function encodeMissing(files, inspections, sizes, { encodeAll }) {
	const wanted = new Map();
	for (const [index, inspection] of inspections.entries()) {
		const { picture, measures } = inspection;
		const paths = pathsOf(inspection);
		if (!picture || !measures || paths.every((path) => sizes.has(path)))
			continue;
		const widths = picture.sizes.map(({ width }) => width);
		wanted.set(paths[0], { location: files[index].location, measures, widths, paths });
	}
	if (wanted.size === 0)
		return;
	const encodings = [...wanted.values()];
	for (const [index, encoded] of (await encodeAll(encodings)).entries()) {
		encoded?.forEach((bytes, order) => {
			const path = encodings[index].paths[order];
			if (!sizes.has(path))
				sizes.set(path, bytes);
		});
	}
}
function pathsOf({ picture }) {
	return picture?.sizes.map(({ path }) => path) ?? [];
}
function inspectOnce(file, { steps, makesSizes, cache }) {
	if (!cache)
		return inspectPicture(file, { steps, makesSizes });
	const key = `picture:${file.location}`;
	const stamp = JSON.stringify([(0,files_stamp .Z)(file.location), steps, makesSizes]);
	const cached = cache.get(key);
	if (cached?.stamp === stamp)
		return cached.inspection;
	const inspection = inspectPicture(file, { steps, makesSizes });
	cache.set(key, { stamp, inspection });
	return inspection;
}

}),

39064:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Me: () => ( wantsSizes),
PQ: () => ( heightAt),
WE: () => ( nameSizes),
fS: () => ( mostPixels)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var _config_pictures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24019);
var _files_own_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6461);

const mostPixels = 64_000_000;
const salt = '{"revision":1,"widths":[480,960,1600],"options":{"jpeg":{"quality":78},"webp":{"quality":80},"png":{"quality":88,"use_sharp_yuv":1}}}';
function wantsSizes(measures, steps) {
	const { format = '', isAnimated, width } = measures;
	if (!['jpeg', 'png', 'webp'].includes(format) || isAnimated || width <= steps[0])
		return false;
	return heightAt(measures, widthsFor(measures, steps).at(-1)) <= _config_pictures_js__WEBPACK_IMPORTED_MODULE_1__ ._M;
}
function heightAt(measures, width) {
	return Math.max(1, Math.round((measures.height * width) / measures.width));
}
function nameSizes(file, measures, steps) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(salt).update(file).digest('hex').slice(0, 20);
	return widthsFor(measures, steps).map((width) => ({ path: `${_files_own_files_js__WEBPACK_IMPORTED_MODULE_2__ .k}${hash}-${width}.webp`, width }));
}
function widthsFor({ width }, steps) {
	const widest = Math.min(width, steps.at(-1));
	return [...steps.filter((step) => step < widest * 0.9), widest];
}

})

};
