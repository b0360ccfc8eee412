import fc from 'fast-check';
import { raw } from 'hast-util-raw';
import { VFile } from 'vfile';
import { writeCodeBlocks } from '../../src/markdown/html/code-block.ts';
import { stringify, stringifyFully } from '../../src/markdown/html/stringify.ts';
import { readWellFormed } from '../../src/markdown/html/well-formed.ts';
import { makeRenderer, render, sourceOf } from '../support/markdown.js';

const settings = { seed: 10, numRuns: 1500 };
const textFrom = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

describe('generated Markdown', () => {
  const markdown = textFrom(
    [
      ...[
        '\n',
        '\n\n',
        '\n\n',
        '\n- ',
        '\n- ',
        '\n  - ',
        '\n  ',
        '\n1. ',
        '\n7) ',
        '\n> ',
        '\n\n> ',
        '\n## ',
        '\n# ',
        '- [ ] ',
      ],
      ...[
        'word ',
        'Wörd ',
        '日本 ',
        '😀',
        '*a*',
        '**b _c_**',
        '~~d~~',
        '`e <f> &`',
        '`g\nh`',
        '&amp;',
        '&#32;\n',
        '&#13;',
        '< ',
        '  \n',
        '\t',
      ],
      ...[
        '[a](https://a.org/?b=1&c=%20\'d "e\'s")',
        '[a](https://example.org/blog/a/)',
        '[a](b.md)',
        '[a](http://a.org/é%7B%7Ba)',
      ],
      ...[
        'https://a.org/b ',
        '[r]',
        '![r]',
        '[*s*][r]',
        '\n\n[r]: https://r.org "t"\n',
        '\n\n[R]: local\n',
        '[^n]',
        '\n\n[^n]: ',
      ],
      ...[
        '[!NOTE]\n',
        '[TOC]',
        '<!--more-->',
        '<b>',
        '</b>',
        '\n\n<div>\n\n',
        '\n\n</div>\n\n',
        '\n\n<form>\n\n',
        '\n\n</form>\n\n',
      ],
      ...['\n```js\nlet a\n```\n', '\n\n| a | *b* |\n|-|:-:|\n| ', ' | ', '$$x$$', '\ufeff'],
    ],
    24,
  );

  // An attribute with no value may be written with or without an empty one.
  const resultOf = async (renderer, text) => {
    const { body, problems } = await renderer(sourceOf(text));
    return JSON.stringify([{ ...body, anchors: body.anchors.toSorted() }, problems]).replaceAll('=\\"\\" ', ' ');
  };

  test.each(['build', 'check'])('gives the body and the messages that the libraries give, in a %s', async (purpose) => {
    const options = { purpose, markdown: { tocMarker: true } };
    const quick = await makeRenderer(options);
    // A site with a rehype plugin takes no short cut.
    const full = await makeRenderer({ ...options, plugins: [{ name: 'idle', rehypePlugins: [() => {}] }] });
    const property = fc.asyncProperty(markdown, async (text) => {
      expect(await resultOf(quick, text)).toBe(await resultOf(full, text));
    });
    await fc.assert(property, settings);
  });
});

describe('well-formed HTML', () => {
  const names =
    `a b br code details div em h2 h3 hr iframe img input li noscript p pre progress script source span summary
    table tbody td th thead tr ul video font select svg A`.split(/\s+/);
  const attributes = textFrom(
    [
      ' id=a',
      ' class="b  c"',
      " title='&lt;\"&copy=1'",
      ' hidden',
      ' width="07"',
      ' href=d/',
      ' type=hidden',
      ' data-e-f=""',
      ' G=1',
      '\n',
      ' /',
    ],
    2,
  );
  const text = fc.constantFrom(
    ...[
      'a',
      ' ',
      '\n',
      '\n\n',
      '&amp',
      '&notit;',
      '&#10;',
      '&#0;',
      '< 1',
      '<!--a-->',
      '<!-->',
      '</img>',
      '</div>',
      '</p>',
    ],
  );
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc
      .array(fc.oneof({ maxDepth: 4 }, text, tie('element'), tie('element'), tie('table')), { maxLength: 2 })
      .map((all) => all.flat()),
    element: fc
      .tuple(fc.constantFrom(...names), attributes, tie('nodes'), fc.nat(9))
      .map(([name, typed, inner, chance]) => [
        `<${name}${typed}>`,
        ...inner,
        /^(br|hr|img|input|source)$/.test(name) === chance > 0 ? '' : `</${name}>`,
      ]),
    table: fc
      .tuple(text, tie('nodes'))
      .map(([gap, inner]) => ['<table>', '\n', '<tr>', gap, '<td>', ...inner, '</td>', '</tr>', '\n', '</table>']),
  }));
  const made = {
    p: { type: 'element', tagName: 'p', properties: {}, children: [] },
    text: { type: 'text', value: '\n' },
  };

  /** The pieces as nodes, with Markdown's own elements and line breaks between some. */
  function treeOf(pieces, cuts) {
    const children = [];
    pieces.forEach((value, index) => {
      const start = { line: 1, column: 1, offset: 100 * index };
      if (made[cuts[index]]) children.push(structuredClone(made[cuts[index]]));
      if (children.at(-1)?.type === 'raw' && cuts[index] !== 'raw') children.at(-1).value += value;
      else children.push({ type: 'raw', value, position: { start, end: start } });
    });
    return { type: 'root', children };
  }
  const shapeOf = ({ type, tagName, properties, value, children, position }) =>
    type === 'element'
      ? [tagName, properties, /^(a|img)$/.test(tagName) && position.start.offset, children.map(shapeOf)]
      : [type, value];

  test('is read as hast-util-raw reads it, or left to that library', () => {
    let read = 0;
    const cuts = fc.array(fc.constantFrom('', '', '', '', 'raw', 'text', 'p'), { maxLength: 12 });
    const property = fc.property(nodes, cuts, (pieces, where) => {
      const children = readWellFormed(treeOf(pieces, where).children);
      if (!children) return;
      const expected = raw(treeOf(pieces, where), { file: new VFile() });
      expect(children.map(shapeOf)).toEqual(expected.children.map(shapeOf));
      expect(stringify({ type: 'root', children })).toBe(stringifyFully(expected));
      if (children.some(({ type }) => type === 'element')) read++;
    });
    fc.assert(property, { ...settings, numRuns: 4 * settings.numRuns });
    expect(read).toBeGreaterThan(settings.numRuns / 4);
  });
});

describe('colouring', () => {
  test('code that is coloured later gives the same HTML', async () => {
    const text =
      '```rust\nfn a() {}\n```\n\n```HTML\n<style>a{top:0}</style>\n```\n\n```elixir\n:a\n```\n\n```made-up\n<\n```\n\n```js {1}\nlet a\n```';
    const { body } = await render(text, { defersHighlighting: true });
    const later = await writeCodeBlocks(body.html.flatMap(({ codeBlock }) => codeBlock ?? []));
    expect(later).toHaveLength(5);
    expect(later[1]).toContain('<span class="hljs-attribute">top</span>');
    expect(later[2]).toContain('<span class="hljs-symbol">:a</span>');
    expect(body.html.map((part) => (part.codeBlock ? later.shift() : part)).join('')).toBe((await render(text)).html);
  });

  test('code that nests without end is shown without colours', async () => {
    const code = '/* '.repeat(20_000);
    const { html, problems } = await render(`\`\`\`rust\n${code}\n\`\`\``);
    expect(problems).toEqual([]);
    expect(html).toContain(`language-rust">${code}\n</code>`);
  });
});
