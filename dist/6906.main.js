export const id = 6906;
export const ids = [6906,7763];
export const modules = {

84953:
((module) => {

module.exports = {
	"aliceblue": [240, 248, 255],
	"antiquewhite": [250, 235, 215],
	"aqua": [0, 255, 255],
	"aquamarine": [127, 255, 212],
	"azure": [240, 255, 255],
	"beige": [245, 245, 220],
	"bisque": [255, 228, 196],
	"black": [0, 0, 0],
	"blanchedalmond": [255, 235, 205],
	"blue": [0, 0, 255],
	"blueviolet": [138, 43, 226],
	"brown": [165, 42, 42],
	"burlywood": [222, 184, 135],
	"cadetblue": [95, 158, 160],
	"chartreuse": [127, 255, 0],
	"chocolate": [210, 105, 30],
	"coral": [255, 127, 80],
	"cornflowerblue": [100, 149, 237],
	"cornsilk": [255, 248, 220],
	"crimson": [220, 20, 60],
	"cyan": [0, 255, 255],
	"darkblue": [0, 0, 139],
	"darkcyan": [0, 139, 139],
	"darkgoldenrod": [184, 134, 11],
	"darkgray": [169, 169, 169],
	"darkgreen": [0, 100, 0],
	"darkgrey": [169, 169, 169],
	"darkkhaki": [189, 183, 107],
	"darkmagenta": [139, 0, 139],
	"darkolivegreen": [85, 107, 47],
	"darkorange": [255, 140, 0],
	"darkorchid": [153, 50, 204],
	"darkred": [139, 0, 0],
	"darksalmon": [233, 150, 122],
	"darkseagreen": [143, 188, 143],
	"darkslateblue": [72, 61, 139],
	"darkslategray": [47, 79, 79],
	"darkslategrey": [47, 79, 79],
	"darkturquoise": [0, 206, 209],
	"darkviolet": [148, 0, 211],
	"deeppink": [255, 20, 147],
	"deepskyblue": [0, 191, 255],
	"dimgray": [105, 105, 105],
	"dimgrey": [105, 105, 105],
	"dodgerblue": [30, 144, 255],
	"firebrick": [178, 34, 34],
	"floralwhite": [255, 250, 240],
	"forestgreen": [34, 139, 34],
	"fuchsia": [255, 0, 255],
	"gainsboro": [220, 220, 220],
	"ghostwhite": [248, 248, 255],
	"gold": [255, 215, 0],
	"goldenrod": [218, 165, 32],
	"gray": [128, 128, 128],
	"green": [0, 128, 0],
	"greenyellow": [173, 255, 47],
	"grey": [128, 128, 128],
	"honeydew": [240, 255, 240],
	"hotpink": [255, 105, 180],
	"indianred": [205, 92, 92],
	"indigo": [75, 0, 130],
	"ivory": [255, 255, 240],
	"khaki": [240, 230, 140],
	"lavender": [230, 230, 250],
	"lavenderblush": [255, 240, 245],
	"lawngreen": [124, 252, 0],
	"lemonchiffon": [255, 250, 205],
	"lightblue": [173, 216, 230],
	"lightcoral": [240, 128, 128],
	"lightcyan": [224, 255, 255],
	"lightgoldenrodyellow": [250, 250, 210],
	"lightgray": [211, 211, 211],
	"lightgreen": [144, 238, 144],
	"lightgrey": [211, 211, 211],
	"lightpink": [255, 182, 193],
	"lightsalmon": [255, 160, 122],
	"lightseagreen": [32, 178, 170],
	"lightskyblue": [135, 206, 250],
	"lightslategray": [119, 136, 153],
	"lightslategrey": [119, 136, 153],
	"lightsteelblue": [176, 196, 222],
	"lightyellow": [255, 255, 224],
	"lime": [0, 255, 0],
	"limegreen": [50, 205, 50],
	"linen": [250, 240, 230],
	"magenta": [255, 0, 255],
	"maroon": [128, 0, 0],
	"mediumaquamarine": [102, 205, 170],
	"mediumblue": [0, 0, 205],
	"mediumorchid": [186, 85, 211],
	"mediumpurple": [147, 112, 219],
	"mediumseagreen": [60, 179, 113],
	"mediumslateblue": [123, 104, 238],
	"mediumspringgreen": [0, 250, 154],
	"mediumturquoise": [72, 209, 204],
	"mediumvioletred": [199, 21, 133],
	"midnightblue": [25, 25, 112],
	"mintcream": [245, 255, 250],
	"mistyrose": [255, 228, 225],
	"moccasin": [255, 228, 181],
	"navajowhite": [255, 222, 173],
	"navy": [0, 0, 128],
	"oldlace": [253, 245, 230],
	"olive": [128, 128, 0],
	"olivedrab": [107, 142, 35],
	"orange": [255, 165, 0],
	"orangered": [255, 69, 0],
	"orchid": [218, 112, 214],
	"palegoldenrod": [238, 232, 170],
	"palegreen": [152, 251, 152],
	"paleturquoise": [175, 238, 238],
	"palevioletred": [219, 112, 147],
	"papayawhip": [255, 239, 213],
	"peachpuff": [255, 218, 185],
	"peru": [205, 133, 63],
	"pink": [255, 192, 203],
	"plum": [221, 160, 221],
	"powderblue": [176, 224, 230],
	"purple": [128, 0, 128],
	"rebeccapurple": [102, 51, 153],
	"red": [255, 0, 0],
	"rosybrown": [188, 143, 143],
	"royalblue": [65, 105, 225],
	"saddlebrown": [139, 69, 19],
	"salmon": [250, 128, 114],
	"sandybrown": [244, 164, 96],
	"seagreen": [46, 139, 87],
	"seashell": [255, 245, 238],
	"sienna": [160, 82, 45],
	"silver": [192, 192, 192],
	"skyblue": [135, 206, 235],
	"slateblue": [106, 90, 205],
	"slategray": [112, 128, 144],
	"slategrey": [112, 128, 144],
	"snow": [255, 250, 250],
	"springgreen": [0, 255, 127],
	"steelblue": [70, 130, 180],
	"tan": [210, 180, 140],
	"teal": [0, 128, 128],
	"thistle": [216, 191, 216],
	"tomato": [255, 99, 71],
	"turquoise": [64, 224, 208],
	"violet": [238, 130, 238],
	"wheat": [245, 222, 179],
	"white": [255, 255, 255],
	"whitesmoke": [245, 245, 245],
	"yellow": [255, 255, 0],
	"yellowgreen": [154, 205, 50]
};

}),

62642:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  runInit: () => ( runInit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/read.ts + 1 modules
var read = __webpack_require__(35947);
// EXTERNAL MODULE: ./src/content/find.ts
var find = __webpack_require__(70582);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var folder = __webpack_require__(63420);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/scaffold/config-text.ts
var config_text = __webpack_require__(90320);
// EXTERNAL MODULE: ./src/scaffold/new-file.ts
var new_file = __webpack_require__(98071);
// EXTERNAL MODULE: ./src/scaffold/today.ts
var today = __webpack_require__(84571);
// EXTERNAL MODULE: ./package.json
var package_0 = __webpack_require__(8330);
;

// CONCATENATED MODULE: ./src/scaffold/workflows.ts
const action = `${package_0 .Jk.replace('github:', '')}@v${parseInt(package_0 .rE)}`;
function workflowsFor({ content }) {
	const inputs = content === undefined ? '' : `        with:\n          ${(0,config_text .hX)({ content })}`;
	const job = `jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
${inputs}`;
	return {
		publish: `# Publishes the default branch to gh-pages. Other branches and pull requests are only checked.
name: Publish
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: write
  pages: read
  pull-requests: read
${job}`,
		schedule: `# Publishes the posts whose date has come.
# After 60 days without activity in a public repository, GitHub switches off every workflow file that has a
# schedule. This one stands alone so that pushes still publish.
name: Publish scheduled posts
on:
  schedule:
    - cron: '23 */6 * * *'
  workflow_dispatch:
permissions:
  contents: write
  pages: read
${job}`,
	};
}

// EXTERNAL MODULE: ./src/generators/detect.ts
var detect = __webpack_require__(14959);
// EXTERNAL MODULE: ./src/generators/project.ts
var generators_project = __webpack_require__(67763);
;

// CONCATENATED MODULE: ./src/scaffold/old-deploys.ts
const deploys = /deploy-pages|gh-pages|github-pages-deploy|gh-deploy|-deploy-action|provider:\s*pages|\w+ deploy\b/;
function notesOnOldDeploys(cwd) {
	const project = (0,generators_project.openProject)(cwd, cwd);
	const workflows = project.list('.github/workflows').map((name) => `.github/workflows/${name}`);
	return [...workflows, '.travis.yml', '.circleci/config.yml']
		.filter((name) => deploys.test(project.text(name)) && !project.text(name).includes('md-publish'))
		.map((name) => `Delete ${name}, or its deploy step: it still publishes the old site, over this one.`);
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/generators/values.ts
var values = __webpack_require__(51150);
;

// CONCATENATED MODULE: ./src/scaffold/stray-posts.ts
const mostRead = 2000;
function findStrayPosts(cwd) {
	const project = (0,generators_project.openProject)(cwd, cwd);
	const isElses = (name) => /(^|\/)(vendor|themes?|tests?|fixtures|examples?|archetypes|scaffolds)$/.test(name);
	const counts = new Map();
	for (const name of project.walk('.', isElses).filter(names .Bd).slice(0, mostRead)) {
		const isDated = (0,names .W0)(external_node_path_default().posix.basename(name)).day ??
			(0,values .$6)(project.document(name)?.meta, 'date', 'pubDate', 'publishDate');
		const folder = external_node_path_default().posix.dirname(name.replace(/\/index\.\w+$/, ''));
		if (isDated)
			counts.set(folder, (counts.get(folder) ?? 0) + 1);
	}
	return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0].replace(/(\/\d+)+$/, '');
}

;

// CONCATENATED MODULE: ./src/scaffold/init.ts
async function initBlog({ cwd, content: given, siteUrl, now, timezone }) {
	const files = [];
	const create = (name, text) => void files.push({ name, created: (0,new_file .x)(cwd, name, text) });
	const existing = await (0,read .X)({ cwd });
	const ownConfig = existing.inputs.find((input) => external_node_fs_default().existsSync(input));
	const { from } = existing.config.settings;
	const isOpen = ownConfig
		? from !== 'none' && (from !== 'auto' || !(existing.own.content ?? existing.own.permalink))
		: true;
	const old = isOpen && (given === undefined || from !== 'auto')
		? await (0,detect .T)(cwd, from === 'auto' ? undefined : from)
		: undefined;
	const found = old ? (0,paths .i)(cwd, external_node_path_default().join(old.root, old.blog.posts)) || '.' : defaultContent(cwd);
	const chosen = given ?? existing.config.settings.content ?? found ?? findStrayPosts(cwd) ?? 'content';
	const content = (0,paths .i)(cwd, external_node_path_default().resolve(cwd, chosen)) || '.';
	const namedContent = content === (found ?? 'content') ? undefined : content;
	const isNew = !old && !hasDocuments(cwd, content, existing.config.settings);
	const start = {
		title: titleFrom(cwd),
		timezone: isNew && timezone !== 'UTC' ? timezone : undefined,
		'social-cards': isNew || undefined,
	};
	const values = old ? { from: old.generator.name } : start;
	const { accepted } = await (0,config_text .GF)({ ...values, url: siteUrl, content: namedContent });
	if (ownConfig)
		files.push({ name: (0,paths .i)(cwd, ownConfig), created: false });
	else
		create(read .F[0], (0,config_text .Ut)(accepted));
	if (isNew) {
		const { settings } = (await (0,read .X)({ cwd })).config;
		create(external_node_path_default().posix.join(content, 'welcome.md'), firstPost((0,today .l)(settings.timezone, now), settings));
	}
	for (const [name, text] of Object.entries(workflowsFor({ content: namedContent }))) {
		create(workflowName(cwd, name), text);
	}
	if (!external_node_fs_default().existsSync(external_node_path_default().join(cwd, '.gitignore')))
		create('.gitignore', '_site/\n');
	const adopted = old && {
		generator: old.generator.title,
		file: (0,paths .i)(cwd, external_node_path_default().join(old.root, old.blog.file)),
	};
	const ofOld = old?.problems.map(({ file, message, hint }) => `${file}: ${message} ${hint}`) ?? [];
	return {
		adopted,
		content,
		files,
		notes: [...notesOnOldDeploys(cwd), ...ofOld, ...notesOnFolder(cwd, { isMoved: Boolean(old) })],
	};
}
function defaultContent(cwd) {
	try {
		return (0,paths .i)(cwd, (0,find .rU)(cwd));
	}
	catch (error) {
		const isAmbiguous = ['_posts', 'posts', 'blog'].some((name) => external_node_fs_default().existsSync(external_node_path_default().join(cwd, name)));
		if (error instanceof failure .HR && !isAmbiguous)
			return undefined;
		throw error;
	}
}
function hasDocuments(cwd, content, settings) {
	const folder = external_node_path_default().resolve(cwd, content);
	if (!external_node_fs_default().existsSync(folder))
		return false;
	const { documents } = (0,find .N7)({ cwd, folder: (0,find .rU)(cwd, content), settings, skip: [] });
	return documents.some(({ name }) => !/(^|\/)(readme|_index)\.\w+$/i.test(name));
}
function titleFrom(cwd) {
	const words = external_node_path_default().basename(cwd)
		.replace(/\.github\.io$/i, '')
		.replace(/[-_\s]+/g, ' ')
		.trim();
	return words.replace(/^./u, (first) => first.toUpperCase()) || 'My blog';
}
function workflowName(cwd, name) {
	const plain = `.github/workflows/${name}.yml`;
	const location = external_node_path_default().join(cwd, plain);
	const isAnothers = external_node_fs_default().existsSync(location) && !external_node_fs_default().readFileSync(location, 'utf8').includes('md-publish');
	return isAnothers ? `.github/workflows/blog-${name}.yml` : plain;
}
function notesOnFolder(cwd, { isMoved }) {
	const notes = [];
	const ignoreFile = external_node_path_default().join(cwd, '.gitignore');
	if (external_node_fs_default().existsSync(ignoreFile) && !external_node_fs_default().readFileSync(ignoreFile, 'utf8').includes('_site')) {
		notes.push('Add _site/ to .gitignore, as md-publish build writes there.');
	}
	if (external_node_fs_default().existsSync(external_node_path_default().join(cwd, '_site')) && !(0,folder .wx)(external_node_path_default().join(cwd, '_site'))) {
		notes.push(isMoved
			? 'Add _md-publish/ to .gitignore: md-publish build writes there, as the old site is in _site/.'
			: 'Delete _site/, as md-publish build replaces only what it wrote itself.');
	}
	if (!external_node_fs_default().existsSync(external_node_path_default().join(cwd, '.git'))) {
		notes.push('This is not the top of a git repository. Run git init here, or move .github/ to the top and set the working-directory input.');
	}
	return notes;
}
function firstPost(day, { categories }) {
	return `---
title: Welcome
date: ${day}
categories: ${JSON.stringify(categories?.slice(0, 1) ?? ['News'])}
---

This is the first post. Change it, or start another with \`md-publish new "A title"\`.

A post is a Markdown file with a title and a date. Each of its categories gets a page and a feed, so that readers
can follow only what they care about.
`;
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/values.ts
var cli_values = __webpack_require__(11030);
;

// CONCATENATED MODULE: ./src/cli/init.ts
async function runInit(invocation) {
	const { timeZone = 'UTC' } = Intl.DateTimeFormat().resolvedOptions();
	const { adopted, content, files, notes } = await initBlog({
		...(0,cli_values ._6)(invocation),
		now: Date.now(),
		timezone: timeZone,
	});
	if (adopted) {
		(0,terminal .cv)(`Found a blog for ${adopted.generator}, with its posts in ${content}.`);
		(0,terminal .cv)(`Keep ${adopted.file}: every build reads it, for the site's settings and addresses.`);
		(0,terminal .cv)('');
	}
	(0,terminal .cv)(...files.map(({ name, created }) => (created ? `Created ${name}` : `Kept    ${name}, which already exists`)));
	if (notes.length > 0)
		(0,terminal .cv)('', adopted ? 'Not carried over, or left to do:' : 'Left to do:');
	(0,terminal .cv)(...notes.map((note) => `  - ${note}`), '', 'Next:', '  1. Preview with md-publish serve, and start a post with md-publish new "A title".', '  2. Commit, and push to GitHub.', '  3. Once, after the first run: in Settings > Pages, deploy from the branch gh-pages.');
	return 0;
}

}),

67763:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
openProject: () => ( openProject)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75544);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29087);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65575);
var _formats_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82956);
var _formats_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80366);
var _frontmatter_split_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56029);

const largestBytes = 2 * 1024 * 1024;
function openProject(cwd, root) {
	const bounds = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Lq)(cwd, root);
	const problems = [];
	const inputs = new Set();
	const sourceOf = (name) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__ .i)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
	const statOf = (name) => {
		const real = (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
		return real === undefined || (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_5__ .RN)(real, bounds) ? undefined : node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(real);
	};
	const itemsOf = (folder) => statOf(folder)?.isDirectory()
		? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder), { withFileTypes: true }).sort((a, b) => (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_8__ .n)(a.name, b.name))
		: [];
	const walk = (folder, skips) => itemsOf(folder).flatMap((item) => {
		const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, item.name);
		if (item.name.startsWith('.') || item.name === 'node_modules' || skips?.(name))
			return [];
		return item.isDirectory() ? walk(name, skips) : name;
	});
	const text = (name) => {
		const stats = statOf(name);
		if (!stats?.isFile() || stats.size > largestBytes)
			return '';
		inputs.add(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
		return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name))).text;
	};
	const data = (name) => {
		const format = name.endsWith('.toml') ? 'toml' : name.endsWith('.json') ? 'json' : 'yaml';
		const read = (0,_formats_read_js__WEBPACK_IMPORTED_MODULE_6__.readData)({ text: text(name), format, file: sourceOf(name), code: 'old-config' });
		problems.push(...read.problems);
		return read.value ?? undefined;
	};
	const document = (name) => {
		const whole = text(name);
		const block = (0,_frontmatter_split_js__WEBPACK_IMPORTED_MODULE_7__ .v)(whole);
		return block && { meta: (0,_formats_tree_js__WEBPACK_IMPORTED_MODULE_9__ .qu)(block.tree), body: whole.slice(block.bodyStart) };
	};
	return {
		has: (name) => statOf(name) !== undefined,
		list: (folder) => itemsOf(folder).map(({ name }) => name),
		walk,
		text,
		data,
		document,
		note: (name, message, hint) => void problems.push({ code: 'old-config', file: sourceOf(name), ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ .N, message, hint }),
		problems,
		inputs,
	};
}

})

};
