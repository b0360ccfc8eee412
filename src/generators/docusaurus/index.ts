import path from 'node:path';
import picomatch from 'picomatch';
import type { Mount } from '../../content/rules.ts';
import { isAbsoluteUrl } from '../../urls/address.ts';
import { noteCodePages } from '../code-pages.ts';
import { commentsIn } from '../comments.ts';
import { withoutCode } from '../javascript/literals.ts';
import { createScriptOpener, openConfig } from '../javascript/module.ts';
import { linkedMount } from '../mounts.ts';
import type { Generator, Project } from '../types.ts';
import { countAt, entriesOf, menuOf, plainText, publicUrl, textAt, textsAt, valueAt, withBase } from '../values.ts';
import { fileRules, folderAt, listRules, type DocusaurusConfig, type Instance } from './rules.ts';

const configName = /^docusaurus\.config\.[cm]?[jt]s$/;
const markdownName = /\.mdx?$/;
const usualExclusions = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**'];
const usualPlaces = {
  blog: { folder: 'blog', route: 'blog' },
  docs: { folder: 'docs', route: 'docs' },
  pages: { folder: 'src/pages', route: '' },
};

export const docusaurus: Generator<DocusaurusConfig> = {
  detect(project) {
    const file = project.list('.').find((name) => configName.test(name));
    if (!file) return undefined;
    const script = openConfig(project, createScriptOpener(project), file);
    const site = withoutCode(script.exported());
    const instances = instancesOf(project, site);
    const documentsOf = (instance: Instance): string[] =>
      project.walk(instance.folder).filter((name) => isPublished(instance)(path.posix.relative(instance.folder, name)));
    const blog = instances.find((one) => one.kind === 'blog' && documentsOf(one).some((n) => markdownName.test(n)));
    if (!blog) return undefined;

    const pages = instances.filter(({ kind }) => kind === 'pages').flatMap(documentsOf);
    noteCodePages(
      project,
      pages.filter((name) => /\.[jt]sx?$/.test(name)),
    );
    for (const folder of ['i18n', 'versioned_docs'].filter((name) => project.walk(name).some((n) => /\.md/.test(n)))) {
      const message = `The translations and versions in ${folder}/ are not built.`;
      project.note(file, message, 'Move what you want to keep beside the other posts and pages.');
    }

    const statics = textsAt(site, 'staticDirectories');
    const mounts = [blog, ...instances.filter((one) => one !== blog && project.has(one.folder))];
    const version = /"@docusaurus\/core"\s*:\s*"\D*(\d+)\.(\d+)/.exec(project.text('package.json'));
    const isFile = valueAt(site, 'trailingSlash') === false;
    return {
      file,
      posts: blog.folder,
      url: publicUrl(withBase(textAt(site, 'url'), textAt(site, 'baseUrl'))),
      settings: {
        title: plainText(textAt(site, 'title')),
        description: plainText(textAt(site, 'tagline') ?? textAt(blog.options, 'blogDescription')),
        language: textAt(site, 'i18n.defaultLocale'),
        'page-size': countAt(blog.options, 'postsPerPage') ?? 10,
        nav: menuOf(navbarOf(valueAt(site, 'themeConfig.navbar.items'), textAt(site, 'baseUrl') ?? '/')),
        taxonomies: { tags: `/${folderAt(blog, 'tagsBasePath', 'tags')}:slug${isFile ? '.html' : '/'}` },
        comments: commentsIn(site),
        math: script.source.includes('remark-math') || undefined,
      },
      content: [mountOf(blog), ...mounts.slice(1).map(mountOf), linkedMount('src', 'src/')],
      static: (statics.length > 0 ? statics : ['static']).map((folder) => ({ folder })),
      folders: { static: false },
      config: {
        site,
        instances: mounts,
        hasSlugIds: version !== null && Number(version[1]) === 2 && Number(version[2]) < 3,
        redirects: redirectsOf(site),
      },
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** The options of each plugin or preset whose name matches. */
function optionsOf(list: unknown, name: RegExp): unknown[] {
  return entriesOf(list).flatMap(([, item]) => {
    const [typed, options] = [item].flat();
    return typeof typed === 'string' && name.test(typed) ? [options ?? {}] : [];
  });
}

function instancesOf(project: Project, site: unknown): Instance[] {
  const [preset] = optionsOf(valueAt(site, 'presets'), /classic/);
  return (['blog', 'docs', 'pages'] as const).flatMap((kind) => {
    // A blog's own plugin mostly wraps the stock one, and takes its options.
    const own = optionsOf(valueAt(site, 'plugins'), new RegExp(`content-${kind}|^\\..*\\b${kind}(-plugin)?$`));
    const isInPreset = valueAt(preset, kind) !== false && (preset !== undefined || own.length === 0);
    return [...(isInPreset ? [valueAt(preset, kind) ?? {}] : []), ...own].map((options): Instance => {
      const folder = path.posix.join(textAt(options, 'path') ?? usualPlaces[kind].folder, '.').replace(/\/$/, '');
      const typed = valueAt(options, 'routeBasePath');
      const route = (typeof typed === 'string' ? typed : usualPlaces[kind].route).replace(/^\/|\/$/g, '');
      const dataAt = (name: string): unknown => project.data(path.posix.join(folder, name));
      return {
        kind,
        folder,
        route: route && `${route}/`,
        options,
        authors: kind === 'blog' ? dataAt(textAt(options, 'authorsMapPath') ?? 'authors.yml') : undefined,
        tags: kind === 'blog' ? dataAt(textAt(options, 'tags') ?? 'tags.yml') : undefined,
      };
    });
  });
}

function isPublished({ options }: Instance): (name: string) => boolean {
  const [included, excluded] = [textsAt(options, 'include'), textsAt(options, 'exclude')];
  const isIncluded = picomatch(included.length > 0 ? included : '**');
  const isExcluded = picomatch(valueAt(options, 'exclude') ? excluded : usualExclusions);
  return (name) => isIncluded(name) && !isExcluded(name);
}

// It copies only the files that a page uses.
function mountOf(instance: Instance): Mount {
  const isPage = isPublished(instance);
  return {
    folder: instance.folder,
    prefix: `${instance.folder}/`,
    roleOf: (name) => (!markdownName.test(name) ? 'linked' : isPage(name) ? 'document' : 'private'),
    addressOf: (name) => instance.route + name,
  };
}

/** The items of the menu, and of its dropdowns, that name an address. */
function navbarOf(items: unknown, base: string): unknown[] {
  return entriesOf(items).flatMap(([, item]) => {
    const typed = textAt(item, 'to', 'href');
    if (typed === undefined) return navbarOf(valueAt(item, 'items'), base);
    const url = !isAbsoluteUrl(typed) && `${typed}/`.startsWith(base) ? `/${typed.slice(base.length)}` : typed;
    return { label: textAt(item, 'label'), url };
  });
}

function redirectsOf(site: unknown): [string, string][] {
  return optionsOf(valueAt(site, 'plugins'), /client-redirects/)
    .flatMap((options) => entriesOf(valueAt(options, 'redirects')))
    .flatMap(([, one]) => textsAt(one, 'from').map((from): [string, string] => [from, textAt(one, 'to') ?? '']));
}
