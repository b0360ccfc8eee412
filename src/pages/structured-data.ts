import type { Mapping } from '../templates/jinja/values.ts';
import type { PostView } from './post-view.ts';
import type { SiteView } from './site-view.ts';

interface Page {
  readonly kind: string;
  readonly title: string;
  readonly description?: string;
  readonly permalink: string;
  readonly language: string;
  readonly image?: string;
}

const types: Readonly<Record<string, string>> = { post: 'BlogPosting', page: 'WebPage', home: 'WebSite' };

/** The JSON-LD of a page, in the terms of schema.org. */
export function structuredData(page: Page, site: SiteView, post?: PostView): Mapping | undefined {
  if (page.kind === 'not-found') return undefined;
  const common = {
    '@context': 'https://schema.org',
    '@type': types[page.kind] ?? 'CollectionPage',
    [page.kind === 'post' ? 'headline' : 'name']: page.title,
    description: page.description,
    url: page.permalink,
    inLanguage: page.language,
    image: page.image,
  };
  if (page.kind !== 'post' || !post) return common;
  const { authors, tags } = post;
  const urlOf = (name: string) => (name === site.author?.name ? site.author.url : undefined);
  return {
    ...common,
    datePublished: post.date?.iso,
    dateModified: (post.updated ?? post.date)?.iso,
    author: authors.length > 0 ? authors.map((name) => ({ '@type': 'Person', name, url: urlOf(name) })) : undefined,
    keywords: tags.length > 0 ? tags.map(({ name }) => name) : undefined,
  };
}
