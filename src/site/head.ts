import type { ReportProblem } from '../diagnostics/problem.ts';
import { resolveLinks } from '../urls/html-links.ts';
import type { Model } from './build-site.ts';
import type { Suggest } from './suggest-target.ts';
import type { Site } from './types.ts';

/**
 * The config's `head` with its links ready for any page. One that finds nothing stays as written, since it may be meant
 * for a file beside the site on the same host.
 */
export function headOf({ settings, resolve }: Site): string | undefined {
  return (
    settings.head &&
    resolveLinks(settings.head, (url) => {
      const { found, href } = resolve(url);
      return found && !found.absent ? href : undefined;
    })
  );
}

/** Tells of the links in the config's `head` that find nothing in the site. */
export function checkHead({ site, resolve }: Model, suggest: Suggest, report: ReportProblem): void {
  resolveLinks(site.settings.head ?? '', (url) => {
    const { wanted, found } = resolve(url);
    if (wanted === undefined || (found && !found.absent)) return undefined;
    report({
      ...site.config.placeOf('head'),
      code: 'broken-head-link',
      message: `The link "${url}" in "head" points at nothing in the site, so it is left as written.`,
      hint: suggest({ url }, wanted) ?? 'Add the file under static/, or write its whole URL.',
    });
    return undefined;
  });
}
