export const id = 7938;
export const ids = [7938];
export const modules = {

21916:
((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
	var n = a.length;
	var m = b.length;
	var lst = 1 << (n - 1);
	var pv = -1;
	var mv = 0;
	var sc = n;
	var i = n;
	while (i--) {
		peq[a.charCodeAt(i)] |= 1 << i;
	}
	for (i = 0; i < m; i++) {
		var eq = peq[b.charCodeAt(i)];
		var xv = eq | mv;
		eq |= ((eq & pv) + pv) ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) {
			sc++;
		}
		if (pv & lst) {
			sc--;
		}
		mv = (mv << 1) | 1;
		pv = (pv << 1) | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) {
		peq[a.charCodeAt(i)] = 0;
	}
	return sc;
};
var myers_x = function (b, a) {
	var n = a.length;
	var m = b.length;
	var mhc = [];
	var phc = [];
	var hsize = Math.ceil(n / 32);
	var vsize = Math.ceil(m / 32);
	for (var i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	var j = 0;
	for (; j < vsize - 1; j++) {
		var mv_1 = 0;
		var pv_1 = -1;
		var start_1 = j * 32;
		var vlen_1 = Math.min(32, m) + start_1;
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] |= 1 << k;
		}
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = (phc[(i / 32) | 0] >>> i) & 1;
			var mb = (mhc[(i / 32) | 0] >>> i) & 1;
			var xv = eq | mv_1;
			var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
			var ph = mv_1 | ~(xh | pv_1);
			var mh = pv_1 & xh;
			if ((ph >>> 31) ^ pb) {
				phc[(i / 32) | 0] ^= 1 << i;
			}
			if ((mh >>> 31) ^ mb) {
				mhc[(i / 32) | 0] ^= 1 << i;
			}
			ph = (ph << 1) | pb;
			mh = (mh << 1) | mb;
			pv_1 = mh | ~(xv | ph);
			mv_1 = ph & xv;
		}
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] = 0;
		}
	}
	var mv = 0;
	var pv = -1;
	var start = j * 32;
	var vlen = Math.min(32, m - start) + start;
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] |= 1 << k;
	}
	var score = m;
	for (var i = 0; i < n; i++) {
		var eq = peq[a.charCodeAt(i)];
		var pb = (phc[(i / 32) | 0] >>> i) & 1;
		var mb = (mhc[(i / 32) | 0] >>> i) & 1;
		var xv = eq | mv;
		var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
		var ph = mv | ~(xh | pv);
		var mh = pv & xh;
		score += (ph >>> (m - 1)) & 1;
		score -= (mh >>> (m - 1)) & 1;
		if ((ph >>> 31) ^ pb) {
			phc[(i / 32) | 0] ^= 1 << i;
		}
		if ((mh >>> 31) ^ mb) {
			mhc[(i / 32) | 0] ^= 1 << i;
		}
		ph = (ph << 1) | pb;
		mh = (mh << 1) | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] = 0;
	}
	return score;
};
var distance = function (a, b) {
	if (a.length < b.length) {
		var tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) {
		return a.length;
	}
	if (a.length <= 32) {
		return myers_32(a, b);
	}
	return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
	var min_distance = Infinity;
	var min_index = 0;
	for (var i = 0; i < arr.length; i++) {
		var dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};
__webpack_unused_export__ = closest;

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

4962:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
p: () => ( nearest),
r: () => ( withinTypos)
});
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function withinTypos(word, candidates, most) {
	let best;
	let fewest = most + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= fewest)
			continue;
		const steps = countTypos(word, candidate, fewest - 1);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}
function countTypos(word, meant, most, from = 0) {
	let fewest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(word, meant);
	if (fewest < 2 || fewest > 2 * most)
		return fewest;
	for (let at = from; at < word.length - 1; at += 1) {
		const pair = word[at + 1] + word[at];
		if (!meant.includes(pair))
			continue;
		const swapped = word.slice(0, at) + pair + word.slice(at + 2);
		fewest = Math.min(fewest, 1 + countTypos(swapped, meant, most - 1, at + 2));
	}
	return fewest;
}
function nearest(text, candidates, share = 0.4) {
	let best;
	let fewest = Math.max(2, Math.floor(text.length * share)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - text.length) >= fewest)
			continue;
		const steps = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(text, candidate);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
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

}),

38205:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$$: () => ( bytesOf),
$6: () => ( textAt),
VI: () => ( Vocabulary),
Yr: () => ( hashed)
});
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const fewestPlaces = 1 << 12;
let scratch = new Uint8Array(1 << 16);
function bytesOf(text) {
	if (scratch.length <= text.length * 3)
		scratch = new Uint8Array(text.length * 3 + 1);
	const { written } = encoder.encodeInto(text, scratch);
	scratch[written] = 32;
	return scratch.subarray(0, written + 1);
}
function textAt(bytes, start, end) {
	return decoder.decode(bytes.subarray(start, end));
}
function hashed(hash, byte) {
	return Math.imul(hash ^ byte, 0x01000193);
}
class Vocabulary {
	size = 0;
	#spellings = new Uint8Array(1 << 16);
	#starts = new Int32Array(fewestPlaces);
	#places = new Int32Array(fewestPlaces);
	numberOf(bytes, start, end, hash) {
		const places = this.#places;
		const spellings = this.#spellings;
		for (let place = hash ^ (hash >>> 15);; place++) {
			place &= places.length - 1;
			const number = places[place] - 1;
			if (number === -1)
				return this.#add(bytes, start, end, place);
			let at = this.#starts[number];
			let index = start;
			for (; index < end && spellings[at] === bytes[index]; index++)
				at++;
			if (index === end && spellings[at] === 32)
				return number;
		}
	}
	numbersOf(text) {
		return this.#numbersIn(bytesOf(text));
	}
	toString() {
		return textAt(this.#spellings, 0, Math.max(0, this.#starts[this.size] - 1));
	}
	clear() {
		this.size = 0;
		if (this.#places.length > fewestPlaces)
			this.#places = new Int32Array(fewestPlaces);
		else
			this.#places.fill(0);
	}
	#numbersIn(bytes) {
		const numbers = [];
		for (let index = 0, start = 0, hash = 0; index < bytes.length; index++) {
			if (bytes[index] !== 32)
				hash = hashed(hash, bytes[index]);
			else {
				if (index > start)
					numbers.push(this.numberOf(bytes, start, index, hash));
				start = index + 1;
				hash = 0;
			}
		}
		return numbers;
	}
	#add(bytes, start, end, place) {
		const number = this.size++;
		let at = this.#starts[number];
		if (this.#spellings.length <= at + end - start)
			this.#spellings = larger(this.#spellings);
		for (let index = start; index < end; index++)
			this.#spellings[at++] = bytes[index];
		this.#spellings[at] = 32;
		this.#starts[this.size] = at + 1;
		this.#places[place] = this.size;
		if (this.size * 2 > this.#places.length)
			this.#grow();
		return number;
	}
	#grow() {
		const all = this.#spellings.slice(0, this.#starts[this.size]);
		this.#places = new Int32Array(this.#places.length * 4);
		this.#starts = new Int32Array(this.#places.length);
		this.size = 0;
		this.#numbersIn(all);
	}
}
function larger(bytes) {
	const copy = new Uint8Array(bytes.length * 4);
	copy.set(bytes);
	return copy;
}

}),

50056:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( readWords)
});
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;
const letters = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return byte > 127 ? 1 : /[a-z\d]/i.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const vocabulary = new _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
function readWords(text) {
	const odd = [];
	vocabulary.clear();
	const plain = readPlainWords((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$$)(text), odd);
	if (odd.length === 0)
		return { terms: vocabulary.toString(), words: plain, characters: 0 };
	let words = plain;
	let characters = 0;
	const folded = fold(odd.join(' '));
	const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
		const signs = [...word];
		if (run)
			characters += signs.length;
		else
			words++;
		return run
			? signs.map((sign, index) => sign + (signs[index + 1] ?? '')).join(' ')
			: signs.slice(0, longestTerm).join('');
	});
	vocabulary.numbersOf(others.join(' '));
	return { terms: vocabulary.toString(), words, characters };
}
const plainLetters = new Map('øo łl đd ðd ħh ŧt ŋn ıi ŀl ƒf əe ɛe ɔo ɓb ɗd ƙk ßss æae œoe þth ςσ ґг ךכ םמ ןנ ףפ ץצ ٱا ةه ىي یي کك'
	.split(' ')
	.map((pair) => [pair[0], pair.slice(1)]));
const variants = new RegExp(`[${[...plainLetters.keys()].join('')}]`, 'g');
const optionalMarks = /(?=\p{M})(?:[\u0300-\u08ff]|[\u1ab0-\u1dff]|[\u20d0-\u20ff]|[\ufe00-\ufe2f])|\u093c|\u09bc|\u0a3c|\u0640|\u00ad/gu;
function fold(text) {
	return text
		.normalize('NFKD')
		.toLowerCase()
		.replace(optionalMarks, '')
		.normalize('NFC')
		.replace(variants, (letter) => plainLetters.get(letter))
		.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
		.replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}
function readPlainWords(bytes, odd) {
	let count = 0;
	for (let index = 0, start = 0, hash = 0, isPlain = true; index < bytes.length; index++) {
		const letter = letters[bytes[index]];
		if (letter > 1) {
			bytes[index] = letter;
			hash = (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .Yr)(hash, letter);
		}
		else if (letter === 1 && !isMarkAt(bytes, index))
			isPlain = false;
		else {
			if (!isPlain || index - start > longestTerm)
				odd.push((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(bytes, start, index));
			else if (index > start) {
				vocabulary.numberOf(bytes, start, index, hash);
				count++;
			}
			index += 2 * letter;
			start = index + 1;
			hash = 0;
			isPlain = true;
		}
	}
	return count;
}
function isMarkAt(bytes, index) {
	return bytes[index] === 0xe2 && bytes[index + 1] === 0x80;
}

}),

95269:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( settled)
});
async function settled(answer) {
	let giveUp = () => { };
	const stalled = new Promise((_, reject) => {
		giveUp = () => void setImmediate(() => reject(new Error('It gave a promise that never settles.')));
	});
	process.once('beforeExit', giveUp);
	try {
		return await Promise.race([answer, stalled]);
	}
	finally {
		process.off('beforeExit', giveUp);
	}
}

}),

25708:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( placeOf)
});
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29087);

function placeOf(entry, ...fields) {
	const position = fields.map((field) => entry.places[field]).find(Boolean) ?? _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ .N;
	return { file: entry.file.source, line: position.line, column: position.column };
}

})

};
