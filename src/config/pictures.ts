import { listOf, recordOf } from '../formats/collections.ts';
import { boolean, described, refined, wholeNumber } from '../formats/shapes.ts';

/** The config's `pictures`. */
export interface PictureSettings {
  readonly sizes: boolean;
  /** Rising, with none twice. */
  readonly widths: readonly number[];
}

export const pictureDefaults: PictureSettings = { sizes: true, widths: [480, 960, 1600] };

/** The limit of the format. */
export const longestWebpSide = 16_383;

const width = refined(wholeNumber(1), `a width of at most ${longestWebpSide} pixels`, (pixels, wrong) =>
  pixels <= longestWebpSide ? pixels : wrong('WebP holds no wider picture. Few screens need more than 2400.'),
);

const widths = listOf(width, 'one width or a list');

const risingWidths: typeof widths = {
  ...widths,
  read(tree, reading) {
    if (tree.kind === 'list' && tree.items.length === 0) {
      const hint = 'Give a width such as 960. To have no sizes, write `sizes: false`.';
      reading.report({ offset: tree.offset, message: `"${reading.key}" is an empty list.`, hint });
    }
    const typed = [...new Set(widths.read(tree, reading))];
    return typed.length > 0 ? typed.sort((a, b) => a - b) : undefined;
  },
};

export const pictures = recordOf<PictureSettings>({
  sizes: described(boolean, 'Whether pictures get smaller WebP copies.'),
  widths: described(risingWidths, 'The widths of those copies, in pixels.'),
});
