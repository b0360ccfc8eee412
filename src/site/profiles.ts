import type { NavItem } from '../config/settings.ts';
import { foldKey } from '../frontmatter/fields.ts';
import { termSlug } from '../urls/slug.ts';

/** What a data file that is named after a taxonomy, such as `data/authors.yml`, says of one term. */
export interface Profile {
  /** Its key in the file, which front matter may use in place of its name. */
  readonly key: string;
  readonly name?: string;
  readonly description?: string;
  readonly image?: string;
  readonly links: readonly NavItem[];
}

type Fields = Readonly<Record<string, unknown>>;

/** The services whose user name may stand for a link. */
const services: Readonly<Record<string, readonly [title: string, start: string]>> = {
  github: ['GitHub', 'https://github.com/'],
  gitlab: ['GitLab', 'https://gitlab.com/'],
  bluesky: ['Bluesky', 'https://bsky.app/profile/'],
  linkedin: ['LinkedIn', 'https://www.linkedin.com/in/'],
  instagram: ['Instagram', 'https://www.instagram.com/'],
  twitter: ['Twitter', 'https://twitter.com/'],
  x: ['X', 'https://x.com/'],
  mastodon: ['Mastodon', ''],
};

/** A file of the site, which looks like a host. */
const fileName = /^[^/]+\.(md|html?|pdf|docx?|txt|asc|gpg|vcf|xml|json|png|jpe?g|svg)$/i;

/** Makes the function that finds a term's profile by its key or its name, in any spelling. */
export function readProfiles(value: unknown, taxonomy?: string): (name: string) => Profile | undefined {
  const profiles = entriesOf(unwrapped(value, taxonomy)).flatMap(([key, fields]) => profileOf(key, fields) ?? []);
  const byName = profiles.flatMap((profile) => (profile.name ? [[termSlug(profile.name), profile] as const] : []));
  const bySlug = new Map([...byName, ...profiles.map((profile) => [termSlug(profile.key), profile] as const)]);
  return (name) => (bySlug.size > 0 ? bySlug.get(termSlug(name)) : undefined);
}

/** `authors.yml` may hold all its profiles under `authors`, as a TOML file with a list of them has to. */
function unwrapped(value: unknown, taxonomy: string | undefined): unknown {
  const [[key, inner] = [], ...others] = entriesOf(value);
  const items = entriesOf(inner);
  const isWrapper = key !== undefined && key.toLowerCase() === taxonomy && others.length === 0 && items.length > 0;
  return isWrapper && items.every(([, item]) => isFields(item)) ? inner : value;
}

function profileOf(given: string | undefined, value: unknown): Profile | undefined {
  const fields = isFields(value) ? folded(value) : { description: value };
  const name = firstText(fields, 'name', 'displayname');
  const key = given ?? firstText(fields, 'id', 'slug') ?? name;
  if (key === undefined) return undefined;
  const listed = [fields.links, fields.social, fields.socials].flatMap(entriesOf).flatMap(([title, item]) => {
    if (!isFields(item)) return [[title, item] as const];
    const link = folded(item);
    return 'url' in link ? [[firstText(link, 'title', 'label', 'name') ?? title, link.url] as const] : entriesOf(item);
  });
  const links = [
    [undefined, firstText(fields, 'url', 'website', 'web', 'uri', 'blog')] as const,
    ...listed,
    ...Object.entries(fields).filter(([field]) => Object.hasOwn(services, field)),
  ];
  return {
    key,
    name,
    description: firstText(fields, 'description', 'bio', 'about')?.replace(/\s+/g, ' '),
    image: firstText(fields, 'image', 'avatar', 'picture', 'imageurl'),
    links: links.flatMap(([title, url]) => (isWritten(url) && linkOf(title, String(url).trim())) || []),
  };
}

function linkOf(title: string | undefined, typed: string): NavItem | undefined {
  const key = foldKey(title ?? '');
  const [service, start] = Object.hasOwn(services, key) ? services[key]! : [];
  const [, user, host] = /^@?([\w.+-]+)(?:@([\w.-]+))?$/.exec(typed) ?? [];
  let url = typed;
  if (host) url = typed.startsWith('@') || service ? `https://${host}/@${user}` : `mailto:${typed}`;
  else if (user && start) url = start + user;
  else if (/^[\w-]+(\.[\w-]+)+(\/|$)/.test(typed) && !fileName.test(typed)) url = `https://${typed}`;
  // An address with any other scheme could run code.
  if (!/^((https?|mailto|tel|xmpp|matrix):.|[^:]+$)/i.test(url)) return undefined;
  return { title: service ?? title ?? url.replace(/^(https?:\/\/(www\.)?|mailto:)|\/$/gi, ''), url };
}

/** The entries of a map, or the items of a list, which have no key. */
function entriesOf(value: unknown): (readonly [string | undefined, unknown])[] {
  if (Array.isArray(value)) return value.map((item) => [undefined, item]);
  return isFields(value) ? Object.entries(value) : [];
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Keys match as those of front matter do. */
function folded(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [foldKey(key), value]));
}

function isWritten(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

function firstText(fields: Fields, ...keys: string[]): string | undefined {
  const texts = keys.map((key) => fields[key]).filter(isWritten);
  return texts.map((text) => String(text).trim()).find(Boolean);
}
