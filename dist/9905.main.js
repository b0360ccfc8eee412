export const id = 9905;
export const ids = [9905];
export const modules = {

9905:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  planCards: () => ( planCards)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/config/theme.ts + 1 modules
var theme = __webpack_require__(3660);
// EXTERNAL MODULE: ./src/files/own-files.ts
var own_files = __webpack_require__(6461);
// EXTERNAL MODULE: ./src/formats/wording.ts
var wording = __webpack_require__(26072);
// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/fontkitten/dist/index.js
var dist = __webpack_require__(13998);
// EXTERNAL MODULE: ./src/files/repository.ts
var repository = __webpack_require__(65575);
// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;
// CONCATENATED MODULE: ./src/images/cards/font-files.json
const font_files_namespaceObject = JSON.parse('["@fontsource/inter/files/inter-latin-700-normal.woff2","@fontsource/inter/files/inter-latin-ext-700-normal.woff2","@fontsource/inter/files/inter-vietnamese-700-normal.woff2","@fontsource/inter/files/inter-greek-700-normal.woff2","@fontsource/inter/files/inter-greek-ext-700-normal.woff2","@fontsource/inter/files/inter-cyrillic-700-normal.woff2","@fontsource/inter/files/inter-cyrillic-ext-700-normal.woff2","@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-700-normal.woff2","@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-700-normal.woff2"]');
;

// CONCATENATED MODULE: ./src/images/cards/fonts.ts
let builtIn;
function loadFonts(names, { cwd, config }, report) {
	const own = names.flatMap((name, index) => {
		const font = loadOwn(cwd, name);
		if ('data' in font)
			return font;
		const place = config.placeOf('social-cards', 'fonts', index);
		report({ ...place, code: 'invalid-config', message: `The font ${(0,wording .hD)(name)} ${font.fault}.`, hint: font.hint });
		return [];
	});
	builtIn ??= font_files_namespaceObject.map((name) => fontOf(external_node_fs_default().readFileSync((0,shipped .k)(`node_modules/${name}`))));
	return [...own, ...builtIn];
}
function loadOwn(cwd, name) {
	const real = (0,repository .Ye)(external_node_path_default().join(cwd, name));
	if (real === undefined || !external_node_fs_default().statSync(real).isFile()) {
		return { fault: 'does not exist', hint: 'Give its path from the top of the site, such as fonts/NotoSansJP.ttf.' };
	}
	const fault = (0,repository .RN)(real, (0,repository .Lq)(cwd, cwd));
	if (fault)
		return { fault, hint: 'Put the file in the repository.' };
	try {
		return fontOf(external_node_fs_default().readFileSync(real));
	}
	catch {
		const hint = 'Use a .ttf, .otf, .woff or .woff2 file. If it is in Git LFS, check it out with `lfs: true`.';
		return { fault: 'is not a font that can be read', hint };
	}
}
function fontOf(data) {
	const file = (0,dist .v)(data);
	const face = file.isCollection ? file.fonts[0] : file;
	const has = (codePoint) => face.hasGlyphForCodePoint(codePoint);
	has(0x20);
	return { id: (0,external_node_crypto_.createHash)('sha256').update(data).digest('hex'), data, has };
}

;
// CONCATENATED MODULE: ./src/images/cards/text.ts
const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const emoji = /\p{Emoji_Presentation}|\p{Extended_Pictographic}|\ufe0f/u;
const invisible = /\p{Default_Ignorable_Code_Point}/u;
const mostCharacters = 400;
function fitToFonts(given, fonts) {
	const plain = oneLine(given.toWellFormed().normalize('NFC'));
	const missing = new Set();
	let text = '';
	for (const { segment, index } of segmenter.segment(plain)) {
		if (index > mostCharacters)
			break;
		const points = [...segment].filter((point) => !invisible.test(point)).map((point) => point.codePointAt(0));
		if (fonts.some(({ has }) => points.every(has)))
			text += segment;
		else if (!emoji.test(segment) || isBetweenWords(text, plain.slice(index)))
			missing.add(segment);
	}
	return { text: oneLine(text), missing: [...missing] };
}
function isBetweenWords(before, from) {
	return /[\p{L}\p{N}] ?$/u.test(before) && /^[^\p{P}]*?\p{L}/u.test(from);
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

;

// CONCATENATED MODULE: ./src/images/cards/plan.ts
const design = 1;
const fontHint = 'Add a font that has them, as in `social-cards: { fonts: [fonts/NotoSansJP-Bold.ttf] }`.';
async function planCards(options) {
	const { site, cwd, directionOfPost, findPublished } = options;
	const { config, settings, address } = site;
	const problems = [];
	const fonts = loadFonts(options.fonts ?? [], { cwd, config }, (problem) => problems.push(problem));
	const common = { host: address.url.replace(/^https?:\/\/|\/$/g, ''), accent: settings.accent ?? theme .kD };
	const siteTitles = new Map(site.locales.map(({ language, title }) => [language, fitToFonts(title, fonts)]));
	const cards = new Map();
	const byPath = new Map();
	const lacking = [];
	for (const post of site.articles) {
		if (post.kind !== 'post' || post.frontMatter.image)
			continue;
		const { text: title, missing } = fitToFonts(post.title, fonts);
		if (missing.length > 0)
			lacking.push({ post, missing });
		if (missing.length > 0 || title === '')
			continue;
		const { language, locale } = post;
		const siteTitle = siteTitles.get(locale);
		const shownSite = siteTitle.missing.length > 0 ? '' : siteTitle.text;
		const card = { ...common, title, site: shownSite, language, direction: directionOfPost(language, title, '') };
		const hash = (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify([design, card, fonts.map(({ id }) => id)]));
		const path = `${own_files .eA}${hash.digest('hex').slice(0, 20)}.png`;
		cards.set(post, path);
		byPath.set(path, card);
	}
	if (lacking.length > 0)
		problems.push(postsWithoutCards(lacking));
	const inSiteTitle = [...siteTitles.values()].flatMap(({ missing }) => missing);
	if (inSiteTitle.length > 0 && cards.size > 0) {
		const message = `No font has ${listed(inSiteTitle)}, so social cards leave out the site's title.`;
		problems.push({ ...config.placeOf('title'), code: 'missing-glyph', message, hint: fontHint });
	}
	let drawer;
	const draw = async (card) => (await (drawer ??= __webpack_require__.e( 2631).then(__webpack_require__.bind(__webpack_require__, 82631)).then(({ createCardDrawer }) => createCardDrawer(fonts))))(card);
	const files = [...byPath].map(async ([path, card]) => {
		const published = await findPublished?.(path);
		return { path, render: () => published ?? draw(card) };
	});
	return { cards, files: await Promise.all(files), problems };
}
function postsWithoutCards(lacking) {
	const { post, missing } = lacking[0];
	const more = lacking.length > 1 ? ` In all, ${lacking.length} posts lack a font.` : '';
	return {
		...(0,place .$)(post, 'title'),
		code: 'missing-glyph',
		message: `No font has ${listed(missing)}, so this post gets no social card.${more}`,
		hint: fontHint,
	};
}
function listed(characters) {
	return characters
		.slice(0, 5)
		.map((character) => (0,wording .hD)(character))
		.join(', ');
}

})

};
