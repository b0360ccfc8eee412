import type { Term } from '../site/types.ts';
import { isText, textOf, View } from '../templates/jinja/values.ts';
import { termSlug } from '../urls/slug.ts';
import type { PostView } from './post-view.ts';
import type { FeedLinks, Views } from './views.ts';
import { folderFor } from '../site/terms.ts';

/** A category or tag in a template. It prints as its name, and equals any spelling of it. */
export class TermView extends View {
  readonly name: string;
  readonly slug: string;
  readonly url: string;
  readonly count: number;
  readonly #views: Views;
  readonly #term: Term;

  constructor(views: Views, term: Term) {
    super();
    this.#views = views;
    this.#term = term;
    this.name = term.name;
    this.slug = term.slug;
    this.url = views.href(term.path);
    this.count = term.posts.length;
  }

  get posts(): readonly PostView[] {
    return this.#views.posts(this.#term.posts);
  }

  get feeds(): FeedLinks | undefined {
    return this.#views.feeds(folderFor(this.#term.path));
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
