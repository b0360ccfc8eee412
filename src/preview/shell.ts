import type { Diagnostic } from '../diagnostics/problem.ts';
import { countOf } from '../report/text.ts';
import { decodePath } from '../urls/address.ts';
import { asText } from './markup.ts';
import { shellStyles } from './styles.ts';
import type { PreviewItem, View } from './types.ts';

/** A list about the preview as a whole. An empty one is not shown. */
export interface Remark {
  readonly heading: string;
  readonly items: readonly string[];
}

export interface Shell {
  readonly title: string;
  /** False where the site has templates that may not be run. */
  readonly hasOwnTheme: boolean;
  readonly items: readonly PreviewItem[];
  readonly remarks: readonly Remark[];
}

/** The frames inherit it. */
const policy =
  "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
/** With no script allowed, only a click on a link can open a tab. */
const sandbox = 'allow-popups allow-popups-to-escape-sandbox';
const mostListed = 20;
const longestText = 400;

/** The document around the pages. Its switches are radio buttons that CSS reads, so it needs no script. */
export function writeShell({ title, hasOwnTheme, items, remarks }: Shell): string {
  const chosen = items.map((_, index) => `body:has(#pick-${index}:checked) #item-${index}`).join(',');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview: ${brief(items.length === 1 ? items[0]!.title : title)}</title>
<link rel="icon" href="data:,">
<style>${shellStyles}${chosen && `${chosen}{display:flex}`}</style>
</head>
<body>
<aside aria-label="What is in this preview">
<h1><small>Preview</small> <bdi>${brief(title)}</bdi></h1>
${items.map(writeChoice).join('\n')}
${remarks.map(({ heading, items }) => writeList(heading, items.map(brief))).join('')}
<p class="aside">${hasOwnTheme ? '' : 'This run may not use the templates of the site, so the built-in theme stands in. '}No script runs here, and nothing is loaded from the web.</p>
</aside>
<main>
<div class="switches">
${writeSwitch('width', 'Width', ['Desktop', 'Phone'])}
${writeSwitch('mode', 'Colours', ['Auto', 'Light', 'Dark'])}
</div>
${items.map(writeStage).join('\n')}
</main>
</body>
</html>
`;
}

/** All that one item adds to the document. */
export function writeItem(item: PreviewItem, index: number): string {
  return writeChoice(item, index) + writeStage(item, index);
}

function writeChoice(item: PreviewItem, index: number): string {
  const { title, source, url, reason, hold, views, feeds, problems, notes, omitted } = item;
  const hasError = problems.some(({ severity }) => severity === 'error');
  const badges = [
    `<span>${reason}</span>`,
    hold && `<span class="warning">${hold === 'draft' ? 'Draft' : 'Scheduled'}</span>`,
    views.length === 0 && '<span class="warning">Not shown</span>',
    problems.length > 0 &&
      `<span class="${hasError ? 'error' : 'warning'}">${countOf(problems.length, 'problem')}</span>`,
  ];
  const feedItems = feeds?.map((feed) => `<bdi>${brief(feed.title)}</bdi> <code>${brief(feed.path)}</code>`);
  const details = [
    source && `<p><code>${brief(source)}</code></p>`,
    url && `<p><code>${brief(decodePath(url))}</code></p>`,
    ...(views.length > 0 ? notes : []).map((note) => `<p>${brief(note)}</p>`),
    writeList('Problems', writeProblems(problems)),
    feedItems && writeList(hold ? 'Feeds, once it is published' : 'Feeds', feedItems.length > 0 ? feedItems : ['None']),
    writeList('Not in the preview', omitted.map(brief)),
  ];
  return `<div class="choice"><label><input type="radio" name="pick" id="pick-${index}"${index === 0 ? ' checked' : ''}>
<b dir="auto">${brief(title)}</b> <span class="badges">${badges.filter(Boolean).join(' ')}</span></label>
<div class="facts">${details.filter(Boolean).join('')}</div></div>`;
}

/** A problem that is on many lines is told once. */
function writeProblems(problems: readonly Diagnostic[]): string[] {
  const alike = new Map<string, { problem: Diagnostic; lines: Set<number> }>();
  for (const problem of problems) {
    const key = JSON.stringify([problem.severity, problem.message, problem.hint]);
    if (!alike.has(key)) alike.set(key, { problem, lines: new Set() });
    alike.get(key)!.lines.add(problem.line);
  }
  return [...alike.values()].map(({ problem: { severity, message, hint }, lines }) => {
    const label = { error: 'Error', warning: 'Warning', notice: 'Notice' }[severity];
    const place = brief(`${lines.size > 1 ? 'lines' : 'line'} ${[...lines].join(', ')}`);
    return `<b class="${severity}">${label}, ${place}.</b> ${brief(message)} <span class="aside">${brief(hint)}</span>`;
  });
}

function writeStage({ title, views, notes }: PreviewItem, index: number): string {
  const tabs =
    views.length > 0
      ? writeSwitch(
          `view-${index}`,
          'View',
          views.map(({ name }) => name),
        )
      : '';
  const panels = views.map((view) => writePanel(view, title)).join('\n');
  return `<section id="item-${index}" aria-label="${index + 1}. ${brief(title)}"><div class="tabs">${tabs}</div>
<div class="stage">${panels || `<p class="absent">${notes.map(brief).join(' ')}</p>`}</div></section>`;
}

function writePanel(view: View, title: string): string {
  if ('html' in view) return `<div class="panel">${view.html}</div>`;
  // Single quotes are the rarer ones in a page, so this is shorter than a full escape.
  const page = view.frame.replaceAll('&', '&amp;').replaceAll("'", '&#39;');
  return `<iframe class="panel" title="${view.name}: ${brief(title)}" loading="lazy" sandbox="${sandbox}" srcdoc='${page}'></iframe>`;
}

function writeSwitch(name: string, label: string, choices: readonly string[]): string {
  const buttons = choices.map(
    (choice, index) =>
      `<label><input type="radio" name="${name}" value="${choice}"${index === 0 ? ' checked' : ''}>${choice}</label>`,
  );
  return `<div class="switch" role="radiogroup" aria-label="${label}">${buttons.join('')}</div>`;
}

function writeList(heading: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  const shown =
    items.length > mostListed ? [...items.slice(0, mostListed), `… and ${items.length - mostListed} more`] : items;
  return `<h2>${heading}</h2><ul>${shown.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}

/** Anyone's text, cut to a length that keeps the document within its size. */
function brief(text: string): string {
  return asText(text.length > longestText ? `${text.slice(0, longestText).toWellFormed()}…` : text);
}
