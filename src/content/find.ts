import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from '../config/settings.ts';
import { Failure } from '../diagnostics/failure.ts';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { decodeText } from '../files/decode.ts';
import { realPath } from '../files/repository.ts';
import { readStart } from '../files/start.ts';
import { checkSubmodule } from '../files/submodules.ts';
import type { SourceFile } from '../files/types.ts';
import { walkFolder, whyUnreadable } from '../files/walk.ts';
import { createExcluder, isLitter, isNeverContent, isOurs, isProjectFile } from './ignored.ts';
import { formatOf, isDocumentName, isNotebookName, usualContentFolders } from './names.ts';
import { largestPost, oversizedPost } from './read.ts';
import { splitFrontMatter } from '../frontmatter/split.ts';
import type { AssetFile, ContentFiles, DocumentFile } from './types.ts';
import type { FileRole, Mount } from './rules.ts';
import { inspectPost } from './notebook/post.ts';

/** A larger one is not opened, and is copied as any file is. */
const largestNotebook = 100 * 1024 * 1024;
const otherMarkup = /\.(rst|adoc|asciidoc|org|textile)$/i;
/** Media, and the formats in which `---` is not the front matter's fence. */
const plainData = /\.(jpe?g|png|gif|webp|avif|ico|mp[34]|webm|ogg|pdf|zip|gz|woff2?|ya?ml|patch|diff)$/i;

/** The absolute path of the content folder: the one given, else `content`, else the only usual one that exists. */
export function findContentFolder(cwd: string, given?: string): string {
  const isFolder = (name: string): boolean => {
    const real = realPath(path.resolve(cwd, name));
    return real !== undefined && fs.statSync(real).isDirectory();
  };
  const found = given === undefined ? (isFolder('content') ? ['content'] : usualContentFolders) : [given];
  const [first, ...others] = found.filter(isFolder);
  if (first !== undefined && others.length === 0) return path.resolve(cwd, first);
  const naming = 'with --content, the `content` input or the config key `content`';
  if (first !== undefined) {
    const names = [first, ...others].map((name) => `${name}/`).join(' and ');
    throw new Failure(`There are several folders that could hold the content: ${names}.`, `Name one ${naming}.`);
  }
  if (given === undefined) {
    const message = 'There is no content folder: looked for content/, _posts/, posts/ and blog/.';
    throw new Failure(message, `Run \`md-publish init\` to start a blog, or name the folder ${naming}.`);
  }
  if (fs.existsSync(path.resolve(cwd, given))) {
    throw new Failure(`The content folder ${given} is a file.`, 'Name the folder that holds the Markdown files.');
  }
  const missing = checkSubmodule(cwd, path.resolve(cwd, given));
  if (missing) throw new Failure(missing.message, missing.hint);
  const meant = withinTypos(given, fs.readdirSync(cwd).filter(isFolder).sort(), 2);
  const hint = meant ? `Did you mean ${meant}?` : 'Mend the path, or run `md-publish init` to start a blog.';
  throw new Failure(`The content folder ${given} does not exist.`, hint);
}

/** Lists the documents and the other files of a content folder. `skip` holds absolute paths that are never read. */
export function findContent(options: {
  cwd: string;
  folder: string;
  settings: Settings;
  skip: readonly string[];
  /** The rules of a moved blog for this folder. */
  mount?: Mount;
}): ContentFiles {
  const { cwd, folder, settings, skip, mount } = options;
  const isExcluded = createExcluder(settings.exclude);
  const holdsProject = mount?.folder === '.';
  const ignores = ({ name, source }: SourceFile): boolean =>
    (mount?.ignores ? isOurs(baseName(name)) || mount.ignores(name) : isNeverContent(baseName(name))) ||
    isProjectFile(source) ||
    (holdsProject && name !== 'CNAME' && isProjectFile(name)) ||
    isExcluded(name, source);
  const { files, problems } = walkFolder({ cwd, folder, skip, ignores });
  const documents: DocumentFile[] = [];
  const assets: AssetFile[] = [];
  for (const found of files) {
    const file = mount?.prefix ? { ...found, name: mount.prefix + found.name } : found;
    try {
      const hasFrontMatter = (): boolean => !plainData.test(file.name) && /^(---|\+\+\+)\s*\n/.test(startOf(file));
      const notebook = asNotebookPost(found, mount);
      const role = mount?.roleOf?.(found.name, hasFrontMatter) ?? usualRoleOf(file);
      // A notebook is a download too, unless that would show what its page leaves out.
      const copy = notebook ? { ...file, isDocument: true } : file;
      if (role === undefined && !notebook) problems.push(unsupported(file));
      else if (role === 'asset' && !notebook?.hidesParts) assets.push(copy);
      else if ((role === 'static' || role === 'linked') && !notebook?.hidesParts)
        assets.push({ ...copy, path: mount?.addressOf?.(found.name) ?? file.name, isOnDemand: role === 'linked' });
      if (role === 'document' || notebook) {
        const { size } = fs.statSync(file.location);
        if (size > largestPost) problems.push(oversizedPost(file));
        else documents.push({ ...file, size });
      }
    } catch (error) {
      problems.push({ file: file.source, ...fileStart, ...whyUnreadable(error) });
    }
  }
  return { folder: path.resolve(cwd, folder), documents, assets, problems };
}

/** Gives nothing unless a file is a notebook with front matter, in a place where Markdown would be a post or page. */
function asNotebookPost(file: SourceFile, mount?: Mount): ReturnType<typeof inspectPost> {
  if (!isNotebookName(file.name)) return undefined;
  const role = mount?.roleOf?.(file.name.replace(/\.\w+$/, '.md'), () => true) ?? 'document';
  const isRead = role === 'document' && fs.statSync(file.location).size <= largestNotebook;
  return isRead ? inspectPost(fs.readFileSync(file.location, 'utf8')) : undefined;
}

/** Gives nothing for the source of another tool. */
function usualRoleOf(file: SourceFile): FileRole | undefined {
  if (otherMarkup.test(file.name) || isForeignSource(file)) return undefined;
  const isDocument = isDocumentName(file.name) && (formatOf(file.name) !== 'html' || splitFrontMatter(startOf(file)));
  return isDocument ? 'document' : 'asset';
}

/** Lists the files of a static folder, dot files included. An absent folder has none. */
export function findStatic({ cwd, folder }: { cwd: string; folder: string }): {
  files: SourceFile[];
  problems: Problem[];
} {
  return walkFolder({ cwd, folder, ignores: ({ name }) => isLitter(baseName(name)) });
}

function baseName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** A template or post for another tool, such as a `feed.xml` or an `.Rmd`. A copy would show its source, or a draft. */
function isForeignSource(file: SourceFile): boolean {
  if (formatOf(file.name) === 'html') return /<meta\s+name="status"\s+content="draft"/i.test(startOf(file));
  if (isDocumentName(file.name) || plainData.test(file.name)) return false;
  return /^\s*(---|\+\+\+)\w*[ \t]*\n(?:.*\n)*?\1[ \t]*(?:\n|$)/.test(startOf(file));
}

function startOf({ location }: SourceFile): string {
  return decodeText(readStart(location, 16 * 1024)).text;
}

function unsupported({ source }: SourceFile): Problem {
  return {
    code: 'unsupported-format',
    file: source,
    ...fileStart,
    message: 'Only Markdown and HTML are read, so this file is left out.',
    hint: "Convert it to Markdown, move it to static/ to publish it as it is, or add it to the config's `exclude`.",
  };
}
