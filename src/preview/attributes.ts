import { escapeHtml } from '../urls/escape.ts';
import { embedInCss } from './css.ts';
import type { HtmlElement } from './markup.ts';
import { embed, omit, urlIn, type Scope } from './references.ts';
import { withoutMarks } from './site-files.ts';

/** Handlers, and what names another file or says how to reach it. `addressesOf` gives back those that are safe. */
const dropped =
  /^(on.*|(.*:)?href|.*src|.*srcset|srcdoc|sizes|(form)?action|(form)?target|archive|autofocus|background|code(base)?|data|download|is|loading|longdesc|manifest|ping|poster|profile|xml:base)$/;
/** SVG's attributes that are read as CSS and may hold a `url()`. */
const styling = /^(style|fill|stroke|filter|mask|clip-path|cursor|marker(-\w+)?)$/;

/** The attributes of an element, as text, with none that runs a script or makes a request. */
export function safeAttributes(element: HtmlElement, scope: Scope): string {
  const kept: Record<string, string | undefined> = {};
  for (const [name, value] of Object.entries(element.attribs)) {
    if (dropped.test(name) || !/^[a-z][\w:.-]*$/.test(name)) continue;
    kept[name] = styling.test(name) && value.includes('(') ? embedInCss(value, scope) : withoutMarks(value);
  }
  return Object.entries({ ...kept, ...addressesOf(element, scope) })
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}

/** The address of the one picture that is shown for an `<img>` or a `<source>`. */
export function pictureOf({ attribs: { src, srcset = '' } }: HtmlElement): string {
  return src || srcset.trim().split(/\s/)[0]!.replace(/,$/, '');
}

function addressesOf(element: HtmlElement, scope: Scope): Record<string, string | undefined> {
  const { name, attribs } = element;
  const href = attribs.href ?? attribs['xlink:href'];
  if (name === 'img' || name === 'source')
    return { [name === 'img' ? 'src' : 'srcset']: embed(scope, pictureOf(element)) };
  if (attribs.background) return { background: embedOrOmit(scope, attribs.background) };
  if (href === undefined) return {};
  if (name === 'a' || name === 'area') return linkTo(href, scope);
  if (href.startsWith('#') && name !== 'image') return { href: withoutMarks(href) };
  if (name === 'image' || name === 'feimage') return { href: embedOrOmit(scope, href) };
  omit(scope, 'Part of a drawing', href);
  return {};
}

function embedOrOmit(scope: Scope, address: string): string | undefined {
  const embedded = embed(scope, address);
  if (!embedded) omit(scope, 'Picture', address);
  return embedded;
}

/** A link within the page stays in its frame. Any other opens a tab, so that the preview is not lost. */
function linkTo(address: string, scope: Scope): Record<string, string> {
  const url = urlIn(scope, address);
  if (!url || !['http:', 'https:', 'mailto:'].includes(url.protocol)) return {};
  // In a frame with `srcdoc`, a bare `#name` would lead to the document around it.
  if (url.href.startsWith(`${scope.url}#`)) return { href: `about:srcdoc${url.hash || '#'}` };
  return { href: url.href, target: '_blank', rel: 'noopener noreferrer' };
}
