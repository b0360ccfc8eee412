import { encodePath } from '../urls/address.ts';
import { byUrgency, placeOf, type ReviewDiagnostic } from './findings.ts';
import { link, plain } from './markdown-text.ts';
import { describeMove } from './moved.ts';
import { countOf } from './text.ts';
import type { Move, ReportedPost } from './types.ts';

/** What the owner has to do once before the site is live. */
export interface SetupStep {
  /** The page of the settings. */
  readonly url: string;
  readonly instruction: string;
}

export interface Summary {
  readonly headline: string;
  /** The link to a pull request's preview, and how many posts and pages that shows. */
  readonly preview?: { readonly url: string; readonly count: number };
  readonly setup?: SetupStep;
  /** What the run had to say that is about no one file. */
  readonly remarks: readonly string[];
  readonly siteUrl: string | undefined;
  readonly findings: readonly ReviewDiagnostic[];
  /** The URL that shows the repository's files at the commit that was read, with a last slash. */
  readonly filesUrl: string;
  readonly newPosts: readonly ReportedPost[];
  /** On a pull request, the lines of `previewMerge`. */
  readonly merge?: readonly string[];
  readonly move?: Move;
}

interface Section {
  readonly heading: string;
  /** A sentence before the items, which is shown even if there are none. */
  readonly lead?: string;
  readonly noun: string;
  readonly items: readonly string[];
}

const longestText = 2000;
/** Enough for every section's heading and its count of what is left out. */
const reserved = 1000;

/** A run as Markdown of at most `limit` bytes. What does not fit is counted, and the least urgent goes first. */
export function formatSummary(summary: Summary, limit: number): string {
  const { headline, preview, setup, remarks, siteUrl } = summary;
  const opening = [
    ...(preview ? [`**${link('Open the preview', preview.url)}** of ${countOf(preview.count, 'page')}.`] : []),
    `### md-publish: ${plain(shorten(headline))}`,
    ...(setup ? [`**Needed once:** open ${link('Settings > Pages', setup.url)} and ${plain(setup.instruction)}`] : []),
    ...(siteUrl ? [`Site: ${link(siteUrl.replace(/^\w+:\/\//, ''), siteUrl)}`] : []),
    ...remarks.slice(0, 5).map(formatRemark),
  ].join('\n\n');
  let room = limit - reserved - Buffer.byteLength(opening);
  const parts = sectionsOf(summary)
    .filter(({ lead, items }) => lead ?? items.length > 0)
    .map(({ heading, lead, noun, items }) => {
      const shown: string[] = [];
      for (const item of items) {
        const size = Buffer.byteLength(item) + 3;
        if (size > room) break;
        room -= size;
        shown.push(`- ${item}`);
      }
      const rest = items.length - shown.length;
      if (rest > 0) shown.push(`- … and ${countOf(rest, `more ${noun}`)}, left out for lack of room.`);
      return [`#### ${heading}`, lead, shown.join('\n')].filter(Boolean).join('\n\n');
    });
  return `${[opening, ...parts].join('\n\n')}\n`;
}

function sectionsOf({ findings, filesUrl, newPosts, merge, move }: Summary): Section[] {
  const sorted = byUrgency(findings);
  const problems = (heading: string, list: readonly ReviewDiagnostic[]): Section => ({
    heading,
    noun: 'problem',
    items: list.map((finding) => formatFinding(finding, filesUrl)),
  });
  const isBlocked = findings.some(({ severity }) => severity === 'error');
  return [
    problems(
      'Problems',
      sorted.filter(({ isOld }) => !isOld),
    ),
    {
      heading: 'The old site',
      lead: move && describeMove(move),
      noun: 'URL',
      items: move?.lost.map(({ url, kind }) => plain(shorten(url)) + (kind === 'page' ? '' : ` (a ${kind})`)) ?? [],
    },
    {
      heading: `What merging will do${isBlocked ? ', once the errors are fixed' : ''}`,
      noun: 'change',
      items: merge?.length === 0 ? ['No post or page is added, changed or removed.'] : (merge ?? []),
    },
    problems(
      'Problems in files that this pull request does not change',
      sorted.filter(({ isOld }) => isOld),
    ),
    { heading: 'New posts', noun: 'post', items: newPosts.map(({ title, url }) => link(shorten(title), url)) },
  ];
}

function formatFinding(finding: ReviewDiagnostic, filesUrl: string): string {
  const { severity, file, line, code, message, hint } = finding;
  // GitHub renders a Markdown file, which has no line numbers, unless it is asked for the plain text.
  const place = link(placeOf(finding), `${filesUrl}${encodePath(file)}?plain=1#L${line}`);
  const label = { error: '**Error**', warning: 'Warning', notice: 'Notice' }[severity];
  return `${label} at ${place}: ${plain(shorten(message))} ${plain(shorten(hint))} \`${code}\``;
}

/** A remark may end in lines of a workflow or of git's output, which are shown as code. */
function formatRemark(remark: string): string {
  const [first = '', ...rest] = shorten(remark).split(/\r\n?|\n/);
  return [`**Note:** ${plain(first)}`, ...(rest.length > 0 ? ['', ...rest.map((line) => `    ${line}`)] : [])].join(
    '\n',
  );
}

function shorten(text: string): string {
  return text.length > longestText ? `${text.slice(0, longestText)}…` : text;
}
