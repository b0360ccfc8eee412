import type { Element } from 'hast';
import { common } from 'lowlight';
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
 * Colours a `<pre><code>`. The rarer grammars are loaded when one is first needed. A common language is never given to
 * that larger set, which would colour embedded code differently, so the result does not depend on what came before.
 */
export async function highlight(pre: Element, language: string): Promise<void> {
  if (notALanguage.test(language)) return;
  const knows = (highlighter: Highlighter): boolean => {
    const file = new VFile();
    highlighter({ type: 'root', children: [pre] }, file);
    return file.messages.length === 0;
  };
  if (knows((commonLanguages ??= rehypeHighlight({ languages: common, aliases })))) return;
  knows((allLanguages ??= rehypeHighlight({ languages: (await import('./all-languages.ts')).all })));
}
