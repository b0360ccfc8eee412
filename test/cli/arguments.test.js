import { readArguments } from '../../src/cli/arguments.ts';
import { createProgressLine } from '../../src/cli/progress.ts';
import { readNow } from '../../src/cli/values.ts';

function refusalOf(line) {
  try {
    return readArguments(line.split(' '));
  } catch ({ message, hint }) {
    return `${message} ${hint}`;
  }
}

test('reads flags in either form and on either side of the command', () => {
  expect(readArguments(['--tag=a', 'new', 'A', '--tag', 'b', '--', '-title'])).toEqual({
    command: 'new',
    values: { tag: ['a', 'b'] },
    words: ['A', '-title'],
  });
});

test.each([
  ['biuld', 'There is no command "biuld". Did you mean md-publish build?'],
  ['server', 'Did you mean md-publish serve?'],
  ['constructor', 'The commands are init, new, serve, check, build.'],
  ['help chekc', 'Did you mean md-publish check?'],
  ['build --ouptut x', 'There is no flag --ouptut. Did you mean --output?'],
  ['build --baseURL x', 'Did you mean --site-url?'],
  ['build --prev x', 'Did you mean --previous?'],
  ['build --toString', 'There is no flag --toString. Run md-publish build --help'],
  ['build --port 1', 'md-publish build has no flag --port. It is a flag of serve.'],
  ['build --content', '--content needs a value.'],
  ['build --output=', '--output needs a value.'],
  ['build --content --strict', '--content needs a value.'],
  ['build --strict=false', '--strict takes no value.'],
  ['new -foo', 'Put -- before a title that starts with a dash.'],
  ['build posts', 'write --content posts.'],
])('refuses %s', (line, words) => {
  expect(refusalOf(line)).toContain(words);
});

test.each([
  ['2031-01-01', '2031-01-01T00:00:00Z'],
  ['2031-01-01T09:30', '2031-01-01T09:30:00Z'],
  ['2031-01-01 09:30:00.5+0200', '2031-01-01T07:30:00.500Z'],
])('--now %s is %s', (text, instant) => {
  expect(readNow(text)).toBe(Date.parse(instant));
});

test.each(['2023-02-30', '2023-13-01', '2023-01-01T25:00', 'tomorrow', '1'])('--now %s is refused', (text) => {
  expect(() => readNow(text)).toThrow('is not an ISO 8601 time');
});

describe('progress', () => {
  const { TERM } = process.env;
  beforeAll(() => (process.env.TERM = 'xterm'));
  afterAll(() => (process.env.TERM = TERM));

  test('starts only in a long build, is throttled, and is erased', () => {
    const written = [];
    let time = 0;
    const line = createProgressLine({ isTTY: true, write: (text) => written.push(text) }, () => time);
    for (time of [100, 400, 410, 500]) line.update({ stage: 'reading', done: time, total: 750 });
    line.clear();
    expect(written).toEqual(['\r\u001b[KReading 400/750', '\r\u001b[KReading 500/750', '\r\u001b[K']);
  });

  test('is not shown in a pipe', () => {
    expect(createProgressLine({ isTTY: false }).update).toBeUndefined();
  });
});
