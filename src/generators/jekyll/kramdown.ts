import type { BodySource } from '../../markdown/context.ts';
import { readAttributes } from '../../markdown/extensions/attributes.ts';
import {
  deepLists,
  htmlEndsWithElement,
  isInHtml,
  spacedDestinations,
  unevenDefinitions,
} from '../../markdown/extensions/classic.ts';
import { markdownInElements } from '../../markdown/extensions/markdown-in-html.ts';
import { literal, type Finder, type Scan } from '../../markdown/extensions/scan.ts';
import { valueAt } from '../values.ts';
import { looseTables } from '../../markdown/extensions/loose-tables.ts';

// https://kramdown.gettalong.org/syntax.html

const definition = /^ {0,3}\{:(\w[\w-]*):((?:\\\}|[^}\n])+)\}[ \t]*$/gm;
const definitions = new WeakMap<Scan, Map<string, string>>();

/** `{:name: .class}` gives a list of attributes a name. */
const attributeDefinitions: Finder = {
  opener: definition,
  take: ({ 0: typed, index }, scan) => scan.replace({ start: index, end: index + typed.length }, ''),
};

/** Any `{: …}`. kramdown passes over what it cannot read in one, such as commas. */
const attributeLists: Finder = {
  opener: /(?<!\\)\{:(?![:/])((?:\\\}|[^}\n]){1,1000})\}/g,
  take({ 0: typed, 1: inside = '', index }, scan) {
    if (scan.regionAt(index) !== 'text') return undefined;
    if (!definitions.has(scan))
      definitions.set(
        scan,
        new Map(Array.from(scan.text.matchAll(new RegExp(definition)), ([, name, list]) => [name!, list!])),
      );
    const names: string[] = [];
    const list = inside.replace(/"[^"]*"|'[^']*'|(?<=^|\s)(\w[\w-]*)(?=\s|$)/g, (found, name?: string) => {
      if (name) names.push(name);
      return name ? (definitions.get(scan)!.get(name) ?? '') : found;
    });
    const attributes = {
      ...readAttributes(list.replaceAll('\\}', '}')),
      ...(names.includes('toc') && { dataToc: '' }),
    };
    const span = { start: index, end: index + typed.length };
    // The notes are at the end of the page in any case, so the list that holds their place goes.
    if (names.includes('footnotes')) return scan.insert(span, { attributes: { hidden: true }, typed }, 'block');
    return scan.insert(span, { attributes, typed }, 'block');
  },
};

/** `{::options … /}`, and `{::nomarkdown}`, whose content is HTML as it stands. */
const extensions: Finder = {
  opener: /\{::(options|nomarkdown|comment)\b(?:\\\}|[^}]){0,1000}?(\/)?\}/g,
  take({ 0: typed, 1: name, 2: selfClosing, index }, scan) {
    const opener = { start: index, end: index + typed.length };
    const closer = selfClosing ? undefined : scan.findCloser(`\\{:/(?:${name})?\\}`, opener.end);
    if (!closer) return selfClosing || name === 'options' ? scan.replace(opener, '') : undefined;
    const span = { start: index, end: closer.end };
    if (name !== 'nomarkdown') return scan.replace(span, '');
    return scan.insert(
      span,
      { html: scan.text.slice(opener.end, closer.start) },
      scan.startsLine(span) && scan.endsLine(span) ? 'block' : 'inline',
    );
  },
};

/** A line of only `^` ends a block, and two backslashes end a line. */
const breaks: Finder = {
  opener: /^\^[ \t]*$|(?<!\\)\\\\(?=\n[ \t]*\S)/gm,
  take({ 0: typed, index }, scan) {
    if (scan.regionAt(index) !== 'text') return undefined;
    const span = { start: index, end: index + typed.length };
    return typed.startsWith('^') ? scan.insert(span, { html: '' }, 'block') : scan.replace(span, '\\');
  },
};

/** A block's tag that stands unclosed in a sentence, as in "inside a <div>", is a word. */
const mentionedTags: Finder = {
  opener:
    /<(?<=[\p{L},] \(?<)(article|aside|body|div|footer|form|h[1-6]|head|header|html|li|main|nav|ol|p|section|table|ul)>/gu,
  take: ({ 0: typed, 1: name = '', index }, scan) =>
    scan.closingTag(name, index + 1) || isInHtml(scan, index)
      ? undefined
      : scan.replace({ start: index, end: index + typed.length }, literal(typed)),
};

/** The finders of what kramdown reads besides, or otherwise than, CommonMark. */
export function kramdownFinders({ text, bodyStart, format }: BodySource, config: unknown): Finder[] {
  if (format === 'html') return [];
  const has = (signs: string): boolean => text.includes(signs, bodyStart);
  const readsAllHtml =
    valueAt(config, 'kramdown.parse_block_html') === true ||
    (has('{::options') && /parse_block_html=["']true/.test(text));
  const wanted: [boolean, Finder[]][] = [
    [has('{:'), [attributeDefinitions, attributeLists, extensions]],
    [readsAllHtml, [markdownInElements]],
    [has('\n<') || text[bodyStart] === '<', [htmlEndsWithElement]],
    [has('\n^') || has('\\\\\n'), [breaks]],
    [has('|'), [looseTables]],
    [has(' <'), [mentionedTags]],
    [has('\n     ') || has('\n\t\t'), [deepLists]],
    [has(']('), [spacedDestinations]],
    [has(']:'), [unevenDefinitions]],
  ];
  return wanted.flatMap(([applies, finders]) => (applies ? finders : []));
}
