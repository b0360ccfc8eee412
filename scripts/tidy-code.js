import { parse } from 'acorn';

/**
 * Bundled code without its comments, and with a tab for four spaces. Those are a third of what every run would
 * download. Names and lines stay as they are, and the licences are in licenses.txt.
 */
export function tidyCode(code) {
  let tidy = '';
  let at = 0;
  const onToken = ({ start, end }) => {
    tidy += tidyGap(code.slice(at, start)) + code.slice(start, end);
    at = end;
  };
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken });
  return tidy;
}

function tidyGap(gap) {
  if (!gap.includes('\n')) return gap && ' ';
  // The names of the modules stay, as signposts.
  const names = gap.match(/\/\/ (CONCATENATED|EXTERNAL) MODULE: .*\n/g) ?? [];
  const indent = /^[ \t]*/.exec(gap.slice(gap.lastIndexOf('\n') + 1).replace('/******/', ''))[0];
  return (/\n\s*\n/.test(gap) ? '\n\n' : '\n') + names.join('') + indent.replaceAll('    ', '\t');
}
