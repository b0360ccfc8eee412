import path from 'node:path';
import { isDocumentName } from '../content/names.ts';
import { isWithin } from '../files/paths.ts';
import type { Plan } from '../pipeline/types.ts';
import type { Article, Site } from '../site/types.ts';
import { folderOf } from '../urls/paths.ts';
import type { Change } from './types.ts';

/** A content file that a preview is about. */
export interface Subject {
  readonly source: string;
  readonly reason: string;
  /** Missing where the file itself is as it was. */
  readonly change?: Change;
}

export interface Selection {
  readonly subjects: readonly Subject[];
  readonly showsHome: boolean;
  /** The content files that are gone. */
  readonly removed: readonly string[];
  /** Whether anything that the site is made from has changed. */
  readonly affectsSite: boolean;
}

/** Chooses what to show: the changed posts and pages, and if there are none, the home page and the newest post. */
export function selectSubjects(plan: Plan, changes: ReadonlyMap<string, Change>): Selection {
  const { site, report, ingredients } = plan;
  // A file that cannot even be decoded is no document, but has an error.
  const undecoded = report.diagnostics.filter(({ file, severity }) => severity === 'error' && isContent(plan, file));
  const sources = new Set([
    ...site.posts.map(({ file }) => file.source),
    ...ingredients.siteInput.documents.map(({ file }) => file.source),
    ...undecoded.map(({ file }) => file),
  ]);
  const touched = [...sources].flatMap((source): Subject | [] => {
    const change = changes.get(source);
    if (!change || change.status === 'removed') return [];
    return { source, change, reason: change.status === 'added' ? 'New' : change.formerly ? 'Renamed' : 'Changed' };
  });
  const subjects = [
    ...touched.toSorted((a, b) => Number(b.change!.status === 'added') - Number(a.change!.status === 'added')),
    ...showingChangedPictures(site, changes).map(({ file }) => ({ source: file.source, reason: 'Changed picture' })),
  ];
  const removed = [...changes].flatMap(([file, { status }]) =>
    status === 'removed' && isContent(plan, file) ? file : [],
  );
  if (subjects.length > 0) return { subjects, showsHome: false, removed, affectsSite: true };

  const newest = site.posts.find(({ hold }) => !hold);
  return {
    subjects: newest ? [{ source: newest.file.source, reason: 'Newest post' }] : [],
    showsHome: true,
    removed,
    affectsSite: removed.length > 0 || changesDesign(plan, changes),
  };
}

/** Every article that a site knows, built or held back, by its source. */
export function articlesOf({ held, articles, locales, listings }: Site): Map<string, Article> {
  const onLists = [...locales.flatMap(({ intro }) => intro ?? []), ...listings.flatMap(({ section }) => section ?? [])];
  return new Map([...held, ...onLists, ...articles].map((article) => [article.file.source, article]));
}

/** Whether an article, or the section that holds it, asks to be private. That is more than being a draft. */
export function isPrivate({ file, frontMatter, hold }: Article, { ingredients }: Plan): boolean {
  if (!hold) return false;
  const closed = ingredients.siteInput.documents.filter((one) => one.kind === 'section' && one.frontMatter.private);
  return frontMatter.private ?? closed.some((section) => file.name.startsWith(folderOf(section.file.name)));
}

function isContent({ options, contentFolder }: Plan, source: string): boolean {
  return isDocumentName(source) && isWithin(contentFolder, path.resolve(options.cwd, source));
}

/** The public articles that are not changed themselves, but show a picture that is. */
function showingChangedPictures(site: Site, changes: ReadonlyMap<string, Change>): Article[] {
  const changed = new Set(site.assets.filter(({ file }) => changes.has(file.source)).map((asset) => asset.path));
  if (changed.size === 0) return [];
  return site.articles.filter((article) => {
    const { hold, file, body, frontMatter } = article;
    if (hold || changes.has(file.source)) return false;
    const shown = [
      ...body.links.filter(({ isImage }) => isImage).map((link) => site.resolveLink(link, article).asset),
      frontMatter.image && site.resolve(frontMatter.image.src, article).asset,
      ...(frontMatter.gallery ? site.galleryOf(article) : []),
    ];
    return shown.some((asset) => asset && changed.has(asset.path));
  });
}

function changesDesign({ options: { cwd }, inputs, site }: Plan, changes: ReadonlyMap<string, Change>): boolean {
  // A moved blog's content folder may be the whole repository, with much in it that is no part of the site.
  const folders = inputs.filter((location) => !isWithin(location, cwd));
  return (
    site.assets.some(({ file }) => changes.has(file.source)) ||
    [...changes.keys()].some((source) => folders.some((folder) => isWithin(folder, path.resolve(cwd, source))))
  );
}
