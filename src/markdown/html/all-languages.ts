// A module of its own, so that the bundle keeps these 190 grammars in a file that most builds never load.
import { all as shipped, type LanguageFn } from 'lowlight';
import { ownGrammars } from './own-grammars.ts';

export const all: Record<string, LanguageFn> = { ...shipped, ...ownGrammars };
