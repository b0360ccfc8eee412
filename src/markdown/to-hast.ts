import type { Element, ElementContent, Root as HtmlRoot } from 'hast';
import type { Code, Link, LinkReference, Parents, Root, RootContent, Text } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import type { VFile } from 'vfile';
import type { StandIn } from './stand-ins.ts';

type State = Parameters<typeof defaultHandlers.code>[0];

interface ToHastOptions extends Pick<Options, 'handlers'> {
  /** Whether a text keeps its position, which only a rehype plugin could want. */
  readonly keepsPositions?: boolean;
}

/** The step that turns the tree of Markdown into that of HTML. */
export function toHast({ handlers, keepsPositions }: ToHastOptions = {}): () => (tree: Root, file: VFile) => HtmlRoot {
  // With no processor to hand the result to, remark-rehype answers the function that converts.
  const convert = (remarkRehype as (options: Options) => (tree: Root, file: VFile) => HtmlRoot)({
    allowDangerousHtml: true,
    handlers: {
      root: keepsPositions ? root : rootSharingPositions,
      code,
      link,
      linkReference,
      standIn,
      ...(!keepsPositions && { text }),
      ...handlers,
    },
  });
  return () => (tree, file) => {
    const cover: Cover = { type: 'root', children: definitionsIn(tree, []), covered: tree };
    return convert(cover, file);
  };
}

/** remark-rehype looks for definitions with a walk that costs more than the conversion, so it is shown only those. */
interface Cover extends Root {
  readonly covered: Root;
}

function root(state: State, node: Cover | Root): ElementContent {
  return defaultHandlers.root(state, 'covered' in node ? node.covered : node) as ElementContent;
}

/** The default checks and copies each position, which only a plugin could then change. */
function rootSharingPositions(state: State, node: Cover | Root): ElementContent {
  state.patch = (from, to) => void (to.position = from.position);
  return root(state, node);
}

function definitionsIn(parent: Parents, found: RootContent[]): RootContent[] {
  for (const node of parent.children) {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') found.push(node);
    else if ('children' in node && node.type !== 'paragraph') definitionsIn(node, found);
  }
  return found;
}

function standIn(_: State, { word }: StandIn): ElementContent {
  return { type: 'text', value: word };
}

function text(state: State, node: Text): ReturnType<typeof defaultHandlers.text> {
  const isPlain = !node.data && !/[ \t]\n|\n[ \t]|\r/.test(node.value);
  return isPlain ? { type: 'text', value: node.value } : defaultHandlers.text(state, node);
}

/** Keeps a fence's whole first line as an attribute, since `data` does not survive the reading of raw HTML. */
function code(state: State, node: Code): Element {
  let { value } = node;
  let info = [node.lang, node.meta].filter(Boolean).join(' ');
  // Python-Markdown has the language on the first line of indented code, which takes no more lines than it holds.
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
