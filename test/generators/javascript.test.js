import { withoutCode } from '../../src/generators/javascript/literals.ts';
import { parseScript } from '../../src/generators/javascript/script.ts';
import { kebabCase } from '../../src/generators/slugs.ts';

const read = (source) => withoutCode(parseScript(source).exported());

test.each([
  ['const a = "x"; export default { a, b: `${a}y`, ...{ c: [1] } }', { a: 'x', b: 'xy', c: [1] }],
  ['module.exports = async () => { return { a: 1 } }', { a: 1 }],
  ['export default defineConfig({ a: <T>1, b: 2 as const })', { a: 1, b: 2 }],
  ['export default { a: process.env.URL || "x", b: isDev ? "local" : "live" }', { a: 'x', b: 'live' }],
  ['export default { a: process.exit(1), b: "".constructor, c: 1 }', { c: 1 }],
  ['const a = b, b = a; export default { a, c: 1 }', { c: 1 }],
])('reads the literals of %s', (source, expected) => expect(read(source)).toEqual(expected));

test('a value that doubles without end is left out', () => {
  const steps = Array.from({ length: 60 }, (_, at) => `const a${at + 1} = a${at} + a${at};`);
  expect(read(`const a0 = "x"; ${steps.join('')} export default { c: 1, a: a60 }`)).toEqual({ c: 1 });
});

test('a syntax error is told with its place', () => expect(parseScript('export default {').error).toMatch(/\(1:16\)/));

test.each([
  ['GitHub v2', 'git-hub-v-2'],
  ['XMLHttp API', 'xml-http-api'],
  ["Crème's 1st", 'cremes-1st'],
  ['C++ 入门', 'c-入门'],
])('the kebab case of %s is %s', (text, slug) => expect(kebabCase(text)).toBe(slug));
