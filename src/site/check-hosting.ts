import { fileStart, type Place, type ReportProblem } from '../diagnostics/problem.ts';
import { fileOf, whyNotOnWindows, whyUnsafe } from '../urls/paths.ts';
import { placeOf } from './place.ts';
import { aliasesOf } from './redirects.ts';
import type { Site } from './types.ts';
import { dueOf, isScheduled } from './visibility/articles.ts';

const day = 86_400_000;
// GitHub switches off the schedules of a public repository after this long without activity.
const longestIdle = 60 * day;

/** Finds what builds here, but may not work where the site is checked out, served or rebuilt. */
export function checkHosting(site: Site, now: number, report: ReportProblem): void {
  checkWindowsPaths(site, report);
  checkFeedPaths(site, report);
  checkDistantPosts(site, now, report);
}

function checkWindowsPaths({ address, articles, assets, listings }: Site, report: ReportProblem): void {
  const check = (path: string, place: () => Place): void => {
    const why = whyNotOnWindows(path);
    // An unsafe path has its own error.
    if (!why || whyUnsafe(path)) return;
    report({
      ...place(),
      code: 'unportable-path',
      message: `The address /${path} ${why}, so the site cannot be built or checked out on Windows.`,
      hint: 'Change it, unless old links need it and nobody works on Windows.',
    });
  };
  for (const article of articles) {
    check(article.path, () => placeOf(article, 'permalink', 'slug'));
    aliasesOf(article, address).forEach((path, index) => check(path, () => placeOf(article, `aliases.${index}`)));
  }
  for (const { path, file } of assets) check(path, () => ({ file: file.source, ...fileStart }));
  for (const { path, number, posts } of listings) {
    if (number === 1 && posts[0]) check(path, () => placeOf(posts[0]!));
  }
}

function checkFeedPaths({ settings, config }: Site, report: ReportProblem): void {
  for (const path of Object.keys(settings.feeds.paths)) {
    if (!/\.html?$/i.test(fileOf(path))) continue;
    report({
      ...config.placeOf('feeds', 'paths', path),
      code: 'feed-served-as-html',
      message: `The feed at ${path} is the file ${fileOf(path)}, which a host serves as HTML. Most feed readers accept that, but not all.`,
      hint: 'Keep it for those who already subscribe there, and give new readers an address that ends in .xml or .json.',
    });
  }
}

function checkDistantPosts({ articles, held }: Site, now: number, report: ReportProblem): void {
  for (const article of [...articles, ...held].filter(isScheduled)) {
    const due = dueOf(article)!;
    if (due.instant - now <= longestIdle) continue;
    report({
      ...placeOf(article, 'date'),
      code: 'distant-schedule',
      message: `This post is due on ${due.day}, more than 60 days ahead. GitHub switches off the schedule of a public repository after 60 days without activity, so it may not appear.`,
      hint: 'Push something in the 60 days before it is due, and check in the Actions tab that the schedule is still on.',
    });
  }
}
