export const id = 2535;
export const ids = [2535];
export const modules = {

80684:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
s: () => ( outcomeOf)
});
var _diagnostics_grade_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75539);
var _site_articles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86864);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5402);

function outcomeOf({ site, settings }, problems, { strict }) {
	const diagnostics = (0,_diagnostics_grade_js__WEBPACK_IMPORTED_MODULE_0__ .o)(problems, settings.rules);
	const failed = diagnostics.some(({ severity }) => strict || severity === 'error');
	const posts = site.posts.map((post) => describe(post, site));
	const { held } = site;
	const [next] = held.filter(({ hold }) => hold === 'scheduled').sort((a, b) => (0,_site_articles_js__WEBPACK_IMPORTED_MODULE_1__ .IH)(a).instant - (0,_site_articles_js__WEBPACK_IMPORTED_MODULE_1__ .IH)(b).instant);
	return {
		report: { posts, skipped: held.map(skip), diagnostics },
		failed,
		settings,
		site,
		newPosts: posts.filter(({ source }) => site.memory.added.has(source)),
		nextDue: next && (0,_site_articles_js__WEBPACK_IMPORTED_MODULE_1__ .IH)(next)?.iso,
	};
}
function describe({ file, path, title, date, header }, { address }) {
	return {
		source: file.source,
		url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_2__ .rs)(address, path),
		title,
		date: date.iso,
		categories: header.categories,
		tags: header.tags,
	};
}
function skip({ file, hold = 'draft', header }) {
	return { source: file.source, reason: hold, ...(hold === 'scheduled' && { due: (0,_site_articles_js__WEBPACK_IMPORTED_MODULE_1__ .IH)({ header })?.iso }) };
}

}),

42535:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  C: () => ( planBuild)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/read.ts + 6 modules
var config_read = __webpack_require__(30382);
// EXTERNAL MODULE: ./src/content/find.ts + 1 modules
var find = __webpack_require__(10007);
// EXTERNAL MODULE: ./src/diagnostics/order.ts
var order = __webpack_require__(75544);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
;

// CONCATENATED MODULE: ./src/ledger/write.ts
function writeLedger({ address, memory, feeds, digest }) {
	const recordsOf = (kind) => memory.records.filter((record) => record.kind === kind).map((record) => (0,format .Ym)(record, address));
	const fields = {
		version: format .IL,
		site: address.url,
		digest,
		posts: recordsOf('post'),
		pages: recordsOf('page'),
		feeds: feeds
			.toSorted((a, b) => (0,order .n)(a.folder, b.folder))
			.map(({ folder, name, paths }) => ({
			folder: (0,urls_address .rs)(address, folder),
			name,
			urls: paths.map((path) => (0,urls_address .rs)(address, path)),
		})),
		withdrawn: memory.withdrawn,
	};
	const lines = Object.entries(fields).map(([key, value]) => `  "${key}": ${layOut(value)}`);
	return `{\n${lines.join(',\n')}\n}\n`;
}
function layOut(value) {
	if (!Array.isArray(value) || value.length === 0)
		return JSON.stringify(value);
	return `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
}

;

// CONCATENATED MODULE: ./src/ledger/id-schemes.ts
const schemes = [
	(link) => link.href,
	(link) => link.href.replace(/(\.html|\/)$/, ''),
	(link, { day }) => `tag:${link.hostname},${day}:${link.pathname}`,
];
function guessOlderIds(matches, posts) {
	const [first] = matches;
	if (!first || matches.length < 2)
		return new Map();
	const site = first.entry.link.slice(0, -(0,urls_address .O0)(first.post.path).length);
	if (!site.endsWith('/') || !URL.canParse(site))
		return new Map();
	const linkOf = (post) => new URL(site + (0,urls_address .O0)(post.path));
	const scheme = schemes.find((idOf) => matches.every(({ entry, post }) => idOf(linkOf(post), post) === entry.id));
	if (!scheme)
		return new Map();
	const oldest = matches.map(({ post }) => post.day ?? '').reduce((a, b) => (a < b ? a : b));
	const older = posts.filter(({ day }) => day !== undefined && day <= oldest);
	return new Map(older.map((post) => [post, scheme(linkOf(post), post)]));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;

// CONCATENATED MODULE: ./src/ledger/ids.ts
function idsOf({ id, formatIds }) {
	return [id, formatIds?.rss, formatIds?.json].filter((one) => one !== undefined);
}
function hashId(id) {
	return (0,external_node_crypto_.createHash)('sha256').update(id).digest('hex').slice(0, 16);
}
function isIri(text) {
	return /^[a-z][a-z\d+.-]*:[^\s\p{Cc}<>"{}|\\^`]+$/iu.test(text);
}
function createIdMaker(options) {
	const { address, published, withdrawn } = options;
	const taken = new Set(options.taken);
	const retired = new Set(withdrawn.flatMap(({ ids }) => ids));
	const isFree = (id) => !taken.has(id) && (retired.size === 0 || !retired.has(hashId(id)));
	const uses = new Map();
	for (const { givenId } of published)
		if (givenId)
			uses.set(givenId, (uses.get(givenId) ?? 0) + 1);
	return ({ givenId, path }) => {
		const url = (0,urls_address .rs)(address, path);
		let id = givenId && uses.get(givenId) === 1 ? fromHeader(givenId, address) : url;
		for (let count = 2; !isFree(id); count++)
			id = `${url}#${count}`;
		taken.add(id);
		return id;
	};
}
function fromHeader(givenId, address) {
	const text = givenId.toWellFormed();
	return isIri(text) ? text : `${address.url}#id=${encodeURIComponent(text)}`;
}

// EXTERNAL MODULE: ./src/urls/paths.ts
var urls_paths = __webpack_require__(73638);
;

// CONCATENATED MODULE: ./src/ledger/old-entries.ts
function createEntryMatcher(posts, address) {
	const byPath = new Map(posts.map((post) => [post.path, post]));
	const byLoosePath = indexOnce(posts, ({ path, aliases }) => [path, ...aliases].map(loosely));
	const byTitle = indexOnce(posts, ({ title }) => [wordsOf(title)]);
	const ways = [
		({ path }) => (path === undefined ? undefined : byPath.get(path)),
		({ path }) => (path === undefined ? undefined : byLoosePath.get(loosely(path))),
		({ entry }) => [byTitle.get(wordsOf(entry.title))].find((post) => post && isSameDay(entry, post)),
		({ entry, whole }) => tailsOf(whole)
			.map((tail) => byLoosePath.get(loosely(tail)))
			.find((post) => post && (wordsOf(entry.title) === wordsOf(post.title) || isSameDay(entry, post) !== false)),
	];
	return (feed) => {
		const matches = new Map();
		const left = new Set(locate(feed, address));
		for (const way of ways) {
			for (const located of left) {
				const post = way(located);
				if (!post || matches.has(post))
					continue;
				matches.set(post, { entry: located.entry, post, path: located.path });
				left.delete(located);
			}
		}
		return [...matches.values()];
	};
}
function locate({ home, entries }, address) {
	const homeUrl = home && URL.canParse(home, address.url) ? new URL(home, address.url).href : address.url;
	const bases = [address.url, homeUrl.replace(/(\/index\.html|\/)?$/, '/')].map(withoutScheme);
	return entries.flatMap((entry) => {
		if (!URL.canParse(entry.link, homeUrl))
			return [];
		const { host, pathname, search } = new URL(entry.link, homeUrl);
		const base = bases.find((candidate) => (host + pathname).startsWith(candidate));
		const path = base && !search ? (0,urls_paths .HX)((0,urls_address .q0)((host + pathname).slice(base.length))) : undefined;
		return { entry, whole: (0,urls_address .q0)(pathname), path: path && !(0,urls_paths .TE)(path) ? path : undefined };
	});
}
function withoutScheme(url) {
	return url.replace(/^https?:\/\//, '');
}
function loosely(path) {
	return path
		.normalize('NFC')
		.toLowerCase()
		.replace(/(\/index\.html|\.html|\/)$/, '');
}
function tailsOf(whole) {
	const segments = whole.split('/', 20);
	return segments.map((_, index) => segments.slice(index + 1).join('/')).filter(Boolean);
}
function isSameDay({ date = '' }, { day }) {
	const written = /\d{4}-\d\d-\d\d|\d\d? [a-z]{3} \d{4}/i.exec(date)?.[0];
	const apart = Math.abs(Date.parse(`${written} 00:00Z`) - Date.parse(`${day} 00:00Z`));
	return written && !Number.isNaN(apart) ? apart <= 86_400_000 : undefined;
}
function indexOnce(posts, keysOf) {
	const index = new Map();
	for (const post of posts) {
		for (const key of new Set(keysOf(post)))
			index.set(key, index.has(key) ? undefined : post);
	}
	return index;
}
function wordsOf(title = '') {
	return title.replace(/['"‘’“”…–—-]|\.{3}/g, '');
}

;

// CONCATENATED MODULE: ./src/ledger/adopt.ts
function adopt(feeds, published, address) {
	if (feeds.length === 0)
		return new Map();
	const posts = published.filter(({ kind }) => kind === 'post');
	const match = createEntryMatcher(posts, address);
	const matched = feeds.map((feed) => ({ format: feed.format, matches: match(feed) }));
	const found = new Map();
	const owners = new Map();
	const give = (post, format, id) => {
		if ((owners.get(id) ?? post) !== post)
			return;
		owners.set(id, post);
		found.set(post, { [format]: id, ...found.get(post) });
	};
	for (const { format, matches } of matched)
		for (const { post, entry } of matches)
			give(post, format, entry.id);
	for (const { format, matches } of matched) {
		for (const [post, id] of guessOlderIds(matches, posts))
			give(post, format, id);
	}
	const oldPaths = new Map(matched.flatMap(({ matches }) => matches).map(({ post, path }) => [post, path]));
	return new Map([...found].map(([post, ids]) => [
		post,
		{ ...post, ...settleIds(ids), path: oldPaths.get(post) ?? post.path, formerPaths: [] },
	]));
}
function settleIds({ atom, rss, json }) {
	const id = atom ?? [rss, json].find((other) => other !== undefined && isIri(other));
	const formatIds = { rss: rss === id ? undefined : rss, json: json === id ? undefined : json };
	return { id, formatIds: formatIds.rss || formatIds.json ? formatIds : undefined };
}

;

// CONCATENATED MODULE: ./src/ledger/former-paths.ts
function assignFormerPaths(earlier, oldFolder) {
	const owners = new Map();
	const give = (path, item) => {
		if (path !== item.path)
			owners.set(path, item);
		if (oldFolder && oldFolder + path !== item.path && !(0,urls_paths .TE)(oldFolder + path))
			owners.set(oldFolder + path, item);
	};
	for (const [item, record] of earlier)
		for (const path of record.formerPaths)
			give(path, item);
	for (const [item, record] of earlier)
		give(record.path, item);
	const paths = new Map([...earlier.keys()].map((item) => [item, []]));
	for (const [path, item] of owners)
		paths.get(item).push(path);
	for (const list of paths.values())
		list.sort(order .n);
	return paths;
}
function redirectsOf(records, published) {
	const inUse = new Set(published.flatMap(({ path, aliases }) => [path, ...aliases]));
	const redirects = new Map();
	for (const { source, formerPaths } of records) {
		const free = formerPaths.filter((path) => !inUse.has(path));
		if (free.length > 0)
			redirects.set(source, free);
	}
	return redirects;
}

;
// CONCATENATED MODULE: ./src/ledger/match.ts
const clues = {
	id: (item) => item.givenId,
	source: (item) => item.source,
	url: (item) => `/${item.path}`,
	body: (item) => item.fingerprint,
	title: (item) => item.title,
	day: (item) => item.day ?? 'undated',
};
const steps = [
	{ by: ['id'] },
	{ by: ['source', 'body', 'title', 'day'] },
	{ by: ['body', 'title', 'day'] },
	{ by: ['source', 'title', 'day'] },
	{ by: ['source', 'body'] },
	{ by: ['url', 'title', 'day'] },
	{ by: ['title', 'day'] },
	{ by: ['source', 'title'] },
	{ by: ['body', 'title'] },
	{ by: ['source', 'day'] },
	{ by: ['url', 'day'] },
	{ by: ['body', 'day'] },
	{ by: ['source'], notWithdrawn: true },
	{ by: ['url'], notWithdrawn: true },
	{ by: ['body', 'title', 'day'], ties: true },
	{ by: ['body'], amongAll: true },
];
function clueOf(item, by) {
	const values = by.map((clue) => clues[clue](item));
	return values.every(Boolean) ? values.join('\n') : undefined;
}
function matchRecords(published, records, from) {
	const matches = new Map();
	const items = new Set(published);
	const free = new Set(records);
	const pair = (item, record) => {
		if (!record || !items.has(item) || !free.delete(record))
			return;
		items.delete(item);
		matches.set(item, record);
	};
	for (const { by, ties, amongAll, notWithdrawn } of steps) {
		if (items.size === 0 || free.size === 0)
			return matches;
		if (notWithdrawn && from === 'withdrawn')
			continue;
		const recordsByClue = groupByClue(amongAll ? records : free, by);
		for (const [clue, group] of groupByClue(amongAll ? published : items, by)) {
			const candidates = recordsByClue.get(clue) ?? [];
			if (ties || (group.length === 1 && candidates.length === 1)) {
				group.forEach((item, index) => pair(item, candidates[index]));
			}
		}
	}
	const byPath = new Map([...free].map((record) => [record.path, record]));
	for (const item of items)
		for (const alias of item.aliases)
			pair(item, byPath.get(alias));
	return matches;
}
function groupByClue(items, by) {
	const groups = new Map();
	for (const item of items) {
		const clue = clueOf(item, by);
		if (clue === undefined)
			continue;
		const group = groups.get(clue);
		if (group)
			group.push(item);
		else
			groups.set(clue, [item]);
	}
	return groups;
}

;

// CONCATENATED MODULE: ./src/ledger/seal.ts
const locks = [['id'], ['source'], ['url', 'day'], ['body'], ['title', 'day']];
const anywhere = { url: 'https://site.invalid/', origin: 'https://site.invalid', base: '/' };
function seal(record) {
	const plain = Buffer.from(JSON.stringify((0,format .Ym)(record, anywhere)));
	const key = sha256(plain);
	const stored = crypt(key, plain).toString('base64');
	const keys = secretsOf(record).map((secret) => [
		labelOf(secret),
		crypt(lockKey(secret, stored), key).toString('base64'),
	]);
	return { ids: idsOf(record).map(hashId), keys: Object.fromEntries(keys), record: stored };
}
function unseal(withdrawn, published) {
	const opened = new Map();
	if (withdrawn.length === 0)
		return opened;
	const secrets = new Map(published.flatMap(secretsOf).map((secret) => [labelOf(secret), secret]));
	for (const sealed of withdrawn) {
		const label = Object.keys(sealed.keys).find((candidate) => secrets.has(candidate));
		const record = label === undefined ? undefined : seal_open(sealed, secrets.get(label), sealed.keys[label]);
		if (record)
			opened.set(record, sealed);
	}
	return opened;
}
function seal_open(sealed, secret, lockedKey) {
	try {
		const key = crypt(lockKey(secret, sealed.record), Buffer.from(lockedKey, 'base64'));
		const plain = crypt(key, Buffer.from(sealed.record, 'base64'));
		if (!sha256(plain).equals(key))
			return undefined;
		return (0,format .eT)(JSON.parse(plain.toString()), 'withdrawn', anywhere.url, 'post');
	}
	catch {
		return undefined;
	}
}
function secretsOf(item) {
	return locks.flatMap((by) => {
		const clue = clueOf(item, by);
		return clue === undefined ? [] : `${by.join('+')}\n${clue}`;
	});
}
function labelOf(secret) {
	return sha256(`label\n${secret}`).toString('hex', 0, 8);
}
function lockKey(secret, record) {
	return sha256(`key\n${secret}\n${record}`);
}
function crypt(key, bytes) {
	return (0,external_node_crypto_.createCipheriv)('aes-256-ctr', key, Buffer.alloc(16)).update(bytes);
}
function sha256(data) {
	return (0,external_node_crypto_.createHash)('sha256').update(data).digest();
}

;

// CONCATENATED MODULE: ./src/ledger/recall.ts
function recall(options) {
	const { address } = options;
	const { ledger, oldFeeds } = options.history;
	const published = options.published
		.map((item) => ({ ...item, source: storedSourceOf(item) }))
		.sort((a, b) => (0,order .n)(a.source, b.source));
	const sources = new Map(options.published.map((item) => [storedSourceOf(item), item.source]));
	const { earlier, withdrawn, removedPosts } = ledger
		? recognise(ledger, published)
		: { earlier: adopt(oldFeeds, published, address), withdrawn: [], removedPosts: 0 };
	const oldIds = oldFeeds.flatMap(({ entries }) => entries.map(({ id }) => id));
	const taken = [...earlier.values()].flatMap(idsOf).concat(oldIds);
	const makeId = createIdMaker({ address, published, taken, withdrawn });
	const formerPaths = assignFormerPaths(earlier, ledger && oldFolderOf(ledger, address));
	const added = new Set();
	const records = published.map((item) => {
		const { kind, source, path, givenId, title, day, fingerprint } = item;
		const { id: oldId, formatIds } = earlier.get(item) ?? {};
		if (ledger && kind === 'post' && !oldId)
			added.add(sources.get(source));
		const id = oldId ?? (kind === 'post' ? makeId(item) : undefined);
		const former = formerPaths.get(item) ?? [];
		return { kind, id, formatIds, source, path, formerPaths: former, givenId, title, day, fingerprint };
	});
	const bySource = records.map((record) => ({ ...record, source: sources.get(record.source) }));
	return {
		ids: new Map(bySource.flatMap(({ kind, source, id }) => (kind === 'post' && id ? [[source, id]] : []))),
		formatIds: new Map(bySource.flatMap(({ source, formatIds }) => (formatIds ? [[source, formatIds]] : []))),
		formerPaths: redirectsOf(bySource, published),
		added,
		feedFolders: ledger?.feedFolders ?? [],
		before: { posts: ledger?.posts.length ?? 0, removed: removedPosts },
		records,
		withdrawn,
	};
}
function storedSourceOf({ source, name }) {
	return /^(\.\.\/|\/|[a-z]:\/)/i.test(source) ? name : source.normalize('NFC');
}
function recognise(ledger, published) {
	const live = [...ledger.posts, ...ledger.pages];
	const earlier = matchRecords(published, live, 'live');
	const kept = new Set(earlier.values());
	const stillPosts = new Set([...earlier].flatMap(([item, record]) => (item.kind === 'post' ? record : [])));
	const strangers = published.filter((item) => !earlier.has(item));
	const opened = unseal(ledger.withdrawn, strangers);
	const taken = new Set(live.flatMap(idsOf));
	const withdrawn = new Set(ledger.withdrawn);
	for (const [item, record] of matchRecords(strangers, [...opened.keys()], 'withdrawn')) {
		const ids = idsOf(record);
		if (ids.some((id) => taken.has(id)))
			continue;
		ids.forEach((id) => taken.add(id));
		earlier.set(item, record);
		withdrawn.delete(opened.get(record));
	}
	const gone = live.filter((record) => !kept.has(record)).map(seal);
	return {
		earlier,
		withdrawn: [...withdrawn, ...gone].sort((a, b) => (0,order .n)(a.record, b.record)),
		removedPosts: ledger.posts.filter((post) => !stillPosts.has(post)).length,
	};
}
function oldFolderOf({ site }, address) {
	return site !== address.url && site.startsWith(address.url) ? (0,urls_address .q0)(site.slice(address.url.length)) : undefined;
}

// EXTERNAL MODULE: ./src/site/articles.ts
var site_articles = __webpack_require__(86864);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(18873);
;

// CONCATENATED MODULE: ./src/site/assets.ts
function sortAssets(files, live, held) {
	const copied = [];
	const withheld = [];
	if (files.length === 0)
		return { copied, withheld };
	const liveFolders = new Set(live.flatMap(({ kind, file }) => (kind === 'section' ? [] : foldersAbove(file.name))));
	const heldFolders = new Map(held.flatMap((article) => foldersAbove(article.file.name).map((f) => [f, article])));
	const owners = new Map();
	for (const article of [...live, ...held]) {
		const folder = ownFolder(article, liveFolders);
		if (folder && !owners.has(folder))
			owners.set(folder, article);
	}
	const isHeld = new Set(held);
	const usedByLive = usesOf(live);
	const usedByHeld = usesOf(held);
	for (const file of files) {
		const folders = foldersAbove(file.name);
		const home = folders.find((folder) => owners.has(folder));
		const owner = home === undefined ? undefined : owners.get(home);
		const moves = owner && !(isHeld.has(owner) && liveFolders.has(home));
		const sitePath = moves ? owner.path.replace(/\.html$/, '/') + file.name.slice(home.length) : (0,routes .px)(file.name);
		const asset = { path: sitePath, file, origin: 'content' };
		const keys = [file.name, file.source, sitePath, `${stemOf(file.name)}.*`, ...folders];
		const nearest = folders.find((folder) => liveFolders.has(folder) || heldFolders.has(folder));
		const neighbour = nearest === undefined || liveFolders.has(nearest) ? undefined : heldFolders.get(nearest);
		const suspect = keys.map((key) => usedByHeld.get(key)).find(Boolean) ?? neighbour;
		const amongDrafts = /(^|\/)_drafts\//.test(file.name) && !liveFolders.has(nearest ?? '');
		if (moves && isHeld.has(owner))
			withheld.push({ asset, owner });
		else if ((suspect ?? amongDrafts) && !keys.some((key) => usedByLive.has(key)))
			withheld.push({ asset, owner: suspect });
		else
			copied.push(asset);
	}
	return { copied, withheld };
}
function ownFolder({ file, kind }, liveFolders) {
	if (kind !== 'post' && kind !== 'page')
		return undefined;
	if (/(^|\/)index\.[^/]+$/i.test(file.name))
		return (0,urls_paths .yS)(file.name);
	const namesake = `${stemOf(file.name)}/`;
	return liveFolders.has(namesake) ? undefined : namesake;
}
function stemOf(name) {
	return name.replace(/\.[^./]+$/, '');
}
function foldersAbove(name) {
	const folder = (0,urls_paths .yS)(name.replace(/\/$/, ''));
	return folder ? [folder, ...foldersAbove(folder)] : [];
}
function usesOf(articles) {
	const uses = new Map();
	for (const article of articles) {
		const { image, enclosure, gallery } = article.header;
		const stem = stemOf(article.file.name);
		for (const key of [`${stem}.*`, `${stem}_files/`, `${stem}.assets/`])
			uses.set(key, article);
		const urls = [...article.body.links.map(({ url }) => url), image?.src, enclosure?.url, gallery && `${gallery}/`];
		for (const url of urls) {
			if (!url)
				continue;
			const local = (0,urls_address .vh)(url) ? url.replace(/^.*?\/\/[^/]*/, '') : url;
			const name = (0,urls_address .q0)(local.replace(/[?#].*/s, ''))
				.normalize('NFC')
				.replace(/^(@|\{\w+\})/, '');
			if (!/[^./]/.test(name) || (name.endsWith('/') && url !== `${gallery}/`))
				continue;
			const bases = [(0,urls_paths .yS)(article.file.name), (0,urls_paths .yS)(article.file.source), (0,urls_paths .yS)(article.path), ''];
			const tails = name.split('/').map((_, index, parts) => parts.slice(index).join('/'));
			const names = name.startsWith('/') ? tails : bases.map((base) => external_node_path_default().posix.join(base, name));
			for (const key of names)
				uses.set(key, article);
		}
	}
	return uses;
}
function layerStatic(folders) {
	const above = new Set();
	return folders.flatMap((files) => {
		const shown = files.filter(({ name }) => !above.has(name));
		for (const { name } of shown)
			above.add(name);
		return shown.map((file) => ({ path: file.name, file, origin: 'static' }));
	});
}
function galleryOf(article, assets) {
	const typed = article.header.gallery?.normalize('NFC');
	if (typed === undefined)
		return [];
	const under = (base) => external_node_path_default().posix.join('/', typed.startsWith('/') ? '' : base, typed, '/').slice(1);
	const matchers = [
		[under((0,urls_paths .yS)(article.file.name)), ({ file, origin }) => (origin === 'content' ? file.name : undefined)],
		[under((0,urls_paths .yS)(article.path)), (asset) => asset.path],
		[under(''), (asset) => asset.path],
		[under(''), ({ file }) => file.source],
	];
	for (const [folder, nameOf] of matchers) {
		const found = assets.filter((asset) => (0,urls_paths .yS)(nameOf(asset) ?? '/') === folder);
		if (found.length > 0)
			return found;
	}
	return [];
}

// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
;

// CONCATENATED MODULE: ./src/site/claims.ts
class Claims {
	#files = new Map();
	#folders = new Map();
	claim(owner) {
		const rival = this.rivalOf(owner.path);
		if (rival)
			return rival;
		const key = keyOf(owner.path);
		this.#files.set(key, owner);
		for (let folder = parentOf(key); folder && !this.#folders.has(folder); folder = parentOf(folder)) {
			this.#folders.set(folder, owner);
		}
		return undefined;
	}
	rivalOf(path) {
		const key = keyOf(path);
		let rival = this.#files.get(key) ?? this.#folders.get(key);
		for (let folder = parentOf(key); !rival && folder && !this.#folders.has(folder); folder = parentOf(folder)) {
			rival = this.#files.get(folder);
		}
		return rival;
	}
	ownerOf(path) {
		return this.#files.get(keyOf(path));
	}
	owners() {
		return this.#files.values();
	}
}
function clash(place, loser, winner, hint) {
	const same = (0,urls_paths .W7)(loser.path) === (0,urls_paths .W7)(winner.path);
	const message = same
		? `${loser.label} and ${winner.label} both have the address /${loser.path}.`
		: keyOf(loser.path) === keyOf(winner.path)
			? `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) have addresses that differ only in letter case.`
			: `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) need one name for both a file and a folder.`;
	return { ...place, code: 'duplicate-url', message, hint };
}
function keyOf(path) {
	return (0,urls_paths .W7)(path).toLowerCase();
}
function parentOf(path) {
	return (0,urls_paths .yS)(path).slice(0, -1);
}

;

// CONCATENATED MODULE: ./src/site/feed-sets.ts
const fileNames = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' };
const formats = Object.keys(fileNames);
function planFeedSets(editions) {
	return editions.flatMap((edition) => [
		feedSet(edition.prefix, edition),
		...[...edition.categories.values(), ...edition.tags.values()].map((term) => feedSet(term.path, edition, term)),
	]);
}
function planRetired(folders, editions, claims) {
	return folders.flatMap(({ folder, name }) => {
		const [, prefix = folder, field, slug] = /^(.*\/|)(categories|tags)\/([^/]+)\/$/.exec(folder) ?? [];
		const edition = editions.find((other) => other.prefix === prefix) ?? editions[0];
		const kind = field === 'tags' ? 'tag' : 'category';
		const term = slug ? { kind, name: name ?? slug, slug, path: folder, posts: [] } : undefined;
		const set = { ...feedSet(folder, edition, term), posts: [], retired: true };
		if (Object.values(set.paths).some((path) => (0,urls_paths .TE)(path) ?? claims.rivalOf(path)))
			return [];
		claimFeeds(set, claims);
		return [set];
	});
}
function claimFeeds({ paths, term }, claims) {
	const label = term ? `the feed of the ${term.kind} "${term.name}"` : "the site's feed";
	for (const path of Object.values(paths))
		claims.claim({ path, label });
}
function addCopies(sets, config, claims, report) {
	const built = new Set(sets.flatMap(({ paths }) => Object.values(paths)));
	const copies = Object.entries(config.settings.feeds.paths).filter(([extra, original]) => {
		const place = config.placeOf('feeds', 'paths', extra);
		const unsafe = (0,urls_paths .TE)(extra);
		if (unsafe) {
			const hint = 'Write a path inside the site, such as feed.xml.';
			report({ ...place, code: 'unsafe-path', message: `The feed address "${extra}" ${unsafe}.`, hint });
			return false;
		}
		if (!built.has(original)) {
			const hint = `Did you mean ${(0,suggest .p)(original, built) ?? fileNames.rss}?`;
			report({ ...place, code: 'unknown-feed', message: `The site has no feed at ${original}.`, hint });
			return false;
		}
		if (extra === original)
			return false;
		const owner = { path: extra, label: `the feed address ${extra}` };
		const rival = claims.claim(owner);
		if (rival)
			report(clash(place, owner, rival, 'Choose another address in "feeds.paths", or remove the other file.'));
		return !rival;
	});
	return sets.map((set) => ({
		...set,
		copies: copies.flatMap(([extra, original]) => formats.filter((format) => set.paths[format] === original).map((format) => ({ path: (0,urls_paths .W7)(extra), format }))),
	}));
}
function feedSet(folder, edition, term) {
	const paths = { rss: folder + fileNames.rss, atom: folder + fileNames.atom, json: folder + fileNames.json };
	return { folder, edition, term, retired: false, posts: (term ?? edition).posts, paths, copies: [] };
}

// EXTERNAL MODULE: ./src/site/place.ts
var place = __webpack_require__(25708);
;

// CONCATENATED MODULE: ./src/site/holds.ts
function inheritHolds(articles, report) {
	const isIndex = ({ file }) => /(^|\/)_?index\.[^/]+$/i.test(file.name);
	const heads = articles.filter(isIndex);
	const open = new Set(heads.filter(({ hold }) => !hold).map(({ file }) => (0,urls_paths .yS)(file.name)));
	const holders = new Map();
	for (const head of heads) {
		const folder = (0,urls_paths .yS)(head.file.name);
		if (cascadesDraft(head) || (head.hold && folder !== '' && !open.has(folder)))
			holders.set(folder, head);
	}
	if (holders.size === 0)
		return [...articles];
	return articles.map((article) => {
		let folder = `${article.file.name}/`;
		while (!article.hold && folder !== '') {
			folder = (0,urls_paths .yS)(folder.slice(0, -1));
			const holder = holders.get(folder);
			if (!holder || holder === article || !reaches(holder, article))
				continue;
			if (holder.kind === 'section' && !cascadesDraft(holder))
				report(sectionWarning(holder));
			return { ...article, hold: 'draft' };
		}
		return article;
	});
}
function reaches(holder, article) {
	if (holder.kind !== 'section') {
		return article.kind === 'page' && (holder.kind === 'post' || Object.keys(article.meta).length === 0);
	}
	return (holder.meta.draft === true || cascadesDraft(holder)) && article.meta.draft !== false;
}
function cascadesDraft({ kind, meta }) {
	return kind === 'section' && meta.cascade?.draft === true;
}
function sectionWarning(section) {
	return {
		...(0,place .$)(section, 'draft'),
		code: 'draft-section',
		message: 'This section is a draft, so the posts and pages in its folder are held back too.',
		hint: 'Remove "draft" to publish them, or add "cascade: { draft: true }" to say that this is meant.',
	};
}

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/files/output-record.ts
var output_record = __webpack_require__(67330);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/site/languages.ts
var languages = __webpack_require__(22392);
// EXTERNAL MODULE: ./src/urls/slug.ts
var urls_slug = __webpack_require__(55559);
;

// CONCATENATED MODULE: ./src/site/terms.ts
const fields = { category: 'categories', tag: 'tags' };
const muchUsed = 3;
function groupTerms(posts, { kind, prefix, spellings = [] }) {
	const groups = new Map();
	for (const post of posts) {
		for (const name of post.header[fields[kind]]) {
			const slug = slugOf(name);
			const group = groups.get(slug) ?? { posts: [], uses: new Map() };
			groups.set(slug, group);
			if (group.posts.at(-1) !== post)
				group.posts.push(post);
			group.uses.set(name, (group.uses.get(name) ?? 0) + 1);
		}
	}
	const terms = [...groups].map(([slug, group]) => {
		const [commonest] = [...group.uses].sort((a, b) => b[1] - a[1] || (0,order .n)(a[0], b[0]))[0];
		const name = spellings.find((spelling) => slugOf(spelling) === slug) ?? commonest;
		return [slug, { kind, name, slug, path: `${prefix}${fields[kind]}/${slug}/`, posts: group.posts }];
	});
	return new Map(terms.sort((a, b) => (0,order .n)(a[0], b[0])));
}
function termsOf(site, article) {
	const edition = (0,site_articles .yU)(site, article);
	const find = (field) => {
		const terms = new Set();
		for (const name of article.header[field]) {
			const term = edition[field].get(slugOf(name));
			if (term)
				terms.add(term);
		}
		return [...terms];
	};
	return { categories: find('categories'), tags: find('tags') };
}
function checkTerms(edition, report) {
	for (const field of Object.values(fields)) {
		const terms = edition[field];
		const common = [...terms.values()].filter(({ posts }) => posts.length >= muchUsed).map(({ slug }) => slug);
		for (const { kind, name, slug, posts } of terms.values()) {
			if (posts.length > 1 || slug.length < 4)
				continue;
			const match = (0,suggest .v)(slug, common, 1);
			if (!match || match.length < 4 || match.replace(/\d/g, '') === slug.replace(/\d/g, ''))
				continue;
			const post = posts[0];
			const meant = terms.get(match);
			if (meant.posts.includes(post))
				continue;
			report({
				...(0,place .$)(post, `${field}.${post.header[field].findIndex((typed) => slugOf(typed) === slug)}`, field),
				code: 'similar-term',
				message: `The ${kind} "${name}" is used only here, and "${meant.name}" is on ${meant.posts.length} posts.`,
				hint: `Did you mean "${meant.name}"?`,
			});
		}
	}
}
const slugs = new Map();
function slugOf(name) {
	let slug = slugs.get(name);
	if (slug === undefined)
		slugs.set(name, (slug = (0,urls_slug .U)(name)));
	return slug;
}

;

// CONCATENATED MODULE: ./src/site/editions.ts
const everyEdition = /^(|(archive|categories|tags)\/|rss\.xml|atom\.xml|feed\.json)$/;
function buildEditions(articles, context) {
	const { languages, language } = context.settings;
	return (languages.length > 0 ? languages : [{ code: language }]).map((own) => buildEdition(own, articles.filter(({ edition }) => edition === own.code), context));
}
function buildEdition(own, articles, { settings, address, resolve }) {
	const prefix = (0,languages .MT)(settings, own.code);
	const listed = articles.filter(({ header }) => !header.unlisted);
	const posts = listed.filter(site_articles .tl).sort(site_articles .ll);
	const pages = listed.filter(({ kind }) => kind === 'page').sort(menuOrder);
	const top = articles.find(({ kind, path }) => kind === 'section' && path === prefix);
	const intro = articles.find(({ kind }) => kind === 'intro') ?? (top?.body.fingerprint ? top : undefined);
	let nav;
	const navHref = (url) => {
		const { href, article } = resolve(url);
		if (prefix === '' || (own.nav && !(0,names .Bd)(url)))
			return href;
		const translation = listed.find(({ translationKey }) => translationKey === article?.translationKey);
		const path = href.startsWith(address.base) ? href.slice(address.base.length) : undefined;
		if (path !== undefined && everyEdition.test(path))
			return (0,urls_address .hE)(address, prefix + path);
		return translation ? (0,urls_address .hE)(address, translation.path) : href;
	};
	return {
		language: own.code,
		prefix,
		title: own.title ?? settings.title ?? top?.header.title ?? titleFrom(address),
		description: own.description ?? settings.description ?? top?.header.description,
		get nav() {
			return (nav ??=
				(own.nav ?? settings.nav)?.map(({ title, url }) => ({ title, url: navHref(url) })) ??
					pages.filter(isTopLevel).map(({ title, path }) => ({ title, url: (0,urls_address .hE)(address, path) })));
		},
		intro,
		posts,
		pages,
		categories: groupTerms(posts, { kind: 'category', prefix, spellings: settings.categories }),
		tags: groupTerms(posts, { kind: 'tag', prefix }),
	};
}
function isTopLevel({ translationKey }) {
	return /^(_?pages\/)?[^/]*$/.test(translationKey);
}
function menuOrder(a, b) {
	const weight = ({ meta }) => {
		const given = Number(meta.weight ?? meta.order ?? meta.nav_order ?? NaN);
		return Number.isFinite(given) ? given : Number.MAX_SAFE_INTEGER;
	};
	return (weight(a) - weight(b) || (0,order .n)(a.title.toLowerCase(), b.title.toLowerCase()) || (0,order .n)(a.path, b.path));
}
function titleFrom({ url, base }) {
	const { hostname } = new URL(url);
	return ((0,urls_address .q0)(base.split('/').at(-2) ?? '') || (hostname === 'localhost' ? 'Blog' : hostname.replace(/^www\./, '')));
}

;

// CONCATENATED MODULE: ./src/site/listings.ts
function planListings(editions, settings) {
	const first = editions[0];
	return [
		...editions.flatMap((edition) => [
			...paginate({ kind: 'home', edition }, edition.prefix, edition.posts, settings),
			single({ kind: 'archive', edition }, `${edition.prefix}archive/`, edition.posts),
			single({ kind: 'categories', edition }, `${edition.prefix}categories/`),
			single({ kind: 'tags', edition }, `${edition.prefix}tags/`),
			...[...edition.categories.values(), ...edition.tags.values()].flatMap((term) => paginate({ kind: 'term', edition, term }, term.path, term.posts, settings)),
		]),
		single({ kind: 'feeds', edition: first }, 'feeds/'),
	];
}
function planNotFound(edition) {
	return single({ kind: 'not-found', edition }, '404.html');
}
function planSection(section, edition, settings) {
	const folder = (0,urls_paths .yS)(section.file.name);
	const posts = edition.posts.filter(({ file }) => file.name.startsWith(folder));
	if (!section.path.endsWith('/') || (posts.length === 0 && !section.body.fingerprint))
		return [];
	return paginate({ kind: 'section', edition, section }, section.path, posts, settings);
}
function listings_labelOf({ kind, term, section, number }) {
	const names = {
		home: 'the home page',
		archive: 'the archive',
		categories: 'the list of categories',
		tags: 'the list of tags',
		feeds: 'the list of feeds',
		'not-found': 'the 404 page',
		term: `the ${term?.kind} "${term?.name}"`,
		section: section?.file.source ?? '',
	};
	return number > 1 ? `page ${number} of ${names[kind]}` : names[kind];
}
function single(subject, path, posts = []) {
	return { ...subject, path, posts, number: 1, pages: [path] };
}
function paginate(subject, folder, posts, { pageSize }) {
	const count = Math.max(1, Math.ceil(posts.length / pageSize));
	const pages = Array.from({ length: count }, (_, index) => (index === 0 ? folder : `${folder}page/${index + 1}/`));
	return pages.map((path, index) => ({
		...subject,
		path,
		posts: posts.slice(index * pageSize, (index + 1) * pageSize),
		number: index + 1,
		pages,
	}));
}

;

// CONCATENATED MODULE: ./src/site/placement.ts
const reserved = {
	[format .tf]: 'the ledger',
	[output_record .xD]: 'the record of written files',
	'feeds.opml': 'the list of feeds',
};
function placeArticles(articles, context, report) {
	const claims = new Claims();
	const editions = buildEditions(articles, context);
	const listings = planListings(editions, context.settings);
	const feedSets = planFeedSets(editions);
	for (const [path, label] of Object.entries(reserved))
		claims.claim({ path, label });
	for (const set of feedSets)
		claimFeeds(set, claims);
	for (const listing of listings) {
		const article = listing.kind === 'home' && listing.number === 1 ? listing.edition.intro : undefined;
		claims.claim({ path: listing.path, label: article?.file.source ?? listings_labelOf(listing), article });
	}
	const lists = new Set(listings.map(({ path }) => path));
	const placed = articles.filter((article) => {
		if (article.kind === 'section' || article.kind === 'redirect')
			return true;
		const owner = ownerFor(article);
		const rival = claims.claim(owner);
		if (!rival || rival.article === article)
			return true;
		if (!rival.article && lists.has(article.path) && (article.body.hasUnknownTags || !article.body.fingerprint)) {
			const message = `This page is left out, because ${rival.label} is built at its address.`;
			const hint = 'Remove the file, or give it another "permalink".';
			if (article.body.fingerprint)
				report({ ...(0,place .$)(article, 'permalink'), code: 'page-replaced', message, hint });
			return false;
		}
		const hint = `Rename ${rival.article ? 'one of them' : 'the file'}, or give it another "slug" or "permalink".`;
		const blamed = rival.article && isTyped(rival.article) && !isTyped(article) ? rival.article : article;
		report(clash((0,place .$)(blamed, 'permalink', 'slug'), owner, rival, hint));
		return false;
	});
	if (placed.length < articles.length)
		return placeArticles(placed, context, report);
	return { claims, placed, editions, listings, feedSets };
}
function placeAssets(assets, claims, report) {
	return assets.filter((asset) => {
		const place = { file: asset.file.source, ...problem .N };
		const unsafe = (0,urls_paths .TE)(asset.path);
		if (unsafe) {
			report({ ...place, code: 'unsafe-path', message: `The name of this file ${unsafe}.`, hint: 'Rename the file.' });
			return false;
		}
		const owner = { path: asset.path, label: asset.file.source, asset };
		const rival = claims.claim(owner);
		if (rival)
			report(clash(place, owner, rival, 'Rename or remove this file.'));
		return !rival;
	});
}
function placeYielding({ claims, placed, editions }, settings) {
	const listings = placed.flatMap((section) => {
		if (section.kind !== 'section')
			return [];
		const pages = planSection(section, (0,site_articles .yU)({ editions }, section), settings);
		if (pages.some(({ path }) => claims.rivalOf(path)))
			return [];
		for (const page of pages) {
			claims.claim({ path: page.path, label: listings_labelOf(page), article: page.number === 1 ? section : undefined });
		}
		return pages;
	});
	for (const path of ['sitemap.xml', 'robots.txt'])
		claims.claim({ path, label: path });
	const notFound = planNotFound(editions[0]);
	return claims.claim({ path: notFound.path, label: listings_labelOf(notFound) }) ? listings : [...listings, notFound];
}
function checkScheduled(held, claims, report) {
	const later = new Claims();
	for (const article of held.filter(({ hold }) => hold === 'scheduled')) {
		const owner = ownerFor(article);
		const rival = claims.rivalOf(article.path) ?? later.claim(owner);
		if (!rival || (rival.article?.header.expires?.instant ?? Infinity) <= article.date.instant)
			continue;
		const hint = 'Give it another "slug" or "permalink" before it is due.';
		report({ ...clash((0,place .$)(article, 'permalink', 'slug'), owner, rival, hint), code: 'future-duplicate-url' });
	}
}
function ownerFor(article) {
	return { path: article.path, label: article.file.source, article };
}
function isTyped({ header }) {
	return header.slug !== undefined || header.permalink !== undefined;
}

;

// CONCATENATED MODULE: ./src/site/redirects.ts
function aliasesOf({ header, path }, address) {
	const hasBase = (alias) => alias.startsWith(address.base) && !`/${path}`.startsWith(address.base);
	return header.aliases.map((alias) => {
		const typed = hasBase(alias) ? alias.slice(address.base.length) : alias;
		return (0,urls_paths .HX)((0,routes .or)(typed.replace(/[?#].*/s, ''), address));
	});
}
function planRedirects(articles, context, report) {
	const { address, claims, memory } = context;
	const planned = [];
	const add = (path, article, fields) => {
		const rival = claims.claim({ path, article, label: `a redirect from ${article.file.source}` });
		if (!rival)
			planned.push({ path, article });
		else if (fields && (rival.article !== article || rival.path !== path)) {
			report({
				...(0,place .$)(article, ...fields),
				code: 'redirect-conflict',
				message: `The redirect from /${path} is dropped, because ${rival.label} has that address.`,
				hint: 'Remove the redirect, or move what is in its way.',
			});
		}
	};
	for (const article of articles)
		if (article.kind === 'redirect')
			add(article.path, article, ['permalink', 'redirect']);
	for (const article of articles) {
		aliasesOf(article, address).forEach((path, index) => {
			const fields = [`aliases.${index}`, 'aliases'];
			const unsafe = (0,urls_paths .TE)(path);
			if (!unsafe)
				return add(path, article, fields);
			report({
				...(0,place .$)(article, ...fields),
				code: 'unsafe-path',
				message: `The alias ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
				hint: 'Write the old address from the root of the site, such as /2020/old-name/.',
			});
		});
	}
	for (const article of articles) {
		for (const path of memory.formerPaths.get(article.file.source) ?? [])
			if (!(0,urls_paths .TE)(path))
				add(path, article);
	}
	return planned.flatMap(({ path, article }) => {
		const to = article.kind === 'redirect' ? follow(article, context, report) : (0,urls_address .rs)(address, article.path);
		return to ? [{ path, to }] : [];
	});
}
function follow(start, { address, resolve }, report) {
	const refuse = (message) => {
		const hint = 'Write the path of a page, or a URL that starts with https://.';
		report({ ...(0,place .$)(start, 'redirect'), code: 'invalid-redirect', message, hint });
	};
	const seen = new Set();
	for (let step = start; !seen.has(step);) {
		seen.add(step);
		const { href, article } = resolve(step.header.redirect ?? '', step);
		if (article?.kind === 'redirect') {
			step = article;
			continue;
		}
		const url = URL.canParse(href, address.url) ? new URL(href, address.url) : undefined;
		if (!url || ((0,urls_address .vh)(href) && !/^https?:$/.test(url.protocol)))
			return refuse(`"${href}" is not a web address.`);
		return article ? (0,urls_address .rs)(address, article.path) + url.search + url.hash : url.href;
	}
	return refuse('This redirect leads in a circle.');
}

;

// CONCATENATED MODULE: ./src/site/published.ts
function publishedOf(articles, address) {
	return articles
		.filter(({ header, hold }) => !header.unlisted && !hold)
		.map((article) => ({
		kind: article.kind === 'post' ? 'post' : 'page',
		source: article.file.source,
		name: article.file.name,
		path: article.path,
		givenId: article.header.id,
		title: article.title,
		day: article.date?.day,
		fingerprint: article.body.fingerprint,
		aliases: aliasesOf(article, address),
	}));
}

;
// CONCATENATED MODULE: ./src/site/anchors.ts
const indexes = new WeakMap();
function findAnchor(anchor, ids) {
	if (ids.length < 100 && ids.includes(anchor))
		return anchor;
	let index = indexes.get(ids);
	if (!index) {
		const loose = ids
			.toReversed()
			.map((id) => [`~${lettersOf(id)}${endsInEmoji(id) ? '…' : ''}`, id]);
		indexes.set(ids, (index = new Map([...loose, ...ids.map((id) => [`=${id}`, id])])));
	}
	let found = index.get(`=${anchor}`) ?? index.get(`~${lettersOf(anchor)}`);
	for (let words = anchor.split('-', 40); !found && words.length > 0; words = words.slice(0, -1)) {
		found = index.get(`~${lettersOf(words.join(''))}…`);
	}
	return found;
}
function lettersOf(text) {
	return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || text;
}
function endsInEmoji(id) {
	return /-\p{Variation_Selector}?$/u.test(id);
}

;

// CONCATENATED MODULE: ./src/site/resolve.ts
const sourcePrefix = /^(@(?=\/)|[{|](filename|static|attach)[}|])/;
const listPrefix = /^\{(category|tag|index)\}(.*)/s;
function createResolver(address, claims, sources) {
	const base = (0,urls_address .q0)(address.base);
	const atPath = (sitePath) => {
		const candidates = sitePath === '' || sitePath.endsWith('/') ? [sitePath] : [sitePath, `${sitePath}/`, `${sitePath}.html`];
		for (const candidate of candidates) {
			const found = claims.ownerOf(candidate) ?? sources.absentAt(candidate);
			if (found)
				return { found, spelling: (0,urls_paths .W7)(found.path) === (0,urls_paths .W7)(candidate) ? undefined : `/${found.path}` };
		}
		return undefined;
	};
	const asFile = (name, by = 'name') => {
		const found = by === 'name' ? sources.byName(name) : sources.bySource(name);
		const actual = (found?.asset ?? found?.article)?.file[by].normalize('NFC');
		return found && { found, spelling: actual === name ? undefined : actual };
	};
	const byShortName = (name, from) => {
		const stem = (0,names .Bd)(name) ? name.replace(/\.[^.]+$/, '') : name;
		const found = sources.byShortName(stem.replace(/(\/_?index|\/)$/, ''), from);
		return found && { found };
	};
	const fromRoot = (name) => {
		const plain = external_node_path_default().posix.normalize(name).slice(1);
		const wanted = `/${plain}/`.startsWith(base) ? plain.slice(base.length - 1) : plain;
		const match = atPath(wanted) ?? atPath(plain) ?? asFile(wanted) ?? asFile(plain, 'source');
		return { wanted, match };
	};
	const fromArticle = (name, from) => {
		const wanted = join((0,urls_paths .yS)(from?.path ?? ''), name);
		const beside = join((0,urls_paths .yS)(from?.file.name ?? ''), name);
		const match = asFile(beside) ??
			atPath(wanted) ??
			asFile(join((0,urls_paths .yS)(from?.file.source.normalize('NFC') ?? ''), name), 'source') ??
			asFile(`${beside.replace(/(\.html|\/)$/, '')}.md`) ??
			asFile(join(beside, 'index.md'));
		return { wanted, match };
	};
	const find = (typed, from, lookup) => {
		const [, list, term = ''] = listPrefix.exec(typed) ?? [];
		if (list)
			return fromRoot(list === 'index' ? '/' : `/${list === 'tag' ? 'tags' : 'categories'}/${(0,urls_slug .U)(term)}/`);
		const name = typed.replace(sourcePrefix, '');
		const { wanted, match } = name.startsWith('/') ? fromRoot(name) : fromArticle(name, from);
		if (match)
			return { wanted, match };
		const top = name.replace(/^\/+/, '');
		const ownFolder = from?.file.name.replace(/\.[^./]+$/, '/') ?? '';
		if (lookup === 'asset' || name !== typed)
			return { wanted, match: asFile(join(ownFolder, top)) ?? asFile(top) ?? atPath(top) };
		if (lookup === 'post')
			return { wanted, match: asFile(top) ?? asFile(top, 'source') ?? byShortName(top, from) ?? atPath(top) };
		const shorter = top.slice(top.indexOf('/') + 1);
		return { wanted, match: (0,names .Bd)(name) ? (asFile(top) ?? asFile(shorter)) : undefined };
	};
	return (url, from, lookup) => {
		const own = url.startsWith(address.url) && !lookup;
		if ((0,urls_address .vh)(url) && !own && !lookup)
			return { href: url };
		const [, typed = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(own ? url.slice(address.origin.length) : url);
		if (typed === '')
			return withAnchor({ href: query, article: from }, hash);
		const { wanted, match } = find((0,urls_address .q0)(typed).normalize('NFC'), from, lookup);
		const spelling = lookup === 'post' ? undefined : match?.spelling;
		const present = match && !match.found.absent ? match.found : undefined;
		const href = present ? (0,urls_address .hE)(address, present.path) : external_node_path_default().posix.normalize(address.base + (0,urls_address .O0)(wanted));
		const target = { article: present?.article, asset: present?.asset };
		return withAnchor({ href: (own ? address.origin : '') + href + query, ...target, found: match?.found, spelling, wanted }, hash);
	};
}
function withAnchor(resolution, hash) {
	const anchor = (0,urls_address .q0)(hash.slice(1)) || undefined;
	const id = anchor && resolution.article && findAnchor(anchor, resolution.article.body.anchors);
	return { ...resolution, href: resolution.href + (id && id !== anchor ? `#${(0,urls_address .O0)(id)}` : hash), anchor, id };
}
function join(folder, name) {
	const joined = external_node_path_default().posix.join(folder, /(^|\/)\.\.?$/.test(name) ? `${name}/` : name);
	return joined === './' ? '' : joined;
}

;

// CONCATENATED MODULE: ./src/site/sources.ts
class Sources {
	#byName = new Map();
	#bySource = new Map();
	#absentByPath = new Map();
	#documents = [];
	#byShortName;
	add(destination) {
		const { file } = destination.asset ?? destination.article;
		const put = (map, key) => {
			map.set(key, destination);
			if (!map.has(`/${key.toLowerCase()}`))
				map.set(`/${key.toLowerCase()}`, destination);
		};
		if (destination.asset?.origin !== 'static')
			put(this.#byName, file.name);
		put(this.#bySource, file.source.normalize('NFC'));
		if (destination.absent)
			put(this.#absentByPath, destination.path);
		if (!destination.asset)
			this.#documents.push(destination);
	}
	byName(name) {
		return sources_find(this.#byName, name);
	}
	bySource(source) {
		return sources_find(this.#bySource, source);
	}
	absentAt(path) {
		return sources_find(this.#absentByPath, path);
	}
	byShortName(name, from) {
		this.#byShortName ??= this.#indexShortNames();
		const matches = this.#byShortName.get(shortKey(name.split('/').at(-1))) ?? this.#byShortName.get(shortKey(name));
		const rank = ({ article, absent }) => (absent ? 0 : 4) + (article.file.name.includes(name) ? 2 : 0) + (article.edition === from?.edition ? 1 : 0);
		return matches?.reduce((best, match) => (rank(match) > rank(best) ? match : best));
	}
	present() {
		return [...new Set(this.#byName.values())].flatMap(({ absent, asset, article }) => absent ? [] : (asset ?? article));
	}
	#indexShortNames() {
		const index = new Map();
		for (const destination of this.#documents) {
			const { translationKey, header, title } = destination.article;
			const stem = translationKey.split('/').at(-1);
			for (const name of new Set([stem, (0,names .W0)(`${stem}.md`).rest, header.slug ?? '', title].map(shortKey))) {
				if (!index.get(name)?.push(destination) && name)
					index.set(name, [destination]);
			}
		}
		return index;
	}
}
function sources_find(map, key) {
	return map.get(key) ?? map.get(`/${key.toLowerCase()}`);
}
function shortKey(name) {
	return name.toLowerCase().replace(/\s+/g, '-');
}

;

// CONCATENATED MODULE: ./src/site/build-site.ts
function buildSite(input, report) {
	const { config, address, now, history } = input;
	const { settings } = config;
	const own = input.documents.map((document) => (0,site_articles .il)(document, { settings, address, now }, report));
	const all = inheritHolds(own, report);
	const isLive = ({ unreadable, hold }) => !unreadable && (!hold || (input.drafts && hold !== 'expired'));
	const absent = all.filter((article) => !isLive(article));
	const held = absent.filter(({ unreadable }) => !unreadable);
	const placement = placeArticles(all.filter(isLive), { settings, address, resolve: (url) => resolve(url) }, report);
	const { claims, placed, editions } = placement;
	const articles = placed.filter(({ kind }) => kind === 'post' || kind === 'page');
	const { copied, withheld } = sortAssets(input.contentFiles, placed, absent);
	const assets = placeAssets([...copied, ...layerStatic(input.staticFiles)], claims, report);
	const listings = [...placement.listings, ...placeYielding(placement, settings)];
	checkScheduled(held, claims, report);
	for (const edition of editions)
		checkTerms(edition, report);
	const published = publishedOf(articles, address);
	const memory = withPreviewIds(recall({ history, address, published }), articles, address);
	const retired = planRetired(memory.feedFolders, editions, claims);
	const feeds = addCopies([...placement.feedSets, ...retired], config, claims, report);
	const sources = new Sources();
	const resolve = createResolver(address, claims, sources);
	const reachable = placed.filter(({ kind, path }) => kind === 'redirect' || claims.ownerOf(path));
	for (const article of reachable)
		sources.add({ path: article.path, article });
	for (const asset of assets)
		sources.add({ path: asset.path, asset });
	const lost = all.filter((one) => isLive(one) && !sources.byName(one.file.name) && claims.ownerOf(one.path));
	for (const article of lost)
		sources.add({ path: article.path, article });
	for (const article of absent)
		sources.add({ path: article.path, article, absent: true });
	for (const { asset, owner } of withheld)
		sources.add({ path: asset.path, asset, article: owner, absent: true });
	const redirects = planRedirects(reachable, { address, claims, memory, resolve }, report);
	const posts = articles
		.filter(site_articles .tl)
		.filter(({ header }) => !header.unlisted)
		.sort(site_articles .ll);
	const site = {
		config,
		settings,
		address,
		editions,
		articles,
		posts,
		held,
		listings,
		feeds,
		assets,
		redirects,
		memory,
		resolve,
		targets: new Map(),
		galleryOf: (article) => galleryOf(article, assets),
	};
	const checked = all.filter((article) => isLive(article) || article.hold === undefined || article.hold === 'scheduled');
	return { site, claims, sources, resolve, checked };
}
function withPreviewIds(memory, articles, address) {
	const previews = articles.filter(({ hold }) => hold);
	const ids = previews.map(({ file, path }) => [file.source, `${(0,urls_address .rs)(address, path)}#preview`]);
	return { ...memory, ids: new Map([...ids, ...memory.ids]) };
}

;

// CONCATENATED MODULE: ./src/site/suggest-target.ts
const mostComparisons = 300_000;
const bareDomain = /^[\w-]+(\.[\w-]+)*\.(com|org|net|io|dev|edu|gov)(\/|$)|^www\./i;
const bareMail = /^[^/@\s]+@[^/@\s]+\.(com|org|net|io|dev|edu|gov|[a-z]{2})$/i;
function createSuggester({ claims, sources }) {
	const byName = createSearch(() => sources.present().map(({ file }) => file.name));
	const byPath = createSearch(() => [...claims.owners()].flatMap(({ article, path: own }) => (article && article.path !== own ? [] : `/${own}`)));
	return ({ url, lookup }, wanted, from) => {
		const typed = (0,urls_address .q0)(url.replace(/[?#].*/s, ''));
		if (bareDomain.test(typed))
			return `https://${url}`;
		if (bareMail.test(typed) && !(0,names .Bd)(typed))
			return `mailto:${url}`;
		if (from && !typed.startsWith('/') && !(0,urls_address .vh)(typed) && (lookup || kindOf(typed) !== 'page')) {
			const folder = (0,urls_paths .yS)(from.file.name);
			const asked = typed.startsWith('@/') ? typed.slice(2) : external_node_path_default().posix.join(folder, typed);
			const name = byName(lookup === 'post' && kindOf(asked) === 'page' ? `${asked}.md` : asked);
			if (name)
				return external_node_path_default().posix.relative(`/${folder}`, `/${name}`).replaceAll(' ', '%20');
		}
		return byPath(`/${wanted}`)?.replaceAll(' ', '%20');
	};
}
function createSearch(list) {
	let kinds;
	const namesakes = new Map();
	const answers = new Map();
	let comparisons = 0;
	return (text) => {
		if (!kinds) {
			kinds = new Map();
			for (const candidate of list()) {
				append(kinds, kindOf(candidate), candidate);
				append(namesakes, nameOf(candidate), candidate);
			}
		}
		if (!answers.has(text) && comparisons < mostComparisons) {
			const name = nameOf(text);
			const candidates = namesakes.get(name) ?? kinds.get(kindOf(text)) ?? [];
			comparisons += candidates.length;
			answers.set(text, (0,suggest .p)(text, candidates, namesakes.has(name) ? Infinity : (0.4 * name.length) / text.length));
		}
		return answers.get(text);
	};
}
function append(groups, key, value) {
	if (!groups.get(key)?.push(value))
		groups.set(key, [value]);
}
function nameOf(text) {
	return (external_node_path_default().posix.basename(text.replace(/\/index\.\w+$/, '')).replace(/\.(html|md|markdown)$/i, '') +
		(kindOf(text) === 'source' ? '.md' : ''));
}
function kindOf(text) {
	if (!/\.[a-z]\w{0,7}$/i.test(text) || text.endsWith('.html'))
		return 'page';
	return (0,names .Bd)(text) ? 'source' : 'file';
}

;

// CONCATENATED MODULE: ./src/site/check-links.ts
const whyAbsent = { draft: 'is a draft', scheduled: 'is not due yet', expired: 'has expired' };
function checkLinks(model, report) {
	const { site, resolve } = model;
	const suggest = createSuggester(model);
	const check = (link, place, from) => {
		const resolution = resolve(link.url, from, link.lookup);
		const finding = checkTarget(link, resolution, from, suggest) ?? checkAnchor(resolution, from);
		if (finding)
			report({ ...place, ...finding });
		return resolution;
	};
	for (const article of model.checked) {
		const { header, file } = article;
		for (const link of article.body.links) {
			site.targets.set(link, check(link, { file: file.source, line: link.line, column: link.column }, article));
		}
		if (header.image)
			check({ url: header.image.src, isImage: true }, (0,place .$)(article, 'image'), article);
		if (header.enclosure)
			check({ url: header.enclosure.url }, (0,place .$)(article, 'enclosure'), article);
		if (header.redirect && article.kind === 'redirect')
			check({ url: header.redirect }, (0,place .$)(article, 'redirect'), article);
		if (header.gallery && site.galleryOf(article).length === 0 && site.articles.includes(article)) {
			report({
				...(0,place .$)(article, 'gallery'),
				code: 'broken-link',
				message: `The gallery folder "${header.gallery}" has no files, or does not exist.`,
				hint: 'Write its path from this file, or from the root of the site.',
			});
		}
	}
	const { settings, config } = site;
	settings.nav?.forEach(({ url }, index) => check({ url }, config.placeOf('nav', index, 'url')));
	for (const { code, nav } of settings.languages) {
		nav?.forEach(({ url }, index) => check({ url }, config.placeOf('languages', code, 'nav', index, 'url')));
	}
	if (settings.logo)
		check({ url: settings.logo, isImage: true }, config.placeOf('logo'));
}
function checkTarget(link, resolution, from, suggest) {
	const { wanted, found, spelling } = resolution;
	if (wanted === undefined)
		return undefined;
	const subject = `The ${link.isImage ? 'image' : 'link'} "${(0,urls_address .q0)(link.url)}"`;
	if (!found) {
		const meant = suggest(link, wanted, from);
		const fallback = link.isImage
			? 'Add the file beside the post or under static/, or correct the path.'
			: 'Correct the address, or add the page.';
		return {
			code: 'broken-link',
			message: `${subject} points at nothing in the site.`,
			hint: meant ? `Did you mean ${meant}?` : fallback,
		};
	}
	if (found.absent) {
		const { article, asset } = found;
		if (article?.unreadable || (from?.hold && isDueBy(article, from)))
			return undefined;
		const state = article ? `${article.file.source}, which ${whyAbsent[article.hold ?? 'draft']}` : 'a draft';
		const message = `${subject} points at ${asset ? 'a file of ' : ''}${state}.`;
		return { code: 'link-to-draft', message, hint: 'Publish that post first, or take the link out until then.' };
	}
	if (!spelling)
		return undefined;
	return {
		code: 'link-case',
		message: `${subject} differs from ${spelling} only in letter case.`,
		hint: `Write it as ${spelling} is written.`,
	};
}
function isDueBy(target, from) {
	return (target === from ||
		(target?.hold === 'scheduled' && from.date !== undefined && target.date.instant <= from.date.instant));
}
function checkAnchor({ article, anchor, id }, from) {
	if (!article || !anchor || /^(top$|:~:|[/!])/i.test(anchor))
		return undefined;
	if (id !== anchor && id?.toLowerCase() === anchor.toLowerCase()) {
		return {
			code: 'link-case',
			message: `The anchor "#${anchor}" differs from #${id} only in letter case.`,
			hint: `Write #${id}.`,
		};
	}
	if (id || article.kind === 'redirect' || article.header.template)
		return undefined;
	const meant = (0,suggest .p)(anchor, article.body.anchors.slice(0, 1000));
	const isAttribute = article.body.headings.some(({ text }) => text.endsWith(`{#${anchor}}`));
	return {
		code: 'broken-anchor',
		message: `${article === from ? 'This page' : article.file.source} has no heading or id "#${anchor}".`,
		hint: isAttribute
			? `To have {#${anchor}} name its heading, set "markdown: { attributes: true }" in the config.`
			: meant
				? `Did you mean #${meant}?`
				: 'Link to the id of a heading: its text in lower case, with "-" for spaces.',
	};
}

;
// CONCATENATED MODULE: ./src/build/colourer.ts
const batchSize = 32;
class Colourer {
	#side;
	#batch = [];
	#sent = [];
	constructor(side) {
		this.#side = side;
	}
	add(document) {
		for (const { html } of document ? [document.body, ...Object.values(document.body.blocks)] : []) {
			for (const part of html)
				if (typeof part !== 'string' && part.kind === 'listing')
					this.#batch.push(part);
		}
		if (this.#batch.length >= batchSize)
			this.flush();
	}
	flush() {
		const slots = this.#batch.splice(0);
		if (slots.length === 0)
			return;
		this.#sent.push({ slots, written: this.#side.run('writeListings', listingsOf(slots)).catch(() => undefined) });
	}
	async finish() {
		for (const { slots, written } of this.#sent.splice(0)) {
			const html = (await written) ?? (await (await Promise.all( [__webpack_require__.e(4637), __webpack_require__.e(3267), __webpack_require__.e(9111)]).then(__webpack_require__.bind(__webpack_require__, 59111))).writeListings(listingsOf(slots)));
			slots.forEach((slot, index) => (slot.html = html[index]));
		}
	}
}
function listingsOf(slots) {
	return slots.map(({ listing }) => listing);
}

// EXTERNAL MODULE: ./src/files/shipped.ts
var shipped = __webpack_require__(33588);
;

// CONCATENATED MODULE: ./src/build/engine.ts
async function tuneEngine(files) {
	const major = parseInt(process.versions.node);
	if (!shipped .N || major > 24)
		return undefined;
	const { getHeapSpaceStatistics, setFlagsFromString } = await Promise.resolve( ).then(__webpack_require__.t.bind(__webpack_require__, 78877, 23));
	const compilers = ['wasm-dynamic-tiering', 'wasm-tier-up', ...(major === 24 ? ['turbofan'] : [])];
	const megabytes = files < 2000 ? 8 : 16;
	setFlagsFromString(`--min-semi-space-size=${megabytes} ${compilers.map((flag) => `--no-${flag}`).join(' ')}`);
	let isGrowing = true;
	return {
		afterTurn() {
			const young = isGrowing && getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
			if (!young || young.space_used_size + young.space_available_size < 0.9 * megabytes * 2 ** 20)
				return;
			setFlagsFromString('--semi-space-growth-factor=1');
			isGrowing = false;
		},
		afterReading: () => setFlagsFromString(compilers.map((flag) => `--${flag}`).join(' ')),
	};
}

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var diagnostics_failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/ledger/read.ts
var ledger_read = __webpack_require__(89257);
;

// CONCATENATED MODULE: ./src/ledger/history.ts
const noHistory = { oldFeeds: [] };
const usualFeeds = [
	'feed.xml',
	'atom.xml',
	'rss.xml',
	'index.xml',
	'rss2.xml',
	'feed.json',
	'feed/feed.xml',
	'feed/feed.json',
	'feed/index.xml',
	'feeds/all.atom.xml',
	'feeds/all.rss.xml',
];
const mostAdvertised = 10;
async function loadHistory(options) {
	const { reader, address, settings } = options;
	if (!reader)
		return noHistory;
	const ledger = await (0,ledger_read .SC)(reader);
	return ledger ? { ledger, oldFeeds: [] } : { oldFeeds: await findOldFeeds(reader, address, settings) };
}
async function findOldFeeds(reader, address, settings) {
	const read = (path) => reader.read(path).catch((cause) => {
		throw new diagnostics_failure .HR(`${path} from ${reader.label} cannot be fetched, so the ids of the site's feed entries are unknown: ${(0,ledger_read .eI)(cause)}.`, `Run again once it can be reached. ${ledger_read .EA}`, { cause });
	});
	const home = await read('index.html');
	const advertised = home ? (await Promise.all( [__webpack_require__.e(5397), __webpack_require__.e(6217)]).then(__webpack_require__.bind(__webpack_require__, 96217))).feedLinksOf(home).slice(0, mostAdvertised) : [];
	const paths = new Set([
		...Object.keys(settings.feeds.paths).map(urls_paths .W7),
		...advertised.flatMap((link) => pathsFor(link, address)),
		...usualFeeds,
		...settings.languages.flatMap(({ code }) => usualFeeds.slice(0, 4).map((path) => `${code}/${path}`)),
	]);
	const feeds = [];
	for (const path of paths) {
		const bytes = await read(path);
		const feed = bytes && (await Promise.all( [__webpack_require__.e(5397), __webpack_require__.e(6217)]).then(__webpack_require__.bind(__webpack_require__, 96217))).parseOldFeed(bytes);
		if (feed)
			feeds.push(feed);
	}
	return feeds;
}
function pathsFor(link, address) {
	if (!URL.canParse(link, address.url))
		return [];
	const { pathname } = new URL(link, address.url);
	const tails = pathname.startsWith(address.base)
		? [pathname.slice(address.base.length)]
		: [pathname.slice(1), pathname.replace(/^\/([^/]*\/)?/, '')];
	return tails
		.map(urls_address .q0)
		.filter((path) => !(0,urls_paths .TE)(path))
		.flatMap((path) => (path.endsWith('/') ? [`${path}index.xml`, `${path}index.html`] : path || []));
}

;

// CONCATENATED MODULE: ./src/build/history.ts
async function openHistory(options, address, { settings }, report) {
	try {
		const reader = await options.previous?.(address.url);
		return { history: await loadHistory({ reader, address, settings }), reader };
	}
	catch (error) {
		if (options.purpose === 'build' || !(error instanceof diagnostics_failure .HR))
			throw error;
		report({
			file: format .tf,
			...problem .N,
			code: 'unreadable-ledger',
			message: error.message,
			hint: error.hint,
		});
		return { history: noHistory };
	}
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/plugins/settled.ts
var settled = __webpack_require__(95269);
;
// CONCATENATED MODULE: ./src/plugins/load.ts
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) {
		return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
			return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
		});
	}
	return path;
};

const shapes = {
	remarkPlugins: 'list',
	rehypePlugins: 'list',
	filters: 'object',
	globals: 'object',
	checkHeader: 'function',
	files: 'function',
	renderMarkdown: 'function',
};
async function loadPlugins({ cwd, names, placeOf }, report) {
	const plugins = [];
	for (const [index, name] of names.entries()) {
		const refuse = (message, hint) => report({ ...placeOf(index), code: 'plugin-error', message, hint });
		const location = external_node_path_default().resolve(cwd, name);
		if (!external_node_fs_default().statSync(location, { throwIfNoEntry: false })?.isFile()) {
			refuse(`The plugin ${name} does not exist.`, 'Write the path of an .mjs file, from the working folder.');
			continue;
		}
		try {
			const plugin = await (0,settled .g)(importPlugin(location));
			const fault = faultOf(plugin);
			if (fault)
				refuse(`The plugin ${name} ${fault}.`, `Export an object with any of ${Object.keys(shapes).join(', ')}.`);
			else
				plugins.push({ ...plugin, name });
		}
		catch (error) {
			const hint = (0,diagnostics_failure .$N)(error) === 'ERR_MODULE_NOT_FOUND'
				? 'Install what it imports, with "npm ci" before the build.'
				: name.endsWith('.mjs')
					? `Run "node ${name}" to see the line at fault.`
					: 'It must be an ES module: name it .mjs, and use "export default".';
			refuse(`The plugin ${name} cannot be loaded: ${(0,diagnostics_failure .bD)(error).replaceAll(cwd + (external_node_path_default()).sep, '')}`, hint);
		}
	}
	return plugins;
}
async function importPlugin(location) {
	const version = (0,external_node_crypto_.createHash)('sha256').update(external_node_fs_default().readFileSync(location)).digest('hex').slice(0, 12);
	const module = (await import(__rewriteRelativeImportExtension( `${(0,external_node_url_.pathToFileURL)(location).href}?v=${version}`, true)));
	return typeof module.default === 'function' ? module.default() : module.default;
}
function faultOf(plugin) {
	if (typeof plugin !== 'object' || plugin === null)
		return 'has no object as its default export';
	for (const [key, value] of Object.entries(plugin)) {
		const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
		const meant = shape ? undefined : (0,suggest .v)(key, Object.keys(shapes), 2);
		if (!shape && key !== 'name')
			return `has the unknown key "${key}"${meant ? ` (did you mean "${meant}"?)` : ''}`;
		if (shape && value !== undefined && (Array.isArray(value) ? 'list' : typeof value) !== shape) {
			return `needs ${shape === 'object' ? 'an' : 'a'} ${shape} as "${key}"`;
		}
	}
	return undefined;
}

// EXTERNAL MODULE: ./src/documents/read.ts + 3 modules
var documents_read = __webpack_require__(85007);
// EXTERNAL MODULE: ./src/templates/jinja/values.ts
var jinja_values = __webpack_require__(99072);
// EXTERNAL MODULE: ./src/templates/layers.ts
var templates_layers = __webpack_require__(81649);
;

// CONCATENATED MODULE: ./src/templates/data.ts
const data_formats = {
	'.yml': 'yaml',
	'.yaml': 'yaml',
	'.json': 'json',
	'.toml': 'toml',
};
function readDataFiles(layers, folder, reading) {
	return layers.toReversed().flatMap((layer) => {
		const found = new Map();
		for (const file of (0,templates_layers .R8)(layer, folder, reading)) {
			const extension = external_node_path_default().extname(file.name);
			const format = data_formats[extension.toLowerCase()];
			if (!format)
				continue;
			const name = file.name.slice(0, -extension.length);
			const rival = found.get(name);
			if (rival) {
				const message = `This file and ${rival.file.source} both have the name "${name}".`;
				reading.report({ file: file.source, ...problem .N, code: 'invalid-data', message, hint: 'Rename one of them.' });
				continue;
			}
			const text = (0,templates_layers .yR)(file.location);
			const read = (0,documents_read.readDocument)({ text, format, file: file.source, code: 'invalid-data', keyOrder: 'written' });
			read.problems.forEach(reading.report);
			found.set(name, { name, file, value: read.value });
		}
		return [...found.values()];
	});
}
function gatherData(files) {
	const data = Object.create(null);
	for (const { name, value } of files) {
		const keys = name.split('/');
		const last = keys.pop();
		let folder = data;
		for (const key of keys) {
			const existing = folder[key];
			folder = folder[key] = Object.assign(Object.create(null), (0,jinja_values .pi)(existing) ? existing : {});
		}
		folder[last] = value;
	}
	return data;
}

// EXTERNAL MODULE: ./src/templates/jinja/mistake.ts
var mistake = __webpack_require__(67148);
;
// CONCATENATED MODULE: ./src/templates/languages.ts
const rightToLeft = /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)($|[-_](?!latn|deva))|-(arab|hebr|thaa|nkoo|adlm)\b/i;
const rightToLeftLetters = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/g;
function localesFor(language) {
	try {
		return Intl.getCanonicalLocales([language.replaceAll('_', '-'), 'en']);
	}
	catch {
		return ['en'];
	}
}
function directionOf(language, sample = '') {
	const count = sample.match(rightToLeftLetters)?.length ?? 0;
	if (rightToLeft.test(language))
		return count === 0 && /[a-z]/i.test(sample) ? 'ltr' : 'rtl';
	return count * 2 > sample.length ? 'rtl' : 'ltr';
}
function nameOfLanguage(language) {
	const locales = localesFor(language);
	if (locales.length === 1 && language !== 'en')
		return language;
	const name = new Intl.DisplayNames(locales, { type: 'language' }).of(locales[0]) ?? language;
	return name.replace(/^./u, (first) => first.toUpperCase());
}

;

// CONCATENATED MODULE: ./src/templates/date-format.ts
const months = 'January February March April May June July August September October November December'.split(' ');
const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const dayLength = 86_400_000;
const formatters = new Map();
function formatter(language, options) {
	const key = language + Object.entries(options).join();
	if (!formatters.has(key)) {
		formatters.set(key, new Intl.DateTimeFormat(localesFor(language), { ...options, timeZone: 'UTC', calendar: 'gregory' }));
	}
	return formatters.get(key);
}
function date_format_name(part, width) {
	return ({ clock, language, hasDay }) => {
		if (language === 'en') {
			const full = part === 'month' ? months[clock.getUTCMonth()] : weekdays[clock.getUTCDay()];
			return width === 'long' ? full : full.slice(0, 3);
		}
		const parts = hasDay ? formatter(language, { [part]: width, day: 'numeric' }).formatToParts(clock) : [];
		const inflected = parts.find(({ type, value }) => type === part && !/^\d+$/.test(value));
		return inflected?.value ?? formatter(language, { [part]: width }).format(clock);
	};
}
const padded = (field) => (subject) => String(field(subject)).padStart(2, '0');
const day = ({ clock }) => clock.getUTCDate();
const month = ({ clock }) => clock.getUTCMonth() + 1;
const hour = ({ clock }) => clock.getUTCHours();
const hourOfTwelve = ({ clock }) => clock.getUTCHours() % 12 || 12;
const offset = ({ moment }) => /[+-]\d\d:\d\d$/.exec(moment.iso)?.[0] ?? '+00:00';
const dayOfYear = (clock) => Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0, 1)) / dayLength) + 1;
const isoWeekday = (clock) => clock.getUTCDay() || 7;
const thursdayOf = (clock) => new Date(clock.getTime() + (4 - isoWeekday(clock)) * dayLength);
function ordinalDay({ clock, language }) {
	const number = clock.getUTCDate();
	const suffix = (number < 11 || number > 13 ? ['th', 'st', 'nd', 'rd'][number % 10] : undefined) ?? 'th';
	return language.startsWith('en') ? number + suffix : String(number);
}
const table = {
	'%Y yyyy YYYY y': ({ moment }) => moment.day.slice(0, 4),
	'%y yy YY': ({ moment }) => moment.day.slice(2, 4),
	'%B MMMM LLLL': date_format_name('month', 'long'),
	'%b %h MMM LLL': date_format_name('month', 'short'),
	'%m MM LL': padded(month),
	'%-m M L': month,
	'%d dd DD': padded(day),
	'%-d %e d D': day,
	Do: ordinalDay,
	'%j': ({ clock }) => String(dayOfYear(clock)).padStart(3, '0'),
	'%-j': ({ clock }) => dayOfYear(clock),
	'%u': ({ clock }) => isoWeekday(clock),
	'%w': ({ clock }) => clock.getUTCDay(),
	'%V': padded(({ clock }) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7)),
	'%G': ({ clock }) => thursdayOf(clock).getUTCFullYear(),
	'%A EEEE cccc dddd': date_format_name('weekday', 'long'),
	'%a EEE ccc ddd': date_format_name('weekday', 'short'),
	'%H HH': padded(hour),
	'%-H H': hour,
	'%I hh': padded(hourOfTwelve),
	'%-I %l h': hourOfTwelve,
	'%M mm': padded(({ clock }) => clock.getUTCMinutes()),
	'%S ss': padded(({ clock }) => clock.getUTCSeconds()),
	'%p a A': ({ clock }) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
	'%z ZZ': (subject) => offset(subject).replace(':', ''),
	'%:z Z': offset,
	'%Z': (subject) => `UTC${offset(subject).replace('+00:00', '')}`,
	'%F': ({ moment }) => moment.day,
	'%R': ({ moment }) => moment.iso.slice(11, 16),
	'%T': ({ moment }) => moment.iso.slice(11, 19),
	'%s': ({ moment }) => Math.floor(moment.instant / 1000),
	'%%': () => '%',
};
const date_format_fields = new Map(Object.entries(table).flatMap(([codes, field]) => codes.split(' ').map((code) => [code, field])));
const styles = new Map([
	['full', '%A, %B %-d, %Y'],
	['long', '%B %-d, %Y'],
	['medium', '%b %-d, %Y'],
	['short', '%-m/%-d/%y'],
]);
function formatDate(moment, format, language) {
	if (format === 'iso')
		return moment.day;
	const clock = new Date(`${moment.iso.slice(0, 19)}Z`);
	if (styles.has(format) && language !== 'en')
		return formatter(language, { dateStyle: format }).format(clock);
	const pattern = styles.get(format) ?? format;
	const subject = { clock, moment, language, hasDay: /%-?[de]|\b(d|dd|D|DD|Do)\b/.test(pattern) };
	const codes = pattern.includes('%') ? /%[-:_^#0]?[a-z%]/gi : /'([^']*)'|\[([^\]]*)\]|Do|([a-zA-Z])\3*/g;
	return pattern.replace(codes, (code) => String(date_format_fields.get(code)?.(subject) ?? plainText(code)));
}
function plainText(code) {
	if (!code.startsWith('%'))
		return code.replace(/^['[]|['\]]$/g, '');
	const known = [...date_format_fields.keys()].filter((one) => one.startsWith('%'));
	throw new mistake .Fp(`There is no date code "${code}".`, `Use one of: ${known.join(' ')}.`);
}

// EXTERNAL MODULE: ./src/templates/moments.ts
var moments = __webpack_require__(24314);
;

// CONCATENATED MODULE: ./src/templates/dates.ts
class DateView extends jinja_values .Ss {
	#moment;
	#language;
	#last;
	constructor(moment, language) {
		super();
		this.#moment = moment;
		this.#language = language;
	}
	get year() {
		return moments .bV.year(this.#moment);
	}
	get month() {
		return moments .bV.month(this.#moment);
	}
	get day() {
		return moments .bV.day(this.#moment);
	}
	get hour() {
		return moments .bV.hour(this.#moment);
	}
	get minute() {
		return moments .bV.minute(this.#moment);
	}
	get second() {
		return moments .bV.second(this.#moment);
	}
	get has_time() {
		return this.#moment.hasTime;
	}
	get iso() {
		return this.#moment.iso;
	}
	get timestamp() {
		return moments .bV.timestamp(this.#moment);
	}
	strftime(format, language = this.#language) {
		const pattern = (0,jinja_values .b6)(format);
		if (this.#last?.[0] !== pattern || this.#last[1] !== language) {
			this.#last = [pattern, language, formatDate(this.#moment, pattern, language)];
		}
		return this.#last[2];
	}
	isoformat() {
		return this.toString();
	}
	describe() {
		return 'A date';
	}
	compareAs(other) {
		return (0,jinja_values .KH)(other) ? this.iso.slice(0, other.length) : this.#moment.instant;
	}
	toString() {
		return this.#moment.hasTime ? this.#moment.iso : this.#moment.day;
	}
	toJSON() {
		return this.toString();
	}
}
function toDate(value, language) {
	if (value instanceof DateView)
		return value;
	const moment = (0,moments .T$)((0,jinja_values .b6)(value));
	return moment && new DateView(moment, language);
}

;

// CONCATENATED MODULE: ./src/templates/jinja/arguments.ts
function splitArguments(values) {
	const last = values.at(-1);
	if (!(0,jinja_values .pi)(last) || !Object.hasOwn(last, '__keywords'))
		return { positional: [...values], named: {} };
	const named = Object.fromEntries(Object.entries(last).filter(([key]) => key !== '__keywords'));
	return { positional: values.slice(0, -1), named };
}
function withNames(parameters, filter) {
	const names = parameters.split(' ');
	return (...values) => {
		const { positional, named } = splitArguments(values);
		for (const [name, value] of Object.entries(named)) {
			if (!names.includes(name))
				throw unknownName('argument', name, names);
			positional[names.indexOf(name) + 1] = value;
		}
		return filter(...positional);
	};
}
function unknownName(kind, name, known, fallback) {
	const meant = (0,suggest .v)(name, known, name.length > 4 ? 2 : 1);
	const hint = meant ? `Did you mean "${meant}"?` : (fallback ?? `Use one of: ${[...known].sort().join(', ')}.`);
	return new mistake .Fp(`There is no ${kind} "${name}".`, hint);
}

// EXTERNAL MODULE: ./node_modules/entities/dist/esm/decode.js + 5 modules
var decode = __webpack_require__(98514);
// EXTERNAL MODULE: ./src/urls/escape.ts
var urls_escape = __webpack_require__(53887);
;

// CONCATENATED MODULE: ./src/templates/links.ts
const openingTag = /<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const attribute = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
function resolveLinks(html, resolve) {
	return html.replace(openingTag, (tag) => tag.replace(attribute, (typed, name, double, single, bare) => {
		const url = double ?? single ?? bare;
		return url && /^(href|src)$/i.test(name) ? `${name}="${(0,urls_escape .Z)(resolve((0,decode .Im)(url)))}"` : typed;
	}));
}

;

// CONCATENATED MODULE: ./src/templates/filters.ts
function siteHelpers({ settings, wordsFor, renderMarkdown }, here) {
	const url = (value) => here().resolve((0,jinja_values .b6)(value instanceof jinja_values .Ss ? (0,jinja_values .w4)(value, 'url') : value));
	const absoluteUrl = (value) => {
		const href = url(value);
		return (0,urls_address .vh)(href) ? href : here().origin + href;
	};
	const date = withNames('format language', (value, format, given) => {
		if ((0,jinja_values .b2)(value) || value === '')
			return '';
		const language = (0,jinja_values .b6)(given ?? here().language);
		const found = toDate(value, language);
		if (!found)
			throw new mistake .Fp(`"${(0,jinja_values .b6)(value)}" is not a date.`, 'Give a date such as post.date or 2024-03-01.');
		return found.strftime(format ?? settings.dateFormat ?? 'long', language);
	});
	const markdown = withNames('inline', (value, inline) => {
		const html = resolveLinks(renderMarkdown(dedent((0,jinja_values .b6)(value))).trim(), here().resolve);
		return (0,jinja_values .PT)(inline ? html.replace(/^<p>((?:(?!<p>)[^])*)<\/p>$/, '$1') : html);
	});
	const slug = (value) => (0,urls_slug .u)((0,jinja_values .b6)(value));
	return {
		filters: {
			url,
			absolute_url: absoluteUrl,
			date,
			strftime: date,
			markdown,
			slug,
			slugify: slug,
			term_slug: (value) => (0,urls_slug .U)((0,jinja_values .b6)(value)),
		},
		globals: { t: (key, values) => wordsFor(here().language)((0,jinja_values .b6)(key), values) },
	};
}
function dedent(text) {
	const width = Math.min(...(text.match(/^[ \t]*(?=\S)/gm) ?? ['']).map((indent) => indent.length));
	return text.replace(new RegExp(`^[ \\t]{0,${width}}`, 'gm'), '');
}
function pluginHelpers(plugins) {
	const gather = (part) => Object.fromEntries(plugins.flatMap((plugin) => Object.entries(plugin[part] ?? {}).map(([name, value]) => [
		name,
		typeof value === 'function' ? guard(value, `"${name}" of the plugin ${plugin.name}`) : value,
	])));
	return { filters: gather('filters'), globals: gather('globals') };
}
function guard(run, label) {
	return (...values) => {
		const { positional, named } = splitArguments(values);
		const plain = positional.map((value) => ((0,jinja_values .RY)(value) ? value.val : value));
		let result;
		try {
			result = Object.keys(named).length > 0 ? run(...plain, named) : run(...plain);
		}
		catch (error) {
			const message = `The function ${label} fails: ${(0,diagnostics_failure .bD)(error).replace(/\.$/, '')}.`;
			throw new mistake .Fp(message, 'Check the values that it is given, or fix the plugin.');
		}
		if (!(result instanceof Promise))
			return result;
		result.catch(() => undefined);
		throw new mistake .Fp(`The function ${label} is async.`, 'Templates cannot wait: return the value itself.');
	};
}

// EXTERNAL MODULE: ./node_modules/nunjucks/index.js
var nunjucks = __webpack_require__(18115);
var nunjucks_default = __webpack_require__.n(nunjucks);
;

// CONCATENATED MODULE: ./src/templates/jinja/origins.ts
function evaluate(origin) {
	return new Function('self', origin.code)(origin);
}
function findOrigin(templates, from, names) {
	if (Array.isArray(names))
		return names.map((name) => findOrigin(templates, from, name)).find(Boolean);
	const typed = (0,jinja_values .b6)(names);
	if (typed.startsWith('!'))
		return templates.get(typed.slice(1))?.find(({ layer }) => layer > from.layer);
	return templates.get(typed.startsWith('.') ? external_node_path_default().posix.join(from.name, '..', typed) : typed)?.[0];
}
function needOrigin(templates, from, names) {
	const found = findOrigin(templates, from, names);
	if (found)
		return found;
	const name = (0,jinja_values .b6)(names).replace(/^!/, '');
	if (templates.has(name))
		throw new mistake .Fp(`No layer below this one has "${name}".`, 'Remove the "!".');
	const hint = templates.has(`${name}.html`) ? `Did you mean "${name}.html"?` : 'Add it to templates/.';
	throw unknownName('template', name, [...templates.keys()], hint);
}
function placeIn({ source }, offset) {
	return source && { file: source.file, ...source.locate(offset) };
}

;

// CONCATENATED MODULE: ./src/templates/jinja/composition.ts
const sameOnEveryPage = new Set(['partials/footer.html', 'partials/search.html']);
function runForExports(template, context, frame) {
	let exported = {};
	template.getExported(context?.getVariables() ?? {}, frame, (_, found) => (exported = found));
	return exported;
}
function composition(env, templates, load) {
	const extending = new WeakMap();
	const modules = new Map();
	const isAllBuiltIn = [...templates.values()].every(([origin]) => !origin.source);
	const rendered = new WeakMap();
	return {
		extend(from, context, name) {
			const origin = needOrigin(templates, from, name);
			if (origin === from) {
				throw new mistake .Fp('This template extends itself.', `Write {% extends "!${from.name}" %} for the one below.`);
			}
			if (from.source) {
				const chain = extending.get(context) ?? new Set();
				if (chain.has(from))
					throw (0,mistake .bK)();
				extending.set(context, chain.add(from));
			}
			const parent = load(origin);
			for (const block in parent.blocks)
				context.addBlock(block, parent.blocks[block]);
			return parent;
		},
		include(from, context, frame, name, { isOptional = false }) {
			const origin = (isOptional ? findOrigin : needOrigin)(templates, from, name);
			if (!origin)
				return '';
			const render = () => load(origin).render(context.getVariables(), frame);
			if (!isAllBuiltIn || !sameOnEveryPage.has(origin.name))
				return render();
			const { site, page } = env.globals;
			const known = rendered.get(site) ?? new Map();
			const key = origin.name + page.language;
			if (!known.has(key))
				rendered.set(site, known.set(key, render()));
			return known.get(key);
		},
		exportsOf(from, name, needed, context, frame) {
			const origin = needOrigin(templates, from, name);
			const exported = (!context && modules.get(origin)) || runForExports(load(origin), context, frame);
			if (!context && !origin.source)
				modules.set(origin, exported);
			const absent = needed.find((macro) => !(macro in exported));
			if (absent === undefined)
				return exported;
			const mistake = unknownName(`macro in ${origin.name} named`, absent, Object.keys(exported), 'Define it there.');
			throw Object.assign(mistake, { place: from.source ? undefined : placeIn(origin, 0) });
		},
		block(context, frame, name, child) {
			const stack = context.blocks[name] ?? [];
			const block = stack[child ? stack.indexOf(child) + 1 : 0];
			if (!block)
				throw new mistake .Fp(`There is no block "${name}" to print.`, 'Remove the call, or rename the block.');
			if (!child)
				(context.called ??= new Set()).add(name);
			let html = '';
			block(env, context, frame, (nunjucks_default()).runtime, (_, text) => (html = text));
			return (0,jinja_values .PT)(html);
		},
	};
}

;

// CONCATENATED MODULE: ./src/templates/jinja/tests.ts
const ordered = (accept) => (value, other) => !(0,jinja_values .b2)(value) && accept((0,jinja_values .fq)(value, other));
const tests_table = {
	defined: (value) => value !== undefined,
	undefined: (value) => value === undefined,
	'none None null': jinja_values .b2,
	true: (value) => value === true,
	false: (value) => value === false,
	truthy: jinja_values .vN,
	falsy: (value) => !(0,jinja_values .vN)(value),
	boolean: (value) => typeof value === 'boolean',
	number: (value) => typeof value === 'number',
	integer: (value) => Number.isInteger(value),
	float: (value) => typeof value === 'number' && !Number.isInteger(value),
	string: jinja_values .KH,
	escaped: jinja_values .RY,
	mapping: jinja_values .pi,
	callable: (value) => typeof value === 'function',
	'iterable sequence': (value) => Array.isArray(value) || (0,jinja_values .KH)(value) || (0,jinja_values .pi)(value),
	lower: (value) => (0,jinja_values .b6)(value) === (0,jinja_values .b6)(value).toLowerCase(),
	upper: (value) => (0,jinja_values .b6)(value) === (0,jinja_values .b6)(value).toUpperCase(),
	even: (value) => Number(value) % 2 === 0,
	odd: (value) => Math.abs(Number(value) % 2) === 1,
	divisibleby: (value, divisor) => Number(value) % Number(divisor) === 0,
	sameas: (value, other) => value === other,
	in: (value, container) => (0,jinja_values .gR)(container, value),
	contains: jinja_values .gR,
	'eq equalto ==': jinja_values .LC,
	'ne !=': (value, other) => !(0,jinja_values .LC)(value, other),
	'lt lessthan <': ordered((sign) => sign < 0),
	'le <=': ordered((sign) => sign <= 0),
	'gt greaterthan >': ordered((sign) => sign > 0),
	'ge >=': ordered((sign) => sign >= 0),
};
const tests = new Map(Object.entries(tests_table).flatMap(([names, test]) => names.split(' ').map((name) => [name, test])));
function runTest(name, value, argument) {
	const test = tests.get((0,jinja_values .b6)(name));
	if (!test)
		throw unknownName('test', (0,jinja_values .b6)(name), [...tests.keys()]);
	return test(value, argument);
}

;

// CONCATENATED MODULE: ./src/templates/jinja/list-filters.ts
function list_filters_keyOf(item, attribute, caseSensitive) {
	if (typeof attribute === 'string' && attribute.includes(',')) {
		return attribute.split(',').map((one) => list_filters_keyOf(item, one.trim(), caseSensitive));
	}
	const key = (0,jinja_values .oi)((0,jinja_values .e6)(item, attribute));
	return typeof key === 'string' && !(0,jinja_values .vN)(caseSensitive) ? key.toLowerCase() : key;
}
function sort(list, reverse, caseSensitive, attribute) {
	const sign = (0,jinja_values .vN)(reverse) ? -1 : 1;
	return (0,jinja_values .S3)(list)
		.map((item) => ({ item, key: list_filters_keyOf(item, attribute, caseSensitive) }))
		.sort((a, b) => ((0,jinja_values .b2)(a.key) || (0,jinja_values .b2)(b.key) ? 1 : sign) * (0,jinja_values .fq)(a.key, b.key))
		.map(({ item }) => item);
}
function groupBy(list, attribute, fallback, caseSensitive) {
	const groups = new Map();
	for (const item of (0,jinja_values .S3)(list)) {
		for (const grouper of [(0,jinja_values .e6)(item, attribute) ?? fallback].flat()) {
			const key = list_filters_keyOf(grouper, undefined, caseSensitive);
			if (!groups.has(key))
				groups.set(key, [grouper, []]);
			groups.get(key)[1].push(item);
		}
	}
	const named = [...groups.values()].map((group) => Object.assign(group, { grouper: group[0], list: group[1] }));
	return sort(named, false, caseSensitive, 'grouper');
}
function unique(list, caseSensitive, attribute) {
	const seen = new Set();
	return (0,jinja_values .S3)(list).filter((item) => seen.size < seen.add(list_filters_keyOf(item, attribute, caseSensitive)).size);
}
function choose(list, wanted, attribute, [test = 'truthy', argument]) {
	return (0,jinja_values .S3)(list).filter((item) => runTest(test, (0,jinja_values .e6)(item, attribute), argument) === wanted);
}
const entriesOf = (value) => ((0,jinja_values .pi)(value) ? Object.entries(value) : []);
const list_filters_length = (value) => (0,jinja_values .S3)(value).length;
function listFilters(applyFilter) {
	return {
		length: list_filters_length,
		count: list_filters_length,
		list: (value) => [...(0,jinja_values .S3)(value)],
		first: (value) => (0,jinja_values .S3)(value)[0],
		last: (value) => (0,jinja_values .S3)(value).at(-1),
		items: entriesOf,
		attr: jinja_values .w4,
		reverse: (value) => ((0,jinja_values .KH)(value) ? (0,jinja_values .S3)(value).toReversed().join('') : (0,jinja_values .S3)(value).toReversed()),
		sort: withNames('reverse case_sensitive attribute', sort),
		groupby: withNames('attribute default case_sensitive', groupBy),
		unique: withNames('case_sensitive attribute', unique),
		min: withNames('case_sensitive attribute', (list, exact, attribute) => sort(list, false, exact, attribute)[0]),
		max: withNames('case_sensitive attribute', (list, exact, attribute) => sort(list, true, exact, attribute)[0]),
		dictsort: withNames('case_sensitive by reverse', (mapping, exact, by, reverse) => sort(entriesOf(mapping), reverse, exact, by === 'value' ? 1 : 0)),
		sum: withNames('attribute start', (list, attribute, start = 0) => (0,jinja_values .S3)(list).reduce((total, item) => total + Number((0,jinja_values .e6)(item, attribute) ?? 0), Number(start))),
		join: withNames('d attribute', (list, separator, attribute) => (0,jinja_values .jw)((0,jinja_values .S3)(list).map((item) => (0,jinja_values .e6)(item, attribute)), separator)),
		select: (list, ...test) => choose(list, true, undefined, test),
		reject: (list, ...test) => choose(list, false, undefined, test),
		selectattr: (list, attribute, ...test) => choose(list, true, attribute, test),
		rejectattr: (list, attribute, ...test) => choose(list, false, attribute, test),
		map(list, ...values) {
			const { named } = splitArguments(values);
			if ('attribute' in named)
				return (0,jinja_values .S3)(list).map((item) => (0,jinja_values .e6)(item, named.attribute) ?? named.default);
			return (0,jinja_values .S3)(list).map((item) => applyFilter((0,jinja_values .b6)(values[0]), item, ...values.slice(1)));
		},
	};
}

;

// CONCATENATED MODULE: ./src/templates/jinja/format.ts
const specPattern = /^(?:(?<fill>.)?(?<align>[<>^]))?(?<sign>[-+ ])?(?<zero>0)?(?<width>\d+)?(?<grouping>[,_])?(?:\.(?<digits>\d+))?(?<kind>[sdfe%xXob])?$/u;
const whole = (radix) => (size) => Math.trunc(size).toString(radix);
const notations = {
	d: whole(10),
	x: whole(16),
	X: (size) => whole(16)(size).toUpperCase(),
	o: whole(8),
	b: whole(2),
	f: (size, digits) => size.toFixed(digits),
	e: (size, digits) => size.toExponential(digits).replace(/(?<=e[-+])\d$/, '0$&'),
	'%': (size, digits) => `${(size * 100).toFixed(digits)}%`,
};
function pad(text, { fill = ' ', align, width = '0' }) {
	const room = Math.max(0, Number(width) - [...text].length);
	const before = align === '>' ? room : align === '^' ? Math.floor(room / 2) : 0;
	return fill.repeat(before) + text + fill.repeat(room - before);
}
function writeNumber(value, spec) {
	const { kind, digits, grouping, zero, align, width = '0' } = spec;
	const number = (0,jinja_values .b2)(value) ? NaN : Number(value);
	if (Number.isNaN(number)) {
		throw new mistake .Fp(`${(0,jinja_values .I)(value)} cannot be written as a number.`, 'Give a number, or add | default(0).');
	}
	const size = Math.abs(number);
	const plain = kind
		? notations[kind](size, Number(digits ?? 6))
		: String(digits ? Number(size.toPrecision(Number(digits))) : size);
	const figure = grouping ? plain.replace(/^\d+/, (start) => start.replace(/\B(?=(\d{3})+$)/g, grouping)) : plain;
	const sign = number < 0 ? '-' : (spec.sign ?? '').replace('-', '');
	if (zero && !align)
		return sign + figure.padStart(Number(width) - sign.length, '0');
	return pad(sign + figure, { ...spec, align: align ?? '>' });
}
function write(value, spec) {
	const isNumeric = spec.kind ? spec.kind !== 's' : typeof value === 'number' || spec.grouping !== undefined;
	if (isNumeric)
		return writeNumber(value, spec);
	return pad([...(0,jinja_values .b6)(value)].slice(0, Number(spec.digits ?? Infinity)).join(''), spec);
}
function filling(pattern) {
	const isHtml = (0,jinja_values .RY)(pattern);
	return {
		field: (value, spec) => isHtml && !(0,jinja_values .RY)(value) ? (0,urls_escape .Z)(write(value, spec)) : write(value, spec),
		finish: (text) => (isHtml ? (0,jinja_values .PT)(text) : text),
	};
}
function formatPercent(pattern, ...values) {
	const { field, finish } = filling(pattern);
	const named = values[0];
	const fill = (typed, key, flags, width, digits, letter) => {
		if (letter === '%')
			return '%';
		if (!/[sdifexXo]/.test(letter)) {
			throw new mistake .Fp(`The format "${typed}" is not known.`, 'Use one such as %s, %03d or %.2f, or %% for a percent sign.');
		}
		const zero = flags.includes('0') && letter !== 's' ? '0' : undefined;
		const align = flags.includes('-') ? '<' : zero ? undefined : '>';
		const spec = { align, zero, width, digits, sign: /\+/.exec(flags)?.[0], kind: letter.replace('i', 'd') };
		return field(key === undefined ? values.shift() : (0,jinja_values .w4)(named, key), spec);
	};
	return finish((0,jinja_values .b6)(pattern).replace(/%(?:\((\w+)\))?([-+0]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g, fill));
}
function formatBraces(pattern, ...values) {
	const { field, finish } = filling(pattern);
	const { positional, named } = splitArguments(values);
	const given = { ...positional, ...named };
	let next = 0;
	const fill = (typed, inside) => {
		if (typed === '{{' || typed === '}}')
			return typed[0];
		const [, path, rest = ''] = /^([\w.]*)(?::(.*))?$/.exec(inside ?? '{') ?? [];
		const spec = specPattern.exec(rest)?.groups;
		if (path === undefined || !spec) {
			throw new mistake .Fp(`The format "${typed}" is not known.`, 'Use one such as {}, {:>8} or {:,.2f}, or {{ for a brace.');
		}
		return field((0,jinja_values .e6)(given, path || next++), spec);
	};
	return finish((0,jinja_values .b6)(pattern).replace(/\{\{|\}\}|\{([^{}]*)\}|[{}]/g, fill));
}

;

// CONCATENATED MODULE: ./src/templates/jinja/methods.ts
const choices = (value) => (Array.isArray(value) ? value : [value]).map(jinja_values .b6);
function strip(text, characters, sides) {
	const isStripped = (one) => ((0,jinja_values .b2)(characters) ? /\s/.test(one) : (0,jinja_values .b6)(characters).includes(one));
	const letters = [...text];
	const start = sides === 'end' ? 0 : letters.findIndex((one) => !isStripped(one));
	const end = sides === 'start' ? letters.length : letters.findLastIndex((one) => !isStripped(one)) + 1;
	return start === -1 ? '' : letters.slice(start, end).join('');
}
const textMethods = {
	upper: (text) => text.toUpperCase(),
	lower: (text) => text.toLowerCase(),
	capitalize: (text) => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase()),
	title: (text) => text.toLowerCase().replace(/(?<=^|[\s([{<-])\p{L}/gu, (first) => first.toUpperCase()),
	strip: (text, characters) => strip(text, characters, 'both'),
	lstrip: (text, characters) => strip(text, characters, 'start'),
	rstrip: (text, characters) => strip(text, characters, 'end'),
	startswith: (text, start) => choices(start).some((one) => text.startsWith(one)),
	endswith: (text, end) => choices(end).some((one) => text.endsWith(one)),
	find: (text, part) => text.indexOf((0,jinja_values .b6)(part)),
	count: (text, part) => text.split((0,jinja_values .b6)(part)).length - 1,
	zfill: (text, width) => text.padStart(Number(width), '0'),
	splitlines: (text) => text.replace(/\n$/, '').split('\n'),
	join: (text, list) => (0,jinja_values .jw)((0,jinja_values .S3)(list), text),
	split(text, separator, most) {
		const parts = (0,jinja_values .b2)(separator) ? (text.match(/\S+/g) ?? []) : text.split((0,jinja_values .b6)(separator));
		if (typeof most !== 'number' || most < 0 || parts.length <= most)
			return parts;
		return [...parts.slice(0, most), parts.slice(most).join((0,jinja_values .b6)(separator ?? ' '))];
	},
	replace(text, old, replacement, most) {
		if (old instanceof RegExp)
			return text.replace(old, (0,jinja_values .b6)(replacement));
		let left = Number(most ?? Infinity);
		return text.replaceAll((0,jinja_values .b6)(old), (found) => (left-- > 0 ? (0,jinja_values .b6)(replacement) : found));
	},
};
const listMethods = {
	append: (list, item) => void list.push(item),
	extend: (list, items) => void list.push(...(0,jinja_values .S3)(items)),
	insert: (list, index, item) => void list.splice(Number(index), 0, item),
	pop: (list, index = -1) => list.splice(Number(index), 1)[0],
	index: (list, item) => list.findIndex((one) => (0,jinja_values .LC)(one, item)),
	count: (list, item) => list.filter((one) => (0,jinja_values .LC)(one, item)).length,
};
const mappingMethods = {
	items: (mapping) => Object.entries(mapping),
	keys: (mapping) => Object.keys(mapping),
	values: (mapping) => Object.values(mapping),
	get: (mapping, key, fallback) => (0,jinja_values .w4)(mapping, key) ?? fallback,
	update(mapping, ...values) {
		const { positional, named } = splitArguments(values);
		Object.assign(mapping, ...positional, named);
	},
};
function callMethod(subject, key, ...values) {
	const name = (0,jinja_values .b6)(key);
	if ((0,jinja_values .KH)(subject) && name === 'format')
		return formatBraces(subject, ...values);
	const own = (0,jinja_values .w4)((0,jinja_values .KH)(subject) ? (0,jinja_values .b6)(subject) : subject, name);
	if ((0,jinja_values .KH)(subject) && Object.hasOwn(textMethods, name)) {
		return textMethods[name]((0,jinja_values .b6)(subject), ...values);
	}
	if (Array.isArray(subject) && Object.hasOwn(listMethods, name))
		return listMethods[name](subject, ...values);
	if (typeof own === 'function')
		return own.apply(subject, values);
	if ((0,jinja_values .pi)(subject) && Object.hasOwn(mappingMethods, name))
		return mappingMethods[name](subject, ...values);
	const hint = (0,jinja_values .b2)(subject) ? 'Check the name before the dot, or test it with {% if %}.' : 'Check its spelling.';
	throw new mistake .Fp(`${(0,jinja_values .I)(subject)} has no method "${name}".`, hint);
}

;

// CONCATENATED MODULE: ./src/templates/jinja/text-filters.ts
function toJson(value, indent) {
	const json = JSON.stringify(value ?? null, (_, one) => ((0,jinja_values .RY)(one) ? one.val : one), Number(indent ?? 0));
	return (0,jinja_values .PT)(json.replace(/[<>&'\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`));
}
function stripTags(value) {
	const text = (0,jinja_values .b6)(value).replace(/<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<\/?[a-z][^>]*>/gi, '');
	return (0,decode .Gz)(text).replace(/\s+/g, ' ').trim();
}
function truncate(value, length = 255, killWords, end = '...', leeway = 0) {
	const letters = [...((0,jinja_values .RY)(value) ? stripTags(value) : (0,jinja_values .b6)(value))];
	if (letters.length <= Number(length) + Number(leeway))
		return letters.join('');
	const room = Math.max(0, Number(length) - (0,jinja_values .b6)(end).length);
	const lastSpace = (0,jinja_values .vN)(killWords) ? -1 : letters.lastIndexOf(' ', room);
	return letters.slice(0, lastSpace > 0 ? lastSpace : room).join('') + (0,jinja_values .b6)(end);
}
function replace(value, old, replacement, most) {
	if (!(0,jinja_values .RY)(value) && !(0,jinja_values .RY)(replacement))
		return textMethods.replace((0,jinja_values .b6)(value), old, replacement, most);
	return (0,jinja_values .PT)(textMethods.replace((0,jinja_values .yy)(value), old, (0,jinja_values .yy)(replacement), most));
}
function urlEncode(value) {
	const encode = (part) => encodeURIComponent((0,jinja_values .b6)(part).toWellFormed());
	if (!(0,jinja_values .pi)(value))
		return encode(value);
	return Object.entries(value)
		.map((pair) => pair.map(encode).join('='))
		.join('&');
}
const keepingMarkup = (change) => (value, argument) => (0,jinja_values .RY)(value) ? (0,jinja_values .PT)(change(value.val, argument)) : change((0,jinja_values .b6)(value), argument);
const toNumber = (parse) => withNames('default', (value, fallback = 0) => (Number.isNaN(parse((0,jinja_values .b6)(value))) ? fallback : parse((0,jinja_values .b6)(value))));
const fallBack = withNames('default_value boolean', (value, fallback = '', whenFalse) => (0,jinja_values .b2)(value) || ((0,jinja_values .vN)(whenFalse) && !(0,jinja_values .vN)(value)) ? fallback : value);
const textFilters = {
	safe: (value) => (0,jinja_values .PT)((0,jinja_values .b6)(value)),
	escape: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value)),
	e: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value)),
	forceescape: (value) => (0,jinja_values .PT)((0,urls_escape .Z)((0,jinja_values .b6)(value))),
	string: keepingMarkup((text) => text),
	upper: keepingMarkup(textMethods.upper),
	lower: keepingMarkup(textMethods.lower),
	capitalize: keepingMarkup(textMethods.capitalize),
	title: keepingMarkup(textMethods.title),
	trim: keepingMarkup(textMethods.strip),
	default: fallBack,
	d: fallBack,
	int: toNumber(parseInt),
	float: toNumber(parseFloat),
	format: formatPercent,
	striptags: stripTags,
	urlencode: urlEncode,
	replace: withNames('old new count', replace),
	truncate: withNames('length killwords end leeway', truncate),
	tojson: withNames('indent', toJson),
	json: withNames('indent', toJson),
	nl2br: (value) => (0,jinja_values .PT)((0,jinja_values .yy)(value).replaceAll('\n', '<br>\n')),
	wordcount: (value) => stripTags(value).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0,
};

;

// CONCATENATED MODULE: ./src/templates/jinja/filter-table.ts
const borrowed = {
	abs: '',
	batch: 'linecount fill_with',
	center: 'width',
	dump: 'indent',
	indent: 'width first',
	round: 'precision method',
	slice: 'slices fill_with',
};
function createFilters(env, extra) {
	const filters = new Map([
		...Object.entries(borrowed).map(([name, names]) => [name, withNames(names, env.getFilter(name))]),
		...Object.entries({ ...textFilters, ...listFilters(apply), ...extra }),
	]);
	function apply(name, ...values) {
		const found = filters.get(name);
		if (!found)
			throw unknownName('filter', name, [...filters.keys()], 'Check its spelling, or add it with a plugin.');
		return found(...values);
	}
	return apply;
}

;

// CONCATENATED MODULE: ./src/templates/jinja/operations.ts
const { "w4": attributeOf, "LC": equal, "pi": isMapping, "b2": isMissing, "KH": isText, "S3": itemsOf, "jw": joinValues, "I": operations_kindOf, "fq": operations_order, "b6": textOf } = jinja_values;
class Loop {
	index0;
	#items;
	#memory;
	constructor(items, index, memory) {
		this.#memory = memory;
		this.#items = items;
		this.index0 = index;
	}
	get index() {
		return this.index0 + 1;
	}
	get length() {
		return this.#items.length;
	}
	get revindex() {
		return this.length - this.index0;
	}
	get revindex0() {
		return this.length - this.index;
	}
	get first() {
		return this.index0 === 0;
	}
	get last() {
		return this.index === this.length;
	}
	get previtem() {
		return this.#items[this.index0 - 1];
	}
	get nextitem() {
		return this.#items[this.index];
	}
	cycle(...choices) {
		return choices[this.index0 % choices.length];
	}
	changed(...current) {
		const { last } = this.#memory;
		this.#memory.last = current;
		return !equal(last, current);
	}
}
class Range {
	bounds;
	constructor(bounds) {
		this.bounds = bounds.map((bound) => (isMissing(bound) ? undefined : Number(bound)));
	}
	of(value) {
		const [start, stop, step = 1] = this.bounds;
		const items = itemsOf(value);
		const mirror = (bound) => (bound === undefined ? undefined : -bound - 1);
		const part = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirror(start), mirror(stop));
		const kept = part.filter((_, index) => index % step === 0);
		return isText(value) ? kept.join('') : kept;
	}
}
const comparisons = {
	'==': equal,
	'===': equal,
	'!=': (left, right) => !equal(left, right),
	'!==': (left, right) => !equal(left, right),
	'<': (left, right) => areOrdered(left, right) && operations_order(left, right) < 0,
	'>': (left, right) => areOrdered(left, right) && operations_order(left, right) > 0,
	'<=': (left, right) => areOrdered(left, right) && operations_order(left, right) <= 0,
	'>=': (left, right) => areOrdered(left, right) && operations_order(left, right) >= 0,
};
function areOrdered(left, right) {
	return !isMissing(left) && !isMissing(right);
}
function number(value) {
	const result = isMissing(value) || Array.isArray(value) ? NaN : Number(value);
	if (!Number.isNaN(result))
		return result;
	throw new mistake .Fp(`${operations_kindOf(value)} cannot be used in a sum.`, 'Join text with ~, or give a number with | default(0).');
}
function isFigure(value, other) {
	return typeof other === 'number' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
}
function unpack(item) {
	if (Array.isArray(item))
		return item;
	if (item instanceof jinja_values .Ss && item.unpack)
		return item.unpack();
	throw new mistake .Fp(`${operations_kindOf(item)} cannot be split between the names of this loop.`, 'Loop with one name.');
}
function divide(left, right) {
	if (number(right) === 0)
		throw new mistake .Fp('This divides by zero.', 'Test the divisor with {% if %} first.');
	return number(left) / number(right);
}
const operations = {
	print: jinja_values .yy,
	truthy: jinja_values .vN,
	contains: jinja_values .gR,
	items: itemsOf,
	method: callMethod,
	test: runTest,
	divide,
	discard: () => '',
	loop: (items, index, memory) => new Loop(items, index, memory),
	range: (...bounds) => new Range(bounds),
	pairs: (value) => isMapping(value) ? Object.entries(value) : itemsOf(value).map(unpack),
	lookup: (value, key) => (key instanceof Range ? key.of(value) : attributeOf(value, key)),
	concat: (left, right) => joinValues([left, right]),
	subtract: (left, right) => number(left) - number(right),
	floorDivide: (left, right) => Math.floor(divide(left, right)),
	add(left, right) {
		if (Array.isArray(left) && Array.isArray(right))
			return [...itemsOf(left), ...itemsOf(right)];
		if (isFigure(left, right) || isFigure(right, left))
			return number(left) + number(right);
		return isText(left) || isText(right) ? joinValues([left, right]) : number(left) + number(right);
	},
	multiply(left, right) {
		const isRepeat = isText(left) && Number.isNaN(parseFloat(textOf(left)));
		return isRepeat ? textOf(left).repeat(Math.max(0, number(right))) : number(left) * number(right);
	},
	modulo(left, right) {
		if (isText(left) && textOf(left).includes('%'))
			return formatPercent(left, ...[right].flat());
		return number(left) - number(right) * Math.floor(divide(left, right));
	},
	compare(...chain) {
		for (let index = 1; index < chain.length; index += 2) {
			if (!comparisons[chain[index]](chain[index - 1], chain[index + 1]))
				return false;
		}
		return true;
	},
	assign(target, key, value) {
		if (!isMapping(target))
			throw new mistake .Fp(`${operations_kindOf(target)} cannot be changed.`, 'Make a namespace() to set.');
		Object.assign(target, { [textOf(key)]: value });
	},
	invoke(callee, name, ...args) {
		if (typeof callee === 'function')
			return callee(...args);
		throw new mistake .Fp(`There is no macro or function "${name}".`, 'Check its spelling, and that it is imported.');
	},
};
function mappingFrom(...args) {
	const { positional, named } = splitArguments(args);
	return Object.assign({}, ...positional, named);
}
const functions = { namespace: mappingFrom, dict: mappingFrom };

;

// CONCATENATED MODULE: ./src/templates/jinja/overrides.ts
function strayBlocks(overrides, load) {
	const strays = overrides.filter(({ from, context, name }) => context.blocks[name].at(-1) === load(from).blocks[name] && !context.called?.has(name));
	return strays.map(({ from, context, name, offset }) => {
		const known = Object.keys(context.blocks).filter((one) => !strays.some((stray) => stray.name === one));
		const fallback = known.length > 0 ? undefined : 'Add the block to the template that this one extends.';
		return Object.assign(unknownName('inherited block', name, known, fallback), { place: placeIn(from, offset) });
	});
}

;

// CONCATENATED MODULE: ./src/templates/jinja/slips.ts
function unknownAttribute(view, key) {
	const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(view)));
	const known = [...Object.keys(view), ...members.flatMap(([name, member]) => ('get' in member ? [name] : []))].sort();
	const meant = (0,suggest .v)(key, known, key.length > 5 ? 2 : 1);
	const hint = meant ? `Did you mean "${meant}"?` : (view.advise?.(key) ?? `It has ${known.join(', ')}.`);
	return new mistake .Fp(`${view.describe()} has no "${key}".`, hint);
}
function mistypedVariable(name, given, scope) {
	if (name in scope.variables || name in given)
		return undefined;
	if (scope.parent)
		return mistypedVariable(name, given, scope.parent);
	const meant = (0,suggest .v)(name, Object.keys(given), 1);
	return meant ? new mistake .Fp(`There is no variable "${name}".`, `Did you mean "${meant}"?`) : undefined;
}

;

// CONCATENATED MODULE: ./src/templates/jinja/engine.ts
const deepest = 300;
const brokenTemplate = new mistake .Fp('A template cannot be compiled.', 'Fix it.');
function createEngine({ templates, filters, globals, added }) {
	const env = new (nunjucks_default()).Environment([]);
	const shared = { ...env.globals, ...functions, ...added.globals, ...globals };
	const loaded = new Map();
	let warn;
	let overrides;
	let current;
	function load(origin) {
		if (origin.isBroken)
			throw brokenTemplate;
		if (!loaded.has(origin)) {
			const code = { type: 'code', obj: evaluate(origin) };
			loaded.set(origin, new (nunjucks_default()).Template(code, env, origin.name, true));
		}
		return loaded.get(origin);
	}
	function at(origin, offset, run) {
		const outer = current;
		current = { origin, offset, depth: (outer?.depth ?? 0) + 1 };
		try {
			if (current.depth > deepest)
				throw (0,mistake .bK)();
			return run();
		}
		catch (error) {
			throw (0,mistake .H)(error, placeIn(origin, offset));
		}
		finally {
			current = outer;
		}
	}
	function checkedLookup(value, key, variable, context, frame) {
		let slip;
		if (value instanceof jinja_values .Ss && typeof key === 'string' && !(key in value))
			slip = unknownAttribute(value, key);
		if (value === undefined && variable) {
			slip = mistypedVariable(variable, env.globals, { variables: context.getVariables(), parent: frame });
		}
		if (slip)
			warn((0,mistake .H)(slip, placeIn(current.origin, current.offset)));
		return operations.lookup(value, key);
	}
	const builtInFilter = createFilters(env, filters);
	function method(subject, key, ...values) {
		const isDateText = key === 'strftime' && typeof subject === 'string';
		return isDateText ? builtInFilter(key, subject, ...values) : operations.method(subject, key, ...values);
	}
	Object.assign(env, operations, composition(env, templates, load), {
		at,
		checkedLookup,
		method,
		override: (from, context, name, offset) => overrides.push({ from, context, name, offset }),
		builtInFilter,
		filter: createFilters(env, { ...filters, ...added.filters }),
	});
	return (name, variables, onWarning) => {
		warn = onWarning;
		overrides = [];
		env.globals = { ...shared, ...variables };
		const origin = templates.get(name)[0];
		try {
			const html = load(origin).render({});
			for (const mistake of strayBlocks(overrides, load))
				warn(mistake);
			return html;
		}
		catch (error) {
			if (error === brokenTemplate)
				return '';
			throw (0,mistake .H)(error, placeIn([origin, ...loaded.keys()].find(({ source }) => source) ?? origin, 0));
		}
	};
}

;

// CONCATENATED MODULE: ./src/templates/render.ts
function createRender(optionsFor) {
	let surroundings;
	const engine = createEngine(optionsFor(() => surroundings));
	const told = new Map();
	return (name, options) => {
		const tell = (code, mistake) => {
			const { place, message, hint } = mistake;
			if (!place)
				throw new Error(`The built-in theme fails on ${options.subject}: ${message}`, { cause: mistake });
			const key = JSON.stringify([place, message]);
			if (!told.has(key))
				told.set(key, { ...place, code, message: `${message} Found in rendering ${options.subject}.`, hint });
			options.report(told.get(key));
		};
		({ surroundings } = options);
		try {
			return engine(name, options.variables, (mistake) => tell('template-name', mistake));
		}
		catch (error) {
			if (!(error instanceof mistake .Fp))
				throw error;
			tell('template-error', error);
			return '';
		}
	};
}

;

// CONCATENATED MODULE: ./src/templates/shortcodes.ts
function createShortcodes(templates, { settings, data, render }) {
	const site = { title: settings.title, description: settings.description, author: settings.author };
	return {
		names: new Set(templates.flatMap((name) => /^shortcodes\/(.+)\.html$/.exec(name)?.[1] ?? [])),
		render({ name, named, positional, inner, source, file, meta, report }) {
			if (!render)
				return inner ?? '';
			const args = Object.assign(Object.create(null), positional, named);
			const post = { title: meta.title, source: file, meta };
			const content = inner === undefined ? undefined : (0,jinja_values .PT)(inner);
			return render(`shortcodes/${name}.html`, {
				variables: { site, data, post, source, ...named, args, inner: content },
				surroundings: { language: settings.language, origin: '', resolve: (url) => url },
				subject: file,
				report,
			});
		},
	};
}

// EXTERNAL MODULE: ./src/diagnostics/locator.ts
var locator = __webpack_require__(42178);
;

// CONCATENATED MODULE: ./src/templates/built-in.ts
let compiled;
async function builtInTemplates() {
	if (shipped .N)
		return JSON.parse(external_node_fs_default().readFileSync((0,shipped .k)('theme/templates.json'), 'utf8'));
	return (compiled ??= compileAll());
}
async function compileAll() {
	const { compileTemplate } = await __webpack_require__.e( 388).then(__webpack_require__.bind(__webpack_require__, 60388));
	const folder = (0,shipped .k)('theme/templates');
	const names = external_node_fs_default().readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.html'));
	return Object.fromEntries(names
		.map((name) => name.split((external_node_path_default()).sep).join('/'))
		.sort()
		.map((name) => [name, compileTemplate(external_node_fs_default().readFileSync(external_node_path_default().join(folder, name), 'utf8'), { isBuiltIn: true })]));
}

;

// CONCATENATED MODULE: ./src/templates/sources.ts
const templateName = /\.(html?|njk|j2|jinja2?)$/i;
function findTemplates(layers, reading) {
	return layers.map((layer) => (0,templates_layers .R8)(layer, 'templates', reading));
}
async function compileTemplates(own, reading) {
	const origins = [];
	if (own.some((files) => files.length > 0)) {
		const { compileTemplate } = await __webpack_require__.e( 388).then(__webpack_require__.bind(__webpack_require__, 60388));
		const compile = (text) => compileTemplate(text, { isBuiltIn: false });
		own.forEach((files, layer) => origins.push(...files.map((file) => originOf(file, layer, compile, reading))));
	}
	for (const [name, code] of Object.entries(await builtInTemplates()))
		origins.push({ name, layer: own.length, code });
	const templates = new Map();
	for (const origin of origins)
		templates.set(origin.name, [...(templates.get(origin.name) ?? []), origin]);
	return templates;
}
function originOf(file, layer, compile, { report }) {
	const text = (0,templates_layers .yR)(file.location);
	const source = { file: file.source, locate: (0,locator .T)(text) };
	const origin = { name: file.name, layer, source };
	try {
		const code = compile(text);
		evaluate({ ...origin, code });
		return { ...origin, code };
	}
	catch (error) {
		const { message, hint, offset } = error instanceof mistake .Fp
			? error
			: new mistake .Fp(`This template cannot be compiled: ${(0,diagnostics_failure .bD)(error)}.`, 'Check the names of its macros and blocks.');
		if (!templateName.test(file.name))
			return { ...origin, code: compile(`{{ ${JSON.stringify(text)} | safe }}`) };
		report({ file: file.source, ...source.locate(offset ?? 0), code: 'template-error', message, hint });
		return { ...origin, code: '', isBroken: true };
	}
}

;

// CONCATENATED MODULE: ./src/templates/words.ts
const isWord = (value) => typeof value !== 'object' || value === null;
function createWords(files, report) {
	const usable = files.filter((file) => checkWords(file, report));
	const made = new Map();
	return (language) => {
		if (!made.has(language)) {
			const parts = language.toLowerCase().split(/[-_]/);
			const codes = new Set(['en', ...parts.map((_, index) => parts.slice(0, index + 1).join('-'))]);
			const tables = [...codes].flatMap((code) => [
				builtInWords(code),
				...usable.filter(({ name }) => name.toLowerCase() === code).map(({ value }) => value),
			]);
			made.set(language, translator(language, Object.assign(Object.create(null), ...tables)));
		}
		return made.get(language);
	};
}
function checkWords({ file, value }, report) {
	const isPlural = (word) => (0,jinja_values .pi)(word) && 'other' in word && Object.values(word).every(isWord);
	const wrong = Object.entries(value ?? {}).find(([, word]) => !isWord(word) && !isPlural(word));
	if ((0,jinja_values .pi)(value ?? {}) && !wrong)
		return true;
	report({
		file: file.source,
		...problem .N,
		code: 'invalid-data',
		message: (0,jinja_values .pi)(value) ? `The word "${wrong?.[0]}" is not text.` : 'This file does not hold keys and words.',
		hint: 'Write "key: text" lines. For a plural, write "key: { one: …, other: … }".',
	});
	return false;
}
function builtInWords(code) {
	const location = (0,shipped .k)(`theme/words/${code}.json`);
	return /^[a-z]+$/.test(code) && external_node_fs_default().existsSync(location) ? JSON.parse(external_node_fs_default().readFileSync(location, 'utf8')) : {};
}
function translator(language, words) {
	let rules;
	const formOf = (count) => {
		if (language === 'en')
			return count === 1 ? 'one' : 'other';
		return (rules ??= new Intl.PluralRules(localesFor(language))).select(count);
	};
	return (key, values) => {
		const word = words[key] ?? key;
		if (typeof word === 'string' && !values)
			return word;
		const text = (0,jinja_values .b6)((0,jinja_values .pi)(word) ? (word[formOf(Number(values?.count))] ?? word.other) : word);
		return values ? text.replace(/\{(\w+)\}/g, (gap, name) => (0,jinja_values .b6)(values[name] ?? gap)) : text;
	};
}

;

// CONCATENATED MODULE: ./src/templates/theme.ts
async function loadTheme({ cwd, config, plugins, userCode }) {
	const { settings } = config;
	const problems = [];
	const reading = { cwd, report: (problem) => void problems.push(problem) };
	const layers = (0,templates_layers .Yt)(config, reading);
	const dataFiles = readDataFiles(layers, 'data', reading);
	const wordFiles = readDataFiles(layers, 'words', reading);
	const data = gatherData(dataFiles);
	const wordsFor = createWords(wordFiles, reading.report);
	const own = findTemplates(layers, reading);
	const ownNames = own.flat().map(({ name }) => name);
	const templates = await compileTemplates(userCode === 'run' ? own : [], reading);
	const snippets = ownNames.length > 0 || settings.footer ? await Promise.all( [__webpack_require__.e(4637), __webpack_require__.e(7907), __webpack_require__.e(2127), __webpack_require__.e(20)]).then(__webpack_require__.bind(__webpack_require__, 70020)) : undefined;
	const renderMarkdown = (text) => snippets?.renderSnippet(text) ?? '';
	const added = pluginHelpers(plugins);
	const render = createRender((here) => {
		const { filters, globals } = siteHelpers({ settings, wordsFor, renderMarkdown }, here);
		return { templates, filters, globals, added };
	});
	const inLayers = (name) => layers.map((layer) => external_node_path_default().join(layer, name));
	const styles = settings.css.filter((name) => !/[{:]|^\//.test(name)).map((name) => external_node_path_default().resolve(cwd, name));
	const extras = [ownNames, dataFiles, wordFiles, Object.keys(added.filters), Object.keys(added.globals)];
	return {
		cwd,
		problems,
		staticFolders: inLayers('static'),
		inputs: [
			...['templates', 'data', 'words', 'static'].flatMap(inLayers),
			...inLayers('theme.yml').slice(1),
			...styles,
		],
		isCustom: extras.some((list) => list.length > 0),
		templates: new Set(templates.keys()),
		ownTemplates: new Set(ownNames),
		data,
		shortcodes: createShortcodes(ownNames, { settings, data, render: userCode === 'run' ? render : undefined }),
		wordsFor,
		footer: settings.footer && snippets?.renderOwnSnippet(settings.footer),
		render,
	};
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/build/shift.ts
var build_shift = __webpack_require__(25244);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = __webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
;

// CONCATENATED MODULE: ./src/build/side-thread.ts
class SideThread {
	#worker;
	#waiting = new Map();
	#requests = 0;
	start() {
		if (this.#worker)
			return this.#worker;
		const worker = (this.#worker = new external_node_worker_threads_.Worker((0,shipped .k)('worker.js')));
		worker.on('message', ([id, result, failure]) => {
			const waiting = this.#waiting.get(id);
			this.#waiting.delete(id);
			if (this.#waiting.size === 0)
				worker.unref();
			if (failure)
				waiting?.reject(new diagnostics_failure .HR(failure.message, failure.hint));
			else
				waiting?.resolve(result);
		});
		worker.on('error', (error) => this.#end(worker, error));
		worker.on('exit', () => this.#end(worker, new Error('The side thread has stopped.')));
		worker.unref();
		return worker;
	}
	run(name, ...values) {
		return new Promise((resolve, reject) => {
			const worker = this.start();
			worker.postMessage([++this.#requests, name, values]);
			this.#waiting.set(this.#requests, { resolve, reject });
			worker.ref();
		});
	}
	async stop() {
		await this.#worker?.removeAllListeners('message').terminate();
	}
	#end(worker, error) {
		if (worker !== this.#worker)
			return;
		this.#worker = undefined;
		for (const { reject } of this.#waiting.values())
			reject(error);
		this.#waiting.clear();
	}
}

;

// CONCATENATED MODULE: ./src/build/threads.ts
const filesPerThread = 450;
const mostThreads = 8;
const filesForSideThread = 100;
function sideThreadFor(files, { threads, purpose, isPreview }) {
	const pays = threads === undefined ? files >= filesForSideThread && external_node_os_default().availableParallelism() > 1 : threads > 1;
	if (!shipped .N || !pays || purpose === 'check' || isPreview)
		return undefined;
	const side = new SideThread();
	side.start();
	return side;
}
function helpersFor(files, asked) {
	if (!shipped .N)
		return 0;
	const threads = asked ?? Math.min(external_node_os_default().availableParallelism(), mostThreads, Math.floor(files / filesPerThread));
	return Math.max(0, Math.min(threads, files) - 1);
}
function startHelpers(count, shift, onBatch) {
	const workers = Array.from({ length: count }, () => new external_node_worker_threads_.Worker((0,shipped .k)('worker.js'), { workerData: shift }));
	const ends = workers.map((worker) => new Promise((resolve) => worker.on('message', onBatch).on('error', resolve).on('exit', resolve)));
	return { ended: Promise.all(ends), stop: () => workers.forEach((worker) => void worker.terminate()) };
}

;

// CONCATENATED MODULE: ./src/build/read-documents.ts
const bytesPerTurn = 128_000;
async function readDocuments(files, setup, userCode, options) {
	const { cache } = options;
	if (!cache)
		return readAll(files, setup, userCode, options);
	const key = JSON.stringify([setup, userCode.version]);
	const before = cache.get('documents');
	const known = new Map(before?.key === key ? before.documents : []);
	const stamps = files.map(({ location, source }) => `${source}\n${stampOf(location)}`);
	const missing = [...files.keys()].filter((index) => !known.has(stamps[index]));
	const fresh = await readAll(missing.map((index) => files[index]), setup, userCode, options);
	missing.forEach((index, order) => known.set(stamps[index], fresh[order]));
	cache.set('documents', {
		key,
		documents: new Map(stamps.map((stamp) => [stamp, known.get(stamp)])),
	});
	return stamps.map((stamp) => known.get(stamp));
}
function stampOf(location) {
	const stats = external_node_fs_default().statSync(location, { bigint: true, throwIfNoEntry: false });
	return [stats?.ino, stats?.size, stats?.mtimeNs, stats?.ctimeNs].join();
}
async function readAll(files, setup, userCode, { threads, onProgress, colourer, tuning }) {
	const results = new Map();
	let whenComplete = () => { };
	const complete = new Promise((resolve) => (whenComplete = resolve));
	const hasUserCode = userCode.plugins.length > 0 || Boolean(userCode.shortcodes?.names.size);
	const count = hasUserCode ? 0 : helpersFor(files.length, threads);
	const heldBack = [];
	const take = (batch) => {
		for (const [index, result] of batch) {
			results.set(index, result);
			if (count > 0 && results.size > files.length / 2)
				heldBack.push(result);
			else
				colourer?.add(result.document);
		}
		if (results.size === files.length)
			whenComplete();
	};
	const shift = {
		setup,
		files: count > 0 ? files.toSorted((a, b) => a.size - b.size) : files,
		bytesPerTurn: hasUserCode ? 0 : bytesPerTurn,
		counters: new Int32Array(new SharedArrayBuffer(8)),
	};
	const helpers = startHelpers(count, shift, take);
	try {
		const { createDocumentReader } = await Promise.all( [__webpack_require__.e(4637), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(491)]).then(__webpack_require__.bind(__webpack_require__, 10491));
		const read = await createDocumentReader(setup, userCode);
		for await (const batch of (0,build_shift .W)(shift, 'main', read)) {
			take(batch);
			tuning?.afterTurn();
			if (count > 0)
				await (0,promises_.setImmediate)();
			onProgress?.({
				stage: 'reading',
				done: Math.min(Atomics.load(shift.counters, 0), files.length),
				total: files.length,
			});
		}
		await Promise.race([complete, helpers.ended]);
		for (const [index, file] of shift.files.entries())
			if (!results.has(index))
				take([[index, await read(file)]]);
	}
	finally {
		helpers.stop();
		tuning?.afterReading();
	}
	for (const { document } of heldBack)
		colourer?.add(document);
	colourer?.flush();
	const byFile = new Map(shift.files.map((file, index) => [file, results.get(index)]));
	return files.map((file) => byFile.get(file));
}

;

// CONCATENATED MODULE: ./src/build/inputs.ts
async function gatherInputs(options, config, folder, configFiles, report) {
	const { cwd, userCode } = options;
	const { settings } = config;
	const names = userCode === 'run' ? settings.plugins : [];
	const plugins = await loadPlugins({ cwd, names, placeOf: (index) => config.placeOf('plugins', index) }, report);
	const theme = await loadTheme({ cwd, config, plugins, userCode });
	const locations = [
		...theme.inputs,
		...theme.staticFolders,
		...settings.plugins.map((name) => external_node_path_default().resolve(cwd, name)),
	];
	const content = (0,find .N7)({
		cwd,
		folder,
		settings,
		skip: [external_node_path_default().resolve(cwd, options.output), ...configFiles, ...locations],
	});
	const layers = theme.staticFolders.map((staticFolder) => (0,find .Uh)({ cwd, folder: staticFolder }));
	for (const { problems } of [theme, content, ...layers])
		problems.forEach(report);
	const staticFiles = [...layers.map(({ files }) => files), rootCname(cwd, content)];
	return { plugins, theme, content, staticFiles, locations };
}
function versionOf({ plugins, theme, locations }) {
	if (plugins.length === 0 && theme.shortcodes.names.size === 0)
		return '';
	const within = (location) => external_node_fs_default().statSync(location, { throwIfNoEntry: false })?.isDirectory()
		? external_node_fs_default().readdirSync(location, { recursive: true, encoding: 'utf8' }).map((name) => external_node_path_default().join(location, name))
		: [location];
	return locations
		.flatMap(within)
		.map((location) => location + stampOf(location))
		.join();
}
function rootCname(cwd, { assets }) {
	const location = external_node_path_default().join(cwd, 'CNAME');
	const isWanted = external_node_fs_default().lstatSync(location, { throwIfNoEntry: false })?.isFile() && !assets.some(({ name }) => name === 'CNAME');
	return isWanted ? [{ location, source: 'CNAME', name: 'CNAME' }] : [];
}

// EXTERNAL MODULE: ./src/build/outcome.ts
var outcome = __webpack_require__(80684);
;

// CONCATENATED MODULE: ./src/discovery/redirect.ts
const script = 'var to=new URL(document.querySelector("link").href);to.hash=to.hash||location.hash;location.replace(to)';
function writeRedirect(options) {
	const { to, address, language } = options;
	const url = (0,urls_escape .Z)(/^https?:\/\//i.test(to) && URL.canParse(to) ? new URL(to).href : address.url);
	return `<!doctype html>
<html lang="${(0,urls_escape .Z)(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${url}</title>
<link rel="canonical" href="${url}">
<script>${script}</script>
<meta http-equiv="refresh" content="0; url=${url}">
</head>
<body><main><a href="${url}">${url}</a></main></body>
</html>
`;
}

;

// CONCATENATED MODULE: ./src/site/relations.ts
const mostRelated = 3;
const reach = 8;
function neighboursOf(site, post) {
	const { posts } = (0,site_articles .yU)(site, post);
	const index = indexIn(posts, post);
	return posts[index] === post ? { newer: posts[index - 1], older: posts[index + 1] } : {};
}
function relatedTo(site, post) {
	const { categories, tags } = termsOf(site, post);
	const scores = new Map();
	for (const { posts } of [...categories, ...tags]) {
		const index = indexIn(posts, post);
		const weight = 1 / Math.ceil(Math.log2(posts.length + 1));
		for (const other of posts.slice(Math.max(0, index - reach), index + reach + 1)) {
			if (other !== post)
				scores.set(other, (scores.get(other) ?? 0) + weight);
		}
	}
	return Array.from(scores, ([other, score]) => ({
		other,
		score,
		gap: Math.abs(other.date.instant - post.date.instant),
	}))
		.sort((a, b) => b.score - a.score || a.gap - b.gap || (0,site_articles .ll)(a.other, b.other))
		.slice(0, mostRelated)
		.map(({ other }) => other);
}
const translations = new WeakMap();
function translationsOf(site, article) {
	if (site.editions.length === 1)
		return [];
	let groups = translations.get(site);
	if (!groups) {
		translations.set(site, (groups = new Map()));
		for (const other of site.editions.flatMap(({ posts, pages }) => [...posts, ...pages])) {
			groups.set(other.translationKey, [...(groups.get(other.translationKey) ?? []), other]);
		}
	}
	return groups.get(article.translationKey)?.filter(({ edition }) => edition !== article.edition) ?? [];
}
function indexIn(posts, post) {
	let low = 0;
	let high = posts.length;
	while (low < high) {
		const middle = (low + high) >> 1;
		if ((0,site_articles .ll)(posts[middle], post) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

;

// CONCATENATED MODULE: ./src/discovery/sitemap.ts
const sitemapPath = 'sitemap.xml';
const mostUrls = 50_000;
const namespace = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
function planSitemap(site, most = mostUrls) {
	const pages = pagesOf(site);
	if (pages.length <= most)
		return [{ path: sitemapPath, render: () => writeUrls(site, pages) }];
	const parts = Array.from({ length: Math.ceil(pages.length / most) }, (_, index) => ({
		path: `sitemap-${index + 1}.xml`,
		render: () => writeUrls(site, pages.slice(index * most, (index + 1) * most)),
	}));
	const lines = parts.map(({ path }) => `<sitemap><loc>${(0,urls_escape .Z)((0,urls_address .rs)(site.address, path))}</loc></sitemap>`);
	return [{ path: sitemapPath, render: () => writeXml('sitemapindex', namespace, lines) }, ...parts];
}
function pagesOf(site) {
	const homes = site.editions.map(({ language, prefix }) => ({ language, path: prefix }));
	const listings = site.listings.filter(isIndexed).map((listing) => {
		const { path, kind, number, posts } = listing;
		return { path, changed: latestOf(posts), versions: () => (kind === 'home' && number === 1 ? homes : []) };
	});
	const articles = site.articles.filter(isPublic).map((article) => {
		const versions = () => [article, ...translationsOf(site, article).filter(isPublic)];
		return { path: article.path, changed: latestOf([article]), versions };
	});
	const byPath = new Map([...articles, ...listings].map((page) => [page.path, page]));
	return [...byPath.values()].sort((a, b) => (0,order .n)(a.path, b.path));
}
function isIndexed({ kind, section }) {
	return kind !== 'not-found' && (!section || isPublic(section));
}
function isPublic({ header, hold, path }) {
	return !header.unlisted && !hold && path !== '404.html';
}
function latestOf(articles) {
	let latest;
	for (const { header } of articles) {
		for (const moment of [header.date, header.updated]) {
			if (moment && (!latest || moment.instant > latest.instant))
				latest = moment;
		}
	}
	return latest;
}
function writeUrls(site, pages) {
	const locate = (path) => (0,urls_escape .Z)((0,urls_address .rs)(site.address, path));
	const hasLanguages = site.editions.length > 1;
	const lines = pages.map(({ path, changed, versions }) => {
		const lastmod = changed ? `<lastmod>${changed.hasTime ? changed.iso : changed.day}</lastmod>` : '';
		const links = (hasLanguages ? versions() : []).map((version) => `<xhtml:link rel="alternate" hreflang="${(0,urls_escape .Z)(version.language)}" href="${locate(version.path)}"/>`);
		return `<url><loc>${locate(path)}</loc>${lastmod}${links.length > 1 ? links.join('') : ''}</url>`;
	});
	return writeXml('urlset', hasLanguages ? `${namespace} xmlns:xhtml="http://www.w3.org/1999/xhtml"` : namespace, lines);
}
function writeXml(root, attributes, lines) {
	return `<?xml version="1.0" encoding="utf-8"?>\n<${root} ${attributes}>\n${lines.join('\n')}\n</${root}>\n`;
}

;

// CONCATENATED MODULE: ./src/discovery/files.ts
function planDiscovery(site) {
	const robots = `User-agent: *\nAllow: /\n\nSitemap: ${(0,urls_address .rs)(site.address, sitemapPath)}\n`;
	return [
		...planSitemap(site),
		{ path: 'robots.txt', render: () => robots },
		...site.redirects.map(({ path, to }) => ({
			path: (0,urls_paths .W7)(path),
			render: () => writeRedirect({ to, address: site.address, language: site.settings.language }),
		})),
	];
}

// EXTERNAL MODULE: ./src/discovery/invert.ts
var invert = __webpack_require__(20804);
// EXTERNAL MODULE: ./src/discovery/search-format.ts
var search_format = __webpack_require__(4362);
;

// CONCATENATED MODULE: ./src/discovery/search.ts
const shardCounts = [
	{ most: 30, shards: 1 },
	{ most: 200, shards: 13 },
	{ most: 2000, shards: 61 },
	{ most: Infinity, shards: 251 },
];
function planSearch(site, invertMeanwhile) {
	const editions = {};
	let articles = [];
	for (const { language, pages, posts } of site.editions) {
		editions[language] = [articles.length, articles.length + pages.length + posts.length];
		articles = [...articles, ...pages, ...posts.toReversed()];
	}
	const { shards } = shardCounts.find(({ most }) => articles.length <= most);
	const searchables = () => articles.map(({ title, header, body }) => [
		[title, header.subtitle ?? '', ...header.categories, ...header.tags].join(' '),
		body.terms,
	]);
	const ahead = invertMeanwhile?.(searchables(), shards);
	let index;
	const rowOf = ({ path, title, date, header, body }) => [
		(0,urls_address .hE)(site.address, path),
		title,
		date?.day ?? '',
		header.description ?? body.summary,
	];
	const manifest = () => {
		const hash = (0,external_node_crypto_.createHash)('sha256');
		for (const { path, title, body } of articles)
			hash.update(path + title + body.fingerprint);
		return { shards, editions, version: hash.digest('hex').slice(0, 10) };
	};
	return [
		{ path: 'search/index.json', render: () => JSON.stringify(manifest()) },
		...Array.from({ length: shards }, (_, shard) => ({
			path: `search/terms-${shard}.json`,
			render: async () => (index ??= (await ahead) ?? (0,invert .B)(searchables(), shards))[shard],
		})),
		...Array.from({ length: Math.ceil(articles.length / search_format .l0) }, (_, file) => ({
			path: `search/posts-${file}.json`,
			render: () => JSON.stringify(articles.slice(file * search_format .l0, (file + 1) * search_format .l0).map(rowOf)),
		})),
	];
}

;

// CONCATENATED MODULE: ./src/site/html.ts
const columnWidth = 720;
function pageHtml(site, article, fragment, { pictures, word }) {
	let html = '';
	for (const part of fragment) {
		if (typeof part === 'string')
			html += part;
		else if (part.kind === 'heading-link') {
			html += `<a class="heading-link" href="#${(0,urls_escape .Z)(part.id)}" aria-label="${(0,urls_escape .Z)(word('heading-link'))}"></a>`;
		}
		else if (part.kind === 'picture') {
			const { asset } = targetOf(site, article, part);
			html += pictureAttributes(site, asset && pictures.get(asset.path), part.given);
		}
		else
			html += fillText(site, article, part, word, (href) => href);
	}
	return html;
}
function feedHtml(site, article, { word }) {
	const pageUrl = (0,urls_address .rs)(site.address, article.path);
	const absolute = (href) => {
		if (href.startsWith('//'))
			return pageUrl.slice(0, pageUrl.indexOf('//')) + href;
		return (0,urls_address .vh)(href) ? href : (href.startsWith('/') ? site.address.origin : pageUrl) + href;
	};
	let html = '';
	let hidden = 0;
	for (const part of article.body.html) {
		if (typeof part !== 'string' && part.kind === 'page-only')
			hidden++;
		else if (typeof part !== 'string' && part.kind === 'end-page-only')
			hidden--;
		else if (hidden === 0)
			html += typeof part === 'string' ? part : fillText(site, article, part, word, absolute);
	}
	return html;
}
function fillText(site, article, slot, word, adapt) {
	switch (slot.kind) {
		case 'url':
			return (0,urls_escape .Z)(adapt(targetOf(site, article, slot).href));
		case 'title':
			return (0,urls_escape .Z)(targetOf(site, article, slot).article?.title ?? linkOf(article, slot).url);
		case 'listing':
			return slot.html;
		case 'word':
			return (0,urls_escape .Z)(word(slot.word));
		default:
			return '';
	}
}
function linkOf({ body }, slot) {
	return body.links[slot.link];
}
function targetOf(site, article, slot) {
	const link = linkOf(article, slot);
	return site.targets.get(link) ?? site.resolve(link.url, article, link.lookup);
}
function pictureAttributes(site, picture, given) {
	if (!picture)
		return '';
	const { width, height, sizes } = picture;
	const scale = given.width ? Number(given.width) / width : given.height ? Number(given.height) / height : 1;
	const missing = Object.entries({ width, height }).filter(([name]) => scale > 0 && given[name] === undefined);
	let attributes = missing.map(([name, pixels]) => ` ${name}="${Math.round(pixels * scale)}"`).join('');
	if (sizes.length > 0 && !given.hasSrcset) {
		const srcset = sizes
			.map((size) => `${(0,urls_address .hE)(site.address, size.path).replaceAll(',', '%2C')} ${size.width}w`)
			.join(', ');
		const shown = Math.min(Math.round(width * (scale || 1)), columnWidth);
		attributes += ` srcset="${(0,urls_escape .Z)(srcset)}" sizes="(max-width: ${shown}px) 100vw, ${shown}px"`;
	}
	return attributes;
}

// EXTERNAL MODULE: ./src/feeds/bodies.ts
var bodies = __webpack_require__(37117);
// EXTERNAL MODULE: ./src/feeds/text.ts
var feeds_text = __webpack_require__(85874);
;

// CONCATENATED MODULE: ./src/feeds/entry.ts
async function entryOf(site, post, word) {
	const { header, date, file } = post;
	const url = (0,urls_address .rs)(site.address, post.path);
	const id = site.memory.ids.get(file.source) ?? url;
	const { rss = id, json = id } = site.memory.formatIds.get(file.source) ?? {};
	const { categories, tags } = termsOf(site, post);
	const isFull = site.settings.feeds.content === 'full';
	return {
		ids: { atom: (0,feeds_text .f2)(id), rss: (0,feeds_text .f2)(rss), json: (0,feeds_text .f2)(json) },
		url,
		title: (0,feeds_text .f2)(post.title),
		summary: (0,feeds_text .f2)(header.description ?? post.body.summary),
		body: isFull ? (0,bodies .FT)(feedHtml(site, post, { word })) : undefined,
		published: new Date(date.instant),
		updated: new Date(Math.max(date.instant, header.updated?.instant ?? -Infinity)),
		authors: authorsOf(site, post),
		terms: [...new Set([...categories, ...tags].map(({ name }) => (0,feeds_text .f2)(name)))],
		image: header.image && (await attachmentOf(site, post, { url: header.image.src }, 'image/jpeg')),
		enclosure: header.enclosure && (await attachmentOf(site, post, header.enclosure, 'application/octet-stream')),
	};
}
function siteAuthorOf({ settings: { author }, address }) {
	if (!author)
		return undefined;
	return {
		name: (0,feeds_text .f2)(author.name),
		email: author.email && (0,feeds_text .f2)(author.email),
		url: (0,feeds_text .qP)(author.url, address.url),
	};
}
function authorsOf(site, { header }) {
	const owner = siteAuthorOf(site);
	if (header.authors.length === 0)
		return owner ? [owner] : [];
	return header.authors.map(feeds_text .f2).map((name) => (name === owner?.name ? owner : { name }));
}
async function attachmentOf(site, post, given, unknownType) {
	const { href, asset } = site.resolve(given.url, post);
	const url = (0,feeds_text .qP)(href, (0,urls_address .rs)(site.address, post.path));
	if (!url || !(asset || (0,urls_address .vh)(given.url) || given.length))
		return undefined;
	const { lookup } = (await __webpack_require__.e( 4096).then(__webpack_require__.t.bind(__webpack_require__, 14096, 19))).default;
	return {
		url,
		type: (0,feeds_text .f2)(given.type ?? (lookup(new URL(url).pathname) || unknownType)),
		length: asset ? external_node_fs_default().statSync(asset.file.location).size : given.length,
	};
}

;

// CONCATENATED MODULE: ./src/feeds/channel.ts
function titleOf({ edition, term }) {
	return (0,feeds_text .f2)(term ? `${edition.title}: ${term.name}` : edition.title);
}
function homeOf(site, set) {
	return (0,urls_address .rs)(site.address, set.retired ? set.edition.prefix : set.folder);
}
function channelOf(site, set, path, entries) {
	const { edition } = set;
	const title = titleOf(set);
	const times = entries.map(({ updated }) => updated.getTime());
	return {
		id: (0,urls_address .rs)(site.address, set.paths.atom),
		title,
		description: (0,feeds_text .f2)(edition.description ?? '') || title,
		language: (0,feeds_text .f2)(edition.language),
		home: homeOf(site, set),
		self: (0,urls_address .rs)(site.address, path),
		hub: (0,feeds_text .qP)(site.settings.feeds.hub),
		author: siteAuthorOf(site) ?? { name: (0,feeds_text .f2)(edition.title) },
		updated: new Date(times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : 0),
		entries,
	};
}

;

// CONCATENATED MODULE: ./src/feeds/opml.ts
function writeOpml(site) {
	return [
		'<?xml version="1.0" encoding="utf-8"?>',
		'<opml version="2.0">',
		`  <head><title>${(0,urls_escape .Z)((0,feeds_text .f2)(site.editions[0].title))}</title></head>`,
		'  <body>',
		...site.feeds.filter(({ retired }) => !retired).map((set) => `    ${outlineOf(site, set)}`),
		'  </body>',
		'</opml>\n',
	].join('\n');
}
function outlineOf(site, set) {
	const attributes = {
		type: 'rss',
		text: titleOf(set),
		title: titleOf(set),
		xmlUrl: (0,urls_address .rs)(site.address, set.paths.rss),
		htmlUrl: homeOf(site, set),
		language: (0,feeds_text .f2)(set.edition.language),
	};
	const written = Object.entries(attributes).map(([name, value]) => `${name}="${(0,urls_escape .Z)(value)}"`);
	return `<outline ${written.join(' ')}/>`;
}

;

// CONCATENATED MODULE: ./src/feeds/files.ts
const files_formats = ['rss', 'atom', 'json'];
function planFeeds(options) {
	const { site, wordsFor } = options;
	const entries = shareEntries((post) => entryOf(site, post, wordsFor(post.language)));
	const files = site.feeds.flatMap((set) => {
		const posts = set.posts.slice(0, site.settings.feeds.limit);
		return addressesOf(set).map(({ path, format }) => {
			posts.forEach(entries.reserve);
			return {
				path: (0,urls_paths .W7)(path),
				async render() {
					const { writers } = await Promise.all( [__webpack_require__.e(971), __webpack_require__.e(1734)]).then(__webpack_require__.bind(__webpack_require__, 61734));
					return writers[format](channelOf(site, set, path, await Promise.all(posts.map(entries.take))));
				},
			};
		});
	});
	return { files: [...files, { path: 'feeds.opml', render: () => writeOpml(site) }], problems: repeatedIds(site) };
}
function addressesOf(set) {
	return [...files_formats.map((format) => ({ path: set.paths[format], format })), ...set.copies];
}
function shareEntries(make) {
	const shares = new Map();
	return {
		reserve: (post) => {
			shares.set(post, { waiting: (shares.get(post)?.waiting ?? 0) + 1 });
		},
		take: (post) => {
			const share = shares.get(post);
			const entry = share.entry ?? make(post);
			share.entry = --share.waiting > 0 ? entry : undefined;
			return entry;
		},
	};
}
function repeatedIds(site) {
	return site.editions.flatMap(({ posts }) => {
		const oldest = new Map(posts.map((post) => [post.header.id, post]));
		return posts.flatMap((post) => {
			const { id } = post.header;
			const first = oldest.get(id);
			if (!id || first === post)
				return [];
			return [
				{
					code: 'duplicate-id',
					file: post.file.source,
					...(post.places.id ?? problem .N),
					message: `${first.file.source} also has the id "${id}", so it identifies neither post.`,
					hint: 'Give this post an id of its own, or remove the line.',
				},
			];
		});
	});
}

// EXTERNAL MODULE: ./src/files/readers.ts
var readers = __webpack_require__(96319);
// EXTERNAL MODULE: ./src/files/output-folder.ts + 1 modules
var output_folder = __webpack_require__(12537);
// EXTERNAL MODULE: ./src/files/start.ts
var start = __webpack_require__(88103);
// EXTERNAL MODULE: ./src/images/format.ts
var images_format = __webpack_require__(94367);
;

// CONCATENATED MODULE: ./src/images/plan.ts
async function planPictures(options) {
	const { site, onProgress } = options;
	const shown = shownAssets(site);
	const readers = new Set(options.reuse);
	const files = new Map();
	const problems = [];
	const toPrepare = [];
	for (const asset of site.assets) {
		const { path, file } = asset;
		const start = startOf(file);
		files.set(path, { path, render: () => ((0,images_format .b)(start) ? withoutLocation(file) : { copy: file.location }) });
		if ((0,images_format .N)(start))
			problems.push(lfsProblem(file));
		else if (shown.has(path) && ((0,images_format .b)(start) || /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i.test(path))) {
			toPrepare.push(asset);
		}
	}
	const pictures = new Map();
	for (const [index, asset] of toPrepare.entries()) {
		const { picture, problem } = await prepareOnce(asset.file, options, readers);
		if (problem)
			problems.push(problem);
		if (picture) {
			pictures.set(asset.path, { ...picture, sizes: picture.sizes.map(({ path, width }) => ({ path, width })) });
			for (const { path, bytes } of picture.sizes)
				files.set(path, { path, render: () => bytes });
		}
		onProgress?.({ stage: 'pictures', done: index + 1, total: toPrepare.length });
		await (0,promises_.setImmediate)();
	}
	return { pictures, files: [...files.values()], problems };
}
function shownAssets(site) {
	const paths = new Set();
	if (site.assets.length === 0)
		return paths;
	const intros = site.editions.flatMap(({ intro }) => intro ?? []);
	const sections = site.listings.flatMap(({ section }) => section ?? []);
	for (const article of new Set([...site.articles, ...intros, ...sections])) {
		const { image, gallery } = article.header;
		const links = article.body.links.filter(({ isImage }) => isImage);
		const assets = [
			...links.map(({ url, lookup }) => site.resolve(url, article, lookup).asset),
			image && site.resolve(image.src, article).asset,
			...(gallery ? site.galleryOf(article) : []),
		];
		for (const asset of assets)
			if (asset)
				paths.add(asset.path);
	}
	return paths;
}
async function prepareOnce(file, options, readers) {
	const { purpose, cache } = options;
	const key = `picture:${purpose}:${file.location}`;
	const { size, mtimeMs, ctimeMs } = external_node_fs_default().statSync(file.location);
	const stamp = `${size} ${mtimeMs} ${ctimeMs}`;
	const cached = cache?.get(key);
	if (cached?.stamp === stamp)
		return cached.prepared;
	const { preparePicture } = await __webpack_require__.e( 7063).then(__webpack_require__.bind(__webpack_require__, 57063));
	const prepared = await preparePicture(file, { purpose, readers });
	cache?.set(key, { stamp, prepared });
	return prepared;
}
async function withoutLocation(file) {
	const { eraseLocation } = await __webpack_require__.e( 4971).then(__webpack_require__.bind(__webpack_require__, 24971));
	const bytes = external_node_fs_default().readFileSync(file.location);
	eraseLocation(bytes);
	return bytes;
}
function startOf({ location, source }) {
	try {
		return (0,start .H)(location, 64);
	}
	catch (cause) {
		const hint = 'Check that the file exists and that its permissions let it be read.';
		throw new diagnostics_failure .HR(`${source} cannot be read: ${(0,diagnostics_failure .bD)(cause)}`, hint, { cause });
	}
}
function lfsProblem({ source }) {
	return {
		code: 'lfs-pointer',
		file: source,
		...problem .N,
		message: 'This file is a Git LFS pointer, so the site would serve a few lines of text in its place.',
		hint: 'Add `lfs: true` under `with:` in the actions/checkout step, or run `git lfs pull` on your own machine.',
	};
}

;

// CONCATENATED MODULE: ./src/pages/images.ts
const pictureName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;
const pictureUrl = /^(https?:|\/\/|data:image\/)/i;
function findImage(views, { src, alt = '' }, from) {
	const { href, asset } = views.site.resolve(src, from, (0,urls_address .vh)(src) ? undefined : 'asset');
	if (asset)
		return imageOf(views, asset, alt);
	return pictureUrl.test(href) ? { url: href, alt } : undefined;
}
function images_galleryOf(views, article) {
	if (article.header.gallery === undefined)
		return [];
	return views.site
		.galleryOf(article)
		.filter(({ path }) => pictureName.test(path))
		.map((asset) => {
		const stem = asset.file.name.replace(/^.*\//, '').replace(pictureName, '');
		return imageOf(views, asset, stem.replace(/^\d+[-_ ]+(?=\D)/, '').replace(/[-_]+/g, ' '));
	});
}
function imageOf({ href, pictures }, { path }, alt) {
	const { width, height, sizes = [] } = pictures.get(path) ?? {};
	const srcset = sizes.map((size) => `${href(size.path).replaceAll(',', '%2C')} ${size.width}w`).join(', ');
	return { url: href(path), alt, width, height, srcset: srcset || undefined };
}

;

// CONCATENATED MODULE: ./src/pages/icon.ts
const defaultAccent = '#0b6a7a';
const iconNames = ['favicon.svg', 'favicon.png', 'favicon.ico'];
function findIcon(views, add) {
	const { assets, settings, editions } = views.site;
	const own = iconNames.find((name) => assets.some(({ path }) => path === name));
	if (own)
		return views.href(own);
	const logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
	if (logo)
		return logo.url;
	const letter = /[\p{L}\p{N}]/u.exec(editions[0].title)?.[0].toUpperCase() ?? '';
	return add('favicon.svg', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">' +
		`<rect width="32" height="32" rx="7" fill="${settings.accent ?? defaultAccent}"/>` +
		'<text x="16" y="23.5" fill="#fff" font-family="Georgia,serif" font-size="21" font-weight="700" ' +
		`text-anchor="middle">${(0,urls_escape .Z)(letter)}</text></svg>\n`);
}

;
// CONCATENATED MODULE: ./src/pages/assets.ts
var assets_rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) {
		return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
			return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
		});
	}
	return path;
};

let minified;
async function loadMinified() {
	if (shipped .N)
		return JSON.parse(external_node_fs_default().readFileSync((0,shipped .k)('theme/assets.json'), 'utf8'));
	const script = (0,external_node_url_.pathToFileURL)((0,shipped .k)('scripts/minify-theme.js')).href;
	const { minifyTheme } = (await import(assets_rewriteRelativeImportExtension( script, true)));
	return minifyTheme();
}
async function planAssets(views, report) {
	const { settings, articles, listings } = views.site;
	const files = new Map();
	const add = (name, content) => {
		const hash = (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex').slice(0, 10);
		const { name: stem, ext } = external_node_path_default().parse(name);
		const hashed = `assets/md-publish/${stem.replace(/[^\w-]+/g, '-')}.${hash}${ext}`;
		files.set(hashed, { path: hashed, render: () => content });
		return views.href(hashed);
	};
	const builtIn = await (minified ??= loadMinified());
	const addBuiltIn = (name) => add(name, builtIn[name]);
	const main = addBuiltIn('site.css');
	const own = settings.css.length > 0 ? (await __webpack_require__.e( 9284).then(__webpack_require__.bind(__webpack_require__, 39284))).addOwnStyles(views, add, report) : [];
	const texts = [...articles, ...listings.flatMap(({ section, edition }) => section ?? edition.intro ?? [])];
	const math = texts.some(({ body }) => body.hasMath) ? [addBuiltIn('math.css')] : [];
	const links = {
		script: addBuiltIn('site.js'),
		search_script: addBuiltIn('search.js'),
		search_index: views.href('search/'),
		icon: findIcon(views, add),
		accent: settings.accent,
		head: settings.head,
	};
	return { files: [...files.values()], styles: [main, ...own], stylesWithMath: [main, ...math, ...own], links };
}

;

// CONCATENATED MODULE: ./src/pages/choose-template.ts
const listTemplates = {
	home: ['home.html', 'list.html'],
	category: ['category.html', 'list.html'],
	tag: ['tag.html', 'list.html'],
	section: ['section.html', 'list.html'],
	archive: ['archive.html'],
	categories: ['categories.html', 'terms.html'],
	tags: ['tags.html', 'terms.html'],
	feeds: ['feeds.html'],
	'not-found': ['404.html'],
};
const spellingsOf = (name) => [name, `${name}.html`, name.replace(/\.\w+$/, '.html')];
function askedTemplate(article, theme, report) {
	const { template, layout } = article.header;
	if (template !== undefined) {
		const name = spellingsOf(template).find((one) => theme.templates.has(one) || theme.ownTemplates.has(one));
		if (name)
			return theme.templates.has(name) ? name : undefined;
		const meant = (0,suggest .v)(template.replace(/(\.html)?$/, '.html'), theme.templates, 2);
		report({
			...(0,place .$)(article, 'template'),
			code: 'unknown-template',
			message: `There is no template "${template}", so the usual one is used.`,
			hint: meant ? `Did you mean "${meant}"?` : 'Add it to templates/, or remove this line.',
		});
	}
	if (layout === undefined)
		return undefined;
	return spellingsOf(layout).find((name) => theme.ownTemplates.has(name) && theme.templates.has(name));
}
function listTemplate({ kind, term }, theme) {
	return listTemplates[term?.kind ?? kind].find((name) => theme.templates.has(name));
}

;
// CONCATENATED MODULE: ./src/pages/structured-data.ts
const types = { post: 'BlogPosting', page: 'WebPage', home: 'WebSite' };
function structuredData(page, site, post) {
	if (page.kind === 'not-found')
		return undefined;
	const common = {
		'@context': 'https://schema.org',
		'@type': types[page.kind] ?? 'CollectionPage',
		[page.kind === 'post' ? 'headline' : 'name']: page.title,
		description: page.description,
		url: page.permalink,
		inLanguage: page.language,
		image: page.image,
	};
	if (page.kind !== 'post' || !post)
		return common;
	const { authors, tags } = post;
	const urlOf = (name) => (name === site.author?.name ? site.author.url : undefined);
	return {
		...common,
		datePublished: post.date?.iso,
		dateModified: (post.updated ?? post.date)?.iso,
		author: authors.length > 0 ? authors.map((name) => ({ '@type': 'Person', name, url: urlOf(name) })) : undefined,
		keywords: tags.length > 0 ? tags.map(({ name }) => name) : undefined,
	};
}

;

// CONCATENATED MODULE: ./src/pages/variables.ts
function articleVariables(views, assets, article) {
	const { kind, path, language, title } = article;
	const edition = (0,site_articles .yU)(views.site, article);
	const post = views.post(article);
	const pathIn = (other) => translationsOf(views.site, article).find((one) => one.edition === other.language)?.path;
	const subject = { kind, path, edition, language, title, article, terms: post.categories, pathIn };
	return { ...commonVariables(views, assets, subject), posts: views.posts(edition.posts) };
}
function listingVariables(views, assets, listing) {
	const { edition, term, section, number, pages } = listing;
	const { language } = edition;
	const kind = term?.kind ?? listing.kind;
	const title = term?.name ?? section?.title ?? (kind === 'home' ? edition.title : views.theme.wordsFor(language)(kind));
	const subject = {
		kind,
		path: listing.path,
		edition,
		language,
		title,
		article: articleOn(listing),
		section,
		terms: term ? [views.term(term)] : [],
		pathIn: (other) => (number === 1 ? listPathIn(listing, other) : undefined),
	};
	const posts = views.posts(listing.posts);
	const link = (index) => (pages[index] === undefined ? undefined : views.href(pages[index]));
	const pagination = {
		number,
		count: pages.length,
		posts,
		previous: link(number - 2),
		next: link(number),
		get pages() {
			return pages.map((_, index) => ({ number: index + 1, url: link(index) }));
		},
	};
	return { ...commonVariables(views, assets, subject), posts, pagination, term: term && views.term(term) };
}
function articleOn({ kind, edition, section, number }) {
	if (number > 1)
		return undefined;
	return kind === 'home' ? edition.intro : section;
}
function listPathIn({ kind, term, path, edition }, other) {
	if (term)
		return termsLike(term, other).get(term.slug)?.path;
	const isEverywhere = ['home', 'archive', 'categories', 'tags'].includes(kind);
	return isEverywhere ? other.prefix + path.slice(edition.prefix.length) : undefined;
}
function termsLike({ kind }, edition) {
	return kind === 'tag' ? edition.tags : edition.categories;
}
function commonVariables(views, assets, subject) {
	const { kind, path, edition, language, title, article, terms } = subject;
	const { address, editions } = views.site;
	const site = views.edition(edition);
	const post = article && views.post(article);
	const image = post?.image ?? site.logo;
	const ownFeeds = terms.map(({ name, feeds }) => ({ title: `${name} · ${site.title}`, ...feeds }));
	const siteFeeds = { title: site.title, ...site.feeds };
	const page = {
		kind,
		title,
		language,
		direction: directionOf(language),
		description: (kind === 'home' ? site.description || post?.summary : post?.summary) || site.description,
		url: views.href(path),
		permalink: (0,urls_address .rs)(address, path),
		image: image && ((0,urls_address .vh)(image.url) ? image.url : address.origin + image.url),
		noindex: path === '404.html' || Boolean((article ?? subject.section)?.header.unlisted) || article?.hold !== undefined,
		feeds: (article ? [siteFeeds, ...ownFeeds] : [...ownFeeds, siteFeeds]).filter(({ rss }) => rss),
		languages: (editions.length > 1 ? editions : []).map((other) => {
			const found = other === edition ? path : subject.pathIn(other);
			return {
				code: other.language,
				name: views.edition(other).language_name,
				url: views.href(found ?? other.prefix),
				permalink: found === undefined ? undefined : (0,urls_address .rs)(address, found),
				current: other === edition,
			};
		}),
		styles: article?.body.hasMath ? assets.stylesWithMath : assets.styles,
		get structured_data() {
			return structuredData(page, site, post);
		},
	};
	return {
		site,
		page,
		post,
		posts: undefined,
		pagination: undefined,
		term: undefined,
		theme: assets.links,
		data: views.theme.data,
	};
}

;

// CONCATENATED MODULE: ./src/pages/toc.ts
function tocOf(headings) {
	const depths = [...new Set(headings.map(({ depth }) => depth))].sort();
	const top = [];
	for (const heading of headings) {
		if (heading.depth > (depths[1] ?? Infinity) || heading.text.trim() === '')
			continue;
		const last = top.at(-1);
		const siblings = last && last.depth < heading.depth ? last.children : top;
		siblings.push({ ...heading, url: `#${heading.id}`, children: [] });
	}
	return Object.defineProperty(top, 'toHtml', { value: () => listHtml(top) });
}
function listHtml(entries) {
	const items = entries.map(({ url, text, children }) => `<li><a href="${(0,urls_escape .Z)(url)}">${(0,urls_escape .Z)(text)}</a>${listHtml(children)}</li>`);
	return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

;

// CONCATENATED MODULE: ./src/pages/post-view.ts
const wordsPerMinute = 220;
const cjkCharactersPerMinute = 500;
const longText = { headings: 3, minutes: 3 };
class PostView extends jinja_values .Ss {
	title;
	subtitle;
	url;
	date;
	updated;
	summary;
	language;
	meta;
	#views;
	#article;
	constructor(views, article) {
		super();
		const { header, language } = article;
		const { date, updated } = header;
		this.#views = views;
		this.#article = article;
		this.title = article.title;
		this.subtitle = header.subtitle;
		this.url = views.href(article.path);
		this.date = date && new DateView(date, language);
		this.updated = updated && (!date || updated.instant > date.instant) ? new DateView(updated, language) : undefined;
		this.summary = header.description ?? article.body.summary;
		this.language = language;
		this.meta = article.meta;
	}
	get permalink() {
		return (0,urls_address .rs)(this.#views.site.address, this.#article.path);
	}
	get source() {
		return this.#article.file.source;
	}
	get html() {
		return this.#render(this.#article.body.html);
	}
	get blocks() {
		const blocks = Object.entries(this.#article.body.blocks);
		return Object.fromEntries(blocks.map(([name, { meta, html }]) => [name, { meta, html: this.#render(html) }]));
	}
	get has_title() {
		return this.#article.header.title !== undefined || this.#article.body.title !== undefined;
	}
	get title_id() {
		return this.#article.body.title?.id;
	}
	get direction() {
		return directionOf(this.language, this.title + this.#article.body.summary);
	}
	get authors() {
		const { authors } = this.#article.header;
		const { author } = this.#views.site.settings;
		return authors.length === 0 && author && this.#isPost ? [author.name] : authors;
	}
	get categories() {
		return termsOf(this.#views.site, this.#article).categories.map(this.#views.term);
	}
	get tags() {
		return termsOf(this.#views.site, this.#article).tags.map(this.#views.term);
	}
	get image() {
		const { image } = this.#article.header;
		return image && findImage(this.#views, image, this.#article);
	}
	get cover() {
		const { image } = this;
		if (!image)
			return undefined;
		const { resolve } = this.#views.site;
		const { links } = this.#article.body;
		const isShown = links.some((link) => link.isImage && resolve(link.url, this.#article, link.lookup).href === image.url);
		return isShown ? undefined : image;
	}
	get gallery() {
		return images_galleryOf(this.#views, this.#article);
	}
	get reading_time() {
		const { words, characters } = this.#article.body.length;
		return Math.max(1, Math.round(words / wordsPerMinute + characters / cjkCharactersPerMinute));
	}
	get toc() {
		return tocOf(this.#article.body.headings);
	}
	get show_toc() {
		const { header, body } = this.#article;
		const count = body.headings.length;
		if (header.toc !== undefined)
			return header.toc && count > 0;
		const isLong = count >= longText.headings * 2 || (count >= longText.headings && this.reading_time >= longText.minutes);
		return isLong && !body.html.some((part) => typeof part === 'string' && part.includes('<nav class="toc"'));
	}
	get previous() {
		return this.#neighbour('older');
	}
	get next() {
		return this.#neighbour('newer');
	}
	get related() {
		return this.#isPost ? relatedTo(this.#views.site, this.#article).map(this.#views.post) : [];
	}
	get translations() {
		return translationsOf(this.#views.site, this.#article).map(this.#views.post);
	}
	get status() {
		return this.#article.hold;
	}
	get edit_url() {
		const pattern = this.#views.site.settings.editUrl;
		if (pattern === undefined)
			return undefined;
		const { source, name } = this.#article.file;
		const path = (0,urls_address .O0)(source.startsWith('../') ? name : source);
		const gap = /\{path\}|:path\b/;
		return gap.test(pattern) ? pattern.replace(gap, () => path) : pattern.replace(/\/?$/, '/') + path;
	}
	get #isPost() {
		return this.#article.kind === 'post';
	}
	#neighbour(side) {
		const found = this.#isPost ? neighboursOf(this.#views.site, this.#article)[side] : undefined;
		return found && this.#views.post(found);
	}
	#render(fragment) {
		const { site, pictures, theme } = this.#views;
		return (0,jinja_values .PT)(pageHtml(site, this.#article, fragment, { pictures, word: theme.wordsFor(this.language) }));
	}
	describe() {
		return 'A post';
	}
	advise(key) {
		return key === 'content' || key === 'body' ? 'Its text is in "html".' : `A header key is under "meta.${key}".`;
	}
	compareAs() {
		return this.url;
	}
	toString() {
		return this.title;
	}
	toJSON() {
		const { title, url, date, summary, authors, categories, tags } = this;
		return { title, url, date, summary, authors, categories, tags };
	}
}

;

// CONCATENATED MODULE: ./src/pages/site-view.ts
class AuthorView extends jinja_values .Ss {
	name;
	email;
	url;
	constructor({ name, email, url }) {
		super();
		this.name = name;
		this.email = email;
		this.url = url;
	}
	describe() {
		return 'The author';
	}
	toString() {
		return this.name;
	}
}
class SiteView extends jinja_values .Ss {
	title;
	description;
	language;
	url;
	home;
	author;
	nav;
	social;
	logo;
	footer;
	categories;
	tags;
	feeds;
	lists;
	#views;
	#edition;
	#languageName;
	constructor(views, edition) {
		super();
		const { settings, address, resolve } = views.site;
		const { footer } = views.theme;
		const terms = (found) => Object.freeze([...found.values()].map(views.term));
		this.#views = views;
		this.#edition = edition;
		this.title = edition.title;
		this.description = edition.description;
		this.language = edition.language;
		this.url = address.url;
		this.home = views.href(edition.prefix);
		this.author = settings.author && new AuthorView(settings.author);
		this.social = settings.social.map(({ title, url }) => ({ title, url: resolve(url).href }));
		this.logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
		this.footer = footer ? (0,jinja_values .PT)(resolveLinks(footer, (url) => resolve(url).href)) : undefined;
		this.categories = terms(edition.categories);
		this.tags = terms(edition.tags);
		this.feeds = views.feeds(edition.prefix);
		this.lists = {
			archive: `${this.home}archive/`,
			categories: `${this.home}categories/`,
			tags: `${this.home}tags/`,
			feeds: views.href('feeds/'),
		};
		this.nav = this.#navigation();
	}
	get posts() {
		return this.#views.posts(this.#edition.posts);
	}
	get pages() {
		return this.#views.posts(this.#edition.pages);
	}
	get languages() {
		return this.#views.site.editions.map(this.#views.edition);
	}
	get language_name() {
		const own = this.#views.site.settings.languages.find(({ code }) => code === this.language);
		return (this.#languageName ??= own?.name ?? nameOfLanguage(this.language));
	}
	get settings() {
		return snakeCase(this.#views.site.settings);
	}
	#navigation() {
		const { site, theme, href } = this.#views;
		const { nav, language, prefix } = this.#edition;
		if (site.settings.languages.find(({ code }) => code === language)?.nav ?? site.settings.nav)
			return nav;
		const sections = site.listings
			.filter(({ section, edition, path }) => section &&
			!section.header.unlisted &&
			edition === this.#edition &&
			/^[^/]+\/$/.test(path.slice(prefix.length)))
			.map(({ section, path }) => ({ title: section.title, url: href(path) }));
		const grouping = this.categories.length > 0 ? ['categories'] : this.tags.length > 0 ? ['tags'] : [];
		const lists = [...(this.#edition.posts.length > 0 ? ['archive'] : []), ...grouping]
			.map((kind) => ({ title: theme.wordsFor(language)(kind), url: this.lists[kind] }))
			.filter(({ url }) => !nav.some((item) => item.url === url));
		return [...nav, ...sections, ...lists];
	}
	describe() {
		return 'The site';
	}
	advise() {
		return 'The config is under "settings", and your own values belong in a file in data/.';
	}
	toString() {
		return this.title;
	}
}
const asTyped = new Set(['schema', 'rules', 'paths']);
function snakeCase(settings) {
	return Object.fromEntries(Object.entries(settings).map(([key, value]) => [
		key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
		value && typeof value === 'object' && !Array.isArray(value) && !asTyped.has(key) ? snakeCase(value) : value,
	]));
}

;

// CONCATENATED MODULE: ./src/pages/term-view.ts
class TermView extends jinja_values .Ss {
	name;
	slug;
	url;
	count;
	#views;
	#term;
	constructor(views, term) {
		super();
		this.#views = views;
		this.#term = term;
		this.name = term.name;
		this.slug = term.slug;
		this.url = views.href(term.path);
		this.count = term.posts.length;
	}
	get posts() {
		return this.#views.posts(this.#term.posts);
	}
	get feeds() {
		return this.#views.feeds(this.#term.path);
	}
	describe() {
		return `A ${this.#term.kind}`;
	}
	compareAs(other) {
		return (0,jinja_values .KH)(other) && (0,urls_slug .U)((0,jinja_values .b6)(other)) === this.slug ? (0,jinja_values .b6)(other) : this.name;
	}
	unpack() {
		return [this, this.posts];
	}
	toString() {
		return this.name;
	}
	toJSON() {
		return this.name;
	}
}

;

// CONCATENATED MODULE: ./src/pages/views.ts
function once(make) {
	const made = new Map();
	return (key) => {
		if (!made.has(key))
			made.set(key, make(key));
		return made.get(key);
	};
}
function createViews({ site, theme, pictures }) {
	const href = (path) => (0,urls_address .hE)(site.address, path);
	const feeds = new Map(site.feeds.map(({ folder, paths }) => [folder, paths]));
	const views = {
		site,
		theme,
		pictures,
		href,
		edition: once((edition) => new SiteView(views, edition)),
		post: once((article) => new PostView(views, article)),
		posts: once((articles) => Object.freeze(articles.map(views.post))),
		term: once((term) => new TermView(views, term)),
		feeds: once((folder) => {
			const paths = feeds.get(folder);
			return paths && { rss: href(paths.rss), atom: href(paths.atom), json: href(paths.json) };
		}),
	};
	return views;
}

;

// CONCATENATED MODULE: ./src/pages/files.ts
async function planPages(options) {
	const { site, theme } = options;
	const problems = [];
	const report = (problem) => void problems.push(problem);
	const views = createViews(options);
	const assets = await planAssets(views, report);
	const fromRoot = once((url) => site.resolve(url === '' ? '/' : url));
	const page = (path, template, subject, make, from) => ({
		path: (0,urls_paths .W7)(path),
		render(onProblem) {
			const variables = make();
			const resolve = (url) => {
				const beside = from && !url.startsWith('/') ? site.resolve(url, from) : undefined;
				const rooted = fromRoot(url);
				const isBeside = beside?.asset ?? ((0,names .Bd)(url.replace(/[?#].*/s, '')) && !rooted.article && beside?.article);
				return (beside && isBeside ? beside : rooted).href;
			};
			const surroundings = { language: variables.page.language, origin: site.address.origin, resolve };
			return theme.render(template, { variables, surroundings, subject, report: onProblem });
		},
	});
	const articles = site.articles.map((article) => {
		const template = askedTemplate(article, theme, report) ?? (article.kind === 'post' ? 'post.html' : 'page.html');
		return page(article.path, template, article.file.source, () => articleVariables(views, assets, article), article);
	});
	const listings = site.listings.map((listing) => {
		const article = articleOn(listing);
		const asked = article && askedTemplate(article, theme, report);
		const subject = asked ? article.file.source : listings_labelOf(listing);
		const make = () => listingVariables(views, assets, listing);
		return page(listing.path, asked ?? listTemplate(listing, theme), subject, make, article);
	});
	return { files: [...articles, ...listings, ...assets.files], problems };
}

;

// CONCATENATED MODULE: ./src/build/plugin-files.ts
async function planPluginFiles(plugins, { site, claims }, theme, report) {
	const files = [];
	for (const { name, files: generate } of plugins) {
		if (!generate)
			continue;
		const place = site.config.placeOf('plugins', site.settings.plugins.indexOf(name));
		const refuse = (cause) => report({
			...place,
			code: 'plugin-error',
			message: `The plugin ${name} ${cause}`,
			hint: 'Its "files" must return text or bytes by a path inside the site.',
		});
		try {
			for (const [typed, content] of Object.entries(await (0,settled .g)(generate(viewOf(site, theme))))) {
				const owner = { path: (0,urls_paths .W7)(typed.replace(/^\.?\/+/, '')), label: `the plugin ${name}` };
				const unsafe = (0,urls_paths .TE)(owner.path);
				if (unsafe)
					refuse(`makes the file ${JSON.stringify(typed)}, which ${unsafe}.`);
				else if (typeof content !== 'string' && !ArrayBuffer.isView(content))
					refuse(`gives neither text nor bytes for ${typed}.`);
				else {
					const rival = claims.claim(owner);
					if (rival)
						report(clash(place, owner, rival, 'Have the plugin write to another path.'));
					else
						files.push({ path: owner.path, render: () => content });
				}
			}
		}
		catch (error) {
			refuse(`failed while making its files: ${(0,diagnostics_failure .bD)(error)}`);
		}
	}
	return files;
}
function viewOf(site, theme) {
	const view = (article) => ({
		source: article.file.source,
		meta: article.meta,
		title: article.title,
		url: (0,urls_address .rs)(site.address, article.path),
		date: article.date?.iso,
		categories: article.header.categories,
		tags: article.header.tags,
		get html() {
			return feedHtml(site, article, { word: theme.wordsFor(article.edition) });
		},
	});
	const { editions, address, posts } = site;
	return {
		title: editions[0].title,
		url: address.url,
		posts: posts.map(view),
		pages: editions.flatMap(({ pages }) => pages.map(view)),
	};
}

;

// CONCATENATED MODULE: ./src/build/outputs.ts
async function planOutputs(model, { theme, plugins }, options, previous, report) {
	const { site, claims } = model;
	const { cwd, purpose, cache, onProgress, side } = options;
	const output = external_node_path_default().resolve(cwd, options.output);
	const reuse = [...((0,output_folder .wx)(output) ? [(0,readers.openSite)(output, cwd)] : []), ...(previous ? [previous] : [])];
	const search = planSearch(site, side && ((...values) => side.run('invert', ...values).catch(() => undefined)));
	const pictures = await planPictures({ site, purpose, reuse, cache, onProgress });
	const pages = await planPages({ site, theme, pictures: pictures.pictures });
	const feeds = planFeeds({ site, wordsFor: theme.wordsFor });
	for (const { problems } of [pictures, pages, feeds])
		problems.forEach(report);
	const noJekyll = { path: '.nojekyll', render: () => '' };
	const yielding = [...planDiscovery(site), noJekyll].filter((file) => !claims.ownerOf(file.path)?.asset);
	const extras = [...pages.files, ...search].filter((file) => {
		const owner = { path: file.path, label: 'a file of the theme' };
		const rival = claims.claim(owner);
		if (rival?.asset)
			report(clash({ file: rival.asset.file.source, ...problem .N }, rival, owner, 'Rename or remove this file.'));
		return !rival?.asset;
	});
	return [
		...pictures.files,
		...extras,
		...feeds.files,
		...yielding,
		...(await planPluginFiles(plugins, model, theme, report)),
	];
}

// EXTERNAL MODULE: ./src/files/decode.ts
var files_decode = __webpack_require__(409);
;

// CONCATENATED MODULE: ./src/build/site-url.ts
async function findAddress(options, settings, contentFolder) {
	const url = options.siteUrl ?? settings.url ?? (await options.findSiteUrl(readCname(options.cwd, contentFolder)));
	const address = (0,urls_address .or)(url);
	if (address)
		return address;
	throw new diagnostics_failure .HR(`The site URL ${JSON.stringify(url)} is not a web address.`, 'Write it whole, with no "?" or "#": https://example.org/blog/.');
}
function readCname(cwd, contentFolder) {
	for (const folder of [contentFolder, external_node_path_default().join(cwd, 'static'), cwd]) {
		const location = external_node_path_default().join(folder, 'CNAME');
		if (!external_node_fs_default().lstatSync(location, { throwIfNoEntry: false })?.isFile())
			continue;
		const [domain] = (0,files_decode .g)(external_node_fs_default().readFileSync(location)).text.trim().split(/\s/);
		if (domain)
			return (0,urls_address .or)(domain)?.url;
	}
	return undefined;
}

;

// CONCATENATED MODULE: ./src/build/plan.ts
async function planBuild(options) {
	const { cwd, now, drafts } = options;
	const { config, problems: configProblems, inputs: configFiles } = await (0,config_read .X)({ cwd, file: options.config });
	const { settings } = config;
	const problems = [...configProblems];
	const report = (problem) => void problems.push(problem);
	const contentFolder = (0,find .rU)(cwd, options.content ?? settings.content);
	const address = await findAddress(options, settings, contentFolder);
	const { history, reader } = await openHistory(options, address, config, report);
	const inputs = await gatherInputs(options, config, contentFolder, configFiles, report);
	const { theme, plugins, content, staticFiles } = inputs;
	const hasUserCode = theme.isCustom || plugins.length > 0;
	const tuning = options.isPreview ? undefined : await tuneEngine(content.documents.length);
	const side = sideThreadFor(content.documents.length, options);
	const colourer = side && plugins.length === 0 ? new Colourer(side) : undefined;
	const setup = {
		settings,
		address,
		drafts,
		purpose: hasUserCode ? 'build' : options.purpose,
		defersListings: Boolean(colourer),
		contentFolderName: external_node_path_default().basename(contentFolder),
	};
	const userCode = { plugins, shortcodes: theme.shortcodes, version: options.cache ? versionOf(inputs) : '' };
	const read = await readDocuments(content.documents, setup, userCode, { ...options, colourer, tuning });
	for (const result of read)
		result.problems.forEach(report);
	const documents = read.flatMap(({ document }) => document ?? []);
	const model = buildSite({ config, address, documents, contentFiles: content.assets, staticFiles, history, now, drafts }, report);
	const files = await planOutputs(model, inputs, { ...options, side }, reader, report);
	checkLinks(model, report);
	await colourer?.finish();
	const { site } = model;
	const lasting = site.feeds.filter(({ term, retired, posts }) => !term || retired || posts.some(({ hold }) => !hold));
	const feeds = lasting.map(({ folder, term, paths, copies }) => ({
		folder,
		name: term?.name,
		paths: [...Object.values(paths), ...copies.map((copy) => copy.path)],
	}));
	return {
		...(0,outcome .s)({ site, settings }, problems, options),
		options,
		side,
		contentFolder,
		hasUserCode,
		inputs: [...new Set([contentFolder, ...configFiles, ...inputs.locations, external_node_path_default().join(cwd, 'CNAME')])],
		files,
		ledger: (digest) => writeLedger({ address, memory: site.memory, feeds, digest }),
	};
}

}),

25244:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
W: () => ( takeTurns)
});
const overhead = 1000;
async function* takeTurns({ counters, files, bytesPerTurn }, thread, read) {
	for (let own = 0;;) {
		const turn = [];
		for (let bytes = 0; bytes <= bytesPerTurn && Atomics.add(counters, 0, 1) < files.length;) {
			const index = thread === 'main' ? own++ : files.length - 1 - Atomics.add(counters, 1, 1);
			turn.push(index);
			bytes += files[index].size + overhead;
		}
		if (turn.length === 0)
			return;
		yield await Promise.all(turn.map(async (index) => [index, await read(files[index])]));
	}
}

}),

75539:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
o: () => ( grade)
});
var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75544);
var _rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9376);

function levelOf(code, levels) {
	const rule = _rules_js__WEBPACK_IMPORTED_MODULE_0__ .a[code];
	return rule.fixed ? rule.severity : (levels[code] ?? rule.severity);
}
function grade(problems, levels) {
	const diagnostics = new Map();
	for (const { code, file, line, column, message, hint } of problems) {
		const severity = levelOf(code, levels);
		if (severity === 'off')
			continue;
		const key = [code, file, line, column, message].join('\n');
		if (!diagnostics.has(key))
			diagnostics.set(key, { severity, code, file, line, column, message, hint });
	}
	return [...diagnostics.values()].sort((a, b) => (0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.file, b.file) ||
		a.line - b.line ||
		a.column - b.column ||
		(0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.code, b.code) ||
		(0,_order_js__WEBPACK_IMPORTED_MODULE_1__ .n)(a.message, b.message));
}

}),

20804:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
B: () => ( invert)
});
var _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);
var _markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50056);
var _search_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4362);

function invert(articles, shards) {
	const vocabulary = new _markdown_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
	const postings = [];
	const lastNumbers = [];
	articles.forEach(([heading, terms], number) => {
		const marked = (0,_markdown_words_js__WEBPACK_IMPORTED_MODULE_1__ .u)(heading).terms.replace(/\S+/g, `${_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or}$&`);
		for (const term of vocabulary.numbersOf(`${marked} ${terms}`)) {
			if (term === postings.length) {
				postings.push([number]);
				lastNumbers.push(number);
			}
			else {
				postings[term].push(number - lastNumbers[term]);
				lastNumbers[term] = number;
			}
		}
	});
	const members = Array.from({ length: shards }, () => []);
	const keys = vocabulary.toString().split(' ', postings.length);
	keys.forEach((key, term) => {
		const shard = (0,_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .IS)(key.startsWith(_search_format_js__WEBPACK_IMPORTED_MODULE_2__ .or) ? key.slice(1) : key, shards);
		members[shard].push(`"${key}":${JSON.stringify(postings[term])}`);
	});
	return members.map((shard) => `{${shard.join(',')}}`);
}

}),

4362:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IS: () => ( shardOf),
l0: () => ( rowsPerFile),
or: () => ( titleMark)
});
const titleMark = '^';
const rowsPerFile = 50;
function shardOf(term, shards) {
	const first = term.charCodeAt(0);
	return (first * 31 + (first < 0x0e00 ? term.charCodeAt(1) || 0 : 0)) % shards;
}

}),

37117:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Az: () => ( bodyMark),
FT: () => ( encodeBody),
py: () => ( withBodies)
});
var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85874);

const bodyMark = '\u0002';
function encodeBody(html) {
	if (html === '')
		return undefined;
	const xml = Buffer.from((0,_text_js__WEBPACK_IMPORTED_MODULE_0__ .f2)(html).replaceAll(']]>', ']]&gt;'));
	return { xml, json: Buffer.from(JSON.stringify(xml.toString('latin1')), 'latin1') };
}
function withBodies(text, entries, syntax) {
	const bodies = entries.flatMap(({ body }) => (body ? [body[syntax]] : []));
	const pieces = text.split(syntax === 'xml' ? bodyMark : /(?<="content_html": )"\\u0002"/);
	return Buffer.concat(pieces.flatMap((piece, index) => [Buffer.from(piece), ...bodies.slice(index, index + 1)]));
}

}),

85874:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
f2: () => ( xmlSafe),
oB: () => ( elementText),
qP: () => ( webUrl)
});
const forbidden = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
function xmlSafe(text) {
	return text.toWellFormed().replace(forbidden, (character) => ('\v\f'.includes(character) ? ' ' : ''));
}
function elementText(text) {
	return text.replaceAll('&', '&amp;');
}
function webUrl(link, base) {
	if (!link || !URL.canParse(link, base))
		return undefined;
	const { protocol, href } = new URL(link, base);
	return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}

}),

96319:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
openSite: () => ( openSite),
whyFetchFailed: () => ( whyFetchFailed)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97099);

const usualPatience = { timeout: 30_000, pauses: [250, 750, 2000] };
const longestPause = 10_000;
const largestFile = 100 * 1024 * 1024;
function openSite(folderOrUrl, cwd, patience = usualPatience) {
	return /^https?:\/\//i.test(folderOrUrl) ? openUrl(folderOrUrl, patience) : openFolder(folderOrUrl, cwd);
}
function whyFetchFailed(error) {
	if (isTimeout(error))
		return 'the server did not answer in time';
	const { cause } = error;
	return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ .bD)(cause ?? error) || ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ .$N)(cause) ?? 'the connection failed');
}
function isTimeout(error) {
	return error.name === 'TimeoutError';
}
function openFolder(given, cwd) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(cwd, given);
	if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(location) || !node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(location).isDirectory()) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ .HR(`The previous site ${given} is not a folder that exists.`, 'Give the folder of the last build, or its URL with https://. For a first run, set `previous: none` (on the command line, leave out --previous).');
	}
	const folder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(location);
	return {
		label: `the folder ${given}`,
		async read(name) {
			try {
				const file = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.realpath(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
				if (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__ .U)(folder, file))
					throw new Error(`${name} leads out of the folder`);
				return await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.readFile(file);
			}
			catch (error) {
				if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ .$N)(error) ?? ''))
					return undefined;
				throw error;
			}
		},
	};
}
function openUrl(given, { timeout, pauses }) {
	const url = URL.canParse(given) ? new URL(given) : undefined;
	if (!url || url.username || url.password) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ .HR('The URL of the previous site cannot be read, or holds a user name or password.', 'Write it like https://example.org/blog/.');
	}
	const site = url.origin + url.pathname.replace(/(\/md-publish\.json|\/index\.html|\/)?$/, '/');
	return {
		label: site,
		async read(name) {
			const file = site + name.toWellFormed().split('/').map(encodeURIComponent).join('/');
			for (let tries = 0;; tries++) {
				const answer = await request(file, timeout);
				if (!('fault' in answer))
					return answer.bytes;
				const pause = pauses[tries];
				if (answer.retryAfter === undefined || pause === undefined)
					throw new Error(answer.fault);
				await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(Math.min(Math.max(pause, answer.retryAfter), longestPause));
			}
		},
	};
}
async function request(url, timeout) {
	try {
		const response = await fetch(`${url}?fresh=${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`, {
			headers: { 'cache-control': 'no-cache', 'user-agent': 'md-publish' },
			signal: AbortSignal.timeout(timeout),
		});
		if (response.ok)
			return await readBody(response);
		await response.body?.cancel();
		const { status, headers } = response;
		if (status === 404 || status === 410)
			return {};
		const fault = `the server answered ${status}`;
		if (status !== 408 && status !== 429 && status < 500)
			return { fault };
		return { fault, retryAfter: Number(headers.get('retry-after')) * 1000 || 0 };
	}
	catch (error) {
		return { fault: whyFetchFailed(error), retryAfter: isTimeout(error) ? undefined : 0 };
	}
}
async function readBody({ body }) {
	const chunks = [];
	let length = 0;
	for await (const chunk of body ?? []) {
		length += chunk.length;
		if (length > largestFile)
			return { fault: 'the file is larger than 100 MB' };
		chunks.push(chunk);
	}
	return { bytes: Buffer.concat(chunks) };
}

}),

33588:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( isBundled),
k: () => ( shippedFile)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
var node_url__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);

const here = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url);
const isBundled = !here.endsWith('.ts');
const root = isBundled ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here) : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(here)));
function shippedFile(name) {
	return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, isBundled ? name.replace('node_modules/', 'vendor/') : name);
}

}),

94367:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
N: () => ( isLfsPointer),
b: () => ( formatOf)
});
const signatures = {
	jpeg: /^\xff\xd8\xff/,
	png: /^\x89PNG\r\n/,
	gif: /^GIF8[79]a/,
	webp: /^RIFF[^]{4}WEBP/,
	heif: /^[^]{4}ftyp(avi[fs]|hei[cxms]|hev[cx]|m[is]f1)/,
	tiff: /^(II\*\0|MM\0\*)/,
	jxl: /^[^]{4}JXL /,
};
function formatOf(bytes) {
	const start = bytes.toString('latin1', 0, 12);
	return Object.keys(signatures).find((format) => signatures[format].test(start));
}
function isLfsPointer(bytes) {
	return /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(bytes.toString('latin1', 0, 60));
}

}),

17486:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IL: () => ( ledgerVersion),
Ym: () => ( encodeRecord),
cv: () => ( Damage),
eT: () => ( decodeRecord),
iN: () => ( decodeLedger),
tf: () => ( ledgerPath)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73638);

const ledgerPath = 'md-publish.json';
const ledgerVersion = 1;
class Damage extends Error {
}
function encodeRecord(record, address) {
	const { id, formatIds, source, path, formerPaths, givenId, title, day, fingerprint } = record;
	return {
		id,
		rssId: formatIds?.rss,
		jsonId: formatIds?.json,
		source,
		url: (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, path),
		formerUrls: formerPaths.map((former) => (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .rs)(address, former)),
		headerId: givenId,
		title,
		day,
		fingerprint,
	};
}
function decodeRecord(value, where, site, kind) {
	const stored = object(value, where);
	const optional = (key) => (stored[key] === undefined ? undefined : text(stored[key], `${where}.${key}`));
	const rss = optional('rssId');
	const json = optional('jsonId');
	return {
		kind,
		id: optional('id'),
		formatIds: rss || json ? { rss, json } : undefined,
		source: text(stored.source, `${where}.source`),
		path: sitePath(stored.url, `${where}.url`, site),
		formerPaths: list(stored.formerUrls, `${where}.formerUrls`, (url, at) => sitePath(url, at, site)),
		givenId: optional('headerId'),
		title: optional('title') ?? '',
		day: optional('day'),
		fingerprint: optional('fingerprint') ?? '',
	};
}
function decodeLedger(value) {
	const stored = object(value, 'the file');
	if (stored.version !== ledgerVersion)
		throw new Damage(`version is not ${ledgerVersion}`);
	const site = text(stored.site, 'site');
	if (!/^https?:\/\/.+\/$/.test(site))
		throw new Damage('site is not a site URL');
	const posts = list(stored.posts, 'posts', (post, where) => {
		const record = decodeRecord(post, where, site, 'post');
		if (!record.id)
			throw new Damage(`${where} has no id`);
		return { ...record, id: record.id, url: text(object(post, where).url, `${where}.url`) };
	});
	const pages = list(stored.pages, 'pages', (page, where) => decodeRecord(page, where, site, 'page'));
	const ids = [...posts, ...pages].flatMap(({ id }) => id ?? []);
	if (new Set(ids).size < ids.length)
		throw new Damage('two posts have one id');
	return {
		site,
		digest: text(stored.digest, 'digest'),
		posts,
		pages,
		withdrawn: list(stored.withdrawn, 'withdrawn', decodeSealed),
		feedFolders: list(stored.feeds, 'feeds', (feed, where) => decodeFeedFolder(feed, where, site)),
	};
}
function decodeSealed(value, where) {
	const stored = object(value, where);
	const keys = Object.entries(object(stored.keys, `${where}.keys`));
	return {
		ids: list(stored.ids, `${where}.ids`, text),
		keys: Object.fromEntries(keys.map(([clue, key]) => [clue, text(key, `${where}.keys`)])),
		record: text(stored.record, `${where}.record`),
	};
}
function decodeFeedFolder(value, where, site) {
	const stored = object(value, where);
	const folder = sitePath(stored.folder, `${where}.folder`, site);
	if (folder !== '' && !folder.endsWith('/'))
		throw new Damage(`${where}.folder is not a folder`);
	return stored.name === undefined ? { folder } : { folder, name: text(stored.name, `${where}.name`) };
}
function sitePath(value, where, site) {
	const url = text(value, where);
	if (!url.startsWith(site))
		throw new Damage(`${where} is not within the site`);
	const path = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .q0)(url.slice(site.length));
	const reason = /(^|\/)\.?\//.test(path) ? 'has an empty part' : (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_1__ .TE)(path);
	if (reason)
		throw new Damage(`${where} ${reason}`);
	if (!/(^|\/|\.html)$/.test(path))
		throw new Damage(`${where} is not the URL of a page`);
	return path;
}
function object(value, where) {
	if (typeof value !== 'object' || value === null || Array.isArray(value))
		throw new Damage(`${where} is not an object`);
	return value;
}
function text(value, where) {
	if (typeof value !== 'string')
		throw new Damage(`${where} is not text`);
	return value;
}
function list(value, where, decode) {
	if (!Array.isArray(value))
		throw new Damage(`${where} is not a list`);
	return value.map((item, index) => decode(item, `${where}[${index}]`));
}

}),

89257:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EA: () => ( startAfresh),
SC: () => ( readLedger),
eI: () => ( asClause)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17486);

const startAfresh = 'To start afresh, set `previous: none` (on the command line, leave out --previous): moved posts then lose their ' +
	'redirects, and feed readers may show old posts as new.';
async function readLedger(reader) {
	const name = `The ledger ${_format_js__WEBPACK_IMPORTED_MODULE_1__ .tf} from ${reader.label}`;
	const bytes = await reader.read(_format_js__WEBPACK_IMPORTED_MODULE_1__ .tf).catch((cause) => {
		const hint = `Run again once it can be reached. ${startAfresh}`;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} cannot be fetched: ${asClause(cause)}.`, hint, { cause });
	});
	if (!bytes)
		return undefined;
	try {
		const value = parseJson(bytes);
		const version = value?.version;
		if (typeof version === 'number' && version > _format_js__WEBPACK_IMPORTED_MODULE_1__ .IL) {
			throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} has version ${version}, and this release reads version ${_format_js__WEBPACK_IMPORTED_MODULE_1__ .IL}.`, `Use a newer release of md-publish. ${startAfresh}`);
		}
		return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__ .iN)(value);
	}
	catch (cause) {
		if (!(cause instanceof _format_js__WEBPACK_IMPORTED_MODULE_1__ .cv))
			throw cause;
		const hint = `Restore the file from an earlier publish. ${startAfresh}`;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`${name} is damaged: ${cause.message}.`, hint, { cause });
	}
}
function asClause(error) {
	return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error).replace(/\.$/, '');
}
function parseJson(bytes) {
	try {
		return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
	}
	catch {
		throw new _format_js__WEBPACK_IMPORTED_MODULE_1__ .cv('it is not JSON');
	}
}

}),

38205:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$$: () => ( bytesOf),
$6: () => ( textAt),
VI: () => ( Vocabulary),
Yr: () => ( hashed)
});
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const fewestPlaces = 1 << 12;
let scratch = new Uint8Array(1 << 16);
function bytesOf(text) {
	if (scratch.length <= text.length * 3)
		scratch = new Uint8Array(text.length * 3 + 1);
	const { written } = encoder.encodeInto(text, scratch);
	scratch[written] = 32;
	return scratch.subarray(0, written + 1);
}
function textAt(bytes, start, end) {
	return decoder.decode(bytes.subarray(start, end));
}
function hashed(hash, byte) {
	return Math.imul(hash ^ byte, 0x01000193);
}
class Vocabulary {
	size = 0;
	#spellings = new Uint8Array(1 << 16);
	#starts = new Int32Array(fewestPlaces);
	#places = new Int32Array(fewestPlaces);
	numberOf(bytes, start, end, hash) {
		const places = this.#places;
		const spellings = this.#spellings;
		for (let place = hash ^ (hash >>> 15);; place++) {
			place &= places.length - 1;
			const number = places[place] - 1;
			if (number === -1)
				return this.#add(bytes, start, end, place);
			let at = this.#starts[number];
			let index = start;
			for (; index < end && spellings[at] === bytes[index]; index++)
				at++;
			if (index === end && spellings[at] === 32)
				return number;
		}
	}
	numbersOf(text) {
		return this.#numbersIn(bytesOf(text));
	}
	toString() {
		return textAt(this.#spellings, 0, Math.max(0, this.#starts[this.size] - 1));
	}
	clear() {
		this.size = 0;
		if (this.#places.length > fewestPlaces)
			this.#places = new Int32Array(fewestPlaces);
		else
			this.#places.fill(0);
	}
	#numbersIn(bytes) {
		const numbers = [];
		for (let index = 0, start = 0, hash = 0; index < bytes.length; index++) {
			if (bytes[index] !== 32)
				hash = hashed(hash, bytes[index]);
			else {
				if (index > start)
					numbers.push(this.numberOf(bytes, start, index, hash));
				start = index + 1;
				hash = 0;
			}
		}
		return numbers;
	}
	#add(bytes, start, end, place) {
		const number = this.size++;
		let at = this.#starts[number];
		if (this.#spellings.length <= at + end - start)
			this.#spellings = larger(this.#spellings);
		for (let index = start; index < end; index++)
			this.#spellings[at++] = bytes[index];
		this.#spellings[at] = 32;
		this.#starts[this.size] = at + 1;
		this.#places[place] = this.size;
		if (this.size * 2 > this.#places.length)
			this.#grow();
		return number;
	}
	#grow() {
		const all = this.#spellings.slice(0, this.#starts[this.size]);
		this.#places = new Int32Array(this.#places.length * 4);
		this.#starts = new Int32Array(this.#places.length);
		this.size = 0;
		this.#numbersIn(all);
	}
}
function larger(bytes) {
	const copy = new Uint8Array(bytes.length * 4);
	copy.set(bytes);
	return copy;
}

}),

50056:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
u: () => ( readWords)
});
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38205);

const unspaced = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const pieces = `([${unspaced}]+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`;
const longestTerm = 30;
const letters = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return byte > 127 ? 1 : /[a-z\d]/i.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const vocabulary = new _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .VI();
function readWords(text) {
	const odd = [];
	vocabulary.clear();
	const plain = readPlainWords((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$$)(text), odd);
	if (odd.length === 0)
		return { terms: vocabulary.toString(), words: plain, characters: 0 };
	let words = plain;
	let characters = 0;
	const folded = odd
		.join(' ')
		.normalize('NFKD')
		.replace(/[\u0300-\u036f]/g, '')
		.normalize('NFC')
		.toLowerCase();
	const others = Array.from(folded.matchAll(new RegExp(pieces, 'gu')), ([word, run]) => {
		const signs = [...word];
		if (run)
			characters += signs.length;
		else
			words++;
		return run
			? signs.map((sign, index) => sign + (signs[index + 1] ?? '')).join(' ')
			: signs.slice(0, longestTerm).join('');
	});
	vocabulary.numbersOf(others.join(' '));
	return { terms: vocabulary.toString(), words, characters };
}
function readPlainWords(bytes, odd) {
	let count = 0;
	for (let index = 0, start = 0, hash = 0, isPlain = true; index < bytes.length; index++) {
		const letter = letters[bytes[index]];
		if (letter > 1) {
			bytes[index] = letter;
			hash = (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .Yr)(hash, letter);
		}
		else if (letter === 1 && !isMarkAt(bytes, index))
			isPlain = false;
		else {
			if (!isPlain || index - start > longestTerm)
				odd.push((0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ .$6)(bytes, start, index));
			else if (index > start) {
				vocabulary.numberOf(bytes, start, index, hash);
				count++;
			}
			index += 2 * letter;
			start = index + 1;
			hash = 0;
			isPlain = true;
		}
	}
	return count;
}
function isMarkAt(bytes, index) {
	return bytes[index] === 0xe2 && bytes[index + 1] === 0x80;
}

}),

95269:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
g: () => ( settled)
});
async function settled(answer) {
	let giveUp = () => { };
	const stalled = new Promise((_, reject) => {
		giveUp = () => void setImmediate(() => reject(new Error('It gave a promise that never settles.')));
	});
	process.once('beforeExit', giveUp);
	try {
		return await Promise.race([answer, stalled]);
	}
	finally {
		process.off('beforeExit', giveUp);
	}
}

}),

86864:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
IH: () => ( dueOf),
il: () => ( toArticle),
ll: () => ( newestFirst),
tl: () => ( isPost),
yU: () => ( editionOf)
});
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75544);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);
var _languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22392);
var _place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25708);
var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18873);

function toArticle(document, { settings, address, now }, report) {
	const { header } = document;
	const { path, edition, translationKey, name } = (0,_routes_js__WEBPACK_IMPORTED_MODULE_1__ .Lu)(document, settings, address);
	const hold = holdOf(document, now);
	const title = header.title ?? document.body.title?.text;
	const unsafe = (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .TE)(path);
	if (unsafe) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'permalink', 'slug'),
			code: 'unsafe-path',
			message: `The address ${JSON.stringify(path.slice(0, 100))} ${unsafe}.`,
			hint: 'Write a short path inside the site, such as notes/my-post.',
		});
	}
	if (!title && document.kind === 'post' && !header.draft && !document.unreadable) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'title'),
			code: 'missing-title',
			message: 'This post has no title.',
			hint: 'Add a title to the header, or start the text with a "# Heading".',
		});
	}
	if (header.lang && settings.languages.length > 0 && !(0,_languages_js__WEBPACK_IMPORTED_MODULE_3__ .KL)(settings, header.lang)) {
		report({
			...(0,_place_js__WEBPACK_IMPORTED_MODULE_0__ .$)(document, 'lang'),
			code: 'unknown-language',
			message: `The language "${header.lang}" is not among the config's languages, so this is listed under "${edition}".`,
			hint: `Use one of ${settings.languages.map(({ code }) => code).join(', ')}, or add it to "languages".`,
		});
	}
	const isHome = document.kind === 'page' && path === (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__ .MT)(settings, edition);
	return {
		...document,
		kind: isHome ? 'intro' : document.kind,
		header: path === '404.html' ? { ...header, unlisted: true } : header,
		unreadable: document.unreadable || unsafe !== undefined,
		title: title || name,
		path,
		language: header.lang ?? edition,
		edition,
		translationKey,
		hold,
		date: header.date,
	};
}
function isPost(article) {
	return article.kind === 'post' && article.date !== undefined;
}
function newestFirst(a, b) {
	return b.date.instant - a.date.instant || (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ .n)(a.file.name, b.file.name);
}
function holdOf({ header }, now) {
	if (header.draft)
		return 'draft';
	if (header.expires && header.expires.instant <= now)
		return 'expired';
	return (dueOf({ header })?.instant ?? now) > now ? 'scheduled' : undefined;
}
function dueOf({ header }) {
	return header.due ?? header.date;
}
function editionOf({ editions }, article) {
	return editions.find(({ language }) => language === article.edition);
}

}),

22392:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
KL: () => ( closestLanguage),
MT: () => ( prefixOf),
ks: () => ( listedLanguage)
});
function listedLanguage(settings, typed) {
	const wanted = typed?.toLowerCase().replace('_', '-');
	return settings.languages.find(({ code }) => code.toLowerCase() === wanted)?.code;
}
function closestLanguage(settings, typed) {
	const primary = (code) => code.toLowerCase().split(/[-_]/)[0];
	return (listedLanguage(settings, typed) ?? settings.languages.find(({ code }) => primary(code) === primary(typed))?.code);
}
function prefixOf(settings, language) {
	return language === settings.language ? '' : `${language}/`;
}

}),

25708:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( placeOf)
});
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29087);

function placeOf(entry, ...fields) {
	const position = fields.map((field) => entry.places[field]).find(Boolean) ?? _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ .N;
	return { file: entry.file.source, line: position.line, column: position.column };
}

}),

18873:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Lu: () => ( routeOf),
or: () => ( typedPath),
px: () => ( publicName)
});
var _content_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7773);
var _urls_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5402);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73638);
var _urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55559);
var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22392);

function publicName(name) {
	return name.replace(/(?<=^|\/)_(posts|drafts)\//g, '');
}
function routeOf(entry, settings, address) {
	const { folders, stem, language } = readName(entry.file.name, settings);
	const { header } = entry;
	const edition = (header.lang && (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .KL)(settings, header.lang)) ?? language ?? settings.language;
	const { day, rest } = (0,_content_names_js__WEBPACK_IMPORTED_MODULE_2__ .W0)(`${stem}.md`);
	const name = day ? rest : stem;
	const slug = header.slug === undefined ? name : (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(header.slug);
	const prefix = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .MT)(settings, edition);
	let typed;
	if (header.permalink !== undefined && entry.kind !== 'intro') {
		typed = expand(typedPath(header.permalink, address), entry, slug);
	}
	else if (entry.kind === 'intro') {
		typed = prefix;
	}
	else if (entry.kind === 'post' && settings.permalink !== undefined) {
		typed = prefix + expand(settings.permalink, entry, slug || 'index');
	}
	else if (entry.kind === 'page' && slug === '404' && prefix === '' && folders.length === 0) {
		typed = '404.html';
	}
	else {
		const dayFolders = day ? (header.date?.day ?? day).split('-') : [];
		typed = [prefix, ...folders, ...dayFolders, slug].join('/');
	}
	return { path: (0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_4__ .HX)(tidy(typed)), edition, translationKey: [...folders, stem].join('/'), name };
}
function typedPath(typed, address) {
	if (typed.startsWith(address.url))
		return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed.slice(address.url.length));
	return (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_3__ .q0)(typed.replace(/^https?:\/\/[^/]+/i, ''));
}
function readName(name, settings) {
	const folders = publicName(name).split('/');
	let stem = folders.pop().replace(/\.[^.]+$/, '');
	const depth = /^(_?pages|posts|blog)$/.test(folders[0] ?? '') ? 1 : 0;
	const fromFolder = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .ks)(settings, folders[depth]);
	if (fromFolder)
		folders.splice(depth, 1);
	const fromSuffix = (0,_languages_js__WEBPACK_IMPORTED_MODULE_1__ .ks)(settings, /.\.([^.]+)$/.exec(stem)?.[1]);
	if (fromSuffix)
		stem = stem.slice(0, stem.lastIndexOf('.'));
	if (/^_?index$/i.test(stem))
		stem = folders.pop() ?? '';
	return { folders, stem, language: fromSuffix ?? fromFolder };
}
function expand(pattern, { header }, slug) {
	if (!pattern.includes(':'))
		return pattern;
	const [year = '', month = '', day = ''] = header.date?.day.split('-') ?? [];
	const categories = header.categories.map(_urls_slug_js__WEBPACK_IMPORTED_MODULE_0__ .U).join('/');
	const values = { year, month, day, slug, title: slug, categories };
	return pattern.replace(/:(year|month|day|slug|title|categories)/g, (_, token) => values[token]);
}
function tidy(path) {
	return path
		.replace(/[?"*:<>|]/g, '')
		.trim()
		.replace(/\s+/g, '-');
}

}),

67148:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Fp: () => ( Mistake),
H: () => ( asMistake),
bK: () => ( endless)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

class Mistake extends Error {
	hint;
	offset;
	place;
	constructor(message, hint, offset) {
		super(message);
		this.hint = hint;
		this.offset = offset;
	}
}
function endless() {
	return new Mistake('Templates or macros use each other without end.', 'Break the circle, or add a condition.');
}
function asMistake(error, place) {
	const mistake = error instanceof Mistake
		? error
		: new Mistake(`This expression fails: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error).replace(/\.$/, '')}.`, 'Check the values that it is given.');
	mistake.place ??= place;
	return mistake;
}

}),

99072:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
I: () => ( kindOf),
KH: () => ( isText),
LC: () => ( equal),
PT: () => ( markup),
RY: () => ( isMarkup),
S3: () => ( itemsOf),
Ss: () => ( View),
b2: () => ( isMissing),
b6: () => ( textOf),
e6: () => ( follow),
fq: () => ( order),
gR: () => ( contains),
jw: () => ( joinValues),
oi: () => ( plainOf),
pi: () => ( isMapping),
vN: () => ( truthy),
w4: () => ( attributeOf),
yy: () => ( print)
});
var nunjucks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18115);
var nunjucks__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(nunjucks__WEBPACK_IMPORTED_MODULE_0__);
var _diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75544);
var _urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53887);
var _moments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24314);
var _mistake_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67148);

const { SafeString } = (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime);
class View {
}
function markup(html) {
	return new SafeString(html);
}
function isMarkup(value) {
	return value instanceof SafeString;
}
function isText(value) {
	return typeof value === 'string' || isMarkup(value);
}
function isMissing(value) {
	return value === undefined || value === null;
}
function isMapping(value) {
	if (typeof value !== 'object' || value === null)
		return false;
	const prototype = Object.getPrototypeOf(value);
	return prototype === null || prototype === Object.prototype;
}
function truthy(value) {
	if (typeof value !== 'object' || value === null)
		return Boolean(value);
	if (Array.isArray(value) || isMarkup(value))
		return value.length > 0;
	return !isMapping(value) || Object.keys(value).length > 0;
}
function textOf(value) {
	if (typeof value === 'string')
		return value;
	if (isMissing(value))
		return '';
	if (typeof value === 'function')
		throw new _mistake_js__WEBPACK_IMPORTED_MODULE_3__ .Fp('A function or macro cannot be printed.', 'Call it with ().');
	if (value instanceof Date)
		return value.toISOString();
	if (Array.isArray(value))
		return Object.hasOwn(value, 'toHtml') ? print(value) : value.map(textOf).join(', ');
	return isMapping(value) ? JSON.stringify(value) : value.toString();
}
function print(value) {
	if (typeof value === 'string')
		return (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(value);
	if (isMarkup(value))
		return value.val;
	if (Array.isArray(value) && 'toHtml' in value)
		return value.toHtml();
	return (0,_urls_escape_js__WEBPACK_IMPORTED_MODULE_1__ .Z)(textOf(value));
}
function joinValues(values, separator = '') {
	if (!isMarkup(separator) && !values.some(isMarkup))
		return values.map(textOf).join(textOf(separator));
	return markup(values.map(print).join(print(separator)));
}
function itemsOf(value) {
	if (Array.isArray(value))
		return value;
	if (isMissing(value) || value === false)
		return [];
	if (isText(value))
		return [...textOf(value)];
	if (isMapping(value))
		return Object.keys(value);
	if (typeof value === 'object' && Symbol.iterator in value)
		return [...value];
	throw new _mistake_js__WEBPACK_IMPORTED_MODULE_3__ .Fp(`${kindOf(value)} is not a list.`, 'Give a list, a mapping or a text here.');
}
function kindOf(value) {
	if (isMissing(value))
		return 'A missing value';
	if (value instanceof View)
		return value.describe();
	if (isText(value))
		return 'A text';
	if (Array.isArray(value))
		return 'A list';
	return typeof value === 'object' ? 'A mapping' : `A ${typeof value}`;
}
function plainOf(value, other) {
	if (isMarkup(value))
		return value.val;
	return value instanceof View && value.compareAs ? value.compareAs(other) : (value ?? null);
}
function equal(left, right) {
	if (left === right)
		return true;
	if (Array.isArray(left) && Array.isArray(right)) {
		return left.length === right.length && left.every((item, index) => equal(item, right[index]));
	}
	if (isMapping(left) && isMapping(right)) {
		const keys = Object.keys(left);
		return keys.length === Object.keys(right).length && keys.every((key) => equal(left[key], right[key]));
	}
	const [a, b] = [plainOf(left, right), plainOf(right, left)];
	return typeof a === 'number' && typeof b === 'string'
		? String(a) === b
		: a === (typeof b === 'number' && typeof a === 'string' ? String(b) : b);
}
const typedDecimal = /^-?\d+\.\d*0$/;
function order(left, right) {
	if (Array.isArray(left) && Array.isArray(right)) {
		const index = left.findIndex((item, place) => place < right.length && order(item, right[place]) !== 0);
		return index === -1 ? left.length - right.length : order(left[index], right[index]);
	}
	const [a, b] = [plainOf(left, right), plainOf(right, left)];
	if (a === null || b === null)
		return Number(a === null) - Number(b === null);
	const areTexts = typeof a === 'string' && typeof b === 'string' && !(typedDecimal.test(a) && typedDecimal.test(b));
	const difference = areTexts ? NaN : Number(a) - Number(b);
	return Number.isNaN(difference) ? (0,_diagnostics_order_js__WEBPACK_IMPORTED_MODULE_4__ .n)(textOf(a), textOf(b)) : difference;
}
function contains(container, item) {
	if (isText(container))
		return textOf(container).includes(textOf(item));
	if (container instanceof View)
		return textOf(item) in container;
	return itemsOf(container).some((one) => equal(one, item));
}
function attributeOf(value, key) {
	if (isMissing(value))
		return undefined;
	if (typeof key === 'number' && (Array.isArray(value) || isText(value)))
		return itemsOf(value).at(key);
	const name = typeof key === 'string' ? key : textOf(key);
	if (typeof value === 'string' && Object.hasOwn(_moments_js__WEBPACK_IMPORTED_MODULE_2__ .bV, name))
		return (0,_moments_js__WEBPACK_IMPORTED_MODULE_2__ .Bi)(value, name);
	if (name in Object.prototype && !Object.hasOwn(value, name))
		return undefined;
	return value[name];
}
function follow(value, path) {
	if (isMissing(path))
		return value;
	return textOf(path).split('.').reduce(attributeOf, value);
}

}),

81649:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
R8: () => ( filesOf),
Yt: () => ( findLayers),
yR: () => ( readText)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _content_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10007);
var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29087);
var _documents_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85007);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97099);
var _jinja_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99072);

function findLayers(config, reading) {
	const { cwd, report } = reading;
	const layers = new Set([cwd]);
	const add = (typed, bases, place, children) => {
		const refuse = (message, hint) => report({ ...place, code: 'invalid-theme', message, hint });
		const folder = bases.map((base) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(base, typed)).find(isFolder);
		if (!folder) {
			return refuse(`The theme folder "${typed}" does not exist.`, 'Give its path from the working folder. If it is a submodule, check out with "submodules: true".');
		}
		if (children.includes(folder))
			return refuse(`The theme "${typed}" is its own ancestor.`, 'Remove this parent.');
		if (folder === cwd)
			return;
		layers.delete(folder);
		layers.add(folder);
		const { names, place: parentPlace } = parentsOf(folder, reading);
		for (const name of names)
			add(name, [folder, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), cwd], parentPlace, [...children, folder]);
	};
	config.settings.theme.forEach((name, index) => add(name, [cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, 'themes')], config.placeOf('theme', index), []));
	return [...layers];
}
function parentsOf(folder, { cwd, report }) {
	const location = ['theme.yml', 'theme.yaml'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).find((node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync));
	const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__ .i)(cwd, location ?? folder);
	if (!location || !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__ .U)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(folder), node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(location))) {
		return { names: [], place: { file, ..._diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_3__ .N } };
	}
	const text = readText(location);
	const read = (0,_documents_read_js__WEBPACK_IMPORTED_MODULE_4__.readDocument)({ text, start: 0, end: text.length, format: 'yaml', file, code: 'invalid-theme' });
	read.problems.forEach(report);
	const line = Math.max(0, text.split('\n').findIndex((one) => /^parent\s*:/.test(one))) + 1;
	const place = { file, line, column: 1 };
	const names = [((0,_jinja_values_js__WEBPACK_IMPORTED_MODULE_7__ .pi)(read.value) ? read.value.parent : undefined) ?? []].flat();
	if (names.every((name) => typeof name === 'string'))
		return { names, place };
	const hint = 'Write it as "parent: ../other-theme".';
	report({ ...place, code: 'invalid-theme', message: 'The parent must be the path of a folder.', hint });
	return { names: [], place };
}
function isFolder(location) {
	return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(location) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location).isDirectory();
}
function filesOf(layer, name, { cwd, report }) {
	const { files, problems } = (0,_content_find_js__WEBPACK_IMPORTED_MODULE_2__ .Uh)({ cwd, folder: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(layer, name) });
	problems.forEach(report);
	return files.filter((file) => !/(^|\/)\./.test(file.name));
}
function readText(location) {
	return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(location)).text;
}

}),

24314:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Bi: () => ( partOfDate),
T$: () => ( readMoment),
bV: () => ( dateParts)
});
const digits = (start, end) => (moment) => Number(moment.iso.slice(start, end));
const dateParts = {
	year: digits(0, 4),
	month: digits(5, 7),
	day: digits(8, 10),
	hour: digits(11, 13),
	minute: digits(14, 16),
	second: digits(17, 19),
	has_time: ({ hasTime }) => hasTime,
	iso: ({ iso }) => iso,
	timestamp: ({ instant }) => Math.floor(instant / 1000),
};
function readMoment(text) {
	const [, day, time, seconds = ':00', hours = 'Z', minutes] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:Z|([+-]\d\d):?(\d\d))?)?$/.exec(text) ?? [];
	const iso = `${day}T${time ?? '00:00'}${seconds}${hours}${minutes ? `:${minutes}` : ''}`;
	const instant = Date.parse(iso);
	if (!day || Number.isNaN(instant) || !new Date(day).toISOString().startsWith(day))
		return undefined;
	return { instant, day, iso, hasTime: time !== undefined };
}
function partOfDate(text, part) {
	const moment = readMoment(text);
	return moment && dateParts[part](moment);
}

}),

53887:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Z: () => ( escapeHtml)
});
const entities = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	"'": '&#39;',
};
function escapeHtml(text) {
	return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (sign) => entities[sign]) : text;
}

})

};
