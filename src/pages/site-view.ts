import type { NavItem, Settings } from '../config/settings.ts';
import type { Locale, Term } from '../site/types.ts';
import { markup, View, type Mapping, type Markup } from '../templates/jinja/values.ts';
import { nameOfLanguage } from '../templates/languages.ts';
import { resolveLinks } from '../urls/html-links.ts';
import { findImage, type Image } from './images.ts';
import type { PostView } from './post-view.ts';
import type { TermView } from './term-view.ts';
import type { FeedLinks, Views } from './views.ts';
import { navOf } from '../site/nav.ts';
import { isListed } from '../site/visibility/articles.ts';

/** The config's `author`, which prints as the name. */
class AuthorView extends View {
  readonly name: string;
  readonly email?: string;
  readonly url?: string;

  constructor({ name, email, url }: NonNullable<Settings['author']>) {
    super();
    this.name = name;
    this.email = email;
    this.url = url;
  }

  describe(): string {
    return 'The author';
  }

  override toString(): string {
    return this.name;
  }
}

/** The site in a template, in one of its languages. */
export class SiteView extends View {
  readonly title: string;
  readonly description?: string;
  readonly language: string;
  /** The whole URL of the site, and the link to this language's home page. */
  readonly url: string;
  readonly home: string;
  readonly author?: AuthorView;
  readonly nav: readonly NavItem[];
  readonly social: readonly NavItem[];
  readonly logo?: Image;
  readonly footer?: Markup;
  readonly categories: readonly TermView[];
  readonly tags: readonly TermView[];
  /** By front matter key, categories and tags included. */
  readonly taxonomies: Readonly<Record<string, NavItem & { readonly terms: readonly TermView[] }>>;
  readonly feeds?: FeedLinks;
  /** The links to the lists that the site makes. */
  readonly lists: Readonly<Record<string, string>>;
  readonly #views: Views;
  readonly #locale: Locale;
  #languageName?: string;
  #settings?: Mapping;

  constructor(views: Views, locale: Locale) {
    super();
    const { settings, address, resolve } = views.site;
    const { footer } = views.theme;
    const terms = (found: ReadonlyMap<string, Term>) => Object.freeze([...found.values()].map(views.term));
    this.#views = views;
    this.#locale = locale;
    this.title = locale.title;
    this.description = locale.description;
    this.language = locale.language;
    this.url = address.url;
    this.home = views.href(locale.prefix);
    this.author = settings.author && new AuthorView(settings.author);
    this.social = settings.social.map(({ title, url }) => ({ title, url: resolve(url).href }));
    this.logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
    this.footer = footer ? markup(resolveLinks(footer, (url) => resolve(url).href)) : undefined;
    this.categories = terms(locale.categories);
    this.tags = terms(locale.tags);
    const word = views.theme.wordsFor(locale.language);
    this.taxonomies = Object.fromEntries(
      [...locale.taxonomies].map(([key, taxonomy]) => {
        const title = word(key).replace(/^./u, (first) => first.toUpperCase());
        return [key, { title, url: views.href(taxonomy.path), terms: terms(taxonomy.terms) }];
      }),
    );
    this.feeds = views.feeds(locale.prefix);
    this.lists = {
      archive: `${this.home}archive/`,
      categories: `${this.home}categories/`,
      tags: `${this.home}tags/`,
      feeds: views.href('feeds/'),
    };
    this.nav = this.#navigation();
  }

  get posts(): readonly PostView[] {
    return this.#views.posts(this.#locale.posts);
  }
  get pages(): readonly PostView[] {
    return this.#views.posts(this.#locale.pages);
  }
  /** The site in each of its languages, this one included. */
  get languages(): SiteView[] {
    return this.#views.site.locales.map(this.#views.locale);
  }
  get language_name(): string {
    const own = this.#views.site.settings.languages.find(({ code }) => code === this.language);
    return (this.#languageName ??= own?.name ?? nameOfLanguage(this.language));
  }
  get params(): Mapping {
    return this.#views.site.settings.params;
  }
  /** The config with its defaults, under its own keys with `_` for `-`. */
  get settings(): Mapping {
    return (this.#settings ??= snakeCase(this.#views.site.settings));
  }

  /** With no `nav` in the config, the pages are followed by the top folders that have a list, and the site's lists. */
  #navigation(): readonly NavItem[] {
    const { site, theme, href } = this.#views;
    const { language, prefix } = this.#locale;
    const nav = navOf(site, this.#locale);
    if (site.settings.languages.find(({ code }) => code === language)?.nav ?? site.settings.nav) return nav;
    const sections = site.listings
      .filter(
        ({ section, locale, path }) =>
          section && isListed(section) && locale === this.#locale && /^[^/]+\/$/.test(path.slice(prefix.length)),
      )
      .map(({ section, path }) => ({ title: section!.title, url: href(path) }));
    const grouping = this.categories.length > 0 ? ['categories'] : this.tags.length > 0 ? ['tags'] : [];
    const lists = [...(this.#locale.posts.length > 0 ? ['archive'] : []), ...grouping]
      .map((kind) => ({ title: theme.wordsFor(language)(kind), url: this.lists[kind]! }))
      .filter(({ url }) => !nav.some((item) => item.url === url));
    return [...nav, ...sections, ...lists];
  }

  describe(): string {
    return 'The site';
  }

  override advise(key: string): string {
    return key in this.params
      ? `Did you mean "params.${key}"?`
      : 'Your own values go under "params" in the config, and are in "site.params". Its other keys are in "site.settings".';
  }

  override toString(): string {
    return this.title;
  }
}

/** The names inside these keys are the user's own. */
const asTyped = new Set(['params', 'taxonomies', 'schema', 'rules', 'paths']);

function snakeCase(settings: object): Mapping {
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]: [string, unknown]) => [
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      value && typeof value === 'object' && !Array.isArray(value) && !asTyped.has(key) ? snakeCase(value) : value,
    ]),
  );
}
