import { boolean, refined, text, truthOf, type Shape } from '../formats/shapes.ts';
import { childOf, type DataTree } from '../formats/tree.ts';
import { isAbsoluteUrl } from '../urls/address.ts';
import * as value from './field-shapes.ts';
import { dateText, isText, isWord, looseBoolean, looseText, onlyIf, switchedBy, type Located } from './field-shapes.ts';
import type { Moment } from '../dates/types.ts';
import type { FrontMatter } from './types.ts';

/** A field's value as read from one key, before dates are resolved and lists are merged. */
export type Typed<T> = T extends Moment ? Located : T extends readonly string[] ? Located[] : T;

/** One meaning in front matter, and the keys that carry it, the strongest first. */
export interface Field<T> {
  readonly description: string;
  readonly keys: Readonly<Record<string, Shape<T>>>;
}

export type FieldName = Exclude<keyof FrontMatter, 'due'>;

const commaList = value.names({ separator: /[,，]/ });
const plainList = value.names();
const looseDate = onlyIf(dateText, value.isDateLike);
const isSwitch = (tree: DataTree): boolean => truthOf(tree) !== undefined;
const isOff = (tree: DataTree): boolean => truthOf(tree) === false;
const isOn = (tree: DataTree): boolean => truthOf(tree) === true;

/** Themes let `false` stand for none. */
function orNone<T>(shape: Shape<T>): Shape<T> {
  return { ...onlyIf(shape, (tree) => tree.kind !== 'scalar' || tree.value !== false), schema: shape.schema };
}

const path = refined(text, 'a path', (typed, wrong) =>
  /\{[{%]/.test(typed) ? wrong('Write the path itself: template code in front matter is not run.') : typed,
);
// A link post names another site under `url`.
const localPath = onlyIf(path, (tree) => isText(tree) && !isAbsoluteUrl(tree.text));

const published = value.negated({
  ...onlyIf(boolean, (tree) => !value.isDateLike(tree)),
  schema: { type: ['boolean', 'string'] },
});
const notRendered = switchedBy((tree) => isWord(childOf(tree, 'render'), 'never', 'link', 'false'));
const notListed = switchedBy((tree) => isWord(childOf(tree, 'list'), 'never', 'false'));
const secret = value.secrecy((tree, reading) => looseBoolean.read(tree, reading) === false);
// `no` and `0` are passwords like any other.
const password = value.secrecy((tree) => isWord(tree, 'false'));
const robots: Shape<boolean> = {
  ...looseBoolean,
  read: (tree) =>
    (tree.kind === 'list' ? tree.items : [tree]).some((item) => isText(item) && /\b(noindex|none)\b/i.test(item.text)),
};
const inSitemap: Shape<boolean> = {
  ...looseBoolean,
  read(tree, reading) {
    const exclusion = childOf(tree, 'disable') ?? childOf(tree, 'exclude');
    return exclusion ? value.looseOpposite.read(exclusion, reading) : looseBoolean.read(tree, reading);
  },
};

/**
 * Every front matter key that has a meaning. Keys match in any letter case, with or without `_` and `-`. Lists from several
 * keys merge, a switch is on if any key sets it, and otherwise the first key in this table wins.
 */
export const fields: { readonly [Name in FieldName]: Field<Typed<NonNullable<FrontMatter[Name]>>> } = {
  title: { description: 'The title. Without it, a leading `# heading` is used.', keys: { title: text } },
  subtitle: { description: 'A line under the title.', keys: { subtitle: orNone(text) } },
  description: {
    description: 'The summary in lists, feeds and search engines.',
    keys: { description: orNone(text), summary: looseText, excerpt: looseText },
  },
  date: {
    description: 'When the post is published.',
    keys: {
      date: dateText,
      pubDate: dateText,
      pubDatetime: dateText,
      publishDate: dateText,
      published: looseDate,
      publishedAt: looseDate,
    },
  },
  updated: {
    description: 'When the post last changed.',
    keys: {
      updated: orNone(dateText),
      lastmod: orNone(dateText),
      modified: orNone(dateText),
      modDatetime: dateText,
      updatedDate: looseDate,
      updatedAt: looseDate,
      last_modified_at: looseDate,
    },
  },
  expires: { description: 'When the post is withdrawn.', keys: { expires: orNone(dateText), expiryDate: dateText } },
  authors: {
    description: 'Who wrote it. Only `authors` is split at commas.',
    keys: { authors: value.names({ separator: /[,;]/, nameKey: 'name' }), author: value.names({ nameKey: 'name' }) },
  },
  categories: { description: 'Each gets a page and feeds.', keys: { categories: commaList, category: commaList } },
  tags: { description: 'Each gets a page and feeds.', keys: { tags: commaList, tag: commaList } },
  slug: { description: 'The last part of the address.', keys: { slug: path } },
  permalink: {
    description: 'The whole address under the site URL.',
    keys: { permalink: orNone(path), path: localPath, url: localPath, save_as: localPath },
  },
  aliases: {
    description: 'Old addresses, which redirect here.',
    keys: { aliases: plainList, redirect_from: plainList, alias: plainList },
  },
  redirect: {
    description: 'In a file with no body: where its address leads.',
    keys: {
      redirect: looseText,
      redirect_to: {
        ...text,
        read: (tree, reading) => text.read(tree.kind === 'list' ? (tree.items[0] ?? tree) : tree, reading),
      },
    },
  },
  id: { description: 'Identifies the post to the ledger, whatever else changes.', keys: { id: text } },
  image: {
    description: 'The picture for lists, feeds and link previews: a path, or `src` and `alt`.',
    keys: {
      image: value.picture,
      cover: value.picture,
      heroImage: value.picture,
      ogImage: value.picture,
      featured_image: value.picture,
    },
  },
  enclosure: {
    description: 'A file for feed readers: a path, or `url`, `type` and `length`.',
    keys: { enclosure: value.enclosure },
  },
  gallery: { description: 'A folder of pictures to show as a grid.', keys: { gallery: looseText } },
  template: { description: 'The template that renders it.', keys: { template: orNone(text) } },
  layout: { description: 'As `template`, but only if there is a template of that name.', keys: { layout: looseText } },
  lang: {
    description: 'The language of the text.',
    keys: { lang: refined(text, 'text', (typed) => typed.replaceAll('_', '-')) },
  },
  math: {
    description: 'Whether `$…$` is maths.',
    keys: { math: value.feature, mathjax: onlyIf(boolean, isSwitch), katex: onlyIf(boolean, isSwitch) },
  },
  toc: { description: 'Whether to show a table of contents.', keys: { toc: value.feature } },
  draft: {
    description: 'Holds the file back.',
    keys: {
      draft: boolean,
      published,
      status: value.status,
      isDraft: switchedBy(isOn),
      isPublished: switchedBy(isOff),
      publish: switchedBy(isOff),
      permalink: switchedBy((tree) => tree.kind === 'scalar' && tree.value === false),
      render: switchedBy(isOff),
      headless: switchedBy(isOn),
      build: notRendered,
    },
  },
  unlisted: {
    description: 'Builds the page, but keeps it out of every list, feed and index.',
    keys: {
      unlisted: boolean,
      status: switchedBy((tree) => isWord(tree, 'hidden')),
      eleventyExcludeFromCollections: switchedBy(isOn),
      build: notListed,
      hidden: switchedBy(isOn),
    },
  },
  private: {
    description: 'Holds the file back with a notice, since pages are not encrypted.',
    keys: { private: secret, password, protected: secret, encrypt: secret, encrypted: secret },
  },
  noindex: {
    description: 'Asks search engines to leave the page out, and keeps it out of the sitemap.',
    keys: { noindex: looseBoolean, robotsNoIndex: looseBoolean, robots },
  },
  sitemap: {
    description: '`false` keeps the page out of the sitemap.',
    keys: { sitemap: inSitemap, sitemap_exclude: value.looseOpposite },
  },
  canonical: {
    description: 'The URL of the original, where the text was first published elsewhere.',
    keys: { canonical: value.canonical, canonical_url: value.canonical },
  },
  pinned: {
    description: 'Puts the post first on the home page: `true`, or a number, of which the highest leads.',
    keys: { pinned: value.rank, pin: value.rank, sticky: value.rank },
  },
  comments: {
    description: '`false` leaves out the comments.',
    keys: { comments: looseBoolean, comment: looseBoolean, disableComments: value.looseOpposite },
  },
  duration: {
    description: 'How long the enclosure plays: seconds, or a time such as `1:02:03`.',
    keys: { duration: value.duration },
  },
};

const borrowedFields = new Set<FieldName>([
  'private',
  'noindex',
  'sitemap',
  'canonical',
  'pinned',
  'comments',
  'duration',
]);

/** A key as it is compared. */
export function foldKey(key: string): string {
  return key.toLowerCase().replace(/[-_\s\u200b\ufeff]/g, '');
}

/** One key of one field. A lower `rank` wins. */
export interface Meaning {
  readonly field: FieldName;
  readonly key: string;
  readonly rank: number;
  readonly shape: Shape<unknown>;
  /**
   * The key comes from themes and plugins, and a site may use it in a way of its own. So no value of it is ever wrong, it
   * does not turn a first paragraph into front matter, and it may stand under `extra` or `params`.
   */
  readonly isBorrowed: boolean;
}

/** What each folded key means. */
export const meanings: ReadonlyMap<string, readonly Meaning[]> = indexKeys();

/** The meanings of a key that no site can have put to a use of its own. */
export function coreMeanings(key: string): readonly Meaning[] | undefined {
  const known = meanings.get(foldKey(key));
  return known?.[0]?.isBorrowed ? undefined : known;
}

function indexKeys(): Map<string, Meaning[]> {
  const index = new Map<string, Meaning[]>();
  for (const [field, { keys }] of Object.entries(fields) as [FieldName, Field<unknown>][]) {
    Object.entries(keys).forEach(([key, shape], rank) => {
      const isBorrowed = borrowedFields.has(field) || key === 'hidden';
      index.set(foldKey(key), [...(index.get(foldKey(key)) ?? []), { field, key, rank, shape, isBorrowed }]);
    });
  }
  return index;
}
