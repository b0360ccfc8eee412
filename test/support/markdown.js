import { defaultSettings } from '../../src/config/defaults.ts';
import { createRenderer } from '../../src/markdown/render.ts';
import { parseAddress } from '../../src/urls/address.ts';
import { plainDialect } from '../../src/generators/dialects.ts';

/** A renderer with the default settings, and the given Markdown options. */
export function makeRenderer({ markdown, ...options } = {}) {
  return createRenderer({
    markdown: { ...defaultSettings.markdown, ...markdown },
    address: parseAddress('https://example.org/blog/'),
    purpose: 'build',
    plugins: [],
    dialect: plainDialect,
    ...options,
  });
}

/** Renders one body. In `html`, each link is as it was written and the other slots are left out. */
export async function render(text, { source, ...options } = {}) {
  const renderBody = await makeRenderer(options);
  const { body, problems } = await renderBody({ ...sourceOf(text), ...source });
  const fill = (part) =>
    typeof part === 'string' ? part : part.kind === 'url' ? body.links[part.link].url : (part.word ?? part.html ?? '');
  return {
    body,
    problems,
    html: body.html.map(fill).join(''),
    spots: problems.map(({ line, column, code }) => `${line}:${column} ${code}`),
  };
}

export function sourceOf(text) {
  return { file: 'a.md', text, bodyStart: 0, format: 'markdown', meta: {}, title: 'A title', math: false };
}
