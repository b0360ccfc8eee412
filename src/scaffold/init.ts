import fs from 'node:fs';
import path from 'node:path';
import { configNames, readConfig } from '../config/read.ts';
import type { Settings } from '../config/settings.ts';
import { findContent, findContentFolder } from '../content/find.ts';
import { Failure } from '../diagnostics/failure.ts';
import { isOutputFolder } from '../output/folder.ts';
import { relativePath } from '../files/paths.ts';
import { configText, vetConfig } from './config-text.ts';
import { createFile } from './new-file.ts';
import { todayIn } from './today.ts';
import { workflowsFor } from './workflows.ts';
import { detectGenerator } from '../generators/detect.ts';
import { notesOnOldDeploys } from './old-deploys.ts';
import { findStrayPosts } from './stray-posts.ts';

export interface InitOptions {
  readonly cwd: string;
  readonly content?: string;
  readonly siteUrl?: string;
  readonly now: number;
  /** The writer's time zone, which a new blog starts with. */
  readonly timezone: string;
}

export interface Initialised {
  /** The generator whose blog was found, and its config. */
  readonly adopted?: { readonly generator: string; readonly file: string };
  readonly content: string;
  readonly files: readonly { readonly name: string; readonly created: boolean }[];
  /** What is left for the user to do. */
  readonly notes: readonly string[];
}

/** Gives a folder what it lacks of a config, a first post and the workflows. No file is ever overwritten. */
export async function initBlog({ cwd, content: given, siteUrl, now, timezone }: InitOptions): Promise<Initialised> {
  const files: Initialised['files'][number][] = [];
  const create = (name: string, text: string): void => void files.push({ name, created: createFile(cwd, name, text) });

  const existing = await readConfig({ cwd });
  const ownConfig = existing.inputs.find((input) => fs.existsSync(input));
  const { from } = existing.config.settings;
  const isOpen = ownConfig
    ? from !== 'none' && (from !== 'auto' || !(existing.own.content ?? existing.own.permalink))
    : true;
  const old =
    isOpen && (given === undefined || from !== 'auto')
      ? await detectGenerator(cwd, from === 'auto' ? undefined : from)
      : undefined;
  const found = old ? relativePath(cwd, path.join(old.root, old.blog.posts)) || '.' : defaultContent(cwd);
  const chosen = given ?? existing.config.settings.content ?? found ?? findStrayPosts(cwd) ?? 'content';
  const content = relativePath(cwd, path.resolve(cwd, chosen)) || '.';
  const namedContent = content === (found ?? 'content') ? undefined : content;
  const isNew = !old && !hasDocuments(cwd, content, existing.config.settings);

  // Posts that exist keep the zone that they have been read in.
  const start = {
    title: titleFrom(cwd),
    timezone: isNew && timezone !== 'UTC' ? timezone : undefined,
    'social-cards': isNew || undefined,
  };
  const values = old ? { from: old.generator.name } : start;
  const { accepted } = await vetConfig({ ...values, url: siteUrl, content: namedContent });
  if (ownConfig) files.push({ name: relativePath(cwd, ownConfig), created: false });
  else create(configNames[0], configText(accepted));

  if (isNew) {
    const { settings } = (await readConfig({ cwd })).config;
    create(path.posix.join(content, 'welcome.md'), firstPost(todayIn(settings.timezone, now), settings));
  }
  for (const [name, text] of Object.entries(workflowsFor({ content: namedContent }))) {
    create(workflowName(cwd, name), text);
  }
  if (!fs.existsSync(path.join(cwd, '.gitignore'))) create('.gitignore', '_site/\n');

  const adopted = old && {
    generator: old.generator.title,
    file: relativePath(cwd, path.join(old.root, old.blog.file)),
  };
  const ofOld = old?.problems.map(({ file, message, hint }) => `${file}: ${message} ${hint}`) ?? [];
  return {
    adopted,
    content,
    files,
    notes: [...notesOnOldDeploys(cwd), ...ofOld, ...notesOnFolder(cwd, { isMoved: Boolean(old) })],
  };
}

function defaultContent(cwd: string): string | undefined {
  try {
    return relativePath(cwd, findContentFolder(cwd));
  } catch (error) {
    // With several folders to choose from, only the user knows.
    const isAmbiguous = ['_posts', 'posts', 'blog'].some((name) => fs.existsSync(path.join(cwd, name)));
    if (error instanceof Failure && !isAmbiguous) return undefined;
    throw error;
  }
}

function hasDocuments(cwd: string, content: string, settings: Settings): boolean {
  const folder = path.resolve(cwd, content);
  if (!fs.existsSync(folder)) return false;
  const { documents } = findContent({ cwd, folder: findContentFolder(cwd, content), settings, skip: [] });
  return documents.some(({ name }) => !/(^|\/)(readme|_index)\.\w+$/i.test(name));
}

function titleFrom(cwd: string): string {
  const words = path
    .basename(cwd)
    .replace(/\.github\.io$/i, '')
    .replace(/[-_\s]+/g, ' ')
    .trim();
  return words.replace(/^./u, (first) => first.toUpperCase()) || 'My blog';
}

// A workflow of the same name that does another job must not leave the blog without its own.
function workflowName(cwd: string, name: string): string {
  const plain = `.github/workflows/${name}.yml`;
  const location = path.join(cwd, plain);
  const isAnothers = fs.existsSync(location) && !fs.readFileSync(location, 'utf8').includes('md-publish');
  return isAnothers ? `.github/workflows/blog-${name}.yml` : plain;
}

function notesOnFolder(cwd: string, { isMoved }: { isMoved: boolean }): string[] {
  const notes: string[] = [];
  const ignoreFile = path.join(cwd, '.gitignore');
  if (fs.existsSync(ignoreFile) && !fs.readFileSync(ignoreFile, 'utf8').includes('_site')) {
    notes.push('Add _site/ to .gitignore, as md-publish build writes there.');
  }
  if (fs.existsSync(path.join(cwd, '_site')) && !isOutputFolder(path.join(cwd, '_site'))) {
    notes.push(
      isMoved
        ? 'Add _md-publish/ to .gitignore: md-publish build writes there, as the old site is in _site/.'
        : 'Delete _site/, as md-publish build replaces only what it wrote itself.',
    );
  }
  if (!fs.existsSync(path.join(cwd, '.git'))) {
    notes.push(
      'This is not the top of a git repository. Run git init here, or move .github/ to the top and set the working-directory input.',
    );
  }
  return notes;
}

function firstPost(day: string, { categories }: Settings): string {
  return `---
title: Welcome
date: ${day}
categories: ${JSON.stringify(categories?.slice(0, 1) ?? ['News'])}
---

This is the first post. Change it, or start another with \`md-publish new "A title"\`.

A post is a Markdown file with a title and a date. Each of its categories gets a page and a feed, so that readers
can follow only what they care about.
`;
}
