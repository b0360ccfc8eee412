import fs from 'node:fs';
import path from 'node:path';
import { planBuild } from '../pipeline/plan.ts';
import type { BuildOptions, Plan } from '../pipeline/types.ts';
import { splitName, usualContentFolders } from '../content/names.ts';
import { createEntryReader } from '../content/read.ts';
import type { Entry } from '../content/types.ts';
import { Failure } from '../diagnostics/failure.ts';
import { grade } from '../diagnostics/grade.ts';
import type { Diagnostic } from '../diagnostics/problem.ts';
import { relativePath } from '../files/paths.ts';
import { routeOf } from '../site/routes.ts';
import type { Site } from '../site/types.ts';
import { titleSlug } from '../urls/slug.ts';
import { draftFrontMatter, postText, type DraftDetails } from './draft-front-matter.ts';
import { createFile } from './new-file.ts';
import { todayIn } from './today.ts';
import { loadRules } from '../generators/registry.ts';

export type NewPostOptions = DraftDetails & Pick<BuildOptions, 'cwd' | 'content' | 'config' | 'now'>;

export interface NewPost {
  /** The path from the working folder. */
  readonly source: string;
  /** What the site's schema will ask of the published post, and no placeholder could meet. */
  readonly unmet: readonly Diagnostic[];
}

const mostNamesakes = 1000;

/** Writes a draft under a name and at a URL that nothing else has. */
export async function newPost({ cwd, content, config, now, ...details }: NewPostOptions): Promise<NewPost> {
  const { site, contentFolder, moved } = await readSite({ cwd, content, config, now });
  const { settings } = site;
  const day = todayIn(settings.timezone, now);
  const frontMatter = draftFrontMatter(details, settings, day);
  const rules = moved && { rules: await loadRules(moved.conventions), address: site.address };
  const readEntry = await createEntryReader({
    settings,
    contentFolderName: path.basename(contentFolder),
    moved: rules,
  });

  const folder = moved
    ? relativePath(contentFolder, path.join(moved.root, moved.blog.posts))
    : ([...usualContentFolders.slice(1), 'post'].find((name) => fs.existsSync(path.join(contentFolder, name))) ?? '.');
  const slug = titleSlug(String(frontMatter.title)) || 'post';
  const stem = usesDatedNames(site, path.join(contentFolder, folder), slug) ? `${day}-${slug}` : slug;
  const isFree = freePathTest(site);
  for (let number = 1; number <= mostNamesakes; number++) {
    const name = path.posix.join(folder, number === 1 ? `${stem}.md` : `${stem}-${number}.md`);
    const location = path.join(contentFolder, name);
    const source = relativePath(cwd, location);
    // It is read as it will be once published, because a draft is not held to the schema.
    const { found, problems } = readEntry(
      { location, source, name: (moved?.blog.content[0].prefix ?? '') + name },
      Buffer.from(postText(frontMatter, day)),
    );
    if (found && isFree(found.entry) && createFile(cwd, source, postText({ ...frontMatter, draft: true }, day))) {
      return { source, unmet: grade(problems, settings.rules) };
    }
  }
  throw new Failure(`No free name was found for ${stem}.md.`, "Check that the config's permalink has :slug in it.");
}

async function readSite(
  where: Pick<BuildOptions, 'cwd' | 'content' | 'config' | 'now'>,
): Promise<Pick<Plan, 'site' | 'contentFolder' | 'moved'>> {
  const { site, contentFolder, moved, report } = await planBuild({
    ...where,
    output: '_site',
    findSiteUrl: (cname) => cname ?? 'http://localhost/',
    strict: false,
    drafts: true,
    purpose: 'check',
    userCode: 'run',
  });
  // A mistake in another post is no reason to refuse, but a broken config leaves the rules for this one unknown.
  const mistake = report.diagnostics.find(({ code }) => code === 'invalid-config');
  if (mistake) throw new Failure(`${mistake.file}:${mistake.line}:${mistake.column}: ${mistake.message}`, mistake.hint);
  return { site, contentFolder, moved };
}

function usesDatedNames({ posts }: Site, folder: string, slug: string): boolean {
  // Alone, these would be read as a folder's own page, as a README, or as a date.
  if (/^(index$|readme$|\d{4}-\d\d?-\d)/.test(slug)) return true;
  if (path.basename(folder) === '_posts' && posts.every(({ route }) => !route)) return true;
  const dated = posts.filter(({ file }) => file.name.split('/').some((part) => splitName(part).day !== undefined));
  return dated.length * 2 > posts.length;
}

function freePathTest(site: Site): (entry: Entry) => boolean {
  const parts = [site.articles, site.listings, site.assets, site.redirects].flat();
  const taken = new Set(parts.map((part) => part.path.toLowerCase().replace(/(^|\/)index\.html$/, '$1')));
  return (entry) => !taken.has(routeOf(entry, site.settings, site.address).path.toLowerCase());
}
