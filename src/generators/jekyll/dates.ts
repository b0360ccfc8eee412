import type { ReadFile } from '../../content/rules.ts';
import type { Moment } from '../../dates/types.ts';
import { childOf } from '../../formats/tree.ts';
import { inSiteZone, momentOf } from '../dates.ts';
import { datedName } from './files.ts';

/** A name after a time, or an offset of one or three digits. Ruby's `Time.parse` knows only a few such zones. */
const namedZone = /(?<=\d:\d\d(?:\.\d+)?(?: ?[ap]m)?) +(?![ap]m$)([a-z]{2,5}(?:[-+][\d:]+)?|[-+]\d(?:\d\d)?)$/i;
const knownZone = /^(UTC?|GMT|[ECMP][SD]T)$/i;

/** A post's date on the site's clock. YAML itself reads an unquoted time with seconds, and takes it for UTC. */
export function dateOf({ name, tree, frontMatter, calendar }: ReadFile): Moment | undefined {
  const typed = childOf(tree, 'date');
  const isUtc =
    typed?.kind === 'scalar' && typed.bare && /^\d{4}-\d\d?-\d\d?[Tt ]+\d\d?:\d\d:\d\d(\.\d*)?$/.test(typed.text);
  const given = isUtc ? momentOf(`${typed.text}Z`, calendar) : frontMatter.date;
  // Ruby takes the day to come first.
  const dayFirst =
    typed?.kind === 'scalar' && /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(typed.text)
      ? momentOf(typed.text, { ...calendar, dateOrder: 'dmy' })
      : undefined;
  const date = given ?? dayFirst ?? dayInName(name, calendar);
  return date && inSiteZone(date, calendar);
}

/** The date in a post's address. Jekyll reads no key but `date`, passes over `KST`, and takes `CST` for Chicago's. */
export function addressDateOf(file: ReadFile): Moment | undefined {
  const { name, tree, calendar } = file;
  const typed = childOf(tree, 'date');
  if (typed?.kind !== 'scalar') return dayInName(name, calendar) ?? dateOf(file);
  const zone = namedZone.exec(typed.text)?.[1];
  const isYamls = typed.bare && /:\d\d:\d\d +[-+]\d$/.test(typed.text);
  if (zone === undefined || isYamls || (knownZone.test(zone) && !/^CST$/i.test(zone))) return dateOf(file);
  const date = momentOf(typed.text.replace(namedZone, knownZone.test(zone) ? ' -0600' : ''), calendar);
  return date ? inSiteZone(date, calendar) : dateOf(file);
}

/** The day that a file's name starts with. */
export function dayInName(name: string, calendar: ReadFile['calendar']): Moment | undefined {
  return momentOf(datedName.exec(name)?.[1]!.replace(/^\d\d-/, '20$&'), calendar);
}
