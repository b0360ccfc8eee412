import { choice, listOf, recordOf } from '../formats/collections.ts';
import { boolean, described, refined, text } from '../formats/shapes.ts';

/** The config's `social-cards`, where they are on. */
export interface CardSettings {
  /** Font files, from the working folder. */
  readonly fonts?: readonly string[];
}

/** In pixels, as the sites that show link previews ask for. */
export const cardSize = { width: 1200, height: 630 } as const;

const switched = refined(boolean, 'true or false', (isOn): CardSettings | false => isOn && {});

const detailed = recordOf<CardSettings>(
  { fonts: described(listOf(text, 'one path or a list'), 'Font files to use before the built-in ones.') },
  { mistaken: { font: 'fonts' } },
);

export const socialCards = choice<CardSettings | false>('true, false or a map', [switched, detailed], (tree) =>
  tree.kind === 'map' ? detailed : switched,
);
