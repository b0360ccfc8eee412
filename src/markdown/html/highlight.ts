import type { Element, ElementContent, Root } from 'hast';
import { common, type LanguageFn } from 'lowlight';
import rehypeHighlight from 'rehype-highlight';
import { VFile } from 'vfile';
import { limits } from '../context.ts';
import { shellPrompt } from '../prompts.ts';
// Each grammar's aliases and the grammars that it embeds, from "npm run generate". Starting them all to ask is slow.
import grammars from './grammars.json' with { type: 'json' };
import { textOf } from './element-index.ts';
import { isQuickToHighlight } from './highlight-cost.ts';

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

/** Highlights a `<code>`. Each language has a highlighter of its own, so the result does not depend on what came before. */
export async function highlight(code: Element, language: string): Promise<void> {
  const grammar = notALanguage.test(language) ? undefined : byName.get(language.toLowerCase());
  if (grammar && isQuickToHighlight(textOf(code), grammar.name))
    addSpans(code, (grammar.highlighter ??= await start(grammar)));
}

async function start({ name, aliases, embeds, isRare }: Grammar): Promise<Highlighter> {
  const known: Record<string, LanguageFn> = isRare ? (await import('./all-languages.ts')).all : common;
  const needed = Object.entries(known).filter(([each]) => each === name || embeds[0] === '*' || embeds.includes(each));
  const languages = Object.fromEntries(needed);
  if (name === 'shell') languages.shell = withMorePrompts(known.shell!);
  return rehypeHighlight({ languages, aliases: { [name]: aliases } });
}

/** highlight.js knows no prompt with a space or a colon in it, such as `(venv) $` and `me@host:~$`. */
function withMorePrompts(shell: LanguageFn): LanguageFn {
  return (hljs) => {
    const grammar = shell(hljs);
    const [prompt] = grammar.contains;
    return { ...grammar, contains: [...grammar.contains, { ...(prompt as object), begin: shellPrompt }] };
  };
}

function addSpans(code: Element, highlighter: Highlighter): void {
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
