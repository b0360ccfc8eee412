import fc from 'fast-check';
import { DateTime } from 'luxon';
import { readDate } from '../../src/dates/read.ts';
import { loadZone } from '../../src/dates/zone.ts';
import { readEntry } from '../support/entries.js';

const utc = { zone: await loadZone('UTC') };

test.each([
  ...[
    '2024-03-01',
    '2024-3-1',
    '2024/03/01',
    '2024.03.01',
    '20240301',
    '2024年3月1日',
    '２０２４－０３－０１',
    '2024–03–01',
  ].map((typed) => [typed, '2024-03-01T00:00:00Z']),
  ...[
    'May 3, 2020',
    '3rd May 2020',
    '3rd of May, 2020',
    'Sunday, May 3rd 2020',
    '03-May-2020',
    '3. May 2020',
    '3.5.2020',
  ].map((typed) => [typed, '2020-05-03T00:00:00Z']),
  ['19 Jun 20', '2020-06-19T00:00:00Z'],
  ['Sept. 9, 99', '1999-09-09T00:00:00Z'],
  ['25.12.2023', '2023-12-25T00:00:00Z'],
  ['25/12/2023', '2023-12-25T00:00:00Z'],
  ['12/25/2023', '2023-12-25T00:00:00Z'],
  ['2024-02-29', '2024-02-29T00:00:00Z'],
  ['2024-03-01 9:05', '2024-03-01T09:05:00Z'],
  ['2024-03-01 at 12:05 a.m.', '2024-03-01T00:05:00Z'],
  ['March 1, 2024, 9pm', '2024-03-01T21:00:00Z'],
  ['2024-03-01T10:00:00.250Z', '2024-03-01T10:00:00.250Z'],
  ['20240301T100000Z', '2024-03-01T10:00:00Z'],
  ['2024-03-01 10:00:00 +0200', '2024-03-01T10:00:00+02:00'],
  ['2024-03-01 10:00:00 +02:00', '2024-03-01T10:00:00+02:00'],
  ['2024-03-01T10:00-03:30', '2024-03-01T10:00:00-03:30'],
  ['2024-03-01 10:00:00 -5', '2024-03-01T10:00:00-05:00'],
  ['2024-03-01 +0200', '2024-03-01T00:00:00+02:00'],
  ['2024-03-01 -0500', '2024-03-01T00:00:00-05:00'],
  ['2024-03-01 -05:00', '2024-03-01T00:00:00-05:00'],
  ['2024-03-01 10:00:00 +0000 UTC', '2024-03-01T10:00:00Z'],
  ['Fri, 01 Mar 2024 10:00:00 GMT', '2024-03-01T10:00:00Z'],
  ['Fri, 1 Mar 2024 10:00 EST', '2024-03-01T10:00:00-05:00'],
  ['2024-03-01 10:00 AEST', '2024-03-01T10:00:00+10:00'],
  ['Fri Mar  1 10:00:00 CET 2024', '2024-03-01T10:00:00+01:00'],
  ['Fri Mar 01 2024 10:00:00 GMT+0100 (Central European Standard Time)', '2024-03-01T10:00:00+01:00'],
])('%s is %s', (typed, iso) => {
  expect(readDate(typed, utc)).toEqual({
    moment: { iso, instant: Date.parse(iso), day: iso.slice(0, 10), hasTime: expect.any(Boolean) },
  });
});

test('a late evening stays on its day', () => {
  expect(readDate('2024-03-01 23:30 -0800', utc).moment).toMatchObject({
    day: '2024-03-01',
    instant: Date.parse('2024-03-02T07:30Z'),
    hasTime: true,
  });
});

test.each([
  ['2023-02-30', 'February 2023 has no day 30.', 'Write a real day, such as 2023-02-28.'],
  ['31 April 2024 10:00', 'April 2024 has no day 31.', 'Write a real day, such as 2024-04-30.'],
  ['2024-03-00', 'March 2024 has no day 0.', 'Write a real day, such as 2024-03-01.'],
  ['2024-13-01', 'There is no month 13.', 'Write the year, the month and then the day, such as 2024-01-13.'],
])('%s is no real day', (typed, message, hint) => {
  expect(readDate(typed, utc)).toEqual({ problem: { code: 'invalid-date', message, hint } });
});

test.each([
  'soon',
  '2024',
  '2024-03',
  'May 2020',
  '2024-03-011',
  '3 Foo 2020',
  '1709251200',
  '0001-01-01',
  'Last Modified',
])('%s is not a date', (typed) => {
  expect(readDate(typed, utc)).toEqual({ problem: expect.objectContaining({ code: 'invalid-date' }) });
});

test.each(['7/11/18', '7/11/2018', '07-11-2018', '7.11.18'])('%s needs date-order', (typed) => {
  expect(readDate(typed, utc).problem).toMatchObject({
    code: 'ambiguous-date',
    hint: expect.stringContaining('date-order'),
  });
  expect(readDate(typed, { ...utc, dateOrder: 'dmy' }).moment.day).toBe('2018-11-07');
  expect(readDate(typed, { ...utc, dateOrder: 'mdy' }).moment.day).toBe('2018-07-11');
});

test.each(['18:30:22 2023 -0800', '25:00', '10:61', '13:00 am', 'noonish', '10:00 XYZ', '10:00 +2500'])(
  'the time %s is dropped with a warning',
  (time) => {
    expect(readDate(`2023-01-29 ${time}`, utc)).toMatchObject({
      moment: { iso: '2023-01-29T00:00:00Z', hasTime: false },
      problem: { code: 'invalid-time' },
    });
  },
);

test.each([
  ['Asia/Tokyo', '2024-03-01', '2024-03-01T00:00:00+09:00'],
  ['Asia/Tokyo', '2024-03-01 10:00Z', '2024-03-01T10:00:00Z'],
  ['UTC-3:30', '2024-03-01 10:00', '2024-03-01T10:00:00-03:30'],
  ['Europe/Berlin', '2024-07-01 10:00', '2024-07-01T10:00:00+02:00'],
  ['Europe/Berlin', '2024-10-27 02:30', '2024-10-27T02:30:00+02:00'],
  ['Europe/Berlin', '2024-03-31 02:30', '2024-03-31T02:30:00+01:00'],
  ['Asia/Shanghai', '2024-03-01 10:00 CST', '2024-03-01T10:00:00+08:00'],
  ['Asia/Shanghai', '2024-03-01 10:00 PST', '2024-03-01T10:00:00-08:00'],
  ['America/New_York', '2024-03-01 10:00 CST', '2024-03-01T10:00:00-06:00'],
  ['Asia/Kolkata', 'Fri Mar 1 10:00:00 IST 2024', '2024-03-01T10:00:00+05:30'],
  ['Europe/Dublin', '2024-07-01 10:00 IST', '2024-07-01T10:00:00+01:00'],
])('in %s, %s is %s', async (timezone, typed, iso) => {
  expect(readDate(typed, { zone: await loadZone(timezone) }).moment).toMatchObject({ iso, instant: Date.parse(iso) });
});

test.each([
  ['2024-03-01', '2024-03-01T00:00:00+09:00'],
  ['2024-03-01T10:00:00', '2024-03-01T10:00:00+09:00'],
  ['2024-03-01 23:30:00-08:00', '2024-03-01T23:30:00-08:00'],
  ['2024-3-1 # loosely', '2024-03-01T00:00:00+09:00'],
])("TOML's %s is %s", async (typed, iso) => {
  expect(await readEntry(`+++\ndate = ${typed}\n+++\n`, { timezone: 'Asia/Tokyo' })).toMatchObject({
    frontMatter: { date: { iso } },
    problems: [],
  });
});

test('30 February in TOML is the same mistake as in YAML', async () => {
  expect((await readEntry('+++\ndate = 2023-02-30\n+++\n')).spots).toEqual(['2:8 invalid-date']);
});

test('whatever Luxon prints is read back as the same instant', () => {
  const seconds = fc.integer({ min: 0, max: 2 ** 31 - 1 });
  const quarters = fc.integer({ min: -48, max: 56 });
  fc.assert(
    fc.property(seconds, quarters, (second, quarter) => {
      const date = DateTime.fromSeconds(second, { zone: 'utc', locale: 'en-US' }).toUTC(quarter * 15);
      for (const typed of [date.toISO(), date.toRFC2822(), date.toSQL(), date.toFormat('MMMM d, yyyy h:mm:ss a ZZZ')]) {
        expect(readDate(typed, utc).moment).toMatchObject({ instant: second * 1000, day: date.toISODate() });
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a dotted date that can only be day first is read under either order', () => {
  expect(readDate('25.12.2023', { ...utc, dateOrder: 'mdy' }).moment.day).toBe('2023-12-25');
});
