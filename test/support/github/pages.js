import { Parser } from 'tar/parse';
import { git, tipOf } from '../git.js';
import { needing } from './access.js';

/** The `ACTIONS_ID_TOKEN_REQUEST_TOKEN` of a job that has `id-token: write`. */
export const identityRequestToken = 'identity-request-token';
const identityToken = 'header.identity.signature';

export const pagesRoutes = [
  [/^GET \/oidc$/, issueIdentity],
  [/^GET \/api\/repos\/(.+)\/pages$/, readSettings],
  [/^POST \/api\/repos\/(.+)\/pages$/, needing('administration', 'write', createSite)],
  [/^POST \/api\/repos\/(.+)\/pages\/deployments$/, needing('pages', 'write', createDeployment)],
  [/^GET \/api\/repos\/(.+)\/pages\/deployments\/(\w+)$/, needing('pages', 'read', pollDeployment)],
  [/^POST \/api\/repos\/(.+)\/pages\/deployments\/(\w+)\/cancel$/, needing('pages', 'write', cancelDeployment)],
  [/^POST \/hub$/, receivePing],
];

function issueIdentity(github, { headers }) {
  const isAllowed = headers.authorization === `Bearer ${identityRequestToken}`;
  return isAllowed ? { body: { value: identityToken } } : refuse(401, 'Bad credentials');
}

function readSettings(github, ...rest) {
  return needing(github.isPrivate ? 'pages' : undefined, 'read', describeSite)(github, ...rest);
}

/** Switching Pages on queues no build. */
function createSite(github, request) {
  const settings = JSON.parse(request.body);
  if (github.pages) return refuse(409, 'GitHub Pages is already enabled.');
  if (settings.source && !tipOf(github.remote, settings.source.branch)) return refuse(422, 'The branch must exist.');
  github.pages = { html_url: `${github.url}/site/`, ...settings };
  return { status: 201, body: github.pages };
}

function describeSite(github) {
  return github.pages ? { body: github.pages } : refuse(404, 'Not Found');
}

async function createDeployment(github, request) {
  const { artifact_id: artifactId, pages_build_version: id, oidc_token: token } = JSON.parse(request.body);
  const artifact = github.artifacts.find((one) => one.id === artifactId && one.files && !one.isDeleted);
  if (!github.pages || !git(github.remote, 'rev-list', '--all').split('\n').includes(id))
    return refuse(404, 'Not Found');
  if (!artifact || token !== identityToken) return refuse(422, 'Validation Failed');
  if (!github.environment) return refuse(400, 'Missing environment. Ensure your workflow has an environment.');
  if (github.pages.build_type === 'legacy')
    return refuse(400, 'Invalid deployment branch and no branch protection rules set.');
  github.deployments.push({ id, artifactId, polls: 0, files: await readPagesTar(artifact.files) });
  return { body: { id, status_url: `${github.url}${request.url}/${id}`, page_url: github.pages.html_url } };
}

function pollDeployment(github, request, id) {
  const deployment = github.deployments.findLast((one) => one.id === id);
  if (!deployment) return refuse(404, 'Not Found');
  if (deployment.isCancelled) return { body: { status: 'deployment_cancelled' } };
  if (!deployment.files) return { body: { status: 'deployment_content_failed' } };
  if (deployment.isDone) return { body: { status: 'succeed' } };
  const status = github.statuses[deployment.polls++] ?? github.statuses.at(-1);
  deployment.isDone = status === 'succeed';
  if (deployment.isDone && !github.isStuck) github.cdn.deploy(deployment.files, github.purgeLag);
  return { body: { status } };
}

function cancelDeployment(github, request, id) {
  const deployment = github.deployments.findLast((one) => one.id === id);
  if (!deployment) return refuse(404, 'Not Found');
  deployment.isCancelled = true;
  return { status: 204 };
}

/** The files of a Pages artifact, or nothing if it is not in the form of GitHub's own action. */
async function readPagesTar({ 'artifact.tar': tar, ...others }) {
  if (Object.keys(others).length > 0 || tar?.toString('latin1', 0, 3) !== './\0') return undefined;
  const files = {};
  let isSound = true;
  const parser = new Parser({ strict: true });
  parser.on('meta', (text) => (isSound &&= text.startsWith('./')));
  parser.on('entry', (entry) => {
    isSound &&= entry.path.startsWith('./') && ['File', 'Directory'].includes(entry.type);
    if (entry.type === 'File') files[entry.path.slice(2)] = entry.concat();
    else entry.resume();
  });
  await new Promise((resolve, reject) => parser.on('end', resolve).on('error', reject).end(tar));
  for (const name of Object.keys(files)) files[name] = Buffer.from(await files[name]);
  return isSound && files['index.html'] ? files : undefined;
}

function receivePing(github, { body }) {
  github.pings.push(...new URLSearchParams(String(body)).getAll('hub.url'));
  return { status: 204 };
}

function refuse(status, message) {
  return { status, body: { message } };
}
