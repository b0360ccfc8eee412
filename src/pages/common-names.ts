import type { Article, Listing } from '../site/types.ts';
import { attributeNames } from '../templates/jinja/name-hints.ts';
import type { Fallbacks } from '../templates/jinja/names.ts';
import { attributeOf, extraAttributes, printedAs, textOf, type Extended } from '../templates/jinja/values.ts';
import { createUrlFor, type Endpoints } from '../templates/url-for.ts';
import { encodePath, hrefOf } from '../urls/address.ts';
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
    return views.posts(
      views.theme.oldTemplates?.listsOnlyPosts ? posts : [...posts, ...pages.filter((one) => !one.isGenerated)],
    );
  });
  const wholeList = once((paths: Listing['pages']) =>
    views.posts(site.listings.filter(({ pages }) => pages === paths).flatMap(({ posts }): readonly Article[] => posts)),
  );
  const endpoints: Endpoints = {
    origin: site.address.origin,
    staticFile: (name: string) => staticFile(views, name),
    route: (name, values) => routeOf(views, name, values),
  };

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

/** Static files are at the site's root, unless a moved blog had them elsewhere. */
function staticFile(views: Views, name: string): string | undefined {
  const url = routeOf(views, 'static', new Map([['filename', name]])) ?? encodePath(`/${name}`);
  const { asset, href } = views.site.resolve(url);
  return asset && href;
}

/** The link that an endpoint of a moved blog gives: by the rule that takes the most of the values, and needs no other. */
function routeOf({ site, theme }: Views, endpoint: string, values: Map<string, unknown>): string | undefined {
  const parameter = /<(\w+)>/g;
  const namesIn = (rule: string): string[] => [...rule.matchAll(parameter)].map(([, name]) => name!);
  const [rule] = (theme.oldTemplates?.endpoints ?? [])
    .flatMap(({ name, rule }) => (name === endpoint && namesIn(rule).every((one) => values.has(one)) ? rule : []))
    .sort((a, b) => namesIn(b).length - namesIn(a).length);
  if (rule === undefined) return undefined;
  const url = rule.replace(parameter, (_, name: string) => encodePath(textOf(values.get(name))));
  const texts = namesIn(rule).map((name) => textOf(values.get(name)));
  for (const name of namesIn(rule)) values.delete(name);
  const { found, href } = site.resolve(url);
  // A page is at one address, though several routes may have shown it and the config's `permalink` may move it.
  const page = found ? undefined : site.articles.find(({ file }) => texts.includes(file.name.replace(/\.[^./]+$/, '')));
  return page ? hrefOf(site.address, page.path) : href;
}
