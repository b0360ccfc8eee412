import type { BodySource } from '../markdown/context.ts';
import {
  deepLists,
  htmlEndsWithElement,
  spacedDestinations,
  tightHeadings,
  unevenDefinitions,
} from '../markdown/extensions/classic.ts';
import type { Finder } from '../markdown/extensions/scan.ts';
import type { CreateDialect, MarkdownOptions } from './dialect-types.ts';
import { valueAt } from './values.ts';

/** What Python-Markdown reads otherwise than CommonMark, whatever its extensions. */
export function pythonMarkdownFinders({ format }: BodySource): Finder[] {
  return format === 'html'
    ? []
    : [deepLists, htmlEndsWithElement, spacedDestinations, tightHeadings, unevenDefinitions];
}

/** The options that stand for the extensions which a part of a config names. */
export function optionsOfExtensions(extensions: unknown): Record<string, boolean> {
  const text = JSON.stringify(extensions);
  const has = (names: string): boolean => new RegExp(`\\b(${names})\\b`).test(text);
  return {
    abbreviations: has('extra|abbr'),
    attributes: has('extra|attr_list'),
    'definition-lists': has('extra|def_list'),
    'markdown-in-html': has('extra|md_in_html'),
    'toc-marker': has('toc'),
    'hard-breaks': has('nl2br'),
    'smart-punctuation': has('smarty'),
    emoji: has('emoji'),
  };
}

export const createDialect: CreateDialect = () => ({ finders: pythonMarkdownFinders });

export const markdownOptions: MarkdownOptions = (config) =>
  optionsOfExtensions([valueAt(config, 'FLATPAGES_MARKDOWN_EXTENSIONS')]);
