export const id = 3617;
export const ids = [3617];
export const modules = {

68830:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C: () => ( convert)
});

const is =
  (
	function (node, test, index, parent, context) {
	  const check = convert(test)

	  if (
		index !== undefined &&
		index !== null &&
		(typeof index !== 'number' ||
		  index < 0 ||
		  index === Number.POSITIVE_INFINITY)
	  ) {
		throw new Error('Expected positive finite index')
	  }

	  if (
		parent !== undefined &&
		parent !== null &&
		(!is(parent) || !parent.children)
	  ) {
		throw new Error('Expected parent node')
	  }

	  if (
		(parent === undefined || parent === null) !==
		(index === undefined || index === null)
	  ) {
		throw new Error('Expected both parent and index')
	  }

	  return looksLikeANode(node)
		? check.call(context, node, index, parent)
		: false
	}
  )

const convert =
  (
	function (test) {
	  if (test === null || test === undefined) {
		return ok
	  }

	  if (typeof test === 'function') {
		return castFactory(test)
	  }

	  if (typeof test === 'object') {
		return Array.isArray(test)
		  ? anyFactory(test)
		  :
			propertiesFactory( (test))
	  }

	  if (typeof test === 'string') {
		return typeFactory(test)
	  }

	  throw new Error('Expected function, string, or object as test')
	}
  )

function anyFactory(tests) {
  const checks = []
  let index = -1

  while (++index < tests.length) {
	checks[index] = convert(tests[index])
  }

  return castFactory(any)

  function any(...parameters) {
	let index = -1

	while (++index < checks.length) {
	  if (checks[index].apply(this, parameters)) return true
	}

	return false
  }
}

function propertiesFactory(check) {
  const checkAsRecord = (check)

  return castFactory(all)

  function all(node) {
	const nodeAsRecord = (
	  (node)
	)

	let key

	for (key in check) {
	  if (nodeAsRecord[key] !== checkAsRecord[key]) return false
	}

	return true
  }
}

function typeFactory(check) {
  return castFactory(type)

  function type(node) {
	return node && node.type === check
  }
}

function castFactory(testFunction) {
  return check

  function check(value, index, parent) {
	return Boolean(
	  looksLikeANode(value) &&
		testFunction.call(
		  this,
		  value,
		  typeof index === 'number' ? index : undefined,
		  parent || undefined
		)
	)
  }
}

function ok() {
  return true
}

function looksLikeANode(value) {
  return value !== null && typeof value === 'object' && 'type' in value
}

}),

84146:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  dc: () => ( EXIT),
  _Z: () => ( SKIP),
  VG: () => ( visitParents)
});

// EXTERNAL MODULE: ./node_modules/unist-util-is/lib/index.js
var lib = __webpack_require__(68830);
;
// CONCATENATED MODULE: ./node_modules/unist-util-visit-parents/lib/color.node.js
function color(d) {
  return '\u001B[33m' + d + '\u001B[39m'
}

;

// CONCATENATED MODULE: ./node_modules/unist-util-visit-parents/lib/index.js
const empty = []

const CONTINUE = true

const EXIT = false

const SKIP = 'skip'

function visitParents(
  tree,
  testOrEnterOrVisitors,
  enterOrVisitorsOrReverse,
  reverse
) {
  if (!tree || typeof tree !== 'object') {
	throw new Error('Unexpected value `' + tree + '` for `tree`, expected node')
  }

  let preorder = true
  let check
  let visitors
  let enter
  let exit

  if (
	typeof enterOrVisitorsOrReverse === 'function' ||
	(enterOrVisitorsOrReverse && typeof enterOrVisitorsOrReverse === 'object')
  ) {
	check = (testOrEnterOrVisitors)
	visitors = enterOrVisitorsOrReverse
	if (reverse) preorder = false
  }
  else {
	visitors = (testOrEnterOrVisitors)
	if (enterOrVisitorsOrReverse) preorder = false
  }

  if (typeof visitors === 'function') {
	enter = visitors
  } else if (visitors && typeof visitors === 'object') {
	if (visitors.enter === null || visitors.enter === undefined) {
	} else if (typeof visitors.enter === 'function') {
	  enter = visitors.enter
	} else {
	  throw new Error(
		'Unexpected value `' +
		  visitors.enter +
		  '` for `visitors.enter`, expected optional visitor'
	  )
	}

	if (typeof visitors.exit === 'function') {
	  exit = visitors.exit
	} else {
	  throw new Error(
		'Unexpected value `' +
		  visitors.exit +
		  '` for `visitors.exit`, expected visitor (pass a visitor directly if you only want an enter visitor)'
	  )
	}
  } else {
	throw new Error(
	  'Unexpected value `' +
		visitors +
		'` for `enter` or `visitors`, expected visitor or object with visitors'
	)
  }

  const is = (0,lib .C)(check)
  const step = preorder ? 1 : -1

  factory(tree, undefined, [])()

  function factory(node, index, parents) {
	const value = (
	  node && typeof node === 'object' ? node : {}
	)

	if (typeof value.type === 'string') {
	  const name =
		typeof value.tagName === 'string'
		  ? value.tagName
		  :
			typeof value.name === 'string'
			? value.name
			: undefined

	  Object.defineProperty(visit, 'name', {
		value:
		  'node (' + color(node.type + (name ? '<' + name + '>' : '')) + ')'
	  })
	}

	return visit

	function visit() {
	  const matches =
		!check || is(node, index, parents[parents.length - 1] || undefined)
	  let result = empty

	  if (enter && matches) {
		result = toResult(enter(node, parents, index))

		if (result[0] === EXIT) {
		  return result
		}
	  }

	  if ('children' in node && node.children) {
		const nodeAsParent = (node)

		if (nodeAsParent.children && result[0] !== SKIP) {
		  let offset = (preorder ? -1 : nodeAsParent.children.length) + step
		  const grandparents = [...parents, nodeAsParent]

		  while (offset > -1 && offset < nodeAsParent.children.length) {
			const child = nodeAsParent.children[offset]

			const subresult = factory(child, offset, grandparents)()

			if (subresult[0] === EXIT) {
			  return subresult
			}

			offset =
			  typeof subresult[1] === 'number' ? subresult[1] : offset + step
		  }
		}
	  }

	  if (exit && matches) {
		const exitResult = toResult(exit(node, parents, index))

		if (exitResult[0] === SKIP) {
		  throw new Error(
			'Unexpected value `' +
			  exitResult[0] +
			  '` from `exit`, expected `CONTINUE`, `EXIT`, index, or nothing'
		  )
		}

		if (exitResult[0] === EXIT || typeof exitResult[1] === 'number') {
		  return exitResult
		}
	  }

	  return result
	}
  }
}

function toResult(value) {
  if (Array.isArray(value)) {
	return value
  }

  if (typeof value === 'number') {
	return [CONTINUE, value]
  }

  return value === null || value === undefined ? empty : [value]
}

}),

73617:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
YR: () => ( visit)
});
var unist_util_visit_parents__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84146);

function visit(
  tree,
  testOrEnterOrVisitors,
  enterOrVisitorsOrReverse,
  maybeReverse
) {
  let check
  let visitors
  let reverse

  if (
	typeof enterOrVisitorsOrReverse === 'function' ||
	(enterOrVisitorsOrReverse && typeof enterOrVisitorsOrReverse === 'object')
  ) {
	check = (testOrEnterOrVisitors)
	visitors = enterOrVisitorsOrReverse
	reverse = maybeReverse
  }
  else {
	visitors = (testOrEnterOrVisitors)
	reverse = enterOrVisitorsOrReverse
  }

  if (typeof visitors === 'function') {
	(0,unist_util_visit_parents__WEBPACK_IMPORTED_MODULE_0__ .VG)(tree, check, wrap(visitors), reverse)
  } else {
	(0,unist_util_visit_parents__WEBPACK_IMPORTED_MODULE_0__ .VG)(tree, check, wrapVisitors(visitors), reverse)
  }
}

function wrapVisitors(visitors) {
  if (!visitors || typeof visitors !== 'object') return visitors

  return {
	enter:
	  typeof visitors.enter === 'function'
		? wrap(visitors.enter)
		: visitors.enter,
	exit:
	  typeof visitors.exit === 'function' ? wrap(visitors.exit) : visitors.exit
  }
}

function wrap(visitor) {
  return overload

  function overload(node, parents, index) {
	return visitor(node, index, parents[parents.length - 1])
  }
}

})

};
