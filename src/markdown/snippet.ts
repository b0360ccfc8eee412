import type { Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { runsCode, indexElements } from './html/element-index.ts';
import { createRemark } from './parser/remark.ts';

const processor = createRemark()
  .use(remarkRehype, {
    handlers: { html: (_: unknown, { value }: { value: string }) => ({ type: 'text' as const, value }) },
  })
  .use(() => dropUnsafeLinks)
  .use(rehypeStringify);

const ownProcessor = createRemark()
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(() => dropUnsafeLinks)
  .use(rehypeStringify, { allowDangerousHtml: true });

/** A short piece of Markdown, such as the front matter's value, as HTML. Raw HTML in it stays text, and no link runs code. */
export function renderSnippet(text: string): string {
  return String(processor.processSync(text));
}

/** Markdown from the config as HTML. It is the site owner's, so raw HTML in it is kept. */
export function renderOwnSnippet(text: string): string {
  return String(ownProcessor.processSync(text));
}

function dropUnsafeLinks(tree: Root): void {
  for (const { node } of indexElements(tree).found.active) {
    node.properties = Object.fromEntries(
      Object.entries(node.properties).filter(([name, value]) => !runsCode(name, value)),
    );
  }
}
