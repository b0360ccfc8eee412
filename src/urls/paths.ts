/** The file that answers for a site path. */
export function fileOf(path: string): string {
  return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}

/** The folder that holds a path, with its last slash, or the empty path at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The folder for the files of the page at a site path: `a/` for both `a/` and `a.html`. */
export function filesFolder(path: string): string {
  return path.replace(/\.html$/, '/');
}

/** The files that GitHub Pages would answer a link with: `a` is also `a.html` and `a/`. */
export function servedBy(path: string): string[] {
  return fileOf(path) === path ? [path, `${path}.html`, `${path}/index.html`] : [fileOf(path)];
}

/** The number in the address of a later page of a list, and the address of the list: `blog/page/2/`, `index2.html`. */
export function splitPageNumber(path: string): { first: string; number: number } | undefined {
  const [, first, number] = /^(.*\/|)(?:page[/_-]?|index)(\d+)(?:\/|\.html)?$/i.exec(path) ?? [];
  return first === undefined ? undefined : { first, number: Number(number) };
}

/** The site path for a typed permalink or alias. Only a path that ends in `.html` is a file. */
export function pagePath(typed: string): string {
  const path = typed
    .normalize('NFC')
    .trim()
    .split(/[/\\]/)
    .filter((segment) => segment !== '' && segment !== '.')
    .join('/')
    .replace(/(^|\/)index\.html$/, '');
  return path === '' || path.endsWith('.html') ? path : `${path}/`;
}

/** Why a site path cannot be written, as the end of a sentence, or nothing if it can. */
export function whyUnsafe(path: string): string | undefined {
  // eslint-disable-next-line no-control-regex
  if (/[\u0000-\u001f\u007f]/.test(path)) return 'holds a control character';
  if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return 'leads out of the site';
  for (const segment of path.split(/[/\\]/)) {
    if (/^\.\.[. ]*$/.test(segment)) return 'leads out of the site';
    // Windows and macOS also take these spellings for `.git`.
    const plain = segment.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, '');
    if (/^(\.git|git~1)[. ]*(:|$)/i.test(plain)) return 'leads into .git';
    if (segment.length > 63 && Buffer.byteLength(segment) > 255) return 'has a part longer than 255 bytes';
  }
  return path.length > 900 ? 'is longer than 900 characters' : undefined;
}

/** Why Windows cannot write a site path that other systems can, as the end of a sentence, or nothing if it can. */
export function whyNotOnWindows(path: string): string | undefined {
  const [sign] = /[<>:"|?*\\]/.exec(path) ?? [];
  if (sign) return `holds the sign ${sign}`;
  if (/[. ](\/|$)/.test(path)) return 'has a part that ends in a dot or a space';
  const [, device] = /(?:^|\/)(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?:[./]|$)/i.exec(path) ?? [];
  return device && `has the reserved name "${device}"`;
}
