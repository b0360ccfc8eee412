import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ReportProblem } from '../diagnostics/problem.ts';
import { isBundled, shippedFile } from '../files/shipped.ts';
import type { OutputFile } from '../files/types.ts';
import { mermaidFile } from '../markdown/mermaid-file.ts';
import { headOf } from '../site/head.ts';
import { findIcon } from './icon.ts';
import type { Views } from './views.ts';

/** The files that pages load. */
export interface ThemeAssets {
  readonly files: readonly OutputFile[];
  /** The links to a page's style sheets, in order. */
  readonly styles: readonly string[];
  readonly stylesWithMath: readonly string[];
  /** The `theme` of templates. */
  readonly links: Readonly<Record<string, unknown>>;
}

/** Adds a file to the site under a name that holds its hash, and gives the link to it. */
export type AddAsset = (name: string, content: string | Uint8Array) => string;

type Minified = Readonly<Record<'site.css' | 'math.css' | 'site.js' | 'search.js', string>>;

let minified: Promise<Minified> | undefined;

async function loadMinified(): Promise<Minified> {
  if (isBundled) return JSON.parse(fs.readFileSync(shippedFile('theme/assets.json'), 'utf8')) as Minified;
  const script = pathToFileURL(shippedFile('scripts/minify-theme.js')).href;
  const { minifyTheme } = (await import(/* webpackIgnore: true */ script)) as { minifyTheme: () => Promise<Minified> };
  return minifyTheme();
}

/** Mermaid as a module with its licence. It sets no global, so it cannot clash with a copy that a site loads itself. */
function mermaidModule(): string {
  const [licence, code] = [path.posix.join(mermaidFile, '../../LICENSE'), mermaidFile].map((name) =>
    fs.readFileSync(shippedFile(name), 'utf8'),
  );
  return `/*! Mermaid\n${licence}*/\n${code!.replace('globalThis["mermaid"] = globalThis.', 'export default ')}`;
}

/** Names the built-in styles and scripts, the config's `css` and the icon by their hashes. */
export async function planAssets(views: Views, report: ReportProblem): Promise<ThemeAssets> {
  const { settings, articles, listings } = views.site;
  const files = new Map<string, OutputFile>();
  const add: AddAsset = (name, content) => {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 10);
    const { name: stem, ext } = path.parse(name);
    const hashed = `assets/md-publish/${stem.replace(/[^\w-]+/g, '-')}.${hash}${ext}`;
    files.set(hashed, { path: hashed, render: () => content });
    return views.href(hashed);
  };
  const builtIn = await (minified ??= loadMinified());
  const addBuiltIn = (name: keyof Minified) => add(name, builtIn[name]);

  const main = addBuiltIn('site.css');
  const own = settings.css.length > 0 ? (await import('./own-styles.ts')).addOwnStyles(views, add, report) : [];
  const texts = [...articles, ...listings.flatMap(({ section, locale }) => section ?? locale.intro ?? [])];
  const math = texts.some(({ body }) => body.hasMath) ? [addBuiltIn('math.css')] : [];
  const diagramScript = texts.some(({ body }) => body.hasDiagrams) ? add('mermaid.js', mermaidModule()) : '';
  const dateFormat = settings.localTimes ? (settings.dateFormat ?? 'long') : undefined;
  let head: string | undefined;
  const links = {
    // The script learns these here and not from the markup, which a site's own templates may have replaced.
    script: add('site.js', `const siteSettings=${JSON.stringify({ diagramScript, dateFormat })};${builtIn['site.js']}`),
    search_script: addBuiltIn('search.js'),
    search_index: views.href('search/'),
    icon: findIcon(views, add),
    accent: settings.accent,
    // Plugins add their files after this.
    get head() {
      return (head ??= headOf(views.site));
    },
  };
  return { files: [...files.values()], styles: [main, ...own], stylesWithMath: [main, ...math, ...own], links };
}
