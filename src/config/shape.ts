import { choice, listOf, recordOf } from '../documents/collections.ts';
import { described, flag, oneOf, refined, text, wholeNumber, type Shape } from '../documents/shapes.ts';
import type { Tree } from '../documents/tree.ts';
import { author, feedPaths, languages, linkPatterns, nav, ruleLevels, social } from './parts.ts';
import type { FeedSettings, MarkdownSettings, Settings } from './settings.ts';
import * as value from './values.ts';

/** The config as written: `schema` is still a path or a tree, and no default is filled in. */
export interface TypedSettings extends Omit<Settings, 'schema' | 'feeds' | 'markdown'> {
  readonly schema: string | Tree;
  readonly feeds: Partial<FeedSettings>;
  readonly markdown: Partial<MarkdownSettings>;
}

const paths = listOf(text, 'one path or a list');
const commaList = refined(text, 'text', (typed) => typed.split(',').flatMap((name) => name.trim() || []));
const nameList = listOf(text);
const inlineSchema: Shape<Tree> = { expects: 'a map', schema: { type: 'object' }, read: (tree) => tree };

const feeds = recordOf<FeedSettings>({
  limit: described(wholeNumber(1), 'The most entries in one feed.'),
  content: described(oneOf('full', 'summary'), 'Whether an entry holds the whole post.'),
  paths: described(feedPaths, 'Extra addresses, each with the path of a built feed: `feed.xml: atom.xml`.'),
  hub: described(value.webUrl, 'A WebSub hub, named in each feed and told of changes.'),
});

const markdown = recordOf<MarkdownSettings>(
  {
    html: described(oneOf('allow', 'sanitize'), '`sanitize` cleans raw HTML and `javascript:` links.'),
    smartPunctuation: described(flag, 'Curly quotes, dashes and ellipses.'),
    hardBreaks: described(flag, 'Every line end in a paragraph is a line break.'),
    definitionLists: described(flag, 'A term, then a line that starts with `:`.'),
    abbreviations: described(flag, '`*[HTML]: Hypertext Markup Language` explains a word.'),
    attributes: described(flag, '`{#id .class}` sets attributes.'),
    markdownInHtml: described(flag, 'Markdown is read inside HTML that has `markdown="1"`.'),
    tocMarker: described(flag, '`[TOC]` becomes the table of contents.'),
    emoji: described(flag, '`:tada:` becomes an emoji.'),
    wikiLinks: described(flag, '`[[Another post]]` links to that post.'),
    nofollow: described(flag, 'Links to other sites get `rel="nofollow"`.'),
    lineNumbers: described(flag, 'Code blocks have line numbers.'),
    linkPatterns: described(linkPatterns, 'Text that matches a `pattern` links to its `url`, which may use `$1`.'),
  },
  {
    mistaken: {
      smartypants: 'smart-punctuation',
      typographer: 'smart-punctuation',
      breaks: 'hard-breaks',
      toc: 'toc-marker',
    },
  },
);

/** Every key of the config. The reader, the JSON Schema and the table in the docs all come from here. */
export const configShape = recordOf<TypedSettings>(
  {
    title: described(text, 'The name of the site.'),
    description: described(text, 'One sentence about the site, for feeds and search engines.'),
    url: described(value.siteUrl, 'The public address, base path included.'),
    author: described(author, 'The author of posts that name none: a name, or `name`, `email` and `url`.'),
    content: described(text, 'The Markdown folder. The `content` input and `--content` win over it.'),
    exclude: described(listOf(text, 'one glob or a list'), 'Files and folders in the content folder to leave out.'),
    encoding: described(value.encoding, 'How to read files that are not Unicode, as a WHATWG label.'),
    language: described(value.languageTag, 'The language of the site.'),
    languages: described(languages, 'The languages of a site that has several. The first is at the root.'),
    timezone: described(value.timezone, 'The zone of times that name none, such as `Europe/Berlin`.'),
    dateOrder: described(oneOf('dmy', 'mdy'), 'How to read a date such as `7/11/18`.'),
    dateFormat: described(value.dateFormat, 'How pages show dates.'),
    permalink: described(
      value.permalink,
      'The address of posts, from `:year`, `:month`, `:day`, `:slug` and `:categories`.',
    ),
    pageSize: described(wholeNumber(1), 'The posts on one page of a list.'),
    nav: described(nav, 'The navigation. Without it, the pages are listed.'),
    feeds: described(feeds, 'What the feeds hold, and where they are.'),
    categories: described(
      choice('a list', [nameList], (tree) => (tree.kind === 'scalar' ? commaList : nameList)),
      'The only categories that posts may use.',
    ),
    schema: described(
      choice<string | Tree>('a path or a map', [text, inlineSchema], (tree) =>
        tree.kind === 'map' ? inlineSchema : text,
      ),
      'A JSON Schema that the header of every post must fit.',
    ),
    rules: described(ruleLevels, 'Sets rules, by their codes, to `error`, `warning` or `off`.'),
    math: described(flag, 'Whether `$…$` is maths in every post.'),
    markdown: described(markdown, 'Additions to GitHub Markdown.'),
    accent: described(value.colour, 'The colour of links and highlights.'),
    logo: described(value.linkTarget, 'A picture beside the name of the site.'),
    social: described(social, 'Links to profiles elsewhere.'),
    footer: described(text, 'Markdown for the foot of every page.'),
    editUrl: described(
      value.webUrl,
      "Where to edit a post: the start of a URL, or one with `:path` for the post's file.",
    ),
    css: described(paths, 'Extra style sheets.'),
    head: described(text, 'HTML for the `<head>` of every page.'),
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
      copyright: 'footer',
    },
  },
);
