export const id = 4454;
export const ids = [4454];
export const modules = {

34454:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  previewPullRequest: () => ( previewPullRequest)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/preview/select.ts
var preview_select = __webpack_require__(97946);
// EXTERNAL MODULE: ./src/publish/artifact.ts
var artifact = __webpack_require__(67625);
// EXTERNAL MODULE: ./src/action/checkout.ts
var checkout = __webpack_require__(55128);
// EXTERNAL MODULE: ./src/preview/git-base.ts
var git_base = __webpack_require__(87912);
// EXTERNAL MODULE: ./src/publish/git.ts
var publish_git = __webpack_require__(80299);
// EXTERNAL MODULE: ./src/publish/remote.ts
var remote = __webpack_require__(56745);
// EXTERNAL MODULE: ./src/publish/tree.ts
var tree = __webpack_require__(74599);
;

// CONCATENATED MODULE: ./src/action/comparison.ts
async function comparePullRequest(job, root, listed) {
	const checkout = (0,git_base .uM)(root, '--git-dir', external_node_path_default().join(root, '.git'));
	let opened;
	const base = () => (opened ??= openBase(job, checkout).catch((error) => {
		job.log.info(`The base of the pull request cannot be fetched (${(0,failure .bD)(error)}).`);
		return undefined;
	}));
	const compareCommits = async () => {
		const found = await base();
		return found?.isParent ? (0,git_base .tc)(found.tree, await (0,tree .Zc)(checkout, 'HEAD')) : undefined;
	};
	const changes = listed ? new Map([...listed].map(([file, one]) => [file, changeOf(one)])) : await compareCommits();
	return changes && (0,git_base .Se)({ changes, readBase: async (file) => (await base())?.read(file) }, root, job.cwd);
}
function changeOf({ status, formerly }) {
	if (status === 'added' || status === 'copied')
		return { status: 'added' };
	return status === 'removed' ? { status } : { status: 'changed', formerly };
}
async function openBase({ event, sourceRepo, scratch }, checkout) {
	const header = String(await checkout.run(['cat-file', 'commit', 'HEAD']).catch(() => '')).split('\n\n')[0];
	const parents = [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
	const commit = parents.length === 2 && parents[1] === event.pullRequest?.head ? parents[0] : event.baseCommit;
	if (!commit || !/^[\da-f]{40,64}$/.test(commit))
		throw new Error('the event does not name it');
	const isParent = commit === parents[0];
	const local = await (0,git_base .Cg)(checkout, commit).catch(() => undefined);
	if (local)
		return { ...local, isParent };
	const git = await (0,publish_git .lD)(sourceRepo, scratch);
	await (0,remote .pL)(git, [commit], { filter: 'blob:none', depth: 1 });
	return { ...(await (0,git_base .Cg)(git, commit)), isParent };
}

// EXTERNAL MODULE: ./src/action/targets/branch.ts + 4 modules
var targets_branch = __webpack_require__(58032);
;

// CONCATENATED MODULE: ./src/action/preview.ts
async function previewPullRequest(job, builder, checked) {
	const excuse = (start) => (error) => void job.log.notice(`${start} ${(0,failure .bD)(error)}${error instanceof failure .HR ? ` ${error.hint}` : ''}`);
	const preview = await uploadPreview(job, builder.progress.plan, checked).catch(excuse('There is no preview.'));
	if (job.inputs.preview !== 'site' || checked.outcome.failed)
		return { preview };
	return { preview, path: await writeWholeSite(job, builder).catch(excuse('The site was not written for a preview.')) };
}
async function uploadPreview(job, plan, { outcome, changed }) {
	const { event, inputs, sourceRepo, log } = job;
	const skip = (reason) => void log.info(`There is no preview, because ${reason}.`);
	if (!(0,artifact .ob)(sourceRepo.serverUrl))
		return skip('GitHub Enterprise Server cannot hold one');
	const root = (0,checkout .m)(job.workspace, plan.contentFolder);
	if (event.isPrivileged && event.commit !== event.pullRequest?.head && (0,checkout .b)(root)?.commit === event.commit)
		return skip('the job has checked out the default branch and not the pull request');
	const comparison = await comparePullRequest(job, root, changed);
	const { changes, readBase } = comparison ?? compareWithLedger(outcome);
	const selection = (0,preview_select .YJ)(plan, changes);
	if (!selection.affectsSite)
		return skip(comparison ? 'the pull request changes nothing in the site' : 'the changed files are not known');
	const { makePreview } = await Promise.all( [__webpack_require__.e(3357), __webpack_require__.e(3617), __webpack_require__.e(7907), __webpack_require__.e(4140), __webpack_require__.e(5397), __webpack_require__.e(2013), __webpack_require__.e(5237), __webpack_require__.e(3166), __webpack_require__.e(8037)]).then(__webpack_require__.bind(__webpack_require__, 38037));
	const { html, count } = await makePreview({ plan, outcome, selection, readBase });
	if (count === 0)
		return skip('none of the changed files has a page that can be shown');
	const hash = (0,external_node_crypto_.createHash)('sha256').update(html).digest('hex').slice(0, 10);
	const location = external_node_path_default().join(job.scratch, `preview-${hash}.html`);
	external_node_fs_default().writeFileSync(location, html);
	const id = await (0,artifact ._X)(location, inputs.previewDays);
	const url = `${sourceRepo.serverUrl}/${sourceRepo.name}/actions/runs/${job.runId}/artifacts/${id}`;
	log.info(`The preview is at ${url}`);
	return { url, count };
}
function compareWithLedger({ newPosts }) {
	const changes = new Map(newPosts.map(({ source }) => [source, { status: 'added' }]));
	return { changes, readBase: () => Promise.resolve(undefined) };
}
async function writeWholeSite(job, builder) {
	const branch = job.inputs.target === 'branch' ? (0,targets_branch .I)(job) : undefined;
	const { failed, folder, report } = await builder.write(await builder.plan({ purpose: 'build', branch }));
	if (!failed)
		return folder;
	const { file, message, hint } = report.diagnostics.find(({ severity }) => severity === 'error') ??
		report.diagnostics.find(({ severity }) => severity === 'warning');
	throw new failure .HR(`${file}: ${message}`, hint);
}

}),

87912:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Cg: () => ( openCommit),
Se: () => ( fromWorkingFolder),
T6: () => ( compareWorkingTree),
tc: () => ( compareTrees),
uM: () => ( gitIn)
});
var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);
var _publish_blobs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90743);
var _publish_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74599);

function gitIn(cwd, ...options) {
	const settings = { cwd, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true };
	return {
		run: (args, input = []) => new Promise((resolve, reject) => {
			const { stdin } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', [...options, ...args], settings, (error, stdout, stderr) => error ? reject(new Error(String(stderr).trim() || error.message, { cause: error })) : resolve(stdout));
			stdin?.on('error', () => undefined).end([...input].join(''));
		}),
	};
}
async function openCommit(git, commit) {
	const tree = await (0,_publish_tree_js__WEBPACK_IMPORTED_MODULE_5__ .Zc)(git, commit);
	return { tree, read: (0,_publish_blobs_js__WEBPACK_IMPORTED_MODULE_4__ .n)(git, commit, tree) };
}
function compareTrees(before, after) {
	const gone = [...before].filter(([file]) => !after.has(file));
	const byContent = new Map(gone.map(([file, { id }]) => [id, file]));
	const changes = new Map(gone.map(([file]) => [file, { status: 'removed' }]));
	for (const [file, { id }] of after) {
		if (before.get(file)?.id === id)
			continue;
		const formerly = before.has(file) ? undefined : byContent.get(id);
		changes.set(file, { status: before.has(file) || formerly ? 'changed' : 'added', formerly });
	}
	return changes;
}
function fromWorkingFolder({ changes, readBase }, root, cwd) {
	const sourceOf = (file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__ .i)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
	return {
		changes: new Map([...changes].map(([file, { status, formerly }]) => [
			sourceOf(file),
			{ status, formerly: formerly && sourceOf(formerly) },
		])),
		readBase: (source) => readBase((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__ .i)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, source))),
	};
}
async function compareWorkingTree(cwd, ref) {
	const { root, git, commit } = await findBase(cwd, ref);
	const [listing, untracked] = await Promise.all([
		git.run(['diff', '--name-status', '--find-renames', '--no-ext-diff', '-z', commit, '--']),
		git.run(['ls-files', '--others', '--exclude-standard', '-z']),
	]);
	const changes = new Map();
	for (const [, formerly, letter, file] of String(listing).matchAll(/(?:R\d+\0([^\0]+)|(\w))\0([^\0]+)\0/g)) {
		changes.set(file, { status: letter === 'A' ? 'added' : letter === 'D' ? 'removed' : 'changed', formerly });
	}
	for (const file of String(untracked).split('\0').filter(Boolean)) {
		changes.set(file, { status: changes.has(file) ? 'changed' : 'added' });
	}
	let base;
	const readBase = async (file) => (await (base ??= openCommit(git, commit))).read(file);
	return fromWorkingFolder({ changes, readBase }, root, cwd);
}
async function findBase(cwd, ref) {
	const ask = async (git, ...args) => String(await git.run(args)).trim();
	const up = await ask(gitIn(cwd), 'rev-parse', '--show-cdup').catch((cause) => {
		const message = `A preview shows what changed since a commit, but git cannot read this folder: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(cause)}`;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(message, 'Run it in a git repository, with git installed.', { cause });
	});
	const root = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, up);
	const git = gitIn(root);
	const named = await ask(git, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).catch((cause) => {
		const hint = 'Name a branch, tag or commit that it has, such as origin/main, or fetch that first.';
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The repository has no commit "${ref}" to compare with.`, hint, { cause });
	});
	return { root, git, commit: await ask(git, 'merge-base', named, 'HEAD').catch(() => named) };
}

}),

97946:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
DG: () => ( articlesOf),
Gw: () => ( isPrivate),
YJ: () => ( selectSubjects)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _content_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7773);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
var _urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73638);

function selectSubjects(plan, changes) {
	const { site, report, ingredients } = plan;
	const undecoded = report.diagnostics.filter(({ file, severity }) => severity === 'error' && isContent(plan, file));
	const sources = new Set([
		...site.posts.map(({ file }) => file.source),
		...ingredients.siteInput.documents.map(({ file }) => file.source),
		...undecoded.map(({ file }) => file),
	]);
	const touched = [...sources].flatMap((source) => {
		const change = changes.get(source);
		if (!change || change.status === 'removed')
			return [];
		return { source, change, reason: change.status === 'added' ? 'New' : change.formerly ? 'Renamed' : 'Changed' };
	});
	const subjects = [
		...touched.toSorted((a, b) => Number(b.change.status === 'added') - Number(a.change.status === 'added')),
		...showingChangedPictures(site, changes).map(({ file }) => ({ source: file.source, reason: 'Changed picture' })),
	];
	const removed = [...changes].flatMap(([file, { status }]) => status === 'removed' && isContent(plan, file) ? file : []);
	if (subjects.length > 0)
		return { subjects, showsHome: false, removed, affectsSite: true };
	const newest = site.posts.find(({ hold }) => !hold);
	return {
		subjects: newest ? [{ source: newest.file.source, reason: 'Newest post' }] : [],
		showsHome: true,
		removed,
		affectsSite: removed.length > 0 || changesDesign(plan, changes),
	};
}
function articlesOf({ held, articles, locales, listings }) {
	const onLists = [...locales.flatMap(({ intro }) => intro ?? []), ...listings.flatMap(({ section }) => section ?? [])];
	return new Map([...held, ...onLists, ...articles].map((article) => [article.file.source, article]));
}
function isPrivate({ file, frontMatter, hold }, { ingredients }) {
	if (!hold)
		return false;
	const closed = ingredients.siteInput.documents.filter((one) => one.kind === 'section' && one.frontMatter.private);
	return frontMatter.private ?? closed.some((section) => file.name.startsWith((0,_urls_paths_js__WEBPACK_IMPORTED_MODULE_2__ .yS)(section.file.name)));
}
function isContent({ options, contentFolder }, source) {
	return (0,_content_names_js__WEBPACK_IMPORTED_MODULE_3__ .Bd)(source) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__ .U)(contentFolder, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.cwd, source));
}
function showingChangedPictures(site, changes) {
	const changed = new Set(site.assets.filter(({ file }) => changes.has(file.source)).map((asset) => asset.path));
	if (changed.size === 0)
		return [];
	return site.articles.filter((article) => {
		const { hold, file, body, frontMatter } = article;
		if (hold || changes.has(file.source))
			return false;
		const shown = [
			...body.links.filter(({ isImage }) => isImage).map((link) => site.resolveLink(link, article).asset),
			frontMatter.image && site.resolve(frontMatter.image.src, article).asset,
			...(frontMatter.gallery ? site.galleryOf(article) : []),
		];
		return shown.some((asset) => asset && changed.has(asset.path));
	});
}
function changesDesign({ options: { cwd }, inputs, site }, changes) {
	const folders = inputs.filter((location) => !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__ .U)(location, cwd));
	return (site.assets.some(({ file }) => changes.has(file.source)) ||
		[...changes.keys()].some((source) => folders.some((folder) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__ .U)(folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, source)))));
}

})

};
