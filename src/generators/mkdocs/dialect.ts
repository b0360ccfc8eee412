import { signPairs } from '../../markdown/extensions/classic.ts';
import type { Finder, Scan } from '../../markdown/extensions/scan.ts';
import { tabHtml, tabsHtml } from '../../markdown/tags/boxes.ts';
import { inlineHtml } from '../../markdown/tags/markup.ts';
import { escapeHtml } from '../../urls/escape.ts';
import type { CreateDialect, MarkdownOptions } from '../dialect-types.ts';
import { optionsOfExtensions, pythonMarkdownFinders } from '../python-markdown.ts';
import { valueAt } from '../values.ts';

/** Where the next tab of each open group would start. */
const nextTabs = new WeakMap<Scan, Set<number>>();

/** `=== "Title"`, with its content indented below it. `===!` starts a new group. */
const tabs: Finder = {
  opener: /(?<=^([ \t]*))===[!+]{0,2} +"(.*)"[ \t]*$/gm,
  async take({ 0: typed, 1: indent = '', 2: title = '', index }, scan) {
    const opener = { start: index, end: index + typed.length };
    const content = new RegExp(`(?:(?:\\n[ \\t]*)*?\\n${indent}(?: {4}|\\t).*)*`, 'y');
    content.lastIndex = opener.end;
    const end = opener.end + content.exec(scan.text)![0].length;
    const gap = new RegExp(`^\\s*\\n${indent}(?====\\+? +")`).exec(scan.text.slice(end, end + 500))?.[0];
    const open = nextTabs.get(scan) ?? new Set();
    if (gap) nextTabs.set(scan, open.add(end + gap.length));
    const [before, after] = tabHtml(await inlineHtml({ scan, ...opener }, title));
    const margin = indent.slice(scan.removedIndentAt(index));
    scan.dedent({ start: opener.end, end }, indent.length, indent.length + 4);
    // Of the tabs that end at one place, the inner one is found last and must close first.
    scan.edits.unshift({
      start: end,
      end,
      text: `\n\n${margin}${scan.comment({ html: after + (gap ? '' : tabsHtml[1]) })}`,
    });
    return scan.insert(opener, { html: (open.has(index) ? '' : tabsHtml[0]) + before }, 'block');
  },
};

/** `++ctrl+c++`. */
const keys: Finder = {
  opener: /(?<![\w+])\+\+([\w-]+(?:\+[\w-]+){0,5})\+\+/g,
  take({ 0: typed, 1: names = '', index }, scan) {
    const html = names
      .split('+')
      .map((name) => `<kbd>${escapeHtml(name[0]!.toUpperCase() + name.slice(1))}</kbd>`)
      .join('+');
    return scan.regionAt(index) === 'text'
      ? scan.insert({ start: index, end: index + typed.length }, { html }, 'inline')
      : undefined;
  },
};

/** Material's icons, such as `:material-check:`, are decoration from its own set. */
const icons: Finder = {
  opener: /:(?:material|fontawesome|octicons|simple)-[\w-]+:(?:\{[^{}\n]*\})?/g,
  take: ({ 0: typed, index }, scan) => scan.replace({ start: index, end: index + typed.length }, ''),
};

const byExtension: Readonly<Record<string, readonly Finder[]>> = {
  tabbed: [tabs],
  keys: [keys],
  emoji: [icons],
  mark: [signPairs('==', 'mark')],
  caret: [signPairs('^^', 'ins'), signPairs('^', 'sup')],
  tilde: [signPairs('~', 'sub')],
};

/** Python-Markdown, with those of PyMdown's extensions that the config names. */
export const createDialect: CreateDialect = ({ config }) => {
  const extensions = JSON.stringify(valueAt(config, 'markdown_extensions') ?? []);
  const own = Object.entries(byExtension).flatMap(([name, finders]) =>
    extensions.includes(`"pymdownx.${name}"`) ? finders : [],
  );
  return { finders: (source) => [...own, ...pythonMarkdownFinders(source)] };
};

/** The extensions that the config names. */
export const markdownOptions: MarkdownOptions = (config) =>
  optionsOfExtensions(['toc', valueAt(config, 'markdown_extensions')]);
