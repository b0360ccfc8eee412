import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { makeFolder } from '../support/folders.js';
import { startBlog } from '../support/runner.js';

const digests = (files) =>
  Object.entries(files)
    .map(([name, bytes]) => `${name} ${createHash('sha256').update(bytes).digest('hex')}`)
    .sort();

describeCorpora('the action on a real blog', () => {
  test('publishes it, finds it unchanged, and uploads the same bytes as an artifact', async () => {
    const blog = await startBlog({});
    const workspace = makeFolder();
    const source = path.join(corpora, 'rust-blog');
    for (const name of fs.readdirSync(source, { recursive: true })) {
      // Not cpSync, which would copy the folders' read-only modes too.
      if (fs.statSync(path.join(source, name)).isDirectory()) continue;
      fs.mkdirSync(path.dirname(path.join(workspace, 'content', name)), { recursive: true });
      fs.writeFileSync(path.join(workspace, 'content', name), fs.readFileSync(path.join(source, name)));
    }

    const { outputs } = await blog.run({ workspace });
    expect(outputs).toMatchObject({ status: 'published', posts: String(postCounts['rust-blog']) });
    expect((await blog.run({ workspace })).outputs.status).toBe('unchanged');
    expect(blog.tip()).toBe(outputs.commit);
    await blog.run({ workspace, inputs: { target: 'artifact' } });
    expect(digests(blog.github.artifacts[0].files)).toEqual(digests(blog.published()));
  });
});
