export const id = 5082;
export const ids = [5082];
export const modules = {

65082:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  diffWords: () => ( diffWords)
});

;
// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
	diff(oldStr, newStr,
	options = {}) {
		let callback;
		if (typeof options === 'function') {
			callback = options;
			options = {};
		}
		else if ('callback' in options) {
			callback = options.callback;
		}
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function () { callback(value); }, 0);
				return undefined;
			}
			else {
				return value;
			}
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) {
			maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		}
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{ oldPos: -1, lastComponent: undefined }];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
			return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		}
		let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) {
					bestPath[diagonalPath - 1] = undefined;
				}
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = undefined;
					continue;
				}
				if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
					basePath = this.addToPath(addPath, true, false, 0, options);
				}
				else {
					basePath = this.addToPath(removePath, false, true, 1, options);
				}
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
					return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				}
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) {
						maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					}
					if (newPos + 1 >= newLen) {
						minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
					}
				}
			}
			editLength++;
		};
		if (callback) {
			(function exec() {
				setTimeout(function () {
					if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
						return callback(undefined);
					}
					if (!execEditLength()) {
						exec();
					}
				}, 0);
			}());
		}
		else {
			while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
				const ret = execEditLength();
				if (ret) {
					return ret;
				}
			}
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
			return {
				oldPos: path.oldPos + oldPosInc,
				lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
			};
		}
		else {
			return {
				oldPos: path.oldPos + oldPosInc,
				lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
			};
		}
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) {
				basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
			}
		}
		if (commonCount && !options.oneChangePerToken) {
			basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
		}
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) {
			return options.comparator(left, right);
		}
		else {
			return left === right
				|| (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
		}
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) {
			if (array[i]) {
				ret.push(array[i]);
			}
		}
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join('');
	}
	postProcess(changeObjects,
	options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function (value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				}
				else {
					component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				}
				newPos += component.count;
				if (!component.added) {
					oldPos += component.count;
				}
			}
			else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
}

;

// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js
class ArrayDiff extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/esm/index.js + 23 modules
var esm = __webpack_require__(85397);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/preview/markup.ts
var markup = __webpack_require__(51714);
;

// CONCATENATED MODULE: ./src/preview/blocks.ts
const kinds = /^(h[1-6]|pre|li|tr|blockquote)$/;
const breaking = /^(p|div|ul|ol|dl|dt|dd|table|caption|figure|figcaption|details|summary|section|aside|nav|hr)$/;
const media = new Map(Object.entries({ img: 'Picture', video: 'Video', audio: 'Audio', iframe: 'Embedded page' }));
const emphases = new Map(Object.entries({
	a: 'u',
	b: 'b',
	strong: 'b',
	i: 'i',
	em: 'i',
	code: 'code',
	del: 's',
	s: 's',
	sub: 'sub',
	sup: 'sup',
}));
const unspaced = String.raw `\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const wordPattern = new RegExp(String.raw `\s+|(?:(?![${unspaced}])[\p{L}\p{N}]\p{M}*)+|.\p{M}*`, 'gsu');
function readBlocks(html) {
	const blocks = [];
	let current;
	let space = '';
	const add = (kind, markup, isQuiet) => {
		if (!current)
			blocks.push((current = { kind, words: [] }));
		const gap = current.words.length > 0 ? space : ' ';
		current.words.push({ key: gap + markup, html: markup, space, isQuiet });
		space = '';
	};
	const visit = (node, kind, tags) => {
		if (esm .ED.isText(node)) {
			for (const [word] of node.data.matchAll(wordPattern)) {
				if (word.trim() === '')
					space = kind === 'pre' ? space + word : ' ';
				else
					add(kind, tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, (0,markup .e)(word)));
			}
		}
		if (!esm .ED.isTag(node))
			return;
		const { name, attribs, children } = node;
		const whole = wholeOf(node);
		if (whole)
			return add(kind, whole);
		const isBlock = kinds.test(name) || breaking.test(name);
		if (isBlock)
			[current, space] = [undefined, ''];
		if (name === 'br')
			space = kind === 'pre' ? `${space}\n` : ' ';
		if ((name === 'td' || name === 'th') && current)
			add(kind, ' <small>|</small> ');
		const tag = kind === 'pre' ? undefined : emphases.get(name);
		const inner = tag && !tags.includes(tag) ? [...tags, tag] : tags;
		for (const child of children)
			visit(child, kinds.test(name) ? name : kind, inner);
		if (name === 'a' && attribs.href)
			add(kind, ` <small>(${(0,markup .e)(attribs.href)})</small>`, true);
		if (isBlock)
			[current, space] = [undefined, ''];
	};
	for (const node of (0,esm .Tp)(html).children)
		visit(node, 'p', []);
	return blocks;
}
function wholeOf(element) {
	const { name, attribs } = element;
	if (name === 'math' || name === 'svg')
		return esm .ED.getOuterHTML(element);
	if (name === 'input' && attribs.type === 'checkbox')
		return 'checked' in attribs ? '☑' : '☐';
	if (!media.has(name))
		return undefined;
	const file = (0,address .q0)(attribs.src?.startsWith('data:') ? '' : (attribs.src ?? '').replace(/^.*\/(?=.)/, ''));
	return `<small>[${media.get(name)}: ${(0,markup .e)([file, attribs.alt].filter(Boolean).join(', '))}]</small>`;
}

;

// CONCATENATED MODULE: ./src/preview/word-diff.ts
const mostEdits = 2000;
function diffWords(before, after) {
	const keyOf = ({ kind, words }) => `${kind} ${words.map(({ key }) => key).join(' ')}`;
	const runs = compare(readBlocks(before), readBlocks(after), keyOf);
	if (runs.every(({ tag }) => !tag))
		return '';
	return runs
		.map(({ tag, items }, index) => {
		const [previous, next] = [runs[index - 1], runs[index + 1]];
		if (!tag)
			return writeUnchanged(items, previous ? 1 : 0, next ? 1 : 0);
		if (tag === 'del')
			return next?.tag === 'ins' ? '' : writeChanged(items, []);
		return writeChanged(previous?.tag === 'del' ? previous.items : [], items);
	})
		.join('');
}
function compare(before, after, keyOf) {
	const parts = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: mostEdits }) ?? [
		{ removed: true, added: false, count: before.length },
		{ removed: false, added: true, count: after.length },
	];
	let [inBefore, inAfter] = [0, 0];
	return parts.map(({ added, removed, count }) => {
		const items = removed ? before.slice(inBefore, inBefore + count) : after.slice(inAfter, inAfter + count);
		if (!added)
			inBefore += count;
		if (!removed)
			inAfter += count;
		return { tag: removed ? 'del' : added ? 'ins' : undefined, items };
	});
}
function writeUnchanged(blocks, first, last) {
	const write = (some) => some.map(({ kind, words }) => `<div class="${kind}" dir="auto">${writeWords(words)}</div>`).join('');
	const skipped = blocks.length - first - last;
	if (skipped < 2)
		return write(blocks);
	const gap = `<p class="gap">${(0,report_text .p)(skipped, 'unchanged paragraph')}</p>`;
	return write(blocks.slice(0, first)) + gap + write(blocks.slice(first + skipped));
}
function writeChanged(before, after) {
	const flatten = (blocks) => blocks.flatMap(({ kind, words }) => [kind, ...words]);
	const keyOf = (item) => (typeof item === 'string' ? `\n${item}` : item.key);
	const lines = [];
	for (const { tag, items } of compare(flatten(before), flatten(after), keyOf)) {
		let words = [];
		const flush = () => {
			if (words.length > 0)
				lines.at(-1).html += writeWords(words, tag);
			words = [];
		};
		for (const item of items) {
			if (typeof item === 'string') {
				flush();
				lines.push({ kind: item, html: '' });
			}
			else {
				words.push(item);
			}
		}
		flush();
		if (tag && typeof items.at(-1) === 'string')
			lines.at(-1).html += `<${tag}>¶</${tag}> `;
	}
	return lines.map(({ kind, html }) => html && `<div class="${kind} changed" dir="auto">${html}</div>`).join('');
}
function writeWords(words, tag) {
	const shown = words.filter(({ isQuiet }) => tag ?? !isQuiet);
	const html = shown
		.map((word, index) => (index > 0 ? word.space : '') + word.html)
		.join('')
		.replace(/<\/(u|b|i|s|code)>( ?)<\1>/g, '$2');
	return (shown[0]?.space ?? '') + (tag ? `<${tag}>${html}</${tag}>` : html);
}

})

};
