import fc from 'fast-check';
import remarkGemoji from 'remark-gemoji';
import remarkSmartypants from 'remark-smartypants';
import { toString } from 'mdast-util-to-string';
import { applyTypography } from '../../src/markdown/extensions/typography.ts';
import { parseWithSatteri } from '../../src/markdown/parser/parse.ts';

const pieces = [
  ...[
    '"',
    '"',
    "'",
    "'",
    ' ',
    ' ',
    ' ',
    '\n',
    '\n\n',
    'word',
    'Sentence',
    'a',
    's',
    'ol',
    '80s',
    '7',
    'é',
    '日',
    'e.g.',
  ],
  ...[
    '.',
    '. ',
    ',',
    '!',
    '?',
    '(',
    ')',
    '/',
    '&',
    '-',
    '--',
    '---',
    '...',
    ' . . . ',
    '*em*',
    '`co"de`',
    ':tada:',
    ':no:',
  ],
];

test('quotes, dashes and emoji are what remark-smartypants and remark-gemoji make them', async () => {
  const libraries = [remarkGemoji(), remarkSmartypants({ dashes: 'oldschool' })];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }),
    async (chosen) => {
      const [ours, theirs] = [0, 1].map(() => parseWithSatteri(chosen.join('')));
      await applyTypography(ours, { emoji: true, smartPunctuation: true });
      for (const library of libraries) library(theirs);
      expect(toString(ours)).toBe(toString(theirs));
    },
  );
  await fc.assert(property, { seed: 22, numRuns: 1500 });
});
