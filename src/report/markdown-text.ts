import { showControls } from './harmless.ts';

// An underscore inside a word, as in a file name, is never emphasis.
const markup = /[&<>[\]*`|~\\$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const named: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

// GitHub finds mentions, references and bare links in the rendered text, where an escape no longer shows.
const autolinked = /@|#(?=\d)|GH-(?=\d)|:(?=\/\/)|www(?=\.)/gi;

/** Makes any text show as typed inside a line of GitHub's Markdown, with no markup, link or mention. */
export function plain(text: string): string {
  return showControls(text.toWellFormed().replace(/\s+/g, ' '))
    .replace(autolinked, '$&\u200b')
    .replace(markup, (sign) => named[sign] ?? `&#x${sign.charCodeAt(0).toString(16)};`);
}

/** A link whose text is plain. */
export function link(text: string, url: string): string {
  const destination = url.replace(/[\s()<>[\]\\|`"&]/g, (sign) =>
    sign === '&' ? '&amp;' : Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return `[${plain(text)}](${destination})`;
}
