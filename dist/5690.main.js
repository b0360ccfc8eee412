export const id = 5690;
export const ids = [5690];
export const modules = {

85690:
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
// EXTERNAL MODULE: ./src/config/read.ts + 6 modules
var read = __webpack_require__(30382);
// EXTERNAL MODULE: ./src/content/find.ts + 1 modules
var find = __webpack_require__(10007);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/files/output-folder.ts + 1 modules
var output_folder = __webpack_require__(12537);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/scaffold/carry-over.ts
const builtFeeds = ['rss.xml', 'atom.xml', 'feed.json'];
function carryOver(blog) {
	const notes = [...blog.notes];
	const address = blog.url === undefined ? undefined : (0,urls_address .or)(blog.url);
	const isPublic = address && !/^(localhost|127\.|0\.0\.0\.0)/.test(new URL(address.url).hostname);
	if (!isPublic)
		notes.push(`${blog.file} gives no public URL. Set url, unless the site is on GitHub Pages.`);
	if (blog.title === undefined)
		notes.push('No title was found. Set title.');
	const paths = {};
	for (const [typed, feed] of Object.entries(blog.feeds ?? {})) {
		const old = typed.replace(/^\/+/, '');
		if (!builtFeeds.includes(old))
			paths[old] = feed;
		else if (old !== feed)
			notes.push(`The feed at ${old} keeps its address, but is now in the format of that name.`);
	}
	const values = {
		title: blog.title,
		description: blog.description?.replace(/\s+/g, ' '),
		author: blog.author,
		url: isPublic ? address.url : undefined,
		language: blog.language?.replace(/\..*/, '').replaceAll('_', '-'),
		timezone: blog.timezone,
		permalink: blog.permalink,
		'page-size': blog.pageSize,
		exclude: blog.exclude?.length ? blog.exclude : undefined,
		feeds: Object.keys(paths).length > 0 ? { paths } : undefined,
	};
	return { values, notes };
}

// EXTERNAL MODULE: ./src/scaffold/config-text.ts
var config_text = __webpack_require__(90320);
// EXTERNAL MODULE: ./src/scaffold/new-file.ts
var new_file = __webpack_require__(98071);
// EXTERNAL MODULE: ./src/documents/read.ts + 3 modules
var documents_read = __webpack_require__(85007);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;
// CONCATENATED MODULE: ./src/scaffold/generators/literals.ts
function literals_unescape(body) {
	return body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide, narrow, sign = '') => {
		const code = wide ?? narrow;
		return code ? String.fromCharCode(parseInt(code, 16)) : sign.replace(/[nrt]/, ' ');
	});
}
function propertyIn(source, name) {
	const code = source.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');
	const property = new RegExp(`(?<![\\w$])${name}["']?\\s*:\\s*(["'\`])((?:\\\\.|(?!\\1)[^\\\\\\n])*)\\1(\\s*\\+)?`);
	const [, quote, body = '', continued] = property.exec(code) ?? [];
	const isComputed = continued !== undefined || (quote === '`' && body.includes('${'));
	return isComputed ? undefined : literals_unescape(body).trim() || undefined;
}

// EXTERNAL MODULE: ./src/scaffold/generators/values.ts
var values = __webpack_require__(11591);
;

// CONCATENATED MODULE: ./src/scaffold/generators/eleventy.ts
const configFiles = [
	'.eleventy.js',
	'.eleventy.cjs',
	...['js', 'mjs', 'cjs', 'ts'].map((end) => `eleventy.config.${end}`),
];
const dataFiles = ['metadata', 'site', 'meta'].flatMap((stem) => ['json', 'js', 'mjs', 'cjs'].map((end) => `${stem}.${end}`));
const feedTemplates = ['feed/feed.njk', 'feed.njk', 'rss.njk', 'feed.xml.njk', 'feed.liquid'];
const ownFiles = [
	'_includes/**',
	'_layouts/**',
	'_data/**',
	'**/*.{njk,liquid,webc,11ty.js,11tydata.js,11tydata.json}',
];
const readEleventy = (project) => {
	const file = configFiles.find(project.has);
	if (!file)
		return undefined;
	const config = project.text(file);
	const input = external_node_path_default().posix.normalize(propertyIn(config, 'input') ?? /setInputDirectory\(\s*["']([^"']+)/.exec(config)?.[1] ?? '.');
	const inInput = (name) => external_node_path_default().posix.join(input, name);
	const dataFolders = [inInput(propertyIn(config, 'data') ?? '_data'), '_data'];
	const data = dataFolders.flatMap((folder) => dataFiles.map((name) => project.text(`${folder}/${name}`))).join('\n');
	const feedOptions = /\bmetadata\s*:[^]*/.exec(config)?.[0] ?? '';
	const setting = (...names) => [data, feedOptions].flatMap((source) => names.map((name) => propertyIn(source, name))).find(Boolean);
	(0,values .gS)(project, [...new Set(['_includes', inInput('_includes')])], values .TG);
	(0,values .gS)(project, ['public'], 'move its files into static/ to be published at the same address.');
	project.note(`${file} is code and is not run, so its plugins, filters and computed permalinks do not carry over.`);
	const posts = /^\.\/?$/.test(input) ? ['posts', 'blog', 'content'].find(project.has) : undefined;
	const author = /\bauthor["']?\s*:\s*\{[^}]*/.exec(data)?.[0] ?? '';
	return {
		file,
		content: /^\.\/?$/.test(input) ? posts : input,
		title: setting('title', 'siteName'),
		description: setting('description', 'subtitle'),
		author: setting('author') ?? propertyIn(author, 'name'),
		url: (0,values .cV)(propertyIn(data.replace(author, ''), 'url') ?? setting('base'), propertyIn(config, 'pathPrefix')),
		language: setting('language', 'lang'),
		permalink: posts && `/${posts}/:slug/`,
		feeds: feedsOf(project, config, feedTemplates.map(inInput)),
		exclude: posts ? [] : ownFiles,
	};
};
function feedsOf(project, config, templates) {
	const address = propertyIn(config, 'outputPath');
	if (address) {
		const [, type] = /\btype\s*:\s*["'](rss|json)["']/.exec(config) ?? [];
		return { [address]: type === 'rss' ? 'rss.xml' : type === 'json' ? 'feed.json' : 'atom.xml' };
	}
	return Object.fromEntries(templates.map(project.text).flatMap((template) => {
		const [, permalink] = /\bpermalink["']?\s*:\s*["']?([\w./-]+\.(xml|rss|atom))/.exec(template) ?? [];
		return permalink ? [[permalink, /<rss\b/.test(template) ? 'rss.xml' : 'atom.xml']] : [];
	}));
}

;

// CONCATENATED MODULE: ./src/scaffold/generators/hexo.ts
const ours = {
	':year': ':year',
	':month': ':month',
	':day': ':day',
	':title': ':slug',
	':name': ':slug',
	':category': ':categories',
};
const listPages = ['tags/index.md', 'categories/index.md'];
const readHexo = (project) => {
	const file = '_config.yml';
	if (!project.has(file))
		return undefined;
	const config = project.data(file);
	const isHexo = /"hexo"\s*:/.test(project.text('package.json')) ||
		(0,values .$6)(config, 'source_dir', 'public_dir', 'new_post_name') !== undefined ||
		(project.has('source/_posts') && (0,values .$6)(config, 'source') === undefined);
	if (!isHexo)
		return undefined;
	(0,values .gS)(project, ['themes', 'scripts'], values .TG);
	const content = (0,values .$6)(config, 'source_dir') ?? 'source';
	const has = (name) => project.has(external_node_path_default().posix.join(content, name));
	const pattern = (0,values .$6)(config, 'permalink') ?? ':year/:month/:day/:title/';
	return {
		file,
		content,
		title: (0,values .$6)(config, 'title'),
		description: (0,values .$6)(config, 'description', 'subtitle'),
		author: (0,values .$6)(config, 'author'),
		url: (0,values .cV)((0,values .$6)(config, 'url'), (0,values .$6)(config, 'root')),
		language: (0,values .i1)(config, 'language').find((code) => code !== 'default'),
		timezone: (0,values .$6)(config, 'timezone'),
		permalink: (0,values .e9)(project, pattern, { placeholder: /:[a-z]+(_[a-z]+)*/g, ours }),
		pageSize: (0,values .$v)(config, 'index_generator.per_page', 'per_page'),
		feeds: hexo_feedsOf(config),
		exclude: [...listPages.filter(has), ...(has('_data') ? ['_data/**'] : [])],
	};
};
function hexo_feedsOf(config) {
	const [types, paths] = [(0,values .i1)(config, 'feed.type'), (0,values .i1)(config, 'feed.path')];
	return Object.fromEntries((types.length > 0 ? types : ['atom']).map((type, index) => [
		paths[index] ?? `${type}.xml`,
		type === 'atom' ? 'atom.xml' : 'rss.xml',
	]));
}

;

// CONCATENATED MODULE: ./src/scaffold/generators/hugo.ts
const withExtensions = (stem) => ['toml', 'yaml', 'yml', 'json'].map((end) => `${stem}.${end}`);
const hugo_configFiles = ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap(withExtensions);
const postSections = ['posts', 'post', 'blog', 'articles', 'news'];
const nameTokens = [':slug', ':title', ':filename', ':slugorfilename', ':contentbasename', ':slugorcontentbasename'];
const hugo_ours = {
	':year': ':year',
	':month': ':month',
	':day': ':day',
	':2006': ':year',
	':01': ':month',
	':02': ':day',
	...Object.fromEntries(nameTokens.map((token) => [token, ':slug'])),
};
const readHugo = (project) => {
	const isHugos = (name) => name.startsWith('config.') ? /baseurl|languagecode/i.test(project.text(name)) : project.has(name);
	const file = hugo_configFiles.find(isHugos);
	if (!file)
		return undefined;
	const config = Object.fromEntries((0,values .Mc)(project.data(file)));
	for (const key of ['params', 'permalinks', 'languages']) {
		const part = withExtensions(`config/_default/${key}`).find(project.has);
		if (part)
			config[key] = project.data(part);
	}
	(0,values .gS)(project, ['layouts', 'themes', 'assets'], values .TG);
	project.note(values .eR);
	if ((0,values .Mc)((0,values .fK)(config, 'languages')).length > 1)
		project.note('List the other languages under languages.');
	const language = (0,values .$6)(config, 'defaultContentLanguage');
	const setting = (...keys) => (0,values .$6)(config, ...keys.map((key) => `languages.${language ?? 'en'}.${key}`), ...keys);
	return {
		file,
		content: (0,values .$6)(config, 'contentDir') ?? 'content',
		title: setting('title'),
		description: setting('params.description', 'description'),
		author: setting('params.author', 'params.author.name', 'author.name', 'author'),
		url: setting('baseURL'),
		language: setting('locale', 'languageCode') ?? language,
		timezone: setting('timeZone'),
		permalink: permalinkOf(project, config),
		pageSize: (0,values .$v)(config, 'pagination.pagerSize', 'paginate'),
		feeds: { [`${(0,values .$6)(config, 'outputFormats.rss.baseName') ?? 'index'}.xml`]: 'rss.xml' },
	};
};
function permalinkOf(project, config) {
	const patterns = [
		...(0,values .Mc)((0,values .fK)(config, 'permalinks.page')),
		...(0,values .Mc)((0,values .fK)(config, 'permalinks')),
	].filter((entry) => typeof entry[1] === 'string');
	const chosen = patterns.find(([section]) => postSections.includes(section)) ?? patterns[0];
	if (!chosen)
		return undefined;
	const [section, pattern] = chosen;
	const others = patterns.filter((entry) => entry[1] !== pattern).map(([name]) => name);
	if (others.length > 0)
		project.note(`All posts share one permalink pattern, so that of ${others.join(', ')} is lost.`);
	if (/:(slug|title)\b/.test(pattern))
		project.note(values .cb);
	return (0,values .e9)(project, pattern, {
		placeholder: /:[a-z\d]+(\[[^\]]*\])?/gi,
		ours: { ...hugo_ours, ':section': section, ':sections': section },
	});
}

;

// CONCATENATED MODULE: ./src/scaffold/generators/jekyll.ts
const styles = new Map([
	['date', '/:categories/:year/:month/:day/:title:output_ext'],
	['pretty', '/:categories/:year/:month/:day/:title/'],
	['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
	['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
	['none', '/:categories/:title:output_ext'],
]);
const jekyll_ours = {
	':year': ':year',
	':month': ':month',
	':day': ':day',
	':title': ':slug',
	':slug': ':slug',
	':categories': ':categories',
	':slugified_categories': ':categories',
	':output_ext': '.html',
};
const readJekyll = (project) => {
	const file = ['_config.yml', '_config.yaml', '_config.toml'].find(project.has);
	if (!file)
		return undefined;
	const config = project.data(file);
	const source = (0,values .$6)(config, 'source') ?? '.';
	const inSource = (names) => names.map((name) => external_node_path_default().posix.join(source, name));
	(0,values .gS)(project, inSource(['_layouts', '_includes', '_sass', '_plugins']), values .TG);
	(0,values .gS)(project, inSource(['assets', 'images', 'img']), 'move into static/ to be published at the same address.');
	(0,values .gS)(project, inSource(['about.md', 'about.markdown', '_pages', '_tabs', '_drafts']), 'only the content folder is read. Move pages into its pages/ folder, and drafts into its _drafts/ folder.');
	if ((0,values .fK)(config, 'feed.categories') ?? (0,values .fK)(config, 'feed.tags'))
		project.note(values .eR);
	return {
		file,
		content: external_node_path_default().posix.join(source, (0,values .$6)(config, 'collections_dir') ?? '.', '_posts'),
		title: (0,values .$6)(config, 'title', 'name'),
		description: (0,values .$6)(config, 'description', 'tagline'),
		author: (0,values .$6)(config, 'author', 'author.name', 'social.name'),
		url: (0,values .cV)((0,values .$6)(config, 'url'), (0,values .$6)(config, 'baseurl')),
		language: (0,values .$6)(config, 'lang', 'locale', 'language'),
		timezone: (0,values .$6)(config, 'timezone'),
		permalink: jekyll_permalinkOf(project, config),
		pageSize: (0,values .$v)(config, 'paginate', 'pagination.per_page'),
		feeds: jekyll_feedsOf(project, config, source),
	};
};
function jekyll_permalinkOf(project, config) {
	const fromDefaults = (0,values .Mc)((0,values .fK)(config, 'defaults'))
		.filter(([, rule]) => (0,values .$6)(rule, 'scope.type') === 'posts' || (0,values .$6)(rule, 'scope.path') === '_posts')
		.map(([, rule]) => (0,values .$6)(rule, 'values.permalink'))
		.findLast((pattern) => pattern !== undefined);
	const given = fromDefaults ?? (0,values .$6)(config, 'collections.posts.permalink', 'permalink') ?? 'date';
	const pattern = (0,values .e9)(project, styles.get(given) ?? given, { placeholder: /:[a-z]+(_[a-z]+)*/g, ours: jekyll_ours });
	return pattern?.replace(/(?<!\/|\.html)$/, '.html');
}
function jekyll_feedsOf(project, config, source) {
	const feeds = { [(0,values .$6)(config, 'feed.path') ?? 'feed.xml']: 'atom.xml' };
	for (const name of ['feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'feed/index.xml']) {
		const [, root] = /<(rss|feed)\b/.exec(project.text(external_node_path_default().posix.join(source, name))) ?? [];
		if (root)
			feeds[name] = root === 'rss' ? 'rss.xml' : 'atom.xml';
	}
	const plugins = (0,values .i1)(config, 'plugins').filter((name) => !/feed|sitemap|seo-tag|paginate|redirect/.test(name));
	if (plugins.length > 0)
		project.note(`Plugins do not carry over: ${plugins.join(', ')}.`);
	return feeds;
}

;

// CONCATENATED MODULE: ./src/scaffold/generators/pelican.ts
const pelican_ours = { '{slug}': ':slug', '{category}': ':categories', '%Y': ':year', '%m': ':month', '%d': ':day' };
const feedSettings = [
	['FEED_ALL_ATOM', 'atom.xml', 'feeds/all.atom.xml'],
	['FEED_ATOM', 'atom.xml', undefined],
	['FEED_ALL_RSS', 'rss.xml', undefined],
	['FEED_RSS', 'rss.xml', undefined],
];
const literal = /^(?:[uU]?(["'])((?:\\.|(?!\1)[^\\])*)\1|(\d+)|None|False)\s*(#.*)?$/;
const readPelican = (project) => {
	const file = 'pelicanconf.py';
	if (!project.has(file))
		return undefined;
	const source = `${project.text(file)}\n${project.text('publishconf.py')}`;
	const setting = (name, fallback) => readSetting(project, source, name, fallback);
	(0,values .gS)(project, ['theme', 'themes', 'plugins'], values .TG);
	if (setting('CATEGORY_FEED_ATOM', 'on') ?? setting('CATEGORY_FEED_RSS'))
		project.note(values .eR);
	project.note(values .cb);
	const pattern = setting('ARTICLE_SAVE_AS', '') || setting('ARTICLE_URL', '{slug}.html');
	const spelled = pattern?.replace(/\{date:([^}]*)\}/g, '$1');
	return {
		file,
		content: setting('PATH', 'content'),
		title: setting('SITENAME'),
		description: setting('SITESUBTITLE'),
		author: setting('AUTHOR'),
		url: setting('SITEURL'),
		language: setting('DEFAULT_LANG'),
		timezone: setting('TIMEZONE'),
		permalink: spelled && (0,values .e9)(project, spelled, { placeholder: /\{[^}]*\}|%-?\w/g, ours: pelican_ours }),
		pageSize: (0,values .$v)({ size: setting('DEFAULT_PAGINATION') }, 'size'),
		feeds: Object.fromEntries(feedSettings.flatMap(([name, feed, fallback]) => {
			const address = setting(name, fallback);
			return address ? [[address, feed]] : [];
		})),
	};
};
function readSetting(project, source, name, fallback) {
	const assignment = new RegExp(`^(?:\\w+ *= *)*?${name} *= *(?:\\w+ *= *)*(.*)$`, 'gm');
	const expression = [...source.matchAll(assignment)].at(-1)?.[1];
	if (expression === undefined)
		return fallback;
	const match = literal.exec(expression);
	if (!match)
		project.note(`${name} is computed by Python code, which is not run. Set it by hand.`);
	return match?.[3] ?? (literals_unescape(match?.[2] ?? '') || undefined);
}

;

// CONCATENATED MODULE: ./src/scaffold/generators/zola.ts
const readZola = (project) => {
	const file = ['zola.toml', 'config.toml'].find((name) => /^\s*base_url\s*=/m.test(project.text(name)));
	if (!file)
		return undefined;
	const config = project.data(file);
	(0,values .gS)(project, ['templates'], 'md-publish would read these Tera templates as its own. Move the folder away.');
	(0,values .gS)(project, ['themes', 'sass'], 'themes and styles do not carry over, so the built-in theme is used.');
	if ((0,values .Mc)((0,values .fK)(config, 'languages')).length > 0)
		project.note('List the other languages under languages.');
	const names = [...(0,values .i1)(config, 'feed_filenames'), ...(0,values .i1)(config, 'feed_filename')];
	return {
		file,
		content: 'content',
		title: (0,values .$6)(config, 'title'),
		description: (0,values .$6)(config, 'description'),
		author: (0,values .$6)(config, 'author'),
		url: (0,values .$6)(config, 'base_url'),
		language: (0,values .$6)(config, 'default_language'),
		feeds: Object.fromEntries(names.map((name) => {
			const isRss = name.includes('rss') || /<rss\b/.test(project.text(`templates/${name}`));
			return [name, name.endsWith('.json') ? 'feed.json' : isRss ? 'rss.xml' : 'atom.xml'];
		})),
	};
};

;

// CONCATENATED MODULE: ./src/scaffold/old-blog.ts
const readers = {
	Pelican: readPelican,
	Eleventy: readEleventy,
	Zola: readZola,
	Hugo: readHugo,
	Hexo: readHexo,
	Jekyll: readJekyll,
};
function findOldBlog(cwd) {
	for (const [generator, read] of Object.entries(readers)) {
		const notes = [];
		const blog = read(openProject(cwd, notes));
		if (blog)
			return { ...blog, generator, notes };
	}
	return undefined;
}
function openProject(cwd, notes) {
	const has = (name) => external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, name));
	const text = (name) => {
		const location = external_node_path_default().resolve(cwd, name);
		return has(name) && external_node_fs_default().statSync(location).isFile() ? (0,decode .g)(external_node_fs_default().readFileSync(location)).text : '';
	};
	const data = (file) => {
		const source = text(file);
		const format = file.endsWith('.toml') ? 'toml' : file.endsWith('.json') ? 'json' : 'yaml';
		const read = (0,documents_read.readDocument)({ text: source, start: 0, end: source.length, format, file, code: 'invalid-config' });
		for (const { line, column, message } of read.problems) {
			notes.push(`${file}:${line}:${column} could not be read: ${message}`);
		}
		return read.value;
	};
	return { has, text, data, note: (sentence) => notes.push(sentence) };
}

// EXTERNAL MODULE: ./src/scaffold/today.ts
var today = __webpack_require__(84571);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;

// CONCATENATED MODULE: ./src/scaffold/workflows.ts
function workflowsFor({ content }) {
	const inputs = content === undefined ? '' : `        with:\n          ${(0,dist .As)({ content }, { lineWidth: 0 })}`;
	const job = `jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/md-publish@v1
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

;

// CONCATENATED MODULE: ./src/scaffold/init.ts
async function initBlog({ cwd, content: given, siteUrl, now, timezone }) {
	const files = [];
	const create = (name, text) => void files.push({ name, created: (0,new_file .x)(cwd, name, text) });
	const existing = await (0,read .X)({ cwd });
	const ownConfig = existing.inputs.find((input) => external_node_fs_default().existsSync(input));
	const old = ownConfig ? undefined : findOldBlog(cwd);
	const found = defaultContent(cwd);
	const oldContent = old?.content !== undefined && external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, old.content)) ? old.content : undefined;
	const chosen = given ?? existing.config.settings.content ?? oldContent ?? found ?? 'content';
	const content = (0,paths .i)(cwd, external_node_path_default().resolve(cwd, chosen)) || '.';
	const namedContent = content === (found ?? 'content') ? undefined : content;
	const isNew = !hasDocuments(cwd, content, existing.config.settings);
	const start = { title: titleFrom(cwd), timezone: isNew && timezone !== 'UTC' ? timezone : undefined };
	const { values, notes } = old
		? carryOver(old)
		: { values: start, notes: [] };
	const { accepted, refusals } = await (0,config_text .GF)({ ...values, url: siteUrl ?? values.url, content: namedContent });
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
	const adopted = old && { generator: old.generator, file: old.file, keys: Object.keys(accepted) };
	return { adopted, content, files, notes: [...(old ? refusals : []), ...notes, ...notesOnFolder(cwd)] };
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
function notesOnFolder(cwd) {
	const notes = [];
	const ignoreFile = external_node_path_default().join(cwd, '.gitignore');
	if (external_node_fs_default().existsSync(ignoreFile) && !external_node_fs_default().readFileSync(ignoreFile, 'utf8').includes('_site')) {
		notes.push('Add _site/ to .gitignore, as md-publish build writes there.');
	}
	if (external_node_fs_default().existsSync(external_node_path_default().join(cwd, '_site')) && !(0,output_folder .wx)(external_node_path_default().join(cwd, '_site'))) {
		notes.push('Delete _site/, as md-publish build replaces only what it wrote itself.');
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
		if (adopted.keys.length > 0)
			(0,terminal .cv)(`Carried over from ${adopted.file}: ${adopted.keys.join(', ')}.`);
		(0,terminal .cv)('');
	}
	(0,terminal .cv)(...files.map(({ name, created }) => (created ? `Created ${name}` : `Kept    ${name}, which already exists`)));
	if (notes.length > 0)
		(0,terminal .cv)('', adopted ? 'Not carried over, or left to do:' : 'Left to do:');
	(0,terminal .cv)(...notes.map((note) => `  - ${note}`), '', 'Next:', '  1. Preview with md-publish serve, and start a post with md-publish new "A title".', '  2. Commit, and push to GitHub.', '  3. Once, after the first run: in Settings > Pages, deploy from the branch gh-pages.');
	return 0;
}

}),

11030:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
C$: () => ( readFormat),
DS: () => ( readNow),
_6: () => ( siteOptions),
kz: () => ( readNumber)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;
function readNow(text) {
	if (text === undefined)
		return Date.now();
	const [, day, time = '00:00', zone = 'Z'] = isoTime.exec(text) ?? [];
	const instant = Date.parse(`${day}T${time}${zone.toUpperCase()}`);
	if (day && !Number.isNaN(instant) && new Date(day).toISOString().startsWith(day))
		return instant;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--now "${text}" is not an ISO 8601 time.`, 'Write a real time, such as 2031-01-01T09:00:00Z.');
}
function readNumber(flag, text, least, most) {
	if (text === undefined)
		return undefined;
	if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
		return Number(text);
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--${flag} cannot be "${text}".`, `Write a whole number from ${least} to ${most}.`);
}
function readFormat(text = 'text') {
	if (text === 'text' || text === 'json')
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`There is no format "${text}".`, 'Write --format text or --format json.');
}
function siteOptions({ cwd, values }) {
	return {
		cwd,
		content: values.content,
		output: values.output ?? '_site',
		config: values.config,
		siteUrl: readSiteUrl(values['site-url']),
		threads: readNumber('threads', values.threads, 1, 256),
	};
}
function readSiteUrl(text) {
	if (text === undefined || (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .or)(text))
		return text;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`--site-url "${text}" is not the address of a site.`, 'Write an http or https URL with no query, such as https://example.org/blog/.');
}

}),

90320:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
GF: () => ( vetConfig),
Ut: () => ( configText),
hX: () => ( yamlOf)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
var node_os__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var yaml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38815);
var _config_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30382);

const examples = {
	description: 'What this blog is about',
	author: 'Your name',
	url: 'https://example.org/blog/ # The action finds this out by itself on GitHub Pages.',
};
function configText(values) {
	const hints = Object.entries(examples)
		.filter(([key]) => values[key] === undefined)
		.map(([key, example]) => `# ${key}: ${example}\n`);
	return `# Settings for md-publish. Every key is optional.\n${yamlOf(values)}${hints.join('')}`;
}
async function vetConfig(values) {
	const accepted = {};
	const refusals = [];
	const cwd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'md-publish-init-'));
	try {
		for (const [key, value] of Object.entries(values)) {
			if (value === undefined)
				continue;
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(cwd, 'md-publish.yml'), yamlOf({ [key]: value }));
			const [problem] = (await (0,_config_read_js__WEBPACK_IMPORTED_MODULE_4__ .X)({ cwd })).problems;
			if (problem)
				refusals.push(`${key}: ${JSON.stringify(value)} was left out. ${problem.message}`);
			else
				accepted[key] = value;
		}
	}
	finally {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(cwd, { recursive: true, force: true });
	}
	return { accepted, refusals };
}
function yamlOf(values) {
	return Object.keys(values).length === 0
		? ''
		: (0,yaml__WEBPACK_IMPORTED_MODULE_3__ .As)(values, { lineWidth: 0, compat: 'yaml-1.1', blockQuote: false });
}

}),

11591:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$6: () => ( textAt),
$v: () => ( countAt),
Mc: () => ( entriesOf),
TG: () => ( templateAdvice),
cV: () => ( withBase),
cb: () => ( slugFromTitleNote),
e9: () => ( translatePermalink),
eR: () => ( categoryFeedsNote),
fK: () => ( valueAt),
gS: () => ( noteUnread),
i1: () => ( textsAt)
});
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
function translatePermalink(project, pattern, { placeholder, ours }) {
	const unknown = pattern.match(placeholder)?.filter((name) => !Object.hasOwn(ours, name)) ?? [];
	if (unknown.length > 0) {
		project.note(`The permalink ${pattern} uses ${unknown.join(' and ')}, which md-publish lacks. To keep an old URL, give its post a permalink.`);
		return undefined;
	}
	return `/${pattern.replace(placeholder, (name) => ours[name])}`.replace(/\/+/g, '/').replace(/\/index\.html$/, '/');
}
function noteUnread(project, paths, advice) {
	const found = paths.filter(project.has);
	if (found.length > 0)
		project.note(`${found.join(', ')}: ${advice}`);
}
const templateAdvice = 'themes and templates do not carry over, so the built-in theme is used.';
const slugFromTitleNote = "The old URLs could be made from a post's title, where md-publish uses its file name. Give a slug to each post where the two differ.";
const categoryFeedsNote = 'The feeds of categories and tags get new addresses. List each old one that has subscribers under feeds.paths.';
function textOf(value) {
	return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;
}

}),

98071:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
x: () => ( createFile)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_disk_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23265);

function createFile(cwd, name, text) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, name);
	return (0,_files_disk_failure_js__WEBPACK_IMPORTED_MODULE_3__ .F)(`${name} cannot be written`, () => {
		node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location), { recursive: true });
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(location, text, { flag: 'wx' });
			return true;
		}
		catch (error) {
			if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .$N)(error) === 'EEXIST')
				return false;
			throw error;
		}
	});
}

}),

84571:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
l: () => ( todayIn)
});
var luxon__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68714);

function todayIn(timezone, now) {
	return luxon__WEBPACK_IMPORTED_MODULE_0__.DateTime.fromMillis(now, { zone: timezone }).toISODate();
}

})

};
