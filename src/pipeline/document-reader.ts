import fs from 'node:fs';
import type { Settings } from '../config/settings.ts';
import { createEntryReader } from '../content/read.ts';
import type { Entry } from '../content/types.ts';
import { messageOf } from '../diagnostics/failure.ts';
import { fileStart, type Problem } from '../diagnostics/problem.ts';
import { rules } from '../diagnostics/rules.ts';
import type { SourceFile } from '../files/types.ts';
import { whyUnreadable } from '../files/walk.ts';
import type { RendererOptions } from '../markdown/context.ts';
import type { ParserName } from '../markdown/parser/parse.ts';
import { plainTextOf } from '../markdown/plain-text.ts';
import { createRenderer } from '../markdown/render.ts';
import { settled } from '../plugins/settled.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { placeOf } from '../site/place.ts';
import type { Document } from '../site/types.ts';
import { loadDialect } from '../generators/dialects.ts';
import { loadRules } from '../generators/registry.ts';
import type { Conventions } from '../generators/types.ts';
import type { SiteIndex } from '../generators/dialect-types.ts';
import { isNotebookName } from '../content/names.ts';

/** What reading a file depends on, as plain data that a thread can be given. */
export interface ReaderSetup extends Pick<RendererOptions, 'address' | 'purpose' | 'defersHighlighting'> {
  readonly cwd: string;
  readonly settings: Settings;
  readonly contentFolderName: string;
  readonly drafts: boolean;
  /** Whose rules a moved blog follows. */
  readonly conventions?: Conventions;
}

/** The site's own code, which only the main thread has. */
export type UserCode = Pick<RendererOptions, 'plugins' | 'shortcodes'>;

export interface ReadDocument {
  readonly document?: Document;
  /** Which parser read its body, if that is Markdown. */
  readonly parser?: ParserName;
  readonly problems: readonly Problem[];
}

/** Makes the function that takes one file and gives one rendered document, whatever else the site holds. */
export async function createDocumentReader(
  setup: ReaderSetup,
  userCode: UserCode,
  index?: SiteIndex,
): Promise<(file: SourceFile, bytes?: Uint8Array) => Promise<ReadDocument>> {
  const { settings, contentFolderName, address, purpose, defersHighlighting } = setup;
  const moved = setup.conventions && { rules: await loadRules(setup.conventions), address };
  const readEntry = await createEntryReader({ settings, contentFolderName, moved });
  const renderBody = await createRenderer({
    markdown: settings.markdown,
    address,
    purpose,
    defersHighlighting,
    dialect: await loadDialect(setup.conventions, { cwd: setup.cwd, settings, index }),
    ...userCode,
  });
  return async (file, bytes) => {
    try {
      bytes ??= fs.readFileSync(file.location);
    } catch (error) {
      return { problems: [{ file: file.source, ...fileStart, ...whyUnreadable(error) }] };
    }
    const { found, problems } = readEntry(file, bytes);
    if (!found) return { problems };
    const { entry, text } = found;
    const { title, math = settings.math || isNotebookName(file.name) } = entry.frontMatter;
    const standalone = entry.route?.standalone;
    const rendered = await renderBody({ ...text, file: file.source, meta: entry.meta, title, math, standalone });
    const unreadable = entry.unreadable || rendered.problems.some(({ code }) => rules[code].leavesOut);
    // The text of a draft is not finished, so only what keeps it from being read is worth saying.
    const isHidden = entry.frontMatter.draft && !setup.drafts;
    const ofBody = rendered.problems.filter(({ code }) => !isHidden || rules[code].severity === 'error');
    const linkFor = moved?.rules.linkFor;
    const links = linkFor && rendered.body.links.map((link) => ({ ...link, url: linkFor(link.url, file.name) }));
    const body = links ? { ...rendered.body, links } : rendered.body;
    const refusals: Problem[] = [];
    for (const plugin of entry.unreadable ? [] : userCode.plugins) refusals.push(...(await checkHeader(plugin, entry)));
    return {
      document: { ...entry, frontMatter: await withPlainSummary(entry), unreadable, body },
      parser: rendered.parser,
      problems: [...problems, ...refusals, ...ofBody],
    };
  };
}

/** A `summary` or an `excerpt` may hold HTML as a body does. In a `description`, a tag is a word. */
async function withPlainSummary({ frontMatter, meta }: Entry): Promise<Entry['frontMatter']> {
  if (!frontMatter.description) return frontMatter;
  return { ...frontMatter, description: await plainTextOf(frontMatter.description, { readsHtml: !meta.description }) };
}

async function checkHeader({ name, checkHeader }: LoadedPlugin, entry: Entry): Promise<Problem[]> {
  try {
    return ((await settled(checkHeader?.({ source: entry.file.source, meta: entry.meta }))) ?? []).map(
      ({ key, message, hint }) => ({
        ...placeOf(entry, `meta.${key}`, key ?? ''),
        code: 'plugin-rule',
        message: String(message),
        hint: hint ?? `This rule comes from ${name}.`,
      }),
    );
  } catch (error) {
    const message = `The plugin ${name} failed on this file's front matter: ${messageOf(error)}`;
    return [{ file: entry.file.source, ...fileStart, code: 'plugin-error', message, hint: 'Mend its "checkHeader".' }];
  }
}
