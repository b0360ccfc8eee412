export const id = 6945;
export const ids = [6945];
export const modules = {

6945:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  matchOldSite: () => ( matchOldSite)
});

// EXTERNAL MODULE: ./src/site/visibility/articles.ts
var visibility_articles = __webpack_require__(12141);
// EXTERNAL MODULE: ./src/ledger/likeness.ts
var likeness = __webpack_require__(29897);
// EXTERNAL MODULE: ./src/ledger/old-entries.ts
var old_entries = __webpack_require__(92485);
// EXTERNAL MODULE: ./src/urls/paths.ts
var paths = __webpack_require__(73638);
;

// CONCATENATED MODULE: ./src/site/old-site/paths.ts
function ownerAt(path, claims) {
	const files = (0,paths .nV)(path);
	return files.map((file) => claims.ownerOf(file)).find((owner) => owner && files.includes((0,paths .W7)(owner.path)));
}
function segmentsOf(path) {
	return path
		.replace(/(^|\/)index\.(html?|php)$|\.(html?|php)$/i, '')
		.split('/')
		.filter(Boolean);
}
function loosePath(path) {
	return segmentsOf(path).map(likeness ._V).join('/');
}
function indexBy(items, keysOf) {
	const index = new Map();
	for (const item of items) {
		for (const key of new Set(keysOf(item))) {
			if (!index.get(key)?.push(item))
				index.set(key, [item]);
		}
	}
	return index;
}
function onlyOf(items) {
	return items?.length === 1 ? items[0] : undefined;
}

;

// CONCATENATED MODULE: ./src/site/old-site/feeds.ts
const feedWords = /(^|[._-])(feeds?|atom|rss2?|index|all|tag|xml|json|rdf|html)(?=$|[._-])/gi;
function matchOldFeeds({ oldSite, address, claims, published, sets, matchList }) {
	const matchEntries = (0,old_entries .H)(published.filter(({ kind }) => kind === 'post'), address);
	const byName = indexBy(sets, ({ term }) => (term ? [(0,likeness ._V)(term.name), (0,likeness ._V)(term.slug)] : []));
	const addresses = new Set(oldSite.addresses.map(({ path }) => path));
	const whole = sets.filter(({ term }) => !term);
	return oldSite.feeds.flatMap((feed) => {
		const { path, format, entries } = feed;
		if (!addresses.has(path))
			return [];
		if (ownerAt(path, claims) || /(^|[/._-])comments?[/._-]/i.test(path))
			return [];
		const sources = new Set(matchEntries(feed).map(({ post }) => post.source));
		const countIn = ({ posts }) => posts.filter(({ file }) => sources.has(file.source)).length;
		const folder = (0,paths .yS)(path).replace(/(^|\/)(feeds?|atom|rss)\/$/i, '$1');
		const name = path.slice((0,paths .yS)(path).length).replace(feedWords, '');
		const list = matchList(name ? `${folder}${name}/` : folder);
		const named = [
			...sets.filter(({ term, locale }) => list && term === list.term && locale === list.locale),
			...(byName.get((0,likeness ._V)(name) || '/') ?? []),
		];
		const holdsThem = (set) => countIn(set) * 2 >= sources.size;
		const isOfPosts = sources.size > 0 && sources.size * 2 >= entries.length;
		const set = named.find(holdsThem) ?? (isOfPosts ? whole.find(holdsThem) : undefined);
		return set ? { path, folder: set.folder, format } : [];
	});
}

;

// CONCATENATED MODULE: ./src/site/old-site/files.ts
const themeFile = /\.(s?css|[cm]?js|map|woff2?|ttf|otf|eot|xml|json)$/i;
function matchOldFiles(oldSite, { assets, published, claims }) {
	const byName = indexBy(assets, ({ path }) => [keyOf(path).replace(/.*\//, '')]);
	const moved = new Map(published.flatMap(({ path, oldPaths = [] }) => oldPaths.map((old) => [(0,paths .M5)(old), (0,paths .M5)(path)])));
	const listed = oldSite.addresses.flatMap(({ kind, path }) => (kind === 'file' ? path : []));
	return [...oldSite.files, ...listed].flatMap((path) => {
		if (themeFile.test(path) || claims.rivalOf(path))
			return [];
		const key = keyOf(path);
		const candidates = byName.get(key.replace(/.*\//, '')) ?? [];
		const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
		const home = folders.findLast((folder) => moved.has(folder));
		const withPost = home && keyOf(moved.get(home) + path.slice(home.length));
		const asset = onlyOf(candidates.filter((one) => [key, withPost].includes(keyOf(one.path)))) ??
			onlyOf(candidates.filter((one) => endAlike(key, keyOf(one.path)) || endAlike(key, keyOf(one.file.source))));
		return asset ? { path, to: asset.path } : [];
	});
}
function keyOf(path) {
	return path.split('/').map(likeness ._V).join('/');
}
function endAlike(a, b) {
	const [short, long] = a.length < b.length ? [a, b] : [b, a];
	return short.includes('/') && `/${long}`.endsWith(`/${short}`);
}

// EXTERNAL MODULE: ./src/urls/slug.ts
var slug = __webpack_require__(55559);
;

// CONCATENATED MODULE: ./src/site/old-site/lists.ts
const termFolders = [
	[/^(tags?|tagged|labels?|topics?|keywords?)$/, ['tags', 'categories']],
	[/^(category|categories|cat)$/, ['categories', 'tags']],
];
const archiveWord = /^(archives?|allposts|yeararchive|postsbyyear)$/;
const authorWord = /^authors?$/;
function isBlogWord(name) {
	return /^(blogs?|weblog|posts?|articles?|entry|entries)$/.test(name);
}
function looksLikeList(path) {
	const names = segmentsOf(path).map(likeness ._V);
	return ((0,paths .du)(path) !== undefined ||
		names.every((name) => isBlogWord(name) || archiveWord.test(name) || /^((19|20)\d\d|\d\d?)$/.test(name)) ||
		names.some((name) => authorWord.test(name) || termFolders.some(([folder]) => folder.test(name))));
}
function createListMatcher(listings, addresses) {
	const firsts = listings.filter(({ number, kind }) => number === 1 && kind !== 'not-found');
	const byPath = indexBy(firsts, ({ path }) => [loosePath(path)]);
	const exact = new Map(firsts.map((listing) => [segmentsOf(listing.path).join('/').toLowerCase(), listing]));
	const locales = [...new Set(firsts.map(({ locale }) => locale))].sort((a, b) => b.prefix.length - a.prefix.length);
	const matchers = new Map(locales.map((locale) => [locale, createLocaleMatcher(locale, firsts, addresses)]));
	const old = new Set(addresses.map(({ path }) => loosePath(path)));
	const matchFirst = (path, page) => {
		const segments = segmentsOf(path);
		const same = exact.get(segments.join('/').toLowerCase()) ?? onlyOf(byPath.get(loosePath(path)));
		if (same)
			return same;
		const named = locales.find(({ language }) => language.toLowerCase() === segments[0]?.toLowerCase());
		const locale = named ?? locales.find(({ prefix }) => path.startsWith(prefix));
		return locale && matchers.get(locale)(segments.slice(named ? 1 : segmentsOf(locale.prefix).length), page);
	};
	return (path, page) => {
		const later = (0,paths .du)(path);
		if (later)
			return matchFirst(later.first, page);
		const [, first = '', number] = /^(.*\D|)(\d{1,3})(?:\/|\.html)?$/.exec(path) ?? [];
		const follows = old.has(loosePath(number === '2' ? first : `${first}${Number(number) - 1}`));
		return matchFirst(path, page) ?? (number && follows ? matchFirst(first.replace(/index$/, '')) : undefined);
	};
}
function createLocaleMatcher(locale, listings, addresses) {
	const own = listings.filter((listing) => listing.locale === locale);
	const [home, archive] = ['home', 'archive'].map((kind) => own.find((listing) => listing.kind === kind));
	const pageOf = new Map(own.map((listing) => [listing.term ?? listing.taxonomy, listing]));
	const findTerm = createTermFinder(locale);
	const shareOfPosts = countFolders(locale, addresses);
	const years = new Set(locale.posts.map(({ date }) => date.day.slice(0, 4)));
	const authors = new Set(locale.posts.map(({ frontMatter }) => frontMatter.authors.join()));
	const isOfBlog = (names) => names.every(isBlogWord) || shareOfPosts(names) > 0;
	const taxonomiesOf = (name) => {
		const isOwn = (key) => [name, `${name}s`].includes((0,likeness ._V)(key));
		const keys = [...locale.taxonomies.keys()].filter(isOwn);
		const usual = termFolders.find(([folder]) => folder.test(name))?.[1] ?? [];
		return (usual.length > 0 ? usual : keys).flatMap((key) => locale.taxonomies.get(key) ?? []);
	};
	return (segments, page) => {
		const names = segments.map(likeness ._V);
		const at = names.findIndex((name) => taxonomiesOf(name).length > 0);
		if (at >= 0 && isOfBlog(names.slice(0, at))) {
			const taxonomies = taxonomiesOf(names[at]);
			const rest = segments.slice(at + 1);
			const found = rest.length > 0 ? findTerm(taxonomies, rest, page) : taxonomies.find(({ terms }) => terms.size > 0);
			return found && pageOf.get(found);
		}
		if (authorWord.test(names.at(-2) ?? '') && isOfBlog(names.slice(0, -2)))
			return authors.size === 1 ? home : undefined;
		const dated = names.findIndex((name) => years.has(name));
		const isDate = dated >= 0 && /^\d{4}(\/\d\d?(\/\d\d?)?|\/[a-z]{3})?$/.test(names.slice(dated).join('/'));
		const undated = isDate ? names.slice(0, dated) : names;
		const isArchive = archiveWord.test(undated.at(-1) ?? '');
		if (isDate || isArchive)
			return isOfBlog(isArchive ? undated.slice(0, -1) : undated) ? archive : undefined;
		if (names.every(isBlogWord) || shareOfPosts(names) > 0.5)
			return home;
		const category = isOfBlog(names.slice(0, -1))
			? findTerm(taxonomiesOf('categories').slice(0, 1), segments.slice(-1))
			: undefined;
		const section = own.find((listing) => listing.section && loosePath(listing.path).split('/').at(-1) === names.at(-1));
		const showsPost = category?.posts.some(({ title }) => page?.text.includes(title));
		if (shareOfPosts(names) === 0)
			return category && showsPost ? pageOf.get(category) : undefined;
		return section ?? (category && pageOf.get(category)) ?? archive;
	};
}
function createTermFinder({ taxonomies }) {
	const indexes = new Map([...taxonomies.values()].map((taxonomy) => [
		taxonomy,
		indexBy(taxonomy.terms.values(), ({ name, slug }) => [(0,likeness ._V)(name), (0,likeness ._V)(slug)]),
	]));
	return (among, segments, page) => {
		const titles = page?.titles.flatMap((title) => [title, /(?:[:：]\s*|[“"#])([^”"]+)[”"]?$/.exec(title)?.[1] ?? '']);
		for (const name of [segments.join('/'), segments.at(-1), ...(titles ?? [])]) {
			for (const taxonomy of among) {
				const alike = (0,likeness ._V)(name) ? indexes.get(taxonomy).get((0,likeness ._V)(name)) : undefined;
				const term = onlyOf(alike) ?? alike?.find((one) => (0,slug .U)(one.name) === (0,slug .U)(name));
				if (term)
					return term;
			}
		}
		const parent = `${segments.join('/').toLowerCase()}/`;
		return onlyOf([...(among[0]?.terms.values() ?? [])].filter(({ name }) => name.toLowerCase().startsWith(parent)));
	};
}
function countFolders({ posts, prefix }, addresses) {
	const oldPosts = addresses.filter(({ kind, path }) => kind === 'post' && path.startsWith(prefix));
	const counts = [oldPosts, posts].map((list) => {
		const folders = indexBy(list, ({ path }) => {
			const names = loosePath(path.slice(prefix.length)).split('/');
			return names.slice(1).map((_, index) => names.slice(0, index + 1).join('/'));
		});
		return (folder) => (folders.get(folder)?.length ?? 0) / (list.length || 1);
	});
	return (names) => Math.max(...counts.map((shareOf) => shareOf(names.join('/'))));
}

// EXTERNAL MODULE: ./src/ledger/history.ts
var ledger_history = __webpack_require__(66757);
// EXTERNAL MODULE: ./src/ledger/locate.ts
var ledger_locate = __webpack_require__(751);
// EXTERNAL MODULE: ./src/urls/address.ts
var urls_address = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/site/redirects.ts
var site_redirects = __webpack_require__(45486);
// EXTERNAL MODULE: ./src/site/published.ts
var published = __webpack_require__(1705);
;

// CONCATENATED MODULE: ./src/site/old-site/articles.ts
const aDay = 86_400_000;
function createArticleMatcher(articles) {
	const paths = indexBy(articles, ({ path, frontMatter }) => [path, ...frontMatter.aliases].map(loosePath));
	const slugs = indexBy(articles, ({ path, file, title }) => [(0,likeness .XB)(path), (0,likeness .XB)(file.name), (0,likeness ._V)(title)]);
	const titles = indexBy(articles, ({ title }) => [(0,likeness ._V)(title)]);
	slugs.delete('');
	titles.delete('');
	const byContent = (path, page) => {
		const named = slugs.get((0,likeness .XB)(path)) ?? [];
		const titled = page?.titles.flatMap((title) => titles.get((0,likeness ._V)(title)) ?? []) ?? [];
		const candidates = new Set([...named, ...(looksLikeList(path) ? [] : titled)]);
		if (candidates.size === 0)
			return undefined;
		const shown = (0,likeness .fq)(page?.text ?? '');
		const scored = [...candidates].map((article) => {
			const own = (0,likeness .fq)((0,published .Z9)(article));
			const share = (0,likeness .dZ)(own, shown);
			const [hasName, hasTitle, hasDate] = [
				named.includes(article),
				titled.includes(article),
				datesAgree(path, article),
			];
			const hasText = (0,likeness .jh)(own) ? share >= 0.5 : hasTitle && own.size > 0 && share >= 0.8;
			const backsName = hasTitle || hasDate || (!(0,likeness .jh)(shown) && isInOwnFolder(path, article));
			const isMatch = hasText || (hasName && hasDate !== false && backsName);
			return { article, score: isMatch ? share + Number(hasName) + Number(hasTitle) + Number(hasDate === true) : 0 };
		});
		const best = Math.max(...scored.map(({ score }) => score));
		return best > 0 ? onlyOf(scored.filter(({ score }) => score === best))?.article : undefined;
	};
	return { byPath: (path) => onlyOf(paths.get(loosePath(path))), byContent };
}
function datesAgree(path, { date }) {
	const [, year, month, day] = /(?:^|\/)((?:19|20)\d\d)[/-](?:(\d\d?)[/-](?:(\d\d?)[/-])?)?/.exec(path) ?? [];
	if (!year || !date)
		return undefined;
	const written = [year, month?.padStart(2, '0'), day?.padStart(2, '0')].filter(Boolean).join('-');
	const noon = Date.parse(`${date.day}T12:00Z`);
	return [0, -aDay, aDay].some((shift) => new Date(noon + shift).toISOString().startsWith(written));
}
function isInOwnFolder(path, { path: ownPath, file, frontMatter }) {
	const own = new Set([...ownPath.split('/'), ...file.source.split('/'), ...frontMatter.categories].map(likeness ._V));
	const folders = segmentsOf(path).slice(0, -1).map(likeness ._V);
	return folders.every((folder) => own.has(folder) || isBlogWord(folder) || /^(pages?|p|archives?)$/.test(folder));
}

;

// CONCATENATED MODULE: ./src/site/old-site/pages.ts
const mostRead = { live: 500, listed: 20_000 };
async function matchOldPages(context) {
	const { oldSite, history, address, claims, articles, matchList } = context;
	const matchArticle = createArticleMatcher(articles);
	const aliased = new Map(articles.flatMap((one) => (0,site_redirects .QI)(one, address).map((alias) => [alias, one])));
	const targets = new Map();
	const posts = new Set();
	const open = oldSite.addresses.filter(({ path, kind }) => {
		if (kind === 'feed' || kind === 'file' || ownerAt(path, claims) || aliased.has((0,paths .HX)(path)))
			return false;
		const isPlainList = kind === 'page' && looksLikeList(path) && !/(^|\/)(?<!page\/)\d{1,3}(\/|\.html)?$/.test(path);
		const target = matchArticle.byPath(path) ?? (isPlainList ? matchList(path) : undefined);
		if (target)
			targets.set((0,paths .HX)(path), target);
		return !target;
	});
	const read = new Set(open.toSorted(postsFirst).slice(0, oldSite.isListed ? mostRead.listed : mostRead.live));
	const redirects = new Map();
	await (0,ledger_history .oq)(open, async (old) => {
		const { path, kind } = old;
		const page = read.has(old) ? await (0,ledger_history .fl)(history, path) : undefined;
		const isPost = kind === 'post' || (page?.isPost && !looksLikeList(path));
		if (isPost)
			posts.add(path);
		if (page?.redirect)
			redirects.set(path, page.redirect);
		const target = matchArticle.byContent(path, page) ?? (isPost ? undefined : matchList(path, page));
		if (target)
			targets.set((0,paths .HX)(path), target);
	});
	const locate = (0,ledger_locate .T)(address, [oldSite.feeds[0]?.home]);
	for (const { path } of open) {
		const [link, base] = [redirects.get(path), (0,urls_address .rs)(address, path)];
		const to = link && URL.canParse(link, base) ? locate(new URL(link, base).href) : undefined;
		if (to === undefined)
			continue;
		const there = ownerAt(to, claims)?.article ?? aliased.get((0,paths .HX)(to));
		const target = targets.get((0,paths .HX)(to)) ?? (there && articles.includes(there) ? there : matchList(to));
		if (target)
			targets.set((0,paths .HX)(path), target);
	}
	return { targets, posts };
}
function postsFirst(a, b) {
	return Number(b.kind === 'post') - Number(a.kind === 'post');
}

;

// CONCATENATED MODULE: ./src/site/old-site/index.ts
async function matchOldSite(oldSite, built) {
	const isPublicList = ({ term, section }) => (!section || (0,visibility_articles .Ul)(section)) && (!term || term.posts.some(visibility_articles .Ul));
	const matchList = createListMatcher(built.listings.filter(isPublicList), oldSite.addresses);
	const articles = built.articles.filter(visibility_articles .Ul);
	const { targets, posts } = await matchOldPages({ ...built, oldSite, articles, matchList });
	const oldPaths = new Map();
	const lists = [];
	for (const path of [...targets.keys()].sort()) {
		const target = targets.get(path);
		if ('file' in target)
			oldPaths.set(target.file.source, [...(oldPaths.get(target.file.source) ?? []), path]);
		else
			lists.push({ path, to: target.path });
	}
	const published = built.published.map((item) => ({ ...item, oldPaths: oldPaths.get(item.source) }));
	const sets = built.sets.filter(({ term, posts }) => !term || posts.some(visibility_articles .Ul));
	const context = { ...built, oldSite, published, sets, matchList };
	return {
		published,
		inherited: { lists, feeds: matchOldFeeds(context), files: matchOldFiles(oldSite, context) },
		oldSite: {
			...oldSite,
			addresses: oldSite.addresses.map((old) => (posts.has(old.path) ? { ...old, kind: 'post' } : old)),
		},
	};
}

})

};
