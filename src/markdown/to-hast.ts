import type { Element } from 'hast';
import type { Code, Link, LinkReference, Root } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import { unified, type PluggableList, type Processor } from 'unified';
import type { MarkdownSettings } from '../config/settings.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { guarded } from './plugin-fault.ts';

type State = Parameters<typeof defaultHandlers.code>[0];

export interface MarkdownStage {
  /** remark's own parser, where an option or a plugin may have added syntax to it. */
  readonly slowParse?: (markdown: string) => Root;
  /** Runs the remark plugins and turns the tree into HTML's. */
  readonly processor: Processor;
}

/** Sets up remark for a site's options and plugins. Each option's code is loaded only if it is on. */
export async function createMarkdownStage(
  settings: MarkdownSettings,
  plugins: readonly LoadedPlugin[],
): Promise<MarkdownStage> {
  const steps: PluggableList = [];
  let handlers: Options['handlers'] = { code, linkReference };
  if (settings.definitionLists) {
    const { remarkDefinitionList, defListHastHandlers } = await import('remark-definition-list');
    steps.push(remarkDefinitionList);
    handlers = { ...handlers, ...defListHastHandlers };
  }
  if (settings.linkPatterns.length > 0) steps.push(await linkPatterns(settings));
  if (settings.emoji) steps.push((await import('remark-gemoji')).default);
  if (settings.smartPunctuation) steps.push([(await import('remark-smartypants')).default, { dashes: 'oldschool' }]);
  if (settings.hardBreaks) steps.push((await import('remark-breaks')).default);
  const own = guarded(plugins, 'remarkPlugins');
  const last: PluggableList = [[remarkRehype, { allowDangerousHtml: true, handlers }]];

  if (!settings.definitionLists && own.length === 0)
    return {
      processor: unified()
        .use([...steps, ...last])
        .freeze(),
    };
  const processor = (await import('./remark.ts')).createRemark().use([...steps, ...own, ...last]);
  return { slowParse: (markdown) => processor.parse(markdown), processor: processor as unknown as Processor };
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

/** A link that is wrong is mended at its definition, so that is its position. */
function linkReference(state: State, node: LinkReference): ReturnType<typeof defaultHandlers.linkReference> {
  const link = defaultHandlers.linkReference(state, node);
  if (!Array.isArray(link)) link.position = state.definitionById.get(node.identifier.toUpperCase())?.position;
  return link;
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
