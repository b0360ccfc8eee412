import type { FeedSet, Site } from '../site/types.ts';
import { urlOf } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';
import { homeOf, titleOf } from './channel.ts';
import { xmlSafe } from './text.ts';

/** The list of feeds as OPML 2.0, with one outline for each set, so that importing it subscribes to nothing twice. */
export function writeOpml(site: Site): string {
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<opml version="2.0">',
    `  <head><title>${escapeHtml(xmlSafe(site.locales[0]!.title))}</title></head>`,
    '  <body>',
    ...site.feeds.filter(({ retired }) => !retired).map((set) => `    ${outlineOf(site, set)}`),
    '  </body>',
    '</opml>\n',
  ].join('\n');
}

function outlineOf(site: Site, set: FeedSet): string {
  const attributes = {
    type: 'rss',
    text: titleOf(set),
    title: titleOf(set),
    xmlUrl: urlOf(site.address, set.paths.rss),
    htmlUrl: homeOf(site, set),
    language: xmlSafe(set.locale.language),
  };
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escapeHtml(value)}"`);
  return `<outline ${written.join(' ')}/>`;
}
