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
import { survey } from './html/survey.ts';
import { applyAbbreviations } from './islands/abbreviations.ts';
import { applyAttributes } from './islands/attributes.ts';
import type { Scan } from './islands/scan.ts';
import { createParser, loadReferenceParser, type Parse } from './parse.ts';
import { guarded, lastPluginOn, noteTurn } from './plugin-fault.ts';
import type { Rewritten } from './rewrite.ts';
import type { Sheet } from './sheet.ts';
import { createMarkdownStage } from './to-hast.ts';

/** The text of a body or of one of its blocks, and what is known of the file. */
export interface Job extends Rewritten {
  readonly sheet: Sheet;
  readonly scan?: Scan;
  readonly slugger: Slugger;
}

export interface Pipeline {
  readonly parse: Parse;
  /** Markdown to a tree of HTML, with the site's options and plugins applied. */
  readonly toTree: (job: Job) => Promise<Root>;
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

  const fromMarkdown = async ({ text, sheet, scan }: Job, file: VFile): Promise<Root> => {
    const { format, file: source, meta } = sheet.source;
    if (format === 'html') return rawTree(text);
    if (replacement) {
      noteTurn(file, replacement.name);
      return rawTree(String(await replacement.renderMarkdown!(text, { source, meta })));
    }
    const hasAttributes = scan?.islands.some((island) => 'attributes' in island);
    const rules = { leavesAlone: (url: string) => leavesAlone(url, sheet), isWanted: options.purpose === 'build' };
    const tree = await parse(text, seesAllProse || hasAttributes || scan?.abbreviations.size ? undefined : rules);
    if (scan && hasAttributes) applyAttributes(tree, scan);
    if (scan?.abbreviations.size) await applyAbbreviations(tree, scan);
    return toHast(tree, file);
  };

  const toTree = async (job: Job): Promise<Root> => {
    const { sheet, originOf } = job;
    const file = new VFile({ path: sheet.source.file, value: job.text, data: { meta: sheet.source.meta } });
    try {
      const onHiding = (offset: number, closer: string): void =>
        sheet.report(
          'unclosed-html',
          originOf(offset),
          'This is never closed, so the rest of the text is hidden.',
          `Close it with ${closer}, or put it in \`backticks\` if it is an example.`,
        );
      const converted = fromMarkdown(job, file);
      let tree = await readRawHtml(await (plugins.length > 0 ? settled(converted) : converted), {
        scan: job.scan,
        onHiding,
        takesShortCuts,
      });
      if (sanitize) tree = sanitize(tree);
      if (rehypePlugins.length === 0) return tree;
      assignIds(survey(tree), job.slugger, sheet);
      return await readRawHtml((await settled(rehype.run(tree, file))) as Root);
    } catch (error) {
      if (error instanceof TooDeep || plugins.length === 0) throw error;
      const culprit = lastPluginOn(file) ?? plugins.map(({ name }) => name).join(' or ');
      const message = `The plugin ${culprit} failed on this file: ${messageOf(error)}`;
      sheet.report('plugin-error', originOf(0), message, 'Mend the plugin, or take it out of "plugins" in the config.');
      return rawTree('');
    } finally {
      for (const { reason, place, fatal } of file.messages) {
        const offset = (place && ('start' in place ? place.start : place).offset) ?? 0;
        if (!fatal)
          sheet.report(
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
