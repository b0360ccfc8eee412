import { createHash } from 'node:crypto';

const spelled: Readonly<Record<string, string>> = { '+': 'plus', '#': 'sharp', '*': 'star', '&': 'and', '@': 'at' };
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const longestBytes = 200;

/**
 * The slug of a category or tag. It depends on the name alone, so that adding one never moves another, and it spells
 * out the signs that tell `C`, `C++` and `C#` apart. Feed addresses are made from it: never change a result.
 */
export function termSlug(name: string): string {
  const folded = name.normalize('NFKC').trim().toLowerCase();
  const slug = folded
    .replace(/^\.(?=\p{L})/u, 'dot ')
    .replace(/(?<=\p{L})--$/u, ' minus minus')
    .replace(/['’]|\p{Variation_Selector}/gu, '')
    .replace(/[+#*&@\p{So}\p{Sc}]/gu, (sign) => ` ${spelled[sign] ?? codeName(sign)} `)
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '');
  return fitName(slug || [...folded].map(codeName).join('-') || 'none');
}

/** A readable slug for a title, which may be empty. */
export function titleSlug(title: string): string {
  const words = title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]|\p{Variation_Selector}/gu, '');
  return fitName(words.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, ''));
}

function codeName(character: string): string {
  return `u${character.codePointAt(0)!.toString(16)}`;
}

function fitName(slug: string): string {
  if (windowsDevice.test(slug)) return `${slug}_`;
  if (Buffer.byteLength(slug) <= longestBytes) return slug;
  return `${[...slug].slice(0, 45).join('')}-${createHash('sha256').update(slug).digest('hex').slice(0, 10)}`;
}
