import type { Place, ReportProblem, Unplaced } from '../diagnostics/problem.ts';
import { nearest } from '../diagnostics/suggest.ts';
import type { Link } from '../markdown/types.ts';
import { decodePath, isAbsoluteUrl } from '../urls/address.ts';
import type { Model } from './build-site.ts';
import { checkHead } from './head.ts';
import { ownNavOf } from './nav.ts';
import { placeOf } from './place.ts';
import { coverLinkOf, type Resolution } from './resolve.ts';
import { createSuggester, type Suggest } from './suggest-target.ts';
import type { Article } from './types.ts';
import { isDueBy } from './visibility/articles.ts';
import { allTerms } from './listings.ts';

type WrittenLink = Pick<Link, 'url' | 'lookup' | 'isImage' | 'isGuess' | 'isIncidental'>;

const mostSuggestions = 100;
const whyAbsent = { draft: 'is a draft', scheduled: 'is not due yet', expired: 'has expired' };

/** Checks every link, image and anchor of the content, the config and the profiles against the site that would be built. */
export function checkLinks(
  model: Model,
  placeInData: (name: string, value: string) => Place,
  report: ReportProblem,
): void {
  const { site, resolveLink } = model;
  const suggest = createSuggester(model);
  const suggestions = new Map<Article, number>();
  // Each suggestion takes a look at every anchor of its page.
  const nearestAnchor = (anchor: string, article: Article): string | undefined => {
    const made = suggestions.get(article) ?? 0;
    suggestions.set(article, made + 1);
    return made < mostSuggestions ? nearest(anchor, article.body.anchors.slice(0, 1000)) : undefined;
  };
  let folders: Set<string> | undefined;
  // A domain also serves its owner's other repositories, each under its name.
  const isElsewhere = (url: string, { wanted = '' }: Resolution): boolean => {
    folders ??= new Set([...model.claims.owners()].map(({ path }) => path.split('/')[0]!));
    return isAbsoluteUrl(url) && site.address.base === '/' && !folders.has(wanted.split('/')[0]!);
  };
  const check = (link: WrittenLink, place: Place, from?: Article): void => {
    const resolution = resolveLink(link, from);
    if (from?.route && !resolution.found && isElsewhere(link.url, resolution)) return;
    const problem = link.isGuess
      ? checkGuess(link, resolution)
      : (checkTarget(link, resolution, from, suggest) ?? checkAnchor(resolution, from, nearestAnchor));
    if (problem) report({ ...place, ...problem, ...(link.isIncidental && { code: 'broken-resource' }) });
  };

  for (const article of model.checked) {
    const { frontMatter, file } = article;
    for (const link of article.body.links) {
      check(link, { file: file.source, line: link.line, column: link.column }, article);
    }
    if (frontMatter.image) check({ ...coverLinkOf(article), isImage: true }, placeOf(article, 'image'), article);
    if (frontMatter.enclosure) check({ url: frontMatter.enclosure.url }, placeOf(article, 'enclosure'), article);
    if (frontMatter.redirect && article.kind === 'redirect')
      check({ url: frontMatter.redirect }, placeOf(article, 'redirect'), article);
    if (frontMatter.gallery && site.galleryOf(article).length === 0 && site.articles.includes(article)) {
      report({
        ...placeOf(article, 'gallery'),
        code: 'broken-link',
        message: `The gallery folder "${frontMatter.gallery}" has no files, or does not exist.`,
        hint: 'Write its path from this file, or from the root of the site.',
      });
    }
  }

  const { settings, config } = site;
  settings.nav?.forEach(({ url }, index) => check({ url }, config.placeOf('nav', index, 'url')));
  for (const locale of site.locales) {
    ownNavOf(site, locale)?.forEach(({ url }, index) =>
      check({ url }, config.placeOf('languages', locale.language, 'nav', index, 'url')),
    );
  }
  const terms = new Map(site.locales.flatMap(allTerms).map((term) => [`${term.taxonomy}/${term.slug}`, term]));
  for (const { profile, taxonomy } of terms.values()) {
    if (profile?.image)
      check({ url: profile.image, isImage: true, isIncidental: true }, placeInData(taxonomy!, profile.image));
    for (const { url } of profile?.links ?? []) check({ url, isIncidental: true }, placeInData(taxonomy!, url));
  }
  checkHead(model, suggest, report);
  if (settings.logo) check({ url: settings.logo, isImage: true }, config.placeOf('logo'));
}

function checkTarget(
  link: WrittenLink,
  resolution: Resolution,
  from: Article | undefined,
  suggest: Suggest,
): Unplaced | undefined {
  const { wanted, found, spelling } = resolution;
  if (wanted === undefined) return undefined;
  const subject = `The ${link.isImage ? 'image' : 'link'} "${decodePath(link.url)}"`;
  if (!found) {
    const fallback = link.isImage
      ? 'Add the file beside the post or under static/, or correct the path.'
      : 'Correct the address, or add the page.';
    return {
      code: 'broken-link',
      message: `${subject} points at nothing in the site.`,
      hint: suggest(link, wanted, from) ?? fallback,
    };
  }
  if (found.absent) {
    const { article, asset } = found;
    // A file that cannot be read has its own error, and a post that is due first will be there in time.
    if (article?.unreadable || (from && isDueBy(article, from))) return undefined;
    const state = article ? `${article.file.source}, which ${whyAbsent[article.hold ?? 'draft']}` : 'a draft';
    const message = `${subject} points at ${asset ? 'a file of ' : ''}${state}.`;
    return { code: 'link-to-draft', message, hint: 'Publish that post first, or take the link out until then.' };
  }
  if (!spelling) return undefined;
  return {
    code: 'link-case',
    message: `${subject} differs from ${spelling} only in letter case.`,
    hint: `Write it as ${spelling} is written.`,
  };
}

function checkGuess({ url }: WrittenLink, { article, asset }: Resolution): Unplaced | undefined {
  if (article || asset) return undefined;
  const message = `"${decodePath(url)}" has a space in it and names nothing in the site, so its link is shown as text.`;
  return { code: 'unread-link', message, hint: 'Add the file, or correct its path.' };
}

function checkAnchor(
  { article, anchor, id }: Resolution,
  from: Article | undefined,
  nearestAnchor: (anchor: string, article: Article) => string | undefined,
): Unplaced | undefined {
  // Browsers know `#top` themselves, and `#:~:` and `#/` are not ids.
  if (!article || !anchor || /^(top$|:~:|[/!])/i.test(anchor)) return undefined;
  // Some generators keep a heading's letter case in its id, so there the link was right.
  if (!from?.route && id !== anchor && id?.toLowerCase() === anchor.toLowerCase()) {
    return {
      code: 'link-case',
      message: `The anchor "#${anchor}" differs from #${id} only in letter case.`,
      hint: `Write #${id}.`,
    };
  }
  // A template of the site's own may have ids that we cannot see.
  if (id || article.kind === 'redirect' || article.frontMatter.template) return undefined;
  const meant = nearestAnchor(anchor, article);
  return {
    code: 'broken-anchor',
    message: `${article === from ? 'This page' : article.file.source} has no heading or id "#${anchor}".`,
    hint: meant
      ? `Did you mean #${meant}?`
      : 'Link to the id of a heading: its text in lower case, with "-" for spaces.',
  };
}
