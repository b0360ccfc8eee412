import type { Outcome } from '../pipeline/types.ts';
import { enablePages, setupChoice, settingsUrl } from '../publish/pages-settings.ts';
import type { Job } from './job.ts';

/** Switches Pages on if it is off and the token may, for a branch or else for workflows. It gives whether it did. */
export async function switchPagesOn(job: Job, { site }: Outcome, branch?: string): Promise<boolean> {
  if ((await job.pagesSettings()).state !== 'off') return false;
  // A site with drafts may be meant for a branch that nobody serves.
  if (site.articles.some(({ hold }) => hold)) return false;
  if (!(await enablePages(job.siteRepo, branch))) return false;
  await job.pagesSettings({ refresh: true });
  job.log.notice(`GitHub Pages was off, and is now set to serve ${branch ?? 'what a workflow deploys'}.`);
  return true;
}

/** Puts the step that only the owner can take at the top of the job summary. */
export function askForSetup({ siteRepo, event, log }: Job, branch?: string): void {
  const plan = event.isPrivateRepository ? ' Pages in a private repository needs a paid plan.' : '';
  log.showSetup({ url: settingsUrl(siteRepo), instruction: `set Source to ${setupChoice(branch)}.${plan}` });
}
