export const id = 7684;
export const ids = [7684];
export const modules = {

85402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( templatesIn),
w: () => ( commentsIn)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

const deepest = 3;
function commentsIn(settings, templates) {
	if (['comments.provider', 'comments.enable', 'comments.enabled'].some((key) => (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(settings, key) === false))
		return undefined;
	const chosen = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(settings, 'comments.provider', 'comments_provider', 'comments.active', 'comments.use', 'comment.provider')?.toLowerCase();
	const pick = (from) => {
		const services = { giscus: giscusIn(from), utterances: utterancesIn(from), disqus: disqusIn(from) };
		const found = Object.entries(services).find(([name, keys]) => keys && (chosen ?? name) === name);
		return found && Object.fromEntries([found]);
	};
	return pick(settings) ?? (templates && pick(pastedIn(templates().join('\n'), settings)));
}
function templatesIn(project, folders) {
	return folders
		.flatMap((folder) => project.walk(folder))
		.flatMap((name) => (/\.(html?|liquid)$/.test(name) ? project.text(name) : []));
}
function pastedIn(templates, settings) {
	const text = templates.replace(/<!--[^]*?-->|\{%-?\s*comment\b[^]*?endcomment\s*-?%\}/g, '');
	const attributesOf = (host) => {
		const script = text.match(/<script\b[^>]*>/g)?.find((tag) => tag.includes(`//${host}/client.js`)) ?? '';
		return Object.fromEntries([...script.matchAll(/([\w-]+)=(["'])([^"'{]*)\2/g)].map(([, key, , value]) => [key, value]));
	};
	const [, named, inHost] = /disqus_shortname\s*=\s*["']([\w-]+)["']|\/\/([\w-]+)\.disqus\.com\/embed\.js/.exec(text) ?? [];
	const pasted = {
		giscus: attributesOf('giscus.app'),
		utterances: attributesOf('utteranc.es'),
		disqus: named ?? inHost,
	};
	return Object.fromEntries(Object.entries(pasted).filter(([name]) => !isOff(find(settings, new RegExp(`^${name}$`)))));
}
function isOff(service) {
	return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(service, 'enable') === false || (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .fK)(service, 'enabled') === false;
}
function giscusIn(settings) {
	const read = readerOf(find(settings, /^giscus$/));
	const [repo, repoId, categoryId] = [read('repo', 'repository'), read('repoid', 'repositoryid'), read('categoryid')];
	if (!repo || !repoId || !categoryId)
		return undefined;
	const mapping = read('mapping', 'discussionterm') ?? 'pathname';
	const strict = /^(1|true)$/.test(read('strict') ?? '') || undefined;
	return {
		repo,
		'repo-id': repoId,
		category: read('category', 'categoryname'),
		'category-id': categoryId,
		mapping,
		strict,
	};
}
function utterancesIn(settings) {
	const read = readerOf(find(settings, /^utteranc(es?)?$/));
	const repo = read('repo', 'repository');
	return repo ? { repo, mapping: read('issueterm', 'mapping') ?? 'pathname', label: read('label') } : undefined;
}
function disqusIn(settings) {
	const found = find(settings, /^disqus(shortname|username|sitename|id)?$/);
	const shortname = typeof found === 'string' ? found : readerOf(found)('shortname', 'username');
	return shortname && /^[\w-]+$/.test(shortname) ? { shortname } : undefined;
}
function fold(key) {
	return key.toLowerCase().replace(/^data-|[-_]/g, '');
}
function find(data, key, depth = 1) {
	const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(data);
	const own = entries.find(([name, value]) => key.test(fold(name)) && value && value !== true)?.[1];
	if (own !== undefined || depth === deepest)
		return own;
	return entries.map(([, value]) => find(value, key, depth + 1)).find(Boolean);
}
function readerOf(service) {
	const values = new Map((0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .Mc)(service).map(([key, value]) => [fold(key), value]));
	return (...keys) => {
		const value = isOff(service) ? undefined : keys.map((key) => values.get(key)).find(Boolean);
		return typeof value === 'string' || typeof value === 'number' || value === true ? String(value) : undefined;
	};
}

}),

79923:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$u: () => ( inSiteZone),
CI: () => ( partsOf),
Et: () => ( momentOf),
Ql: () => ( longAgo),
vb: () => ( dayOfYear)
});
var _dates_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65813);

const longAgo = { instant: 0, day: '1970-01-01', iso: '1970-01-01T00:00:00Z', hasTime: false };
function momentOf(typed, calendar) {
	return typed === undefined ? undefined : (0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .h)(typed, calendar).moment;
}
function inSiteZone(moment, { zone }) {
	const { instant, hasTime } = moment;
	if (!hasTime)
		return moment;
	const offset = zone.offsetAt(instant + zone.offsetAt(instant) * 60_000);
	const wall = new Date(instant + offset * 60_000).toISOString().slice(0, 19);
	return { ...(0,_dates_read_js__WEBPACK_IMPORTED_MODULE_0__ .h)(wall, { zone: { ...zone, offsetAt: () => offset } }).moment, instant };
}
function partsOf({ iso }) {
	const [year, month, day, hour, minute, second] = iso.split(/\D/);
	return { year, month, day, hour, minute, second };
}
function dayOfYear({ day }) {
	return (Date.parse(day) - Date.parse(day.slice(0, 4))) / 86_400_000 + 1;
}

}),

27730:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
MK: () => ( withoutCode),
TN: () => ( keyOf),
Vb: () => ( nameOf),
Zc: () => ( literalOf),
qM: () => ( asCode),
vx: () => ( nodesIn),
yK: () => ( createBudget)
});
const longestText = 100_000;
function createBudget() {
	let depth = 0;
	const budget = {
		steps: 50_000,
		descend(read) {
			if (budget.steps-- < 0 || depth > 40)
				return undefined;
			depth++;
			const value = read();
			depth--;
			return value;
		},
	};
	return budget;
}
function asCode(value) {
	return typeof value === 'object' && value !== null && '$code' in value ? value : undefined;
}
function withoutCode(value) {
	if (typeof value !== 'object' || value === null)
		return value;
	if (Array.isArray(value))
		return value.map(withoutCode).filter((item) => item !== undefined);
	if (asCode(value))
		return undefined;
	const entries = Object.entries(value).map(([key, item]) => [key, withoutCode(item)]);
	return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}
function literalOf(node, scope, budget) {
	const value = budget.descend(() => read(node, scope, budget));
	return value === undefined ? { $code: scope.source.slice(node.start, node.end) } : value;
}
function read(node, scope, budget) {
	const valueOf = (inner) => literalOf(inner, scope, budget);
	const $code = scope.source.slice(node.start, node.end);
	switch (node.type) {
		case 'StringLiteral':
		case 'NumericLiteral':
		case 'BooleanLiteral':
			return node.value;
		case 'NullLiteral':
			return null;
		case 'Identifier':
			return node.name === 'undefined' ? null : scope.resolve(node.name, budget);
		case 'TSAsExpression':
		case 'TSSatisfiesExpression':
		case 'TSNonNullExpression':
		case 'TSTypeAssertion':
			return valueOf(node.expression);
		case 'AwaitExpression':
			return valueOf(node.argument);
		case 'TemplateLiteral':
			return joined($code, node.quasis.flatMap(({ value }, at) => [value.cooked, ...node.expressions.slice(at, at + 1).map(valueOf)]));
		case 'BinaryExpression':
			return node.operator === '+' ? joined($code, [node.left, node.right].map(valueOf)) : undefined;
		case 'LogicalExpression': {
			const left = node.operator === '&&' ? undefined : valueOf(node.left);
			if (left === undefined)
				return undefined;
			return !left || /^(process|import\.meta)\.env\b/.test(asCode(left)?.$code ?? '') ? valueOf(node.right) : left;
		}
		case 'ConditionalExpression': {
			const test = valueOf(node.test);
			const isTrue = asCode(test) ? holdsInProduction(asCode(test).$code) : Boolean(test);
			return isTrue === undefined ? undefined : valueOf(isTrue ? node.consequent : node.alternate);
		}
		case 'ArrayExpression':
			return node.elements.flatMap((item) => item?.type === 'SpreadElement' ? valueOf(item.argument) : item ? [valueOf(item)] : []);
		case 'ObjectExpression':
			return Object.fromEntries(node.properties.flatMap((item) => {
				if (item.type !== 'SpreadElement')
					return [[keyOf(item) ?? '', valueOf(item.type === 'ObjectMethod' ? item : item.value)]];
				const spread = valueOf(item.argument);
				return isData(spread) ? Object.entries(spread) : [];
			}));
		case 'MemberExpression':
		case 'OptionalMemberExpression': {
			const [owner, key] = [valueOf(node.object), nameOf(node)];
			return key !== undefined && isData(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined;
		}
		case 'CallExpression': {
			const [$call, $arguments] = [nameOf(node.callee), node.arguments.map(valueOf)];
			const [first] = $arguments;
			if ($call === 'require' && typeof first === 'string')
				return scope.member(first, 'default', budget);
			return /^(define[A-Z]\w*|freeze)$/.test($call ?? '') ? first : { $code, $call, $arguments };
		}
		case 'ArrowFunctionExpression':
		case 'FunctionExpression':
		case 'FunctionDeclaration':
		case 'ObjectMethod':
			return {
				$code,
				$returns: returnsOf(node.body).flatMap((one) => {
					const value = valueOf(one);
					return one.type === 'ConditionalExpression' && asCode(value)
						? [one.consequent, one.alternate].map(valueOf)
						: [value];
				}),
			};
		default:
			return undefined;
	}
}
function isData(value) {
	return typeof value === 'object' && value !== null && !asCode(value);
}
function joined($code, pieces) {
	const $parts = pieces.flatMap((piece) => asCode(piece)?.$parts ?? asCode(piece) ?? String(piece));
	const texts = $parts.filter((part) => typeof part === 'string');
	if (pieces.some(isData) || texts.reduce((sum, { length }) => sum + length, $parts.length) > longestText)
		return undefined;
	return texts.length === $parts.length ? texts.join('') : { $code, $parts };
}
function holdsInProduction(test) {
	const [isProduction, isLocal] = [/prod|\bCI\b|GITHUB_ACTIONS/i.test(test), /dev|serve|local/i.test(test)];
	return isProduction === isLocal || /&&|\|\|/.test(test) ? undefined : isProduction !== test.includes('!');
}
function returnsOf(body) {
	if (body.type !== 'BlockStatement')
		return [body];
	return nodesIn(body, ({ type }) => !/Function|Method/.test(type)).flatMap((node) => node.type === 'ReturnStatement' && node.argument ? node.argument : []);
}
function nodesIn(root, enters = () => true) {
	const [found, waiting] = [[], [root]];
	for (let node = waiting.pop(); node; node = waiting.pop()) {
		found.push(node);
		if (!enters(node))
			continue;
		const children = Object.values(node).flat();
		for (const child of children.reverse())
			if (typeof child?.type === 'string')
				waiting.push(child);
	}
	return found;
}
function nameOf(node) {
	if (node.type === 'Identifier')
		return node.name;
	if (node.type === 'StringLiteral')
		return node.value;
	const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
	return isMember && (!node.computed || node.property.type === 'StringLiteral') ? nameOf(node.property) : undefined;
}
function keyOf({ key, computed }) {
	return computed ? undefined : nameOf(key);
}

}),

75726:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
FR: () => ( openConfig),
hq: () => ( createScriptOpener)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82301);

const endings = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.json', '/index.ts', '/index.js'];
function createScriptOpener(project) {
	const scripts = new Map();
	const open = (file) => {
		let script = scripts.get(file);
		if (!script) {
			script = (0,_script_js__WEBPACK_IMPORTED_MODULE_1__ .t)(codeOf(file, project.text(file)), (specifier) => {
				const found = findImport(project, file, specifier);
				return found === undefined ? undefined : open(found);
			});
			scripts.set(file, script);
		}
		return script;
	};
	return open;
}
function openConfig(project, open, file) {
	const script = open(file);
	if (script.error !== undefined) {
		const message = `This file cannot be parsed, so none of its settings carry over: ${script.error}.`;
		project.note(file, message, 'Mend it, or give the settings in md-publish.yml.');
	}
	return script;
}
function findImport(project, from, specifier) {
	const [, aliased] = /^(?:[@~$#]\/?|\/?src\/)(.+)/.exec(specifier) ?? [];
	if (!specifier.startsWith('.') && aliased === undefined)
		return undefined;
	const stem = aliased === undefined ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(from), specifier) : `src/${aliased}`;
	const names = [...endings.map((ending) => stem + ending), stem.replace(/\.js$/, '.ts')];
	return names.find((name) => /\.([cm]?[jt]sx?|json)$/.test(name) && project.text(name) !== '');
}
function codeOf(file, text) {
	if (file.endsWith('.json'))
		return `export default ${text}`;
	return file.endsWith('.astro') ? (/^\s*---\n([^]*?)\n---/.exec(text)?.[1] ?? '') : text;
}

}),

82301:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
t: () => ( parseScript)
});
var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5429);
var _literals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27730);

function parseScript(source, load = () => undefined) {
	const { program, error } = parseProgram(source);
	const top = program?.body ?? [];
	const nodes = program ? (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .vx)(program) : [];
	const ownNames = top.flatMap((node) => bindingsOf(node.type === 'ExportNamedDeclaration' ? node.declaration : node));
	const bindings = new Map([...nodes.flatMap(bindingsOf).reverse(), ...ownNames, ...nodes.flatMap(exportsOf)]);
	const imports = new Map(top.flatMap(importsOf));
	const specifiers = new Set([...[...imports.values()].map(({ from }) => from), ...nodes.flatMap(requiredBy)]);
	const resolve = (name, budget) => {
		const node = bindings.get(name);
		if (node)
			return (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Zc)(node, script, budget);
		const { from, original } = imports.get(name) ?? {};
		return from === undefined || budget.steps-- < 0 ? undefined : script.member(from, original, budget);
	};
	const valueOf = (node) => (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Zc)(node, script, (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .yK)());
	const script = {
		source,
		error,
		resolve,
		member: (from, name, budget) => budget.descend(() => {
			const other = load(from);
			return other?.resolve(name, budget) ?? (name === 'default' ? undefined : fieldOf(other, name, budget));
		}),
		imported: () => [...specifiers].flatMap((from) => load(from) ?? []),
		variables: () => Object.fromEntries(ownNames.map(([name, node]) => [name, valueOf(node)])),
		exported(name = 'default') {
			const value = resolve(name, (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .yK)()) ?? fieldOf(script, name, (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .yK)());
			return value?.$returns?.at(-1) ?? value;
		},
		calls: (name) => nodes.flatMap((node) => node.type === 'CallExpression' && (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Vb)(node.callee) === name ? [node.arguments.map(valueOf)] : []),
		properties: (key) => nodes.flatMap((node) => (node.type === 'ObjectProperty' && (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .TN)(node) === key ? [valueOf(node.value)] : [])),
		definitionOf(name, { isOwn } = { isOwn: false }) {
			const { from, original } = imports.get(name) ?? {};
			const node = bindings.get(name);
			if (node)
				return source.slice(node.start, node.end);
			const other = from === undefined || isOwn ? undefined : load(from);
			return original === 'default' ? other?.source : other?.definitionOf(original, { isOwn: true });
		},
	};
	return script;
}
function fieldOf(script, name, budget) {
	const whole = script?.resolve('default', budget);
	return typeof whole === 'object' && whole !== null && Object.hasOwn(whole, name)
		? whole[name]
		: undefined;
}
function parseProgram(source) {
	try {
		const options = { errorRecovery: true, allowReturnOutsideFunction: true, attachComment: false };
		return { program: (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__ .qg)(source, { ...options, sourceType: 'module', plugins: ['typescript'] }).program };
	}
	catch (error) {
		if (error instanceof SyntaxError || error instanceof RangeError)
			return { error: error.message };
		throw error;
	}
}
function bindingsOf(node) {
	if (node?.type === 'FunctionDeclaration')
		return node.id ? [[node.id.name, node]] : [];
	if (node?.type !== 'VariableDeclaration')
		return [];
	return node.declarations.flatMap(({ id, init }) => (id.type === 'Identifier' && init ? [[id.name, init]] : []));
}
function exportsOf(node) {
	if (node.type === 'ExportDefaultDeclaration')
		return [['default', node.declaration]];
	if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression')
		return [];
	const [owner, name] = [(0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Vb)(node.left.object), (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Vb)(node.left)];
	if (owner === 'module' && name === 'exports')
		return [['default', node.right]];
	return owner === 'exports' && name ? [[name, node.right]] : [];
}
function requiredBy(node) {
	const [first] = node.type === 'CallExpression' && (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Vb)(node.callee) === 'require' ? node.arguments : [];
	return first?.type === 'StringLiteral' ? [first.value] : [];
}
function importsOf(node) {
	if (node.type !== 'ImportDeclaration')
		return [];
	return node.specifiers.map((one) => [
		one.local.name,
		{ from: node.source.value, original: (one.type === 'ImportSpecifier' && (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__ .Vb)(one.imported)) || 'default' },
	]);
}

}),

51150:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$6: () => ( textAt),
$v: () => ( countAt),
Cp: () => ( wantsMath),
D4: () => ( plainTitle),
Iu: () => ( capitalised),
Mc: () => ( entriesOf),
cV: () => ( withBase),
f6: () => ( menuOf),
fK: () => ( valueAt),
h1: () => ( merge),
i1: () => ( textsAt),
l2: () => ( sitePath),
nv: () => ( regExpOf),
w5: () => ( pictureAt),
wh: () => ( plainText),
x6: () => ( publicUrl),
xw: () => ( languageTag)
});
var entities__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12658);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);

function valueAt(data, path) {
	return path
		.toLowerCase()
		.split('.')
		.reduce((value, key) => entriesOf(value).find(([name]) => name.toLowerCase() === key)?.[1], data);
}
function entriesOf(value) {
	return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}
function textAt(data, ...paths) {
	return paths.map((path) => textOf(valueAt(data, path))).find((text) => text !== undefined);
}
function textsAt(data, path) {
	return [valueAt(data, path)].flat().flatMap((item) => textOf(item) ?? []);
}
function countAt(data, ...paths) {
	const count = Number(textAt(data, ...paths));
	return Number.isInteger(count) && count > 0 ? count : undefined;
}
function withBase(url, base = '') {
	const path = base.replace(/^\/+|\/+$/g, '');
	const root = url?.replace(/\/+$/, '');
	if (root === undefined || path === '')
		return url;
	const hasPath = URL.canParse(root) && new URL(root).pathname.endsWith(`/${path}`);
	return hasPath ? `${root}/` : `${root}/${path}/`;
}
function merge(...maps) {
	const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
	const merged = new Map();
	for (const [key, value] of maps.flatMap(entriesOf)) {
		const [name = key, below] = merged.get(key.toLowerCase()) ?? [];
		merged.set(key.toLowerCase(), [name, isMap(value) && isMap(below) ? merge(below, value) : value]);
	}
	return Object.fromEntries(merged.values());
}
function pictureAt(meta, paths, { isFromRoot = false } = {}) {
	const src = textAt(meta, ...paths);
	if (!src || !/\.(jpe?g|png|gif|webp|avif|svg)($|\?)/i.test(src))
		return undefined;
	return { src: isFromRoot && !(0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .vh)(src) ? src.replace(/^\/?/, '/') : src };
}
function wantsMath(settings) {
	const switches = ['math', 'mathjax', 'katex'].flatMap((key) => [key, `${key}.enable`, `${key}.enabled`]);
	return switches.some((key) => valueAt(settings, key) === true) || undefined;
}
function capitalised(name) {
	return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}
function regExpOf(pattern) {
	try {
		return new RegExp(pattern.replace('(?i)', '').replaceAll('(?P<', '(?<'), pattern.includes('(?i)') ? 'i' : '');
	}
	catch {
		return undefined;
	}
}
function publicUrl(url) {
	const address = url === undefined ? undefined : (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .or)(url);
	return address && !/^(localhost|127\.|0\.0\.0\.0)/.test(new URL(address.url).hostname) ? address.url : undefined;
}
function languageTag(locale) {
	return locale?.replace(/\..*/, '').replaceAll('_', '-');
}
function menuOf(menu) {
	const items = entriesOf(menu).flatMap(([key, item]) => {
		const url = textOf(item) ?? textAt(item, 'url', 'href', 'link', 'path', 'to', 'permalink');
		const title = textAt(item, 'title', 'name', 'label', 'text') ?? (Array.isArray(menu) ? undefined : key);
		if (url === undefined || url === '#')
			return (typeof item === 'object' && menuOf(valueAt(item, 'children') ?? (Array.isArray(item) ? item : []))) || [];
		return title === undefined
			? []
			: { title: plainText(title), url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .vh)(url) ? url : url.replace(/^\/?/, '/') };
	});
	const titled = items.filter(({ title }) => title);
	return titled.length > 0 ? titled : undefined;
}
function plainText(html) {
	return (html &&
		(0,entities__WEBPACK_IMPORTED_MODULE_0__ .Gz)(html.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^>]*>/gi, ''))
			.replace(/\s+/g, ' ')
			.trim());
}
function plainTitle(html) {
	const words = html?.replace(/<(b|code|em|i|small|span|strong|sub|sup)>([^<]*)<\/\1>/gi, '$2');
	return words && (0,entities__WEBPACK_IMPORTED_MODULE_0__ .hl)(words.replace(/(?<=\S)<br ?\/?> ?| <br ?\/?>(?=\S)/gi, ' '));
}
function sitePath(path) {
	return path
		.replace(/\/+/g, '/')
		.replace(/^\//, '')
		.replace(/(^|\/)index\.html$/, '$1');
}
function textOf(value) {
	return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}

}),

73638:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
HX: () => ( pagePath),
M5: () => ( filesFolder),
Oc: () => ( whyNotOnWindows),
TE: () => ( whyUnsafe),
W7: () => ( fileOf),
du: () => ( splitPageNumber),
nV: () => ( servedBy),
yS: () => ( folderOf)
});
function fileOf(path) {
	return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}
function folderOf(path) {
	return path.slice(0, path.lastIndexOf('/') + 1);
}
function filesFolder(path) {
	return path.replace(/\.html$/, '/');
}
function servedBy(path) {
	return fileOf(path) === path ? [path, `${path}.html`, `${path}/index.html`] : [fileOf(path)];
}
function splitPageNumber(path) {
	const [, first, number] = /^(.*\/|)(?:page[/_-]?|index)(\d+)(?:\/|\.html)?$/i.exec(path) ?? [];
	return first === undefined ? undefined : { first, number: Number(number) };
}
function pagePath(typed) {
	const path = typed
		.normalize('NFC')
		.trim()
		.split(/[/\\]/)
		.filter((segment) => segment !== '' && segment !== '.')
		.join('/')
		.replace(/(^|\/)index\.html$/, '');
	return path === '' || path.endsWith('.html') ? path : `${path}/`;
}
function whyUnsafe(path) {
	if (/[\u0000-\u001f\u007f]/.test(path))
		return 'holds a control character';
	if (/^([/\\]|[a-z]:[/\\])/i.test(path))
		return 'leads out of the site';
	for (const segment of path.split(/[/\\]/)) {
		if (/^\.\.[. ]*$/.test(segment))
			return 'leads out of the site';
		const plain = segment.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, '');
		if (/^(\.git|git~1)[. ]*(:|$)/i.test(plain))
			return 'leads into .git';
		if (segment.length > 63 && Buffer.byteLength(segment) > 255)
			return 'has a part longer than 255 bytes';
	}
	return path.length > 900 ? 'is longer than 900 characters' : undefined;
}
function whyNotOnWindows(path) {
	const [sign] = /[<>:"|?*\\]/.exec(path) ?? [];
	if (sign)
		return `holds the sign ${sign}`;
	if (/[. ](\/|$)/.test(path))
		return 'has a part that ends in a dot or a space';
	const [, device] = /(?:^|\/)(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?:[./]|$)/i.exec(path) ?? [];
	return device && `has the reserved name "${device}"`;
}

})

};
