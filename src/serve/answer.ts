import fs from 'node:fs';
import path from 'node:path';
import { isCopy } from '../files/content.ts';
import { boundsFor, realPath, whyOutOfBounds } from '../files/repository.ts';
import type { Content } from '../files/types.ts';
import { escapeHtml } from '../urls/escape.ts';
import { fileOf } from '../urls/paths.ts';
import { overlayOf, type Diagnosis } from './overlay.ts';
import type { State } from './preview.ts';
import { routeOf } from './route.ts';
import { plainAnswer, type Answer } from './send.ts';
import { sourceOf, type Rendered, type Snapshot } from './snapshot.ts';

export interface AnswerOptions {
  readonly cwd: string;
  readonly state: State;
  readonly render: (snapshot: Snapshot, path: string) => Promise<Rendered>;
  /** The script that reloads the page. */
  readonly script: string;
}

/** The answer to a request's target: what Pages would give, and on a page, the overlay and the reload script. */
export async function answerFor(target: string, { cwd, state, render, script }: AnswerOptions): Promise<Answer> {
  const { snapshot } = state;
  const page = (status: number, html: string, diagnosis: Diagnosis): Answer => {
    const overlay = overlayOf(diagnosis, { cwd, encoding: state.plan?.settings.encoding });
    return { status, file: 'page.html', content: addToPage(html, overlay + script) };
  };
  if (!snapshot) return page(500, barePage(''), state);

  const { base } = snapshot.site.address;
  const errors = state.diagnostics.filter(({ severity }) => severity === 'error');
  const route = routeOf(target, base, snapshot.files);
  if (route.kind === 'redirect') return plainAnswer(route.status, route.location, { location: route.location });
  if (route.kind === 'outside' || (route.kind === 'missing' && !snapshot.files.has('404.html'))) {
    const link = `<a href="${escapeHtml(base)}">${escapeHtml(base)}</a>`;
    return page(404, barePage(`Nothing is here. The site is at ${link}.`), { ...state, diagnostics: errors });
  }

  const [status, file] = route.kind === 'file' ? [200, route.path] : [404, '404.html'];
  const { content, diagnostics, thrown = state.thrown } = await render(snapshot, file);
  if (content !== undefined && isGone(content, cwd, state))
    return plainAnswer(404, 'This file is no longer in the site.');
  if (content !== undefined && !/\.html?$/i.test(file)) return { status, file, content };

  const source = sourceOf(snapshot, file);
  const ofPage = state.diagnostics.filter((found) => found.severity !== 'error' && found.file === source);
  const diagnosis = { diagnostics: [...errors, ...ofPage, ...diagnostics], thrown };
  if (content === undefined) return page(500, barePage(''), diagnosis);
  return page(status, keepLocal(textOf(content), snapshot, file), diagnosis);
}

// The last good site may name a file that has since been removed, or replaced by a link that the newest plan refuses.
function isGone(content: Content, cwd: string, { stale }: State): boolean {
  if (!isCopy(content)) return false;
  const real = realPath(content.copy);
  if (real === undefined) return true;
  return stale && whyOutOfBounds(real, boundsFor(cwd, path.dirname(content.copy))) !== undefined;
}

function textOf(content: Content): string {
  if (typeof content === 'string') return content;
  return new TextDecoder().decode(isCopy(content) ? fs.readFileSync(content.copy) : content);
}

// A redirect page names a whole URL, which would send the writer off to the live site.
function keepLocal(html: string, { site }: Snapshot, file: string): string {
  const { url, base } = site.address;
  return site.redirects.some((redirect) => fileOf(redirect.path) === file) ? html.replaceAll(url, () => base) : html;
}

function barePage(body: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>md-publish</title><body>${body}</body></html>`;
}

function addToPage(html: string, addition: string): string {
  const end = html.lastIndexOf('</body>');
  return end === -1 ? html + addition : html.slice(0, end) + addition + html.slice(end);
}
