import {
  isTokenFunction,
  isTokenString,
  isTokenURL,
  tokenize,
  TokenType,
  type CSSToken,
} from '@csstools/css-tokenizer';

/** Gives the address to put in place of one in a style sheet. */
export type Relink = (url: string, use: { readonly offset: number; readonly isImport: boolean }) => string;

const { OpenCurly, CloseCurly, Semicolon, Comma, Colon, OpenParen, CloseParen, Comment, Whitespace, EOF } = TokenType;
const tightAfter = new Set([OpenCurly, CloseCurly, Semicolon, Comma, Colon, OpenParen, TokenType.Function]);
const tightBefore = new Set([OpenCurly, CloseCurly, Semicolon, Comma, CloseParen]);

/** Drops comments and spare white space. It works on tokens alone, so that no new feature of CSS can be misread. */
export function minifyCss(css: string, relink: Relink): string {
  let result = '';
  let previous: CSSToken | undefined;
  let gap = '';
  let isImport = false;
  // For each open bracket, whether a string right inside it is an address.
  const brackets: boolean[] = [];
  for (const token of tokenize({ css })) {
    const [type, text, offset] = token;
    if (type === Whitespace) gap = ' ';
    // `/*!` marks a licence. Any other comment may be all that keeps two words apart.
    else if (type === Comment && !text.startsWith('/*!')) gap ||= '/**/';
    else if (type !== EOF) {
      // `--name: ;` is a value of one space.
      const isEmptyValue = previous?.[0] === Colon && (type === Semicolon || type === CloseCurly);
      if (previous && (isEmptyValue || !(tightAfter.has(previous[0]) || tightBefore.has(type)))) result += gap;
      if (type === CloseCurly && previous?.[0] === Semicolon) result = result.slice(0, -1);
      if (type === TokenType.AtKeyword || type === Semicolon) isImport = text.toLowerCase() === '@import';
      const opensUrl = brackets.at(-1) ?? isImport;
      if (isTokenFunction(token)) brackets.push(/^(url|(-webkit-)?image-set)$/i.test(token[4].value));
      else if (type === OpenParen) brackets.push(false);
      else if (type === CloseParen) brackets.pop();
      const link = (url: string) => JSON.stringify(relink(url, { offset, isImport }));
      if (isTokenURL(token)) result += `url(${link(token[4].value)})`;
      else result += isTokenString(token) && opensUrl ? link(token[4].value) : text;
      [previous, gap] = [token, ''];
    }
  }
  return result;
}
