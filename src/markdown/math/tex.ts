/** Commands that MathJax or LaTeX has and Temml lacks. Those that only style a formula leave it as it is. */
export const extraMacros: Readonly<Record<string, string>> = {
  '\\mbox': '\\text{#1}',
  '\\makebox': '\\text{#1}',
  '\\ensuremath': '{#1}',
  '\\mathbbm': '\\mathbb{#1}',
  '\\mathds': '\\mathbb{#1}',
  '\\mit': '\\it',
  '\\scr': '\\cal',
  '\\arcsec': '\\operatorname{arcsec}',
  '\\arccsc': '\\operatorname{arccsc}',
  '\\arccot': '\\operatorname{arccot}',
  '\\hfill': '\\quad',
  '\\hfil': '\\quad',
  '\\cases': '\\begin{cases}#1\\end{cases}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
};

const rewrites: readonly [RegExp, string | ((...groups: string[]) => string)][] = [
  // A definition lasts for the rest of the post, and may replace any command.
  [
    /\\(?:re)?newcommand\*?\s*\{?\s*(\\[a-zA-Z]+|\\.)\s*\}?\s*(?:\[(\d)\])?\s*(?=[{\\])/g,
    (_, name, count) => `\\gdef${name}${Array.from({ length: Number(count ?? 0) }, (_, at) => `#${at + 1}`).join('')}`,
  ],
  [
    /\\DeclareMathOperator(\*?)\s*\{?\s*(\\[a-zA-Z]+)\s*\}?\s*(\{(?:[^{}]|\{[^{}]*\})*\})/g,
    '\\gdef$2{\\operatorname$1$3}',
  ],
  [/(?<!\\global)\\(def|let)(?![a-zA-Z])/g, '\\global\\$1'],
  [/\\(?:require|vspace\*?|leftroot|uproot|style|class|cssId|href)\s*\{[^{}]*\}|\\bbox\s*(?:\[[^\]]*\])?/g, ''],
  [/\\enclose\s*\{[^{}]*\}(?:\[[^\]]*\])?/g, (all) => (all.includes('strike') ? '\\cancel' : '\\boxed')],
  [
    /\\unicode\s*\{\s*(?:0?(x))?([\da-f]+)\s*\}/gi,
    (_, hex, code) => `{\\char${hex ? `"${code.toUpperCase()}` : code}}`,
  ],
  [/(\\(?:text|mbox)\{[^{}$]*)(\\(?:eq)?ref\{[^{}]*\})/g, '$1$$$2$$'],
  [/\\root\s*([^\\]{1,40}?)\s*\\of(?![a-z])/g, '\\sqrt[$1]'],
  [/\\buildrel(.{1,100}?)\\over(?![a-z])/g, '\\stackrel{$1}'],
  [/\\eqno\s*\{?\(([^()]*)\)\}?/g, '\\tag{$1}'],
  [/\\(?:begin|end)\{(?:display)?math\}/g, ''],
  [/\\(begin|end)\{flalign(\*?)\}/g, '\\$1{align$2}'],
  [/\\(begin|end)\{tabular\}/g, '\\$1{array}'],
  [
    /\\begin\{eqnarray(\*?)\}([^]*?)\\end\{eqnarray\*?\}/g,
    (_, star, rows) =>
      `\\begin{align${star}}${rows.replace(/&([^&\n]{0,30}?)&/g, (all, sign: string) => (sign.includes('\\\\') ? all : `&${sign} `))}\\end{align${star}}`,
  ],
];

const numbering = /\\begin\{(equation|align|alignat|gather|multline|CD)\*?\}/;

/** A formula as MathJax would take it, in the TeX that Temml takes. */
export function forTemml(typed: string): { tex: string; needsDisplay: boolean } {
  let tex = rewrites.reduce((text, [pattern, into]) => text.replace(pattern, into as string), typed);
  const outside = outsideGroups(tex);
  // MathML has no line break that browsers obey, so the lines become rows.
  if (/\\\\(?![\\{}_*,;!|()])\s*\S|\\newline/.test(outside) && !numbering.test(tex)) {
    const rows = outside.includes('&') ? 'aligned' : 'gathered';
    tex = `\\begin{${rows}}${tex.replace(/\\{4}|\\newline(?![a-z])/g, '\\\\')}\\end{${rows}}`;
  }
  if (/\\label\s*\{/.test(tex) && !numbering.test(tex)) tex = `\\begin{equation}${tex}\\end{equation}`;
  return { tex, needsDisplay: numbering.test(tex) || /\\tag\*?\s*\{|\\begin\{split\}/.test(tex) };
}

/** A formula with a dot for each group and environment. */
function outsideGroups(tex: string): string {
  let depth = 0;
  return tex.replace(/\\(?:begin|end|left|right)(?![a-z])|\\[^]|[^]/g, (token) => {
    if (token === '{' || token === '\\begin' || token === '\\left') depth++;
    else if (token === '}' || token === '\\end' || token === '\\right') return --depth === 0 ? '.' : '';
    return depth === 0 && token !== '\\&' ? token : '';
  });
}

/** Where Markdown was read before the maths, authors wrote `x\_i`, `a\*b` and `\\{` to get TeX through it. */
export function asMeant(tex: string, render: (tex: string) => string): string {
  const subscripted = tex.replace(/(?<=[})]|(?<![a-z])[a-z]|\\[a-z]+)\\_|\\_(?=\{)/gi, '_');
  try {
    return render(/\\(text|mbox|math(rm|tt|it)|operatorname)\w*\{[^}]*\\_/.test(tex) ? tex : subscripted);
  } catch (error) {
    // MathJax also takes a bare `_` in text.
    const others = [
      tex.replace(/\\([\\*_()[\]])/g, '$1'),
      tex.replace(/\\(text\w*|mbox)\{[^{}$]*\}/g, (text) => text.replace(/(?<!\\)[_&#]/g, '\\$&')),
    ];
    for (const other of others) {
      try {
        return render(other);
      } catch {
        continue;
      }
    }
    throw error;
  }
}
