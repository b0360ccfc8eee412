import { encodePath } from '../../urls/address.ts';
import { escapeHtml } from '../../urls/escape.ts';
import type { Span } from '../context.ts';
import type { Scan } from '../extensions/scan.ts';
import type { Link } from '../types.ts';

type Spot = Span & { readonly scan: Scan };

/** The slot for the address of a post or file that a tag names. */
export function linkTo(
  { scan, start }: Spot,
  name: string,
  lookup: Link['lookup'],
  anchor?: string,
  language?: string,
): string {
  const url = encodePath(name) + (language ? `?lang=${language}` : '') + (anchor ? `#${anchor}` : '');
  return scan.state.slot({ kind: 'url', link: scan.state.addLink({ url, lookup }, start) });
}

/** As `linkTo`, for a name that may end in an `#anchor`. Without a language it leads to that of the body. */
export function linkToAnchored(spot: Spot, typed: string, language?: string): string {
  const [name = '', anchor] = typed.split('#');
  return linkTo(spot, name, 'post', anchor, language);
}

/** A link to the post that a tag names. With no text of its own, it shows that post's title. */
export function postLinkHtml(spot: Spot, name: string, text?: string): string {
  const { state } = spot.scan;
  const href = linkToAnchored(spot, name);
  return `<a href="${href}">${text ? escapeHtml(text) : state.slot({ kind: 'title', link: state.links.length - 1 })}</a>`;
}

/** The address of a file that a tag names. Themes look for a relative one beside the post, and then from the root. */
export function fileAddress(spot: Spot, typed: string): string {
  const isName = !/^(\/|[a-z][\w+.-]*:)|[?#%]/i.test(typed) && !typed.includes(spot.scan.state.mark);
  return isName ? linkTo(spot, typed, 'asset') : typed;
}

/** The attributes that have a value, each after a space. */
export function attributesHtml(attributes: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}

export function imageHtml(attributes: Readonly<Record<string, string | undefined>>): string {
  return `<img${attributesHtml(attributes)}>`;
}

/** A link that shows its own address if it has no text. */
export function linkHtml(href: string, text?: string): string {
  return `<a${attributesHtml({ href })}>${escapeHtml(text || href.replace(/^https?:\/\/(www\.)?/, ''))}</a>`;
}

/** An argument that is Markdown, such as a caption, as inline HTML. */
export async function inlineHtml({ scan, start }: Spot, markdown: string): Promise<string> {
  if (!/[*_`[<&~$\\]|:\/\//.test(markdown)) return escapeHtml(markdown);
  return (await scan.renderMarkdown(markdown, start)).trim().replace(/^<p>((?:(?!<p>).)*)<\/p>$/s, '$1');
}
