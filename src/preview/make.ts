import type { Diagnostic } from '../diagnostics/problem.ts';
import type { Outcome, Plan } from '../pipeline/types.ts';
import { countOf } from '../report/text.ts';
import { fitFiles } from './fit.ts';
import { planShownPages } from './pages.ts';
import { buildPartialSite } from './partial-site.ts';
import { articlesOf, type Selection } from './select.ts';
import { homeItem, itemOf, type PreviewContext } from './items.ts';
import { writeItem, writeShell, type Remark } from './shell.ts';
import { openSiteFiles } from './site-files.ts';
import type { Comparison, PreviewFile, PreviewItem } from './types.ts';

const mostPosts = 50;
const megabyte = 1_000_000;
const mostBytes = 20 * megabyte;
/** The rest is kept for pictures. */
const mostTextBytes = 14 * megabyte;
/** Enough for the list of the pictures that are left out, which is only known last. */
const reserved = 100_000;

export interface PreviewOptions {
  readonly plan: Plan;
  /** How the check of that plan ended. */
  readonly outcome: Outcome;
  readonly selection: Selection;
  readonly readBase: Comparison['readBase'];
}

/** Makes one HTML document that shows the chosen posts and pages, and needs no script and no other file. */
export async function makePreview(options: PreviewOptions): Promise<PreviewFile> {
  const { subjects, showsHome, removed } = options.selection;
  const selection = { ...options.selection, subjects: subjects.slice(0, mostPosts) };
  const plan = { ...options.plan, report: options.outcome.report };
  const partial = await buildPartialSite(plan, selection);
  const { site } = partial;
  const articles = articlesOf(site);
  const shown = selection.subjects.flatMap(({ source }) => articles.get(source) ?? []);
  const pages = await planShownPages(
    plan,
    site,
    shown.filter((article) => !site.held.includes(article)),
  );
  const files = openSiteFiles(pages.files, site.address);
  const context: PreviewContext = { ...partial, plan, articles, pages, files, readBase: options.readBase };

  const items: PreviewItem[] = [];
  const tooLarge: string[] = [];
  let room = mostTextBytes;
  const add = (item: PreviewItem): void => {
    const size = Buffer.byteLength(writeItem(item, items.length));
    if (size > room) return void tooLarge.push(item.source ?? item.title);
    items.push(item);
    room -= size;
  };
  if (showsHome) add(await homeItem(context));
  for (const subject of selection.subjects) add(await itemOf(subject, context));

  const remarks: Remark[] = [
    { heading: 'Errors in other files', items: otherErrors(plan.report.diagnostics, selection) },
    { heading: 'Removed', items: removed },
    {
      heading: `Left out: a preview holds ${countOf(mostPosts, 'post')}`,
      items: subjects.slice(mostPosts).map(({ source }) => source),
    },
  ];
  const write = (leftOut: readonly string[]): string =>
    writeShell({
      title: site.locales[0]!.title,
      hasOwnTheme: plan.options.userCode === 'run' || plan.ingredients.theme.ownTemplates.size === 0,
      // The first is the one that opens.
      items: items.toSorted((a, b) => Number(a.views.length === 0) - Number(b.views.length === 0)),
      remarks: [...remarks, { heading: `Left out: a preview holds ${mostBytes / megabyte} MB`, items: leftOut }],
    });
  const text = write(tooLarge);
  const { fill, leftOut } = await fitFiles(text, files.marked, mostBytes - reserved - Buffer.byteLength(text));
  return {
    html: fill(leftOut.length > 0 ? write([...tooLarge, ...leftOut]) : text),
    count: items.filter(({ views }) => views.length > 0).length,
  };
}

function otherErrors(diagnostics: readonly Diagnostic[], { subjects }: Selection): string[] {
  return diagnostics
    .filter(({ severity, file }) => severity === 'error' && !subjects.some(({ source }) => source === file))
    .map(({ file, line, message }) => `${file}:${line}: ${message}`);
}
