import { defaultSettings } from '../../src/config/defaults.ts';
import { readSettings } from '../../src/config/layers.ts';
import { loadDialect, withMarkdownOptions } from '../../src/generators/dialects.ts';
import { makeFolder } from './folders.js';
import { render } from './markdown.js';

/** Renders one body as it would be in a generator's blog that has this config and these files. */
export async function renderAs(generator, text, { site = {}, files = {}, meta = {}, source, markdown } = {}) {
  const root = makeFolder(files);
  const config = { site };
  const { settings } = await withMarkdownOptions(generator, { settings: {}, config });
  const dialect = await loadDialect({ generator, root, config }, { cwd: root, settings: defaultSettings });
  const own = readSettings(settings);
  expect(own.refusals).toEqual([]);
  return render(text, { dialect, markdown: { ...own.settings.markdown, ...markdown }, source: { meta, ...source } });
}

/** HTML with no line ends between its tags, and none of the attributes that every picture or block of code has. */
export function tidy(html) {
  return html.replace(/ (loading="lazy"|tabindex="0")/g, '').replace(/>\n+</g, '><');
}
