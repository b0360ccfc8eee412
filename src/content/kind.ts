import type { Finding } from '../documents/shapes.ts';
import { readDate, type Calendar } from './dates.ts';
import type { ReadHeader } from './header.ts';
import type { Placement } from './placement.ts';
import type { EntryKind, Header } from './types.ts';

interface Circumstances {
  readonly placement: Placement;
  readonly report: (finding: Finding) => void;
}

const dayInPath = /(?:^|\/)([12]\d{3}\/\d\d?\/\d\d?)(?:\/|$)/;

/** Gives a header with no date the one in the name of its file or bundle, else in its permalink, else in its folders. */
export function withFallbackDate(
  read: ReadHeader,
  { name, placement, calendar, report }: Circumstances & { name: string; calendar: Calendar },
): ReadHeader {
  const { header, offsets } = read;
  if (offsets.has('date') || placement.role === 'section') return read;
  const inPermalink = placement.day === undefined ? dayInPath.exec(header.permalink ?? '')?.[1] : undefined;
  const typed = placement.day ?? inPermalink ?? dayInPath.exec(name)?.[1];
  if (typed === undefined) return read;
  const offset = inPermalink ? offsets.get('permalink')! : 0;
  const { moment, complaint } = readDate(typed, calendar);
  if (complaint) {
    const hint = `${complaint.hint} This date comes from the ${inPermalink ? 'permalink' : "file's path"}.`;
    report({ ...complaint, offset, hint });
  }
  return { header: moment ? { ...header, date: moment } : header, offsets: new Map(offsets).set('date', offset) };
}

/** Decides what a file is, and finishes its header. `isWhole` says that no part of the header was unreadable. */
export function classify(
  { header: typed, offsets }: ReadHeader,
  { placement, hasBody, isWhole, report }: Circumstances & { hasBody: () => boolean; isWhole: boolean },
): { kind: EntryKind; header: Header } {
  const { role } = placement;
  let header = placement.isDraft ? { ...typed, draft: true } : typed;
  if (header.redirect !== undefined) {
    if (!hasBody()) return { kind: 'redirect', header };
    report({
      code: 'ignored-value',
      offset: offsets.get('redirect')!,
      message: 'This file has a body, so it is published and does not redirect.',
      hint: 'Remove the body to make it a redirect, or remove this key.',
    });
    header = { ...header, redirect: undefined };
  }
  if (role === 'section' || role === 'page') return { kind: role, header };
  if (offsets.has('date')) return { kind: 'post', header };
  if (role === 'intro') return { kind: role, header };

  const terms = header.categories.length > 0 ? 'categories' : header.tags.length > 0 ? 'tags' : undefined;
  if (header.draft || (role !== 'post' && !terms)) return { kind: 'page', header };
  if (isWhole) {
    report({
      code: 'missing-date',
      offset: 0,
      message: `This file ${role === 'post' ? 'is in a folder of posts' : `has ${terms}`}, but it has no date.`,
      hint: 'Add one to its header, such as `date: 2024-03-01`, or move the file to pages/ if it is a page.',
    });
  }
  return { kind: 'page', header };
}
