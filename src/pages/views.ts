import type { HighlightedCode } from '../markdown/types.ts';
import type { Article, Locale, FeedSet, Pictures, Site, Term } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';
import { hrefOf } from '../urls/address.ts';
import { PostView } from './post-view.ts';
import { SiteView } from './site-view.ts';
import { TermView } from './term-view.ts';
import type { Cards } from '../images/cards/types.ts';

/** The links to a set of feeds. */
export type FeedLinks = Readonly<Record<keyof FeedSet['paths'], string>>;

/** What templates see of a site. Each part has one view, made on first use, so that views can be compared. */
export interface Views {
  readonly site: Site;
  readonly theme: Theme;
  readonly pictures: Pictures;
  readonly cards: Cards;
  readonly highlighted?: HighlightedCode;
  readonly href: (path: string) => string;
  readonly locale: (locale: Locale) => SiteView;
  readonly post: (article: Article) => PostView;
  readonly posts: (articles: readonly Article[]) => readonly PostView[];
  readonly term: (term: Term) => TermView;
  /** Every key that the front matter of a post or page has. */
  readonly frontMatterKeys: () => readonly string[];
  readonly feeds: (folder: string) => FeedLinks | undefined;
}

/** Remembers what a function gave for each argument. */
export function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}

export function createViews({
  site,
  theme,
  pictures,
  cards,
  highlighted,
}: Pick<Views, 'site' | 'theme' | 'pictures' | 'cards' | 'highlighted'>): Views {
  const href = (path: string) => hrefOf(site.address, path);
  const feeds = new Map(site.feeds.map(({ folder, paths }) => [folder, paths]));
  const views: Views = {
    site,
    theme,
    pictures,
    cards,
    highlighted,
    href,
    locale: once((locale) => new SiteView(views, locale)),
    post: once((article) => new PostView(views, article)),
    // Every page gets the same list, so no template may reorder it for the next.
    posts: once((articles) => Object.freeze(articles.map(views.post))),
    term: once((term) => new TermView(views, term)),
    frontMatterKeys: once<void, string[]>(() => [...new Set(site.articles.flatMap(({ meta }) => Object.keys(meta)))]),
    feeds: once((folder) => {
      const paths = feeds.get(folder);
      return paths && { rss: href(paths.rss), atom: href(paths.atom), json: href(paths.json) };
    }),
  };
  return views;
}
