import { decoders } from '../../src/images/codecs.ts';
import { sample } from './samples.js';

const photo = sample('photo.jpg');

test.each([
  [1.9, 640],
  [2, 320],
  [7, 160],
  [30, 80],
])('a JPEG that may shrink %f times is decoded %i wide', async (shrink, width) => {
  const pixels = await decoders.jpeg(photo, shrink);
  const colourAt = (pixel) =>
    [...pixels.data.subarray(pixel * 4, pixel * 4 + 4)].map((value) => Math.round(value / 255));
  expect([pixels.width, pixels.height]).toEqual([width, width * 0.8]);
  expect([colourAt(0), colourAt(width - 1)].map((colour) => colour.join(''))).toEqual(['1001', '0101']);
});

test('stray bytes, which cameras write and browsers pass over, are no damage', async () => {
  const scan = photo.lastIndexOf(Buffer.of(0xff, 0xda));
  const stray = Buffer.concat([photo.subarray(0, scan), Buffer.from('abc'), photo.subarray(scan)]);
  expect(await decoders.jpeg(stray, 8)).toEqual(await decoders.jpeg(photo, 8));
});
