import { writeRedirect } from '../../src/discovery/redirect.ts';
import { planSitemap } from '../../src/discovery/sitemap.ts';
import { parseAddress } from '../../src/urls/address.ts';
import { post } from '../support/folders.js';
import { buildFiles, siteUrl } from '../support/site.js';

const pathsIn = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url.slice(siteUrl.length));

describe('the sitemap', () => {
  let built;
  beforeAll(async () => {
    built = await buildFiles(
      {
        'md-publish.yml': 'languages: [en, nl]',
        'content/a.md': post({ updated: '2024-05-01 10:00 +0200', aliases: '[/old/]' }),
        'content/a.nl.md': post(),
        'content/r&d.md': '# Page',
        'content/404.md': '# Lost',
        'content/hush.md': post({ unlisted: true }),
        'content/hush.nl.md': post(),
        'content/draft.md': post({ draft: true }),
      },
      { drafts: true },
    );
  });

  test('has every public page once, and nothing unlisted, drafted or redirected', () => {
    const xml = built.read('sitemap.xml');
    const paths = pathsIn(xml);
    expect(paths).toEqual(expect.arrayContaining(['', 'a/', 'archive/', 'nl/', 'nl/a/', 'nl/hush/', 'r&amp;d/']));
    expect(new Set(paths).size).toBe(paths.length);
    expect(xml).not.toMatch(/blog\/(hush|draft|old|404)/);
    expect(built.read('robots.txt')).toContain(`\nSitemap: ${siteUrl}sitemap.xml\n`);
  });

  test('gives the last change and the translations', () => {
    const link = (language, path) => `<xhtml:link rel="alternate" hreflang="${language}" href="${siteUrl}${path}"/>`;
    expect(built.read('sitemap.xml').split('\n')).toEqual(
      expect.arrayContaining([
        `<url><loc>${siteUrl}a/</loc><lastmod>2024-05-01T10:00:00+02:00</lastmod>${link('en', 'a/')}${link('nl', 'nl/a/')}</url>`,
        `<url><loc>${siteUrl}nl/hush/</loc><lastmod>2024-03-01</lastmod></url>`,
        `<url><loc>${siteUrl}r&amp;d/</loc></url>`,
      ]),
    );
  });

  test('becomes an index of parts past the limit', () => {
    const [index, ...parts] = planSitemap(built.site, 4);
    expect(index.render()).toContain('<sitemapindex');
    expect(pathsIn(index.render())).toEqual(parts.map(({ path }) => path));
    expect(pathsIn(parts[0].render())).toHaveLength(4);
    expect(parts.flatMap((part) => pathsIn(part.render()))).toEqual(pathsIn(built.read('sitemap.xml')));
  });
});

test.each([
  ['https://else.example/"><script>?a&b', 'https://else.example/%22%3E%3Cscript%3E?a&amp;b'],
  ['javascript:alert(1)', siteUrl],
  [' JavaScript://%0Aalert(1)', siteUrl],
  ['data:text/html,a', siteUrl],
])('a redirect to %s leads to %s', (to, url) => {
  const html = writeRedirect({ to, address: parseAddress(siteUrl), language: 'en' });
  expect([...html.matchAll(/(?:href="|url=)([^"]*)"/g)].map(([, found]) => found)).toEqual([url, url, url]);
});
