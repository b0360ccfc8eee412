import { DomUtils, parseDocument } from 'htmlparser2';
import { startBlog } from './runner.js';

/**
 * A blog, and a pull request from a fork that makes some changes to it. `run` checks it with a token that can only read,
 * on a server that has artifacts. `renamed` gives the former path of a file.
 */
export async function openPullRequest(files, changes, { renamed = {} } = {}) {
  const blog = await startBlog(files);
  const { github } = blog;
  const base = blog.head;
  const head = blog.commit(changes);
  Object.assign(github.permissions, { contents: 'read', pages: 'read', 'pull-requests': 'read', 'id-token': 'none' });
  const statusOf = (name) =>
    changes[name] === null ? 'removed' : renamed[name] ? 'renamed' : name in files ? 'modified' : 'added';
  github.pullFiles = Object.keys(changes)
    .filter((name) => !Object.values(renamed).includes(name))
    .map((filename) => ({ filename, status: statusOf(filename), previous_filename: renamed[filename] }));
  const server = github.url.replace('127.0.0.1', 'github.localhost');
  const payload = {
    pull_request: {
      number: 5,
      base: { sha: base },
      head: { sha: head, repo: { full_name: 'stranger/blog', fork: true } },
    },
  };

  async function run({ env, ...options } = {}) {
    const before = github.artifacts.length;
    const event = { event: 'pull_request', ref: 'refs/pull/5/merge', payload };
    const result = await blog.run({ ...event, env: { GITHUB_SERVER_URL: server, ...env }, ...options });
    const artifact = github.artifacts[before];
    return { ...result, artifact, html: artifact?.files?.[artifact.name].toString() };
  }
  return { blog, github, server, base, run };
}

/** The items of a preview: the title of each, the text beside it, and the markup of its views by their names. */
export function itemsOf(html) {
  const { children } = parseDocument(html);
  const within = (nodes, test) => DomUtils.findAll(test, nodes);
  const having = (name) => (element) => element.attribs.class?.split(' ').includes(name);
  const sections = within(children, ({ name }) => name === 'section');
  return within(children, having('choice')).map((choice, index) => {
    const names = within(sections[index].children, ({ name }) => name === 'input').map(({ attribs }) => attribs.value);
    const panels = within(sections[index].children, having('panel'));
    return {
      title: DomUtils.textContent(within(choice.children, ({ name }) => name === 'b')[0]),
      beside: DomUtils.textContent([choice, sections[index]]),
      views: Object.fromEntries(panels.map((one, at) => [names[at], one.attribs.srcdoc ?? DomUtils.getInnerHTML(one)])),
    };
  });
}
