import fs from 'node:fs';
import { initSync, type Node, Renderer } from '@takumi-rs/wasm';
import { cardSize as size } from '../../config/social-cards.ts';
import { Failure, messageOf } from '../../diagnostics/failure.ts';
import { shippedFile } from '../../files/shipped.ts';
import type { CardFont } from './fonts.ts';

/** All that a card shows. */
export interface Card {
  readonly title: string;
  readonly site: string;
  readonly host: string;
  readonly accent: string;
  readonly language: string;
  readonly direction: 'ltr' | 'rtl';
}

/** As in `theme/styles/colours.css`. No text is in or on the accent, which may be any colour. */
const colours = { paper: '#fdfcfa', ink: '#1c1b19', muted: '#68645c' };
const margin = 80;
const titleRoom = { width: size.width - 2 * margin, height: 340 };
const lineHeight = 1.2;
const fontSizes = [88, 76, 66, 56, 48];

/** Makes the function that draws a card as a PNG. */
export async function createCardDrawer(fonts: readonly CardFont[]): Promise<(card: Card) => Promise<Uint8Array>> {
  const renderer = startRenderer();
  const fontFamilies = fonts.map((_, index) => `font-${index}`);
  for (const [index, { data }] of fonts.entries()) {
    // Calling every font bold keeps the renderer from thickening it.
    await renderer.registerFont({ name: fontFamilies[index], data, weight: 700 });
  }

  return async (card) => {
    const options = { fontFamilies, lang: card.language };
    let fontSize = 0;
    for (fontSize of fontSizes) {
      const { height } = await renderer.measure(titleOf(card, fontSize), options);
      if (height <= titleRoom.height) break;
    }
    const title = titleOf(card, fontSize, clampedTo(Math.floor(titleRoom.height / (fontSize * lineHeight))));
    return renderer.render(layOut(card, title), { ...options, ...size, format: 'png' }).catch((cause: unknown) => {
      // The config does not look inside a colour's brackets.
      if (!messageOf(cause).includes('borderTop')) throw cause;
      const hint = 'Write "accent" as a colour such as "#0b6e4f" or rgb(11 110 79).';
      throw new Failure(`Social cards cannot be drawn in the accent ${card.accent}.`, hint, { cause });
    });
  };
}

function startRenderer(): Renderer {
  try {
    initSync({ module: fs.readFileSync(shippedFile('node_modules/@takumi-rs/wasm/pkg/takumi_wasm_bg.wasm')) });
    return new Renderer();
  } catch (cause) {
    const hint = 'Run md-publish on Node 20.19 or later, or set `social-cards: false`.';
    throw new Failure(`The renderer of social cards cannot be loaded: ${messageOf(cause)}`, hint, { cause });
  }
}

function titleOf({ title, direction }: Card, fontSize: number, more = {}): Node {
  const style = {
    width: titleRoom.width,
    fontSize,
    fontWeight: 700,
    lineHeight,
    overflowWrap: 'anywhere',
    textWrap: 'balance',
    ...more,
  };
  return { type: 'text', text: title, style: { display: 'block', ...aligned(direction), ...style } };
}

function layOut({ site, host, accent, direction }: Card, title: Node): Node {
  const line = (text: string, fontSize: number, color: string): Node => ({
    type: 'text',
    text,
    style: {
      display: 'block',
      fontSize,
      color,
      fontWeight: 700,
      lineHeight: 1.35,
      textAlign: aligned(direction).textAlign,
      ...clampedTo(1),
    },
  });
  const column = { display: 'flex', flexDirection: 'column' } as const;
  const byline = [line(site, 38, colours.ink), line(host, 28, colours.muted)];
  return {
    type: 'container',
    style: {
      ...size,
      ...column,
      justifyContent: 'space-between',
      padding: `64px ${margin}px`,
      color: colours.ink,
      backgroundColor: colours.paper,
      borderTop: `28px solid ${accent}`,
    },
    children: [title, { type: 'container', style: column, children: byline }],
  };
}

function aligned(direction: Card['direction']): { direction: Card['direction']; textAlign: 'left' | 'right' } {
  return { direction, textAlign: direction === 'rtl' ? 'right' : 'left' };
}

function clampedTo(lines: number): object {
  return { lineClamp: lines, textOverflow: 'ellipsis', overflowWrap: 'anywhere' };
}
