import type { Fragment } from '../markdown/types.ts';
import { backlinksOf } from '../site/backlinks.ts';
import { pageHtml } from '../site/html.ts';
import { neighboursOf, relatedTo, translationsOf } from '../site/relations.ts';
import { authorsOf, termsIn } from '../site/terms.ts';
import type { Article, Post } from '../site/types.ts';
import { DateView } from '../templates/dates.ts';
import {
  attributeOf,
  extraAttributes,
  markup,
  printedAs,
  View,
  type Extended,
  type Mapping,
  type Markup,
} from '../templates/jinja/values.ts';
import { directionOfPost, type Direction } from '../templates/languages.ts';
import { encodePath, urlOf } from '../urls/address.ts';
import { findImage, galleryOf, type Image } from './images.ts';
import { playerOf, type Player } from './player.ts';
import type { TermView } from './term-view.ts';
import { tocOf, type TocEntry } from './toc.ts';
import type { Views } from './views.ts';
import { cardSize } from '../config/social-cards.ts';

type Terms = Readonly<Record<string, readonly TermView[]>>;

const wordsPerMinute = 220;
const cjkCharactersPerMinute = 500;
/** A text gets a table of contents from this many headings and minutes. */
const longText = { headings: 3, minutes: 3 };

/** A post or page in a template. What costs anything is worked out when it is asked for, and nothing large is kept. */
export class PostView extends View {
  readonly title: string;
  readonly subtitle?: string;
  readonly url: string;
  readonly date?: DateView;
  readonly updated?: DateView;
  readonly summary: string;
  readonly language: string;
  readonly meta: Mapping;
  readonly #views: Views;
  readonly #article: Article;
  #direction?: Direction;
  #terms?: Terms;

  constructor(views: Views, article: Article) {
    super();
    const { frontMatter, language } = article;
    const { date, updated } = frontMatter;
    this.#views = views;
    this.#article = article;
    this.title = article.title;
    this.subtitle = frontMatter.subtitle;
    this.url = views.href(article.path);
    this.date = date && new DateView(date, language);
    this.updated = updated && (!date || updated.instant > date.instant) ? new DateView(updated, language) : undefined;
    this.summary = frontMatter.description ?? article.body.summary;
    this.language = language;
    this.meta = article.meta;
  }

  get permalink(): string {
    return urlOf(this.#views.site.address, this.#article.path);
  }
  /** The id of its feed entries, which never changes. A page has none, and gives its whole URL. */
  get id(): string {
    return this.#views.site.memory.ids.get(this.source) ?? this.permalink;
  }
  /** Its file in the content folder, with no extension. */
  get path(): string {
    return this.#article.file.name.replace(/\.[^./]+$/, '');
  }
  get source(): string {
    return this.#article.file.source;
  }
  get html(): Markup {
    return this.#render(this.#article.body.html);
  }
  get blocks(): Record<string, { meta: Mapping; html: Markup }> {
    const blocks = Object.entries(this.#article.body.blocks);
    return Object.fromEntries(blocks.map(([name, { meta, html }]) => [name, { meta, html: this.#render(html) }]));
  }
  /** The author wrote a title: it is not made from the file's name. */
  get has_title(): boolean {
    return this.#article.frontMatter.title !== undefined || this.#article.body.title !== undefined;
  }
  /** The `id` of the `# heading` that became the title, which links may still name. */
  get title_id(): string | undefined {
    return this.#article.body.title?.id;
  }
  get direction(): Direction {
    return (this.#direction ??= directionOfPost(this.language, this.title, this.#article.body.summary));
  }
  get authors(): readonly string[] {
    return authorsOf(this.#views.site, this.#article).map(({ name }) => name);
  }
  /** Its terms that have a page, by taxonomy. */
  get terms(): Terms {
    const { site, term } = this.#views;
    return (this.#terms ??= Object.freeze(
      Object.fromEntries(
        Object.keys(site.settings.taxonomies).map((key) => [
          key,
          Object.freeze(termsIn(site, this.#article, key).map(term)),
        ]),
      ),
    ));
  }
  get categories(): TermView[] {
    return [...this.terms.categories!];
  }
  get tags(): TermView[] {
    return [...this.terms.tags!];
  }
  get image(): Image | undefined {
    const { image } = this.#article.frontMatter;
    return image && findImage(this.#views, image, this.#article);
  }
  /** The picture that is drawn for link previews, where the front matter names none. */
  get card(): Image | undefined {
    const path = this.#views.cards.get(this.#article);
    const url = path && this.#views.href(path);
    return url ? { url, alt: this.title, ...cardSize, [printedAs]: url } : undefined;
  }
  /** The front matter's image, unless the text shows it already. */
  get cover(): Image | undefined {
    const { image } = this;
    if (!image) return undefined;
    const { resolve } = this.#views.site;
    const { links } = this.#article.body;
    const isShown = links.some(
      (link) => link.isImage && resolve(link.url, this.#article, link.lookup).href === image.url,
    );
    return isShown ? undefined : image;
  }
  get gallery(): Image[] {
    return galleryOf(this.#views, this.#article);
  }
  get reading_time(): number {
    const { words, characters } = this.#article.body.length;
    return Math.max(1, Math.round(words / wordsPerMinute + characters / cjkCharactersPerMinute));
  }
  get toc(): TocEntry[] {
    return tocOf(this.#article.body.headings);
  }
  get show_toc(): boolean {
    const { frontMatter, body } = this.#article;
    const count = body.headings.length;
    if (frontMatter.toc !== undefined) return frontMatter.toc && count > 0;
    const isLong =
      count >= longText.headings * 2 || (count >= longText.headings && this.reading_time >= longText.minutes);
    return isLong && !body.html.some((part) => typeof part === 'string' && part.includes('<nav class="toc"'));
  }
  get previous(): PostView | undefined {
    return this.#neighbour('older');
  }
  get next(): PostView | undefined {
    return this.#neighbour('newer');
  }
  get related(): PostView[] {
    return this.#isPost ? relatedTo(this.#views.site, this.#article as Post).map(this.#views.post) : [];
  }
  get backlinks(): PostView[] {
    const { site, post } = this.#views;
    return site.settings.backlinks ? backlinksOf(site, this.#article).map(post) : [];
  }
  get pinned(): boolean {
    return Boolean(this.#article.frontMatter.pinned);
  }
  get player(): Player | undefined {
    return playerOf(this.#views.site, this.#article);
  }
  get translations(): PostView[] {
    return translationsOf(this.#views.site, this.#article).map(this.#views.post);
  }
  /** `draft`, `scheduled` or `expired`, for what is shown only because of `drafts`. */
  get status(): string | undefined {
    return this.#article.hold;
  }
  get edit_url(): string | undefined {
    const pattern = this.#views.site.settings.editUrl;
    if (pattern === undefined || this.#article.isGenerated) return undefined;
    const { source, name } = this.#article.file;
    // A path that climbs out of the working folder would make the site depend on where it was built.
    const path = encodePath(source.startsWith('../') ? name : source);
    const gap = /\{path\}|:path\b/;
    return gap.test(pattern) ? pattern.replace(gap, () => path) : pattern.replace(/\/?$/, '/') + path;
  }

  /** A front matter key that any file of the site has is an attribute of every post. */
  get [extraAttributes](): Extended[typeof extraAttributes] {
    return { names: () => this.#views.frontMatterKeys(), get: (name) => attributeOf(this.meta, name) };
  }

  get #isPost(): boolean {
    return this.#article.kind === 'post';
  }

  #neighbour(side: 'older' | 'newer'): PostView | undefined {
    const found = this.#isPost ? neighboursOf(this.#views.site, this.#article as Post)[side] : undefined;
    return found && this.#views.post(found);
  }

  #render(fragment: Fragment): Markup {
    const { site, pictures, highlighted, theme } = this.#views;
    return markup(
      pageHtml(site, this.#article, fragment, { pictures, highlighted, word: theme.wordsFor(this.language) }),
    );
  }

  describe(): string {
    return 'A post';
  }

  override advise(key: string): string {
    return key === 'content' || key === 'body'
      ? 'Its text is in "html".'
      : `A front matter key is under "meta.${key}".`;
  }

  override compareAs(): string {
    return this.url;
  }

  override toString(): string {
    return this.title;
  }

  toJSON(): Mapping {
    const { title, url, date, summary, authors, categories, tags } = this;
    return { title, url, date, summary, authors, categories, tags };
  }
}
