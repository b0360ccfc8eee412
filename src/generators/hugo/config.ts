import type { Project, ReadBlog } from '../types.ts';
import {
  categoryFeedsNote,
  countAt,
  entriesOf,
  noteUnread,
  slugFromTitleNote,
  templateAdvice,
  textAt,
  translatePermalink,
  valueAt,
} from '../values.ts';

const withExtensions = (stem: string): string[] => ['toml', 'yaml', 'yml', 'json'].map((end) => `${stem}.${end}`);
const configFiles = ['hugo', 'config/_default/hugo', 'config/_default/config', 'config'].flatMap(withExtensions);
const postSections = ['posts', 'post', 'blog', 'articles', 'news'];

// https://gohugo.io/configuration/permalinks/#tokens
const nameTokens = [':slug', ':title', ':filename', ':slugorfilename', ':contentbasename', ':slugorcontentbasename'];
const ours = {
  ':year': ':year',
  ':month': ':month',
  ':day': ':day',
  ':2006': ':year',
  ':01': ':month',
  ':02': ':day',
  ...Object.fromEntries(nameTokens.map((token) => [token, ':slug'])),
};

/** Reads Hugo's config, from one file or from `config/_default/`. */
export const readHugo: ReadBlog = (project) => {
  // Any project may have a `config.json`.
  const isHugos = (name: string): boolean =>
    name.startsWith('config.') ? /baseurl|languagecode/i.test(project.text(name)) : project.has(name);
  const file = configFiles.find(isHugos);
  if (!file) return undefined;
  const config = Object.fromEntries(entriesOf(project.data(file)));
  for (const key of ['params', 'permalinks', 'languages']) {
    const part = withExtensions(`config/_default/${key}`).find(project.has);
    if (part) config[key] = project.data(part);
  }

  noteUnread(project, ['layouts', 'themes', 'assets'], templateAdvice);
  project.note(categoryFeedsNote);
  if (entriesOf(valueAt(config, 'languages')).length > 1) project.note('List the other languages under languages.');

  const language = textAt(config, 'defaultContentLanguage');
  const setting = (...keys: string[]): string | undefined =>
    textAt(config, ...keys.map((key) => `languages.${language ?? 'en'}.${key}`), ...keys);
  return {
    file,
    content: textAt(config, 'contentDir') ?? 'content',
    title: setting('title'),
    description: setting('params.description', 'description'),
    author: setting('params.author', 'params.author.name', 'author.name', 'author'),
    url: setting('baseURL'),
    language: setting('locale', 'languageCode') ?? language,
    timezone: setting('timeZone'),
    permalink: permalinkOf(project, config),
    pageSize: countAt(config, 'pagination.pagerSize', 'paginate'),
    feeds: { [`${textAt(config, 'outputFormats.rss.baseName') ?? 'index'}.xml`]: 'rss.xml' },
  };
};

function permalinkOf(project: Project, config: unknown): string | undefined {
  const patterns = [
    ...entriesOf(valueAt(config, 'permalinks.page')),
    ...entriesOf(valueAt(config, 'permalinks')),
  ].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  const chosen = patterns.find(([section]) => postSections.includes(section)) ?? patterns[0];
  if (!chosen) return undefined;
  const [section, pattern] = chosen;
  const others = patterns.filter((entry) => entry[1] !== pattern).map(([name]) => name);
  if (others.length > 0)
    project.note(`All posts share one permalink pattern, so that of ${others.join(', ')} is lost.`);
  // Hugo's `:slug` falls back on the title too.
  if (/:(slug|title)\b/.test(pattern)) project.note(slugFromTitleNote);
  return translatePermalink(project, pattern, {
    placeholder: /:[a-z\d]+(\[[^\]]*\])?/gi,
    ours: { ...ours, ':section': section, ':sections': section },
  });
}
