import spec from 'commonmark-spec';
import { raw } from 'hast-util-raw';
import remarkRehype from 'remark-rehype';
import { VFile } from 'vfile';
import { parseWithSatteri } from '../../src/markdown/parser/parse.ts';
import { readRawHtml } from '../../src/markdown/html/raw.ts';
import { stringify, stringifyFully } from '../../src/markdown/html/stringify.ts';
import { toHast } from '../../src/markdown/to-hast.ts';

const examples = [
  ...spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t')),
  'a[^1] ~~b~~ [c](d "it\'s `e`")\n\n[^1]: [f][]\n\n    [f]: g\n\n| a |\n|:-:|\n| b & &lt;c> |\n\n- [x] d',
  '<p align="center">\n\n*a* <a href="">b</a>\n\n</p>\n\n<template>\n\n# c\n\n</template><svg><a href="a"><title>b</title></a></svg>',
  '<a href="x">\n\n![a](b)\n\n</a>\n\n<table><tr><td>\n\n- a <b Kept="0" hidden>c</b>\n\n</td></tr></table>',
];
const plainTree = (markdown) => remarkRehype({ allowDangerousHtml: true })(parseWithSatteri(markdown), new VFile());

test('the short cut writes what rehype-stringify does', () => {
  const trees = examples.map((markdown) => raw(plainTree(markdown)));
  expect(trees.map(stringify)).toEqual(trees.map(stringifyFully));
});

test('converting, and reading raw HTML only where it is, give what the libraries alone do', async () => {
  const convert = toHast()();
  // The first line of a fence has options here, a tag left open in a paragraph ends with it, and a made-up one is text.
  const comparable = examples.filter(
    (markdown) =>
      !/^(```|~~~).*\S+\s+\S/.test(markdown) &&
      !/^\[.*<a|<(bab|bar|b2|foo|quux|warning)\b|<a href="[^>]*>[^<]*$/s.test(markdown),
  );
  const squeeze = (tree) =>
    stringifyFully(tree)
      .replace(/\s*(<[^>]*>)\s*/g, '$1')
      .replaceAll('=""', '')
      .trim();
  const differing = [];
  for (const markdown of comparable) {
    const ours = squeeze(await readRawHtml(convert(parseWithSatteri(markdown), new VFile()), { keepsPositions: true }));
    if (ours !== squeeze(raw(plainTree(markdown)))) differing.push([markdown, ours, squeeze(raw(plainTree(markdown)))]);
  }
  expect(comparable).toHaveLength(616);
  expect(differing).toEqual([]);
});
