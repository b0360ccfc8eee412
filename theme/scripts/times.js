const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;
const recent = 30 * day;

function ago(age) {
  const [unit, size] = age < hour ? ['minute', minute] : age < day ? ['hour', hour] : ['day', day];
  return new Intl.RelativeTimeFormat(navigator.language).format(-Math.max(1, Math.floor(age / size)), unit);
}

/** Shows each date that has a time of day in the reader's zone and locale. Plain days are never marked. */
export function localiseTimes() {
  for (const time of document.querySelectorAll('time[data-local]')) {
    const date = new Date(time.dateTime);
    const age = Date.now() - date;
    const text = date.toLocaleString(navigator.language, { dateStyle: 'medium', timeStyle: 'short' });
    Object.assign(time, { title: time.textContent, lang: navigator.language, dir: 'auto' });
    time.textContent = age >= 0 && age < recent ? `${text} (${ago(age)})` : text;
  }
}
