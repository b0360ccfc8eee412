import type { NavItem } from '../config/settings.ts';
import { postsInOrder } from '../site/series.ts';
import type { Term } from '../site/types.ts';
import { isText, textOf, View } from '../templates/jinja/values.ts';
import { termSlug } from '../urls/slug.ts';
import { findImage, type Image } from './images.ts';
import type { PostView } from './post-view.ts';
import type { FeedLinks, Views } from './views.ts';
import { folderFor } from '../site/terms.ts';
import { podcastsOf } from '../site/podcasts.ts';

/** A category, tag or other term in a template. It prints as its name, and equals any spelling of it. */
export class TermView extends View {
  readonly name: string;
  readonly slug: string;
  readonly url: string;
  readonly count: number;
  readonly taxonomy?: string;
  readonly description?: string;
  readonly #views: Views;
  readonly #term: Term;
  #posts?: readonly PostView[];

  constructor(views: Views, term: Term) {
    super();
    this.#views = views;
    this.#term = term;
    this.name = term.name;
    this.slug = term.slug;
    this.url = views.href(term.path);
    this.taxonomy = term.taxonomy;
    this.description = term.description;
    this.count = term.posts.length;
  }

  get posts(): readonly PostView[] {
    return (this.#posts ??= this.#views.posts(postsInOrder(this.#term)));
  }

  get image(): Image | undefined {
    const src = this.#term.profile?.image;
    return src === undefined ? undefined : findImage(this.#views, { src });
  }

  get links(): NavItem[] {
    const { links = [] } = this.#term.profile ?? {};
    return links.map(({ title, url }) => ({ title, url: this.#views.site.resolve(url).href }));
  }

  get feeds(): FeedLinks | undefined {
    return this.#views.feeds(folderFor(this.#term.path));
  }

  /** The link to its podcast feed, if it is one of the config's `podcasts`. */
  get podcast(): string | undefined {
    const found = podcastsOf(this.#views.site).find(({ set }) => set.term === this.#term);
    return found && this.#views.href(found.path);
  }

  describe(): string {
    return `A ${this.#term.kind}`;
  }

  override compareAs(other: unknown): string {
    return isText(other) && termSlug(textOf(other)) === termSlug(this.name) ? textOf(other) : this.name;
  }

  override unpack(): unknown[] {
    return [this, this.posts];
  }

  override toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}
