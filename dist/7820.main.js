export const id = 7820;
export const ids = [7820];
export const modules = {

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

37820:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  defListHastHandlers: () => ( defListHastHandlers),
  defListHastToMdast: () => ( defListHastToMdast),
  "default": () => ( remark_definition_list_lib),
  remarkDefinitionList: () => ( remarkDefinitionList)
});

;
// CONCATENATED MODULE: ./node_modules/mdast-util-definition-list/lib/from-markdown.js
const defListFromMarkdown = {
	enter: {
		defList: enterDefList,
		defListTerm: enterDefListTerm,
		defListDescription: enterDefListDescription,
	},
	exit: {
		defList: exitDefList,
		defListTerm: exitDefListTerm,
		defListDescription: exitDefListDescription,
	},
};
function enterDefList(token) {
	this.enter({ type: 'defList', children: [] }, token);
}
function exitDefList(token) {
	this.exit(token);
}
function enterDefListTerm(token) {
	this.enter({ type: 'defListTerm', children: [] }, token);
}
function exitDefListTerm(token) {
	this.exit(token);
}
function enterDefListDescription(token) {
	this.enter({ type: 'defListDescription', spread: Boolean(token._loose), children: [] }, token);
}
function exitDefListDescription(token) {
	this.exit(token);
}

;
// CONCATENATED MODULE: ./node_modules/mdast-util-definition-list/lib/to-markdown.js
const defListHandler = (node, _parent, state, info) => {
	const exit = state.enter('defList');
	const value = state.containerFlow(node, info);
	exit();
	return value;
};
const defListTermHandler = (node, _parent, state, info) => {
	const exit = state.enter('defListTerm');
	const subexit = state.enter('phrasing');
	const value = state.containerPhrasing(node, { ...info, before: '\n', after: '\n' });
	subexit();
	exit();
	return value;
};
const defListDescriptionHandler = (node, _parent, state, info) => {
	const exit = state.enter('defListDescription');
	const value = state.indentLines(state.containerFlow(node, info), map);
	exit();
	return value;
	function map(line, index, blank) {
		if (index) {
			return blank ? '' : ' '.repeat(4) + line;
		}
		return blank ? ':' + ' '.repeat(3) : ':' + ' '.repeat(3) + line;
	}
};
const joinDefItems = (left, right, parent, _state) => {
	if (parent.type !== 'defList') {
		return;
	}
	if (left.type === 'defListDescription' && right.type === 'defListTerm') {
		return 1;
	}
	return 'spread' in right && right.spread ? 1 : 0;
};
const defListToMarkdown = {
	join: [joinDefItems],
	unsafe: [{ character: ':', atBreak: true, after: '(?:[ \t\r\n])' }],
	handlers: {
		defList: defListHandler,
		defListTerm: defListTermHandler,
		defListDescription: defListDescriptionHandler,
	},
};

// EXTERNAL MODULE: ./node_modules/micromark-factory-space/index.js
var micromark_factory_space = __webpack_require__(52328);
// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(10401);
// EXTERNAL MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
var blank_line = __webpack_require__(74520);
;
// CONCATENATED MODULE: ./node_modules/micromark-extension-definition-list/lib/types.js
const tokenTypes = {
  defList: 'defList',
  defListTerm: 'defListTerm',
  defListDescriptionMarker: 'defListDescriptionMarker',
  defListDescriptionPrefix: 'defListDescriptionPrefix',
  defListDescriptionPrefixWhitespace: 'defListDescriptionPrefixWhitespace',
  defListDescription: 'defListDescription'
};
// EXTERNAL MODULE: ./node_modules/micromark-util-chunked/index.js
var micromark_util_chunked = __webpack_require__(5254);
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-definition-list/lib/defTermFlowToken.js
function analyzeDefTermFlow(flowToken) {
  const flowEvents = flowToken._tokenizer.events;
  let paraEnterIndex;
  let paraExitIndex;
  let paraStartOffset;
  for (let i = flowEvents.length - 1; i >= 0; i--) {
	const tmpEvent = flowEvents[i];
	if (tmpEvent[1].type === "paragraph") {
	  if (tmpEvent[0] === 'exit') paraExitIndex = i;else {
		paraEnterIndex = i;
		paraStartOffset = tmpEvent[1].start.offset;
		for (let j = i - 1; j >= 0; j--) {
		  const e = flowEvents[j];
		  if (e[1].type === "content") {
			continue;
		  }
		  if (e[1].type === "linePrefix") {
			paraStartOffset = e[1].start.offset;
			break;
		  }
		  break;
		}
		break;
	  }
	}
  }
  if (paraEnterIndex != null && paraExitIndex != null && paraStartOffset != null) {
	return {
	  flowEvents,
	  paragraph: {
		enterIndex: paraEnterIndex,
		exitIndex: paraExitIndex,
		startOffset: paraStartOffset
	  }
	};
  } else {
	return {
	  flowEvents
	};
  }
}
function getSubtokensForDefTerm(termFlowToken) {
  const flowEvents = termFlowToken._tokenizer.events;
  const leadingChildEvents = [];
  const trailingChildEvents = [];
  const termChildEvents = [];
  const removedEventIndexes = [];
  let pEnterIndex;
  let pExitIndex;
  let contentEnterIndex;
  let contentExitIndex;
  const paragraphEvents = [];
  const contentEvents = [];
  for (let i = flowEvents.length - 1; i >= 0; i--) {
	const tmpEvent = flowEvents[i];
	const tmpToken = tmpEvent[1];
	if (tmpToken.start.offset >= termFlowToken.end.offset) {
	  removedEventIndexes.push(i);
	  continue;
	}
	switch (tmpToken.type) {
	  case "paragraph":
		if (pEnterIndex == null && tmpEvent[0] === 'enter') pEnterIndex = i;else if (pExitIndex == null && tmpEvent[0] === 'exit') pExitIndex = i;
		break;
	  case "content":
		if (tmpEvent[0] === 'enter') contentEnterIndex = i;else if (tmpEvent[0] === 'exit') contentExitIndex = i;
		break;
	  default:
		if (termFlowToken.start.offset <= tmpToken.start.offset && tmpToken.end.offset <= termFlowToken.end.offset) {
		  if (tmpToken.type === "chunkText") {
			if (tmpToken.previous && tmpToken.previous.start.offset < termFlowToken.start.offset) {
			  tmpToken.previous.next = undefined;
			  tmpToken.previous = undefined;
			}
			if (tmpToken.next && termFlowToken.end.offset < tmpToken.next.end.offset) {
			  tmpToken.next.previous = undefined;
			  tmpToken.next = undefined;
			}
		  }
		  if (pEnterIndex == null && pExitIndex == null) trailingChildEvents.unshift(tmpEvent);else if (pEnterIndex == null && pExitIndex != null) termChildEvents.unshift(tmpEvent);else leadingChildEvents.unshift(tmpEvent);
		  removedEventIndexes.push(i);
		} else {
		  if (pEnterIndex == null && pExitIndex != null) paragraphEvents.unshift(tmpEvent);
		  if (contentEnterIndex == null && contentExitIndex != null) contentEvents.unshift(tmpEvent);
		}
	}
	if (tmpToken.end.offset <= termFlowToken.start.offset) break;
  }

  if (pExitIndex != null) {
	if (paragraphEvents.length >= 1) {
	  flowEvents[pExitIndex][1].end = Object.assign({}, paragraphEvents[paragraphEvents.length - 1][1].end);
	} else if (pEnterIndex != null) {
	  removedEventIndexes.push(pEnterIndex, pExitIndex);
	}
  }
  if (contentExitIndex != null) {
	if (contentEvents.length >= 1) {
	  flowEvents[contentExitIndex][1].end = Object.assign({}, contentEvents[contentEvents.length - 1][1].end);
	} else if (contentEnterIndex != null) {
	  removedEventIndexes.push(contentEnterIndex, contentExitIndex);
	}
  }
  removedEventIndexes.sort((a, b) => b - a);
  for (const i of removedEventIndexes) {
	(0,micromark_util_chunked .m)(flowEvents, i, 1, []);
  }
  return {
	leadingChildEvents,
	termChildEvents,
	trailingChildEvents
  };
}
function subtokenizeDefTerm(events, flowEnterIndex, flowExitIndex) {
  const termFlowToken = events[flowEnterIndex][1];
  if (termFlowToken.previous != null) {
	termFlowToken.previous.next = undefined;
	termFlowToken.previous = undefined;
  }
  const subtokens = getSubtokensForDefTerm(termFlowToken);
  const context = events[flowExitIndex][2];
  const childEvents = [];
  const numOfChildren = subtokens.termChildEvents.length;
  if (numOfChildren > 0) {
	const termToken = {
	  type: tokenTypes.defListTerm,
	  start: Object.assign({}, termFlowToken.start),
	  end: Object.assign({}, termFlowToken.end)
	};
	childEvents.push(['enter', termToken, context]);
	childEvents.push(...subtokens.leadingChildEvents);
	childEvents.push(...subtokens.termChildEvents);
	childEvents.push(...subtokens.trailingChildEvents);
	childEvents.push(['exit', termToken, context]);
  } else {
	childEvents.push(...subtokens.leadingChildEvents);
	childEvents.push(...subtokens.trailingChildEvents);
  }
  (0,micromark_util_chunked .m)(events, flowExitIndex, 1, []);
  (0,micromark_util_chunked .m)(events, flowEnterIndex, 1, childEvents);
  return events;
}
;

// CONCATENATED MODULE: ./node_modules/micromark-extension-definition-list/lib/syntax.js
const ignorablePrefixTypes = new Set(["linePrefix", "blockQuotePrefix", "blockQuoteMarker", "blockQuotePrefixWhitespace"]);
const defListConstruct = {
  name: 'defList',
  tokenize: tokenizeDefListStart,
  continuation: {
	tokenize: tokenizeDefListContinuation
  },
  resolveAll: resolveAllDefinitionTerm,
  exit: tokenizeDefListEnd
};
const defListDescriptionPrefixWhitespaceConstruct = {
  tokenize: tokenizeDefListDescriptionPrefixWhitespace,
  partial: true
};
const indentConstruct = {
  tokenize: tokenizeIndent,
  partial: true
};
const defList = {
  document: {
	[58]: defListConstruct,
	null: []
  }
};
function resolveAllDefinitionTerm(events, context) {

  let index = 0;
  while (index < events.length) {
	const event = events[index];
	if (event[0] === 'enter' && event[1].type === tokenTypes.defList) {
	  index += resolveDefList(index, events, context);
	}
	index++;
  }
  const dlStack = [];
  index = 0;
  while (index < events.length) {
	const event = events[index];
	if (event[0] === 'enter' && event[1].type === tokenTypes.defList) {
	  dlStack.push(event[1]);
	}
	if (event[0] === 'exit' && event[1].type === tokenTypes.defList) {
	  let defListFound = false;
	  let i = 1;
	  while (index + i < events.length) {
		const forwardEvent = events[index + i];
		if (forwardEvent[0] === 'enter' && forwardEvent[1].type === tokenTypes.defList) {
		  defListFound = true;
		  break;
		} else if (!ignorablePrefixTypes.has(forwardEvent[1].type)) {
		  break;
		}
		i++;
	  }
	  if (defListFound) {
		event[1].end = Object.assign({}, events[index + i][1].end);
		(0,micromark_util_chunked .m)(events, index, i + 1, []);
		index -= i;
	  } else {
		const token = dlStack.pop();
		event[1] = token;
	  }
	}
	index++;
  }
  return events;
}
function resolveDefList(defList_start, events, context) {
  let indexOffset = 0;
  let defListDescriptionToken;
  let expectFirstDescription = true;
  let index = defList_start + 1;
  index += resolveDefinitionTermTo(defList_start, events);
  while (index < events.length) {
	const event = events[index];
	if (event[0] === 'enter' && event[1].type === tokenTypes.defList) {
	  index += resolveDefList(index, events, context);
	}
	if (event[0] === 'exit' && event[1].type === tokenTypes.defList) {
	  index += addDescriptionExit(index, events);
	  defListDescriptionToken = undefined;
	  indexOffset = index - defList_start;
	  break;
	}
	if (event[0] === 'exit' && event[1].type === tokenTypes.defListDescriptionPrefix) {
	  if (!expectFirstDescription) {
		index += addDescriptionExit(index, events);
		defListDescriptionToken = undefined;
	  }
	  index += addDescriptionEnter(index, events, event[1]._loose);
	  expectFirstDescription = false;
	}
	if (event[0] === 'enter' && event[1].type === tokenTypes.defListDescriptionPrefix) {

	  if (events[index - 1][1].type === "lineEndingBlank") {
		event[1]._loose = true;
	  } else if (events[index - 1][1].type === "chunkFlow") {
		const flowEvents = events[index - 1][1]._tokenizer.events;
		if (flowEvents[flowEvents.length - 1][1].type === "lineEndingBlank") {
		  event[1]._loose = true;
		}
	  }
	}
	index++;
  }
  return indexOffset;
  function addDescriptionEnter(index, events, loose) {
	const indexOffset = 1;
	defListDescriptionToken = {
	  type: tokenTypes.defListDescription,
	  start: Object.assign({}, events[index + 1][1].start),
	  end: Object.assign({}, events[index + 1][1].end),
	  _loose: loose
	};
	(0,micromark_util_chunked .m)(events, index + 1, 0, [['enter', defListDescriptionToken, context]]);
	return indexOffset;
  }
  function addDescriptionExit(index, events) {
	const indexOffset = 1;
	defListDescriptionToken.end = Object.assign({}, events[index - 1][1].end);
	(0,micromark_util_chunked .m)(events, index, 0, [['exit', defListDescriptionToken, context]]);
	return indexOffset;
  }
}
function createDefTermEvent(events, chunkFlowIndex, defListStartIndex, flagBlockQuote) {

  const context = events[chunkFlowIndex][2];
  const flow = analyzeDefTermFlow(events[chunkFlowIndex][1]);
  const paragraphInfo = flow.paragraph;
  if (paragraphInfo == null) {
	const defListEnterEvent = events[defListStartIndex];
	const termToken = {
	  type: tokenTypes.defListTerm,
	  start: Object.assign({}, defListEnterEvent[1].start),
	  end: Object.assign({}, defListEnterEvent[1].start)
	};
	(0,micromark_util_chunked .m)(events, defListStartIndex, 0, [['enter', termToken, context], ['exit', termToken, context]]);
	return defListStartIndex;
  }
  const lazyLines = events[chunkFlowIndex][2].parser.lazy;
  let newDefListStartIndex = 0;
  let flowExitIndex;
  for (let i = chunkFlowIndex; i >= 0; i--) {
	const event = events[i];
	if (event[1].type !== "chunkFlow") {
	  newDefListStartIndex = i + 1;
	  break;
	}
	if (event[1].start.offset < paragraphInfo.startOffset) {
	  newDefListStartIndex = i + 1;
	  break;
	}
	if (event[0] === 'exit') {
	  if (flagBlockQuote && !lazyLines[event[1].start.line]) {
		newDefListStartIndex = i + 1;
		break;
	  }
	  flowExitIndex = i;
	} else {
	  subtokenizeDefTerm(events, i, flowExitIndex);
	  flowExitIndex = undefined;
	}
  }
  return newDefListStartIndex;
}
function resolveDefinitionTermTo(defListStartIndex, events) {
  let flowIndex;
  let blockQuoteExit;
  let blockQuoteExitIndex;
  for (let i = defListStartIndex - 1; i >= 0; i--) {
	if (ignorablePrefixTypes.has(events[i][1].type)) continue;
	if (i === defListStartIndex - 1 && events[i][1].type === "blockQuote" && events[i][0] === 'exit') {
	  blockQuoteExitIndex = i;
	  blockQuoteExit = events[i];
	  continue;
	}
	if (events[i][1].type === "chunkFlow") {
	  flowIndex = i;
	}
	break;
  }
  const defListEnterEvent = events[defListStartIndex];
  (0,micromark_util_chunked .m)(events, defListStartIndex, 1, []);
  if (blockQuoteExitIndex != null) {
	(0,micromark_util_chunked .m)(events, blockQuoteExitIndex, 1, []);
  }
  let newDefListStartIndex = createDefTermEvent(events, flowIndex, defListStartIndex, blockQuoteExit != null);
  if (blockQuoteExitIndex != null) {
	blockQuoteExit[1].end = Object.assign({}, events[newDefListStartIndex - 1][1].end);
	(0,micromark_util_chunked .m)(events, newDefListStartIndex, 0, [blockQuoteExit]);
	newDefListStartIndex += 1;
  }
  defListEnterEvent[1].start = Object.assign({}, events[newDefListStartIndex][1].start);
  (0,micromark_util_chunked .m)(events, newDefListStartIndex, 0, [defListEnterEvent]);
  return newDefListStartIndex - defListStartIndex;
}
function checkPossibleDefTerm(events) {
  var _a;
  if (events.length <= 1) return false;
  const lastEvent = events[events.length - 1];
  const lazyLines = lastEvent[2].parser.lazy;
  let flagBlockQuote = false;
  let termFlowStart;
  let flowEvents;
  for (let i = events.length - 1; i >= 0; i--) {
	const event = events[i];
	if (ignorablePrefixTypes.has(event[1].type)) {
	  continue;
	}
	if (i === events.length - 1 && event[1].type === "blockQuote" && event[0] === 'exit') {
	  flagBlockQuote = true;
	  continue;
	}
	if (event[1].type === "chunkFlow") {
	  if (event[0] === 'enter') {
		flowEvents !== null && flowEvents !== void 0 ? flowEvents : flowEvents = (_a = event[1]._tokenizer) === null || _a === void 0 ? void 0 : _a.events;
		termFlowStart = event;
	  }
	} else {
	  break;
	}
  }
  if (flowEvents != null && termFlowStart != null) {
	let blanklines = 0;
	for (let i = flowEvents.length - 1; i >= 0; i--) {
	  const flowEvent = flowEvents[i];
	  const tmpToken = flowEvent[1];
	  if (tmpToken.start.offset < termFlowStart[1].start.offset) break;
	  if (flowEvent[0] === 'enter' && tmpToken.type === "lineEndingBlank") {
		if (blanklines >= 1) break;
		blanklines++;
	  }
	  if (tmpToken.type !== "lineEnding" && tmpToken.type !== "linePrefix" && tmpToken.type !== "lineEndingBlank" && tmpToken.type !== "content") {
		if (flagBlockQuote && !lazyLines[tmpToken.end.line]) {
		  return false;
		}
		return tmpToken.type === "paragraph" || tmpToken.type === "chunkContent" || tmpToken.type === 'tableHead' || tmpToken.type === 'tableRow';
	  }
	}
  }
  return false;
}
function tokenizeDefListStart(effects, ok, nok) {
  const self = this;
  if (self.containerState == null) {
	self.containerState = {};
  }
  const tail = self.events[self.events.length - 1];
  let initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
  if (self.containerState.type == null) {
	if (checkPossibleDefTerm(self.events)) {
	  effects.enter(tokenTypes.defList, {
		_container: true
	  });
	  self.containerState.type = tokenTypes.defList;
	} else {
	  return nok;
	}
  }
  return start;
  function start(code) {
	var _a;
	if (code !== 58) {
	  return nok(code);
	}
	effects.enter(tokenTypes.defListDescriptionPrefix, {
	  _loose: (_a = self.containerState) === null || _a === void 0 ? void 0 : _a.lastBlankLine
	});
	self.containerState.lastBlankLine = undefined;
	effects.enter(tokenTypes.defListDescriptionMarker);
	effects.consume(code);
	effects.exit(tokenTypes.defListDescriptionMarker);
	return effects.check(blank_line .B, onBlank, effects.attempt(defListDescriptionPrefixWhitespaceConstruct, prefixEnd, otherPrefix));
  }
  function onBlank(code) {
	self.containerState.initialBlankLine = true;
	initialSize++;
	return prefixEnd(code);
  }
  function otherPrefix(code) {
	if ((0,micromark_util_character .On)(code)) {
	  effects.enter(tokenTypes.defListDescriptionPrefixWhitespace);
	  effects.consume(code);
	  effects.exit(tokenTypes.defListDescriptionPrefixWhitespace);
	  return prefixEnd;
	}
	return nok(code);
  }
  function prefixEnd(code) {
	self.containerState.size = initialSize + self.sliceSerialize(effects.exit(tokenTypes.defListDescriptionPrefix), true).length;
	return ok(code);
  }
}
function tokenizeDefListContinuation(effects, ok, nok) {
  const self = this;
  self.containerState._closeFlow = undefined;
  return effects.check(blank_line .B, onBlank, notBlank);
  function onBlank(code) {
	var _a;
	self.containerState.furtherBlankLines = (_a = self.containerState.furtherBlankLines) !== null && _a !== void 0 ? _a : self.containerState.initialBlankLine;
	self.containerState.lastBlankLine = true;
	return (0,micromark_factory_space .N)(effects, ok, "linePrefix", self.containerState.size + 1)(code);
  }
  function notBlank(code) {
	var _a;
	if ((_a = self.containerState.furtherBlankLines) !== null && _a !== void 0 ? _a : !(0,micromark_util_character .On)(code)) {
	  self.containerState.furtherBlankLines = undefined;
	  self.containerState.initialBlankLine = undefined;
	  return notInCurrentItem(code);
	}
	self.containerState.furtherBlankLines = undefined;
	self.containerState.initialBlankLine = undefined;
	self.containerState.lastBlankLine = undefined;
	return effects.attempt(indentConstruct, ok, notInCurrentItem)(code);
  }
  function notInCurrentItem(code) {
	self.containerState._closeFlow = true;
	self.interrupt = undefined;
	return (0,micromark_factory_space .N)(effects, effects.attempt(defListConstruct, ok, nok), "linePrefix", self.parser.constructs.disable.null != null && self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
  }
}
function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space .N)(effects, afterPrefix, "linePrefix", self.containerState.size + 1);
  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length === self.containerState.size ? ok(code) : nok(code);
  }
}
function tokenizeDefListDescriptionPrefixWhitespace(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space .N)(effects, afterPrefix, tokenTypes.defListDescriptionPrefixWhitespace, self.parser.constructs.disable.null != null && self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4 + 1);
  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return !(0,micromark_util_character .On)(code) && tail && tail[1].type === tokenTypes.defListDescriptionPrefixWhitespace ? ok(code) : nok(code);
  }
}
function tokenizeDefListEnd(effects) {
  effects.exit(tokenTypes.defList);
}
;

// CONCATENATED MODULE: ./node_modules/unist-builder/lib/index.js
function u(type, props, value) {
  const node = {type: String(type)}

  if (
	(value === undefined || value === null) &&
	(typeof props === 'string' || Array.isArray(props))
  ) {
	value = props
  } else {
	Object.assign(node, props)
  }

  if (Array.isArray(value)) {
	node.children = value
  } else if (value !== undefined && value !== null) {
	node.value = String(value)
  }

  return node
}

;

// CONCATENATED MODULE: ./node_modules/mdast-util-definition-list/lib/to-hast.js
const mdastDefList2hast = (state, node, _parent) => {
	const items = state.all(node);
	const children = [];
	for (let i = 0; i < items.length; i++) {
		children.push(u('text', '\n'));
		children.push(items[i]);
	}
	if (items.length > 0) {
		children.push(u('text', '\n'));
	}
	const result = { type: 'element', tagName: 'dl', children, properties: {} };
	state.patch(node, result);
	return result;
};
const mdastDefListTerm2hast = (state, node, _parent) => {
	const result = {
		type: 'element',
		tagName: 'dt',
		properties: {},
		children: state.all(node),
	};
	state.patch(node, result);
	return result;
};
const mdastDefListDescription2hast = (state, node, _parent) => {
	const children = [];
	const tmpChildren = state.all(node);
	for (let i = 0; i < tmpChildren.length; i++) {
		const child = tmpChildren[i];
		if (node.spread || i !== 0 || child.type !== 'element' || child.tagName !== 'p') {
			children.push(u('text', '\n'));
		}
		if (!node.spread && child.type === 'element' && child.tagName === 'p') {
			children.push(...child.children);
		}
		else {
			children.push(child);
		}
	}
	const tail = children[children.length - 1];
	if (tail && (node.spread || !('tagName' in tail) || tail.tagName !== 'p')) {
		children.push(u('text', '\n'));
	}
	const result = { type: 'element', tagName: 'dd', properties: {}, children };
	state.patch(node, result);
	return result;
};
const defListHastHandlers = {
	[tokenTypes.defList]: mdastDefList2hast,
	[tokenTypes.defListTerm]: mdastDefListTerm2hast,
	[tokenTypes.defListDescription]: mdastDefListDescription2hast,
};

;
// CONCATENATED MODULE: ./node_modules/mdast-util-definition-list/lib/types.js
const DefList = 'defList';
const DefListTerm = 'defListTerm';
const DefListDescription = 'defListDescription';

// EXTERNAL MODULE: ./node_modules/mdast-util-phrasing/lib/index.js
var lib = __webpack_require__(29054);
;

// CONCATENATED MODULE: ./node_modules/hast-util-definition-list/index.js
const dl = (state, element, _parent) => {
	const children = element.children.reduce((acc, child) => {
		if (child.type === "element" && child.tagName === "div") {
			return acc.concat(child.children);
		}
		return acc.concat([child]);
	}, []);
	const mdastChildren = children
		.map((child) => state.one(child, element))
		.flat()
		.filter((node) => node != null &&
		(node.type === "defListTerm" || node.type === "defListDescription"));
	const result = {
		type: DefList,
		children: mdastChildren,
	};
	state.patch(element, result);
	return result;
};
const dt = (state, element) => {
	const children = state
		.all(element)
		.filter((node) => (0,lib .f)(node));
	const result = { type: DefListTerm, children };
	state.patch(element, result);
	return result;
};
const dd = (state, element, _parent) => {
	const children = state.toFlow(state.all(element));
	const spread = spreadout(element);
	const result = {
		type: DefListDescription,
		spread,
		children,
	};
	state.patch(element, result);
	return result;
};
function spreadout(element) {
	for (const child of element.children) {
		if (child.type !== "element")
			continue;
		if ((0,lib .f)(child))
			continue;
		if (child.tagName === "p" || spreadout(child)) {
			return true;
		}
	}
	return false;
}
const defListHastToMdast = {
	dl,
	dt,
	dd,
};

;

// CONCATENATED MODULE: ./node_modules/remark-definition-list/lib/index.js
function remarkDefinitionList() {
	var _a, _b, _c;
	const data = this.data();
	const micromarkExtensions = (_a = data.micromarkExtensions) !== null && _a !== void 0 ? _a : (data.micromarkExtensions = []);
	const fromMarkdownExtensions = (_b = data.fromMarkdownExtensions) !== null && _b !== void 0 ? _b : (data.fromMarkdownExtensions = []);
	const toMarkdownExtensions = (_c = data.toMarkdownExtensions) !== null && _c !== void 0 ? _c : (data.toMarkdownExtensions = []);
	micromarkExtensions.push(defList);
	fromMarkdownExtensions.push(defListFromMarkdown);
	toMarkdownExtensions.push(defListToMarkdown);
}
const remark_definition_list_lib = (remarkDefinitionList);

})

};
