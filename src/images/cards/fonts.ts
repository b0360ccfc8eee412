import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { create } from 'fontkitten';
import type { Config } from '../../config/settings.ts';
import type { ReportProblem } from '../../diagnostics/problem.ts';
import { boundsFor, realPath, whyOutOfBounds } from '../../files/repository.ts';
import { shippedFile } from '../../files/shipped.ts';
import { quote } from '../../formats/wording.ts';
import builtInFiles from './font-files.json' with { type: 'json' };

export interface CardFont {
  /** A hash of its file. */
  readonly id: string;
  readonly data: Buffer;
  /** Whether it has a glyph for a code point. */
  readonly has: (codePoint: number) => boolean;
}

let builtIn: CardFont[] | undefined;

/** The site's own fonts and then the built-in ones, in the order that letters are looked for. */
export function loadFonts(
  names: readonly string[],
  { cwd, config }: { readonly cwd: string; readonly config: Config },
  report: ReportProblem,
): CardFont[] {
  const own = names.flatMap((name, index) => {
    const font = loadOwn(cwd, name);
    if ('data' in font) return font;
    const place = config.placeOf('social-cards', 'fonts', index);
    report({ ...place, code: 'invalid-config', message: `The font ${quote(name)} ${font.fault}.`, hint: font.hint });
    return [];
  });
  builtIn ??= builtInFiles.map((name) => fontOf(fs.readFileSync(shippedFile(`node_modules/${name}`))));
  return [...own, ...builtIn];
}

function loadOwn(cwd: string, name: string): CardFont | { fault: string; hint: string } {
  const real = realPath(path.join(cwd, name));
  if (real === undefined || !fs.statSync(real).isFile()) {
    return { fault: 'does not exist', hint: 'Give its path from the top of the site, such as fonts/NotoSansJP.ttf.' };
  }
  const fault = whyOutOfBounds(real, boundsFor(cwd, cwd));
  if (fault) return { fault, hint: 'Put the file in the repository.' };
  try {
    return fontOf(fs.readFileSync(real));
  } catch {
    const hint = 'Use a .ttf, .otf, .woff or .woff2 file. If it is in Git LFS, check it out with `lfs: true`.';
    return { fault: 'is not a font that can be read', hint };
  }
}

function fontOf(data: Buffer): CardFont {
  const file = create(data);
  const face = file.isCollection ? file.fonts[0]! : file;
  const has = (codePoint: number): boolean => face.hasGlyphForCodePoint(codePoint);
  // The table of characters is read on first use, and a damaged one has to show now.
  has(0x20);
  return { id: createHash('sha256').update(data).digest('hex'), data, has };
}
