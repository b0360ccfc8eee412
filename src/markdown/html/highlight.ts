import type { Element, ElementContent, Root } from 'hast';
import { common, type LanguageFn } from 'lowlight';
import rehypeHighlight from 'rehype-highlight';
import { VFile } from 'vfile';

type Highlighter = ReturnType<typeof rehypeHighlight>;

const aliases = {
  bash: ['shellscript'],
  json: ['json5', 'jsonl'],
  shell: ['shell-session', 'sh-session'],
  xml: ['vue', 'svelte', 'astro'],
};
const notALanguage = /^(text|txt|plain|plaintext|none|nohighlight|output|mermaid)$/i;

let commonLanguages: Highlighter | undefined;
let allLanguages: Highlighter | undefined;

/**
 * Colours a `<code>`. The rarer grammars are loaded when one is first needed. A common language is never given to that
 * larger set, which would colour embedded code differently, so the result does not depend on what came before.
 */
export async function highlight(code: Element, language: string): Promise<void> {
  if (notALanguage.test(language)) return;
  if (colour(code, (commonLanguages ??= rehypeHighlight({ languages: common, aliases })))) return;
  const languages: Record<string, LanguageFn> = (await import('./all-languages.ts')).all;
  colour(code, (allLanguages ??= rehypeHighlight({ languages })));
}

function colour(code: Element, highlighter: Highlighter): boolean {
  // rehype-highlight would walk on through all the spans that it makes, which takes as long as making them. So it is
  // given a stand-in that passes them on and stays as it was.
  const { children } = code;
  const standIn = {
    ...code,
    get children(): ElementContent[] {
      return children;
    },
    set children(spans) {
      code.children = spans;
    },
  };
  const tree: Root = {
    type: 'root',
    children: [{ type: 'element', tagName: 'pre', properties: {}, children: [standIn] }],
  };
  const file = new VFile();
  highlighter(tree, file);
  return file.messages.length === 0;
}
