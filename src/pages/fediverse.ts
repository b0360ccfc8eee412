import type { NavItem } from '../config/settings.ts';
import { authorsOf } from '../site/terms.ts';
import type { Article, Site } from '../site/types.ts';
import { termSlug } from '../urls/slug.ts';

/** These write a profile as `/@name` too. */
const otherHosts =
  /(^|\.)(youtube\.com|tiktok\.com|medium\.com|substack\.com|threads\.(net|com)|hashnode\.com|hackmd\.io|observablehq\.com|replit\.com|unsplash\.com|velog\.io|odysee\.com|matters\.town|lichess\.org)$/;
const serverNames = /fediverse|mastodon|pleroma|akkoma|misskey|gotosocial|pixelfed|friendica/i;

/** The `@name@host` of a post's author, from their profile. The config's `social` serves for all but guests. */
export function creatorOf(site: Site, post?: Article): string | undefined {
  const { social, author } = site.settings;
  const [first] = post ? authorsOf(site, post) : [];
  const profile = first?.profile;
  const isOwner =
    author && [first?.name, profile?.key].some((name) => name && termSlug(name) === termSlug(author.name));
  const isGuest = first && (author ? !isOwner : profile !== undefined);
  return handleAmong(profile?.links ?? []) ?? (isGuest ? undefined : handleAmong(social));
}

function handleAmong(links: readonly NavItem[]): string | undefined {
  for (const { title, url } of links) {
    const [, host, mark, name, home] =
      /^https:\/\/([^/@]+)\/(@|users\/|profile\/|)([\w.-]+)(?:@([\w.-]+))?\/?$/.exec(url) ?? [];
    if (!host || otherHosts.test(host)) continue;
    if (mark === '@' || serverNames.test(title)) return `@${name}@${home ?? host}`;
  }
  return undefined;
}
