import path from 'node:path';
import type { SourceFile } from '../files/types.ts';
import { noHistory } from '../ledger/history.ts';
import { createDocumentReader } from '../pipeline/document-reader.ts';
import { indexOf } from '../pipeline/reread.ts';
import type { Plan } from '../pipeline/types.ts';
import { toArticle } from '../site/articles.ts';
import { buildSite } from '../site/build-site.ts';
import type { Article, Document, Site } from '../site/types.ts';
import { articlesOf, isPrivate, type Selection } from './select.ts';

/** A site in which only the chosen pages are sure to have their text. */
export interface PartialSite {
  readonly site: Site;
  /** Reads an earlier text of one of its articles, which may have had another source. */
  readonly readEarlier: (article: Article, source: string, bytes: Uint8Array) => Promise<Article | undefined>;
}

/** The check has reported every problem already. */
const ignore = (): void => {};

/**
 * Makes the site again with the changed drafts and scheduled posts in it, and with no others. A check renders no text,
 * so the files that the chosen pages show are read a second time, and only those.
 */
export async function buildPartialSite(plan: Plan, selection: Selection): Promise<PartialSite> {
  const { setup, userCode, siteInput } = plan.ingredients;
  const known = articlesOf(plan.site);
  const chosen = selection.subjects.flatMap(({ source }) => known.get(source) ?? []);
  const admitted = new Set(chosen.filter((one) => !isPrivate(one, plan)).map(({ file }) => file.source));
  const documents = new Map(siteInput.documents.map((document) => [document.file.source, document]));
  const build = async (): Promise<Site> => {
    const input = { ...siteInput, documents: [...documents.values()], history: noHistory, drafts: false, admitted };
    return (await buildSite(input, ignore)).site;
  };
  const readerFor = (site: Site) =>
    createDocumentReader({ ...setup, purpose: 'build', defersHighlighting: false }, userCode, indexOf(site));

  let read = await readerFor(plan.site);
  const render = async ({ file, isGenerated }: Document): Promise<void> => {
    const document = isGenerated ? undefined : (await read(file)).document;
    if (document) documents.set(file.source, document);
  };
  if (setup.purpose === 'check') {
    const needed = new Set([...chosen, ...listedWith(plan.site, chosen, selection)]);
    // A text that goes through the site's posts may show any of them.
    if ([...needed].some(({ body }) => body.uses?.includes('lists'))) {
      for (const document of siteInput.documents) await render(document);
      read = await readerFor(await build());
    }
    // The loop also meets what it adds.
    for (const article of needed) {
      await render(article);
      const { html, links } = documents.get(article.file.source)!.body;
      for (const part of html) {
        if (typeof part === 'string' || part.kind !== 'embed') continue;
        const embedded = plan.site.resolveLink(links[part.link]!, article).article;
        if (embedded) needed.add(embedded);
      }
    }
  }

  const site = await build();
  return {
    site,
    async readEarlier(article, source, bytes) {
      const { document } = await read(fileAt(source, article.file), bytes);
      return document && !document.unreadable ? toArticle(document, site, ignore) : undefined;
    },
  };
}

/** The articles on the lists that are shown: the home page, and those whose own text is chosen. */
function listedWith({ listings, locales }: Site, chosen: readonly Article[], { showsHome }: Selection): Article[] {
  const paths = new Set([...chosen.map((article) => article.path), ...(showsHome ? [locales[0]!.prefix] : [])]);
  return listings
    .filter((listing) => paths.has(listing.path))
    .flatMap(({ kind, posts, locale }) => [...posts, ...(kind === 'home' && locale.intro ? [locale.intro] : [])]);
}

/** A file's name may give its date and address, so a renamed one is read under the name that it had. */
function fileAt(source: string, current: SourceFile): SourceFile {
  const step = path.posix.relative(`/${current.source}`, `/${source}`);
  return { source, name: path.posix.join(current.name, step), location: path.join(current.location, step) };
}
