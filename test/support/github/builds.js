import { filesOf, tipOf } from '../git.js';
import { needing } from './access.js';

export const buildRoutes = [
  [/^GET \/api\/repos\/(.+)\/pages\/builds\/latest$/, needing('pages', 'read', pollBuild)],
  [/^POST \/api\/repos\/(.+)\/pages\/builds$/, needing('pages', 'write', requestBuild)],
];

/** Starts a build if a push has moved the branch that Pages serves. */
export function buildAfterPush(github) {
  const commit = github.buildsOnPush && servedCommit(github);
  if (commit && commit !== github.builds.at(-1)?.commit) startBuild(github, commit);
}

function servedCommit({ pages, remote }) {
  return pages?.build_type === 'legacy' && tipOf(remote, pages.source.branch);
}

function startBuild(github, commit, isRequested = false) {
  const steps = [...(github.nextBuilds.shift() ?? ['built'])];
  github.builds.push({ commit, isRequested, steps });
  advance(github, github.builds.at(-1));
}

function advance(github, build) {
  if (build.steps.length === 0) return;
  github.pages.status = build.status = build.steps.shift();
  if (build.status !== 'built') return;
  const files = filesOf(github.remote, build.commit);
  github.cdn.deploy(files, github.purgeLag);
  // The branch's CNAME is the setting, so a branch without one loses the domain.
  const cname = files.CNAME ? String(files.CNAME).trim() : null;
  if (cname === (github.pages.cname ?? null) || github.takenDomains.includes(cname)) return;
  Object.assign(github.pages, { cname, html_url: cname ? `http://${cname}/` : `${github.url}/site/` });
}

function pollBuild(github) {
  const build = github.builds.at(-1);
  if (!build) return { status: 404, body: { message: 'Not Found' } };
  const { commit, status } = build;
  const error = { message: status === 'errored' ? 'Page build failed.' : null };
  advance(github, build);
  return { body: { url: `${github.url}/builds/${github.builds.length}`, commit, status, error } };
}

function requestBuild(github) {
  const commit = servedCommit(github);
  if (!commit) return { status: 404, body: { message: 'Not Found' } };
  startBuild(github, commit, true);
  return { status: 201, body: { status: 'queued' } };
}
