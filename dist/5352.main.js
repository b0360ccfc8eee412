export const id = 5352;
export const ids = [5352];
export const modules = {

45352:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
linkPatterns: () => ( linkPatterns)
});
var mdast_util_find_and_replace__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38918);

const groupName = /(?:\$|\\(?=\d))(\d|&)|\\g<(\d+)>/g;
function linkPatterns(settings) {
	return () => (tree) => {
		for (const { pattern, url } of settings.linkPatterns) {
			const toLink = (value, ...groups) => {
				const fill = (_, ...names) => {
					const name = names[0] ?? names[1];
					const group = name === '&' || name === '0' ? value : groups[Number(name) - 1];
					return typeof group === 'string' ? group : '';
				};
				return value !== '' && { type: 'link', url: url.replace(groupName, fill), children: [{ type: 'text', value }] };
			};
			(0,mdast_util_find_and_replace__WEBPACK_IMPORTED_MODULE_0__ .T)(tree, [new RegExp(pattern, 'gu'), toLink], { ignore: ['link', 'linkReference'] });
		}
	};
}

}),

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

})

};
