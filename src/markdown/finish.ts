import { writeListing, type Listing } from './html/listing.ts';
import { readWords, type Words } from './words.ts';

/** What is left to do for a body once its problems are known. It is plain data, so another thread can do it. */
export interface Unfinished {
  readonly text: string;
  readonly listings: readonly Listing[];
}

export interface Finished extends Words {
  readonly listings: readonly string[];
}

export type Finish = (unfinished: Unfinished) => Promise<Finished>;

/** Colours a body's code and reads its words, which is about a third of the work on a technical post. */
export const finishBody: Finish = async ({ text, listings }) => {
  const written: string[] = [];
  for (const listing of listings) written.push(await writeListing(listing));
  return { ...readWords(text), listings: written };
};
