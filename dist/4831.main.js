export const id = 4831;
export const ids = [4831];
export const modules = {

17952:
((__unused_webpack_module, exports) => {

var __webpack_unused_export__;
exports.L = function (buffer, offset, isLE, mLen, nBytes) {
  var e, m
  var eLen = (nBytes * 8) - mLen - 1
  var eMax = (1 << eLen) - 1
  var eBias = eMax >> 1
  var nBits = -7
  var i = isLE ? (nBytes - 1) : 0
  var d = isLE ? -1 : 1
  var s = buffer[offset + i]

  i += d

  e = s & ((1 << (-nBits)) - 1)
  s >>= (-nBits)
  nBits += eLen
  for (; nBits > 0; e = (e * 256) + buffer[offset + i], i += d, nBits -= 8) {}

  m = e & ((1 << (-nBits)) - 1)
  e >>= (-nBits)
  nBits += mLen
  for (; nBits > 0; m = (m * 256) + buffer[offset + i], i += d, nBits -= 8) {}

  if (e === 0) {
	e = 1 - eBias
  } else if (e === eMax) {
	return m ? NaN : ((s ? -1 : 1) * Infinity)
  } else {
	m = m + Math.pow(2, mLen)
	e = e - eBias
  }
  return (s ? -1 : 1) * m * Math.pow(2, e - mLen)
}

__webpack_unused_export__ = function (buffer, value, offset, isLE, mLen, nBytes) {
  var e, m, c
  var eLen = (nBytes * 8) - mLen - 1
  var eMax = (1 << eLen) - 1
  var eBias = eMax >> 1
  var rt = (mLen === 23 ? Math.pow(2, -24) - Math.pow(2, -77) : 0)
  var i = isLE ? 0 : (nBytes - 1)
  var d = isLE ? 1 : -1
  var s = value < 0 || (value === 0 && 1 / value < 0) ? 1 : 0

  value = Math.abs(value)

  if (isNaN(value) || value === Infinity) {
	m = isNaN(value) ? 1 : 0
	e = eMax
  } else {
	e = Math.floor(Math.log(value) / Math.LN2)
	if (value * (c = Math.pow(2, -e)) < 1) {
	  e--
	  c *= 2
	}
	if (e + eBias >= 1) {
	  value += rt / c
	} else {
	  value += rt * Math.pow(2, 1 - eBias)
	}
	if (value * c >= 2) {
	  e++
	  c /= 2
	}

	if (e + eBias >= eMax) {
	  m = 0
	  e = eMax
	} else if (e + eBias >= 1) {
	  m = ((value * c) - 1) * Math.pow(2, mLen)
	  e = e + eBias
	} else {
	  m = value * Math.pow(2, eBias - 1) * Math.pow(2, mLen)
	  e = 0
	}
  }

  for (; mLen >= 8; buffer[offset + i] = m & 0xff, i += d, m /= 256, mLen -= 8) {}

  e = (e << mLen) | m
  eLen += mLen
  for (; eLen > 0; buffer[offset + i] = e & 0xff, i += d, e /= 256, eLen -= 8) {}

  buffer[offset + i - d] |= s * 128
}

}),

47719:
((__unused_webpack_module, exports) => {

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.format = format;
exports.parse = parse;
const TEXT_REGEXP = /^[\u0009\u0020-\u007e\u0080-\u00ff]*$/;
const TOKEN_REGEXP = /^[!#$%&'*+.^_`|~0-9A-Za-z-]+$/;
const QUOTE_REGEXP = /[\\"]/g;
const TYPE_REGEXP = /^[!#$%&'*+.^_`|~0-9A-Za-z-]+\/[!#$%&'*+.^_`|~0-9A-Za-z-]+$/;
const NullObject = (() => {
	const C = function () { };
	C.prototype = Object.create(null);
	return C;
})();
function format(obj) {
	const { type, parameters } = obj;
	if (!type || !TYPE_REGEXP.test(type)) {
		throw new TypeError(`Invalid type: ${type}`);
	}
	let result = type;
	if (parameters) {
		for (const param of Object.keys(parameters)) {
			if (!TOKEN_REGEXP.test(param)) {
				throw new TypeError(`Invalid parameter name: ${param}`);
			}
			result += `; ${param}=${qstring(parameters[param])}`;
		}
	}
	return result;
}
function parse(header, options) {
	const stopChar = options?.comma === true ? COMMA : 65536;
	const len = header.length;
	let index = skipOWS(header, options?.start ?? 0, len);
	const valueStart = index;
	index = skipValue(header, index, len, stopChar);
	const valueEnd = trailingOWS(header, valueStart, index);
	const type = header.slice(valueStart, valueEnd).toLowerCase();
	if (options?.parameters === false) {
		return { type, index, parameters: new NullObject() };
	}
	return parseParameters(header, type, index, len, stopChar);
}
const SP = 32;
const HTAB = 9;
const SEMI = 59;
const EQ = 61;
const DQUOTE = 34;
const BSLASH = 92;
const COMMA = 44;
function parseParameters(header, type, index, len, stopChar) {
	const parameters = new NullObject();
	parameter: while (index < len) {
		if (header.charCodeAt(index) === stopChar)
			break;
		index = skipOWS(header, index + 1 , len);
		const keyStart = index;
		while (index < len) {
			const code = header.charCodeAt(index);
			if (code === stopChar)
				break parameter;
			if (code === SEMI)
				continue parameter;
			if (code === EQ) {
				const keyEnd = trailingOWS(header, keyStart, index);
				const key = header.slice(keyStart, keyEnd).toLowerCase();
				index = skipOWS(header, index + 1, len);
				if (index < len && header.charCodeAt(index) === DQUOTE) {
					index++;
					let value = "";
					while (index < len) {
						const code = header.charCodeAt(index++);
						if (code === DQUOTE) {
							index = skipValue(header, index, len, stopChar);
							if (parameters[key] === undefined)
								parameters[key] = value;
							break;
						}
						if (code === BSLASH && index < len) {
							value += header[index++];
							continue;
						}
						value += String.fromCharCode(code);
					}
					continue parameter;
				}
				const valueStart = index;
				index = skipValue(header, index, len, stopChar);
				if (parameters[key] === undefined) {
					const valueEnd = trailingOWS(header, valueStart, index);
					parameters[key] = header.slice(valueStart, valueEnd);
				}
				continue parameter;
			}
			index++;
		}
	}
	return { type, index, parameters };
}
function skipValue(str, index, len, stopChar) {
	while (index < len) {
		const code = str.charCodeAt(index);
		if (code === SEMI || code === stopChar)
			break;
		index++;
	}
	return index;
}
function skipOWS(header, index, len) {
	while (index < len) {
		const char = header.charCodeAt(index);
		if (char !== SP && char !== HTAB)
			break;
		index++;
	}
	return index;
}
function trailingOWS(header, start, end) {
	while (end > start) {
		const char = header.charCodeAt(end - 1);
		if (char !== SP && char !== HTAB)
			break;
		end--;
	}
	return end;
}
function qstring(str) {
	if (TOKEN_REGEXP.test(str))
		return str;
	if (TEXT_REGEXP.test(str))
		return `"${str.replace(QUOTE_REGEXP, "\\$&")}"`;
	throw new TypeError(`Invalid parameter value: ${str}`);
}

}),

20378:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
I: () => ( textEncode),
c: () => ( textDecode)
});
const WINDOWS_1252_EXTRA = {
	0x80: '€',
	0x82: '‚',
	0x83: 'ƒ',
	0x84: '„',
	0x85: '…',
	0x86: '†',
	0x87: '‡',
	0x88: 'ˆ',
	0x89: '‰',
	0x8a: 'Š',
	0x8b: '‹',
	0x8c: 'Œ',
	0x8e: 'Ž',
	0x91: '‘',
	0x92: '’',
	0x93: '“',
	0x94: '”',
	0x95: '•',
	0x96: '–',
	0x97: '—',
	0x98: '˜',
	0x99: '™',
	0x9a: 'š',
	0x9b: '›',
	0x9c: 'œ',
	0x9e: 'ž',
	0x9f: 'Ÿ'
};
const WINDOWS_1252_REVERSE = {};
for (const [code, char] of Object.entries(WINDOWS_1252_EXTRA)) {
	WINDOWS_1252_REVERSE[char] = Number.parseInt(code, 10);
}
let _utf8Decoder;
let _utf8Encoder;
function utf8Decoder() {
	if (_utf8Decoder === undefined) {
		try {
			_utf8Decoder = typeof globalThis.TextDecoder === 'undefined' ? null : new globalThis.TextDecoder('utf-8');
		}
		catch {
			_utf8Decoder = null;
		}
	}
	return _utf8Decoder !== null && _utf8Decoder !== void 0 ? _utf8Decoder : undefined;
}
function utf8Encoder() {
	if (_utf8Encoder === undefined) {
		try {
			_utf8Encoder = typeof globalThis.TextEncoder === 'undefined' ? null : new globalThis.TextEncoder();
		}
		catch {
			_utf8Encoder = null;
		}
	}
	return _utf8Encoder !== null && _utf8Encoder !== void 0 ? _utf8Encoder : undefined;
}
const CHUNK = 32 * 1024;
const REPLACEMENT = 0xfffd;
function textDecode(bytes, encoding = 'utf-8') {
	switch (encoding.toLowerCase()) {
		case 'utf-8':
		case 'utf8': {
			const dec = utf8Decoder();
			return dec ? dec.decode(bytes) : decodeUTF8(bytes);
		}
		case 'utf-16le':
			return decodeUTF16LE(bytes);
		case 'us-ascii':
		case 'ascii':
			return decodeASCII(bytes);
		case 'latin1':
		case 'iso-8859-1':
			return decodeLatin1(bytes);
		case 'windows-1252':
			return decodeWindows1252(bytes);
		default:
			throw new RangeError(`Encoding '${encoding}' not supported`);
	}
}
function textEncode(input = '', encoding = 'utf-8') {
	switch (encoding.toLowerCase()) {
		case 'utf-8':
		case 'utf8': {
			const enc = utf8Encoder();
			return enc ? enc.encode(input) : encodeUTF8(input);
		}
		case 'utf-16le':
			return encodeUTF16LE(input);
		case 'us-ascii':
		case 'ascii':
			return encodeASCII(input);
		case 'latin1':
		case 'iso-8859-1':
			return encodeLatin1(input);
		case 'windows-1252':
			return encodeWindows1252(input);
		default:
			throw new RangeError(`Encoding '${encoding}' not supported`);
	}
}
function flushChunk(parts, chunk) {
	if (chunk.length === 0) {
		return;
	}
	parts.push(String.fromCharCode.apply(null, chunk));
	chunk.length = 0;
}
function pushCodeUnit(parts, chunk, codeUnit) {
	chunk.push(codeUnit);
	if (chunk.length >= CHUNK) {
		flushChunk(parts, chunk);
	}
}
function pushCodePoint(parts, chunk, cp) {
	if (cp <= 0xffff) {
		pushCodeUnit(parts, chunk, cp);
		return;
	}
	cp -= 0x10000;
	pushCodeUnit(parts, chunk, 0xd800 + (cp >> 10));
	pushCodeUnit(parts, chunk, 0xdc00 + (cp & 0x3ff));
}
function decodeUTF8(bytes) {
	const parts = [];
	const chunk = [];
	let i = 0;
	if (bytes.length >= 3 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
		i = 3;
	}
	while (i < bytes.length) {
		const b1 = bytes[i];
		if (b1 <= 0x7f) {
			pushCodeUnit(parts, chunk, b1);
			i++;
			continue;
		}
		if (b1 < 0xc2 || b1 > 0xf4) {
			pushCodeUnit(parts, chunk, REPLACEMENT);
			i++;
			continue;
		}
		const length = b1 <= 0xdf ? 2 : b1 <= 0xef ? 3 : 4;
		let cp = b1 & (0x7f >> length);
		let lower = b1 === 0xe0 ? 0xa0 : b1 === 0xf0 ? 0x90 : 0x80;
		let upper = b1 === 0xed ? 0x9f : b1 === 0xf4 ? 0x8f : 0xbf;
		let consumed = 1;
		i++;
		while (consumed < length && i < bytes.length) {
			const next = bytes[i];
			if (next < lower || next > upper) {
				break;
			}
			cp = (cp << 6) | (next & 0x3f);
			consumed++;
			i++;
			lower = 0x80;
			upper = 0xbf;
		}
		pushCodePoint(parts, chunk, consumed === length ? cp : REPLACEMENT);
	}
	flushChunk(parts, chunk);
	return parts.join('');
}
function decodeUTF16LE(bytes) {
	const parts = [];
	const chunk = [];
	const len = bytes.length;
	let i = 0;
	if (len >= 2 && bytes[0] === 0xff && bytes[1] === 0xfe) {
		i = 2;
	}
	while (i + 1 < len) {
		const u1 = bytes[i] | (bytes[i + 1] << 8);
		i += 2;
		if (u1 >= 0xd800 && u1 <= 0xdbff) {
			if (i + 1 < len) {
				const u2 = bytes[i] | (bytes[i + 1] << 8);
				if (u2 >= 0xdc00 && u2 <= 0xdfff) {
					pushCodeUnit(parts, chunk, u1);
					pushCodeUnit(parts, chunk, u2);
					i += 2;
				}
				else {
					pushCodeUnit(parts, chunk, REPLACEMENT);
				}
			}
			else {
				pushCodeUnit(parts, chunk, REPLACEMENT);
			}
			continue;
		}
		if (u1 >= 0xdc00 && u1 <= 0xdfff) {
			pushCodeUnit(parts, chunk, REPLACEMENT);
			continue;
		}
		pushCodeUnit(parts, chunk, u1);
	}
	if (i < len) {
		pushCodeUnit(parts, chunk, REPLACEMENT);
	}
	flushChunk(parts, chunk);
	return parts.join('');
}
function decodeASCII(bytes) {
	const parts = [];
	for (let i = 0; i < bytes.length; i += CHUNK) {
		const end = Math.min(bytes.length, i + CHUNK);
		const codes = new Array(end - i);
		for (let j = i, k = 0; j < end; j++, k++) {
			codes[k] = bytes[j] & 0x7f;
		}
		parts.push(String.fromCharCode.apply(null, codes));
	}
	return parts.join('');
}
function decodeLatin1(bytes) {
	const parts = [];
	for (let i = 0; i < bytes.length; i += CHUNK) {
		const end = Math.min(bytes.length, i + CHUNK);
		const codes = new Array(end - i);
		for (let j = i, k = 0; j < end; j++, k++) {
			codes[k] = bytes[j];
		}
		parts.push(String.fromCharCode.apply(null, codes));
	}
	return parts.join('');
}
function decodeWindows1252(bytes) {
	const parts = [];
	let out = '';
	for (let i = 0; i < bytes.length; i++) {
		const b = bytes[i];
		const extra = b >= 0x80 && b <= 0x9f ? WINDOWS_1252_EXTRA[b] : undefined;
		out += extra !== null && extra !== void 0 ? extra : String.fromCharCode(b);
		if (out.length >= CHUNK) {
			parts.push(out);
			out = '';
		}
	}
	if (out) {
		parts.push(out);
	}
	return parts.join('');
}
function encodeUTF8(str) {
	const out = [];
	for (let i = 0; i < str.length; i++) {
		let cp = str.charCodeAt(i);
		if (cp >= 0xd800 && cp <= 0xdbff) {
			if (i + 1 < str.length) {
				const lo = str.charCodeAt(i + 1);
				if (lo >= 0xdc00 && lo <= 0xdfff) {
					cp = 0x10000 + ((cp - 0xd800) << 10) + (lo - 0xdc00);
					i++;
				}
				else {
					cp = REPLACEMENT;
				}
			}
			else {
				cp = REPLACEMENT;
			}
		}
		else if (cp >= 0xdc00 && cp <= 0xdfff) {
			cp = REPLACEMENT;
		}
		if (cp < 0x80) {
			out.push(cp);
		}
		else if (cp < 0x800) {
			out.push(0xc0 | (cp >> 6), 0x80 | (cp & 0x3f));
		}
		else if (cp < 0x10000) {
			out.push(0xe0 | (cp >> 12), 0x80 | ((cp >> 6) & 0x3f), 0x80 | (cp & 0x3f));
		}
		else {
			out.push(0xf0 | (cp >> 18), 0x80 | ((cp >> 12) & 0x3f), 0x80 | ((cp >> 6) & 0x3f), 0x80 | (cp & 0x3f));
		}
	}
	return new Uint8Array(out);
}
function encodeUTF16LE(str) {
	const units = [];
	for (let i = 0; i < str.length; i++) {
		const u = str.charCodeAt(i);
		if (u >= 0xd800 && u <= 0xdbff) {
			if (i + 1 < str.length) {
				const lo = str.charCodeAt(i + 1);
				if (lo >= 0xdc00 && lo <= 0xdfff) {
					units.push(u, lo);
					i++;
				}
				else {
					units.push(REPLACEMENT);
				}
			}
			else {
				units.push(REPLACEMENT);
			}
			continue;
		}
		if (u >= 0xdc00 && u <= 0xdfff) {
			units.push(REPLACEMENT);
			continue;
		}
		units.push(u);
	}
	const out = new Uint8Array(units.length * 2);
	for (let i = 0; i < units.length; i++) {
		const code = units[i];
		const o = i * 2;
		out[o] = code & 0xff;
		out[o + 1] = code >>> 8;
	}
	return out;
}
function encodeASCII(str) {
	const out = new Uint8Array(str.length);
	for (let i = 0; i < str.length; i++) {
		out[i] = str.charCodeAt(i) & 0x7f;
	}
	return out;
}
function encodeLatin1(str) {
	const out = new Uint8Array(str.length);
	for (let i = 0; i < str.length; i++) {
		out[i] = str.charCodeAt(i) & 0xff;
	}
	return out;
}
function encodeWindows1252(str) {
	const out = new Uint8Array(str.length);
	for (let i = 0; i < str.length; i++) {
		const ch = str[i];
		const code = ch.charCodeAt(0);
		if (WINDOWS_1252_REVERSE[ch] !== undefined) {
			out[i] = WINDOWS_1252_REVERSE[ch];
			continue;
		}
		if ((code >= 0x00 && code <= 0x7f) || (code >= 0xa0 && code <= 0xff)) {
			out[i] = code;
			continue;
		}
		out[i] = 0x3f;
	}
	return out;
}

}),

86325:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
e6: () => ( CouldNotDetermineFileTypeError),
fO: () => ( makeUnexpectedFileContentError),
gP: () => ( FieldDecodingError),
nK: () => ( InternalParserError),
qq: () => ( UnsupportedFileTypeError)
});
const makeParseError = (name) => {
	return class ParseError extends Error {
		constructor(message) {
			super(message);
			this.name = name;
		}
	};
};
class CouldNotDetermineFileTypeError extends makeParseError('CouldNotDetermineFileTypeError') {
}
class UnsupportedFileTypeError extends makeParseError('UnsupportedFileTypeError') {
}
class UnexpectedFileContentError extends makeParseError('UnexpectedFileContentError') {
	constructor(fileType, message) {
		super(message);
		this.fileType = fileType;
	}
	toString() {
		return `${this.name} (FileType: ${this.fileType}): ${this.message}`;
	}
}
class FieldDecodingError extends makeParseError('FieldDecodingError') {
}
class InternalParserError extends makeParseError('InternalParserError') {
}
const makeUnexpectedFileContentError = (fileType) => {
	return class extends UnexpectedFileContentError {
		constructor(message) {
			super(fileType, message);
		}
	};
};

}),

1610:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  APEv2Parser: () => ( APEv2Parser),
  ApeContentError: () => ( ApeContentError),
  tryParseApeHeader: () => ( tryParseApeHeader)
});

// EXTERNAL MODULE: ./node_modules/@borewit/text-codec/lib/index.js
var lib = __webpack_require__(20378);
// EXTERNAL MODULE: ./node_modules/debug/src/index.js
var src = __webpack_require__(2830);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/index.js + 2 modules
var strtok3_lib = __webpack_require__(24678);
// EXTERNAL MODULE: ./node_modules/token-types/dist/lib/index.js
var dist_lib = __webpack_require__(25653);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/BasicParser.js
var BasicParser = __webpack_require__(92065);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/Util.js
var Util = __webpack_require__(65422);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/ParseError.js
var ParseError = __webpack_require__(86325);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/FourCC.js
var FourCC = __webpack_require__(32004);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/apev2/APEv2Token.js
const DataType = {
	text_utf8: 0,
	binary: 1,
	external_info: 2,
	reserved: 3
};
const DescriptorParser = {
	len: 52,
	get: (buf, off) => {
		return {
			ID: FourCC .e.get(buf, off),
			version: dist_lib.UINT32_LE.get(buf, off + 4) / 1000,
			descriptorBytes: dist_lib.UINT32_LE.get(buf, off + 8),
			headerBytes: dist_lib.UINT32_LE.get(buf, off + 12),
			seekTableBytes: dist_lib.UINT32_LE.get(buf, off + 16),
			headerDataBytes: dist_lib.UINT32_LE.get(buf, off + 20),
			apeFrameDataBytes: dist_lib.UINT32_LE.get(buf, off + 24),
			apeFrameDataBytesHigh: dist_lib.UINT32_LE.get(buf, off + 28),
			terminatingDataBytes: dist_lib.UINT32_LE.get(buf, off + 32),
			fileMD5: new dist_lib.Uint8ArrayType(16).get(buf, off + 36)
		};
	}
};
const Header = {
	len: 24,
	get: (buf, off) => {
		return {
			compressionLevel: dist_lib.UINT16_LE.get(buf, off),
			formatFlags: dist_lib.UINT16_LE.get(buf, off + 2),
			blocksPerFrame: dist_lib.UINT32_LE.get(buf, off + 4),
			finalFrameBlocks: dist_lib.UINT32_LE.get(buf, off + 8),
			totalFrames: dist_lib.UINT32_LE.get(buf, off + 12),
			bitsPerSample: dist_lib.UINT16_LE.get(buf, off + 16),
			channel: dist_lib.UINT16_LE.get(buf, off + 18),
			sampleRate: dist_lib.UINT32_LE.get(buf, off + 20)
		};
	}
};
const TagFooter = {
	len: 32,
	get: (buf, off) => {
		return {
			ID: new dist_lib.StringType(8, 'ascii').get(buf, off),
			version: dist_lib.UINT32_LE.get(buf, off + 8),
			size: dist_lib.UINT32_LE.get(buf, off + 12),
			fields: dist_lib.UINT32_LE.get(buf, off + 16),
			flags: parseTagFlags(dist_lib.UINT32_LE.get(buf, off + 20))
		};
	}
};
const TagItemHeader = {
	len: 8,
	get: (buf, off) => {
		return {
			size: dist_lib.UINT32_LE.get(buf, off),
			flags: parseTagFlags(dist_lib.UINT32_LE.get(buf, off + 4))
		};
	}
};
function parseTagFlags(flags) {
	return {
		containsHeader: isBitSet(flags, 31),
		containsFooter: isBitSet(flags, 30),
		isHeader: isBitSet(flags, 29),
		readOnly: isBitSet(flags, 0),
		dataType: (flags & 6) >> 1
	};
}
function isBitSet(num, bit) {
	return (num & (1 << bit)) !== 0;
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/apev2/APEv2Parser.js
const debug = src('music-metadata:parser:APEv2');
const tagFormat = 'APEv2';
const preamble = 'APETAGEX';
class ApeContentError extends (0,ParseError .fO)('APEv2') {
}
function tryParseApeHeader(metadata, tokenizer, options) {
	const apeParser = new APEv2Parser(metadata, tokenizer, options);
	return apeParser.tryParseApeHeader();
}
class APEv2Parser extends BasicParser .s {
	constructor() {
		super(...arguments);
		this.ape = {};
	}
	static calculateDuration(ah) {
		let duration = ah.totalFrames > 1 ? ah.blocksPerFrame * (ah.totalFrames - 1) : 0;
		duration += ah.finalFrameBlocks;
		return duration / ah.sampleRate;
	}
	static async findApeFooterOffset(tokenizer, offset) {
		const apeBuf = new Uint8Array(TagFooter.len);
		const position = tokenizer.position;
		if (offset <= TagFooter.len) {
			debug(`Offset is too small to read APE footer: offset=${offset}`);
			return undefined;
		}
		if (offset > TagFooter.len) {
			await tokenizer.readBuffer(apeBuf, { position: offset - TagFooter.len });
			tokenizer.setPosition(position);
			const tagFooter = TagFooter.get(apeBuf, 0);
			if (tagFooter.ID === 'APETAGEX') {
				if (tagFooter.flags.isHeader) {
					debug(`APE Header found at offset=${offset - TagFooter.len}`);
				}
				else {
					debug(`APE Footer found at offset=${offset - TagFooter.len}`);
					offset -= tagFooter.size;
				}
				return { footer: tagFooter, offset };
			}
		}
	}
	static parseTagFooter(metadata, buffer, options) {
		const footer = TagFooter.get(buffer, buffer.length - TagFooter.len);
		if (footer.ID !== preamble) {
			throw new ApeContentError('Unexpected APEv2 Footer ID preamble value');
		}
		strtok3_lib .vY(buffer);
		const apeParser = new APEv2Parser(metadata, strtok3_lib .vY(buffer), options);
		return apeParser.parseTags(footer);
	}
	async tryParseApeHeader() {
		if (this.tokenizer.fileInfo.size && this.tokenizer.fileInfo.size - this.tokenizer.position < TagFooter.len) {
			debug('No APEv2 header found, end-of-file reached');
			return;
		}
		const footer = await this.tokenizer.peekToken(TagFooter);
		if (footer.ID === preamble) {
			await this.tokenizer.ignore(TagFooter.len);
			return this.parseTags(footer);
		}
		debug(`APEv2 header not found at offset=${this.tokenizer.position}`);
		if (this.tokenizer.fileInfo.size) {
			const remaining = this.tokenizer.fileInfo.size - this.tokenizer.position;
			const buffer = new Uint8Array(remaining);
			await this.tokenizer.readBuffer(buffer);
			return APEv2Parser.parseTagFooter(this.metadata, buffer, this.options);
		}
	}
	async parse() {
		const descriptor = await this.tokenizer.readToken(DescriptorParser);
		if (descriptor.ID !== 'MAC ') {
			throw new ApeContentError('Unexpected descriptor ID');
		}
		this.ape.descriptor = descriptor;
		const lenExp = descriptor.descriptorBytes - DescriptorParser.len;
		const header = await (lenExp > 0 ? this.parseDescriptorExpansion(lenExp) : this.parseHeader());
		this.metadata.setAudioOnly();
		await this.tokenizer.ignore(header.forwardBytes);
		return this.tryParseApeHeader();
	}
	async parseTags(footer) {
		const keyBuffer = new Uint8Array(256);
		let bytesRemaining = footer.size - TagFooter.len;
		debug(`Parse APE tags at offset=${this.tokenizer.position}, size=${bytesRemaining}`);
		for (let i = 0; i < footer.fields; i++) {
			if (bytesRemaining < TagItemHeader.len) {
				this.metadata.addWarning(`APEv2 Tag-header: ${footer.fields - i} items remaining, but no more tag data to read.`);
				break;
			}
			const tagItemHeader = await this.tokenizer.readToken(TagItemHeader);
			bytesRemaining -= TagItemHeader.len;
			if (tagItemHeader.size >= bytesRemaining) {
				throw new ApeContentError(`Invalid tag item size: ${tagItemHeader.size}`);
			}
			const keyBytes = await this.tokenizer.peekBuffer(keyBuffer, {
				length: Math.min(keyBuffer.length, bytesRemaining - tagItemHeader.size),
				mayBeLess: true
			});
			let zero = keyBuffer.subarray(0, keyBytes).indexOf(0);
			if (zero === -1) {
				throw new ApeContentError('Unterminated tag item key');
			}
			const key = await this.tokenizer.readToken(new dist_lib.StringType(zero, 'ascii'));
			await this.tokenizer.ignore(1);
			bytesRemaining -= key.length + 1;
			if (this.tokenizer.fileInfo.size !== undefined &&
				tagItemHeader.size > this.tokenizer.fileInfo.size - this.tokenizer.position) {
				throw new ApeContentError(`Invalid tag item size: ${tagItemHeader.size}`);
			}
			bytesRemaining -= tagItemHeader.size;
			switch (tagItemHeader.flags.dataType) {
				case DataType.text_utf8: {
					const value = (0,lib .c)(await this.readTagValue(tagItemHeader.size), 'utf-8');
					const values = value.split(/\x00/g);
					await Promise.all(values.map(val => this.metadata.addTag(tagFormat, key, val)));
					break;
				}
				case DataType.binary:
					if (this.options.skipCovers) {
						await this.tokenizer.ignore(tagItemHeader.size);
					}
					else {
						const picData = await this.readTagValue(tagItemHeader.size);
						zero = Util .sX(picData);
						const description = (0,lib .c)(picData.subarray(0, zero), 'utf-8');
						const data = picData.subarray(zero + 1);
						await this.metadata.addTag(tagFormat, key, {
							description,
							data
						});
					}
					break;
				case DataType.external_info:
					debug(`Ignore external info ${key}`);
					await this.tokenizer.ignore(tagItemHeader.size);
					break;
				case DataType.reserved:
					debug(`Ignore external info ${key}`);
					this.metadata.addWarning(`APEv2 header declares a reserved datatype for "${key}"`);
					await this.tokenizer.ignore(tagItemHeader.size);
					break;
			}
		}
	}
	async readTagValue(size) {
		const chunkSize = 64 * 1024;
		if ((!this.tokenizer.supportsRandomAccess() || this.tokenizer.fileInfo.size === undefined) && size > chunkSize) {
			const chunks = [];
			for (let remaining = size; remaining > 0;) {
				const chunk = new Uint8Array(Math.min(remaining, chunkSize));
				await this.tokenizer.readBuffer(chunk);
				chunks.push(chunk);
				remaining -= chunk.length;
			}
			const value = new Uint8Array(size);
			let offset = 0;
			for (const chunk of chunks) {
				value.set(chunk, offset);
				offset += chunk.length;
			}
			return value;
		}
		const value = new Uint8Array(size);
		await this.tokenizer.readBuffer(value);
		return value;
	}
	async parseDescriptorExpansion(lenExp) {
		await this.tokenizer.ignore(lenExp);
		return this.parseHeader();
	}
	async parseHeader() {
		const header = await this.tokenizer.readToken(Header);
		this.metadata.setFormat('lossless', true);
		this.metadata.setFormat('container', "Monkey's Audio");
		this.metadata.setFormat('bitsPerSample', header.bitsPerSample);
		this.metadata.setFormat('sampleRate', header.sampleRate);
		this.metadata.setFormat('numberOfChannels', header.channel);
		this.metadata.setFormat('duration', APEv2Parser.calculateDuration(header));
		if (!this.ape.descriptor) {
			throw new ApeContentError('Missing APE descriptor');
		}
		return {
			forwardBytes: this.ape.descriptor.seekTableBytes +
				this.ape.descriptor.headerDataBytes +
				this.ape.descriptor.apeFrameDataBytes +
				this.ape.descriptor.terminatingDataBytes
		};
	}
}

}),

92065:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( BasicParser)
});
class BasicParser {
	constructor(metadata, tokenizer, options) {
		this.metadata = metadata;
		this.tokenizer = tokenizer;
		this.options = options;
	}
}

}),

32004:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
e: () => ( FourCcToken)
});
var _borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20378);
var _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86325);
var _Util_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65422);

const validFourCC = /^[\x21-\x7e©][\x20-\x7e\x00()]{3}/;
const FourCcToken = {
	len: 4,
	get: (buf, off) => {
		const id = (0,_borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ .c)(buf.subarray(off, off + FourCcToken.len), 'latin1');
		if (!id.match(validFourCC)) {
			throw new _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ .gP(`FourCC contains invalid characters: ${_Util_js__WEBPACK_IMPORTED_MODULE_2__ .DY(id)} "${id}"`);
		}
		return id;
	},
	put: (buffer, offset, id) => {
		const str = (0,_borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ .I)(id, 'latin1');
		if (str.length !== 4) {
			throw new _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ .nK('Invalid length');
		}
		buffer.set(str, offset);
		return offset + 4;
	}
};

}),

65422:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
DY: () => ( a2hex),
F6: () => ( stripNulls),
cD: () => ( isBitSet),
f5: () => ( getBitAllignedNumber),
ku: () => ( decodeUintBE),
mh: () => ( getBit),
qW: () => ( trimRightNull),
sX: () => ( findZero),
sc: () => ( decodeString),
th: () => ( toRatio)
});
var token_types__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25653);
var uint8array_extras__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75770);
var _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86325);

function getBit(buf, off, bit) {
	return (buf[off] & (1 << bit)) !== 0;
}
function findZero(uint8Array, encoding) {
	const len = uint8Array.length;
	if (encoding === 'utf-16le' || encoding === 'utf-16be') {
		for (let i = 0; i + 1 < len; i += 2) {
			if (uint8Array[i] === 0 && uint8Array[i + 1] === 0) {
				return i;
			}
		}
		return len;
	}
	for (let i = 0; i < len; i++) {
		if (uint8Array[i] === 0) {
			return i;
		}
	}
	return len;
}
function trimRightNull(x) {
	const pos0 = x.indexOf('\0');
	return pos0 === -1 ? x : x.substring(0, pos0);
}
function swapBytes(uint8Array) {
	const l = uint8Array.length;
	if ((l & 1) !== 0) {
		throw new _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ .gP('Buffer length must be even');
	}
	for (let i = 0; i < l; i += 2) {
		const a = uint8Array[i];
		uint8Array[i] = uint8Array[i + 1];
		uint8Array[i + 1] = a;
	}
	return uint8Array;
}
function decodeString(uint8Array, encoding) {
	if (uint8Array[0] === 0xff && uint8Array[1] === 0xfe) {
		return decodeString(uint8Array.subarray(2), encoding);
	}
	if (encoding === 'utf-16le' && uint8Array[0] === 0xfe && uint8Array[1] === 0xff) {
		if ((uint8Array.length & 1) !== 0) {
			throw new _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ .gP('Expected even number of octets for 16-bit unicode string');
		}
		return decodeString(swapBytes(uint8Array), encoding);
	}
	if (encoding === 'utf-16be') {
		if ((uint8Array.length & 1) !== 0) {
			throw new _ParseError_js__WEBPACK_IMPORTED_MODULE_1__ .gP('Expected even number of octets for 16-bit unicode string');
		}
		return new token_types__WEBPACK_IMPORTED_MODULE_0__.StringType(uint8Array.length, 'utf-16le').get(swapBytes(Uint8Array.from(uint8Array)), 0);
	}
	return new token_types__WEBPACK_IMPORTED_MODULE_0__.StringType(uint8Array.length, encoding).get(uint8Array, 0);
}
function stripNulls(str) {
	str = str.replace(/^\x00+/g, '');
	str = str.replace(/\x00+$/g, '');
	return str;
}
function getBitAllignedNumber(source, byteOffset, bitOffset, len) {
	const byteOff = byteOffset + ~~(bitOffset / 8);
	const bitOff = bitOffset % 8;
	let value = source[byteOff];
	value &= 0xff >> bitOff;
	const bitsRead = 8 - bitOff;
	const bitsLeft = len - bitsRead;
	if (bitsLeft < 0) {
		value >>= 8 - bitOff - len;
	}
	else if (bitsLeft > 0) {
		value <<= bitsLeft;
		value |= getBitAllignedNumber(source, byteOffset, bitOffset + bitsRead, bitsLeft);
	}
	return value;
}
function isBitSet(source, byteOffset, bitOffset) {
	return getBitAllignedNumber(source, byteOffset, bitOffset, 1) === 1;
}
function a2hex(str) {
	const arr = [];
	for (let i = 0, l = str.length; i < l; i++) {
		const hex = Number(str.charCodeAt(i)).toString(16);
		arr.push(hex.length === 1 ? `0${hex}` : hex);
	}
	return arr.join(' ');
}
function ratioToDb(ratio) {
	return 10 * Math.log10(ratio);
}
function dbToRatio(dB) {
	return 10 ** (dB / 10);
}
function toRatio(value) {
	const ps = value.split(' ').map(p => p.trim().toLowerCase());
	if (ps.length >= 1) {
		const v = Number.parseFloat(ps[0]);
		return ps.length === 2 && ps[1] === 'db'
			? {
				dB: v,
				ratio: dbToRatio(v)
			}
			: {
				dB: ratioToDb(v),
				ratio: v
			};
	}
}
function decodeUintBE(uint8Array) {
	if (uint8Array.length === 0) {
		throw new Error('decodeUintBE: empty Uint8Array');
	}
	const view = new DataView(uint8Array.buffer, uint8Array.byteOffset, uint8Array.byteLength);
	return (0,uint8array_extras__WEBPACK_IMPORTED_MODULE_2__ .AW)(view);
}

}),

52068:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bn: () => ( ID3v1Parser),
jR: () => ( Genres),
zc: () => ( hasID3v1Header)
});
var _borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20378);
var debug__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2830);
var token_types__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25653);
var _apev2_APEv2Parser_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1610);
var _common_BasicParser_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92065);
var _common_Util_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65422);

const debug = debug__WEBPACK_IMPORTED_MODULE_1__('music-metadata:parser:ID3v1');
const Genres = [
	'Blues',
	'Classic Rock',
	'Country',
	'Dance',
	'Disco',
	'Funk',
	'Grunge',
	'Hip-Hop',
	'Jazz',
	'Metal',
	'New Age',
	'Oldies',
	'Other',
	'Pop',
	'R&B',
	'Rap',
	'Reggae',
	'Rock',
	'Techno',
	'Industrial',
	'Alternative',
	'Ska',
	'Death Metal',
	'Pranks',
	'Soundtrack',
	'Euro-Techno',
	'Ambient',
	'Trip-Hop',
	'Vocal',
	'Jazz+Funk',
	'Fusion',
	'Trance',
	'Classical',
	'Instrumental',
	'Acid',
	'House',
	'Game',
	'Sound Clip',
	'Gospel',
	'Noise',
	'Alt. Rock',
	'Bass',
	'Soul',
	'Punk',
	'Space',
	'Meditative',
	'Instrumental Pop',
	'Instrumental Rock',
	'Ethnic',
	'Gothic',
	'Darkwave',
	'Techno-Industrial',
	'Electronic',
	'Pop-Folk',
	'Eurodance',
	'Dream',
	'Southern Rock',
	'Comedy',
	'Cult',
	'Gangsta Rap',
	'Top 40',
	'Christian Rap',
	'Pop/Funk',
	'Jungle',
	'Native American',
	'Cabaret',
	'New Wave',
	'Psychedelic',
	'Rave',
	'Showtunes',
	'Trailer',
	'Lo-Fi',
	'Tribal',
	'Acid Punk',
	'Acid Jazz',
	'Polka',
	'Retro',
	'Musical',
	'Rock & Roll',
	'Hard Rock',
	'Folk',
	'Folk/Rock',
	'National Folk',
	'Swing',
	'Fast-Fusion',
	'Bebob',
	'Latin',
	'Revival',
	'Celtic',
	'Bluegrass',
	'Avantgarde',
	'Gothic Rock',
	'Progressive Rock',
	'Psychedelic Rock',
	'Symphonic Rock',
	'Slow Rock',
	'Big Band',
	'Chorus',
	'Easy Listening',
	'Acoustic',
	'Humour',
	'Speech',
	'Chanson',
	'Opera',
	'Chamber Music',
	'Sonata',
	'Symphony',
	'Booty Bass',
	'Primus',
	'Porn Groove',
	'Satire',
	'Slow Jam',
	'Club',
	'Tango',
	'Samba',
	'Folklore',
	'Ballad',
	'Power Ballad',
	'Rhythmic Soul',
	'Freestyle',
	'Duet',
	'Punk Rock',
	'Drum Solo',
	'A Cappella',
	'Euro-House',
	'Dance Hall',
	'Goa',
	'Drum & Bass',
	'Club-House',
	'Hardcore',
	'Terror',
	'Indie',
	'BritPop',
	'Negerpunk',
	'Polsk Punk',
	'Beat',
	'Christian Gangsta Rap',
	'Heavy Metal',
	'Black Metal',
	'Crossover',
	'Contemporary Christian',
	'Christian Rock',
	'Merengue',
	'Salsa',
	'Thrash Metal',
	'Anime',
	'JPop',
	'Synthpop',
	'Abstract',
	'Art Rock',
	'Baroque',
	'Bhangra',
	'Big Beat',
	'Breakbeat',
	'Chillout',
	'Downtempo',
	'Dub',
	'EBM',
	'Eclectic',
	'Electro',
	'Electroclash',
	'Emo',
	'Experimental',
	'Garage',
	'Global',
	'IDM',
	'Illbient',
	'Industro-Goth',
	'Jam Band',
	'Krautrock',
	'Leftfield',
	'Lounge',
	'Math Rock',
	'New Romantic',
	'Nu-Breakz',
	'Post-Punk',
	'Post-Rock',
	'Psytrance',
	'Shoegaze',
	'Space Rock',
	'Trop Rock',
	'World Music',
	'Neoclassical',
	'Audiobook',
	'Audio Theatre',
	'Neue Deutsche Welle',
	'Podcast',
	'Indie Rock',
	'G-Funk',
	'Dubstep',
	'Garage Rock',
	'Psybient'
];
const Iid3v1Token = {
	len: 128,
	get: (buf, off) => {
		const header = new Id3v1StringType(3).get(buf, off);
		if (header !== 'TAG') {
			return null;
		}
		const zeroByte = token_types__WEBPACK_IMPORTED_MODULE_2__.UINT8.get(buf, off + 125);
		const track = token_types__WEBPACK_IMPORTED_MODULE_2__.UINT8.get(buf, off + 126);
		const hasTrack = zeroByte === 0 && track !== 0;
		return {
			header,
			title: new Id3v1StringType(30).get(buf, off + 3),
			artist: new Id3v1StringType(30).get(buf, off + 33),
			album: new Id3v1StringType(30).get(buf, off + 63),
			year: new Id3v1StringType(4).get(buf, off + 93),
			comment: new Id3v1StringType(hasTrack ? 28 : 30).get(buf, off + 97),
			track: hasTrack ? track : undefined,
			genre: token_types__WEBPACK_IMPORTED_MODULE_2__.UINT8.get(buf, off + 127)
		};
	}
};
class Id3v1StringType {
	constructor(len) {
		this.len = len;
		this.stringType = new token_types__WEBPACK_IMPORTED_MODULE_2__.StringType(len, 'latin1');
	}
	get(buf, off) {
		let value = this.stringType.get(buf, off);
		value = _common_Util_js__WEBPACK_IMPORTED_MODULE_3__ .qW(value);
		value = value.trim();
		return value.length > 0 ? value : undefined;
	}
}
class ID3v1Parser extends _common_BasicParser_js__WEBPACK_IMPORTED_MODULE_4__ .s {
	constructor(metadata, tokenizer, options) {
		super(metadata, tokenizer, options);
		this.apeHeader = options.apeHeader;
	}
	static getGenre(genreIndex) {
		if (genreIndex < Genres.length) {
			return Genres[genreIndex];
		}
		return undefined;
	}
	async parse() {
		if (!this.tokenizer.fileInfo.size) {
			debug('Skip checking for ID3v1 because the file-size is unknown');
			return;
		}
		if (this.apeHeader && this.tokenizer.supportsRandomAccess()) {
			this.tokenizer.setPosition(this.apeHeader.offset);
			const apeParser = new _apev2_APEv2Parser_js__WEBPACK_IMPORTED_MODULE_5__.APEv2Parser(this.metadata, this.tokenizer, this.options);
			await apeParser.parseTags(this.apeHeader.footer);
		}
		const offset = this.tokenizer.fileInfo.size - Iid3v1Token.len;
		if (this.tokenizer.position > offset) {
			debug('Already consumed the last 128 bytes');
			return;
		}
		const header = await this.tokenizer.readToken(Iid3v1Token, offset);
		if (header) {
			debug('ID3v1 header found at: pos=%s', this.tokenizer.fileInfo.size - Iid3v1Token.len);
			const props = ['title', 'artist', 'album', 'comment', 'track', 'year'];
			for (const id of props) {
				if (header[id] && header[id] !== '') {
					await this.addTag(id, header[id]);
				}
			}
			const genre = ID3v1Parser.getGenre(header.genre);
			if (genre) {
				await this.addTag('genre', genre);
			}
		}
		else {
			debug('ID3v1 header not found at: pos=%s', this.tokenizer.fileInfo.size - Iid3v1Token.len);
		}
	}
	async addTag(id, value) {
		await this.metadata.addTag('ID3v1', id, value);
	}
}
async function hasID3v1Header(tokenizer) {
	if (tokenizer.fileInfo.size >= 128) {
		const tag = new Uint8Array(3);
		const position = tokenizer.position;
		await tokenizer.readBuffer(tag, { position: tokenizer.fileInfo.size - 128 });
		tokenizer.setPosition(position);
		return (0,_borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ .c)(tag, 'latin1') === 'TAG';
	}
	return false;
}

}),

75350:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Jp: () => ( TextHeader),
MW: () => ( LyricsContentType),
St: () => ( UINT32SYNCSAFE),
YF: () => ( TextEncodingToken),
aY: () => ( SyncTextHeader),
n5: () => ( AttachedPictureType),
nl: () => ( ExtendedHeader),
sd: () => ( TimestampFormat),
yW: () => ( ID3v2Header)
});
var token_types__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25653);
var _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65422);

const AttachedPictureType = {
	0: 'Other',
	1: "32x32 pixels 'file icon' (PNG only)",
	2: 'Other file icon',
	3: 'Cover (front)',
	4: 'Cover (back)',
	5: 'Leaflet page',
	6: 'Media (e.g. label side of CD)',
	7: 'Lead artist/lead performer/soloist',
	8: 'Artist/performer',
	9: 'Conductor',
	10: 'Band/Orchestra',
	11: 'Composer',
	12: 'Lyricist/text writer',
	13: 'Recording Location',
	14: 'During recording',
	15: 'During performance',
	16: 'Movie/video screen capture',
	17: 'A bright coloured fish',
	18: 'Illustration',
	19: 'Band/artist logotype',
	20: 'Publisher/Studio logotype'
};
const LyricsContentType = {
	other: 0,
	lyrics: 1,
	text: 2,
	movement_part: 3,
	events: 4,
	chord: 5,
	trivia_pop: 6
};
const TimestampFormat = {
	notSynchronized: 0,
	mpegFrameNumber: 1,
	milliseconds: 2
};
const UINT32SYNCSAFE = {
	get: (buf, off) => {
		return (buf[off + 3] & 0x7f) | (buf[off + 2] << 7) | (buf[off + 1] << 14) | (buf[off] << 21);
	},
	len: 4
};
const ID3v2Header = {
	len: 10,
	get: (buf, off) => {
		return {
			fileIdentifier: new token_types__WEBPACK_IMPORTED_MODULE_0__.StringType(3, 'ascii').get(buf, off),
			version: {
				major: token_types__WEBPACK_IMPORTED_MODULE_0__.INT8.get(buf, off + 3),
				revision: token_types__WEBPACK_IMPORTED_MODULE_0__.INT8.get(buf, off + 4)
			},
			flags: {
				unsynchronisation: _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ .mh(buf, off + 5, 7),
				isExtendedHeader: _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ .mh(buf, off + 5, 6),
				expIndicator: _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ .mh(buf, off + 5, 5),
				footer: _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ .mh(buf, off + 5, 4)
			},
			size: UINT32SYNCSAFE.get(buf, off + 6)
		};
	}
};
const ExtendedHeader = {
	len: 10,
	get: (buf, off) => {
		return {
			size: token_types__WEBPACK_IMPORTED_MODULE_0__.UINT32_BE.get(buf, off),
			extendedFlags: token_types__WEBPACK_IMPORTED_MODULE_0__.UINT16_BE.get(buf, off + 4),
			sizeOfPadding: token_types__WEBPACK_IMPORTED_MODULE_0__.UINT32_BE.get(buf, off + 6),
			crcDataPresent: _common_Util_js__WEBPACK_IMPORTED_MODULE_1__ .mh(buf, off + 4, 31)
		};
	}
};
const TextEncodingToken = {
	len: 1,
	get: (uint8Array, off) => {
		switch (uint8Array[off]) {
			case 0x00:
				return { encoding: 'latin1' };
			case 0x01:
				return { encoding: 'utf-16le', bom: true };
			case 0x02:
				return { encoding: 'utf-16be', bom: false };
			case 0x03:
				return { encoding: 'utf8', bom: false };
			default:
				return { encoding: 'utf8', bom: false };
		}
	}
};
const TextHeader = {
	len: 4,
	get: (uint8Array, off) => {
		return {
			encoding: TextEncodingToken.get(uint8Array, off),
			language: new token_types__WEBPACK_IMPORTED_MODULE_0__.StringType(3, 'latin1').get(uint8Array, off + 1)
		};
	}
};
const SyncTextHeader = {
	len: 6,
	get: (uint8Array, off) => {
		const text = TextHeader.get(uint8Array, off);
		return {
			encoding: text.encoding,
			language: text.language,
			timeStampFormat: token_types__WEBPACK_IMPORTED_MODULE_0__.UINT8.get(uint8Array, off + 4),
			contentType: token_types__WEBPACK_IMPORTED_MODULE_0__.UINT8.get(uint8Array, off + 5)
		};
	}
};

}),

64831:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  CJ: () => ( lib_parseFile),
  em: () => ( lib_parseStream)
});

// EXTERNAL MODULE: ./node_modules/debug/src/index.js
var src = __webpack_require__(2830);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/index.js + 2 modules
var lib = __webpack_require__(24678);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/apev2/APEv2Parser.js + 1 modules
var APEv2Parser = __webpack_require__(1610);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/id3v1/ID3v1Parser.js
var ID3v1Parser = __webpack_require__(52068);
// EXTERNAL MODULE: ./node_modules/@borewit/text-codec/lib/index.js
var text_codec_lib = __webpack_require__(20378);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/lyrics3/Lyrics3.js
const endTag2 = 'LYRICS200';
async function getLyricsHeaderLength(tokenizer) {
	const fileSize = tokenizer.fileInfo.size;
	if (fileSize >= 143) {
		const buf = new Uint8Array(15);
		const position = tokenizer.position;
		await tokenizer.readBuffer(buf, { position: fileSize - 143 });
		tokenizer.setPosition(position);
		const txt = (0,text_codec_lib .c)(buf, 'latin1');
		const tag = txt.substring(6);
		if (tag === endTag2) {
			return Number.parseInt(txt.substring(0, 6), 10) + 15;
		}
	}
	return 0;
}

// EXTERNAL MODULE: ./node_modules/music-metadata/node_modules/content-type/dist/index.js
var dist = __webpack_require__(47719);
// EXTERNAL MODULE: ./node_modules/token-types/dist/lib/index.js
var dist_lib = __webpack_require__(25653);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/core.js + 8 modules
var core = __webpack_require__(37718);
;

// CONCATENATED MODULE: ./node_modules/@tokenizer/inflate/lib/ZipToken.js
const Signature = {
	LocalFileHeader: 0x04034b50,
	DataDescriptor: 0x08074b50,
	CentralFileHeader: 0x02014b50,
	EndOfCentralDirectory: 0x06054b50
};
const DataDescriptor = {
	get(array) {
		return {
			signature: dist_lib.UINT32_LE.get(array, 0),
			compressedSize: dist_lib.UINT32_LE.get(array, 8),
			uncompressedSize: dist_lib.UINT32_LE.get(array, 12),
		};
	}, len: 16
};
const LocalFileHeaderToken = {
	get(array) {
		const flags = dist_lib.UINT16_LE.get(array, 6);
		return {
			signature: dist_lib.UINT32_LE.get(array, 0),
			minVersion: dist_lib.UINT16_LE.get(array, 4),
			dataDescriptor: !!(flags & 0x0008),
			compressedMethod: dist_lib.UINT16_LE.get(array, 8),
			compressedSize: dist_lib.UINT32_LE.get(array, 18),
			uncompressedSize: dist_lib.UINT32_LE.get(array, 22),
			filenameLength: dist_lib.UINT16_LE.get(array, 26),
			extraFieldLength: dist_lib.UINT16_LE.get(array, 28),
			filename: null
		};
	}, len: 30
};
const EndOfCentralDirectoryRecordToken = {
	get(array) {
		return {
			signature: dist_lib.UINT32_LE.get(array, 0),
			nrOfThisDisk: dist_lib.UINT16_LE.get(array, 4),
			nrOfThisDiskWithTheStart: dist_lib.UINT16_LE.get(array, 6),
			nrOfEntriesOnThisDisk: dist_lib.UINT16_LE.get(array, 8),
			nrOfEntriesOfSize: dist_lib.UINT16_LE.get(array, 10),
			sizeOfCd: dist_lib.UINT32_LE.get(array, 12),
			offsetOfStartOfCd: dist_lib.UINT32_LE.get(array, 16),
			zipFileCommentLength: dist_lib.UINT16_LE.get(array, 20),
		};
	}, len: 22
};
const FileHeader = {
	get(array) {
		const flags = dist_lib.UINT16_LE.get(array, 8);
		return {
			signature: dist_lib.UINT32_LE.get(array, 0),
			minVersion: dist_lib.UINT16_LE.get(array, 6),
			dataDescriptor: !!(flags & 0x0008),
			compressedMethod: dist_lib.UINT16_LE.get(array, 10),
			compressedSize: dist_lib.UINT32_LE.get(array, 20),
			uncompressedSize: dist_lib.UINT32_LE.get(array, 24),
			filenameLength: dist_lib.UINT16_LE.get(array, 28),
			extraFieldLength: dist_lib.UINT16_LE.get(array, 30),
			fileCommentLength: dist_lib.UINT16_LE.get(array, 32),
			relativeOffsetOfLocalHeader: dist_lib.UINT32_LE.get(array, 42),
			filename: null
		};
	}, len: 46
};

;

// CONCATENATED MODULE: ./node_modules/@tokenizer/inflate/lib/ZipHandler.js
function signatureToArray(signature) {
	const signatureBytes = new Uint8Array(dist_lib.UINT32_LE.len);
	dist_lib.UINT32_LE.put(signatureBytes, 0, signature);
	return signatureBytes;
}
const debug = src('tokenizer:inflate');
const syncBufferSize = 256 * 1024;
const ddSignatureArray = signatureToArray(Signature.DataDescriptor);
const eocdSignatureBytes = signatureToArray(Signature.EndOfCentralDirectory);
class ZipHandler {
	constructor(tokenizer) {
		this.tokenizer = tokenizer;
		this.syncBuffer = new Uint8Array(syncBufferSize);
	}
	async isZip() {
		return await this.peekSignature() === Signature.LocalFileHeader;
	}
	peekSignature() {
		return this.tokenizer.peekToken(dist_lib.UINT32_LE);
	}
	async findEndOfCentralDirectoryLocator() {
		const randomReadTokenizer = this.tokenizer;
		const chunkLength = Math.min(16 * 1024, randomReadTokenizer.fileInfo.size);
		const buffer = this.syncBuffer.subarray(0, chunkLength);
		await this.tokenizer.readBuffer(buffer, { position: randomReadTokenizer.fileInfo.size - chunkLength });
		for (let i = buffer.length - 4; i >= 0; i--) {
			if (buffer[i] === eocdSignatureBytes[0] &&
				buffer[i + 1] === eocdSignatureBytes[1] &&
				buffer[i + 2] === eocdSignatureBytes[2] &&
				buffer[i + 3] === eocdSignatureBytes[3]) {
				return randomReadTokenizer.fileInfo.size - chunkLength + i;
			}
		}
		return -1;
	}
	async readCentralDirectory() {
		if (!this.tokenizer.supportsRandomAccess()) {
			debug('Cannot reading central-directory without random-read support');
			return;
		}
		debug('Reading central-directory...');
		const pos = this.tokenizer.position;
		const offset = await this.findEndOfCentralDirectoryLocator();
		if (offset > 0) {
			debug('Central-directory 32-bit signature found');
			const eocdHeader = await this.tokenizer.readToken(EndOfCentralDirectoryRecordToken, offset);
			const files = [];
			this.tokenizer.setPosition(eocdHeader.offsetOfStartOfCd);
			for (let n = 0; n < eocdHeader.nrOfEntriesOfSize; ++n) {
				const entry = await this.tokenizer.readToken(FileHeader);
				if (entry.signature !== Signature.CentralFileHeader) {
					throw new Error('Expected Central-File-Header signature');
				}
				entry.filename = await this.tokenizer.readToken(new dist_lib.StringType(entry.filenameLength, 'utf-8'));
				await this.tokenizer.ignore(entry.extraFieldLength);
				await this.tokenizer.ignore(entry.fileCommentLength);
				files.push(entry);
				debug(`Add central-directory file-entry: n=${n + 1}/${files.length}: filename=${files[n].filename}`);
			}
			this.tokenizer.setPosition(pos);
			return files;
		}
		this.tokenizer.setPosition(pos);
	}
	async unzip(fileCb) {
		const entries = await this.readCentralDirectory();
		if (entries) {
			return this.iterateOverCentralDirectory(entries, fileCb);
		}
		let stop = false;
		do {
			const zipHeader = await this.readLocalFileHeader();
			if (!zipHeader)
				break;
			const next = fileCb(zipHeader);
			stop = !!next.stop;
			let fileData;
			await this.tokenizer.ignore(zipHeader.extraFieldLength);
			if (zipHeader.dataDescriptor && zipHeader.compressedSize === 0) {
				const chunks = [];
				let len = syncBufferSize;
				debug('Compressed-file-size unknown, scanning for next data-descriptor-signature....');
				let nextHeaderIndex = -1;
				while (nextHeaderIndex < 0 && len === syncBufferSize) {
					len = await this.tokenizer.peekBuffer(this.syncBuffer, { mayBeLess: true });
					nextHeaderIndex = indexOf(this.syncBuffer.subarray(0, len), ddSignatureArray);
					const size = nextHeaderIndex >= 0 ? nextHeaderIndex : len;
					if (next.handler) {
						const data = new Uint8Array(size);
						await this.tokenizer.readBuffer(data);
						chunks.push(data);
					}
					else {
						await this.tokenizer.ignore(size);
					}
				}
				debug(`Found data-descriptor-signature at pos=${this.tokenizer.position}`);
				if (next.handler) {
					await this.inflate(zipHeader, mergeArrays(chunks), next.handler);
				}
			}
			else {
				if (next.handler) {
					debug(`Reading compressed-file-data: ${zipHeader.compressedSize} bytes`);
					fileData = new Uint8Array(zipHeader.compressedSize);
					await this.tokenizer.readBuffer(fileData);
					await this.inflate(zipHeader, fileData, next.handler);
				}
				else {
					debug(`Ignoring compressed-file-data: ${zipHeader.compressedSize} bytes`);
					await this.tokenizer.ignore(zipHeader.compressedSize);
				}
			}
			debug(`Reading data-descriptor at pos=${this.tokenizer.position}`);
			if (zipHeader.dataDescriptor) {
				const dataDescriptor = await this.tokenizer.readToken(DataDescriptor);
				if (dataDescriptor.signature !== 0x08074b50) {
					throw new Error(`Expected data-descriptor-signature at position ${this.tokenizer.position - DataDescriptor.len}`);
				}
			}
		} while (!stop);
	}
	async iterateOverCentralDirectory(entries, fileCb) {
		for (const fileHeader of entries) {
			const next = fileCb(fileHeader);
			if (next.handler) {
				this.tokenizer.setPosition(fileHeader.relativeOffsetOfLocalHeader);
				const zipHeader = await this.readLocalFileHeader();
				if (zipHeader) {
					await this.tokenizer.ignore(zipHeader.extraFieldLength);
					const fileData = new Uint8Array(fileHeader.compressedSize);
					await this.tokenizer.readBuffer(fileData);
					await this.inflate(zipHeader, fileData, next.handler);
				}
			}
			if (next.stop)
				break;
		}
	}
	async inflate(zipHeader, fileData, cb) {
		if (zipHeader.compressedMethod === 0) {
			return cb(fileData);
		}
		if (zipHeader.compressedMethod !== 8) {
			throw new Error(`Unsupported ZIP compression method: ${zipHeader.compressedMethod}`);
		}
		debug(`Decompress filename=${zipHeader.filename}, compressed-size=${fileData.length}`);
		const uncompressedData = await ZipHandler.decompressDeflateRaw(fileData);
		return cb(uncompressedData);
	}
	static async decompressDeflateRaw(data) {
		const input = new ReadableStream({
			start(controller) {
				controller.enqueue(data);
				controller.close();
			}
		});
		const ds = new DecompressionStream("deflate-raw");
		const output = input.pipeThrough(ds);
		try {
			const response = new Response(output);
			const buffer = await response.arrayBuffer();
			return new Uint8Array(buffer);
		}
		catch (err) {
			const message = err instanceof Error
				? `Failed to deflate ZIP entry: ${err.message}`
				: "Unknown decompression error in ZIP entry";
			throw new TypeError(message);
		}
	}
	async readLocalFileHeader() {
		const signature = await this.tokenizer.peekToken(dist_lib.UINT32_LE);
		if (signature === Signature.LocalFileHeader) {
			const header = await this.tokenizer.readToken(LocalFileHeaderToken);
			header.filename = await this.tokenizer.readToken(new dist_lib.StringType(header.filenameLength, 'utf-8'));
			return header;
		}
		if (signature === Signature.CentralFileHeader) {
			return false;
		}
		if (signature === 0xE011CFD0) {
			throw new Error('Encrypted ZIP');
		}
		throw new Error('Unexpected signature');
	}
}
function indexOf(buffer, portion) {
	const bufferLength = buffer.length;
	const portionLength = portion.length;
	if (portionLength > bufferLength)
		return -1;
	for (let i = 0; i <= bufferLength - portionLength; i++) {
		let found = true;
		for (let j = 0; j < portionLength; j++) {
			if (buffer[i + j] !== portion[j]) {
				found = false;
				break;
			}
		}
		if (found) {
			return i;
		}
	}
	return -1;
}
function mergeArrays(chunks) {
	const totalLength = chunks.reduce((acc, curr) => acc + curr.length, 0);
	const mergedArray = new Uint8Array(totalLength);
	let offset = 0;
	for (const chunk of chunks) {
		mergedArray.set(chunk, offset);
		offset += chunk.length;
	}
	return mergedArray;
}

;
// CONCATENATED MODULE: ./node_modules/@tokenizer/inflate/lib/GzipHandler.js
class GzipHandler {
	constructor(tokenizer) {
		this.tokenizer = tokenizer;
	}
	inflate() {
		const tokenizer = this.tokenizer;
		return new ReadableStream({
			async pull(controller) {
				const buffer = new Uint8Array(1024);
				const size = await tokenizer.readBuffer(buffer, { mayBeLess: true });
				if (size === 0) {
					controller.close();
					return;
				}
				controller.enqueue(buffer.subarray(0, size));
			}
		}).pipeThrough(new DecompressionStream("gzip"));
	}
}

;

// CONCATENATED MODULE: ./node_modules/@tokenizer/inflate/lib/index.js
// EXTERNAL MODULE: ./node_modules/uint8array-extras/index.js
var uint8array_extras = __webpack_require__(75770);
;

// CONCATENATED MODULE: ./node_modules/file-type/util.js
function stringToBytes(string, encoding) {
	if (encoding === 'utf-16le') {
		const bytes = [];
		for (let index = 0; index < string.length; index++) {
			const code = string.charCodeAt(index);
			bytes.push(code & 0xFF, (code >> 8) & 0xFF);
		}

		return bytes;
	}

	if (encoding === 'utf-16be') {
		const bytes = [];
		for (let index = 0; index < string.length; index++) {
			const code = string.charCodeAt(index);
			bytes.push((code >> 8) & 0xFF, code & 0xFF);
		}

		return bytes;
	}

	return [...string].map(character => character.charCodeAt(0));
}

function tarHeaderChecksumMatches(arrayBuffer, offset = 0) {
	const readSum = Number.parseInt(new dist_lib.StringType(6).get(arrayBuffer, 148).replace(/\0.*$/, '').trim(), 8);
	if (Number.isNaN(readSum)) {
		return false;
	}

	let sum = 8 * 0x20;

	for (let index = offset; index < offset + 148; index++) {
		sum += arrayBuffer[index];
	}

	for (let index = offset + 156; index < offset + 512; index++) {
		sum += arrayBuffer[index];
	}

	return readSum === sum;
}

const uint32SyncSafeToken = {
	get: (buffer, offset) => (buffer[offset + 3] & 0x7F) | ((buffer[offset + 2]) << 7) | ((buffer[offset + 1]) << 14) | ((buffer[offset]) << 21),
	len: 4,
};

;
// CONCATENATED MODULE: ./node_modules/file-type/supported.js
const extensions = [
	'jpg',
	'png',
	'apng',
	'gif',
	'webp',
	'flif',
	'xcf',
	'cr2',
	'cr3',
	'orf',
	'arw',
	'dng',
	'nef',
	'rw2',
	'raf',
	'tif',
	'bmp',
	'icns',
	'jxr',
	'psd',
	'indd',
	'zip',
	'tar',
	'rar',
	'gz',
	'bz2',
	'7z',
	'dmg',
	'mp4',
	'mid',
	'mkv',
	'webm',
	'mov',
	'avi',
	'mpg',
	'mp2',
	'mp3',
	'm4a',
	'oga',
	'ogg',
	'ogv',
	'opus',
	'flac',
	'wav',
	'spx',
	'amr',
	'pdf',
	'epub',
	'elf',
	'macho',
	'exe',
	'swf',
	'rtf',
	'wasm',
	'woff',
	'woff2',
	'eot',
	'ttf',
	'otf',
	'ttc',
	'ico',
	'flv',
	'ps',
	'xz',
	'sqlite',
	'nes',
	'crx',
	'xpi',
	'cab',
	'deb',
	'ar',
	'rpm',
	'Z',
	'lz',
	'cfb',
	'mxf',
	'mts',
	'blend',
	'bpg',
	'docx',
	'pptx',
	'xlsx',
	'3gp',
	'3g2',
	'j2c',
	'jp2',
	'jpm',
	'jpx',
	'mj2',
	'aif',
	'qcp',
	'odt',
	'ods',
	'odp',
	'xml',
	'mobi',
	'heic',
	'cur',
	'ktx',
	'ape',
	'wv',
	'dcm',
	'ics',
	'glb',
	'pcap',
	'dsf',
	'lnk',
	'alias',
	'voc',
	'ac3',
	'm4v',
	'm4p',
	'm4b',
	'f4v',
	'f4p',
	'f4b',
	'f4a',
	'mie',
	'asf',
	'ogm',
	'ogx',
	'mpc',
	'arrow',
	'shp',
	'aac',
	'mp1',
	'it',
	's3m',
	'xm',
	'skp',
	'avif',
	'eps',
	'lzh',
	'pgp',
	'asar',
	'stl',
	'chm',
	'3mf',
	'zst',
	'jxl',
	'vcf',
	'jls',
	'pst',
	'dwg',
	'parquet',
	'class',
	'arj',
	'cpio',
	'ace',
	'avro',
	'icc',
	'fbx',
	'vsdx',
	'vtt',
	'apk',
	'drc',
	'lz4',
	'potx',
	'xltx',
	'dotx',
	'xltm',
	'ott',
	'ots',
	'otp',
	'odg',
	'otg',
	'xlsm',
	'docm',
	'dotm',
	'potm',
	'pptm',
	'jar',
	'jmp',
	'rm',
	'sav',
	'ppsm',
	'ppsx',
	'tar.gz',
	'reg',
	'dat',
];

const supported_mimeTypes = [
	'image/jpeg',
	'image/png',
	'image/gif',
	'image/webp',
	'image/flif',
	'image/x-xcf',
	'image/x-canon-cr2',
	'image/x-canon-cr3',
	'image/tiff',
	'image/bmp',
	'image/vnd.ms-photo',
	'image/vnd.adobe.photoshop',
	'application/x-indesign',
	'application/epub+zip',
	'application/x-xpinstall',
	'application/vnd.ms-powerpoint.slideshow.macroenabled.12',
	'application/vnd.oasis.opendocument.text',
	'application/vnd.oasis.opendocument.spreadsheet',
	'application/vnd.oasis.opendocument.presentation',
	'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
	'application/vnd.openxmlformats-officedocument.presentationml.presentation',
	'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
	'application/vnd.openxmlformats-officedocument.presentationml.slideshow',
	'application/zip',
	'application/x-tar',
	'application/x-rar-compressed',
	'application/gzip',
	'application/x-bzip2',
	'application/x-7z-compressed',
	'application/x-apple-diskimage',
	'application/vnd.apache.arrow.file',
	'video/mp4',
	'audio/midi',
	'video/matroska',
	'video/webm',
	'video/quicktime',
	'video/vnd.avi',
	'audio/wav',
	'audio/qcelp',
	'audio/x-ms-asf',
	'video/x-ms-asf',
	'application/vnd.ms-asf',
	'video/mpeg',
	'video/3gpp',
	'audio/mpeg',
	'audio/mp4',
	'video/ogg',
	'audio/ogg',
	'audio/ogg; codecs=opus',
	'application/ogg',
	'audio/flac',
	'audio/ape',
	'audio/wavpack',
	'audio/amr',
	'application/pdf',
	'application/x-elf',
	'application/x-mach-binary',
	'application/x-msdownload',
	'application/x-shockwave-flash',
	'application/rtf',
	'application/wasm',
	'font/woff',
	'font/woff2',
	'application/vnd.ms-fontobject',
	'font/ttf',
	'font/otf',
	'font/collection',
	'image/x-icon',
	'video/x-flv',
	'application/postscript',
	'application/eps',
	'application/x-xz',
	'application/x-sqlite3',
	'application/x-nintendo-nes-rom',
	'application/x-google-chrome-extension',
	'application/vnd.ms-cab-compressed',
	'application/x-deb',
	'application/x-unix-archive',
	'application/x-rpm',
	'application/x-compress',
	'application/x-lzip',
	'application/x-cfb',
	'application/x-mie',
	'application/mxf',
	'video/mp2t',
	'application/x-blender',
	'image/bpg',
	'image/j2c',
	'image/jp2',
	'image/jpx',
	'image/jpm',
	'image/mj2',
	'audio/aiff',
	'application/xml',
	'application/x-mobipocket-ebook',
	'image/heif',
	'image/heif-sequence',
	'image/heic',
	'image/heic-sequence',
	'image/icns',
	'image/ktx',
	'application/dicom',
	'audio/x-musepack',
	'text/calendar',
	'text/vcard',
	'text/vtt',
	'model/gltf-binary',
	'application/vnd.tcpdump.pcap',
	'audio/x-dsf',
	'application/x.ms.shortcut',
	'application/x.apple.alias',
	'audio/x-voc',
	'audio/vnd.dolby.dd-raw',
	'audio/x-m4a',
	'image/apng',
	'image/x-olympus-orf',
	'image/x-sony-arw',
	'image/x-adobe-dng',
	'image/x-nikon-nef',
	'image/x-panasonic-rw2',
	'image/x-fujifilm-raf',
	'video/x-m4v',
	'video/3gpp2',
	'application/x-esri-shape',
	'audio/aac',
	'audio/x-it',
	'audio/x-s3m',
	'audio/x-xm',
	'video/MP1S',
	'video/MP2P',
	'application/vnd.sketchup.skp',
	'image/avif',
	'application/x-lzh-compressed',
	'application/pgp-encrypted',
	'application/x-asar',
	'model/stl',
	'application/vnd.ms-htmlhelp',
	'model/3mf',
	'image/jxl',
	'application/zstd',
	'image/jls',
	'application/vnd.ms-outlook',
	'image/vnd.dwg',
	'application/vnd.apache.parquet',
	'application/java-vm',
	'application/x-arj',
	'application/x-cpio',
	'application/x-ace-compressed',
	'application/avro',
	'application/vnd.iccprofile',
	'application/x.autodesk.fbx',
	'application/vnd.visio',
	'application/vnd.android.package-archive',
	'application/vnd.google.draco',
	'application/x-lz4',
	'application/vnd.openxmlformats-officedocument.presentationml.template',
	'application/vnd.openxmlformats-officedocument.spreadsheetml.template',
	'application/vnd.openxmlformats-officedocument.wordprocessingml.template',
	'application/vnd.ms-excel.template.macroenabled.12',
	'application/vnd.oasis.opendocument.text-template',
	'application/vnd.oasis.opendocument.spreadsheet-template',
	'application/vnd.oasis.opendocument.presentation-template',
	'application/vnd.oasis.opendocument.graphics',
	'application/vnd.oasis.opendocument.graphics-template',
	'application/vnd.ms-excel.sheet.macroenabled.12',
	'application/vnd.ms-word.document.macroenabled.12',
	'application/vnd.ms-word.template.macroenabled.12',
	'application/vnd.ms-powerpoint.template.macroenabled.12',
	'application/vnd.ms-powerpoint.presentation.macroenabled.12',
	'application/java-archive',
	'application/vnd.rn-realmedia',
	'application/x-spss-sav',
	'application/x-ms-regedit',
	'application/x-ft-windows-registry-hive',
	'application/x-jmp-data',
];

;

// CONCATENATED MODULE: ./node_modules/file-type/core.js
const reasonableDetectionSizeInBytes = 4100;
const maximumMpegOffsetTolerance = reasonableDetectionSizeInBytes - 2;
const maximumZipEntrySizeInBytes = 1024 * 1024;
const maximumZipEntryCount = 1024;
const maximumZipBufferedReadSizeInBytes = (2 ** 31) - 1;
const maximumUntrustedSkipSizeInBytes = 16 * 1024 * 1024;
const maximumUnknownSizePayloadProbeSizeInBytes = maximumZipEntrySizeInBytes;
const maximumZipTextEntrySizeInBytes = maximumZipEntrySizeInBytes;
const maximumNestedGzipDetectionSizeInBytes = maximumUntrustedSkipSizeInBytes;
const maximumNestedGzipProbeDepth = 1;
const unknownSizeGzipProbeTimeoutInMilliseconds = 100;
const maximumId3HeaderSizeInBytes = maximumUntrustedSkipSizeInBytes;
const maximumEbmlDocumentTypeSizeInBytes = 64;
const maximumEbmlElementPayloadSizeInBytes = maximumUnknownSizePayloadProbeSizeInBytes;
const maximumEbmlElementCount = 256;
const maximumPngChunkCount = 512;
const maximumPngStreamScanBudgetInBytes = maximumUntrustedSkipSizeInBytes;
const maximumAsfHeaderObjectCount = 512;
const maximumTiffTagCount = 512;
const maximumDetectionReentryCount = 256;
const maximumPngChunkSizeInBytes = maximumUnknownSizePayloadProbeSizeInBytes;
const maximumAsfHeaderPayloadSizeInBytes = maximumUnknownSizePayloadProbeSizeInBytes;
const maximumTiffStreamIfdOffsetInBytes = maximumUnknownSizePayloadProbeSizeInBytes;
const maximumTiffIfdOffsetInBytes = maximumUntrustedSkipSizeInBytes;
const recoverableZipErrorMessages = new Set([
	'Unexpected signature',
	'Encrypted ZIP',
	'Expected Central-File-Header signature',
]);
const recoverableZipErrorMessagePrefixes = [
	'ZIP entry count exceeds ',
	'Unsupported ZIP compression method:',
	'ZIP entry compressed data exceeds ',
	'ZIP entry decompressed data exceeds ',
	'Expected data-descriptor-signature at position ',
];
const recoverableZipErrorCodes = new Set([
	'Z_BUF_ERROR',
	'Z_DATA_ERROR',
	'ERR_INVALID_STATE',
]);

class ParserHardLimitError extends Error {}

function patchWebByobTokenizerClose(tokenizer) {
	const streamReader = tokenizer?.streamReader;
	if (streamReader?.constructor?.name !== 'WebStreamByobReader') {
		return tokenizer;
	}

	const {reader} = streamReader;
	const cancelAndRelease = async () => {
		await reader.cancel();
		reader.releaseLock();
	};

	streamReader.close = cancelAndRelease;
	streamReader.abort = async () => {
		streamReader.interrupted = true;
		await cancelAndRelease();
	};

	return tokenizer;
}

function getSafeBound(value, maximum, reason) {
	if (
		!Number.isFinite(value)
		|| value < 0
		|| value > maximum
	) {
		throw new ParserHardLimitError(`${reason} has invalid size ${value} (maximum ${maximum} bytes)`);
	}

	return value;
}

async function safeIgnore(tokenizer, length, {maximumLength = maximumUntrustedSkipSizeInBytes, reason = 'skip'} = {}) {
	const safeLength = getSafeBound(length, maximumLength, reason);
	await tokenizer.ignore(safeLength);
}

async function safeReadBuffer(tokenizer, buffer, options, {maximumLength = buffer.length, reason = 'read'} = {}) {
	const length = options?.length ?? buffer.length;
	const safeLength = getSafeBound(length, maximumLength, reason);
	return tokenizer.readBuffer(buffer, {
		...options,
		length: safeLength,
	});
}

async function decompressDeflateRawWithLimit(data, {maximumLength = maximumZipEntrySizeInBytes} = {}) {
	const input = new ReadableStream({
		start(controller) {
			controller.enqueue(data);
			controller.close();
		},
	});
	const output = input.pipeThrough(new DecompressionStream('deflate-raw'));
	const reader = output.getReader();
	const chunks = [];
	let totalLength = 0;

	try {
		for (;;) {
			const {done, value} = await reader.read();
			if (done) {
				break;
			}

			totalLength += value.length;
			if (totalLength > maximumLength) {
				await reader.cancel();
				throw new Error(`ZIP entry decompressed data exceeds ${maximumLength} bytes`);
			}

			chunks.push(value);
		}
	} finally {
		reader.releaseLock();
	}

	const uncompressedData = new Uint8Array(totalLength);
	let offset = 0;
	for (const chunk of chunks) {
		uncompressedData.set(chunk, offset);
		offset += chunk.length;
	}

	return uncompressedData;
}

const zipDataDescriptorSignature = 0x08_07_4B_50;
const zipDataDescriptorLengthInBytes = 16;
const zipDataDescriptorOverlapLengthInBytes = zipDataDescriptorLengthInBytes - 1;

function findZipDataDescriptorOffset(buffer, bytesConsumed) {
	if (buffer.length < zipDataDescriptorLengthInBytes) {
		return -1;
	}

	const lastPossibleDescriptorOffset = buffer.length - zipDataDescriptorLengthInBytes;
	for (let index = 0; index <= lastPossibleDescriptorOffset; index++) {
		if (
			dist_lib.UINT32_LE.get(buffer, index) === zipDataDescriptorSignature
			&& dist_lib.UINT32_LE.get(buffer, index + 8) === bytesConsumed + index
		) {
			return index;
		}
	}

	return -1;
}

function isPngAncillaryChunk(type) {
	return (type.codePointAt(0) & 0x20) !== 0;
}

function mergeByteChunks(chunks, totalLength) {
	const merged = new Uint8Array(totalLength);
	let offset = 0;

	for (const chunk of chunks) {
		merged.set(chunk, offset);
		offset += chunk.length;
	}

	return merged;
}

async function readZipDataDescriptorEntryWithLimit(zipHandler, {shouldBuffer, maximumLength = maximumZipEntrySizeInBytes} = {}) {
	const {syncBuffer} = zipHandler;
	const {length: syncBufferLength} = syncBuffer;
	const chunks = [];
	let bytesConsumed = 0;

	for (;;) {
		const length = await zipHandler.tokenizer.peekBuffer(syncBuffer, {mayBeLess: true});
		const dataDescriptorOffset = findZipDataDescriptorOffset(syncBuffer.subarray(0, length), bytesConsumed);
		const retainedLength = dataDescriptorOffset >= 0
			? 0
			: (
				length === syncBufferLength
					? Math.min(zipDataDescriptorOverlapLengthInBytes, length - 1)
					: 0
			);
		const chunkLength = dataDescriptorOffset >= 0 ? dataDescriptorOffset : length - retainedLength;

		if (chunkLength === 0) {
			break;
		}

		bytesConsumed += chunkLength;
		if (bytesConsumed > maximumLength) {
			throw new Error(`ZIP entry compressed data exceeds ${maximumLength} bytes`);
		}

		if (shouldBuffer) {
			const data = new Uint8Array(chunkLength);
			await zipHandler.tokenizer.readBuffer(data);
			chunks.push(data);
		} else {
			await zipHandler.tokenizer.ignore(chunkLength);
		}

		if (dataDescriptorOffset >= 0) {
			break;
		}
	}

	if (!hasUnknownFileSize(zipHandler.tokenizer)) {
		zipHandler.knownSizeDescriptorScannedBytes += bytesConsumed;
	}

	if (!shouldBuffer) {
		return;
	}

	return mergeByteChunks(chunks, bytesConsumed);
}

function getRemainingZipScanBudget(zipHandler, startOffset) {
	if (hasUnknownFileSize(zipHandler.tokenizer)) {
		return Math.max(0, maximumUntrustedSkipSizeInBytes - (zipHandler.tokenizer.position - startOffset));
	}

	return Math.max(0, maximumZipEntrySizeInBytes - zipHandler.knownSizeDescriptorScannedBytes);
}

async function readZipEntryData(zipHandler, zipHeader, {shouldBuffer, maximumDescriptorLength = maximumZipEntrySizeInBytes} = {}) {
	if (
		zipHeader.dataDescriptor
		&& zipHeader.compressedSize === 0
	) {
		return readZipDataDescriptorEntryWithLimit(zipHandler, {
			shouldBuffer,
			maximumLength: maximumDescriptorLength,
		});
	}

	if (!shouldBuffer) {
		await safeIgnore(zipHandler.tokenizer, zipHeader.compressedSize, {
			maximumLength: hasUnknownFileSize(zipHandler.tokenizer) ? maximumZipEntrySizeInBytes : zipHandler.tokenizer.fileInfo.size,
			reason: 'ZIP entry compressed data',
		});
		return;
	}

	const maximumLength = getMaximumZipBufferedReadLength(zipHandler.tokenizer);
	if (
		!Number.isFinite(zipHeader.compressedSize)
		|| zipHeader.compressedSize < 0
		|| zipHeader.compressedSize > maximumLength
	) {
		throw new Error(`ZIP entry compressed data exceeds ${maximumLength} bytes`);
	}

	const fileData = new Uint8Array(zipHeader.compressedSize);
	await zipHandler.tokenizer.readBuffer(fileData);
	return fileData;
}

ZipHandler.prototype.inflate = async function (zipHeader, fileData, callback) {
	if (zipHeader.compressedMethod === 0) {
		return callback(fileData);
	}

	if (zipHeader.compressedMethod !== 8) {
		throw new Error(`Unsupported ZIP compression method: ${zipHeader.compressedMethod}`);
	}

	const uncompressedData = await decompressDeflateRawWithLimit(fileData, {maximumLength: maximumZipEntrySizeInBytes});
	return callback(uncompressedData);
};

ZipHandler.prototype.unzip = async function (fileCallback) {
	let stop = false;
	let zipEntryCount = 0;
	const zipScanStart = this.tokenizer.position;
	this.knownSizeDescriptorScannedBytes = 0;
	do {
		if (hasExceededUnknownSizeScanBudget(this.tokenizer, zipScanStart, maximumUntrustedSkipSizeInBytes)) {
			throw new ParserHardLimitError(`ZIP stream probing exceeds ${maximumUntrustedSkipSizeInBytes} bytes`);
		}

		const zipHeader = await this.readLocalFileHeader();
		if (!zipHeader) {
			break;
		}

		zipEntryCount++;
		if (zipEntryCount > maximumZipEntryCount) {
			throw new Error(`ZIP entry count exceeds ${maximumZipEntryCount}`);
		}

		const next = fileCallback(zipHeader);
		stop = Boolean(next.stop);
		await this.tokenizer.ignore(zipHeader.extraFieldLength);
		const fileData = await readZipEntryData(this, zipHeader, {
			shouldBuffer: Boolean(next.handler),
			maximumDescriptorLength: Math.min(maximumZipEntrySizeInBytes, getRemainingZipScanBudget(this, zipScanStart)),
		});

		if (next.handler) {
			await this.inflate(zipHeader, fileData, next.handler);
		}

		if (zipHeader.dataDescriptor) {
			const dataDescriptor = new Uint8Array(zipDataDescriptorLengthInBytes);
			await this.tokenizer.readBuffer(dataDescriptor);
			if (dist_lib.UINT32_LE.get(dataDescriptor, 0) !== zipDataDescriptorSignature) {
				throw new Error(`Expected data-descriptor-signature at position ${this.tokenizer.position - dataDescriptor.length}`);
			}
		}

		if (hasExceededUnknownSizeScanBudget(this.tokenizer, zipScanStart, maximumUntrustedSkipSizeInBytes)) {
			throw new ParserHardLimitError(`ZIP stream probing exceeds ${maximumUntrustedSkipSizeInBytes} bytes`);
		}
	} while (!stop);
};

function createByteLimitedReadableStream(stream, maximumBytes) {
	const reader = stream.getReader();
	let emittedBytes = 0;
	let sourceDone = false;
	let sourceCanceled = false;

	const cancelSource = async reason => {
		if (
			sourceDone
			|| sourceCanceled
		) {
			return;
		}

		sourceCanceled = true;
		await reader.cancel(reason);
	};

	return new ReadableStream({
		async pull(controller) {
			if (emittedBytes >= maximumBytes) {
				controller.close();
				await cancelSource();
				return;
			}

			const {done, value} = await reader.read();
			if (
				done
				|| !value
			) {
				sourceDone = true;
				controller.close();
				return;
			}

			const remainingBytes = maximumBytes - emittedBytes;
			if (value.length > remainingBytes) {
				controller.enqueue(value.subarray(0, remainingBytes));
				emittedBytes += remainingBytes;
				controller.close();
				await cancelSource();
				return;
			}

			controller.enqueue(value);
			emittedBytes += value.length;
		},
		async cancel(reason) {
			await cancelSource(reason);
		},
	});
}

async function fileTypeFromStream(stream, options) {
	return new FileTypeParser(options).fromStream(stream);
}

async function fileTypeFromBuffer(input, options) {
	return new FileTypeParser(options).fromBuffer(input);
}

async function fileTypeFromBlob(blob, options) {
	return new FileTypeParser(options).fromBlob(blob);
}

function getFileTypeFromMimeType(mimeType) {
	mimeType = mimeType.toLowerCase();
	switch (mimeType) {
		case 'application/epub+zip':
			return {
				ext: 'epub',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.text':
			return {
				ext: 'odt',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.text-template':
			return {
				ext: 'ott',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.spreadsheet':
			return {
				ext: 'ods',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.spreadsheet-template':
			return {
				ext: 'ots',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.presentation':
			return {
				ext: 'odp',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.presentation-template':
			return {
				ext: 'otp',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.graphics':
			return {
				ext: 'odg',
				mime: mimeType,
			};
		case 'application/vnd.oasis.opendocument.graphics-template':
			return {
				ext: 'otg',
				mime: mimeType,
			};
		case 'application/vnd.openxmlformats-officedocument.presentationml.slideshow':
			return {
				ext: 'ppsx',
				mime: mimeType,
			};
		case 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet':
			return {
				ext: 'xlsx',
				mime: mimeType,
			};
		case 'application/vnd.ms-excel.sheet.macroenabled':
			return {
				ext: 'xlsm',
				mime: 'application/vnd.ms-excel.sheet.macroenabled.12',
			};
		case 'application/vnd.openxmlformats-officedocument.spreadsheetml.template':
			return {
				ext: 'xltx',
				mime: mimeType,
			};
		case 'application/vnd.ms-excel.template.macroenabled':
			return {
				ext: 'xltm',
				mime: 'application/vnd.ms-excel.template.macroenabled.12',
			};
		case 'application/vnd.ms-powerpoint.slideshow.macroenabled':
			return {
				ext: 'ppsm',
				mime: 'application/vnd.ms-powerpoint.slideshow.macroenabled.12',
			};
		case 'application/vnd.openxmlformats-officedocument.wordprocessingml.document':
			return {
				ext: 'docx',
				mime: mimeType,
			};
		case 'application/vnd.ms-word.document.macroenabled':
			return {
				ext: 'docm',
				mime: 'application/vnd.ms-word.document.macroenabled.12',
			};
		case 'application/vnd.openxmlformats-officedocument.wordprocessingml.template':
			return {
				ext: 'dotx',
				mime: mimeType,
			};
		case 'application/vnd.ms-word.template.macroenabledtemplate':
			return {
				ext: 'dotm',
				mime: 'application/vnd.ms-word.template.macroenabled.12',
			};
		case 'application/vnd.openxmlformats-officedocument.presentationml.template':
			return {
				ext: 'potx',
				mime: mimeType,
			};
		case 'application/vnd.ms-powerpoint.template.macroenabled':
			return {
				ext: 'potm',
				mime: 'application/vnd.ms-powerpoint.template.macroenabled.12',
			};
		case 'application/vnd.openxmlformats-officedocument.presentationml.presentation':
			return {
				ext: 'pptx',
				mime: mimeType,
			};
		case 'application/vnd.ms-powerpoint.presentation.macroenabled':
			return {
				ext: 'pptm',
				mime: 'application/vnd.ms-powerpoint.presentation.macroenabled.12',
			};
		case 'application/vnd.ms-visio.drawing':
			return {
				ext: 'vsdx',
				mime: 'application/vnd.visio',
			};
		case 'application/vnd.ms-package.3dmanufacturing-3dmodel+xml':
			return {
				ext: '3mf',
				mime: 'model/3mf',
			};
		default:
	}
}

function _check(buffer, headers, options) {
	options = {
		offset: 0,
		...options,
	};

	for (const [index, header] of headers.entries()) {
		if (options.mask) {
			if (header !== (options.mask[index] & buffer[index + options.offset])) {
				return false;
			}
		} else if (header !== buffer[index + options.offset]) {
			return false;
		}
	}

	return true;
}

function normalizeSampleSize(sampleSize) {
	if (!Number.isFinite(sampleSize)) {
		return reasonableDetectionSizeInBytes;
	}

	return Math.max(1, Math.trunc(sampleSize));
}

function readByobReaderWithSignal(reader, buffer, signal) {
	if (signal === undefined) {
		return reader.read(buffer);
	}

	signal.throwIfAborted();

	return new Promise((resolve, reject) => {
		const cleanup = () => {
			signal.removeEventListener('abort', onAbort);
		};

		const onAbort = () => {
			const abortReason = signal.reason;
			cleanup();

			(async () => {
				try {
					await reader.cancel(abortReason);
				} catch {}
			})();

			reject(abortReason);
		};

		signal.addEventListener('abort', onAbort, {once: true});
		(async () => {
			try {
				const result = await reader.read(buffer);
				cleanup();
				resolve(result);
			} catch (error) {
				cleanup();
				reject(error);
			}
		})();
	});
}

function normalizeMpegOffsetTolerance(mpegOffsetTolerance) {
	if (!Number.isFinite(mpegOffsetTolerance)) {
		return 0;
	}

	return Math.max(0, Math.min(maximumMpegOffsetTolerance, Math.trunc(mpegOffsetTolerance)));
}

function getKnownFileSizeOrMaximum(fileSize) {
	if (!Number.isFinite(fileSize)) {
		return Number.MAX_SAFE_INTEGER;
	}

	return Math.max(0, fileSize);
}

function hasUnknownFileSize(tokenizer) {
	const fileSize = tokenizer.fileInfo.size;
	return (
		!Number.isFinite(fileSize)
		|| fileSize === Number.MAX_SAFE_INTEGER
	);
}

function hasExceededUnknownSizeScanBudget(tokenizer, startOffset, maximumBytes) {
	return (
		hasUnknownFileSize(tokenizer)
		&& tokenizer.position - startOffset > maximumBytes
	);
}

function getMaximumZipBufferedReadLength(tokenizer) {
	const fileSize = tokenizer.fileInfo.size;
	const remainingBytes = Number.isFinite(fileSize)
		? Math.max(0, fileSize - tokenizer.position)
		: Number.MAX_SAFE_INTEGER;

	return Math.min(remainingBytes, maximumZipBufferedReadSizeInBytes);
}

function isRecoverableZipError(error) {
	if (error instanceof core .d1) {
		return true;
	}

	if (error instanceof ParserHardLimitError) {
		return true;
	}

	if (!(error instanceof Error)) {
		return false;
	}

	if (recoverableZipErrorMessages.has(error.message)) {
		return true;
	}

	if (recoverableZipErrorCodes.has(error.code)) {
		return true;
	}

	for (const prefix of recoverableZipErrorMessagePrefixes) {
		if (error.message.startsWith(prefix)) {
			return true;
		}
	}

	return false;
}

function canReadZipEntryForDetection(zipHeader, maximumSize = maximumZipEntrySizeInBytes) {
	const sizes = [zipHeader.compressedSize, zipHeader.uncompressedSize];
	for (const size of sizes) {
		if (
			!Number.isFinite(size)
			|| size < 0
			|| size > maximumSize
		) {
			return false;
		}
	}

	return true;
}

function createOpenXmlZipDetectionState() {
	return {
		hasContentTypesEntry: false,
		hasParsedContentTypesEntry: false,
		isParsingContentTypes: false,
		hasUnparseableContentTypes: false,
		hasWordDirectory: false,
		hasPresentationDirectory: false,
		hasSpreadsheetDirectory: false,
		hasThreeDimensionalModelEntry: false,
	};
}

function updateOpenXmlZipDetectionStateFromFilename(openXmlState, filename) {
	if (filename.startsWith('word/')) {
		openXmlState.hasWordDirectory = true;
	}

	if (filename.startsWith('ppt/')) {
		openXmlState.hasPresentationDirectory = true;
	}

	if (filename.startsWith('xl/')) {
		openXmlState.hasSpreadsheetDirectory = true;
	}

	if (
		filename.startsWith('3D/')
		&& filename.endsWith('.model')
	) {
		openXmlState.hasThreeDimensionalModelEntry = true;
	}
}

function getOpenXmlFileTypeFromZipEntries(openXmlState) {
	if (
		!openXmlState.hasContentTypesEntry
		|| openXmlState.hasUnparseableContentTypes
		|| openXmlState.isParsingContentTypes
		|| openXmlState.hasParsedContentTypesEntry
	) {
		return;
	}

	if (openXmlState.hasWordDirectory) {
		return {
			ext: 'docx',
			mime: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
		};
	}

	if (openXmlState.hasPresentationDirectory) {
		return {
			ext: 'pptx',
			mime: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
		};
	}

	if (openXmlState.hasSpreadsheetDirectory) {
		return {
			ext: 'xlsx',
			mime: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
		};
	}

	if (openXmlState.hasThreeDimensionalModelEntry) {
		return {
			ext: '3mf',
			mime: 'model/3mf',
		};
	}
}

function getOpenXmlMimeTypeFromContentTypesXml(xmlContent) {
	const endPosition = xmlContent.indexOf('.main+xml"');
	if (endPosition === -1) {
		const mimeType = 'application/vnd.ms-package.3dmanufacturing-3dmodel+xml';
		if (xmlContent.includes(`ContentType="${mimeType}"`)) {
			return mimeType;
		}

		return;
	}

	const truncatedContent = xmlContent.slice(0, endPosition);
	const firstQuotePosition = truncatedContent.lastIndexOf('"');
	return truncatedContent.slice(firstQuotePosition + 1);
}

async function fileTypeFromTokenizer(tokenizer, options) {
	return new FileTypeParser(options).fromTokenizer(tokenizer);
}

async function fileTypeStream(webStream, options) {
	return new FileTypeParser(options).toDetectionStream(webStream, options);
}

class FileTypeParser {
	constructor(options) {
		const normalizedMpegOffsetTolerance = normalizeMpegOffsetTolerance(options?.mpegOffsetTolerance);
		this.options = {
			...options,
			mpegOffsetTolerance: normalizedMpegOffsetTolerance,
		};

		this.detectors = [...(this.options.customDetectors ?? []),
			{id: 'core', detect: this.detectConfident},
			{id: 'core.imprecise', detect: this.detectImprecise}];
		this.tokenizerOptions = {
			abortSignal: this.options.signal,
		};
		this.gzipProbeDepth = 0;
	}

	getTokenizerOptions() {
		return {
			...this.tokenizerOptions,
		};
	}

	createTokenizerFromWebStream(stream) {
		return patchWebByobTokenizerClose(core .Xx(stream, this.getTokenizerOptions()));
	}

	async parseTokenizer(tokenizer, detectionReentryCount = 0) {
		this.detectionReentryCount = detectionReentryCount;
		const initialPosition = tokenizer.position;
		for (const detector of this.detectors) {
			let fileType;
			try {
				fileType = await detector.detect(tokenizer);
			} catch (error) {
				if (error instanceof core .d1) {
					return;
				}

				if (error instanceof ParserHardLimitError) {
					return;
				}

				throw error;
			}

			if (fileType) {
				return fileType;
			}

			if (initialPosition !== tokenizer.position) {
				return undefined;
			}
		}
	}

	async fromTokenizer(tokenizer) {
		try {
			return await this.parseTokenizer(tokenizer);
		} finally {
			await tokenizer.close();
		}
	}

	async fromBuffer(input) {
		if (!(input instanceof Uint8Array || input instanceof ArrayBuffer)) {
			throw new TypeError(`Expected the \`input\` argument to be of type \`Uint8Array\` or \`ArrayBuffer\`, got \`${typeof input}\``);
		}

		const buffer = input instanceof Uint8Array ? input : new Uint8Array(input);

		if (!(buffer?.length > 1)) {
			return;
		}

		return this.fromTokenizer(core .vY(buffer, this.getTokenizerOptions()));
	}

	async fromBlob(blob) {
		this.options.signal?.throwIfAborted();
		const tokenizer = core ._F(blob, this.getTokenizerOptions());
		return this.fromTokenizer(tokenizer);
	}

	async fromStream(stream) {
		this.options.signal?.throwIfAborted();
		const tokenizer = this.createTokenizerFromWebStream(stream);
		return this.fromTokenizer(tokenizer);
	}

	async toDetectionStream(stream, options) {
		const sampleSize = normalizeSampleSize(options?.sampleSize ?? reasonableDetectionSizeInBytes);
		let detectedFileType;
		let firstChunk;

		const reader = stream.getReader({mode: 'byob'});
		try {
			const {value: chunk, done} = await readByobReaderWithSignal(reader, new Uint8Array(sampleSize), this.options.signal);
			firstChunk = chunk;
			if (!done && chunk) {
				try {
					detectedFileType = await this.fromBuffer(chunk.subarray(0, sampleSize));
				} catch (error) {
					if (!(error instanceof core .d1)) {
						throw error;
					}

					detectedFileType = undefined;
				}
			}

			firstChunk = chunk;
		} finally {
			reader.releaseLock();
		}

		const transformStream = new TransformStream({
			async start(controller) {
				controller.enqueue(firstChunk);
			},
			transform(chunk, controller) {
				controller.enqueue(chunk);
			},
		});

		const newStream = stream.pipeThrough(transformStream);
		newStream.fileType = detectedFileType;

		return newStream;
	}

	async detectGzip(tokenizer) {
		if (this.gzipProbeDepth >= maximumNestedGzipProbeDepth) {
			return {
				ext: 'gz',
				mime: 'application/gzip',
			};
		}

		const gzipHandler = new GzipHandler(tokenizer);
		const limitedInflatedStream = createByteLimitedReadableStream(gzipHandler.inflate(), maximumNestedGzipDetectionSizeInBytes);
		const hasUnknownSize = hasUnknownFileSize(tokenizer);
		let timeout;
		let probeSignal;
		let probeParser;
		let compressedFileType;

		if (hasUnknownSize) {
			const timeoutController = new AbortController();
			timeout = setTimeout(() => {
				timeoutController.abort(new DOMException(`Operation timed out after ${unknownSizeGzipProbeTimeoutInMilliseconds} ms`, 'TimeoutError'));
			}, unknownSizeGzipProbeTimeoutInMilliseconds);
			probeSignal = this.options.signal === undefined
				? timeoutController.signal
				: AbortSignal.any([this.options.signal, timeoutController.signal]);
			probeParser = new FileTypeParser({
				...this.options,
				signal: probeSignal,
			});
			probeParser.gzipProbeDepth = this.gzipProbeDepth + 1;
		} else {
			this.gzipProbeDepth++;
		}

		try {
			compressedFileType = await (probeParser ?? this).fromStream(limitedInflatedStream);
		} catch (error) {
			if (
				error?.name === 'AbortError'
				&& probeSignal?.reason?.name !== 'TimeoutError'
			) {
				throw error;
			}

		} finally {
			clearTimeout(timeout);
			if (!hasUnknownSize) {
				this.gzipProbeDepth--;
			}
		}

		if (compressedFileType?.ext === 'tar') {
			return {
				ext: 'tar.gz',
				mime: 'application/gzip',
			};
		}

		return {
			ext: 'gz',
			mime: 'application/gzip',
		};
	}

	check(header, options) {
		return _check(this.buffer, header, options);
	}

	checkString(header, options) {
		return this.check(stringToBytes(header, options?.encoding), options);
	}

	detectConfident = async tokenizer => {
		this.buffer = new Uint8Array(reasonableDetectionSizeInBytes);

		if (tokenizer.fileInfo.size === undefined) {
			tokenizer.fileInfo.size = Number.MAX_SAFE_INTEGER;
		}

		this.tokenizer = tokenizer;

		if (hasUnknownFileSize(tokenizer)) {
			await tokenizer.peekBuffer(this.buffer, {length: 3, mayBeLess: true});
			if (this.check([0x1F, 0x8B, 0x8])) {
				return this.detectGzip(tokenizer);
			}
		}

		await tokenizer.peekBuffer(this.buffer, {length: 32, mayBeLess: true});

		if (this.check([0x42, 0x4D])) {
			return {
				ext: 'bmp',
				mime: 'image/bmp',
			};
		}

		if (this.check([0x0B, 0x77])) {
			return {
				ext: 'ac3',
				mime: 'audio/vnd.dolby.dd-raw',
			};
		}

		if (this.check([0x78, 0x01])) {
			return {
				ext: 'dmg',
				mime: 'application/x-apple-diskimage',
			};
		}

		if (this.check([0x4D, 0x5A])) {
			return {
				ext: 'exe',
				mime: 'application/x-msdownload',
			};
		}

		if (this.check([0x25, 0x21])) {
			await tokenizer.peekBuffer(this.buffer, {length: 24, mayBeLess: true});

			if (
				this.checkString('PS-Adobe-', {offset: 2})
				&& this.checkString(' EPSF-', {offset: 14})
			) {
				return {
					ext: 'eps',
					mime: 'application/eps',
				};
			}

			return {
				ext: 'ps',
				mime: 'application/postscript',
			};
		}

		if (
			this.check([0x1F, 0xA0])
			|| this.check([0x1F, 0x9D])
		) {
			return {
				ext: 'Z',
				mime: 'application/x-compress',
			};
		}

		if (this.check([0xC7, 0x71])) {
			return {
				ext: 'cpio',
				mime: 'application/x-cpio',
			};
		}

		if (this.check([0x60, 0xEA])) {
			return {
				ext: 'arj',
				mime: 'application/x-arj',
			};
		}

		if (this.check([0xEF, 0xBB, 0xBF])) {
			if (this.detectionReentryCount >= maximumDetectionReentryCount) {
				return;
			}

			this.detectionReentryCount++;
			await this.tokenizer.ignore(3);
			return this.detectConfident(tokenizer);
		}

		if (this.check([0x47, 0x49, 0x46])) {
			return {
				ext: 'gif',
				mime: 'image/gif',
			};
		}

		if (this.check([0x49, 0x49, 0xBC])) {
			return {
				ext: 'jxr',
				mime: 'image/vnd.ms-photo',
			};
		}

		if (this.check([0x1F, 0x8B, 0x8])) {
			return this.detectGzip(tokenizer);
		}

		if (this.check([0x42, 0x5A, 0x68])) {
			return {
				ext: 'bz2',
				mime: 'application/x-bzip2',
			};
		}

		if (this.checkString('ID3')) {
			await safeIgnore(tokenizer, 6, {
				maximumLength: 6,
				reason: 'ID3 header prefix',
			});
			const id3HeaderLength = await tokenizer.readToken(uint32SyncSafeToken);
			const isUnknownFileSize = hasUnknownFileSize(tokenizer);
			if (
				!Number.isFinite(id3HeaderLength)
					|| id3HeaderLength < 0
				|| (
					isUnknownFileSize
					&& (
						id3HeaderLength > maximumId3HeaderSizeInBytes
						|| (tokenizer.position + id3HeaderLength) > maximumId3HeaderSizeInBytes
					)
				)
			) {
				return;
			}

			if (tokenizer.position + id3HeaderLength > tokenizer.fileInfo.size) {
				if (isUnknownFileSize) {
					return;
				}

				return {
					ext: 'mp3',
					mime: 'audio/mpeg',
				};
			}

			try {
				await safeIgnore(tokenizer, id3HeaderLength, {
					maximumLength: isUnknownFileSize ? maximumId3HeaderSizeInBytes : tokenizer.fileInfo.size,
					reason: 'ID3 payload',
				});
			} catch (error) {
				if (error instanceof core .d1) {
					return;
				}

				throw error;
			}

			if (this.detectionReentryCount >= maximumDetectionReentryCount) {
				return;
			}

			this.detectionReentryCount++;
			return this.parseTokenizer(tokenizer, this.detectionReentryCount);
		}

		if (this.checkString('MP+')) {
			return {
				ext: 'mpc',
				mime: 'audio/x-musepack',
			};
		}

		if (
			(this.buffer[0] === 0x43 || this.buffer[0] === 0x46)
			&& this.check([0x57, 0x53], {offset: 1})
		) {
			return {
				ext: 'swf',
				mime: 'application/x-shockwave-flash',
			};
		}

		if (this.check([0xFF, 0xD8, 0xFF])) {
			if (this.check([0xF7], {offset: 3})) {
				return {
					ext: 'jls',
					mime: 'image/jls',
				};
			}

			return {
				ext: 'jpg',
				mime: 'image/jpeg',
			};
		}

		if (this.check([0x4F, 0x62, 0x6A, 0x01])) {
			return {
				ext: 'avro',
				mime: 'application/avro',
			};
		}

		if (this.checkString('FLIF')) {
			return {
				ext: 'flif',
				mime: 'image/flif',
			};
		}

		if (this.checkString('8BPS')) {
			return {
				ext: 'psd',
				mime: 'image/vnd.adobe.photoshop',
			};
		}

		if (this.checkString('MPCK')) {
			return {
				ext: 'mpc',
				mime: 'audio/x-musepack',
			};
		}

		if (this.checkString('FORM')) {
			return {
				ext: 'aif',
				mime: 'audio/aiff',
			};
		}

		if (this.checkString('icns', {offset: 0})) {
			return {
				ext: 'icns',
				mime: 'image/icns',
			};
		}

		if (this.check([0x50, 0x4B, 0x3, 0x4])) {
			let fileType;
			const openXmlState = createOpenXmlZipDetectionState();

			try {
				await new ZipHandler(tokenizer).unzip(zipHeader => {
					updateOpenXmlZipDetectionStateFromFilename(openXmlState, zipHeader.filename);

					const isOpenXmlContentTypesEntry = zipHeader.filename === '[Content_Types].xml';
					const openXmlFileTypeFromEntries = getOpenXmlFileTypeFromZipEntries(openXmlState);
					if (
						!isOpenXmlContentTypesEntry
						&& openXmlFileTypeFromEntries
					) {
						fileType = openXmlFileTypeFromEntries;
						return {
							stop: true,
						};
					}

					switch (zipHeader.filename) {
						case 'META-INF/mozilla.rsa':
							fileType = {
								ext: 'xpi',
								mime: 'application/x-xpinstall',
							};
							return {
								stop: true,
							};
						case 'META-INF/MANIFEST.MF':
							fileType = {
								ext: 'jar',
								mime: 'application/java-archive',
							};
							return {
								stop: true,
							};
						case 'mimetype':
							if (!canReadZipEntryForDetection(zipHeader, maximumZipTextEntrySizeInBytes)) {
								return {};
							}

							return {
								async handler(fileData) {
									const mimeType = new TextDecoder('utf-8').decode(fileData).trim();
									fileType = getFileTypeFromMimeType(mimeType);
								},
								stop: true,
							};

						case '[Content_Types].xml': {
							openXmlState.hasContentTypesEntry = true;

							if (!canReadZipEntryForDetection(zipHeader, maximumZipTextEntrySizeInBytes)) {
								openXmlState.hasUnparseableContentTypes = true;
								return {};
							}

							openXmlState.isParsingContentTypes = true;
							return {
								async handler(fileData) {
									const xmlContent = new TextDecoder('utf-8').decode(fileData);
									const mimeType = getOpenXmlMimeTypeFromContentTypesXml(xmlContent);
									if (mimeType) {
										fileType = getFileTypeFromMimeType(mimeType);
									}

									openXmlState.hasParsedContentTypesEntry = true;
									openXmlState.isParsingContentTypes = false;
								},
								stop: true,
							};
						}

						default:
							if (/classes\d*\.dex/.test(zipHeader.filename)) {
								fileType = {
									ext: 'apk',
									mime: 'application/vnd.android.package-archive',
								};
								return {stop: true};
							}

							return {};
					}
				});
			} catch (error) {
				if (!isRecoverableZipError(error)) {
					throw error;
				}

				if (openXmlState.isParsingContentTypes) {
					openXmlState.isParsingContentTypes = false;
					openXmlState.hasUnparseableContentTypes = true;
				}
			}

			return fileType ?? getOpenXmlFileTypeFromZipEntries(openXmlState) ?? {
				ext: 'zip',
				mime: 'application/zip',
			};
		}

		if (this.checkString('OggS')) {
			await tokenizer.ignore(28);
			const type = new Uint8Array(8);
			await tokenizer.readBuffer(type);

			if (_check(type, [0x4F, 0x70, 0x75, 0x73, 0x48, 0x65, 0x61, 0x64])) {
				return {
					ext: 'opus',
					mime: 'audio/ogg; codecs=opus',
				};
			}

			if (_check(type, [0x80, 0x74, 0x68, 0x65, 0x6F, 0x72, 0x61])) {
				return {
					ext: 'ogv',
					mime: 'video/ogg',
				};
			}

			if (_check(type, [0x01, 0x76, 0x69, 0x64, 0x65, 0x6F, 0x00])) {
				return {
					ext: 'ogm',
					mime: 'video/ogg',
				};
			}

			if (_check(type, [0x7F, 0x46, 0x4C, 0x41, 0x43])) {
				return {
					ext: 'oga',
					mime: 'audio/ogg',
				};
			}

			if (_check(type, [0x53, 0x70, 0x65, 0x65, 0x78, 0x20, 0x20])) {
				return {
					ext: 'spx',
					mime: 'audio/ogg',
				};
			}

			if (_check(type, [0x01, 0x76, 0x6F, 0x72, 0x62, 0x69, 0x73])) {
				return {
					ext: 'ogg',
					mime: 'audio/ogg',
				};
			}

			return {
				ext: 'ogx',
				mime: 'application/ogg',
			};
		}

		if (
			this.check([0x50, 0x4B])
			&& (this.buffer[2] === 0x3 || this.buffer[2] === 0x5 || this.buffer[2] === 0x7)
			&& (this.buffer[3] === 0x4 || this.buffer[3] === 0x6 || this.buffer[3] === 0x8)
		) {
			return {
				ext: 'zip',
				mime: 'application/zip',
			};
		}

		if (this.checkString('MThd')) {
			return {
				ext: 'mid',
				mime: 'audio/midi',
			};
		}

		if (
			this.checkString('wOFF')
			&& (
				this.check([0x00, 0x01, 0x00, 0x00], {offset: 4})
				|| this.checkString('OTTO', {offset: 4})
			)
		) {
			return {
				ext: 'woff',
				mime: 'font/woff',
			};
		}

		if (
			this.checkString('wOF2')
			&& (
				this.check([0x00, 0x01, 0x00, 0x00], {offset: 4})
				|| this.checkString('OTTO', {offset: 4})
			)
		) {
			return {
				ext: 'woff2',
				mime: 'font/woff2',
			};
		}

		if (this.check([0xD4, 0xC3, 0xB2, 0xA1]) || this.check([0xA1, 0xB2, 0xC3, 0xD4])) {
			return {
				ext: 'pcap',
				mime: 'application/vnd.tcpdump.pcap',
			};
		}

		if (this.checkString('DSD ')) {
			return {
				ext: 'dsf',
				mime: 'audio/x-dsf',
			};
		}

		if (this.checkString('LZIP')) {
			return {
				ext: 'lz',
				mime: 'application/x-lzip',
			};
		}

		if (this.checkString('fLaC')) {
			return {
				ext: 'flac',
				mime: 'audio/flac',
			};
		}

		if (this.check([0x42, 0x50, 0x47, 0xFB])) {
			return {
				ext: 'bpg',
				mime: 'image/bpg',
			};
		}

		if (this.checkString('wvpk')) {
			return {
				ext: 'wv',
				mime: 'audio/wavpack',
			};
		}

		if (this.checkString('%PDF')) {
			return {
				ext: 'pdf',
				mime: 'application/pdf',
			};
		}

		if (this.check([0x00, 0x61, 0x73, 0x6D])) {
			return {
				ext: 'wasm',
				mime: 'application/wasm',
			};
		}

		if (this.check([0x49, 0x49])) {
			const fileType = await this.readTiffHeader(false);
			if (fileType) {
				return fileType;
			}
		}

		if (this.check([0x4D, 0x4D])) {
			const fileType = await this.readTiffHeader(true);
			if (fileType) {
				return fileType;
			}
		}

		if (this.checkString('MAC ')) {
			return {
				ext: 'ape',
				mime: 'audio/ape',
			};
		}

		if (this.check([0x1A, 0x45, 0xDF, 0xA3])) {
			async function readField() {
				const msb = await tokenizer.peekNumber(dist_lib.UINT8);
				let mask = 0x80;
				let ic = 0;

				while ((msb & mask) === 0 && mask !== 0) {
					++ic;
					mask >>= 1;
				}

				const id = new Uint8Array(ic + 1);
				await safeReadBuffer(tokenizer, id, undefined, {
					maximumLength: id.length,
					reason: 'EBML field',
				});
				return id;
			}

			async function readElement() {
				const idField = await readField();
				const lengthField = await readField();

				lengthField[0] ^= 0x80 >> (lengthField.length - 1);
				const nrLength = Math.min(6, lengthField.length);

				const idView = new DataView(idField.buffer);
				const lengthView = new DataView(lengthField.buffer, lengthField.length - nrLength, nrLength);

				return {
					id: (0,uint8array_extras .AW)(idView),
					len: (0,uint8array_extras .AW)(lengthView),
				};
			}

			async function readChildren(children) {
				let ebmlElementCount = 0;
				while (children > 0) {
					ebmlElementCount++;
					if (ebmlElementCount > maximumEbmlElementCount) {
						return;
					}

					if (hasExceededUnknownSizeScanBudget(tokenizer, ebmlScanStart, maximumUntrustedSkipSizeInBytes)) {
						return;
					}

					const previousPosition = tokenizer.position;
					const element = await readElement();

					if (element.id === 0x42_82) {
						if (element.len > maximumEbmlDocumentTypeSizeInBytes) {
							return;
						}

						const documentTypeLength = getSafeBound(element.len, maximumEbmlDocumentTypeSizeInBytes, 'EBML DocType');
						const rawValue = await tokenizer.readToken(new dist_lib.StringType(documentTypeLength));
						return rawValue.replaceAll(/\00.*$/g, '');
					}

					if (
						hasUnknownFileSize(tokenizer)
						&& (
							!Number.isFinite(element.len)
							|| element.len < 0
							|| element.len > maximumEbmlElementPayloadSizeInBytes
						)
					) {
						return;
					}

					await safeIgnore(tokenizer, element.len, {
						maximumLength: hasUnknownFileSize(tokenizer) ? maximumEbmlElementPayloadSizeInBytes : tokenizer.fileInfo.size,
						reason: 'EBML payload',
					});
					--children;

					if (tokenizer.position <= previousPosition) {
						return;
					}
				}
			}

			const rootElement = await readElement();
			const ebmlScanStart = tokenizer.position;
			const documentType = await readChildren(rootElement.len);

			switch (documentType) {
				case 'webm':
					return {
						ext: 'webm',
						mime: 'video/webm',
					};

				case 'matroska':
					return {
						ext: 'mkv',
						mime: 'video/matroska',
					};

				default:
					return;
			}
		}

		if (this.checkString('SQLi')) {
			return {
				ext: 'sqlite',
				mime: 'application/x-sqlite3',
			};
		}

		if (this.check([0x4E, 0x45, 0x53, 0x1A])) {
			return {
				ext: 'nes',
				mime: 'application/x-nintendo-nes-rom',
			};
		}

		if (this.checkString('Cr24')) {
			return {
				ext: 'crx',
				mime: 'application/x-google-chrome-extension',
			};
		}

		if (
			this.checkString('MSCF')
			|| this.checkString('ISc(')
		) {
			return {
				ext: 'cab',
				mime: 'application/vnd.ms-cab-compressed',
			};
		}

		if (this.check([0xED, 0xAB, 0xEE, 0xDB])) {
			return {
				ext: 'rpm',
				mime: 'application/x-rpm',
			};
		}

		if (this.check([0xC5, 0xD0, 0xD3, 0xC6])) {
			return {
				ext: 'eps',
				mime: 'application/eps',
			};
		}

		if (this.check([0x28, 0xB5, 0x2F, 0xFD])) {
			return {
				ext: 'zst',
				mime: 'application/zstd',
			};
		}

		if (this.check([0x7F, 0x45, 0x4C, 0x46])) {
			return {
				ext: 'elf',
				mime: 'application/x-elf',
			};
		}

		if (this.check([0x21, 0x42, 0x44, 0x4E])) {
			return {
				ext: 'pst',
				mime: 'application/vnd.ms-outlook',
			};
		}

		if (this.checkString('PAR1') || this.checkString('PARE')) {
			return {
				ext: 'parquet',
				mime: 'application/vnd.apache.parquet',
			};
		}

		if (this.checkString('ttcf')) {
			return {
				ext: 'ttc',
				mime: 'font/collection',
			};
		}

		if (
			this.check([0xFE, 0xED, 0xFA, 0xCE])
			|| this.check([0xFE, 0xED, 0xFA, 0xCF])
			|| this.check([0xCE, 0xFA, 0xED, 0xFE])
			|| this.check([0xCF, 0xFA, 0xED, 0xFE])
		) {
			return {
				ext: 'macho',
				mime: 'application/x-mach-binary',
			};
		}

		if (this.check([0x04, 0x22, 0x4D, 0x18])) {
			return {
				ext: 'lz4',
				mime: 'application/x-lz4',
			};
		}

		if (this.checkString('regf')) {
			return {
				ext: 'dat',
				mime: 'application/x-ft-windows-registry-hive',
			};
		}

		if (this.checkString('$FL2') || this.checkString('$FL3')) {
			return {
				ext: 'sav',
				mime: 'application/x-spss-sav',
			};
		}

		if (this.check([0x4F, 0x54, 0x54, 0x4F, 0x00])) {
			return {
				ext: 'otf',
				mime: 'font/otf',
			};
		}

		if (this.checkString('#!AMR')) {
			return {
				ext: 'amr',
				mime: 'audio/amr',
			};
		}

		if (this.checkString('{\\rtf')) {
			return {
				ext: 'rtf',
				mime: 'application/rtf',
			};
		}

		if (this.check([0x46, 0x4C, 0x56, 0x01])) {
			return {
				ext: 'flv',
				mime: 'video/x-flv',
			};
		}

		if (this.checkString('IMPM')) {
			return {
				ext: 'it',
				mime: 'audio/x-it',
			};
		}

		if (
			this.checkString('-lh0-', {offset: 2})
			|| this.checkString('-lh1-', {offset: 2})
			|| this.checkString('-lh2-', {offset: 2})
			|| this.checkString('-lh3-', {offset: 2})
			|| this.checkString('-lh4-', {offset: 2})
			|| this.checkString('-lh5-', {offset: 2})
			|| this.checkString('-lh6-', {offset: 2})
			|| this.checkString('-lh7-', {offset: 2})
			|| this.checkString('-lzs-', {offset: 2})
			|| this.checkString('-lz4-', {offset: 2})
			|| this.checkString('-lz5-', {offset: 2})
			|| this.checkString('-lhd-', {offset: 2})
		) {
			return {
				ext: 'lzh',
				mime: 'application/x-lzh-compressed',
			};
		}

		if (this.check([0x00, 0x00, 0x01, 0xBA])) {
			if (this.check([0x21], {offset: 4, mask: [0xF1]})) {
				return {
					ext: 'mpg',
					mime: 'video/MP1S',
				};
			}

			if (this.check([0x44], {offset: 4, mask: [0xC4]})) {
				return {
					ext: 'mpg',
					mime: 'video/MP2P',
				};
			}
		}

		if (this.checkString('ITSF')) {
			return {
				ext: 'chm',
				mime: 'application/vnd.ms-htmlhelp',
			};
		}

		if (this.check([0xCA, 0xFE, 0xBA, 0xBE])) {
			const machOArchitectureCount = dist_lib.UINT32_BE.get(this.buffer, 4);
			const javaClassFileMajorVersion = dist_lib.UINT16_BE.get(this.buffer, 6);

			if (machOArchitectureCount > 0 && machOArchitectureCount <= 30) {
				return {
					ext: 'macho',
					mime: 'application/x-mach-binary',
				};
			}

			if (javaClassFileMajorVersion > 30) {
				return {
					ext: 'class',
					mime: 'application/java-vm',
				};
			}
		}

		if (this.checkString('.RMF')) {
			return {
				ext: 'rm',
				mime: 'application/vnd.rn-realmedia',
			};
		}

		if (this.checkString('DRACO')) {
			return {
				ext: 'drc',
				mime: 'application/vnd.google.draco',
			};
		}

		if (this.check([0xFD, 0x37, 0x7A, 0x58, 0x5A, 0x00])) {
			return {
				ext: 'xz',
				mime: 'application/x-xz',
			};
		}

		if (this.checkString('<?xml ')) {
			return {
				ext: 'xml',
				mime: 'application/xml',
			};
		}

		if (this.check([0x37, 0x7A, 0xBC, 0xAF, 0x27, 0x1C])) {
			return {
				ext: '7z',
				mime: 'application/x-7z-compressed',
			};
		}

		if (
			this.check([0x52, 0x61, 0x72, 0x21, 0x1A, 0x7])
			&& (this.buffer[6] === 0x0 || this.buffer[6] === 0x1)
		) {
			return {
				ext: 'rar',
				mime: 'application/x-rar-compressed',
			};
		}

		if (this.checkString('solid ')) {
			return {
				ext: 'stl',
				mime: 'model/stl',
			};
		}

		if (this.checkString('AC')) {
			const version = new dist_lib.StringType(4, 'latin1').get(this.buffer, 2);
			if (version.match('^d*') && version >= 1000 && version <= 1050) {
				return {
					ext: 'dwg',
					mime: 'image/vnd.dwg',
				};
			}
		}

		if (this.checkString('070707')) {
			return {
				ext: 'cpio',
				mime: 'application/x-cpio',
			};
		}

		if (this.checkString('BLENDER')) {
			return {
				ext: 'blend',
				mime: 'application/x-blender',
			};
		}

		if (this.checkString('!<arch>')) {
			await tokenizer.ignore(8);
			const string = await tokenizer.readToken(new dist_lib.StringType(13, 'ascii'));
			if (string === 'debian-binary') {
				return {
					ext: 'deb',
					mime: 'application/x-deb',
				};
			}

			return {
				ext: 'ar',
				mime: 'application/x-unix-archive',
			};
		}

		if (
			this.checkString('WEBVTT')
			&& (
				(['\n', '\r', '\t', ' ', '\0'].some(char7 => this.checkString(char7, {offset: 6}))))
		) {
			return {
				ext: 'vtt',
				mime: 'text/vtt',
			};
		}

		if (this.check([0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A])) {
			const pngFileType = {
				ext: 'png',
				mime: 'image/png',
			};

			const apngFileType = {
				ext: 'apng',
				mime: 'image/apng',
			};

			await tokenizer.ignore(8);

			async function readChunkHeader() {
				return {
					length: await tokenizer.readToken(dist_lib.INT32_BE),
					type: await tokenizer.readToken(new dist_lib.StringType(4, 'latin1')),
				};
			}

			const isUnknownPngStream = hasUnknownFileSize(tokenizer);
			const pngScanStart = tokenizer.position;
			let pngChunkCount = 0;
			let hasSeenImageHeader = false;
			do {
				pngChunkCount++;
				if (pngChunkCount > maximumPngChunkCount) {
					break;
				}

				if (hasExceededUnknownSizeScanBudget(tokenizer, pngScanStart, maximumPngStreamScanBudgetInBytes)) {
					break;
				}

				const previousPosition = tokenizer.position;
				const chunk = await readChunkHeader();
				if (chunk.length < 0) {
					return;
				}

				if (chunk.type === 'IHDR') {
					if (chunk.length !== 13) {
						return;
					}

					hasSeenImageHeader = true;
				}

				switch (chunk.type) {
					case 'IDAT':
						return pngFileType;
					case 'acTL':
						return apngFileType;
					default:
						if (
							!hasSeenImageHeader
							&& chunk.type !== 'CgBI'
						) {
							return;
						}

						if (
							isUnknownPngStream
								&& chunk.length > maximumPngChunkSizeInBytes
						) {
							return hasSeenImageHeader && isPngAncillaryChunk(chunk.type) ? pngFileType : undefined;
						}

						try {
							await safeIgnore(tokenizer, chunk.length + 4, {
								maximumLength: isUnknownPngStream ? maximumPngChunkSizeInBytes + 4 : tokenizer.fileInfo.size,
								reason: 'PNG chunk payload',
							});
						} catch (error) {
							if (
								!isUnknownPngStream
									&& (
										error instanceof ParserHardLimitError
										|| error instanceof core .d1
									)
							) {
								return pngFileType;
							}

							throw error;
						}
				}

				if (tokenizer.position <= previousPosition) {
					break;
				}
			} while (tokenizer.position + 8 < tokenizer.fileInfo.size);

			return pngFileType;
		}

		if (this.check([0x41, 0x52, 0x52, 0x4F, 0x57, 0x31, 0x00, 0x00])) {
			return {
				ext: 'arrow',
				mime: 'application/vnd.apache.arrow.file',
			};
		}

		if (this.check([0x67, 0x6C, 0x54, 0x46, 0x02, 0x00, 0x00, 0x00])) {
			return {
				ext: 'glb',
				mime: 'model/gltf-binary',
			};
		}

		if (
			this.check([0x66, 0x72, 0x65, 0x65], {offset: 4})
			|| this.check([0x6D, 0x64, 0x61, 0x74], {offset: 4})
			|| this.check([0x6D, 0x6F, 0x6F, 0x76], {offset: 4})
			|| this.check([0x77, 0x69, 0x64, 0x65], {offset: 4})
		) {
			return {
				ext: 'mov',
				mime: 'video/quicktime',
			};
		}

		if (this.check([0x49, 0x49, 0x52, 0x4F, 0x08, 0x00, 0x00, 0x00, 0x18])) {
			return {
				ext: 'orf',
				mime: 'image/x-olympus-orf',
			};
		}

		if (this.checkString('gimp xcf ')) {
			return {
				ext: 'xcf',
				mime: 'image/x-xcf',
			};
		}

		if (
			this.checkString('ftyp', {offset: 4})
			&& (this.buffer[8] & 0x60) !== 0x00
		) {
			const brandMajor = new dist_lib.StringType(4, 'latin1').get(this.buffer, 8).replace('\0', ' ').trim();
			switch (brandMajor) {
				case 'avif':
				case 'avis':
					return {ext: 'avif', mime: 'image/avif'};
				case 'mif1':
					return {ext: 'heic', mime: 'image/heif'};
				case 'msf1':
					return {ext: 'heic', mime: 'image/heif-sequence'};
				case 'heic':
				case 'heix':
					return {ext: 'heic', mime: 'image/heic'};
				case 'hevc':
				case 'hevx':
					return {ext: 'heic', mime: 'image/heic-sequence'};
				case 'qt':
					return {ext: 'mov', mime: 'video/quicktime'};
				case 'M4V':
				case 'M4VH':
				case 'M4VP':
					return {ext: 'm4v', mime: 'video/x-m4v'};
				case 'M4P':
					return {ext: 'm4p', mime: 'video/mp4'};
				case 'M4B':
					return {ext: 'm4b', mime: 'audio/mp4'};
				case 'M4A':
					return {ext: 'm4a', mime: 'audio/x-m4a'};
				case 'F4V':
					return {ext: 'f4v', mime: 'video/mp4'};
				case 'F4P':
					return {ext: 'f4p', mime: 'video/mp4'};
				case 'F4A':
					return {ext: 'f4a', mime: 'audio/mp4'};
				case 'F4B':
					return {ext: 'f4b', mime: 'audio/mp4'};
				case 'crx':
					return {ext: 'cr3', mime: 'image/x-canon-cr3'};
				default:
					if (brandMajor.startsWith('3g')) {
						if (brandMajor.startsWith('3g2')) {
							return {ext: '3g2', mime: 'video/3gpp2'};
						}

						return {ext: '3gp', mime: 'video/3gpp'};
					}

					return {ext: 'mp4', mime: 'video/mp4'};
			}
		}

		if (this.checkString('REGEDIT4\r\n')) {
			return {
				ext: 'reg',
				mime: 'application/x-ms-regedit',
			};
		}

		if (this.check([0x52, 0x49, 0x46, 0x46])) {
			if (this.checkString('WEBP', {offset: 8})) {
				return {
					ext: 'webp',
					mime: 'image/webp',
				};
			}

			if (this.check([0x41, 0x56, 0x49], {offset: 8})) {
				return {
					ext: 'avi',
					mime: 'video/vnd.avi',
				};
			}

			if (this.check([0x57, 0x41, 0x56, 0x45], {offset: 8})) {
				return {
					ext: 'wav',
					mime: 'audio/wav',
				};
			}

			if (this.check([0x51, 0x4C, 0x43, 0x4D], {offset: 8})) {
				return {
					ext: 'qcp',
					mime: 'audio/qcelp',
				};
			}
		}

		if (this.check([0x49, 0x49, 0x55, 0x00, 0x18, 0x00, 0x00, 0x00, 0x88, 0xE7, 0x74, 0xD8])) {
			return {
				ext: 'rw2',
				mime: 'image/x-panasonic-rw2',
			};
		}

		if (this.check([0x30, 0x26, 0xB2, 0x75, 0x8E, 0x66, 0xCF, 0x11, 0xA6, 0xD9])) {
			let isMalformedAsf = false;
			try {
				async function readHeader() {
					const guid = new Uint8Array(16);
					await safeReadBuffer(tokenizer, guid, undefined, {
						maximumLength: guid.length,
						reason: 'ASF header GUID',
					});
					return {
						id: guid,
						size: Number(await tokenizer.readToken(dist_lib.UINT64_LE)),
					};
				}

				await safeIgnore(tokenizer, 30, {
					maximumLength: 30,
					reason: 'ASF header prelude',
				});
				const isUnknownFileSize = hasUnknownFileSize(tokenizer);
				const asfHeaderScanStart = tokenizer.position;
				let asfHeaderObjectCount = 0;
				while (tokenizer.position + 24 < tokenizer.fileInfo.size) {
					asfHeaderObjectCount++;
					if (asfHeaderObjectCount > maximumAsfHeaderObjectCount) {
						break;
					}

					if (hasExceededUnknownSizeScanBudget(tokenizer, asfHeaderScanStart, maximumUntrustedSkipSizeInBytes)) {
						break;
					}

					const previousPosition = tokenizer.position;
					const header = await readHeader();
					let payload = header.size - 24;
					if (
						!Number.isFinite(payload)
						|| payload < 0
					) {
						isMalformedAsf = true;
						break;
					}

					if (_check(header.id, [0x91, 0x07, 0xDC, 0xB7, 0xB7, 0xA9, 0xCF, 0x11, 0x8E, 0xE6, 0x00, 0xC0, 0x0C, 0x20, 0x53, 0x65])) {
						const typeId = new Uint8Array(16);
						payload -= await safeReadBuffer(tokenizer, typeId, undefined, {
							maximumLength: typeId.length,
							reason: 'ASF stream type GUID',
						});

						if (_check(typeId, [0x40, 0x9E, 0x69, 0xF8, 0x4D, 0x5B, 0xCF, 0x11, 0xA8, 0xFD, 0x00, 0x80, 0x5F, 0x5C, 0x44, 0x2B])) {
							return {
								ext: 'asf',
								mime: 'audio/x-ms-asf',
							};
						}

						if (_check(typeId, [0xC0, 0xEF, 0x19, 0xBC, 0x4D, 0x5B, 0xCF, 0x11, 0xA8, 0xFD, 0x00, 0x80, 0x5F, 0x5C, 0x44, 0x2B])) {
							return {
								ext: 'asf',
								mime: 'video/x-ms-asf',
							};
						}

						break;
					}

					if (
						isUnknownFileSize
						&& payload > maximumAsfHeaderPayloadSizeInBytes
					) {
						isMalformedAsf = true;
						break;
					}

					await safeIgnore(tokenizer, payload, {
						maximumLength: isUnknownFileSize ? maximumAsfHeaderPayloadSizeInBytes : tokenizer.fileInfo.size,
						reason: 'ASF header payload',
					});

					if (tokenizer.position <= previousPosition) {
						isMalformedAsf = true;
						break;
					}
				}
			} catch (error) {
				if (
					error instanceof core .d1
					|| error instanceof ParserHardLimitError
				) {
					if (hasUnknownFileSize(tokenizer)) {
						isMalformedAsf = true;
					}
				} else {
					throw error;
				}
			}

			if (isMalformedAsf) {
				return;
			}

			return {
				ext: 'asf',
				mime: 'application/vnd.ms-asf',
			};
		}

		if (this.check([0xAB, 0x4B, 0x54, 0x58, 0x20, 0x31, 0x31, 0xBB, 0x0D, 0x0A, 0x1A, 0x0A])) {
			return {
				ext: 'ktx',
				mime: 'image/ktx',
			};
		}

		if ((this.check([0x7E, 0x10, 0x04]) || this.check([0x7E, 0x18, 0x04])) && this.check([0x30, 0x4D, 0x49, 0x45], {offset: 4})) {
			return {
				ext: 'mie',
				mime: 'application/x-mie',
			};
		}

		if (this.check([0x27, 0x0A, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00], {offset: 2})) {
			return {
				ext: 'shp',
				mime: 'application/x-esri-shape',
			};
		}

		if (this.check([0xFF, 0x4F, 0xFF, 0x51])) {
			return {
				ext: 'j2c',
				mime: 'image/j2c',
			};
		}

		if (this.check([0x00, 0x00, 0x00, 0x0C, 0x6A, 0x50, 0x20, 0x20, 0x0D, 0x0A, 0x87, 0x0A])) {

			await tokenizer.ignore(20);
			const type = await tokenizer.readToken(new dist_lib.StringType(4, 'ascii'));
			switch (type) {
				case 'jp2 ':
					return {
						ext: 'jp2',
						mime: 'image/jp2',
					};
				case 'jpx ':
					return {
						ext: 'jpx',
						mime: 'image/jpx',
					};
				case 'jpm ':
					return {
						ext: 'jpm',
						mime: 'image/jpm',
					};
				case 'mjp2':
					return {
						ext: 'mj2',
						mime: 'image/mj2',
					};
				default:
					return;
			}
		}

		if (
			this.check([0xFF, 0x0A])
			|| this.check([0x00, 0x00, 0x00, 0x0C, 0x4A, 0x58, 0x4C, 0x20, 0x0D, 0x0A, 0x87, 0x0A])
		) {
			return {
				ext: 'jxl',
				mime: 'image/jxl',
			};
		}

		if (this.check([0xFE, 0xFF])) {
			if (this.checkString('<?xml ', {offset: 2, encoding: 'utf-16be'})) {
				return {
					ext: 'xml',
					mime: 'application/xml',
				};
			}

			return undefined;
		}

		if (this.check([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1])) {
			return {
				ext: 'cfb',
				mime: 'application/x-cfb',
			};
		}

		await tokenizer.peekBuffer(this.buffer, {length: Math.min(256, tokenizer.fileInfo.size), mayBeLess: true});

		if (this.check([0x61, 0x63, 0x73, 0x70], {offset: 36})) {
			return {
				ext: 'icc',
				mime: 'application/vnd.iccprofile',
			};
		}

		if (this.checkString('**ACE', {offset: 7}) && this.checkString('**', {offset: 12})) {
			return {
				ext: 'ace',
				mime: 'application/x-ace-compressed',
			};
		}

		if (this.checkString('BEGIN:')) {
			if (this.checkString('VCARD', {offset: 6})) {
				return {
					ext: 'vcf',
					mime: 'text/vcard',
				};
			}

			if (this.checkString('VCALENDAR', {offset: 6})) {
				return {
					ext: 'ics',
					mime: 'text/calendar',
				};
			}
		}

		if (this.checkString('FUJIFILMCCD-RAW')) {
			return {
				ext: 'raf',
				mime: 'image/x-fujifilm-raf',
			};
		}

		if (this.checkString('Extended Module:')) {
			return {
				ext: 'xm',
				mime: 'audio/x-xm',
			};
		}

		if (this.checkString('Creative Voice File')) {
			return {
				ext: 'voc',
				mime: 'audio/x-voc',
			};
		}

		if (this.check([0x04, 0x00, 0x00, 0x00]) && this.buffer.length >= 16) {
			const jsonSize = new DataView(this.buffer.buffer).getUint32(12, true);

			if (jsonSize > 12 && this.buffer.length >= jsonSize + 16) {
				try {
					const header = new TextDecoder().decode(this.buffer.subarray(16, jsonSize + 16));
					const json = JSON.parse(header);
					if (json.files) {
						return {
							ext: 'asar',
							mime: 'application/x-asar',
						};
					}
				} catch {}
			}
		}

		if (this.check([0x06, 0x0E, 0x2B, 0x34, 0x02, 0x05, 0x01, 0x01, 0x0D, 0x01, 0x02, 0x01, 0x01, 0x02])) {
			return {
				ext: 'mxf',
				mime: 'application/mxf',
			};
		}

		if (this.checkString('SCRM', {offset: 44})) {
			return {
				ext: 's3m',
				mime: 'audio/x-s3m',
			};
		}

		if (this.check([0x47]) && this.check([0x47], {offset: 188})) {
			return {
				ext: 'mts',
				mime: 'video/mp2t',
			};
		}

		if (this.check([0x47], {offset: 4}) && this.check([0x47], {offset: 196})) {
			return {
				ext: 'mts',
				mime: 'video/mp2t',
			};
		}

		if (this.check([0x42, 0x4F, 0x4F, 0x4B, 0x4D, 0x4F, 0x42, 0x49], {offset: 60})) {
			return {
				ext: 'mobi',
				mime: 'application/x-mobipocket-ebook',
			};
		}

		if (this.check([0x44, 0x49, 0x43, 0x4D], {offset: 128})) {
			return {
				ext: 'dcm',
				mime: 'application/dicom',
			};
		}

		if (this.check([0x4C, 0x00, 0x00, 0x00, 0x01, 0x14, 0x02, 0x00, 0x00, 0x00, 0x00, 0x00, 0xC0, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x46])) {
			return {
				ext: 'lnk',
				mime: 'application/x.ms.shortcut',
			};
		}

		if (this.check([0x62, 0x6F, 0x6F, 0x6B, 0x00, 0x00, 0x00, 0x00, 0x6D, 0x61, 0x72, 0x6B, 0x00, 0x00, 0x00, 0x00])) {
			return {
				ext: 'alias',
				mime: 'application/x.apple.alias',
			};
		}

		if (this.checkString('Kaydara FBX Binary  \u0000')) {
			return {
				ext: 'fbx',
				mime: 'application/x.autodesk.fbx',
			};
		}

		if (
			this.check([0x4C, 0x50], {offset: 34})
			&& (
				this.check([0x00, 0x00, 0x01], {offset: 8})
				|| this.check([0x01, 0x00, 0x02], {offset: 8})
				|| this.check([0x02, 0x00, 0x02], {offset: 8})
			)
		) {
			return {
				ext: 'eot',
				mime: 'application/vnd.ms-fontobject',
			};
		}

		if (this.check([0x06, 0x06, 0xED, 0xF5, 0xD8, 0x1D, 0x46, 0xE5, 0xBD, 0x31, 0xEF, 0xE7, 0xFE, 0x74, 0xB7, 0x1D])) {
			return {
				ext: 'indd',
				mime: 'application/x-indesign',
			};
		}

		if (this.check([0xFF, 0xFF, 0x00, 0x00, 0x07, 0x00, 0x00, 0x00, 0x04, 0x00, 0x00, 0x00, 0x01, 0x00, 0x01, 0x00])
			|| this.check([0x00, 0x00, 0xFF, 0xFF, 0x00, 0x00, 0x00, 0x07, 0x00, 0x00, 0x00, 0x04, 0x00, 0x01, 0x00, 0x01])) {
			return {
				ext: 'jmp',
				mime: 'application/x-jmp-data',
			};
		}

		await tokenizer.peekBuffer(this.buffer, {length: Math.min(512, tokenizer.fileInfo.size), mayBeLess: true});

		if ((this.checkString('ustar', {offset: 257}) && (this.checkString('\0', {offset: 262}) || this.checkString(' ', {offset: 262})))
			|| (this.check([0, 0, 0, 0, 0, 0], {offset: 257}) && tarHeaderChecksumMatches(this.buffer))) {
			return {
				ext: 'tar',
				mime: 'application/x-tar',
			};
		}

		if (this.check([0xFF, 0xFE])) {
			const encoding = 'utf-16le';
			if (this.checkString('<?xml ', {offset: 2, encoding})) {
				return {
					ext: 'xml',
					mime: 'application/xml',
				};
			}

			if (this.check([0xFF, 0x0E], {offset: 2}) && this.checkString('SketchUp Model', {offset: 4, encoding})) {
				return {
					ext: 'skp',
					mime: 'application/vnd.sketchup.skp',
				};
			}

			if (this.checkString('Windows Registry Editor Version 5.00\r\n', {offset: 2, encoding})) {
				return {
					ext: 'reg',
					mime: 'application/x-ms-regedit',
				};
			}

			return undefined;
		}

		if (this.checkString('-----BEGIN PGP MESSAGE-----')) {
			return {
				ext: 'pgp',
				mime: 'application/pgp-encrypted',
			};
		}
	};
	detectImprecise = async tokenizer => {
		this.buffer = new Uint8Array(reasonableDetectionSizeInBytes);
		const fileSize = getKnownFileSizeOrMaximum(tokenizer.fileInfo.size);

		await tokenizer.peekBuffer(this.buffer, {length: Math.min(8, fileSize), mayBeLess: true});

		if (
			this.check([0x0, 0x0, 0x1, 0xBA])
			|| this.check([0x0, 0x0, 0x1, 0xB3])
		) {
			return {
				ext: 'mpg',
				mime: 'video/mpeg',
			};
		}

		if (this.check([0x00, 0x01, 0x00, 0x00, 0x00])) {
			return {
				ext: 'ttf',
				mime: 'font/ttf',
			};
		}

		if (this.check([0x00, 0x00, 0x01, 0x00])) {
			return {
				ext: 'ico',
				mime: 'image/x-icon',
			};
		}

		if (this.check([0x00, 0x00, 0x02, 0x00])) {
			return {
				ext: 'cur',
				mime: 'image/x-icon',
			};
		}

		await tokenizer.peekBuffer(this.buffer, {length: Math.min(2 + this.options.mpegOffsetTolerance, fileSize), mayBeLess: true});

		if (this.buffer.length >= (2 + this.options.mpegOffsetTolerance)) {
			for (let depth = 0; depth <= this.options.mpegOffsetTolerance; ++depth) {
				const type = this.scanMpeg(depth);
				if (type) {
					return type;
				}
			}
		}
	};

	async readTiffTag(bigEndian) {
		const tagId = await this.tokenizer.readToken(bigEndian ? dist_lib.UINT16_BE : dist_lib.UINT16_LE);
		await this.tokenizer.ignore(10);
		switch (tagId) {
			case 50_341:
				return {
					ext: 'arw',
					mime: 'image/x-sony-arw',
				};
			case 50_706:
				return {
					ext: 'dng',
					mime: 'image/x-adobe-dng',
				};
			default:
		}
	}

	async readTiffIFD(bigEndian) {
		const numberOfTags = await this.tokenizer.readToken(bigEndian ? dist_lib.UINT16_BE : dist_lib.UINT16_LE);
		if (numberOfTags > maximumTiffTagCount) {
			return;
		}

		if (
			hasUnknownFileSize(this.tokenizer)
			&& (2 + (numberOfTags * 12)) > maximumTiffIfdOffsetInBytes
		) {
			return;
		}

		for (let n = 0; n < numberOfTags; ++n) {
			const fileType = await this.readTiffTag(bigEndian);
			if (fileType) {
				return fileType;
			}
		}
	}

	async readTiffHeader(bigEndian) {
		const tiffFileType = {
			ext: 'tif',
			mime: 'image/tiff',
		};

		const version = (bigEndian ? dist_lib.UINT16_BE : dist_lib.UINT16_LE).get(this.buffer, 2);
		const ifdOffset = (bigEndian ? dist_lib.UINT32_BE : dist_lib.UINT32_LE).get(this.buffer, 4);

		if (version === 42) {
			if (ifdOffset >= 6) {
				if (this.checkString('CR', {offset: 8})) {
					return {
						ext: 'cr2',
						mime: 'image/x-canon-cr2',
					};
				}

				if (ifdOffset >= 8) {
					const someId1 = (bigEndian ? dist_lib.UINT16_BE : dist_lib.UINT16_LE).get(this.buffer, 8);
					const someId2 = (bigEndian ? dist_lib.UINT16_BE : dist_lib.UINT16_LE).get(this.buffer, 10);

					if (
						(someId1 === 0x1C && someId2 === 0xFE)
						|| (someId1 === 0x1F && someId2 === 0x0B)) {
						return {
							ext: 'nef',
							mime: 'image/x-nikon-nef',
						};
					}
				}
			}

			if (
				hasUnknownFileSize(this.tokenizer)
				&& ifdOffset > maximumTiffStreamIfdOffsetInBytes
			) {
				return tiffFileType;
			}

			const maximumTiffOffset = hasUnknownFileSize(this.tokenizer) ? maximumTiffIfdOffsetInBytes : this.tokenizer.fileInfo.size;

			try {
				await safeIgnore(this.tokenizer, ifdOffset, {
					maximumLength: maximumTiffOffset,
					reason: 'TIFF IFD offset',
				});
			} catch (error) {
				if (error instanceof core .d1) {
					return;
				}

				throw error;
			}

			let fileType;
			try {
				fileType = await this.readTiffIFD(bigEndian);
			} catch (error) {
				if (error instanceof core .d1) {
					return;
				}

				throw error;
			}

			return fileType ?? tiffFileType;
		}

		if (version === 43) {
			return tiffFileType;
		}
	}

	scanMpeg(offset) {
		if (this.check([0xFF, 0xE0], {offset, mask: [0xFF, 0xE0]})) {
			if (this.check([0x10], {offset: offset + 1, mask: [0x16]})) {
				if (this.check([0x08], {offset: offset + 1, mask: [0x08]})) {
					return {
						ext: 'aac',
						mime: 'audio/aac',
					};
				}

				return {
					ext: 'aac',
					mime: 'audio/aac',
				};
			}

			if (this.check([0x02], {offset: offset + 1, mask: [0x06]})) {
				return {
					ext: 'mp3',
					mime: 'audio/mpeg',
				};
			}

			if (this.check([0x04], {offset: offset + 1, mask: [0x06]})) {
				return {
					ext: 'mp2',
					mime: 'audio/mpeg',
				};
			}

			if (this.check([0x06], {offset: offset + 1, mask: [0x06]})) {
				return {
					ext: 'mp1',
					mime: 'audio/mpeg',
				};
			}
		}
	}
}

const supportedExtensions = new Set(extensions);
const supportedMimeTypes = new Set(supported_mimeTypes);

;
// CONCATENATED MODULE: ./node_modules/media-typer/dist/index.js
const subtypeNameRegExp = /^[A-Za-z0-9][A-Za-z0-9!#$&^_.+-]{0,126}$/;
const typeNameRegExp = /^[A-Za-z0-9][A-Za-z0-9!#$&^_-]{0,126}$/;
const typeRegExp = /^[A-Za-z0-9][A-Za-z0-9!#$&^_-]{0,126}\/[A-Za-z0-9][A-Za-z0-9!#$&^_.+-]{0,126}$/;
function format(obj) {
	const { type, subtype, suffix } = obj;
	if (!type || !typeNameRegExp.test(type)) {
		throw new TypeError(`Invalid type: ${type}`);
	}
	if (!subtype || !subtypeNameRegExp.test(subtype)) {
		throw new TypeError(`Invalid subtype: ${subtype}`);
	}
	let str = type + "/" + subtype;
	if (suffix !== undefined) {
		if (!typeNameRegExp.test(suffix)) {
			throw new TypeError(`Invalid suffix: ${suffix}`);
		}
		str += "+" + suffix;
	}
	return str;
}
function parse(str) {
	if (!typeRegExp.test(str)) {
		throw new TypeError(`Invalid media type: ${str}`);
	}
	const slashIndex = str.indexOf("/");
	const type = str.slice(0, slashIndex).toLowerCase();
	let subtype = str.slice(slashIndex + 1).toLowerCase();
	let suffix;
	const index = subtype.lastIndexOf("+");
	if (index !== -1) {
		suffix = subtype.slice(index + 1);
		subtype = subtype.slice(0, index);
	}
	return { type, subtype, suffix };
}
function test(str) {
	return typeRegExp.test(str);
}
;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/aiff/AiffLoader.js
const aiffParserLoader = {
	parserType: 'aiff',
	extensions: ['.aif', 'aiff', 'aifc'],
	mimeTypes: ['audio/aiff', 'audio/aif', 'audio/aifc', 'application/aiff'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(7013)]).then(__webpack_require__.bind(__webpack_require__, 57013))).AIFFParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/apev2/Apev2Loader.js
const apeParserLoader = {
	parserType: 'apev2',
	extensions: ['.ape'],
	mimeTypes: ['audio/ape', 'audio/monkeys-audio'],
	async load() {
		return (await Promise.resolve( ).then(__webpack_require__.bind(__webpack_require__, 1610))).APEv2Parser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/asf/AsfLoader.js
const asfParserLoader = {
	parserType: 'asf',
	extensions: ['.asf', '.wma', '.wmv'],
	mimeTypes: ['audio/ms-wma', 'video/ms-wmv', 'audio/ms-asf', 'video/ms-asf', 'application/vnd.ms-asf'],
	async load() {
		return (await __webpack_require__.e( 4248).then(__webpack_require__.bind(__webpack_require__, 71867))).AsfParser;
	}
};

// EXTERNAL MODULE: ./node_modules/music-metadata/lib/id3v2/ID3v2Token.js
var ID3v2Token = __webpack_require__(75350);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/lrc/LyricsParser.js
const TIMESTAMP_REGEX = /\[(\d{2}):(\d{2})\.(\d{2,3})]/;
function parseLyrics(input) {
	if (TIMESTAMP_REGEX.test(input)) {
		return parseLrc(input);
	}
	return toUnsyncedLyrics(input);
}
function toUnsyncedLyrics(lyrics) {
	return {
		contentType: ID3v2Token .MW.lyrics,
		timeStampFormat: ID3v2Token .sd.notSynchronized,
		text: lyrics.trim(),
		syncText: []
	};
}
function parseLrc(lrcString) {
	const lines = lrcString.split('\n');
	const syncText = [];
	for (const line of lines) {
		const match = line.match(TIMESTAMP_REGEX);
		if (match) {
			const minutes = Number.parseInt(match[1], 10);
			const seconds = Number.parseInt(match[2], 10);
			const ms = match[3].length === 3 ? Number.parseInt(match[3], 10) : Number.parseInt(match[3], 10) * 10;
			const timestamp = (minutes * 60 + seconds) * 1000 + ms;
			const text = line.replace(TIMESTAMP_REGEX, '').trim();
			syncText.push({ timestamp, text });
		}
	}
	return {
		contentType: ID3v2Token .MW.lyrics,
		timeStampFormat: ID3v2Token .sd.milliseconds,
		text: syncText.map(line => line.text).join('\n'),
		syncText
	};
}

// EXTERNAL MODULE: ./node_modules/music-metadata/lib/matroska/types.js
var types = __webpack_require__(43266);
;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/common/GenericTagMapper.js
class CommonTagMapper {
	static toIntOrNull(str) {
		const cleaned = Number.parseInt(str, 10);
		return Number.isNaN(cleaned) ? null : cleaned;
	}
	static normalizeTrack(origVal) {
		const split = origVal.toString().split('/');
		return {
			no: Number.parseInt(split[0], 10) || null,
			of: Number.parseInt(split[1], 10) || null
		};
	}
	constructor(tagTypes, tagMap) {
		this.tagTypes = tagTypes;
		this.tagMap = tagMap;
	}
	mapGenericTag(tag, warnings) {
		tag = { id: tag.id, value: tag.value };
		this.postMap(tag, warnings);
		const id = this.getCommonName(tag.id);
		return id ? { id, value: tag.value } : null;
	}
	getCommonName(tag) {
		return this.tagMap[tag];
	}
	postMap(_tag, _warnings) {
		return;
	}
}
CommonTagMapper.maxRatingScore = 1;

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/aiff/AiffTagMap.js
const tagMap = {
	NAME: 'title',
	AUTH: 'artist',
	'(c) ': 'copyright',
	ANNO: 'comment'
};
class AiffTagMapper extends CommonTagMapper {
	constructor() {
		super(['AIFF'], tagMap);
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/common/CaseInsensitiveTagMap.js
class CaseInsensitiveTagMap extends CommonTagMapper {
	constructor(tagTypes, tagMap) {
		const upperCaseMap = {};
		for (const tag of Object.keys(tagMap)) {
			upperCaseMap[tag.toUpperCase()] = tagMap[tag];
		}
		super(tagTypes, upperCaseMap);
	}
	getCommonName(tag) {
		return this.tagMap[tag.toUpperCase()];
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/apev2/APEv2TagMapper.js
const apev2TagMap = {
	Title: 'title',
	Artist: 'artist',
	Artists: 'artists',
	'Album Artist': 'albumartist',
	Album: 'album',
	Year: 'date',
	Date: 'date',
	Originalyear: 'originalyear',
	Originaldate: 'originaldate',
	Releasedate: 'releasedate',
	Comment: 'comment',
	Track: 'track',
	Disc: 'disk',
	DISCNUMBER: 'disk',
	Genre: 'genre',
	'Cover Art (Front)': 'picture',
	'Cover Art (Back)': 'picture',
	Composer: 'composer',
	Lyrics: 'lyrics',
	ALBUMSORT: 'albumsort',
	TITLESORT: 'titlesort',
	WORK: 'work',
	ARTISTSORT: 'artistsort',
	ALBUMARTISTSORT: 'albumartistsort',
	COMPOSERSORT: 'composersort',
	Lyricist: 'lyricist',
	Writer: 'writer',
	Conductor: 'conductor',
	MixArtist: 'remixer',
	Arranger: 'arranger',
	Engineer: 'engineer',
	Producer: 'producer',
	DJMixer: 'djmixer',
	Mixer: 'mixer',
	Label: 'label',
	Grouping: 'grouping',
	Subtitle: 'subtitle',
	DiscSubtitle: 'discsubtitle',
	Compilation: 'compilation',
	BPM: 'bpm',
	Mood: 'mood',
	Media: 'media',
	CatalogNumber: 'catalognumber',
	MUSICBRAINZ_ALBUMSTATUS: 'releasestatus',
	MUSICBRAINZ_ALBUMTYPE: 'releasetype',
	RELEASECOUNTRY: 'releasecountry',
	Script: 'script',
	Language: 'language',
	Copyright: 'copyright',
	LICENSE: 'license',
	EncodedBy: 'encodedby',
	EncoderSettings: 'encodersettings',
	Barcode: 'barcode',
	ISRC: 'isrc',
	ASIN: 'asin',
	musicbrainz_trackid: 'musicbrainz_recordingid',
	musicbrainz_releasetrackid: 'musicbrainz_trackid',
	MUSICBRAINZ_ALBUMID: 'musicbrainz_albumid',
	MUSICBRAINZ_ARTISTID: 'musicbrainz_artistid',
	MUSICBRAINZ_ALBUMARTISTID: 'musicbrainz_albumartistid',
	MUSICBRAINZ_RELEASEGROUPID: 'musicbrainz_releasegroupid',
	MUSICBRAINZ_WORKID: 'musicbrainz_workid',
	MUSICBRAINZ_TRMID: 'musicbrainz_trmid',
	MUSICBRAINZ_DISCID: 'musicbrainz_discid',
	Acoustid_Id: 'acoustid_id',
	ACOUSTID_FINGERPRINT: 'acoustid_fingerprint',
	MUSICIP_PUID: 'musicip_puid',
	Weblink: 'website',
	REPLAYGAIN_TRACK_GAIN: 'replaygain_track_gain',
	REPLAYGAIN_TRACK_PEAK: 'replaygain_track_peak',
	MP3GAIN_MINMAX: 'replaygain_track_minmax',
	MP3GAIN_UNDO: 'replaygain_undo'
};
class APEv2TagMapper extends CaseInsensitiveTagMap {
	constructor() {
		super(['APEv2'], apev2TagMap);
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/asf/AsfTagMapper.js
const asfTagMap = {
	Title: 'title',
	Author: 'artist',
	'WM/AlbumArtist': 'albumartist',
	'WM/AlbumTitle': 'album',
	'WM/Year': 'date',
	'WM/OriginalReleaseTime': 'originaldate',
	'WM/OriginalReleaseYear': 'originalyear',
	Description: 'comment',
	'WM/TrackNumber': 'track',
	'WM/PartOfSet': 'disk',
	'WM/Genre': 'genre',
	'WM/Composer': 'composer',
	'WM/Lyrics': 'lyrics',
	'WM/AlbumSortOrder': 'albumsort',
	'WM/TitleSortOrder': 'titlesort',
	'WM/ArtistSortOrder': 'artistsort',
	'WM/AlbumArtistSortOrder': 'albumartistsort',
	'WM/ComposerSortOrder': 'composersort',
	'WM/Writer': 'lyricist',
	'WM/Conductor': 'conductor',
	'WM/ModifiedBy': 'remixer',
	'WM/Engineer': 'engineer',
	'WM/Producer': 'producer',
	'WM/DJMixer': 'djmixer',
	'WM/Mixer': 'mixer',
	'WM/Publisher': 'label',
	'WM/ContentGroupDescription': 'grouping',
	'WM/SubTitle': 'subtitle',
	'WM/SetSubTitle': 'discsubtitle',
	'WM/IsCompilation': 'compilation',
	'WM/SharedUserRating': 'rating',
	POPULARIMETER: 'rating',
	'WM/BeatsPerMinute': 'bpm',
	'WM/Mood': 'mood',
	'WM/Media': 'media',
	'WM/CatalogNo': 'catalognumber',
	'MusicBrainz/Album Status': 'releasestatus',
	'MusicBrainz/Album Type': 'releasetype',
	'MusicBrainz/Album Release Country': 'releasecountry',
	'WM/Script': 'script',
	'WM/Language': 'language',
	Copyright: 'copyright',
	LICENSE: 'license',
	'WM/EncodedBy': 'encodedby',
	'WM/EncodingSettings': 'encodersettings',
	'WM/Barcode': 'barcode',
	'WM/ISRC': 'isrc',
	'MusicBrainz/Track Id': 'musicbrainz_recordingid',
	'MusicBrainz/Release Track Id': 'musicbrainz_trackid',
	'MusicBrainz/Album Id': 'musicbrainz_albumid',
	'MusicBrainz/Artist Id': 'musicbrainz_artistid',
	'MusicBrainz/Album Artist Id': 'musicbrainz_albumartistid',
	'MusicBrainz/Release Group Id': 'musicbrainz_releasegroupid',
	'MusicBrainz/Work Id': 'musicbrainz_workid',
	'MusicBrainz/TRM Id': 'musicbrainz_trmid',
	'MusicBrainz/Disc Id': 'musicbrainz_discid',
	'Acoustid/Id': 'acoustid_id',
	'Acoustid/Fingerprint': 'acoustid_fingerprint',
	'MusicIP/PUID': 'musicip_puid',
	'WM/ARTISTS': 'artists',
	'WM/InitialKey': 'key',
	ASIN: 'asin',
	'WM/Work': 'work',
	'WM/AuthorURL': 'website',
	'WM/Picture': 'picture'
};
class AsfTagMapper extends CommonTagMapper {
	static toRating(rating) {
		const value = typeof rating === 'number' ? rating : Number.parseFloat(rating);
		if (!Number.isFinite(value) || value <= 0) {
			return { rating: undefined };
		}
		return { rating: value / 99 };
	}
	constructor() {
		super(['asf'], asfTagMap);
	}
	postMap(tag, warnings) {
		switch (tag.id) {
			case 'POPULARIMETER': {
				const [email, rating] = tag.value.split('|');
				const value = Number(rating);
				const valid = /^\d+$/.test(rating) && Number.isInteger(value) && value >= 0 && value <= 255;
				if (!valid) {
					warnings.addWarning(`Invalid ASF POPULARIMETER rating: ${rating}`);
				}
				tag.value = {
					source: email,
					rating: valid && value > 0 ? ((value - 1) / 254) * CommonTagMapper.maxRatingScore : undefined
				};
				break;
			}
			case 'WM/SharedUserRating': {
				const keys = tag.id.split(':');
				tag.value = AsfTagMapper.toRating(tag.value);
				tag.id = keys[0];
				break;
			}
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/id3v1/ID3v1TagMap.js
const id3v1TagMap = {
	title: 'title',
	artist: 'artist',
	album: 'album',
	year: 'year',
	comment: 'comment',
	track: 'track',
	genre: 'genre'
};
class ID3v1TagMapper extends CommonTagMapper {
	constructor() {
		super(['ID3v1'], id3v1TagMap);
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/id3v2/ID3v22TagMapper.js
const id3v22TagMap = {
	TT2: 'title',
	TP1: 'artist',
	TP2: 'albumartist',
	TAL: 'album',
	TYE: 'year',
	COM: 'comment',
	TRK: 'track',
	TPA: 'disk',
	TCO: 'genre',
	PIC: 'picture',
	TCM: 'composer',
	TOR: 'originaldate',
	TOT: 'originalalbum',
	TXT: 'lyricist',
	TP3: 'conductor',
	TPB: 'label',
	TT1: 'grouping',
	TT3: 'subtitle',
	TLA: 'language',
	TCR: 'copyright',
	WCP: 'license',
	TEN: 'encodedby',
	TSS: 'encodersettings',
	WAR: 'website',
	PCS: 'podcast',
	TCP: 'compilation',
	TDR: 'date',
	TS2: 'albumartistsort',
	TSA: 'albumsort',
	TSC: 'composersort',
	TSP: 'artistsort',
	TST: 'titlesort',
	WFD: 'podcasturl',
	TBP: 'bpm',
	GP1: 'grouping'
};
class ID3v22TagMapper extends CaseInsensitiveTagMap {
	constructor() {
		super(['ID3v2.2'], id3v22TagMap);
	}
}

// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/Util.js
var Util = __webpack_require__(65422);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/id3v2/ID3v24TagMapper.js
const id3v24TagMap = {
	TIT2: 'title',
	TPE1: 'artist',
	'TXXX:Artists': 'artists',
	TPE2: 'albumartist',
	TALB: 'album',
	TDRV: 'date',
	TORY: 'originalyear',
	TPOS: 'disk',
	TCON: 'genre',
	APIC: 'picture',
	TCOM: 'composer',
	USLT: 'lyrics',
	TSOA: 'albumsort',
	TSOT: 'titlesort',
	TOAL: 'originalalbum',
	TSOP: 'artistsort',
	TSO2: 'albumartistsort',
	TSOC: 'composersort',
	TEXT: 'lyricist',
	'TXXX:Writer': 'writer',
	TPE3: 'conductor',
	TPE4: 'remixer',
	'IPLS:arranger': 'arranger',
	'IPLS:engineer': 'engineer',
	'IPLS:producer': 'producer',
	'IPLS:DJ-mix': 'djmixer',
	'IPLS:mix': 'mixer',
	TPUB: 'label',
	TIT1: 'grouping',
	TIT3: 'subtitle',
	TRCK: 'track',
	TCMP: 'compilation',
	POPM: 'rating',
	TBPM: 'bpm',
	TMED: 'media',
	'TXXX:CATALOGNUMBER': 'catalognumber',
	'TXXX:MusicBrainz Album Status': 'releasestatus',
	'TXXX:MusicBrainz Album Type': 'releasetype',
	'TXXX:MusicBrainz Album Release Country': 'releasecountry',
	'TXXX:RELEASECOUNTRY': 'releasecountry',
	'TXXX:SCRIPT': 'script',
	TLAN: 'language',
	TCOP: 'copyright',
	WCOP: 'license',
	TENC: 'encodedby',
	TSSE: 'encodersettings',
	'TXXX:BARCODE': 'barcode',
	'TXXX:ISRC': 'isrc',
	TSRC: 'isrc',
	'TXXX:ASIN': 'asin',
	'TXXX:originalyear': 'originalyear',
	'UFID:http://musicbrainz.org': 'musicbrainz_recordingid',
	'TXXX:MusicBrainz Release Track Id': 'musicbrainz_trackid',
	'TXXX:MusicBrainz Album Id': 'musicbrainz_albumid',
	'TXXX:MusicBrainz Artist Id': 'musicbrainz_artistid',
	'TXXX:MusicBrainz Album Artist Id': 'musicbrainz_albumartistid',
	'TXXX:MusicBrainz Release Group Id': 'musicbrainz_releasegroupid',
	'TXXX:MusicBrainz Work Id': 'musicbrainz_workid',
	'TXXX:MusicBrainz TRM Id': 'musicbrainz_trmid',
	'TXXX:MusicBrainz Disc Id': 'musicbrainz_discid',
	'TXXX:ACOUSTID_ID': 'acoustid_id',
	'TXXX:Acoustid Id': 'acoustid_id',
	'TXXX:Acoustid Fingerprint': 'acoustid_fingerprint',
	'TXXX:MusicIP PUID': 'musicip_puid',
	'TXXX:MusicMagic Fingerprint': 'musicip_fingerprint',
	WOAR: 'website',
	TDRC: 'date',
	TYER: 'year',
	TDOR: 'originaldate',
	'TIPL:arranger': 'arranger',
	'TIPL:engineer': 'engineer',
	'TIPL:producer': 'producer',
	'TIPL:DJ-mix': 'djmixer',
	'TIPL:mix': 'mixer',
	TMOO: 'mood',
	SYLT: 'lyrics',
	TSST: 'discsubtitle',
	TKEY: 'key',
	COMM: 'comment',
	TOPE: 'originalartist',
	'PRIV:AverageLevel': 'averageLevel',
	'PRIV:PeakLevel': 'peakLevel',
	'TXXX:DISCOGS_ARTIST_ID': 'discogs_artist_id',
	'TXXX:DISCOGS_ARTISTS': 'artists',
	'TXXX:DISCOGS_ARTIST_NAME': 'artists',
	'TXXX:DISCOGS_ALBUM_ARTISTS': 'albumartist',
	'TXXX:DISCOGS_CATALOG': 'catalognumber',
	'TXXX:DISCOGS_COUNTRY': 'releasecountry',
	'TXXX:DISCOGS_DATE': 'originaldate',
	'TXXX:DISCOGS_LABEL': 'label',
	'TXXX:DISCOGS_LABEL_ID': 'discogs_label_id',
	'TXXX:DISCOGS_MASTER_RELEASE_ID': 'discogs_master_release_id',
	'TXXX:DISCOGS_RATING': 'discogs_rating',
	'TXXX:DISCOGS_RELEASED': 'date',
	'TXXX:DISCOGS_RELEASE_ID': 'discogs_release_id',
	'TXXX:DISCOGS_VOTES': 'discogs_votes',
	'TXXX:CATALOGID': 'catalognumber',
	'TXXX:STYLE': 'genre',
	'TXXX:REPLAYGAIN_TRACK_PEAK': 'replaygain_track_peak',
	'TXXX:REPLAYGAIN_TRACK_GAIN': 'replaygain_track_gain',
	'TXXX:REPLAYGAIN_ALBUM_PEAK': 'replaygain_album_peak',
	'TXXX:REPLAYGAIN_ALBUM_GAIN': 'replaygain_album_gain',
	'TXXX:MP3GAIN_MINMAX': 'replaygain_track_minmax',
	'TXXX:MP3GAIN_ALBUM_MINMAX': 'replaygain_album_minmax',
	'TXXX:MP3GAIN_UNDO': 'replaygain_undo',
	MVNM: 'movement',
	MVIN: 'movementIndex',
	PCST: 'podcast',
	TCAT: 'category',
	TDES: 'description',
	TDRL: 'releasedate',
	TGID: 'podcastId',
	TKWD: 'keywords',
	WFED: 'podcasturl',
	GRP1: 'grouping',
	PCNT: 'playCounter'
};
class ID3v24TagMapper extends CaseInsensitiveTagMap {
	static toRating(popm) {
		return {
			source: popm.email,
			rating: popm.rating > 0 ? ((popm.rating - 1) / 254) * CommonTagMapper.maxRatingScore : undefined
		};
	}
	constructor() {
		super(['ID3v2.3', 'ID3v2.4'], id3v24TagMap);
	}
	postMap(tag, warnings) {
		switch (tag.id) {
			case 'UFID':
				{
					const idTag = tag.value;
					if (idTag.owner_identifier === 'http://musicbrainz.org') {
						tag.id += `:${idTag.owner_identifier}`;
						tag.value = (0,Util .sc)(idTag.identifier, 'latin1');
					}
				}
				break;
			case 'PRIV':
				{
					const customTag = tag.value;
					switch (customTag.owner_identifier) {
						case 'AverageLevel':
						case 'PeakValue':
							tag.id += `:${customTag.owner_identifier}`;
							tag.value = customTag.data.length === 4 ? dist_lib.UINT32_LE.get(customTag.data, 0) : null;
							if (tag.value === null) {
								warnings.addWarning('Failed to parse PRIV:PeakValue');
							}
							break;
						default:
							warnings.addWarning(`Unknown PRIV owner-identifier: ${customTag.data}`);
					}
				}
				break;
			case 'POPM':
				tag.value = ID3v24TagMapper.toRating(tag.value);
				break;
			default:
				break;
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/matroska/MatroskaTagMapper.js
const ebmlTagMap = {
	'segment:title': 'title',
	'album:ARTIST': 'albumartist',
	'album:ARTISTSORT': 'albumartistsort',
	'album:TITLE': 'album',
	'album:DATE_RECORDED': 'originaldate',
	'album:DATE_RELEASED': 'releasedate',
	'album:PART_NUMBER': 'disk',
	'album:TOTAL_PARTS': 'totaltracks',
	'track:ARTIST': 'artist',
	'track:ARTISTSORT': 'artistsort',
	'track:TITLE': 'title',
	'track:PART_NUMBER': 'track',
	'track:MUSICBRAINZ_TRACKID': 'musicbrainz_recordingid',
	'track:MUSICBRAINZ_ALBUMID': 'musicbrainz_albumid',
	'track:MUSICBRAINZ_ARTISTID': 'musicbrainz_artistid',
	'track:PUBLISHER': 'label',
	'track:GENRE': 'genre',
	'track:ENCODER': 'encodedby',
	'track:ENCODER_OPTIONS': 'encodersettings',
	'edition:TOTAL_PARTS': 'totaldiscs',
	picture: 'picture'
};
class MatroskaTagMapper extends CaseInsensitiveTagMap {
	constructor() {
		super(['matroska'], ebmlTagMap);
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mp4/MP4TagMapper.js
const mp4TagMap = {
	'©nam': 'title',
	'©ART': 'artist',
	aART: 'albumartist',
	'----:com.apple.iTunes:Band': 'albumartist',
	'©alb': 'album',
	'©day': 'date',
	'©cmt': 'comment',
	'©com': 'comment',
	trkn: 'track',
	disk: 'disk',
	'©gen': 'genre',
	covr: 'picture',
	'©wrt': 'composer',
	'©lyr': 'lyrics',
	soal: 'albumsort',
	sonm: 'titlesort',
	soar: 'artistsort',
	soaa: 'albumartistsort',
	soco: 'composersort',
	'----:com.apple.iTunes:LYRICIST': 'lyricist',
	'----:com.apple.iTunes:CONDUCTOR': 'conductor',
	'----:com.apple.iTunes:REMIXER': 'remixer',
	'----:com.apple.iTunes:ENGINEER': 'engineer',
	'----:com.apple.iTunes:PRODUCER': 'producer',
	'----:com.apple.iTunes:DJMIXER': 'djmixer',
	'----:com.apple.iTunes:MIXER': 'mixer',
	'----:com.apple.iTunes:LABEL': 'label',
	'©grp': 'grouping',
	'----:com.apple.iTunes:SUBTITLE': 'subtitle',
	'----:com.apple.iTunes:DISCSUBTITLE': 'discsubtitle',
	cpil: 'compilation',
	tmpo: 'bpm',
	'----:com.apple.iTunes:MOOD': 'mood',
	'----:com.apple.iTunes:MEDIA': 'media',
	'----:com.apple.iTunes:CATALOGNUMBER': 'catalognumber',
	tvsh: 'tvShow',
	tvsn: 'tvSeason',
	tves: 'tvEpisode',
	sosn: 'tvShowSort',
	tven: 'tvEpisodeId',
	tvnn: 'tvNetwork',
	pcst: 'podcast',
	purl: 'podcasturl',
	'----:com.apple.iTunes:MusicBrainz Album Status': 'releasestatus',
	'----:com.apple.iTunes:MusicBrainz Album Type': 'releasetype',
	'----:com.apple.iTunes:MusicBrainz Album Release Country': 'releasecountry',
	'----:com.apple.iTunes:SCRIPT': 'script',
	'----:com.apple.iTunes:LANGUAGE': 'language',
	cprt: 'copyright',
	'©cpy': 'copyright',
	'----:com.apple.iTunes:LICENSE': 'license',
	'©too': 'encodedby',
	pgap: 'gapless',
	'----:com.apple.iTunes:BARCODE': 'barcode',
	'----:com.apple.iTunes:ISRC': 'isrc',
	'----:com.apple.iTunes:ASIN': 'asin',
	'----:com.apple.iTunes:NOTES': 'comment',
	'----:com.apple.iTunes:MusicBrainz Track Id': 'musicbrainz_recordingid',
	'----:com.apple.iTunes:MusicBrainz Release Track Id': 'musicbrainz_trackid',
	'----:com.apple.iTunes:MusicBrainz Album Id': 'musicbrainz_albumid',
	'----:com.apple.iTunes:MusicBrainz Artist Id': 'musicbrainz_artistid',
	'----:com.apple.iTunes:MusicBrainz Album Artist Id': 'musicbrainz_albumartistid',
	'----:com.apple.iTunes:MusicBrainz Release Group Id': 'musicbrainz_releasegroupid',
	'----:com.apple.iTunes:MusicBrainz Work Id': 'musicbrainz_workid',
	'----:com.apple.iTunes:MusicBrainz TRM Id': 'musicbrainz_trmid',
	'----:com.apple.iTunes:MusicBrainz Disc Id': 'musicbrainz_discid',
	'----:com.apple.iTunes:Acoustid Id': 'acoustid_id',
	'----:com.apple.iTunes:Acoustid Fingerprint': 'acoustid_fingerprint',
	'----:com.apple.iTunes:MusicIP PUID': 'musicip_puid',
	'----:com.apple.iTunes:fingerprint': 'musicip_fingerprint',
	'----:com.apple.iTunes:replaygain_track_gain': 'replaygain_track_gain',
	'----:com.apple.iTunes:replaygain_track_peak': 'replaygain_track_peak',
	'----:com.apple.iTunes:replaygain_album_gain': 'replaygain_album_gain',
	'----:com.apple.iTunes:replaygain_album_peak': 'replaygain_album_peak',
	'----:com.apple.iTunes:replaygain_track_minmax': 'replaygain_track_minmax',
	'----:com.apple.iTunes:replaygain_album_minmax': 'replaygain_album_minmax',
	'----:com.apple.iTunes:replaygain_undo': 'replaygain_undo',
	gnre: 'genre',
	'----:com.apple.iTunes:ALBUMARTISTSORT': 'albumartistsort',
	'----:com.apple.iTunes:ARTISTS': 'artists',
	'----:com.apple.iTunes:ORIGINALDATE': 'originaldate',
	'----:com.apple.iTunes:ORIGINALYEAR': 'originalyear',
	'----:com.apple.iTunes:RELEASEDATE': 'releasedate',
	desc: 'description',
	ldes: 'longDescription',
	'©mvn': 'movement',
	'©mvi': 'movementIndex',
	'©mvc': 'movementTotal',
	'©wrk': 'work',
	catg: 'category',
	egid: 'podcastId',
	hdvd: 'hdVideo',
	keyw: 'keywords',
	shwm: 'showMovement',
	stik: 'stik',
	rate: 'rating'
};
const tagType = 'iTunes';
class MP4TagMapper extends CaseInsensitiveTagMap {
	constructor() {
		super([tagType], mp4TagMap);
	}
	postMap(tag, _warnings) {
		switch (tag.id) {
			case 'rate':
				tag.value = {
					source: undefined,
					rating: Number.parseFloat(tag.value) / 100
				};
				break;
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/ogg/vorbis/VorbisTagMapper.js
const vorbisTagMap = {
	TITLE: 'title',
	ARTIST: 'artist',
	ARTISTS: 'artists',
	ALBUMARTIST: 'albumartist',
	'ALBUM ARTIST': 'albumartist',
	ALBUM: 'album',
	DATE: 'date',
	ORIGINALDATE: 'originaldate',
	ORIGINALYEAR: 'originalyear',
	RELEASEDATE: 'releasedate',
	COMMENT: 'comment',
	DESCRIPTION: 'comment',
	TRACKNUMBER: 'track',
	DISCNUMBER: 'disk',
	GENRE: 'genre',
	METADATA_BLOCK_PICTURE: 'picture',
	COMPOSER: 'composer',
	LYRICS: 'lyrics',
	UNSYNCEDLYRICS: 'lyrics',
	ALBUMSORT: 'albumsort',
	TITLESORT: 'titlesort',
	WORK: 'work',
	ARTISTSORT: 'artistsort',
	ALBUMARTISTSORT: 'albumartistsort',
	COMPOSERSORT: 'composersort',
	LYRICIST: 'lyricist',
	WRITER: 'writer',
	CONDUCTOR: 'conductor',
	REMIXER: 'remixer',
	ARRANGER: 'arranger',
	ENGINEER: 'engineer',
	PRODUCER: 'producer',
	DJMIXER: 'djmixer',
	MIXER: 'mixer',
	LABEL: 'label',
	ORGANIZATION: 'label',
	PUBLISHER: 'label',
	GROUPING: 'grouping',
	SUBTITLE: 'subtitle',
	DISCSUBTITLE: 'discsubtitle',
	TRACKTOTAL: 'totaltracks',
	DISCTOTAL: 'totaldiscs',
	COMPILATION: 'compilation',
	RATING: 'rating',
	BPM: 'bpm',
	KEY: 'key',
	MOOD: 'mood',
	MEDIA: 'media',
	CATALOGNUMBER: 'catalognumber',
	RELEASESTATUS: 'releasestatus',
	RELEASETYPE: 'releasetype',
	RELEASECOUNTRY: 'releasecountry',
	SCRIPT: 'script',
	LANGUAGE: 'language',
	COPYRIGHT: 'copyright',
	LICENSE: 'license',
	ENCODEDBY: 'encodedby',
	ENCODERSETTINGS: 'encodersettings',
	BARCODE: 'barcode',
	ISRC: 'isrc',
	ASIN: 'asin',
	MUSICBRAINZ_TRACKID: 'musicbrainz_recordingid',
	MUSICBRAINZ_RELEASETRACKID: 'musicbrainz_trackid',
	MUSICBRAINZ_ALBUMID: 'musicbrainz_albumid',
	MUSICBRAINZ_ARTISTID: 'musicbrainz_artistid',
	MUSICBRAINZ_ALBUMARTISTID: 'musicbrainz_albumartistid',
	MUSICBRAINZ_RELEASEGROUPID: 'musicbrainz_releasegroupid',
	MUSICBRAINZ_WORKID: 'musicbrainz_workid',
	MUSICBRAINZ_TRMID: 'musicbrainz_trmid',
	MUSICBRAINZ_DISCID: 'musicbrainz_discid',
	ACOUSTID_ID: 'acoustid_id',
	ACOUSTID_ID_FINGERPRINT: 'acoustid_fingerprint',
	MUSICIP_PUID: 'musicip_puid',
	WEBSITE: 'website',
	NOTES: 'notes',
	TOTALTRACKS: 'totaltracks',
	TOTALDISCS: 'totaldiscs',
	DISCOGS_ARTIST_ID: 'discogs_artist_id',
	DISCOGS_ARTISTS: 'artists',
	DISCOGS_ARTIST_NAME: 'artists',
	DISCOGS_ALBUM_ARTISTS: 'albumartist',
	DISCOGS_CATALOG: 'catalognumber',
	DISCOGS_COUNTRY: 'releasecountry',
	DISCOGS_DATE: 'originaldate',
	DISCOGS_LABEL: 'label',
	DISCOGS_LABEL_ID: 'discogs_label_id',
	DISCOGS_MASTER_RELEASE_ID: 'discogs_master_release_id',
	DISCOGS_RATING: 'discogs_rating',
	DISCOGS_RELEASED: 'date',
	DISCOGS_RELEASE_ID: 'discogs_release_id',
	DISCOGS_VOTES: 'discogs_votes',
	CATALOGID: 'catalognumber',
	STYLE: 'genre',
	REPLAYGAIN_TRACK_GAIN: 'replaygain_track_gain',
	REPLAYGAIN_TRACK_PEAK: 'replaygain_track_peak',
	REPLAYGAIN_ALBUM_GAIN: 'replaygain_album_gain',
	REPLAYGAIN_ALBUM_PEAK: 'replaygain_album_peak',
	REPLAYGAIN_MINMAX: 'replaygain_track_minmax',
	REPLAYGAIN_ALBUM_MINMAX: 'replaygain_album_minmax',
	REPLAYGAIN_UNDO: 'replaygain_undo'
};
class VorbisTagMapper extends CommonTagMapper {
	static toRating(email, rating, maxScore) {
		return {
			source: email ? email.toLowerCase() : undefined,
			rating: (Number.parseFloat(rating) / maxScore) * CommonTagMapper.maxRatingScore
		};
	}
	constructor() {
		super(['vorbis'], vorbisTagMap);
	}
	postMap(tag) {
		if (tag.id === 'RATING') {
			tag.value = VorbisTagMapper.toRating(undefined, tag.value, 100);
		}
		else if (tag.id.indexOf('RATING:') === 0) {
			const keys = tag.id.split(':');
			tag.value = VorbisTagMapper.toRating(keys[1], tag.value, 1);
			tag.id = keys[0];
		}
	}
}

// EXTERNAL MODULE: ./node_modules/music-metadata/lib/ParseError.js
var ParseError = __webpack_require__(86325);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/riff/RiffInfoTagMap.js
const riffInfoTagMap = {
	IART: 'artist',
	ICRD: 'date',
	INAM: 'title',
	TITL: 'title',
	IPRD: 'album',
	ITRK: 'track',
	IPRT: 'track',
	COMM: 'comment',
	ICMT: 'comment',
	ICNT: 'releasecountry',
	GNRE: 'genre',
	IWRI: 'writer',
	RATE: 'rating',
	YEAR: 'year',
	ISFT: 'encodedby',
	CODE: 'encodedby',
	TURL: 'website',
	IGNR: 'genre',
	IENG: 'engineer',
	ITCH: 'technician',
	IMED: 'media',
	IRPD: 'album'
};
class RiffInfoTagMapper extends CommonTagMapper {
	constructor() {
		super(['exif'], riffInfoTagMap);
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/common/CombinedTagMapper.js
class CombinedTagMapper {
	constructor() {
		this.tagMappers = {};
		[
			new ID3v1TagMapper(),
			new ID3v22TagMapper(),
			new ID3v24TagMapper(),
			new MP4TagMapper(),
			new MP4TagMapper(),
			new VorbisTagMapper(),
			new APEv2TagMapper(),
			new AsfTagMapper(),
			new RiffInfoTagMapper(),
			new MatroskaTagMapper(),
			new AiffTagMapper()
		].forEach(mapper => {
			this.registerTagMapper(mapper);
		});
	}
	mapTag(tagType, tag, warnings) {
		const tagMapper = this.tagMappers[tagType];
		if (tagMapper) {
			return this.tagMappers[tagType].mapGenericTag(tag, warnings);
		}
		throw new ParseError .nK(`No generic tag mapper defined for tag-format: ${tagType}`);
	}
	registerTagMapper(genericTagMapper) {
		for (const tagType of genericTagMapper.tagTypes) {
			this.tagMappers[tagType] = genericTagMapper;
		}
	}
}

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/common/GenericTagTypes.js
const defaultTagInfo = {
	multiple: false
};
const commonTags = {
	year: defaultTagInfo,
	track: defaultTagInfo,
	disk: defaultTagInfo,
	title: defaultTagInfo,
	artist: defaultTagInfo,
	artists: { multiple: true, unique: true },
	albumartist: defaultTagInfo,
	albumartists: { multiple: true, unique: true },
	album: defaultTagInfo,
	date: defaultTagInfo,
	originaldate: defaultTagInfo,
	originalyear: defaultTagInfo,
	releasedate: defaultTagInfo,
	comment: { multiple: true, unique: false },
	genre: { multiple: true, unique: true },
	picture: { multiple: true, unique: true },
	composer: { multiple: true, unique: true },
	lyrics: { multiple: true, unique: false },
	albumsort: { multiple: false, unique: true },
	titlesort: { multiple: false, unique: true },
	work: { multiple: false, unique: true },
	artistsort: { multiple: false, unique: true },
	albumartistsort: { multiple: false, unique: true },
	composersort: { multiple: false, unique: true },
	lyricist: { multiple: true, unique: true },
	writer: { multiple: true, unique: true },
	conductor: { multiple: true, unique: true },
	remixer: { multiple: true, unique: true },
	arranger: { multiple: true, unique: true },
	engineer: { multiple: true, unique: true },
	producer: { multiple: true, unique: true },
	technician: { multiple: true, unique: true },
	djmixer: { multiple: true, unique: true },
	mixer: { multiple: true, unique: true },
	label: { multiple: true, unique: true },
	grouping: defaultTagInfo,
	subtitle: { multiple: true },
	discsubtitle: defaultTagInfo,
	totaltracks: defaultTagInfo,
	totaldiscs: defaultTagInfo,
	compilation: defaultTagInfo,
	rating: { multiple: true },
	bpm: defaultTagInfo,
	mood: defaultTagInfo,
	media: defaultTagInfo,
	catalognumber: { multiple: true, unique: true },
	tvShow: defaultTagInfo,
	tvShowSort: defaultTagInfo,
	tvSeason: defaultTagInfo,
	tvEpisode: defaultTagInfo,
	tvEpisodeId: defaultTagInfo,
	tvNetwork: defaultTagInfo,
	podcast: defaultTagInfo,
	podcasturl: defaultTagInfo,
	releasestatus: defaultTagInfo,
	releasetype: { multiple: true },
	releasecountry: defaultTagInfo,
	script: defaultTagInfo,
	language: defaultTagInfo,
	copyright: defaultTagInfo,
	license: defaultTagInfo,
	encodedby: defaultTagInfo,
	encodersettings: defaultTagInfo,
	gapless: defaultTagInfo,
	barcode: defaultTagInfo,
	isrc: { multiple: true },
	asin: defaultTagInfo,
	musicbrainz_recordingid: defaultTagInfo,
	musicbrainz_trackid: defaultTagInfo,
	musicbrainz_albumid: defaultTagInfo,
	musicbrainz_artistid: { multiple: true },
	musicbrainz_albumartistid: { multiple: true },
	musicbrainz_releasegroupid: defaultTagInfo,
	musicbrainz_workid: defaultTagInfo,
	musicbrainz_trmid: defaultTagInfo,
	musicbrainz_discid: defaultTagInfo,
	acoustid_id: defaultTagInfo,
	acoustid_fingerprint: defaultTagInfo,
	musicip_puid: defaultTagInfo,
	musicip_fingerprint: defaultTagInfo,
	website: defaultTagInfo,
	'performer:instrument': { multiple: true, unique: true },
	averageLevel: defaultTagInfo,
	peakLevel: defaultTagInfo,
	notes: { multiple: true, unique: false },
	key: defaultTagInfo,
	originalalbum: defaultTagInfo,
	originalartist: defaultTagInfo,
	discogs_artist_id: { multiple: true, unique: true },
	discogs_release_id: defaultTagInfo,
	discogs_label_id: defaultTagInfo,
	discogs_master_release_id: defaultTagInfo,
	discogs_votes: defaultTagInfo,
	discogs_rating: defaultTagInfo,
	replaygain_track_peak: defaultTagInfo,
	replaygain_track_gain: defaultTagInfo,
	replaygain_album_peak: defaultTagInfo,
	replaygain_album_gain: defaultTagInfo,
	replaygain_track_minmax: defaultTagInfo,
	replaygain_album_minmax: defaultTagInfo,
	replaygain_undo: defaultTagInfo,
	description: { multiple: true },
	longDescription: defaultTagInfo,
	category: { multiple: true },
	hdVideo: defaultTagInfo,
	keywords: { multiple: true },
	movement: defaultTagInfo,
	movementIndex: defaultTagInfo,
	movementTotal: defaultTagInfo,
	podcastId: defaultTagInfo,
	showMovement: defaultTagInfo,
	stik: defaultTagInfo,
	playCounter: defaultTagInfo
};
const commonTagsKeys = ( null && (Object.keys(commonTags)));
function isSingleton(alias) {
	return commonTags[alias] && !commonTags[alias].multiple;
}
function isUnique(alias) {
	return !commonTags[alias].multiple || commonTags[alias].unique || false;
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/common/MetadataCollector.js
const MetadataCollector_debug = src('music-metadata:collector');
const TagPriority = [
	'matroska',
	'APEv2',
	'vorbis',
	'ID3v2.4',
	'ID3v2.3',
	'ID3v2.2',
	'exif',
	'asf',
	'iTunes',
	'AIFF',
	'ID3v1'
];
class MetadataCollector {
	constructor(opts) {
		this.format = {
			tagTypes: [],
			trackInfo: []
		};
		this.native = {};
		this.common = {
			track: { no: null, of: null },
			disk: { no: null, of: null },
			movementIndex: { no: null, of: null }
		};
		this.quality = {
			warnings: []
		};
		this.commonOrigin = {};
		this.originPriority = {};
		this.tagMapper = new CombinedTagMapper();
		this.opts = opts;
		let priority = 1;
		for (const tagType of TagPriority) {
			this.originPriority[tagType] = priority++;
		}
		this.originPriority.artificial = 500;
		this.originPriority.id3v1 = 600;
	}
	hasAny() {
		return Object.keys(this.native).length > 0;
	}
	addStreamInfo(streamInfo) {
		MetadataCollector_debug(`streamInfo: type=${streamInfo.type ? types .vQ[streamInfo.type] : '?'}, codec=${streamInfo.codecName}`);
		this.format.trackInfo.push(streamInfo);
	}
	setFormat(key, value) {
		MetadataCollector_debug(`format: ${key} = ${value}`);
		this.format[key] = value;
		if (this.opts?.observer) {
			this.opts.observer({ metadata: this, tag: { type: 'format', id: key, value } });
		}
	}
	setAudioOnly() {
		this.setFormat('hasAudio', true);
		this.setFormat('hasVideo', false);
	}
	registerTagType(tagType) {
		if (!this.format.tagTypes.includes(tagType)) {
			this.format.tagTypes.push(tagType);
		}
	}
	async addTag(tagType, tagId, value) {
		MetadataCollector_debug(`tag ${tagType}.${tagId} = ${value}`);
		if (!this.native[tagType]) {
			this.registerTagType(tagType);
			this.native[tagType] = [];
		}
		this.native[tagType].push({ id: tagId, value });
		await this.toCommon(tagType, tagId, value);
	}
	addWarning(warning) {
		this.quality.warnings.push({ message: warning });
	}
	async postMap(tagType, tag) {
		switch (tag.id) {
			case 'artist':
				return this.handleSingularArtistTag(tagType, tag, 'artist', 'artists');
			case 'albumartist':
				return this.handleSingularArtistTag(tagType, tag, 'albumartist', 'albumartists');
			case 'artists':
				return this.handlePluralArtistTag(tagType, tag, 'artist', 'artists');
			case 'albumartists':
				return this.handlePluralArtistTag(tagType, tag, 'albumartist', 'albumartists');
			case 'picture':
				return this.postFixPicture(tag.value).then(picture => {
					if (picture !== null) {
						tag.value = picture;
						this.setGenericTag(tagType, tag);
					}
				});
			case 'totaltracks':
				this.common.track.of = CommonTagMapper.toIntOrNull(tag.value);
				return;
			case 'totaldiscs':
				this.common.disk.of = CommonTagMapper.toIntOrNull(tag.value);
				return;
			case 'movementTotal':
				this.common.movementIndex.of = CommonTagMapper.toIntOrNull(tag.value);
				return;
			case 'track':
			case 'disk':
			case 'movementIndex': {
				const of = this.common[tag.id].of;
				this.common[tag.id] = CommonTagMapper.normalizeTrack(tag.value);
				this.common[tag.id].of = of != null ? of : this.common[tag.id].of;
				return;
			}
			case 'bpm':
			case 'year':
			case 'originalyear':
				tag.value = Number.parseInt(tag.value, 10);
				break;
			case 'date': {
				const year = Number.parseInt(tag.value.substr(0, 4), 10);
				if (!Number.isNaN(year)) {
					this.common.year = year;
				}
				break;
			}
			case 'discogs_label_id':
			case 'discogs_release_id':
			case 'discogs_master_release_id':
			case 'discogs_artist_id':
			case 'discogs_votes':
				tag.value = typeof tag.value === 'string' ? Number.parseInt(tag.value, 10) : tag.value;
				break;
			case 'replaygain_track_gain':
			case 'replaygain_track_peak':
			case 'replaygain_album_gain':
			case 'replaygain_album_peak':
				tag.value = (0,Util .th)(tag.value);
				break;
			case 'replaygain_track_minmax':
				tag.value = tag.value.split(',').map(v => Number.parseInt(v, 10));
				break;
			case 'replaygain_undo': {
				const minMix = tag.value.split(',').map(v => Number.parseInt(v, 10));
				tag.value = {
					leftChannel: minMix[0],
					rightChannel: minMix[1]
				};
				break;
			}
			case 'gapless':
			case 'compilation':
			case 'podcast':
			case 'showMovement':
				tag.value = tag.value === '1' || tag.value === 1;
				break;
			case 'isrc': {
				const commonTag = this.common[tag.id];
				if (commonTag && commonTag.indexOf(tag.value) !== -1) {
					return;
				}
				break;
			}
			case 'comment':
				if (typeof tag.value === 'string') {
					tag.value = { text: tag.value };
				}
				if (tag.value.descriptor === 'iTunPGAP') {
					this.setGenericTag(tagType, { id: 'gapless', value: tag.value.text === '1' });
				}
				break;
			case 'lyrics':
				if (typeof tag.value === 'string') {
					tag.value = parseLyrics(tag.value);
				}
				break;
			default:
		}
		if (tag.value !== null) {
			this.setGenericTag(tagType, tag);
		}
	}
	toCommonMetadata() {
		return {
			format: this.format,
			native: this.native,
			quality: this.quality,
			common: this.common
		};
	}
	handleSingularArtistTag(tagType, tag, singularId, pluralId) {
		if (this.commonOrigin[singularId] === this.originPriority[tagType]) {
			return this.postMap('artificial', { id: pluralId, value: tag.value });
		}
		if (!this.common[pluralId]) {
			this.setGenericTag('artificial', { id: pluralId, value: tag.value });
		}
		this.setGenericTag(tagType, tag);
	}
	handlePluralArtistTag(tagType, tag, singularId, pluralId) {
		if (!this.common[singularId] || this.commonOrigin[singularId] === this.originPriority.artificial) {
			if (!this.common[pluralId] || this.common[pluralId].indexOf(tag.value) === -1) {
				const values = (this.common[pluralId] || []).concat([tag.value]);
				const value = joinArtists(values);
				this.setGenericTag('artificial', { id: singularId, value });
			}
		}
		this.setGenericTag(tagType, tag);
	}
	async postFixPicture(picture) {
		if (picture.data && picture.data.length > 0) {
			if (!picture.format) {
				const fileType = await fileTypeFromBuffer(Uint8Array.from(picture.data));
				if (fileType) {
					picture.format = fileType.mime;
				}
				else {
					return null;
				}
			}
			picture.format = picture.format.toLocaleLowerCase();
			switch (picture.format) {
				case 'image/jpg':
					picture.format = 'image/jpeg';
			}
			return picture;
		}
		this.addWarning('Empty picture tag found');
		return null;
	}
	async toCommon(tagType, tagId, value) {
		const tag = { id: tagId, value };
		const genericTag = this.tagMapper.mapTag(tagType, tag, this);
		if (genericTag) {
			await this.postMap(tagType, genericTag);
		}
	}
	setGenericTag(tagType, tag) {
		MetadataCollector_debug(`common.${tag.id} = ${tag.value}`);
		const prio0 = this.commonOrigin[tag.id] || 1000;
		const prio1 = this.originPriority[tagType];
		if (isSingleton(tag.id)) {
			if (prio1 <= prio0) {
				this.common[tag.id] = tag.value;
				this.commonOrigin[tag.id] = prio1;
			}
			else {
				return MetadataCollector_debug(`Ignore native tag (singleton): ${tagType}.${tag.id} = ${tag.value}`);
			}
		}
		else {
			if (prio1 === prio0) {
				if (!isUnique(tag.id) || this.common[tag.id].indexOf(tag.value) === -1) {
					this.common[tag.id].push(tag.value);
				}
				else {
					MetadataCollector_debug(`Ignore duplicate value: ${tagType}.${tag.id} = ${tag.value}`);
				}
			}
			else if (prio1 < prio0) {
				this.common[tag.id] = [tag.value];
				this.commonOrigin[tag.id] = prio1;
			}
			else {
				return MetadataCollector_debug(`Ignore native tag (list): ${tagType}.${tag.id} = ${tag.value}`);
			}
		}
		if (this.opts?.observer) {
			this.opts.observer({ metadata: this, tag: { type: 'common', id: tag.id, value: tag.value } });
		}
	}
}
function joinArtists(artists) {
	if (artists.length > 2) {
		return `${artists.slice(0, artists.length - 1).join(', ')} & ${artists[artists.length - 1]}`;
	}
	return artists.join(' & ');
}

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/dsdiff/DsdiffLoader.js
const dsdiffParserLoader = {
	parserType: 'dsdiff',
	extensions: ['.dff'],
	mimeTypes: ['audio/dsf', 'audio/dsd'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(618)]).then(__webpack_require__.bind(__webpack_require__, 80618))).DsdiffParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/dsf/DsfLoader.js
const dsfParserLoader = {
	parserType: 'dsf',
	extensions: ['.dsf'],
	mimeTypes: ['audio/dsf'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(500)]).then(__webpack_require__.bind(__webpack_require__, 60500))).DsfParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/flac/FlacLoader.js
const flacParserLoader = {
	parserType: 'flac',
	extensions: ['.flac'],
	mimeTypes: ['audio/flac'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(9326)]).then(__webpack_require__.bind(__webpack_require__, 49326))).FlacParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/matroska/MatroskaLoader.js
const matroskaParserLoader = {
	parserType: 'matroska',
	extensions: ['.mka', '.mkv', '.mk3d', '.mks', 'webm'],
	mimeTypes: ['audio/matroska', 'video/matroska', 'audio/webm', 'video/webm'],
	async load() {
		return (await __webpack_require__.e( 4619).then(__webpack_require__.bind(__webpack_require__, 34619))).MatroskaParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mp4/Mp4Loader.js
const mp4ParserLoader = {
	parserType: 'mp4',
	extensions: ['.mp4', '.m4a', '.m4b', '.m4pa', 'm4v', 'm4r', '3gp', '.mov', '.movie', '.qt'],
	mimeTypes: ['audio/mp4', 'audio/m4a', 'video/m4v', 'video/mp4', 'video/quicktime'],
	async load() {
		return (await __webpack_require__.e( 8251).then(__webpack_require__.bind(__webpack_require__, 88251))).MP4Parser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mpeg/MpegLoader.js
const mpegParserLoader = {
	parserType: 'mpeg',
	extensions: ['.mp1', '.mp2', '.mp3', '.m2a', '.aac', 'aacp'],
	mimeTypes: ['audio/mpeg', 'audio/mp3', 'audio/aacs', 'audio/aacp'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(3263)]).then(__webpack_require__.bind(__webpack_require__, 13263))).MpegParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/musepack/MusepackLoader.js
const musepackParserLoader = {
	parserType: 'musepack',
	extensions: ['.mpc'],
	mimeTypes: ['audio/musepack'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(1010)]).then(__webpack_require__.bind(__webpack_require__, 71010))).MusepackParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/ogg/OggLoader.js
const oggParserLoader = {
	parserType: 'ogg',
	extensions: ['.ogg', '.ogv', '.oga', '.ogm', '.ogx', '.opus', '.spx'],
	mimeTypes: ['audio/ogg', 'audio/opus', 'audio/speex', 'video/ogg'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(6842)]).then(__webpack_require__.bind(__webpack_require__, 46842))).OggParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/wav/WaveLoader.js
const riffParserLoader = {
	parserType: 'riff',
	extensions: ['.wav', 'wave', '.bwf'],
	mimeTypes: ['audio/vnd.wave', 'audio/wav', 'audio/wave'],
	async load() {
		return (await Promise.all( [__webpack_require__.e(2434), __webpack_require__.e(8608)]).then(__webpack_require__.bind(__webpack_require__, 58608))).WaveParser;
	}
};

;
// CONCATENATED MODULE: ./node_modules/music-metadata/lib/wavpack/WavPackLoader.js
const wavpackParserLoader = {
	parserType: 'wavpack',
	extensions: ['.wv', '.wvp'],
	mimeTypes: ['audio/wavpack'],
	async load() {
		return (await __webpack_require__.e( 1805).then(__webpack_require__.bind(__webpack_require__, 91805))).WavPackParser;
	}
};

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/ParserFactory.js
const ParserFactory_debug = src('music-metadata:parser:factory');
function parseHttpContentType(contentType) {
	const type = dist.parse(contentType);
	const mime = parse(type.type);
	return {
		type: mime.type,
		subtype: mime.subtype,
		suffix: mime.suffix,
		parameters: type.parameters
	};
}
class ParserFactory_ParserFactory {
	constructor() {
		this.parsers = [];
		[
			flacParserLoader,
			mpegParserLoader,
			apeParserLoader,
			mp4ParserLoader,
			matroskaParserLoader,
			riffParserLoader,
			oggParserLoader,
			asfParserLoader,
			aiffParserLoader,
			wavpackParserLoader,
			musepackParserLoader,
			dsfParserLoader,
			dsdiffParserLoader
		].forEach(parser => {
			this.registerParser(parser);
		});
	}
	registerParser(parser) {
		this.parsers.push(parser);
	}
	async parse(tokenizer, parserLoader, opts) {
		if (tokenizer.supportsRandomAccess()) {
			ParserFactory_debug('tokenizer supports random-access, scanning for appending headers');
			await scanAppendingHeaders(tokenizer, opts);
		}
		else {
			ParserFactory_debug('tokenizer does not support random-access, cannot scan for appending headers');
		}
		if (!parserLoader) {
			const buf = new Uint8Array(4100);
			if (tokenizer.fileInfo.mimeType) {
				parserLoader = this.findLoaderForContentType(tokenizer.fileInfo.mimeType);
			}
			if (!parserLoader && tokenizer.fileInfo.path) {
				parserLoader = this.findLoaderForExtension(tokenizer.fileInfo.path);
			}
			if (!parserLoader) {
				ParserFactory_debug('Guess parser on content...');
				await tokenizer.peekBuffer(buf, { mayBeLess: true });
				const guessedType = await fileTypeFromBuffer(buf, { mpegOffsetTolerance: 10 });
				if (!guessedType?.mime) {
					throw new ParseError .e6('Failed to determine audio format');
				}
				ParserFactory_debug(`Guessed file type is mime=${guessedType.mime}, extension=${guessedType.ext}`);
				parserLoader = this.findLoaderForContentType(guessedType.mime);
				if (!parserLoader) {
					throw new ParseError .qq(`Guessed MIME-type not supported: ${guessedType.mime}`);
				}
			}
		}
		ParserFactory_debug(`Loading ${parserLoader.parserType} parser...`);
		const metadata = new MetadataCollector(opts);
		const ParserImpl = await parserLoader.load();
		const parser = new ParserImpl(metadata, tokenizer, opts ?? {});
		ParserFactory_debug(`Parser ${parserLoader.parserType} loaded`);
		await parser.parse();
		if (metadata.format.trackInfo) {
			if (metadata.format.hasAudio === undefined) {
				metadata.setFormat('hasAudio', !!metadata.format.trackInfo.find(track => track.type === types .S.audio));
			}
			if (metadata.format.hasVideo === undefined) {
				metadata.setFormat('hasVideo', !!metadata.format.trackInfo.find(track => track.type === types .S.video));
			}
		}
		return metadata.toCommonMetadata();
	}
	findLoaderForExtension(filePath) {
		if (!filePath) {
			return;
		}
		const extension = getExtension(filePath).toLocaleLowerCase() || filePath;
		return this.parsers.find(parser => parser.extensions.indexOf(extension) !== -1);
	}
	findLoaderForContentType(httpContentType) {
		let mime;
		if (!httpContentType) {
			return;
		}
		try {
			mime = parseHttpContentType(httpContentType);
		}
		catch (_err) {
			ParserFactory_debug(`Invalid HTTP Content-Type header value: ${httpContentType}`);
			return;
		}
		const subType = mime.subtype.indexOf('x-') === 0 ? mime.subtype.substring(2) : mime.subtype;
		return this.parsers.find(parser => parser.mimeTypes.find(loader => loader.indexOf(`${mime.type}/${subType}`) !== -1));
	}
	getSupportedMimeTypes() {
		const mimeTypeSet = new Set();
		this.parsers.forEach(loader => {
			loader.mimeTypes.forEach(mimeType => {
				mimeTypeSet.add(mimeType);
				mimeTypeSet.add(mimeType.replace('/', '/x-'));
			});
		});
		return Array.from(mimeTypeSet);
	}
}
function getExtension(fname) {
	const i = fname.lastIndexOf('.');
	return i === -1 ? '' : fname.substring(i);
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/core.js
async function parseBlob(blob, options = {}) {
	const tokenizer = fromBlob(blob);
	try {
		return await parseFromTokenizer(tokenizer, options);
	}
	finally {
		await tokenizer.close();
	}
}
async function parseWebStream(webStream, fileInfo, options = {}) {
	const tokenizer = fromWebStream(webStream, {
		fileInfo: typeof fileInfo === 'string' ? { mimeType: fileInfo } : fileInfo
	});
	try {
		return await parseFromTokenizer(tokenizer, options);
	}
	finally {
		await tokenizer.close();
	}
}
async function parseBuffer(uint8Array, fileInfo, options = {}) {
	const tokenizer = fromBuffer(uint8Array, {
		fileInfo: typeof fileInfo === 'string' ? { mimeType: fileInfo } : fileInfo
	});
	return parseFromTokenizer(tokenizer, options);
}
function parseFromTokenizer(tokenizer, options) {
	const parserFactory = new ParserFactory_ParserFactory();
	return parserFactory.parse(tokenizer, undefined, options);
}
function orderTags(nativeTags) {
	const tags = {};
	for (const { id, value } of nativeTags) {
		(tags[id] || (tags[id] = [])).push(value);
	}
	return tags;
}
function ratingToStars(rating) {
	return rating === undefined ? 0 : 1 + Math.round(rating * 4);
}
function selectCover(pictures) {
	return pictures
		? pictures.reduce((acc, cur) => {
			if (cur.name && cur.name.toLowerCase() in ['front', 'cover', 'cover (front)']) {
				return cur;
			}
			return acc;
		})
		: null;
}
async function scanAppendingHeaders(tokenizer, options = {}) {
	let apeOffset = tokenizer.fileInfo.size;
	if (await (0,ID3v1Parser .zc)(tokenizer)) {
		apeOffset -= 128;
		const lyricsLen = await getLyricsHeaderLength(tokenizer);
		apeOffset -= lyricsLen;
	}
	options.apeHeader = await APEv2Parser.APEv2Parser.findApeFooterOffset(tokenizer, apeOffset);
}
async function parseFile(_filePath, _options = {}) {
	throw new Error('This function require a Node engine. To load Web API File objects use parseBlob instead.');
}
async function parseStream(_stream, _fileInfo, _options = {}) {
	throw new Error('This function require a Node engine.');
}
function getSupportedMimeTypes() {
	return new ParserFactory().getSupportedMimeTypes();
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/index.js
const lib_debug = src('music-metadata:parser');
async function lib_parseStream(stream, fileInfo, options = {}) {
	const tokenizer = await (0,lib .n7)(stream, {
		fileInfo: typeof fileInfo === 'string' ? { mimeType: fileInfo } : fileInfo
	});
	try {
		return await parseFromTokenizer(tokenizer, options);
	}
	finally {
		await tokenizer.close();
	}
}
async function lib_parseFile(filePath, options = {}) {
	lib_debug(`parseFile: ${filePath}`);
	const fileTokenizer = await (0,lib .H0)(filePath);
	const parserFactory = new ParserFactory_ParserFactory();
	try {
		const parserLoader = parserFactory.findLoaderForExtension(filePath);
		if (!parserLoader) {
			lib_debug('Parser could not be determined by file extension');
		}
		try {
			return await parserFactory.parse(fileTokenizer, parserLoader, options);
		}
		catch (error) {
			if (error instanceof ParseError .e6 || error instanceof ParseError .qq) {
				error.message += `: ${filePath}`;
			}
			throw error;
		}
	}
	finally {
		await fileTokenizer.close();
	}
}

}),

43266:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S: () => ( TrackType),
vQ: () => ( TrackTypeValueToKeyMap),
yK: () => ( TargetType)
});
const TargetType = {
	10: 'shot',
	20: 'scene',
	30: 'track',
	40: 'part',
	50: 'album',
	60: 'edition',
	70: 'collection'
};
const TrackType = {
	video: 0x01,
	audio: 0x02,
	complex: 0x03,
	logo: 0x04,
	subtitle: 0x11,
	button: 0x12,
	control: 0x20
};
const TrackTypeValueToKeyMap = {
	[TrackType.video]: 'video',
	[TrackType.audio]: 'audio',
	[TrackType.complex]: 'complex',
	[TrackType.logo]: 'logo',
	[TrackType.subtitle]: 'subtitle',
	[TrackType.button]: 'button',
	[TrackType.control]: 'control'
};

}),

86651:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S: () => ( followAbort),
T: () => ( throwIfAborted)
});
var _stream_Errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75815);

function throwIfAborted(signal) {
	if (signal?.aborted) {
		throw new _stream_Errors_js__WEBPACK_IMPORTED_MODULE_0__ .lc();
	}
}
function followAbort(signal, aborted, abort) {
	const onAbort = () => {
		void abort().catch(() => {
		});
	};
	if (signal?.aborted && !aborted) {
		onAbort();
	}
	signal?.addEventListener('abort', onAbort, { once: true });
	return () => signal?.removeEventListener('abort', onAbort);
}

}),

76485:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
l: () => ( AbortableRandomAccessTokenizer)
});
var _AbstractRandomAccessTokenizer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57601);
var _stream_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50248);

class AbortableRandomAccessTokenizer extends _AbstractRandomAccessTokenizer_js__WEBPACK_IMPORTED_MODULE_0__ .d {
	constructor() {
		super(...arguments);
		this.aborted = false;
		this.cleanedUp = false;
	}
	assertNotAborted() {
		if (this.aborted) {
			throw new _stream_index_js__WEBPACK_IMPORTED_MODULE_1__ .lc();
		}
	}
	async readBuffer(uint8Array, options) {
		this.assertNotAborted();
		return super.readBuffer(uint8Array, options);
	}
	async peekBuffer(uint8Array, options) {
		this.assertNotAborted();
		const bytesRead = await super.peekBuffer(uint8Array, options);
		this.assertNotAborted();
		return bytesRead;
	}
	async readToken(token, position) {
		this.assertNotAborted();
		return super.readToken(token, position);
	}
	async peekToken(token, position) {
		this.assertNotAborted();
		return super.peekToken(token, position);
	}
	async ignore(length) {
		this.assertNotAborted();
		return super.ignore(length);
	}
	abort() {
		this.aborted || (this.aborted = !this.cleanedUp);
		return super.abort();
	}
	async closeOnce() {
		this.cleanedUp = true;
		await super.closeOnce();
	}
}

}),

57601:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( AbstractRandomAccessTokenizer)
});
var _AbstractTokenizer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45826);

class AbstractRandomAccessTokenizer extends _AbstractTokenizer_js__WEBPACK_IMPORTED_MODULE_0__ .G {
	async readBuffer(uint8Array, options) {
		const normOptions = this.normalizeOptions(uint8Array, options);
		const bytesRead = await this.peekBuffer(uint8Array, normOptions);
		this.position = normOptions.position + bytesRead;
		return bytesRead;
	}
	async peekBuffer(uint8Array, options) {
		return this.readAt(uint8Array, this.normalizeOptions(uint8Array, options));
	}
	supportsRandomAccess() {
		return true;
	}
	setPosition(position) {
		this.validateLength(position, 'position');
		this.position = position;
	}
}

}),

45826:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G: () => ( AbstractTokenizer)
});
var _AbortSignal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86651);
var _BufferSizeError_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33894);
var _stream_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50248);
var _validate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41183);

function decodeToken(token, uint8Array, bytesRead) {
	if (bytesRead < token.len) {
		throw new _stream_index_js__WEBPACK_IMPORTED_MODULE_2__ .d1();
	}
	return token.get(uint8Array, 0);
}
class AbstractTokenizer {
	constructor(options) {
		this.numBuffer = new Uint8Array(10);
		this.position = 0;
		this.maxBufferSize = (0,_BufferSizeError_js__WEBPACK_IMPORTED_MODULE_1__ .W)(options);
		(0,_AbortSignal_js__WEBPACK_IMPORTED_MODULE_0__ .T)(options?.abortSignal);
		this.onClose = options?.onClose;
		if (options?.abortSignal) {
			this.abortSignal = options.abortSignal;
			this.abortListener = () => {
				void this.abort().catch(() => {
				});
			};
			this.abortSignal.addEventListener('abort', this.abortListener, { once: true });
		}
	}
	removeAbortListener() {
		if (this.abortListener) {
			this.abortSignal?.removeEventListener('abort', this.abortListener);
		}
		this.abortSignal = undefined;
		this.abortListener = undefined;
	}
	async readToken(token, position = this.position) {
		this.validateTokenRead(token.len, position);
		const uint8Array = new Uint8Array(token.len);
		return decodeToken(token, uint8Array, await this.readBuffer(uint8Array, { position }));
	}
	async peekToken(token, position = this.position) {
		const peekPosition = position ?? this.position;
		this.validateTokenRead(token.len, peekPosition, true);
		const uint8Array = new Uint8Array(token.len);
		return decodeToken(token, uint8Array, await this.peekBuffer(uint8Array, { position: peekPosition }));
	}
	async readNumber(token) {
		return decodeToken(token, this.numBuffer, await this.readBuffer(this.numBuffer, { length: token.len }));
	}
	async peekNumber(token) {
		return decodeToken(token, this.numBuffer, await this.peekBuffer(this.numBuffer, { length: token.len }));
	}
	async ignore(length) {
		if (length < 0) {
			throw new RangeError('ignore length must be ≥ 0 bytes');
		}
		this.validateLength(length, 'ignore length');
		this.validateLength(this.position + length, 'end position');
		if (this.fileInfo.size !== undefined) {
			const bytesLeft = Math.max(0, this.fileInfo.size - this.position);
			if (length > bytesLeft) {
				this.position += bytesLeft;
				return bytesLeft;
			}
		}
		this.position += length;
		return length;
	}
	close() {
		if (!this.closePromise) {
			this.removeAbortListener();
			this.closePromise = Promise.resolve().then(() => this.closeOnce());
		}
		return this.closePromise;
	}
	async closeOnce() {
		await this.abort();
		await this.onClose?.();
	}
	validateLength(value, name) {
		(0,_validate_js__WEBPACK_IMPORTED_MODULE_3__ .xR)(value, name);
	}
	validateBufferSize(length) {
		this.validateLength(length, 'buffer length');
		if (length > this.maxBufferSize) {
			throw new _BufferSizeError_js__WEBPACK_IMPORTED_MODULE_1__ .q(length, this.maxBufferSize);
		}
	}
	validateTokenRead(length, position, peek = false) {
		this.validateBufferSize(length);
		this.validateLength(position, 'position');
		this.validateLength(position + length, 'end position');
		if (!this.supportsRandomAccess()) {
			(0,_validate_js__WEBPACK_IMPORTED_MODULE_3__ .In)(position, this.position);
			if (peek) {
				this.validateBufferSize(length + position - this.position);
			}
		}
		if (this.fileInfo.size !== undefined && length > this.fileInfo.size - position) {
			throw new _stream_index_js__WEBPACK_IMPORTED_MODULE_2__ .d1();
		}
	}
	normalizeOptions(uint8Array, options) {
		const length = options?.length ?? uint8Array.length;
		const position = options?.position ?? this.position;
		this.validateLength(length, 'length');
		this.validateLength(position, 'position');
		this.validateLength(position + length, 'end position');
		if (length > uint8Array.length) {
			throw new RangeError('length must not exceed the target buffer length');
		}
		if (!this.supportsRandomAccess()) {
			(0,_validate_js__WEBPACK_IMPORTED_MODULE_3__ .In)(position, this.position);
		}
		return { length, position, mayBeLess: options?.mayBeLess ?? false };
	}
	abort() {
		this.removeAbortListener();
		return Promise.resolve();
	}
}

}),

33894:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
W: () => ( getMaxBufferSize),
q: () => ( BufferSizeError)
});
class BufferSizeError extends RangeError {
	constructor(requestedSize, maxBufferSize) {
		super(`Requested buffer size ${requestedSize} exceeds maxBufferSize ${maxBufferSize}`);
		this.requestedSize = requestedSize;
		this.maxBufferSize = maxBufferSize;
		this.name = 'BufferSizeError';
	}
}
function getMaxBufferSize(options) {
	const limit = options?.maxBufferSize ?? Number.POSITIVE_INFINITY;
	if (limit !== Number.POSITIVE_INFINITY && (!Number.isSafeInteger(limit) || limit <= 0)) {
		throw new RangeError('maxBufferSize must be a positive safe integer or Infinity');
	}
	return limit;
}

}),

37718:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  d1: () => ( lib_stream .d1),
  _F: () => ( fromBlob),
  vY: () => ( fromBuffer),
  n7: () => ( fromStream),
  Xx: () => ( fromWebStream)
});

// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbortSignal.js
var AbortSignal = __webpack_require__(86651);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbortableRandomAccessTokenizer.js
var AbortableRandomAccessTokenizer = __webpack_require__(76485);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/validate.js
var validate = __webpack_require__(41183);
;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/BlobTokenizer.js
class BlobTokenizer extends AbortableRandomAccessTokenizer .l {
	constructor(blob, options) {
		super(options);
		this.blob = blob;
		this.fileInfo = { ...options?.fileInfo, size: blob.size, mimeType: blob.type };
	}
	async readAt(target, options) {
		const bytes2read = (0,validate .mB)(Math.max(0, Math.min(this.blob.size - options.position, options.length)), options);
		for (let offset = 0; offset < bytes2read;) {
			this.assertNotAborted();
			const chunkLength = Math.min(this.maxBufferSize, bytes2read - offset);
			const position = options.position + offset;
			const arrayBuffer = await this.blob.slice(position, position + chunkLength).arrayBuffer();
			target.set(new Uint8Array(arrayBuffer), offset);
			offset += chunkLength;
		}
		return bytes2read;
	}
}

// EXTERNAL MODULE: ./node_modules/strtok3/lib/BufferSizeError.js
var lib_BufferSizeError = __webpack_require__(33894);
;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/BufferTokenizer.js
class BufferTokenizer extends AbortableRandomAccessTokenizer .l {
	constructor(uint8Array, options) {
		super(options);
		this.uint8Array = uint8Array;
		this.fileInfo = { ...options?.fileInfo, size: uint8Array.length };
	}
	async readAt(target, options) {
		const bytes2read = (0,validate .mB)(Math.max(0, Math.min(this.uint8Array.length - options.position, options.length)), options);
		target.set(this.uint8Array.subarray(options.position, options.position + bytes2read));
		return bytes2read;
	}
}

// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbstractTokenizer.js
var AbstractTokenizer = __webpack_require__(45826);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/stream/index.js + 6 modules
var lib_stream = __webpack_require__(50248);
;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/ReadStreamTokenizer.js
const ignoreChunkSize = 256000;
class ReadStreamTokenizer extends AbstractTokenizer .G {
	constructor(streamReader, options) {
		super(options);
		this.streamReader = streamReader;
		this.fileInfo = options?.fileInfo ?? {};
	}
	async readBuffer(uint8Array, options) {
		const normOptions = this.normalizeOptions(uint8Array, options);
		const skipBytes = normOptions.position - this.position;
		if (skipBytes > 0) {
			await this.ignore(skipBytes);
		}
		let bytesRead = 0;
		while (bytesRead < normOptions.length) {
			const chunkLength = Math.min(this.maxBufferSize, normOptions.length - bytesRead);
			const count = await this.streamReader.read(uint8Array.subarray(bytesRead, bytesRead + chunkLength), true);
			bytesRead += count;
			this.position += count;
			if (count < chunkLength) {
				break;
			}
		}
		return (0,validate .mB)(bytesRead, normOptions);
	}
	async peekBuffer(uint8Array, options) {
		const normOptions = this.normalizeOptions(uint8Array, options);
		if (normOptions.length === 0) {
			return 0;
		}
		if (this.fileInfo.size !== undefined && normOptions.position >= this.fileInfo.size) {
			return (0,validate .mB)(0, normOptions);
		}
		const skipBytes = normOptions.position - this.position;
		const lookaheadSize = normOptions.length + skipBytes;
		this.validateBufferSize(lookaheadSize);
		if (skipBytes > 0) {
			const skipBuffer = new Uint8Array(lookaheadSize);
			const bytesPeeked = await this.peekBuffer(skipBuffer, { mayBeLess: normOptions.mayBeLess });
			uint8Array.set(skipBuffer.subarray(skipBytes, bytesPeeked));
			return Math.max(0, bytesPeeked - skipBytes);
		}
		try {
			const peekBuffer = new Uint8Array(normOptions.length);
			const bytesRead = await this.streamReader.peek(peekBuffer, true);
			uint8Array.set(peekBuffer.subarray(0, bytesRead));
			return (0,validate .mB)(bytesRead, normOptions);
		}
		catch (err) {
			if (normOptions.mayBeLess && err instanceof lib_stream .d1) {
				return 0;
			}
			throw err;
		}
	}
	async ignore(length) {
		if (length < 0) {
			throw new RangeError('ignore length must be ≥ 0 bytes');
		}
		this.validateLength(length, 'ignore length');
		this.validateLength(this.position + length, 'end position');
		if (length > 0 && this.fileInfo.size !== undefined && length > this.fileInfo.size - this.position) {
			throw new lib_stream .d1();
		}
		const bufSize = Math.min(ignoreChunkSize, this.maxBufferSize, length);
		const buf = new Uint8Array(bufSize);
		let totBytesRead = 0;
		while (totBytesRead < length) {
			const remaining = length - totBytesRead;
			totBytesRead += await this.readBuffer(buf, { length: Math.min(bufSize, remaining) });
		}
		return totBytesRead;
	}
	abort() {
		this.removeAbortListener();
		return this.streamReader.abort();
	}
	async close() {
		this.removeAbortListener();
		return this.streamReader.close();
	}
	supportsRandomAccess() {
		return false;
	}
}

// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbstractRandomAccessTokenizer.js
var AbstractRandomAccessTokenizer = __webpack_require__(57601);
;
// CONCATENATED MODULE: ./node_modules/strtok3/lib/isRandomAccessTokenizer.js
function isRandomAccessTokenizer_isRandomAccessTokenizer(tokenizer) {
	return (tokenizer.supportsRandomAccess() &&
		'setPosition' in tokenizer &&
		typeof tokenizer.setPosition === 'function' &&
		typeof tokenizer.fileInfo.size === 'number');
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/ReadAheadTokenizer.js
const defaultWindowSize = 16 * 1024;
const defaultMaxWindows = 4;
function validateOptions(source, options) {
	if (!isRandomAccessTokenizer_isRandomAccessTokenizer(source)) {
		throw new TypeError('Read-ahead requires a random-access tokenizer');
	}
	for (const name of ['windowSize', 'maxWindows']) {
		const value = options?.[name];
		if (value !== undefined && (!Number.isSafeInteger(value) || value <= 0)) {
			throw new RangeError(`${name} must be a positive safe integer`);
		}
	}
	return options;
}
class ReadAheadTokenizer extends AbortableRandomAccessTokenizer .l {
	constructor(source, options) {
		super(validateOptions(source, options));
		this.source = source;
		this.windows = [];
		this.pending = new Set();
		this.closing = false;
		this.fileInfo = source.fileInfo;
		this.signal = options?.abortSignal;
		this.windowSize = Math.min(options?.windowSize ?? defaultWindowSize, this.maxBufferSize);
		this.maxWindows = options?.maxWindows ?? defaultMaxWindows;
	}
	prefetch(position, length) {
		this.validateLength(position, 'position');
		this.validateLength(length, 'length');
		this.validateLength(position + length, 'end position');
		const count = Math.min(length, this.fileInfo.size - position);
		if (count <= 0 || this.closing || this.aborted) {
			return;
		}
		this.validateBufferSize(count);
		if (this.findWindow(position, count) || this.findPending(position, count)) {
			return;
		}
		const bytes = new Uint8Array(count);
		const read = { position, length: count, done: Promise.resolve() };
		read.done = this.source
			.peekBuffer(bytes, { position, mayBeLess: true })
			.then(bytesRead => this.addWindow(position, bytes.subarray(0, bytesRead)), () => {
		})
			.finally(() => this.pending.delete(read));
		this.pending.add(read);
	}
	async readAt(target, options) {
		const { position, length } = options;
		if (length === 0) {
			return 0;
		}
		await this.findPending(position, length)?.done;
		this.assertNotAborted();
		const window = this.findWindow(position, length);
		if (window) {
			const offset = position - window.position;
			target.set(window.bytes.subarray(offset, offset + length));
			return length;
		}
		const available = this.fileInfo.size - position;
		let bytesRead;
		if (length >= this.windowSize || length > available) {
			bytesRead = await this.source.peekBuffer(target, { length, position, mayBeLess: true });
		}
		else {
			const bytes = new Uint8Array(Math.min(this.windowSize, available));
			const count = await this.source.peekBuffer(bytes, { position, mayBeLess: true });
			this.addWindow(position, bytes.subarray(0, count));
			bytesRead = Math.min(count, length);
			target.set(bytes.subarray(0, bytesRead));
		}
		this.assertNotAborted();
		return (0,validate .mB)(bytesRead, options);
	}
	async abort() {
		const sourceAborted = this.cleanedUp ? undefined : this.source.abort();
		await super.abort();
		await sourceAborted;
	}
	async closeOnce() {
		this.closing = true;
		const unfollow = (0,AbortSignal .S)(this.signal, this.aborted, () => this.abort());
		await Promise.allSettled([...this.pending].map(read => read.done));
		unfollow();
		this.windows.length = 0;
		await super.closeOnce();
	}
	findWindow(position, length) {
		const index = this.windows.findIndex(window => position >= window.position && position + length <= window.position + window.bytes.length);
		if (index === -1) {
			return undefined;
		}
		const [window] = this.windows.splice(index, 1);
		this.windows.push(window);
		return window;
	}
	findPending(position, length) {
		for (const read of this.pending) {
			if (position >= read.position && position + length <= read.position + read.length) {
				return read;
			}
		}
		return undefined;
	}
	addWindow(position, bytes) {
		if (bytes.length === 0 || this.closing) {
			return;
		}
		if (this.windows.length >= this.maxWindows) {
			this.windows.shift();
		}
		this.windows.push({ position, bytes });
	}
}

;
// CONCATENATED MODULE: ./node_modules/strtok3/lib/TokenizerBoundaryError.js
class TokenizerBoundaryError_TokenizerBoundaryError extends RangeError {
	constructor(position, length, size) {
		super(`Range at position ${position} with length ${length} exceeds tokenizer view size ${size}`);
		this.position = position;
		this.length = length;
		this.size = size;
		this.name = 'TokenizerBoundaryError';
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/TokenizerView.js
function createTokenizerView(source, length) {
	return isRandomAccessTokenizer(source)
		? new RandomAccessTokenizerView(source, length)
		: new TokenizerView(source, length);
}
class TokenizerView {
	constructor(source, size) {
		this.source = source;
		this.size = size;
		this.closed = false;
		this.closedPosition = 0;
		this.busy = false;
		validateLength(size, 'length');
		validateLength(source.position, 'source position');
		validateLength(source.position + size, 'end position');
		if (source instanceof TokenizerView) {
			source.translateRange(size, source.position);
		}
		this.start = source.position;
		this.fileInfo = { size };
	}
	get position() {
		return this.closed ? this.closedPosition : this.source.position - this.start;
	}
	get remaining() {
		return this.size - this.position;
	}
	supportsRandomAccess() {
		return false;
	}
	createView(length) {
		this.assertAvailable();
		return createTokenizerView(this, length);
	}
	async readBuffer(buffer, options) {
		return this.bufferOperation('readBuffer', buffer, options);
	}
	async peekBuffer(buffer, options) {
		return this.bufferOperation('peekBuffer', buffer, options);
	}
	async bufferOperation(method, buffer, options) {
		const length = options?.length ?? buffer.length;
		const position = options?.position ?? this.position;
		const absolutePosition = this.translateRange(length, position);
		if (length > buffer.length) {
			throw new RangeError('length must not exceed the target buffer length');
		}
		return this.run(() => this.source[method](buffer, { ...options, length, position: absolutePosition }));
	}
	async readToken(token, position = this.position) {
		const absolutePosition = this.translateRange(token.len, position);
		return this.run(() => this.source.readToken(token, absolutePosition));
	}
	async peekToken(token, position = this.position) {
		const absolutePosition = this.translateRange(token.len, position ?? this.position);
		return this.run(() => this.source.peekToken(token, absolutePosition));
	}
	async readNumber(token) {
		this.translateRange(token.len, this.position);
		return this.run(() => this.source.readNumber(token));
	}
	async peekNumber(token) {
		this.translateRange(token.len, this.position);
		return this.run(() => this.source.peekNumber(token));
	}
	async ignore(length) {
		this.translateRange(length, this.position);
		return this.run(() => this.source.ignore(length));
	}
	async consumeRemainder() {
		const length = this.remaining;
		const end = this.translateRange(length, this.position) + length;
		return this.run(async () => {
			if (length === 0) {
				return 0;
			}
			if (isRandomAccessTokenizer(this.source)) {
				if ((await this.source.peekBuffer(new Uint8Array(1), { position: end - 1 })) !== 1) {
					throw new EndOfStreamError();
				}
				this.source.setPosition(end);
			}
			else {
				const ignored = await this.source.ignore(length);
				if (ignored !== length) {
					throw new EndOfStreamError();
				}
			}
			return length;
		});
	}
	async close() {
		if (this.closed) {
			return;
		}
		if (this.busy) {
			throw new Error('Cannot close a tokenizer view during an active operation');
		}
		this.closedPosition = this.position;
		this.closed = true;
	}
	async abort() {
		if (this.closed) {
			return;
		}
		try {
			await this.source.abort();
		}
		finally {
			this.closedPosition = this.position;
			this.closed = true;
		}
	}
	assertAvailable() {
		if (this.closed) {
			throw new Error('Tokenizer view is closed');
		}
		if (this.busy) {
			throw new Error('Tokenizer views require sequential operations');
		}
		if (this.source instanceof TokenizerView) {
			this.source.assertAvailable();
		}
	}
	translateRange(length, position) {
		this.assertAvailable();
		validateLength(length, 'length');
		validateLength(position, 'position');
		validateLength(position + length, 'end position');
		if (position > this.size || length > this.size - position) {
			throw new TokenizerBoundaryError(position, length, this.size);
		}
		if (!this.supportsRandomAccess()) {
			validateForward(position, this.position);
		}
		return this.start + position;
	}
	async run(operation) {
		this.busy = true;
		try {
			return await operation();
		}
		finally {
			this.busy = false;
		}
	}
}
class RandomAccessTokenizerView extends ( null && (TokenizerView)) {
	supportsRandomAccess() {
		return true;
	}
	setPosition(position) {
		this.source.setPosition(this.translateRange(0, position));
	}
	createView(length) {
		this.assertAvailable();
		return createTokenizerView(this, length);
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/TokenWriter.js
const DEFAULT_INITIAL_CAPACITY = 1024;
const MINIMUM_CAPACITY = 16;
class TokenWriter {
	constructor(initialCapacity, options) {
		this.offset = 0;
		this.maxBufferSize = getMaxBufferSize(options);
		const capacity = initialCapacity === undefined ? Math.min(DEFAULT_INITIAL_CAPACITY, this.maxBufferSize) : initialCapacity;
		this.validateCapacity(capacity, 'initialCapacity');
		this.buffer = new Uint8Array(Math.min(this.maxBufferSize, Math.max(MINIMUM_CAPACITY, capacity)));
	}
	get length() {
		return this.offset;
	}
	reserve(length) {
		this.validateLength(length, 'length');
		const start = this.offset;
		this.ensureCapacity(length);
		this.offset += length;
		return start;
	}
	writeToken(token, value) {
		const length = token.len;
		this.validateLength(length, 'token length');
		this.ensureCapacity(length);
		const start = this.offset;
		try {
			token.put(this.buffer, start, value);
		}
		catch (error) {
			this.buffer.fill(0, start, start + length);
			throw error;
		}
		this.offset += length;
		return length;
	}
	writeBuffer(value) {
		this.validateLength(value.length, 'value length');
		const start = this.offset;
		this.ensureCapacity(value.length);
		this.buffer.set(value, start);
		this.offset += value.length;
		return value.length;
	}
	writeBytes(value) {
		return this.writeBuffer(value);
	}
	writeZeros(length) {
		const start = this.reserve(length);
		this.buffer.fill(0, start, start + length);
		return length;
	}
	patchToken(token, offset, value) {
		this.validateLength(offset, 'offset');
		const length = token.len;
		this.validateLength(length, 'token length');
		if (offset + length > this.offset) {
			throw new RangeError(`Invalid patch range: offset=${offset}, length=${length}, written=${this.offset}`);
		}
		const original = this.buffer.slice(offset, offset + length);
		try {
			token.put(this.buffer, offset, value);
		}
		catch (error) {
			this.buffer.set(original, offset);
			throw error;
		}
	}
	toUint8Array() {
		return this.buffer.slice(0, this.offset);
	}
	ensureCapacity(extra) {
		const required = this.offset + extra;
		this.validateCapacity(required, 'required capacity');
		if (required <= this.buffer.length) {
			return;
		}
		let capacity = this.buffer.length;
		while (capacity < required) {
			capacity = Math.min(capacity * 2, this.maxBufferSize);
		}
		const next = new Uint8Array(capacity);
		next.set(this.buffer.subarray(0, this.offset));
		this.buffer = next;
	}
	validateCapacity(value, name) {
		this.validateLength(value, name);
		if (value > this.maxBufferSize) {
			throw new BufferSizeError(value, this.maxBufferSize);
		}
	}
	validateLength(value, name) {
		if (!Number.isSafeInteger(value) || value < 0) {
			throw new RangeError(`${name} must be a non-negative safe integer`);
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/core.js
function fromStream(stream, options) {
	(0,lib_BufferSizeError .W)(options);
	(0,AbortSignal .T)(options?.abortSignal);
	const streamReader = new lib_stream .CX(stream);
	return new ReadStreamTokenizer(streamReader, options);
}
function fromWebStream(webStream, options) {
	(0,lib_BufferSizeError .W)(options);
	(0,AbortSignal .T)(options?.abortSignal);
	const webStreamReader = (0,lib_stream .Cw)(webStream);
	return new ReadStreamTokenizer(webStreamReader, options);
}
function fromBuffer(uint8Array, options) {
	return new BufferTokenizer(uint8Array, options);
}
function fromBlob(blob, options) {
	return new BlobTokenizer(blob, options);
}

}),

24678:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  d1: () => ( core .d1),
  vY: () => ( core .vY),
  H0: () => ( fromFile),
  n7: () => ( fromStream)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/core.js + 8 modules
var core = __webpack_require__(37718);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbortableRandomAccessTokenizer.js
var AbortableRandomAccessTokenizer = __webpack_require__(76485);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/AbortSignal.js
var AbortSignal = __webpack_require__(86651);
// EXTERNAL MODULE: ./node_modules/strtok3/lib/BufferSizeError.js
var BufferSizeError = __webpack_require__(33894);
;
// CONCATENATED MODULE: ./node_modules/strtok3/lib/NotRegularFileError.js
class NotRegularFileError extends Error {
	constructor(path) {
		super(`Not a regular file: ${path}`);
		this.path = path;
		this.name = 'NotRegularFileError';
	}
}

// EXTERNAL MODULE: ./node_modules/strtok3/lib/validate.js
var validate = __webpack_require__(41183);
;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/FileTokenizer.js
class FileTokenizer extends AbortableRandomAccessTokenizer .l {
	static async fromFile(sourceFilePath, options) {
		(0,BufferSizeError .W)(options);
		(0,AbortSignal .T)(options?.abortSignal);
		const flags = options?.regularFileOnly ? external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK : 'r';
		const fileHandle = await promises_.open(sourceFilePath, flags);
		try {
			const stat = await fileHandle.stat();
			if (options?.regularFileOnly && !stat.isFile()) {
				throw new NotRegularFileError(sourceFilePath);
			}
			return new FileTokenizer(fileHandle, {
				...options,
				fileInfo: { ...options?.fileInfo, path: sourceFilePath, size: stat.size }
			});
		}
		catch (error) {
			await fileHandle.close();
			throw error;
		}
	}
	constructor(fileHandle, options) {
		super(options);
		this.fileHandle = fileHandle;
		this.pendingReads = new Set();
		this.fileInfo = options.fileInfo;
		this.signal = options.abortSignal;
	}
	async readBuffer(uint8Array, options) {
		this.assertNotAborted();
		const normOptions = this.normalizeOptions(uint8Array, options);
		this.position = normOptions.position;
		return this.readBufferAt(uint8Array, normOptions, true);
	}
	readAt(target, options) {
		return this.readBufferAt(target, options, false);
	}
	async readBufferAt(uint8Array, options, advancePosition) {
		let bytesRead = 0;
		while (bytesRead < options.length) {
			this.assertNotAborted();
			const read = this.fileHandle.read(uint8Array, bytesRead, options.length - bytesRead, options.position + bytesRead);
			this.pendingReads.add(read);
			const res = await read.finally(() => this.pendingReads.delete(read));
			this.assertNotAborted();
			bytesRead += res.bytesRead;
			if (advancePosition) {
				this.position += res.bytesRead;
			}
			if (res.bytesRead === 0) {
				break;
			}
		}
		return (0,validate .mB)(bytesRead, options);
	}
	async closeOnce() {
		if (this.pendingReads.size > 0) {
			const unfollow = (0,AbortSignal .S)(this.signal, this.aborted, () => this.abort());
			await Promise.allSettled(this.pendingReads);
			unfollow();
		}
		await this.fileHandle.close();
		await super.closeOnce();
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/index.js
async function waitForPendingOpen(stream) {
	if (stream.pending !== true || stream.destroyed || stream.errored !== null) {
		return;
	}
	await new Promise(resolve => {
		const settle = () => {
			stream.removeListener('open', settle);
			stream.removeListener('error', settle);
			stream.removeListener('close', settle);
			resolve();
		};
		stream.once('open', settle);
		stream.once('error', settle);
		stream.once('close', settle);
	});
}
async function fromStream(stream, options) {
	const rst = (0,core .n7)(stream, options);
	try {
		if (stream.path) {
			const stat = await (0,promises_.stat)(stream.path);
			rst.fileInfo.path = stream.path;
			rst.fileInfo.size = stat.size;
		}
		return rst;
	}
	catch (error) {
		await waitForPendingOpen(stream);
		await rst.close();
		throw error;
	}
}
const fromFile = FileTokenizer.fromFile;

}),

75815:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d1: () => ( EndOfStreamError),
lc: () => ( AbortError)
});
const defaultMessages = 'End-Of-Stream';
class EndOfStreamError extends Error {
	constructor() {
		super(defaultMessages);
		this.name = 'EndOfStreamError';
	}
}
class AbortError extends Error {
	constructor(message = 'The operation was aborted') {
		super(message);
		this.name = 'AbortError';
	}
}

}),

50248:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  lc: () => ( Errors .lc),
  d1: () => ( Errors .d1),
  CX: () => ( StreamReader),
  Cw: () => ( makeWebStreamReader)
});

// EXTERNAL MODULE: ./node_modules/strtok3/lib/stream/Errors.js
var Errors = __webpack_require__(75815);
;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/AbstractStreamReader.js
class AbstractStreamReader {
	constructor(options) {
		this.endOfStream = false;
		this.interrupted = false;
		this.peekQueue = [];
		this.onCloseCallback = options?.onClose;
	}
	async peek(uint8Array, mayBeLess = false) {
		const bytesRead = await this.read(uint8Array, mayBeLess);
		this.peekQueue.push(uint8Array.subarray(0, bytesRead));
		return bytesRead;
	}
	async read(buffer, mayBeLess = false) {
		if (buffer.length === 0) {
			return 0;
		}
		let bytesRead = this.readFromPeekBuffer(buffer);
		if (!this.endOfStream) {
			bytesRead += await this.readRemainderFromStream(buffer.subarray(bytesRead), mayBeLess);
		}
		if (bytesRead === 0 && !mayBeLess) {
			throw new Errors .d1();
		}
		return bytesRead;
	}
	readFromPeekBuffer(buffer) {
		let remaining = buffer.length;
		let bytesRead = 0;
		while (this.peekQueue.length > 0 && remaining > 0) {
			const peekData = this.peekQueue.pop();
			const lenCopy = Math.min(peekData.length, remaining);
			buffer.set(peekData.subarray(0, lenCopy), bytesRead);
			bytesRead += lenCopy;
			remaining -= lenCopy;
			if (lenCopy < peekData.length) {
				this.peekQueue.push(peekData.subarray(lenCopy));
			}
		}
		return bytesRead;
	}
	async readRemainderFromStream(buffer, mayBeLess) {
		let bytesRead = 0;
		while (bytesRead < buffer.length && !this.endOfStream) {
			if (this.interrupted) {
				throw new Errors .lc();
			}
			const chunkLen = await this.readFromStream(buffer.subarray(bytesRead), mayBeLess);
			if (chunkLen === 0) {
				break;
			}
			bytesRead += chunkLen;
		}
		if (!mayBeLess && bytesRead < buffer.length) {
			throw new Errors .d1();
		}
		return bytesRead;
	}
	close() {
		this.closePromise ?? (this.closePromise = Promise.resolve().then(async () => {
			await this.closeResource();
			await this.onCloseCallback?.();
		}));
		return this.closePromise;
	}
	closeResource() {
		return this.abort();
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/StreamReader.js
function handlePostEndError() {
	this.removeListener('close', removePostEndErrorHandler);
}
function removePostEndErrorHandler() {
	this.removeListener('error', handlePostEndError);
}
class StreamReader extends AbstractStreamReader {
	constructor(s, options) {
		super(options);
		this.s = s;
		this.pendingRequests = new Set();
		this.onEnd = () => {
			this.endOfStream = true;
			this.removeLifecycleListeners();
			this.s.once('error', handlePostEndError);
			this.s.once('close', removePostEndErrorHandler);
			for (const request of this.pendingRequests) {
				this.removeRequest(request);
				request.resolve(0);
			}
		};
		this.onError = (err) => this.reject(err);
		this.onClose = () => {
			this.removeLifecycleListeners();
			if (!this.endOfStream) {
				void this.abort();
			}
		};
		if (!s.read || !s.once) {
			throw new Error('Expected an instance of stream.Readable');
		}
		this.s.once('end', this.onEnd);
		this.s.once('error', this.onError);
		this.s.once('close', this.onClose);
	}
	async readFromStream(buffer) {
		const readBuffer = this.s.read(buffer.length);
		if (readBuffer) {
			buffer.set(readBuffer);
			return readBuffer.length;
		}
		return new Promise((resolve, reject) => {
			const request = { buffer, resolve, reject, onReadable: () => this.readDeferred(request) };
			this.pendingRequests.add(request);
			this.s.once('readable', request.onReadable);
		});
	}
	readDeferred(request) {
		if (this.interrupted || !this.pendingRequests.has(request)) {
			return;
		}
		try {
			const readBuffer = this.s.read(request.buffer.length);
			if (!this.pendingRequests.has(request)) {
				return;
			}
			if (readBuffer) {
				request.buffer.set(readBuffer);
				this.removeRequest(request);
				request.resolve(readBuffer.length);
			}
			else {
				this.s.once('readable', request.onReadable);
			}
		}
		catch (error) {
			this.reject(error instanceof Error ? error : new Error(String(error)));
		}
	}
	removeRequest(request) {
		this.s.removeListener('readable', request.onReadable);
		this.pendingRequests.delete(request);
	}
	removeLifecycleListeners() {
		this.s.removeListener('end', this.onEnd);
		this.s.removeListener('error', this.onError);
		this.s.removeListener('close', this.onClose);
	}
	reject(err) {
		this.removeLifecycleListeners();
		this.interrupted = true;
		this.peekQueue = [];
		for (const request of this.pendingRequests) {
			this.removeRequest(request);
			request.reject(err);
		}
	}
	async abort() {
		this.reject(new Errors .lc());
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/WebStreamReader.js
class WebStreamReader extends AbstractStreamReader {
	constructor(reader, options) {
		super(options);
		this.reader = reader;
		this.released = false;
	}
	async abort() {
		if (!this.released) {
			this.reader.releaseLock();
			this.released = true;
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/WebStreamByobReader.js
class WebStreamByobReader extends WebStreamReader {
	async readFromStream(buffer, mayBeLess) {
		const result = await this.reader.read(new Uint8Array(buffer.length), {
			min: mayBeLess ? undefined : buffer.length
		});
		this.endOfStream || (this.endOfStream = result.done);
		if (result.value) {
			buffer.set(result.value);
			return result.value.length;
		}
		return 0;
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/WebStreamDefaultReader.js
class WebStreamDefaultReader extends AbstractStreamReader {
	constructor(reader, options) {
		super(options);
		this.reader = reader;
		this.buffer = null;
	}
	writeChunk(target, chunk) {
		const written = Math.min(chunk.length, target.length);
		target.set(chunk.subarray(0, written));
		this.buffer = written < chunk.length ? chunk.subarray(written) : null;
		return written;
	}
	async readFromStream(buffer) {
		let totalBytesRead = 0;
		if (this.buffer) {
			totalBytesRead += this.writeChunk(buffer, this.buffer);
		}
		while (totalBytesRead < buffer.length && !this.endOfStream) {
			const result = await this.reader.read();
			if (result.done) {
				this.endOfStream = true;
				break;
			}
			if (result.value) {
				totalBytesRead += this.writeChunk(buffer.subarray(totalBytesRead), result.value);
			}
		}
		return totalBytesRead;
	}
	abort() {
		this.interrupted = true;
		return this.reader.cancel();
	}
	async closeResource() {
		try {
			await this.abort();
		}
		finally {
			this.reader.releaseLock();
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/WebStreamReaderFactory.js
function makeWebStreamReader(stream, options) {
	try {
		const reader = stream.getReader({ mode: 'byob' });
		if (reader instanceof ReadableStreamDefaultReader) {
			return new WebStreamDefaultReader(reader, options);
		}
		return new WebStreamByobReader(reader, options);
	}
	catch (error) {
		if (error instanceof TypeError) {
			return new WebStreamDefaultReader(stream.getReader(), options);
		}
		throw error;
	}
}

;

// CONCATENATED MODULE: ./node_modules/strtok3/lib/stream/index.js
}),

41183:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
In: () => ( validateForward),
mB: () => ( checkBytesRead),
xR: () => ( validateLength)
});
var _stream_Errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75815);

function validateLength(value, name) {
	if (!Number.isSafeInteger(value) || value < 0) {
		throw new RangeError(`${name} must be a non-negative safe integer`);
	}
}
function validateForward(position, currentPosition) {
	if (position < currentPosition) {
		throw new Error('`options.position` must be equal or greater than `tokenizer.position`');
	}
}
function checkBytesRead(bytesRead, options) {
	if (!options.mayBeLess && bytesRead < options.length) {
		throw new _stream_Errors_js__WEBPACK_IMPORTED_MODULE_0__ .d1();
	}
	return bytesRead;
}

}),

25653:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
AnsiStringType: () => ( AnsiStringType),
Float16_BE: () => ( Float16_BE),
Float16_LE: () => ( Float16_LE),
Float32_BE: () => ( Float32_BE),
Float32_LE: () => ( Float32_LE),
Float64_BE: () => ( Float64_BE),
Float64_LE: () => ( Float64_LE),
Float80_BE: () => ( Float80_BE),
Float80_LE: () => ( Float80_LE),
INT16_BE: () => ( INT16_BE),
INT16_LE: () => ( INT16_LE),
INT24_BE: () => ( INT24_BE),
INT24_LE: () => ( INT24_LE),
INT32_BE: () => ( INT32_BE),
INT32_LE: () => ( INT32_LE),
INT64_BE: () => ( INT64_BE),
INT64_LE: () => ( INT64_LE),
INT8: () => ( INT8),
IgnoreType: () => ( IgnoreType),
StringType: () => ( StringType),
UINT16_BE: () => ( UINT16_BE),
UINT16_LE: () => ( UINT16_LE),
UINT24_BE: () => ( UINT24_BE),
UINT24_LE: () => ( UINT24_LE),
UINT32_BE: () => ( UINT32_BE),
UINT32_LE: () => ( UINT32_LE),
UINT64_BE: () => ( UINT64_BE),
UINT64_LE: () => ( UINT64_LE),
UINT8: () => ( UINT8),
Uint8ArrayType: () => ( Uint8ArrayType)
});
var _borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20378);
var ieee754__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17952);

function dv(array) {
	return new DataView(array.buffer, array.byteOffset, array.byteLength);
}
const f64View = new DataView(new ArrayBuffer(8));
function roundToEven(x) {
	const fl = Math.floor(x);
	const frac = x - fl;
	if (frac > 0.5) {
		return fl + 1;
	}
	if (frac < 0.5) {
		return fl;
	}
	return fl % 2 === 0 ? fl : fl + 1;
}
function shiftRightRoundToEven(value, shift) {
	if (shift > 64) {
		return BigInt(0);
	}
	const shiftBig = BigInt(shift);
	const quotient = value >> shiftBig;
	const remainder = value & ((BigInt(1) << shiftBig) - BigInt(1));
	const halfway = BigInt(1) << (shiftBig - BigInt(1));
	if (remainder > halfway || (remainder === halfway && (quotient & BigInt(1)) === BigInt(1))) {
		return quotient + BigInt(1);
	}
	return quotient;
}
function decomposeFloat64(value) {
	f64View.setFloat64(0, value);
	const high = f64View.getUint32(0);
	const low = f64View.getUint32(4);
	const expBits = (high >>> 20) & 0x7ff;
	const fraction = (high & 0xfffff) * 2 ** 32 + low;
	if (expBits !== 0) {
		return { significand: 2 ** 52 + fraction, exponent: expBits - 1075 };
	}
	let significand = fraction;
	let exponent = -1074;
	while (significand < 2 ** 52) {
		significand *= 2;
		exponent--;
	}
	return { significand, exponent };
}
function readBigInt80(array, offset, isLE) {
	const view = dv(array);
	return isLE
		? view.getBigUint64(offset, true) | (BigInt(view.getUint16(offset + 8, true)) << BigInt(64))
		: (BigInt(view.getUint16(offset)) << BigInt(64)) | view.getBigUint64(offset + 2);
}
function writeBigInt80(array, offset, bits, isLE) {
	const view = dv(array);
	const low = bits & ((BigInt(1) << BigInt(64)) - BigInt(1));
	const high = Number(bits >> BigInt(64));
	if (isLE) {
		view.setBigUint64(offset, low, true);
		view.setUint16(offset + 8, high, true);
	}
	else {
		view.setUint16(offset, high);
		view.setBigUint64(offset + 2, low);
	}
}
function readFloat80(array, offset, isLE) {
	const bits = readBigInt80(array, offset, isLE);
	const negative = ((bits >> BigInt(79)) & BigInt(1)) === BigInt(1);
	const exponent = Number((bits >> BigInt(64)) & BigInt(0x7fff));
	const significand = bits & ((BigInt(1) << BigInt(64)) - BigInt(1));
	if (exponent === 0x7fff) {
		if (significand === BigInt(1) << BigInt(63)) {
			return negative ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
		}
		return Number.NaN;
	}
	const unbiasedExponent = exponent === 0 ? -16382 : exponent - 16383;
	let magnitude;
	if (unbiasedExponent < -1022) {
		const shift = -unbiasedExponent - 1011;
		magnitude = Number(shiftRightRoundToEven(significand, shift)) * Number.MIN_VALUE;
	}
	else {
		magnitude = (Number(significand) / 2 ** 63) * 2 ** unbiasedExponent;
	}
	return negative ? -magnitude : magnitude;
}
function writeFloat80(array, offset, value, isLE) {
	const negative = value < 0 || Object.is(value, -0);
	const signBit = (negative ? BigInt(1) : BigInt(0)) << BigInt(79);
	let bits;
	if (Number.isNaN(value)) {
		bits = signBit | (BigInt(0x7fff) << BigInt(64)) | (BigInt(1) << BigInt(63)) | (BigInt(1) << BigInt(62));
	}
	else if (!Number.isFinite(value)) {
		bits = signBit | (BigInt(0x7fff) << BigInt(64)) | (BigInt(1) << BigInt(63));
	}
	else if (value === 0) {
		bits = signBit;
	}
	else {
		const { significand, exponent } = decomposeFloat64(Math.abs(value));
		bits = signBit | (BigInt(exponent + 16435) << BigInt(64)) | (BigInt(significand) << BigInt(11));
	}
	writeBigInt80(array, offset, bits, isLE);
	return offset + 10;
}
function writeFloat16(array, offset, value, isLE) {
	const negative = value < 0 || Object.is(value, -0);
	const sign = negative ? 0x8000 : 0;
	const absValue = Math.abs(value);
	let bits;
	if (Number.isNaN(value)) {
		bits = sign | 0x7e00;
	}
	else if (!Number.isFinite(value)) {
		bits = sign | 0x7c00;
	}
	else if (absValue === 0) {
		bits = sign;
	}
	else {
		const { significand, exponent } = decomposeFloat64(absValue);
		const exp = exponent + 52;
		if (exp < -14) {
			bits = sign | roundToEven(absValue * 2 ** 24);
		}
		else {
			let e = exp + 15;
			let m = roundToEven(significand / 2 ** 42);
			if (m === 2048) {
				m = 1024;
				e++;
			}
			bits = e >= 31 ? sign | 0x7c00 : sign | (e << 10) | (m - 1024);
		}
	}
	dv(array).setUint16(offset, bits, isLE);
	return offset + 2;
}
const UINT8 = {
	len: 1,
	get(array, offset) {
		return dv(array).getUint8(offset);
	},
	put(array, offset, value) {
		dv(array).setUint8(offset, value);
		return offset + 1;
	}
};
const UINT16_LE = {
	len: 2,
	get(array, offset) {
		return dv(array).getUint16(offset, true);
	},
	put(array, offset, value) {
		dv(array).setUint16(offset, value, true);
		return offset + 2;
	}
};
const UINT16_BE = {
	len: 2,
	get(array, offset) {
		return dv(array).getUint16(offset);
	},
	put(array, offset, value) {
		dv(array).setUint16(offset, value);
		return offset + 2;
	}
};
const UINT24_LE = {
	len: 3,
	get(array, offset) {
		const dataView = dv(array);
		return dataView.getUint8(offset) + (dataView.getUint16(offset + 1, true) << 8);
	},
	put(array, offset, value) {
		const dataView = dv(array);
		dataView.setUint8(offset, value & 0xff);
		dataView.setUint16(offset + 1, value >> 8, true);
		return offset + 3;
	}
};
const UINT24_BE = {
	len: 3,
	get(array, offset) {
		const dataView = dv(array);
		return (dataView.getUint16(offset) << 8) + dataView.getUint8(offset + 2);
	},
	put(array, offset, value) {
		const dataView = dv(array);
		dataView.setUint16(offset, value >> 8);
		dataView.setUint8(offset + 2, value & 0xff);
		return offset + 3;
	}
};
const UINT32_LE = {
	len: 4,
	get(array, offset) {
		return dv(array).getUint32(offset, true);
	},
	put(array, offset, value) {
		dv(array).setUint32(offset, value, true);
		return offset + 4;
	}
};
const UINT32_BE = {
	len: 4,
	get(array, offset) {
		return dv(array).getUint32(offset);
	},
	put(array, offset, value) {
		dv(array).setUint32(offset, value);
		return offset + 4;
	}
};
const INT8 = {
	len: 1,
	get(array, offset) {
		return dv(array).getInt8(offset);
	},
	put(array, offset, value) {
		dv(array).setInt8(offset, value);
		return offset + 1;
	}
};
const INT16_BE = {
	len: 2,
	get(array, offset) {
		return dv(array).getInt16(offset);
	},
	put(array, offset, value) {
		dv(array).setInt16(offset, value);
		return offset + 2;
	}
};
const INT16_LE = {
	len: 2,
	get(array, offset) {
		return dv(array).getInt16(offset, true);
	},
	put(array, offset, value) {
		dv(array).setInt16(offset, value, true);
		return offset + 2;
	}
};
const INT24_LE = {
	len: 3,
	get(array, offset) {
		const unsigned = UINT24_LE.get(array, offset);
		return unsigned > 0x7fffff ? unsigned - 0x1000000 : unsigned;
	},
	put(array, offset, value) {
		const dataView = dv(array);
		dataView.setUint8(offset, value & 0xff);
		dataView.setUint16(offset + 1, value >> 8, true);
		return offset + 3;
	}
};
const INT24_BE = {
	len: 3,
	get(array, offset) {
		const unsigned = UINT24_BE.get(array, offset);
		return unsigned > 0x7fffff ? unsigned - 0x1000000 : unsigned;
	},
	put(array, offset, value) {
		const dataView = dv(array);
		dataView.setUint16(offset, value >> 8);
		dataView.setUint8(offset + 2, value & 0xff);
		return offset + 3;
	}
};
const INT32_BE = {
	len: 4,
	get(array, offset) {
		return dv(array).getInt32(offset);
	},
	put(array, offset, value) {
		dv(array).setInt32(offset, value);
		return offset + 4;
	}
};
const INT32_LE = {
	len: 4,
	get(array, offset) {
		return dv(array).getInt32(offset, true);
	},
	put(array, offset, value) {
		dv(array).setInt32(offset, value, true);
		return offset + 4;
	}
};
const UINT64_LE = {
	len: 8,
	get(array, offset) {
		return dv(array).getBigUint64(offset, true);
	},
	put(array, offset, value) {
		dv(array).setBigUint64(offset, value, true);
		return offset + 8;
	}
};
const INT64_LE = {
	len: 8,
	get(array, offset) {
		return dv(array).getBigInt64(offset, true);
	},
	put(array, offset, value) {
		dv(array).setBigInt64(offset, value, true);
		return offset + 8;
	}
};
const UINT64_BE = {
	len: 8,
	get(array, offset) {
		return dv(array).getBigUint64(offset);
	},
	put(array, offset, value) {
		dv(array).setBigUint64(offset, value);
		return offset + 8;
	}
};
const INT64_BE = {
	len: 8,
	get(array, offset) {
		return dv(array).getBigInt64(offset);
	},
	put(array, offset, value) {
		dv(array).setBigInt64(offset, value);
		return offset + 8;
	}
};
const Float16_BE = {
	len: 2,
	get(dataView, offset) {
		return ieee754__WEBPACK_IMPORTED_MODULE_1__ .L(dataView, offset, false, 10, this.len);
	},
	put(dataView, offset, value) {
		return writeFloat16(dataView, offset, value, false);
	}
};
const Float16_LE = {
	len: 2,
	get(array, offset) {
		return ieee754__WEBPACK_IMPORTED_MODULE_1__ .L(array, offset, true, 10, this.len);
	},
	put(array, offset, value) {
		return writeFloat16(array, offset, value, true);
	}
};
const Float32_BE = {
	len: 4,
	get(array, offset) {
		return dv(array).getFloat32(offset);
	},
	put(array, offset, value) {
		dv(array).setFloat32(offset, value);
		return offset + 4;
	}
};
const Float32_LE = {
	len: 4,
	get(array, offset) {
		return dv(array).getFloat32(offset, true);
	},
	put(array, offset, value) {
		dv(array).setFloat32(offset, value, true);
		return offset + 4;
	}
};
const Float64_BE = {
	len: 8,
	get(array, offset) {
		return dv(array).getFloat64(offset);
	},
	put(array, offset, value) {
		dv(array).setFloat64(offset, value);
		return offset + 8;
	}
};
const Float64_LE = {
	len: 8,
	get(array, offset) {
		return dv(array).getFloat64(offset, true);
	},
	put(array, offset, value) {
		dv(array).setFloat64(offset, value, true);
		return offset + 8;
	}
};
const Float80_BE = {
	len: 10,
	get(array, offset) {
		return readFloat80(array, offset, false);
	},
	put(array, offset, value) {
		return writeFloat80(array, offset, value, false);
	}
};
const Float80_LE = {
	len: 10,
	get(array, offset) {
		return readFloat80(array, offset, true);
	},
	put(array, offset, value) {
		return writeFloat80(array, offset, value, true);
	}
};
class IgnoreType {
	constructor(len) {
		this.len = len;
	}
	get(_array, _off) {
	}
}
class Uint8ArrayType {
	constructor(len) {
		this.len = len;
	}
	get(array, offset) {
		return array.subarray(offset, offset + this.len);
	}
	put(array, offset, value) {
		if (value.length !== this.len) {
			throw new RangeError(`Expected a value of ${this.len} byte(s), got ${value.length}`);
		}
		array.set(value, offset);
		return offset + this.len;
	}
}
class StringType {
	constructor(len, encoding) {
		this.len = len;
		this.encoding = encoding;
	}
	get(data, offset = 0) {
		const bytes = data.subarray(offset, offset + this.len);
		return (0,_borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ .c)(bytes, this.encoding);
	}
	put(array, offset, value) {
		const bytes = (0,_borewit_text_codec__WEBPACK_IMPORTED_MODULE_0__ .I)(value, this.encoding);
		if (bytes.length !== this.len) {
			throw new RangeError(`Expected an encoded value of ${this.len} byte(s), got ${bytes.length}`);
		}
		array.set(bytes, offset);
		return offset + this.len;
	}
}
class AnsiStringType extends StringType {
	constructor(len) {
		super(len, 'windows-1252');
	}
}

}),

75770:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AW: () => ( getUintBE),
EY: () => ( uint8ArrayToHex)
});
const objectToString = Object.prototype.toString;
const uint8ArrayStringified = '[object Uint8Array]';
const arrayBufferStringified = '[object ArrayBuffer]';

function isType(value, typeConstructor, typeStringified) {
	if (!value) {
		return false;
	}

	if (value.constructor === typeConstructor) {
		return true;
	}

	return objectToString.call(value) === typeStringified;
}

function isUint8Array(value) {
	return isType(value, Uint8Array, uint8ArrayStringified);
}

function isArrayBuffer(value) {
	return isType(value, ArrayBuffer, arrayBufferStringified);
}

function isUint8ArrayOrArrayBuffer(value) {
	return isUint8Array(value) || isArrayBuffer(value);
}

function toUint8ArrayIfArrayBuffer(value) {
	return isArrayBuffer(value) ? new Uint8Array(value) : value;
}

function assertUint8Array(value) {
	if (!isUint8Array(value)) {
		throw new TypeError(`Expected \`Uint8Array\`, got \`${typeof value}\``);
	}
}

function assertUint8ArrayOrArrayBuffer(value) {
	if (!isUint8ArrayOrArrayBuffer(value)) {
		throw new TypeError(`Expected \`Uint8Array\` or \`ArrayBuffer\`, got \`${typeof value}\``);
	}
}

function toUint8Array(value) {
	if (value instanceof ArrayBuffer) {
		return new Uint8Array(value);
	}

	if (ArrayBuffer.isView(value)) {
		return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
	}

	throw new TypeError(`Unsupported value, got \`${typeof value}\`.`);
}

function concatUint8Arrays(arrays, totalLength) {
	if (arrays.length === 0) {
		return new Uint8Array(0);
	}

	totalLength ??= arrays.reduce((accumulator, currentValue) => accumulator + currentValue.byteLength, 0);

	const returnValue = new Uint8Array(totalLength);

	let offset = 0;
	for (let array of arrays) {
		assertUint8ArrayOrArrayBuffer(array);
		array = toUint8ArrayIfArrayBuffer(array);
		returnValue.set(array, offset);
		offset += array.length;
	}

	return returnValue;
}

function areUint8ArraysEqual(a, b) {
	assertUint8ArrayOrArrayBuffer(a);
	assertUint8ArrayOrArrayBuffer(b);
	a = toUint8ArrayIfArrayBuffer(a);
	b = toUint8ArrayIfArrayBuffer(b);

	if (a === b) {
		return true;
	}

	if (a.length !== b.length) {
		return false;
	}

	for (let index = 0; index < a.length; index++) {
		if (a[index] !== b[index]) {
			return false;
		}
	}

	return true;
}

function compareUint8Arrays(a, b) {
	assertUint8ArrayOrArrayBuffer(a);
	assertUint8ArrayOrArrayBuffer(b);
	a = toUint8ArrayIfArrayBuffer(a);
	b = toUint8ArrayIfArrayBuffer(b);

	const length = Math.min(a.length, b.length);

	for (let index = 0; index < length; index++) {
		const diff = a[index] - b[index];
		if (diff !== 0) {
			return Math.sign(diff);
		}
	}

	return Math.sign(a.length - b.length);
}

const cachedDecoders = {
	utf8: new globalThis.TextDecoder('utf8'),
};

function uint8ArrayToString(array, encoding = 'utf8') {
	assertUint8ArrayOrArrayBuffer(array);
	cachedDecoders[encoding] ??= new globalThis.TextDecoder(encoding);
	return cachedDecoders[encoding].decode(array);
}

function assertString(value) {
	if (typeof value !== 'string') {
		throw new TypeError(`Expected \`string\`, got \`${typeof value}\``);
	}
}

const cachedEncoder = new globalThis.TextEncoder();

function stringToUint8Array(string) {
	assertString(string);
	return cachedEncoder.encode(string);
}

function base64ToBase64Url(base64) {
	return base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

function base64UrlToBase64(base64url) {
	const base64 = base64url.replaceAll('-', '+').replaceAll('_', '/');
	const padding = (4 - (base64.length % 4)) % 4;
	return base64 + '='.repeat(padding);
}

const MAX_BLOCK_SIZE = 65_535;

function uint8ArrayToBase64(array, {urlSafe = false} = {}) {
	assertUint8ArrayOrArrayBuffer(array);
	array = toUint8ArrayIfArrayBuffer(array);

	let base64 = '';

	for (let index = 0; index < array.length; index += MAX_BLOCK_SIZE) {
		const chunk = array.subarray(index, index + MAX_BLOCK_SIZE);
		base64 += globalThis.btoa(String.fromCodePoint.apply(undefined, chunk));
	}

	return urlSafe ? base64ToBase64Url(base64) : base64;
}

function base64ToUint8Array(base64String) {
	assertString(base64String);
	return Uint8Array.from(globalThis.atob(base64UrlToBase64(base64String)), x => x.codePointAt(0));
}

function stringToBase64(string, {urlSafe = false} = {}) {
	assertString(string);
	return uint8ArrayToBase64(stringToUint8Array(string), {urlSafe});
}

function base64ToString(base64String) {
	assertString(base64String);
	return uint8ArrayToString(base64ToUint8Array(base64String));
}

const byteToHexLookupTable = Array.from({length: 256}, (_, index) => index.toString(16).padStart(2, '0'));

function uint8ArrayToHex(array) {
	assertUint8ArrayOrArrayBuffer(array);
	array = toUint8ArrayIfArrayBuffer(array);

	let hexString = '';

	for (let index = 0; index < array.length; index++) {
		hexString += byteToHexLookupTable[array[index]];
	}

	return hexString;
}

const hexToDecimalLookupTable = {
	0: 0,
	1: 1,
	2: 2,
	3: 3,
	4: 4,
	5: 5,
	6: 6,
	7: 7,
	8: 8,
	9: 9,
	a: 10,
	b: 11,
	c: 12,
	d: 13,
	e: 14,
	f: 15,
	A: 10,
	B: 11,
	C: 12,
	D: 13,
	E: 14,
	F: 15,
};

function hexToUint8Array(hexString) {
	assertString(hexString);

	if (hexString.length % 2 !== 0) {
		throw new Error('Invalid Hex string length.');
	}

	const resultLength = hexString.length / 2;
	const bytes = new Uint8Array(resultLength);

	for (let index = 0; index < resultLength; index++) {
		const highNibble = hexToDecimalLookupTable[hexString[index * 2]];
		const lowNibble = hexToDecimalLookupTable[hexString[(index * 2) + 1]];

		if (highNibble === undefined || lowNibble === undefined) {
			throw new Error(`Invalid Hex character encountered at position ${index * 2}`);
		}

		bytes[index] = (highNibble << 4) | lowNibble;
	}

	return bytes;
}

function getUintBE(view) {
	const {byteLength} = view;

	if (byteLength === 6) {
		return (view.getUint16(0) * (2 ** 32)) + view.getUint32(2);
	}

	if (byteLength === 5) {
		return (view.getUint8(0) * (2 ** 32)) + view.getUint32(1);
	}

	if (byteLength === 4) {
		return view.getUint32(0);
	}

	if (byteLength === 3) {
		return (view.getUint8(0) * (2 ** 16)) + view.getUint16(1);
	}

	if (byteLength === 2) {
		return view.getUint16(0);
	}

	if (byteLength === 1) {
		return view.getUint8(0);
	}
}

function indexOf(array, value) {
	array = toUint8ArrayIfArrayBuffer(array);
	value = toUint8ArrayIfArrayBuffer(value);

	const arrayLength = array.length;
	const valueLength = value.length;

	if (valueLength === 0) {
		return -1;
	}

	if (valueLength > arrayLength) {
		return -1;
	}

	const validOffsetLength = arrayLength - valueLength;

	for (let index = 0; index <= validOffsetLength; index++) {
		let isMatch = true;
		for (let index2 = 0; index2 < valueLength; index2++) {
			if (array[index + index2] !== value[index2]) {
				isMatch = false;
				break;
			}
		}

		if (isMatch) {
			return index;
		}
	}

	return -1;
}

function includes(array, value) {
	return indexOf(array, value) !== -1;
}

})

};
