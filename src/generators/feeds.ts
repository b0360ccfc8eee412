/** What the feeds of other generators have in common, for a site that any of them may have built. */
export interface KnownFeeds {
  /** Where a site's main feed may be, the likeliest first. */
  readonly paths: readonly string[];
  /** Where it may be in the folder of a language. */
  readonly languagePaths: readonly string[];
  /** The ways to make an entry's id from its link and its day. */
  readonly idSchemes: readonly ((link: URL, day: string | undefined) => string)[];
}

const languagePaths = [
  'feed.xml', // Jekyll
  'atom.xml', // Zola, Hexo, Docusaurus
  'rss.xml', // Zola, Astro, Docusaurus
  'index.xml', // Hugo, Quartz
];

const idSchemes: KnownFeeds['idSchemes'] = [
  // Hugo, Zola, Hexo, Eleventy, Astro
  (link: URL): string => link.href,
  // Jekyll, Quartz
  (link: URL): string => link.href.replace(/(\.html|\/)$/, ''),
  // Pelican
  (link: URL, day: string | undefined): string => `tag:${link.hostname},${day}:${link.pathname}`,
];

export const knownFeeds: KnownFeeds = {
  paths: [
    ...languagePaths,
    'rss2.xml', // Hexo
    'feed.json',
    'feed/feed.xml', // Eleventy
    'feed/feed.json',
    'feed/index.xml',
    'feeds/all.atom.xml', // Pelican
    'feeds/all.rss.xml',
    'feed_rss_created.xml', // MkDocs
  ],
  languagePaths,
  idSchemes,
};
