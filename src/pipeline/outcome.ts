import { grade } from '../diagnostics/grade.ts';
import type { Problem } from '../diagnostics/problem.ts';
import type { ReportedPost, SkippedPost } from '../report/types.ts';
import type { Article, Post, Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import type { Outcome } from './types.ts';
import { dueOf, nextDue } from '../site/visibility/articles.ts';

/** Grades the problems so far, and says what the site holds. */
export function outcomeOf(
  { site, settings, move }: Pick<Outcome, 'site' | 'settings' | 'move'>,
  problems: Iterable<Problem>,
  { strict }: { strict: boolean },
): Outcome {
  const diagnostics = grade(problems, settings.rules);
  const failed = diagnostics.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
  const posts = site.posts.map((post) => describe(post, site));
  const { held } = site;
  return {
    report: {
      posts,
      skipped: held.map(skip),
      diagnostics,
      ...(move && { moved: { from: move.from, kept: move.kept, lost: move.lost.map(({ url }) => url) } }),
    },
    failed,
    settings,
    site,
    move,
    newPosts: posts.filter(({ source }) => site.memory.added.has(source)),
    nextDue: nextDue(held)?.iso,
  };
}

function describe({ file, path, title, date, frontMatter }: Post, { address }: Site): ReportedPost {
  return {
    source: file.source,
    url: urlOf(address, path),
    title,
    date: date.iso,
    categories: frontMatter.categories,
    tags: frontMatter.tags,
  };
}

function skip({ file, hold = 'draft', frontMatter }: Article): SkippedPost {
  return { source: file.source, reason: hold, ...(hold === 'scheduled' && { due: dueOf({ frontMatter })?.iso }) };
}
