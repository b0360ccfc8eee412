import { formatDiagnostics } from '../report/text.ts';
import { newPost } from '../scaffold/new-post.ts';
import type { Invocation } from './commands.ts';
import { hasColour, remark, say } from './terminal.ts';
import { readNow } from './values.ts';

/** Runs `new`. Standard output is only the file's path, to hand to an editor. */
export async function runNew({ cwd, values, words }: Invocation): Promise<number> {
  const { source, diagnostics } = await newPost({
    cwd,
    content: values.content,
    config: values.config,
    now: readNow(values.now),
    title: words.join(' '),
    categories: values.category ?? [],
    tags: values.tag ?? [],
  });
  say(source);
  process.stderr.write(formatDiagnostics(diagnostics, { cwd, colour: hasColour(process.stderr) }));
  const release = source.includes('_drafts/') ? 'move it out of _drafts/' : 'remove "draft: true"';
  remark(`It is a draft, which md-publish serve shows. To publish it, ${release}.`);
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}
