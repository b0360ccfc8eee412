import fs from 'node:fs';
import path from 'node:path';
import { renderAs, tidy } from '../support/dialects.js';
import { buildFiles } from '../support/site.js';

const png = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';
const cell = (type, source, more) => ({ cell_type: type, metadata: {}, source: source.split(/(?<=\n)/), ...more });
const code = (source, ...outputs) => cell('code', source, { outputs });
const result = (data) => ({ output_type: 'execute_result', data });
const printed = (name, text) => ({ output_type: 'stream', name, text });
const notebook = (...cells) => JSON.stringify({ cells, metadata: {}, nbformat: 4 }, null, 1);

const cells = [
  cell('raw', '---\ntitle: Kites\ndate: 2024-03-01\n---'),
  cell('markdown', 'Lift is $a_1$.\n\nSee [this](gone.md).'),
  code('print("```")', printed('stdout', '*a*\n\n<b>'), printed('stdout', ' 1%\r100%'), printed('stderr', 'Careful')),
  code('plot()', result({ 'image/png': `${png}\n`, 'text/plain': '<Figure>' })),
  code('table', result({ 'text/html': '<table>\n\n    <tr><td>*c*</td></tr></table>' })),
  code('fail()', { output_type: 'error', traceback: ['\u001b[31mNameError\u001b[0m'] }),
  code('#| include: false\nSECRET', printed('stdout', 'SECRET')),
  { ...code('SECRET', printed('stdout', 'Shown')), metadata: { tags: ['remove-input'] } },
];

test('a notebook with front matter is a post, and any other is a download', async () => {
  const json = notebook(...cells);
  const { read, spots, folder } = await buildFiles({
    'content/kites.ipynb': json,
    'content/listed.ipynb': notebook(cell('markdown', '- title: A: b\n- date: 2024-01-01'), code('1')),
    'content/draft.ipynb': notebook(
      cell('raw', '---\ntitle: A\ndate: 2024-01-01\ndraft: true\n---'),
      code('', result({ 'image/jpeg': 'AAAA' })),
    ),
    'content/plain.ipynb': notebook(cell('markdown', '# Notes'), code('1')),
    'content/broken.ipynb': '{',
  });
  const lines = json.split('\n');
  const line = lines.findIndex((text) => text.includes('gone.md'));
  expect(spots).toEqual([`content/kites.ipynb:${line + 1}:${lines[line].indexOf('[this') + 1} broken-link`]);

  const html = tidy(read('kites/index.html'));
  expect(html).toMatch(/Lift is <math.*language-python.*```/s);
  expect(html).toContain(
    '<div class="cell-output"><pre>*a*\n\n100%</pre></div><div class="cell-output cell-error"><pre>Careful</pre>',
  );
  expect(html).toMatch(/<td>\*c\*<\/td>.*<pre>NameError<\/pre>.*Shown/s);
  expect(html).not.toContain('SECRET');
  const [, picture] = /<img src="https:\/\/example.org\/blog\/(notebook-pictures\/\w+\.png)" alt="">/.exec(html);
  expect(fs.readFileSync(path.join(folder, picture)).toString('base64')).toBe(png);
  expect(fs.readdirSync(path.join(folder, 'notebook-pictures'))).toHaveLength(1);
  expect(read('listed/index.html')).toContain('A: b</h1>');
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.ipynb'))).toEqual([
    'broken.ipynb',
    'listed.ipynb',
    'plain.ipynb',
  ]);
});

test('a link to a notebook that is also a download leads to its post', async () => {
  const { read } = await buildFiles({
    'content/kites.ipynb': notebook(cells[0], code('1')),
    'content/about.md': '[Kites](kites.ipynb)',
  });
  expect(read('about/index.html')).toContain('<a href="/blog/kites/">Kites</a>');
  expect(JSON.parse(read('kites.ipynb')).nbformat).toBe(4);
});

test("Pelican's tag embeds a notebook's cells, of version 3 too", async () => {
  const old = [
    cell('markdown', 'Left out'),
    cell('heading', 'Lift', { level: 2 }),
    { cell_type: 'code', input: ['1'], outputs: [{ output_type: 'pyout', text: ['2'] }] },
  ];
  const files = { 'content/notebooks/a.ipynb': JSON.stringify({ worksheets: [{ cells: old }], nbformat: 3 }) };
  const { html, spots } = await renderAs('pelican', '{% notebook a.ipynb cells[1:] %}\n\n{% notebook gone.ipynb %}', {
    files,
  });
  expect(tidy(html)).toMatch(/^<h2 id="lift">Lift<\/h2><pre.*<div class="cell-output"><pre>2<\/pre><\/div>/s);
  expect(spots).toEqual(['3:1 unknown-tag']);
});
