import { attributesHtml } from '../markdown/tags/markup.ts';
import type { Finder, Scan } from '../markdown/extensions/scan.ts';
import { codeBlock, titleOption } from '../markdown/tags/code.ts';
import { commonTags } from '../markdown/tags/common.ts';
import { servicePlayer } from '../markdown/tags/embeds.ts';
import { handleTag } from '../markdown/tags/find.ts';
import { argumentOf, tagTable, type TagTable } from '../markdown/tags/tag.ts';

/** The components that Docusaurus, Astro and Starlight bring, by their names in lower case. */
const components: TagTable = {
  ...commonTags,
  ...tagTable({
    tabitem: commonTags.tab!,
    aside: commonTags.admonition!,
    'themedimage idealimage zoom': commonTags.img!,
    reactplayer: commonTags.video!,
    liteyoutubeembed: (tag) => servicePlayer(tag, 'youtube'),
    codeblock: (tag) => codeBlock(tag, argumentOf(tag, 'language'), titleOption(tag.named.title)),
    tocinline: commonTags.toc!,
    cardgrid: commonTags.cards!,
    head: commonTags.comment!,
  }),
};

const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const attribute = new RegExp(String.raw`([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'|(${braces})))?`, 'g');
const hint = 'Nothing in a post is run. Write Markdown or HTML in its place.';

/** The file that each imported name stands for. */
const importsOf = new WeakMap<Scan, Map<string, string>>();

/** The value of an expression that is a literal, or names a file. */
function valueOf(expression: string, scan: Scan): string | undefined {
  const inside = expression.slice(1, -1).trim();
  const quoted = /^(?:\{\s*\w+:\s*)?(?:(?:require|useBaseUrl)\(\s*)?(["'`])((?:(?!\1|\$\{).)*)\1(?:\s*\)|$)/s.exec(
    inside,
  )?.[2];
  const value =
    quoted ?? importsOf.get(scan)?.get(inside.replace(/\.src$/, '')) ?? /^([\d.]+|true|false)$/.exec(inside)?.[0];
  return value?.replace(/^@site\/static\//, '/');
}

/** `{{ fontSize: 12, color: 'red' }}` as CSS. */
function styleOf(expression: string): string {
  return Array.from(
    expression.matchAll(/([\w-]+)["']?\s*:\s*(?:(["'])(.*?)\2|([\d.]+))/g),
    ([, name, , text, number]) => {
      const unit = /^(opacity|zIndex|fontWeight|lineHeight|flex)/.test(name!) ? '' : 'px';
      return `${name!.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${text ?? number + unit}`;
    },
  ).join('; ');
}

function readProps(typed: string, scan: Scan): Record<string, string> {
  const props = Array.from(typed.matchAll(attribute), ([, name, double, single, expression]) => {
    const value = !expression
      ? (double ?? single ?? 'true')
      : name === 'style'
        ? styleOf(expression)
        : valueOf(expression, scan);
    return [name === 'className' ? 'class' : name === 'sources' ? 'src' : name!, value] as const;
  });
  return Object.fromEntries(props.filter((prop): prop is [string, string] => prop[1] !== undefined));
}

const imports: Finder = {
  opener: /(?<=^|\n\n|---\n)(?:import\s+(?:[\w*{][^'"]{0,500}?\sfrom\s+)?['"][^'"\n]+['"];?[ \t]*(?:\n|$))+/g,
  take({ 0: typed, index }, scan) {
    const names = importsOf.get(scan) ?? new Map<string, string>();
    for (const [, name, file] of typed.matchAll(/import\s+(\w+)\s+from\s+['"](.+?)['"]/g)) names.set(name!, file!);
    importsOf.set(scan, names);
    return scan.replace({ start: index, end: index + typed.length }, '');
  },
};

const elements: Finder = {
  opener: new RegExp(
    String.raw`<([a-zA-Z][\w.]*)((?:\s+[\w:-]+(?:=(?:"[^"]*"|'[^']*'|${braces}))?){0,50})\s*(/)?>`,
    'g',
  ),
  take({ 0: typed, 1: name = '', 2: rest = '', 3: selfClosing, index }, scan) {
    const span = { start: index, end: index + typed.length };
    if (/^[a-z]/.test(name)) {
      const isOpen = selfClosing && /^(div|span|iframe|video|audio|script|p|a|i)$/.test(name);
      if (!isOpen && !/=\{|className=/.test(rest)) return undefined;
      return scan.replace(
        span,
        `<${name}${attributesHtml(readProps(rest, scan))}${isOpen ? `></${name}>` : selfClosing ? ' />' : '>'}`,
      );
    }
    const escaped = name.replaceAll('.', '\\.');
    const closer = selfClosing ? '' : `</${escaped}\\s*>`;
    // `Vec<String>` is a word.
    if (!selfClosing && !scan.findCloser(closer, span.end)) return undefined;
    const tag = {
      ...span,
      scan,
      name: name.toLowerCase(),
      rest,
      positional: [],
      named: readProps(rest, scan),
      opener: `<${escaped}(?=[\\s>])(?![^<>]*/>)`,
      closer,
    };
    return handleTag(tag, components, { typed, hint, wasRun: true });
  },
};

/** `{/* a comment *\/}`, and `{' '}`. */
const expressions: Finder = {
  opener: /\{\/\*[^]{0,5000}?\*\/\}|\{(["'])([^"'\n]*)\1\}/g,
  take: ({ 0: typed, 2: text = '', index }, scan) =>
    scan.regionAt(index) === 'text' && !/truncate/.test(typed)
      ? scan.replace({ start: index, end: index + typed.length }, text)
      : undefined,
};

/** A block of code may start right below a tag. To CommonMark it is then HTML, and its last fence opens a block. */
const fencesBelowTags: Finder = {
  opener: /^([ \t]*)(`{3,}|~{3,})[^`\n]*$/gm,
  reshapes: true,
  readsCode: true,
  take({ 0: typed, 1: indent = '', 2: fence, index }, scan) {
    if (index < (fencedUntil.get(scan) ?? 0)) return undefined;
    const closer = scan.findCloser(`\\n[ \\t]*${fence}+[ \\t]*(?=\\n|$)`, index + typed.length);
    if (!closer) return undefined;
    fencedUntil.set(scan, closer.end);
    const above = scan.text.slice(scan.text.lastIndexOf('\n', index - 2) + 1, index).trim();
    if (/^ {0,3}$/.test(indent) && /^<(?!(pre|script|style|textarea)\b)[A-Za-z].*>$/.test(above))
      scan.edits.push({ start: index, end: index, text: '\n' });
    return undefined;
  },
};

/** How far the last block of code reaches in each body. */
const fencedUntil = new WeakMap<Scan, number>();

/** The finders of what MDX adds to Markdown, as far as it can be read without running it. */
export const jsxFinders: readonly Finder[] = [fencesBelowTags, imports, elements, expressions];
