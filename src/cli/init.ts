import { initBlog } from '../scaffold/init.ts';
import type { Invocation } from './commands.ts';
import { say } from './terminal.ts';
import { siteOptions } from './values.ts';

/** Runs `init`, and says what it did and what is left to do. */
export async function runInit(invocation: Invocation): Promise<number> {
  const { timeZone = 'UTC' } = Intl.DateTimeFormat().resolvedOptions();
  const { adopted, content, files, notes } = await initBlog({
    ...siteOptions(invocation),
    now: Date.now(),
    timezone: timeZone,
  });

  if (adopted) {
    say(`Found a blog for ${adopted.generator}, with its posts in ${content}.`);
    say(`Keep ${adopted.file}: every build reads it, for the site's settings and addresses.`);
    say('');
  }
  say(...files.map(({ name, created }) => (created ? `Created ${name}` : `Kept    ${name}, which already exists`)));
  if (notes.length > 0) say('', adopted ? 'Not carried over, or left to do:' : 'Left to do:');
  say(
    ...notes.map((note) => `  - ${note}`),
    '',
    'Next:',
    '  1. Preview with md-publish serve, and start a post with md-publish new "A title".',
    '  2. Commit, and push to GitHub.',
    '  3. Once, after the first run: in Settings > Pages, deploy from the branch gh-pages.',
  );
  return 0;
}
