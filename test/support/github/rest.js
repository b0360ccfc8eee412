import { needing } from './access.js';

const bot = { login: 'github-actions[bot]', type: 'Bot' };

export const restRoutes = [
  [/^GET \/api\/repos\/([^/]+\/[^/]+)$/, needing(undefined, 'read', describeRepository)],
  [/^GET \/api\/repos\/(.+)\/pulls\/\d+\/files$/, needing('pull-requests', 'read', listFiles)],
  [/^GET \/api\/repos\/(.+)\/issues\/\d+\/comments$/, needing('pull-requests', 'read', listComments)],
  [/^POST \/api\/repos\/(.+)\/issues\/\d+\/comments$/, needing('pull-requests', 'write', saveComment)],
  [/^PATCH \/api\/repos\/(.+)\/issues\/comments\/(\d+)$/, needing('pull-requests', 'write', saveComment)],
];

function describeRepository(github) {
  return { body: { full_name: github.repository, default_branch: github.defaultBranch } };
}

function listFiles(github, request) {
  return pageOf(github, request, github.pullFiles.slice(0, 3000));
}

function listComments(github, request) {
  return pageOf(github, request, github.comments);
}

function saveComment(github, request, id) {
  const { body } = JSON.parse(request.body);
  if (body.length > 65_536) return { status: 422, body: { message: 'Body is too long' } };
  if (id) return { body: Object.assign(github.comments[id - 1], { body }) };
  github.comments.push({ id: github.comments.length + 1, user: bot, body });
  return { status: 201, body: github.comments.at(-1) };
}

function pageOf(github, { url, query }, items) {
  const size = Math.min(Number(query.get('per_page') ?? 30), 100);
  const page = Number(query.get('page') ?? 1);
  const next = new URL(url, github.url);
  next.searchParams.set('page', page + 1);
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { headers, body: items.slice((page - 1) * size, page * size) };
}
