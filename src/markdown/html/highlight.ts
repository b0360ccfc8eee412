import type { Element, ElementContent, Root } from 'hast';
import { common, type LanguageFn } from 'lowlight';
import rehypeHighlight from 'rehype-highlight';
import { VFile } from 'vfile';
import { limits } from '../context.ts';
// Each grammar's aliases and the grammars that it embeds, from "npm run generate". Starting them all to ask is slow.
import grammars from './grammars.json' with { type: 'json' };
import { textOf } from './element-index.ts';

type Highlighter = ReturnType<typeof rehypeHighlight>;

interface Grammar {
  readonly name: string;
  readonly aliases: string[];
  readonly embeds: string[];
  readonly isRare: boolean;
  highlighter?: Highlighter;
}

const byName = new Map<string, Grammar>();
for (const table of [grammars.rare, grammars.common]) {
  for (const [name, lists] of Object.entries(table)) {
    const [aliases = [], embeds = []] = lists.map((list) => list.match(/\S+/g) ?? []);
    const grammar = { name, aliases, embeds, isRare: table === grammars.rare };
    for (const alias of [name, ...aliases]) byName.set(alias, grammar);
  }
}
const notALanguage = /^(text|txt|plain|plaintext|none|nohighlight|output|mermaid)$/i;

/** Colours a `<code>`. Each language has a highlighter of its own, so the result does not depend on what came before. */
export async function highlight(code: Element, language: string): Promise<void> {
  const grammar = notALanguage.test(language) ? undefined : byName.get(language.toLowerCase());
  if (grammar && textOf(code).length <= limits.highlightedCharacters)
    colour(code, (grammar.highlighter ??= await start(grammar)));
}

async function start({ name, aliases, embeds, isRare }: Grammar): Promise<Highlighter> {
  const known: Record<string, LanguageFn> = isRare ? (await import('./all-languages.ts')).all : common;
  const needed = Object.entries(known).filter(([each]) => each === name || embeds[0] === '*' || embeds.includes(each));
  return rehypeHighlight({ languages: Object.fromEntries(needed), aliases: { [name]: aliases } });
}

function colour(code: Element, highlighter: Highlighter): void {
  // rehype-highlight would walk on through all the spans that it makes, which takes as long as making them. So it is
  // given a stand-in that passes them on and stays as it was.
  const { children } = code;
  const standIn = {
    ...code,
    get children(): ElementContent[] {
      return children;
    },
    set children(spans) {
      if (!isDeeperThan(limits.depth, spans)) code.children = spans;
    },
  };
  const tree: Root = {
    type: 'root',
    children: [{ type: 'element', tagName: 'pre', properties: {}, children: [standIn] }],
  };
  highlighter(tree, new VFile());
}

/** Some grammars nest without end, as comments within comments do, and no later step has the stack for that. */
function isDeeperThan(levels: number, nodes: readonly ElementContent[]): boolean {
  return levels < 0 || nodes.some((node) => node.type === 'element' && isDeeperThan(levels - 1, node.children));
}
