export const id = 292;
export const ids = [292];
export const modules = {

90292:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  "default": () => ( dist_plugin)
});

// EXTERNAL MODULE: ./node_modules/unified/lib/index.js + 4 modules
var lib = __webpack_require__(8717);
;

// CONCATENATED MODULE: ./node_modules/nlcst-to-string/lib/index.js
const emptyNodes = []

function lib_toString(value) {
  let index = -1

  if (!value || (!Array.isArray(value) && !value.type)) {
	throw new Error('Expected node, not `' + value + '`')
  }

  if ('value' in value) return value.value

  const children = (Array.isArray(value) ? value : value.children) || emptyNodes

  const values = []

  while (++index < children.length) {
	values[index] = lib_toString(children[index])
  }

  return values.join('')
}

;
// CONCATENATED MODULE: ./node_modules/array-iterate/lib/index.js
const own = {}.hasOwnProperty

function arrayIterate(values, callbackFn, thisArg) {
  let index = -1

  if (!values) {
	throw new Error('Iterate requires that |this| not be ' + values)
  }

  if (!own.call(values, 'length')) {
	throw new Error('Iterate requires that |this| has a `length`')
  }

  if (typeof callbackFn !== 'function') {
	throw new TypeError('`callback` must be a function')
  }

  while (++index < values.length) {
	if (!(index in values)) {
	  continue
	}

	const result = callbackFn.call(thisArg, values[index], index, values)

	if (typeof result === 'number') {
	  if (result < 0) {
		index = 0
	  }

	  index = result - 1
	}
  }
}

;

// CONCATENATED MODULE: ./node_modules/unist-util-modify-children/lib/index.js
function modifyChildren(modifier) {
  return modify

  function modify(parent) {
	if (!parent || !parent.children) {
	  throw new Error('Missing children in `parent` for `modifier`')
	}

	arrayIterate(parent.children, iteratee, parent)
  }

  function iteratee(node, index) {
	return modifier(node, index, this)
  }
}

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-affix-exceptions.js
const mergeAffixExceptions = modifyChildren(
  function (child, index, parent) {
	const previous = parent.children[index - 1]

	if (
	  previous &&
	  'children' in previous &&
	  'children' in child &&
	  child.children.length > 0
	) {
	  let position = -1

	  while (child.children[++position]) {
		const node = child.children[position]

		if (node.type === 'WordNode') {
		  return
		}

		if (node.type === 'SymbolNode' || node.type === 'PunctuationNode') {
		  const value = lib_toString(node)

		  if (value !== ',' && value !== ';') {
			return
		  }

		  previous.children.push(...child.children)

		  if (previous.position && child.position) {
			previous.position.end = child.position.end
		  }

		  parent.children.splice(index, 1)

		  return index
		}
	  }
	}
  }
)

;
// CONCATENATED MODULE: ./node_modules/parse-latin/lib/expressions.js
const affixSymbol =
  /^([!"').?\u0F3B\u0F3D\u169C\u2019\u201D\u2026\u203A\u203D\u2046\u207E\u208E\u2309\u230B\u232A\u2769\u276B\u276D\u276F\u2771\u2773\u2775\u27C6\u27E7\u27E9\u27EB\u27ED\u27EF\u2984\u2986\u2988\u298A\u298C\u298E\u2990\u2992\u2994\u2996\u2998\u29D9\u29DB\u29FD\u2E03\u2E05\u2E0A\u2E0D\u2E1D\u2E21\u2E23\u2E25\u2E27\u2E29\u2E56\u2E58\u2E5A\u2E5C\u3009\u300B\u300D\u300F\u3011\u3015\u3017\u3019\u301B\u301E\u301F\uFD3E\uFE18\uFE36\uFE38\uFE3A\uFE3C\uFE3E\uFE40\uFE42\uFE44\uFE48\uFE5A\uFE5C\uFE5E\uFF09\uFF3D\uFF5D\uFF60\uFF63\u00BB\]}])\1*$/
const newLine = /^[ \t]*((\r?\n|\r)[\t ]*)+$/
const terminalMarker = /^([!.?\u2026\u203D]+)$/
const wordSymbolInner =
  /^([&'\-.:=?@\u00AD\u00B7\u2010\u2011\u2019\u2027]|_+)$/
const numerical =
  /^(?:[\d\u00B2\u00B3\u00B9\u00BC-\u00BE\u0660-\u0669\u06F0-\u06F9\u07C0-\u07C9\u0966-\u096F\u09E6-\u09EF\u09F4-\u09F9\u0A66-\u0A6F\u0AE6-\u0AEF\u0B66-\u0B6F\u0B72-\u0B77\u0BE6-\u0BF2\u0C66-\u0C6F\u0C78-\u0C7E\u0CE6-\u0CEF\u0D58-\u0D5E\u0D66-\u0D78\u0DE6-\u0DEF\u0E50-\u0E59\u0ED0-\u0ED9\u0F20-\u0F33\u1040-\u1049\u1090-\u1099\u1369-\u137C\u16EE-\u16F0\u17E0-\u17E9\u17F0-\u17F9\u1810-\u1819\u1946-\u194F\u19D0-\u19DA\u1A80-\u1A89\u1A90-\u1A99\u1B50-\u1B59\u1BB0-\u1BB9\u1C40-\u1C49\u1C50-\u1C59\u2070\u2074-\u2079\u2080-\u2089\u2150-\u2182\u2185-\u2189\u2460-\u249B\u24EA-\u24FF\u2776-\u2793\u2CFD\u3007\u3021-\u3029\u3038-\u303A\u3192-\u3195\u3220-\u3229\u3248-\u324F\u3251-\u325F\u3280-\u3289\u32B1-\u32BF\uA620-\uA629\uA6E6-\uA6EF\uA830-\uA835\uA8D0-\uA8D9\uA900-\uA909\uA9D0-\uA9D9\uA9F0-\uA9F9\uAA50-\uAA59\uABF0-\uABF9\uFF10-\uFF19]|\uD800[\uDD07-\uDD33\uDD40-\uDD78\uDD8A\uDD8B\uDEE1-\uDEFB\uDF20-\uDF23\uDF41\uDF4A\uDFD1-\uDFD5]|\uD801[\uDCA0-\uDCA9]|\uD802[\uDC58-\uDC5F\uDC79-\uDC7F\uDCA7-\uDCAF\uDCFB-\uDCFF\uDD16-\uDD1B\uDDBC\uDDBD\uDDC0-\uDDCF\uDDD2-\uDDFF\uDE40-\uDE48\uDE7D\uDE7E\uDE9D-\uDE9F\uDEEB-\uDEEF\uDF58-\uDF5F\uDF78-\uDF7F\uDFA9-\uDFAF]|\uD803[\uDCFA-\uDCFF\uDD30-\uDD39\uDE60-\uDE7E\uDF1D-\uDF26\uDF51-\uDF54\uDFC5-\uDFCB]|\uD804[\uDC52-\uDC6F\uDCF0-\uDCF9\uDD36-\uDD3F\uDDD0-\uDDD9\uDDE1-\uDDF4\uDEF0-\uDEF9]|\uD805[\uDC50-\uDC59\uDCD0-\uDCD9\uDE50-\uDE59\uDEC0-\uDEC9\uDF30-\uDF3B]|\uD806[\uDCE0-\uDCF2\uDD50-\uDD59]|\uD807[\uDC50-\uDC6C\uDD50-\uDD59\uDDA0-\uDDA9\uDF50-\uDF59\uDFC0-\uDFD4]|\uD809[\uDC00-\uDC6E]|\uD81A[\uDE60-\uDE69\uDEC0-\uDEC9\uDF50-\uDF59\uDF5B-\uDF61]|\uD81B[\uDE80-\uDE96]|\uD834[\uDEC0-\uDED3\uDEE0-\uDEF3\uDF60-\uDF78]|\uD835[\uDFCE-\uDFFF]|\uD838[\uDD40-\uDD49\uDEF0-\uDEF9]|\uD839[\uDCF0-\uDCF9]|\uD83A[\uDCC7-\uDCCF\uDD50-\uDD59]|\uD83B[\uDC71-\uDCAB\uDCAD-\uDCAF\uDCB1-\uDCB4\uDD01-\uDD2D\uDD2F-\uDD3D]|\uD83C[\uDD00-\uDD0C]|\uD83E[\uDFF0-\uDFF9])+$/
const digitStart = /^\d/
const lowerInitial =
  /^(?:[a-z\u00B5\u00DF-\u00F6\u00F8-\u00FF\u0101\u0103\u0105\u0107\u0109\u010B\u010D\u010F\u0111\u0113\u0115\u0117\u0119\u011B\u011D\u011F\u0121\u0123\u0125\u0127\u0129\u012B\u012D\u012F\u0131\u0133\u0135\u0137\u0138\u013A\u013C\u013E\u0140\u0142\u0144\u0146\u0148\u0149\u014B\u014D\u014F\u0151\u0153\u0155\u0157\u0159\u015B\u015D\u015F\u0161\u0163\u0165\u0167\u0169\u016B\u016D\u016F\u0171\u0173\u0175\u0177\u017A\u017C\u017E-\u0180\u0183\u0185\u0188\u018C\u018D\u0192\u0195\u0199-\u019B\u019E\u01A1\u01A3\u01A5\u01A8\u01AA\u01AB\u01AD\u01B0\u01B4\u01B6\u01B9\u01BA\u01BD-\u01BF\u01C6\u01C9\u01CC\u01CE\u01D0\u01D2\u01D4\u01D6\u01D8\u01DA\u01DC\u01DD\u01DF\u01E1\u01E3\u01E5\u01E7\u01E9\u01EB\u01ED\u01EF\u01F0\u01F3\u01F5\u01F9\u01FB\u01FD\u01FF\u0201\u0203\u0205\u0207\u0209\u020B\u020D\u020F\u0211\u0213\u0215\u0217\u0219\u021B\u021D\u021F\u0221\u0223\u0225\u0227\u0229\u022B\u022D\u022F\u0231\u0233-\u0239\u023C\u023F\u0240\u0242\u0247\u0249\u024B\u024D\u024F-\u0293\u0295-\u02AF\u0371\u0373\u0377\u037B-\u037D\u0390\u03AC-\u03CE\u03D0\u03D1\u03D5-\u03D7\u03D9\u03DB\u03DD\u03DF\u03E1\u03E3\u03E5\u03E7\u03E9\u03EB\u03ED\u03EF-\u03F3\u03F5\u03F8\u03FB\u03FC\u0430-\u045F\u0461\u0463\u0465\u0467\u0469\u046B\u046D\u046F\u0471\u0473\u0475\u0477\u0479\u047B\u047D\u047F\u0481\u048B\u048D\u048F\u0491\u0493\u0495\u0497\u0499\u049B\u049D\u049F\u04A1\u04A3\u04A5\u04A7\u04A9\u04AB\u04AD\u04AF\u04B1\u04B3\u04B5\u04B7\u04B9\u04BB\u04BD\u04BF\u04C2\u04C4\u04C6\u04C8\u04CA\u04CC\u04CE\u04CF\u04D1\u04D3\u04D5\u04D7\u04D9\u04DB\u04DD\u04DF\u04E1\u04E3\u04E5\u04E7\u04E9\u04EB\u04ED\u04EF\u04F1\u04F3\u04F5\u04F7\u04F9\u04FB\u04FD\u04FF\u0501\u0503\u0505\u0507\u0509\u050B\u050D\u050F\u0511\u0513\u0515\u0517\u0519\u051B\u051D\u051F\u0521\u0523\u0525\u0527\u0529\u052B\u052D\u052F\u0560-\u0588\u10D0-\u10FA\u10FD-\u10FF\u13F8-\u13FD\u1C80-\u1C88\u1D00-\u1D2B\u1D6B-\u1D77\u1D79-\u1D9A\u1E01\u1E03\u1E05\u1E07\u1E09\u1E0B\u1E0D\u1E0F\u1E11\u1E13\u1E15\u1E17\u1E19\u1E1B\u1E1D\u1E1F\u1E21\u1E23\u1E25\u1E27\u1E29\u1E2B\u1E2D\u1E2F\u1E31\u1E33\u1E35\u1E37\u1E39\u1E3B\u1E3D\u1E3F\u1E41\u1E43\u1E45\u1E47\u1E49\u1E4B\u1E4D\u1E4F\u1E51\u1E53\u1E55\u1E57\u1E59\u1E5B\u1E5D\u1E5F\u1E61\u1E63\u1E65\u1E67\u1E69\u1E6B\u1E6D\u1E6F\u1E71\u1E73\u1E75\u1E77\u1E79\u1E7B\u1E7D\u1E7F\u1E81\u1E83\u1E85\u1E87\u1E89\u1E8B\u1E8D\u1E8F\u1E91\u1E93\u1E95-\u1E9D\u1E9F\u1EA1\u1EA3\u1EA5\u1EA7\u1EA9\u1EAB\u1EAD\u1EAF\u1EB1\u1EB3\u1EB5\u1EB7\u1EB9\u1EBB\u1EBD\u1EBF\u1EC1\u1EC3\u1EC5\u1EC7\u1EC9\u1ECB\u1ECD\u1ECF\u1ED1\u1ED3\u1ED5\u1ED7\u1ED9\u1EDB\u1EDD\u1EDF\u1EE1\u1EE3\u1EE5\u1EE7\u1EE9\u1EEB\u1EED\u1EEF\u1EF1\u1EF3\u1EF5\u1EF7\u1EF9\u1EFB\u1EFD\u1EFF-\u1F07\u1F10-\u1F15\u1F20-\u1F27\u1F30-\u1F37\u1F40-\u1F45\u1F50-\u1F57\u1F60-\u1F67\u1F70-\u1F7D\u1F80-\u1F87\u1F90-\u1F97\u1FA0-\u1FA7\u1FB0-\u1FB4\u1FB6\u1FB7\u1FBE\u1FC2-\u1FC4\u1FC6\u1FC7\u1FD0-\u1FD3\u1FD6\u1FD7\u1FE0-\u1FE7\u1FF2-\u1FF4\u1FF6\u1FF7\u210A\u210E\u210F\u2113\u212F\u2134\u2139\u213C\u213D\u2146-\u2149\u214E\u2184\u2C30-\u2C5F\u2C61\u2C65\u2C66\u2C68\u2C6A\u2C6C\u2C71\u2C73\u2C74\u2C76-\u2C7B\u2C81\u2C83\u2C85\u2C87\u2C89\u2C8B\u2C8D\u2C8F\u2C91\u2C93\u2C95\u2C97\u2C99\u2C9B\u2C9D\u2C9F\u2CA1\u2CA3\u2CA5\u2CA7\u2CA9\u2CAB\u2CAD\u2CAF\u2CB1\u2CB3\u2CB5\u2CB7\u2CB9\u2CBB\u2CBD\u2CBF\u2CC1\u2CC3\u2CC5\u2CC7\u2CC9\u2CCB\u2CCD\u2CCF\u2CD1\u2CD3\u2CD5\u2CD7\u2CD9\u2CDB\u2CDD\u2CDF\u2CE1\u2CE3\u2CE4\u2CEC\u2CEE\u2CF3\u2D00-\u2D25\u2D27\u2D2D\uA641\uA643\uA645\uA647\uA649\uA64B\uA64D\uA64F\uA651\uA653\uA655\uA657\uA659\uA65B\uA65D\uA65F\uA661\uA663\uA665\uA667\uA669\uA66B\uA66D\uA681\uA683\uA685\uA687\uA689\uA68B\uA68D\uA68F\uA691\uA693\uA695\uA697\uA699\uA69B\uA723\uA725\uA727\uA729\uA72B\uA72D\uA72F-\uA731\uA733\uA735\uA737\uA739\uA73B\uA73D\uA73F\uA741\uA743\uA745\uA747\uA749\uA74B\uA74D\uA74F\uA751\uA753\uA755\uA757\uA759\uA75B\uA75D\uA75F\uA761\uA763\uA765\uA767\uA769\uA76B\uA76D\uA76F\uA771-\uA778\uA77A\uA77C\uA77F\uA781\uA783\uA785\uA787\uA78C\uA78E\uA791\uA793-\uA795\uA797\uA799\uA79B\uA79D\uA79F\uA7A1\uA7A3\uA7A5\uA7A7\uA7A9\uA7AF\uA7B5\uA7B7\uA7B9\uA7BB\uA7BD\uA7BF\uA7C1\uA7C3\uA7C8\uA7CA\uA7D1\uA7D3\uA7D5\uA7D7\uA7D9\uA7F6\uA7FA\uAB30-\uAB5A\uAB60-\uAB68\uAB70-\uABBF\uFB00-\uFB06\uFB13-\uFB17\uFF41-\uFF5A]|\uD801[\uDC28-\uDC4F\uDCD8-\uDCFB\uDD97-\uDDA1\uDDA3-\uDDB1\uDDB3-\uDDB9\uDDBB\uDDBC]|\uD803[\uDCC0-\uDCF2]|\uD806[\uDCC0-\uDCDF]|\uD81B[\uDE60-\uDE7F]|\uD835[\uDC1A-\uDC33\uDC4E-\uDC54\uDC56-\uDC67\uDC82-\uDC9B\uDCB6-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDCCF\uDCEA-\uDD03\uDD1E-\uDD37\uDD52-\uDD6B\uDD86-\uDD9F\uDDBA-\uDDD3\uDDEE-\uDE07\uDE22-\uDE3B\uDE56-\uDE6F\uDE8A-\uDEA5\uDEC2-\uDEDA\uDEDC-\uDEE1\uDEFC-\uDF14\uDF16-\uDF1B\uDF36-\uDF4E\uDF50-\uDF55\uDF70-\uDF88\uDF8A-\uDF8F\uDFAA-\uDFC2\uDFC4-\uDFC9\uDFCB]|\uD837[\uDF00-\uDF09\uDF0B-\uDF1E\uDF25-\uDF2A]|\uD83A[\uDD22-\uDD43])/
const surrogates = /[\uD800-\uDFFF]/
const punctuation =
  /[!"'-),-/:;?[-\]_{}\u00A1\u00A7\u00AB\u00B6\u00B7\u00BB\u00BF\u037E\u0387\u055A-\u055F\u0589\u058A\u05BE\u05C0\u05C3\u05C6\u05F3\u05F4\u0609\u060A\u060C\u060D\u061B\u061D-\u061F\u066A-\u066D\u06D4\u0700-\u070D\u07F7-\u07F9\u0830-\u083E\u085E\u0964\u0965\u0970\u09FD\u0A76\u0AF0\u0C77\u0C84\u0DF4\u0E4F\u0E5A\u0E5B\u0F04-\u0F12\u0F14\u0F3A-\u0F3D\u0F85\u0FD0-\u0FD4\u0FD9\u0FDA\u104A-\u104F\u10FB\u1360-\u1368\u1400\u166E\u169B\u169C\u16EB-\u16ED\u1735\u1736\u17D4-\u17D6\u17D8-\u17DA\u1800-\u180A\u1944\u1945\u1A1E\u1A1F\u1AA0-\u1AA6\u1AA8-\u1AAD\u1B5A-\u1B60\u1B7D\u1B7E\u1BFC-\u1BFF\u1C3B-\u1C3F\u1C7E\u1C7F\u1CC0-\u1CC7\u1CD3\u2010-\u201F\u2022-\u2027\u2032-\u203A\u203C-\u2043\u2045-\u2051\u2053-\u205E\u207D\u207E\u208D\u208E\u2308-\u230B\u2329\u232A\u2768-\u2775\u27C5\u27C6\u27E6-\u27EF\u2983-\u2998\u29D8-\u29DB\u29FC\u29FD\u2CF9-\u2CFC\u2CFE\u2CFF\u2D70\u2E00-\u2E2E\u2E30-\u2E4F\u2E52-\u2E5D\u3001-\u3003\u3008-\u3011\u3014-\u301F\u3030\u303D\u30A0\u30FB\uA4FE\uA4FF\uA60D-\uA60F\uA673\uA67E\uA6F2-\uA6F7\uA874-\uA877\uA8CE\uA8CF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA95F\uA9C1-\uA9CD\uA9DE\uA9DF\uAA5C-\uAA5F\uAADE\uAADF\uAAF0\uAAF1\uABEB\uFD3E\uFD3F\uFE10-\uFE19\uFE30-\uFE52\uFE54-\uFE61\uFE63\uFE68\uFE6A\uFE6B\uFF01-\uFF03\uFF05-\uFF0A\uFF0C-\uFF0F\uFF1A\uFF1B\uFF1F\uFF20\uFF3B-\uFF3D\uFF3F\uFF5B\uFF5D\uFF5F-\uFF65]|\uD800[\uDD00-\uDD02\uDF9F\uDFD0]|\uD801\uDD6F|\uD802[\uDC57\uDD1F\uDD3F\uDE50-\uDE58\uDE7F\uDEF0-\uDEF6\uDF39-\uDF3F\uDF99-\uDF9C]|\uD803[\uDEAD\uDF55-\uDF59\uDF86-\uDF89]|\uD804[\uDC47-\uDC4D\uDCBB\uDCBC\uDCBE-\uDCC1\uDD40-\uDD43\uDD74\uDD75\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDDF\uDE38-\uDE3D\uDEA9]|\uD805[\uDC4B-\uDC4F\uDC5A\uDC5B\uDC5D\uDCC6\uDDC1-\uDDD7\uDE41-\uDE43\uDE60-\uDE6C\uDEB9\uDF3C-\uDF3E]|\uD806[\uDC3B\uDD44-\uDD46\uDDE2\uDE3F-\uDE46\uDE9A-\uDE9C\uDE9E-\uDEA2\uDF00-\uDF09]|\uD807[\uDC41-\uDC45\uDC70\uDC71\uDEF7\uDEF8\uDF43-\uDF4F\uDFFF]|\uD809[\uDC70-\uDC74]|\uD80B[\uDFF1\uDFF2]|\uD81A[\uDE6E\uDE6F\uDEF5\uDF37-\uDF3B\uDF44]|\uD81B[\uDE97-\uDE9A\uDFE2]|\uD82F\uDC9F|\uD836[\uDE87-\uDE8B]|\uD83A[\uDD5E\uDD5F]/
const word =
  /[\dA-Za-z\u00AA\u00B2\u00B3\u00B5\u00B9\u00BA\u00BC-\u00BE\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0300-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u0483-\u052F\u0531-\u0556\u0559\u0560-\u0588\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u05D0-\u05EA\u05EF-\u05F2\u0610-\u061A\u0620-\u0669\u066E-\u06D3\u06D5-\u06DC\u06DF-\u06E8\u06EA-\u06FC\u06FF\u0710-\u074A\u074D-\u07B1\u07C0-\u07F5\u07FA\u07FD\u0800-\u082D\u0840-\u085B\u0860-\u086A\u0870-\u0887\u0889-\u088E\u0898-\u08E1\u08E3-\u0963\u0966-\u096F\u0971-\u0983\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BC-\u09C4\u09C7\u09C8\u09CB-\u09CE\u09D7\u09DC\u09DD\u09DF-\u09E3\u09E6-\u09F1\u09F4-\u09F9\u09FC\u09FE\u0A01-\u0A03\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A3C\u0A3E-\u0A42\u0A47\u0A48\u0A4B-\u0A4D\u0A51\u0A59-\u0A5C\u0A5E\u0A66-\u0A75\u0A81-\u0A83\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABC-\u0AC5\u0AC7-\u0AC9\u0ACB-\u0ACD\u0AD0\u0AE0-\u0AE3\u0AE6-\u0AEF\u0AF9-\u0AFF\u0B01-\u0B03\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3C-\u0B44\u0B47\u0B48\u0B4B-\u0B4D\u0B55-\u0B57\u0B5C\u0B5D\u0B5F-\u0B63\u0B66-\u0B6F\u0B71-\u0B77\u0B82\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BBE-\u0BC2\u0BC6-\u0BC8\u0BCA-\u0BCD\u0BD0\u0BD7\u0BE6-\u0BF2\u0C00-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3C-\u0C44\u0C46-\u0C48\u0C4A-\u0C4D\u0C55\u0C56\u0C58-\u0C5A\u0C5D\u0C60-\u0C63\u0C66-\u0C6F\u0C78-\u0C7E\u0C80-\u0C83\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBC-\u0CC4\u0CC6-\u0CC8\u0CCA-\u0CCD\u0CD5\u0CD6\u0CDD\u0CDE\u0CE0-\u0CE3\u0CE6-\u0CEF\u0CF1-\u0CF3\u0D00-\u0D0C\u0D0E-\u0D10\u0D12-\u0D44\u0D46-\u0D48\u0D4A-\u0D4E\u0D54-\u0D63\u0D66-\u0D78\u0D7A-\u0D7F\u0D81-\u0D83\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0DCA\u0DCF-\u0DD4\u0DD6\u0DD8-\u0DDF\u0DE6-\u0DEF\u0DF2\u0DF3\u0E01-\u0E3A\u0E40-\u0E4E\u0E50-\u0E59\u0E81\u0E82\u0E84\u0E86-\u0E8A\u0E8C-\u0EA3\u0EA5\u0EA7-\u0EBD\u0EC0-\u0EC4\u0EC6\u0EC8-\u0ECE\u0ED0-\u0ED9\u0EDC-\u0EDF\u0F00\u0F18\u0F19\u0F20-\u0F33\u0F35\u0F37\u0F39\u0F3E-\u0F47\u0F49-\u0F6C\u0F71-\u0F84\u0F86-\u0F97\u0F99-\u0FBC\u0FC6\u1000-\u1049\u1050-\u109D\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u135D-\u135F\u1369-\u137C\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u1715\u171F-\u1734\u1740-\u1753\u1760-\u176C\u176E-\u1770\u1772\u1773\u1780-\u17D3\u17D7\u17DC\u17DD\u17E0-\u17E9\u17F0-\u17F9\u180B-\u180D\u180F-\u1819\u1820-\u1878\u1880-\u18AA\u18B0-\u18F5\u1900-\u191E\u1920-\u192B\u1930-\u193B\u1946-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u19D0-\u19DA\u1A00-\u1A1B\u1A20-\u1A5E\u1A60-\u1A7C\u1A7F-\u1A89\u1A90-\u1A99\u1AA7\u1AB0-\u1ACE\u1B00-\u1B4C\u1B50-\u1B59\u1B6B-\u1B73\u1B80-\u1BF3\u1C00-\u1C37\u1C40-\u1C49\u1C4D-\u1C7D\u1C80-\u1C88\u1C90-\u1CBA\u1CBD-\u1CBF\u1CD0-\u1CD2\u1CD4-\u1CFA\u1D00-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u2070\u2071\u2074-\u2079\u207F-\u2089\u2090-\u209C\u20D0-\u20F0\u2102\u2107\u210A-\u2113\u2115\u2119-\u211D\u2124\u2126\u2128\u212A-\u212D\u212F-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2150-\u2189\u2460-\u249B\u24EA-\u24FF\u2776-\u2793\u2C00-\u2CE4\u2CEB-\u2CF3\u2CFD\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D7F-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u2DE0-\u2DFF\u2E2F\u3005-\u3007\u3021-\u302F\u3031-\u3035\u3038-\u303C\u3041-\u3096\u3099\u309A\u309D-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312F\u3131-\u318E\u3192-\u3195\u31A0-\u31BF\u31F0-\u31FF\u3220-\u3229\u3248-\u324F\u3251-\u325F\u3280-\u3289\u32B1-\u32BF\u3400-\u4DBF\u4E00-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA62B\uA640-\uA672\uA674-\uA67D\uA67F-\uA6F1\uA717-\uA71F\uA722-\uA788\uA78B-\uA7CA\uA7D0\uA7D1\uA7D3\uA7D5-\uA7D9\uA7F2-\uA827\uA82C\uA830-\uA835\uA840-\uA873\uA880-\uA8C5\uA8D0-\uA8D9\uA8E0-\uA8F7\uA8FB\uA8FD-\uA92D\uA930-\uA953\uA960-\uA97C\uA980-\uA9C0\uA9CF-\uA9D9\uA9E0-\uA9FE\uAA00-\uAA36\uAA40-\uAA4D\uAA50-\uAA59\uAA60-\uAA76\uAA7A-\uAAC2\uAADB-\uAADD\uAAE0-\uAAEF\uAAF2-\uAAF6\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB69\uAB70-\uABEA\uABEC\uABED\uABF0-\uABF9\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE00-\uFE0F\uFE20-\uFE2F\uFE70-\uFE74\uFE76-\uFEFC\uFF10-\uFF19\uFF21-\uFF3A\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]|\uD800[\uDC00-\uDC0B\uDC0D-\uDC26\uDC28-\uDC3A\uDC3C\uDC3D\uDC3F-\uDC4D\uDC50-\uDC5D\uDC80-\uDCFA\uDD07-\uDD33\uDD40-\uDD78\uDD8A\uDD8B\uDDFD\uDE80-\uDE9C\uDEA0-\uDED0\uDEE0-\uDEFB\uDF00-\uDF23\uDF2D-\uDF4A\uDF50-\uDF7A\uDF80-\uDF9D\uDFA0-\uDFC3\uDFC8-\uDFCF\uDFD1-\uDFD5]|\uD801[\uDC00-\uDC9D\uDCA0-\uDCA9\uDCB0-\uDCD3\uDCD8-\uDCFB\uDD00-\uDD27\uDD30-\uDD63\uDD70-\uDD7A\uDD7C-\uDD8A\uDD8C-\uDD92\uDD94\uDD95\uDD97-\uDDA1\uDDA3-\uDDB1\uDDB3-\uDDB9\uDDBB\uDDBC\uDE00-\uDF36\uDF40-\uDF55\uDF60-\uDF67\uDF80-\uDF85\uDF87-\uDFB0\uDFB2-\uDFBA]|\uD802[\uDC00-\uDC05\uDC08\uDC0A-\uDC35\uDC37\uDC38\uDC3C\uDC3F-\uDC55\uDC58-\uDC76\uDC79-\uDC9E\uDCA7-\uDCAF\uDCE0-\uDCF2\uDCF4\uDCF5\uDCFB-\uDD1B\uDD20-\uDD39\uDD80-\uDDB7\uDDBC-\uDDCF\uDDD2-\uDE03\uDE05\uDE06\uDE0C-\uDE13\uDE15-\uDE17\uDE19-\uDE35\uDE38-\uDE3A\uDE3F-\uDE48\uDE60-\uDE7E\uDE80-\uDE9F\uDEC0-\uDEC7\uDEC9-\uDEE6\uDEEB-\uDEEF\uDF00-\uDF35\uDF40-\uDF55\uDF58-\uDF72\uDF78-\uDF91\uDFA9-\uDFAF]|\uD803[\uDC00-\uDC48\uDC80-\uDCB2\uDCC0-\uDCF2\uDCFA-\uDD27\uDD30-\uDD39\uDE60-\uDE7E\uDE80-\uDEA9\uDEAB\uDEAC\uDEB0\uDEB1\uDEFD-\uDF27\uDF30-\uDF54\uDF70-\uDF85\uDFB0-\uDFCB\uDFE0-\uDFF6]|\uD804[\uDC00-\uDC46\uDC52-\uDC75\uDC7F-\uDCBA\uDCC2\uDCD0-\uDCE8\uDCF0-\uDCF9\uDD00-\uDD34\uDD36-\uDD3F\uDD44-\uDD47\uDD50-\uDD73\uDD76\uDD80-\uDDC4\uDDC9-\uDDCC\uDDCE-\uDDDA\uDDDC\uDDE1-\uDDF4\uDE00-\uDE11\uDE13-\uDE37\uDE3E-\uDE41\uDE80-\uDE86\uDE88\uDE8A-\uDE8D\uDE8F-\uDE9D\uDE9F-\uDEA8\uDEB0-\uDEEA\uDEF0-\uDEF9\uDF00-\uDF03\uDF05-\uDF0C\uDF0F\uDF10\uDF13-\uDF28\uDF2A-\uDF30\uDF32\uDF33\uDF35-\uDF39\uDF3B-\uDF44\uDF47\uDF48\uDF4B-\uDF4D\uDF50\uDF57\uDF5D-\uDF63\uDF66-\uDF6C\uDF70-\uDF74]|\uD805[\uDC00-\uDC4A\uDC50-\uDC59\uDC5E-\uDC61\uDC80-\uDCC5\uDCC7\uDCD0-\uDCD9\uDD80-\uDDB5\uDDB8-\uDDC0\uDDD8-\uDDDD\uDE00-\uDE40\uDE44\uDE50-\uDE59\uDE80-\uDEB8\uDEC0-\uDEC9\uDF00-\uDF1A\uDF1D-\uDF2B\uDF30-\uDF3B\uDF40-\uDF46]|\uD806[\uDC00-\uDC3A\uDCA0-\uDCF2\uDCFF-\uDD06\uDD09\uDD0C-\uDD13\uDD15\uDD16\uDD18-\uDD35\uDD37\uDD38\uDD3B-\uDD43\uDD50-\uDD59\uDDA0-\uDDA7\uDDAA-\uDDD7\uDDDA-\uDDE1\uDDE3\uDDE4\uDE00-\uDE3E\uDE47\uDE50-\uDE99\uDE9D\uDEB0-\uDEF8]|\uD807[\uDC00-\uDC08\uDC0A-\uDC36\uDC38-\uDC40\uDC50-\uDC6C\uDC72-\uDC8F\uDC92-\uDCA7\uDCA9-\uDCB6\uDD00-\uDD06\uDD08\uDD09\uDD0B-\uDD36\uDD3A\uDD3C\uDD3D\uDD3F-\uDD47\uDD50-\uDD59\uDD60-\uDD65\uDD67\uDD68\uDD6A-\uDD8E\uDD90\uDD91\uDD93-\uDD98\uDDA0-\uDDA9\uDEE0-\uDEF6\uDF00-\uDF10\uDF12-\uDF3A\uDF3E-\uDF42\uDF50-\uDF59\uDFB0\uDFC0-\uDFD4]|\uD808[\uDC00-\uDF99]|\uD809[\uDC00-\uDC6E\uDC80-\uDD43]|\uD80B[\uDF90-\uDFF0]|[\uD80C\uD81C-\uD820\uD822\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879\uD880-\uD883\uD885-\uD887][\uDC00-\uDFFF]|\uD80D[\uDC00-\uDC2F\uDC40-\uDC55]|\uD811[\uDC00-\uDE46]|\uD81A[\uDC00-\uDE38\uDE40-\uDE5E\uDE60-\uDE69\uDE70-\uDEBE\uDEC0-\uDEC9\uDED0-\uDEED\uDEF0-\uDEF4\uDF00-\uDF36\uDF40-\uDF43\uDF50-\uDF59\uDF5B-\uDF61\uDF63-\uDF77\uDF7D-\uDF8F]|\uD81B[\uDE40-\uDE96\uDF00-\uDF4A\uDF4F-\uDF87\uDF8F-\uDF9F\uDFE0\uDFE1\uDFE3\uDFE4\uDFF0\uDFF1]|\uD821[\uDC00-\uDFF7]|\uD823[\uDC00-\uDCD5\uDD00-\uDD08]|\uD82B[\uDFF0-\uDFF3\uDFF5-\uDFFB\uDFFD\uDFFE]|\uD82C[\uDC00-\uDD22\uDD32\uDD50-\uDD52\uDD55\uDD64-\uDD67\uDD70-\uDEFB]|\uD82F[\uDC00-\uDC6A\uDC70-\uDC7C\uDC80-\uDC88\uDC90-\uDC99\uDC9D\uDC9E]|\uD833[\uDF00-\uDF2D\uDF30-\uDF46]|\uD834[\uDD65-\uDD69\uDD6D-\uDD72\uDD7B-\uDD82\uDD85-\uDD8B\uDDAA-\uDDAD\uDE42-\uDE44\uDEC0-\uDED3\uDEE0-\uDEF3\uDF60-\uDF78]|\uD835[\uDC00-\uDC54\uDC56-\uDC9C\uDC9E\uDC9F\uDCA2\uDCA5\uDCA6\uDCA9-\uDCAC\uDCAE-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDD05\uDD07-\uDD0A\uDD0D-\uDD14\uDD16-\uDD1C\uDD1E-\uDD39\uDD3B-\uDD3E\uDD40-\uDD44\uDD46\uDD4A-\uDD50\uDD52-\uDEA5\uDEA8-\uDEC0\uDEC2-\uDEDA\uDEDC-\uDEFA\uDEFC-\uDF14\uDF16-\uDF34\uDF36-\uDF4E\uDF50-\uDF6E\uDF70-\uDF88\uDF8A-\uDFA8\uDFAA-\uDFC2\uDFC4-\uDFCB\uDFCE-\uDFFF]|\uD836[\uDE00-\uDE36\uDE3B-\uDE6C\uDE75\uDE84\uDE9B-\uDE9F\uDEA1-\uDEAF]|\uD837[\uDF00-\uDF1E\uDF25-\uDF2A]|\uD838[\uDC00-\uDC06\uDC08-\uDC18\uDC1B-\uDC21\uDC23\uDC24\uDC26-\uDC2A\uDC30-\uDC6D\uDC8F\uDD00-\uDD2C\uDD30-\uDD3D\uDD40-\uDD49\uDD4E\uDE90-\uDEAE\uDEC0-\uDEF9]|\uD839[\uDCD0-\uDCF9\uDFE0-\uDFE6\uDFE8-\uDFEB\uDFED\uDFEE\uDFF0-\uDFFE]|\uD83A[\uDC00-\uDCC4\uDCC7-\uDCD6\uDD00-\uDD4B\uDD50-\uDD59]|\uD83B[\uDC71-\uDCAB\uDCAD-\uDCAF\uDCB1-\uDCB4\uDD01-\uDD2D\uDD2F-\uDD3D\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB]|\uD83C[\uDD00-\uDD0C]|\uD83E[\uDFF0-\uDFF9]|\uD869[\uDC00-\uDEDF\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF39\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]|\uD884[\uDC00-\uDF4A\uDF50-\uDFFF]|\uD888[\uDC00-\uDFAF]|\uDB40[\uDD00-\uDDEF]/
const whiteSpace =
  /[\t-\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-affix-symbol.js
const mergeAffixSymbol = modifyChildren(
  function (child, index, parent) {
	if ('children' in child && child.children.length > 0 && index > 0) {
	  const previous = parent.children[index - 1]
	  const first = child.children[0]
	  const second = child.children[1]

	  if (
		previous &&
		previous.type === 'SentenceNode' &&
		(first.type === 'SymbolNode' || first.type === 'PunctuationNode') &&
		affixSymbol.test(lib_toString(first))
	  ) {
		child.children.shift()
		previous.children.push(first)

		if (first.position && previous.position) {
		  previous.position.end = first.position.end
		}

		if (second && second.position && child.position) {
		  child.position.start = second.position.start
		}

		return index - 1
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/break-implicit-sentences.js
const breakImplicitSentences = modifyChildren(

  function (child, index, parent) {
	if (child.type !== 'SentenceNode') {
	  return
	}

	const children = child.children

	let position = 0

	while (++position < children.length - 1) {
	  const node = children[position]

	  if (
		node.type !== 'WhiteSpaceNode' ||
		lib_toString(node).split(/\r\n|\r|\n/).length < 3
	  ) {
		continue
	  }

	  child.children = children.slice(0, position)

	  const insertion = {
		type: 'SentenceNode',
		children: children.slice(position + 1)
	  }

	  const tail = children[position - 1]
	  const head = children[position + 1]

	  parent.children.splice(index + 1, 0, node, insertion)

	  if (child.position && tail.position && head.position) {
		const end = child.position.end

		child.position.end = tail.position.end

		insertion.position = {start: head.position.start, end}
	  }

	  return index + 1
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/make-final-white-space-siblings.js
const makeFinalWhiteSpaceSiblings = modifyChildren(

  function (child, index, parent) {
	if ('children' in child) {
	  const tail = child.children[child.children.length - 1]

	  if (tail && tail.type === 'WhiteSpaceNode') {
		child.children.pop()
		parent.children.splice(index + 1, 0, tail)
		const previous = child.children[child.children.length - 1]

		if (previous && previous.position && child.position) {
		  child.position.end = previous.position.end
		}

		return index
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/unist-util-visit-children/lib/index.js
function visitChildren(visitor) {
  return visit

  function visit(parent) {
	const children = parent && parent.children
	let index = -1

	if (!children) {
	  throw new Error('Missing children in `parent` for `visit`')
	}

	while (++index in children) {
	  visitor(children[index], index, parent)
	}
  }
}

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/make-initial-white-space-siblings.js
const makeInitialWhiteSpaceSiblings = visitChildren(
  function (child, index, parent) {
	if ('children' in child && child.children) {
	  const head = child.children[0]
	  if (head && head.type === 'WhiteSpaceNode') {
		child.children.shift()
		parent.children.splice(index, 0, head)
		const next = child.children[0]

		if (next && next.position && child.position) {
		  child.position.start = next.position.start
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-final-word-symbol.js
const mergeFinalWordSymbol = modifyChildren(
  function (child, index, parent) {
	if (
	  index > 0 &&
	  (child.type === 'SymbolNode' || child.type === 'PunctuationNode') &&
	  lib_toString(child) === '-'
	) {
	  const children = parent.children
	  const previous = children[index - 1]
	  const next = children[index + 1]

	  if (
		(!next || next.type !== 'WordNode') &&
		previous &&
		previous.type === 'WordNode'
	  ) {
		children.splice(index, 1)

		previous.children.push(child)

		if (previous.position && child.position) {
		  previous.position.end = child.position.end
		}

		return index
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-initial-digit-sentences.js
const mergeInitialDigitSentences = modifyChildren(
  function (child, index, parent) {
	const previous = parent.children[index - 1]

	if (
	  previous &&
	  previous.type === 'SentenceNode' &&
	  child.type === 'SentenceNode'
	) {
	  const head = child.children[0]

	  if (head && head.type === 'WordNode' && digitStart.test(lib_toString(head))) {
		previous.children.push(...child.children)
		parent.children.splice(index, 1)

		if (previous.position && child.position) {
		  previous.position.end = child.position.end
		}

		return index
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-initial-lower-case-letter-sentences.js
const mergeInitialLowerCaseLetterSentences = modifyChildren(
  function (child, index, parent) {
	if (child.type === 'SentenceNode' && index > 0) {
	  const previous = parent.children[index - 1]
	  const children = child.children

	  if (children.length > 0 && previous.type === 'SentenceNode') {
		let position = -1

		while (children[++position]) {
		  const node = children[position]

		  if (node.type === 'WordNode') {
			if (!lowerInitial.test(lib_toString(node))) {
			  return
			}

			previous.children.push(...children)

			parent.children.splice(index, 1)

			if (previous.position && child.position) {
			  previous.position.end = child.position.end
			}

			return index
		  }

		  if (node.type === 'SymbolNode' || node.type === 'PunctuationNode') {
			return
		  }
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-initial-word-symbol.js
const mergeInitialWordSymbol = modifyChildren(
  function (child, index, parent) {
	if (
	  (child.type !== 'SymbolNode' && child.type !== 'PunctuationNode') ||
	  lib_toString(child) !== '&'
	) {
	  return
	}

	const children = parent.children
	const next = children[index + 1]

	if (
	  (index > 0 && children[index - 1].type === 'WordNode') ||
	  !(next && next.type === 'WordNode')
	) {
	  return
	}

	children.splice(index, 1)

	next.children.unshift(child)

	if (next.position && child.position) {
	  next.position.start = child.position.start
	}

	return index - 1
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-initialisms.js
const mergeInitialisms = modifyChildren(
  function (child, index, parent) {
	if (
	  index > 0 &&
	  child.type === 'PunctuationNode' &&
	  lib_toString(child) === '.'
	) {
	  const previous = parent.children[index - 1]

	  if (
		previous.type === 'WordNode' &&
		previous.children &&
		previous.children.length !== 1 &&
		previous.children.length % 2 !== 0
	  ) {
		let position = previous.children.length
		let isAllDigits = true

		while (previous.children[--position]) {
		  const otherChild = previous.children[position]

		  const value = lib_toString(otherChild)

		  if (position % 2 === 0) {
			if (value.length > 1) {
			  return
			}

			if (!numerical.test(value)) {
			  isAllDigits = false
			}
		  } else if (value !== '.') {
			if (position < previous.children.length - 2) {
			  break
			} else {
			  return
			}
		  }
		}

		if (!isAllDigits) {
		  parent.children.splice(index, 1)

		  previous.children.push(child)

		  if (previous.position && child.position) {
			previous.position.end = child.position.end
		  }

		  return index
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-inner-word-symbol.js
const mergeInnerWordSymbol = modifyChildren(
  function (child, index, parent) {
	if (
	  index > 0 &&
	  (child.type === 'SymbolNode' || child.type === 'PunctuationNode')
	) {
	  const siblings = parent.children
	  const previous = siblings[index - 1]

	  if (previous && previous.type === 'WordNode') {
		let position = index - 1
		const tokens = []
		let queue = []

		while (siblings[++position]) {
		  const sibling = siblings[position]

		  if (sibling.type === 'WordNode') {
			tokens.push(...queue, ...sibling.children)

			queue = []
		  } else if (
			(sibling.type === 'SymbolNode' ||
			  sibling.type === 'PunctuationNode') &&
			wordSymbolInner.test(lib_toString(sibling))
		  ) {
			queue.push(sibling)
		  } else {
			break
		  }
		}

		if (tokens.length > 0) {
		  if (queue.length > 0) {
			position -= queue.length
		  }

		  siblings.splice(index, position - index)

		  previous.children.push(...tokens)

		  const last = tokens[tokens.length - 1]

		  if (previous.position && last.position) {
			previous.position.end = last.position.end
		  }

		  return index
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-inner-word-slash.js
const mergeInnerWordSlash = modifyChildren(
  function (child, index, parent) {
	const siblings = parent.children
	const previous = siblings[index - 1]

	if (
	  previous &&
	  previous.type === 'WordNode' &&
	  (child.type === 'SymbolNode' || child.type === 'PunctuationNode') &&
	  lib_toString(child) === '/'
	) {
	  const previousValue = lib_toString(previous)
	  let tail = child
	  const queue = [child]
	  let count = 1
	  let nextValue = ''
	  const next = siblings[index + 1]

	  if (next && next.type === 'WordNode') {
		nextValue = lib_toString(next)
		tail = next
		queue.push(...next.children)
		count++
	  }

	  if (previousValue.length < 3 && (!nextValue || nextValue.length < 3)) {
		previous.children.push(...queue)

		siblings.splice(index, count)

		if (previous.position && tail.position) {
		  previous.position.end = tail.position.end
		}

		return index
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-non-word-sentences.js
const mergeNonWordSentences = modifyChildren(
  function (child, index, parent) {
	if ('children' in child) {
	  let position = -1

	  while (child.children[++position]) {
		if (child.children[position].type === 'WordNode') {
		  return
		}
	  }

	  const previous = parent.children[index - 1]

	  if (previous && 'children' in previous) {
		previous.children.push(...child.children)

		parent.children.splice(index, 1)

		if (previous.position && child.position) {
		  previous.position.end = child.position.end
		}

		return index
	  }

	  const next = parent.children[index + 1]

	  if (next && 'children' in next) {
		next.children.unshift(...child.children)

		if (next.position && child.position) {
		  next.position.start = child.position.start
		}

		parent.children.splice(index, 1)
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-prefix-exceptions.js
const abbreviationPrefix = new RegExp(
  '^(' +
	'[0-9]{1,3}|' +
	'[a-z]|' +
	'al|ca|cap|cca|cent|cf|cit|con|cp|cwt|ead|etc|ff|' +
	'fl|ibid|id|nem|op|pro|seq|sic|stat|tem|viz' +
	')$'
)

const mergePrefixExceptions = modifyChildren(
  function (child, index, parent) {
	if ('children' in child && child.children.length > 1) {
	  const period = child.children[child.children.length - 1]

	  if (
		period &&
		(period.type === 'PunctuationNode' || period.type === 'SymbolNode') &&
		lib_toString(period) === '.'
	  ) {
		const node = child.children[child.children.length - 2]

		if (
		  node &&
		  node.type === 'WordNode' &&
		  abbreviationPrefix.test(lib_toString(node).toLowerCase())
		) {
		  node.children.push(period)
		  child.children.pop()

		  if (period.position && node.position) {
			node.position.end = period.position.end
		  }

		  const next = parent.children[index + 1]

		  if (next && next.type === 'SentenceNode') {
			child.children.push(...next.children)
			parent.children.splice(index + 1, 1)

			if (next.position && child.position) {
			  child.position.end = next.position.end
			}

			return index - 1
		  }
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/merge-remaining-full-stops.js
const mergeRemainingFullStops = visitChildren(
  function (child, _, _parent) {
	if ('children' in child) {
	  let position = child.children.length
	  let hasFoundDelimiter = false

	  while (child.children[--position]) {
		const grandchild = child.children[position]

		if (
		  grandchild.type !== 'SymbolNode' &&
		  grandchild.type !== 'PunctuationNode'
		) {
		  if (grandchild.type === 'WordNode') {
			hasFoundDelimiter = true
		  }

		  continue
		}

		if (!terminalMarker.test(lib_toString(grandchild))) {
		  continue
		}

		if (!hasFoundDelimiter) {
		  hasFoundDelimiter = true
		  continue
		}

		if (lib_toString(grandchild) !== '.') {
		  continue
		}

		const previous = child.children[position - 1]
		const next = child.children[position + 1]

		if (previous && previous.type === 'WordNode') {
		  const nextNext = child.children[position + 2]

		  if (
			next &&
			nextNext &&
			next.type === 'WhiteSpaceNode' &&
			lib_toString(nextNext) === '.'
		  ) {
			continue
		  }

		  child.children.splice(position, 1)

		  previous.children.push(grandchild)

		  if (grandchild.position && previous.position) {
			previous.position.end = grandchild.position.end
		  }

		  position--
		} else if (next && next.type === 'WordNode') {
		  child.children.splice(position, 1)

		  next.children.unshift(grandchild)

		  if (grandchild.position && next.position) {
			next.position.start = grandchild.position.start
		  }
		}
	  }
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/remove-empty-nodes.js
const removeEmptyNodes = modifyChildren(

  function (child, index, parent) {
	if ('children' in child && child.children.length === 0) {
	  parent.children.splice(index, 1)

	  return index
	}
  }
)

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/plugin/patch-position.js
const patchPosition = visitChildren(
  function (child, index, node) {
	const siblings = node.children

	if (
	  child.position &&
	  index < 1 &&
	  (!node.position || !node.position.start)
	) {
	  patch(node)
	  node.position.start = child.position.start
	}

	if (
	  child.position &&
	  index === siblings.length - 1 &&
	  (!node.position || !node.position.end)
	) {
	  patch(node)
	  node.position.end = child.position.end
	}
  }
)

function patch(node) {
  if (!node.position) {
	node.position = {}
  }
}

;

// CONCATENATED MODULE: ./node_modules/parse-latin/lib/index.js
class ParseLatin {
  constructor(doc, file) {
	const value = file || doc

	this.doc = value ? String(value) : undefined

	this.tokenizeRootPlugins = [...this.tokenizeRootPlugins]
	this.tokenizeParagraphPlugins = [...this.tokenizeParagraphPlugins]
	this.tokenizeSentencePlugins = [...this.tokenizeSentencePlugins]
  }

  parse(value) {
	return this.tokenizeRoot(value || this.doc)
  }

  tokenizeRoot(value) {
	const paragraph = this.tokenizeParagraph(value)
	const result = {
	  type: 'RootNode',
	  children: splitNode(paragraph, 'WhiteSpaceNode', newLine)
	}

	let index = -1
	while (this.tokenizeRootPlugins[++index]) {
	  this.tokenizeRootPlugins[index](result)
	}

	return result
  }

  tokenizeParagraph(value) {
	const sentence = this.tokenizeSentence(value)
	const result = {
	  type: 'ParagraphNode',
	  children: splitNode(sentence, 'PunctuationNode', terminalMarker)
	}

	let index = -1
	while (this.tokenizeParagraphPlugins[++index]) {
	  this.tokenizeParagraphPlugins[index](result)
	}

	return result
  }

  tokenizeSentence(value) {
	const children = this.tokenize(value)
	const result = {type: 'SentenceNode', children}

	let index = -1
	while (this.tokenizeSentencePlugins[++index]) {
	  this.tokenizeSentencePlugins[index](result)
	}

	return result
  }

  tokenize(value) {
	const children = []

	if (!value) {
	  return children
	}

	const currentPoint = {line: 1, column: 1, offset: 0}
	let from = 0
	let index = 0
	let start = {...currentPoint}
	let previousType
	let previous

	while (index < value.length) {
	  const current = value.charAt(index)
	  const currentType = whiteSpace.test(current)
		? 'WhiteSpaceNode'
		: punctuation.test(current)
		? 'PunctuationNode'
		: word.test(current)
		? 'WordNode'
		: 'SymbolNode'

	  if (
		from < index &&
		previousType &&
		currentType &&
		!(
		  previousType === currentType &&
		  (previousType === 'WordNode' ||
			previousType === 'WhiteSpaceNode' ||
			current === previous ||
			surrogates.test(current))
		)
	  ) {
		children.push(createNode(previousType, value.slice(from, index)))
		from = index
		start = {...currentPoint}
	  }

	  if (current === '\r' || (current === '\n' && previous !== '\r')) {
		currentPoint.line++
		currentPoint.column = 1
	  } else if (current !== '\n') {
		currentPoint.column++
	  }

	  currentPoint.offset++
	  previousType = currentType
	  previous = current
	  index++
	}

	if (previousType && from < index) {
	  children.push(createNode(previousType, value.slice(from, index)))
	}

	return children

	function createNode(type, value) {
	  return type === 'WordNode'
		? {
			type: 'WordNode',
			children: [
			  {
				type: 'TextNode',
				value,
				position: {start, end: {...currentPoint}}
			  }
			],
			position: {start, end: {...currentPoint}}
		  }
		: {type, value, position: {start, end: {...currentPoint}}}
	}
  }
}

ParseLatin.prototype.tokenizeSentencePlugins = [
  mergeInitialWordSymbol,
  mergeFinalWordSymbol,
  mergeInnerWordSymbol,
  mergeInnerWordSlash,
  mergeInitialisms,
  patchPosition
]

ParseLatin.prototype.tokenizeParagraphPlugins = [
  mergeNonWordSentences,
  mergeAffixSymbol,
  mergeInitialLowerCaseLetterSentences,
  mergeInitialDigitSentences,
  mergePrefixExceptions,
  mergeAffixExceptions,
  mergeRemainingFullStops,
  makeInitialWhiteSpaceSiblings,
  makeFinalWhiteSpaceSiblings,
  breakImplicitSentences,
  removeEmptyNodes,
  patchPosition
]

ParseLatin.prototype.tokenizeRootPlugins = [
  makeInitialWhiteSpaceSiblings,
  makeFinalWhiteSpaceSiblings,
  removeEmptyNodes,
  patchPosition
]

function splitNode(node, childType, expression) {
  const result = []
  let index = -1
  let start = 0

  while (++index < node.children.length) {
	const token = node.children[index]

	if (
	  index === node.children.length - 1 ||
	  (token.type === childType && expression.test(lib_toString(token)))
	) {
	  const parent = {
		type: node.type,
		children: node.children.slice(start, index + 1)
	  }

	  const first = node.children[start]
	  const last = token
	  if (first.position && last.position) {
		parent.position = {
		  start: first.position.start,
		  end: last.position.end
		}
	  }

	  result.push(parent)
	  start = index + 1
	}
  }

  return result
}

;

// CONCATENATED MODULE: ./node_modules/retext-latin/lib/index.js
function retextLatin() {
  const self = (this)

  self.parser = parser

  function parser(value) {
	const parser = new ParseLatin()
	add(parser.tokenizeParagraphPlugins, self.data('nlcstParagraphExtensions'))
	add(parser.tokenizeRootPlugins, self.data('nlcstRootExtensions'))
	add(parser.tokenizeSentencePlugins, self.data('nlcstSentenceExtensions'))
	return parser.parse(value)
  }
}

function add(list, values) {
  if (values) list.unshift(...values)
}

;

// CONCATENATED MODULE: ./node_modules/retext-stringify/lib/index.js
function retextStringify() {
  const self =
	(
	  this
	)

  self.compiler = compiler
}

function compiler(tree) {
  return lib_toString(tree)
}

;

// CONCATENATED MODULE: ./node_modules/retext/index.js
const retext = (0,lib .l)().use(retextLatin).use(retextStringify).freeze()

// EXTERNAL MODULE: ./node_modules/unist-util-visit/lib/index.js
var unist_util_visit_lib = __webpack_require__(73617);
;

// CONCATENATED MODULE: ./node_modules/retext-smartypants/lib/index.js
const defaultClosingQuotes = ['”', '’']
const defaultOpeningQuotes = ['“', '‘']

const emptyOptions = {}

function retextSmartypants(options) {
  const settings = options || emptyOptions
  const methods = []

  if (settings.quotes !== false) {
	methods.push(quotesDefault)
  }

  if (settings.ellipses === 'spaced') {
	methods.push(ellipsesSpaced)
  } else if (settings.ellipses === 'unspaced') {
	methods.push(ellipsesUnspaced)
  } else if (settings.ellipses !== false) {
	methods.push(ellipsesDefault)
  }

  if (settings.backticks === 'all') {
	if (settings.quotes !== false) {
	  throw new Error("Cannot accept `backticks: 'all'` with `quotes: true`")
	}

	methods.push(backticksAll)
  } else if (settings.backticks !== false) {
	methods.push(backticksDefault)
  }

  if (settings.dashes === 'inverted') {
	methods.push(dashesInverted)
  } else if (settings.dashes === 'oldschool') {
	methods.push(dashesOldschool)
  } else if (settings.dashes !== false) {
	methods.push(dashesDefault)
  }

  const state = {
	close: settings.closingQuotes
	  ? [settings.closingQuotes.double, settings.closingQuotes.single]
	  : defaultClosingQuotes,
	open: settings.openingQuotes
	  ? [settings.openingQuotes.double, settings.openingQuotes.single]
	  : defaultOpeningQuotes
  }

  return function (tree) {
	;(0,unist_util_visit_lib .YR)(tree, function (node, position, parent) {
	  let index = -1

	  if (
		parent &&
		position !== undefined &&
		(node.type === 'PunctuationNode' || node.type === 'SymbolNode')
	  ) {
		while (++index < methods.length) {
		  const result = methods[index](state, node, position, parent)
		  if (result === true) {
			console.log('drop', node)
			parent.children.splice(position, 1)
			return position
		  }
		}
	  }
	})
  }
}

function backticksAll(state, node, index, parent) {
  backticksDefault(state, node, index, parent)

  if (node.value === '`') {
	node.value = '‘'
  } else if (node.value === "'") {
	node.value = '’'
  }
}

function backticksDefault(_, node) {
  if (node.value === '``') {
	node.value = '“'
  } else if (node.value === "''") {
	node.value = '”'
  }
}

function dashesDefault(_, node) {
  if (node.value === '--') {
	node.value = '—'
  }
}

function dashesInverted(_, node, index, parent) {
  const next = parent.children[index + 1]

  if (
	node.value === '—' &&
	next &&
	next.type === 'PunctuationNode' &&
	next.value === '-'
  ) {
	next.value = '–'
	return true
  }

  if (node.value === '---') {
	node.value = '–'
  } else if (node.value === '--') {
	node.value = '—'
  }
}

function dashesOldschool(_, node, index, parent) {
  const next = parent.children[index + 1]

  if (
	node.value === '–' &&
	next &&
	next.type === 'PunctuationNode' &&
	next.value === '-'
  ) {
	next.value = '—'
	return true
  }

  if (node.value === '---') {
	node.value = '—'
  } else if (node.value === '--') {
	node.value = '–'
  }
}

function ellipsesDefault(_, node, index, parent) {
  ellipsesSpaced(_, node, index, parent)
  ellipsesUnspaced(_, node, index, parent)
}

function ellipsesSpaced(_, node, index, parent) {
  const value = node.value
  const siblings = parent.children

  if (!/^\.+$/.test(value)) {
	return
  }

  const nodes = []
  let position = index
  let count = 1

  while (--position > 0) {
	let sibling = siblings[position]

	if (sibling.type !== 'WhiteSpaceNode') {
	  break
	}

	const queue = sibling
	sibling = siblings[--position]

	if (
	  sibling &&
	  (sibling.type === 'PunctuationNode' || sibling.type === 'SymbolNode') &&
	  /^\.+$/.test(sibling.value)
	) {
	  nodes.push(queue, sibling)

	  count++

	  continue
	}

	break
  }

  if (count < 3) {
	return
  }

  siblings.splice(index - nodes.length, nodes.length)

  node.value = '…'
}

function ellipsesUnspaced(_, node) {
  if (/^\.{3,}$/.test(node.value)) {
	node.value = '…'
  }
}

function quotesDefault(state, node, index, parent) {
  const siblings = parent.children
  const value = node.value

  if (value !== '"' && value !== "'") {
	return
  }

  const quoteIndex = value === '"' ? 0 : 1
  const previous = siblings[index - 1]
  const next = siblings[index + 1]
  const nextNext = siblings[index + 2]
  const nextValue = next ? lib_toString(next) : ''

  if (
	next &&
	(next.type === 'PunctuationNode' || next.type === 'SymbolNode') &&
	(!nextNext || nextNext.type !== 'WordNode')
  ) {
	node.value = state.close[quoteIndex]
  } else if (
	next &&
	(next.type === 'PunctuationNode' || next.type === 'SymbolNode') &&
	(nextValue === '"' || nextValue === "'") &&
	nextNext &&
	nextNext.type === 'WordNode'
  ) {
	node.value = state.open[quoteIndex]
	next.value = state.open[nextValue === '"' ? 0 : 1]
  } else if (next && /^\d\ds$/.test(nextValue)) {
	node.value = state.close[quoteIndex]
  } else if (
	previous &&
	(previous.type === 'WhiteSpaceNode' ||
	  previous.type === 'PunctuationNode' ||
	  previous.type === 'SymbolNode') &&
	next &&
	next.type === 'WordNode'
  ) {
	node.value = state.open[quoteIndex]
  } else if (
	previous &&
	previous.type !== 'WhiteSpaceNode' &&
	previous.type !== 'SymbolNode' &&
	previous.type !== 'PunctuationNode'
  ) {
	node.value = state.close[quoteIndex]
  } else if (
	!next ||
	next.type === 'WhiteSpaceNode' ||
	(value === "'" && nextValue === 's')
  ) {
	node.value = state.close[quoteIndex]
  } else {
	node.value = state.open[quoteIndex]
  }
}

;

// CONCATENATED MODULE: ./node_modules/remark-smartypants/dist/plugin.js
const VISITED_NODES = new Set([
	"text",
	"inlineCode",
	"paragraph",
	"heading",
	"tableCell",
	"defListTerm",
]);
const IGNORED_HTML_ELEMENTS = new Set(["style", "script"]);
const check = (node, index, parent) => {
	return (parent &&
		(parent.type !== "mdxJsxTextElement" ||
			("name" in parent &&
				typeof parent.name === "string" &&
				!IGNORED_HTML_ELEMENTS.has(parent.name))) &&
		VISITED_NODES.has(node.type) &&
		(isLiteral(node) || isBlock(node)));
};
const remarkSmartypants = (options) => {
	const processor = retext().use(retextSmartypants, {
		...options,
		ellipses: false,
		dashes: false,
		backticks: false,
	});
	const processor2 = retext().use(retextSmartypants, {
		...options,
		quotes: false,
	});
	return (tree) => {
		let allText = "";
		let startIndex = 0;
		const nodes = [];
		(0,unist_util_visit_lib .YR)(tree, check, (node) => {
			if (isLiteral(node)) {
				allText +=
					node.type === "text" ? node.value : "A".repeat(node.value.length);
			}
			else if (isBlock(node)) {
				allText += " ";
			}
			nodes.push(node);
		});
		allText = processor.processSync(allText).toString();
		for (const node of nodes) {
			if (isLiteral(node)) {
				const endIndex = startIndex + node.value.length;
				if (node.type === "text") {
					const processedText = allText.slice(startIndex, endIndex);
					node.value = processor2.processSync(processedText).toString();
				}
				startIndex = endIndex;
			}
			else if (isBlock(node)) {
				startIndex += 1;
			}
		}
	};
};
function isLiteral(node) {
	return "value" in node && typeof node.value === "string";
}
const BLOCK_NODES = new Set([
	"paragraph",
	"heading",
	"tableCell",
	"defListTerm",
]);
function isBlock(node) {
	return BLOCK_NODES.has(node.type);
}
const dist_plugin = (remarkSmartypants);

})

};
