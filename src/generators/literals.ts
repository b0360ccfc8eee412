/** The text of a Python or JavaScript string literal, given what stands between its quotes. */
export function unescape(body: string): string {
  return body.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide?: string, narrow?: string, sign = '') => {
    const code = wide ?? narrow;
    return code ? String.fromCharCode(parseInt(code, 16)) : (sign as string).replace(/[nrt]/, ' ');
  });
}
