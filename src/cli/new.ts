import { newPost } from '../scaffold/new-post.ts';
import type { Invocation } from './commands.ts';
import { remark, say } from './terminal.ts';
import { readNow } from './values.ts';

/** Runs `new`. Standard output is only the file's path, to hand to an editor. */
export async function runNew({ cwd, values, words }: Invocation): Promise<number> {
  const { source, unmet } = await newPost({
    cwd,
    content: values.content,
    config: values.config,
    now: readNow(values.now),
    title: words.join(' '),
    categories: values.category ?? [],
    tags: values.tag ?? [],
  });
  say(source);
  remark('It is a draft, which md-publish serve shows. To publish it, remove "draft: true".');
  for (const { line, message } of unmet) remark(`Before that, see line ${line}: ${message}`);
  return 0;
}
