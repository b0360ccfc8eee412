export const id = 2342;
export const ids = [2342];
export const modules = {

54586:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
preparePreview: () => ( preparePreview)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _preview_git_base_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87912);
var _preview_make_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38037);
var _preview_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97946);
var _report_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65655);

async function preparePreview({ cwd, values: { preview: file, base = 'HEAD' }, }) {
	if (file === undefined)
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR('--base is only for a preview.', 'Add --preview preview.html, or leave it out.');
	if (!/\.html?$/i.test(file)) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`--preview cannot be "${file}".`, 'Name the HTML file to write, such as preview.html.');
	}
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, file);
	const { changes, readBase } = await (0,_preview_git_base_js__WEBPACK_IMPORTED_MODULE_3__ .T6)(cwd, base);
	return async (plan, outcome) => {
		const selection = (0,_preview_select_js__WEBPACK_IMPORTED_MODULE_5__ .YJ)(plan, changes);
		const { html, count } = await (0,_preview_make_js__WEBPACK_IMPORTED_MODULE_4__.makePreview)({ plan, outcome, selection, readBase });
		try {
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location), { recursive: true });
			node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(location, html);
		}
		catch (cause) {
			throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`${file} cannot be written: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(cause)}`, 'Name a file in a folder that you may write to.', { cause });
		}
		const aside = selection.showsHome ? ` No post or page differs from ${base}, so it starts with the home page.` : '';
		return `Wrote a preview of ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__ .p)(count, 'page')} to ${file}.${aside}`;
	};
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

}),

90743:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( createBlobReader)
});
var _files_own_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6461);
var _remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56745);

const readInBulk = [_files_own_files_js__WEBPACK_IMPORTED_MODULE_1__ .k, _files_own_files_js__WEBPACK_IMPORTED_MODULE_1__ .eA];
const endingsInBulk = ['.html', '.xml'];
function createBlobReader(git, commit, tree) {
	let missing;
	const ready = new Map();
	let queue = Promise.resolve();
	async function read(name, id) {
		if (!ready.has(id)) {
			const group = groupOf(name, tree);
			const absent = (missing ??= await findMissing(git, commit));
			const wanted = group.filter((other) => absent.has(other));
			if (wanted.length > 0)
				await (0,_remote_js__WEBPACK_IMPORTED_MODULE_0__ .pL)(git, wanted, { filter: 'blob:none' });
			for (const other of wanted)
				absent.delete(other);
			for (const [other, bytes] of await readBlobs(git, group))
				ready.set(other, bytes);
		}
		return ready.get(id);
	}
	return (name) => {
		const entry = tree.get(name);
		if (!entry?.mode.startsWith('100'))
			return Promise.resolve(undefined);
		const result = queue.then(() => read(name, entry.id));
		queue = result.catch(() => undefined);
		return result;
	};
}
function groupOf(name, tree) {
	const folder = readInBulk.find((start) => name.startsWith(start));
	const ending = endingsInBulk.find((end) => name.endsWith(end));
	if (!folder && !ending)
		return [tree.get(name).id];
	const isAlike = (other) => (folder ? other.startsWith(folder) : other.endsWith(ending));
	const entries = [...tree].filter(([other, { mode }]) => isAlike(other) && mode.startsWith('100'));
	return [...new Set(entries.map(([, { id }]) => id))];
}
async function findMissing(git, commit) {
	const listing = await git.run(['rev-list', '--objects', '--quiet', '--missing=print', '--max-count=1', commit]);
	return new Set(String(listing).match(/(?<=^\?)\w+/gm));
}
async function readBlobs(git, ids) {
	const output = await git.run(['cat-file', '--batch=%(objectsize)'], [`${ids.join('\n')}\n`]);
	const blobs = new Map();
	let offset = 0;
	for (const id of ids) {
		const start = output.indexOf('\n', offset) + 1;
		const end = start + Number(output.toString('latin1', offset, start));
		blobs.set(id, output.subarray(start, end));
		offset = end + 1;
	}
	return blobs;
}

}),

37501:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
K: () => ( faultOf),
e: () => ( explainGitError)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80299);

const patterns = [
	['large-file', /error: GH001|exceeds GitHub's file size limit/],
	['secret', /cannot contain secrets/i],
	['name-clash', /exists; cannot create|directory.file conflict/],
	['protected', /GH006|GH013|protected branch|rule violations/i],
	[
		'race',
		/\[rejected\]|cannot lock ref|failed to (update|lock)|incorrect old value|reference already exists|atomic transaction failed/,
	],
	['declined', /\[remote rejected\](?!.*(internal server error|unpacker error|\(failure\)))/i],
	['forbidden', /(error:|HTTP) 403|Permission to .* denied|Write access to repository not granted/],
	['bad-token', /(error:|HTTP) 401|Authentication failed|could not read (Username|Password)/],
	['not-found', /repository .*not found|does not appear to be a git repository/i],
	['no-such-ref', /couldn't find remote ref|not our ref|unadvertised object/],
];
function faultOf(error) {
	if (!(error instanceof _git_js__WEBPACK_IMPORTED_MODULE_1__ .XS))
		return undefined;
	return patterns.find(([, pattern]) => pattern.test(error.message))?.[0] ?? 'connection';
}
function explainGitError(error, { repository, branch, isOtherRepository }) {
	const fault = faultOf(error);
	if (!fault)
		return error;
	const grant = isOtherRepository
		? `The workflow's own token covers only its own repository. Set "token" to a secret with write access to the contents of ${repository}.`
		: 'Add this to the job:\npermissions:\n  contents: write';
	const unprotect = `In ${repository}, open Settings > Rules > Rulesets and Settings > Branches, and leave ${branch} out of the rule. Or use "target: pages", which needs no branch.`;
	const again = 'Run the job again. The branch holds a whole site, either the old one or the new one.';
	const explanations = {
		'large-file': ['GitHub refused a file of more than 100 MB.', 'Host the file elsewhere, or use "target: pages".'],
		secret: ['GitHub found a secret in the site.', 'Revoke the secret and remove it from the file named below.'],
		'name-clash': [
			`The branch ${branch} cannot be made, because its name clashes with another's.`,
			'Set "branch" to a different name, or remove the branch that git names.',
		],
		protected: [`The branch ${branch} is protected, so the site cannot be pushed.`, unprotect],
		declined: [`The server declined the push to ${branch}, as it does for a protected branch.`, unprotect],
		forbidden: [`The token has no permission to write to ${repository}.`, grant],
		'bad-token': [`${repository} did not accept the token.`, `Check that "token" is set and has not expired. ${grant}`],
		'not-found': [`The repository ${repository} does not exist, or the token cannot see it.`, grant],
		'no-such-ref': [`The branch ${branch} was removed while it was being read.`, again],
		race: [`Other runs kept changing ${branch}.`, again],
		connection: [`git could not finish talking to ${repository}, even after several tries.`, again],
	};
	const [message, hint] = explanations[fault];
	return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(message, `${hint}\n\ngit said:\n${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error)}`, { cause: error });
}

}),

80299:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
XS: () => ( GitError),
iy: () => ( remoteName),
lD: () => ( createGit)
});
var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57075);
var node_stream__WEBPACK_IMPORTED_MODULE_3___default = __webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_3__);
var node_stream_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46466);
var node_stream_promises__WEBPACK_IMPORTED_MODULE_4___default = __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_4__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73342);

class GitError extends Error {
}
const remoteName = 'md-publish';
const fixedSettings = {
	'core.askPass': '',
	'core.ignoreCase': 'false',
	'core.precomposeUnicode': 'false',
	'core.protectNTFS': 'false',
	'credential.helper': '',
	'fetch.unpackLimit': '1',
	'gc.auto': '0',
	'http.lowSpeedLimit': '1',
	'http.lowSpeedTime': '300',
	'maintenance.auto': 'false',
	'pack.compression': '1',
	'protocol.version': '2',
	'push.followTags': 'false',
	'push.gpgSign': 'false',
	'push.recurseSubmodules': 'no',
};
const inheritedVariables = /^GIT_(CONFIG_|SSL_|PROXY_|HTTP_|EXEC_PATH$)/;
async function createGit(repository, temp) {
	const folder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(temp, 'git-'));
	const env = environmentFor(repository, folder);
	const options = { cwd: folder, env, windowsHide: true };
	const run = (args, input = []) => finish((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, options), input);
	checkVersion(String(await run(['version'])));
	await run(['init', '--quiet', '--bare', '--template=']);
	return { run };
}
function environmentFor({ name, serverUrl, token }, folder) {
	const header = `http.${serverUrl}/.extraHeader`;
	const login = Buffer.from(`x-access-token:${token}`).toString('base64');
	const settings = [
		...Object.entries(fixedSettings),
		['core.hooksPath', node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, 'hooks')],
		[`remote.${remoteName}.url`, `${serverUrl}/${name}.git`],
		[header, ''],
		...(token ? [[header, `Authorization: Basic ${login}`]] : []),
	];
	const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith('GIT_') || inheritedVariables.test(key)));
	let count = Number(env.GIT_CONFIG_COUNT) || 0;
	for (const [key, value] of settings) {
		env[`GIT_CONFIG_KEY_${count}`] = key;
		env[`GIT_CONFIG_VALUE_${count++}`] = value;
	}
	return {
		...env,
		GIT_CONFIG_COUNT: String(count),
		GIT_DIR: folder,
		GIT_DEFAULT_HASH: 'sha1',
		GIT_TERMINAL_PROMPT: '0',
		LC_ALL: 'C',
	};
}
async function finish(child, input) {
	const stdout = [];
	const stderr = [];
	child.stdout.on('data', (chunk) => stdout.push(chunk));
	child.stderr.on('data', (chunk) => stderr.push(chunk));
	const ended = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
	const [end, feed] = await Promise.allSettled([
		ended,
		(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_4__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_3__.Readable.from(input, { highWaterMark: 1 }), child.stdin),
	]);
	if (end.status === 'rejected') {
		if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_5__ .$N)(end.reason) !== 'ENOENT')
			throw end.reason;
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_5__ .HR('git is not installed.', 'Install git 2.31 or later in an earlier step.', { cause: end.reason });
	}
	if (end.value === 0)
		return Buffer.concat(stdout);
	if (feed.status === 'rejected' && !/EPIPE|EOF|ERR_STREAM/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_5__ .$N)(feed.reason) ?? ''))
		throw feed.reason;
	throw new GitError(String(Buffer.concat([...stderr, ...stdout])).trim() || 'git was stopped.');
}
function checkVersion(text) {
	const [major = 0, minor = 0] = text.match(/\d+/g)?.map(Number) ?? [];
	if (major > 2 || (major === 2 && minor >= 31))
		return;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_5__ .HR(`${text.trim()} is too old to publish with.`, 'Install git 2.31 or later in an earlier step.');
}

}),

56745:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
BA: () => ( fetchRefs),
Dy: () => ( listRefs),
Il: () => ( pushTo),
pL: () => ( fetchFrom),
zy: () => ( readHead)
});
var _git_faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37501);
var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80299);
var _http_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28902);

async function listRefs(git, refs) {
	const listing = await runRemote(git, ['ls-remote', _git_js__WEBPACK_IMPORTED_MODULE_1__ .iy, ...refs]);
	return new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, commit, ref]) => [ref, commit]));
}
async function readHead(git) {
	const listing = await runRemote(git, ['ls-remote', '--symref', _git_js__WEBPACK_IMPORTED_MODULE_1__ .iy, 'HEAD']);
	return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1];
}
async function fetchRefs(git, refs, options) {
	if (refs.length === 0)
		return new Map();
	await fetchFrom(git, refs.map((ref, index) => `+${ref}:refs/fetched/${index}`), options);
	const commits = String(await git.run(['rev-parse', ...refs.map((_, index) => `refs/fetched/${index}`)])).split('\n');
	return new Map(refs.map((ref, index) => [ref, commits[index]]));
}
async function fetchFrom(git, wanted, { filter, depth }) {
	const options = ['--quiet', '--no-tags', '--no-recurse-submodules', `--filter=${filter}`];
	if (depth)
		options.push(`--depth=${depth}`);
	const command = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--stdin', _git_js__WEBPACK_IMPORTED_MODULE_1__ .iy];
	await runRemote(git, command, [`${wanted.join('\n')}\n`]);
}
async function pushTo(git, updates) {
	const options = ['--porcelain', '--no-thin', ...(updates.size > 1 ? ['--atomic'] : [])];
	await runRemote(git, ['push', ...options, _git_js__WEBPACK_IMPORTED_MODULE_1__ .iy, ...[...updates].map(([ref, commit]) => `${commit}:${ref}`)]);
}
async function runRemote(git, args, input) {
	const policy = { attempts: 5, shouldRetry: (error) => (0,_git_faults_js__WEBPACK_IMPORTED_MODULE_0__ .K)(error) === 'connection' };
	return String(await (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_2__ .L)(policy, () => git.run(args, input)));
}

}),

74599:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
JF: () => ( compareSite),
Zc: () => ( readTree),
cg: () => ( keepMatcher),
dC: () => ( plainFile)
});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
var picomatch__WEBPACK_IMPORTED_MODULE_3___default = __webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
var _files_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7232);

const plainFile = '100644';
async function readTree(git, commit) {
	const listing = (await git.run(['ls-tree', '-r', '-z', commit])).toString('latin1');
	const tree = new Map();
	for (const [, mode, id, rawPath] of listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)) {
		tree.set(Buffer.from(rawPath, 'latin1').toString(), { mode: mode, id: id, rawPath: rawPath });
	}
	return tree;
}
function keepMatcher(globs) {
	const patterns = globs.map((glob) => glob.replace(/^\.?\/+|\/+$/g, '')).filter(Boolean);
	return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(['CNAME', ...patterns.flatMap((glob) => [glob, `${glob}/**`])], { dot: true });
}
function compareSite(site, tree, isKept) {
	const built = new Set(site.paths);
	const written = site.paths.filter((name) => {
		const entry = tree.get(name);
		return entry?.mode !== plainFile || entry.id !== blobId(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(site.folder, name));
	});
	return { written, removed: new Map([...tree].filter(([name]) => !built.has(name) && !isKept(name))) };
}
function blobId(location) {
	let hash;
	(0,_files_pieces_js__WEBPACK_IMPORTED_MODULE_2__ .t)(location, (piece, size) => (hash ??= (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${size}\0`)).update(piece));
	return hash.digest('hex');
}

}),

47141:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( link),
p: () => ( plain)
});
var _harmless_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25875);

const markup = /[&<>[\]*`|~\\$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const autolinked = /@|#(?=\d)|GH-(?=\d)|:(?=\/\/)|www(?=\.)/gi;
function plain(text) {
	return (0,_harmless_js__WEBPACK_IMPORTED_MODULE_0__ .mz)(text.toWellFormed().replace(/\s+/g, ' '))
		.replace(autolinked, '$&\u200b')
		.replace(markup, (sign) => named[sign] ?? `&#x${sign.charCodeAt(0).toString(16)};`);
}
function link(text, url) {
	const destination = url.replace(/[\s()<>[\]\\|`"&]/g, (sign) => sign === '&' ? '&amp;' : Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&'));
	return `[${plain(text)}](${destination})`;
}

}),

11723:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
V: () => ( feedsByPost),
p: () => ( previewMerge)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5402);
var _markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47141);

function previewMerge({ site, changes, deleted }) {
	const intros = site.locales.flatMap(({ intro }) => intro ?? []);
	const articles = new Map([...site.articles, ...intros, ...site.held].map((article) => [article.file.source, article]));
	const touched = [...articles.values()].filter(({ file }) => changes.has(file.source));
	const feeds = feedsByPost(site, new Set(touched));
	return [
		...touched.map((article) => describe(article, site, changes.get(article.file.source), feeds.get(article) ?? [])),
		...deleted.map((source) => `**Removes** ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .p)(source)}.`),
	];
}
function describe(article, site, status, feeds) {
	const { file, frontMatter, hold } = article;
	if (hold === 'draft')
		return `**Holds back** ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .p)(file.source)}, which is a draft.`;
	if (hold === 'expired')
		return `**Holds back** ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .p)(file.source)}, which has expired.`;
	const isNew = status === 'added' || status === 'copied' || site.memory.added.has(file.source);
	const verb = isNew ? '**Adds**' : '**Changes**';
	if (frontMatter.unlisted)
		return `${verb} ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .p)(file.source)}, which is unlisted.`;
	const url = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .rs)(site.address, article.path);
	const subject = `“${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .p)(article.title)}” at ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .n)(`${site.address.base}${article.path}`, url)}`;
	if (hold === 'scheduled') {
		return `**Schedules** ${subject}. It is due at ${frontMatter.date?.iso}, and the first run after that publishes it.`;
	}
	const links = feeds.map(({ paths }) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ .n)(paths.rss, (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_1__ .rs)(site.address, paths.rss)));
	return `${verb} ${subject}.${links.length > 0 ? ` It ${isNew ? 'enters' : 'is in'} ${links.join(', ')}.` : ''}`;
}
function feedsByPost({ feeds, settings }, wanted) {
	const found = new Map();
	for (const feed of feeds) {
		for (const post of feed.posts.slice(0, settings.feeds.limit || undefined)) {
			if (wanted.has(post))
				found.set(post, [...(found.get(post) ?? []), feed]);
		}
	}
	return found;
}

})

};
