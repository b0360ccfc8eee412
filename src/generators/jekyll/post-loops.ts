const lists = String.raw`(?:paginator\.\w+|site\.(?:posts|tags|categories))\b`;
const listing = new RegExp(
  String.raw`\bpaginator\.posts\b|\{%-?\s*(for\s+\w+\s+in|assign\s+\w+\s*=)\s+site\.(posts|tags|categories)\b|\{%-?\s*capture\s[^]*?site\.(tags|categories)`,
);
const gap = '\0';
/** An element that held nothing but a loop, and the heading above one. */
const emptied = /<(ul|ol|dl|div|section|nav|table|tbody|p)\b[^<>]*>\s*\0[\s\0]*<\/\1>/g;
const announced = /(?:<h([1-6])\b[^<>]*>[^<>]*<\/h\1>|^#{1,6} .*)\s*\0/gm;
/** A list's own captions, such as "Older posts" and "Subscribe via RSS", come to fewer words than this. */
const fewestWords = { markdown: 8, html: 25 };

/** Whether a body loops over the site's posts, tags or categories. */
export function listsPosts(body: string): boolean {
  return listing.test(body);
}

/** A body without its lists of posts and its links to later pages. What is left keeps its line numbers. */
export function withoutLists(body: string): string {
  const sources = [lists];
  const isOfList = (tag: string): boolean => new RegExp(sources.join('|')).test(tag);
  const blank = (text: string): string => gap + text.replace(/[^\n]/g, '');
  let [kept, from, depth] = ['', 0, 0];
  for (const { 0: tag, 1: name, 2: variable, index } of body.matchAll(/\{%-?\s*(\w+)\s*(\w*)(?:(?!\{%)[^])*?%\}/g)) {
    const opens = /^(for|if|unless)$/.test(name!);
    if (name === 'assign' && variable && isOfList(tag)) sources.push(String.raw`\b${variable}\b`);
    if (depth > 0) {
      depth += opens ? 1 : /^end(for|if|unless)$/.test(name!) ? -1 : 0;
      if (depth === 0) [kept, from] = [kept + blank(body.slice(from, index + tag.length)), index + tag.length];
    } else if (opens && (name === 'for' ? isOfList(tag) : tag.includes('paginator.'))) {
      [kept, from, depth] = [kept + body.slice(from, index), index, 1];
    }
  }
  let text = kept + body.slice(from);
  for (let level = 0; level < 4; level++) text = text.replace(emptied, blank).replace(announced, blank);
  return text.replaceAll(gap, '');
}

/** Whether a page that lists posts also says something of its own. */
export function hasOwnText(body: string, format: keyof typeof fewestWords): boolean {
  const text = withoutLists(body).replace(
    /<(script|style|head|nav|svg)\b[^]*?<\/\1>|<!--[^]*?-->|\{%-?\s*comment\b[^]*?endcomment\s*-?%\}|\{%[^]*?%\}|\{\{[^]*?\}\}|<[^>]*>|\]\([^)]*\)|&#?\w+;/gi,
    ' ',
  );
  const words = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{M}]+/gu) ?? [];
  return words.length >= fewestWords[format];
}
