/** Rows of RGBA bytes. */
export interface Pixels {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** For each EXIF orientation, whether the stored picture's columns and its rows are read backwards. */
const reversals: Readonly<Record<number, readonly [columns: boolean, rows: boolean]>> = {
  2: [true, false],
  3: [true, true],
  4: [false, true],
  5: [false, false],
  6: [false, true],
  7: [true, true],
  8: [true, false],
};

/** Turns and mirrors a picture as its EXIF orientation says. */
export function turnUpright(pixels: Pixels, orientation: number): Pixels {
  const reversal = reversals[orientation];
  if (!reversal) return pixels;
  const [columns, rows] = reversal;
  const first = (columns ? pixels.width - 1 : 0) + (rows ? (pixels.height - 1) * pixels.width : 0);
  const across = columns ? -1 : 1;
  const down = rows ? -pixels.width : pixels.width;
  const isSideways = orientation > 4;
  const [width, height] = isSideways ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  const [stepX, stepY] = isSideways ? [down, across] : [across, down];

  const from = new Uint32Array(pixels.data.buffer, pixels.data.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) to[y * width + x] = from[first + x * stepX + y * stepY]!;
  }
  return { data: new Uint8ClampedArray(to.buffer), width, height };
}

/** Averages squares of pixels. It is a cheap first step for a large photo, which the resampler would copy many times. */
export function shrinkBy(pixels: Pixels, factor: number): Pixels {
  if (factor < 2) return pixels;
  const from = pixels.data;
  const width = Math.floor(pixels.width / factor);
  const height = Math.floor(pixels.height / factor);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let to = 0, y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let opacity = 0;
      for (let row = y * factor; row < (y + 1) * factor; row++) {
        const start = (row * pixels.width + x * factor) * 4;
        for (let at = start; at < start + factor * 4; at += 4) {
          const alpha = from[at + 3]!;
          red += from[at]! * alpha;
          green += from[at + 1]! * alpha;
          blue += from[at + 2]! * alpha;
          opacity += alpha;
        }
      }
      data[to++] = red / opacity;
      data[to++] = green / opacity;
      data[to++] = blue / opacity;
      data[to++] = opacity / (factor * factor);
    }
  }
  return { data, width, height };
}
