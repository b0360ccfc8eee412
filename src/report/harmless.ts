// Control characters start escape sequences and lines, and the bidirectional ones reorder what is shown.
const controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const unescapedInJson = new RegExp(`(?!\\n)${controls.source}`, 'gu');

// GitHub's runner obeys `##[` anywhere in a line and `::` at its start, and its comparisons skip invisible characters.
const legacyCommand = /(#\p{DI}*#\p{DI}*)\[/gu;
const command = /^([\s\p{DI}]*:\p{DI}*):/u;

/** Shows each control character as a visible sign of one column. */
export function showControls(text: string): string {
  return text.replace(controls, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/** Makes any text one line that neither a terminal nor a GitHub runner takes for a command. */
export function harmlessLine(text: string): string {
  return showControls(text.replace(/\r?\n|\t/g, ' '))
    .replace(legacyCommand, '$1\\[')
    .replace(command, '$1\\:');
}

/** JSON that is as harmless as `harmlessLine`, and parses to the same value. */
export function harmlessJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2)
    .replace(unescapedInJson, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(legacyCommand, '$1\\u005b');
}
