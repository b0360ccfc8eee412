import fs from 'node:fs';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import { shippedFile } from '../files/shipped.ts';
import type { DataFile } from './data.ts';
import { isMapping, textOf, type Mapping } from './jinja/values.ts';
import { localesFor } from '../dates/locales.ts';

/** Gives the theme's word for a key, with each `{name}` filled from `values`. `count` picks the plural form. */
export type Translate = (key: string, values?: Mapping) => string;

const isWord = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** The words of each language: the layers' own over the built-in ones, `pt-BR` over `pt`, and all over English. */
export function createWords(files: readonly DataFile[], report: ReportProblem): (language: string) => Translate {
  const usable = files.filter((file) => checkWords(file, report));
  const made = new Map<string, Translate>();
  return (language) => {
    if (!made.has(language)) {
      const parts = language.toLowerCase().split(/[-_]/);
      const codes = new Set(['en', ...parts.map((_, index) => parts.slice(0, index + 1).join('-'))]);
      const tables = [...codes].flatMap((code) => [
        builtInWords(code),
        ...usable.filter(({ name }) => name.toLowerCase() === code).map(({ value }) => value),
      ]);
      made.set(language, translator(language, Object.assign(Object.create(null) as object, ...tables) as Mapping));
    }
    return made.get(language)!;
  };
}

function checkWords({ file, value }: DataFile, report: ReportProblem): boolean {
  const isPlural = (word: unknown) => isMapping(word) && 'other' in word && Object.values(word).every(isWord);
  const wrong = Object.entries(value ?? {}).find(([, word]) => !isWord(word) && !isPlural(word));
  if (isMapping(value ?? {}) && !wrong) return true;
  report({
    file: file.source,
    ...fileStart,
    code: 'invalid-data',
    message: isMapping(value) ? `The word "${wrong?.[0]}" is not text.` : 'This file does not hold keys and words.',
    hint: 'Write "key: text" lines. For a plural, write "key: { one: …, other: … }".',
  });
  return false;
}

function builtInWords(code: string): unknown {
  const location = shippedFile(`theme/words/${code}.json`);
  return /^[a-z]+$/.test(code) && fs.existsSync(location) ? JSON.parse(fs.readFileSync(location, 'utf8')) : {};
}

function translator(language: string, words: Mapping): Translate {
  let rules: Intl.PluralRules | undefined;
  const formOf = (count: number): string => {
    // The first Intl object of a process costs more than a small site's whole build.
    if (language === 'en') return count === 1 ? 'one' : 'other';
    return (rules ??= new Intl.PluralRules(localesFor(language))).select(count);
  };
  return (key, values) => {
    const word = words[key] ?? key;
    if (typeof word === 'string' && !values) return word;
    const text = textOf(isMapping(word) ? (word[formOf(Number(values?.count))] ?? word.other) : word);
    return values ? text.replace(/\{(\w+)\}/g, (gap, name: string) => textOf(values[name] ?? gap)) : text;
  };
}
