import { readEntry } from '../support/entries.js';

test.each([
  ['title: A\n\nPlain *text*.', 'markdown'],
  ['title: A\n\nUse `<div>`:\n\n    <p>Code</p>', 'markdown'],
  ['title: A\n\nA [link](b.html).\n\n<div>A box</div>', 'markdown'],
  ['title: A\n\n<img src="a.png">\n\n## Heading', 'markdown'],
  ['title: A\n\n<p>*Not* **Markdown**.</p>', 'html'],
  ['title: A\n\nText<br>\n<p>More</p>', 'html'],
  ['title: A\n\n<pre>\n\n# apt update\n</pre>', 'html'],
  ['---\ntitle: A\n---\n\n## Heading', 'html'],
])('the body of an .html file %j is %s', async (text, format) => {
  expect((await readEntry(text, { name: 'a.html' })).format).toBe(format);
});
