import path from 'node:path';
import type { SourceFile } from '../../files/types.ts';
import { decodePath, isAbsoluteUrl } from '../../urls/address.ts';
import { folderOf } from '../../urls/paths.ts';
import type { Article } from '../types.ts';
import { createMentionFinder, findInTags, tagsIn } from './mentions.ts';

/** The texts that may name a file. They are read only where a post is held back. */
export interface Texts {
  /** The text of a file, or the empty text if it is not one. */
  readonly of: (file: SourceFile) => string;
  /** The config, the templates, the data, the plugins and the static pages, styles and scripts. */
  readonly ofSite: () => Iterable<string>;
}

/** What browsers, crawlers and hosts ask for by name. */
const wellKnown = /^(CNAME|robots\.txt|(fav)?icon\.\w+|apple-touch-icon[^/]*|\.well-known\/.*)$/;
const markup = /<(style|script)\b.*?<\/\1>|<[^>]+>/gs;

/** A name without its ending. */
export function stemOf(name: string): string {
  return name.replace(/\.[^./]+$/, '');
}

/** Every name that the links of some articles may mean, and the folders of their galleries. */
export function usesOf(articles: readonly Article[]): Map<string, Article> {
  const uses = new Map<string, Article>();
  for (const article of articles) {
    const { image, enclosure, gallery } = article.frontMatter;
    // What is named after a post, such as `a.pdf` and `a_files/`, is its own.
    const stem = stemOf(article.file.name);
    for (const key of [`${stem}.*`, `${stem}_files/`, `${stem}.assets/`]) uses.set(key, article);
    const urls = [...article.body.links.map(({ url }) => url), image?.src, enclosure?.url, gallery && `${gallery}/`];
    for (const url of urls) {
      if (!url) continue;
      const local = isAbsoluteUrl(url) ? url.replace(/^.*?\/\/[^/]*/, '') : url;
      const name = decodePath(local.replace(/[?#].*/s, ''))
        .normalize('NFC')
        .replace(/^(@|\{\w+\})/, '');
      if (!/[^./]/.test(name) || (name.endsWith('/') && url !== `${gallery}/`)) continue;
      const bases = [folderOf(article.file.name), folderOf(article.file.source), folderOf(article.path), ''];
      // A link from the root may start with the base path, of any depth.
      const tails = name.split('/').map((_, index, parts) => parts.slice(index).join('/'));
      const names = name.startsWith('/') ? tails : bases.map((base) => path.posix.join(base, name));
      for (const key of names) uses.set(key, article);
      const media = article.route?.mediaFolder;
      if (media !== undefined) uses.set(path.posix.join('/', media, name).slice(1), article);
    }
  }
  return uses;
}

/** The files that the texts of some articles name in any way, each with one of those articles. */
export function findNamed(
  articles: readonly Article[],
  files: readonly SourceFile[],
  texts: Texts,
): { byName: Map<SourceFile, Article>; byFolder: Map<SourceFile, Article> } {
  const [byName, byFolder] = [new Map<SourceFile, Article>(), new Map<SourceFile, Article>()];
  if (articles.length === 0) return { byName, byFolder };
  const mentions = createMentionFinder(files);
  for (const article of articles) {
    const text = texts.of(article.file);
    for (const file of mentions.byName(text, article.file.name)) byName.set(file, article);
    for (const file of findInTags(text, files)) byFolder.set(file, article);
  }
  return { byName, byFolder };
}

/**
 * The files that something public uses by other means than a plain link: a wiki link, front matter, a style, a template,
 * the config or another file that is published. A name in the prose of a post is no use.
 */
export function findPublicUses(
  { live, files, copied }: { live: readonly Article[]; files: readonly SourceFile[]; copied: readonly SourceFile[] },
  texts: Texts,
): Set<SourceFile> {
  const mentions = createMentionFinder(files);
  const used = new Set(files.filter(({ name }) => wellKnown.test(name)));
  for (const text of texts.ofSite()) for (const file of mentions.byPath(text)) used.add(file);
  for (const { file, body, meta } of live) {
    const html = body.html.filter((part) => typeof part === 'string').join('');
    const names = body.links.flatMap(({ url, lookup }) => (lookup ? url : []));
    const tags = body.hasUnknownTags ? tagsIn(texts.of(file)) : '';
    const paths = [JSON.stringify(meta), ...(html.match(markup) ?? [])].join('\n');
    for (const named of mentions.byName([...names, tags].join('\n'), file.name)) used.add(named);
    for (const named of mentions.byPath(paths, file.name)) used.add(named);
  }
  // The set grows while it is walked, so a style sheet that only a template uses brings its own pictures.
  const published = new Set([...copied, ...used]);
  for (const file of published) {
    if (!/\.(html?|css|m?js|svg|xml|json|webmanifest)$/i.test(file.name)) continue;
    for (const named of mentions.byPath(texts.of(file), file.name).filter((other) => other !== file)) {
      used.add(named);
      published.add(named);
    }
  }
  return used;
}
