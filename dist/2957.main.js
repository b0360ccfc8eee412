export const id = 2957;
export const ids = [2957,9704];
export const modules = {

96559:
((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66293);

await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__ .C)();
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

}),

66293:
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
// EXTERNAL MODULE: ./src/build/plan.ts + 85 modules
var build_plan = __webpack_require__(42535);
// EXTERNAL MODULE: ./src/build/write.ts + 1 modules
var write = __webpack_require__(32483);
// EXTERNAL MODULE: ./src/build/check.ts
var check = __webpack_require__(49704);
// EXTERNAL MODULE: ./src/files/output-folder.ts + 1 modules
var output_folder = __webpack_require__(12537);
// EXTERNAL MODULE: ./src/files/readers.ts
var readers = __webpack_require__(96319);
// EXTERNAL MODULE: ./src/publish/pages-settings.ts
var pages_settings = __webpack_require__(75013);
// EXTERNAL MODULE: ./src/urls/address.ts
var address = __webpack_require__(5402);
;

// CONCATENATED MODULE: ./src/action/site-url.ts
async function findSiteUrl(job, cname, branch) {
	const settings = await job.pagesSettings();
	if (settings.state === 'on' && settings.url)
		return settings.url.replace(/^http:(?=\/\/[^/]+\.github\.io(\/|$))/, 'https:');
	const url = cname ?? (await readCname(branch)) ?? (0,pages_settings .mz)(job.host);
	const advice = `the site URL is taken to be ${url}. If that is wrong, set "url" in the config or the input "site-url".`;
	if (settings.state === 'unreachable')
		job.log.notice(`The Pages settings cannot be read (${settings.cause}), so ${advice}`);
	else
		job.log.info(`The Pages settings give no address, so ${advice}`);
	return url;
}
async function readCname(branch) {
	const reader = await branch?.().catch(() => undefined);
	const [domain = ''] = new TextDecoder()
		.decode(await reader?.read('CNAME'))
		.trim()
		.split(/\s/);
	return (0,address .or)(domain)?.url;
}

;

// CONCATENATED MODULE: ./src/action/builder.ts
function createBuilder(job) {
	const { inputs, event, cwd } = job;
	const cache = new Map();
	const progress = {};
	async function plan({ purpose, branch }) {
		if (purpose === 'build')
			(0,output_folder .E3)(external_node_path_default().resolve(cwd, inputs.output));
		const previous = (siteUrl) => branch && !inputs.previous ? branch() : (0,readers.openSite)(inputs.previous ?? siteUrl, cwd);
		const planned = await (0,build_plan .C)({
			cwd,
			content: inputs.content,
			output: inputs.output,
			config: inputs.config,
			siteUrl: inputs.siteUrl,
			findSiteUrl: (cname) => findSiteUrl(job, cname, branch),
			strict: inputs.strict,
			drafts: inputs.drafts,
			now: Date.now(),
			previous: inputs.previous?.toLowerCase() === 'none' ? undefined : previous,
			purpose,
			userCode: event.isPrivileged ? 'refuse' : 'run',
			cache,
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

// EXTERNAL MODULE: ./src/publish/api.ts
var api = __webpack_require__(55935);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;

// CONCATENATED MODULE: ./src/publish/git.ts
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
	const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'git-'));
	const env = environmentFor(repository, folder);
	const options = { cwd: folder, env, windowsHide: true };
	const run = (args, input = []) => finish((0,external_node_child_process_.spawn)('git', args, options), input);
	checkVersion(String(await run(['version'])));
	await run(['init', '--quiet', '--bare', '--template=']);
	return { run };
}
function environmentFor({ name, serverUrl, token }, folder) {
	const header = `http.${serverUrl}/.extraHeader`;
	const login = Buffer.from(`x-access-token:${token}`).toString('base64');
	const settings = [
		...Object.entries(fixedSettings),
		['core.hooksPath', external_node_path_default().join(folder, 'hooks')],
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
		(0,promises_.pipeline)(external_node_stream_.Readable.from(input, { highWaterMark: 1 }), child.stdin),
	]);
	if (end.status === 'rejected') {
		if ((0,failure .$N)(end.reason) !== 'ENOENT')
			throw end.reason;
		throw new failure .HR('git is not installed.', 'Install git 2.31 or later in an earlier step.', { cause: end.reason });
	}
	if (end.value === 0)
		return Buffer.concat(stdout);
	if (feed.status === 'rejected' && !/EPIPE|EOF|ERR_STREAM/.test((0,failure .$N)(feed.reason) ?? ''))
		throw feed.reason;
	throw new GitError(String(Buffer.concat([...stderr, ...stdout])).trim() || 'git was stopped.');
}
function checkVersion(text) {
	const [major = 0, minor = 0] = text.match(/\d+/g)?.map(Number) ?? [];
	if (major > 2 || (major === 2 && minor >= 31))
		return;
	throw new failure .HR(`${text.trim()} is too old to publish with.`, 'Install git 2.31 or later in an earlier step.');
}

;

// CONCATENATED MODULE: ./src/publish/git-faults.ts
const signs = [
	['large-file', /GH001|exceeds GitHub's file size limit/],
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
	if (!(error instanceof GitError))
		return undefined;
	return signs.find(([, sign]) => sign.test(error.message))?.[0] ?? 'connection';
}
function explainGitError(error, { repository, branch, isForeign }) {
	const fault = faultOf(error);
	if (!fault)
		return error;
	const grant = isForeign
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
	return new failure .HR(message, `${hint}\n\ngit said:\n${(0,failure .bD)(error)}`, { cause: error });
}

// EXTERNAL MODULE: ./src/publish/retry.ts
var retry = __webpack_require__(30833);
;

// CONCATENATED MODULE: ./src/publish/remote.ts
async function listRefs(git, refs) {
	const listing = await talk(git, ['ls-remote', remoteName, ...refs]);
	return new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, commit, ref]) => [ref, commit]));
}
async function readHead(git) {
	const listing = await talk(git, ['ls-remote', '--symref', remoteName, 'HEAD']);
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
	const command = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--stdin', remoteName];
	await talk(git, command, [`${wanted.join('\n')}\n`]);
}
async function pushTo(git, updates) {
	const options = ['--porcelain', '--no-thin', ...(updates.size > 1 ? ['--atomic'] : [])];
	await talk(git, ['push', ...options, remoteName, ...[...updates].map(([ref, commit]) => `${commit}:${ref}`)]);
}
async function talk(git, args, input) {
	const policy = { attempts: 5, mayPass: (error) => faultOf(error) === 'connection' };
	return String(await (0,retry .L)(policy, () => git.run(args, input)));
}

;

// CONCATENATED MODULE: ./src/publish/default-branch.ts
async function askDefaultBranch(repository, temp) {
	const answer = await (0,api .p)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.get(where)).catch(() => undefined);
	return answer?.data.default_branch ?? readHead(await createGit(repository, temp)).catch(() => undefined);
}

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
	const isProposal = isPrivileged || name.startsWith('pull_request') || name === 'merge_group';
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
		isProposal,
		isPrivileged,
		pullRequest: isProposal && number ? { number, head: payload.pull_request?.head?.sha ?? upstream?.head_sha } : undefined,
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

// CONCATENATED MODULE: ./src/action/course.ts
async function chooseTarget(job) {
	const { inputs, event, log } = job;
	if (inputs.target === 'check')
		return 'check';
	if (event.isProposal) {
		refuseSourceAsTarget(job, inputs.sourceBranch ?? event.defaultBranch);
		log.info(`A ${event.name} event may bring changes that are not merged, so the site is only checked.`);
		return 'check';
	}
	if (inputs.target === 'build' || inputs.target === 'artifact')
		return inputs.target;
	const current = branchOf(event.ref);
	const source = inputs.sourceBranch ?? event.defaultBranch ?? (await findDefaultBranch(job, current));
	refuseSourceAsTarget(job, source);
	if (current === source && (event.upstreamBranch ?? source) === source)
		return inputs.target;
	log.info(`The site is published only from ${source}, so ${event.upstreamBranch ?? event.ref} is only checked.`);
	return 'check';
}
async function findDefaultBranch({ home, scratch }, current) {
	const named = await askDefaultBranch(home, scratch);
	if (named)
		return named;
	if (current === 'main' || current === 'master')
		return current;
	throw new failure .HR(`The default branch of ${home.name} cannot be found, so it is unclear whether this run may publish.`, 'Set the input "source-branch" to the branch that the site is published from.');
}
function refuseSourceAsTarget({ inputs, home, host }, source) {
	if (inputs.target !== 'branch' || host !== home || inputs.branch !== source)
		return;
	throw new failure .HR(`The input "branch" names ${source}, which is the source branch. Publishing there would replace the posts with the site.`, 'Set "branch" to a branch of its own, such as gh-pages.');
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/diagnostics/suggest.ts
var suggest = __webpack_require__(4962);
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
	return {
		content: inputs_text('content'),
		output: inputs_text('output') ?? '_site',
		config: inputs_text('config'),
		workingDirectory: inputs_text('working-directory') ?? '.',
		siteUrl: checked('site-url', (url) => !!(0,address .or)(url), 'Write a whole URL, such as https://example.org/blog/.'),
		target,
		branch: branchName('branch') ?? 'gh-pages',
		sourceBranch: branchName('source-branch'),
		repository: checked('repository', (name) => /^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(name), 'Write it as owner/name.')?.replace(/\.git$/, ''),
		keep: (0,core.getInput)('keep')
			.split(/[\r\n]|,(?![^{\n]*\})/)
			.map((glob) => glob.trim())
			.filter(Boolean)
			.map(checkGlob),
		allowRemoval: flag('allow-removal'),
		previous: inputs_text('previous'),
		strict: flag('strict'),
		drafts: flag('drafts'),
		comment: flag('comment'),
		artifactName: checked('artifact-name', (name) => !/["<>:|*?/\\\p{Cc}]/u.test(name), 'Leave out " < > : | * ? / and \\.') ??
			(target === 'pages' ? 'github-pages' : 'site'),
		retentionDays: Number(checked('retention-days', (days) => /^\d{1,4}$/.test(days), 'Write a whole number of days, such as 7.')) ||
			(target === 'pages' ? 1 : undefined),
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
function branchName(name) {
	const isValid = (value) => !notInBranchName.test(value) && !/^refs\/(?!heads\/)/.test(value);
	return checked(name, isValid, 'Write the name of a branch.')?.replace(/^refs\/heads\//, '');
}
function checkGlob(glob) {
	if (!glob.startsWith('!'))
		return glob;
	throw new failure .HR(`The input "keep" cannot have "${glob}", which would keep all other files.`, 'List only what stays.');
}
function readTarget() {
	const value = inputs_text('target') ?? 'branch';
	const target = targets.find((name) => name === value.toLowerCase());
	if (target)
		return target;
	const meant = (0,suggest .v)(value, targets, 2);
	const hint = `${meant ? `Did you mean "${meant}"? ` : ''}Write one of ${targets.join(', ')}.`;
	throw new failure .HR(`The input "target" cannot be "${value}".`, hint);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = __webpack_require__.n(external_node_os_);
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
	const home = { ...server, name, token: (other && sourceToken) || token };
	const host = other ? { ...server, name: other, token } : home;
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
		home,
		host,
		pagesSettings: () => (settings ??= (0,pages_settings .AY)(host)),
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
	const room = { error: annotationsPerLevel, warning: annotationsPerLevel };
	const remark = (level) => (text) => {
		if (remarks.includes(hide(text)))
			return;
		remarks.push(hide(text));
		if (level !== 'notice')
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
		room,
	};
}

;

// CONCATENATED MODULE: ./src/action/outputs.ts
function newPostsOf(result) {
	return result?.status === 'published' || result?.status === 'built' ? result.outcome.newPosts : [];
}
function setOutputs({ temp }, outcome, result) {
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
		posts: report.posts.length,
		errors,
		warnings: report.diagnostics.length - errors,
		'new-posts': JSON.stringify(newPostsOf(result)),
		'next-due': outcome?.nextDue,
		report: reportFile,
	};
	for (const [name, value] of Object.entries(outputs))
		(0,core.setOutput)(name, value ?? '');
}

// EXTERNAL MODULE: ./src/content/names.ts
var names = __webpack_require__(7773);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
;

// CONCATENATED MODULE: ./src/publish/pull-request.ts
async function listChangedFiles({ repository, number }) {
	const files = await (0,api .p)(repository, { need: 'optional' }, (octokit, where) => octokit.paginate(octokit.rest.pulls.listFiles, { ...where, pull_number: number, per_page: 100 }));
	return new Map(files.map(({ filename, status }) => [filename, status]));
}
async function keepComment({ repository, number }, marker, text) {
	const body = `${marker}\n${text}`;
	await (0,api .p)(repository, { need: 'optional' }, async (octokit, where) => {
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
	const rank = ({ severity, isOld }) => (severity === 'error' ? 0 : 2) + Number(isOld);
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

;

// CONCATENATED MODULE: ./src/report/markdown-text.ts
const markup = /[&<>[\]*`|~\\$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const autolinked = /@|#(?=\d)|GH-(?=\d)|:(?=\/\/)|www(?=\.)/gi;
function plain(text) {
	return (0,harmless .mz)(text.toWellFormed().replace(/\s+/g, ' '))
		.replace(autolinked, '$&\u200b')
		.replace(markup, (sign) => named[sign] ?? `&#x${sign.charCodeAt(0).toString(16)};`);
}
function markdown_text_link(text, url) {
	const destination = url.replace(/[\s()<>[\]\\|`"&]/g, (sign) => sign === '&' ? '&amp;' : Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&'));
	return `[${plain(text)}](${destination})`;
}

;

// CONCATENATED MODULE: ./src/report/merge-preview.ts
function previewMerge({ site, changes, deleted }) {
	const intros = site.editions.flatMap(({ intro }) => intro ?? []);
	const articles = new Map([...site.articles, ...intros, ...site.held].map((article) => [article.file.source, article]));
	const touched = [...articles.values()].filter(({ file }) => changes.has(file.source));
	const feeds = feedsByPost(site, new Set(touched));
	return [
		...touched.map((article) => describe(article, site, changes.get(article.file.source), feeds.get(article) ?? [])),
		...deleted.map((source) => `**Removes** ${plain(source)}.`),
	];
}
function describe(article, site, status, feeds) {
	const { file, header, hold } = article;
	if (hold === 'draft')
		return `**Holds back** ${plain(file.source)}, which is a draft.`;
	if (hold === 'expired')
		return `**Holds back** ${plain(file.source)}, which has expired.`;
	const isNew = status === 'added' || status === 'copied' || site.memory.added.has(file.source);
	const verb = isNew ? '**Adds**' : '**Changes**';
	if (header.unlisted)
		return `${verb} ${plain(file.source)}, which is unlisted.`;
	const url = (0,address .rs)(site.address, article.path);
	const subject = `“${plain(article.title)}” at ${markdown_text_link(`${site.address.base}${article.path}`, url)}`;
	if (hold === 'scheduled') {
		return `**Schedules** ${subject}. It is due at ${header.date?.iso}, and the first run after that publishes it.`;
	}
	const links = feeds.map(({ paths }) => markdown_text_link(paths.rss, (0,address .rs)(site.address, paths.rss)));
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

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;

// CONCATENATED MODULE: ./src/report/summary.ts
const longestText = 2000;
const reserved = 1000;
function formatSummary(summary, limit) {
	const { headline, remarks, siteUrl } = summary;
	const opening = [
		`### md-publish: ${plain(shorten(headline))}`,
		...(siteUrl ? [`Site: ${markdown_text_link(siteUrl.replace(/^\w+:\/\//, ''), siteUrl)}`] : []),
		...remarks.slice(0, 5).map(formatRemark),
	].join('\n\n');
	let room = limit - reserved - Buffer.byteLength(opening);
	const parts = sectionsOf(summary)
		.filter(({ items }) => items.length > 0)
		.map(({ heading, noun, items }) => {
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
		return `#### ${heading}\n\n${shown.join('\n')}`;
	});
	return `${[opening, ...parts].join('\n\n')}\n`;
}
function sectionsOf({ findings, filesUrl, newPosts, merge }) {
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
			heading: `What merging will do${isBlocked ? ', once the errors are fixed' : ''}`,
			noun: 'change',
			items: merge?.length === 0 ? ['No post or page is added, changed or removed.'] : (merge ?? []),
		},
		problems('Problems in files that this pull request does not change', sorted.filter(({ isOld }) => isOld)),
		{ heading: 'New posts', noun: 'post', items: newPosts.map(({ title, url }) => markdown_text_link(shorten(title), url)) },
	];
}
function formatFinding(finding, filesUrl) {
	const { severity, file, line, code, message, hint } = finding;
	const place = markdown_text_link(placeOf(finding), `${filesUrl}${(0,address .O0)(file)}?plain=1#L${line}`);
	const label = severity === 'error' ? '**Error**' : 'Warning';
	return `${label} at ${place}: ${plain(shorten(message))} ${plain(shorten(hint))} \`${code}\``;
}
function formatRemark(remark) {
	const [first = '', ...rest] = shorten(remark).split(/\r\n?|\n/);
	return [`**Note:** ${plain(first)}`, ...(rest.length > 0 ? ['', ...rest.map((line) => `    ${line}`)] : [])].join('\n');
}
function shorten(text) {
	return text.length > longestText ? `${text.slice(0, longestText)}…` : text;
}

;

// CONCATENATED MODULE: ./src/action/checkout.ts
function findRepositoryRoot(workspace, folder) {
	const steps = (0,paths .U)(workspace, folder) ? (0,paths .i)(workspace, folder).split('/') : [];
	const candidates = ['', ...steps].map((_, depth) => external_node_path_default().join(workspace, ...steps.slice(0, depth)));
	return candidates.find((candidate) => external_node_fs_default().existsSync(external_node_path_default().join(candidate, '.git'))) ?? workspace;
}

;

// CONCATENATED MODULE: ./src/action/review.ts
const limits = { summary: 1_000_000, comment: 64_000 };
async function review(job, { headline, outcome, contentFolder, newPosts }) {
	const { event, home, log, cwd } = job;
	const root = findRepositoryRoot(job.workspace, contentFolder ?? cwd);
	const changed = outcome && (await readChanges(job));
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
	const commit = (event.isPrivileged && event.pullRequest?.head) || event.commit;
	const summary = {
		headline,
		remarks: log.remarks.filter((remark) => remark !== headline),
		siteUrl: outcome?.site.address.url,
		findings,
		filesUrl: `${home.serverUrl}/${home.name}/blob/${commit}/`,
		newPosts,
		merge: outcome && event.pullRequest && describeMerge(job, { outcome, root, contentFolder, changed }),
	};
	const file = process.env.GITHUB_STEP_SUMMARY;
	if (file)
		external_node_fs_default().appendFileSync(file, formatSummary(summary, limits.summary));
	await comment(job, summary);
}
async function readChanges({ event, home, log }) {
	if (!event.pullRequest)
		return undefined;
	try {
		return await listChangedFiles({ repository: home, number: event.pullRequest.number });
	}
	catch (error) {
		const advice = isRefusal(error) ? ' In a private repository, add "pull-requests: read" to the permissions.' : '';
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
		return changes.size > 0 ? previewMerge({ site, changes, deleted: [] }) : undefined;
	}
	const changes = new Map([...changed].map(([file, status]) => [(0,paths .i)(cwd, external_node_path_default().join(root, file)), status]));
	const deleted = [...changes.keys()].filter((source) => changes.get(source) === 'removed' && (0,names .Bd)(source) && (0,paths .U)(contentFolder, external_node_path_default().resolve(cwd, source)));
	return previewMerge({ site, changes, deleted });
}
async function comment({ inputs, event, home, log }, summary) {
	if (!inputs.comment || !event.pullRequest)
		return;
	const blog = Buffer.from(external_node_path_default().posix.join(inputs.workingDirectory, inputs.content ?? '', '.')).toString('hex');
	const marker = `<!-- md-publish ${blog.slice(-400)} -->`;
	try {
		await keepComment({ repository: home, number: event.pullRequest.number }, marker, formatSummary(summary, limits.comment));
	}
	catch (error) {
		const advice = isRefusal(error)
			? 'The job needs "pull-requests: write" in its permissions, which a pull request from a fork never gets.'
			: 'The job summary has the same text.';
		log.notice(`The comment could not be written (${(0,failure .bD)(error)}). ${advice}`);
	}
}
function isRefusal(error) {
	return [401, 403, 404].includes((0,api .c)(error) ?? 0);
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
;

// CONCATENATED MODULE: ./src/publish/blobs.ts
const readInBulk = new Set(['.webp']);
const batchSize = 64;
function createBlobReader(git, commit, tree) {
	let missing;
	let ready = new Map();
	let queue = Promise.resolve();
	async function read(name, id) {
		if (!ready.has(id)) {
			const group = groupOf(name, tree);
			const absent = (missing ??= await findMissing(git, commit));
			if (absent.has(id)) {
				const wanted = [...new Set(group)].filter((other) => absent.has(other));
				await fetchFrom(git, wanted, { filter: 'blob:none' });
				for (const other of wanted)
					absent.delete(other);
			}
			const start = group.indexOf(id);
			ready = await readBlobs(git, group.slice(start, start + batchSize));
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
	const extension = external_node_path_default().posix.extname(name);
	if (!readInBulk.has(extension))
		return [tree.get(name).id];
	return [...tree]
		.filter(([other, { mode }]) => other.endsWith(extension) && mode.startsWith('100'))
		.map(([, { id }]) => id);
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = __webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/files/pieces.ts
var pieces = __webpack_require__(7232);
;

// CONCATENATED MODULE: ./src/publish/tree.ts
const plainFile = '100644';
async function readTree(git, commit) {
	const listing = (await git.run(['ls-tree', '-r', '-z', commit])).toString('latin1');
	const tree = new Map();
	for (const [, mode, id, rawPath] of listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)) {
		tree.set(Buffer.from(rawPath, 'latin1').toString(), { mode: mode, id: id, rawPath: rawPath });
	}
	return tree;
}
function keeping(globs) {
	const patterns = globs.map((glob) => glob.replace(/^\.?\/+|\/+$/g, '')).filter(Boolean);
	return picomatch_default()(['CNAME', ...patterns.flatMap((glob) => [glob, `${glob}/**`])], { dot: true });
}
function compareSite(site, tree, isKept) {
	const built = new Set(site.paths);
	const written = site.paths.filter((name) => {
		const entry = tree.get(name);
		return entry?.mode !== plainFile || entry.id !== blobId(external_node_path_default().join(site.folder, name));
	});
	return { written, removed: new Map([...tree].filter(([name]) => !built.has(name) && !isKept(name))) };
}
function blobId(location) {
	let hash;
	(0,pieces .t)(location, (piece, size) => (hash ??= (0,external_node_crypto_.createHash)('sha1').update(`blob ${size}\0`)).update(piece));
	return hash.digest('hex');
}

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
			yield `M ${plainFile} inline ${quote(name)}\n`;
			yield* data(external_node_fs_default().readFileSync(external_node_path_default().join(files.folder, name)));
		}
	}
	yield '\nget-mark :1\ndone\n';
}
function data(bytes) {
	return [`data ${bytes.length}\n`, bytes, '\n'];
}
function quote(name) {
	return `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

;

// CONCATENATED MODULE: ./src/publish/branch.ts
const ownersCommits = 50;
async function fetchTip(git, destination) {
	const refs = refsOf(destination);
	const listed = await listRefs(git, [refs.branch, refs.claim]);
	const wanted = [refs.branch, refs.claim].filter((ref) => listed.has(ref));
	const found = await fetchRefs(git, wanted, { filter: 'blob:none', depth: 1 });
	const [commit, claim] = [found.get(refs.branch), found.get(refs.claim)];
	const tree = commit ? await readTree(git, commit) : new Map();
	const readBlob = createBlobReader(git, commit ?? '', tree);
	const reader = {
		label: `the ${destination.branch} branch`,
		read: (path) => readBlob(path).catch((error) => {
			throw explainGitError(error, destination);
		}),
	};
	return { git, destination, commit, claim, tree, reader };
}
async function sourcesOf({ git, destination, commit, claim }) {
	let published = commit && (await readSource(git, commit));
	if (commit && !published) {
		await fetchRefs(git, [refsOf(destination).branch], { filter: 'blob:none', depth: ownersCommits });
		published = await readSource(git, commit);
	}
	const claimed = commit && claim && (await readSource(git, claim));
	return [published || [], claimed || []].flat();
}
async function pushUpdate(tip, update) {
	const { git } = tip;
	const { source, files, claim } = update;
	const refs = refsOf(tip.destination);
	const isAt = async (commit) => !!commit && (await listRefs(git, [refs.branch])).get(refs.branch) === commit;
	const short = source.commit.slice(0, 7);
	const updates = new Map();
	if (files) {
		updates.set(refs.branch, await writeCommit(git, { parent: tip.commit, subject: `Publish ${short}`, source, files }));
	}
	if (claim)
		updates.set(refs.claim, await writeCommit(git, { parent: tip.claim, subject: `Claim for ${short}`, source }));
	try {
		if (updates.size > 0)
			await pushTo(git, updates);
	}
	catch (error) {
		const fault = faultOf(error);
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
function refsOf({ branch }) {
	return { branch: `refs/heads/${branch}`, claim: `refs/md-publish/${branch}` };
}

// EXTERNAL MODULE: ./src/publish/size.ts
var size = __webpack_require__(7669);
;

// CONCATENATED MODULE: ./src/publish/source-order.ts
async function latestCommit({ git, name }) {
	const ref = `refs/heads/${name}`;
	return (await listRefs(git, [ref]).catch(ignoreGitError))?.get(ref);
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
async function compareHistory({ git, name }, ours, rivals) {
	const [latest = ''] = (await fetchRefs(git, [`refs/heads/${name}`], { filter: 'tree:0' })).values();
	const list = async (...args) => new Set(String(await git.run(['rev-list', ...args])).match(/\w+/g));
	if (!(await list(latest)).has(ours.commit)) {
		await fetchFrom(git, [ours.commit], { filter: 'tree:0' });
		return [...rivals];
	}
	const newer = await list(latest, `^${ours.commit}`);
	return rivals.filter(({ commit }) => newer.has(commit));
}
function ignoreGitError(error) {
	if (!faultOf(error))
		throw error;
	return undefined;
}

// EXTERNAL MODULE: ./src/action/removal.ts
var removal = __webpack_require__(90454);
// EXTERNAL MODULE: ./src/action/subscribers.ts + 1 modules
var subscribers = __webpack_require__(61916);
// EXTERNAL MODULE: ./src/publish/live.ts
var publish_live = __webpack_require__(77753);
;

// CONCATENATED MODULE: ./src/action/targets/after-push.ts
const secondsForPagesBuild = 90;
async function explainServing({ inputs, host, log, pagesSettings }) {
	const settings = await pagesSettings();
	const step = (0,pages_settings .Oo)(host, inputs.branch);
	if (settings.state === 'on') {
		const { source } = settings;
		if (source?.branch === inputs.branch && source.path === '/')
			return true;
		const served = source ? `${source.path} on ${source.branch}` : 'what a workflow deploys';
		log.warn(`The site is pushed but not live: GitHub Pages serves ${served}. ${step}`);
	}
	else if (settings.state === 'off') {
		log.notice(`The site is pushed but not live: GitHub Pages is switched off. ${step}`);
	}
	else {
		log.info(`The Pages settings cannot be read. If the site does not appear, this is needed once. ${step}`);
	}
	return false;
}
async function announce(job, outcome, changes, { isServed }) {
	const written = new Set(changes.written);
	const feeds = (0,subscribers .EA)(outcome).filter((path) => written.has(path));
	if (feeds.length > 0 && isServed) {
		const live = (0,readers.openSite)(outcome.site.address.url, job.cwd);
		await (0,publish_live .Sl)(live, outcome.folder, Math.min(secondsForPagesBuild, job.inputs.timeout));
	}
	await (0,subscribers .$P)(job, outcome, feeds);
}

// EXTERNAL MODULE: ./src/action/targets/local.ts
var local = __webpack_require__(91408);
;

// CONCATENATED MODULE: ./src/action/targets/branch.ts
const mostAttempts = 12;
async function publishToBranch(job, builder) {
	const destination = destinationOf(job);
	try {
		const git = await createGit(job.host, job.scratch);
		const sourceBranch = { git: await createGit(job.home, job.scratch), name: branchOf(job.event.ref) };
		for (let attempt = 1; attempt <= mostAttempts; attempt++) {
			const result = await publishOnTip(job, builder, await fetchTip(git, destination), sourceBranch);
			if (result)
				return result;
			job.log.info(`Another run moved ${destination.branch} first. Starting again from its commit.`);
			await (0,external_node_timers_promises_.setTimeout)(Math.random() * 100 * attempt);
		}
	}
	catch (error) {
		throw explainGitError(error, destination);
	}
	throw new failure .HR(`Other runs moved ${destination.branch} first ${mostAttempts} times, so this one was not published.`, 'Run the job again, and let one run at a time. Add this to the job:\nconcurrency: publish');
}
function branchOpener(job) {
	const destination = destinationOf(job);
	let reader;
	return () => (reader ??= createGit(job.host, job.scratch)
		.then(async (git) => (await fetchTip(git, destination)).reader)
		.catch((error) => {
		throw explainGitError(error, destination);
	}));
}
function destinationOf({ host, home, inputs }) {
	return { repository: host.name, branch: inputs.branch, isForeign: host !== home };
}
async function publishOnTip(job, builder, tip, from) {
	const { inputs, event, log } = job;
	const source = { repository: job.home.name, commit: event.commit, run: job.runId };
	const isKept = keeping(inputs.keep);
	const plan = await builder.plan({ purpose: 'build', branch: () => Promise.resolve(tip.reader) });
	if (plan.failed)
		return (0,local .ce)(await builder.check(plan));
	const earlier = await sourcesOf(tip);
	const newer = await findNewer(from, source, earlier);
	if (newer) {
		const headline = `Left ${inputs.branch} as it is: it holds the site of ${newer.commit.slice(0, 7)}, and this run is for the older commit ${event.commit.slice(0, 7)}.`;
		log.notice(headline);
		return { status: 'unchanged', outcome: plan, commit: tip.commit, headline };
	}
	await (0,removal .t)(job, plan, tip.reader);
	const outcome = await builder.write(plan);
	if (outcome.failed)
		return (0,local .ce)(outcome);
	const changes = compareSite(outcome, tip.tree, isKept);
	refuseSourceFiles(inputs.branch, changes);
	(0,size .V)({ folder: outcome.folder, paths: changes.written });
	const isChanged = changes.written.length + changes.removed.size > 0;
	const claim = isChanged
		? ((await latestCommit(from)) ?? event.commit) !== event.commit
		: !earlier.some(({ commit }) => commit === event.commit || commit === event.before);
	const files = isChanged ? { ...changes, folder: outcome.folder } : undefined;
	const commit = await pushUpdate(tip, { source, files, claim });
	if (!commit)
		return undefined;
	(0,subscribers .U5)(job, outcome);
	const isServed = await explainServing(job);
	const result = { outcome, commit, path: outcome.folder };
	if (!isChanged)
		return { ...result, status: 'unchanged', headline: `${inputs.branch} already holds this site.` };
	(0,size .H)(outcome, log.warn);
	await announce(job, outcome, changes, { isServed });
	const next = isServed
		? 'It goes live when GitHub Pages has built that commit.'
		: 'It is live only if a server publishes that branch.';
	return {
		...result,
		status: 'published',
		headline: `Pushed ${(0,local .fU)(outcome)} to ${inputs.branch} as ${commit.slice(0, 7)}. ${next}`,
	};
}
function refuseSourceFiles(branch, { removed }) {
	const workflow = [...removed.keys()].find((name) => name.startsWith('.github/workflows/'));
	if (!workflow)
		return;
	throw new failure .HR(`The branch ${branch} has ${workflow}, so it looks like a source branch. Publishing would delete its files.`, 'Set "branch" to a branch of its own. If this one is right, add ".github" to the input "keep".');
}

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
		setOutputs(job, outcome, result);
		const contentFolder = builder.progress.plan?.contentFolder;
		await review(job, { headline, outcome, contentFolder, newPosts: newPostsOf(result) });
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
	switch (await chooseTarget(job)) {
		case 'check':
			return (0,local .z6)(builder, job.inputs.target === 'branch' ? branchOpener(job) : undefined);
		case 'build':
		case 'artifact':
			return (0,local .jq)(job, builder);
		case 'branch':
			return publishToBranch(job, builder);
		case 'pages':
			return (await __webpack_require__.e( 4208).then(__webpack_require__.bind(__webpack_require__, 34208))).publishToPages(job, builder);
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

90454:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
t: () => ( refuseMassRemoval)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _ledger_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89257);

async function refuseMassRemoval({ inputs }, { site }, published) {
	if (inputs.allowRemoval)
		return;
	if (!inputs.previous && !isMassRemoval(site.memory.before))
		return;
	const loss = await measureLoss(site, published, { isRemembered: !inputs.previous });
	if (!isMassRemoval(loss))
		return;
	const what = loss.removed === loss.posts ? `every post (${loss.posts})` : `${loss.removed} of the ${loss.posts} posts`;
	throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .HR(`Publishing would remove ${what} on the site, so nothing was published.`, 'Check the input "content". If the posts are meant to go, set "allow-removal: true" for one run.');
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

61916:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  $P: () => ( tellHub),
  U5: () => ( warnOfDrafts),
  EA: () => ( watchedFeeds)
});

// EXTERNAL MODULE: ./src/files/readers.ts
var readers = __webpack_require__(96319);
;

// CONCATENATED MODULE: ./src/feeds/ping.ts
const timeout = 10_000;
async function pingHub(options) {
	const { hub, urls } = options;
	const failures = [];
	for (const [index, url] of urls.entries()) {
		try {
			const response = await fetch(hub, {
				method: 'POST',
				body: new URLSearchParams({ 'hub.mode': 'publish', 'hub.url': url }),
				signal: AbortSignal.timeout(timeout),
			});
			await response.body?.cancel();
			if (!response.ok)
				failures.push(`The hub ${hub} answered ${response.status} to the ping for ${url}.`);
		}
		catch (error) {
			const left = urls.length - index;
			const feeds = left === 1 ? url : `${left} feeds`;
			return [...failures, `The hub ${hub} could not be told about ${feeds}: ${(0,readers.whyFetchFailed)(error)}.`];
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
async function tellHub({ log }, { site, settings }, changed) {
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
async function build({ inputs, isRerun }, builder) {
	const outcome = await builder.write(await builder.plan({ purpose: 'build' }));
	if (outcome.failed)
		return stopped(outcome);
	const result = { status: 'built', outcome, path: outcome.folder };
	if (inputs.target === 'build')
		return { ...result, headline: `Built ${postsIn(outcome)} into ${inputs.output}.` };
	const { artifactName: name, retentionDays } = inputs;
	const artifactId = await (0,_publish_artifact_js__WEBPACK_IMPORTED_MODULE_0__ .m)({ name, files: outcome, retentionDays, isRerun });
	return { ...result, artifactId, headline: `Built ${postsIn(outcome)} and uploaded the artifact "${name}".` };
}

}),

49704:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
checkSite: () => ( checkSite)
});
var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80684);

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

32483:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
  b: () => ( writeSite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/output-folder.ts + 1 modules
var output_folder = __webpack_require__(12537);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
// EXTERNAL MODULE: ./src/build/check.ts
var check = __webpack_require__(49704);
// EXTERNAL MODULE: ./src/build/outcome.ts
var build_outcome = __webpack_require__(80684);
// EXTERNAL MODULE: ./src/files/file-writer.ts
var file_writer = __webpack_require__(60273);
;

// CONCATENATED MODULE: ./src/build/writer.ts
const batchSize = 16;
const mostWaiting = 64;
function writeHere(destination) {
	const { write, digest } = (0,file_writer .K)(destination);
	return { write, finish: digest };
}
function writeAside(destination, side) {
	const batch = [];
	const waiting = [];
	const track = (chore) => {
		chore.catch(() => { });
		waiting.push(chore);
		return chore;
	};
	void track(side.run('startWriting', destination));
	return {
		async write(path, content) {
			if (batch.push([path, content]) === batchSize)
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

;

// CONCATENATED MODULE: ./src/build/write.ts
async function writeSite(plan) {
	const { files, side, options } = plan;
	const { cwd, output, onProgress } = options;
	const folder = external_node_path_default().resolve(cwd, output);
	(0,output_folder .Qk)({ cwd, folder, inputs: plan.inputs });
	if (plan.failed)
		return { ...(await (0,check.checkSite)(plan)), folder, paths: [] };
	const problems = [];
	const stage = (0,output_folder .gD)({ folder });
	const writer = side ? writeAside(stage.destination, side) : writeHere(stage.destination);
	try {
		for (const [index, file] of files.entries()) {
			await writer.write(file.path, await file.render((problem) => problems.push(problem)));
			onProgress?.({ stage: 'writing', done: index + 1, total: files.length });
		}
		const digest = await writer.finish();
		const outcome = problems.length > 0 ? (0,build_outcome .s)(plan, [...plan.report.diagnostics, ...problems], plan.options) : plan;
		if (outcome.failed)
			return { ...outcome, folder, paths: [] };
		stage.write(format .tf, plan.ledger(digest));
		return { ...outcome, folder, paths: await stage.commit(files.map((file) => file.path)) };
	}
	finally {
		await side?.stop();
		await stage.discard();
	}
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
v: () => ( withinSlips)
});
var damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66917);
var damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0__);
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21916);

function withinSlips(word, candidates, most) {
	let best;
	let fewest = most + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= fewest)
			continue;
		const { steps } = damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0___default()(word, candidate);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}
function nearest(text, candidates, share = 0.4) {
	let best;
	let fewest = Math.max(2, Math.floor(text.length * share)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - text.length) >= fewest)
			continue;
		const steps = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__ .Io)(text, candidate);
		if (steps < fewest)
			[best, fewest] = [candidate, steps];
	}
	return best;
}

}),

55935:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
c: () => ( statusOf),
p: () => ( callApi)
});
var _retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30833);

const attempts = { required: 6, optional: 3 };
const requestTimeout = 30_000;
async function callApi({ name, apiUrl, token }, { need, signal }, call) {
	const { getOctokit } = await __webpack_require__.e( 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
	const [owner = '', repo = ''] = name.split('/');
	const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'md-publish' });
	octokit.hook.before('request', (options) => {
		const signals = [AbortSignal.timeout(requestTimeout), ...(signal ? [signal] : [])];
		options.request = { ...options.request, signal: AbortSignal.any(signals) };
	});
	return (0,_retry_js__WEBPACK_IMPORTED_MODULE_0__ .L)({ attempts: attempts[need], mayPass, signal }, () => call(octokit, { owner, repo }));
}
function statusOf(error) {
	return error?.status;
}
function mayPass(error) {
	const status = statusOf(error) ?? 0;
	const asked = error?.response?.headers['retry-after'];
	if (status !== 429 && status < 500 && !(status === 403 && asked))
		return false;
	const wait = /^\d+$/.test(asked ?? '') ? Number(asked) * 1000 : Date.parse(asked ?? '') - Date.now();
	return wait > 0 ? wait : true;
}

}),

67625:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
m: () => ( uploadArtifact)
});
var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
var _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30833);

const forbiddenInPaths = /["<>:|*?\r\n]/;
async function uploadArtifact({ name, files, retentionDays, isRerun }) {
	const unfit = files.paths.find((file) => forbiddenInPaths.test(file));
	if (unfit) {
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`The site has the file ${unfit}, but a name in an artifact cannot hold any of " < > : | * ? or a line break.`, 'Rename the file, or give its post a "slug".');
	}
	const { default: client } = await Promise.all( [__webpack_require__.e(1351), __webpack_require__.e(9645)]).then(__webpack_require__.bind(__webpack_require__, 9645));
	const locations = files.paths.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(files.folder, file));
	const upload = () => client.uploadArtifact(name, locations, files.folder, { retentionDays });
	try {
		const { id } = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__ .L)({ attempts: 4, mayPass: wasCut }, (attempt) => upload().catch(async (error) => {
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
		throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .HR(`The artifact "${name}" could not be uploaded: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .bD)(cause)}`, hintFor(cause), { cause });
	}
}
function wasCut(error) {
	return /ECONNRESET|ECONNREFUSED|ETIMEDOUT|EHOSTUNREACH|EPIPE|socket hang up|stalled/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .bD)(error));
}
function isConflict(error) {
	return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .bD)(error).includes('(409)');
}
function hintFor(error) {
	const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ .bD)(error);
	if (isConflict(error))
		return 'Another step of this run has used the name. Set "artifact-name" to a different one.';
	if (/quota/i.test(message))
		return 'Delete old artifacts, or keep them for less long with "retention-days".';
	if (/GHES/.test(message))
		return 'GitHub Enterprise Server lacks this artifact service. Use "target: branch" or "target: build".';
	return 'Run the job again. If it keeps failing, see https://www.githubstatus.com.';
}

}),

77753:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
CB: () => ( findUnlike),
ME: () => ( compareLive),
Sl: () => ( waitUntilLive)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
var _ledger_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17486);

const readsAtOnce = 8;
async function compareLive(live, folder, name = _ledger_format_js__WEBPACK_IMPORTED_MODULE_3__ .tf) {
	const ours = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
	return live.read(name).then((theirs) => (!theirs ? 'absent' : ours.equals(theirs) ? 'same' : 'different'), () => 'unreachable');
}
async function waitUntilLive(live, folder, seconds) {
	const deadline = Date.now() + seconds * 1000;
	for (let pause = 500;; pause = Math.min(pause * 2, 5000)) {
		const likeness = await compareLive(live, folder);
		if (likeness !== 'different' || Date.now() + pause > deadline)
			return likeness;
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(pause);
	}
}
async function findUnlike(live, folder, names) {
	const unlike = [];
	for (let start = 0; start < names.length; start += readsAtOnce) {
		const batch = names.slice(start, start + readsAtOnce);
		const results = await Promise.all(batch.map((name) => compareLive(live, folder, name)));
		if (results.every((likeness) => likeness === 'unreachable'))
			return [...unlike, ...names.slice(start)];
		unlike.push(...batch.filter((_, index) => results[index] !== 'same'));
	}
	return unlike;
}

}),

75013:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
AY: () => ( readPagesSettings),
Oo: () => ( setupStep),
mz: () => ( defaultSiteUrl)
});
var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55935);

async function readPagesSettings(repository) {
	if (!repository.token)
		return { state: 'hidden' };
	try {
		const { data } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .p)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.getPages(where));
		const url = data.html_url || (data.cname ? `https://${data.cname}/` : undefined);
		return { state: 'on', url, source: data.build_type === 'workflow' ? undefined : data.source };
	}
	catch (error) {
		const status = (0,_api_js__WEBPACK_IMPORTED_MODULE_1__ .c)(error);
		if (status === 404)
			return { state: 'off' };
		return status === 401 || status === 403 ? { state: 'hidden' } : { state: 'unreachable', cause: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ .bD)(error) };
	}
}
function defaultSiteUrl({ name }) {
	const [owner = '', repo = ''] = name.split('/');
	const host = `${owner.toLowerCase()}.github.io`;
	return repo.toLowerCase() === host ? `https://${host}/` : `https://${host}/${repo}/`;
}
function setupStep({ name, serverUrl }, branch) {
	const choice = branch ? `"Deploy from a branch", then choose ${branch} and "/ (root)"` : '"GitHub Actions"';
	return `Open Settings > Pages (${serverUrl}/${name}/settings/pages) and set Source to ${choice}.`;
}

}),

30833:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
L: () => ( withRetries)
});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const firstWait = 400;
const longestWait = 120_000;
async function withRetries(policy, work) {
	for (let attempt = 1;; attempt++) {
		try {
			return await work(attempt);
		}
		catch (error) {
			const verdict = policy.mayPass(error);
			const wait = typeof verdict === 'number' ? verdict : firstWait * 2 ** (attempt - 1);
			if (verdict === false || attempt >= policy.attempts || wait > longestWait)
				throw error;
			await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait, undefined, { signal: policy.signal });
		}
	}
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

89191:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
n: () => ( createExcerpts)
});
var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
var node_fs__WEBPACK_IMPORTED_MODULE_0___default = __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var get_east_asian_width__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55322);
var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
var _files_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65575);
var _harmless_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25875);

const largestFile = 16 * 1024 * 1024;
const widest = 100;
const widestBefore = 70;
function createExcerpts(cwd, encoding) {
	const files = new Map();
	return ({ file, line, column }) => {
		if (!files.has(file))
			files.set(file, readLines(cwd, file, encoding));
		const source = files.get(file)[line - 1];
		return source?.trim() ? excerptOf(source, column) : undefined;
	};
}
function excerptOf(line, column) {
	const signs = [...line.slice(0, 2 * (column + widest))];
	const show = (sign) => (sign === '\t' ? '    ' : (0,_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .mz)(sign));
	const spot = Math.min(column - 1, signs.length);
	let [start, end, width] = [spot, spot, 0];
	const fits = (index, limit) => {
		const wider = width + Math.max(1, widthOf(show(signs[index])));
		if (wider <= limit)
			width = wider;
		return wider <= limit;
	};
	while (start > 0 && fits(start - 1, widestBefore))
		start--;
	while (end < signs.length && fits(end, widest))
		end++;
	while (start > 0 && fits(start - 1, widest))
		start--;
	const before = (start > 0 ? '…' : '') + signs.slice(start, spot).map(show).join('');
	const after = signs.slice(spot, end).map(show).join('') + (end < signs.length ? '…' : '');
	const guard = (text) => (0,_harmless_js__WEBPACK_IMPORTED_MODULE_4__ .Kw)(`|${text}`).slice(1);
	return { text: guard(before + after).trimEnd(), indent: widthOf(guard(before)) };
}
function widthOf(text) {
	let width = 0;
	for (const sign of text)
		width += /[\p{Mn}\p{Me}\p{DI}]/u.test(sign) ? 0 : (0,get_east_asian_width__WEBPACK_IMPORTED_MODULE_5__ .Q1)(sign.codePointAt(0));
	return width;
}
function readLines(cwd, file, encoding) {
	const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, file);
	try {
		if ((0,_files_repository_js__WEBPACK_IMPORTED_MODULE_3__ .RN)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(location), (0,_files_repository_js__WEBPACK_IMPORTED_MODULE_3__ .Lq)(cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(location))))
			return [];
		const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location);
		if (!stats.isFile() || stats.size > largestFile)
			return [];
		const { text } = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__ .g)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(location), encoding);
		return text.slice(0, 1024).includes('\0') ? [] : text.split('\n');
	}
	catch {
		return [];
	}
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

9066:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
X: () => ( createPaint)
});
const codes = { error: '1;31', warning: '1;33', good: '1;32', strong: '1', faint: '2', hint: '36' };
function createPaint({ colour }) {
	return (style, text) => (colour ? `\u001b[${codes[style]}m${text}\u001b[0m` : text);
}

}),

65655:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
o: () => ( formatDiagnostics),
p: () => ( countOf)
});
var _excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89191);
var _harmless_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25875);
var _paint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9066);

const foldAbove = 25;
const shownWhenFolded = 5;
function formatDiagnostics(diagnostics, { cwd, colour, encoding }) {
	if (diagnostics.length === 0)
		return '';
	const paint = (0,_paint_js__WEBPACK_IMPORTED_MODULE_2__ .X)({ colour });
	const excerptAt = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ .n)(cwd, encoding);
	const totals = new Map();
	for (const { code } of diagnostics)
		totals.set(code, (totals.get(code) ?? 0) + 1);
	const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
	const errors = diagnostics.filter(({ severity }) => severity === 'error');
	const seen = new Map();
	const blocks = [];
	for (const diagnostic of [...warnings, ...errors]) {
		const { code, severity } = diagnostic;
		const [number, total] = [(seen.get(code) ?? 0) + 1, totals.get(code)];
		seen.set(code, number);
		if (total > foldAbove && number > shownWhenFolded)
			continue;
		blocks.push(formatOne(diagnostic, excerptAt(diagnostic), paint));
		if (total > foldAbove && number === shownWhenFolded) {
			const more = countOf(total - number, `more ${code} ${severity}`);
			blocks.push(paint('faint', `… and ${more}. The JSON report (--format json) lists them all.`));
		}
	}
	const counts = [
		errors.length > 0 && paint('error', countOf(errors.length, 'error')),
		warnings.length > 0 && paint('warning', countOf(warnings.length, 'warning')),
	];
	return `${blocks.join('\n\n')}\n\n${counts.filter(Boolean).join(', ')}\n`;
}
function countOf(number, noun) {
	return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function formatOne(diagnostic, excerpt, paint) {
	const { file, line, column, severity, code, message, hint } = diagnostic;
	const place = paint('strong', (0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(`${file}:${line}:${column}:`));
	const lines = [`${place} ${paint(severity, `${severity}:`)} ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(message)} ${paint('faint', `[${code}]`)}`];
	if (excerpt) {
		const gutter = (label) => paint('faint', `  ${label.padStart(String(line).length)} |`);
		lines.push(`${gutter(String(line))} ${excerpt.text}`);
		lines.push(`${gutter('')} ${' '.repeat(excerpt.indent)}${paint(severity, '^')}`);
	}
	lines.push(`  ${paint('hint', 'hint:')} ${(0,_harmless_js__WEBPACK_IMPORTED_MODULE_1__ .Kw)(hint)}`);
	return lines.join('\n');
}

})

};
