export const id = 8588;
export const ids = [8588];
export const modules = {

14952:
(function(module) {

;(function (name, root, factory) {
  if (true) {
	module.exports = factory()
	module.exports["default"] = factory()
  }
  else {}
}('slugify', this, function () {
  var charMap = JSON.parse('{"$":"dollar","%":"percent","&":"and","<":"less",">":"greater","|":"or","¢":"cent","£":"pound","¤":"currency","¥":"yen","©":"(c)","ª":"a","®":"(r)","º":"o","À":"A","Á":"A","Â":"A","Ã":"A","Ä":"A","Å":"A","Æ":"AE","Ç":"C","È":"E","É":"E","Ê":"E","Ë":"E","Ì":"I","Í":"I","Î":"I","Ï":"I","Ð":"D","Ñ":"N","Ò":"O","Ó":"O","Ô":"O","Õ":"O","Ö":"O","Ø":"O","Ù":"U","Ú":"U","Û":"U","Ü":"U","Ý":"Y","Þ":"TH","ß":"ss","à":"a","á":"a","â":"a","ã":"a","ä":"a","å":"a","æ":"ae","ç":"c","è":"e","é":"e","ê":"e","ë":"e","ì":"i","í":"i","î":"i","ï":"i","ð":"d","ñ":"n","ò":"o","ó":"o","ô":"o","õ":"o","ö":"o","ø":"o","ù":"u","ú":"u","û":"u","ü":"u","ý":"y","þ":"th","ÿ":"y","Ā":"A","ā":"a","Ă":"A","ă":"a","Ą":"A","ą":"a","Ć":"C","ć":"c","Č":"C","č":"c","Ď":"D","ď":"d","Đ":"DJ","đ":"dj","Ē":"E","ē":"e","Ė":"E","ė":"e","Ę":"e","ę":"e","Ě":"E","ě":"e","Ğ":"G","ğ":"g","Ģ":"G","ģ":"g","Ĩ":"I","ĩ":"i","Ī":"i","ī":"i","Į":"I","į":"i","İ":"I","ı":"i","Ķ":"k","ķ":"k","Ļ":"L","ļ":"l","Ľ":"L","ľ":"l","Ł":"L","ł":"l","Ń":"N","ń":"n","Ņ":"N","ņ":"n","Ň":"N","ň":"n","Ō":"O","ō":"o","Ő":"O","ő":"o","Œ":"OE","œ":"oe","Ŕ":"R","ŕ":"r","Ř":"R","ř":"r","Ś":"S","ś":"s","Ş":"S","ş":"s","Š":"S","š":"s","Ţ":"T","ţ":"t","Ť":"T","ť":"t","Ũ":"U","ũ":"u","Ū":"u","ū":"u","Ů":"U","ů":"u","Ű":"U","ű":"u","Ų":"U","ų":"u","Ŵ":"W","ŵ":"w","Ŷ":"Y","ŷ":"y","Ÿ":"Y","Ź":"Z","ź":"z","Ż":"Z","ż":"z","Ž":"Z","ž":"z","Ə":"E","ƒ":"f","Ơ":"O","ơ":"o","Ư":"U","ư":"u","ǈ":"LJ","ǉ":"lj","ǋ":"NJ","ǌ":"nj","Ș":"S","ș":"s","Ț":"T","ț":"t","ə":"e","˚":"o","Ά":"A","Έ":"E","Ή":"H","Ί":"I","Ό":"O","Ύ":"Y","Ώ":"W","ΐ":"i","Α":"A","Β":"B","Γ":"G","Δ":"D","Ε":"E","Ζ":"Z","Η":"H","Θ":"8","Ι":"I","Κ":"K","Λ":"L","Μ":"M","Ν":"N","Ξ":"3","Ο":"O","Π":"P","Ρ":"R","Σ":"S","Τ":"T","Υ":"Y","Φ":"F","Χ":"X","Ψ":"PS","Ω":"W","Ϊ":"I","Ϋ":"Y","ά":"a","έ":"e","ή":"h","ί":"i","ΰ":"y","α":"a","β":"b","γ":"g","δ":"d","ε":"e","ζ":"z","η":"h","θ":"8","ι":"i","κ":"k","λ":"l","μ":"m","ν":"n","ξ":"3","ο":"o","π":"p","ρ":"r","ς":"s","σ":"s","τ":"t","υ":"y","φ":"f","χ":"x","ψ":"ps","ω":"w","ϊ":"i","ϋ":"y","ό":"o","ύ":"y","ώ":"w","Ё":"Yo","Ђ":"DJ","Є":"Ye","І":"I","Ї":"Yi","Ј":"J","Љ":"LJ","Њ":"NJ","Ћ":"C","Џ":"DZ","А":"A","Б":"B","В":"V","Г":"G","Д":"D","Е":"E","Ж":"Zh","З":"Z","И":"I","Й":"J","К":"K","Л":"L","М":"M","Н":"N","О":"O","П":"P","Р":"R","С":"S","Т":"T","У":"U","Ф":"F","Х":"H","Ц":"C","Ч":"Ch","Ш":"Sh","Щ":"Sh","Ъ":"U","Ы":"Y","Ь":"","Э":"E","Ю":"Yu","Я":"Ya","а":"a","б":"b","в":"v","г":"g","д":"d","е":"e","ж":"zh","з":"z","и":"i","й":"j","к":"k","л":"l","м":"m","н":"n","о":"o","п":"p","р":"r","с":"s","т":"t","у":"u","ф":"f","х":"h","ц":"c","ч":"ch","ш":"sh","щ":"sh","ъ":"u","ы":"y","ь":"","э":"e","ю":"yu","я":"ya","ё":"yo","ђ":"dj","є":"ye","і":"i","ї":"yi","ј":"j","љ":"lj","њ":"nj","ћ":"c","ѝ":"u","џ":"dz","Ґ":"G","ґ":"g","Ғ":"GH","ғ":"gh","Қ":"KH","қ":"kh","Ң":"NG","ң":"ng","Ү":"UE","ү":"ue","Ұ":"U","ұ":"u","Һ":"H","һ":"h","Ә":"AE","ә":"ae","Ө":"OE","ө":"oe","Ա":"A","Բ":"B","Գ":"G","Դ":"D","Ե":"E","Զ":"Z","Է":"E\'","Ը":"Y\'","Թ":"T\'","Ժ":"JH","Ի":"I","Լ":"L","Խ":"X","Ծ":"C\'","Կ":"K","Հ":"H","Ձ":"D\'","Ղ":"GH","Ճ":"TW","Մ":"M","Յ":"Y","Ն":"N","Շ":"SH","Չ":"CH","Պ":"P","Ջ":"J","Ռ":"R\'","Ս":"S","Վ":"V","Տ":"T","Ր":"R","Ց":"C","Փ":"P\'","Ք":"Q\'","Օ":"O\'\'","Ֆ":"F","և":"EV","ء":"a","آ":"aa","أ":"a","ؤ":"u","إ":"i","ئ":"e","ا":"a","ب":"b","ة":"h","ت":"t","ث":"th","ج":"j","ح":"h","خ":"kh","د":"d","ذ":"th","ر":"r","ز":"z","س":"s","ش":"sh","ص":"s","ض":"dh","ط":"t","ظ":"z","ع":"a","غ":"gh","ف":"f","ق":"q","ك":"k","ل":"l","م":"m","ن":"n","ه":"h","و":"w","ى":"a","ي":"y","ً":"an","ٌ":"on","ٍ":"en","َ":"a","ُ":"u","ِ":"e","ْ":"","٠":"0","١":"1","٢":"2","٣":"3","٤":"4","٥":"5","٦":"6","٧":"7","٨":"8","٩":"9","پ":"p","چ":"ch","ژ":"zh","ک":"k","گ":"g","ی":"y","۰":"0","۱":"1","۲":"2","۳":"3","۴":"4","۵":"5","۶":"6","۷":"7","۸":"8","۹":"9","฿":"baht","ა":"a","ბ":"b","გ":"g","დ":"d","ე":"e","ვ":"v","ზ":"z","თ":"t","ი":"i","კ":"k","ლ":"l","მ":"m","ნ":"n","ო":"o","პ":"p","ჟ":"zh","რ":"r","ს":"s","ტ":"t","უ":"u","ფ":"f","ქ":"k","ღ":"gh","ყ":"q","შ":"sh","ჩ":"ch","ც":"ts","ძ":"dz","წ":"ts","ჭ":"ch","ხ":"kh","ჯ":"j","ჰ":"h","Ṣ":"S","ṣ":"s","Ẁ":"W","ẁ":"w","Ẃ":"W","ẃ":"w","Ẅ":"W","ẅ":"w","ẞ":"SS","Ạ":"A","ạ":"a","Ả":"A","ả":"a","Ấ":"A","ấ":"a","Ầ":"A","ầ":"a","Ẩ":"A","ẩ":"a","Ẫ":"A","ẫ":"a","Ậ":"A","ậ":"a","Ắ":"A","ắ":"a","Ằ":"A","ằ":"a","Ẳ":"A","ẳ":"a","Ẵ":"A","ẵ":"a","Ặ":"A","ặ":"a","Ẹ":"E","ẹ":"e","Ẻ":"E","ẻ":"e","Ẽ":"E","ẽ":"e","Ế":"E","ế":"e","Ề":"E","ề":"e","Ể":"E","ể":"e","Ễ":"E","ễ":"e","Ệ":"E","ệ":"e","Ỉ":"I","ỉ":"i","Ị":"I","ị":"i","Ọ":"O","ọ":"o","Ỏ":"O","ỏ":"o","Ố":"O","ố":"o","Ồ":"O","ồ":"o","Ổ":"O","ổ":"o","Ỗ":"O","ỗ":"o","Ộ":"O","ộ":"o","Ớ":"O","ớ":"o","Ờ":"O","ờ":"o","Ở":"O","ở":"o","Ỡ":"O","ỡ":"o","Ợ":"O","ợ":"o","Ụ":"U","ụ":"u","Ủ":"U","ủ":"u","Ứ":"U","ứ":"u","Ừ":"U","ừ":"u","Ử":"U","ử":"u","Ữ":"U","ữ":"u","Ự":"U","ự":"u","Ỳ":"Y","ỳ":"y","Ỵ":"Y","ỵ":"y","Ỷ":"Y","ỷ":"y","Ỹ":"Y","ỹ":"y","–":"-","‘":"\'","’":"\'","“":"\\\"","”":"\\\"","„":"\\\"","†":"+","•":"*","…":"...","₠":"ecu","₢":"cruzeiro","₣":"french franc","₤":"lira","₥":"mill","₦":"naira","₧":"peseta","₨":"rupee","₩":"won","₪":"new shequel","₫":"dong","€":"euro","₭":"kip","₮":"tugrik","₯":"drachma","₰":"penny","₱":"peso","₲":"guarani","₳":"austral","₴":"hryvnia","₵":"cedi","₸":"kazakhstani tenge","₹":"indian rupee","₺":"turkish lira","₽":"russian ruble","₿":"bitcoin","℠":"sm","™":"tm","∂":"d","∆":"delta","∑":"sum","∞":"infinity","♥":"love","元":"yuan","円":"yen","﷼":"rial","ﻵ":"laa","ﻷ":"laa","ﻹ":"lai","ﻻ":"la"}')
  var locales = JSON.parse('{"bg":{"Й":"Y","Ц":"Ts","Щ":"Sht","Ъ":"A","Ь":"Y","й":"y","ц":"ts","щ":"sht","ъ":"a","ь":"y"},"de":{"Ä":"AE","ä":"ae","Ö":"OE","ö":"oe","Ü":"UE","ü":"ue","ß":"ss","%":"prozent","&":"und","|":"oder","∑":"summe","∞":"unendlich","♥":"liebe"},"es":{"%":"por ciento","&":"y","<":"menor que",">":"mayor que","|":"o","¢":"centavos","£":"libras","¤":"moneda","₣":"francos","∑":"suma","∞":"infinito","♥":"amor"},"fr":{"%":"pourcent","&":"et","<":"plus petit",">":"plus grand","|":"ou","¢":"centime","£":"livre","¤":"devise","₣":"franc","∑":"somme","∞":"infini","♥":"amour"},"pt":{"%":"porcento","&":"e","<":"menor",">":"maior","|":"ou","¢":"centavo","∑":"soma","£":"libra","∞":"infinito","♥":"amor"},"uk":{"И":"Y","и":"y","Й":"Y","й":"y","Ц":"Ts","ц":"ts","Х":"Kh","х":"kh","Щ":"Shch","щ":"shch","Г":"H","г":"h"},"vi":{"Đ":"D","đ":"d"},"da":{"Ø":"OE","ø":"oe","Å":"AA","å":"aa","%":"procent","&":"og","|":"eller","$":"dollar","<":"mindre end",">":"større end"},"nb":{"&":"og","Å":"AA","Æ":"AE","Ø":"OE","å":"aa","æ":"ae","ø":"oe"},"it":{"&":"e"},"nl":{"&":"en"},"sv":{"&":"och","Å":"AA","Ä":"AE","Ö":"OE","å":"aa","ä":"ae","ö":"oe"}}')

  function replace (string, options) {
	if (typeof string !== 'string') {
	  throw new Error('slugify: string argument expected')
	}

	options = (typeof options === 'string')
	  ? {replacement: options}
	  : options || {}

	var locale = locales[options.locale] || {}

	var replacement = options.replacement === undefined ? '-' : options.replacement

	var trim = options.trim === undefined ? true : options.trim

	var slug = string.normalize().split('')
	  .reduce(function (result, ch) {
		var appendChar = locale[ch];
		if (appendChar === undefined) appendChar = charMap[ch];
		if (appendChar === undefined) appendChar = ch;
		if (appendChar === replacement) appendChar = ' ';
		return result + appendChar
		  .replace(options.remove || /[^\w\s$*_+~.()'"!\-:@]+/g, '')
	  }, '');

	if (options.strict) {
	  slug = slug.replace(/[^A-Za-z0-9\s]/g, '');
	}

	if (trim) {
	  slug = slug.trim()
	}

	slug = slug.replace(/\s+/g, replacement);

	if (options.lower) {
	  slug = slug.toLowerCase()
	}

	return slug
  }

  replace.extend = function (customMap) {
	Object.assign(charMap, customMap)
  }

  return replace
}))

}),

48588:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  astro: () => ( astro)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/generators/code-pages.ts
var code_pages = __webpack_require__(9884);
// EXTERNAL MODULE: ./src/generators/javascript/literals.ts
var literals = __webpack_require__(27730);
// EXTERNAL MODULE: ./src/generators/javascript/module.ts
var javascript_module = __webpack_require__(75726);
// EXTERNAL MODULE: ./src/generators/site-details.ts
var site_details = __webpack_require__(83228);
// EXTERNAL MODULE: ./src/generators/values.ts
var generators_values = __webpack_require__(51150);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
;

// CONCATENATED MODULE: ./src/generators/astro/collections.ts
const markdownName = /\.(mdx?|markdown|mdoc)$/;
const configNames = ['content.config', 'content/config'].flatMap((stem) => ['ts', 'mts', 'js', 'mjs'].map((ending) => `${stem}.${ending}`));
function findCollections(project, open, source) {
	const file = configNames.map((name) => `${source}/${name}`).find(project.has);
	const defined = (0,generators_values .Mc)(file && open(file).exported('collections')).filter(([name]) => !name.startsWith('$'));
	const loaded = defined.flatMap(([name, definition]) => {
		const loader = (0,literals .qM)((0,generators_values .fK)(definition, 'loader'));
		const [options] = loader?.$call === 'glob' ? loader.$arguments : [];
		const base = (0,generators_values .fK)(options, 'base');
		if (!options || (0,literals .qM)(base))
			return [];
		const folder = external_node_path_default().posix.join((0,generators_values .$6)(options, 'base') ?? '.', '.').replace(/\/$/, '');
		return collect(project, name, folder, (0,generators_values .i1)(options, 'pattern'));
	});
	const others = project
		.list(`${source}/content`)
		.filter((name) => !loaded.some((one) => one.name === name || one.folder === `${source}/content/${name}`))
		.filter((name) => !name.startsWith('_'))
		.map((name) => collect(project, name, `${source}/content/${name}`, []));
	return [...loaded, ...others]
		.filter(({ entries }) => entries.length > 0)
		.map((one) => ({ ...one, defaults: defaultsIn(defined.find(([name]) => name === one.name)?.[1]) }));
}
function defaultsIn(definition) {
	const schema = (0,literals .qM)((0,generators_values .fK)(definition, 'schema'))?.$code ?? '';
	const found = schema.matchAll(/\b(draft|isDraft|publish|published|isPublished)\s*:[^,]*\.default\((true|false)\)/g);
	return Object.fromEntries([...found].map(([, key, value]) => [key, value === 'true']));
}
function collect(project, name, folder, patterns) {
	const globs = patterns.map((glob) => glob.replace(/^(!?)\.\//, '$1'));
	const ignore = globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
	const wanted = globs.filter((glob) => !glob.startsWith('!'));
	const matches = wanted.length > 0 ? picomatch_default()(wanted, { ignore }) : (entry) => !/(^|\/)_/.test(entry);
	const entries = project
		.walk(folder)
		.map((file) => external_node_path_default().posix.relative(folder, file).normalize('NFC'))
		.filter((entry) => markdownName.test(entry) && matches(entry));
	return { name, folder, entries };
}

// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
// EXTERNAL MODULE: ./src/generators/list-pages.ts
var list_pages = __webpack_require__(86089);
;

// CONCATENATED MODULE: ./src/generators/astro/routes.ts
const parameter = /\[(?:\.\.\.)?(\w+)\]/g;
const pageNumber = /(?:^|\/)((?:page\/)?)\[(?:\.\.\.)?(?:page|pageNum(?:ber)?|num)\]$/;
const taxonomies = { tags: /^tags?$/, categories: /^categor(y|ies)$/, authors: /^authors?$/, series: /^series$/ };
function readRoutes(project, open, { folder, collections }) {
	const entries = {};
	const singles = {};
	const terms = {};
	const lists = {};
	const redirects = {};
	const feeds = {};
	const unread = [];
	function readFixed(route, script) {
		const name = external_node_path_default().posix.basename(route);
		const single = entryShownBy(script, name, collections);
		const list = (0,list_pages .qs)(name.toLowerCase());
		if (single)
			singles[single] = route;
		else if (/^(blog|posts?|articles?|writing)$/.test(name) || collections.some((one) => one.name === route))
			lists[`${route}/`] ??= undefined;
		else if (list)
			redirects[route] = list.slice(1);
		else
			return route === '' || route === '404';
		return true;
	}
	function readDynamic(route, script) {
		const [later = '', paging] = pageNumber.exec(route) ?? [];
		const first = route.slice(0, route.length - later.length);
		const taxonomy = taxonomyOf(first);
		if (taxonomy) {
			const pattern = first.replace(/\[[^\]]*\]$/, ':slug').replace(parameter, '');
			terms[taxonomy] = {
				pattern: /\w.*:slug/.test(pattern) ? pattern : `${/(\w+)\]$/.exec(first)[1]}/:slug`,
				style: styleIn(withDefinitions(script, script.source, /slug|kebab|tags|categor/i)),
				paging: paging ?? terms[taxonomy]?.paging,
			};
		}
		else if (later) {
			const list = first.replace(parameter, '').replace(/^\/+|\/+$/g, '');
			lists[list && `${list}/`] = paging;
		}
		else {
			const shown = collectionsOf(script, route, collections).filter(({ name }) => !Object.hasOwn(entries, name));
			const own = entryRouteOf(route, script);
			for (const { name } of shown)
				entries[name] = { ...own, pattern: route.replace('[collection]', name) };
			if (/pageNum/i.test(script.source))
				lists[(0,paths .yS)(route)] = '';
			return shown.length > 0;
		}
		return true;
	}
	const files = project.walk(folder, (name) => external_node_path_default().posix.basename(name).startsWith('_'));
	const twinOf = (file) => {
		const [, language, rest] = /^([a-z]{2}(?:-\w{2,4})?)\/(.+)/.exec(external_node_path_default().posix.relative(folder, file)) ?? [];
		return files.includes(`${folder}/${rest}`) ? language : undefined;
	};
	const isTwin = (file) => twinOf(file) !== undefined;
	const count = (file) => file.match(parameter)?.length ?? 0;
	for (const file of files.sort((a, b) => count(a) - count(b) || Number(isTwin(a)) - Number(isTwin(b)))) {
		const name = external_node_path_default().posix.relative(folder, file);
		const route = name.replace(/\.\w+$/, '').replace(/(^|\/)index$/, '');
		if (/^[^[]*(rss|atom|feed|index)[^/[]*\.(xml|json)\.[jt]s$/.test(name) && /rss|atom|feed/i.test(project.text(file)))
			feeds[route] = route.endsWith('.json')
				? 'json'
				: /w3\.org\/2005\/Atom">|atom1|atom\.xml$/.test(`${project.text(file)} ${route}`)
					? 'atom'
					: 'rss';
		if (!name.endsWith('.astro'))
			continue;
		const language = twinOf(file);
		const translated = Object.entries(entries).filter(([, { pattern }]) => `${language}/${pattern}` === route);
		for (const [key, one] of translated)
			entries[key] = { ...one, languages: [...(one.languages ?? []), language] };
		if (translated.length === 0 && !(route.includes('[') ? readDynamic : readFixed)(route, open(file)))
			unread.push(file);
	}
	const depthOf = (feed) => feed.split('/').length;
	const top = Math.min(...Object.keys(feeds).map(depthOf));
	const own = Object.fromEntries(Object.entries(feeds).filter(([feed]) => depthOf(feed) === top));
	return { routes: { entries, singles, terms, lists, redirects, feeds: own }, unread };
}
function taxonomyOf(route) {
	const [, folder = '', name] = /(?:^|\/)(?:(\w+)\/)?\[(?:\.\.\.)?(\w+)\]$/.exec(route) ?? [];
	return name && Object.entries(taxonomies).find(([, word]) => word.test(name) || word.test(folder))?.[0];
}
function entryShownBy(script, page, collections) {
	const quoted = [...script.source.matchAll(/["'`]([\w./@~-]+)["'`]/g)].map(([, text]) => text.replace(/\.mdx?$/, ''));
	if (!quoted.some((text) => text === page || text.endsWith(`/${page}`)))
		return undefined;
	const code = [script, ...script.imported()].map(({ source }) => source).join('\n');
	return collections.flatMap(({ name, folder, entries }) => {
		const entry = entries.find((one) => one.replace(/(\/index)?\.\w+$/, '') === page);
		const isNamed = ['"', "'", '/'].some((sign) => code.includes(sign + name + sign));
		return entry && isNamed ? `${folder}/${entry}` : [];
	})[0];
}
function collectionsOf(script, route, collections) {
	const fetchedBy = (scripts) => {
		const names = scripts.flatMap(({ calls }) => calls('getCollection').map(([name]) => name));
		return names.flatMap((name) => collections.find((one) => one.name === name) ?? []);
	};
	const helpers = script.imported();
	const [fetched = []] = [[script], helpers, helpers.flatMap((one) => one.imported())]
		.map(fetchedBy)
		.filter(({ length }) => length > 0);
	const parts = route.split('/');
	if (parts.includes('[collection]'))
		return fetched;
	const isNamed = ({ name }) => parts.some((part) => part.replace(/s$/, '') === name.replace(/s$/, ''));
	const found = fetched.find(isNamed) ?? fetched[0] ?? collections.find(isNamed);
	return found ? [found] : [];
}
function entryRouteOf(pattern, script) {
	const name = [...pattern.matchAll(parameter)].at(-1)?.[1];
	const values = script.properties('params').flatMap((params) => (0,generators_values .Mc)(params).filter(([key]) => key === name));
	const typed = values.map(([, value]) => (0,literals .qM)(value)?.$code ?? (0,generators_values .$6)([value], '0') ?? '').join('\n');
	const code = withDefinitions(script, typed, /./).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
	const keys = [...code.matchAll(/\.(\w+Slug|abbrlink|permalink|title)\b/g)].map(([, key]) => key);
	return {
		pattern,
		keys: [...new Set(keys)],
		style: styleIn(code),
		hidesFolders: /startsWith\(["']_["']\)/.test(code),
	};
}
function withDefinitions(script, code, wanted) {
	const scripts = [script, ...script.imported(), ...script.imported().flatMap((one) => one.imported())];
	const [seen, found] = [new Set(), [code]];
	for (const piece of found) {
		for (const [, name = ''] of piece.matchAll(/(?<![\w.])(\w+)\(/g)) {
			if (seen.has(name) || !wanted.test(name) || seen.size > 50)
				continue;
			seen.add(name);
			found.push(scripts.map((one) => one.definitionOf(name)).find(Boolean) ?? '');
		}
	}
	return found.join('\n');
}
function styleIn(code) {
	if (/\bslugify\(\w+, *\{\s*lower/.test(code))
		return 'slugify';
	if (/kebabcase/i.test(code))
		return 'kebab';
	if (/slugger|slugify|\bslug\(/i.test(code))
		return 'github';
	return /toLowerCase\(\)[^;]*replace/.test(code) ? 'lower' : 'typed';
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./node_modules/slugify/slugify.js
var slugify = __webpack_require__(14952);
var slugify_default = __webpack_require__.n(slugify);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/generators/dates.ts
var dates = __webpack_require__(79923);
// EXTERNAL MODULE: ./src/generators/slugs.ts
var slugs = __webpack_require__(88874);
;

// CONCATENATED MODULE: ./src/generators/astro/rules.ts
const dateKeys = ['publishedDate', 'datePublished', 'publicationDate', 'postDate', 'pubTime', 'created', 'createdAt'];
const pictureKeys = ['image.url', 'coverImage', 'coverImage.src', 'featuredImage', 'thumbnail', 'banner', 'img'];
const slugStyles = {
	kebab: slugs .k,
	slugify: (text) => (/\P{ASCII}/u.test(text) ? (0,slugs .k)(text) : slugify_default()(text, { lower: true })),
	github: (text) => (0,github_slugger .y)(text),
	lower: (text) => text.toLowerCase().replace(/\s+/g, '-'),
	typed: (text) => text,
};
function addressOf(site, typed) {
	const folder = (0,paths .HX)(typed);
	return folder === '404/' || (0,generators_values .$6)(site, 'build.format') === 'file' ? folder.replace(/\/$/, '.html') : folder;
}
function fileRules({ site, source, collections, routes }) {
	const linkFor = (url) => url.replace(/^[@~]\/?(?=[\w-]+\/)/, `/${source}/`).replace(/^(\.\.?\/|\/)*public\//, '/');
	return {
		foreignKeys: ['permalink', 'url', 'path', 'id', 'template', 'expires'],
		linkFor,
		defaultsFor: (name) => collections.find(({ folder }) => name.startsWith(`${folder}/`))?.defaults ?? {},
		interpret(file) {
			const { name, meta, frontMatter, calendar, address } = file;
			const date = frontMatter.date ?? (0,dates .Et)((0,generators_values .$6)(meta, ...dateKeys), calendar);
			const collection = collections.find(({ folder }) => name.startsWith(`${folder}/`));
			const single = (0,generators_values .Mc)(routes.singles).find(([key]) => key === name)?.[1];
			const typed = single ??
				(collection
					? entryPath(collection.route, name.slice(collection.folder.length + 1), file, date)
					: name.slice(`${source}/pages/`.length).replace(/(^|\/)index\.\w+$|\.\w+$/, ''));
			const isPost = date && single === undefined && typed !== '' && (collection?.hasPosts ?? typed.includes('/'));
			const image = frontMatter.image ?? (0,generators_values .w5)(meta, pictureKeys);
			const link = address.url + (0,urls_address .O0)((0,paths .HX)(typed));
			const id = (0,generators_values .$6)(site, 'trailingSlash') === 'never' ? link.replace(/\/$/, '') : link;
			return {
				kind: isPost ? 'post' : 'page',
				route: {
					path: addressOf(site, typed),
					ids: { rss: id },
					isInMenu: !(0,paths .HX)(typed).slice(0, -1).includes('/'),
				},
				frontMatter: {
					date,
					image: image && { ...image, src: linkFor(image.src) },
					title: frontMatter.title ?? (/^\s*# /.test(file.body) ? undefined : (0,generators_values .Iu)(external_node_path_default().posix.basename(typed))),
				},
			};
		},
	};
}
function entryPath(route, name, { meta, frontMatter }, date) {
	const segments = name.replace(/\.\w+$/, '').split('/');
	const folders = segments.slice(0, -1).filter((folder) => !folder.startsWith('_'));
	const ownId = segments
		.map((segment) => (0,github_slugger .y)(segment))
		.join('/')
		.replace(/(^|\/)index$/, '');
	const id = (0,generators_values .$6)(meta, 'slug') ?? ownId;
	const given = (0,generators_values .$6)(meta, ...route.keys);
	const slug = route.hidesFolders
		? [...folders.map(slugStyles[route.style]), external_node_path_default().posix.basename(id)].join('/')
		: given === undefined
			? id
			: slugStyles[route.style](given);
	const values = { ...(date && (0,dates .CI)(date)), category: (0,github_slugger .y)(frontMatter.categories[0] ?? '') };
	const last = route.pattern.lastIndexOf('[');
	const [, start = '', after] = /^([a-z]{2}(?:-\w+)?)\/(.+)/.exec(slug) ?? [];
	const [language, rest] = /\[(\.\.\.)?(lang|locale)\]/.test(route.pattern) || route.languages?.includes(start) ? [start, after] : [];
	const twin = [language, (0,generators_values .$6)(meta, 'lang', 'locale', 'language')].find((code) => route.languages?.includes(code ?? ''));
	return ((twin ? `${twin}/` : '') +
		route.pattern.replace(/\[(?:\.\.\.)?(\w+)\]/g, (_, key, at) => at === last
			? (rest ?? slug)
			: /^(lang|locale)$/.test(key)
				? (language ?? '')
				: ((0,generators_values .$6)(values, key) ?? (0,generators_values .$6)(meta, key) ?? '')));
}
function listRules({ site, routes }) {
	const termsOf = (taxonomy = '') => Object.hasOwn(routes.terms, taxonomy) ? routes.terms[taxonomy] : undefined;
	const own = (0,generators_values .Mc)((0,generators_values .fK)(site, 'redirects')).flatMap(([from, to]) => {
		const target = (0,generators_values .$6)([to], '0', '0.destination');
		return target?.startsWith('/') && !from.includes('[') ? [[from, addressOf(site, target)]] : [];
	});
	return {
		termSlug: (name, taxonomy) => slugStyles[termsOf(taxonomy)?.style ?? 'github'](name),
		pagePath(list, number) {
			const paging = list.kind === 'term' ? termsOf(list.taxonomy)?.paging : routes.lists[list.path];
			return paging === undefined || (number === 1 && list.path + paging === '')
				? undefined
				: addressOf(site, `${list.path.replace(/\.html$/, '/')}${paging}${number}`);
		},
		feedsOf: ({ kind }) => (kind === 'home' ? routes.feeds : {}),
		extraLists: (posts) => Object.keys(routes.lists).flatMap((list) => {
			const inside = posts.filter(({ route }) => route?.path.startsWith(list));
			const title = (0,generators_values .Iu)(external_node_path_default().posix.basename(list));
			return list === '' ? [] : { path: list, title, posts: inside.length > 0 ? inside : posts };
		}),
		redirects: Object.fromEntries([...Object.entries(routes.redirects), ...own].map(([from, to]) => [addressOf(site, from), to])),
	};
}

;

// CONCATENATED MODULE: ./src/generators/astro/index.ts
const configName = /^astro\.config\.[cm]?[jt]s$/;
const detailsName = /(^|[/._-])(config|consts?|constants|settings|site|metadata)([._-]\w+)*(\/\w+)?\.([cm]?[jt]s|json|ya?ml)$/i;
const blogName = /^(blog|post|article|writing|essay|new)s?$/i;
const astro = {
	detect(project) {
		const file = project.list('.').find((name) => configName.test(name));
		if (!file)
			return undefined;
		const open = (0,javascript_module .hq)(project);
		const script = (0,javascript_module .FR)(project, open, file);
		const site = (0,literals .MK)(script.exported());
		const folderAt = (key, usual) => external_node_path_default().posix.join((0,generators_values .$6)(site, key) ?? usual, '.').replace(/\/$/, '');
		const [source, copied] = [folderAt('srcDir', 'src'), folderAt('publicDir', 'public')];
		const all = findCollections(project, open, source);
		const { routes, unread } = readRoutes(project, open, { folder: `${source}/pages`, collections: all });
		const shown = all.flatMap((one) => {
			const route = routeOf(one, routes, script.source);
			return route ? { ...one, route } : [];
		});
		const pages = project
			.walk(`${source}/pages`, (name) => external_node_path_default().posix.basename(name).startsWith('_'))
			.filter((name) => /\.(mdx?|markdown|html)$/.test(name));
		const blogs = blogsAmong(shown, feedCodeOf(project, open, source, routes));
		const loose = pages.find((name) => markdownName.test(name) && external_node_path_default().posix.dirname(name) !== `${source}/pages`);
		const posts = blogs[0]?.folder ?? (loose && external_node_path_default().posix.dirname(loose.replace(/(?<=\/pages\/.+\/[^/]+)\/index\.\w+$/, '')));
		if (posts === undefined)
			return undefined;
		(0,code_pages .g)(project, unread);
		const documents = new Set([
			...shown.flatMap(({ folder, entries }) => entries.map((entry) => external_node_path_default().posix.join(folder, entry))),
			...Object.keys(routes.singles),
			...pages,
		]);
		const roleOf = (name) => documents.has(name)
			? name.endsWith('.html')
				? 'static'
				: 'document'
			: /\.(mdx?|markdown|mdoc|astro|[cm]?[jt]sx?|vue|svelte)$/.test(name)
				? 'private'
				: 'linked';
		const tops = new Set([source, ...all.map(({ folder }) => folder)].map((folder) => folder.split('/')[0]));
		const details = (0,site_details .d)(detailsOf(project, open, source, routes));
		return {
			file,
			posts,
			url: (0,generators_values .x6)((0,generators_values .cV)((0,generators_values .$6)(site, 'site') ?? details.url, (0,generators_values .$6)(site, 'base'))),
			settings: {
				...details.settings,
				language: details.settings.language ?? (0,generators_values .$6)(site, 'i18n.defaultLocale'),
				'page-size': pageSizeOf(project, open, source) ?? details.settings['page-size'],
				taxonomies: Object.fromEntries(Object.entries(routes.terms).map(([key, { pattern }]) => [key, `/${addressOf(site, pattern)}`])),
				math: script.source.includes('remark-math') || undefined,
			},
			content: [
				{
					folder: '.',
					ignores: (name) => /(^|\/)\./.test(name) || !(tops.has('.') || tops.has(name.split('/')[0])),
					roleOf,
					addressOf: (name) => name.replace(`${source}/pages/`, '').replace(`${source}/`, ''),
				},
			],
			static: [{ folder: copied }],
			folders: copied === 'static' ? { static: false } : {},
			config: {
				site,
				source,
				routes,
				collections: shown
					.map((one) => ({
					folder: one.folder,
					route: one.route,
					defaults: one.defaults,
					hasPosts: blogs.includes(one),
				}))
					.sort((a, b) => b.folder.length - a.folder.length),
			},
		};
	},
	rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};
function routeOf({ name }, { entries }, config) {
	if (Object.hasOwn(entries, name))
		return entries[name];
	if (name === 'docs' && config.includes('@astrojs/starlight'))
		return { pattern: '[id]', keys: [], style: 'typed' };
	const isOnlyBlog = Object.keys(entries).length === 0 && blogName.test(name);
	return isOnlyBlog ? { pattern: `${name}/[id]`, keys: [], style: 'typed' } : undefined;
}
function blogsAmong(collections, feeds) {
	const tests = [
		({ name }) => [`("${name}"`, `('${name}'`].some((call) => feeds.includes(call)),
		({ name }) => blogName.test(name),
		({ name, entries }) => name !== 'docs' || entries.some((entry) => entry.startsWith('blog/')),
	];
	return tests.map((test) => collections.filter(test)).find(({ length }) => length > 0) ?? [];
}
function feedFilesOf(project, source, { feeds }) {
	return Object.keys(feeds)
		.flatMap((feed) => [`${source}/pages/${feed}.ts`, `${source}/pages/${feed}.js`])
		.filter(project.has);
}
function feedCodeOf(project, open, source, routes) {
	return feedFilesOf(project, source, routes)
		.map((file) => open(file).source)
		.join('\n');
}
function detailsOf(project, open, source, routes) {
	const atTop = project.list('.').filter((name) => /^(site|blog|theme|astro-\w+)[.-]config\.\w+$/.test(name));
	const inSource = project
		.walk(source, (name) => /\/(pages|components|layouts|content|assets|styles|types|plugins)$/.test(name))
		.filter((name) => detailsName.test(name.slice(source.length)) && !/content\.config|\.d\.ts$/.test(name))
		.sort((a, b) => a.split('/').length - b.split('/').length)
		.slice(0, 20);
	const files = [...atTop, ...inSource];
	const valuesOf = (file) => /\.ya?ml$/.test(file)
		? project.data(file)
		: (0,generators_values .h1)((0,literals .MK)(open(file).variables()), (0,literals .MK)(open(file).exported()));
	const scripts = files.map(valuesOf).filter((_, at) => !/\.json$/.test(files[at]));
	const feeds = feedFilesOf(project, source, routes).flatMap((file) => open(file).calls('rss').flat());
	return [...scripts, ...feeds.map(literals .MK), ...files.filter((file) => file.endsWith('.json')).map(valuesOf)];
}
function pageSizeOf(project, open, source) {
	const lists = project.walk(`${source}/pages`).filter((name) => name.endsWith('page].astro'));
	return (0,generators_values .$v)(lists.flatMap((file) => open(file).properties('pageSize')), '0');
}

}),

9884:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( noteCodePages)
});
const mostNamed = 30;
function noteCodePages(project, files) {
	if (files.length === 0)
		return;
	const more = files.length > mostNamed ? `, and ${files.length - mostNamed} more` : '';
	project.note(files[0], files.length === 1
		? 'This page is code, which is not run, so it is not built.'
		: `These pages are code, which is not run, so they are not built: ${files.slice(0, mostNamed).join(', ')}${more}.`, 'To keep such a page, write it as a Markdown file of the same name.');
}

}),

86089:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Cd: () => ( hasProse),
ep: () => ( asListPage),
qs: () => ( listFor)
});
var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51150);

const listNames = [
	[/^(all[-_]?)?tags([-_]?(index|list|cloud|page))?$|^tag[-_]?(cloud|list)$/, '/tags/'],
	[/^(all[-_]?)?categories([-_]?(index|list|page))?$/, '/categories/'],
	[/archives?$|^(all[-_]?)?posts$|^timeline$/, '/archive/'],
	[/^(home|blog|search)$/, '/'],
];
function listFor(name) {
	return listNames.find(([pattern]) => pattern.test(name))?.[1];
}
function hasProse(body) {
	const text = body.replace(/<(script|style)\b[^]*?<\/\1>|<!--[^]*?-->|\{%[^]*?%\}|\{\{[^]*?\}\}|<(?!img|iframe|video)[^>]*>/gi, '');
	return /[\p{L}\p{N}]/u.test(text);
}
function asListPage({ name, meta }, route) {
	const stem = name.replace(/(\/_?index)?\.\w+$/, '').split('/');
	const layout = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(meta, 'layout', 'type', 'template')
		?.replace(/\.\w+$/, '')
		.toLowerCase() ?? '';
	const [, kind] = /(?:^|[-_/])(tag|category)(?:[-_]?(?:page|index|archive))?$/.exec(layout) ?? [];
	const term = kind && ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(meta, kind, `${kind}-name`, `${kind}_name`, 'taxonomy', 'term', 'slug') ?? stem.at(-1));
	const isTerm = term && term.toLowerCase() !== kind && !listFor(term.toLowerCase());
	const redirect = isTerm
		? `{${kind}}${encodeURIComponent(term)}`
		: (listFor(layout) ?? listFor(stem.at(-1).toLowerCase()));
	return redirect === undefined
		? undefined
		: { kind: 'redirect', route: { ...route, isList: true }, frontMatter: { redirect } };
}

}),

83228:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
d: () => ( siteDetailsIn)
});
var _comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85402);
var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51150);

const holders = /^(default|(site|blog|theme|app)?(config|meta(data)?|info|data|settings|details)?|seo|locale|i18n|profile(config)?)$/;
function siteDetailsIn(files) {
	const maps = files.flatMap((file) => mapsIn(file, 3));
	const first = (...keys) => maps.map(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(map, ...keys)).find((text) => text !== undefined && !text.includes('{{'));
	const profile = maps.find(({ name }) => name.startsWith('profile'))?.map;
	const site = maps.find(({ name, map }) => map !== profile && name.startsWith('site') && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(map, 'name'))?.map;
	const language = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .xw)(first('language', 'lang', 'locale', 'sitelang', 'sitelanguage', 'locale.0'));
	return {
		url: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .x6)(first('siteurl', 'website', 'url', 'base', 'baseurl')),
		settings: {
			title: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(site, 'title', 'name') ?? first('sitetitle', 'sitename', 'title') ?? first('name')),
			description: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)(first('sitedescription', 'description', 'desc', 'subtitle', 'tagline')),
			author: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .wh)(first('author', 'author.name', 'authorname', 'siteauthor') ?? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$6)(profile, 'name')),
			language,
			timezone: first('timezone'),
			'page-size': maps.map(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .$v)(map, 'postperpage', 'postsperpage', 'pagesize')).find(Boolean),
			nav: maps
				.flatMap(({ map }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .Mc)(map))
				.filter(([key]) => /^(main|header|site)?(nav(bar|igation)?|menu|header)(links|items|config|data)?$/.test(key))
				.map(([, menu]) => [menu, (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(menu, 'links'), (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .fK)(menu, 'items')].find(Array.isArray))
				.map(_values_js__WEBPACK_IMPORTED_MODULE_1__ .f6)
				.find((items) => items?.some(({ url }) => url.startsWith('/'))),
			comments: files.map((file) => (0,_comments_js__WEBPACK_IMPORTED_MODULE_0__ .w)(file)).find(Boolean),
		},
	};
}
function mapsIn(value, depth, name = '') {
	if (depth === 0 || Array.isArray(value))
		return [];
	const entries = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__ .Mc)(value).map(([key, item]) => [key.toLowerCase().replace(/[-_]/g, ''), item]);
	const inner = entries.flatMap(([key, item]) => (holders.test(key) ? mapsIn(item, depth - 1, key) : []));
	const own = { name, map: Object.fromEntries(entries) };
	const [sites, others] = [inner.filter((one) => one.name === 'site'), inner.filter((one) => one.name !== 'site')];
	return entries.length === 0 ? [] : [...sites, own, ...others];
}

}),

88874:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
k: () => ( kebabCase)
});
function kebabCase(text) {
	const plain = text.replace(/[\u00c0-\u017f]/g, (letter) => letter.normalize('NFD')[0]).replace(/['’]/g, '');
	const words = plain.match(/\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|[A-Z]+(?![a-z\P{ASCII}])|[A-Z]?[^\0-`{-\xbf\u2000-\u206f\s]+|[A-Z]+|\d+/gu);
	return (words ?? []).join('-').toLowerCase();
}

}),

42710:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  A: () => ( BananaSlug),
  y: () => ( slug)
});

;
// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;

// CONCATENATED MODULE: ./node_modules/github-slugger/index.js
const own = Object.hasOwnProperty

class BananaSlug {
  constructor () {
	this.occurrences

	this.reset()
  }

  slug (value, maintainCase) {
	const self = this
	let result = slug(value, maintainCase === true)
	const originalSlug = result

	while (own.call(self.occurrences, result)) {
	  self.occurrences[originalSlug]++
	  result = originalSlug + '-' + self.occurrences[originalSlug]
	}

	self.occurrences[result] = 0

	return result
  }

  reset () {
	this.occurrences = Object.create(null)
  }
}

function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}

})

};
