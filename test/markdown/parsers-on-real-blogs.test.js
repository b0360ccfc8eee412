import fs from 'node:fs';
import path from 'node:path';
import { corpora, describeCorpora, postCounts } from '../support/corpora.js';
import { run } from '../support/bundle.js';
import { root } from '../support/folders.js';

describeCorpora('the parsers on real blogs', () => {
  // remark's parser is several times slower within jest, so this runs in a process of its own.
  test.each(Object.keys(postCounts))('%s', async (name) => {
    const folder = path.join(corpora, name);
    const script = path.join(root, 'test', 'support', 'compare-parsers.js');
    const { stdout, stderr } = await run(process.execPath, ['--import', 'tsx', script, folder], { cwd: root });
    expect(stderr).toBe('');
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /\.(md|markdown)$/.test(file));
    expect(JSON.parse(stdout)).toEqual({ compared: files.length, differences: [] });
  });
});
