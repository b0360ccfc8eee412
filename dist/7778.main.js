import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
export const id = 7778;
export const ids = [7778];
export const modules = {

48905:
((module, __unused_webpack_exports, __webpack_require__) => {

var isObject = __webpack_require__(36403);

module.exports = function extend(o ) {
  if (!isObject(o)) { o = {}; }

  var len = arguments.length;
  for (var i = 1; i < len; i++) {
	var obj = arguments[i];

	if (isObject(obj)) {
	  assign(o, obj);
	}
  }
  return o;
};

function assign(a, b) {
  for (var key in b) {
	if (hasOwn(b, key)) {
	  a[key] = b[key];
	}
  }
}

function hasOwn(obj, key) {
  return Object.prototype.hasOwnProperty.call(obj, key);
}

}),

19599:
((module, __unused_webpack_exports, __webpack_require__) => {

const fs = __webpack_require__(79896);
const sections = __webpack_require__(89495);
const defaults = __webpack_require__(27545);
const stringify = __webpack_require__(34710);
const excerpt = __webpack_require__(77894);
const engines = __webpack_require__(74452);
const toFile = __webpack_require__(48073);
const parse = __webpack_require__(88120);
const utils = __webpack_require__(58698);

function matter(input, options) {
  if (input === '') {
	return { data: {}, content: input, excerpt: '', orig: input };
  }

  let file = toFile(input);
  const cached = matter.cache[file.content];

  if (!options) {
	if (cached) {
	  file = Object.assign({}, cached);
	  file.orig = cached.orig;
	  return file;
	}

	matter.cache[file.content] = file;
  }

  return parseMatter(file, options);
}

function parseMatter(file, options) {
  const opts = defaults(options);
  const open = opts.delimiters[0];
  const close = '\n' + opts.delimiters[1];
  let str = file.content;

  if (opts.language) {
	file.language = opts.language;
  }

  const openLen = open.length;
  if (!utils.startsWith(str, open, openLen)) {
	excerpt(file, opts);
	return file;
  }

  if (str.charAt(openLen) === open.slice(-1)) {
	return file;
  }

  str = str.slice(openLen);
  const len = str.length;

  const language = matter.language(str, opts);
  if (language.name) {
	file.language = language.name;
	str = str.slice(language.raw.length);
  }

  let closeIndex = str.indexOf(close);
  if (closeIndex === -1) {
	closeIndex = len;
  }

  file.matter = str.slice(0, closeIndex);

  const block = file.matter.replace(/^\s*#[^\n]+/gm, '').trim();
  if (block === '') {
	file.isEmpty = true;
	file.empty = file.content;
	file.data = {};
  } else {

	file.data = parse(file.language, file.matter, opts);
  }

  if (closeIndex === len) {
	file.content = '';
  } else {
	file.content = str.slice(closeIndex + close.length);
	if (file.content[0] === '\r') {
	  file.content = file.content.slice(1);
	}
	if (file.content[0] === '\n') {
	  file.content = file.content.slice(1);
	}
  }

  excerpt(file, opts);

  if (opts.sections === true || typeof opts.section === 'function') {
	sections(file, opts.section);
  }
  return file;
}

matter.engines = engines;

matter.stringify = function(file, data, options) {
  if (typeof file === 'string') file = matter(file, options);
  return stringify(file, data, options);
};

matter.read = function(filepath, options) {
  const str = fs.readFileSync(filepath, 'utf8');
  const file = matter(str, options);
  file.path = filepath;
  return file;
};

matter.test = function(str, options) {
  return utils.startsWith(str, defaults(options).delimiters[0]);
};

matter.language = function(str, options) {
  const opts = defaults(options);
  const open = opts.delimiters[0];

  if (matter.test(str)) {
	str = str.slice(open.length);
  }

  const language = str.slice(0, str.search(/\r?\n/));
  return {
	raw: language,
	name: language ? language.trim() : ''
  };
};

matter.cache = {};
matter.clearCache = function() {
  matter.cache = {};
};
module.exports = matter;

}),

27545:
((module, __unused_webpack_exports, __webpack_require__) => {

const engines = __webpack_require__(74452);
const utils = __webpack_require__(58698);

module.exports = function(options) {
  const opts = Object.assign({}, options);

  opts.delimiters = utils.arrayify(opts.delims || opts.delimiters || '---');
  if (opts.delimiters.length === 1) {
	opts.delimiters.push(opts.delimiters[0]);
  }

  opts.language = (opts.language || opts.lang || 'yaml').toLowerCase();
  opts.engines = Object.assign({}, engines, opts.parsers, opts.engines);
  return opts;
};

}),

5921:
((module) => {

module.exports = function(name, options) {
  let engine = options.engines[name] || options.engines[aliase(name)];
  if (typeof engine === 'undefined') {
	throw new Error('gray-matter engine "' + name + '" is not registered');
  }
  if (typeof engine === 'function') {
	engine = { parse: engine };
  }
  return engine;
};

function aliase(name) {
  switch (name.toLowerCase()) {
	case 'js':
	case 'javascript':
	  return 'javascript';
	case 'coffee':
	case 'coffeescript':
	case 'cson':
	  return 'coffee';
	case 'yaml':
	case 'yml':
	  return 'yaml';
	default: {
	  return name;
	}
  }
}

}),

74452:
((module, exports, __webpack_require__) => {

const yaml = __webpack_require__(74281);

const engines = exports = module.exports;

engines.yaml = {
  parse: yaml.safeLoad.bind(yaml),
  stringify: yaml.safeDump.bind(yaml)
};

engines.json = {
  parse: JSON.parse.bind(JSON),
  stringify: function(obj, options) {
	const opts = Object.assign({replacer: null, space: 2}, options);
	return JSON.stringify(obj, opts.replacer, opts.space);
  }
};

engines.javascript = {
  parse: function parse(str, options, wrap) {
	try {
	  if (wrap !== false) {
		str = '(function() {\nreturn ' + str.trim() + ';\n}());';
	  }
	  return eval(str) || {};
	} catch (err) {
	  if (wrap !== false && /(unexpected|identifier)/i.test(err.message)) {
		return parse(str, options, false);
	  }
	  throw new SyntaxError(err);
	}
  },
  stringify: function() {
	throw new Error('stringifying JavaScript is not supported');
  }
};

}),

77894:
((module, __unused_webpack_exports, __webpack_require__) => {

const defaults = __webpack_require__(27545);

module.exports = function(file, options) {
  const opts = defaults(options);

  if (file.data == null) {
	file.data = {};
  }

  if (typeof opts.excerpt === 'function') {
	return opts.excerpt(file, opts);
  }

  const sep = file.data.excerpt_separator || opts.excerpt_separator;
  if (sep == null && (opts.excerpt === false || opts.excerpt == null)) {
	return file;
  }

  const delimiter = typeof opts.excerpt === 'string'
	? opts.excerpt
	: (sep || opts.delimiters[0]);

  const idx = file.content.indexOf(delimiter);
  if (idx !== -1) {
	file.excerpt = file.content.slice(0, idx);
  }

  return file;
};

}),

88120:
((module, __unused_webpack_exports, __webpack_require__) => {

const getEngine = __webpack_require__(5921);
const defaults = __webpack_require__(27545);

module.exports = function(language, str, options) {
  const opts = defaults(options);
  const engine = getEngine(language, opts);
  if (typeof engine.parse !== 'function') {
	throw new TypeError('expected "' + language + '.parse" to be a function');
  }
  return engine.parse(str, opts);
};

}),

34710:
((module, __unused_webpack_exports, __webpack_require__) => {

const typeOf = __webpack_require__(5140);
const getEngine = __webpack_require__(5921);
const defaults = __webpack_require__(27545);

module.exports = function(file, data, options) {
  if (data == null && options == null) {
	switch (typeOf(file)) {
	  case 'object':
		data = file.data;
		options = {};
		break;
	  case 'string':
		return file;
	  default: {
		throw new TypeError('expected file to be a string or object');
	  }
	}
  }

  const str = file.content;
  const opts = defaults(options);
  if (data == null) {
	if (!opts.data) return file;
	data = opts.data;
  }

  const language = file.language || opts.language;
  const engine = getEngine(language, opts);
  if (typeof engine.stringify !== 'function') {
	throw new TypeError('expected "' + language + '.stringify" to be a function');
  }

  data = Object.assign({}, file.data, data);
  const open = opts.delimiters[0];
  const close = opts.delimiters[1];
  const matter = engine.stringify(data, options).trim();
  let buf = '';

  if (matter !== '{}') {
	buf = newline(open) + newline(matter) + newline(close);
  }

  if (typeof file.excerpt === 'string' && file.excerpt !== '') {
	if (str.indexOf(file.excerpt.trim()) === -1) {
	  buf += newline(file.excerpt) + newline(close);
	}
  }

  return buf + newline(str);
};

function newline(str) {
  return str.slice(-1) !== '\n' ? str + '\n' : str;
}

}),

48073:
((module, __unused_webpack_exports, __webpack_require__) => {

const typeOf = __webpack_require__(5140);
const stringify = __webpack_require__(34710);
const utils = __webpack_require__(58698);

module.exports = function(file) {
  if (typeOf(file) !== 'object') {
	file = { content: file };
  }

  if (typeOf(file.data) !== 'object') {
	file.data = {};
  }

  if (file.contents && file.content == null) {
	file.content = file.contents;
  }

  utils.define(file, 'orig', utils.toBuffer(file.content));
  utils.define(file, 'language', file.language || '');
  utils.define(file, 'matter', file.matter || '');
  utils.define(file, 'stringify', function(data, options) {
	if (options && options.language) {
	  file.language = options.language;
	}
	return stringify(file, data, options);
  });

  file.content = utils.toString(file.content);
  file.isEmpty = false;
  file.excerpt = '';
  return file;
};

}),

58698:
((__unused_webpack_module, exports, __webpack_require__) => {

const stripBom = __webpack_require__(91389);
const typeOf = __webpack_require__(5140);

exports.define = function(obj, key, val) {
  Reflect.defineProperty(obj, key, {
	enumerable: false,
	configurable: true,
	writable: true,
	value: val
  });
};

exports.isBuffer = function(val) {
  return typeOf(val) === 'buffer';
};

exports.isObject = function(val) {
  return typeOf(val) === 'object';
};

exports.toBuffer = function(input) {
  return typeof input === 'string' ? Buffer.from(input) : input;
};

exports.toString = function(input) {
  if (exports.isBuffer(input)) return stripBom(String(input));
  if (typeof input !== 'string') {
	throw new TypeError('expected input to be a string or buffer');
  }
  return stripBom(input);
};

exports.arrayify = function(val) {
  return val ? (Array.isArray(val) ? val : [val]) : [];
};

exports.startsWith = function(str, substr, len) {
  if (typeof len !== 'number') len = substr.length;
  return str.slice(0, len) === substr;
};

}),

36403:
((module) => {

module.exports = function isExtendable(val) {
  return typeof val !== 'undefined' && val !== null
	&& (typeof val === 'object' || typeof val === 'function');
};

}),

74281:
((module, __unused_webpack_exports, __webpack_require__) => {

var yaml = __webpack_require__(24040);

module.exports = yaml;

}),

24040:
((module, __unused_webpack_exports, __webpack_require__) => {

var loader = __webpack_require__(75868);
var dumper = __webpack_require__(45078);

function deprecated(name) {
  return function () {
	throw new Error('Function ' + name + ' is deprecated and cannot be used.');
  };
}

module.exports.Type = __webpack_require__(50323);
module.exports.Schema = __webpack_require__(45868);
module.exports.FAILSAFE_SCHEMA = __webpack_require__(86810);
module.exports.JSON_SCHEMA = __webpack_require__(96613);
module.exports.CORE_SCHEMA = __webpack_require__(55116);
module.exports.DEFAULT_SAFE_SCHEMA = __webpack_require__(76032);
module.exports.DEFAULT_FULL_SCHEMA = __webpack_require__(60948);
module.exports.load = loader.load;
module.exports.loadAll = loader.loadAll;
module.exports.safeLoad = loader.safeLoad;
module.exports.safeLoadAll = loader.safeLoadAll;
module.exports.dump = dumper.dump;
module.exports.safeDump = dumper.safeDump;
module.exports.YAMLException = __webpack_require__(15622);

module.exports.MINIMAL_SCHEMA = __webpack_require__(86810);
module.exports.SAFE_SCHEMA = __webpack_require__(76032);
module.exports.DEFAULT_SCHEMA = __webpack_require__(60948);

module.exports.scan = deprecated('scan');
module.exports.parse = deprecated('parse');
module.exports.compose = deprecated('compose');
module.exports.addConstructor = deprecated('addConstructor');

}),

24206:
((module) => {

function isNothing(subject) {
  return (typeof subject === 'undefined') || (subject === null);
}

function isObject(subject) {
  return (typeof subject === 'object') && (subject !== null);
}

function toArray(sequence) {
  if (Array.isArray(sequence)) return sequence;
  else if (isNothing(sequence)) return [];

  return [ sequence ];
}

function extend(target, source) {
  var index, length, key, sourceKeys;

  if (source) {
	sourceKeys = Object.keys(source);

	for (index = 0, length = sourceKeys.length; index < length; index += 1) {
	  key = sourceKeys[index];
	  target[key] = source[key];
	}
  }

  return target;
}

function repeat(string, count) {
  var result = '', cycle;

  for (cycle = 0; cycle < count; cycle += 1) {
	result += string;
  }

  return result;
}

function isNegativeZero(number) {
  return (number === 0) && (Number.NEGATIVE_INFINITY === 1 / number);
}

module.exports.isNothing = isNothing;
module.exports.isObject = isObject;
module.exports.toArray = toArray;
module.exports.repeat = repeat;
module.exports.isNegativeZero = isNegativeZero;
module.exports.extend = extend;

}),

45078:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);
var YAMLException = __webpack_require__(15622);
var DEFAULT_FULL_SCHEMA = __webpack_require__(60948);
var DEFAULT_SAFE_SCHEMA = __webpack_require__(76032);

var _toString = Object.prototype.toString;
var _hasOwnProperty = Object.prototype.hasOwnProperty;

var CHAR_TAB = 0x09;
var CHAR_LINE_FEED = 0x0A;
var CHAR_CARRIAGE_RETURN = 0x0D;
var CHAR_SPACE = 0x20;
var CHAR_EXCLAMATION = 0x21;
var CHAR_DOUBLE_QUOTE = 0x22;
var CHAR_SHARP = 0x23;
var CHAR_PERCENT = 0x25;
var CHAR_AMPERSAND = 0x26;
var CHAR_SINGLE_QUOTE = 0x27;
var CHAR_ASTERISK = 0x2A;
var CHAR_COMMA = 0x2C;
var CHAR_MINUS = 0x2D;
var CHAR_COLON = 0x3A;
var CHAR_EQUALS = 0x3D;
var CHAR_GREATER_THAN = 0x3E;
var CHAR_QUESTION = 0x3F;
var CHAR_COMMERCIAL_AT = 0x40;
var CHAR_LEFT_SQUARE_BRACKET = 0x5B;
var CHAR_RIGHT_SQUARE_BRACKET = 0x5D;
var CHAR_GRAVE_ACCENT = 0x60;
var CHAR_LEFT_CURLY_BRACKET = 0x7B;
var CHAR_VERTICAL_LINE = 0x7C;
var CHAR_RIGHT_CURLY_BRACKET = 0x7D;

var ESCAPE_SEQUENCES = {};

ESCAPE_SEQUENCES[0x00] = '\\0';
ESCAPE_SEQUENCES[0x07] = '\\a';
ESCAPE_SEQUENCES[0x08] = '\\b';
ESCAPE_SEQUENCES[0x09] = '\\t';
ESCAPE_SEQUENCES[0x0A] = '\\n';
ESCAPE_SEQUENCES[0x0B] = '\\v';
ESCAPE_SEQUENCES[0x0C] = '\\f';
ESCAPE_SEQUENCES[0x0D] = '\\r';
ESCAPE_SEQUENCES[0x1B] = '\\e';
ESCAPE_SEQUENCES[0x22] = '\\"';
ESCAPE_SEQUENCES[0x5C] = '\\\\';
ESCAPE_SEQUENCES[0x85] = '\\N';
ESCAPE_SEQUENCES[0xA0] = '\\_';
ESCAPE_SEQUENCES[0x2028] = '\\L';
ESCAPE_SEQUENCES[0x2029] = '\\P';

var DEPRECATED_BOOLEANS_SYNTAX = [
  'y', 'Y', 'yes', 'Yes', 'YES', 'on', 'On', 'ON',
  'n', 'N', 'no', 'No', 'NO', 'off', 'Off', 'OFF'
];

function compileStyleMap(schema, map) {
  var result, keys, index, length, tag, style, type;

  if (map === null) return {};

  result = {};
  keys = Object.keys(map);

  for (index = 0, length = keys.length; index < length; index += 1) {
	tag = keys[index];
	style = String(map[tag]);

	if (tag.slice(0, 2) === '!!') {
	  tag = 'tag:yaml.org,2002:' + tag.slice(2);
	}
	type = schema.compiledTypeMap['fallback'][tag];

	if (type && _hasOwnProperty.call(type.styleAliases, style)) {
	  style = type.styleAliases[style];
	}

	result[tag] = style;
  }

  return result;
}

function encodeHex(character) {
  var string, handle, length;

  string = character.toString(16).toUpperCase();

  if (character <= 0xFF) {
	handle = 'x';
	length = 2;
  } else if (character <= 0xFFFF) {
	handle = 'u';
	length = 4;
  } else if (character <= 0xFFFFFFFF) {
	handle = 'U';
	length = 8;
  } else {
	throw new YAMLException('code point within a string may not be greater than 0xFFFFFFFF');
  }

  return '\\' + handle + common.repeat('0', length - string.length) + string;
}

function State(options) {
  this.schema = options['schema'] || DEFAULT_FULL_SCHEMA;
  this.indent = Math.max(1, (options['indent'] || 2));
  this.noArrayIndent = options['noArrayIndent'] || false;
  this.skipInvalid = options['skipInvalid'] || false;
  this.flowLevel = (common.isNothing(options['flowLevel']) ? -1 : options['flowLevel']);
  this.styleMap = compileStyleMap(this.schema, options['styles'] || null);
  this.sortKeys = options['sortKeys'] || false;
  this.lineWidth = options['lineWidth'] || 80;
  this.noRefs = options['noRefs'] || false;
  this.noCompatMode = options['noCompatMode'] || false;
  this.condenseFlow = options['condenseFlow'] || false;

  this.implicitTypes = this.schema.compiledImplicit;
  this.explicitTypes = this.schema.compiledExplicit;

  this.tag = null;
  this.result = '';

  this.duplicates = [];
  this.usedDuplicates = null;
}

function indentString(string, spaces) {
  var ind = common.repeat(' ', spaces),
	  position = 0,
	  next = -1,
	  result = '',
	  line,
	  length = string.length;

  while (position < length) {
	next = string.indexOf('\n', position);
	if (next === -1) {
	  line = string.slice(position);
	  position = length;
	} else {
	  line = string.slice(position, next + 1);
	  position = next + 1;
	}

	if (line.length && line !== '\n') result += ind;

	result += line;
  }

  return result;
}

function generateNextLine(state, level) {
  return '\n' + common.repeat(' ', state.indent * level);
}

function testImplicitResolving(state, str) {
  var index, length, type;

  for (index = 0, length = state.implicitTypes.length; index < length; index += 1) {
	type = state.implicitTypes[index];

	if (type.resolve(str)) {
	  return true;
	}
  }

  return false;
}

function isWhitespace(c) {
  return c === CHAR_SPACE || c === CHAR_TAB;
}

function isPrintable(c) {
  return (0x00020 <= c && c <= 0x00007E)
	  || ((0x000A1 <= c && c <= 0x00D7FF) && c !== 0x2028 && c !== 0x2029)
	  || ((0x0E000 <= c && c <= 0x00FFFD) && c !== 0xFEFF )
	  || (0x10000 <= c && c <= 0x10FFFF);
}

function isNsChar(c) {
  return isPrintable(c) && !isWhitespace(c)
	&& c !== 0xFEFF
	&& c !== CHAR_CARRIAGE_RETURN
	&& c !== CHAR_LINE_FEED;
}

function isPlainSafe(c, prev) {
  return isPrintable(c) && c !== 0xFEFF
	&& c !== CHAR_COMMA
	&& c !== CHAR_LEFT_SQUARE_BRACKET
	&& c !== CHAR_RIGHT_SQUARE_BRACKET
	&& c !== CHAR_LEFT_CURLY_BRACKET
	&& c !== CHAR_RIGHT_CURLY_BRACKET
	&& c !== CHAR_COLON
	&& ((c !== CHAR_SHARP) || (prev && isNsChar(prev)));
}

function isPlainSafeFirst(c) {
  return isPrintable(c) && c !== 0xFEFF
	&& !isWhitespace(c)
	&& c !== CHAR_MINUS
	&& c !== CHAR_QUESTION
	&& c !== CHAR_COLON
	&& c !== CHAR_COMMA
	&& c !== CHAR_LEFT_SQUARE_BRACKET
	&& c !== CHAR_RIGHT_SQUARE_BRACKET
	&& c !== CHAR_LEFT_CURLY_BRACKET
	&& c !== CHAR_RIGHT_CURLY_BRACKET
	&& c !== CHAR_SHARP
	&& c !== CHAR_AMPERSAND
	&& c !== CHAR_ASTERISK
	&& c !== CHAR_EXCLAMATION
	&& c !== CHAR_VERTICAL_LINE
	&& c !== CHAR_EQUALS
	&& c !== CHAR_GREATER_THAN
	&& c !== CHAR_SINGLE_QUOTE
	&& c !== CHAR_DOUBLE_QUOTE
	&& c !== CHAR_PERCENT
	&& c !== CHAR_COMMERCIAL_AT
	&& c !== CHAR_GRAVE_ACCENT;
}

function needIndentIndicator(string) {
  var leadingSpaceRe = /^\n* /;
  return leadingSpaceRe.test(string);
}

var STYLE_PLAIN = 1,
	STYLE_SINGLE = 2,
	STYLE_LITERAL = 3,
	STYLE_FOLDED = 4,
	STYLE_DOUBLE = 5;

function chooseScalarStyle(string, singleLineOnly, indentPerLevel, lineWidth, testAmbiguousType) {
  var i;
  var char, prev_char;
  var hasLineBreak = false;
  var hasFoldableLine = false;
  var shouldTrackWidth = lineWidth !== -1;
  var previousLineBreak = -1;
  var plain = isPlainSafeFirst(string.charCodeAt(0))
		  && !isWhitespace(string.charCodeAt(string.length - 1));

  if (singleLineOnly) {
	for (i = 0; i < string.length; i++) {
	  char = string.charCodeAt(i);
	  if (!isPrintable(char)) {
		return STYLE_DOUBLE;
	  }
	  prev_char = i > 0 ? string.charCodeAt(i - 1) : null;
	  plain = plain && isPlainSafe(char, prev_char);
	}
  } else {
	for (i = 0; i < string.length; i++) {
	  char = string.charCodeAt(i);
	  if (char === CHAR_LINE_FEED) {
		hasLineBreak = true;
		if (shouldTrackWidth) {
		  hasFoldableLine = hasFoldableLine ||
			(i - previousLineBreak - 1 > lineWidth &&
			 string[previousLineBreak + 1] !== ' ');
		  previousLineBreak = i;
		}
	  } else if (!isPrintable(char)) {
		return STYLE_DOUBLE;
	  }
	  prev_char = i > 0 ? string.charCodeAt(i - 1) : null;
	  plain = plain && isPlainSafe(char, prev_char);
	}
	hasFoldableLine = hasFoldableLine || (shouldTrackWidth &&
	  (i - previousLineBreak - 1 > lineWidth &&
	   string[previousLineBreak + 1] !== ' '));
  }
  if (!hasLineBreak && !hasFoldableLine) {
	return plain && !testAmbiguousType(string)
	  ? STYLE_PLAIN : STYLE_SINGLE;
  }
  if (indentPerLevel > 9 && needIndentIndicator(string)) {
	return STYLE_DOUBLE;
  }
  return hasFoldableLine ? STYLE_FOLDED : STYLE_LITERAL;
}

function writeScalar(state, string, level, iskey) {
  state.dump = (function () {
	if (string.length === 0) {
	  return "''";
	}
	if (!state.noCompatMode &&
		DEPRECATED_BOOLEANS_SYNTAX.indexOf(string) !== -1) {
	  return "'" + string + "'";
	}

	var indent = state.indent * Math.max(1, level);
	var lineWidth = state.lineWidth === -1
	  ? -1 : Math.max(Math.min(state.lineWidth, 40), state.lineWidth - indent);

	var singleLineOnly = iskey
	  || (state.flowLevel > -1 && level >= state.flowLevel);
	function testAmbiguity(string) {
	  return testImplicitResolving(state, string);
	}

	switch (chooseScalarStyle(string, singleLineOnly, state.indent, lineWidth, testAmbiguity)) {
	  case STYLE_PLAIN:
		return string;
	  case STYLE_SINGLE:
		return "'" + string.replace(/'/g, "''") + "'";
	  case STYLE_LITERAL:
		return '|' + blockHeader(string, state.indent)
		  + dropEndingNewline(indentString(string, indent));
	  case STYLE_FOLDED:
		return '>' + blockHeader(string, state.indent)
		  + dropEndingNewline(indentString(foldString(string, lineWidth), indent));
	  case STYLE_DOUBLE:
		return '"' + escapeString(string, lineWidth) + '"';
	  default:
		throw new YAMLException('impossible error: invalid scalar style');
	}
  }());
}

function blockHeader(string, indentPerLevel) {
  var indentIndicator = needIndentIndicator(string) ? String(indentPerLevel) : '';

  var clip = string[string.length - 1] === '\n';
  var keep = clip && (string[string.length - 2] === '\n' || string === '\n');
  var chomp = keep ? '+' : (clip ? '' : '-');

  return indentIndicator + chomp + '\n';
}

function dropEndingNewline(string) {
  return string[string.length - 1] === '\n' ? string.slice(0, -1) : string;
}

function foldString(string, width) {
  var lineRe = /(\n+)([^\n]*)/g;

  var result = (function () {
	var nextLF = string.indexOf('\n');
	nextLF = nextLF !== -1 ? nextLF : string.length;
	lineRe.lastIndex = nextLF;
	return foldLine(string.slice(0, nextLF), width);
  }());
  var prevMoreIndented = string[0] === '\n' || string[0] === ' ';
  var moreIndented;

  var match;
  while ((match = lineRe.exec(string))) {
	var prefix = match[1], line = match[2];
	moreIndented = (line[0] === ' ');
	result += prefix
	  + (!prevMoreIndented && !moreIndented && line !== ''
		? '\n' : '')
	  + foldLine(line, width);
	prevMoreIndented = moreIndented;
  }

  return result;
}

function foldLine(line, width) {
  if (line === '' || line[0] === ' ') return line;

  var breakRe = / [^ ]/g;
  var match;
  var start = 0, end, curr = 0, next = 0;
  var result = '';

  while ((match = breakRe.exec(line))) {
	next = match.index;
	if (next - start > width) {
	  end = (curr > start) ? curr : next;
	  result += '\n' + line.slice(start, end);
	  start = end + 1;
	}
	curr = next;
  }

  result += '\n';
  if (line.length - start > width && curr > start) {
	result += line.slice(start, curr) + '\n' + line.slice(curr + 1);
  } else {
	result += line.slice(start);
  }

  return result.slice(1);
}

function escapeString(string) {
  var result = '';
  var char, nextChar;
  var escapeSeq;

  for (var i = 0; i < string.length; i++) {
	char = string.charCodeAt(i);
	if (char >= 0xD800 && char <= 0xDBFF ) {
	  nextChar = string.charCodeAt(i + 1);
	  if (nextChar >= 0xDC00 && nextChar <= 0xDFFF ) {
		result += encodeHex((char - 0xD800) * 0x400 + nextChar - 0xDC00 + 0x10000);
		i++; continue;
	  }
	}
	escapeSeq = ESCAPE_SEQUENCES[char];
	result += !escapeSeq && isPrintable(char)
	  ? string[i]
	  : escapeSeq || encodeHex(char);
  }

  return result;
}

function writeFlowSequence(state, level, object) {
  var _result = '',
	  _tag = state.tag,
	  index,
	  length;

  for (index = 0, length = object.length; index < length; index += 1) {
	if (writeNode(state, level, object[index], false, false)) {
	  if (index !== 0) _result += ',' + (!state.condenseFlow ? ' ' : '');
	  _result += state.dump;
	}
  }

  state.tag = _tag;
  state.dump = '[' + _result + ']';
}

function writeBlockSequence(state, level, object, compact) {
  var _result = '',
	  _tag = state.tag,
	  index,
	  length;

  for (index = 0, length = object.length; index < length; index += 1) {
	if (writeNode(state, level + 1, object[index], true, true)) {
	  if (!compact || index !== 0) {
		_result += generateNextLine(state, level);
	  }

	  if (state.dump && CHAR_LINE_FEED === state.dump.charCodeAt(0)) {
		_result += '-';
	  } else {
		_result += '- ';
	  }

	  _result += state.dump;
	}
  }

  state.tag = _tag;
  state.dump = _result || '[]';
}

function writeFlowMapping(state, level, object) {
  var _result = '',
	  _tag = state.tag,
	  objectKeyList = Object.keys(object),
	  index,
	  length,
	  objectKey,
	  objectValue,
	  pairBuffer;

  for (index = 0, length = objectKeyList.length; index < length; index += 1) {

	pairBuffer = '';
	if (index !== 0) pairBuffer += ', ';

	if (state.condenseFlow) pairBuffer += '"';

	objectKey = objectKeyList[index];
	objectValue = object[objectKey];

	if (!writeNode(state, level, objectKey, false, false)) {
	  continue;
	}

	if (state.dump.length > 1024) pairBuffer += '? ';

	pairBuffer += state.dump + (state.condenseFlow ? '"' : '') + ':' + (state.condenseFlow ? '' : ' ');

	if (!writeNode(state, level, objectValue, false, false)) {
	  continue;
	}

	pairBuffer += state.dump;

	_result += pairBuffer;
  }

  state.tag = _tag;
  state.dump = '{' + _result + '}';
}

function writeBlockMapping(state, level, object, compact) {
  var _result = '',
	  _tag = state.tag,
	  objectKeyList = Object.keys(object),
	  index,
	  length,
	  objectKey,
	  objectValue,
	  explicitPair,
	  pairBuffer;

  if (state.sortKeys === true) {
	objectKeyList.sort();
  } else if (typeof state.sortKeys === 'function') {
	objectKeyList.sort(state.sortKeys);
  } else if (state.sortKeys) {
	throw new YAMLException('sortKeys must be a boolean or a function');
  }

  for (index = 0, length = objectKeyList.length; index < length; index += 1) {
	pairBuffer = '';

	if (!compact || index !== 0) {
	  pairBuffer += generateNextLine(state, level);
	}

	objectKey = objectKeyList[index];
	objectValue = object[objectKey];

	if (!writeNode(state, level + 1, objectKey, true, true, true)) {
	  continue;
	}

	explicitPair = (state.tag !== null && state.tag !== '?') ||
				   (state.dump && state.dump.length > 1024);

	if (explicitPair) {
	  if (state.dump && CHAR_LINE_FEED === state.dump.charCodeAt(0)) {
		pairBuffer += '?';
	  } else {
		pairBuffer += '? ';
	  }
	}

	pairBuffer += state.dump;

	if (explicitPair) {
	  pairBuffer += generateNextLine(state, level);
	}

	if (!writeNode(state, level + 1, objectValue, true, explicitPair)) {
	  continue;
	}

	if (state.dump && CHAR_LINE_FEED === state.dump.charCodeAt(0)) {
	  pairBuffer += ':';
	} else {
	  pairBuffer += ': ';
	}

	pairBuffer += state.dump;

	_result += pairBuffer;
  }

  state.tag = _tag;
  state.dump = _result || '{}';
}

function detectType(state, object, explicit) {
  var _result, typeList, index, length, type, style;

  typeList = explicit ? state.explicitTypes : state.implicitTypes;

  for (index = 0, length = typeList.length; index < length; index += 1) {
	type = typeList[index];

	if ((type.instanceOf || type.predicate) &&
		(!type.instanceOf || ((typeof object === 'object') && (object instanceof type.instanceOf))) &&
		(!type.predicate || type.predicate(object))) {

	  state.tag = explicit ? type.tag : '?';

	  if (type.represent) {
		style = state.styleMap[type.tag] || type.defaultStyle;

		if (_toString.call(type.represent) === '[object Function]') {
		  _result = type.represent(object, style);
		} else if (_hasOwnProperty.call(type.represent, style)) {
		  _result = type.represent[style](object, style);
		} else {
		  throw new YAMLException('!<' + type.tag + '> tag resolver accepts not "' + style + '" style');
		}

		state.dump = _result;
	  }

	  return true;
	}
  }

  return false;
}

function writeNode(state, level, object, block, compact, iskey) {
  state.tag = null;
  state.dump = object;

  if (!detectType(state, object, false)) {
	detectType(state, object, true);
  }

  var type = _toString.call(state.dump);

  if (block) {
	block = (state.flowLevel < 0 || state.flowLevel > level);
  }

  var objectOrArray = type === '[object Object]' || type === '[object Array]',
	  duplicateIndex,
	  duplicate;

  if (objectOrArray) {
	duplicateIndex = state.duplicates.indexOf(object);
	duplicate = duplicateIndex !== -1;
  }

  if ((state.tag !== null && state.tag !== '?') || duplicate || (state.indent !== 2 && level > 0)) {
	compact = false;
  }

  if (duplicate && state.usedDuplicates[duplicateIndex]) {
	state.dump = '*ref_' + duplicateIndex;
  } else {
	if (objectOrArray && duplicate && !state.usedDuplicates[duplicateIndex]) {
	  state.usedDuplicates[duplicateIndex] = true;
	}
	if (type === '[object Object]') {
	  if (block && (Object.keys(state.dump).length !== 0)) {
		writeBlockMapping(state, level, state.dump, compact);
		if (duplicate) {
		  state.dump = '&ref_' + duplicateIndex + state.dump;
		}
	  } else {
		writeFlowMapping(state, level, state.dump);
		if (duplicate) {
		  state.dump = '&ref_' + duplicateIndex + ' ' + state.dump;
		}
	  }
	} else if (type === '[object Array]') {
	  var arrayLevel = (state.noArrayIndent && (level > 0)) ? level - 1 : level;
	  if (block && (state.dump.length !== 0)) {
		writeBlockSequence(state, arrayLevel, state.dump, compact);
		if (duplicate) {
		  state.dump = '&ref_' + duplicateIndex + state.dump;
		}
	  } else {
		writeFlowSequence(state, arrayLevel, state.dump);
		if (duplicate) {
		  state.dump = '&ref_' + duplicateIndex + ' ' + state.dump;
		}
	  }
	} else if (type === '[object String]') {
	  if (state.tag !== '?') {
		writeScalar(state, state.dump, level, iskey);
	  }
	} else {
	  if (state.skipInvalid) return false;
	  throw new YAMLException('unacceptable kind of an object to dump ' + type);
	}

	if (state.tag !== null && state.tag !== '?') {
	  state.dump = '!<' + state.tag + '> ' + state.dump;
	}
  }

  return true;
}

function getDuplicateReferences(object, state) {
  var objects = [],
	  duplicatesIndexes = [],
	  index,
	  length;

  inspectNode(object, objects, duplicatesIndexes);

  for (index = 0, length = duplicatesIndexes.length; index < length; index += 1) {
	state.duplicates.push(objects[duplicatesIndexes[index]]);
  }
  state.usedDuplicates = new Array(length);
}

function inspectNode(object, objects, duplicatesIndexes) {
  var objectKeyList,
	  index,
	  length;

  if (object !== null && typeof object === 'object') {
	index = objects.indexOf(object);
	if (index !== -1) {
	  if (duplicatesIndexes.indexOf(index) === -1) {
		duplicatesIndexes.push(index);
	  }
	} else {
	  objects.push(object);

	  if (Array.isArray(object)) {
		for (index = 0, length = object.length; index < length; index += 1) {
		  inspectNode(object[index], objects, duplicatesIndexes);
		}
	  } else {
		objectKeyList = Object.keys(object);

		for (index = 0, length = objectKeyList.length; index < length; index += 1) {
		  inspectNode(object[objectKeyList[index]], objects, duplicatesIndexes);
		}
	  }
	}
  }
}

function dump(input, options) {
  options = options || {};

  var state = new State(options);

  if (!state.noRefs) getDuplicateReferences(input, state);

  if (writeNode(state, 0, input, true, true)) return state.dump + '\n';

  return '';
}

function safeDump(input, options) {
  return dump(input, common.extend({ schema: DEFAULT_SAFE_SCHEMA }, options));
}

module.exports.dump = dump;
module.exports.safeDump = safeDump;

}),

15622:
((module) => {

function YAMLException(reason, mark) {
  Error.call(this);

  this.name = 'YAMLException';
  this.reason = reason;
  this.mark = mark;
  this.message = (this.reason || '(unknown reason)') + (this.mark ? ' ' + this.mark.toString() : '');

  if (Error.captureStackTrace) {
	Error.captureStackTrace(this, this.constructor);
  } else {
	this.stack = (new Error()).stack || '';
  }
}

YAMLException.prototype = Object.create(Error.prototype);
YAMLException.prototype.constructor = YAMLException;

YAMLException.prototype.toString = function toString(compact) {
  var result = this.name + ': ';

  result += this.reason || '(unknown reason)';

  if (!compact && this.mark) {
	result += ' ' + this.mark.toString();
  }

  return result;
};

module.exports = YAMLException;

}),

75868:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);
var YAMLException = __webpack_require__(15622);
var Mark = __webpack_require__(45622);
var DEFAULT_SAFE_SCHEMA = __webpack_require__(76032);
var DEFAULT_FULL_SCHEMA = __webpack_require__(60948);

var _hasOwnProperty = Object.prototype.hasOwnProperty;

var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;

var CHOMPING_CLIP = 1;
var CHOMPING_STRIP = 2;
var CHOMPING_KEEP = 3;

var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;

var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_NON_ASCII_LINE_BREAKS = /[\x85\u2028\u2029]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]\{\}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![a-z\-]+!)$/i;
var PATTERN_TAG_URI = /^(?:!|[^,\[\]\{\}])(?:%[0-9a-f]{2}|[0-9a-z\-#;\/\?:@&=\+\$,_\.!~\*'\(\)\[\]])*$/i;

function _class(obj) { return Object.prototype.toString.call(obj); }

function is_EOL(c) {
  return (c === 0x0A ) || (c === 0x0D );
}

function is_WHITE_SPACE(c) {
  return (c === 0x09 ) || (c === 0x20 );
}

function is_WS_OR_EOL(c) {
  return (c === 0x09 ) ||
		 (c === 0x20 ) ||
		 (c === 0x0A ) ||
		 (c === 0x0D );
}

function is_FLOW_INDICATOR(c) {
  return c === 0x2C ||
		 c === 0x5B ||
		 c === 0x5D ||
		 c === 0x7B ||
		 c === 0x7D ;
}

function fromHexCode(c) {
  var lc;

  if ((0x30 <= c) && (c <= 0x39 )) {
	return c - 0x30;
  }

  lc = c | 0x20;

  if ((0x61 <= lc) && (lc <= 0x66 )) {
	return lc - 0x61 + 10;
  }

  return -1;
}

function escapedHexLen(c) {
  if (c === 0x78 ) { return 2; }
  if (c === 0x75 ) { return 4; }
  if (c === 0x55 ) { return 8; }
  return 0;
}

function fromDecimalCode(c) {
  if ((0x30 <= c) && (c <= 0x39 )) {
	return c - 0x30;
  }

  return -1;
}

function simpleEscapeSequence(c) {
  return (c === 0x30 ) ? '\x00' :
		(c === 0x61 ) ? '\x07' :
		(c === 0x62 ) ? '\x08' :
		(c === 0x74 ) ? '\x09' :
		(c === 0x09 ) ? '\x09' :
		(c === 0x6E ) ? '\x0A' :
		(c === 0x76 ) ? '\x0B' :
		(c === 0x66 ) ? '\x0C' :
		(c === 0x72 ) ? '\x0D' :
		(c === 0x65 ) ? '\x1B' :
		(c === 0x20 ) ? ' ' :
		(c === 0x22 ) ? '\x22' :
		(c === 0x2F ) ? '/' :
		(c === 0x5C ) ? '\x5C' :
		(c === 0x4E ) ? '\x85' :
		(c === 0x5F ) ? '\xA0' :
		(c === 0x4C ) ? '\u2028' :
		(c === 0x50 ) ? '\u2029' : '';
}

function charFromCodepoint(c) {
  if (c <= 0xFFFF) {
	return String.fromCharCode(c);
  }
  return String.fromCharCode(
	((c - 0x010000) >> 10) + 0xD800,
	((c - 0x010000) & 0x03FF) + 0xDC00
  );
}

function setProperty(object, key, value) {
  if (key === '__proto__') {
	Object.defineProperty(object, key, {
	  configurable: true,
	  enumerable: true,
	  writable: true,
	  value: value
	});
  } else {
	object[key] = value;
  }
}

var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (var i = 0; i < 256; i++) {
  simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
  simpleEscapeMap[i] = simpleEscapeSequence(i);
}

function State(input, options) {
  this.input = input;

  this.filename = options['filename'] || null;
  this.schema = options['schema'] || DEFAULT_FULL_SCHEMA;
  this.onWarning = options['onWarning'] || null;
  this.legacy = options['legacy'] || false;
  this.json = options['json'] || false;
  this.listener = options['listener'] || null;
  this.maxTotalMergeKeys = typeof options['maxTotalMergeKeys'] === 'number' ? options['maxTotalMergeKeys'] : 10000;

  this.implicitTypes = this.schema.compiledImplicit;
  this.typeMap = this.schema.compiledTypeMap;

  this.length = input.length;
  this.position = 0;
  this.line = 0;
  this.lineStart = 0;
  this.lineIndent = 0;
  this.totalMergeKeys = 0;

  this.documents = [];

}

function generateError(state, message) {
  return new YAMLException(
	message,
	new Mark(state.filename, state.input, state.position, state.line, (state.position - state.lineStart)));
}

function throwError(state, message) {
  throw generateError(state, message);
}

function throwWarning(state, message) {
  if (state.onWarning) {
	state.onWarning.call(null, generateError(state, message));
  }
}

var directiveHandlers = {

  YAML: function handleYamlDirective(state, name, args) {

	var match, major, minor;

	if (state.version !== null) {
	  throwError(state, 'duplication of %YAML directive');
	}

	if (args.length !== 1) {
	  throwError(state, 'YAML directive accepts exactly one argument');
	}

	match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);

	if (match === null) {
	  throwError(state, 'ill-formed argument of the YAML directive');
	}

	major = parseInt(match[1], 10);
	minor = parseInt(match[2], 10);

	if (major !== 1) {
	  throwError(state, 'unacceptable YAML version of the document');
	}

	state.version = args[0];
	state.checkLineBreaks = (minor < 2);

	if (minor !== 1 && minor !== 2) {
	  throwWarning(state, 'unsupported YAML version of the document');
	}
  },

  TAG: function handleTagDirective(state, name, args) {

	var handle, prefix;

	if (args.length !== 2) {
	  throwError(state, 'TAG directive accepts exactly two arguments');
	}

	handle = args[0];
	prefix = args[1];

	if (!PATTERN_TAG_HANDLE.test(handle)) {
	  throwError(state, 'ill-formed tag handle (first argument) of the TAG directive');
	}

	if (_hasOwnProperty.call(state.tagMap, handle)) {
	  throwError(state, 'there is a previously declared suffix for "' + handle + '" tag handle');
	}

	if (!PATTERN_TAG_URI.test(prefix)) {
	  throwError(state, 'ill-formed tag prefix (second argument) of the TAG directive');
	}

	state.tagMap[handle] = prefix;
  }
};

function captureSegment(state, start, end, checkJson) {
  var _position, _length, _character, _result;

  if (start < end) {
	_result = state.input.slice(start, end);

	if (checkJson) {
	  for (_position = 0, _length = _result.length; _position < _length; _position += 1) {
		_character = _result.charCodeAt(_position);
		if (!(_character === 0x09 ||
			  (0x20 <= _character && _character <= 0x10FFFF))) {
		  throwError(state, 'expected valid JSON character');
		}
	  }
	} else if (PATTERN_NON_PRINTABLE.test(_result)) {
	  throwError(state, 'the stream contains non-printable characters');
	}

	state.result += _result;
  }
}

function chargeMergeWork(state) {
  state.totalMergeKeys += 1;

  if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) {
	throwError(state, 'merge keys exceeded maxTotalMergeKeys (' + state.maxTotalMergeKeys + ')');
  }
}

function mergeMappings(state, destination, source, overridableKeys) {
  var sourceKeys, key, index, quantity;

  if (!common.isObject(source)) {
	throwError(state, 'cannot merge mappings; the provided source object is unacceptable');
  }

  chargeMergeWork(state);

  sourceKeys = Object.keys(source);

  for (index = 0, quantity = sourceKeys.length; index < quantity; index += 1) {
	key = sourceKeys[index];

	chargeMergeWork(state);

	if (!_hasOwnProperty.call(destination, key)) {
	  setProperty(destination, key, source[key]);
	  overridableKeys[key] = true;
	}
  }
}

function normalizeKey(key) {
  var result, index, item, remaining, cls, part;

  if (Array.isArray(key)) {
	result = '';

	for (index = 0; index < key.length; index += 1) {
	  if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + '...';

	  item = key[index];
	  if (Array.isArray(item)) return null;

	  if (index > 0) result += ',';
	  remaining = MAX_SEQ_KEY_LENGTH - result.length;

	  if (item === null || typeof item === 'undefined') {
		item = '';
	  } else if (typeof item === 'object') {
		cls = _class(item);
		if (cls === '[object Object]') item = '[object Object]';
		else if (cls === '[object Uint8Array]') item = '[Binary]';
	  }

	  part = String(item);
	  if (part.length > remaining) return result + part.slice(0, remaining) + '...';
	  result += part;
	}

	return result;
  }

  if (typeof key === 'object' && key !== null) {
	cls = _class(key);
	if (cls === '[object Object]') return '[object Object]';
	if (cls === '[object Uint8Array]') return null;
  }

  return String(key);
}

function storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, valueNode, startLine, startPos) {
  var index, quantity, normalizedKey;

  normalizedKey = normalizeKey(keyNode);
  if (normalizedKey === null) {
	throwError(state, Array.isArray(keyNode)
	  ? 'nested arrays are not supported inside keys'
	  : 'binary keys are not supported');
  }

  keyNode = normalizedKey;

  if (_result === null) {
	_result = {};
  }

  if (keyTag === 'tag:yaml.org,2002:merge') {
	if (Array.isArray(valueNode)) {
	  if (valueNode.length > 100) {
		throwError(state, 'abnormal merge sequence size');
	  }

	  for (index = 0, quantity = valueNode.length; index < quantity; index += 1) {
		mergeMappings(state, _result, valueNode[index], overridableKeys);
	  }
	} else {
	  mergeMappings(state, _result, valueNode, overridableKeys);
	}
  } else {
	if (!state.json &&
		!_hasOwnProperty.call(overridableKeys, keyNode) &&
		_hasOwnProperty.call(_result, keyNode)) {
	  state.line = startLine || state.line;
	  state.position = startPos || state.position;
	  throwError(state, 'duplicated mapping key');
	}
	setProperty(_result, keyNode, valueNode);
	delete overridableKeys[keyNode];
  }

  return _result;
}

function readLineBreak(state) {
  var ch;

  ch = state.input.charCodeAt(state.position);

  if (ch === 0x0A ) {
	state.position++;
  } else if (ch === 0x0D ) {
	state.position++;
	if (state.input.charCodeAt(state.position) === 0x0A ) {
	  state.position++;
	}
  } else {
	throwError(state, 'a line break is expected');
  }

  state.line += 1;
  state.lineStart = state.position;
}

function skipSeparationSpace(state, allowComments, checkIndent) {
  var lineBreaks = 0,
	  ch = state.input.charCodeAt(state.position);

  while (ch !== 0) {
	while (is_WHITE_SPACE(ch)) {
	  ch = state.input.charCodeAt(++state.position);
	}

	if (allowComments && ch === 0x23 ) {
	  do {
		ch = state.input.charCodeAt(++state.position);
	  } while (ch !== 0x0A && ch !== 0x0D && ch !== 0);
	}

	if (is_EOL(ch)) {
	  readLineBreak(state);

	  ch = state.input.charCodeAt(state.position);
	  lineBreaks++;
	  state.lineIndent = 0;

	  while (ch === 0x20 ) {
		state.lineIndent++;
		ch = state.input.charCodeAt(++state.position);
	  }
	} else {
	  break;
	}
  }

  if (checkIndent !== -1 && lineBreaks !== 0 && state.lineIndent < checkIndent) {
	throwWarning(state, 'deficient indentation');
  }

  return lineBreaks;
}

function testDocumentSeparator(state) {
  var _position = state.position,
	  ch;

  ch = state.input.charCodeAt(_position);

  if ((ch === 0x2D || ch === 0x2E ) &&
	  ch === state.input.charCodeAt(_position + 1) &&
	  ch === state.input.charCodeAt(_position + 2)) {

	_position += 3;

	ch = state.input.charCodeAt(_position);

	if (ch === 0 || is_WS_OR_EOL(ch)) {
	  return true;
	}
  }

  return false;
}

function writeFoldedLines(state, count) {
  if (count === 1) {
	state.result += ' ';
  } else if (count > 1) {
	state.result += common.repeat('\n', count - 1);
  }
}

function readPlainScalar(state, nodeIndent, withinFlowCollection) {
  var preceding,
	  following,
	  captureStart,
	  captureEnd,
	  hasPendingContent,
	  _line,
	  _lineStart,
	  _lineIndent,
	  _kind = state.kind,
	  _result = state.result,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (is_WS_OR_EOL(ch) ||
	  is_FLOW_INDICATOR(ch) ||
	  ch === 0x23 ||
	  ch === 0x26 ||
	  ch === 0x2A ||
	  ch === 0x21 ||
	  ch === 0x7C ||
	  ch === 0x3E ||
	  ch === 0x27 ||
	  ch === 0x22 ||
	  ch === 0x25 ||
	  ch === 0x40 ||
	  ch === 0x60 ) {
	return false;
  }

  if (ch === 0x3F || ch === 0x2D ) {
	following = state.input.charCodeAt(state.position + 1);

	if (is_WS_OR_EOL(following) ||
		withinFlowCollection && is_FLOW_INDICATOR(following)) {
	  return false;
	}
  }

  state.kind = 'scalar';
  state.result = '';
  captureStart = captureEnd = state.position;
  hasPendingContent = false;

  while (ch !== 0) {
	if (ch === 0x3A ) {
	  following = state.input.charCodeAt(state.position + 1);

	  if (is_WS_OR_EOL(following) ||
		  withinFlowCollection && is_FLOW_INDICATOR(following)) {
		break;
	  }

	} else if (ch === 0x23 ) {
	  preceding = state.input.charCodeAt(state.position - 1);

	  if (is_WS_OR_EOL(preceding)) {
		break;
	  }

	} else if ((state.position === state.lineStart && testDocumentSeparator(state)) ||
			   withinFlowCollection && is_FLOW_INDICATOR(ch)) {
	  break;

	} else if (is_EOL(ch)) {
	  _line = state.line;
	  _lineStart = state.lineStart;
	  _lineIndent = state.lineIndent;
	  skipSeparationSpace(state, false, -1);

	  if (state.lineIndent >= nodeIndent) {
		hasPendingContent = true;
		ch = state.input.charCodeAt(state.position);
		continue;
	  } else {
		state.position = captureEnd;
		state.line = _line;
		state.lineStart = _lineStart;
		state.lineIndent = _lineIndent;
		break;
	  }
	}

	if (hasPendingContent) {
	  captureSegment(state, captureStart, captureEnd, false);
	  writeFoldedLines(state, state.line - _line);
	  captureStart = captureEnd = state.position;
	  hasPendingContent = false;
	}

	if (!is_WHITE_SPACE(ch)) {
	  captureEnd = state.position + 1;
	}

	ch = state.input.charCodeAt(++state.position);
  }

  captureSegment(state, captureStart, captureEnd, false);

  if (state.result) {
	return true;
  }

  state.kind = _kind;
  state.result = _result;
  return false;
}

function readSingleQuotedScalar(state, nodeIndent) {
  var ch,
	  captureStart, captureEnd;

  ch = state.input.charCodeAt(state.position);

  if (ch !== 0x27 ) {
	return false;
  }

  state.kind = 'scalar';
  state.result = '';
  state.position++;
  captureStart = captureEnd = state.position;

  while ((ch = state.input.charCodeAt(state.position)) !== 0) {
	if (ch === 0x27 ) {
	  captureSegment(state, captureStart, state.position, true);
	  ch = state.input.charCodeAt(++state.position);

	  if (ch === 0x27 ) {
		captureStart = state.position;
		state.position++;
		captureEnd = state.position;
	  } else {
		return true;
	  }

	} else if (is_EOL(ch)) {
	  captureSegment(state, captureStart, captureEnd, true);
	  writeFoldedLines(state, skipSeparationSpace(state, false, nodeIndent));
	  captureStart = captureEnd = state.position;

	} else if (state.position === state.lineStart && testDocumentSeparator(state)) {
	  throwError(state, 'unexpected end of the document within a single quoted scalar');

	} else {
	  state.position++;
	  captureEnd = state.position;
	}
  }

  throwError(state, 'unexpected end of the stream within a single quoted scalar');
}

function readDoubleQuotedScalar(state, nodeIndent) {
  var captureStart,
	  captureEnd,
	  hexLength,
	  hexResult,
	  tmp,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch !== 0x22 ) {
	return false;
  }

  state.kind = 'scalar';
  state.result = '';
  state.position++;
  captureStart = captureEnd = state.position;

  while ((ch = state.input.charCodeAt(state.position)) !== 0) {
	if (ch === 0x22 ) {
	  captureSegment(state, captureStart, state.position, true);
	  state.position++;
	  return true;

	} else if (ch === 0x5C ) {
	  captureSegment(state, captureStart, state.position, true);
	  ch = state.input.charCodeAt(++state.position);

	  if (is_EOL(ch)) {
		skipSeparationSpace(state, false, nodeIndent);

	  } else if (ch < 256 && simpleEscapeCheck[ch]) {
		state.result += simpleEscapeMap[ch];
		state.position++;

	  } else if ((tmp = escapedHexLen(ch)) > 0) {
		hexLength = tmp;
		hexResult = 0;

		for (; hexLength > 0; hexLength--) {
		  ch = state.input.charCodeAt(++state.position);

		  if ((tmp = fromHexCode(ch)) >= 0) {
			hexResult = (hexResult << 4) + tmp;

		  } else {
			throwError(state, 'expected hexadecimal character');
		  }
		}

		state.result += charFromCodepoint(hexResult);

		state.position++;

	  } else {
		throwError(state, 'unknown escape sequence');
	  }

	  captureStart = captureEnd = state.position;

	} else if (is_EOL(ch)) {
	  captureSegment(state, captureStart, captureEnd, true);
	  writeFoldedLines(state, skipSeparationSpace(state, false, nodeIndent));
	  captureStart = captureEnd = state.position;

	} else if (state.position === state.lineStart && testDocumentSeparator(state)) {
	  throwError(state, 'unexpected end of the document within a double quoted scalar');

	} else {
	  state.position++;
	  captureEnd = state.position;
	}
  }

  throwError(state, 'unexpected end of the stream within a double quoted scalar');
}

function readFlowCollection(state, nodeIndent) {
  var readNext = true,
	  _line,
	  _tag = state.tag,
	  _result,
	  _anchor = state.anchor,
	  following,
	  terminator,
	  isPair,
	  isExplicitPair,
	  isMapping,
	  overridableKeys = {},
	  keyNode,
	  keyTag,
	  valueNode,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch === 0x5B ) {
	terminator = 0x5D;
	isMapping = false;
	_result = [];
  } else if (ch === 0x7B ) {
	terminator = 0x7D;
	isMapping = true;
	_result = {};
  } else {
	return false;
  }

  if (state.anchor !== null) {
	state.anchorMap[state.anchor] = _result;
  }

  ch = state.input.charCodeAt(++state.position);

  while (ch !== 0) {
	skipSeparationSpace(state, true, nodeIndent);

	ch = state.input.charCodeAt(state.position);

	if (ch === terminator) {
	  state.position++;
	  state.tag = _tag;
	  state.anchor = _anchor;
	  state.kind = isMapping ? 'mapping' : 'sequence';
	  state.result = _result;
	  return true;
	} else if (!readNext) {
	  throwError(state, 'missed comma between flow collection entries');
	}

	keyTag = keyNode = valueNode = null;
	isPair = isExplicitPair = false;

	if (ch === 0x3F ) {
	  following = state.input.charCodeAt(state.position + 1);

	  if (is_WS_OR_EOL(following)) {
		isPair = isExplicitPair = true;
		state.position++;
		skipSeparationSpace(state, true, nodeIndent);
	  }
	}

	_line = state.line;
	composeNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
	keyTag = state.tag;
	keyNode = state.result;
	skipSeparationSpace(state, true, nodeIndent);

	ch = state.input.charCodeAt(state.position);

	if ((isExplicitPair || state.line === _line) && ch === 0x3A ) {
	  isPair = true;
	  ch = state.input.charCodeAt(++state.position);
	  skipSeparationSpace(state, true, nodeIndent);
	  composeNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
	  valueNode = state.result;
	}

	if (isMapping) {
	  storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, valueNode);
	} else if (isPair) {
	  _result.push(storeMappingPair(state, null, overridableKeys, keyTag, keyNode, valueNode));
	} else {
	  _result.push(keyNode);
	}

	skipSeparationSpace(state, true, nodeIndent);

	ch = state.input.charCodeAt(state.position);

	if (ch === 0x2C ) {
	  readNext = true;
	  ch = state.input.charCodeAt(++state.position);
	} else {
	  readNext = false;
	}
  }

  throwError(state, 'unexpected end of the stream within a flow collection');
}

function readBlockScalar(state, nodeIndent) {
  var captureStart,
	  folding,
	  chomping = CHOMPING_CLIP,
	  didReadContent = false,
	  detectedIndent = false,
	  textIndent = nodeIndent,
	  emptyLines = 0,
	  atMoreIndented = false,
	  tmp,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch === 0x7C ) {
	folding = false;
  } else if (ch === 0x3E ) {
	folding = true;
  } else {
	return false;
  }

  state.kind = 'scalar';
  state.result = '';

  while (ch !== 0) {
	ch = state.input.charCodeAt(++state.position);

	if (ch === 0x2B || ch === 0x2D ) {
	  if (CHOMPING_CLIP === chomping) {
		chomping = (ch === 0x2B ) ? CHOMPING_KEEP : CHOMPING_STRIP;
	  } else {
		throwError(state, 'repeat of a chomping mode identifier');
	  }

	} else if ((tmp = fromDecimalCode(ch)) >= 0) {
	  if (tmp === 0) {
		throwError(state, 'bad explicit indentation width of a block scalar; it cannot be less than one');
	  } else if (!detectedIndent) {
		textIndent = nodeIndent + tmp - 1;
		detectedIndent = true;
	  } else {
		throwError(state, 'repeat of an indentation width identifier');
	  }

	} else {
	  break;
	}
  }

  if (is_WHITE_SPACE(ch)) {
	do { ch = state.input.charCodeAt(++state.position); }
	while (is_WHITE_SPACE(ch));

	if (ch === 0x23 ) {
	  do { ch = state.input.charCodeAt(++state.position); }
	  while (!is_EOL(ch) && (ch !== 0));
	}
  }

  while (ch !== 0) {
	readLineBreak(state);
	state.lineIndent = 0;

	ch = state.input.charCodeAt(state.position);

	while ((!detectedIndent || state.lineIndent < textIndent) &&
		   (ch === 0x20 )) {
	  state.lineIndent++;
	  ch = state.input.charCodeAt(++state.position);
	}

	if (!detectedIndent && state.lineIndent > textIndent) {
	  textIndent = state.lineIndent;
	}

	if (is_EOL(ch)) {
	  emptyLines++;
	  continue;
	}

	if (state.lineIndent < textIndent) {

	  if (chomping === CHOMPING_KEEP) {
		state.result += common.repeat('\n', didReadContent ? 1 + emptyLines : emptyLines);
	  } else if (chomping === CHOMPING_CLIP) {
		if (didReadContent) {
		  state.result += '\n';
		}
	  }

	  break;
	}

	if (folding) {

	  if (is_WHITE_SPACE(ch)) {
		atMoreIndented = true;
		state.result += common.repeat('\n', didReadContent ? 1 + emptyLines : emptyLines);

	  } else if (atMoreIndented) {
		atMoreIndented = false;
		state.result += common.repeat('\n', emptyLines + 1);

	  } else if (emptyLines === 0) {
		if (didReadContent) {
		  state.result += ' ';
		}

	  } else {
		state.result += common.repeat('\n', emptyLines);
	  }

	} else {
	  state.result += common.repeat('\n', didReadContent ? 1 + emptyLines : emptyLines);
	}

	didReadContent = true;
	detectedIndent = true;
	emptyLines = 0;
	captureStart = state.position;

	while (!is_EOL(ch) && (ch !== 0)) {
	  ch = state.input.charCodeAt(++state.position);
	}

	captureSegment(state, captureStart, state.position, false);
  }

  return true;
}

function readBlockSequence(state, nodeIndent) {
  var _line,
	  _tag = state.tag,
	  _anchor = state.anchor,
	  _result = [],
	  following,
	  detected = false,
	  ch;

  if (state.anchor !== null) {
	state.anchorMap[state.anchor] = _result;
  }

  ch = state.input.charCodeAt(state.position);

  while (ch !== 0) {

	if (ch !== 0x2D ) {
	  break;
	}

	following = state.input.charCodeAt(state.position + 1);

	if (!is_WS_OR_EOL(following)) {
	  break;
	}

	detected = true;
	state.position++;

	if (skipSeparationSpace(state, true, -1)) {
	  if (state.lineIndent <= nodeIndent) {
		_result.push(null);
		ch = state.input.charCodeAt(state.position);
		continue;
	  }
	}

	_line = state.line;
	composeNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
	_result.push(state.result);
	skipSeparationSpace(state, true, -1);

	ch = state.input.charCodeAt(state.position);

	if ((state.line === _line || state.lineIndent > nodeIndent) && (ch !== 0)) {
	  throwError(state, 'bad indentation of a sequence entry');
	} else if (state.lineIndent < nodeIndent) {
	  break;
	}
  }

  if (detected) {
	state.tag = _tag;
	state.anchor = _anchor;
	state.kind = 'sequence';
	state.result = _result;
	return true;
  }
  return false;
}

function readBlockMapping(state, nodeIndent, flowIndent) {
  var following,
	  allowCompact,
	  _line,
	  _pos,
	  _tag = state.tag,
	  _anchor = state.anchor,
	  _result = {},
	  overridableKeys = {},
	  keyTag = null,
	  keyNode = null,
	  valueNode = null,
	  atExplicitKey = false,
	  detected = false,
	  ch;

  if (state.anchor !== null) {
	state.anchorMap[state.anchor] = _result;
  }

  ch = state.input.charCodeAt(state.position);

  while (ch !== 0) {
	following = state.input.charCodeAt(state.position + 1);
	_line = state.line;
	_pos = state.position;

	if ((ch === 0x3F || ch === 0x3A ) && is_WS_OR_EOL(following)) {

	  if (ch === 0x3F ) {
		if (atExplicitKey) {
		  storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, null);
		  keyTag = keyNode = valueNode = null;
		}

		detected = true;
		atExplicitKey = true;
		allowCompact = true;

	  } else if (atExplicitKey) {
		atExplicitKey = false;
		allowCompact = true;

	  } else {
		throwError(state, 'incomplete explicit mapping pair; a key node is missed; or followed by a non-tabulated empty line');
	  }

	  state.position += 1;
	  ch = following;

	} else if (composeNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) {

	  if (state.line === _line) {
		ch = state.input.charCodeAt(state.position);

		while (is_WHITE_SPACE(ch)) {
		  ch = state.input.charCodeAt(++state.position);
		}

		if (ch === 0x3A ) {
		  ch = state.input.charCodeAt(++state.position);

		  if (!is_WS_OR_EOL(ch)) {
			throwError(state, 'a whitespace character is expected after the key-value separator within a block mapping');
		  }

		  if (atExplicitKey) {
			storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, null);
			keyTag = keyNode = valueNode = null;
		  }

		  detected = true;
		  atExplicitKey = false;
		  allowCompact = false;
		  keyTag = state.tag;
		  keyNode = state.result;

		} else if (detected) {
		  throwError(state, 'can not read an implicit mapping pair; a colon is missed');

		} else {
		  state.tag = _tag;
		  state.anchor = _anchor;
		  return true;
		}

	  } else if (detected) {
		throwError(state, 'can not read a block mapping entry; a multiline key may not be an implicit key');

	  } else {
		state.tag = _tag;
		state.anchor = _anchor;
		return true;
	  }

	} else {
	  break;
	}

	if (state.line === _line || state.lineIndent > nodeIndent) {
	  if (composeNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, allowCompact)) {
		if (atExplicitKey) {
		  keyNode = state.result;
		} else {
		  valueNode = state.result;
		}
	  }

	  if (!atExplicitKey) {
		storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, valueNode, _line, _pos);
		keyTag = keyNode = valueNode = null;
	  }

	  skipSeparationSpace(state, true, -1);
	  ch = state.input.charCodeAt(state.position);
	}

	if (state.lineIndent > nodeIndent && (ch !== 0)) {
	  throwError(state, 'bad indentation of a mapping entry');
	} else if (state.lineIndent < nodeIndent) {
	  break;
	}
  }

  if (atExplicitKey) {
	storeMappingPair(state, _result, overridableKeys, keyTag, keyNode, null);
  }

  if (detected) {
	state.tag = _tag;
	state.anchor = _anchor;
	state.kind = 'mapping';
	state.result = _result;
  }

  return detected;
}

function readTagProperty(state) {
  var _position,
	  isVerbatim = false,
	  isNamed = false,
	  tagHandle,
	  tagName,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch !== 0x21 ) return false;

  if (state.tag !== null) {
	throwError(state, 'duplication of a tag property');
  }

  ch = state.input.charCodeAt(++state.position);

  if (ch === 0x3C ) {
	isVerbatim = true;
	ch = state.input.charCodeAt(++state.position);

  } else if (ch === 0x21 ) {
	isNamed = true;
	tagHandle = '!!';
	ch = state.input.charCodeAt(++state.position);

  } else {
	tagHandle = '!';
  }

  _position = state.position;

  if (isVerbatim) {
	do { ch = state.input.charCodeAt(++state.position); }
	while (ch !== 0 && ch !== 0x3E );

	if (state.position < state.length) {
	  tagName = state.input.slice(_position, state.position);
	  ch = state.input.charCodeAt(++state.position);
	} else {
	  throwError(state, 'unexpected end of the stream within a verbatim tag');
	}
  } else {
	while (ch !== 0 && !is_WS_OR_EOL(ch)) {

	  if (ch === 0x21 ) {
		if (!isNamed) {
		  tagHandle = state.input.slice(_position - 1, state.position + 1);

		  if (!PATTERN_TAG_HANDLE.test(tagHandle)) {
			throwError(state, 'named tag handle cannot contain such characters');
		  }

		  isNamed = true;
		  _position = state.position + 1;
		} else {
		  throwError(state, 'tag suffix cannot contain exclamation marks');
		}
	  }

	  ch = state.input.charCodeAt(++state.position);
	}

	tagName = state.input.slice(_position, state.position);

	if (PATTERN_FLOW_INDICATORS.test(tagName)) {
	  throwError(state, 'tag suffix cannot contain flow indicator characters');
	}
  }

  if (tagName && !PATTERN_TAG_URI.test(tagName)) {
	throwError(state, 'tag name cannot contain such characters: ' + tagName);
  }

  if (isVerbatim) {
	state.tag = tagName;

  } else if (_hasOwnProperty.call(state.tagMap, tagHandle)) {
	state.tag = state.tagMap[tagHandle] + tagName;

  } else if (tagHandle === '!') {
	state.tag = '!' + tagName;

  } else if (tagHandle === '!!') {
	state.tag = 'tag:yaml.org,2002:' + tagName;

  } else {
	throwError(state, 'undeclared tag handle "' + tagHandle + '"');
  }

  return true;
}

function readAnchorProperty(state) {
  var _position,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch !== 0x26 ) return false;

  if (state.anchor !== null) {
	throwError(state, 'duplication of an anchor property');
  }

  ch = state.input.charCodeAt(++state.position);
  _position = state.position;

  while (ch !== 0 && !is_WS_OR_EOL(ch) && !is_FLOW_INDICATOR(ch)) {
	ch = state.input.charCodeAt(++state.position);
  }

  if (state.position === _position) {
	throwError(state, 'name of an anchor node must contain at least one character');
  }

  state.anchor = state.input.slice(_position, state.position);
  return true;
}

function readAlias(state) {
  var _position, alias,
	  ch;

  ch = state.input.charCodeAt(state.position);

  if (ch !== 0x2A ) return false;

  ch = state.input.charCodeAt(++state.position);
  _position = state.position;

  while (ch !== 0 && !is_WS_OR_EOL(ch) && !is_FLOW_INDICATOR(ch)) {
	ch = state.input.charCodeAt(++state.position);
  }

  if (state.position === _position) {
	throwError(state, 'name of an alias node must contain at least one character');
  }

  alias = state.input.slice(_position, state.position);

  if (!_hasOwnProperty.call(state.anchorMap, alias)) {
	throwError(state, 'unidentified alias "' + alias + '"');
  }

  state.result = state.anchorMap[alias];
  skipSeparationSpace(state, true, -1);
  return true;
}

function composeNode(state, parentIndent, nodeContext, allowToSeek, allowCompact) {
  var allowBlockStyles,
	  allowBlockScalars,
	  allowBlockCollections,
	  indentStatus = 1,
	  atNewLine = false,
	  hasContent = false,
	  typeIndex,
	  typeQuantity,
	  type,
	  flowIndent,
	  blockIndent;

  if (state.listener !== null) {
	state.listener('open', state);
  }

  state.tag = null;
  state.anchor = null;
  state.kind = null;
  state.result = null;

  allowBlockStyles = allowBlockScalars = allowBlockCollections =
	CONTEXT_BLOCK_OUT === nodeContext ||
	CONTEXT_BLOCK_IN === nodeContext;

  if (allowToSeek) {
	if (skipSeparationSpace(state, true, -1)) {
	  atNewLine = true;

	  if (state.lineIndent > parentIndent) {
		indentStatus = 1;
	  } else if (state.lineIndent === parentIndent) {
		indentStatus = 0;
	  } else if (state.lineIndent < parentIndent) {
		indentStatus = -1;
	  }
	}
  }

  if (indentStatus === 1) {
	while (readTagProperty(state) || readAnchorProperty(state)) {
	  if (skipSeparationSpace(state, true, -1)) {
		atNewLine = true;
		allowBlockCollections = allowBlockStyles;

		if (state.lineIndent > parentIndent) {
		  indentStatus = 1;
		} else if (state.lineIndent === parentIndent) {
		  indentStatus = 0;
		} else if (state.lineIndent < parentIndent) {
		  indentStatus = -1;
		}
	  } else {
		allowBlockCollections = false;
	  }
	}
  }

  if (allowBlockCollections) {
	allowBlockCollections = atNewLine || allowCompact;
  }

  if (indentStatus === 1 || CONTEXT_BLOCK_OUT === nodeContext) {
	if (CONTEXT_FLOW_IN === nodeContext || CONTEXT_FLOW_OUT === nodeContext) {
	  flowIndent = parentIndent;
	} else {
	  flowIndent = parentIndent + 1;
	}

	blockIndent = state.position - state.lineStart;

	if (indentStatus === 1) {
	  if (allowBlockCollections &&
		  (readBlockSequence(state, blockIndent) ||
		   readBlockMapping(state, blockIndent, flowIndent)) ||
		  readFlowCollection(state, flowIndent)) {
		hasContent = true;
	  } else {
		if ((allowBlockScalars && readBlockScalar(state, flowIndent)) ||
			readSingleQuotedScalar(state, flowIndent) ||
			readDoubleQuotedScalar(state, flowIndent)) {
		  hasContent = true;

		} else if (readAlias(state)) {
		  hasContent = true;

		  if (state.tag !== null || state.anchor !== null) {
			throwError(state, 'alias node should not have any properties');
		  }

		} else if (readPlainScalar(state, flowIndent, CONTEXT_FLOW_IN === nodeContext)) {
		  hasContent = true;

		  if (state.tag === null) {
			state.tag = '?';
		  }
		}

		if (state.anchor !== null) {
		  state.anchorMap[state.anchor] = state.result;
		}
	  }
	} else if (indentStatus === 0) {
	  hasContent = allowBlockCollections && readBlockSequence(state, blockIndent);
	}
  }

  if (state.tag !== null && state.tag !== '!') {
	if (state.tag === '?') {
	  if (state.result !== null && state.kind !== 'scalar') {
		throwError(state, 'unacceptable node kind for !<?> tag; it should be "scalar", not "' + state.kind + '"');
	  }

	  for (typeIndex = 0, typeQuantity = state.implicitTypes.length; typeIndex < typeQuantity; typeIndex += 1) {
		type = state.implicitTypes[typeIndex];

		if (type.resolve(state.result)) {
		  state.result = type.construct(state.result);
		  state.tag = type.tag;
		  if (state.anchor !== null) {
			state.anchorMap[state.anchor] = state.result;
		  }
		  break;
		}
	  }
	} else if (_hasOwnProperty.call(state.typeMap[state.kind || 'fallback'], state.tag)) {
	  type = state.typeMap[state.kind || 'fallback'][state.tag];

	  if (state.result !== null && type.kind !== state.kind) {
		throwError(state, 'unacceptable node kind for !<' + state.tag + '> tag; it should be "' + type.kind + '", not "' + state.kind + '"');
	  }

	  if (!type.resolve(state.result)) {
		throwError(state, 'cannot resolve a node with !<' + state.tag + '> explicit tag');
	  } else {
		state.result = type.construct(state.result);
		if (state.anchor !== null) {
		  state.anchorMap[state.anchor] = state.result;
		}
	  }
	} else {
	  throwError(state, 'unknown tag !<' + state.tag + '>');
	}
  }

  if (state.listener !== null) {
	state.listener('close', state);
  }
  return state.tag !== null || state.anchor !== null || hasContent;
}

function readDocument(state) {
  var documentStart = state.position,
	  _position,
	  directiveName,
	  directiveArgs,
	  hasDirectives = false,
	  ch;

  state.version = null;
  state.checkLineBreaks = state.legacy;
  state.tagMap = {};
  state.anchorMap = {};

  while ((ch = state.input.charCodeAt(state.position)) !== 0) {
	skipSeparationSpace(state, true, -1);

	ch = state.input.charCodeAt(state.position);

	if (state.lineIndent > 0 || ch !== 0x25 ) {
	  break;
	}

	hasDirectives = true;
	ch = state.input.charCodeAt(++state.position);
	_position = state.position;

	while (ch !== 0 && !is_WS_OR_EOL(ch)) {
	  ch = state.input.charCodeAt(++state.position);
	}

	directiveName = state.input.slice(_position, state.position);
	directiveArgs = [];

	if (directiveName.length < 1) {
	  throwError(state, 'directive name must not be less than one character in length');
	}

	while (ch !== 0) {
	  while (is_WHITE_SPACE(ch)) {
		ch = state.input.charCodeAt(++state.position);
	  }

	  if (ch === 0x23 ) {
		do { ch = state.input.charCodeAt(++state.position); }
		while (ch !== 0 && !is_EOL(ch));
		break;
	  }

	  if (is_EOL(ch)) break;

	  _position = state.position;

	  while (ch !== 0 && !is_WS_OR_EOL(ch)) {
		ch = state.input.charCodeAt(++state.position);
	  }

	  directiveArgs.push(state.input.slice(_position, state.position));
	}

	if (ch !== 0) readLineBreak(state);

	if (_hasOwnProperty.call(directiveHandlers, directiveName)) {
	  directiveHandlers[directiveName](state, directiveName, directiveArgs);
	} else {
	  throwWarning(state, 'unknown document directive "' + directiveName + '"');
	}
  }

  skipSeparationSpace(state, true, -1);

  if (state.lineIndent === 0 &&
	  state.input.charCodeAt(state.position) === 0x2D &&
	  state.input.charCodeAt(state.position + 1) === 0x2D &&
	  state.input.charCodeAt(state.position + 2) === 0x2D ) {
	state.position += 3;
	skipSeparationSpace(state, true, -1);

  } else if (hasDirectives) {
	throwError(state, 'directives end mark is expected');
  }

  composeNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, true);
  skipSeparationSpace(state, true, -1);

  if (state.checkLineBreaks &&
	  PATTERN_NON_ASCII_LINE_BREAKS.test(state.input.slice(documentStart, state.position))) {
	throwWarning(state, 'non-ASCII line breaks are interpreted as content');
  }

  state.documents.push(state.result);

  if (state.position === state.lineStart && testDocumentSeparator(state)) {

	if (state.input.charCodeAt(state.position) === 0x2E ) {
	  state.position += 3;
	  skipSeparationSpace(state, true, -1);
	}
	return;
  }

  if (state.position < (state.length - 1)) {
	throwError(state, 'end of the stream or a document separator is expected');
  } else {
	return;
  }
}

function loadDocuments(input, options) {
  input = String(input);
  options = options || {};

  if (input.length !== 0) {

	if (input.charCodeAt(input.length - 1) !== 0x0A &&
		input.charCodeAt(input.length - 1) !== 0x0D ) {
	  input += '\n';
	}

	if (input.charCodeAt(0) === 0xFEFF) {
	  input = input.slice(1);
	}
  }

  var state = new State(input, options);

  var nullpos = input.indexOf('\0');

  if (nullpos !== -1) {
	state.position = nullpos;
	throwError(state, 'null byte is not allowed in input');
  }

  state.input += '\0';

  while (state.input.charCodeAt(state.position) === 0x20 ) {
	state.lineIndent += 1;
	state.position += 1;
  }

  while (state.position < (state.length - 1)) {
	readDocument(state);
  }

  return state.documents;
}

function loadAll(input, iterator, options) {
  if (iterator !== null && typeof iterator === 'object' && typeof options === 'undefined') {
	options = iterator;
	iterator = null;
  }

  var documents = loadDocuments(input, options);

  if (typeof iterator !== 'function') {
	return documents;
  }

  for (var index = 0, length = documents.length; index < length; index += 1) {
	iterator(documents[index]);
  }
}

function load(input, options) {
  var documents = loadDocuments(input, options);

  if (documents.length === 0) {
	return undefined;
  } else if (documents.length === 1) {
	return documents[0];
  }
  throw new YAMLException('expected a single document in the stream, but found more');
}

function safeLoadAll(input, iterator, options) {
  if (typeof iterator === 'object' && iterator !== null && typeof options === 'undefined') {
	options = iterator;
	iterator = null;
  }

  return loadAll(input, iterator, common.extend({ schema: DEFAULT_SAFE_SCHEMA }, options));
}

function safeLoad(input, options) {
  return load(input, common.extend({ schema: DEFAULT_SAFE_SCHEMA }, options));
}

module.exports.loadAll = loadAll;
module.exports.load = load;
module.exports.safeLoadAll = safeLoadAll;
module.exports.safeLoad = safeLoad;

}),

45622:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);

function Mark(name, buffer, position, line, column) {
  this.name = name;
  this.buffer = buffer;
  this.position = position;
  this.line = line;
  this.column = column;
}

Mark.prototype.getSnippet = function getSnippet(indent, maxLength) {
  var head, start, tail, end, snippet;

  if (!this.buffer) return null;

  indent = indent || 4;
  maxLength = maxLength || 75;

  head = '';
  start = this.position;

  while (start > 0 && '\x00\r\n\x85\u2028\u2029'.indexOf(this.buffer.charAt(start - 1)) === -1) {
	start -= 1;
	if (this.position - start > (maxLength / 2 - 1)) {
	  head = ' ... ';
	  start += 5;
	  break;
	}
  }

  tail = '';
  end = this.position;

  while (end < this.buffer.length && '\x00\r\n\x85\u2028\u2029'.indexOf(this.buffer.charAt(end)) === -1) {
	end += 1;
	if (end - this.position > (maxLength / 2 - 1)) {
	  tail = ' ... ';
	  end -= 5;
	  break;
	}
  }

  snippet = this.buffer.slice(start, end);

  return common.repeat(' ', indent) + head + snippet + tail + '\n' +
		 common.repeat(' ', indent + this.position - start + head.length) + '^';
};

Mark.prototype.toString = function toString(compact) {
  var snippet, where = '';

  if (this.name) {
	where += 'in "' + this.name + '" ';
  }

  where += 'at line ' + (this.line + 1) + ', column ' + (this.column + 1);

  if (!compact) {
	snippet = this.getSnippet();

	if (snippet) {
	  where += ':\n' + snippet;
	}
  }

  return where;
};

module.exports = Mark;

}),

45868:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);
var YAMLException = __webpack_require__(15622);
var Type = __webpack_require__(50323);

function compileList(schema, name, result) {
  var exclude = [];

  schema.include.forEach(function (includedSchema) {
	result = compileList(includedSchema, name, result);
  });

  schema[name].forEach(function (currentType) {
	result.forEach(function (previousType, previousIndex) {
	  if (previousType.tag === currentType.tag && previousType.kind === currentType.kind) {
		exclude.push(previousIndex);
	  }
	});

	result.push(currentType);
  });

  return result.filter(function (type, index) {
	return exclude.indexOf(index) === -1;
  });
}

function compileMap( ) {
  var result = {
		scalar: {},
		sequence: {},
		mapping: {},
		fallback: {}
	  }, index, length;

  function collectType(type) {
	result[type.kind][type.tag] = result['fallback'][type.tag] = type;
  }

  for (index = 0, length = arguments.length; index < length; index += 1) {
	arguments[index].forEach(collectType);
  }
  return result;
}

function Schema(definition) {
  this.include = definition.include || [];
  this.implicit = definition.implicit || [];
  this.explicit = definition.explicit || [];

  this.implicit.forEach(function (type) {
	if (type.loadKind && type.loadKind !== 'scalar') {
	  throw new YAMLException('There is a non-scalar type in the implicit list of a schema. Implicit resolving of such types is not supported.');
	}
  });

  this.compiledImplicit = compileList(this, 'implicit', []);
  this.compiledExplicit = compileList(this, 'explicit', []);
  this.compiledTypeMap = compileMap(this.compiledImplicit, this.compiledExplicit);
}

Schema.DEFAULT = null;

Schema.create = function createSchema() {
  var schemas, types;

  switch (arguments.length) {
	case 1:
	  schemas = Schema.DEFAULT;
	  types = arguments[0];
	  break;

	case 2:
	  schemas = arguments[0];
	  types = arguments[1];
	  break;

	default:
	  throw new YAMLException('Wrong number of arguments for Schema.create function');
  }

  schemas = common.toArray(schemas);
  types = common.toArray(types);

  if (!schemas.every(function (schema) { return schema instanceof Schema; })) {
	throw new YAMLException('Specified list of super schemas (or a single Schema object) contains a non-Schema object.');
  }

  if (!types.every(function (type) { return type instanceof Type; })) {
	throw new YAMLException('Specified list of YAML types (or a single Type object) contains a non-Type object.');
  }

  return new Schema({
	include: schemas,
	explicit: types
  });
};

module.exports = Schema;

}),

55116:
((module, __unused_webpack_exports, __webpack_require__) => {

var Schema = __webpack_require__(45868);

module.exports = new Schema({
  include: [
	__webpack_require__(96613)
  ]
});

}),

60948:
((module, __unused_webpack_exports, __webpack_require__) => {

var Schema = __webpack_require__(45868);

module.exports = Schema.DEFAULT = new Schema({
  include: [
	__webpack_require__(76032)
  ],
  explicit: [
	__webpack_require__(49178),
	__webpack_require__(98953),
	__webpack_require__(31832)
  ]
});

}),

76032:
((module, __unused_webpack_exports, __webpack_require__) => {

var Schema = __webpack_require__(45868);

module.exports = new Schema({
  include: [
	__webpack_require__(55116)
  ],
  implicit: [
	__webpack_require__(37044),
	__webpack_require__(70112)
  ],
  explicit: [
	__webpack_require__(95295),
	__webpack_require__(47395),
	__webpack_require__(59117),
	__webpack_require__(17812)
  ]
});

}),

86810:
((module, __unused_webpack_exports, __webpack_require__) => {

var Schema = __webpack_require__(45868);

module.exports = new Schema({
  explicit: [
	__webpack_require__(94107),
	__webpack_require__(12863),
	__webpack_require__(54278)
  ]
});

}),

96613:
((module, __unused_webpack_exports, __webpack_require__) => {

var Schema = __webpack_require__(45868);

module.exports = new Schema({
  include: [
	__webpack_require__(86810)
  ],
  implicit: [
	__webpack_require__(37767),
	__webpack_require__(23066),
	__webpack_require__(90053),
	__webpack_require__(13122)
  ]
});

}),

50323:
((module, __unused_webpack_exports, __webpack_require__) => {

var YAMLException = __webpack_require__(15622);

var TYPE_CONSTRUCTOR_OPTIONS = [
  'kind',
  'resolve',
  'construct',
  'instanceOf',
  'predicate',
  'represent',
  'defaultStyle',
  'styleAliases'
];

var YAML_NODE_KINDS = [
  'scalar',
  'sequence',
  'mapping'
];

function compileStyleAliases(map) {
  var result = {};

  if (map !== null) {
	Object.keys(map).forEach(function (style) {
	  map[style].forEach(function (alias) {
		result[String(alias)] = style;
	  });
	});
  }

  return result;
}

function Type(tag, options) {
  options = options || {};

  Object.keys(options).forEach(function (name) {
	if (TYPE_CONSTRUCTOR_OPTIONS.indexOf(name) === -1) {
	  throw new YAMLException('Unknown option "' + name + '" is met in definition of "' + tag + '" YAML type.');
	}
  });

  this.tag = tag;
  this.kind = options['kind'] || null;
  this.resolve = options['resolve'] || function () { return true; };
  this.construct = options['construct'] || function (data) { return data; };
  this.instanceOf = options['instanceOf'] || null;
  this.predicate = options['predicate'] || null;
  this.represent = options['represent'] || null;
  this.defaultStyle = options['defaultStyle'] || null;
  this.styleAliases = compileStyleAliases(options['styleAliases'] || null);

  if (YAML_NODE_KINDS.indexOf(this.kind) === -1) {
	throw new YAMLException('Unknown kind "' + this.kind + '" is specified for "' + tag + '" YAML type.');
  }
}

module.exports = Type;

}),

95295:
((module, __unused_webpack_exports, __webpack_require__) => {

var NodeBuffer;

try {
  var _require = __WEBPACK_EXTERNAL_createRequire(import.meta.url);
  NodeBuffer = _require('buffer').Buffer;
} catch (__) {}

var Type = __webpack_require__(50323);

var BASE64_MAP = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=\n\r';

function resolveYamlBinary(data) {
  if (data === null) return false;

  var code, idx, bitlen = 0, max = data.length, map = BASE64_MAP;

  for (idx = 0; idx < max; idx++) {
	code = map.indexOf(data.charAt(idx));

	if (code > 64) continue;

	if (code < 0) return false;

	bitlen += 6;
  }

  return (bitlen % 8) === 0;
}

function constructYamlBinary(data) {
  var idx, tailbits,
	  input = data.replace(/[\r\n=]/g, ''),
	  max = input.length,
	  map = BASE64_MAP,
	  bits = 0,
	  result = [];

  for (idx = 0; idx < max; idx++) {
	if ((idx % 4 === 0) && idx) {
	  result.push((bits >> 16) & 0xFF);
	  result.push((bits >> 8) & 0xFF);
	  result.push(bits & 0xFF);
	}

	bits = (bits << 6) | map.indexOf(input.charAt(idx));
  }

  tailbits = (max % 4) * 6;

  if (tailbits === 0) {
	result.push((bits >> 16) & 0xFF);
	result.push((bits >> 8) & 0xFF);
	result.push(bits & 0xFF);
  } else if (tailbits === 18) {
	result.push((bits >> 10) & 0xFF);
	result.push((bits >> 2) & 0xFF);
  } else if (tailbits === 12) {
	result.push((bits >> 4) & 0xFF);
  }

  if (NodeBuffer) {
	return NodeBuffer.from ? NodeBuffer.from(result) : new NodeBuffer(result);
  }

  return result;
}

function representYamlBinary(object ) {
  var result = '', bits = 0, idx, tail,
	  max = object.length,
	  map = BASE64_MAP;

  for (idx = 0; idx < max; idx++) {
	if ((idx % 3 === 0) && idx) {
	  result += map[(bits >> 18) & 0x3F];
	  result += map[(bits >> 12) & 0x3F];
	  result += map[(bits >> 6) & 0x3F];
	  result += map[bits & 0x3F];
	}

	bits = (bits << 8) + object[idx];
  }

  tail = max % 3;

  if (tail === 0) {
	result += map[(bits >> 18) & 0x3F];
	result += map[(bits >> 12) & 0x3F];
	result += map[(bits >> 6) & 0x3F];
	result += map[bits & 0x3F];
  } else if (tail === 2) {
	result += map[(bits >> 10) & 0x3F];
	result += map[(bits >> 4) & 0x3F];
	result += map[(bits << 2) & 0x3F];
	result += map[64];
  } else if (tail === 1) {
	result += map[(bits >> 2) & 0x3F];
	result += map[(bits << 4) & 0x3F];
	result += map[64];
	result += map[64];
  }

  return result;
}

function isBinary(object) {
  return NodeBuffer && NodeBuffer.isBuffer(object);
}

module.exports = new Type('tag:yaml.org,2002:binary', {
  kind: 'scalar',
  resolve: resolveYamlBinary,
  construct: constructYamlBinary,
  predicate: isBinary,
  represent: representYamlBinary
});

}),

23066:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

function resolveYamlBoolean(data) {
  if (data === null) return false;

  var max = data.length;

  return (max === 4 && (data === 'true' || data === 'True' || data === 'TRUE')) ||
		 (max === 5 && (data === 'false' || data === 'False' || data === 'FALSE'));
}

function constructYamlBoolean(data) {
  return data === 'true' ||
		 data === 'True' ||
		 data === 'TRUE';
}

function isBoolean(object) {
  return Object.prototype.toString.call(object) === '[object Boolean]';
}

module.exports = new Type('tag:yaml.org,2002:bool', {
  kind: 'scalar',
  resolve: resolveYamlBoolean,
  construct: constructYamlBoolean,
  predicate: isBoolean,
  represent: {
	lowercase: function (object) { return object ? 'true' : 'false'; },
	uppercase: function (object) { return object ? 'TRUE' : 'FALSE'; },
	camelcase: function (object) { return object ? 'True' : 'False'; }
  },
  defaultStyle: 'lowercase'
});

}),

13122:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);
var Type = __webpack_require__(50323);

var YAML_FLOAT_PATTERN = new RegExp(
  '^(?:[-+]?(?:0|[1-9][0-9_]*)(?:\\.[0-9_]*)?(?:[eE][-+]?[0-9]+)?' +
  '|\\.[0-9_]+(?:[eE][-+]?[0-9]+)?' +
  '|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*' +
  '|[-+]?\\.(?:inf|Inf|INF)' +
  '|\\.(?:nan|NaN|NAN))$');

function resolveYamlFloat(data) {
  if (data === null) return false;

  if (!YAML_FLOAT_PATTERN.test(data) ||
	  data[data.length - 1] === '_') {
	return false;
  }

  return true;
}

function constructYamlFloat(data) {
  var value, sign, base, digits;

  value = data.replace(/_/g, '').toLowerCase();
  sign = value[0] === '-' ? -1 : 1;
  digits = [];

  if ('+-'.indexOf(value[0]) >= 0) {
	value = value.slice(1);
  }

  if (value === '.inf') {
	return (sign === 1) ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;

  } else if (value === '.nan') {
	return NaN;

  } else if (value.indexOf(':') >= 0) {
	value.split(':').forEach(function (v) {
	  digits.unshift(parseFloat(v, 10));
	});

	value = 0.0;
	base = 1;

	digits.forEach(function (d) {
	  value += d * base;
	  base *= 60;
	});

	return sign * value;

  }
  return sign * parseFloat(value, 10);
}

var SCIENTIFIC_WITHOUT_DOT = /^[-+]?[0-9]+e/;

function representYamlFloat(object, style) {
  var res;

  if (isNaN(object)) {
	switch (style) {
	  case 'lowercase': return '.nan';
	  case 'uppercase': return '.NAN';
	  case 'camelcase': return '.NaN';
	}
  } else if (Number.POSITIVE_INFINITY === object) {
	switch (style) {
	  case 'lowercase': return '.inf';
	  case 'uppercase': return '.INF';
	  case 'camelcase': return '.Inf';
	}
  } else if (Number.NEGATIVE_INFINITY === object) {
	switch (style) {
	  case 'lowercase': return '-.inf';
	  case 'uppercase': return '-.INF';
	  case 'camelcase': return '-.Inf';
	}
  } else if (common.isNegativeZero(object)) {
	return '-0.0';
  }

  res = object.toString(10);

  return SCIENTIFIC_WITHOUT_DOT.test(res) ? res.replace('e', '.e') : res;
}

function isFloat(object) {
  return (Object.prototype.toString.call(object) === '[object Number]') &&
		 (object % 1 !== 0 || common.isNegativeZero(object));
}

module.exports = new Type('tag:yaml.org,2002:float', {
  kind: 'scalar',
  resolve: resolveYamlFloat,
  construct: constructYamlFloat,
  predicate: isFloat,
  represent: representYamlFloat,
  defaultStyle: 'lowercase'
});

}),

90053:
((module, __unused_webpack_exports, __webpack_require__) => {

var common = __webpack_require__(24206);
var Type = __webpack_require__(50323);

function isHexCode(c) {
  return ((0x30 <= c) && (c <= 0x39 )) ||
		 ((0x41 <= c) && (c <= 0x46 )) ||
		 ((0x61 <= c) && (c <= 0x66 ));
}

function isOctCode(c) {
  return ((0x30 <= c) && (c <= 0x37 ));
}

function isDecCode(c) {
  return ((0x30 <= c) && (c <= 0x39 ));
}

function resolveYamlInteger(data) {
  if (data === null) return false;

  var max = data.length,
	  index = 0,
	  hasDigits = false,
	  ch;

  if (!max) return false;

  ch = data[index];

  if (ch === '-' || ch === '+') {
	ch = data[++index];
  }

  if (ch === '0') {
	if (index + 1 === max) return true;
	ch = data[++index];

	if (ch === 'b') {
	  index++;

	  for (; index < max; index++) {
		ch = data[index];
		if (ch === '_') continue;
		if (ch !== '0' && ch !== '1') return false;
		hasDigits = true;
	  }
	  return hasDigits && ch !== '_';
	}

	if (ch === 'x') {
	  index++;

	  for (; index < max; index++) {
		ch = data[index];
		if (ch === '_') continue;
		if (!isHexCode(data.charCodeAt(index))) return false;
		hasDigits = true;
	  }
	  return hasDigits && ch !== '_';
	}

	for (; index < max; index++) {
	  ch = data[index];
	  if (ch === '_') continue;
	  if (!isOctCode(data.charCodeAt(index))) return false;
	  hasDigits = true;
	}
	return hasDigits && ch !== '_';
  }

  if (ch === '_') return false;

  for (; index < max; index++) {
	ch = data[index];
	if (ch === '_') continue;
	if (ch === ':') break;
	if (!isDecCode(data.charCodeAt(index))) {
	  return false;
	}
	hasDigits = true;
  }

  if (!hasDigits || ch === '_') return false;

  if (ch !== ':') return true;

  return /^(:[0-5]?[0-9])+$/.test(data.slice(index));
}

function constructYamlInteger(data) {
  var value = data, sign = 1, ch, base, digits = [];

  if (value.indexOf('_') !== -1) {
	value = value.replace(/_/g, '');
  }

  ch = value[0];

  if (ch === '-' || ch === '+') {
	if (ch === '-') sign = -1;
	value = value.slice(1);
	ch = value[0];
  }

  if (value === '0') return 0;

  if (ch === '0') {
	if (value[1] === 'b') return sign * parseInt(value.slice(2), 2);
	if (value[1] === 'x') return sign * parseInt(value, 16);
	return sign * parseInt(value, 8);
  }

  if (value.indexOf(':') !== -1) {
	value.split(':').forEach(function (v) {
	  digits.unshift(parseInt(v, 10));
	});

	value = 0;
	base = 1;

	digits.forEach(function (d) {
	  value += (d * base);
	  base *= 60;
	});

	return sign * value;

  }

  return sign * parseInt(value, 10);
}

function isInteger(object) {
  return (Object.prototype.toString.call(object)) === '[object Number]' &&
		 (object % 1 === 0 && !common.isNegativeZero(object));
}

module.exports = new Type('tag:yaml.org,2002:int', {
  kind: 'scalar',
  resolve: resolveYamlInteger,
  construct: constructYamlInteger,
  predicate: isInteger,
  represent: {
	binary: function (obj) { return obj >= 0 ? '0b' + obj.toString(2) : '-0b' + obj.toString(2).slice(1); },
	octal: function (obj) { return obj >= 0 ? '0' + obj.toString(8) : '-0' + obj.toString(8).slice(1); },
	decimal: function (obj) { return obj.toString(10); },
	hexadecimal: function (obj) { return obj >= 0 ? '0x' + obj.toString(16).toUpperCase() : '-0x' + obj.toString(16).toUpperCase().slice(1); }
  },
  defaultStyle: 'decimal',
  styleAliases: {
	binary: [ 2, 'bin' ],
	octal: [ 8, 'oct' ],
	decimal: [ 10, 'dec' ],
	hexadecimal: [ 16, 'hex' ]
  }
});

}),

31832:
((module, __unused_webpack_exports, __webpack_require__) => {

var esprima;

try {
  var _require = __WEBPACK_EXTERNAL_createRequire(import.meta.url);
  esprima = undefined;
} catch (_) {
  if (typeof window !== 'undefined') esprima = window.esprima;
}

var Type = __webpack_require__(50323);

function resolveJavascriptFunction(data) {
  if (data === null) return false;

  try {
	var source = '(' + data + ')',
		ast = esprima.parse(source, { range: true });

	if (ast.type !== 'Program' ||
		ast.body.length !== 1 ||
		ast.body[0].type !== 'ExpressionStatement' ||
		(ast.body[0].expression.type !== 'ArrowFunctionExpression' &&
		  ast.body[0].expression.type !== 'FunctionExpression')) {
	  return false;
	}

	return true;
  } catch (err) {
	return false;
  }
}

function constructJavascriptFunction(data) {

  var source = '(' + data + ')',
	  ast = esprima.parse(source, { range: true }),
	  params = [],
	  body;

  if (ast.type !== 'Program' ||
	  ast.body.length !== 1 ||
	  ast.body[0].type !== 'ExpressionStatement' ||
	  (ast.body[0].expression.type !== 'ArrowFunctionExpression' &&
		ast.body[0].expression.type !== 'FunctionExpression')) {
	throw new Error('Failed to resolve function');
  }

  ast.body[0].expression.params.forEach(function (param) {
	params.push(param.name);
  });

  body = ast.body[0].expression.body.range;

  if (ast.body[0].expression.body.type === 'BlockStatement') {
	return new Function(params, source.slice(body[0] + 1, body[1] - 1));
  }
  return new Function(params, 'return ' + source.slice(body[0], body[1]));
}

function representJavascriptFunction(object ) {
  return object.toString();
}

function isFunction(object) {
  return Object.prototype.toString.call(object) === '[object Function]';
}

module.exports = new Type('tag:yaml.org,2002:js/function', {
  kind: 'scalar',
  resolve: resolveJavascriptFunction,
  construct: constructJavascriptFunction,
  predicate: isFunction,
  represent: representJavascriptFunction
});

}),

98953:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

function resolveJavascriptRegExp(data) {
  if (data === null) return false;
  if (data.length === 0) return false;

  var regexp = data,
	  tail = /\/([gim]*)$/.exec(data),
	  modifiers = '';

  if (regexp[0] === '/') {
	if (tail) modifiers = tail[1];

	if (modifiers.length > 3) return false;
	if (regexp[regexp.length - modifiers.length - 1] !== '/') return false;
  }

  return true;
}

function constructJavascriptRegExp(data) {
  var regexp = data,
	  tail = /\/([gim]*)$/.exec(data),
	  modifiers = '';

  if (regexp[0] === '/') {
	if (tail) modifiers = tail[1];
	regexp = regexp.slice(1, regexp.length - modifiers.length - 1);
  }

  return new RegExp(regexp, modifiers);
}

function representJavascriptRegExp(object ) {
  var result = '/' + object.source + '/';

  if (object.global) result += 'g';
  if (object.multiline) result += 'm';
  if (object.ignoreCase) result += 'i';

  return result;
}

function isRegExp(object) {
  return Object.prototype.toString.call(object) === '[object RegExp]';
}

module.exports = new Type('tag:yaml.org,2002:js/regexp', {
  kind: 'scalar',
  resolve: resolveJavascriptRegExp,
  construct: constructJavascriptRegExp,
  predicate: isRegExp,
  represent: representJavascriptRegExp
});

}),

49178:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

function resolveJavascriptUndefined() {
  return true;
}

function constructJavascriptUndefined() {
  return undefined;
}

function representJavascriptUndefined() {
  return '';
}

function isUndefined(object) {
  return typeof object === 'undefined';
}

module.exports = new Type('tag:yaml.org,2002:js/undefined', {
  kind: 'scalar',
  resolve: resolveJavascriptUndefined,
  construct: constructJavascriptUndefined,
  predicate: isUndefined,
  represent: representJavascriptUndefined
});

}),

54278:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

module.exports = new Type('tag:yaml.org,2002:map', {
  kind: 'mapping',
  construct: function (data) { return data !== null ? data : {}; }
});

}),

70112:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

function resolveYamlMerge(data) {
  return data === '<<' || data === null;
}

module.exports = new Type('tag:yaml.org,2002:merge', {
  kind: 'scalar',
  resolve: resolveYamlMerge
});

}),

37767:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

function resolveYamlNull(data) {
  if (data === null) return true;

  var max = data.length;

  return (max === 1 && data === '~') ||
		 (max === 4 && (data === 'null' || data === 'Null' || data === 'NULL'));
}

function constructYamlNull() {
  return null;
}

function isNull(object) {
  return object === null;
}

module.exports = new Type('tag:yaml.org,2002:null', {
  kind: 'scalar',
  resolve: resolveYamlNull,
  construct: constructYamlNull,
  predicate: isNull,
  represent: {
	canonical: function () { return '~'; },
	lowercase: function () { return 'null'; },
	uppercase: function () { return 'NULL'; },
	camelcase: function () { return 'Null'; }
  },
  defaultStyle: 'lowercase'
});

}),

47395:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

var _hasOwnProperty = Object.prototype.hasOwnProperty;
var _toString = Object.prototype.toString;

function resolveYamlOmap(data) {
  if (data === null) return true;

  var objectKeys = {}, index, length, pair, pairKey, pairHasKey,
	  object = data;

  for (index = 0, length = object.length; index < length; index += 1) {
	pair = object[index];
	pairHasKey = false;

	if (_toString.call(pair) !== '[object Object]') return false;

	for (pairKey in pair) {
	  if (_hasOwnProperty.call(pair, pairKey)) {
		if (!pairHasKey) pairHasKey = true;
		else return false;
	  }
	}

	if (!pairHasKey) return false;

	if (_hasOwnProperty.call(objectKeys, pairKey)) return false;
	Object.defineProperty(objectKeys, pairKey, { value: true });
  }

  return true;
}

function constructYamlOmap(data) {
  return data !== null ? data : [];
}

module.exports = new Type('tag:yaml.org,2002:omap', {
  kind: 'sequence',
  resolve: resolveYamlOmap,
  construct: constructYamlOmap
});

}),

59117:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

var _toString = Object.prototype.toString;

function resolveYamlPairs(data) {
  if (data === null) return true;

  var index, length, pair, keys, result,
	  object = data;

  result = new Array(object.length);

  for (index = 0, length = object.length; index < length; index += 1) {
	pair = object[index];

	if (_toString.call(pair) !== '[object Object]') return false;

	keys = Object.keys(pair);

	if (keys.length !== 1) return false;

	result[index] = [ keys[0], pair[keys[0]] ];
  }

  return true;
}

function constructYamlPairs(data) {
  if (data === null) return [];

  var index, length, pair, keys, result,
	  object = data;

  result = new Array(object.length);

  for (index = 0, length = object.length; index < length; index += 1) {
	pair = object[index];

	keys = Object.keys(pair);

	result[index] = [ keys[0], pair[keys[0]] ];
  }

  return result;
}

module.exports = new Type('tag:yaml.org,2002:pairs', {
  kind: 'sequence',
  resolve: resolveYamlPairs,
  construct: constructYamlPairs
});

}),

12863:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

module.exports = new Type('tag:yaml.org,2002:seq', {
  kind: 'sequence',
  construct: function (data) { return data !== null ? data : []; }
});

}),

17812:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

var _hasOwnProperty = Object.prototype.hasOwnProperty;

function resolveYamlSet(data) {
  if (data === null) return true;

  var key, object = data;

  for (key in object) {
	if (_hasOwnProperty.call(object, key)) {
	  if (object[key] !== null) return false;
	}
  }

  return true;
}

function constructYamlSet(data) {
  return data !== null ? data : {};
}

module.exports = new Type('tag:yaml.org,2002:set', {
  kind: 'mapping',
  resolve: resolveYamlSet,
  construct: constructYamlSet
});

}),

94107:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

module.exports = new Type('tag:yaml.org,2002:str', {
  kind: 'scalar',
  construct: function (data) { return data !== null ? data : ''; }
});

}),

37044:
((module, __unused_webpack_exports, __webpack_require__) => {

var Type = __webpack_require__(50323);

var YAML_DATE_REGEXP = new RegExp(
  '^([0-9][0-9][0-9][0-9])' +
  '-([0-9][0-9])' +
  '-([0-9][0-9])$');

var YAML_TIMESTAMP_REGEXP = new RegExp(
  '^([0-9][0-9][0-9][0-9])' +
  '-([0-9][0-9]?)' +
  '-([0-9][0-9]?)' +
  '(?:[Tt]|[ \\t]+)' +
  '([0-9][0-9]?)' +
  ':([0-9][0-9])' +
  ':([0-9][0-9])' +
  '(?:\\.([0-9]*))?' +
  '(?:[ \\t]*(Z|([-+])([0-9][0-9]?)' +
  '(?::([0-9][0-9]))?))?$');

function resolveYamlTimestamp(data) {
  if (data === null) return false;
  if (YAML_DATE_REGEXP.exec(data) !== null) return true;
  if (YAML_TIMESTAMP_REGEXP.exec(data) !== null) return true;
  return false;
}

function constructYamlTimestamp(data) {
  var match, year, month, day, hour, minute, second, fraction = 0,
	  delta = null, tz_hour, tz_minute, date;

  match = YAML_DATE_REGEXP.exec(data);
  if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(data);

  if (match === null) throw new Error('Date resolve error');

  year = +(match[1]);
  month = +(match[2]) - 1;
  day = +(match[3]);

  if (!match[4]) {
	return new Date(Date.UTC(year, month, day));
  }

  hour = +(match[4]);
  minute = +(match[5]);
  second = +(match[6]);

  if (match[7]) {
	fraction = match[7].slice(0, 3);
	while (fraction.length < 3) {
	  fraction += '0';
	}
	fraction = +fraction;
  }

  if (match[9]) {
	tz_hour = +(match[10]);
	tz_minute = +(match[11] || 0);
	delta = (tz_hour * 60 + tz_minute) * 60000;
	if (match[9] === '-') delta = -delta;
  }

  date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));

  if (delta) date.setTime(date.getTime() - delta);

  return date;
}

function representYamlTimestamp(object ) {
  return object.toISOString();
}

module.exports = new Type('tag:yaml.org,2002:timestamp', {
  kind: 'scalar',
  resolve: resolveYamlTimestamp,
  construct: constructYamlTimestamp,
  instanceOf: Date,
  represent: representYamlTimestamp
});

}),

5140:
((module) => {

var toString = Object.prototype.toString;

module.exports = function kindOf(val) {
  if (val === void 0) return 'undefined';
  if (val === null) return 'null';

  var type = typeof val;
  if (type === 'boolean') return 'boolean';
  if (type === 'string') return 'string';
  if (type === 'number') return 'number';
  if (type === 'symbol') return 'symbol';
  if (type === 'function') {
	return isGeneratorFn(val) ? 'generatorfunction' : 'function';
  }

  if (isArray(val)) return 'array';
  if (isBuffer(val)) return 'buffer';
  if (isArguments(val)) return 'arguments';
  if (isDate(val)) return 'date';
  if (isError(val)) return 'error';
  if (isRegexp(val)) return 'regexp';

  switch (ctorName(val)) {
	case 'Symbol': return 'symbol';
	case 'Promise': return 'promise';

	case 'WeakMap': return 'weakmap';
	case 'WeakSet': return 'weakset';
	case 'Map': return 'map';
	case 'Set': return 'set';

	case 'Int8Array': return 'int8array';
	case 'Uint8Array': return 'uint8array';
	case 'Uint8ClampedArray': return 'uint8clampedarray';

	case 'Int16Array': return 'int16array';
	case 'Uint16Array': return 'uint16array';

	case 'Int32Array': return 'int32array';
	case 'Uint32Array': return 'uint32array';
	case 'Float32Array': return 'float32array';
	case 'Float64Array': return 'float64array';
  }

  if (isGeneratorObj(val)) {
	return 'generator';
  }

  type = toString.call(val);
  switch (type) {
	case '[object Object]': return 'object';
	case '[object Map Iterator]': return 'mapiterator';
	case '[object Set Iterator]': return 'setiterator';
	case '[object String Iterator]': return 'stringiterator';
	case '[object Array Iterator]': return 'arrayiterator';
  }

  return type.slice(8, -1).toLowerCase().replace(/\s/g, '');
};

function ctorName(val) {
  return typeof val.constructor === 'function' ? val.constructor.name : null;
}

function isArray(val) {
  if (Array.isArray) return Array.isArray(val);
  return val instanceof Array;
}

function isError(val) {
  return val instanceof Error || (typeof val.message === 'string' && val.constructor && typeof val.constructor.stackTraceLimit === 'number');
}

function isDate(val) {
  if (val instanceof Date) return true;
  return typeof val.toDateString === 'function'
	&& typeof val.getDate === 'function'
	&& typeof val.setDate === 'function';
}

function isRegexp(val) {
  if (val instanceof RegExp) return true;
  return typeof val.flags === 'string'
	&& typeof val.ignoreCase === 'boolean'
	&& typeof val.multiline === 'boolean'
	&& typeof val.global === 'boolean';
}

function isGeneratorFn(name, val) {
  return ctorName(name) === 'GeneratorFunction';
}

function isGeneratorObj(val) {
  return typeof val.throw === 'function'
	&& typeof val.return === 'function'
	&& typeof val.next === 'function';
}

function isArguments(val) {
  try {
	if (typeof val.length === 'number' && typeof val.callee === 'function') {
	  return true;
	}
  } catch (err) {
	if (err.message.indexOf('callee') !== -1) {
	  return true;
	}
  }
  return false;
}

function isBuffer(val) {
  if (val.constructor && typeof val.constructor.isBuffer === 'function') {
	return val.constructor.isBuffer(val);
  }
  return false;
}

}),

89495:
((module, __unused_webpack_exports, __webpack_require__) => {

var typeOf = __webpack_require__(5140);
var extend = __webpack_require__(48905);

module.exports = function(input, options) {
  if (typeof options === 'function') {
	options = { parse: options };
  }

  var file = toObject(input);
  var defaults = {section_delimiter: '---', parse: identity};
  var opts = extend({}, defaults, options);
  var delim = opts.section_delimiter;
  var lines = file.content.split(/\r?\n/);
  var sections = null;
  var section = createSection();
  var content = [];
  var stack = [];

  function initSections(val) {
	file.content = val;
	sections = [];
	content = [];
  }

  function closeSection(val) {
	if (stack.length) {
	  section.key = getKey(stack[0], delim);
	  section.content = val;
	  opts.parse(section, sections);
	  sections.push(section);
	  section = createSection();
	  content = [];
	  stack = [];
	}
  }

  for (var i = 0; i < lines.length; i++) {
	var line = lines[i];
	var len = stack.length;
	var ln = line.trim();

	if (isDelimiter(ln, delim)) {
	  if (ln.length === 3 && i !== 0) {
		if (len === 0 || len === 2) {
		  content.push(line);
		  continue;
		}
		stack.push(ln);
		section.data = content.join('\n');
		content = [];
		continue;
	  }

	  if (sections === null) {
		initSections(content.join('\n'));
	  }

	  if (len === 2) {
		closeSection(content.join('\n'));
	  }

	  stack.push(ln);
	  continue;
	}

	content.push(line);
  }

  if (sections === null) {
	initSections(content.join('\n'));
  } else {
	closeSection(content.join('\n'));
  }

  file.sections = sections;
  return file;
};

function isDelimiter(line, delim) {
  if (line.slice(0, delim.length) !== delim) {
	return false;
  }
  if (line.charAt(delim.length + 1) === delim.slice(-1)) {
	return false;
  }
  return true;
}

function toObject(input) {
  if (typeOf(input) !== 'object') {
	input = { content: input };
  }

  if (typeof input.content !== 'string' && !isBuffer(input.content)) {
	throw new TypeError('expected a buffer or string');
  }

  input.content = input.content.toString();
  input.sections = [];
  return input;
}

function getKey(val, delim) {
  return val ? val.slice(delim.length).trim() : '';
}

function createSection() {
  return { key: '', data: '', content: '' };
}

function identity(val) {
  return val;
}

function isBuffer(val) {
  if (val && val.constructor && typeof val.constructor.isBuffer === 'function') {
	return val.constructor.isBuffer(val);
  }
  return false;
}

}),

91389:
((module) => {

module.exports = function(str) {
  if (typeof str === 'string' && str.charAt(0) === '\ufeff') {
	return str.slice(1);
  }
  return str;
};

}),

93162:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
qg: () => ( parse)
});

const CHAR_0 = 48;
const CHAR_1 = 49;
const CHAR_9 = 57;
const CHAR_BACKSLASH = 92;
const CHAR_DOLLAR = 36;
const CHAR_DOT = 46;
const CHAR_DOUBLE_QUOTE = 34;
const CHAR_LOWER_A = 97;
const CHAR_LOWER_E = 101;
const CHAR_LOWER_F = 102;
const CHAR_LOWER_N = 110;
const CHAR_LOWER_T = 116;
const CHAR_LOWER_U = 117;
const CHAR_LOWER_X = 120;
const CHAR_LOWER_Z = 122;
const CHAR_MINUS = 45;
const CHAR_NEWLINE = 10;
const CHAR_PLUS = 43;
const CHAR_RETURN = 13;
const CHAR_SINGLE_QUOTE = 39;
const CHAR_SLASH = 47;
const CHAR_SPACE = 32;
const CHAR_TAB = 9;
const CHAR_UNDERSCORE = 95;
const CHAR_UPPER_A = 65;
const CHAR_UPPER_E = 69;
const CHAR_UPPER_F = 70;
const CHAR_UPPER_N = 78;
const CHAR_UPPER_X = 88;
const CHAR_UPPER_Z = 90;
const CHAR_LOWER_B = 98;
const CHAR_LOWER_R = 114;
const CHAR_LOWER_V = 118;
const CHAR_LINE_SEPARATOR = 0x2028;
const CHAR_PARAGRAPH_SEPARATOR = 0x2029;
const CHAR_UPPER_I = 73;
const CHAR_STAR = 42;
const CHAR_VTAB = 11;
const CHAR_FORM_FEED = 12;
const CHAR_NBSP = 160;
const CHAR_BOM = 65279;
const CHAR_NON_BREAKING_SPACE = 160;
const CHAR_EN_QUAD = 8192;
const CHAR_EM_QUAD = 8193;
const CHAR_EN_SPACE = 8194;
const CHAR_EM_SPACE = 8195;
const CHAR_THREE_PER_EM_SPACE = 8196;
const CHAR_FOUR_PER_EM_SPACE = 8197;
const CHAR_SIX_PER_EM_SPACE = 8198;
const CHAR_FIGURE_SPACE = 8199;
const CHAR_PUNCTUATION_SPACE = 8200;
const CHAR_THIN_SPACE = 8201;
const CHAR_HAIR_SPACE = 8202;
const CHAR_NARROW_NO_BREAK_SPACE = 8239;
const CHAR_MEDIUM_MATHEMATICAL_SPACE = 8287;
const CHAR_IDEOGRAPHIC_SPACE = 12288;

const LBRACKET = "[";
const RBRACKET = "]";
const LBRACE = "{";
const RBRACE = "}";
const COLON = ":";
const COMMA = ",";

const TRUE = "true";
const FALSE = "false";
const NULL = "null";
const NAN$1 = "NaN";
const INFINITY$1 = "Infinity";
const QUOTE = "\"";

const escapeToChar = new Map([
	[CHAR_DOUBLE_QUOTE, QUOTE],
	[CHAR_BACKSLASH, "\\"],
	[CHAR_SLASH, "/"],
	[CHAR_LOWER_B, "\b"],
	[CHAR_LOWER_N, "\n"],
	[CHAR_LOWER_F, "\f"],
	[CHAR_LOWER_R, "\r"],
	[CHAR_LOWER_T, "\t"]
]);

const json5EscapeToChar = new Map([
	...escapeToChar,
	[CHAR_LOWER_V, "\v"],
	[CHAR_0, "\0"]
]);

const charToEscape = new Map([
	[QUOTE, QUOTE],
	["\\", "\\"],
	["/", "/"],
	["\b", "b"],
	["\n", "n"],
	["\f", "f"],
	["\r", "r"],
	["\t", "t"]
]);

const json5CharToEscape = new Map([
	...charToEscape,
	["\v", "v"],
	["\0", "0"],
	["\u2028", "u2028"],
	["\u2029", "u2029"]
]);

const knownTokenTypes = new Map([
	[LBRACKET, "LBracket"],
	[RBRACKET, "RBracket"],
	[LBRACE, "LBrace"],
	[RBRACE, "RBrace"],
	[COLON, "Colon"],
	[COMMA, "Comma"],
	[TRUE, "Boolean"],
	[FALSE, "Boolean"],
	[NULL, "Null"]
]);

const knownJSON5TokenTypes = new Map([
	...knownTokenTypes,
	[NAN$1, "Number"],
	[INFINITY$1, "Number"]
]);

const json5LineTerminators = new Set([
	CHAR_NEWLINE,
	CHAR_RETURN,
	CHAR_LINE_SEPARATOR,
	CHAR_PARAGRAPH_SEPARATOR
]);

class ErrorWithLocation extends Error {

	constructor(message, { line, column, offset }) {
		super(`${ message } (${ line }:${ column})`);

		this.line = line;

		this.column = column;

		this.offset = offset;
	}

}

class UnexpectedChar extends ErrorWithLocation {

	constructor(unexpected, loc) {
		super(`Unexpected character '${ String.fromCharCode(unexpected) }' found.`, loc);
	}
}

class UnexpectedIdentifier extends ErrorWithLocation {

	constructor(unexpected, loc) {
		super(`Unexpected identifier '${ unexpected }' found.`, loc);
	}
}

class UnexpectedToken extends ErrorWithLocation {

	constructor(token) {
		super(`Unexpected token ${ token.type } found.`, token.loc.start);
	}
}

class UnexpectedEOF extends ErrorWithLocation {

	constructor(loc) {
		super("Unexpected end of input found.", loc);
	}
}

const ID_Start = /[\xAA\xB5\xBA\xC0-\xD6\xD8-\xF6\xF8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0370-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u048A-\u052F\u0531-\u0556\u0559\u0561-\u0587\u05D0-\u05EA\u05F0-\u05F2\u0620-\u064A\u066E\u066F\u0671-\u06D3\u06D5\u06E5\u06E6\u06EE\u06EF\u06FA-\u06FC\u06FF\u0710\u0712-\u072F\u074D-\u07A5\u07B1\u07CA-\u07EA\u07F4\u07F5\u07FA\u0800-\u0815\u081A\u0824\u0828\u0840-\u0858\u0860-\u086A\u08A0-\u08B4\u08B6-\u08BD\u0904-\u0939\u093D\u0950\u0958-\u0961\u0971-\u0980\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BD\u09CE\u09DC\u09DD\u09DF-\u09E1\u09F0\u09F1\u09FC\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A59-\u0A5C\u0A5E\u0A72-\u0A74\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABD\u0AD0\u0AE0\u0AE1\u0AF9\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3D\u0B5C\u0B5D\u0B5F-\u0B61\u0B71\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BD0\u0C05-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3D\u0C58-\u0C5A\u0C60\u0C61\u0C80\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBD\u0CDE\u0CE0\u0CE1\u0CF1\u0CF2\u0D05-\u0D0C\u0D0E-\u0D10\u0D12-\u0D3A\u0D3D\u0D4E\u0D54-\u0D56\u0D5F-\u0D61\u0D7A-\u0D7F\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0E01-\u0E30\u0E32\u0E33\u0E40-\u0E46\u0E81\u0E82\u0E84\u0E87\u0E88\u0E8A\u0E8D\u0E94-\u0E97\u0E99-\u0E9F\u0EA1-\u0EA3\u0EA5\u0EA7\u0EAA\u0EAB\u0EAD-\u0EB0\u0EB2\u0EB3\u0EBD\u0EC0-\u0EC4\u0EC6\u0EDC-\u0EDF\u0F00\u0F40-\u0F47\u0F49-\u0F6C\u0F88-\u0F8C\u1000-\u102A\u103F\u1050-\u1055\u105A-\u105D\u1061\u1065\u1066\u106E-\u1070\u1075-\u1081\u108E\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u170C\u170E-\u1711\u1720-\u1731\u1740-\u1751\u1760-\u176C\u176E-\u1770\u1780-\u17B3\u17D7\u17DC\u1820-\u1877\u1880-\u1884\u1887-\u18A8\u18AA\u18B0-\u18F5\u1900-\u191E\u1950-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u1A00-\u1A16\u1A20-\u1A54\u1AA7\u1B05-\u1B33\u1B45-\u1B4B\u1B83-\u1BA0\u1BAE\u1BAF\u1BBA-\u1BE5\u1C00-\u1C23\u1C4D-\u1C4F\u1C5A-\u1C7D\u1C80-\u1C88\u1CE9-\u1CEC\u1CEE-\u1CF1\u1CF5\u1CF6\u1D00-\u1DBF\u1E00-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u2071\u207F\u2090-\u209C\u2102\u2107\u210A-\u2113\u2115\u2119-\u211D\u2124\u2126\u2128\u212A-\u212D\u212F-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2160-\u2188\u2C00-\u2C2E\u2C30-\u2C5E\u2C60-\u2CE4\u2CEB-\u2CEE\u2CF2\u2CF3\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D80-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u2E2F\u3005-\u3007\u3021-\u3029\u3031-\u3035\u3038-\u303C\u3041-\u3096\u309D-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312E\u3131-\u318E\u31A0-\u31BA\u31F0-\u31FF\u3400-\u4DB5\u4E00-\u9FEA\uA000-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA61F\uA62A\uA62B\uA640-\uA66E\uA67F-\uA69D\uA6A0-\uA6EF\uA717-\uA71F\uA722-\uA788\uA78B-\uA7AE\uA7B0-\uA7B7\uA7F7-\uA801\uA803-\uA805\uA807-\uA80A\uA80C-\uA822\uA840-\uA873\uA882-\uA8B3\uA8F2-\uA8F7\uA8FB\uA8FD\uA90A-\uA925\uA930-\uA946\uA960-\uA97C\uA984-\uA9B2\uA9CF\uA9E0-\uA9E4\uA9E6-\uA9EF\uA9FA-\uA9FE\uAA00-\uAA28\uAA40-\uAA42\uAA44-\uAA4B\uAA60-\uAA76\uAA7A\uAA7E-\uAAAF\uAAB1\uAAB5\uAAB6\uAAB9-\uAABD\uAAC0\uAAC2\uAADB-\uAADD\uAAE0-\uAAEA\uAAF2-\uAAF4\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB65\uAB70-\uABE2\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D\uFB1F-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE70-\uFE74\uFE76-\uFEFC\uFF21-\uFF3A\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]|\uD800[\uDC00-\uDC0B\uDC0D-\uDC26\uDC28-\uDC3A\uDC3C\uDC3D\uDC3F-\uDC4D\uDC50-\uDC5D\uDC80-\uDCFA\uDD40-\uDD74\uDE80-\uDE9C\uDEA0-\uDED0\uDF00-\uDF1F\uDF2D-\uDF4A\uDF50-\uDF75\uDF80-\uDF9D\uDFA0-\uDFC3\uDFC8-\uDFCF\uDFD1-\uDFD5]|\uD801[\uDC00-\uDC9D\uDCB0-\uDCD3\uDCD8-\uDCFB\uDD00-\uDD27\uDD30-\uDD63\uDE00-\uDF36\uDF40-\uDF55\uDF60-\uDF67]|\uD802[\uDC00-\uDC05\uDC08\uDC0A-\uDC35\uDC37\uDC38\uDC3C\uDC3F-\uDC55\uDC60-\uDC76\uDC80-\uDC9E\uDCE0-\uDCF2\uDCF4\uDCF5\uDD00-\uDD15\uDD20-\uDD39\uDD80-\uDDB7\uDDBE\uDDBF\uDE00\uDE10-\uDE13\uDE15-\uDE17\uDE19-\uDE33\uDE60-\uDE7C\uDE80-\uDE9C\uDEC0-\uDEC7\uDEC9-\uDEE4\uDF00-\uDF35\uDF40-\uDF55\uDF60-\uDF72\uDF80-\uDF91]|\uD803[\uDC00-\uDC48\uDC80-\uDCB2\uDCC0-\uDCF2]|\uD804[\uDC03-\uDC37\uDC83-\uDCAF\uDCD0-\uDCE8\uDD03-\uDD26\uDD50-\uDD72\uDD76\uDD83-\uDDB2\uDDC1-\uDDC4\uDDDA\uDDDC\uDE00-\uDE11\uDE13-\uDE2B\uDE80-\uDE86\uDE88\uDE8A-\uDE8D\uDE8F-\uDE9D\uDE9F-\uDEA8\uDEB0-\uDEDE\uDF05-\uDF0C\uDF0F\uDF10\uDF13-\uDF28\uDF2A-\uDF30\uDF32\uDF33\uDF35-\uDF39\uDF3D\uDF50\uDF5D-\uDF61]|\uD805[\uDC00-\uDC34\uDC47-\uDC4A\uDC80-\uDCAF\uDCC4\uDCC5\uDCC7\uDD80-\uDDAE\uDDD8-\uDDDB\uDE00-\uDE2F\uDE44\uDE80-\uDEAA\uDF00-\uDF19]|\uD806[\uDCA0-\uDCDF\uDCFF\uDE00\uDE0B-\uDE32\uDE3A\uDE50\uDE5C-\uDE83\uDE86-\uDE89\uDEC0-\uDEF8]|\uD807[\uDC00-\uDC08\uDC0A-\uDC2E\uDC40\uDC72-\uDC8F\uDD00-\uDD06\uDD08\uDD09\uDD0B-\uDD30\uDD46]|\uD808[\uDC00-\uDF99]|\uD809[\uDC00-\uDC6E\uDC80-\uDD43]|[\uD80C\uD81C-\uD820\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879][\uDC00-\uDFFF]|\uD80D[\uDC00-\uDC2E]|\uD811[\uDC00-\uDE46]|\uD81A[\uDC00-\uDE38\uDE40-\uDE5E\uDED0-\uDEED\uDF00-\uDF2F\uDF40-\uDF43\uDF63-\uDF77\uDF7D-\uDF8F]|\uD81B[\uDF00-\uDF44\uDF50\uDF93-\uDF9F\uDFE0\uDFE1]|\uD821[\uDC00-\uDFEC]|\uD822[\uDC00-\uDEF2]|\uD82C[\uDC00-\uDD1E\uDD70-\uDEFB]|\uD82F[\uDC00-\uDC6A\uDC70-\uDC7C\uDC80-\uDC88\uDC90-\uDC99]|\uD835[\uDC00-\uDC54\uDC56-\uDC9C\uDC9E\uDC9F\uDCA2\uDCA5\uDCA6\uDCA9-\uDCAC\uDCAE-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDD05\uDD07-\uDD0A\uDD0D-\uDD14\uDD16-\uDD1C\uDD1E-\uDD39\uDD3B-\uDD3E\uDD40-\uDD44\uDD46\uDD4A-\uDD50\uDD52-\uDEA5\uDEA8-\uDEC0\uDEC2-\uDEDA\uDEDC-\uDEFA\uDEFC-\uDF14\uDF16-\uDF34\uDF36-\uDF4E\uDF50-\uDF6E\uDF70-\uDF88\uDF8A-\uDFA8\uDFAA-\uDFC2\uDFC4-\uDFCB]|\uD83A[\uDC00-\uDCC4\uDD00-\uDD43]|\uD83B[\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB]|\uD869[\uDC00-\uDED6\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF34\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]/;
const ID_Continue = /[\xAA\xB5\xBA\xC0-\xD6\xD8-\xF6\xF8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0300-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u0483-\u0487\u048A-\u052F\u0531-\u0556\u0559\u0561-\u0587\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u05D0-\u05EA\u05F0-\u05F2\u0610-\u061A\u0620-\u0669\u066E-\u06D3\u06D5-\u06DC\u06DF-\u06E8\u06EA-\u06FC\u06FF\u0710-\u074A\u074D-\u07B1\u07C0-\u07F5\u07FA\u0800-\u082D\u0840-\u085B\u0860-\u086A\u08A0-\u08B4\u08B6-\u08BD\u08D4-\u08E1\u08E3-\u0963\u0966-\u096F\u0971-\u0983\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BC-\u09C4\u09C7\u09C8\u09CB-\u09CE\u09D7\u09DC\u09DD\u09DF-\u09E3\u09E6-\u09F1\u09FC\u0A01-\u0A03\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A3C\u0A3E-\u0A42\u0A47\u0A48\u0A4B-\u0A4D\u0A51\u0A59-\u0A5C\u0A5E\u0A66-\u0A75\u0A81-\u0A83\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABC-\u0AC5\u0AC7-\u0AC9\u0ACB-\u0ACD\u0AD0\u0AE0-\u0AE3\u0AE6-\u0AEF\u0AF9-\u0AFF\u0B01-\u0B03\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3C-\u0B44\u0B47\u0B48\u0B4B-\u0B4D\u0B56\u0B57\u0B5C\u0B5D\u0B5F-\u0B63\u0B66-\u0B6F\u0B71\u0B82\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BBE-\u0BC2\u0BC6-\u0BC8\u0BCA-\u0BCD\u0BD0\u0BD7\u0BE6-\u0BEF\u0C00-\u0C03\u0C05-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3D-\u0C44\u0C46-\u0C48\u0C4A-\u0C4D\u0C55\u0C56\u0C58-\u0C5A\u0C60-\u0C63\u0C66-\u0C6F\u0C80-\u0C83\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBC-\u0CC4\u0CC6-\u0CC8\u0CCA-\u0CCD\u0CD5\u0CD6\u0CDE\u0CE0-\u0CE3\u0CE6-\u0CEF\u0CF1\u0CF2\u0D00-\u0D03\u0D05-\u0D0C\u0D0E-\u0D10\u0D12-\u0D44\u0D46-\u0D48\u0D4A-\u0D4E\u0D54-\u0D57\u0D5F-\u0D63\u0D66-\u0D6F\u0D7A-\u0D7F\u0D82\u0D83\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0DCA\u0DCF-\u0DD4\u0DD6\u0DD8-\u0DDF\u0DE6-\u0DEF\u0DF2\u0DF3\u0E01-\u0E3A\u0E40-\u0E4E\u0E50-\u0E59\u0E81\u0E82\u0E84\u0E87\u0E88\u0E8A\u0E8D\u0E94-\u0E97\u0E99-\u0E9F\u0EA1-\u0EA3\u0EA5\u0EA7\u0EAA\u0EAB\u0EAD-\u0EB9\u0EBB-\u0EBD\u0EC0-\u0EC4\u0EC6\u0EC8-\u0ECD\u0ED0-\u0ED9\u0EDC-\u0EDF\u0F00\u0F18\u0F19\u0F20-\u0F29\u0F35\u0F37\u0F39\u0F3E-\u0F47\u0F49-\u0F6C\u0F71-\u0F84\u0F86-\u0F97\u0F99-\u0FBC\u0FC6\u1000-\u1049\u1050-\u109D\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u135D-\u135F\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u170C\u170E-\u1714\u1720-\u1734\u1740-\u1753\u1760-\u176C\u176E-\u1770\u1772\u1773\u1780-\u17D3\u17D7\u17DC\u17DD\u17E0-\u17E9\u180B-\u180D\u1810-\u1819\u1820-\u1877\u1880-\u18AA\u18B0-\u18F5\u1900-\u191E\u1920-\u192B\u1930-\u193B\u1946-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u19D0-\u19D9\u1A00-\u1A1B\u1A20-\u1A5E\u1A60-\u1A7C\u1A7F-\u1A89\u1A90-\u1A99\u1AA7\u1AB0-\u1ABD\u1B00-\u1B4B\u1B50-\u1B59\u1B6B-\u1B73\u1B80-\u1BF3\u1C00-\u1C37\u1C40-\u1C49\u1C4D-\u1C7D\u1C80-\u1C88\u1CD0-\u1CD2\u1CD4-\u1CF9\u1D00-\u1DF9\u1DFB-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u203F\u2040\u2054\u2071\u207F\u2090-\u209C\u20D0-\u20DC\u20E1\u20E5-\u20F0\u2102\u2107\u210A-\u2113\u2115\u2119-\u211D\u2124\u2126\u2128\u212A-\u212D\u212F-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2160-\u2188\u2C00-\u2C2E\u2C30-\u2C5E\u2C60-\u2CE4\u2CEB-\u2CF3\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D7F-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u2DE0-\u2DFF\u2E2F\u3005-\u3007\u3021-\u302F\u3031-\u3035\u3038-\u303C\u3041-\u3096\u3099\u309A\u309D-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312E\u3131-\u318E\u31A0-\u31BA\u31F0-\u31FF\u3400-\u4DB5\u4E00-\u9FEA\uA000-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA62B\uA640-\uA66F\uA674-\uA67D\uA67F-\uA6F1\uA717-\uA71F\uA722-\uA788\uA78B-\uA7AE\uA7B0-\uA7B7\uA7F7-\uA827\uA840-\uA873\uA880-\uA8C5\uA8D0-\uA8D9\uA8E0-\uA8F7\uA8FB\uA8FD\uA900-\uA92D\uA930-\uA953\uA960-\uA97C\uA980-\uA9C0\uA9CF-\uA9D9\uA9E0-\uA9FE\uAA00-\uAA36\uAA40-\uAA4D\uAA50-\uAA59\uAA60-\uAA76\uAA7A-\uAAC2\uAADB-\uAADD\uAAE0-\uAAEF\uAAF2-\uAAF6\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB65\uAB70-\uABEA\uABEC\uABED\uABF0-\uABF9\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE00-\uFE0F\uFE20-\uFE2F\uFE33\uFE34\uFE4D-\uFE4F\uFE70-\uFE74\uFE76-\uFEFC\uFF10-\uFF19\uFF21-\uFF3A\uFF3F\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]|\uD800[\uDC00-\uDC0B\uDC0D-\uDC26\uDC28-\uDC3A\uDC3C\uDC3D\uDC3F-\uDC4D\uDC50-\uDC5D\uDC80-\uDCFA\uDD40-\uDD74\uDDFD\uDE80-\uDE9C\uDEA0-\uDED0\uDEE0\uDF00-\uDF1F\uDF2D-\uDF4A\uDF50-\uDF7A\uDF80-\uDF9D\uDFA0-\uDFC3\uDFC8-\uDFCF\uDFD1-\uDFD5]|\uD801[\uDC00-\uDC9D\uDCA0-\uDCA9\uDCB0-\uDCD3\uDCD8-\uDCFB\uDD00-\uDD27\uDD30-\uDD63\uDE00-\uDF36\uDF40-\uDF55\uDF60-\uDF67]|\uD802[\uDC00-\uDC05\uDC08\uDC0A-\uDC35\uDC37\uDC38\uDC3C\uDC3F-\uDC55\uDC60-\uDC76\uDC80-\uDC9E\uDCE0-\uDCF2\uDCF4\uDCF5\uDD00-\uDD15\uDD20-\uDD39\uDD80-\uDDB7\uDDBE\uDDBF\uDE00-\uDE03\uDE05\uDE06\uDE0C-\uDE13\uDE15-\uDE17\uDE19-\uDE33\uDE38-\uDE3A\uDE3F\uDE60-\uDE7C\uDE80-\uDE9C\uDEC0-\uDEC7\uDEC9-\uDEE6\uDF00-\uDF35\uDF40-\uDF55\uDF60-\uDF72\uDF80-\uDF91]|\uD803[\uDC00-\uDC48\uDC80-\uDCB2\uDCC0-\uDCF2]|\uD804[\uDC00-\uDC46\uDC66-\uDC6F\uDC7F-\uDCBA\uDCD0-\uDCE8\uDCF0-\uDCF9\uDD00-\uDD34\uDD36-\uDD3F\uDD50-\uDD73\uDD76\uDD80-\uDDC4\uDDCA-\uDDCC\uDDD0-\uDDDA\uDDDC\uDE00-\uDE11\uDE13-\uDE37\uDE3E\uDE80-\uDE86\uDE88\uDE8A-\uDE8D\uDE8F-\uDE9D\uDE9F-\uDEA8\uDEB0-\uDEEA\uDEF0-\uDEF9\uDF00-\uDF03\uDF05-\uDF0C\uDF0F\uDF10\uDF13-\uDF28\uDF2A-\uDF30\uDF32\uDF33\uDF35-\uDF39\uDF3C-\uDF44\uDF47\uDF48\uDF4B-\uDF4D\uDF50\uDF57\uDF5D-\uDF63\uDF66-\uDF6C\uDF70-\uDF74]|\uD805[\uDC00-\uDC4A\uDC50-\uDC59\uDC80-\uDCC5\uDCC7\uDCD0-\uDCD9\uDD80-\uDDB5\uDDB8-\uDDC0\uDDD8-\uDDDD\uDE00-\uDE40\uDE44\uDE50-\uDE59\uDE80-\uDEB7\uDEC0-\uDEC9\uDF00-\uDF19\uDF1D-\uDF2B\uDF30-\uDF39]|\uD806[\uDCA0-\uDCE9\uDCFF\uDE00-\uDE3E\uDE47\uDE50-\uDE83\uDE86-\uDE99\uDEC0-\uDEF8]|\uD807[\uDC00-\uDC08\uDC0A-\uDC36\uDC38-\uDC40\uDC50-\uDC59\uDC72-\uDC8F\uDC92-\uDCA7\uDCA9-\uDCB6\uDD00-\uDD06\uDD08\uDD09\uDD0B-\uDD36\uDD3A\uDD3C\uDD3D\uDD3F-\uDD47\uDD50-\uDD59]|\uD808[\uDC00-\uDF99]|\uD809[\uDC00-\uDC6E\uDC80-\uDD43]|[\uD80C\uD81C-\uD820\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879][\uDC00-\uDFFF]|\uD80D[\uDC00-\uDC2E]|\uD811[\uDC00-\uDE46]|\uD81A[\uDC00-\uDE38\uDE40-\uDE5E\uDE60-\uDE69\uDED0-\uDEED\uDEF0-\uDEF4\uDF00-\uDF36\uDF40-\uDF43\uDF50-\uDF59\uDF63-\uDF77\uDF7D-\uDF8F]|\uD81B[\uDF00-\uDF44\uDF50-\uDF7E\uDF8F-\uDF9F\uDFE0\uDFE1]|\uD821[\uDC00-\uDFEC]|\uD822[\uDC00-\uDEF2]|\uD82C[\uDC00-\uDD1E\uDD70-\uDEFB]|\uD82F[\uDC00-\uDC6A\uDC70-\uDC7C\uDC80-\uDC88\uDC90-\uDC99\uDC9D\uDC9E]|\uD834[\uDD65-\uDD69\uDD6D-\uDD72\uDD7B-\uDD82\uDD85-\uDD8B\uDDAA-\uDDAD\uDE42-\uDE44]|\uD835[\uDC00-\uDC54\uDC56-\uDC9C\uDC9E\uDC9F\uDCA2\uDCA5\uDCA6\uDCA9-\uDCAC\uDCAE-\uDCB9\uDCBB\uDCBD-\uDCC3\uDCC5-\uDD05\uDD07-\uDD0A\uDD0D-\uDD14\uDD16-\uDD1C\uDD1E-\uDD39\uDD3B-\uDD3E\uDD40-\uDD44\uDD46\uDD4A-\uDD50\uDD52-\uDEA5\uDEA8-\uDEC0\uDEC2-\uDEDA\uDEDC-\uDEFA\uDEFC-\uDF14\uDF16-\uDF34\uDF36-\uDF4E\uDF50-\uDF6E\uDF70-\uDF88\uDF8A-\uDFA8\uDFAA-\uDFC2\uDFC4-\uDFCB\uDFCE-\uDFFF]|\uD836[\uDE00-\uDE36\uDE3B-\uDE6C\uDE75\uDE84\uDE9B-\uDE9F\uDEA1-\uDEAF]|\uD838[\uDC00-\uDC06\uDC08-\uDC18\uDC1B-\uDC21\uDC23\uDC24\uDC26-\uDC2A]|\uD83A[\uDC00-\uDCC4\uDCD0-\uDCD6\uDD00-\uDD4A\uDD50-\uDD59]|\uD83B[\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB]|\uD869[\uDC00-\uDED6\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF34\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]|\uDB40[\uDD00-\uDDEF]/;

const CHAR_CR = 13;
const CHAR_LF = 10;

class CharCodeReader {

	#text = "";

	#line = 1;

	#column = 0;

	#offset = -1;

	#newLine = false;

	#last = -1;

	#ended = false;

	constructor(text) {
		this.#text = text;
	}

	#end() {
		if (this.#ended) {
			return;
		}

		this.#column++;
		this.#offset++;
		this.#last = -1;
		this.#ended = true;
	}

	locate() {
		return {
			line: this.#line,
			column: this.#column,
			offset: this.#offset
		};
	}

	next() {
		if (this.#offset >= this.#text.length - 1) {
			this.#end();
			return -1;
		}

		this.#offset++;
		const charCode = this.#text.charCodeAt(this.#offset);

		if (this.#newLine) {
			this.#line++;
			this.#column = 1;
			this.#newLine = false;
		} else {
			this.#column++;
		}

		if (charCode === CHAR_CR) {
			this.#newLine = true;

			if (this.peek() === CHAR_LF) {
				this.#offset++;
			}
		} else if (charCode === CHAR_LF) {
			this.#newLine = true;
		}

		this.#last = charCode;

		return charCode;
	}

	peek() {
		if (this.#offset === this.#text.length - 1) {
			return -1;
		}

		return this.#text.charCodeAt(this.#offset + 1);
	}

	match(fn) {
		if (fn(this.peek())) {
			this.next();
			return true;
		}

		return false;
	}

	current() {
		return this.#last;
	}

}

const INFINITY = "Infinity";
const NAN = "NaN";

const keywordStarts = new Set([CHAR_LOWER_T, CHAR_LOWER_F, CHAR_LOWER_N]);
const whitespace = new Set([CHAR_SPACE, CHAR_TAB, CHAR_NEWLINE, CHAR_RETURN]);
const json5Whitespace = new Set([
	...whitespace,
	CHAR_VTAB,
	CHAR_FORM_FEED,
	CHAR_NBSP,
	CHAR_LINE_SEPARATOR,
	CHAR_PARAGRAPH_SEPARATOR,
	CHAR_BOM,
	CHAR_NON_BREAKING_SPACE,
	CHAR_EN_QUAD,
	CHAR_EM_QUAD,
	CHAR_EN_SPACE,
	CHAR_EM_SPACE,
	CHAR_THREE_PER_EM_SPACE,
	CHAR_FOUR_PER_EM_SPACE,
	CHAR_SIX_PER_EM_SPACE,
	CHAR_FIGURE_SPACE,
	CHAR_PUNCTUATION_SPACE,
	CHAR_THIN_SPACE,
	CHAR_HAIR_SPACE,
	CHAR_NARROW_NO_BREAK_SPACE,
	CHAR_MEDIUM_MATHEMATICAL_SPACE,
	CHAR_IDEOGRAPHIC_SPACE,
]);

const DEFAULT_OPTIONS$1 = {
	mode: "json",
	ranges: false
};

const jsonKeywords = new Set(["true", "false", "null"]);

const tt = {
	EOF: 0,
	Number: 1,
	String: 2,
	Boolean: 3,
	Null: 4,
	NaN: 5,
	Infinity: 6,
	Identifier: 7,
	Colon: 20,
	LBrace: 21,
	RBrace: 22,
	LBracket: 23,
	RBracket: 24,
	Comma: 25,
	LineComment: 40,
	BlockComment: 41
};

function isDigit(c) {
	return c >= CHAR_0 && c <= CHAR_9;
}

function isHexDigit(c) {
	return isDigit(c) ||
		c >= CHAR_UPPER_A && c <= CHAR_UPPER_F ||
		c >= CHAR_LOWER_A && c <= CHAR_LOWER_F;
}

function isPositiveDigit(c) {
	return c >= CHAR_1 && c <= CHAR_9;
}

function isKeywordStart(c) {
	return keywordStarts.has(c);
}

function isNumberStart(c) {
	return isDigit(c) || c === CHAR_DOT || c === CHAR_MINUS;
}

function isJSON5NumberStart(c) {
	return isNumberStart(c) || c === CHAR_PLUS;
}

function isStringStart(c, json5) {
	return c === CHAR_DOUBLE_QUOTE || (json5 && c === CHAR_SINGLE_QUOTE);
}

function isJSON5IdentifierStart(c) {

	if (c === CHAR_DOLLAR || c === CHAR_UNDERSCORE || c === CHAR_BACKSLASH) {
		return true;
	}

	if (c >= CHAR_LOWER_A && c <= CHAR_LOWER_Z || c >= CHAR_UPPER_A && c <= CHAR_UPPER_Z) {
		return true;
	}

	if (c === 0x200C || c === 0x200D) {
		return true;
	}

	const ct = String.fromCharCode(c);
	return ID_Start.test(ct);
}

function isJSON5IdentifierPart(c) {

	if (isJSON5IdentifierStart(c) || isDigit(c)) {
		return true;
	}

	const ct = String.fromCharCode(c);
	return ID_Continue.test(ct);
}

class Tokenizer {

	#options;

	#text;

	#reader;

	#json5;

	#allowComments;

	#ranges;

	#token;

	#isEscapedCharacter;

	#isJSON5LineTerminator;

	#isJSON5HexEscape;

	#isWhitespace;

	constructor(text, options) {
		this.#text = text;
		this.#options = {
			...DEFAULT_OPTIONS$1,
			...options
		};

		this.#reader = new CharCodeReader(text);
		this.#json5 = this.#options.mode === "json5";
		this.#allowComments = this.#options.mode !== "json";
		this.#ranges = this.#options.ranges;

		this.#isEscapedCharacter = this.#json5 ? json5EscapeToChar.has.bind(json5EscapeToChar) : escapeToChar.has.bind(escapeToChar);
		this.#isJSON5LineTerminator = this.#json5 ? json5LineTerminators.has.bind(json5LineTerminators) : () => false;
		this.#isJSON5HexEscape = this.#json5 ? c => c === CHAR_LOWER_X : () => false;
		this.#isWhitespace = this.#json5 ? json5Whitespace.has.bind(json5Whitespace) : whitespace.has.bind(whitespace);
	}

	#unexpected(c, loc = this.#reader.locate()) {
		throw new UnexpectedChar(c, loc);
	}

	#unexpectedIdentifier(identifier, loc = this.#reader.locate()) {
		throw new UnexpectedIdentifier(identifier, loc);
	}

	#unexpectedEOF() {
		throw new UnexpectedEOF(this.#reader.locate());
	}

	#createToken(tokenType, length, startLoc, endLoc) {

		const endOffset = startLoc.offset + length;

		let range = this.#options.ranges ? {
			range: ([startLoc.offset, endOffset])
		} : undefined;

		return {
			type: tokenType,
			loc: {
				start: startLoc,
				end: endLoc || {
					line: startLoc.line,
					column: startLoc.column + length,
					offset: endOffset
				}
			},
			...range
		};
	}

	#readHexDigits(count) {
		let value = "";
		let c;

		for (let i = 0; i < count; i++) {
			c = this.#reader.peek();
			if (isHexDigit(c)) {
				this.#reader.next();
				value += String.fromCharCode(c);
				continue;
			}

			this.#unexpected(c);
		}

		return value;
	}

	#readIdentifier(c) {
		let value = "";

		do {

			value += String.fromCharCode(c);

			if (c === CHAR_BACKSLASH) {

				c = this.#reader.next();

				if (c !== CHAR_LOWER_U) {
					this.#unexpected(c);
				}

				value += String.fromCharCode(c);

				const hexDigits = this.#readHexDigits(4);

				const charCode = parseInt(hexDigits, 16);

				if (value.length === 2 && !isJSON5IdentifierStart(charCode)) {
					const loc = this.#reader.locate();
					this.#unexpected(CHAR_BACKSLASH, { line: loc.line, column: loc.column - 5, offset: loc.offset - 5 });
				} else if (!isJSON5IdentifierPart(charCode)) {
					const loc = this.#reader.locate();
					this.#unexpected(charCode, { line: loc.line, column: loc.column - 5, offset: loc.offset - 5 });
				}

				value += hexDigits;
			}

			c = this.#reader.peek();

			if (!isJSON5IdentifierPart(c)) {
				break;
			}

			this.#reader.next();

		} while (true);

		return value;
	}

	#readString(c) {

		const delimiter = c;
		let length = 1;
		c = this.#reader.peek();

		while (c !== -1 && c !== delimiter) {

			this.#reader.next();
			length++;

			if (c === CHAR_BACKSLASH) {
				c = this.#reader.peek();

				if (this.#isEscapedCharacter(c) || this.#isJSON5LineTerminator(c)) {
					this.#reader.next();
					length++;
				} else if (c === CHAR_LOWER_U) {
					this.#reader.next();
					length++;

					const result = this.#readHexDigits(4);
					length += result.length;
				} else if (this.#isJSON5HexEscape(c)) {
					this.#reader.next();
					length++;

					const result = this.#readHexDigits(2);
					length += result.length;
				} else if (this.#json5) {
					this.#reader.next();
					length++;
				} else {
					this.#unexpected(c);
				}
			}

			c = this.#reader.peek();
		}

		if (c === -1) {
			this.#reader.next();
			this.#unexpectedEOF();
		}

		this.#reader.next();
		length++;

		return length;

	}

	#readNumber(c) {

		let length = 1;

		if (c === CHAR_MINUS || this.#json5 && c === CHAR_PLUS) {

			c = this.#reader.peek();

			if (this.#json5) {

				if (c === CHAR_UPPER_I || c === CHAR_UPPER_N) {
					this.#reader.next();
					const identifier = this.#readIdentifier(c);

					if (identifier !== INFINITY && identifier !== NAN) {
						this.#unexpected(c);
					}

					return length + identifier.length;
				}
			}

			if (!isDigit(c)) {
				this.#unexpected(c);
			}

			this.#reader.next();
			length++;
		}

		if (c === CHAR_0) {

			c = this.#reader.peek();

			if (this.#json5 && (c === CHAR_LOWER_X || c === CHAR_UPPER_X)) {

				this.#reader.next();
				length++;

				c = this.#reader.peek();

				if (!isHexDigit(c)) {
					this.#reader.next();
					this.#unexpected(c);
				}

				do {
					this.#reader.next();
					length++;
					c = this.#reader.peek();
				} while (isHexDigit(c));

			} else if (isDigit(c)) {
				this.#unexpected(c);
			}

		} else {

			if (!this.#json5 || c !== CHAR_DOT) {
				if (!isPositiveDigit(c)) {
					this.#unexpected(c);
				}

				c = this.#reader.peek();

				while (isDigit(c)) {
					this.#reader.next();
					length++;
					c = this.#reader.peek();
				}
			}
		}

		if (c === CHAR_DOT) {

			let digitCount = -1;
			this.#reader.next();
			length++;
			digitCount++;

			c = this.#reader.peek();

			while (isDigit(c)) {
				this.#reader.next();
				length++;
				digitCount++;
				c = this.#reader.peek();
			}

			if (!this.#json5 && digitCount === 0) {
				this.#reader.next();
				if (c) {
					this.#unexpected(c);
				} else {
					this.#unexpectedEOF();
				}
			}
		}

		if (c === CHAR_LOWER_E || c === CHAR_UPPER_E) {

			this.#reader.next();
			length++;
			c = this.#reader.peek();

			if (c === CHAR_PLUS || c === CHAR_MINUS) {
				this.#reader.next();
				length++;
				c = this.#reader.peek();
			}

			if (c === -1) {
				this.#reader.next();
				this.#unexpectedEOF();
			}

			if (!isDigit(c)) {
				this.#reader.next();
				this.#unexpected(c);
			}

			while (isDigit(c)) {
				this.#reader.next();
				length++;
				c = this.#reader.peek();
			}
		}

		return length;
	}

	#readComment(c) {

		let length = 1;

		c = this.#reader.peek();

		if (c === CHAR_SLASH) {

			do {
				this.#reader.next();
				length += 1;
				c = this.#reader.peek();
			} while (c > -1 && c !== CHAR_RETURN && c !== CHAR_NEWLINE);

			return { length, multiline: false };
		}

		if (c === CHAR_STAR) {

			this.#reader.next();
			length += 1;

			while (c > -1) {
				c = this.#reader.peek();

				if (c === CHAR_STAR) {
					this.#reader.next();
					length += 1;
					c = this.#reader.peek();

					if (c === CHAR_SLASH) {
						this.#reader.next();
						length += 1;

						return { length, multiline: true };
					}
				} else {
					this.#reader.next();
					length += 1;
				}
			}

			this.#reader.next();
			this.#unexpectedEOF();

		}

		this.#reader.next();
		this.#unexpected(c);
	}

	next() {

		let c = this.#reader.next();

		while (this.#isWhitespace(c)) {
			c = this.#reader.next();
		}

		if (c === -1) {
			return tt.EOF;
		}

		const start = this.#reader.locate();
		const ct = String.fromCharCode(c);

		if (this.#json5) {

			if (knownJSON5TokenTypes.has(ct)) {
				this.#token = this.#createToken(knownJSON5TokenTypes.get(ct), 1, start);
			} else if (isJSON5IdentifierStart(c)) {
				const value = this.#readIdentifier(c);

				if (knownJSON5TokenTypes.has(value)) {
					this.#token = this.#createToken(knownJSON5TokenTypes.get(value), value.length, start);
				} else {
					this.#token = this.#createToken("Identifier", value.length, start);
				}
			} else if (isJSON5NumberStart(c)) {
				const result = this.#readNumber(c);
				this.#token = this.#createToken("Number", result, start);
			} else if (isStringStart(c, this.#json5)) {
				const result = this.#readString(c);
				const lastCharLoc = this.#reader.locate();
				this.#token = this.#createToken("String", result, start, {
					line: lastCharLoc.line,
					column: lastCharLoc.column + 1,
					offset: lastCharLoc.offset + 1
				});
			} else if (c === CHAR_SLASH && this.#allowComments) {
				const result = this.#readComment(c);
				const lastCharLoc = this.#reader.locate();
				this.#token = this.#createToken(!result.multiline ? "LineComment" : "BlockComment", result.length, start, {
					line: lastCharLoc.line,
					column: lastCharLoc.column + 1,
					offset: lastCharLoc.offset + 1
				});
			} else {
				this.#unexpected(c);
			}

		} else {

			if (knownTokenTypes.has(ct)) {
				this.#token = this.#createToken(knownTokenTypes.get(ct), 1, start);
			} else if (isKeywordStart(c)) {
				const value = this.#readIdentifier(c);

				if (!jsonKeywords.has(value)) {
					this.#unexpectedIdentifier(value, start);
				}

				this.#token = this.#createToken(knownTokenTypes.get(value), value.length, start);
			} else if (isNumberStart(c)) {
				const result = this.#readNumber(c);
				this.#token = this.#createToken("Number", result, start);
			} else if (isStringStart(c, this.#json5)) {
				const result = this.#readString(c);
				this.#token = this.#createToken("String", result, start);
			} else if (c === CHAR_SLASH && this.#allowComments) {
				const result = this.#readComment(c);
				const lastCharLoc = this.#reader.locate();
				this.#token = this.#createToken(!result.multiline ? "LineComment" : "BlockComment", result.length, start, {
					line: lastCharLoc.line,
					column: lastCharLoc.column + 1,
					offset: lastCharLoc.offset + 1
				});
			} else {
				this.#unexpected(c);
			}
		}
		return tt[this.#token.type];
	}

	get token() {
		return this.#token;
	}
}

function tokenize(text, options) {

	const tokenizer = new Tokenizer(text, options);
	const tokens = [];

	while (tokenizer.next() !== tt.EOF) {
		tokens.push(tokenizer.token);
	}

	return tokens;

}

const types = {

	document(body, parts = {}) {
		return {
			type: "Document",
			body,
			loc: parts.loc,
			...parts
		};
	},

	string(value, parts = {}) {
		return {
			type: "String",
			value,
			loc: parts.loc,
			...parts
		};
	},

	number(value, parts = {}) {
		return {
			type: "Number",
			value,
			loc: parts.loc,
			...parts
		};
	},

	boolean(value, parts = {}) {
		return {
			type: "Boolean",
			value,
			loc: parts.loc,
			...parts
		};
	},

	null(parts = {}) {
		return {
			type: "Null",
			loc: parts.loc,
			...parts
		};
	},

	array(elements, parts = {}) {
		return {
			type: "Array",
			elements,
			loc: parts.loc,
			...parts
		};
	},

	element(value, parts = {}) {
		return {
			type: "Element",
			value,
			loc: parts.loc,
			...parts
		};
	},

	object(members, parts = {}) {
		return {
			type: "Object",
			members,
			loc: parts.loc,
			...parts
		};
	},

	member(name, value, parts = {}) {
		return {
			type: "Member",
			name,
			value,
			loc: parts.loc,
			...parts
		};
	},

	identifier(name, parts = {}) {
		return {
			type: "Identifier",
			name,
			loc: parts.loc,
			...parts
		};
	},

	nan(sign = "", parts = {}) {
		return {
			type: "NaN",
			sign,
			loc: parts.loc,
			...parts
		};
	},

	infinity(sign = "", parts = {}) {
		return {
			type: "Infinity",
			sign,
			loc: parts.loc,
			...parts
		};
	},

};

const DEFAULT_OPTIONS = {
	mode: "json",
	ranges: false,
	tokens: false,
	allowTrailingCommas: false
};

const UNICODE_SEQUENCE = /\\u[\da-fA-F]{4}/gu;

function normalizeIdentifier(identifier) {
	return identifier.replace(UNICODE_SEQUENCE, unicodeEscape => {
		return String.fromCharCode(parseInt(unicodeEscape.slice(2), 16));
	});
}

function getEndLocation(text) {
	let line = 1;
	let column = 1;

	for (let i = 0; i < text.length; i++) {
		const char = text[i];
		if (char === "\n") {
			line++;
			column = 1;
		} else if (char === "\r") {
			if (text[i + 1] === "\n") {
				i++;
			}
			line++;
			column = 1;
		} else {
			column++;
		}
	}

	return {
		line,
		column,
		offset: text.length
	};
}

function getStringValue(value, token, json5 = false) {

	let result = "";
	let escapeIndex = value.indexOf("\\");
	let lastIndex = 0;

	while (escapeIndex >= 0) {

		result += value.slice(lastIndex, escapeIndex);

		const escapeChar = value.charAt(escapeIndex + 1);
		const escapeCharCode = escapeChar.charCodeAt(0);

		if (json5 && json5EscapeToChar.has(escapeCharCode)) {
			result += json5EscapeToChar.get(escapeCharCode);
			lastIndex = escapeIndex + 2;
		} else if (escapeToChar.has(escapeCharCode)) {
			result += escapeToChar.get(escapeCharCode);
			lastIndex = escapeIndex + 2;
		} else if (escapeChar === "u") {
			const hexCode = value.slice(escapeIndex + 2, escapeIndex + 6);
			if (hexCode.length < 4 || /[^0-9a-f]/i.test(hexCode)) {
				throw new ErrorWithLocation(
					`Invalid unicode escape \\u${ hexCode}.`,
					{
						line: token.loc.start.line,
						column: token.loc.start.column + escapeIndex,
						offset: token.loc.start.offset + escapeIndex
					}
				);
			}

			result += String.fromCharCode(parseInt(hexCode, 16));
			lastIndex = escapeIndex + 6;
		} else if (json5 && escapeChar === "x") {
			const hexCode = value.slice(escapeIndex + 2, escapeIndex + 4);
			if (hexCode.length < 2 || /[^0-9a-f]/i.test(hexCode)) {
				throw new ErrorWithLocation(
					`Invalid hex escape \\x${ hexCode}.`,
					{
						line: token.loc.start.line,
						column: token.loc.start.column + escapeIndex,
						offset: token.loc.start.offset + escapeIndex
					}
				);
			}

			result += String.fromCharCode(parseInt(hexCode, 16));
			lastIndex = escapeIndex + 4;
		} else if (json5 && json5LineTerminators.has(escapeCharCode)) {
			lastIndex = escapeIndex + 2;

			if (escapeChar === "\r" && value.charAt(lastIndex) === "\n") {
				lastIndex++;
			}

		} else {
			if (json5) {
				result += escapeChar;
				lastIndex = escapeIndex + 2;
			} else {
				throw new ErrorWithLocation(
					`Invalid escape \\${ escapeChar }.`,
					{
						line: token.loc.start.line,
						column: token.loc.start.column + escapeIndex,
						offset: token.loc.start.offset + escapeIndex
					}
				);
			}
		}

		escapeIndex = value.indexOf("\\", lastIndex);
	}

	result += value.slice(lastIndex);

	return result;
}

function getLiteralValue(value, token, json5 = false) {
	switch (token.type) {
		case "Boolean":
			return value === "true";

		case "Number":
			if (json5) {

				if (value.charCodeAt(0) === 45) {
					return -Number(value.slice(1));
				}

				if (value.charCodeAt(0) === 43) {
					return Number(value.slice(1));
				}
			}
			return Number(value);

		case "String":
			return getStringValue(value.slice(1, -1), token, json5);

		default:
			throw new TypeError(`Unknown token type "${token.type}.`);
	}
}

function parse(text, options) {

	options = Object.freeze({
		...DEFAULT_OPTIONS,
		...options
	});

	const tokens = [];
	const tokenizer = new Tokenizer(text, {
		mode: options.mode,
		ranges: options.ranges
	});

	const json5 = options.mode === "json5";
	const allowTrailingCommas = options.allowTrailingCommas || json5;

	function nextNoComments() {
		const nextType = tokenizer.next();

		if (nextType && options.tokens) {
			tokens.push(tokenizer.token);
		}
		return nextType;
	}

	function nextSkipComments() {
		const nextType = tokenizer.next();
		if (nextType && options.tokens) {
			tokens.push(tokenizer.token);
		}

		if (nextType >= tt.LineComment) {
			return nextSkipComments();
		}

		return nextType;

	}

	const next = options.mode === "json" ? nextNoComments : nextSkipComments;

	function assertTokenType(token, type) {
		if (token !== type) {
			throw new UnexpectedToken(tokenizer.token);
		}
	}

	function assertTokenTypes(token, types) {
		if (!types.includes(token)) {
			throw new UnexpectedToken(tokenizer.token);
		}
	}

	function createRange(start, end) {
		return options.ranges ? {
			range: [start.offset, end.offset]
		} : undefined;
	}

	function createLiteralNode(tokenType) {
		const token = tokenizer.token;
		const range = createRange(token.loc.start, token.loc.end);
		const value = getLiteralValue(
			text.slice(token.loc.start.offset, token.loc.end.offset),
			token,
			json5
		);
		const loc = {
			start: {
				...token.loc.start
			},
			end: {
				...token.loc.end
			}
		};
		const parts = { loc, ...range };

		switch (tokenType) {
			case tt.String:
				return types.string( (value), parts);

			case tt.Number:
				return types.number( (value), parts);

			case tt.Boolean:
				return types.boolean( (value), parts);

			default:
				throw new TypeError(`Unknown token type ${token.type}.`);
		}
	}

	function createJSON5IdentifierNode(token) {
		const range = createRange(token.loc.start, token.loc.end);
		const identifier = text.slice(token.loc.start.offset, token.loc.end.offset);
		const loc = {
			start: {
				...token.loc.start
			},
			end: {
				...token.loc.end
			}
		};
		const parts = { loc, ...range };

		if (token.type !== "Identifier") {

			let sign = "";

			if (identifier[0] === "+" || identifier[0] === "-") {
				sign = identifier[0];
			}

			return types[identifier.includes("NaN") ? "nan" : "infinity"]( (sign), parts);
		}
		return types.identifier(normalizeIdentifier(identifier), parts);
	}

	function createNullNode(token) {
		const range = createRange(token.loc.start, token.loc.end);

		return types.null({
			loc: {
				start: {
					...token.loc.start
				},
				end: {
					...token.loc.end
				}
			},
			...range
		});
	}

	function parseProperty(tokenType) {

		if (json5) {
			assertTokenTypes(tokenType, [tt.String, tt.Identifier, tt.Number]);
		} else {
			assertTokenType(tokenType, tt.String);
		}

		const token = tokenizer.token;

		if (json5 && tokenType === tt.Number && /[+\-0-9]/.test(text[token.loc.start.offset])) {
			throw new UnexpectedToken(token);
		}

		let key = tokenType === tt.String
			? (createLiteralNode(tokenType))
			: (createJSON5IdentifierNode(token));

		if (json5 && (key.type === "NaN" || key.type === "Infinity")) {

			if (key.sign !== "") {
				throw new UnexpectedToken(tokenizer.token);
			}

			key = types.identifier(key.type, { loc: key.loc, ...createRange(key.loc.start, key.loc.end) });
		}

		tokenType = next();
		assertTokenType(tokenType, tt.Colon);
		const value = parseValue();
		const range = createRange(key.loc.start, value.loc.end);

		return types.member(
			(key),
			(value),
			{
				loc: {
					start: {
						...key.loc.start
					},
					end: {
						...value.loc.end
					}
				},
				...range
			}
		);
	}

	function parseObject(firstTokenType) {

		assertTokenType(firstTokenType, tt.LBrace);

		const firstToken = tokenizer.token;
		const members = [];
		let tokenType = next();

		if (tokenType !== tt.RBrace) {
			do {

				members.push(parseProperty(tokenType));

				tokenType = next();

				if (!tokenType) {
					throw new UnexpectedEOF(members[members.length-1].loc.end);
				}

				if (tokenType === tt.Comma) {
					tokenType = next();

					if (allowTrailingCommas && tokenType === tt.RBrace) {
						break;
					}
				} else {
					break;
				}
			} while (tokenType);
		}

		assertTokenType(tokenType, tt.RBrace);
		const lastToken = tokenizer.token;
		const range = createRange(firstToken.loc.start, lastToken.loc.end);

		return types.object(members, {
			loc: {
				start: {
					...firstToken.loc.start
				},
				end: {
					...lastToken.loc.end
				}
			},
			...range
		});

	}

	function parseArray(firstTokenType) {

		assertTokenType(firstTokenType, tt.LBracket);

		const firstToken = tokenizer.token;
		const elements = [];
		let tokenType = next();

		if (tokenType !== tt.RBracket) {

			do {

				const value = parseValue(tokenType);

				elements.push(types.element(
					(value),
					{ loc: value.loc }
				));

				tokenType = next();

				if (tokenType === tt.Comma) {
					tokenType = next();

					if (allowTrailingCommas && tokenType === tt.RBracket) {
						break;
					}
				} else {
					break;
				}
			} while (tokenType);
		}

		assertTokenType(tokenType, tt.RBracket);

		const lastToken = tokenizer.token;
		const range = createRange(firstToken.loc.start, lastToken.loc.end);

		return types.array(elements, {
			loc: {
				start: {
					...firstToken.loc.start
				},
				end: {
					...lastToken.loc.end
				}
			},
			...range
		});

	}

	function parseValue(tokenType) {

		tokenType = tokenType ?? next();
		const token = tokenizer.token;

		if (!tokenType) {
			throw new UnexpectedEOF({
				line: 1,
				column: 1,
				offset: 0
			});
		}

		switch (tokenType) {
			case tt.String:
			case tt.Boolean:
				return createLiteralNode(tokenType);

			case tt.Number:
				if (json5) {
					let tokenText = text.slice(token.loc.start.offset, token.loc.end.offset);
					if (tokenText[0] === "+" || tokenText[0] === "-") {
						tokenText = tokenText.slice(1);
					}

					if (tokenText === "NaN" || tokenText === "Infinity") {
						return createJSON5IdentifierNode(token);
					}
				}
				return createLiteralNode(tokenType);

			case tt.Null:
				return createNullNode(token);

			case tt.LBrace:
				return parseObject(tokenType);

			case tt.LBracket:
				return parseArray(tokenType);

			default:
				throw new UnexpectedToken(token);
		}

	}

	const docBody = parseValue();

	const unexpectedToken = next();
	if (unexpectedToken) {
		throw new UnexpectedToken(tokenizer.token);
	}

	const textEndLocation = getEndLocation(text);
	const docParts = {
		loc: {
			start: {
				line: 1,
				column: 1,
				offset: 0
			},
			end: {
				...textEndLocation
			}
		}
	};

	if (options.tokens) {
		docParts.tokens = tokens;
	}

	if (options.ranges) {
		docParts.range = [
			docParts.loc.start.offset,
			docParts.loc.end.offset
		];
	}

	return types.document( (docBody), docParts);
}

const childKeys = new Map([
	["Document", ["body"]],
	["Object", ["members"]],
	["Member", ["name", "value"]],
	["Element", ["value"]],
	["Array", ["elements"]],
	["String", []],
	["Number", []],
	["Boolean", []],
	["Null", []],
	["NaN", []],
	["Infinity", []],
	["Identifier", []],
]);

function isObject(value) {
	return value && (typeof value === "object");
}

function isNode(value) {
	return isObject(value) && (typeof value.type === "string");
}

function traverse(root, visitor) {

	function visitNode(node, parent) {

		if (typeof visitor.enter === "function") {
			visitor.enter(node, parent);
		}

		for (const key of childKeys.get(node.type)) {
			const value = node[key];

			if (isObject(value)) {
				if (Array.isArray(value)) {
					value.forEach(child => visitNode(child, node));
				} else if (isNode(value)) {
					visitNode(value, node);
				}
			}
		}

		if (typeof visitor.exit === "function") {
			visitor.exit(node, parent);
		}
	}

	visitNode(root);
}

function iterator(root, filter = () => true) {

	const traversal = [];

	traverse(root, {
		enter(node, parent) {
			traversal.push({ node, parent, phase: "enter" });
		},
		exit(node, parent) {
			traversal.push({ node, parent, phase: "exit" });
		}
	});

	return traversal.filter(filter).values();
}

function evaluate(node) {
	switch (node.type) {
		case "String":
			return node.value;

		case "Number":
			return node.value;

		case "Boolean":
			return node.value;

		case "Null":
			return null;

		case "NaN":
			return NaN;

		case "Infinity":
			return node.sign === "-" ? -Infinity : Infinity;

		case "Identifier":
			return node.name;

		case "Array": {
			return node.elements.map(element => evaluate(element.value));
		}

		case "Object": {

			const object = {};

			node.members.forEach(member => {
				Object.defineProperty(object, (evaluate(member.name)), {
					value: evaluate(member.value),
					writable: true,
					enumerable: true,
					configurable: true
				});
			});

			return object;
		}

		case "Document": {
			return evaluate(node.body);
		}

		case "Element":
			throw new Error("Cannot evaluate array element outside of an array.");

		case "Member":
			throw new Error("Cannot evaluate object member outside of an object.");

		default:
			throw new Error(`Unknown node type ${ node.type }.`);
	}
}

function printBoolean(node) {
	return node.value ? "true" : "false";
}

function printNull() {
	return "null";
}

function printNumber(node) {
	return node.value.toString();
}

function printNaN() {
	return "NaN";
}

function printInfinity(node) {
	return node.sign + "Infinity";
}

function printString(node) {

	let result = "\"";

	for (const c of node.value) {

		const newChar = json5CharToEscape.get(c);

		if (newChar) {
			result += "\\" + newChar;
			continue;
		}

		if (c === "\"") {
			result += "\\\"";
			continue;
		}

		if (c < " " || c === "\u007F") {
			const hex = c.codePointAt(0).toString(16).toUpperCase();
			result += `\\u${"0000".substring(hex.length)}${hex}`;
			continue;
		}

		result += c;

	}

	return result + "\"";
}

function printIdentifier(node) {
	return node.name;
}

function printArray(node, indent, indentLevel) {
	const newLine = indent ? "\n" : "";
	const indentString = indent.repeat(indentLevel);
	const elementIndentString = indent.repeat(indentLevel + 1);

	return `[${newLine}${
		node.elements.map(element =>
			`${elementIndentString}${printValue(element.value, indent, indentLevel + 1)}`
		).join(`,${newLine}`)
	}${newLine}${indentString}]`;
}

function printMember(node, indent, indentLevel) {
	const space = indent ? " " : "";
	return `${printValue(node.name, indent, indentLevel)}:${space}${printValue(node.value, indent, indentLevel + 1)}`;
}

function printObject(node, indent, indentLevel) {
	const newLine = indent ? "\n" : "";
	const indentString = indent.repeat(indentLevel);
	const memberIndentString = indent.repeat(indentLevel + 1);

	return `{${newLine}${
		node.members.map(member =>
			`${memberIndentString}${printMember(member, indent, indentLevel)}`
		).join(`,${newLine}`)
	}${newLine}${indentString}}`;
}

function printValue(node, indentString, indentLevel) {
	switch (node.type) {
		case "String":
			return printString(node);
		case "Number":
			return printNumber(node);
		case "Boolean":
			return printBoolean(node);
		case "Null":
			return printNull();
		case "NaN":
			return printNaN();
		case "Infinity":
			return printInfinity(node);
		case "Identifier":
			return printIdentifier(node);
		case "Array":
			return printArray(node, indentString, indentLevel);
		case "Object":
			return printObject(node, indentString, indentLevel);
		case "Document":
			return printValue(node.body, indentString, indentLevel);
		default:
			throw new TypeError(`Unknown node type: ${node.type}`);
	}
}

function print(node, { indent = 0 } = {}) {

	const indentLevel = 0;
	const indentString = " ".repeat(indent);

	return printValue(node, indentString, indentLevel);
}

}),

9605:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  mB: () => ( ParseError),
  MD: () => ( parseTOML)
});

;
// CONCATENATED MODULE: ./node_modules/toml-eslint-parser/lib/chunk-15K8U1wQ.mjs
var __defProp = Object.defineProperty;
var __exportAll = (all, symbols) => {
	let target = {};
	for (var name in all) {
		__defProp(target, name, {
			get: all[name],
			enumerable: true
		});
	}
	if (symbols) {
		__defProp(target, Symbol.toStringTag, { value: "Module" });
	}
	return target;
};

;

// CONCATENATED MODULE: ./node_modules/eslint-visitor-keys/lib/visitor-keys.js
const KEYS = {
	ArrayExpression: ["elements"],
	ArrayPattern: ["elements"],
	ArrowFunctionExpression: ["params", "body"],
	AssignmentExpression: ["left", "right"],
	AssignmentPattern: ["left", "right"],
	AwaitExpression: ["argument"],
	BinaryExpression: ["left", "right"],
	BlockStatement: ["body"],
	BreakStatement: ["label"],
	CallExpression: ["callee", "arguments"],
	CatchClause: ["param", "body"],
	ChainExpression: ["expression"],
	ClassBody: ["body"],
	ClassDeclaration: ["id", "superClass", "body"],
	ClassExpression: ["id", "superClass", "body"],
	ConditionalExpression: ["test", "consequent", "alternate"],
	ContinueStatement: ["label"],
	DebuggerStatement: [],
	DoWhileStatement: ["body", "test"],
	EmptyStatement: [],
	ExperimentalRestProperty: ["argument"],
	ExperimentalSpreadProperty: ["argument"],
	ExportAllDeclaration: ["exported", "source", "attributes"],
	ExportDefaultDeclaration: ["declaration"],
	ExportNamedDeclaration: [
		"declaration",
		"specifiers",
		"source",
		"attributes",
	],
	ExportSpecifier: ["local", "exported"],
	ExpressionStatement: ["expression"],
	ForInStatement: ["left", "right", "body"],
	ForOfStatement: ["left", "right", "body"],
	ForStatement: ["init", "test", "update", "body"],
	FunctionDeclaration: ["id", "params", "body"],
	FunctionExpression: ["id", "params", "body"],
	Identifier: [],
	IfStatement: ["test", "consequent", "alternate"],
	ImportAttribute: ["key", "value"],
	ImportDeclaration: ["specifiers", "source", "attributes"],
	ImportDefaultSpecifier: ["local"],
	ImportExpression: ["source", "options"],
	ImportNamespaceSpecifier: ["local"],
	ImportSpecifier: ["imported", "local"],
	JSXAttribute: ["name", "value"],
	JSXClosingElement: ["name"],
	JSXClosingFragment: [],
	JSXElement: ["openingElement", "children", "closingElement"],
	JSXEmptyExpression: [],
	JSXExpressionContainer: ["expression"],
	JSXFragment: ["openingFragment", "children", "closingFragment"],
	JSXIdentifier: [],
	JSXMemberExpression: ["object", "property"],
	JSXNamespacedName: ["namespace", "name"],
	JSXOpeningElement: ["name", "attributes"],
	JSXOpeningFragment: [],
	JSXSpreadAttribute: ["argument"],
	JSXSpreadChild: ["expression"],
	JSXText: [],
	LabeledStatement: ["label", "body"],
	Literal: [],
	LogicalExpression: ["left", "right"],
	MemberExpression: ["object", "property"],
	MetaProperty: ["meta", "property"],
	MethodDefinition: ["key", "value"],
	NewExpression: ["callee", "arguments"],
	ObjectExpression: ["properties"],
	ObjectPattern: ["properties"],
	PrivateIdentifier: [],
	Program: ["body"],
	Property: ["key", "value"],
	PropertyDefinition: ["key", "value"],
	RestElement: ["argument"],
	ReturnStatement: ["argument"],
	SequenceExpression: ["expressions"],
	SpreadElement: ["argument"],
	StaticBlock: ["body"],
	Super: [],
	SwitchCase: ["test", "consequent"],
	SwitchStatement: ["discriminant", "cases"],
	TaggedTemplateExpression: ["tag", "quasi"],
	TemplateElement: [],
	TemplateLiteral: ["quasis", "expressions"],
	ThisExpression: [],
	ThrowStatement: ["argument"],
	TryStatement: ["block", "handler", "finalizer"],
	UnaryExpression: ["argument"],
	UpdateExpression: ["argument"],
	VariableDeclaration: ["declarations"],
	VariableDeclarator: ["id", "init"],
	WhileStatement: ["test", "body"],
	WithStatement: ["object", "body"],
	YieldExpression: ["argument"],
};

const NODE_TYPES = Object.keys(KEYS);

for (const type of NODE_TYPES) {
	Object.freeze(KEYS[type]);
}
Object.freeze(KEYS);

const visitor_keys = (KEYS);

;

// CONCATENATED MODULE: ./node_modules/eslint-visitor-keys/lib/index.js
const KEY_BLACKLIST = new Set([
	"parent",
	"leadingComments",
	"trailingComments",
]);

function filterKey(key) {
	return !KEY_BLACKLIST.has(key) && key[0] !== "_";
}

function getKeys(node) {
	return Object.keys(node).filter(filterKey);
}

function unionWith(additionalKeys) {
	const retv =
		(Object.assign({}, visitor_keys));

	for (const type of Object.keys(additionalKeys)) {
		if (Object.hasOwn(retv, type)) {
			const keys = new Set(additionalKeys[type]);

			for (const key of retv[type]) {
				keys.add(key);
			}

			retv[type] = Object.freeze(Array.from(keys));
		} else {
			retv[type] = Object.freeze(Array.from(additionalKeys[type]));
		}
	}

	return Object.freeze(retv);
}

;

// CONCATENATED MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs
function last(arr) {
	return arr[arr.length - 1] ?? null;
}
function toKeyName(node) {
	return node.type === "TOMLBare" ? node.name : node.value;
}

var TOMLVerImpl = class {
	constructor(major, minor) {
		this.major = major;
		this.minor = minor;
	}
	lt(major, minor) {
		return this.major < major || this.major === major && this.minor < minor;
	}
	gte(major, minor) {
		return this.major > major || this.major === major && this.minor >= minor;
	}
};
const TOML_VERSION_1_0 = new TOMLVerImpl(1, 0);
const TOML_VERSION_1_1 = new TOMLVerImpl(1, 1);
const DEFAULT_TOML_VERSION = TOML_VERSION_1_1;
const SUPPORTED_TOML_VERSIONS = {
	"1.0": TOML_VERSION_1_0,
	"1.0.0": TOML_VERSION_1_0,
	"1.1": TOML_VERSION_1_1,
	"1.1.0": TOML_VERSION_1_1,
	latest: TOML_VERSION_1_1,
	next: TOML_VERSION_1_1
};
function getTOMLVer(v) {
	return v && SUPPORTED_TOML_VERSIONS[v] || DEFAULT_TOML_VERSION;
}

const MESSAGES = {
	"unterminated-string": "Unterminated string constant",
	"unterminated-table-key": "Unterminated table-key",
	"unterminated-array": "Unterminated array",
	"unterminated-inline-table": "Unterminated inline table",
	"missing-key": "Empty bare keys are not allowed",
	"missing-newline": "Must be a newline",
	"missing-equals-sign": "Expected equal (=) token",
	"missing-value": "Unspecified values are invalid",
	"missing-comma": "Expected comma (,) token",
	"dupe-keys": "Defining a key multiple times is invalid",
	"unexpected-char": "Unexpected character",
	"unexpected-token": "Unexpected token",
	"invalid-control-character": "Control characters (codes < 0x1f and 0x7f) are not allowed",
	"invalid-comment-character": "Invalid code point {{cp}} within comments",
	"invalid-key-value-newline": "The key, equals sign, and value must be on the same line",
	"invalid-inline-table-newline": "No newlines are allowed between the curly braces unless they are valid within a value",
	"invalid-underscore": "Underscores are allowed between digits",
	"invalid-space": "Unexpected spaces",
	"invalid-three-quotes": "Three or more quotes are not permitted",
	"invalid-date": "Unexpected invalid date",
	"invalid-time": "Unexpected invalid time",
	"invalid-leading-zero": "Leading zeros are not allowed",
	"invalid-trailing-comma-in-inline-table": "Trailing comma is not permitted in an inline table",
	"invalid-char-in-escape-sequence": "Invalid character in escape sequence",
	"invalid-consecutive-dots-in-key": "Consecutive dots are not permitted in keys",
	"invalid-code-point": "Invalid code point {{cp}}",
	"invalid-trailing-dot-in-key": "Keys cannot end with a dot",
	"invalid-leading-dot-in-key": "Keys cannot start with a dot"
};
function getMessage(code, data) {
	if (data) return MESSAGES[code].replace(/\{\{(.*?)\}\}/gu, (_, name$2) => {
		if (name$2 in data) return data[name$2];
		return `{{${name$2}}}`;
	});
	return MESSAGES[code];
}
var ParseError = class extends SyntaxError {
	constructor(code, offset, line, column, data) {
		super(getMessage(code, data));
		this.index = offset;
		this.lineNumber = line;
		this.column = column;
	}
};

const CodePoint = {
	EOF: -1,
	NULL: 0,
	SOH: 1,
	BACKSPACE: 8,
	TABULATION: 9,
	LINE_FEED: 10,
	FORM_FEED: 12,
	CARRIAGE_RETURN: 13,
	ESCAPE: 27,
	SO: 14,
	US: 31,
	SPACE: 32,
	QUOTATION_MARK: 34,
	HASH: 35,
	SINGLE_QUOTE: 39,
	PLUS_SIGN: 43,
	COMMA: 44,
	DASH: 45,
	DOT: 46,
	DIGIT_0: 48,
	DIGIT_1: 49,
	DIGIT_2: 50,
	DIGIT_3: 51,
	DIGIT_7: 55,
	DIGIT_9: 57,
	COLON: 58,
	EQUALS_SIGN: 61,
	LATIN_CAPITAL_A: 65,
	LATIN_CAPITAL_E: 69,
	LATIN_CAPITAL_F: 70,
	LATIN_CAPITAL_T: 84,
	LATIN_CAPITAL_U: 85,
	LATIN_CAPITAL_Z: 90,
	LEFT_BRACKET: 91,
	BACKSLASH: 92,
	RIGHT_BRACKET: 93,
	UNDERSCORE: 95,
	LATIN_SMALL_A: 97,
	LATIN_SMALL_B: 98,
	LATIN_SMALL_E: 101,
	LATIN_SMALL_F: 102,
	LATIN_SMALL_I: 105,
	LATIN_SMALL_L: 108,
	LATIN_SMALL_N: 110,
	LATIN_SMALL_O: 111,
	LATIN_SMALL_R: 114,
	LATIN_SMALL_S: 115,
	LATIN_SMALL_T: 116,
	LATIN_SMALL_U: 117,
	LATIN_SMALL_X: 120,
	LATIN_SMALL_Z: 122,
	LEFT_BRACE: 123,
	RIGHT_BRACE: 125,
	TILDE: 126,
	DELETE: 127,
	PAD: 128,
	SUPERSCRIPT_TWO: 178,
	SUPERSCRIPT_THREE: 179,
	SUPERSCRIPT_ONE: 185,
	VULGAR_FRACTION_ONE_QUARTER: 188,
	VULGAR_FRACTION_THREE_QUARTERS: 190,
	LATIN_CAPITAL_LETTER_A_WITH_GRAVE: 192,
	LATIN_CAPITAL_LETTER_O_WITH_DIAERESIS: 214,
	LATIN_CAPITAL_LETTER_O_WITH_STROKE: 216,
	LATIN_SMALL_LETTER_O_WITH_DIAERESIS: 246,
	LATIN_SMALL_LETTER_O_WITH_STROKE: 248,
	GREEK_SMALL_REVERSED_DOTTED_LUNATE_SIGMA_SYMBOL: 891,
	GREEK_CAPITAL_LETTER_YOT: 895,
	CP_1FFF: 8191,
	ZERO_WIDTH_NON_JOINER: 8204,
	ZERO_WIDTH_JOINER: 8205,
	UNDERTIE: 8255,
	CHARACTER_TIE: 8256,
	SUPERSCRIPT_ZERO: 8304,
	CP_218F: 8591,
	CIRCLED_DIGIT_ONE: 9312,
	NEGATIVE_CIRCLED_DIGIT_ZERO: 9471,
	GLAGOLITIC_CAPITAL_LETTER_AZU: 11264,
	CP_2FEF: 12271,
	IDEOGRAPHIC_COMMA: 12289,
	CP_D7FF: 55295,
	CP_E000: 57344,
	CJK_COMPATIBILITY_IDEOGRAPH_F900: 63744,
	ARABIC_LIGATURE_SALAAMUHU_ALAYNAA: 64975,
	ARABIC_LIGATURE_SALLA_USED_AS_KORANIC_STOP_SIGN_ISOLATED_FORM: 65008,
	REPLACEMENT_CHARACTER: 65533,
	LINEAR_B_SYLLABLE_B008_A: 65536,
	CP_EFFFF: 983039,
	CP_10FFFF: 1114111
};
function isControl(cp) {
	return cp >= CodePoint.NULL && cp <= CodePoint.US;
}
function isWhitespace(cp) {
	return cp === CodePoint.TABULATION || cp === CodePoint.SPACE;
}
function isEOL(cp) {
	return cp === CodePoint.LINE_FEED || cp === CodePoint.CARRIAGE_RETURN;
}
function isUpperLetter(cp) {
	return cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_Z;
}
function isLowerLetter(cp) {
	return cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_Z;
}
function isLetter(cp) {
	return isLowerLetter(cp) || isUpperLetter(cp);
}
function isDigit(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_9;
}
function isHexDig(cp) {
	return isDigit(cp) || cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_F || cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_F;
}
function isOctalDig(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_7;
}
function isUnicodeScalarValue(cp) {
	return cp >= 0 && cp <= 55295 || cp >= 57344 && cp <= 1114111;
}

function sortedLastIndex(array, value) {
	let low = 0;
	let high = array.length;
	while (low < high) {
		const mid = low + high >>> 1;
		const val = array[mid];
		if (val === value) return mid + 1;
		if (val < value) low = mid + 1;
		else high = mid;
	}
	return low;
}
var Locations = class {
	constructor() {
		this.offsets = [];
	}
	addOffset(offset) {
		for (let i = this.offsets.length - 1; i >= 0; i--) {
			const element = this.offsets[i];
			if (element === offset) return;
			if (element < offset) break;
		}
		this.offsets.push(offset);
	}
	getLocFromIndex(offset) {
		const line = sortedLastIndex(this.offsets, offset) + 1;
		return {
			line,
			column: offset - (line === 1 ? 0 : this.offsets[line - 2])
		};
	}
};

var CodePointIterator = class {
	constructor(text) {
		this.locs = new Locations();
		this.lastCodePoint = CodePoint.NULL;
		this.start = -1;
		this.end = 0;
		this.text = text;
	}
	next() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		return this.lastCodePoint = this.moveAt(this.end);
	}
	getLocFromIndex(index) {
		return this.locs.getLocFromIndex(index);
	}
	eat(cp) {
		if (this.text.codePointAt(this.end) === cp) {
			this.next();
			return true;
		}
		return false;
	}
	moveAt(offset) {
		this.start = this.end = offset;
		const cp = this.text.codePointAt(this.start) ?? CodePoint.EOF;
		if (cp === CodePoint.EOF) {
			this.end = this.start;
			return cp;
		}
		this.end += cp >= 65536 ? 2 : 1;
		if (cp === CodePoint.LINE_FEED) this.locs.addOffset(this.end);
		else if (cp === CodePoint.CARRIAGE_RETURN) {
			if (this.text.codePointAt(this.end) === CodePoint.LINE_FEED) {
				this.end++;
				this.locs.addOffset(this.end);
			}
			return CodePoint.LINE_FEED;
		}
		return cp;
	}
};

const HAS_BIGINT = typeof BigInt !== "undefined";
const RADIX_PREFIXES = {
	16: "0x",
	10: "",
	8: "0o",
	2: "0b"
};
const ESCAPES_1_0 = {
	[CodePoint.QUOTATION_MARK]: CodePoint.QUOTATION_MARK,
	[CodePoint.BACKSLASH]: CodePoint.BACKSLASH,
	[CodePoint.LATIN_SMALL_B]: CodePoint.BACKSPACE,
	[CodePoint.LATIN_SMALL_F]: CodePoint.FORM_FEED,
	[CodePoint.LATIN_SMALL_N]: CodePoint.LINE_FEED,
	[CodePoint.LATIN_SMALL_R]: CodePoint.CARRIAGE_RETURN,
	[CodePoint.LATIN_SMALL_T]: CodePoint.TABULATION
};
const ESCAPES_LATEST = {
	...ESCAPES_1_0,
	[CodePoint.LATIN_SMALL_E]: CodePoint.ESCAPE
};
var Tokenizer = class {
	constructor(text, parserOptions) {
		this.backCode = false;
		this.lastCodePoint = CodePoint.NULL;
		this.state = "DATA";
		this.token = null;
		this.tokenStart = -1;
		this.valuesEnabled = false;
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.codePointIterator = new CodePointIterator(text);
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
		this.ESCAPES = this.tomlVersion.gte(1, 1) ? ESCAPES_LATEST : ESCAPES_1_0;
	}
	get start() {
		return this.codePointIterator.start;
	}
	get end() {
		return this.codePointIterator.end;
	}
	getLocFromIndex(index) {
		return this.codePointIterator.getLocFromIndex(index);
	}
	reportParseError(code, data) {
		const offset = this.codePointIterator.start;
		const loc = this.codePointIterator.getLocFromIndex(offset);
		throw new ParseError(code, offset, loc.line, loc.column, data);
	}
	nextToken() {
		let token = this.token;
		if (token != null) {
			this.token = null;
			return token;
		}
		let cp = this.lastCodePoint;
		while (cp !== CodePoint.EOF && !this.token) {
			cp = this.nextCode();
			const nextState = this[this.state](cp);
			if (!nextState) throw new Error(`Unknown error: pre state=${this.state}`);
			this.state = nextState;
		}
		token = this.token;
		this.token = null;
		return token;
	}
	nextCode() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		if (this.backCode) {
			this.backCode = false;
			return this.lastCodePoint;
		}
		return this.lastCodePoint = this.codePointIterator.next();
	}
	eatCode(cp) {
		if (this.lastCodePoint === CodePoint.EOF) return false;
		if (this.backCode) {
			if (this.lastCodePoint === cp) {
				this.backCode = false;
				return true;
			}
			return false;
		}
		return this.codePointIterator.eat(cp);
	}
	moveAt(loc) {
		if (this.backCode) this.backCode = false;
		this.lastCodePoint = this.codePointIterator.moveAt(loc);
	}
	back(state) {
		this.backCode = true;
		return state;
	}
	punctuatorToken() {
		this.startToken();
		this.endToken("Punctuator", "end");
	}
	startToken() {
		this.tokenStart = this.codePointIterator.start;
	}
	endToken(type, pos, option1, option2) {
		const { tokenStart } = this;
		const end = this.codePointIterator[pos];
		const range = [tokenStart, end];
		const loc = {
			start: this.codePointIterator.getLocFromIndex(tokenStart),
			end: this.codePointIterator.getLocFromIndex(end)
		};
		if (type === "Block") this.token = {
			type,
			value: this.text.slice(tokenStart + 1, end),
			range,
			loc
		};
		else {
			let token;
			const value = this.text.slice(tokenStart, end);
			if (type === "BasicString" || type === "LiteralString" || type === "MultiLineBasicString" || type === "MultiLineLiteralString") token = {
				type,
				value,
				string: option1,
				range,
				loc
			};
			else if (type === "Integer") {
				const text = option1;
				token = {
					type,
					value,
					number: parseInt(text, option2),
					bigint: HAS_BIGINT ? BigInt(RADIX_PREFIXES[option2] + text) : null,
					range,
					loc
				};
			} else if (type === "Float") token = {
				type,
				value,
				number: option1,
				range,
				loc
			};
			else if (type === "Boolean") token = {
				type,
				value,
				boolean: option1,
				range,
				loc
			};
			else if (type === "LocalDate" || type === "LocalTime" || type === "LocalDateTime" || type === "OffsetDateTime") token = {
				type,
				value,
				date: option1,
				range,
				loc
			};
			else token = {
				type,
				value,
				range,
				loc
			};
			this.token = token;
		}
	}
	DATA(cp) {
		while (isWhitespace(cp) || isEOL(cp)) cp = this.nextCode();
		if (cp === CodePoint.HASH) {
			this.startToken();
			return "COMMENT";
		}
		if (cp === CodePoint.QUOTATION_MARK) {
			this.startToken();
			return "BASIC_STRING";
		}
		if (cp === CodePoint.SINGLE_QUOTE) {
			this.startToken();
			return "LITERAL_STRING";
		}
		if (cp === CodePoint.DOT || cp === CodePoint.EQUALS_SIGN || cp === CodePoint.LEFT_BRACKET || cp === CodePoint.RIGHT_BRACKET || cp === CodePoint.LEFT_BRACE || cp === CodePoint.RIGHT_BRACE || cp === CodePoint.COMMA) {
			this.punctuatorToken();
			return "DATA";
		}
		if (this.valuesEnabled) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				this.startToken();
				return "SIGN";
			}
			if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) {
				this.startToken();
				return this.back("NAN_OR_INF");
			}
			if (isDigit(cp)) {
				this.startToken();
				return this.back("NUMBER");
			}
			if (cp === CodePoint.LATIN_SMALL_T || cp === CodePoint.LATIN_SMALL_F) {
				this.startToken();
				return this.back("BOOLEAN");
			}
		} else if (isUnquotedKeyChar(cp, this.tomlVersion)) {
			this.startToken();
			return "BARE";
		}
		if (cp === CodePoint.EOF) return "DATA";
		return this.reportParseError("unexpected-char");
	}
	COMMENT(cp) {
		const processCommentChar = this.tomlVersion.gte(1, 1) ? (c) => {
			if (!isNonEOL(c)) this.reportParseError("invalid-comment-character", { cp: JSON.stringify(String.fromCodePoint(c)).slice(1, -1) });
		} : (c) => {
			if (isControlOtherThanTab(c)) this.reportParseErrorControlChar();
		};
		while (!isEOL(cp) && cp !== CodePoint.EOF) {
			processCommentChar(cp);
			cp = this.nextCode();
		}
		this.endToken("Block", "start");
		return "DATA";
	}
	BARE(cp) {
		while (isUnquotedKeyChar(cp, this.tomlVersion)) cp = this.nextCode();
		this.endToken("Bare", "start");
		return this.back("DATA");
	}
	BASIC_STRING(cp) {
		if (cp === CodePoint.QUOTATION_MARK) {
			cp = this.nextCode();
			if (cp === CodePoint.QUOTATION_MARK) return "MULTI_LINE_BASIC_STRING";
			this.endToken("BasicString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.QUOTATION_MARK && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.QUOTATION_MARK) return this.reportParseError("unterminated-string");
		this.endToken("BasicString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_BASIC_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.QUOTATION_MARK) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.QUOTATION_MARK) && this.eatCode(CodePoint.QUOTATION_MARK)) {
					if (this.eatCode(CodePoint.QUOTATION_MARK)) {
						out.push(CodePoint.QUOTATION_MARK);
						if (this.eatCode(CodePoint.QUOTATION_MARK)) {
							out.push(CodePoint.QUOTATION_MARK);
							if (this.eatCode(CodePoint.QUOTATION_MARK)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineBasicString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LINE_FEED) {
					cp = this.nextCode();
					while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
					continue;
				} else if (isWhitespace(cp)) {
					let valid = true;
					const startPos = this.codePointIterator.start;
					let nextCp;
					while ((nextCp = this.nextCode()) !== CodePoint.EOF) {
						if (nextCp === CodePoint.LINE_FEED) break;
						if (!isWhitespace(nextCp)) {
							this.moveAt(startPos);
							valid = false;
							break;
						}
					}
					if (valid) {
						cp = this.nextCode();
						while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
						continue;
					}
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	LITERAL_STRING(cp) {
		if (cp === CodePoint.SINGLE_QUOTE) {
			cp = this.nextCode();
			if (cp === CodePoint.SINGLE_QUOTE) return "MULTI_LINE_LITERAL_STRING";
			this.endToken("LiteralString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.SINGLE_QUOTE && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.SINGLE_QUOTE) return this.reportParseError("unterminated-string");
		this.endToken("LiteralString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_LITERAL_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.SINGLE_QUOTE) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.SINGLE_QUOTE) && this.eatCode(CodePoint.SINGLE_QUOTE)) {
					if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
						out.push(CodePoint.SINGLE_QUOTE);
						if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
							out.push(CodePoint.SINGLE_QUOTE);
							if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineLiteralString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	SIGN(cp) {
		if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) return this.back("NAN_OR_INF");
		if (isDigit(cp)) return this.back("NUMBER");
		return this.reportParseError("unexpected-char");
	}
	NAN_OR_INF(cp) {
		if (cp === CodePoint.LATIN_SMALL_N) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_N)) {
				this.endToken("Float", "end", NaN);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_I) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_N) && this.eatCode(CodePoint.LATIN_SMALL_F)) {
				this.endToken("Float", "end", this.text[this.tokenStart] === "-" ? -Infinity : Infinity);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	NUMBER(cp) {
		const start = this.text[this.tokenStart];
		const sign = start === "+" ? CodePoint.PLUS_SIGN : start === "-" ? CodePoint.DASH : CodePoint.NULL;
		if (cp === CodePoint.DIGIT_0) {
			if (sign === CodePoint.NULL) {
				const startPos = this.codePointIterator.start;
				const nextCp$1 = this.nextCode();
				if (isDigit(nextCp$1)) {
					const nextNextCp = this.nextCode();
					if (nextNextCp === CodePoint.COLON) {
						this.data = {
							hasDate: false,
							year: 0,
							month: 0,
							day: 0,
							hour: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1)),
							minute: 0,
							second: 0
						};
						return "TIME_MINUTE";
					}
					if (isDigit(nextNextCp)) {
						const nextNextNextCp = this.nextCode();
						if (isDigit(nextNextNextCp) && this.eatCode(CodePoint.DASH)) {
							this.data = {
								hasDate: true,
								year: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1, nextNextCp, nextNextNextCp)),
								month: 0,
								day: 0,
								hour: 0,
								minute: 0,
								second: 0
							};
							return "DATE_MONTH";
						}
					}
					this.moveAt(startPos);
					return this.reportParseError("invalid-leading-zero");
				}
				this.moveAt(startPos);
			}
			cp = this.nextCode();
			if (cp === CodePoint.LATIN_SMALL_X || cp === CodePoint.LATIN_SMALL_O || cp === CodePoint.LATIN_SMALL_B) {
				if (sign !== CodePoint.NULL) return this.reportParseError("unexpected-char");
				return cp === CodePoint.LATIN_SMALL_X ? "HEX" : cp === CodePoint.LATIN_SMALL_O ? "OCTAL" : "BINARY";
			}
			if (cp === CodePoint.LATIN_SMALL_E || cp === CodePoint.LATIN_CAPITAL_E) {
				this.data = {
					minus: sign === CodePoint.DASH,
					left: [CodePoint.DIGIT_0]
				};
				return "EXPONENT_RIGHT";
			}
			if (cp === CodePoint.DOT) {
				this.data = {
					minus: sign === CodePoint.DASH,
					absInt: [CodePoint.DIGIT_0]
				};
				return "FRACTIONAL_RIGHT";
			}
			this.endToken("Integer", "start", "0", 10);
			return this.back("DATA");
		}
		const { out, nextCp, hasUnderscore } = this.parseDigits(cp, isDigit);
		if (nextCp === CodePoint.DASH && sign === CodePoint.NULL && !hasUnderscore && out.length === 4) {
			this.data = {
				hasDate: true,
				year: Number(String.fromCodePoint(...out)),
				month: 0,
				day: 0,
				hour: 0,
				minute: 0,
				second: 0
			};
			return "DATE_MONTH";
		}
		if (nextCp === CodePoint.COLON && sign === CodePoint.NULL && !hasUnderscore && out.length === 2) {
			this.data = {
				hasDate: false,
				year: 0,
				month: 0,
				day: 0,
				hour: Number(String.fromCodePoint(...out)),
				minute: 0,
				second: 0
			};
			return "TIME_MINUTE";
		}
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus: sign === CodePoint.DASH,
				left: out
			};
			return "EXPONENT_RIGHT";
		}
		if (nextCp === CodePoint.DOT) {
			this.data = {
				minus: sign === CodePoint.DASH,
				absInt: out
			};
			return "FRACTIONAL_RIGHT";
		}
		this.endToken("Integer", "start", sign === CodePoint.DASH ? String.fromCodePoint(CodePoint.DASH, ...out) : String.fromCodePoint(...out), 10);
		return this.back("DATA");
	}
	HEX(cp) {
		const { out } = this.parseDigits(cp, isHexDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 16);
		return this.back("DATA");
	}
	OCTAL(cp) {
		const { out } = this.parseDigits(cp, isOctalDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 8);
		return this.back("DATA");
	}
	BINARY(cp) {
		const { out } = this.parseDigits(cp, (c) => c === CodePoint.DIGIT_0 || c === CodePoint.DIGIT_1);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 2);
		return this.back("DATA");
	}
	FRACTIONAL_RIGHT(cp) {
		const { minus, absInt } = this.data;
		const { out, nextCp } = this.parseDigits(cp, isDigit);
		const absNum = [
			...absInt,
			CodePoint.DOT,
			...out
		];
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus,
				left: absNum
			};
			return "EXPONENT_RIGHT";
		}
		const value = Number(minus ? String.fromCodePoint(CodePoint.DASH, ...absNum) : String.fromCodePoint(...absNum));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	EXPONENT_RIGHT(cp) {
		const { left, minus: leftMinus } = this.data;
		let minus = false;
		if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
			minus = cp === CodePoint.DASH;
			cp = this.nextCode();
		}
		const { out } = this.parseDigits(cp, isDigit);
		const right = out;
		if (minus) right.unshift(CodePoint.DASH);
		const value = Number(leftMinus ? String.fromCodePoint(CodePoint.DASH, ...left, CodePoint.LATIN_SMALL_E, ...right) : String.fromCodePoint(...left, CodePoint.LATIN_SMALL_E, ...right));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	BOOLEAN(cp) {
		if (cp === CodePoint.LATIN_SMALL_T) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_R) && this.eatCode(CodePoint.LATIN_SMALL_U) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", true);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_F) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_L) && this.eatCode(CodePoint.LATIN_SMALL_S) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", false);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	DATE_MONTH(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.DASH) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.month = Number(this.text.slice(start, end));
		return "DATE_DAY";
	}
	DATE_DAY(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.day = Number(this.text.slice(start, end));
		if (!isValidDate(data.year, data.month, data.day)) return this.reportParseError("invalid-date");
		cp = this.nextCode();
		if (cp === CodePoint.LATIN_CAPITAL_T || cp === CodePoint.LATIN_SMALL_T) return "TIME_HOUR";
		if (cp === CodePoint.SPACE) {
			const startPos = this.codePointIterator.start;
			if (isDigit(this.nextCode()) && isDigit(this.nextCode())) {
				this.moveAt(startPos);
				return "TIME_HOUR";
			}
			this.moveAt(startPos);
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalDate", "start", dateValue);
		return this.back("DATA");
	}
	TIME_HOUR(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.hour = Number(this.text.slice(start, end));
		return "TIME_MINUTE";
	}
	TIME_MINUTE(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.minute = Number(this.text.slice(start, end));
		cp = this.nextCode();
		if (cp === CodePoint.COLON) return "TIME_SECOND";
		if (this.tomlVersion.lt(1, 1)) return this.reportParseError("unexpected-char");
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		return this.processTimeEnd(cp, data);
	}
	TIME_SECOND(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.second = Number(this.text.slice(start, end));
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		cp = this.nextCode();
		if (cp === CodePoint.DOT) return "TIME_SEC_FRAC";
		return this.processTimeEnd(cp, data);
	}
	TIME_SEC_FRAC(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const start = this.codePointIterator.start;
		while (isDigit(cp)) cp = this.nextCode();
		const end = this.codePointIterator.start;
		const data = this.data;
		data.frac = this.text.slice(start, end);
		return this.processTimeEnd(cp, data);
	}
	processTimeEnd(cp, data) {
		if (data.hasDate) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				data.offsetSign = cp;
				return "TIME_OFFSET";
			}
			if (cp === CodePoint.LATIN_CAPITAL_Z || cp === CodePoint.LATIN_SMALL_Z) {
				const dateValue$2 = getDateFromDateTimeData(data, "Z");
				this.endToken("OffsetDateTime", "end", dateValue$2);
				return "DATA";
			}
			const dateValue$1 = getDateFromDateTimeData(data, "");
			this.endToken("LocalDateTime", "start", dateValue$1);
			return this.back("DATA");
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalTime", "start", dateValue);
		return this.back("DATA");
	}
	TIME_OFFSET(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const hourStart = this.codePointIterator.start;
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const hourEnd = this.codePointIterator.start;
		cp = this.nextCode();
		const minuteStart = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const minuteEnd = this.codePointIterator.end;
		const hour = Number(this.text.slice(hourStart, hourEnd));
		const minute = Number(this.text.slice(minuteStart, minuteEnd));
		if (!isValidTime(hour, minute, 0)) return this.reportParseError("invalid-time");
		const data = this.data;
		const dateValue = getDateFromDateTimeData(data, `${String.fromCodePoint(data.offsetSign)}${padStart(hour, 2)}:${padStart(minute, 2)}`);
		this.endToken("OffsetDateTime", "end", dateValue);
		return "DATA";
	}
	parseDigits(cp, checkDigit) {
		if (cp === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		if (!checkDigit(cp)) return this.reportParseError("unexpected-char");
		const out = [];
		let before = CodePoint.NULL;
		let hasUnderscore = false;
		while (checkDigit(cp) || cp === CodePoint.UNDERSCORE) {
			if (cp === CodePoint.UNDERSCORE) {
				hasUnderscore = true;
				if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
			} else out.push(cp);
			before = cp;
			cp = this.nextCode();
		}
		if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		return {
			out,
			nextCp: cp,
			hasUnderscore
		};
	}
	parseUnicode(count) {
		const startLoc = this.codePointIterator.start;
		const start = this.codePointIterator.end;
		let charCount = 0;
		let cp;
		while ((cp = this.nextCode()) !== CodePoint.EOF) {
			if (!isHexDig(cp)) {
				this.moveAt(startLoc);
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			charCount++;
			if (charCount >= count) break;
		}
		const end = this.codePointIterator.end;
		const code = this.text.slice(start, end);
		const codePoint = parseInt(code, 16);
		if (!isUnicodeScalarValue(codePoint)) return this.reportParseError("invalid-code-point", { cp: code });
		return codePoint;
	}
	reportParseErrorControlChar() {
		return this.reportParseError("invalid-control-character");
	}
};
function isUnquotedKeyChar(cp, tomlVersion) {
	if (isLetter(cp) || isDigit(cp) || cp === CodePoint.UNDERSCORE || cp === CodePoint.DASH) return true;
	if (tomlVersion.lt(1, 1)) return false;
	return false;
}
function isControlOtherThanTab(cp) {
	return isControl(cp) && cp !== CodePoint.TABULATION || cp === CodePoint.DELETE;
}
function isNonEOL(cp) {
	return cp === CodePoint.TABULATION || CodePoint.SPACE <= cp && cp <= CodePoint.TILDE || isNonAscii(cp);
}
function isNonAscii(cp) {
	return CodePoint.PAD <= cp && cp <= CodePoint.CP_D7FF || CodePoint.CP_E000 <= cp && cp <= CodePoint.CP_10FFFF;
}
function isValidDate(y, m, d) {
	if (y >= 0 && m <= 12 && m >= 1 && d >= 1) return d <= (m === 2 ? y & 3 || !(y % 25) && y & 15 ? 28 : 29 : 30 + (m + (m >> 3) & 1));
	return false;
}
function isValidTime(h, m, s) {
	if (h >= 24 || h < 0 || m > 59 || m < 0 || s > 60 || s < 0) return false;
	return true;
}
function getDateFromDateTimeData(data, timeZone) {
	const year = padStart(data.year, 4);
	const month = data.month ? padStart(data.month, 2) : "01";
	const day = data.day ? padStart(data.day, 2) : "01";
	const hour = padStart(data.hour, 2);
	const minute = padStart(data.minute, 2);
	const second = padStart(data.second, 2);
	const textDate = `${year}-${month}-${day}`;
	const frac = data.frac ? `.${data.frac}` : "";
	const dateValue = new Date(`${textDate}T${hour}:${minute}:${second}${frac}${timeZone}`);
	if (!isNaN(dateValue.getTime()) || data.second !== 60) return dateValue;
	return new Date(`${textDate}T${hour}:${minute}:59${frac}${timeZone}`);
}
function padStart(num, maxLength) {
	return String(num).padStart(maxLength, "0");
}

const VALUE_KIND_VALUE = Symbol("VALUE_KIND_VALUE");
const VALUE_KIND_INTERMEDIATE = Symbol("VALUE_KIND_INTERMEDIATE");
var KeysResolver = class {
	constructor(ctx) {
		this.rootKeys = new Map();
		this.tables = [];
		this.ctx = ctx;
	}
	applyResolveKeyForTable(node) {
		let keys = this.rootKeys;
		const peekKeyIndex = node.key.keys.length - 1;
		for (let index = 0; index < peekKeyIndex; index++) {
			const keyNode = node.key.keys[index];
			const keyName = toKeyName(keyNode);
			node.resolvedKey.push(keyName);
			let keyStore = keys.get(keyName);
			if (!keyStore) {
				keyStore = {
					node: keyNode,
					keys: new Map()
				};
				keys.set(keyName, keyStore);
			} else if (keyStore.table === "array") {
				const peekIndex = keyStore.peekIndex;
				node.resolvedKey.push(peekIndex);
				keyStore = keyStore.keys.get(peekIndex);
			}
			keys = keyStore.keys;
		}
		const lastKeyNode = node.key.keys[peekKeyIndex];
		const lastKeyName = toKeyName(lastKeyNode);
		node.resolvedKey.push(lastKeyName);
		const lastKeyStore = keys.get(lastKeyName);
		if (!lastKeyStore) if (node.kind === "array") {
			node.resolvedKey.push(0);
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map([[0, newKeyStore]]),
				peekIndex: 0
			});
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else {
			const newKeyStore = {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, newKeyStore);
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		}
		else if (!lastKeyStore.table) if (node.kind === "array") this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else {
			const transformKey = {
				table: node.kind,
				node: lastKeyNode,
				keys: lastKeyStore.keys
			};
			keys.set(lastKeyName, transformKey);
			this.tables.push({
				node,
				keys: transformKey.keys
			});
		}
		else if (lastKeyStore.table === "array") if (node.kind === "array") {
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			const newIndex = lastKeyStore.peekIndex + 1;
			node.resolvedKey.push(newIndex);
			lastKeyStore.keys.set(newIndex, newKeyStore);
			lastKeyStore.peekIndex = newIndex;
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else this.ctx.reportParseError("dupe-keys", lastKeyNode);
	}
	verifyDuplicateKeys(node) {
		for (const body of node.body) if (body.type === "TOMLKeyValue") verifyDuplicateKeysForKeyValue(this.ctx, this.rootKeys, body);
		for (const { node: tableNode, keys } of this.tables) for (const body of tableNode.body) verifyDuplicateKeysForKeyValue(this.ctx, keys, body);
	}
};
function verifyDuplicateKeysForKeyValue(ctx, defineKeys, node) {
	let keys = defineKeys;
	const lastKey = last(node.key.keys);
	for (const keyNode of node.key.keys) {
		const key = toKeyName(keyNode);
		let defineKey = keys.get(key);
		if (defineKey) {
			if (defineKey.value === VALUE_KIND_VALUE) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (lastKey === keyNode) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (defineKey.table) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			defineKey.value = VALUE_KIND_INTERMEDIATE;
		} else {
			if (lastKey === keyNode) defineKey = {
				value: VALUE_KIND_VALUE,
				node: keyNode,
				keys: new Map()
			};
			else defineKey = {
				value: VALUE_KIND_INTERMEDIATE,
				node: keyNode,
				keys: new Map()
			};
			keys.set(key, defineKey);
		}
		keys = defineKey.keys;
	}
	if (node.value.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, keys, node.value);
	else if (node.value.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, keys, node.value);
}
function verifyDuplicateKeysForInlineTable(ctx, defineKeys, node) {
	for (const body of node.body) verifyDuplicateKeysForKeyValue(ctx, defineKeys, body);
}
function verifyDuplicateKeysForArray(ctx, defineKeys, node) {
	const keys = defineKeys;
	for (let index = 0; index < node.elements.length; index++) {
		const element = node.elements[index];
		let defineKey = keys.get(index);
		if (defineKey) ctx.reportParseError("dupe-keys", getAfterNode(element, defineKey.node));
		else {
			defineKey = {
				value: VALUE_KIND_VALUE,
				node: element,
				keys: new Map()
			};
			defineKeys.set(index, defineKey);
			if (element.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, defineKey.keys, element);
			else if (element.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, defineKey.keys, element);
		}
	}
}
function getAfterNode(a, b) {
	return a.range[0] <= b.range[0] ? b : a;
}

var Context = class {
	constructor(data) {
		this.tokens = [];
		this.comments = [];
		this.back = null;
		this.stateStack = [];
		this.needNewLine = false;
		this.needSameLine = false;
		this.currToken = null;
		this.prevToken = null;
		this.valueContainerStack = [];
		this.tokenizer = new Tokenizer(data.text, data.parserOptions);
		this.topLevelTable = data.topLevelTable;
		this.table = data.topLevelTable;
		this.keysResolver = new KeysResolver(this);
	}
	nextToken(option) {
		this.prevToken = this.currToken;
		if (this.back) {
			this.currToken = this.back;
			this.back = null;
		} else this.currToken = this._nextTokenFromTokenizer(option);
		if ((this.needNewLine || this.needSameLine || option?.needSameLine) && this.prevToken && this.currToken) if (this.prevToken.loc.end.line === this.currToken.loc.start.line) {
			if (this.needNewLine) return this.reportParseError("missing-newline", this.currToken);
		} else {
			const needSameLine = this.needSameLine || option?.needSameLine;
			if (needSameLine) return this.reportParseError(needSameLine, this.currToken);
		}
		this.needNewLine = false;
		this.needSameLine = false;
		return this.currToken;
	}
	_nextTokenFromTokenizer(option) {
		const valuesEnabled = this.tokenizer.valuesEnabled;
		if (option?.valuesEnabled) this.tokenizer.valuesEnabled = option.valuesEnabled;
		let token = this.tokenizer.nextToken();
		while (token && token.type === "Block") {
			this.comments.push(token);
			token = this.tokenizer.nextToken();
		}
		if (token) this.tokens.push(token);
		this.tokenizer.valuesEnabled = valuesEnabled;
		return token;
	}
	backToken() {
		if (this.back) throw new Error("Illegal state");
		this.back = this.currToken;
		this.currToken = this.prevToken;
	}
	addValueContainer(valueContainer) {
		this.valueContainerStack.push(valueContainer);
		this.tokenizer.valuesEnabled = true;
	}
	consumeValueContainer() {
		const valueContainer = this.valueContainerStack.pop();
		this.tokenizer.valuesEnabled = this.valueContainerStack.length > 0;
		return valueContainer;
	}
	applyResolveKeyForTable(node) {
		this.keysResolver.applyResolveKeyForTable(node);
	}
	verifyDuplicateKeys() {
		this.keysResolver.verifyDuplicateKeys(this.topLevelTable);
	}
	reportParseError(code, token) {
		let offset, line, column;
		if (token) {
			offset = token.range[0];
			line = token.loc.start.line;
			column = token.loc.start.column;
		} else {
			offset = this.tokenizer.start;
			const startPos = this.tokenizer.getLocFromIndex(offset);
			line = startPos.line;
			column = startPos.column;
		}
		throw new ParseError(code, offset, line, column);
	}
};

const STATE_FOR_ERROR = { VALUE: "missing-value" };
const STRING_VALUE_STYLE_MAP = {
	BasicString: "basic",
	MultiLineBasicString: "basic",
	LiteralString: "literal",
	MultiLineLiteralString: "literal"
};
const STRING_KEY_STYLE_MAP = {
	BasicString: "basic",
	LiteralString: "literal"
};
const DATETIME_VALUE_KIND_MAP = {
	OffsetDateTime: "offset-date-time",
	LocalDateTime: "local-date-time",
	LocalDate: "local-date",
	LocalTime: "local-time"
};
var TOMLParser = class {
	constructor(text, parserOptions) {
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
	}
	parse() {
		const ast = {
			type: "Program",
			body: [],
			sourceType: "module",
			tokens: [],
			comments: [],
			parent: null,
			range: [0, 0],
			loc: {
				start: {
					line: 1,
					column: 0
				},
				end: {
					line: 1,
					column: 0
				}
			}
		};
		const node = {
			type: "TOMLTopLevelTable",
			body: [],
			parent: ast,
			range: cloneRange(ast.range),
			loc: cloneLoc(ast.loc)
		};
		ast.body = [node];
		const ctx = new Context({
			text: this.text,
			parserOptions: this.parserOptions,
			topLevelTable: node
		});
		let token = ctx.nextToken();
		if (token) {
			node.range[0] = token.range[0];
			node.loc.start = clonePos(token.loc.start);
			while (token) {
				const state$1 = ctx.stateStack.pop() || "TABLE";
				ctx.stateStack.push(...this[state$1](token, ctx));
				token = ctx.nextToken();
			}
			const state = ctx.stateStack.pop() || "TABLE";
			if (state in STATE_FOR_ERROR) return ctx.reportParseError(STATE_FOR_ERROR[state], null);
			if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
			applyEndLoc(node, last(node.body));
		}
		ctx.verifyDuplicateKeys();
		ast.tokens = ctx.tokens;
		ast.comments = ctx.comments;
		const endOffset = ctx.tokenizer.end;
		const endPos = ctx.tokenizer.getLocFromIndex(endOffset);
		ast.range[1] = endOffset;
		ast.loc.end = {
			line: endPos.line,
			column: endPos.column
		};
		return ast;
	}
	TABLE(token, ctx) {
		if (isBare(token) || isString(token)) return this.processKeyValue(token, ctx.table, ctx);
		if (isLeftBracket(token)) return this.processTable(token, ctx.topLevelTable, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	VALUE(token, ctx) {
		if (isString(token) || isMultiLineString(token)) return this.processStringValue(token, ctx);
		if (isNumber(token)) return this.processNumberValue(token, ctx);
		if (isBoolean(token)) return this.processBooleanValue(token, ctx);
		if (isDateTime(token)) return this.processDateTimeValue(token, ctx);
		if (isLeftBracket(token)) return this.processArray(token, ctx);
		if (isLeftBrace(token)) return this.processInlineTable(token, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	processTable(token, topLevelTableNode, ctx) {
		const tableNode = {
			type: "TOMLTable",
			kind: "standard",
			key: null,
			resolvedKey: [],
			body: [],
			parent: topLevelTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
		topLevelTableNode.body.push(tableNode);
		ctx.table = tableNode;
		let targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		if (isLeftBracket(targetToken)) {
			if (token.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
			tableNode.kind = "array";
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		}
		if (isRightBracket(targetToken)) return ctx.reportParseError("missing-key", targetToken);
		if (!targetToken) return ctx.reportParseError("unterminated-table-key", null);
		targetToken = this.processKeyNode(targetToken, tableNode, ctx).nextToken;
		if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
		if (tableNode.kind === "array") {
			const rightBracket = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
			if (rightBracket.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
		}
		applyEndLoc(tableNode, targetToken);
		ctx.applyResolveKeyForTable(tableNode);
		ctx.needNewLine = true;
		return [];
	}
	processKeyValue(token, tableNode, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: tableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		tableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				ctx.needNewLine = true;
				return [];
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
	processKeyNode(token, parent, ctx) {
		if (isDot(token)) ctx.reportParseError("invalid-leading-dot-in-key", token);
		const keyNode = {
			type: "TOMLKey",
			keys: [],
			parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		parent.key = keyNode;
		let targetToken = token;
		let dotToken = null;
		do {
			if (isBare(targetToken)) this.processBareKey(targetToken, keyNode);
			else if (isString(targetToken)) this.processStringKey(targetToken, keyNode);
			else break;
			dotToken = null;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isDot(targetToken)) break;
			dotToken = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		} while (targetToken);
		if (dotToken) ctx.reportParseError(isDot(targetToken) ? "invalid-consecutive-dots-in-key" : "invalid-trailing-dot-in-key", dotToken);
		applyEndLoc(keyNode, last(keyNode.keys));
		return {
			keyNode,
			nextToken: targetToken
		};
	}
	processBareKey(token, keyNode) {
		const node = {
			type: "TOMLBare",
			name: token.value,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringKey(token, keyNode) {
		const node = {
			type: "TOMLQuoted",
			kind: "string",
			value: token.string,
			style: STRING_KEY_STYLE_MAP[token.type],
			multiline: false,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "string",
			value: token.string,
			style: STRING_VALUE_STYLE_MAP[token.type],
			multiline: isMultiLineString(token),
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processNumberValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const text = this.text;
		const [startRange, endRange] = token.range;
		let numberString = null;
		const getNumberText = () => {
			return numberString ?? (numberString = text.slice(startRange, endRange).replace(/_/g, ""));
		};
		let node;
		if (token.type === "Integer") node = {
			type: "TOMLValue",
			kind: "integer",
			value: token.number,
			bigint: token.bigint,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		else node = {
			type: "TOMLValue",
			kind: "float",
			value: token.number,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processBooleanValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "boolean",
			value: token.boolean,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processDateTimeValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: DATETIME_VALUE_KIND_MAP[token.type],
			value: token.date,
			datetime: token.value,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processArray(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLArray",
			elements: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const nextToken = ctx.nextToken({ valuesEnabled: true });
		if (isRightBracket(nextToken)) {
			applyEndLoc(node, nextToken);
			return valueContainer.set(node);
		}
		ctx.backToken();
		return this.processArrayValue(node, valueContainer, ctx);
	}
	processArrayValue(node, valueContainer, ctx) {
		ctx.addValueContainer({
			parent: node,
			set: (valNode) => {
				node.elements.push(valNode);
				let nextToken = ctx.nextToken({ valuesEnabled: true });
				const hasComma = isComma(nextToken);
				if (hasComma) nextToken = ctx.nextToken({ valuesEnabled: true });
				if (isRightBracket(nextToken)) {
					applyEndLoc(node, nextToken);
					return valueContainer.set(node);
				}
				if (hasComma) {
					ctx.backToken();
					return this.processArrayValue(node, valueContainer, ctx);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-array", nextToken);
			}
		});
		return ["VALUE"];
	}
	processInlineTable(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLInlineTable",
			body: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		const nextToken = ctx.nextToken({ needSameLine });
		if (nextToken) {
			if (isBare(nextToken) || isString(nextToken)) return this.processInlineTableKeyValue(nextToken, node, valueContainer, ctx);
			if (isRightBrace(nextToken)) {
				applyEndLoc(node, nextToken);
				return valueContainer.set(node);
			}
		}
		return ctx.reportParseError("unexpected-token", nextToken);
	}
	processInlineTableKeyValue(token, inlineTableNode, valueContainer, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: inlineTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		inlineTableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				let nextToken = ctx.nextToken({ needSameLine });
				if (isComma(nextToken)) {
					nextToken = ctx.nextToken({ needSameLine });
					if (nextToken && (isBare(nextToken) || isString(nextToken))) return this.processInlineTableKeyValue(nextToken, inlineTableNode, valueContainer, ctx);
					if (isRightBrace(nextToken)) {
						if (this.tomlVersion.lt(1, 1)) return ctx.reportParseError("invalid-trailing-comma-in-inline-table", nextToken);
					} else return ctx.reportParseError(nextToken ? "unexpected-token" : "unterminated-inline-table", nextToken);
				}
				if (isRightBrace(nextToken)) {
					applyEndLoc(inlineTableNode, nextToken);
					return valueContainer.set(inlineTableNode);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-inline-table", nextToken);
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
};
function isDot(token) {
	return isPunctuator(token) && token.value === ".";
}
function isEq(token) {
	return isPunctuator(token) && token.value === "=";
}
function isLeftBracket(token) {
	return isPunctuator(token) && token.value === "[";
}
function isRightBracket(token) {
	return isPunctuator(token) && token.value === "]";
}
function isLeftBrace(token) {
	return isPunctuator(token) && token.value === "{";
}
function isRightBrace(token) {
	return isPunctuator(token) && token.value === "}";
}
function isComma(token) {
	return isPunctuator(token) && token.value === ",";
}
function isPunctuator(token) {
	return Boolean(token && token.type === "Punctuator");
}
function isBare(token) {
	return token.type === "Bare";
}
function isString(token) {
	return token.type === "BasicString" || token.type === "LiteralString";
}
function isMultiLineString(token) {
	return token.type === "MultiLineBasicString" || token.type === "MultiLineLiteralString";
}
function isNumber(token) {
	return token.type === "Integer" || token.type === "Float";
}
function isBoolean(token) {
	return token.type === "Boolean";
}
function isDateTime(token) {
	return token.type === "OffsetDateTime" || token.type === "LocalDateTime" || token.type === "LocalDate" || token.type === "LocalTime";
}
function applyEndLoc(node, child) {
	if (child) {
		node.range[1] = child.range[1];
		node.loc.end = clonePos(child.loc.end);
	}
}
function cloneRange(range) {
	return [range[0], range[1]];
}
function cloneLoc(loc) {
	return {
		start: clonePos(loc.start),
		end: clonePos(loc.end)
	};
}
function clonePos(pos) {
	return {
		line: pos.line,
		column: pos.column
	};
}

const tomlKeys = {
	Program: ["body"],
	TOMLTopLevelTable: ["body"],
	TOMLTable: ["key", "body"],
	TOMLKeyValue: ["key", "value"],
	TOMLKey: ["keys"],
	TOMLArray: ["elements"],
	TOMLInlineTable: ["body"],
	TOMLBare: [],
	TOMLQuoted: [],
	TOMLValue: []
};
const lib_KEYS = unionWith(tomlKeys);

function parseForESLint(code, options) {
	return {
		ast: new TOMLParser(code, options).parse(),
		visitorKeys: lib_KEYS,
		services: { isTOML: true }
	};
}

function fallbackKeysFilter(key) {
	let value = null;
	return key !== "comments" && key !== "leadingComments" && key !== "loc" && key !== "parent" && key !== "range" && key !== "tokens" && key !== "trailingComments" && (value = this[key]) !== null && typeof value === "object" && (typeof value.type === "string" || Array.isArray(value));
}
function getFallbackKeys(node) {
	return Object.keys(node).filter(fallbackKeysFilter, node);
}
function lib_getKeys(node, visitorKeys) {
	return ((visitorKeys || lib_KEYS)[node.type] || getFallbackKeys(node)).filter((key) => !getNodes(node, key).next().done);
}
function* getNodes(node, key) {
	const child = node[key];
	if (Array.isArray(child)) {
		for (const c of child) if (isNode(c)) yield c;
	} else if (isNode(child)) yield child;
}
function isNode(x) {
	return x !== null && typeof x === "object" && typeof x.type === "string";
}
function traverse(node, parent, visitor) {
	visitor.enterNode(node, parent);
	const keys = lib_getKeys(node, visitor.visitorKeys);
	for (const key of keys) for (const child of getNodes(node, key)) traverse(child, node, visitor);
	visitor.leaveNode(node, parent);
}
function traverseNodes(node, visitor) {
	traverse(node, null, visitor);
}

const getStaticTOMLValue = generateConvertTOMLValue((node) => node.value);
function generateConvertTOMLValue(convertValue) {
	function resolveValue(node, baseTable) {
		return resolver[node.type](node, baseTable);
	}
	const resolver = {
		Program(node, baseTable = {}) {
			return resolveValue(node.body[0], baseTable);
		},
		TOMLTopLevelTable(node, baseTable = {}) {
			for (const body of node.body) resolveValue(body, baseTable);
			return baseTable;
		},
		TOMLKeyValue(node, baseTable = {}) {
			const value = resolveValue(node.value);
			set(baseTable, resolveValue(node.key), value);
			return baseTable;
		},
		TOMLTable(node, baseTable = {}) {
			const table = getTable(baseTable, resolveValue(node.key), node.kind === "array");
			for (const body of node.body) resolveValue(body, table);
			return baseTable;
		},
		TOMLArray(node) {
			return node.elements.map((e) => resolveValue(e));
		},
		TOMLInlineTable(node) {
			const table = {};
			for (const body of node.body) resolveValue(body, table);
			return table;
		},
		TOMLKey(node) {
			return node.keys.map((key) => resolveValue(key));
		},
		TOMLBare(node) {
			return node.name;
		},
		TOMLQuoted(node) {
			return node.value;
		},
		TOMLValue(node) {
			return convertValue(node);
		}
	};
	return (node) => resolveValue(node);
}
function getTable(baseTable, keys, array) {
	let target = baseTable;
	for (let index = 0; index < keys.length - 1; index++) {
		const key = keys[index];
		target = getNextTargetFromKey(target, key);
	}
	const lastKey = last(keys);
	const lastTarget = target[lastKey];
	if (lastTarget == null) {
		const tableValue$1 = {};
		target[lastKey] = array ? [tableValue$1] : tableValue$1;
		return tableValue$1;
	}
	if (isValue(lastTarget)) {
		const tableValue$1 = {};
		target[lastKey] = array ? [tableValue$1] : tableValue$1;
		return tableValue$1;
	}
	if (!array) {
		if (Array.isArray(lastTarget)) {
			const tableValue$1 = {};
			target[lastKey] = tableValue$1;
			return tableValue$1;
		}
		return lastTarget;
	}
	if (Array.isArray(lastTarget)) {
		const tableValue$1 = {};
		lastTarget.push(tableValue$1);
		return tableValue$1;
	}
	const tableValue = {};
	target[lastKey] = [tableValue];
	return tableValue;
	function getNextTargetFromKey(currTarget, key) {
		const nextTarget = currTarget[key];
		if (nextTarget == null) {
			const val = {};
			currTarget[key] = val;
			return val;
		}
		if (isValue(nextTarget)) {
			const val = {};
			currTarget[key] = val;
			return val;
		}
		let resultTarget = nextTarget;
		while (Array.isArray(resultTarget)) {
			const lastIndex = resultTarget.length - 1;
			const nextElement = resultTarget[lastIndex];
			if (isValue(nextElement)) {
				const val = {};
				resultTarget[lastIndex] = val;
				return val;
			}
			resultTarget = nextElement;
		}
		return resultTarget;
	}
}
function set(baseTable, keys, value) {
	let target = baseTable;
	for (let index = 0; index < keys.length - 1; index++) {
		const key = keys[index];
		const nextTarget = target[key];
		if (nextTarget == null) {
			const val = {};
			target[key] = val;
			target = val;
		} else if (isValue(nextTarget) || Array.isArray(nextTarget)) {
			const val = {};
			target[key] = val;
			target = val;
		} else target = nextTarget;
	}
	target[last(keys)] = value;
}
function isValue(value) {
	return typeof value !== "object" || value instanceof Date;
}

var name$1 = "toml-eslint-parser";
var version$1 = "1.0.3";

var meta_exports = __exportAll({
	name: () => lib_name,
	version: () => version
});
const lib_name = name$1;
const version = version$1;

const VisitorKeys = ( null && (lib_KEYS));
function parseTOML(code, options) {
	return parseForESLint(code, options).ast;
}

})

};
