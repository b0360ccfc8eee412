export const id = 2365;
export const ids = [2365];
export const modules = {

52365:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  all: () => ( all_languages_all)
});

// EXTERNAL MODULE: ./node_modules/lowlight/lib/all.js + 155 modules
var lib_all = __webpack_require__(34479);
;
// CONCATENATED MODULE: ./src/markdown/html/own-grammars.ts
const outlines = {
	hcl: {
		aliases: ['terraform', 'tf', 'tfvars', 'opentofu', 'nomad', 'packer'],
		comment: /#|\/\//,
		keyword: 'resource data variable output module provider locals terraform backend dynamic moved import for in if',
		type: 'string number bool list map set object tuple any',
		more: { attr: /\b[\w-]{1,80}(?=[ \t]{0,80}=(?!=))/ },
	},
	zig: {
		aliases: ['zon'],
		comment: /\/\//,
		keyword: `align and asm break catch comptime const continue defer else enum errdefer error export extern fn for if inline
      opaque or orelse packed pub return struct switch test threadlocal try union unreachable var volatile while`,
		literal: 'true false null undefined',
		type: 'anyerror anytype bool f32 f64 i8 i16 i32 i64 isize noreturn type u8 u16 u32 u64 usize void',
		more: { built_in: /@\w+/, string: /'(?:\\.|[^'\\\n]){1,10}'|\\\\.*/ },
	},
	fish: {
		comment: /(?<!\S)#/,
		keyword: 'and begin break case continue else end for function if in not or return set switch while abbr alias',
		more: { variable: /\$\w+/, string: /'[^'\n]*'/ },
	},
	solidity: {
		aliases: ['sol'],
		comment: /\/\//,
		keyword: `constructor contract else emit event external for function if import interface internal is library mapping
      memory modifier new payable pragma private public pure require return returns revert storage struct view while`,
		type: 'address bool bytes bytes32 int int256 string uint uint8 uint256',
	},
	prisma: {
		comment: /\/\//,
		keyword: 'datasource enum generator model type view',
		type: 'BigInt Boolean Bytes DateTime Decimal Float Int Json String',
		more: { meta: /@@?[\w.]+/ },
	},
};
const ownGrammars = Object.fromEntries(Object.entries(outlines).map(([name, { aliases, comment, keyword, literal = 'true false null', type = '', more = {} }]) => {
	const words = (list) => list.match(/\S+/g) ?? [];
	const grammar = (hljs) => ({
		name,
		aliases,
		keywords: { keyword: words(keyword), literal: words(literal), type: words(type) },
		contains: [
			hljs.COMMENT(comment, /$/),
			...(comment.test('//') ? [hljs.C_BLOCK_COMMENT_MODE] : []),
			hljs.QUOTE_STRING_MODE,
			...Object.entries(more).map(([scope, match]) => ({ scope, match })),
			hljs.C_NUMBER_MODE,
		],
	});
	return [name, grammar];
}));

;

// CONCATENATED MODULE: ./src/markdown/html/all-languages.ts
const all_languages_all = { ...lib_all .l, ...ownGrammars };

})

};
