export const id = 2127;
export const ids = [2127];
export const modules = {

38918:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  T: () => ( findAndReplace)
});

;
// CONCATENATED MODULE: ./node_modules/mdast-util-find-and-replace/node_modules/escape-string-regexp/index.js
function escapeStringRegexp(string) {
	if (typeof string !== 'string') {
		throw new TypeError('Expected a string');
	}

	return string
		.replace(/[|\\{}()[\]^$+*?.]/g, '\\$&')
		.replace(/-/g, '\\x2d');
}

// EXTERNAL MODULE: ./node_modules/unist-util-visit-parents/lib/index.js + 1 modules
var lib = __webpack_require__(84146);
// EXTERNAL MODULE: ./node_modules/unist-util-is/lib/index.js
var unist_util_is_lib = __webpack_require__(68830);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-find-and-replace/lib/index.js
function findAndReplace(tree, list, options) {
  const settings = options || {}
  const ignored = (0,unist_util_is_lib .C)(settings.ignore || [])
  const pairs = toPairs(list)
  let pairIndex = -1

  while (++pairIndex < pairs.length) {
	(0,lib .VG)(tree, visitor)
  }

  function visitor(node, parents, index) {
	if (node.type === 'text' && typeof index === 'number') {
	  return handler(node, parents, index)
	}

	if (ignored(node, index, parents[parents.length - 1])) return lib ._Z
  }

  function handler(node, parents, index) {
	const parent = parents[parents.length - 1]
	const find = pairs[pairIndex][0]
	const replace = pairs[pairIndex][1]
	let start = 0
	let change = false
	let nodes = []

	find.lastIndex = 0

	let match = find.exec(node.value)

	while (match) {
	  const position = match.index
	  const matchObject = {
		index: match.index,
		input: match.input,
		stack: [...parents, node]
	  }
	  let value = replace(...match, matchObject)

	  if (typeof value === 'string') {
		value = value.length > 0 ? {type: 'text', value} : undefined
	  }

	  if (value !== false) {
		if (start !== position) {
		  add({type: 'text', value: node.value.slice(start, position)})
		}

		if (Array.isArray(value)) {
		  for (const child of value) add(child)
		} else if (value) {
		  add(value)
		}

		start = position + match[0].length
		change = true
	  }

	  if (value === false || match[0].length === 0) {
		const code = node.value.codePointAt(position) || 0
		find.lastIndex =
		  position + (/[uv]/.test(find.flags) && code > 0xff_ff ? 2 : 1)
	  }

	  if (!find.global) {
		break
	  }

	  match = find.exec(node.value)
	}

	if (change) {
	  if (start < node.value.length) {
		add({type: 'text', value: node.value.slice(start)})
	  }

	  parent.children.splice(index, 1, ...nodes)
	} else {
	  nodes = [node]
	}

	return index + nodes.length

	function add(child) {
	  const previous = nodes[nodes.length - 1]

	  if (previous && previous.type === 'text' && child.type === 'text') {
		previous.value += child.value
	  } else {
		nodes.push(child)
	  }
	}
  }
}

function toPairs(tupleOrList) {
  if (!Array.isArray(tupleOrList)) {
	throw new TypeError('Expected find and replace tuple or list of tuples')
  }

  const result = []

  const list =
	!tupleOrList[0] || Array.isArray(tupleOrList[0])
	  ? (tupleOrList)
	  : [ (tupleOrList)]

  let index = -1

  while (++index < list.length) {
	const tuple = list[index]
	result.push([toExpression(tuple[0]), toFunction(tuple[1])])
  }

  return result
}

function toExpression(find) {
  return typeof find === 'string' ? new RegExp(escapeStringRegexp(find), 'g') : find
}

function toFunction(replace) {
  return typeof replace === 'function'
	? replace
	: function () {
		return replace
	  }
}

}),

29054:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
f: () => ( phrasing)
});
var unist_util_is__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68830);

const phrasing =
  (
	(0,unist_util_is__WEBPACK_IMPORTED_MODULE_0__ .C)([
	  'break',
	  'delete',
	  'emphasis',
	  'footnote',
	  'footnoteReference',
	  'image',
	  'imageReference',
	  'inlineCode',
	  'inlineMath',
	  'link',
	  'linkReference',
	  'mdxJsxTextElement',
	  'mdxTextExpression',
	  'strong',
	  'text',
	  'textDirective'
	])
  )

}),

92169:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  p: () => ( handle)
});

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/blockquote.js
function blockquote(node, _, state, info) {
  const exit = state.enter('blockquote')
  const tracker = state.createTracker(info)
  tracker.move('> ')
  tracker.shift(2)
  const value = state.indentLines(
	state.containerFlow(node, tracker.current()),
	map
  )
  exit()
  return value
}

function map(line, _, blank) {
  return '>' + (blank ? '' : ' ') + line
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/pattern-in-scope.js
var pattern_in_scope = __webpack_require__(91767);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/break.js
function hardBreak(_, _1, state, info) {
  let index = -1

  while (++index < state.unsafe.length) {
	const pattern = state.unsafe[index]

	if (
	  pattern.character === '\n' &&
	  !pattern.before &&
	  !pattern.after &&
	  (0,pattern_in_scope .q)(state.stack, pattern)
	) {
	  return /[\t ]/.test(info.before) ? '' : ' '
	}
  }

  return '\\\n'
}

;
// CONCATENATED MODULE: ./node_modules/longest-streak/index.js
function longestStreak(value, substring) {
  const source = String(value)
  let index = source.indexOf(substring)
  let expected = index
  let count = 0
  let max = 0

  if (typeof substring !== 'string') {
	throw new TypeError('Expected substring')
  }

  while (index !== -1) {
	if (index === expected) {
	  if (++count > max) {
		max = count
	  }
	} else {
	  count = 1
	}

	expected = index + substring.length
	index = source.indexOf(substring, expected)
  }

  return max
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/format-code-as-indented.js
var format_code_as_indented = __webpack_require__(74672);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-fence.js
function checkFence(state) {
  const marker = state.options.fence || '`'

  if (marker !== '`' && marker !== '~') {
	throw new Error(
	  'Cannot serialize code with `' +
		marker +
		'` for `options.fence`, expected `` ` `` or `~`'
	)
  }

  return marker
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/code.js
function code(node, _, state, info) {
  const marker = checkFence(state)
  const raw = node.value || ''

  if ((0,format_code_as_indented .m)(node, state)) {
	const exit = state.enter('codeIndented')
	const value = state.indentLines(raw, code_map)
	exit()
	return value
  }

  const tracker = state.createTracker(info)
  const sequence = marker.repeat(Math.max(longestStreak(raw, marker) + 1, 3))
  const exit = state.enter('codeFenced')
  const suffix = marker === '`' ? 'GraveAccent' : 'Tilde'
  let value = tracker.move(sequence)

  if (node.lang) {
	const subexit = state.enter(`codeFencedLang${suffix}`)
	value += tracker.move(
	  state.safe(node.lang, {
		before: value,
		after: ' ',
		encode: ['`'],
		...tracker.current()
	  })
	)
	subexit()
  }

  if (node.lang && node.meta) {
	const subexit = state.enter(`codeFencedMeta${suffix}`)
	value += tracker.move(' ')
	value += tracker.move(
	  state.safe(node.meta, {
		before: value,
		after: '\n',
		encode: ['`'],
		...tracker.current()
	  })
	)
	subexit()
  }

  value += tracker.move('\n')

  if (raw) {
	value += tracker.move(raw + '\n')
  }

  value += tracker.move(sequence)
  exit()
  return value
}

function code_map(line, _, blank) {
  return (blank ? '' : '    ') + line
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-quote.js
function checkQuote(state) {
  const marker = state.options.quote || '"'

  if (marker !== '"' && marker !== "'") {
	throw new Error(
	  'Cannot serialize title with `' +
		marker +
		'` for `options.quote`, expected `"`, or `\'`'
	)
  }

  return marker
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/definition.js
function definition(node, _, state, info) {
  const quote = checkQuote(state)
  const suffix = quote === '"' ? 'Quote' : 'Apostrophe'
  const exit = state.enter('definition')
  let subexit = state.enter('label')
  const tracker = state.createTracker(info)
  let value = tracker.move('[')
  value += tracker.move(
	state.safe(state.associationId(node), {
	  before: value,
	  after: ']',
	  ...tracker.current()
	})
  )
  value += tracker.move(']: ')

  subexit()

  if (
	!node.url ||
	/^<|[\0- \u007F]/.test(node.url)
  ) {
	subexit = state.enter('destinationLiteral')
	value += tracker.move('<')
	value += tracker.move(
	  state.safe(node.url, {before: value, after: '>', ...tracker.current()})
	)
	value += tracker.move('>')
  } else {
	subexit = state.enter('destinationRaw')
	value += tracker.move(
	  state.safe(node.url, {
		before: value,
		after: node.title ? ' ' : '\n',
		...tracker.current()
	  })
	)
  }

  subexit()

  if (node.title) {
	subexit = state.enter(`title${suffix}`)
	value += tracker.move(' ' + quote)
	value += tracker.move(
	  state.safe(node.title, {
		before: value,
		after: quote,
		...tracker.current()
	  })
	)
	value += tracker.move(quote)
	subexit()
  }

  exit()

  return value
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-emphasis.js
function checkEmphasis(state) {
  const marker = state.options.emphasis || '*'

  if (marker !== '*' && marker !== '_') {
	throw new Error(
	  'Cannot serialize emphasis with `' +
		marker +
		'` for `options.emphasis`, expected `*`, or `_`'
	)
  }

  return marker
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/container-phrasing.js + 2 modules
var container_phrasing = __webpack_require__(23934);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/emphasis.js
emphasis.attention = attention
emphasis.peek = peek

function emphasis(node, _, state, info) {
  const exit = state.enter('phrasing')
  const item = (0,container_phrasing .mx)(node, attention, state, state.createTracker(info))
  const value = item ? (0,container_phrasing .lK)([item], info.before, info.after) : ''
  exit()
  return value
}

function attention(_, state) {
  const marker = checkEmphasis(state)
  return {
	construct: 'emphasis',
	markers: marker === '*' ? ['*', '_'] : ['_', '*'],
	sizes: [1]
  }
}

function peek(_, _1, state) {
  return state.options.emphasis || '*'
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/encode-character-reference.js
var encode_character_reference = __webpack_require__(7104);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/format-heading-as-setext.js
var format_heading_as_setext = __webpack_require__(28069);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/heading.js
function heading(node, _, state, info) {
  const rank = Math.max(Math.min(6, node.depth || 1), 1)
  const tracker = state.createTracker(info)

  if ((0,format_heading_as_setext .f)(node, state)) {
	const exit = state.enter('headingSetext')
	const subexit = state.enter('phrasing')
	const value = state.containerPhrasing(node, {
	  ...tracker.current(),
	  before: '\n',
	  after: '\n'
	})
	subexit()
	exit()

	return (
	  value +
	  '\n' +
	  (rank === 1 ? '=' : '-').repeat(
		value.length -
		  (Math.max(value.lastIndexOf('\r'), value.lastIndexOf('\n')) + 1)
	  )
	)
  }

  const sequence = '#'.repeat(rank)
  const exit = state.enter('headingAtx')
  const subexit = state.enter('phrasing')

  tracker.move(sequence + ' ')

  let value = state.containerPhrasing(node, {
	before: '# ',
	after: '\n',
	...tracker.current()
  })

  const head = value.charCodeAt(0)

  if (head === 9 || head === 32 ) {
	value = (0,encode_character_reference .T)(head) + value.slice(1)
  }

  value = value ? sequence + ' ' + value : sequence

  if (state.options.closeAtx) {
	value += ' ' + sequence
  }

  subexit()
  exit()

  return value
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/html.js
html.peek = htmlPeek

function html(node) {
  return node.value || ''
}

function htmlPeek() {
  return '<'
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/image.js
image_image.peek = imagePeek

function image_image(node, _, state, info) {
  const quote = checkQuote(state)
  const suffix = quote === '"' ? 'Quote' : 'Apostrophe'
  const exit = state.enter('image')
  let subexit = state.enter('label')
  const tracker = state.createTracker(info)
  let value = tracker.move('![')
  value += tracker.move(
	state.safe(node.alt, {before: value, after: ']', ...tracker.current()})
  )
  value += tracker.move('](')

  subexit()

  if (
	(!node.url && node.title) ||
	/^<|[\0- \u007F]/.test(node.url)
  ) {
	subexit = state.enter('destinationLiteral')
	value += tracker.move('<')
	value += tracker.move(
	  state.safe(node.url, {before: value, after: '>', ...tracker.current()})
	)
	value += tracker.move('>')
  } else {
	subexit = state.enter('destinationRaw')
	value += tracker.move(
	  state.safe(node.url, {
		before: value,
		after: node.title ? ' ' : ')',
		...tracker.current()
	  })
	)
  }

  subexit()

  if (node.title) {
	subexit = state.enter(`title${suffix}`)
	value += tracker.move(' ' + quote)
	value += tracker.move(
	  state.safe(node.title, {
		before: value,
		after: quote,
		...tracker.current()
	  })
	)
	value += tracker.move(quote)
	subexit()
  }

  value += tracker.move(')')
  exit()

  return value
}

function imagePeek() {
  return '!'
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/image-reference.js
imageReference.peek = imageReferencePeek

function imageReference(node, _, state, info) {
  const type = node.referenceType
  const exit = state.enter('imageReference')
  let subexit = state.enter('label')
  const tracker = state.createTracker(info)
  let value = tracker.move('![')
  const alt = state.safe(node.alt, {
	before: value,
	after: ']',
	...tracker.current()
  })
  value += tracker.move(alt + '][')

  subexit()
  const stack = state.stack
  state.stack = stack.filter(function (d) {
	return d !== 'phrasing'
  })
  subexit = state.enter('reference')
  const reference = state.safe(state.associationId(node), {
	before: value,
	after: ']',
	...tracker.current()
  })
  subexit()
  state.stack = stack
  exit()

  if (type === 'full' || !alt || alt !== reference) {
	value += tracker.move(reference + ']')
  } else if (type === 'shortcut') {
	value = value.slice(0, -1)
  } else {
	value += tracker.move(']')
  }

  return value
}

function imageReferencePeek() {
  return '!'
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/inline-code.js
inlineCode.peek = inlineCodePeek

function inlineCode(node, _, state) {
  let value = node.value || ''
  let sequence = '`'
  let index = -1

  while (new RegExp('(^|[^`])' + sequence + '([^`]|$)').test(value)) {
	sequence += '`'
  }

  if (
	/[^\n\r ]/.test(value) &&
	((/^[\n\r ]/.test(value) && /[\n\r ]$/.test(value)) || /^`|`$/.test(value))
  ) {
	value = ' ' + value + ' '
  }

  while (++index < state.unsafe.length) {
	const pattern = state.unsafe[index]
	const expression = state.compilePattern(pattern)

	if (!pattern.atBreak) continue

	let match

	while ((match = expression.exec(value))) {
	  let position = match.index

	  if (
		value.charCodeAt(position) === 10 &&
		value.charCodeAt(position - 1) === 13
	  ) {
		position--
	  }

	  value = value.slice(0, position) + ' ' + value.slice(match.index + 1)
	}
  }

  return sequence + value + sequence
}

function inlineCodePeek() {
  return '`'
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-string/lib/index.js
var lib = __webpack_require__(31869);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/format-link-as-autolink.js
function formatLinkAsAutolink(node, state) {
  const raw = (0,lib .d)(node)

  return Boolean(
	!state.options.resourceLink &&
	node.url &&
	!node.title &&
	node.children &&
	node.children.length === 1 &&
	node.children[0].type === 'text' &&
	(raw === node.url || 'mailto:' + raw === node.url) &&
	/^[a-z][+\-.a-z]+:/i.test(node.url) &&
	!/[\0- <>\u007F]/.test(node.url)
  )
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/link.js
link_link.peek = linkPeek

function link_link(node, _, state, info) {
  const quote = checkQuote(state)
  const suffix = quote === '"' ? 'Quote' : 'Apostrophe'
  const tracker = state.createTracker(info)

  if (formatLinkAsAutolink(node, state)) {
	const stack = state.stack
	state.stack = stack.filter(function (d) {
	  return d !== 'phrasing'
	})
	const exit = state.enter('autolink')
	let value = tracker.move('<')
	value += tracker.move(
	  state.containerPhrasing(node, {
		before: value,
		after: '>',
		...tracker.current()
	  })
	)
	value += tracker.move('>')
	exit()
	state.stack = stack
	return value
  }

  const exit = state.enter('link')
  let subexit = state.enter('label')
  let value = tracker.move('[')
  const text = state.containerPhrasing(node, {
	before: value,
	after: '](',
	...tracker.current()
  })
  value += tracker.move(text)
  subexit()
  value += tracker.move('](')

  const enclose = /^<|[\0- \u007F]/.test(node.url)
  const last = info.before.charAt(info.before.length - 1)
  let title = node.title || undefined

  if (!title && !enclose && (last === '\n' || last === '\r')) {
	let index = 0

	while (index < text.length && text.charCodeAt(index) !== 93 ) {
	  index += text.charCodeAt(index) === 92 ? 2 : 1
	}

	if (text.charCodeAt(index + 1) === 58 ) title = ''
  }

  if (
	(!node.url && typeof title === 'string') ||
	enclose
  ) {
	subexit = state.enter('destinationLiteral')
	value += tracker.move('<')
	value += tracker.move(
	  state.safe(node.url, {before: value, after: '>', ...tracker.current()})
	)
	value += tracker.move('>')
  } else {
	subexit = state.enter('destinationRaw')
	value += tracker.move(
	  state.safe(node.url, {
		before: value,
		after: typeof title === 'string' ? ' ' : ')',
		...tracker.current()
	  })
	)
  }

  subexit()

  if (typeof title === 'string') {
	subexit = state.enter(`title${suffix}`)
	value += tracker.move(' ' + quote)
	value += tracker.move(
	  state.safe(title, {
		before: value,
		after: quote,
		...tracker.current()
	  })
	)
	value += tracker.move(quote)
	subexit()
  }

  value += tracker.move(')')

  exit()
  return value
}

function linkPeek(node, _, state) {
  return formatLinkAsAutolink(node, state) ? '<' : '['
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/link-reference.js
linkReference.peek = linkReferencePeek

function linkReference(node, _, state, info) {
  const type = node.referenceType
  const exit = state.enter('linkReference')
  let subexit = state.enter('label')
  const tracker = state.createTracker(info)
  let value = tracker.move('[')
  const text = state.containerPhrasing(node, {
	before: value,
	after: ']',
	...tracker.current()
  })
  value += tracker.move(text + '][')

  subexit()
  const stack = state.stack
  state.stack = stack.filter(function (d) {
	return d !== 'phrasing'
  })
  subexit = state.enter('reference')
  const reference = state.safe(state.associationId(node), {
	before: value,
	after: ']',
	...tracker.current()
  })
  subexit()
  state.stack = stack
  exit()

  if (type === 'full' || !text || text !== reference) {
	value += tracker.move(reference + ']')
  } else if (type === 'shortcut') {
	value = value.slice(0, -1)
  } else {
	value += tracker.move(']')
  }

  return value
}

function linkReferencePeek() {
  return '['
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-bullet.js
function checkBullet(state) {
  const marker = state.options.bullet || '*'

  if (marker !== '*' && marker !== '+' && marker !== '-') {
	throw new Error(
	  'Cannot serialize items with `' +
		marker +
		'` for `options.bullet`, expected `*`, `+`, or `-`'
	)
  }

  return marker
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-bullet-other.js
function checkBulletOther(state) {
  const bullet = checkBullet(state)
  const bulletOther = state.options.bulletOther

  if (!bulletOther) {
	return bullet === '*' ? '-' : '*'
  }

  if (bulletOther !== '*' && bulletOther !== '+' && bulletOther !== '-') {
	throw new Error(
	  'Cannot serialize items with `' +
		bulletOther +
		'` for `options.bulletOther`, expected `*`, `+`, or `-`'
	)
  }

  if (bulletOther === bullet) {
	throw new Error(
	  'Expected `bullet` (`' +
		bullet +
		'`) and `bulletOther` (`' +
		bulletOther +
		'`) to be different'
	)
  }

  return bulletOther
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-bullet-ordered.js
function checkBulletOrdered(state) {
  const marker = state.options.bulletOrdered || '.'

  if (marker !== '.' && marker !== ')') {
	throw new Error(
	  'Cannot serialize items with `' +
		marker +
		'` for `options.bulletOrdered`, expected `.` or `)`'
	)
  }

  return marker
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-rule.js
var check_rule = __webpack_require__(63661);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/list.js
function list(node, parent, state, info) {
  const exit = state.enter('list')
  const bulletCurrent = state.bulletCurrent
  let bullet = node.ordered ? checkBulletOrdered(state) : checkBullet(state)
  const bulletOther = node.ordered
	? bullet === '.'
	  ? ')'
	  : '.'
	: checkBulletOther(state)
  let useDifferentMarker =
	parent && state.bulletLastUsed ? bullet === state.bulletLastUsed : false

  if (!node.ordered) {
	const firstListItem = node.children ? node.children[0] : undefined

	if (
	  (bullet === '*' || bullet === '-') &&
	  firstListItem &&
	  (!firstListItem.children || !firstListItem.children[0]) &&
	  state.stack[state.stack.length - 1] === 'list' &&
	  state.stack[state.stack.length - 2] === 'listItem' &&
	  state.stack[state.stack.length - 3] === 'list' &&
	  state.stack[state.stack.length - 4] === 'listItem' &&
	  state.indexStack[state.indexStack.length - 1] === 0 &&
	  state.indexStack[state.indexStack.length - 2] === 0 &&
	  state.indexStack[state.indexStack.length - 3] === 0
	) {
	  useDifferentMarker = true
	}

	if ((0,check_rule .T)(state) === bullet && firstListItem) {
	  let index = -1

	  while (++index < node.children.length) {
		const item = node.children[index]

		if (
		  item &&
		  item.type === 'listItem' &&
		  item.children &&
		  item.children[0] &&
		  item.children[0].type === 'thematicBreak'
		) {
		  useDifferentMarker = true
		  break
		}
	  }
	}
  }

  if (useDifferentMarker) {
	bullet = bulletOther
  }

  state.bulletCurrent = bullet
  const value = state.containerFlow(node, info)
  state.bulletLastUsed = bullet
  state.bulletCurrent = bulletCurrent
  exit()
  return value
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-list-item-indent.js
function checkListItemIndent(state) {
  const style = state.options.listItemIndent || 'one'

  if (style !== 'tab' && style !== 'one' && style !== 'mixed') {
	throw new Error(
	  'Cannot serialize items with `' +
		style +
		'` for `options.listItemIndent`, expected `tab`, `one`, or `mixed`'
	)
  }

  return style
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/list-item.js
function listItem(node, parent, state, info) {
  const listItemIndent = checkListItemIndent(state)
  let bullet = state.bulletCurrent || checkBullet(state)

  if (parent && parent.type === 'list' && parent.ordered) {
	bullet =
	  (typeof parent.start === 'number' && parent.start > -1
		? parent.start
		: 1) +
	  (state.options.incrementListMarker === false
		? 0
		: parent.children.indexOf(node)) +
	  bullet
  }

  let size = bullet.length + 1

  if (
	listItemIndent === 'tab' ||
	(listItemIndent === 'mixed' &&
	  ((parent && parent.type === 'list' && parent.spread) || node.spread))
  ) {
	size = Math.ceil(size / 4) * 4
  }

  const tracker = state.createTracker(info)
  tracker.move(bullet + ' '.repeat(size - bullet.length))
  tracker.shift(size)
  const exit = state.enter('listItem')
  const value = state.indentLines(
	state.containerFlow(node, tracker.current()),
	map
  )
  exit()

  return value

  function map(line, index, blank) {
	if (index) {
	  return (blank ? '' : ' '.repeat(size)) + line
	}

	return (blank ? bullet : bullet + ' '.repeat(size - bullet.length)) + line
  }
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/paragraph.js
function paragraph(node, _, state, info) {
  const exit = state.enter('paragraph')
  const subexit = state.enter('phrasing')
  const value = state.containerPhrasing(node, info)
  subexit()
  exit()
  return value
}

// EXTERNAL MODULE: ./node_modules/mdast-util-phrasing/lib/index.js
var mdast_util_phrasing_lib = __webpack_require__(29054);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/root.js
function root(node, _, state, info) {
  const hasPhrasing = node.children.some(function (d) {
	return (0,mdast_util_phrasing_lib .f)(d)
  })

  if (!hasPhrasing) return state.containerFlow(node, info)

  const exit = state.enter('phrasing')
  const value = state.containerPhrasing(node, info)
  exit()
  return value
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-strong.js
function checkStrong(state) {
  const marker = state.options.strong || '*'

  if (marker !== '*' && marker !== '_') {
	throw new Error(
	  'Cannot serialize strong with `' +
		marker +
		'` for `options.strong`, expected `*`, or `_`'
	)
  }

  return marker
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/strong.js
strong.attention = strong_attention
strong.peek = strong_peek

function strong(node, _, state, info) {
  const exit = state.enter('phrasing')
  const item = (0,container_phrasing .mx)(node, strong_attention, state, state.createTracker(info))
  const value = item ? (0,container_phrasing .lK)([item], info.before, info.after) : ''
  exit()
  return value
}

function strong_attention(_, state) {
  const marker = checkStrong(state)
  return {
	construct: 'strong',
	markers: marker === '*' ? ['*', '_'] : ['_', '*'],
	sizes: [2]
  }
}

function strong_peek(_, _1, state) {
  return state.options.strong || '*'
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/text.js
function text_text(node, parent, state, info) {
  const siblings = parent ? parent.children : []
  const index = state.indexStack[state.indexStack.length - 1]

  return state.safe(node.value, {
	...info,
	afterNode: siblings[index + 1],
	beforeNode: siblings[index - 1]
  })
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-rule-repetition.js
function checkRuleRepetition(state) {
  const repetition = state.options.ruleRepetition || 3

  if (repetition < 3) {
	throw new Error(
	  'Cannot serialize rules with repetition `' +
		repetition +
		'` for `options.ruleRepetition`, expected `3` or more'
	)
  }

  return repetition
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/thematic-break.js
function thematicBreak(_, _1, state) {
  const value = (
	(0,check_rule .T)(state) + (state.options.ruleSpaces ? ' ' : '')
  ).repeat(checkRuleRepetition(state))

  return state.options.ruleSpaces ? value.slice(0, -1) : value
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/index.js
const handle = {
  blockquote: blockquote,
  break: hardBreak,
  code: code,
  definition: definition,
  emphasis: emphasis,
  hardBreak: hardBreak,
  heading: heading,
  html: html,
  image: image_image,
  imageReference: imageReference,
  inlineCode: inlineCode,
  link: link_link,
  linkReference: linkReference,
  list: list,
  listItem: listItem,
  paragraph: paragraph,
  root: root,
  strong: strong,
  text: text_text,
  thematicBreak: thematicBreak
}

}),

63661:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( checkRule)
});

function checkRule(state) {
  const marker = state.options.rule || '*'

  if (marker !== '*' && marker !== '-' && marker !== '_') {
	throw new Error(
	  'Cannot serialize rules with `' +
		marker +
		'` for `options.rule`, expected `*`, `-`, or `_`'
	)
  }

  return marker
}

}),

23934:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  mx: () => ( attentionItem),
  UA: () => ( containerPhrasing),
  lK: () => ( serialize)
});

// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(10401);
// EXTERNAL MODULE: ./node_modules/micromark-util-classify-character/index.js
var micromark_util_classify_character = __webpack_require__(64386);
;
// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/character.js
function firstCharacter(value) {
  const code = value.codePointAt(0)
  return code === undefined ? '' : String.fromCodePoint(code)
}

function lastCharacter(value) {
  const code = value.codePointAt(value.length - 2)
  return code !== undefined && code > 0xff_ff
	? value.slice(-2)
	: value.slice(-1)
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/encode-character-reference.js
var encode_character_reference = __webpack_require__(7104);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/encode-info.js
function encodeInfo(outside, inside, marker) {
  const outsideKind = (0,micromark_util_classify_character .S)(outside)
  const insideKind = (0,micromark_util_classify_character .S)(inside)

  if (outsideKind === undefined) {
	return insideKind === undefined
	  ?
		marker === '_'
		? {inside: true, outside: true}
		: {inside: false, outside: false}
	  : insideKind === 1
		?
		  {inside: true, outside: true}
		:
		  {inside: false, outside: true}
  }

  if (outsideKind === 1) {
	return insideKind === undefined
	  ?
		{inside: false, outside: false}
	  : insideKind === 1
		?
		  {inside: true, outside: true}
		:
		  {inside: false, outside: false}
  }

  return insideKind === undefined
	?
	  {inside: false, outside: false}
	: insideKind === 1
	  ?
		{inside: true, outside: false}
	  :
		{inside: false, outside: false}
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/html-kind.js
var html_kind = __webpack_require__(59424);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/container-phrasing.js
const builtins = new Map([
  ['*', false],
  ['_', true]
])

function candidates(tokens, involved, runOf) {
  const related = new Set()

  for (const token of tokens) {
	const siblings = runOf.get(token)
	if (
	  siblings &&
	  token.attention &&
	  involved.some((d) => d.attention === token.attention)
	) {
	  for (const sibling of siblings.tokens) {
		related.add(sibling.attention)
	  }
	}
  }

  const ordered = []

  for (const token of tokens) {
	if (token.attention && related.delete(token.attention)) {
	  ordered.push(token.attention)
	}
  }

  ordered.reverse()
  return ordered
}

function check(tokens, before, after) {
  const runs = []
  const wrong = new Map()
  const runOf = new Map()
  let index = 0

  while (index < tokens.length) {
	if (!tokens[index].attention) {
	  index++
	  continue
	}

	const marker = tokens[index].value.charAt(0)
	const strict = builtins.get(marker)
	let end = index + 1

	while (
	  end < tokens.length &&
	  tokens[end].attention &&
	  tokens[end].value.charAt(0) === marker
	) {
	  end++
	}

	const head = index ? tokens[index - 1].value : before
	const previous = (0,micromark_util_classify_character .S)(head.charCodeAt(head.length - 1))
	const next = (0,micromark_util_classify_character .S)(
	  (end < tokens.length ? tokens[end].value : after).charCodeAt(0)
	)
	const open = !next || (next === 2 && Boolean(previous))
	const close = !previous || (previous === 2 && Boolean(next))
	const run = {
	  tokens: tokens.slice(index, end),
	  markers: [],
	  start: 0,
	  end: 0,
	  open: strict ? open && (Boolean(previous) || !close) : open,
	  close: strict ? close && (Boolean(next) || !open) : close,
	  split: strict !== undefined
	}

	for (const token of run.tokens) {
	  wrong.set(token, [...run.tokens])
	  runOf.set(token, run)
	  let size = token.value.length
	  while (size--) run.markers.push(token)
	}

	run.end = run.markers.length
	runs.push(run)
	index = end
  }

  pair(runs, wrong)

  index = -1

  while (++index < tokens.length) {
	const involved = wrong.get(tokens[index])
	if (involved) return {attention: candidates(tokens, involved, runOf), index}
  }
}

function containerPhrasing(parent, state, info) {
  return serialize(phrasing(parent, state, info), info.before, info.after)
}

function encode(tokens, start) {
  const token = tokens[start ? 0 : tokens.length - 1]

  if (!token || token.attention) return

  const character = start
	? firstCharacter(token.value)
	: lastCharacter(token.value)
  const reference = (0,encode_character_reference .T)(
	(character.codePointAt(0))
  )

  if (start) {
	token.value = reference + token.value.slice(character.length)
  } else {
	let value = token.value.slice(0, token.value.length - character.length)
	let escapes = 0

	while (value.charCodeAt(value.length - 1 - escapes) === 92 ) {
	  escapes++
	}

	if (escapes % 2) value += '\\'
	token.value = value + reference
  }
}

function improve(items, chosen, mistake, before, after) {
  for (const attention of mistake.attention) {
	const current = chosen.get(attention) || attention.sequences[0]

	for (const sequence of attention.sequences) {
	  if (sequence === current) continue
	  const trial = new Map(chosen)
	  trial.set(attention, sequence)
	  const tokens = render(items, trial, before, after)
	  const next = check(tokens, before, after)

	  if (!next || next.index > mistake.index) {
		return {chosen: trial, mistake: next, tokens}
	  }
	}
  }
}

function pair(runs, wrong) {
  const openersByMarker = new Map()

  for (const closer of runs) {
	const marker = closer.tokens[0].value.charAt(0)
	let openers = openersByMarker.get(marker)

	if (!openers) {
	  openers = []
	  openersByMarker.set(marker, openers)
	}

	let open = closer.close ? openers.length : 0

	while (open-- && closer.start < closer.end) {
	  const opener = openers[open]
	  const openerSize = opener.end - opener.start
	  const closerSize = closer.end - closer.start

	  if (
		closer.split
		  ?
			(opener.close || closer.open) &&
			closerSize % 3 &&
			!((openerSize + closerSize) % 3)
		  :
			openerSize !== opener.markers.length || openerSize !== closerSize
	  ) {
		continue
	  }

	  const size = closer.split
		? openerSize > 1 && closerSize > 1
		  ? 2
		  : 1
		: closerSize
	  const opening = opener.markers.slice(opener.end - size, opener.end)
	  const closing = closer.markers.slice(closer.start, closer.start + size)
	  const openToken = opening[0]
	  const closeToken = closing[0]

	  if (
		openToken === opening[size - 1] &&
		openToken.value.length === size &&
		closeToken === closing[size - 1] &&
		closeToken.value.length === size &&
		openToken.attention === closeToken.attention
	  ) {
		wrong.delete(openToken)
		wrong.delete(closeToken)
	  } else {
		const involved = [...new Set([...opening, ...closing])]
		for (const token of involved) {
		  const list = wrong.get(token)
		  if (list) list.push(...involved)
		}
	  }

	  opener.end -= size
	  closer.start += size

	  if (opener.start === opener.end) openers.splice(open, 1)

	  open = openers.length
	}

	if (closer.open && closer.start < closer.end) openers.push(closer)
  }
}

function attentionSequences(type, markers, sizes) {
  if (markers.length === 0) {
	throw new Error(
	  'Cannot serialize `' +
		type +
		'` as attention without markers, expected one or more markers'
	)
  }

  if (sizes.length === 0) {
	throw new Error(
	  'Cannot serialize `' +
		type +
		'` as attention without sizes, expected one or more sizes'
	)
  }

  for (const size of sizes) {
	if (!Number.isSafeInteger(size) || size < 1) {
	  throw new Error(
		'Cannot serialize `' +
		  type +
		  '` as attention with `' +
		  size +
		  '` as size, expected positive integer'
	  )
	}
  }

  const sequences = []

  for (const marker of markers) {
	if (marker.length !== 1) {
	  throw new Error(
		'Cannot serialize `' +
		  type +
		  '` as attention with `' +
		  marker +
		  '` as marker, expected a single ascii character'
	  )
	}

	if (!(0,micromark_util_character .ol)(marker.charCodeAt(0))) {
	  throw new Error(
		'Cannot serialize `' +
		  type +
		  '` as attention with `' +
		  marker +
		  '` as marker, expected ascii punctuation'
	  )
	}

	for (const size of sizes) {
	  sequences.push(marker.repeat(size))
	}
  }

  return sequences
}

function phrasing(parent, state, info) {
  const indexStack = state.indexStack
  const children = parent.children || []
  const results = []
  let index = -1
  let before = info.before

  indexStack.push(-1)
  let tracker = state.createTracker(info)

  while (++index < children.length) {
	const child = children[index]
	let after

	indexStack[indexStack.length - 1] = index

	if (index + 1 < children.length) {
	  let handle = state.handle.handlers[children[index + 1].type]
	  if (handle && handle.peek) handle = handle.peek
	  after = handle
		? firstCharacter(
			handle(children[index + 1], parent, state, {
			  before: '',
			  after: '',
			  ...tracker.current()
			})
		  )
		: ''
	} else {
	  after = info.after
	}

	const previous = results[results.length - 1]

	if (
	  typeof previous === 'string' &&
	  (before === '\r' || before === '\n') &&
	  child.type === 'html' &&
	  (0,html_kind .C)(child.value) !== 7
	) {
	  results[results.length - 1] = previous.replace(/(\r?\n|\r)$/, ' ')
	  before = ' '

	  tracker = state.createTracker(info)
	  tracker.move(serialize(results, info.before, info.after))
	}

	const handle = state.handle.handlers[child.type]

	if (handle && handle.attention) {
	  const item = attentionItem(
		(child),
		handle.attention,
		state,
		tracker
	  )
	  if (!item) continue
	  results.push(item)
	  before = lastCharacter(item.sequences[0])
	} else {
	  const value = state.handle(child, parent, state, {
		...tracker.current(),
		after,
		before
	  })

	  if (!value) continue
	  tracker.move(value)
	  results.push(value)
	  before = lastCharacter(value)
	}
  }

  indexStack.pop()

  return results
}

function attentionItem(node, attention, state, tracker) {
  const {construct, markers, sizes} = attention(node, state)
  const sequences = attentionSequences(node.type, markers, sizes)
  const sequence = sequences[0]
  const exit = state.enter(construct)
  const inside = state.createTracker(tracker.current())
  inside.move(sequence)
  const children = phrasing(node, state, {
	...inside.current(),
	before: sequence,
	after: sequence
  })
  exit()

  if (children.length === 0) return

  tracker.move(sequence)
  tracker.move(serialize(children, sequence, sequence))
  tracker.move(sequence)
  return {children, sequences}
}

function fix(items, chosen, before, after) {
  let tokens = render(items, chosen, before, after)
  let mistake = check(tokens, before, after)

  while (mistake) {
	const next = improve(items, chosen, mistake, before, after)
	if (!next) return
	chosen = next.chosen
	tokens = next.tokens
	mistake = next.mistake
  }

  return tokens
}

function guess(items, chosen, before, after) {
  let previous = before
  let index = -1

  while (++index < items.length) {
	const item = items[index]

	if (typeof item === 'string') {
	  previous = ''
	  continue
	}

	const next = index === items.length - 1 ? after : ''
	const sequence =
	  item.sequences.find(function (value) {
		const marker = value.charAt(0)
		return (
		  (marker !== previous.charAt(0) && marker !== next.charAt(0)) ||
		  (items.length === 1 &&
			builtins.has(marker) &&
			value.length > before.length)
		)
	  }) || item.sequences[0]
	if (sequence !== item.sequences[0]) chosen.set(item, sequence)
	guess(item.children, chosen, sequence, sequence)
	previous = sequence
  }
}

function render(items, chosen, before, after) {
  const tokens = []
  let encodeAfter
  let previous = lastCharacter(before)
  let index = -1

  while (++index < items.length) {
	const item = items[index]

	if (typeof item === 'string') {
	  const token = {value: item, attention: undefined}

	  if (encodeAfter && encodeAfter === firstCharacter(item)) {
		encode([token], true)
	  }

	  encodeAfter = undefined
	  tokens.push(token)
	  if (token.value) previous = lastCharacter(token.value)
	  continue
	}

	const sequence = chosen.get(item) || item.sequences[0]
	const marker = sequence.charAt(0)
	const next = items[index + 1]
	const outsideBefore = previous
	let outsideAfter = firstCharacter(
	  next === undefined
		? after
		: typeof next === 'string'
		  ? next
		  : chosen.get(next) || next.sequences[0]
	)
	const inside = render(item.children, chosen, sequence, sequence)
	let end = inside.length

	while (end && inside[end - 1].value === '\\\n') end--
	const breaks = inside.splice(end)

	if (breaks.length > 0) outsideAfter = '\\'

	if (inside.length === 0) {
	  tokens.push(...breaks)
	  previous = '\n'
	  continue
	}

	const head = inside[0].value
	const open = encodeInfo(
	  outsideBefore.charCodeAt(outsideBefore.length - 1),
	  head.charCodeAt(0),
	  marker
	)

	if (open.inside) encode(inside, true)

	const tail = lastCharacter(inside[inside.length - 1].value)
	const close = encodeInfo(
	  outsideAfter.charCodeAt(0),
	  tail.charCodeAt(tail.length - 1),
	  marker
	)

	if (close.inside) encode(inside, false)

	if (open.outside && outsideBefore !== '\n' && outsideBefore !== '\r') {
	  encode(tokens, false)
	}

	if (close.outside) encodeAfter = outsideAfter

	tokens.push(
	  {value: sequence, attention: item},
	  ...inside,
	  {value: sequence, attention: item},
	  ...breaks
	)
	previous = breaks.length > 0 ? '\n' : sequence.charAt(sequence.length - 1)
  }

  return tokens
}

function serialize(items, before, after) {
  const guessed = new Map()
  guess(items, guessed, before, after)
  const tokens =
	(guessed.size > 0 ? fix(items, guessed, before, after) : undefined) ||
	fix(items, new Map(), before, after) ||
	render(items, new Map(), before, after)

  let result = ''
  for (const token of tokens) result += token.value
  return result
}

}),

7104:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( encodeCharacterReference)
});
function encodeCharacterReference(code) {
  return '&#x' + code.toString(16).toUpperCase() + ';'
}

}),

74672:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
m: () => ( formatCodeAsIndented)
});

function formatCodeAsIndented(node, state) {
  return Boolean(
	state.options.fences === false &&
	node.value &&
	!node.lang &&
	/[^\n\r ]/.test(node.value) &&
	!/^[\t ]*(?:[\n\r]|$)|(?:^|[\n\r])[\t ]*$/.test(node.value)
  )
}

}),

28069:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
f: () => ( formatHeadingAsSetext)
});
var unist_util_visit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73617);
var unist_util_visit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84146);
var mdast_util_to_string__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31869);

function formatHeadingAsSetext(node, state) {
  let literalWithBreak = false

  ;(0,unist_util_visit__WEBPACK_IMPORTED_MODULE_0__ .YR)(node, function (node) {
	if (
	  ('value' in node && /\r?\n|\r/.test(node.value)) ||
	  node.type === 'break'
	) {
	  literalWithBreak = true
	  return unist_util_visit__WEBPACK_IMPORTED_MODULE_1__ .dc
	}
  })

  return Boolean(
	(!node.depth || node.depth < 3) &&
	(0,mdast_util_to_string__WEBPACK_IMPORTED_MODULE_2__ .d)(node) &&
	(state.options.setext || literalWithBreak)
  )
}

}),

59424:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( htmlKind)
});
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10401);
var micromark_util_html_tag_name__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49586);

function htmlKind(value) {
  let index = 0
  let code = value.charCodeAt(index)

  while (code === 9 || code === 32 ) {
	code = value.charCodeAt(++index)
  }

  if (code !== 60 ) return

  code = value.charCodeAt(++index)

  if (code === 33 ) {
	code = value.charCodeAt(++index)
	if (code === 45 ) return 2
	if (code === 91 ) return 5
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .CW)(code)) return 4
	return
  }

  if (code === 63 ) return 3

  const closing = code === 47

  if (closing) code = value.charCodeAt(++index)

  if (!(0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .CW)(code)) return

  const start = index

  while (code === 45 || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .lV)(code)) {
	code = value.charCodeAt(++index)
  }

  const name = value.slice(start, index).toLowerCase()

  if (!closing && code !== 47 && micromark_util_html_tag_name__WEBPACK_IMPORTED_MODULE_1__ .y.includes(name)) {
	return 1
  }

  return micromark_util_html_tag_name__WEBPACK_IMPORTED_MODULE_1__ .T.includes(name) ? 6 : 7
}

}),

91767:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
q: () => ( patternInScope)
});

function patternInScope(stack, pattern) {
  return (
	listInScope(stack, pattern.inConstruct, true) &&
	!listInScope(stack, pattern.notInConstruct, false)
  )
}

function listInScope(stack, list, none) {
  if (typeof list === 'string') {
	list = [list]
  }

  if (!list || list.length === 0) {
	return none
  }

  let index = -1

  while (++index < list.length) {
	if (stack.includes(list[index])) {
	  return true
	}
  }

  return false
}

}),

31869:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( toString)
});

const emptyOptions = {}

function toString(value, options) {
  const settings = options || emptyOptions
  const includeImageAlt =
	typeof settings.includeImageAlt === 'boolean'
	  ? settings.includeImageAlt
	  : true
  const includeHtml =
	typeof settings.includeHtml === 'boolean' ? settings.includeHtml : true

  return one(value, includeImageAlt, includeHtml)
}

function one(value, includeImageAlt, includeHtml) {
  if (node(value)) {
	if ('value' in value) {
	  return value.type === 'html' && !includeHtml ? '' : value.value
	}

	if (includeImageAlt && 'alt' in value && value.alt) {
	  return value.alt
	}

	if ('children' in value) {
	  return all(value.children, includeImageAlt, includeHtml)
	}
  }

  if (Array.isArray(value)) {
	return all(value, includeImageAlt, includeHtml)
  }

  return ''
}

function all(values, includeImageAlt, includeHtml) {
  const result = []
  let index = -1

  while (++index < values.length) {
	result[index] = one(values[index], includeImageAlt, includeHtml)
  }

  return result.join('')
}

function node(value) {
  return Boolean(value && typeof value === 'object')
}

}),

74520:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( blankLine)
});
var micromark_factory_space__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52328);
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10401);

const blankLine = {
  partial: true,
  tokenize: tokenizeBlankLine
};

function tokenizeBlankLine(effects, ok, nok) {
  return start;

  function start(code) {
	return (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .On)(code) ? (0,micromark_factory_space__WEBPACK_IMPORTED_MODULE_1__ .N)(effects, after, "linePrefix")(code) : after(code);
  }

  function after(code) {
	return code === null || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .HP)(code) ? ok(code) : nok(code);
  }
}

}),

52328:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( factorySpaceMinMax),
N: () => ( factorySpace)
});
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10401);

function factorySpace(effects, ok, type, max) {
  const limit = max ? max - 1 : Infinity;
  let size = 0;
  return start;

  function start(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .On)(code)) {
	  effects.enter(type);
	  return prefix(code);
	}
	return ok(code);
  }

  function prefix(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .On)(code) && size++ < limit) {
	  effects.consume(code);
	  return prefix;
	}
	effects.exit(type);
	return ok(code);
  }
}

function factorySpaceMinMax(effects, ok, nok, type, min, max) {
  let size = 0;
  return start;

  function start(code) {
	if (max > 0 && (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .On)(code)) {
	  effects.enter(type);
	  return prefix(code);
	}
	return after(code);
  }

  function prefix(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .On)(code) && size < max) {
	  effects.consume(code);
	  size++;
	  return prefix;
	}
	effects.exit(type);
	return after(code);
  }

  function after(code) {
	return size >= min ? ok(code) : nok(code);
  }
}

}),

5254:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
V: () => ( push),
m: () => ( splice)
});
function splice(list, start, remove, items) {
  const end = list.length;
  let chunkStart = 0;
  let parameters;

  if (start < 0) {
	start = -start > end ? 0 : end + start;
  } else {
	start = start > end ? end : start;
  }
  remove = remove > 0 ? remove : 0;

  if (items.length < 10000) {
	parameters = Array.from(items);
	parameters.unshift(start, remove);
	list.splice(...parameters);
  } else {
	if (remove) list.splice(start, remove);

	while (chunkStart < items.length) {
	  parameters = items.slice(chunkStart, chunkStart + 10000);
	  parameters.unshift(start, 0);
	  list.splice(...parameters);
	  chunkStart += 10000;
	  start += 10000;
	}
  }
}

function push(list, items) {
  if (list.length > 0) {
	splice(list, list.length, 0, items);
	return list;
  }
  return items;
}

}),

64386:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S: () => ( classifyCharacter)
});
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10401);

function classifyCharacter(code) {
  if (code === null || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .Ee)(code) || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .Ny)(code)) {
	return 1;
  }
  if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ .es)(code)) {
	return 2;
  }
}

}),

96792:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
y: () => ( combineExtensions)
});
var micromark_util_chunked__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5254);

const hasOwnProperty = {}.hasOwnProperty

function combineExtensions(extensions) {
  const all = {}
  let index = -1

  while (++index < extensions.length) {
	syntaxExtension(all, extensions[index])
  }

  return all
}

function syntaxExtension(all, extension) {
  let hook

  for (hook in extension) {
	const maybe = hasOwnProperty.call(all, hook) ? all[hook] : undefined
	const left = maybe || (all[hook] = {})
	const right = extension[hook]
	let code

	if (right) {
	  for (code in right) {
		if (!hasOwnProperty.call(left, code)) left[code] = []
		const value = right[code]
		constructs(
		  left[code],
		  Array.isArray(value) ? value : value ? [value] : []
		)
	  }
	}
  }
}

function constructs(existing, list) {
  let index = -1
  const before = []

  while (++index < list.length) {
	;(list[index].add === 'after' ? existing : before).push(list[index])
  }

  (0,micromark_util_chunked__WEBPACK_IMPORTED_MODULE_0__ .m)(existing, 0, 0, before)
}

function combineHtmlExtensions(htmlExtensions) {
  const handlers = {}
  let index = -1

  while (++index < htmlExtensions.length) {
	htmlExtension(handlers, htmlExtensions[index])
  }

  return handlers
}

function htmlExtension(all, extension) {
  let hook

  for (hook in extension) {
	const maybe = hasOwnProperty.call(all, hook) ? all[hook] : undefined
	const left = maybe || (all[hook] = {})
	const right = extension[hook]
	let type

	if (right) {
	  for (type in right) {
		left[type] = right[type]
	  }
	}
  }
}

}),

49586:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
T: () => ( htmlBlockNames),
y: () => ( htmlRawNames)
});
const htmlBlockNames = [
  'address',
  'article',
  'aside',
  'base',
  'basefont',
  'blockquote',
  'body',
  'caption',
  'center',
  'col',
  'colgroup',
  'dd',
  'details',
  'dialog',
  'dir',
  'div',
  'dl',
  'dt',
  'fieldset',
  'figcaption',
  'figure',
  'footer',
  'form',
  'frame',
  'frameset',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'head',
  'header',
  'hr',
  'html',
  'iframe',
  'legend',
  'li',
  'link',
  'main',
  'menu',
  'menuitem',
  'nav',
  'noframes',
  'ol',
  'optgroup',
  'option',
  'p',
  'param',
  'search',
  'section',
  'summary',
  'table',
  'tbody',
  'td',
  'tfoot',
  'th',
  'thead',
  'title',
  'tr',
  'track',
  'ul'
]

const htmlRawNames = ['pre', 'script', 'style', 'textarea']

}),

20031:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( normalizeIdentifier)
});
function normalizeIdentifier(value) {
  return value
  .replace(/[\t\n\r ]+/g, " ")
  .replace(/^ | $/g, '')
  .toLowerCase().toUpperCase();
}

}),

36728:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
W: () => ( resolveAll)
});

function resolveAll(constructs, events, context) {
  const called = []
  let index = -1

  while (++index < constructs.length) {
	const resolve = constructs[index].resolveAll

	if (resolve && !called.includes(resolve)) {
	  events = resolve(events, context)
	  called.push(resolve)
	}
  }

  return events
}

}),

77738:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  A: () => ( remarkGfm)
});

// EXTERNAL MODULE: ./node_modules/ccount/index.js
var ccount = __webpack_require__(26923);
// EXTERNAL MODULE: ./node_modules/devlop/lib/default.js
var lib_default = __webpack_require__(77776);
// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(10401);
// EXTERNAL MODULE: ./node_modules/mdast-util-find-and-replace/lib/index.js + 1 modules
var lib = __webpack_require__(38918);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-autolink-literal/lib/index.js
const inConstruct = 'phrasing'
const notInConstruct = ['autolink', 'link', 'image', 'label']

function gfmAutolinkLiteralFromMarkdown() {
  return {
	transforms: [transformGfmAutolinkLiterals],
	enter: {
	  literalAutolink: enterLiteralAutolink,
	  literalAutolinkEmail: enterLiteralAutolinkValue,
	  literalAutolinkHttp: enterLiteralAutolinkValue,
	  literalAutolinkWww: enterLiteralAutolinkValue
	},
	exit: {
	  literalAutolink: exitLiteralAutolink,
	  literalAutolinkEmail: exitLiteralAutolinkEmail,
	  literalAutolinkHttp: exitLiteralAutolinkHttp,
	  literalAutolinkWww: exitLiteralAutolinkWww
	}
  }
}

function gfmAutolinkLiteralToMarkdown() {
  return {
	unsafe: [
	  {
		character: '@',
		before: '[+\\-.\\w]',
		after: '[\\-.\\w]',
		inConstruct,
		notInConstruct
	  },
	  {
		character: '.',
		before: '[Ww]{3}',
		inConstruct,
		notInConstruct
	  },
	  {
		character: ':',
		before: '[PSps]',
		after: '\\/',
		inConstruct,
		notInConstruct
	  }
	]
  }
}

function enterLiteralAutolink(token) {
  this.enter(
	{type: 'link', title: null, url: '', children: [], position: undefined},
	token
  )
}

function enterLiteralAutolinkValue(token) {
  this.config.enter.autolinkProtocol.call(this, token)
}

function exitLiteralAutolinkHttp(token) {
  this.config.exit.autolinkProtocol.call(this, token)
}

function exitLiteralAutolinkWww(token) {
  this.config.exit.data.call(this, token)
  const node = this.stack[this.stack.length - 1]
  ;(0,lib_default.ok)(node.type === 'link')
  node.url = 'http://' + this.sliceSerialize(token)
}

function exitLiteralAutolinkEmail(token) {
  this.config.exit.autolinkEmail.call(this, token)
}

function exitLiteralAutolink(token) {
  this.exit(token)
}

function transformGfmAutolinkLiterals(tree) {
  (0,lib .T)(
	tree,
	[
	  [
		/(?<![\da-z])(https?:\/\/|www(?=\.))([\w-]*\.[\w\-.]*)([^\t\n\r ]*)/gi,
		findUrl
	  ],
	  [
		/(?<![\w+\-.@])xmpp:([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)(\/(?:[\w\-/]|\.(?=[\dA-Za-z]))*)?/g,
		findXmpp
	  ],
	  [/(?<![\w+\-.@])mailto:([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)/g, findMailto],
	  [
		/(?<![\w+\-.]|(?:^|[^\d@A-Za-z])(?:mailto|xmpp):)([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)/g,
		findEmail
	  ]
	],
	{ignore: ['link', 'linkReference']}
  )
}

function findUrl(_, protocol, domain, path, match) {
  if (!previous(match)) {
	return false
  }

  let prefix = ''

  if (/^w/i.test(protocol)) {
	domain = protocol + domain
	protocol = ''
	prefix = 'http://'
  }

  if ((0,micromark_util_character .es)(domain.charCodeAt(0)) || !isCorrectDomain(domain)) {
	return false
  }

  const parts = splitUrl(domain + path)

  const result = {
	type: 'link',
	title: null,
	url: prefix + protocol + parts[0],
	children: [{type: 'text', value: protocol + parts[0], position: undefined}],
	position: undefined
  }

  if (parts[1]) {
	return [result, {type: 'text', value: parts[1], position: undefined}]
  }

  return result
}

function findEmail(_, atext, label) {
  if (/[\d\-_]$/.test(label)) {
	return false
  }

  return {
	type: 'link',
	title: null,
	url: 'mailto:' + atext + '@' + label,
	children: [{type: 'text', value: atext + '@' + label, position: undefined}],
	position: undefined
  }
}

function findMailto(_, atext, label) {
  if (/[\d\-_]$/.test(label)) {
	return false
  }

  const value = 'mailto:' + atext + '@' + label

  return {
	type: 'link',
	title: null,
	url: value,
	children: [{type: 'text', value, position: undefined}],
	position: undefined
  }
}

function findXmpp(matchValue, atext, label, resource, match) {
  if (
	/[\d\-_]$/.test(label) ||
	(resource &&
	  (!/[A-Za-z]$/.test(resource) ||
		match.input.charAt(match.index + matchValue.length) === '@'))
  ) {
	return false
  }

  const value = 'xmpp:' + atext + '@' + label + (resource || '')

  return {
	type: 'link',
	title: null,
	url: value,
	children: [{type: 'text', value, position: undefined}],
	position: undefined
  }
}

function isCorrectDomain(domain) {
  const parts = domain.split('.')

  if (
	parts.length < 2 ||
	(parts[parts.length - 1] &&
	  (/_/.test(parts[parts.length - 1]) ||
		!/[\dA-Za-z]/.test(parts[parts.length - 1]))) ||
	(parts[parts.length - 2] &&
	  (/_/.test(parts[parts.length - 2]) ||
		!/[\dA-Za-z]/.test(parts[parts.length - 2])))
  ) {
	return false
  }

  return true
}

function splitUrl(url) {
  let index = url.length

  while (index > 0) {
	const code = url.charCodeAt(index - 1)

	if (
	  code === 33 ||
	  code === 34 ||
	  code === 38 ||
	  code === 39 ||
	  code === 41 ||
	  code === 44 ||
	  code === 46 ||
	  code === 58 ||
	  code === 59 ||
	  code === 60 ||
	  code === 62 ||
	  code === 63 ||
	  code === 93 ||
	  code === 125
	) {
	  index--
	} else {
	  break
	}
  }

  if (index === url.length) {
	return [url, undefined]
  }

  let trail = url.slice(index)
  url = url.slice(0, index)
  let closingParenIndex = trail.indexOf(')')
  const openingParens = (0,ccount .D)(url, '(')
  let closingParens = (0,ccount .D)(url, ')')

  while (closingParenIndex !== -1 && openingParens > closingParens) {
	url += trail.slice(0, closingParenIndex + 1)
	trail = trail.slice(closingParenIndex + 1)
	closingParenIndex = trail.indexOf(')')
	closingParens++
  }

  return [url, trail]
}

function previous(match) {
  const code = match.input.charCodeAt(match.index - 1)

  return (
	match.index === 0 || (0,micromark_util_character .Ny)(code) || (0,micromark_util_character .es)(code)
  )
}

// EXTERNAL MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
var micromark_util_normalize_identifier = __webpack_require__(20031);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-footnote/lib/index.js
footnoteReference.peek = footnoteReferencePeek

function enterFootnoteCallString() {
  this.buffer()
}

function enterFootnoteCall(token) {
  this.enter({type: 'footnoteReference', identifier: '', label: ''}, token)
}

function enterFootnoteDefinitionLabelString() {
  this.buffer()
}

function enterFootnoteDefinition(token) {
  this.enter(
	{type: 'footnoteDefinition', identifier: '', label: '', children: []},
	token
  )
}

function exitFootnoteCallString(token) {
  const label = this.resume()
  const node = this.stack[this.stack.length - 1]
  ;(0,lib_default.ok)(node.type === 'footnoteReference')
  node.identifier = (0,micromark_util_normalize_identifier .B)(
	this.sliceSerialize(token)
  ).toLowerCase()
  node.label = label
}

function exitFootnoteCall(token) {
  this.exit(token)
}

function exitFootnoteDefinitionLabelString(token) {
  const label = this.resume()
  const node = this.stack[this.stack.length - 1]
  ;(0,lib_default.ok)(node.type === 'footnoteDefinition')
  node.identifier = (0,micromark_util_normalize_identifier .B)(
	this.sliceSerialize(token)
  ).toLowerCase()
  node.label = label
}

function exitFootnoteDefinition(token) {
  this.exit(token)
}

function footnoteReferencePeek() {
  return '['
}

function footnoteReference(node, _, state, info) {
  const tracker = state.createTracker(info)
  let value = tracker.move('[^')
  const exit = state.enter('footnoteReference')
  const subexit = state.enter('reference')
  value += tracker.move(
	state.safe(state.associationId(node), {after: ']', before: value})
  )
  subexit()
  exit()
  value += tracker.move(']')
  return value
}

function gfmFootnoteFromMarkdown() {
  return {
	enter: {
	  gfmFootnoteCallString: enterFootnoteCallString,
	  gfmFootnoteCall: enterFootnoteCall,
	  gfmFootnoteDefinitionLabelString: enterFootnoteDefinitionLabelString,
	  gfmFootnoteDefinition: enterFootnoteDefinition
	},
	exit: {
	  gfmFootnoteCallString: exitFootnoteCallString,
	  gfmFootnoteCall: exitFootnoteCall,
	  gfmFootnoteDefinitionLabelString: exitFootnoteDefinitionLabelString,
	  gfmFootnoteDefinition: exitFootnoteDefinition
	}
  }
}

function gfmFootnoteToMarkdown(options) {
  let firstLineBlank = false

  if (options && options.firstLineBlank) {
	firstLineBlank = true
  }

  return {
	handlers: {footnoteDefinition, footnoteReference},
	unsafe: [{character: '[', inConstruct: ['label', 'phrasing', 'reference']}]
  }

  function footnoteDefinition(node, _, state, info) {
	const tracker = state.createTracker(info)
	let value = tracker.move('[^')
	const exit = state.enter('footnoteDefinition')
	const subexit = state.enter('label')
	value += tracker.move(
	  state.safe(state.associationId(node), {before: value, after: ']'})
	)
	subexit()

	value += tracker.move(']:')

	if (node.children && node.children.length > 0) {
	  tracker.shift(4)

	  value += tracker.move(
		(firstLineBlank ? '\n' : ' ') +
		  state.indentLines(
			state.containerFlow(node, tracker.current()),
			firstLineBlank ? mapAll : mapExceptFirst
		  )
	  )
	}

	exit()

	return value
  }
}

function mapExceptFirst(line, index, blank) {
  return index === 0 ? line : mapAll(line, index, blank)
}

function mapAll(line, index, blank) {
  return (blank ? '' : '    ') + line
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-strikethrough/lib/index.js
const constructsWithoutStrikethrough = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleQuote',
  'titleApostrophe'
]

handleDelete.attention = attentionDelete
handleDelete.peek = peekDelete

function gfmStrikethroughFromMarkdown() {
  return {
	canContainEols: ['delete'],
	enter: {strikethrough: enterStrikethrough},
	exit: {strikethrough: exitStrikethrough}
  }
}

function gfmStrikethroughToMarkdown() {
  return {
	handlers: {delete: handleDelete},
	unsafe: [
	  {
		character: '~',
		inConstruct: 'phrasing',
		notInConstruct: constructsWithoutStrikethrough
	  }
	]
  }
}

function enterStrikethrough(token) {
  this.enter({type: 'delete', children: [], position: undefined}, token)
}

function exitStrikethrough(token) {
  this.exit(token)
}

function handleDelete(node, _, state, info) {
  const tracker = state.createTracker(info)
  const sequence = state.stack.includes('strikethrough') ? '~' : '~~'
  const exit = state.enter('strikethrough')
  let value = tracker.move(sequence)
  value += state.containerPhrasing(node, {
	...tracker.current(),
	before: value,
	after: '~'
  })
  value += tracker.move(sequence)
  exit()
  return value
}

function attentionDelete() {
  return {construct: 'strikethrough', markers: ['~'], sizes: [2, 1]}
}

function peekDelete() {
  return '~'
}

;

// CONCATENATED MODULE: ./node_modules/markdown-table/index.js
function defaultStringLength(value) {
  return value.length
}

function markdownTable(table, options) {
  const settings = options || {}
  const align = (settings.align || []).concat()
  const stringLength = settings.stringLength || defaultStringLength
  const alignments = []
  const cellMatrix = []
  const sizeMatrix = []
  const longestCellByColumn = []
  let mostCellsPerRow = 0
  let rowIndex = -1

  while (++rowIndex < table.length) {
	const row = []
	const sizes = []
	let columnIndex = -1

	if (table[rowIndex].length > mostCellsPerRow) {
	  mostCellsPerRow = table[rowIndex].length
	}

	while (++columnIndex < table[rowIndex].length) {
	  const cell = serialize(table[rowIndex][columnIndex])

	  if (settings.alignDelimiters !== false) {
		const size = stringLength(cell)
		sizes[columnIndex] = size

		if (
		  longestCellByColumn[columnIndex] === undefined ||
		  size > longestCellByColumn[columnIndex]
		) {
		  longestCellByColumn[columnIndex] = size
		}
	  }

	  row.push(cell)
	}

	cellMatrix[rowIndex] = row
	sizeMatrix[rowIndex] = sizes
  }

  let columnIndex = -1

  if (typeof align === 'object' && 'length' in align) {
	while (++columnIndex < mostCellsPerRow) {
	  alignments[columnIndex] = toAlignment(align[columnIndex])
	}
  } else {
	const code = toAlignment(align)

	while (++columnIndex < mostCellsPerRow) {
	  alignments[columnIndex] = code
	}
  }

  columnIndex = -1
  const row = []
  const sizes = []

  while (++columnIndex < mostCellsPerRow) {
	const code = alignments[columnIndex]
	let before = ''
	let after = ''

	if (code === 99 ) {
	  before = ':'
	  after = ':'
	} else if (code === 108 ) {
	  before = ':'
	} else if (code === 114 ) {
	  after = ':'
	}

	let size =
	  settings.alignDelimiters === false
		? 1
		: Math.max(
			1,
			longestCellByColumn[columnIndex] - before.length - after.length
		  )

	const cell = before + '-'.repeat(size) + after

	if (settings.alignDelimiters !== false) {
	  size = before.length + size + after.length

	  if (size > longestCellByColumn[columnIndex]) {
		longestCellByColumn[columnIndex] = size
	  }

	  sizes[columnIndex] = size
	}

	row[columnIndex] = cell
  }

  cellMatrix.splice(1, 0, row)
  sizeMatrix.splice(1, 0, sizes)

  rowIndex = -1
  const lines = []

  while (++rowIndex < cellMatrix.length) {
	const row = cellMatrix[rowIndex]
	const sizes = sizeMatrix[rowIndex]
	const cellsInRow =
	  settings.fillRows === false
		? Math.max(1, cellMatrix[rowIndex === 1 ? 0 : rowIndex].length)
		: mostCellsPerRow
	columnIndex = -1
	const line = []

	while (++columnIndex < cellsInRow) {
	  const cell = row[columnIndex] || ''
	  let before = ''
	  let after = ''

	  if (settings.alignDelimiters !== false) {
		const size =
		  longestCellByColumn[columnIndex] - (sizes[columnIndex] || 0)
		const code = alignments[columnIndex]

		if (code === 114 ) {
		  before = ' '.repeat(size)
		} else if (code === 99 ) {
		  const half = size / 2

		  if (size % 2) {
			before = ' '.repeat(half + 0.5)
			after = ' '.repeat(half - 0.5)
		  } else {
			before = ' '.repeat(half)
			after = before
		  }
		} else {
		  after = ' '.repeat(size)
		}
	  }

	  if (settings.delimiterStart !== false && !columnIndex) {
		line.push('|')
	  }

	  if (
		settings.padding !== false &&
		!(settings.alignDelimiters === false && cell === '') &&
		(settings.delimiterStart !== false || columnIndex)
	  ) {
		line.push(' ')
	  }

	  if (settings.alignDelimiters !== false) {
		line.push(before)
	  }

	  line.push(cell)

	  if (settings.alignDelimiters !== false) {
		line.push(after)
	  }

	  if (settings.padding !== false) {
		line.push(' ')
	  }

	  if (settings.delimiterEnd !== false || columnIndex !== cellsInRow - 1) {
		line.push('|')
	  }
	}

	lines.push(
	  settings.delimiterEnd === false
		? line.join('').replace(/ +$/, '')
		: line.join('')
	)
  }

  return lines.join('\n')
}

function serialize(value) {
  return value === null || value === undefined ? '' : String(value)
}

function toAlignment(value) {
  const code = typeof value === 'string' ? value.codePointAt(0) : 0

  return code === 67 || code === 99
	? 99
	: code === 76 || code === 108
	  ? 108
	  : code === 82 || code === 114
		? 114
		: 0
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/index.js + 30 modules
var handle = __webpack_require__(92169);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-string/lib/index.js
var mdast_util_to_string_lib = __webpack_require__(31869);
// EXTERNAL MODULE: ./node_modules/unist-util-visit/lib/index.js
var unist_util_visit_lib = __webpack_require__(73617);
// EXTERNAL MODULE: ./node_modules/unist-util-visit-parents/lib/index.js + 1 modules
var unist_util_visit_parents_lib = __webpack_require__(84146);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-table/lib/index.js
function gfmTableFromMarkdown() {
  return {
	enter: {
	  table: enterTable,
	  tableData: enterCell,
	  tableHeader: enterCell,
	  tableRow: enterRow
	},
	exit: {
	  codeText: exitCodeText,
	  table: exitTable,
	  tableData: exit,
	  tableHeader: exit,
	  tableRow: exit
	}
  }
}

function enterTable(token) {
  const align = token._align
  ;(0,lib_default.ok)(align, 'expected `_align` on table')
  this.enter(
	{
	  type: 'table',
	  align: align.map(function (d) {
		return d === 'none' ? null : d
	  }),
	  children: [],
	  position: undefined
	},
	token
  )
  this.data.inTable = true
}

function exitTable(token) {
  this.exit(token)
  this.data.inTable = undefined
}

function enterRow(token) {
  this.enter({type: 'tableRow', children: [], position: undefined}, token)
}

function exit(token) {
  this.exit(token)
}

function enterCell(token) {
  this.enter({type: 'tableCell', children: [], position: undefined}, token)
}

function exitCodeText(token) {
  let value = this.resume()

  if (this.data.inTable) {
	value = value.replace(/\\([\\|])/g, replace)
  }

  const node = this.stack[this.stack.length - 1]
  ;(0,lib_default.ok)(node.type === 'inlineCode')
  node.value = value
  this.exit(token)
}

function replace($0, $1) {
  return $1 === '|' ? $1 : $0
}

function gfmTableToMarkdown(options) {
  const settings = options || {}
  const {
	tableCellPadding: padding,
	tablePipeAlign: alignDelimiters,
	stringLength
  } = settings
  const around = padding ? ' ' : '|'

  return {
	handlers: {
	  inlineCode: inlineCodeWithTable,
	  table: handleTable,
	  tableCell: handleTableCell,
	  tableRow: handleTableRow
	},
	join: [joinTable],
	unsafe: [
	  {character: '\r', inConstruct: 'tableCell'},
	  {character: '\n', inConstruct: 'tableCell'},
	  {atBreak: true, character: '|', after: '[\t :-]'},
	  {character: '|', inConstruct: 'tableCell'},
	  {atBreak: true, character: ':', after: '-'},
	  {atBreak: true, character: '-', after: '[:|-]'}
	]
  }

  function handleTable(node, _, state, info) {
	const matrix = handleTableAsData(node, state, info)
	const head = matrix[0]

	if (head) {
	  let columns = node.align ? node.align.length : 0
	  let index = -1

	  if (!columns) {
		while (++index < matrix.length) {
		  if (matrix[index].length > columns) columns = matrix[index].length
		}
	  }

	  while (head.length < columns) head.push('')
	}

	return serializeData(matrix, node.align)
  }

  function handleTableRow(node, _, state, info) {
	const row = handleTableRowAsData(node, state, info)
	const value = serializeData([row])
	return value.slice(0, value.indexOf('\n'))
  }

  function handleTableCell(node, _, state, info) {
	const exit = state.enter('tableCell')
	const subexit = state.enter('phrasing')
	const value = state.containerPhrasing(node, {
	  ...info,
	  before: around,
	  after: around
	})
	subexit()
	exit()
	return value
  }

  function serializeData(matrix, align) {
	return markdownTable(matrix, {
	  align,
	  alignDelimiters,
	  fillRows: false,
	  padding,
	  stringLength
	})
  }

  function handleTableAsData(node, state, info) {
	const {children} = node
	let index = -1
	const result = []
	const subexit = state.enter('table')

	while (++index < children.length) {
	  result[index] = handleTableRowAsData(children[index], state, info)
	}

	subexit()

	return result
  }

  function handleTableRowAsData(node, state, info) {
	const {children} = node
	let index = -1
	const result = []
	const subexit = state.enter('tableRow')

	while (++index < children.length) {
	  result[index] = handleTableCell(children[index], node, state, info)
	}

	subexit()

	return result
  }

  function inlineCodeWithTable(node, parent, state) {
	const value = handle .p.inlineCode(node, parent, state)

	if (!state.stack.includes('tableCell')) return value

	const result = []
	let start = 0
	let index = value.indexOf('|')

	while (index !== -1) {
	  let before = index

	  while (before > start && value.charCodeAt(before - 1) === 92 ) {
		before--
	  }

	  result.push(value.slice(start, index))
	  if ((index - before) % 2 === 0) result.push('\\')
	  start = index
	  index = value.indexOf('|', index + 1)
	}

	result.push(value.slice(start))

	return result.join('')
  }
}

function joinTable(left, right, parent, state) {
  if (
	left.type === 'table' &&
	parent.type === 'listItem' &&
	parent.spread === false &&
	(right.type === 'definition' ||
	  (right.type === 'heading' && formatHeadingAsSetext(right, state)) ||
	  right.type === 'paragraph' ||
	  right.type === 'table')
  ) {
	return 1
  }
}

function formatHeadingAsSetext(node, state) {
  let literalWithBreak = false

  ;(0,unist_util_visit_lib .YR)(node, function (node) {
	if (
	  node.type === 'break' ||
	  ('value' in node && /\r?\n|\r/.test(node.value))
	) {
	  literalWithBreak = true
	  return unist_util_visit_parents_lib .dc
	}
  })

  return Boolean(
	(!node.depth || node.depth < 3) &&
	(0,mdast_util_to_string_lib .d)(node) &&
	(state.options.setext || literalWithBreak)
  )
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-task-list-item/lib/index.js
function gfmTaskListItemFromMarkdown() {
  return {
	exit: {
	  taskListCheckValueChecked: exitCheck,
	  taskListCheckValueUnchecked: exitCheck,
	  paragraph: exitParagraphWithTaskListItem
	}
  }
}

function gfmTaskListItemToMarkdown() {
  return {
	handlers: {paragraph: paragraphWithTaskListItem},
	join: [joinDefinitionsBeforeTaskListItemParagraph]
  }
}

function exitCheck(token) {
  const node = this.stack[this.stack.length - 2]
  ;(0,lib_default.ok)(node.type === 'listItem')
  node.checked = token.type === 'taskListCheckValueChecked'
}

function exitParagraphWithTaskListItem(token) {
  const parent = this.stack[this.stack.length - 2]

  if (
	parent &&
	parent.type === 'listItem' &&
	typeof parent.checked === 'boolean'
  ) {
	const node = this.stack[this.stack.length - 1]
	;(0,lib_default.ok)(node.type === 'paragraph')
	const head = node.children[0]

	if (head && head.type === 'text') {
	  const siblings = parent.children
	  let index = -1
	  let firstParagraph

	  while (++index < siblings.length) {
		const sibling = siblings[index]
		if (sibling.type === 'paragraph') {
		  firstParagraph = sibling
		  break
		}
	  }

	  if (firstParagraph === node) {
		head.value = head.value.slice(1)

		if (head.value.length === 0) {
		  node.children.shift()
		} else if (
		  node.position &&
		  head.position &&
		  typeof head.position.start.offset === 'number'
		) {
		  head.position.start.column++
		  head.position.start.offset++
		  node.position.start = {...head.position.start}
		}
	  }
	}
  }

  this.exit(token)
}

function paragraphWithTaskListItem(node, parent, state, info) {
  if (
	!parent ||
	parent.type !== 'listItem' ||
	taskListItemParagraph(parent) !== node
  ) {
	return handle .p.paragraph(node, parent, state, info)
  }

  const checkbox = '[' + (parent.checked ? 'x' : ' ') + '] '
  const tracker = state.createTracker(info)
  tracker.move(checkbox)
  const value = handle .p.paragraph(
	node.children.length > 0
	  ? node
	  : {type: 'paragraph', children: [{type: 'text', value: ' '}]},
	parent,
	state,
	{...info, ...tracker.current()}
  )

  return checkbox + value
}

function joinDefinitionsBeforeTaskListItemParagraph(left, _, parent) {
  if (!(left.type === 'definition' && parent.type === 'listItem')) {
	return
  }

  const paragraph = taskListItemParagraph(parent)

  if (
	paragraph &&
	parent.children.indexOf(left) < parent.children.indexOf(paragraph)
  ) {
	return 0
  }
}

function taskListItemParagraph(node) {
  if (typeof node.checked !== 'boolean') {
	return
  }

  for (const child of node.children) {
	if (child.type === 'paragraph') {
	  return child
	}

	if (child.type !== 'definition') {
	  return
	}
  }
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-gfm/lib/index.js
function gfmFromMarkdown() {
  return [
	gfmAutolinkLiteralFromMarkdown(),
	gfmFootnoteFromMarkdown(),
	gfmStrikethroughFromMarkdown(),
	gfmTableFromMarkdown(),
	gfmTaskListItemFromMarkdown()
  ]
}

function gfmToMarkdown(options) {
  return {
	extensions: [
	  gfmAutolinkLiteralToMarkdown(),
	  gfmFootnoteToMarkdown(options),
	  gfmStrikethroughToMarkdown(),
	  gfmTableToMarkdown(options),
	  gfmTaskListItemToMarkdown()
	]
  }
}

// EXTERNAL MODULE: ./node_modules/micromark-util-combine-extensions/index.js
var micromark_util_combine_extensions = __webpack_require__(96792);
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-autolink-literal/lib/syntax.js
const wwwPrefix = {
  tokenize: tokenizeWwwPrefix,
  partial: true
};
const domain = {
  tokenize: tokenizeDomain,
  partial: true
};
const path = {
  tokenize: tokenizePath,
  partial: true
};
const trail = {
  tokenize: tokenizeTrail,
  partial: true
};
const emailDomainDotTrail = {
  tokenize: tokenizeEmailDomainDotTrail,
  partial: true
};
const wwwAutolink = {
  name: 'wwwAutolink',
  tokenize: tokenizeWwwAutolink,
  previous: previousWww
};
const protocolAutolink = {
  name: 'protocolAutolink',
  tokenize: tokenizeProtocolAutolink,
  previous: previousProtocol
};
const emailAutolink = {
  name: 'emailAutolink',
  tokenize: tokenizeEmailAutolink,
  previous: previousEmail
};

const syntax_text = {};

function gfmAutolinkLiteral() {
  return {
	text: syntax_text
  };
}

let code = 48;

while (code < 123) {
  syntax_text[code] = emailAutolink;
  code++;
  if (code === 58) code = 65;else if (code === 91) code = 97;
}
syntax_text[43] = emailAutolink;
syntax_text[45] = emailAutolink;
syntax_text[46] = emailAutolink;
syntax_text[95] = emailAutolink;
syntax_text[72] = [emailAutolink, protocolAutolink];
syntax_text[104] = [emailAutolink, protocolAutolink];
syntax_text[87] = [emailAutolink, wwwAutolink];
syntax_text[119] = [emailAutolink, wwwAutolink];

function tokenizeEmailAutolink(effects, ok, nok) {
  const self = this;
  let dot;
  let data;
  return start;

  function start(code) {
	if (!gfmAtext(code) || !previousEmail.call(self, self.previous) || previousUnbalanced(self.events)) {
	  return nok(code);
	}
	effects.enter('literalAutolink');
	effects.enter('literalAutolinkEmail');
	return atext(code);
  }

  function atext(code) {
	if (gfmAtext(code)) {
	  effects.consume(code);
	  return atext;
	}
	if (code === 64) {
	  effects.consume(code);
	  return emailDomain;
	}
	return nok(code);
  }

  function emailDomain(code) {
	if (code === 46) {
	  return effects.check(emailDomainDotTrail, emailDomainAfter, emailDomainDot)(code);
	}

	if (code === 45 || code === 95 || (0,micromark_util_character .lV)(code)) {
	  data = true;
	  effects.consume(code);
	  return emailDomain;
	}

	return emailDomainAfter(code);
  }

  function emailDomainDot(code) {
	effects.consume(code);
	dot = true;
	return emailDomain;
  }

  function emailDomainAfter(code) {
	if (data && dot && (0,micromark_util_character .CW)(self.previous)) {
	  effects.exit('literalAutolinkEmail');
	  effects.exit('literalAutolink');
	  return ok(code);
	}
	return nok(code);
  }
}

function tokenizeWwwAutolink(effects, ok, nok) {
  const self = this;
  return wwwStart;

  function wwwStart(code) {
	if (code !== 87 && code !== 119 || !previousWww.call(self, self.previous) || previousUnbalanced(self.events)) {
	  return nok(code);
	}
	effects.enter('literalAutolink');
	effects.enter('literalAutolinkWww');
	return effects.check(wwwPrefix, effects.attempt(domain, effects.attempt(path, wwwAfter), nok), nok)(code);
  }

  function wwwAfter(code) {
	effects.exit('literalAutolinkWww');
	effects.exit('literalAutolink');
	return ok(code);
  }
}

function tokenizeProtocolAutolink(effects, ok, nok) {
  const self = this;
  let buffer = '';
  let seen = false;
  return protocolStart;

  function protocolStart(code) {
	if ((code === 72 || code === 104) && previousProtocol.call(self, self.previous) && !previousUnbalanced(self.events)) {
	  effects.enter('literalAutolink');
	  effects.enter('literalAutolinkHttp');
	  buffer += String.fromCodePoint(code);
	  effects.consume(code);
	  return protocolPrefixInside;
	}
	return nok(code);
  }

  function protocolPrefixInside(code) {
	if ((0,micromark_util_character .CW)(code) && buffer.length < 5) {
	  buffer += String.fromCodePoint(code);
	  effects.consume(code);
	  return protocolPrefixInside;
	}
	if (code === 58) {
	  const protocol = buffer.toLowerCase();
	  if (protocol === 'http' || protocol === 'https') {
		effects.consume(code);
		return protocolSlashesInside;
	  }
	}
	return nok(code);
  }

  function protocolSlashesInside(code) {
	if (code === 47) {
	  effects.consume(code);
	  if (seen) {
		return afterProtocol;
	  }
	  seen = true;
	  return protocolSlashesInside;
	}
	return nok(code);
  }

  function afterProtocol(code) {
	return code === null || (0,micromark_util_character .JQ)(code) || (0,micromark_util_character .Ee)(code) || (0,micromark_util_character .Ny)(code) || (0,micromark_util_character .es)(code) ? nok(code) : effects.attempt(domain, effects.attempt(path, protocolAfter), nok)(code);
  }

  function protocolAfter(code) {
	effects.exit('literalAutolinkHttp');
	effects.exit('literalAutolink');
	return ok(code);
  }
}

function tokenizeWwwPrefix(effects, ok, nok) {
  let size = 0;
  return wwwPrefixInside;

  function wwwPrefixInside(code) {
	if ((code === 87 || code === 119) && size < 3) {
	  size++;
	  effects.consume(code);
	  return wwwPrefixInside;
	}
	if (code === 46 && size === 3) {
	  effects.consume(code);
	  return wwwPrefixAfter;
	}
	return nok(code);
  }

  function wwwPrefixAfter(code) {
	return code === null ? nok(code) : ok(code);
  }
}

function tokenizeDomain(effects, ok, nok) {
  let underscoreInLastSegment;
  let underscoreInLastLastSegment;
  let seen;
  return domainInside;

  function domainInside(code) {
	if (code === 46 || code === 95) {
	  return effects.check(trail, domainAfter, domainAtPunctuation)(code);
	}

	if (code === null || (0,micromark_util_character .Ee)(code) || (0,micromark_util_character .Ny)(code) || code !== 45 && (0,micromark_util_character .es)(code)) {
	  return domainAfter(code);
	}
	seen = true;
	effects.consume(code);
	return domainInside;
  }

  function domainAtPunctuation(code) {
	if (code === 95) {
	  underscoreInLastSegment = true;
	}
	else {
	  underscoreInLastLastSegment = underscoreInLastSegment;
	  underscoreInLastSegment = undefined;
	}
	effects.consume(code);
	return domainInside;
  }

  function domainAfter(code) {
	if (underscoreInLastLastSegment || underscoreInLastSegment || !seen) {
	  return nok(code);
	}
	return ok(code);
  }
}

function tokenizePath(effects, ok) {
  let sizeOpen = 0;
  let sizeClose = 0;
  return pathInside;

  function pathInside(code) {
	if (code === 40) {
	  sizeOpen++;
	  effects.consume(code);
	  return pathInside;
	}

	if (code === 41 && sizeClose < sizeOpen) {
	  return pathAtPunctuation(code);
	}

	if (code === 33 || code === 34 || code === 38 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 60 || code === 63 || code === 93 || code === 95 || code === 126) {
	  return effects.check(trail, ok, pathAtPunctuation)(code);
	}
	if (code === null || (0,micromark_util_character .Ee)(code) || (0,micromark_util_character .Ny)(code)) {
	  return ok(code);
	}
	effects.consume(code);
	return pathInside;
  }

  function pathAtPunctuation(code) {
	if (code === 41) {
	  sizeClose++;
	}
	effects.consume(code);
	return pathInside;
  }
}

function tokenizeTrail(effects, ok, nok) {
  return trail;

  function trail(code) {
	if (code === 33 || code === 34 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 63 || code === 95 || code === 126) {
	  effects.consume(code);
	  return trail;
	}

	if (code === 38) {
	  effects.consume(code);
	  return trailCharacterReferenceStart;
	}

	if (code === 93) {
	  effects.consume(code);
	  return trailBracketAfter;
	}
	if (
	code === 60 ||
	code === null || (0,micromark_util_character .Ee)(code) || (0,micromark_util_character .Ny)(code)) {
	  return ok(code);
	}
	return nok(code);
  }

  function trailBracketAfter(code) {
	if (code === null || code === 40 || code === 91 || (0,micromark_util_character .Ee)(code) || (0,micromark_util_character .Ny)(code)) {
	  return ok(code);
	}
	return trail(code);
  }

  function trailCharacterReferenceStart(code) {
	return (0,micromark_util_character .CW)(code) ? trailCharacterReferenceInside(code) : nok(code);
  }

  function trailCharacterReferenceInside(code) {
	if (code === 59) {
	  effects.consume(code);
	  return trail;
	}
	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return trailCharacterReferenceInside;
	}

	return nok(code);
  }
}

function tokenizeEmailDomainDotTrail(effects, ok, nok) {
  return start;

  function start(code) {
	effects.consume(code);
	return after;
  }

  function after(code) {
	return (0,micromark_util_character .lV)(code) ? nok(code) : ok(code);
  }
}

function previousWww(code) {
  return code === null || code === 40 || code === 42 || code === 95 || code === 91 || code === 93 || code === 126 || (0,micromark_util_character .Ee)(code);
}

function previousProtocol(code) {
  return !(0,micromark_util_character .CW)(code);
}

function previousEmail(code) {
  return !(code === 47 || gfmAtext(code));
}

function gfmAtext(code) {
  return code === 43 || code === 45 || code === 46 || code === 95 || (0,micromark_util_character .lV)(code);
}

function previousUnbalanced(events) {
  let index = events.length;
  let result = false;
  while (index--) {
	const token = events[index][1];
	if ((token.type === 'labelLink' || token.type === 'labelImage') && !token._balanced) {
	  result = true;
	  break;
	}

	if (token._gfmAutolinkLiteralWalkedInto) {
	  result = false;
	  break;
	}
  }
  if (events.length > 0 && !result) {
	events[events.length - 1][1]._gfmAutolinkLiteralWalkedInto = true;
  }
  return result;
}
// EXTERNAL MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
var blank_line = __webpack_require__(74520);
// EXTERNAL MODULE: ./node_modules/micromark-factory-space/index.js
var micromark_factory_space = __webpack_require__(52328);
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-footnote/lib/syntax.js
const indent = {
  tokenize: tokenizeIndent,
  partial: true
};

function gfmFootnote() {
  return {
	document: {
	  [91]: {
		name: 'gfmFootnoteDefinition',
		tokenize: tokenizeDefinitionStart,
		continuation: {
		  tokenize: tokenizeDefinitionContinuation
		},
		exit: gfmFootnoteDefinitionEnd
	  }
	},
	text: {
	  [91]: {
		name: 'gfmFootnoteCall',
		tokenize: tokenizeGfmFootnoteCall
	  },
	  [93]: {
		name: 'gfmPotentialFootnoteCall',
		add: 'after',
		tokenize: tokenizePotentialGfmFootnoteCall,
		resolveTo: resolveToPotentialGfmFootnoteCall
	  }
	}
  };
}

function tokenizePotentialGfmFootnoteCall(effects, ok, nok) {
  const self = this;
  let index = self.events.length;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let labelStart;

  while (index--) {
	const token = self.events[index][1];
	if (token.type === "labelImage") {
	  labelStart = token;
	  break;
	}

	if (token.type === 'gfmFootnoteCall' || token.type === "labelLink" || token.type === "label" || token.type === "image" || token.type === "link") {
	  break;
	}
  }
  return start;

  function start(code) {
	if (!labelStart || !labelStart._balanced) {
	  return nok(code);
	}
	const id = (0,micromark_util_normalize_identifier .B)(self.sliceSerialize({
	  start: labelStart.end,
	  end: self.now()
	}));
	if (id.codePointAt(0) !== 94 || !defined.includes(id.slice(1))) {
	  return nok(code);
	}
	effects.enter('gfmFootnoteCallLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallLabelMarker');
	return ok(code);
  }
}

function resolveToPotentialGfmFootnoteCall(events, context) {
  let index = events.length;
  let labelStart;

  while (index--) {
	if (events[index][1].type === "labelImage" && events[index][0] === 'enter') {
	  labelStart = events[index][1];
	  break;
	}
  }
  events[index + 1][1].type = "data";
  events[index + 3][1].type = 'gfmFootnoteCallLabelMarker';

  const call = {
	type: 'gfmFootnoteCall',
	start: Object.assign({}, events[index + 3][1].start),
	end: Object.assign({}, events[events.length - 1][1].end)
  };
  const marker = {
	type: 'gfmFootnoteCallMarker',
	start: Object.assign({}, events[index + 3][1].end),
	end: Object.assign({}, events[index + 3][1].end)
  };
  marker.end.column++;
  marker.end.offset++;
  marker.end._bufferIndex++;
  const string = {
	type: 'gfmFootnoteCallString',
	start: Object.assign({}, marker.end),
	end: Object.assign({}, events[events.length - 1][1].start)
  };
  const chunk = {
	type: "chunkString",
	contentType: 'string',
	start: Object.assign({}, string.start),
	end: Object.assign({}, string.end)
  };

  const replacement = [
  events[index + 1], events[index + 2], ['enter', call, context],
  events[index + 3], events[index + 4],
  ['enter', marker, context], ['exit', marker, context],
  ['enter', string, context], ['enter', chunk, context], ['exit', chunk, context], ['exit', string, context],
  events[events.length - 2], events[events.length - 1], ['exit', call, context]];
  events.splice(index, events.length - index + 1, ...replacement);
  return events;
}

function tokenizeGfmFootnoteCall(effects, ok, nok) {
  const self = this;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let size = 0;
  let data;

  return start;

  function start(code) {
	effects.enter('gfmFootnoteCall');
	effects.enter('gfmFootnoteCallLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallLabelMarker');
	return callStart;
  }

  function callStart(code) {
	if (code !== 94) return nok(code);
	effects.enter('gfmFootnoteCallMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallMarker');
	effects.enter('gfmFootnoteCallString');
	effects.enter('chunkString').contentType = 'string';
	return callData;
  }

  function callData(code) {
	if (
	size > 999 ||
	code === 93 && !data ||
	code === null || code === 91 || (0,micromark_util_character .Ee)(code)) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit('chunkString');
	  const token = effects.exit('gfmFootnoteCallString');
	  if (!defined.includes((0,micromark_util_normalize_identifier .B)(self.sliceSerialize(token)))) {
		return nok(code);
	  }
	  effects.enter('gfmFootnoteCallLabelMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteCallLabelMarker');
	  effects.exit('gfmFootnoteCall');
	  return ok;
	}
	if (!(0,micromark_util_character .Ee)(code)) {
	  data = true;
	}
	size++;
	effects.consume(code);
	return code === 92 ? callEscape : callData;
  }

  function callEscape(code) {
	if (code === 91 || code === 92 || code === 93) {
	  effects.consume(code);
	  size++;
	  return callData;
	}
	return callData(code);
  }
}

function tokenizeDefinitionStart(effects, ok, nok) {
  const self = this;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let identifier;
  let size = 0;
  let data;
  return start;

  function start(code) {
	effects.enter('gfmFootnoteDefinition')._container = true;
	effects.enter('gfmFootnoteDefinitionLabel');
	effects.enter('gfmFootnoteDefinitionLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteDefinitionLabelMarker');
	return labelAtMarker;
  }

  function labelAtMarker(code) {
	if (code === 94) {
	  effects.enter('gfmFootnoteDefinitionMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteDefinitionMarker');
	  effects.enter('gfmFootnoteDefinitionLabelString');
	  effects.enter('chunkString').contentType = 'string';
	  return labelInside;
	}
	return nok(code);
  }

  function labelInside(code) {
	if (
	size > 999 ||
	code === 93 && !data ||
	code === null || code === 91 || (0,micromark_util_character .Ee)(code)) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit('chunkString');
	  const token = effects.exit('gfmFootnoteDefinitionLabelString');
	  identifier = (0,micromark_util_normalize_identifier .B)(self.sliceSerialize(token));
	  effects.enter('gfmFootnoteDefinitionLabelMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteDefinitionLabelMarker');
	  effects.exit('gfmFootnoteDefinitionLabel');
	  return labelAfter;
	}
	if (!(0,micromark_util_character .Ee)(code)) {
	  data = true;
	}
	size++;
	effects.consume(code);
	return code === 92 ? labelEscape : labelInside;
  }

  function labelEscape(code) {
	if (code === 91 || code === 92 || code === 93) {
	  effects.consume(code);
	  size++;
	  return labelInside;
	}
	return labelInside(code);
  }

  function labelAfter(code) {
	if (code === 58) {
	  effects.enter('definitionMarker');
	  effects.consume(code);
	  effects.exit('definitionMarker');
	  if (!defined.includes(identifier)) {
		defined.push(identifier);
	  }

	  return (0,micromark_factory_space .N)(effects, whitespaceAfter, 'gfmFootnoteDefinitionWhitespace');
	}
	return nok(code);
  }

  function whitespaceAfter(code) {
	return ok(code);
  }
}

function tokenizeDefinitionContinuation(effects, ok, nok) {
  return effects.check(blank_line .B, ok, effects.attempt(indent, ok, nok));
}

function gfmFootnoteDefinitionEnd(effects) {
  effects.exit('gfmFootnoteDefinition');
}

function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space .N)(effects, afterPrefix, 'gfmFootnoteDefinitionIndent', 4 + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return tail && tail[1].type === 'gfmFootnoteDefinitionIndent' && tail[2].sliceSerialize(tail[1], true).length === 4 ? ok(code) : nok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-chunked/index.js
var micromark_util_chunked = __webpack_require__(5254);
// EXTERNAL MODULE: ./node_modules/micromark-util-classify-character/index.js
var micromark_util_classify_character = __webpack_require__(64386);
// EXTERNAL MODULE: ./node_modules/micromark-util-resolve-all/index.js
var micromark_util_resolve_all = __webpack_require__(36728);
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-strikethrough/lib/syntax.js
function gfmStrikethrough(options) {
  const options_ = options || {};
  let single = options_.singleTilde;
  const tokenizer = {
	name: 'strikethrough',
	tokenize: tokenizeStrikethrough,
	resolveAll: resolveAllStrikethrough
  };
  if (single === null || single === undefined) {
	single = true;
  }
  return {
	text: {
	  [126]: tokenizer
	},
	insideSpan: {
	  null: [tokenizer]
	},
	attentionMarkers: {
	  null: [126]
	}
  };

  function resolveAllStrikethrough(events, context) {
	let index = -1;

	while (++index < events.length) {
	  if (events[index][0] === 'enter' && events[index][1].type === 'strikethroughSequenceTemporary' && events[index][1]._close) {
		let open = index;

		while (open--) {
		  if (events[open][0] === 'exit' && events[open][1].type === 'strikethroughSequenceTemporary' && events[open][1]._open &&
		  events[index][1].end.offset - events[index][1].start.offset === events[open][1].end.offset - events[open][1].start.offset) {
			events[index][1].type = 'strikethroughSequence';
			events[open][1].type = 'strikethroughSequence';

			const strikethrough = {
			  type: 'strikethrough',
			  start: Object.assign({}, events[open][1].start),
			  end: Object.assign({}, events[index][1].end)
			};

			const text = {
			  type: 'strikethroughText',
			  start: Object.assign({}, events[open][1].end),
			  end: Object.assign({}, events[index][1].start)
			};

			const nextEvents = [['enter', strikethrough, context], ['enter', events[open][1], context], ['exit', events[open][1], context], ['enter', text, context]];
			const insideSpan = context.parser.constructs.insideSpan.null;
			if (insideSpan) {
			  (0,micromark_util_chunked .m)(nextEvents, nextEvents.length, 0, (0,micromark_util_resolve_all .W)(insideSpan, events.slice(open + 1, index), context));
			}

			(0,micromark_util_chunked .m)(nextEvents, nextEvents.length, 0, [['exit', text, context], ['enter', events[index][1], context], ['exit', events[index][1], context], ['exit', strikethrough, context]]);
			(0,micromark_util_chunked .m)(events, open - 1, index - open + 3, nextEvents);
			index = open + nextEvents.length - 2;
			break;
		  }
		}
	  }
	}
	index = -1;
	while (++index < events.length) {
	  if (events[index][1].type === 'strikethroughSequenceTemporary') {
		events[index][1].type = "data";
	  }
	}
	return events;
  }

  function tokenizeStrikethrough(effects, ok, nok) {
	const previous = this.previous;
	const events = this.events;
	let size = 0;
	return start;

	function start(code) {
	  if (previous === 126 && events[events.length - 1][1].type !== "characterEscape") {
		return nok(code);
	  }
	  effects.enter('strikethroughSequenceTemporary');
	  return more(code);
	}

	function more(code) {
	  const before = (0,micromark_util_classify_character .S)(previous);
	  if (code === 126) {
		if (size > 1) return nok(code);
		effects.consume(code);
		size++;
		return more;
	  }
	  if (size < 2 && !single) return nok(code);
	  const token = effects.exit('strikethroughSequenceTemporary');
	  const after = (0,micromark_util_classify_character .S)(code);
	  token._open = !after || after === 2 && Boolean(before);
	  token._close = !before || before === 2 && Boolean(after);
	  return ok(code);
	}
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/edit-map.js
class EditMap {
  constructor() {
	this.map = [];

	this.index = new Map();
  }

  add(index, remove, add) {
	addImplementation(this, index, remove, add);
  }

  consume(events) {
	this.map.sort(function (a, b) {
	  return a[0] - b[0];
	});

	if (this.map.length === 0) {
	  return;
	}

	let index = this.map.length;
	const vecs = [];
	while (index > 0) {
	  index -= 1;
	  vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);

	  events.length = this.map[index][0];
	}
	vecs.push(events.slice());
	events.length = 0;
	let slice = vecs.pop();
	while (slice) {
	  for (const element of slice) {
		events.push(element);
	  }
	  slice = vecs.pop();
	}

	this.map.length = 0;
	this.index.clear();
  }
}

function addImplementation(editMap, at, remove, add) {
  if (remove === 0 && add.length === 0) {
	return;
  }
  const existing = editMap.index.get(at);
  if (existing) {
	existing[1] += remove;

	existing[2].push(...add);

	return;
  }

  const change = [at, remove, add];
  editMap.map.push(change);
  editMap.index.set(at, change);
}

;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/infer.js
function gfmTableAlign(events, index) {
  let inDelimiterRow = false;
  const align = [];
  while (index < events.length) {
	const event = events[index];
	if (inDelimiterRow) {
	  if (event[0] === 'enter') {
		if (event[1].type === 'tableContent') {
		  align.push(events[index + 1][1].type === 'tableDelimiterMarker' ? 'left' : 'none');
		}
	  }
	  else if (event[1].type === 'tableContent') {
		if (events[index - 1][1].type === 'tableDelimiterMarker') {
		  const alignIndex = align.length - 1;
		  align[alignIndex] = align[alignIndex] === 'left' ? 'center' : 'right';
		}
	  }
	  else if (event[1].type === 'tableDelimiterRow') {
		break;
	  }
	} else if (event[0] === 'enter' && event[1].type === 'tableDelimiterRow') {
	  inDelimiterRow = true;
	}
	index += 1;
  }
  return align;
}
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/syntax.js
function gfmTable() {
  return {
	flow: {
	  null: {
		name: 'table',
		tokenize: tokenizeTable,
		resolveAll: resolveTable
	  }
	}
  };
}

function tokenizeTable(effects, ok, nok) {
  const self = this;
  let size = 0;
  let sizeB = 0;
  let seen;
  return start;

  function start(code) {
	let index = self.events.length - 1;
	while (index > -1) {
	  const {
		type
	  } = self.events[index][1];
	  if (type === "lineEnding" ||
	  type === "linePrefix") {
		index--;
	  } else {
		break;
	  }
	}
	const tail = index > -1 ? self.events[index][1].type : null;
	const next = tail === 'tableHead' || tail === 'tableRow' ? bodyRowStart : headRowBefore;

	if (next === bodyRowStart && self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	return next(code);
  }

  function headRowBefore(code) {
	effects.enter('tableHead');
	effects.enter('tableRow');
	return headRowStart(code);
  }

  function headRowStart(code) {
	if (code === 124) {
	  return headRowBreak(code);
	}

	seen = true;
	sizeB += 1;
	return headRowBreak(code);
  }

  function headRowBreak(code) {
	if (code === null) {
	  return nok(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  if (sizeB > 1) {
		sizeB = 0;
		self.interrupt = true;
		effects.exit('tableRow');
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return headDelimiterStart;
	  }

	  return nok(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, headRowBreak, "whitespace")(code);
	}
	sizeB += 1;
	if (seen) {
	  seen = false;
	  size += 1;
	}
	if (code === 124) {
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  seen = true;
	  return headRowBreak;
	}

	effects.enter("data");
	return headRowData(code);
  }

  function headRowData(code) {
	if (code === null || code === 124 || (0,micromark_util_character .Ee)(code)) {
	  effects.exit("data");
	  return headRowBreak(code);
	}
	effects.consume(code);
	return code === 92 ? headRowEscape : headRowData;
  }

  function headRowEscape(code) {
	if (code === 92 || code === 124) {
	  effects.consume(code);
	  return headRowData;
	}
	return headRowData(code);
  }

  function headDelimiterStart(code) {
	self.interrupt = false;

	if (self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	effects.enter('tableDelimiterRow');
	seen = false;
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, headDelimiterBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
	}
	return headDelimiterBefore(code);
  }

  function headDelimiterBefore(code) {
	if (code === 45 || code === 58) {
	  return headDelimiterValueBefore(code);
	}
	if (code === 124) {
	  seen = true;
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  return headDelimiterCellBefore;
	}

	return headDelimiterNok(code);
  }

  function headDelimiterCellBefore(code) {
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, headDelimiterValueBefore, "whitespace")(code);
	}
	return headDelimiterValueBefore(code);
  }

  function headDelimiterValueBefore(code) {
	if (code === 58) {
	  sizeB += 1;
	  seen = true;
	  effects.enter('tableDelimiterMarker');
	  effects.consume(code);
	  effects.exit('tableDelimiterMarker');
	  return headDelimiterLeftAlignmentAfter;
	}

	if (code === 45) {
	  sizeB += 1;
	  return headDelimiterLeftAlignmentAfter(code);
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return headDelimiterCellAfter(code);
	}
	return headDelimiterNok(code);
  }

  function headDelimiterLeftAlignmentAfter(code) {
	if (code === 45) {
	  effects.enter('tableDelimiterFiller');
	  return headDelimiterFiller(code);
	}

	return headDelimiterNok(code);
  }

  function headDelimiterFiller(code) {
	if (code === 45) {
	  effects.consume(code);
	  return headDelimiterFiller;
	}

	if (code === 58) {
	  seen = true;
	  effects.exit('tableDelimiterFiller');
	  effects.enter('tableDelimiterMarker');
	  effects.consume(code);
	  effects.exit('tableDelimiterMarker');
	  return headDelimiterRightAlignmentAfter;
	}
	effects.exit('tableDelimiterFiller');
	return headDelimiterRightAlignmentAfter(code);
  }

  function headDelimiterRightAlignmentAfter(code) {
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, headDelimiterCellAfter, "whitespace")(code);
	}
	return headDelimiterCellAfter(code);
  }

  function headDelimiterCellAfter(code) {
	if (code === 124) {
	  return headDelimiterBefore(code);
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  if (!seen || size !== sizeB) {
		return headDelimiterNok(code);
	  }

	  effects.exit('tableDelimiterRow');
	  effects.exit('tableHead');
	  return ok(code);
	}
	return headDelimiterNok(code);
  }

  function headDelimiterNok(code) {
	return nok(code);
  }

  function bodyRowStart(code) {
	effects.enter('tableRow');
	return bodyRowBreak(code);
  }

  function bodyRowBreak(code) {
	if (code === 124) {
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  return bodyRowBreak;
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit('tableRow');
	  return ok(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, bodyRowBreak, "whitespace")(code);
	}

	effects.enter("data");
	return bodyRowData(code);
  }

  function bodyRowData(code) {
	if (code === null || code === 124 || (0,micromark_util_character .Ee)(code)) {
	  effects.exit("data");
	  return bodyRowBreak(code);
	}
	effects.consume(code);
	return code === 92 ? bodyRowEscape : bodyRowData;
  }

  function bodyRowEscape(code) {
	if (code === 92 || code === 124) {
	  effects.consume(code);
	  return bodyRowData;
	}
	return bodyRowData(code);
  }
}

function resolveTable(events, context) {
  let index = -1;
  let inFirstCellAwaitingPipe = true;
  let rowKind = 0;
  let lastCell = [0, 0, 0, 0];
  let cell = [0, 0, 0, 0];
  let afterHeadAwaitingFirstBodyRow = false;
  let lastTableEnd = 0;
  let currentTable;
  let currentBody;
  let currentCell;
  const map = new EditMap();
  while (++index < events.length) {
	const event = events[index];
	const token = event[1];
	if (event[0] === 'enter') {
	  if (token.type === 'tableHead') {
		afterHeadAwaitingFirstBodyRow = false;

		if (lastTableEnd !== 0) {
		  flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
		  currentBody = undefined;
		  lastTableEnd = 0;
		}

		currentTable = {
		  type: 'table',
		  start: Object.assign({}, token.start),
		  end: Object.assign({}, token.end)
		};
		map.add(index, 0, [['enter', currentTable, context]]);
	  } else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
		inFirstCellAwaitingPipe = true;
		currentCell = undefined;
		lastCell = [0, 0, 0, 0];
		cell = [0, index + 1, 0, 0];

		if (afterHeadAwaitingFirstBodyRow) {
		  afterHeadAwaitingFirstBodyRow = false;
		  currentBody = {
			type: 'tableBody',
			start: Object.assign({}, token.start),
			end: Object.assign({}, token.end)
		  };
		  map.add(index, 0, [['enter', currentBody, context]]);
		}
		rowKind = token.type === 'tableDelimiterRow' ? 2 : currentBody ? 3 : 1;
	  }
	  else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
		inFirstCellAwaitingPipe = false;

		if (cell[2] === 0) {
		  if (lastCell[1] !== 0) {
			cell[0] = cell[1];
			currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
			lastCell = [0, 0, 0, 0];
		  }
		  cell[2] = index;
		}
	  } else if (token.type === 'tableCellDivider') {
		if (inFirstCellAwaitingPipe) {
		  inFirstCellAwaitingPipe = false;
		} else {
		  if (lastCell[1] !== 0) {
			cell[0] = cell[1];
			currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
		  }
		  lastCell = cell;
		  cell = [lastCell[1], index, 0, 0];
		}
	  }
	}
	else if (token.type === 'tableHead') {
	  afterHeadAwaitingFirstBodyRow = true;
	  lastTableEnd = index;
	} else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
	  lastTableEnd = index;
	  if (lastCell[1] !== 0) {
		cell[0] = cell[1];
		currentCell = flushCell(map, context, lastCell, rowKind, index, currentCell);
	  } else if (cell[1] !== 0) {
		currentCell = flushCell(map, context, cell, rowKind, index, currentCell);
	  }
	  rowKind = 0;
	} else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
	  cell[3] = index;
	}
  }
  if (lastTableEnd !== 0) {
	flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
  }
  map.consume(context.events);

  index = -1;
  while (++index < context.events.length) {
	const event = context.events[index];
	if (event[0] === 'enter' && event[1].type === 'table') {
	  event[1]._align = gfmTableAlign(context.events, index);
	}
  }
  return events;
}

function flushCell(map, context, range, rowKind, rowEnd, previousCell) {
  const groupName = rowKind === 1 ? 'tableHeader' : rowKind === 2 ? 'tableDelimiter' : 'tableData';
  const valueName = 'tableContent';

  if (range[0] !== 0) {
	previousCell.end = Object.assign({}, getPoint(context.events, range[0]));
	map.add(range[0], 0, [['exit', previousCell, context]]);
  }

  const now = getPoint(context.events, range[1]);
  previousCell = {
	type: groupName,
	start: Object.assign({}, now),
	end: Object.assign({}, now)
  };
  map.add(range[1], 0, [['enter', previousCell, context]]);

  if (range[2] !== 0) {
	const relatedStart = getPoint(context.events, range[2]);
	const relatedEnd = getPoint(context.events, range[3]);
	const valueToken = {
	  type: valueName,
	  start: Object.assign({}, relatedStart),
	  end: Object.assign({}, relatedEnd)
	};
	map.add(range[2], 0, [['enter', valueToken, context]]);
	if (rowKind !== 2) {
	  const start = context.events[range[2]];
	  const end = context.events[range[3]];
	  start[1].end = Object.assign({}, end[1].end);
	  start[1].type = "chunkText";
	  start[1].contentType = "text";

	  if (range[3] > range[2] + 1) {
		const a = range[2] + 1;
		const b = range[3] - range[2] - 1;
		map.add(a, b, []);
	  }
	}
	map.add(range[3] + 1, 0, [['exit', valueToken, context]]);
  }

  if (rowEnd !== undefined) {
	previousCell.end = Object.assign({}, getPoint(context.events, rowEnd));
	map.add(rowEnd, 0, [['exit', previousCell, context]]);
	previousCell = undefined;
  }
  return previousCell;
}

function flushTableEnd(map, context, index, table, tableBody) {
  const exits = [];
  const related = getPoint(context.events, index);
  if (tableBody) {
	tableBody.end = Object.assign({}, related);
	exits.push(['exit', tableBody, context]);
  }
  table.end = Object.assign({}, related);
  exits.push(['exit', table, context]);
  map.add(index + 1, 0, exits);
}

function getPoint(events, index) {
  const event = events[index];
  const side = event[0] === 'enter' ? 'start' : 'end';
  return event[1][side];
}
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-task-list-item/lib/syntax.js
const tasklistCheck = {
  name: 'tasklistCheck',
  tokenize: tokenizeTasklistCheck
};

function gfmTaskListItem() {
  return {
	text: {
	  [91]: tasklistCheck
	}
  };
}

function tokenizeTasklistCheck(effects, ok, nok) {
  const self = this;
  return open;

  function open(code) {
	if (
	self.previous !== null ||
	!self._gfmTasklistFirstContentOfListItem) {
	  return nok(code);
	}
	effects.enter('taskListCheck');
	effects.enter('taskListCheckMarker');
	effects.consume(code);
	effects.exit('taskListCheckMarker');
	return inside;
  }

  function inside(code) {
	if ((0,micromark_util_character .Ee)(code)) {
	  effects.enter('taskListCheckValueUnchecked');
	  effects.consume(code);
	  effects.exit('taskListCheckValueUnchecked');
	  return close;
	}
	if (code === 88 || code === 120) {
	  effects.enter('taskListCheckValueChecked');
	  effects.consume(code);
	  effects.exit('taskListCheckValueChecked');
	  return close;
	}
	return nok(code);
  }

  function close(code) {
	if (code === 93) {
	  effects.enter('taskListCheckMarker');
	  effects.consume(code);
	  effects.exit('taskListCheckMarker');
	  effects.exit('taskListCheck');
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	if ((0,micromark_util_character .HP)(code)) {
	  return ok(code);
	}

	if ((0,micromark_util_character .On)(code)) {
	  return effects.check({
		tokenize: spaceThenNonSpace
	  }, ok, nok)(code);
	}

	return nok(code);
  }
}

function spaceThenNonSpace(effects, ok, nok) {
  return (0,micromark_factory_space .N)(effects, after, "whitespace");

  function after(code) {
	return code === null ? nok(code) : ok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm/index.js
function gfm(options) {
  return (0,micromark_util_combine_extensions .y)([
	gfmAutolinkLiteral(),
	gfmFootnote(),
	gfmStrikethrough(options),
	gfmTable(),
	gfmTaskListItem()
  ])
}

function gfmHtml(options) {
  return combineHtmlExtensions([
	gfmAutolinkLiteralHtml(),
	gfmFootnoteHtml(options),
	gfmStrikethroughHtml(),
	gfmTableHtml(),
	gfmTagfilterHtml(),
	gfmTaskListItemHtml()
  ])
}

;

// CONCATENATED MODULE: ./node_modules/remark-gfm/lib/index.js
const emptyOptions = {}

function remarkGfm(options) {
  const self = (this)
  const settings = options || emptyOptions
  const data = self.data()

  const micromarkExtensions =
	data.micromarkExtensions || (data.micromarkExtensions = [])
  const fromMarkdownExtensions =
	data.fromMarkdownExtensions || (data.fromMarkdownExtensions = [])
  const toMarkdownExtensions =
	data.toMarkdownExtensions || (data.toMarkdownExtensions = [])

  micromarkExtensions.push(gfm(settings))
  fromMarkdownExtensions.push(gfmFromMarkdown())
  toMarkdownExtensions.push(gfmToMarkdown(settings))
}

}),

93652:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  V: () => ( remark)
});

var constructs_namespaceObject = {};
__webpack_require__.r(constructs_namespaceObject);
__webpack_require__.d(constructs_namespaceObject, {
  attentionMarkers: () => (attentionMarkers),
  contentInitial: () => (contentInitial),
  disable: () => (disable),
  document: () => (constructs_document),
  flow: () => (constructs_flow),
  flowInitial: () => (flowInitial),
  insideSpan: () => (insideSpan),
  string: () => (constructs_string),
  text: () => (constructs_text)
});

// EXTERNAL MODULE: ./node_modules/mdast-util-to-string/lib/index.js
var lib = __webpack_require__(31869);
// EXTERNAL MODULE: ./node_modules/micromark-util-chunked/index.js
var micromark_util_chunked = __webpack_require__(5254);
;
// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/lib/splice-buffer.js
class SpliceBuffer {
  constructor(initial) {
	this.left = initial ? [...initial] : [];
	this.right = [];
  }

  get(index) {
	if (index < 0 || index >= this.left.length + this.right.length) {
	  throw new RangeError('Cannot access index `' + index + '` in a splice buffer of size `' + (this.left.length + this.right.length) + '`');
	}
	if (index < this.left.length) return this.left[index];
	return this.right[this.right.length - index + this.left.length - 1];
  }

  get length() {
	return this.left.length + this.right.length;
  }

  shift() {
	this.setCursor(0);
	return this.right.pop();
  }

  slice(start, end) {
	const stop = end === null || end === undefined ? Number.POSITIVE_INFINITY : end;
	if (stop < this.left.length) {
	  return this.left.slice(start, stop);
	}
	if (start > this.left.length) {
	  return this.right.slice(this.right.length - stop + this.left.length, this.right.length - start + this.left.length).reverse();
	}
	return this.left.slice(start).concat(this.right.slice(this.right.length - stop + this.left.length).reverse());
  }

  splice(start, deleteCount, items) {
	const count = deleteCount || 0;
	this.setCursor(Math.trunc(start));
	const removed = this.right.splice(this.right.length - count, Number.POSITIVE_INFINITY);
	if (items) chunkedPush(this.left, items);
	return removed.reverse();
  }

  pop() {
	this.setCursor(Number.POSITIVE_INFINITY);
	return this.left.pop();
  }

  push(item) {
	this.setCursor(Number.POSITIVE_INFINITY);
	this.left.push(item);
  }

  pushMany(items) {
	this.setCursor(Number.POSITIVE_INFINITY);
	chunkedPush(this.left, items);
  }

  unshift(item) {
	this.setCursor(0);
	this.right.push(item);
  }

  unshiftMany(items) {
	this.setCursor(0);
	chunkedPush(this.right, items.reverse());
  }

  setCursor(n) {
	if (n === this.left.length || n > this.left.length && this.right.length === 0 || n < 0 && this.left.length === 0) return;
	if (n < this.left.length) {
	  const removed = this.left.splice(n, Number.POSITIVE_INFINITY);
	  chunkedPush(this.right, removed.reverse());
	} else {
	  const removed = this.right.splice(this.left.length + this.right.length - n, Number.POSITIVE_INFINITY);
	  chunkedPush(this.left, removed.reverse());
	}
  }
}

function chunkedPush(list, right) {
  let chunkStart = 0;
  if (right.length < 10000) {
	list.push(...right);
  } else {
	while (chunkStart < right.length) {
	  list.push(...right.slice(chunkStart, chunkStart + 10000));
	  chunkStart += 10000;
	}
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/index.js
function subtokenize(eventsArray) {
  const jumps = {};
  let index = -1;
  let event;
  let lineIndex;
  let otherIndex;
  let otherEvent;
  let parameters;
  let subevents;
  let more;
  const events = new SpliceBuffer(eventsArray);
  while (++index < events.length) {
	while (index in jumps) {
	  index = jumps[index];
	}
	event = events.get(index);

	if (index && event[1].type === "chunkFlow" && events.get(index - 1)[1].type === "listItemPrefix") {
	  subevents = event[1]._tokenizer.events;
	  otherIndex = 0;
	  if (otherIndex < subevents.length && subevents[otherIndex][1].type === "lineEndingBlank") {
		otherIndex += 2;
	  }
	  if (otherIndex < subevents.length && subevents[otherIndex][1].type === "content") {
		while (++otherIndex < subevents.length) {
		  if (subevents[otherIndex][1].type === "content") {
			break;
		  }
		  if (subevents[otherIndex][1].type === "chunkText") {
			subevents[otherIndex][1]._isInFirstContentOfListItem = true;
			otherIndex++;
		  }
		}
	  }
	}

	if (event[0] === 'enter') {
	  if (event[1].contentType) {
		Object.assign(jumps, subcontent(events, index));
		index = jumps[index];
		more = true;
	  }
	}
	else if (event[1]._container) {
	  otherIndex = index;
	  lineIndex = undefined;
	  while (otherIndex--) {
		otherEvent = events.get(otherIndex);
		if (otherEvent[1].type === "lineEnding" || otherEvent[1].type === "lineEndingBlank") {
		  if (otherEvent[0] === 'enter') {
			if (lineIndex) {
			  events.get(lineIndex)[1].type = "lineEndingBlank";
			}
			otherEvent[1].type = "lineEnding";
			lineIndex = otherIndex;
		  }
		} else if (otherEvent[1].type === "linePrefix" || otherEvent[1].type === "listItemIndent") {
		} else {
		  break;
		}
	  }
	  if (lineIndex) {
		event[1].end = {
		  ...events.get(lineIndex)[1].start
		};

		parameters = events.slice(lineIndex, index);
		parameters.unshift(event);
		events.splice(lineIndex, index - lineIndex + 1, parameters);
	  }
	}
  }

  (0,micromark_util_chunked .m)(eventsArray, 0, Number.POSITIVE_INFINITY, events.slice(0));
  return !more;
}

function subcontent(events, eventIndex) {
  const token = events.get(eventIndex)[1];
  const context = events.get(eventIndex)[2];
  let startPosition = eventIndex - 1;
  const startPositions = [];
  let tokenizer = token._tokenizer;
  if (!tokenizer) {
	tokenizer = context.parser[token.contentType](token.start);
	if (token._contentTypeTextTrailing) {
	  tokenizer._contentTypeTextTrailing = true;
	}
  }
  const childEvents = tokenizer.events;
  const jumps = [];
  const gaps = {};
  let stream;
  let previous;
  let index = -1;
  let current = token;
  let adjust = 0;
  let start = 0;
  const breaks = [start];

  while (current) {
	while (events.get(++startPosition)[1] !== current) {
	}
	startPositions.push(startPosition);
	if (!current._tokenizer) {
	  stream = context.sliceStream(current);
	  if (!current.next) {
		stream.push(null);
	  }
	  if (previous) {
		tokenizer.defineSkip(current.start);
	  }
	  if (current._isInFirstContentOfListItem) {
		tokenizer._gfmTasklistFirstContentOfListItem = true;
	  }
	  tokenizer.write(stream);
	  if (current._isInFirstContentOfListItem) {
		tokenizer._gfmTasklistFirstContentOfListItem = undefined;
	  }
	}

	previous = current;
	current = current.next;
  }

  current = token;
  while (++index < childEvents.length) {
	if (
	childEvents[index][0] === 'exit' && childEvents[index - 1][0] === 'enter' && childEvents[index][1].type === childEvents[index - 1][1].type && childEvents[index][1].start.line !== childEvents[index][1].end.line) {
	  start = index + 1;
	  breaks.push(start);
	  current._tokenizer = undefined;
	  current.previous = undefined;
	  current = current.next;
	}
  }

  tokenizer.events = [];

  if (current) {
	current._tokenizer = undefined;
	current.previous = undefined;
  } else {
	breaks.pop();
  }

  index = breaks.length;
  while (index--) {
	const slice = childEvents.slice(breaks[index], breaks[index + 1]);
	const start = startPositions.pop();
	jumps.push([start, start + slice.length - 1]);
	events.splice(start, 2, slice);
  }
  jumps.reverse();
  index = -1;
  while (++index < jumps.length) {
	gaps[adjust + jumps[index][0]] = adjust + jumps[index][1];
	adjust += jumps[index][1] - jumps[index][0] - 1;
  }
  return gaps;
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/postprocess.js
function postprocess(events) {
  while (!subtokenize(events)) {
  }
  return events;
}
// EXTERNAL MODULE: ./node_modules/micromark-util-combine-extensions/index.js
var micromark_util_combine_extensions = __webpack_require__(96792);
// EXTERNAL MODULE: ./node_modules/micromark-factory-space/index.js
var micromark_factory_space = __webpack_require__(52328);
// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(10401);
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/content.js
const content = {
  tokenize: initializeContent
};

function initializeContent(effects) {
  const contentStart = effects.attempt(this.parser.constructs.contentInitial, afterContentStartConstruct, paragraphInitial);
  let previous;
  return contentStart;

  function afterContentStartConstruct(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space .N)(effects, contentStart, "linePrefix");
  }

  function paragraphInitial(code) {
	effects.enter("paragraph");
	return lineStart(code);
  }

  function lineStart(code) {
	const token = effects.enter("chunkText", {
	  contentType: "text",
	  previous
	});
	if (previous) {
	  previous.next = token;
	}
	previous = token;
	return data(code);
  }

  function data(code) {
	if (code === null) {
	  effects.exit("chunkText");
	  effects.exit("paragraph");
	  effects.consume(code);
	  return;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  effects.consume(code);
	  effects.exit("chunkText");
	  return lineStart;
	}

	effects.consume(code);
	return data;
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-util-edit-map/index.js
class EditMap {
  constructor() {
	this.index = new Map();

	this.map = [];
  }

  add(index, remove, add) {
	addImplementation(this, index, remove, add, false);
  }

  addBefore(index, remove, add) {
	addImplementation(this, index, remove, add, true);
  }

  consume(events) {
	this.map.sort(function (a, b) {
	  return a[0] - b[0];
	});
	if (this.map.length === 0) {
	  return;
	}

	let index = this.map.length;
	const vecs = [];
	while (index > 0) {
	  index -= 1;
	  vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);

	  events.length = this.map[index][0];
	}
	vecs.push(events.slice());
	events.length = 0;
	let slice = vecs.pop();
	while (slice) {
	  for (const element of slice) {
		events.push(element);
	  }
	  slice = vecs.pop();
	}

	this.map.length = 0;
	this.index.clear();
  }
}

function addImplementation(editMap, at, remove, add, before) {
  if (remove === 0 && add.length === 0) {
	return;
  }
  const existing = editMap.index.get(at);
  if (existing) {
	existing[1] += remove;
	if (before) {
	  add.push(...existing[2]);
	  existing[2] = add;
	} else {
	  existing[2].push(...add);
	}
	return;
  }

  const change = [at, remove, add];
  editMap.map.push(change);
  editMap.index.set(at, change);
}

;

// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/document.js
const document_document = {
  tokenize: initializeDocument
};

const containerConstruct = {
  tokenize: tokenizeContainer
};

function initializeDocument(effects) {
  const self = this;
  const stack = [];
  let continued = 0;
  let childFlow;
  let childToken;
  let lineStartOffset;
  return start;

  function start(code) {
	if (continued < stack.length) {
	  const item = stack[continued];
	  self.containerState = item[1];
	  return effects.attempt(item[0].continuation, documentContinue, checkNewContainers)(code);
	}

	return checkNewContainers(code);
  }

  function documentContinue(code) {
	continued++;

	if (self.containerState._closeFlow) {
	  self.containerState._closeFlow = undefined;
	  if (childFlow) {
		closeFlow();
	  }

	  const indexBeforeExits = self.events.length;
	  let indexBeforeFlow = indexBeforeExits;
	  let point;

	  while (indexBeforeFlow--) {
		if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
		  point = self.events[indexBeforeFlow][1].end;
		  break;
		}
	  }
	  exitContainers(continued);

	  let index = indexBeforeExits;
	  while (index < self.events.length) {
		self.events[index][1].end = {
		  ...point
		};
		index++;
	  }
	  const editMap = new EditMap();
	  editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
	  editMap.add(indexBeforeExits, index - indexBeforeExits, []);
	  editMap.consume(self.events);
	  return checkNewContainers(code);
	}
	return start(code);
  }

  function checkNewContainers(code) {
	if (continued === stack.length) {
	  if (!childFlow) {
		return documentContinued(code);
	  }

	  if (childFlow.currentConstruct && childFlow.currentConstruct.concrete) {
		return flowStart(code);
	  }

	  self.interrupt = Boolean(childFlow.currentConstruct && !childFlow._gfmTableDynamicInterruptHack);
	}

	self.containerState = {};
	return effects.check(containerConstruct, thereIsANewContainer, thereIsNoNewContainer)(code);
  }

  function thereIsANewContainer(code) {
	if (childFlow) {
	  closeFlow();
	}
	exitContainers(continued);
	return documentContinued(code);
  }

  function thereIsNoNewContainer(code) {
	self.parser.lazy[self.now().line] = continued !== stack.length;
	lineStartOffset = self.now().offset;
	return flowStart(code);
  }

  function documentContinued(code) {
	self.containerState = {};
	return effects.attempt(containerConstruct, containerContinue, flowStart)(code);
  }

  function containerContinue(code) {
	continued++;
	stack.push([self.currentConstruct, self.containerState]);
	return documentContinued(code);
  }

  function flowStart(code) {
	if (code === null) {
	  if (childFlow) {
		closeFlow();
	  }
	  exitContainers(0);
	  effects.consume(code);
	  return;
	}
	childFlow = childFlow || self.parser.flow(self.now());
	effects.enter("chunkFlow", {
	  _tokenizer: childFlow,
	  contentType: "flow",
	  previous: childToken
	});
	return flowContinue(code);
  }

  function flowContinue(code) {
	if (code === null) {
	  writeToChild(effects.exit("chunkFlow"), true);
	  exitContainers(0);
	  effects.consume(code);
	  return;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  effects.consume(code);
	  writeToChild(effects.exit("chunkFlow"));
	  continued = 0;
	  self.interrupt = undefined;
	  return start;
	}
	effects.consume(code);
	return flowContinue;
  }

  function writeToChild(token, endOfFile) {
	const stream = self.sliceStream(token);
	if (endOfFile) {
	  stream.push(null);
	}
	token.previous = childToken;
	if (childToken) {
	  childToken.next = token;
	}
	childToken = token;
	childFlow.defineSkip(token.start);
	childFlow.write(stream);

	if (self.parser.lazy[token.start.line]) {
	  let index = childFlow.events.length;
	  while (index--) {
		if (
		childFlow.events[index][1].start.offset < lineStartOffset && (
		!childFlow.events[index][1].end ||
		childFlow.events[index][1].end.offset > lineStartOffset)) {
		  return;
		}
	  }

	  const indexBeforeExits = self.events.length;
	  let indexBeforeFlow = indexBeforeExits;
	  let seen;
	  let point;

	  while (indexBeforeFlow--) {
		if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
		  if (seen) {
			point = self.events[indexBeforeFlow][1].end;
			break;
		  }
		  seen = true;
		}
	  }
	  exitContainers(continued);

	  index = indexBeforeExits;
	  while (index < self.events.length) {
		self.events[index][1].end = {
		  ...point
		};
		index++;
	  }
	  const editMap = new EditMap();
	  editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
	  editMap.add(indexBeforeExits, index - indexBeforeExits, []);
	  editMap.consume(self.events);
	}
  }

  function exitContainers(size) {
	let index = stack.length;

	while (index-- > size) {
	  const entry = stack[index];
	  self.containerState = entry[1];
	  entry[0].exit.call(self, effects);
	}
	stack.length = size;
  }
  function closeFlow() {
	childFlow.write([null]);
	childToken = undefined;
	childFlow = undefined;
	self.containerState._closeFlow = undefined;
  }
}

function tokenizeContainer(effects, ok, nok) {

  return (0,micromark_factory_space .N)(effects, effects.attempt(this.parser.constructs.document, ok, nok), "linePrefix", this.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4);
}
// EXTERNAL MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
var blank_line = __webpack_require__(74520);
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/content.js
const content_content = {
  resolve: resolveContent,
  tokenize: tokenizeContent
};

const continuationConstruct = {
  partial: true,
  tokenize: tokenizeContinuation
};

function resolveContent(events) {
  subtokenize(events);
  return events;
}

function tokenizeContent(effects, ok) {
  let previous;
  return chunkStart;

  function chunkStart(code) {
	effects.enter("content");
	previous = effects.enter("chunkContent", {
	  contentType: "content"
	});
	return chunkInside(code);
  }

  function chunkInside(code) {
	if (code === null) {
	  return contentEnd(code);
	}

	if ((0,micromark_util_character .HP)(code)) {
	  return effects.check(continuationConstruct, contentContinue, contentEnd)(code);
	}

	effects.consume(code);
	return chunkInside;
  }

  function contentEnd(code) {
	effects.exit("chunkContent");
	effects.exit("content");
	return ok(code);
  }

  function contentContinue(code) {
	effects.consume(code);
	effects.exit("chunkContent");
	previous.next = effects.enter("chunkContent", {
	  contentType: "content",
	  previous
	});
	previous = previous.next;
	return chunkInside;
  }
}

function tokenizeContinuation(effects, ok, nok) {
  const self = this;
  return startLookahead;

  function startLookahead(code) {
	effects.exit("chunkContent");
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space .N)(effects, prefixed, "linePrefix");
  }

  function prefixed(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return nok(code);
	}

	const tail = self.events[self.events.length - 1];
	if (!self.parser.constructs.disable.null.includes('codeIndented') && tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4) {
	  return ok(code);
	}
	return effects.interrupt(self.parser.constructs.flow, nok, ok)(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/flow.js
const flow = {
  tokenize: initializeFlow
};

function initializeFlow(effects) {
  const self = this;
  const initial = effects.attempt(
  blank_line .B, atBlankEnding,
  effects.attempt(this.parser.constructs.flowInitial, afterConstruct, (0,micromark_factory_space .N)(effects, effects.attempt(this.parser.constructs.flow, afterConstruct, effects.attempt(content_content, afterConstruct)), "linePrefix")));
  return initial;

  function atBlankEnding(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEndingBlank");
	effects.consume(code);
	effects.exit("lineEndingBlank");
	self.currentConstruct = undefined;
	return initial;
  }

  function afterConstruct(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	self.currentConstruct = undefined;
	return initial;
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/text.js
const resolver = {
  resolveAll: createResolver()
};
const string = initializeFactory('string');
const text_text = initializeFactory('text');

function initializeFactory(field) {
  return {
	resolveAll: createResolver(field === 'text' ? resolveAllLineSuffixes : undefined),
	tokenize: initializeText
  };

  function initializeText(effects) {
	const self = this;
	const constructs = this.parser.constructs[field];
	const text = effects.attempt(constructs, start, notText);
	return start;

	function start(code) {
	  return atBreak(code) ? text(code) : notText(code);
	}

	function notText(code) {
	  if (code === null) {
		effects.consume(code);
		return;
	  }
	  effects.enter("data");
	  effects.consume(code);
	  return data;
	}

	function data(code) {
	  if (atBreak(code)) {
		effects.exit("data");
		return text(code);
	  }

	  effects.consume(code);
	  return data;
	}

	function atBreak(code) {
	  if (code === null) {
		return true;
	  }
	  const list = constructs[code];
	  let index = -1;
	  if (list) {

		while (++index < list.length) {
		  const item = list[index];
		  if (!item.previous || item.previous.call(self, self.previous)) {
			return true;
		  }
		}
	  }
	  return false;
	}
  }
}

function createResolver(extraResolver) {
  return resolveAllText;

  function resolveAllText(events, context) {
	let index = -1;
	let enter;

	while (++index <= events.length) {
	  if (enter === undefined) {
		if (events[index] && events[index][1].type === "data") {
		  enter = index;
		  index++;
		}
	  } else if (!events[index] || events[index][1].type !== "data") {
		if (index !== enter + 2) {
		  events[enter][1].end = events[index - 1][1].end;
		  events.splice(enter + 2, index - enter - 2);
		  index = enter + 2;
		}
		enter = undefined;
	  }
	}
	return extraResolver ? extraResolver(events, context) : events;
  }
}

function resolveAllLineSuffixes(events, context) {
  const editMap = new EditMap();
  let eventIndex = 0;

  while (++eventIndex <= events.length) {
	if ((eventIndex === events.length || events[eventIndex][1].type === "lineEnding") && events[eventIndex - 1][1].type === "data") {
	  const data = events[eventIndex - 1][1];
	  const chunks = context.sliceStream(data);
	  let index = chunks.length;
	  let bufferIndex = -1;
	  let size = 0;
	  let tabs;
	  while (index--) {
		const chunk = chunks[index];
		if (typeof chunk === 'string') {
		  bufferIndex = chunk.length;
		  while (chunk.charCodeAt(bufferIndex - 1) === 32) {
			size++;
			bufferIndex--;
		  }
		  if (bufferIndex) {
			break;
		  }
		  bufferIndex = -1;
		}
		else if (chunk === -2) {
		  tabs = true;
		  size++;
		} else if (chunk === -1) {
		} else {
		  index++;
		  break;
		}
	  }

	  if (context._contentTypeTextTrailing && eventIndex === events.length) {
		size = 0;
	  }
	  if (size) {
		const token = {
		  type: eventIndex === events.length || tabs || size < 2 ? "lineSuffix" : "hardBreakTrailing",
		  start: {
			_bufferIndex: index ? bufferIndex : data.start._bufferIndex + bufferIndex,
			_index: data.start._index + index,
			line: data.end.line,
			column: data.end.column - size,
			offset: data.end.offset - size
		  },
		  end: {
			...data.end
		  }
		};
		data.end = {
		  ...token.start
		};
		if (data.start.offset === data.end.offset) {
		  Object.assign(data, token);
		} else {
		  editMap.add(eventIndex, 0, [['enter', token, context], ['exit', token, context]]);
		}
	  }
	  eventIndex++;
	}
  }
  editMap.consume(events);
  return events;
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/thematic-break.js
const thematicBreak = {
  name: 'thematicBreak',
  tokenize: tokenizeThematicBreak
};

function tokenizeThematicBreak(effects, ok, nok) {
  let size = 0;
  let marker;
  return start;

  function start(code) {
	effects.enter("thematicBreak");
	return before(code);
  }

  function before(code) {
	marker = code;
	return atBreak(code);
  }

  function atBreak(code) {
	if (code === marker) {
	  effects.enter("thematicBreakSequence");
	  return sequence(code);
	}
	if (size >= 3 && (code === null || (0,micromark_util_character .HP)(code))) {
	  effects.exit("thematicBreak");
	  return ok(code);
	}
	return nok(code);
  }

  function sequence(code) {
	if (code === marker) {
	  effects.consume(code);
	  size++;
	  return sequence;
	}
	effects.exit("thematicBreakSequence");
	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, atBreak, "whitespace")(code) : atBreak(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/list.js
const list = {
  continuation: {
	tokenize: tokenizeListContinuation
  },
  exit: tokenizeListEnd,
  name: 'list',
  tokenize: tokenizeListStart
};

const listItemPrefixWhitespaceConstruct = {
  partial: true,
  tokenize: tokenizeListItemPrefixWhitespace
};

const indentConstruct = {
  partial: true,
  tokenize: tokenizeIndent
};

function tokenizeListStart(effects, ok, nok) {
  const self = this;
  const tail = self.events[self.events.length - 1];
  let initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
  let size = 0;
  return start;

  function start(code) {
	const kind = self.containerState.type || (code === 42 || code === 43 || code === 45 ? "listUnordered" : "listOrdered");
	if (kind === "listUnordered" ? !self.containerState.marker || code === self.containerState.marker : (0,micromark_util_character .BM)(code)) {
	  if (!self.containerState.type) {
		self.containerState.type = kind;
		effects.enter(kind, {
		  _container: true
		});
	  }
	  if (kind === "listUnordered") {
		effects.enter("listItemPrefix");
		return code === 42 || code === 45 ? effects.check(thematicBreak, nok, atMarker)(code) : atMarker(code);
	  }
	  if (!self.interrupt || code === 49) {
		effects.enter("listItemPrefix");
		effects.enter("listItemValue");
		return inside(code);
	  }
	}
	return nok(code);
  }

  function inside(code) {
	if ((0,micromark_util_character .BM)(code) && ++size < 10) {
	  effects.consume(code);
	  return inside;
	}
	if ((!self.interrupt || size < 2) && (self.containerState.marker ? code === self.containerState.marker : code === 41 || code === 46)) {
	  effects.exit("listItemValue");
	  return atMarker(code);
	}
	return nok(code);
  }

  function atMarker(code) {
	effects.enter("listItemMarker");
	effects.consume(code);
	effects.exit("listItemMarker");
	self.containerState.marker = self.containerState.marker || code;
	return effects.check(blank_line .B,
	self.interrupt ? nok : onBlank, effects.attempt(listItemPrefixWhitespaceConstruct, endOfPrefix, otherPrefix));
  }

  function onBlank(code) {
	self.containerState.initialBlankLine = true;
	initialSize++;
	return endOfPrefix(code);
  }

  function otherPrefix(code) {
	if ((0,micromark_util_character .On)(code)) {
	  effects.enter("listItemPrefixWhitespace");
	  effects.consume(code);
	  effects.exit("listItemPrefixWhitespace");
	  return endOfPrefix;
	}
	return nok(code);
  }

  function endOfPrefix(code) {
	self.containerState.size = initialSize + self.sliceSerialize(effects.exit("listItemPrefix"), true).length;
	return ok(code);
  }
}

function tokenizeListContinuation(effects, ok, nok) {
  const self = this;
  self.containerState._closeFlow = undefined;
  return effects.check(blank_line .B, onBlank, notBlank);

  function onBlank(code) {
	self.containerState.furtherBlankLines = self.containerState.furtherBlankLines || self.containerState.initialBlankLine;

	return (0,micromark_factory_space .N)(effects, ok, "listItemIndent", self.containerState.size + 1)(code);
  }

  function notBlank(code) {
	if (self.containerState.furtherBlankLines || !(0,micromark_util_character .On)(code)) {
	  self.containerState.furtherBlankLines = undefined;
	  self.containerState.initialBlankLine = undefined;
	  return notInCurrentItem(code);
	}
	self.containerState.furtherBlankLines = undefined;
	self.containerState.initialBlankLine = undefined;
	return effects.attempt(indentConstruct, ok, notInCurrentItem)(code);
  }

  function notInCurrentItem(code) {
	self.containerState._closeFlow = true;
	self.interrupt = undefined;

	return (0,micromark_factory_space .N)(effects, effects.attempt(list, ok, nok), "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
  }
}

function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space .N)(effects, afterPrefix, "listItemIndent", self.containerState.size + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return tail && tail[1].type === "listItemIndent" && tail[2].sliceSerialize(tail[1], true).length === self.containerState.size ? ok(code) : nok(code);
  }
}

function tokenizeListEnd(effects) {
  effects.exit(this.containerState.type);
}

function tokenizeListItemPrefixWhitespace(effects, ok, nok) {
  const self = this;

  return (0,micromark_factory_space .N)(effects, afterPrefix, "listItemPrefixWhitespace", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4 + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return !(0,micromark_util_character .On)(code) && tail && tail[1].type === "listItemPrefixWhitespace" ? ok(code) : nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/block-quote.js
const blockQuote = {
  continuation: {
	tokenize: tokenizeBlockQuoteContinuation
  },
  exit,
  name: 'blockQuote',
  tokenize: tokenizeBlockQuoteStart
};

function tokenizeBlockQuoteStart(effects, ok, nok) {
  const self = this;
  return start;

  function start(code) {
	if (code === 62) {
	  const state = self.containerState;
	  if (!state.open) {
		effects.enter("blockQuote", {
		  _container: true
		});
		state.open = true;
	  }
	  effects.enter("blockQuotePrefix");
	  effects.enter("blockQuoteMarker");
	  effects.consume(code);
	  effects.exit("blockQuoteMarker");
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	if ((0,micromark_util_character .On)(code)) {
	  effects.enter("blockQuotePrefixWhitespace");
	  effects.consume(code);
	  effects.exit("blockQuotePrefixWhitespace");
	  effects.exit("blockQuotePrefix");
	  return ok;
	}
	effects.exit("blockQuotePrefix");
	return ok(code);
  }
}

function tokenizeBlockQuoteContinuation(effects, ok, nok) {
  const self = this;
  return contStart;

  function contStart(code) {
	if ((0,micromark_util_character .On)(code)) {

	  return (0,micromark_factory_space .N)(effects, contBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
	}
	return contBefore(code);
  }

  function contBefore(code) {
	return effects.attempt(blockQuote, ok, nok)(code);
  }
}

function exit(effects) {
  effects.exit("blockQuote");
}
;

// CONCATENATED MODULE: ./node_modules/micromark-factory-destination/index.js
function factoryDestination(effects, ok, nok, type, literalType, literalMarkerType, rawType, stringType, max) {
  const limit = max || Number.POSITIVE_INFINITY;
  let balance = 0;
  return start;

  function start(code) {
	if (code === 60) {
	  effects.enter(type);
	  effects.enter(literalType);
	  effects.enter(literalMarkerType);
	  effects.consume(code);
	  effects.exit(literalMarkerType);
	  return enclosedBefore;
	}

	if (code === null || code === 32 || code === 41 || (0,micromark_util_character .JQ)(code)) {
	  return nok(code);
	}
	effects.enter(type);
	effects.enter(rawType);
	effects.enter(stringType);
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return raw(code);
  }

  function enclosedBefore(code) {
	if (code === 62) {
	  effects.enter(literalMarkerType);
	  effects.consume(code);
	  effects.exit(literalMarkerType);
	  effects.exit(literalType);
	  effects.exit(type);
	  return ok;
	}
	effects.enter(stringType);
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return enclosed(code);
  }

  function enclosed(code) {
	if (code === 62) {
	  effects.exit("chunkString");
	  effects.exit(stringType);
	  return enclosedBefore(code);
	}
	if (code === null || code === 60 || (0,micromark_util_character .HP)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return code === 92 ? enclosedEscape : enclosed;
  }

  function enclosedEscape(code) {
	if (code === 60 || code === 62 || code === 92) {
	  effects.consume(code);
	  return enclosed;
	}
	return enclosed(code);
  }

  function raw(code) {
	if (!balance && (code === null || code === 41 || (0,micromark_util_character .Ee)(code))) {
	  effects.exit("chunkString");
	  effects.exit(stringType);
	  effects.exit(rawType);
	  effects.exit(type);
	  return ok(code);
	}
	if (balance < limit && code === 40) {
	  effects.consume(code);
	  balance++;
	  return raw;
	}
	if (code === 41) {
	  effects.consume(code);
	  balance--;
	  return raw;
	}

	if (code === null || code === 32 || code === 40 || (0,micromark_util_character .JQ)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return code === 92 ? rawEscape : raw;
  }

  function rawEscape(code) {
	if (code === 40 || code === 41 || code === 92) {
	  effects.consume(code);
	  return raw;
	}
	return raw(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-factory-label/index.js
function factoryLabel(effects, ok, nok, type, markerType, stringType) {
  const self = this;
  let size = 0;
  let seen;
  return start;

  function start(code) {
	effects.enter(type);
	effects.enter(markerType);
	effects.consume(code);
	effects.exit(markerType);
	effects.enter(stringType);
	return atBreak;
  }

  function atBreak(code) {
	if (size > 999 || code === null || code === 91 || code === 93 && !seen ||
	code === 94 && !size && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit(stringType);
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  effects.exit(type);
	  return ok;
	}

	if ((0,micromark_util_character .HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return atBreak;
	}
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return labelInside(code);
  }

  function labelInside(code) {
	if (code === null || code === 91 || code === 93 || (0,micromark_util_character .HP)(code) || size++ > 999) {
	  effects.exit("chunkString");
	  return atBreak(code);
	}
	effects.consume(code);
	if (!seen) seen = !(0,micromark_util_character .On)(code);
	return code === 92 ? labelEscape : labelInside;
  }

  function labelEscape(code) {
	if (code === 91 || code === 92 || code === 93) {
	  effects.consume(code);
	  size++;
	  return labelInside;
	}
	return labelInside(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-factory-title/index.js
function factoryTitle(effects, ok, nok, type, markerType, stringType) {
  let marker;
  return start;

  function start(code) {
	if (code === 34 || code === 39 || code === 40) {
	  effects.enter(type);
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  marker = code === 40 ? 41 : code;
	  return begin;
	}
	return nok(code);
  }

  function begin(code) {
	if (code === marker) {
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  effects.exit(type);
	  return ok;
	}
	effects.enter(stringType);
	return atBreak(code);
  }

  function atBreak(code) {
	if (code === marker) {
	  effects.exit(stringType);
	  return begin(marker);
	}
	if (code === null) {
	  return nok(code);
	}

	if ((0,micromark_util_character .HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return (0,micromark_factory_space .N)(effects, atBreak, "linePrefix");
	}
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return inside(code);
  }

  function inside(code) {
	if (code === marker || code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("chunkString");
	  return atBreak(code);
	}
	effects.consume(code);
	return code === 92 ? escape : inside;
  }

  function escape(code) {
	if (code === marker || code === 92) {
	  effects.consume(code);
	  return inside;
	}
	return inside(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-factory-whitespace/index.js
function factoryWhitespace(effects, ok) {
  let seen;
  return start;

  function start(code) {
	if ((0,micromark_util_character .HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  seen = true;
	  return start;
	}
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, start, seen ? "linePrefix" : "lineSuffix")(code);
	}
	return ok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
var micromark_util_normalize_identifier = __webpack_require__(20031);
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/definition.js
const definition = {
  name: 'definition',
  tokenize: tokenizeDefinition
};

const titleBefore = {
  partial: true,
  tokenize: tokenizeTitleBefore
};

function tokenizeDefinition(effects, ok, nok) {
  const self = this;
  let identifier;
  return start;

  function start(code) {
	effects.enter("definition");
	return before(code);
  }

  function before(code) {

	return factoryLabel.call(self, effects, labelAfter,
	nok, "definitionLabel", "definitionLabelMarker", "definitionLabelString")(code);
  }

  function labelAfter(code) {
	identifier = (0,micromark_util_normalize_identifier .B)(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1));
	if (code === 58) {
	  effects.enter("definitionMarker");
	  effects.consume(code);
	  effects.exit("definitionMarker");
	  return markerAfter;
	}
	return nok(code);
  }

  function markerAfter(code) {
	return (0,micromark_util_character .Ee)(code) ? factoryWhitespace(effects, destinationBefore)(code) : destinationBefore(code);
  }

  function destinationBefore(code) {
	return factoryDestination(effects, destinationAfter,
	nok, "definitionDestination", "definitionDestinationLiteral", "definitionDestinationLiteralMarker", "definitionDestinationRaw", "definitionDestinationString")(code);
  }

  function destinationAfter(code) {
	return effects.attempt(titleBefore, after, after)(code);
  }

  function after(code) {
	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, afterWhitespace, "whitespace")(code) : afterWhitespace(code);
  }

  function afterWhitespace(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("definition");

	  self.parser.defined.push(identifier);

	  return ok(code);
	}
	return nok(code);
  }
}

function tokenizeTitleBefore(effects, ok, nok) {
  return titleBefore;

  function titleBefore(code) {
	return (0,micromark_util_character .Ee)(code) ? factoryWhitespace(effects, beforeMarker)(code) : nok(code);
  }

  function beforeMarker(code) {
	return factoryTitle(effects, titleAfter, nok, "definitionTitle", "definitionTitleMarker", "definitionTitleString")(code);
  }

  function titleAfter(code) {
	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, titleAfterOptionalWhitespace, "whitespace")(code) : titleAfterOptionalWhitespace(code);
  }

  function titleAfterOptionalWhitespace(code) {
	return code === null || (0,micromark_util_character .HP)(code) ? ok(code) : nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-indented.js
const codeIndented = {
  name: 'codeIndented',
  tokenize: tokenizeCodeIndented
};

const furtherStart = {
  partial: true,
  tokenize: tokenizeFurtherStart
};

function tokenizeCodeIndented(effects, ok, nok) {
  return start;

  function start(code) {

	effects.enter("codeIndented");
	return (0,micromark_factory_space .B)(effects, atBreak, nok, "linePrefix", 4, 4)(code);
  }

  function atBreak(code) {
	if (code === null) {
	  return after(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  return effects.attempt(furtherStart, atBreak, after)(code);
	}
	effects.enter("codeFlowValue");
	return inside(code);
  }

  function inside(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("codeFlowValue");
	  return atBreak(code);
	}
	effects.consume(code);
	return inside;
  }

  function after(code) {
	effects.exit("codeIndented");
	return ok(code);
  }
}

function tokenizeFurtherStart(effects, ok, nok) {
  const self = this;
  return furtherStart;

  function furtherStart(code) {
	if (self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return furtherStart;
	}

	return (0,micromark_factory_space .B)(effects, ok, onNotEnoughPrefix, "linePrefix", 4, 4)(code);
  }

  function onNotEnoughPrefix(code) {
	return (0,micromark_util_character .HP)(code) ? furtherStart(code) : nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/heading-atx.js
const headingAtx = {
  name: 'headingAtx',
  resolve: resolveHeadingAtx,
  tokenize: tokenizeHeadingAtx
};

function resolveHeadingAtx(events, context) {
  let contentEnd = events.length - 2;
  let contentStart = 3;

  if (events[contentStart][1].type === "whitespace") {
	contentStart += 2;
  }

  if (contentEnd - 2 > contentStart && events[contentEnd][1].type === "whitespace") {
	contentEnd -= 2;
  }
  if (events[contentEnd][1].type === "atxHeadingSequence" && (contentStart === contentEnd - 1 || contentEnd - 4 > contentStart && events[contentEnd - 2][1].type === "whitespace")) {
	contentEnd -= contentStart + 1 === contentEnd ? 2 : 4;
  }
  if (contentEnd > contentStart) {
	const content = {
	  type: "atxHeadingText",
	  start: events[contentStart][1].start,
	  end: events[contentEnd][1].end
	};
	const text = {
	  type: "chunkText",
	  start: events[contentStart][1].start,
	  end: events[contentEnd][1].end,
	  contentType: "text"
	};
	(0,micromark_util_chunked .m)(events, contentStart, contentEnd - contentStart + 1, [['enter', content, context], ['enter', text, context], ['exit', text, context], ['exit', content, context]]);
  }
  return events;
}

function tokenizeHeadingAtx(effects, ok, nok) {
  let size = 0;
  return start;

  function start(code) {
	effects.enter("atxHeading");
	return before(code);
  }

  function before(code) {
	effects.enter("atxHeadingSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === 35 && size++ < 6) {
	  effects.consume(code);
	  return sequenceOpen;
	}

	if (code === null || (0,micromark_util_character .Ee)(code)) {
	  effects.exit("atxHeadingSequence");
	  return atBreak(code);
	}
	return nok(code);
  }

  function atBreak(code) {
	if (code === 35) {
	  effects.enter("atxHeadingSequence");
	  return sequenceFurther(code);
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("atxHeading");
	  return ok(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  return (0,micromark_factory_space .N)(effects, atBreak, "whitespace")(code);
	}

	effects.enter("atxHeadingText");
	return data(code);
  }

  function sequenceFurther(code) {
	if (code === 35) {
	  effects.consume(code);
	  return sequenceFurther;
	}
	effects.exit("atxHeadingSequence");
	return atBreak(code);
  }

  function data(code) {
	if (code === null || code === 35 || (0,micromark_util_character .Ee)(code)) {
	  effects.exit("atxHeadingText");
	  return atBreak(code);
	}
	effects.consume(code);
	return data;
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/setext-underline.js
const setextUnderline = {
  name: 'setextUnderline',
  resolveTo: resolveToSetextUnderline,
  tokenize: tokenizeSetextUnderline
};

function resolveToSetextUnderline(events, context) {
  const editMap = new EditMap();
  let index = events.length;
  let content;
  let text;
  let definition;

  while (index--) {
	if (events[index][0] === 'enter') {
	  if (events[index][1].type === "content") {
		content = index;
		break;
	  }
	  if (events[index][1].type === "paragraph") {
		text = index;
	  }
	}
	else {
	  if (events[index][1].type === "content") {
		editMap.add(index, 1, []);
	  }
	  if (!definition && events[index][1].type === "definition") {
		definition = index;
	  }
	}
  }
  const heading = {
	type: "setextHeading",
	start: {
	  ...events[content][1].start
	},
	end: {
	  ...events[events.length - 1][1].end
	}
  };

  events[text][1].type = "setextHeadingText";

  if (definition) {
	editMap.add(text, 0, [['enter', heading, context]]);
	editMap.add(definition + 1, 0, [['exit', events[content][1], context]]);
	events[content][1].end = {
	  ...events[definition][1].end
	};
  } else {
	events[content][1] = heading;
  }

  editMap.add(events.length, 0, [['exit', heading, context]]);
  editMap.consume(events);
  return events;
}

function tokenizeSetextUnderline(effects, ok, nok) {
  const self = this;
  let marker;
  return start;

  function start(code) {
	let index = self.events.length;
	let paragraph;
	while (index--) {
	  if (self.events[index][1].type !== "lineEnding" && self.events[index][1].type !== "linePrefix" && self.events[index][1].type !== "content") {
		paragraph = self.events[index][1].type === "paragraph";
		break;
	  }
	}

	if (!self.parser.lazy[self.now().line] && (self.interrupt || paragraph)) {
	  effects.enter("setextHeadingLine");
	  marker = code;
	  return before(code);
	}
	return nok(code);
  }

  function before(code) {
	effects.enter("setextHeadingLineSequence");
	return inside(code);
  }

  function inside(code) {
	if (code === marker) {
	  effects.consume(code);
	  return inside;
	}
	effects.exit("setextHeadingLineSequence");
	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, after, "lineSuffix")(code) : after(code);
  }

  function after(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("setextHeadingLine");
	  return ok(code);
	}
	return nok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-html-tag-name/index.js
var micromark_util_html_tag_name = __webpack_require__(49586);
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/partial-non-lazy-continuation.js
const nonLazyContinuation = {
  partial: true,
  tokenize: tokenizeNonLazyContinuation
};

function tokenizeNonLazyContinuation(effects, ok, nok) {
  const self = this;
  return start;

  function start(code) {
	if (code === null) {
	  return nok(code);
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return after;
  }

  function after(code) {
	return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-flow.js
const htmlFlow = {
  concrete: true,
  name: 'htmlFlow',
  resolveTo: resolveToHtmlFlow,
  tokenize: tokenizeHtmlFlow
};

const blankLineBefore = {
  partial: true,
  tokenize: tokenizeBlankLineBefore
};

function resolveToHtmlFlow(events) {
  let index = events.length;
  while (index--) {
	if (events[index][0] === 'enter' && events[index][1].type === "htmlFlow") {
	  break;
	}
  }
  if (index > 1 && events[index - 2][1].type === "linePrefix") {
	events[index][1].start = events[index - 2][1].start;
	events[index + 1][1].start = events[index - 2][1].start;
	events.splice(index - 2, 2);
  }
  return events;
}

function tokenizeHtmlFlow(effects, ok, nok) {
  const self = this;
  let marker;
  let closingTag;
  let buffer;
  let index;
  let markerB;
  return start;

  function start(code) {
	return before(code);
  }

  function before(code) {
	effects.enter("htmlFlow");
	effects.enter("htmlFlowData");
	effects.consume(code);
	return open;
  }

  function open(code) {
	if (code === 33) {
	  effects.consume(code);
	  return declarationOpen;
	}
	if (code === 47) {
	  effects.consume(code);
	  closingTag = true;
	  return tagCloseStart;
	}
	if (code === 63) {
	  effects.consume(code);
	  marker = 3;
	  return self.interrupt ? ok : continuationDeclarationInside;
	}

	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  buffer = String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function declarationOpen(code) {
	if (code === 45) {
	  effects.consume(code);
	  marker = 2;
	  return commentOpenInside;
	}
	if (code === 91) {
	  effects.consume(code);
	  marker = 5;
	  index = 0;
	  return cdataOpenInside;
	}

	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  marker = 4;
	  return self.interrupt ? ok : continuationDeclarationInside;
	}
	return nok(code);
  }

  function commentOpenInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  return self.interrupt ? ok : continuationDeclarationInside;
	}
	return nok(code);
  }

  function cdataOpenInside(code) {
	const value = "CDATA[";
	if (code === value.charCodeAt(index++)) {
	  effects.consume(code);
	  if (index === value.length) {
		return self.interrupt ? ok : continuation;
	  }
	  return cdataOpenInside;
	}
	return nok(code);
  }

  function tagCloseStart(code) {
	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  buffer = String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function tagName(code) {
	if (code === null || code === 47 || code === 62 || (0,micromark_util_character .Ee)(code)) {
	  const slash = code === 47;
	  const name = buffer.toLowerCase();
	  if (!slash && !closingTag && micromark_util_html_tag_name .y.includes(name)) {
		marker = 1;
		return self.interrupt ? ok(code) : continuation(code);
	  }
	  if (micromark_util_html_tag_name .T.includes(buffer.toLowerCase())) {
		marker = 6;
		if (slash) {
		  effects.consume(code);
		  return basicSelfClosing;
		}

		return self.interrupt ? ok(code) : continuation(code);
	  }
	  marker = 7;
	  return self.interrupt && !self.parser.lazy[self.now().line] ? nok(code) : closingTag ? completeClosingTagAfter(code) : completeAttributeNameBefore(code);
	}

	if (code === 45 || (0,micromark_util_character .lV)(code)) {
	  effects.consume(code);
	  buffer += String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function basicSelfClosing(code) {
	if (code === 62) {
	  effects.consume(code);
	  return self.interrupt ? ok : continuation;
	}
	return nok(code);
  }

  function completeClosingTagAfter(code) {
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return completeClosingTagAfter;
	}
	return completeEnd(code);
  }

  function completeAttributeNameBefore(code) {
	if (code === 47) {
	  effects.consume(code);
	  return completeEnd;
	}

	if (code === 58 || code === 95 || (0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return completeAttributeName;
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return completeAttributeNameBefore;
	}
	return completeEnd(code);
  }

  function completeAttributeName(code) {
	if (code === 45 || code === 46 || code === 58 || code === 95 || (0,micromark_util_character .lV)(code)) {
	  effects.consume(code);
	  return completeAttributeName;
	}
	return completeAttributeNameAfter(code);
  }

  function completeAttributeNameAfter(code) {
	if (code === 61) {
	  effects.consume(code);
	  return completeAttributeValueBefore;
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return completeAttributeNameAfter;
	}
	return completeAttributeNameBefore(code);
  }

  function completeAttributeValueBefore(code) {
	if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
	  return nok(code);
	}
	if (code === 34 || code === 39) {
	  effects.consume(code);
	  markerB = code;
	  return completeAttributeValueQuoted;
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return completeAttributeValueBefore;
	}
	return completeAttributeValueUnquoted(code);
  }

  function completeAttributeValueQuoted(code) {
	if (code === markerB) {
	  effects.consume(code);
	  markerB = null;
	  return completeAttributeValueQuotedAfter;
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return completeAttributeValueQuoted;
  }

  function completeAttributeValueUnquoted(code) {
	if (code === null || code === 34 || code === 39 || code === 47 || code === 60 || code === 61 || code === 62 || code === 96 || (0,micromark_util_character .Ee)(code)) {
	  return completeAttributeNameAfter(code);
	}
	effects.consume(code);
	return completeAttributeValueUnquoted;
  }

  function completeAttributeValueQuotedAfter(code) {
	if (code === 47 || code === 62 || (0,micromark_util_character .On)(code)) {
	  return completeAttributeNameBefore(code);
	}
	return nok(code);
  }

  function completeEnd(code) {
	if (code === 62) {
	  effects.consume(code);
	  return completeAfter;
	}
	return nok(code);
  }

  function completeAfter(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return continuation(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return completeAfter;
	}
	return nok(code);
  }

  function continuation(code) {
	if (code === 45 && marker === 2) {
	  effects.consume(code);
	  return continuationCommentInside;
	}
	if (code === 60 && marker === 1) {
	  effects.consume(code);
	  return continuationRawTagOpen;
	}
	if (code === 62 && marker === 4) {
	  effects.consume(code);
	  return continuationClose;
	}
	if (code === 63 && marker === 3) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	if (code === 93 && marker === 5) {
	  effects.consume(code);
	  return continuationCdataInside;
	}
	if ((0,micromark_util_character .HP)(code) && (marker === 6 || marker === 7)) {
	  effects.exit("htmlFlowData");
	  return effects.check(blankLineBefore, continuationAfter, continuationStart)(code);
	}
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("htmlFlowData");
	  return continuationStart(code);
	}
	effects.consume(code);
	return continuation;
  }

  function continuationStart(code) {
	return effects.check(nonLazyContinuation, continuationStartNonLazy, continuationAfter)(code);
  }

  function continuationStartNonLazy(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return continuationBefore;
  }

  function continuationBefore(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return continuationStart(code);
	}
	effects.enter("htmlFlowData");
	return continuation(code);
  }

  function continuationCommentInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationRawTagOpen(code) {
	if (code === 47) {
	  effects.consume(code);
	  buffer = '';
	  return continuationRawEndTag;
	}
	return continuation(code);
  }

  function continuationRawEndTag(code) {
	if (code === 62) {
	  const name = buffer.toLowerCase();
	  if (micromark_util_html_tag_name .y.includes(name)) {
		effects.consume(code);
		return continuationClose;
	  }
	  return continuation(code);
	}
	if ((0,micromark_util_character .CW)(code) && buffer.length < 8) {
	  effects.consume(code);
	  buffer += String.fromCharCode(code);
	  return continuationRawEndTag;
	}
	return continuation(code);
  }

  function continuationCdataInside(code) {
	if (code === 93) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationDeclarationInside(code) {
	if (code === 62) {
	  effects.consume(code);
	  return continuationClose;
	}

	if (code === 45 && marker === 2) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationClose(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("htmlFlowData");
	  return continuationAfter(code);
	}
	effects.consume(code);
	return continuationClose;
  }

  function continuationAfter(code) {
	effects.exit("htmlFlow");
	return ok(code);
  }
}

function tokenizeBlankLineBefore(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return effects.attempt(blank_line .B, ok, nok);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-fenced.js
const codeFenced = {
  concrete: true,
  name: 'codeFenced',
  tokenize: tokenizeCodeFenced
};

function tokenizeCodeFenced(effects, ok, nok) {
  const self = this;
  const closeStart = {
	partial: true,
	tokenize: tokenizeCloseStart
  };
  let initialPrefix = 0;
  let sizeOpen = 0;
  let marker;
  return start;

  function start(code) {
	return beforeSequenceOpen(code);
  }

  function beforeSequenceOpen(code) {
	const tail = self.events[self.events.length - 1];
	initialPrefix = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
	marker = code;
	effects.enter("codeFenced");
	effects.enter("codeFencedFence");
	effects.enter("codeFencedFenceSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === marker) {
	  sizeOpen++;
	  effects.consume(code);
	  return sequenceOpen;
	}
	if (sizeOpen < 3) {
	  return nok(code);
	}
	effects.exit("codeFencedFenceSequence");
	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, infoBefore, "whitespace")(code) : infoBefore(code);
  }

  function infoBefore(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("codeFencedFence");
	  return self.interrupt ? ok(code) : effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
	}
	effects.enter("codeFencedFenceInfo");
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return info(code);
  }

  function info(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceInfo");
	  return infoBefore(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceInfo");
	  return (0,micromark_factory_space .N)(effects, metaBefore, "whitespace")(code);
	}
	if (code === 96 && code === marker) {
	  return nok(code);
	}
	effects.consume(code);
	return info;
  }

  function metaBefore(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return infoBefore(code);
	}
	effects.enter("codeFencedFenceMeta");
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return meta(code);
  }

  function meta(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceMeta");
	  return infoBefore(code);
	}
	if (code === 96 && code === marker) {
	  return nok(code);
	}
	effects.consume(code);
	return meta;
  }

  function atNonLazyBreak(code) {
	return effects.attempt(closeStart, after, contentBefore)(code);
  }

  function contentBefore(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return contentStart;
  }

  function contentStart(code) {
	return initialPrefix > 0 && (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, beforeContentChunk, "linePrefix", initialPrefix + 1)(code) : beforeContentChunk(code);
  }

  function beforeContentChunk(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  return effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
	}
	effects.enter("codeFlowValue");
	return contentChunk(code);
  }

  function contentChunk(code) {
	if (code === null || (0,micromark_util_character .HP)(code)) {
	  effects.exit("codeFlowValue");
	  return beforeContentChunk(code);
	}
	effects.consume(code);
	return contentChunk;
  }

  function after(code) {
	effects.exit("codeFenced");
	return ok(code);
  }

  function tokenizeCloseStart(effects, ok, nok) {
	let size = 0;
	return startBefore;

	function startBefore(code) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return start;
	}

	function start(code) {

	  effects.enter("codeFencedFence");
	  return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, beforeSequenceClose, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : beforeSequenceClose(code);
	}

	function beforeSequenceClose(code) {
	  if (code === marker) {
		effects.enter("codeFencedFenceSequence");
		return sequenceClose(code);
	  }
	  return nok(code);
	}

	function sequenceClose(code) {
	  if (code === marker) {
		size++;
		effects.consume(code);
		return sequenceClose;
	  }
	  if (size >= sizeOpen) {
		effects.exit("codeFencedFenceSequence");
		return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, sequenceCloseAfter, "whitespace")(code) : sequenceCloseAfter(code);
	  }
	  return nok(code);
	}

	function sequenceCloseAfter(code) {
	  if (code === null || (0,micromark_util_character .HP)(code)) {
		effects.exit("codeFencedFence");
		return ok(code);
	  }
	  return nok(code);
	}
  }
}
;
// CONCATENATED MODULE: ./node_modules/character-entities/index.js
const characterEntities = {
  AElig: 'Æ',
  AMP: '&',
  Aacute: 'Á',
  Abreve: 'Ă',
  Acirc: 'Â',
  Acy: 'А',
  Afr: '𝔄',
  Agrave: 'À',
  Alpha: 'Α',
  Amacr: 'Ā',
  And: '⩓',
  Aogon: 'Ą',
  Aopf: '𝔸',
  ApplyFunction: '⁡',
  Aring: 'Å',
  Ascr: '𝒜',
  Assign: '≔',
  Atilde: 'Ã',
  Auml: 'Ä',
  Backslash: '∖',
  Barv: '⫧',
  Barwed: '⌆',
  Bcy: 'Б',
  Because: '∵',
  Bernoullis: 'ℬ',
  Beta: 'Β',
  Bfr: '𝔅',
  Bopf: '𝔹',
  Breve: '˘',
  Bscr: 'ℬ',
  Bumpeq: '≎',
  CHcy: 'Ч',
  COPY: '©',
  Cacute: 'Ć',
  Cap: '⋒',
  CapitalDifferentialD: 'ⅅ',
  Cayleys: 'ℭ',
  Ccaron: 'Č',
  Ccedil: 'Ç',
  Ccirc: 'Ĉ',
  Cconint: '∰',
  Cdot: 'Ċ',
  Cedilla: '¸',
  CenterDot: '·',
  Cfr: 'ℭ',
  Chi: 'Χ',
  CircleDot: '⊙',
  CircleMinus: '⊖',
  CirclePlus: '⊕',
  CircleTimes: '⊗',
  ClockwiseContourIntegral: '∲',
  CloseCurlyDoubleQuote: '”',
  CloseCurlyQuote: '’',
  Colon: '∷',
  Colone: '⩴',
  Congruent: '≡',
  Conint: '∯',
  ContourIntegral: '∮',
  Copf: 'ℂ',
  Coproduct: '∐',
  CounterClockwiseContourIntegral: '∳',
  Cross: '⨯',
  Cscr: '𝒞',
  Cup: '⋓',
  CupCap: '≍',
  DD: 'ⅅ',
  DDotrahd: '⤑',
  DJcy: 'Ђ',
  DScy: 'Ѕ',
  DZcy: 'Џ',
  Dagger: '‡',
  Darr: '↡',
  Dashv: '⫤',
  Dcaron: 'Ď',
  Dcy: 'Д',
  Del: '∇',
  Delta: 'Δ',
  Dfr: '𝔇',
  DiacriticalAcute: '´',
  DiacriticalDot: '˙',
  DiacriticalDoubleAcute: '˝',
  DiacriticalGrave: '`',
  DiacriticalTilde: '˜',
  Diamond: '⋄',
  DifferentialD: 'ⅆ',
  Dopf: '𝔻',
  Dot: '¨',
  DotDot: '⃜',
  DotEqual: '≐',
  DoubleContourIntegral: '∯',
  DoubleDot: '¨',
  DoubleDownArrow: '⇓',
  DoubleLeftArrow: '⇐',
  DoubleLeftRightArrow: '⇔',
  DoubleLeftTee: '⫤',
  DoubleLongLeftArrow: '⟸',
  DoubleLongLeftRightArrow: '⟺',
  DoubleLongRightArrow: '⟹',
  DoubleRightArrow: '⇒',
  DoubleRightTee: '⊨',
  DoubleUpArrow: '⇑',
  DoubleUpDownArrow: '⇕',
  DoubleVerticalBar: '∥',
  DownArrow: '↓',
  DownArrowBar: '⤓',
  DownArrowUpArrow: '⇵',
  DownBreve: '̑',
  DownLeftRightVector: '⥐',
  DownLeftTeeVector: '⥞',
  DownLeftVector: '↽',
  DownLeftVectorBar: '⥖',
  DownRightTeeVector: '⥟',
  DownRightVector: '⇁',
  DownRightVectorBar: '⥗',
  DownTee: '⊤',
  DownTeeArrow: '↧',
  Downarrow: '⇓',
  Dscr: '𝒟',
  Dstrok: 'Đ',
  ENG: 'Ŋ',
  ETH: 'Ð',
  Eacute: 'É',
  Ecaron: 'Ě',
  Ecirc: 'Ê',
  Ecy: 'Э',
  Edot: 'Ė',
  Efr: '𝔈',
  Egrave: 'È',
  Element: '∈',
  Emacr: 'Ē',
  EmptySmallSquare: '◻',
  EmptyVerySmallSquare: '▫',
  Eogon: 'Ę',
  Eopf: '𝔼',
  Epsilon: 'Ε',
  Equal: '⩵',
  EqualTilde: '≂',
  Equilibrium: '⇌',
  Escr: 'ℰ',
  Esim: '⩳',
  Eta: 'Η',
  Euml: 'Ë',
  Exists: '∃',
  ExponentialE: 'ⅇ',
  Fcy: 'Ф',
  Ffr: '𝔉',
  FilledSmallSquare: '◼',
  FilledVerySmallSquare: '▪',
  Fopf: '𝔽',
  ForAll: '∀',
  Fouriertrf: 'ℱ',
  Fscr: 'ℱ',
  GJcy: 'Ѓ',
  GT: '>',
  Gamma: 'Γ',
  Gammad: 'Ϝ',
  Gbreve: 'Ğ',
  Gcedil: 'Ģ',
  Gcirc: 'Ĝ',
  Gcy: 'Г',
  Gdot: 'Ġ',
  Gfr: '𝔊',
  Gg: '⋙',
  Gopf: '𝔾',
  GreaterEqual: '≥',
  GreaterEqualLess: '⋛',
  GreaterFullEqual: '≧',
  GreaterGreater: '⪢',
  GreaterLess: '≷',
  GreaterSlantEqual: '⩾',
  GreaterTilde: '≳',
  Gscr: '𝒢',
  Gt: '≫',
  HARDcy: 'Ъ',
  Hacek: 'ˇ',
  Hat: '^',
  Hcirc: 'Ĥ',
  Hfr: 'ℌ',
  HilbertSpace: 'ℋ',
  Hopf: 'ℍ',
  HorizontalLine: '─',
  Hscr: 'ℋ',
  Hstrok: 'Ħ',
  HumpDownHump: '≎',
  HumpEqual: '≏',
  IEcy: 'Е',
  IJlig: 'Ĳ',
  IOcy: 'Ё',
  Iacute: 'Í',
  Icirc: 'Î',
  Icy: 'И',
  Idot: 'İ',
  Ifr: 'ℑ',
  Igrave: 'Ì',
  Im: 'ℑ',
  Imacr: 'Ī',
  ImaginaryI: 'ⅈ',
  Implies: '⇒',
  Int: '∬',
  Integral: '∫',
  Intersection: '⋂',
  InvisibleComma: '⁣',
  InvisibleTimes: '⁢',
  Iogon: 'Į',
  Iopf: '𝕀',
  Iota: 'Ι',
  Iscr: 'ℐ',
  Itilde: 'Ĩ',
  Iukcy: 'І',
  Iuml: 'Ï',
  Jcirc: 'Ĵ',
  Jcy: 'Й',
  Jfr: '𝔍',
  Jopf: '𝕁',
  Jscr: '𝒥',
  Jsercy: 'Ј',
  Jukcy: 'Є',
  KHcy: 'Х',
  KJcy: 'Ќ',
  Kappa: 'Κ',
  Kcedil: 'Ķ',
  Kcy: 'К',
  Kfr: '𝔎',
  Kopf: '𝕂',
  Kscr: '𝒦',
  LJcy: 'Љ',
  LT: '<',
  Lacute: 'Ĺ',
  Lambda: 'Λ',
  Lang: '⟪',
  Laplacetrf: 'ℒ',
  Larr: '↞',
  Lcaron: 'Ľ',
  Lcedil: 'Ļ',
  Lcy: 'Л',
  LeftAngleBracket: '⟨',
  LeftArrow: '←',
  LeftArrowBar: '⇤',
  LeftArrowRightArrow: '⇆',
  LeftCeiling: '⌈',
  LeftDoubleBracket: '⟦',
  LeftDownTeeVector: '⥡',
  LeftDownVector: '⇃',
  LeftDownVectorBar: '⥙',
  LeftFloor: '⌊',
  LeftRightArrow: '↔',
  LeftRightVector: '⥎',
  LeftTee: '⊣',
  LeftTeeArrow: '↤',
  LeftTeeVector: '⥚',
  LeftTriangle: '⊲',
  LeftTriangleBar: '⧏',
  LeftTriangleEqual: '⊴',
  LeftUpDownVector: '⥑',
  LeftUpTeeVector: '⥠',
  LeftUpVector: '↿',
  LeftUpVectorBar: '⥘',
  LeftVector: '↼',
  LeftVectorBar: '⥒',
  Leftarrow: '⇐',
  Leftrightarrow: '⇔',
  LessEqualGreater: '⋚',
  LessFullEqual: '≦',
  LessGreater: '≶',
  LessLess: '⪡',
  LessSlantEqual: '⩽',
  LessTilde: '≲',
  Lfr: '𝔏',
  Ll: '⋘',
  Lleftarrow: '⇚',
  Lmidot: 'Ŀ',
  LongLeftArrow: '⟵',
  LongLeftRightArrow: '⟷',
  LongRightArrow: '⟶',
  Longleftarrow: '⟸',
  Longleftrightarrow: '⟺',
  Longrightarrow: '⟹',
  Lopf: '𝕃',
  LowerLeftArrow: '↙',
  LowerRightArrow: '↘',
  Lscr: 'ℒ',
  Lsh: '↰',
  Lstrok: 'Ł',
  Lt: '≪',
  Map: '⤅',
  Mcy: 'М',
  MediumSpace: ' ',
  Mellintrf: 'ℳ',
  Mfr: '𝔐',
  MinusPlus: '∓',
  Mopf: '𝕄',
  Mscr: 'ℳ',
  Mu: 'Μ',
  NJcy: 'Њ',
  Nacute: 'Ń',
  Ncaron: 'Ň',
  Ncedil: 'Ņ',
  Ncy: 'Н',
  NegativeMediumSpace: '​',
  NegativeThickSpace: '​',
  NegativeThinSpace: '​',
  NegativeVeryThinSpace: '​',
  NestedGreaterGreater: '≫',
  NestedLessLess: '≪',
  NewLine: '\n',
  Nfr: '𝔑',
  NoBreak: '⁠',
  NonBreakingSpace: ' ',
  Nopf: 'ℕ',
  Not: '⫬',
  NotCongruent: '≢',
  NotCupCap: '≭',
  NotDoubleVerticalBar: '∦',
  NotElement: '∉',
  NotEqual: '≠',
  NotEqualTilde: '≂̸',
  NotExists: '∄',
  NotGreater: '≯',
  NotGreaterEqual: '≱',
  NotGreaterFullEqual: '≧̸',
  NotGreaterGreater: '≫̸',
  NotGreaterLess: '≹',
  NotGreaterSlantEqual: '⩾̸',
  NotGreaterTilde: '≵',
  NotHumpDownHump: '≎̸',
  NotHumpEqual: '≏̸',
  NotLeftTriangle: '⋪',
  NotLeftTriangleBar: '⧏̸',
  NotLeftTriangleEqual: '⋬',
  NotLess: '≮',
  NotLessEqual: '≰',
  NotLessGreater: '≸',
  NotLessLess: '≪̸',
  NotLessSlantEqual: '⩽̸',
  NotLessTilde: '≴',
  NotNestedGreaterGreater: '⪢̸',
  NotNestedLessLess: '⪡̸',
  NotPrecedes: '⊀',
  NotPrecedesEqual: '⪯̸',
  NotPrecedesSlantEqual: '⋠',
  NotReverseElement: '∌',
  NotRightTriangle: '⋫',
  NotRightTriangleBar: '⧐̸',
  NotRightTriangleEqual: '⋭',
  NotSquareSubset: '⊏̸',
  NotSquareSubsetEqual: '⋢',
  NotSquareSuperset: '⊐̸',
  NotSquareSupersetEqual: '⋣',
  NotSubset: '⊂⃒',
  NotSubsetEqual: '⊈',
  NotSucceeds: '⊁',
  NotSucceedsEqual: '⪰̸',
  NotSucceedsSlantEqual: '⋡',
  NotSucceedsTilde: '≿̸',
  NotSuperset: '⊃⃒',
  NotSupersetEqual: '⊉',
  NotTilde: '≁',
  NotTildeEqual: '≄',
  NotTildeFullEqual: '≇',
  NotTildeTilde: '≉',
  NotVerticalBar: '∤',
  Nscr: '𝒩',
  Ntilde: 'Ñ',
  Nu: 'Ν',
  OElig: 'Œ',
  Oacute: 'Ó',
  Ocirc: 'Ô',
  Ocy: 'О',
  Odblac: 'Ő',
  Ofr: '𝔒',
  Ograve: 'Ò',
  Omacr: 'Ō',
  Omega: 'Ω',
  Omicron: 'Ο',
  Oopf: '𝕆',
  OpenCurlyDoubleQuote: '“',
  OpenCurlyQuote: '‘',
  Or: '⩔',
  Oscr: '𝒪',
  Oslash: 'Ø',
  Otilde: 'Õ',
  Otimes: '⨷',
  Ouml: 'Ö',
  OverBar: '‾',
  OverBrace: '⏞',
  OverBracket: '⎴',
  OverParenthesis: '⏜',
  PartialD: '∂',
  Pcy: 'П',
  Pfr: '𝔓',
  Phi: 'Φ',
  Pi: 'Π',
  PlusMinus: '±',
  Poincareplane: 'ℌ',
  Popf: 'ℙ',
  Pr: '⪻',
  Precedes: '≺',
  PrecedesEqual: '⪯',
  PrecedesSlantEqual: '≼',
  PrecedesTilde: '≾',
  Prime: '″',
  Product: '∏',
  Proportion: '∷',
  Proportional: '∝',
  Pscr: '𝒫',
  Psi: 'Ψ',
  QUOT: '"',
  Qfr: '𝔔',
  Qopf: 'ℚ',
  Qscr: '𝒬',
  RBarr: '⤐',
  REG: '®',
  Racute: 'Ŕ',
  Rang: '⟫',
  Rarr: '↠',
  Rarrtl: '⤖',
  Rcaron: 'Ř',
  Rcedil: 'Ŗ',
  Rcy: 'Р',
  Re: 'ℜ',
  ReverseElement: '∋',
  ReverseEquilibrium: '⇋',
  ReverseUpEquilibrium: '⥯',
  Rfr: 'ℜ',
  Rho: 'Ρ',
  RightAngleBracket: '⟩',
  RightArrow: '→',
  RightArrowBar: '⇥',
  RightArrowLeftArrow: '⇄',
  RightCeiling: '⌉',
  RightDoubleBracket: '⟧',
  RightDownTeeVector: '⥝',
  RightDownVector: '⇂',
  RightDownVectorBar: '⥕',
  RightFloor: '⌋',
  RightTee: '⊢',
  RightTeeArrow: '↦',
  RightTeeVector: '⥛',
  RightTriangle: '⊳',
  RightTriangleBar: '⧐',
  RightTriangleEqual: '⊵',
  RightUpDownVector: '⥏',
  RightUpTeeVector: '⥜',
  RightUpVector: '↾',
  RightUpVectorBar: '⥔',
  RightVector: '⇀',
  RightVectorBar: '⥓',
  Rightarrow: '⇒',
  Ropf: 'ℝ',
  RoundImplies: '⥰',
  Rrightarrow: '⇛',
  Rscr: 'ℛ',
  Rsh: '↱',
  RuleDelayed: '⧴',
  SHCHcy: 'Щ',
  SHcy: 'Ш',
  SOFTcy: 'Ь',
  Sacute: 'Ś',
  Sc: '⪼',
  Scaron: 'Š',
  Scedil: 'Ş',
  Scirc: 'Ŝ',
  Scy: 'С',
  Sfr: '𝔖',
  ShortDownArrow: '↓',
  ShortLeftArrow: '←',
  ShortRightArrow: '→',
  ShortUpArrow: '↑',
  Sigma: 'Σ',
  SmallCircle: '∘',
  Sopf: '𝕊',
  Sqrt: '√',
  Square: '□',
  SquareIntersection: '⊓',
  SquareSubset: '⊏',
  SquareSubsetEqual: '⊑',
  SquareSuperset: '⊐',
  SquareSupersetEqual: '⊒',
  SquareUnion: '⊔',
  Sscr: '𝒮',
  Star: '⋆',
  Sub: '⋐',
  Subset: '⋐',
  SubsetEqual: '⊆',
  Succeeds: '≻',
  SucceedsEqual: '⪰',
  SucceedsSlantEqual: '≽',
  SucceedsTilde: '≿',
  SuchThat: '∋',
  Sum: '∑',
  Sup: '⋑',
  Superset: '⊃',
  SupersetEqual: '⊇',
  Supset: '⋑',
  THORN: 'Þ',
  TRADE: '™',
  TSHcy: 'Ћ',
  TScy: 'Ц',
  Tab: '\t',
  Tau: 'Τ',
  Tcaron: 'Ť',
  Tcedil: 'Ţ',
  Tcy: 'Т',
  Tfr: '𝔗',
  Therefore: '∴',
  Theta: 'Θ',
  ThickSpace: '  ',
  ThinSpace: ' ',
  Tilde: '∼',
  TildeEqual: '≃',
  TildeFullEqual: '≅',
  TildeTilde: '≈',
  Topf: '𝕋',
  TripleDot: '⃛',
  Tscr: '𝒯',
  Tstrok: 'Ŧ',
  Uacute: 'Ú',
  Uarr: '↟',
  Uarrocir: '⥉',
  Ubrcy: 'Ў',
  Ubreve: 'Ŭ',
  Ucirc: 'Û',
  Ucy: 'У',
  Udblac: 'Ű',
  Ufr: '𝔘',
  Ugrave: 'Ù',
  Umacr: 'Ū',
  UnderBar: '_',
  UnderBrace: '⏟',
  UnderBracket: '⎵',
  UnderParenthesis: '⏝',
  Union: '⋃',
  UnionPlus: '⊎',
  Uogon: 'Ų',
  Uopf: '𝕌',
  UpArrow: '↑',
  UpArrowBar: '⤒',
  UpArrowDownArrow: '⇅',
  UpDownArrow: '↕',
  UpEquilibrium: '⥮',
  UpTee: '⊥',
  UpTeeArrow: '↥',
  Uparrow: '⇑',
  Updownarrow: '⇕',
  UpperLeftArrow: '↖',
  UpperRightArrow: '↗',
  Upsi: 'ϒ',
  Upsilon: 'Υ',
  Uring: 'Ů',
  Uscr: '𝒰',
  Utilde: 'Ũ',
  Uuml: 'Ü',
  VDash: '⊫',
  Vbar: '⫫',
  Vcy: 'В',
  Vdash: '⊩',
  Vdashl: '⫦',
  Vee: '⋁',
  Verbar: '‖',
  Vert: '‖',
  VerticalBar: '∣',
  VerticalLine: '|',
  VerticalSeparator: '❘',
  VerticalTilde: '≀',
  VeryThinSpace: ' ',
  Vfr: '𝔙',
  Vopf: '𝕍',
  Vscr: '𝒱',
  Vvdash: '⊪',
  Wcirc: 'Ŵ',
  Wedge: '⋀',
  Wfr: '𝔚',
  Wopf: '𝕎',
  Wscr: '𝒲',
  Xfr: '𝔛',
  Xi: 'Ξ',
  Xopf: '𝕏',
  Xscr: '𝒳',
  YAcy: 'Я',
  YIcy: 'Ї',
  YUcy: 'Ю',
  Yacute: 'Ý',
  Ycirc: 'Ŷ',
  Ycy: 'Ы',
  Yfr: '𝔜',
  Yopf: '𝕐',
  Yscr: '𝒴',
  Yuml: 'Ÿ',
  ZHcy: 'Ж',
  Zacute: 'Ź',
  Zcaron: 'Ž',
  Zcy: 'З',
  Zdot: 'Ż',
  ZeroWidthSpace: '​',
  Zeta: 'Ζ',
  Zfr: 'ℨ',
  Zopf: 'ℤ',
  Zscr: '𝒵',
  aacute: 'á',
  abreve: 'ă',
  ac: '∾',
  acE: '∾̳',
  acd: '∿',
  acirc: 'â',
  acute: '´',
  acy: 'а',
  aelig: 'æ',
  af: '⁡',
  afr: '𝔞',
  agrave: 'à',
  alefsym: 'ℵ',
  aleph: 'ℵ',
  alpha: 'α',
  amacr: 'ā',
  amalg: '⨿',
  amp: '&',
  and: '∧',
  andand: '⩕',
  andd: '⩜',
  andslope: '⩘',
  andv: '⩚',
  ang: '∠',
  ange: '⦤',
  angle: '∠',
  angmsd: '∡',
  angmsdaa: '⦨',
  angmsdab: '⦩',
  angmsdac: '⦪',
  angmsdad: '⦫',
  angmsdae: '⦬',
  angmsdaf: '⦭',
  angmsdag: '⦮',
  angmsdah: '⦯',
  angrt: '∟',
  angrtvb: '⊾',
  angrtvbd: '⦝',
  angsph: '∢',
  angst: 'Å',
  angzarr: '⍼',
  aogon: 'ą',
  aopf: '𝕒',
  ap: '≈',
  apE: '⩰',
  apacir: '⩯',
  ape: '≊',
  apid: '≋',
  apos: "'",
  approx: '≈',
  approxeq: '≊',
  aring: 'å',
  ascr: '𝒶',
  ast: '*',
  asymp: '≈',
  asympeq: '≍',
  atilde: 'ã',
  auml: 'ä',
  awconint: '∳',
  awint: '⨑',
  bNot: '⫭',
  backcong: '≌',
  backepsilon: '϶',
  backprime: '‵',
  backsim: '∽',
  backsimeq: '⋍',
  barvee: '⊽',
  barwed: '⌅',
  barwedge: '⌅',
  bbrk: '⎵',
  bbrktbrk: '⎶',
  bcong: '≌',
  bcy: 'б',
  bdquo: '„',
  becaus: '∵',
  because: '∵',
  bemptyv: '⦰',
  bepsi: '϶',
  bernou: 'ℬ',
  beta: 'β',
  beth: 'ℶ',
  between: '≬',
  bfr: '𝔟',
  bigcap: '⋂',
  bigcirc: '◯',
  bigcup: '⋃',
  bigodot: '⨀',
  bigoplus: '⨁',
  bigotimes: '⨂',
  bigsqcup: '⨆',
  bigstar: '★',
  bigtriangledown: '▽',
  bigtriangleup: '△',
  biguplus: '⨄',
  bigvee: '⋁',
  bigwedge: '⋀',
  bkarow: '⤍',
  blacklozenge: '⧫',
  blacksquare: '▪',
  blacktriangle: '▴',
  blacktriangledown: '▾',
  blacktriangleleft: '◂',
  blacktriangleright: '▸',
  blank: '␣',
  blk12: '▒',
  blk14: '░',
  blk34: '▓',
  block: '█',
  bne: '=⃥',
  bnequiv: '≡⃥',
  bnot: '⌐',
  bopf: '𝕓',
  bot: '⊥',
  bottom: '⊥',
  bowtie: '⋈',
  boxDL: '╗',
  boxDR: '╔',
  boxDl: '╖',
  boxDr: '╓',
  boxH: '═',
  boxHD: '╦',
  boxHU: '╩',
  boxHd: '╤',
  boxHu: '╧',
  boxUL: '╝',
  boxUR: '╚',
  boxUl: '╜',
  boxUr: '╙',
  boxV: '║',
  boxVH: '╬',
  boxVL: '╣',
  boxVR: '╠',
  boxVh: '╫',
  boxVl: '╢',
  boxVr: '╟',
  boxbox: '⧉',
  boxdL: '╕',
  boxdR: '╒',
  boxdl: '┐',
  boxdr: '┌',
  boxh: '─',
  boxhD: '╥',
  boxhU: '╨',
  boxhd: '┬',
  boxhu: '┴',
  boxminus: '⊟',
  boxplus: '⊞',
  boxtimes: '⊠',
  boxuL: '╛',
  boxuR: '╘',
  boxul: '┘',
  boxur: '└',
  boxv: '│',
  boxvH: '╪',
  boxvL: '╡',
  boxvR: '╞',
  boxvh: '┼',
  boxvl: '┤',
  boxvr: '├',
  bprime: '‵',
  breve: '˘',
  brvbar: '¦',
  bscr: '𝒷',
  bsemi: '⁏',
  bsim: '∽',
  bsime: '⋍',
  bsol: '\\',
  bsolb: '⧅',
  bsolhsub: '⟈',
  bull: '•',
  bullet: '•',
  bump: '≎',
  bumpE: '⪮',
  bumpe: '≏',
  bumpeq: '≏',
  cacute: 'ć',
  cap: '∩',
  capand: '⩄',
  capbrcup: '⩉',
  capcap: '⩋',
  capcup: '⩇',
  capdot: '⩀',
  caps: '∩︀',
  caret: '⁁',
  caron: 'ˇ',
  ccaps: '⩍',
  ccaron: 'č',
  ccedil: 'ç',
  ccirc: 'ĉ',
  ccups: '⩌',
  ccupssm: '⩐',
  cdot: 'ċ',
  cedil: '¸',
  cemptyv: '⦲',
  cent: '¢',
  centerdot: '·',
  cfr: '𝔠',
  chcy: 'ч',
  check: '✓',
  checkmark: '✓',
  chi: 'χ',
  cir: '○',
  cirE: '⧃',
  circ: 'ˆ',
  circeq: '≗',
  circlearrowleft: '↺',
  circlearrowright: '↻',
  circledR: '®',
  circledS: 'Ⓢ',
  circledast: '⊛',
  circledcirc: '⊚',
  circleddash: '⊝',
  cire: '≗',
  cirfnint: '⨐',
  cirmid: '⫯',
  cirscir: '⧂',
  clubs: '♣',
  clubsuit: '♣',
  colon: ':',
  colone: '≔',
  coloneq: '≔',
  comma: ',',
  commat: '@',
  comp: '∁',
  compfn: '∘',
  complement: '∁',
  complexes: 'ℂ',
  cong: '≅',
  congdot: '⩭',
  conint: '∮',
  copf: '𝕔',
  coprod: '∐',
  copy: '©',
  copysr: '℗',
  crarr: '↵',
  cross: '✗',
  cscr: '𝒸',
  csub: '⫏',
  csube: '⫑',
  csup: '⫐',
  csupe: '⫒',
  ctdot: '⋯',
  cudarrl: '⤸',
  cudarrr: '⤵',
  cuepr: '⋞',
  cuesc: '⋟',
  cularr: '↶',
  cularrp: '⤽',
  cup: '∪',
  cupbrcap: '⩈',
  cupcap: '⩆',
  cupcup: '⩊',
  cupdot: '⊍',
  cupor: '⩅',
  cups: '∪︀',
  curarr: '↷',
  curarrm: '⤼',
  curlyeqprec: '⋞',
  curlyeqsucc: '⋟',
  curlyvee: '⋎',
  curlywedge: '⋏',
  curren: '¤',
  curvearrowleft: '↶',
  curvearrowright: '↷',
  cuvee: '⋎',
  cuwed: '⋏',
  cwconint: '∲',
  cwint: '∱',
  cylcty: '⌭',
  dArr: '⇓',
  dHar: '⥥',
  dagger: '†',
  daleth: 'ℸ',
  darr: '↓',
  dash: '‐',
  dashv: '⊣',
  dbkarow: '⤏',
  dblac: '˝',
  dcaron: 'ď',
  dcy: 'д',
  dd: 'ⅆ',
  ddagger: '‡',
  ddarr: '⇊',
  ddotseq: '⩷',
  deg: '°',
  delta: 'δ',
  demptyv: '⦱',
  dfisht: '⥿',
  dfr: '𝔡',
  dharl: '⇃',
  dharr: '⇂',
  diam: '⋄',
  diamond: '⋄',
  diamondsuit: '♦',
  diams: '♦',
  die: '¨',
  digamma: 'ϝ',
  disin: '⋲',
  div: '÷',
  divide: '÷',
  divideontimes: '⋇',
  divonx: '⋇',
  djcy: 'ђ',
  dlcorn: '⌞',
  dlcrop: '⌍',
  dollar: '$',
  dopf: '𝕕',
  dot: '˙',
  doteq: '≐',
  doteqdot: '≑',
  dotminus: '∸',
  dotplus: '∔',
  dotsquare: '⊡',
  doublebarwedge: '⌆',
  downarrow: '↓',
  downdownarrows: '⇊',
  downharpoonleft: '⇃',
  downharpoonright: '⇂',
  drbkarow: '⤐',
  drcorn: '⌟',
  drcrop: '⌌',
  dscr: '𝒹',
  dscy: 'ѕ',
  dsol: '⧶',
  dstrok: 'đ',
  dtdot: '⋱',
  dtri: '▿',
  dtrif: '▾',
  duarr: '⇵',
  duhar: '⥯',
  dwangle: '⦦',
  dzcy: 'џ',
  dzigrarr: '⟿',
  eDDot: '⩷',
  eDot: '≑',
  eacute: 'é',
  easter: '⩮',
  ecaron: 'ě',
  ecir: '≖',
  ecirc: 'ê',
  ecolon: '≕',
  ecy: 'э',
  edot: 'ė',
  ee: 'ⅇ',
  efDot: '≒',
  efr: '𝔢',
  eg: '⪚',
  egrave: 'è',
  egs: '⪖',
  egsdot: '⪘',
  el: '⪙',
  elinters: '⏧',
  ell: 'ℓ',
  els: '⪕',
  elsdot: '⪗',
  emacr: 'ē',
  empty: '∅',
  emptyset: '∅',
  emptyv: '∅',
  emsp13: ' ',
  emsp14: ' ',
  emsp: ' ',
  eng: 'ŋ',
  ensp: ' ',
  eogon: 'ę',
  eopf: '𝕖',
  epar: '⋕',
  eparsl: '⧣',
  eplus: '⩱',
  epsi: 'ε',
  epsilon: 'ε',
  epsiv: 'ϵ',
  eqcirc: '≖',
  eqcolon: '≕',
  eqsim: '≂',
  eqslantgtr: '⪖',
  eqslantless: '⪕',
  equals: '=',
  equest: '≟',
  equiv: '≡',
  equivDD: '⩸',
  eqvparsl: '⧥',
  erDot: '≓',
  erarr: '⥱',
  escr: 'ℯ',
  esdot: '≐',
  esim: '≂',
  eta: 'η',
  eth: 'ð',
  euml: 'ë',
  euro: '€',
  excl: '!',
  exist: '∃',
  expectation: 'ℰ',
  exponentiale: 'ⅇ',
  fallingdotseq: '≒',
  fcy: 'ф',
  female: '♀',
  ffilig: 'ﬃ',
  fflig: 'ﬀ',
  ffllig: 'ﬄ',
  ffr: '𝔣',
  filig: 'ﬁ',
  fjlig: 'fj',
  flat: '♭',
  fllig: 'ﬂ',
  fltns: '▱',
  fnof: 'ƒ',
  fopf: '𝕗',
  forall: '∀',
  fork: '⋔',
  forkv: '⫙',
  fpartint: '⨍',
  frac12: '½',
  frac13: '⅓',
  frac14: '¼',
  frac15: '⅕',
  frac16: '⅙',
  frac18: '⅛',
  frac23: '⅔',
  frac25: '⅖',
  frac34: '¾',
  frac35: '⅗',
  frac38: '⅜',
  frac45: '⅘',
  frac56: '⅚',
  frac58: '⅝',
  frac78: '⅞',
  frasl: '⁄',
  frown: '⌢',
  fscr: '𝒻',
  gE: '≧',
  gEl: '⪌',
  gacute: 'ǵ',
  gamma: 'γ',
  gammad: 'ϝ',
  gap: '⪆',
  gbreve: 'ğ',
  gcirc: 'ĝ',
  gcy: 'г',
  gdot: 'ġ',
  ge: '≥',
  gel: '⋛',
  geq: '≥',
  geqq: '≧',
  geqslant: '⩾',
  ges: '⩾',
  gescc: '⪩',
  gesdot: '⪀',
  gesdoto: '⪂',
  gesdotol: '⪄',
  gesl: '⋛︀',
  gesles: '⪔',
  gfr: '𝔤',
  gg: '≫',
  ggg: '⋙',
  gimel: 'ℷ',
  gjcy: 'ѓ',
  gl: '≷',
  glE: '⪒',
  gla: '⪥',
  glj: '⪤',
  gnE: '≩',
  gnap: '⪊',
  gnapprox: '⪊',
  gne: '⪈',
  gneq: '⪈',
  gneqq: '≩',
  gnsim: '⋧',
  gopf: '𝕘',
  grave: '`',
  gscr: 'ℊ',
  gsim: '≳',
  gsime: '⪎',
  gsiml: '⪐',
  gt: '>',
  gtcc: '⪧',
  gtcir: '⩺',
  gtdot: '⋗',
  gtlPar: '⦕',
  gtquest: '⩼',
  gtrapprox: '⪆',
  gtrarr: '⥸',
  gtrdot: '⋗',
  gtreqless: '⋛',
  gtreqqless: '⪌',
  gtrless: '≷',
  gtrsim: '≳',
  gvertneqq: '≩︀',
  gvnE: '≩︀',
  hArr: '⇔',
  hairsp: ' ',
  half: '½',
  hamilt: 'ℋ',
  hardcy: 'ъ',
  harr: '↔',
  harrcir: '⥈',
  harrw: '↭',
  hbar: 'ℏ',
  hcirc: 'ĥ',
  hearts: '♥',
  heartsuit: '♥',
  hellip: '…',
  hercon: '⊹',
  hfr: '𝔥',
  hksearow: '⤥',
  hkswarow: '⤦',
  hoarr: '⇿',
  homtht: '∻',
  hookleftarrow: '↩',
  hookrightarrow: '↪',
  hopf: '𝕙',
  horbar: '―',
  hscr: '𝒽',
  hslash: 'ℏ',
  hstrok: 'ħ',
  hybull: '⁃',
  hyphen: '‐',
  iacute: 'í',
  ic: '⁣',
  icirc: 'î',
  icy: 'и',
  iecy: 'е',
  iexcl: '¡',
  iff: '⇔',
  ifr: '𝔦',
  igrave: 'ì',
  ii: 'ⅈ',
  iiiint: '⨌',
  iiint: '∭',
  iinfin: '⧜',
  iiota: '℩',
  ijlig: 'ĳ',
  imacr: 'ī',
  image: 'ℑ',
  imagline: 'ℐ',
  imagpart: 'ℑ',
  imath: 'ı',
  imof: '⊷',
  imped: 'Ƶ',
  in: '∈',
  incare: '℅',
  infin: '∞',
  infintie: '⧝',
  inodot: 'ı',
  int: '∫',
  intcal: '⊺',
  integers: 'ℤ',
  intercal: '⊺',
  intlarhk: '⨗',
  intprod: '⨼',
  iocy: 'ё',
  iogon: 'į',
  iopf: '𝕚',
  iota: 'ι',
  iprod: '⨼',
  iquest: '¿',
  iscr: '𝒾',
  isin: '∈',
  isinE: '⋹',
  isindot: '⋵',
  isins: '⋴',
  isinsv: '⋳',
  isinv: '∈',
  it: '⁢',
  itilde: 'ĩ',
  iukcy: 'і',
  iuml: 'ï',
  jcirc: 'ĵ',
  jcy: 'й',
  jfr: '𝔧',
  jmath: 'ȷ',
  jopf: '𝕛',
  jscr: '𝒿',
  jsercy: 'ј',
  jukcy: 'є',
  kappa: 'κ',
  kappav: 'ϰ',
  kcedil: 'ķ',
  kcy: 'к',
  kfr: '𝔨',
  kgreen: 'ĸ',
  khcy: 'х',
  kjcy: 'ќ',
  kopf: '𝕜',
  kscr: '𝓀',
  lAarr: '⇚',
  lArr: '⇐',
  lAtail: '⤛',
  lBarr: '⤎',
  lE: '≦',
  lEg: '⪋',
  lHar: '⥢',
  lacute: 'ĺ',
  laemptyv: '⦴',
  lagran: 'ℒ',
  lambda: 'λ',
  lang: '⟨',
  langd: '⦑',
  langle: '⟨',
  lap: '⪅',
  laquo: '«',
  larr: '←',
  larrb: '⇤',
  larrbfs: '⤟',
  larrfs: '⤝',
  larrhk: '↩',
  larrlp: '↫',
  larrpl: '⤹',
  larrsim: '⥳',
  larrtl: '↢',
  lat: '⪫',
  latail: '⤙',
  late: '⪭',
  lates: '⪭︀',
  lbarr: '⤌',
  lbbrk: '❲',
  lbrace: '{',
  lbrack: '[',
  lbrke: '⦋',
  lbrksld: '⦏',
  lbrkslu: '⦍',
  lcaron: 'ľ',
  lcedil: 'ļ',
  lceil: '⌈',
  lcub: '{',
  lcy: 'л',
  ldca: '⤶',
  ldquo: '“',
  ldquor: '„',
  ldrdhar: '⥧',
  ldrushar: '⥋',
  ldsh: '↲',
  le: '≤',
  leftarrow: '←',
  leftarrowtail: '↢',
  leftharpoondown: '↽',
  leftharpoonup: '↼',
  leftleftarrows: '⇇',
  leftrightarrow: '↔',
  leftrightarrows: '⇆',
  leftrightharpoons: '⇋',
  leftrightsquigarrow: '↭',
  leftthreetimes: '⋋',
  leg: '⋚',
  leq: '≤',
  leqq: '≦',
  leqslant: '⩽',
  les: '⩽',
  lescc: '⪨',
  lesdot: '⩿',
  lesdoto: '⪁',
  lesdotor: '⪃',
  lesg: '⋚︀',
  lesges: '⪓',
  lessapprox: '⪅',
  lessdot: '⋖',
  lesseqgtr: '⋚',
  lesseqqgtr: '⪋',
  lessgtr: '≶',
  lesssim: '≲',
  lfisht: '⥼',
  lfloor: '⌊',
  lfr: '𝔩',
  lg: '≶',
  lgE: '⪑',
  lhard: '↽',
  lharu: '↼',
  lharul: '⥪',
  lhblk: '▄',
  ljcy: 'љ',
  ll: '≪',
  llarr: '⇇',
  llcorner: '⌞',
  llhard: '⥫',
  lltri: '◺',
  lmidot: 'ŀ',
  lmoust: '⎰',
  lmoustache: '⎰',
  lnE: '≨',
  lnap: '⪉',
  lnapprox: '⪉',
  lne: '⪇',
  lneq: '⪇',
  lneqq: '≨',
  lnsim: '⋦',
  loang: '⟬',
  loarr: '⇽',
  lobrk: '⟦',
  longleftarrow: '⟵',
  longleftrightarrow: '⟷',
  longmapsto: '⟼',
  longrightarrow: '⟶',
  looparrowleft: '↫',
  looparrowright: '↬',
  lopar: '⦅',
  lopf: '𝕝',
  loplus: '⨭',
  lotimes: '⨴',
  lowast: '∗',
  lowbar: '_',
  loz: '◊',
  lozenge: '◊',
  lozf: '⧫',
  lpar: '(',
  lparlt: '⦓',
  lrarr: '⇆',
  lrcorner: '⌟',
  lrhar: '⇋',
  lrhard: '⥭',
  lrm: '‎',
  lrtri: '⊿',
  lsaquo: '‹',
  lscr: '𝓁',
  lsh: '↰',
  lsim: '≲',
  lsime: '⪍',
  lsimg: '⪏',
  lsqb: '[',
  lsquo: '‘',
  lsquor: '‚',
  lstrok: 'ł',
  lt: '<',
  ltcc: '⪦',
  ltcir: '⩹',
  ltdot: '⋖',
  lthree: '⋋',
  ltimes: '⋉',
  ltlarr: '⥶',
  ltquest: '⩻',
  ltrPar: '⦖',
  ltri: '◃',
  ltrie: '⊴',
  ltrif: '◂',
  lurdshar: '⥊',
  luruhar: '⥦',
  lvertneqq: '≨︀',
  lvnE: '≨︀',
  mDDot: '∺',
  macr: '¯',
  male: '♂',
  malt: '✠',
  maltese: '✠',
  map: '↦',
  mapsto: '↦',
  mapstodown: '↧',
  mapstoleft: '↤',
  mapstoup: '↥',
  marker: '▮',
  mcomma: '⨩',
  mcy: 'м',
  mdash: '—',
  measuredangle: '∡',
  mfr: '𝔪',
  mho: '℧',
  micro: 'µ',
  mid: '∣',
  midast: '*',
  midcir: '⫰',
  middot: '·',
  minus: '−',
  minusb: '⊟',
  minusd: '∸',
  minusdu: '⨪',
  mlcp: '⫛',
  mldr: '…',
  mnplus: '∓',
  models: '⊧',
  mopf: '𝕞',
  mp: '∓',
  mscr: '𝓂',
  mstpos: '∾',
  mu: 'μ',
  multimap: '⊸',
  mumap: '⊸',
  nGg: '⋙̸',
  nGt: '≫⃒',
  nGtv: '≫̸',
  nLeftarrow: '⇍',
  nLeftrightarrow: '⇎',
  nLl: '⋘̸',
  nLt: '≪⃒',
  nLtv: '≪̸',
  nRightarrow: '⇏',
  nVDash: '⊯',
  nVdash: '⊮',
  nabla: '∇',
  nacute: 'ń',
  nang: '∠⃒',
  nap: '≉',
  napE: '⩰̸',
  napid: '≋̸',
  napos: 'ŉ',
  napprox: '≉',
  natur: '♮',
  natural: '♮',
  naturals: 'ℕ',
  nbsp: ' ',
  nbump: '≎̸',
  nbumpe: '≏̸',
  ncap: '⩃',
  ncaron: 'ň',
  ncedil: 'ņ',
  ncong: '≇',
  ncongdot: '⩭̸',
  ncup: '⩂',
  ncy: 'н',
  ndash: '–',
  ne: '≠',
  neArr: '⇗',
  nearhk: '⤤',
  nearr: '↗',
  nearrow: '↗',
  nedot: '≐̸',
  nequiv: '≢',
  nesear: '⤨',
  nesim: '≂̸',
  nexist: '∄',
  nexists: '∄',
  nfr: '𝔫',
  ngE: '≧̸',
  nge: '≱',
  ngeq: '≱',
  ngeqq: '≧̸',
  ngeqslant: '⩾̸',
  nges: '⩾̸',
  ngsim: '≵',
  ngt: '≯',
  ngtr: '≯',
  nhArr: '⇎',
  nharr: '↮',
  nhpar: '⫲',
  ni: '∋',
  nis: '⋼',
  nisd: '⋺',
  niv: '∋',
  njcy: 'њ',
  nlArr: '⇍',
  nlE: '≦̸',
  nlarr: '↚',
  nldr: '‥',
  nle: '≰',
  nleftarrow: '↚',
  nleftrightarrow: '↮',
  nleq: '≰',
  nleqq: '≦̸',
  nleqslant: '⩽̸',
  nles: '⩽̸',
  nless: '≮',
  nlsim: '≴',
  nlt: '≮',
  nltri: '⋪',
  nltrie: '⋬',
  nmid: '∤',
  nopf: '𝕟',
  not: '¬',
  notin: '∉',
  notinE: '⋹̸',
  notindot: '⋵̸',
  notinva: '∉',
  notinvb: '⋷',
  notinvc: '⋶',
  notni: '∌',
  notniva: '∌',
  notnivb: '⋾',
  notnivc: '⋽',
  npar: '∦',
  nparallel: '∦',
  nparsl: '⫽⃥',
  npart: '∂̸',
  npolint: '⨔',
  npr: '⊀',
  nprcue: '⋠',
  npre: '⪯̸',
  nprec: '⊀',
  npreceq: '⪯̸',
  nrArr: '⇏',
  nrarr: '↛',
  nrarrc: '⤳̸',
  nrarrw: '↝̸',
  nrightarrow: '↛',
  nrtri: '⋫',
  nrtrie: '⋭',
  nsc: '⊁',
  nsccue: '⋡',
  nsce: '⪰̸',
  nscr: '𝓃',
  nshortmid: '∤',
  nshortparallel: '∦',
  nsim: '≁',
  nsime: '≄',
  nsimeq: '≄',
  nsmid: '∤',
  nspar: '∦',
  nsqsube: '⋢',
  nsqsupe: '⋣',
  nsub: '⊄',
  nsubE: '⫅̸',
  nsube: '⊈',
  nsubset: '⊂⃒',
  nsubseteq: '⊈',
  nsubseteqq: '⫅̸',
  nsucc: '⊁',
  nsucceq: '⪰̸',
  nsup: '⊅',
  nsupE: '⫆̸',
  nsupe: '⊉',
  nsupset: '⊃⃒',
  nsupseteq: '⊉',
  nsupseteqq: '⫆̸',
  ntgl: '≹',
  ntilde: 'ñ',
  ntlg: '≸',
  ntriangleleft: '⋪',
  ntrianglelefteq: '⋬',
  ntriangleright: '⋫',
  ntrianglerighteq: '⋭',
  nu: 'ν',
  num: '#',
  numero: '№',
  numsp: ' ',
  nvDash: '⊭',
  nvHarr: '⤄',
  nvap: '≍⃒',
  nvdash: '⊬',
  nvge: '≥⃒',
  nvgt: '>⃒',
  nvinfin: '⧞',
  nvlArr: '⤂',
  nvle: '≤⃒',
  nvlt: '<⃒',
  nvltrie: '⊴⃒',
  nvrArr: '⤃',
  nvrtrie: '⊵⃒',
  nvsim: '∼⃒',
  nwArr: '⇖',
  nwarhk: '⤣',
  nwarr: '↖',
  nwarrow: '↖',
  nwnear: '⤧',
  oS: 'Ⓢ',
  oacute: 'ó',
  oast: '⊛',
  ocir: '⊚',
  ocirc: 'ô',
  ocy: 'о',
  odash: '⊝',
  odblac: 'ő',
  odiv: '⨸',
  odot: '⊙',
  odsold: '⦼',
  oelig: 'œ',
  ofcir: '⦿',
  ofr: '𝔬',
  ogon: '˛',
  ograve: 'ò',
  ogt: '⧁',
  ohbar: '⦵',
  ohm: 'Ω',
  oint: '∮',
  olarr: '↺',
  olcir: '⦾',
  olcross: '⦻',
  oline: '‾',
  olt: '⧀',
  omacr: 'ō',
  omega: 'ω',
  omicron: 'ο',
  omid: '⦶',
  ominus: '⊖',
  oopf: '𝕠',
  opar: '⦷',
  operp: '⦹',
  oplus: '⊕',
  or: '∨',
  orarr: '↻',
  ord: '⩝',
  order: 'ℴ',
  orderof: 'ℴ',
  ordf: 'ª',
  ordm: 'º',
  origof: '⊶',
  oror: '⩖',
  orslope: '⩗',
  orv: '⩛',
  oscr: 'ℴ',
  oslash: 'ø',
  osol: '⊘',
  otilde: 'õ',
  otimes: '⊗',
  otimesas: '⨶',
  ouml: 'ö',
  ovbar: '⌽',
  par: '∥',
  para: '¶',
  parallel: '∥',
  parsim: '⫳',
  parsl: '⫽',
  part: '∂',
  pcy: 'п',
  percnt: '%',
  period: '.',
  permil: '‰',
  perp: '⊥',
  pertenk: '‱',
  pfr: '𝔭',
  phi: 'φ',
  phiv: 'ϕ',
  phmmat: 'ℳ',
  phone: '☎',
  pi: 'π',
  pitchfork: '⋔',
  piv: 'ϖ',
  planck: 'ℏ',
  planckh: 'ℎ',
  plankv: 'ℏ',
  plus: '+',
  plusacir: '⨣',
  plusb: '⊞',
  pluscir: '⨢',
  plusdo: '∔',
  plusdu: '⨥',
  pluse: '⩲',
  plusmn: '±',
  plussim: '⨦',
  plustwo: '⨧',
  pm: '±',
  pointint: '⨕',
  popf: '𝕡',
  pound: '£',
  pr: '≺',
  prE: '⪳',
  prap: '⪷',
  prcue: '≼',
  pre: '⪯',
  prec: '≺',
  precapprox: '⪷',
  preccurlyeq: '≼',
  preceq: '⪯',
  precnapprox: '⪹',
  precneqq: '⪵',
  precnsim: '⋨',
  precsim: '≾',
  prime: '′',
  primes: 'ℙ',
  prnE: '⪵',
  prnap: '⪹',
  prnsim: '⋨',
  prod: '∏',
  profalar: '⌮',
  profline: '⌒',
  profsurf: '⌓',
  prop: '∝',
  propto: '∝',
  prsim: '≾',
  prurel: '⊰',
  pscr: '𝓅',
  psi: 'ψ',
  puncsp: ' ',
  qfr: '𝔮',
  qint: '⨌',
  qopf: '𝕢',
  qprime: '⁗',
  qscr: '𝓆',
  quaternions: 'ℍ',
  quatint: '⨖',
  quest: '?',
  questeq: '≟',
  quot: '"',
  rAarr: '⇛',
  rArr: '⇒',
  rAtail: '⤜',
  rBarr: '⤏',
  rHar: '⥤',
  race: '∽̱',
  racute: 'ŕ',
  radic: '√',
  raemptyv: '⦳',
  rang: '⟩',
  rangd: '⦒',
  range: '⦥',
  rangle: '⟩',
  raquo: '»',
  rarr: '→',
  rarrap: '⥵',
  rarrb: '⇥',
  rarrbfs: '⤠',
  rarrc: '⤳',
  rarrfs: '⤞',
  rarrhk: '↪',
  rarrlp: '↬',
  rarrpl: '⥅',
  rarrsim: '⥴',
  rarrtl: '↣',
  rarrw: '↝',
  ratail: '⤚',
  ratio: '∶',
  rationals: 'ℚ',
  rbarr: '⤍',
  rbbrk: '❳',
  rbrace: '}',
  rbrack: ']',
  rbrke: '⦌',
  rbrksld: '⦎',
  rbrkslu: '⦐',
  rcaron: 'ř',
  rcedil: 'ŗ',
  rceil: '⌉',
  rcub: '}',
  rcy: 'р',
  rdca: '⤷',
  rdldhar: '⥩',
  rdquo: '”',
  rdquor: '”',
  rdsh: '↳',
  real: 'ℜ',
  realine: 'ℛ',
  realpart: 'ℜ',
  reals: 'ℝ',
  rect: '▭',
  reg: '®',
  rfisht: '⥽',
  rfloor: '⌋',
  rfr: '𝔯',
  rhard: '⇁',
  rharu: '⇀',
  rharul: '⥬',
  rho: 'ρ',
  rhov: 'ϱ',
  rightarrow: '→',
  rightarrowtail: '↣',
  rightharpoondown: '⇁',
  rightharpoonup: '⇀',
  rightleftarrows: '⇄',
  rightleftharpoons: '⇌',
  rightrightarrows: '⇉',
  rightsquigarrow: '↝',
  rightthreetimes: '⋌',
  ring: '˚',
  risingdotseq: '≓',
  rlarr: '⇄',
  rlhar: '⇌',
  rlm: '‏',
  rmoust: '⎱',
  rmoustache: '⎱',
  rnmid: '⫮',
  roang: '⟭',
  roarr: '⇾',
  robrk: '⟧',
  ropar: '⦆',
  ropf: '𝕣',
  roplus: '⨮',
  rotimes: '⨵',
  rpar: ')',
  rpargt: '⦔',
  rppolint: '⨒',
  rrarr: '⇉',
  rsaquo: '›',
  rscr: '𝓇',
  rsh: '↱',
  rsqb: ']',
  rsquo: '’',
  rsquor: '’',
  rthree: '⋌',
  rtimes: '⋊',
  rtri: '▹',
  rtrie: '⊵',
  rtrif: '▸',
  rtriltri: '⧎',
  ruluhar: '⥨',
  rx: '℞',
  sacute: 'ś',
  sbquo: '‚',
  sc: '≻',
  scE: '⪴',
  scap: '⪸',
  scaron: 'š',
  sccue: '≽',
  sce: '⪰',
  scedil: 'ş',
  scirc: 'ŝ',
  scnE: '⪶',
  scnap: '⪺',
  scnsim: '⋩',
  scpolint: '⨓',
  scsim: '≿',
  scy: 'с',
  sdot: '⋅',
  sdotb: '⊡',
  sdote: '⩦',
  seArr: '⇘',
  searhk: '⤥',
  searr: '↘',
  searrow: '↘',
  sect: '§',
  semi: ';',
  seswar: '⤩',
  setminus: '∖',
  setmn: '∖',
  sext: '✶',
  sfr: '𝔰',
  sfrown: '⌢',
  sharp: '♯',
  shchcy: 'щ',
  shcy: 'ш',
  shortmid: '∣',
  shortparallel: '∥',
  shy: '­',
  sigma: 'σ',
  sigmaf: 'ς',
  sigmav: 'ς',
  sim: '∼',
  simdot: '⩪',
  sime: '≃',
  simeq: '≃',
  simg: '⪞',
  simgE: '⪠',
  siml: '⪝',
  simlE: '⪟',
  simne: '≆',
  simplus: '⨤',
  simrarr: '⥲',
  slarr: '←',
  smallsetminus: '∖',
  smashp: '⨳',
  smeparsl: '⧤',
  smid: '∣',
  smile: '⌣',
  smt: '⪪',
  smte: '⪬',
  smtes: '⪬︀',
  softcy: 'ь',
  sol: '/',
  solb: '⧄',
  solbar: '⌿',
  sopf: '𝕤',
  spades: '♠',
  spadesuit: '♠',
  spar: '∥',
  sqcap: '⊓',
  sqcaps: '⊓︀',
  sqcup: '⊔',
  sqcups: '⊔︀',
  sqsub: '⊏',
  sqsube: '⊑',
  sqsubset: '⊏',
  sqsubseteq: '⊑',
  sqsup: '⊐',
  sqsupe: '⊒',
  sqsupset: '⊐',
  sqsupseteq: '⊒',
  squ: '□',
  square: '□',
  squarf: '▪',
  squf: '▪',
  srarr: '→',
  sscr: '𝓈',
  ssetmn: '∖',
  ssmile: '⌣',
  sstarf: '⋆',
  star: '☆',
  starf: '★',
  straightepsilon: 'ϵ',
  straightphi: 'ϕ',
  strns: '¯',
  sub: '⊂',
  subE: '⫅',
  subdot: '⪽',
  sube: '⊆',
  subedot: '⫃',
  submult: '⫁',
  subnE: '⫋',
  subne: '⊊',
  subplus: '⪿',
  subrarr: '⥹',
  subset: '⊂',
  subseteq: '⊆',
  subseteqq: '⫅',
  subsetneq: '⊊',
  subsetneqq: '⫋',
  subsim: '⫇',
  subsub: '⫕',
  subsup: '⫓',
  succ: '≻',
  succapprox: '⪸',
  succcurlyeq: '≽',
  succeq: '⪰',
  succnapprox: '⪺',
  succneqq: '⪶',
  succnsim: '⋩',
  succsim: '≿',
  sum: '∑',
  sung: '♪',
  sup1: '¹',
  sup2: '²',
  sup3: '³',
  sup: '⊃',
  supE: '⫆',
  supdot: '⪾',
  supdsub: '⫘',
  supe: '⊇',
  supedot: '⫄',
  suphsol: '⟉',
  suphsub: '⫗',
  suplarr: '⥻',
  supmult: '⫂',
  supnE: '⫌',
  supne: '⊋',
  supplus: '⫀',
  supset: '⊃',
  supseteq: '⊇',
  supseteqq: '⫆',
  supsetneq: '⊋',
  supsetneqq: '⫌',
  supsim: '⫈',
  supsub: '⫔',
  supsup: '⫖',
  swArr: '⇙',
  swarhk: '⤦',
  swarr: '↙',
  swarrow: '↙',
  swnwar: '⤪',
  szlig: 'ß',
  target: '⌖',
  tau: 'τ',
  tbrk: '⎴',
  tcaron: 'ť',
  tcedil: 'ţ',
  tcy: 'т',
  tdot: '⃛',
  telrec: '⌕',
  tfr: '𝔱',
  there4: '∴',
  therefore: '∴',
  theta: 'θ',
  thetasym: 'ϑ',
  thetav: 'ϑ',
  thickapprox: '≈',
  thicksim: '∼',
  thinsp: ' ',
  thkap: '≈',
  thksim: '∼',
  thorn: 'þ',
  tilde: '˜',
  times: '×',
  timesb: '⊠',
  timesbar: '⨱',
  timesd: '⨰',
  tint: '∭',
  toea: '⤨',
  top: '⊤',
  topbot: '⌶',
  topcir: '⫱',
  topf: '𝕥',
  topfork: '⫚',
  tosa: '⤩',
  tprime: '‴',
  trade: '™',
  triangle: '▵',
  triangledown: '▿',
  triangleleft: '◃',
  trianglelefteq: '⊴',
  triangleq: '≜',
  triangleright: '▹',
  trianglerighteq: '⊵',
  tridot: '◬',
  trie: '≜',
  triminus: '⨺',
  triplus: '⨹',
  trisb: '⧍',
  tritime: '⨻',
  trpezium: '⏢',
  tscr: '𝓉',
  tscy: 'ц',
  tshcy: 'ћ',
  tstrok: 'ŧ',
  twixt: '≬',
  twoheadleftarrow: '↞',
  twoheadrightarrow: '↠',
  uArr: '⇑',
  uHar: '⥣',
  uacute: 'ú',
  uarr: '↑',
  ubrcy: 'ў',
  ubreve: 'ŭ',
  ucirc: 'û',
  ucy: 'у',
  udarr: '⇅',
  udblac: 'ű',
  udhar: '⥮',
  ufisht: '⥾',
  ufr: '𝔲',
  ugrave: 'ù',
  uharl: '↿',
  uharr: '↾',
  uhblk: '▀',
  ulcorn: '⌜',
  ulcorner: '⌜',
  ulcrop: '⌏',
  ultri: '◸',
  umacr: 'ū',
  uml: '¨',
  uogon: 'ų',
  uopf: '𝕦',
  uparrow: '↑',
  updownarrow: '↕',
  upharpoonleft: '↿',
  upharpoonright: '↾',
  uplus: '⊎',
  upsi: 'υ',
  upsih: 'ϒ',
  upsilon: 'υ',
  upuparrows: '⇈',
  urcorn: '⌝',
  urcorner: '⌝',
  urcrop: '⌎',
  uring: 'ů',
  urtri: '◹',
  uscr: '𝓊',
  utdot: '⋰',
  utilde: 'ũ',
  utri: '▵',
  utrif: '▴',
  uuarr: '⇈',
  uuml: 'ü',
  uwangle: '⦧',
  vArr: '⇕',
  vBar: '⫨',
  vBarv: '⫩',
  vDash: '⊨',
  vangrt: '⦜',
  varepsilon: 'ϵ',
  varkappa: 'ϰ',
  varnothing: '∅',
  varphi: 'ϕ',
  varpi: 'ϖ',
  varpropto: '∝',
  varr: '↕',
  varrho: 'ϱ',
  varsigma: 'ς',
  varsubsetneq: '⊊︀',
  varsubsetneqq: '⫋︀',
  varsupsetneq: '⊋︀',
  varsupsetneqq: '⫌︀',
  vartheta: 'ϑ',
  vartriangleleft: '⊲',
  vartriangleright: '⊳',
  vcy: 'в',
  vdash: '⊢',
  vee: '∨',
  veebar: '⊻',
  veeeq: '≚',
  vellip: '⋮',
  verbar: '|',
  vert: '|',
  vfr: '𝔳',
  vltri: '⊲',
  vnsub: '⊂⃒',
  vnsup: '⊃⃒',
  vopf: '𝕧',
  vprop: '∝',
  vrtri: '⊳',
  vscr: '𝓋',
  vsubnE: '⫋︀',
  vsubne: '⊊︀',
  vsupnE: '⫌︀',
  vsupne: '⊋︀',
  vzigzag: '⦚',
  wcirc: 'ŵ',
  wedbar: '⩟',
  wedge: '∧',
  wedgeq: '≙',
  weierp: '℘',
  wfr: '𝔴',
  wopf: '𝕨',
  wp: '℘',
  wr: '≀',
  wreath: '≀',
  wscr: '𝓌',
  xcap: '⋂',
  xcirc: '◯',
  xcup: '⋃',
  xdtri: '▽',
  xfr: '𝔵',
  xhArr: '⟺',
  xharr: '⟷',
  xi: 'ξ',
  xlArr: '⟸',
  xlarr: '⟵',
  xmap: '⟼',
  xnis: '⋻',
  xodot: '⨀',
  xopf: '𝕩',
  xoplus: '⨁',
  xotime: '⨂',
  xrArr: '⟹',
  xrarr: '⟶',
  xscr: '𝓍',
  xsqcup: '⨆',
  xuplus: '⨄',
  xutri: '△',
  xvee: '⋁',
  xwedge: '⋀',
  yacute: 'ý',
  yacy: 'я',
  ycirc: 'ŷ',
  ycy: 'ы',
  yen: '¥',
  yfr: '𝔶',
  yicy: 'ї',
  yopf: '𝕪',
  yscr: '𝓎',
  yucy: 'ю',
  yuml: 'ÿ',
  zacute: 'ź',
  zcaron: 'ž',
  zcy: 'з',
  zdot: 'ż',
  zeetrf: 'ℨ',
  zeta: 'ζ',
  zfr: '𝔷',
  zhcy: 'ж',
  zigrarr: '⇝',
  zopf: '𝕫',
  zscr: '𝓏',
  zwj: '‍',
  zwnj: '‌'
}

;

// CONCATENATED MODULE: ./node_modules/decode-named-character-reference/index.js
const own = {}.hasOwnProperty

function decodeNamedCharacterReference(value) {
  return own.call(characterEntities, value) ? characterEntities[value] : false
}

;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-reference.js
const characterReference = {
  name: 'characterReference',
  tokenize: tokenizeCharacterReference
};

function tokenizeCharacterReference(effects, ok, nok) {
  const self = this;
  let size = 0;
  let max;
  let test;
  return start;

  function start(code) {
	effects.enter("characterReference");
	effects.enter("characterReferenceMarker");
	effects.consume(code);
	effects.exit("characterReferenceMarker");
	return open;
  }

  function open(code) {
	if (code === 35) {
	  effects.enter("characterReferenceMarkerNumeric");
	  effects.consume(code);
	  effects.exit("characterReferenceMarkerNumeric");
	  return numeric;
	}
	effects.enter("characterReferenceValue");
	max = 31;
	test = micromark_util_character .lV;
	return value(code);
  }

  function numeric(code) {
	if (code === 88 || code === 120) {
	  effects.enter("characterReferenceMarkerHexadecimal");
	  effects.consume(code);
	  effects.exit("characterReferenceMarkerHexadecimal");
	  effects.enter("characterReferenceValue");
	  max = 6;
	  test = micromark_util_character .ok;
	  return value;
	}
	effects.enter("characterReferenceValue");
	max = 7;
	test = micromark_util_character .BM;
	return value(code);
  }

  function value(code) {
	if (code === 59 && size) {
	  const token = effects.exit("characterReferenceValue");
	  if (test === micromark_util_character .lV && !decodeNamedCharacterReference(self.sliceSerialize(token))) {
		return nok(code);
	  }

	  effects.enter("characterReferenceMarker");
	  effects.consume(code);
	  effects.exit("characterReferenceMarker");
	  effects.exit("characterReference");
	  return ok;
	}
	if (test(code) && size++ < max) {
	  effects.consume(code);
	  return value;
	}
	return nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-escape.js
const characterEscape = {
  name: 'characterEscape',
  tokenize: tokenizeCharacterEscape
};

function tokenizeCharacterEscape(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("characterEscape");
	effects.enter("escapeMarker");
	effects.consume(code);
	effects.exit("escapeMarker");
	return inside;
  }

  function inside(code) {
	if ((0,micromark_util_character .ol)(code)) {
	  effects.enter("characterEscapeValue");
	  effects.consume(code);
	  effects.exit("characterEscapeValue");
	  effects.exit("characterEscape");
	  return ok;
	}
	return nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/line-ending.js
const lineEnding = {
  name: 'lineEnding',
  tokenize: tokenizeLineEnding
};

function tokenizeLineEnding(effects, ok) {
  return start;

  function start(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space .N)(effects, ok, "linePrefix");
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-resolve-all/index.js
var micromark_util_resolve_all = __webpack_require__(36728);
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-end.js
const labelEnd = {
  name: 'labelEnd',
  resolveAll: resolveAllLabelEnd,
  resolveTo: resolveToLabelEnd,
  tokenize: tokenizeLabelEnd
};

const resourceConstruct = {
  tokenize: tokenizeResource
};
const referenceFullConstruct = {
  tokenize: tokenizeReferenceFull
};
const referenceCollapsedConstruct = {
  tokenize: tokenizeReferenceCollapsed
};

function resolveAllLabelEnd(events) {
  let index = -1;
  const newEvents = [];
  while (++index < events.length) {
	const token = events[index][1];
	newEvents.push(events[index]);
	if (token.type === "labelImage" || token.type === "labelLink" || token.type === "labelEnd") {
	  const offset = token.type === "labelImage" ? 4 : 2;
	  token.type = "data";
	  index += offset;
	}
  }

  if (events.length !== newEvents.length) {
	(0,micromark_util_chunked .m)(events, 0, events.length, newEvents);
  }
  return events;
}

function resolveToLabelEnd(events, context) {
  let index = events.length;
  let offset = 0;
  let open;
  let close;
  let media;

  while (index--) {
	const token = events[index][1];
	if (open) {
	  if (token.type === "link" || token.type === "labelLink" && token._inactive) {
		break;
	  }

	  if (events[index][0] === 'enter' && token.type === "labelLink") {
		token._inactive = true;
	  }
	} else if (close) {
	  if (events[index][0] === 'enter' && (token.type === "labelImage" || token.type === "labelLink") && !token._balanced) {
		open = index;
		if (token.type !== "labelLink") {
		  offset = 2;
		  break;
		}
	  }
	} else if (token.type === "labelEnd") {
	  close = index;
	}
  }
  const group = {
	type: events[open][1].type === "labelLink" ? "link" : "image",
	start: {
	  ...events[open][1].start
	},
	end: {
	  ...events[events.length - 1][1].end
	}
  };
  const label = {
	type: "label",
	start: {
	  ...events[open][1].start
	},
	end: {
	  ...events[close][1].end
	}
  };
  const text = {
	type: "labelText",
	start: {
	  ...events[open + offset + 2][1].end
	},
	end: {
	  ...events[close - 2][1].start
	}
  };
  media = [['enter', group, context], ['enter', label, context]];

  media = (0,micromark_util_chunked .V)(media, events.slice(open + 1, open + offset + 3));

  media = (0,micromark_util_chunked .V)(media, [['enter', text, context]]);

  media = (0,micromark_util_chunked .V)(media, (0,micromark_util_resolve_all .W)(context.parser.constructs.insideSpan.null, events.slice(open + offset + 4, close - 3), context));

  media = (0,micromark_util_chunked .V)(media, [['exit', text, context], events[close - 2], events[close - 1], ['exit', label, context]]);

  media = (0,micromark_util_chunked .V)(media, events.slice(close + 1));

  media = (0,micromark_util_chunked .V)(media, [['exit', group, context]]);
  (0,micromark_util_chunked .m)(events, open, events.length, media);
  return events;
}

function tokenizeLabelEnd(effects, ok, nok) {
  const self = this;
  const labelStarts = self._labelStarts;
  let labelStart;
  let defined;
  if (labelStarts) {
	while (labelStarts.length > 0 && labelStarts[labelStarts.length - 1]._balanced) {
	  labelStarts.pop();
	}
	labelStart = labelStarts[labelStarts.length - 1];
  }
  return start;

  function start(code) {
	if (!labelStart) {
	  return nok(code);
	}

	if (labelStart._inactive) {
	  return labelEndNok(code);
	}
	defined = self.parser.defined.includes((0,micromark_util_normalize_identifier .B)(self.sliceSerialize({
	  start: labelStart.end,
	  end: self.now()
	})));
	effects.enter("labelEnd");
	effects.enter("labelMarker");
	effects.consume(code);
	effects.exit("labelMarker");
	effects.exit("labelEnd");
	return after;
  }

  function after(code) {

	if (code === 40) {
	  return effects.attempt(resourceConstruct, labelEndOk, defined ? labelEndOk : labelEndNok)(code);
	}

	if (code === 91) {
	  return effects.attempt(referenceFullConstruct, labelEndOk, defined ? referenceNotFull : labelEndNok)(code);
	}

	return defined ? labelEndOk(code) : labelEndNok(code);
  }

  function referenceNotFull(code) {
	return effects.attempt(referenceCollapsedConstruct, labelEndOk, labelEndNok)(code);
  }

  function labelEndOk(code) {

	labelStarts.pop();
	return ok(code);
  }

  function labelEndNok(code) {
	labelStart._balanced = true;
	return nok(code);
  }
}

function tokenizeResource(effects, ok, nok) {
  return resourceStart;

  function resourceStart(code) {
	effects.enter("resource");
	effects.enter("resourceMarker");
	effects.consume(code);
	effects.exit("resourceMarker");
	return resourceBefore;
  }

  function resourceBefore(code) {
	return (0,micromark_util_character .Ee)(code) ? factoryWhitespace(effects, resourceOpen)(code) : resourceOpen(code);
  }

  function resourceOpen(code) {
	if (code === 41) {
	  return resourceEnd(code);
	}
	return factoryDestination(effects, resourceDestinationAfter, resourceDestinationMissing, "resourceDestination", "resourceDestinationLiteral", "resourceDestinationLiteralMarker", "resourceDestinationRaw", "resourceDestinationString", 32)(code);
  }

  function resourceDestinationAfter(code) {
	return (0,micromark_util_character .Ee)(code) ? factoryWhitespace(effects, resourceBetween)(code) : resourceEnd(code);
  }

  function resourceDestinationMissing(code) {
	return nok(code);
  }

  function resourceBetween(code) {
	if (code === 34 || code === 39 || code === 40) {
	  return factoryTitle(effects, resourceTitleAfter, nok, "resourceTitle", "resourceTitleMarker", "resourceTitleString")(code);
	}
	return resourceEnd(code);
  }

  function resourceTitleAfter(code) {
	return (0,micromark_util_character .Ee)(code) ? factoryWhitespace(effects, resourceEnd)(code) : resourceEnd(code);
  }

  function resourceEnd(code) {
	if (code === 41) {
	  effects.enter("resourceMarker");
	  effects.consume(code);
	  effects.exit("resourceMarker");
	  effects.exit("resource");
	  return ok;
	}
	return nok(code);
  }
}

function tokenizeReferenceFull(effects, ok, nok) {
  const self = this;
  return referenceFull;

  function referenceFull(code) {
	return factoryLabel.call(self, effects, referenceFullAfter, referenceFullMissing, "reference", "referenceMarker", "referenceString")(code);
  }

  function referenceFullAfter(code) {
	return self.parser.defined.includes((0,micromark_util_normalize_identifier .B)(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1))) ? ok(code) : nok(code);
  }

  function referenceFullMissing(code) {
	return nok(code);
  }
}

function tokenizeReferenceCollapsed(effects, ok, nok) {
  return referenceCollapsedStart;

  function referenceCollapsedStart(code) {

	effects.enter("reference");
	effects.enter("referenceMarker");
	effects.consume(code);
	effects.exit("referenceMarker");
	return referenceCollapsedOpen;
  }

  function referenceCollapsedOpen(code) {
	if (code === 93) {
	  effects.enter("referenceMarker");
	  effects.consume(code);
	  effects.exit("referenceMarker");
	  effects.exit("reference");
	  return ok;
	}
	return nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-image.js
const labelStartImage = {
  name: 'labelStartImage',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartImage
};

function tokenizeLabelStartImage(effects, ok, nok) {
  const self = this;
  let labelImage;
  return start;

  function start(code) {
	effects.enter("labelImage");
	effects.enter("labelImageMarker");
	effects.consume(code);
	effects.exit("labelImageMarker");
	return open;
  }

  function open(code) {
	if (code === 91) {
	  effects.enter("labelMarker");
	  effects.consume(code);
	  effects.exit("labelMarker");
	  labelImage = effects.exit("labelImage");
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	if (code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	self._labelStarts = self._labelStarts || [];
	self._labelStarts.push(labelImage);
	return ok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-classify-character/index.js
var micromark_util_classify_character = __webpack_require__(64386);
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/attention.js
const attention = {
  name: 'attention',
  resolveAll: resolveAllAttention,
  tokenize: tokenizeAttention
};

function resolveAllAttention(events, context) {
  let index = -1;
  let nextEvents;

  while (++index < events.length) {
	if (events[index][0] === 'enter' && events[index][1].type === 'attentionSequence' && events[index][1]._close) {
	  let open = index;

	  while (open--) {
		if (events[open][0] === 'exit' && events[open][1].type === 'attentionSequence' && events[open][1]._open &&
		context.sliceSerialize(events[open][1]).charCodeAt(0) === context.sliceSerialize(events[index][1]).charCodeAt(0)) {
		  if ((events[open][1]._close || events[index][1]._open) && (events[index][1].end.offset - events[index][1].start.offset) % 3 && !((events[open][1].end.offset - events[open][1].start.offset + events[index][1].end.offset - events[index][1].start.offset) % 3)) {
			continue;
		  }

		  const use = events[open][1].end.offset - events[open][1].start.offset > 1 && events[index][1].end.offset - events[index][1].start.offset > 1 ? 2 : 1;
		  const start = {
			...events[open][1].end
		  };
		  const end = {
			...events[index][1].start
		  };
		  movePoint(start, -use);
		  movePoint(end, use);
		  const openingSequence = {
			type: use > 1 ? "strongSequence" : "emphasisSequence",
			start,
			end: {
			  ...events[open][1].end
			}
		  };
		  const closingSequence = {
			type: use > 1 ? "strongSequence" : "emphasisSequence",
			start: {
			  ...events[index][1].start
			},
			end
		  };
		  const text = {
			type: use > 1 ? "strongText" : "emphasisText",
			start: {
			  ...events[open][1].end
			},
			end: {
			  ...events[index][1].start
			}
		  };
		  const group = {
			type: use > 1 ? "strong" : "emphasis",
			start: {
			  ...openingSequence.start
			},
			end: {
			  ...closingSequence.end
			}
		  };
		  events[open][1].end = {
			...openingSequence.start
		  };
		  events[index][1].start = {
			...closingSequence.end
		  };
		  nextEvents = [];

		  if (events[open][1].end.offset - events[open][1].start.offset) {
			nextEvents = (0,micromark_util_chunked .V)(nextEvents, [['enter', events[open][1], context], ['exit', events[open][1], context]]);
		  }

		  nextEvents = (0,micromark_util_chunked .V)(nextEvents, [['enter', group, context], ['enter', openingSequence, context], ['exit', openingSequence, context], ['enter', text, context]]);

		  nextEvents = (0,micromark_util_chunked .V)(nextEvents, (0,micromark_util_resolve_all .W)(context.parser.constructs.insideSpan.null, events.slice(open + 1, index), context));

		  nextEvents = (0,micromark_util_chunked .V)(nextEvents, [['exit', text, context], ['enter', closingSequence, context], ['exit', closingSequence, context], ['exit', group, context]]);

		  let offset = 0;

		  if (events[index][1].end.offset - events[index][1].start.offset) {
			offset = 2;
			nextEvents = (0,micromark_util_chunked .V)(nextEvents, [['enter', events[index][1], context], ['exit', events[index][1], context]]);
		  }
		  (0,micromark_util_chunked .m)(events, open - 1, index - open + 3, nextEvents);
		  index = open + nextEvents.length - offset - 2;
		  break;
		}
	  }
	}
  }

  index = -1;
  while (++index < events.length) {
	if (events[index][1].type === 'attentionSequence') {
	  events[index][1].type = 'data';
	}
  }
  return events;
}

function tokenizeAttention(effects, ok) {
  const attentionMarkers = this.parser.constructs.attentionMarkers.null;
  const previous = this.previous;
  const before = (0,micromark_util_classify_character .S)(previous);

  let marker;
  return start;

  function start(code) {
	marker = code;
	effects.enter('attentionSequence');
	return inside(code);
  }

  function inside(code) {
	if (code === marker) {
	  effects.consume(code);
	  return inside;
	}
	const token = effects.exit('attentionSequence');

	const after = (0,micromark_util_classify_character .S)(code);

	const open = !after || after === 2 && before || attentionMarkers.includes(code) && code !== 42 && code !== 95;
	const close = !before || before === 2 && after || attentionMarkers.includes(previous) && previous !== 42 && previous !== 95;
	token._open = Boolean(marker === 42 ? open : open && (before || !close));
	token._close = Boolean(marker === 42 ? close : close && (after || !open));
	return ok(code);
  }
}

function movePoint(point, offset) {
  point.column += offset;
  point.offset += offset;
  point._bufferIndex += offset;
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/autolink.js
const autolink = {
  name: 'autolink',
  tokenize: tokenizeAutolink
};

function tokenizeAutolink(effects, ok, nok) {
  let size = 0;
  return start;

  function start(code) {
	effects.enter("autolink");
	effects.enter("autolinkMarker");
	effects.consume(code);
	effects.exit("autolinkMarker");
	effects.enter("autolinkProtocol");
	return open;
  }

  function open(code) {
	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return schemeOrEmailAtext;
	}
	if (code === 64) {
	  return nok(code);
	}
	return emailAtext(code);
  }

  function schemeOrEmailAtext(code) {
	if (code === 43 || code === 45 || code === 46 || (0,micromark_util_character .lV)(code)) {
	  size = 1;
	  return schemeInsideOrEmailAtext(code);
	}
	return emailAtext(code);
  }

  function schemeInsideOrEmailAtext(code) {
	if (code === 58) {
	  effects.consume(code);
	  size = 0;
	  return urlInside;
	}

	if ((code === 43 || code === 45 || code === 46 || (0,micromark_util_character .lV)(code)) && size++ < 32) {
	  effects.consume(code);
	  return schemeInsideOrEmailAtext;
	}
	size = 0;
	return emailAtext(code);
  }

  function urlInside(code) {
	if (code === 62) {
	  effects.exit("autolinkProtocol");
	  effects.enter("autolinkMarker");
	  effects.consume(code);
	  effects.exit("autolinkMarker");
	  effects.exit("autolink");
	  return ok;
	}

	if (code === null || code === 32 || code === 60 || (0,micromark_util_character .JQ)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return urlInside;
  }

  function emailAtext(code) {
	if (code === 64) {
	  effects.consume(code);
	  return emailAtSignOrDot;
	}
	if ((0,micromark_util_character .cx)(code)) {
	  effects.consume(code);
	  return emailAtext;
	}
	return nok(code);
  }

  function emailAtSignOrDot(code) {
	return (0,micromark_util_character .lV)(code) ? emailLabel(code) : nok(code);
  }

  function emailLabel(code) {
	if (code === 46) {
	  effects.consume(code);
	  size = 0;
	  return emailAtSignOrDot;
	}
	if (code === 62) {
	  effects.exit("autolinkProtocol").type = "autolinkEmail";
	  effects.enter("autolinkMarker");
	  effects.consume(code);
	  effects.exit("autolinkMarker");
	  effects.exit("autolink");
	  return ok;
	}
	return emailValue(code);
  }

  function emailValue(code) {
	if ((code === 45 || (0,micromark_util_character .lV)(code)) && size++ < 63) {
	  const next = code === 45 ? emailValue : emailLabel;
	  effects.consume(code);
	  return next;
	}
	return nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-text.js
const htmlText = {
  name: 'htmlText',
  tokenize: tokenizeHtmlText
};

function tokenizeHtmlText(effects, ok, nok) {
  const self = this;
  let marker;
  let index;
  let returnState;
  return start;

  function start(code) {
	effects.enter("htmlText");
	effects.enter("htmlTextData");
	effects.consume(code);
	return open;
  }

  function open(code) {
	if (code === 33) {
	  effects.consume(code);
	  return declarationOpen;
	}
	if (code === 47) {
	  effects.consume(code);
	  return tagCloseStart;
	}
	if (code === 63) {
	  effects.consume(code);
	  return instruction;
	}

	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return tagOpen;
	}
	return nok(code);
  }

  function declarationOpen(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentOpenInside;
	}
	if (code === 91) {
	  effects.consume(code);
	  index = 0;
	  return cdataOpenInside;
	}
	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return declaration;
	}
	return nok(code);
  }

  function commentOpenInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentEnd;
	}
	return nok(code);
  }

  function comment(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 45) {
	  effects.consume(code);
	  return commentClose;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = comment;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return comment;
  }

  function commentClose(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentEnd;
	}
	return comment(code);
  }

  function commentEnd(code) {
	return code === 62 ? end(code) : code === 45 ? commentClose(code) : comment(code);
  }

  function cdataOpenInside(code) {
	const value = "CDATA[";
	if (code === value.charCodeAt(index++)) {
	  effects.consume(code);
	  return index === value.length ? cdata : cdataOpenInside;
	}
	return nok(code);
  }

  function cdata(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.consume(code);
	  return cdataClose;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = cdata;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return cdata;
  }

  function cdataClose(code) {
	if (code === 93) {
	  effects.consume(code);
	  return cdataEnd;
	}
	return cdata(code);
  }

  function cdataEnd(code) {
	if (code === 62) {
	  return end(code);
	}
	if (code === 93) {
	  effects.consume(code);
	  return cdataEnd;
	}
	return cdata(code);
  }

  function declaration(code) {
	if (code === null || code === 62) {
	  return end(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = declaration;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return declaration;
  }

  function instruction(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 63) {
	  effects.consume(code);
	  return instructionClose;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = instruction;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return instruction;
  }

  function instructionClose(code) {
	return code === 62 ? end(code) : instruction(code);
  }

  function tagCloseStart(code) {
	if ((0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return tagClose;
	}
	return nok(code);
  }

  function tagClose(code) {
	if (code === 45 || (0,micromark_util_character .lV)(code)) {
	  effects.consume(code);
	  return tagClose;
	}
	return tagCloseBetween(code);
  }

  function tagCloseBetween(code) {
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = tagCloseBetween;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return tagCloseBetween;
	}
	return end(code);
  }

  function tagOpen(code) {
	if (code === 45 || (0,micromark_util_character .lV)(code)) {
	  effects.consume(code);
	  return tagOpen;
	}
	if (code === 47 || code === 62 || (0,micromark_util_character .Ee)(code)) {
	  return tagOpenBetween(code);
	}
	return nok(code);
  }

  function tagOpenBetween(code) {
	if (code === 47) {
	  effects.consume(code);
	  return end;
	}

	if (code === 58 || code === 95 || (0,micromark_util_character .CW)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeName;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = tagOpenBetween;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return tagOpenBetween;
	}
	return end(code);
  }

  function tagOpenAttributeName(code) {
	if (code === 45 || code === 46 || code === 58 || code === 95 || (0,micromark_util_character .lV)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeName;
	}
	return tagOpenAttributeNameAfter(code);
  }

  function tagOpenAttributeNameAfter(code) {
	if (code === 61) {
	  effects.consume(code);
	  return tagOpenAttributeValueBefore;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = tagOpenAttributeNameAfter;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeNameAfter;
	}
	return tagOpenBetween(code);
  }

  function tagOpenAttributeValueBefore(code) {
	if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
	  return nok(code);
	}
	if (code === 34 || code === 39) {
	  effects.consume(code);
	  marker = code;
	  return tagOpenAttributeValueQuoted;
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = tagOpenAttributeValueBefore;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character .On)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeValueBefore;
	}
	effects.consume(code);
	return tagOpenAttributeValueUnquoted;
  }

  function tagOpenAttributeValueQuoted(code) {
	if (code === marker) {
	  effects.consume(code);
	  marker = undefined;
	  return tagOpenAttributeValueQuotedAfter;
	}
	if (code === null) {
	  return nok(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  returnState = tagOpenAttributeValueQuoted;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return tagOpenAttributeValueQuoted;
  }

  function tagOpenAttributeValueUnquoted(code) {
	if (code === null || code === 34 || code === 39 || code === 60 || code === 61 || code === 96) {
	  return nok(code);
	}
	if (code === 47 || code === 62 || (0,micromark_util_character .Ee)(code)) {
	  return tagOpenBetween(code);
	}
	effects.consume(code);
	return tagOpenAttributeValueUnquoted;
  }

  function tagOpenAttributeValueQuotedAfter(code) {
	if (code === 47 || code === 62 || (0,micromark_util_character .Ee)(code)) {
	  return tagOpenBetween(code);
	}
	return nok(code);
  }

  function end(code) {
	if (code === 62) {
	  effects.consume(code);
	  effects.exit("htmlTextData");
	  effects.exit("htmlText");
	  return ok;
	}
	return nok(code);
  }

  function lineEndingBefore(code) {
	effects.exit("htmlTextData");
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return lineEndingAfter;
  }

  function lineEndingAfter(code) {

	return (0,micromark_util_character .On)(code) ? (0,micromark_factory_space .N)(effects, lineEndingAfterPrefix, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : lineEndingAfterPrefix(code);
  }

  function lineEndingAfterPrefix(code) {
	effects.enter("htmlTextData");
	return returnState(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-link.js
const labelStartLink = {
  name: 'labelStartLink',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartLink
};

function tokenizeLabelStartLink(effects, ok, nok) {
  const self = this;
  let labelLink;
  return start;

  function start(code) {
	effects.enter("labelLink");
	effects.enter("labelMarker");
	effects.consume(code);
	effects.exit("labelMarker");
	labelLink = effects.exit("labelLink");
	return after;
  }

  function after(code) {
	if (code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	self._labelStarts = self._labelStarts || [];
	self._labelStarts.push(labelLink);
	return ok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/hard-break-escape.js
const hardBreakEscape = {
  name: 'hardBreakEscape',
  tokenize: tokenizeHardBreakEscape
};

function tokenizeHardBreakEscape(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("hardBreakEscape");
	effects.consume(code);
	return after;
  }

  function after(code) {
	if ((0,micromark_util_character .HP)(code)) {
	  effects.exit("hardBreakEscape");
	  return ok(code);
	}
	return nok(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-text.js
const codeText = {
  name: 'codeText',
  previous,
  resolve: resolveCodeText,
  tokenize: tokenizeCodeText
};

function resolveCodeText(events) {
  let tailExitIndex = events.length - 4;
  let headEnterIndex = 3;
  let index;
  let enter;

  if ((events[headEnterIndex][1].type === "lineEnding" || events[headEnterIndex][1].type === 'space') && (events[tailExitIndex][1].type === "lineEnding" || events[tailExitIndex][1].type === 'space')) {
	index = headEnterIndex;

	while (++index < tailExitIndex) {
	  if (events[index][1].type === "codeTextData") {
		events[headEnterIndex][1].type = "codeTextPadding";
		events[tailExitIndex][1].type = "codeTextPadding";
		headEnterIndex += 2;
		tailExitIndex -= 2;
		break;
	  }
	}
  }

  index = headEnterIndex - 1;
  tailExitIndex++;
  while (++index <= tailExitIndex) {
	if (enter === undefined) {
	  if (index !== tailExitIndex && events[index][1].type !== "lineEnding") {
		enter = index;
	  }
	} else if (index === tailExitIndex || events[index][1].type === "lineEnding") {
	  events[enter][1].type = "codeTextData";
	  if (index !== enter + 2) {
		events[enter][1].end = events[index - 1][1].end;
		events.splice(enter + 2, index - enter - 2);
		tailExitIndex -= index - enter - 2;
		index = enter + 2;
	  }
	  enter = undefined;
	}
  }
  return events;
}

function previous(code) {
  return code !== 96 || this.events[this.events.length - 1][1].type === "characterEscape";
}

function tokenizeCodeText(effects, ok, nok) {
  const self = this;
  let sizeOpen = 0;
  let size;
  let token;
  return start;

  function start(code) {
	effects.enter("codeText");
	effects.enter("codeTextSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === 96) {
	  effects.consume(code);
	  sizeOpen++;
	  return sequenceOpen;
	}
	effects.exit("codeTextSequence");
	return between(code);
  }

  function between(code) {
	if (code === null) {
	  return nok(code);
	}

	if (code === 32) {
	  effects.enter('space');
	  effects.consume(code);
	  effects.exit('space');
	  return between;
	}

	if (code === 96) {
	  token = effects.enter("codeTextSequence");
	  size = 0;
	  return sequenceClose(code);
	}
	if ((0,micromark_util_character .HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return between;
	}

	effects.enter("codeTextData");
	return data(code);
  }

  function data(code) {
	if (code === null || code === 32 || code === 96 || (0,micromark_util_character .HP)(code)) {
	  effects.exit("codeTextData");
	  return between(code);
	}
	effects.consume(code);
	return data;
  }

  function sequenceClose(code) {
	if (code === 96) {
	  effects.consume(code);
	  size++;
	  return sequenceClose;
	}

	if (size === sizeOpen) {
	  effects.exit("codeTextSequence");
	  effects.exit("codeText");
	  return ok(code);
	}

	token.type = "codeTextData";
	return data(code);
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/constructs.js
const constructs_document = {
  [42]: list,
  [43]: list,
  [45]: list,
  [48]: list,
  [49]: list,
  [50]: list,
  [51]: list,
  [52]: list,
  [53]: list,
  [54]: list,
  [55]: list,
  [56]: list,
  [57]: list,
  [62]: blockQuote
};

const contentInitial = {
  [91]: definition
};

const flowInitial = {
  [-2]: codeIndented,
  [-1]: codeIndented,
  [32]: codeIndented
};

const constructs_flow = {
  [35]: headingAtx,
  [42]: thematicBreak,
  [45]: [setextUnderline, thematicBreak],
  [60]: htmlFlow,
  [61]: setextUnderline,
  [95]: thematicBreak,
  [96]: codeFenced,
  [126]: codeFenced
};

const constructs_string = {
  [38]: characterReference,
  [92]: characterEscape
};

const constructs_text = {
  [-5]: lineEnding,
  [-4]: lineEnding,
  [-3]: lineEnding,
  [33]: labelStartImage,
  [38]: characterReference,
  [42]: attention,
  [60]: [autolink, htmlText],
  [91]: labelStartLink,
  [92]: [hardBreakEscape, characterEscape],
  [93]: labelEnd,
  [95]: attention,
  [96]: codeText
};

const insideSpan = {
  null: [attention, resolver]
};

const attentionMarkers = {
  null: [42, 95]
};

const disable = {
  null: []
};
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/create-tokenizer.js
function createTokenizer(parser, initialize, from) {
  let point = {
	_bufferIndex: -1,
	_index: 0,
	line: from && from.line || 1,
	column: from && from.column || 1,
	offset: from && from.offset || 0
  };
  const columnStart = {};
  const resolveAllConstructs = [];
  let chunks = [];
  let stack = [];
  let consumed = true;

  const effects = {
	attempt: constructFactory(onsuccessfulconstruct),
	check: constructFactory(onsuccessfulcheck),
	consume,
	enter,
	exit,
	interrupt: constructFactory(onsuccessfulcheck, {
	  interrupt: true
	})
  };

  const context = {
	code: null,
	containerState: {},
	defineSkip,
	events: [],
	now,
	parser,
	previous: null,
	sliceSerialize,
	sliceStream,
	write
  };

  let state = initialize.tokenize.call(context, effects);

  let expectedCode;
  if (initialize.resolveAll) {
	resolveAllConstructs.push(initialize);
  }
  return context;

  function write(slice) {
	chunks = (0,micromark_util_chunked .V)(chunks, slice);
	main();

	if (chunks[chunks.length - 1] !== null) {
	  return [];
	}
	addResult(initialize, 0);

	context.events = (0,micromark_util_resolve_all .W)(resolveAllConstructs, context.events, context);
	return context.events;
  }

  function sliceSerialize(token, expandTabs) {
	return serializeChunks(sliceStream(token), expandTabs);
  }

  function sliceStream(token) {
	return sliceChunks(chunks, token);
  }

  function now() {
	const {
	  _bufferIndex,
	  _index,
	  line,
	  column,
	  offset
	} = point;
	return {
	  _bufferIndex,
	  _index,
	  line,
	  column,
	  offset
	};
  }

  function defineSkip(value) {
	columnStart[value.line] = value.column;
	accountForPotentialSkip();
  }

  function main() {
	while (point._index < chunks.length) {
	  const chunk = chunks[point._index];

	  if (typeof chunk === 'string') {
		const chunkIndex = point._index;
		if (point._bufferIndex < 0) {
		  point._bufferIndex = 0;
		}
		while (point._index === chunkIndex && point._bufferIndex < chunk.length) {
		  go(chunk.charCodeAt(point._bufferIndex));
		}
	  } else {
		go(chunk);
	  }
	}
  }

  function go(code) {
	consumed = undefined;
	expectedCode = code;
	state = state(code);
  }

  function consume(code) {
	if ((0,micromark_util_character .HP)(code)) {
	  point.line++;
	  point.column = 1;
	  point.offset += code === -3 ? 2 : 1;
	  accountForPotentialSkip();
	} else if (code !== -1) {
	  point.column++;
	  point.offset++;
	}

	if (point._bufferIndex < 0) {
	  point._index++;
	} else {
	  point._bufferIndex++;

	  if (point._bufferIndex ===
	  chunks[point._index].length) {
		point._bufferIndex = -1;
		point._index++;
	  }
	}

	context.previous = code;

	consumed = true;
  }

  function enter(type, fields) {
	const token = fields || {};
	token.type = type;
	token.start = now();
	context.events.push(['enter', token, context]);
	stack.push(token);
	return token;
  }

  function exit(type) {
	const token = stack.pop();
	token.end = now();
	context.events.push(['exit', token, context]);
	return token;
  }

  function onsuccessfulconstruct(construct, info) {
	addResult(construct, info.from);
  }

  function onsuccessfulcheck(_, info) {
	info.restore();
  }

  function constructFactory(onreturn, fields) {
	return hook;

	function hook(constructs, returnState, bogusState) {
	  let listOfConstructs;
	  let constructIndex;
	  let currentConstruct;
	  let info;
	  return Array.isArray(constructs) ?
	  handleListOfConstructs(constructs) : 'tokenize' in constructs ?
	  handleListOfConstructs([( constructs)]) : handleMapOfConstructs(constructs);

	  function handleMapOfConstructs(map) {
		return start;

		function start(code) {
		  const left = code !== null && map[code];
		  const all = code !== null && map.null;
		  const list = [
		  ...(Array.isArray(left) ? left : left ? [left] : []), ...(Array.isArray(all) ? all : all ? [all] : [])];
		  return handleListOfConstructs(list)(code);
		}
	  }

	  function handleListOfConstructs(list) {
		listOfConstructs = list;
		constructIndex = 0;
		if (list.length === 0) {
		  return bogusState;
		}
		return handleConstruct(list[constructIndex]);
	  }

	  function handleConstruct(construct) {
		return start;

		function start(code) {
		  info = store();
		  currentConstruct = construct;
		  if (!construct.partial) {
			context.currentConstruct = construct;
		  }

		  if (construct.name && context.parser.constructs.disable.null.includes(construct.name)) {
			return nok(code);
		  }
		  return construct.tokenize.call(
		  fields ? Object.assign(Object.create(context), fields) : context, effects, ok, nok)(code);
		}
	  }

	  function ok(code) {
		consumed = true;
		onreturn(currentConstruct, info);
		return returnState;
	  }

	  function nok(code) {
		consumed = true;
		info.restore();
		if (++constructIndex < listOfConstructs.length) {
		  return handleConstruct(listOfConstructs[constructIndex]);
		}
		return bogusState;
	  }
	}
  }

  function addResult(construct, from) {
	if (construct.resolveAll && !resolveAllConstructs.includes(construct)) {
	  resolveAllConstructs.push(construct);
	}
	if (construct.resolve) {
	  (0,micromark_util_chunked .m)(context.events, from, context.events.length - from, construct.resolve(context.events.slice(from), context));
	}
	if (construct.resolveTo) {
	  context.events = construct.resolveTo(context.events, context);
	}
  }

  function store() {
	const startPoint = now();
	const startPrevious = context.previous;
	const startCurrentConstruct = context.currentConstruct;
	const startEventsIndex = context.events.length;
	const startStack = Array.from(stack);
	return {
	  from: startEventsIndex,
	  restore
	};

	function restore() {
	  point = startPoint;
	  context.previous = startPrevious;
	  context.currentConstruct = startCurrentConstruct;
	  context.events.length = startEventsIndex;
	  stack = startStack;
	  accountForPotentialSkip();
	}
  }

  function accountForPotentialSkip() {
	if (point.line in columnStart && point.column < 2) {
	  point.column = columnStart[point.line];
	  point.offset += columnStart[point.line] - 1;
	}
  }
}

function sliceChunks(chunks, token) {
  const startIndex = token.start._index;
  const startBufferIndex = token.start._bufferIndex;
  const endIndex = token.end._index;
  const endBufferIndex = token.end._bufferIndex;
  let view;
  if (startIndex === endIndex) {
	view = [chunks[startIndex].slice(startBufferIndex, endBufferIndex)];
  } else {
	view = chunks.slice(startIndex, endIndex);
	if (startBufferIndex > -1) {
	  const head = view[0];
	  if (typeof head === 'string') {
		view[0] = head.slice(startBufferIndex);
	  } else {
		view.shift();
	  }
	}
	if (endBufferIndex > 0) {
	  view.push(chunks[endIndex].slice(0, endBufferIndex));
	}
  }
  return view;
}

function serializeChunks(chunks, expandTabs) {
  let index = -1;
  const result = [];
  let atTab;
  while (++index < chunks.length) {
	const chunk = chunks[index];
	let value;
	if (typeof chunk === 'string') {
	  value = chunk;
	} else {
	  switch (chunk) {
		case -5:
		  {
			value = "\r";
			break;
		  }
		case -4:
		  {
			value = "\n";
			break;
		  }
		case -3:
		  {
			value = "\r" + "\n";
			break;
		  }
		case -2:
		  {
			value = expandTabs ? " " : "\t";
			break;
		  }
		case -1:
		  {
			if (!expandTabs && atTab) {
			  continue;
			}
			value = " ";
			break;
		  }
		default:
		  {
			value = String.fromCharCode(chunk);
		  }
	  }
	}
	atTab = chunk === -2;
	result.push(value);
  }
  return result.join('');
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/parse.js
function parse(options) {
  const settings = options || {};
  const constructs =
  (0,micromark_util_combine_extensions .y)([constructs_namespaceObject, ...(settings.extensions || [])]);

  const parser = {
	constructs,
	content: create(content),
	defined: [],
	document: create(document_document),
	flow: create(flow),
	lazy: {},
	string: create(string),
	text: create(text_text)
  };
  return parser;

  function create(initial) {
	return creator;
	function creator(from) {
	  return createTokenizer(parser, initial, from);
	}
  }
}
;

// CONCATENATED MODULE: ./node_modules/micromark/lib/preprocess.js
const search = /[\0\t\n\r]/g;

function preprocess() {
  let column = 1;
  let buffer = '';
  let start = true;
  let atCarriageReturn;
  return preprocessor;

  function preprocessor(value, encoding, end) {
	value = buffer + (typeof value === 'string' ? value.toString() : new TextDecoder(encoding || undefined).decode(value));

	const chunks = [];
	let startPosition = 0;
	buffer = '';
	if (start) {
	  if (value.charCodeAt(0) === 65279) {
		startPosition++;
	  }
	  start = undefined;
	}
	while (startPosition < value.length) {
	  search.lastIndex = startPosition;
	  const match = search.exec(value);
	  const endPosition = match && match.index !== undefined ? match.index : value.length;
	  const code = value.charCodeAt(endPosition);
	  if (!match) {
		buffer = value.slice(startPosition);
		break;
	  }
	  if (code === 10 && startPosition === endPosition && atCarriageReturn) {
		chunks.push(-3);
		atCarriageReturn = undefined;
	  } else {
		if (atCarriageReturn) {
		  chunks.push(-5);
		  atCarriageReturn = undefined;
		}
		if (startPosition < endPosition) {
		  chunks.push(value.slice(startPosition, endPosition));
		  column += endPosition - startPosition;
		}
		switch (code) {
		  case 0:
			{
			  chunks.push(65533);
			  column++;
			  break;
			}
		  case 9:
			{
			  const next = Math.ceil(column / 4) * 4;
			  chunks.push(-2);
			  while (column++ < next) {
				chunks.push(-1);
			  }
			  break;
			}
		  case 10:
			{
			  chunks.push(-4);
			  column = 1;
			  break;
			}
		  default:
			{
			  atCarriageReturn = true;
			  column = 1;
			}
		}
	  }
	  startPosition = endPosition + 1;
	}
	if (end) {
	  if (atCarriageReturn) {
		chunks.push(-5);
	  }
	  if (buffer) {
		chunks.push(buffer);
	  }
	  chunks.push(null);
	}
	return chunks;
  }
}
;
// CONCATENATED MODULE: ./node_modules/micromark-util-decode-numeric-character-reference/index.js
function decodeNumericCharacterReference(value, base) {
  const code = Number.parseInt(value, base);
  if (
  code < 9 || code === 11 || code > 13 && code < 32 ||
  code > 126 && code < 160 ||
  code > 55_295 && code < 57_344 ||
  code > 64_975 && code < 65_008 ||
  (code & 65_535) === 65_535 || (code & 65_535) === 65_534 ||
  code > 1_114_111) {
	return "\uFFFD";
  }
  return String.fromCodePoint(code);
}
;

// CONCATENATED MODULE: ./node_modules/micromark-util-decode-string/index.js
const characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;

function decodeString(value) {
  return value.replace(characterEscapeOrReference, decode);
}

function decode($0, $1, $2) {
  if ($1) {
	return $1;
  }

  const head = $2.charCodeAt(0);
  if (head === 35) {
	const head = $2.charCodeAt(1);
	const hex = head === 120 || head === 88;
	return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
  }
  return decodeNamedCharacterReference($2) || $0;
}
// EXTERNAL MODULE: ./node_modules/unist-util-stringify-position/lib/index.js
var unist_util_stringify_position_lib = __webpack_require__(50669);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js
const lib_own = {}.hasOwnProperty;

function fromMarkdown(value, encoding, options) {
  if (encoding && typeof encoding === 'object') {
	options = encoding;
	encoding = undefined;
  }
  return compiler(options)(postprocess(parse(options).document().write(preprocess()(value, encoding, true))));
}

function compiler(options) {
  const config = {
	afterExit: [],
	beforeEnter: [],
	transforms: [],
	canContainEols: ['emphasis', 'fragment', 'heading', 'paragraph', 'strong'],
	enter: {
	  autolink: opener(link),
	  autolinkProtocol: onenterdata,
	  autolinkEmail: onenterdata,
	  atxHeading: opener(heading),
	  blockQuote: opener(blockQuote),
	  characterEscape: onenterdata,
	  characterReference: onenterdata,
	  codeFenced: opener(codeFlow),
	  codeFencedFenceInfo: buffer,
	  codeFencedFenceMeta: buffer,
	  codeIndented: opener(codeFlow, buffer),
	  codeText: opener(codeText, buffer),
	  codeTextData: onenterdata,
	  data: onenterdata,
	  codeFlowValue: onenterdata,
	  definition: opener(definition),
	  definitionDestinationString: buffer,
	  definitionLabelString: buffer,
	  definitionTitleString: buffer,
	  emphasis: opener(emphasis),
	  hardBreakEscape: opener(hardBreak),
	  hardBreakTrailing: opener(hardBreak),
	  htmlFlow: opener(html, buffer),
	  htmlFlowData: onenterdata,
	  htmlText: opener(html, buffer),
	  htmlTextData: onenterdata,
	  image: opener(image),
	  label: buffer,
	  link: opener(link),
	  listItem: opener(listItem),
	  listItemValue: onenterlistitemvalue,
	  listOrdered: opener(list, onenterlistordered),
	  listUnordered: opener(list),
	  paragraph: opener(paragraph),
	  reference: onenterreference,
	  referenceString: buffer,
	  resourceDestinationString: buffer,
	  resourceTitleString: buffer,
	  setextHeading: opener(heading),
	  strong: opener(strong),
	  thematicBreak: opener(thematicBreak)
	},
	exit: {
	  atxHeading: closer(),
	  atxHeadingSequence: onexitatxheadingsequence,
	  autolink: closer(),
	  autolinkEmail: onexitautolinkemail,
	  autolinkProtocol: onexitautolinkprotocol,
	  blockQuote: closer(),
	  characterEscapeValue: onexitdata,
	  characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
	  characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
	  characterReferenceValue: onexitcharacterreferencevalue,
	  characterReference: onexitcharacterreference,
	  codeFenced: closer(onexitcodefenced),
	  codeFencedFence: onexitcodefencedfence,
	  codeFencedFenceInfo: onexitcodefencedfenceinfo,
	  codeFencedFenceMeta: onexitcodefencedfencemeta,
	  codeFlowValue: onexitdata,
	  codeIndented: closer(onexitcodeindented),
	  codeText: closer(onexitcodetext),
	  codeTextData: onexitdata,
	  data: onexitdata,
	  definition: closer(),
	  definitionDestinationString: onexitdefinitiondestinationstring,
	  definitionLabelString: onexitdefinitionlabelstring,
	  definitionTitleString: onexitdefinitiontitlestring,
	  emphasis: closer(),
	  hardBreakEscape: closer(onexithardbreak),
	  hardBreakTrailing: closer(onexithardbreak),
	  htmlFlow: closer(onexithtmlflow),
	  htmlFlowData: onexitdata,
	  htmlText: closer(onexithtmltext),
	  htmlTextData: onexitdata,
	  image: closer(onexitimage),
	  label: onexitlabel,
	  labelText: onexitlabeltext,
	  lineEnding: onexitlineending,
	  link: closer(onexitlink),
	  listItem: closer(),
	  listOrdered: closer(),
	  listUnordered: closer(),
	  paragraph: closer(),
	  referenceString: onexitreferencestring,
	  resourceDestinationString: onexitresourcedestinationstring,
	  resourceTitleString: onexitresourcetitlestring,
	  resource: onexitresource,
	  setextHeading: closer(onexitsetextheading),
	  setextHeadingLineSequence: onexitsetextheadinglinesequence,
	  setextHeadingText: onexitsetextheadingtext,
	  strong: closer(),
	  thematicBreak: closer()
	}
  };
  configure(config, (options || {}).mdastExtensions || []);

  const data = {};
  return compile;

  function compile(events) {
	let tree = {
	  type: 'root',
	  children: [],
	  position: undefined
	};
	const context = {
	  stack: [tree],
	  tokenStack: [],
	  config,
	  enter,
	  exit,
	  buffer,
	  resume,
	  data
	};
	const listStack = [];
	const prepared = [];
	let index = -1;

	while (++index < events.length) {
	  prepared.push(events[index]);
	  if (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") {
		if (events[index][0] === 'enter') {
		  listStack.push(prepared.length - 1);
		} else {
		  const tail = listStack.pop();
		  prepareList(prepared, tail);
		}
	  }
	}
	events = prepared;
	index = -1;
	while (++index < events.length) {
	  const handler = config[events[index][0]];
	  if (events[index][0] === 'enter' && config.beforeEnter.length > 0) {
		callListeners(config.beforeEnter, {
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	  if (lib_own.call(handler, events[index][1].type)) {
		handler[events[index][1].type].call({
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	  if (events[index][0] === 'exit' && config.afterExit.length > 0) {
		callListeners(config.afterExit, {
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	}

	if (context.tokenStack.length > 0) {
	  const tail = context.tokenStack[context.tokenStack.length - 1];
	  const handler = tail[1] || defaultOnError;
	  handler.call(context, undefined, tail[0]);
	}

	tree.position = {
	  start: point(events.length > 0 ? events[0][1].start : {
		line: 1,
		column: 1,
		offset: 0
	  }),
	  end: point(events.length > 0 ? events[events.length - 2][1].end : {
		line: 1,
		column: 1,
		offset: 0
	  })
	};

	index = -1;
	while (++index < config.transforms.length) {
	  tree = config.transforms[index](tree) || tree;
	}
	return tree;
  }

  function callListeners(listeners, context, token) {
	let index = -1;
	while (++index < listeners.length) {
	  listeners[index].call(context, token);
	}
  }

  function prepareList(events, start) {
	const end = events.length - 1;
	let index = start - 1;
	let containerBalance = -1;
	let listSpread = false;
	let listItem;
	let lineIndex;
	let firstBlankLineIndex;
	let atMarker;
	const insertions = [];
	while (++index <= end) {
	  const event = events[index];
	  switch (event[1].type) {
		case "listUnordered":
		case "listOrdered":
		case "blockQuote":
		  {
			if (event[0] === 'enter') {
			  containerBalance++;
			} else {
			  containerBalance--;
			}
			atMarker = undefined;
			break;
		  }
		case "lineEndingBlank":
		  {
			if (event[0] === 'enter') {
			  if (listItem && !atMarker && !containerBalance && !firstBlankLineIndex) {
				firstBlankLineIndex = index;
			  }
			  atMarker = undefined;
			}
			break;
		  }
		case "linePrefix":
		case "listItemValue":
		case "listItemMarker":
		case "listItemPrefix":
		case "listItemPrefixWhitespace":
		  {

			break;
		  }
		default:
		  {
			atMarker = undefined;
		  }
	  }
	  if (!containerBalance && event[0] === 'enter' && event[1].type === "listItemPrefix" || containerBalance === -1 && event[0] === 'exit' && (event[1].type === "listUnordered" || event[1].type === "listOrdered")) {
		if (listItem) {
		  let tailIndex = index;
		  lineIndex = undefined;
		  while (tailIndex--) {
			const tailEvent = events[tailIndex];
			if (tailEvent[1].type === "lineEnding" || tailEvent[1].type === "lineEndingBlank") {
			  if (tailEvent[0] === 'exit') continue;
			  if (lineIndex) {
				events[lineIndex][1].type = "lineEndingBlank";
				listSpread = true;
			  }
			  tailEvent[1].type = "lineEnding";
			  lineIndex = tailIndex;
			} else if (tailEvent[1].type === "linePrefix" || tailEvent[1].type === "blockQuotePrefix" || tailEvent[1].type === "blockQuotePrefixWhitespace" || tailEvent[1].type === "blockQuoteMarker" || tailEvent[1].type === "listItemIndent") {
			} else {
			  break;
			}
		  }
		  if (firstBlankLineIndex && (!lineIndex || firstBlankLineIndex < lineIndex)) {
			listItem._spread = true;
		  }

		  listItem.end = Object.assign({}, lineIndex ? events[lineIndex][1].start : event[1].end);
		  insertions.push({
			at: lineIndex || index,
			event: ['exit', listItem, event[2]]
		  });
		}

		if (event[1].type === "listItemPrefix") {
		  const item = {
			type: 'listItem',
			_spread: false,
			start: Object.assign({}, event[1].start),
			end: undefined
		  };
		  listItem = item;
		  insertions.push({
			at: index,
			event: ['enter', item, event[2]]
		  });
		  firstBlankLineIndex = undefined;
		  atMarker = true;
		}
	  }
	}

	const listEvents = events.splice(start);
	let insertion = 0;
	index = -1;
	while (++index < listEvents.length) {
	  while (insertion < insertions.length && insertions[insertion].at === start + index) {
		events.push(insertions[insertion++].event);
	  }
	  events.push(listEvents[index]);
	}
	events[start][1]._spread = listSpread;
  }

  function opener(create, and) {
	return open;

	function open(token) {
	  enter.call(this, create(token), token);
	  if (and) and.call(this, token);
	}
  }

  function buffer() {
	this.stack.push({
	  type: 'fragment',
	  children: []
	});
  }

  function enter(node, token, errorHandler) {
	const parent = this.stack[this.stack.length - 1];
	const siblings = parent.children;
	siblings.push(node);
	this.stack.push(node);
	this.tokenStack.push([token, errorHandler || undefined]);
	node.position = {
	  start: point(token.start),
	  end: undefined
	};
  }

  function closer(and) {
	return close;

	function close(token) {
	  if (and) and.call(this, token);
	  exit.call(this, token);
	}
  }

  function exit(token, onExitError) {
	const node = this.stack.pop();
	const open = this.tokenStack.pop();
	if (!open) {
	  throw new Error('Cannot close `' + token.type + '` (' + (0,unist_util_stringify_position_lib .L)({
		start: token.start,
		end: token.end
	  }) + '): it’s not open');
	}
	if (open[0].type !== token.type) {
	  if (onExitError) {
		onExitError.call(this, token, open[0]);
	  } else {
		const handler = open[1] || defaultOnError;
		handler.call(this, token, open[0]);
	  }
	}
	node.position.end = point(token.end);
  }

  function resume() {
	return (0,lib .d)(this.stack.pop());
  }

  function onenterlistordered() {
	this.data.expectingFirstListItemValue = true;
  }

  function onenterlistitemvalue(token) {
	if (this.data.expectingFirstListItemValue) {
	  const ancestor = this.stack[this.stack.length - 2];
	  ancestor.start = Number.parseInt(this.sliceSerialize(token), 10);
	  this.data.expectingFirstListItemValue = undefined;
	}
  }

  function onexitcodefencedfenceinfo() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.lang = data;
  }

  function onexitcodefencedfencemeta() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.meta = data;
  }

  function onexitcodefencedfence() {
	if (this.data.flowCodeInside) return;
	this.buffer();
	this.data.flowCodeInside = true;
  }

  function onexitcodefenced() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g, '');
	this.data.flowCodeInside = undefined;
  }

  function onexitcodeindented() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data.replace(/(\r?\n|\r)$/g, '');
  }

  function onexitdefinitionlabelstring(token) {
	const label = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.label = label;
	node.identifier = (0,micromark_util_normalize_identifier .B)(this.sliceSerialize(token)).toLowerCase();
  }

  function onexitdefinitiontitlestring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.title = data;
  }

  function onexitdefinitiondestinationstring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.url = data;
  }

  function onexitatxheadingsequence(token) {
	const node = this.stack[this.stack.length - 1];
	if (!node.depth) {
	  const depth = this.sliceSerialize(token).length;
	  node.depth = depth;
	}
  }

  function onexitsetextheadingtext() {
	this.data.setextHeadingSlurpLineEnding = true;
  }

  function onexitsetextheadinglinesequence(token) {
	const node = this.stack[this.stack.length - 1];
	node.depth = this.sliceSerialize(token).codePointAt(0) === 61 ? 1 : 2;
  }

  function onexitsetextheading() {
	this.data.setextHeadingSlurpLineEnding = undefined;
  }

  function onenterdata(token) {
	const node = this.stack[this.stack.length - 1];
	const siblings = node.children;
	let tail = siblings[siblings.length - 1];
	if (!tail || tail.type !== 'text') {
	  tail = text();
	  tail.position = {
		start: point(token.start),
		end: undefined
	  };
	  siblings.push(tail);
	}
	this.stack.push(tail);
  }

  function onexitdata(token) {
	const tail = this.stack.pop();
	tail.value += this.sliceSerialize(token);
	tail.position.end = point(token.end);
  }

  function onexitlineending(token) {
	const context = this.stack[this.stack.length - 1];
	if (this.data.atHardBreak) {
	  const tail = context.children[context.children.length - 1];
	  tail.position.end = point(token.end);
	  this.data.atHardBreak = undefined;
	  return;
	}
	if (!this.data.setextHeadingSlurpLineEnding && config.canContainEols.includes(context.type)) {
	  onenterdata.call(this, token);
	  onexitdata.call(this, token);
	}
  }

  function onexithardbreak() {
	this.data.atHardBreak = true;
  }

  function onexithtmlflow() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }

  function onexithtmltext() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }

  function onexitcodetext() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }

  function onexitlink() {
	const node = this.stack[this.stack.length - 1];

	if (this.data.inReference) {
	  const referenceType = this.data.referenceType || 'shortcut';
	  node.type += 'Reference';
	  node.referenceType = referenceType;
	  delete node.url;
	  delete node.title;
	} else {
	  delete node.identifier;
	  delete node.label;
	}
	this.data.referenceType = undefined;
  }

  function onexitimage() {
	const node = this.stack[this.stack.length - 1];

	if (this.data.inReference) {
	  const referenceType = this.data.referenceType || 'shortcut';
	  node.type += 'Reference';
	  node.referenceType = referenceType;
	  delete node.url;
	  delete node.title;
	} else {
	  delete node.identifier;
	  delete node.label;
	}
	this.data.referenceType = undefined;
  }

  function onexitlabeltext(token) {
	const string = this.sliceSerialize(token);
	const ancestor = this.stack[this.stack.length - 2];
	ancestor.label = decodeString(string);
	ancestor.identifier = (0,micromark_util_normalize_identifier .B)(string).toLowerCase();
  }

  function onexitlabel() {
	const fragment = this.stack[this.stack.length - 1];
	const value = this.resume();
	const node = this.stack[this.stack.length - 1];
	this.data.inReference = true;
	if (node.type === 'link') {
	  const children = fragment.children;
	  node.children = children;
	} else {
	  node.alt = value;
	}
  }

  function onexitresourcedestinationstring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.url = data;
  }

  function onexitresourcetitlestring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.title = data;
  }

  function onexitresource() {
	this.data.inReference = undefined;
  }

  function onenterreference() {
	this.data.referenceType = 'collapsed';
  }

  function onexitreferencestring(token) {
	const label = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.label = label;
	node.identifier = (0,micromark_util_normalize_identifier .B)(this.sliceSerialize(token)).toLowerCase();
	this.data.referenceType = 'full';
  }

  function onexitcharacterreferencemarker(token) {
	this.data.characterReferenceType = token.type;
  }

  function onexitcharacterreferencevalue(token) {
	const data = this.sliceSerialize(token);
	const type = this.data.characterReferenceType;
	let value;
	if (type) {
	  value = decodeNumericCharacterReference(data, type === "characterReferenceMarkerNumeric" ? 10 : 16);
	  this.data.characterReferenceType = undefined;
	} else {
	  const result = decodeNamedCharacterReference(data);
	  value = result;
	}
	const tail = this.stack[this.stack.length - 1];
	tail.value += value;
  }

  function onexitcharacterreference(token) {
	const tail = this.stack.pop();
	tail.position.end = point(token.end);
  }

  function onexitautolinkprotocol(token) {
	onexitdata.call(this, token);
	const node = this.stack[this.stack.length - 1];
	node.url = this.sliceSerialize(token);
  }

  function onexitautolinkemail(token) {
	onexitdata.call(this, token);
	const node = this.stack[this.stack.length - 1];
	node.url = 'mailto:' + this.sliceSerialize(token);
  }

  function blockQuote() {
	return {
	  type: 'blockquote',
	  children: [],
	  position: undefined
	};
  }

  function codeFlow() {
	return {
	  type: 'code',
	  lang: null,
	  meta: null,
	  value: '',
	  position: undefined
	};
  }

  function codeText() {
	return {
	  type: 'inlineCode',
	  value: '',
	  position: undefined
	};
  }

  function definition() {
	return {
	  type: 'definition',
	  identifier: '',
	  label: null,
	  title: null,
	  url: '',
	  position: undefined
	};
  }

  function emphasis() {
	return {
	  type: 'emphasis',
	  children: [],
	  position: undefined
	};
  }

  function heading() {
	return {
	  type: 'heading',
	  depth: 0,
	  children: [],
	  position: undefined
	};
  }

  function hardBreak() {
	return {
	  type: 'break',
	  position: undefined
	};
  }

  function html() {
	return {
	  type: 'html',
	  value: '',
	  position: undefined
	};
  }

  function image() {
	return {
	  type: 'image',
	  title: null,
	  url: '',
	  alt: null,
	  position: undefined
	};
  }

  function link() {
	return {
	  type: 'link',
	  title: null,
	  url: '',
	  children: [],
	  position: undefined
	};
  }

  function list(token) {
	return {
	  type: 'list',
	  ordered: token.type === 'listOrdered',
	  start: null,
	  spread: token._spread,
	  children: [],
	  position: undefined
	};
  }

  function listItem(token) {
	return {
	  type: 'listItem',
	  spread: token._spread,
	  checked: null,
	  children: [],
	  position: undefined
	};
  }

  function paragraph() {
	return {
	  type: 'paragraph',
	  children: [],
	  position: undefined
	};
  }

  function strong() {
	return {
	  type: 'strong',
	  children: [],
	  position: undefined
	};
  }

  function text() {
	return {
	  type: 'text',
	  value: '',
	  position: undefined
	};
  }

  function thematicBreak() {
	return {
	  type: 'thematicBreak',
	  position: undefined
	};
  }
}

function point(d) {
  return {
	line: d.line,
	column: d.column,
	offset: d.offset
  };
}

function configure(combined, extensions) {
  let index = -1;
  while (++index < extensions.length) {
	const value = extensions[index];
	if (Array.isArray(value)) {
	  configure(combined, value);
	} else {
	  extension(combined, value);
	}
  }
}

function extension(combined, extension) {
  let key;
  for (key in extension) {
	if (lib_own.call(extension, key)) {
	  switch (key) {
		case 'canContainEols':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(...right);
			}
			break;
		  }
		case 'transforms':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(...right);
			}
			break;
		  }
		case 'afterExit':
		case 'beforeEnter':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(right);
			}
			break;
		  }
		case 'enter':
		case 'exit':
		  {
			const right = extension[key];
			if (right) {
			  Object.assign(combined[key], right);
			}
			break;
		  }
	  }
	}
  }
}

function defaultOnError(left, right) {
  if (left) {
	throw new Error('Cannot close `' + left.type + '` (' + (0,unist_util_stringify_position_lib .L)({
	  start: left.start,
	  end: left.end
	}) + '): a different token (`' + right.type + '`, ' + (0,unist_util_stringify_position_lib .L)({
	  start: right.start,
	  end: right.end
	}) + ') is open');
  }
  throw new Error('Cannot close document, a token (`' + right.type + '`, ' + (0,unist_util_stringify_position_lib .L)({
	start: right.start,
	end: right.end
  }) + ') is still open');
}
;

// CONCATENATED MODULE: ./node_modules/remark-parse/lib/index.js
function remarkParse(options) {
  const self = this

  self.parser = parser

  function parser(doc) {
	return fromMarkdown(doc, {
	  ...self.data('settings'),
	  ...options,
	  extensions: self.data('micromarkExtensions') || [],
	  mdastExtensions: self.data('fromMarkdownExtensions') || []
	})
  }
}

// EXTERNAL MODULE: ./node_modules/mdast-util-phrasing/lib/index.js
var mdast_util_phrasing_lib = __webpack_require__(29054);
// EXTERNAL MODULE: ./node_modules/zwitch/index.js
var zwitch = __webpack_require__(950);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/configure.js
const configure_own = {}.hasOwnProperty

function configure_configure(base, extension) {
  let index = -1
  let key

  if (extension.extensions) {
	while (++index < extension.extensions.length) {
	  configure_configure(base, extension.extensions[index])
	}
  }

  for (key in extension) {
	if (configure_own.call(extension, key)) {
	  switch (key) {
		case 'extensions': {
		  break
		}

		case 'unsafe': {
		  configure_list(base[key], extension[key])
		  break
		}

		case 'join': {
		  configure_list(base[key], extension[key])
		  break
		}

		case 'handlers': {
		  map(base[key], extension[key])
		  break
		}

		default: {
		  base.options[key] = extension[key]
		}
	  }
	}
  }

  return base
}

function configure_list(left, right) {
  if (right) {
	left.push(...right)
  }
}

function map(left, right) {
  if (right) {
	Object.assign(left, right)
  }
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/handle/index.js + 30 modules
var handle = __webpack_require__(92169);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/check-rule.js
var check_rule = __webpack_require__(63661);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/format-code-as-indented.js
var format_code_as_indented = __webpack_require__(74672);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/format-heading-as-setext.js
var format_heading_as_setext = __webpack_require__(28069);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/html-kind.js
var html_kind = __webpack_require__(59424);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/join.js
const join = [joinDefaults]

function joinDefaults(left, right, parent, state) {
  if (
	right.type === 'code' &&
	(0,format_code_as_indented .m)(right, state) &&
	(left.type === 'list' ||
	  (left.type === right.type && (0,format_code_as_indented .m)(left, state)))
  ) {
	return false
  }

  if ('spread' in parent && typeof parent.spread === 'boolean') {
	if (parent.spread) return 1

	if (left.type === 'html') {
	  const kind = (0,html_kind .C)(left.value)
	  if (kind === undefined || kind === 6 || kind === 7) return 1
	}

	if (left.type === 'blockquote' && right.type === 'blockquote') return 1

	if (
	  (left.type === 'definition' || left.type === 'paragraph') &&
	  right.type === 'list' &&
	  ((right.ordered &&
		typeof right.start === 'number' &&
		right.start !== 1) ||
		(right.children.length > 0 && right.children[0].children.length === 0))
	) {
	  return 1
	}

	if (
	  left.type === 'paragraph' &&
	  right.type === 'thematicBreak' &&
	  (0,check_rule .T)(state) === '-' &&
	  !state.options.ruleSpaces
	) {
	  return 1
	}

	let tail = left

	while (
	  (tail.type === 'blockquote' ||
		tail.type === 'list' ||
		tail.type === 'listItem') &&
	  tail.children.length > 0
	) {
	  tail = tail.children[tail.children.length - 1]
	}

	if (tail.type !== 'definition' && tail.type !== 'paragraph') return 0

	if (right.type === 'code' && (0,format_code_as_indented .m)(right, state)) return 1

	if (right.type === 'html') {
	  const kind = (0,html_kind .C)(right.value)
	  if (kind === undefined || kind === 7) return 1
	}

	if (
	  (left.type === 'paragraph' || left !== tail) &&
	  (right.type === 'definition' ||
		(right.type === 'heading' && (0,format_heading_as_setext .f)(right, state)) ||
		right.type === 'paragraph')
	) {
	  return 1
	}

	return 0
  }
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/unsafe.js
const fullPhrasingSpans = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleQuote',
  'titleApostrophe'
]

const unsafe = [
  {character: '\t', after: '[\\r\\n]', inConstruct: 'phrasing'},
  {character: '\t', before: '[\\r\\n]', inConstruct: 'phrasing'},
  {
	character: '\t',
	inConstruct: ['codeFencedLangGraveAccent', 'codeFencedLangTilde']
  },
  {
	character: '\r',
	inConstruct: [
	  'codeFencedLangGraveAccent',
	  'codeFencedLangTilde',
	  'codeFencedMetaGraveAccent',
	  'codeFencedMetaTilde',
	  'destinationLiteral',
	  'headingAtx'
	]
  },
  {
	character: '\n',
	inConstruct: [
	  'codeFencedLangGraveAccent',
	  'codeFencedLangTilde',
	  'codeFencedMetaGraveAccent',
	  'codeFencedMetaTilde',
	  'destinationLiteral',
	  'headingAtx'
	]
  },
  {character: '\r', before: '[\\r\\n]', inConstruct: 'phrasing'},
  {character: '\r', after: '\\r', inConstruct: 'phrasing'},
  {character: '\n', before: '\\n', inConstruct: 'phrasing'},
  {character: '\n', after: '[\\r\\n]', inConstruct: 'phrasing'},
  {character: ' ', after: '[\\r\\n]', inConstruct: 'phrasing'},
  {character: ' ', before: '[\\r\\n]', inConstruct: 'phrasing'},
  {
	character: ' ',
	inConstruct: ['codeFencedLangGraveAccent', 'codeFencedLangTilde']
  },
  {
	character: '!',
	after: '\\[',
	inConstruct: 'phrasing',
	notInConstruct: fullPhrasingSpans
  },
  {character: '"', inConstruct: 'titleQuote'},
  {atBreak: true, character: '#'},
  {character: '#', inConstruct: 'headingAtx', after: '(?:[\r\n]|$)'},
  {
	character: '&',
	after: '[#A-Za-z]',
	inConstruct: [
	  'codeFencedLangGraveAccent',
	  'codeFencedLangTilde',
	  'codeFencedMetaGraveAccent',
	  'codeFencedMetaTilde',
	  'destinationLiteral',
	  'destinationRaw',
	  'phrasing',
	  'titleApostrophe',
	  'titleQuote'
	]
  },
  {character: "'", inConstruct: 'titleApostrophe'},
  {character: '(', inConstruct: 'destinationRaw'},
  {
	before: '\\]',
	character: '(',
	inConstruct: 'phrasing',
	notInConstruct: fullPhrasingSpans
  },
  {atBreak: true, before: '\\d+', character: ')'},
  {character: ')', inConstruct: 'destinationRaw'},
  {atBreak: true, character: '*', after: '(?:[ \t\r\n*])'},
  {character: '*', inConstruct: 'phrasing', notInConstruct: fullPhrasingSpans},
  {atBreak: true, character: '+', after: '(?:[ \t\r\n])'},
  {atBreak: true, character: '-', after: '(?:[ \t\r\n-])'},
  {atBreak: true, before: '\\d+', character: '.', after: '(?:[ \t\r\n]|$)'},
  {atBreak: true, character: '<', after: '[!/?A-Za-z]'},
  {
	character: '<',
	after: '[!/?A-Za-z]',
	inConstruct: 'phrasing',
	notInConstruct: fullPhrasingSpans
  },
  {character: '<', inConstruct: 'destinationLiteral'},
  {character: '<', before: '[( ]', inConstruct: 'destinationRaw'},
  {atBreak: true, character: '='},
  {atBreak: true, character: '>'},
  {character: '>', inConstruct: 'destinationLiteral'},
  {atBreak: true, character: '['},
  {character: '[', inConstruct: 'phrasing', notInConstruct: fullPhrasingSpans},
  {character: '[', inConstruct: ['label', 'reference']},
  {character: '\\', after: '[\\r\\n]', inConstruct: 'phrasing'},
  {character: ']', inConstruct: ['label', 'reference']},
  {atBreak: true, character: '_'},
  {character: '_', inConstruct: 'phrasing', notInConstruct: fullPhrasingSpans},
  {atBreak: true, character: '`'},
  {
	character: '`',
	inConstruct: ['codeFencedLangGraveAccent', 'codeFencedMetaGraveAccent']
  },
  {character: '`', inConstruct: 'phrasing', notInConstruct: fullPhrasingSpans},
  {atBreak: true, character: '~'},
  {character: '<', inConstruct: 'autolink'},
  {character: '>', inConstruct: 'autolink'},
  {character: '\u007F', inConstruct: 'autolink'}
]

let code = -1

while (++code < 33) {
  unsafe.push({character: String.fromCharCode(code), inConstruct: 'autolink'})
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/association.js
function association(node) {
  if (node.label || !node.identifier) {
	return node.label || ''
  }

  return decodeString(node.identifier)
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/compile-pattern.js
function compilePattern(pattern) {
  if (!pattern._compiled) {
	const before =
	  (pattern.atBreak ? '[\\r\\n][\\t ]*' : '') +
	  (pattern.before ? '(?:' + pattern.before + ')' : '')

	pattern._compiled = new RegExp(
	  (pattern.beforeNode ? '^' : before ? '(' + before + ')' : '') +
		(/[$()*+.?[\\\]^{|}]/.test(pattern.character) ? '\\' : '') +
		pattern.character +
		(pattern.afterNode
		  ? '$'
		  : pattern.after
			? '(?=' + pattern.after + ')'
			: ''),
	  pattern.unicode ? 'gu' : 'g'
	)
  }

  return pattern._compiled
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/container-phrasing.js + 2 modules
var container_phrasing = __webpack_require__(23934);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/container-flow.js
function containerFlow(parent, state, info) {
  const indexStack = state.indexStack
  const children = parent.children || []
  const tracker = state.createTracker(info)
  const results = []
  let index = -1

  indexStack.push(-1)

  while (++index < children.length) {
	const child = children[index]

	indexStack[indexStack.length - 1] = index

	results.push(
	  tracker.move(
		state.handle(child, parent, state, {
		  before: '\n',
		  after: '\n',
		  ...tracker.current()
		})
	  )
	)

	if (child.type !== 'list') {
	  state.bulletLastUsed = undefined
	}

	if (index < children.length - 1) {
	  results.push(
		tracker.move(between(child, children[index + 1], parent, state))
	  )
	}
  }

  indexStack.pop()

  return results.join('')
}

function between(left, right, parent, state) {
  let index = state.join.length

  while (index--) {
	const result = state.join[index](left, right, parent, state)

	if (result === true || result === 1) {
	  break
	}

	if (typeof result === 'number') {
	  return '\n'.repeat(1 + result)
	}

	if (result === false) {
	  return '\n\n<!---->\n\n'
	}
  }

  return '\n\n'
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/indent-lines.js
const eol = /\r?\n|\r/g

function indentLines(value, map) {
  const result = []
  let start = 0
  let line = 0
  let match

  while ((match = eol.exec(value))) {
	one(value.slice(start, match.index))
	result.push(match[0])
	start = match.index + match[0].length
	line++
  }

  one(value.slice(start))

  return result.join('')

  function one(value) {
	result.push(map(value, line, !value))
  }
}

// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/encode-character-reference.js
var encode_character_reference = __webpack_require__(7104);
// EXTERNAL MODULE: ./node_modules/mdast-util-to-markdown/lib/util/pattern-in-scope.js
var pattern_in_scope = __webpack_require__(91767);
;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/safe.js
const safe_own = {}.hasOwnProperty

function safe(state, input, config) {
  const value = (config.before || '') + (input || '') + (config.after || '')
  const positions = []
  const result = []
  const infos = {}
  const percentEncode = state.stack.includes('autolink')
  const offset = config.before ? config.before.length : 0
  const end = value.length - (config.after ? config.after.length : 0)
  let index = -1

  while (++index < state.unsafe.length) {
	const pattern = state.unsafe[index]

	if (
	  !(0,pattern_in_scope .q)(state.stack, pattern) ||
	  !nodeInScope(pattern.beforeNode, config.beforeNode) ||
	  !nodeInScope(pattern.afterNode, config.afterNode)
	) {
	  continue
	}

	const expression = state.compilePattern(pattern)
	const from = pattern.beforeNode ? offset : 0
	const subject = value.slice(from, pattern.afterNode ? end : undefined)
	let match

	while ((match = expression.exec(subject))) {
	  const before = Boolean(pattern.before || pattern.atBreak)
	  const after = Boolean(pattern.after)
	  const character = match.index + (before ? match[1].length : 0)
	  const position = from + character

	  expression.lastIndex = Math.max(character, match.index + 1)

	  if (safe_own.call(infos, position)) {
		if (infos[position].before && !before) {
		  infos[position].before = false
		}

		if (infos[position].after && !after) {
		  infos[position].after = false
		}
	  } else {
		positions.push(position)
		infos[position] = {before, after}
	  }
	}
  }

  positions.sort(numerical)

  let start = offset
  index = -1

  while (++index < positions.length) {
	const position = positions[index]

	if (position < start || position >= end) {
	  continue
	}

	if (
	  value.charAt(position) === '_' &&
	  position > 0 &&
	  (0,micromark_util_classify_character .S)(value.charCodeAt(position - 1)) === undefined &&
	  !safe_own.call(infos, position - 1) &&
	  !(position - 1 === offset && /[*_]/.test(value.charAt(offset - 1)))
	) {
	  let sequenceEnd = position + 1

	  while (sequenceEnd < end && value.charAt(sequenceEnd) === '_') {
		sequenceEnd++
	  }

	  const skip = sequenceEnd - position - 1

	  if (
		positions[index + skip] === sequenceEnd - 1 &&
		sequenceEnd < value.length &&
		(0,micromark_util_classify_character .S)(value.charCodeAt(sequenceEnd)) === undefined &&
		!safe_own.call(infos, sequenceEnd) &&
		!(sequenceEnd === end - 1 && /[*_]/.test(value.charAt(end)))
	  ) {
		index += skip
		continue
	  }
	}

	if (
	  (position + 1 < end &&
		positions[index + 1] === position + 1 &&
		infos[position].after &&
		!infos[position + 1].before &&
		!infos[position + 1].after) ||
	  (position - 1 >= offset &&
		positions[index - 1] === position - 1 &&
		infos[position].before &&
		!infos[position - 1].before &&
		!infos[position - 1].after)
	) {
	  continue
	}

	if (start !== position) {
	  const slice = value.slice(start, position)
	  result.push(percentEncode ? slice : escapeBackslashes(slice, '\\'))
	}

	start = position + 1

	if (percentEncode) {
	  result.push(
		'%' +
		  value.charCodeAt(position).toString(16).toUpperCase().padStart(2, '0')
	  )
	} else if (
	  /[!-/:-@[-`{-~]/.test(value.charAt(position)) &&
	  (!config.encode || !config.encode.includes(value.charAt(position)))
	) {
	  result.push('\\' + value.charAt(position))
	} else {
	  result.push((0,encode_character_reference .T)(value.charCodeAt(position)))
	}
  }

  const rest = value.slice(start, end)
  result.push(percentEncode ? rest : escapeBackslashes(rest, config.after))

  return result.join('')
}

function nodeInScope(types, node) {
  if (!types) return true
  if (!node) return false
  return typeof types === 'string'
	? types === node.type
	: types.includes(node.type)
}

function numerical(a, b) {
  return a - b
}

function escapeBackslashes(value, after) {
  const expression = /\\(?=[!-/:-@[-`{-~])/g
  const positions = []
  const results = []
  const whole = value + after
  let index = -1
  let start = 0
  let match

  while ((match = expression.exec(whole))) {
	positions.push(match.index)
  }

  while (++index < positions.length) {
	if (start !== positions[index]) {
	  results.push(value.slice(start, positions[index]))
	}

	results.push('\\')
	start = positions[index]
  }

  results.push(value.slice(start))

  return results.join('')
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/util/track.js
function track(config) {
  const options = config || {}
  const now = options.now || {}
  let lineShift = options.lineShift || 0
  let line = now.line || 1
  let column = now.column || 1

  return {move, current, shift}

  function current() {
	return {now: {line, column}, lineShift}
  }

  function shift(value) {
	lineShift += value
  }

  function move(input) {
	const value = input || ''
	const chunks = value.split(/\r?\n|\r/g)
	const tail = chunks[chunks.length - 1]
	line += chunks.length - 1
	column =
	  chunks.length === 1 ? column + tail.length : 1 + tail.length + lineShift
	return value
  }
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-to-markdown/lib/index.js
function toMarkdown(tree, options) {
  const settings = options || {}
  const state = {
	associationId: association,
	bulletCurrent: undefined,
	bulletLastUsed: undefined,
	containerPhrasing: containerPhrasingBound,
	containerFlow: containerFlowBound,
	createTracker: track,
	compilePattern: compilePattern,
	enter,
	handlers: {...handle .p},
	handle: undefined,
	indentLines: indentLines,
	indexStack: [],
	join: [...join],
	options: {},
	safe: safeBound,
	stack: [],
	unsafe: [...unsafe]
  }

  configure_configure(state, settings)

  if (state.options.tightDefinitions) {
	state.join.push(joinDefinition)
  }

  state.handle = (0,zwitch .A)('type', {
	invalid,
	unknown,
	handlers: state.handlers
  })

  let result = state.handle(
	(0,mdast_util_phrasing_lib .f)(tree) ? {type: 'root', children: [tree]} : tree,
	undefined,
	state,
	{before: '\n', after: '\n', now: {line: 1, column: 1}, lineShift: 0}
  )

  if (
	result &&
	result.charCodeAt(result.length - 1) !== 10 &&
	result.charCodeAt(result.length - 1) !== 13
  ) {
	result += '\n'
  }

  return result

  function enter(name) {
	state.stack.push(name)
	return exit

	function exit() {
	  state.stack.pop()
	}
  }
}

function invalid(value) {
  throw new Error('Cannot handle value `' + value + '`, expected node')
}

function unknown(value) {
  const node = (value)
  throw new Error('Cannot handle unknown node `' + node.type + '`')
}

function joinDefinition(left, right) {
  if (left.type === 'definition' && left.type === right.type) {
	return 0
  }
}

function containerPhrasingBound(parent, info) {
  return (0,container_phrasing .UA)(parent, this, info)
}

function containerFlowBound(parent, info) {
  return containerFlow(parent, this, info)
}

function safeBound(value, config) {
  return safe(this, value, config)
}

;

// CONCATENATED MODULE: ./node_modules/remark-stringify/lib/index.js
function remarkStringify(options) {
  const self = this

  self.compiler = compiler

  function compiler(tree) {
	return toMarkdown(tree, {
	  ...self.data('settings'),
	  ...options,
	  extensions: self.data('toMarkdownExtensions') || []
	})
  }
}

// EXTERNAL MODULE: ./node_modules/unified/lib/index.js + 4 modules
var unified_lib = __webpack_require__(8717);
;

// CONCATENATED MODULE: ./node_modules/remark/index.js
const remark = (0,unified_lib .l)().use(remarkParse).use(remarkStringify).freeze()

})

};
