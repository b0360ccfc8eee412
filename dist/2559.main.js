export const id = 2559;
export const ids = [2559,7797,4940];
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

24019:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
_M: () => ( longestWebpSide),
mf: () => ( pictures),
pl: () => ( pictureDefaults)
});
var _formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71265);
var _formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);

const pictureDefaults = { sizes: true, widths: [480, 960, 1600] };
const longestWebpSide = 16_383;
const width = (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .S)((0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .rD)(1), `a width of at most ${longestWebpSide} pixels`, (pixels, wrong) => pixels <= longestWebpSide ? pixels : wrong('WebP holds no wider picture. Few screens need more than 2400.'));
const widths = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .c3)(width, 'one width or a list');
const risingWidths = {
	...widths,
	read(tree, reading) {
		if (tree.kind === 'list' && tree.items.length === 0) {
			const hint = 'Give a width such as 960. To have no sizes, write `sizes: false`.';
			reading.report({ offset: tree.offset, message: `"${reading.key}" is an empty list.`, hint });
		}
		const typed = [...new Set(widths.read(tree, reading))];
		return typed.length > 0 ? typed.sort((a, b) => a - b) : undefined;
	},
};
const pictures = (0,_formats_collections_js__WEBPACK_IMPORTED_MODULE_0__ .zv)({
	sizes: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .zM, 'Whether pictures get smaller WebP copies.'),
	widths: (0,_formats_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .WY)(risingWidths, 'The widths of those copies, in pixels.'),
});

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

6461:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$S: () => ( workFolderName),
eA: () => ( cardsFolder),
k: () => ( picturesFolder),
xD: () => ( recordName)
});
const recordName = '.md-publish-files';
const workFolderName = /^\.(.*)\.md-publish-(\d+)-[a-z\d]{6}$/i;
const picturesFolder = 'assets/md-publish/pictures/';
const cardsFolder = 'assets/md-publish/cards/';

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

71265:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Mc: () => ( entriesOf),
Yq: () => ( choice),
c3: () => ( listOf),
zv: () => ( recordOf)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18604);
var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80366);
var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26072);

const mapHint = 'Write each as `key: value` on an indented line of its own.';
function listOf(item, expects = 'a list') {
	return {
		expects,
		schema: { anyOf: [{ type: 'array', items: item.schema }, item.schema] },
		read: (tree, reading) => (tree.kind === 'list' ? tree.items : [tree])
			.map((each) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wK)(item, each, reading))
			.filter((value) => value !== undefined),
	};
}
function entriesOf(key, value, whenEmpty) {
	const values = whenEmpty === undefined ? value.schema : { anyOf: [value.schema, { type: 'null' }] };
	const entryOf = (pair, reading) => {
		const name = key.read({ kind: 'scalar', offset: pair.offset, text: pair.key, value: pair.key }, reading);
		const inner = below(reading, pair.key);
		const read = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(pair.value)
			? (whenEmpty ?? (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(pair.value, inner, value.expects, 'Give it a value, or remove the line.'))
			: value.read(pair.value, inner);
		return name === undefined || read === undefined ? [] : [[name, read]];
	};
	return {
		expects: 'a map',
		schema: {
			type: 'object',
			additionalProperties: values,
			...('enum' in key.schema && { propertyNames: key.schema }),
		},
		read: (tree, reading) => tree.kind === 'map'
			? tree.pairs.flatMap((pair) => entryOf(pair, reading))
			: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(tree, reading, 'a set of keys and values', mapHint),
	};
}
function recordOf(shapes, { required = [], mistaken = {} } = {}) {
	const properties = new Map(Object.keys(shapes).map((property) => [kebabCase(property), property]));
	const keys = Object.fromEntries([...properties].map(([key, property]) => [key, shapes[property]]));
	function read(tree, reading) {
		if (tree.kind !== 'map')
			return (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .TR)(tree, reading, 'a set of keys and values', mapHint);
		const record = {};
		let isSound = true;
		for (const pair of tree.pairs) {
			const property = properties.get(pair.key);
			if (property === undefined)
				reportUnknown(pair, keys, mistaken, reading);
			const value = property && (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__ .wK)(keys[pair.key], pair.value, below(reading, pair.key));
			if (property && value !== undefined)
				record[property] = value;
			else if (!property || !(0,_tree_js__WEBPACK_IMPORTED_MODULE_2__ .Im)(pair.value))
				isSound = false;
		}
		const missing = required.find((property) => record[property] === undefined);
		if (missing === undefined)
			return record;
		const message = `This part of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key)} has no "${kebabCase(missing)}".`;
		const hint = `Give it ${required.map(kebabCase).join(' and ')}.`;
		if (isSound)
			reading.report({ offset: tree.offset, message, hint });
		return undefined;
	}
	const schemas = Object.entries(keys).map(([key, { schema }]) => [key, schema]);
	const schema = { type: 'object', properties: Object.fromEntries(schemas), additionalProperties: false };
	return {
		expects: 'a map',
		schema: required.length > 0 ? { ...schema, required: required.map(kebabCase) } : schema,
		keys,
		read,
	};
}
function choice(expects, ways, pick) {
	return {
		expects,
		schema: { anyOf: ways.map(({ schema }) => schema) },
		read: (tree, reading) => pick(tree).read(tree, reading),
	};
}
function kebabCase(property) {
	return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
function below({ key, report }, child) {
	return { key: key ? `${key}.${child}` : child, report };
}
function reportUnknown({ key, offset }, keys, mistaken, reading) {
	const fold = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
	const names = Object.keys(keys);
	const typed = fold(key);
	const close = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(typed, names.map(fold), typed.length > 5 ? 2 : 1);
	const meant = Object.hasOwn(mistaken, typed) ? mistaken[typed] : names.find((name) => fold(name) === close);
	const parent = names.find((name) => Object.hasOwn(keys[name].keys ?? {}, key));
	let hint = names.length > 12 ? 'Remove it. Values of your own for templates go under "params".' : `Use ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .gP)(names)}.`;
	if (parent)
		hint = `Indent it under "${parent}".`;
	else if (meant)
		hint = `Did you mean "${meant}"?`;
	reading.report({
		offset,
		message: `${reading.key ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(reading.key) : 'The config'} has no key ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__ .hD)(key)}.`,
		hint,
	});
}

}),

18604:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D: () => ( truthOf),
Qq: () => ( text),
S: () => ( refined),
TR: () => ( refuse),
WY: () => ( described),
jf: () => ( checkCut),
rD: () => ( wholeNumber),
wK: () => ( readValue),
yL: () => ( oneOf),
zM: () => ( boolean)
});
var _diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4962);
var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80366);
var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26072);

function readValue(shape, tree, reading) {
	if (!(0,_tree_js__WEBPACK_IMPORTED_MODULE_1__ .Im)(tree))
		return shape.read(tree, reading);
	if (shape.schema.type !== 'boolean' && shape.schema.type !== 'integer')
		checkCut(tree, reading);
	return undefined;
}
function refuse(tree, { key, report }, expects, hint) {
	report({ offset: tree.offset, message: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} must be ${expects}, but it is ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .q0)(tree)}.`, hint });
	return undefined;
}
const text = {
	expects: 'text',
	schema: { type: ['string', 'number', 'boolean'] },
	read(tree, reading) {
		if (tree.kind !== 'scalar') {
			return refuse(tree, reading, 'text', 'Give one value, in quotes if it has a colon or starts with a bracket.');
		}
		checkCut(tree, reading);
		return tree.text.trim();
	},
};
const truthWords = new Map([
	...['true', 'yes', 'on', 'y', '1'].map((word) => [word, true]),
	...['false', 'no', 'off', 'n', '0'].map((word) => [word, false]),
]);
function truthOf(tree) {
	return tree.kind === 'scalar' ? truthWords.get(tree.text.trim().toLowerCase()) : undefined;
}
const boolean = {
	expects: 'true or false',
	schema: { type: 'boolean' },
	read: (tree, reading) => truthOf(tree) ?? refuse(tree, reading, 'true or false', 'Write true or false.'),
};
function wholeNumber(least) {
	const expects = `a whole number from ${least} up`;
	return {
		expects,
		schema: { type: 'integer', minimum: least },
		read(tree, reading) {
			const number = tree.kind !== 'scalar' ? NaN : Number(typeof tree.value === 'number' ? tree.value : tree.text);
			if (Number.isSafeInteger(number) && number >= least)
				return number;
			return refuse(tree, reading, expects, 'Write it in digits, such as 10.');
		},
	};
}
function oneOf(...words) {
	const expects = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .gP)(words);
	return {
		expects,
		schema: { enum: words },
		read(tree, reading) {
			const typed = tree.kind === 'scalar' ? tree.text.trim().toLowerCase() : '';
			const word = words.find((each) => each === typed);
			if (word)
				return word;
			const meant = (0,_diagnostics_suggest_js__WEBPACK_IMPORTED_MODULE_0__ .r)(typed, words, typed.length > 4 ? 2 : 1);
			return refuse(tree, reading, expects, meant ? `Did you mean "${meant}"?` : `Write ${expects}.`);
		},
	};
}
function refined(shape, expects, convert) {
	return {
		...shape,
		expects,
		read(tree, reading) {
			const value = shape.read(tree, reading);
			return value === undefined ? undefined : convert(value, (hint) => refuse(tree, reading, expects, hint));
		},
	};
}
function described(shape, description) {
	return { ...shape, schema: { description, ...shape.schema } };
}
function checkCut({ comment, text: kept }, { key, report }) {
	if (!comment || !/^#([^\s#]| \d)/.test(comment.text))
		return;
	report({
		code: 'cut-value',
		offset: comment.offset,
		message: `YAML takes ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(comment.text)} for a comment, so ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(key)} is ${kept ? `only ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .hD)(kept)}` : 'empty'}.`,
		hint: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__ .rd)('Put the value in quotes', `${key.split('.').at(-1)}: ${JSON.stringify(`${kept} ${comment.text}`.trim())}`),
	});
}

}),

80366:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GG: () => ( childOf),
Im: () => ( isEmpty),
V1: () => ( nothingAt),
g7: () => ( treeOf),
h5: () => ( figuresOf),
o_: () => ( jsonOf),
qu: () => ( dataOf)
});
function nothingAt(offset) {
	return { kind: 'scalar', offset, text: '', value: null };
}
function treeOf(value, offset = 0) {
	if (Array.isArray(value))
		return { kind: 'list', offset, items: value.map((item) => treeOf(item, offset)) };
	if (value === null || value === undefined)
		return nothingAt(offset);
	if (typeof value === 'object') {
		const given = Object.entries(value).filter(([, item]) => item !== undefined);
		return { kind: 'map', offset, pairs: given.map(([key, item]) => ({ key, offset, value: treeOf(item, offset) })) };
	}
	const scalar = value;
	return { kind: 'scalar', offset, text: String(scalar), value: scalar };
}
function isEmpty(tree) {
	return tree.kind === 'scalar' && (tree.value === null || tree.text.trim() === '');
}
function childOf(tree, key) {
	return tree.kind === 'map' ? tree.pairs.find((pair) => pair.key === key)?.value : undefined;
}
function dataOf(tree) {
	return convert(tree, asTyped);
}
function figuresOf(tree, keyOrder) {
	const isDecimal = ({ text, value }) => Number.isFinite(value) && /^[-+]?(0|[1-9]\d*)?[.e]/i.test(text);
	const leaf = (scalar) => (isDecimal(scalar) ? scalar.value : asTyped(scalar));
	return convert(tree, leaf, keyOrder === 'written' ? inOrder : undefined);
}
function asTyped({ bare, text, value }) {
	const isNumber = String(value) === text || (/e[-+]/i.test(text) && Number.isFinite(value));
	return bare && typeof value === 'number' && !isNumber ? text : value;
}
function inOrder(entries) {
	const mapping = Object.fromEntries(entries);
	const keys = entries.map(([key]) => key);
	if (Object.keys(mapping).every((key, index) => key === keys[index]))
		return mapping;
	return new Proxy(mapping, { ownKeys: (target) => [...new Set([...keys, ...Reflect.ownKeys(target)])] });
}
function jsonOf(tree) {
	return convert(tree, ({ value }) => value);
}
function convert(tree, leaf, gather = Object.fromEntries) {
	if (tree.kind === 'scalar')
		return leaf(tree);
	if (tree.kind === 'list')
		return tree.items.map((item) => convert(item, leaf, gather));
	return gather(tree.pairs.map(({ key, value }) => [key, convert(value, leaf, gather)]));
}

}),

26072:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
gP: () => ( either),
hD: () => ( quote),
m$: () => ( repeatedKey),
mh: () => ( lineAt),
q0: () => ( describe),
rd: () => ( correction)
});
function quote(text) {
	return `"${shorten(text, 60)}"`;
}
function correction(advice, line) {
	return line.length > 300 ? `${advice}.` : `${advice}: ${line}`;
}
function either(words) {
	const shown = words.length > 12 ? [...words.slice(0, 10), `${words.length - 10} more`] : words;
	return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}
function describe(tree) {
	if (tree.kind === 'scalar')
		return tree.value === null ? 'empty' : quote(tree.text);
	return tree.kind === 'list' ? 'a list' : 'a set of keys and values';
}
function repeatedKey({ key, offset }) {
	return { offset, message: `The key ${quote(key)} is given twice.`, hint: 'Remove one of the two, or merge them.' };
}
function lineAt(text, offset) {
	const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
	const next = text.indexOf('\n', offset);
	const end = next === -1 ? text.length : next;
	return { start, end, text: text.slice(start, end) };
}
function shorten(text, longest) {
	const cut = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text;
	return cut.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

}),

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
