import type { OutputFile } from '../files/types.ts';
import { planPages } from '../pages/files.ts';
import { planMedia } from '../pipeline/media.ts';
import { embeddedFiles } from '../pipeline/outputs.ts';
import type { Plan } from '../pipeline/types.ts';
import { isPost, localeOf } from '../site/articles.ts';
import type { Article, Listing, Site } from '../site/types.ts';
import { isListed } from '../site/visibility/articles.ts';
import { fileOf } from '../urls/paths.ts';

/** The pages of a partial site, and the files that they may use. */
export interface Pages {
  /** By their paths in the site. */
  readonly files: ReadonlyMap<string, OutputFile>;
  /** The page at a site path. It is empty if a template fails on it. */
  readonly render: (path: string) => Promise<string>;
  /** A home page that lists one post alone. */
  readonly renderEntry: (post: Article) => Promise<string>;
}

/** Plans a site's pages in its theme, and measures the pictures of the articles that are shown. */
export async function planShownPages(plan: Plan, site: Site, shown: readonly Article[]): Promise<Pages> {
  const entries = new Map<Article, Listing>();
  for (const post of shown.filter(isPost).filter(isListed)) {
    const path = `md-publish-entry-${entries.size}.html`;
    // The intro may ask for a template that lists no posts.
    const locale = { ...localeOf(site, post), intro: undefined };
    entries.set(post, { kind: 'home', path, locale, posts: [post], number: 1, pages: [path] });
  }
  const options = { ...plan.options, stopwatch: undefined, onProgress: undefined };
  const media = await planMedia({ ...site, articles: shown }, options, undefined);
  const { theme } = plan.ingredients;
  const pages = await planPages({
    ...media,
    theme,
    site: { ...site, listings: [...site.listings, ...entries.values()] },
  });
  // The plan's own list adds the files of plugins.
  const files = new Map(
    [...plan.files, ...embeddedFiles(shown), ...media.files, ...pages.files].map((one) => [one.path, one]),
  );

  const byPath = new Map(pages.files.map((file) => [file.path, file]));
  const render = async (path: string): Promise<string> => {
    const content = await byPath.get(fileOf(path))?.render(() => {});
    return typeof content === 'string' ? content : '';
  };
  return { files, render, renderEntry: async (post) => (entries.has(post) ? render(entries.get(post)!.path) : '') };
}
