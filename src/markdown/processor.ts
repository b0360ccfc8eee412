import type Slugger from 'github-slugger';
import type { Root } from 'hast';
import type { Nodes as MarkdownNodes, Root as MarkdownRoot } from 'mdast';
import { unified, type PluggableList, type Plugin, type Processor } from 'unified';
import { VFile } from 'vfile';
import { messageOf } from '../diagnostics/failure.ts';
import { settled } from '../plugins/settled.ts';
import { TooDeep, type RendererOptions } from './context.ts';
import { applyAbbreviations } from './extensions/abbreviations.ts';
import { applyAttributes } from './extensions/attributes.ts';
import type { Scan } from './extensions/scan.ts';
import { makeCallouts } from './html/callouts.ts';
import { indexElements } from './html/element-index.ts';
import { assignIds } from './html/headings.ts';
import { hasUnspacedScript, joinUnspacedLines } from './html/line-breaks.ts';
import { readRawHtml } from './html/raw.ts';
import { createParser, type Parse, type Parsed } from './parser/parse.ts';
import { guarded, lastPluginOn, noteTurn } from './plugin-fault.ts';
import type { RenderState } from './render-state.ts';
import { parseAsMeant } from './repairs/repair.ts';
import type { Rewritten } from './rewrite.ts';
import { hideStandIns, hideStandInsInHtml, showStandInsInHtml } from './stand-ins.ts';
import { toHast } from './to-hast.ts';

/** The text of a body or of one of its blocks, and what is known of the file. */
export interface BodyPart extends Rewritten {
  readonly state: RenderState;
  readonly scan?: Scan;
  readonly slugger: Slugger;
  /** Its tree, if that has been made already. */
  readonly parsed?: Parsed;
}

export interface BodyProcessor {
  readonly parse: Parse;
  /** Whether a plugin reads `:::` blocks itself. */
  readonly readsDirectives: boolean;
  /** Markdown to a tree of HTML, with the site's options and plugins applied, and the part as it was read. */
  readonly toTree: (part: BodyPart) => Promise<{ tree: Root; part: BodyPart }>;
}

/** The file that plugins see. Our own steps find their part on it. A `WeakMap` would keep every tree from dying young. */
class BodyFile extends VFile {
  part: BodyPart;

  constructor(part: BodyPart) {
    super({ path: part.state.source.file, value: part.text, data: { meta: part.state.source.meta } });
    this.part = part;
  }
}

/** Every step between a body's text and its tree of HTML, in order. An option's code is loaded only if it is on. */
async function listSteps({
  markdown,
  plugins,
  dialect,
}: RendererOptions): Promise<Record<'remark' | 'rehype', PluggableList>> {
  const definitionLists = markdown.definitionLists ? await import('remark-definition-list') : undefined;
  const typography = (markdown.emoji || markdown.smartPunctuation) && (await import('./extensions/typography.ts'));
  const rehypePlugins = guarded(plugins, 'rehypePlugins');
  const keepsPositions = rehypePlugins.length > 0;
  const remark = [
    step<MarkdownRoot>((tree, { state, text }) =>
      text.includes(`${state.mark}s`) ? hideStandIns(tree, state) : undefined,
    ),
    dialect?.transform && step(dialect.transform),
    step<MarkdownRoot>((tree, { scan }) =>
      scan?.placeholders.some((each) => 'attributes' in each) ? applyAttributes(tree, scan) : undefined,
    ),
    step<MarkdownRoot>((tree, { scan }) => (scan?.abbreviations.size ? applyAbbreviations(tree, scan) : undefined)),
    definitionLists?.remarkDefinitionList,
    markdown.linkPatterns.length > 0 && (await import('./extensions/link-patterns.ts')).linkPatterns(markdown),
    typography && step<MarkdownRoot>((tree) => typography.applyTypography(tree, markdown)),
    markdown.hardBreaks && (await import('remark-breaks')).default,
    ...guarded(plugins, 'remarkPlugins'),
    toHast({ handlers: definitionLists?.defListHastHandlers, keepsPositions }),
  ];
  const rehype = [
    step<Root>((tree, part) => readRawHtml(tree, { part, keepsPositions })),
    markdown.html === 'sanitize' && step((await import('./html/sanitize.ts')).sanitizeTree),
    keepsPositions && step<Root>((tree, { slugger, state }) => assignIds(indexElements(tree), slugger, state)),
    keepsPositions && step<Root>((tree, { state }) => hideStandInsInHtml(tree, state)),
    ...rehypePlugins,
    keepsPositions && step<Root>((tree, { state }) => showStandInsInHtml(tree, state)),
    keepsPositions && step<Root>((tree) => readRawHtml(tree, { keepsPositions })),
    step<Root>((tree, { state }) => makeCallouts(tree, state)),
    step<Root>((tree, { text }) => (hasUnspacedScript(text) ? joinUnspacedLines(tree) : undefined)),
  ];
  return {
    remark: remark.flatMap((each) => (each ? [each] : [])),
    rehype: rehype.flatMap((each) => (each ? [each] : [])),
  };
}

/** Sets up remark and rehype for a site. */
export async function createProcessor(options: RendererOptions): Promise<BodyProcessor> {
  const { plugins } = options;
  const steps = await listSteps(options);
  const { remark, parse } = await setUpRemark(steps.remark, options);
  const rehype = unified().use(steps.rehype);
  const replacement = plugins.findLast(({ renderMarkdown }) => renderMarkdown);

  const convert = async (typed: BodyPart, file: BodyFile): Promise<Root> => {
    const { text, state } = typed;
    const { format, file: source, meta } = state.source;
    if (format === 'html') return rawTree(text);
    if (replacement) {
      noteTurn(file, replacement.name);
      return rawTree(String(await replacement.renderMarkdown!(text, { source, meta })));
    }
    const part = await parseAsMeant(typed, parse);
    file.part = part;
    file.value = part.text;
    state.parser = part.parsed.parser;
    return (await remark.run(part.parsed.tree, file)) as Root;
  };

  const toTree: BodyProcessor['toTree'] = async (part) => {
    const { state } = part;
    const originOf = (offset: number): number => file.part.originOf(offset);
    const file = new BodyFile(part);
    try {
      const tree = convert(part, file).then((converted) => rehype.run(converted, file) as Promise<Root>);
      return { tree: await (plugins.length > 0 ? settled(tree) : tree), part: file.part };
    } catch (error) {
      if (error instanceof TooDeep || plugins.length === 0) throw error;
      const culprit = lastPluginOn(file) ?? plugins.map(({ name }) => name).join(' or ');
      const message = `The plugin ${culprit} failed on this file: ${messageOf(error)}`;
      state.report('plugin-error', originOf(0), message, 'Mend the plugin, or take it out of "plugins" in the config.');
      return { tree: rawTree(''), part };
    } finally {
      for (const { reason, place, fatal } of file.messages) {
        const offset = (place && ('start' in place ? place.start : place).offset) ?? 0;
        const hint = 'This comes from one of the "plugins" in the config.';
        if (!fatal) state.report('plugin-message', originOf(offset), reason, hint);
      }
    }
  };
  const syntax = remark.data('micromarkExtensions') ?? [];
  const readsDirectives = Boolean(replacement) || syntax.some(({ flow }) => flow?.[':'.charCodeAt(0)]);
  return { parse, readsDirectives, toTree };
}

/** satteri parses for remark, except where a step has added syntax that the text may use. */
async function setUpRemark(
  steps: PluggableList,
  { markdown, plugins, parser }: RendererOptions,
): Promise<{ remark: Processor; parse: Parse }> {
  const mayAddSyntax = markdown.definitionLists || plugins.some(({ remarkPlugins }) => remarkPlugins?.length);
  if (!mayAddSyntax)
    return { remark: unified().use(steps), parse: createParser({ needsRemark: () => parser === 'remark' }) };
  const { remark, addedSyntax } = (await import('./parser/remark.ts')).extendRemark(steps);
  // remark-definition-list adds one extension each to the tokenizer and to the tree's builder.
  const isForeign = parser === 'remark' || addedSyntax > (markdown.definitionLists ? 2 : 0);
  const needsRemark = (text: string, tree: MarkdownRoot): boolean =>
    isForeign || (markdown.definitionLists && /^[ \t>*+\d.)-]*:(\s|$)/m.test(text) && mayDefine(tree, text));
  return { remark, parse: createParser({ remark: (text) => remark.parse(text) as MarkdownRoot, needsRemark }) };
}

/** Whether a line starts with a colon in the prose of a text, and not only in its code. */
function mayDefine(node: MarkdownNodes, text: string): boolean {
  if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table')
    return 'children' in node && node.children.some((child) => mayDefine(child, text));
  return /^[ \t>]*:(\s|$)/m.test(text.slice(node.position?.start.offset, node.position?.end.offset));
}

/** A step of our own as a plugin. */
function step<Tree extends Root | MarkdownRoot>(
  transform: (tree: Tree, part: BodyPart) => Tree | void | Promise<Tree | void>,
): Plugin {
  return () => (tree, file) => transform(tree as Tree, (file as BodyFile).part);
}

function rawTree(value: string): Root {
  const start = { line: 1, column: 1, offset: 0 };
  return { type: 'root', children: value ? [{ type: 'raw', value, position: { start, end: start } }] : [] };
}
