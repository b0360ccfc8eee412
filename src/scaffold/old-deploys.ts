import { openProject } from '../generators/project.ts';

const deploys = /deploy-pages|gh-pages|github-pages-deploy|gh-deploy|-deploy-action|provider:\s*pages|\w+ deploy\b/;

/** Names each workflow that still publishes the old site, and would overwrite ours. */
export function notesOnOldDeploys(cwd: string): string[] {
  const project = openProject(cwd, cwd);
  const workflows = project.list('.github/workflows').map((name) => `.github/workflows/${name}`);
  return [...workflows, '.travis.yml', '.circleci/config.yml']
    .filter((name) => deploys.test(project.text(name)) && !project.text(name).includes('md-publish'))
    .map((name) => `Delete ${name}, or its deploy step: it still publishes the old site, over this one.`);
}
