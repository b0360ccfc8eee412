/** The bytes of an MPEG-1 Layer III frame at 44.1 kHz by its bit rate, and the header's code for that rate. */
const rates = { 32: [104, 1], 320: [1044, 14] };
const framesPerSecond = 44_100 / 1152;

/** A silent MP3 with no Xing header, from stretches of `[kilobits a second, seconds]`. */
export function mp3(...stretches) {
  return Buffer.concat(
    stretches.flatMap(([rate, seconds]) => {
      const [length, code] = rates[rate];
      const frame = Buffer.alloc(length);
      frame.set([0xff, 0xfb, code << 4, 0xc0]);
      return Array(Math.round(seconds * framesPerSecond)).fill(frame);
    }),
  );
}
