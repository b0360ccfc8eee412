import path from 'node:path';
import { messageOf } from '../diagnostics/failure.ts';
import { fileStart, type Problem, type ReportProblem } from '../diagnostics/problem.ts';
import { relativePath } from '../files/paths.ts';
import { settled } from '../plugins/settled.ts';
import type { LoadedPlugin, PluginPage, PluginSite } from '../plugins/types.ts';
import { prefixOf } from '../site/languages.ts';
import type { Site } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';
import { pagePath, whyUnsafe } from '../urls/paths.ts';
import type { ReadDocument, ReaderSetup, UserCode } from './document-reader.ts';
import { pluginSiteOf } from './plugin-files.ts';
import type { MovedBlog } from './source.ts';

/** A page that has no file of its own. `owner` is the file that asks for it, from the working folder. */
interface GeneratedPage extends PluginPage {
  readonly owner: string;
  readonly path: string;
}

interface Makers {
  readonly theme: Theme;
  readonly moved?: MovedBlog;
  /** The site as it is without these pages. */
  readonly preview: () => Promise<Site>;
}

/** The `source` of such a page is its owner, and its address after a `#`. */
const generatedSource = /^(.*?\.(?:[cm]?js|py))#(\/.*)$/s;

/** The pages of plugins, and those that a moved blog made from a template alone, read as any other page is. */
export async function readGeneratedPages(
  { moved, theme, preview }: Makers,
  setup: ReaderSetup,
  userCode: UserCode,
  report: ReportProblem,
): Promise<ReadDocument[]> {
  const { cwd, settings } = setup;
  const pages: GeneratedPage[] = (moved?.blog.templates?.pages ?? []).map(({ file, template, ...page }) => ({
    ...page,
    owner: relativePath(cwd, path.join(moved!.root, file)),
    meta: { layout: template },
  }));
  const makers = userCode.plugins.filter((plugin) => plugin.pages);
  const site = makers.length > 0 ? pluginSiteOf(await preview(), theme) : undefined;
  for (const plugin of makers) pages.push(...(await pagesOf(plugin, site!, report)));
  if (pages.length === 0) return [];

  const { createDocumentReader } = await import('./document-reader.ts');
  const read = await createDocumentReader({ ...setup, conventions: undefined, contentFolderName: '' }, userCode);
  const results: ReadDocument[] = [];
  for (const { owner, path: typed, title, markdown, html, meta } of pages) {
    const sitePath = pagePath(typed);
    const extension = html === undefined ? '.md' : '.html';
    const file = {
      location: path.resolve(cwd, owner),
      source: `${owner}#/${sitePath}`,
      name: `pages/page${extension}`,
    };
    const text = `---\n${JSON.stringify({ ...meta, title })}\n---\n${html ?? markdown ?? ''}`;
    const { document, problems } = await read(file, Buffer.from(text));
    const locale = settings.languages.findLast(({ code }) => sitePath.startsWith(prefixOf(settings, code)))?.code;
    const stem = sitePath.replace(/\/$|\.html$/, '');
    const placed = document && {
      ...document,
      isGenerated: true,
      file: { ...file, name: (stem || 'index') + extension },
      // With a `permalink`, no pattern in the config moves it.
      frontMatter: { ...document.frontMatter, permalink: `/${sitePath}` },
      route: { path: sitePath, locale },
    };
    results.push({ document: placed, problems });
  }
  return results;
}

async function pagesOf(plugin: LoadedPlugin, site: PluginSite, report: ReportProblem): Promise<GeneratedPage[]> {
  const owner = path.posix.normalize(plugin.name.replaceAll('\\', '/'));
  const refuse = (cause: string): [] => {
    const hint = 'Its "pages" must return { title, markdown } or { title, html } by an address inside the site.';
    report({ file: owner, ...fileStart, code: 'plugin-error', message: `The plugin ${plugin.name} ${cause}`, hint });
    return [];
  };
  try {
    const made: unknown = await settled(plugin.pages!(site));
    if (typeof made !== 'object' || made === null || Array.isArray(made))
      return refuse('gives no object as its pages.');
    return Object.entries(made).flatMap(([typed, page]: [string, PluginPage]) => {
      const fault = whyUnsafe(typed.replace(/^\/+/, '')) ?? faultOf(page);
      return fault
        ? refuse(`makes the page ${JSON.stringify(typed)}, which ${fault}.`)
        : { ...page, owner, path: typed };
    });
  } catch (error) {
    return refuse(`failed while making its pages: ${messageOf(error)}`);
  }
}

function faultOf(page: PluginPage | undefined): string | undefined {
  if (typeof page?.title !== 'string') return 'has no title';
  const unknown = Object.keys(page).find((key) => !['title', 'markdown', 'html', 'meta'].includes(key));
  if (unknown) return `has the unknown key "${unknown}" (front matter goes under "meta")`;
  const bodies = [page.markdown, page.html].filter((body) => body !== undefined);
  return bodies.length > 1 || bodies.some((body) => typeof body !== 'string')
    ? 'needs one text as its body'
    : undefined;
}

/** Puts a problem with a generated page at the file that asks for the page, since there is no other to open. */
export function atOwner(problem: Problem): Problem {
  const [, file, address] = generatedSource.exec(problem.file) ?? [];
  return file
    ? { ...problem, file, ...fileStart, message: `${problem.message} Found in its page ${address}.` }
    : problem;
}
