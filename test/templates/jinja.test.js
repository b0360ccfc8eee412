import { createLocator } from '../../src/diagnostics/locator.ts';
import { compileTemplate } from '../../src/templates/jinja/compiler.ts';
import { createEngine } from '../../src/templates/jinja/engine.ts';

const variables = {
  people: [
    { name: 'b', age: 30, team: 'Docs' },
    { name: 'A', age: 4, team: 'core' },
    { name: 'c', age: 17, team: 'docs' },
  ],
  menu: { items: ['x', 'y'], title: 'M' },
  prices: { tea: 2, cake: 3 },
  risky: '<b>"&\'',
  empty: [],
};

function render(source, others = {}) {
  const templates = new Map(
    Object.entries({ 'main.html': source, ...others }).map(([name, text]) => {
      const { code } = compileTemplate(text, { isBuiltIn: false });
      return [name, [{ name, layer: 0, code, source: { file: name, locate: createLocator(text) } }]];
    }),
  );
  const engine = createEngine({ templates, filters: {}, globals: {}, added: { filters: {}, globals: {} } });
  return engine('main.html', variables, () => {});
}

describe('values and operators follow Python', () => {
  test.each([
    ['{{ "a" if empty else "b" }}{{ "a" if {} else "b" }}{{ empty or "c" }}{{ people and "d" }}', 'bbcd'],
    ['{{ "y" if True and not False and None is none }}', 'y'],
    ['{{ "y" if not 1 == 2 }}{{ "y" if 1 < 2 < 3 }}{{ "n" if 3 > 2 > 2 }}', 'yy'],
    ['{{ "a" if false else "b" if false else "c" }}', 'c'],
    ['{{ 2 * 7 // 4 }} {{ 10 - 2 + 3 }} {{ -7 % 3 }} {{ 2 ** 3 }} {{ (1 + 2) * 3 }}', '3 11 2 8 9'],
    ['{{ "n" ~ 1 ~ 2 }} {{ "-" * 3 }} {{ "%s=%03d" % ("a", 7) }}', 'n12 --- a=007'],
    ['{{ ([1] + [2, 3]) | join }} {{ "y" if [1, 2] == [1, 2] }}', '123 y'],
    ['{{ "y" if "a" in ("a", "b") }}{{ "y" if "tea" in prices }}{{ "y" if "z" not in "abc" }}', 'yyy'],
    [
      '{{ people[-1].name }} {{ "abcdef"[1:3] }} {{ [1, 2, 3][:99] | join }} {{ [1, 2, 3][::-1] | join }}',
      'c bc 123 321',
    ],
    ['{{ "y" if 9 is divisibleby 3 and 9 is not even and nothing is not defined }}', 'y'],
    ['{{ "a,b".split(",")[1].upper() }} {{ " a ".strip() }} {{ "y" if "abc".startswith("ab") }}', 'B a y'],
    ['{{ "{} and {x}".format(1, x=2) }} {{ "a-a".replace("a", "b") }} {{ "-".join(["a", "b"]) }}', '1 and 2 b-b a-b'],
    ['{{ prices.get("jam", 9) }} {{ prices.keys() | join(",") }} {{ prices.values() | sum }}', '9 tea,cake 5'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));
});

describe('formats follow Python', () => {
  test.each([
    [
      '{{ "{:.2f} {:,} {:,.1f} {:.0%} {:+d}".format(2.5, 1234567, -1234.56, 0.25, 3) }}',
      '2.50 1,234,567 -1,234.6 25% +3',
    ],
    ['{{ "{:04d}|{:>3}|{:3}|{:*^5}|{:3}|{:.2}".format(-7, "a", "a", "a", 1, "abc") }}', '-007|  a|a  |**a**|  1|ab'],
    ['{{ "{1:x} {0.name} {n:.1e} {{}}".format(people[0], 255, n=1500) }}', 'ff b 1.5e+03 {}'],
    ['{{ "%-3s|%3s|%+.1f|%04d|%x|%d%%" | format("a", "b", 2, -7, 255, 9.5) }}', 'a  |  b|+2.0|-007|ff|9%'],
    ['{{ "%(tea)d" % prices }} {{ "%(a)s" | format(a=1) }}', '2 1'],
    ['{{ "<b>%s%s</b>" | safe | format("<", "<br>" | safe) }}', '<b>&lt;<br></b>'],
    [
      '{{ ("<b>{}</b>" | safe).format("<") }}{{ ("<i>%s" | safe) % "<" }}{{ "<%s" | format("<") }}',
      '<b>&lt;</b><i>&lt;&lt;&lt;',
    ],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));
});

describe('less common syntax', () => {
  test.each([
    ['[ {%- raw %} {{ a }} {% endraw -%} ]', '[ {{ a }} ]'],
    ['[ {% raw -%} a {%- endraw %} ]{% raw %}{% raw %}{% endraw %}', '[ a ]{% raw %}'],
    ['{% set a, b = 1, 2 %}{% set a, b = b, a %}{% set c = a, b %}{{ c | join }}', '21'],
    ['[{% set a -%} b {%- endset %}{{ a }}]', '[b]'],
    ['{{ people.1.name }} {{ [[1, 2]].0.1 }} {{ 1e3 }} {{ 2.5E-1 }} {{ 1_000 + 1 }}', 'A 2 1000 0.25 1001'],
    ['{% for _ in "ab" %}{% for n in [1, 1, 2, 1] %}{{ n if loop.changed(n) }}{% endfor %}{% endfor %}', '121121'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));
});

describe('statements', () => {
  test.each([
    ['{% for k, v in prices.items() %}{{ k }}{{ v }}{% endfor %}', 'tea2cake3'],
    ['{% for k in prices %}{{ k }}{% endfor %}', 'teacake'],
    ['{% for p in people if p.age > 10 %}{{ loop.index }}/{{ loop.length }}{{ p.name }} {% endfor %}', '1/2b 2/2c '],
    ['{% for p in empty %}x{% else %}none{% endfor %}', 'none'],
    [
      '{% for n in range(3) %}{{ loop.cycle("a", "b") }}{{ loop.previtem }}{{ "." if loop.last }}{% endfor %}',
      'ab0a1.',
    ],
    ['{% for a in [1, 2] %}{% for b in [1] %}{% endfor %}{{ loop.index }}{% endfor %}', '12'],
    ['{% set s = namespace(n=0) %}{% for p in people %}{% set s.n = s.n + p.age %}{% endfor %}{{ s.n }}', '51'],
    ['{% set a, b = [1, 2] %}{{ b }}{{ a }}', '21'],
    ['{% set a = 1 %}{% with a = 2, b = 3 %}{{ a }}{{ b }}{% endwith %}{{ a }}{{ b }}', '231'],
    ['{% set l = [] %}{% do l.append(1) %}{% set _ = l.extend([2]) %}{{ l | join }}', '12'],
    ['{% set html %}<i>{{ "<" }}</i>{% endset %}{{ html }}', '<i>&lt;</i>'],
    ['{% filter upper %}a{% endfilter %}{% raw %}{{ x }}{% endraw %}', 'A{{ x }}'],
    ['{% macro box(a, b=2) %}[{{ a }}{{ b }}{{ caller() }}]{% endmacro %}{% call box(1) %}in{% endcall %}', '[12in]'],
    [
      '{% macro down(n) %}{{ n }}{% for m in [n - 1] if m %}{{ down(m) }}{% endfor %}{% endmacro %}{{ down(3) }}',
      '321',
    ],
    ['{% block a scoped %}A{% endblock a %}{{ self.a() }}', 'AA'],
    ['{% set m = {"a": {"b": 1}} %}{{ m.a.b }}{{ {"c": {"d": 2}}.c.d}}', '12'],
    ['a {#- note -#} b\n', 'ab'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));

  test('includes see the loop, and take a list of names', () => {
    const source = '{% for k, v in prices.items() %}{% include ["no.html", "row.html"] %}{% endfor %}';
    expect(render(source, { 'row.html': '{{ loop.index }}{{ k }}{{ v }}' })).toBe('1tea22cake3');
    expect(render('a{% include "no.html" ignore missing %}b')).toBe('ab');
  });

  test('imported macros reach blocks, and see the variables of the page', () => {
    const others = {
      'base.html': '<{% block a %}base{% endblock %}>',
      'm.html': '{% macro title() %}{{ menu.title }}{% endmacro %}',
    };
    const source =
      '{% extends "base.html" %}{% import "m.html" as m %}{% block a %}{{ m.title() }}{{ super() }}{% endblock %}';
    expect(render(source, others)).toBe('<Mbase>');
  });
});

describe('filters', () => {
  test.each([
    ['{{ people | sort(attribute="name") | map(attribute="name") | join }}', 'Abc'],
    ['{{ people | sort(attribute="age", reverse=true) | join(",", attribute="age") }}', '30,17,4'],
    ['{% for team, all in people | groupby("team") %}{{ team }}{{ all | length }} {% endfor %}', 'core1 Docs2 '],
    ['{% for g in people | groupby("team") %}{{ g.grouper }}{{ g.list[0].name }} {% endfor %}', 'coreA Docsb '],
    ['{{ people | selectattr("age", "gt", 10) | rejectattr("name", "equalto", "b") | join(attribute="name") }}', 'c'],
    ['{{ [1, 2, 3] | select("odd") | join }} {{ ["a", "A", "b"] | unique | map("upper") | join }}', '13 AB'],
    ['{{ (people | max(attribute="age")).name }} {{ [3, 1] | min }} {{ people | sum(attribute="age") }}', 'b 1 51'],
    ['{% for k, v in prices | dictsort %}{{ k }}{% endfor %} {{ [1, 2, 3] | batch(2) | first | join }}', 'caketea 12'],
    ['{{ nothing | default("d") }}{{ "" | default("d") }}{{ "" | default("e", true) }}', 'de'],
    [
      '{{ "one two three four" | truncate(12, leeway=0) }}|{{ "abcdefgh" | truncate(5, true, "", 0) }}',
      'one two...|abcde',
    ],
    ['{{ "<p>a &amp;  <b>b</b></p>" | striptags }}', 'a &amp; b'],
    ['{{ "%.2f" | format(1.5) }} {{ 2.567 | round(1) }} {{ "12" | int + 1 }} {{ "x" | int }}', '1.50 2.6 13 0'],
    ['{{ "hello big world" | title }} {{ "a b" | urlencode }} {{ "a b c" | wordcount }}', 'Hello Big World a%20b 3'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));
});

describe('escaping', () => {
  const escaped = '&lt;b&gt;&quot;&amp;&#39;';
  test.each([
    ['{{ risky }}', escaped],
    ['{{ risky | e | e }}', escaped],
    ['{{ risky | safe }}', variables.risky],
    ['{{ "<i>" | safe ~ risky }}', `<i>${escaped}`],
    ['{{ [risky, "a"] | join("<br>" | safe) }}', `${escaped}<br>a`],
    ['{{ "<i>x</i>" | safe | replace("x", risky) }}', `<i>${escaped}</i>`],
    ['{{ {"a": risky} | tojson }}', '{"a":"\\u003cb\\u003e\\"\\u0026\\u0027"}'],
    ['{{ "{{ 1 + 1 }}" }}', '{{ 1 + 1 }}'],
  ])('%s', (source, expected) => expect(render(source)).toBe(expected));
});

test('a key named like a method is the key, unless it is called', () => {
  expect(render('{{ menu.items | join }} {{ menu.items() | length }} {{ prices.constructor }}')).toBe('xy 2 ');
});

test.each([
  [
    '{% macro m(a, b=2) %}{{ a }}{{ b }} {{ varargs | join("+") }}{% endmacro %}{{ m(1) }}|{{ m(1, 3, 4, 5) }}',
    '12 |13 4+5',
  ],
  [
    '{% macro m(a) %}{{ a }}{% for k, v in kwargs.items() %} {{ k }}={{ v }}{% endfor %}{% endmacro %}{{ m(a=1, x=2) }}',
    '1 x=2',
  ],
  [
    '{% macro m() %}{{ kwargs | length }}{{ caller(7, 8) }}{% endmacro %}{% call m(x=1) %}{{ varargs[1] }}{% endcall %}',
    '18',
  ],
  ['{% macro m(varargs) %}{{ varargs }}{% endmacro %}{{ m(5) }}', '5'],
  ['{% for row in [1, 2, 3] | batch(2, 0) %}{{ row | join }};{% endfor %}', '12;30;'],
  [
    '{% for row in "abc" | batch(2, fill_with="") %}{{ row | length }}{% endfor %}{{ [1, 2, 3] | batch(2) | last }}',
    '223',
  ],
  ['{% for column in [1, 2, 3, 4] | slice(3, 0) %}{{ column | join }};{% endfor %}', '12;30;40;'],
])('%s', (source, expected) => expect(render(source)).toBe(expected));
