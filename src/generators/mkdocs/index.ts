import path from 'node:path';
import type { FileRole } from '../../content/rules.ts';
import { createExcluder } from '../../content/ignored.ts';
import { readData } from '../../formats/read.ts';
import { isAbsoluteUrl } from '../../urls/address.ts';
import { commentsIn } from '../comments.ts';
import type { Generator, Project } from '../types.ts';
import { capitalised, countAt, entriesOf, merge, plainText, publicUrl, sitePath, textAt, valueAt } from '../values.ts';
import { addressOf, fileRules, listRules, pageOf, type MkDocsConfig } from './rules.ts';

const markdownName = /\.(md|markdown|mdown|mkdn?)$/;

/** MkDocs with the blog plugin of Material for MkDocs. A site that has only docs is no blog. */
export const mkdocs: Generator<MkDocsConfig> = {
  detect(project) {
    const file = ['mkdocs.yml', 'mkdocs.yaml'].find(project.has);
    if (!file) return undefined;
    const own = readConfig(project, file);
    const parent = textAt(own, 'INHERIT');
    const site = merge(parent && readConfig(project, parent), own);
    const folder = path.posix.join(textAt(site, 'docs_dir') ?? 'docs', '.').replace(/\/$/, '');
    const blogs = optionsOf(site, 'blog').map((options) => {
      const typed = textAt(options, 'blog_dir') ?? 'blog';
      const inBlog = (key: string, usual: string): string =>
        path.posix.join((textAt(options, key) ?? usual).replace('{blog}', typed), '.');
      return {
        options,
        route: sitePath(path.posix.join('/', typed, '/')),
        posts: sitePath(`${inBlog('post_dir', '{blog}/posts')}/`),
        authors: valueAt(project.data(`${folder}/${inBlog('authors_file', '{blog}/.authors.yml')}`), 'authors'),
      };
    });
    const names = project.walk(folder).map((name) => path.posix.relative(folder, name));
    const blog = blogs.find(({ posts }) => names.some((name) => name.startsWith(posts) && markdownName.test(name)));
    if (!blog) return undefined;

    const globs = ['exclude_docs', 'draft_docs'].flatMap((key) => textAt(site, key)?.split('\n') ?? []);
    const isExcluded = createExcluder(
      ['.*', '/templates/', ...globs].map((glob) => glob.replace(/(^|\s)#.*/, '').trim()).filter(Boolean),
    );
    const roleOf = (name: string): FileRole =>
      !markdownName.test(name)
        ? 'static'
        : /(^|\/)README\.md$/.test(name) && names.includes(name.replace(/README\.md$/, 'index.md'))
          ? 'private'
          : 'document';
    const config: MkDocsConfig = {
      site,
      blogs: [blog, ...blogs.filter((other) => other !== blog)],
      defaults: optionsOf(site, 'meta').length > 0 ? defaultsIn(project, folder, names) : [],
      tagsFile: textAt(optionsOf(site, 'tags')[0], 'tags_file'),
      rss: optionsOf(site, 'rss')[0],
      redirects: valueAt(optionsOf(site, 'redirects')[0], 'redirect_maps'),
    };
    const categories = (textAt(blog.options, 'categories_url_format') ?? 'category/{slug}').replace('{slug}', ':slug');
    const comments = project.text(`${textAt(site, 'theme.custom_dir') ?? 'overrides'}/partials/comments.html`);
    const attributes = [...comments.matchAll(/(data-[\w-]+)="([^"{]*)"/g)].map(([, key, value]) => [key, value]);
    return {
      file,
      posts: `${folder}/${blog.posts.slice(0, -1)}`,
      url: publicUrl(textAt(site, 'site_url')),
      settings: {
        title: plainText(textAt(site, 'site_name')),
        description: plainText(textAt(site, 'site_description')),
        author: plainText(textAt(site, 'site_author')),
        language: textAt(site, 'theme.language'),
        'page-size': countAt(blog.options, 'pagination_per_page') ?? 10,
        nav: navOf(site),
        taxonomies: { categories: `/${addressOf(site, blog.route + categories)}` },
        comments: commentsIn({ giscus: Object.fromEntries(attributes) as unknown }),
        math: JSON.stringify(valueAt(site, 'markdown_extensions') ?? '').includes('arithmatex') || undefined,
        params: valueAt(site, 'extra') ?? undefined,
      },
      content: [
        {
          folder,
          ignores: isExcluded,
          roleOf,
          // The files beside the posts move up into the blog's folder.
          addressOf(name) {
            const owner = blogs.find(({ posts }) => name.startsWith(posts));
            return owner ? owner.route + name.slice(owner.posts.length) : name;
          },
        },
      ],
      config,
    };
  },
  rules: (config) => ({ ...fileRules(config), ...listRules(config) }),
};

/** Its YAML names Python's objects, which are left out, and variables of the environment, which take their defaults. */
function readConfig(project: Project, file: string): unknown {
  const text = project
    .text(file)
    .replace(/!ENV\s*\[([^\]\n]*)\]/g, (_, list: string) => (list.includes(',') ? list.split(',').at(-1)! : 'null'))
    .replace(/!ENV\s+\w+|!relative\b.*/g, 'null')
    .replace(/!!python\/\S+/g, '');
  const { value, problems } = readData({ text, format: 'yaml', file, code: 'old-config' });
  for (const { line, message, hint } of problems) project.note(file, `Line ${line}: ${message}`, hint ?? 'Mend it.');
  return value;
}

/** The options of each use of a plugin. Plugins are a list of names and maps, or one map. */
function optionsOf(site: unknown, plugin: string): unknown[] {
  const plugins = valueAt(site, 'plugins');
  const uses = Array.isArray(plugins)
    ? plugins.flatMap((item: unknown) => entriesOf(typeof item === 'string' ? { [item]: {} } : item))
    : entriesOf(plugins);
  return uses.flatMap(([name, options]) => (name.replace('material/', '') === plugin ? [options ?? {}] : []));
}

/** The front matter that each folder's `.meta.yml` gives, the outermost first. */
function defaultsIn(project: Project, root: string, names: readonly string[]): MkDocsConfig['defaults'] {
  const folders = names.flatMap((name) => name.split('/').map((_, at, parts) => parts.slice(0, at).join('/')));
  return [...new Set(folders)]
    .filter((folder) => project.has(path.posix.join(root, folder, '.meta.yml')))
    .map((folder) => [folder && `${folder}/`, project.data(path.posix.join(root, folder, '.meta.yml'))]);
}

/** The top of the `nav`. A section leads to its first page. */
function navOf(site: unknown): { title: string; url: string }[] | undefined {
  const firstOf = (item: unknown): string | undefined =>
    typeof item === 'string' ? item : entriesOf(item).flatMap(([, inner]) => firstOf(inner) ?? [])[0];
  const items = entriesOf(valueAt(site, 'nav')).flatMap(([, item]) => {
    const target = firstOf(item);
    if (target === undefined) return [];
    const stem = path.posix.basename(target.replace(/\/?(index|README)?\.md$/, ''));
    const title = plainText(entriesOf(item)[0]?.[0]) ?? (capitalised(stem) || 'Home');
    return { title, url: isAbsoluteUrl(target) ? target : `/${pageOf(site, target)}` };
  });
  return items.length > 0 ? items : undefined;
}
