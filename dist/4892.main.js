export const id = 4892;
export const ids = [4892];
export const modules = {

94892:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  publishToPages: () => ( publishToPages)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = __webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/http/readers.ts
var readers = __webpack_require__(16288);
// EXTERNAL MODULE: ./src/publish/artifact.ts
var artifact = __webpack_require__(67625);
// EXTERNAL MODULE: ./src/publish/api.ts
var api = __webpack_require__(55935);
// EXTERNAL MODULE: ./src/publish/git.ts
var publish_git = __webpack_require__(80299);
// EXTERNAL MODULE: ./src/publish/source-order.ts
var source_order = __webpack_require__(50103);
;

// CONCATENATED MODULE: ./src/publish/deployed.ts
const historyDepth = 100;
const recentDepth = 10;
const onItsWay = /^(succeed|deployment_(queued|in_progress)|syncing_files|finished_file_sync|updating_pages|purging_cdn)$/;
function openDeployments(repository, source, temp) {
	let git;
	async function history() {
		const opened = await (git ??= (0,publish_git .lD)(repository, temp).catch(withoutGit));
		return opened ? (0,source_order .i)({ git: opened, ref: source.ref }, historyDepth) : [];
	}
	async function firstWith(status, commits) {
		try {
			for (const commit of commits)
				if (status.test(await readStatus(repository, commit)))
					return commit;
		}
		catch {
		}
		return undefined;
	}
	return {
		async findNewer(live) {
			const commits = await history();
			if (commits.length === 0)
				return live && live.run > source.run && live.commit !== source.commit ? live.commit : undefined;
			const newer = before(commits, source.commit) ?? commits;
			return newer.find((commit) => commit === live?.commit) ?? firstWith(onItsWay, newer);
		},
		async findSince(commit) {
			const commits = await history();
			const later = commit ? (before(commits, commit) ?? []) : commits;
			return firstWith(/^succeed$/, later.slice(0, recentDepth));
		},
	};
}
function before(commits, commit) {
	return commits.includes(commit) ? commits.slice(0, commits.indexOf(commit)) : undefined;
}
async function readStatus(repository, commit) {
	try {
		const { data } = await (0,api .px)(repository, { need: 'optional' }, (octokit, where) => octokit.rest.repos.getPagesDeployment({ ...where, pages_deployment_id: commit }));
		return data.status ?? '';
	}
	catch (error) {
		if ((0,api .c2)(error) === 404)
			return '';
		throw error;
	}
}
function withoutGit(error) {
	if (!(error instanceof failure .HR))
		throw error;
	return undefined;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/publish/pages-build.ts
var pages_build = __webpack_require__(59198);
// EXTERNAL MODULE: ./src/publish/pages-settings.ts
var pages_settings = __webpack_require__(75013);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
;

// CONCATENATED MODULE: ./src/publish/deployment.ts
const pagesPermissions = 'Add this to the job:\npermissions:\n  contents: read\n  pages: write\n  id-token: write';
const tryAgain = 'Run the job again. If it keeps failing, see https://www.githubstatus.com.';
const failedStatuses = new Map([
	['deployment_failed', tryAgain],
	['deployment_content_failed', 'Pages refused the files. Check that the site is smaller than 1 GB.'],
	['deployment_cancelled', 'Run the job again, or push a new commit if it is cancelled at once.'],
	['deployment_lost', tryAgain],
]);
const mostFailedPolls = 10;
const longestPause = 5000;
const cancelTimeout = 5000;
async function deployArtifact(deployment) {
	const { repository, cancelled, timeoutSeconds } = deployment;
	const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
	const signal = AbortSignal.any([cancelled, timeout]);
	let id = deployment.commit;
	let status;
	try {
		const created = await create(deployment, signal);
		if (!created)
			return false;
		id = created;
		status = await waitForEnd(deployment, id, signal);
	}
	catch (cause) {
		if (cause instanceof failure .HR)
			throw cause;
		const ending = (await cancel(repository, id)) ? 'so it was cancelled.' : 'and it could not be cancelled.';
		if (cancelled.aborted)
			throw new failure .HR(`The run was stopped during the deployment, ${ending}`, 'Run the job again.');
		if (timeout.aborted) {
			throw new failure .HR(`The deployment timed out after ${timeoutSeconds} s, ${ending}`, timeoutSeconds < pages_build .F
				? `Run the job again, or remove the input "timeout" to wait the ${pages_build .F} s that Pages allows.`
				: `Pages itself stops at ten minutes, so a large site may have to shrink. ${tryAgain}`);
		}
		throw new failure .HR(`The status of the deployment cannot be read (${(0,failure .bD)(cause)}), ${ending}`, (0,api .a5)(cause) ? (0,api .Zh)(cause) : tryAgain, {
			cause,
		});
	}
	const hint = failedStatuses.get(status);
	if (hint)
		throw new failure .HR(`The deployment ended as ${status}.`, hint);
	return true;
}
async function create(deployment, signal) {
	const { repository, artifactId, commit, oidcToken, isOutdated } = deployment;
	const request = { artifact_id: artifactId, pages_build_version: commit, oidc_token: oidcToken };
	try {
		return await (0,retry .L)({ attempts: 7, shouldRetry: isBusy, signal }, async () => {
			if (await isOutdated())
				return undefined;
			const { data } = await (0,api .px)(repository, { need: 'required', signal }, (octokit, where) => octokit.rest.repos.createPagesDeployment({ ...where, ...request }));
			return String(data.id || data.status_url?.split('/').pop() || commit);
		});
	}
	catch (cause) {
		if (signal.aborted)
			throw cause;
		throw new failure .HR(`GitHub refused the deployment: ${(0,failure .bD)(cause)}`, hintFor(cause, repository), { cause });
	}
}
function isBusy(error) {
	return (0,api .c2)(error) === 400 && /in progress deployment/i.test((0,failure .bD)(error));
}
function hintFor(error, repository) {
	const [status, message] = [(0,api .c2)(error), (0,failure .bD)(error)];
	if ((0,api .a5)(error))
		return (0,api .Zh)(error);
	if (status === 401 || status === 403)
		return pagesPermissions;
	if (status === 404)
		return `GitHub Pages is probably switched off. ${(0,pages_settings .Oo)(repository)}`;
	if (/Missing environment/i.test(message))
		return 'Add this to the job:\nenvironment: github-pages';
	if (/Invalid deployment branch/i.test(message))
		return `Pages is set to serve another branch. ${(0,pages_settings .Oo)(repository)}`;
	if (isBusy(error))
		return 'Let one deployment run at a time. Add this to the job:\nconcurrency: pages';
	return tryAgain;
}
async function waitForEnd({ repository, onStatus }, id, signal) {
	let last;
	let failedPolls = 0;
	for (let pause = 200;; pause = Math.min(pause * 1.5, longestPause)) {
		await (0,promises_.setTimeout)(pause, undefined, { signal });
		try {
			const { data } = await (0,api .px)(repository, { need: 'optional', signal }, (octokit, where) => octokit.rest.repos.getPagesDeployment({ ...where, pages_deployment_id: id }));
			const status = String(data.status);
			if (status !== last)
				onStatus((last = status));
			if (status === 'succeed' || failedStatuses.has(status))
				return status;
		}
		catch (error) {
			if (++failedPolls >= mostFailedPolls)
				throw error;
		}
	}
}
function cancel(repository, id) {
	return (0,api .px)(repository, { need: 'optional', signal: AbortSignal.timeout(cancelTimeout) }, (octokit, where) => octokit.rest.repos.cancelPagesDeployment({ ...where, pages_deployment_id: id })).then(() => true, () => false);
}

// EXTERNAL MODULE: ./src/publish/live.ts
var publish_live = __webpack_require__(77753);
// EXTERNAL MODULE: ./src/publish/size.ts
var size = __webpack_require__(7669);
// EXTERNAL MODULE: ./src/publish/stamp.ts
var publish_stamp = __webpack_require__(21024);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = __webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
;
// CONCATENATED MODULE: ./node_modules/tar/dist/esm/large-numbers.js
const encode = (num, buf) => {
	if (!Number.isSafeInteger(num)) {
		throw Error('cannot encode number outside of javascript safe integer range');
	}
	else if (num < 0) {
		encodeNegative(num, buf);
	}
	else {
		encodePositive(num, buf);
	}
	return buf;
};
const encodePositive = (num, buf) => {
	buf[0] = 0x80;
	for (var i = buf.length; i > 1; i--) {
		buf[i - 1] = num & 0xff;
		num = Math.floor(num / 0x100);
	}
};
const encodeNegative = (num, buf) => {
	buf[0] = 0xff;
	var flipped = false;
	num = num * -1;
	for (var i = buf.length; i > 1; i--) {
		var byte = num & 0xff;
		num = Math.floor(num / 0x100);
		if (flipped) {
			buf[i - 1] = onesComp(byte);
		}
		else if (byte === 0) {
			buf[i - 1] = 0;
		}
		else {
			flipped = true;
			buf[i - 1] = twosComp(byte);
		}
	}
};
const parse = (buf) => {
	const pre = buf[0];
	const value = pre === 0x80 ? pos(buf.subarray(1, buf.length))
		: pre === 0xff ? twos(buf)
			: null;
	if (value === null) {
		throw Error('invalid base256 encoding');
	}
	if (!Number.isSafeInteger(value)) {
		throw Error('parsed number outside of javascript safe integer range');
	}
	return value;
};
const twos = (buf) => {
	var len = buf.length;
	var sum = 0;
	var flipped = false;
	for (var i = len - 1; i > -1; i--) {
		var byte = Number(buf[i]);
		var f;
		if (flipped) {
			f = onesComp(byte);
		}
		else if (byte === 0) {
			f = byte;
		}
		else {
			flipped = true;
			f = twosComp(byte);
		}
		if (f !== 0) {
			sum -= f * Math.pow(256, len - i - 1);
		}
	}
	return sum;
};
const pos = (buf) => {
	var len = buf.length;
	var sum = 0;
	for (var i = len - 1; i > -1; i--) {
		var byte = Number(buf[i]);
		if (byte !== 0) {
			sum += byte * Math.pow(256, len - i - 1);
		}
	}
	return sum;
};
const onesComp = (byte) => (0xff ^ byte) & 0xff;
const twosComp = (byte) => ((0xff ^ byte) + 1) & 0xff;
;
// CONCATENATED MODULE: ./node_modules/tar/dist/esm/types.js
const isCode = (c) => types_name.has(c);
const isName = (c) => code.has(c);
const normalFsTypes = new Set([
	'0',
	'',
	'1',
	'2',
	'3',
	'4',
	'5',
	'6',
	'7',
	'D',
]);
const types_name = new Map([
	['0', 'File'],
	['', 'OldFile'],
	['1', 'Link'],
	['2', 'SymbolicLink'],
	['3', 'CharacterDevice'],
	['4', 'BlockDevice'],
	['5', 'Directory'],
	['6', 'FIFO'],
	['7', 'ContiguousFile'],
	['g', 'GlobalExtendedHeader'],
	['x', 'ExtendedHeader'],
	['A', 'SolarisACL'],
	['D', 'GNUDumpDir'],
	['I', 'Inode'],
	['K', 'NextFileHasLongLinkpath'],
	['L', 'NextFileHasLongPath'],
	['M', 'ContinuationFile'],
	['N', 'OldGnuLongPath'],
	['S', 'SparseFile'],
	['V', 'TapeVolumeHeader'],
	['X', 'OldExtendedHeader'],
]);
const code = new Map(Array.from(types_name).map(kv => [kv[1], kv[0]]));
;

// CONCATENATED MODULE: ./node_modules/tar/dist/esm/header.js
const notNegative = (n) => n === undefined || n < 0 ? undefined : n;
class Header {
	cksumValid = false;
	needPax = false;
	nullBlock = false;
	block;
	path;
	mode;
	uid;
	gid;
	size;
	cksum;
	#type = 'Unsupported';
	linkpath;
	uname;
	gname;
	devmaj = 0;
	devmin = 0;
	atime;
	ctime;
	mtime;
	charset;
	comment;
	constructor(data, off = 0, ex, gex) {
		if (Buffer.isBuffer(data)) {
			this.decode(data, off || 0, ex, gex);
		}
		else if (data) {
			this.#slurp(data);
		}
	}
	decode(buf, off, ex, gex) {
		if (!off) {
			off = 0;
		}
		if (!buf || !(buf.length >= off + 512)) {
			throw new Error('need 512 bytes for header');
		}
		const t = decString(buf, off + 156, 1);
		const isNormalFS = normalFsTypes.has(t);
		const exForFields = isNormalFS ? ex : undefined;
		const gexForFields = isNormalFS ? gex : undefined;
		this.path = exForFields?.path ?? decString(buf, off, 100);
		this.mode =
			exForFields?.mode ??
				gexForFields?.mode ??
				decNumber(buf, off + 100, 8);
		this.uid =
			exForFields?.uid ?? gexForFields?.uid ?? decNumber(buf, off + 108, 8);
		this.gid =
			exForFields?.gid ?? gexForFields?.gid ?? decNumber(buf, off + 116, 8);
		this.size = notNegative(exForFields?.size ??
			gexForFields?.size ??
			decNumber(buf, off + 124, 12));
		this.mtime =
			exForFields?.mtime ??
				gexForFields?.mtime ??
				decDate(buf, off + 136, 12);
		this.cksum = decNumber(buf, off + 148, 12);
		if (gexForFields)
			this.#slurp(gexForFields, true);
		if (exForFields)
			this.#slurp(exForFields);
		if (isCode(t)) {
			this.#type = t || '0';
		}
		if (this.#type === '0' && this.path.slice(-1) === '/') {
			this.#type = '5';
		}
		if (this.#type === '5') {
			this.size = 0;
		}
		this.linkpath = decString(buf, off + 157, 100);
		if (buf.subarray(off + 257, off + 265).toString() === 'ustar\u000000') {
			this.uname =
				exForFields?.uname ??
					gexForFields?.uname ??
					decString(buf, off + 265, 32);
			this.gname =
				exForFields?.gname ??
					gexForFields?.gname ??
					decString(buf, off + 297, 32);
			this.devmaj =
				exForFields?.devmaj ??
					gexForFields?.devmaj ??
					decNumber(buf, off + 329, 8) ??
					0;
			this.devmin =
				exForFields?.devmin ??
					gexForFields?.devmin ??
					decNumber(buf, off + 337, 8) ??
					0;
			if (buf[off + 475] !== 0) {
				const prefix = decString(buf, off + 345, 155);
				this.path = prefix + '/' + this.path;
			}
			else {
				const prefix = decString(buf, off + 345, 130);
				if (prefix) {
					this.path = prefix + '/' + this.path;
				}
				this.atime = ex?.atime ?? gex?.atime ?? decDate(buf, off + 476, 12);
				this.ctime = ex?.ctime ?? gex?.ctime ?? decDate(buf, off + 488, 12);
			}
		}
		let sum = 8 * 0x20;
		for (let i = off; i < off + 148; i++) {
			sum += buf[i];
		}
		for (let i = off + 156; i < off + 512; i++) {
			sum += buf[i];
		}
		this.cksumValid = sum === this.cksum;
		if (this.cksum === undefined && sum === 8 * 0x20) {
			this.nullBlock = true;
		}
	}
	#slurp(ex, gex = false) {
		Object.assign(this, Object.fromEntries(Object.entries(ex).filter(([k, v]) => {
			return !(v === null ||
				v === undefined ||
				(k === 'size' && Number(v) < 0) ||
				(k === 'path' && gex) ||
				(k === 'linkpath' && gex) ||
				k === 'global');
		})));
	}
	encode(buf, off = 0) {
		if (!buf) {
			buf = this.block = Buffer.alloc(512);
		}
		if (this.#type === 'Unsupported') {
			this.#type = '0';
		}
		if (!(buf.length >= off + 512)) {
			throw new Error('need 512 bytes for header');
		}
		const prefixSize = this.ctime || this.atime ? 130 : 155;
		const split = splitPrefix(this.path || '', prefixSize);
		const path = split[0];
		const prefix = split[1];
		this.needPax = !!split[2];
		this.needPax = encString(buf, off, 100, path) || this.needPax;
		this.needPax = encNumber(buf, off + 100, 8, this.mode) || this.needPax;
		this.needPax = encNumber(buf, off + 108, 8, this.uid) || this.needPax;
		this.needPax = encNumber(buf, off + 116, 8, this.gid) || this.needPax;
		this.needPax = encNumber(buf, off + 124, 12, this.size) || this.needPax;
		this.needPax = encDate(buf, off + 136, 12, this.mtime) || this.needPax;
		buf[off + 156] = Number(this.#type.codePointAt(0));
		this.needPax =
			encString(buf, off + 157, 100, this.linkpath) || this.needPax;
		buf.write('ustar\u000000', off + 257, 8);
		this.needPax =
			encString(buf, off + 265, 32, this.uname) || this.needPax;
		this.needPax =
			encString(buf, off + 297, 32, this.gname) || this.needPax;
		this.needPax =
			encNumber(buf, off + 329, 8, this.devmaj) || this.needPax;
		this.needPax =
			encNumber(buf, off + 337, 8, this.devmin) || this.needPax;
		this.needPax =
			encString(buf, off + 345, prefixSize, prefix) || this.needPax;
		if (buf[off + 475] !== 0) {
			this.needPax = encString(buf, off + 345, 155, prefix) || this.needPax;
		}
		else {
			this.needPax = encString(buf, off + 345, 130, prefix) || this.needPax;
			this.needPax =
				encDate(buf, off + 476, 12, this.atime) || this.needPax;
			this.needPax =
				encDate(buf, off + 488, 12, this.ctime) || this.needPax;
		}
		let sum = 8 * 0x20;
		for (let i = off; i < off + 148; i++) {
			sum += buf[i];
		}
		for (let i = off + 156; i < off + 512; i++) {
			sum += buf[i];
		}
		this.cksum = sum;
		encNumber(buf, off + 148, 8, this.cksum);
		this.cksumValid = true;
		return this.needPax;
	}
	get type() {
		return (this.#type === 'Unsupported' ?
			this.#type
			: types_name.get(this.#type));
	}
	get typeKey() {
		return this.#type;
	}
	set type(type) {
		const c = String(code.get(type));
		if (isCode(c) || c === 'Unsupported') {
			this.#type = c;
		}
		else if (isCode(type)) {
			this.#type = type;
		}
		else {
			throw new TypeError('invalid entry type: ' + type);
		}
	}
}
const splitPrefix = (p, prefixSize) => {
	const pathSize = 100;
	let pp = p;
	let prefix = '';
	let ret = undefined;
	const root = external_node_path_.posix.parse(p).root || '.';
	if (Buffer.byteLength(pp) < pathSize) {
		ret = [pp, prefix, false];
	}
	else {
		prefix = external_node_path_.posix.dirname(pp);
		pp = external_node_path_.posix.basename(pp);
		do {
			if (Buffer.byteLength(pp) <= pathSize &&
				Buffer.byteLength(prefix) <= prefixSize) {
				ret = [pp, prefix, false];
			}
			else if (Buffer.byteLength(pp) > pathSize &&
				Buffer.byteLength(prefix) <= prefixSize) {
				ret = [pp.slice(0, pathSize - 1), prefix, true];
			}
			else {
				pp = external_node_path_.posix.join(external_node_path_.posix.basename(prefix), pp);
				prefix = external_node_path_.posix.dirname(prefix);
			}
		} while (prefix !== root && ret === undefined);
		if (!ret) {
			ret = [p.slice(0, pathSize - 1), '', true];
		}
	}
	return ret;
};
const decString = (buf, off, size) => buf
	.subarray(off, off + size)
	.toString('utf8')
	.replace(/\0.*/, '');
const decDate = (buf, off, size) => numToDate(decNumber(buf, off, size));
const numToDate = (num) => num === undefined ? undefined : new Date(num * 1000);
const decNumber = (buf, off, size) => Number(buf[off]) & 0x80 ?
	parse(buf.subarray(off, off + size))
	: decSmallNumber(buf, off, size);
const nanUndef = (value) => (isNaN(value) ? undefined : value);
const decSmallNumber = (buf, off, size) => nanUndef(parseInt(buf
	.subarray(off, off + size)
	.toString('utf8')
	.replace(/\0.*$/, '')
	.trim(), 8));
const MAXNUM = {
	12: 0o77777777777,
	8: 0o7777777,
};
const encNumber = (buf, off, size, num) => num === undefined ? false
	: num > MAXNUM[size] || num < 0 ?
		(encode(num, buf.subarray(off, off + size)), true)
		: (encSmallNumber(buf, off, size, num), false);
const encSmallNumber = (buf, off, size, num) => buf.write(octalString(num, size), off, size, 'ascii');
const octalString = (num, size) => padOctal(Math.floor(num).toString(8), size);
const padOctal = (str, size) => (str.length === size - 1 ?
	str
	: new Array(size - str.length - 1).join('0') + str + ' ') + '\0';
const encDate = (buf, off, size, date) => date === undefined ? false : (encNumber(buf, off, size, date.getTime() / 1000));
const NULLS = new Array(156).join('\0');
const encString = (buf, off, size, str) => str === undefined ? false : ((buf.write(str + NULLS, off, size, 'utf8'),
	str.length !== Buffer.byteLength(str) || str.length > size));
;

// CONCATENATED MODULE: ./src/publish/tar.ts
const block = 512;
const longestName = 99;
async function writePagesTar(site, file) {
	await (0,external_node_stream_promises_.pipeline)(archive(site), external_node_fs_default().createWriteStream(file));
}
async function* archive({ folder, paths }) {
	const folders = new Set();
	for (const name of paths) {
		const entry = `./${name}`;
		for (const { index } of entry.matchAll(/\//g)) {
			const parent = entry.slice(0, index + 1);
			if (!folders.has(parent))
				yield headerOf(parent, { type: 'Directory', mode: 0o755, size: 0 });
			folders.add(parent);
		}
		const location = external_node_path_default().join(folder, name);
		const { size } = external_node_fs_default().statSync(location);
		yield headerOf(entry, { type: 'File', mode: 0o644, size });
		if (size < 2 ** 20)
			yield external_node_fs_default().readFileSync(location);
		else
			yield* external_node_fs_default().createReadStream(location);
		yield paddingFor(size);
	}
	yield Buffer.alloc(2 * block);
}
function headerOf(name, fields) {
	if (Buffer.byteLength(name) <= longestName)
		return tar_encode({ ...fields, path: name });
	const whole = Buffer.from(`${name}\0`);
	return Buffer.concat([
		tar_encode({ path: '././@LongLink', type: 'NextFileHasLongPath', mode: 0o644, size: whole.length }),
		whole,
		paddingFor(whole.length),
		tar_encode({ ...fields, path: `./${name.slice(2, 26).replaceAll('/', '_')}` }),
	]);
}
function tar_encode(fields) {
	const bytes = Buffer.alloc(block);
	new Header({ ...fields, uid: 0, gid: 0, mtime: new Date() }).encode(bytes);
	return bytes;
}
function paddingFor(size) {
	return Buffer.alloc((block - (size % block)) % block);
}

// EXTERNAL MODULE: ./src/action/pages-setup.ts
var pages_setup = __webpack_require__(59586);
// EXTERNAL MODULE: ./src/action/removal.ts
var removal = __webpack_require__(90454);
// EXTERNAL MODULE: ./src/action/site-url.ts + 2 modules
var site_url = __webpack_require__(50591);
// EXTERNAL MODULE: ./src/action/subscribers.ts + 1 modules
var subscribers = __webpack_require__(61916);
// EXTERNAL MODULE: ./src/ledger/format.ts
var format = __webpack_require__(17486);
;

// CONCATENATED MODULE: ./src/action/targets/live-site.ts
const cacheSeconds = 600;
const secondsForAbsent = 30;
const live_site_longestPause = 10_000;
async function openLiveSite(job, url, deployments) {
	const { inputs, log } = job;
	const site = (0,readers.openSite)(url, job.cwd);
	const settings = await job.pagesSettings();
	if (!inputs.previous && settings.state === 'on' && settings.isPrivate) {
		throw new failure .HR(`The Pages site at ${url} is private, so the ledger of the last publish cannot be read.`, readers.privateSiteHint);
	}
	const findSince = inputs.sourceTags.length > 0 ? () => Promise.resolve(undefined) : deployments.findSince;
	const start = Date.now();
	for (let pause = 1000;; pause = Math.min(pause * 2, live_site_longestPause)) {
		const live = await look(site, findSince);
		if (!live.missedCommit || inputs.previous)
			return live;
		const stale = `${url} still serves the site from before the deployment of ${live.missedCommit.slice(0, 7)}`;
		const waited = (Date.now() - start) / 1000;
		if (!live.stamp && waited >= Math.min(secondsForAbsent, inputs.timeout))
			return live;
		if (waited >= cacheSeconds) {
			log.warn(`${stale}, for longer than a cache would. Pages seems to have ignored that deployment.`);
			return live;
		}
		if (waited >= inputs.timeout) {
			throw new failure .HR(`${stale}. Building on its ledger would announce posts twice and lose redirects, so nothing was published.`, `Run the job again in ten minutes. To build on that copy, set "previous: ${url}" for one run.`);
		}
		if (pause === 1000)
			log.info(`${stale}. Waiting for its cache.`);
		await (0,promises_.setTimeout)(pause);
	}
}
async function look(site, findSince) {
	const ledger = site.read(format .tf);
	const reader = { ...site, read: (name) => (name === format .tf ? ledger : site.read(name)) };
	const bytes = await ledger.catch(() => null);
	if (bytes === null)
		return { reader };
	const stamp = bytes && (0,publish_stamp .Zs)(bytes);
	return bytes && !stamp ? { reader } : { reader, stamp, missedCommit: await findSince(stamp?.commit) };
}

// EXTERNAL MODULE: ./src/action/targets/local.ts
var local = __webpack_require__(91408);
;

// CONCATENATED MODULE: ./src/action/targets/pages.ts
const secondsForCaches = 60;
const liveStates = { same: 'live', private: 'private, so it was not read back' };
const signals = ['SIGINT', 'SIGTERM'];
async function publishToPages(job, builder, source) {
	const deployments = openDeployments(job.sourceRepo, source, job.scratch);
	const opened = new Map();
	const open = async (url) => {
		if (!opened.has(url))
			opened.set(url, await openLiveSite(job, url, deployments));
		return opened.get(url);
	};
	const planSite = () => builder.plan({ purpose: 'build', live: async (url) => (await open(url)).reader });
	let plan = await planSite();
	if (!plan.failed && (await (0,pages_setup .O)(job, plan)))
		plan = await planSite();
	if (plan.failed)
		return (0,local .ce)(await builder.check(plan));
	const { url } = plan.site.address;
	const live = await open(url);
	let newer;
	const isOutdated = async () => (newer = await deployments.findNewer(live.stamp)) !== undefined;
	const giveWay = () => {
		const headline = `Left the site as it is: the newer commit ${newer?.slice(0, 7)} is deployed, and this run is for the older commit ${source.commit.slice(0, 7)}.`;
		job.log.notice(headline);
		return { status: 'unchanged', outcome: plan, headline };
	};
	if (await isOutdated())
		return giveWay();
	await (0,removal .t)(job, plan, live.reader);
	const { ledger } = plan;
	const outcome = await builder.write({ ...plan, ledger: (digest) => (0,publish_stamp .z1)(ledger(digest), source) });
	if (outcome.failed)
		return (0,local .ce)(outcome);
	const result = { outcome, path: outcome.folder };
	if (!live.missedCommit && (await (0,publish_live .ME)(live.reader, outcome.folder)) === 'same') {
		(0,subscribers .U5)(job, outcome);
		return { ...result, status: 'unchanged', headline: 'The live site is already this one.' };
	}
	(0,size .H)(outcome, job.log.warn);
	const feeds = await (0,publish_live .AM)(live.reader, outcome.folder, (0,subscribers .EA)(outcome));
	const artifactId = await deploy(job, outcome, { commit: source.commit, isOutdated });
	if (artifactId === undefined)
		return giveWay();
	await (0,site_url .qv)(job, url, live.reader);
	const seconds = Math.min(secondsForCaches, job.inputs.timeout);
	const state = await (0,publish_live .Sl)((0,readers.openSite)(url, job.cwd), outcome.folder, { seconds, isDeployed: true });
	await explainLiveState(job, state, url);
	(0,subscribers .U5)(job, outcome);
	await (0,subscribers .bq)(job, outcome, feeds);
	const headline = `Deployed ${(0,local .fU)(outcome)} to GitHub Pages. The site is ${liveStates[state] ?? 'not yet seen to be live'}.`;
	return { ...result, status: 'published', artifactId, headline };
}
async function deploy(job, site, version) {
	const { inputs, sourceRepo, log, scratch, isRerun } = job;
	if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL || !process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN) {
		throw new failure .HR('The job may not ask for the identity token that a Pages deployment needs.', pagesPermissions);
	}
	const settings = await job.pagesSettings();
	if (settings.state === 'off' || (settings.state === 'on' && settings.source))
		(0,pages_setup .w)(job);
	if (settings.state === 'on' && settings.source) {
		log.warn(`GitHub Pages is set to serve ${settings.source.branch}, which can block or replace this deployment. ${(0,pages_settings .Oo)(sourceRepo)}`);
	}
	const files = { folder: scratch, paths: ['artifact.tar'] };
	await writePagesTar(site, external_node_path_default().join(scratch, 'artifact.tar'));
	const artifactId = await (0,artifact .mz)({
		name: inputs.artifactName,
		files,
		retentionDays: inputs.retentionDays,
		isRerun,
	});
	const oidcToken = await readIdentityToken();
	const run = new AbortController();
	const stop = () => run.abort();
	for (const signal of signals)
		process.on(signal, stop);
	try {
		const isDeployed = await deployArtifact({
			...version,
			repository: sourceRepo,
			artifactId,
			oidcToken,
			timeoutSeconds: inputs.timeout,
			cancelled: run.signal,
			onStatus: (status) => log.info(`Deployment status: ${status}`),
		});
		return isDeployed ? artifactId : undefined;
	}
	finally {
		for (const signal of signals)
			process.off(signal, stop);
	}
}
async function readIdentityToken() {
	const isRefusal = (error) => /Error Code : 40[13]/.test((0,failure .bD)(error));
	try {
		return await (0,retry .L)({ attempts: 4, shouldRetry: (error) => !isRefusal(error) }, () => (0,core.getIDToken)());
	}
	catch (cause) {
		const message = `GitHub gave no identity token for the deployment. ${(0,failure .bD)(cause).replace(/\s+/g, ' ')}`;
		throw new failure .HR(message, isRefusal(cause) ? pagesPermissions : 'Run the job again.', { cause });
	}
}
async function explainLiveState({ log, pagesSettings }, state, url) {
	if (state === 'same' || state === 'private')
		return;
	const settings = await pagesSettings();
	if (state === 'different') {
		log.warn(`GitHub reports success, but ${url} still serves the old site. A cache can take ten minutes. If the site stays old, push a new commit: Pages can ignore a second deployment of the same one.`);
	}
	else if (state === 'absent' && settings.state === 'on' && settings.url && (0,site_url .Lb)(settings.url, url)) {
		log.info(`${url} still answers 404. GitHub's CDN can keep that answer for ten minutes.`);
	}
	else {
		log.warn(`GitHub reports success, but the new site cannot be read at ${url}. If that address is wrong, set "url" in the config or the input "site-url".`);
	}
}

})

};
