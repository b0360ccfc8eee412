import { shrinkBy, turnUpright } from '../../src/images/pixels.ts';

test.each([
  [1, 'abc/def'],
  [2, 'cba/fed'],
  [3, 'fed/cba'],
  [4, 'def/abc'],
  [5, 'ad/be/cf'],
  [6, 'da/eb/fc'],
  [7, 'fc/eb/da'],
  [8, 'cf/be/ad'],
])('orientation %i shows abc/def as %s', (orientation, rows) => {
  const pixelsOf = (text) => ({
    data: Uint8ClampedArray.from([...text.replaceAll('/', '')].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 255])),
    width: text.indexOf('/'),
    height: text.split('/').length,
  });
  expect(turnUpright(pixelsOf('abc/def'), orientation)).toEqual(pixelsOf(rows));
});

test('shrinking leaves out the colour of transparent pixels', () => {
  const data = Uint8ClampedArray.from([200, 0, 0, 255, 100, 0, 0, 255, 0, 255, 0, 0, 0, 255, 0, 0]);
  expect([...shrinkBy({ data, width: 2, height: 2 }, 2).data]).toEqual([150, 0, 0, 128]);
});
