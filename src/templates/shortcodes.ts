import type { Settings } from '../config/settings.ts';
import type { Shortcodes } from '../markdown/types.ts';
import { encodePath } from '../urls/address.ts';
import { markup, type Mapping } from './jinja/values.ts';
import type { Render } from './render.ts';
import { createUrlFor } from './url-for.ts';

/** The link is completed and checked with the rest of the body. */
const staticFile = (name: string): string => `/static/${encodePath(name)}`;

/** The shortcodes that `shortcodes/<name>.html` templates define. Without `render`, each gives only its content. */
export function createShortcodes(
  templates: readonly string[],
  { settings, data, render }: { settings: Settings; data: Mapping; render?: Render },
): Shortcodes {
  const site = { title: settings.title, description: settings.description, author: settings.author };
  return {
    names: new Set(templates.flatMap((name) => /^shortcodes\/(.+)\.html$/.exec(name)?.[1] ?? [])),
    render({ name, named, positional, inner, source, file, meta, report }) {
      if (!render) return inner ?? '';
      const args = Object.assign(Object.create(null), positional, named) as Mapping;
      const post = { title: meta.title, source: file, meta };
      const content = inner === undefined ? undefined : markup(inner);
      return render(`shortcodes/${name}.html`, {
        variables: { site, data, post, source, ...named, args, inner: content },
        fallbacks: { url_for: (warn) => createUrlFor({ origin: '', staticFile }, warn) },
        surroundings: { language: settings.language, origin: '', resolve: (url) => url },
        subject: file,
        report,
      });
    },
  };
}
