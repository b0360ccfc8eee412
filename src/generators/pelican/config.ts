import type { Project, ReadBlog } from '../types.ts';
import {
  categoryFeedsNote,
  countAt,
  noteUnread,
  slugFromTitleNote,
  templateAdvice,
  translatePermalink,
} from '../values.ts';
import { unescape } from '../literals.ts';

// https://docs.getpelican.com/en/latest/settings.html#url-settings
const ours = { '{slug}': ':slug', '{category}': ':categories', '%Y': ':year', '%m': ':month', '%d': ':day' };

const feedSettings = [
  ['FEED_ALL_ATOM', 'atom.xml', 'feeds/all.atom.xml'],
  ['FEED_ATOM', 'atom.xml', undefined],
  ['FEED_ALL_RSS', 'rss.xml', undefined],
  ['FEED_RSS', 'rss.xml', undefined],
] as const;

const literal = /^(?:[uU]?(["'])((?:\\.|(?!\1)[^\\])*)\1|(\d+)|None|False)\s*(#.*)?$/;

/** Reads the plain assignments of `pelicanconf.py`, and those of `publishconf.py` over them. */
export const readPelican: ReadBlog = (project) => {
  const file = 'pelicanconf.py';
  if (!project.has(file)) return undefined;
  const source = `${project.text(file)}\n${project.text('publishconf.py')}`;
  const setting = (name: string, fallback?: string): string | undefined => readSetting(project, source, name, fallback);

  noteUnread(project, ['theme', 'themes', 'plugins'], templateAdvice);
  if (setting('CATEGORY_FEED_ATOM', 'on') ?? setting('CATEGORY_FEED_RSS')) project.note(categoryFeedsNote);
  project.note(slugFromTitleNote);

  const pattern = setting('ARTICLE_SAVE_AS', '') || setting('ARTICLE_URL', '{slug}.html');
  const spelled = pattern?.replace(/\{date:([^}]*)\}/g, '$1');
  return {
    file,
    content: setting('PATH', 'content'),
    title: setting('SITENAME'),
    description: setting('SITESUBTITLE'),
    author: setting('AUTHOR'),
    url: setting('SITEURL'),
    language: setting('DEFAULT_LANG'),
    timezone: setting('TIMEZONE'),
    permalink: spelled && translatePermalink(project, spelled, { placeholder: /\{[^}]*\}|%-?\w/g, ours }),
    pageSize: countAt({ size: setting('DEFAULT_PAGINATION') }, 'size'),
    feeds: Object.fromEntries(
      feedSettings.flatMap(([name, feed, fallback]) => {
        const address = setting(name, fallback);
        return address ? [[address, feed]] : [];
      }),
    ),
  };
};

function readSetting(project: Project, source: string, name: string, fallback?: string): string | undefined {
  // `A = B = 'x'` sets both, and the last assignment wins.
  const assignment = new RegExp(`^(?:\\w+ *= *)*?${name} *= *(?:\\w+ *= *)*(.*)$`, 'gm');
  const expression = [...source.matchAll(assignment)].at(-1)?.[1];
  if (expression === undefined) return fallback;
  const match = literal.exec(expression);
  if (!match) project.note(`${name} is computed by Python code, which is not run. Set it by hand.`);
  return match?.[3] ?? (unescape(match?.[2] ?? '') || undefined);
}
