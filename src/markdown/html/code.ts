import type { Element } from 'hast';
import { detached } from '../detached.ts';
import type { Rewritten } from '../rewrite.ts';
import type { RenderState } from '../render-state.ts';
import { wrapLines } from './lines.ts';
import { classesOf, element, replace, textOf, type Found } from './element-index.ts';
import { escapeText } from './stringify.ts';

interface FenceOptions {
  readonly title?: string;
  readonly numbered?: boolean;
  readonly marked: readonly [number, number][];
}

/** Highlights each block of code, and gives it its label, title, line numbers and marked lines. */
export async function finishCode(
  blocks: readonly Found[],
  state: RenderState,
  originOf: Rewritten['originOf'],
): Promise<void> {
  for (const found of blocks) {
    const pre = found.node;
    const code = pre.children[0];
    pre.properties.tabIndex ??= 0;
    if (code?.type !== 'element' || code.tagName !== 'code' || pre.children.length > 1) continue;
    const language = classesOf(code)
      .find((name) => name.startsWith('language-'))
      ?.slice('language-'.length);
    const text = textOf(code);
    const formula = language === 'math';
    if (formula) {
      const offset = originOf(pre.position?.start.offset ?? 0);
      const fallback = `<pre tabindex="0" data-language="math"><code class="language-math">${escapeText(text)}</code></pre>`;
      replace(found, { type: 'text', value: state.formulas.add({ tex: text, offset, flow: 'block', fallback }) });
    }
    if (language === 'mermaid') {
      const { checkDiagram } = await import('./diagram.ts');
      if (await checkDiagram(state, text, originOf(pre.position?.start.offset ?? 0))) state.hasDiagrams = true;
    }
    if (formula || state.options.purpose === 'check') continue;

    if (language) pre.properties.dataLanguage = language;
    const { title, marked, numbered = state.options.markdown.lineNumbers } = readOptions(code);
    const lines = numbered || marked.length > 0 ? marked : undefined;
    if (numbered) pre.properties.className = [...classesOf(pre), 'numbered'];
    // Code with markup in it was highlighted or linked by its author.
    const isText = code.children.every(({ type }) => type === 'text');
    const isOrdinary =
      isText && !text.includes(state.mark) && Object.keys(code.properties).every((name) => name === 'className');
    if (isOrdinary && (language || lines)) {
      const codeBlock = detached({ text, className: classesOf(code), language, lines });
      const [html] = state.options.defersHighlighting
        ? []
        : await (await import('./code-block.ts')).writeCodeBlocks([codeBlock]);
      pre.children = [{ type: 'text', value: state.slot({ kind: 'code-block', codeBlock, html }) }];
    } else {
      if (language && isText) await (await import('./highlight.ts')).highlight(code, language);
      if (lines) code.children = wrapLines(code, lines);
    }
    if (title) replace(found, element('figure', { className: ['code'] }, element('figcaption', {}, title), pre));
  }
}

/** Reads `{2,4-6} title="a.js" linenos`, and the other usual spellings of the same. */
function readOptions({ properties }: Element): FenceOptions {
  const meta = String(properties.dataMeta ?? '');
  const file = properties.file === undefined ? undefined : String(properties.file);
  delete properties.dataMeta;
  delete properties.file;
  if (!meta) return { title: file, marked: [] };
  const title = /\b(?:title|filename|name)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|^:(\S+)/.exec(meta);
  const rest = title ? meta.replace(title[0], '') : meta;
  const lines = /\{([\d\s,-]+)\}|\bhl_lines=(\[[^\]]*\]|"[^"]*"|[\d -]+)/.exec(rest);
  const numbers = /\b(?:linenos|linenums|showLineNumbers|line-numbers)\b(=["']?false)?/.exec(rest);
  return {
    title: title?.slice(1).find(Boolean) ?? file,
    numbered: numbers ? !numbers[1] : undefined,
    marked: [...(lines?.[1] ?? lines?.[2] ?? '').matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to]) => [
      Number(from),
      Number(to ?? from),
    ]),
  };
}
