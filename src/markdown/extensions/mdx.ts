import { literal, type Finder } from './scan.ts';

const hint = 'Nothing in a post is run. Write Markdown or HTML, or a shortcode, in its place.';

/** What MDX adds to Markdown. Imports, exports and comments are dropped, and a component is shown as typed. */
export const mdxSyntax: Finder = {
  opener:
    /(?<=^|\n\n|---\n)(import|export)\s(?:.|\n(?!\n))*|\{\/\*.*?\*\/\}|<(\/?)([A-Z][\w.]*)(?:\s(?:[^<>{}]|\{[^{}]*\}){0,2000})?\/?>/g,
  take(match, scan) {
    const [typed, statement, closing, component] = match;
    const span = { start: match.index, end: match.index + typed.length };
    if (statement) {
      for (const line of typed.matchAll(/^(import|export)\s/gm)) {
        scan.state.report('unsupported-mdx', span.start + line.index, `This ${line[1]} is left out.`, hint);
      }
    } else if (component && !closing) {
      scan.state.report('unsupported-mdx', span.start, `The component <${component}> is shown as text.`, hint);
    }
    return scan.replace(span, component ? literal(typed) : '');
  },
};
