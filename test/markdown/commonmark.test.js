import spec from 'commonmark-spec';
import { shapeOf } from '../support/html-shape.js';
import { render } from '../support/markdown.js';

const exceptions = {
  'A textarea loses a blank first line when its HTML is read and written again': [171],
  'An element that is never closed is closed at the end of the post, after its last line break': [173],
  'Indented HTML below a blank line is part of its element, and not code': [191],
  'A made-up tag that nothing closes is a word, as in Vec<String>': [201, 491, 524, 536, 613, 615],
  'Every image has an alt attribute': [475],
  'Bare URLs and e-mail addresses are links, as on GitHub': [602, 606, 608, 611, 612],
};

test("all 652 examples of CommonMark give the specification's result, but for these", async () => {
  const differing = [];
  for (const { number, markdown, html } of spec.tests) {
    const ours = await render(markdown.replaceAll('→', '\t'));
    if (shapeOf(ours.html) !== shapeOf(html.replaceAll('→', '\t'))) differing.push(number);
  }
  expect(spec.tests).toHaveLength(652);
  expect(differing).toEqual(
    Object.values(exceptions)
      .flat()
      .sort((a, b) => a - b),
  );
});
