import type { TextProblem } from '../diagnostics/problem.ts';
import type { Calendar } from '../dates/read.ts';
import { dataOf, treeOf, type Mapping } from '../formats/tree.ts';
import { emptyBlock, type Block } from '../frontmatter/block.ts';
import { foldKey } from '../frontmatter/fields.ts';
import { readFrontMatter, type ReadFrontMatter } from '../frontmatter/read.ts';
import { splitFrontMatter } from '../frontmatter/split.ts';
import type { Address } from '../urls/address.ts';
import type { FileRules } from './rules.ts';
import type { Classified } from './kind.ts';

interface Circumstances {
  readonly name: string;
  readonly text: string;
  readonly rules: FileRules;
  readonly calendar: Calendar;
  readonly address: Address;
  readonly report: (problem: TextProblem) => void;
}

const heldStatus = /draft|privat|pending|hidden|trash|future|unpublish|unlisted/i;

/** Reads a file of a moved blog as its generator would. Gives nothing for one that it does not publish. */
export function interpretFile(
  block: Block,
  { name, text, rules, calendar, address, report }: Circumstances,
): Classified | undefined {
  const own = dataOf(block.tree) as Record<string, unknown>;
  const defaults = Object.entries(rules.defaultsFor?.(name, own) ?? {}).filter(([key]) => !Object.hasOwn(own, key));
  const tree = {
    ...block.tree,
    pairs: [...block.tree.pairs, ...(treeOf(Object.fromEntries(defaults)) as Mapping).pairs],
  };
  const meta = { ...Object.fromEntries(defaults), ...own };
  const foreign = new Set(rules.foreignKeys?.map(foldKey));
  if (rules.hasNoStatus && !heldStatus.test(JSON.stringify(meta.status ?? meta.Status ?? ''))) foreign.add('status');
  const pairs = tree.pairs.filter(({ key }) => !foreign.has(foldKey(key)));
  const typed = readFrontMatter(pairs, { calendar, splitsAtSpaces: rules.splitsAtSpaces ?? false, report });
  const body = text.slice(block.bodyStart);
  const hasSyntaxError = block.problems.some(({ message }) => !message.endsWith('is given twice.'));
  const beforeBody = block.bodyStart > 0 ? { text: text.slice(0, block.bodyStart), hasSyntaxError } : undefined;
  const made = rules.interpret({
    name,
    meta,
    tree,
    frontMatter: typed.frontMatter,
    beforeBody,
    body,
    calendar,
    address,
  });
  if (!made) return undefined;
  const read: ReadFrontMatter = { ...typed, frontMatter: { ...typed.frontMatter, ...made.frontMatter } };
  const isUndated = made.kind === 'post' && !read.frontMatter.date;
  if (isUndated && !read.frontMatter.draft && !typed.offsets.has('date')) {
    const message = 'This post has no date, so it is published as a page, and is in no list or feed.';
    report({ code: 'tolerated', offset: 0, message, hint: 'Add one to its front matter, such as `date: 2024-03-01`.' });
  }
  return { kind: isUndated ? 'page' : made.kind, route: made.route, read, meta, body: made.body };
}

/** A file's front matter, with what only its generator could read of it. */
export function blockOf(text: string, rules: FileRules | undefined): Block {
  const spaced = rules?.allowsTabs ? text.replace(/^\t+/gm, (tabs) => ' '.repeat(tabs.length)) : text;
  return withCodeRead(splitFrontMatter(spaced) ?? emptyBlock(0), text, rules);
}

/** Front matter that is code has the values that its generator's rules can read from it. */
function withCodeRead(block: Block, text: string, rules: FileRules | undefined): Block {
  if (!rules?.readCode || !block.problems.some(({ code }) => code === 'code-in-header')) return block;
  const meta = rules.readCode(text.slice(0, block.bodyStart).trim().split('\n').slice(1, -1).join('\n'));
  return meta ? { ...block, tree: treeOf(meta) as Mapping, problems: [] } : block;
}
