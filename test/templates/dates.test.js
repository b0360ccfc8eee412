import { toDate } from '../../src/templates/dates.ts';
import { equal, order } from '../../src/templates/jinja/values.ts';

const late = '2024-03-01T23:30:05-08:00';

test.each([
  ['long', 'en', 'March 1, 2024'],
  ['long', 'en-GB', '1 March 2024'],
  ['long', 'de', '1. März 2024'],
  ['long', 'ja', '2024年3月1日'],
  ['long', 'not a language', 'March 1, 2024'],
  ['iso', 'fr', '2024-03-01'],
  ['%a, %d %b %Y %H:%M:%S %z', 'en', 'Fri, 01 Mar 2024 23:30:05 -0800'],
  ['%-I:%M %p, 100%%', 'en', '11:30 PM, 100%'],
  ['%j %-j %G-W%V-%u %w %R', 'en', '061 61 2024-W09-5 5 23:30'],
  ['%-d %B', 'pl', '1 marca'],
  ['%B', 'pl', 'marzec'],
  ['%B', 'ja', '3月'],
  ["d 'de' MMMM yyyy", 'es', '1 de marzo 2024'],
  ['dddd, MMMM Do YYYY [at] HH:mm', 'en', 'Friday, March 1st 2024 at 23:30'],
  ['DD.MM.YY', 'en', '01.03.24'],
])('%s in %s is %s', (format, language, expected) => expect(toDate(late, language).strftime(format)).toBe(expected));

test.each(['full', 'long', 'medium', 'short'])('the English %s style is the one that Intl has', (dateStyle) => {
  const expected = new Intl.DateTimeFormat('en', { dateStyle, timeZone: 'UTC' }).format(Date.UTC(2024, 8, 3));
  expect(toDate('2024-09-03', 'en').strftime(dateStyle)).toBe(expected);
});

test('a week belongs to the year of its Thursday', () => {
  expect(['2021-01-03', '2024-12-30'].map((day) => toDate(day, 'en').strftime('%G-%V'))).toEqual([
    '2020-53',
    '2025-01',
  ]);
});

test('a date prints as written', () => {
  expect([late, '2024-03-01'].map((text) => String(toDate(text, 'en')))).toEqual([late, '2024-03-01']);
});

test('dates compare by their instant, and with text by what is written', () => {
  expect(order(toDate(late, 'en'), toDate('2024-03-02T01:00Z', 'en'))).toBeGreaterThan(0);
  expect(equal(toDate(late, 'en'), '2024-03-01')).toBe(true);
  expect(order(toDate(late, 'en'), '2024-04')).toBeLessThan(0);
});

test.each(['2023-02-30', '2023-13-01', '2024-01-01 25:00', 'May'])('%s is no date', (text) => {
  expect(toDate(text, 'en')).toBeUndefined();
});
