import type { Plan } from '../pipeline/types.ts';
import { grade } from '../diagnostics/grade.ts';
import type { Problem } from '../diagnostics/problem.ts';
import type { Content, OutputFile } from '../files/types.ts';
import { ledgerPath } from '../ledger/format.ts';
import type { Site } from '../site/types.ts';
import { fileOf } from '../urls/paths.ts';
import type { Diagnosis } from './overlay.ts';

/** A site that was planned without an error. Its files are rendered when they are asked for. */
export interface Snapshot {
  readonly site: Site;
  readonly files: ReadonlyMap<string, OutputFile>;
}

export interface Rendered extends Diagnosis {
  /** Missing where rendering found an error. */
  readonly content?: Content;
}

/** The files that a build of this plan would write. */
export function takeSnapshot(plan: Plan): Snapshot {
  const files = new Map(plan.files.map((file) => [file.path, file]));
  // The ledger's digest stands for the bytes of all files, which a preview never has at once.
  files.set(ledgerPath, { path: ledgerPath, render: () => plan.ledger('') });
  return { site: plan.site, files };
}

/** Renders one file. A template's mistakes only show now. */
export async function renderFile({ site, files }: Snapshot, path: string): Promise<Rendered> {
  const problems: Problem[] = [];
  try {
    const content = await files.get(path)?.render((problem) => problems.push(problem));
    const diagnostics = grade(problems, site.settings.rules);
    return diagnostics.some(({ severity }) => severity === 'error') ? { diagnostics } : { diagnostics, content };
  } catch (thrown) {
    return { diagnostics: grade(problems, site.settings.rules), thrown };
  }
}

/** The content file that a file of the site is made from. */
export function sourceOf({ site }: Snapshot, path: string): string | undefined {
  const intros = site.locales.flatMap(({ intro }) => intro ?? []);
  return [...site.articles, ...intros].find((article) => fileOf(article.path) === path)?.file.source;
}
