import type { OutputFile } from '../files/types.ts';
import type { Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import { fileOf } from '../urls/paths.ts';
import { writeRedirect } from './redirect.ts';
import { planSitemap, sitemapPath } from './sitemap.ts';

/** The sitemap, `robots.txt` and the redirect pages. */
export function planDiscovery(site: Site): OutputFile[] {
  const robots = `User-agent: *\nAllow: /\n\nSitemap: ${urlOf(site.address, sitemapPath)}\n`;
  return [
    ...planSitemap(site),
    { path: 'robots.txt', render: () => robots },
    ...site.redirects
      .filter(({ hasNoPage }) => !hasNoPage)
      .map(({ path, to }) => ({
        path: fileOf(path),
        render: () => writeRedirect({ to, address: site.address, language: site.settings.language }),
      })),
  ];
}
