import { messageOf } from '../diagnostics/failure.ts';
import type { ReportProblem } from '../diagnostics/problem.ts';
import type { OutputFile } from '../files/types.ts';
import { settled } from '../plugins/settled.ts';
import type { LoadedPlugin, PluginPost, PluginSite } from '../plugins/types.ts';
import type { Model } from '../site/build-site.ts';
import { clash } from '../site/claims.ts';
import { feedHtml } from '../site/html.ts';
import type { Article, Site } from '../site/types.ts';
import type { Theme } from '../templates/theme.ts';
import { urlOf } from '../urls/address.ts';
import { fileOf, whyUnsafe } from '../urls/paths.ts';

/** The files that plugins add to the site. */
export async function planPluginFiles(
  plugins: readonly LoadedPlugin[],
  { site, claims }: Model,
  theme: Theme,
  report: ReportProblem,
): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  for (const { name, files: generate } of plugins) {
    if (!generate) continue;
    const place = site.config.placeOf('plugins', site.settings.plugins.indexOf(name));
    const refuse = (cause: string): void =>
      report({
        ...place,
        code: 'plugin-error',
        message: `The plugin ${name} ${cause}`,
        hint: 'Its "files" must return text or bytes by a path inside the site.',
      });
    try {
      for (const [typed, content] of Object.entries(await settled(generate(pluginSiteOf(site, theme))))) {
        const owner = { path: fileOf(typed.replace(/^\.?\/+/, '')), label: `the plugin ${name}` };
        const unsafe = whyUnsafe(owner.path);
        if (unsafe) refuse(`makes the file ${JSON.stringify(typed)}, which ${unsafe}.`);
        else if (typeof content !== 'string' && !ArrayBuffer.isView(content))
          refuse(`gives neither text nor bytes for ${typed}.`);
        else {
          const rival = claims.claim(owner);
          if (rival) report(clash(place, owner, rival, 'Have the plugin write to another path.'));
          else files.push({ path: owner.path, render: () => content });
        }
      }
    } catch (error) {
      refuse(`failed while making its files: ${messageOf(error)}`);
    }
  }
  return files;
}

/** What plugins see of a site. */
export function pluginSiteOf(site: Site, theme: Theme): PluginSite {
  const view = (article: Article): PluginPost => ({
    source: article.file.source,
    meta: article.meta,
    title: article.title,
    url: urlOf(site.address, article.path),
    date: article.date?.iso,
    categories: article.frontMatter.categories,
    tags: article.frontMatter.tags,
    get html() {
      return feedHtml(site, article, { word: theme.wordsFor(article.locale), keepsHighlighting: true });
    },
  });
  const { locales, address, posts } = site;
  return {
    title: locales[0]!.title,
    url: address.url,
    posts: posts.map(view),
    pages: locales.flatMap(({ pages }) => pages.map(view)),
  };
}
