import type Slugger from 'github-slugger';
import type { Root } from 'hast';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { messageOf } from '../diagnostics/failure.ts';
import { settled } from '../plugins/settled.ts';
import { TooDeep, type RendererOptions } from './context.ts';
import { assignIds } from './html/headings.ts';
import { leavesAlone } from './html/links.ts';
import { readRawHtml } from './html/raw.ts';
import { indexElements } from './html/element-index.ts';
import { applyAbbreviations } from './extensions/abbreviations.ts';
import { applyAttributes } from './extensions/attributes.ts';
import type { Scan } from './extensions/scan.ts';
import { createParser, loadReferenceParser, type Parse } from './parse.ts';
import { guarded, lastPluginOn, noteTurn } from './plugin-fault.ts';
import type { Rewritten } from './rewrite.ts';
import type { RenderState } from './render-state.ts';
import { createMarkdownStage } from './to-hast.ts';

/** The text of a body or of one of its blocks, and what is known of the file. */
export interface BodyPart extends Rewritten {
  readonly state: RenderState;
  readonly scan?: Scan;
  readonly slugger: Slugger;
}

export interface Pipeline {
  readonly parse: Parse;
  /** Markdown to a tree of HTML, with the site's options and plugins applied. */
  readonly toTree: (part: BodyPart) => Promise<Root>;
}

/** Sets up remark and rehype for a site. */
export async function createPipeline(options: RendererOptions): Promise<Pipeline> {
  const { markdown, plugins } = options;
  const { slowParse, hasSteps, toHast } = await createMarkdownStage(markdown, plugins);
  const parse = createParser(slowParse ?? (options.parser === 'reference' ? await loadReferenceParser() : undefined));
  const sanitize = markdown.html === 'sanitize' ? (await import('./html/sanitize.ts')).sanitizeTree : undefined;
  const replacement = plugins.findLast(({ renderMarkdown }) => renderMarkdown);
  const rehypePlugins = guarded(plugins, 'rehypePlugins');
  const rehype = unified().use(rehypePlugins);

  const takesShortCuts = plugins.length === 0 && options.parser !== 'reference';
  const seesAllProse = hasSteps || sanitize || !takesShortCuts;

  const fromMarkdown = async ({ text, state, scan }: BodyPart, file: VFile): Promise<Root> => {
    const { format, file: source, meta } = state.source;
    if (format === 'html') return rawTree(text);
    if (replacement) {
      noteTurn(file, replacement.name);
      return rawTree(String(await replacement.renderMarkdown!(text, { source, meta })));
    }
    const hasAttributes = scan?.placeholders.some((placeholder) => 'attributes' in placeholder);
    const rules = { leavesAlone: (url: string) => leavesAlone(url, state), isWanted: options.purpose === 'build' };
    const tree = await parse(text, seesAllProse || hasAttributes || scan?.abbreviations.size ? undefined : rules);
    if (scan && hasAttributes) applyAttributes(tree, scan);
    if (scan?.abbreviations.size) await applyAbbreviations(tree, scan);
    return toHast(tree, file);
  };

  const toTree = async (part: BodyPart): Promise<Root> => {
    const { state, originOf } = part;
    const file = new VFile({ path: state.source.file, value: part.text, data: { meta: state.source.meta } });
    try {
      const onHiding = (offset: number, closer: string): void =>
        state.report(
          'unclosed-html',
          originOf(offset),
          'This is never closed, so the rest of the text is hidden.',
          `Close it with ${closer}, or put it in \`backticks\` if it is an example.`,
        );
      const converted = fromMarkdown(part, file);
      let tree = await readRawHtml(await (plugins.length > 0 ? settled(converted) : converted), {
        scan: part.scan,
        onHiding,
        takesShortCuts,
      });
      if (sanitize) tree = sanitize(tree);
      if (rehypePlugins.length === 0) return tree;
      assignIds(indexElements(tree), part.slugger, state);
      return await readRawHtml((await settled(rehype.run(tree, file))) as Root);
    } catch (error) {
      if (error instanceof TooDeep || plugins.length === 0) throw error;
      const culprit = lastPluginOn(file) ?? plugins.map(({ name }) => name).join(' or ');
      const message = `The plugin ${culprit} failed on this file: ${messageOf(error)}`;
      state.report('plugin-error', originOf(0), message, 'Mend the plugin, or take it out of "plugins" in the config.');
      return rawTree('');
    } finally {
      for (const { reason, place, fatal } of file.messages) {
        const offset = (place && ('start' in place ? place.start : place).offset) ?? 0;
        if (!fatal)
          state.report(
            'plugin-message',
            originOf(offset),
            reason,
            'This comes from one of the "plugins" in the config.',
          );
      }
    }
  };
  return { parse, toTree };
}

function rawTree(value: string): Root {
  const start = { line: 1, column: 1, offset: 0 };
  return { type: 'root', children: value ? [{ type: 'raw', value, position: { start, end: start } }] : [] };
}
