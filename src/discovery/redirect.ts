import type { Address } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';

// The script reads its target from the link, so no address is ever written into code. It is there because a
// refresh drops the reader's #fragment.
const script =
  'var to=new URL(document.querySelector("link").href);to.hash=to.hash||location.hash;location.replace(to)';

/** A page that sends its reader on. A target that is not on the web, such as `javascript:`, gives way to the home page. */
export function writeRedirect(options: {
  readonly to: string;
  readonly address: Address;
  readonly language: string;
}): string {
  const { to, address, language } = options;
  const url = escapeHtml(/^https?:\/\//i.test(to) && URL.canParse(to) ? new URL(to).href : address.url);
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${url}</title>
<link rel="canonical" href="${url}">
<script>${script}</script>
<meta http-equiv="refresh" content="0; url=${url}">
</head>
<body><main><a href="${url}">${url}</a></main></body>
</html>
`;
}
