export const id = 4247;
export const ids = [4247];
export const modules = {

4247:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
readWellFormed: () => ( readWellFormed)
});
var entities_decode__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98514);
var hastscript__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84137);

const kinds = new Map();
for (const [kind, names] of Object.entries({
	span: `a abbr audio b br cite code del em i iframe img input ins kbd mark noscript picture progress q s samp script small
    source span strong sub sup time u var video`,
	block: `aside blockquote center details div figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table ul`,
	table: 'tbody td tfoot th thead tr',
})) {
	for (const name of names.split(/\s+/))
		kinds.set(name, kind);
}
const parents = new Map([
	['li', /^[ou]l$/],
	['tr', /^t(body|head|foot)$/],
	...['td', 'th'].map((name) => [name, /^tr$/]),
	...['tbody', 'thead', 'tfoot'].map((name) => [name, /^table$/]),
]);
const holdsOnlyParts = new Set(['table', 'tbody', 'thead', 'tfoot', 'tr']);
const voidTags = new Set(['br', 'hr', 'img', 'input', 'source']);
const heading = /^h\d$/;
const space = '[ \\t\\n]';
const value = String.raw `(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'<>=\x60]+)(?![^\s>])))?`;
const attribute = new RegExp(`${space}+([a-z][a-z\\d-]*)${value}`, 'g');
const token = new RegExp(`([^<]+|<(?=[ =\\d]))|<(?:/([a-z][a-z\\d]*)>|!--(?!-?>)(.*?)--(!?)>|([a-z][a-z\\d]*)((?:${attribute.source}){0,50})${space}*/?>)`, 'sy');
function readWellFormed(nodes) {
	const reader = new Reader();
	return nodes.every((node) => reader.add(node)) ? reader.finish() : undefined;
}
class Reader {
	#root = { type: 'root', children: [] };
	#open = [];
	#implied = new Set();
	#properties = new Map();
	#paragraphs = 0;
	#links = 0;
	add(node) {
		if (node.type === 'raw')
			return this.#addRaw(node.value, node.position?.start.offset);
		if (node.type === 'text')
			return !node.value.includes('\0') && this.#addText(node.value);
		if (node.type === 'comment')
			return this.#append(node);
		if (node.type !== 'element')
			return false;
		const element = { ...node, children: [] };
		if (!this.#start(element))
			return false;
		if (voidTags.has(node.tagName))
			return true;
		return node.children.every((child) => this.add(child)) && this.#open.at(-1) === element && this.#end(node.tagName);
	}
	finish() {
		return this.#open.length === 0 ? this.#root.children : undefined;
	}
	#addRaw(html, offset) {
		if (/[\0\r\f]/.test(html))
			return false;
		for (let at = 0; at < html.length;) {
			token.lastIndex = at;
			const match = token.exec(html);
			if (!match)
				return false;
			const { 1: text, 2: closed, 3: comment, 4: typo, 5: tagName, 6: attributes } = match;
			const start = at;
			at = token.lastIndex;
			if (text !== undefined) {
				if (!this.#addText(text.includes('&') ? (0,entities_decode__WEBPACK_IMPORTED_MODULE_0__ .Gz)(text) : text))
					return false;
			}
			else if (closed !== undefined) {
				if (!this.#isIgnored(closed) && !this.#end(closed))
					return false;
			}
			else if (comment !== undefined) {
				if (typo || !this.#append({ type: 'comment', value: comment }))
					return false;
			}
			else {
				const properties = this.#read(attributes);
				if (!properties)
					return false;
				const element = { type: 'element', tagName: tagName, properties, children: [] };
				const point = offset === undefined ? undefined : { line: 1, column: 1, offset: offset + start };
				if (point)
					element.position = { start: point, end: point };
				if (!this.#start(element))
					return false;
				if (tagName === 'pre' && /^\n[^\n&]/.test(html.slice(at, at + 2)))
					at++;
				if (tagName === 'script' || tagName === 'iframe') {
					const end = html.indexOf(`</${tagName}>`, at);
					const code = html.slice(at, end);
					if (end === -1 || /<!--|<\/(script|iframe)/i.test(code))
						return false;
					if (code)
						element.children.push({ type: 'text', value: code });
					at = end;
				}
			}
		}
		return true;
	}
	#read(attributes) {
		if (attributes === '')
			return {};
		if (!this.#properties.has(attributes))
			this.#properties.set(attributes, propertiesOf(attributes));
		const known = this.#properties.get(attributes);
		const copy = known && { ...known };
		if (Array.isArray(copy?.className))
			copy.className = [...copy.className];
		return copy;
	}
	#addText(value) {
		const parent = this.#open.at(-1);
		if (parent && holdsOnlyParts.has(parent.tagName) && /[^ \t\n]/.test(value))
			return false;
		if (parent?.tagName === 'pre' && parent.children.length === 0 && /^(\n|$)/.test(value))
			return false;
		const { children } = parent ?? this.#root;
		const last = children.at(-1);
		if (last?.type === 'text')
			last.value += value;
		else if (value)
			children.push({ type: 'text', value });
		return true;
	}
	#append(node) {
		(this.#open.at(-1) ?? this.#root).children.push(node);
		return true;
	}
	#start(element) {
		const { tagName } = element;
		const kind = kinds.get(tagName);
		if (tagName === 'tr' && this.#open.at(-1)?.tagName === 'table') {
			const body = { type: 'element', tagName: 'tbody', properties: {}, children: [] };
			this.#implied.add(body);
			this.#start(body);
		}
		const parent = this.#open.at(-1)?.tagName ?? '';
		const isMisplaced = (kind === 'block' && (this.#paragraphs > 0 || (heading.test(tagName) && heading.test(parent)))) ||
			(kind !== 'table' && holdsOnlyParts.has(parent)) ||
			(tagName === 'a' && this.#links > 0) ||
			parents.get(tagName)?.test(parent) === false;
		if (!kind || isMisplaced)
			return false;
		this.#append(element);
		if (!voidTags.has(tagName))
			this.#open.push(element);
		this.#count(tagName, 1);
		return true;
	}
	#isIgnored(tagName) {
		return tagName === 'img' || (this.#open.length === 0 && tagName === 'div');
	}
	#end(tagName) {
		if (tagName === 'table' && this.#implied.has(this.#open.at(-1)))
			this.#open.pop();
		this.#count(tagName, -1);
		return this.#open.pop()?.tagName === tagName;
	}
	#count(tagName, step) {
		if (tagName === 'p')
			this.#paragraphs += step;
		else if (tagName === 'a')
			this.#links += step;
	}
}
function propertiesOf(attributes) {
	const typed = {};
	for (const { 1: name = '', 2: double, 3: single, 4: bare } of attributes.matchAll(attribute)) {
		if (name in typed)
			return undefined;
		const text = double ?? single ?? bare ?? '';
		typed[name] = text.includes('&') ? (0,entities_decode__WEBPACK_IMPORTED_MODULE_0__ .Im)(text) : text;
	}
	return (0,hastscript__WEBPACK_IMPORTED_MODULE_1__.h)('div', typed).properties;
}

}),

84137:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  h: () => ( h),
  s: () => ( s)
});

// EXTERNAL MODULE: ./node_modules/property-information/index.js + 11 modules
var property_information = __webpack_require__(4278);
// EXTERNAL MODULE: ./node_modules/comma-separated-tokens/index.js
var comma_separated_tokens = __webpack_require__(26193);
;

// CONCATENATED MODULE: ./node_modules/hast-util-parse-selector/lib/index.js
const search = /[#.]/g

function parseSelector(selector, defaultTagName) {
  const value = selector || ''
  const props = {}
  let start = 0
  let previous
  let tagName

  while (start < value.length) {
	search.lastIndex = start
	const match = search.exec(value)
	const subvalue = value.slice(start, match ? match.index : value.length)

	if (subvalue) {
	  if (!previous) {
		tagName = subvalue
	  } else if (previous === '#') {
		props.id = subvalue
	  } else if (Array.isArray(props.className)) {
		props.className.push(subvalue)
	  } else {
		props.className = [subvalue]
	  }

	  start += subvalue.length
	}

	if (match) {
	  previous = match[0]
	  start++
	}
  }

  return {
	type: 'element',
	tagName: tagName || defaultTagName || 'div',
	properties: props,
	children: []
  }
}

// EXTERNAL MODULE: ./node_modules/property-information/lib/find.js
var find = __webpack_require__(97522);
// EXTERNAL MODULE: ./node_modules/property-information/lib/normalize.js
var normalize = __webpack_require__(95246);
// EXTERNAL MODULE: ./node_modules/space-separated-tokens/index.js
var space_separated_tokens = __webpack_require__(85510);
;

// CONCATENATED MODULE: ./node_modules/hastscript/lib/create-h.js
function createH(schema, defaultTagName, caseSensitive) {
  const adjust = caseSensitive ? createAdjustMap(caseSensitive) : undefined

  function h(selector, properties, ...children) {
	let node

	if (selector === null || selector === undefined) {
	  node = {type: 'root', children: []}
	  const child = (properties)
	  children.unshift(child)
	} else {
	  node = parseSelector(selector, defaultTagName)
	  const lower = node.tagName.toLowerCase()
	  const adjusted = adjust ? adjust.get(lower) : undefined
	  node.tagName = adjusted || lower

	  if (isChild(properties)) {
		children.unshift(properties)
	  } else {
		for (const [key, value] of Object.entries(properties)) {
		  addProperty(schema, node.properties, key, value)
		}
	  }
	}

	for (const child of children) {
	  addChild(node.children, child)
	}

	if (
	  node.type === 'element' &&
	  node.tagName === 'template' &&
	  schema.space === 'html'
	) {
	  node.content = {type: 'root', children: node.children}
	  node.children = []
	}

	return node
  }

  return h
}

function isChild(value) {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) {
	return true
  }

  if (typeof value.type !== 'string') return false

  const record = (value)
  const keys = Object.keys(value)

  for (const key of keys) {
	const value = record[key]

	if (value && typeof value === 'object') {
	  if (!Array.isArray(value)) return true

	  const list = (value)

	  for (const item of list) {
		if (typeof item !== 'number' && typeof item !== 'string') {
		  return true
		}
	  }
	}
  }

  if ('children' in value && Array.isArray(value.children)) {
	return true
  }

  return false
}

function addProperty(schema, properties, key, value) {
  if (value === null || value === undefined) return

  const info = (0,find .I)(schema, key)
  let result

  if (typeof value === 'number') {
	if (Number.isNaN(value)) return

	result = value
  }
  else if (typeof value === 'boolean') {
	result = value
  }
  else if (typeof value === 'string') {
	if (info.spaceSeparated) {
	  result = (0,space_separated_tokens .q)(value)
	} else if (info.commaSeparated) {
	  result = (0,comma_separated_tokens .q)(value)
	} else if (info.commaOrSpaceSeparated) {
	  result = (0,space_separated_tokens .q)((0,comma_separated_tokens .q)(value).join(' '))
	} else {
	  result = parsePrimitive(info, info.property, value)
	}
  } else if (Array.isArray(value)) {
	result = [...value]
  } else {
	result = info.property === 'style' ? style(value) : String(value)
  }

  if (Array.isArray(result)) {
	const finalResult = []

	for (const item of result) {
	  finalResult.push(
		(
		  parsePrimitive(info, info.property, item)
		)
	  )
	}

	result = finalResult
  }

  if (info.property === 'className' && Array.isArray(properties.className)) {
	const add = (result)
	result = [...properties.className, ...(Array.isArray(add) ? add : [add])]
  }

  properties[info.property] = result
}

function addChild(nodes, value) {
  if (value === null || value === undefined) {
  } else if (typeof value === 'number' || typeof value === 'string') {
	nodes.push({type: 'text', value: String(value)})
  } else if (Array.isArray(value)) {
	for (const child of value) {
	  addChild(nodes, child)
	}
  } else if (typeof value === 'object' && 'type' in value) {
	if (value.type === 'root') {
	  addChild(nodes, value.children)
	} else {
	  nodes.push(value)
	}
  } else {
	throw new Error('Expected node, nodes, or string, got `' + value + '`')
  }
}

function parsePrimitive(info, name, value) {
  if (typeof value === 'string') {
	if (info.number && value && !Number.isNaN(Number(value))) {
	  return Number(value)
	}

	if (
	  (info.boolean || info.overloadedBoolean) &&
	  (value === '' || (0,normalize .S)(value) === (0,normalize .S)(name))
	) {
	  return true
	}
  }

  return value
}

function style(styles) {
  const result = []

  for (const [key, value] of Object.entries(styles)) {
	result.push([key, value].join(': '))
  }

  return result.join('; ')
}

function createAdjustMap(values) {
  const result = new Map()

  for (const value of values) {
	result.set(value.toLowerCase(), value)
  }

  return result
}

;
// CONCATENATED MODULE: ./node_modules/hastscript/lib/svg-case-sensitive-tag-names.js
const svgCaseSensitiveTagNames = [
  'altGlyph',
  'altGlyphDef',
  'altGlyphItem',
  'animateColor',
  'animateMotion',
  'animateTransform',
  'clipPath',
  'feBlend',
  'feColorMatrix',
  'feComponentTransfer',
  'feComposite',
  'feConvolveMatrix',
  'feDiffuseLighting',
  'feDisplacementMap',
  'feDistantLight',
  'feDropShadow',
  'feFlood',
  'feFuncA',
  'feFuncB',
  'feFuncG',
  'feFuncR',
  'feGaussianBlur',
  'feImage',
  'feMerge',
  'feMergeNode',
  'feMorphology',
  'feOffset',
  'fePointLight',
  'feSpecularLighting',
  'feSpotLight',
  'feTile',
  'feTurbulence',
  'foreignObject',
  'glyphRef',
  'linearGradient',
  'radialGradient',
  'solidColor',
  'textArea',
  'textPath'
]

;

// CONCATENATED MODULE: ./node_modules/hastscript/lib/index.js
const h = createH(property_information .qy, 'div')

const s = createH(property_information .JW, 'g', svgCaseSensitiveTagNames)

})

};
