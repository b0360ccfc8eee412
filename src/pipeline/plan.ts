import path from 'node:path';
import type { Problem } from '../diagnostics/problem.ts';
import { writeLedger } from '../ledger/write.ts';
import { buildSite, type SiteInput } from '../site/build-site.ts';
import { checkHosting } from '../site/check-hosting.ts';
import { checkLinks } from '../site/check-links.ts';
import { Highlighter } from './threads/highlighter.ts';
import { tuneEngine } from './threads/v8-flags.ts';
import { atOwner, readGeneratedPages } from './generated-pages.ts';
import { gatherInputs, versionOf } from './inputs.ts';
import { measureMove } from './move.ts';
import { outcomeOf } from './outcome.ts';
import { planOutputs } from './outputs.ts';
import { needsSite, readDocuments } from './read-documents.ts';
import { sideThreadFor } from './threads/pool.ts';
import type { BuildOptions, Plan } from './types.ts';
import { publishedFeeds } from '../site/published.ts';
import { loadRules } from '../generators/registry.ts';
import { besideOldOutput, locationsOf } from './source-files.ts';
import { openSource } from './source.ts';
import { openTexts } from './texts.ts';

/** Reads, renders and checks a site, and writes nothing. Every problem is collected, whatever came before it. */
export async function planBuild(given: BuildOptions): Promise<Plan> {
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(atOwner(problem));
  const source = await openSource(given, report);
  const { config, configFiles, contentFolder, moved, address, history, reader } = source;
  const { settings } = config;
  const options = moved ? besideOldOutput(given) : given;
  const { cwd, now, drafts, stopwatch } = options;
  const inputs = await gatherInputs(options, source, report);
  const { theme, plugins, content, staticFiles } = inputs;
  stopwatch?.lap('setup');

  // A site's own templates and plugins may fail on what a body holds, so a check gives them the real thing.
  const hasUserCode = theme.isCustom || plugins.length > 0;
  const tuning = options.isPreview ? undefined : await tuneEngine(content.documents.length);
  const side = sideThreadFor(content.documents.length, options);
  // A plugin may read a post's HTML as soon as the site is known.
  const highlighter = side && plugins.length === 0 ? new Highlighter(side) : undefined;
  const setup = {
    cwd,
    settings,
    address,
    drafts,
    purpose: hasUserCode ? 'build' : options.purpose,
    defersHighlighting: Boolean(highlighter),
    contentFolderName: path.basename(contentFolder),
    conventions: moved?.conventions,
  } as const;
  const userCode = { plugins, shortcodes: theme.shortcodes, version: options.cache ? versionOf(inputs) : '' };
  let read = await readDocuments(content.documents, setup, userCode, { ...options, highlighter, tuning });

  const rules = moved && (await loadRules(moved.conventions));
  const texts = openTexts(cwd, settings, inputs);
  const siteInput = (): SiteInput => ({
    config,
    address,
    documents: read.flatMap(({ document }) => document ?? []),
    data: theme.data,
    contentFiles: content.assets,
    staticFiles,
    texts,
    history,
    now,
    drafts,
    rules,
  });
  const preview = async () => (await buildSite(siteInput(), () => {})).site;
  if (read.some(needsSite)) {
    read = await (await import('./reread.ts')).rereadWithSite(read, await preview(), setup, userCode);
  }
  read = [...read, ...(await readGeneratedPages({ moved, theme, preview }, setup, userCode, report))];
  for (const result of read) result.problems.forEach(report);
  stopwatch?.lap('reading');

  const model = await buildSite(siteInput(), report);
  stopwatch?.lap('site');
  const files = await planOutputs(model, inputs, { ...options, side, highlighter }, reader, report);
  checkLinks(model, theme.placeInData, report);
  checkHosting(model.site, now, report);
  stopwatch?.lap('checks');

  const { site } = model;
  const fonts = ((settings.socialCards && settings.socialCards.fonts) || []).map((name) => path.join(cwd, name));
  return {
    ...outcomeOf({ site, settings, move: measureMove(site, files) }, problems, options),
    options,
    side,
    moved,
    contentFolder,
    hasUserCode,
    inputs: [
      ...new Set([
        contentFolder,
        ...configFiles,
        ...locationsOf(moved),
        ...inputs.locations,
        ...fonts,
        path.join(cwd, 'CNAME'),
      ]),
    ],
    files,
    ingredients: { setup, userCode, theme, siteInput: siteInput() },
    ledger: (digest) =>
      writeLedger({ address, from: moved?.generator.name, memory: site.memory, feeds: publishedFeeds(site), digest }),
  };
}
