import type { Outcome } from '../pipeline/types.ts';
import { pingHub } from '../feeds/ping.ts';
import { countOf } from '../report/text.ts';
import { urlOf } from '../urls/address.ts';
import type { Job } from './job.ts';

/** The paths of the feeds that a WebSub hub must hear about if they change. */
export function watchedFeeds({ site, settings }: Outcome): string[] {
  if (!settings.feeds.hub) return [];
  return site.feeds.flatMap(({ paths, copies }) => [...Object.values(paths), ...copies.map(({ path }) => path)]);
}

/** Tells the hub of changed feeds. The site is already published, so a fault is only a warning. */
export async function notifyHub({ log }: Job, { site, settings }: Outcome, changed: readonly string[]): Promise<void> {
  const { hub } = settings.feeds;
  if (!hub || changed.length === 0) return;
  if (site.articles.some(({ hold }) => hold)) return log.info('The site holds drafts, so the WebSub hub is not told.');
  const [fault, ...others] = await pingHub({ hub, urls: changed.map((path) => urlOf(site.address, path)) });
  if (!fault) log.info(`Told ${hub} about ${countOf(changed.length, 'changed feed')}.`);
  else log.warn(others.length > 0 ? `${fault} (And ${countOf(others.length, 'more such fault')}.)` : fault);
}

/** Says so when `drafts` has put posts on a public site that their front matter hold back. */
export function warnOfDrafts({ log }: Job, { site }: Outcome): void {
  const count = site.articles.filter(({ hold }) => hold).length;
  if (count === 0) return;
  log.warn(
    `The input "drafts" is true, so anyone can read ${countOf(count, 'draft or scheduled post')} on the published site. Remove the input unless this site is a preview.`,
  );
}
