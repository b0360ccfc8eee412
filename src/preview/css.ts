import {
  isTokenAtKeyword,
  isTokenIdent,
  isTokenString,
  isTokenURL,
  tokenize,
  TokenType,
  type CSSToken,
} from '@csstools/css-tokenizer';
import { minifyCss } from '../pages/minify-css.ts';
import { embed, omit, urlIn, type Scope } from './references.ts';
import { withoutMarks } from './site-files.ts';

/** The page that styles are for. */
export interface StyledPage {
  /** With no script these never change, so a rule for any other class can go. */
  readonly classes: ReadonlySet<string>;
  /** The URLs of the style sheets that it has taken in. Each is taken once, which also ends a circle of imports. */
  readonly taken: Set<string>;
}

interface Rule {
  readonly prelude: readonly CSSToken[];
  readonly block?: readonly CSSToken[];
}

const { OpenCurly, CloseCurly, OpenParen, CloseParen, OpenSquare, CloseSquare, Semicolon, Comma, Delim } = TokenType;
const opening = new Set([OpenCurly, OpenParen, OpenSquare, TokenType.Function]);
const closing = new Set([CloseCurly, CloseParen, CloseSquare]);
const groups = new Set(['media', 'supports', 'layer', 'container']);
const importConditions = /^(layer(?:\((.*?)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?\s*(.*)$/is;

/** Makes the addresses in some CSS need no request. */
export function embedInCss(css: string, scope: Scope): string {
  return minifyCss(withoutMarks(css), (address) => {
    const embedded = address.startsWith('#') ? withoutMarks(address) : embed(scope, address);
    if (!embedded) omit(scope, 'File in a style', address);
    return embedded ?? 'data:,';
  });
}

/** The rules of a style sheet that a page can use, with its imports, pictures and fonts taken in. */
export async function inlineStyles(css: string, scope: Scope, page: StyledPage): Promise<string> {
  let result = '';
  for (const rule of splitRules(tokenize({ css }))) {
    const isImport = keywordOf(rule) === 'import';
    result += isImport ? await inlineImport(rule, scope, page) : embedInCss(usedPart(rule, page), scope);
  }
  return result;
}

/** As `inlineStyles`, for the sheet at an address. One that is not in the site is left out. */
export async function inlineStyleSheet(address: string, scope: Scope, page: StyledPage): Promise<string> {
  const url = urlIn(scope, address);
  if (!url || page.taken.has(url.href)) return '';
  page.taken.add(url.href);
  const css = await scope.files.readStyleSheet(url);
  if (css === undefined) omit(scope, 'Style sheet', address);
  return css === undefined ? '' : inlineStyles(css, { ...scope, url: url.href }, page);
}

async function inlineImport({ prelude }: Rule, scope: Scope, page: StyledPage): Promise<string> {
  const target = prelude.find((token) => isTokenURL(token) || isTokenString(token));
  if (!target) return '';
  let css = await inlineStyleSheet(target[4].value, scope, page);
  const rest = textOf(prelude.slice(prelude.indexOf(target) + 1)).replace(/^\s*\)/, '');
  const [, layer, name = '', supports, media] = importConditions.exec(embedInCss(rest, scope))!;
  if (layer) css = `@layer ${name}{${css}}`;
  if (supports) css = `@supports ${supports}{${css}}`;
  return media ? `@media ${media}{${css}}` : css;
}

function usedPart(rule: Rule, page: StyledPage): string {
  const { prelude, block } = rule;
  const keyword = keywordOf(rule);
  if (!block) return keyword === 'layer' ? `${textOf(prelude)};` : '';
  if (!keyword && !mayMatch(prelude, page)) return '';
  const inner = groups.has(keyword)
    ? splitRules(block)
        .map((one) => usedPart(one, page))
        .join('')
    : textOf(block);
  // An empty layer still has its place in the order of layers.
  return inner || keyword === 'layer' ? `${textOf(prelude)}{${inner}}` : '';
}

/** Whether a list of selectors has one for which the page has every class. What is in brackets is not judged. */
function mayMatch(selectors: readonly CSSToken[], { classes }: StyledPage): boolean {
  let depth = 0;
  let isPossible = true;
  for (const [index, [type, text]] of selectors.entries()) {
    depth += Number(opening.has(type)) - Number(closing.has(type));
    if (depth > 0) continue;
    if (type === Comma && isPossible) return true;
    const next = selectors[index + 1];
    if (type === Comma) isPossible = true;
    else if (type === Delim && text === '.' && isTokenIdent(next) && !classes.has(next[4].value)) isPossible = false;
  }
  return isPossible;
}

function splitRules(tokens: readonly CSSToken[]): Rule[] {
  const rules: Rule[] = [];
  let [start, blockStart, depth] = [0, 0, 0];
  for (const [index, [type]] of tokens.entries()) {
    if (type === OpenCurly && depth === 0) blockStart = index;
    depth = Math.max(0, depth + Number(opening.has(type)) - Number(closing.has(type)));
    const isLast = index === tokens.length - 1;
    if (!isLast && (depth > 0 || (type !== Semicolon && type !== CloseCurly))) continue;
    if (blockStart <= start) rules.push({ prelude: tokens.slice(start, index) });
    else rules.push({ prelude: tokens.slice(start, blockStart), block: tokens.slice(blockStart + 1, index) });
    start = index + 1;
  }
  return rules;
}

/** The name of an at-rule, and nothing for a rule with selectors. */
function keywordOf({ prelude }: Rule): string {
  const first = prelude.find(([type]) => type !== TokenType.Whitespace && type !== TokenType.Comment);
  return isTokenAtKeyword(first) ? first[4].value.toLowerCase() : '';
}

function textOf(tokens: readonly CSSToken[]): string {
  return tokens.map(([, text]) => text).join('');
}
