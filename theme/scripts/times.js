/* global siteSettings -- src/pages/assets.ts puts it in front of this script. */
import { formatDate } from '../../src/dates/format.ts';

const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;
const recent = 30 * day;

function ago(age, language) {
  const [unit, size] = age < hour ? ['minute', minute] : age < day ? ['hour', hour] : ['day', day];
  return new Intl.RelativeTimeFormat(language).format(-Math.max(1, Math.floor(age / size)), unit);
}

/** A date as it would have been written in the reader's zone. */
function localMoment(date) {
  const offset = -Math.round(date.getTimezoneOffset()) * minute;
  const zone = (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
  const iso = new Date(date.getTime() + offset).toISOString().slice(0, 19) + zone;
  return { instant: date.getTime(), day: iso.slice(0, 10), iso, hasTime: true };
}

/** Moves each date that has a time of day to the reader's zone, in the site's format. Plain days are never marked. */
export function localiseTimes() {
  const { dateFormat } = siteSettings;
  if (!dateFormat) return;
  const language = document.documentElement.lang || 'en';
  for (const time of document.querySelectorAll('time[data-local]')) {
    const date = new Date(time.dateTime);
    if (Number.isNaN(date.getTime())) continue;
    const age = Date.now() - date;
    const text = formatDate(localMoment(date), dateFormat, language);
    time.title = date.toLocaleString(navigator.language, { dateStyle: 'medium', timeStyle: 'short' });
    // In a list, the age of some would set them apart from the rest.
    const showsAge = age >= 0 && age < recent && !time.closest('.entry');
    time.textContent = showsAge ? `${text} (${ago(age, language)})` : text;
  }
}
