import type { TextProblem } from '../diagnostics/problem.ts';
import { readDate, type Calendar } from '../dates/read.ts';
import type { ReadFrontMatter } from '../frontmatter/read.ts';
import type { SourcePath } from './source-path.ts';
import type { Entry, EntryKind } from './types.ts';
import type { FrontMatter } from '../frontmatter/types.ts';

interface Circumstances {
  readonly sourcePath: SourcePath;
  readonly report: (problem: TextProblem) => void;
}

/** What a file is, with its finished front matter. */
export interface Classified extends Pick<Entry, 'kind' | 'route' | 'meta'> {
  readonly read: ReadFrontMatter;
  /** What is read in the place of its body. */
  readonly body?: string;
}

const dayInPath = /(?:^|\/)([12]\d{3}\/\d\d?\/\d\d?)(?:\/|$)/;

/** Gives front matter with no date the one in the name of its file or bundle, else in its permalink, else in its folders. */
export function withFallbackDate(
  read: ReadFrontMatter,
  { name, sourcePath, calendar, report }: Circumstances & { name: string; calendar: Calendar },
): ReadFrontMatter {
  const { frontMatter, offsets } = read;
  if (offsets.has('date') || sourcePath.role === 'section') return read;
  const inPermalink = sourcePath.day === undefined ? dayInPath.exec(frontMatter.permalink ?? '')?.[1] : undefined;
  const typed = sourcePath.day ?? inPermalink ?? dayInPath.exec(name)?.[1];
  if (typed === undefined) return read;
  const offset = inPermalink ? offsets.get('permalink')! : 0;
  const { moment, problem } = readDate(typed, calendar);
  if (problem) {
    const hint = `${problem.hint} This date comes from the ${inPermalink ? 'permalink' : "file's path"}.`;
    report({ ...problem, offset, hint });
  }
  return {
    frontMatter: moment ? { ...frontMatter, date: moment } : frontMatter,
    offsets: new Map(offsets).set('date', offset),
  };
}

/** Decides what a file is, and finishes its front matter. `isWhole` says that no part of the front matter was unreadable. */
export function classify(
  { frontMatter: typed, offsets }: ReadFrontMatter,
  { sourcePath, hasBody, isWhole, report }: Circumstances & { hasBody: () => boolean; isWhole: boolean },
): { kind: EntryKind; frontMatter: FrontMatter } {
  const { role } = sourcePath;
  let frontMatter = sourcePath.isDraft ? { ...typed, draft: true } : typed;
  if (frontMatter.redirect !== undefined) {
    if (!hasBody()) return { kind: 'redirect', frontMatter };
    report({
      code: 'ignored-value',
      offset: offsets.get('redirect')!,
      message: 'This file has a body, so it is published and does not redirect.',
      hint: 'Remove the body to make it a redirect, or remove this key.',
    });
    frontMatter = { ...frontMatter, redirect: undefined };
  }
  if (role === 'section' || role === 'page') return { kind: role, frontMatter };
  if (offsets.has('date')) return { kind: 'post', frontMatter };
  if (role === 'intro') return { kind: role, frontMatter };

  const terms = frontMatter.categories.length > 0 ? 'categories' : frontMatter.tags.length > 0 ? 'tags' : undefined;
  if (frontMatter.draft || (role !== 'post' && !terms)) return { kind: 'page', frontMatter };
  if (isWhole) {
    report({
      code: 'missing-date',
      offset: 0,
      message: `This file ${role === 'post' ? 'is in a folder of posts' : `has ${terms}`}, but it has no date.`,
      hint: 'Add one to its front matter, such as `date: 2024-03-01`, or move the file to pages/ if it is a page.',
    });
  }
  return { kind: 'page', frontMatter };
}
