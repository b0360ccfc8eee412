// eslint-disable-next-line no-control-regex
const forbidden = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;

/** Drops what XML 1.0 (section 2.2) allows in no form. The two that are white space become a space. */
export function xmlSafe(text: string): string {
  return text.toWellFormed().replace(forbidden, (character) => ('\v\f'.includes(character) ? ' ' : ''));
}

/** Prepares the text of an element for `feed`, which takes `&amp;` for an `&` that is escaped already. */
export function elementText(text: string): string {
  return text.replaceAll('&', '&amp;');
}

/** A link as a whole URL that is safe in any attribute, or nothing if it is not one for the web. */
export function webUrl(link: string | undefined, base?: string): string | undefined {
  if (!link || !URL.canParse(link, base)) return undefined;
  const { protocol, href } = new URL(link, base);
  return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}
