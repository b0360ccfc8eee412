import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { decoders } from '../../src/images/codecs.ts';
import { eraseLocation } from '../../src/images/location.ts';
import { measure } from '../../src/images/measure.ts';
import { png, sample } from './samples.js';

const photos = ['photo.jpg', 'photo.png', 'photo.webp', 'photo.avif', 'photo.tiff'];
const xmp = (inside) => `<x:xmpmeta><rdf:RDF><rdf:Description ${inside}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const latin1 = (text) => Buffer.from(text, 'latin1');

function erased(bytes) {
  const copy = Buffer.from(bytes);
  expect(eraseLocation(copy)).toBe(true);
  return copy;
}

function jpegWith(...segments) {
  const framed = segments.map((text) => {
    const segment = latin1(`\xff\xe1..${text}`);
    segment.writeUInt16BE(segment.length - 2, 2);
    return segment;
  });
  return Buffer.concat([latin1('\xff\xd8'), ...framed, latin1('\xff\xd9')]);
}

test.each(photos)('%s loses its location and keeps the rest', (name) => {
  const before = sample(name);
  const after = erased(before);
  // The datum, XMP's latitude, and EXIF's degrees and minutes of latitude as fractions in either byte order.
  const location = /SECRET-DATUM|48,51\.|\0{3}\x30\0{3}.\0{3}\x33|\x30\0{3}.\0{3}\x33\0{3}/g;
  expect(before.toString('latin1').match(location)).toHaveLength(3);
  expect(after.toString('latin1').match(location)).toBeNull();
  expect(['Pinhole', 'Quarters'].map((text) => after.includes(text))).toEqual([true, true]);
  expect(measure(after)).toEqual(measure(before));
  expect(eraseLocation(after)).toBe(false);
});

test.each([
  ['photo.jpg', 'jpeg'],
  ['photo.png', 'png'],
  ['photo.webp', 'webp'],
])('%s keeps its pixels', async (name, format) => {
  const pixelsOf = async (bytes) => Buffer.from((await decoders[format](bytes)).data);
  expect((await pixelsOf(erased(sample(name)))).equals(await pixelsOf(sample(name)))).toBe(true);
});

test.each([
  'exif:GPSLatitude="48.85">',
  "drone-dji:GpsLongtitude = '48.85' drone-dji:AbsoluteAltitude='48.85'>",
  '><e:GPSLongitude rdf:parseType="Resource"><rdf:value>48.85</rdf:value></e:GPSLongitude><e:GPSVersionID/>',
])('XMP loses %s', (inside) => {
  const text = erased(jpegWith(xmp(`dc:format="kept" ${inside}`))).toString('latin1');
  expect(text.slice(6, -2).replace(/ +/g, ' ')).toMatch(
    /^<x:xmpmeta><rdf:RDF><rdf:Description dc:format="kept" > ?<\/rdf:Description>/,
  );
});

test('a coordinate that spans two segments is erased, and the segments stay whole', () => {
  const label = `http://ns.adobe.com/xmp/extension/\0${'0'.repeat(40)}`;
  const halves = (text) => [label + text.slice(0, 58), label + text.slice(58)];
  const coordinate = 'exif:GPSLatitude="48,51.49N"';
  const expected = jpegWith(...halves(xmp(`${' '.repeat(coordinate.length)}>`)));
  expect(erased(jpegWith(...halves(xmp(`${coordinate}>`))))).toEqual(expected);
});

test("an embedded preview and a motion photo's clip lose their locations too", () => {
  const clip = latin1('\0\0\0\x1e©xyz\0\x12\x15\xc7+48.8582+002.2945/');
  const after = erased(Buffer.concat([sample('photo.jpg'), sample('photo.jpg'), clip]));
  expect(after.toString('latin1')).not.toMatch(/SECRET|48\.8582/);
});

test.each([
  ['tEXt', 'exif:GPSLatitude\0', latin1('48/1, 51/1')],
  ['iTXt', 'XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(xmp('exif:GPSLatitude="48">'))],
  ['zTXt', 'Raw profile type exif\0\0', deflateSync(`\nexif\n    3960\n${sample('photo.tiff').toString('hex')}\n`)],
])("a PNG's %s chunk with a location is emptied", async (type, keyword, value) => {
  const data = Buffer.concat([latin1(keyword), value]);
  const after = erased(png(2, 2, { chunks: [[type, data]] }));
  expect(after).toEqual(png(2, 2, { chunks: [['voId', Buffer.alloc(data.length)]] }));
  expect((await decoders.png(after)).width).toBe(2);
});

test('no damage to a photo makes reading it throw', () => {
  const edits = fc.array(fc.tuple(fc.nat(1200), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 20 });
  const property = fc.property(fc.constantFrom(...photos), edits, fc.nat(7000), (name, changes, length) => {
    const bytes = sample(name).subarray(0, length);
    for (const [at, value] of changes) bytes[at] = value;
    expect(() => [measure(bytes), eraseLocation(bytes)]).not.toThrow();
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
