import fc from 'fast-check';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { annotate } from '../../src/report/annotations.ts';
import { link, plain } from '../../src/report/markdown-text.ts';
import { formatSummary } from '../../src/report/summary.ts';

const parser = remark().use(remarkGfm);
const inline = (markdown) => parser.parse(`- a ${markdown} z`).children[0].children[0].children[0].children;
const pieces = [
  ...'ab1_*`~[]()<>!&;#@\\|$:/.-"',
  'https://a.org',
  'www.a.org',
  'a@b.org',
  '&amp;',
  '<b>',
  'GH-1',
  '長',
];
const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(''));
const settings = { seed: 4, numRuns: 300 };

test('any text reads back as itself, with no markup, link, mention or reference', () => {
  const property = fc.property(texts, (text) => {
    const nodes = inline(plain(text));
    expect(nodes.map(({ type }) => type)).toEqual(['text']);
    expect(nodes[0].value).not.toMatch(/@[\w-]|#\d|GH-\d/);
    expect(nodes[0].value.replaceAll('\u200b', '')).toBe(`a ${text} z`);
  });
  fc.assert(property, settings);
});

test('any URL stays the whole destination of one link', () => {
  const property = fc.property(texts, (text) => {
    const nodes = inline(link(text, `https://example.org/${text}`));
    expect(nodes.map(({ type }) => type)).toEqual(['text', 'link', 'text']);
    expect(decodeURIComponent(nodes[1].url)).toBe(`https://example.org/${text}`);
    expect(toString(nodes[1]).replaceAll('\u200b', '')).toBe(text);
  });
  fc.assert(property, settings);
});

const finding = (file, severity, isOld) => ({
  file,
  severity,
  isOld,
  line: 1,
  column: 1,
  code: 'broken-link',
  message: '長'.repeat(100),
  hint: 'Fix it.',
});
const summary = { headline: 'Done.', remarks: [], filesUrl: 'https://github.com/o/r/blob/1/', newPosts: [] };

test.each([64_000, 1_000_000])('a summary stays within %i bytes, keeps the urgent and counts the rest', (limit) => {
  const old = Array.from({ length: 5000 }, (_, index) => finding(`${index}.md`, 'error', true));
  const findings = [...old, finding('mine.md', 'warning', false)];
  const text = formatSummary({ ...summary, findings, merge: ['**Adds** a post.'] }, limit);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
  expect(text).toMatch(/mine\.md[^]*\*\*Adds\*\* a post\./);
  expect(text.match(/\*\*Error\*\*/g).length + Number(/and (\d+) more problems/.exec(text)[1])).toBe(5000);
});

test("a remark's later lines are shown as code", () => {
  const text = formatSummary({ ...summary, findings: [], remarks: ['Add:\npermissions:\r<b>@a</b>\n```'] }, 64_000);
  expect(parser.parse(text).children.at(-1)).toMatchObject({ type: 'code', value: 'permissions:\n<b>@a</b>\n```' });
});

test('annotations go to errors, then to the changed files, as far as there is room', () => {
  const findings = [
    finding('old-warning', 'warning', true),
    finding('new-warning', 'warning', false),
    finding('old-error', 'error', true),
    finding('new-error', 'error', false),
  ];
  const files = annotate(findings, { error: 2, warning: 1 }).map(({ file }) => file);
  expect(files).toEqual(['new-error', 'old-error', 'new-warning']);
});
