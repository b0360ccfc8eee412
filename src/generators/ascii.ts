import { transliterate } from 'transliteration';

/** Where the tables of Python's Unidecode and Rust's deunicode both differ from our library's. */
const shared = `й:i х:kh ц:ts ъ:' ь:' ю:iu я:ia ѐ:ie ё:io ý:y β:b η:e ή:e υ:u ύ:u ϋ:u ΰ:u φ:ph χ:kh
癌:Yan 触:Hong 广:Yan 汉:Yi 宁:Zhu 沈:Chen 万:Mo 叶:Xie 种:Chong 重:Zhong`;

const tables = {
  unidecode: tableOf(`${shared} 么:Yao 术:Zhu し:shi シ:shi ち:chi チ:chi つ:tsu ツ:tsu っ:tsu ッ:tsu`),
  deunicode: tableOf(`${shared} 价:Jia 旅:Lv 什:Shen`),
};

/** A text in ASCII, as the library that a generator makes its slugs with spells it. */
export function toAscii(text: string, library: keyof typeof tables): string {
  const respelled = text.replace(/\P{ASCII}/gu, (letter) => {
    const lower = letter.toLowerCase();
    const spelling = tables[library].get(lower);
    if (spelling === undefined) return letter;
    if (/\p{sc=Han}/u.test(letter)) return `${spelling} `;
    return letter === lower ? spelling : spelling[0]!.toUpperCase() + spelling.slice(1);
  });
  return transliterate(respelled);
}

function tableOf(pairs: string): Map<string, string> {
  return new Map(pairs.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
}
