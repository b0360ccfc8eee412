import colourNames from 'color-name';

import { codesIn, dateCodes } from '../dates/format.ts';
import { messageOf } from '../diagnostics/failure.ts';
import { nearest, withinTypos } from '../diagnostics/suggest.ts';
import { refined, text, type Shape } from '../formats/shapes.ts';
import { encodingName } from '../files/decode.ts';
import { parseAddress } from '../urls/address.ts';
import { pagePath, whyUnsafe } from '../urls/paths.ts';

const suggest = (meant: string | undefined, otherwise: string): string =>
  meant ? `Did you mean "${meant}"?` : otherwise;

export const siteUrl = refined(text, 'a URL', (typed, wrong) =>
  parseAddress(typed) ? typed : wrong('Write it like https://example.org/blog/, with no login, ? or #.'),
);

export const webUrl = refined(text, 'a URL', (typed, wrong) =>
  /^https?:\/\/\S+$/i.test(typed) && URL.canParse(typed)
    ? typed
    : wrong('Write a whole URL that starts with https://.'),
);

export const linkTarget = refined(text, 'a path or URL', (typed, wrong) =>
  /^(javascript|vbscript|data):/i.test(typed.replace(/[\s\p{Cc}]/gu, '')) ? wrong('Link to a page instead.') : typed,
);

export const email = refined(text, 'an e-mail address', (typed, wrong) =>
  /^[^\s@<>]+@[^\s@<>]+$/.test(typed) ? typed : wrong('Write it like name@example.org.'),
);

// BCP 47: a language, then perhaps a script, a region, a variant and a Unicode extension.
const bcp47 =
  /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(-([a-z\d]{5,8}|\d[a-z\d]{3}))?(-u(-[a-z]{2}-[a-z\d]{3,8})+)?$/i;

export const languageTag = refined(text, 'a language tag', (typed, wrong) => {
  const tag = typed.replaceAll('_', '-');
  return bcp47.test(tag) ? tag : wrong('Write a tag such as en, nl or pt-BR.');
});

export const timezone = refined(text, 'a time zone', (typed, wrong) => {
  if (/^(utc|gmt|z|etc\/utc)$/i.test(typed)) return 'UTC';
  const [, sign, hours, minutes = '00'] = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i.exec(typed) ?? [];
  if (sign) return `UTC${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`;
  if (isZoneName(typed)) return typed;
  const zones = Intl.supportedValuesOf('timeZone');
  const city = `/${typed.replaceAll(' ', '_').toLowerCase()}`;
  const meant = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? nearest(typed, zones, 0.25);
  return wrong(suggest(meant, 'Write a name such as Europe/Berlin, or an offset such as +02:00.'));
});

function isZoneName(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const encoding = refined(
  text,
  'the name of an encoding',
  (typed, wrong) => encodingName(typed) ?? wrong('Write a WHATWG label such as windows-1252, koi8-r or shift_jis.'),
);

function addressPattern(known: readonly string[], example: string): Shape<string> {
  return refined(text, 'a permalink pattern', (typed, wrong) => {
    const tokens: string[] =
      typed.replaceAll(':title', ':slug').match(/:[a-z]+(?:_(?:ext|[a-z]*day|month|year))?/gi) ?? [];
    const unknown = tokens.find((token) => !known.includes(token));
    if (unknown) {
      const meant = withinTypos(unknown, known, 3);
      return wrong(`There is no ${unknown}. ${suggest(meant, `Use ${known.join(', ')}.`)}`);
    }
    if (!tokens.includes(':slug') && !tokens.includes(':path')) return wrong(`Put :slug in it, as in ${example}.`);
    if (/[{}?#]/.test(typed)) return wrong('Remove the {, }, ? or # from it.');
    const why = whyUnsafe(pagePath(typed));
    return why ? wrong(`Change the part that ${why}.`) : typed;
  });
}

export const permalink = addressPattern(
  [':year', ':month', ':day', ':slug', ':categories', ':path'],
  '/:year/:month/:slug/, to keep posts apart',
);

export const pagePermalink = addressPattern([':slug', ':path'], '/:slug.html, to keep pages apart');

export const dateFormat = refined(text, 'full, long, medium, short, iso or a pattern', (typed, wrong) => {
  if (/^(full|long|medium|short|iso)$/i.test(typed)) return typed.toLowerCase();
  // A code that does not exist would fail on every page, so it is refused here, at its line.
  const codes = codesIn(typed);
  const unknown = codes.find((code) => !dateCodes.has(code));
  if (codes.length > 0 && !unknown) return typed;
  const advice = "Write a pattern such as %-d %B %Y, or d MMMM yyyy with any other words in 'single quotes'.";
  return wrong(unknown ? `There is no code ${unknown}. ${advice}` : advice);
});

const hexColour = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const colourFunction = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)\((?!.*\/\/)[\w\s.,%/+-]{1,100}\)$/i;

export const colour = refined(text, 'a CSS colour', (typed, wrong) => {
  const name = typed.toLowerCase();
  if (hexColour.test(typed) || colourFunction.test(typed) || Object.hasOwn(colourNames, name)) return typed;
  const meant = hexColour.test(`#${typed}`) ? `#${typed}` : withinTypos(name, Object.keys(colourNames), 2);
  return wrong(suggest(meant, 'Write a colour such as "#0b6e4f", teal or rgb(11 110 79).'));
});

export const regularExpression = refined(text, 'a regular expression', (typed, wrong) => {
  try {
    return new RegExp(typed, 'u').test('') ? wrong('Make it match at least one character.') : typed;
  } catch (error) {
    return wrong(`Mend this: ${messageOf(error).split(': ').at(-1)!.toLowerCase()}.`);
  }
});
