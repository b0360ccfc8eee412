import type { OutputFile } from '../files/types.ts';
import type { Site } from '../site/types.ts';
import { decodePath } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';

const ending = /(\/index\.html|\.html|\/)$/;

// The addresses are read from an attribute, so none is ever written into code.
const script = `try{var to=JSON.parse(document.currentScript.dataset.moved)[decodeURIComponent(location.pathname).normalize().toLowerCase().replace(${ending},"")];if(to&&(to=new URL(to,location)).pathname!=location.pathname){to.hash=to.hash||location.hash;location.replace(to)}}catch(e){}`;

/**
 * Has the 404 page send readers on from the former addresses that differ from a current one only in letter case. They
 * can have no redirect page, since macOS and Windows cannot hold both files.
 */
export function withCaseRedirects(file: OutputFile, { redirects, address }: Site): OutputFile {
  const moved = file.path === '404.html' ? redirects.filter(({ hasNoPage }) => hasNoPage) : [];
  if (moved.length === 0) return file;
  const targets = moved.map(({ path, to }) => [
    (decodePath(address.base) + path).toLowerCase().replace(ending, ''),
    to.startsWith(address.url) ? to.slice(address.origin.length) : to,
  ]);
  const element = `<script data-moved="${escapeHtml(JSON.stringify(Object.fromEntries(targets)))}">${script}</script>\n`;
  return {
    path: file.path,
    async render(report) {
      const html = await file.render(report);
      return typeof html === 'string' ? html.replace(/<\/head>|$/i, (end) => element + end) : html;
    },
  };
}
