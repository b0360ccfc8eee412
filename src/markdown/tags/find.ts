import type { Span } from '../context.ts';
import type { Finder, Scan } from '../extensions/scan.ts';
import { unescapeShortcodes } from './code.ts';
import { runShortcode } from './shortcodes.ts';
import { handlerOf, readArguments, type Handled, type Tag, type TagTable } from './tag.ts';
import { exampleHint, salvage, showAsTyped, showUnknown, type Unknown } from './unknown.ts';

/** The tags that a site's bodies may hold, by their spelling. A spelling with no table is plain text. */
export interface TagSyntax {
  /** `{{< name a b="c" >}}`, which `{{< /name >}}` closes. The site's own shortcodes are always read. */
  readonly shortcodes?: TagTable;
  /** `{% name a %}`, which `{% endname %}` closes. */
  readonly statements?: TagTable;
  /** `{{ name(a="b") }}`, and `{% name(a="b") %}`, which `{% end %}` closes. */
  readonly calls?: TagTable;
  /** The text of any other `{{ … }}`, if it is known. */
  readonly output?: (expression: string, scan: Scan) => string | undefined;
  /** Tags that are read within code too, each with the text that it leaves there. */
  readonly inCode?: (typed: string, scan: Scan, span: Span) => string | undefined;
  /** Whether a file's front matter turns the other spellings off. */
  readonly hasOnlyShortcodes?: (meta: Readonly<Record<string, unknown>>) => boolean;
  /** These are the tags of the blog's own generator. */
  readonly isNative?: boolean;
}

interface Found extends Span {
  readonly scan: Scan;
  readonly typed: string;
  /** What stands within the marks. */
  readonly inside: string;
  readonly syntax: TagSyntax;
}

const longest = 4000;

/** The three spellings of a tag. Each pattern is tried at the opening brace. */
const spellings: readonly { pattern: RegExp; take: (found: Found) => Handled }[] = [
  { pattern: /^\{\{[<%](\s*\/\*.*?\*\/\s*|(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?)[>%]\}\}/s, take: takeShortcode },
  { pattern: /^\{%-?(\s*(?:\/\*\s*)?[a-z_]\w*(?:[^\n]|\n(?!\s*\n))*?)-?%\}/i, take: takeStatement },
  { pattern: /^\{\{-?(\s*(?:\/\*\s*)?["'a-z_](?:[^\n{}]|\n(?!\s*\n))*?)-?\}\}/i, take: takeOutput },
];

/** Makes the finder of template tags and shortcodes. */
export function createTagFinder(syntax: TagSyntax): Finder {
  return {
    // `${{ … }}` is an expression of a GitHub workflow.
    opener: /(?<![\\${])\{[{%]/g,
    readsCode: Boolean(syntax.inCode),
    take({ index }, scan) {
      const ahead = scan.text.slice(index, index + longest);
      if (!ahead.includes('}')) return undefined;
      for (const { pattern, take } of spellings) {
        const [typed, inside] = pattern.exec(ahead) ?? [];
        if (!typed) continue;
        const span = { start: index, end: index + typed.length };
        if (index < scan.literalUntil) return span.end > scan.literalUntil ? undefined : showAsTyped(scan, span);
        if (scan.regionAt(index) === 'code') {
          const text = syntax.inCode?.(typed, scan, span);
          return text === undefined ? undefined : scan.replace(span, text);
        }
        if (take !== takeShortcode && syntax.hasOnlyShortcodes?.(scan.state.source.meta))
          return showAsTyped(scan, span);
        return take({ ...span, scan, typed, inside: inside!.trim(), syntax });
      }
      return undefined;
    },
  };
}

function takeShortcode(found: Found): Handled {
  const { scan, inside, typed, syntax } = found;
  if (inside.startsWith('/*')) return showAsTyped(scan, found, unescapeShortcodes(typed));
  const [, name, rest = '', selfClosing] = /^(\w[\w/.-]*?)(?:\s+(.*?))?\s*(\/)?$/s.exec(inside) ?? [];
  const hint = `Define it in templates/shortcodes/${name ?? /[\w.-]+/.exec(inside)?.[0]}.html, or write Markdown in its place.`;
  if (!name) return showUnknown(scan, found, { typed, hint });
  const escaped = name.replaceAll('.', '\\.');
  const tag = tagOf(found, name, rest, {
    opener: `\\{\\{[<%]\\s*${escaped}(?![\\w/.-])(?![^}]*/\\s*[>%]\\}\\})`,
    closer: selfClosing ? '' : `\\{\\{[<%]\\s*/\\s*${escaped}\\s*[>%]\\}\\}`,
  });
  const { shortcodes } = scan.state.options;
  if (shortcodes?.names.has(name)) return runShortcode(tag, shortcodes);
  return handleTag(tag, syntax.shortcodes ?? {}, {
    typed,
    hint,
    wasRun: syntax.isNative && Boolean(syntax.shortcodes),
  });
}

function takeStatement(found: Found): Handled {
  const { inside, typed, syntax } = found;
  const [, name, rest = ''] = /^(\w[\w-]*)\s*(.*)$/s.exec(inside) ?? [];
  if (!name) return takeEscapedCall(found);
  const unknown = { typed, hint: exampleHint, wasRun: syntax.isNative };
  if (syntax.calls && /^\(.*\)$/s.test(rest)) {
    const pair = { opener: '\\{%-?\\s*\\w+\\(', closer: '\\{%-?\\s*end\\s*-?%\\}' };
    return handleTag(tagOf(found, name, rest.slice(1, -1), pair), syntax.calls, unknown);
  }
  const pair = { opener: `\\{%-?\\s*${name}(?![\\w-])`, closer: `\\{%-?\\s*end${name}\\s*-?%\\}` };
  return syntax.statements && handleTag(tagOf(found, name, rest, pair), syntax.statements, unknown);
}

function takeOutput(found: Found): Handled {
  const { scan, inside, typed, syntax } = found;
  if (inside.startsWith('/*')) return takeEscapedCall(found);
  const unknown = { typed, hint: exampleHint, wasRun: syntax.isNative };
  const [, name, rest = ''] = /^(\w+)\((.*)\)$/s.exec(inside) ?? [];
  if (name && syntax.calls)
    return handleTag(tagOf(found, name, rest, { opener: '', closer: '' }), syntax.calls, unknown);
  if (!syntax.output) return undefined;
  const text = syntax.output(inside, scan);
  return text === undefined ? showUnknown(scan, found, unknown) : scan.replace(found, text);
}

function takeEscapedCall(found: Found): number | undefined {
  const text = found.syntax.inCode?.(found.typed, found.scan, found);
  return text === undefined ? undefined : showAsTyped(found.scan, found, text);
}

function tagOf({ start, end, scan }: Found, name: string, rest: string, pair: Pick<Tag, 'opener' | 'closer'>): Tag {
  return { start, end, scan, name, rest, ...pair, ...readArguments(rest) };
}

/** Runs a tag's handler. One that has none, or makes no sense to it, gets a warning. */
export async function handleTag(tag: Tag, table: TagTable, unknown: Unknown): Promise<number> {
  const handler = handlerOf(table, tag.name);
  return (await handler?.(tag)) ?? salvage(tag, { ...unknown, isKnown: Boolean(handler) });
}
