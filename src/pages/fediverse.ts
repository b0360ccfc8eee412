import type { NavItem } from '../config/settings.ts';

/** These write a profile as `/@name` too. */
const otherHosts =
  /(^|\.)(youtube\.com|tiktok\.com|medium\.com|substack\.com|threads\.(net|com)|hashnode\.com|hackmd\.io|observablehq\.com|replit\.com|unsplash\.com|velog\.io|odysee\.com|matters\.town|lichess\.org)$/;
const serverNames = /fediverse|mastodon|pleroma|akkoma|misskey|gotosocial|pixelfed|friendica/i;

/** The handle, as `@name@host`, of the first link that leads to a profile in the fediverse. */
export function fediverseHandle(links: readonly NavItem[]): string | undefined {
  for (const { title, url } of links) {
    const [, host, mark, name, home] =
      /^https:\/\/([^/@]+)\/(@|users\/|profile\/|)([\w.-]+)(?:@([\w.-]+))?\/?$/.exec(url) ?? [];
    if (!host || otherHosts.test(host)) continue;
    if (mark === '@' || serverNames.test(title)) return `@${name}@${home ?? host}`;
  }
  return undefined;
}
