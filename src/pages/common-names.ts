import type { Article, Listing, Site } from '../site/types.ts';
import { attributeNames } from '../templates/jinja/name-hints.ts';
import type { Fallbacks } from '../templates/jinja/names.ts';
import { attributeOf, extraAttributes, printedAs, type Extended } from '../templates/jinja/values.ts';
import { createUrlFor } from '../templates/url-for.ts';
import { encodePath } from '../urls/address.ts';
import type { PostView } from './post-view.ts';
import type { PageVariables } from './variables.ts';
import { once, type Views } from './views.ts';

/** Lets `page` stand for its post too, and gives the variables that templates written for other programs expect. */
export type AddCommonNames = (variables: PageVariables, listing?: Listing) => Fallbacks;

export function createCommonNames(views: Views): AddCommonNames {
  const { site } = views;
  const [sample] = site.articles;
  const postNames = sample ? attributeNames(views.post(sample)) : [];
  const everything = once((language: string) => {
    const { posts, pages } = site.locales.find((locale) => locale.language === language)!;
    return views.posts([...posts, ...pages]);
  });
  const wholeList = once((paths: Listing['pages']) =>
    views.posts(site.listings.filter(({ pages }) => pages === paths).flatMap(({ posts }): readonly Article[] => posts)),
  );
  const endpoints = { origin: site.address.origin, staticFile: (name: string) => staticFile(site, name) };

  return (variables, listing) => {
    const { page, term } = variables;
    const post = variables.post as PostView | undefined;
    const extra: Extended[typeof extraAttributes] = { names: () => postNames, get: (name) => attributeOf(post, name) };
    Object.defineProperties(page, { [extraAttributes]: { value: extra }, [printedAs]: { get: () => post?.html } });
    const kind = attributeOf(page, 'kind');
    return {
      title: () => attributeOf(page, 'title'),
      content: () => post?.html,
      tag: () => (kind === 'tag' ? term : undefined),
      category: () => (kind === 'category' ? term : undefined),
      // A template that loops over `pages` has no links to a list's later pages, so it gets all of the list.
      pages: () =>
        listing?.term || listing?.section
          ? wholeList(listing.pages)
          : everything(attributeOf(variables.site, 'language') as string),
      url_for: (warn) => createUrlFor(endpoints, warn),
    };
  };
}

/** Static files are at the site's root, unless the site keeps them under `static/`. */
function staticFile({ resolve }: Site, name: string): string | undefined {
  return [`/static/${name}`, `/${name}`].map((url) => resolve(encodePath(url))).find(({ asset }) => asset)?.href;
}
