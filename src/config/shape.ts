import { choice, listOf, recordOf } from '../formats/collections.ts';
import { described, boolean, refuse, oneOf, refined, text, wholeNumber, type Shape } from '../formats/shapes.ts';
import { figuresOf, type DataTree } from '../formats/tree.ts';
import { feeds, type FeedSettings } from './feeds.ts';
import { markdown, type MarkdownSettings } from './markdown.ts';
import { author, languages, nav, ruleLevels } from './parts.ts';
import type { Settings } from './settings.ts';
import { themeKeys } from './theme.ts';
import * as value from './values.ts';
import { taxonomies } from './taxonomies.ts';
import { pictures, type PictureSettings } from './pictures.ts';
import { socialCards } from './social-cards.ts';
import { podcasts } from './podcasts.ts';

/** The config as written: `schema` is still a path or a tree, and no default is filled in. */
export interface TypedSettings extends Omit<Settings, 'schema' | 'pictures' | 'feeds' | 'markdown'> {
  readonly schema: string | DataTree;
  readonly pictures: Partial<PictureSettings>;
  readonly feeds: Partial<FeedSettings>;
  readonly markdown: Partial<MarkdownSettings>;
}

const paths = listOf(text, 'one path or a list');
const commaList = refined(text, 'text', (typed) => typed.split(',').flatMap((name) => name.trim() || []));
const nameList = listOf(text);
const inlineSchema: Shape<DataTree> = { expects: 'a map', schema: { type: 'object' }, read: (tree) => tree };
const params: Shape<Settings['params']> = {
  expects: 'a map',
  schema: { type: 'object' },
  read: (tree, reading) =>
    tree.kind === 'map'
      ? (figuresOf(tree, 'any') as Settings['params'])
      : refuse(tree, reading, 'a set of keys and values', 'Write each as `key: value` on an indented line.'),
};

/** Every key of the config. The reader, the JSON Schema and the table in the docs all come from here. */
export const configShape = recordOf<TypedSettings>(
  {
    title: described(text, 'The name of the site.'),
    description: described(text, 'One sentence about the site, for feeds and search engines.'),
    url: described(value.siteUrl, 'The public address, base path included.'),
    author: described(author, 'The author of posts that name none: a name, or `name`, `email` and `url`.'),
    content: described(text, 'The Markdown folder. The `content` input and `--content` win over it.'),
    from: described(text, 'The generator that the blog was made for: `auto`, `none` or its name.'),
    exclude: described(listOf(text, 'one glob or a list'), 'Files and folders in the content folder to leave out.'),
    encoding: described(value.encoding, 'How to read files that are not Unicode, as a WHATWG label.'),
    language: described(value.languageTag, 'The language of the site.'),
    languages: described(languages, 'The languages of a site that has several. The first is at the root.'),
    timezone: described(value.timezone, 'The zone of times that name none, such as `Europe/Berlin`.'),
    dateOrder: described(oneOf('dmy', 'mdy'), 'How to read a date such as `7/11/18`.'),
    dateFormat: described(value.dateFormat, 'How pages show dates.'),
    permalink: described(
      value.permalink,
      'The address of posts, from `:year`, `:month`, `:day`, `:slug`, `:categories` and `:path`.',
    ),
    pagePermalink: described(value.pagePermalink, 'The address of pages, from `:slug` and `:path`.'),
    taxonomies: described(taxonomies, 'Front matter keys that get lists and feeds, each with its address pattern.'),
    pageSize: described(wholeNumber(1), 'The posts on one page of a list.'),
    nav: described(nav, 'The navigation. Without it, the pages are listed.'),
    feeds: described(feeds, 'What the feeds hold, and where they are.'),
    categories: described(
      choice('a list', [nameList], (tree) => (tree.kind === 'scalar' ? commaList : nameList)),
      'The only categories that posts may use.',
    ),
    schema: described(
      choice<string | DataTree>('a path or a map', [text, inlineSchema], (tree) =>
        tree.kind === 'map' ? inlineSchema : text,
      ),
      'A JSON Schema that the front matter of every post must fit.',
    ),
    rules: described(ruleLevels, 'Sets rules, by their codes, to `error`, `warning`, `notice` or `off`.'),
    math: described(boolean, 'Whether `$…$` is maths in every post.'),
    markdown: described(markdown, 'Additions to GitHub Markdown.'),
    pictures: described(pictures, 'The smaller copies that pictures get.'),
    socialCards: described(socialCards, 'Whether a post with no `image` gets a picture for link previews.'),
    podcasts: described(podcasts, 'The categories that are podcasts, each with what directories show of it.'),
    ...themeKeys,
    params: described(params, 'Values of your own, which templates get as `site.params`.'),
    theme: described(paths, 'Theme folders, the topmost first.'),
    plugins: described(paths, 'Local ES modules that extend the build.'),
  },
  {
    mistaken: {
      baseurl: 'url',
      siteurl: 'url',
      name: 'title',
      sitename: 'title',
      subtitle: 'description',
      tagline: 'description',
      lang: 'language',
      languagecode: 'language',
      locale: 'language',
      paginate: 'page-size',
      pagination: 'page-size',
      perpage: 'page-size',
      postsperpage: 'page-size',
      menu: 'nav',
      navigation: 'nav',
      rss: 'feeds',
      ignore: 'exclude',
      source: 'content',
      generator: 'from',
      extra: 'params',
      copyright: 'footer',
    },
  },
);
