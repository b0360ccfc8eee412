/** The text of a Python or JavaScript string literal, given what stands between its quotes. */
export function unescape(body: string): string {
  return body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide?: string, narrow?: string, sign = '') => {
    const code = wide ?? narrow;
    return code ? String.fromCharCode(parseInt(code, 16)) : (sign as string).replace(/[nrt]/, ' ');
  });
}

/** The first string that JavaScript or JSON source gives a property of this name, if it is a plain literal. */
export function propertyIn(source: string, name: string): string | undefined {
  const code = source.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');
  const property = new RegExp(`(?<![\\w$])${name}["']?\\s*:\\s*(["'\`])((?:\\\\.|(?!\\1)[^\\\\\\n])*)\\1(\\s*\\+)?`);
  const [, quote, body = '', continued] = property.exec(code) ?? [];
  const isComputed = continued !== undefined || (quote === '`' && body.includes('${'));
  return isComputed ? undefined : unescape(body).trim() || undefined;
}
