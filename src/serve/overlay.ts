import { Failure, messageOf } from '../diagnostics/failure.ts';
import type { Diagnostic } from '../diagnostics/problem.ts';
import { createExcerpts, type Excerpt } from '../report/excerpt.ts';
import { countOf } from '../report/text.ts';
import { escapeHtml } from '../urls/escape.ts';

/** What is wrong with the site or with one page. */
export interface Diagnosis {
  readonly diagnostics: readonly Diagnostic[];
  /** What was thrown, if the build could not even report. */
  readonly thrown?: unknown;
}

const mostShown = 20;

const style = `
:host { all: initial; }
details { position: fixed; z-index: 2147483647; inset: auto 1rem 1rem; max-width: 60rem; max-height: 80vh;
  margin: auto; overflow: auto; direction: ltr; color: #f4f4f5; background: #1c1c21; font: 15px/1.5 system-ui, sans-serif;
  border-top: 4px solid #fbbf24; border-radius: 8px; box-shadow: 0 4px 24px #0008; }
details:not([open]) { left: auto; }
.error { border-color: #f87171; }
.error[open] { top: 10vh; bottom: auto; box-shadow: 0 0 0 100vmax #0009; }
summary { padding: 0.6rem 1.2rem; font-weight: 600; cursor: pointer; }
section { padding: 0.6rem 1.2rem; border-top: 1px solid #3f3f46; overflow-wrap: anywhere; }
p { margin: 0.4rem 0; }
pre, code { font: 14px/1.5 ui-monospace, monospace; }
pre { margin: 0.4rem 0; padding: 0.6rem; overflow: auto; background: #09090b; border-radius: 4px; }
code { color: #a1a1aa; }
.hint { color: #7dd3fc; }
@media print { details { display: none; } }`;

/** The HTML of a panel over the page: open for errors, folded into a corner for the rest, and empty for none. */
export function overlayOf({ diagnostics, thrown }: Diagnosis, source: { cwd: string; encoding?: string }): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const listed = errors.length > 0 || thrown !== undefined ? errors : diagnostics;
  const excerptAt = createExcerpts(source.cwd, source.encoding);
  const sections = listed.slice(0, mostShown).map((diagnostic) => describe(diagnostic, excerptAt(diagnostic)));
  if (thrown !== undefined) sections.unshift(explain(messageOf(thrown), thrown instanceof Failure ? thrown.hint : ''));
  if (sections.length === 0) return '';
  if (listed.length > mostShown) sections.push(`<p>… and ${listed.length - mostShown} more.</p>`);

  const errorCount = errors.length + (thrown === undefined ? 0 : 1);
  const counts = (['warning', 'notice'] as const).flatMap((level) => {
    const { length } = listed.filter(({ severity }) => severity === level);
    return length > 0 ? countOf(length, level) : [];
  });
  const opening =
    errorCount > 0
      ? `<details class="error" open role="alert"><summary>The site cannot be built: ${countOf(errorCount, 'error')}`
      : `<details><summary>${counts.join(' and ')} on this page`;
  const panel = `${opening}</summary>${sections.map((section) => `<section>${section}</section>`).join('')}</details>`;
  // A shadow tree keeps the site's styles and these apart.
  return `<md-publish-overlay><template shadowrootmode="open"><style>${style}</style>${panel}</template></md-publish-overlay>`;
}

function describe({ file, line, column, code, message, hint }: Diagnostic, excerpt: Excerpt | undefined): string {
  const place = `<p><code>${escapeHtml(`${file}:${line}:${column}`)} [${code}]</code></p>`;
  const source = excerpt ? `<pre>${escapeHtml(excerpt.text)}\n${' '.repeat(excerpt.indent)}^</pre>` : '';
  return place + explain(message, hint, source);
}

function explain(message: string, hint: string, source = ''): string {
  return `<p>${escapeHtml(message)}</p>${source}<p class="hint">${escapeHtml(hint)}</p>`;
}
