import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import type { Outcome, Plan } from '../pipeline/types.ts';
import { compareWorkingTree } from '../preview/git-base.ts';
import { makePreview } from '../preview/make.ts';
import { selectSubjects } from '../preview/select.ts';
import { countOf } from '../report/text.ts';
import type { Invocation } from './commands.ts';

/** Writes the preview of a site that is checked, and says so in a sentence. */
type WritePreview = (plan: Plan, outcome: Outcome) => Promise<string>;

/** Reads `--preview` and `--base`, so that a mistake in them is told before the check and not after it. */
export async function preparePreview({
  cwd,
  values: { preview: file, base = 'HEAD' },
}: Invocation): Promise<WritePreview> {
  if (file === undefined)
    throw new Failure('--base is only for a preview.', 'Add --preview preview.html, or leave it out.');
  if (!/\.html?$/i.test(file)) {
    throw new Failure(`--preview cannot be "${file}".`, 'Name the HTML file to write, such as preview.html.');
  }
  const location = path.resolve(cwd, file);
  const { changes, readBase } = await compareWorkingTree(cwd, base);

  return async (plan, outcome) => {
    const selection = selectSubjects(plan, changes);
    const { html, count } = await makePreview({ plan, outcome, selection, readBase });
    try {
      fs.mkdirSync(path.dirname(location), { recursive: true });
      fs.writeFileSync(location, html);
    } catch (cause) {
      throw new Failure(
        `${file} cannot be written: ${messageOf(cause)}`,
        'Name a file in a folder that you may write to.',
        { cause },
      );
    }
    const aside = selection.showsHome ? ` No post or page differs from ${base}, so it starts with the home page.` : '';
    return `Wrote a preview of ${countOf(count, 'page')} to ${file}.${aside}`;
  };
}
