import { yamlOf } from './config-text.ts';
import manifest from '../../package.json' with { type: 'json' };

/** This action as a workflow names it. */
const action = `${manifest.repository.replace('github:', '')}@v${parseInt(manifest.version)}`;

/** The workflows that `init` writes, by name. `content` is given only where the action would not find it. */
export function workflowsFor({ content }: { content?: string }): Record<'publish' | 'schedule', string> {
  const inputs = content === undefined ? '' : `        with:\n          ${yamlOf({ content })}`;
  const job = `jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
${inputs}`;

  return {
    publish: `# Publishes the default branch to gh-pages. Other branches and pull requests are only checked.
name: Publish
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: write
  pages: read
  pull-requests: read
${job}`,

    schedule: `# Publishes the posts whose date has come.
# After 60 days without activity in a public repository, GitHub switches off every workflow file that has a
# schedule. This one stands alone so that pushes still publish.
name: Publish scheduled posts
on:
  schedule:
    - cron: '23 */6 * * *'
  workflow_dispatch:
permissions:
  contents: write
  pages: read
${job}`,
  };
}
