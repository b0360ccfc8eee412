/** The part of a post's HTML that another post embeds: all of it, a heading's section, or a named paragraph. */
export function embeddedPart(html: string, id: string | undefined): string | undefined {
  const part =
    id === undefined
      ? html
      : partAt(html, html.search(new RegExp(`<[^<>]* id="${id.replace(/[^\p{L}\p{N}]/gu, '.')}"`, 'u')));
  // The page that shows it has ids of its own.
  return part
    ?.replace(/<a class="heading-link"[^<>]*><\/a>/g, '')
    .replace(/<(?:h\d|a|li|span)\b[^<>]*>/g, (tag) => tag.replace(/ (id|aria-describedby)="[^"]*"/g, ''));
}

function partAt(html: string, at: number): string | undefined {
  if (at === -1) return undefined;
  const level = /^<h([1-6])/.exec(html.slice(at, at + 3))?.[1];
  if (level) {
    const length = html.slice(at + 1).search(new RegExp(`<h[1-${level}]|<section data-footnotes|$`));
    return balanced(html.slice(at, at + 1 + length));
  }
  const start = Math.max(html.lastIndexOf('<p>', at), html.lastIndexOf('<li>', at));
  const text = start === -1 ? undefined : /^<\w+>([^]*?)(?:<\/p>|<\/li>|<[ou]l)/.exec(html.slice(start))?.[1];
  return text?.replace(/<[^<>]*>/g, '').trim() ? `<p>${text}</p>` : undefined;
}

/** A section ends with the box that its heading is in, and before a box that the next heading is in. */
function balanced(html: string): string {
  const open: number[] = [];
  for (const { index, 1: closes } of html.matchAll(
    /<(\/?)(?:div|section|details|blockquote|[ou]l|li|table|aside)\b/g,
  )) {
    if (!closes) open.push(index);
    else if (open.pop() === undefined) return html.slice(0, index);
  }
  return html.slice(0, open[0]);
}
