/** Lodash's `kebabCase`, which also parts words at a capital and at a digit: `GitHub v2` is `git-hub-v-2`. */
export function kebabCase(text: string): string {
  const plain = text.replace(/[\u00c0-\u017f]/g, (letter) => letter.normalize('NFD')[0]!).replace(/['’]/g, '');
  const words = plain.match(
    /\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|[A-Z]+(?![a-z\P{ASCII}])|[A-Z]?[^\0-`{-\xbf\u2000-\u206f\s]+|[A-Z]+|\d+/gu,
  );
  return (words ?? []).join('-').toLowerCase();
}
