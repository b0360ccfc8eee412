export const id = 4971;
export const ids = [4971];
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

})

};
