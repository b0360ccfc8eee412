import type { Article, Asset } from '../site/types.ts';
import { printedAs, type Extended } from '../templates/jinja/values.ts';
import { isAbsoluteUrl } from '../urls/address.ts';
import type { Views } from './views.ts';

/** A picture in a template, which prints as its URL. Only one in the site has a size, and only a photo has a `srcset`. */
export interface Image extends Extended {
  readonly url: string;
  readonly alt: string;
  readonly width?: number;
  readonly height?: number;
  readonly srcset?: string;
}

const pictureName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;
const pictureUrl = /^(https?:|\/\/|data:image\/)/i;

/** The picture that front matter or the config names, unless it does not exist or its URL is not one for a picture. */
export function findImage(
  views: Views,
  { src, alt = '' }: { src: string; alt?: string },
  from?: Article,
): Image | undefined {
  const { href, asset } = views.site.resolve(src, from, isAbsoluteUrl(src) ? undefined : 'asset');
  if (asset) return imageOf(views, asset, alt);
  return pictureUrl.test(href) ? { url: href, alt, [printedAs]: href } : undefined;
}

/** The pictures of an article's gallery. Each is described by its file name, less a number in front. */
export function galleryOf(views: Views, article: Article): Image[] {
  if (article.frontMatter.gallery === undefined) return [];
  return views.site
    .galleryOf(article)
    .filter(({ path }) => pictureName.test(path))
    .map((asset) => {
      const stem = asset.file.name.replace(/^.*\//, '').replace(pictureName, '');
      return imageOf(views, asset, stem.replace(/^\d+[-_ ]+(?=\D)/, '').replace(/[-_]+/g, ' '));
    });
}

function imageOf({ href, pictures }: Views, { path }: Asset, alt: string): Image {
  const { width, height, sizes = [] } = pictures.get(path) ?? {};
  const srcset = sizes.map((size) => `${href(size.path).replaceAll(',', '%2C')} ${size.width}w`).join(', ');
  return { url: href(path), alt, width, height, srcset: srcset || undefined, [printedAs]: href(path) };
}
