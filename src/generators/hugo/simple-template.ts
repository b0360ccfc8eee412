import path from 'node:path';
import { inlineHtml } from '../../markdown/tags/markup.ts';
import type { Tag } from '../../markdown/tags/tag.ts';
import { escapeHtml } from '../../urls/escape.ts';
import { textAt } from '../values.ts';

// Go templates are not run. Many shortcodes, though, are HTML with gaps for their arguments, and those can be filled.

/** Gives the HTML for one use. `inner` stands for what a pair holds. */
export type SimpleTemplate = (tag: Tag, inner: string | undefined, siteParams: unknown) => Promise<string>;

interface Scope {
  readonly tag: Tag;
  readonly inner?: string;
  readonly siteParams: unknown;
  /** By name. `.` is the value of the nearest `with`. */
  readonly variables: Map<string, string>;
}

type Value = (scope: Scope) => string;
type Piece = (scope: Scope) => string | Promise<string>;

const filters =
  /^(safe(HTML|HTMLAttr|URL|CSS)|markdownify|\$?\.Page\.RenderString|rel(Lang)?URL|abs(Lang)?URL|default (".*"|\d+))$/;

function readValue(typed: string): Value | undefined {
  const text = typed
    .trim()
    .replace(/^\((.*)\)$/, '$1')
    .replace(/^\$\./, '.');
  const [, name, position] = /^\.Get\s+(?:["`]([\w-]+)["`]|(\d+))$/.exec(text) ?? [];
  const [, owner, key] = /^(?:\.Page)?\.?(Site\.|site\.)?Params\.([\w.]+)$/.exec(text) ?? [];
  if (name ?? position) return ({ tag }) => (name ? tag.named[name] : tag.positional[Number(position)]) ?? '';
  if (key)
    return ({ tag, siteParams }) =>
      textAt(owner ? siteParams : text.startsWith('.Page') ? tag.scan.state.source.meta : tag.named, key) ?? '';
  if (/^(\.|\$\w+)$/.test(text)) return ({ variables }) => variables.get(text) ?? '';
  if (/^"[^"\\]*"$/.test(text)) return () => text.slice(1, -1);
  if (/^\.Inner(Deindent)?$/.test(text)) return ({ inner }) => inner ?? '';
  if (text === '.IsNamedParams') return ({ tag }) => Object.keys(tag.named).join();
  if (text === '.Page.Title') return ({ tag }) => tag.scan.state.source.title ?? '';
  if (text === '.Page.File.BaseFileName') return ({ tag }) => path.posix.parse(tag.scan.state.source.file).name;
  if (/^\.?site\.BaseURL$/i.test(text)) return ({ tag }) => tag.scan.state.options.address.url;
  return undefined;
}

function readPipeline(typed: string): Value | undefined {
  const [first = '', ...steps] = typed.split('|').map((step) => step.trim());
  const value = readValue(first);
  if (!value || !steps.every((step) => filters.test(step))) return undefined;
  const fallback = steps.find((step) => step.startsWith('default'))?.replace(/^default "?|"$/g, '') ?? '';
  const isAddress = steps.some((step) => /^(rel|abs)/.test(step));
  return (scope) => {
    const text = value(scope) || fallback;
    return isAddress && !/^(\/|\w+:)/.test(text) ? `/${text}` : text;
  };
}

/** Reads pieces up to an `else` or an `end`, and takes them off the list. Odd places of the list hold actions. */
function readPieces(parts: string[], depth: number): { pieces: Piece[]; ending?: string } | undefined {
  const pieces: Piece[] = [];
  while (parts.length > 0 && depth < 20) {
    const [text = '', action] = parts.splice(0, 2);
    pieces.push(() => text);
    if (action === undefined || action.startsWith('/*')) continue;
    if (action === 'else' || action === 'end') return { pieces, ending: action };
    const [, keyword, variable, expression = ''] = /^(?:(if|with)\s|(\$\w+)\s*:?=)?(.*)$/s.exec(action)!;
    const value = readPipeline(expression);
    if (!value) return undefined;
    if (variable) pieces.push((scope) => (scope.variables.set(variable, value(scope)), ''));
    else if (/markdownify|RenderString/.test(action) && !keyword)
      pieces.push((scope) => inlineHtml(scope.tag, value(scope)));
    else if (!keyword) pieces.push((scope) => (action.includes('safeHTML') ? value(scope) : escapeHtml(value(scope))));
    else {
      const then = readPieces(parts, depth + 1);
      const otherwise = then?.ending === 'else' ? readPieces(parts, depth + 1) : { ...then, pieces: [] };
      if (!then || otherwise?.ending !== 'end') return undefined;
      pieces.push((scope) => {
        const found = value(scope);
        if (found && keyword === 'with') scope.variables.set('.', found);
        return fill(found ? then.pieces : otherwise.pieces, scope);
      });
    }
  }
  return depth < 20 ? { pieces } : undefined;
}

async function fill(pieces: readonly Piece[], scope: Scope): Promise<string> {
  let html = '';
  for (const piece of pieces) html += await piece(scope);
  return html;
}

/** Gives nothing for a template that does more than `.Get`, `.Inner`, `if`, `with` and a few filters. */
export function compileTemplate(text: string): SimpleTemplate | undefined {
  if (text.length > 20_000) return undefined;
  const parts = text
    .replace(/\s*\{\{-/g, '{{')
    .replace(/-\}\}\s*/g, '}}')
    .split(/\{\{\s*(.*?)\s*\}\}/s);
  const read = readPieces(parts, 0);
  if (!read || read.ending) return undefined;
  return (tag, inner, siteParams) => fill(read.pieces, { tag, inner, siteParams, variables: new Map() });
}
