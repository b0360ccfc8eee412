import { escapeHtml } from '../urls/escape.ts';
import type { AddAsset } from './assets.ts';
import { findImage } from './images.ts';
import type { Views } from './views.ts';
import { defaultAccent } from '../config/theme.ts';

const iconNames = ['favicon.svg', 'favicon.png', 'favicon.ico'];

/** The link to the site's own favicon, else to its logo, else to a drawn one with the first letter of its title. */
export function findIcon(views: Views, add: AddAsset): string {
  const { assets, settings, locales } = views.site;
  const own = iconNames.find((name) => assets.some(({ path }) => path === name));
  if (own) return views.href(own);
  const logo = settings.logo === undefined ? undefined : findImage(views, { src: settings.logo });
  if (logo) return logo.url;
  const letter = /[\p{L}\p{N}]/u.exec(locales[0]!.title)?.[0].toUpperCase() ?? '';
  return add(
    'favicon.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">' +
      `<rect width="32" height="32" rx="7" fill="${settings.accent ?? defaultAccent}"/>` +
      '<text x="16" y="23.5" fill="#fff" font-family="Georgia,serif" font-size="21" font-weight="700" ' +
      `text-anchor="middle">${escapeHtml(letter)}</text></svg>\n`,
  );
}
