import type { TextProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import type { Pair } from '../formats/tree.ts';
import { quote } from '../formats/wording.ts';
import { isDateLike } from './field-shapes.ts';
import { foldKey, meanings } from './fields.ts';

const holdingKeys = ['draft', 'published', 'status', 'unlisted', 'expires'];

/** The keys worth suggesting. Very short ones are left out, since almost any short word is one typo from them. */
const suggestedKeys = holdingKeys.concat(
  `title subtitle description summary excerpt date pubDate pubDatetime publishDate updated lastmod modified modDatetime
  expiryDate author authors categories category tags taxonomies slug permalink aliases redirect redirect_from
  redirect_to image enclosure gallery template layout lang math`.split(/\s+/),
);

const privacyKeys = ['private', 'password', 'protected'];

/** Real words, and keys of other generators and themes, that happen to lie near a key of ours. */
const innocentKeys = new Set(
  `bags bath categoryid craft data dated dates delisted descriptions direct drift enlisted expired fate gate graft
  images lags land lane langs late layouts listed long mach match mate maths modifier myth oath passwords payout permalinks
  plug polished primate projected publishedby publishedin publishedon publisher publishers pubtime raft rate redirected redirects republished
  slang slugs states stats statue subtitles tabs templated templates titles unlimited unlinked untested update updater
  updates`.split(/\s+/),
);

/** Makes the check for mistyped keys. `ownKeys` are those of the site's schema, which count as known. */
export function createTypoFinder(ownKeys: readonly string[]): (pair: Pair) => TextProblem | undefined {
  const spellings = new Map([...ownKeys, ...suggestedKeys].map((key) => [foldKey(key), key]));
  const candidates = [...spellings.keys()].filter((key) => key.length > 3);
  const longOnes = candidates.filter((key) => key.length >= 8);
  const verdicts = new Map<string, string | undefined>();

  function meantBy(key: string): string | undefined {
    const folded = foldKey(key);
    if (meanings.has(folded) || spellings.has(folded) || innocentKeys.has(folded)) return undefined;
    const far = withinTypos(folded, longOnes, 2);
    // `seoTitle` is a kind of title, and not two typos from `subtitle`.
    const isCompound = candidates.some((known) => known !== far && folded.endsWith(known));
    const meant = withinTypos(folded, candidates, 1) ?? (isCompound ? undefined : far);
    return meant && !isVariant(key, meant) ? spellings.get(meant) : undefined;
  }

  return ({ key, offset, value }) => {
    if (!verdicts.has(key)) verdicts.set(key, meantBy(key));
    const meant = key === 'data' && !spellings.has(key) && isDateLike(value) ? 'date' : verdicts.get(key);
    if (meant === undefined) return spellings.has(foldKey(key)) ? undefined : checkPrivacyTypo(key, offset);
    const hint = `Did you mean "${meant}"?`;
    if (!holdingKeys.includes(meant)) {
      return { code: 'misspelled-key', offset, message: `The key ${quote(key)} is not known.`, hint };
    }
    const message = `The key ${quote(key)} is not known, so it would not hold this file back.`;
    return { code: 'misspelled-draft-key', offset, message, hint };
  };
}

/** A notice, since sites were free to use such keys before any key kept a post private. */
function checkPrivacyTypo(key: string, offset: number): TextProblem | undefined {
  const folded = foldKey(key);
  const meant = meanings.has(folded) || innocentKeys.has(folded) ? undefined : withinTypos(folded, privacyKeys, 1);
  if (!meant) return undefined;
  const message = `The key ${quote(key)} is not known, so it does not hold this file back.`;
  return { code: 'misspelled-private-key', offset, message, hint: `Did you mean "${meant}"?` };
}

/** Whether a key is a known one with a number or a word added on purpose: `image2`, `description_nl`, `ogDescription`. */
function isVariant(key: string, known: string): boolean {
  const words = key.split(/[-_.: ]|(?<=[a-z])(?=[A-Z\d])/).filter(Boolean);
  return words.length > 1 && [words.slice(1), words.slice(0, -1)].some((rest) => foldKey(rest.join('')) === known);
}
