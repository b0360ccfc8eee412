import path from 'node:path';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import type { Site } from '../site/types.ts';
import type { Origin } from '../templates/jinja/origins.ts';
import type { Theme } from '../templates/theme.ts';
import { listTemplateNames, spellingsOf } from './choose-template.ts';

/** What templates are often called elsewhere, and the name that does their job here. */
const ourNames: readonly (readonly [RegExp, string])[] = [
  [/^(index|posts|blog|front|frontpage|homepage)$/, 'home.html'],
  [/^(article|single|entry|blog[-_]?post|post[-_]detail)$/, 'post.html'],
  [/^(flatpage|static[-_]page)$/, 'page.html'],
  [/^(layout|default|main|baseof)$/, 'base.html'],
  [/^archives$/, 'archive.html'],
  [/^(tagged|tag[-_]page)$/, 'tag.html'],
  [/^(error|not[-_]?found)$/, '404.html'],
];

/** Tells of the site's own templates that render nothing. `chosen` holds those that a page is rendered with. */
export function checkUnused(site: Site, theme: Theme, chosen: ReadonlySet<string>, report: ReportProblem): void {
  const builtIn = [...theme.builtInTemplates, ...listTemplateNames];
  const waiting = site.held.flatMap(({ frontMatter }) => spellingsOf(frontMatter.template ?? frontMatter.layout ?? ''));
  const used = new Set([...builtIn, ...chosen, ...waiting]);
  const tell = ({ source }: Origin, message: string, hint: string): void =>
    report({ file: source!.file, ...fileStart, code: 'unused-template', message, hint });

  for (const origin of theme.origins) {
    const { name, layer } = origin;
    if (used.has(name) || origin.isBroken || name.startsWith('shortcodes/')) continue;
    const stem = name.replace(/(\.\w+)+$/, '');
    const ours = ourNames.find(([theirs]) => theirs.test(stem))?.[1];
    const meant = ours ?? withinTypos(`${stem.toLowerCase()}.html`, builtIn, 1);
    // A name that is computed may be any, which is no reason to keep quiet about one that is clearly misnamed.
    const isNamed = (from: Origin) =>
      from.name !== name && from.references?.some((typed) => !(meant && typed === '*') && refersTo(typed, from, name));
    // A theme may offer more templates than one site needs.
    if (theme.origins.some(isNamed) || (layer > 0 && !meant)) continue;
    tell(origin, `Nothing uses the template "${name}".`, hintFor(name, meant, theme));
  }

  const page = theme.origins.find(({ name }) => name === 'page.html');
  const isWhole = page?.references?.every((name) => !/^!|^layouts\/article\.html$/.test(name));
  if (page && isWhole && chosen.has('post.html') && !theme.ownTemplates.has('post.html')) {
    const message = 'Posts do not use this template: a file with a date is rendered with the built-in "post.html".';
    tell(
      page,
      message,
      'To use it for posts too, add templates/post.html with the one line {% extends "page.html" %}.',
    );
  }
}

function refersTo(typed: string, from: Origin, name: string): boolean {
  const whole = typed.startsWith('.') ? path.posix.join(from.name, '..', typed) : typed.replace(/^!/, '');
  const parts = whole.split('*').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(name);
}

function hintFor(name: string, meant: string | undefined, theme: Theme): string {
  const isTaken = meant && (theme.ownTemplates.has(meant) || theme.oldTemplates?.lists[meant.replace('.html', '')]);
  if (meant && !isTaken) return `Rename it to ${meant}.`;
  if (/(feed|rss|atom|sitemap).*\.xml$/.test(name)) return 'Feeds and the sitemap are built for you. Remove it.';
  return `Write "template: ${name}" in the front matter of a page, include it from another template, or remove it.`;
}
