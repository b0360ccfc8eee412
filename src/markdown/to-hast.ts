import type { Element, ElementContent, Root as HtmlRoot } from 'hast';
import type { Code, Link, LinkReference, Parents, Root, RootContent, Text } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import { unified, type PluggableList, type Processor } from 'unified';
import type { VFile } from 'vfile';
import type { MarkdownSettings } from '../config/markdown.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import type { Converted } from './fast/tree.ts';
import { guarded } from './plugin-fault.ts';
import { sparingLiterals } from './spare-literals.ts';

type State = Parameters<typeof defaultHandlers.code>[0];

export interface MarkdownStage {
  /** remark's own parser, where an option or a plugin may have added syntax to it. */
  readonly slowParse?: (markdown: string) => Root;
  /** Whether an option or a plugin works on the tree of Markdown. */
  readonly hasSteps: boolean;
  /** Runs the remark plugins and turns the tree into HTML's. */
  readonly toHast: (tree: Root, file: VFile) => Promise<HtmlRoot>;
}

/** Sets up remark for a site's options and plugins. Each option's code is loaded only if it is on. */
export async function createMarkdownStage(
  settings: MarkdownSettings,
  plugins: readonly LoadedPlugin[],
): Promise<MarkdownStage> {
  const steps: PluggableList = [];
  let handlers: Options['handlers'] = { code, link, linkReference };
  if (settings.definitionLists) {
    const { remarkDefinitionList, defListHastHandlers } = await import('remark-definition-list');
    steps.push(remarkDefinitionList);
    handlers = { ...handlers, ...defListHastHandlers };
  }
  if (settings.linkPatterns.length > 0) steps.push(await linkPatterns(settings));
  const prose: PluggableList = [];
  if (settings.emoji) prose.push((await import('remark-gemoji')).default);
  if (settings.smartPunctuation) prose.push([(await import('remark-smartypants')).default, { dashes: 'oldschool' }]);
  steps.push(...sparingLiterals(prose));
  if (settings.hardBreaks) steps.push((await import('remark-breaks')).default);
  const own = guarded(plugins, 'remarkPlugins');
  const needsRemark = settings.definitionLists || own.length > 0;
  const processor = needsRemark ? ((await import('./remark.ts')).createRemark() as unknown as Processor) : unified();
  processor.use([...steps, ...own]);
  // With no processor to hand the result to, remark-rehype answers the function that converts.
  const convert = (remarkRehype as (options: Options) => (tree: Root, file: VFile) => HtmlRoot)({
    allowDangerousHtml: true,
    handlers: { ...handlers, root, converted: (_, { hast }: Converted) => hast, ...(plugins.length === 0 && { text }) },
  });
  const hasSteps = steps.length + own.length > 0;
  return {
    hasSteps,
    slowParse: needsRemark ? (markdown) => processor.parse(markdown) as Root : undefined,
    async toHast(tree, file) {
      const changed = hasSteps ? ((await processor.run(tree, file)) as Root) : tree;
      const cover: Cover = { type: 'root', children: definitionsIn(changed, []), covered: changed };
      return convert(cover, file);
    },
  };
}

/** remark-rehype looks for definitions with a walk that costs more than the conversion, so it is shown only those. */
interface Cover extends Root {
  readonly covered: Root;
}

function root(state: State, node: Cover | Root): ElementContent {
  return defaultHandlers.root(state, 'covered' in node ? node.covered : node) as ElementContent;
}

function definitionsIn(parent: Parents, found: RootContent[]): RootContent[] {
  for (const node of parent.children) {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') found.push(node);
    else if ('children' in node && node.type !== 'paragraph') definitionsIn(node, found);
  }
  return found;
}

/** Only a plugin could want the position of a text. */
function text(state: State, node: Text): ReturnType<typeof defaultHandlers.text> {
  const isPlain = !node.data && !/[ \t]\n|\n[ \t]|\r/.test(node.value);
  return isPlain ? { type: 'text', value: node.value } : defaultHandlers.text(state, node);
}

/** Keeps a fence's whole first line as an attribute, since `data` does not survive the reading of raw HTML. */
function code(state: State, node: Code): Element {
  let { value } = node;
  let info = [node.lang, node.meta].filter(Boolean).join(' ');
  // Pelican names the language on the first line of indented code, which takes no more lines than it holds.
  const named = info ? null : /^(?::::|(#!))([\w+#-]+)(.*)\n/.exec(value);
  if (named && node.position!.end.line - node.position!.start.line < value.split('\n').length) {
    value = value.slice(named[0].length);
    info = `${named[2]} ${named[1] ? 'linenos' : ''} ${named[3]}`;
  }
  const [, language, meta = ''] = /^(?:\{\s*\.?(?=[a-z]))?([^\s,{}:=]+(?![^\s,{}:]))?(.*)$/is.exec(info)!;
  const pre = defaultHandlers.code(state, { ...node, value, lang: language });
  const { properties } = pre.children[0] as Element;
  const className = new Set(
    [language && `language-${language}`, properties.className].flat().filter(Boolean) as string[],
  );
  if (className.size > 0) properties.className = [...className];
  if (meta.trim()) properties.dataMeta = meta.trim();
  return pre;
}

/** The default encodes an address one character at a time, though most have nothing to encode. */
function link(state: State, node: Link): Element {
  if (!/^[\w!#$&-/:;=?@~]*$/.test(node.url)) return defaultHandlers.link(state, node);
  const element = defaultHandlers.link(state, { ...node, url: '' });
  element.properties.href ||= node.url;
  return element;
}

/** A link that is wrong is mended at its definition, so that is its position. */
function linkReference(state: State, node: LinkReference): ReturnType<typeof defaultHandlers.linkReference> {
  const definition = state.definitionById.get(node.identifier.toUpperCase());
  if (!definition) return defaultHandlers.linkReference(state, node);
  const { url, title, position } = definition;
  return link(state, { type: 'link', url, title, position, children: node.children, data: node.data });
}

async function linkPatterns(settings: MarkdownSettings): Promise<() => (tree: Root) => void> {
  const { findAndReplace } = await import('mdast-util-find-and-replace');
  return () => (tree) => {
    for (const { pattern, url } of settings.linkPatterns) {
      const toLink = (value: string, ...groups: unknown[]): Link | false => {
        const fill = (_: string, name: string): string => {
          const group = name === '&' || name === '0' ? value : groups[Number(name) - 1];
          return typeof group === 'string' ? group : '';
        };
        return (
          value !== '' && { type: 'link', url: url.replace(/\$(\d|&)/g, fill), children: [{ type: 'text', value }] }
        );
      };
      findAndReplace(tree, [new RegExp(pattern, 'gu'), toLink], { ignore: ['link', 'linkReference'] });
    }
  };
}
