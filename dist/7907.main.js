export const id = 7907;
export const ids = [7907];
export const modules = {

41397:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Ay: () => ( esm)
});

;
// CONCATENATED MODULE: ./node_modules/@ungap/structured-clone/esm/types.js
const VOID = -1;
const PRIMITIVE = 0;
const ARRAY = 1;
const OBJECT = 2;
const DATE = 3;
const REGEXP = 4;
const MAP = 5;
const SET = 6;
const ERROR = 7;
const BIGINT = 8;

;

// CONCATENATED MODULE: ./node_modules/@ungap/structured-clone/esm/deserialize.js
const { defineProperty } = Object;
const env = typeof self === 'object' ? self : globalThis;

const guard = (name, init) => {
  switch (name) {
	case 'Function':
	case 'SharedWorker':
	case 'Worker':
	case 'eval':
	case 'setInterval':
	case 'setTimeout':
	  throw new TypeError('unable to deserialize ' + name);
  }
  return new env[name](init);
};

const deserializer = ($, _) => {
  const as = (out, index) => {
	$.set(index, out);
	return out;
  };

  const unpair = index => {
	if ($.has(index))
	  return $.get(index);

	const [type, value] = _[index];
	switch (type) {
	  case PRIMITIVE:
	  case VOID:
		return as(value, index);
	  case ARRAY: {
		const arr = as([], index);
		for (const index of value)
		  arr.push(unpair(index));
		return arr;
	  }
	  case OBJECT: {
		const object = as({}, index);
		for (const [key, index] of value) {
		  const k = unpair(key), value = unpair(index);
		  if (k === '__proto__') defineProperty(object, k, {
			value,
			configurable: true,
			enumerable: true,
			writable: true
		  });
		  else object[k] = value;
		}
		return object;
	  }
	  case DATE:
		return as(new Date(value), index);
	  case REGEXP: {
		const {source, flags} = value;
		return as(new RegExp(source, flags), index);
	  }
	  case MAP: {
		const map = as(new Map, index);
		for (const [key, index] of value)
		  map.set(unpair(key), unpair(index));
		return map;
	  }
	  case SET: {
		const set = as(new Set, index);
		for (const index of value)
		  set.add(unpair(index));
		return set;
	  }
	  case ERROR: {
		const {name, message} = value;
		return as(
		  typeof env[name] === 'function' ?
			guard(name, message) :
			new Error(message),
		  index
		);
	  }
	  case BIGINT:
		return as(BigInt(value), index);
	  case 'BigInt':
		return as(Object(BigInt(value)), index);
	  case 'ArrayBuffer':
		return as(new Uint8Array(value).buffer, value);
	  case 'DataView': {
		const { buffer } = new Uint8Array(value);
		return as(new DataView(buffer), value);
	  }
	  case '-0': return -0;
	}
	return as(guard(type, value), index);
  };

  return unpair;
};

const deserialize = serialized => deserializer(new Map, serialized)(0);

;

// CONCATENATED MODULE: ./node_modules/@ungap/structured-clone/esm/serialize.js
const EMPTY = '';

const {toString: serialize_toString} = {};
const {keys, is} = Object;

const typeOf = value => {
  const type = typeof value;
  if (type !== 'object' || !value)
	return [PRIMITIVE, type];

  const asString = serialize_toString.call(value).slice(8, -1);
  switch (asString) {
	case 'Array':
	  return [ARRAY, EMPTY];
	case 'Object':
	  return [OBJECT, EMPTY];
	case 'Date':
	  return [DATE, EMPTY];
	case 'RegExp':
	  return [REGEXP, EMPTY];
	case 'Map':
	  return [MAP, EMPTY];
	case 'Set':
	  return [SET, EMPTY];
	case 'DataView':
	  return [ARRAY, asString];
  }

  if (asString.includes('Array'))
	return [ARRAY, asString];

  if (value instanceof Error)
	return [ERROR, value.name || 'Error'];

  return [OBJECT, asString];
};

const shouldSkip = ([TYPE, type]) => (
  TYPE === PRIMITIVE &&
  (type === 'function' || type === 'symbol')
);

const serializer = (strict, json, $, _) => {

  const as = (out, value) => {
	const index = _.push(out) - 1;
	$.set(value, index);
	return index;
  };

  const pair = value => {
	if ($.has(value))
	  return $.get(value);

	let [TYPE, type] = typeOf(value);
	switch (TYPE) {
	  case PRIMITIVE: {
		let entry = value;
		switch (type) {
		  case 'bigint':
			TYPE = BIGINT;
			entry = value.toString();
			break;
		  case 'number':
			if (!value && is(value, -0))
			  return _.push(['-0']) - 1;
			break;
		  case 'function':
		  case 'symbol':
			if (strict)
			  throw new TypeError('unable to serialize ' + type);
			entry = null;
			break;
		  case 'undefined':
			return as([VOID], value);
		}
		return as([TYPE, entry], value);
	  }
	  case ARRAY: {
		if (type) {
		  let spread = value;
		  if (type === 'DataView') {
			spread = new Uint8Array(value.buffer);
		  }
		  else if (type === 'ArrayBuffer') {
			spread = new Uint8Array(value);
		  }
		  return as([type, [...spread]], value);
		}

		const arr = [];
		const index = as([TYPE, arr], value);
		for (const entry of value)
		  arr.push(pair(entry));
		return index;
	  }
	  case OBJECT: {
		if (type) {
		  switch (type) {
			case 'BigInt':
			  return as([type, value.toString()], value);
			case 'Boolean':
			case 'Number':
			case 'String':
			  return as([type, value.valueOf()], value);
		  }
		}

		if (json && ('toJSON' in value))
		  return pair(value.toJSON());

		const entries = [];
		const index = as([TYPE, entries], value);
		for (const key of keys(value)) {
		  if (strict || !shouldSkip(typeOf(value[key])))
			entries.push([pair(key), pair(value[key])]);
		}
		return index;
	  }
	  case DATE:
		return as([TYPE, isNaN(value.getTime()) ? EMPTY : value.toISOString()], value);
	  case REGEXP: {
		const {source, flags} = value;
		return as([TYPE, {source, flags}], value);
	  }
	  case MAP: {
		const entries = [];
		const index = as([TYPE, entries], value);
		for (const [key, entry] of value) {
		  if (strict || !(shouldSkip(typeOf(key)) || shouldSkip(typeOf(entry))))
			entries.push([pair(key), pair(entry)]);
		}
		return index;
	  }
	  case SET: {
		const entries = [];
		const index = as([TYPE, entries], value);
		for (const entry of value) {
		  if (strict || !shouldSkip(typeOf(entry)))
			entries.push(pair(entry));
		}
		return index;
	  }
	}

	const {message} = value;
	return as([TYPE, {name: type, message}], value);
  };

  return pair;
};

 const serialize = (value, {json, lossy} = {}) => {
  const _ = [];
  return serializer(!(json || lossy), !!json, new Map, _)(value), _;
};

;

// CONCATENATED MODULE: ./node_modules/@ungap/structured-clone/esm/index.js
const esm = (typeof structuredClone === "function" ?
  (any, options) => (
	options && ('json' in options || 'lossy' in options) ?
	  deserialize(serialize(any, options)) : structuredClone(any)
  ) :
  (any, options) => deserialize(serialize(any, options)));

}),

39644:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  Y: () => ( handlers)
});

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/blockquote.js
function blockquote(state, node) {
  const result = {
	type: 'element',
	tagName: 'blockquote',
	properties: {},
	children: state.wrap(state.all(node), true)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/break.js
function hardBreak(state, node) {
  const result = {type: 'element', tagName: 'br', properties: {}, children: []}
  state.patch(node, result)
  return [state.applyData(node, result), {type: 'text', value: '\n'}]
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/code.js
function code(state, node) {
  const value = node.value ? node.value + '\n' : ''
  const properties = {}
  const language = node.lang ? node.lang.split(/\s+/) : []

  if (language.length > 0) {
	properties.className = ['language-' + language[0]]
  }

  let result = {
	type: 'element',
	tagName: 'code',
	properties,
	children: [{type: 'text', value}]
  }

  if (node.meta) {
	result.data = {meta: node.meta}
  }

  state.patch(node, result)
  result = state.applyData(node, result)

  result = {type: 'element', tagName: 'pre', properties: {}, children: [result]}
  state.patch(node, result)
  return result
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/delete.js
function strikethrough(state, node) {
  const result = {
	type: 'element',
	tagName: 'del',
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/emphasis.js
function emphasis(state, node) {
  const result = {
	type: 'element',
	tagName: 'em',
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

// EXTERNAL MODULE: ./node_modules/micromark-util-sanitize-uri/index.js
var micromark_util_sanitize_uri = __webpack_require__(26402);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/footnote-reference.js
function footnoteReference(state, node) {
  const clobberPrefix =
	typeof state.options.clobberPrefix === 'string'
	  ? state.options.clobberPrefix
	  : 'user-content-'
  const id = String(node.identifier).toUpperCase()
  const safeId = (0,micromark_util_sanitize_uri .e)(id.toLowerCase())
  const index = state.footnoteOrder.indexOf(id)
  let counter

  let reuseCounter = state.footnoteCounts.get(id)

  if (reuseCounter === undefined) {
	reuseCounter = 0
	state.footnoteOrder.push(id)
	counter = state.footnoteOrder.length
  } else {
	counter = index + 1
  }

  reuseCounter += 1
  state.footnoteCounts.set(id, reuseCounter)

  const link = {
	type: 'element',
	tagName: 'a',
	properties: {
	  href: '#' + clobberPrefix + 'fn-' + safeId,
	  id:
		clobberPrefix +
		'fnref-' +
		safeId +
		(reuseCounter > 1 ? '-' + reuseCounter : ''),
	  dataFootnoteRef: true,
	  ariaDescribedBy: ['footnote-label']
	},
	children: [{type: 'text', value: String(counter)}]
  }
  state.patch(node, link)

  const sup = {
	type: 'element',
	tagName: 'sup',
	properties: {},
	children: [link]
  }
  state.patch(node, sup)
  return state.applyData(node, sup)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/heading.js
function heading(state, node) {
  const result = {
	type: 'element',
	tagName: 'h' + node.depth,
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/html.js
function html(state, node) {
  if (state.options.allowDangerousHtml) {
	const result = {type: 'raw', value: node.value}
	state.patch(node, result)
	return state.applyData(node, result)
  }

  return undefined
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/revert.js
function revert(state, node) {
  const subtype = node.referenceType
  let suffix = ']'

  if (subtype === 'collapsed') {
	suffix += '[]'
  } else if (subtype === 'full') {
	suffix += '[' + (node.label || node.identifier) + ']'
  }

  if (node.type === 'imageReference') {
	return [{type: 'text', value: '![' + node.alt + suffix}]
  }

  const contents = state.all(node)
  const head = contents[0]

  if (head && head.type === 'text') {
	head.value = '[' + head.value
  } else {
	contents.unshift({type: 'text', value: '['})
  }

  const tail = contents[contents.length - 1]

  if (tail && tail.type === 'text') {
	tail.value += suffix
  } else {
	contents.push({type: 'text', value: suffix})
  }

  return contents
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/image-reference.js
function imageReference(state, node) {
  const id = String(node.identifier).toUpperCase()
  const definition = state.definitionById.get(id)

  if (!definition) {
	return revert(state, node)
  }

  const properties = {src: (0,micromark_util_sanitize_uri .e)(definition.url || '')}

  if (node.alt !== null && node.alt !== undefined) {
	properties.alt = node.alt
  }

  if (definition.title !== null && definition.title !== undefined) {
	properties.title = definition.title
  }

  const result = {type: 'element', tagName: 'img', properties, children: []}
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/image.js
function image_image(state, node) {
  const properties = {src: (0,micromark_util_sanitize_uri .e)(node.url)}

  if (node.alt !== null && node.alt !== undefined) {
	properties.alt = node.alt
  }

  if (node.title !== null && node.title !== undefined) {
	properties.title = node.title
  }

  const result = {type: 'element', tagName: 'img', properties, children: []}
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/inline-code.js
function inlineCode(state, node) {
  const text = {type: 'text', value: node.value.replace(/\r?\n|\r/g, ' ')}
  state.patch(node, text)

  const result = {
	type: 'element',
	tagName: 'code',
	properties: {},
	children: [text]
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/link-reference.js
function linkReference(state, node) {
  const id = String(node.identifier).toUpperCase()
  const definition = state.definitionById.get(id)

  if (!definition) {
	return revert(state, node)
  }

  const properties = {href: (0,micromark_util_sanitize_uri .e)(definition.url || '')}

  if (definition.title !== null && definition.title !== undefined) {
	properties.title = definition.title
  }

  const result = {
	type: 'element',
	tagName: 'a',
	properties,
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/link.js
function link_link(state, node) {
  const properties = {href: (0,micromark_util_sanitize_uri .e)(node.url)}

  if (node.title !== null && node.title !== undefined) {
	properties.title = node.title
  }

  const result = {
	type: 'element',
	tagName: 'a',
	properties,
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/list-item.js
function listItem(state, node, parent) {
  const results = state.all(node)
  const loose = parent ? listLoose(parent) : listItemLoose(node)
  const properties = {}
  const children = []

  if (typeof node.checked === 'boolean') {
	const head = results[0]
	let paragraph

	if (head && head.type === 'element' && head.tagName === 'p') {
	  paragraph = head
	} else {
	  paragraph = {type: 'element', tagName: 'p', properties: {}, children: []}
	  results.unshift(paragraph)
	}

	if (paragraph.children.length > 0) {
	  paragraph.children.unshift({type: 'text', value: ' '})
	}

	paragraph.children.unshift({
	  type: 'element',
	  tagName: 'input',
	  properties: {type: 'checkbox', checked: node.checked, disabled: true},
	  children: []
	})

	properties.className = ['task-list-item']
  }

  let index = -1

  while (++index < results.length) {
	const child = results[index]

	if (
	  loose ||
	  index !== 0 ||
	  child.type !== 'element' ||
	  child.tagName !== 'p'
	) {
	  children.push({type: 'text', value: '\n'})
	}

	if (child.type === 'element' && child.tagName === 'p' && !loose) {
	  children.push(...child.children)
	} else {
	  children.push(child)
	}
  }

  const tail = results[results.length - 1]

  if (tail && (loose || tail.type !== 'element' || tail.tagName !== 'p')) {
	children.push({type: 'text', value: '\n'})
  }

  const result = {type: 'element', tagName: 'li', properties, children}
  state.patch(node, result)
  return state.applyData(node, result)
}

function listLoose(node) {
  let loose = false
  if (node.type === 'list') {
	loose = node.spread || false
	const {children} = node
	let index = -1

	while (!loose && ++index < children.length) {
	  loose = listItemLoose(children[index])
	}
  }

  return loose
}

function listItemLoose(node) {
  const {spread} = node

  return spread === null || spread === undefined
	? node.children.length > 1
	: spread
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/list.js
function list(state, node) {
  const properties = {}
  const results = state.all(node)
  let index = -1

  if (typeof node.start === 'number' && node.start !== 1) {
	properties.start = node.start
  }

  while (++index < results.length) {
	const child = results[index]

	if (
	  child.type === 'element' &&
	  child.tagName === 'li' &&
	  child.properties &&
	  Array.isArray(child.properties.className) &&
	  child.properties.className.includes('task-list-item')
	) {
	  properties.className = ['contains-task-list']
	  break
	}
  }

  const result = {
	type: 'element',
	tagName: node.ordered ? 'ol' : 'ul',
	properties,
	children: state.wrap(results, true)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/paragraph.js
function paragraph(state, node) {
  const result = {
	type: 'element',
	tagName: 'p',
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/root.js
function root(state, node) {
  const result = {type: 'root', children: state.wrap(state.all(node))}
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/strong.js
function strong(state, node) {
  const result = {
	type: 'element',
	tagName: 'strong',
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

// EXTERNAL MODULE: ./node_modules/unist-util-position/lib/index.js
var lib = __webpack_require__(81717);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/table.js
function table(state, node) {
  const rows = state.all(node)
  const firstRow = rows.shift()
  const tableContent = []

  if (firstRow) {
	const head = {
	  type: 'element',
	  tagName: 'thead',
	  properties: {},
	  children: state.wrap([firstRow], true)
	}
	state.patch(node.children[0], head)
	tableContent.push(head)
  }

  if (rows.length > 0) {
	const body = {
	  type: 'element',
	  tagName: 'tbody',
	  properties: {},
	  children: state.wrap(rows, true)
	}

	const start = (0,lib .PW)(node.children[1])
	const end = (0,lib .Y)(node.children[node.children.length - 1])
	if (start && end) body.position = {start, end}
	tableContent.push(body)
  }

  const result = {
	type: 'element',
	tagName: 'table',
	properties: {},
	children: state.wrap(tableContent, true)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/table-row.js
function tableRow(state, node, parent) {
  const siblings = parent ? parent.children : undefined
  const rowIndex = siblings ? siblings.indexOf(node) : 1
  const tagName = rowIndex === 0 ? 'th' : 'td'
  const align = parent && parent.type === 'table' ? parent.align : undefined
  const length = align ? align.length : node.children.length
  let cellIndex = -1
  const cells = []

  while (++cellIndex < length) {
	const cell = node.children[cellIndex]
	const properties = {}
	const alignValue = align ? align[cellIndex] : undefined

	if (alignValue) {
	  properties.align = alignValue
	}

	let result = {type: 'element', tagName, properties, children: []}

	if (cell) {
	  result.children = state.all(cell)
	  state.patch(cell, result)
	  result = state.applyData(cell, result)
	}

	cells.push(result)
  }

  const result = {
	type: 'element',
	tagName: 'tr',
	properties: {},
	children: state.wrap(cells, true)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/table-cell.js
function tableCell(state, node) {
  const result = {
	type: 'element',
	tagName: 'td',
	properties: {},
	children: state.all(node)
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;
// CONCATENATED MODULE: ./node_modules/trim-lines/index.js
const tab = 9
const space = 32

function trimLines(value) {
  const source = String(value)
  const search = /\r?\n|\r/g
  let match = search.exec(source)
  let last = 0
  const lines = []

  while (match) {
	lines.push(
	  trimLine(source.slice(last, match.index), last > 0, true),
	  match[0]
	)

	last = match.index + match[0].length
	match = search.exec(source)
  }

  lines.push(trimLine(source.slice(last), last > 0, false))

  return lines.join('')
}

function trimLine(value, start, end) {
  let startIndex = 0
  let endIndex = value.length

  if (start) {
	let code = value.codePointAt(startIndex)

	while (code === tab || code === space) {
	  startIndex++
	  code = value.codePointAt(startIndex)
	}
  }

  if (end) {
	let code = value.codePointAt(endIndex - 1)

	while (code === tab || code === space) {
	  endIndex--
	  code = value.codePointAt(endIndex - 1)
	}
  }

  return endIndex > startIndex ? value.slice(startIndex, endIndex) : ''
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/text.js
function text_text(state, node) {
  const result = {type: 'text', value: trimLines(String(node.value))}
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/thematic-break.js
function thematicBreak(state, node) {
  const result = {
	type: 'element',
	tagName: 'hr',
	properties: {},
	children: []
  }
  state.patch(node, result)
  return state.applyData(node, result)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/index.js
const handlers = {
  blockquote: blockquote,
  break: hardBreak,
  code: code,
  delete: strikethrough,
  emphasis: emphasis,
  footnoteReference: footnoteReference,
  heading: heading,
  html: html,
  imageReference: imageReference,
  image: image_image,
  inlineCode: inlineCode,
  linkReference: linkReference,
  link: link_link,
  listItem: listItem,
  list: list,
  paragraph: paragraph,
  root: root,
  strong: strong,
  table: table,
  tableCell: tableCell,
  tableRow: tableRow,
  text: text_text,
  thematicBreak: thematicBreak,
  toml: ignore,
  yaml: ignore,
  definition: ignore,
  footnoteDefinition: ignore
}

function ignore() {
  return undefined
}

}),

10401:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
BM: () => ( asciiDigit),
CW: () => ( asciiAlpha),
Ee: () => ( markdownLineEndingOrSpace),
HP: () => ( markdownLineEnding),
JQ: () => ( asciiControl),
Ny: () => ( unicodeWhitespace),
On: () => ( markdownSpace),
cx: () => ( asciiAtext),
es: () => ( unicodePunctuation),
lV: () => ( asciiAlphanumeric),
ok: () => ( asciiHexDigit),
ol: () => ( asciiPunctuation)
});

const asciiAlpha = regexCheck(/[A-Za-z]/);

const asciiAlphanumeric = regexCheck(/[\dA-Za-z]/);

const asciiAtext = regexCheck(/[#-'*+\--9=?A-Z^-~]/);

function asciiControl(code) {
  return (
	code !== null && (code < 32 || code === 127)
  );
}

const asciiDigit = regexCheck(/\d/);

const asciiHexDigit = regexCheck(/[\dA-Fa-f]/);

const asciiPunctuation = regexCheck(/[!-/:-@[-`{-~]/);

function markdownLineEnding(code) {
  return code !== null && code < -2;
}

function markdownLineEndingOrSpace(code) {
  return code !== null && (code < 0 || code === 32);
}

function markdownSpace(code) {
  return code === -2 || code === -1 || code === 32;
}

const unicodePunctuation = regexCheck(/\p{P}|\p{S}/u);

const unicodeWhitespace = regexCheck(/\s/);

function regexCheck(regex) {
  return check;

  function check(code) {
	return code !== null && code > -1 && regex.test(String.fromCharCode(code));
  }
}

}),

26402:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
e: () => ( normalizeUri)
});
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10401);

function sanitizeUri(url, protocol) {
  const value = encode(normalizeUri(url || ''));
  if (!protocol) {
	return value;
  }
  const colon = value.indexOf(':');
  const questionMark = value.indexOf('?');
  const numberSign = value.indexOf('#');
  const slash = value.indexOf('/');
  if (
  colon < 0 ||
  slash > -1 && colon > slash || questionMark > -1 && colon > questionMark || numberSign > -1 && colon > numberSign ||
  protocol.test(value.slice(0, colon))) {
	return value;
  }
  return '';
}

function normalizeUri(value) {
  const result = [];
  let index = -1;
  let start = 0;
  let skip = 0;
  while (++index < value.length) {
	const code = value.charCodeAt(index);
	let replace = '';

	if (code === 37 && (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .lV)(value.charCodeAt(index + 1)) && (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .lV)(value.charCodeAt(index + 2))) {
	  skip = 2;
	}
	else if (code < 128) {
	  if (!/[!#$&-;=?-Z_a-z~]/.test(String.fromCharCode(code))) {
		replace = String.fromCharCode(code);
	  }
	}
	else if (code > 55_295 && code < 57_344) {
	  const next = value.charCodeAt(index + 1);

	  if (code < 56_320 && next > 56_319 && next < 57_344) {
		replace = String.fromCharCode(code, next);
		skip = 1;
	  }
	  else {
		replace = "\uFFFD";
	  }
	}
	else {
	  replace = String.fromCharCode(code);
	}
	if (replace) {
	  result.push(value.slice(start, index), encodeURIComponent(replace));
	  start = index + skip + 1;
	  replace = '';
	}
	if (skip) {
	  index += skip;
	  skip = 0;
	}
  }
  return result.join('') + value.slice(start);
}

}),

57907:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  A: () => ( remarkRehype)
});

// EXTERNAL MODULE: ./node_modules/devlop/lib/default.js
var lib_default = __webpack_require__(77776);
// EXTERNAL MODULE: ./node_modules/@ungap/structured-clone/esm/index.js + 3 modules
var esm = __webpack_require__(41397);
// EXTERNAL MODULE: ./node_modules/micromark-util-sanitize-uri/index.js
var micromark_util_sanitize_uri = __webpack_require__(26402);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/footer.js
function defaultFootnoteBackContent(_, rereferenceIndex) {
  const result = [{type: 'text', value: '↩'}]

  if (rereferenceIndex > 1) {
	result.push({
	  type: 'element',
	  tagName: 'sup',
	  properties: {},
	  children: [{type: 'text', value: String(rereferenceIndex)}]
	})
  }

  return result
}

function defaultFootnoteBackLabel(referenceIndex, rereferenceIndex) {
  return (
	'Back to reference ' +
	(referenceIndex + 1) +
	(rereferenceIndex > 1 ? '-' + rereferenceIndex : '')
  )
}

function footer(state) {
  const clobberPrefix =
	typeof state.options.clobberPrefix === 'string'
	  ? state.options.clobberPrefix
	  : 'user-content-'
  const footnoteBackContent =
	state.options.footnoteBackContent || defaultFootnoteBackContent
  const footnoteBackLabel =
	state.options.footnoteBackLabel || defaultFootnoteBackLabel
  const footnoteLabel = state.options.footnoteLabel || 'Footnotes'
  const footnoteLabelTagName = state.options.footnoteLabelTagName || 'h2'
  const footnoteLabelProperties = state.options.footnoteLabelProperties || {
	className: ['sr-only']
  }
  const contents = []
  const listItems = []
  let referenceIndex = -1

  while (++referenceIndex < state.footnoteOrder.length) {
	const definition = state.footnoteById.get(
	  state.footnoteOrder[referenceIndex]
	)

	if (definition) {
	  contents[referenceIndex] = state.all(definition)
	}
  }

  referenceIndex = -1

  while (++referenceIndex < state.footnoteOrder.length) {
	const definition = state.footnoteById.get(
	  state.footnoteOrder[referenceIndex]
	)

	if (!definition) {
	  continue
	}

	const content = contents[referenceIndex]
	const id = String(definition.identifier).toUpperCase()
	const safeId = (0,micromark_util_sanitize_uri .e)(id.toLowerCase())
	let rereferenceIndex = 0
	const backReferences = []
	const counts = state.footnoteCounts.get(id)

	while (counts !== undefined && ++rereferenceIndex <= counts) {
	  if (backReferences.length > 0) {
		backReferences.push({type: 'text', value: ' '})
	  }

	  let children =
		typeof footnoteBackContent === 'string'
		  ? footnoteBackContent
		  : footnoteBackContent(referenceIndex, rereferenceIndex)

	  if (typeof children === 'string') {
		children = {type: 'text', value: children}
	  }

	  backReferences.push({
		type: 'element',
		tagName: 'a',
		properties: {
		  href:
			'#' +
			clobberPrefix +
			'fnref-' +
			safeId +
			(rereferenceIndex > 1 ? '-' + rereferenceIndex : ''),
		  dataFootnoteBackref: '',
		  ariaLabel:
			typeof footnoteBackLabel === 'string'
			  ? footnoteBackLabel
			  : footnoteBackLabel(referenceIndex, rereferenceIndex),
		  className: ['data-footnote-backref']
		},
		children: Array.isArray(children) ? children : [children]
	  })
	}

	const tail = content[content.length - 1]

	if (tail && tail.type === 'element' && tail.tagName === 'p') {
	  const tailTail = tail.children[tail.children.length - 1]
	  if (tailTail && tailTail.type === 'text') {
		tailTail.value += ' '
	  } else {
		tail.children.push({type: 'text', value: ' '})
	  }

	  tail.children.push(...backReferences)
	} else {
	  content.push(...backReferences)
	}

	const listItem = {
	  type: 'element',
	  tagName: 'li',
	  properties: {id: clobberPrefix + 'fn-' + safeId},
	  children: state.wrap(content, true)
	}

	state.patch(definition, listItem)

	listItems.push(listItem)
  }

  if (listItems.length === 0) {
	return
  }

  return {
	type: 'element',
	tagName: 'section',
	properties: {dataFootnotes: true, className: ['footnotes']},
	children: [
	  {
		type: 'element',
		tagName: footnoteLabelTagName,
		properties: {
		  ...(0,esm .Ay)(footnoteLabelProperties),
		  id: 'footnote-label'
		},
		children: [{type: 'text', value: footnoteLabel}]
	  },
	  {type: 'text', value: '\n'},
	  {
		type: 'element',
		tagName: 'ol',
		properties: {},
		children: state.wrap(listItems, true)
	  },
	  {type: 'text', value: '\n'}
	]
  }
}

// EXTERNAL MODULE: ./node_modules/unist-util-visit/lib/index.js
var lib = __webpack_require__(73617);
// EXTERNAL MODULE: ./node_modules/unist-util-position/lib/index.js
var unist_util_position_lib = __webpack_require__(81717);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-hast/lib/handlers/index.js + 25 modules
var lib_handlers = __webpack_require__(39644);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/state.js
const own = {}.hasOwnProperty

const emptyOptions = {}

function createState(tree, options) {
  const settings = options || emptyOptions
  const definitionById = new Map()
  const footnoteById = new Map()
  const footnoteCounts = new Map()
  const handlers = {...lib_handlers .Y, ...settings.handlers}

  const state = {
	all,
	applyData,
	definitionById,
	footnoteById,
	footnoteCounts,
	footnoteOrder: [],
	handlers,
	one,
	options: settings,
	patch,
	wrap
  }

  ;(0,lib .YR)(tree, function (node) {
	if (node.type === 'definition' || node.type === 'footnoteDefinition') {
	  const id = String(node.identifier).toUpperCase()

	  if (node.type === 'definition') {
		if (!definitionById.has(id)) {
		  definitionById.set(id, node)
		}
	  } else if (!footnoteById.has(id)) {
		footnoteById.set(id, node)
	  }
	}
  })

  return state

  function one(node, parent) {
	const {type} = node
	const handle = state.handlers[type]

	if (own.call(state.handlers, type) && handle) {
	  return handle(state, node, parent)
	}

	if (state.options.passThrough && state.options.passThrough.includes(type)) {
	  if ('children' in node) {
		const {children, ...shallow} = node
		return {...(0,esm .Ay)(shallow), children: state.all(node)}
	  }

	  return (0,esm .Ay)(node)
	}

	const unknown = state.options.unknownHandler || defaultUnknownHandler

	return unknown(state, node, parent)
  }

  function all(parent) {
	const values = []

	if ('children' in parent) {
	  const nodes = parent.children
	  let index = -1
	  while (++index < nodes.length) {
		const result = state.one(nodes[index], parent)

		if (result) {
		  if (index && nodes[index - 1].type === 'break') {
			if (!Array.isArray(result) && result.type === 'text') {
			  result.value = trimMarkdownSpaceStart(result.value)
			}

			if (!Array.isArray(result) && result.type === 'element') {
			  const head = result.children[0]

			  if (head && head.type === 'text') {
				head.value = trimMarkdownSpaceStart(head.value)
			  }
			}
		  }

		  if (Array.isArray(result)) {
			values.push(...result)
		  } else {
			values.push(result)
		  }
		}
	  }
	}

	return values
  }
}

function patch(from, to) {
  if (from.position) to.position = (0,unist_util_position_lib .G1)(from)
}

function applyData(from, to) {
  let result = to

  if (from && from.data) {
	const {hChildren, hName, hProperties} = from.data

	if (typeof hName === 'string') {
	  if (result.type === 'element') {
		result.tagName = hName
	  }
	  else {
		const children = 'children' in result ? result.children : [result]
		result = {type: 'element', tagName: hName, properties: {}, children}
	  }
	}

	if (result.type === 'element' && hProperties) {
	  Object.assign(result.properties, (0,esm .Ay)(hProperties))
	}

	if (
	  'children' in result &&
	  result.children &&
	  hChildren !== null &&
	  hChildren !== undefined
	) {
	  result.children = hChildren
	}
  }

  return result
}

function defaultUnknownHandler(state, node) {
  const data = node.data || {}
  const result =
	'value' in node &&
	!(own.call(data, 'hProperties') || own.call(data, 'hChildren'))
	  ? {type: 'text', value: node.value}
	  : {
		  type: 'element',
		  tagName: 'div',
		  properties: {},
		  children: state.all(node)
		}

  state.patch(node, result)
  return state.applyData(node, result)
}

function wrap(nodes, loose) {
  const result = []
  let index = -1

  if (loose) {
	result.push({type: 'text', value: '\n'})
  }

  while (++index < nodes.length) {
	if (index) result.push({type: 'text', value: '\n'})
	result.push(nodes[index])
  }

  if (loose && nodes.length > 0) {
	result.push({type: 'text', value: '\n'})
  }

  return result
}

function trimMarkdownSpaceStart(value) {
  let index = 0
  let code = value.charCodeAt(index)

  while (code === 9 || code === 32) {
	index++
	code = value.charCodeAt(index)
  }

  return value.slice(index)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-hast/lib/index.js
function toHast(tree, options) {
  const state = createState(tree, options)
  const node = state.one(tree, undefined)
  const foot = footer(state)
  const result = Array.isArray(node)
	? {type: 'root', children: node}
	: node || {type: 'root', children: []}

  if (foot) {
	(0,lib_default.ok)('children' in result)
	result.children.push({type: 'text', value: '\n'}, foot)
  }

  return result
}

;

// CONCATENATED MODULE: ./node_modules/remark-rehype/lib/index.js
function remarkRehype(destination, options) {
  if (destination && 'run' in destination) {
	return async function (tree, file) {
	  const hastTree = (
		toHast(tree, {file, ...options})
	  )
	  await destination.run(hastTree, file)
	}
  }

  return function (tree, file) {
	return (
	  toHast(tree, {file, ...(destination || options)})
	)
  }
}

}),

81717:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
G1: () => ( position),
PW: () => ( pointStart),
Y: () => ( pointEnd)
});

const pointEnd = point('end')

const pointStart = point('start')

function point(type) {
  return point

  function point(node) {
	const point = (node && node.position && node.position[type]) || {}

	if (
	  typeof point.line === 'number' &&
	  point.line > 0 &&
	  typeof point.column === 'number' &&
	  point.column > 0
	) {
	  return {
		line: point.line,
		column: point.column,
		offset:
		  typeof point.offset === 'number' && point.offset > -1
			? point.offset
			: undefined
	  }
	}
  }
}

function position(node) {
  const start = pointStart(node)
  const end = pointEnd(node)

  if (start && end) {
	return {start, end}
  }
}

})

};
