export const id = 2957;
export const ids = [2957,4994];
export const modules = {

96559:
((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90002);

await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__ .C)();
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

}),

55128:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
b: () => ( readCheckout),
m: () => ( findRepositoryRoot)
});
var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);

function findRepositoryRoot(workspace, folder) {
	const steps = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__ .U)(workspace, folder) ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__ .i)(workspace, folder).split('/') : [];
	const candidates = ['', ...steps].map((_, depth) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, ...steps.slice(0, depth)));
	return candidates.find((candidate) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(candidate, '.git'))) ?? workspace;
}
function readCheckout(root) {
	const args = ['--git-dir', node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root, '.git'), 'rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'];
	try {
		const [commit = '', ref] = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', args, { encoding: 'utf8', stdio: 'pipe', windowsHide: true }).split('\n');
		return { commit, ref: ref === 'HEAD' ? undefined : ref };
	}
	catch {
		return undefined;
	}
}

}),

90002:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  C: () => ( runAction)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/pipeline/plan.ts + 37 modules
var pipeline_plan = __webpack_require__(71327);
// EXTERNAL MODULE: ./src/pipeline/write.ts + 1 modules
var write = __webpack_require__(93593);
// EXTERNAL MODULE: ./src/pipeline/check.ts
var check = __webpack_require__(44994);
// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var folder = __webpack_require__(63420);
// EXTERNAL MODULE: ./src/action/site-url.ts + 2 modules
var site_url = __webpack_require__(50591);
// EXTERNAL MODULE: ./src/report/progress.ts
var report_progress = __webpack_require__(18991);
;

// CONCATENATED MODULE: ./src/action/progress.ts
const interval = 10_000;
function logProgress(info) {
	let nextAt = 0;
	return (progress) => {
		const { stage, done, total } = progress;
		if (stage !== 'pictures' || (done > 0 && done < total && performance.now() < nextAt))
			return;
		nextAt = performance.now() + interval;
		info((0,report_progress .v)(progress));
	};
}

// EXTERNAL MODULE: ./src/pipeline/stopwatch.ts
var stopwatch = __webpack_require__(70085);
// EXTERNAL MODULE: ./src/action/previous.ts
var action_previous = __webpack_require__(6417);
;

// CONCATENATED MODULE: ./src/action/builder.ts
function createBuilder(job) {
	const { inputs, event, cwd } = job;
	const cache = new Map();
	const progress = {};
	async function plan({ purpose, branch, live }) {
		if (purpose === 'build')
			(0,folder .E3)(external_node_path_default().resolve(cwd, inputs.output));
		const previous = async (siteUrl) => (progress.previous = await (0,action_previous .m)(job, siteUrl, { branch, live }));
		const planned = await (0,pipeline_plan .C)({
			cwd,
			content: inputs.content,
			output: inputs.output,
			config: inputs.config,
			siteUrl: inputs.siteUrl,
			findSiteUrl: (cname) => (0,site_url .KN)(job, cname, branch),
			strict: inputs.strict,
			drafts: inputs.drafts,
			now: Date.now(),
			previous: inputs.previous?.toLowerCase() === 'none' ? undefined : previous,
			purpose,
			userCode: event.isPrivileged ? 'refuse' : 'run',
			cache,
			onDetect: progress.plan ? undefined : job.log.info,
			onProgress: logProgress(job.log.info),
			stopwatch: process.env.RUNNER_DEBUG === '1' ? new stopwatch .e((lap) => job.log.info((0,stopwatch .H)(lap))) : undefined,
		});
		return (progress.outcome = progress.plan = planned);
	}
	return {
		plan,
		check: async (planned) => (progress.outcome = await (0,check.checkSite)(planned)),
		write: async (planned) => (progress.outcome = await (0,write .b)(planned)),
		progress,
	};
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/publish/api.ts
var api = __webpack_require__(55935);
// EXTERNAL MODULE: ./src/publish/git.ts
var git = __webpack_require__(80299);
// EXTERNAL MODULE: ./src/publish/remote.ts
var remote = __webpack_require__(56745);
;

// CONCATENATED MODULE: ./src/publish/default-branch.ts
async function askDefaultBranch(repository, temp) {
	const answer = await (0,api .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.get(where)).catch(() => undefined);
	return answer?.data.default_branch ?? (0,remote .zy)(await (0,git .lD)(repository, temp)).catch(() => undefined);
}

// EXTERNAL MODULE: ./src/publish/source-order.ts
var source_order = __webpack_require__(50103);
// EXTERNAL MODULE: ./src/action/checkout.ts
var action_checkout = __webpack_require__(55128);
;

// CONCATENATED MODULE: ./src/action/event.ts
const trustedEvents = new Set(['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'release']);
function readEvent(env) {
	const { GITHUB_EVENT_NAME: name = '', GITHUB_REF: ref = '', GITHUB_SHA: commit = '' } = env;
	const payload = readPayload(env.GITHUB_EVENT_PATH);
	const upstream = name === 'workflow_run' ? payload.workflow_run : undefined;
	const isUpstreamTrusted = trustedEvents.has(upstream?.event ?? '') && upstream?.head_repository?.full_name === env.GITHUB_REPOSITORY;
	const isOnPullRequest = name === 'issue_comment' && payload.issue?.pull_request !== undefined;
	const isPrivileged = name === 'pull_request_target' || isOnPullRequest || (name === 'workflow_run' && !isUpstreamTrusted);
	const isUnmerged = isPrivileged || name.startsWith('pull_request') || name === 'merge_group';
	const number = payload.pull_request?.number ??
		payload.number ??
		upstream?.pull_requests?.[0]?.number ??
		(isOnPullRequest ? payload.issue?.number : Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1]));
	return {
		name,
		ref,
		commit,
		before: payload.before,
		defaultBranch: payload.repository?.default_branch ?? (name === 'schedule' ? branchOf(ref) : undefined),
		isPrivateRepository: payload.repository?.private === true,
		isUnmerged,
		isPrivileged,
		pullRequest: isUnmerged && number ? { number, head: payload.pull_request?.head?.sha ?? upstream?.head_sha } : undefined,
		baseCommit: (payload.pull_request ?? upstream?.pull_requests?.[0])?.base?.sha,
		upstreamBranch: upstream?.head_branch,
	};
}
function branchOf(ref) {
	return /^refs\/heads\/(.+)/.exec(ref)?.[1];
}
function readPayload(file) {
	try {
		return JSON.parse(external_node_fs_default().readFileSync(file ?? '', 'utf8')) ?? {};
	}
	catch {
		delete process.env.GITHUB_EVENT_PATH;
		return {};
	}
}

;

// CONCATENATED MODULE: ./src/action/choose-target.ts
async function chooseTarget(job) {
	const { inputs, event, log } = job;
	const { target } = inputs;
	if (target === 'check')
		return { target };
	if (event.isUnmerged) {
		refuseSourceAsTarget(job, inputs.sourceBranch ?? event.defaultBranch);
		const reason = `A ${event.name} event may bring changes that are not merged, so the site is only checked.`;
		return { target: 'check', explain: () => log.info(reason) };
	}
	if (target === 'build' || target === 'artifact')
		return { target };
	const branch = inputs.sourceBranch ?? event.defaultBranch ?? (await findDefaultBranch(job, branchOf(event.ref)));
	refuseSourceAsTarget(job, branch);
	const found = await findSource(job, branch);
	if (found)
		return { target, source: { ...found, repository: job.sourceRepo.name, run: job.runId } };
	return { target: 'check', explain: () => explainCheck(job, branch) };
}
async function findSource(job, branch) {
	const { inputs, event, workspace, cwd } = job;
	const ref = `refs/heads/${branch}`;
	if ((event.upstreamBranch ?? branch) !== branch)
		return undefined;
	if (event.ref === ref || isSourceTag(job))
		return { ref: event.ref, commit: event.commit };
	if (event.name === 'push')
		return undefined;
	const checkout = (0,action_checkout .b)((0,action_checkout .m)(workspace, external_node_path_default().resolve(cwd, inputs.content ?? '')));
	if (!checkout)
		return undefined;
	if (checkout.ref === ref)
		return { ref, commit: checkout.commit };
	if (event.name !== 'schedule' && checkout.commit === event.commit)
		return undefined;
	const latest = await (0,source_order .h7)({ git: await (0,git .lD)(job.sourceRepo, job.scratch), ref });
	return latest === checkout.commit ? { ref, commit: latest } : undefined;
}
function isSourceTag({ inputs, event }) {
	const tag = tagOf(event.ref);
	const last = tag && inputs.sourceTags.findLast((glob) => picomatch_default().isMatch(tag, glob.replace(/^!/, '') || '!'));
	return !!last && !last.startsWith('!');
}
function tagOf(ref) {
	return /^refs\/tags\/(.+)/.exec(ref)?.[1];
}
function explainCheck({ inputs, event, log }, branch) {
	const text = `The site is published only from ${branch}, so ${event.upstreamBranch ?? event.ref} is only checked.`;
	if (event.name === 'schedule') {
		log.warn(`${text} A schedule checks out the default branch, so no scheduled post is published. Add this to the checkout step:\nwith:\n  ref: ${branch}`);
	}
	else if (!tagOf(event.ref)) {
		log.info(text);
	}
	else {
		const say = event.name === 'release' && inputs.sourceTags.length === 0 ? log.notice : log.info;
		say(`${text} A tag publishes if it matches the input "source-tags".`);
	}
}
async function findDefaultBranch({ sourceRepo, scratch }, current) {
	const named = await askDefaultBranch(sourceRepo, scratch);
	if (named)
		return named;
	if (current === 'main' || current === 'master')
		return current;
	throw new failure .HR(`The default branch of ${sourceRepo.name} cannot be found, so it is unclear whether this run may publish.`, 'Set the input "source-branch" to the branch that the site is published from.');
}
function refuseSourceAsTarget({ inputs, sourceRepo, siteRepo }, source) {
	if (inputs.target !== 'branch' || siteRepo !== sourceRepo || inputs.branch !== source)
		return;
	throw new failure .HR(`The input "branch" names ${source}, which is the source branch. Publishing there would replace the posts with the site.`, 'Set "branch" to a branch of its own, such as gh-pages.');
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/action/inputs.ts
const targets = ['branch', 'pages', 'artifact', 'build', 'check'];
const notInBranchName = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|^[-/]|\/\/|(^|\/)\.|\.lock(\/|$)|[./]$|^(@|HEAD)$/u;
function takeTokens() {
	const tokens = { token: (0,core.getInput)('token'), sourceToken: (0,core.getInput)('source-token') };
	delete process.env.INPUT_TOKEN;
	delete process.env['INPUT_SOURCE-TOKEN'];
	return tokens;
}
function readInputs() {
	const target = readTarget();
	const days = Number(checked('retention-days', (days) => /^\d{1,4}$/.test(days), 'Write a whole number of days, such as 7.'));
	return {
		content: inputs_text('content'),
		output: inputs_text('output') ?? '_site',
		config: inputs_text('config'),
		workingDirectory: inputs_text('working-directory') ?? '.',
		siteUrl: checked('site-url', (url) => !!(0,address .or)(url), 'Write a whole URL, such as https://example.org/blog/.'),
		target,
		branch: branchName('branch') ?? 'gh-pages',
		sourceBranch: branchName('source-branch'),
		sourceTags: globs('source-tags').map((glob) => glob.replace(/^(!?)refs\/tags\//, '$1')),
		repository: checked('repository', (name) => /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(name), 'Write it as owner/name.')?.replace(/\.git$/, ''),
		keep: globs('keep').map(checkGlob),
		allowRemoval: flag('allow-removal'),
		previous: inputs_text('previous'),
		strict: flag('strict'),
		drafts: flag('drafts'),
		comment: flag('comment'),
		preview: readPreview(target),
		artifactName: checked('artifact-name', (name) => !/["<>:|*?/\\\p{Cc}]/u.test(name), 'Leave out " < > : | * ? / and \\.') ??
			(target === 'pages' ? 'github-pages' : 'site'),
		retentionDays: days || (target === 'pages' ? 1 : undefined),
		previewDays: days || 7,
		timeout: Number(checked('timeout', (time) => /^[1-9]\d{0,5}$/.test(time), 'Write a whole number of seconds, such as 600.') ?? 600),
	};
}
function inputs_text(name) {
	return (0,core.getInput)(name) || undefined;
}
function checked(name, isValid, hint) {
	const value = inputs_text(name);
	if (value === undefined || isValid(value))
		return value;
	throw new failure .HR(`The input "${name}" cannot be "${value}".`, hint);
}
function flag(name) {
	return checked(name, (value) => /^(true|false)$/i.test(value), 'Write true or false.')?.toLowerCase() === 'true';
}
function globs(name) {
	return (0,core.getInput)(name)
		.split(/[\r\n]|,(?![^{\n]*\})/)
		.map((glob) => glob.trim())
		.filter(Boolean);
}
function branchName(name) {
	const isValid = (value) => !notInBranchName.test(value) && !/^refs\/(?!heads\/)/.test(value);
	return checked(name, isValid, 'Write the name of a branch.')?.replace(/^refs\/heads\//, '');
}
function checkGlob(glob) {
	if (!glob.startsWith('!'))
		return glob;
	throw new failure .HR(`The input "keep" cannot have "${glob}", which would keep all other files.`, 'List only what stays.');
}
function readPreview(target) {
	const value = checked('preview', (typed) => /^(true|false|site)$/i.test(typed), 'Write true, false or site.');
	return value?.toLowerCase() ?? (target === 'check' ? 'false' : 'true');
}
function readTarget() {
	const value = inputs_text('target') ?? 'branch';
	const target = targets.find((name) => name === value.toLowerCase());
	if (target)
		return target;
	const meant = (0,suggest .r)(value, targets, 2);
	const hint = `${meant ? `Did you mean "${meant}"? ` : ''}Write one of ${targets.join(', ')}.`;
	throw new failure .HR(`The input "target" cannot be "${value}".`, hint);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = __webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/publish/pages-settings.ts
var pages_settings = __webpack_require__(75013);
;

// CONCATENATED MODULE: ./src/action/job.ts
function readJob(env, { token, sourceToken }, log) {
	const inputs = readInputs();
	const workspace = external_node_path_default().resolve(env.GITHUB_WORKSPACE || '.');
	const cwd = external_node_path_default().resolve(workspace, inputs.workingDirectory);
	if (!external_node_fs_default().statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
		throw new failure .HR(`The input "working-directory" names ${inputs.workingDirectory}, which is not a folder.`, 'Give a path from the workspace, and run actions/checkout before this step.');
	}
	const server = {
		serverUrl: (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
		apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
	};
	const name = env.GITHUB_REPOSITORY ?? '';
	const other = inputs.repository?.toLowerCase() === name.toLowerCase() ? undefined : inputs.repository;
	if (other && inputs.target === 'pages') {
		throw new failure .HR('A workflow can deploy only to the Pages site of its own repository.', 'Remove the input "repository", or use "target: branch".');
	}
	const sourceRepo = { ...server, name, token: (other && sourceToken) || token };
	const siteRepo = other ? { ...server, name: other, token } : sourceRepo;
	const parent = external_node_path_default().resolve(env.RUNNER_TEMP || external_node_os_default().tmpdir());
	external_node_fs_default().mkdirSync(parent, { recursive: true });
	const temp = external_node_fs_default().mkdtempSync(external_node_path_default().join(parent, 'md-publish-'));
	const scratch = external_node_path_default().join(temp, 'scratch');
	external_node_fs_default().mkdirSync(scratch);
	let settings;
	return {
		inputs,
		event: readEvent(env),
		log,
		workspace,
		cwd,
		temp,
		scratch,
		runId: Number(env.GITHUB_RUN_ID) || 0,
		isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
		sourceRepo,
		siteRepo,
		pagesSettings: (options) => (settings = (!options?.refresh && settings) || (0,pages_settings .AY)(siteRepo)),
	};
}

// EXTERNAL MODULE: ./src/report/harmless.ts
var harmless = __webpack_require__(25875);
;

// CONCATENATED MODULE: ./src/action/log.ts
const annotationsPerLevel = 10;
function createLog(tokens) {
	const secrets = tokens
		.filter((token) => token.length >= 8)
		.flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString('base64')]);
	const hide = (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
	const clean = (text) => hide(text).split(/\r?\n/).map(harmless .Kw).join('\n');
	const remarks = [];
	let setup;
	const room = { error: annotationsPerLevel, warning: annotationsPerLevel, notice: annotationsPerLevel };
	const remark = (level) => (text) => {
		if (remarks.includes(hide(text)))
			return;
		remarks.push(hide(text));
		room[level]--;
		core[level](clean(text));
	};
	return {
		info: (text) => core.info(clean(text)),
		notice: remark('notice'),
		warn: remark('warning'),
		error: remark('error'),
		annotate: ({ severity, message, ...properties }) => {
			room[severity]--;
			core[severity](clean(message), properties);
		},
		group: (title, text) => {
			core.startGroup(clean(title));
			core.info(clean(text));
			core.endGroup();
		},
		remarks,
		showSetup: (step) => void (setup = step),
		setup: () => setup,
		room,
	};
}

;

// CONCATENATED MODULE: ./src/action/outputs.ts
function newPostsOf(result) {
	return result?.status === 'published' || result?.status === 'built' ? result.outcome.newPosts : [];
}
function setOutputs({ temp }, outcome, result, previewUrl) {
	const report = outcome?.report ?? { posts: [], skipped: [], diagnostics: [] };
	const reportFile = external_node_path_default().join(temp, 'report.json');
	external_node_fs_default().writeFileSync(reportFile, `${(0,harmless .EL)(report)}\n`);
	const errors = report.diagnostics.filter(({ severity }) => severity === 'error').length;
	const outputs = {
		status: result?.status,
		url: outcome?.site.address.url,
		path: result?.path,
		commit: result?.commit,
		'artifact-id': result?.artifactId,
		'preview-url': previewUrl,
		posts: report.posts.length,
		errors,
		warnings: report.diagnostics.filter(({ severity }) => severity === 'warning').length,
		'new-posts': JSON.stringify(newPostsOf(result)),
		'next-due': outcome?.nextDue,
		report: reportFile,
	};
	for (const [name, value] of Object.entries(outputs))
		(0,core.setOutput)(name, value ?? '');
}

// EXTERNAL MODULE: ./src/action/removal.ts
var removal = __webpack_require__(90454);
// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
;

// CONCATENATED MODULE: ./src/publish/pull-request.ts
async function listChangedFiles({ repository, number }) {
	const files = await (0,api .px)(repository, { need: 'optional' }, (octokit, where) => octokit.paginate(octokit.rest.pulls.listFiles, { ...where, pull_number: number, per_page: 100 }));
	return new Map(files.map((file) => [file.filename, { status: file.status, formerly: file.previous_filename }]));
}
async function upsertComment({ repository, number }, marker, text) {
	const body = `${marker}\n${text}`;
	await (0,api .px)(repository, { need: 'optional' }, async (octokit, where) => {
		const { issues, users } = octokit.rest;
		const comments = await octokit.paginate(issues.listComments, { ...where, issue_number: number, per_page: 100 });
		const marked = comments.filter((comment) => comment.body?.startsWith(marker));
		let ours = marked.find(({ user }) => user?.type === 'Bot' || user?.login.endsWith('[bot]'));
		if (!ours && marked.length > 0) {
			const self = await users.getAuthenticated().catch(() => undefined);
			ours = marked.find(({ user }) => user?.login === self?.data.login);
		}
		if (!ours)
			await issues.createComment({ ...where, issue_number: number, body });
		else if (ours.body !== body)
			await issues.updateComment({ ...where, comment_id: ours.id, body });
	});
}

;
// CONCATENATED MODULE: ./src/report/findings.ts
function byUrgency(findings) {
	const rank = ({ severity, isOld }) => ({ error: 0, warning: 2, notice: 4 })[severity] + Number(isOld);
	return findings.toSorted((a, b) => rank(a) - rank(b));
}
function placeOf({ file, line, column }) {
	return `${file}:${line}:${column}`;
}

;

// CONCATENATED MODULE: ./src/report/annotations.ts
function annotate(findings, room) {
	const left = { ...room };
	return byUrgency(findings)
		.filter(({ severity }) => left[severity]-- > 0)
		.map((finding) => ({
		severity: finding.severity,
		message: [`${placeOf(finding)}: ${finding.message}`, finding.hint].map(harmless .Kw).join('\n'),
		file: finding.file,
		startLine: finding.line,
		startColumn: finding.column,
		title: finding.isOld ? `${finding.code} (in a file that this pull request does not change)` : finding.code,
	}));
}

// EXTERNAL MODULE: ./src/report/merge-preview.ts
var merge_preview = __webpack_require__(11723);
// EXTERNAL MODULE: ./src/report/moved.ts
var moved = __webpack_require__(32705);
// EXTERNAL MODULE: ./src/report/markdown-text.ts
var markdown_text = __webpack_require__(47141);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;

// CONCATENATED MODULE: ./src/report/summary.ts
const longestText = 2000;
const reserved = 1000;
function formatSummary(summary, limit) {
	const { headline, preview, setup, remarks, siteUrl } = summary;
	const opening = [
		...(preview ? [`**${(0,markdown_text .n)('Open the preview', preview.url)}** of ${(0,report_text .p)(preview.count, 'page')}.`] : []),
		`### md-publish: ${(0,markdown_text .p)(shorten(headline))}`,
		...(setup ? [`**Needed once:** open ${(0,markdown_text .n)('Settings > Pages', setup.url)} and ${(0,markdown_text .p)(setup.instruction)}`] : []),
		...(siteUrl ? [`Site: ${(0,markdown_text .n)(siteUrl.replace(/^\w+:\/\//, ''), siteUrl)}`] : []),
		...remarks.slice(0, 5).map(formatRemark),
	].join('\n\n');
	let room = limit - reserved - Buffer.byteLength(opening);
	const parts = sectionsOf(summary)
		.filter(({ lead, items }) => lead ?? items.length > 0)
		.map(({ heading, lead, noun, items }) => {
		const shown = [];
		for (const item of items) {
			const size = Buffer.byteLength(item) + 3;
			if (size > room)
				break;
			room -= size;
			shown.push(`- ${item}`);
		}
		const rest = items.length - shown.length;
		if (rest > 0)
			shown.push(`- … and ${(0,report_text .p)(rest, `more ${noun}`)}, left out for lack of room.`);
		return [`#### ${heading}`, lead, shown.join('\n')].filter(Boolean).join('\n\n');
	});
	return `${[opening, ...parts].join('\n\n')}\n`;
}
function sectionsOf({ findings, filesUrl, newPosts, merge, move }) {
	const sorted = byUrgency(findings);
	const problems = (heading, list) => ({
		heading,
		noun: 'problem',
		items: list.map((finding) => formatFinding(finding, filesUrl)),
	});
	const isBlocked = findings.some(({ severity }) => severity === 'error');
	return [
		problems('Problems', sorted.filter(({ isOld }) => !isOld)),
		{
			heading: 'The old site',
			lead: move && (0,moved .xS)(move),
			noun: 'URL',
			items: move?.lost.map(({ url, kind }) => (0,markdown_text .p)(shorten(url)) + (kind === 'page' ? '' : ` (a ${kind})`)) ?? [],
		},
		{
			heading: `What merging will do${isBlocked ? ', once the errors are fixed' : ''}`,
			noun: 'change',
			items: merge?.length === 0 ? ['No post or page is added, changed or removed.'] : (merge ?? []),
		},
		problems('Problems in files that this pull request does not change', sorted.filter(({ isOld }) => isOld)),
		{ heading: 'New posts', noun: 'post', items: newPosts.map(({ title, url }) => (0,markdown_text .n)(shorten(title), url)) },
	];
}
function formatFinding(finding, filesUrl) {
	const { severity, file, line, code, message, hint } = finding;
	const place = (0,markdown_text .n)(placeOf(finding), `${filesUrl}${(0,address .O0)(file)}?plain=1#L${line}`);
	const label = { error: '**Error**', warning: 'Warning', notice: 'Notice' }[severity];
	return `${label} at ${place}: ${(0,markdown_text .p)(shorten(message))} ${(0,markdown_text .p)(shorten(hint))} \`${code}\``;
}
function formatRemark(remark) {
	const [first = '', ...rest] = shorten(remark).split(/\r\n?|\n/);
	return [`**Note:** ${(0,markdown_text .p)(first)}`, ...(rest.length > 0 ? ['', ...rest.map((line) => `    ${line}`)] : [])].join('\n');
}
function shorten(text) {
	return text.length > longestText ? `${text.slice(0, longestText)}…` : text;
}

;

// CONCATENATED MODULE: ./src/action/review.ts
const limits = { summary: 1_000_000, comment: 64_000 };
async function review(job, input) {
	const { headline, outcome, contentFolder, newPosts, changed, preview } = input;
	const { event, sourceRepo, log, cwd } = job;
	const root = (0,action_checkout .m)(job.workspace, contentFolder ?? cwd);
	const diagnostics = outcome?.report.diagnostics ?? [];
	const findings = diagnostics.map((diagnostic) => {
		const file = (0,paths .i)(root, external_node_path_default().resolve(cwd, diagnostic.file));
		return { ...diagnostic, file, isOld: changed !== undefined && !changed.has(file) };
	});
	for (const annotation of annotate(findings, log.room))
		log.annotate(annotation);
	if (diagnostics.length > 0) {
		const text = (0,report_text .o)(diagnostics, { cwd, colour: false, encoding: outcome?.settings.encoding });
		log.group('The problems with their source lines', text.trimEnd());
	}
	if (outcome?.move)
		log.info((0,moved .Fv)(outcome.move));
	const commit = (event.isPrivileged && event.pullRequest?.head) || event.commit;
	const summary = {
		headline,
		preview,
		setup: log.setup(),
		remarks: log.remarks.filter((remark) => remark !== headline),
		siteUrl: outcome?.site.address.url,
		findings,
		filesUrl: `${sourceRepo.serverUrl}/${sourceRepo.name}/blob/${commit}/`,
		newPosts,
		move: outcome?.move,
		merge: outcome && event.pullRequest && describeMerge(job, { outcome, root, contentFolder, changed }),
	};
	const file = process.env.GITHUB_STEP_SUMMARY;
	if (file)
		external_node_fs_default().appendFileSync(file, formatSummary(summary, limits.summary));
	await comment(job, summary);
}
async function readChanges({ event, sourceRepo, log }) {
	if (!event.pullRequest)
		return undefined;
	try {
		return await listChangedFiles({ repository: sourceRepo, number: event.pullRequest.number });
	}
	catch (error) {
		const advice = (0,api .vu)(error) ? ' In a private repository, add "pull-requests: read" to the permissions.' : '';
		log.info(`The pull request's files cannot be listed (${(0,failure .bD)(error)}), so they do not come first.${advice}`);
		return undefined;
	}
}
function describeMerge({ cwd }, { outcome, root, contentFolder, changed }) {
	const { site, newPosts } = outcome;
	if (!contentFolder)
		return undefined;
	if (!changed) {
		const changes = new Map(newPosts.map(({ source }) => [source, 'added']));
		return changes.size > 0 ? (0,merge_preview .p)({ site, changes, deleted: [] }) : undefined;
	}
	const changes = new Map([...changed].map(([file, { status }]) => [(0,paths .i)(cwd, external_node_path_default().join(root, file)), status]));
	const deleted = [...changes.keys()].filter((source) => changes.get(source) === 'removed' && (0,names .Bd)(source) && (0,paths .U)(contentFolder, external_node_path_default().resolve(cwd, source)));
	return (0,merge_preview .p)({ site, changes, deleted });
}
async function comment({ inputs, event, sourceRepo, log }, summary) {
	if (!inputs.comment || !event.pullRequest)
		return;
	const blog = Buffer.from(external_node_path_default().posix.join(inputs.workingDirectory, inputs.content ?? '', '.')).toString('hex');
	const marker = `<!-- md-publish ${blog.slice(-400)} -->`;
	try {
		await upsertComment({ repository: sourceRepo, number: event.pullRequest.number }, marker, formatSummary(summary, limits.comment));
	}
	catch (error) {
		const advice = (0,api .vu)(error)
			? 'The job needs "pull-requests: write" in its permissions, which a pull request from a fork never gets.'
			: 'The job summary has the same text.';
		log.notice(`The comment could not be written (${(0,failure .bD)(error)}). ${advice}`);
	}
}

// EXTERNAL MODULE: ./src/action/targets/branch.ts + 4 modules
var branch = __webpack_require__(58032);
// EXTERNAL MODULE: ./src/action/targets/local.ts
var local = __webpack_require__(91408);
;

// CONCATENATED MODULE: ./src/action/main.ts
async function runAction() {
	const tokens = takeTokens();
	const log = createLog([tokens.token, tokens.sourceToken]);
	try {
		const job = readJob(process.env, tokens, log);
		const builder = createBuilder(job);
		const result = await reachTarget(job, builder).catch((error) => fail(log, error));
		const outcome = result?.outcome ?? builder.progress.outcome;
		const headline = result?.headline ?? 'The run failed.';
		if (result?.status === 'checked' && !result.outcome.failed)
			(0,removal .$)(job, result.outcome);
		const contentFolder = builder.progress.plan?.contentFolder;
		const changed = outcome && (await readChanges(job));
		const { preview, path } = result && job.event.pullRequest && job.inputs.preview !== 'false'
			? await (await __webpack_require__.e( 4454).then(__webpack_require__.bind(__webpack_require__, 34454))).previewPullRequest(job, builder, { outcome: result.outcome, changed })
			: {};
		setOutputs(job, outcome, result && { path, ...result }, preview?.url);
		await review(job, { headline, outcome, contentFolder, newPosts: newPostsOf(result), changed, preview });
		if (outcome?.failed && !outcome.report.diagnostics.some(({ severity }) => severity === 'error'))
			log.error(headline);
		else
			log.info(headline);
		if (outcome?.failed)
			process.exitCode = 1;
		await external_node_fs_default().promises.rm(job.scratch, { recursive: true, force: true }).catch(() => undefined);
	}
	catch (error) {
		fail(log, error);
	}
}
async function reachTarget(job, builder) {
	const choice = await chooseTarget(job);
	switch (choice.target) {
		case 'check':
			return (0,local .z6)(builder, job.inputs.target === 'branch' ? (0,branch .I)(job) : undefined).finally(choice.explain);
		case 'build':
		case 'artifact':
			return (0,local .jq)(job, builder);
		case 'branch':
			return (0,branch .D)(job, builder, choice.source);
		case 'pages':
			return (await __webpack_require__.e( 4892).then(__webpack_require__.bind(__webpack_require__, 94892))).publishToPages(job, builder, choice.source);
	}
}
function fail(log, error) {
	process.exitCode = 1;
	if (error instanceof failure .HR)
		log.error(`${error.message} ${error.hint}`);
	else
		log.error(`md-publish stopped on an unexpected fault.\n${error instanceof Error ? error.stack : String(error)}`);
	return undefined;
}

}),

59586:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
O: () => ( switchPagesOn),
w: () => ( askForSetup)
});
var _publish_pages_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75013);

async function switchPagesOn(job, { site }, branch) {
	if ((await job.pagesSettings()).state !== 'off')
		return false;
	if (site.articles.some(({ hold }) => hold))
		return false;
	if (!(await (0,_publish_pages_settings_js__WEBPACK_IMPORTED_MODULE_0__ .g)(job.siteRepo, branch)))
		return false;
	await job.pagesSettings({ refresh: true });
	job.log.notice(`GitHub Pages was off, and is now set to serve ${branch ?? 'what a workflow deploys'}.`);
	return true;
}
function askForSetup({ siteRepo, event, log }, branch) {
	const plan = event.isPrivateRepository ? ' Pages in a private repository needs a paid plan.' : '';
	log.showSetup({ url: (0,_publish_pages_settings_js__WEBPACK_IMPORTED_MODULE_0__ .vb)(siteRepo), instruction: `set Source to ${(0,_publish_pages_settings_js__WEBPACK_IMPORTED_MODULE_0__ .D7)(branch)}.${plan}` });
}

}),

6417:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
a: () => ( holdsSite),
m: () => ( openPrevious)
});
var _http_readers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16288);
var _ledger_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17486);
var _publish_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74599);

async function openPrevious({ inputs, cwd, log }, siteUrl, { branch: openBranch, live }) {
	if (inputs.previous)
		return (0,_http_readers_js__WEBPACK_IMPORTED_MODULE_0__.openSite)(inputs.previous, cwd);
	if (!openBranch)
		return live?.(siteUrl) ?? (0,_http_readers_js__WEBPACK_IMPORTED_MODULE_0__.openSite)(siteUrl, cwd);
	const branch = await openBranch();
	const isKept = (0,_publish_tree_js__WEBPACK_IMPORTED_MODULE_1__ .cg)(inputs.keep);
	const files = new Set(await branch.list?.());
	if (holdsSite([...files], isKept)) {
		return { ...branch, keeps: (path) => files.has(path) && isKept(path) };
	}
	return {
		...(0,_http_readers_js__WEBPACK_IMPORTED_MODULE_0__.openSite)(siteUrl, cwd),
		onSkip: (cause) => log.info(`${cause} ${inputs.branch} holds no site either, so this is taken for a new one.`),
	};
}
function holdsSite(files, isKept) {
	return files.some((path) => path === _ledger_format_js__WEBPACK_IMPORTED_MODULE_2__ .tf || (/\.(html?|xml)$/.test(path) && !isKept(path)));
}

}),

90454:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( warnOfLoss),
t: () => ( refuseMassRemoval)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _ledger_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89257);
var _report_moved_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32705);
var _publish_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74599);
var _report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25875);
var _report_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65655);
var _previous_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6417);

const placeholder = /^(\.|(README|LICENSE|index)(\.md|\.txt)?$)/i;
async function refuseMassRemoval(job, plan, published) {
	const { site, move } = plan;
	const { inputs } = job;
	if (inputs.allowRemoval)
		return;
	const lost = move && (0,_report_moved_js__WEBPACK_IMPORTED_MODULE_2__ .G8)(move);
	if (lost) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`Publishing would lose ${lost} of the old site (${move.from}), so nothing was published.`, `${waysForward(job)}\n${(0,_report_moved_js__WEBPACK_IMPORTED_MODULE_2__ .Fv)(move)}`);
	}
	if (published.isBranch)
		await refuseOtherFiles(job, plan, published);
	if (!inputs.previous && !isMassRemoval(site.memory.before))
		return;
	const loss = await measureLoss(site, published, { isRemembered: !inputs.previous });
	if (!isMassRemoval(loss))
		return;
	const what = loss.removed === loss.posts ? `every post (${loss.posts})` : `${loss.removed} of the ${loss.posts} posts`;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`Publishing would remove ${what} on the site, so nothing was published.`, 'Check the input "content". If the posts are meant to go, set "allow-removal: true" for one run.');
}
async function refuseOtherFiles({ inputs }, plan, branch) {
	const files = (await branch.list?.()) ?? [];
	const isKept = (0,_publish_tree_js__WEBPACK_IMPORTED_MODULE_3__ .cg)(inputs.keep);
	if ((0,_previous_js__WEBPACK_IMPORTED_MODULE_6__ .a)(files, isKept))
		return;
	const built = new Set(plan.files.map(({ path }) => path));
	const removed = files.filter((path) => !isKept(path) && !built.has(path) && !placeholder.test(path));
	if (removed.length === 0)
		return;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`Publishing would remove ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_5__ .p)(removed.length, 'file')} from ${branch.label}, which holds no site, so nothing was published.`, `Name what must stay in the input "keep", choose another "branch", or set "allow-removal: true" for one run.\n${removed.slice(0, 10).map(_report_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .Kw).join('\n')}`);
}
function warnOfLoss(job, { move }) {
	const lost = move && !job.inputs.allowRemoval && (0,_report_moved_js__WEBPACK_IMPORTED_MODULE_2__ .G8)(move);
	if (lost)
		job.log.notice(`A publish would lose ${lost} of the old site (${move.from}), and so it would stop. ${waysForward(job)}`);
}
function waysForward({ inputs }) {
	const keep = inputs.target === 'branch' ? ', or name the folders that must stay on the branch in the input "keep"' : '';
	return ('Check that every post is found. Add an old address to the "aliases" of its post, or that of a feed to "feeds.paths"' +
		`${keep}. If they are meant to go, set "allow-removal: true" for one run.`);
}
function isMassRemoval({ posts, removed }) {
	return removed > 0 && (removed === posts || (posts >= 10 && removed > posts / 2));
}
async function measureLoss(site, published, { isRemembered }) {
	const ledger = await (0,_ledger_read_js__WEBPACK_IMPORTED_MODULE_1__ .SC)(published).catch(() => undefined);
	const sources = new Set(ledger?.posts.map(({ source }) => source));
	const { posts, removed } = isRemembered
		? site.memory.before
		: { posts: sources.size, removed: sources.size - site.posts.length };
	const expired = site.held.filter(({ hold, file }) => hold === 'expired' && sources.has(file.source));
	return { posts, removed: removed - expired.length };
}

}),

50591:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  KN: () => ( findSiteUrl),
  Lb: () => ( isSameAddress),
  qv: () => ( warnOfNewAddress)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(33243);
;

// CONCATENATED MODULE: ./src/http/probe.ts
const timeout = 5000;
function probe(url) {
	return (0,client .E)(url, { timeout, follows: () => false }).catch(() => undefined);
}
async function answersOnHttps(url) {
	const response = await probe(url);
	return response !== undefined && response.status < 500 && response.location?.protocol !== 'http:';
}

// EXTERNAL MODULE: ./src/http/readers.ts
var readers = __webpack_require__(16288);
// EXTERNAL MODULE: ./src/ledger/read.ts
var read = __webpack_require__(89257);
// EXTERNAL MODULE: ./src/publish/cname.ts
var publish_cname = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/publish/default-url.ts
const publicGitHub = /^(github\.com|(.+\.)?localhost|127\.[\d.]+|)$/;
function defaultSiteUrls({ name, serverUrl }) {
	const { protocol, host, hostname } = new URL(serverUrl);
	const [owner = '', repo = ''] = name.split('/');
	const login = owner.toLowerCase();
	const isPublic = publicGitHub.test(hostname);
	const ownersSite = `${login}.${isPublic ? 'github.io' : hostname}`;
	const folder = repo.toLowerCase() === ownersSite ? '' : `${repo}/`;
	if (isPublic)
		return [`https://${ownersSite}/${folder}`];
	return [`${protocol}//pages.${host}/${owner}/${folder}`, `${protocol}//${host}/pages/${owner}/${folder}`];
}
async function askDefaultAddress(repository) {
	const urls = defaultSiteUrls(repository);
	for (const url of urls) {
		const response = await probe(url + format .tf);
		if (!response)
			continue;
		const { body, location } = response;
		const moved = location?.pathname.endsWith(`/${format .tf}`) ? (0,address .or)(new URL('.', location).href) : undefined;
		return { url, seenAt: body ? url : moved?.url };
	}
	return { url: urls.at(-1) };
}

// EXTERNAL MODULE: ./src/publish/pages-settings.ts
var pages_settings = __webpack_require__(75013);
;

// CONCATENATED MODULE: ./src/action/site-url.ts
const setUrl = 'set "url" in the config or the input "site-url"';
async function findSiteUrl(job, cname, openBranch) {
	const settings = await job.pagesSettings();
	const branch = async () => openBranch?.().catch(() => undefined);
	const lastUrl = async () => publishedUrl((await branch()) ?? previousFolder(job));
	if (settings.state === 'on' && settings.url) {
		const domain = cname && (0,publish_cname .Ow)(cname);
		if (!domain || domain === settings.domain)
			return preferHttps(job, settings.url, lastUrl);
		if (job.inputs.target === 'branch')
			return cname;
		if (job.inputs.target === 'pages') {
			job.log.notice(`CNAME names ${domain}, but Pages ignores that file in a deployment. Set the domain at ${(0,pages_settings .vb)(job.siteRepo)}.`);
		}
		return preferHttps(job, settings.url, lastUrl);
	}
	const domain = (cname && (0,publish_cname .Ow)(cname)) ?? (await (0,publish_cname .x6)(await branch()));
	if (domain)
		return explain(job, settings, `https://${domain}/`, 'from CNAME');
	const { url, seenAt } = await askDefaultAddress(job.siteRepo);
	if (seenAt)
		return explain(job, settings, await preferHttps(job, seenAt, lastUrl), 'where the site answers');
	const last = settings.state === 'off' ? undefined : await lastUrl();
	return last ? explain(job, settings, last, 'as at the last publish') : explain(job, settings, url);
}
async function warnOfNewAddress({ log }, url, published) {
	const last = await publishedUrl(published);
	if (!last || last === url)
		return;
	log.warn(`The site's address changed from ${last} to ${url}. Every link and feed now uses the new one, and feed entries keep their ids. If that is wrong, ${setUrl}.`);
}
function isSameAddress(one, other) {
	return one.replace(/^\w+/, '') === other.replace(/^\w+/, '');
}
function explain({ log, inputs, event }, settings, url, basis) {
	const taken = `so the site URL is ${url}, ${basis ?? "GitHub's default"}.`;
	if (settings.state !== 'hidden' && settings.state !== 'unreachable') {
		log.info(`The Pages settings give no address, ${taken} If that is wrong, ${setUrl}.`);
		return url;
	}
	const text = settings.state === 'hidden'
		? `The token may not read the Pages settings, ${taken} Add "pages: read" to the job's permissions, or ${setUrl}.`
		: `The Pages settings cannot be read (${settings.cause}), ${taken} If that is wrong, ${setUrl}.`;
	const canPublish = inputs.target !== 'check' && !event.isUnmerged;
	if (!basis && canPublish)
		log.warn(text);
	else if (settings.state === 'unreachable')
		log.notice(text);
	else
		log.info(text);
	return url;
}
async function preferHttps({ log }, url, lastUrl) {
	const { protocol, hostname } = new URL(url);
	if (protocol === 'https:' || (0,external_node_net_.isIP)(hostname))
		return url;
	const secure = url.replace(/^http:/, 'https:');
	if (hostname.endsWith('.github.io') || (await answersOnHttps(secure)))
		return secure;
	if ((await lastUrl()) !== secure)
		return url;
	log.warn(`${secure} does not answer now, but stays the site's address. A new domain's certificate can take a day. To use HTTP, ${setUrl}.`);
	return secure;
}
function previousFolder({ inputs: { previous }, cwd }) {
	return previous && !/^(none$|https?:\/\/)/i.test(previous) ? (0,readers.openSite)(previous, cwd) : undefined;
}
async function publishedUrl(reader) {
	return reader && (await (0,read .SC)(reader).catch(() => undefined))?.site;
}

}),

61916:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  bq: () => ( notifyHub),
  U5: () => ( warnOfDrafts),
  EA: () => ( watchedFeeds)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(33243);
;

// CONCATENATED MODULE: ./src/feeds/ping.ts
const timeout = 10_000;
async function pingHub(options) {
	const { hub, urls } = options;
	const failures = [];
	for (const [index, url] of urls.entries()) {
		try {
			const { status } = await (0,client .E)(hub, { form: { 'hub.mode': 'publish', 'hub.url': url }, timeout });
			if (status >= 300)
				failures.push(`The hub ${hub} answered ${status} to the ping for ${url}.`);
		}
		catch (error) {
			const left = urls.length - index;
			const feeds = left === 1 ? url : `${left} feeds`;
			return [...failures, `The hub ${hub} could not be told about ${feeds}: ${(0,failure .bD)(error)}.`];
		}
	}
	return failures;
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/action/subscribers.ts
function watchedFeeds({ site, settings }) {
	if (!settings.feeds.hub)
		return [];
	return site.feeds.flatMap(({ paths, copies }) => [...Object.values(paths), ...copies.map(({ path }) => path)]);
}
async function notifyHub({ log }, { site, settings }, changed) {
	const { hub } = settings.feeds;
	if (!hub || changed.length === 0)
		return;
	if (site.articles.some(({ hold }) => hold))
		return log.info('The site holds drafts, so the WebSub hub is not told.');
	const [fault, ...others] = await pingHub({ hub, urls: changed.map((path) => (0,address .rs)(site.address, path)) });
	if (!fault)
		log.info(`Told ${hub} about ${(0,report_text .p)(changed.length, 'changed feed')}.`);
	else
		log.warn(others.length > 0 ? `${fault} (And ${(0,report_text .p)(others.length, 'more such fault')}.)` : fault);
}
function warnOfDrafts({ log }, { site }) {
	const count = site.articles.filter(({ hold }) => hold).length;
	if (count === 0)
		return;
	log.warn(`The input "drafts" is true, so anyone can read ${(0,report_text .p)(count, 'draft or scheduled post')} on the published site. Remove the input unless this site is a preview.`);
}

}),

58032:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  I: () => ( branchOpener),
  D: () => ( publishToBranch)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/publish/blobs.ts
var blobs = __webpack_require__(90743);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/publish/tree.ts
var publish_tree = __webpack_require__(74599);
;

// CONCATENATED MODULE: ./src/publish/commit.ts
const committer = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const trailers = /^Source: (\S+)@(\w+)\nSource-Run: (\d+)$/m;
async function writeCommit(git, commit) {
	return String(await git.run(['fast-import', '--quiet', '--done', '--force'], commands(commit))).trim();
}
async function readSource(git, commit) {
	const match = trailers.exec(String(await git.run(['rev-list', '--format=%B', '--encoding=UTF-8', commit])));
	return match ? { repository: match[1], commit: match[2], run: Number(match[3]) } : undefined;
}
function* commands({ parent, subject, source, files }) {
	const message = `${subject}\n\nSource: ${source.repository}@${source.commit}\nSource-Run: ${source.run}\n`;
	yield `commit refs/new\nmark :1\ncommitter ${committer} ${Math.floor(Date.now() / 1000)} +0000\n`;
	yield* data(Buffer.from(message));
	if (parent)
		yield `from ${parent}\n`;
	if (files) {
		for (const { rawPath } of files.removed.values())
			yield Buffer.from(`D ${quote(rawPath)}\n`, 'latin1');
		for (const name of files.written) {
			yield `M ${publish_tree .dC} inline ${quote(name)}\n`;
			yield* data(external_node_fs_default().readFileSync(external_node_path_default().join(files.folder, name)));
		}
		for (const [name, text] of files.added)
			yield* [`M ${publish_tree .dC} inline ${quote(name)}\n`, ...data(Buffer.from(text))];
	}
	yield '\nget-mark :1\ndone\n';
}
function data(bytes) {
	return [`data ${bytes.length}\n`, bytes, '\n'];
}
function quote(name) {
	return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

// EXTERNAL MODULE: ./src/publish/git-faults.ts
var git_faults = __webpack_require__(37501);
// EXTERNAL MODULE: ./src/publish/remote.ts
var remote = __webpack_require__(56745);
;

// CONCATENATED MODULE: ./src/publish/branch.ts
const ownersCommits = 50;
async function fetchTip(git, siteBranch) {
	const refs = refsOf(siteBranch);
	const listed = await (0,remote .Dy)(git, [refs.branch, refs.claim]);
	const wanted = [refs.branch, refs.claim].filter((ref) => listed.has(ref));
	const found = await (0,remote .BA)(git, wanted, { filter: 'blob:none', depth: 1 });
	const [commit, claim] = [found.get(refs.branch), found.get(refs.claim)];
	const tree = commit ? await (0,publish_tree .Zc)(git, commit) : new Map();
	const readBlob = (0,blobs .n)(git, commit ?? '', tree);
	const reader = {
		label: `the ${siteBranch.branch} branch`,
		isBranch: true,
		list: () => Promise.resolve([...tree.keys()]),
		read: (path) => readBlob(path).catch((error) => {
			throw (0,git_faults .e)(error, siteBranch);
		}),
	};
	return { git, siteBranch, commit, claim, tree, reader };
}
async function sourcesOf({ git, siteBranch, commit, claim }) {
	let published = commit && (await readSource(git, commit));
	if (commit && !published) {
		await (0,remote .BA)(git, [refsOf(siteBranch).branch], { filter: 'blob:none', depth: ownersCommits });
		published = await readSource(git, commit);
	}
	const claimed = commit && claim && (await readSource(git, claim));
	return [published || [], claimed || []].flat();
}
async function pushUpdate(tip, update) {
	const { git } = tip;
	const { source, files, claim } = update;
	const refs = refsOf(tip.siteBranch);
	const isAt = async (commit) => !!commit && (await readTip(tip)) === commit;
	const short = source.commit.slice(0, 7);
	const updates = new Map();
	if (files) {
		updates.set(refs.branch, await writeCommit(git, { parent: tip.commit, subject: `Publish ${short}`, source, files }));
	}
	if (claim)
		updates.set(refs.claim, await writeCommit(git, { parent: tip.claim, subject: `Claim for ${short}`, source }));
	try {
		if (updates.size > 0)
			await (0,remote .Il)(git, updates);
	}
	catch (error) {
		const fault = (0,git_faults .K)(error);
		if (fault === 'race')
			return (await isAt(updates.get(refs.branch))) ? updates.get(refs.branch) : undefined;
		if (claim && (!files || fault === 'declined' || fault === 'protected' || fault === 'name-clash')) {
			return pushUpdate(tip, { ...update, claim: false });
		}
		throw error;
	}
	if (files)
		return updates.get(refs.branch);
	return !claim || (await isAt(tip.commit)) ? tip.commit : undefined;
}
async function isStillTip(tip, commit) {
	return (await readTip(tip).catch(() => commit)) === commit;
}
async function readTip({ git, siteBranch }) {
	const ref = refsOf(siteBranch).branch;
	return (await (0,remote .Dy)(git, [ref])).get(ref);
}
function refsOf({ branch }) {
	return { branch: `refs/heads/${branch}`, claim: `refs/md-publish/${branch}` };
}

// EXTERNAL MODULE: ./src/publish/git.ts
var publish_git = __webpack_require__(80299);
// EXTERNAL MODULE: ./src/publish/size.ts
var size = __webpack_require__(7669);
// EXTERNAL MODULE: ./src/publish/source-order.ts
var source_order = __webpack_require__(50103);
// EXTERNAL MODULE: ./src/action/removal.ts
var removal = __webpack_require__(90454);
// EXTERNAL MODULE: ./src/action/site-url.ts + 2 modules
var site_url = __webpack_require__(50591);
// EXTERNAL MODULE: ./src/action/subscribers.ts + 1 modules
var subscribers = __webpack_require__(61916);
// EXTERNAL MODULE: ./src/http/readers.ts
var readers = __webpack_require__(16288);
// EXTERNAL MODULE: ./src/publish/live.ts
var live = __webpack_require__(77753);
// EXTERNAL MODULE: ./src/publish/pages-build.ts
var pages_build = __webpack_require__(59198);
// EXTERNAL MODULE: ./src/publish/pages-settings.ts
var pages_settings = __webpack_require__(75013);
// EXTERNAL MODULE: ./src/action/pages-setup.ts
var pages_setup = __webpack_require__(59586);
;

// CONCATENATED MODULE: ./src/action/targets/after-push.ts
const secondsUntilLive = 90;
const sentences = {
	built: 'GitHub Pages has built that commit.',
	building: 'GitHub Pages is still building that commit.',
	errored: 'It is not live: GitHub Pages failed to build that commit.',
	missing: 'GitHub Pages has not started to build that commit.',
	superseded: 'A later commit has taken its place.',
	unknown: 'It goes live when GitHub Pages has built that commit.',
};
async function followPush(job, pushed) {
	if (!(await checkServing(job, pushed))) {
		await (0,subscribers .bq)(job, pushed.site, changedFeeds(pushed));
		return 'It is live only if a server publishes that branch.';
	}
	const { tip, commit, written } = pushed;
	const build = await (0,pages_build .$)({
		repository: job.siteRepo,
		commit,
		followsRunning: written !== undefined,
		timeoutSeconds: job.inputs.timeout,
		isTip: () => isStillTip(tip, commit),
	});
	await explainBuild(job, pushed, build);
	if (build.state !== 'errored')
		await announce(job, pushed, build);
	return sentences[build.state];
}
async function checkServing(job, { site }) {
	const { inputs, siteRepo, log } = job;
	const isNew = await (0,pages_setup .O)(job, site, inputs.branch);
	const settings = await job.pagesSettings();
	const { url } = site.site.address;
	if (isNew && settings.state === 'on' && settings.url && !(0,site_url .Lb)(settings.url, url)) {
		log.warn(`GitHub Pages serves the site at ${settings.url}, but it was built for ${url}. Unless you set that URL, run the job again.`);
	}
	if ((0,pages_settings .rD)(settings, inputs.branch))
		return true;
	const step = (0,pages_settings .Oo)(siteRepo, inputs.branch);
	if (settings.state === 'on') {
		const { source } = settings;
		const served = source ? `${source.path} on ${source.branch}` : 'what a workflow deploys';
		log.warn(`The site is pushed but not live: GitHub Pages serves ${served}. ${step}`);
	}
	else if (settings.state === 'off') {
		log.notice(`The site is pushed but not live: GitHub Pages is switched off. ${step}`);
	}
	else {
		const state = await lookAtSite(job, site);
		if (state !== 'absent' && state !== 'unreachable')
			return false;
		log.info(`The Pages settings cannot be read. If the site does not appear, this is needed once. ${step}`);
	}
	(0,pages_setup .w)(job, inputs.branch);
	return false;
}
async function explainBuild(job, { site, commit, written }, build) {
	const { siteRepo, sourceRepo, log } = job;
	const { state, request } = build;
	const runs = `See the "pages build and deployment" runs at ${siteRepo.serverUrl}/${siteRepo.name}/actions.`;
	const grant = siteRepo === sourceRepo ? '"pages: write" in the job\'s permissions' : 'a token that may write to Pages';
	const advice = request === 'refused'
		? `With ${grant}, md-publish asks for a build and waits for it.`
		: 'Run the job again to ask for another build.';
	const short = commit.slice(0, 7);
	if (request === 'accepted')
		log.info(`Asked GitHub Pages to build ${short}.`);
	if (state === 'errored') {
		log.warn(`The site is pushed but not live: GitHub Pages failed to build ${short}${build.error ? ` (${build.error})` : ''}. ${runs} ${advice}`);
	}
	else if (state === 'missing') {
		if (written && request !== 'accepted')
			log.info(`No Pages build of ${short} is listed yet. ${advice}`);
		else if ((await lookAtSite(job, site)) !== 'same')
			log.warn(`The site is pushed but not live: GitHub Pages started no build of ${short}. ${advice}`);
	}
	else if (state === 'unknown') {
		const settings = await job.pagesSettings();
		if (settings.state !== 'on' || settings.status !== 'errored')
			return;
		log.warn(`The last GitHub Pages build${written ? ' before this push' : ''} failed, so the site may not be live. ${runs}`);
	}
}
async function announce(job, pushed, { state, request }) {
	const { site, written } = pushed;
	const isRepair = !written && request === 'accepted' && state === 'built';
	const feeds = isRepair ? (0,subscribers .EA)(site) : changedFeeds(pushed);
	if (feeds.length === 0)
		return;
	const seconds = Math.min(secondsUntilLive, job.inputs.timeout);
	await (0,live .Sl)((0,readers.openSite)(site.site.address.url, job.cwd), site.folder, {
		seconds,
		isDeployed: state === 'built',
	});
	await (0,subscribers .bq)(job, site, feeds);
}
function changedFeeds({ site, written }) {
	const changed = new Set(written);
	return (0,subscribers .EA)(site).filter((path) => changed.has(path));
}
function lookAtSite({ cwd }, { site, folder }) {
	return (0,live .ME)((0,readers.openSite)(site.address.url, cwd, readers.singleTry), folder);
}

// EXTERNAL MODULE: ./src/publish/cname.ts
var cname = __webpack_require__(85321);
;

// CONCATENATED MODULE: ./src/action/targets/domain.ts
async function cnameToAdd(job, site, tip) {
	const settings = await job.pagesSettings();
	if (settings.state !== 'on' || !settings.domain || site.paths.includes(cname ._d))
		return new Map();
	const isSettled = (0,pages_settings .rD)(settings, job.inputs.branch)
		? tip.tree.has(cname ._d)
		: (await (0,cname .x6)(tip.reader)) === settings.domain;
	return new Map(isSettled ? [] : [[cname ._d, `${settings.domain}\n`]]);
}
async function warnOfRefusedDomain(job, site, tip) {
	const settings = await job.pagesSettings();
	if (settings.state !== 'on' || settings.status !== 'built' || !(0,pages_settings .rD)(settings, job.inputs.branch))
		return;
	const { host } = new URL(site.site.address.url);
	if (settings.domain === host || !site.paths.includes(cname ._d))
		return;
	if ((await (0,cname .x6)(tip.reader).catch(() => undefined)) !== host)
		return;
	job.log.warn(`An earlier publish brought a CNAME for ${host}, but GitHub Pages has not taken that domain. Another repository may hold it. See ${(0,pages_settings .vb)(job.siteRepo)}.`);
}

// EXTERNAL MODULE: ./src/action/targets/local.ts
var local = __webpack_require__(91408);
;

// CONCATENATED MODULE: ./src/action/targets/branch.ts
const mostAttempts = 12;
async function publishToBranch(job, builder, source) {
	const siteBranch = siteBranchOf(job);
	try {
		const git = await (0,publish_git .lD)(job.siteRepo, job.scratch);
		const from = { ...source, git: await (0,publish_git .lD)(job.sourceRepo, job.scratch) };
		for (let attempt = 1; attempt <= mostAttempts; attempt++) {
			const result = await publishOnTip(job, builder, await fetchTip(git, siteBranch), from);
			if (result)
				return result;
			job.log.info(`Another run moved ${siteBranch.branch} first. Starting again from its commit.`);
			await (0,promises_.setTimeout)(Math.random() * 100 * attempt);
			await job.pagesSettings({ refresh: true });
		}
	}
	catch (error) {
		throw (0,git_faults .e)(error, siteBranch);
	}
	throw new failure .HR(`Other runs moved ${siteBranch.branch} first ${mostAttempts} times, so this one was not published.`, 'Run the job again, and let one run at a time. Add this to the job:\nconcurrency: publish');
}
function branchOpener(job) {
	const siteBranch = siteBranchOf(job);
	let reader;
	return () => (reader ??= (0,publish_git .lD)(job.siteRepo, job.scratch)
		.then(async (git) => (await fetchTip(git, siteBranch)).reader)
		.catch((error) => {
		throw (0,git_faults .e)(error, siteBranch);
	}));
}
function siteBranchOf({ siteRepo, sourceRepo, inputs }) {
	return { repository: siteRepo.name, branch: inputs.branch, isOtherRepository: siteRepo !== sourceRepo };
}
async function publishOnTip(job, builder, tip, source) {
	const { inputs, event, log } = job;
	const isKept = (0,publish_tree .cg)(inputs.keep);
	const plan = await builder.plan({ purpose: 'build', branch: () => Promise.resolve(tip.reader) });
	if (plan.failed)
		return (0,local .ce)(await builder.check(plan));
	const earlier = await sourcesOf(tip);
	const newer = await (0,source_order .pF)(source, source, earlier);
	if (newer) {
		const headline = `Left ${inputs.branch} as it is: it holds the site of ${newer.commit.slice(0, 7)}, and this run is for the older commit ${source.commit.slice(0, 7)}.`;
		log.notice(headline);
		return { status: 'unchanged', outcome: plan, commit: tip.commit, headline };
	}
	await (0,removal .t)(job, plan, tip.reader);
	const outcome = await builder.write(plan);
	if (outcome.failed)
		return (0,local .ce)(outcome);
	const changes = (0,publish_tree .JF)(outcome, tip.tree, isKept);
	refuseSourceFiles(inputs.branch, changes);
	(0,size .V)({ folder: outcome.folder, paths: changes.written });
	const added = await cnameToAdd(job, outcome, tip);
	const isChanged = changes.written.length + changes.removed.size + added.size > 0;
	const claim = isChanged
		? ((await (0,source_order .h7)(source)) ?? source.commit) !== source.commit
		: !earlier.some(({ commit }) => commit === source.commit || commit === event.before);
	const files = isChanged ? { ...changes, added, folder: outcome.folder } : undefined;
	const commit = await pushUpdate(tip, { source, files, claim });
	if (!commit)
		return undefined;
	await (0,site_url .qv)(job, outcome.site.address.url, tip.reader);
	await warnOfRefusedDomain(job, outcome, tip);
	(0,subscribers .U5)(job, outcome);
	if (isChanged)
		(0,size .H)(outcome, log.warn);
	const next = await followPush(job, { site: outcome, tip, commit, written: files?.written });
	const done = isChanged
		? `Pushed ${(0,local .fU)(outcome)} to ${inputs.branch} as`
		: `${inputs.branch} already holds this site in`;
	const headline = `${done} ${commit.slice(0, 7)}. ${next}`;
	return { status: isChanged ? 'published' : 'unchanged', outcome, commit, path: outcome.folder, headline };
}
function refuseSourceFiles(branch, { removed }) {
	const workflow = [...removed.keys()].find((name) => name.startsWith('.github/workflows/'));
	if (!workflow)
		return;
	throw new failure .HR(`The branch ${branch} has ${workflow}, so it looks like a source branch. Publishing would delete its files.`, 'Set "branch" to a branch of its own. If this one is right, add ".github" to the input "keep".');
}

}),

91408:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
ce: () => ( stopped),
fU: () => ( postsIn),
jq: () => ( build),
z6: () => ( check)
});
var _publish_artifact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67625);
var _report_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65655);
var _site_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50591);

function stopped(outcome) {
	const { diagnostics } = outcome.report;
	const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
	const cause = errors > 0 ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(errors, 'error') : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(diagnostics.length, 'warning')} under "strict"`;
	return { status: 'checked', outcome, headline: `Found ${cause}. Nothing was written or published.` };
}
function postsIn({ report }) {
	return (0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(report.posts.length, 'post');
}
async function check(builder, branch) {
	const outcome = await builder.check(await builder.plan({ purpose: 'check', branch }));
	if (outcome.failed)
		return stopped(outcome);
	const warnings = outcome.report.diagnostics.length;
	const found = warnings > 0 ? (0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(warnings, 'warning') : 'no problems';
	return { status: 'checked', outcome, headline: `Checked ${postsIn(outcome)} and found ${found}.` };
}
async function build(job, builder) {
	const { inputs, isRerun } = job;
	const outcome = await builder.write(await builder.plan({ purpose: 'build' }));
	if (outcome.failed)
		return stopped(outcome);
	const { previous } = builder.progress;
	if (previous && !inputs.siteUrl)
		await (0,_site_url_js__WEBPACK_IMPORTED_MODULE_2__ .qv)(job, outcome.site.address.url, previous);
	const result = { status: 'built', outcome, path: outcome.folder };
	if (inputs.target === 'build')
		return { ...result, headline: `Built ${postsIn(outcome)} into ${inputs.output}.` };
	const { artifactName: name, retentionDays } = inputs;
	const artifactId = await (0,_publish_artifact_js__WEBPACK_IMPORTED_MODULE_0__ .mz)({ name, files: outcome, retentionDays, isRerun });
	return { ...result, artifactId, headline: `Built ${postsIn(outcome)} and uploaded the artifact "${name}".` };
}

}),

73342:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$N: () => ( codeOf),
HR: () => ( Failure),
bD: () => ( messageOf)
});
class Failure extends Error {
	hint;
	constructor(message, hint, options) {
		super(message, options);
		this.name = 'Failure';
		this.hint = hint;
	}
}
function messageOf(error) {
	return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
function codeOf(error) {
	return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

}),

4962:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
p: () => ( nearest),
r: () => ( withinTypos)
});
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function withinTypos(word, candidates, most) {
	let best;
	let fewest = most + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= fewest)
			continue;
		const steps = countTypos(word, candidate, fewest - 1);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}
function countTypos(word, meant, most, from = 0) {
	let fewest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(word, meant);
	if (fewest < 2 || fewest > 2 * most)
		return fewest;
	for (let at = from; at < word.length - 1; at += 1) {
		const pair = word[at + 1] + word[at];
		if (!meant.includes(pair))
			continue;
		const swapped = word.slice(0, at) + pair + word.slice(at + 2);
		fewest = Math.min(fewest, 1 + countTypos(swapped, meant, most - 1, at + 2));
	}
	return fewest;
}
function nearest(text, candidates, share = 0.4) {
	let best;
	let fewest = Math.max(2, Math.floor(text.length * share)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - text.length) >= fewest)
			continue;
		const steps = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ .Io)(text, candidate);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}

}),

44994:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
checkSite: () => ( checkSite)
});
var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94150);

async function checkSite(plan) {
	if (!plan.hasUserCode)
		return plan;
	const problems = [...plan.report.diagnostics];
	for (const file of plan.files) {
		if (file.path.endsWith('.html'))
			await file.render((problem) => problems.push(problem));
	}
	return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__ .s)(plan, problems, plan.options);
}

}),

70085:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
H: () => ( describeLap),
e: () => ( Stopwatch)
});
class Stopwatch {
	#onLap;
	#notes = [];
	#start = performance.now();
	constructor(onLap) {
		this.#onLap = onLap;
	}
	note(...texts) {
		this.#notes.push(...texts);
	}
	lap(stage) {
		const start = this.#start;
		this.#start = performance.now();
		this.#onLap({ stage, milliseconds: this.#start - start, notes: this.#notes.splice(0) });
	}
}
function describeLap({ stage, milliseconds, notes }) {
	return `${stage.padEnd(9)}${String(Math.round(milliseconds)).padStart(7)} ms  ${notes.join('; ')}`.trimEnd();
}

}),

93593:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  b: () => ( writeSite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/output/folder.ts + 2 modules
var output_folder = __webpack_require__(63420);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/pipeline/check.ts
var check = __webpack_require__(44994);
// EXTERNAL MODULE: ./src/pipeline/outcome.ts
var pipeline_outcome = __webpack_require__(94150);
// EXTERNAL MODULE: ./src/output/file-writer.ts
var file_writer = __webpack_require__(90955);
;

// CONCATENATED MODULE: ./src/pipeline/threads/writer.ts
const batchSize = 16;
const mostWaiting = 64;
function writeHere(destination) {
	const { write, digest } = (0,file_writer .K)(destination);
	return { write, finish: digest };
}
function writeAside(destination, side) {
	const batch = [];
	const waiting = [];
	const track = (task) => {
		task.catch(() => { });
		waiting.push(task);
		return task;
	};
	void track(side.run('startWriting', destination));
	return {
		async write(path, content) {
			if (batch.push([path, trimmed(content)]) === batchSize)
				void track(side.run('write', batch.splice(0)));
			if (waiting.length > mostWaiting)
				await waiting.shift();
		},
		async finish() {
			const digest = track(side.run('write', batch.splice(0)));
			await Promise.all(waiting);
			return digest;
		},
	};
}
function trimmed(content) {
	const isPart = ArrayBuffer.isView(content) && content.byteLength < content.buffer.byteLength;
	return isPart ? new Uint8Array(content) : content;
}

;

// CONCATENATED MODULE: ./src/pipeline/write.ts
async function writeSite(plan) {
	const { files, side, options } = plan;
	const { cwd, output, onProgress, stopwatch } = options;
	const folder = external_node_path_default().resolve(cwd, output);
	(0,output_folder .Qk)({ cwd, folder, inputs: plan.inputs });
	if (plan.failed)
		return { ...(await (0,check.checkSite)(plan)), folder, paths: [] };
	const problems = [];
	const stage = (0,output_folder .gD)({ folder });
	const writer = side && !side.hasFailed ? writeAside(stage.destination, side) : writeHere(stage.destination);
	try {
		for (const [index, file] of files.entries()) {
			await writer.write(file.path, await file.render((problem) => problems.push(problem)));
			onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
		}
		const digest = await writer.finish();
		const outcome = problems.length > 0 ? (0,pipeline_outcome .s)(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
		if (outcome.failed)
			return { ...outcome, folder, paths: [] };
		stage.write(format .tf, plan.ledger(digest));
		const paths = await stage.commit(files.map((file) => file.path));
		stopwatch?.note(`${paths.length} files`, ...(side?.describe() ?? ['no side thread']));
		stopwatch?.lap('writing');
		return { ...outcome, folder, paths };
	}
	finally {
		await side?.stop();
		await stage.discard();
	}
}

}),

55935:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Zh: () => ( rateLimitHint),
a5: () => ( isRateLimit),
c2: () => ( statusOf),
px: () => ( callApi),
vu: () => ( isRefusal)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _http_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28902);

const attempts = { required: 6, optional: 3 };
const requestTimeout = 30_000;
const unstatedWait = 60_000;
async function callApi({ name, apiUrl, token }, { need, signal }, call) {
	const { getOctokit } = await __webpack_require__.e( 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
	const [owner = '', repo = ''] = name.split('/');
	const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'md-publish' });
	octokit.hook.before('request', (options) => {
		const signals = [AbortSignal.timeout(requestTimeout), ...(signal ? [signal] : [])];
		options.request = { ...options.request, signal: AbortSignal.any(signals) };
	});
	return (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_1__ .L)({ attempts: attempts[need], shouldRetry: (error) => shouldRetry(error, need), signal }, () => call(octokit, { owner, repo }));
}
function statusOf(error) {
	return error?.status;
}
function isRateLimit(error) {
	const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining } = headersOf(error);
	if (statusOf(error) !== 403)
		return statusOf(error) === 429;
	return retryAfter !== undefined || remaining === '0' || /rate limit/i.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error));
}
function isRefusal(error) {
	return [401, 403, 404].includes(statusOf(error) ?? 0) && !isRateLimit(error);
}
function rateLimitHint(error) {
	const reset = resetOf(error);
	const when = reset ? `after ${new Date(reset).toISOString().slice(11, 16)} UTC` : 'in a few minutes';
	return `The token has reached GitHub's rate limit. Run the job again ${when}.`;
}
function headersOf(error) {
	return error?.response?.headers ?? {};
}
function resetOf(error) {
	const { 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headersOf(error);
	return (remaining === '0' && Number(reset) * 1000) || undefined;
}
function shouldRetry(error, need) {
	if (!isRateLimit(error) && (statusOf(error) ?? 0) < 500)
		return false;
	const asked = headersOf(error)['retry-after'] ?? '';
	const wait = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
	if (wait > 0)
		return wait;
	if (asked || statusOf(error) !== 403)
		return true;
	if (need === 'optional')
		return false;
	const reset = resetOf(error);
	return reset ? Math.max(reset - Date.now(), 0) + 1000 : unstatedWait;
}

}),

67625:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
_X: () => ( uploadSingleFile),
mz: () => ( uploadArtifact),
ob: () => ( hasArtifactService)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
var _http_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28902);

const forbiddenInPaths = /["<>:|*?\r\n]/;
async function uploadArtifact({ name, files, retentionDays, isRerun }) {
	const unfit = files.paths.find((file) => forbiddenInPaths.test(file));
	if (unfit) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The site has the file ${unfit}, but a name in an artifact cannot hold any of " < > : | * ? or a line break.`, 'Rename the file, or give its post a "slug".');
	}
	const { default: client } = await Promise.all( [__webpack_require__.e(1351), __webpack_require__.e(2830), __webpack_require__.e(9645)]).then(__webpack_require__.bind(__webpack_require__, 9645));
	const locations = files.paths.map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(files.folder, file));
	const upload = () => client.uploadArtifact(name, locations, files.folder, { retentionDays });
	try {
		const { id } = await (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_3__ .L)({ attempts: 4, shouldRetry: wasCut }, (attempt) => upload().catch(async (error) => {
			if (!isConflict(error) || !(isRerun || attempt > 1))
				throw error;
			await client.deleteArtifact(name).catch((cause) => {
				throw wasCut(cause) ? cause : error;
			});
			return upload();
		}));
		return id;
	}
	catch (cause) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The artifact "${name}" could not be uploaded: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(cause)}`, hintFor(cause), { cause });
	}
}
function hasArtifactService(serverUrl) {
	return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverUrl).hostname);
}
async function uploadSingleFile(location, retentionDays) {
	const { default: client } = await Promise.all( [__webpack_require__.e(1351), __webpack_require__.e(2830), __webpack_require__.e(9645)]).then(__webpack_require__.bind(__webpack_require__, 9645));
	const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(location);
	const limit = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
	const options = { skipArchive: true, retentionDays: Math.min(retentionDays, limit) };
	try {
		return await (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_3__ .L)({ attempts: 2, shouldRetry: wasCut }, async () => {
			return (await client.uploadArtifact(name, [location], node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location), options)).id;
		});
	}
	catch (cause) {
		const found = isConflict(cause) ? await client.getArtifact(name).catch(() => undefined) : undefined;
		if (found?.artifact.size === node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location).size)
			return found.artifact.id;
		const hint = isConflict(cause)
			? 'Another job of this run may be uploading it. If not, run the job again.'
			: hintFor(cause);
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`The artifact "${name}" could not be uploaded (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(cause) || 'no cause given'}).`, hint, {
			cause,
		});
	}
}
function wasCut(error) {
	return /ECONNRESET|ECONNREFUSED|ETIMEDOUT|EHOSTUNREACH|EPIPE|socket hang up|stalled/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error));
}
function isConflict(error) {
	return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error).includes('(409)');
}
function hintFor(error) {
	const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .bD)(error);
	if (isConflict(error))
		return 'Another step of this run has used the name. Set "artifact-name" to a different one.';
	if (/quota/i.test(message))
		return 'Delete old artifacts, or keep them for less long with "retention-days".';
	if (/GHES/.test(message))
		return 'GitHub Enterprise Server lacks this artifact service. Use "target: branch" or "target: build".';
	return 'Run the job again. If it keeps failing, see https://www.githubstatus.com.';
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

85321:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ow: () => ( domainOf),
_d: () => ( cnamePath),
x6: () => ( readBranchDomain)
});
var _urls_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5402);

const cnamePath = 'CNAME';
function domainOf(text) {
	const address = (0,_urls_address_js__WEBPACK_IMPORTED_MODULE_0__ .or)(text.trim().split(/\s/)[0]);
	const host = address && new URL(address.url).host;
	return host?.endsWith('.github.io') ? undefined : host;
}
async function readBranchDomain(branch) {
	return domainOf(new TextDecoder().decode(await branch?.read(cnamePath)));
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

77753:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AM: () => ( findOutdated),
ME: () => ( compareLive),
Sl: () => ( waitUntilLive)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
var _http_readers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16288);
var _ledger_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17486);
var _stamp_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21024);

const readsAtOnce = 8;
async function compareLive(live, folder, name = _ledger_format_js__WEBPACK_IMPORTED_MODULE_4__ .tf) {
	const ours = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
	const isSame = name === _ledger_format_js__WEBPACK_IMPORTED_MODULE_4__ .tf ? _stamp_js__WEBPACK_IMPORTED_MODULE_5__ .eI : (one, other) => one.equals(other);
	return live.read(name).then((theirs) => (!theirs ? 'absent' : isSame(ours, theirs) ? 'same' : 'different'), (error) => (error instanceof _http_readers_js__WEBPACK_IMPORTED_MODULE_3__.PrivateSiteError ? 'private' : 'unreachable'));
}
async function waitUntilLive(live, folder, { seconds, isDeployed }) {
	const deadline = Date.now() + seconds * 1000;
	for (let pause = 500;; pause = Math.min(pause * 2, 5000)) {
		const state = await compareLive(live, folder);
		const isOld = state === 'different' || (state === 'absent' && isDeployed);
		if (!isOld || Date.now() + pause > deadline)
			return state;
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(pause);
	}
}
async function findOutdated(live, folder, names) {
	const outdated = [];
	for (let start = 0; start < names.length; start += readsAtOnce) {
		const batch = names.slice(start, start + readsAtOnce);
		const results = await Promise.all(batch.map((name) => compareLive(live, folder, name)));
		if (results.every((state) => state === 'unreachable' || state === 'private'))
			return [...outdated, ...names.slice(start)];
		outdated.push(...batch.filter((_, index) => results[index] !== 'same'));
	}
	return outdated;
}

}),

59198:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
$: () => ( ensureBuild),
F: () => ( pagesLimitSeconds)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55935);

const pagesLimitSeconds = 600;
const secondsToStart = 60;
const longestPause = 5000;
async function ensureBuild(query) {
	const deadline = Date.now() + Math.min(query.timeoutSeconds, pagesLimitSeconds) * 1000;
	let build = await readBuild(query);
	if (build.state === 'building' && query.followsRunning)
		build = await waitForBuild(query, deadline);
	if (build.state !== 'missing' && build.state !== 'errored')
		return build;
	if (!(await query.isTip()))
		return { state: 'superseded' };
	const request = await requestBuild(query.repository);
	return { ...(request === 'accepted' ? await waitForBuild(query, deadline, build) : build), request };
}
async function waitForBuild(query, deadline, earlier) {
	const startDeadline = Math.min(deadline, Date.now() + secondsToStart * 1000);
	for (let pause = 500;; pause = Math.min(pause * 2, longestPause)) {
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause);
		const build = await readBuild(query);
		const hasEnded = build.state === 'built' || (build.state === 'errored' && build.id !== earlier?.id);
		if (hasEnded || build.state === 'unknown')
			return build;
		if (build.state === 'missing' && !(await query.isTip()))
			return { state: 'superseded' };
		if (Date.now() >= (build.state === 'building' ? deadline : startDeadline))
			return build;
	}
}
async function readBuild({ repository, commit }) {
	try {
		const { data } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.getLatestPagesBuild(where));
		if (data.commit !== commit)
			return { state: 'missing' };
		const state = data.status === 'built' || data.status === 'errored' ? data.status : 'building';
		return { state, id: `${data.url} ${data.created_at}`, error: data.error?.message ?? undefined };
	}
	catch (error) {
		return { state: (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .c2)(error) === 404 ? 'missing' : 'unknown' };
	}
}
function requestBuild(repository) {
	return (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.requestPagesBuild(where)).then(() => 'accepted', (error) => ((0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .vu)(error) ? 'refused' : 'failed'));
}

}),

75013:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AY: () => ( readPagesSettings),
D7: () => ( setupChoice),
Oo: () => ( setupStep),
g: () => ( enablePages),
rD: () => ( servesBranch),
vb: () => ( settingsUrl)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55935);
var _cname_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85321);

async function readPagesSettings(repository) {
	if (!repository.token)
		return { state: 'hidden' };
	try {
		const { data } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.getPages(where));
		const url = data.html_url || (data.cname ? `https://${data.cname}/` : undefined);
		return {
			state: 'on',
			url,
			domain: (0,_cname_js__WEBPACK_IMPORTED_MODULE_2__ .Ow)(data.cname ?? ''),
			isPrivate: data.public === false,
			status: data.status ?? undefined,
			source: data.build_type === 'workflow' ? undefined : data.source,
		};
	}
	catch (error) {
		if ((0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .c2)(error) === 404)
			return { state: 'off' };
		return (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .vu)(error) ? { state: 'hidden' } : { state: 'unreachable', cause: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error) };
	}
}
function enablePages(repository, branch) {
	const site = branch
		? { build_type: 'legacy', source: { branch, path: '/' } }
		: { build_type: 'workflow' };
	return (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.createPagesSite({ ...where, ...site })).then(() => true, () => false);
}
function servesBranch(settings, branch) {
	return settings.state === 'on' && settings.source?.branch === branch && settings.source.path === '/';
}
function settingsUrl({ name, serverUrl }) {
	return `${serverUrl}/${name}/settings/pages`;
}
function setupChoice(branch) {
	return branch ? `"Deploy from a branch", then choose ${branch} and "/ (root)"` : '"GitHub Actions"';
}
function setupStep(repository, branch) {
	return `Open Settings > Pages (${settingsUrl(repository)}) and set Source to ${setupChoice(branch)}.`;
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

7669:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
H: () => ( warnOfSize),
V: () => ( refuseLargeFiles)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);

const megabyte = 2 ** 20;
const largestPushedFile = 100 * megabyte;
const nearlyFull = 900 * megabyte;
function refuseLargeFiles({ folder, paths }) {
	const large = paths
		.map((name) => ({ name, size: sizeOf(folder, name) }))
		.filter(({ size }) => size > largestPushedFile)
		.map(({ name, size }) => `${name} is ${Math.ceil(size / megabyte)} MB.`);
	if (large.length === 0)
		return;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ .HR(`GitHub refuses a push that has a file of more than 100 MB. ${large.join(' ')}`, 'Make it smaller, host it elsewhere and link to it, or use "target: pages", which has no such limit.');
}
function warnOfSize({ folder, paths }, warn) {
	const total = paths.reduce((sum, name) => sum + sizeOf(folder, name), 0);
	if (total < nearlyFull)
		return;
	warn(`The site is ${Math.round(total / megabyte)} MB, and GitHub Pages supports at most 1 GB. Host videos and other large files elsewhere.`);
}
function sizeOf(folder, name) {
	return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).size;
}

}),

50103:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
h7: () => ( latestCommit),
i: () => ( recentCommits),
pF: () => ( findNewer)
});
var _git_faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37501);
var _remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56745);

async function latestCommit({ git, ref }) {
	if (isTag(ref))
		return undefined;
	return (await (0,_remote_js__WEBPACK_IMPORTED_MODULE_1__ .Dy)(git, [ref]).catch(ignoreGitError))?.get(ref);
}
async function recentCommits({ git, ref }, depth) {
	const fetched = isTag(ref)
		? undefined
		: await (0,_remote_js__WEBPACK_IMPORTED_MODULE_1__ .BA)(git, [ref], { filter: 'tree:0', depth }).catch(ignoreGitError);
	const latest = fetched?.get(ref);
	if (!latest)
		return [];
	const listing = await git.run(['rev-list', '--topo-order', `--max-count=${depth}`, latest]);
	return String(listing).match(/\w+/g) ?? [];
}
async function findNewer(branch, ours, earlier) {
	const rivals = earlier.filter(({ repository, commit }) => repository === ours.repository && commit !== ours.commit);
	if (rivals.length === 0)
		return undefined;
	const latest = await latestCommit(branch);
	if (latest === ours.commit)
		return undefined;
	const byHistory = latest && (await compareHistory(branch, ours, rivals).catch(ignoreGitError));
	return (byHistory || rivals.filter(({ run }) => run > ours.run))[0];
}
async function compareHistory({ git, ref }, ours, rivals) {
	const [latest = ''] = (await (0,_remote_js__WEBPACK_IMPORTED_MODULE_1__ .BA)(git, [ref], { filter: 'tree:0' })).values();
	const list = async (...args) => new Set(String(await git.run(['rev-list', ...args])).match(/\w+/g));
	if (!(await list(latest)).has(ours.commit)) {
		await (0,_remote_js__WEBPACK_IMPORTED_MODULE_1__ .pL)(git, [ours.commit], { filter: 'tree:0' });
		return [...rivals];
	}
	const newer = await list(latest, `^${ours.commit}`);
	return rivals.filter(({ commit }) => newer.has(commit));
}
function isTag(ref) {
	return ref.startsWith('refs/tags/');
}
function ignoreGitError(error) {
	if (!(0,_git_faults_js__WEBPACK_IMPORTED_MODULE_0__ .K)(error))
		throw error;
	return undefined;
}

}),

21024:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Zs: () => ( stampOf),
eI: () => ( isSameSite),
z1: () => ( stampLedger)
});
const stampLine = /^ {2}"deployment": \{"commit":"(\w+)","run":(\d+)\},\n/m;
function stampLedger(ledger, { commit, run }) {
	return ledger.replace(/^ {2}"digest":/m, (next) => `  "deployment": ${JSON.stringify({ commit, run })},\n${next}`);
}
function stampOf(ledger) {
	const match = stampLine.exec(new TextDecoder().decode(ledger));
	return match ? { commit: match[1], run: Number(match[2]) } : undefined;
}
function isSameSite(one, other) {
	const [first, second] = [one, other].map((bytes) => new TextDecoder().decode(bytes).replace(stampLine, ''));
	return first === second;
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

25875:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
EL: () => ( harmlessJson),
Kw: () => ( harmlessLine),
mz: () => ( showControls)
});
const controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const unescapedInJson = new RegExp(`(?!\\n)${controls.source}`, 'gu');
const legacyCommand = /(#\p{DI}*#\p{DI}*)\[/gu;
const command = /^([\s\p{DI}]*:\p{DI}*):/u;
function showControls(text) {
	return text.replace(controls, (control) => {
		const code = control.charCodeAt(0);
		return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
	});
}
function harmlessLine(text) {
	return showControls(text.replace(/\r?\n|\t/g, ' '))
		.replace(legacyCommand, '$1\\[')
		.replace(command, '$1\\:');
}
function harmlessJson(value) {
	return JSON.stringify(value, undefined, 2)
		.replace(unescapedInJson, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`)
		.replace(legacyCommand, '$1\\u005b');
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

}),

32705:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Fv: () => ( formatMove),
G8: () => ( graveLossOf),
xS: () => ( describeMove)
});
var _harmless_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25875);
var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65655);

const mostListed = 30;
function describeMove({ kept, lost }) {
	const total = kept + lost.length;
	if (lost.length === 0)
		return total === 1 ? 'The one old address answers.' : `All ${total} old addresses answer.`;
	const rest = lost.length === 1 ? 'this one does not' : `these ${lost.length} do not`;
	return `${kept} of ${total} old ${total === 1 ? 'address answers' : 'addresses answer'}; ${rest}:`;
}
function formatMove(move) {
	const lines = move.lost
		.slice(0, mostListed)
		.map(({ url, kind }) => `  ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_0__ .Kw)(url)}${kind === 'page' ? '' : ` (a ${kind})`}`);
	const more = move.lost.length - lines.length;
	return [
		describeMove(move),
		...lines,
		...(more > 0 ? [`  … and ${more} more. The JSON report lists them all.`] : []),
	].join('\n');
}
function graveLossOf({ lost, pages }) {
	const count = (...kinds) => lost.filter(({ kind }) => kinds.includes(kind)).length;
	const lostPages = count('post', 'page');
	const losses = [
		count('post') > 0 && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(count('post'), 'post'),
		count('feed') > 0 && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(count('feed'), 'feed'),
		count('page') > 0 && lostPages * 2 >= pages && `${lostPages} of the ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__ .p)(pages, 'page')}`,
	].filter((loss) => loss !== false);
	return losses.length > 0 ? new Intl.ListFormat('en-GB').format(losses) : undefined;
}

}),

9066:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
X: () => ( createPaint)
});
const codes = { error: '1;31', warning: '1;33', notice: '1;34', good: '1;32', strong: '1', faint: '2', hint: '36' };
function createPaint({ colour }) {
	return (style, text) => (colour ? `\u001b[${codes[style]}m${text}\u001b[0m` : text);
}

}),

18991:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
v: () => ( describeProgress)
});
const labels = { reading: 'Reading', pictures: 'Sizing pictures', writing: 'Writing' };
function describeProgress({ stage, done, total, timeLeft }) {
	const count = `${labels[stage]} ${done}/${total}`;
	if (!timeLeft || done === total)
		return count;
	const seconds = Math.ceil(timeLeft / 1000);
	return `${count}, about ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

})

};
