import type { Article } from '../../site/types.ts';

/** The site path of the social card of each post that has one. */
export type Cards = ReadonlyMap<Article, string>;
