import { readEntry, yaml } from '../support/entries.js';

describe('header styles', () => {
  const keys = 'title: A\ndate: 2024-03-01\ntags: x, y';
  const toml = 'title = "A"\ndate = 2024-03-01\ntags = ["x", "y"]';
  const json = '"title": "A",\n"date": "2024-03-01",\n"tags": ["x", "y"]';

  test.each([
    ['YAML', `---\n${keys}\n---\nBody`],
    ['blank lines first, and spaces after the fences', `\n \n--- \n${keys}\n---\t\nBody`],
    ['dots as the closing fence', `---\n${keys}\n...\nBody`],
    ['only a closing fence', `${keys}\n---\nBody`],
    ['only a closing fence, with a blank line', `title: A\n\ndate: 2024-03-01\ntags: x, y\n---\nBody`],
    ['only a closing fence, with a comment first', `# keys\n${keys}\n---\nBody`],
    ['a named language', `---YAML\n${keys}\n---\nBody`],
    ['TOML', `+++\n${toml}\n+++\nBody`],
    ['TOML after ---toml', `---toml\n${toml}\n---\nBody`],
    ['TOML with only a closing fence', `${toml}\n+++\nBody`],
    ['JSON', `{\n${json}\n}\nBody`],
    ['JSON after ---json', `---json\n{${json}}\n---\nBody`],
    ['JSON between YAML fences', `---\n{${json}}\n---\nBody`],
    ["Hexo's JSON", `;;;\n${json}\n;;;\nBody`],
    ["Hexo's JSON with only a closing fence", `${json}\n;;;\nBody`],
    ['Pelican', 'Title: A\nDate: 2024-03-01\nTags: x,\n    y\n\nBody'],
    ['Pelican with no blank line', 'Title: A\nDate: 2024-03-01\nTags: x, y\nBody'],
    ['Flask-FlatPages', 'title: "A"\ndate: 2024-03-01\ntags:\n- x\n- y\n\nBody'],
    ['Flask-FlatPages with capitals', 'Title: A\nDate: 2024-03-01\nTags: [x, y]\n\nBody'],
  ])('%s', async (_, text) => {
    const { frontMatter, body, problems } = await readEntry(text);
    expect(problems).toEqual([]);
    expect(frontMatter).toMatchObject({ title: 'A', date: { day: '2024-03-01' }, tags: ['x', 'y'] });
    expect(body.trim()).toBe('Body');
  });

  test.each(['Rust: a tale', 'Issue #5', '[WIP] @home'])('a Pelican title may be %s', async (title) => {
    expect(await readEntry(`Title: ${title}\n\nBody`)).toMatchObject({ frontMatter: { title }, problems: [] });
  });

  test('a rule in the body does not close front matter that has no fence', async () => {
    expect((await readEntry('title: A\n\nNote: one\n\n---\n\nTwo')).body).toBe('\nNote: one\n\n---\n\nTwo');
  });

  test('a lone key that holds a post back counts even with text straight after it', async () => {
    expect(await readEntry('draft: true\nBody')).toMatchObject({ frontMatter: { draft: true }, body: 'Body' });
  });

  test('a blank line among Pelican keys does not cut off the status', async () => {
    const entry = await readEntry('Title: A\n\nStatus: draft\nSlug: b\n\nNote: text');
    expect(entry).toMatchObject({ frontMatter: { draft: true, slug: 'b' }, body: '\nNote: text', problems: [] });
  });

  test('a brace in a JSON string does not close the front matter', async () => {
    expect(await readEntry('{"title": "a \\" }"}\nBody')).toMatchObject({
      frontMatter: { title: 'a " }' },
      body: 'Body',
    });
  });

  test.each([
    'Note: this is text.\n\nMore',
    'Note: a heading\n---\nMore',
    'Summary: one paragraph.\n\nMore',
    'Updated: 3 May 2020\n\nMore',
    'Date: next Friday\n\nMore',
    '# A proposal\nStatus: draft\n\nMore',
    'https://example.org/\n\nMore',
    '{{< figure src="a.png" >}}',
    '{% raw %}a{% endraw %}',
    '----\n\nMore',
    'An example:\n\n```\n---\ntitle: A\n---\n```',
    '',
  ])('%j has no front matter', async (text) => {
    expect(await readEntry(text)).toMatchObject({ body: text, problems: [], kind: 'page' });
  });
});

describe('broken fences', () => {
  const keys = 'title: Secret\ndraft: true';

  test.each([
    ['never closed', `---\n${keys}\n\nBody text.`, '1:1'],
    ['never closed, with no body', `---\n${keys}`, '1:1'],
    ['closed by a rule in the body', `---\n${keys}\n\nBody text.\n\n---\n\nMore`, '1:1'],
    ['closed by a rule after a note', `---\n${keys}\n\nNote: this is so.\n\n---\n\nMore`, '1:1'],
    ['a short closing fence', `---\n${keys}\n--\nBody`, '4:1'],
    ['a long closing fence', `---\n${keys}\n----\nBody`, '4:1'],
    ['an indented closing fence', `---\n${keys}\n ---\nBody\n\n---\n`, '4:1'],
    ['the wrong closing fence', `---\n${keys}\n+++\nBody`, '4:1'],
    ['text after the closing fence', `---\n${keys}\n--- Body`, '4:1'],
    ['TOML closed as YAML', '+++\ntitle = "Secret"\n---\nBody', '3:1'],
    ['a short opening fence', `--\n${keys}\n---\nBody`, '1:1'],
    ['a long opening fence', `----\n${keys}\n---\nBody`, '1:1'],
    ['a dash from a word processor', `—\n${keys}\n---\nBody`, '1:1'],
    ['an indented opening fence', `  ---\n${keys}\n---\nBody`, '1:1'],
    ['a key on the opening fence', `---${keys}\n---\nBody`, '1:1'],
    ['an unknown language', `---ini\n${keys}\n---\nBody`, '1:1'],
    ['a doubled opening fence', `---\n---\n${keys}\n---\nBody`, '2:1'],
    ['a comment above the front matter', `<!-- note -->\n---\n${keys}\n---\nBody`, '2:1'],
    ['a stray line among Pelican keys', 'Title: Secret\nand more\nStatus: draft\n\nBody', '2:1'],
    ['a fence past recognition', `x-+-\n${keys}\n---\nBody`, '1:1'],
    ['a garbled first Pelican key', 'Title = Secret\nStatus: draft\n\nBody', '1:1'],
    ['a heading in place of a fence', '# Secret\ndraft: true\n\nBody', '1:1'],
    ['a quote mark before the first key', '>Title: Secret\nStatus: draft\n\nBody', '1:1'],
    ['front matter in a comment', `<!--\n${keys}\n-->\n\nBody`, '1:1'],
    ['a garbled first JSON key', '{\n"title" "Secret",\n"draft": true\n}\nBody', '2:9'],
    ['JSON that is never closed', '{\n"title": "Secret"\n\nBody', '2:17'],
  ])('%s is an error, and none of the front matter is left in the body', async (_, text, spot) => {
    const { spots, unreadable, body } = await readEntry(text);
    expect(spots).toEqual([`${spot} invalid-header`]);
    expect(unreadable).toBe(true);
    expect(body).not.toMatch(/Secret|draft/);
  });

  test.each(['{ "title": "A" },\n  "draft": true\n}\nBody', '{ "title": "A" } "draft": true }\nBody'])(
    'JSON that is closed early is an error: %j',
    async (text) => {
      expect(await readEntry(text)).toMatchObject({ spots: ['1:16 invalid-header'], unreadable: true });
    },
  );

  test('a quote may hold what looks like keys', async () => {
    expect((await readEntry('> Set this:\n> draft: true\n')).spots).toEqual([]);
  });

  test('the keys of front matter with a mistyped fence are still checked', async () => {
    expect((await readEntry('--\ndate: 2023-02-30\n---\n')).spots).toEqual(['1:1 invalid-header', '2:7 invalid-date']);
  });
});

describe('code', () => {
  test.each([
    ['---js\n{ title: (globalThis.headerRan = true) }\n---\n', '1:1'],
    ['---javascript\nglobalThis.headerRan = true\n---\n', '1:1'],
    ['--- JS\nglobalThis.headerRan = true\n---\n', '1:1'],
    ['---coffee\ntitle: 1\n---\n', '1:1'],
    [yaml('title: !!js/function "function () { globalThis.headerRan = true }"'), '2:8'],
    [yaml('a: !!python/object/apply:builtins.len [[]]'), '2:4'],
    [yaml('a: !ruby/object:Thing\n  b: 1'), '2:4'],
  ])('%j is refused', async (text, spot) => {
    expect((await readEntry(text)).spots).toEqual([`${spot} code-in-header`]);
    expect(globalThis.headerRan).toBeUndefined();
  });
});

test('broken front matter is reported each time that it is read', async () => {
  const text = yaml('title: Rust: a tale');
  expect([(await readEntry(text)).spots, (await readEntry(text)).spots]).toEqual([
    ['2:8 invalid-header'],
    ['2:8 invalid-header'],
  ]);
});

describe('limits', () => {
  const long = 'x'.repeat(256 * 1024);

  test.each([
    ['a post over 8 MB', Buffer.alloc(8 * 1024 * 1024 + 1, 'a')],
    ['YAML front matter over 256 KB', yaml(`title: ${long}`)],
    ['front matter over 256 KB in fewer characters', yaml(`title: ${'語'.repeat(90_000)}`)],
    ['TOML front matter over 256 KB', `+++\ntitle = "${long}"\n+++\n`],
    ['JSON front matter over 256 KB', `{"title": "${long}"}\n`],
    ['Pelican front matter over 256 KB', `Title: ${long}\n\nBody`],
    ['deep nesting', yaml(`a: ${'['.repeat(50_000)}`)],
    ['a run of blank lines', yaml(`title: A${'\n'.repeat(200_000)}`)],
    ['thousands of tags', yaml(`tags: ${'a,'.repeat(5000)}`)],
  ])('%s is refused', async (_, text) => {
    expect((await readEntry(text)).problems.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });

  test('a post and front matter just within the limits are read', async () => {
    const text = yaml(`title: A\nmore: ${long.slice(15)}`).padEnd(8 * 1024 * 1024, 'a');
    expect(await readEntry(text)).toMatchObject({ frontMatter: { title: 'A' }, problems: [] });
  });
});

test('a value that starts with & is never cut silently', async () => {
  expect((await readEntry(yaml('title: &str and String'))).spots).toEqual(['2:8 invalid-header']);
  expect((await readEntry(yaml('title: &name A\nsubtitle: *name'))).frontMatter).toMatchObject({
    title: 'A',
    subtitle: 'A',
  });
});

test.each(['', 'Note: something\n\n'])(
  'front matter that runs on over a heading to a rule is never closed: %j',
  async (more) => {
    expect((await readEntry(`---\ntitle: A\n\n# Heading\n\n${more}---\nBody`)).spots).toEqual(['1:1 invalid-header']);
  },
);
