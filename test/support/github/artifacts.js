import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';

const methods = { CreateArtifact: create, FinalizeArtifact: finalize, ListArtifacts: list, DeleteArtifact: remove };

export const artifactRoutes = [
  [/^POST \/twirp\/github\.actions\.results\.api\.v1\.ArtifactService\/(\w+)$/, callService],
  [/^PUT \/account\/container\/(\d+)$/, putBlob],
];

/** The `ACTIONS_RUNTIME_TOKEN` of one attempt at a run. */
export function runtimeToken(runId, attempt) {
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  return `${encode({ alg: 'none' })}.${encode({ scp: `Actions.Results:run-${runId}:attempt-${attempt}` })}.unsigned`;
}

function callService(github, request, method) {
  const fields = JSON.parse(request.body);
  const { workflow_run_backend_id: run = '', workflow_job_run_backend_id: job = '' } = fields;
  const isKnown = request.headers.authorization === `Bearer ${runtimeToken(run.slice(4), job.slice(8))}`;
  if (!isKnown) return refuse(401, 'The token is not for this job');
  const named = github.artifacts.filter((one) => one.run === run && one.name === (fields.name ?? fields.name_filter));
  const own = named.find((one) => one.job === job && !one.isDeleted);
  return methods[method]?.(github, { fields, run, job, named, own }) ?? refuse(404, 'No such method or artifact');
}

function create(github, { fields, run, job, own }) {
  if (own) return refuse(409, 'an artifact with this name already exists on the workflow run');
  if (fields.version !== 7 || /["<>:|*?/\\\r\n]/.test(fields.name)) return refuse(400, 'Invalid artifact');
  const id = github.artifacts.length + 1;
  github.artifacts.push({
    id,
    run,
    job,
    name: fields.name,
    type: fields.mime_type,
    expires: fields.expires_at,
    blocks: new Map(),
  });
  return { body: { ok: true, signed_upload_url: `${github.url}/account/container/${id}?sig=signature-${id}` } };
}

function putBlob(github, { query, body }, id) {
  const artifact = github.artifacts[id - 1];
  if (query.get('sig') !== `signature-${id}`) return { status: 403 };
  if (query.get('comp') === 'block') {
    artifact.blocks.set(query.get('blockid'), body);
  } else {
    const order = [...String(body).matchAll(/<Latest>(.*?)<\/Latest>/g)];
    artifact.zip = Buffer.concat(order.map(([, block]) => artifact.blocks.get(block)));
  }
  return { status: 201 };
}

function finalize(github, { fields, own }) {
  if (!own?.zip) return undefined;
  const hash = `sha256:${createHash('sha256').update(own.zip).digest('hex')}`;
  if (fields.hash !== hash || Number(fields.size) !== own.zip.length) return refuse(400, 'Wrong size or hash');
  // A file that is uploaded unzipped has its own type.
  const entries = Object.entries(own.type === 'application/zip' ? unzipSync(own.zip) : { [own.name]: own.zip });
  own.files = Object.fromEntries(entries.map(([name, bytes]) => [name, Buffer.from(bytes)]));
  return { body: { ok: true, artifact_id: String(own.id) } };
}

function list(github, { named }) {
  const artifacts = named
    .filter(({ isDeleted }) => !isDeleted)
    .map(({ id, run, job, name, files, zip }) => ({
      workflow_run_backend_id: run,
      workflow_job_run_backend_id: job,
      database_id: String(id),
      name,
      size: String(files ? zip.length : 0),
    }));
  return { body: { artifacts } };
}

function remove(github, { own }) {
  if (!own) return undefined;
  own.isDeleted = true;
  return { body: { ok: true, artifact_id: String(own.id) } };
}

function refuse(status, msg) {
  return { status, body: { msg } };
}
