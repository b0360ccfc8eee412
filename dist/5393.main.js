export const id = 5393;
export const ids = [5393];
export const modules = {

95393:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
asMeant: () => ( asMeant),
extraMacros: () => ( extraMacros),
forTemml: () => ( forTemml)
});
const extraMacros = {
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
const rewrites = [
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
		(_, star, rows) => `\\begin{align${star}}${rows.replace(/&([^&\n]{0,30}?)&/g, (all, sign) => (sign.includes('\\\\') ? all : `&${sign} `))}\\end{align${star}}`,
	],
];
const numbering = /\\begin\{(equation|align|alignat|gather|multline|CD)\*?\}/;
function forTemml(typed) {
	let tex = rewrites.reduce((text, [pattern, into]) => text.replace(pattern, into), typed);
	const outside = outsideGroups(tex);
	if (/\\\\(?![\\{}_*,;!|()])\s*\S|\\newline/.test(outside) && !numbering.test(tex)) {
		const rows = outside.includes('&') ? 'aligned' : 'gathered';
		tex = `\\begin{${rows}}${tex.replace(/\\{4}|\\newline(?![a-z])/g, '\\\\')}\\end{${rows}}`;
	}
	if (/\\label\s*\{/.test(tex) && !numbering.test(tex))
		tex = `\\begin{equation}${tex}\\end{equation}`;
	return { tex, needsDisplay: numbering.test(tex) || /\\tag\*?\s*\{|\\begin\{split\}/.test(tex) };
}
function outsideGroups(tex) {
	let depth = 0;
	return tex.replace(/\\(?:begin|end|left|right)(?![a-z])|\\[^]|[^]/g, (token) => {
		if (token === '{' || token === '\\begin' || token === '\\left')
			depth++;
		else if (token === '}' || token === '\\end' || token === '\\right')
			return --depth === 0 ? '.' : '';
		return depth === 0 && token !== '\\&' ? token : '';
	});
}
function asMeant(tex, render) {
	const subscripted = tex.replace(/(?<=[})]|(?<![a-z])[a-z]|\\[a-z]+)\\_|\\_(?=\{)/gi, '_');
	try {
		return render(/\\(text|mbox|math(rm|tt|it)|operatorname)\w*\{[^}]*\\_/.test(tex) ? tex : subscripted);
	}
	catch (error) {
		const others = [
			tex.replace(/\\([\\*_()[\]])/g, '$1'),
			tex.replace(/\\(text\w*|mbox)\{[^{}$]*\}/g, (text) => text.replace(/(?<!\\)[_&#]/g, '\\$&')),
		];
		for (const other of others) {
			try {
				return render(other);
			}
			catch {
				continue;
			}
		}
		throw error;
	}
}

})

};
