import fs from 'node:fs';
import path from 'node:path';
import { runCli } from '../support/bundle.js';
import { makeFolder, post, readFiles, root } from '../support/folders.js';
import { buildFolder, siteUrl } from '../support/site.js';
import { mp3 } from '../support/sound.js';

// A bundler can break an `import()` that works in the source. This site needs every library that is loaded on demand.
const options =
  'smart-punctuation hard-breaks definition-lists abbreviations attributes markdown-in-html emoji wiki-links';
const body = `## Head {#own}

"Quoted" :tada: HTML #12 [[b]] <kbd>K</kbd> $$x^2$$

*[HTML]: Hyper

Term
: Meaning

\`\`\`js
let a;
\`\`\`

\`\`\`haskell
import A
\`\`\`

![A screenshot](shot.png)

@ offer
+++
price = 12
+++
Text
@ end`;

const site = (dialect) => ({
  'md-publish.yml': `timezone: Europe/Amsterdam
footer: Made with *care*
css: own.css
social-cards: true
podcasts: { Talks: { image: shot.png } }
schema: { $schema: "${dialect}", required: [title], properties: { contact: { format: email } } }
rules: { podcast-requirement: off, unused-template: off, schema-violation: warning }
markdown:
  html: sanitize
  link-patterns: [{ pattern: '#(\\d+)', url: 'https://example.org/issues/$1' }]
${options.replace(/\S+ ?/g, (name) => `  ${name.trim()}: true\n`)}`,
  'own.css': 'body { color: red; }',
  'data/a.toml': 'b = 1',
  'data/c.json': '{ "d": 2 }',
  'templates/page.html': '{{ data.a.b }} {{ data.c.d }} {{ "*e*" | markdown }}',
  'content/page.md': 'A page',
  'content/a.md': post({ date: '2024-07-01 12:00', contact: 'nobody', enclosure: 'talk.mp3', category: 'Talks' }, body),
  'content/b.md': '{ "title": "B", "date": "2024-03-01" }\n\nText',
  'content/talk.mp3': mp3([32, 1]),
  'content/shot.png': fs.readFileSync(path.join(root, 'docs', 'screenshot.png')),
});

test.each(['http://json-schema.org/draft-07/schema#', 'https://json-schema.org/draft/2020-12/schema'])(
  'the bundle builds what the source does, with %s',
  async (dialect) => {
    const source = await buildFolder(makeFolder(site(dialect)));
    const cwd = makeFolder(site(dialect));
    const { stdout } = await runCli(cwd, ['build', '--site-url', siteUrl, '--format', 'json']);
    expect(source.spots).toEqual(['content/a.md:4:10 schema-violation']);
    expect(JSON.parse(stdout)).toEqual(source.report);
    const texts = (folder) =>
      Object.entries(readFiles(folder)).map(([name, bytes]) => [name, bytes.toString('latin1')]);
    expect(texts(path.join(cwd, '_site'))).toEqual(texts(source.folder));
  },
);
