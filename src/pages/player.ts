import type { Article, Site } from '../site/types.ts';
import { escapeHtml } from '../urls/escape.ts';

/** An enclosure that a browser can play. */
export interface Player {
  readonly kind: 'audio' | 'video';
  readonly url: string;
}

const extensions = { audio: /\.(aac|flac|m4[ab]|mp3|og[ag]|opus|wav)$/i, video: /\.(m4v|mov|mp4|ogv|webm)$/i };

/** The player for an article's enclosure, unless that is neither sound nor video, or its text has a player for it. */
export function playerOf(site: Site, article: Article): Player | undefined {
  const { enclosure } = article.frontMatter;
  if (!enclosure) return undefined;
  const { href: url, asset } = site.resolve(enclosure.url, article);
  const kind = (['audio', 'video'] as const).find((each) =>
    enclosure.type ? enclosure.type.startsWith(`${each}/`) : extensions[each].test(url.replace(/[?#].*/s, '')),
  );
  if (!kind || !(asset || /^(https?:)?\/\//i.test(url))) return undefined;
  const { html, links } = article.body;
  const texts = html.filter((part) => typeof part === 'string').join('');
  const isInText =
    texts.includes(`<${kind}`) &&
    (texts.includes(escapeHtml(url)) || links.some((link) => site.resolveLink(link, article).href === url));
  return isInText ? undefined : { kind, url };
}
