import { createHash } from 'node:crypto';
import path from 'node:path';
import type { FileRules, Interpretation, ReadFile } from '../../content/rules.ts';
import type { Moment } from '../../dates/types.ts';
import { utc } from '../../dates/zone.ts';
import { childOf } from '../../formats/tree.ts';
import { decodePath, encodePath } from '../../urls/address.ts';
import { inSiteZone, longAgo, momentOf, partsOf } from '../dates.ts';
import { asListPage, hasProse } from '../list-pages.ts';
import { entriesOf, pictureAt, sitePath, textAt, valueAt } from '../values.ts';
import type { HexoConfig } from './index.ts';
import { categoryPaths, slugize } from './terms.ts';

/** Where themes keep the picture of a post. */
const pictureKeys = ['thumbnail', 'index_img', 'cover_image', 'banner', 'banner_img', 'top_img'];

const nameParts = new Map([
  ['year', '\\d{4}'],
  ['month', '\\d\\d'],
  ['day', '\\d\\d'],
  ['i_month', '\\d\\d?'],
  ['i_day', '\\d\\d?'],
  ['hash', '[\\da-f]{12}'],
]);

/** How Hexo reads posts and pages. */
export function fileRules({ site, isPermalinkSlug }: HexoConfig): FileRules {
  const readName = createNameReader(textAt(site, 'new_post_name') ?? ':title.md');

  function readPost(file: ReadFile, name: string, isDraft: boolean): Interpretation {
    const { meta, frontMatter, address } = file;
    const { title, year, month, day } = readName(name);
    const own = textAt(meta, 'permalink');
    const slug = (isPermalinkSlug && own) || title;
    const date = frontMatter.date ?? momentOf(day && `${year}-${month}-${day}`, file.calendar);
    const urlAt = (clock: Moment | undefined): string => {
      const parts = clock && partsOf(clock);
      const values = {
        ...Object.fromEntries([...entriesOf(valueAt(site, 'permalink_defaults')), ...entriesOf(meta)]),
        ...parts,
        i_month: parts && Number(parts.month),
        i_day: parts && Number(parts.day),
        timestamp: date && date.instant / 1000,
        hash:
          date &&
          createHash('sha1')
            .update(slug + String(Math.floor(date.instant / 1000)))
            .digest('hex')
            .slice(0, 12),
        title: slug,
        name: path.posix.basename(slug),
        post_title: slugize(textAt(meta, 'title') ?? '').toLowerCase(),
        category: categoryPaths(meta, site).at(-1)?.slug ?? textAt(site, 'default_category') ?? 'uncategorized',
      };
      const pattern = textAt(site, 'permalink') ?? ':year/:month/:day/:title/';
      // A plugin gives `:abbrlink` to a post when it first builds it, so a new post has none.
      const valueOf = (key: string): string =>
        textAt(values, key) ?? (/^(i_)?(year|month|day|hour|minute|second)$/.test(key) ? '' : slug);
      const typed = (!isPermalinkSlug && own) || pattern.replace(/:(\w*[^_\W])/g, (_, key: string) => valueOf(key));
      return sitePath(decodePath(typed));
    };
    const url = urlAt(date && inUtcIfTyped(date, file));
    const others = [
      // Hexo goes by the clock of the machine that builds, and that of a CI runner is in UTC.
      urlAt(date && inSiteZone({ ...date, hasTime: true }, { zone: utc })),
      // The blog may have been built by a later version than its package.json names.
      ...(isPermalinkSlug && own ? [sitePath(decodePath(own))] : []),
    ].flatMap((other) => (other === url ? [] : encodePath(`/${other}`)));
    const id = address.url + linkOf(url, site);
    return {
      kind: 'post',
      route: { path: url, ids: { atom: id, rss: id }, isInMenu: false },
      frontMatter: {
        date,
        draft: frontMatter.draft || isDraft,
        aliases: [...frontMatter.aliases, ...others],
        due: valueAt(site, 'future') === false ? undefined : longAgo,
        image: frontMatter.image ?? pictureAt(meta, pictureKeys),
      },
    };
  }

  return {
    foreignKeys: ['url', 'path', 'save_as', 'id', 'template', 'expires', 'render', 'build', 'headless', 'slug'],
    hasNoStatus: true,
    skipsSyntaxErrors: true,
    allowsTabs: true,
    interpret(file) {
      const [, folder, name] = /^_(posts|drafts)\/(.*)/s.exec(file.name) ?? [];
      if (name) return readPost(file, name, folder === 'drafts');
      const own = decodePath(textAt(file.meta, 'permalink') ?? file.name.replace(/\.\w+$/, ''));
      const route = {
        path: sitePath(/(\/|\.html)$/.test(own) ? own : `${own}.html`),
        isInMenu: /^[^/]+(\/index\.\w+)?$/.test(file.name),
      };
      const list = hasProse(file.body) || file.body.includes('{%') ? undefined : asListPage(file, route);
      return list ?? { kind: 'page', route, frontMatter: { due: longAgo } };
    },
  };
}

/** Of a time that YAML itself reads, Hexo keeps the clock time in UTC and drops the offset. */
function inUtcIfTyped(date: Moment, { tree }: ReadFile): Moment {
  const typed = childOf(tree, 'date');
  const hasOffset = typed?.kind === 'scalar' && typed.bare && /:\d\d:\d\d(\.\d*)? *[-+]\d\d?(:\d\d)?$/.test(typed.text);
  return hasOffset ? inSiteZone(date, { zone: utc }) : date;
}

/** A post's address as Hexo's feeds spell it. */
function linkOf(url: string, site: unknown): string {
  const isOff = (key: string): boolean => valueAt(site, `pretty_urls.${key}`) === false;
  const short = isOff('trailing_index') ? url.replace(/(^|\/)index\.html$/, '$1') : url;
  const needsSlash = valueAt(site, 'post_asset_folder') === true && !/(\/|\.html)$/.test(short);
  const link = needsSlash ? `${short}/` : isOff('trailing_html') ? short.replace(/(?<!index)\.html$/, '') : short;
  return encodePath(link).replace(/%5[BD]/g, decodeURIComponent);
}

/** Reads a post's path by the pattern that new posts are named with. A path that does not fit becomes a slug whole. */
function createNameReader(
  pattern: string,
): (name: string) => { title: string; year?: string; month?: string; day?: string } {
  const source = pattern
    .replace(/\.\w+$/, '')
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/:(\w*[^_\W])/g, (_, key: string, at: number, whole: string) => {
      const name = whole.indexOf(`:${key}`) === at ? `?<${key.replace(/^i_|^\d+/, '')}>` : '';
      return `(${name}${nameParts.get(key) ?? '.+?'})`;
    });
  const reader = new RegExp(`^${source}$`, 's');
  return (name) => {
    const stem = name.replace(/\.\w+$/, '');
    return { title: slugize(stem), ...reader.exec(stem)?.groups };
  };
}
