export const id = 3357;
export const ids = [3357];
export const modules = {

23860:
((module) => {

var hasOwn = Object.prototype.hasOwnProperty;
var toStr = Object.prototype.toString;
var defineProperty = Object.defineProperty;
var gOPD = Object.getOwnPropertyDescriptor;

var isArray = function isArray(arr) {
	if (typeof Array.isArray === 'function') {
		return Array.isArray(arr);
	}

	return toStr.call(arr) === '[object Array]';
};

var isPlainObject = function isPlainObject(obj) {
	if (!obj || toStr.call(obj) !== '[object Object]') {
		return false;
	}

	var hasOwnConstructor = hasOwn.call(obj, 'constructor');
	var hasIsPrototypeOf = obj.constructor && obj.constructor.prototype && hasOwn.call(obj.constructor.prototype, 'isPrototypeOf');
	if (obj.constructor && !hasOwnConstructor && !hasIsPrototypeOf) {
		return false;
	}

	var key;
	for (key in obj) { }

	return typeof key === 'undefined' || hasOwn.call(obj, key);
};

var setProperty = function setProperty(target, options) {
	if (defineProperty && options.name === '__proto__') {
		defineProperty(target, options.name, {
			enumerable: true,
			configurable: true,
			value: options.newValue,
			writable: true
		});
	} else {
		target[options.name] = options.newValue;
	}
};

var getProperty = function getProperty(obj, name) {
	if (name === '__proto__') {
		if (!hasOwn.call(obj, name)) {
			return void 0;
		} else if (gOPD) {
			return gOPD(obj, name).value;
		}
	}

	return obj[name];
};

module.exports = function extend() {
	var options, name, src, copy, copyIsArray, clone;
	var target = arguments[0];
	var i = 1;
	var length = arguments.length;
	var deep = false;

	if (typeof target === 'boolean') {
		deep = target;
		target = arguments[1] || {};
		i = 2;
	}
	if (target == null || (typeof target !== 'object' && typeof target !== 'function')) {
		target = {};
	}

	for (; i < length; ++i) {
		options = arguments[i];
		if (options != null) {
			for (name in options) {
				src = getProperty(target, name);
				copy = getProperty(options, name);

				if (target !== copy) {
					if (deep && copy && (isPlainObject(copy) || (copyIsArray = isArray(copy)))) {
						if (copyIsArray) {
							copyIsArray = false;
							clone = src && isArray(src) ? src : [];
						} else {
							clone = src && isPlainObject(src) ? src : {};
						}

						setProperty(target, { name: name, newValue: extend(deep, clone, copy) });

					} else if (typeof copy !== 'undefined') {
						setProperty(target, { name: name, newValue: copy });
					}
				}
			}
		}
	}

	return target;
};

}),

26923:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
D: () => ( ccount)
});
function ccount(value, character) {
  const source = String(value)

  if (typeof character !== 'string') {
	throw new TypeError('Expected character')
  }

  let count = 0
  let index = source.indexOf(character)

  while (index !== -1) {
	count++
	index = source.indexOf(character, index + character.length)
  }

  return count
}

}),

26193:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( stringify),
q: () => ( parse)
});

function parse(value) {
  const tokens = []
  const input = String(value || '')
  let index = input.indexOf(',')
  let start = 0
  let end = false

  while (!end) {
	if (index === -1) {
	  index = input.length
	  end = true
	}

	const token = input.slice(start, index).trim()

	if (token || !end) {
	  tokens.push(token)
	}

	start = index + 1
	index = input.indexOf(',', start)
  }

  return tokens
}

function stringify(values, options) {
  const settings = options || {}

  const input = values[values.length - 1] === '' ? [...values, ''] : values

  return input
	.join(
	  (settings.padRight ? ' ' : '') +
		',' +
		(settings.padLeft === false ? '' : ' ')
	)
	.trim()
}

}),

77776:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
ok: () => ( ok)
});
function deprecate(fn) {
  return fn
}

function equal() {}

function ok() {}

function unreachable() {}

}),

25271:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( htmlVoidElements)
});
const htmlVoidElements = [
  'area',
  'base',
  'basefont',
  'bgsound',
  'br',
  'col',
  'command',
  'embed',
  'frame',
  'hr',
  'image',
  'img',
  'input',
  'keygen',
  'link',
  'meta',
  'param',
  'source',
  'track',
  'wbr'
]

}),

4278:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  qy: () => ( property_information_html),
  JW: () => ( property_information_svg)
});

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/util/schema.js
class Schema {
  constructor(property, normal, space) {
	this.normal = normal
	this.property = property

	if (space) {
	  this.space = space
	}
  }
}

Schema.prototype.normal = {}
Schema.prototype.property = {}
Schema.prototype.space = undefined

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/util/merge.js
function merge(definitions, space) {
  const property = {}
  const normal = {}

  for (const definition of definitions) {
	Object.assign(property, definition.property)
	Object.assign(normal, definition.normal)
  }

  return new Schema(property, normal, space)
}

// EXTERNAL MODULE: ./node_modules/property-information/lib/normalize.js
var normalize = __webpack_require__(95246);
// EXTERNAL MODULE: ./node_modules/property-information/lib/util/defined-info.js
var defined_info = __webpack_require__(7904);
;

// CONCATENATED MODULE: ./node_modules/property-information/lib/util/create.js
function create(definition) {
  const properties = {}
  const normals = {}

  for (const [property, value] of Object.entries(definition.properties)) {
	const info = new defined_info .E(
	  property,
	  definition.transform(definition.attributes || {}, property),
	  value,
	  definition.space
	)

	if (
	  definition.mustUseProperty &&
	  definition.mustUseProperty.includes(property)
	) {
	  info.mustUseProperty = true
	}

	properties[property] = info

	normals[(0,normalize .S)(property)] = property
	normals[(0,normalize .S)(info.attribute)] = property
  }

  return new Schema(properties, normals, definition.space)
}

// EXTERNAL MODULE: ./node_modules/property-information/lib/util/types.js
var types = __webpack_require__(64923);
;

// CONCATENATED MODULE: ./node_modules/property-information/lib/aria.js
const aria = create({
  properties: {
	ariaActiveDescendant: null,
	ariaAtomic: types.booleanish,
	ariaAutoComplete: null,
	ariaBusy: types.booleanish,
	ariaChecked: types.booleanish,
	ariaColCount: types.number,
	ariaColIndex: types.number,
	ariaColSpan: types.number,
	ariaControls: types.spaceSeparated,
	ariaCurrent: null,
	ariaDescribedBy: types.spaceSeparated,
	ariaDetails: null,
	ariaDisabled: types.booleanish,
	ariaDropEffect: types.spaceSeparated,
	ariaErrorMessage: null,
	ariaExpanded: types.booleanish,
	ariaFlowTo: types.spaceSeparated,
	ariaGrabbed: types.booleanish,
	ariaHasPopup: null,
	ariaHidden: types.booleanish,
	ariaInvalid: null,
	ariaKeyShortcuts: null,
	ariaLabel: null,
	ariaLabelledBy: types.spaceSeparated,
	ariaLevel: types.number,
	ariaLive: null,
	ariaModal: types.booleanish,
	ariaMultiLine: types.booleanish,
	ariaMultiSelectable: types.booleanish,
	ariaOrientation: null,
	ariaOwns: types.spaceSeparated,
	ariaPlaceholder: null,
	ariaPosInSet: types.number,
	ariaPressed: types.booleanish,
	ariaReadOnly: types.booleanish,
	ariaRelevant: null,
	ariaRequired: types.booleanish,
	ariaRoleDescription: types.spaceSeparated,
	ariaRowCount: types.number,
	ariaRowIndex: types.number,
	ariaRowSpan: types.number,
	ariaSelected: types.booleanish,
	ariaSetSize: types.number,
	ariaSort: null,
	ariaValueMax: types.number,
	ariaValueMin: types.number,
	ariaValueNow: types.number,
	ariaValueText: null,
	role: null
  },
  transform(_, property) {
	return property === 'role'
	  ? property
	  : 'aria-' + property.slice(4).toLowerCase()
  }
})

;
// CONCATENATED MODULE: ./node_modules/property-information/lib/util/case-sensitive-transform.js
function caseSensitiveTransform(attributes, attribute) {
  return attribute in attributes ? attributes[attribute] : attribute
}

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/util/case-insensitive-transform.js
function caseInsensitiveTransform(attributes, property) {
  return caseSensitiveTransform(attributes, property.toLowerCase())
}

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/html.js
const html = create({
  attributes: {
	acceptcharset: 'accept-charset',
	classname: 'class',
	htmlfor: 'for',
	httpequiv: 'http-equiv'
  },
  mustUseProperty: ['checked', 'multiple', 'muted', 'selected'],
  properties: {
	abbr: null,
	accept: types.commaSeparated,
	acceptCharset: types.spaceSeparated,
	accessKey: types.spaceSeparated,
	action: null,
	allow: null,
	allowFullScreen: types.boolean,
	allowPaymentRequest: types.boolean,
	allowUserMedia: types.boolean,
	alpha: types.boolean,
	alt: null,
	as: null,
	async: types.boolean,
	autoCapitalize: null,
	autoComplete: types.spaceSeparated,
	autoFocus: types.boolean,
	autoPlay: types.boolean,
	blocking: types.spaceSeparated,
	capture: null,
	charSet: null,
	checked: types.boolean,
	cite: null,
	className: types.spaceSeparated,
	closedBy: null,
	colorSpace: null,
	cols: types.number,
	colSpan: types.number,
	command: null,
	commandFor: null,
	content: null,
	contentEditable: types.booleanish,
	controls: types.boolean,
	controlsList: types.spaceSeparated,
	coords: types.number | types.commaSeparated,
	crossOrigin: null,
	data: null,
	dateTime: null,
	decoding: null,
	default: types.boolean,
	defer: types.boolean,
	dir: null,
	dirName: null,
	disabled: types.boolean,
	download: types.overloadedBoolean,
	draggable: types.booleanish,
	encType: null,
	enterKeyHint: null,
	fetchPriority: null,
	form: null,
	formAction: null,
	formEncType: null,
	formMethod: null,
	formNoValidate: types.boolean,
	formTarget: null,
	headers: types.spaceSeparated,
	height: types.number,
	hidden: types.overloadedBoolean,
	high: types.number,
	href: null,
	hrefLang: null,
	htmlFor: types.spaceSeparated,
	httpEquiv: types.spaceSeparated,
	id: null,
	imageSizes: null,
	imageSrcSet: null,
	inert: types.boolean,
	inputMode: null,
	integrity: null,
	is: null,
	isMap: types.boolean,
	itemId: null,
	itemProp: types.spaceSeparated,
	itemRef: types.spaceSeparated,
	itemScope: types.boolean,
	itemType: types.spaceSeparated,
	kind: null,
	label: null,
	lang: null,
	language: null,
	list: null,
	loading: null,
	loop: types.boolean,
	low: types.number,
	manifest: null,
	max: null,
	maxLength: types.number,
	media: null,
	method: null,
	min: null,
	minLength: types.number,
	multiple: types.boolean,
	muted: types.boolean,
	name: null,
	nonce: null,
	noModule: types.boolean,
	noValidate: types.boolean,
	onAbort: null,
	onAfterPrint: null,
	onAuxClick: null,
	onBeforeMatch: null,
	onBeforePrint: null,
	onBeforeToggle: null,
	onBeforeUnload: null,
	onBlur: null,
	onCancel: null,
	onCanPlay: null,
	onCanPlayThrough: null,
	onChange: null,
	onClick: null,
	onClose: null,
	onContextLost: null,
	onContextMenu: null,
	onContextRestored: null,
	onCopy: null,
	onCueChange: null,
	onCut: null,
	onDblClick: null,
	onDrag: null,
	onDragEnd: null,
	onDragEnter: null,
	onDragExit: null,
	onDragLeave: null,
	onDragOver: null,
	onDragStart: null,
	onDrop: null,
	onDurationChange: null,
	onEmptied: null,
	onEnded: null,
	onError: null,
	onFocus: null,
	onFormData: null,
	onHashChange: null,
	onInput: null,
	onInvalid: null,
	onKeyDown: null,
	onKeyPress: null,
	onKeyUp: null,
	onLanguageChange: null,
	onLoad: null,
	onLoadedData: null,
	onLoadedMetadata: null,
	onLoadEnd: null,
	onLoadStart: null,
	onMessage: null,
	onMessageError: null,
	onMouseDown: null,
	onMouseEnter: null,
	onMouseLeave: null,
	onMouseMove: null,
	onMouseOut: null,
	onMouseOver: null,
	onMouseUp: null,
	onOffline: null,
	onOnline: null,
	onPageHide: null,
	onPageShow: null,
	onPaste: null,
	onPause: null,
	onPlay: null,
	onPlaying: null,
	onPopState: null,
	onProgress: null,
	onRateChange: null,
	onRejectionHandled: null,
	onReset: null,
	onResize: null,
	onScroll: null,
	onScrollEnd: null,
	onSecurityPolicyViolation: null,
	onSeeked: null,
	onSeeking: null,
	onSelect: null,
	onSlotChange: null,
	onStalled: null,
	onStorage: null,
	onSubmit: null,
	onSuspend: null,
	onTimeUpdate: null,
	onToggle: null,
	onUnhandledRejection: null,
	onUnload: null,
	onVolumeChange: null,
	onWaiting: null,
	onWheel: null,
	open: types.boolean,
	optimum: types.number,
	pattern: null,
	ping: types.spaceSeparated,
	placeholder: null,
	playsInline: types.boolean,
	popover: null,
	popoverTarget: null,
	popoverTargetAction: null,
	poster: null,
	preload: null,
	readOnly: types.boolean,
	referrerPolicy: null,
	rel: types.spaceSeparated,
	required: types.boolean,
	reversed: types.boolean,
	rows: types.number,
	rowSpan: types.number,
	sandbox: types.spaceSeparated,
	scope: null,
	scoped: types.boolean,
	seamless: types.boolean,
	selected: types.boolean,
	shadowRootClonable: types.boolean,
	shadowRootCustomElementRegistry: types.boolean,
	shadowRootDelegatesFocus: types.boolean,
	shadowRootMode: null,
	shadowRootSerializable: types.boolean,
	shape: null,
	size: types.number,
	sizes: null,
	slot: null,
	span: types.number,
	spellCheck: types.booleanish,
	src: null,
	srcDoc: null,
	srcLang: null,
	srcSet: null,
	start: types.number,
	step: null,
	style: null,
	tabIndex: types.number,
	target: null,
	title: null,
	translate: null,
	type: null,
	typeMustMatch: types.boolean,
	useMap: null,
	value: types.booleanish,
	width: types.number,
	wrap: null,
	writingSuggestions: null,

	align: null,
	aLink: null,
	archive: types.spaceSeparated,
	axis: null,
	background: null,
	bgColor: null,
	border: types.number,
	borderColor: null,
	bottomMargin: types.number,
	cellPadding: null,
	cellSpacing: null,
	char: null,
	charOff: null,
	classId: null,
	clear: null,
	code: null,
	codeBase: null,
	codeType: null,
	color: null,
	compact: types.boolean,
	declare: types.boolean,
	event: null,
	face: null,
	frame: null,
	frameBorder: null,
	hSpace: types.number,
	leftMargin: types.number,
	link: null,
	longDesc: null,
	lowSrc: null,
	marginHeight: types.number,
	marginWidth: types.number,
	noResize: types.boolean,
	noHref: types.boolean,
	noShade: types.boolean,
	noWrap: types.boolean,
	object: null,
	profile: null,
	prompt: null,
	rev: null,
	rightMargin: types.number,
	rules: null,
	scheme: null,
	scrolling: types.booleanish,
	standby: null,
	summary: null,
	text: null,
	topMargin: types.number,
	valueType: null,
	version: null,
	vAlign: null,
	vLink: null,
	vSpace: types.number,

	allowTransparency: null,
	autoCorrect: null,
	autoSave: null,
	credentialless: types.boolean,
	disablePictureInPicture: types.boolean,
	disableRemotePlayback: types.boolean,
	exportParts: types.commaSeparated,
	part: types.spaceSeparated,
	prefix: null,
	property: null,
	results: types.number,
	security: null,
	unselectable: null
  },
  space: 'html',
  transform: caseInsensitiveTransform
})

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/svg.js
const svg = create({
  attributes: {
	accentHeight: 'accent-height',
	alignmentBaseline: 'alignment-baseline',
	arabicForm: 'arabic-form',
	baselineShift: 'baseline-shift',
	capHeight: 'cap-height',
	className: 'class',
	clipPath: 'clip-path',
	clipRule: 'clip-rule',
	colorInterpolation: 'color-interpolation',
	colorInterpolationFilters: 'color-interpolation-filters',
	colorProfile: 'color-profile',
	colorRendering: 'color-rendering',
	crossOrigin: 'crossorigin',
	dataType: 'datatype',
	dominantBaseline: 'dominant-baseline',
	enableBackground: 'enable-background',
	fillOpacity: 'fill-opacity',
	fillRule: 'fill-rule',
	floodColor: 'flood-color',
	floodOpacity: 'flood-opacity',
	fontFamily: 'font-family',
	fontSize: 'font-size',
	fontSizeAdjust: 'font-size-adjust',
	fontStretch: 'font-stretch',
	fontStyle: 'font-style',
	fontVariant: 'font-variant',
	fontWeight: 'font-weight',
	glyphName: 'glyph-name',
	glyphOrientationHorizontal: 'glyph-orientation-horizontal',
	glyphOrientationVertical: 'glyph-orientation-vertical',
	hrefLang: 'hreflang',
	horizAdvX: 'horiz-adv-x',
	horizOriginX: 'horiz-origin-x',
	horizOriginY: 'horiz-origin-y',
	imageRendering: 'image-rendering',
	letterSpacing: 'letter-spacing',
	lightingColor: 'lighting-color',
	markerEnd: 'marker-end',
	markerMid: 'marker-mid',
	markerStart: 'marker-start',
	maskType: 'mask-type',
	navDown: 'nav-down',
	navDownLeft: 'nav-down-left',
	navDownRight: 'nav-down-right',
	navLeft: 'nav-left',
	navNext: 'nav-next',
	navPrev: 'nav-prev',
	navRight: 'nav-right',
	navUp: 'nav-up',
	navUpLeft: 'nav-up-left',
	navUpRight: 'nav-up-right',
	onAbort: 'onabort',
	onActivate: 'onactivate',
	onAfterPrint: 'onafterprint',
	onBeforePrint: 'onbeforeprint',
	onBegin: 'onbegin',
	onCancel: 'oncancel',
	onCanPlay: 'oncanplay',
	onCanPlayThrough: 'oncanplaythrough',
	onChange: 'onchange',
	onClick: 'onclick',
	onClose: 'onclose',
	onCopy: 'oncopy',
	onCueChange: 'oncuechange',
	onCut: 'oncut',
	onDblClick: 'ondblclick',
	onDrag: 'ondrag',
	onDragEnd: 'ondragend',
	onDragEnter: 'ondragenter',
	onDragExit: 'ondragexit',
	onDragLeave: 'ondragleave',
	onDragOver: 'ondragover',
	onDragStart: 'ondragstart',
	onDrop: 'ondrop',
	onDurationChange: 'ondurationchange',
	onEmptied: 'onemptied',
	onEnd: 'onend',
	onEnded: 'onended',
	onError: 'onerror',
	onFocus: 'onfocus',
	onFocusIn: 'onfocusin',
	onFocusOut: 'onfocusout',
	onHashChange: 'onhashchange',
	onInput: 'oninput',
	onInvalid: 'oninvalid',
	onKeyDown: 'onkeydown',
	onKeyPress: 'onkeypress',
	onKeyUp: 'onkeyup',
	onLoad: 'onload',
	onLoadedData: 'onloadeddata',
	onLoadedMetadata: 'onloadedmetadata',
	onLoadStart: 'onloadstart',
	onMessage: 'onmessage',
	onMouseDown: 'onmousedown',
	onMouseEnter: 'onmouseenter',
	onMouseLeave: 'onmouseleave',
	onMouseMove: 'onmousemove',
	onMouseOut: 'onmouseout',
	onMouseOver: 'onmouseover',
	onMouseUp: 'onmouseup',
	onMouseWheel: 'onmousewheel',
	onOffline: 'onoffline',
	onOnline: 'ononline',
	onPageHide: 'onpagehide',
	onPageShow: 'onpageshow',
	onPaste: 'onpaste',
	onPause: 'onpause',
	onPlay: 'onplay',
	onPlaying: 'onplaying',
	onPopState: 'onpopstate',
	onProgress: 'onprogress',
	onRateChange: 'onratechange',
	onRepeat: 'onrepeat',
	onReset: 'onreset',
	onResize: 'onresize',
	onScroll: 'onscroll',
	onSeeked: 'onseeked',
	onSeeking: 'onseeking',
	onSelect: 'onselect',
	onShow: 'onshow',
	onStalled: 'onstalled',
	onStorage: 'onstorage',
	onSubmit: 'onsubmit',
	onSuspend: 'onsuspend',
	onTimeUpdate: 'ontimeupdate',
	onToggle: 'ontoggle',
	onUnload: 'onunload',
	onVolumeChange: 'onvolumechange',
	onWaiting: 'onwaiting',
	onZoom: 'onzoom',
	overlinePosition: 'overline-position',
	overlineThickness: 'overline-thickness',
	paintOrder: 'paint-order',
	panose1: 'panose-1',
	pointerEvents: 'pointer-events',
	referrerPolicy: 'referrerpolicy',
	renderingIntent: 'rendering-intent',
	shapeRendering: 'shape-rendering',
	stopColor: 'stop-color',
	stopOpacity: 'stop-opacity',
	strikethroughPosition: 'strikethrough-position',
	strikethroughThickness: 'strikethrough-thickness',
	strokeDashArray: 'stroke-dasharray',
	strokeDashOffset: 'stroke-dashoffset',
	strokeLineCap: 'stroke-linecap',
	strokeLineJoin: 'stroke-linejoin',
	strokeMiterLimit: 'stroke-miterlimit',
	strokeOpacity: 'stroke-opacity',
	strokeWidth: 'stroke-width',
	tabIndex: 'tabindex',
	textAnchor: 'text-anchor',
	textDecoration: 'text-decoration',
	textRendering: 'text-rendering',
	transformOrigin: 'transform-origin',
	typeOf: 'typeof',
	underlinePosition: 'underline-position',
	underlineThickness: 'underline-thickness',
	unicodeBidi: 'unicode-bidi',
	unicodeRange: 'unicode-range',
	unitsPerEm: 'units-per-em',
	vAlphabetic: 'v-alphabetic',
	vHanging: 'v-hanging',
	vIdeographic: 'v-ideographic',
	vMathematical: 'v-mathematical',
	vectorEffect: 'vector-effect',
	vertAdvY: 'vert-adv-y',
	vertOriginX: 'vert-origin-x',
	vertOriginY: 'vert-origin-y',
	wordSpacing: 'word-spacing',
	writingMode: 'writing-mode',
	xHeight: 'x-height',
	playbackOrder: 'playbackorder',
	timelineBegin: 'timelinebegin'
  },
  properties: {
	about: types.commaOrSpaceSeparated,
	accentHeight: types.number,
	accumulate: null,
	additive: null,
	alignmentBaseline: null,
	alphabetic: types.number,
	amplitude: types.number,
	arabicForm: null,
	ascent: types.number,
	attributeName: null,
	attributeType: null,
	azimuth: types.number,
	bandwidth: null,
	baselineShift: null,
	baseFrequency: null,
	baseProfile: null,
	bbox: null,
	begin: null,
	bias: types.number,
	by: null,
	calcMode: null,
	capHeight: types.number,
	className: types.spaceSeparated,
	clip: null,
	clipPath: null,
	clipPathUnits: null,
	clipRule: null,
	color: null,
	colorInterpolation: null,
	colorInterpolationFilters: null,
	colorProfile: null,
	colorRendering: null,
	content: null,
	contentScriptType: null,
	contentStyleType: null,
	crossOrigin: null,
	cursor: null,
	cx: null,
	cy: null,
	d: null,
	dataType: null,
	defaultAction: null,
	descent: types.number,
	diffuseConstant: types.number,
	direction: null,
	display: null,
	dur: null,
	divisor: types.number,
	dominantBaseline: null,
	download: types.boolean,
	dx: null,
	dy: null,
	edgeMode: null,
	editable: null,
	elevation: types.number,
	enableBackground: null,
	end: null,
	event: null,
	exponent: types.number,
	externalResourcesRequired: null,
	fill: null,
	fillOpacity: types.number,
	fillRule: null,
	filter: null,
	filterRes: null,
	filterUnits: null,
	floodColor: null,
	floodOpacity: null,
	focusable: null,
	focusHighlight: null,
	fontFamily: null,
	fontSize: null,
	fontSizeAdjust: null,
	fontStretch: null,
	fontStyle: null,
	fontVariant: null,
	fontWeight: null,
	format: null,
	fr: null,
	from: null,
	fx: null,
	fy: null,
	g1: types.commaSeparated,
	g2: types.commaSeparated,
	glyphName: types.commaSeparated,
	glyphOrientationHorizontal: null,
	glyphOrientationVertical: null,
	glyphRef: null,
	gradientTransform: null,
	gradientUnits: null,
	handler: null,
	hanging: types.number,
	hatchContentUnits: null,
	hatchUnits: null,
	height: null,
	href: null,
	hrefLang: null,
	horizAdvX: types.number,
	horizOriginX: types.number,
	horizOriginY: types.number,
	id: null,
	ideographic: types.number,
	imageRendering: null,
	initialVisibility: null,
	in: null,
	in2: null,
	intercept: types.number,
	k: types.number,
	k1: types.number,
	k2: types.number,
	k3: types.number,
	k4: types.number,
	kernelMatrix: types.commaOrSpaceSeparated,
	kernelUnitLength: null,
	keyPoints: null,
	keySplines: null,
	keyTimes: null,
	kerning: null,
	lang: null,
	lengthAdjust: null,
	letterSpacing: null,
	lightingColor: null,
	limitingConeAngle: types.number,
	local: null,
	markerEnd: null,
	markerMid: null,
	markerStart: null,
	markerHeight: null,
	markerUnits: null,
	markerWidth: null,
	mask: null,
	maskContentUnits: null,
	maskType: null,
	maskUnits: null,
	mathematical: null,
	max: null,
	media: null,
	mediaCharacterEncoding: null,
	mediaContentEncodings: null,
	mediaSize: types.number,
	mediaTime: null,
	method: null,
	min: null,
	mode: null,
	name: null,
	navDown: null,
	navDownLeft: null,
	navDownRight: null,
	navLeft: null,
	navNext: null,
	navPrev: null,
	navRight: null,
	navUp: null,
	navUpLeft: null,
	navUpRight: null,
	numOctaves: null,
	observer: null,
	offset: null,
	onAbort: null,
	onActivate: null,
	onAfterPrint: null,
	onBeforePrint: null,
	onBegin: null,
	onCancel: null,
	onCanPlay: null,
	onCanPlayThrough: null,
	onChange: null,
	onClick: null,
	onClose: null,
	onCopy: null,
	onCueChange: null,
	onCut: null,
	onDblClick: null,
	onDrag: null,
	onDragEnd: null,
	onDragEnter: null,
	onDragExit: null,
	onDragLeave: null,
	onDragOver: null,
	onDragStart: null,
	onDrop: null,
	onDurationChange: null,
	onEmptied: null,
	onEnd: null,
	onEnded: null,
	onError: null,
	onFocus: null,
	onFocusIn: null,
	onFocusOut: null,
	onHashChange: null,
	onInput: null,
	onInvalid: null,
	onKeyDown: null,
	onKeyPress: null,
	onKeyUp: null,
	onLoad: null,
	onLoadedData: null,
	onLoadedMetadata: null,
	onLoadStart: null,
	onMessage: null,
	onMouseDown: null,
	onMouseEnter: null,
	onMouseLeave: null,
	onMouseMove: null,
	onMouseOut: null,
	onMouseOver: null,
	onMouseUp: null,
	onMouseWheel: null,
	onOffline: null,
	onOnline: null,
	onPageHide: null,
	onPageShow: null,
	onPaste: null,
	onPause: null,
	onPlay: null,
	onPlaying: null,
	onPopState: null,
	onProgress: null,
	onRateChange: null,
	onRepeat: null,
	onReset: null,
	onResize: null,
	onScroll: null,
	onSeeked: null,
	onSeeking: null,
	onSelect: null,
	onShow: null,
	onStalled: null,
	onStorage: null,
	onSubmit: null,
	onSuspend: null,
	onTimeUpdate: null,
	onToggle: null,
	onUnload: null,
	onVolumeChange: null,
	onWaiting: null,
	onZoom: null,
	opacity: null,
	operator: null,
	order: null,
	orient: null,
	orientation: null,
	origin: null,
	overflow: null,
	overlay: null,
	overlinePosition: types.number,
	overlineThickness: types.number,
	paintOrder: null,
	panose1: null,
	path: null,
	pathLength: types.number,
	patternContentUnits: null,
	patternTransform: null,
	patternUnits: null,
	phase: null,
	ping: types.spaceSeparated,
	pitch: null,
	playbackOrder: null,
	pointerEvents: null,
	points: null,
	pointsAtX: types.number,
	pointsAtY: types.number,
	pointsAtZ: types.number,
	preserveAlpha: null,
	preserveAspectRatio: null,
	primitiveUnits: null,
	propagate: null,
	property: types.commaOrSpaceSeparated,
	r: null,
	radius: null,
	referrerPolicy: null,
	refX: null,
	refY: null,
	rel: types.commaOrSpaceSeparated,
	rev: types.commaOrSpaceSeparated,
	renderingIntent: null,
	repeatCount: null,
	repeatDur: null,
	requiredExtensions: types.commaOrSpaceSeparated,
	requiredFeatures: types.commaOrSpaceSeparated,
	requiredFonts: types.commaOrSpaceSeparated,
	requiredFormats: types.commaOrSpaceSeparated,
	resource: null,
	restart: null,
	result: null,
	rotate: null,
	rx: null,
	ry: null,
	scale: null,
	seed: null,
	shapeRendering: null,
	side: null,
	slope: null,
	snapshotTime: null,
	specularConstant: types.number,
	specularExponent: types.number,
	spreadMethod: null,
	spacing: null,
	startOffset: null,
	stdDeviation: null,
	stemh: null,
	stemv: null,
	stitchTiles: null,
	stopColor: null,
	stopOpacity: null,
	strikethroughPosition: types.number,
	strikethroughThickness: types.number,
	string: null,
	stroke: null,
	strokeDashArray: types.commaOrSpaceSeparated,
	strokeDashOffset: null,
	strokeLineCap: null,
	strokeLineJoin: null,
	strokeMiterLimit: types.number,
	strokeOpacity: types.number,
	strokeWidth: null,
	style: null,
	surfaceScale: types.number,
	syncBehavior: null,
	syncBehaviorDefault: null,
	syncMaster: null,
	syncTolerance: null,
	syncToleranceDefault: null,
	systemLanguage: types.commaOrSpaceSeparated,
	tabIndex: types.number,
	tableValues: null,
	target: null,
	targetX: types.number,
	targetY: types.number,
	textAnchor: null,
	textDecoration: null,
	textRendering: null,
	textLength: null,
	timelineBegin: null,
	title: null,
	transformBehavior: null,
	type: null,
	typeOf: types.commaOrSpaceSeparated,
	to: null,
	transform: null,
	transformOrigin: null,
	u1: null,
	u2: null,
	underlinePosition: types.number,
	underlineThickness: types.number,
	unicode: null,
	unicodeBidi: null,
	unicodeRange: null,
	unitsPerEm: types.number,
	values: null,
	vAlphabetic: types.number,
	vMathematical: types.number,
	vectorEffect: null,
	vHanging: types.number,
	vIdeographic: types.number,
	version: null,
	vertAdvY: types.number,
	vertOriginX: types.number,
	vertOriginY: types.number,
	viewBox: null,
	viewTarget: null,
	visibility: null,
	width: null,
	widths: null,
	wordSpacing: null,
	writingMode: null,
	x: null,
	x1: null,
	x2: null,
	xChannelSelector: null,
	xHeight: types.number,
	y: null,
	y1: null,
	y2: null,
	yChannelSelector: null,
	z: null,
	zoomAndPan: null
  },
  space: 'svg',
  transform: caseSensitiveTransform
})

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/xlink.js
const xlink = create({
  properties: {
	xLinkActuate: null,
	xLinkArcRole: null,
	xLinkHref: null,
	xLinkRole: null,
	xLinkShow: null,
	xLinkTitle: null,
	xLinkType: null
  },
  space: 'xlink',
  transform(_, property) {
	return 'xlink:' + property.slice(5).toLowerCase()
  }
})

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/xmlns.js
const xmlns = create({
  attributes: {xmlnsxlink: 'xmlns:xlink'},
  properties: {xmlnsXLink: null, xmlns: null},
  space: 'xmlns',
  transform: caseInsensitiveTransform
})

;

// CONCATENATED MODULE: ./node_modules/property-information/lib/xml.js
const xml = create({
  properties: {xmlBase: null, xmlLang: null, xmlSpace: null},
  space: 'xml',
  transform(_, property) {
	return 'xml:' + property.slice(3).toLowerCase()
  }
})

;

// CONCATENATED MODULE: ./node_modules/property-information/index.js
const property_information_html = merge([aria, html, xlink, xmlns, xml], 'html')

const property_information_svg = merge([aria, svg, xlink, xmlns, xml], 'svg')

}),

97522:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
I: () => ( find)
});
var _util_defined_info_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7904);
var _util_info_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54936);
var _normalize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95246);

const cap = /[A-Z]/g
const dash = /-[a-z]/g
const valid = /^data[-\w.:]+$/i

function find(schema, value) {
  const normal = (0,_normalize_js__WEBPACK_IMPORTED_MODULE_0__ .S)(value)
  let property = value
  let Type = _util_info_js__WEBPACK_IMPORTED_MODULE_1__ .R

  if (normal in schema.normal) {
	return schema.property[schema.normal[normal]]
  }

  if (normal.length > 4 && normal.slice(0, 4) === 'data' && valid.test(value)) {
	if (value.charAt(4) === '-') {
	  const rest = value.slice(5).replace(dash, camelcase)
	  property = 'data' + rest.charAt(0).toUpperCase() + rest.slice(1)
	} else {
	  const rest = value.slice(4)

	  if (!dash.test(rest)) {
		let dashes = rest.replace(cap, kebab)

		if (dashes.charAt(0) !== '-') {
		  dashes = '-' + dashes
		}

		value = 'data' + dashes
	  }
	}

	Type = _util_defined_info_js__WEBPACK_IMPORTED_MODULE_2__ .E
  }

  return new Type(property, value)
}

function kebab($0) {
  return '-' + $0.toLowerCase()
}

function camelcase($0) {
  return $0.charAt(1).toUpperCase()
}

}),

95246:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
S: () => ( normalize)
});
function normalize(value) {
  return value.toLowerCase()
}

}),

7904:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
E: () => ( DefinedInfo)
});
var _info_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54936);
var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64923);

const checks = (
  Object.keys(_types_js__WEBPACK_IMPORTED_MODULE_0__)
)

class DefinedInfo extends _info_js__WEBPACK_IMPORTED_MODULE_1__ .R {
  constructor(property, attribute, mask, space) {
	let index = -1

	super(property, attribute)

	mark(this, 'space', space)

	if (typeof mask === 'number') {
	  while (++index < checks.length) {
		const check = checks[index]
		mark(this, checks[index], (mask & _types_js__WEBPACK_IMPORTED_MODULE_0__[check]) === _types_js__WEBPACK_IMPORTED_MODULE_0__[check])
	  }
	}
  }
}

DefinedInfo.prototype.defined = true

function mark(values, key, value) {
  if (value) {
	values[key] = value
  }
}

}),

54936:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
R: () => ( Info)
});

class Info {
  constructor(property, attribute) {
	this.attribute = attribute
	this.property = property
  }
}

Info.prototype.attribute = ''
Info.prototype.booleanish = false
Info.prototype.boolean = false
Info.prototype.commaOrSpaceSeparated = false
Info.prototype.commaSeparated = false
Info.prototype.defined = false
Info.prototype.mustUseProperty = false
Info.prototype.number = false
Info.prototype.overloadedBoolean = false
Info.prototype.property = ''
Info.prototype.spaceSeparated = false
Info.prototype.space = undefined

}),

64923:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
boolean: () => ( boolean),
booleanish: () => ( booleanish),
commaOrSpaceSeparated: () => ( commaOrSpaceSeparated),
commaSeparated: () => ( commaSeparated),
number: () => ( number),
overloadedBoolean: () => ( overloadedBoolean),
spaceSeparated: () => ( spaceSeparated)
});
let powers = 0

const boolean = increment()
const booleanish = increment()
const overloadedBoolean = increment()
const number = increment()
const spaceSeparated = increment()
const commaSeparated = increment()
const commaOrSpaceSeparated = increment()

function increment() {
  return 2 ** ++powers
}

}),

43073:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  A: () => ( rehypeStringify)
});

// EXTERNAL MODULE: ./node_modules/html-void-elements/index.js
var html_void_elements = __webpack_require__(25271);
// EXTERNAL MODULE: ./node_modules/property-information/index.js + 11 modules
var property_information = __webpack_require__(4278);
// EXTERNAL MODULE: ./node_modules/zwitch/index.js
var zwitch = __webpack_require__(950);
;

// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/core.js
const defaultSubsetRegex = /["&'<>`]/g
const surrogatePairsRegex = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g
const controlCharactersRegex =
  /[\x01-\t\v\f\x0E-\x1F\x7F\x81\x8D\x8F\x90\x9D\xA0-\uFFFF]/g
const regexEscapeRegex = /[|\\{}()[\]^$+*?.]/g

const subsetToRegexCache = new WeakMap()

function core_core(value, options) {
  value = value.replace(
	options.subset
	  ? charactersToExpressionCached(options.subset)
	  : defaultSubsetRegex,
	basic
  )

  if (options.subset || options.escapeOnly) {
	return value
  }

  return (
	value
	  .replace(surrogatePairsRegex, surrogate)
	  .replace(controlCharactersRegex, basic)
  )

  function surrogate(pair, index, all) {
	return options.format(
	  (pair.charCodeAt(0) - 0xd800) * 0x400 +
		pair.charCodeAt(1) -
		0xdc00 +
		0x10000,
	  all.charCodeAt(index + 2),
	  options
	)
  }

  function basic(character, index, all) {
	return options.format(
	  character.charCodeAt(0),
	  all.charCodeAt(index + 1),
	  options
	)
  }
}

function charactersToExpressionCached(subset) {
  let cached = subsetToRegexCache.get(subset)

  if (!cached) {
	cached = charactersToExpression(subset)
	subsetToRegexCache.set(subset, cached)
  }

  return cached
}

function charactersToExpression(subset) {
  const groups = []
  let index = -1

  while (++index < subset.length) {
	groups.push(subset[index].replace(regexEscapeRegex, '\\$&'))
  }

  return new RegExp('(?:' + groups.join('|') + ')', 'g')
}

;
// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/util/to-hexadecimal.js
const hexadecimalRegex = /[\dA-Fa-f]/

function toHexadecimal(code, next, omit) {
  const value = '&#x' + code.toString(16).toUpperCase()
  return omit && next && !hexadecimalRegex.test(String.fromCharCode(next))
	? value
	: value + ';'
}

;
// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/util/to-decimal.js
const decimalRegex = /\d/

function toDecimal(code, next, omit) {
  const value = '&#' + String(code)
  return omit && next && !decimalRegex.test(String.fromCharCode(next))
	? value
	: value + ';'
}

;
// CONCATENATED MODULE: ./node_modules/character-entities-legacy/index.js
const characterEntitiesLegacy = [
  'AElig',
  'AMP',
  'Aacute',
  'Acirc',
  'Agrave',
  'Aring',
  'Atilde',
  'Auml',
  'COPY',
  'Ccedil',
  'ETH',
  'Eacute',
  'Ecirc',
  'Egrave',
  'Euml',
  'GT',
  'Iacute',
  'Icirc',
  'Igrave',
  'Iuml',
  'LT',
  'Ntilde',
  'Oacute',
  'Ocirc',
  'Ograve',
  'Oslash',
  'Otilde',
  'Ouml',
  'QUOT',
  'REG',
  'THORN',
  'Uacute',
  'Ucirc',
  'Ugrave',
  'Uuml',
  'Yacute',
  'aacute',
  'acirc',
  'acute',
  'aelig',
  'agrave',
  'amp',
  'aring',
  'atilde',
  'auml',
  'brvbar',
  'ccedil',
  'cedil',
  'cent',
  'copy',
  'curren',
  'deg',
  'divide',
  'eacute',
  'ecirc',
  'egrave',
  'eth',
  'euml',
  'frac12',
  'frac14',
  'frac34',
  'gt',
  'iacute',
  'icirc',
  'iexcl',
  'igrave',
  'iquest',
  'iuml',
  'laquo',
  'lt',
  'macr',
  'micro',
  'middot',
  'nbsp',
  'not',
  'ntilde',
  'oacute',
  'ocirc',
  'ograve',
  'ordf',
  'ordm',
  'oslash',
  'otilde',
  'ouml',
  'para',
  'plusmn',
  'pound',
  'quot',
  'raquo',
  'reg',
  'sect',
  'shy',
  'sup1',
  'sup2',
  'sup3',
  'szlig',
  'thorn',
  'times',
  'uacute',
  'ucirc',
  'ugrave',
  'uml',
  'uuml',
  'yacute',
  'yen',
  'yuml'
]

;
// CONCATENATED MODULE: ./node_modules/character-entities-html4/index.js
const characterEntitiesHtml4 = {
  nbsp: ' ',
  iexcl: '¡',
  cent: '¢',
  pound: '£',
  curren: '¤',
  yen: '¥',
  brvbar: '¦',
  sect: '§',
  uml: '¨',
  copy: '©',
  ordf: 'ª',
  laquo: '«',
  not: '¬',
  shy: '­',
  reg: '®',
  macr: '¯',
  deg: '°',
  plusmn: '±',
  sup2: '²',
  sup3: '³',
  acute: '´',
  micro: 'µ',
  para: '¶',
  middot: '·',
  cedil: '¸',
  sup1: '¹',
  ordm: 'º',
  raquo: '»',
  frac14: '¼',
  frac12: '½',
  frac34: '¾',
  iquest: '¿',
  Agrave: 'À',
  Aacute: 'Á',
  Acirc: 'Â',
  Atilde: 'Ã',
  Auml: 'Ä',
  Aring: 'Å',
  AElig: 'Æ',
  Ccedil: 'Ç',
  Egrave: 'È',
  Eacute: 'É',
  Ecirc: 'Ê',
  Euml: 'Ë',
  Igrave: 'Ì',
  Iacute: 'Í',
  Icirc: 'Î',
  Iuml: 'Ï',
  ETH: 'Ð',
  Ntilde: 'Ñ',
  Ograve: 'Ò',
  Oacute: 'Ó',
  Ocirc: 'Ô',
  Otilde: 'Õ',
  Ouml: 'Ö',
  times: '×',
  Oslash: 'Ø',
  Ugrave: 'Ù',
  Uacute: 'Ú',
  Ucirc: 'Û',
  Uuml: 'Ü',
  Yacute: 'Ý',
  THORN: 'Þ',
  szlig: 'ß',
  agrave: 'à',
  aacute: 'á',
  acirc: 'â',
  atilde: 'ã',
  auml: 'ä',
  aring: 'å',
  aelig: 'æ',
  ccedil: 'ç',
  egrave: 'è',
  eacute: 'é',
  ecirc: 'ê',
  euml: 'ë',
  igrave: 'ì',
  iacute: 'í',
  icirc: 'î',
  iuml: 'ï',
  eth: 'ð',
  ntilde: 'ñ',
  ograve: 'ò',
  oacute: 'ó',
  ocirc: 'ô',
  otilde: 'õ',
  ouml: 'ö',
  divide: '÷',
  oslash: 'ø',
  ugrave: 'ù',
  uacute: 'ú',
  ucirc: 'û',
  uuml: 'ü',
  yacute: 'ý',
  thorn: 'þ',
  yuml: 'ÿ',
  fnof: 'ƒ',
  Alpha: 'Α',
  Beta: 'Β',
  Gamma: 'Γ',
  Delta: 'Δ',
  Epsilon: 'Ε',
  Zeta: 'Ζ',
  Eta: 'Η',
  Theta: 'Θ',
  Iota: 'Ι',
  Kappa: 'Κ',
  Lambda: 'Λ',
  Mu: 'Μ',
  Nu: 'Ν',
  Xi: 'Ξ',
  Omicron: 'Ο',
  Pi: 'Π',
  Rho: 'Ρ',
  Sigma: 'Σ',
  Tau: 'Τ',
  Upsilon: 'Υ',
  Phi: 'Φ',
  Chi: 'Χ',
  Psi: 'Ψ',
  Omega: 'Ω',
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  epsilon: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  iota: 'ι',
  kappa: 'κ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  omicron: 'ο',
  pi: 'π',
  rho: 'ρ',
  sigmaf: 'ς',
  sigma: 'σ',
  tau: 'τ',
  upsilon: 'υ',
  phi: 'φ',
  chi: 'χ',
  psi: 'ψ',
  omega: 'ω',
  thetasym: 'ϑ',
  upsih: 'ϒ',
  piv: 'ϖ',
  bull: '•',
  hellip: '…',
  prime: '′',
  Prime: '″',
  oline: '‾',
  frasl: '⁄',
  weierp: '℘',
  image: 'ℑ',
  real: 'ℜ',
  trade: '™',
  alefsym: 'ℵ',
  larr: '←',
  uarr: '↑',
  rarr: '→',
  darr: '↓',
  harr: '↔',
  crarr: '↵',
  lArr: '⇐',
  uArr: '⇑',
  rArr: '⇒',
  dArr: '⇓',
  hArr: '⇔',
  forall: '∀',
  part: '∂',
  exist: '∃',
  empty: '∅',
  nabla: '∇',
  isin: '∈',
  notin: '∉',
  ni: '∋',
  prod: '∏',
  sum: '∑',
  minus: '−',
  lowast: '∗',
  radic: '√',
  prop: '∝',
  infin: '∞',
  ang: '∠',
  and: '∧',
  or: '∨',
  cap: '∩',
  cup: '∪',
  int: '∫',
  there4: '∴',
  sim: '∼',
  cong: '≅',
  asymp: '≈',
  ne: '≠',
  equiv: '≡',
  le: '≤',
  ge: '≥',
  sub: '⊂',
  sup: '⊃',
  nsub: '⊄',
  sube: '⊆',
  supe: '⊇',
  oplus: '⊕',
  otimes: '⊗',
  perp: '⊥',
  sdot: '⋅',
  lceil: '⌈',
  rceil: '⌉',
  lfloor: '⌊',
  rfloor: '⌋',
  lang: '〈',
  rang: '〉',
  loz: '◊',
  spades: '♠',
  clubs: '♣',
  hearts: '♥',
  diams: '♦',
  quot: '"',
  amp: '&',
  lt: '<',
  gt: '>',
  OElig: 'Œ',
  oelig: 'œ',
  Scaron: 'Š',
  scaron: 'š',
  Yuml: 'Ÿ',
  circ: 'ˆ',
  tilde: '˜',
  ensp: ' ',
  emsp: ' ',
  thinsp: ' ',
  zwnj: '‌',
  zwj: '‍',
  lrm: '‎',
  rlm: '‏',
  ndash: '–',
  mdash: '—',
  lsquo: '‘',
  rsquo: '’',
  sbquo: '‚',
  ldquo: '“',
  rdquo: '”',
  bdquo: '„',
  dagger: '†',
  Dagger: '‡',
  permil: '‰',
  lsaquo: '‹',
  rsaquo: '›',
  euro: '€'
}

;
// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/constant/dangerous.js
const dangerous = [
  'cent',
  'copy',
  'divide',
  'gt',
  'lt',
  'not',
  'para',
  'times'
]

;

// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/util/to-named.js
const own = {}.hasOwnProperty

const characters = {}

let key

for (key in characterEntitiesHtml4) {
  if (own.call(characterEntitiesHtml4, key)) {
	characters[characterEntitiesHtml4[key]] = key
  }
}

const notAlphanumericRegex = /[^\dA-Za-z]/

function toNamed(code, next, omit, attribute) {
  const character = String.fromCharCode(code)

  if (own.call(characters, character)) {
	const name = characters[character]
	const value = '&' + name

	if (
	  omit &&
	  characterEntitiesLegacy.includes(name) &&
	  !dangerous.includes(name) &&
	  (!attribute ||
		(next &&
		  next !== 61 &&
		  notAlphanumericRegex.test(String.fromCharCode(next))))
	) {
	  return value
	}

	return value + ';'
  }

  return ''
}

;

// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/util/format-smart.js
function formatSmart(code, next, options) {
  const omit = options.omitOptionalSemicolons && next !== 59
  let numeric = toHexadecimal(code, next, omit)
  let named

  if (options.useNamedReferences || options.useShortestReferences) {
	named = toNamed(code, next, omit, options.attribute)
  }

  if (
	(options.useShortestReferences || !named) &&
	options.useShortestReferences
  ) {
	const decimal = toDecimal(code, next, omit)

	if (decimal.length < numeric.length) {
	  numeric = decimal
	}
  }

  return named &&
	(!options.useShortestReferences || named.length < numeric.length)
	? named
	: numeric
}

;

// CONCATENATED MODULE: ./node_modules/stringify-entities/lib/index.js
function stringifyEntities(value, options) {
  return core_core(value, Object.assign({format: formatSmart}, options))
}

function stringifyEntitiesLight(value, options) {
  return core(value, Object.assign({format: formatBasic}, options))
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/comment.js
const htmlCommentRegex = /^>|^->|<!--|-->|--!>|<!-$/g

const bogusCommentEntitySubset = ['>']
const commentEntitySubset = ['<', '>']

function comment(node, _1, _2, state) {
  return state.settings.bogusComments
	? '<?' +
		stringifyEntities(
		  node.value,
		  Object.assign({}, state.settings.characterReferences, {
			subset: bogusCommentEntitySubset
		  })
		) +
		'>'
	: '<!--' + node.value.replace(htmlCommentRegex, encode) + '-->'

  function encode($0) {
	return stringifyEntities(
	  $0,
	  Object.assign({}, state.settings.characterReferences, {
		subset: commentEntitySubset
	  })
	)
  }
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/doctype.js
function doctype(_1, _2, _3, state) {
  return (
	'<!' +
	(state.settings.upperDoctype ? 'DOCTYPE' : 'doctype') +
	(state.settings.tightDoctype ? '' : ' ') +
	'html>'
  )
}

// EXTERNAL MODULE: ./node_modules/ccount/index.js
var ccount = __webpack_require__(26923);
// EXTERNAL MODULE: ./node_modules/comma-separated-tokens/index.js
var comma_separated_tokens = __webpack_require__(26193);
// EXTERNAL MODULE: ./node_modules/property-information/lib/find.js
var find = __webpack_require__(97522);
// EXTERNAL MODULE: ./node_modules/space-separated-tokens/index.js
var space_separated_tokens = __webpack_require__(85510);
;

// CONCATENATED MODULE: ./node_modules/hast-util-whitespace/lib/index.js
const re = /[ \t\n\f\r]/g

function whitespace(thing) {
  return typeof thing === 'object'
	? thing.type === 'text'
	  ? empty(thing.value)
	  : false
	: empty(thing)
}

function empty(value) {
  return value.replace(re, '') === ''
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/omission/util/siblings.js
const siblingAfter = siblings(1)
const siblingBefore = siblings(-1)

const emptyChildren = []

function siblings(increment) {
  return sibling

  function sibling(parent, index, includeWhitespace) {
	const siblings = parent ? parent.children : emptyChildren
	let offset = (index || 0) + increment
	let next = siblings[offset]

	if (!includeWhitespace) {
	  while (next && whitespace(next)) {
		offset += increment
		next = siblings[offset]
	  }
	}

	return next
  }
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/omission/omission.js
const omission_own = {}.hasOwnProperty

function omission(handlers) {
  return omit

  function omit(node, index, parent) {
	return (
	  omission_own.call(handlers, node.tagName) &&
	  handlers[node.tagName](node, index, parent)
	)
  }
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/omission/closing.js
const closing = omission({
  body,
  caption: headOrColgroupOrCaption,
  colgroup: headOrColgroupOrCaption,
  dd,
  dt,
  head: headOrColgroupOrCaption,
  html,
  li,
  optgroup,
  option: closing_option,
  p,
  rp: rubyElement,
  rt: rubyElement,
  tbody,
  td: cells,
  tfoot,
  th: cells,
  thead,
  tr
})

function headOrColgroupOrCaption(_, index, parent) {
  const next = siblingAfter(parent, index, true)
  return (
	!next ||
	(next.type !== 'comment' &&
	  !(next.type === 'text' && whitespace(next.value.charAt(0))))
  )
}

function html(_, index, parent) {
  const next = siblingAfter(parent, index)
  return !next || next.type !== 'comment'
}

function body(_, index, parent) {
  const next = siblingAfter(parent, index)
  return !next || next.type !== 'comment'
}

function p(_, index, parent) {
  const next = siblingAfter(parent, index)
  return next
	? next.type === 'element' &&
		(next.tagName === 'address' ||
		  next.tagName === 'article' ||
		  next.tagName === 'aside' ||
		  next.tagName === 'blockquote' ||
		  next.tagName === 'details' ||
		  next.tagName === 'div' ||
		  next.tagName === 'dl' ||
		  next.tagName === 'fieldset' ||
		  next.tagName === 'figcaption' ||
		  next.tagName === 'figure' ||
		  next.tagName === 'footer' ||
		  next.tagName === 'form' ||
		  next.tagName === 'h1' ||
		  next.tagName === 'h2' ||
		  next.tagName === 'h3' ||
		  next.tagName === 'h4' ||
		  next.tagName === 'h5' ||
		  next.tagName === 'h6' ||
		  next.tagName === 'header' ||
		  next.tagName === 'hgroup' ||
		  next.tagName === 'hr' ||
		  next.tagName === 'main' ||
		  next.tagName === 'menu' ||
		  next.tagName === 'nav' ||
		  next.tagName === 'ol' ||
		  next.tagName === 'p' ||
		  next.tagName === 'pre' ||
		  next.tagName === 'section' ||
		  next.tagName === 'table' ||
		  next.tagName === 'ul')
	: !parent ||
		!(
		  parent.type === 'element' &&
		  (parent.tagName === 'a' ||
			parent.tagName === 'audio' ||
			parent.tagName === 'del' ||
			parent.tagName === 'ins' ||
			parent.tagName === 'map' ||
			parent.tagName === 'noscript' ||
			parent.tagName === 'video' ||
			parent.tagName.includes('-'))
		)
}

function li(_, index, parent) {
  const next = siblingAfter(parent, index)
  return !next || (next.type === 'element' && next.tagName === 'li')
}

function dt(_, index, parent) {
  const next = siblingAfter(parent, index)
  return Boolean(
	next &&
	next.type === 'element' &&
	(next.tagName === 'dt' || next.tagName === 'dd')
  )
}

function dd(_, index, parent) {
  const next = siblingAfter(parent, index)
  return (
	!next ||
	(next.type === 'element' &&
	  (next.tagName === 'dt' || next.tagName === 'dd'))
  )
}

function rubyElement(_, index, parent) {
  const next = siblingAfter(parent, index)
  return (
	!next ||
	(next.type === 'element' &&
	  (next.tagName === 'rp' || next.tagName === 'rt'))
  )
}

function optgroup(_, index, parent) {
  const next = siblingAfter(parent, index)
  return !next || (next.type === 'element' && next.tagName === 'optgroup')
}

function closing_option(_, index, parent) {
  const next = siblingAfter(parent, index)
  return (
	!next ||
	(next.type === 'element' &&
	  (next.tagName === 'option' || next.tagName === 'optgroup'))
  )
}

function thead(_, index, parent) {
  const next = siblingAfter(parent, index)
  return Boolean(
	next &&
	next.type === 'element' &&
	(next.tagName === 'tbody' || next.tagName === 'tfoot')
  )
}

function tbody(_, index, parent) {
  const next = siblingAfter(parent, index)
  return (
	!next ||
	(next.type === 'element' &&
	  (next.tagName === 'tbody' || next.tagName === 'tfoot'))
  )
}

function tfoot(_, index, parent) {
  return !siblingAfter(parent, index)
}

function tr(_, index, parent) {
  const next = siblingAfter(parent, index)
  return !next || (next.type === 'element' && next.tagName === 'tr')
}

function cells(_, index, parent) {
  const next = siblingAfter(parent, index)
  return (
	!next ||
	(next.type === 'element' &&
	  (next.tagName === 'td' || next.tagName === 'th'))
  )
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/omission/opening.js
const opening = omission({
  body: opening_body,
  colgroup,
  head,
  html: opening_html,
  tbody: opening_tbody
})

function opening_html(node) {
  const head = siblingAfter(node, -1)
  return !head || head.type !== 'comment'
}

function head(node) {
  const seen = new Set()

  for (const child of node.children) {
	if (
	  child.type === 'element' &&
	  (child.tagName === 'base' || child.tagName === 'title')
	) {
	  if (seen.has(child.tagName)) return false
	  seen.add(child.tagName)
	}
  }

  const child = node.children[0]
  return !child || child.type === 'element'
}

function opening_body(node) {
  const head = siblingAfter(node, -1, true)

  return (
	!head ||
	(head.type !== 'comment' &&
	  !(head.type === 'text' && whitespace(head.value.charAt(0))) &&
	  !(
		head.type === 'element' &&
		(head.tagName === 'meta' ||
		  head.tagName === 'link' ||
		  head.tagName === 'script' ||
		  head.tagName === 'style' ||
		  head.tagName === 'template')
	  ))
  )
}

function colgroup(node, index, parent) {
  const previous = siblingBefore(parent, index)

  if (
	parent &&
	previous &&
	previous.type === 'element' &&
	previous.tagName === 'colgroup' &&
	closing(previous, parent.children.indexOf(previous), parent)
  ) {
	return false
  }

  const head = siblingAfter(node, -1, true)

  return Boolean(head && head.type === 'element' && head.tagName === 'col')
}

function opening_tbody(node, index, parent) {
  const previous = siblingBefore(parent, index)

  if (
	parent &&
	previous &&
	previous.type === 'element' &&
	(previous.tagName === 'thead' || previous.tagName === 'tbody') &&
	closing(previous, parent.children.indexOf(previous), parent)
  ) {
	return false
  }

  const head = siblingAfter(node, -1)

  return Boolean(head && head.type === 'element' && head.tagName === 'tr')
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/element.js
const constants = {
  name: [
	['\t\n\f\r &/=>'.split(''), '\t\n\f\r "&\'/=>`'.split('')],
	['\0\t\n\f\r "&\'/<=>'.split(''), '\0\t\n\f\r "&\'/<=>`'.split('')]
  ],
  unquoted: [
	['\t\n\f\r &>'.split(''), '\0\t\n\f\r "&\'<=>`'.split('')],
	['\0\t\n\f\r "&\'<=>`'.split(''), '\0\t\n\f\r "&\'<=>`'.split('')]
  ],
  single: [
	["&'".split(''), '"&\'`'.split('')],
	["\0&'".split(''), '\0"&\'`'.split('')]
  ],
  double: [
	['"&'.split(''), '"&\'`'.split('')],
	['\0"&'.split(''), '\0"&\'`'.split('')]
  ]
}

const htmlIntegrationPoints = new Set(['desc', 'foreignObject', 'title'])

function element_element(node, index, parent, state) {
  const {schema} = state
  const omit = schema.space === 'svg' ? false : state.settings.omitOptionalTags
  let selfClosing =
	schema.space === 'svg'
	  ? state.settings.closeEmptyElements
	  : state.settings.voids.includes(node.tagName.toLowerCase())
  const parts = []

  if (schema.space === 'html' && node.tagName === 'svg') {
	state.schema = property_information .JW
  }

  const attributes = serializeAttributes(state, node.properties)

  if (state.schema.space === 'svg' && htmlIntegrationPoints.has(node.tagName)) {
	state.schema = property_information .qy
  }

  const content = state.all(
	schema.space === 'html' && node.tagName === 'template' ? node.content : node
  )

  state.schema = schema

  if (content) selfClosing = false

  if (attributes || !omit || !opening(node, index, parent)) {
	parts.push('<', node.tagName, attributes ? ' ' + attributes : '')

	if (
	  selfClosing &&
	  (schema.space === 'svg' || state.settings.closeSelfClosing)
	) {
	  const last = attributes.charAt(attributes.length - 1)
	  if (
		!state.settings.tightSelfClosing ||
		last === '/' ||
		(last && last !== '"' && last !== "'")
	  ) {
		parts.push(' ')
	  }

	  parts.push('/')
	}

	parts.push('>')
  }

  parts.push(content)

  if (!selfClosing && (!omit || !closing(node, index, parent))) {
	parts.push('</' + node.tagName + '>')
  }

  return parts.join('')
}

function serializeAttributes(state, properties) {
  const values = []
  let index = -1
  let key

  if (properties) {
	for (key in properties) {
	  if (properties[key] !== null && properties[key] !== undefined) {
		const value = serializeAttribute(state, key, properties[key])
		if (value) values.push(value)
	  }
	}
  }

  while (++index < values.length) {
	const last = state.settings.tightAttributes
	  ? values[index].charAt(values[index].length - 1)
	  : undefined

	if (index !== values.length - 1 && last !== '"' && last !== "'") {
	  values[index] += ' '
	}
  }

  return values.join('')
}

function serializeAttribute(state, key, value) {
  const info = (0,find .I)(state.schema, key)
  const x =
	state.settings.allowParseErrors && state.schema.space === 'html' ? 0 : 1
  const y = state.settings.allowDangerousCharacters ? 0 : 1

  if (info.overloadedBoolean && (value === info.attribute || value === '')) {
	value = true
  } else if (
	(info.boolean || info.overloadedBoolean) &&
	(typeof value !== 'string' || value === info.attribute || value === '')
  ) {
	value = Boolean(value)
  }

  if (
	value === null ||
	value === undefined ||
	value === false ||
	(typeof value === 'number' && Number.isNaN(value))
  ) {
	return ''
  }

  const name = stringifyEntities(
	info.attribute,
	Object.assign({}, state.settings.characterReferences, {
	  subset: constants.name[x][y]
	})
  )

  if (value === true) return name

  value = Array.isArray(value)
	? (info.commaSeparated ? comma_separated_tokens .A : space_separated_tokens .A)(value, {
		padLeft: !state.settings.tightCommaSeparatedLists
	  })
	: String(value)

  if (state.settings.collapseEmptyAttributes && !value) return name

  let result

  if (state.settings.preferUnquoted) {
	result = stringifyEntities(
	  value,
	  Object.assign({}, state.settings.characterReferences, {
		attribute: true,
		subset: constants.unquoted[x][y]
	  })
	)
  }

  if (result !== value) {
	let {quote} = state

	if (
	  state.settings.quoteSmart &&
	  (0,ccount .D)(value, quote) > (0,ccount .D)(value, state.alternative)
	) {
	  quote = state.alternative
	}

	result =
	  quote +
	  stringifyEntities(
		value,
		Object.assign({}, state.settings.characterReferences, {
		  subset: (quote === "'" ? constants.single : constants.double)[x][y],
		  attribute: true
		})
	  ) +
	  quote
  }

  return name + (result ? '=' + result : result)
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/text.js
const textEntitySubset = ['<', '&']

const raw = new Set([
  'iframe',
  'noembed',
  'noframes',
  'plaintext',
  'script',
  'style',
  'xmp'
])

function text_text(node, _, parent, state) {
  return parent &&
	parent.type === 'element' &&
	state.schema.space === 'html' &&
	raw.has(parent.tagName)
	? node.value
	: stringifyEntities(
		node.value,
		Object.assign({}, state.settings.characterReferences, {
		  subset: textEntitySubset
		})
	  )
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/raw.js
function raw_raw(node, index, parent, state) {
  return state.settings.allowDangerousHtml
	? node.value
	: text_text(node, index, parent, state)
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/root.js
function root(node, _1, _2, state) {
  return state.all(node)
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/handle/index.js
const handle = (0,zwitch .A)('type', {
  invalid,
  unknown,
  handlers: {comment: comment, doctype: doctype, element: element_element, raw: raw_raw, root: root, text: text_text}
})

function invalid(node) {
  throw new Error('Expected node, not `' + node + '`')
}

function unknown(node_) {
  const node = (node_)
  throw new Error('Cannot compile unknown node `' + node.type + '`')
}

;

// CONCATENATED MODULE: ./node_modules/hast-util-to-html/lib/index.js
const emptyOptions = {}

const emptyCharacterReferences = {}

const lib_emptyChildren = []

function toHtml(tree, options) {
  const options_ = options || emptyOptions
  const quote = options_.quote || '"'

  if (quote !== '"' && quote !== "'") {
	throw new Error('Invalid quote `' + quote + '`, expected `\'` or `"`')
  }

  const alternative = quote === '"' ? "'" : '"'

  const state = {
	one,
	all: lib_all,
	settings: {
	  omitOptionalTags: options_.omitOptionalTags || false,
	  allowParseErrors: options_.allowParseErrors || false,
	  allowDangerousCharacters: options_.allowDangerousCharacters || false,
	  quoteSmart: options_.quoteSmart || false,
	  preferUnquoted: options_.preferUnquoted || false,
	  tightAttributes: options_.tightAttributes || false,
	  upperDoctype: options_.upperDoctype || false,
	  tightDoctype: options_.tightDoctype || false,
	  bogusComments: options_.bogusComments || false,
	  tightCommaSeparatedLists: options_.tightCommaSeparatedLists || false,
	  tightSelfClosing: options_.tightSelfClosing || false,
	  collapseEmptyAttributes: options_.collapseEmptyAttributes || false,
	  allowDangerousHtml: options_.allowDangerousHtml || false,
	  voids: options_.voids || html_void_elements .b,
	  characterReferences:
		options_.characterReferences || emptyCharacterReferences,
	  closeSelfClosing: options_.closeSelfClosing || false,
	  closeEmptyElements: options_.closeEmptyElements || false
	},
	schema: options_.space === 'svg' ? property_information .JW : property_information .qy,
	quote,
	alternative
  }

  return state.one(
	Array.isArray(tree) ? {type: 'root', children: tree} : tree,
	undefined,
	undefined
  )
}

function one(node, index, parent) {
  return handle(node, index, parent, this)
}

function lib_all(parent) {
  const results = []
  const children = (parent && parent.children) || lib_emptyChildren
  let index = -1

  while (++index < children.length) {
	results[index] = this.one(children[index], index, parent)
  }

  return results.join('')
}

;

// CONCATENATED MODULE: ./node_modules/rehype-stringify/lib/index.js
function rehypeStringify(options) {
  const self = this
  const settings = {...self.data('settings'), ...options}

  self.compiler = compiler

  function compiler(tree) {
	return toHtml(tree, settings)
  }
}

}),

85510:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( stringify),
q: () => ( parse)
});
function parse(value) {
  const input = String(value || '').trim()
  return input ? input.split(/[ \t\n\r\f]+/g) : []
}

function stringify(values) {
  return values.join(' ').trim()
}

}),

8717:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  l: () => ( unified)
});

;
// CONCATENATED MODULE: ./node_modules/bail/index.js
function bail(error) {
  if (error) {
	throw error
  }
}

// EXTERNAL MODULE: ./node_modules/extend/index.js
var extend = __webpack_require__(23860);
// EXTERNAL MODULE: ./node_modules/devlop/lib/default.js
var lib_default = __webpack_require__(77776);
;
// CONCATENATED MODULE: ./node_modules/is-plain-obj/index.js
function isPlainObject(value) {
	if (typeof value !== 'object' || value === null) {
		return false;
	}

	const prototype = Object.getPrototypeOf(value);
	return (prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null) && !(Symbol.toStringTag in value) && !(Symbol.iterator in value);
}

;

// CONCATENATED MODULE: ./node_modules/trough/lib/index.js
function trough() {
  const fns = []
  const pipeline = {run, use}

  return pipeline

  function run(...values) {
	let middlewareIndex = -1
	const callback = values.pop()

	if (typeof callback !== 'function') {
	  throw new TypeError('Expected function as last argument, not ' + callback)
	}

	next(null, ...values)

	function next(error, ...output) {
	  const fn = fns[++middlewareIndex]
	  let index = -1

	  if (error) {
		callback(error)
		return
	  }

	  while (++index < values.length) {
		if (output[index] === null || output[index] === undefined) {
		  output[index] = values[index]
		}
	  }

	  values = output

	  if (fn) {
		wrap(fn, next)(...output)
	  } else {
		callback(null, ...output)
	  }
	}
  }

  function use(middelware) {
	if (typeof middelware !== 'function') {
	  throw new TypeError(
		'Expected `middelware` to be a function, not ' + middelware
	  )
	}

	fns.push(middelware)
	return pipeline
  }
}

function wrap(middleware, callback) {
  let called

  return wrapped

  function wrapped(...parameters) {
	const fnExpectsCallback = middleware.length > parameters.length
	let result

	if (fnExpectsCallback) {
	  parameters.push(done)
	}

	try {
	  result = middleware.apply(this, parameters)
	} catch (error) {
	  const exception = (error)

	  if (fnExpectsCallback && called) {
		throw exception
	  }

	  return done(exception)
	}

	if (!fnExpectsCallback) {
	  if (result && result.then && typeof result.then === 'function') {
		result.then(then, done)
	  } else if (result instanceof Error) {
		done(result)
	  } else {
		then(result)
	  }
	}
  }

  function done(error, ...output) {
	if (!called) {
	  called = true
	  callback(error, ...output)
	}
  }

  function then(value) {
	done(null, value)
  }
}

// EXTERNAL MODULE: ./node_modules/vfile/lib/index.js + 2 modules
var lib = __webpack_require__(88411);
;
// CONCATENATED MODULE: ./node_modules/unified/lib/callable-instance.js
const CallableInstance =
  (
	(
	  function (property) {
		const self = this
		const constr = self.constructor
		const proto = (
		  constr.prototype
		)
		const value = proto[property]
		const apply = function () {
		  return value.apply(apply, arguments)
		}

		Object.setPrototypeOf(apply, proto)

		return apply
	  }
	)
  )

;

// CONCATENATED MODULE: ./node_modules/unified/lib/index.js
const own = {}.hasOwnProperty

class Processor extends CallableInstance {
  constructor() {
	super('copy')

	this.Compiler = undefined

	this.Parser = undefined

	this.attachers = []

	this.compiler = undefined

	this.freezeIndex = -1

	this.frozen = undefined

	this.namespace = {}

	this.parser = undefined

	this.transformers = trough()
  }

  copy() {
	const destination =
	  (
		new Processor()
	  )
	let index = -1

	while (++index < this.attachers.length) {
	  const attacher = this.attachers[index]
	  destination.use(...attacher)
	}

	destination.data(extend(true, {}, this.namespace))

	return destination
  }

  data(key, value) {
	if (typeof key === 'string') {
	  if (arguments.length === 2) {
		assertUnfrozen('data', this.frozen)
		this.namespace[key] = value
		return this
	  }

	  return (own.call(this.namespace, key) && this.namespace[key]) || undefined
	}

	if (key) {
	  assertUnfrozen('data', this.frozen)
	  this.namespace = key
	  return this
	}

	return this.namespace
  }

  freeze() {
	if (this.frozen) {
	  return this
	}

	const self = ( (this))

	while (++this.freezeIndex < this.attachers.length) {
	  const [attacher, ...options] = this.attachers[this.freezeIndex]

	  if (options[0] === false) {
		continue
	  }

	  if (options[0] === true) {
		options[0] = undefined
	  }

	  const transformer = attacher.call(self, ...options)

	  if (typeof transformer === 'function') {
		this.transformers.use(transformer)
	  }
	}

	this.frozen = true
	this.freezeIndex = Number.POSITIVE_INFINITY

	return this
  }

  parse(file) {
	this.freeze()
	const realFile = vfile(file)
	const parser = this.parser || this.Parser
	assertParser('parse', parser)
	return parser(String(realFile), realFile)
  }

  process(file, done) {
	const self = this

	this.freeze()
	assertParser('process', this.parser || this.Parser)
	assertCompiler('process', this.compiler || this.Compiler)

	return done ? executor(undefined, done) : new Promise(executor)

	function executor(resolve, reject) {
	  const realFile = vfile(file)
	  const parseTree =
		(
		  (self.parse(realFile))
		)

	  self.run(parseTree, realFile, function (error, tree, file) {
		if (error || !tree || !file) {
		  return realDone(error)
		}

		const compileTree =
		  (
			(tree)
		  )

		const compileResult = self.stringify(compileTree, file)

		if (looksLikeAValue(compileResult)) {
		  file.value = compileResult
		} else {
		  file.result = compileResult
		}

		realDone(error, (file))
	  })

	  function realDone(error, file) {
		if (error || !file) {
		  reject(error)
		} else if (resolve) {
		  resolve(file)
		} else {
		  (0,lib_default.ok)(done, '`done` is defined if `resolve` is not')
		  done(undefined, file)
		}
	  }
	}
  }

  processSync(file) {
	let complete = false
	let result

	this.freeze()
	assertParser('processSync', this.parser || this.Parser)
	assertCompiler('processSync', this.compiler || this.Compiler)

	this.process(file, realDone)
	assertDone('processSync', 'process', complete)
	;(0,lib_default.ok)(result, 'we either bailed on an error or have a tree')

	return result

	function realDone(error, file) {
	  complete = true
	  bail(error)
	  result = file
	}
  }

  run(tree, file, done) {
	assertNode(tree)
	this.freeze()

	const transformers = this.transformers

	if (!done && typeof file === 'function') {
	  done = file
	  file = undefined
	}

	return done ? executor(undefined, done) : new Promise(executor)

	function executor(resolve, reject) {
	  ;(0,lib_default.ok)(
		typeof file !== 'function',
		'`file` can’t be a `done` anymore, we checked'
	  )
	  const realFile = vfile(file)
	  transformers.run(tree, realFile, realDone)

	  function realDone(error, outputTree, file) {
		const resultingTree =
		  (
			outputTree || tree
		  )

		if (error) {
		  reject(error)
		} else if (resolve) {
		  resolve(resultingTree)
		} else {
		  (0,lib_default.ok)(done, '`done` is defined if `resolve` is not')
		  done(undefined, resultingTree, file)
		}
	  }
	}
  }

  runSync(tree, file) {
	let complete = false
	let result

	this.run(tree, file, realDone)

	assertDone('runSync', 'run', complete)
	;(0,lib_default.ok)(result, 'we either bailed on an error or have a tree')
	return result

	function realDone(error, tree) {
	  bail(error)
	  result = tree
	  complete = true
	}
  }

  stringify(tree, file) {
	this.freeze()
	const realFile = vfile(file)
	const compiler = this.compiler || this.Compiler
	assertCompiler('stringify', compiler)
	assertNode(tree)

	return compiler(tree, realFile)
  }

  use(value, ...parameters) {
	const attachers = this.attachers
	const namespace = this.namespace

	assertUnfrozen('use', this.frozen)

	if (value === null || value === undefined) {
	} else if (typeof value === 'function') {
	  addPlugin(value, parameters)
	} else if (typeof value === 'object') {
	  if (Array.isArray(value)) {
		addList(value)
	  } else {
		addPreset(value)
	  }
	} else {
	  throw new TypeError('Expected usable value, not `' + value + '`')
	}

	return this

	function add(value) {
	  if (typeof value === 'function') {
		addPlugin(value, [])
	  } else if (typeof value === 'object') {
		if (Array.isArray(value)) {
		  const [plugin, ...parameters] =
			(value)
		  addPlugin(plugin, parameters)
		} else {
		  addPreset(value)
		}
	  } else {
		throw new TypeError('Expected usable value, not `' + value + '`')
	  }
	}

	function addPreset(result) {
	  if (!('plugins' in result) && !('settings' in result)) {
		throw new Error(
		  'Expected usable value but received an empty preset, which is probably a mistake: presets typically come with `plugins` and sometimes with `settings`, but this has neither'
		)
	  }

	  addList(result.plugins)

	  if (result.settings) {
		namespace.settings = extend(true, namespace.settings, result.settings)
	  }
	}

	function addList(plugins) {
	  let index = -1

	  if (plugins === null || plugins === undefined) {
	  } else if (Array.isArray(plugins)) {
		while (++index < plugins.length) {
		  const thing = plugins[index]
		  add(thing)
		}
	  } else {
		throw new TypeError('Expected a list of plugins, not `' + plugins + '`')
	  }
	}

	function addPlugin(plugin, parameters) {
	  let index = -1
	  let entryIndex = -1

	  while (++index < attachers.length) {
		if (attachers[index][0] === plugin) {
		  entryIndex = index
		  break
		}
	  }

	  if (entryIndex === -1) {
		attachers.push([plugin, ...parameters])
	  }
	  else if (parameters.length > 0) {
		let [primary, ...rest] = parameters
		const currentPrimary = attachers[entryIndex][1]
		if (isPlainObject(currentPrimary) && isPlainObject(primary)) {
		  primary = extend(true, currentPrimary, primary)
		}

		attachers[entryIndex] = [plugin, primary, ...rest]
	  }
	}
  }
}

const unified = new Processor().freeze()

function assertParser(name, value) {
  if (typeof value !== 'function') {
	throw new TypeError('Cannot `' + name + '` without `parser`')
  }
}

function assertCompiler(name, value) {
  if (typeof value !== 'function') {
	throw new TypeError('Cannot `' + name + '` without `compiler`')
  }
}

function assertUnfrozen(name, frozen) {
  if (frozen) {
	throw new Error(
	  'Cannot call `' +
		name +
		'` on a frozen processor.\nCreate a new processor first, by calling it: use `processor()` instead of `processor`.'
	)
  }
}

function assertNode(node) {
  if (!isPlainObject(node) || typeof node.type !== 'string') {
	throw new TypeError('Expected node, got `' + node + '`')
  }
}

function assertDone(name, asyncName, complete) {
  if (!complete) {
	throw new Error(
	  '`' + name + '` finished async. Use `' + asyncName + '` instead'
	)
  }
}

function vfile(value) {
  return looksLikeAVFile(value) ? value : new lib .T(value)
}

function looksLikeAVFile(value) {
  return Boolean(
	value &&
	  typeof value === 'object' &&
	  'message' in value &&
	  'messages' in value
  )
}

function looksLikeAValue(value) {
  return typeof value === 'string' || isUint8Array(value)
}

function isUint8Array(value) {
  return Boolean(
	value &&
	  typeof value === 'object' &&
	  'byteLength' in value &&
	  'byteOffset' in value
  )
}

}),

50669:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
L: () => ( stringifyPosition)
});

function stringifyPosition(value) {
  if (!value || typeof value !== 'object') {
	return ''
  }

  if ('position' in value || 'type' in value) {
	return position(value.position)
  }

  if ('start' in value || 'end' in value) {
	return position(value)
  }

  if ('line' in value || 'column' in value) {
	return point(value)
  }

  return ''
}

function point(point) {
  return index(point && point.line) + ':' + index(point && point.column)
}

function position(pos) {
  return point(pos && pos.start) + '-' + point(pos && pos.end)
}

function index(value) {
  return value && typeof value === 'number' ? value : 1
}

}),

88411:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  T: () => ( VFile)
});

// EXTERNAL MODULE: ./node_modules/unist-util-stringify-position/lib/index.js
var lib = __webpack_require__(50669);
;

// CONCATENATED MODULE: ./node_modules/vfile-message/lib/index.js
class VFileMessage extends Error {
  constructor(causeOrReason, optionsOrParentOrPlace, origin) {
	super()

	if (typeof optionsOrParentOrPlace === 'string') {
	  origin = optionsOrParentOrPlace
	  optionsOrParentOrPlace = undefined
	}

	let reason = ''
	let options = {}
	let legacyCause = false

	if (optionsOrParentOrPlace) {
	  if (
		'line' in optionsOrParentOrPlace &&
		'column' in optionsOrParentOrPlace
	  ) {
		options = {place: optionsOrParentOrPlace}
	  }
	  else if (
		'start' in optionsOrParentOrPlace &&
		'end' in optionsOrParentOrPlace
	  ) {
		options = {place: optionsOrParentOrPlace}
	  }
	  else if ('type' in optionsOrParentOrPlace) {
		options = {
		  ancestors: [optionsOrParentOrPlace],
		  place: optionsOrParentOrPlace.position
		}
	  }
	  else {
		options = {...optionsOrParentOrPlace}
	  }
	}

	if (typeof causeOrReason === 'string') {
	  reason = causeOrReason
	}
	else if (!options.cause && causeOrReason) {
	  legacyCause = true
	  reason = causeOrReason.message
	  options.cause = causeOrReason
	}

	if (!options.ruleId && !options.source && typeof origin === 'string') {
	  const index = origin.indexOf(':')

	  if (index === -1) {
		options.ruleId = origin
	  } else {
		options.source = origin.slice(0, index)
		options.ruleId = origin.slice(index + 1)
	  }
	}

	if (!options.place && options.ancestors) {
	  const parent = options.ancestors[options.ancestors.length - 1]

	  if (parent) {
		options.place = parent.position
	  }
	}

	const start =
	  options.place && 'start' in options.place
		? options.place.start
		: options.place

	this.ancestors = options.ancestors || undefined

	this.cause = options.cause || undefined

	this.column = start ? start.column : undefined

	this.fatal = undefined

	this.file = ''

	this.message = reason

	this.line = start ? start.line : undefined

	this.name = (0,lib .L)(options.place) || '1:1'

	this.place = options.place || undefined

	this.reason = this.message

	this.ruleId = options.ruleId || undefined

	this.source = options.source || undefined

	this.stack =
	  legacyCause && options.cause && typeof options.cause.stack === 'string'
		? options.cause.stack
		: ''

	this.actual = undefined

	this.expected = undefined

	this.note = undefined

	this.url = undefined
  }
}

Object.defineProperties(VFileMessage.prototype, {
  file: {configurable: true, enumerable: true, value: '', writable: true},
  name: {configurable: true, enumerable: true, value: '', writable: true},
  reason: {configurable: true, enumerable: true, value: '', writable: true},
  message: {configurable: true, enumerable: true, value: '', writable: true},
  stack: {configurable: true, enumerable: true, value: '', writable: true},
  column: {configurable: true, enumerable: true, writable: true},
  line: {configurable: true, enumerable: true, writable: true},
  ancestors: {configurable: true, enumerable: true, writable: true},
  cause: {configurable: true, enumerable: true, writable: true},
  fatal: {configurable: true, enumerable: true, writable: true},
  place: {configurable: true, enumerable: true, writable: true},
  ruleId: {configurable: true, enumerable: true, writable: true},
  source: {configurable: true, enumerable: true, writable: true}
})

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:process"
var external_node_process_ = __webpack_require__(1708);
;
// CONCATENATED MODULE: ./node_modules/vfile/lib/minurl.shared.js
function isUrl(fileUrlOrPath) {
  return Boolean(
	fileUrlOrPath !== null &&
	  typeof fileUrlOrPath === 'object' &&
	  'href' in fileUrlOrPath &&
	  fileUrlOrPath.href &&
	  'protocol' in fileUrlOrPath &&
	  fileUrlOrPath.protocol &&
	  fileUrlOrPath.auth === undefined
  )
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;

// CONCATENATED MODULE: ./node_modules/vfile/lib/index.js
const order = ([
  'history',
  'path',
  'basename',
  'stem',
  'extname',
  'dirname'
])

class VFile {
  constructor(value) {
	let options

	if (!value) {
	  options = {}
	} else if (isUrl(value)) {
	  options = {path: value}
	} else if (typeof value === 'string' || isUint8Array(value)) {
	  options = {value}
	} else {
	  options = value
	}

	this.cwd = 'cwd' in options ? '' : external_node_process_.cwd()

	this.data = {}

	this.history = []

	this.messages = []

	this.value

	this.map

	this.result

	this.stored

	let index = -1

	while (++index < order.length) {
	  const field = order[index]

	  if (
		field in options &&
		options[field] !== undefined &&
		options[field] !== null
	  ) {
		this[field] = field === 'history' ? [...options[field]] : options[field]
	  }
	}

	let field

	for (field in options) {
	  if (!order.includes(field)) {
		this[field] = options[field]
	  }
	}
  }

  get basename() {
	return typeof this.path === 'string'
	  ? external_node_path_.basename(this.path)
	  : undefined
  }

  set basename(basename) {
	assertNonEmpty(basename, 'basename')
	assertPart(basename, 'basename')
	this.path = external_node_path_.join(this.dirname || '', basename)
  }

  get dirname() {
	return typeof this.path === 'string'
	  ? external_node_path_.dirname(this.path)
	  : undefined
  }

  set dirname(dirname) {
	assertPath(this.basename, 'dirname')
	this.path = external_node_path_.join(dirname || '', this.basename)
  }

  get extname() {
	return typeof this.path === 'string'
	  ? external_node_path_.extname(this.path)
	  : undefined
  }

  set extname(extname) {
	assertPart(extname, 'extname')
	assertPath(this.dirname, 'extname')

	if (extname) {
	  if (extname.codePointAt(0) !== 46 ) {
		throw new Error('`extname` must start with `.`')
	  }

	  if (extname.includes('.', 1)) {
		throw new Error('`extname` cannot contain multiple dots')
	  }
	}

	this.path = external_node_path_.join(this.dirname, this.stem + (extname || ''))
  }

  get path() {
	return this.history[this.history.length - 1]
  }

  set path(path) {
	if (isUrl(path)) {
	  path = (0,external_node_url_.fileURLToPath)(path)
	}

	assertNonEmpty(path, 'path')

	if (this.path !== path) {
	  this.history.push(path)
	}
  }

  get stem() {
	return typeof this.path === 'string'
	  ? external_node_path_.basename(this.path, this.extname)
	  : undefined
  }

  set stem(stem) {
	assertNonEmpty(stem, 'stem')
	assertPart(stem, 'stem')
	this.path = external_node_path_.join(this.dirname || '', stem + (this.extname || ''))
  }

  fail(causeOrReason, optionsOrParentOrPlace, origin) {
	const message = this.message(causeOrReason, optionsOrParentOrPlace, origin)

	message.fatal = true

	throw message
  }

  info(causeOrReason, optionsOrParentOrPlace, origin) {
	const message = this.message(causeOrReason, optionsOrParentOrPlace, origin)

	message.fatal = undefined

	return message
  }

  message(causeOrReason, optionsOrParentOrPlace, origin) {
	const message = new VFileMessage(
	  causeOrReason,
	  optionsOrParentOrPlace,
	  origin
	)

	if (this.path) {
	  message.name = this.path + ':' + message.name
	  message.file = this.path
	}

	message.fatal = false

	this.messages.push(message)

	return message
  }

  toString(encoding) {
	if (this.value === undefined) {
	  return ''
	}

	if (typeof this.value === 'string') {
	  return this.value
	}

	const decoder = new TextDecoder(encoding || undefined)
	return decoder.decode(this.value)
  }
}

function assertPart(part, name) {
  if (part && part.includes(external_node_path_.sep)) {
	throw new Error(
	  '`' + name + '` cannot be a path: did not expect `' + external_node_path_.sep + '`'
	)
  }
}

function assertNonEmpty(part, name) {
  if (!part) {
	throw new Error('`' + name + '` cannot be empty')
  }
}

function assertPath(path, name) {
  if (!path) {
	throw new Error('Setting `' + name + '` requires `path` to be set too')
  }
}

function isUint8Array(value) {
  return Boolean(
	value &&
	  typeof value === 'object' &&
	  'byteLength' in value &&
	  'byteOffset' in value
  )
}

}),

950:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
A: () => ( zwitch)
});

const own = {}.hasOwnProperty

function zwitch(key, options) {
  const settings = options || {}

  function one(value, ...parameters) {
	let fn = one.invalid
	const handlers = one.handlers

	if (value && own.call(value, key)) {
	  const id = String(value[key])
	  fn = own.call(handlers, id) ? handlers[id] : one.unknown
	}

	if (fn) {
	  return fn.call(this, value, ...parameters)
	}
  }

  one.handlers = settings.handlers || {}
  one.invalid = settings.invalid
  one.unknown = settings.unknown

  return one
}

})

};
