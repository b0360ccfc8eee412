import { createHash } from 'node:crypto';
import type { CardSettings } from '../../config/social-cards.ts';
import { defaultAccent } from '../../config/theme.ts';
import type { Problem } from '../../diagnostics/problem.ts';
import { cardsFolder } from '../../files/own-files.ts';
import type { OutputFile } from '../../files/types.ts';
import { quote } from '../../formats/wording.ts';
import { placeOf } from '../../site/place.ts';
import type { Article, Site } from '../../site/types.ts';
import type { FindPublished } from '../reuse.ts';
import type { Card } from './draw.ts';
import { loadFonts } from './fonts.ts';
import { fitToFonts } from './text.ts';
import type { Cards } from './types.ts';

export interface CardOptions extends CardSettings {
  readonly site: Site;
  readonly cwd: string;
  readonly directionOfPost: (language: string, title: string, summary: string) => Card['direction'];
  /** Missing where no card will be asked for, or only a few. */
  readonly findPublished?: FindPublished;
}

/** Hashed into each name, so raise it when the design changes. */
const design = 1;

const fontHint = 'Add a font that has them, as in `social-cards: { fonts: [fonts/NotoSansJP-Bold.ttf] }`.';

/** A card for each post that names no picture. One that no earlier build has is drawn when it is asked for. */
export async function planCards(
  options: CardOptions,
): Promise<{ cards: Cards; files: OutputFile[]; problems: Problem[] }> {
  const { site, cwd, directionOfPost, findPublished } = options;
  const { config, settings, address } = site;
  const problems: Problem[] = [];
  const fonts = loadFonts(options.fonts ?? [], { cwd, config }, (problem) => problems.push(problem));
  const common = { host: address.url.replace(/^https?:\/\/|\/$/g, ''), accent: settings.accent ?? defaultAccent };
  const siteTitles = new Map(site.locales.map(({ language, title }) => [language, fitToFonts(title, fonts)]));

  const cards = new Map<Article, string>();
  const byPath = new Map<string, Card>();
  const lacking: { post: Article; missing: readonly string[] }[] = [];
  for (const post of site.articles) {
    if (post.kind !== 'post' || post.frontMatter.image) continue;
    const { text: title, missing } = fitToFonts(post.title, fonts);
    if (missing.length > 0) lacking.push({ post, missing });
    if (missing.length > 0 || title === '') continue;
    const { language, locale } = post;
    const siteTitle = siteTitles.get(locale)!;
    const shownSite = siteTitle.missing.length > 0 ? '' : siteTitle.text;
    const card = { ...common, title, site: shownSite, language, direction: directionOfPost(language, title, '') };
    const hash = createHash('sha256').update(JSON.stringify([design, card, fonts.map(({ id }) => id)]));
    const path = `${cardsFolder}${hash.digest('hex').slice(0, 20)}.png`;
    cards.set(post, path);
    byPath.set(path, card);
  }

  if (lacking.length > 0) problems.push(postsWithoutCards(lacking));
  const inSiteTitle = [...siteTitles.values()].flatMap(({ missing }) => missing);
  if (inSiteTitle.length > 0 && cards.size > 0) {
    const message = `No font has ${listed(inSiteTitle)}, so social cards leave out the site's title.`;
    problems.push({ ...config.placeOf('title'), code: 'missing-glyph', message, hint: fontHint });
  }

  let drawer: Promise<(card: Card) => Promise<Uint8Array>> | undefined;
  const draw = async (card: Card): Promise<Uint8Array> =>
    (await (drawer ??= import('./draw.ts').then(({ createCardDrawer }) => createCardDrawer(fonts))))(card);
  const files = [...byPath].map(async ([path, card]): Promise<OutputFile> => {
    const published = await findPublished?.(path);
    return { path, render: () => published ?? draw(card) };
  });
  return { cards, files: await Promise.all(files), problems };
}

/** One problem for all, since one font mends them all, and a blog in Japanese would have one for every post. */
function postsWithoutCards(lacking: readonly { post: Article; missing: readonly string[] }[]): Problem {
  const { post, missing } = lacking[0]!;
  const more = lacking.length > 1 ? ` In all, ${lacking.length} posts lack a font.` : '';
  return {
    ...placeOf(post, 'title'),
    code: 'missing-glyph',
    message: `No font has ${listed(missing)}, so this post gets no social card.${more}`,
    hint: fontHint,
  };
}

function listed(characters: readonly string[]): string {
  return characters
    .slice(0, 5)
    .map((character) => quote(character))
    .join(', ');
}
