const codes = { error: '1;31', warning: '1;33', notice: '1;34', good: '1;32', strong: '1', faint: '2', hint: '36' };

export type Paint = (style: keyof typeof codes, text: string) => string;

/** Styles text for a terminal, or leaves it plain. */
export function createPaint({ colour }: { colour: boolean }): Paint {
  return (style, text) => (colour ? `\u001b[${codes[style]}m${text}\u001b[0m` : text);
}
