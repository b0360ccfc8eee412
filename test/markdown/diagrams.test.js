import { post } from '../support/folders.js';
import { buildFiles } from '../support/site.js';

const sound = {
  flowchart: 'flowchart TD\n  A[Start <b>here</b>] --> B{Ok?}\n  click A "https://example.org"',
  sequence: 'sequenceDiagram\n  box Aqua Team\n  participant A\n  end\n  A->>B: Hi',
  class: 'classDiagram\n  Animal <|-- Duck\n  Duck : +swim()',
  state: 'stateDiagram-v2\n  [*] --> Still',
  er: 'erDiagram\n  POST ||--o{ TAG : has',
  gantt: 'gantt\n  dateFormat YYYY-MM-DD\n  Write :2024-01-01, 3d',
  pie: '---\ntitle: Pets\nconfig:\n  theme: forest\n---\npie\n  "Cats" : 3',
  git: '%%{init: {"theme": "base"}}%%\ngitGraph\n  commit\n  branch a',
};

// Each has the word MISTAKE on the line that the notice must name.
const faulty = {
  arrow: ['flowchart TD\n  A --> B\n  B -> MISTAKE\n  C --> D', /syntax error/],
  comments: ['---\ntitle: a\n---\n%% one\n\npie\n\n%% two\n  "a": 1\n  "b": MISTAKE\n  "c": 2', /does not expect/],
  open: ['flowchart TD\n  A --> B[MISTAKE', /ends too early/],
  kind: ['\nMISTAKE TD\n  A --> B', /"MISTAKE" is no kind/],
  mindmap: ['mindmap %% MISTAKE\n  root', /cannot draw a "mindmap"/],
};

const fenced = (text) => `Text.\n\n\`\`\`mermaid\n${text}\n\`\`\``;
const files = Object.fromEntries([
  ...Object.entries(sound).map(([name, text]) => [`content/${name}.md`, post({}, fenced(text))]),
  ...Object.entries(faulty).map(([name, [text]]) => [
    `content/${name}.md`,
    post({}, fenced(text).replace(/^/gm, '> ')),
  ]),
]);
let site;

beforeAll(async () => (site = await buildFiles(files)));

test('a sound diagram gets no message', () => {
  expect(site.diagnostics.filter(({ file }) => /(\w+)\.md/.exec(file)[1] in sound)).toEqual([]);
});

test.each(Object.entries(faulty))('the mistake in "%s" is a notice at its line', (name, [, message]) => {
  const file = `content/${name}.md`;
  const line = files[file].split('\n').findIndex((text) => text.includes('MISTAKE')) + 1;
  expect(site.diagnostics.filter((one) => one.file === file)).toMatchObject([
    { code: 'invalid-diagram', severity: 'notice', line, message: expect.stringMatching(message) },
  ]);
});

test('a feed shows the source', () => {
  expect(site.read('atom.xml')).toContain('stateDiagram-v2');
});
