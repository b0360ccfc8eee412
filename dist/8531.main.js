export const id = 8531;
export const ids = [8531];
export const modules = {

78531:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  runNew: () => ( runNew)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/pipeline/plan.ts + 37 modules
var plan = __webpack_require__(71327);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/content/read.ts + 10 modules
var read = __webpack_require__(16660);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/grade.ts
var grade = __webpack_require__(75539);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(18873);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/scaffold/config-text.ts
var config_text = __webpack_require__(90320);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
;

// CONCATENATED MODULE: ./src/scaffold/required-keys.ts
const deepest = 8;
function requiredKeys(schema, day) {
	return objectFor(schema, { root: schema, day, depth: 0 });
}
function objectFor(schema, context) {
	const parts = partsOf(schema, context);
	const names = parts.flatMap(({ required }) => (Array.isArray(required) ? required.map(String) : []));
	return Object.fromEntries(names.map((name) => {
		const allOf = parts.map(({ properties }) => asSchema(properties)[name]);
		return [name, valueFor({ allOf }, { ...context, depth: context.depth + 1 })];
	}));
}
function valueFor(given, context) {
	const schema = Object.assign({}, ...partsOf(given, context));
	const suggested = schema.const ?? schema.default ?? firstOf(schema.examples) ?? firstOf(schema.enum);
	if (suggested !== undefined)
		return suggested;
	const least = (keyword) => Number(schema[keyword] ?? 0);
	switch ([schema.type].flat().find((type) => type !== 'null')) {
		case 'boolean':
			return false;
		case 'integer':
		case 'number':
			return schema.exclusiveMinimum === undefined ? least('minimum') : least('exclusiveMinimum') + 1;
		case 'object':
			return objectFor(given, context);
		case 'array': {
			const item = valueFor(schema.items, { ...context, depth: context.depth + 1 });
			return Array.from({ length: Math.max(1, least('minItems')) }, (_, index) => item === 'TODO' && index > 0 ? `TODO-${index + 1}` : item).slice(0, Number(schema.maxItems ?? Infinity));
		}
		default:
			return textFor(schema, context.day);
	}
}
function textFor(schema, day) {
	const byFormat = new Map([
		['date', day],
		['date-time', `${day}T00:00:00Z`],
		['email', 'name@example.org'],
		['uri', 'https://example.org/'],
		['url', 'https://example.org/'],
	]);
	const filler = 'TODO'.padEnd(Number(schema.minLength ?? 0), '.').slice(0, Number(schema.maxLength ?? Infinity));
	return byFormat.get(String(schema.format)) ?? filler;
}
function partsOf(given, context) {
	if (context.depth > deepest)
		return [];
	const schema = asSchema(given);
	const pointer = typeof schema.$ref === 'string' && schema.$ref.startsWith('#/') ? schema.$ref.slice(2) : undefined;
	const target = pointer?.split('/').reduce((value, key) => asSchema(value)[key], context.root);
	const inner = [target, firstOf(schema.anyOf), firstOf(schema.oneOf), schema.allOf].flat().filter(Boolean);
	return [...inner.flatMap((part) => partsOf(part, { ...context, depth: context.depth + 1 })), schema];
}
function asSchema(value) {
	return Object.fromEntries((0,values .Mc)(value));
}
function firstOf(list) {
	return Array.isArray(list) ? list[0] : undefined;
}

;

// CONCATENATED MODULE: ./src/scaffold/draft-front-matter.ts
function draftFrontMatter(details, settings, day) {
	const title = oneLine(details.title);
	if (title === '')
		throw new failure .HR('The post needs a title.', 'Write md-publish new "A title".');
	const categories = listOf(details.categories).map((name) => allowedCategory(name, settings.categories));
	const tags = listOf(details.tags);
	const required = settings.schema ? requiredKeys(settings.schema, day) : {};
	delete required.date;
	if (settings.categories && Array.isArray(required.categories)) {
		required.categories = settings.categories.slice(0, required.categories.length);
	}
	const [categoryKey, categoryValue] = typeof required.category === 'string' ? ['category', categories.join(', ')] : ['categories', categories];
	if (categoryKey === 'category' && settings.categories)
		required.category = settings.categories[0];
	return {
		...required,
		title,
		...(categories.length > 0 && { [categoryKey]: categoryValue }),
		...(tags.length > 0 && { tags }),
	};
}
function postText({ title, ...rest }, day) {
	return `---\n${(0,config_text .hX)({ title })}date: ${day}\n${(0,config_text .hX)(rest)}---\n\n`;
}
function oneLine(text) {
	return text
		.toWellFormed()
		.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, (gap) => (gap === '\u3000' || gap === '\u00a0' ? gap : ' '))
		.trim();
}
function listOf(values) {
	return [...new Set(values.flatMap((value) => value.split(',')).map(oneLine))].filter(Boolean);
}
function allowedCategory(name, allowed) {
	if (!allowed)
		return name;
	const known = allowed.find((candidate) => (0,urls_slug .U)(candidate) === (0,urls_slug .U)(name));
	if (known !== undefined)
		return known;
	const meant = (0,suggest .r)(name, allowed, 2);
	throw new failure .HR(`The category "${name}" is not among the config's categories.`, meant ? `Did you mean "${meant}"?` : `Add it to the config, or use one of ${allowed.join(', ')}.`);
}

// EXTERNAL MODULE: ./src/scaffold/new-file.ts
var new_file = __webpack_require__(98071);
// EXTERNAL MODULE: ./src/scaffold/today.ts
var today = __webpack_require__(84571);
// EXTERNAL MODULE: ./src/generators/registry.ts
var registry = __webpack_require__(35339);
;

// CONCATENATED MODULE: ./src/scaffold/new-post.ts
const mostNamesakes = 1000;
async function newPost({ cwd, content, config, now, ...details }) {
	const { site, contentFolder, moved } = await readSite({ cwd, content, config, now });
	const { settings } = site;
	const day = (0,today .l)(settings.timezone, now);
	const frontMatter = draftFrontMatter(details, settings, day);
	const rules = moved && { rules: await (0,registry .A)(moved.conventions), address: site.address };
	const readEntry = await (0,read .Yp)({
		settings,
		contentFolderName: external_node_path_default().basename(contentFolder),
		moved: rules,
	});
	const folder = moved
		? (0,paths .i)(contentFolder, external_node_path_default().join(moved.root, moved.blog.posts))
		: ([...names .bM.slice(1), 'post'].find((name) => external_node_fs_default().existsSync(external_node_path_default().join(contentFolder, name))) ?? '.');
	const slug = (0,urls_slug .u)(String(frontMatter.title)) || 'post';
	const stem = usesDatedNames(site, external_node_path_default().join(contentFolder, folder), slug) ? `${day}-${slug}` : slug;
	const isFree = freePathTest(site);
	for (let number = 1; number <= mostNamesakes; number++) {
		const name = external_node_path_default().posix.join(folder, number === 1 ? `${stem}.md` : `${stem}-${number}.md`);
		const location = external_node_path_default().join(contentFolder, name);
		const source = (0,paths .i)(cwd, location);
		const { found, problems } = readEntry({ location, source, name: (moved?.blog.content[0].prefix ?? '') + name }, Buffer.from(postText(frontMatter, day)));
		if (found && isFree(found.entry) && (0,new_file .x)(cwd, source, postText({ ...frontMatter, draft: true }, day))) {
			return { source, unmet: (0,grade .o)(problems, settings.rules) };
		}
	}
	throw new failure .HR(`No free name was found for ${stem}.md.`, "Check that the config's permalink has :slug in it.");
}
async function readSite(where) {
	const { site, contentFolder, moved, report } = await (0,plan .C)({
		...where,
		output: '_site',
		findSiteUrl: (cname) => cname ?? 'http://localhost/',
		strict: false,
		drafts: true,
		purpose: 'check',
		userCode: 'run',
	});
	const mistake = report.diagnostics.find(({ code }) => code === 'invalid-config');
	if (mistake)
		throw new failure .HR(`${mistake.file}:${mistake.line}:${mistake.column}: ${mistake.message}`, mistake.hint);
	return { site, contentFolder, moved };
}
function usesDatedNames({ posts }, folder, slug) {
	if (/^(index$|readme$|\d{4}-\d\d?-\d)/.test(slug))
		return true;
	if (external_node_path_default().basename(folder) === '_posts' && posts.every(({ route }) => !route))
		return true;
	const dated = posts.filter(({ file }) => file.name.split('/').some((part) => (0,names .W0)(part).day !== undefined));
	return dated.length * 2 > posts.length;
}
function freePathTest(site) {
	const parts = [site.articles, site.listings, site.assets, site.redirects].flat();
	const taken = new Set(parts.map((part) => part.path.toLowerCase().replace(/(^|\/)index\.html$/, '$1')));
	return (entry) => !taken.has((0,routes .Lu)(entry, site.settings, site.address).path.toLowerCase());
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/values.ts
var cli_values = __webpack_require__(11030);
;

// CONCATENATED MODULE: ./src/cli/new.ts
async function runNew({ cwd, values, words }) {
	const { source, unmet } = await newPost({
		cwd,
		content: values.content,
		config: values.config,
		now: (0,cli_values .DS)(values.now),
		title: words.join(' '),
		categories: values.category ?? [],
		tags: values.tag ?? [],
	});
	(0,terminal .cv)(source);
	(0,terminal .Vg)('It is a draft, which md-publish serve shows. To publish it, remove "draft: true".');
	for (const { line, message } of unmet)
		(0,terminal .Vg)(`Before that, see line ${line}: ${message}`);
	return 0;
}

})

};
