import type { Settings } from '../config/settings.ts';
import { createLocator } from '../diagnostics/locator.ts';
import { fileStart, type Position, type Problem, type TextProblem } from '../diagnostics/problem.ts';
import { rules } from '../diagnostics/rules.ts';
import { dataOf } from '../formats/tree.ts';
import { decodeText } from '../files/decode.ts';
import { checkEncoding } from '../files/text.ts';
import type { SourceFile } from '../files/types.ts';
import { checkUpdated, createCategoryCheck } from '../frontmatter/checks.ts';
import type { Block } from '../frontmatter/block.ts';
import { readFrontMatter } from '../frontmatter/read.ts';
import { bodyFormatOf } from './body-format.ts';
import { classify, withFallbackDate, type Classified } from './kind.ts';
import { formatOf, isNotebookName } from './names.ts';
import { loadOwnSchema } from '../frontmatter/own-schema.ts';
import { parseSourcePath } from './source-path.ts';
import { createTypoFinder } from '../frontmatter/typos.ts';
import type { ReadEntry } from './types.ts';
import { loadZone } from '../dates/zone.ts';
import type { Address } from '../urls/address.ts';
import { blockOf, interpretFile } from './moved.ts';
import type { FileRules } from './rules.ts';
import { applyLeniency } from './tolerate.ts';
import { notebookAsPost } from './notebook/post.ts';

export type EntryReader = (file: SourceFile, bytes: Uint8Array) => ReadEntry;

/** The most bytes in a post. */
export const largestPost = 8 * 1024 * 1024;

// These keep front matter of thousands of keys quick to read, and its report short.
const mostKeysChecked = 500;
const mostProblems = 100;

/** The problem of a post that is past the limit. */
export function oversizedPost({ source }: SourceFile): Problem {
  const hint = 'Split it, or move embedded pictures and data into files of their own.';
  return { code: 'limit-exceeded', file: source, ...fileStart, message: 'This file is larger than 8 MB.', hint };
}

/** Makes the reader of content files, which is a pure function of a file's name and bytes. */
export async function createEntryReader(options: {
  settings: Settings;
  contentFolderName: string;
  /** The rules of a moved blog take the place of ours. */
  moved?: { rules: FileRules; address: Address };
}): Promise<EntryReader> {
  const { settings, contentFolderName } = options;
  const ownSchema = settings.schema && (await loadOwnSchema(settings.schema));
  const calendar = { zone: await loadZone(settings.timezone), dateOrder: settings.dateOrder };
  const findTypo = createTypoFinder(ownSchema?.keys ?? []);
  const checkCategories = createCategoryCheck(settings);

  function classifyOwn(block: Block, name: string, text: string, findings: TextProblem[]): Classified | undefined {
    const report = (problem: TextProblem): void => void findings.push(problem);
    const sourcePath = parseSourcePath(name, contentFolderName, settings);
    const typed = readFrontMatter(block.tree.pairs, { calendar, splitsAtSpaces: sourcePath.splitsAtSpaces, report });
    const read = withFallbackDate(typed, { name, sourcePath, calendar, report });
    if (sourcePath.role === 'readme' && !read.offsets.has('date')) return undefined;
    const hasBody = (): boolean => text.slice(block.bodyStart).trim() !== '';
    const { kind, frontMatter } = classify(read, { sourcePath, hasBody, isWhole: !findings.some(leavesOut), report });
    return { kind, read: { ...read, frontMatter }, meta: dataOf(block.tree) as Record<string, unknown> };
  }

  return (file, bytes) => {
    if (bytes.length > largestPost) return { problems: [oversizedPost(file)] };
    const decoded = decodeText(bytes, settings.encoding);
    const notebook = isNotebookName(file.name) ? notebookAsPost(decoded.text) : undefined;
    const { text } = notebook ?? decoded;
    if (decoded.doubt !== undefined && text.includes('\0')) return { problems: [notText(file)] };

    const block = blockOf(text, options.moved?.rules);
    const findings = [...checkEncoding(decoded, settings.encoding), ...block.problems];
    const report = (problem: TextProblem): void => void findings.push(problem);
    const name = notebook ? file.name.replace(/\.\w+$/, '.md') : file.name;
    const classified = options.moved
      ? interpretFile(block, { name, text, calendar, report, ...options.moved })
      : classifyOwn(block, name, text, findings);
    // A text that only starts as front matter does is no template.
    if (!classified || (classified.route?.standalone === 'text' && block.problems.length > 0)) return { problems: [] };
    const { kind, route, meta, read } = classified;
    const { frontMatter } = read;
    const pairs = block.tree.pairs.slice(0, mostKeysChecked);
    findings.push(...pairs.flatMap((pair) => findTypo(pair) ?? []));
    findings.push(...checkUpdated(read), ...checkCategories(read));
    if (ownSchema && kind === 'post' && !frontMatter.draft && block.problems.length === 0) {
      findings.push(...ownSchema.check(block.tree, read));
    }

    const locate = notebook?.locate ?? createLocator(text);
    const leniency = options.moved && {
      ...options.moved,
      frontMatterText: text.slice(0, block.bodyStart),
      body: text.slice(block.bodyStart),
      isDraft: frontMatter.draft && /(^|\/)_drafts\//.test(name),
      hasDate: kind !== 'post' || frontMatter.date !== undefined,
    };
    const { graded, heldBy } = leniency ? applyLeniency(findings, leniency) : { graded: findings };
    const problems = graded.slice(0, mostProblems).map(({ code = 'invalid-value', offset, message, hint }): Problem => {
      return { code, file: file.source, ...locate(offset), message, hint };
    });
    const places: Record<string, Position> = {};
    for (const [field, offset] of read.offsets) places[field] = locate(offset);
    // A plugin's front matter rule may be about any key.
    for (const { key, value } of settings.plugins.length > 0 || settings.podcasts ? pairs : [])
      places[`meta.${key}`] = locate(value.offset);
    const unreadable = graded.some(leavesOut);
    const entry = {
      file,
      kind,
      unreadable,
      frontMatter: heldBy ? { ...frontMatter, draft: true } : frontMatter,
      ...(heldBy && !frontMatter.draft && { mistake: locate(heldBy.offset) }),
      route,
      meta,
      places,
    };
    const { bodyStart } = block;
    const format = options.moved ? (options.moved.rules.format ?? formatOf(name)) : bodyFormatOf(name, text, bodyStart);
    const shown = classified.body === undefined ? text : text.slice(0, bodyStart) + classified.body;
    return { found: { entry, text: { text: shown, bodyStart, format, locate: notebook?.locate } }, problems };
  };
}

function leavesOut({ code = 'invalid-value' }: TextProblem): boolean {
  return rules[code].leavesOut === true;
}

function notText({ source }: SourceFile): Problem {
  const hint = 'Save it as plain text in UTF-8, or give it its real extension.';
  return { code: 'unreadable-file', file: source, ...fileStart, message: 'This file is not text.', hint };
}
