import { withinSlips } from '../diagnostics/suggest.ts';
import type { Finding } from '../documents/shapes.ts';
import type { Pair } from '../documents/tree.ts';
import { quote } from '../documents/wording.ts';
import { isDateLike } from './field-shapes.ts';
import { foldKey, meanings } from './fields.ts';

const holdingKeys = ['draft', 'published', 'status', 'unlisted', 'expires'];

/** The keys worth suggesting. Very short ones are left out, since almost any short word is one slip from them. */
const suggestedKeys = [
  ...holdingKeys,
  ...'title subtitle description summary excerpt date pubDate pubDatetime publishDate updated lastmod modified'.split(
    ' ',
  ),
  ...'modDatetime expiryDate author authors categories category tags taxonomies slug permalink aliases'.split(' '),
  ...'redirect redirect_from redirect_to image enclosure gallery template layout lang math'.split(' '),
];

/** Real words, and keys of other generators and themes, that happen to lie near a key of ours. */
const innocentKeys = new Set(
  `bags cate craft data dates dated day drift except expert expired fate flags gate graft hate images imago kate land lane
  late layouts listed long mach mate match mates maths mode modifier moth myth oath bath page payout plug publisher
  publishers raft rags rate redirected redirects sage slag slang slog slot slow smug snug state states stats statue
  subtitles subtile tabs tabl taps task tile titles templates templated update updates updater authorid authorurl
  taxonomy lastmodified lastmodby lags logs langs slugs permalinks descriptions summery disclosure publishedon
  publishedin publishedby pubtime pubdates subcategory categoryid direct unlimited`.split(/\s+/),
);

/** Makes the check for mistyped keys. `ownKeys` are those of the site's schema, which count as known. */
export function createSlipFinder(ownKeys: readonly string[]): (pair: Pair) => Finding | undefined {
  const spellings = new Map([...ownKeys, ...suggestedKeys].map((key) => [foldKey(key), key]));
  const candidates = [...spellings.keys()].filter((key) => key.length > 3);
  const longOnes = candidates.filter((key) => key.length >= 8);
  const verdicts = new Map<string, string | undefined>();

  function meantBy(key: string): string | undefined {
    const folded = foldKey(key);
    if (meanings.has(folded) || spellings.has(folded) || innocentKeys.has(folded)) return undefined;
    const meant = withinSlips(folded, candidates, 1) ?? withinSlips(folded, longOnes, 2);
    return meant && !isVariant(key, meant) ? spellings.get(meant) : undefined;
  }

  return ({ key, offset, value }) => {
    if (!verdicts.has(key)) verdicts.set(key, meantBy(key));
    const meant = key === 'data' && !spellings.has(key) && isDateLike(value) ? 'date' : verdicts.get(key);
    if (meant === undefined) return undefined;
    const hint = `Did you mean "${meant}"?`;
    if (!holdingKeys.includes(meant)) {
      return { code: 'misspelled-key', offset, message: `The key ${quote(key)} is not known.`, hint };
    }
    const message = `The key ${quote(key)} is not known, so it would not hold this file back.`;
    return { code: 'misspelled-draft-key', offset, message, hint };
  };
}

/** Whether a key is a known one with a number or a word added on purpose: `image2`, `description_nl`, `ogDescription`. */
function isVariant(key: string, known: string): boolean {
  const words = key.split(/[-_.: ]|(?<=[a-z])(?=[A-Z\d])/).filter(Boolean);
  return words.length > 1 && [words.slice(1), words.slice(0, -1)].some((rest) => foldKey(rest.join('')) === known);
}
